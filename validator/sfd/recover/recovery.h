/*
 * What has been guessed about a damaged font.
 *
 * The strict reading alone decides whether a font is valid. This layer is entered only once that
 * has failed, and changes only how the fault is worded and where reading resumes.
 */
#ifndef GC_SFD_RECOVER_RECOVERY_H
#define GC_SFD_RECOVER_RECOVERY_H

#include "sfd/syntax/blocks.h"

/* How far each guess goes. */
enum {
    SFD_BAD_LINES_MAX = 2, /* in a block of like lines, before it has run into something else */
    SFD_HEADER_LINES_TRIED = 4, /* after a bad first line, before the file is no font at all */
    SFD_REREAD_MAX = 8,         /* lines of bad ASCII85, from the first that looks like a keyword */
    SFD_MISFITS_MAX = 3,        /* bitmaps in a row with bad data, before the depth is blamed */
    SFD_BAD_INDEXES_MAX = 2,    /* past one count, before the count is blamed */
    SFD_FAILED_LOOKAHEADS_MAX = 16 /* in Private, where each can read to the end of the file */
};

typedef enum sfd_file_kind {
    SFD_WHOLE_FONT,
    SFD_GLYPH_FILE,
    SFD_PROPS_FILE,
    SFD_BITMAP_FILE
} sfd_file_kind;

typedef struct sfd_file_damage {
    sfd_file_kind kind;
    const uint8_t *text_end; /* before trailing NULs */
    const uint8_t *true_end;
    const uint8_t *markers_seen; /* merge markers before this were reported */
    const uint8_t *data_tried;   /* a strict reading of ASCII85 got this far, and failed */
    bool in_conflict;
    bool ends_with_marker;
    bool may_lack_marker; /* font.props and strike.props */
    bool is_cut;          /* the truncation has been reported */
    const char *put_off;  /* what a suppressed cut lacks, to be reported when the file is closed */
} sfd_file_damage;

/* The latest run of stray lines with one text. */
typedef struct sfd_strays {
    gc_bytes text;
    const sfd_keyword *nearest; /* or NULL */
    uint32_t runs;              /* so far, with this one */
} sfd_strays;

typedef struct sfd_recovery {
    sfd_syntax *syntax;
    sfd_scanner *in;
    sfd_log *log;
    bool is_in_panic_mode; /* lines that make no sense follow from a fault that was reported */
    bool lost_rest;        /* part of the font is missing */
    sfd_file_damage file;
    sfd_strays strays;
    gc_span last_unclosed;
    uint32_t marker_fault; /* the number of the diagnostic for the last lost marker */
    sfd_count exceeded;    /* the count that an index last went beyond, and how often */
    uint32_t unknown_keywords, failed_lookaheads;
    sfd_count data_size; /* of the last ASCII85, in case more of it follows */
    const uint8_t *after_data;
} sfd_recovery;

/* After a fault that leaves the next lines meaningless: they are passed over in silence. */
static inline void sfd_enter_panic_mode(sfd_recovery *rec)
{
    rec->is_in_panic_mode = true;
}

/* For a line that the latest error leaves meaningless. */
static inline void sfd_pass_over_line(sfd_recovery *rec)
{
    sfd_note_unchecked(rec->log, sfd_rest(rec->in));
    sfd_drop_line(rec->in);
}

/* A line has made sense. */
static inline void sfd_resynchronize(sfd_recovery *rec)
{
    rec->is_in_panic_mode = false;
}

#endif
