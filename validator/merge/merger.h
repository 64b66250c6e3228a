/*
 * What the parts of a merge share.
 *
 * A *pass* writes a whole font, and settles each conflict for one side. If the pass for our side
 * meets none, that is the result. Otherwise the pass for theirs is made too, and markers go round
 * the lines in which the two differ. So either side of the markers is a font that was proved.
 */
#ifndef GC_MERGE_MERGER_H
#define GC_MERGE_MERGER_H

#include "core/map.h"
#include "merge/conflict.h"
#include "sfd/document/digest.h"
#include "sfd/document/document.h"

/* Each comes after the kind that it can belong to. */
typedef enum merge_kind {
    MERGE_GLYPH,
    MERGE_LOOKUP,
    MERGE_SUBTABLE,
    MERGE_ANCHOR_CLASS,
    MERGE_LAYER,
    MERGE_MARK_CLASS,
    MERGE_MARK_SET,
    MERGE_KINDS
} merge_kind;

/* How one version declares something that has a name. */
typedef struct merge_declaration {
    gc_bytes name;
    const sfd_node *node; /* its statement or item; NULL for a layer that has no line */
    uint32_t index;       /* among those of its kind */
    bool is_present;
} merge_declaration;

/* Something that has a name and that other lines refer to, followed through all three versions. */
typedef struct merge_entity {
    merge_kind kind;
    merge_declaration in[GC_MERGE_SIDES];
    struct merge_entity *parent; /* a subtable's lookup, or an anchor class's subtable */
    uint64_t key;                /* tells it from all others */
    uint64_t name_hash;          /* of the name that it first had */
    bool is_disputed;            /* one side deleted it, and the other changed or used it */
    bool is_implied;             /* by the dispute over its parent */
    gc_conflict_kind dispute;
    const char *disputed_in; /* the glyph that uses it, or NULL */
    uint32_t stamp;          /* for uses.c */

    /* What this pass makes of it. */
    bool exists;
    gc_merge_side namer;
    int64_t number; /* a glyph's id; the index of a layer or a mark group */
    int32_t slot, code;
} merge_entity;

typedef struct merge_face merge_face;

/* One version of a face. */
typedef struct merge_view {
    sfd_digester digester; /* first, so that its callback can find the rest */
    merge_face *face;
    gc_map by_name;                          /* from a name and a kind to an index */
    GC_LIST(merge_entity *) of[MERGE_KINDS]; /* by index */
} merge_view;

struct merge_face {
    uint32_t index;
    merge_view views[GC_MERGE_SIDES];
    GC_LIST(merge_entity *) entities;
    bool has_renames;

    /* What this pass makes of it. */
    uint32_t counts[MERGE_KINDS];
    int64_t least_slots; /* that BeginChars must declare */
    int64_t id_limit;    /* above every id */
    bool has_new_ids;
    bool has_losses; /* one side has something that the other deleted, or that lost its name */
    gc_map ids;      /* those that are given */
};

/* A place between two statements that both passes may have, at which their texts line up. */
typedef struct merge_boundary {
    uint64_t key;
    size_t offset;
    bool ends_counts; /* the line before it only counts, and is never in conflict */
} merge_boundary;

typedef struct merge_file {
    uint64_t key;
    const char *path; /* inside an .sfdir, else NULL */
    GC_LIST(uint8_t) text;
    GC_LIST(merge_boundary) boundaries;
    int64_t slots; /* that its BeginChars declares */
} merge_file;

typedef struct merge_pass {
    gc_merge_side winner;
    GC_LIST(merge_file) files; /* the last is being written */
    gc_conflicts conflicts;
    uint64_t checksum; /* of all values that were meant to be written */
} merge_pass;

typedef struct merge_version {
    const gc_job *job; /* NULL for an empty base */
    sfd_document *document;
    gc_bytes line_end;
} merge_version;

/* A Back or Fore line with nothing after it, and where it was written. */
typedef struct merge_bare_layer {
    const sfd_node *statement; /* or NULL */
    uint32_t start, end;
    const char *text;
} merge_bare_layer;

typedef GC_LIST(gc_span) merge_spans;

typedef struct merger {
    gc_arena *arena;
    merge_version versions[GC_MERGE_SIDES];
    merge_spans unsettled; /* where the base had conflicts of its own, so that it says nothing */
    merge_face *faces;
    uint32_t face_count;

    merge_pass *pass;
    bool is_outdated; /* a dispute came to light, so the pass must start again */
    merge_face *face;
    merge_entity *glyph; /* that is being written, or NULL */
    merge_bare_layer bare_layer;
    uint32_t stamp;
} merger;

static inline const sfd_face *merge_facts(const merger *m, gc_merge_side side)
{
    return m->face->views[side].digester.face;
}

static inline const gc_diagnostics *merge_list(const merger *m, gc_merge_side side)
{
    return &m->versions[side].job->diagnostics;
}

static inline const sfd_node *merge_tree_node(const merger *m, gc_merge_side side, uint32_t index)
{
    return &m->versions[side].job->sfd->tree.nodes.items[index];
}

static inline gc_bytes merge_name_of(const merge_entity *entity)
{
    return entity->in[entity->namer].name;
}

/* False for a name that the side left behind when it renamed or deleted the thing. */
static inline bool merge_is_called(const merge_entity *entity, gc_merge_side side, gc_bytes name)
{
    return entity && entity->in[side].is_present && gc_equal(entity->in[side].name, name);
}

/* The side that deleted it, or GC_BASE if none did or both did. */
static inline gc_merge_side merge_deleter(const merge_entity *entity)
{
    if (!entity->in[GC_BASE].is_present ||
        entity->in[GC_OURS].is_present == entity->in[GC_THEIRS].is_present)
        return GC_BASE;
    return entity->in[GC_OURS].is_present ? GC_THEIRS : GC_OURS;
}

/* The side whose value stands, or GC_BASE if each changed it in its own way. */
static inline gc_merge_side merge_pick(const uint64_t values[GC_MERGE_SIDES])
{
    if (values[GC_THEIRS] == values[GC_BASE] || values[GC_THEIRS] == values[GC_OURS])
        return GC_OURS;
    return values[GC_OURS] == values[GC_BASE] ? GC_THEIRS : GC_BASE;
}

/* Whether the base had a conflict of its own in or beside those bytes. */
static inline bool merge_is_unsettled(const merger *m, gc_span span)
{
    uint32_t low = 0;

    for (uint32_t high = m->unsettled.count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        const gc_span other = m->unsettled.items[middle];
        if (other.offset + other.length <= span.offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low < m->unsettled.count && m->unsettled.items[low].offset < span.offset + span.length;
}

#endif
