#include "rom/cpc/checks.h"

void rb_cpc_check(RbCheck *check)
{
    rb_check_blank(check);
}
