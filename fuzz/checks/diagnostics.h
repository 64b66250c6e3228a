/* What must hold of the diagnostics of any input. */
#ifndef FUZZ_CHECKS_DIAGNOSTICS_H
#define FUZZ_CHECKS_DIAGNOSTICS_H

#include "fuzz/checks/subject.h"

void fuzz_check_diagnostics(const gc_job *job, const fuzz_subject *subject);
void fuzz_check_same_diagnostics(const gc_job *a, const gc_job *b, const char *cause);

#endif
