; The lower ROM of the built-in CPC firmware.
;
;   &0000-&003F  the restarts, which are also copied to RAM
;   &0040-&32FF  the kernel, and the packs for the keys, the text and the screen
;   &3300-&37FF  what is copied to &B900: the code that switches ROMs, and the jumpblocks
;   &3800-&3FFF  the font
;
; As programs expect, B' always holds the gate array's port and C' its configuration. The other
; alternate registers are scratch while interrupts are off. Every routine keeps IX and IY.

        INCLUDE "hardware.inc"
        INCLUDE "calls.inc"
        INCLUDE "macros.inc"
        INCLUDE "variables.inc"

RESIDENT_IMAGE  EQU &3300
FONT            EQU &3800
RESIDENT        EQU &B900
SPARE           EQU &BAF0       ; ParaDOS keeps variables here, and finds them clear on a CPC
JUMPBLOCK       EQU &BB00
INDIRECTIONS    EQU &BDCD
RESIDENT_END    EQU &BE00
TO_IMAGE        EQU RESIDENT_IMAGE - RESIDENT

        ORG 0
        INCLUDE "kernel/restarts.asm"
        INCLUDE "kernel/start.asm"
        INCLUDE "kernel/missing.asm"
        INCLUDE "kernel/commands.asm"
        INCLUDE "kernel/timers.asm"
        INCLUDE "kernel/events.asm"
        INCLUDE "kernel/chains.asm"
        INCLUDE "keys/scan.asm"
        INCLUDE "keys/read.asm"
        INCLUDE "keys/table.asm"
        INCLUDE "keys/expansions.asm"
        INCLUDE "keys/line-editor.asm"
        INCLUDE "text/streams.asm"
        INCLUDE "text/cursor.asm"
        INCLUDE "text/characters.asm"
        INCLUDE "text/controls.asm"
        INCLUDE "screen/modes.asm"
        INCLUDE "screen/addresses.asm"
        INCLUDE "screen/colours.asm"
        INCLUDE "screen/boxes.asm"
        INCLUDE "screen/matrices.asm"
        INCLUDE "machine.asm"
        INCLUDE "helpers.asm"
stubs   DEFL $                  ; the jumpblock adds one here for each entry that it lacks

        ORG FONT
        INCBIN "font.bin"

        ORG RESIDENT
        INCLUDE "kernel/high-jumpblock.asm"
        INCLUDE "kernel/transfers.asm"
        AT SPARE
        DEFS JUMPBLOCK - SPARE, 0
        INCLUDE "jumpblock.asm"
        AT RESIDENT_END

        ORG stubs
        AT RESIDENT_IMAGE
