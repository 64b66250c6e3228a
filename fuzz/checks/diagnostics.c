#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "fuzz/checks/diagnostics.h"

static bool same_text(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static gc_bytes file_of(const char *path, gc_span span, const fuzz_subject *subject,
                        const char *rule)
{
    for (size_t i = 0; i < subject->count; i++)
        if (!subject->is_sfdir || same_text(path, subject->files[i].path))
            return (gc_bytes){subject->files[i].data, subject->files[i].size};
    /* What a folder lacks has no place of its own. */
    FUZZ_REQUIRE(span.offset == 0 && span.length == 0, "a diagnostic lies in no file", "%s", rule);
    return gc_bytes_of("");
}

static bool is_utf16(gc_bytes text)
{
    return gc_starts_with(text, "\xFF\xFE") || gc_starts_with(text, "\xFE\xFF") ||
           gc_u8(text, 0) == 0 || gc_u8(text, 1) == 0;
}

static uint32_t line_of(gc_bytes text, uint32_t offset)
{
    uint32_t line = 1;
    for (uint32_t at = 0; at < offset; at++)
        line += text.data[at] == '\n' || (text.data[at] == '\r' && gc_u8(text, at + 1) != '\n');
    return line;
}

static void check_location(const gc_location *location, const fuzz_subject *subject,
                           const char *rule, bool count_lines)
{
    const gc_bytes file = file_of(location->path, location->span, subject, rule);
    const gc_span span = location->span;

    FUZZ_REQUIRE(gc_has(file, span.offset, span.length), "a diagnostic lies outside the input",
                 "%s: %" PRIu32 " bytes at %" PRIu32 ", of %zu", rule, span.length, span.offset,
                 file.size);
    FUZZ_REQUIRE(location->excerpt_lead <= location->excerpt.size, "an excerpt misses its fault",
                 "%s at %" PRIu32, rule, span.offset);
    if (count_lines && location->line > 0 && !is_utf16(file))
        FUZZ_REQUIRE(location->line == line_of(file, span.offset) && location->column > 0,
                     "a diagnostic's line is not that of its offset",
                     "%s: line %" PRIu32 " for offset %" PRIu32, rule, location->line, span.offset);
}

static void check_rule(const gc_diagnostic *diagnostic, gtfcheck_format format)
{
    FUZZ_REQUIRE((size_t)diagnostic->rule < GC_RULE_COUNT, "a diagnostic has no registered rule",
                 "rule %d", (int)diagnostic->rule);
    const gc_rule *const rule = &gc_rules[diagnostic->rule];
    const char *const family = format == GTFCHECK_FORMAT_UNKNOWN ? "file" : gc_format_name(format);

    FUZZ_REQUIRE(gc_starts_with(gc_bytes_of(rule->id), family), "a rule of another format fires",
                 "%s in %s", rule->id, family);
    FUZZ_REQUIRE(diagnostic->severity == rule->severity && diagnostic->message[0] != '\0',
                 "a diagnostic lacks its severity or message", "%s", rule->id);
}

static void check_edits(const gc_diagnostic *diagnostic, const fuzz_subject *subject)
{
    const gc_rule *const rule = &gc_rules[diagnostic->rule];

    FUZZ_REQUIRE((diagnostic->fix & ~rule->fix) == 0 &&
                     (diagnostic->fix == GC_FIX_NONE) == (diagnostic->edit_count == 0),
                 "a fix is of a kind that the registry does not give", "%s", rule->id);
    for (uint32_t i = 0; i < diagnostic->edit_count; i++) {
        const gc_span span = diagnostic->edits[i].span;
        const gc_span last = i > 0 ? diagnostic->edits[i - 1].span : (gc_span){0};
        FUZZ_REQUIRE(gc_has(file_of(diagnostic->edits[i].path, span, subject, rule->id),
                            span.offset, span.length) &&
                         (span.source != last.source || span.offset >= last.offset + last.length),
                     "an edit lies outside the input, or on another", "%s", rule->id);
    }
}

/* fuzz/coverage.sh learns from this which rules a corpus fires. */
static void list_rules(const gc_diagnostics *list)
{
    if (fuzz_thorough && getenv("FUZZ_LIST_RULES"))
        for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
            if (list->found[rule] > 0)
                puts(gc_rules[rule].id);
}

void fuzz_check_diagnostics(const gc_job *job, const fuzz_subject *subject)
{
    const gc_diagnostics *const list = &job->diagnostics;

    for (uint32_t i = 0; i < list->kept.count; i++) {
        const gc_diagnostic *const diagnostic = &list->kept.items[i];
        /* Counting lines for every one would take longer than the decoding. */
        const bool count_lines = fuzz_thorough || i == subject->hash % list->kept.count;

        check_rule(diagnostic, job->format);
        check_edits(diagnostic, subject);
        const char *const rule = gc_rules[diagnostic->rule].id;
        check_location(&diagnostic->location, subject, rule, count_lines);
        for (uint32_t j = 0; j < diagnostic->related_count; j++)
            check_location(&diagnostic->related[j], subject, rule, count_lines);
    }
    list_rules(list);
}

static bool same_location(const gc_location *a, const gc_location *b)
{
    return a->span.offset == b->span.offset && a->span.length == b->span.length &&
           a->line == b->line && a->column == b->column && same_text(a->path, b->path) &&
           same_text(a->label, b->label) && gc_equal(a->excerpt, b->excerpt);
}

static bool same_diagnostic(const gc_diagnostic *a, const gc_diagnostic *b)
{
    if (a->rule != b->rule || a->related_count != b->related_count ||
        a->subject_count != b->subject_count || a->edit_count != b->edit_count || a->fix != b->fix)
        return false;
    for (uint32_t i = 0; i < a->subject_count; i++)
        if (!same_text(a->subjects[i].text, b->subjects[i].text))
            return false;
    for (uint32_t i = 0; i < a->edit_count; i++)
        if (memcmp(&a->edits[i].span, &b->edits[i].span, sizeof(gc_span)) != 0 ||
            !gc_equal(a->edits[i].text, b->edits[i].text))
            return false;
    for (uint32_t i = 0; i < a->related_count; i++)
        if (!same_location(&a->related[i], &b->related[i]))
            return false;
    return same_text(a->message, b->message) && same_text(a->glyph, b->glyph) &&
           same_location(&a->location, &b->location);
}

void fuzz_check_same_diagnostics(const gc_job *a, const gc_job *b, const char *cause)
{
    const gc_diagnostics *const left = &a->diagnostics, *const right = &b->diagnostics;

    if (memcmp(left->found, right->found, sizeof left->found) != 0)
        for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
            FUZZ_REQUIRE(left->found[rule] == right->found[rule], cause,
                         "%s: %" PRIu64 " against %" PRIu64, gc_rules[rule].id, left->found[rule],
                         right->found[rule]);
    FUZZ_REQUIRE(a->format == b->format && a->glyph_count == b->glyph_count &&
                     left->kept.count == right->kept.count,
                 cause, "the format or a count differs");
    for (uint32_t i = 0; i < left->kept.count; i++)
        FUZZ_REQUIRE(same_diagnostic(&left->kept.items[i], &right->kept.items[i]), cause,
                     "\"%s\" against \"%s\"", left->kept.items[i].message,
                     right->kept.items[i].message);
}
