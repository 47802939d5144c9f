"""The source text around a finding."""

from wordmend.checking import Finding
from wordmend.text.formats import Surroundings, around


def surroundings(text: str, finding: Finding) -> Surroundings:
    return around(text, finding.start, finding.end)
