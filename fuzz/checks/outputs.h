/* Reports and dumps must parse, whatever the font holds. */
#ifndef FUZZ_CHECKS_OUTPUTS_H
#define FUZZ_CHECKS_OUTPUTS_H

#include "diff/common/changes.h"
#include "fuzz/checks/subject.h"

/* Writes one of the report formats, or with fuzz_thorough all, and parses the result. */
void fuzz_check_reports(const gc_job *job, uint32_t choice);

/* Writes one of the formats of a diff, and parses the result. */
void fuzz_check_diff_reports(const gc_changes *changes, gtfcheck_format format, uint32_t choice);
void fuzz_check_dump(const gc_font *font);

/* What dump --all prints of an SFD that kept its tree. */
void fuzz_check_whole_dump(gc_job *job);

#endif
