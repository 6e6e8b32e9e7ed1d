; Reset, and the start of a foreground program.

FIRST_FREE      EQU &0040
LAST_FREE       EQU &ABFF       ; for background ROMs to take from
LAST_FOREGROUND EQU &B0FF
OPCODE_RST_0    EQU &C7

; Sets up the hardware and starts ROM 0. As on a CPC, ROMs' workspaces and &BE00-&BEFF survive.
reset:  LD BC,PPI_CONTROL * 256 + PPI_A_OUT
        OUT (C),C
        LD BC,PRINTER_PORT * 256
        OUT (C),C
        LD BC,GATE_ARRAY * 256 + CHOOSE_RAM
        OUT (C),C
        LD SP,STACK_TOP
        LD HL,crtc_settings
        LD C,0
_crtc:  LD A,(HL)
        CALL write_crtc
        INC HL
        INC C
        LD A,C
        CP CRTC_START_HIGH
        JR C,_crtc
        LD C,0
        LD HL,ROM_FIRST_ENTRY

; MC START PROGRAM. Resets the firmware, and gives the machine to a foreground program, with DE and
; HL bounding the free memory and BC at the end of its own. In: HL = its entry, C = its ROM.
mc_start_program:
        DI
        IM 1
        LD SP,STACK_TOP
        PUSH HL
        PUSH BC
        EXX
        LD BC,GATE_ARRAY * 256 + CHOOSE_RAM
        OUT (C),C
        LD C,START_STATE
        OUT (C),C
        EXX
        CALL install_kernel
        POP BC
        POP HL
        LD (FOREGROUND_ENTRY),HL
        LD A,C
        LD (FOREGROUND_ROM),A
        CALL silence
        CALL initialise_keys    ; before anything turns interrupts on
        CALL scr_initialise
        CALL txt_initialise
        LD DE,FIRST_FREE
        LD HL,LAST_FREE
        LD BC,LAST_FOREGROUND
        RST entry_FAR_CALL
        DEFW FOREGROUND_ENTRY
        RST RESET_ENTRY

; Clears the variables, and copies the restarts and the resident code to RAM. Changes all.
install_kernel:
        LD HL,VARIABLES
        LD BC,VARIABLES_END - VARIABLES
        CALL clear_bytes
        LD BC,ROM_LATCH * 256   ; to agree with SELECTED_ROM
        OUT (C),C
        LD HL,0
        LD DE,0
        LD BC,RESTARTS_SIZE
        LDIR
        LD A,OPCODE_RST_0
        LD (USER_RESTART),A
        LD A,INTERRUPTS_A_FRAME
        LD (SCAN_COUNTDOWN),A
        LD DE,RESIDENT
        LD BC,RESIDENT_END - RESIDENT
        JP restore_entries

; JUMP RESTORE. Undoes every patch to the jumpblock, but not to the indirections. Keeps all.
jump_restore:
        KEEP_ALL
        LD DE,JUMPBLOCK
        LD BC,INDIRECTIONS - JUMPBLOCK
        JP restore_entries

; KL BANK SWITCH. In: A = an arrangement of the RAM. Out: A = the one before. Changes F.
kl_bank_switch:
        KEEP
        LD HL,RAM_BANK
        LD E,(HL)
        LD (HL),A
        OR CHOOSE_RAM
        LD B,GATE_ARRAY
        OUT (C),A
        LD A,E
        RET

; 40 by 25 characters of 8 lines, in a frame of 312 lines of 64 microseconds
crtc_settings:
        DEFB 63, 40, 46, &8E    ; across: the total less 1, shown, where the sync is; sync widths
        DEFB 38, 0, 25, 30      ; down: the total less 1, extra lines, shown, where the sync is
        DEFB 0, 7, 0, 0         ; no interlace; lines a row, less 1; no cursor
