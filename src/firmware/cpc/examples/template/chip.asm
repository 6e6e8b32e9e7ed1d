; A background ROM for the Amstrad CPC. To build it:
;
;   pasmo chip.asm chip.rom
;
; It runs in any socket. To try it, type |HELLO.
;
; The machine's rules:
;   - The firmware owns the alternate registers. Its interrupt needs BC' and a clear carry in AF'.
;   - Writing to the ROM's addresses changes the screen, which lies beneath it. Keep variables in
;     the workspace.
;   - Most firmware calls switch this ROM out, so a table or a name that one reads must be in RAM.

TXT_OUTPUT      EQU &BB5A       ; prints A; keeps all
KM_WAIT_CHAR    EQU &BB06       ; waits for a key, and returns it in A

BACKGROUND      EQU 1
LAST            EQU &80         ; marks the last character of a name
WORKSPACE_SIZE  EQU 16
LF              EQU 10
CR              EQU 13

        ORG &C000

        DEFB BACKGROUND
        DEFB 1, 0, 0            ; mark, version and modification
        DEFW names

; One jump for each name, in the same order.
        JP initialise
        JP hello

; A name is up to 16 capitals, digits and full stops. The space keeps anyone from typing the first.
names:  DEFB "MY RO", "M" + LAST
        DEFB "HELL", "O" + LAST
        DEFB 0

; Reserves the workspace and signs on. The firmware calls this after each reset.
; In: DE, HL = the lowest and highest free byte. Out: the same, less the workspace; carry set.
initialise:
        LD BC,-WORKSPACE_SIZE
        ADD HL,BC
        PUSH HL
        LD HL,sign_on
        CALL print
        POP HL
        SCF
        RET

; |HELLO. In: A = the number of parameters, IX = the address of the last, IY = the workspace.
; Each parameter is a word. For a string, it points to the string's length and address.
hello:  LD HL,greeting

; Prints the text at HL, which ends with 0. Changes AF and HL.
print:  LD A,(HL)
        OR A
        RET Z
        CALL TXT_OUTPUT
        INC HL
        JR print

sign_on:
        DEFB " My ROM 1.00", CR, LF, LF, 0
greeting:
        DEFB "Hello from my ROM", CR, LF, 0
