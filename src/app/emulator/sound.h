/* Plays a runner's speaker through PulseAudio or PipeWire, at the volume in the settings.
 *
 * Nothing is sent while the speaker is at rest. Without a server there is silence and no complaint;
 * it looks for one again when there is something to play. */
#pragma once

#include "bench/runner.h"

typedef struct RbSound RbSound;

RbSound *rb_sound_new(RbRunner *runner);
void rb_sound_free(RbSound *sound);
