/* What an encoder writes must be valid, and read back the same. */
#ifndef FUZZ_CHECKS_ENCODERS_H
#define FUZZ_CHECKS_ENCODERS_H

#include "fuzz/checks/subject.h"

void fuzz_check_encoders(const gc_job *job, uint32_t choice);

#endif
