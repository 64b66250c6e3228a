/* GTF spec, "File Header"; and the order in which the rest is read. */
#include "gtf/decoder.h"
#include "gtf/gtf.h"

bool gtf_recognises(gc_bytes input)
{
    const uint32_t magic = gtf_word(input, GTF_HEADER_MAGIC);
    return magic == GTF_MAGIC || magic == GTF_MAGIC_SWAPPED;
}

static bool is_inside(const gtf_decoder *dec, uint32_t offset)
{
    return offset >= GTF_HEADER_WORDS && offset < dec->word_count;
}

static uint32_t swap_bytes(uint32_t word)
{
    return word << 24 | (word & 0xFF00) << 8 | (word >> 8 & 0xFF00) | word >> 24;
}

/* A big-endian writer may still write the magic as a string. */
static bool check_offset_order(gtf_decoder *dec)
{
    const uint32_t directory = gtf_at(dec, GTF_HEADER_DIRECTORY);
    const uint32_t globals = gtf_at(dec, GTF_HEADER_GLOBALS);

    if (is_inside(dec, directory) || is_inside(dec, globals) ||
        !is_inside(dec, swap_bytes(directory)) || !is_inside(dec, swap_bytes(globals)))
        return true;
    gtf_report(dec, RULE_GTF_BYTE_ORDER, GTF_HEADER_DIRECTORY,
               "the header's offsets, 0x%08" PRIX32 " and 0x%08" PRIX32 ", fit the file only with "
               "their bytes reversed: the byte order is big-endian, and must be little-endian",
               directory, globals);
    return false;
}

/* Whether the rest is worth reading. */
static bool check_header(gtf_decoder *dec)
{
    const gc_bytes start = gc_slice(dec->input, 0, GTF_WORD_SIZE);
    const gc_span span = {0, 0, (uint32_t)start.size};

    if (gtf_at(dec, GTF_HEADER_MAGIC) == GTF_MAGIC_SWAPPED) {
        gtf_report(dec, RULE_GTF_BYTE_ORDER, GTF_HEADER_MAGIC,
                   "the file starts with \"FTGB\", not \"BGTF\": its byte order is big-endian, and "
                   "must be little-endian");
        return false;
    }
    if (!gc_equal(start, gc_slice(gc_bytes_of("BGTF"), 0, start.size))) {
        gc_report(&dec->job->diagnostics, RULE_GTF_MAGIC, span,
                  "the file starts with the bytes %02X %02X %02X %02X, not 42 47 54 46 (\"BGTF\")",
                  gc_u8(start, 0), gc_u8(start, 1), gc_u8(start, 2), gc_u8(start, 3));
        return is_inside(dec, gtf_at(dec, GTF_HEADER_DIRECTORY)) &&
               is_inside(dec, gtf_at(dec, GTF_HEADER_GLOBALS));
    }
    if (dec->word_count < GTF_HEADER_WORDS) {
        gc_report(&dec->job->diagnostics, RULE_GTF_HEADER_SHORT,
                  (gc_span){0, 0, (uint32_t)dec->input.size},
                  "the file has %zu bytes, but the header alone takes 12", dec->input.size);
        return false;
    }
    return check_offset_order(dec);
}

static uint32_t read_directory_offset(gtf_decoder *dec)
{
    const uint32_t word = gtf_at(dec, GTF_HEADER_DIRECTORY);
    const uint32_t offset = gtf_entry_offset(word);

    /* With no usable offset below them, the four bits are more likely part of a wild word. */
    dec->all_compacted = (word & GTF_ALL_COMPACTED) == GTF_ALL_COMPACTED && is_inside(dec, offset);
    if (!dec->all_compacted)
        return word;
    gtf_report(dec, RULE_GTF_COMPACTED_FLAG, GTF_HEADER_DIRECTORY,
               "the directory's offset is 0x%08" PRIX32 "; its top four bits are read as \"every "
               "table is compacted\", which the spec does not define",
               word);
    return offset;
}

void gtf_decode(gc_job *job)
{
    const gc_bytes input = gc_job_input(job);
    gtf_decoder dec = {
        .job = job,
        .input = input,
        .word_count = (uint32_t)(input.size / GTF_WORD_SIZE),
        .code = GC_NO_CODE,
        .em_x = GTF_DEFAULT_EM,
        .em_y = GTF_DEFAULT_EM,
        .font_box = GTF_WHOLE_PLANE,
    };

    if (job->font)
        job->font->em = GTF_DEFAULT_EM;
    if (!check_header(&dec))
        return;
    gtf_read_pages(&dec, read_directory_offset(&dec));
    gtf_read_globals(&dec);
    if (job->font)
        gtf_start_model(&dec);
    gtf_read_glyphs(&dec);
    gtf_finish_globals(&dec);
    gtf_report_end_of_file(&dec);
    if (job->font)
        gtf_finish_model(&dec);

    /* An error strands the words that it leads to, so these notes would only echo it. */
    if (!dec.has_errors) {
        gtf_report_unused(&dec);
        if (job->glyph_count == 0)
            gtf_report(&dec, RULE_GTF_NO_GLYPHS, GTF_HEADER_DIRECTORY, "the font maps no codes");
    }
    gc_release(&job->arena, dec.entries.items);
}
