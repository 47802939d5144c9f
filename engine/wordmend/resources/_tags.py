"""What people mean by a language tag that is not quite one."""

from wordmend.resources._catalogue import CATALOGUE, installable

_ENGLISHES = {
    "en-GB": "uk gbr gb-eng gb-sct gb-wls gb-nir gb-ise gb-ize gb-oed gb-oxendict gb-large british",
    "en-US": "usa us-posix us-large american",
    "en-CA": "can ca-large canadian",
    "en-AU": "aus au-large",
}
# By a lower-case tag that can mean nothing else.
SAME_AS = {f"en-{rest}": tag for tag, others in _ENGLISHES.items() for rest in others.split()}
SAME_AS |= {"no-no": "nb-NO", "no-nb": "nb-NO", "no-nn": "nn-NO", "ua-ua": "uk-UA"}

_NEAREST = {
    "en-US": "us usa eng english american en-en en-ph en-pr",
    "en-GB": "gb british",
    "en-CA": "canadian",
    "en-AU": "au australian en-nz",
    "nb-NO": "no norwegian",
}


def nearest_tag(written: str) -> str | None:
    """A shipped or installable language to suggest in place of one that has no dictionary."""
    # A locale's name may end in an encoding or a variant: `de_DE.UTF-8`, `de_DE@euro`.
    name = written.strip().lower().replace("_", "-").partition(".")[0].partition("@")[0]
    language = name.partition("-")[0]
    for tag, others in _NEAREST.items():
        if name in (tag.lower(), *others.split()):
            return tag
    if language == "en":
        return SAME_AS.get(name, "en-US" if name == "en" else "en-GB")
    if found := installable(language):
        return found.tag
    for tag, entry in CATALOGUE.items():
        # The country's code is often taken for the language's: `cz`, `dk`, `se`.
        if language in (entry.name.lower(), tag.partition("-")[2].lower()):
            return tag
    return None
