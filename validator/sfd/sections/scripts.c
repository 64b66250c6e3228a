/* What is set for each script: baselines and justification. Spec: "baseline data", "JSTF". */
#include "sfd/sections/counts.h"
#include "sfd/sections/forms.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/subtables.h"
#include "sfd/sections/walk.h"
#include "sfd/text/edits.h"
#include "sfd/text/spacing.h"

static void read_baseline_tag(const sfd_reader *r)
{
    sfd_read_form(r, "_t");
}

void sfd_read_baselines(const sfd_reader *r)
{
    const uint32_t first_diagnostic = r->list->kept.count;

    r->at->header->baselines =
        sfd_read_counted_items(r, UINT16_MAX, read_baseline_tag, "baselines");
    /* The lines after this one go by the count as well, so it may be the tags that are wrong. */
    sfd_withdraw_fixes_since(r->list, first_diagnostic);
    r->at->header->has_baselines = true;
}

/* The default baseline, the position of each, and extents: { language { feature } }. */
void sfd_read_baseline_script(const sfd_reader *r)
{
    const sfd_count baselines = r->at->header->baselines;
    int64_t found = 0;

    if (!r->at->header->has_baselines)
        sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                   "BaseScript belongs after BaseHoriz or BaseVert");
    r->at->header->has_baselines = true;
    sfd_read_form(r, "_t");
    const int64_t chosen = sfd_integer(r->in, 0, UINT16_MAX);
    if (baselines.value > 0)
        sfd_check_index(r, chosen, baselines, "baseline");
    sfd_open_list(r->in, "positions");
    for (; sfd_next_is_number(r->in); found++)
        sfd_short(r->in);
    sfd_close_list(r->in);
    sfd_open_list(r->in, "languages");
    while (sfd_peek(r->in) == '{') {
        SFD_ITEM(r->in, "tag", "descent", "ascent");
        sfd_read_form(r, "_{_thh");
        sfd_open_list(r->in, "features");
        while (sfd_peek(r->in) == '{') {
            SFD_ITEM(r->in, "tag", "descent", "ascent");
            sfd_read_form(r, "_{_thh_}");
        }
        sfd_close_list(r->in);
        sfd_read_form(r, "_}");
    }
    if (sfd_end_line(r->in))
        sfd_check_line_count(r, baselines, found, "positions (one for each baseline)");
}

/* The language whose justification is being read. */
typedef struct language {
    sfd_tally priorities;
    bool is_open;
    uint32_t script, priority; /* each counts through the whole block */
} language;

static void end_language(const sfd_reader *r, language *current)
{
    sfd_check_count(r, current->priorities.declared, current->priorities.found, "JstfPrio lines");
    *current = (language){.script = current->script, .priority = current->priority};
}

void sfd_end_justify_language(const sfd_reader *r)
{
    language *const current = r->syntax->block->state;

    end_language(r, current);
    current->script++;
}

void sfd_read_justify_extenders(const sfd_reader *r)
{
    const language *const current = r->syntax->block->state;

    sfd_require_list_once(r, current->script, NULL);
    sfd_read_glyph_names(r);
}

void sfd_read_justification(const sfd_reader *r)
{
    language current = {0};

    sfd_read_block(r, (sfd_block){.scope = IN_JUSTIFY, .end = "EndJustify", .state = &current});
    end_language(r, &current);
}

void sfd_read_justify_language(const sfd_reader *r)
{
    language *const current = r->syntax->block->state;

    end_language(r, current);
    current->priorities.declared = sfd_read_count(r->in, 0, UINT16_MAX);
    current->is_open = true;
}

void sfd_read_justify_priority(const sfd_reader *r)
{
    language *const current = r->syntax->block->state;

    if (!current->is_open)
        sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                   "JstfPrio belongs after JstfLang");
    current->is_open = true;
    current->priorities.found++;
    current->priority++;
}

void sfd_read_justify_lookups(const sfd_reader *r)
{
    language *const current = r->syntax->block->state;

    if (current->priorities.found == 0) {
        sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                   "%.*s belongs after JstfPrio", GC_QUOTE(sfd_keyword_word(r->syntax->keyword)));
        current->priorities.found++;
        current->priority++;
    }
    sfd_require_list_once(r, current->priority, NULL);
    sfd_require_line_feed(r->in, SFD_NEEDS_LF_ALONE, r->syntax->keyword_span,
                          "never finishes reading the list");
    while (sfd_more(r->in))
        sfd_read_call(r, 0, 0);
}
