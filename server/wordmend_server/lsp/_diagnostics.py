"""Findings as LSP diagnostics."""

from lsprotocol import types

from wordmend import Finding
from wordmend._finding import FORBIDDEN_WORD, MISSPELLING, UNKNOWN_WORD, WRONG_WORD
from wordmend_server.lsp._document import Checked

SOURCE = "wordmend"

_MESSAGES = {
    MISSPELLING: "Misspelled word",
    UNKNOWN_WORD: "Unknown word",
    WRONG_WORD: "Probably not what you meant",
    FORBIDDEN_WORD: "Forbidden word",
}

# Code is full of names that no dictionary has, so there an unknown word is only a hint.
_CODE_LANGUAGES = frozenset(
    """
    bash c clojure cmake cpp cs csharp css dart dockerfile elixir erlang fish go groovy haskell ini
    java javascript javascriptreact json jsonc julia kotlin less lua make makefile nix objc
    objective-c ocaml perl php powershell ps1 python r ruby rust scala scss sh shellscript sql swift
    terraform toml typescript typescriptreact vim yaml zig zsh
    """.split()
)


def diagnostic(finding: Finding, checked: Checked, language_id: str) -> types.Diagnostic:
    severity = checked.setup.settings.severities.get(finding.code)
    words = " ".join(finding.word.split())
    return types.Diagnostic(
        range=checked.text.range(finding.start, finding.end),
        message=f'{_MESSAGES[finding.code]}: "{words}"',
        severity=types.DiagnosticSeverity[
            (severity or _default_severity(finding.code, language_id)).title()
        ],
        code=finding.code,
        source=SOURCE,
    )


def _default_severity(code: str, language_id: str) -> str:
    if code == FORBIDDEN_WORD:
        return "warning"
    return "hint" if code == UNKNOWN_WORD and language_id in _CODE_LANGUAGES else "information"
