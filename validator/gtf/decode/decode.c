/* The strict reading gives the verdict. Only a font that fails it is read again, to explain why. */
#include "gtf/decode/advice.h"
#include "gtf/decode/model.h"
#include "gtf/explain/explain.h"
#include "gtf/gtf.h"
#include "gtf/strict.h"

bool gtf_recognises(gc_bytes input)
{
    const uint32_t magic = gtf_word(input, GTF_HEADER_MAGIC);
    return magic == GTF_MAGIC || magic == GTF_MAGIC_SWAPPED;
}

static gtf_surveyor surveyor_for(const gc_job *job)
{
    if (job->reads_in_full)
        return GTF_SURVEY_NONE;
    return job->portable_only ? GTF_SURVEY_PLAIN : gtf_choose_surveyor();
}

void gtf_decode(gc_job *job)
{
    const gtf_surveyor surveyor = surveyor_for(job);
    gtf_layout layout = gtf_empty_layout(&job->arena, gc_job_input(job));
    gtf_reporter out = {.list = &job->diagnostics, .layout = &layout};
    const gtf_breach breach = gtf_read_strictly(&layout, surveyor);

    if (breach.found) {
        gtf_release_layout(&layout);
        gtf_explain(&layout, &out, breach, surveyor);
    }
    job->glyph_count = gtf_count_glyphs(&layout);
    gc_require_within(&job->arena, GTFCHECK_LIMIT_GLYPHS, job->glyph_count);
    gtf_advise_on_words(&out);
    gtf_advise_on_layout(&out);
    if (job->font)
        gtf_build_model(&layout, job->font);
    if (job->font && !breach.found)
        gtf_keep_original(&layout, job->font);
    gtf_release_layout(&layout);
}
