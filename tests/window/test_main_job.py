"""From an image to a running ROM, through both windows."""

import re

from chips import ONE_ENTRY, make_chip, printing
from emulator import Emulator, write_settings
from harness import main, test


@test
def drops_edits_runs_and_flips_a_switch(app):
    chip = (ONE_ENTRY + printing("FIRST")).ljust(0x100, b"\xFF") + printing(" MY ROM RUNS")
    app.start(G_MESSAGES_DEBUG="all")
    app.drop_files([app.write("mine.bin", chip.ljust(2048, b"\xFF"))], "Socket 2: Key filter")
    app.find("Socket 2: mine")
    app.click("Address of entry A")
    app.key("ctrl+a")
    app.type("c900\n")

    apple = Emulator(app)
    apple.enter("pr#5")
    app.key("ctrl+shift+n")
    app.type("2a")
    apple.expect_picture("]PR#5\n\n]2 MY ROM RUNS")
    assert "Drawing with OpenGL" in app.output()

    scope = app.find("Socket 6: TTL scope")
    assert "In use" not in scope.description
    app.key("ctrl+x", "ctrl+shift+n")
    app.type("6b")
    apple.expect_picture("PIN 1 HIGH  PIN 4 HIGH")
    app.wait(lambda: "In use" in scope.description, "the socket to light")
    app.click("Pin 4 high")
    apple.focus()
    apple.expect_picture("PIN 1 HIGH  PIN 4 LOW")


@test
def runs_an_entry_added_over_code_and_the_displaced_routine(app):
    chip = (ONE_ENTRY + printing("OLD")).ljust(0x100, b"\xFF") + printing("NEW")
    write_settings(app)
    app.start(app.write("one.bin", chip))
    apple = Emulator(app, "Run entry A")
    apple.expect("1OLD")

    app.activate("Add Entry…")
    app.focus("Add Entry B")
    app.type("c900")
    app.find(re.compile(r"code at \$C807–\$C808, which moves"))
    app.activate("Move and Add")
    app.activate("Run entry B")
    apple.expect("1NEW")
    app.activate("Run entry A")
    app.wait(lambda: re.search("1NEW.*1OLD", apple.text(), re.DOTALL), "the displaced routine")
    assert apple.text().count("PR#5") == 1


@test
def a_rebuilt_source_reaches_the_running_machine(app):
    write_settings(app)
    app.start(app.write("one.bin", make_chip()))
    app.click("Socket 2: empty", button=3)
    app.activate("New Chip from Source…", "menu item")
    source = app.home / "hello.s"
    app.choose_file(source)
    app.find("Socket 2: hello")

    apple = Emulator(app)
    apple.enter("PR#5", '10 PRINT CHR$(30);"2A";:GOTO 10', "RUN")
    apple.expect("HELLO FROM SOCKET 2")
    source.write_text(source.read_text().replace("HELLO FROM", "HOWDY FROM"))
    apple.expect("HOWDY FROM SOCKET 2")


@test
def the_first_run_gives_a_hint(app):
    app.start()
    apple = Emulator(app)
    app.find(re.compile("type PR#5 .* type 1A"), within="Notice")
    app.activate("Type It for Me")
    apple.expect("FROM BASIC: PRINT CHR$(30)")
    app.wait_until_gone("Notice")

    app.stop()
    app.start()
    Emulator(app)
    assert not any(app.matching("Notice"))


@test
def makes_a_rom_from_the_program_in_the_machine(app):
    write_settings(app)
    app.start(app.write("one.bin", make_chip()))
    apple = Emulator(app)
    apple.enter("10 PRINT 1000+234", "PRINT 6*7")
    apple.expect("42")
    app.click("Emulator Menu")
    app.activate("Make a ROM from the BASIC Program")
    app.find("Socket 2: BASIC Program")

    app.activate("Power")
    app.wait(lambda: "42" not in apple.text(), "the machine to start afresh")
    app.activate("Run entry A")
    apple.expect("1234")


main()
