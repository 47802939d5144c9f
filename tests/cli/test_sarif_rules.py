import json

from wordmend.service import CODES


def test_each_rule_has_the_texts_that_code_scanning_requires(cli):
    (run,) = json.loads(cli("check", "--format", "sarif", "-", stdin=b"A wnidow.").stdout)["runs"]
    rules = run["tool"]["driver"]["rules"]
    assert [rule["id"] for rule in rules] == list(CODES)
    for rule in rules:
        for key in ("shortDescription", "fullDescription", "help"):
            assert 0 < len(rule[key]["text"]) <= 1024
