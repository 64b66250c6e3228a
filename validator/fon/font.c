#include "fon/font.h"

#include "fon/advice.h"
#include "fon/explain.h"
#include "fon/mend.h"
#include "fon/model.h"

/* False if there is no header to go on with. */
static bool explain(fon_decoder *dec)
{
    if (!fon_explain_signature(dec))
        return false;
    fon_explain_size(dec);
    fon_explain_codes(dec);
    dec->computed_checksum = fon_computed_checksum(&dec->font);
    fon_explain_bitmap(dec);
    fon_explain_table(dec);
    fon_explain_checksum(dec);
    return true;
}

static void advise(fon_decoder *dec)
{
    fon_advise_on_layout(dec);
    fon_advise_on_table(dec);
    fon_advise_on_bitmap(dec);
    fon_advise_on_header(dec);
    if (dec->job->diagnostics.member == dec->job->member_count)
        fon_advise_on_trailing_data(dec);
}

static void count_glyphs(gc_job *job, const fon_font *font)
{
    for (uint32_t code = font->lowest; code <= font->highest; code++)
        job->glyph_count += fon_character_of(font, code).exists;
    gc_require_within(&job->arena, GTFCHECK_LIMIT_GLYPHS, job->glyph_count);
}

uint32_t fon_decode_font(gc_job *job, uint32_t offset, uint32_t size)
{
    const gc_bytes bytes = gc_slice(gc_job_input(job), offset, size);
    fon_decoder dec = {.job = job, .base = offset};
    const bool is_valid = fon_read_font(bytes, &dec.font);

    if (is_valid)
        dec.computed_checksum = fon_word(&dec.font, FON_CHECKSUM);
    else if (!explain(&dec))
        return offset + size;

    advise(&dec);
    fon_finish_mending(&dec);
    if (fon_has_table(&dec.font))
        count_glyphs(job, &dec.font);
    if (job->font && (job->member_count == 0 || job->diagnostics.member == job->member)) {
        fon_build_model(&dec);
        if (is_valid)
            fon_keep_original(&dec);
    }
    return offset + (dec.font.end < size ? dec.font.end : size);
}
