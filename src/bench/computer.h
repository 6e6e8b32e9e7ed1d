/* What the bench needs to know of a board's computer. Each board's folder fills in one of these,
 * and nothing else in the bench knows which it has.
 *
 * `machine` is the computer's own struct. Functions that change it are called between
 * rb_bench_begin_change() and rb_bench_end_change(), unless they are said to record the change
 * themselves. A member that may be NULL says so. */
#pragma once

#include "bench/debug/places.h"
#include "bench/launch.h"
#include "bench/pacer.h"
#include "bench/processor.h"
#include "bench/screen.h"
#include "bench/system-rom.h"
#include "image/state.h"
#include "machine/probe.h"
#include "machine/text.h"

typedef struct {
    uint8_t (*peek)(const void *machine, uint16_t address);
    void (*poke)(RbBench *bench, uint16_t address, const uint8_t *bytes, size_t count);
    /* As in debug/inspector.h. The second is NULL where something always answers. */
    gboolean (*is_writable)(const void *machine, uint16_t address);
    gboolean (*is_floating)(const void *machine, uint16_t address);
    /* The first address that a file which is loaded at `address` must not reach. NULL if
     * writes have no side effects. */
    unsigned (*find_load_limit)(const void *machine, uint16_t address);
    /* No program runs here, and returning to it has no side effect. */
    uint16_t unused_address;
    /* NULL unless the firmware hides the programs' RAM while it waits for a key. The steps "peek"
     * and "call" then see memory as a program does. `map_back` gets what `map_for_call` returned.
     */
    uint8_t (*peek_as_program)(const void *machine, uint16_t address);
    unsigned (*map_for_call)(void *machine);
    void (*map_back)(void *machine, unsigned mapping);
} RbComputerMemory;

/* Where the machine keeps its chips: in an array of structs with a bool `present` and `bytes`. */
typedef struct {
    size_t present, bytes, stride;
} RbChipPlaces;

/* NOLINTBEGIN(bugprone-macro-parentheses): a member designator cannot be put in them. */
#define RB_CHIP_PLACES(type, array)                                                                \
    {                                                                                              \
        offsetof(type, array[0].present), offsetof(type, array[0].bytes),                          \
            sizeof((type *)0)->array[0]                                                            \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

/* Sockets count from 1, and 0 is none. The setters record the change themselves. */
typedef struct {
    RbChipPlaces chips;
    /* May be NULL: the socket is about to get these bytes, or for NULL to be emptied. */
    void (*before_swap)(RbBench *bench, int socket, const uint8_t *bytes);
    /* The socket that the processor would read at that address, if it has a chip. */
    int (*find_socket)(const void *machine, uint16_t address);
    /* The one that the running program has selected, or runs from. */
    int (*get_selected)(const void *machine);
    /* The same, or else one that has run since that cycle. NULL goes by the coverage. */
    int (*find_active)(RbBench *bench, uint64_t since);
    /* NULL for a board with no switches. */
    gboolean (*get_switch)(const void *machine, int index);
    void (*set_switch)(RbBench *bench, int index, gboolean closed);
    /* NULL for a board with no slots. */
    int (*get_slot)(const void *machine);
    void (*set_slot)(RbBench *bench, int slot);
    /* NULL where chips have no table: whether the address is in it, the line there if it is more
     * than a byte of data, and where the
     * code most likely starts. */
    gboolean (*is_in_table)(const uint8_t *chip, uint16_t address);
    void (*describe_table)(const uint8_t *chip, RbCodeLine *line);
    uint16_t (*find_code)(const uint8_t *chip);
} RbComputerSockets;

typedef struct {
    uint8_t code;
    bool by_hand; /* A person pressed it just now. */
} RbQueuedKey;

typedef struct {
    /* The key for a character of text, and for a code as a step writes it; or -1. */
    int (*find_key)(gunichar character);
    int (*check_code)(uint8_t code);
    uint8_t break_key; /* It stops a program, and so also cancels queued text. */
    /* Presses the first of the keys if the machine is ready, and records the change. Returns how
     * many of them are dealt with. */
    size_t (*offer)(RbBench *bench, const RbQueuedKey *keys, size_t count);
    gboolean (*is_awaited)(const void *machine);
    /* The program has been sent elsewhere, so it waits no longer. */
    void (*end_wait)(void *machine);
} RbComputerKeyboard;

typedef struct {
    void (*read_text)(const void *machine, MachineText *text);
    gboolean case_varies; /* The same text shows in either case, by the character set. */

    size_t frame_size;
    RbPictureSize size;
    RbMonitor usual_monitor;
    /* Draws a whole frame from memory and switches as they stand. */
    void (*draw)(const void *machine, void *frame);
    /* May be NULL: whether the program changes the picture as the beam passes, so that only running
     * draws it right; and to draw the next frame by running a copy. */
    gboolean (*races_beam)(const void *machine);
    void (*draw_ahead)(const void *machine, void *frame);
    void (*paint)(const void *frame, const RbMonitor *monitor, void *pixels);
} RbComputerScreen;

/* A ROM in the machine, and the built-in one for it. A list of them ends with a NULL path. */
typedef struct {
    const char *path; /* For rb_firmware_load() */
    size_t offset, size;
} RbRomPart;

#define RB_ROM_PART(type, member, path)                                                            \
    {                                                                                              \
        path, offsetof(type, member), sizeof((type *)0)->member                                    \
    }

typedef struct {
    /* An RbSystemRom has the bytes of each in turn. Programs call the first, at its `start`. */
    const RbRomPart *parts;
    const char *entries_path;
    uint16_t start;
    const char *advice; /* For gettext: a sentence on how to get the maker's own. */
    gboolean (*is_mapped)(const void *machine, uint16_t address);
    /* May be NULL: whether the code there is the firmware's, and so may jump anywhere. */
    gboolean (*is_own_code)(const void *machine, uint16_t address);
    RbSystemRom *(*read)(const char *path, GError **error);
} RbComputerRom;

/* The rule watch. The checks are called on trapped pages. The last three may be NULL. */
typedef struct {
    void (*set_traps)(const void *machine, uint8_t traps[MACHINE_PAGES]);
    void (*check_instruction)(RbBench *bench);
    void (*check_read)(RbBench *bench, uint16_t address);
    void (*check_write)(RbBench *bench, uint16_t address, uint8_t value);
    void (*check_interrupt)(RbBench *bench, uint16_t from, uint16_t vector);
} RbComputerRules;

typedef struct {
    const RbStateLayout *layout;
    /* May be NULL: readies `next` to take over, and tells the user what became of the media. */
    gboolean (*hand_over)(RbBench *bench, void *next, GError **error);
    void (*remark)(RbBench *bench, GString *messages);
} RbComputerStates;

typedef struct {
    const RbProcessor *processor;
    size_t cpu_offset; /* In the machine */
    size_t machine_size;
    size_t state_size; /* Of the machine, followed by whatever else goes back in time. */
    size_t host_size;  /* Of what does not. Both start as zeros. */
    RbClock clock;

    /* Builds the machine, which has the built-in system ROM already. Both may be NULL. */
    void (*init)(RbBench *bench);
    void (*clear)(RbBench *bench);
    void (*restart)(RbBench *bench, gboolean power_lost);
    /* Runs with the bench's probe, and unless it is seeking, with its frame and speaker. */
    void (*run)(RbBench *bench, uint64_t deadline);
    /* These go round each stretch that it runs in the present. The first returns the cycle by which
     * that stretch must end. Both may be NULL. */
    uint64_t (*before_running)(RbBench *bench);
    void (*after_running)(RbBench *bench);
    /* May be NULL: whether a disk or a tape is at work. */
    gboolean (*is_loading)(const void *machine);
    uint64_t (*count_clicks)(const void *machine);
    /* As rb_launch_continue(). */
    gboolean (*continue_launch)(RbLaunch *launch, RbBench *bench, GError **error);
    const struct RbStepKind *steps; /* Its own */

    const RbComputerMemory *memory;
    const RbComputerSockets *sockets;
    const RbComputerPlaces *places; /* May be NULL. */
    const RbComputerKeyboard *keyboard;
    const RbComputerScreen *screen;
    const RbComputerRom *rom;
    const RbComputerRules *rules;
    const RbComputerStates *states;
} RbComputer;

const RbComputer *rb_computer_get(const RbBoard *board);
