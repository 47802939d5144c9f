"""What the language server and the command line need to check a text, beside the public API.

It is private to this distribution, so its shape may change in any release. Its modules without an
underscore serve the other jobs of a front end: settings.py, index.py, languages.py, sentences.py,
model.py, diffs.py and files.py. Each is imported only by the code that has that job.

What goes in and comes out is plain data. The exceptions are handles, which a front end keeps and
passes back but never looks into, such as the `SectionCache` of an open document. To check a text,
make an `Engine` from `CheckerInputs`, and call its `scan`. A front end names no code and no rule:
`details_of`, `message_of`, `severity_of` and `why_it_passes` say what to do with a finding.
"""

from wordmend.checking import (
    CheckerInputs,
    Engine,
    ExtraList,
    Scan,
    ScanOptions,
    SectionFindings,
    details_of,
    finished,
    is_probably_right,
    menu_of,
    message_of,
    moved,
    restyled,
    rules_on,
    severity_of,
    written_for,
)
from wordmend.checking import Document as SectionCache
from wordmend.correction import COMPILED, is_pattern
from wordmend.correction import entry_of as entry_of_fix
from wordmend.detectors import CODES, RULES, TYPO_IN_FILE_NAME
from wordmend.fixing import Change, Fixes, allowed_fixes, changed, sure_fixes
from wordmend.service._documents import cell_number, ignore_directive, written_text
from wordmend.service._explaining import why_not_reported, why_reported, word_at
from wordmend.service._failing import Standard, why_it_passes
from wordmend.service._names import Names, Source, name_of
from wordmend.suggesting import (
    Choice,
    Completion,
    Habits,
    Purpose,
    choice_of,
    has_wildcard_near,
    worth_showing,
)
from wordmend.text import Kind

FILE_NAME_RULE = TYPO_IN_FILE_NAME.id

__all__ = [
    "CODES",
    "COMPILED",
    "FILE_NAME_RULE",
    "RULES",
    "Change",
    "CheckerInputs",
    "Choice",
    "Completion",
    "Engine",
    "ExtraList",
    "Fixes",
    "Habits",
    "Kind",
    "Names",
    "Purpose",
    "Scan",
    "ScanOptions",
    "SectionCache",
    "SectionFindings",
    "Source",
    "Standard",
    "allowed_fixes",
    "cell_number",
    "changed",
    "choice_of",
    "details_of",
    "entry_of_fix",
    "finished",
    "has_wildcard_near",
    "ignore_directive",
    "is_pattern",
    "is_probably_right",
    "menu_of",
    "message_of",
    "moved",
    "name_of",
    "restyled",
    "rules_on",
    "severity_of",
    "sure_fixes",
    "why_it_passes",
    "why_not_reported",
    "why_reported",
    "word_at",
    "worth_showing",
    "written_for",
    "written_text",
]
