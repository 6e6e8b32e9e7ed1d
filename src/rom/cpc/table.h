/* The head of an Amstrad CPC's upper ROM, and the names that it leads to.
 *
 *   &C000  type
 *   &C001  mark, version, modification
 *   &C004  address of the name table ---.       "MY ROM"  "HELLO"  0
 *   &C006  JP initialisation   vector 0  `---->  vector 0  vector 1
 *   &C009  JP first command    vector 1, which is entry 0; and so on
 *
 * The last character of each name has bit 7 set, and a zero ends the table. Nothing ends the jump
 * block: the names say how long it is. Every `chip` in this folder is CPC_ROM_SIZE bytes, and any
 * bytes can be read. To change a table, see rom/cpc/table-edit.h. */
#pragma once

#include "board/cpc/board.h"
#include "rom/address.h"
#include "rom/cpc/name.h"

enum {
    RB_CPC_VECTOR_INIT,
    RB_CPC_FIRST_COMMAND,
    RB_CPC_MOST_VECTORS = RB_CPC_FIRST_COMMAND + RB_MOST_ENTRIES,
};

enum {
    RB_CPC_JUMP_LENGTH = 3,
    RB_CPC_VERSION_PARTS = 3,
    RB_CPC_ROM_END = CPC_UPPER_ROM_START + CPC_ROM_SIZE,
};

/* What scripts call the initialisation entry. */
#define RB_CPC_INIT_NAME "init"

/* What is in a vector's three bytes of the jump block. */
typedef enum {
    RB_CPC_SLOT_JUMP,    /* A JP. */
    RB_CPC_SLOT_CODE,    /* Other code, which runs where it is. */
    RB_CPC_SLOT_MISSING, /* The name table, erased bytes, or the code of an earlier vector. */
} RbCpcSlot;

typedef struct {
    uint16_t name;        /* Where its raw bytes are. */
    uint16_t name_length; /* In a faulty table, it may be over CPC_LONGEST_NAME. */
    RbCpcSlot slot;
    uint16_t target; /* Where the JP leads. Without one, the slot's own address. */
} RbCpcVector;

typedef enum {
    RB_CPC_NAMES_WHOLE,
    RB_CPC_NAMES_OUTSIDE, /* &C004 does not lead into the ROM, so there are none. */
    RB_CPC_NAMES_UNENDED, /* They run into code or erased bytes, or there are too many. */
} RbCpcNames;

typedef struct {
    uint8_t type; /* A CpcRomType, if all is well. */
    uint8_t version[RB_CPC_VERSION_PARTS];
    uint16_t names;     /* As &C004 has it. */
    unsigned names_end; /* After the final zero; or, without one, after the last whole name. */
    RbCpcNames state;
    int count; /* Of names, and so of vectors. */
    RbCpcVector vectors[RB_CPC_MOST_VECTORS];
} RbCpcTable;

static inline RbRom rb_cpc_rom(const uint8_t *chip)
{
    return (RbRom){chip, CPC_UPPER_ROM_START, RB_CPC_ROM_END};
}

/* The byte at one of the processor's addresses. */
static inline uint8_t *rb_cpc_at(uint8_t *chip, unsigned address)
{
    return &chip[address - CPC_UPPER_ROM_START];
}

static inline uint16_t rb_cpc_slot_address(int vector)
{
    return (uint16_t)(CPC_ROM_JUMPS + vector * RB_CPC_JUMP_LENGTH);
}

void rb_cpc_table_read(RbCpcTable *table, const uint8_t *chip);

/* A vector's name. It points into `chip`. */
RbCpcName rb_cpc_table_name(const RbCpcTable *table, const uint8_t *chip, int vector);

/* The first vector whose name is written so, or else is so in capitals; or -1. */
int rb_cpc_table_find(const RbCpcTable *table, const uint8_t *chip, const char *text);
/* The first vector whose name has exactly those bytes, or -1. */
int rb_cpc_table_find_raw(const RbCpcTable *table, const uint8_t *chip, RbCpcName name);

/* How many vectors have a jump, or code. They come before any that have not. */
int rb_cpc_table_count_jumps(const RbCpcTable *table);

/* Whether a jump with no name follows those that have one. */
gboolean rb_cpc_table_has_spare_jump(const RbCpcTable *table, const uint8_t *chip);

/* Whether the byte is part of the head, of a jump or of the names. */
gboolean rb_cpc_table_covers(const RbCpcTable *table, unsigned address);

/* Whether a file's bytes, however few, begin as a CPC ROM does: with a known type, and a name table
 * within them that is whole and has a jump or code for its first name. */
gboolean rb_cpc_looks_like_rom(const uint8_t *bytes, size_t size);

/* For scripts: "foreground", "background", "extension" or "on-board". NULL for any other byte. */
const char *rb_cpc_type_id(uint8_t type);
/* Translated: "Background", or "Unknown (&41)". It lasts for ever. */
const char *rb_cpc_type_describe(uint8_t type);

/* On board or not. */
static inline gboolean rb_cpc_type_is_foreground(uint8_t type)
{
    return (type & ~CPC_ROM_ON_BOARD) == CPC_ROM_FOREGROUND;
}

/* Reads an id, in either letter case, or the number of a known type. */
gboolean rb_cpc_type_parse(const char *text, uint8_t *type, GError **error);

/* "1.2.3", in decimal. */
char *rb_cpc_version_show(const uint8_t version[RB_CPC_VERSION_PARTS]);
/* Reads that form, or "1.23" as a CPC's ROMs print it. Parts that are left out are 0. */
gboolean rb_cpc_version_parse(const char *text, uint8_t version[RB_CPC_VERSION_PARTS],
                              GError **error);
