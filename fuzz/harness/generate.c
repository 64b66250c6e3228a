/*
 * The decoders, on fonts that are valid by construction: no error, and the model that was meant.
 * The input is a generator's choices, after one of the format and one of the latitude.
 */
#include "generate/generate.h"

#include "fuzz/checks/subject.h"
#include "generate/compare.h"

static const gtfcheck_format formats[] = {GTFCHECK_FORMAT_GTF, GTFCHECK_FORMAT_FON,
                                          GTFCHECK_FORMAT_SFD};

static void check_font(const gc_generated *made, gc_latitude latitude)
{
    gc_options options = gc_standard_options();
    gc_mismatch mismatch;
    gc_job job;

    options.build_model = true;
    options.member = made->member;
    const gtfcheck_status status = gc_check(&job, &options, made->bytes, NULL);
    FUZZ_REQUIRE(status == GTFCHECK_OK, "a generated font cannot be checked", "status %d", status);
    FUZZ_REQUIRE(gc_decoded_as_meant(&job, &made->font, latitude, &mismatch),
                 "a generated font is not read as it was meant", "%s: %s",
                 gc_format_name(made->font.format), mismatch.text);
    gc_job_free(&job);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    gc_choices choices = gc_choices_from_bytes((gc_bytes){data, size});
    const gtfcheck_format format = formats[gc_choose(&choices, GC_COUNT(formats))];
    const gc_latitude latitude = (gc_latitude)gc_choose(&choices, GC_LATITUDE_COUNT);
    gc_generated made;
    gc_arena arena;

    gc_arena_init(&arena, NULL, NULL);
    const gtfcheck_status status = gc_generate(&arena, format, latitude, choices, &made);
    FUZZ_REQUIRE(status == GTFCHECK_OK, "a generator gives up", "status %d", status);
    check_font(&made, latitude);
    gc_arena_free(&arena);
    return 0;
}
