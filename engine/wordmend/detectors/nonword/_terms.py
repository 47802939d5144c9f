"""Tells a project's own terms from the words that it merely has."""

from wordmend.induction import DECLARED, EXACT_BELOW, FILE_NAME
from wordmend.project import Project


def established_use(key: str, project: Project) -> str:
    """How the project has made the word its own, in plain words. Empty if it has not."""
    tally = project.tally(key)
    if tally.standing == FILE_NAME:
        return "it is in the name of a file in the project"
    if tally.standing == DECLARED and tally.uses_as_code:
        return "the project defines or imports it"
    is_spread = tally.files >= 3 or tally.uses >= 4
    if is_spread and any(induced.tisc.passes_zipf_filter(key) for induced in project.corpora):
        uses = f"{'about ' * (tally.uses >= EXACT_BELOW)}{tally.uses}"
        files = f"{tally.files} file{'s' * (tally.files > 1)}"
        return f"the project uses it {uses} times in {files}, in varied company"
    if tally.uses_as_code >= 2:
        return "the project uses it as a name in code"
    if any(key in induced.corpus.words for induced in project.induced_languages):
        return "the lexicon's corpus has it"
    return ""
