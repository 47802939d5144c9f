"""What is fuzzed. A target gives its seeds, and a test that raises only on a fault of ours."""

import pkgutil
import struct
import zlib
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from wordmend import Checker, WordmendError
from wordmend._limits import Limits
from wordmend.automata import _file
from wordmend.lexicon.hunspell._building import build_from_dictionary
from wordmend.models._trigram_file import write_trigrams
from wordmend.models._trigrams import TrigramModel
from wordmend.resources import _languages
from wordmend.resources._rule_sets import named_rules
from wordmend.text import formats
from wordmend.text._directives import declared_languages, joined, read_directives
from wordmend.text._machine_text import blank_machine_text
from wordmend.text._patterns import matches
from wordmend.text.formats import choose_format
from wordmend.text.formats._ignoring import ignoring
from wordmend_server.workspace.decoding._decoding import decode
from wordmend_server.workspace.settings._importers import IMPORTERS, read_foreign
from wordmend_server.workspace.settings._word_file import add_word, read_words, remove_word

Target = tuple[list[bytes], Callable[[bytes], None]]

_CHECKOUT = Path(__file__).resolve().parents[1]
_SAMPLES = _CHECKOUT / "tests/engine"
_WORDS = "cat Cats UNCATS catdog dog-cat cta straße"
_DICTIONARY = b"""SET UTF-8\nTRY tac\nKEY qwe|asd\nREP 1\nREP f ph\nMAP 1\nMAP a(ae)\nICONV 1
ICONV x ks\nBREAK 1\nBREAK -\nCOMPOUNDFLAG C\nCOMPOUNDMIN 2\nCOMPOUNDRULE 1\nCOMPOUNDRULE C*S?
CHECKCOMPOUNDPATTERN 1\nCHECKCOMPOUNDPATTERN t d\nNEEDAFFIX N\nCIRCUMFIX X\nFORBIDDENWORD !
KEEPCASE K\nCHECKSHARPS\nPFX U Y 1\nPFX U 0 un .\nSFX S Y 2\nSFX S 0 s/U [^y]\nSFX S y ies y
====3\ncat/SUC\ndog/CK\ncity/SN\n"""
_ALIASED = b"FLAG long\nAF 1\nAF AaBb\nIGNORE z\nSFX Aa N 1\nSFX Aa 0 s/1 .\n====1\ncat/1 po:noun\n"


def _use(lexicon: Path, rules: tuple[Path, ...] = ()) -> None:
    _languages._opened.cache_clear()
    checker = Checker(str(lexicon), rules=rules)
    checker._engine.inputs = checker._engine.inputs._replace(limits=Limits(search_effort=1))
    checker.check(_WORDS)
    checker.suggest("c?t*")


def _built(scratch: Path, source: bytes = _DICTIONARY) -> Path:
    affixes, _, stems = source.partition(b"====")
    (scratch / "a.aff").write_bytes(affixes)
    (scratch / "a.dic").write_bytes(stems)
    build_from_dictionary(scratch / "a.dic", scratch / "a.lexicon", lambda *_: None)
    return scratch / "a.lexicon"


def _stored(path: Path, data: bytes) -> Path:
    path.unlink(missing_ok=True)  # The last one may still be mapped.
    path.write_bytes(data)
    return path


def _resealed(header: bytes, body: bytes) -> bytes:
    """With a right size and checksum, or nothing would get past them."""
    return header[:16] + struct.pack("<QQ", 32 + len(body), zlib.crc32(body)) + body


def rules(scratch: Path) -> Target:
    lexicon = _built(scratch)

    def test(data: bytes) -> None:
        with suppress(WordmendError):
            named_rules(path := _stored(scratch / "a.rules", data))
            _use(lexicon, (path,))

    return [it.read_bytes()[:1500] for it in _CHECKOUT.glob("rules/*/m*.rules")], test


def affixes(scratch: Path) -> Target:
    def test(data: bytes) -> None:
        with suppress(WordmendError):
            _use(_built(scratch, data))

    return [_DICTIONARY, _ALIASED], test


def compiled_lexicon(scratch: Path) -> Target:
    whole = _built(scratch).read_bytes()
    _file._IS_COMPILED = True  # So that it is let through just when the kernel's would be.

    def test(data: bytes) -> None:
        with suppress(WordmendError):
            _use(_stored(scratch / "b.lexicon", _resealed(whole, data)))

    return [whole[32:]], test


def induced_lexicon(scratch: Path) -> Target:
    def test(data: bytes) -> None:
        size, _, body = data.partition(b"\n")
        header = b"wordmend-lexicon 1 %b %d\n" % (size, zlib.crc32(body))
        with suppress(WordmendError):
            _use(_stored(scratch / "b.lexicon", header + body))

    return [b"90\n" + (_SAMPLES / "format-1.lexicon").read_bytes().partition(b"\n")[2]], test


def model(scratch: Path) -> Target:
    ids = {"<s>": 0, "</s>": 1, "cat": 2}
    firsts, word, cost = struct.pack("<4i", 0, 1, 1, 1), struct.pack("<H", 2), b"\x09"
    grams = [firsts, word, cost]
    write_trigrams(scratch / "a", ids, [cost * 3, cost * 3, *grams, *grams, firsts[:8], word, cost])
    whole = (scratch / "a").read_bytes()
    _file._IS_COMPILED = True

    def test(data: bytes) -> None:
        with suppress(WordmendError):
            opened = TrigramModel(_stored(scratch / "b", _resealed(whole, data)))
            known = tuple(map(opened.id_of, ids))
            with suppress(IndexError):  # Compiled, this module checks its indices too.
                opened.fit(known[0], known[2], known, known[2], known[1])

    return [whole[32:]], test


def word_lists(scratch: Path) -> Target:
    def test(data: bytes) -> None:
        path = _stored(scratch / "words.txt", data)
        for checker in (None, *IMPORTERS):
            with suppress(WordmendError):
                read_foreign(path, checker)
        with suppress(WordmendError):
            before = [it[:2] for it in read_words(path).words if it.word != "vextrom"]
            add_word(path, "vextrom")
            assert "vextrom" in (it.word for it in read_words(path).words)
            remove_word(path, "vextrom")
            assert [it[:2] for it in read_words(path).words] == before, "a word was lost"

    text = "# A note\ntokio\r\n!utilize # no\ncafé/!\n*bad"
    others = [b"personal_ws-1.1 en 1 utf-8\ncat\n", b'[default.extend-words]\na = "a"\nwords = []']
    return [*(text.encode(it) for it in ("utf-8-sig", "utf-16", "cp1252")), *others], test


def directives(_scratch: Path) -> Target:
    def test(data: bytes) -> None:
        text = data.decode("utf-8", "replace")
        declared_languages(text)
        found = joined([(0, it)] if (it := read_directives(text)) else [], len(text))
        for start, end in (*found.skipped, *matches(found.patterns, text, lambda _: None)):
            assert 0 <= start <= end <= len(text)

    verbs = ["disable", "enable", "disable-next-line", "words a !b", "ignoreRegExp /a{2}[b]+/gi"]
    lines = "".join(f"// cspell:{verb}\nsome aab\n" for verb in (*verbs, "locale en-GB,es"))
    return [f"---\nlang: es\n---\n{lines}".encode()], test


def markup(_scratch: Path) -> Target:
    for module in pkgutil.iter_modules(formats.__path__):  # Now, so that they are instrumented.
        import_module(f"{formats.__name__}.{module.name}")
    samples = sorted((_SAMPLES / "formats").iterdir())
    forms = [
        choose_format(None, it.name.replace(".py.txt", ".py"), it.read_text("utf-8"))
        for it in samples
    ]

    def test(data: bytes) -> None:
        """The first byte chooses the format."""
        with suppress(WordmendError):
            form, text = forms[sum(data[:1]) % len(forms)], decode(data[1:], "").text
            ignoring("word", text, form)
            assert len(form.unescaped(text)) == len(text)
            for passage in form.read(text):
                assert 0 <= passage.start <= passage.start + len(passage.text) <= len(text)
                assert len(blank_machine_text(passage.text)) == len(passage.text)

    return [bytes([at]) + it.read_bytes() for at, it in enumerate(samples)], test


TARGETS = {
    it.__name__: it
    for it in (
        *(rules, affixes, compiled_lexicon, induced_lexicon),
        *(model, word_lists, directives, markup),
    )
}
