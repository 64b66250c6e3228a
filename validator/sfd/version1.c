/* Layout data from before lookups had names: each item carries its own feature and scripts. */
#include "sfd/blocks.h"
#include "sfd/fonts.h"
#include "sfd/layout.h"
#include "sfd/values.h"

enum {
    /* From here up, an index means "called from another lookup" or "unknown". */
    FIRST_SPECIAL_SCRIPT = 0xFFFE
};

void sfd_read_script_index(sfd_parser *p)
{
    const int64_t index = sfd_integer(p, -2, UINT16_MAX);
    if (index < FIRST_SPECIAL_SCRIPT)
        sfd_check_index(p, index, p->face.script_lists, "script list");
}

/* A glyph's name can start with a digit, so numbers count only if a feature follows them. */
void sfd_read_old_feature(sfd_parser *p)
{
    size_t numbers = 0;
    const gc_bytes line = sfd_rest(p);
    size_t at = 0;

    for (; sfd_is_digit(gc_u8(line, at)) || sfd_is_blank(gc_u8(line, at)); at++)
        numbers += sfd_is_digit(line.data[at]) && !sfd_is_digit(gc_u8(line, at + 1));
    if (gc_u8(line, at) != '\'' && gc_u8(line, at) != '<')
        return;
    if (numbers > 0)
        sfd_integer(p, 0, UINT16_MAX);
    if (numbers > 1)
        sfd_read_script_index(p);
    sfd_feature(p);
}

/* Lines of: a number of scripts, and for each its tag, a number of languages, and their tags. */
void sfd_read_script_lists(sfd_parser *p)
{
    const sfd_count lists = sfd_read_count(p, 0, UINT16_MAX);
    int64_t found = 0;

    p->face.script_lists = lists;
    p->skipping = p->failed;
    for (; found < lists.value && sfd_list_line(p); found++)
        for (int64_t scripts = sfd_integer(p, 0, UINT16_MAX); scripts > 0 && !p->failed;
             scripts--) {
            sfd_bare_tag(p);
            for (int64_t languages = sfd_integer(p, 0, UINT16_MAX); languages > 0 && !p->failed;
                 languages--)
                sfd_bare_tag(p);
        }
    sfd_check_count(p, lists, found, "script lists");
}

void sfd_read_table_order(sfd_parser *p)
{
    sfd_bare_tag(p);
    const sfd_count features = sfd_read_count(p, 0, UINT16_MAX);
    int64_t found = 0;

    for (; found < features.value && sfd_list_value(p); found++)
        sfd_feature(p);
    if (p->failed)
        p->skipping = true;
    else
        sfd_check_count(p, features, found, "features");
}

void sfd_read_old_kerns(sfd_parser *p)
{
    enum {
        WITH_SCRIPT = 1,
        WITH_FLAGS,
        WITH_GIDS
    };
    const uint32_t form = p->keyword->argument;
    sfd_link link = {.kind = SFD_LINK_KERN, .naming = form == WITH_GIDS ? SFD_BY_GID : SFD_BY_SLOT};

    while (sfd_more(p)) {
        link.target = sfd_int32(p);
        link.span = p->token;
        sfd_short(p);
        if (form >= WITH_SCRIPT)
            sfd_read_script_index(p);
        if (form >= WITH_FLAGS)
            sfd_integer(p, 0, UINT16_MAX);
        sfd_device_table(p);
        sfd_add_link(p, link);
    }
}
