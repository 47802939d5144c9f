"""`wordmend review`, in a real terminal."""

import signal

import pytest

from terminal import Terminal


@pytest.fixture
def review(project, write):
    terminals = []

    def start(files, *arguments, **size):
        write(files)
        terminals.append(Terminal(["wordmend", "review", *arguments], project, **size))
        return terminals[-1]

    yield start
    for terminal in terminals:
        terminal.close()
        assert b"Traceback" not in terminal.output


@pytest.fixture
def read(project):
    return lambda name: (project / name).read_bytes().decode()


def test_a_digit_replaces_a_word_everywhere_and_saves_at_once(review, read):
    screen = review({"a.md": "Ask zxqvw.\r\nRecieve it.\r\n", "b.md": "We recieve mail.\n"})
    screen.shows("word 1 of 2", "2 places in 2 files", "a.md:2", "We recieve mail.", "1 Receive")
    screen.press("1", "word 2 of 2", "zxqvw   unknown-word", "2 places changed")
    assert (read("a.md"), read("b.md")) == ("Ask zxqvw.\r\nReceive it.\r\n", "We receive mail.\n")
    screen.press("q")
    assert (screen.end(), b"Recieve -> receive: 2 places" in screen.output) == (0, True)


def test_a_choice_is_remembered_until_it_is_undone(review, personal):
    record, text = personal.with_name("choices.txt"), "Open the wnidow now.\n"
    screen = review({"a.md": text})
    screen.shows("1 window")
    screen.press("e", "Replace with")
    screen.press("widow\r", "last word")
    assert record.read_text().splitlines()[1:] == ["wnidow -> widow"]
    review({"b.md": text}, "b.md").shows("1 widow")
    screen.press("u", "Undone", "1 window")
    assert record.read_text().splitlines()[1:] == []


def test_strings_wait_for_a_choice_at_each_place(review, read):
    screen = review({"a.py": '# A keybiard.\nx = "A keybiard is here."\ny = "The keybiard too."\n'})
    screen.shows("in a string")
    screen.press("1", "word 2 of 2", "in a string or a name")
    screen.press("1", "Press p")
    assert read("a.py").count("keybiard") == 2
    screen.press("p", "this place only")
    screen.press("s", "a.py:3", "0 to come")
    screen.press("1", "last word")
    assert read("a.py") == '# A keyboard.\nx = "A keybiard is here."\ny = "The keyboard too."\n'


def test_a_name_is_changed_with_its_uses(review, read):
    screen = review({"a.py": "def f():\n    my_wnidow = 1\n    return my_wnidow\n"})
    screen.shows("in a name")
    screen.press("p", "renames it")
    screen.press("1", "last word")
    assert read("a.py") == "def f():\n    my_window = 1\n    return my_window\n"


def test_a_typed_fix_keeps_the_case_and_a_table_s_lines(review, read):
    table = "+-------------+---+\n| A {} | b |\n+-------------+---+\n\n{} first.\n"
    screen = review({"a.rst": table.format("keybiard ", "Keybiard")})
    screen.shows("2 places")
    screen.press("equeue 1", "Replace with: queue 1")
    screen.press("\x7f\x7f\r", "last word")
    assert read("a.rst") == table.format("queue    ", "Queue")


def test_each_choice_can_be_undone(review, read, personal, project):
    text = "We recieve mail.\n\nAsk Zxqvw.\n\nAsk Qzxwv.\n\nAsk Vwzxq.\n"
    screen = review({"a.md": text})
    screen.shows("word 1 of 4")
    screen.press("1aws", "last word")
    assert len({personal.read_text(), read(".wordmend-words.txt"), ""}) == 3
    screen.press("uuuu", "word 1 of 4", "Undone", "0 places changed")
    assert read("a.md") == text
    assert not personal.exists()
    assert not (project / ".wordmend-words.txt").exists()


def test_it_never_writes_over_a_change_that_it_has_not_shown(review, read, write):
    screen = review({"a.md": "We recieve mail.\n"})
    screen.shows("We recieve mail.")
    write({"a.md": "New.\n\nWe recieve post.\n"})
    screen.press("1", "a.md is not saved", "We recieve post.")
    assert read("a.md") == "New.\n\nWe recieve post.\n"
    screen.press("1", "last word")
    write({"a.md": "We receive more.\n"})
    screen.press("u", "a.md keeps the fix")
    assert read("a.md") == "We receive more.\n"


def test_it_takes_the_baseline_s_words_and_no_excluded_ones(review, write, cli, read):
    write({"a.md": "We recieve mail.\n", "old/a.md": "We recieve mail.\n"})
    cli("check", "--write-baseline")
    screen = review({"typos.toml": 'files.extend-exclude = ["old"]'})
    screen.shows("1 place in 1 file")
    screen.press("1", "last word")
    assert read("old/a.md") == "We recieve mail.\n"


def test_text_stays_text_and_the_word_stays_in_sight(review):
    screen = review({"a.txt": "and far " * 40 + "\x1b]0;x\x07 a wnidow.\n"}, columns=60)
    screen.shows("a wnidow.", "q quit")
    assert b"\x1b]0;x" not in screen.output


def test_a_signal_gives_the_terminal_back(review):
    screen = review({"a.md": "We recieve mail.\n"})
    screen.shows("q quit")
    screen.process.send_signal(signal.SIGTERM)
    screen.end()
    assert b"\x1b[?1049l" in screen.output


def test_with_nothing_to_do_or_no_terminal_it_ends_at_once(review, cli):
    screen = review({"a.md": "All is well.\n"})
    assert (screen.end(), "Nothing to review." in screen.text) == (0, True)
    done = cli("review")
    assert (done.returncode, "needs a terminal" in done.stderr) == (2, True)
