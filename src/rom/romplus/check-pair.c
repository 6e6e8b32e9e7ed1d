/* pair-mismatch. After a write to the control word the processor goes on at the next address, in
 * whichever chip is selected then, so both chips need the same code there. */
#include <glib/gi18n.h>
#include <string.h>

#include "rom/romplus/checks.h"
#include "rom/romplus/socket-switch.h"

enum {
    SIGNATURE_LENGTH = 8, /* The bytes up to a switch, by which its twin is recognised. */
};

/* The first address in the landing at which the chips differ, or 0. */
static unsigned find_difference(const RbFlow *flow, RbLanding landing, const uint8_t *other)
{
    for (unsigned address = landing.start; address < landing.end; address++) {
        if (rb_chip_byte(flow->chip, address) != rb_chip_byte(other, address))
            return address;
    }
    return 0;
}

static gboolean has_twin(const RbFlow *flow, RbLanding landing, const uint8_t *other)
{
    const uint8_t *signature = &flow->chip[landing.start - SIGNATURE_LENGTH - ROMPLUS_CHIP_START];

    for (size_t offset = 0; offset + SIGNATURE_LENGTH <= ROMPLUS_CHIP_SIZE; offset++) {
        if (memcmp(&other[offset], signature, SIGNATURE_LENGTH) == 0)
            return TRUE;
    }
    return FALSE;
}

static void check_known_socket(RbCheck *check, const RbControlWrite *write, RbLanding landing)
{
    const uint8_t *other =
        write->socket <= ROMPLUS_SOCKETS ? check->placement->chips[write->socket] : NULL;
    const unsigned difference = other ? find_difference(check->flow, landing, other) : 0;

    if (difference && write->socket != check->placement->socket)
        rb_check_report(check, "pair-mismatch", RB_SEVERITY_ERROR, write->from,
                        _("This selects socket %d, whose chip has different code at $%04X. Both "
                          "chips need the same socket-switching code at the same address."),
                        write->socket, difference);
}

/* The partner is taken to be a chip with the same switch in it, unless some chip fits. */
static void check_unknown_socket(RbCheck *check, const RbControlWrite *write, RbLanding landing)
{
    int partner = 0;

    if (!landing.calls || landing.start < ROMPLUS_CHIP_START + SIGNATURE_LENGTH)
        return;
    for (int socket = ROMPLUS_SOCKETS; socket >= 1; socket--) {
        const uint8_t *other = check->placement->chips[socket];

        if (!other || socket == check->placement->socket)
            continue;
        if (!find_difference(check->flow, landing, other))
            return;
        if (has_twin(check->flow, landing, other))
            partner = socket;
    }
    if (partner)
        rb_check_report(check, "pair-mismatch", RB_SEVERITY_WARNING, write->from,
                        _("The chip in socket %d switches sockets in the same way, but has "
                          "different code at $%04X. If the two are a pair, both need the same "
                          "code at the same address."),
                        partner,
                        find_difference(check->flow, landing, check->placement->chips[partner]));
}

static gboolean names_a_socket(const RbFlow *flow, uint16_t from)
{
    for (guint i = 0; i < flow->control_writes->len; i++) {
        const RbControlWrite *write = &g_array_index(flow->control_writes, RbControlWrite, i);

        if (write->from == from && write->socket >= 0)
            return TRUE;
    }
    return FALSE;
}

void rb_check_pair(RbCheck *check)
{
    const RbFlow *flow = check->flow;

    for (guint i = 0; check->placement->socket && i < flow->control_writes->len; i++) {
        const RbControlWrite *write = &g_array_index(flow->control_writes, RbControlWrite, i);
        const RbLanding landing = rb_socket_switch_landing(flow->chip, write->from);

        if (write->slot != RB_SLOT_OWN && write->slot != check->placement->slot)
            continue;
        if (write->socket > 0)
            check_known_socket(check, write, landing);
        else if (write->socket == RB_SOCKET_UNKNOWN && !names_a_socket(flow, write->from))
            check_unknown_socket(check, write, landing);
    }
}
