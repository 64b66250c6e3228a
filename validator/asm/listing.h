/* What the parts of the disassembler share. */
#ifndef GC_ASM_LISTING_H
#define GC_ASM_LISTING_H

#include "asm/assembler.h"

typedef struct asm_listing {
    gc_arena *arena;
    gc_bytes input;
    GC_LIST(char) text;
} asm_listing;

/* For pieces of a line: none may come to more than 127 bytes. */
void asm_print(asm_listing *out, const char *format, ...) GC_PRINTF(2, 3);

/* Prints " NAME" for each flag that is set. */
void asm_print_flags(asm_listing *out, const asm_name *names, uint32_t flags);

/* The statements that give these bytes. */
void asm_print_bytes(asm_listing *out, gc_bytes bytes);

/* Each prints a whole text. The last takes a collection too. */
void asm_list_gtf(asm_listing *out);
void asm_list_fon(asm_listing *out);
void asm_list_fon_file(asm_listing *out);

#endif
