#include "merge/proof.h"

#include "merge/checksum.h"
#include "merge/report.h"

static bool is_error(const gc_diagnostic *diagnostic)
{
    return diagnostic->severity == GTFCHECK_SEVERITY_ERROR;
}

/* A fault is known by its rule, with its glyph or with the name that it is about. */
static size_t keys_of(const gc_diagnostic *diagnostic, gc_key keys[2])
{
    const bool has_name = diagnostic->subject_count > 0 && diagnostic->subjects[0].is_name;

    keys[0] = (gc_key){gc_bytes_of(diagnostic->glyph ? diagnostic->glyph : ""), diagnostic->rule};
    if (has_name)
        keys[1] =
            (gc_key){gc_bytes_of(diagnostic->subjects[0].text), GC_RULE_COUNT + diagnostic->rule};
    return 1 + has_name;
}

static const gc_diagnostic *find_new_error(merger *m, const gc_diagnostics *result)
{
    gc_map known = {0};
    gc_key keys[2];

    for (gc_merge_side side = GC_OURS; side < GC_MERGE_SIDES; side++) {
        const gc_diagnostics *const list = merge_list(m, side);
        for (uint32_t i = 0; i < list->kept.count; i++)
            for (size_t k = is_error(&list->kept.items[i]) ? keys_of(&list->kept.items[i], keys)
                                                           : 0;
                 k-- > 0;)
                gc_map_insert(m->arena, &known, keys[k], 0);
    }
    for (uint32_t i = 0; i < result->kept.count; i++) {
        const gc_diagnostic *const found = &result->kept.items[i];
        bool is_known = !is_error(found);
        for (size_t k = is_known ? 0 : keys_of(found, keys); k-- > 0;)
            is_known |= gc_map_find(&known, keys[k]) != GC_ABSENT;
        const uint64_t had = merge_list(m, GC_OURS)->found[found->rule] +
                             merge_list(m, GC_THEIRS)->found[found->rule];
        if (!is_known || (is_error(found) && result->found[found->rule] > had))
            return found;
    }
    return NULL;
}

const char *merge_find_fault(merger *m, const merge_pass *pass, const gc_job *result)
{
    const gc_diagnostic *const error = result->diagnostics.totals[GTFCHECK_SEVERITY_ERROR] > 0
                                           ? find_new_error(m, &result->diagnostics)
                                           : NULL;

    if (error)
        return merge_print(
            m, "together the changes would give an error that neither side has: %s [%s]",
            error->message, gc_rules[error->rule].id);
    if (!result->sfd || merge_checksum_of(result) != pass->checksum)
        return "one side's changes would mean something else in the other's font";
    return NULL;
}
