"""`@` marks each place that a rename must change, and `%` each that it must not."""

import pytest

from lsp_client import RequestError

URI, CELL = "untitled:one", "vscode-notebook-cell:/nowhere/a.ipynb#W0"
RENAME = 'Rename "adress" to "address"'
TITLE = f"{RENAME} (changes this file only)"
SHARED_TITLE = f"{RENAME} (changes this file only; other files may use it)"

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
    "go": [
        "package p\nfunc f(@ int) { g(T{%: 1}) }",
        "package p\nvar @ = 1",
        "package p\nfunc f(@ int) { var a address.Book }",
    ],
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
            assert offered[0] in (TITLE, SHARED_TITLE), template
            client.choose(URI, at + 1, offered[0])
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
    assert local["title"] == 'Rename "my_adress" to "my_address" (other files may use it)'
    assert "edit" not in local
    assert local["command"]["command"] == "wordmend.rename"
    (argument,) = local["command"]["arguments"]
    assert [it["newText"] for it in argument.pop("fallback")["changes"][uri]] == ["my_address"] * 2
    place = {"line": 0, "character": 6}
    assert (argument.pop("isShared"), argument.pop("choice")["chosen"]) == (True, "address")
    assert argument == {"uri": uri, "position": place, "name": "my_adress", "newName": "my_address"}
    assert method["command"]["arguments"][0]["fallback"] is None
    assert client.shown() == []


# In each, a rename to `address` would capture or redeclare that name.
CLASHES = {
    "javascript": [
        "const address = 1;\nfunction f() { const @ = 2; return % + address; }",
        "const @ = 1;\nfunction f(address) { return % + address; }",
        "const address = 1;\nfunction f() { const @ = 2; }",
        "function f(@, address) {}",
        "import { address } from 'a';\nexport const @ = 1;",
        "function f(@) { return (%) => % + address; }",
        "const a = { @: 1, address: 2 };",
        "const a = { @: 1, 'address': 2 };",
        "class A { @() {} address() {} }",
        "export const @ = 1; f(`at ${address} now`);",
    ],
    "typescript": [
        "interface A { @: string; address: string }",
        "class A { address = 1; constructor(private @: string) {} }",
        "enum A { @, B = address }",
    ],
    "python": [
        "address = 1\ndef f():\n  @ = 2\n  return % + address",
        "address = 1\ndef f(@): pass",
        "from a import address\n@ = 1",
        "@ = 1\nfrom a import *\nprint(%)",
        "class A:\n  def @(self): pass\n  def address(self): pass",
        "class A:\n  def __init__(self): self.@ = 1; self.address = 2",
        "class A:\n  address = 1\n  def f(self): self.@ = 1",
        "@ = 1\nprint(address",
    ],
    "go": ["package p\nvar @ = 1\nfunc address() {}"],
    "rust": ["struct A { @: u8, address: u8 }", "const address: u8 = 1; fn f() { let @ = 2; }"],
    "c": ["int address;\nint f(void) { int @ = 1; return % + address; }"],
    "cpp": ["class A { int @; int address; };"],
    "java": ["class A { int @; int f(int address) { return % + address; } }"],
    "lua": ["local @ = 1\nprint(%, address)"],
    "csharp": ["class A { int address; int F() { var @ = 1; return % + address; } }"],
    "kotlin": ['val address = 1\nfun f(@: Int) = "at $address now"'],
    "swift": ["let address = 1\nfunc f() { let @ = address }"],
    "dart": ["var address = 1;\nvoid f() { var @ = address; }"],
    "scala": ["object A { val address = 1; def f(@: Int) = address }"],
    "php": ["<?php function @() {} function Address() {}"],
    "ruby": ['def f(@)\n  "at #{address} now"\nend'],
    "shellscript": ['@=1\necho "at $address now"'],
    "yaml": ["@: 1\naddress: 2"],
    "toml": ["@ = 1\naddress = 2"],
    "html": ["<script>const @ = 1, address = 2;</script>"],
}
# In each, the new name is there, but as something that the rename cannot touch.
HARMLESS = {
    "javascript": [
        "export const @ = a.address; // The address.\nf('no address here');",
        "function f(address) { return { @: address }; }",
    ],
    "python": ["class A:\n  def __init__(self, address): self.@ = address"],
    "java": ["class A { int address; void f(int @) { this.address = %; } }"],
    "ruby": ["# The address.\ndef f(@)\nend"],
}
# `True` where another file may use the name.
SHARING = {
    "python": {
        "def @(): pass": True,
        "@ = 1": True,
        "def f(@): pass": True,
        "class A:\n  def @(self): pass": True,
        "def f(@, /): pass": False,
        "def f():\n  @ = 1": False,
    },
    "javascript": {
        "export const @ = 1;": True,
        "var @ = 1;": True,
        "function f() { return { @: 1 }; }": True,
        "const @ = 1; export {};": False,
        "function f(@) { return (%) => %; }": False,
    },
    "go": {"package p\nvar @ = 1": True, "package p\nfunc f(@ int) {}": False},
    "rust": {"pub fn @() {}": True, "fn f() { let @ = 1; }": False},
    "c": {"int @;": True, "void f(void) { int @; }": False},
    "java": {"class A { public int @; }": True, "class A { void f(int @) {} }": False},
    "lua": {"function M.@() end": True, "local @ = 1": False},
    "csharp": {"class A { public int @; }": True, "class A { void F() { var @ = 1; } }": False},
    "kotlin": {"val @ = 1": True, "fun f() {\n  val @ = 1\n}": False},
    "swift": {"func f(@: Int) {}": True, "func f() { let @ = 1 }": False},
    "dart": {"var @ = 1;": True, "void f() { var @ = 1; }": False},
    "php": {"<?php function @() {}": True, "<?php function f() { $@ = 1; }": False},
    "ruby": {"def @\nend": True, "def f\n  @ = 1\nend": False},
}


@pytest.fixture
def renamer(start):
    """A client that has the language's own provider do a rename."""
    return start(initializationOptions={"clientRenames": True})


def each(table):
    return [(language, template) for language in table for template in table[language]]


def test_a_name_that_would_clash_is_offered_to_no_client(start, renamer):
    offered = [
        template
        for client in (start(), renamer)
        for language, template in each(CLASHES)
        if any('"address"' in title for title in titles(client, URI, template, language)[1])
    ]
    assert offered == []


def test_a_namesake_that_cannot_clash_leaves_the_rename(renamer):
    for language, template in each(HARMLESS):
        assert titles(renamer, URI, template, language)[1][0].startswith(RENAME), template


@pytest.mark.parametrize(
    ("language", "text", "typo", "taken"),
    [
        ("python", "class A:\n  def finaly(self): pass", "finaly", "finally"),
        ("python", "def fitler(): pass", "fitler", "filter"),
        ("javascript", "var locaton = 1;", "locaton", "location"),
        ("javascript", "export function contineu() {}", "contineu", "continue"),
        ("go", "package p\nfunc apend() {}", "apend", "append"),
        ("csharp", "class A { int namespce; }", "namespce", "namespace"),
        ("php", "<?php function explod() {}", "explod", "explode"),
    ],
)
def test_a_keyword_or_a_builtin_is_not_taken(renamer, language, text, typo, taken):
    renamer.open(URI, text, language)
    offered = [action["title"] for action in renamer.actions(URI, text.index(typo) + 1)]
    assert f'Ignore "{typo}" for now' in offered
    assert not any(f'"{taken}"' in title for title in offered)


def test_a_cell_takes_no_name_that_another_cell_has(renamer):
    renamer.open("vscode-notebook-cell:/nowhere/other.ipynb#W0", "address = 1", "python")
    assert titles(renamer, CELL, "@ = 1", "python")[1][0] == f"{RENAME} (other cells may use it)"
    renamer.open(CELL.replace("W0", "W1"), "print(address)", "python")
    assert not any(RENAME in title for title in titles(renamer, CELL, "@ = 1", "python")[1])
    assert titles(renamer, CELL, "def f():\n  @ = 1", "python")[1][0] == RENAME


def test_a_title_says_when_other_files_may_use_the_name(start, renamer):
    for language, template in each(SHARING):
        is_shared = SHARING[language][template]
        at, offered = titles(renamer, URI, template, language)
        assert offered[0] == RENAME + " (other files may use it)" * is_shared, template
        # The editor's Auto Fix would apply a preferred action unseen.
        assert renamer.actions(URI, at + 1)[0]["isPreferred"] is not is_shared
    assert titles(start(), URI, "def @(): pass", "python")[1][0] == SHARED_TITLE


def test_a_client_can_ask_whether_the_name_is_free_in_another_file(renamer):
    def is_free(text):
        argument = {"text": text, "languageId": "typescript", "name": "adress"}
        return renamer.command("wordmend.checkRename", argument | {"newName": "address"})

    assert is_free("import { adress } from './a'; f(adress.address); // address")
    assert not is_free("import { adress } from './a'; const address = adress;")
    with pytest.raises(RequestError, match="must be strings"):
        is_free(None)


def test_a_quoted_key_is_not_made_a_second_time(start):
    client = start()
    text = 'a = [{"adress": 1, "address": 2}, {"adress": 3}, {"adress": 4}]'
    client.open(URI, text, "python")
    first, second = (client.actions(URI, at) for at in (8, text.index("3") - 4))
    assert 'Replace "adress" with "address"' not in [action["title"] for action in first]
    assert second[0]["title"] == 'Replace "adress" with "address"'
    client.choose(URI, text.index("3") - 4, 'Replace all 2 of "adress" with "address"')
    assert client.texts[URI] == 'a = [{"adress": 1, "address": 2}, {"address": 3}, {"address": 4}]'


@pytest.mark.parametrize(
    ("name", "head", "is_replaced"),
    [
        ("a.py", "home_adress = 2", False),
        ("a.py", "from b import home_adress", False),
        ("a.js", "const { home_adress } = b;", False),
        ("a.rb", "@home_adress = 2", False),
        ("a.py", "", True),
    ],
)
def test_a_use_is_not_replaced_by_another_variable(start, project, name, head, is_replaced):
    text = f"{head}\nhome_address = 1\nprint(home_address, home_address, home_adress)\n"
    (project / name).write_text(text)
    client = start(roots=[project])
    client.open(uri := (project / name).as_uri(), text)
    client.command("wordmend.checkWorkspace", {})  # It waits for the index, which finds such uses.
    offered = [action["title"] for action in client.actions(uri, text.rindex("adress"))]
    assert 'Ignore "adress" for now' in offered
    assert any('with "address"' in title for title in offered) is is_replaced
    assert not any("home_address" in title for title in offered)
