"""The speaker, as a sound server hears it."""

import statistics

import cpc
from cbm8296 import Cbm
from chips import make_chip
from emulator import Emulator, write_settings
from harness import main, test
from sound_server import RATE, pactl, recording, sound_server

# BIT SPEAKER, LDX #200, DEX, BNE, BIT KEYBOARD, BPL, RTS: 1012 cycles between clicks, until a key.
TONE = "300:2C 30 C0 A2 C8 CA D0 FD 2C 00 C0 10 F3 60"
HERTZ = 1020484 / 1012 / 2


def pitch(samples):
    """From the usual period, so that a gap on a busy machine does not count. 0 if there is none."""
    rises = [i for i in range(1, len(samples)) if samples[i - 1] < 0 <= samples[i]]
    if len(rises) < 30:
        return 0
    return RATE / statistics.median((b - a) / 8 for a, b in zip(rises, rises[8:]))


def start(app):
    write_settings(app)
    app.start(app.write("one.bin", make_chip()))
    apple = Emulator(app)
    apple.enter("CALL -151", TONE)
    apple.expect("F3 60")
    return apple


def expect_tone(app, record, hertz):
    app.wait(lambda: abs(pitch(record(0.25)) / hertz - 1) < 0.01, f"a tone of {hertz:.0f} Hz")


def expect_silence(app, record):
    app.wait(lambda: not any(record(0.5)), "silence")


@test
def plays_a_tone_and_is_silent_at_rest(app):
    with sound_server(app):
        apple = start(app)
        with recording() as record:
            expect_silence(app, record)
            apple.enter("300G")
            expect_tone(app, record, HERTZ)
            apple.choose("Speed", "Double")
            expect_tone(app, record, 2 * HERTZ)
            apple.choose("Mute")
            expect_silence(app, record)
            apple.choose("Mute")
            expect_tone(app, record, 2 * HERTZ)
            app.key("space")
            expect_silence(app, record)
            assert not any(record(1))


@test
def does_without_a_server_and_finds_one_later(app):
    apple = start(app)
    apple.enter("300G")
    with sound_server(app), recording() as record:
        expect_tone(app, record, HERTZ)
    app.key("space")
    apple.enter("", "20+22")
    apple.expect("=42")


@test
def plays_the_cbm_8296s_shift_register(app):
    with sound_server(app):
        cbm = Cbm(app)
        with recording() as record:
            # Free-running, a square wave of 8 bits, and 2 * (123 + 2) cycles to a bit.
            cbm.enter(": e848 7b 00 0f 10")
            expect_tone(app, record, 1e6 / (8 * 250))
            cbm.enter(": e84b 00")
            expect_silence(app, record)


@test
def plays_the_cpcs_sound_chip(app):
    def set_register(number, value):  # LD A,number, LD C,value, CALL MC SOUND REGISTER
        return bytes([0x3E, number, 0x0E, value, 0xCD, 0x34, 0xBD])

    # Channel A alone, with a period of 142 times 16 microseconds, until a key.
    tone = set_register(0, 142) + set_register(1, 0) + set_register(7, 0x3E) + set_register(8, 15)
    wait_for_key = b"\xCD\x06\xBB"
    with sound_server(app):
        cpc.start(app, cpc.make_rom(b"TONE")[:0x2002] + tone + wait_for_key + set_register(8, 0)
                  + cpc.RET)
        cpc.Cpc(app, "Run |TONE").expect("|TONE")
        with recording() as record:
            expect_tone(app, record, 1e6 / (16 * 142))
            assert 'media.name = "Amstrad CPC"' in pactl("list", "sink-inputs")
            app.key("space")
            expect_silence(app, record)


main()
