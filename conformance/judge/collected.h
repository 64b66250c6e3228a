/* Reads the status file that a device leaves for each test. */
#ifndef CF_JUDGE_COLLECTED_H
#define CF_JUDGE_COLLECTED_H

#include "conformance/judge/answer.h"

/* The file holds an exit status in decimal, or "timeout". Anything else is CF_BAD_RESULT. */
cf_answer cf_parse_collected_status(gc_bytes file);

#endif
