"""The programs in each language of po/LINGUAS."""

import functools
import gettext
import json
import os
import subprocess
from pathlib import Path

import cpc
from emulator import write_settings
from harness import PROGRAM, SOURCE, main, test
from tour import FAULTY_CHIP, dialog, shortcut

BUILD = Path(PROGRAM).parents[2]
CLI = os.environ.get("ROMBENCH_CLI", str(BUILD / "src/cli/rombench-cli"))
LANGUAGES = [line for line in (SOURCE / "po/LINGUAS").read_text().splitlines() if line[0] != "#"]
SMALL_SCREEN = 1024, 600
UNKNOWN_TYPE = 0x41  # Of a CPC ROM. It has the longest name, and a finding with a button.


@functools.cache
def locale_folder():
    """gettext translates nothing in the C locale. This one also has a decimal comma."""
    folder = Path(os.environ["HOME"]) / "locales"
    folder.mkdir()
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8"], check=True)
    return folder


def speaking(language):
    return dict(LOCPATH=str(locale_folder()), LC_ALL="de_DE.UTF-8", LANGUAGE=language)


def translator(language):
    catalogue = gettext.translation("rombench", BUILD / "po", [language])
    return lambda text: catalogue.gettext(text).replace("_", "")


def assert_fits(app, window):
    """A window that cannot be so small takes the least size that it can."""
    app.resize(window, *SMALL_SCREEN)
    app.wait(lambda: all(size <= most for size, most in zip(app.box(window)[2:], SMALL_SCREEN)),
             f"“{window.name}” to fit a small screen")


@test
def windows_are_translated_and_fit_a_small_screen(app):
    for language in LANGUAGES:
        _ = translator(language)
        write_settings(app, show_hint=True, show_keypad=True)
        app.start(**speaking(language))
        window = app.find(_("Untitled Card"), "frame")
        app.find(_("Socket %s: %s") % (2, _("Key filter")))
        assert app.find(_("Name of entry %s") % "B").text == _("Hello") != "Hello"
        assert_fits(app, window)

        shortcut(app, "ctrl+question")
        for _stop in dialog(app, "shortcuts"):
            assert_fits(app, app.windows()[-1])
        shortcut(app, "ctrl+r")
        app.find(_("_Type It for Me"))
        assert_fits(app, app.find(_("%s screen") % "Apple II").toplevel)
        app.stop()


@test
def the_cbm_8296_fits_a_small_screen_too(app):
    for language in LANGUAGES:
        _ = translator(language)
        write_settings(app, show_keypad=True)
        app.start(app.write("jumps.prg", bytes.fromhex("0090 4C0390 60")), **speaking(language))
        assert_fits(app, app.find(_("Run %s") % "SYS 36864").toplevel)
        shortcut(app, "ctrl+r")
        assert_fits(app, app.find(_("%s screen") % "CBM 8296").toplevel)
        app.stop()


@test
def the_cpc_fits_with_its_longest_type_and_its_debugger(app):
    for language in LANGUAGES:
        _ = translator(language)
        project = cpc.write_project(app, cpc.make_rom(kind=UNKNOWN_TYPE), cpc.TOOLBOX)
        write_settings(app, cpc_show_hint=True, show_keypad=True)
        app.start(project, **speaking(language))
        kind = app.find(_("Type of the ROM"))
        assert kind.description == _("Unknown (&%02X)") % UNKNOWN_TYPE
        assert_fits(app, kind.toplevel)
        shortcut(app, "ctrl+r")
        screen = app.find(_("%s screen") % "Amstrad CPC")
        app.find(_("_Type It for Me"))
        app.focus(screen)
        app.key("F12")
        app.box(_("Upper ROMs"))
        assert_fits(app, screen.toplevel)
        app.stop()


@test
def a_word_with_two_meanings_has_two_translations(app):
    catalogue = gettext.translation("rombench", BUILD / "po", ["fr"])
    for word, context, meanings in (("Now", "before the change", ("Maintenant", "Avant")),
                                    ("Running", "shortcuts", ("En marche", "Exécution"))):
        assert (catalogue.gettext(word), catalogue.pgettext(context, word)) == meanings


@test
def scripts_see_the_same_in_every_language(app):
    chip = app.write("faulty.bin", FAULTY_CHIP)
    steps = ["regs", "peek 0 16", "call FDDA a=5A", r"type PRINT 1/4\r", "screen",
             r"type PR#5\r\x1E1A"]

    def observe(environment):
        def run(*arguments):
            return subprocess.run([CLI, *arguments], env={**os.environ, **environment},
                                  capture_output=True, encoding="utf-8")

        ran = run("run", "--strict", "--socket", f"1={chip}", *(f"--execute={s}" for s in steps))
        inspected = run("inspect", chip, "--json")
        report = json.loads(inspected.stdout)
        prose = [each.pop(key) for each in report["findings"] for key in ("message", "fix")
                 if key in each]
        rules = [line.split(": ")[0] for line in ran.stderr.splitlines()]
        return (ran.returncode, ran.stdout, rules, inspected.returncode, report), prose

    fixed, english = observe({})
    assert "speaker=no" in fixed[1] and ".25" in fixed[1] and fixed[2] and english
    for language in LANGUAGES:
        same, prose = observe(speaking(language))
        assert same == fixed
        assert not set(prose) & set(english), "the messages should be translated"


main()
