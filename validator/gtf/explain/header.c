/* A header that is cut short, or whose magic or byte order is wrong. */
#include "gtf/explain/inquiry.h"
#include "gtf/strict.h"

static const char magic[] = "BGTF", swapped_magic[] = "FTGB", byte_order_mark[] = "\xEF\xBB\xBF";

static uint32_t swap_bytes(uint32_t word)
{
    return word << 24 | (word & 0xFF00) << 8 | (word >> 8 & 0xFF00) | word >> 24;
}

static bool offsets_fit(const gtf_layout *layout)
{
    return gtf_is_inside(layout, gtf_at(layout, GTF_HEADER_DIRECTORY)) &&
           gtf_is_inside(layout, gtf_at(layout, GTF_HEADER_GLOBALS));
}

static bool offsets_fit_only_swapped(const gtf_layout *layout)
{
    const uint32_t directory = gtf_at(layout, GTF_HEADER_DIRECTORY);
    const uint32_t globals = gtf_at(layout, GTF_HEADER_GLOBALS);

    return !gtf_is_inside(layout, directory) && !gtf_is_inside(layout, globals) &&
           gtf_is_inside(layout, swap_bytes(directory)) &&
           gtf_is_inside(layout, swap_bytes(globals));
}

static bool is_valid(gc_arena *arena, gc_bytes font)
{
    gtf_layout layout = gtf_empty_layout(arena, font);
    const bool valid = !gtf_read_strictly(&layout, GTF_SURVEY_PLAIN).found;

    gtf_release_layout(&layout);
    return valid;
}

/* Reverses the bytes of every word, if that makes a valid font. */
static void mend_byte_order(const gtf_inquiry *inq, gc_diagnostic *diagnostic)
{
    const gc_bytes input = inq->layout->input;

    if (!diagnostic)
        return;
    uint8_t *const bytes = gc_resize(inq->layout->arena, NULL, input.size, 1);
    const gc_bytes mended = {bytes, input.size};
    for (size_t i = 0; i < input.size; i++)
        bytes[i] = i < GTF_WORD_SIZE ? (uint8_t)magic[i] : gc_u8(input, i ^ (GTF_WORD_SIZE - 1));
    if (is_valid(inq->layout->arena, mended))
        gc_add_edit(inq->out->list, diagnostic, GC_FIX_SAFE, (gc_span){0, 0, (uint32_t)input.size},
                    mended);
    gc_release(inq->layout->arena, bytes);
}

static void report_swapped_magic(const gtf_inquiry *inq)
{
    gc_diagnostic *const diagnostic = gtf_report(
        inq->out, GTF_FAULT(BYTE_ORDER, GTF_HEADER_MAGIC, GC_NO_CODE, GTF_HEADER_MAGIC),
        "the file starts with \"%s\", not \"%s\": its byte order is big-endian, and must be "
        "little-endian",
        swapped_magic, magic);

    gc_add_subject_name(inq->out->list, diagnostic, gc_bytes_of(swapped_magic));
    gc_add_subject_name(inq->out->list, diagnostic, gc_bytes_of(magic));
    if (offsets_fit(inq->layout))
        gtf_set_word(gtf_safe(inq->out, diagnostic), GTF_HEADER_MAGIC, GTF_MAGIC);
    else
        mend_byte_order(inq, diagnostic);
}

/* A big-endian writer may still write the magic as a string. */
static void report_swapped_offsets(const gtf_inquiry *inq)
{
    gc_diagnostic *const diagnostic = gtf_report(
        inq->out, GTF_FAULT(BYTE_ORDER, GTF_HEADER_DIRECTORY, GC_NO_CODE, GTF_HEADER_DIRECTORY),
        "the header's offsets, 0x%08" PRIX32 " and 0x%08" PRIX32 ", fit the file only with their "
        "bytes reversed: the byte order is big-endian, and must be little-endian",
        gtf_at(inq->layout, GTF_HEADER_DIRECTORY), gtf_at(inq->layout, GTF_HEADER_GLOBALS));
    mend_byte_order(inq, diagnostic);
}

static void report_magic(const gtf_inquiry *inq, gc_bytes start)
{
    const gc_bytes input = inq->layout->input;
    const uint32_t mark_size = sizeof byte_order_mark - 1;
    gc_diagnostic *const diagnostic = gtf_report(
        inq->out, GTF_FAULT(MAGIC, GTF_HEADER_MAGIC, GC_NO_CODE, gtf_word(input, GTF_HEADER_MAGIC)),
        "the file starts with the bytes %02X %02X %02X %02X, not 42 47 54 46 (\"%s\")",
        gc_u8(start, 0), gc_u8(start, 1), gc_u8(start, 2), gc_u8(start, 3), magic);

    gc_add_subject_name(inq->out->list, diagnostic, gc_bytes_of(magic));
    if (offsets_fit(inq->layout))
        gtf_set_word(gtf_safe_if(inq->out, diagnostic, gc_equal_folded(start, gc_bytes_of(magic))),
                     GTF_HEADER_MAGIC, GTF_MAGIC);
    else if (gc_starts_with(input, byte_order_mark) &&
             is_valid(inq->layout->arena, gc_slice(input, mark_size, input.size)))
        gc_add_edit(inq->out->list, diagnostic, GC_FIX_SAFE, (gc_span){0, 0, mark_size},
                    gc_bytes_of(""));
}

static void report_short(const gtf_inquiry *inq)
{
    const uint32_t size = (uint32_t)inq->layout->input.size;
    gc_diagnostic *const diagnostic =
        gtf_report(inq->out, GTF_FAULT(HEADER_SHORT, GTF_HEADER_MAGIC, GC_NO_CODE, size),
                   "the file has %" PRIu32 " bytes, but the header alone takes 12", size);
    if (diagnostic)
        diagnostic->location.span.length = size;
}

bool gtf_explain_header(const gtf_inquiry *inq)
{
    const gtf_layout *const layout = inq->layout;
    const gc_bytes start = gc_slice(layout->input, 0, GTF_WORD_SIZE);
    const bool is_swapped = gtf_at(layout, GTF_HEADER_MAGIC) == GTF_MAGIC_SWAPPED;

    if (is_swapped)
        report_swapped_magic(inq);
    else if (!gc_equal(start, gc_slice(gc_bytes_of(magic), 0, start.size)))
        report_magic(inq, start);
    if (offsets_fit(layout))
        return true;
    if (inq->out->has_unsuppressed_error)
        return false;

    if (layout->word_count < GTF_HEADER_WORDS) {
        report_short(inq);
        return false;
    }
    if (!is_swapped && offsets_fit_only_swapped(layout))
        report_swapped_offsets(inq);
    return !inq->out->has_unsuppressed_error;
}
