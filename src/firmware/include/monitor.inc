; The Monitor's interface: variables, vectors and entries. They are the same in the built-in
; firmware and in Apple's Autostart ROM. docs/firmware.md gives the register contracts.

.ifndef MONITOR_INC
MONITOR_INC = 1

; Zero page
WNDLFT  = $20           ; text window: left column
WNDWDTH = $21           ;   width
WNDTOP  = $22           ;   first row
WNDBTM  = $23           ;   the row after the last
CH      = $24           ; cursor column, from the window's left edge
CV      = $25           ; cursor row, from the top of the screen
GBASL   = $26           ; address of a low-res row
GBASH   = $27
BASL    = $28           ; address of the cursor's row in the window
BASH    = $29
BAS2L   = $2A           ; scrolling: the row being written
BAS2H   = $2B
H2      = $2C           ; HLINE: last column
V2      = $2D           ; VLINE: last row
MASK    = $2E           ; PLOT: the half of the byte to change
CHKSUM  = $2E           ; cassette: running checksum
FORMAT  = $2E           ; disassembler: the addressing mode
LENGTH  = $2F           ; disassembler: number of operand bytes
COLOR   = $30           ; low-res colour, in both halves
MODE    = $31           ; command line: the pending operator
INVFLG  = $32           ; ANDed with printed characters: $FF normal, $7F flashing, $3F inverse
PROMPT  = $33
YSAV    = $34           ; command line: index of the next character
YSAV1   = $35           ; COUT1: the caller's Y
CSWL    = $36           ; output hook
CSWH    = $37
KSWL    = $38           ; input hook
KSWH    = $39
PCL     = $3A           ; address for GO and the disassembler, or of a BRK
PCH     = $3B
A1L     = $3C           ; start of a range
A1H     = $3D
A2L     = $3E           ; end of a range
A2H     = $3F
A3L     = $40           ; where ":" stores
A3H     = $41
A4L     = $42           ; destination of MOVE and VERIFY
A4H     = $43
A5L     = $44
A5H     = $45
ACC     = $45           ; registers, as SAVE stores them
XREG    = $46
YREG    = $47
STATUS  = $48
SPNT    = $49
RNDL    = $4E           ; counts while KEYIN waits
RNDH    = $4F

IN      = $0200         ; the line that GETLN reads

; Page 3 vectors
BRKV    = $03F0         ; address of the BRK handler
SOFTEV  = $03F2         ; address of the warm start
PWREDUP = $03F4         ; SOFTEV+1 EOR $A5 when SOFTEV is valid
AMPERV  = $03F5         ; JMP for BASIC's &
USRADR  = $03F8         ; JMP for Ctrl-Y
NMI     = $03FB         ; JMP for a non-maskable interrupt
IRQLOC  = $03FE         ; address of the interrupt handler

MSLOT   = $07F8         ; $Cn of the card that owns $C800

BASIC   = $E000         ; cold start
BASIC2  = $E003         ; warm start

; Low-res graphics
PLOT     = $F800
PLOT1    = $F80E
HLINE    = $F819
VLINE    = $F828
CLRSCR   = $F832
CLRTOP   = $F836
GBASCALC = $F847
NEXTCOL  = $F85F
SETCOL   = $F864
SCRN     = $F871

; Output
PRNTYX   = $F940
PRNTAX   = $F941
PRNTX    = $F944
PRBLNK   = $F948
PRBL2    = $F94A
BELL1    = $FBDD
BELL2    = $FBE4
CROUT1   = $FD8B
CROUT    = $FD8E
PRBYTE   = $FDDA
PRHEX    = $FDE3
COUT     = $FDED
COUT1    = $FDF0
COUTZ    = $FDF6
SETINV   = $FE80
SETNORM  = $FE84
SETIFLG  = $FE86
PRERR    = $FF2D
BELL     = $FF3A

; Input
PREAD    = $FB1E
RDKEY    = $FD0C
RDKEYAT  = $FD10
RDKEY1   = $FD18
KEYIN    = $FD1B
RDCHAR   = $FD35
GETLNZ   = $FD67
GETLN    = $FD6A
GETLN1   = $FD6F
NXTCHAR  = $FD75

; Hooks
SETKBD   = $FE89
INPORT   = $FE8B
SETVID   = $FE93
OUTPORT  = $FE95

; Text screen
INIT     = $FB2F
SETTXT   = $FB39
SETGR    = $FB40
SETWND   = $FB4B
TABV     = $FB5B
BASCALC  = $FBC1
STORADV  = $FBF0
ADVANCE  = $FBF4
VIDOUT   = $FBFD
BS       = $FC10
UP       = $FC1A
VTAB     = $FC22
VTABZ    = $FC24
CLREOP   = $FC42
HOME     = $FC58
CR       = $FC62
LF       = $FC66
SCROLL   = $FC70
CLREOL   = $FC9C
CLEOLZ   = $FC9E

; Utilities
INSDSPC  = $F88C
INSDS2   = $F88E
INSTDSP  = $F8D0
PCADJ    = $F953
REGDSP   = $FAD7
RGDSP1   = $FADA
SETPWRC  = $FB6F
WAIT     = $FCA8
NXTA4    = $FCB4
NXTA1    = $FCBA
MOVE     = $FE2C
VERIFY   = $FE36
MONLIST  = $FE5E
WRITE    = $FECD
READ     = $FEFD
RESTORE  = $FF3F
SAVE     = $FF4A

; Control
OLDBRK   = $FA59
RESET    = $FA62
PWRUP    = $FAA6
IDROUTINE = $FE1F       ; RTS; only a IIGS clears the carry here
GO       = $FEB6
JMPPC    = $FEBC        ; JMP (PCL)
IORTS    = $FF58        ; RTS
OLDRST   = $FF59
MON      = $FF65
MONZ     = $FF69
MONLINE  = $FF70

.endif
