; The restarts and their neighbours. RAM has a copy, so they work with the lower ROM on or off.
; transfers.asm describes each.

RESTARTS_SIZE   EQU &40
SAVED_ROM_STATE EQU &2B         ; see user_restart
START_STATE     EQU CONFIGURE + UPPER_OFF + 1

entry_RESET_ENTRY:
        DI
        LD BC,GATE_ARRAY * 256 + START_STATE
        OUT (C),C
        JR reset

        AT &08
entry_LOW_JUMP:
        JP low_jump
entry_KL_LOW_PCHL:
        JP kl_low_pchl
entry_PCBC_INSTRUCTION:
        PUSH BC
        RET

        AT &10
entry_SIDE_CALL:
        JP side_call
entry_KL_SIDE_PCHL:
        JP kl_side_pchl
entry_PCDE_INSTRUCTION:
        PUSH DE
        RET

        AT &18
entry_FAR_CALL:
        JP far_call
entry_KL_FAR_PCHL:
        JP kl_far_pchl
entry_PCHL_INSTRUCTION:
        JP (HL)

        AT &20
entry_RAM_LAM:
        JP ram_lam
entry_KL_FAR_ICALL:
        JP kl_far_icall

        AT &28
entry_FIRM_JUMP:
        JP firm_jump
        DEFB 0                  ; SAVED_ROM_STATE

        AT &30
entry_USER_RESTART:
        JP user_restart

        AT &38
entry_INTERRUPT_ENTRY:
        JP interrupt
entry_EXT_INTERRUPT:
        RET

; Every call that the firmware lacks passes here, so that a debugger can stop at one address.
        AT RESTARTS_SIZE
        JP report_missing
