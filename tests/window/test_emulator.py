"""The emulator window: its picture, its keys and its controls."""

import contextlib
import re
import subprocess

from PIL import Image

from chips import make_chip
from emulator import CLIPBOARD, Emulator, read_picture, write_settings
from harness import SOURCE, main, test
from widgets import TIMEOUT, xdotool

NO_GL = "OpenGL is not available, so the screen is drawn without it"
BARS = "GR:FOR C=0 TO 15:COLOR=C:VLIN 0,39 AT 2*C:VLIN 0,39 AT 2*C+1:NEXT:PRINT 6*7"
KEY_CODES = '10 GET K$:PRINT ASC(K$);" ";:GOTO 10'

# GTK 4.16 moved these switches from the first variable to the second.
WITH_GLES = dict(GDK_DEBUG="gl-gles", GDK_DISABLE="gl-api")
WITHOUT_GL = dict(GDK_DEBUG="gl-disable", GDK_DISABLE="gl")


def start(app, settings=None, **environment):
    write_settings(app, **settings or {})
    app.start(app.write("one.bin", make_chip()), **environment)
    return Emulator(app)


def bar_colours(image):
    return [image.getpixel(((2 * bar + 1) * image.width // 40, image.height // 2))
            for bar in range(16)]


def brightest(image):
    return tuple(most for _, most in image.getextrema())


def check_picture(app, apple):
    """The window and a saved screenshot decode colour separately, and must agree."""
    apple.enter(BARS)
    apple.expect("42")
    app.key("ctrl+shift+s")
    path = app.home / "bars.png"
    app.choose_file(path)
    app.find("Saved the screenshot")
    apple.focus()
    saved = bar_colours(Image.open(path).convert("RGB"))
    assert len(set(saved)) >= 15 and saved[0] == (0, 0, 0) and min(saved[15]) > 250
    for bar, channel in (1, 0), (12, 1), (2, 2):
        assert max(saved[bar]) == saved[bar][channel]
    shown = bar_colours(apple.picture())
    assert all(abs(a - b) < 8 for pair in zip(saved, shown) for a, b in zip(*pair)), (saved, shown)

    apple.enter("TEXT:HOME:PRINT 1/8")
    apple.expect_picture(".125")
    apple.choose("Monitor", "Amber")
    app.wait(lambda: brightest(apple.picture().crop((0, 0, 300, 200))) == (255, 176, 0), "amber")

    def shades_down_a_solid_block():
        image = apple.picture()
        return {image.getpixel((image.width // 80, y))[0] for y in range(2, image.height // 24 - 2)}

    apple.enter('HOME:INVERSE:PRINT " ":NORMAL')
    app.wait(lambda: shades_down_a_solid_block() == {255}, "a solid block")
    apple.choose("Monitor", "Scanlines")
    app.wait(lambda: min(shades := shades_down_a_solid_block()) < 200 < max(shades), "scanlines")


@test
def draws_with_gl(app):
    check_picture(app, start(app, G_MESSAGES_DEBUG="all", GSK_RENDERER=None))
    assert "Drawing with OpenGL" in app.output() and "Cairo draws the widgets" in app.output()


@test
def draws_with_gles(app):
    check_picture(app, start(app, G_MESSAGES_DEBUG="all", **WITH_GLES))
    assert "Drawing with OpenGL ES" in app.output()


@test
def draws_without_gl_and_says_so_once(app):
    apple = start(app, GSK_RENDERER=None, **WITHOUT_GL)
    app.find(NO_GL)
    check_picture(app, apple)
    app.key("ctrl+shift+w")
    app.wait_until_gone("Apple II screen")
    Emulator(app)
    assert not any(app.matching(NO_GL))


@test
def keeps_its_shape_at_any_size_and_scale(app):
    apple = start(app, GDK_SCALE="2", GSK_RENDERER="gl",
                  settings=dict(emulator_width=500, emulator_height=400))
    apple.enter('HOME:PRINT "TOP";TAB(38);"END":VTAB 23:PRINT 6*7;')
    for width, height in (1700, 800), (1140, 1078):
        app.resize(apple.window, width, height)
        app.wait(lambda: abs(app.box(apple.window)[2] - width) < 30, "the new size")
        apple.expect_picture("42\n]")
        picture, (_, _, *room) = apple.picture(), app.box(apple.screen)
        assert picture.width * 3 == picture.height * 4
        assert 0 < min(room[0] - picture.width, room[1] - picture.height) < 64
        assert re.search("TOP {34}END", read_picture(picture))


@test
def gives_the_apple_all_its_keys(app):
    apple = start(app)
    apple.enter("5 ONERR GOTO 10", KEY_CODES, "RUN")
    letters = [letter for letter in "abcdefghijklmnopqrstuvwxyz" if letter != "c"]
    app.key(*(f"ctrl+{letter}" for letter in letters))
    app.key("ctrl+shift+m", "ctrl+shift+n", "Escape", "Left", "Right", "BackSpace", "Return", "q")
    app.key("F4")
    for button in "Ctrl-Shift-N", "^", "Right Arrow":
        app.activate(button, within="Apple II keys")
        app.sync()
    codes = [ord(letter) & 31 for letter in letters] + [29, 30, 27, 8, 21, 8, 13, 81, 30, 94, 21]
    wanted = "".join(map(str, codes))
    app.wait(lambda: wanted in "".join(apple.text().split()), "every key")
    app.activate("RESET")
    app.wait(lambda: apple.text().endswith("]"), "the prompt")


@contextlib.contextmanager
def layout(name):
    subprocess.run(["setxkbmap", name], check=True)
    try:
        yield
    finally:
        subprocess.run(["setxkbmap", "us"], check=True)


@test
def follows_the_keyboard_layout(app):
    # X's codes for the keys of an American keyboard.
    q, w, m, two, zero, semicolon, bracket, space = 24, 25, 58, 11, 19, 47, 34, 65
    with layout("fr"):
        apple = start(app)
        app.key(q, w, m, f"shift+{two}", two, f"ISO_Level3_Shift+{zero}", bracket, space)
        apple.expect("]AZ,2E@^")
        app.key("ctrl+x")
        apple.enter(KEY_CODES, "RUN")
        app.key(f"ctrl+{q}", f"ctrl+shift+{semicolon}")
        apple.expect("1 29")
    with layout("ru,us"):
        app.key(q, f"ctrl+{w}", f"ctrl+shift+{m}")
        apple.expect("1 29 81 23 29")


@test
def pastes_and_copies(app):
    apple = start(app)
    lines = [f"{number} s=s+{number}" for number in range(1, 301)]
    text = "\r\n".join([*lines, "400 home:print “sum☃”;s", "run", ""])
    apple.choose("Speed", "Unlimited")
    app.find("Unlimited speed")
    with subprocess.Popen([*CLIPBOARD, app.write("text", text)], stdout=subprocess.PIPE) as owner:
        try:
            owner.stdout.readline()
            app.key("ctrl+shift+v")
            app.find("Left out 1 character that the Apple II does not have")
        finally:
            owner.terminate()
    apple.expect("SUM45150")

    app.key("ctrl+shift+c")
    app.find("Copied the screen’s text")
    assert subprocess.check_output(CLIPBOARD, text=True, timeout=TIMEOUT) == "SUM45150\n\n]"


@test
def tells_a_screen_reader_what_is_new(app):
    apple = start(app)
    assert (apple.window.role, apple.window.name) == ("frame", "Apple II")
    apple.enter("FOR I=1 TO 30:PRINT I:NEXT")
    apple.expect("30\n\n]")
    app.type("PRINT 6*7")
    app.wait(lambda: apple.screen.description.endswith("7"), "the line")
    app.key("Return")
    app.wait(lambda: apple.screen.description.endswith("42\n\n]"), "the answer")
    assert "6*7" not in apple.screen.description


def count_in(text):
    """0 until the program has printed it. The typed line itself does not match."""
    found = re.search(r"COUNT(\d+)", text)
    return int(found[1]) if found else 0


@test
def pauses_and_keeps_the_program_when_closed(app):
    apple = start(app)
    apple.run('10 I=I+1:VTAB 20:PRINT "COUNT";I:GOTO 10')
    app.wait(lambda: count_in(apple.text()), "the count")
    app.key("F5")
    app.find("Paused")

    def count_drawn_anew(monitor, colour):
        """The word "Paused" can come before the last frame is drawn."""
        apple.choose("Monitor", monitor)
        app.wait(lambda: colour(brightest(apple.picture())), "a new picture")
        return app.wait(lambda: count_in(read_picture(apple.picture())), "the count's picture")

    frozen = count_drawn_anew("Amber", lambda rgb: rgb == (255, 176, 0))
    assert count_drawn_anew("Green", lambda rgb: rgb[0] < 255) == frozen

    app.key("ctrl+shift+w")
    app.wait_until_gone("Apple II screen")
    apple = Emulator(app)
    app.wait(lambda: count_in(apple.text()) > frozen + 1, "the count to go on")
    app.key("ctrl+F2")
    app.wait(lambda: apple.text() == "]", "a fresh machine")


# A paddle cannot be read straight after the other, whose timer started with its own.
INPUTS = ('10 X=PDL(0)>200:FOR I=1 TO 9:NEXT:VTAB 20:PRINT "<";X;PDL(1)>200;" ";PEEK(49249)>127;PEEK(49250)>127;'
          'PEEK(49251)>127;" ";PEEK(49360);"> ":GOTO 10')


@test
def reads_paddles_from_the_mouse(app):
    apple = start(app)
    apple.run(INPUTS)
    left, top, width, height = app.box("Picture")
    xdotool("mousemove", left + width - 2, top + 2, "mousedown", 1)
    apple.expect("<10 100")
    xdotool("mouseup", 1, "mousemove", left + 2, top + height - 2, "mousedown", 3)
    apple.expect("<01 010")
    xdotool("mouseup", 3)
    apple.expect("<01 000")


@test
def reads_paddles_and_shift_from_the_keyboard(app):
    write_settings(app, paddles="'keyboard'", shift_button=True, show_keypad=True)
    app.start(app.write("one.bin", make_chip()))
    app.click("Wiring of pin 1")
    app.find("Shift Key")
    app.key("End", "Return")
    apple = Emulator(app)
    apple.run(INPUTS)
    at_rest = "<00 001 176>"
    for key, held in ("Right", "<10 001"), ("Alt_L", "<00 101"), ("Shift_L", "<00 000 160>"):
        apple.expect(at_rest)
        xdotool("keydown", key)
        try:
            apple.expect(held)
        finally:
            xdotool("keyup", key)
    apple.expect(at_rest)
    app.activate("Shift", within="Apple II keys")
    apple.expect("<00 000 160>")


@test
def explains_a_stray_jump_and_takes_the_users_rom(app):
    apple = start(app)
    apple.enter("POKE 768,76:POKE 769,238:POKE 770,253:CALL 768")
    app.find(re.compile(r"\$0300 jumped to \$FDEE"), within="Notice")
    app.activate("Preferences", within="Notice")
    app.activate(re.compile("^Choose File"), within="System ROM")
    app.choose_file(app.write("short.rom", b"\x01" * 100))
    app.find(re.compile("short.rom"), "label", within="Could Not Use the ROM")
    app.activate("Close", "push button", within="Could Not Use the ROM")
    app.wait_until_gone("Could Not Use the ROM")

    # Its first byte is never run.
    rom = bytearray((SOURCE / "src/firmware/apple2/system.rom").read_bytes())
    rom[0] ^= 0xFF
    path = app.write("my <own>.rom", bytes(rom))
    app.activate(re.compile("^Choose File"), within="System ROM")
    app.choose_file(path)
    app.find(re.compile("^my <own>.rom\n"), "label")
    app.wait(lambda: apple.text() == "]", "the machine to start again")
    app.activate("Screen & Sound")
    app.click("Lower-Case Characters", "check box")
    app.key("Escape")
    app.wait_until_gone("Lower-Case Characters")
    apple.focus()
    apple.enter("HOME:PRINT CHR$(97);PEEK(53248)")
    apple.expect_picture(f"a{rom[0]}")

    app.stop()
    path.unlink()
    app.start()
    Emulator(app)
    app.find(re.compile("The built-in ROM is in use.*my <own>.rom"), within="Notice")


main()
