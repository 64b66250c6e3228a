/* GTF spec, "Global Words". */
#include "gtf/decoder.h"

/* The first table that ends after the word, or NULL. */
static const gtf_region *table_from(const gtf_decoder *dec, uint32_t at)
{
    for (uint32_t i = 0; i < dec->tables.count; i++)
        if (dec->tables.items[i].end > at)
            return &dec->tables.items[i];
    return NULL;
}

/* The first glyph that starts after the word, or NULL. */
static const gtf_entry *glyph_after(const gtf_decoder *dec, uint32_t at)
{
    for (uint32_t i = 0; i < dec->entries.count; i++)
        if (dec->entries.items[i].start > at)
            return &dec->entries.items[i];
    return NULL;
}

static void check_words(gtf_decoder *dec, uint32_t start, uint32_t end)
{
    for (uint32_t at = start; at < end; at++) {
        const uint32_t word = gtf_at(dec, at);
        const uint32_t id = gtf_command_of(word);
        if (!gtf_check_word(dec, at))
            continue;
        if (id == GTF_COMMAND_EM || id == GTF_COMMAND_MINS || id == GTF_COMMAND_MAXS)
            gtf_take_command(dec, &dec->global_commands, RULE_GTF_GLOBAL_REPEATED, at);
        else if (!gtf_is_vertex(word))
            gtf_report(dec, RULE_GTF_GLOBAL_UNKNOWN, at,
                       "global command %" PRIu32 " is not defined (1, 6 and 7 are), and is skipped",
                       id);
        else if (at == start || !gtf_is_vertex(gtf_at(dec, at - 1)))
            gtf_report(dec, RULE_GTF_GLOBAL_VERTEX, at,
                       "the word 0x%08" PRIX32 " is a vertex, but the globals hold only commands",
                       word);
    }
}

static void read_em(gtf_decoder *dec, bool may_be_lost)
{
    const uint32_t at = dec->global_commands.at[GTF_COMMAND_EM];
    if (!at) {
        if (!may_be_lost)
            gtf_report(dec, RULE_GTF_EM_MISSING, dec->globals.first,
                       "the globals give no em size (command 1), so 1024 is used");
        return;
    }
    const int32_t x = gtf_x(gtf_at(dec, at));
    const int32_t y = gtf_y(gtf_at(dec, at));
    if (x <= 0 || y <= 0)
        gtf_report(dec, RULE_GTF_EM_SIZE, at,
                   "the em size is %" PRId32 " by %" PRId32
                   "; 1024 is used for a side that is not positive",
                   x, y);
    dec->em_x = x > 0 ? x : GTF_DEFAULT_EM;
    dec->em_y = y > 0 ? y : GTF_DEFAULT_EM;
}

/* A glyph may share the globals' last words; one that puts other words among them may not. */
static bool holds_glyph_words(const gtf_decoder *dec, uint32_t start, uint32_t end)
{
    for (uint32_t at = start; at < end; at++)
        if (gtf_is_vertex(gtf_at(dec, at)) || gtf_command_of(gtf_at(dec, at)) == GTF_COMMAND_SIZE)
            return true;
    return false;
}

/* Where the commands end: at the terminator, or at whatever they run into without one. */
static uint32_t find_end(gtf_decoder *dec, uint32_t start, const gtf_region *table)
{
    const uint32_t barrier = table ? table->first : dec->word_count;
    const gtf_entry *const glyph = glyph_after(dec, start);
    uint32_t end = start;

    while (end < barrier && gtf_at(dec, end) != 0)
        end++;
    const bool into_glyph = glyph && holds_glyph_words(dec, glyph->start, end);
    if (into_glyph)
        end = glyph->start;
    if ((!into_glyph && end < barrier) || gtf_is_undefined(gtf_at(dec, end - 1)))
        return end;

    gc_diagnostic *diagnostic = NULL;
    if (into_glyph)
        diagnostic = gtf_report(dec, RULE_GTF_GLOBALS_UNTERMINATED, end,
                                "the globals run into the glyph for U+%04X; expected a zero word "
                                "to end them",
                                glyph->code);
    else if (table)
        diagnostic = gtf_report(dec, RULE_GTF_GLOBALS_UNTERMINATED, end,
                                "the globals run into %s; expected a zero word to end them",
                                table->pointer.what);
    else
        gtf_note_cut(dec, (gtf_pointer){GTF_HEADER_GLOBALS, start,
                                        "the globals, before their terminator", GC_NO_CODE});
    gtf_relate(dec, diagnostic, start, "the globals start here");
    return end;
}

void gtf_read_globals(gtf_decoder *dec)
{
    const uint32_t start = gtf_at(dec, GTF_HEADER_GLOBALS);
    if (!gtf_follow(dec, (gtf_pointer){GTF_HEADER_GLOBALS, start, "the globals", GC_NO_CODE}))
        return;

    const gtf_region *const table = table_from(dec, start);
    if (table && table->first <= start) {
        gc_diagnostic *const diagnostic =
            gtf_report(dec, RULE_GTF_OFFSET_IN_TABLE, GTF_HEADER_GLOBALS,
                       "the offset of the globals is word %" PRIu32 ", inside %s at words %" PRIu32
                       " to %" PRIu32 "%s",
                       start, table->pointer.what, table->first, table->end - 1,
                       gtf_misreading_hint(dec, &table->table));
        gtf_relate(dec, diagnostic, table->table.start, "the table starts here");
        return;
    }
    const uint32_t end = find_end(dec, start, table);
    bool may_be_lost = end == dec->word_count;
    for (uint32_t at = start; at < end; at++)
        may_be_lost |= gtf_is_vertex(gtf_at(dec, at)) || gtf_is_undefined(gtf_at(dec, at));

    dec->globals = (gc_range){start, end + 1 - start};
    check_words(dec, start, end);
    read_em(dec, may_be_lost);
    dec->font_box = gtf_box_of(dec, &dec->global_commands);
}

/* The checks that need the glyphs. */
void gtf_finish_globals(gtf_decoder *dec)
{
    gtf_check_bounds(dec, &dec->global_commands, dec->has_vertices);
    gtf_report_strays(dec, RULE_GTF_OUTSIDE_FONT, &dec->global_commands, dec->font_strays);
    dec->code = GC_NO_CODE;
}
