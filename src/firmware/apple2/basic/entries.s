; The addresses that other programs jump to. docs/basic.md says what each takes and returns.

.include "basic.inc"

; An entry that is just another name for a routine.
.macro door name, address, routine
        pinned address
        entry name, address
        jmp routine
.endmacro

        door BASIC,    $E000, cold_start
        door BASIC2,   $E003, warm_start

; Running programs. DOS uses the first five.
        door RESTART,  $D43C, warm_start
        door LINKSET,  $D4F2, relink
        door SETPTRS,  $D665, rewind_and_clear
        door NEWSTT,   $D7D2, next_statement
        door BREAK,    $D865, break_with_code
        door RUN,      $D566, run_program
        door FNDLIN,   $D61A, find_line
        door SCRTCH,   $D64B, erase_program
        door CLEARC,   $D66C, clear_variables
        door STKINI,   $D683, reset_stack
        door GOTO,     $D93E, do_goto
        door GOTOLINE, $D941, goto_line
        door DATA,     $D995, do_data
        door ADDON,    $D998, advance_text

; Errors.
        door ERROR,    $D412, error
        door TMERR,    $DD76, type_mismatch
        door SYNERR,   $DEC9, syntax_error
        door IQERR,    $E199, illegal_quantity

        pinned $F328
        entry ERRFIX, $F328             ; CALL -3288
        ldx ERRSTK
        txs
        jmp next_statement

; Reading the text.
        door LINGET,   $DA0C, get_line_number
        door FRMNUM,   $DD67, evaluate_number
        door FRMEVL,   $DD7B, evaluate
        door CHKCLS,   $DEB8, expect_close
        door CHKOPN,   $DEBB, expect_open
        door PTRGET,   $DFE3, find_variable
        door GETBYT,   $E6F8, get_byte
        door CONINT,   $E6FB, fac_to_byte
        door GETNUM,   $E746, get_address_and_byte
        door COMBYTE,  $E74C, get_comma_byte

        pinned $DEBE
        entry CHKCOM, $DEBE
        lda #','
        entry SYNCHR, $DEC0
        jmp expect

        pinned $E6F5
        entry GTBYTC, $E6F5
        jsr CHRGET                      ; and on into GETBYT

        pinned $E752
        entry GETADR, $E752
        jsr fac_to_address
        tya
        ldy LINNUM
        rts

; Input and output.
        door GDBUFS,   $D539, finish_line
        door CRDO,     $DAFB, print_return
        door STROUT,   $DB3A, print_text
        door STRPRT,   $DB3D, print_string
        door LINPRT,   $ED24, print_unsigned
        door PRNTFAC,  $ED2E, print_number
        door FOUT,     $ED34, format_number

        pinned $D52C
        entry INLIN, $D52C
        ldx #PROMPT_NONE
        entry INLIN2, $D52E
        jmp read_line

        pinned $DB5C
        entry OUTDO, $DB5C
        pha
        jsr print_char
        pla
        rts

; Strings.
        door GETSPA,   $E452, allocate
        door GARBAG,   $E484, collect_garbage

        pinned $E5E2
        entry MOVSTR, $E5E2
        stx INDEX
        sty INDEX+1
        tax
        lda #0
        jmp copy_text

        pinned $E5FD
        entry FRESTR, $E5FD
        jsr check_string
        entry FREFAC, $E600
        jsr release_value
        ldx INDEX
        ldy INDEX+1
        ora #0
        rts

; Numbers.
        door AYINT,    $E10C, fac_to_integer
        door GIVAYF,   $E2F2, float_signed
        door FSUB,     $E7A7, subtract_from_memory
        door FADD,     $E7BE, add_memory
        door FMULT,    $E97F, multiply_memory
        door FDIV,     $EA66, divide_memory
        door FLOAT,    $EB93, float_signed_byte
        door FCOMP,    $EBB2, compare_memory

        pinned $EAF9
        entry MOVFM, $EAF9
        jsr load_fac
        jmp return_exponent

        pinned $EB2B
        entry MOVMF, $EB2B
        jsr store_fac
return_exponent:
        ldy #0
        lda FAC
        rts

        pinned $E301
        entry SNGFLT, $E301
        tya
        jmp float_byte

; High-resolution graphics.
        door HGR2,     $F3D8, do_hgr2
        door HGR,      $F3E2, do_hgr
        door HPOSN,    $F411, place_pen
        door HPLOT,    $F457, plot_point
        door DRAW,     $F601, draw_shape
        door XDRAW,    $F65D, xdraw_shape
        door HFNS,     $F6B9, get_point
        door SETHCOL,  $F6EC, set_hcolor

        pinned $F3F2
        entry HCLR, $F3F2               ; CALL 62450
        lda #0
        entry HFILL, $F3F4
        sta pen_colour
        entry BKGND, $F3F6              ; CALL 62454
        jmp fill_page

        pinned $F53A
        entry HGLIN, $F53A
        sty word
        pha
        txa
        tay
        pla
        tax
        lda word
        jmp draw_line
