/* Where a GTF file's tables and glyphs are, as far as a damaged file shows. Places are in words. */
#ifndef GC_MUTATE_GTF_LAYOUT_H
#define GC_MUTATE_GTF_LAYOUT_H

#include "edit.h"

enum {
    FUZZ_GTF_DIRECTORY_SLOT = 1,
    FUZZ_GTF_GLOBALS_SLOT = 2,
    FUZZ_GTF_HEADER_WORDS = 3,
    FUZZ_GTF_TABLE_SIZE = 256,
    FUZZ_GTF_OFFSET_MASK = 0xFFFFFF
};

/* A slot is a word that holds an offset: a table's entry, or one of the header's two. */
typedef struct fuzz_gtf_table {
    uint32_t owner; /* the slot that points here */
    uint32_t start, length;
    bool compacted;
} fuzz_gtf_table;

uint32_t fuzz_gtf_words(const fuzz_mutation *m);
uint32_t fuzz_gtf_word(const fuzz_mutation *m, uint32_t at);
void fuzz_gtf_set(fuzz_mutation *m, uint32_t at, uint32_t word);

uint32_t fuzz_gtf_target(const fuzz_mutation *m, uint32_t slot);
void fuzz_gtf_point_at(fuzz_mutation *m, uint32_t slot, uint32_t target);

fuzz_gtf_table fuzz_gtf_table_at(const fuzz_mutation *m, uint32_t slot);

/* One of the entries in use, or the table's start when there is none. */
uint32_t fuzz_gtf_pick_entry(fuzz_mutation *m, fuzz_gtf_table table);

/* Turns a range of words into `count` zero words, and moves every offset that points past `at`. */
bool fuzz_gtf_resize(fuzz_mutation *m, uint32_t at, uint32_t old_count, uint32_t count);

/* A table as offsets by index, 0 for absent. Appending gives its start, or 0 if it has no room. */
void fuzz_gtf_read_table(const fuzz_mutation *m, fuzz_gtf_table table,
                         uint32_t offsets[FUZZ_GTF_TABLE_SIZE]);
uint32_t fuzz_gtf_append_table(fuzz_mutation *m, const uint32_t offsets[FUZZ_GTF_TABLE_SIZE],
                               bool compacted);

#endif
