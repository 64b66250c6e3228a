/* The phrases that the reports of a comparison share, each escaped for its medium. */
#ifndef GC_OUTPUT_DIFF_WORDING_H
#define GC_OUTPUT_DIFF_WORDING_H

#include "host/escape.h"
#include "output/diff_report.h"

enum {
    GC_SHOWN_LINES_MAX = 24
};

/* Part of a line of a value. */
typedef struct gc_shown_line {
    gc_bytes text;
    uint32_t number; /* from 1; 0 if the values have one line each */
    bool lacks_start, lacks_end;
} gc_shown_line;

/* Where one value differs from the other. */
typedef struct gc_shown_value {
    gc_shown_line lines[GC_SHOWN_LINES_MAX];
    uint32_t count;
    uint32_t more; /* lines that differ too */
} gc_shown_value;

/* Picks at most so many lines of each value. Gives true if either value has several. */
bool gc_show_values(const gc_change *change, uint32_t most, gc_shown_value shown[GC_SIDES]);

/* The lines, and "and 5 more lines" if there are, with the separator between them. */
void gc_write_shown_value(FILE *out, gc_medium medium, const gc_shown_value *value,
                          const char *separator);

/* "V", "font" or "member 2, U+0041". */
void gc_write_holder(FILE *out, gc_medium medium, const gc_change_group *group);

/* "kern y (pairs) removed". */
void gc_write_change(FILE *out, gc_medium medium, const gc_change *change);

/* "a.sfd has 2 errors, so ...", for each font that has any, between the two marks. */
void gc_write_diff_caveats(FILE *out, gc_medium medium, const gc_diff_report *report,
                           const char *before, const char *after);

/* "3 changes, 2 glyphs touched, 1 loss", or "no changes". */
void gc_write_diff_totals(FILE *out, const gc_changes *changes);

/* A line for each part that has changes, as in "kern: 2 added, 1 removed (1 loss)". */
void gc_write_diff_tallies(FILE *out, const gc_changes *changes, const char *before);

#endif
