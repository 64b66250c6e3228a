/* Whole reports, one file a format. Each gives false when memory runs out, and checks no write. */
#ifndef GC_OUTPUT_REPORT_H
#define GC_OUTPUT_REPORT_H

#include <stdio.h>

#include "output/result.h"

typedef bool gc_report_writer(FILE *out, const gc_result *results, size_t count);

gc_report_writer gc_write_text_report; /* without colour */
gc_report_writer gc_write_concise_report;
gc_report_writer gc_write_json_report;
gc_report_writer gc_write_sarif_report;
gc_report_writer gc_write_junit_report;
gc_report_writer gc_write_github_report;
gc_report_writer gc_write_gitlab_report;
gc_report_writer gc_write_markdown_report;

#endif
