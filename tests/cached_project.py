"""Text for the tests of the caches, and a way to write it that they must notice."""

LINES = [
    "Open the wnidow now.",
    "The zorvath is here, and a zorvath was there.",
    "Each zorvath has `refresh_wnidow` in it.",
    "def refresh_window(zorvath): return zorvath.keybaord",
    "It has a strange colour, and a zorvaht.",
    "# import plonkit",
    "",
]
SYLLABLES = "zor plon kit vath mek dru bal quen".split()


def write(path, text):
    """It waits for the clock, whose ticks are coarse, so that the change has a time of its own."""
    before = path.stat().st_ctime_ns if path.exists() else 0
    path.write_text(text)
    while path.stat().st_ctime_ns == before:
        path.write_text(text)
