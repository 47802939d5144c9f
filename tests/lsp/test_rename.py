"""`@` marks each place that a rename must change, and `%` each that it must not."""

import pytest

URI, CELL = "untitled:one", "vscode-notebook-cell:/nowhere/a.ipynb#W0"
TITLE = 'Rename "adress" to "address" (changes this file only)'

RENAMED = {
    "python": [
        'def f(@):\n  g(%=@, k="%")  # %\n  return @.%\ndef g(%, k): return %\nf(@=1)',
        'def f(@):\r\n  é = "😀"; return f"""{@!r:{@}} %\r\n {@}""" f"{{%}}"',
        "def f():\n  @ = 1\n  def g():\n    nonlocal @\n    @ += 1\n  def h(%=@): return %",
        "@ = 1\ndef f():\n  global @\n  del @\ndef g():\n  % = address = 2\n  return %",
        "def f(@): return [% for % in @], lambda %: %, [@ for _ in x]",
        "def f():\n  [(@ := x) for x in y]\n  return @",
        "def f(@):\n  class A:\n    % = 1\n    def g(self): return @",
        "def f():\n  @ = 1\n  try: pass\n  except E as @: pass\n  match x:\n    case A(%=@): pass",
        "class A:\n  def f(self, @): self.% = @\n  def g(self): self.f(@=1); self.h(%=1)",
        "class A:\n  def __init__(self, @): self.% = @\nA(@=1)",
        "def f(@, /, **more): return @\nf(1, %=2)",
        "import os as @\nfrom % import x\n@.getcwd()",
    ],
    "javascript": [
        "function f(@) { return [{ # }, { %: @ }, a.%, `% ${@}`, '%']; } // %\nconst g = (%) => %;",
        "function f() { if (a) { var @ = 1; } return <a %={@}>%</a>; }",
        "function f() { { let @ = 1; g(@); } return %; }",
        "function f() { for (const @ of x) g(@); }",
    ],
    "typescript": ["function f(@: string): { %: string } { return { %: @! }; }"],
    "go": [
        "package p\ntype T struct{ x int }\nfunc f(@ int) { g(T{%: @}, a.%, map[int]int{@: 1}) }",
        "package p\nfunc f() {\n\t@ := % + 1\n\tg(@)\n}",
    ],
    "rust": [
        'fn f(@: u8) -> A { println!("% {@:?} {{%}} {:@$}", a.% + @); g("{%}"); A { # } }',
        "fn f() { let @ = %(); g(|| @); }",
    ],
    "c": ['int f(int *@) { p->% = *@; return g(@, "%"); }\nint h(void) { return %; }'],
    "cpp": ["A::A(int @) : %(@) { this->% = [@] { return @; }(); }"],
    "java": ["class A { void f(int @) { this.% = @; %(@); } int g() { return %; } }"],
    "lua": ["local function f(@) return { % = @, [@] = a.% } end\nprint(%)"],
}
REFUSED = {
    "python": [
        "def f(@, address): return %",
        "def f(@): return address",
        "def f(@):\n  def g(address): return %",
        "def f(@, **more): pass\nf(1, address=2)",
        "def f(@): pass\nf(**options)",
        "def f(@): pass\npartial(f, %=1)",
        'def f(@): return "{%}".format(**locals())',
        'def f(@):\n  """>>> f(%=1)"""',
        "def test_it(@): pass",
        "\\app.route('/')\ndef f(@): pass",
        "class A:\n  def f(self, @): pass\nsomething.f(%=1)",
        "class A:\n  def __init__(self, @): pass\nclass B(A): pass\nB(%=1)",
        "class A:\n  def __init__(self): self.@ = 1",
        "class A:\n  @ = 1\nA.%",
        "@ = 1\nclass A:\n  % = %",
        '@ = 1\n__all__ = ["%"]',
        '@ = int\ndef f(x: "list[%]"): pass',
        "class A:\n  def f(self, @): pass\ngetattr(a, 'f')(%=1)",
        "@ = 1\nsys.modules[__name__].%",
        "@ = 1\npatch('__main__.%')",
        "@ = None\nfrom a import %",
        "@ = 1\nprint(%",
    ],
    "javascript": [
        "function f(@) { return address; }",
        "function f(@) { return (%) => %; }",
        "function f(@) { return eval('%'); }",
        "export const @ = 1;",
        "const @ = 1; export { % };",
        "const a = { @: 1 }; a.%;",
    ],
    "typescript": ["class A { constructor(private @: string) {} }"],
    "go": ["package p\nfunc f(@ int) { g(T{%: 1}) }", "package p\nvar @ = 1"],
    "rust": [
        "fn f(@: u8) { own!(%); }",
        "fn f(@: u8) { fn g() { %() } }",
        'fn f(@: u8) { info!("{%}"); }',
    ],
    "c": ["#define GET (% + 1)\nint f(int @) { return GET; }", "int f(int @) { return STR(%); }"],
    "java": ["class A { int @; }", "class A { void f(\\Param int @) {} }"],
    "ruby": ["def f(@)\n  %\nend"],
    "shellscript": ["@=1\necho $%"],
}


def written(template, name):
    """`#` alone in braces is a shorthand property, and a backslash stands for an at sign."""
    shorthand = "adress" if name == "adress" else f"adress: {name}"
    text = template.replace("{ # }", f"{{ {shorthand} }}").replace("%", "adress")
    return text.replace("@", name).replace("\\", "@")


def titles(client, uri, template, language):
    client.open(uri, written(template, "adress"), language)
    start = len(written(template[: template.index("@")], "adress"))
    found = [action["title"] for action in client.actions(uri, start + 1)]
    assert 'Ignore "adress" for now' in found, template
    return start, [it for it in found if it.startswith(("Rename", "Replace"))]


def test_a_rename_changes_exactly_the_uses_of_its_binding(start):
    client = start()
    for language, templates in RENAMED.items():
        for template in templates:
            at, offered = titles(client, URI, template, language)
            assert TITLE in offered, template
            client.choose(URI, at + 1, TITLE)
            assert client.texts[URI] == written(template, "address")


def test_a_name_in_doubt_gets_no_rename_and_no_replacement(start):
    client = start()
    for language, templates in REFUSED.items():
        for template in templates:
            assert titles(client, URI, template, language)[1] == [], template


def test_a_cell_renames_only_what_no_other_cell_can_see(start):
    client = start()
    for template in ("@ = 1", "def f(@): return %"):
        assert titles(client, CELL, template, "python")[1] == []
    assert TITLE in titles(client, CELL, "def f():\n  @ = 1", "python")[1]


@pytest.mark.parametrize("language", ["python", "javascript"])
def test_only_plausible_names_are_offered(start, patch_programs, language):
    patch_programs("wordmend_server.lsp._actions", "_RENAME_MARGIN = 100")
    template = "@ = 1" if language == "python" else "let @ = 1"
    names = [it.split('"')[3] for it in titles(start(), URI, template, language)[1]]
    assert names[0] == "address"
    assert all(it.isalpha() and it.islower() for it in names), names


def test_a_client_that_renames_gets_its_own_command(start):
    client, uri = start(initializationOptions={"clientRenames": True}), "untitled:two"
    client.open(uri, "def f(my_adress): return my_adress\nclass A:\n  def adress(s): ...", "python")
    local, method = (client.actions(uri, at)[0] for at in (10, 52))
    assert local["title"] == 'Rename "my_adress" to "my_address"'
    assert "edit" not in local
    assert local["command"]["command"] == "wordmend.rename"
    (argument,) = local["command"]["arguments"]
    assert [it["newText"] for it in argument.pop("fallback")["changes"][uri]] == ["my_address"] * 2
    place = {"line": 0, "character": 6}
    assert argument == {"uri": uri, "position": place, "name": "my_adress", "newName": "my_address"}
    assert method["command"]["arguments"][0]["fallback"] is None
    assert client.shown() == []
