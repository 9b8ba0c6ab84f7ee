"""Writing a file loses neither bytes nor what the file was."""

import errno
import io
import os
import stat
from pathlib import Path

import pytest

from tests.projects import package_of
from xsdpress.runtime.files import replace_file, write_all

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.fixture(scope="module")
def notes(tmp_path_factory):
    return package_of(tmp_path_factory.mktemp("notes"), '<xs:element name="n" type="xs:string"/>')


@pytest.fixture
def note(notes):
    return notes.loads(f"<n>{'long ' * 50_000}</n>")


@pytest.fixture
def old(tmp_path):
    (tmp_path / "old.xml").write_bytes(b"old text")
    return tmp_path / "old.xml"


class Trickle(io.RawIOBase):
    """An unbuffered file that takes 1,000 bytes at a time."""

    taken = b""

    def write(self, data):
        self.taken += data[:1000]
        return len(data[:1000])


def refuse(number):
    def fail(*arguments):
        raise OSError(number, os.strerror(number))

    return fail


def test_a_short_write_is_continued(notes, note):
    file = Trickle()
    notes.dump(note, file)
    assert file.taken.decode() == notes.dumps(note)


def test_a_writer_that_returns_nothing_gets_everything_once():
    class Collector(list):
        write = list.append

    collected = Collector()
    write_all(collected, b"all")
    assert collected == [b"all"]


@posix
@pytest.mark.parametrize("buffering", [0, -1])
def test_a_full_non_blocking_file_raises(notes, note, buffering):
    reading, writing = os.pipe()
    os.set_blocking(writing, False)
    with os.fdopen(reading, "rb", 0) as source, os.fdopen(writing, "wb", buffering) as file:
        with pytest.raises(BlockingIOError):
            notes.dump(note, file)
        assert notes.dumps(note).encode().startswith(source.read(1 << 20))


def test_a_read_only_file_is_left_alone(notes, note, old):
    old.chmod(0o444)
    with pytest.raises(PermissionError, match=r"read-only.*old\.xml"):
        notes.dump(note, old)
    assert old.read_bytes() == b"old text"


@posix
def test_the_mode_and_the_links_stay(notes, note, old):
    old.chmod(0o640)
    os.utime(old, (0, 0))
    link = old.with_name("link.xml")
    link.symlink_to(old)
    notes.dump(note, link)
    assert (link.is_symlink(), notes.load(old)) == (True, note)
    assert stat.S_IMODE(old.stat().st_mode) == 0o640
    assert old.stat().st_mtime > 0


@pytest.mark.parametrize("data", [b"new", b"a longer new text"])
def test_a_hard_link_sees_the_new_text(old, data):
    twin = old.with_name("twin.xml")
    twin.hardlink_to(old)
    replace_file(old, data)
    assert twin.read_bytes() == data


@posix
@pytest.mark.parametrize("may_give_away", [True, False])
def test_the_owner_stays(old, monkeypatch, may_give_away):
    if os.geteuid() != 0:
        pytest.skip("only the superuser can make a file of another's")
    os.chown(old, 1234, 5678)
    if not may_give_away:
        monkeypatch.setattr(os, "fchown", refuse(errno.EPERM))
    replace_file(old, b"new")
    assert (old.read_bytes(), old.stat().st_uid, old.stat().st_gid) == (b"new", 1234, 5678)
    assert list(old.parent.iterdir()) == [old]


def test_a_file_that_cannot_be_renamed_over_is_written_in_place(old, monkeypatch):
    monkeypatch.setattr(Path, "replace", refuse(errno.EBUSY))
    replace_file(old, b"new")
    assert [path.read_bytes() for path in old.parent.iterdir()] == [b"new"]


@pytest.mark.parametrize("has_twin", [False, True])
def test_a_full_disk_names_the_file_and_leaves_it_whole(old, has_twin):
    resource = pytest.importorskip("resource")
    if has_twin:
        old.with_name("twin.xml").hardlink_to(old)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        with pytest.raises(OSError, match=r"old\.xml"):
            replace_file(old, b"x" * 200)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert {path.read_bytes() for path in old.parent.iterdir()} == {b"old text"}
