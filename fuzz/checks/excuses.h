/* An excused fault must hide no other. */
#ifndef FUZZ_CHECKS_EXCUSES_H
#define FUZZ_CHECKS_EXCUSES_H

#include "fuzz/checks/subject.h"

/* The job is the subject's, with the options of fuzz_options. */
void fuzz_check_excuses(const gc_job *job, const fuzz_subject *subject, uint32_t choice);

#endif
