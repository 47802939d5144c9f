"""Says whether a stem may take some affixes together, and what the result may be used for."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from wordmend.lexicon.hunspell import _traits
from wordmend.lexicon.hunspell._affix_file import Affix, Flags
from wordmend.lexicon.hunspell._options import Options
from wordmend.lexicon.hunspell._traits import Trait


class Step(NamedTuple):
    """An affix without its letters."""

    flag: str
    crosses: bool
    flags: Flags
    changes: bool = True


class Body(NamedTuple):
    """A stem's flags and its suffixes, innermost first: all but the prefixes."""

    flags: Flags
    suffixes: tuple[Step, ...] = ()
    borrowed: str = ""  # The flag of a suffix that the stem lacks, and that a prefix must bring.


class Derivation:
    """Applies an affix file's rules on flags. It never sees letters, so forms can share answers."""

    def __init__(
        self, options: Options, special: Mapping[str, str], prefix_flags: Iterable[str]
    ) -> None:
        self._special = special
        self._switches = options.switches
        self._rule_flags = {flag for rule in options.compound_rules for flag, _ in rule}
        self._joint_flags = {flag for joint in options.joints for flag in joint[1:4:2] if flag}
        # No other flag bears on a trait, so dropping them lets more forms share one.
        self.relevant = Flags(
            {*prefix_flags, *special.values(), *self._rule_flags, *self._joint_flags}
        )

    def step_of(self, suffix: Affix) -> Step:
        changes = bool(suffix.add or suffix.strip)
        return Step("", suffix.crosses, suffix.flags & self.relevant, changes)

    def trait(self, body: Body, prefixes: Sequence[Step]) -> Trait | None:
        """None if the affixes do not go together, or make nothing of use."""
        affixes = [*prefixes, *body.suffixes]
        if not self._is_licensed(body, prefixes):
            return None
        if self._any("CIRCUMFIX", prefixes) != self._any("CIRCUMFIX", body.suffixes):
            return None
        flags = body.flags.union(*(affix.flags for affix in affixes))

        def has(option: str, among: Flags = body.flags) -> bool:
            return self._special.get(option) in among

        is_forbidden = has("FORBIDDENWORD") or (has("WARN") and "FORBIDWARN" in self._switches)
        bits = _traits.FORBIDDEN * is_forbidden
        bits |= _traits.NEVER_LEADS * (not affixes and has("COMPOUNDFORBIDFLAG"))
        if not all(
            has("NEEDAFFIX", own) for own in [step.flags for step in affixes] or [body.flags]
        ):
            bits |= _traits.ALONE * (not has("ONLYINCOMPOUND", flags))
            bits |= self._places(body, prefixes)
        elif affixes:
            return None
        if not bits:
            return None
        bits |= _traits.LISTED * (not affixes) | _traits.KEEPS_CASE * has("KEEPCASE")
        bits |= _traits.NEVER_OFFERED * (has("NOSUGGEST") or has("SUBSTANDARD"))
        if not bits & (_traits.BEGINS | _traits.CONTINUES | _traits.ENDS | _traits.ENDS_BY_RULE):
            return Trait(bits, Flags())
        bits |= _traits.SUFFIXED * any(suffix.changes for suffix in body.suffixes)
        bits |= _traits.NEEDS_CAPITAL * has("FORCEUCASE")
        bits |= _traits.COUNTS_TWICE * has("COMPOUNDROOT")
        return Trait(bits, (body.flags & self._rule_flags) | (flags & self._joint_flags))

    def _any(self, option: str, affixes: Sequence[Step]) -> bool:
        return any(self._special.get(option) in affix.flags for affix in affixes)

    def _is_licensed(self, body: Body, prefixes: Sequence[Step]) -> bool:
        if not prefixes:
            return not body.borrowed
        prefix = prefixes[0]
        if not body.suffixes:
            return prefix.flag in body.flags
        inner, outer = body.suffixes[0], body.suffixes[-1]
        if not (prefix.crosses and outer.crosses):
            return False
        if body.borrowed and not any(body.borrowed in prefix.flags for prefix in prefixes):
            return False
        is_named = prefix.flag in body.flags or prefix.flag in inner.flags
        return prefix.flag in outer.flags or (inner.crosses and is_named)

    def _places(self, body: Body, prefixes: Sequence[Step]) -> int:
        suffixes, special = body.suffixes, self._special
        bits = _traits.ENDS_BY_RULE * (not self._rule_flags.isdisjoint(body.flags))
        if self._any("COMPOUNDFORBIDFLAG", [*prefixes, *suffixes]):
            return 0
        # With a suffix, the prefix does not affect the form's place in a compound.
        flags = body.flags.union(*(affix.flags for affix in suffixes[:1] or prefixes))
        anywhere = special.get("COMPOUNDFLAG") in flags
        may_lead = len(suffixes) < 2 or ("COMPOUNDMORESUFFIXES" in self._switches and not prefixes)
        if may_lead and (len(suffixes) != 1 or self._any("COMPOUNDPERMITFLAG", suffixes)):
            leads = anywhere and not self._any("COMPOUNDEND", [*prefixes, *suffixes])
            bits |= _traits.BEGINS * (leads or special.get("COMPOUNDBEGIN") in flags)
            bits |= _traits.CONTINUES * (leads or special.get("COMPOUNDMIDDLE") in flags)
        if prefixes and len(suffixes) < 2 and not self._any("COMPOUNDPERMITFLAG", prefixes):
            return bits & ~_traits.ENDS_BY_RULE
        # A linking suffix, as the s of `Arbeitszeit`, cannot end a compound.
        links = not prefixes and self._any(
            "ONLYINCOMPOUND", [suffix for suffix in suffixes if suffix.changes]
        )
        return bits | _traits.ENDS * (
            (anywhere or special.get("COMPOUNDEND") in flags) and not links
        )
