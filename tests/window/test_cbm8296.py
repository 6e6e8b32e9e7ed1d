"""A project for the CBM 8296, from New Project to its machine."""

from harness import main, test

LOW, HIGH = "Socket UE10 ($9000)", "Socket UE9 ($A000)"


@test
def makes_saves_and_reopens_a_project(app):
    app.start()
    size = app.box(app.windows()[0])[2:]
    app.key("Delete", "ctrl+n")
    app.focus("Create")
    app.key("Down", "Return")
    app.activate("Discard")
    app.find(f"{LOW}: empty")
    app.wait(lambda: len(app.windows()) == 1, "the first window to go")
    assert app.box(app.find("Untitled Board", "frame"))[2:] == size

    app.click(f"{LOW}: empty")
    app.choose_file(app.write("tools.prg", b"\x00\xA0\x60"))
    app.find(f"{HIGH}: tools")
    app.find("“tools” is for socket UE9 ($A000), so it went there")
    app.activate("JU2 closed")
    app.key("ctrl+s")
    app.choose_file(app.home / "cbm.rombench")
    app.find("cbm.rombench", "frame")
    app.stop()

    app.start()
    app.find(f"{HIGH}: tools")
    assert app.find("JU2 closed").has_state("checked")
    assert not app.find("JU1 closed").has_state("checked")


main()
