/* Walks the lines of a block: strictly, and through recovery where that fails. */
#ifndef GC_SFD_SECTIONS_WALK_H
#define GC_SFD_SECTIONS_WALK_H

#include "sfd/recover/cuts.h"
#include "sfd/recover/resume.h"
#include "sfd/recover/strays.h"
#include "sfd/sections/reader.h"

/*
 * Moves to the open block's next line, and sets the syntax's keyword if the line has one of this
 * scope; the cursor is still before it. Gives false, and closes the block, when that is over.
 */
bool sfd_block_line(const sfd_reader *r);

/* Reads the line by its keyword, or reports it as a stray. */
void sfd_read_line(const sfd_reader *r);

/* Opens a block and reads all its lines. */
void sfd_read_block(const sfd_reader *r, sfd_block block);

/*
 * Ends a line of a block whose lines are all alike. A second bad one means that the block has run
 * into something else, so follow-on errors are hidden until the caller's sfd_stop_hiding.
 */
void sfd_end_like_line(const sfd_reader *r);

/* Moves to the next line of a list that has no end marker. False at a keyword or the file's end. */
bool sfd_list_line(const sfd_reader *r);

/* Whether a further value of a list follows, on this line or the next. */
bool sfd_list_value(const sfd_reader *r);

#endif
