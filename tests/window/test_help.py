"""The manual, in its window."""

from desktop import SCREEN
from harness import main, test


def open_help(app):
    app.start()
    app.key("F1")
    window = app.find("ROM Bench Help")
    app.focus(window)
    return window


def wait_until_in_view(app, window, heading):
    def in_view():
        _, top, _, _ = app.find(heading, "heading", window).extents()
        return 0 < top < window.extents()[3] - 40

    app.wait(in_view, f"{heading!r} to come into view")


def search(app, words):
    app.key("ctrl+f", "ctrl+a")
    app.type(words)


@test
def shows_every_page(app):
    window = open_help(app)
    app.resize(window, 1000, SCREEN[1])  # To bring every row within the pointer's reach
    for row in app.find("Pages", "list", window).children():
        if row.role == "list item":
            app.click(row)
            page = app.find(row.name, "scroll pane", window)
            assert any(app.matching(role="heading", within=page))


@test
def searches_follows_a_link_and_goes_back_by_keyboard(app):
    window = open_help(app)
    search(app, "no-such-word")
    app.wait_until_gone(role="list item", within=window)

    search(app, "chip EDITOR")
    app.key("Return")
    wait_until_in_view(app, window, "The chip editor")
    app.key("Tab", "Return")
    wait_until_in_view(app, window, "Editing the table")
    app.key("alt+Left")
    wait_until_in_view(app, window, "The chip editor")

    top = app.box("The chip editor", "heading")[1]
    app.key("Down")
    app.wait(lambda: app.box("The chip editor", "heading")[1] < top, "the page to scroll")


@test
def opens_once_and_closes_with_the_main_window(app):
    open_help(app)
    main_window = app.windows()[0]
    app.click("Main Menu")
    app.activate("Help", "menu item")
    app.sync()
    assert len(app.windows()) == 2
    app.focus(main_window)
    app.key("ctrl+q")
    app.wait_for_exit()


main()
