/* Whole TrueType tables. Spec: "Font Header", from "If the font contains ttf hinting". */
#include "sfd/sections/binary.h"
#include "sfd/sections/counts.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/walk.h"
#include "sfd/text/spacing.h"

static void read_table_tag(const sfd_reader *r)
{
    uint8_t tag[4] = {' ', ' ', ' ', ' '};

    sfd_forbid_tab(r->in);
    const gc_bytes written = sfd_bare_tag(r->in);

    memcpy(tag, written.data, written.size);
    sfd_require_once(r, gc_u32le((gc_bytes){tag, sizeof tag}, 0));
}

void sfd_read_instruction_table(const sfd_reader *r)
{
    read_table_tag(r);
    sfd_read_instructions(r);
}

static void read_comment(const sfd_reader *r)
{
    if (!sfd_is_blank(r->in->cursor.at[-1]))
        sfd_require_gap(r->in, "loses the rest of the table");
    sfd_forbid_tab(r->in);
    sfd_string(r->in);
}

void sfd_read_short_table(const sfd_reader *r)
{
    read_table_tag(r);
    const sfd_count count = sfd_read_count(r->in, 0, INT32_MAX);
    sfd_block block = {.scope = IN_SHORT_TABLE, .end = "EndShort"};
    int64_t found = 0;
    bool all_counted = true;

    sfd_open_block(r->syntax, &block);
    while (sfd_block_line(r)) {
        if (!sfd_next_is_number(r->in)) {
            sfd_report_stray_line(r->recovery);
            all_counted = false;
        }
        for (; sfd_more(r->in); found++) {
            sfd_regain_step(r->recovery);
            sfd_short(r->in);
            if (sfd_peek(r->in) == '"')
                read_comment(r);
            all_counted &= !r->in->failed;
        }
        if (sfd_gives_up(r))
            return;
    }
    if (all_counted)
        sfd_check_stale_count(r, count, found, "values", GC_FIX_UNSAFE);
}

void sfd_read_binary_instructions(const sfd_reader *r)
{
    const sfd_count size = sfd_read_count(r->in, 0, INT32_MAX);
    sfd_read_binary_block(r, (sfd_block){.scope = IN_BINARY_TABLE, .end = "EndTtf"}, size);
}

void sfd_read_binary_table(const sfd_reader *r)
{
    read_table_tag(r);
    sfd_read_binary_instructions(r);
}
