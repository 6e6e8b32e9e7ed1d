; What happens when a program makes a call that this firmware lacks.

; A stub calls this, with the entry's address and name after the call. Never returns.
lacking:
        POP BC
        POP HL                  ; what LOW JUMP pushed
        POP HL
        POP DE
        LD A,(BC)
        LD L,A
        INC BC
        LD A,(BC)
        LD H,A
        INC BC
        JP RESTARTS_SIZE

; Names the call, and gives up the program, or only the ROM that is initialising.
; In: HL = the entry, BC = its name, DE = where it would have returned to.
report_missing:
        DI
        PUSH HL
        PUSH BC
        LD A,(INTERRUPT_DEPTH)
        OR A
        CALL NZ,forget_events   ; or the event would be back in a moment
        POP BC
        POP DE
        LD HL,(INIT_STACK)
        LD A,H
        OR L
        JR NZ,_stack
        LD HL,STACK_TOP
_stack: LD SP,HL
        PUSH AF
        XOR A
        LD (INTERRUPT_DEPTH),A
        EI
        CALL name_call
        POP AF
        JP NZ,abandon_init
        LD A,(PROMPT_RUNNING)
        OR A
        LD HL,PROMPT_RESUME
        LD C,0
        JP NZ,kl_far_pchl
        LD HL,restart_text
        CALL print_text
        CALL km_flush
        CALL km_wait_key
        RST RESET_ENTRY

; Prints the message on a line of its own. In: DE = the entry, BC = its name. Changes AF and HL.
name_call:
        CALL txt_reset
        XOR A
        CALL txt_str_select
        XOR A
        CALL txt_set_graphic
        CALL txt_vdu_enable
        CALL txt_get_cursor
        DEC H
        LD HL,new_line_text
        CALL NZ,print_text
        LD H,B
        LD L,C
        CALL print_text
        LD HL,address_text
        CALL print_text
        LD A,D
        CALL print_hex
        LD A,E
        CALL print_hex
        LD HL,missing_text
        JP print_text

; Prints A as two hexadecimal digits. Changes AF.
print_hex:
        PUSH AF
        REPT 4
        RRCA
        ENDM
        CALL _digit
        POP AF
_digit: AND &0F
        CP 10
        JR C,_print
        ADD A,"A" - "0" - 10
_print: ADD A,"0"
        JP txt_out_action

address_text:
        DEFB " (&", 0
missing_text:
        DEFB ")", CR, LF, "is not in this firmware"
new_line_text:
        DEFB CR, LF, 0
restart_text:
        DEFB "Press a key to reset", 0
