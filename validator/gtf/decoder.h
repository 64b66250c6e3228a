/* What the parts of the GTF decoder share. Places are in words unless a name says otherwise. */
#ifndef GC_GTF_DECODER_H
#define GC_GTF_DECODER_H

#include <inttypes.h>

#include "core/job.h"
#include "gtf/survey.h"
#include "gtf/table.h"

/* An offset in the file. */
typedef struct gtf_pointer {
    uint32_t at, target;
    const char *what; /* "the page", and so on */
    int32_t code;     /* of the glyph, or GC_NO_CODE */
} gtf_pointer;

/* A page or the directory. Its words, those of its non-zero NULLs included, are first to end. */
typedef struct gtf_region {
    gtf_table table;
    gtf_pointer pointer;
    uint32_t first, end;
} gtf_region;

typedef struct gtf_page {
    gtf_region region;
    bool mapped;
    uint8_t owner;        /* the page whose table this one shares, or itself */
    uint32_t first_glyph; /* in the model */
    uint32_t glyph_count;
} gtf_page;

/* A page entry that leads to a word of the file. */
typedef struct gtf_entry {
    uint32_t start;
    uint16_t code;
    uint8_t slot; /* its place in the page's table */
    uint8_t rank; /* its place among the page's glyphs */
} gtf_entry;

/*
 * Glyph words from the lowest start that an entry gives. Other entries may lead to the same word,
 * or further in; reading the run once serves them all, which keeps time linear.
 */
typedef struct gtf_run {
    uint32_t start, end; /* the terminator, if there is one, is at end */
    bool terminated;
    const gtf_entry *entries;
    uint32_t entry_count;
} gtf_run;

/* Where the commands of a glyph or of the globals stand, by id; 0 for absent. */
typedef struct gtf_commands {
    uint32_t at[GTF_COMMAND_MAXS + 1];
} gtf_commands;

/* Points outside some bounds: one diagnostic stands for them all. */
typedef struct gtf_strays {
    uint32_t count, first;
    int32_t code;
} gtf_strays;

typedef struct gtf_decoder {
    gc_job *job;
    gc_bytes input;
    uint32_t word_count;
    bool all_compacted;
    bool has_errors;
    int32_t code; /* the glyph that reports name, or GC_NO_CODE */

    gtf_pointer cut;            /* to the part that the file ends in; what is NULL if none */
    GC_LIST(gtf_pointer) lost;  /* offsets past the end */
    GC_LIST(gtf_region) tables; /* in order of place, none overlapping but for shared NULLs */
    GC_LIST(gtf_entry) entries; /* in order of start, then of code */
    GC_LIST(gc_range) unused;
    gtf_page *pages;

    gc_range globals; /* the terminator included */
    gtf_commands global_commands;
    int32_t em_x, em_y;
    gtf_box font_box;
    gtf_strays font_strays;
    bool has_vertices, noted_offcurve;
} gtf_decoder;

static inline uint32_t gtf_at(const gtf_decoder *dec, uint32_t at)
{
    return gtf_word(dec->input, at);
}

static inline uint32_t gtf_entry_place(const gtf_decoder *dec, const gtf_entry *entry)
{
    return dec->pages[entry->code / GTF_TABLE_SIZE].region.table.start + entry->slot;
}

/* report.c */
gc_diagnostic *gtf_report(gtf_decoder *dec, gc_rule_id rule, uint32_t at, const char *format, ...)
    GC_PRINTF(4, 5);
void gtf_relate(gtf_decoder *dec, gc_diagnostic *diagnostic, uint32_t at, const char *label);
bool gtf_follow(gtf_decoder *dec, gtf_pointer pointer);
void gtf_note_cut(gtf_decoder *dec, gtf_pointer pointer);
void gtf_report_end_of_file(gtf_decoder *dec);

/* frames.c */
bool gtf_claim_table(gtf_decoder *dec, gtf_region *region);
void gtf_check_frames(gtf_decoder *dec);
const char *gtf_misreading_hint(const gtf_decoder *dec, const gtf_table *table);

/* pages.c */
void gtf_read_pages(gtf_decoder *dec, uint32_t directory);

/* commands.c */
bool gtf_check_word(gtf_decoder *dec, uint32_t at);
void gtf_take_command(gtf_decoder *dec, gtf_commands *commands, gc_rule_id repeated, uint32_t at);
gtf_box gtf_box_of(const gtf_decoder *dec, const gtf_commands *commands);
void gtf_check_bounds(gtf_decoder *dec, const gtf_commands *commands, bool has_vertices);
void gtf_report_strays(gtf_decoder *dec, gc_rule_id rule, const gtf_commands *commands,
                       gtf_strays strays);

/* globals.c */
void gtf_read_globals(gtf_decoder *dec);
void gtf_finish_globals(gtf_decoder *dec);

/* glyphs.c */
void gtf_read_glyphs(gtf_decoder *dec);
void gtf_report_unused(gtf_decoder *dec);

/* outline.c */
void gtf_check_run(gtf_decoder *dec, const gtf_run *run);
uint32_t gtf_control_flag(const gtf_decoder *dec, uint32_t first, uint32_t end);

/* model.c; these are called only when the job has a font */
void gtf_start_model(gtf_decoder *dec);
void gtf_model_run(gtf_decoder *dec, const gtf_run *run);
void gtf_finish_model(gtf_decoder *dec);

#endif
