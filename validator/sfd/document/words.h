/* The words that the document has for flags and types, which the file gives as numbers. */
#ifndef GC_SFD_DOCUMENT_WORDS_H
#define GC_SFD_DOCUMENT_WORDS_H

#include "core/node.h"

/* Whether any value of a statement with that field has words. */
bool sfd_has_words(const char *statement_field);

/* A word, a list of words, true or false, or just the number. NULL for a default that is left out.
 */
gc_node *sfd_number_or_words(gc_pool *pool, const char *statement_field, const char *field,
                             int64_t number);

/* The number that sfd_number_or_words made that node of; 0 for NULL. */
int64_t sfd_number_for_words(const char *statement_field, const char *field, const gc_node *node);

#endif
