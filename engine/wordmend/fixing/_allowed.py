"""The kinds of file that may be changed. Any other is only reported."""

from pathlib import PurePath

from wordmend.text import Passage, lazy_pattern
from wordmend.text.formats import Format, format_for_language, grammar_of

# The Pygments lexers whose comments are plain ones, and which are known to find them.
_LEXED = frozenset(
    [
        *[
            "c#",
            "clojure",
            "cmake",
            "css",
            "dart",
            "docker",
            "elixir",
            "elm",
            "erlang",
            "fsharp",
            "groovy",
            "haskell",
            "julia",
        ],
        *[
            "kotlin",
            "lesscss",
            "makefile",
            "nim",
            "nix",
            "objective-c",
            "ocaml",
            "perl",
            "php",
            "powershell",
            "s",
            "scala",
        ],
        *["scheme", "scss", "sql", "swift", "terraform", "viml", "zig"],
        *("common lisp", "emacslisp", "protocol buffer"),
    ]
)
_WEB_PAGES = (".html", ".htm", ".xhtml")
_TEXT_IDS = (None, "", "plaintext", "text")

_TEXT_FILE = lazy_pattern(r"(?is).*\.te?xt|readme|changelog")
_NOT_OURS_TO_CHANGE = lazy_pattern(
    r"""(?ix)
      (?: licen[cs]e | copying | notice | authors | contributors | maintainers | credits
        | requirements | constraints | robots | manifest | sources | cmakecache ) (?:[-_.].*)?\.txt
    | (?: licen[cs]e | copying | authors | contributors | maintainers ) (?:[-_.].*)?\.(?:md|rst)
    | [VRU][\d._]*__.*\.sql
    | .*[._-] (?: expected | golden | approved | snap | out | generated | pb ) \.\w+
    """
)
# They hold what tests compare with, translations, or someone else's files.
_FOLDERS = frozenset(
    [
        "__fixtures__",
        "__snapshots__",
        "baselines",
        "expected",
        "fixture",
        "fixtures",
        "golden",
        "snapshots",
        "test-data",
        "test_data",
        "testdata",
        "i18n",
        "l10n",
        "locale",
        "locales",
        "translations",
        "third-party",
        "third_party",
        "thirdparty",
        "vendor",
        "vendored",
    ]
)
_GENERATED_PAGE = lazy_pattern(r"(?i)generated|generator|pod2man|docbook")
_GENERATED = lazy_pattern(
    r"(?i)do not (?:edit|modify)|@generated|<auto-?generated|auto-?generated (?:by|from|file)"
)
_HEAD = 1000
_PATCH_OR_CATALOGUE = lazy_pattern(r'(?m)^(?:@@ -\d|diff --git |msgid ")')


def may_be_changed(form: Format, path: PurePath | None, language_id: str | None, text: str) -> bool:
    """`path` is within the project. It is None for a text that has no name."""
    if path and (
        _NOT_OURS_TO_CHANGE.fullmatch(path.name)
        or not _FOLDERS.isdisjoint(folder.lower() for folder in path.parts[:-1])
    ):
        return False
    # Several tools keep a checksum of each migration that they have run.
    is_migration = path and path.suffix == ".sql" and "migration" in str(path.parent).lower()
    if is_migration or says_it_is_generated(text) or form.is_guessed:
        return False
    if form.host:
        # `a.html.twig` makes `a.html`, but an editor may call `a.html` itself a template.
        is_made = path and path.suffix.lower() not in _WEB_PAGES
        made = path.with_suffix("") if path and is_made else path
        return may_be_changed(form.host, made, None, text)
    if form.is_fixed_by_part:
        return True
    if form.name == "roff" and _GENERATED_PAGE.search(text, 0, _HEAD):
        return False
    if form.name == "plain":
        is_text = language_id in _TEXT_IDS and (path is None or _TEXT_FILE.fullmatch(path.name))
        return bool(is_text) and not (text.startswith("#!") or _PATCH_OR_CATALOGUE.search(text))
    if form.name == "html":
        return path.suffix.lower() in _WEB_PAGES if path else language_id == "html"
    return _is_known(form)


def says_it_is_generated(text: str) -> bool:
    return bool(_GENERATED.search(text, 0, _HEAD))


def may_change_in(passage: Passage) -> bool:
    """For prose or a comment, in a file that may be changed."""
    if passage.is_unparsed or passage.language:
        return False
    if not (guest := passage.guest):
        return True
    if guest.name in ("html", "plain", "template comment"):
        return not guest.is_example
    form = format_for_language(guest.name)
    # In an example of prose, such as Markdown, the very text is what is shown.
    is_shown = guest.is_example and not guest.is_code
    return bool(form and _is_known(form)) and not (guest.is_guessed or is_shown)


def _is_known(form: Format) -> bool:
    if form.is_code:
        return grammar_of(form) is not None or form.name in _LEXED
    return form.is_fixable
