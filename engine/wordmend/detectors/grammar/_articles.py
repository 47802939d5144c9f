"""The article that does not go with the next sound: `a apple`, `an URL`, `a 8-bit`."""

import re
from collections.abc import Callable, Container

from wordmend.detectors._codes import GRAMMAR
from wordmend.detectors._context import CheckContext
from wordmend.detectors._rules import Fault, Priority, Rule
from wordmend.detectors.grammar._phrases import Cue, CuedDetector
from wordmend.languages import Grammar
from wordmend.lexicon import Form, PartOfSpeech
from wordmend.text import memo

WRONG_ARTICLE = Rule(
    "wrong-article",
    GRAMMAR,
    Priority.GRAMMAR,
    '{word}: this sound takes "{fix}"',
    reason="the next word's first sound takes the other article",
)

_WORDS_KEPT = 5000
# A lone letter or a bare number may be a term of a formula, and not the start of a noun phrase.
_NEXT = re.compile(r"""\s+["“]?([A-Za-z][A-Za-z\d-][\w'-]*+|\d[\d,.]*+(?=[-%a-z]| [a-z]{3}))""")


class Articles(CuedDetector):
    """`a` is also a letter and a variable, so what follows must be able to open a noun phrase."""

    rules = (WRONG_ARTICLE,)

    def cues(self, grammar: Grammar) -> Container[str]:
        return grammar.articles

    def fault_at(self, cue: Cue) -> Fault | None:
        word = cue.word
        following = _NEXT.match(cue.passage.text, word.end)
        wanted = following and cue.context.part(_articles_by_word)(following[1])
        if not following or wanted in (None, word.key) or not _is_article(cue):
            return None
        if cue.lower(1) and not _may_follow_article(cue):
            return None
        return cue.fault(WRONG_ARTICLE, str(wanted))


def _articles_by_word(context: CheckContext) -> Callable[[str], str | None]:
    return memo(_WORDS_KEPT, context.language.grammar.article_before)


def _is_article(cue: Cue) -> bool:
    word, grammar = cue.word, cue.grammar
    if not word.text.islower():
        return cue.opens_sentence()
    before = cue.passage.text[word.start - 1 : word.start]
    return before in " \t\n(" and cue.key(-1) not in grammar.determiners - grammar.clause_openers


def _may_follow_article(cue: Cue) -> bool:
    if cue.key(1) in cue.grammar.small_words:
        return False
    parts = (PartOfSpeech.NOUN, PartOfSpeech.ADJECTIVE, PartOfSpeech.ADVERB)
    return (
        any(cue.can_be(1, part, Form.BASE) for part in parts)
        or cue.can_be(1, PartOfSpeech.VERB, Form.PARTICIPLE, Form.GERUND)
        or not any(cue.can_be(1, part) for part in PartOfSpeech)
    )
