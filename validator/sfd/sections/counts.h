/* Lists against their declared lengths, indexes against counts, and what may be given once. */
#ifndef GC_SFD_SECTIONS_COUNTS_H
#define GC_SFD_SECTIONS_COUNTS_H

#include "sfd/sections/reader.h"

/* Reports a list whose length is not the declared one. `items` is a plural noun. */
gc_diagnostic *sfd_check_count(const sfd_reader *r, sfd_count declared, int64_t found,
                               const char *items);

/*
 * The same for a count that says nothing else, and so can be mended. The fix is unsafe where items
 * are known by their places, which a lost or doubled line shifts.
 */
void sfd_check_stale_count(const sfd_reader *r, sfd_count declared, int64_t found,
                           const char *items, gc_fix_kind kind);

/* The same for a list that is all of this line, and whose length was declared on another. */
void sfd_check_line_count(const sfd_reader *r, sfd_count declared, int64_t found,
                          const char *items);

/* Reports the value last read if it is not below `count`. */
void sfd_check_index(const sfd_reader *r, int64_t index, sfd_count count, const char *item);

/*
 * A count up to `most`, and items to the end of the line. `items` is a plural noun. The count that
 * is given has an empty span unless it proved right.
 */
sfd_count sfd_read_counted_items(const sfd_reader *r, int64_t most, sfd_section *read_item,
                                 const char *items);

/* Warns if the keyword was already given for the value last read, such as a language or a tag. */
void sfd_require_once(const sfd_reader *r, uint32_t value);

/* The same where the line holds a list or a layer, which is lost. */
void sfd_require_list_once(const sfd_reader *r, uint32_t value, const char *remedy);

/* The same for a key of the open block. */
void sfd_require_named_once(const sfd_reader *r, gc_bytes key);

/* Whether this is the first time that the face has had this value for the line's keyword. */
bool sfd_is_first_in_face(const sfd_reader *r, uint32_t value);

#endif
