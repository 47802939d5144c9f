"""Spells out the changes that the tagger and the trigram model propose for a sentence."""

from collections.abc import Iterator
from typing import NamedTuple

from wordmend._policy import LOG_ODDS_WORTH_WEIGHING
from wordmend.detectors._context import CheckContext
from wordmend.detectors._rules import Fault
from wordmend.detectors.realword import ConfusionFinder, Rival
from wordmend.detectors.sentence._change import Change
from wordmend.detectors.sentence._features import EditFeatures, Reading
from wordmend.detectors.sentence._scope import words_in
from wordmend.detectors.sentence._wording import fault_for
from wordmend.models.tagger import UNLIKELY_EDIT, Action, Edit, Edits
from wordmend.text import Passage, Sentence, is_quoted

_RESPELLINGS = 2
_FEWEST_LETTERS = 2  # A lone letter is a variable, unless the language has it as a word.


class Proposal(NamedTuple):
    """A change, the fault that would report it, and what the trees are given."""

    change: Change
    fault: Fault
    features: EditFeatures
    is_quoted: bool


def proposals(
    passage: Passage, sentence: Sentence, edits: Edits, context: CheckContext
) -> Iterator[Proposal]:
    reading = Reading(words_in(sentence), edits, passage.kind, context)
    if context.languages.is_mixed and _may_be_foreign(reading.keys, context):
        return
    rivals = _rivals(passage, sentence, context)
    changes: dict[tuple[int, str, str], Change] = {}
    for edit in sorted(edits, key=lambda edit: -edit.score):
        if edit.score >= 10 * LOG_ODDS_WORTH_WEIGHING or edit.word in rivals:
            for change in _spelled(edit, reading, rivals.get(edit.word), context):
                changes.setdefault((change.word, change.typed, change.meant), change)
    for word, rival in rivals.items():
        typed = reading.keys[word]
        unseen = Change(word, Action.RESPELL, typed, rival.key, UNLIKELY_EDIT)
        same = word, typed, rival.key
        changes[same] = changes.get(same, unseen)._replace(rival=rival)
    for change in changes.values():
        is_weighed = change.rival or change.score >= 10 * LOG_ODDS_WORTH_WEIGHING
        if is_weighed and (fault := fault_for(change, sentence, passage.text)):
            features = reading.features(change)
            yield Proposal(change, fault, features, is_quoted(passage.text, fault.start))


def _may_be_foreign(keys: list[str], context: CheckContext) -> bool:
    """Whether most of a sentence's words are those of another language that is on."""
    words = list(filter(None, keys))
    return 2 * sum(map(context.languages.is_unmodelled, words)) > len(words)


def _rivals(passage: Passage, sentence: Sentence, context: CheckContext) -> dict[int, Rival]:
    """The trigram model's, by the place of their word. The tagger cannot tell `a` from `an`."""
    by_span = context.part(ConfusionFinder).rivals_in(passage.text, passage.kind)
    articles = context.language.grammar.articles
    return {
        at: rival
        for at, piece in enumerate(sentence)
        if (rival := by_span.get(piece[:2])) and not {piece.text.lower(), rival.key} <= articles
    }


def _spelled(
    edit: Edit, reading: Reading, rival: Rival | None, context: CheckContext
) -> Iterator[Change]:
    word, action, vocabulary = edit.word, edit.action, context.vocabulary
    typed = "" if action is Action.INSERT else reading.keys[word]
    if not (_may_change(word, reading, context) if typed else word and action is Action.INSERT):
        return
    for meant in _meant(edit, reading, rival, context):
        is_offered = not meant or (vocabulary.accepts(meant) and not vocabulary.forbids(meant))
        if is_offered and meant != typed:
            yield Change(word, action, typed, meant, edit.score)


def _meant(edit: Edit, reading: Reading, rival: Rival | None, context: CheckContext) -> list[str]:
    word, typed, grammar = edit.word, reading.keys[edit.word], context.language.grammar
    match edit.action:
        case Action.DELETE:
            return [""]
        case Action.INFLECT:
            return list(grammar.with_ending(typed, edit.argument))
        case Action.RESPELL:
            found = [key for key, _, _ in context.part(ConfusionFinder).rivals_of(typed)]
            found = [key for key in found if key not in context.language.twins(typed)]
            found.sort(key=lambda key: -reading.advantage(word, typed, key))
            return [*found[:_RESPELLINGS], *([rival.key] if rival else [])]
    if edit.argument not in grammar.articles:
        return [edit.argument]
    following = reading.words[word + (edit.action is Action.REPLACE) :][:1]
    is_same_article = edit.action is Action.REPLACE and typed in grammar.articles
    return [] if is_same_article else [grammar.article_before("".join(following)) or edit.argument]


def _may_change(at: int, reading: Reading, context: CheckContext) -> bool:
    """Only a plain word may: no name, no part of a compound, and no word of the user's."""
    word, key, vocabulary = reading.words[at], reading.keys[at], context.vocabulary
    return (
        (word.islower() or (at == 0 and word[1:].islower()))
        and (len(key) >= _FEWEST_LETTERS or key in context.language.lone_letters)
        and not {"-", "/"}.intersection(reading.words[max(at - 1, 0) : at + 2])
        and vocabulary.accepts(word)
        and not (vocabulary.is_listed_by_user(key) or context.languages.is_unmodelled(key))
    )
