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


GERMAN_AFFIXES = """
SET UTF-8
TRY esianrtolcdugmphbyfvkwzäüöß
COMPOUNDBEGIN B;COMPOUNDEND E;ONLYINCOMPOUND O;COMPOUNDMIN 2
"""
GERMAN_STEMS = """
der die das den dem ein eine einen und oder ist sind wir ich er es sie nicht auf mit im in zu nach
dass weil heute morgen sehr alt noch hier dort haben hat kommt fährt warten hoffe liest Straße Größe
Zug Haus Buch Garten Fenster Frühstück Wohnung Einleitung Vielen Dank Essen essen Ärztin Ärztinnen
Lehrer Lehrerinnen Zimmer/B Datenein/BO Daten/B gabe/EO ausgabe/EO Ausgabe tür/EO müde süß
"""


def write_german(folder):
    return write_dictionary(folder, "de_DE", GERMAN_AFFIXES, GERMAN_STEMS)
