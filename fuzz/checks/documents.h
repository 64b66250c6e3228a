/* An SFD's tree and document, whether the font is valid or not. */
#ifndef FUZZ_CHECKS_DOCUMENTS_H
#define FUZZ_CHECKS_DOCUMENTS_H

#include "fuzz/checks/subject.h"

/* The job is of the subject, and took no fast path. */
void fuzz_check_document(const gc_job *job, const fuzz_subject *subject, uint32_t choice);

/* Of two SFDs that kept their trees. False also if a limit is passed. */
bool fuzz_documents_differ(const gc_job *one, const gc_job *other);

#endif
