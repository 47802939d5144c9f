"""Whatever happened before, a run with the caches prints what a cold one prints."""

import os
import random
from pathlib import Path

import pytest

from cached_project import LINES, SYLLABLES, write
from hunspell_files import write_dictionary
from package_index import AFFIXES, STEMS, packed_frequencies
from wordmend.correction import _corrector
from wordmend.project import _search
from wordmend.service.index import open_index
from wordmend_server.cli import _run
from wordmend_server.workspace import _disk, _places, index_project
from wordmend_server.workspace.index import _index
from wordmend_server.workspace.settings import _fingerprints

NAMES = ["a.md", "b.py", "c.txt", "inner/d.md", "inner/zorvath.md"]
SETTINGS = {
    "wordmend.toml": ["", 'languages = ["en-US"]', 'exclude = ["inner"]', "learn = false"],
    "inner/wordmend.toml": ["", 'words = ["wnidow"]', 'wordLists = ["../list.txt"]', "names = 3"],
    "cspell.json": ["{}", '{"words": ["zorvaht"]}', '{"flagWords": ["strange"]}'],
    ".wordmend-words.txt": ["zorvaht\n", "!strange\n", "two words here!\n"],
    "list.txt": ["wnidow\n", "colour\n"],
    ".gitignore": ["c.txt\n", ""],
}


def change(project, chance):
    path, roll = project / chance.choice(NAMES), chance.random()
    if roll < 0.3:
        name = chance.choice(list(SETTINGS))
        if chance.random() < 0.3:
            (project / name).unlink(missing_ok=True)
        else:
            write(project / name, chance.choice(SETTINGS[name]))
    elif roll < 0.7 or not path.exists():
        write(path, "\n".join(chance.choices(LINES, k=5)))
    elif roll < 0.8:
        path.replace(project / chance.choice(NAMES))
    elif roll < 0.9:
        status = path.stat()
        write(path, path.read_text().replace("wnidow", "window").replace("zorvath", "zorvaht"))
        os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
    else:
        path.unlink()


@pytest.mark.parametrize("seed", range(3))
def test_any_changes_give_what_a_cold_run_gives(check, project, seed):
    chance, seen = random.Random(seed), set()
    for _ in range(25):
        change(project, chance)
        warm = check()
        assert warm == check() == check("--no-cache")
        seen.add(warm[1])
    assert len(seen) > 5


@pytest.mark.parametrize("seed", range(5))
def test_an_index_that_followed_the_changes_is_the_one_that_is_counted_afresh(
    check, project, monkeypatch, seed
):
    chance = random.Random(seed)
    monkeypatch.setattr(_index, "_BATCH_BYTES", 100)
    for _ in range(30):
        change(project, chance)
        followed = index_project(project, lambda *_: None).data
        fresh = index_project(project, lambda *_: None, is_cached=False).data
        assert open_index(followed, "").corpus == open_index(fresh, "").corpus


def test_only_what_changed_is_done_again(check, checked, project):
    for name in NAMES:
        write(project / name, LINES[0])
    check()
    checked.clear()
    assert check()[0] == 1
    assert checked == []

    write(project / "a.md", f"\n{LINES[0]}")  # The index stays as it is.
    totals = []
    index_project(project, lambda _done, total: totals.append(total))
    check()
    assert (totals, checked) == ([1], ["a.md"])


PLAIN = (
    "the then than window widow garden harden colour color of off open from form it is a".split()
)


def invented_line(chance, terms):
    def word():
        picked = chance.choice(terms if chance.random() < 0.3 else PLAIN)
        at = chance.randrange(len(picked))
        return picked[:at] + picked[at + 1 :] if chance.random() < 0.1 else picked

    if chance.random() < 0.3:
        return f"{chance.choice(['def ', '', 'x.'])}{word()}_{word()}({word()})"
    return "# " + " ".join(word() for _ in range(6))


@pytest.mark.parametrize("seed", range(4))
def test_a_result_is_kept_only_while_what_it_read_of_the_index_holds(check, checked, project, seed):
    chance = random.Random(seed)
    write(project / "large.txt", "x " * 40_000)  # So that no edit changes the project's size.
    terms = ["".join(chance.sample(SYLLABLES, 2)) for _ in range(10)]
    paths = [project / f"{number}.{'py' if number % 2 else 'txt'}" for number in range(14)]
    spared = 0
    for step in range(30):
        for path in chance.sample(paths, 1) if step else paths:
            lines = (invented_line(chance, terms) for _ in range(chance.randrange(3)))
            write(path, "\n".join(lines))
        checked.clear()
        warm = check("--strict")
        spared += len(paths) - len(checked)
        assert warm == check("--strict", "--no-cache")
    assert spared > 100


@pytest.mark.parametrize(
    ("text", "other", "added"),
    [
        ("Open the zorvaht now.", "", "def zorvath(): return zorvath, zorvath"),
        ("Call `refresh_wnidow` now.", "", "refresh_window = 1"),
        ("It has a strange colur.", "", "# colour flavour colour flavour colour flavour"),
        ("Open the plonkit now.", "# plonkit", "import plonkit; plonkit.run()"),
    ],
)
def test_an_edit_elsewhere_that_bears_on_a_file_has_it_checked_again(
    check, checked, project, text, other, added
):
    write(project / "large.txt", "x " * 40_000)
    write(project / "a.md", text)
    write(project / "b.py", other)
    before = check("--strict", "a.md")
    write(project / "b.py", f"{other}\n# Seven sheep and seven sheep.")
    checked.clear()
    assert (check("--strict", "a.md"), checked) == (before, [])
    write(project / "b.py", f"{other}\n{added}")
    assert before != check("--strict", "a.md") == check("--strict", "a.md", "--no-cache")


def test_a_cached_result_does_not_keep_a_file_from_being_fixed(check, project):
    write(project / "a.md", LINES[0])
    check()
    check("--fix")
    assert (project / "a.md").read_text() == "Open the window now."


def test_no_cache_neither_reads_nor_writes(check, checked, project):
    write(project / "a.md", LINES[0])
    check("--no-cache")
    assert not list(_places.cache_folder().glob("*.project"))
    check()
    check("--no-cache")
    assert checked == ["a.md"] * 3


def test_a_cached_result_still_warns_of_a_word_too_long_to_search(check, checked, project):
    for name in ("a.md", "b.md"):
        write(project / name, f"Open the {'qazuxo' * 12} now, {name[0]}.")
    assert "limits.word-length" in str(check())
    (project / "a.md").unlink()
    check()
    checked.clear()
    warm = check()
    assert checked == []
    assert warm == check("--no-cache")
    assert "limits.word-length" in str(warm)


def test_a_list_that_an_override_names_bears_on_its_own_files(check, project):
    write(project / "wordmend.toml", '[[overrides]]\nfiles = ["b.md"]\nword-lists = ["list.txt"]')
    for name, text in (("a.md", LINES[0]), ("b.md", LINES[0]), ("list.txt", "colour")):
        write(project / name, text)
    before = check("a.md", "b.md")
    write(project / "list.txt", "wnidow")
    assert before != check("a.md", "b.md") == check("a.md", "b.md", "--no-cache")


def test_a_search_near_the_end_of_its_patience_rests_on_the_whole_index(
    check, checked, project, monkeypatch
):
    monkeypatch.setattr(_corrector, "_PATIENCE", 1)
    write(project / "large.txt", "x " * 40_000)
    write(project / "a.md", "Open the zorvaht now.")
    check("a.md")
    write(project / "b.md", "Seven sheep and seven sheep.")
    checked.clear()
    check("a.md")
    assert checked == ["a.md"]


def test_a_file_is_read_once_for_the_index_the_cache_and_the_check(check, project, monkeypatch):
    write(project / "a.md", LINES[0])
    read, real = [], _disk.open_regular
    monkeypatch.setattr(_disk, "open_regular", lambda it, mode: read.append(it) or real(it, mode))
    monkeypatch.setattr(Path, "read_bytes", _disk.read_bytes)
    assert "wnidow" in check()[1]
    assert read.count(project / "a.md") == 1


def test_workers_share_searches_only_where_their_words_are_the_same(check, project, monkeypatch):
    """Each file gets a worker of its own."""
    searched, real = [], _search.ProjectCorrector._search

    def search(corrector, typed, reach):
        searched.extend([typed] * (reach.size == 3 and reach.max_cost < 1900))  # For the judge.
        return real(corrector, typed, reach)

    monkeypatch.setattr(_search.ProjectCorrector, "_search", search)
    write(project / "wordmend.toml", '[[overrides]]\nfiles = ["c.md"]\nwords = ["zorvath"]')
    write(project / "inner/.wordmend-words.txt", "zorvahts")
    for number, name in enumerate(("a.md", "b.md", "c.md", "inner/d.md", "inner/e.md")):
        write(project / name, f"Open the wnidow {number} times, and the zorvaht.")
    alone = check("--no-cache")
    monkeypatch.setattr(_run, "processes_for", lambda _: 2)
    monkeypatch.setattr(
        _run, "in_parallel", lambda make, orders, jobs, *_: (make(orders)(it) for it in jobs)
    )
    searched.clear()
    assert check() == alone
    assert searched.count("wnidow") == 3 + 2  # Where there is a list, also without it.


def test_a_file_that_was_fixed_under_another_name_is_read_again(check, project):
    write(project / "a.md", LINES[0])
    (project / "b.md").symlink_to("a.md")
    assert check("--fix", "a.md", "b.md") == (
        0,
        "",
        ["  wnidow -> window", "wordmend: fixed 1 word:"],
    )


def test_frequencies_beside_a_named_dictionary_bear_on_its_results(check, project):
    dic = write_dictionary(project / ".words", "sv_SE", AFFIXES, STEMS)
    write(project / "wordmend.toml", 'languages = [".words/sv_SE.dic"]')
    write(project / "a.md", "Jag har en xatt.")
    dic.with_suffix(".wordfreq").write_bytes(packed_frequencies({300: ["katt"]}))
    before = check("--strict")
    dic.with_suffix(".wordfreq").write_bytes(packed_frequencies({200: ["hatt"], 700: ["katt"]}))
    assert before != check("--strict") == check("--strict", "--no-cache")


def test_a_file_that_is_too_large_to_digest_still_shows_a_change(project, monkeypatch):
    monkeypatch.setattr(_fingerprints, "_LARGEST", 1)
    write(path := project / "large.lexicon", "old")
    fingerprints = _fingerprints.Fingerprints()
    fingerprints.of_file(path)
    assert fingerprints.still_hold()
    write(path, "new")
    assert not fingerprints.still_hold()


@pytest.mark.parametrize(
    ("name", "text"), [(".wordmend-words.txt", "wnidow"), ("wordmend.toml", 'words = ["wnidow"]')]
)
def test_no_result_is_kept_from_a_run_during_which_words_appeared(
    check, project, monkeypatch, name, text
):
    monkeypatch.setattr(_disk, "TIME_GRAIN_NS", 10**18)  # The folder may change twice in one tick.
    write(project / "a.md", LINES[0])
    real = _run.in_parallel
    with monkeypatch.context() as patch:
        patch.setattr(_run, "in_parallel", lambda *it: write(project / name, text) or real(*it))
        assert check()[0] == 0
    (project / name).unlink()
    assert check()[0] == 1


def test_an_edit_during_a_run_reaches_the_index_of_an_inner_project(check, project, monkeypatch):
    write(project / "a.md", LINES[0])
    write(project / "inner/wordmend.toml", "")
    write(project / "inner/d.md", LINES[1])
    real = _run.stored_corpus

    def after_an_edit(root, *others, **options):
        if root != project:
            write(project / "inner/d.md", "plonkit plonkit")
        return real(root, *others, **options)

    monkeypatch.setattr(_run, "stored_corpus", after_an_edit)
    check()
    assert b"plonkit" in index_project(project / "inner", lambda *_: None).data
