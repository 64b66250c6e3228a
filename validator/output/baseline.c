#include "output/baseline.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/sort.h"
#include "host/escape.h"
#include "output/json_stream.h"
#include "output/json_text.h"

json_t *gc_subjects_json(const gc_subject *subjects, uint32_t count)
{
    json_t *list = json_array();
    for (uint32_t i = 0; i < count; i++)
        list = gc_json_plus(list, subjects[i].is_name
                                      ? gc_json_text(subjects[i].text)
                                      : json_integer(strtoll(subjects[i].text, NULL, 10)));
    return list;
}

json_t *gc_known_fault_json(const gc_known_fault *fault)
{
    json_t *entry = json_pack("{ss}", "rule", fault->rule);

    if (fault->member > 0)
        entry = gc_json_with(entry, "member", json_integer(fault->member));
    if (fault->glyph)
        entry = gc_json_with(entry, "glyph", gc_json_text(fault->glyph));
    if (fault->context.part)
        entry = gc_json_with(entry, "in", gc_json_text(fault->context.part));
    if (fault->context.keyword)
        entry = gc_json_with(entry, "keyword", gc_json_text(fault->context.keyword));
    if (fault->context.digest != 0) {
        char digits[2 * sizeof fault->context.digest + 1];
        (void)snprintf(digits, sizeof digits, "%016" PRIx64, fault->context.digest);
        entry = gc_json_with(entry, "digest", json_string(digits));
    }
    if (fault->version == GC_BASELINE_SUBJECTS)
        entry = gc_json_with(entry, "version", json_integer(fault->version));
    if (fault->version != GC_BASELINE_MESSAGES)
        entry = gc_json_with(entry, "subjects",
                             gc_subjects_json(fault->subjects, fault->subject_count));
    if (fault->uses > 1)
        entry = gc_json_with(entry, "uses", json_integer(fault->uses));
    return fault->message ? gc_json_with(entry, "message", gc_json_text(fault->message)) : entry;
}

static void write_subject(FILE *out, gc_subject subject)
{
    fputs(subject.is_name ? "\"" : "", out);
    gc_write_text(out, GC_FOR_TERMINAL, subject.text);
    fputs(subject.is_name ? "\"" : "", out);
}

static void write_name(FILE *out, const char *lead, const char *name)
{
    if (!name)
        return;
    fputs(lead, out);
    write_subject(out, (gc_subject){.text = name, .is_name = true});
}

void gc_write_known_fault(FILE *out, const gc_known_fault *fault)
{
    if (fault->member > 0)
        fprintf(out, ", in member %" PRIu32, fault->member);
    write_name(out, ", in glyph ", fault->glyph);
    write_name(out, ", in ", fault->context.part);
    write_name(out, ", at ", fault->context.keyword);
    for (uint32_t i = 0; i < fault->subject_count; i++) {
        fputs(i == 0 ? ", for " : ", ", out);
        write_subject(out, fault->subjects[i]);
    }
    if (fault->version == GC_BASELINE_MESSAGES) {
        fputs(": ", out);
        gc_write_text(out, GC_FOR_TERMINAL, fault->message);
    }
}

static int compare_paths(const void *left, const void *right)
{
    const gc_known_fault *const a = *(const gc_known_fault *const *)left;
    const gc_known_fault *const b = *(const gc_known_fault *const *)right;
    const int order = strcmp(a->font, b->font);
    return order != 0 ? order : GC_ORDER(a, b);
}

bool gc_write_baseline(FILE *out, const gc_known_fault *faults, uint32_t count)
{
    gc_json_stream stream = {.out = out};
    const gc_known_fault **const sorted = calloc((size_t)count + 1, sizeof(gc_known_fault *));

    if (!sorted)
        return false;
    for (uint32_t i = 0; i < count; i++)
        sorted[i] = &faults[i];
    qsort(sorted, count, sizeof(gc_known_fault *), compare_paths);
    gc_json_open(&stream, json_pack("{si}", "version", GC_BASELINE_VERSION), "files");
    for (uint32_t i = 0; i < count;) {
        const char *const font = sorted[i]->font;
        gc_json_open(&stream, json_pack("{so}", "path", gc_json_text(font)), "diagnostics");
        for (; i < count && strcmp(sorted[i]->font, font) == 0; i++)
            gc_json_item(&stream, gc_known_fault_json(sorted[i]));
        gc_json_close(&stream);
    }
    free(sorted);
    return gc_json_close(&stream);
}
