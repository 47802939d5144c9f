"""In a code example, every `wnidow` must be found, and no `keybiard`."""

import re

import pytest

CASES = [
    ("a.rst", ".. code-block:: python\n   :name: keybiard\n\n   keybiard = 1  # Open the wnidow\n"),
    ("a.rst", ".. code:: js\n\n   log('Open the wnidow', 'keybiard') /* or the wnidow */\n"),
    ("a.rst", "So::\n\n    # Open the wnidow now\n    keybiard --all\n\nThe wnidow.\n"),
    ("a.rst", ">>> keybiard('Open the wnidow now')\nkeybiard\n"),
    ("a.rst", ".. code:: console\n\n   # Open the keybiard now\n"),
    ("a.rst", ".. code:: yaml\n\n   a: 'Open the keybiard'  # Open the wnidow\n"),
    ("a.rst", ".. code:: python\n\n   # It is better then zqxjkv\n"),
    ("a.rst", "* It is Ann`s wnidow.\n\n* The wnidow, and `a_keybiard`.\n"),
    ("a.rs", "/// ```no_run\n/// # let keybiard = 1;\n/// f(); /* the wnidow */\n/// ```\n"),
    ("a.js", "/**\n * @example\n * // Open the wnidow\n * keybiard()\n * @since 1\n */\n"),
    ("A.java", '/** <pre>{@code\n * keybiard("Open the wnidow");\n * }</pre> */\nclass A {}\n'),
    ("a.rb", "# @example Open it\n#   # Open the wnidow\n#   keybiard\n"),
    ("a.py", 'def f():\n    """Do so.\n\n    >>> keybiard()  # Open the wnidow\n    """\n'),
]


@pytest.mark.parametrize(("name", "text"), CASES)
def test_only_the_comments_and_messages_of_an_example_are_checked(checker, name, text):
    found = [(it.start, it.end) for it in checker.check(text, file_name=name)]
    assert found == [it.span() for it in re.finditer("wnidow", text)]


def test_examples_within_examples_come_to_an_end(checker):
    text = "".join(f"{'# ' * depth}```python\n" for depth in range(1, 400)) + "# Open the wnidow\n"
    assert len(checker.check(text, file_name="a.py")) <= 1


def test_a_formula_in_a_docstring_has_no_escapes(checker):
    text = 'def f():\n    """The wnidow has $a \\times \\tilde{b}$ panes."""\n'
    assert [it.word for it in checker.check(text, file_name="a.py")] == ["wnidow"]
