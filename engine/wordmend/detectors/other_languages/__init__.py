"""The checks that read what is shipped for a language with a Hunspell dictionary.

Each is driven by that data alone, and says nothing in a language that has none of it.
"""

from wordmend.detectors.other_languages._hyphens import SuspendedHyphens
from wordmend.detectors.other_languages._inclusive import InclusiveForms
from wordmend.detectors.other_languages._lookalikes import LookalikeWords
from wordmend.detectors.other_languages._unlisted_forms import UnlistedForms

__all__ = ["InclusiveForms", "LookalikeWords", "SuspendedHyphens", "UnlistedForms"]
