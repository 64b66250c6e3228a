#include "policy/baseline.h"

#include <stdio.h>
#include <stdlib.h>

#include "core/sort.h"
#include "policy/document.h"
#include "policy/fingerprint.h"

typedef struct gc_filed_fault {
    uint64_t font; /* the hash of its path */
    const gc_known_fault *fault;
} filed_fault;

static bool keep_text(gc_node node, const char **kept)
{
    const char *const text = gc_read_text(node);
    if (text)
        *kept = gc_copy_text(node.document->arena, gc_bytes_of(text));
    return text != NULL;
}

static bool read_count(gc_node node, uint32_t *count)
{
    const json_int_t number = json_integer_value(node.value);
    *count = (uint32_t)number;
    return (number >= 1 && number <= UINT32_MAX) || gc_expected(node, "a whole number from 1 up");
}

static bool read_rule(gc_node node, void *fault)
{
    return (((gc_known_fault *)fault)->rule = gc_read_rule_name(node)) != NULL;
}

static bool read_glyph(gc_node node, void *fault)
{
    return keep_text(node, &((gc_known_fault *)fault)->glyph);
}

static bool read_message(gc_node node, void *fault)
{
    return keep_text(node, &((gc_known_fault *)fault)->message);
}

static bool read_keyword(gc_node node, void *fault)
{
    return keep_text(node, &((gc_known_fault *)fault)->context.keyword);
}

static bool read_part(gc_node node, void *fault)
{
    return keep_text(node, &((gc_known_fault *)fault)->context.part);
}

static bool read_digest(gc_node node, void *fault)
{
    const char *const text = json_string_value(node.value);
    const size_t size = 2 * sizeof(uint64_t);

    if (!text || strlen(text) != size || strspn(text, "0123456789abcdef") != size)
        return gc_expected(node, "a string of 16 hexadecimal digits");
    ((gc_known_fault *)fault)->context.digest = strtoull(text, NULL, 16);
    return true;
}

static bool read_version(gc_node node, void *fault)
{
    ((gc_known_fault *)fault)->version = GC_BASELINE_SUBJECTS;
    return json_integer_value(node.value) == GC_BASELINE_SUBJECTS ||
           gc_expected(node, "2, which marks an entry that was kept from that version");
}

static bool read_uses(gc_node node, void *fault)
{
    return read_count(node, &((gc_known_fault *)fault)->uses);
}

static bool read_member(gc_node node, void *fault)
{
    return read_count(node, &((gc_known_fault *)fault)->member);
}

static bool read_one_subject(gc_node node, void *target)
{
    gc_known_fault *const fault = target;
    gc_subject *const subject = &fault->subjects[fault->subject_count++];
    char digits[sizeof "-9223372036854775808"];

    subject->is_name = json_is_string(node.value);
    if (subject->is_name)
        return keep_text(node, &subject->text);
    if (!json_is_integer(node.value))
        return gc_expected(node, "a string or a whole number");
    (void)snprintf(digits, sizeof digits, "%lld", (long long)json_integer_value(node.value));
    subject->text = gc_copy_text(node.document->arena, gc_bytes_of(digits));
    return true;
}

static bool read_subjects(gc_node node, void *target)
{
    gc_known_fault *const fault = target;

    fault->subjects =
        gc_allocate(node.document->arena, json_array_size(node.value), sizeof(gc_subject));
    return gc_read_each_item(node, read_one_subject, fault);
}

static bool read_one_fault(gc_node node, void *target)
{
    static const gc_member members[] = {
        {"rule", read_rule, true},
        {"member", read_member, false},
        {"glyph", read_glyph, false},
        {"in", read_part, false},
        {"keyword", read_keyword, false},
        {"digest", read_digest, false},
        {"version", read_version, false},
        {"subjects", read_subjects, false},
        {"uses", read_uses, false},
        {"message", read_message, false},
        {0},
    };
    gc_baseline *const baseline = target;
    const bool is_recent_file =
        json_integer_value(json_object_get(node.document->root, "version")) >= GC_BASELINE_CONTEXTS;
    gc_known_fault fault = {
        .uses = 1, .version = is_recent_file ? GC_BASELINE_CONTEXTS : GC_BASELINE_SUBJECTS};

    if (!gc_read_members(node, members, &fault))
        return false;
    if (!json_object_get(node.value, "subjects"))
        fault.version = GC_BASELINE_MESSAGES;
    if (fault.version == GC_BASELINE_MESSAGES && !fault.message) {
        gc_fail(node.document->problem, "this object needs the key \"subjects\" or \"message\"");
        return gc_blame_value(node);
    }
    *GC_APPEND(&baseline->arena, baseline->faults) = fault;
    return true;
}

typedef struct font_reading {
    gc_baseline *baseline;
    const char *path;
} font_reading;

static bool read_path(gc_node node, void *reading)
{
    return keep_text(node, &((font_reading *)reading)->path);
}

static bool read_faults(gc_node node, void *reading)
{
    return gc_read_each_item(node, read_one_fault, ((font_reading *)reading)->baseline);
}

static bool read_one_font(gc_node node, void *target)
{
    static const gc_member members[] = {
        {"path", read_path, true},
        {"diagnostics", read_faults, true},
        {0},
    };
    gc_baseline *const baseline = target;
    const uint32_t first = baseline->faults.count;
    font_reading reading = {baseline, NULL};

    if (!gc_read_members(node, members, &reading))
        return false;
    for (uint32_t i = first; i < baseline->faults.count; i++)
        baseline->faults.items[i].font = reading.path;
    return true;
}

static int compare_hashes(const void *left, const void *right)
{
    const filed_fault *a = left;
    const filed_fault *b = right;
    if (a->font != b->font)
        return a->font < b->font ? -1 : 1;
    return GC_ORDER(a->fault, b->fault);
}

static bool read_fonts(gc_node node, void *target)
{
    gc_baseline *const baseline = target;
    if (!gc_read_each_item(node, read_one_font, baseline))
        return false;

    const uint32_t count = baseline->faults.count;
    baseline->by_font = gc_allocate(&baseline->arena, count, sizeof(filed_fault));
    for (uint32_t i = 0; i < count; i++) {
        const gc_known_fault *const fault = &baseline->faults.items[i];
        const bool is_same_font = i > 0 && fault->font == fault[-1].font;
        baseline->by_font[i] = (filed_fault){
            is_same_font ? baseline->by_font[i - 1].font : gc_hash_text(fault->font), fault};
    }
    qsort(baseline->by_font, count, sizeof(filed_fault), compare_hashes);
    return true;
}

bool gc_parse_baseline(gc_baseline *baseline, const char *name, gc_bytes contents,
                       gc_problem *problem)
{
    static const gc_member members[] = {{"files", read_fonts, true}, {0}};

    *baseline = (gc_baseline){0};
    gc_arena_init(&baseline->arena, NULL, NULL);
    return gc_read_document(&baseline->arena, name, contents,
                            (gc_layout){members, GC_BASELINE_VERSION}, baseline, problem);
}

void gc_baseline_free(gc_baseline *baseline)
{
    gc_arena_free(&baseline->arena);
}

gc_range gc_baseline_font(const gc_baseline *baseline, const char *path)
{
    const uint64_t font = gc_hash_text(path);
    gc_range range = {0};

    for (uint32_t end = baseline->faults.count; range.first < end;) {
        const uint32_t middle = range.first + (end - range.first) / 2;
        if (baseline->by_font[middle].font < font)
            range.first = middle + 1;
        else
            end = middle;
    }
    while (range.first + range.count < baseline->faults.count &&
           baseline->by_font[range.first + range.count].font == font)
        range.count++;
    return range;
}

const gc_known_fault *gc_baseline_fault(const gc_baseline *baseline, uint32_t number)
{
    return baseline->by_font[number].fault;
}

void gc_prepare_for_baseline(const gc_baseline *baseline, const char *path, gc_options *options)
{
    const gc_range range = gc_baseline_font(baseline, path);
    const char *last_name = NULL;

    for (uint32_t i = 0; i < range.count; i++) {
        const char *const name = gc_baseline_fault(baseline, range.first + i)->rule;
        for (size_t rule = 0; name != last_name && rule < GC_RULE_COUNT; rule++)
            if (gc_covers_rule(gc_bytes_of(name), (gc_rule_id)rule) != GC_COVER_NONE)
                options->baselined[rule] = true;
        last_name = name;
    }
    options->max_repeats = 0;
}
