/* The names of stylistic sets and character variants, whose form changed after 20251009. */
#include "sfd/sections/counts.h"
#include "sfd/sections/readers.h"
#include "sfd/text/emit.h"
#include "sfd/text/spacing.h"

/* What tells which releases of FontForge read a line whole. */
typedef struct names_survey {
    uint32_t languages;   /* that have a text which is not empty */
    bool is_bare;         /* nothing follows the tag */
    bool ends_empty;      /* its last string is */
    gc_span further_text; /* the first that is not empty, after a language's one name */
} names_survey;

/* Says whether it has any text. */
static bool read_text(const sfd_reader *r)
{
    sfd_string(r->in);
    return r->in->token.length > sizeof "\"\"" - 1;
}

/* A character variant has up to three texts for each language, and then counted labels. */
static void read_variant_names(const sfd_reader *r, names_survey *survey)
{
    enum {
        TEXTS_MAX = 3
    };
    bool is_past_names = false;

    sfd_open_list(r->in, "variant_names");
    for (uint32_t group = 0; sfd_more(r->in); group++) {
        sfd_forbid_tab(r->in);
        SFD_ITEM(r->in, "language");
        const sfd_count number = sfd_read_count(r->in, 0, UINT16_MAX);
        int64_t strings = 0;
        bool has_text = false;
        sfd_recast(r->in, SFD_NODE_INTEGER, "language");
        sfd_open_list(r->in, "texts");
        for (; sfd_peek(r->in) == '"'; strings++) {
            is_past_names |= strings > 0;
            if (!read_text(r))
                continue;
            has_text = true;
            if (is_past_names && survey->further_text.length == 0)
                survey->further_text = r->in->token;
        }
        sfd_close_list(r->in);
        survey->languages += has_text && (group != 1 || number.value > strings);
        /* FontForge ends the line with one string more, for a character that it does not keep yet.
         */
        const bool has_character = strings == number.value + 1 && !sfd_more(r->in);
        if (strings > TEXTS_MAX && !has_character && !r->in->failed)
            sfd_check_count(r, number, strings, "labels");
    }
}

static void read_set_names(const sfd_reader *r, names_survey *survey)
{
    sfd_open_list(r->in, "names");
    while (sfd_more(r->in)) {
        sfd_forbid_tab(r->in);
        SFD_ITEM(r->in, "language", "text");
        sfd_short(r->in);
        survey->ends_empty = !read_text(r);
        survey->languages += !survey->ends_empty;
    }
}

/* What the newest FontForge does to the line, or NULL if it keeps it. */
static const char *loss_in_newest(gc_bytes tag, const names_survey *survey)
{
    const bool is_variant =
        gc_starts_with(tag, "cv") && gc_is_digit(gc_u8(tag, 2)) && gc_is_digit(gc_u8(tag, 3));

    if (survey->is_bare)
        return "the feature has no name, which crashes the reader";
    if (survey->languages == 0)
        return NULL;
    if (is_variant)
        return survey->languages > 1 ? "the character variant has names in several languages, and "
                                       "those after the first are misread"
                                     : NULL;
    if (!gc_starts_with(tag, "ss"))
        return "the feature is neither ssNN nor cvNN, so saving loses its names";
    return survey->ends_empty ? "the last name is empty, so all the feature's names are dropped"
                              : NULL;
}

void sfd_read_feature_names(const sfd_reader *r)
{
    sfd_forbid_tab(r->in);
    const gc_bytes tag = sfd_tag(r->in);
    const gc_span tag_span = r->in->token;
    names_survey survey = {.is_bare = !sfd_more(r->in)};

    sfd_require_once(r, gc_u32le(tag, 0));
    if (gc_starts_with(tag, "cv"))
        read_variant_names(r, &survey);
    else
        read_set_names(r, &survey);
    if (r->in->failed || sfd_more(r->in))
        return;

    const char *const loss = loss_in_newest(tag, &survey);
    if (loss) {
        r->log->cause = (gc_cause){.grouping = GC_MANY_FAULTS};
        gc_add_subject_name(
            r->list, sfd_report(r->log, RULE_SFD_FEATURE_NAME_LOST, tag_span, "%s", loss), tag);
    }
    if (survey.further_text.length > 0) {
        r->log->cause = (gc_cause){.grouping = GC_MANY_FAULTS};
        gc_add_subject_name(r->list,
                            sfd_report(r->log, RULE_SFD_VARIANT_TEXTS, survey.further_text,
                                       "what follows the character variant's name is lost"),
                            tag);
    }
}
