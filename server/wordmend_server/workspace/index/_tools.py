"""The names of the tools that a project runs, from its scripts, workflows, hooks and settings."""

import re
from collections.abc import Iterator
from pathlib import PurePath

_SCRIPT = re.compile(r".*\.(?:sh|bash|zsh)|Brewfile")
_RECIPES = re.compile(r"(?i)(?:gnu)?makefile(?:\.\w+)?|.*\.mk|\.?justfile")
_DOCKERFILE = re.compile(r"(?i)(?:.*\.)?(?:docker|container)file(?:\..*)?")
_SETTINGS = re.compile(
    r"\.([a-z][a-z0-9-]+?)(?:rc|rc\.\w+|(?:\.config)?\.(?:toml|ya?ml|jsonc?|ini|cfg))"
)

_RECIPE = re.compile(r"^[ \t]+[@+-]*(\S.*)", re.MULTILINE)
_IN_DOCKERFILE = re.compile(r"^RUN[ \t]+(.*)", re.MULTILINE)
# The value of one of these keys, with the lines that are indented further than the key.
_COMMAND_KEY = re.compile(
    r"""^([ \t]*+)(-[ ])?(?:run|entry|script|before_script|install|commands\w*|cmds?)[ \t]*[:=]
        [ \t]*+[|>]?[+-]?(.*(?:\n(?:[ \t]*\n)*+\1(?(2)[ \t]{2})[ \t]++.*)*+)""",
    re.MULTILINE | re.VERBOSE,
)
_NAMING_KEY = re.compile(
    r"^[ \t-]*+(?:uses|tool|image)[ \t]*:[ \t\"']*([\w./,-]+)|^\[+tools?\.([\w-]+)", re.MULTILINE
)
_HOOK = re.compile(r"^[ \t-]*+(?:id|repo)[ \t]*:[ \t\"']*(?:\S*/)?([\w.-]+)", re.MULTILINE)
_NPM_SCRIPTS = re.compile(r'"scripts"\s*:\s*\{((?:[^{}"]|"(?:[^"\\]|\\.)*+")*+)\}')
_NPM_SCRIPT = re.compile(r':\s*"((?:[^"\\]|\\.)*+)"')

_NO_COMMAND = re.compile(
    r"""<<-?[ ]?["']?(\w+)(?s:.*?)(?:^\s*\1$|\Z) | "[^"]*+" | '[^']*+' | (?<!\S)\#.*""",
    re.MULTILINE | re.VERBOSE,
)
_BETWEEN_COMMANDS = re.compile(r"[\n;|&(`]")
_NAME = re.compile(r"[a-z][\w.-]*+(?=\Z|[@=<>\[~])")
# What follows one of these is a command too.
_RUNNERS = frozenset(
    """
    sudo env exec time xargs if then else do ! - npx uvx uv pipx poetry pdm hatch run tool pnpm yarn
    bunx dlx bundle cargo go python python3
    """.split()
)
_INSTALLING = ("install", "binstall", "add")


def tools_in(path: PurePath, text: str) -> Iterator[str]:
    """`path` is within the project."""
    name, text = path.name, text.replace("\r\n", "\n").replace("\\\n", " ")
    if own := _SETTINGS.fullmatch(name):
        yield own[1]
    if name == ".pre-commit-config.yaml":
        yield from _HOOK.findall(text)
    if _SCRIPT.fullmatch(name):
        scripts = [text]
    elif _RECIPES.fullmatch(name):
        scripts = _RECIPE.findall(text)
    elif _DOCKERFILE.fullmatch(name):
        scripts = _IN_DOCKERFILE.findall(text)
    elif name == "package.json":
        scripts = _NPM_SCRIPT.findall("".join(_NPM_SCRIPTS.findall(text)))
    elif path.suffix in (".yml", ".yaml", ".toml", ".ini") and _is_about_the_project(path):
        yield from map("".join, _NAMING_KEY.findall(text))
        scripts = [value.strip().strip("\"'") for *_, value in _COMMAND_KEY.findall(text)]
    else:
        return
    for script in scripts:
        for command in _BETWEEN_COMMANDS.split(_NO_COMMAND.sub(" ", script)):
            yield from _programs(command.split())


def is_settings_of_a_tool(name: str) -> bool:
    """For a hidden file."""
    return bool(_SETTINGS.fullmatch(name))


def _is_about_the_project(path: PurePath) -> bool:
    """Elsewhere, such a file may be any data."""
    return len(path.parts) == 1 or path.parts[0] in (".github", ".gitlab", "ci")


def _programs(words: list[str]) -> Iterator[str]:
    """The one that a command runs, and those that it installs."""
    words = [word for word in words if word == "-" or not word.startswith("-")]
    while words and (words[0] in _RUNNERS or "=" in words[0]):
        del words[0]
    is_installing = any(word in _INSTALLING for word in words[:2]) and words[0] not in (
        "echo",
        "git",
    )
    for word in words if is_installing else words[:1]:
        if word not in _INSTALLING and (name := _NAME.match(word.rpartition("/")[2])):
            yield name[0]
