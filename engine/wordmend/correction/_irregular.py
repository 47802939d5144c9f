"""Rules for an irregular word that was given the regular ending: `teached` for `taught`.

This is Deorowicz and Ciura's third cause of errors, vocabulary incompetence. No edit leads from
one form to the other, so each rule reads a whole word.
"""

from collections.abc import Callable, Iterable, Iterator

from wordmend.correction._menu import Candidate
from wordmend.correction._notation import Rule, escaped, rule_or_none
from wordmend.lexicon import Form, Paradigm

_SOURCE = "irregular forms"
_COSTS = {Form.WITH_S: 2, Form.PAST: 2, Form.PARTICIPLE: 2.5}

# From a base form, each way in which a writer might give it the regular ending of that form.
Regularise = Callable[[str, Form], set[str]]


def irregular_rules(
    paradigms: Iterable[Paradigm], regularise: Regularise, is_word: Callable[[str], bool]
) -> Iterator[Rule]:
    for paradigm in paradigms:
        for form, cost in _COSTS.items():
            regular = {
                typed for base in paradigm.spellings(Form.BASE) for typed in regularise(base, form)
            }
            if regular.isdisjoint(right := paradigm.spellings(form)):
                for typed in sorted(typed for typed in regular if not is_word(typed)):
                    for meant in right:
                        line = f"^{escaped(typed)}$>{cost}{escaped(meant)}"
                        yield from rule_or_none(line, _SOURCE)


def is_irregular_form(fix: Candidate) -> bool:
    """Whether one of these rules led to it."""
    return fix.rule_sources == [_SOURCE]


# wordmend:ignore teached
