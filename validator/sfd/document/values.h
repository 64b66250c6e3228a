/* From nodes of the tree to nodes of the document, in the way that serves most keywords. */
#ifndef GC_SFD_DOCUMENT_VALUES_H
#define GC_SFD_DOCUMENT_VALUES_H

#include "sfd/document/maker.h"

/* Of a value, list or group in that statement. NULL if it says nothing, or is NULL. */
gc_node *sfd_value_of(sfd_document *d, const sfd_node *statement, const sfd_node *node);

/* An object of a statement's own values, without the statements of its block. */
gc_node *sfd_object_of(sfd_document *d, const sfd_node *statement);

/* Its one value, list or object, as its keyword has it, with its block's statements; or NULL. */
gc_node *sfd_statement_value(sfd_document *d, const sfd_node *statement);

/* Puts a value where its statement's keyword says: in a list, or in the place of an earlier one.
 * Gives the node that now holds it, or NULL. */
gc_node *sfd_place_value(sfd_document *d, gc_node *owner, const sfd_node *statement,
                         gc_node *value);

/* The two together, which is all that most keywords need. */
sfd_adder sfd_add_plainly;

/* By the adder of its field. The second takes each statement in the block of `parent`. */
sfd_adder sfd_add_statement;
void sfd_add_statements(sfd_document *d, gc_node *owner, const sfd_node *parent);

/* Gives the owner the fields whose keywords it lacks and that then have the value 0. */
void sfd_fill_defaults(sfd_document *d, gc_node *owner);

/* With `marks_gaps`, two spaces in a row give an empty name, as they do to FontForge. */
gc_node *sfd_split_names(sfd_document *d, gc_bytes names, bool marks_gaps);

/* A mask's digits in lower case, without the bytes of zeros at its end. */
gc_node *sfd_mask_of(sfd_document *d, gc_bytes digits);

/* The bytes of an SFD_NODE_DATA, or none for NULL. */
gc_bytes sfd_data_of(sfd_document *d, const sfd_node *data);

/* Notes the lines of a span as text that could not be read. */
void sfd_note_unread(sfd_document *d, gc_span span);

#endif
