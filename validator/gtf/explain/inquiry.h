/* What the files of this folder share. Each reports the errors of one part. */
#ifndef GC_GTF_EXPLAIN_INQUIRY_H
#define GC_GTF_EXPLAIN_INQUIRY_H

#include "gtf/edits.h"
#include "gtf/explain/guess.h"
#include "gtf/survey.h"

/* An offset in the file. */
typedef struct gtf_pointer {
    uint32_t at, target;
    const char *what;       /* "the page", and so on */
    int32_t code;           /* of the glyph, or GC_NO_CODE */
    int32_t subject;        /* its index in its table, or its word of the header */
    const gtf_guess *table; /* that holds it, or NULL */
} gtf_pointer;

/*
 * A part that a fault puts in doubt, such as a table that overlaps another, is left out of the
 * layout. If that fault is excused, the part goes to a second inquiry with a layout of its own,
 * where it can add diagnostics but not change how the rest is read.
 */
typedef struct gtf_inquiry {
    gtf_layout *layout;
    gtf_reporter *out;
    GC_LIST(gtf_guess) tables;    /* those whose entries are read, the directory first */
    gtf_pointer cut;              /* to the part that the file ends in; what is NULL if none */
    GC_LIST(gtf_pointer) lost;    /* offsets past the end */
    struct gtf_inquiry *doubtful; /* that second inquiry, in which this points to itself */
} gtf_inquiry;

static inline gtf_pointer gtf_header_pointer(uint32_t at, uint32_t target, const char *what)
{
    return (gtf_pointer){at, target, what, GC_NO_CODE, (int32_t)at, NULL};
}

/* header.c; whether the rest is worth reading. */
bool gtf_explain_header(const gtf_inquiry *inq);

/* offsets.c */
bool gtf_follow(gtf_inquiry *inq, gtf_pointer pointer);
void gtf_note_cut(gtf_inquiry *inq, gtf_pointer pointer);
void gtf_explain_end_of_file(gtf_inquiry *inq);
/* For the offset of a glyph or of the globals. */
gc_diagnostic *gtf_report_in_table(const gtf_inquiry *inq, gtf_pointer pointer,
                                   const gtf_table *table);

/* tables.c; fills in the tables, pages and entries. */
void gtf_find_tables(gtf_inquiry *inq, uint32_t directory);

/* frames.c and entries.c; after the glyphs, as their edits must keep clear of those. */
void gtf_explain_frame(const gtf_inquiry *inq, const gtf_guess *guess);
void gtf_explain_entries(gtf_inquiry *inq, const gtf_guess *guess);

/* globals.c */
void gtf_find_globals(gtf_inquiry *inq);
void gtf_explain_globals(const gtf_inquiry *inq);

/* glyphs.c; fills in the runs. */
void gtf_explain_glyphs(gtf_inquiry *inq, gtf_surveyor surveyor);

/* outline.c */
void gtf_explain_outline(const gtf_inquiry *inq, const gtf_run *run);

/* words.c */
gtf_pointer gtf_pointer_of(const gtf_layout *layout, const gtf_entry *entry);
/* For a word that is neither a vertex nor a command. It may be safe to drop, as the caller sees. */
void gtf_report_undefined(const gtf_inquiry *inq, const gtf_run *run, uint32_t at, bool may_drop);
/* Whether the word is undefined, and so has a report that stands for what it may have been. */
bool gtf_is_known_damage(const gtf_inquiry *inq, uint32_t at);
void gtf_explain_bounds(const gtf_inquiry *inq, const gtf_run *run, const gtf_commands *commands);

#endif
