#include "app/emulator/host-keys.h"

int rb_host_key_find(const RbHostKey *table, guint keyval)
{
    for (; keyval != 0 && table->keyval != 0; table++) {
        if (table->keyval == keyval || table->other_keyval == keyval)
            return table->key;
    }
    return RB_NO_KEY;
}
