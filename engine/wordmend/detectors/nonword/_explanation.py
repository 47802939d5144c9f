"""Says in plain words why the typo classifier gave a word its probability."""

from collections import Counter
from collections.abc import Mapping

from wordmend.detectors.nonword._features import Nearness, OwnText, Place, Shape, Use
from wordmend.detectors.nonword._loans import LOAN_FEATURES

_MOST_REASONS = 3
_WORTH_TELLING = 300  # In thousandths of log-odds.
_FREQUENCY = ("frequency", "source_frequency", "frequency_gap", "frequency_abroad")
_LISTS = ("dictionary_rank", "is_scientific", "is_known_name", "is_software_term")
_FORM = ("affix_letters", "root_frequency", "shortest_piece", "source_is_root", "has_other_root")
_LETTERS = ("mean_letter_cost", "worst_letter_cost", "letter_cost_gap")


def main_reasons(
    moves: Mapping[str, int], facts: Mapping[str, int], source: str, language: str
) -> list[str]:
    """The weightiest first. `moves` has each feature's push on the log-odds, `facts` its value."""
    totals: Counter[str] = Counter()
    for feature, move in moves.items():
        totals[_topic(feature)] += move
    reasons = []
    for topic in sorted(totals, key=lambda topic: (-abs(totals[topic]), topic)):
        is_for = totals[topic] > 0
        if abs(totals[topic]) >= _WORTH_TELLING and (
            fact := _fact(topic, is_for, facts, source, language)
        ):
            reasons.append(f"{'for' if is_for else 'against'} a slip: {fact}")
    return reasons[:_MOST_REASONS]


def _topic(feature: str) -> str:
    topics = {
        "frequency": _FREQUENCY,
        "lists": (*_LISTS, "is_supported"),
        "form": _FORM,
        "letters": _LETTERS,
        "shape": Shape._fields,
        "nearness": Nearness._fields,
        "use": Use._fields,
        "document": OwnText._fields,
        "place": Place._fields,
        "loan": LOAN_FEATURES,
    }
    return next(topic for topic, features in topics.items() if feature in features)


def _fact(topic: str, is_for: bool, facts: Mapping[str, int], source: str, language: str) -> str:
    """Empty where the push is one that no true sentence would explain."""
    match topic, is_for:
        case "nearness", True if facts["differs_in_case"]:
            return f'only its case differs from "{source}"'
        case "nearness", True if facts["source_is_irregular"]:
            return f'it is a regular form for the irregular "{source}"'
        case "nearness", True if source:
            edits = "one edit" if facts["distance"] == 1 else f"{facts['distance']} edits"
            return f'it is {edits} from "{source}"'
        case "nearness", False:
            return (
                f'it is an unlikely slip for "{source}"' if source else "no known word is near it"
            )
        case "frequency", True if source and facts["frequency_gap"] >= 10:
            return f'"{source}" is far commoner'
        case "frequency", False if facts["frequency"] or facts["frequency_abroad"]:
            return "people write it elsewhere"
        case "lists", True if not any(facts[name] for name in _LISTS):
            return "no larger list of words, names or tools has it"
        case "lists", False if any(facts[name] for name in _LISTS):
            return "a larger list of words, names or tools has it"
        case "form", False if facts["affix_letters"] or facts["shortest_piece"]:
            return "it is made from known words"
        case "loan", False if facts["is_lenders"] or facts["loan_root"] or facts["has_loan_half"]:
            return "it may be borrowed"
        case "letters", True if facts["letter_cost_gap"] > 0:
            return f"its letters are unusual for {language}"
        case "shape", False if facts["is_capitalised"] or facts["is_shouted"]:
            return "it is written like a name"
        case "shape", False if facts["length"] <= 4:
            return "it is short"
        case "use", True if source and facts["source_lead"] > 0:
            return f'the project writes "{source}" more often'
        case "use", True if facts["project_size"] and not facts["uses"]:
            return "the project hardly uses it"
        case "use", False if facts["uses"]:
            return "the project uses it too"
    return ""
