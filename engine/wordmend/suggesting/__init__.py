"""Suggesting: menus of fixes, and their order.

1. _menus.py runs the search, and _ranking.py reorders its candidates by sound, by their neighbours
   and by the document's own words. Under an induced lexicon, _tiers.py adds more.
2. _choice.py gives the best few their probabilities, and a likely one leads its menu.
3. With the optional neural model, _neural.py has that rank the menu instead.
4. In an editor, _habits.py reorders it by the writer's earlier choices.
5. _pruning.py leaves out what is too far-fetched to show, and _placing.py fits a fix to its place.

_completion.py completes a word with `?` or `*` in it. _plausible.py finds what an unknown word may
be a typo of, before it is added to a dictionary in bulk. Start at _menus.py.
"""

from wordmend.suggesting._choice import CHOICE_FEATURES
from wordmend.suggesting._completion import Completion, completions_at, has_wildcard_near
from wordmend.suggesting._habits import MENU_DEPTH, Choice, HabitRanker, Habits, choice_of
from wordmend.suggesting._menus import ALONE, FixRanker, given_fix, own_menu, ranker_for
from wordmend.suggesting._neural import Costs, menu_question
from wordmend.suggesting._placing import for_place, is_in_single_quotes
from wordmend.suggesting._plausible import plausible_fix
from wordmend.suggesting._pruning import Purpose, guesses_at, worth_showing
from wordmend.suggesting._ranking import Usage, by_likeness, by_usage, usage_in

__all__ = [
    "ALONE",
    "CHOICE_FEATURES",
    "MENU_DEPTH",
    "Choice",
    "Completion",
    "Costs",
    "FixRanker",
    "HabitRanker",
    "Habits",
    "Purpose",
    "Usage",
    "by_likeness",
    "by_usage",
    "choice_of",
    "completions_at",
    "for_place",
    "given_fix",
    "guesses_at",
    "has_wildcard_near",
    "is_in_single_quotes",
    "menu_question",
    "own_menu",
    "plausible_fix",
    "ranker_for",
    "usage_in",
    "worth_showing",
]
