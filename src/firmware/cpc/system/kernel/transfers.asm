; Calls from one ROM to another, and the way into the interrupt. This runs from RAM.
;
; Each transfer passes the main registers to the routine and back, so it works in the alternate
; ones, with interrupts off. It ends with them on.

FIRST_STATE_SELECT EQU &FC      ; from here, a ROM select's low bits only turn the two ROMs off

; Switches to the alternate registers, and loads DE with the word after the restart.
; Out: HL = the byte after it.
INLINE  MACRO
        DI
        EXX
        POP HL
        LD E,(HL)
        INC HL
        LD D,(HL)
        INC HL
        ENDM

; Switches to the alternate registers, and loads DE with the main HL.
FROM_HL MACRO
        DI
        PUSH HL
        EXX
        POP DE
        ENDM

; KL LOW PCHL and LOW JUMP go to an address below &4000, in HL or after the restart. Its bit 15
; turns the upper ROM off, and bit 14 the lower, until the routine returns.
kl_low_pchl:
        FROM_HL
        JR enter_low
low_jump:
        INLINE
enter_low:
        EX AF,AF'
        LD A,D
        RES 7,D
        RES 6,D
        REPT 4
        RRCA
        ENDM

; Calls DE in state A, and puts the state back. The alternate registers are in use, AF too.
enter_with_state:
        PUSH BC
        CALL enter
        DI
        EXX
        EX AF,AF'
        POP HL
        LD A,L
        JR leave

; Jumps to DE, and `leave` returns, in state A and with the main registers.
enter:  PUSH DE
leave:  XOR C
        AND BOTH_OFF
        XOR C
        LD C,A
        EX AF,AF'
        JP configure

; FIRM JUMP goes to the address after the restart with the lower ROM on, and turns it off after.
firm_jump:
        INLINE
        EX AF,AF'
        LD A,C
        AND UPPER_OFF
        CALL enter
        DI
        EXX
        SET LOWER_OFF_BIT,C
        JP configure

; KL SIDE PCHL and SIDE CALL call an address in HL or after the restart. Its top two bits count ROMs
; from the foreground one, and the rest is from &C000.
kl_side_pchl:
        FROM_HL
        JR enter_side
side_call:
        INLINE
        PUSH HL
enter_side:
        EX AF,AF'
        LD A,D
        RLCA
        RLCA
        AND 3
        LD HL,FOREGROUND_ROM
        ADD A,(HL)
        SET 7,D
        SET 6,D
        JR enter_far

; KL FAR PCHL calls HL with ROM select C.
kl_far_pchl:
        DI
        EX AF,AF'
        LD A,C
        FROM_HL
        JR enter_far

; KL FAR ICALL and FAR CALL call a far address: a routine, and then a ROM select. HL or the word
; after the restart points to it.
kl_far_icall:
        FROM_HL
        JR read_far
far_call:
        INLINE
        PUSH HL
read_far:
        EX AF,AF'
        EX DE,HL
        LD E,(HL)
        INC HL
        LD D,(HL)
        INC HL
        LD A,(HL)

; Calls DE with ROM select A. A ROM gets its workspace in IY, with the lower ROM off. The ROM, the
; state and IY are put back. The routine finds them on the stack as on a CPC, for ROMs look there.
enter_far:
        CP FIRST_STATE_SELECT
        JR C,_rom
        ADD A,A
        ADD A,A
        JR enter_with_state
_rom:   LD HL,(SELECTED_ROM - 1)
        LD L,C
        PUSH HL
        PUSH IY
        CALL latch_rom
        CP BACKGROUND_ROMS
        JR NC,_enter
        ADD A,A
        ADD A,LOW WORKSPACES
        LD L,A
        LD H,HIGH WORKSPACES
        LD A,(HL)
        INC L
        LD H,(HL)
        LD L,A
        PUSH HL
        POP IY
_enter: LD A,LOWER_OFF
        CALL enter
        DI
        EXX
        EX AF,AF'
        POP IY
        POP HL
        LD A,H
        CALL latch_rom
        LD A,L
        JP leave

; RAM LAM. Out: A = the byte of RAM at HL, whatever ROM lies over it. Keeps the rest.
ram_lam:
        DI
        EXX
        EX AF,AF'
        LD A,C
        OR BOTH_OFF
        OUT (C),A
        EX AF,AF'
        EXX
        LD A,(HL)
        EXX
        JP configure

; The ROM's USER RESTART saves the state, and goes on at the program's own, in RAM.
user_restart:
        PUSH AF
        CALL kl_l_rom_disable
        LD (SAVED_ROM_STATE),A
        POP AF
        JP USER_RESTART

; The interrupt moves to its own stack, unless it has interrupted an event that is there already.
interrupt:
        EXX
        EX AF,AF'
        LD HL,0
        ADD HL,SP
        LD A,(INTERRUPT_DEPTH)
        OR A
        JR NZ,_nested
        LD SP,INTERRUPT_STACK_TOP
_nested:
        PUSH HL
        PUSH BC
        RES LOWER_OFF_BIT,C
        OUT (C),C
        EX AF,AF'
        EXX
        CALL service_interrupt
        EXX
        EX AF,AF'
        POP DE
        POP HL
        LD SP,HL
        LD A,E
        JP leave
