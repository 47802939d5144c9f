import pytest

TEXT = "Café: a keybiard\r\nand it’s new.  Wnidow\rzxqvw, `keybiard`, cta"
FIXED = "Café: a keyboard\r\nand it’s new.  Window\rzxqvw, `keybiard`, cta"


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_fix_changes_the_words_and_no_other_byte(cli, project, codec):
    path = project / "a.md"
    path.write_bytes(TEXT.encode(codec))
    path.chmod(0o751)
    done = cli("check", "--fix")
    assert path.read_bytes() == FIXED.encode(codec)
    assert path.stat().st_mode & 0o777 == 0o751
    assert "fixed 2 words" in done.stderr
    assert "a.md:3:1: unknown-word: zxqvw" in done.stdout


def test_fix_leaves_strings_names_and_real_words_alone(cli, project):
    path = project / "a.py"
    code = 'keybiard = "a keybiard"  # A {}, a_keybiard, x.keybiard(): much bigger then yours.\n'
    path.write_text(code.format("wnidow"))
    assert cli("check", "--fix").returncode == 1
    assert path.read_text() == code.format("window")


def test_a_file_that_is_wholly_fixed_passes(cli, project, tmp_path):
    (project / "a.txt").write_text("a keybiard")
    (tmp_path / "outside.txt").write_text("a keybiard")
    (project / "link.txt").symlink_to(tmp_path / "outside.txt")
    assert cli("check", "--fix").returncode == 0
    assert (tmp_path / "outside.txt").read_text() == "a keybiard"


def test_diff_writes_nothing(cli, project):
    (project / "a.txt").write_bytes(b"fine\r\na keybiard")
    done = cli("check", "--diff")
    assert done.returncode == 1
    assert done.stdout == (
        "--- a/a.txt\n+++ b/a.txt\n@@ -1,2 +1,2 @@\n fine\r\n"
        "-a keybiard\n\\ No newline at end of file\n+a keyboard\n\\ No newline at end of file\n"
    )
    assert (project / "a.txt").read_bytes() == b"fine\r\na keybiard"


def test_fix_filters_standard_input(cli):
    assert cli("check", "--fix", "-", stdin=b"a keybiard, zxqvw\n").stdout == "a keyboard, zxqvw\n"
