#include "cli/advice.h"

#include <inttypes.h>

#include "host/escape.h"
#include "host/shell.h"

static void write_word(FILE *out, const char *word)
{
    static const char plain[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-+=.,/:@%";

    if (*word && word[strspn(word, plain)] == '\0') {
        fprintf(out, " %s", word);
        return;
    }
    fprintf(out, " %s", gc_shell_quote);
    for (size_t size; *word; word += size + (word[size] != '\0')) {
        size = strcspn(word, gc_shell_quote);
        gc_write_bytes(out, GC_FOR_TERMINAL, (gc_bytes){(const uint8_t *)word, size});
        fputs(word[size] ? gc_shell_inner_quote : "", out);
    }
    fputs(gc_shell_quote, out);
}

/* The options that choose the fonts and their rules, and the paths. */
static void write_rest(FILE *out, const gc_arguments *arguments, bool with_baseline)
{
    static const char *const kept[] = {"ignore",      "ignore-only", "config",  "no-config",
                                       "as",          "limit",       "exclude", "baseline",
                                       "no-baseline", "fontforge"};
    bool needs_dashes = false;

    for (size_t i = 0; i < arguments->given_count; i++) {
        const gc_given_option given = arguments->given[i];
        for (size_t j = 0; j < GC_COUNT(kept); j++) {
            if (strcmp(given.option->name, kept[j]) != 0 ||
                (!with_baseline && strstr(kept[j], "baseline")))
                continue;
            fprintf(out, " --%s", kept[j]);
            if (given.option->value)
                write_word(out, given.value);
        }
    }
    for (size_t i = 0; i < arguments->operand_count; i++)
        needs_dashes |= arguments->operands[i][0] == '-' && arguments->operands[i][1] != '\0';
    fputs(needs_dashes ? " --" : "", out);
    for (size_t i = 0; i < arguments->operand_count; i++)
        write_word(out, arguments->operands[i]);
    fputc('\n', out);
}

static void advise_fix(FILE *out, const gc_arguments *arguments, const gc_result *results,
                       size_t count, gc_fix_kind kind)
{
    uint64_t faults = 0;
    bool has_folded = false;

    for (size_t i = 0; i < count; i++) {
        faults += results[i].mendable[kind];
        has_folded |= results[i].mendable[kind] > 0 && results[i].folds.count > 0;
    }
    if (faults == 0)
        return;
    fprintf(out, "%s%" PRIu64 " fault%s can be fixed%s: gtfcheck fix%s",
            has_folded ? "at least " : "", faults, faults == 1 ? "" : "s",
            kind == GC_FIX_SAFE ? "" : " by a guess or a deletion",
            kind == GC_FIX_SAFE ? "" : " --unsafe");
    write_rest(out, arguments, true);
}

static void advise_update(FILE *out, const gc_arguments *arguments, const app_targets *targets,
                          const gc_result *results)
{
    const app_baseline *baseline = NULL;
    bool has_others = false;

    for (size_t i = 0; i < targets->count; i++) {
        if (results[i].stale.count == 0)
            continue;
        has_others |= baseline && baseline != targets->items[i].policy->baseline;
        baseline = targets->items[i].policy->baseline;
    }
    if (has_others) {
        fputs("--update-baseline FILE drops the stale entries of a baseline\n", out);
    } else if (baseline) {
        fputs("to drop the stale entries: gtfcheck --update-baseline", out);
        write_word(out, baseline->path);
        write_rest(out, arguments, false);
    }
}

void cli_write_advice(FILE *out, const gc_arguments *arguments, const app_targets *targets,
                      const gc_result *results)
{
    advise_update(out, arguments, targets, results);
    advise_fix(out, arguments, results, targets->count, GC_FIX_SAFE);
    advise_fix(out, arguments, results, targets->count, GC_FIX_UNSAFE);
}
