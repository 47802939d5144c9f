"""All that the language server and the command line need beside the public API.

It is private to this distribution, so its shape may change in any release.

What goes in and comes out is plain data. The exceptions are handles, which a front end keeps and
passes back but never looks into: a `SectionCache` for each open document, a `ProjectIndex`, a
`RuleTable` and a `DictionaryCache`. To check a text, make an `Engine` from `CheckerInputs`, and
call its `scan`.
"""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from wordmend._errors import MissingLanguageError
from wordmend._limits import HIGHEST_LIMITS, Limits, past_limit, past_word_length
from wordmend.automata import replace_file, rewrite_file, sync_folder
from wordmend.checking import (
    CODES,
    DESCRIPTIONS,
    FORBIDDEN_WORD,
    MISSPELLING,
    UNKNOWN_WORD,
    VARIANT_SPELLING,
    WRONG_WORD,
    Board,
    CheckerInputs,
    Completion,
    Engine,
    Explanation,
    ExtraList,
    Finding,
    Scan,
    ScanOptions,
    SectionFindings,
    Sharing,
    changes_dialect,
    finished,
    has_wildcard_near,
    is_probably_right,
    origin_of,
    restyled,
    singular_of,
)
from wordmend.checking import Document as SectionCache
from wordmend.correction import (
    COMPILED,
    DEFAULT_KEYBOARD,
    LAYOUTS,
    RuleTable,
    Suggestion,
    entry_of,
    is_pattern,
    parse_rules,
)
from wordmend.fixing import Fixes, changed, sure_fixes
from wordmend.induction import (
    DEPENDENCY,
    FILE_NAME,
    Counting,
    Entry,
    IndexChange,
    corpus_from,
    is_name,
    post,
    rounded,
    stored_rows,
)
from wordmend.induction import Induced as ProjectIndex
from wordmend.lexicon import LANGUAGE_NAMES, POSSESSIVE, Leniency, entry_for, normalize
from wordmend.neural import (
    PUBLISHED,
    Answer,
    Answers,
    Model,
    ModelError,
    Question,
    Reader,
    convert,
    holds_model,
    is_model_file,
    model_in,
    need_runtime,
    verify,
)
from wordmend.resources import (
    CATALOGUE,
    DEFAULT_LANGUAGE,
    DICTIONARIES,
    FREQUENCIES,
    FREQUENCY_ENDING,
    FREQUENCY_LICENCE,
    LANGUAGES,
    LEXICON_ENDING,
    RULE_SETS,
    Compile,
    DictionaryCache,
    Installable,
    Wheel,
    addable,
    command_to_add,
    compile_dictionary,
    find_added_languages_in,
    find_frequencies,
    installable,
    installed_dictionaries,
    installed_tags,
    is_available,
    language_name,
    language_tag,
    offered_in,
    open_language,
    own_rules,
    shipped_rules,
    source_of,
    what_to_install,
)
from wordmend.text import Kind, compile_pattern, notebook_in
from wordmend.text.formats import choose_format, ignoring

__all__ = [
    "CATALOGUE",
    "CODES",
    "COMPILED",
    "DEFAULT_KEYBOARD",
    "DEFAULT_LANGUAGE",
    "DESCRIPTIONS",
    "DICTIONARIES",
    "FORBIDDEN_WORD",
    "FREQUENCIES",
    "FREQUENCY_ENDING",
    "FREQUENCY_LICENCE",
    "HIGHEST_LIMITS",
    "LANGUAGES",
    "LAYOUTS",
    "LEXICON_ENDING",
    "MISSPELLING",
    "PUBLISHED",
    "RULE_SETS",
    "UNKNOWN_WORD",
    "VARIANT_SPELLING",
    "WRONG_WORD",
    "Answer",
    "Answers",
    "Board",
    "CheckerInputs",
    "Compile",
    "Completion",
    "CorpusBuilder",
    "DictionaryCache",
    "Engine",
    "Entry",
    "Explanation",
    "ExtraList",
    "Fixes",
    "Installable",
    "Kind",
    "Leniency",
    "Limits",
    "MissingLanguageError",
    "Model",
    "ModelError",
    "Progress",
    "ProjectIndex",
    "Question",
    "Reader",
    "RuleTable",
    "Scan",
    "ScanOptions",
    "SectionCache",
    "SectionFindings",
    "Sharing",
    "Wheel",
    "addable",
    "available_languages",
    "cell_number",
    "changed",
    "compile_dictionary",
    "compile_pattern",
    "convert",
    "details_of",
    "entry_for",
    "find_added_languages_in",
    "finished",
    "has_wildcard_near",
    "holds_model",
    "ignore_directive",
    "installable",
    "installed_dictionaries",
    "is_available",
    "is_model_file",
    "is_name",
    "is_pattern",
    "is_probably_right",
    "language_name",
    "language_tag",
    "lexicon_from_dictionary",
    "lexicon_from_words",
    "lexicon_sizes",
    "message_of",
    "model_in",
    "need_runtime",
    "new_names",
    "normalize",
    "offered_in",
    "open_index",
    "origin_of",
    "past_limit",
    "past_word_length",
    "post",
    "renames",
    "replace_file",
    "restyled",
    "rewrite_file",
    "rules_in",
    "shipped_rules",
    "singular_of",
    "source_of",
    "still_holding",
    "stored_rows",
    "sure_fixes",
    "sync_folder",
    "verify",
    "what_to_install",
    "written_text",
]

Progress = Callable[[int, int], None]  # Takes how much is done, and how much there is in all.


# Findings.


class Details(NamedTuple):
    """What a front end needs to know of a finding beyond its public fields."""

    typed: str  # Normalized, and as it reads: without entities, escapes or line breaks.
    entry: str  # What a word list would take to accept it. An entry covers its possessive.
    kind: Kind
    name: str  # For `Kind.NAME`, the whole name of which the word is a part.
    start_in_name: int
    language: str | None  # Set if the finding stands for a passage in a language that is not on.
    is_other_dialect: bool  # It is a misspelling only in the English that was chosen.


def details_of(finding: Finding) -> Details:
    origin = origin_of(finding)
    typed = " ".join(normalize(origin.typed).split())
    entry = typed[: -len(POSSESSIVE)] if typed.lower().endswith(POSSESSIVE) else typed
    # A mention is replaced where it stands, as a word in a string is, and never renamed.
    kind = Kind.STRING if origin.passage.is_mention else origin.passage.kind
    name, start = (origin.passage.text, origin.fault.start) if kind is Kind.NAME else ("", 0)
    return Details(typed, entry, kind, name, start, origin.fault.language, origin.is_other_dialect)


def message_of(finding: Finding, fix: str | None = None) -> str:
    """What to tell the user, in one line. `fix` is what `Engine.likely_fix` gave."""
    if language := origin_of(finding).fault.language:
        tag = DEFAULT_LANGUAGE if language == "en" else language
        first = f"run {command_to_add(missing)} and " if (missing := addable(tag)) else ""
        return (
            f"This looks like {LANGUAGE_NAMES[language]}, so it is not checked;"
            f' to check it, {first}add "{tag}" to the setting `languages`'
        )
    word = " ".join(finding.word.split())
    if fix and finding.code == VARIANT_SPELLING:
        return f"{word}: the project mostly writes {fix}"
    return f"{word}: did you mean {fix}?" if fix else f'{DESCRIPTIONS[finding.code]}: "{word}"'


def ignore_directive(
    word: str, text: str, language_id: str | None, file_name: str | None
) -> tuple[int, str] | None:
    """Where to insert what, so that a document ignores a word. None if it can hold no comment."""
    return ignoring(word, text, choose_format(language_id, file_name, text))


def cell_number(text: str, scan: Scan, finding: Finding) -> int | None:
    """Counted from 1. None unless the text is a notebook."""
    is_notebook = scan.form.name == "notebook"
    return notebook_in(text).cell_at(finding.start).number if is_notebook else None


def written_text(text: str, file_name: str) -> str:
    """What people wrote of a file: of a notebook only the sources, and else all."""
    if (
        file_name.lower().endswith(".ipynb")
        and choose_format(None, file_name, text).name != "plain"
    ):
        return notebook_in(text).sources()
    return text


def renames(
    text: str,
    finding: Finding,
    fixes: list[Suggestion],
    form: tuple[str, str | None],
    is_cell: bool,
) -> list[tuple[str, list[tuple[int, int, str]]]]:
    """New names for a defined name, each with all its changes; none if a use is in doubt.

    `form` is the document's language id and file name.
    """
    from wordmend.text.bindings import renamings

    language, details = choose_format(*form, text).name, details_of(finding)
    start, names = finding.start - details.start_in_name, new_names(text, finding, fixes, form)
    return list(renamings(text, language, start, details.name, names, is_cell=is_cell))


def new_names(
    text: str, finding: Finding, fixes: list[Suggestion], form: tuple[str, str | None]
) -> list[str]:
    """What a defined name becomes with each fix, whether or not its uses are known."""
    from wordmend.text.bindings import plausible_names

    language, details = choose_format(*form, text).name, details_of(finding)
    name, low = details.name, details.start_in_name
    words = [fix.text for fix in fixes if not entry_of(fix).endswith(POSSESSIVE)]
    return list(dict.fromkeys(plausible_names(name, low, low + len(finding.word), words, language)))


# Rules, languages and lexicons.


def rules_in(text: str, path: Path) -> RuleTable:
    """From the text of a rule file. An error names `path` and the line."""
    return own_rules(parse_rules(text, path), path)


def available_languages() -> list[str]:
    return list(dict.fromkeys([*LANGUAGES, *installed_tags()]))


def lexicon_from_dictionary(dic: Path, output: Path, progress: Progress) -> None:
    from wordmend.lexicon.hunspell import build_from_dictionary

    build_from_dictionary(dic, output, progress, find_frequencies(dic))


def lexicon_from_words(
    words: Iterable[tuple[str, bool]], source: Path, output: Path, progress: Progress
) -> None:
    """Each word comes with whether it is forbidden."""
    from wordmend.lexicon.hunspell import build_from_words

    build_from_words(words, source, output, progress)


def lexicon_sizes(name: str, dictionaries: DictionaryCache) -> dict[str, int]:
    lexicon, induced = open_language(name, dictionaries)
    if induced:
        corpus = induced.corpus
        return {"words": len(corpus.words), "pairs": len(corpus.pairs), "corpus": corpus.size}
    automaton = lexicon.forward.automaton
    return {"words": len(automaton), "transitions": len(automaton.arcs) - 1}


# Corpora: a project's index, or a lexicon that is induced from raw text.


class StoredCorpus(NamedTuple):
    """A corpus in the format of docs/learning.md, with how many words and pairs it lists."""

    data: bytes
    words: int
    pairs: int


class CorpusBuilder:
    """Counts files one by one, in bounded memory; or with `is_exact`, dropping no count."""

    def __init__(self, *, is_exact: bool = False) -> None:
        self._counting = Counting(is_exact=is_exact)

    def add_text(self, pieces: Iterable[str]) -> None:
        """One file's text, whole or in pieces that end between words."""
        self._counting.add_file(pieces)

    def add_names(self, path: str, dependencies: Iterable[str]) -> None:
        """A file's path in its project, and the packages that it names if it is a manifest."""
        self._counting.add_name(path, FILE_NAME)
        for name in dependencies:
            self._counting.add_name(name, DEPENDENCY)

    def entries(self) -> dict[str, Entry]:
        """The counts in a form that can be added to others, and taken away again."""
        return self._counting.entries()

    def stored(
        self, fewest_uses: int, fewest_pairs: int, *, with_names: bool = False
    ) -> StoredCorpus:
        corpus = self._counting.corpus(fewest_uses, fewest_pairs, with_names=with_names)
        return StoredCorpus(corpus.to_bytes(), len(corpus.words), len(corpus.pairs))


def open_index(data: bytes, name: object, *, is_traced: bool = False) -> ProjectIndex:
    """With `is_traced`, its `trail` records the facts that checks read."""
    return ProjectIndex(rounded(corpus_from(data, name)), is_traced=is_traced)


def still_holding(old: bytes, new: bytes) -> Callable[[Iterable[str]], bool]:
    """Tells whether a check that read these facts of one index would end alike with the other."""
    change = IndexChange(old, new)
    is_other_dialect = changes_dialect(change)
    return lambda facts: not (is_other_dialect or change.affects(facts))
