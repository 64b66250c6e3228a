/* Copies of a font that differ from it in a known way. Each is a new block, which the caller frees.
 */
#ifndef FUZZ_CHECKS_COPIES_H
#define FUZZ_CHECKS_COPIES_H

#include "fuzz/checks/subject.h"

typedef struct fuzz_copy {
    uint8_t *data; /* NULL if the font has no such copy */
    size_t size;
} fuzz_copy;

/* Of a valid SFD that kept its facts: other ids throughout, and CRLF for LF. */
fuzz_copy fuzz_renumber(const gc_job *job, gc_bytes input);

/* Of any text: another digit in a number. */
fuzz_copy fuzz_edit_value(gc_bytes input, uint32_t choice);

/* Of any file: a bit flipped, or some lines or words taken out or written twice. */
fuzz_copy fuzz_damage(gc_bytes input, bool is_text, uint32_t choice);

#endif
