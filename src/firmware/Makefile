# Assembles the ROMs that are committed beside their source. Needs ca65, ld65 and pasmo.
#
#   make                  updates them in place
#   make OUT=folder       writes them to a folder instead, to compare
#
# Each */rules.mk adds its ROMs to ROMS and says how to link them.

OUT ?= .
OBJ ?= ../../build-firmware

ROMS :=
INCLUDES := $(shell find . -name '*.inc')

.PHONY: all
.DELETE_ON_ERROR:
.DEFAULT_GOAL := all

include $(shell find . -name rules.mk | sort)

all: $(addprefix $(OUT)/,$(ROMS))

$(OBJ)/%.o: %.s $(INCLUDES)
	@mkdir -p $(@D)
	ca65 -g -I include -o $@ $<

# Links the prerequisites: one linker configuration and some objects. Labels go beside the objects.
define link
@mkdir -p $(@D)
ld65 -C $(filter %.cfg,$^) -Ln $(OBJ)/$(basename $(@F)).labels -o $@ $(filter %.o,$^)
endef
