"""The Amstrad CPC's emulator window: its keys, its joystick, its picture and Amstrad's ROMs."""

from cpc import RET, Cpc, make_rom, reference, start, word
from harness import main, test
from widgets import xdotool

KM_TEST_KEY, TXT_OUTPUT = 0xBB1E, 0xBB5A
SHIFT, CONTROL, COPY, A, Q, JOYSTICK_LEFT, JOYSTICK_FIRE = 21, 23, 9, 69, 67, 74, 76


def expect_colours(cpc, *colours):
    """The picture's commonest, in order."""
    def commonest():
        picture = cpc.app.screenshot(target=cpc.app.find("Picture", within=cpc.screen)).convert("RGB")
        return [colour for _, colour in sorted(picture.getcolors(1 << 20), reverse=True)]

    cpc.app.wait(lambda: commonest()[:len(colours)] == list(colours), f"the colours {colours}")


def make_game(*chords):
    """|GAME prints 0, and then 1, 2 and so on as it finds each set of switches closed together."""
    def say(number):
        return b"\x3E" + str(number).encode() + b"\xCD" + word(TXT_OUTPUT)

    code = say(0)
    for number, chord in enumerate(chords, 1):
        again = word(0xE002 + len(code))
        for switch in chord:  # LD A,switch, CALL KM TEST KEY, JP Z,again
            code += bytes([0x3E, switch, 0xCD]) + word(KM_TEST_KEY) + b"\xCA" + again
        code += say(number)
    return make_rom(b"GAME")[:0x2002] + code + RET


@test
def follows_the_hint_and_types(app):
    start(app)
    cpc = Cpc(app)
    app.find("To run the first command of ROM 1, type |ROMS and press Return.")
    app.activate("Type It for Me")
    cpc.expect("|ROMS\n")
    app.wait(lambda: cpc.text().split("|ROMS\n")[-1].endswith("Ready"), "the command to end")
    expect_colours(cpc, (0, 0, 0x80), (0xFF, 0xFF, 0))

    app.key("F4")
    app.activate("|", "push button")
    app.wait(lambda: cpc.text().endswith("Ready\n|"), "the bar")
    app.key("Tab")
    app.wait(lambda: not cpc.screen.has_state("focused"), "the keyboard to leave the screen")
    app.click(cpc.screen)
    app.type('say,"Aa:*{_x')
    app.key("BackSpace", "sterling")
    cpc.enter('"')
    cpc.expect("\nAa:*{_£\nReady")

    app.click("Emulator Menu")
    app.activate("Monitor")
    app.activate("Green")
    expect_colours(cpc, (1, 9, 3), (47, 235, 78))


@test
def holds_keys_and_the_joystick(app):
    start(app, make_game((A, Q), (SHIFT, CONTROL, COPY), (JOYSTICK_LEFT, JOYSTICK_FIRE, Q)),
          settings=dict(cpc_show_hint=False, cpc_joystick=True), GDK_DEBUG="gl-disable", GDK_DISABLE="gl")
    cpc = Cpc(app)
    cpc.expect("Ready")
    cpc.enter("|game")
    cpc.expect("|game\n0")
    for keys, score in ("a+q", "01"), ("ctrl+shift+End", "012"), ("q+Alt_L+Left", "0123"):
        xdotool("keydown", keys)
        try:
            cpc.expect("\n" + score)
        finally:
            xdotool("keyup", keys)


@test
def runs_amstrads_basic(app):
    start(app, settings=dict(cpc_show_hint=False, cpc_system_rom=f"b'{reference('cpc6128e')}'"))
    cpc = Cpc(app)
    cpc.expect("BASIC 1.1\n\nReady")
    cpc.enter("?6*7")
    cpc.expect(" 42\nReady")
    app.key("shift+Up", "shift+Up", "shift+Up", "End", "End", "End", "KP_9", "Return")
    cpc.expect("?6*9\n 54\nReady")
    app.key("ctrl+shift+Escape")
    app.wait(lambda: "54" not in cpc.text() and cpc.text().endswith("Ready"), "a reset")


main()
