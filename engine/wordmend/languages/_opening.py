"""Opens a language by its name."""

from functools import lru_cache

from wordmend.induction import Induced
from wordmend.languages._codes import ENGLISH, code_of
from wordmend.languages._dictionary import DictionaryLanguage
from wordmend.languages._language import Language
from wordmend.languages.english import english
from wordmend.lexicon import Lexicon
from wordmend.resources import DictionaryCache, open_dictionary, source_of


def open_language(
    name: str, dictionaries: DictionaryCache, *, is_private: bool = False
) -> Language:
    """`name` is as `language_name` gives it. A private file must never be quoted."""
    if source := source_of(name):
        return _of_dictionary(*open_dictionary(source, dictionaries, is_private=is_private))
    return english(name)


@lru_cache(maxsize=16)
def _of_dictionary(lexicon: Lexicon, corpus: Induced | None) -> Language:
    from wordmend.lexicon.hunspell import HunspellLexicon

    if isinstance(lexicon, HunspellLexicon):
        code = code_of(lexicon.options.code or lexicon.options.language)
        if code not in ("", ENGLISH):
            return DictionaryLanguage(lexicon, code)
    return Language(lexicon, corpus)
