/* Tells on standard error what a conversion changed and dropped. */
#ifndef GC_CLI_CONVERT_SUMMARY_H
#define GC_CLI_CONVERT_SUMMARY_H

#include "convert/convert.h"
#include "core/job.h"

/* The glyphs that were left out or altered. */
void cli_print_losses(const gc_font *source, const gc_convert_options *options,
                      const gc_conversion *result);

/* All of it, for the file that was written. */
void cli_print_conversion(const char *output, const gc_job *job, const gc_convert_options *options,
                          const gc_conversion *result);

#endif
