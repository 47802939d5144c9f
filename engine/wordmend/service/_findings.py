"""What a front end needs to know of findings, and of the texts that they are in."""

from typing import NamedTuple

from wordmend.checking import (
    DESCRIPTIONS,
    VARIANT_SPELLING,
    Finding,
    Scan,
    origin_of,
)
from wordmend.lexicon import LANGUAGE_NAMES, POSSESSIVE, normalize
from wordmend.resources import (
    DEFAULT_LANGUAGE,
    addable,
    command_to_add,
)
from wordmend.text import Kind, notebook_in
from wordmend.text.formats import choose_format, ignoring


class Details(NamedTuple):
    """What a front end needs to know of a finding beyond its public fields."""

    typed: str  # Normalized, and as it reads: without entities, escapes or line breaks.
    entry: str  # What a word list would take to accept it. An entry covers its possessive.
    kind: Kind
    language: str | None  # Set if the finding stands for a passage in a language that is not on.
    is_other_dialect: bool  # It is a misspelling only in the English that was chosen.


def details_of(finding: Finding) -> Details:
    origin = origin_of(finding)
    typed = " ".join(normalize(origin.typed).split())
    entry = typed[: -len(POSSESSIVE)] if typed.lower().endswith(POSSESSIVE) else typed
    # A mention defines nothing, so it counts as a word in a string does.
    kind = Kind.STRING if origin.passage.is_mention else origin.passage.kind
    return Details(typed, entry, kind, origin.fault.language, origin.is_other_dialect)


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
