; Calls between two chips. The socket changes under the running code, so both chips hold these
; same bytes at the same address. Each follows them with its own `services`, a table of addresses.

wanted_socket   = $EF
service         = $FD

.segment "SWITCH"

; Calls service Y / 2 of the chip in socket A, and comes back with the service's carry.
; Changes A, X and Y.
.proc call_socket
        sta wanted_socket
        ldx MSLOT
        lda CARD_SLOT16,x
        tax
        pha
        lda CONTROL,x
        ora #BOARD_ACTIVE
        pha
        and #<~SOCKET_MASK
        ora wanted_socket
        sta CONTROL,x           ; from here on, this is the other chip
        lda services,y
        sta service
        lda services + 1,y
        sta service + 1
        jsr call_service
        pla
        tay
        pla
        tax
        tya
        sta CONTROL,x           ; and back
        rts
call_service:
        jmp (service)
.endproc

services:
