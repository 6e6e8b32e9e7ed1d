"""Brings POTFILES and each language's catalogue up to date with the sources."""

import subprocess
from collections.abc import Iterable
from pathlib import Path

PO = Path(__file__).resolve().parent
TOP = PO.parent
SOURCES = ["src/**/*.[ch]", "ui/**/*.ui", "data/*.desktop.in", "data/*.xml", "data/*.xml.in.in"]
KEYWORDS = ["_", "N_", "C_:1c,2", "NC_:1c,2", "g_dngettext:2,3", "g_dpgettext2:2c,3"]


def run(*command: str | Path, feed: str = "") -> str:
    return subprocess.run(command, cwd=TOP, input=feed, stdout=subprocess.PIPE, encoding="utf-8",
                          check=True).stdout


def extract(files: Iterable[str]) -> str:
    """The template of the files' marked strings."""
    return run("xgettext", "--output=-", "--from-code=UTF-8", "--add-comments=Translators",
               "--add-location=file", *(f"--keyword={each}" for each in KEYWORDS), *files)


def marked_files() -> list[str]:
    """The sources that hold a marked string."""
    sources = sorted(str(path.relative_to(TOP)) for each in SOURCES for path in TOP.glob(each))
    return sorted({name for line in extract(sources).splitlines() if line.startswith("#: ")
                   for name in line.split()[1:]})


def read_list(name: str) -> list[str]:
    """POTFILES or LINGUAS."""
    return [line for line in (PO / name).read_text().splitlines() if line and line[0] != "#"]


def update() -> None:
    files = marked_files()
    (PO / "POTFILES").write_text("# Written by ./dev translations.\n" + "\n".join(files) + "\n")
    # Without its date, a catalogue changes only when its strings do.
    template = "".join(line for line in extract(files).splitlines(keepends=True)
                       if not line.startswith('"POT-Creation-Date:'))
    for language in read_list("LINGUAS"):
        path = PO / f"{language}.po"
        merged = run("msgmerge", "--quiet", "--previous", path, "-", feed=template)
        run("msgattrib", "--no-obsolete", "--width=100", f"--output-file={path}", feed=merged)
        print(f"{path.relative_to(TOP)}: ", end="", flush=True)
        run("msgfmt", "--statistics", "--output-file=/dev/null", path)


if __name__ == "__main__":
    update()
