; The jumpblock and the indirections. A program may replace an entry's three bytes, and may run a
; copy of them anywhere.

LOW_UPPER_OFF   EQU &8000       ; in the address after a LOW JUMP

OFFER   MACRO address, routine
        AT address
        RST LOW_JUMP
        DEFW routine + LOW_UPPER_OFF
        ENDM

; An entry that leads to a stub in the ROM, which names it. rules.mk lists these in missing.entries.
LACK    MACRO address, name
        OFFER address, stubs
        ORG stubs
        CALL lacking
        DEFW address
        DEFB name, 0
stubs   DEFL $
        ORG address + JUMP_SIZE
        ENDM

; The firmware calls an indirection with the lower ROM already on.
INDIRECT MACRO address, routine
        AT address
        JP routine
        ENDM

; The key manager
        OFFER &BB00, km_initialise
        OFFER &BB03, km_reset
        OFFER &BB06, km_wait_char
        OFFER &BB09, km_read_char
        OFFER &BB0C, km_char_return
        OFFER &BB0F, km_set_expand
        OFFER &BB12, km_get_expand
        OFFER &BB15, km_exp_buffer
        OFFER &BB18, km_wait_key
        OFFER &BB1B, km_read_key
        OFFER &BB1E, km_test_key
        OFFER &BB21, km_get_state
        OFFER &BB24, km_get_joystick
        OFFER &BB27, km_set_translate
        OFFER &BB2A, km_get_translate
        OFFER &BB2D, km_set_shift
        OFFER &BB30, km_get_shift
        OFFER &BB33, km_set_control
        OFFER &BB36, km_get_control
        OFFER &BB39, km_set_repeat
        OFFER &BB3C, km_get_repeat
        OFFER &BB3F, km_set_delay
        OFFER &BB42, km_get_delay
        OFFER &BB45, km_arm_break
        OFFER &BB48, km_disarm_break
        OFFER &BB4B, km_break_event

; Text
        OFFER &BB4E, txt_initialise
        OFFER &BB51, txt_reset
        OFFER &BB54, txt_vdu_enable
        OFFER &BB57, txt_vdu_disable
        OFFER &BB5A, txt_output
        OFFER &BB5D, txt_wr_char
        OFFER &BB60, txt_rd_char
        OFFER &BB63, txt_set_graphic
        OFFER &BB66, txt_win_enable
        OFFER &BB69, txt_get_window
        OFFER &BB6C, txt_clear_window
        OFFER &BB6F, txt_set_column
        OFFER &BB72, txt_set_row
        OFFER &BB75, txt_set_cursor
        OFFER &BB78, txt_get_cursor
        OFFER &BB7B, txt_cur_enable
        OFFER &BB7E, txt_cur_disable
        OFFER &BB81, txt_cur_on
        OFFER &BB84, txt_cur_off
        OFFER &BB87, txt_validate
        OFFER &BB8A, txt_place_cursor
        OFFER &BB8D, txt_place_cursor
        OFFER &BB90, txt_set_pen
        OFFER &BB93, txt_get_pen
        OFFER &BB96, txt_set_paper
        OFFER &BB99, txt_get_paper
        OFFER &BB9C, txt_inverse
        OFFER &BB9F, txt_set_back
        OFFER &BBA2, txt_get_back
        OFFER &BBA5, txt_get_matrix
        OFFER &BBA8, txt_set_matrix
        OFFER &BBAB, txt_set_m_table
        OFFER &BBAE, txt_get_m_table
        OFFER &BBB1, txt_get_controls
        OFFER &BBB4, txt_str_select
        OFFER &BBB7, txt_swap_streams

; Graphics
        LACK  &BBBA, "GRA INITIALISE"
        LACK  &BBBD, "GRA RESET"
        LACK  &BBC0, "GRA MOVE ABSOLUTE"
        LACK  &BBC3, "GRA MOVE RELATIVE"
        LACK  &BBC6, "GRA ASK CURSOR"
        LACK  &BBC9, "GRA SET ORIGIN"
        LACK  &BBCC, "GRA GET ORIGIN"
        LACK  &BBCF, "GRA WIN WIDTH"
        LACK  &BBD2, "GRA WIN HEIGHT"
        LACK  &BBD5, "GRA GET W WIDTH"
        LACK  &BBD8, "GRA GET W HEIGHT"
        LACK  &BBDB, "GRA CLEAR WINDOW"
        LACK  &BBDE, "GRA SET PEN"
        LACK  &BBE1, "GRA GET PEN"
        LACK  &BBE4, "GRA SET PAPER"
        LACK  &BBE7, "GRA GET PAPER"
        LACK  &BBEA, "GRA PLOT ABSOLUTE"
        LACK  &BBED, "GRA PLOT RELATIVE"
        LACK  &BBF0, "GRA TEST ABSOLUTE"
        LACK  &BBF3, "GRA TEST RELATIVE"
        LACK  &BBF6, "GRA LINE ABSOLUTE"
        LACK  &BBF9, "GRA LINE RELATIVE"
        LACK  &BBFC, "GRA WR CHAR"

; The screen
        OFFER &BBFF, scr_initialise
        OFFER &BC02, scr_reset
        OFFER &BC05, scr_set_offset
        OFFER &BC08, scr_set_base
        OFFER &BC0B, scr_get_location
        OFFER &BC0E, scr_set_mode
        OFFER &BC11, scr_get_mode
        OFFER &BC14, scr_clear
        OFFER &BC17, scr_char_limits
        OFFER &BC1A, scr_char_position
        OFFER &BC1D, scr_dot_position
        OFFER &BC20, scr_next_byte
        OFFER &BC23, scr_prev_byte
        OFFER &BC26, scr_next_line
        OFFER &BC29, scr_prev_line
        OFFER &BC2C, scr_ink_encode
        OFFER &BC2F, scr_ink_decode
        OFFER &BC32, scr_set_ink
        OFFER &BC35, scr_get_ink
        OFFER &BC38, scr_set_border
        OFFER &BC3B, scr_get_border
        OFFER &BC3E, scr_set_flashing
        OFFER &BC41, scr_get_flashing
        OFFER &BC44, scr_fill_box
        OFFER &BC47, scr_flood_box
        OFFER &BC4A, scr_char_invert
        OFFER &BC4D, scr_hw_roll
        OFFER &BC50, scr_sw_roll
        OFFER &BC53, scr_unpack
        OFFER &BC56, scr_repack
        LACK  &BC59, "SCR ACCESS"
        LACK  &BC5C, "SCR PIXELS"
        LACK  &BC5F, "SCR HORIZONTAL"
        LACK  &BC62, "SCR VERTICAL"

; The cassette
        LACK  &BC65, "CAS INITIALISE"
        LACK  &BC68, "CAS SET SPEED"
        LACK  &BC6B, "CAS NOISY"
        LACK  &BC6E, "CAS START MOTOR"
        LACK  &BC71, "CAS STOP MOTOR"
        LACK  &BC74, "CAS RESTORE MOTOR"
        LACK  &BC77, "CAS IN OPEN"
        LACK  &BC7A, "CAS IN CLOSE"
        LACK  &BC7D, "CAS IN ABANDON"
        LACK  &BC80, "CAS IN CHAR"
        LACK  &BC83, "CAS IN DIRECT"
        LACK  &BC86, "CAS RETURN"
        LACK  &BC89, "CAS TEST EOF"
        LACK  &BC8C, "CAS OUT OPEN"
        LACK  &BC8F, "CAS OUT CLOSE"
        LACK  &BC92, "CAS OUT ABANDON"
        LACK  &BC95, "CAS OUT CHAR"
        LACK  &BC98, "CAS OUT DIRECT"
        LACK  &BC9B, "CAS CATALOG"
        LACK  &BC9E, "CAS WRITE"
        LACK  &BCA1, "CAS READ"
        LACK  &BCA4, "CAS CHECK"

; Sound
        OFFER &BCA7, sound_reset
        LACK  &BCAA, "SOUND QUEUE"
        LACK  &BCAD, "SOUND CHECK"
        LACK  &BCB0, "SOUND ARM EVENT"
        LACK  &BCB3, "SOUND RELEASE"
        LACK  &BCB6, "SOUND HOLD"
        LACK  &BCB9, "SOUND CONTINUE"
        LACK  &BCBC, "SOUND AMPL ENVELOPE"
        LACK  &BCBF, "SOUND TONE ENVELOPE"
        LACK  &BCC2, "SOUND A ADDRESS"
        LACK  &BCC5, "SOUND T ADDRESS"

; The kernel
        OFFER &BCC8, kl_choke_off
        OFFER &BCCB, kl_rom_walk
        OFFER &BCCE, kl_init_back
        OFFER &BCD1, kl_log_ext
        OFFER &BCD4, kl_find_command
        OFFER &BCD7, kl_new_frame_fly
        OFFER &BCDA, kl_add_frame_fly
        OFFER &BCDD, kl_del_frame_fly
        OFFER &BCE0, kl_new_fast_ticker
        OFFER &BCE3, kl_add_fast_ticker
        OFFER &BCE6, kl_del_fast_ticker
        OFFER &BCE9, kl_add_ticker
        OFFER &BCEC, kl_del_ticker
        OFFER &BCEF, kl_init_event
        OFFER &BCF2, kl_event
        OFFER &BCF5, kl_sync_reset
        OFFER &BCF8, kl_del_synchronous
        OFFER &BCFB, kl_next_sync
        OFFER &BCFE, kl_do_sync
        OFFER &BD01, kl_done_sync
        OFFER &BD04, kl_event_disable
        OFFER &BD07, kl_event_enable
        OFFER &BD0A, kl_disarm_event
        OFFER &BD0D, kl_time_please
        OFFER &BD10, kl_time_set

; The machine
        LACK  &BD13, "MC BOOT PROGRAM"
        OFFER &BD16, mc_start_program
        OFFER &BD19, mc_wait_flyback
        OFFER &BD1C, mc_set_mode
        OFFER &BD1F, mc_screen_offset
        OFFER &BD22, mc_clear_inks
        OFFER &BD25, mc_set_inks
        OFFER &BD28, mc_reset_printer
        OFFER &BD2B, mc_print_char
        OFFER &BD2E, mc_busy_printer
        OFFER &BD31, mc_send_printer
        OFFER &BD34, mc_sound_register
        OFFER &BD37, jump_restore

; What the CPC 664 and 6128 added
        OFFER &BD3A, km_set_locks
        OFFER &BD3D, km_flush
        OFFER &BD40, txt_ask_state
        LACK  &BD43, "GRA DEFAULT"
        LACK  &BD46, "GRA SET BACK"
        LACK  &BD49, "GRA SET FIRST"
        LACK  &BD4C, "GRA SET LINE MASK"
        LACK  &BD4F, "GRA FROM USER"
        LACK  &BD52, "GRA FILL"
        OFFER &BD55, scr_set_position
        LACK  &BD58, "MC PRINT TRANSLATION"
        OFFER &BD5B, kl_bank_switch

; What BASIC uses, at the CPC 6128's addresses
        OFFER &BD5E, edit_line
        LACK  &BD61, "BASIC ARITHMETIC"
        LACK  &BD64, "BASIC ARITHMETIC"
        LACK  &BD67, "BASIC ARITHMETIC"
        LACK  &BD6A, "BASIC ARITHMETIC"
        LACK  &BD6D, "BASIC ARITHMETIC"
        LACK  &BD70, "BASIC ARITHMETIC"
        LACK  &BD73, "BASIC ARITHMETIC"
        LACK  &BD76, "BASIC ARITHMETIC"
        LACK  &BD79, "BASIC ARITHMETIC"
        LACK  &BD7C, "BASIC ARITHMETIC"
        LACK  &BD7F, "BASIC ARITHMETIC"
        LACK  &BD82, "BASIC ARITHMETIC"
        LACK  &BD85, "BASIC ARITHMETIC"
        LACK  &BD88, "BASIC ARITHMETIC"
        LACK  &BD8B, "BASIC ARITHMETIC"
        LACK  &BD8E, "BASIC ARITHMETIC"
        LACK  &BD91, "BASIC ARITHMETIC"
        LACK  &BD94, "BASIC ARITHMETIC"
        LACK  &BD97, "BASIC ARITHMETIC"
        LACK  &BD9A, "BASIC ARITHMETIC"
        LACK  &BD9D, "BASIC ARITHMETIC"
        LACK  &BDA0, "BASIC ARITHMETIC"
        LACK  &BDA3, "BASIC ARITHMETIC"
        LACK  &BDA6, "BASIC ARITHMETIC"
        LACK  &BDA9, "BASIC ARITHMETIC"
        LACK  &BDAC, "BASIC ARITHMETIC"
        LACK  &BDAF, "BASIC ARITHMETIC"
        LACK  &BDB2, "BASIC ARITHMETIC"
        LACK  &BDB5, "BASIC ARITHMETIC"
        LACK  &BDB8, "BASIC ARITHMETIC"
        LACK  &BDBB, "BASIC ARITHMETIC"
        LACK  &BDBE, "BASIC ARITHMETIC"
        LACK  &BDC1, "BASIC ARITHMETIC"
        LACK  &BDC4, "BASIC ARITHMETIC"
        LACK  &BDC7, "BASIC ARITHMETIC"
        LACK  &BDCA, "BASIC ARITHMETIC"

; The indirections
        INDIRECT TXT_DRAW_CURSOR, txt_draw_cursor
        INDIRECT TXT_UNDRAW_CURSOR, txt_draw_cursor
        INDIRECT TXT_WRITE_CHAR, txt_write_char
        INDIRECT TXT_UNWRITE, txt_unwrite
        INDIRECT TXT_OUT_ACTION, txt_out_action
        LACK  &BDDC, "GRA PLOT"
        LACK  &BDDF, "GRA TEST"
        LACK  &BDE2, "GRA LINE"
        LACK  &BDE5, "SCR READ"
        LACK  &BDE8, "SCR WRITE"
        INDIRECT SCR_MODE_CLEAR, scr_mode_clear
        INDIRECT KM_TEST_BREAK, km_test_break
        INDIRECT MC_WAIT_PRINTER, mc_wait_printer
        INDIRECT KM_SCAN_KEYS, km_scan_keys
