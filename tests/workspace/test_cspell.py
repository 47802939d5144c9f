from pathlib import Path

import pytest

from wordmend import WordmendError
from wordmend_server.workspace.settings.cspell import load_table

PATH = Path("cspell.json")


@pytest.mark.parametrize(
    ("text", "table"),
    [
        ('// One\n{/* two\n */ "words": ["zorv"] // three\n}', {"words": ["zorv"]}),
        ('{"words": ["zorv",],}', {"words": ["zorv"]}),
        ('{"words": ["a//b", "/* c */", ",]"]}', {"words": ["a//b", "/* c */", ",]"]}),
        ("// Nothing yet.\n/* Nor\nhere. */\n", {}),
        ("", {}),
    ],
    ids=["comments", "trailing commas", "marks in strings", "only comments", "empty"],
)
def test_json_is_read_as_cspell_reads_it(text, table):
    assert load_table(text, PATH) == table


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_an_error_names_its_line_after_a_comment_of_several(line_end):
    text = '{\n/* 世界世界世界\n two\n three */\n"words": [@\n]\n}\n'.replace("\n", line_end)
    with pytest.raises(WordmendError, match=r"cspell\.json: .* unexpected character at line 5$"):
        load_table(text, PATH)
