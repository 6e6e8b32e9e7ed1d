"""The programs as `meson install` lays them out, away from the checkout and the build folder."""

import subprocess
from pathlib import Path

from chips import make_chip
from emulator import Emulator
from harness import PROGRAM, main, test

APP_ID = "io.github.rombench.RomBench"


@test
def installed_programs_run_the_card(app):
    stage = app.home / "stage"
    subprocess.run(["meson", "install", "--no-rebuild", "--quiet", "--destdir", stage,
                    "-C", Path(PROGRAM).parents[2]], check=True)
    [program] = stage.glob("**/bin/rombench")
    share = program.parents[1] / "share"
    for name in (f"applications/{APP_ID}.desktop", f"metainfo/{APP_ID}.metainfo.xml",
                 f"mime/packages/{APP_ID}.xml", f"icons/hicolor/scalable/apps/{APP_ID}.svg",
                 "man/man1/rombench-cli.1", "bash-completion/completions/rombench-cli"):
        assert (share / name).is_file(), name

    # With a DESTDIR, meson leaves this to the package manager.
    subprocess.run(["glib-compile-schemas", share / "glib-2.0/schemas"], check=True)
    app.command = [program]
    app.start(XDG_DATA_DIRS=f"{share}:/usr/share")
    Emulator(app, "Run entry B").expect("HELLO")
    app.key("F1")
    app.find("Tutorial", "list item")

    chip = app.write("chip.bin", make_chip(2))
    subprocess.run([program.with_name("rombench-cli"), "run", "--socket", f"3={chip}",
                    "-e", r"type PR#5\r\x1E3B", "-e", "expect 3B"], cwd=app.home, check=True)


main()
