/* The steps for the CPC's ports and its memory map. */
#include "bench/cpc/private.h"

static gboolean run_port(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    const CpcHost outputs = rb_cpc_connect_outputs(bench);
    Cpc *machine = rb_bench_begin_change(bench);

    if (step->bytes->len == 0)
        g_string_append_printf(output->results, "%04X: %02X\n", step->address,
                               cpc_in(machine, step->address));
    for (guint i = 0; i < step->bytes->len; i++)
        cpc_out(machine, &outputs, step->address, step->bytes->data[i]);
    rb_bench_end_change(bench);
    return TRUE;
}

static void append_region(GString *text, const Cpc *machine, unsigned first)
{
    const CpcRegion region = cpc_region_at(machine, (uint16_t)first);

    g_string_append_printf(text, "%04X-%04X read=", first, first + CPC_BANK_SIZE - 1);
    if (region.read == CPC_MEMORY_RAM)
        g_string_append_printf(text, "bank%u", region.bank);
    else if (region.read == CPC_MEMORY_SOCKET)
        g_string_append_printf(text, "socket%u", region.socket);
    else
        g_string_append(text, region.read == CPC_MEMORY_BASIC ? "basic" : "firmware");
    g_string_append_printf(text, " write=bank%u\n", region.bank);
}

static gboolean run_map(const RbStep *step, RbBench *bench, RbStepOutput *output, GError **error)
{
    const Cpc *machine = bench->machine;

    g_string_append_printf(output->results, "rom=%u ram=%u mode=%u\n", machine->upper_rom,
                           machine->ram_configuration, machine->gate_array.next_mode);
    for (unsigned first = 0; first <= UINT16_MAX; first += CPC_BANK_SIZE)
        append_region(output->results, machine, first);
    return TRUE;
}

const RbStepKind rb_cpc_steps[] = {
    {"port", "PORT [BYTE...]", rb_step_parse_address_and_bytes, run_port},
    {"map", "", NULL, run_map},
    {NULL},
};
