/* The faults of a checked or a fixed font: its rules, and the faults of a rule or a glyph. */
#ifndef GC_WEB_FINDINGS_H
#define GC_WEB_FINDINGS_H

#include "web/session.h"

web_handler web_findings, web_faults;

#endif
