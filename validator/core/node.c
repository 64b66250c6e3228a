#include "core/node.h"

#include <stdio.h>

#include "core/hash.h"
#include "core/sort.h"

void gc_extend_pool(gc_pool *pool, size_t size)
{
    enum {
        CHUNK_SIZE = 32 * 1024
    };
    if (pool->chunks_used == pool->chunks.count)
        *GC_APPEND(pool->arena, pool->chunks) = (gc_pool_chunk){0};
    gc_pool_chunk *const chunk = &pool->chunks.items[pool->chunks_used];
    if (!chunk->data || chunk->size < size) {
        const size_t wanted = size > CHUNK_SIZE ? size : CHUNK_SIZE;
        *chunk = (gc_pool_chunk){gc_resize(pool->arena, chunk->data, wanted, 1), wanted};
    }
    pool->chunks_used++;
    pool->free = chunk->data;
    pool->end = chunk->data + chunk->size;
}

gc_node *gc_new_printed(gc_pool *pool, const char *format, ...)
{
    char line[128];
    va_list arguments;

    va_start(arguments, format);
    (void)vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    const size_t size = strlen(line);
    return gc_new_string(pool, (gc_bytes){memcpy(gc_pool_allocate(pool, size), line, size), size});
}

gc_node *gc_copy_node(gc_pool *pool, const gc_node *node)
{
    if (!node)
        return NULL;
    gc_node *const copy = gc_new_node(pool, node->type);

    *copy = *node;
    copy->next = NULL;
    copy->count = 0;
    GC_EACH_CHILD (child, node)
        gc_append_item(copy, gc_copy_node(pool, child));
    return copy;
}

static bool is_named(const gc_node *node, const char *name)
{
    return node->name && gc_same_name(node->name, name);
}

gc_node *gc_member(const gc_node *object, const char *name)
{
    GC_EACH_CHILD (member, object)
        if (is_named(member, name))
            return member;
    return NULL;
}

gc_node *gc_set_member(gc_node *object, const char *name, gc_node *member)
{
    gc_node *const old = member ? gc_member(object, name) : NULL;

    if (!old)
        return gc_add_member(object, name, member);
    member->name = name;
    member->next = old->next;
    *old = *member;
    return old;
}

gc_node *gc_take_member(gc_node *object, const char *name)
{
    gc_node *before = NULL;

    GC_EACH_CHILD (member, object) {
        if (!is_named(member, name)) {
            before = member;
            continue;
        }
        *(before ? &before->next : &object->first) = member->next;
        if (object->last == member)
            object->last = before;
        object->count--;
        member->name = NULL;
        member->next = NULL;
        return member;
    }
    return NULL;
}

void gc_move_children(gc_node *to, gc_node *from)
{
    if (!gc_first_child(from))
        return;
    *(to->count > 0 ? &to->last->next : &to->first) = from->first;
    to->last = from->last;
    to->count += from->count;
    from->count = 0;
}

gc_node *gc_require_member(gc_pool *pool, gc_node *object, const char *name,
                           gtfcheck_node_type type)
{
    gc_node *const member = gc_member(object, name);

    return member && member->type == type ? member
                                          : gc_set_member(object, name, gc_new_node(pool, type));
}

int64_t gc_node_integer(const gc_node *node)
{
    return node && node->type == GTFCHECK_NODE_NUMBER && node->number.exponent == 0
               ? node->number.digits
               : 0;
}

bool gc_node_is_true(const gc_node *node)
{
    return node && node->type == GTFCHECK_NODE_BOOLEAN && node->truth;
}

static bool has_text(const gc_node *node)
{
    return node->type == GTFCHECK_NODE_STRING || node->type == GTFCHECK_NODE_BYTES;
}

gc_bytes gc_node_text(const gc_node *node)
{
    return node && has_text(node) ? node->text : gc_bytes_of("");
}

bool gc_node_is_empty(const gc_node *node)
{
    if (node && node->type == GTFCHECK_NODE_NUMBER)
        return node->number.digits == 0;
    return !gc_first_child(node) && !gc_node_is_true(node) && gc_node_text(node).size == 0;
}

static int compare_texts(gc_bytes one, gc_bytes other)
{
    const size_t shared = one.size < other.size ? one.size : other.size;
    const int order = shared > 0 ? memcmp(one.data, other.data, shared) : 0;

    return order != 0 ? GC_ORDER(order, 0) : GC_ORDER(one.size, other.size);
}

static int compare_lists(const gc_node *one, const gc_node *other)
{
    const gc_node *a = gc_first_child(one), *b = gc_first_child(other);

    for (; a && b; a = a->next, b = b->next) {
        const int order = gc_compare_nodes(a, b);
        if (order != 0)
            return order;
    }
    return GC_ORDER(one->count, other->count);
}

/* The first name, in the alphabet, under which the two differ decides. */
static int compare_objects(const gc_node *one, const gc_node *other)
{
    const gc_node *b = gc_first_child(other);
    const char *deciding = NULL;
    uint32_t shared = 0;
    int order = 0;

    GC_EACH_CHILD (a, one) {
        const gc_node *const partner = b && is_named(b, a->name) ? b : gc_member(other, a->name);
        b = partner ? partner->next : b;
        shared += partner != NULL;
        if (deciding && strcmp(a->name, deciding) > 0)
            continue;
        const int found = gc_compare_nodes(a, partner);
        deciding = found != 0 ? a->name : deciding;
        order = found != 0 ? found : order;
    }
    if (shared < other->count)
        GC_EACH_CHILD (extra, other)
            if (!gc_member(one, extra->name) && (!deciding || strcmp(extra->name, deciding) < 0))
                return -1;
    return order;
}

int gc_compare_nodes(const gc_node *one, const gc_node *other)
{
    if (!one || !other)
        return GC_ORDER(one != NULL, other != NULL);
    if (one->type != other->type)
        return GC_ORDER(one->type, other->type);
    switch (one->type) {
    case GTFCHECK_NODE_BOOLEAN:
        return GC_ORDER(one->truth, other->truth);
    case GTFCHECK_NODE_NUMBER:
        return gc_compare_decimals(one->number, other->number);
    case GTFCHECK_NODE_LIST:
        return compare_lists(one, other);
    case GTFCHECK_NODE_OBJECT:
        return compare_objects(one, other);
    default:
        return compare_texts(gc_node_text(one), gc_node_text(other));
    }
}

uint64_t gc_hash_node(const gc_node *node)
{
    if (!node)
        return 0;
    uint64_t hash = gc_mix_hash(node->type + 1U, gc_node_is_true(node));

    if (node->type == GTFCHECK_NODE_NUMBER)
        return gc_mix_hash(gc_mix_hash(hash, (uint64_t)node->number.digits),
                           (uint32_t)node->number.exponent);
    if (has_text(node))
        return gc_hash_bytes(hash, node->text);
    GC_EACH_CHILD (child, node) {
        if (node->type == GTFCHECK_NODE_OBJECT)
            hash += gc_hash_bytes(gc_hash_node(child), gc_bytes_of(child->name));
        else
            hash = gc_mix_hash(hash, gc_hash_node(child));
    }
    return hash;
}

typedef struct sorting {
    gc_node_order *order;
    const void *context;
    gc_node *rest; /* the items that are still to be taken */
} sorting;

/* A merge sort of the next `count` items. */
static gc_node *sort_next(sorting *s, uint32_t count)
{
    if (count == 1) {
        gc_node *const only = s->rest;
        s->rest = only->next;
        only->next = NULL;
        return only;
    }
    gc_node *left = sort_next(s, count / 2);
    gc_node *right = sort_next(s, count - count / 2);
    gc_node *first = NULL;
    gc_node **link = &first;

    while (left && right) {
        gc_node **const lesser = s->order(left, right, s->context) <= 0 ? &left : &right;
        *link = *lesser;
        link = &(*lesser)->next;
        *lesser = *link;
    }
    *link = left ? left : right;
    return first;
}

void gc_sort_items(gc_node *list, gc_node_order *order, const void *context)
{
    if (list->count < 2)
        return;
    list->first = sort_next(&(sorting){order, context, list->first}, list->count);
    for (list->last = list->first; list->last->next;)
        list->last = list->last->next;
}
