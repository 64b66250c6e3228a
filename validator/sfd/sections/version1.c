/* Layout data from before lookups had names: each item carries its own feature and scripts. */
#include "sfd/sections/version1.h"

#include "sfd/sections/counts.h"
#include "sfd/sections/kerns.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/subtables.h"
#include "sfd/sections/walk.h"
#include "sfd/text/spacing.h"

enum {
    /* From here up, an index means "called from another lookup" or "unknown". */
    FIRST_SPECIAL_SCRIPT = 0xFFFE
};

void sfd_read_script_index(const sfd_reader *r)
{
    const int64_t index = sfd_integer(r->in, -2, UINT16_MAX);
    if (index < FIRST_SPECIAL_SCRIPT)
        sfd_check_index(r, index, r->at->face->script_lists, "script list");
}

/* A glyph's name can start with a digit, so numbers count only if a feature follows them. */
void sfd_read_old_feature(const sfd_reader *r)
{
    size_t numbers = 0;
    const gc_bytes line = sfd_rest(r->in);
    size_t at = 0;

    for (; gc_is_digit(gc_u8(line, at)) || sfd_is_blank(gc_u8(line, at)); at++)
        numbers += gc_is_digit(line.data[at]) && !gc_is_digit(gc_u8(line, at + 1));
    if (gc_u8(line, at) != '\'' && gc_u8(line, at) != '<')
        return;
    SFD_FIELDS(r->in, "flags", "script_list");
    if (numbers > 0)
        sfd_integer(r->in, 0, UINT16_MAX);
    if (numbers > 1)
        sfd_read_script_index(r);
    sfd_read_feature(r);
}

/* A number of scripts, and for each its tag, a number of languages, and their tags. */
static void read_script_list(const sfd_reader *r)
{
    sfd_scanner *const in = r->in;
    int64_t scripts = sfd_read_count(in, 0, UINT16_MAX).value;

    sfd_open_list(in, "scripts");
    for (; scripts > 0 && !in->failed; scripts--) {
        SFD_ITEM(in, "tag");
        sfd_forbid_tab(in);
        sfd_bare_tag(in);
        int64_t languages = sfd_read_count(in, 0, UINT16_MAX).value;
        sfd_open_list(in, "languages");
        for (; languages > 0 && !in->failed; languages--) {
            sfd_forbid_tab(in);
            sfd_bare_tag(in);
        }
        sfd_close_list(in);
    }
    sfd_close_list(in);
}

void sfd_read_script_lists(const sfd_reader *r)
{
    const sfd_count lists = sfd_read_count(r->in, 0, UINT16_MAX);
    int64_t found = 0;

    r->at->face->script_lists = lists;
    if (r->in->failed)
        sfd_go_adrift(r->recovery);
    sfd_open_list(r->in, NULL);
    for (; found < lists.value && sfd_list_line(r); found++) {
        SFD_ITEM(r->in, "scripts");
        read_script_list(r);
    }
    sfd_check_count(r, lists, found, "script lists");
}

void sfd_read_table_order(const sfd_reader *r)
{
    sfd_bare_tag(r->in);
    const sfd_count features = sfd_read_count(r->in, 0, UINT16_MAX);
    int64_t found = 0;

    sfd_open_list(r->in, "features");
    for (; found < features.value && sfd_list_value(r); found++) {
        SFD_ITEM(r->in, "tag");
        sfd_read_feature(r);
    }
    if (r->in->failed)
        sfd_go_adrift(r->recovery);
    else
        sfd_check_count(r, features, found, "features");
}

void sfd_read_old_kerns(const sfd_reader *r)
{
    enum {
        WITH_SCRIPT = 1,
        WITH_FLAGS,
        WITH_GIDS
    };
    const uint32_t form = sfd_argument(r);
    sfd_kern kern = {.glyph = r->at->glyph,
                     .naming = form == WITH_GIDS ? SFD_BY_GID : SFD_BY_SLOT,
                     .is_vertical = r->syntax->keyword->name[0] == 'V'};

    sfd_open_list(r->in, NULL);
    for (const uint8_t *from = r->in->cursor.at; sfd_more(r->in); from = sfd_after_kern(r, &kern)) {
        SFD_ITEM(r->in, "second", "amount", "script_list", "flags");
        kern.to = sfd_read_target(r, (sfd_naming)kern.naming);
        kern.amount = sfd_signed_short(r->in);
        if (form >= WITH_SCRIPT)
            sfd_read_script_index(r);
        if (form >= WITH_FLAGS)
            sfd_integer(r->in, 0, UINT16_MAX);
        sfd_forbid_joins(r->in, from);
        sfd_end_kern(r, &kern);
    }
}
