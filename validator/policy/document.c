#include "policy/document.h"

#include "core/text.h"
#include "host/names.h"

enum {
    KEYS_MAX = 16
};

typedef struct reading {
    gc_document document;
    gc_bytes contents;
    gc_layout layout;
    void *target;
    bool done;
} reading;

/*
 * jansson keeps no positions, but it does keep the order of members. So a value is found again by
 * counting the tokens (keys, scalars and opening brackets) that come before it.
 */
static bool count_tokens_before(json_t *value, gc_node wanted, size_t *count)
{
    const bool is_object = json_is_object(value);
    const size_t size = is_object ? json_object_size(value) : json_array_size(value);
    void *member = json_object_iter(value);

    ++*count;
    for (size_t i = 0; i < size; i++, member = json_object_iter_next(value, member)) {
        *count += is_object;
        if ((value == wanted.parent && i == wanted.index) ||
            count_tokens_before(is_object ? json_object_iter_value(member)
                                          : json_array_get(value, i),
                                wanted, count))
            return true;
    }
    return false;
}

static const char *skip_token(const char *at)
{
    if (*at == '{' || *at == '[')
        return at + 1;
    if (*at != '"')
        return at + strcspn(at, ",]} \t\n");
    for (at++; *at && *at != '"'; at++)
        at += *at == '\\';
    return at + (*at == '"');
}

static const char *find_token(const char *text, size_t number)
{
    static const char between[] = ",:]} \t\n";
    const char *at = text + strspn(text, between);
    for (; number > 0; number--) {
        at = skip_token(at);
        at += strspn(at, between);
    }
    return at;
}

static bool blame(gc_node node, bool at_key)
{
    const gc_document *const document = node.document;
    const char *const text = (const char *)document->text.data;
    size_t tokens = 0;
    size_t line = 1;
    size_t column = 1;

    if (node.parent)
        count_tokens_before(document->root, node, &tokens);
    const char *const token = find_token(text, tokens - at_key);
    for (const char *at = text; at < token; at++) {
        line += *at == '\n';
        column = *at == '\n' ? 1 : column + ((*at & 0xC0) != 0x80);
    }
    const gc_problem bare = *document->problem;
    return gc_fail(document->problem, "%s:%zu:%zu: %s", document->name, line, column, bare.text);
}

bool gc_blame_value(gc_node node)
{
    return blame(node, false);
}

bool gc_blame_key(gc_node node)
{
    return blame(node, true);
}

bool gc_expected(gc_node node, const char *wanted)
{
    static const char *const kinds[] = {
        [JSON_OBJECT] = "an object", [JSON_ARRAY] = "a list",    [JSON_STRING] = "a string",
        [JSON_INTEGER] = "a number", [JSON_REAL] = "a fraction", [JSON_TRUE] = "true",
        [JSON_FALSE] = "false",      [JSON_NULL] = "null"};
    gc_problem *const problem = node.document->problem;

    gc_fail(problem, "expected %s", wanted);
    if (node.key)
        gc_fail_more(problem, " in \"%.*s\"", GC_QUOTE(gc_bytes_of(node.key)));
    gc_fail_more(problem, ", found %s", kinds[json_typeof(node.value)]);
    return gc_blame_value(node);
}

bool gc_read_each_member(gc_node node, gc_node_reader *read, void *target)
{
    if (!json_is_object(node.value))
        return gc_expected(node, "an object");
    gc_node member = {.document = node.document, .parent = node.value};
    json_object_foreach(node.value, member.key, member.value)
    {
        if (!read(member, target))
            return false;
        member.index++;
    }
    return true;
}

bool gc_read_each_item(gc_node node, gc_node_reader *read, void *target)
{
    if (!json_is_array(node.value))
        return gc_expected(node, "a list");
    for (size_t i = 0; i < json_array_size(node.value); i++)
        if (!read((gc_node){node.document, json_array_get(node.value, i), node.value, i, node.key},
                  target))
            return false;
    return true;
}

typedef struct table_reading {
    const gc_member *members;
    void *target;
} table_reading;

static bool read_by_table(gc_node node, void *context)
{
    const table_reading *const table = context;
    const char *keys[KEYS_MAX] = {0};
    size_t count = 0;
    size_t index;

    for (; table->members[count].key; count++)
        keys[count] = table->members[count].key;
    if (node.parent == node.document->root) {
        if (strcmp(node.key, "$schema") == 0)
            return true;
        keys[count] = "version";
    }
    if (!gc_parse_choice(gc_bytes_of(node.key), "key", keys, &index, node.document->problem))
        return gc_blame_key(node);
    return index == count || table->members[index].read(node, table->target);
}

bool gc_read_members(gc_node node, const gc_member *members, void *target)
{
    if (!gc_read_each_member(node, read_by_table, &(table_reading){members, target}))
        return false;
    for (const gc_member *member = members; member->key; member++)
        if (member->is_required && !json_object_get(node.value, member->key)) {
            gc_fail(node.document->problem, "this object needs the key \"%s\"", member->key);
            return gc_blame_value(node);
        }
    return true;
}

const char *gc_read_text(gc_node node)
{
    if (!json_is_string(node.value))
        gc_expected(node, "a string");
    return json_string_value(node.value);
}

const char *gc_read_rule_name(gc_node node)
{
    const char *const text = gc_read_text(node);
    if (!text)
        return NULL;
    const char *const name = gc_parse_rule_name(gc_bytes_of(text), node.document->problem);
    if (!name)
        gc_blame_value(node);
    return name;
}

/* This goes first, so that a later format is called that and not blamed for its new keys. */
static bool check_version(gc_node node, void *layout)
{
    const int newest = ((const gc_layout *)layout)->version;

    if (strcmp(node.key, "version") != 0)
        return true;
    if (!json_is_integer(node.value))
        return gc_expected(node, "a whole number");
    const json_int_t version = json_integer_value(node.value);
    if (version >= 1 && version <= newest)
        return true;
    gc_fail(node.document->problem,
            "the file is of format version %lld, and gtfcheck %s reads %s %d", (long long)version,
            GTFCHECK_VERSION, newest > 1 ? "versions 1 to" : "version", newest);
    return gc_blame_value(node);
}

static void read_document(void *context)
{
    reading *const r = context;
    gc_document *const document = &r->document;
    json_error_t error;

    document->text = gc_decode_text(document->arena, r->contents);
    document->root = json_loadb((const char *)document->text.data, document->text.size,
                                JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, &error);
    if (!document->root) {
        gc_fail(document->problem, "%s:%d:%d: not valid JSON: %s", document->name,
                error.line > 0 ? error.line : 1, error.column > 0 ? error.column : 1, error.text);
        if (json_error_code(&error) == json_error_invalid_utf8)
            gc_fail_more(document->problem, "; save the file as UTF-8");
        if (json_error_code(&error) == json_error_invalid_syntax)
            gc_fail_more(document->problem,
                         " (JSON has no comments, and no comma after the last item)");
        return;
    }
    const gc_node root = {.document = document, .value = document->root};
    r->done = gc_read_each_member(root, check_version, &r->layout) &&
              gc_read_members(root, r->layout.members, r->target);
}

bool gc_read_document(gc_arena *arena, const char *name, gc_bytes contents, gc_layout layout,
                      void *target, gc_problem *problem)
{
    reading r = {
        {.arena = arena, .problem = problem, .name = name}, contents, layout, target, false};
    const gtfcheck_status status = gc_arena_run(arena, read_document, &r);

    json_decref(r.document.root);
    return status == GTFCHECK_OK ? r.done : gc_fail_arena(problem, name, arena);
}
