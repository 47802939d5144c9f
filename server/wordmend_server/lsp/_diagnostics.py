"""Findings as LSP diagnostics."""

from lsprotocol import types

from wordmend import Finding
from wordmend._finding import DESCRIPTIONS
from wordmend_server.lsp._document import Checked

SOURCE = "wordmend"


def diagnostic(finding: Finding, checked: Checked) -> types.Diagnostic:
    return types.Diagnostic(
        range=checked.text.range(finding.start, finding.end),
        message=f'{DESCRIPTIONS[finding.code]}: "{" ".join(finding.word.split())}"',
        severity=types.DiagnosticSeverity[checked.setup.severity(finding).title()],
        code=finding.code,
        source=SOURCE,
    )
