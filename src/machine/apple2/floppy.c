#include "machine/apple2/floppy.h"

Apple2Track apple2_floppy_add_track(Apple2Floppy *floppy, uint32_t bits)
{
    const Apple2Track track = {floppy->bytes_used, bits};

    if (bits == 0 || apple2_track_size(track) > APPLE2_FLOPPY_CAPACITY - floppy->bytes_used)
        return (Apple2Track){0};
    floppy->bytes_used += apple2_track_size(track);
    return track;
}

void apple2_floppy_place_track(Apple2Floppy *floppy, unsigned quarter, Apple2Track track)
{
    floppy->quarters[quarter] = track;
    if (quarter > 0 && floppy->quarters[quarter - 1].bits == 0)
        floppy->quarters[quarter - 1] = track;
    if (quarter + 1 < APPLE2_QUARTER_TRACKS && floppy->quarters[quarter + 1].bits == 0)
        floppy->quarters[quarter + 1] = track;
}
