/* SFD text with its tree and its document, for tests. */
#ifndef GC_TESTS_DOCUMENTS_H
#define GC_TESTS_DOCUMENTS_H

#include "lib/check.h"
#include "sfd/document/document.h"

/* Must not be moved. Free its job. */
typedef struct read_font {
    gc_job job;
    gc_node *document;
} read_font;

/* The text is copied. Says whether it has no error. */
bool read_document(read_font *font, gc_bytes text);

/* The member that a path such as "glyphs.0.kerns" leads to, or NULL. */
gc_node *node_at(const gc_node *root, const char *path);

#endif
