/* Collects faults: applies severities, folds repeats, and finds each fault's line and excerpt. */
#ifndef GC_CORE_DIAGNOSTICS_H
#define GC_CORE_DIAGNOSTICS_H

#include <stdarg.h>

#include "core/effects.h"
#include "core/rules.h"

/* To gcc, plain "printf" means the target's own, which may not know "%zu". */
#ifdef __clang__
#define GC_PRINTF(format_at, first) __attribute__((format(printf, format_at, first)))
#else
#define GC_PRINTF(format_at, first) __attribute__((format(gnu_printf, format_at, first)))
#endif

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

/* Orders two spans by where they start. */
static inline int gc_compare_places(gc_span a, gc_span b)
{
    return a.source != b.source ? (a.source > b.source) - (a.source < b.source)
                                : (a.offset > b.offset) - (a.offset < b.offset);
}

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

/* The name, id or value at fault. It is never a place, so it lasts when lines and bytes move. */
typedef struct gc_subject {
    const char *text;
    bool is_name; /* else a number, in decimal */
    bool is_word; /* a name from the grammar, which fingerprints leave out */
} gc_subject;

/*
 * What tells a fault from others with the same rule, glyph and subjects. Only a baseline uses it,
 * so a decoder need fill it in only for a rule that is baselined. Like a subject, it is never a
 * place.
 */
typedef struct gc_context {
    const char *keyword; /* of the line, or NULL */
    const char *part;    /* the name of the subtable or strike, or NULL */
    uint64_t digest;     /* of text that the fault concerns, loses or leaves unchecked; or 0 */
} gc_context;

/* Replaces the span with the text. gc_finish_diagnostics makes the span one of the file itself. */
typedef struct gc_edit {
    gc_span span;
    gc_bytes text;
    const char *path; /* inside an .sfdir, else NULL */
    bool is_in_file;  /* the span already counts the file's own bytes */
    bool is_text;     /* the file is text */
} gc_edit;

/* Why a fix that a decoder proposed is not offered. */
typedef enum gc_withholding {
    GC_NOT_WITHHELD,
    GC_ADDS_ERROR,
    GC_IS_ENDLESS,     /* each fix only leads to another */
    GC_LEAVES_ERROR,   /* in the block that it touches */
    GC_FIXED_ELSEWHERE /* the fix of another fault removes this one too */
} gc_withholding;

/* When the faults of one rule and one cause become one diagnostic. Many is more than ten. */
typedef enum gc_grouping {
    GC_ALONE,       /* never */
    GC_MANY_FAULTS, /* when they are many; it has the subjects of all */
    GC_MANY_USES,   /* when they are many; they share one subject */
    GC_ALL_USES,    /* from two on; they share one subject */
    GC_ALL_LOSSES /* from two on, and alone of these in a baseline too, which knows each subject */
} gc_grouping;

typedef struct gc_cause {
    gc_grouping grouping;
    uint64_t key; /* such as a subtable; left at 0, all the rule's faults have one cause */
} gc_cause;

/* Nothing reads a message back. It, and every name here, may hold any bytes from the font: escape
 * them on output. */
typedef struct gc_diagnostic {
    gc_rule_id rule;
    gtfcheck_severity severity;
    const char *message;
    const char *glyph; /* "U+0041" in a GTF, the code in a FON, the name in an SFD, or NULL */
    /* Every glyph that has the fault, in the order found. `glyph` is the first, if set. */
    const char **glyphs;
    gc_cause cause;
    gc_context context;
    gc_location location;
    gc_location *related;
    gc_subject *subjects;   /* several, if it stands for several faults of one cause */
    gc_edit *edits;         /* its fix: all of them, or none */
    gc_effects effects;     /* of an unsafe fix: what it deletes or changes */
    const char *suggestion; /* the name that was probably meant, or NULL */
    const char *remedy;     /* more exact than the rule's, or NULL */
    uint32_t glyph_count, related_count, subject_count, edit_count;
    gc_fix_kind fix;
    gc_withholding withheld;
    gc_rule_id new_error; /* for GC_ADDS_ERROR */
    uint32_t uses;        /* how many places have this fault, if counted; else 0 */
    uint32_t member;      /* of a collection, from 1; 0 for any other */
    uint32_t sequence;    /* the order of discovery, which breaks ties when sorting */
    bool names_glyph;     /* the message itself says which glyph it is about */
} gc_diagnostic;

typedef struct gc_diagnostics {
    gc_arena *arena;
    GC_LIST(gc_source) sources;
    GC_LIST(gc_diagnostic) kept;
    uint8_t severity[GC_RULE_COUNT]; /* gtfcheck_severity */
    uint8_t set_by[GC_RULE_COUNT];   /* gc_cover of the name that set that, for reports */
    bool baselined[GC_RULE_COUNT];   /* a baseline may excuse faults of this rule */
    uint32_t member;                 /* given to each new diagnostic */
    uint32_t max_repeats;            /* of one rule that are kept; 0 keeps all */
    uint64_t found[GC_RULE_COUNT];   /* true counts, the folded included */
    uint64_t ignored[GC_RULE_COUNT]; /* faults that were met while their rule was off */
    uint64_t totals[GTFCHECK_SEVERITY_ERROR + 1];
    bool is_ordered;
} gc_diagnostics;

/* Of all rules, the folded included. */
static inline uint64_t gc_faults_found(const gc_diagnostics *list)
{
    uint64_t faults = 0;

    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        faults += list->found[rule];
    return faults;
}

/* Whether a report of this rule would be kept, and so is worth a costly message. */
static inline bool gc_would_keep(const gc_diagnostics *list, gc_rule_id rule)
{
    return list->severity[rule] != GTFCHECK_SEVERITY_OFF &&
           (list->max_repeats == 0 || list->found[rule] < list->max_repeats);
}

/* The highest severity of follow-on faults that a fault of this rule may hide. */
static inline gtfcheck_severity gc_hiding_severity(const gc_diagnostics *list, gc_rule_id cause)
{
    return list->baselined[cause] ? GTFCHECK_SEVERITY_OFF
                                  : (gtfcheck_severity)list->severity[cause];
}

/* A diagnostic may never hide a more severe one, and one that is suppressed hides nothing. */
static inline bool gc_may_hide(const gc_diagnostics *list, gc_rule_id cause, gc_rule_id follow_on)
{
    return gc_hiding_severity(list, cause) >= list->severity[follow_on];
}

bool gc_is_most_severe(const gc_diagnostics *list, gc_rule_id rule);

/*
 * Whether a fault of this rule is sure to reach the user with its full weight, or at least with as
 * much as any other. Only then may a decoder hide its follow-on errors. That is enough for an
 * error; a warning that hides another rule needs gc_may_hide. Neither may steer where reading goes
 * on.
 */
static inline bool gc_is_unsuppressed(const gc_diagnostics *list, gc_rule_id rule)
{
    return !list->baselined[rule] &&
           (list->severity[rule] >= gc_rules[rule].severity || gc_is_most_severe(list, rule));
}

/*
 * Counts a fault. Returns NULL when it is folded or its rule is off; otherwise the diagnostic,
 * which the functions below can add to until the next report. They all accept NULL.
 */
gc_diagnostic *gc_report(gc_diagnostics *list, gc_rule_id rule, gc_span span, const char *format,
                         ...) GC_PRINTF(4, 5);
gc_diagnostic *gc_vreport(gc_diagnostics *list, gc_rule_id rule, gc_span span, const char *format,
                          va_list arguments) GC_PRINTF(4, 0);

/* The same for a fault that may join a group. It is kept, and counted once the groups are known. */
gc_diagnostic *gc_vreport_caused(gc_diagnostics *list, gc_cause cause, gc_rule_id rule,
                                 gc_span span, const char *format, va_list arguments)
    GC_PRINTF(5, 0);

/* The cause that stands at a place, such as the first of the glyphs that share a name. */
static inline gc_cause gc_cause_at(gc_grouping grouping, gc_span place)
{
    return (gc_cause){grouping, (uint64_t)place.source << 32 | place.offset};
}

/* Adds one to the rule's counts, and tells whether that diagnostic is to be kept. */
bool gc_count_fault(gc_diagnostics *list, gc_rule_id rule);

/* Formats a text of a message's length, which lasts as long as the arena. */
const char *gc_print(gc_arena *arena, const char *format, ...) GC_PRINTF(2, 3);

/* The label must outlive the list. */
void gc_add_related(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_span span,
                    const char *label);
void gc_set_glyph_name(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name);
void gc_set_glyph_code(gc_diagnostics *list, gc_diagnostic *diagnostic, uint32_t code);

/* Adds to the glyphs that have the fault, without making it the diagnostic's own. */
void gc_add_glyph(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name);

void gc_add_subject_name(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name);
void gc_add_subject_word(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes word);
void gc_add_subject_number(gc_diagnostics *list, gc_diagnostic *diagnostic, int64_t number);

/* For a message that names its glyph, which must be set: makes that the next subject. */
void gc_add_glyph_as_subject(gc_diagnostics *list, gc_diagnostic *diagnostic);

/* These two add to the message, in the order of the calls. One use, or no name, adds nothing. */
void gc_set_uses(gc_diagnostics *list, gc_diagnostic *diagnostic, uint32_t uses);
void gc_set_suggestion(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name);

/* Changes the key of the cause that it was reported with. */
static inline void gc_set_cause(gc_diagnostic *diagnostic, uint64_t key)
{
    if (diagnostic)
        diagnostic->cause.key = key;
}

/* Adds text to the context's digest. White space does not count, so line ends may change. */
void gc_add_to_digest(const gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes text);

/* The remedy must be static. */
void gc_set_remedy(gc_diagnostic *diagnostic, const char *remedy);

static inline const char *gc_remedy_of(const gc_diagnostic *diagnostic)
{
    return diagnostic->remedy ? diagnostic->remedy : gc_rules[diagnostic->rule].remedy;
}

/*
 * Adds an edit to the diagnostic's fix, which is unsafe if any edit is. The text is copied. The
 * edits of one fix must not overlap, nor two of them insert at one place. Text that was decoded
 * from UTF-16 takes only file edits.
 */
void gc_add_edit(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind, gc_span span,
                 gc_bytes text);

/* The same, with a span in the file's own bytes: before a mark is skipped or UTF-16 decoded. */
void gc_add_file_edit(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                      gc_span span, gc_bytes text);

/* Merges the faults of one cause, as their gc_grouping says. gc_finish_diagnostics calls it. */
void gc_group_diagnostics(gc_diagnostics *list);

/* Keeps so many of the related places that say the same (0 for all), and counts the rest. */
void gc_limit_related(gc_arena *arena, gc_diagnostic *diagnostic, uint32_t max_repeats);

static inline void gc_withdraw_fix(gc_diagnostic *diagnostic)
{
    diagnostic->fix = GC_FIX_NONE;
    diagnostic->edit_count = diagnostic->effects.count = 0;
}

/* Groups the diagnostics and sorts them by place. Nothing more may be reported after this. */
void gc_order_diagnostics(gc_diagnostics *list);

/* The index of the first that starts at that place or later. The list must be in order. */
uint32_t gc_first_diagnostic_from(const gc_diagnostics *list, gc_span place);

/* Groups, sorts by place and completes the locations. After this the input is no longer needed. */
void gc_finish_diagnostics(gc_diagnostics *list);

#endif
