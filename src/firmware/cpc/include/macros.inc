; Gives a name to the next bytes of RAM, from `free` on.
VARIABLE MACRO name, size
name    EQU free
free    DEFL free + (size)
        ENDM

; Pads up to an address that is part of the interface.
AT      MACRO address
        IF $ > address
        .ERROR The code before this address is too long
        ENDIF
        DEFS address - $, &FF
        ENDM

; At the start of a routine, makes it keep BC, DE and HL.
KEEP    MACRO
        CALL keep_pairs
        ENDM

; The same, and AF too.
KEEP_ALL MACRO
        CALL keep_everything
        ENDM
