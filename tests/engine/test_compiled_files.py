import pytest

from wordmend._errors import DataFileError
from wordmend.automata._arcs import LAST
from wordmend.automata._builder import build
from wordmend.automata._file import Format, opened_file, write_file
from wordmend.correction._rule_table import read_rule_table
from wordmend.lexicon._static import Entry, StaticLexicon, write_dialects, write_lexicon


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "small.lexicon"
    entries = [Entry(word, 10) for word in ("polish", "Polish", "NASA", "McCoy", "café")]
    write_lexicon(path, [*entries, Entry("rude", 10, offered=False)])
    return path


def test_a_lexicon_reads_back(path):
    lexicon = StaticLexicon(path)
    assert list(lexicon.forward.automaton) == ["café", "mccoy", "nasa", "polish", "rude"]
    assert list(lexicon.backward.automaton) == ["asan", "edur", "hsilop", "yoccm", "éfac"]
    assert set(lexicon.spellings("polish")) == {"polish", "Polish"}
    assert list(lexicon.spellings("mccoy")) == ["McCoy"]
    assert list(lexicon.spellings("nasa")) == ["NASA"]
    assert lexicon.accepts("rude")
    assert not lexicon.offers("rude")


def test_an_empty_lexicon_reads_back(path):
    write_lexicon(path, [])
    assert not StaticLexicon(path).accepts("word")


def test_dialects_that_share_their_automata_read_back_as_if_alone(tmp_path):
    common = ["cat", "cats", "McCoy", "walking", "talking"]
    own = {"large": ["colour", "colours", "grey"], "small": ["color"], "twin": ["color"]}
    dialects = {
        tmp_path / name: [Entry(word, 10 * len(word)) for word in common + words]
        for name, words in own.items()
    }
    write_dialects(tmp_path / "shared", dialects)
    for path, entries in dialects.items():
        write_lexicon(tmp_path / "alone", entries)
        shared, alone = StaticLexicon(path, tmp_path / "shared"), StaticLexicon(tmp_path / "alone")
        for one, other in ((shared.forward, alone.forward), (shared.backward, alone.backward)):
            assert list(one.automaton) == list(other.automaton)
            assert one.prior_tree == other.prior_tree
        for word in ("McCoy", "Mccoy", "color", "colour"):
            assert shared.accepts(word) == alone.accepts(word)


@pytest.mark.parametrize(
    ("spoil", "complaint"),
    [
        (lambda data: b"", "cut short"),
        (lambda data: data[:-9], "cut short"),
        (lambda data: data + b"\0", "damaged"),
        (lambda data: data[:-1] + b"\1", "damaged"),
        (lambda data: b"some other file, of a fair length" * 2, "not a wordmend lexicon"),
        (lambda data: data[:12] + b"\x63" + data[13:], "format 99, newer.*upgrade wordmend"),
        (lambda data: data[:12] + b"\0" + data[13:], "format 0, older"),
    ],
)
def test_each_way_of_being_wrong_has_its_own_error(path, spoil, complaint):
    path.write_bytes(spoil(path.read_bytes()))
    with pytest.raises(DataFileError, match=f"small.lexicon: .*{complaint}"):
        StaticLexicon(path)


def test_no_changed_byte_goes_unnoticed(path):
    data = path.read_bytes()
    for at in range(len(data)):
        path.write_bytes(data[:at] + bytes([data[at] ^ 0x10]) + data[at + 1 :])
        with pytest.raises(DataFileError):
            StaticLexicon(path)


def test_a_missing_file_or_another_kind_is_named(path):
    with pytest.raises(DataFileError, match="not a wordmend rule table"):
        read_rule_table(path)
    with pytest.raises(DataFileError, match=r"absent\.lexicon: .*No such file"):
        StaticLexicon(path.with_name("absent.lexicon"))


@pytest.mark.parametrize(
    "spoil",
    [
        lambda it: it.targets.__setitem__(it.root, 10**6),
        lambda it: it.targets.__setitem__(it.root, -1),
        lambda it: it.targets.__setitem__(it.root, it.root),
        lambda it: it.arcs.__setitem__(-1, it.arcs[-1] & ~LAST),
        lambda it: it.words_before.__setitem__(-1, 10**6),
        lambda it: it.words_before.pop(),
    ],
    ids=["beyond", "before", "cycle", "endless state", "number", "short"],
)
@pytest.mark.usefixtures("compiled")
def test_an_unsound_automaton_is_refused_whatever_its_checksum(path, spoil):
    form, tables = Format("sample", b"SAMP", 1), build(["cat", "cats", "dog"])
    write_file(path, form, tables, [])
    with opened_file(path, form) as (words, _):
        assert list(words) == ["cat", "cats", "dog"]
    spoil(tables)
    write_file(path, form, tables, [])
    with pytest.raises(DataFileError, match="damaged"), opened_file(path, form):
        pass
