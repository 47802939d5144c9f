"""Chooses a document's format. A name alone does not settle a template's, PHP's or a notebook's."""

from pathlib import PurePath

from wordmend.text._regex import lazy_pattern
from wordmend.text.formats._format import Format
from wordmend.text.formats._registry import choose_format as simple_format
from wordmend.text.formats.containers.notebook import NOTEBOOK, is_notebook
from wordmend.text.formats.containers.pages import HTML
from wordmend.text.formats.containers.php import PHP, php_format
from wordmend.text.formats.containers.resources import ANDROID
from wordmend.text.formats.containers.templates import SYNTAXES, template_format
from wordmend.text.formats.markup.html import XML
from wordmend.text.formats.markup.plain import PLAIN

_ANDROID_ROOT = lazy_pattern(r"<resources[\s>]")
_HEAD = 5000


def choose_format(language_id: str | None, file_name: str | None, text: str = "") -> Format:
    """As the registry does, but for a template's two endings and for what the text decides."""
    name, language = file_name or "", (language_id or "").lower()
    suffixes = PurePath(name.lower()).suffixes
    ending = next((suffix for n in (2, 1) if (suffix := "".join(suffixes[-n:])) in SYNTAXES), "")
    # An editor may call `a.yml.j2` YAML, so the ending counts first.
    if syntax := SYNTAXES.get(ending) or SYNTAXES.get(language):
        inner = name[: len(name) - len(ending)]
        host: Format | None = simple_format(None, inner, text)
        if host is NOTEBOOK or (host is PLAIN and not inner.lower().endswith(".txt")):
            host = HTML if "html" in language else None
        return template_format(syntax, php_format(text) if host is PHP else host, text)
    if suffixes[-1:] == [".ipynb"] and language == "json" and is_notebook(text):
        return NOTEBOOK
    form = simple_format(language_id, file_name, text)
    if form is NOTEBOOK and text and not (is_notebook(text) or '"cell_type"' in text):
        return PLAIN
    if form is XML and _ANDROID_ROOT.search(text, 0, _HEAD):
        return ANDROID
    return php_format(text) if form is PHP else form
