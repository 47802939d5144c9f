"""The syntax of cspell's and VS Code's settings."""

import json
import math

import pytest

from wordmend_server.workspace.settings.cspell._json5 import Json5Error, load_json5


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ('{"words": ["a", /* "b", */ "c",], // "d"\n}', {"words": ["a", "c"]}),
        ('\ufeff["http://a/*b*/", ",]"]', ["http://a/*b*/", ",]"]),
        ("{words: ['it\\'s \"so\"'], $x /* y */ : null}", {"words": ['it\'s "so"'], "$x": None}),
        ('"a\\\r\nb \\x41\\u00e9 \\q\\t\\\\u"', "ab Aé q\t\\u"),
        ("[0x1F, .5, 5., +1, -2e3, -Infinity]", [31, 0.5, 5.0, 1, -2000.0, -math.inf]),
        ("// Nothing yet.", {}),
    ],
)
def test_json5(text, value):
    assert load_json5(text) == value


def test_plain_json_keeps_its_meaning():
    value = {"a\\": ["\U0001f600\u2028", "\"'/", 1e-7, 10**30, True, {"": []}]}
    for is_ascii in (True, False):
        assert load_json5(json.dumps(value, ensure_ascii=is_ascii, indent=1)) == value


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{\n"a": [\n1', "an unclosed bracket, string or comment at line 3"),
        ('{\n"a": "b\n}', "an unclosed bracket, string or comment at line 2"),
        ("{}\r\n/* a", "an unclosed bracket, string or comment at line 2"),
        ("{}\n\n{}", "more text after the settings at line 3"),
        ('{\n"a": 1\n"b": 2}', "an unexpected character at line 3"),
        ("[\n,]", "an unexpected character at line 2"),
        ("{a: b}", "an unexpected character at line 1"),
        ("[" * 101, "too deep a nesting at line 1"),
    ],
)
def test_an_error_has_its_reason_and_line(text, message):
    with pytest.raises(Json5Error, match=message):
        load_json5(text)
