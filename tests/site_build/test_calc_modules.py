"""A subject's cases are run again after any edit that could change them."""

import json
import subprocess
import sys

import pytest

from build_scripts.calc_modules import modules_run_for
from build_scripts.paths import ROOT
from calc.chapters import calculator_ids, subject_of

RUN_EXAMPLES = """
import json, sys, calc.chapters, calc.web.frame, calc.web.markup
for name in sys.argv[1:]:
    calculator = calc.chapters.find_calculator(name)
    calc.web.frame.calculator_html(calculator, calc.web.markup.Site("", {}))
print(json.dumps([name for name in sys.modules if name.startswith("calc")]))
"""


@pytest.mark.parametrize("subject", sorted({subject_of(key) for key in calculator_ids()}))
def test_a_subject_depends_on_every_module_that_its_examples_load(subject):
    own = [key for key in calculator_ids() if subject_of(key) == subject]
    loaded = subprocess.check_output([sys.executable, "-c", RUN_EXAMPLES, *own], cwd=ROOT)
    assert set(json.loads(loaded)) <= modules_run_for(subject)


def test_a_subject_does_not_depend_on_the_methods_of_another():
    assert "calc.methods.buckling" in modules_run_for("buckling") - modules_run_for("chains")
