/* The calls on which the built-in CPC firmware is compared with Amstrad's. */

#include "firmware/cpc/calls.h"
#include "firmware/cpc/comparison.h"
#include "support/support.h"

#define NAMED(call) #call, call

static const Call text_calls[] = {
    {NAMED(TXT_OUTPUT), CHARACTER, "", "", 60},  {NAMED(TXT_WR_CHAR), ANY, "", "", 10},
    {NAMED(TXT_RD_CHAR), ANY, "cA", "", 2},      {NAMED(TXT_RESET), ANY, "", "", 0},
    {NAMED(TXT_VDU_ENABLE), ANY, "", "", 5},     {NAMED(TXT_VDU_DISABLE), ANY, "", "", 0},
    {NAMED(TXT_WIN_ENABLE), EDGES, "", "", 0},   {NAMED(TXT_GET_WINDOW), ANY, "cDEHL", "", 2},
    {NAMED(TXT_CLEAR_WINDOW), ANY, "", "", 0},   {NAMED(TXT_SET_COLUMN), COLUMN, "", "", 0},
    {NAMED(TXT_SET_ROW), COLUMN, "", "", 0},     {NAMED(TXT_SET_CURSOR), PLACE, "", "", 2},
    {NAMED(TXT_GET_CURSOR), ANY, "AHL", "", 20}, {NAMED(TXT_CUR_ENABLE), ANY, "", "", 0},
    {NAMED(TXT_CUR_DISABLE), ANY, "", "", 0},    {NAMED(TXT_CUR_ON), ANY, "", "", 0},
    {NAMED(TXT_CUR_OFF), ANY, "", "", 0},        {NAMED(TXT_VALIDATE), PLACE, "cHLB", "", 2},
    {NAMED(TXT_PLACE_CURSOR), ANY, "", "", 0},   {NAMED(TXT_REMOVE_CURSOR), ANY, "", "", 0},
    {NAMED(TXT_SET_PEN), ANY, "", "", 0},        {NAMED(TXT_GET_PEN), ANY, "A", "", 1},
    {NAMED(TXT_SET_PAPER), ANY, "", "", 0},      {NAMED(TXT_GET_PAPER), ANY, "A", "", 1},
    {NAMED(TXT_INVERSE), ANY, "", "", 0},        {NAMED(TXT_SET_BACK), KEY, "", "", 0},
    {NAMED(TXT_GET_BACK), ANY, "n", "", 1},      {NAMED(TXT_GET_MATRIX), ANY, "cHL", "", 0},
    {NAMED(TXT_SET_MATRIX), BYTES, "c", "", 0},  {NAMED(TXT_GET_M_TABLE), ANY, "c", "AHL", 0},
    {NAMED(TXT_STR_SELECT), ANY, "A", "", 0},    {NAMED(TXT_SWAP_STREAMS), ANY, "", "", 0},
    {NAMED(TXT_ASK_STATE), ANY, "A", "", 3},     {NAMED(SCR_GET_INK), ANY, "BC", "", 0},
    {NAMED(SCR_GET_BORDER), ANY, "BC", "", 0},   {NULL},
};

static const Call screen_calls[] = {
    {NAMED(SCR_RESET), ANY, "", "", 0},
    {NAMED(SCR_SET_OFFSET), ANY, "", "", 2},
    {NAMED(SCR_GET_LOCATION), ANY, "AHL", "", 2},
    {NAMED(SCR_SET_MODE), ANY, "", "", 0},
    {NAMED(SCR_GET_MODE), ANY, "czA", "", 2},
    {NAMED(SCR_CLEAR), ANY, "", "", 0},
    {NAMED(SCR_CHAR_LIMITS), ANY, "BC", "", 2},
    {NAMED(SCR_CHAR_POSITION), CELL, "BHL", "", 4},
    {NAMED(SCR_DOT_POSITION), DOT, "BCHL", "", 4},
    {NAMED(SCR_NEXT_BYTE), AREA, "HL", "", 8},
    {NAMED(SCR_PREV_BYTE), AREA, "HL", "", 8},
    {NAMED(SCR_NEXT_LINE), AREA, "HL", "", 8},
    {NAMED(SCR_PREV_LINE), AREA, "HL", "", 8},
    {NAMED(SCR_INK_ENCODE), ANY, "A", "", 4},
    {NAMED(SCR_INK_DECODE), ANY, "A", "", 4},
    {NAMED(SCR_SET_INK), ANY, "", "", 4},
    {NAMED(SCR_GET_INK), ANY, "BC", "", 8},
    {NAMED(SCR_SET_BORDER), ANY, "", "", 1},
    {NAMED(SCR_GET_BORDER), ANY, "BC", "", 2},
    {NAMED(SCR_SET_FLASHING), ANY, "", "", 1},
    {NAMED(SCR_GET_FLASHING), ANY, "HL", "", 2},
    {NAMED(SCR_FILL_BOX), BOX, "", "", 2},
    {NAMED(SCR_FLOOD_BOX), AREA, "", "", 2},
    {NAMED(SCR_CHAR_INVERT), CELL, "", "", 2},
    {NAMED(SCR_HW_ROLL), BOX, "", "", 2},
    {NAMED(SCR_SW_ROLL), BOX, "", "", 2},
    {NAMED(SCR_UNPACK), BYTES, "", "", 2},
    {NAMED(SCR_REPACK), CELL, "", "", 2},
    {NAMED(TXT_WR_CHAR), ANY, "", "", 10},
    {NAMED(MC_WAIT_FLYBACK), ANY, "", "", 0},
    {NAMED(MC_BUSY_PRINTER), ANY, "c", "", 0},
    {NULL},
};

static const Call key_calls[] = {
    {NAMED(KM_INITIALISE), ANY, "", "", 0},
    {NAMED(KM_RESET), ANY, "", "", 0},
    {NAMED(KM_READ_CHAR), ANY, "c", "A", 4},
    {NAMED(KM_CHAR_RETURN), KEY, "", "", 2},
    {NAMED(KM_SET_EXPAND), TOKEN, "c", "", 20},
    {NAMED(KM_GET_EXPAND), TOKEN_PLACE, "c", "A", 40},
    {NAMED(KM_READ_KEY), ANY, "c", "A", 2},
    {NAMED(KM_TEST_KEY), KEY, "czC", "", 2},
    {NAMED(KM_GET_STATE), ANY, "HL", "", 2},
    {NAMED(KM_SET_LOCKS), ANY, "", "", 2},
    {NAMED(KM_GET_JOYSTICK), ANY, "AHL", "", 2},
    {NAMED(KM_SET_TRANSLATE), KEY, "", "", 2},
    {NAMED(KM_GET_TRANSLATE), KEY, "A", "", 20},
    {NAMED(KM_SET_SHIFT), KEY, "", "", 2},
    {NAMED(KM_GET_SHIFT), KEY, "A", "", 20},
    {NAMED(KM_SET_CONTROL), KEY, "", "", 2},
    {NAMED(KM_GET_CONTROL), KEY, "A", "", 20},
    {NAMED(KM_SET_REPEAT), KEY, "", "", 2},
    {NAMED(KM_GET_REPEAT), KEY, "cz", "", 20},
    {NAMED(KM_SET_DELAY), ANY, "", "", 2},
    {NAMED(KM_GET_DELAY), ANY, "HL", "", 2},
    {NAMED(KM_FLUSH), ANY, "", "", 1},
    {NAMED(KM_DISARM_BREAK), ANY, "", "", 1},
    {NAMED(KL_TIME_SET), ANY, "", "", 1},
    {NAMED(KL_CURR_SELECTION), ANY, "A", "", 1},
    {NAMED(KL_PROBE_ROM), ANY, "AHL", "", 1},
    {NAMED(KL_POLL_SYNCHRONOUS), ANY, "c", "", 1},
    {NAMED(KL_EVENT_DISABLE), ANY, "", "", 1},
    {NAMED(KL_EVENT_ENABLE), ANY, "", "", 1},
    {NAMED(KL_SYNC_RESET), ANY, "", "", 1},
    {NAMED(RAM_LAM), BYTES, "A", "", 1},
    {NAMED(MC_RESET_PRINTER), ANY, "", "", 1},
    {NULL},
};

/* These depend on one another, so they are made in order. */
static const Call kernel_calls[] = {
    {NAMED(KL_NEW_FRAME_FLY), BLOCK, "", "", 0},   {NAMED(KL_DEL_FRAME_FLY), BLOCK, "", "", 0},
    {NAMED(KL_ADD_FRAME_FLY), BLOCK, "", "", 0},   {NAMED(KL_DEL_FRAME_FLY), BLOCK, "", "", 0},
    {NAMED(KL_NEW_FAST_TICKER), BLOCK, "", "", 0}, {NAMED(KL_DEL_FAST_TICKER), BLOCK, "", "", 0},
    {NAMED(KL_ADD_FAST_TICKER), BLOCK, "", "", 0}, {NAMED(KL_DEL_FAST_TICKER), BLOCK, "", "", 0},
    {NAMED(KL_ADD_TICKER), BLOCK, "", "", 0},      {NAMED(KL_DEL_TICKER), BLOCK, "c", "", 0},
    {NAMED(KL_INIT_EVENT), BLOCK, "HL", "", 0},    {NAMED(KL_EVENT), BLOCK, "", "", 0},
    {NAMED(KL_DO_SYNC), BLOCK, "", "", 0},         {NAMED(KL_DISARM_EVENT), BLOCK, "", "", 0},
    {NAMED(KL_DEL_SYNCHRONOUS), BLOCK, "", "", 0}, {NAMED(KL_NEXT_SYNC), ANY, "c", "", 0},
    {NAMED(KL_TIME_PLEASE), ANY, "", "", 0},       {NAMED(KL_ROM_WALK), ANY, "DEHL", "", 0},
    {NAMED(KL_INIT_BACK), ANY, "DEHL", "", 0},     {NAMED(KL_FIND_COMMAND), BYTES, "c", "", 0},
    {NAMED(KL_L_ROM_ENABLE), ANY, "", "", 0},      {NAMED(KL_U_ROM_ENABLE), ANY, "", "", 0},
    {NAMED(KL_L_ROM_DISABLE), ANY, "", "", 0},     {NAMED(KL_U_ROM_DISABLE), ANY, "", "", 0},
    {NAMED(KM_ARM_BREAK), BLOCK, "", "", 0},       {NAMED(KM_DISARM_BREAK), ANY, "", "", 0},
    {NAMED(KM_BREAK_EVENT), ANY, "", "", 0},       {NAMED(KM_CHAR_RETURN), KEY, "", "", 0},
    {NAMED(KM_WAIT_CHAR), ANY, "cA", "", 0},       {NAMED(TXT_GET_CONTROLS), ANY, "", "", 0},
    {NAMED(TXT_SET_GRAPHIC), ANY, "", "", 0},      {NAMED(SCR_INITIALISE), ANY, "", "", 0},
    {NAMED(TXT_INITIALISE), ANY, "", "", 0},       {NAMED(MC_SET_MODE), ANY, "", "", 0},
    {NAMED(MC_SCREEN_OFFSET), ANY, "", "", 0},     {NAMED(SCR_SET_POSITION), ANY, "AHL", "", 0},
    {NAMED(MC_SET_INKS), BYTES, "", "", 0},        {NAMED(MC_CLEAR_INKS), BYTES, "", "", 0},
    {NAMED(MC_SEND_PRINTER), ANY, "c", "", 0},     {NAMED(SOUND_RESET), ANY, "", "", 0},
    {NAMED(JUMP_RESTORE), ANY, "", "", 0},         {NULL},
};

static void test_text(void)
{
    compare_calls(text_calls, 10000, 0);
}

static void test_screen(void)
{
    compare_calls(screen_calls, 2000, 0);
}

static void test_keys(void)
{
    compare_calls(key_calls, 5000, 0);
}

static void test_kernel(void)
{
    compare_calls(kernel_calls, 1000, G_N_ELEMENTS(kernel_calls) - 1);
}

int main(int argc, char **argv)
{
    test_init(&argc, &argv);
    g_test_add_func("/cpc/reference/text", test_text);
    g_test_add_func("/cpc/reference/screen", test_screen);
    g_test_add_func("/cpc/reference/keys", test_keys);
    g_test_add_func("/cpc/reference/kernel", test_kernel);
    return g_test_run();
}
