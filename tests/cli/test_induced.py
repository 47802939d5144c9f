"""An induced lexicon's compounds, through the command line and the server."""

import json
import random

import pytest

WORDS = "wasser flasche garten tisch kaffee becher steht neben eine alte leere".split()
TEXT = "Eine alte Wassreflasche steht neben zyrkulane, zyrkulane, zyrkulnae.\n"


@pytest.fixture(autouse=True)
def german(cli, project):
    chance = random.Random(0)
    corpus = ".\n".join(" ".join(chance.choices(WORDS, k=8)) for _ in range(300))
    cli("lexicon", "induce", "-", "-o", "de.lexicon", stdin=corpus.encode())
    (project / "wordmend.toml").write_text('languages = ["de.lexicon"]')
    (project / "a.txt").write_text(TEXT)


def test_suggest_offers_the_compound_and_then_knows_it(cli):
    lines = cli("suggest", "--format", "json", "wassreflasche", "wasserflasche").stdout.splitlines()
    slip, compound = map(json.loads, lines)
    assert (slip["suggestions"][0], compound["known"]) == ("wasserflasche", True)


def test_check_suggests_from_the_levels_and_the_text_but_fixes_neither(cli, project):
    rows = map(json.loads, cli("check", "--format", "json", "a.txt").stdout.splitlines())
    first = {it["word"]: it["suggestions"][:1] for it in rows}
    assert (first["Wassreflasche"], first["zyrkulnae"]) == (["Wasserflasche"], ["zyrkulane"])
    cli("check", "--fix", "a.txt")
    assert (project / "a.txt").read_text() == TEXT


@pytest.mark.parametrize(
    ("typed", "meant", "places"),
    [("Wassreflasche", "Wasserflasche", [0]), ("zyrkulnae", "zyrkulane", range(3))],
)
def test_the_quick_fix_menu_has_them_too(start, project, typed, meant, places):
    client, uri = start(roots=[project]), (project / "a.txt").as_uri()
    client.open(uri, TEXT)
    titles = [it["title"] for it in client.actions(uri, TEXT.index(typed))]
    assert titles.index(f'Replace "{typed}" with "{meant}"') in places
