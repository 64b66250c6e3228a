/* A JSON file that users write, read against tables, with a line and column on every complaint. */
#ifndef GC_POLICY_DOCUMENT_H
#define GC_POLICY_DOCUMENT_H

#include <jansson.h>

#include "host/problem.h"

typedef struct gc_document {
    gc_arena *arena; /* for what the readers keep */
    gc_problem *problem;
    const char *name;
    gc_bytes text;
    json_t *root;
} gc_document;

/* A value and where it stands. */
typedef struct gc_node {
    const gc_document *document;
    json_t *value;
    const json_t *parent; /* NULL for the root */
    size_t index;         /* among its parent's members or items */
    const char *key;      /* its own or, for an item, that of its list */
} gc_node;

typedef bool gc_node_reader(gc_node node, void *target);

/* One key that an object may have. A table of them ends with {0}. */
typedef struct gc_member {
    const char *key;
    gc_node_reader *read;
    bool is_required;
} gc_member;

typedef struct gc_layout {
    const gc_member *members;
    int version; /* the newest; every earlier one is read too */
} gc_layout;

/*
 * Reads an object by its table. The keys "version" and "$schema" are allowed beside those. The name
 * is for messages.
 */
bool gc_read_document(gc_arena *arena, const char *name, gc_bytes contents, gc_layout layout,
                      void *target, gc_problem *problem);

bool gc_read_members(gc_node node, const gc_member *members, void *target);
bool gc_read_each_member(gc_node node, gc_node_reader *read, void *target);
bool gc_read_each_item(gc_node node, gc_node_reader *read, void *target);

/* NULL after a complaint. The text lasts until the document has been read. */
const char *gc_read_text(gc_node node);

/* The id of a rule or the name of a group, which lasts; or NULL after a complaint. */
const char *gc_read_rule_name(gc_node node);

/* These put the place of the value, or of its key, before the problem's text, and give false. */
bool gc_blame_value(gc_node node);
bool gc_blame_key(gc_node node);

/* Complains that the value is not what is wanted: "true or false". */
bool gc_expected(gc_node node, const char *wanted);

#endif
