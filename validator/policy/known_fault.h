/* An entry of a baseline: a fault that a font is known to have. */
#ifndef GC_POLICY_KNOWN_FAULT_H
#define GC_POLICY_KNOWN_FAULT_H

#include "core/diagnostics.h"

/* Of the baseline's format. Each says what an entry gained in it. */
typedef enum gc_baseline_version {
    GC_BASELINE_MESSAGES = 1,
    GC_BASELINE_SUBJECTS,
    GC_BASELINE_CONTEXTS,
    GC_BASELINE_VERSION = GC_BASELINE_CONTEXTS
} gc_baseline_version;

typedef struct gc_known_fault {
    const char *font;    /* relative to the baseline's folder */
    const char *rule;    /* an id, or the name of a group */
    const char *glyph;   /* or NULL */
    const char *message; /* or NULL */
    gc_subject *subjects;
    gc_context context;
    uint32_t subject_count;
    uint32_t uses;               /* from 1 */
    uint32_t member;             /* of a collection, from 1; else 0 */
    gc_baseline_version version; /* that wrote it, which may be older than the file */
} gc_known_fault;

typedef GC_LIST(gc_known_fault) gc_known_faults;

/* What a baseline makes of the diagnostics of one font. */
typedef struct gc_excuses {
    bool *known;              /* for each kept diagnostic, whether it is excused */
    gc_known_faults stale;    /* entries, or parts of them, for faults that are gone */
    gc_known_faults standing; /* what the font's entries should now be */
} gc_excuses;

/* Call inside a run of the arena. The entry borrows the diagnostic's texts. */
gc_known_fault gc_know_fault(gc_arena *arena, const char *font, const gc_diagnostic *diagnostic);

#endif
