/* What is set for each script: baselines and justification. Spec: "baseline data", "JSTF". */
#include "sfd/blocks.h"
#include "sfd/layout.h"
#include "sfd/values.h"

static void read_baseline_tag(sfd_parser *p)
{
    sfd_tag(p);
}

void sfd_read_baselines(sfd_parser *p)
{
    p->header->baselines = sfd_read_counted_items(p, UINT16_MAX, read_baseline_tag, "baselines");
    p->header->has_baselines = true;
}

/* The default baseline, the position of each, and extents: { language { feature } }. */
void sfd_read_baseline_script(sfd_parser *p)
{
    const sfd_count baselines = p->header->baselines;
    int64_t found = 0;

    if (!p->header->has_baselines)
        sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, p->keyword_span,
                   "BaseScript belongs after BaseHoriz or BaseVert");
    p->header->has_baselines = true;
    sfd_tag(p);
    const int64_t chosen = sfd_integer(p, 0, UINT16_MAX);
    if (baselines.value > 0)
        sfd_check_index(p, chosen, baselines, "baseline");
    for (; sfd_next_is_number(p); found++)
        sfd_short(p);
    while (sfd_accept(p, '{')) {
        sfd_read_form(p, "thh");
        while (sfd_peek(p) == '{')
            sfd_read_form(p, "{thh}");
        sfd_expect(p, '}');
    }
    if (sfd_end_line(p))
        sfd_check_line_count(p, baselines, found, "positions (one for each baseline)");
}

void sfd_end_justify_language(sfd_parser *p)
{
    sfd_header *const header = p->header;

    sfd_check_count(p, header->priorities, header->priorities_found, "JstfPrio lines");
    header->priorities = (sfd_count){0};
    header->priorities_found = 0;
    header->has_language = false;
}

void sfd_read_justification(sfd_parser *p)
{
    sfd_read_block(p, (sfd_block){.scope = IN_JUSTIFY, .end = "EndJustify"});
    sfd_end_justify_language(p);
}

void sfd_read_justify_language(sfd_parser *p)
{
    sfd_end_justify_language(p);
    p->header->priorities = sfd_read_count(p, 0, UINT16_MAX);
    p->header->has_language = true;
}

void sfd_read_justify_priority(sfd_parser *p)
{
    if (!p->header->has_language)
        sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, p->keyword_span,
                   "JstfPrio belongs after JstfLang");
    p->header->has_language = true;
    p->header->priorities_found++;
}

void sfd_read_justify_lookups(sfd_parser *p)
{
    if (p->header->priorities_found == 0) {
        sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, p->keyword_span, "%.*s belongs after JstfPrio",
                   GC_QUOTE(sfd_keyword_word(p->keyword)));
        p->header->priorities_found++;
    }
    while (sfd_more(p))
        sfd_read_nested_lookup(p, 0);
}
