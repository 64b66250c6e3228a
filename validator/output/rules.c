#include "output/rules.h"

#include "output/json_stream.h"

enum {
    RULES_SCHEMA = 1,
    PAGE_WIDTH = 79
};

static const struct {
    const char *name, *label;
} bases[] = {
    [GC_BASIS_STATED] = {"stated", "Stated by the spec"},
    [GC_BASIS_RULING] = {"ruling", "Our ruling (see SPEC-NOTES.md)"},
};

static const char *const group_meanings[] = {
    [GC_GROUP_FORMAT] = "Faults of the file itself, and whatever a reader loses or changes in it.",
    [GC_GROUP_BUILD] = "The file loads whole, but a font that is generated from it is refused, or "
                       "lacks or alters what the source says. These fail with --strict, or with "
                       "\"severity\": {\"build\": \"error\"} in the configuration.",
    [GC_GROUP_PORTABILITY] =
        "One release of FontForge reads the file whole, but another crashes on "
        "it or loses data. With --fontforge RELEASE, the faults that harm "
        "that release are errors, and the others are not reported.",
};

static const char *const fix_meanings[] = {
    [GC_FIX_SAFE] = "gtfcheck fix repairs it where the file shows what was meant.",
    [GC_FIX_UNSAFE] = "gtfcheck fix --unsafe repairs it by a guess or a deletion, where it can.",
    [GC_FIX_EITHER] = "gtfcheck fix repairs it where the file shows what was meant, and with "
                      "--unsafe also by a guess or a deletion.",
};

/* The rules of one group, or with GC_GROUP_COUNT of all. */
static void write_list(FILE *out, gc_group group)
{
    size_t width = 0;
    for (size_t i = 0; i < GC_RULE_COUNT; i++)
        if (strlen(gc_rules[i].id) > width)
            width = strlen(gc_rules[i].id);
    for (const gc_rule *rule = gc_rules; rule < gc_rules + GC_RULE_COUNT; rule++)
        if (group == GC_GROUP_COUNT || rule->group == group)
            fprintf(out, "%-*s  %-7s  %-11s  %s\n", (int)width, rule->id,
                    gc_severity_name(rule->severity), gc_group_name(rule->group), rule->summary);
}

void gc_write_rule_list(FILE *out)
{
    write_list(out, GC_GROUP_COUNT);
}

static void write_paragraph(FILE *out, const char *label, const char *text)
{
    fputc('\n', out);
    size_t column = label ? (size_t)fprintf(out, "%s:", label) : 0;
    while (*text) {
        const size_t size = strcspn(text, " ");
        if (column > 0) {
            const bool fits = column + 1 + size <= PAGE_WIDTH;
            fputc(fits ? ' ' : '\n', out);
            column = fits ? column + 1 : 0;
        }
        column += fwrite(text, 1, size, out);
        text += size + strspn(text + size, " ");
    }
    fputc('\n', out);
}

void gc_write_rule_explanation(FILE *out, const gc_rule *rule)
{
    fprintf(out, "%s (%s): %s\n", rule->id, gc_severity_name(rule->severity), rule->summary);
    write_paragraph(out, NULL, rule->explanation);
    write_paragraph(out, "Remedy", rule->remedy);
    if (rule->fix != GC_FIX_NONE)
        write_paragraph(out, "Fix", fix_meanings[rule->fix]);
    write_paragraph(out, bases[rule->basis].label, rule->spec);
    fprintf(out, "\nGroup: %s\n", gc_group_name(rule->group));
    if (rule->harms != 0) {
        const gc_releases_phrase harmed = gc_describe_releases(rule->harms);
        fprintf(out, "Harms: %s\n", harmed.text);
    }
    for (const gc_rule *old = gc_parent_rule(rule); old; old = gc_parent_rule(old))
        fprintf(out, "Also covered by: %s\n", old->id);
}

void gc_write_group_explanation(FILE *out, gc_group group)
{
    fprintf(out, "%s (a group of rules)\n", gc_group_name(group));
    write_paragraph(out, NULL, group_meanings[group]);
    fputc('\n', out);
    write_list(out, group);
}

static void write_markdown(FILE *out, const char *text)
{
    for (; *text; text++) {
        if (strchr("\\`*_[]<>|", *text))
            fputc('\\', out);
        fputc(*text, out);
    }
}

static void write_markdown_rule(FILE *out, const gc_rule *rule)
{
    fprintf(out, "\n### %s\n\n**", rule->id);
    write_markdown(out, rule->summary);
    fprintf(out, "** (%s, group `%s`). ", gc_severity_name(rule->severity),
            gc_group_name(rule->group));
    write_markdown(out, rule->explanation);
    fputs("\n\n- Remedy: ", out);
    write_markdown(out, rule->remedy);
    if (rule->fix != GC_FIX_NONE)
        fprintf(out, "\n- Fix: %s",
                rule->fix == GC_FIX_EITHER ? "safe or unsafe" : gc_fix_kind_name(rule->fix));
    if (rule->harms != 0) {
        const gc_releases_phrase harmed = gc_describe_releases(rule->harms);
        fprintf(out, "\n- Harms: %s", harmed.text);
    }
    for (const gc_rule *old = gc_parent_rule(rule); old; old = gc_parent_rule(old))
        fprintf(out, "\n- Also covered by: [%s](#%s)", old->id, old->id);
    fprintf(out, "\n- %s: ", bases[rule->basis].label);
    write_markdown(out, rule->spec);
    fputc('\n', out);
}

void gc_write_rules_markdown(FILE *out)
{
    fputs("# Rules\n\n"
          "Every rule, with its standard severity. `gtfcheck explain RULE` prints one, and\n"
          "[checking.md](checking.md#configuration) shows how to change a severity.\n"
          "`make rules` writes this page from the registry in `validator/core/rules/`.\n\n"
          "| Label | Meaning |\n|---|---|\n"
          "| Fix | `gtfcheck fix` can repair some cases of the fault. An "
          "[unsafe](fix.md#safe-and-unsafe) fix needs `--unsafe`; \"safe or unsafe\" depends on "
          "the case |\n"
          "| Harms | The [releases of FontForge](releases.md) that are affected. \"The newest\" is "
          "a development build, made after the last release |\n"
          "| Also covered by | The older rule from which this one was split. A setting for that "
          "rule applies to this one too |\n"
          "| Stated by the spec | The part of the format's spec that the fault breaks |\n"
          "| Our ruling | The spec does not settle the matter. This names its nearest section, and "
          "[SPEC-NOTES.md](../SPEC-NOTES.md) gives our reasons |\n",
          out);
    for (const gc_rule *rule = gc_rules; rule < gc_rules + GC_RULE_COUNT; rule++) {
        const size_t prefix = strcspn(rule->id, "-");
        if (rule == gc_rules || strncmp(rule->id, rule[-1].id, prefix + 1) != 0)
            fprintf(out, "\n## The %.*s rules\n", (int)prefix, rule->id);
        write_markdown_rule(out, rule);
    }
}

json_t *gc_json_harmed_releases(const gc_rule *rule)
{
    json_t *const names = rule->harms != 0 ? json_array() : NULL;

    for (size_t i = 0; i < GC_RELEASE_COUNT; i++)
        if (rule->harms >> i & 1)
            json_array_append_new(names, json_string(gc_release_names[i]));
    return names;
}

static json_t *rule_json(const gc_rule *rule)
{
    return json_pack("{ss ss ss ss ss ss ss ss ss ss* so*}", "id", rule->id, "severity",
                     gc_severity_name(rule->severity), "group", gc_group_name(rule->group), "fix",
                     gc_fix_kind_name(rule->fix), "summary", rule->summary, "explanation",
                     rule->explanation, "remedy", rule->remedy, "spec", rule->spec, "basis",
                     bases[rule->basis].name, "split_from", rule->split_from, "harms",
                     gc_json_harmed_releases(rule));
}

bool gc_write_rules_json(FILE *out)
{
    gc_json_stream stream = {.out = out};
    gc_json_open(&stream,
                 json_pack("{si s{ss ss}}", "schema", RULES_SCHEMA, "tool", "name", "gtfcheck",
                           "version", GTFCHECK_VERSION),
                 "rules");
    for (const gc_rule *rule = gc_rules; rule < gc_rules + GC_RULE_COUNT; rule++)
        gc_json_item(&stream, rule_json(rule));
    return gc_json_close(&stream);
}
