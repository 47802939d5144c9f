"""Small Hunspell dictionaries for the tests."""

SPANISH_AFFIXES = """
SET UTF-8
TRY aeosrnl
REP 1
REP ll y
MAP 1
MAP aá
SFX S Y 3
SFX S 0 s [aeo]
SFX S 0 es [lr]
SFX S ón ones ón
"""
SPANISH_STEMS = "la el una es de y casa/S canción/S árbol/S niño/S bonita/S playa/S Italia l'Italia"


def write_dictionary(folder, name, affixes=SPANISH_AFFIXES, stems=SPANISH_STEMS, codec="utf-8"):
    """In `affixes`, a `;` ends a line too."""
    folder.mkdir(parents=True, exist_ok=True)
    lines = [line.strip() for line in affixes.replace(";", "\n").splitlines()]
    (folder / f"{name}.aff").write_text("\n".join(lines) + "\n", codec)
    entries = stems.split()
    (folder / f"{name}.dic").write_text("\n".join([str(len(entries)), *entries]) + "\n", codec)
    return folder / f"{name}.dic"


def write_endless_dictionary(folder, name):
    """Each stem takes any two of a thousand suffixes."""
    rules = "".join(f"SFX A 0 x{number}/A .;" for number in range(1000))
    return write_dictionary(folder, name, f"SFX A Y 1000;{rules}", "kot/A")
