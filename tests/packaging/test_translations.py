"""The files in po/ agree with the sources. Prints TAP."""

import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "po"))
import catalogues  # noqa: E402

MARKED_FILES = catalogues.marked_files()


def potfiles_lists_the_files_with_marked_strings() -> Iterator[str]:
    listed = catalogues.read_list("POTFILES")
    yield from (f"{name} is missing" for name in MARKED_FILES if name not in listed)
    yield from (f"{name} has no marked string" for name in listed if name not in MARKED_FILES)


def templates_mark_their_text() -> Iterator[str]:
    text = r'name="(?:label|title|subtitle|description|heading|body|tooltip-text)">([^<]*[a-z]{3}[^<]*)<'
    for path in sorted(catalogues.TOP.glob("ui/**/*.ui")):
        yield from (f"{path.name}: {each}" for each in re.findall(text, path.read_text("utf-8")))


def main(*checks: Callable[[], Iterator[str]]) -> bool:
    """Each check yields the faults that it finds."""
    failed = False
    print(f"1..{len(checks)}")
    for number, check in enumerate(checks, 1):
        faults = list(check())
        print("not ok" if faults else "ok", number, check.__name__)
        print("".join(f"# {fault}\n" for fault in faults), end="")
        failed |= bool(faults)
    if failed:
        print("# ./dev translations updates the files in po/.")
    return failed


sys.exit(main(potfiles_lists_the_files_with_marked_strings, templates_mark_their_text))
