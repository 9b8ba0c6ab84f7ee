"""The output folder survives a failure or a kill at any step, other builds, and other disks."""

import errno
import io
import os
import shutil
import signal
import threading
from contextlib import suppress
from itertools import count
from pathlib import Path

import pytest

from tests.projects import write_schema
from xsdpress.errors import InputError
from xsdpress.project import output
from xsdpress.project.locking import locked

OLD = {
    "names.json": b'{"": {"a": "MW"}}',
    "guides/kept.md": b"kept\n",
    "python/p/_messages.json": b'{"pt": {"Yes": "Sim, sim"}}',
    "python/gone/deep/a.py": b"gone\n",
    "site/index.html": b"old\n",
    "site/gone.html": b"gone\n",
}
NEW = {
    "names.json": b'{"": {"a": "MW", "b": "MW_1"}}',
    "guides/kept.md": b"kept\n",
    "guides/new/page.md": b"new\n",
    "python/p/_messages.json": b'{"pt": {}}',
    "site/index.html": b"new\n",
    "site/new.html": b"new\n",
}
LATER = {path: data + b" " for path, data in (OLD | NEW).items() if "gone" not in path}
OPERATIONS = [(io, "open")] + [
    (os, name) for name in ("replace", "rename", "link", "unlink", "mkdir", "rmdir", "fsync")
]


def contents(folder):
    """Every file's bytes, and None for every folder."""
    paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
    return {name: path.read_bytes() if path.is_file() else None for name, path in paths.items()}


def built(folder, files):
    shutil.rmtree(folder, ignore_errors=True)
    output.write(folder, files)
    return contents(folder)


def stop_at(step, patch, stop):
    """Calls `stop` before the file operation of that number. Returns the counter of operations."""
    steps = count()

    def stopping(operation):
        def run(*arguments, **keywords):
            if next(steps) == step:
                stop()
            return operation(*arguments, **keywords)

        return run

    for module, name in OPERATIONS:
        patch.setattr(module, name, stopping(getattr(module, name)))
    return steps


def test_a_full_disk_at_any_step_leaves_the_old_output_or_the_new(tmp_path):
    def fail():
        raise OSError(errno.ENOSPC, "No space left on device")

    out = tmp_path / "out"
    expected = built(out, NEW)
    named = set()
    for step in count():
        before = built(out, OLD)
        with pytest.MonkeyPatch.context() as patch:
            steps = stop_at(step, patch, fail)
            try:
                output.write(out, NEW)
                wanted = expected
            except (OSError, InputError) as error:
                named.add(getattr(error, "filename", None))
                wanted = before
        found = contents(out)
        assert all(found.get(path) == data for path, data in wanted.items()), step
        if wanted is before:
            assert found == before
        output.write(out, NEW)
        assert {p: data for p, data in contents(out).items() if "gone" not in p} == expected
        if next(steps) <= step:
            break
    assert {str(out / "names.json"), str(out / "site/new.html")} <= named


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.parametrize(("first", "next_files"), [(OLD, NEW), (OLD, LATER), (OLD, OLD), ({}, OLD)])
def test_the_next_build_mends_a_kill_at_any_step(tmp_path, first, next_files):
    out = tmp_path / "out"
    expected = built(out, next_files)
    for step in count():
        built(out, first)
        child = os.fork()
        if child == 0:
            try:
                stop_at(step, pytest.MonkeyPatch(), lambda: os.kill(os.getpid(), signal.SIGKILL))
                output.write(out, NEW)
            finally:
                os._exit(0)
        was_killed = os.waitpid(child, 0)[1] != 0
        if first:
            assert (out / "names.json").read_bytes() in (OLD["names.json"], NEW["names.json"])
        output.write(out, next_files)
        assert contents(out) == expected, step
        if not was_killed:
            break
    assert step > 30


def moves_of_the_first_release(out, files):
    """Stages `files` as xsdpress 0.1.0 did, and lists the moves that it would then make."""
    drift = output.compare(out, files)
    files = output.with_manifests(files)
    staging = out / ".xsdpress-k3_x9q0z"
    staging.mkdir()
    leaving = enumerate([*drift.orphaned, *drift.stale])
    moves = [(out / path, staging / f"old-{index}") for index, path in leaving]
    for index, path in enumerate([*drift.missing, *drift.stale]):
        (staging / str(index)).write_bytes(files[path])
        moves.append((staging / str(index), out / path))
    return moves


def test_output_that_the_first_release_left_half_swapped_is_mended(tmp_path):
    out = tmp_path / "out"
    expected = {path: data for path, data in built(out, LATER).items() if data}
    for step in count():
        built(out, OLD)
        moves = moves_of_the_first_release(out, NEW)
        for source, target in moves[:step]:
            target.parent.mkdir(exist_ok=True)
            source.rename(target)
        assert output.names_file(out).read_bytes() in (OLD["names.json"], NEW["names.json"])
        output.write(out, LATER)
        assert {path: data for path, data in contents(out).items() if data} == expected, step
        assert [path.name for path in out.glob(".xsdpress-*")] == [output.MANIFEST]
        if step == len(moves):
            break


def test_names_that_the_first_release_moved_away_are_kept(tmp_path, xsdpress):
    def build(*values):
        listed = "".join(f'<xs:enumeration value="{value}"/>' for value in values)
        unit = f'<xs:simpleType><xs:restriction base="xs:string">{listed}</xs:restriction>'
        write_schema(tmp_path, f'<xs:element name="unit">{unit}</xs:simpleType></xs:element>')
        assert xsdpress("build", "schema.xsd", "--package", "p", "--out", "out").exit_code == 0

    build("mw")
    build("MW", "mw")
    expected = contents(tmp_path / "out")
    (tmp_path / "out/.xsdpress-k3_x9q0z").mkdir()
    (tmp_path / "out/names.json").rename(tmp_path / "out/.xsdpress-k3_x9q0z/old-3")
    build("MW", "mw")
    assert contents(tmp_path / "out") == expected


def test_a_second_build_waits_for_the_first(tmp_path, monkeypatch, capsys):
    expected = built(tmp_path / "other", NEW)
    out = tmp_path / "out"
    built(out, OLD)
    is_waiting = threading.Event()
    monkeypatch.setattr("time.sleep", lambda seconds: is_waiting.set())
    second = threading.Thread(target=output.write, args=(out, NEW))
    with locked(out):
        second.start()
        assert is_waiting.wait(60)
        assert (out / "names.json").read_bytes() == OLD["names.json"]
    second.join()
    assert contents(out) == expected
    assert "waiting for another build" in capsys.readouterr().err


def test_a_build_of_one_part_keeps_what_was_built_while_it_waited(tmp_path, monkeypatch):
    def with_kept(files):
        return files | {"guides/a.md": (tmp_path / "guides/a.md").read_bytes()}

    built(tmp_path, {"guides/a.md": b"old"})
    is_waiting = threading.Event()
    monkeypatch.setattr("time.sleep", lambda seconds: is_waiting.set())
    second = threading.Thread(target=output.write, args=(tmp_path, {"b": b"b"}, with_kept))
    with locked(tmp_path):
        second.start()
        assert is_waiting.wait(60)
        (tmp_path / "guides/a.md").write_bytes(b"new")
    second.join()
    assert contents(tmp_path).items() >= {"guides/a.md": b"new", "b": b"b"}.items()


def test_builds_at_once_leave_the_whole_of_one(tmp_path):
    versions = [OLD, NEW, LATER] * 2
    expected = [built(tmp_path / "other", files) for files in versions]
    drifts = []
    out = tmp_path / "out"
    threads = [
        threading.Thread(target=lambda files=files: drifts.append(output.write(out, files)))
        for files in versions
    ]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert len(drifts) == len(versions)
    assert contents(out) in expected


def ignore_case(patch, top):
    """Makes the paths under `top` behave as on a disk that keeps case but ignores it."""

    def spelled(path):
        if not isinstance(path, str | Path) or not Path(path).is_relative_to(top):
            return path
        found = top
        for part in Path(path).relative_to(top).parts:
            names = {}
            with suppress(OSError):
                names = {name.casefold(): name for name in os.listdir(found)}  # noqa: PTH208
            found /= names.get(part.casefold(), part)
        return found

    def respelling(operation):
        return lambda *arguments, **keywords: operation(*map(spelled, arguments), **keywords)

    for module, name in [*OPERATIONS, (os, "stat")]:
        patch.setattr(module, name, respelling(getattr(module, name)))


@pytest.mark.parametrize("data", [b"same", b"changed"])
@pytest.mark.parametrize("renamed", ["guides/pt-br/order.md", "guides/pt-BR/Order.md"])
def test_a_rename_by_case_alone_on_a_disk_that_ignores_case(tmp_path, renamed, data):
    out = tmp_path / "out"
    expected = built(out, {renamed: data})
    built(out, {"guides/pt-br/Order.md": b"same"})
    with pytest.MonkeyPatch.context() as patch:
        ignore_case(patch, out)
        assert (out / renamed).read_bytes() == b"same"
        output.write(out, {renamed: data})
    assert contents(out) == expected


def test_line_endings_matter_to_a_build_but_not_to_a_check(tmp_path):
    files = {"a.md": b"a\nb\n", "logo.png": b"\0\n"}
    expected = built(tmp_path, files)
    for path in filter(Path.is_file, tmp_path.rglob("*")):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert output.compare(tmp_path, files).stale == ("logo.png",)
    output.write(tmp_path, files)
    assert contents(tmp_path) == expected
