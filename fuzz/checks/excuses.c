#include "fuzz/checks/excuses.h"

#include <stdlib.h>

#include "fon/format.h"

typedef struct rule_counts {
    uint64_t of[GC_RULE_COUNT];
} rule_counts;

static bool count_faults(rule_counts *counts, const gc_options *options,
                         const fuzz_subject *subject)
{
    gc_job job;
    const bool done = fuzz_decode(&job, options, subject) == GTFCHECK_OK;

    memcpy(counts->of, job.diagnostics.found, sizeof counts->of);
    gc_job_free(&job);
    return done;
}

static bool shows_new_error(const rule_counts *before, const rule_counts *after, gc_rule_id excused)
{
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (rule != excused && gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR &&
            after->of[rule] > before->of[rule])
            return true;
    return false;
}

/*
 * An error that comes to light stands, and so may hold back the build rules of its glyph, or take
 * the place of the cut that was excused.
 */
static bool may_yield_to_error(gc_rule_id rule, gc_rule_id excused)
{
    return gc_rules[rule].group == GC_GROUP_BUILD ||
           (rule == excused && rule == RULE_SFD_TRUNCATED);
}

/* The one error for anchor classes that are out of step takes in the faults of their names. */
static bool may_yield_to_unpaired(gc_rule_id rule, gc_rule_id excused, const rule_counts *after)
{
    return excused != RULE_SFD_ANCHOR_CLASS_UNPAIRED &&
           after->of[RULE_SFD_ANCHOR_CLASS_UNPAIRED] > 0 &&
           (rule == RULE_SFD_SUBTABLE_UNDECLARED || rule == RULE_SFD_ANCHOR_CLASS_UNDECLARED ||
            rule == RULE_SFD_DECLARATION_DUPLICATE);
}

/* Ignoring a rule, or putting it in a baseline, shows the same echoes and takes nothing away. */
static void check_one_rule(const gc_job *job, const fuzz_subject *subject, gc_rule_id excused)
{
    gc_options ignoring = fuzz_options(), baselining = fuzz_options();
    rule_counts before, ignored, baselined;

    /* A cut that stands holds back whatever lies in its shadow, and where that starts may move. */
    memcpy(before.of, job->diagnostics.found, sizeof before.of);
    if (excused != RULE_SFD_TRUNCATED && before.of[RULE_SFD_TRUNCATED] > 0) {
        ignoring.baselined[RULE_SFD_TRUNCATED] = baselining.baselined[RULE_SFD_TRUNCATED] = true;
        if (!count_faults(&before, &baselining, subject))
            return;
    }
    ignoring.severity[excused] = GTFCHECK_SEVERITY_OFF;
    baselining.baselined[excused] = true;
    if (!count_faults(&ignored, &ignoring, subject) ||
        !count_faults(&baselined, &baselining, subject))
        return;
    const bool has_new_error = shows_new_error(&before, &baselined, excused);
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
        FUZZ_REQUIRE(baselined.of[rule] >= before.of[rule] ||
                         (has_new_error && may_yield_to_error((gc_rule_id)rule, excused)) ||
                         may_yield_to_unpaired((gc_rule_id)rule, excused, &baselined),
                     "excusing one rule hides another", "%s hides %s", gc_rules[excused].id,
                     gc_rules[rule].id);
        FUZZ_REQUIRE(ignored.of[rule] == (rule == excused ? 0 : baselined.of[rule]),
                     "ignoring a rule and baselining it show different faults", "%s, for %s",
                     gc_rules[excused].id, gc_rules[rule].id);
    }
}

/* Adds a fault that costs none of the font's data. The copy has room for one byte more. */
static bool damage(gtfcheck_format format, uint8_t *copy, size_t *size)
{
    static const char ending[] = "\nEndChar\nEndChars\nEndSplineFont\n";
    const gc_bytes font = {copy, *size};

    if (format == GTFCHECK_FORMAT_GTF && *size > 0 && *size % 4 == 0)
        copy[(*size)++] = 0;
    else if (format == GTFCHECK_FORMAT_FON && *size >= FON_HEADER_SIZE && copy[1] != 'N')
        copy[FON_CHECKSUM] ^= 1;
    else if (format == GTFCHECK_FORMAT_SFD && *size >= strlen(ending) &&
             gc_is(gc_slice(font, *size - strlen(ending), *size), ending))
        *size -= strlen("EndSplineFont\n");
    else
        return false;
    return true;
}

/* Faults of the file's frame read differently once its end is damaged too, so those are left out.
 */
static bool has_whole_frame(const gc_job *job)
{
    const gc_diagnostics *const list = &job->diagnostics;
    for (uint32_t i = 0; i < list->kept.count; i++)
        if (!list->kept.items[i].glyph && list->kept.items[i].severity == GTFCHECK_SEVERITY_ERROR)
            return false;
    return true;
}

/* Whatever the font has must still be found beside a new fault, once that is excused. */
static void check_added_fault(const gc_job *job, const fuzz_subject *subject)
{
    uint8_t *const copy = malloc(subject->files->size + 1);
    gtfcheck_file file = *subject->files;
    const fuzz_subject damaged = {.files = &file, .count = 1};
    gc_options options = fuzz_options();
    rule_counts counts;

    FUZZ_REQUIRE(copy, "the harness is out of memory", "%zu bytes", file.size);
    file.data = memcpy(copy, file.data, file.size);
    memset(options.baselined, true, sizeof options.baselined);
    if (damage(job->format, copy, &file.size) && count_faults(&counts, &options, &damaged))
        for (uint32_t i = 0; i < job->diagnostics.kept.count; i++) {
            const gc_diagnostic *const fault = &job->diagnostics.kept.items[i];
            FUZZ_REQUIRE(!fault->glyph || counts.of[fault->rule] > 0,
                         "an excused fault hides another", "%s", gc_rules[fault->rule].id);
        }
    free(copy);
}

void fuzz_check_excuses(const gc_job *job, const fuzz_subject *subject, uint32_t choice)
{
    const gc_diagnostics *const all = &job->diagnostics;

    if (all->kept.count == 0)
        return;
    check_one_rule(job, subject, all->kept.items[choice % all->kept.count].rule);
    if (!subject->is_sfdir && subject->files->size > 0 && has_whole_frame(job))
        check_added_fault(job, subject);
}
