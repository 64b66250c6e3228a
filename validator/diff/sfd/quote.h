/*
 * Shows a value in the notation of the file, which the font's maintainer knows. A quotation is only
 * shown, never compared. It has plain numbers, decoded strings, new names and even spacing.
 */
#ifndef GC_DIFF_SFD_QUOTE_H
#define GC_DIFF_SFD_QUOTE_H

#include "diff/sfd/face.h"

/* The statement that is or holds a node of the tree; NULL for NULL. */
const sfd_node *diff_statement_of(const sfd_node *node);

/* Whether the keyword's numbers are hexadecimal. It may be NULL. */
bool diff_is_hexadecimal(const sfd_keyword *keyword);

/* Quotes the tree's nodes from `first` up to `end`, and the text before them from that offset. */
void diff_quote(const diff_face *face, const sfd_node *first, const sfd_node *end, uint32_t offset,
                const char *line_end);

/* Quotes one value, list or group, which may be NULL. */
void diff_quote_node(const diff_face *face, const sfd_node *node);

/* Quotes what a statement has after that value of it, or after its keyword for NULL. */
void diff_quote_after(const diff_face *face, const sfd_node *statement, const sfd_node *value);

/* For a node of the document: all the lines that it is made of, without the first keyword. */
diff_printer diff_print_quoted;

/* The same without the first value either, which the item's subject or place has. */
diff_printer diff_print_quoted_after_key;

/* Puts text with LF for every line end. */
void diff_put_lines(diff_text *text, gc_bytes lines);

/* Puts the numbers and strings in a node of the document, with spaces between them. */
void diff_put_values(diff_text *text, const gc_node *node);

/* Puts a space and a device table, as in "{10-11 1,-1}", unless it is NULL. */
void diff_put_device(diff_text *text, const gc_node *device);

#endif
