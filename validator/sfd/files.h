/* The start and the end of each file: its encoding, its first line, and being cut short. */
#ifndef GC_SFD_FILES_H
#define GC_SFD_FILES_H

#include "sfd/parser.h"

typedef enum sfd_file_kind {
    SFD_WHOLE_FONT,
    SFD_GLYPH_FILE,
    SFD_PROPS_FILE,
    SFD_BITMAP_FILE
} sfd_file_kind;

void sfd_open_file(sfd_parser *p, uint32_t source, sfd_file_kind kind);

/* Reports whatever follows the last end marker. */
void sfd_close_file(sfd_parser *p);

/* Reads the first line. False if the file is not worth reading on. */
bool sfd_read_signature(sfd_parser *p);

/* Reports, once, that the file ended where `wanted` was still to come. */
void sfd_report_cut(sfd_parser *p, const char *wanted);

#endif
