/* Whole TrueType tables. Spec: "Font Header", from "If the font contains ttf hinting". */
#include "sfd/blocks.h"
#include "sfd/readers.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

static void read_table_tag(sfd_parser *p)
{
    uint8_t tag[4] = {' ', ' ', ' ', ' '};
    const gc_bytes written = sfd_bare_tag(p);

    memcpy(tag, written.data, written.size);
    sfd_require_once(p, gc_u32le((gc_bytes){tag, sizeof tag}, 0));
}

void sfd_read_instruction_table(sfd_parser *p)
{
    read_table_tag(p);
    sfd_read_instructions(p);
}

void sfd_read_short_table(sfd_parser *p)
{
    read_table_tag(p);
    const sfd_count count = sfd_read_count(p, 0, INT32_MAX);
    sfd_block block = {.scope = IN_SHORT_TABLE, .end = "EndShort"};
    int64_t found = 0;
    bool all_counted = true;

    sfd_open_block(p, &block);
    while (sfd_block_line(p)) {
        if (!sfd_next_is_number(p)) {
            sfd_report_stray_line(p);
            all_counted = false;
        }
        for (; sfd_more(p); found++) {
            p->skipping = false;
            sfd_short(p);
            if (sfd_peek(p) == '"')
                sfd_string(p);
            all_counted &= !p->failed;
        }
        if (sfd_gives_up(p))
            return;
    }
    if (all_counted)
        sfd_check_count(p, count, found, "values");
}

void sfd_read_binary_instructions(sfd_parser *p)
{
    const sfd_count size = sfd_read_count(p, 0, INT32_MAX);
    sfd_read_binary_block(p, (sfd_block){.scope = IN_BINARY_TABLE, .end = "EndTtf"}, size);
}

void sfd_read_binary_table(sfd_parser *p)
{
    read_table_tag(p);
    sfd_read_binary_instructions(p);
}
