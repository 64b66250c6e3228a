/*
 * Blocks, and the lines in them.
 *
 * A block ends at its marker, at the end of the file, or at a keyword that only a block around it
 * knows. The last is how a lost marker costs one error rather than the rest of the font.
 */
#ifndef GC_SFD_BLOCKS_H
#define GC_SFD_BLOCKS_H

#include "sfd/lines.h"

struct sfd_block {
    /* Set by the caller. */
    const char *end; /* the marker; NULL if the end of the file will do */
    /* Offered each line that has no keyword of the scope; says whether it took it. */
    bool (*read_data)(sfd_parser *p);
    sfd_scope scope;
    bool may_lack_end;

    bool is_over;
    sfd_block *outer;
    uint32_t outer_scopes;
    uint32_t serial;
    uint32_t bad_lines;
    gc_span opened;
};

/* Opens a block at the current keyword. It closes when sfd_block_line gives false. */
void sfd_open_block(sfd_parser *p, sfd_block *block);

/*
 * Moves to the open block's next line, and sets the parser's keyword if the line has one of this
 * scope; the cursor is still before it. Gives false when the block is over.
 */
bool sfd_block_line(sfd_parser *p);

/* Moves past the line's keyword, and reports its faults. False if the line is to be left unread. */
bool sfd_take_keyword(sfd_parser *p);

/* Reads the line: by its keyword, as the block's data, or as a fault. */
void sfd_read_line(sfd_parser *p);

/* Opens a block and reads all its lines. */
void sfd_read_block(sfd_parser *p, sfd_block block);

/* Passes over the rest of the open block, after a fault that leaves its lines meaningless. */
void sfd_abandon_block(sfd_parser *p);

/*
 * Ends a line of a block whose lines are all alike. A second bad one means that the block has run
 * into something else, so it is abandoned and this gives true.
 */
bool sfd_gives_up(sfd_parser *p);

/* Moves to the next line of a list that has no end marker. False at a keyword or the file's end. */
bool sfd_list_line(sfd_parser *p);

/* Whether a further value of a list follows, on this line or the next. */
bool sfd_list_value(sfd_parser *p);

/* The word at the cursor, as far as it could be a keyword. */
gc_bytes sfd_leading_word(const sfd_parser *p);

/* The keyword at the cursor, if it is spelt exactly, with its colon or with nothing behind it. */
const sfd_keyword *sfd_exact_keyword(const sfd_parser *p, uint32_t scopes);

/* Whether the line starts with a word and a colon, or is a word much like an end marker. */
bool sfd_looks_like_keyword(const sfd_parser *p);

static inline uint32_t sfd_open_scopes(const sfd_parser *p)
{
    return (uint32_t)p->block->scope | p->block->outer_scopes;
}

/* ascii85.c: opens and reads a block that holds nothing but that many bytes. */
void sfd_read_binary_block(sfd_parser *p, sfd_block block, sfd_count size);

/* strays.c: reports a line that the open block has no use for. */
void sfd_report_stray_line(sfd_parser *p);

#endif
