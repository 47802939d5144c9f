"""What cibuildwheel runs on each wheel, once it is installed."""

import subprocess


def wordmend(*arguments: str, text: str = "") -> str:
    return subprocess.run(
        ["wordmend", *arguments], input=text, capture_output=True, text=True
    ).stdout


assert "(compiled kernel)" in wordmend("--version")
assert "receive" in wordmend("check", "-", text="We recieve it.")  # wordmend:disable-line
