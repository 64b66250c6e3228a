/* The reports of a concluded run. Each writer suits gc_save_stream, with a cf_run as context. */
#ifndef CF_REPORT_REPORT_H
#define CF_REPORT_REPORT_H

#include <stdio.h>

#include "conformance/judge/verdict.h"

bool cf_write_text(FILE *out, const void *context);
bool cf_write_json(FILE *out, const void *context);
bool cf_write_junit(FILE *out, const void *context);
bool cf_write_html(FILE *out, const void *context);

/* The names of the required tests that failed, as --expected-failures reads them. */
bool cf_write_failures(FILE *out, const void *context);

/* What the JSON report and an export's manifest share. NULL when memory runs out. */
json_t *cf_suite_json(const cf_suite *suite);
json_t *cf_test_json(const cf_test *test);

#endif
