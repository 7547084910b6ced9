"""The logbook, used as a maintenance engineer with a phone would use it."""

import json
import secrets
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

import pytest
from playwright.sync_api import expect

from build_scripts.chromium import launch_options
from build_scripts.paths import SITE
from build_scripts.static_server import serving
from tests.browser.calculator_page import BLOCK_STORAGE, CalculatorPage
from tests.browser.hosts import unpluggable_host

PHONE = {"viewport": {"width": 390, "height": 800}, "locale": "en-GB", "has_touch": True}
VERSION_1 = Path(__file__).with_name("logbook-version-1.json")
MARKUP = '<img src=x onerror="throw 1"> & <b>bold</b>'


def chain(title, length):
    """Ten pitches of 08B are 127 mm when new, and 130.81 mm at the limit of 3 %."""
    readings = f"date;length (mm)\n2026-01-01;127\n2026-12-01;{length}"
    return {"title": title, "chain": "08B", "pitches": "10", "inspections": readings}


def keep(calculator):
    calculator.reaches().press("Keep in the logbook")
    return calculator.part("logbook").get_by_role("status")


def keep_chain(page, title, length="128", **more):
    calculator = CalculatorPage.open(page, "chain-wear", chain(title, length) | more)
    expect(keep(calculator)).to_contain_text("is kept")
    return calculator


def open_logbook(page):
    page.goto("logbook/")
    expect(page.locator("[data-logbook]")).to_have_attribute("data-state", "ready")
    return page.locator(".logbook-name")


def open_entry(page, name):
    open_logbook(page).get_by_text(name, exact=True).click()
    return CalculatorPage(page, "chain-wear").reaches()


def last_length(calculator):
    return calculator.field("inspections").locator('[data-column="length"]').last


def exported(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Export").click()
    return download.value.path().read_bytes()


def import_file(page, content):
    payload = {"name": "logbook.json", "mimeType": "application/json", "buffer": content}
    page.locator(".logbook input[type=file]").set_input_files(payload)
    return page.locator('.logbook [data-part="status"]')


def sample_with(entries):
    return json.dumps(json.loads(VERSION_1.read_bytes()) | {"entries": entries}).encode()


def sample_entry():
    return next(iter(json.loads(VERSION_1.read_bytes())["entries"].values()))


def test_twelve_chains_are_followed_offline_and_restored_in_a_new_profile(
    playwright, problems, tmp_path
):
    host = unpluggable_host()

    @contextmanager
    def phone(url, profile, day):
        context = playwright.chromium.launch_persistent_context(
            tmp_path / profile, base_url=url, **PHONE, **launch_options(playwright)
        )
        context.set_default_timeout(60_000)
        context.clock.set_fixed_time(day)
        problems.watch(context)
        yield context.pages[0]
        context.close()

    # Both the search for a new edition and the page's own icon may find the host gone.
    problems.expect("ERR_EMPTY_RESPONSE", "unknown error occurred when fetching the script")
    with serving(SITE, prefix="/plant/", handler=host) as url:
        with phone(url, "first", datetime(2026, 12, 1, 9)) as page:
            calculator = CalculatorPage.open(page, "chain-wear", chain("Chain 1", "128.1"))
            expect(page.get_by_text("Ready offline")).to_be_visible()
            host.unplugged = True
            for number in range(1, 13):
                calculator.enter(title=f"Chain {number}")
                last_length(calculator).fill(f"{128 + number / 10:.1f}")
                expect(keep(calculator)).to_contain_text(f"“Chain {number}” is kept")
            most_worn_first = [f"Chain {number}" for number in range(12, 0, -1)]
            expect(open_logbook(page)).to_have_text(most_worn_first)
            # 2.2 mm in 334 days leaves 1.61 mm, or 244 days.
            expect(page.locator(".logbook-due").first).to_contain_text("2 Aug 2027 (in 244 days)")

        with phone(url, "first", datetime(2027, 1, 1, 9)) as page:
            calculator = open_entry(page, "Chain 3")
            calculator.field("inspections").get_by_role("button", name="Add today's").click()
            last_length(calculator).fill("131")
            status = calculator.reaches().part("logbook").get_by_role("status")
            expect(status).to_contain_text("Changed since it was kept")
            expect(keep(calculator)).to_contain_text("is kept")
            reordered = ["Chain 3", *(name for name in most_worn_first if name != "Chain 3")]
            expect(open_logbook(page)).to_have_text(reordered)
            expect(page.locator(".logbook-entry").first).to_contain_text("Replace the chain")
            expect(page.locator(".logbook-due").nth(1)).to_contain_text("2 Aug 2027 (in 213 days)")
            backup = exported(page)

        host.unplugged = False
        with phone(url, "second", datetime(2027, 1, 2, 9)) as page:
            expect(open_logbook(page)).to_have_count(0)
            expect(import_file(page, backup)).to_contain_text("added: 12")
            expect(page.locator(".logbook-name")).to_have_text(reordered)
            calculator = open_entry(page, "Chain 3")
            assert calculator.value("elongation") == pytest.approx(4 / 127)
            dates = calculator.field("inspections").locator('[data-column="date"]')
            expect(dates.last).to_have_value("2027-01-01")


def test_a_name_and_notes_stay_text_and_a_deletion_can_be_undone(page):
    keep_chain(page, MARKUP, notes=MARKUP)
    names = open_logbook(page)
    expect(names).to_have_text([MARKUP])
    expect(page.locator(".logbook-notes")).to_have_text(MARKUP)
    page.get_by_role("button", name="Delete").click()
    expect(names).to_have_count(0)
    expect(page.locator(".logbook img")).to_have_count(0)
    page.get_by_role("button", name="Undo").click()
    expect(names).to_have_text([MARKUP])


def test_neither_an_example_nor_a_nameless_calculation_is_kept(page):
    calculator = CalculatorPage.open(page, "chain-wear")
    expect(keep(calculator)).to_contain_text("example's values")
    calculator = CalculatorPage.open(page, "chain-wear", chain("", "128"))
    expect(keep(calculator)).to_contain_text("a name first")
    expect(calculator.control("title")).to_be_focused()
    expect(open_logbook(page)).to_have_count(0)


def test_a_second_tab_never_overwrites_the_first_unasked(page):
    first = keep_chain(page, "Conveyor")
    second = open_entry(page.context.new_page(), "Conveyor")
    names = open_logbook(page.context.new_page())
    last_length(first).fill("129")
    expect(keep(first)).to_contain_text("is kept")
    last_length(second).fill("131")
    expect(keep(second)).to_contain_text("Not kept yet")
    second.press("Keep both")
    expect(names).to_have_count(2)
    expect(names.page.locator(".logbook-entry")).to_contain_text(["Replace", "Keep the chain"])


def test_a_full_disk_is_reported_and_loses_nothing(page, site_url):
    quota = {"origin": site_url.removesuffix("/courses/handbook/"), "quotaSize": 100_000}
    page.context.new_cdp_session(page).send("Storage.overrideQuotaForOrigin", quota)
    calculator = keep_chain(page, "Conveyor")
    calculator.root.locator("details", has=page.locator('[name="notes"]')).evaluate_all(
        "folds => folds.forEach(fold => fold.open = true)"
    )
    calculator.enter(notes=secrets.token_urlsafe(200_000))
    expect(keep(calculator)).to_contain_text("no room left")
    expect(open_logbook(page)).to_have_text(["Conveyor"])
    expect(page.locator(".logbook-notes")).to_be_empty()


def test_blocked_storage_is_reported_and_the_form_still_works(page):
    page.add_init_script(BLOCK_STORAGE)
    calculator = CalculatorPage.open(page, "chain-wear", chain("Conveyor", "128"))
    expect(keep(calculator)).to_contain_text("blocking storage")
    assert calculator.value("elongation") == pytest.approx(1 / 127)
    page.goto("logbook/")
    expect(page.locator(".logbook")).to_contain_text("blocking storage")


def test_an_entry_that_is_gone_does_not_show_the_example_in_its_place(page):
    page.goto("calculators/chain-wear/#entry=0123")
    calculator = CalculatorPage(page, "chain-wear").reaches("error")
    expect(calculator.root).to_contain_text("not in the logbook")
    expect(calculator.control("measured_length")).to_have_value("")


def test_version_1_opens_whole(page):
    open_logbook(page)
    expect(import_file(page, VERSION_1.read_bytes())).to_contain_text("added: 1")
    assert open_entry(page, "Conveyor 3").value("elongation") == pytest.approx(2.2 / 127)


def test_damaged_and_newer_entries_are_listed_and_exported_as_they_are(page):
    whole = sample_entry()
    entries = {
        "whole": whole | {"calculation": whole["calculation"] | {"edition": "0.9.0"}},
        "newer": whole | {"version": 2},
        "text": "scrambled",
        "null": None,
        "date": whole | {"summary": whole["summary"] | {"due": "2027-99-99"}},
        "address": whole | {"calculation": whole["calculation"] | {"calculator": "../../x"}},
    }
    names = open_logbook(page)
    import_file(page, sample_with(entries))
    expect(page.locator('[data-condition="damaged"]')).to_have_count(4)
    expect(page.locator('[data-condition="newer"]')).to_contain_text("newer edition")
    expect(page.locator('[data-condition="whole"]')).to_contain_text("Edition 0.9.0 gave")
    expect(names).to_have_text(["Conveyor 3"])
    assert json.loads(exported(page))["entries"] == entries


def test_an_import_never_replaces_an_entry_and_refuses_other_files(page):
    names = open_logbook(page)
    expect(import_file(page, sample_with({"a": sample_entry()}))).to_contain_text("added: 1")
    expect(import_file(page, sample_with({"a": sample_entry()}))).to_contain_text("already: 1")
    changed = sample_with({"a": sample_entry() | {"revision": "other"}})
    expect(import_file(page, changed)).to_contain_text("beside a different version")
    refusals = {
        VERSION_1.read_bytes()[:300]: "damaged",
        b'{"format": "machine-parts-logbook", "version": 2}': "newer edition",
        json.dumps(sample_entry()["calculation"]).encode(): "one saved calculation",
    }
    for content, cause in refusals.items():
        expect(import_file(page, content)).to_contain_text(cause)
    expect(names).to_have_count(2)


def test_500_entries_are_listed_without_python_and_a_pass_ends_on_its_day(page):
    page.clock.set_fixed_time(datetime(2030, 1, 1))
    workers = []
    page.on("worker", lambda worker: workers.append(worker.url))
    open_logbook(page)
    entries = {str(number): sample_entry() | {"revision": str(number)} for number in range(500)}
    expect(import_file(page, sample_with(entries))).to_contain_text("added: 500")
    expect(open_logbook(page)).to_have_count(500)
    expect(page.locator('.logbook-entry[data-level="fail"]')).to_have_count(500)
    assert workers == []
