/* Runs the built-in Monitor and Apple's from the same random states, and compares all of RAM, the
 * registers, the output and the switches touched. The table lists every difference allowed. */

#include <string.h>

#include "firmware/monitor-rig.h"
#include "support/support.h"

enum {
    TRIALS = 100,
    BUFFER = 0x1000,
    RNDL = 0x4E,
    VTAB = 0xFC22,
};

typedef enum {
    ANY,
    TEXT_ROW,
    ROW_AND_COLUMN,
    CHARACTER,
    COLUMN_IN_Y,
    ZERO_X,
    ZERO_Y,
    LINE, /* Some keys and Return. */
} Input;

typedef struct {
    const char *name;
    uint16_t address;
    Input input;
    /* Registers (A, X, Y, and C for the carry) that may differ, as long as Apple's does not keep
     * them; T if the cycles must be the same. */
    const char *loose;
    /* Zero-page bytes that may differ, as long as Apple's writes to them. */
    const char *scratch;
} Entry;

static const Entry ENTRIES[] = {
    {"PLOT", 0xF800, ROW_AND_COLUMN, "", ""},
    {"PLOT1", 0xF80E, ROW_AND_COLUMN, "", ""},
    {"HLINE", 0xF819, ROW_AND_COLUMN, "", ""},
    {"VLINE", 0xF828, ROW_AND_COLUMN, "", ""},
    {"CLRSCR", 0xF832, ANY, "AC", "\x26\x27\x2D\x2E"},
    {"CLRTOP", 0xF836, ANY, "AC", "\x26\x27\x2D\x2E"},
    {"GBASCALC", 0xF847, TEXT_ROW, "", ""},
    {"NEXTCOL", 0xF85F, ANY, "", ""},
    {"SETCOL", 0xF864, ANY, "", ""},
    {"SCRN", 0xF871, ROW_AND_COLUMN, "", ""},
    {"INSDSPC", 0xF88C, ZERO_X, "AXC", "\x2E"},
    {"INSDS2", 0xF88E, ANY, "AXC", "\x2E"},
    {"INSTDSP", 0xF8D0, ANY, "AXYC", "\x2C\x2D\x2E\x35"},
    {"PRNTYX", 0xF940, ANY, "", ""},
    {"PRNTAX", 0xF941, ANY, "", ""},
    {"PRNTX", 0xF944, ANY, "", ""},
    {"PRBLNK", 0xF948, ANY, "", ""},
    {"PRBL2", 0xF94A, ANY, "", ""},
    {"PCADJ", 0xF953, ANY, "X", ""},
    {"OLDBRK", 0xFA59, ANY, "", "\x2E\x2F\x35"},
    {"REGDSP", 0xFAD7, ANY, "XC", ""},
    {"RGDSP1", 0xFADA, ANY, "XC", ""},
    {"PREAD", 0xFB1E, ZERO_X, "", ""},
    {"INIT", 0xFB2F, ANY, "", ""},
    {"SETTXT", 0xFB39, ANY, "", ""},
    {"SETGR", 0xFB40, ANY, "", "\x26\x27\x2D\x2E"},
    {"SETWND", 0xFB4B, TEXT_ROW, "", ""},
    {"TABV", 0xFB5B, TEXT_ROW, "", ""},
    {"SETPWRC", 0xFB6F, ANY, "", ""},
    {"BASCALC", 0xFBC1, TEXT_ROW, "", ""},
    {"BELL1", 0xFBDD, ANY, "", ""},
    {"BELL2", 0xFBE4, ANY, "", ""},
    {"STORADV", 0xFBF0, ANY, "", ""},
    {"ADVANCE", 0xFBF4, ANY, "", ""},
    {"VIDOUT", 0xFBFD, CHARACTER, "", ""},
    {"BS", 0xFC10, ANY, "", ""},
    {"UP", 0xFC1A, ANY, "", ""},
    {"VTAB", 0xFC22, ANY, "", ""},
    {"VTABZ", 0xFC24, TEXT_ROW, "", ""},
    {"CLREOP", 0xFC42, ANY, "", ""},
    {"HOME", 0xFC58, ANY, "", ""},
    {"CR", 0xFC62, ANY, "", ""},
    {"LF", 0xFC66, ANY, "", ""},
    {"SCROLL", 0xFC70, ANY, "", ""},
    {"CLREOL", 0xFC9C, ANY, "", ""},
    {"CLEOLZ", 0xFC9E, COLUMN_IN_Y, "", ""},
    {"WAIT", 0xFCA8, ANY, "T", ""},
    {"NXTA4", 0xFCB4, ANY, "A", ""},
    {"NXTA1", 0xFCBA, ANY, "A", ""},
    {"RDKEY", 0xFD0C, LINE, "", ""},
    {"RDKEYAT", 0xFD10, LINE, "", ""},
    {"RDKEY1", 0xFD18, LINE, "", ""},
    {"KEYIN", 0xFD1B, LINE, "", ""},
    {"RDCHAR", 0xFD35, LINE, "", ""},
    {"GETLNZ", 0xFD67, LINE, "", ""},
    {"GETLN", 0xFD6A, LINE, "", ""},
    {"GETLN1", 0xFD6F, LINE, "", ""},
    {"NXTCHAR", 0xFD75, LINE, "", ""},
    {"CROUT1", 0xFD8B, ANY, "", ""},
    {"CROUT", 0xFD8E, ANY, "", ""},
    {"PRBYTE", 0xFDDA, ANY, "", ""},
    {"PRHEX", 0xFDE3, ANY, "", ""},
    {"COUT", 0xFDED, CHARACTER, "", ""},
    {"COUT1", 0xFDF0, CHARACTER, "", ""},
    {"COUTZ", 0xFDF6, CHARACTER, "", ""},
    {"IDROUTINE", 0xFE1F, ANY, "T", ""},
    {"MOVE", 0xFE2C, ZERO_Y, "A", ""},
    {"VERIFY", 0xFE36, ZERO_Y, "A", ""},
    {"MONLIST", 0xFE5E, ZERO_X, "AXYC", "\x2C\x2D\x2E\x35"},
    {"SETINV", 0xFE80, ANY, "", ""},
    {"SETNORM", 0xFE84, ANY, "", ""},
    {"SETIFLG", 0xFE86, ANY, "", ""},
    {"SETKBD", 0xFE89, ANY, "", "\x3E"},
    {"INPORT", 0xFE8B, ANY, "", "\x3E"},
    {"SETVID", 0xFE93, ANY, "", "\x3E"},
    {"OUTPORT", 0xFE95, ANY, "", "\x3E"},
    {"GO", 0xFEB6, ZERO_X, "", ""},
    {"JMPPC", 0xFEBC, ANY, "T", ""},
    {"PRERR", 0xFF2D, ANY, "", ""},
    {"BELL", 0xFF3A, ANY, "", ""},
    {"RESTORE", 0xFF3F, ANY, "", ""},
    {"SAVE", 0xFF4A, ANY, "", ""},
    {"IORTS", 0xFF58, ANY, "T", ""},
    {"OLDRST", 0xFF59, ANY, "", "\x35\x3E"},
    {"MON", 0xFF65, ANY, "", ""},
    {"MONZ", 0xFF69, ANY, "", ""},
};

static uint8_t pick(GRand *random, int first, int end)
{
    return (uint8_t)g_rand_int_range(random, first, end);
}

static void scramble(Rig *rig, GRand *random, unsigned first, unsigned end)
{
    for (unsigned i = first; i < end; i++)
        rig->memory[i] = pick(random, 0, 256);
}

/* Any legal window, with the cursor often on its edges. */
static void choose_window(Rig *rig, GRand *random)
{
    uint8_t *memory = rig->memory;

    memory[WNDLFT] = pick(random, 0, 20);
    memory[WNDWDTH] = pick(random, 1, 41 - memory[WNDLFT]);
    memory[WNDTOP] = pick(random, 0, 23);
    memory[WNDBTM] = pick(random, memory[WNDTOP] + 1, 25);
    memory[CH] = pick(random, 0, 3) ? pick(random, 0, memory[WNDWDTH]) : memory[WNDWDTH] - 1;
    memory[CV] = pick(random, 0, 3) ? pick(random, 0, 24) : memory[WNDBTM] - 1;
    rig->cpu.registers.p = 0;
    rig_call(rig, VTAB);
}

static void choose_registers(Rig *rig, GRand *random, Input input)
{
    M6502Registers *registers = &rig->cpu.registers;

    registers->a = pick(random, 0, 256);
    registers->x = input == ZERO_X ? 0 : pick(random, 0, 256);
    registers->y = input == ZERO_Y ? 0 : pick(random, 0, 256);
    registers->p = (uint8_t)((pick(random, 0, 256) & ~M6502_FLAG_D) | M6502_FLAG_ONE);
    if (input == TEXT_ROW)
        registers->a %= 24;
    if (input == ROW_AND_COLUMN)
        registers->a %= 48;
    if (input == CHARACTER && pick(random, 0, 2))
        registers->a = pick(random, 0x87, 0x8E);
    if (input == ROW_AND_COLUMN || input == COLUMN_IN_Y || input == LINE)
        registers->y %= rig->memory[WNDWDTH];
}

static void prepare(Rig *rig, const Entry *entry, guint32 seed, char keys[static 16])
{
    static const char KEYS[] = "\033\033\033\b\025\030\n@ABCDEFGHIJKLMNaz{1";
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);

    scramble(rig, random, 0, 0x800);
    scramble(rig, random, BUFFER, BUFFER + 0x300);
    rig->keys = "";
    choose_window(rig, random);
    rig_set_word(rig, CSWL, 0xFDF0);
    rig_set_word(rig, KSWL, 0xFD1B);
    rig_set_word(rig, 0x26, 0x480);
    rig_set_word(rig, PCL, BUFFER + pick(random, 0, 256));
    if (entry->address == 0xFEB6 || entry->address == 0xFEBC)
        rig_set_word(rig, PCL, 0xFF58);
    rig_set_range(rig, BUFFER + pick(random, 0xF0, 0x100), pick(random, 0, 20));
    rig_set_word(rig, A4L, BUFFER + 2u * pick(random, 0x70, 0x100));
    rig->memory[H2] = pick(random, 0, 40);
    rig->memory[V2] = pick(random, 0, 48);
    rig->memory[LENGTH] = pick(random, 0, 3);
    rig->memory[INVFLG] = pick(random, 0, 4) ? 0xFF : 0x3F;
    rig->paddle_cycles = 12u * pick(random, 0, 256);
    choose_registers(rig, random, entry->input);
    if (entry->input == LINE) {
        for (int i = 0; i < 12; i++)
            keys[i] = KEYS[pick(random, 0, sizeof KEYS - 1)];
        memcpy(keys + 12, "X\r", 3);
        rig->keys = keys;
    }
}

static uint8_t get_register(const M6502Registers *registers, char name)
{
    const uint8_t values[] = {registers->a, registers->x, registers->y,
                              registers->p & M6502_FLAG_C};
    const char *names = "AXYC";

    return values[strchr(names, name) - names];
}

static void compare_memory(const Rig *ours, const Rig *apple, const char *scratch, guint32 seed)
{
    for (unsigned i = 0; i < RIG_RAM_SIZE; i++) {
        if (ours->memory[i] == apple->memory[i] || i >> 8 == M6502_STACK >> 8)
            continue;
        /* The count at RNDL depends on the speed of the loop that waits for a key. */
        if (i > 0 && i < 0x100 && apple->written[i] && (strchr(scratch, (int)i) || i >= RNDL))
            continue;
        g_test_fail_printf("seed %u: $%04X holds $%02X, not $%02X", seed, i, ours->memory[i],
                           apple->memory[i]);
    }
}

static void test_entry(gconstpointer data)
{
    const Entry *entry = data;
    g_autoptr(Rig) apple = rig_new_reference();
    g_autoptr(Rig) ours = rig_new();
    bool apple_changes[128] = {false};
    bool ours_differs[128] = {false};
    char keys[16];

    if (!apple)
        return;
    for (guint32 seed = 0; seed < TRIALS && !g_test_failed(); seed++) {
        prepare(ours, entry, seed, keys);
        prepare(apple, entry, seed, keys);
        const M6502Registers before = apple->cpu.registers;

        g_assert_cmpint(rig_call(ours, entry->address), ==, rig_call(apple, entry->address));
        g_assert_cmpmem(ours->printed->str, ours->printed->len, apple->printed->str,
                        apple->printed->len);
        g_assert_cmpmem(ours->touches + 1, 255 * sizeof(unsigned), apple->touches + 1,
                        255 * sizeof(unsigned));
        compare_memory(ours, apple, entry->scratch, seed);
        if (strchr(entry->loose, 'T'))
            g_assert_cmpuint(ours->cpu.cycles, ==, apple->cpu.cycles);
        for (const char *name = "AXYC"; *name && apple->end == RIG_RETURNED; name++) {
            const uint8_t value = get_register(&apple->cpu.registers, *name);

            apple_changes[(int)*name] |= value != get_register(&before, *name);
            ours_differs[(int)*name] |= value != get_register(&ours->cpu.registers, *name);
        }
    }
    for (const char *name = "AXYC"; *name; name++) {
        if (ours_differs[(int)*name] && !(apple_changes[(int)*name] && strchr(entry->loose, *name)))
            g_test_fail_printf("%c differs", *name);
    }
}

static void compare_sessions(Rig *ours, Rig *apple, const char *keys)
{
    ours->keys = apple->keys = keys;
    g_assert_cmpint(rig_call(ours, 0xFF69), ==, RIG_WAITS_FOR_KEY);
    g_assert_cmpint(rig_call(apple, 0xFF69), ==, RIG_WAITS_FOR_KEY);
    g_assert_cmpstr(ours->printed->str, ==, apple->printed->str);
    g_assert_cmpmem(ours->memory + 0x400, 0x1000, apple->memory + 0x400, 0x1000);
}

static void test_every_opcode(void)
{
    g_autoptr(Rig) apple = rig_new_reference();
    g_autoptr(Rig) ours = rig_new();

    for (unsigned opcode = 0; apple && opcode < 256; opcode++) {
        g_autofree char *keys =
            g_strdup_printf("10F0:%X 7F 12 %X 80 FE\r10F0L\rL\r", opcode, opcode);

        compare_sessions(ours, apple, keys);
    }
}

static void test_command_lines(void)
{
    /* Each # becomes an address. */
    static const char *const ITEMS[] = {
        "#\r",   "# ", " ", "#.# ",   ".# ",    "#:", ":#\r", "#+# ",
        "#-#\r", "N",  "I", "#<#.#M", "#<#.#V", "Q",  "\r",   "#.\r"};
    g_autoptr(Rig) apple = rig_new_reference();
    g_autoptr(Rig) ours = rig_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (int line = 0; apple && line < 500; line++) {
        g_autoptr(GString) keys = g_string_new("1000\r");

        for (int i = 0; i < 6; i++) {
            for (const char *key = ITEMS[pick(random, 0, G_N_ELEMENTS(ITEMS))]; *key; key++) {
                if (*key == '#')
                    g_string_append_printf(keys, "%X", BUFFER + pick(random, 0, 24));
                else
                    g_string_append_c(keys, *key);
            }
        }
        compare_sessions(ours, apple, g_string_append_c(keys, '\r')->str);
    }
}

static void test_tapes_pass_both_ways(void)
{
    g_autoptr(Rig) apple = rig_new_reference();
    g_autoptr(Rig) ours = rig_new();
    uint8_t data[300];

    if (!apple)
        return;
    for (size_t i = 0; i < sizeof data; i++)
        data[i] = (uint8_t)(i * 7);
    rig_record(ours, data, sizeof data);
    g_assert_true(rig_plays_back(apple, ours->tape_out, 100, data, sizeof data));
    rig_record(apple, data, sizeof data);
    g_assert_true(rig_plays_back(ours, apple->tape_out, 100, data, sizeof data));
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(ENTRIES); i++) {
        g_autofree char *path = g_strconcat("/monitor/reference/", ENTRIES[i].name, NULL);

        g_test_add_data_func(path, &ENTRIES[i], test_entry);
    }
    g_test_add_func("/monitor/reference/every-opcode", test_every_opcode);
    g_test_add_func("/monitor/reference/command-lines", test_command_lines);
    g_test_add_func("/monitor/reference/tapes", test_tapes_pass_both_ways);
    return g_test_run();
}
