"""The README's tables. Each figure is picked from a table of docs/benchmarks.md."""

from tables import Table

_SHIPPED = "wordmend, as shipped"
_NOISE = "others per 10,000 words"


def headlines(tables: dict[str, Table]) -> dict[str, Table]:
    return {
        "slips-found": tables["slips"],
        "writers": tables["edited-books"],
        "right-word-first": _right_word_first(tables),
        "typos-found": _typos_found(tables),
        "speed": _speed(tables),
    }


def _right_word_first(tables: dict[str, Table]) -> Table:
    corpora = [tables[name] for name in ("aspell", "wikipedia", "holbrook")]
    aspell, ours = (
        [corpus.row(label)["top-1"] for corpus in corpora] for label in ("Aspell", _SHIPPED)
    )
    word_alone = tables["holbrook"].row("+ sound and initial")["top-1"]
    menus = tables["model-menus"]
    with_model = menus.row(menus.rows[0][0])["top-1"]  # Its label holds a count.
    return Table(
        ["", "aspell.dat", "wikipedia.dat", "School prose"],
        [
            ["Aspell", *aspell],
            ["wordmend", *ours],
            ["wordmend, with the language model", "", "", with_model],
            ["wordmend's ranking, on the word alone", "", "", word_alone],
        ],
    )


def _found(projects: Table, label: str) -> list[str]:
    return [projects.row(label)[column] for column in ("found", _NOISE)]


def _typos_found(tables: dict[str, Table]) -> Table:
    projects = tables["projects"]
    return Table(
        ["", "Typos found", "Other findings per 10,000 words"],
        [
            *([peer, *_found(projects, peer)] for peer in ("cspell", "codespell", "typos")),
            ["wordmend, `misspelling`", *_found(projects, "`misspelling`")],
            ["wordmend, with `unknown-word`", *_found(projects, "with `unknown-word`")],
        ],
    )


def _speed(tables: dict[str, Table]) -> Table:
    def over_projects(label: str) -> str:
        cells = tables["speed-checking"].row(label).values()
        ratios = sorted(cells, key=lambda cell: float(cell.removesuffix("×")))
        return f"{ratios[0]} to {ratios[-1]} that of typos"

    suggesting = tables["speed-suggesting"].row("`suggest -` : `aspell -a`")["Ratio"]
    editing = tables["speed-editing"].row("Edit to diagnostics, Markdown, 1 MB : 100 KB")["Figures"]
    return Table(
        ["Work", "Time"],
        [
            ["`check` of a project, with no cache", over_projects("No cache, against `typos`")],
            ["`check`, with nothing changed", over_projects("Nothing changed, against `typos`")],
            ["`suggest`", f"{suggesting} that of Aspell"],
            ["Checking again after an edit in 1 MB of Markdown", f"{editing.split()[0]} ms"],
        ],
    )
