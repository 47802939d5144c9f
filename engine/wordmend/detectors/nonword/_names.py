"""Weighs a misspelled part of a name by what the project knows of the whole name.

`recieve_all` is a slip if the project has `receive_all`. If it has no such name, and calls
`recieve_all` without defining it, that is someone else's name and not the user's to mend.
"""

from typing import NamedTuple

from jellyfish import damerau_levenshtein_distance

from wordmend.detectors.nonword._slips import Slip
from wordmend.induction import DECLARED
from wordmend.project import Project, name_key
from wordmend.text import lazy_pattern

_REACH = 100
_NAME_BEFORE, _NAME_AFTER = lazy_pattern(r"\w*\Z"), lazy_pattern(r"\w*")
_MOST_USES = 3  # Of a slip, unless the right name has many times as many.
_MANY_TIMES = 5
_FURTHEST = 3  # In edits.


class Name(NamedTuple):
    """A name, cut around one of its parts."""

    head: str
    part: str
    tail: str

    def key_with(self, part: str) -> str:
        return "_".join(filter(None, (name_key(self.head), part.lower(), name_key(self.tail))))

    @property
    def key(self) -> str:
        return self.key_with(self.part)

    @property
    def is_one_word(self) -> bool:
        return "_" not in self.key


def name_at(text: str, start: int, end: int) -> Name:
    head = _NAME_BEFORE.findall(text[max(start - _REACH, 0) : start])[0]
    return Name(head, text[start:end], _NAME_AFTER.findall(text[end : end + _REACH])[0])


def may_be_a_slip(name: Name, project: Project) -> bool:
    """A test that needs no search, and that spares nearly every name one."""
    uses, part = project.tally_of_name(name.key).uses, name.part.lower()
    if name.is_one_word:
        return uses <= _MOST_USES
    if uses > _MOST_USES * _MANY_TIMES:
        return False
    lengths = range(len(part) - _FURTHEST, len(part) + _FURTHEST + 1)
    others = project.parts_between(name_key(name.head), name_key(name.tail), lengths)
    return any(0 < damerau_levenshtein_distance(part, other) <= _FURTHEST for other in others)


def defined_twin(name: Name, slip: Slip | None, project: Project) -> str | None:
    """The fix for its part that makes it a name of the project's, if there is one."""
    own = project.tally_of_name(name.key)
    for fix in (slip.source, *slip.others) if slip else ():
        twin = project.tally_of_name(name.key_with(fix.key.replace(" ", "_").replace("'", "")))
        # A word is in any project, so it must stand there as a name.
        exists = twin.uses_as_code or twin.standing if name.is_one_word else twin.uses
        is_rare = own.uses <= max(_MOST_USES, 0 if name.is_one_word else twin.uses // _MANY_TIMES)
        if exists and is_rare and twin != own:  # With equal counts, either could be the slip.
            return fix.key
    return None


def is_borrowed(name: Name, project: Project) -> bool:
    """Whether the project's code uses the name, and never defines it."""
    tally = project.tally_of_name(name.key)
    is_used = tally.uses > 1 and tally.uses_as_code > 0
    return not name.is_one_word and is_used and tally.standing != DECLARED
