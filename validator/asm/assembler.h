/* What the parts of the assembler share. Each file calls only those that come before it here. */
#ifndef GC_ASM_ASSEMBLER_H
#define GC_ASM_ASSEMBLER_H

#include <inttypes.h>

#include "asm/asm.h"
#include "core/diagnostics.h"
#include "fon/format.h"
#include "gtf/format.h"

enum {
    ASM_VERSION = 1
};

typedef struct asm_label {
    gc_bytes name;
    uint32_t word;
} asm_label;

/* A label's offset, plus a number, that belongs in the low bits of the word at a byte offset. */
typedef struct asm_use {
    gc_bytes name;
    int64_t addend;
    uint32_t at, most;
} asm_use;

typedef struct asm_fault {
    const uint8_t *place;
    const char *message;
} asm_fault;

typedef struct asm_gtf {
    uint32_t raw_end; /* in bytes, of the latest raw table; 0 before the first */
    bool slot_taken[GTF_TABLE_SIZE];
    uint32_t null_end, entries; /* the latest NULL that counts, and the entries just after it */
} asm_gtf;

typedef struct asm_character {
    const uint8_t *place;
    uint32_t code, width;
    uint32_t first_row, row_count;
} asm_character;

typedef struct asm_fon {
    bool has_header, fast, has_codes, has_height, has_row_size;
    uint32_t lowest, highest, ascent, descent, height, row_size;
    uint32_t end;                     /* of the bitmap; 0 before the layout */
    bool is_set[FON_HEADER_SIZE / 2]; /* words of the header that are not to be computed */
    GC_LIST(asm_character) characters;
    GC_LIST(gc_bytes) rows;
} asm_fon;

/* What the text of a collection may give in place of what would be computed. */
typedef enum asm_override {
    ASM_COUNT,
    ASM_OFFSET,
    ASM_RECORD_SIZE,
    ASM_OVERRIDE_COUNT
} asm_override;

/* The head of a collection, or a member. */
typedef struct asm_part {
    gc_bytes record, font; /* the head's font is its signature */
    bool is_set[ASM_OVERRIDE_COUNT];
    uint32_t value[ASM_OVERRIDE_COUNT];
} asm_part;

typedef struct assembler {
    gc_arena *arena;
    gc_bytes text;
    gc_bytes rest;    /* of the line */
    gc_bytes keyword; /* of the statement */
    bool line_failed; /* a line gets one error */
    uint8_t byte;     /* what asm_data gives for a number */
    GC_LIST(asm_fault) faults;
    uint32_t fault_room;

    GC_LIST(uint8_t) output;
    GC_LIST(asm_label) labels;
    GC_LIST(asm_use) uses;
    uint32_t cut;
    const uint8_t *cut_place;
    asm_gtf gtf;
    asm_fon fon;
    GC_LIST(asm_part) parts; /* of a collection; `output` and `fon` are then the last part's */
    uint64_t parts_size;
} assembler;

typedef struct asm_statement {
    const char *keyword; /* NULL ends a table */
    void (*read)(assembler *as, uint32_t variant);
    uint32_t variant;
} asm_statement;

/* A word of the language that stands for a number. NULL ends a table. */
typedef struct asm_name {
    const char *name;
    uint32_t value;
} asm_name;

/* operands.c. After an error these give the least value allowed, and the line goes on quietly. */
void asm_fail(assembler *as, const uint8_t *place, const char *format, ...) GC_PRINTF(3, 4);
void asm_fail_unknown(assembler *as, const char *kind, gc_bytes token, gc_bytes suggestion);
gc_bytes asm_peek(const assembler *as);
gc_bytes asm_take(assembler *as);
bool asm_has_more(const assembler *as);
bool asm_is_label(gc_bytes token);
int64_t asm_number(assembler *as, const char *what, int64_t least, int64_t most);
uint32_t asm_unsigned(assembler *as, const char *what, uint32_t most);
uint32_t asm_offset(assembler *as, uint32_t at, uint32_t most);
uint32_t asm_choice(assembler *as, const char *what, const asm_name *names);
gc_bytes asm_data(assembler *as);

/* output.c */
uint32_t asm_extend(assembler *as, uint64_t size);
void asm_store(assembler *as, uint32_t at, uint32_t value, uint32_t size);
void asm_read_bytes(assembler *as, uint32_t variant);
void asm_read_zeros(assembler *as, uint32_t unit);
void asm_read_cut(assembler *as, uint32_t variant);

/* gtf_statements.c */
extern const asm_statement asm_gtf_statements[];
extern const asm_name asm_vertex_flags[];

/* fon_layout.c */
void asm_lay_out_fon(assembler *as);
void asm_finish_fon(assembler *as);

/* fon_collection.c */
void asm_read_collection(assembler *as, uint32_t variant);
void asm_read_member(assembler *as, uint32_t variant);
void asm_read_override(assembler *as, uint32_t which);
void asm_finish_fon_file(assembler *as);

/* fon_statements.c */
extern const asm_statement asm_fon_statements[];
extern const asm_name asm_fon_flags[], asm_fon_fields[];
void asm_read_row(assembler *as);

/* assemble.c */
gc_assembly asm_assemble_text(gc_arena *arena, gc_bytes text);

#endif
