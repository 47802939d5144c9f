"""What is not checked is not passed over in silence."""


def test_a_named_file_that_is_excluded(cli, project):
    (project / "wordmend.toml").write_text('exclude = ["a.md"]')
    for name in ("a.md", "b.md"):
        (project / name).write_text("Fine.")
    assert "a.md: not checked, because the settings" in cli("check", "a.md", "b.md").stderr
    assert cli("check").stderr == ""


def test_a_text_with_a_stray_control_byte(cli, project):
    (project / "a.md").write_text("We recieve\0 the post.\n")
    (project / "a.bin").write_bytes(bytes(range(256)))
    for _ in ("first", "cached"):
        assert cli("check").stderr.splitlines()[0] == (
            "wordmend: warning: a.md: not checked, because it has control characters"
        )


def test_a_run_that_checks_nothing(cli, project):
    (project / ".a.md").write_text("We recieve the post.\n")
    (project / "a.bin").write_bytes(bytes(range(256)))
    for _ in ("first", "cached"):
        done = cli("check")
        assert (done.returncode, "no file was checked" in done.stderr) == (0, True)
