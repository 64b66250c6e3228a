/* The diagnostics of a checked font, by severity and rule. */
#ifndef GC_WEB_FINDINGS_H
#define GC_WEB_FINDINGS_H

#include "web/session.h"

web_handler web_findings;

#endif
