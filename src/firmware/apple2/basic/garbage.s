; The string garbage collector.
;
; The heap has no headers, so the only way to a string is through its descriptor. The collector
; packs the living text at the bottom of free memory, and then moves it all back to the top:
;
;     STREND       packed          unseen                  window_end          MEMSIZ
;       | packed text |     gap      |     as long as the gap  |                  |
;
; One pass over the descriptors moves every string in the window, in any order, because they all
; fit in the gap. It also notes the lowest string beyond, which can always slide down, and the next
; window starts after that one. The gap takes in all the garbage passed, so it only grows. To give
; it a good start, allocate calls for a collection while a quarter of the room is still free. The
; number of passes thus depends on how full memory is, and not on how many strings there are.
;
; A string that starts right at unseen needs no gap at all. A pass leaves strings in the order of
; their descriptors, so the next collection takes such a run in one pass even if memory is full.

.include "basic.inc"

packed          = target
unseen          = temp1
window_end      = temp1+2
lowest          = temp2                 ; the lowest text beyond the window
lowest_owner    = temp2+2               ; its descriptor
gathering       = temp3                 ; bit 7 says which visitor for_each_string calls
run_end         = temp3+2               ; the end of the variables or array being visited
distance        = window_end            ; how far the packed text moves up

; Keeps FAC, ARG, LOWTR and count.
        block collect_garbage
        ld_ay STREND
        st_ay packed
        ld_ay FRETOP
        st_ay unseen
@pass:  ld_ay unseen
        sec                             ; window_end = unseen + (unseen - packed)
        sbc packed
        tax
        tya
        sbc packed+1
        tay
        txa
        clc
        adc unseen
        sta window_end
        tya
        adc unseen+1
        bcc @window
        lda #$FF
@window:
        sta window_end+1
        lda #$FF
        sta lowest+1
        jsr for_each_string
        ldx lowest+1
        inx
        beq @lift
        ld_ay lowest_owner
        jsr look_at_string
        jsr slide_string
        jmp @pass

@lift:  stx unseen+1
        sec
        lda MEMSIZ
        sbc packed
        sta distance
        lda MEMSIZ+1
        sbc packed+1
        sta distance+1
        txa
        jsr for_each_string
        ld_ay packed
        pha
        clc
        ldx #<-2
@new_top:
        lda STREND+2,x
        sta INDEX+2,x
        adc distance+2,x
        sta target+2,x
        sta FRETOP+2,x
        inx
        bne @new_top
        pla
        jsr move_up
        ; falls through

; Sets reserve_pages to a quarter of the free memory.
        public set_reserve
        lda FRETOP+1
        sec
        sbc STREND+1
        lsr a
        lsr a
        sta reserve_pages
        rts

; The visitors get a descriptor at word, its text at INDEX, and its length, never 0, in X.

; Packs a string that is in the window or next in line, or notes it if it is the lowest beyond.
        block gather
        ldy INDEX
        cpy MEMSIZ
        lda INDEX+1
        sbc MEMSIZ+1
        bcs @done
        lda INDEX+1
        cmp unseen+1
        bne @later                      ; visit has left out the pages below
        cpy unseen
        beq slide_string
        bcc @done
@later: txa
        clc
        adc INDEX
        tay
        lda INDEX+1
        adc #0
        cpy window_end
        sbc window_end+1
        bcc pack_string
        ldy INDEX
        cpy lowest
        lda INDEX+1
        sbc lowest+1
        bcs @done
        sty lowest
        lda INDEX+1
        sta lowest+1
        ld_ay word
        st_ay lowest_owner
@done:  rts

; Packs a string that has no unseen one below it.
slide_string:
        txa
        clc
        adc INDEX
        sta unseen
        lda INDEX+1
        adc #0
        sta unseen+1
; Moves a string to the end of the packed text.
pack_string:
        ldy #1
        lda packed
        sta (word),y
        iny
        lda packed+1
        sta (word),y
        jsr copy_bytes
        tya
        clc
        adc packed
        sta packed
        bcc @done
        inc packed+1
@done:  rts

; Points the descriptor of a packed string to where its text is about to be.
        block follow_lift
        ldx INDEX
        cpx STREND
        lda INDEX+1
        sbc STREND+1
        bcc @done
        cpx packed
        lda INDEX+1
        sbc packed+1
        bcs @done
        iny
        txa
        adc distance
        sta (word),y
        iny
        lda INDEX+1
        adc distance+1
        sta (word),y
@done:  rts

; Calls gather if bit 7 of A is set, or else follow_lift, with Y = 0, for every string that is not
; empty and starts in one of the pages from that of unseen to that of lowest.
        block for_each_string
        sta gathering
        point_ay TEMPST
        st_ay word
        sty run_end+1
        lda TEMPPT
        sta run_end
        jsr visit_run
        ld_ay VARTAB
        st_ay word
@variable:
        ldx word
        cpx ARYTAB
        lda word+1
        sbc ARYTAB+1
        bcs @array
        jsr check_string_name
        bpl @not_string
        jsr visit
@not_string:
        lda #FLOAT_SIZE
        jsr step_word
        jmp @variable
@array: ldx word
        cpx STREND
        lda word+1
        sbc STREND+1
        bcs visited
        ldy #2
        txa
        adc (word),y
        sta run_end
        iny
        lda word+1
        adc (word),y
        sta run_end+1
        jsr check_string_name
        bpl @next_array
        ldy #ARRAY_HEADER-1-2
        lda (word),y
        asl a
        adc #ARRAY_HEADER-2
        jsr step_word
        jsr visit_run
@next_array:
        ld_ay run_end
        st_ay word
        jmp @array

; Visits the descriptors from word up to run_end.
visit_next:
        jsr visit
        lda word
        clc
        adc #DESCRIPTOR_SIZE
        sta word
        bcc visit_run
        inc word+1
visit_run:
        lda word
        cmp run_end
        bne visit_next
        lda word+1
        cmp run_end+1
        bcc visit_next
visited:
        rts

visit:  ldy #2
        lda (word),y
        cmp unseen+1
        bcc visited
        cmp lowest+1
        beq @in_range
        bcs visited
@in_range:
        jsr look_at_word
        beq visited
        bit gathering                   ; a jump through RAM would look like a stray one
        bpl :+
        jmp gather
:       jmp follow_lift

; Steps word over the name that it points to. Returns N set if that is the name of a string.
check_string_name:
        ldy #0
        lda (word),y
        eor #$80
        iny
        and (word),y
        tax
        lda #2
; Adds A to word. Returns the flags for X.
step_word:
        clc
        adc word
        sta word
        bcc @done
        inc word+1
@done:  txa
        rts
