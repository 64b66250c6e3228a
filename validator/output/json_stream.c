#include "output/json_stream.h"

#include <stdlib.h>

/* Escaping all but ASCII keeps a terminal safe. Fifteen digits print six decimals exactly. */
static const size_t style = JSON_ENSURE_ASCII | JSON_REAL_PRECISION(15);

static void write_value(gc_json_stream *stream, json_t *value, size_t flags)
{
    char *const text = json_dumps(value, style | flags);
    if (text)
        fputs(text, stream->out);
    else
        stream->failed = true;
    free(text);
    json_decref(value);
}

static void start_item(gc_json_stream *stream)
{
    if (stream->depth > 0)
        fprintf(stream->out, "%s\n%*s", stream->has_items ? "," : "", 2 * stream->depth, "");
    stream->has_items = true;
}

void gc_json_open(gc_json_stream *stream, json_t *head, const char *list_name)
{
    start_item(stream);
    fputc('{', stream->out);
    write_value(stream, head, JSON_EMBED);
    fprintf(stream->out, ", \"%s\": [", list_name);
    stream->depth++;
    stream->has_items = false;
}

void gc_json_item(gc_json_stream *stream, json_t *value)
{
    start_item(stream);
    write_value(stream, value, JSON_ENCODE_ANY);
}

bool gc_json_close(gc_json_stream *stream)
{
    stream->depth--;
    if (stream->has_items)
        fprintf(stream->out, "\n%*s", 2 * stream->depth, "");
    fputs(stream->depth > 0 ? "]}" : "]}\n", stream->out);
    stream->has_items = true;
    return !stream->failed;
}

json_t *gc_json_with(json_t *object, const char *name, json_t *value)
{
    if (json_object_set_new(object, name, value) == 0)
        return object;
    json_decref(object);
    return NULL;
}

json_t *gc_json_plus(json_t *array, json_t *value)
{
    if (json_array_append_new(array, value) == 0)
        return array;
    json_decref(array);
    return NULL;
}
