; BASIC tools: renumbers a program, brings one back after NEW, and reports on memory.

.include "chip.inc"
.include "basic-memory.inc"

DEFAULT_STEP    = 10

source          = $EB           ; the line, or the character, being read
target          = $ED           ; where the next character goes

        begin_table COUT1, KEYIN
        .addr help              ; A
        .addr renumber_by_tens  ; B
        .addr renumber_as_told  ; C
        .addr restore           ; D
        .addr report_memory     ; E
        end_table

.include "answer.inc"
.include "decimal.inc"
.include "message.inc"
.include "renumber.inc"

help:   save_registers
        print help_text
        jmp leave

; Entry B: renumbers the program 10, 20, 30 and so on.
renumber_by_tens:
        save_registers
        lda #DEFAULT_STEP
        sta first_number
        sta step
        lda #0
        sta first_number + 1
        sta step + 1
        jsr renumber
        jmp leave

; Entry C: asks for the first number and the step, and renumbers.
renumber_as_told:
        save_registers
        print first_text
        jsr ask_number
        bcs @refuse
        copy_word number, first_number
        print step_text
        jsr ask_number
        bcs @refuse
        copy_word number, step
        ora step
        beq @refuse
        jsr renumber
        jmp leave
@refuse:
        print unchanged_text
        jmp leave

; Entry D: undoes NEW, which only clears the first line's link. A variable made since then has
; overwritten that line.
restore:
        save_registers
        jsr first_line
        beq :+
        print present_text
        jmp leave
:       jsr skip_text
        bcs @lost
        copy_word source, number        ; the second line
@check: ldy #LINE_LINK + 1
        lda (source),y
        beq @whole
        sta target + 1
        dey
        lda (source),y
        sta target
        jsr skip_text
        bcs @lost
        lda source
        cmp target
        bne @lost
        lda source + 1
        cmp target + 1
        beq @check
@lost:  print lost_text
        jmp leave
@whole: ldy #LINE_LINK
        lda number
        sta (TXTTAB),y
        iny
        lda number + 1
        sta (TXTTAB),y
        jsr close_program
        print restored_text
        jmp leave

; Prints a message, and the distance between two of BASIC's pointers.
.macro report text, from, to
        print text
        ldx #from
        ldy #to
        jsr print_distance
.endmacro

; Entry E: prints how many bytes each part of BASIC's memory takes.
report_memory:
        save_registers
        report program_text, TXTTAB, PRGEND
        report variables_text, VARTAB, ARYTAB
        report arrays_text, ARYTAB, STREND
        report strings_text, FRETOP, MEMSIZ
        report free_text, STREND, FRETOP
        jsr CROUT
leave:  restore_and_return

; Prints the pointer at zero-page address Y less the one at X.
.proc print_distance
        sec
        lda 0,y
        sbc 0,x
        sta number
        lda 1,y
        sbc 1,x
        sta number + 1
        jmp print_decimal
.endproc

; Reads a line number from the keyboard into `number`. Sets the carry if something else was typed.
.proc ask_number
        jsr read_answer
        sec
        beq done
        lda #<answer
        sta source
        lda #>answer
        sta source + 1
        jsr read_number
        bcs done
        lda (source),y
        cmp #1                  ; only the zero at the end may follow
done:   rts
.endproc

; Reads the digits at `source` into `number`, and returns how many there are in Y. Sets the carry if
; the number is past LAST_LINE. Changes A and X.
.proc read_number
        ldy #0
        sty number
        sty number + 1
next:   lda (source),y
        jsr is_digit
        bcs done
        ldx number + 1
        cpx #>((LAST_LINE + 1) / 10)
        bcs too_large
        pha
        lda number
        asl a                   ; times 4, plus itself, times 2
        rol number + 1
        asl a
        rol number + 1
        adc number
        sta number
        txa
        adc number + 1
        asl number
        rol a
        sta number + 1
        pla
        adc number
        sta number
        bcc :+
        inc number + 1
:       iny
        bne next
done:   clc
too_large:
        rts
.endproc

; Clears the carry if A is a digit, and then returns its value. Keeps X and Y.
.proc is_digit
        eor #'0'
        cmp #10
        rts
.endproc

; Points `source` at the first line. Z is set if there is none. Keeps X.
.proc first_line
        copy_word TXTTAB, source
        ldy #LINE_LINK + 1
        lda (source),y
        rts
.endproc

; Moves `source` past its line by reading the text, not the link. Sets the carry if that is no line:
; empty, too long or past HIMEM. Keeps X.
.proc skip_text
        ldy #LINE_TEXT
        lda (source),y
        beq no_line
next:   iny
        beq no_line
        lda (source),y
        bne next
        tya
        sec
        adc source
        sta source
        bcc :+
        inc source + 1
:       compare_words source, MEMSIZ
        rts
no_line:
        sec
        rts
.endproc

; Tells BASIC that the program's two closing zeros are at `source`, and clears the variables. If the
; program itself called the tool, it ends, for its place in the text is gone.
.proc close_program
        lda source
        clc
        adc #2
        tax
        lda source + 1
        adc #0
    .repeat 3, pointer          ; VARTAB, ARYTAB and STREND
        stx VARTAB + 2 * pointer
        sta VARTAB + 2 * pointer + 1
    .endrepeat
        stx PRGEND
        sta PRGEND + 1
        copy_word MEMSIZ, FRETOP
        lda #0
        sta OLDTEXT + 1

        ldx #TXTTAB
        ldy #DATPTR
        jsr point_before
        compare_words TXTPTR, TXTTAB
        bcc done
        ldx #source
        ldy #TXTPTR
        jmp point_before
done:   rts
.endproc

; Sets the pointer at zero-page address Y to one less than the one at X.
.proc point_before
        lda 0,x
        sec
        sbc #1
        sta 0,y
        lda 1,x
        sbc #0
        sta 1,y
        rts
.endproc

.rodata

help_text:
        line
        line "BASIC TOOLS:"
        line "  B  RENUMBER BY TENS"
        line "  C  RENUMBER WITH ANY START AND STEP"
        line "  D  RESTORE THE PROGRAM AFTER NEW"
        line "  E  MEMORY IN USE"
        line "B, C AND D CLEAR THE VARIABLES."
        .byte 0
first_text:
        .byte KEY_RETURN, "FIRST LINE: ", 0
step_text:
        .byte KEY_RETURN, "STEP: ", 0
unchanged_text:
        .byte KEY_RETURN, "NOT RENUMBERED", KEY_RETURN, 0
present_text:
        .byte KEY_RETURN, "THE PROGRAM IS STILL THERE", KEY_RETURN, 0
lost_text:
        .byte KEY_RETURN, "NO PROGRAM TO RESTORE", KEY_RETURN, 0
restored_text:
        .byte KEY_RETURN, "RESTORED", KEY_RETURN, 0
program_text:
        .byte KEY_RETURN, "PROGRAM   ", 0
variables_text:
        .byte KEY_RETURN, "VARIABLES ", 0
arrays_text:
        .byte KEY_RETURN, "ARRAYS    ", 0
strings_text:
        .byte KEY_RETURN, "STRINGS   ", 0
free_text:
        .byte KEY_RETURN, "FREE      ", 0
