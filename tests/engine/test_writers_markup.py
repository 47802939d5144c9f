"""What writers put in notes and theses. `wnidow` must be found, and `keybiard` must not."""

import pytest


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.md", "> [!keybiard]- A wnidow\n> Filed under #keybiard and #work/keybiard.\n"),
        ("a.md", "# A wnidow\n\nIt is done. ^keybiard\n"),
        ("a.md", "keybiard:: a wnidow\n\nIt is [keybiard:: due] today.\n"),
        ("a.md", "Open the ==wnidow== now.\n"),
        ("a.md", "Pick the door/wnidow/roof, in src/keybiard/main or /door/keybiard/roof.\n"),
        ("a.tex", r"Let $x = 1 \text{ if the wnidow is open}$, and $\text{keybiard}(x) = 0$."),
        ("a.tex", "\\begin{align}\na &= b % \\text{a keybiard}\n\\intertext{wnidow}\\end{align}"),
        (
            "a.tex",
            "\\begin{tikzpicture}\\node[keybiard, text={keybiard}] (keybiard) at (0,0) {wnidow};"
            "\\draw (keybiard) -- (1,1);\\end{tikzpicture}",
        ),
        ("a.tex", r"\begin{tikzpicture}\begin{axis}[xlabel={The wnidow}]\end{tikzpicture}"),
        (
            "a.tex",
            r"A wnidow. \begin{comment}\text{a keybiard}\end{comment} \verb|\text{a keybiard}|",
        ),
        ("a.tex", 'A wnidow.\n%%% Local Variables:\n%%% TeX-master: "keybiard"\n%%% End:\n'),
        ("a.txt", "-*- mode: keybiard -*-\nA wnidow.\n\nvim: set ft=keybiard keybiard:\n"),
        ("a.txt", "Here is a tip for vim: set the wnidow to its full width.\n"),
        ("a.md", "> [!keybiard]\r\n> A wnidow ^keybiard\r\n\r\n#keybiard\r\n"),
        ("a.py", "# Local variables:\n# count: the wnidow and its size.\nx = 1\n"),
    ],
)
def test_only_the_text_is_checked(checker, name, text):
    findings = checker.check(text, file_name=name, wrong_words=False)
    assert [finding.word for finding in findings] == ["wnidow"]


def test_a_typo_between_slashes_has_its_fix(checker):
    text = "Choose red/yelow/green here."
    (finding,) = checker.check(text)
    assert (finding.rule, checker.fixes(text, finding)[0].text) == (
        "typo-in-alternatives",
        "yellow",
    )
