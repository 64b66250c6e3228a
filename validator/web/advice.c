#include "web/advice.h"

#include "host/escape.h"
#include "output/draft.h"

static const char comma_remedy[] =
    "Write a decimal point. The program that wrote the file took the comma from the computer's "
    "regional settings.";

static const struct {
    gc_rule_id rule;
    const char *text;
} remedies[] = {
    {RULE_FILE_FOREIGN, "This page checks FontForge sources, BGTF fonts and Psion fonts."},
    {RULE_FILE_UNKNOWN, "If it is a font whose start is damaged, give it such a name, and choose "
                        "it again."},
    {RULE_FILE_SFDIR_PART, "Choose or drop the whole .sfdir folder that this file comes from."},
    {RULE_SFD_DECIMAL_COMMA, comma_remedy},
    {RULE_SFD_SPIRO_COMMA, comma_remedy},
};

static const struct {
    const char *start, *replacement;
} endings[] = {
    {"; raise it with --limit", "; a .gtfcheck.json in the folder that you drop can raise it"},
    {"; fetch the font with \"git", "; download the font itself instead"},
    {"; --write-baseline", ""},
    {"; \"gtfcheck rules\"", ""},
};

const char *web_remedy_of(const gc_diagnostic *diagnostic)
{
    for (size_t i = 0; i < GC_COUNT(remedies) && !diagnostic->remedy; i++)
        if (remedies[i].rule == diagnostic->rule)
            return remedies[i].text;
    return gc_remedy_of(diagnostic);
}

json_t *web_reason(const char *text)
{
    gc_bytes kept = gc_bytes_of(text);
    const char *ending = "";
    gc_draft draft;

    for (size_t i = 0; i < GC_COUNT(endings); i++) {
        const char *const found = strstr(text, endings[i].start);
        if (found) {
            kept.size = (size_t)(found - text);
            ending = endings[i].replacement;
        }
    }
    if (!gc_start_draft(&draft))
        return NULL;
    gc_write_bytes(draft.out, GC_FOR_TERMINAL, kept);
    fputs(ending, draft.out);
    return gc_finish_draft(&draft);
}
