; The keywords in token order, each with the routine that carries it out.

.include "basic.inc"

; The spellings and the handlers are two tables, written side by side. Programs that
; list or search BASIC text read the spellings at this address.
KEYWORDS = $D0D0

        pinned KEYWORDS
        public keywords
        block handlers

.macro keyword spelling, handler
        pinned KEYWORDS
        marked_text spelling
    .ifnblank handler
        .segment "B_handlers"
        .addr handler - 1
    .endif
.endmacro

; Statements start with A and the flags as CHRGET left them for the character after the token.
        keyword "END",     do_end
        keyword "FOR",     do_for
        keyword "NEXT",    do_next
        keyword "DATA",    do_data
        keyword "INPUT",   do_input
        keyword "DEL",     do_del
        keyword "DIM",     do_dim
        keyword "READ",    do_read
        keyword "GR",      do_gr
        keyword "TEXT",    do_text
        keyword "PR#",     do_pr
        keyword "IN#",     do_in
        keyword "CALL",    do_call
        keyword "PLOT",    do_plot
        keyword "HLIN",    do_hlin
        keyword "VLIN",    do_vlin
        keyword "HGR2",    do_hgr2
        keyword "HGR",     do_hgr
        keyword "HCOLOR=", do_hcolor
        keyword "HPLOT",   do_hplot
        keyword "DRAW",    do_draw
        keyword "XDRAW",   do_xdraw
        keyword "HTAB",    do_htab
        keyword "HOME",    HOME
        keyword "ROT=",    do_rot
        keyword "SCALE=",  do_scale
        keyword "SHLOAD",  do_shload
        keyword "TRACE",   do_trace
        keyword "NOTRACE", do_notrace
        keyword "NORMAL",  do_normal
        keyword "INVERSE", do_inverse
        keyword "FLASH",   do_flash
        keyword "COLOR=",  do_color
        keyword "POP",     do_pop
        keyword "VTAB",    do_vtab
        keyword "HIMEM:",  do_himem
        keyword "LOMEM:",  do_lomem
        keyword "ONERR",   do_onerr
        keyword "RESUME",  do_resume
        keyword "RECALL",  do_recall
        keyword "STORE",   do_store
        keyword "SPEED=",  do_speed
        keyword "LET",     do_let
        keyword "GOTO",    do_goto
        keyword "RUN",     do_run
        keyword "IF",      do_if
        keyword "RESTORE", do_restore
        keyword "&",       AMPERV
        keyword "GOSUB",   do_gosub
        keyword "RETURN",  do_return
        keyword "REM",     do_rem
        keyword "STOP",    do_stop
        keyword "ON",      do_on
        keyword "WAIT",    do_wait
        keyword "LOAD",    do_load
        keyword "SAVE",    do_save
        keyword "DEF",     do_def
        keyword "POKE",    do_poke
        keyword "PRINT",   do_print
        keyword "CONT",    do_cont
        keyword "LIST",    do_list
        keyword "CLEAR",   do_clear
        keyword "GET",     do_get
        keyword "NEW",     do_new

; Parts of statements and expressions.
        keyword "TAB("
        keyword "TO"
        keyword "FN"
        keyword "SPC("
        keyword "THEN"
        keyword "AT"
        keyword "NOT"
        keyword "STEP"

; Operators combine ARG and FAC.
        .segment "B_handlers"
        public operator_handlers
        keyword "+",       add
        keyword "-",       subtract
        keyword "*",       multiply
        keyword "/",       divide
        keyword "^",       power
        keyword "AND",     logical_and
        keyword "OR",      logical_or
        keyword ">"
        keyword "="
        keyword "<"

; Functions replace their argument in FAC.
        .segment "B_handlers"
        public function_handlers
        keyword "SGN",     fn_sgn
        keyword "INT",     floor
        keyword "ABS",     fn_abs
        keyword "USR",     USR_VECTOR
        keyword "FRE",     fn_fre
        keyword "SCRN(",   fn_scrn
        keyword "PDL",     fn_pdl
        keyword "POS",     fn_pos
        keyword "SQR",     fn_sqr
        keyword "RND",     fn_rnd
        keyword "LOG",     fn_log
        keyword "EXP",     fn_exp
        keyword "COS",     fn_cos
        keyword "SIN",     fn_sin
        keyword "TAN",     fn_tan
        keyword "ATN",     fn_atn
        keyword "PEEK",    fn_peek
        keyword "LEN",     fn_len
        keyword "STR$",    fn_str
        keyword "VAL",     fn_val
        keyword "ASC",     fn_asc
        keyword "CHR$",    fn_chr

; These have more arguments: see substring.
        keyword "LEFT$"
        keyword "RIGHT$"
        keyword "MID$"
        .byte 0
