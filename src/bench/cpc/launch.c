/* Starts a command of a CPC ROM by typing |NAME, which BASIC and the built-in prompt both take.
 *
 * Esc drops a half-typed line, and twice stops a BASIC program; after that it tries a reset. A
 * background ROM that has changed since the firmware initialised it needs a reset too. That erases
 * a BASIC program, so with one in memory an edited ROM runs as it is, and a new one is refused. */
#include <glib/gi18n.h>
#include <string.h>

#include "bench/controls.h"
#include "bench/cpc/firmware.h"
#include "bench/cpc/private.h"
#include "bench/typing.h"
#include "rom/cpc/table.h"

enum {
    STARTING_TIME = CPC_CYCLES_PER_SECOND * 10,
    ESCAPES = 3,
    AFTER_RESET, /* As the launch's `interruptions` */
};

typedef struct {
    RbBench *bench;
    RbLaunch *launch;
    uint8_t type;
    int vector;
    RbCpcName name;
} Command;

G_GNUC_PRINTF(3, 4)
static gboolean fail(const Command *command, GError **error, const char *format, ...)
{
    g_autofree char *name = rb_cpc_name_show(command->name);
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *cause = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    /* Translators: a command's name, and last a sentence that says why. */
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("|%s of socket %d was not started. %s"),
                name, command->launch->socket, cause);
    return FALSE;
}

static gboolean find_command(Command *command, GError **error)
{
    const uint8_t *chip = rb_bench_get_chip(command->bench, command->launch->socket);
    RbCpcTable table = {.count = 0};

    if (chip)
        rb_cpc_table_read(&table, chip);
    command->type = table.type;
    command->vector = command->launch->entry + RB_CPC_FIRST_COMMAND;
    if (command->vector < 0 || command->vector >= table.count) {
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("Socket %d has no such command."),
                    command->launch->socket);
        return FALSE;
    }
    command->name = rb_cpc_table_name(&table, chip, command->vector);
    if (table.type != CPC_ROM_BACKGROUND && !rb_cpc_type_is_foreground(table.type))
        return fail(command, error,
                    _("The firmware finds commands only in background and foreground ROMs."));
    if (!rb_cpc_name_can_be_typed(command->name))
        return fail(command, error,
                    _("Only a name of up to 16 capitals, digits and full stops can be typed."));
    if (table.vectors[command->vector].slot == RB_CPC_SLOT_MISSING)
        return fail(command, error, _("It has no jump."));
    return TRUE;
}

/* Appends the keys of the whole line, without its Return. */
static gboolean spell(const Command *command, GByteArray *keys, GError **error)
{
    const char *parameters = command->launch->parameters;
    g_autofree char *name = rb_cpc_name_show(command->name);

    parameters += strspn(parameters, " \t");

    g_autofree char *line =
        g_strconcat("|", name, *parameters && *parameters != ',' ? "," : "", parameters, NULL);
    gboolean typable = rb_keys_append_text(keys, command->bench->board, line) == 0;

    for (guint i = 0; i < keys->len; i++)
        typable = typable && !g_ascii_iscntrl(keys->data[i]) && keys->data[i] != CPC_KEY_ESC;
    if (keys->len > RB_CPC_LONGEST_LINE)
        return fail(command, error, _("With its parameters, the line has over 255 characters."));
    return typable ||
           fail(command, error, _("The parameters have a character that cannot be typed."));
}

/* The first vector of that name, or -1. */
static int find_name(const uint8_t *chip, RbCpcName name)
{
    RbCpcTable table;

    rb_cpc_table_read(&table, chip);
    return rb_cpc_table_find_raw(&table, chip, name);
}

/* The firmware searches the background ROMs that it has initialised, and then the foreground ones,
 * each from the lowest number up. */
static gboolean is_searched_earlier(const Command *command, int socket, const uint8_t *chip)
{
    const gboolean lower = socket < command->launch->socket;
    const uint8_t standing = *standing_of(command->bench, socket);

    if (chip[0] == CPC_ROM_BACKGROUND)
        return (lower || command->type != CPC_ROM_BACKGROUND) &&
               (standing == RB_CPC_INITIALISED || standing == RB_CPC_EDITED);
    return lower && command->type != CPC_ROM_BACKGROUND && rb_cpc_type_is_foreground(chip[0]);
}

static gboolean check_reachable(const Command *command, GError **error)
{
    RbBench *bench = command->bench;
    const int own = command->launch->socket;
    const gboolean is_464 = rb_cpc_identify_firmware(bench) == RB_CPC_FIRMWARE_464;
    const uint8_t standing = *standing_of(bench, own);

    if (command->type == CPC_ROM_BACKGROUND && standing == RB_CPC_PASSED_OVER)
        return fail(command, error, "%s",
                    is_464 && own > CPC_USUAL_SOCKETS
                        ? _("The CPC 464’s firmware initialises only ROMs 1 to 7.")
                        : _("The firmware did not initialise the ROM."));
    if (command->type == CPC_ROM_BACKGROUND && standing == RB_CPC_DECLINED)
        return fail(command, error,
                    _("The ROM’s initialisation returned no carry, so the firmware ignores it."));
    for (int socket = 1; socket <= CPC_SOCKETS; socket++) {
        const uint8_t *chip = rb_bench_get_chip(bench, socket);

        if (chip && is_searched_earlier(command, socket, chip) &&
            find_name(chip, command->name) >= 0)
            return fail(command, error,
                        _("The ROM in socket %d has the same name, and is searched first."),
                        socket);
        if (!chip && socket < own && is_464 && command->type != CPC_ROM_BACKGROUND)
            return fail(command, error,
                        _("The CPC 464’s firmware looks for foreground ROMs only up to the first "
                          "empty socket."));
    }
    if (command->type != CPC_ROM_BACKGROUND &&
        find_name(cpc_of(bench)->basic_rom, command->name) >= 0)
        return fail(command, error, _("ROM 0 has the same name, and is searched first."));
    if (find_name(rb_bench_get_chip(bench, own), command->name) != command->vector)
        return fail(command, error, _("An earlier command of the ROM has the same name."));
    return TRUE;
}

static gboolean reset(const Command *command)
{
    rb_bench_press_reset(command->bench);
    command->launch->interruptions = AFTER_RESET;
    rb_launch_enter(command->launch, command->bench, RB_LAUNCH_SEEKING_PROMPT);
    return TRUE;
}

static gboolean interrupt(const Command *command, GError **error)
{
    RbLaunch *launch = command->launch;

    if (launch->interruptions == AFTER_RESET)
        return fail(command, error,
                    _("Even a reset gives no prompt. Check the initialisation of each ROM."));
    if (launch->interruptions++ < ESCAPES) {
        rb_bench_press_key(command->bench, CPC_KEY_ESC);
        rb_launch_enter(launch, command->bench, RB_LAUNCH_SEEKING_PROMPT);
        return TRUE;
    }
    if (rb_cpc_has_basic_program(command->bench))
        return fail(command, error, "%s", rb_launch_explain_no_reset());
    return reset(command);
}

static gboolean is_starting(RbBench *bench)
{
    const gboolean has_asked_for_key = cpc_of(bench)->key_watch.polled_at != 0;

    return !has_asked_for_key && *bench->cycles - state_of(bench)->reset_at < STARTING_TIME;
}

static gboolean is_at_empty_prompt(const Command *command)
{
    /* After a reset it can only be ROM 0's prompt, even if that ROM is none that is known here. */
    if (command->launch->interruptions == AFTER_RESET)
        return rb_bench_is_waiting(command->bench) &&
               cpc_selected_socket(command->bench->machine) == 0;
    return rb_cpc_find_prompt(command->bench) == RB_CPC_LINE_EMPTY;
}

gboolean rb_cpc_continue_launch(RbLaunch *launch, RbBench *bench, GError **error)
{
    Command command = {bench, launch};
    g_autoptr(GByteArray) keys = g_byte_array_new();

    if (!find_command(&command, error) || !spell(&command, keys, error))
        return FALSE;

    const uint8_t standing = *standing_of(bench, launch->socket);

    if (command.type == CPC_ROM_BACKGROUND && standing >= RB_CPC_EDITED) {
        if (is_starting(bench) || !rb_cpc_has_basic_program(bench))
            return reset(&command);
        if (standing == RB_CPC_SWAPPED)
            return fail(&command, error,
                        _("The firmware finds a new ROM only at a reset, which would erase the "
                          "BASIC program. Press Reset if you no longer need it."));
    }

    /* After a reset there is nothing left to try, so a slow start gets all its time. */
    const uint64_t patience = launch->interruptions == AFTER_RESET ? STARTING_TIME : 0;

    if (is_starting(bench) || !rb_launch_has_settled(launch, bench, patience))
        return TRUE;
    if (!is_at_empty_prompt(&command))
        return interrupt(&command, error);
    if (!check_reachable(&command, error))
        return FALSE;
    rb_bench_queue_keys(bench, keys->data, keys->len);
    rb_bench_queue_printf(bench, "%c", CPC_KEY_RETURN);
    launch->stage = RB_LAUNCH_IDLE;
    return TRUE;
}
