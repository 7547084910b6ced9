"""The handbook with no network, and the change from one edition to the next."""

import shutil
from math import pi
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from build_scripts.paths import SITE
from build_scripts.service_worker import write_service_worker
from build_scripts.static_server import serving
from tests.browser.hosts import unpluggable_host

CALCULATOR = "calculators/column-buckling/"
STRIP = (
    "?length=700mm&ends=pinned-pinned&section=rectangle&width=30mm&height=3mm"
    "&modulus=200GPa&proportional_limit=200MPa&yield_strength=240MPa"
)
EULER_LOAD = pi**2 * 200e9 * (0.030 * 0.003**3 / 12) / 0.7**2

FIRST, SECOND = {"page": None, "code": None}, {"page": "2", "code": "2"}


@pytest.fixture
def host(tmp_path):
    """A host with its own copy of the site, which a test can unplug or update."""
    handler = unpluggable_host()
    handler.cache_control = "no-store"
    folder = shutil.copytree(SITE, tmp_path / "site")
    with serving(folder, prefix="/a/b/", handler=handler) as url:
        yield SimpleNamespace(url=url, folder=folder, settings=handler)


@pytest.fixture
def page(new_page, host):
    return new_page(base_url=host.url, service_workers="allow")


def release_second_edition(site):
    """Change the script and every page, as a new build would, and mark each as the second."""
    [old] = site.glob("assets/app/main-*.js")
    new = old.rename(old.with_name("main-second.js"))
    new.write_bytes(new.read_bytes() + b';document.documentElement.dataset.code = "2";')
    for file in site.rglob("*.html"):
        html = file.read_bytes().replace(old.name.encode(), new.name.encode())
        file.write_bytes(html.replace(b"<html ", b'<html data-page="2" '))
    write_service_worker(site)


def editions(page):
    return {part: page.locator("html").get_attribute(f"data-{part}") for part in ("page", "code")}


def expect_second_edition(page):
    expect(page.locator("html")).to_have_attribute("data-code", "2")
    assert editions(page) == SECOND


def expect_answer(page):
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "ready")
    value = page.locator("[data-output=euler_load]").first.get_attribute("data-value")
    assert float(value) == pytest.approx(EULER_LOAD)


def keep_offline(page):
    page.goto(CALCULATOR + STRIP)
    expect(page.get_by_text("Ready offline")).to_be_visible()


def return_to_tab(page):
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")


def reload_button(page):
    return page.locator(".offline-status").get_by_role("button", name="reload")


def test_nothing_is_stored_before_a_calculator_has_run(page):
    page.goto("./", wait_until="networkidle")
    assert (
        page.evaluate("async () => (await navigator.serviceWorker.getRegistrations()).length") == 0
    )


def test_the_whole_handbook_works_with_no_network(page, host):
    keep_offline(page)
    host.settings.unplugged = True

    for file in sorted(host.folder.rglob("index.html")):
        address = f"./{file.parent.relative_to(host.folder).as_posix()}/?from=course"
        response = page.goto(address, wait_until="commit")
        assert response.body() == file.read_bytes()

    page.goto(CALCULATOR.rstrip("/") + STRIP + "&embed=1")
    assert page.url.startswith(host.url + CALCULATOR)
    expect_answer(page)

    # These need parts of Python that no page has asked for yet.
    page.locator("input[name=height]").fill("3 ± 0.1")
    expect_answer(page)
    page.goto("calculators/chain-wear/")
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "ready")

    [wheel] = host.folder.glob("assets/download/*.whl")
    size = "async (url) => (await (await fetch(url)).blob()).size"
    assert page.evaluate(size, f"{host.url}assets/download/{wheel.name}") == wheel.stat().st_size

    page.goto("./")
    page.get_by_role("textbox", name="Search").press_sequentially("buckling")
    expect(page.locator(".md-search-result__link").first).to_be_visible()


def test_the_handbook_can_be_installed(page):
    page.goto("./")
    session = page.context.new_cdp_session(page)
    manifest = session.send("Page.getAppManifest")
    assert manifest["errors"] == []
    assert manifest["manifest"]["startUrl"] == page.url
    obstacles = session.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {obstacle["errorId"] for obstacle in obstacles} <= {"in-incognito"}


def test_open_tabs_keep_their_edition_until_the_reader_reloads(page, host):
    host.settings.cache_control = "max-age=3600"
    keep_offline(page)
    release_second_edition(host.folder)
    return_to_tab(page)
    expect(reload_button(page)).to_be_visible()

    other = page.context.new_page()
    other.goto(CALCULATOR + STRIP)
    other.locator("input[name=length]").click()
    expect_answer(other)
    assert editions(other) == editions(page) == FIRST

    for tab in (page, other):
        reload_button(tab).click()
        expect_second_edition(tab)
        expect_answer(tab)

    host.settings.unplugged = True
    page.goto("./")
    expect_second_edition(page)


def test_a_reader_who_ignores_the_notice_moves_on_with_the_next_page(page, host):
    keep_offline(page)
    release_second_edition(host.folder)
    return_to_tab(page)
    expect(reload_button(page)).to_be_visible()
    page.goto("./", wait_until="commit")
    expect_second_edition(page)


def correct_the_home_page(site):
    """Change one page's words and none of the scripts."""
    home = site / "index.html"
    home.write_bytes(home.read_bytes().replace(b"</h1>", b", corrected</h1>"))
    write_service_worker(site)


@pytest.mark.parametrize("publish", [release_second_edition, correct_the_home_page])
def test_an_edition_is_not_kept_while_the_host_still_sends_an_old_page(page, host, publish):
    keep_offline(page)
    home = host.folder / "index.html"
    old_home = home.read_bytes()
    publish(host.folder)
    new_home = home.read_bytes()
    update = """async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((resolve) => installing.addEventListener("statechange", resolve));
      return installing.state;
    }"""

    home.write_bytes(old_home)
    assert page.evaluate(update) == "redundant"
    home.write_bytes(new_home.replace(b"</body>", b"<p>Added by the host</p></body>"))
    assert page.evaluate(update) == "installed"


def test_a_host_that_refuses_the_wheel_and_its_404_page_still_allows_offline_use(page, host):
    for file in (*host.folder.glob("assets/download/*.whl"), host.folder / "404.html"):
        file.unlink()
    keep_offline(page)
    host.settings.unplugged = True
    page.reload()
    expect_answer(page)


def test_the_reader_is_told_if_the_handbook_could_not_be_stored(page, host):
    (host.folder / "chapters/gears/index.html").write_text("Another site's error page")
    page.goto(CALCULATOR + STRIP)
    expect(page.get_by_text("could not be stored for offline use")).to_be_visible()
    expect_answer(page)


def test_the_browsers_own_cache_never_gives_a_new_page_old_code(new_page, host):
    host.settings.cache_control = "max-age=3600"
    page = new_page(base_url=host.url)
    page.goto("./")
    release_second_edition(host.folder)
    page.goto(CALCULATOR + STRIP)
    expect_second_edition(page)


@pytest.mark.parametrize(
    "obstacle",
    [
        "delete Navigator.prototype.serviceWorker",
        """Object.defineProperty(navigator, "serviceWorker", {
          get() { throw new DOMException("Blocked", "SecurityError"); },
        })""",
    ],
    ids=["absent", "blocked"],
)
def test_a_calculator_works_without_service_workers(page, obstacle):
    page.add_init_script(obstacle)
    page.goto(CALCULATOR + STRIP, wait_until="networkidle")
    expect_answer(page)
    expect(page.locator(".offline-status")).to_have_count(0)
