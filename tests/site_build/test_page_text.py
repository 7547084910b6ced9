"""What the build reads from a page or a module: symbols, a description, an interface."""

import pytest

from build_scripts.markdown.renderer import fill_formulas, formula_placeholder
from build_scripts.pages.api_inputs import interface_of
from build_scripts.plain_text import description, with_symbols, without_symbols


def paragraph(tex, **options):
    return fill_formulas(f"<p>So {formula_placeholder(tex, **options)} holds.</p>", pytest.fail)


@pytest.mark.parametrize(
    ("tex", "symbols"),
    [
        (r"\sigma_\mathrm{cr}", "σ<sub>cr</sub>"),
        (r"\frac{a+b}{2}<\sqrt{I/A}", "(a+b)/2&lt;√(I/A)"),
        (r"T_1^m", "T<sub>1</sub><sup>m</sup>"),
    ],
)
def test_the_search_gets_a_formula_as_symbols_and_the_page_is_left_as_it_was(tex, symbols):
    html = paragraph(tex)
    assert f">{symbols}</span> holds." in with_symbols(html)
    assert without_symbols(with_symbols(html)) == html


def test_a_displayed_formula_stays_out_of_the_search():
    html = paragraph("x", display=True)
    assert with_symbols(html) == html


def test_a_description_is_the_start_of_the_first_paragraph_as_plain_text():
    assert description("<h1>T</h1>" + with_symbols(paragraph(r"\mu<1"))) == "So μ<1 holds."
    assert description(f"<p>{'word ' * 100}</p>").endswith(" word…")


MODULE = '''
__all__ = ["LIMIT", "area"]
LIMIT = 1
HIDDEN = 2
def area(side: float) -> float:
    """Return the area."""
    return side * side
'''


@pytest.mark.parametrize(
    ("old", "new", "shows"),
    [
        ("side * side", "side**2", False),
        ("HIDDEN = 2", "HIDDEN = 3", False),
        ("LIMIT = 1", "LIMIT = 2", True),
        ("side: float", "side: float = 1", True),
        ("the area", "the area, in m²", True),
        ('"LIMIT", ', "", True),
    ],
)
def test_the_api_page_is_written_again_for_each_change_that_it_shows(old, new, shows):
    assert (interface_of(MODULE.replace(old, new)) != interface_of(MODULE)) is shows
