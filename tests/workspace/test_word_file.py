import errno
import fcntl
import os
import signal
import subprocess
import sys

import pytest

from wordmend import WordmendError
from wordmend_server.workspace.settings._word_file import add_word, read_words, remove_word

CODECS = [
    ("utf-8", ""),
    ("utf-8", "\ufeff"),
    ("utf-16-le", "\ufeff"),
    ("utf-16-be", "\ufeff"),
    ("utf-16-le", ""),
    ("utf-16-be", ""),
    ("utf-32-le", "\ufeff"),
    ("cp1252", ""),
]


@pytest.fixture
def path(project):
    return project / "words.txt"


def words(path):
    return [listed.word for listed in read_words(path).words]


def writer(path, script):
    prelude = (
        "import sys, itertools; from pathlib import Path; path = Path(sys.argv[1])\n"
        "from wordmend_server.workspace.settings._word_file import add_word, remove_word\n"
    )
    command = [sys.executable, "-c", prelude + script, path]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def test_the_format(path):
    path.write_text("# heading\n\n  zorv  # why\n!utilize\ntwo words\nzo\u0308rv’s\n\ufeffzarv")
    listing = read_words(path)
    assert [(*entry[:2], entry.line) for entry in listing.words] == [
        ("zorv", False, 3),
        ("utilize", True, 4),
        ("zörv's", False, 6),
        ("zarv", False, 7),
    ]
    assert listing.warnings == [
        f"{path}:5: skipped, since 'two words' is not one word: it holds a space"
    ]


@pytest.mark.parametrize(("codec", "mark"), CODECS)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("finished", [True, False])
def test_a_change_keeps_the_encoding_and_the_line_ends(path, codec, mark, end, finished):
    text = f"{mark}# café{end}zorv{end}aarv"
    path.write_bytes((text + end * finished).encode(codec))
    assert add_word(path, "zörv")
    assert path.read_bytes() == f"{text}{end}zörv{end}".encode(codec)
    assert remove_word(path, "zorv")
    assert path.read_bytes() == f"{mark}# café{end}aarv{end}zörv{end}".encode(codec)


def test_a_missing_list_and_its_folder_are_created(project):
    path = project / "new/folder/words.txt"
    assert not remove_word(path, "zorv")
    assert not path.parent.exists()
    assert add_word(path, "zorv")
    assert not add_word(path, "zorv")
    assert path.read_bytes() == b"zorv\n"


def test_removal_keeps_comments_order_and_mode(path):
    path.write_text("b\nzorv  # a name\n!zorv\nnot a word\n# zorv\nZorv\nzorv")
    path.chmod(0o640)
    assert remove_word(path, "zorv")
    assert path.read_text() == "b\n# a name\nnot a word\n# zorv\nZorv\n"
    assert path.stat().st_mode & 0o777 == 0o640
    assert sorted(os.listdir(path.parent)) == [".git", "words.txt"]


@pytest.mark.parametrize("exists", [True, False])
def test_a_symbolic_link_survives(path, tmp_path, exists):
    target = tmp_path / "dotfiles.txt"
    if exists:
        target.touch()
    path.symlink_to(target)
    add_word(path, "zorv")
    add_word(path, "zarv")
    remove_word(path, "zorv")
    assert path.is_symlink()
    assert target.read_text() == "zarv\n"


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (b"caf\xc3\xa9\ncaf\xe9\n", r"words\.txt:2: not valid UTF-8"),
        (b"zorv\n\x81\x8d\n", r"words\.txt:2: not valid UTF-8"),
        ("\ufeffzorv\n".encode("utf-16-le") + b"x", "not valid UTF-16"),
        (b"zorv\n\0\0\0\0\0\0\0\0", "not a text file"),
    ],
)
def test_a_list_that_cannot_be_read_is_never_written(path, content, complaint):
    path.write_bytes(content)
    for change in (add_word, remove_word):
        with pytest.raises(WordmendError, match=complaint):
            change(path, "zorv")
    assert path.read_bytes() == content


@pytest.mark.parametrize("make", [os.mkdir, os.mkfifo, lambda path: os.symlink(path, path)])
def test_what_is_not_a_file_is_reported(path, make):
    make(path)
    with pytest.raises(WordmendError, match=r"words\.txt: cannot be read"):
        read_words(path)
    with pytest.raises(WordmendError, match="cannot add 'zorv'"):
        add_word(path, "zorv")


@pytest.mark.parametrize(
    "word", [None, 1, "", " ", "a\nb", "a\rb", "a\x85b", "#a", "a#b", "!a", "a,", "a" * 201]
)
def test_what_would_not_read_back_is_refused(path, word):
    with pytest.raises(WordmendError):
        add_word(path, word)
    assert not path.exists()


@pytest.mark.parametrize(
    ("content", "word"),
    [(b"caf\xe9\n", "Łódź"), (b"caf\xe9\n", "Ãžice"), ("zo\n".encode("utf-16-le"), "здравствуйте")],
)
def test_a_word_that_the_encoding_cannot_hold_is_refused(path, content, word):
    path.write_bytes(content)
    with pytest.raises(WordmendError, match="save the file as UTF-8"):
        add_word(path, word)
    assert path.read_bytes() == content


def test_a_forbidden_word_is_not_added_in_vain(path):
    path.write_text("# house style\n!zorv\n")
    with pytest.raises(WordmendError, match=r"words\.txt:2: this line forbids it"):
        add_word(path, "zorv")


def test_a_full_disk_leaves_no_half_word(path):
    path.write_text("zorv\n")
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (8, 8))\n"
    _, complaint = writer(path, limit + "add_word(path, 'quillfeather')").communicate()
    assert f"cannot add 'quillfeather': {path}: {os.strerror(errno.EFBIG)}" in complaint
    assert path.read_text() == "zorv\n"


def test_a_lock_that_is_never_released_is_reported(path, time_limits):
    time_limits(lock=0.05)
    with path.open("w") as held:
        fcntl.flock(held, fcntl.LOCK_EX)
        with pytest.raises(WordmendError, match="keeps it locked"):
            add_word(path, "zorv")
    time_limits(lock=3600)
    assert add_word(path, "zorv")


def test_writers_at_once_lose_nothing(path):
    script = """
for n in range(60):
    add_word(path, f"{name}{{n}}"); add_word(path, f"shared{{n}}")
    add_word(path, "{name}"); remove_word(path, "{name}")
"""
    writers = [writer(path, script.format(name=name)) for name in "abc"]
    assert [process.communicate()[1] for process in writers] == [""] * 3
    expected = [f"{name}{n}" for name in ("a", "b", "c", "shared") for n in range(60)]
    assert sorted(words(path)) == sorted(expected)


@pytest.mark.parametrize("confirmed", [1, 7, 23, 50])
def test_a_kill_leaves_a_whole_file_with_every_confirmed_word(path, confirmed):
    script = """
for n in itertools.count():
    add_word(path, f"word{n}x"); print(f"word{n}x", flush=True)
    add_word(path, "passing"); remove_word(path, "passing")
"""
    process = writer(path, script)
    saved = [process.stdout.readline().strip() for _ in range(confirmed)]
    process.send_signal(signal.SIGKILL)
    process.communicate()
    kept = [word for word in words(path) if word != "passing"]
    assert kept == [f"word{n}x" for n in range(len(kept))]
    assert kept[:confirmed] == saved
    assert path.read_text().endswith("\n")
    assert add_word(path, "afterwards")
