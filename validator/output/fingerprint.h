/* What a fault is known by in baselines and SARIF: hashes that do not depend on its place. */
#ifndef GC_OUTPUT_FINGERPRINT_H
#define GC_OUTPUT_FINGERPRINT_H

#include "core/diagnostics.h"

typedef struct gc_fingerprint {
    uint64_t rule;
    /* The rule, the glyph and the names that the message quotes. Its numbers may be places. */
    uint64_t lasting;
    uint64_t exact; /* those, and the whole message */
    /*
     * All uses of one missing thing are one diagnostic, in the glyph of the first, whose message
     * says "(used N times)". This is the rule and the message, without that glyph and count.
     */
    uint64_t shared;
    uint32_t uses;
} gc_fingerprint;

/* A text hashes the same before and after gc_json_text, so what is read back still matches. */
uint64_t gc_hash_text(const char *text);

/* Needs only the rule, the glyph and the message. The font is the hash of its path. */
gc_fingerprint gc_fingerprint_of(uint64_t font, const gc_diagnostic *diagnostic);

#endif
