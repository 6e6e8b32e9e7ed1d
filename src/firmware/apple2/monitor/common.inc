; What every file of the Monitor includes.
;
; The entries have fixed addresses, so the code is cut into small segments, which system.cfg lists.
; Routines keep the registers that their comment names, and no others.

.include "entry.inc"
.include "hardware.inc"
.include "monitor.inc"

; Starts a segment that lies at the constant `name`. Branches may lead from one to another.
.macro fixed name
        .reloc
        .segment .string(name)
        .assert * = name, lderror, .concat("system.cfg misplaces ", .string(name))
        .org name
.endmacro

; Starts a segment that may lie in any gap between the fixed ones.
.macro movable name
        .reloc
        .segment .string(name)
.endmacro

; A character as the keyboard gives it and COUT takes it.
.define CHAR(letter) $80 | letter
.define CTRL(letter) $40 + letter

; Finds a row of the text page.
; In: A = row, 0 to 23. Out: `pointer` = its address, A = the low byte, carry clear. Keeps X, Y.
.macro row_address pointer
        lsr a
        pha
        and #%0011
        ora #>TEXT_PAGE1
        sta pointer+1
        pla
        jsr row_low_byte
        sta pointer
.endmacro
