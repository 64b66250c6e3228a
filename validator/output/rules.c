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

void gc_write_rule_list(FILE *out)
{
    size_t width = 0;
    for (size_t i = 0; i < GC_RULE_COUNT; i++)
        if (strlen(gc_rules[i].id) > width)
            width = strlen(gc_rules[i].id);
    for (const gc_rule *rule = gc_rules; rule < gc_rules + GC_RULE_COUNT; rule++)
        fprintf(out, "%-*s  %-7s  %s\n", (int)width, rule->id, gc_severity_name(rule->severity),
                rule->summary);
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
    write_paragraph(out, bases[rule->basis].label, rule->spec);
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
    fprintf(out, "** (%s). ", gc_severity_name(rule->severity));
    write_markdown(out, rule->explanation);
    fputs("\n\n- Remedy: ", out);
    write_markdown(out, rule->remedy);
    fprintf(out, "\n- %s: ", bases[rule->basis].label);
    write_markdown(out, rule->spec);
    fputc('\n', out);
}

void gc_write_rules_markdown(FILE *out)
{
    fputs("# Rules\n\n"
          "Every rule, with its standard severity. `gtfcheck explain RULE` prints one, and\n"
          "[checking.md](checking.md#configuration) shows how to change a severity.\n"
          "`make rules` writes this page from the registry in `validator/core/rules/`.\n",
          out);
    for (const gc_rule *rule = gc_rules; rule < gc_rules + GC_RULE_COUNT; rule++) {
        const size_t prefix = strcspn(rule->id, "-");
        if (rule == gc_rules || strncmp(rule->id, rule[-1].id, prefix + 1) != 0)
            fprintf(out, "\n## The %.*s rules\n", (int)prefix, rule->id);
        write_markdown_rule(out, rule);
    }
}

bool gc_write_rules_json(FILE *out)
{
    gc_json_stream stream = {.out = out};
    gc_json_open(&stream,
                 json_pack("{si s{ss ss}}", "schema", RULES_SCHEMA, "tool", "name", "gtfcheck",
                           "version", GTFCHECK_VERSION),
                 "rules");
    for (const gc_rule *rule = gc_rules; rule < gc_rules + GC_RULE_COUNT; rule++)
        gc_json_item(&stream, json_pack("{ss ss ss ss ss ss ss}", "id", rule->id, "severity",
                                        gc_severity_name(rule->severity), "summary", rule->summary,
                                        "explanation", rule->explanation, "remedy", rule->remedy,
                                        "spec", rule->spec, "basis", bases[rule->basis].name));
    return gc_json_close(&stream);
}
