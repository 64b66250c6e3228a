/* What a fault is known by: hashes of its data, which depend on neither its place nor its wording.
 */
#ifndef GC_POLICY_FINGERPRINT_H
#define GC_POLICY_FINGERPRINT_H

#include "core/diagnostics.h"

/* A text hashes the same before and after gc_json_text, so what is read back still matches. */
uint64_t gc_hash_text(const char *text);
uint64_t gc_hash_more(uint64_t hash, gc_bytes text);

/* Of the rule, the glyph and the subjects that are names. The font is the hash of its path. */
uint64_t gc_fingerprint_of(uint64_t font, const gc_diagnostic *diagnostic);

#endif
