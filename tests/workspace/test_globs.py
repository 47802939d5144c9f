import pytest

from wordmend import WordmendError
from wordmend_server.workspace.settings._settings import merge, parse_layer


def settings(pattern, base):
    return merge([parse_layer({"exclude": [pattern]}, "wordmend.toml", base)])


@pytest.mark.parametrize(
    ("pattern", "excluded", "kept"),
    [
        ("*.{md,t{xt,ex}}", ["a.md", "a.txt", "a.tex"], ["a.t", "a.xt"]),
        (r"\{a,b\}.md", ["{a,b}.md"], ["a.md", "b.md"]),
        (r"{a\,b,\*}.md", ["a,b.md", "*.md"], ["a.md", "b.md"]),
        ("{a.md", ["{a.md"], ["a.md"]),
    ],
)
def test_braces_nest_and_can_be_escaped(project, pattern, excluded, kept):
    excludes = settings(pattern, project).excludes
    assert [name for name in excluded + kept if excludes(project / name)] == excluded


def test_a_hundred_alternatives_are_the_most(project):
    hundred = "{0,1,2,3,4,5,6,7,8,9}" * 2
    assert settings(hundred, project).excludes(project / "99")
    for pattern in (f"{{{hundred},a}}", "{a,b}" * 50):
        with pytest.raises(WordmendError, match=r"exclude: .* too many alternatives"):
            settings(pattern, project)
