/* The reports of a comparison, one file a format. */
#ifndef GC_OUTPUT_DIFF_REPORT_H
#define GC_OUTPUT_DIFF_REPORT_H

#include <stdio.h>

#include "diff/common/changes.h"

typedef struct gc_compared_font {
    const char *path;
    gtfcheck_format format; /* GTFCHECK_FORMAT_UNKNOWN if there is no such font */
    uint64_t errors;
} gc_compared_font;

typedef struct gc_diff_report {
    gc_compared_font fonts[GC_SIDES];
    const gc_changes *changes;
    const gc_limits *limits; /* on drawing */
    bool colour;
    bool is_summary; /* counts the changes of each part instead of listing them; not for HTML */
} gc_diff_report;

/* Gives false when memory runs out. */
typedef bool gc_diff_writer(FILE *out, const gc_diff_report *report);

gc_diff_writer gc_write_diff_text;
gc_diff_writer gc_write_diff_json;
gc_diff_writer gc_write_diff_markdown;
gc_diff_writer gc_write_diff_html;

#endif
