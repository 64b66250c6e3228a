/* The two files that list the tests of an export. */
#ifndef CF_REPORT_EXPORT_H
#define CF_REPORT_EXPORT_H

#include <stdio.h>

#include "conformance/suite/suite.h"

typedef struct cf_exported_test {
    const cf_test *test;
    const char *result; /* where its results go, without an extension */
    const char *image;  /* the file of the expected image, or NULL */
} cf_exported_test;

typedef struct cf_export {
    const cf_suite *suite;
    GC_LIST(cf_exported_test) tests;
} cf_export;

/* Each is a gc_writer of a cf_export. See reports/manifest.schema.json for the first. */
bool cf_write_manifest(FILE *out, const void *context);
bool cf_write_calls(FILE *out, const void *context);

#endif
