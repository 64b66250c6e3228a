#include "policy/baseline.h"

#include <stdlib.h>

#include "output/fingerprint.h"
#include "output/json_stream.h"
#include "output/json_text.h"
#include "policy/document.h"

enum {
    BASELINE_VERSION = 1
};

typedef enum closeness {
    SAME_MESSAGE,
    SAME_NAMES,
    SAME_TARGET
} closeness;

typedef struct font_reading {
    gc_baseline *baseline;
    uint64_t font;
} font_reading;

static bool read_rule(gc_node node, void *diagnostic)
{
    return gc_read_rule(node, &((gc_diagnostic *)diagnostic)->rule);
}

static bool read_glyph(gc_node node, void *diagnostic)
{
    return (((gc_diagnostic *)diagnostic)->glyph = gc_read_text(node)) != NULL;
}

static bool read_message(gc_node node, void *diagnostic)
{
    return (((gc_diagnostic *)diagnostic)->message = gc_read_text(node)) != NULL;
}

static bool read_one_diagnostic(gc_node node, void *target)
{
    static const gc_member members[] = {
        {"rule", read_rule, true},
        {"glyph", read_glyph, false},
        {"message", read_message, true},
        {0},
    };
    const font_reading *const reading = target;
    gc_baseline *const baseline = reading->baseline;
    gc_diagnostic diagnostic = {0};

    if (!gc_read_members(node, members, &diagnostic))
        return false;
    const gc_fingerprint print = gc_fingerprint_of(reading->font, &diagnostic);
    const uint64_t keys[] = {print.rule, print.exact, print.lasting, print.shared};
    /* Only a fault with several uses can move to another glyph. */
    for (size_t i = 0; i < GC_COUNT(keys) - (print.uses == 1); i++)
        *GC_APPEND(&baseline->arena, baseline->allowances) =
            (gc_allowance){reading->font, keys[i], print.uses};
    return true;
}

static bool read_diagnostics(gc_node node, void *reading)
{
    return gc_read_each_item(node, read_one_diagnostic, reading);
}

static bool check_path(gc_node node, void *unused)
{
    (void)unused;
    return gc_read_text(node) != NULL;
}

static bool read_one_font(gc_node node, void *baseline)
{
    static const gc_member members[] = {
        {"path", check_path, true},
        {"diagnostics", read_diagnostics, true},
        {0},
    };
    /* The diagnostics need the path, which may come after them. */
    const char *const path = json_string_value(json_object_get(node.value, "path"));
    return gc_read_members(node, members,
                           &(font_reading){baseline, gc_hash_text(path ? path : "")});
}

static bool read_fonts(gc_node node, void *baseline)
{
    return gc_read_each_item(node, read_one_font, baseline);
}

static int compare_allowances(const void *left, const void *right)
{
    const gc_allowance *a = left;
    const gc_allowance *b = right;
    if (a->font != b->font)
        return a->font < b->font ? -1 : 1;
    return (a->key > b->key) - (a->key < b->key);
}

static void sort_and_merge(gc_baseline *baseline)
{
    gc_allowance *const items = baseline->allowances.items;
    uint32_t kept = 0;

    if (baseline->allowances.count > 0)
        qsort(items, baseline->allowances.count, sizeof *items, compare_allowances);
    for (uint32_t i = 0; i < baseline->allowances.count; i++) {
        if (kept > 0 && compare_allowances(&items[kept - 1], &items[i]) == 0)
            items[kept - 1].count += items[i].count;
        else
            items[kept++] = items[i];
    }
    baseline->allowances.count = kept;
}

bool gc_parse_baseline(gc_baseline *baseline, const char *name, gc_bytes contents,
                       gc_problem *problem)
{
    static const gc_member members[] = {{"files", read_fonts, true}, {0}};

    *baseline = (gc_baseline){0};
    gc_arena_init(&baseline->arena, NULL, NULL);
    if (!gc_read_document(&baseline->arena, name, contents, members, baseline, problem))
        return false;
    sort_and_merge(baseline);
    return true;
}

void gc_baseline_free(gc_baseline *baseline)
{
    gc_arena_free(&baseline->arena);
}

static gc_range find_font(const gc_baseline *baseline, uint64_t font)
{
    const gc_allowance *const items = baseline->allowances.items;
    uint32_t first = 0;

    for (uint32_t end = baseline->allowances.count; first < end;) {
        const uint32_t middle = first + (end - first) / 2;
        if (items[middle].font < font)
            first = middle + 1;
        else
            end = middle;
    }
    uint32_t count = 0;
    while (first + count < baseline->allowances.count && items[first + count].font == font)
        count++;
    return (gc_range){first, count};
}

bool gc_baseline_has_font(const gc_baseline *baseline, const char *path)
{
    return find_font(baseline, gc_hash_text(path)).count > 0;
}

static gc_allowance *find_room(gc_allowance *left, uint32_t count, uint64_t key, uint32_t uses)
{
    const gc_allowance wanted = {left->font, key, 0};
    gc_allowance *const found = bsearch(&wanted, left, count, sizeof wanted, compare_allowances);
    return found && found->count >= uses ? found : NULL;
}

/* Every excuse is charged to its rule too, so that no entry serves twice under different keys. */
static bool excuse(gc_allowance *left, uint32_t count, gc_fingerprint print, closeness how)
{
    gc_allowance *const rule = find_room(left, count, print.rule, print.uses);
    gc_allowance *const own =
        find_room(left, count, how == SAME_TARGET ? print.shared : print.lasting, print.uses);
    gc_allowance *const exact =
        how == SAME_MESSAGE ? find_room(left, count, print.exact, print.uses) : NULL;

    if (!rule || !own || (how == SAME_MESSAGE && !exact))
        return false;
    rule->count -= print.uses;
    own->count -= print.uses;
    if (exact)
        exact->count -= print.uses;
    return true;
}

/* The closest matches go first, so that of several faults alike the new one is left over. */
static void match(gc_allowance *left, uint32_t count, const gc_diagnostics *list, bool *known)
{
    for (closeness how = SAME_MESSAGE; how <= SAME_TARGET; how++)
        for (uint32_t i = 0; i < list->kept.count; i++)
            known[i] = known[i] || excuse(left, count,
                                          gc_fingerprint_of(left->font, &list->kept.items[i]), how);
}

bool *gc_match_baseline(const gc_baseline *baseline, const char *path, const gc_diagnostics *list)
{
    const gc_range range = find_font(baseline, gc_hash_text(path));
    bool *const known = calloc((size_t)list->kept.count + 1, sizeof *known);
    if (!known || range.count == 0)
        return known;

    gc_allowance *const left = calloc(range.count, sizeof *left);
    if (!left) {
        free(known);
        return NULL;
    }
    memcpy(left, baseline->allowances.items + range.first, range.count * sizeof *left);
    match(left, range.count, list, known);
    free(left);
    return known;
}

static json_t *entry_json(const gc_diagnostic *diagnostic)
{
    json_t *entry = json_pack("{ss}", "rule", gc_rules[diagnostic->rule].id);
    if (diagnostic->glyph)
        entry = gc_json_with(entry, "glyph", gc_json_text(diagnostic->glyph));
    return gc_json_with(entry, "message", gc_json_text(diagnostic->message));
}

static int compare_paths(const void *left, const void *right)
{
    const gc_baseline_font *a = left;
    const gc_baseline_font *b = right;
    return strcmp(a->path, b->path);
}

bool gc_write_baseline(FILE *out, gc_baseline_font *fonts, size_t count)
{
    gc_json_stream stream = {.out = out};

    if (count > 0)
        qsort(fonts, count, sizeof *fonts, compare_paths);
    gc_json_open(&stream, json_pack("{si}", "version", BASELINE_VERSION), "files");
    for (size_t i = 0; i < count; i++) {
        const gc_result *const result = fonts[i].result;
        /* A font that was named twice must not have its faults excused twice. */
        if (result->diagnostics.count == 0 ||
            (i > 0 && compare_paths(&fonts[i - 1], &fonts[i]) == 0))
            continue;
        gc_json_open(&stream, json_pack("{so}", "path", gc_json_text(fonts[i].path)),
                     "diagnostics");
        for (uint32_t j = 0; j < result->diagnostics.count; j++)
            gc_json_item(&stream, entry_json(&result->diagnostics.items[j]));
        gc_json_close(&stream);
    }
    return gc_json_close(&stream);
}
