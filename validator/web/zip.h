/* A folder as a ZIP archive, uncompressed, since a browser can download only one file. */
#ifndef GC_WEB_ZIP_H
#define GC_WEB_ZIP_H

#include <stdio.h>

#include "lib/files.h"

/* The files must come to less than 4 GiB. False when memory runs out; checks no write. */
bool web_write_zip(FILE *out, const char *folder, gc_font_files font);

#endif
