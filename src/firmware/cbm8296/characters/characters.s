; The character ROM: 128 glyphs of capitals and graphics, then 128 of small letters and capitals,
; each in the order of its screen codes. The video circuit makes the reversed ones.
;
; A glyph is 8 bytes, top row first, and bit 7 is its leftmost dot. Upright strokes are two dots
; wide, because at 80 columns a dot is half as wide as it is high.

GLYPH_SIZE      = 8
BAND_GLYPHS     = 8             ; drawn side by side
BAND_PITCH      = 10            ; columns of text from one glyph to the next

; Numbers of drawings
CAPITAL_A       = $01
SMALL_A         = $80
SQUARES         = $9A
FALLING_STRIPES = $9B
RISING_STRIPES  = $9C
TICK            = $9D
LETTERS         = 26

.define DOTS(drawing, line) .ident(.sprintf("dots_%d_%d", drawing, line))

rows_drawn .set 0

; Takes one row of a band of drawings, and keeps each one's part in DOTS.
.macro row art
    .assert .strlen(art) = (BAND_GLYPHS - 1) * BAND_PITCH + GLYPH_SIZE, error, "Bad row length"
    .repeat BAND_GLYPHS, place
        dots .set 0
        .repeat GLYPH_SIZE, column
            dots .set dots << 1 | (.strat(art, place * BAND_PITCH + column) = '#')
        .endrepeat
        DOTS {rows_drawn / GLYPH_SIZE * BAND_GLYPHS + place}, {rows_drawn .mod GLYPH_SIZE} = dots
    .endrepeat
    rows_drawn .set rows_drawn + 1
.endmacro

; Puts the drawings from `first` to `last` in the ROM.
.macro glyphs first, last
    .repeat (last) - (first) + 1, place
        .repeat GLYPH_SIZE, line
            .byte DOTS {(first) + place}, line
        .endrepeat
    .endrepeat
.endmacro

.include "capitals.inc"
.include "graphics.inc"
.include "small-letters.inc"

; The graphics set
        glyphs $00, $7F

; The text set
        glyphs $00, $00
        glyphs SMALL_A, SMALL_A + LETTERS - 1
        glyphs $1B, $40
        glyphs CAPITAL_A, CAPITAL_A + LETTERS - 1
        glyphs $5B, $5D
        glyphs SQUARES, FALLING_STRIPES
        glyphs $60, $68
        glyphs RISING_STRIPES, RISING_STRIPES
        glyphs $6A, $79
        glyphs TICK, TICK
        glyphs $7B, $7F
