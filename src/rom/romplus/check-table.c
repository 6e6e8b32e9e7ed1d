/* table-length, entry-target and hook-target, and top-page for a vector. */
#include <glib/gi18n.h>
#include <string.h>

#include "rom/m6502/instruction.h"
#include "rom/romplus/checks.h"
#include "rom/romplus/new-chip.h"
#include "rom/symbols.h"

enum {
    FREE_PAGE = 0x0300, /* Where small programs are usually loaded. */
    FREE_PAGE_END = 0x0400,
    FIRST_SLOT_ROM = 0xC100,
    MONITOR_COUT = 0xFDED,
    MONITOR_RDKEY = 0xFD0C,
    ERASED_WORD = 0xFFFF,
};

/* What is wrong with a target. `reason` is a whole sentence, or NULL if nothing is. */
typedef struct {
    const char *reason;
    RbSeverity severity;
    uint16_t better; /* A target that was probably meant, or 0. */
} Verdict;

static void offer_wrapping(RbCheck *check, RbFinding *finding)
{
    const uint8_t *chip = check->flow->chip;
    const uint16_t hook = rb_table_target(chip, RB_VECTOR_OUTPUT);
    uint8_t wrapped[ROMPLUS_CHIP_SIZE];

    if (hook != rb_table_standard_hook(RB_VECTOR_OUTPUT) && !rb_chip_contains(hook) &&
        rb_instruction_looks_like_code(rb_chip_rom(chip), ROMPLUS_CHIP_START) &&
        rb_new_chip_wrap(wrapped, chip, ROMPLUS_CHIP_SIZE, ROMPLUS_CHIP_START, NULL))
        memcpy(rb_check_offer(check, finding, _("Wrap as Code for $C800")), wrapped,
               sizeof wrapped);
}

static void check_length(RbCheck *check)
{
    const RbFlow *flow = check->flow;
    const uint8_t length = rb_chip_byte(flow->chip, RB_TABLE_LENGTH_ADDRESS);
    const int likely = flow->vector_count - RB_VECTOR_FIRST_ENTRY;
    g_autofree char *problem = NULL;
    g_autofree char *advice = NULL;

    if (!rb_table_length_is_valid(flow->chip))
        problem = g_strdup_printf(_("The table’s length is $%02X, but it must be 2N + 5 for N "
                                    "entries: an odd number from $07 to $83."),
                                  length);
    else if (likely != rb_table_entry_count(flow->chip))
        problem = g_strdup_printf(_("The table’s length is $%02X, which makes entries out of the "
                                    "code that follows it."),
                                  length);
    else
        return;

    if (likely > 0)
        advice = g_strdup_printf(ngettext("The table seems to have %d entry.",
                                          "The table seems to have %d entries.", (gulong)likely),
                                 likely);
    else
        advice = g_strdup(_("This may be code with no table, which a new chip can wrap."));

    RbFinding *finding = rb_check_report(check, "table-length", RB_SEVERITY_ERROR,
                                         RB_TABLE_LENGTH_ADDRESS, "%s %s", problem, advice);

    if (likely > 0)
        rb_table_set_entry_count(rb_check_offer(check, finding, _("Set the Length to $%02X"),
                                                flow->table_end - ROMPLUS_CHIP_START),
                                 likely);
    else
        offer_wrapping(check, finding);
}

/* BIT and CMP are put before an instruction to skip it, by taking it as their operand. */
static gboolean is_skip(const uint8_t *chip, uint16_t address)
{
    const M6502Instruction instruction = rb_instruction_at(rb_chip_rom(chip), address);

    return instruction.operation == M6502_BIT || instruction.operation == M6502_CMP;
}

static Verdict judge_inside(const RbFlow *flow, uint16_t target)
{
    const uint16_t around = rb_flow_instruction_around(flow, target);
    const M6502Instruction first = rb_instruction_at(flow->rom, target);

    if (target < flow->table_end)
        return (Verdict){_("That is inside the branch table."), RB_SEVERITY_ERROR};
    if (around && !(target == around + 1 && is_skip(flow->chip, around)))
        return (Verdict){_("That is in the middle of an instruction."), RB_SEVERITY_WARNING,
                         around};
    if (first.opcode == RB_ERASED || rb_chip_word(flow->chip, target) == 0)
        return (Verdict){_("There is no code there."), RB_SEVERITY_ERROR};
    if (first.operation == M6502_BRK)
        return (Verdict){_("The byte there is a BRK."), RB_SEVERITY_WARNING};
    if (first.operation == M6502_JAM)
        return (Verdict){_("The byte there halts the processor."), RB_SEVERITY_ERROR};
    if (!first.documented)
        return (Verdict){_("The byte there is not a documented instruction."), RB_SEVERITY_WARNING};
    return (Verdict){NULL};
}

static Verdict judge_outside(const RbFlow *flow, uint16_t target)
{
    const RbSymbol *symbol = rb_symbol_at(&rb_romplus_board, target);
    const uint16_t swapped = GUINT16_SWAP_LE_BE(target);

    if (symbol && (symbol->kind == RB_SYMBOL_ROUTINE || symbol->kind == RB_SYMBOL_EXIT))
        return (Verdict){NULL};
    if ((swapped >= flow->table_end && rb_instruction_looks_like_code(flow->rom, swapped)) ||
        swapped == rb_table_standard_hook(RB_VECTOR_OUTPUT) ||
        swapped == rb_table_standard_hook(RB_VECTOR_INPUT))
        return (Verdict){_("Its two bytes seem to be swapped: the low byte comes first."),
                         RB_SEVERITY_ERROR, swapped};
    if (target == ERASED_WORD)
        return (Verdict){_("Its bytes are still erased."), RB_SEVERITY_ERROR};
    if (target > ROMPLUS_RELEASE)
        return (Verdict){_("That is outside the chip, and not a known entry of the system ROM."),
                         RB_SEVERITY_WARNING};
    if (target >= FIRST_SLOT_ROM && (uint8_t)target == 0)
        return (Verdict){NULL};
    if (target >= RB_IO_START)
        return (Verdict){_("That is outside the chip, among the machine’s devices."),
                         RB_SEVERITY_ERROR};
    if (target >= FREE_PAGE && target < FREE_PAGE_END)
        return (Verdict){_("That is in main memory, so something must load code there first."),
                         RB_SEVERITY_WARNING};
    return (Verdict){_("That is in main memory, not in the chip. Was the code assembled for an "
                       "address other than $C800?"),
                     RB_SEVERITY_ERROR};
}

static Verdict judge(const RbFlow *flow, int vector)
{
    const uint16_t target = rb_table_target(flow->chip, vector);

    if (vector < RB_VECTOR_FIRST_ENTRY) {
        const gboolean is_output = vector == RB_VECTOR_OUTPUT;

        if (target == (is_output ? MONITOR_COUT : MONITOR_RDKEY))
            return (Verdict){_("That routine calls the hook again, without end."),
                             RB_SEVERITY_ERROR};
        if (target == rb_table_standard_hook(is_output ? RB_VECTOR_INPUT : RB_VECTOR_OUTPUT))
            return (Verdict){_("That is the standard driver for the other hook."),
                             RB_SEVERITY_ERROR};
    }
    if (!rb_chip_contains(target))
        return judge_outside(flow, target);
    if (target >= ROMPLUS_RAM_START)
        return (Verdict){_("The card’s RAM is on whenever a chip is entered, and it hides that "
                           "page. Enter below $CF00, and switch the RAM off there."),
                         RB_SEVERITY_ERROR};
    return judge_inside(flow, target);
}

static char *describe_vector(int vector, uint16_t target)
{
    if (vector == RB_VECTOR_OUTPUT)
        return g_strdup_printf(_("The output hook points to $%04X."), target);
    if (vector == RB_VECTOR_INPUT)
        return g_strdup_printf(_("The input hook points to $%04X."), target);
    return g_strdup_printf(_("Entry %s points to $%04X."),
                           rb_table_entry_name(vector - RB_VECTOR_FIRST_ENTRY), target);
}

static void offer_fix(RbCheck *check, RbFinding *finding, uint16_t better)
{
    const int vector = finding->vector;
    const int entry = vector - RB_VECTOR_FIRST_ENTRY;
    const uint8_t *chip = check->flow->chip;

    if (better) {
        rb_table_set_target(rb_check_offer(check, finding, _("Point to $%04X"), better), vector,
                            better);
    } else if (entry < 0) {
        rb_table_set_target(rb_check_offer(check, finding, _("Use the Standard Driver")), vector,
                            rb_table_standard_hook(vector));
    } else if (g_str_equal(finding->rule, "entry-target") &&
               finding->severity == RB_SEVERITY_ERROR && rb_table_entry_count(chip) > 1 &&
               rb_flow_trusts_length(check->flow)) {
        rb_table_remove_entry(
            rb_check_offer(check, finding, _("Remove Entry %s"), rb_table_entry_name(entry)), entry,
            NULL);
        finding->fix->removed_entry = entry;
    }
}

void rb_check_table(RbCheck *check)
{
    check_length(check);

    for (int vector = 0; vector < check->flow->vector_count; vector++) {
        const Verdict verdict = judge(check->flow, vector);
        const uint16_t target = rb_table_target(check->flow->chip, vector);
        const char *rule = vector < RB_VECTOR_FIRST_ENTRY ? "hook-target" : "entry-target";

        if (!verdict.reason)
            continue;
        if (target >= ROMPLUS_RAM_START && target <= ROMPLUS_RELEASE)
            rule = "top-page";

        g_autofree char *subject = describe_vector(vector, target);
        RbFinding *finding =
            rb_check_report(check, rule, verdict.severity, rb_table_vector_address(vector), "%s %s",
                            subject, verdict.reason);

        finding->vector = vector;
        offer_fix(check, finding, verdict.better);
    }
}
