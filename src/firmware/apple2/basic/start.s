; There is no BASIC yet: both of its entries lead to the Monitor's prompt.

.include "entry.inc"
.include "monitor.inc"

.segment "BASIC"

        entry BASIC
        jmp MONZ
        entry BASIC2
        jmp MONZ
