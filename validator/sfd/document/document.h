/*
 * The document: what an SFD means, made from the tree and the links. reports/document.schema.json
 * lists its fields.
 *
 * It has names where the file has ids, one form for each value, the winner of repeated lines, and
 * version 1's features as lookups. It has no counts and no editor state. Each node points at the
 * node of the tree that says it, and so at the text. Text that could not be read is in "unread".
 *
 * A glyph is made only when it is asked for, so that a caller can take one at a time and rewind the
 * pool, or pass over those that it knows. All these functions run inside gc_arena_run.
 */
#ifndef GC_SFD_DOCUMENT_DOCUMENT_H
#define GC_SFD_DOCUMENT_DOCUMENT_H

#include "core/job.h"
#include "core/node.h"
#include "sfd/document/renamer.h"
#include "sfd/sections/facts.h"

typedef struct sfd_document sfd_document;

/* The job must have kept its tree. It and its input must outlast the document. */
sfd_document *sfd_open_document(gc_arena *arena, const gc_job *job);

/* Nodes that are made from now on have those names, and are sorted by them. NULL renames none. */
void sfd_set_renamer(sfd_document *document, sfd_renamer *rename, const void *context);

/* Where the nodes that the functions below give are made. */
gc_pool *sfd_document_pool(sfd_document *document);

/*
 * All of a face but its "glyphs". Faces are counted as in sfd_font. The main one has the header of
 * a multiple master font too, but not its "masters".
 */
gc_node *sfd_face_node(sfd_document *document, uint32_t face);

gc_node *sfd_glyph_node(sfd_document *document, uint32_t face, uint32_t glyph);

/* What one statement of the tree says by itself, in a form that serves only to compare it. */
gc_node *sfd_statement_node(sfd_document *document, uint32_t face, const sfd_node *statement);

/* The whole document but for the main face's "glyphs", which are its last member. */
gc_node *sfd_document_head(sfd_document *document);

gc_node *sfd_whole_document(sfd_document *document);

#endif
