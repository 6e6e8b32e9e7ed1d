"""The files in po/ agree with the sources. Prints TAP."""

import gettext
import io
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from xml.etree import ElementTree

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "po"))
import catalogues  # noqa: E402

MARKED_FILES = catalogues.marked_files()
CATALOGUES = [catalogues.PO / f"{each}.po" for each in catalogues.read_list("LINGUAS")]


def potfiles_lists_the_files_with_marked_strings() -> Iterator[str]:
    listed = catalogues.read_list("POTFILES")
    yield from (f"{name} is missing" for name in MARKED_FILES if name not in listed)
    yield from (f"{name} has no marked string" for name in listed if name not in MARKED_FILES)


def templates_mark_their_text() -> Iterator[str]:
    text = r'name="(?:label|title|subtitle|description|heading|body|tooltip-text)">([^<]*[a-z]{3}[^<]*)<'
    for path in sorted(catalogues.TOP.glob("ui/**/*.ui")):
        yield from (f"{path.name}: {each}" for each in re.findall(text, path.read_text("utf-8")))


def complaints(*command: str | Path, feed: str = "") -> Iterator[str]:
    result = subprocess.run(command, input=feed, capture_output=True, encoding="utf-8")
    if result.returncode != 0:
        yield from (result.stderr or f"{command[0]} failed").splitlines()


def linguas_lists_the_catalogues() -> Iterator[str]:
    yield from map(str, set(catalogues.PO.glob("*.po")) ^ set(CATALOGUES))


def catalogues_are_complete() -> Iterator[str]:
    """msgcmp refuses a string that is missing, untranslated or fuzzy."""
    template = catalogues.extract(MARKED_FILES)
    for path in CATALOGUES:
        yield from complaints("msgcmp", "--no-fuzzy-matching", path, "-", feed=template)


def catalogues_keep_formats_and_mnemonics() -> Iterator[str]:
    for path in CATALOGUES:
        yield from complaints("msgfmt", "--check", "--check-accelerators=_", "-o", "/dev/null", path)


def labels_in(menu: ElementTree.Element) -> Iterator[ElementTree.Element]:
    """Those that are shown together: an item that hides itself may share its key."""
    for item in [*menu.findall("*"), *menu.findall("section/*")]:
        label = item.find("attribute[@name='label']")
        if label is not None and item.find("attribute[@name='hidden-when']") is None:
            yield label


def no_menu_has_a_mnemonic_twice() -> Iterator[str]:
    languages = {"en": gettext.NullTranslations()}
    for path in CATALOGUES:
        compiled = subprocess.run(["msgfmt", "-o", "-", path], capture_output=True, check=True).stdout
        languages[path.stem] = gettext.GNUTranslations(io.BytesIO(compiled))
    for path in sorted(catalogues.TOP.glob("ui/**/*.ui")):
        root = ElementTree.parse(path)
        for menu in [*root.iter("menu"), *root.iter("submenu")]:
            labels = [(each.get("context"), each.text or "") for each in labels_in(menu)]
            for name, language in languages.items():
                shown = " ".join(language.pgettext(context, text) if context else language.gettext(text)
                                 for context, text in labels)
                keys = Counter(re.findall(r"_(\w)", shown.lower()))
                yield from (f"{name}: “{key}” in {shown}" for key in keys if keys[key] > 1)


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


sys.exit(main(potfiles_lists_the_files_with_marked_strings, templates_mark_their_text,
              linguas_lists_the_catalogues, catalogues_are_complete,
              catalogues_keep_formats_and_mnemonics, no_menu_has_a_mnemonic_twice))
