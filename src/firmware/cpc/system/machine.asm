; The machine pack: the hardware, with no record kept of it. Also the bell.

BELL_PERIOD     EQU 71          ; 880 Hz
BELL_VOLUME     EQU 12
BELL_FRAMES     EQU 8
PRINTER_TRIES   EQU 18000       ; about 0.4 s

; MC WAIT FLYBACK. Keeps all.
mc_wait_flyback:
        PUSH AF
_wait:  LD A,PPI_B
        IN A,(0)
        BIT FLYBACK_BIT,A
        JR Z,_wait
        POP AF
        RET

; MC SET MODE. In: A = the mode; others are ignored. Changes AF.
mc_set_mode:
        CP MODE_COUNT
        RET NC
        DI
        EXX
        XOR C
        AND MODE_BITS
        XOR C
        LD C,A
        JP configure

; MC SCREEN OFFSET. In: A = the screen's high byte, HL = the offset. Changes AF.
mc_screen_offset:
        KEEP
        AND BASE_BITS
        RRCA
        LD D,A
        LD A,H
        AND OFFSET_BITS
        OR D
        RRA                     ; the controller counts in words
        RR L
        LD C,CRTC_START_HIGH
        CALL write_crtc
        INC C
        LD A,L

; In: C = a register of the CRT controller, A = its value. Changes B.
write_crtc:
        LD B,CRTC_SELECT
        OUT (C),C
        LD B,CRTC_WRITE
        OUT (C),A
        RET

; MC CLEAR INKS. In: DE points to the hardware colours of the border and of all inks. Changes AF.
mc_clear_inks:
        KEEP
        LD HL,0
        JR write_inks

; MC SET INKS. In: DE points to the hardware colours of the border and of each ink. Changes AF.
mc_set_inks:
        KEEP
        LD HL,1

; The end of both. In: HL = the step from one ink's colour to the next.
write_inks:
        EX DE,HL
        LD C,BORDER_PEN
        LD A,(HL)
        CALL write_colour
        INC HL
        LD C,CHOOSE_PEN
_next:  LD A,(HL)
        DI                      ; the interrupt chooses pens too
        CALL write_colour
        EI
        ADD HL,DE
        INC C
        LD A,C
        CP INK_COUNT
        JR C,_next
        RET

; In: C = a pen of the gate array, A = its hardware colour. Changes AF and B.
write_colour:
        LD B,GATE_ARRAY
        OUT (C),C
        AND COLOUR_BITS
        OR SET_COLOUR
        OUT (C),A
        RET

; MC SOUND REGISTER. In: A = a register of the sound chip, C = its value. Keeps all.
mc_sound_register:
        DI
        CALL write_psg
        EI
        RET

; The same, with interrupts off.
write_psg:
        KEEP_ALL
        LD E,PSG_SELECT
        CALL send_to_psg
        LD A,C
        LD E,PSG_WRITE

; In: A = a byte for the sound chip, E = what it is to do with it. Changes A and B.
send_to_psg:
        LD B,PPI_A
        OUT (C),A
        LD B,PPI_C
        OUT (C),E
        LD A,PSG_IDLE
        OUT (C),A
        RET

; SOUND RESET. Silences the sound chip. Keeps all.
sound_reset:
        DI
        CALL silence
        EI
        RET

; The same, with interrupts off.
silence:
        KEEP_ALL
        LD C,ALL_MUTED
        LD A,PSG_MIXER
        CALL write_psg
        LD BC,3 * 256           ; each channel's volume follows
_next:  INC A
        CALL write_psg
        DJNZ _next
        RET

; Starts the bell. Changes AF and C.
ring_bell:
        LD A,PSG_TONE_A
        LD C,BELL_PERIOD
        CALL mc_sound_register
        INC A
        LD C,0
        CALL mc_sound_register
        LD A,PSG_MIXER
        LD C,TONE_A_ALONE
        CALL mc_sound_register
        LD A,PSG_VOLUME_A
        LD C,BELL_VOLUME
        CALL mc_sound_register
        LD A,BELL_FRAMES
        LD (BELL_COUNTDOWN),A
        RET

; Ends the bell in its time. The interrupt calls this once a frame. Changes AF.
time_bell:
        LD A,(BELL_COUNTDOWN)
        SUB 1
        RET C
        LD (BELL_COUNTDOWN),A
        RET NZ
        JR silence

; MC RESET PRINTER. Keeps all.
mc_reset_printer:
        KEEP_ALL
        LD DE,MC_WAIT_PRINTER
        LD BC,JUMP_SIZE
        JP restore_entries

; MC PRINT CHAR. In: A = a character. Out: carry set if it was sent in time. Changes A.
mc_print_char:
        KEEP
        JP MC_WAIT_PRINTER

; The same, as the indirection. Changes A and BC.
mc_wait_printer:
        LD BC,PRINTER_TRIES
_try:   CALL mc_busy_printer
        JR NC,mc_send_printer
        DEC BC
        INC B
        DJNZ _try
        OR A
        RET

; MC BUSY PRINTER. Out: carry set if it is busy. Keeps the rest.
mc_busy_printer:
        PUSH BC
        LD B,PPI_B
        LD C,A
        IN A,(C)
        AND PRINTER_BUSY
        ADD A,-PRINTER_BUSY
        LD A,C
        POP BC
        RET

; MC SEND PRINTER. In: A = a character. Out: carry set. Changes A.
mc_send_printer:
        PUSH BC
        LD B,PRINTER_PORT
        AND NOT PRINTER_STROBE
        OUT (C),A
        XOR PRINTER_STROBE
        OUT (C),A
        XOR PRINTER_STROBE
        OUT (C),A
        POP BC
        SCF
        RET
