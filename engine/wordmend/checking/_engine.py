"""The whole of checking behind one class. `Checker` and `wordmend.service` hand it out."""

from bisect import bisect_right
from collections.abc import Callable, Generator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from itertools import chain
from typing import TypeVar

from wordmend._errors import MissingLanguageError, NotReadyError, WordmendError
from wordmend._limits import past_parsing
from wordmend.checking._details import details_of, placed
from wordmend.checking._document import Document, Job, Scan
from wordmend.checking._finding import Finding, VocabularyKey, new_finding, origin_of, vocabulary_of
from wordmend.checking._inputs import CheckerInputs, ScanOptions, context_for
from wordmend.checking._pipeline import Pipeline, Pipelines
from wordmend.checking._section import Wanted
from wordmend.correction import Candidate, Suggestion, entry_of, is_pattern
from wordmend.detectors import (
    FORBIDDEN,
    TYPO_IN_FILE_NAME,
    Explanation,
    Occurrence,
    Origin,
    explain,
    suspects,
    twin_of,
    typos_in_file_name,
    why_known,
)
from wordmend.detectors.nonword import Searches
from wordmend.languages import Language, code_of, names_dialect, open_language, usual_dialect
from wordmend.languages.identifying import (
    Dictionaries,
    Plan,
    Survey,
    Surveyor,
    claims_of,
    with_declared,
    with_known_tags,
)
from wordmend.lexicon import normalize
from wordmend.models.neural import Answers
from wordmend.project import Sharing
from wordmend.resources import DictionaryCache, chosen_languages, source_of
from wordmend.suggesting import (
    MENU_DEPTH,
    Completion,
    HabitRanker,
    Habits,
    Usage,
    completions_at,
    for_place,
    given_fix,
    has_wildcard_near,
    own_menu,
    plausible_fix,
    usage_in,
)
from wordmend.text import (
    HYPHENS,
    WORD,
    Declared,
    Guard,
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
        ignored = options.ignored(directives.ignored)
        written = directives.languages or ([] if form.is_code else declared_languages(text))
        declared = with_known_tags(form.declares(text)) if form.declares else Declared()
        declared = declared._replace(whole="") if written else declared
        key = self.vocabulary_key(form, written, warn, declared.whole)._replace(
            words=tuple(directives.words),
            forbidden=tuple(directives.forbidden),
            dictionaries=tuple(directives.dictionaries),
            leniency=self.inputs.leniency.changed(directives.leniency),
        )
        limits = self.inputs.limits
        wanted = Wanted(options.kinds, options.rules, ignored, options.is_thorough, options.learns)
        warnings: list[str] = []

        def warn_of_section(message: str) -> None:
            warnings.append(message)
            warn(message)

        guard = Guard(limits.nesting, lambda risk: warn_of_section(past_parsing(limits, risk)))
        usual = self.pipeline(key)
        surveyor = self._surveyor(usual, warn_of_section)
        claims = claims_of(options.folders, options.file_name or "")

        def pipelines(surveys: list[Survey]) -> Pipelines:
            return Pipelines(usual, Plan(surveyor, surveys, declared.whole, claims), self.pipeline)

        job = Job(form, wanted, skipped, declared, usual, surveyor, pipelines, guard, warnings)
        job = job._replace(focus=None if options.focus is None else Spans(options.focus))
        scan = yield from document.scan(job, options.most_findings)
        return scan._replace(is_all_skipped=_is_all_skipped(text, skipped))

    def check_file_name(self, name: str, options: ScanOptions) -> list[Finding]:
        """With offsets in the name, which is a file's or a folder's in `options.folders`."""
        key, passage = self._plain_key._replace(is_code=True), Passage(0, name, Kind.NAME)
        claimed = {code_of(claim.tag) for claim in claims_of(options.folders, name)}
        if TYPO_IN_FILE_NAME.id not in options.rules or claimed - set(map(code_of, key.languages)):
            return []  # A translation's name may be in either language.
        faults = typos_in_file_name(
            name, self.pipeline(key).context, lambda: self._without_project.pipeline(key).context
        )
        origins = (Origin(passage, fault) for fault in faults)
        return [
            new_finding(origin, origin.typed, key)
            for origin in origins
            if not options.ignored().covers(origin)
        ]

    def _surveyor(self, usual: Pipeline, warn: Warn) -> Surveyor:
        def at_hand(name: str) -> Language | None:
            try:
                return open_language(name, self._dictionaries)
            except (MissingLanguageError, NotReadyError):
                return None
            except WordmendError as error:
                warn(str(error))
                return None

        key, context = usual.key, usual.context
        on = dict(zip(key.languages, context.languages.all, strict=True))
        dictionaries = Dictionaries(on, key.any_dialect, lambda: self._usual_dialect, at_hand)
        return Surveyor(dictionaries, context.vocabulary, context.look_up.count_suspects)

    def fixes(
        self,
        text: str,
        finding: Finding,
        limit: int = 10,
        *,
        is_far: bool = True,
        answers: Answers | None = None,
        habits: Habits | None = None,
    ) -> list[Suggestion]:
        """Replacements for a finding in this text, best first by its neighbours and the text.

        A far search is worth its time only for a menu that a person has asked for. `answers` may be
        asked one question, and the neural model's answer then has its say in the order. So have a
        writer's `habits`.
        """
        origin = origin_of(finding)
        if origin.fault.languages or limit <= 0:
            return []
        pipeline, details = self._pipeline_of(finding), details_of(finding)
        given = self._given_fixes(finding)
        if origin.fault.rule is FORBIDDEN and details.depends_on_place:
            return placed(given[:limit], finding, text)  # No search finds a fix for a phrase.
        menu: list[Suggestion] | None = own_menu(origin)
        habits = None if menu else habits
        usage, depth = partial(self._usage, text, finding.start), MENU_DEPTH if habits else limit
        is_worth_asking = is_far or not details.is_probably_right
        if answers and not menu and is_worth_asking and pipeline.context.language.has_neural_model:
            menu = pipeline.ranker.menu_by_model(origin, usage(), depth, answers, is_far=is_far)
        near = _part_of(text, finding.start // _USAGE_SPAN)
        if not menu and is_far:
            menu = pipeline.ranker.menu_for(origin, usage(), depth, near)
        elif not menu:
            searches = pipeline.context.part(Searches)
            slip = searches.slip(Occurrence(origin.typed)) if details.is_unknown_word else None
            menu = pipeline.ranker.near_menu(origin, depth, slip, near)
        if habits:
            is_led = pipeline.ranker.leading_fix(origin) is not None
            menu = pipeline.context.part(HabitRanker).ranked(
                origin, menu, habits, keeps_first=is_led
            )
        return placed([*given, *menu], finding, text)[:limit]

    def _given_fixes(self, finding: Finding) -> list[Suggestion]:
        """Those that a user gave with a forbidden word."""
        origin = origin_of(finding)
        if origin.fault.rule is not FORBIDDEN:
            return []
        fixes = self._pipeline_of(finding).context.vocabulary.bans.fixes_for(origin.typed)
        return [given_fix(fix).suggestion(origin.typed) for fix in fixes]

    def likely_fix(
        self, finding: Finding, text: str = "", habits: Habits | None = None
    ) -> str | None:
        """The first of `fixes`, if it is likely enough to be named unasked."""
        origin = origin_of(finding)
        if habits and (chosen := habits.fixes_for(origin.typed)):
            for first in self.fixes(text, finding, 1, habits=habits):
                if entry_of(first).lower() in map(str.lower, chosen):
                    return first.text
        if given := self._given_fixes(finding):
            return for_place(given[0].text, origin)
        if origin.fault.rule is FORBIDDEN and details_of(finding).depends_on_place:
            return None
        fix = self._pipeline_of(finding).ranker.leading_fix(origin)
        return for_place(fix.text, origin) if fix else None

    def plausible_fix(self, finding: Finding) -> str | None:
        """A word that an unknown word may be a typo of, if any is near."""
        return plausible_fix(origin_of(finding), self._pipeline_of(finding).context)

    def singular_of(self, finding: Finding) -> str | None:
        """Of an unknown word that looks like a plural, if that is unknown too."""
        details = details_of(finding)
        stem = self._pipeline_of(finding).context.language.singular_of(details.entry)
        return stem if stem and details.is_unknown_word and not self.why_known(stem) else None

    def completions(
        self, text: str, scan: Scan, offset: int, *, is_asked_for: bool
    ) -> list[Completion]:
        """For the word with `?` or `*` in it at `offset`, if there is one; best first."""
        if not (scan.sections and has_wildcard_near(text, offset)):
            return []
        base, section = scan.sections[bisect_right([at for at, _ in scan.sections], offset) - 1]
        context, usage = self.pipeline(scan.vocabulary).context, partial(self._usage, text, offset)
        found = completions_at(
            context, scan.form, section.text, offset - base, usage, is_asked_for=is_asked_for
        )
        return [Completion(base + start, base + end, fix) for start, end, fix in found]

    def suggest(self, word: str, limit: int = 10) -> list[Suggestion]:
        """For a word alone. Of a hyphenated word with one unknown part, that part is corrected."""
        head, part, tail, fixes = self._menu_of_word(word, limit)
        found = [fix.suggestion(part) for fix in fixes]
        return (
            [replace(fix, text=head + fix.text + tail) for fix in found] if part != word else found
        )

    def suggested_texts(self, word: str, limit: int = 10) -> list[str]:
        """Those of `suggest`, which takes longer to say how it came to each."""
        head, _, tail, fixes = self._menu_of_word(word, limit)
        return [head + fix.text + tail for fix in fixes]

    def _menu_of_word(self, word: str, limit: int) -> tuple[str, str, str, list[Candidate]]:
        """Return the word, cut around the part to correct, and that part's fixes."""
        pipeline = self.pipeline()
        vocabulary = pipeline.context.vocabulary
        if (given := vocabulary.bans.fixes_for(word)) and vocabulary.forbids(normalize(word)):
            others = (
                fix for fix in pipeline.ranker.candidates(word, limit) if fix.text not in given
            )
            return "", word, "", [*map(given_fix, given), *others][:limit]
        if word.isalpha():
            first = twin_of(word, pipeline.context)
            return "", word, "", pipeline.ranker.candidates(word, limit, first=first)
        head, typed, tail = "", word, ""
        if not is_pattern(word) and any(hyphen in word for hyphen in HYPHENS):
            match list(suspects(word, pipeline.context.vocabulary)):
                case [part]:
                    head, typed, tail = word[: part.start], part.text, word[part.end :]
        return head, typed, tail, pipeline.ranker.candidates(typed, limit)

    def why_known(self, word: str) -> str | None:
        """Why a check of this word alone finds nothing, in plain words; or else None."""
        return why_known(word, self.pipeline().context)

    def explain(self, word: str) -> Explanation:
        return explain(word, self.pipeline().context)

    def vocabulary_key(
        self, form: Format, written: Sequence[str] = (), warn: Warn = _ignore, declared: str = ""
    ) -> VocabularyKey:
        """`written` has the tags that replace the usual languages, and `declared` adds to them."""
        chosen = chosen_languages(written, self.inputs.languages or (self._usual_dialect,), warn)
        languages = with_declared(chosen, declared)
        has_dialect = names_dialect((*written, *{declared}.intersection(languages)))
        return VocabularyKey(
            languages,
            form.is_code,
            form.terms,
            any_dialect=not (self.inputs.languages or has_dialect),
            leniency=self.inputs.leniency,
        )

    @cached_property
    def _usual_dialect(self) -> str:
        """With none set, fixes are spelled as the project mostly spells."""
        project = self.inputs.project
        return usual_dialect(project.corpus if project else None)

    @cached_property
    def _plain_key(self) -> VocabularyKey:
        return self.vocabulary_key(choose_format(None, None))

    def pipeline(self, key: VocabularyKey | None = None) -> Pipeline:
        """By default, that for plain text. It is made anew once a word list has changed."""
        key = key or self._plain_key
        pipeline = self._pipelines.pop(key, None)
        if pipeline is None or pipeline.revision != pipeline.context.vocabulary.revision:
            context = context_for(key, self.inputs, self._dictionaries, self._warn, self.sharing)
            unlisted = None if self.inputs.blames_by_lists else partial(self._unlisted, key)
            pipeline = Pipeline(key, context, unlisted)
        self._pipelines[key] = pipeline
        if len(self._pipelines) > _PIPELINES_KEPT:
            del self._pipelines[next(iter(self._pipelines))]
        return pipeline

    def _unlisted(self, key: VocabularyKey) -> Pipeline:
        return self._without_lists.pipeline(key._replace(words=(), forbidden=(), dictionaries=()))

    @cached_property
    def _without_lists(self) -> "Engine":
        engine = Engine(self.inputs.without_lists(), self._dictionaries)
        engine.sharing = self.sharing and self.sharing.within("without lists")
        return engine

    @cached_property
    def _without_project(self) -> "Engine":
        return Engine(self.inputs.without_lists()._replace(project=None), self._dictionaries)

    def _pipeline_of(self, finding: Finding) -> Pipeline:
        return self.pipeline(vocabulary_of(finding))

    def _usage(self, text: str, offset: int) -> Usage:
        return self._usage_of_part(text, offset // _USAGE_SPAN)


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
