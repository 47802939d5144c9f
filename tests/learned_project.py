"""A small project with a vocabulary of its own."""

VERBS = "starts stops reads writes keeps drops".split()


def write_project(root):
    for number, verb in enumerate(VERBS):
        (root / f"page{number}.md").write_text(
            f"When quarbix {verb} a page, it {verb} quarbix too.\n"
            f"We recieve what {verb} it, and it {verb} recieve calls. Many receive it.\n"
        )
    (root / "Cargo.toml").write_text('[dependencies]\nreqwest = "1"\ntokio = "1"\n')
    (root / "zindlefrob.py").write_text("def plomquist(): ...\ndef calcualte(): ...\nplomquist()\n")
