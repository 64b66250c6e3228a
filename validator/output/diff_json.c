/* reports/diff.schema.json describes it. */
#include "core/rules.h"
#include "output/diff_report.h"
#include "output/json_stream.h"
#include "output/json_text.h"

enum {
    DIFF_SCHEMA = 1,
    NUMBER_SIZE_MAX = 15 /* what a double holds exactly */
};

static const char *const side_names[GC_SIDES] = {"old", "new"};

/* A value is a number if it is written as JSON would write one, without an exponent. */
static json_t *value_json(const gc_change *change, const char *value)
{
    const size_t size = strlen(value);
    const bool may_be_number =
        !change->is_text && size <= NUMBER_SIZE_MAX && strspn(value, "-.0123456789") == size;
    json_t *const number = may_be_number ? json_loads(value, JSON_DECODE_ANY, NULL) : NULL;

    return number ? number : gc_json_text(value);
}

static json_t *with_text(json_t *object, const char *name, const char *text)
{
    return text ? gc_json_with(object, name, gc_json_text(text)) : object;
}

static json_t *change_json(const gc_change_group *group, const gc_change *change)
{
    json_t *object = json_pack("{ss ss}", "kind", gc_change_kind_name(change->kind), "part",
                               gc_part_name(change->part));

    if (group->member > 0)
        object = gc_json_with(object, "member", json_integer(group->member));
    object = with_text(object, "glyph", group->glyph);
    object = with_text(object, "subject", change->subject);
    object = with_text(object, "in", change->place);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        if (change->values[side])
            object =
                gc_json_with(object, side_names[side], value_json(change, change->values[side]));
    return gc_json_with(object, "loss", json_boolean(change->is_loss));
}

static json_t *font_json(const gc_compared_font *font)
{
    if (font->format == GTFCHECK_FORMAT_UNKNOWN)
        return json_null();
    return json_pack("{so ss sI}", "path", gc_json_text(font->path), "format",
                     gc_format_name(font->format), "errors", (json_int_t)font->errors);
}

static bool write_summary(gc_json_stream *stream, json_t *head, const gc_changes *changes)
{
    gc_json_open(stream, head, "summary");
    for (gc_part part = 0; part < GC_PART_COUNT; part++) {
        const gc_part_tally tally = gc_tally_part(changes, part);
        if (tally.total == 0)
            continue;
        json_t *row = json_pack("{ss}", "part", gc_part_name(part));
        for (gc_change_kind kind = GC_ADDED; kind <= GC_CHANGED; kind++)
            row = gc_json_with(row, gc_change_kind_name(kind), json_integer(tally.kinds[kind]));
        gc_json_item(stream, gc_json_with(row, "losses", json_integer(tally.losses)));
    }
    return gc_json_close(stream);
}

bool gc_write_diff_json(FILE *out, const gc_diff_report *report)
{
    const gc_changes *const changes = report->changes;
    gc_json_stream stream = {.out = out};
    json_t *head = json_pack("{si}", "schema", DIFF_SCHEMA);

    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        head = gc_json_with(head, side_names[side], font_json(&report->fonts[side]));
    head = gc_json_with(head, "losses", json_integer(changes->losses));
    if (changes->ignored > 0)
        head = gc_json_with(head, "ignored", json_integer(changes->ignored));
    if (report->is_summary)
        return write_summary(&stream, head, changes);
    gc_json_open(&stream, head, "changes");
    for (uint32_t i = 0; i < changes->groups.count && !stream.failed && !ferror(out); i++) {
        const gc_change_group *const group = &changes->groups.items[i];
        for (uint32_t j = 0; j < group->changes.count; j++)
            gc_json_item(&stream,
                         change_json(group, &changes->all.items[group->changes.first + j]));
    }
    return gc_json_close(&stream);
}
