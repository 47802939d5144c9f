"""What the readers of templates, PHP and Razor share."""

from collections.abc import Iterable, Iterator

from wordmend.text._passages import Guest, Kind, Passage, passages
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._comments import mask_comment
from wordmend.text.formats._protection import protect_data_and_labels

_TEMPLATE_COMMENT = Guest(
    "template comment",
    True,
    (),
    is_guessed=False,
    is_example=False,
    protects=protect_data_and_labels,
)
_IN_LINE = lazy_pattern(r"[^\r\n]++")
_TEMPLATE_CODE = lazy_pattern(r"</[A-Za-z]|<\w++\s[^<>=]*+=|\{%|<%")


def read_comments(text: str, spans: Iterable[tuple[int, int]]) -> Iterator[Passage]:
    """For the insides of a template's own comments. One that holds markup is code put aside."""
    for start, end in spans:
        if not _TEMPLATE_CODE.search(text, start, end):
            for passage in passages(mask_comment(text[start:end]), Kind.COMMENT, start):
                yield passage._replace(guest=_TEMPLATE_COMMENT)


def blanked(text: str) -> str:
    """Spaces, in the same lines."""
    return _IN_LINE.sub(lambda line: " " * len(line[0]), text)
