/*
 * On request, the text as flat records. In order, they cover every byte of every file that was
 * read, damaged or not, so printing them gives the files back.
 */
#ifndef GC_SFD_SYNTAX_RECORDS_H
#define GC_SFD_SYNTAX_RECORDS_H

#include "sfd/syntax/keywords.h"
#include "sfd/text/report.h"

/*
 * A record runs from the start of a line to the next record, line ends and blank lines included.
 * With a keyword it is one statement, and has the lines that continue it: a long string, ASCII85,
 * kerning classes. Without one it is the start of a file, a run of other lines in a block (points,
 * operands, junk), or empty, to stand for a block that no keyword opens, such as a subfont.
 * Lines that a fast path passes over stay in the record before them.
 */
typedef struct sfd_record {
    const sfd_keyword *keyword; /* or NULL */
    gc_span span;
    uint32_t parent; /* the record that opened its block; SFD_NONE for a file's first */
} sfd_record;

typedef struct sfd_records {
    GC_LIST(sfd_record) list;
    GC_LIST(gc_bytes) files; /* each source as it was given, before any decoding */
} sfd_records;

/* Call it before any source is decoded. */
void sfd_start_records(sfd_records *records, const gc_diagnostics *list);

/* Starts a record, which has the rest of the file's text until the next one starts. */
void sfd_add_record(sfd_records *records, const gc_diagnostics *list, sfd_record record);

/* The file's own bytes. */
gc_bytes sfd_record_bytes(const sfd_records *records, const gc_diagnostics *list,
                          const sfd_record *record);

#endif
