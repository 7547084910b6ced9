"""One table of many parts gives one answer for each, and names the most urgent."""

import json
from itertools import permutations

import pytest

from calc import InputError, run
from calc.cli import main
from calc.render.as_json import error_json
from calc.studies.groups import most_urgent_first
from calc.studies.rows import Row

HOUR = 3600
CHAINS = {"chain": "08B", "pitches": "10", "limit": "3"}
# Ten pitches are 127 mm, and 3 % more is 130.81 mm. Each chain grows at a steady rate.
SPANS = {"A": (127, 127.5, 128), "B": (127, 128.2, 129.4), "C": (127, 129, 131)}
LEFT = {"A": 2.81 / 0.001 * HOUR, "B": 1.41 / 0.0024 * HOUR}


def table(spans=SPANS, header="machine,hours (h),length (mm)"):
    rows = [f"{name},{500 * n},{own[n]}" for n in range(3) for name, own in spans.items()]
    return "\n".join([header, *rows])


def grouped(inspections, group_by="machine", **form):
    return run("chain-wear", inspections=inspections, group_by=group_by, **CHAINS | form)


def shown_order(outcome):
    return [row[0] for row in outcome.answer.findings[0].exhibits[0].rows]


def test_json_keeps_the_order_of_appearance_and_the_page_puts_the_worst_first():
    outcome = grouped(table())
    assert [row["machine"] for row in outcome.rows] == ["A", "B", "C"]
    assert [row["remaining_life"] for row in outcome.rows[:2]] == pytest.approx([*LEFT.values()])
    assert shown_order(outcome) == ["C", "B", "A"]
    assert outcome.level == "fail"
    assert "The most urgent is “C”. Replace the chain" in str(outcome)


def test_each_part_is_answered_as_it_would_be_alone():
    together = grouped(table()).data["batch"]["rows"][1]
    alone = run("chain-wear", inspections=table({"B": SPANS["B"]}), **CHAINS).data
    for key in ("results", "verdict", "due"):
        assert together[key] == alone[key]


def test_the_day_that_is_due_outranks_the_life_that_is_left():
    # The old chain wears more slowly, but was last measured a year earlier.
    text = "machine,date,length (mm)\n" + "\n".join(
        f"{name},{year}-0{month}-01,{127 + rate * (month - 1):.1f}"
        for name, year, rate in (("new", 2025, 0.5), ("old", 2024, 0.4))
        for month in (1, 2, 3)
    )
    assert shown_order(grouped(text)) == ["old", "new"]


def part(name, level, hours=None, day=None):
    data = {"verdict": {"level": level}}
    if hours is not None:
        data["due"] = {"day": day, "life_left": {"value": hours * HOUR}}
    return Row([name], {}, data)


@pytest.mark.parametrize(
    "expected",
    [
        [part("spent", "fail", 0), part("soon", "info", 2.6), part("noisy", "caution", 5981)],
        [part("soon", "caution", 3), part("unknown", "caution"), part("sound", "ok", 90)],
        [part("sound", "ok", 90), part("noisy", "caution", 900), part("unworn", "ok")],
        [part("undated", "caution", 3), part("dated", "ok", 90, "2026-01-01")],
    ],
)
def test_a_short_life_outranks_a_caution_on_a_long_one(expected):
    for rows in permutations(expected):
        assert most_urgent_first(rows) == expected


def test_a_bad_part_does_not_stop_the_others():
    outcome = grouped(table({"A": SPANS["A"], "B": (127, "worn", 129)}))
    assert outcome.rows[0]["remaining_life"] == pytest.approx(LEFT["A"])
    assert "worn" in outcome.rows[1]["error"]
    assert (outcome.level, shown_order(outcome)) == ("caution", ["B", "A"])
    assert "rows-failed" in outcome.warnings


def test_a_column_headed_with_an_input_gives_each_part_its_own():
    spans = {"A,08B": SPANS["A"], "B,16B": (254, 255, 256)}
    outcome = grouped(table(spans, "machine,chain,hours (h),length (mm)"))
    assert [row["remaining_life"] for row in outcome.rows] == pytest.approx([LEFT["A"]] * 2)
    assert "16B" in outcome.answer.findings[0].table.rows[1]


def test_a_number_in_a_spare_column_is_used_and_not_reported_as_unused():
    spans = {"A,2": SPANS["A"], "B,3": SPANS["A"]}
    rows = grouped(table(spans, "machine,limit (%),hours (h),length (mm)")).rows
    assert [row["remaining_life"] for row in rows] == pytest.approx([1540 * HOUR, LEFT["A"]])
    alone = run("chain-wear", inspections=table({"B": SPANS["A"]}), **CHAINS)
    assert (rows[1]["warnings"], rows[1]["level"]) == (list(alone.warnings), alone.level)


def test_a_part_with_two_values_of_an_input_is_refused():
    text = "machine,chain,hours (h),length (mm)\nA,08B,0,127\nA,10B,500,128\nB,,0,127\nB,,9,128"
    assert [bool(row["error"]) for row in grouped(text).rows] == [True, False]


@pytest.mark.parametrize(
    ("form", "field"),
    [
        ({"group_by": "site"}, "group_by"),
        ({"inspections": ""}, "group_by"),
        ({"pitches": "ten"}, "pitches"),
        ({"colour": "red"}, "colour"),
        ({"sweep": "limit"}, "sweep"),
        ({"batch": "limit\n2"}, "group_by"),
        ({"inspections.1.length": "127"}, "group_by"),
    ],
)
def test_a_fault_of_the_whole_request_is_raised(form, field):
    with pytest.raises(InputError) as refused:
        grouped(**{"inspections": table()} | form)
    assert refused.value.field == field


def test_the_flag(tmp_path, capsys):
    (tmp_path / "chains.csv").write_text(table())
    inputs = [f"{name}={text}" for name, text in CHAINS.items()]
    words = ["chain-wear", *inputs, f"inspections=@{tmp_path / 'chains.csv'}", "--json"]
    assert main([*words, "--group-by", "machine"]) == 0
    rows = json.loads(capsys.readouterr().out)["batch"]["rows"]
    assert [row["group"] for row in rows] == ["A", "B", "C"]


@pytest.mark.parametrize("group_by", ["chain", "1"])
def test_the_column_that_names_the_parts_is_no_input(group_by):
    outcome = grouped(table(header="chain,hours (h),length (mm)"), group_by)
    assert outcome.rows[0]["remaining_life"] == pytest.approx(LEFT["A"])


def test_specimens_are_grouped_too():
    # Southwell's line through loads of F·δ/(δ + 1 mm) has the slope F.
    rows = [f"{F},{F * d / (d + 1)},{d}" for F in (400, 600) for d in (1, 3, 4, 7, 9)]
    readings = "\n".join(["specimen,load (N),deflection (mm)", *rows])
    found = run("southwell", readings=readings, group_by="specimen").rows
    assert [row["critical_load"] for row in found] == pytest.approx([400, 600])


def test_a_table_of_several_parts_is_never_merged_in_silence():
    try:
        said = run("chain-wear", inspections=table(), **CHAINS).data["warnings"]
    except InputError as error:
        said = [error_json(error)["error"]]
    remedies = [remedy for one in said for remedy in one.get("remedies", ())]
    assert ("group_by", "machine") in [(remedy["name"], remedy["text"]) for remedy in remedies]
