#include "output/merge_report.h"

#include <inttypes.h>

#include "host/escape.h"
#include "output/json_stream.h"
#include "output/json_text.h"
#include "output/wording.h"

enum {
    MERGE_SCHEMA = 1
};

static const char *const sides[GC_MERGE_SIDES] = {"base", "ours", "theirs"};

static const struct {
    const char *name, *words;
} kinds[] = {
    [GC_BOTH_CHANGED] = {"both-changed", "changed on both sides"},
    [GC_BOTH_ADDED] = {"both-added", "added differently on both sides"},
    [GC_CHANGED_AND_DELETED] = {"changed-and-deleted", "changed"},
    [GC_USED_AND_DELETED] = {"used-and-deleted", "used"},
    [GC_BOTH_CLAIMED] = {"both-claimed", "given to something else on the other side"},
};

static void write_text(FILE *out, const char *before, const char *text)
{
    fputs(before, out);
    gc_write_text(out, GC_FOR_TERMINAL, text);
}

static void write_conflict(FILE *out, const char *path, const gc_conflict *conflict)
{
    const char *separator = " (";

    gc_write_path(out, GC_FOR_TERMINAL, path, NULL);
    fputs(": conflict", out);
    if (conflict->glyph)
        write_text(out, ": ", conflict->glyph);
    write_text(out, ": ", conflict->subject);
    if (conflict->deleter == GC_BASE)
        fprintf(out, " was %s", kinds[conflict->kind].words);
    else
        fprintf(out, " was deleted in %s, and %s in %s", sides[conflict->deleter],
                kinds[conflict->kind].words, sides[gc_other_side(conflict->deleter)]);
    if (conflict->user)
        write_text(out, " by ", conflict->user);
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        if (!conflict->values[side])
            continue;
        fprintf(out, "%s%s", separator, sides[side]);
        write_text(out, ": ", conflict->values[side]);
        separator = "; ";
    }
    fputs(*separator == ';' ? ")\n" : "\n", out);
}

void gc_write_merge_text(FILE *out, const gc_merge_report *report)
{
    static const char *const outcomes[] = {[GC_MARK_CONFLICTS] = "marked; all else is merged",
                                           [GC_KEEP_OURS] = "settled for our side",
                                           [GC_KEEP_THEIRS] = "settled for their side"};
    const gc_merging *const merging = report->merging;
    const uint32_t count = merging->conflicts.count;

    for (uint32_t i = 0; i < count; i++)
        write_conflict(out, report->path, &merging->conflicts.items[i]);
    if (count == 0 && !merging->obstacle)
        return;
    gc_write_path(out, GC_FOR_TERMINAL, report->path, NULL);
    if (!merging->obstacle) {
        fprintf(out, ": %" PRIu32 " conflict%s %s\n", count, count == 1 ? "" : "s",
                outcomes[report->choice]);
        return;
    }
    write_text(out, ": cannot be merged by meaning, as ", merging->obstacle);
    if (merging->limit)
        fprintf(out, " (%s)", merging->limit);
    fputs(". Every line in which the sides differ is marked.\n", out);
}

static json_t *conflict_json(const gc_conflict *conflict)
{
    json_t *object =
        json_pack("{ss so so}", "kind", kinds[conflict->kind].name, "glyph",
                  gc_json_text(conflict->glyph), "subject", gc_json_text(conflict->subject));

    if (conflict->deleter != GC_BASE)
        object = gc_json_with(object, "deleted_in", json_string(sides[conflict->deleter]));
    if (conflict->user)
        object = gc_json_with(object, "used_by", gc_json_text(conflict->user));
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        if (conflict->values[side])
            object = gc_json_with(object, sides[side], gc_json_text(conflict->values[side]));
    return object;
}

bool gc_write_merge_json(FILE *out, const gc_merge_report *report)
{
    const gc_merging *const merging = report->merging;
    const bool has_markers =
        merging->obstacle || (merging->conflicts.count > 0 && report->choice == GC_MARK_CONFLICTS);
    gc_json_stream stream = {.out = out};

    gc_json_open(&stream,
                 json_pack("{si so sb so}", "schema", MERGE_SCHEMA, "path",
                           gc_json_text(report->path), "clean", !has_markers, "obstacle",
                           gc_json_text(merging->obstacle)),
                 "conflicts");
    for (uint32_t i = 0; i < merging->conflicts.count; i++)
        gc_json_item(&stream, conflict_json(&merging->conflicts.items[i]));
    return gc_json_close(&stream);
}
