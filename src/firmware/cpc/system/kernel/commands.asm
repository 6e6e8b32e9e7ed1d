; Background ROMs, and the search for a command.
;
; COMMAND_CHAIN links a block of four bytes for each table of commands, the newest first. After the
; link comes the table's address or, with a high byte of 0, the number of a background ROM. A table
; is the address of its names, and then a jump for each.

LINK_SIZE       EQU 4
IN_RAM          EQU &FF         ; the ROM select that turns both ROMs off

; KL ROM WALK. Initialises each background ROM, from 15 down.
; In and out: DE, HL = the lowest and highest free byte. Changes AF.
kl_rom_walk:
        PUSH BC
        LD C,BACKGROUND_ROMS - 1
_next:  CALL kl_init_back
        DEC C
        JP P,_next
        POP BC
        RET

; KL INIT BACK. The same for ROM C alone. A ROM that returns no carry gets no memory or commands.
kl_init_back:
        LD A,C
        CP BACKGROUND_ROMS
        RET NC
        PUSH HL
        CALL read_rom_type
        POP HL
        CP BACKGROUND
        RET NZ
        PUSH BC
        CALL call_init
        POP BC
        RET NC
        PUSH BC
        PUSH DE
        INC HL
        EX DE,HL
        LD B,0
        LD HL,WORKSPACES
        ADD HL,BC
        ADD HL,BC
        LD (HL),E
        INC HL
        LD (HL),D
        LD HL,-LINK_SIZE
        ADD HL,DE
        CALL kl_log_ext
        DEC HL
        POP DE
        POP BC
        RET

; In: C = a ROM. Out: A = the two bits of its type. Changes F and HL.
read_rom_type:
        PUSH BC
        CALL kl_probe_rom
        POP BC
        AND TYPE_BITS
        RET

; Calls the first entry of ROM C, leaving a way back for abandon_init.
; In: DE, HL. Out: carry and the ROM's DE and HL, or no carry and the same ones. Changes A and BC.
call_init:
        PUSH IX
        PUSH IY
        PUSH DE
        PUSH HL
        CALL kl_rom_select
        PUSH BC
        LD BC,(INIT_STACK)
        PUSH BC
        LD (INIT_STACK),SP
        CALL ROM_FIRST_ENTRY
end_init:
        POP BC
        LD (INIT_STACK),BC
        POP BC
        CALL kl_rom_deselect
        JR C,_accepted
        POP HL
        POP DE
        JR _done
_accepted:
        POP BC
        POP BC
_done:  POP IY
        POP IX
        RET

; Ends call_init as if the ROM had refused. In: SP = INIT_STACK.
abandon_init:
        OR A
        JR end_init

; KL LOG EXT. Adds commands. In: BC = their table, HL = four bytes for the kernel. Keeps all.
kl_log_ext:
        KEEP_ALL
        LD DE,COMMAND_CHAIN
        CALL unchain            ; logging a block twice must not make a loop
        CALL chain_after
        INC HL
        INC HL
        LD (HL),C
        INC HL
        LD (HL),B
        RET

; KL FIND COMMAND. A command of a foreground ROM is started at once.
; In: HL = a name in RAM. Out: carry set if it is found, with HL = its entry and C = its ROM select.
; Changes A, B and DE.
kl_find_command:
        LD DE,SOUGHT_NAME
        LD BC,LONGEST_NAME
        CALL kl_ldir
        EX DE,HL
        DEC HL
        SET 7,(HL)              ; LAST
        LD HL,COMMAND_CHAIN
_block: CALL next_block
        JR Z,find_foreground
        PUSH HL
        INC HL
        INC HL
        CALL follow
        LD C,L
        INC H
        DEC H
        JR Z,_rom
        LD C,IN_RAM
        CALL search_table
        JR _searched
_rom:   CALL search_rom
_searched:
        POP DE
        RET C
        EX DE,HL
        JR _block

; The end of that search. Out: no carry.
find_foreground:
        LD C,0
_next:  CALL read_rom_type
        CALL Z,search_rom
        JP C,mc_start_program
        INC C
        LD A,C
        CP BACKGROUND_ROMS
        JR C,_next
        RET

; As search_table, for ROM C. Also changes B.
search_rom:
        CALL kl_rom_select
        LD HL,ROM_COMMANDS
        CALL search_table
        JP kl_rom_deselect

; Looks for SOUGHT_NAME. In: HL = a table. Out: carry set if it is there, with HL = its jump.
; Changes A and DE.
search_table:
        PUSH BC
        LD B,H
        LD C,L
        INC BC
        INC BC
        CALL follow
_name:  LD A,(HL)
        OR A
        JR Z,_done
        LD DE,SOUGHT_NAME
_same:  LD A,(DE)
        CP (HL)
        JR NZ,_skip
        INC DE
        INC HL
        ADD A,A
        JR NC,_same
        LD H,B
        LD L,C
_done:  POP BC
        RET
_skip:  LD A,(HL)
        INC HL
        ADD A,A
        JR NC,_skip
        INC BC
        INC BC
        INC BC
        LD A,H                  ; a table with no end stops at the end of the memory
        OR A
        JR NZ,_name
        JR _done
