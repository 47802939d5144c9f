from pathlib import Path

import pytest

from wordmend._errors import RuleError
from wordmend.correction._notation import parse_rules, read_rules


def parse(text):
    return list(parse_rules(text, Path("some/my.rules")))


def test_a_line_holds_one_rule_for_each_output():
    rules = parse("# a comment\n\n ay > 5a, 4.5ai  # another\r\ne>3.,2.5.")
    assert [tuple(rule) for rule in rules] == [
        ("ay", "a", 500, "ay>5a", "my.rules:3"),
        ("ay", "ai", 450, "ay>4.5ai", "my.rules:3"),
        ("e", "", 300, "e>3.", "my.rules:4"),
        ("e", "", 250, "e>2.5.", "my.rules:4"),
    ]


def test_a_backslash_makes_any_character_plain():
    (rule,) = parse(r"\#\>\_>5\1\,\*\.")
    assert (rule.input, rule.output) == ("#>_", "1,*.")


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("ay", "expected `>`"),
        (">5a", "an input is empty"),
        ("a>5", "an output is empty"),
        ("a>b", "expected a cost"),
        ("a>5b,", "expected a cost"),
        ("a>0b", "a cost must be from"),
        ("a>100b", "a cost must be from"),
        ("a^b>5c", "can only start an input"),
        ("a>5^b", "can only start an input"),
        ("a$b>5c", "can only end an input"),
        ("a.>5c", "must stand alone"),
        ("a>5b>3c", "one `>`"),
        ("*a>5*b", "`*b` is not in the input"),
        (".>5.", "nothing by nothing"),
        ("a b>5c", "a space is written `_`"),
        ("A>5c", "lower case"),
        ("\ufdd3>5c", "U+FDD3"),
        ("a>5b\\", "backslash"),
        ("a" * 25 + ">5b", "more than 24"),
    ],
)
def test_an_error_names_the_file_the_line_and_the_cause(line, complaint):
    with pytest.raises(RuleError, match=r"^some/my\.rules:2: ") as caught:
        parse(f"a>1b\n{line}\n")
    assert complaint in str(caught.value)


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig"])
def test_a_file_is_utf8_in_any_normal_form(tmp_path, codec):
    path = tmp_path / "x.rules"
    path.write_text("e>1e\u0301\n", codec)
    assert [rule.output for rule in read_rules([path])] == ["é"]


def test_another_encoding_is_refused_with_its_line(tmp_path):
    path = tmp_path / "x.rules"
    path.write_text("a>1b\ne>1é\n", "cp1252")
    with pytest.raises(RuleError, match=r"x\.rules:2: .*UTF-8"):
        list(read_rules([path]))
