import pytest

URI = "untitled:one"
ABOVE, BESIDE = "wordmend:disable-next-line", "wordmend:disable-line"


@pytest.mark.parametrize(
    ("language", "template", "directive"),
    [
        ("markdown", "One\na wnidow{}  \na keybiard\n", f" <!-- {BESIDE} -->"),
        ("python", "if a:\r\n{}    b = 'a wnidow'\r\n# a keybiard\r\n", f"    # {ABOVE}\r\n"),
        ("css", "{}/* a wnidow */\n/* a keybiard */", f"/* {ABOVE} */\n"),
        ("latex", "One\n{}a wnidow\na keybiard\n", f"% {ABOVE}\n"),
        ("gitcommit", "One\n\n{}a wnidow\na keybiard\n", f"# {ABOVE}\n"),
    ],
)
def test_ignoring_a_line_writes_a_comment_of_its_language(start, language, template, directive):
    client, text = start(), template.format("")
    client.open(URI, text, language)
    client.choose(URI, text.index("wnidow"), "Ignore this line")
    assert client.texts[URI] == template.format(directive)
    client.expect(URI, ["keybiard"])


def test_no_comment_is_offered_where_it_would_change_the_meaning(start):
    client = start()
    for language, text in [
        ("python", 'a = """One\nand a wnidow here"""\n'),
        ("javascript", "a = `One\nand a wnidow here`\n"),
        ("javascriptreact", "a = <p>\n  and a wnidow here\n</p>\n"),
        ("c", '#define A \\\n  "a wnidow here"\n'),
        ("css", "/* One\n a wnidow here\n and more */\n"),
        ("markdown", "---\ntitle: A wnidow here\n---\n"),
        ("rst", "One\na wnidow here\n"),
    ]:
        client.open(URI, text, language)
        titles = [it["title"] for it in client.actions(URI, text.index("wnidow"))]
        assert 'Ignore "wnidow" for now' in titles, text
        assert "Ignore this line" not in titles, text


def test_no_directive_is_written_into_the_commit_box(start):
    client = start()
    client.open(URI, "Open a wnidow", "scminput")
    titles = [it["title"] for it in client.actions(URI, 8)]
    assert [it for it in titles if it.startswith("Ignore")] == ['Ignore "wnidow" for now']
