; What each key stands for, on the British keyboard, and the calls that change it.

ALONE           EQU 0           ; the columns of the table
WITH_SHIFT      EQU 1
WITH_CONTROL    EQU 2
REPEATING       EQU 3

ONCE            EQU 0
REPEATS         EQU &FF
CTRL            EQU &40         ; from a capital to its control code
BACK_UP         EQU 11
CLEAR           EQU 16
DELETE          EQU &7F
POUND           EQU &A3
COPY            EQU &E0
INSERT          EQU &E1
UP_KEY          EQU &F0
DOWN_KEY        EQU &F1
LEFT_KEY        EQU &F2
RIGHT_KEY       EQU &F3
SHIFTED         EQU 4           ; added to one of those four
CONTROLLED      EQU 8
ESCAPE          EQU &FC

; KM GET TRANSLATE, KM GET SHIFT and KM GET CONTROL. In: A = a key. Out: A = what it stands for.
; KM GET REPEAT. In: A = a key. Out: Z clear if it repeats, and no carry. All change only AF.
GETTER  MACRO column
        PUSH HL
        LD HL,KEY_TABLE + column
        JR get_from_table
        ENDM

km_get_translate:
        GETTER ALONE
km_get_shift:
        GETTER WITH_SHIFT
km_get_control:
        GETTER WITH_CONTROL
km_get_repeat:
        GETTER REPEATING
get_from_table:
        CALL find_key
        LD A,(HL)
        OR A
        POP HL
        RET

; KM SET TRANSLATE, KM SET SHIFT, KM SET CONTROL and KM SET REPEAT.
; In: A = a key, B = what it is to stand for, or REPEATS or ONCE. Change AF.
SETTER  MACRO column
        PUSH HL
        LD HL,KEY_TABLE + column
        JR set_in_table
        ENDM

km_set_translate:
        SETTER ALONE
km_set_shift:
        SETTER WITH_SHIFT
km_set_control:
        SETTER WITH_CONTROL
km_set_repeat:
        SETTER REPEATING
set_in_table:
        CP KEYS
        JR NC,_done
        CALL find_key
        LD (HL),B
_done:  POP HL
        RET

; In: A = a key, HL = a column of the table. Out: HL = the key's place in it. Keeps A.
find_key:
        PUSH DE
        LD E,A
        LD D,0
        REPT KEY_SIZE
        ADD HL,DE
        ENDM
        POP DE
        RET

; A key of the number pad; the full stop is 10.
PAD     MACRO number
        DEFB FIRST_TOKEN + number, FIRST_TOKEN + number, FIRST_TOKEN + number, ONCE
        ENDM

usual_keys:
; Keys 0 to 7
        DEFB UP_KEY, UP_KEY + SHIFTED, UP_KEY + CONTROLLED, REPEATS
        DEFB RIGHT_KEY, RIGHT_KEY + SHIFTED, RIGHT_KEY + CONTROLLED, REPEATS
        DEFB DOWN_KEY, DOWN_KEY + SHIFTED, DOWN_KEY + CONTROLLED, REPEATS
        PAD 9
        PAD 6
        PAD 3
        DEFB ENTER_TOKEN, ENTER_TOKEN, RUN_TOKEN, ONCE
        PAD 10
; Keys 8 to 15
        DEFB LEFT_KEY, LEFT_KEY + SHIFTED, LEFT_KEY + CONTROLLED, REPEATS
        DEFB COPY, COPY, COPY, REPEATS
        PAD 7
        PAD 8
        PAD 5
        PAD 1
        PAD 2
        PAD 0
; Keys 16 to 23
        DEFB CLEAR, CLEAR, CLEAR, REPEATS
        DEFB "[", "{", "[" - CTRL, REPEATS
        DEFB CR, CR, CR, ONCE
        DEFB "]", "}", "]" - CTRL, REPEATS
        PAD 4
        DEFB NOTHING, NOTHING, NOTHING, ONCE
        DEFB '\', "`", '\' - CTRL, REPEATS
        DEFB NOTHING, NOTHING, NOTHING, ONCE
; Keys 24 to 31
        DEFB "^", POUND, "^" - CTRL, REPEATS
        DEFB "-", "=", NOTHING, REPEATS
        DEFB "@", "|", "@" - CTRL, REPEATS
        DEFB "p", "P", "P" - CTRL, REPEATS
        DEFB ";", "+", NOTHING, REPEATS
        DEFB ":", "*", NOTHING, REPEATS
        DEFB "/", "?", NOTHING, REPEATS
        DEFB ".", ">", NOTHING, REPEATS
; Keys 32 to 39
        DEFB "0", "_", "_" - CTRL, REPEATS
        DEFB "9", ")", NOTHING, REPEATS
        DEFB "o", "O", "O" - CTRL, REPEATS
        DEFB "i", "I", "I" - CTRL, REPEATS
        DEFB "l", "L", "L" - CTRL, REPEATS
        DEFB "k", "K", "K" - CTRL, REPEATS
        DEFB "m", "M", "M" - CTRL, REPEATS
        DEFB ",", "<", NOTHING, REPEATS
; Keys 40 to 47
        DEFB "8", "(", NOTHING, REPEATS
        DEFB "7", "'", NOTHING, REPEATS
        DEFB "u", "U", "U" - CTRL, REPEATS
        DEFB "y", "Y", "Y" - CTRL, REPEATS
        DEFB "h", "H", "H" - CTRL, REPEATS
        DEFB "j", "J", "J" - CTRL, REPEATS
        DEFB "n", "N", "N" - CTRL, REPEATS
        DEFB " ", " ", NOTHING, REPEATS
; Keys 48 to 55
        DEFB "6", "&", NOTHING, REPEATS
        DEFB "5", "%", NOTHING, REPEATS
        DEFB "r", "R", "R" - CTRL, REPEATS
        DEFB "t", "T", "T" - CTRL, REPEATS
        DEFB "g", "G", "G" - CTRL, REPEATS
        DEFB "f", "F", "F" - CTRL, REPEATS
        DEFB "b", "B", "B" - CTRL, REPEATS
        DEFB "v", "V", "V" - CTRL, REPEATS
; Keys 56 to 63
        DEFB "4", "$", NOTHING, REPEATS
        DEFB "3", "#", NOTHING, REPEATS
        DEFB "e", "E", "E" - CTRL, REPEATS
        DEFB "w", "W", "W" - CTRL, REPEATS
        DEFB "s", "S", "S" - CTRL, REPEATS
        DEFB "d", "D", "D" - CTRL, REPEATS
        DEFB "c", "C", "C" - CTRL, REPEATS
        DEFB "x", "X", "X" - CTRL, REPEATS
; Keys 64 to 71
        DEFB "1", "!", NOTHING, REPEATS
        DEFB "2", '"', "~", REPEATS
        DEFB ESCAPE, ESCAPE, ESCAPE, ONCE
        DEFB "q", "Q", "Q" - CTRL, REPEATS
        DEFB FORWARD, FORWARD, INSERT, ONCE
        DEFB "a", "A", "A" - CTRL, REPEATS
        DEFB CAPS_TOKEN, CAPS_TOKEN, SHIFT_TOKEN, ONCE
        DEFB "z", "Z", "Z" - CTRL, REPEATS
; Keys 72 to 79
        DEFB BACK_UP, BACK_UP, NOTHING, REPEATS
        DEFB LF, LF, NOTHING, REPEATS
        DEFB BACKSPACE, BACKSPACE, NOTHING, REPEATS
        DEFB FORWARD, FORWARD, NOTHING, REPEATS
        DEFB "X", "X", NOTHING, ONCE
        DEFB "Z", "Z", NOTHING, ONCE
        DEFB NOTHING, NOTHING, NOTHING, ONCE
        DEFB DELETE, DELETE, DELETE, REPEATS
