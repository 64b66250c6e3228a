/* What is set for each script: baselines and justification. Spec: "baseline data", "JSTF". */
#include "sfd/sections/counts.h"
#include "sfd/sections/forms.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/subtables.h"
#include "sfd/sections/walk.h"
#include "sfd/text/edits.h"

static void read_baseline_tag(const sfd_reader *r)
{
    sfd_tag(r->in);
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
    sfd_tag(r->in);
    const int64_t chosen = sfd_integer(r->in, 0, UINT16_MAX);
    if (baselines.value > 0)
        sfd_check_index(r, chosen, baselines, "baseline");
    for (; sfd_next_is_number(r->in); found++)
        sfd_short(r->in);
    while (sfd_accept(r->in, '{')) {
        sfd_read_form(r, "thh");
        while (sfd_peek(r->in) == '{')
            sfd_read_form(r, "{thh}");
        sfd_expect(r->in, '}');
    }
    if (sfd_end_line(r->in))
        sfd_check_line_count(r, baselines, found, "positions (one for each baseline)");
}

/* The language whose justification is being read. */
typedef struct language {
    sfd_tally priorities;
    bool is_open;
} language;

static void end_language(const sfd_reader *r, language *current)
{
    sfd_check_count(r, current->priorities.declared, current->priorities.found, "JstfPrio lines");
    *current = (language){0};
}

void sfd_end_justify_language(const sfd_reader *r)
{
    end_language(r, r->syntax->block->state);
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
}

void sfd_read_justify_lookups(const sfd_reader *r)
{
    language *const current = r->syntax->block->state;

    if (current->priorities.found == 0) {
        sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, r->syntax->keyword_span,
                   "%.*s belongs after JstfPrio", GC_QUOTE(sfd_keyword_word(r->syntax->keyword)));
        current->priorities.found++;
    }
    while (sfd_more(r->in))
        sfd_read_call(r, 0, 0);
}
