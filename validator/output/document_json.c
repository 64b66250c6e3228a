/* The text is written here and not by jansson, which is ten times slower and rounds numbers. */
#include "output/document_json.h"

#include <stdlib.h>

#include "core/text.h"
#include "output/json_stream.h"
#include "output/json_text.h"
#include "sfd/document/document.h"

enum {
    BUFFER_SIZE = 64 * 1024,
    PIECE_MAX = 128 /* room for a field's name with a number, or for an escape */
};

typedef struct writer {
    FILE *out;
    gc_job *job;
    char *at;
    char buffer[BUFFER_SIZE];
} writer;

static void flush(writer *w)
{
    fwrite(w->buffer, 1, (size_t)(w->at - w->buffer), w->out);
    w->at = w->buffer;
}

static inline void make_room(writer *w)
{
    if (w->buffer + BUFFER_SIZE - w->at < PIECE_MAX)
        flush(w);
}

/* The text is short, and there is room for it. */
static inline void put(writer *w, const char *text)
{
    char *at = w->at;

    while (*text)
        *at++ = *text++;
    w->at = at;
}

static void put_unit(writer *w, uint32_t unit)
{
    w->at += snprintf(w->at, PIECE_MAX, "\\u%04X", (unsigned)unit);
}

/* All but ASCII is escaped, which keeps a terminal safe. A stray byte is shown as gc_json_text has
 * it. */
static size_t put_escaped(writer *w, gc_bytes text, size_t at)
{
    const gc_character c = gc_character_at(text, at);
    const char *const brief = c.code == '"'    ? "\\\""
                              : c.code == '\\' ? "\\\\"
                              : c.code == '\n' ? "\\n"
                                               : NULL;

    if (!c.is_valid || c.code == 0) {
        w->at += snprintf(w->at, PIECE_MAX, "\\\\x%02X", text.data[at]);
    } else if (brief) {
        put(w, brief);
    } else if (c.code > UINT16_MAX) {
        put_unit(w, 0xD800 + ((c.code - 0x10000) >> 10));
        put_unit(w, 0xDC00 + (c.code & 0x3FF));
    } else {
        put_unit(w, c.code);
    }
    return c.size;
}

static void write_string(writer *w, gc_bytes text)
{
    *w->at++ = '"';
    for (size_t at = 0; at < text.size;) {
        const uint8_t byte = text.data[at];
        make_room(w);
        if (byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\') {
            *w->at++ = (char)byte;
            at++;
        } else {
            at += put_escaped(w, text, at);
        }
    }
    *w->at++ = '"';
}

static void write_base64(writer *w, gc_bytes bytes)
{
    enum {
        STEP = 3 * PIECE_MAX / 8
    };
    *w->at++ = '"';
    for (size_t at = 0; at < bytes.size; at += STEP) {
        make_room(w);
        w->at += gc_put_base64(w->at, gc_slice(bytes, at, STEP));
    }
    *w->at++ = '"';
}

static void write_node(writer *w, const gc_node *node)
{
    make_room(w);
    if (node->name) {
        *w->at++ = '"';
        put(w, node->name);
        put(w, "\":");
    }
    if (node->type == GTFCHECK_NODE_NUMBER) {
        w->at += gc_print_decimal(w->at, node->number);
    } else if (node->type == GTFCHECK_NODE_STRING) {
        write_string(w, node->text);
    } else if (node->type == GTFCHECK_NODE_BYTES) {
        write_base64(w, node->text);
    } else if (node->type < GTFCHECK_NODE_LIST) {
        put(w, node->type == GTFCHECK_NODE_NULL ? "null" : node->truth ? "true" : "false");
    } else {
        *w->at++ = node->type == GTFCHECK_NODE_LIST ? '[' : '{';
        GC_EACH_CHILD (child, node) {
            write_node(w, child);
            if (child->next)
                *w->at++ = ',';
        }
        make_room(w);
        *w->at++ = node->type == GTFCHECK_NODE_LIST ? ']' : '}';
    }
}

/* Each member of the font, and each glyph, has a line of its own. */
static void write_document(void *context)
{
    writer *const w = context;
    const uint32_t face = w->job->sfd->faces.count - 1;
    const uint32_t glyphs = w->job->sfd->faces.items[face]->glyphs.count;
    sfd_document *const document = sfd_open_document(&w->job->arena, w->job);
    gc_pool *const pool = sfd_document_pool(document);
    const gc_pool_mark start = gc_mark_pool(pool);

    put(w, "{");
    GC_EACH_CHILD (member, sfd_document_head(document)) {
        write_node(w, member);
        put(w, ",\n ");
    }
    make_room(w);
    put(w, "\"glyphs\":[");
    for (uint32_t i = 0; i < glyphs && !ferror(w->out); i++) {
        gc_rewind_pool(pool, start);
        put(w, i > 0 ? ",\n  " : "\n  ");
        write_node(w, sfd_glyph_node(document, face, i));
    }
    put(w, "\n]}\n");
    flush(w);
}

bool gc_write_document(FILE *out, gc_job *job)
{
    writer w;

    w.out = out;
    w.job = job;
    w.at = w.buffer;
    return gc_arena_run(&job->arena, write_document, &w) == GTFCHECK_OK;
}

static json_t *number_json(gc_decimal number)
{
    char text[GC_DECIMAL_TEXT_MAX];

    if (number.exponent == 0)
        return json_integer(number.digits);
    return json_loadb(text, gc_print_decimal(text, number), JSON_DECODE_ANY, NULL);
}

json_t *gc_node_json(const gc_node *node)
{
    json_t *made = NULL;

    switch (node->type) {
    case GTFCHECK_NODE_BOOLEAN:
        return json_boolean(node->truth);
    case GTFCHECK_NODE_NUMBER:
        return number_json(node->number);
    case GTFCHECK_NODE_STRING:
        return gc_json_text_of(node->text);
    case GTFCHECK_NODE_BYTES:
        return gc_json_base64(node->text);
    case GTFCHECK_NODE_LIST:
        made = json_array();
        GC_EACH_CHILD (item, node)
            made = gc_json_plus(made, gc_node_json(item));
        return made;
    case GTFCHECK_NODE_OBJECT:
        made = json_object();
        GC_EACH_CHILD (member, node)
            made = gc_json_with(made, member->name, gc_node_json(member));
        return made;
    default:
        return json_null();
    }
}

typedef struct conversion {
    gc_job *job;
    json_t *made;
} conversion;

static void convert_document(void *context)
{
    conversion *const c = context;

    c->made = gc_node_json(sfd_whole_document(sfd_open_document(&c->job->arena, c->job)));
}

json_t *gc_document_json(gc_job *job)
{
    conversion c = {job, NULL};

    gc_arena_run(&job->arena, convert_document, &c);
    return c.made;
}
