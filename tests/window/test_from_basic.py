"""Making a ROM from a BASIC program."""

import re

from harness import main, test

LONG_PROGRAM = "".join(f"{number} rem {'x' * 200}\n" for number in range(1, 11)).encode()


def choose(app, socket, item):
    app.click(socket, button=3)
    app.activate(item, "menu item")


@test
def spreads_a_file_over_free_sockets_or_refuses_it(app):
    app.start()
    path = app.write("a & <b>.bas", LONG_PROGRAM)
    choose(app, "Socket 5: Disassembler", "Eject")
    choose(app, "Socket 5: empty", "New Chip from BASIC File…")
    app.choose_file(path)
    app.find(re.compile("takes 2072 bytes, but 1 free socket holds only 1558"))
    app.activate("Close", "push button", within="Not Enough Free Sockets")
    app.wait_until_gone("Not Enough Free Sockets")

    choose(app, "Socket 2: Key filter", "Eject")
    choose(app, "Socket 5: empty", "New Chip from BASIC File…")
    app.choose_file(path)
    app.find("Socket 5: a & <b> 1/2")
    app.find("Socket 2: a & <b> 2/2")
    app.find("Made 2 chips from “a & <b>”")

    app.key("ctrl+z")
    app.find("Socket 5: empty")
    app.find("Socket 2: empty")


main()
