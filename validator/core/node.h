/* The nodes of a document: the values of JSON, with exact numbers, in memory that can be reused. */
#ifndef GC_CORE_NODE_H
#define GC_CORE_NODE_H

#include "core/decimal.h"
#include "core/diagnostics.h"

typedef struct gtfcheck_node gc_node;

struct gtfcheck_node {
    const char *name; /* in an object; else NULL */
    gc_node *next;    /* in its object or list */
    union {
        struct {
            gc_node *first, *last;
        };
        gc_bytes text; /* of a string, meant to be UTF-8; or bytes */
        gc_decimal number;
        bool truth;
    };
    const struct sfd_node *source; /* the statement or value that says this, or NULL */
    uint32_t count;                /* of members or items */
    uint8_t type;                  /* gtfcheck_node_type */
};

/* The parent may be NULL, or a node that has no children. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `child` is the name that is declared */
#define GC_EACH_CHILD(child, parent)                                                               \
    for (gc_node *child = gc_first_child(parent); child; child = child->next)
/* NOLINTEND(bugprone-macro-parentheses) */

static inline gc_node *gc_first_child(const gc_node *node)
{
    return node && node->count > 0 ? node->first : NULL;
}

typedef struct gc_pool_chunk {
    uint8_t *data;
    size_t size;
} gc_pool_chunk;

/* Memory for nodes and their text. All zeros, with an arena, is an empty pool. */
typedef struct gc_pool {
    gc_arena *arena;
    GC_LIST(gc_pool_chunk) chunks;
    uint32_t chunks_used;
    uint8_t *free, *end; /* of the last chunk in use */
} gc_pool;

typedef struct gc_pool_mark {
    uint32_t chunks_used;
    uint8_t *free, *end;
} gc_pool_mark;

static inline gc_pool_mark gc_mark_pool(const gc_pool *pool)
{
    return (gc_pool_mark){pool->chunks_used, pool->free, pool->end};
}

/* Frees all that was made since the mark. */
static inline void gc_rewind_pool(gc_pool *pool, gc_pool_mark mark)
{
    pool->chunks_used = mark.chunks_used;
    pool->free = mark.free;
    pool->end = mark.end;
}

void gc_extend_pool(gc_pool *pool, size_t size);

/* Not zeroed. */
static inline void *gc_pool_allocate(gc_pool *pool, size_t size)
{
    size = (size + sizeof(int64_t) - 1) & ~(sizeof(int64_t) - 1);
    if (!pool->free || size > (size_t)(pool->end - pool->free))
        gc_extend_pool(pool, size);
    pool->free += size;
    return pool->free - size;
}

static inline gc_node *gc_new_node(gc_pool *pool, gtfcheck_node_type type)
{
    gc_node *const node = gc_pool_allocate(pool, sizeof *node);

    *node = (gc_node){.type = (uint8_t)type};
    return node;
}

static inline gc_node *gc_new_number(gc_pool *pool, gc_decimal number)
{
    gc_node *const node = gc_new_node(pool, GTFCHECK_NODE_NUMBER);

    node->number = number;
    return node;
}

static inline gc_node *gc_new_integer(gc_pool *pool, int64_t value)
{
    return gc_new_number(pool, (gc_decimal){value, 0});
}

static inline gc_node *gc_new_boolean(gc_pool *pool, bool truth)
{
    gc_node *const node = gc_new_node(pool, GTFCHECK_NODE_BOOLEAN);

    node->truth = truth;
    return node;
}

/* The text is not copied. */
static inline gc_node *gc_new_string(gc_pool *pool, gc_bytes text)
{
    gc_node *const node = gc_new_node(pool, GTFCHECK_NODE_STRING);

    node->text = text;
    return node;
}

static inline gc_node *gc_new_word(gc_pool *pool, const char *word)
{
    return gc_new_string(pool, gc_bytes_of(word));
}

/* A string of at most a line. */
gc_node *gc_new_printed(gc_pool *pool, const char *format, ...) GC_PRINTF(2, 3);

/* A copy of the node and its descendants, which shares their text. */
gc_node *gc_copy_node(gc_pool *pool, const gc_node *node);

/* Adds an item to a list, and gives it. A NULL item adds nothing. */
static inline gc_node *gc_append_item(gc_node *list, gc_node *item)
{
    if (!item)
        return NULL;
    *(list->count++ > 0 ? &list->last->next : &list->first) = item;
    list->last = item;
    item->next = NULL;
    return item;
}

/* The same for a member that the object does not have yet. The name is not copied. */
static inline gc_node *gc_add_member(gc_node *object, const char *name, gc_node *member)
{
    if (member)
        member->name = name;
    return gc_append_item(object, member);
}

/* Adds a member, or puts it in the place of the one with that name. */
gc_node *gc_set_member(gc_node *object, const char *name, gc_node *member);

/* Removes a member and gives it, or NULL if there is none. */
gc_node *gc_take_member(gc_node *object, const char *name);

/* Moves all children of one node to the end of another. */
void gc_move_children(gc_node *to, gc_node *from);

/* The member with that name, or NULL. The object may be NULL too. */
gc_node *gc_member(const gc_node *object, const char *name);

/* The same, but it is added, empty and of that type, if the object lacks it. */
gc_node *gc_require_member(gc_pool *pool, gc_node *object, const char *name,
                           gtfcheck_node_type type);

/* These give 0, false or no text for NULL, and for a node of another type. */
int64_t gc_node_integer(const gc_node *node);
bool gc_node_is_true(const gc_node *node);
gc_bytes gc_node_text(const gc_node *node);

/* Whether it is 0, false, or has no text or children. */
bool gc_node_is_empty(const gc_node *node);

/* A total order, in which NULL comes first and an object's members have no order of their own. */
int gc_compare_nodes(const gc_node *one, const gc_node *other);

static inline bool gc_nodes_equal(const gc_node *one, const gc_node *other)
{
    return gc_compare_nodes(one, other) == 0;
}

/* Equal nodes have equal hashes. */
uint64_t gc_hash_node(const gc_node *node);

typedef int gc_node_order(const gc_node *one, const gc_node *other, const void *context);

/* Items that compare equal keep their order. */
void gc_sort_items(gc_node *list, gc_node_order *order, const void *context);

#endif
