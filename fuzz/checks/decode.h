/* All that a decoder's harness asserts: the other checks of this folder, put together. */
#ifndef FUZZ_CHECKS_DECODE_H
#define FUZZ_CHECKS_DECODE_H

#include "fuzz/checks/subject.h"

void fuzz_check_subject(const fuzz_subject *subject);
void fuzz_check_file(const char *name, const uint8_t *data, size_t size);

#endif
