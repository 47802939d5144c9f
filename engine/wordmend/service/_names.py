"""What a menu may do to a name in code: rename it, replace it where it stands, or neither."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from wordmend.checking import Finding, origin_of
from wordmend.correction import Suggestion, entry_of
from wordmend.lexicon import POSSESSIVE
from wordmend.text import Kind
from wordmend.text.formats import choose_format

if TYPE_CHECKING:  # It loads tree-sitter and Pygments, which prose does not need.
    from wordmend.text.bindings import Code, QuotedKeys, Renaming


class Source(NamedTuple):
    """A text, with what chooses its format."""

    text: str
    language_id: str | None
    file_name: str | None


class Names:
    """For one version of a document. `cells` are the others of its notebook, if it is a cell."""

    def __init__(self, source: Source, cells: Sequence[Source] | None = None) -> None:
        self._source = source
        self._cell_sources = cells

    def needs_rename(self, finding: Finding) -> bool:
        """Whether it is in a name that the document defines, so that no place may change alone."""
        passage = origin_of(finding).passage
        if not passage.is_mention:
            return passage.kind is Kind.NAME
        return any(code.definitions(passage.text) for code in (self._code, *(self._cells or ())))

    def renamings(self, finding: Finding, fixes: Sequence[Suggestion]) -> list["Renaming"]:
        words = [fix.text for fix in fixes if not entry_of(fix).endswith(POSSESSIVE)]
        return self._renamings(finding, words)

    def renaming_to(self, finding: Finding, word: str) -> "Renaming | None":
        """None if the name with this word in it is not safe to have."""
        return next(iter(self._renamings(finding, [word])), None)

    def _renamings(self, finding: Finding, words: list[str]) -> list["Renaming"]:
        from wordmend.text.bindings import plausible_names, renamings

        name, start = name_of(finding)
        low = finding.start - start
        names = plausible_names(name, low, low + len(finding.word), words, self._code.form.name)
        return list(renamings(self._code, start, name, names, self._cells))

    def may_replace(self, finding: Finding, new: str) -> bool:
        """Not where that would import a name, or write a key, that is there already."""
        passage, fault = origin_of(finding)
        if passage.is_mention:
            whole = passage.text[: fault.start] + new + passage.text[fault.end :]
            return not (self._code.imports(passage.text) and self.clashes(passage.text, whole))
        is_string = passage.kind is Kind.STRING
        return not (is_string and self._keys.would_repeat(finding.start, finding.end, new))

    def is_use(self, start: int, name: str) -> bool:
        """For a word without a finding: whether it uses a name that the document defines."""
        return self._code.is_use(start, name)

    def clashes(self, name: str, new: str) -> bool:
        """Whether a rename that reaches into this document could capture or redeclare a name."""
        return self._code.clashes(name, new)

    @cached_property
    def _code(self) -> "Code":
        return _code_of(self._source)

    @cached_property
    def _cells(self) -> list["Code"] | None:
        return None if self._cell_sources is None else list(map(_code_of, self._cell_sources))

    @cached_property
    def _keys(self) -> "QuotedKeys":
        from wordmend.text.bindings import QuotedKeys

        return QuotedKeys(self._source.text)


def name_of(finding: Finding) -> tuple[str, int]:
    """The whole name of which the finding's word is a part, and its offset in the document."""
    origin = origin_of(finding)
    return origin.passage.text, finding.start - origin.fault.start


def _code_of(source: Source) -> "Code":
    from wordmend.text.bindings import Code

    return Code(source.text, choose_format(source.language_id, source.file_name, source.text))
