"""Every calculator, on the shipped runtime, against CPython."""

import pytest
from playwright.sync_api import expect

from calc.chapters import all_calculators
from calc.inputs.fields import Number, Table
from tests.browser.calculator_page import CalculatorPage, address, saved_file
from tests.chapters.samples import forms_of

each_calculator = pytest.mark.parametrize("calculator", all_calculators(), ids=lambda c: c.id)
# Each element with its text and its attributes, but for the ids that are new in every drawing.
OUTLINE = """(parts) => parts.flatMap((part) => [...part.querySelectorAll("*")]).map((element) =>
  [element.tagName, element.textContent, ...[...element.attributes].map((a) => a.name + a.value)]
    .map((text) => text.replace(/plot-live\\d+/, "")).sort().join())"""


@each_calculator
def test_typing_and_every_sample_give_what_cpython_gives(page, calculator):
    shown = CalculatorPage.open(page, calculator.id)
    shown.assert_matches_cpython(calculator.example)

    form = dict(calculator.example)
    for name, field in calculator.fields.items():
        text = shown.control(name).input_value()
        if isinstance(field, Number) and not field.whole and text.replace(".", "").isdigit():
            form[name] = f"{float(text) * 1.002:.6f}"
            if field.unit:
                form[f"unit.{name}"] = shown.unit_menu(name).input_value()
        elif isinstance(field, Table) and len(text.splitlines()) > 5:
            form[name] = text.rstrip().rpartition("\n")[0]
        else:
            continue
        shown.enter(**{name: form[name]})
    assert form != calculator.example
    shown.assert_matches_cpython(form)

    for sample in forms_of(calculator):
        shown.press("Clear")
        shown.open_saved(saved_file(calculator.id, sample))
        expect(shown.part("shared")).to_contain_text("Opened.")
        shown.assert_matches_cpython(sample)
        assert shown.root.locator(".calc-tex:empty, .calc-plot:empty").count() == 0
        assert "NaN" not in shown.root.inner_html()


@each_calculator
def test_an_answer_updated_in_place_equals_one_drawn_afresh(page, calculator):
    shown = CalculatorPage.open(page, calculator.id)
    parts = shown.root.locator(".calc-answer")
    shown.press("Clear")
    shown.reaches("error")
    for sample in forms_of(calculator)[:5]:
        shown.open_saved(saved_file(calculator.id, sample | {"units": "us"}))
        expect(shown.part("shared")).to_contain_text("Opened.")
        shown.reaches()
        updated = parts.evaluate_all(OUTLINE)
        shown.press("Clear")
        shown.reaches("error").press("Undo")
        shown.reaches()
        assert parts.evaluate_all(OUTLINE) == updated


@each_calculator
def test_the_worked_example_reads_in_full_without_javascript(new_page, calculator):
    page = new_page(java_script_enabled=False)
    page.goto(f"chapters/{calculator.chapter}/")
    shown = CalculatorPage(page, calculator.id).reaches("example")
    expect(shown.root.locator(".calc-verdict")).to_be_visible()
    page.goto(shown.root.get_by_role("link", name="on its own page").evaluate("a => a.href"))
    expect(shown.root.locator(".calc-verdict")).to_be_visible()
    expect(shown.root.locator(".calc-steps .katex").first).to_be_visible()
    expect(shown.root.locator(".calc-plot svg").first).to_be_visible()
    expect(shown.root.locator("noscript p")).to_contain_text("Without JavaScript")


def test_a_chapters_calculator_shows_its_steps_from_the_first_edit(page):
    page.goto("chapters/worn-cantilever/")
    shown = CalculatorPage(page, "worn-cantilever").reaches()
    steps = shown.root.locator(".calc-steps")
    expect(steps).to_be_hidden()
    shown.enter(load="20").reaches()
    expect(steps).to_be_visible()


@each_calculator
def test_the_page_does_not_jump_when_python_arrives(page, calculator):
    held = []
    page.context.route("**/worker-*.js", lambda route: held.append(route))
    page.goto(address(calculator.id))
    page.evaluate("document.fonts.ready")
    shown = CalculatorPage(page, calculator.id).reaches("example")
    before = shown.root.bounding_box()
    while not held:
        page.wait_for_timeout(20)
    held[0].continue_()
    assert shown.reaches().root.bounding_box() == before
