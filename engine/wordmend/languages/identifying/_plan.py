"""Decides a document's language, and then that of each passage in it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, islice
from typing import NamedTuple

from wordmend.languages._codes import ENGLISH, UNSPACED, code_of
from wordmend.languages.identifying._choice import Choice
from wordmend.languages.identifying._paths import Claim
from wordmend.languages.identifying._scripts import other_script
from wordmend.languages.identifying._survey import FOREIGN_SHARE, Guess, Survey, Surveyor
from wordmend.languages.identifying._words import is_common_in, keys_in
from wordmend.lexicon import RECOGNISED_LANGUAGES

_POOLED = 120  # Short passages.
_SECOND_GUESS = 0.9  # What a passage counts for a language that it is nearly as likely to be in.
# In scores, of which a word gives about 25: by how much a line's own words overrule the rest.
_OWN_SAY, _SAY_AGAINST_CLAIM = 25, 130
# Shares of a document's chunks that bear its path out: in that language, or merely unknown.
_IN_LANGUAGE, _UNKNOWN = 0.2, 0.3


class Around(NamedTuple):
    """All that the rest of a document says of a section's languages. Each is a tag, or empty."""

    whole: str
    is_claimed: bool  # The document or its path names that one.
    is_translation: bool  # It is not on, and only the path names it.
    before: str
    after: str


class Plan:
    """For one version of a document. `declared` is its own tag, and `claims` are its path's."""

    def __init__(
        self, surveyor: Surveyor, surveys: Sequence[Survey], declared: str, claims: Sequence[Claim]
    ) -> None:
        self._surveyor = surveyor
        self._dictionaries = dictionaries = surveyor.dictionaries
        self._surveys = surveys
        self._sizes = Counter[tuple[str, ...]]()
        for survey in surveys:
            for codes, size in survey.sizes.items():
                self._sizes[codes] += size
        self._unknown = sum(survey.unknown for survey in surveys)
        likeliest = self._likeliest()
        said = [Claim(declared, is_strong=True)] if declared else []
        claim = next((own for own in (*said, *claims) if self._agrees(own, likeliest)), None)
        self._is_claimed = bool(claim)
        self.whole = claim.tag if claim else self._checked_as(likeliest)
        is_on = code_of(self.whole) in dictionaries.codes
        self._is_translation = bool(claim) and claim not in said and not is_on

    def arounds(self) -> list[Around]:
        """One for each section."""

        def nearest(edges: list[tuple[str, ...]]) -> list[str]:
            shifted: list[tuple[str, ...]] = [(), *edges[:-1]]
            reached: Iterable[tuple[str, ...]] = accumulate(shifted, lambda old, own: own or old)
            return [self._tag_of(codes) for codes in reached][: len(edges)]

        before = nearest([survey.last for survey in self._surveys])
        after = nearest([survey.first for survey in reversed(self._surveys)])[::-1]
        facts = self.whole, self._is_claimed, self._is_translation
        return [Around(*facts, *sides) for sides in zip(before, after, strict=True)]

    def tags(self, texts: Sequence[str], guesses: Sequence[Guess], around: Around) -> Iterator[str]:
        """Of a section's passages."""
        clear = [self._tag_of(guess.codes) if guess.codes else None for guess in guesses]
        near = {*clear, around.whole, around.before, around.after, *self._dictionaries.codes}
        if near <= {None, ENGLISH}:
            yield from [ENGLISH] * len(texts)
            return
        following = [around.after]
        for tag in reversed(clear):
            following.append(following[-1] if tag is None else tag)
        before = around.before
        for text, guess, tag, after in zip(texts, guesses, clear, following[::-1], strict=False):
            if tag is None:
                yield self._by_words(text, before if before == after else self.whole, before, after)
                continue
            # A sentence of short words may pass in a language that it is not in.
            is_in_doubt = tag not in ("", self.whole) and guess.unknown and not self.is_guessed(tag)
            yield self._by_words(text, self.whole, tag) if is_in_doubt else tag
            before = tag

    def choice(self, tag: str, *, is_declared: bool = False) -> Choice | None:
        """What checks a passage, or None if its language has no dictionary."""
        choice = self._dictionaries.choice(tag, is_declared)
        return choice and self._in_this_document(choice)

    def choice_for_names(self) -> Choice:
        return self._in_this_document(self._dictionaries.for_names(self.whole))

    def is_guessed(self, tag: str) -> bool:
        """Whether only the content speaks for it, which may be in a language that looks like it."""
        is_named = self._is_claimed and tag == self.whole
        return not is_named and code_of(tag) not in ("", ENGLISH, *self._dictionaries.codes)

    def _in_this_document(self, choice: Choice) -> Choice:
        """The English in a translation is a copy, and fails where it was copied from."""
        return choice._replace(is_tentative=True) if self._is_translation else choice

    def _likeliest(self) -> str:
        weights = Counter[str]()
        short = self._sizes[()]
        sizes = [(codes, size) for codes, size in self._sizes.items() if codes]
        is_odd = self._unknown >= FOREIGN_SHARE * short or len(self._dictionaries.codes) > 1
        if is_odd and short > max((size for _, size in sizes), default=0):
            sizes.append((self._surveyor.guess(" ".join(self._doubtful())).codes, short))
        for codes, size in sizes:
            for place, code in enumerate(codes):
                weights[code] += round(size * (_SECOND_GUESS if place else 1))
        return max(sorted(weights), key=weights.__getitem__, default="")

    def _doubtful(self) -> list[str]:
        return list(islice((text for own in self._surveys for text in own.doubtful), _POOLED))

    def _agrees(self, claim: Claim, likeliest: str) -> bool:
        """Whether the content bears the claim out."""
        code, on = code_of(claim.tag), self._dictionaries.codes
        if code in on or code == ENGLISH:
            return likeliest == code or (not likeliest and (claim.is_strong or code in on))
        in_language = sum(size for codes, size in self._sizes.items() if self._may_be(code, codes))
        total, vocabulary = self._sizes.total(), self._surveyor.vocabulary
        if claim.is_strong and any(code in survey.declared for survey in self._surveys):
            return True
        if in_language and (claim.is_strong or in_language >= _IN_LANGUAGE * total):
            return True
        texts = self._doubtful()
        unknown = {
            key for text in texts for key in keys_in(text) if not vocabulary.is_language(key)
        }
        is_mostly_unknown = len(unknown) > 1 and self._unknown >= _UNKNOWN * total
        has_own_word = any(map(other_script, texts)) or any(
            is_common_in(key, code) or not key.isascii() for key in unknown
        )
        return (
            (is_mostly_unknown or has_own_word)
            if claim.is_strong
            else (is_mostly_unknown and has_own_word)
        )

    def _may_be(self, code: str, codes: tuple[str, ...]) -> bool:
        """Text in a language that cannot be recognised is taken for any other foreign one."""
        is_foreign = bool(codes) and codes[0] not in ("", ENGLISH, *self._dictionaries.codes)
        return code in codes or (is_foreign and code not in RECOGNISED_LANGUAGES)

    def _tag_of(self, codes: tuple[str, ...]) -> str:
        code = code_of(self.whole)
        if not codes or code in codes or (self._is_claimed and self._may_be(code, codes)):
            return self.whole
        return self._checked_as(
            next((own for own in codes if own in self._dictionaries.codes), codes[0])
        )

    def _checked_as(self, code: str) -> str:
        return code if code and code not in UNSPACED else self._dictionaries.home

    def _by_words(self, text: str, inherited: str, *beside: str) -> str:
        """The language that it inherits, unless its words clearly speak for another."""
        dictionaries, near = self._dictionaries, (inherited, *beside, self.whole)
        usual = (*dictionaries.codes, ENGLISH) if dictionaries.codes else ()
        others = (code for code in usual if code not in map(code_of, near))
        keys = keys_in(text)
        scores = {tag: dictionaries.score(keys, tag) for tag in dict.fromkeys((*near, *others))}
        if not inherited and dictionaries.codes:  # All that are on, unless one of them stands out.
            scores[""] = sorted(scores[tag] for tag in scores if tag)[-2]
        best = max(scores, key=scores.__getitem__)
        # With no dictionary to ask, a language scores too little.
        is_unscored = self._is_claimed and not dictionaries.choice(inherited)
        say = _SAY_AGAINST_CLAIM if is_unscored else _OWN_SAY
        return best if scores[best] - scores[inherited] >= say else inherited
