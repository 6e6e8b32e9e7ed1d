# The lower ROM, ROM 0, and the lists of what programs may and may not call.

ROMS += cpc/system.rom cpc/prompt.rom cpc/system.entries cpc/missing.entries

CPC_SOURCES := $(shell find cpc/system cpc/prompt -name '*.asm') $(wildcard cpc/include/*)

$(OBJ)/cpc/font.bin: cpc/font/glyphs.py $(sort $(wildcard cpc/font/*.txt))
	@mkdir -p $(@D)
	python3 $^ > $@

$(OBJ)/cpc/system.bin: $(CPC_SOURCES) $(OBJ)/cpc/font.bin
	pasmo --alocal -I cpc/include -I cpc/system -I $(@D) cpc/system/system.asm $@ $(@D)/system.labels

# Copies $2 pages of the assembled memory, from page $1.
cpc_pages = dd if=$< bs=256 skip=$$(($1)) count=$2 status=none

# pasmo puts code only where it runs, so the part for RAM is moved here to RESIDENT_IMAGE.
$(OUT)/cpc/system.rom: $(OBJ)/cpc/system.bin
	@mkdir -p $(@D)
	{ $(call cpc_pages,0,51) && $(call cpc_pages,0xB9,5) && $(call cpc_pages,0x38,8); } > $@

$(OUT)/cpc/prompt.rom: $(CPC_SOURCES)
	@mkdir -p $(@D)
	pasmo --alocal -I cpc/include -I cpc/prompt cpc/prompt/prompt.asm $@

# The restarts by name, and the routine of each of the 253 entries from &BB00 by that entry.
$(OUT)/cpc/system.entries: $(OBJ)/cpc/system.bin
	@mkdir -p $(@D)
	{ sed -n 's/^entry_\([A-Z_]*\)\s*EQU 0\(....\)H/\2 \1/p' $(<D)/system.labels && \
	  od -An -v -tu1 -w3 -j 0xBB00 -N 759 $< | \
	  awk '{ printf "%02X%02X &%X\n", $$3 % 64, $$2, 187 * 256 + 3 * (NR - 1) }'; } | \
	  LC_ALL=C sort > $@

$(OUT)/cpc/missing.entries: cpc/system/jumpblock.asm
	@mkdir -p $(@D)
	sed -n 's/^ *LACK  &\(....\), "\(.*\)"/\1 \2/p' $< > $@
