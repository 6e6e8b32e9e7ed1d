; Packed constants. The polynomials pass through their functions at the Chebyshev nodes of the
; range given, and list their coefficients from the highest power down.

.include "basic.inc"

        pinned CONSTANTS
        public half
        .byte $80, $00, $00, $00, $00   ; 0.5
        public minus_one
        .byte $81, $80, $00, $00, $00   ; -1
        public billion
        .byte $9E, $6E, $6B, $28, $00   ; 1000000000
        public largest_nine_digits
        .byte $9E, $6E, $6B, $27, $FD   ; 999999999.25
        public largest_eight_digits
        .byte $9B, $3E, $BC, $1F, $FD   ; 99999999.906
; Adding this rounds a number to a whole one, whose low byte is then the last of the mantissa.
        public units_in_last_bit
        .byte $A0, $40, $00, $00, $00   ; 3221225472
        public ln_2
        .byte $80, $31, $72, $17, $F8   ; 0.69314718056
        public log2_e
        .byte $81, $38, $AA, $3B, $29   ; 1.4426950409
        public pi
        .byte $82, $49, $0F, $DA, $A2   ; 3.1415926536
        public quarter_pi
        .byte $80, $49, $0F, $DA, $A2   ; 0.7853981634

; log2((1 + t) / (1 - t)) / t, in t squared, for t up to 0.172.
        public log2_series
        .byte $7F, $2E, $75, $E0, $C9   ; 0.34074308824
        .byte $7F, $52, $C6, $B1, $BC   ; 0.411672167
        .byte $80, $13, $BB, $C0, $0F   ; 0.57708359122
        .byte $80, $76, $38, $4E, $89   ; 0.96179667333
        .byte $82, $38, $AA, $3B, $29   ; 2.8853900818
        .byte 0

; 2 to the power of t, for t from -1/2 to 1/2. The constant term is held at 1.
        public exp2_series
        .byte $71, $00, $52, $C0, $A7   ; 1.5297323724e-05
        .byte $74, $22, $1F, $FF, $E5   ; 0.00015461444703
        .byte $77, $2E, $C3, $CF, $57   ; 0.0013333502386
        .byte $7A, $1D, $95, $0D, $B9   ; 0.0096180566785
        .byte $7C, $63, $58, $46, $C4   ; 0.055504108839
        .byte $7E, $75, $FD, $F0, $23   ; 0.24022650922
        .byte $80, $31, $72, $17, $F8   ; 0.69314718056
        .byte $81, $00, $00, $00, $00   ; 1
        .byte 0

; sin(pi * t) / t, in t squared, for t up to 1/2.
        public sine_series
        .byte $79, $E6, $4D, $AF, $A6   ; -0.0070283038773
        .byte $7D, $28, $0A, $03, $96   ; 0.082050350216
        .byte $80, $99, $68, $97, $5F   ; -0.59925218654
        .byte $82, $23, $35, $E0, $35   ; 2.5501633179
        .byte $83, $A5, $5D, $E7, $29   ; -5.1677127646
        .byte $82, $49, $0F, $DA, $A2   ; 3.1415926535
        .byte 0

; atan(t) / t, in t squared, for t up to 1/2.
        public arctangent_series
        .byte $7B, $F2, $70, $39, $14   ; -0.029594527703
        .byte $7D, $03, $96, $36, $7F   ; 0.064251352077
        .byte $7D, $B5, $23, $A3, $E7   ; -0.088446884625
        .byte $7D, $62, $FE, $07, $2B   ; 0.11083608245
        .byte $7E, $92, $44, $AF, $5C   ; -0.1428401375
        .byte $7E, $4C, $CC, $A9, $BE   ; 0.19999947759
        .byte $7F, $AA, $AA, $AA, $76   ; -0.33333332717
        .byte $81, $00, $00, $00, $00   ; 0.99999999999
; The value of a variable that does not exist, whatever its type.
        public zeros
        .byte 0, 0, 0, 0, 0
