/* Takes the editor's state out of an SFD, and gives one order to what has none. */
#ifndef GC_FORMAT_FORMAT_H
#define GC_FORMAT_FORMAT_H

#include "format/drops.h"
#include "lib/files.h"

/* Must not be moved. */
typedef struct gc_formatting {
    gc_font_change change;
    gc_format_counts counts;
    bool is_unproved; /* the result would not be the same font, so the change is none */
    gc_arena arena;
} gc_formatting;

/* The options under which a font is to be read for formatting. */
gc_options gc_formatting_options(gc_options options);

/*
 * The job is that reading of the font, which must be an SFD. Whether its errors forbid formatting
 * is for the caller to say. The result borrows from the font; free it whatever the status.
 */
gtfcheck_status gc_format_font(gc_formatting *formatting, const gc_job *job,
                               const gc_options *options, gc_font_files font, gc_drops drops);
void gc_formatting_free(gc_formatting *formatting);

#endif
