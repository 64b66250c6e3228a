/* What must hold of mending any font. */
#ifndef FUZZ_CHECKS_FIXES_H
#define FUZZ_CHECKS_FIXES_H

#include "fuzz/checks/subject.h"

/* The job is the subject's, with its model. */
void fuzz_check_fixes(const gc_job *job, const fuzz_subject *subject, uint32_t choice);

#endif
