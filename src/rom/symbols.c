#include "rom/symbols.h"

#include <glib/gi18n.h>

#include "rom/table.h"

static const RbSymbol symbols[] = {
    {0x0020, RB_SYMBOL_VARIABLE, "WNDLFT", N_("text window’s left column")},
    {0x0021, RB_SYMBOL_VARIABLE, "WNDWDTH", N_("text window’s width")},
    {0x0022, RB_SYMBOL_VARIABLE, "WNDTOP", N_("text window’s first row")},
    {0x0023, RB_SYMBOL_VARIABLE, "WNDBTM", N_("row below the text window")},
    {0x0024, RB_SYMBOL_VARIABLE, "CH", N_("cursor column")},
    {0x0025, RB_SYMBOL_VARIABLE, "CV", N_("cursor row")},
    {0x0026, RB_SYMBOL_VARIABLE, "GBASL", N_("low-res row address")},
    {0x0027, RB_SYMBOL_VARIABLE, "GBASH", N_("low-res row address")},
    {0x0028, RB_SYMBOL_VARIABLE, "BASL", N_("cursor row address")},
    {0x0029, RB_SYMBOL_VARIABLE, "BASH", N_("cursor row address")},
    {0x0030, RB_SYMBOL_VARIABLE, "COLOR", N_("low-res colour")},
    {0x0032, RB_SYMBOL_VARIABLE, "INVFLG", N_("normal, inverse or flashing")},
    {0x0033, RB_SYMBOL_VARIABLE, "PROMPT", N_("prompt character")},
    {0x0036, RB_SYMBOL_VARIABLE, "CSWL", N_("output vector")},
    {0x0037, RB_SYMBOL_VARIABLE, "CSWH", N_("output vector")},
    {0x0038, RB_SYMBOL_VARIABLE, "KSWL", N_("input vector")},
    {0x0039, RB_SYMBOL_VARIABLE, "KSWH", N_("input vector")},
    {0x003A, RB_SYMBOL_VARIABLE, "PCL", N_("used by the control ROM")},
    {0x003B, RB_SYMBOL_VARIABLE, "PCH", N_("used by the control ROM")},
    {0x003C, RB_SYMBOL_VARIABLE, "A1L", N_("start of a range")},
    {0x003D, RB_SYMBOL_VARIABLE, "A1H", N_("start of a range")},
    {0x003E, RB_SYMBOL_VARIABLE, "A2L", N_("end of a range")},
    {0x003F, RB_SYMBOL_VARIABLE, "A2H", N_("end of a range")},
    {0x0042, RB_SYMBOL_VARIABLE, "A4L", N_("destination of a range")},
    {0x0043, RB_SYMBOL_VARIABLE, "A4H", N_("destination of a range")},
    {0x004E, RB_SYMBOL_VARIABLE, "RNDL", N_("random seed")},
    {0x004F, RB_SYMBOL_VARIABLE, "RNDH", N_("random seed")},
    {0x00B1, RB_SYMBOL_ROUTINE, "CHRGET", N_("BASIC’s next character")},
    {0x00B7, RB_SYMBOL_ROUTINE, "CHRGOT", N_("BASIC’s current character")},
    {0x0200, RB_SYMBOL_VARIABLE, "IN", N_("input line")},
    {0x03D0, RB_SYMBOL_EXIT, "DOSWARM", N_("return to DOS")},
    {0x03D3, RB_SYMBOL_EXIT, "DOSCOLD", N_("restart DOS")},
    {0x03EA, RB_SYMBOL_ROUTINE, "DOSHOOK", N_("reconnect DOS")},
    {0x03F0, RB_SYMBOL_VARIABLE, "BRKV", N_("BRK vector")},
    {0x03F2, RB_SYMBOL_VARIABLE, "SOFTEV", N_("RESET vector")},
    {0x03F4, RB_SYMBOL_VARIABLE, "PWREDUP", N_("RESET vector’s check byte")},
    {0x03F5, RB_SYMBOL_VARIABLE, "AMPERV", N_("jump for BASIC’s &")},
    {0x03F8, RB_SYMBOL_VARIABLE, "USRADR", N_("jump for Ctrl-Y")},
    {0x03FB, RB_SYMBOL_VARIABLE, "NMI", N_("jump for NMI")},
    {0x03FE, RB_SYMBOL_VARIABLE, "IRQLOC", N_("IRQ vector")},
    {0x07F8, RB_SYMBOL_VARIABLE, "MSLOT", N_("$Cn of the active card")},
    {0xC000, RB_SYMBOL_SWITCH, "KBD", N_("last key")},
    {0xC010, RB_SYMBOL_SWITCH, "KBDSTRB", N_("clear the key")},
    {0xC020, RB_SYMBOL_SWITCH, "TAPEOUT", N_("toggle the cassette output")},
    {0xC030, RB_SYMBOL_SWITCH, "SPKR", N_("click the speaker")},
    {0xC050, RB_SYMBOL_SWITCH, "TXTCLR", N_("show graphics")},
    {0xC051, RB_SYMBOL_SWITCH, "TXTSET", N_("show text")},
    {0xC052, RB_SYMBOL_SWITCH, "MIXCLR", N_("full-screen graphics")},
    {0xC053, RB_SYMBOL_SWITCH, "MIXSET", N_("graphics with text")},
    {0xC054, RB_SYMBOL_SWITCH, "LOWSCR", N_("show page 1")},
    {0xC055, RB_SYMBOL_SWITCH, "HISCR", N_("show page 2")},
    {0xC056, RB_SYMBOL_SWITCH, "LORES", N_("low-res graphics")},
    {0xC057, RB_SYMBOL_SWITCH, "HIRES", N_("high-res graphics")},
    {0xC058, RB_SYMBOL_SWITCH, "AN0OFF", N_("annunciator off")},
    {0xC059, RB_SYMBOL_SWITCH, "AN0ON", N_("annunciator on")},
    {0xC05A, RB_SYMBOL_SWITCH, "AN1OFF", N_("annunciator off")},
    {0xC05B, RB_SYMBOL_SWITCH, "AN1ON", N_("annunciator on")},
    {0xC05C, RB_SYMBOL_SWITCH, "AN2OFF", N_("annunciator off")},
    {0xC05D, RB_SYMBOL_SWITCH, "AN2ON", N_("annunciator on")},
    {0xC05E, RB_SYMBOL_SWITCH, "AN3OFF", N_("annunciator off")},
    {0xC05F, RB_SYMBOL_SWITCH, "AN3ON", N_("annunciator on")},
    {0xC060, RB_SYMBOL_SWITCH, "TAPEIN", N_("cassette input")},
    {0xC061, RB_SYMBOL_SWITCH, "BUTN0", N_("game button")},
    {0xC062, RB_SYMBOL_SWITCH, "BUTN1", N_("game button")},
    {0xC063, RB_SYMBOL_SWITCH, "BUTN2", N_("game button")},
    {0xC064, RB_SYMBOL_SWITCH, "PADDL0", N_("paddle timer")},
    {0xC065, RB_SYMBOL_SWITCH, "PADDL1", N_("paddle timer")},
    {0xC066, RB_SYMBOL_SWITCH, "PADDL2", N_("paddle timer")},
    {0xC067, RB_SYMBOL_SWITCH, "PADDL3", N_("paddle timer")},
    {0xC070, RB_SYMBOL_SWITCH, "PTRIG", N_("start the paddle timers")},
    {0xC080, RB_SYMBOL_SWITCH, "CONTROL", N_("a card’s control word")},
    {0xCFFF, RB_SYMBOL_SWITCH, "CLRROM", N_("switch every card off")},
    {0xDB3A, RB_SYMBOL_ROUTINE, "STROUT", N_("print the string at A and Y")},
    {0xDD67, RB_SYMBOL_ROUTINE, "FRMNUM", N_("evaluate a number")},
    {0xDD7B, RB_SYMBOL_ROUTINE, "FRMEVL", N_("evaluate an expression")},
    {0xDEBE, RB_SYMBOL_ROUTINE, "CHKCOM", N_("expect a comma")},
    {0xDFE3, RB_SYMBOL_ROUTINE, "PTRGET", N_("find a variable")},
    {0xE000, RB_SYMBOL_EXIT, "BASIC", N_("restart BASIC")},
    {0xE003, RB_SYMBOL_EXIT, "BASIC2", N_("return to BASIC")},
    {0xE6F8, RB_SYMBOL_ROUTINE, "GETBYT", N_("evaluate a byte into X")},
    {0xE752, RB_SYMBOL_ROUTINE, "GETADR", N_("turn a number into an address")},
    {0xED24, RB_SYMBOL_ROUTINE, "LINPRT", N_("print A and X in decimal")},
    {0xF800, RB_SYMBOL_ROUTINE, "PLOT", N_("plot a block")},
    {0xF819, RB_SYMBOL_ROUTINE, "HLINE", N_("draw a horizontal line")},
    {0xF828, RB_SYMBOL_ROUTINE, "VLINE", N_("draw a vertical line")},
    {0xF832, RB_SYMBOL_ROUTINE, "CLRSCR", N_("clear the low-res screen")},
    {0xF836, RB_SYMBOL_ROUTINE, "CLRTOP", N_("clear the top 40 low-res rows")},
    {0xF847, RB_SYMBOL_ROUTINE, "GBASCALC", N_("find a low-res row")},
    {0xF85F, RB_SYMBOL_ROUTINE, "NEXTCOL", N_("next colour")},
    {0xF864, RB_SYMBOL_ROUTINE, "SETCOL", N_("set the colour")},
    {0xF871, RB_SYMBOL_ROUTINE, "SCRN", N_("read a block’s colour")},
    {0xF88E, RB_SYMBOL_ROUTINE, "INSDS2", N_("decode an opcode")},
    {0xF8D0, RB_SYMBOL_ROUTINE, "INSTDSP", N_("print an instruction")},
    {0xF940, RB_SYMBOL_ROUTINE, "PRNTYX", N_("print Y and X in hex")},
    {0xF941, RB_SYMBOL_ROUTINE, "PRNTAX", N_("print A and X in hex")},
    {0xF944, RB_SYMBOL_ROUTINE, "PRNTX", N_("print X in hex")},
    {0xF948, RB_SYMBOL_ROUTINE, "PRBLNK", N_("print three spaces")},
    {0xF94A, RB_SYMBOL_ROUTINE, "PRBL2", N_("print X spaces")},
    {0xF953, RB_SYMBOL_ROUTINE, "PCADJ", N_("step past an instruction")},
    {0xFA62, RB_SYMBOL_EXIT, "RESET", N_("reset the machine")},
    {0xFB1E, RB_SYMBOL_ROUTINE, "PREAD", N_("read a paddle")},
    {0xFB2F, RB_SYMBOL_ROUTINE, "INIT", N_("reset the screen")},
    {0xFB39, RB_SYMBOL_ROUTINE, "SETTXT", N_("text mode")},
    {0xFB40, RB_SYMBOL_ROUTINE, "SETGR", N_("low-res mode")},
    {0xFB4B, RB_SYMBOL_ROUTINE, "SETWND", N_("reset the text window")},
    {0xFB5B, RB_SYMBOL_ROUTINE, "TABV", N_("go to row A")},
    {0xFB6F, RB_SYMBOL_ROUTINE, "SETPWRC", N_("validate the RESET vector")},
    {0xFBC1, RB_SYMBOL_ROUTINE, "BASCALC", N_("find a text row")},
    {0xFBDD, RB_SYMBOL_ROUTINE, "BELL1", N_("beep")},
    {0xFBF0, RB_SYMBOL_ROUTINE, "STORADV", N_("store a character and advance")},
    {0xFBF4, RB_SYMBOL_ROUTINE, "ADVANCE", N_("cursor right")},
    {0xFBFD, RB_SYMBOL_ROUTINE, "VIDOUT", N_("put a character on the screen")},
    {0xFC10, RB_SYMBOL_ROUTINE, "BS", N_("cursor left")},
    {0xFC1A, RB_SYMBOL_ROUTINE, "UP", N_("cursor up")},
    {0xFC22, RB_SYMBOL_ROUTINE, "VTAB", N_("go to row CV")},
    {0xFC24, RB_SYMBOL_ROUTINE, "VTABZ", N_("find row A in the window")},
    {0xFC42, RB_SYMBOL_ROUTINE, "CLREOP", N_("clear to the end of the screen")},
    {0xFC58, RB_SYMBOL_ROUTINE, "HOME", N_("clear the screen")},
    {0xFC62, RB_SYMBOL_ROUTINE, "CR", N_("start a new line")},
    {0xFC66, RB_SYMBOL_ROUTINE, "LF", N_("cursor down")},
    {0xFC70, RB_SYMBOL_ROUTINE, "SCROLL", N_("scroll up")},
    {0xFC9C, RB_SYMBOL_ROUTINE, "CLREOL", N_("clear to the end of the line")},
    {0xFC9E, RB_SYMBOL_ROUTINE, "CLEOLZ", N_("clear the line from column Y")},
    {0xFCA8, RB_SYMBOL_ROUTINE, "WAIT", N_("delay")},
    {0xFCB4, RB_SYMBOL_ROUTINE, "NXTA4", N_("advance A4 and A1")},
    {0xFCBA, RB_SYMBOL_ROUTINE, "NXTA1", N_("advance A1")},
    {0xFD0C, RB_SYMBOL_ROUTINE, "RDKEY", N_("read a key")},
    {0xFD1B, RB_SYMBOL_ROUTINE, "KEYIN", N_("standard input driver")},
    {0xFD35, RB_SYMBOL_ROUTINE, "RDCHAR", N_("read a key, with Esc codes")},
    {0xFD67, RB_SYMBOL_ROUTINE, "GETLNZ", N_("read a line, after a new line")},
    {0xFD6A, RB_SYMBOL_ROUTINE, "GETLN", N_("read a line")},
    {0xFD6F, RB_SYMBOL_ROUTINE, "GETLN1", N_("read a line, with no prompt")},
    {0xFD8B, RB_SYMBOL_ROUTINE, "CROUT1", N_("clear the line and print Return")},
    {0xFD8E, RB_SYMBOL_ROUTINE, "CROUT", N_("print Return")},
    {0xFDDA, RB_SYMBOL_ROUTINE, "PRBYTE", N_("print A in hex")},
    {0xFDE3, RB_SYMBOL_ROUTINE, "PRHEX", N_("print one hex digit")},
    {0xFDED, RB_SYMBOL_ROUTINE, "COUT", N_("print a character")},
    {0xFDF0, RB_SYMBOL_ROUTINE, "COUT1", N_("standard output driver")},
    {0xFDF6, RB_SYMBOL_ROUTINE, "COUTZ", N_("print, ignoring INVFLG")},
    {0xFE2C, RB_SYMBOL_ROUTINE, "MOVE", N_("copy memory")},
    {0xFE36, RB_SYMBOL_ROUTINE, "VERIFY", N_("compare memory")},
    {0xFE80, RB_SYMBOL_ROUTINE, "SETINV", N_("inverse text")},
    {0xFE84, RB_SYMBOL_ROUTINE, "SETNORM", N_("normal text")},
    {0xFE89, RB_SYMBOL_ROUTINE, "SETKBD", N_("input from the keyboard")},
    {0xFE8B, RB_SYMBOL_ROUTINE, "INPORT", N_("input from slot A")},
    {0xFE93, RB_SYMBOL_ROUTINE, "SETVID", N_("output to the screen")},
    {0xFE95, RB_SYMBOL_ROUTINE, "OUTPORT", N_("output to slot A")},
    {0xFEB6, RB_SYMBOL_ROUTINE, "GO", N_("run from PCL")},
    {0xFEBC, RB_SYMBOL_ROUTINE, "JMPPC", N_("jump through PCL")},
    {0xFECD, RB_SYMBOL_ROUTINE, "WRITE", N_("write to the cassette")},
    {0xFEFD, RB_SYMBOL_ROUTINE, "READ", N_("read from the cassette")},
    {0xFF2D, RB_SYMBOL_ROUTINE, "PRERR", N_("print ERR and beep")},
    {0xFF3A, RB_SYMBOL_ROUTINE, "BELL", N_("print a bell character")},
    {0xFF3F, RB_SYMBOL_ROUTINE, "RESTORE", N_("restore the registers")},
    {0xFF4A, RB_SYMBOL_ROUTINE, "SAVE", N_("save the registers")},
    {0xFF58, RB_SYMBOL_ROUTINE, "IORTS", N_("return at once")},
    {0xFF59, RB_SYMBOL_EXIT, "OLDRST", N_("reset into the Monitor")},
    {0xFF65, RB_SYMBOL_EXIT, "MON", N_("beep and enter the Monitor")},
    {0xFF69, RB_SYMBOL_EXIT, "MONZ", N_("enter the Monitor")},
};

const RbSymbol *rb_symbol_at(uint16_t address)
{
    for (size_t i = 0; i < G_N_ELEMENTS(symbols); i++) {
        if (symbols[i].address == address)
            return &symbols[i];
    }
    return NULL;
}

const RbSymbol *rb_symbol_named(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(symbols); i++) {
        if (g_ascii_strcasecmp(symbols[i].name, name) == 0)
            return &symbols[i];
    }
    return NULL;
}

gboolean rb_symbol_parse_address(const char *text, uint16_t *address, GError **error)
{
    const RbSymbol *symbol = rb_symbol_named(text);

    /* A name that is also a number, such as A1, counts as the number. */
    if (!symbol || rb_address_parse(text, address, NULL))
        return rb_address_parse(text, address, error);
    *address = symbol->address;
    return TRUE;
}

const RbSymbol *rb_symbol_for_operand(const M6502Instruction *instruction)
{
    if (instruction->length == 1 || instruction->mode == M6502_MODE_IMM)
        return NULL;
    return rb_symbol_at(instruction->operand);
}
