"""Tells an incomplete word, whose pieces are no findings, from words with `?` or `*` beside them.

Their shape cannot tell `psy*gist` from `widht*height`, so the test is whether some word fits.
"""

from collections.abc import Iterator

from wordmend.correction import DEFAULT_KEYBOARD, Corrector, Method, Plan, Reach, is_pattern
from wordmend.languages import Languages
from wordmend.lexicon import Vocabulary
from wordmend.resources import shipped_rules
from wordmend.text import WORD_CHARACTERS, lazy_pattern

_FEWEST_LETTERS = 3
INCOMPLETE_TOKEN = lazy_pattern(rf"[{WORD_CHARACTERS}?*]++(?:['’][{WORD_CHARACTERS}?*]++)*+")

_LONGEST_CHUNK = 100  # Each token costs a search, and a chunk is checked without a pause.
_FACTOR = lazy_pattern(r"\A\w\*|\*\w\Z")  # `n*size` and `size*n` are products.
_NEXT_SENTENCE = lazy_pattern(r"(\w)\?++\**+(\w)")

_EXACT = Plan(max_cost=0, most_steps=2_000_000)
_WITH_SLIP = Plan(on_path=1, most_steps=_EXACT.most_steps)


def is_word_like(token: str) -> bool:
    """Whether it has enough letters to be completed, and no digit."""
    return sum(map(str.isalpha, token)) >= _FEWEST_LETTERS and not any(map(str.isdigit, token))


def incomplete_words(
    chunk: str, vocabulary: Vocabulary, languages: Languages
) -> Iterator[tuple[int, int]]:
    """Their spans, in order."""
    if len(chunk) > _LONGEST_CHUNK:
        return
    for token in INCOMPLETE_TOKEN.finditer(chunk):
        pattern = _without_markup(token[0], chunk[: token.start()], chunk[token.end() :])
        is_possible = is_pattern(pattern) and is_word_like(pattern) and not _ends_question(pattern)
        if is_possible and any(
            _fits(reading, vocabulary, languages) for reading in _readings(pattern)
        ):
            yield token.span()


def _without_markup(token: str, before: str, after: str) -> str:
    """A `*` at an edge is emphasis if it is doubled, has a partner, or closes a question."""
    core = token.rstrip("?")
    opens, closes = "*" in before or token[:1] == "*", "*" in after or core[-1:] == "*"
    if (opens and closes) or token.startswith("**") or core.endswith(("**", "?*")):
        return core.strip("*") if core.endswith("*") else token.lstrip("*")
    return token


def _ends_question(pattern: str) -> bool:
    """`wrod?Next` lacks a space."""
    return any(join[1].islower() and join[2].isupper() for join in _NEXT_SENTENCE.finditer(pattern))


def _readings(pattern: str) -> Iterator[str]:
    """Marks at the end may ask a question. A single one does, if there is no other wildcard."""
    core = pattern.rstrip("?")
    if is_pattern(core):
        yield core
    if pattern != core and (is_pattern(core) or pattern.endswith("??")):
        yield pattern


def _fits(pattern: str, vocabulary: Vocabulary, languages: Languages) -> bool:
    """Only a wildcard between letters is sure enough to be one that the rest may have a slip."""
    core = pattern.strip("?*")
    plan = _WITH_SLIP if is_pattern(core) and not _FACTOR.search(core) else _EXACT
    rules = Languages(languages.all, (shipped_rules(DEFAULT_KEYBOARD),)).rules_for
    found = Corrector(vocabulary, Method(rules, priors=False)).completions(pattern, Reach(1), plan)
    # Three letters start or end some name, whatever they are: `*on teh*` is not about Tehran.
    return any(len(core) > _FEWEST_LETTERS or word.entry.islower() for word in found)
