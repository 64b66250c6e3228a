/* GTF spec, "The NULL entry for compacted tables": where tables lie, and the NULLs around them. */
#include "gtf/decoder.h"

const char *gtf_misreading_hint(const gtf_decoder *dec, const gtf_table *table)
{
    if (table->compacted || !gtf_could_be_lone_entry(dec->input, table->start))
        return "";
    return "; if this is a compacted table with one entry, of index 0, it reads as raw because its "
           "trailing NULL is zero";
}

static uint32_t end_of_entries(const gtf_region *region)
{
    return region->table.start + region->table.count;
}

static bool is_marked_null(const gtf_decoder *dec, uint32_t at)
{
    return gtf_at(dec, at) != 0 && gtf_entry_offset(gtf_at(dec, at)) == 0;
}

/* A NULL of all zeros may double as a terminator or an absent entry, so it is not claimed. */
static void set_extent(const gtf_decoder *dec, gtf_region *region)
{
    const gtf_table *const table = &region->table;

    region->first = table->start;
    region->end = end_of_entries(region);
    if (table->compacted) {
        region->first -= is_marked_null(dec, region->first - 1);
        region->end += is_marked_null(dec, region->end);
    }
}

static bool covers_entries(const gtf_region *a, const gtf_region *b)
{
    return a->first < end_of_entries(b) && b->table.start < a->end;
}

static void report_overlap(gtf_decoder *dec, const gtf_region *region, const gtf_region *other)
{
    /* Of two raw tables, only the earlier can reach the later by being misread. */
    const gtf_region *const earlier = region->first < other->first ? region : other;
    gc_diagnostic *const diagnostic = gtf_report(
        dec, RULE_GTF_TABLE_OVERLAP, region->pointer.at,
        "%s at words %" PRIu32 " to %" PRIu32 " overlaps %s at words %" PRIu32 " to %" PRIu32 "%s",
        region->pointer.what, region->first, region->end - 1, other->pointer.what, other->first,
        other->end - 1, gtf_misreading_hint(dec, &earlier->table));
    gtf_relate(dec, diagnostic, region->table.start, "this table starts here");
    gtf_relate(dec, diagnostic, other->pointer.at, "the offset of the other table");
}

/* Reserves a measured table's words. False, with a report, if its entries cannot be trusted. */
bool gtf_claim_table(gtf_decoder *dec, gtf_region *region)
{
    if (region->table.fault == GTF_TABLE_IMPLAUSIBLE) {
        gc_diagnostic *const diagnostic =
            gtf_report(dec, RULE_GTF_NOT_A_TABLE, region->pointer.at,
                       "the offset of %s is word %" PRIu32 ", but what stands there is no table: "
                       "as %s entries, most words are out of order or point outside the file",
                       region->pointer.what, region->pointer.target,
                       region->table.compacted ? "compacted" : "raw");
        gtf_relate(dec, diagnostic, region->pointer.target, "the offset leads here");
        return false;
    }
    set_extent(dec, region);

    uint32_t place = 0;
    for (uint32_t i = 0; i < dec->tables.count; i++) {
        const gtf_region *const other = &dec->tables.items[i];
        if (covers_entries(region, other) || covers_entries(other, region)) {
            report_overlap(dec, region, other);
            return false;
        }
        place += other->table.start < region->table.start;
    }
    GC_RESERVE(&dec->job->arena, dec->tables, 1);
    gtf_region *const slot = &dec->tables.items[place];
    memmove(slot + 1, slot, (dec->tables.count++ - place) * sizeof *slot);
    *slot = *region;
    return true;
}

static void check_trailing_zero(gtf_decoder *dec, const gtf_region *region, const gtf_region *next)
{
    const uint32_t at = end_of_entries(region);
    const bool leads_next = next && next->table.compacted && next->table.start == at + 1;

    if (region->table.compacted && gtf_at(dec, at) == 0 && !leads_next)
        gtf_report(dec, RULE_GTF_TRAILING_ZERO, at,
                   "the NULL after %s is all zeros; its high byte should not be zero",
                   region->pointer.what);
}

static void report_count(gtf_decoder *dec, const gtf_region *region)
{
    const uint32_t at = region->table.start - 1;
    gc_diagnostic *const diagnostic =
        gtf_report(dec, RULE_GTF_TABLE_COUNT, at,
                   "the leading NULL declares %" PRIu32 " entries (high byte %" PRIu32
                   ", plus one), but %s has %" PRIu32,
                   gtf_entry_index(gtf_at(dec, at)) + 1, gtf_entry_index(gtf_at(dec, at)),
                   region->pointer.what, region->table.count);
    gtf_relate(dec, diagnostic, end_of_entries(region), "the table ends here");
}

static void report_no_lead(gtf_decoder *dec, const gtf_region *region)
{
    const uint32_t at = region->table.start - 1;
    gc_diagnostic *const diagnostic = gtf_report(
        dec, RULE_GTF_LEADING_NULL, at,
        "the word before %s, which is compacted, is 0x%08" PRIX32
        "; expected the NULL 0x%08" PRIX32,
        region->pointer.what, gtf_at(dec, at), gtf_pack_entry(region->table.count - 1, 0));
    gtf_relate(dec, diagnostic, region->pointer.at, "the table's offset");
}

static void report_no_trail(gtf_decoder *dec, const gtf_region *region)
{
    const uint32_t at = end_of_entries(region);
    gc_diagnostic *const diagnostic =
        gtf_report(dec, RULE_GTF_TRAILING_NULL, at,
                   "the word after the %" PRIu32 " entries of %s is 0x%08" PRIX32
                   "; expected a NULL, such as 0xFF000000",
                   region->table.count, region->pointer.what, gtf_at(dec, at));
    gtf_relate(dec, diagnostic, region->table.start - 1, "the leading NULL gives the count");
}

static void report_zero_start(gtf_decoder *dec, const gtf_region *region)
{
    const char *const cause =
        region->table.count == 1
            ? "has one entry, of index 0, and then a NULL of all zeros (expected one such as "
              "0xFF000000)"
            : "begins with two entries of index 0";
    gc_diagnostic *const diagnostic =
        gtf_report(dec, RULE_GTF_ZERO_START, region->table.start + 1,
                   "%s looks compacted but %s, so it reads as a raw table of 256 words, which it "
                   "is not",
                   region->pointer.what, cause);
    gtf_relate(dec, diagnostic, region->table.start, "the table starts here");
}

static void report_aimed_early(gtf_decoder *dec, const gtf_region *region)
{
    gc_diagnostic *const diagnostic =
        gtf_report(dec, RULE_GTF_TABLE_START, region->pointer.at,
                   "the offset of %s is word %" PRIu32 ", its leading NULL; expected %" PRIu32
                   ", its first entry",
                   region->pointer.what, region->pointer.target, region->table.start);
    gtf_relate(dec, diagnostic, region->pointer.target, "the leading NULL");
}

static void note_cut(gtf_decoder *dec, const gtf_region *region)
{
    gtf_pointer pointer = region->pointer;
    if (region->table.compacted)
        pointer.what = "a compacted table, before its trailing NULL";
    else if (gtf_could_be_lone_entry(dec->input, region->table.start))
        pointer.what = "a raw table of 256 words (or a compacted one, with one entry of index 0, "
                       "that reads as raw because its trailing NULL is zero)";
    else
        pointer.what = "a raw table of 256 words";
    gtf_note_cut(dec, pointer);
}

/* Two tables that share a NULL both miss it when it is broken. */
static bool shares_broken_null(const gtf_region *previous, const gtf_region *region)
{
    return previous && previous->table.fault == GTF_TABLE_NO_TRAIL &&
           region->table.start <= end_of_entries(previous) + 1;
}

void gtf_check_frames(gtf_decoder *dec)
{
    for (uint32_t i = 0; i < dec->tables.count; i++) {
        const gtf_region *const region = &dec->tables.items[i];
        switch (region->table.fault) {
        case GTF_TABLE_SOUND:
            check_trailing_zero(dec, region, i + 1 < dec->tables.count ? region + 1 : NULL);
            break;
        case GTF_TABLE_CUT:
            note_cut(dec, region);
            break;
        case GTF_TABLE_NO_LEAD:
            if (!shares_broken_null(i > 0 ? region - 1 : NULL, region))
                report_no_lead(dec, region);
            break;
        case GTF_TABLE_MISCOUNTED:
            report_count(dec, region);
            break;
        case GTF_TABLE_NO_TRAIL:
            report_no_trail(dec, region);
            break;
        case GTF_TABLE_ZERO_START:
            report_zero_start(dec, region);
            break;
        case GTF_TABLE_AIMED_EARLY:
            report_aimed_early(dec, region);
            break;
        case GTF_TABLE_NULL_ENTRY: /* reported with the entries */
        case GTF_TABLE_IMPLAUSIBLE:
            break;
        }
    }
}
