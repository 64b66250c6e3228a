/* Whole TrueType tables. Spec: "Font Header", from "If the font contains ttf hinting". */
#include "sfd/sections/binary.h"
#include "sfd/sections/counts.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/walk.h"
#include "sfd/text/spacing.h"

enum {
    MAXP_VALUES = 16,
    MAXP_ZONES_AT = 7
};

static gc_span read_table_tag(const sfd_reader *r)
{
    uint8_t tag[4] = {' ', ' ', ' ', ' '};

    sfd_forbid_tab(r->in);
    const gc_bytes written = sfd_bare_tag(r->in);

    memcpy(tag, written.data, written.size);
    sfd_require_once(r, gc_u32le((gc_bytes){tag, sizeof tag}, 0));
    return r->in->token;
}

static void note_table(const sfd_reader *r, sfd_table table, uint32_t errors_before)
{
    if (r->log->errors == errors_before)
        *GC_APPEND(r->arena, r->at->header->tables) = table;
}

void sfd_read_instruction_table(const sfd_reader *r)
{
    const sfd_face *const face = r->at->face;
    const uint32_t errors = r->log->errors;
    const uint32_t program = face->programs.count;
    sfd_table table = {.tag = read_table_tag(r)};

    sfd_read_instructions(r);
    table.is_empty =
        program < face->programs.count && face->programs.items[program].instructions == 0;
    note_table(r, table, errors);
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
    const uint32_t errors = r->log->errors;
    sfd_table table = {.tag = read_table_tag(r)};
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
        sfd_name_line(r->in, "values");
        sfd_open_list(r->in, NULL);
        for (; sfd_more(r->in); found++) {
            SFD_ITEM(r->in, "value", "comment");
            sfd_resynchronize(r->recovery);
            const uint16_t value = (uint16_t)sfd_short(r->in);
            if (found == MAXP_ZONES_AT)
                table.zones = (sfd_count){value, r->in->token};
            if (sfd_peek(r->in) == '"')
                read_comment(r);
            all_counted &= !r->in->failed;
        }
        sfd_end_like_line(r);
    }
    if (all_counted)
        sfd_check_stale_count(r, count, found, "values", GC_FIX_UNSAFE);
    sfd_stop_hiding(r->log);
    if (found < MAXP_VALUES || !gc_is(sfd_text_at(r->list, table.tag), "maxp"))
        table.zones = (sfd_count){0};
    note_table(r, table, errors);
}

/* False if there are none. */
static bool read_bytes(const sfd_reader *r)
{
    const sfd_count size = sfd_read_count(r->in, 0, INT32_MAX);

    sfd_read_binary_block(r, (sfd_block){.scope = IN_BINARY_TABLE, .end = "EndTtf"}, size);
    return size.value > 0;
}

void sfd_read_binary_instructions(const sfd_reader *r)
{
    read_bytes(r);
}

void sfd_read_binary_table(const sfd_reader *r)
{
    const uint32_t errors = r->log->errors;
    sfd_table table = {.tag = read_table_tag(r)};

    table.is_empty = !read_bytes(r);
    note_table(r, table, errors);
}
