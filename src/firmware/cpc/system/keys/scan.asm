; The keyboard's scan, which the interrupt runs once a frame, and the queue that it fills.

MODIFIER_ROW    EQU 2
SHIFT_BIT       EQU 5
CONTROL_BIT     EQU 7
MODIFIERS       EQU (1 << SHIFT_BIT) + (1 << CONTROL_BIT)
SHIFT_KEY       EQU 8 * MODIFIER_ROW + SHIFT_BIT
CONTROL_KEY     EQU 8 * MODIFIER_ROW + CONTROL_BIT
ESCAPE_KEY      EQU 66
BREAK_KEY       EQU &FF         ; in the queue, where a break came
JOYSTICK_0_ROW  EQU 9
JOYSTICK_1_ROW  EQU 6
JOYSTICK_BITS   EQU &7F
BREAK_CLASS     EQU 1 << EXPRESS_BIT

; KM SCAN KEYS. Queues each key that has gone down, or repeats the last. Interrupts are off.
; Changes all.
km_scan_keys:
        CALL read_matrix
        LD HL,KEYS_SCANNED
        LD DE,KEYS_DOWN
        LD C,0
_row:   LD A,(DE)
        CPL
        AND (HL)
        LD B,A
        LD A,(HL)
        LD (DE),A
        LD A,B
        OR A
        CALL NZ,press_keys
        INC HL
        INC DE
        LD A,C
        ADD A,8
        LD C,A
        CP KEYS
        JR C,_row

; The end of the scan. A key repeats only when the queue is empty, so that it stops when let go.
repeat_key:
        LD A,(REPEAT_KEY)
        CALL km_test_key
        RET Z
        LD HL,REPEAT_COUNTDOWN
        DEC (HL)
        RET NZ
        INC (HL)
        LD A,(KEY_COUNT)
        OR A
        RET NZ
        LD A,(REPEAT_KEY)
        LD C,A
        CALL km_get_repeat
        RET Z
        LD A,(REPEAT_GAP)
        LD (HL),A
        JR queue_key

; Fills KEYS_SCANNED, with a set bit for each key that is down. Changes all.
read_matrix:
        LD A,PSG_KEYBOARD
        LD E,PSG_SELECT
        CALL send_to_psg
        LD BC,PPI_CONTROL * 256 + PPI_A_IN
        OUT (C),C
        LD HL,KEYS_SCANNED
        LD DE,KEY_ROWS * 256 + PSG_READ
_row:   LD B,PPI_C
        OUT (C),E
        LD B,PPI_A
        IN A,(C)
        CPL
        LD (HL),A
        INC HL
        INC E
        DEC D
        JR NZ,_row
        LD BC,PPI_CONTROL * 256 + PPI_A_OUT     ; which also clears port C
        OUT (C),C
        RET

; In: B = the keys of a row that have gone down, C = the number of its first. Changes AF.
press_keys:
        KEEP
_next:  SRL B
        CALL C,press_key
        INC C
        INC B
        DJNZ _next
        RET

; In: C = a key that has gone down. Changes AF.
press_key:
        KEEP
        LD A,C
        CP SHIFT_KEY
        RET Z
        CP CONTROL_KEY
        RET Z
        LD (REPEAT_KEY),A
        LD A,(REPEAT_DELAY)
        LD (REPEAT_COUNTDOWN),A
        CALL queue_key
        LD A,C
        CP ESCAPE_KEY
        RET NZ
        CALL read_modifiers
        JP KM_TEST_BREAK

; Adds key C to the queue, unless that is full. Changes AF.
queue_key:
        KEEP
        LD HL,KEY_COUNT
        LD A,(HL)
        CP KEY_QUEUE_SIZE
        RET NC
        INC (HL)
        CALL find_in_queue
        LD (HL),C
        INC HL
        CALL read_modifiers
        LD (HL),C
        RET

; In: A = a place in the queue. Out: HL = its address, B = its index. Changes AF.
find_in_queue:
        LD HL,KEY_QUEUE_FIRST
        ADD A,(HL)
        CP KEY_QUEUE_SIZE
        JR C,_inside
        SUB KEY_QUEUE_SIZE
_inside:
        LD B,A
        ADD A,A
        LD HL,KEY_QUEUE
        JP add_a_to_hl

; Out: C = the bits of Shift and Control. Changes AF.
read_modifiers:
        LD A,(KEYS_SCANNED + MODIFIER_ROW)
        AND MODIFIERS
        LD C,A
        RET

; KM TEST KEY. In: A = a key. Out: Z clear if it is down, no carry, C = the modifiers. Changes A.
km_test_key:
        PUSH HL
        PUSH AF
        CALL read_modifiers
        POP AF
        PUSH BC
        LD C,A
        RRCA
        RRCA
        RRCA
        AND &1F
        LD HL,KEYS_DOWN
        CALL add_a_to_hl
        LD A,C
        AND 7
        LD B,A
        INC B
        LD A,&80
_shift: RLCA
        DJNZ _shift
        AND (HL)
        POP BC
        POP HL
        RET

; KM GET JOYSTICK. Out: A and H = the first joystick, L = the second. Changes F.
km_get_joystick:
        LD A,(KEYS_DOWN + JOYSTICK_1_ROW)
        AND JOYSTICK_BITS
        LD L,A
        LD A,(KEYS_DOWN + JOYSTICK_0_ROW)
        AND JOYSTICK_BITS
        LD H,A
        RET

; KM TEST BREAK. Escape has gone down: with both modifiers it resets the machine.
; In: C = the modifiers, and interrupts off. Changes AF.
km_test_break:
        LD A,C
        CP MODIFIERS
        JP Z,RESET_ENTRY

; If breaks are armed, disarms them, kicks their event and marks the place in the queue.
; Interrupts are off. Changes AF.
break:  KEEP
        LD HL,BREAK_ARMED
        SRL (HL)
        RET NC
        LD C,BREAK_KEY
        CALL queue_key
        LD HL,BREAK_EVENT
        JP kick

; KM BREAK EVENT. The same, with interrupts on.
km_break_event:
        DI
        CALL break
        EI
        RET

; KM ARM BREAK. In: DE and C = the routine of the break's event, and its ROM. Changes AF.
km_arm_break:
        KEEP
        CALL km_disarm_break
        LD HL,BREAK_EVENT
        LD B,BREAK_CLASS
        CALL kl_init_event
        LD A,1
        LD (BREAK_ARMED),A
        RET

; KM DISARM BREAK. Changes AF.
km_disarm_break:
        KEEP
        XOR A
        LD (BREAK_ARMED),A
        LD HL,BREAK_EVENT
        JP kl_del_synchronous
