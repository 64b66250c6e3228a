/* The reports of a campaign. Each is a gc_writer of a cf_campaign, and runs inside its arena. */
#ifndef CF_FUZZ_REPORT_H
#define CF_FUZZ_REPORT_H

#include "conformance/fuzz/campaign.h"

bool cf_write_campaign_text(FILE *out, const void *context);
bool cf_write_campaign_json(FILE *out, const void *context);
bool cf_write_campaign_junit(FILE *out, const void *context);

/* Of the levels that were fuzzed. */
uint32_t cf_count_findings(const cf_campaign *campaign, cf_standing standing);

#endif
