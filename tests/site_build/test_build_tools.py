"""The parts of the build that decide what is shipped, and under which name."""

from urllib.error import HTTPError
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, build_opener

import pytest

from build_scripts.assets import fingerprint
from build_scripts.chromium import SETTING, ensure_chromium
from build_scripts.console import BuildError
from build_scripts.runtime.exports import without_unused_exports
from build_scripts.runtime.imports import imported_names, named_codecs, reachable
from build_scripts.serve import free_port
from build_scripts.stamps import Stamp, digest
from build_scripts.static_server import serving

fetch = build_opener(ProxyHandler({})).open


def test_lazy_and_relative_imports_are_found_but_not_those_that_never_run():
    source = b"""
from . import sibling
if TYPE_CHECKING:
    import only_for_types
def read():
    try:
        import first
    except ImportError:
        import second
if __name__ == "__main__":
    import self_test
"""
    assert imported_names(source, "package") == {"package", "package.sibling", "first", "second"}


def test_a_codec_is_found_under_any_spelling():
    found = named_codecs(b'TRIED = ("Windows-1251", "KOI8-R", "ibm866", "ANSI")')
    assert found == {"encodings.cp1251", "encodings.koi8_r", "encodings.cp866"}


def test_an_unfollowed_module_is_shipped_only_when_something_cannot_load_without_it():
    sources = {"a": b"import gzip\ndef debug():\n import pdb, b", "b": b"import c.d"}

    def read_source(name):
        return (sources[name], "") if name in sources else None

    assert reachable(["a", "argparse"], read_source) == {"a", "argparse", "gzip", "b", "c", "c.d"}


def test_a_stamp_goes_stale_when_a_file_changes_or_moves(tmp_path):
    file = tmp_path / "input"
    file.write_text("one")
    Stamp(tmp_path / "stamp", digest([file])).save()
    assert Stamp(tmp_path / "stamp", digest([file])).is_current()

    (tmp_path / "folder").mkdir()
    moved = file.rename(tmp_path / "folder" / "input")
    file.write_text("two")
    for changed in (file, moved):
        assert not Stamp(tmp_path / "stamp", digest([changed])).is_current()


def test_pages_name_their_script_by_its_content(tmp_path):
    def publish(folder, code):
        (folder / "assets" / "app").mkdir(parents=True)
        (folder / "assets" / "app" / "main.js").write_text(code)
        (folder / "index.html").write_text('<script src="assets/app/main.js">')
        fingerprint(folder)
        address = (folder / "index.html").read_text().split('"')[1]
        assert (folder / address).read_text() == code
        return address

    assert publish(tmp_path / "a", "old") == publish(tmp_path / "b", "old")
    assert publish(tmp_path / "c", "old") != publish(tmp_path / "d", "new")


def test_the_test_server_answers_only_under_its_sub_path(tmp_path):
    (tmp_path / "python.wasm").write_bytes(b"")
    with serving(tmp_path, prefix="/course/") as address:
        with fetch(f"{address}python.wasm?x=1") as response:
            assert response.headers["Content-Type"] == "application/wasm"
        with pytest.raises(HTTPError, match="404") as refusal:
            fetch(address.replace("course/", "python.wasm"))
        refusal.value.close()


def test_a_port_that_is_taken_is_passed_over_or_explained(tmp_path):
    with serving(tmp_path) as address:
        taken = urlsplit(address).port
        assert free_port([taken, 0]) not in (taken, 0)
        with pytest.raises(BuildError, match=f"Port {taken} is not available"):
            free_port([taken])


def test_a_wrong_browser_setting_is_explained(monkeypatch, tmp_path):
    monkeypatch.setenv(SETTING, str(tmp_path / "absent"))
    with pytest.raises(BuildError, match=f"{SETTING} is set to .*absent"):
        ensure_chromium()


def test_only_the_exports_that_a_script_or_an_import_names_are_kept():
    header, code = b"\0asm\1\0\0\0", b"\x0a\x82\x01" + bytes(130)
    imports = b"\2\x14\1\x08GOT.func\6linked\3\x7f\1"
    used, idle, linked = b"\4used\0\x81\1", b"\4idle\0\2", b"\6linked\0\3"

    def script(*names):
        variables = ",".join(f"_{name}" for name in names)
        body = ";".join(f'_{name}=Module["_{name}"]=wasmExports["{name}"]' for name in names)
        return f"var {variables};function assignWasmExports(wasmExports){{{body}}}run(Module)"

    whole = header + imports + b"\7\x19\3" + used + idle + linked + code
    assert without_unused_exports(whole, script("used", "idle", "linked"), "m._used()") == (
        header + imports + b"\7\x12\2" + used + linked + code,
        script("used", "linked"),
    )


def test_an_unknown_layout_of_pyodide_stops_the_build():
    with pytest.raises(BuildError, match="lists its exports"):
        without_unused_exports(b"", "export default {}", "")
