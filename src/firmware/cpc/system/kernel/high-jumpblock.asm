; The calls at &B900, which run from RAM and leave the lower ROM as it is. A "state" says which of
; the two ROMs are on.

        JP kl_u_rom_enable
        JP kl_u_rom_disable
        JP kl_l_rom_enable
        JP kl_l_rom_disable
        JP kl_rom_restore
        JP kl_rom_select
        JP kl_curr_selection
        JP kl_probe_rom
        JP kl_rom_deselect
        JP kl_ldir
        JP kl_lddr
        JP kl_poll_synchronous

; KL SCAN NEEDED. Has the next interrupt scan the keys. Changes A.
        AT &B92A
        LD A,1
        LD (SCAN_COUNTDOWN),A
        RET

; Each of these four turns one ROM on or off. Out: A = the state before. Keep the rest.
SWITCH  MACRO operation, which
        DI
        EXX
        LD A,C
        operation which,C
        JR configure
        ENDM

kl_u_rom_enable:
        SWITCH RES, UPPER_OFF_BIT
kl_u_rom_disable:
        SWITCH SET, UPPER_OFF_BIT
kl_l_rom_enable:
        SWITCH RES, LOWER_OFF_BIT
kl_l_rom_disable:
        SWITCH SET, LOWER_OFF_BIT

; KL ROM RESTORE. In: A = a state. Changes AF.
kl_rom_restore:
        DI
        EXX
        XOR C
        AND BOTH_OFF
        XOR C
        LD C,A

; Sends C to the gate array, and returns with the main registers and interrupts on.
configure:
        OUT (C),C
        EXX
        EI
        RET

; KL CURR SELECTION. Out: A = the selected upper ROM. Keeps the rest.
kl_curr_selection:
        LD A,(SELECTED_ROM)
        RET

; KL ROM SELECT. Selects ROM C and turns it on. Out: C = the ROM before, B = the state. Changes A.
kl_rom_select:
        CALL exchange_rom
        CALL kl_u_rom_enable
        LD B,A
        RET

; KL PROBE ROM. In: C = a ROM. Out: A = its type, L = its mark, H = its version. Changes B.
kl_probe_rom:
        CALL kl_rom_select
        LD HL,(ROM_VERSION)
        LD A,(ROM_TYPE)

; KL ROM DESELECT. In: BC from KL ROM SELECT. Out: C = the ROM that was selected. Keeps the rest.
kl_rom_deselect:
        PUSH AF
        LD A,B
        CALL kl_rom_restore
        CALL exchange_rom
        POP AF
        RET

; Selects ROM C. Out: C = the ROM before. Changes A.
exchange_rom:
        PUSH HL
        LD HL,SELECTED_ROM
        LD A,C
        DI
        LD C,(HL)
        CALL latch_rom
        EI
        POP HL
        RET

; Selects ROM A, with interrupts off. Keeps all.
latch_rom:
        LD (SELECTED_ROM),A
        PUSH BC
        LD B,ROM_LATCH
        OUT (C),A
        POP BC
        RET

; KL LDIR and KL LDDR are those instructions, with both ROMs off.
kl_ldir:
        DI
        EXX
        LD DE,copy_up
        JR enter_ram
kl_lddr:
        DI
        EXX
        LD DE,copy_down
enter_ram:
        EX AF,AF'
        LD A,BOTH_OFF
        JP enter_with_state
copy_up:
        LDIR
        RET
copy_down:
        LDDR
        RET

; KL POLL SYNCHRONOUS. Out: carry set if an event is due. Changes A.
kl_poll_synchronous:
        PUSH HL
        LD HL,(SYNC_CHAIN)
        LD A,H
        OR A
        JR Z,_done
        CALL level_of
        LD L,A
        LD A,(SYNC_LEVEL)
        CP L
_done:  POP HL
        RET

; In: HL = a synchronous event. Out: A = its level, which is never 0. Changes F.
level_of:
        PUSH HL
        REPT CLASS_OFFSET
        INC HL
        ENDM
        LD A,(HL)
        AND PRIORITY_BITS
        INC A
        POP HL
        RET
