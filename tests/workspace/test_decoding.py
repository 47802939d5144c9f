"""Which encoding a file is taken to be in."""

import pytest

from wordmend import WordmendError
from wordmend_server.workspace import decode

RUSSIAN, JAPANESE = "Привет", "こんにちは世界"


@pytest.mark.parametrize(
    "text",
    [
        *("“CAFÉ”", "“Gruß…”", "»Spaß«", "«\xa0été\xa0»", "“café…”", "“IRMÃ”", "JOSÉ’s café"),
        *(
            "NESCAFÉ® café",
            "“PÅ”",
            "2×£5 é",
            "UMEÅ’s café",
            "“É”",
            "3\xa0×\xa04",
            "VÝŠKA é",
            "“Ö–Ä”",
        ),
    ],
)
def test_windows_1252_may_look_like_utf_8(text):
    assert decode(text.encode("cp1252"), "a.txt")[:2] == (text, "cp1252")


@pytest.mark.parametrize("head", [b"", b"# coding: latin-1"])
@pytest.mark.parametrize(
    "text",
    [*"café CAFÉ à it’s — © Świat są Škoda ✓ → 😀 e\u0301 \ufffd".split(), RUSSIAN, JAPANESE],
)
def test_utf_8_with_other_bytes_is_refused(head, text):
    with pytest.raises(WordmendError, match=r"a\.txt:3: not valid UTF-8"):
        decode(head + f"\n{text}\n".encode() + b"caf\xe9", "a.txt")


@pytest.mark.parametrize("data", [b"caf\xc3", b"it\xe2\x80s"])
def test_utf_8_that_is_cut_short_is_refused(data):
    with pytest.raises(WordmendError, match="not valid UTF-8"):
        decode(data, "a.txt")


@pytest.mark.parametrize(
    ("name", "text", "codec"),
    [
        ("a.py", f"#!/bin/python\r\n# -*- coding: koi8-r -*-\r\n# {RUSSIAN}", "koi8-r"),
        ("a.py", "# vim: set fileencoding=cp1251 :\n", "cp1251"),
        ("a.el", ";; -*- coding: iso-latin-2-unix -*-\n;; ł", "iso8859-2"),
        ("a.py", "# coding: latin-1\n# “é”", "cp1252"),
        ("a.html", f"<!-- <meta charset=gbk> --><META charset=Shift_JIS>{JAPANESE}", "shift_jis"),
        ("a.html", "<meta charset='shift_jis'>①", "cp932"),
        ("a.html", f"<meta charset='iso-2022-jp'>{JAPANESE}", "iso2022_jp"),
        ("-", f'<html><meta content="text/html; charset=windows-1251">{RUSSIAN}', "cp1251"),
        ("a.svg", f'<?xml version="1.0" encoding="EUC-JP"?>{JAPANESE}', "euc_jp"),
        ("a.css", '@charset "iso-8859-15"; /* € */', "iso8859-15"),
        ("a.tex", "\\documentclass{a}\n\\usepackage[latin2]{inputenc} ł", "iso8859-2"),
        ("a.po", f'msgstr ""\n"Content-Type: text/plain; charset=KOI8-R\\n"\n#{RUSSIAN}', "koi8-r"),
        # These declare nothing that can be believed.
        ("a.py", f"# coding: koi8-r\n# {RUSSIAN}", "utf-8"),
        ("a.py", "\n\n# coding: koi8-r\n# é", "cp1252"),
        ("a.md", "Write `<meta charset=koi8-r>`, José.", "cp1252"),
        ("a.xml", '<?xml version="1.0" encoding="UTF-16"?>', "utf-8"),
        *(("a.py", f"# coding: {it}\n", "utf-8") for it in ("unicode_escape", "hex", "cp037", "x")),
    ],
)
def test_a_declared_encoding_is_read(name, text, codec):
    assert decode(text.encode(codec), name) == (text, codec, b"", True)


def test_a_file_that_is_not_in_its_declared_encoding_is_refused():
    with pytest.raises(WordmendError, match=r"a\.py:2: not valid EUC_JP"):
        decode(b"# coding: euc-jp\n# caf\xe9 ", "a.py")


@pytest.mark.parametrize(("sign", "word"), [(b"\x81\xe0", b"receive"), (b"\x87\x90", b"recieve")])
def test_a_fix_keeps_every_other_byte_or_is_not_made(cli, project, sign, word):
    content = b"# coding: cp932\n# %b\n\n# We %b mail.\n"  # Both signs are the same character.
    (project / "a.py").write_bytes(content % (sign, b"recieve"))
    cli("check", "--fix")
    assert (project / "a.py").read_bytes() == content % (sign, word)
