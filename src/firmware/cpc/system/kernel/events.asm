; Events. A kick asks for an event's routine to be called once: at the end of an interrupt if the
; event is asynchronous, or else when the foreground program asks.
;
;   0-1  the link        3    the class
;   2    waiting kicks   4-6  the routine's far address

CLASS_OFFSET    EQU 3
NEAR_BIT        EQU 0
EXPRESS_BIT     EQU 6
ASYNC_BIT       EQU 7
PRIORITY_BITS   EQU &5E         ; an express event is above all others
NORMAL_OFF_BIT  EQU 5           ; of SYNC_LEVEL, which is then above all but those
MOST_KICKS      EQU 127
DISARMED        EQU -64         ; any negative count is

; KL INIT EVENT. In: HL = an event, B = its class, DE and C = its routine and that one's ROM.
; Out: HL = the byte after the event. Keeps the rest.
kl_init_event:
        INC HL
        INC HL
        DI
        LD (HL),0
        INC HL
        LD (HL),B
        INC HL
        LD (HL),E
        INC HL
        LD (HL),D
        INC HL
        LD (HL),C
        EI
        INC HL
        RET

; KL EVENT. Kicks event HL. Changes AF.
kl_event:
        KEEP
        DI
        CALL kick
        EI
        RET

; The same, with interrupts off. Changes all.
kick:   INC HL
        INC HL
        LD A,(HL)
        CP MOST_KICKS
        RET NC
        INC (HL)
        OR A
        RET NZ                  ; it is waiting or running already
        INC HL
        LD A,(HL)
        DEC HL
        DEC HL
        DEC HL
        BIT ASYNC_BIT,A
        JR Z,queue_sync
        BIT EXPRESS_BIT,A
        LD DE,ASYNC_CHAIN
        JP Z,chain_last
_again: CALL kl_do_sync
        DI
        CALL take_kick
        JR NZ,_again
        RET

; Puts event HL behind those of the same or a higher priority. Changes AF, BC and DE.
queue_sync:
        LD DE,SYNC_CHAIN
        CALL unchain
        CALL level_of
        LD C,A
        PUSH HL
        EX DE,HL
_next:  LD D,H
        LD E,L
        CALL next_block
        JR Z,_here
        CALL level_of
        CP C
        JR NC,_next
_here:  POP HL
        JP chain_after

; Counts off a kick of event HL. Out: Z clear if more are waiting. Changes A.
take_kick:
        PUSH HL
        INC HL
        INC HL
        LD A,(HL)
        DEC A
        CP MOST_KICKS
        JR C,_store
        XOR A                   ; the routine has disarmed it, or cleared the count
        POP HL
        RET
_store: LD (HL),A
        OR A
        POP HL
        RET

; Runs the waiting asynchronous events, with interrupts on for each. Changes all.
run_async_events:
        LD HL,ASYNC_CHAIN
        CALL next_block
        RET Z
        LD DE,ASYNC_CHAIN
        CALL unchain
_again: EI
        CALL kl_do_sync
        DI
        CALL take_kick
        JR NZ,_again
        JR run_async_events

; KL NEXT SYNC. Out: carry set if an event is due, with HL = it and A = a value for KL DONE SYNC.
; Changes DE.
kl_next_sync:
        CALL kl_poll_synchronous
        RET NC
        DI
        LD HL,(SYNC_CHAIN)
        LD DE,SYNC_CHAIN
        CALL unchain
        LD A,(SYNC_LEVEL)
        PUSH AF
        CALL level_of
        LD (SYNC_LEVEL),A
        POP AF
        EI
        RET

; KL DO SYNC. Calls the routine of event HL. So that it can find its data, a near one gets
; DE = the event + 5, and a far one HL = the event + 4. Changes AF.
kl_do_sync:
        KEEP
        LD A,CLASS_OFFSET
        CALL add_a_to_hl
        BIT NEAR_BIT,(HL)
        INC HL
        JP Z,kl_far_icall
        LD E,(HL)
        INC HL
        LD D,(HL)
        EX DE,HL
        JP (HL)

; KL DONE SYNC. In: A and HL from KL NEXT SYNC. Changes AF.
kl_done_sync:
        KEEP
        LD (SYNC_LEVEL),A
        DI
        CALL take_kick
        CALL NZ,queue_sync
        EI
        RET

; KL DEL SYNCHRONOUS. Disarms event HL, and takes it out of the queue. Changes AF.
kl_del_synchronous:
        KEEP
        CALL kl_disarm_event
        LD DE,SYNC_CHAIN
        JP delete_timer

; KL DISARM EVENT. Makes event HL ignore kicks. Keeps all.
kl_disarm_event:
        INC HL
        INC HL
        LD (HL),DISARMED
        DEC HL
        DEC HL
        RET

; KL EVENT DISABLE and KL EVENT ENABLE hold back normal synchronous events, or not. Keep all.
kl_event_disable:
        PUSH HL
        LD HL,SYNC_LEVEL
        SET NORMAL_OFF_BIT,(HL)
        POP HL
        RET
kl_event_enable:
        PUSH HL
        LD HL,SYNC_LEVEL
        RES NORMAL_OFF_BIT,(HL)
        POP HL
        RET

; KL SYNC RESET. Empties the synchronous queue. Keeps all.
kl_sync_reset:
        KEEP_ALL
        XOR A
        LD (SYNC_CHAIN + 1),A
        LD (SYNC_LEVEL),A
        RET

; KL CHOKE OFF. Stops all events and timers, and forgets all commands.
; Out: DE and B = the foreground program's entry and ROM, C = &FF. Changes AF.
kl_choke_off:
        DI
        CALL forget_events
        LD DE,0
        LD (COMMAND_CHAIN),DE
        EI
        LD DE,(FOREGROUND_ENTRY)
        LD A,(FOREGROUND_ROM)
        LD B,A
        LD C,IN_RAM
        RET

; Empties every chain of events and timers. Interrupts are off. Keeps all.
forget_events:
        KEEP_ALL
        LD HL,CHAINS
        LD BC,CHAINS_SIZE
        JP clear_bytes
