#include "fuzz/checks/encoders.h"
#include "convert/convert.h"
#include "fon/encode.h"
#include "fon/format.h"
#include "fuzz/checks/model.h"
#include "gtf/encode.h"

enum {
    /* Under an engine, a font with more glyphs is too slow to be worth converting. */
    MOST_GLYPHS = 300
};

typedef struct encoding {
    gc_arena arena;
    const gc_font *font;
    bool variant; /* compacted, or fast */
    gc_bytes bytes;
} encoding;

static const char *first_error(const gc_job *job)
{
    for (uint32_t i = 0; i < job->diagnostics.kept.count; i++)
        if (job->diagnostics.kept.items[i].severity == GTFCHECK_SEVERITY_ERROR)
            return job->diagnostics.kept.items[i].message;
    return "";
}

static void check_decodes_as(gc_bytes bytes, const gc_font *font)
{
    gc_job job;
    const gc_font *const decoded = fuzz_load_font(&job, bytes);

    FUZZ_REQUIRE(decoded || job.arena.status == GTFCHECK_OVER_LIMIT, "an encoder writes no font",
                 "%zu bytes", bytes.size);
    if (decoded) {
        FUZZ_REQUIRE(fuzz_is_valid(&job), "an encoder writes an invalid font", "%s",
                     first_error(&job));
        fuzz_check_same_glyphs(font, decoded, "encoding and decoding again gives another model");
    }
    gc_job_free(&job);
}

static bool fits_fast_fon(const gc_font *font)
{
    for (uint32_t i = 0; i < font->glyphs.count; i++) {
        const gc_glyph *const glyph = &font->glyphs.items[i];
        if (glyph->code >= FON_FAST_TABLE_SIZE || glyph->advance < 1 ||
            glyph->advance > FON_FAST_WIDTH_MAX)
            return false;
    }
    return true;
}

/* Whether a decoded font is what its own format's encoder asks for, without any conversion. */
static bool is_encodable(const gc_font *font)
{
    if (font->format == GTFCHECK_FORMAT_FON)
        return font->glyphs.count > 0 && font->ascent + font->descent == font->em;
    for (uint32_t i = 0; i < font->points.count; i++)
        if (font->points.items[i].kind == GC_POINT_CUBIC)
            return false;
    return font->format == GTFCHECK_FORMAT_GTF;
}

static void encode(void *context)
{
    encoding *const work = context;
    work->bytes =
        work->font->format == GTFCHECK_FORMAT_GTF
            ? gtf_encode(&work->arena, work->font, work->variant)
            : fon_encode(&work->arena, work->font, work->variant && fits_fast_fon(work->font));
}

static void check_encoding(const gc_font *font, bool variant)
{
    const gc_limits limits = fuzz_options().limits;
    encoding work = {.font = font, .variant = variant};

    gc_arena_init(&work.arena, NULL, &limits);
    if (gc_arena_run(&work.arena, encode, &work) == GTFCHECK_OK && work.bytes.size > 0)
        check_decodes_as(work.bytes, font);
    gc_arena_free(&work.arena);
}

static void check_conversion(const gc_font *font, gtfcheck_format format, uint32_t choice)
{
    static const uint32_t sizes[] = {0, 0, 1, 8, 12, 30};
    const gc_convert_options options = {
        .format = format,
        .compacted = choice & 1,
        .fast = choice & 1,
        .cp850 = choice & 2,
        .threshold = choice & 4 ? 0 : (uint8_t)(choice >> 8),
        .size = sizes[choice / 8 % GC_COUNT(sizes)],
    };
    const gc_limits limits = fuzz_options().limits;
    gc_conversion result;
    gc_renderer renderer;

    gc_renderer_init(&renderer, NULL, &limits);
    const gtfcheck_status status = gc_convert(&renderer, font, &options, &result);
    FUZZ_REQUIRE(status == GTFCHECK_OK || status == GTFCHECK_OVER_LIMIT,
                 "a font neither converts nor meets a limit", "status %d", (int)status);
    if (status == GTFCHECK_OK && result.refusal == GC_REFUSAL_NONE)
        check_decodes_as(result.bytes, &result.font);
    gc_renderer_free(&renderer);
}

void fuzz_check_encoders(const gc_job *job, uint32_t choice)
{
    const gc_font *const font = job->font;
    const uint32_t way = choice % 3;

    if (job->format == GTFCHECK_FORMAT_UNKNOWN ||
        (font->glyphs.count > MOST_GLYPHS && !fuzz_thorough))
        return;
    if ((fuzz_thorough || way == 0) && fuzz_is_valid(job) && is_encodable(font))
        check_encoding(font, choice / 3 & 1);
    if (fuzz_thorough || way == 1)
        check_conversion(font, GTFCHECK_FORMAT_GTF, choice / 3);
    if (fuzz_thorough || way == 2)
        check_conversion(font, GTFCHECK_FORMAT_FON, choice / 3);
}
