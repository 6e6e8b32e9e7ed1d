; Reading keys from the queue. A "key" is as the table translates it; a "character" also has the
; function keys expanded.

BREAK_TOKEN     EQU &EF
CAPS_TOKEN      EQU &FD
SHIFT_TOKEN     EQU &FE
NOTHING         EQU &FF
USUAL_DELAY     EQU 30          ; frames
USUAL_GAP       EQU 2

; KM INITIALISE. Puts the key manager as it is after a reset. Keeps all.
km_initialise:
        DI

; The same, with interrupts off. They come on once the table is ready.
initialise_keys:
        KEEP_ALL
        LD HL,usual_keys
        LD DE,KEY_TABLE
        LD BC,KEYS * KEY_SIZE
        LDIR
        LD HL,USUAL_DELAY * 256 + USUAL_GAP
        CALL km_set_delay
        LD HL,0
        CALL km_set_locks

; KM RESET. Undoes patches, expansions and breaks, and empties the queue. Keeps all.
km_reset:
        KEEP_ALL
        LD DE,KM_TEST_BREAK
        LD BC,JUMP_SIZE
        CALL restore_entries
        LD DE,KM_SCAN_KEYS
        LD C,JUMP_SIZE
        DI
        CALL restore_entries
        CALL km_disarm_break
        LD DE,OWN_EXPANSIONS
        LD HL,EXPANSION_SIZE
        CALL km_exp_buffer

; KM FLUSH. Forgets the waiting keys and characters. Changes AF.
km_flush:
        XOR A
        LD (KEY_COUNT),A
        LD (HAS_RETURNED),A
        LD (EXPANDING_TOKEN),A
        RET

; KM WAIT CHAR. Out: A = a character, and carry set. Keeps the rest.
km_wait_char:
        CALL km_read_char
        JR NC,km_wait_char
        RET

; KM WAIT KEY. Out: A = a key, and carry set. Keeps the rest.
km_wait_key:
        CALL km_read_key
        JR NC,km_wait_key
        RET

; KM CHAR RETURN. Makes A the next character. Keeps all.
km_char_return:
        PUSH AF
        LD (RETURNED_CHAR),A
        LD A,1
        LD (HAS_RETURNED),A
        POP AF
        RET

; KM READ CHAR. Out: carry set if there is a character, with A = it. Keeps the rest.
km_read_char:
        KEEP
        LD HL,HAS_RETURNED
        SRL (HL)
        LD A,(RETURNED_CHAR)
        RET C
_expand:
        LD HL,(EXPANDING_AT)
        LD A,H
        OR A
        CALL NZ,km_get_expand
        JR NC,_key
        INC L
        LD (EXPANDING_AT),HL
        RET
_key:   LD HL,0
        LD (EXPANDING_AT),HL
        CALL km_read_key
        RET NC
        CP FIRST_TOKEN
        RET C
        CP FIRST_TOKEN + TOKENS
        CCF
        RET C
        LD (EXPANDING_TOKEN),A
        JR _expand

; KM READ KEY. Out: carry set if there is a key, with A = it. Keeps the rest.
km_read_key:
        KEEP
        LD C,A
_next:  CALL take_from_queue
        LD A,C
        RET NC
        CALL translate
        LD HL,CAPS_LOCK
        CP CAPS_TOKEN
        JR Z,_toggle
        JR C,_found
        CP NOTHING
        JR Z,_next
        LD HL,SHIFT_LOCK
_toggle:
        LD A,(HL)
        CPL
        LD (HL),A
        JR _next
_found: BIT 7,(HL)
        RET Z
        CP "a"
        RET C
        CP "z" + 1
        JR NC,_done
        SUB "a" - "A"
_done:  SCF
        RET

; Out: carry set if the queue had a key, with E = its number and D = its modifiers.
; Changes A, B and HL.
take_from_queue:
        LD A,(KEY_COUNT)
        OR A
        RET Z
        DI
        XOR A
        CALL find_in_queue
        LD E,(HL)
        INC HL
        LD D,(HL)
        LD A,1
        CALL find_in_queue
        LD A,B
        LD (KEY_QUEUE_FIRST),A
        LD HL,KEY_COUNT
        DEC (HL)
        EI
        SCF
        RET

; In: E = a key's number, D = its modifiers. Out: A = what it stands for. Changes F.
translate:
        LD A,E
        CP BREAK_KEY
        LD A,BREAK_TOKEN
        RET Z
        BIT CONTROL_BIT,D
        LD A,E
        JP NZ,km_get_control
        LD A,(SHIFT_LOCK)
        OR D
        LD A,E
        JP NZ,km_get_shift
        JP km_get_translate

; KM GET STATE and KM SET LOCKS. H = Caps Lock, L = Shift Lock, each 0 or &FF. Keep the rest.
km_get_state:
        LD HL,(SHIFT_LOCK)
        RET
km_set_locks:
        LD (SHIFT_LOCK),HL
        RET

; KM GET DELAY and KM SET DELAY. H = frames to the first repeat, L = to the next. Keep the rest.
km_get_delay:
        LD HL,(REPEAT_GAP)
        RET
km_set_delay:
        LD (REPEAT_GAP),HL
        RET
