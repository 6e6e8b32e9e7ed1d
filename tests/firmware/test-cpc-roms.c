/* Expansion ROMs on both CPC firmwares: a witness, the example, the template and real ones. */

#include "firmware/cpc/witness.h"
#include "firmware/firmware.h"

static void assert_init(const Cpc *machine, unsigned turn, unsigned rom, uint16_t lowest,
                        uint16_t highest)
{
    const uint16_t record = (uint16_t)(INITS + INIT_SIZE * turn);

    g_assert_cmpuint(cpc_peek_ram(machine, record), ==, rom);
    g_assert_cmphex(cpc_rig_word(machine, record + 1), ==, lowest);
    g_assert_cmphex(cpc_rig_word(machine, record + 3), ==, highest);
}

static void test_initialisation(Cpc *machine)
{
    if (!insert_witness(machine, 15, ACCEPTS) || !insert_witness(machine, 9, ACCEPTS) ||
        !insert_witness(machine, 1, REFUSES))
        return;
    cpc_rig_boot(machine);
    g_assert_cmpuint(cpc_peek_ram(machine, INIT_COUNT), ==, 3);
    assert_init(machine, 0, 15, 0x0040, 0xABFF);
    assert_init(machine, 1, 9, 0x0041, 0xAAFB);
    assert_init(machine, 2, 1, 0x0042, 0xA9F7);

    cpc_rig_type(machine, "|see\r");
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_ROM), ==, 9);
    g_assert_cmphex(cpc_rig_word(machine, SEEN_IY), ==, 0xA9FC);
}

static void test_numbers(Cpc *machine)
{
    static const uint16_t last_first[] = {0x8000, 65535, 5, 0xFF, 7, 0xFFFB, 0xC000, 1};

    if (!insert_witness(machine, 3, ACCEPTS))
        return;
    cpc_rig_boot(machine);
    cpc_rig_type(machine, " |See ,1, &c000,-5,+7,&HFF,&x101,65535,-32768 \r");
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_A), ==, G_N_ELEMENTS(last_first));
    g_assert_cmphex(cpc_rig_word(machine, SEEN_BC), ==, (32 - G_N_ELEMENTS(last_first)) << 8 | 3);
    g_assert_cmphex(cpc_rig_word(machine, SEEN_DE), ==, last_first[0]);
    for (size_t i = 0; i < G_N_ELEMENTS(last_first); i++)
        g_assert_cmphex(cpc_rig_word(machine, (uint16_t)(SEEN_PARAMETERS + 2 * i)), ==,
                        last_first[i]);

    cpc_rig_type(machine, "|see,1:|sixteen.letters2,4,3\r");
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_A), ==, 2);
    cpc_rig_type(machine, "|see,1,2,3,4,5,6,7,8,9,0,1,2,3,4,5,6,7,8,9,0,1,2,3,4,5,6,7,8,9,0,1,2\r");
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_A), ==, 32);
    g_assert_cmpuint(cpc_rig_word(machine, SEEN_PARAMETERS + 62), ==, 1);
    cpc_rig_type(machine, "|se\r");
    assert_shows(machine, "|se\nUnknown command\nReady");
}

static void test_strings(Cpc *machine)
{
    if (!insert_witness(machine, 3, ACCEPTS))
        return;
    cpc_rig_boot(machine);
    cpc_rig_type(machine, "|text,\"a, B:c\",\"open\r");
    g_assert_cmpmem(&machine->ram[1][SEEN_TEXT % CPC_BANK_SIZE], 7, "\6a, B:c", 7);
    cpc_rig_type(machine, "|text,\"\",1\r");
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_TEXT), ==, 0);
}

static void test_foreground(Cpc *machine)
{
    if (!insert_witness(machine, 1, FOREGROUND) || !insert_witness(machine, 2, REFUSES))
        return;
    cpc_rig_boot(machine);
    cpc_rig_type(machine, "|game\r");
    assert_screen(machine, "");
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_ROM), ==, 1);
    g_assert_cmphex(cpc_rig_word(machine, SEEN_DE), ==, 0x0040);
    g_assert_cmphex(cpc_rig_word(machine, SEEN_HL), ==, 0xABFF);
    g_assert_cmphex(cpc_rig_word(machine, SEEN_BC), ==, 0xB0FF);

    cpc_rig_type(machine, "x");
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_ROM), ==, 2);
    g_assert_cmpuint(cpc_peek_ram(machine, SEEN_A), ==, 'x');
    g_assert_cmpuint(machine->upper_rom, ==, 1);
}

static void test_restarting(Cpc *machine)
{
    if (!insert_witness(machine, 4, ACCEPTS))
        return;
    cpc_rig_boot(machine);
    cpc_rig_type(machine, "|basic\r");
    g_assert_cmpuint(cpc_peek_ram(machine, INIT_COUNT), ==, 2);
    assert_init(machine, 1, 4, 0x0040, 0xABFF);

    RIG_LOAD(machine, DATA, 1);
    cpc_keyboard_type(&machine->keyboard,
                      (CpcKey){true, cpc_key_for(CPC_KEY_ESC).number, true, true});
    cpc_rig_run_frames(machine, 10);
    cpc_rig_wait(machine);
    g_assert_cmpuint(cpc_peek_ram(machine, INIT_COUNT), ==, 3);
    g_assert_cmpuint(cpc_peek_ram(machine, DATA), ==, 0);
}

static void boot_example(Cpc *machine, unsigned socket)
{
    g_autoptr(GBytes) image = rb_firmware_load("cpc/examples/toolbox.rom");

    cpc_rig_insert(machine, socket, image);
    cpc_rig_boot(machine);
}

static void assert_answer(Cpc *machine, const char *command, const char *answer)
{
    g_autofree char *whole = g_strconcat(command, "\n", answer, "\nReady", NULL);

    cpc_rig_type(machine, command);
    cpc_rig_type(machine, "\r");
    assert_shows(machine, whole);
}

static void test_example(Cpc *machine)
{
    boot_example(machine, 12);
    assert_shows(machine, " Toolbox ROM 1.00\n");
    cpc_rig_type(machine, "|roms\r");
    assert_shows(machine, "|roms\n 0 foreground 1.20 ");
    assert_shows(machine, "\n12 background 1.00 TOOLBOX ROM\nReady");
    assert_answer(machine, "|sum,1,-5,&10", "12 = &000C");
    assert_answer(machine, "|sum,-32768", "-32768 = &8000");
    assert_answer(machine, "|sum", "Use |SUM,number,number,...");
    assert_answer(machine, "|say,\"Hi\",2", "Hi\nHi");
    assert_answer(machine, "|say,\"\"", "");
    assert_answer(machine, "|say,\"Hi\",0", "Use |SAY,\"text\",times (1 to 255)");

    RIG_LOAD(machine, DATA, 'C', 'P', 'C', 1, 0x7F, 0xFF, ' ', '!', 0xAB);
    assert_answer(machine, "|hex,&6000,1", "6000 43 50 43 01 7F FF 20 21 CPC... !");
    assert_answer(machine, "|hex,0,256", "Use |HEX,address,rows (1 to 255)");
    cpc_rig_type(machine, "|hex\r");
    assert_shows(machine, "|hex\n6008 AB 00");
}

static void test_example_spare_routines(Cpc *machine)
{
    enum {
        SUM_TARGET = 0x13,
        GREET = 0x2E,
        UPTIME = 0x35,
    };
    uint8_t *rom = machine->sockets[0].bytes;

    boot_example(machine, 1);
    memcpy(&rom[SUM_TARGET], (const uint8_t[]){GREET, 0xC0}, 2);
    assert_answer(machine, "|sum", "Hello from the Toolbox ROM");
    rom[SUM_TARGET] = UPTIME;
    cpc_rig_type(machine, "|sum");
    RIG_LOAD(machine, 0xB8B4, WORD(300 * 100000), WORD(300 * 100000 >> 16));
    cpc_rig_type(machine, "\r");
    assert_shows(machine, "Running for 100000 s\nReady");
}

static void test_template(Cpc *machine)
{
    if (!cpc_rig_insert_source(machine, 5, "src/firmware/cpc/examples/template/chip.asm", NULL))
        return;
    cpc_rig_boot(machine);
    assert_shows(machine, " My ROM 1.00\n");
    assert_answer(machine, "|hello", "Hello from my ROM");
}

static void test_real_roms(Cpc *machine)
{
    if (!cpc_rig_insert_reference(machine, 2, "arnold/roms/ARNOR/UTOPIA.ROM") ||
        !cpc_rig_insert_reference(machine, 3, "arnold/roms/ARNOR/PROTEXT.ROM") ||
        !cpc_rig_insert_reference(machine, 7, "arnold/roms/amsdose/amsdos.rom"))
        return;
    boot_example(machine, 1);
    cpc_rig_type(machine, "|help\r");
    assert_shows(machine, "ROM  1:TOOLBOX ROM      1.00 back &A3E8\n"
                          "ROM  2:UTOPIA           1.22 back &A3F8\n"
                          "ROM  3:PROTEXT          1.11 back &A4FC\n"
                          "ROM  7:CPM ROM          0.50 back &A700\n");
    cpc_rig_type(machine, "|help,1\r");
    assert_shows(machine, "SAY");
    cpc_rig_type(machine, "|status\r");
    assert_shows(machine, "Free memory  = 41458 bytes");
    cpc_rig_type(machine, "|p\r\xFCword");
    assert_shows(machine, "Col 5    Free 39403");
    cpc_rig_type(machine, "\xFCq\r");
    cpc_rig_type(machine, "|dir\r");
    assert_shows(machine, "Drive A: disc missing");
    cpc_rig_type(machine, "c");
    assert_answer(machine, "|sum,2,2", "4 = &0004");
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    cpc_rig_add_both("/roms/initialisation", test_initialisation);
    cpc_rig_add_both("/roms/numbers", test_numbers);
    cpc_rig_add_both("/roms/strings", test_strings);
    cpc_rig_add_both("/roms/foreground", test_foreground);
    cpc_rig_add_both("/roms/restarting", test_restarting);
    cpc_rig_add_both("/roms/example", test_example);
    cpc_rig_add_both("/roms/example-spare-routines", test_example_spare_routines);
    cpc_rig_add_both("/roms/template", test_template);
    cpc_rig_add_both("/roms/real", test_real_roms);
    return g_test_run();
}
