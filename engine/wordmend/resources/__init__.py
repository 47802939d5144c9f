"""Resources: finds, compiles and opens the data that a check needs.

- _shipped.py has the English lexicons, software terms, rules and trigram model. The build compiles
  them from dictionaries/ and rules/, and they are memory-mapped on first use.
- _languages.py turns a tag or a path into a lexicon. For a tag that is not shipped, _installed.py
  finds a Hunspell dictionary, and _dictionary_cache.py compiles it once.
- _catalogue.py lists the dictionaries that a front end can fetch.
- _rule_sets.py opens the rules that a user chooses.

Start at _languages.py.
"""

from wordmend.resources._catalogue import (
    CATALOGUE,
    DICTIONARIES,
    FREQUENCIES,
    FREQUENCY_LICENCE,
    Installable,
    Wheel,
    command_to_add,
    installable,
    offered_in,
)
from wordmend.resources._dictionary_cache import Compile, DictionaryCache, compile_dictionary
from wordmend.resources._inflecting import regularised
from wordmend.resources._installed import (
    FREQUENCY_ENDING,
    addable,
    find_added_languages_in,
    find_frequencies,
    installed_dictionaries,
    installed_tags,
    what_to_install,
)
from wordmend.resources._languages import (
    LEXICON_ENDING,
    chosen_languages,
    is_available,
    language_name,
    language_tag,
    open_dictionary,
    source_of,
)
from wordmend.resources._rule_sets import MOST_RULES, keyboard_name, named_rules, own_rules
from wordmend.resources._shipped import (
    DATA_FOLDER,
    DEFAULT_LANGUAGE,
    LANGUAGES,
    RULE_SETS,
    TAGGER_FILE,
    compile_data,
    is_shipped,
    shipped_attested,
    shipped_forest,
    shipped_inflections,
    shipped_letters,
    shipped_lexicon,
    shipped_lookalikes,
    shipped_rare_words,
    shipped_rules,
    shipped_text,
    shipped_trigrams,
    shipped_twins,
    shipped_weights,
    software_lexicons,
)
from wordmend.resources._tags import nearest_tag
from wordmend.resources._version import VERSION

__all__ = [
    "CATALOGUE",
    "DATA_FOLDER",
    "DEFAULT_LANGUAGE",
    "DICTIONARIES",
    "FREQUENCIES",
    "FREQUENCY_ENDING",
    "FREQUENCY_LICENCE",
    "LANGUAGES",
    "LEXICON_ENDING",
    "MOST_RULES",
    "RULE_SETS",
    "TAGGER_FILE",
    "VERSION",
    "Compile",
    "DictionaryCache",
    "Installable",
    "Wheel",
    "addable",
    "chosen_languages",
    "command_to_add",
    "compile_data",
    "compile_dictionary",
    "find_added_languages_in",
    "find_frequencies",
    "installable",
    "installed_dictionaries",
    "installed_tags",
    "is_available",
    "is_shipped",
    "keyboard_name",
    "language_name",
    "language_tag",
    "named_rules",
    "nearest_tag",
    "offered_in",
    "open_dictionary",
    "own_rules",
    "regularised",
    "shipped_attested",
    "shipped_forest",
    "shipped_inflections",
    "shipped_letters",
    "shipped_lexicon",
    "shipped_lookalikes",
    "shipped_rare_words",
    "shipped_rules",
    "shipped_text",
    "shipped_trigrams",
    "shipped_twins",
    "shipped_weights",
    "software_lexicons",
    "source_of",
    "what_to_install",
]
