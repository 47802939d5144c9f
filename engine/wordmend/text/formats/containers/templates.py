"""Template languages. Their comments are checked, their tags hidden, and the host reads the rest.

The host is the format of what the template makes: HTML for `a.html.twig`, Python for `a.py.j2`.
"""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from wordmend.text._guard import Guard
from wordmend.text._mask import HIDE, Stroke, painted
from wordmend.text._passages import Passage
from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._nesting import format_named, in_order, read_part
from wordmend.text.formats._seams import UNCUT
from wordmend.text.formats.containers._template_parts import blanked, read_comments
from wordmend.text.formats.containers.pages import HTML
from wordmend.text.formats.markup.plain import PLAIN

__all__ = ["SYNTAXES", "template_format"]


class Syntax(NamedTuple):
    """A template language.

    Its pattern has groups for the text of a `comment`, for `raw` text in which tags do not count,
    and for a `value` that is printed. Any other match is a statement. A tag that is not closed
    runs to the end, which keeps the time linear.
    """

    name: str
    known_as: str
    tags: str
    comment: str


def _until(closer: str) -> str:
    """The rest of a tag, whose strings may hold its closer."""
    return rf"""(?: "[^"\r\n]{{0,500}}+" | '[^'\r\n]{{0,500}}+' | (?!{closer}). )*+ (?:{closer})?"""


def _tag(name: str) -> str:
    return rf"\{{%[-+~]?\s*+{name}\b[^%]{{0,200}}+%\}}"


_VALUE, _STATEMENT = _until(r"\}\}"), _until(r"%\}")
_BRACES = rf"""
      {_tag("comment")} (?P<comment>.*?) (?:{_tag("endcomment")}|\Z)
    | {_tag("(?:raw|verbatim)")} (?P<raw>.*?) (?:{_tag("end(?:raw|verbatim)")}|\Z)
    | {_tag("(?P<code>highlight|schema|javascript|stylesheet|style)")} .*?
      (?:{_tag("end(?P=code)")}|\Z)
    | \{{%-?\s*+\# (?P<comment2>.*?) (?:-?%\}}|\Z)
    | (?P<value> \{{\{{ {_VALUE} ) | \{{% {_STATEMENT}
"""
_JINJA = rf"\{{\#[-+~]? (?P<comment3>.*?) (?:[-+~]?\#\}}|\Z) | {_BRACES}"
_HANDLEBARS = rf"""
      \{{\{{~?!-- (?P<comment>.*?) (?:--~?\}}\}}|\Z) | \{{\{{~?! (?P<comment2>.*?) (?:~?\}}\}}|\Z)
    | \{{\{{~?\s*+ (?:[\#/^>]|else\b) {_VALUE} | (?P<value> \{{\{{ {_VALUE} \}}*+ )
"""
_EMBEDDED = r"""
      <%% | <%[-_]?[ ]?\# (?P<comment>.*?) (?:[-_]?%>|\Z)
    | <%_?\s*+/\* (?P<comment2>(?:(?!%>|\*/).)*+) .*? (?:%>|\Z)
    | <%_?\s*+// (?P<comment3>(?:(?!%>)[^\r\n])*+) .*? (?:%>|\Z)
    | (?P<value> <%(?:=|-(?![ ]*+(?:if|else|elsif|end|unless)\b)) .*? (?:%>|\Z) ) | <% .*? (?:%>|\Z)
"""
_BLADE = r"""
      \{\{-- (?P<comment>.*?) (?:--\}\}|\Z)
    | (?P<value> \{\{ .*? (?:\}\}|\Z) | \{!! .*? (?:!!\}|\Z) | <\?(?:php|=) .*? (?:\?>|\Z) )
    | (?<!\w) @php\b(?![ ]?\() .*? (?:@endphp|\Z)
    | (?<!\w) @\w++ (?: [ ]?\( (?:[^()]++|\((?:[^()]++|\((?:[^()]++|\([^()]*+\))*+\))*+\))*+ \)? )?
"""
_SYNTAXES = (
    Syntax(
        "jinja",
        "jinja jinja2 jinja-html jinja-yaml jinja-md django-html django-txt htmldjango nunjucks"
        " twig html.twig .j2 .jinja .jinja2 .njk .nunjucks .twig .djhtml",
        _JINJA,
        "{# %s #}",
    ),
    Syntax("liquid", "liquid .liquid", _BRACES, "{%% comment %%} %s {%% endcomment %%}"),
    Syntax(
        "handlebars", "handlebars mustache .hbs .handlebars .mustache", _HANDLEBARS, "{{! %s }}"
    ),
    Syntax("erb", "erb eruby html.erb ejs .erb .rhtml .ejs", _EMBEDDED, "<%%# %s %%>"),
    Syntax("blade", "blade .blade.php", _BLADE, "{{-- %s --}}"),
)
# Braces are LaTeX's own, so its templates give Jinja other marks: nbconvert's, or commands.
_JINJA_IN_LATEX = Syntax(
    "jinja for latex",
    "",
    r"""
      \(\(= (?P<comment>.*?) (?:=\)\)|\Z) | \\\#\{ (?P<comment2>[^}]*+) \}?
    | (?P<value> \(\(\( .*? (?:\){3,}+|\Z) | \\VAR\{ [^}]*+ \}? )
    | \(\(\* .*? (?:\*\)\)|\Z) | \\BLOCK\{ [^}]*+ \}?
    """,
    "%% %s",
)
_LATEX_MARKS = lazy_pattern(r"\(\(\*-?\s|\\(?:VAR|BLOCK)\{")
SYNTAXES = {key: syntax for syntax in _SYNTAXES for key in syntax.known_as.split()}
_MARKUP = lazy_pattern(r"</[A-Za-z][\w-]*+>|<(?:!DOCTYPE|meta|link|img|input|br)\b")


def template_format(syntax: Syntax, host: Format | None, text: str) -> Format:
    """With no host, it is read as HTML if it has tags, and else as plain text."""
    if syntax.name == "jinja" and _LATEX_MARKS.search(text):
        syntax, host = _JINJA_IN_LATEX, host or format_named("latex")
        is_guessed = True  # The marks are a convention, and may have been set otherwise.
    else:
        is_guessed = host is None or host.is_guessed
    host = host or (HTML if syntax.name == "blade" or _MARKUP.search(text) else PLAIN)
    # The comment shows whether a cut lies in raw text. Only a parser could confirm one in code.
    closers = f"{host.seams.closers}\n\n{syntax.comment % 'a test'}"
    return Format(
        name=f"{syntax.name}+{host.name}",
        known_as="",
        reader=partial(_read, syntax, host),
        seams=UNCUT if host.is_code else host.seams._replace(closers=closers),
        comments=(syntax.comment,),
        is_guessed=is_guessed,
        host=host,
        declares=host.declares,
    )


def _read(syntax: Syntax, host: Format, text: str, guard: Guard) -> Iterator[Passage]:
    strokes: list[Stroke] = []
    comments = []
    for tag in re.finditer(syntax.tags, text, re.VERBOSE | re.DOTALL):
        group, spans = tag.lastgroup or "", [tag.span()]
        if group.startswith("comment"):
            comments.append(tag.span(group))
        elif group == "raw":
            spans = [(tag.start(), tag.start(group)), (tag.end(group), tag.end())]
        strokes += (
            (start, end, HIDE if group == "value" else _for_statement(text, start, end, host))
            for start, end in spans
            if start < end
        )
    read = read_part(painted(text, strokes), 0, host, guard)
    return in_order(read, read_comments(text, comments))


def _for_statement(text: str, start: int, end: int, host: Format) -> str:
    before, after = text[start - 1 : start], text[end : end + 1]
    if before.isalpha() and after.isalpha():  # As in `item{% if many %}s{% endif %}`.
        return HIDE
    if host.is_code or host.name == "html" or before.strip() or after in "\r\n":
        return blanked(text[start:end])
    return HIDE * (end - start - 1) + " "  # Spaces would indent the line into a block of code.
