"""Every calculator in Firefox and in WebKitGTK, as Debian packages them. No driver is needed."""

import json
import os
import queue
import shutil
import signal
import subprocess
from pathlib import Path
from urllib.parse import urlsplit

import pytest

import calc
from build_scripts.paths import SITE
from build_scripts.static_server import serving
from calc.chapters import all_calculators
from tests.browser.calculator_page import STRIP, STRIP_LOAD, address
from tests.browser.hosts import unpluggable_host

TIMEOUT_SECONDS = 600


def firefox(url, profile):
    assert shutil.which("firefox-esr"), "Run: sudo apt-get install firefox-esr"
    # Whatever Firefox would ask of its maker goes to the test's own server, which refuses it.
    settings = {"network.proxy.type": 1, "network.dns.disabled": True}
    for scheme in ("http", "ssl"):
        settings[f"network.proxy.{scheme}"] = "127.0.0.1"
        settings[f"network.proxy.{scheme}_port"] = urlsplit(url).port
    lines = (f"user_pref({json.dumps(name)}, {json.dumps(v)});" for name, v in settings.items())
    (profile / "user.js").write_text("\n".join(lines))
    return ["firefox-esr", "--headless", "--no-remote", "--profile", profile, url]


def webkit(url, profile):
    found = sorted(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser"))
    assert found, "Run: sudo apt-get install webkit2gtk-driver xvfb xauth"
    return ["xvfb-run", "--auto-servernum", found[-1], url]


@pytest.fixture(scope="module", params=[firefox, webkit])
def report(request, tmp_path_factory):
    """What visit.js found in one browser."""
    reports = queue.Queue()

    class Host(unpluggable_host()):
        cache_control = "no-store"

        def do_POST(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            if self.path == "/handbook/unplug":
                Host.unplugged = True
            elif self.path == "/handbook/report":
                reports.put(json.loads(body))
            self.send_response(204)
            self.end_headers()

    site = shutil.copytree(SITE, tmp_path_factory.mktemp("host") / "site")
    shutil.copy(Path(__file__).with_name("visit.js"), site)
    (site / "visit.html").write_text(
        '<!doctype html><script type="module" src="visit.js"></script>'
    )
    plan = {
        "links": {calculator.id: address(calculator.id) for calculator in all_calculators()},
        "offlineLink": address("column-buckling", STRIP),
    }
    (site / "plan.json").write_text(json.dumps(plan))
    profile = tmp_path_factory.mktemp("profile")
    with serving(site, prefix="/handbook/", handler=Host) as url:
        command = request.param(f"{url}visit.html", profile)
        home = os.environ | {"HOME": str(profile), "LC_ALL": "en_GB.UTF-8", "LANG": "en_GB.UTF-8"}
        with subprocess.Popen(command, env=home, start_new_session=True) as browser:
            try:
                return reports.get(timeout=TIMEOUT_SECONDS)
            finally:
                os.killpg(browser.pid, signal.SIGTERM)


@pytest.mark.parametrize("calculator", all_calculators(), ids=lambda calculator: calculator.id)
def test_the_worked_example_gives_the_same_results_as_cpython(report, calculator):
    assert calculator.id in report, report["failure"]
    shown = report[calculator.id]
    assert shown["state"] == "ready", shown["status"]
    expected = calc.run(calculator.id, **calculator.example).results
    assert shown["results"].keys() == expected.keys()
    for name, value in expected.items():
        if isinstance(value, int | float):
            assert float(shown["results"][name]) == pytest.approx(value, rel=1e-9, abs=1e-9), name


def test_a_link_and_a_study_work_offline(report):
    assert "failure" not in report, report["failure"]
    assert report["offline"]["state"] == "ready", report["offline"]["status"]
    assert float(report["offline"]["results"]["critical_load"]) == pytest.approx(STRIP_LOAD)
