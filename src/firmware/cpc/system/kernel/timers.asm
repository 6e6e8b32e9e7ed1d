; The interrupt, which comes 300 times a second, and the clock and timers that it drives.
;
; A timer's block is a link and then an event. A ticker has a count and a reload between the two.

INTERRUPTS_A_FRAME EQU 6

; Called by `interrupt`, with the lower ROM on and interrupts off. Keeps all.
service_interrupt:
        PUSH AF
        PUSH BC
        PUSH DE
        PUSH HL
        LD HL,INTERRUPT_DEPTH
        INC (HL)
        LD B,PPI_B
        IN A,(C)
        BIT FLYBACK_BIT,A
        CALL NZ,at_flyback
        CALL advance_time
        LD HL,FAST_CHAIN
        CALL kick_timers
        LD HL,SCAN_COUNTDOWN
        DEC (HL)
        CALL Z,each_frame
        LD A,(INTERRUPT_DEPTH)
        DEC A
        CALL Z,run_async_events
        LD HL,INTERRUPT_DEPTH
        DEC (HL)
        POP HL
        POP DE
        POP BC
        POP AF
        RET

; Adds 1 to the clock. Changes F, B and HL.
advance_time:
        LD HL,TIME
        LD B,4
_carry: INC (HL)
        RET NZ
        INC HL
        DJNZ _carry
        RET

; What must be done while the picture is not being drawn. Changes all.
at_flyback:
        CALL update_colours
        LD HL,FRAME_CHAIN

; Kicks the event of each timer in the chain whose head is HL. Changes all.
kick_timers:
        CALL next_block
        RET Z
        PUSH HL
        INC HL
        INC HL
        CALL kick
        POP HL
        JR kick_timers

; What is done 50 times a second. In: HL = SCAN_COUNTDOWN. Changes all.
each_frame:
        LD (HL),INTERRUPTS_A_FRAME
        CALL KM_SCAN_KEYS
        CALL time_bell
        LD HL,TICKER_CHAIN
_next:  CALL next_block
        RET Z
        PUSH HL
        CALL count_ticker
        POP HL
        JR _next

; Counts down ticker HL, unless its count is 0. At the end, reloads and kicks it. Changes all.
count_ticker:
        INC HL
        INC HL
        LD C,(HL)
        INC HL
        LD B,(HL)
        LD A,B
        OR C
        RET Z
        DEC BC
        LD (HL),B
        DEC HL
        LD (HL),C
        LD A,B
        OR C
        RET NZ
        LD D,H
        LD E,L
        INC HL
        INC HL
        LDI
        LDI
        JP kick

; KL NEW FRAME FLY. In: HL = a block; B, C and DE as for KL INIT EVENT. Changes AF.
kl_new_frame_fly:
        CALL init_timer

; KL ADD FRAME FLY. In: HL = a block whose event is ready. Changes AF.
kl_add_frame_fly:
        KEEP
        LD DE,FRAME_CHAIN
        JR add_timer

; KL NEW FAST TICKER and KL ADD FAST TICKER are the same, for every interrupt.
kl_new_fast_ticker:
        CALL init_timer
kl_add_fast_ticker:
        KEEP
        LD DE,FAST_CHAIN

; In: HL = a block, DE = its chain. Changes AF.
add_timer:
        DI
        CALL chain_last
        EI
        RET

; Initialises the event of block HL. Keeps all.
init_timer:
        KEEP_ALL
        INC HL
        INC HL
        JP kl_init_event

; KL ADD TICKER. In: HL = a block, DE = frames to the first kick, BC = frames between later ones, or
; 0 for none. Changes AF.
kl_add_ticker:
        KEEP
        PUSH HL
        INC HL
        INC HL
        DI
        LD (HL),E
        INC HL
        LD (HL),D
        INC HL
        LD (HL),C
        INC HL
        LD (HL),B
        POP HL
        LD DE,TICKER_CHAIN
        JR add_timer

; KL DEL TICKER. In: HL = a block. Out: carry set if it was running, with DE = its count. Changes A.
kl_del_ticker:
        LD DE,TICKER_CHAIN
        CALL delete_timer
        RET NC
        PUSH HL
        INC HL
        INC HL
        CALL follow
        EX DE,HL
        POP HL
        RET

; KL DEL FRAME FLY and KL DEL FAST TICKER. In: HL = a block. Change AF.
kl_del_frame_fly:
        KEEP
        LD DE,FRAME_CHAIN
        JR delete_timer
kl_del_fast_ticker:
        KEEP
        LD DE,FAST_CHAIN

; As unchain, with interrupts on.
delete_timer:
        DI
        CALL unchain
        EI
        RET

; KL TIME PLEASE. Out: DEHL = the time in 300ths of a second. Keeps the rest.
kl_time_please:
        DI
        LD HL,(TIME)
        LD DE,(TIME + 2)
        EI
        RET

; KL TIME SET. In: DEHL = the time. Keeps all.
kl_time_set:
        DI
        LD (TIME),HL
        LD (TIME + 2),DE
        EI
        RET
