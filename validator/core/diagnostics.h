/* Collects faults: applies severities, folds repeats, and finds each fault's line and excerpt. */
#ifndef GC_CORE_DIAGNOSTICS_H
#define GC_CORE_DIAGNOSTICS_H

#include <stdarg.h>

#include "core/arena.h"
#include "core/rules.h"

#define GC_PRINTF(format_at, arguments_at) __attribute__((format(printf, format_at, arguments_at)))

/* A file being checked. An .sfdir has many; every other font has one, without a path. */
typedef struct gc_source {
    const char *path;
    gc_bytes bytes;
    bool is_text;
    /* Text decoded from UTF-16 has one byte here for every two in the file, after its mark. */
    bool from_utf16;
    uint8_t mark_size;
} gc_source;

typedef struct gc_span {
    uint32_t source, offset, length;
} gc_span;

/* A span as users see it. All but the span and the label is set by gc_finish_diagnostics. */
typedef struct gc_location {
    gc_span span;
    const char *label;     /* of a related location: what stands there */
    const char *path;      /* inside an .sfdir, else NULL */
    uint32_t line, column; /* from 1, the column in characters; 0 in a binary file */
    /* A copy of the bytes around the fault: part of its line, or one or two rows of 16. */
    gc_bytes excerpt;
    uint32_t excerpt_lead;  /* how many of them come before the fault */
    uint32_t excerpt_fault; /* its length there, which in UTF-16 is not the span's */
} gc_location;

enum {
    GC_RELATED_MAX = 2
};

/* Messages and glyph names may hold any bytes from the font: escape them on output. */
typedef struct gc_diagnostic {
    gc_rule_id rule;
    gtfcheck_severity severity;
    const char *message;
    const char *glyph; /* "U+0041" in a GTF, the code in a FON, the name in an SFD, or NULL */
    gc_location location;
    gc_location *related;
    uint32_t related_count;
    uint32_t sequence; /* the order of discovery, which breaks ties when sorting */
} gc_diagnostic;

typedef struct gc_diagnostics {
    gc_arena *arena;
    GC_LIST(gc_source) sources;
    GC_LIST(gc_diagnostic) kept;
    uint8_t severity[GC_RULE_COUNT]; /* gtfcheck_severity */
    uint32_t max_repeats;            /* of one rule that are kept; 0 keeps all */
    uint64_t found[GC_RULE_COUNT];   /* true counts, the folded included */
    uint64_t totals[GTFCHECK_SEVERITY_ERROR + 1];
} gc_diagnostics;

/* Whether a report of this rule would be kept, and so is worth a costly message. */
static inline bool gc_would_keep(const gc_diagnostics *list, gc_rule_id rule)
{
    return list->severity[rule] != GTFCHECK_SEVERITY_OFF &&
           (list->max_repeats == 0 || list->found[rule] < list->max_repeats);
}

/*
 * Counts a fault. Returns NULL when it is folded or its rule is off; otherwise the diagnostic,
 * which the functions below can add to until the next report. They all accept NULL.
 */
gc_diagnostic *gc_report(gc_diagnostics *list, gc_rule_id rule, gc_span span, const char *format,
                         ...) GC_PRINTF(4, 5);
gc_diagnostic *gc_vreport(gc_diagnostics *list, gc_rule_id rule, gc_span span, const char *format,
                          va_list arguments) GC_PRINTF(4, 0);

/* The label must outlive the list. */
void gc_add_related(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_span span,
                    const char *label);
void gc_set_glyph_name(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name);
void gc_set_glyph_code(gc_diagnostics *list, gc_diagnostic *diagnostic, uint32_t code);

/* Sorts by place and completes the locations. After this the input is no longer needed. */
void gc_finish_diagnostics(gc_diagnostics *list);

#endif
