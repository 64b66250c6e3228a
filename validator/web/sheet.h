/* The cells of the sheet: all the glyphs of a face, or those that a search or a fault picks. */
#ifndef GC_WEB_SHEET_H
#define GC_WEB_SHEET_H

#include "web/session.h"

web_handler web_cells;

#endif
