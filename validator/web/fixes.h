/* The fixes that a font is offered, and what comes of those that were chosen. */
#ifndef GC_WEB_FIXES_H
#define GC_WEB_FIXES_H

#include "web/session.h"

web_handler web_fixes, web_fix;

#endif
