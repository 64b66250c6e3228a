/* Mends a font for download. The answer's bytes are the file, or a ZIP archive of an .sfdir. */
#ifndef GC_WEB_MENDED_H
#define GC_WEB_MENDED_H

#include "web/session.h"

web_handler web_mend;

#endif
