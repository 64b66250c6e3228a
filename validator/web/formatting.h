/* Formats an SFD, as `gtfcheck format` does. */
#ifndef GC_WEB_FORMATTING_H
#define GC_WEB_FORMATTING_H

#include "web/session.h"

web_handler web_format;

#endif
