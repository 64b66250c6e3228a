/* The expected, actual and difference images of a test, as HTML that needs no other file. */
#ifndef CF_REPORT_PICTURES_H
#define CF_REPORT_PICTURES_H

#include <stdio.h>

#include "conformance/suite/compare.h"

/* False when memory runs out. */
bool cf_write_pictures(FILE *out, const cf_reference *reference, const gc_image *actual,
                       cf_tolerance tolerance);

#endif
