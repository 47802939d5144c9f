"""The whole of checking behind one class. `Checker` and `wordmend.service` hand it out."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache, partial
from itertools import chain
from typing import NamedTuple, TypeVar

from wordmend._errors import MissingLanguageError
from wordmend._limits import past_parsing
from wordmend.checking._certainty import SURE_FIX
from wordmend.checking._completion import Completion, completions_at, has_wildcard_near
from wordmend.checking._dialects import is_british, is_other_twin_as_near
from wordmend.checking._document import Document, Scan
from wordmend.checking._finding import (
    MISSPELLING,
    UNKNOWN_WORD,
    Finding,
    VocabularyKey,
    is_probably_right,
    origin_of,
)
from wordmend.checking._fixes import for_place, is_in_single_quotes, usage_in
from wordmend.checking._inputs import CheckerInputs, ScanOptions, vocabulary_for
from wordmend.checking._occurrence import Occurrence
from wordmend.checking._pipeline import Pipeline
from wordmend.checking._plausible import PlausibleFixes
from wordmend.checking._section import Wanted
from wordmend.checking._sharing import Sharing
from wordmend.checking._suspects import suspects
from wordmend.context import Usage
from wordmend.correction import Suggestion, entry_of, is_pattern
from wordmend.lexicon import Vocabulary, bare_key, normalize, restyle
from wordmend.neural import Answers
from wordmend.resources import (
    DEFAULT_LANGUAGE,
    DictionaryCache,
    chosen_languages,
    source_of,
)
from wordmend.text import (
    HYPHENS,
    WORD,
    Guard,
    Guest,
    Kind,
    Passage,
    Spans,
    declared_languages,
    joined,
    skipped_spans,
)
from wordmend.text.formats import Format, choose_format

_PIPELINES_KEPT = 20
_USAGE_SPAN = 100_000  # In a longer text, only the words within about this distance are counted.

_Result = TypeVar("_Result")
Warn = Callable[[str], None]


class Explanation(NamedTuple):
    """The probability that a word is a slip, or None if no model judged it, and why."""

    probability: float | None
    reasons: list[str]


def _ignore(_message: str) -> None:
    pass


class Engine:
    """Checks documents and suggests fixes, for one set of inputs.

    It keeps a `Pipeline` for each vocabulary that documents have lately asked for, and with it
    their verdicts. So keep it, and use it from one thread at a time. Making one raises
    `MissingLanguageError` if a language has no dictionary.
    """

    def __init__(
        self, inputs: CheckerInputs, dictionaries: DictionaryCache, warn: Warn = _ignore
    ) -> None:
        self.inputs = inputs
        self.sharing: Sharing | None = None  # Set it before the first check.
        self._dictionaries = dictionaries
        self._warn = warn
        self._pipelines: dict[VocabularyKey, Pipeline] = {}
        self._usage_of_part = lru_cache(maxsize=1)(_usage_of_part)
        for name in inputs.languages:
            source_of(name)

    def scan(
        self, text: str, options: ScanOptions, document: Document, warn: Warn = _ignore
    ) -> Generator[None, None, Scan]:
        """Check a text. It yields between short steps, for a caller that must not block.

        If `document` has seen an earlier version, only what has changed is read.
        """
        form = choose_format(options.language_id, options.file_name, text)
        parts = yield from document.cut(text, form, self.inputs.limits.nesting)
        directives = joined(parts, len(text))
        patterns = options.ignored_patterns, options.only_patterns, dict(options.named_patterns)
        skipped = Spans(skipped_spans(form.unescaped(text), directives, *patterns, warn))
        ignored = frozenset(map(bare_key, (*options.ignored_words, *directives.ignored)))
        written = directives.languages or ([] if form.is_code else declared_languages(text))
        key = self.vocabulary_key(form, written, warn)._replace(
            words=tuple(directives.words),
            forbidden=tuple(directives.forbidden),
            dictionaries=tuple(directives.dictionaries),
            leniency=self.inputs.leniency.changed(directives.leniency),
        )
        limits = self.inputs.limits
        wanted = Wanted(options.kinds, options.codes, ignored, options.is_reviewed)
        warnings: list[str] = []

        def warn_of_section(message: str) -> None:
            warnings.append(message)
            warn(message)

        guard = Guard(limits.nesting, lambda risk: warn_of_section(past_parsing(limits, risk)))
        pipeline, most = self.pipeline(key), options.most_findings
        pipeline_for = cache(partial(self._guest_pipeline, key, warn_of_section))

        def for_guest(passage: Passage) -> Pipeline | None:
            return pipeline_for(passage.guest, passage.language)

        scan = yield from document.scan(
            pipeline, for_guest, form, guard, wanted, skipped, most, warnings
        )
        return scan._replace(is_all_skipped=_is_all_skipped(text, skipped))

    def _guest_pipeline(
        self, host: VocabularyKey, warn: Warn, guest: Guest | None, language: str
    ) -> Pipeline | None:
        key = host._replace(is_code=guest.is_code, terms=guest.terms) if guest else host
        if language:
            languages = chosen_languages([language], host.languages, warn)
            key = key._replace(languages=languages, any_english=language.lower() == "en")
        try:
            return self.pipeline(key)
        except MissingLanguageError as error:
            warn(str(error))
            return None

    def fixes(
        self,
        text: str,
        finding: Finding,
        limit: int = 10,
        *,
        is_far: bool = True,
        answers: Answers | None = None,
    ) -> list[Suggestion]:
        """Replacements for a finding in this text, best first by its neighbours and the text.

        A far search is worth its time only for a menu that a person has asked for. `answers` may be
        asked one question, and the language model's answer then has its say in the order.
        """
        origin = origin_of(finding)
        if origin.fault.language or limit <= 0:
            return []
        pipeline, menu = self.pipeline(origin.vocabulary), None
        usage = partial(self._usage, text, finding.start)
        is_worth_asking = is_far or not is_probably_right(finding)
        if answers and pipeline.vocabulary.is_english and is_worth_asking:
            menu = pipeline.ranker.menu_by_model(origin, usage(), limit, answers, is_far=is_far)
        near = _part_of(text, finding.start // _USAGE_SPAN)
        if not menu and is_far:
            menu = pipeline.ranker.menu_for(origin, usage(), limit, near)
        elif not menu:
            is_unknown = finding.code == UNKNOWN_WORD
            slip = pipeline.judge.slip(Occurrence(origin.typed)) if is_unknown else None
            menu = pipeline.ranker.near_menu(origin, limit, slip, near)
        placed: dict[str, Suggestion] = {}
        for fix in menu:
            if new := for_place(fix.text, origin):
                if "'" in new and is_in_single_quotes(text, finding.start):
                    new = new.replace("'", "’")
                placed.setdefault(new, replace(fix, text=new))
        return list(placed.values())

    def likely_fix(self, finding: Finding) -> str | None:
        """The first of `fixes`, if it is likely enough to be named unasked."""
        origin = origin_of(finding)
        fix = self.pipeline(origin.vocabulary).ranker.leading_fix(origin)
        return for_place(fix.text, origin) if fix else None

    def plausible_fixes(self, text: str, findings: Iterable[Finding]) -> Iterator[str | None]:
        """For each unknown word of this text, a word that it may be a typo of, if any is near."""
        fixes = PlausibleFixes(usage_in(text).counts)
        for finding in findings:
            yield fixes.of(finding, self.pipeline(origin_of(finding).vocabulary))

    def sure_fix(self, finding: Finding) -> str | None:
        """The replacement, if both the slip and its fix are nearly certain.

        Whether the place may be changed at all is for `wordmend.fixing` to say.
        """
        origin = origin_of(finding)
        vocabulary, passage, fault = origin
        # Without a probability, one word with a fix lacks an apostrophe, or is of another English.
        is_ruled = finding.probability is None and fault.fix and finding.word.isalpha()
        is_candidate = (
            finding.code == MISSPELLING
            and (is_ruled or finding.probability)
            and passage.kind in (Kind.PROSE, Kind.COMMENT)
            and not fault.in_name
            and origin.typed == finding.word
        )
        if not is_candidate:
            return None
        if is_ruled and fault.fix:
            return for_place(restyle(fault.fix, finding.word), origin)
        pipeline, slip = self.pipeline(vocabulary), finding.probability or 0
        chance, best = pipeline.ranker.likeliest(origin)
        fix = best.text if best else ""
        if chance < SURE_FIX or slip < pipeline.judge.certainty.needed(finding.word, fix):
            return None
        typed, key = finding.word.lower(), fix.lower()
        # Lower case may be meant, as in `mysql`.
        if key == typed or ("'" in typed and "'" not in key):  # Nor is `accept'd` a slip.
            return None
        if vocabulary.any_english and is_other_twin_as_near(typed, key):
            return None
        return fix

    def completions(
        self, text: str, scan: Scan, offset: int, *, is_asked_for: bool
    ) -> list[Completion]:
        """For the word with `?` or `*` in it at `offset`, if there is one; best first."""
        if not has_wildcard_near(text, offset):
            return []
        pipeline, usage = self.pipeline(scan.vocabulary), partial(self._usage, text, offset)
        return completions_at(pipeline, scan, offset, usage, is_asked_for=is_asked_for)

    def suggest(self, word: str, limit: int = 10) -> list[Suggestion]:
        """For a word alone. Of a hyphenated word with one unknown part, that part is corrected."""
        pipeline = self.pipeline()
        if not is_pattern(word) and any(hyphen in word for hyphen in HYPHENS):
            match list(suspects(word, pipeline.vocabulary)):
                case [part] if part.text != word:
                    return [
                        replace(fix, text=word[: part.start] + fix.text + word[part.end :])
                        for fix in pipeline.ranker.menu(part.text, limit)
                    ]
        twin = None if is_pattern(word) or not word.isalpha() else pipeline.judge.twin(word)
        return pipeline.ranker.menu(word, limit, first=twin)

    def why_known(self, word: str) -> str | None:
        """Why a check of this word alone finds nothing, in plain words; or else None."""
        pipeline = self.pipeline()
        reasons = []
        for chunk in word.split():
            for suspect in suspects(chunk, pipeline.vocabulary):
                seen = Occurrence(suspect.text, Kind.PROSE, suspect.in_name)
                dashed = pipeline.judge.letting_go.in_chunk(chunk, suspect)
                if not (reason := dashed or pipeline.judge.excuse(seen)):
                    return None
                reasons.append(reason)
        return "; ".join(reasons) or _listing_of(word, pipeline.vocabulary)

    def explain(self, word: str) -> Explanation:
        """For a word alone; for a compound, of its part that is most likely a slip."""
        pipeline = self.pipeline()
        parts = (it for chunk in word.split() for it in suspects(chunk, pipeline.vocabulary))
        weighed = [
            (probability, seen)
            for seen in (Occurrence(it.text, Kind.PROSE, it.in_name) for it in parts)
            if (probability := pipeline.judge.verdict(seen).probability) is not None
        ]
        if not weighed:
            return Explanation(None, [])
        probability, seen = max(weighed)
        return Explanation(probability, pipeline.judge.reasons(seen))

    def vocabulary_key(
        self, form: Format, written: Sequence[str] = (), warn: Warn = _ignore
    ) -> VocabularyKey:
        """`written` has the language tags that a document chooses for itself."""
        languages = chosen_languages(written, self._usual_languages, warn)
        names_dialect = any(tag.lower().startswith(("en-", "en_")) for tag in written)
        any_english = not (self.inputs.languages or names_dialect)
        return VocabularyKey(
            languages,
            form.is_code,
            form.terms,
            any_english=any_english,
            leniency=self.inputs.leniency,
        )

    @cached_property
    def _usual_languages(self) -> tuple[str, ...]:
        """With none set, fixes are spelled as the project mostly spells."""
        if self.inputs.languages:
            return self.inputs.languages
        project = self.inputs.project
        return ("en-GB" if project and is_british(project.corpus) else DEFAULT_LANGUAGE,)

    @cached_property
    def _plain_key(self) -> VocabularyKey:
        return self.vocabulary_key(choose_format(None, None))

    def pipeline(self, key: VocabularyKey | None = None) -> Pipeline:
        """By default, that for plain text. It is made anew once a word list has changed."""
        key = key or self._plain_key
        pipeline = self._pipelines.pop(key, None)
        if pipeline is None or pipeline.revision != pipeline.vocabulary.revision:
            pipeline = self._new_pipeline(key)
        self._pipelines[key] = pipeline
        if len(self._pipelines) > _PIPELINES_KEPT:
            del self._pipelines[next(iter(self._pipelines))]
        return pipeline

    def _new_pipeline(self, key: VocabularyKey) -> Pipeline:
        inputs = self.inputs
        vocabulary, taught = vocabulary_for(key, inputs, self._dictionaries)
        return Pipeline(
            key, vocabulary, taught, inputs.rules, inputs.limits, self._warn, self.sharing
        )

    def _usage(self, text: str, offset: int) -> Usage:
        return self._usage_of_part(text, offset // _USAGE_SPAN)


def restyled(finding: Finding, fix: Suggestion) -> str | None:
    """A fix for another finding of the same word, in this one's case and apostrophe style."""
    origin = origin_of(finding)
    return for_place(restyle(entry_of(fix), origin.typed), origin)


def finished(steps: Generator[None, None, _Result]) -> _Result:
    """Run all the steps at once, and return their result."""
    try:
        while True:
            next(steps)
    except StopIteration as end:
        result: _Result = end.value
        return result


def _is_all_skipped(text: str, skipped: Spans) -> bool:
    edges = [0, *chain.from_iterable(skipped.within(0, len(text))), len(text)]
    gaps = zip(edges[::2], edges[1::2], strict=True)
    return len(edges) > 2 and not any(WORD.search(text, start, end) for start, end in gaps)


def _usage_of_part(text: str, part: int) -> Usage:
    return usage_in(_part_of(text, part))


def _part_of(text: str, part: int) -> str:
    start = part * _USAGE_SPAN
    return text[max(start - _USAGE_SPAN // 2, 0) : start + _USAGE_SPAN * 3 // 2]


def _listing_of(word: str, vocabulary: Vocabulary) -> str:
    key = normalize(word).lower()
    if vocabulary.is_language(key):
        return "it is in the dictionary"
    if vocabulary.is_listed_by_user(key):
        return "it is in a word list"
    if vocabulary.accepts_in_any_case(key):
        return "it is a software term"
    return "each of its parts is known, or is not checked"
