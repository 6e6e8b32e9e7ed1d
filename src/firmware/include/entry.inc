; Marks the places in the system ROM that other programs may jump to.

.ifndef ENTRY_INC
ENTRY_INC = 1

; Declares that the next instruction is the entry `name`, and lists it in system.entries. The link
; fails unless it lies at `address`, which defaults to the constant of that name.
.macro entry name, address
        .export .ident(.concat("entry_", .string(name)))
        .ident(.concat("entry_", .string(name))) := *
    .ifblank address
        .assert * = name, lderror, .concat(.string(name), " is not at its address")
    .else
        .assert * = address, lderror, .concat(.string(name), " is not at its address")
    .endif
.endmacro

.endif
