/* Two fonts compared, as `gtfcheck diff` does. The other requests are about the last comparison. */
#ifndef GC_WEB_COMPARISON_H
#define GC_WEB_COMPARISON_H

#include "web/session.h"

web_handler web_compare, web_groups, web_changes, web_draw_group, web_comparison_report;

#endif
