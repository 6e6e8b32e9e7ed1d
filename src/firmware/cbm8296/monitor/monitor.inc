; What the parts of the monitor share.

.include "system.inc"

; The registers, in the order of the display. The two words have their high byte first, as typed.
.struct Registers
        pc      .word
        irq     .word
        sr      .byte
        ac      .byte
        xr      .byte
        yr      .byte
        sp      .byte
.endstruct

PROMPT          = '.'

.global registers, irq_edited, chosen_map, address, prompt, mistake
