/* A sheet to print: a label to stick on each chip, and the commands that call its entries. */
#pragma once

#include "image/writer.h"
#include "project/card.h"

/* Returns one HTML page that needs no other file. Its checksums are those of `output`'s device. */
char *rb_labels_format(const RbCard *card, const RbOutput *output, const char *title);
