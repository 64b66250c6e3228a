#include "conformance/judge/judge.h"

#include <inttypes.h>

#include "cases/match.h"
#include "conformance/judge/pgm.h"
#include "conformance/judge/scan.h"
#include "conformance/suite/strings.h"
#include "raster/geometry.h"

enum {
    KEPT_MARGIN = 16 /* pixels round the reference, besides its own size again */
};

#define FAILURE(kind, ...) ((cf_result){.outcome = (kind), .message = cf_format(__VA_ARGS__)})

static json_t *parse_json(gc_bytes output, json_error_t *error)
{
    gc_arena scratch;

    gc_arena_init(&scratch, NULL, NULL);
    const gc_bytes text = cf_decode_text(&scratch, output);
    json_t *value = json_loadb(gc_quote_text(text), text.size,
                               JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL | JSON_DECODE_ANY, error);
    gc_arena_free(&scratch);
    return value;
}

static cf_result judge_model(gc_arena *arena, const cf_test *test, gc_bytes output)
{
    json_error_t error;
    gc_mismatch mismatch;

    if (cf_is_blank(output))
        return FAILURE(CF_BAD_OUTPUT, arena, "exited with 0, but printed no model");
    json_t *model = parse_json(output, &error);
    if (!model)
        return FAILURE(CF_BAD_OUTPUT, arena, "the output is not JSON: line %d, column %d: %s",
                       error.line, error.column, error.text);
    const bool same = gc_match_subset(test->model, model, &mismatch);
    json_decref(model);
    if (!same)
        return FAILURE(CF_WRONG_MODEL, arena, "%s: expected %s, got %s", mismatch.path,
                       mismatch.expected, mismatch.actual);
    return (cf_result){.outcome = CF_PASS};
}

/* So that what is kept for the report is bounded by the suite, not by the adapter. */
static gc_image keep_near(gc_arena *arena, const gc_image *image, const gc_image *reference)
{
    const int64_t margin = gc_max64(reference->width, reference->height) + KEPT_MARGIN;
    const int64_t left = gc_max64(image->left, reference->left - margin);
    const int64_t top = gc_min64(image->top, reference->top + margin);
    const int64_t right =
        gc_min64((int64_t)image->left + image->width, reference->left + margin + reference->width);
    const int64_t bottom =
        gc_max64((int64_t)image->top - image->height, reference->top - margin - reference->height);

    if (left >= right || bottom >= top)
        return (gc_image){0};
    uint8_t *pixels = gc_allocate(arena, (uint64_t)((right - left) * (top - bottom)), 1);
    uint8_t *next = pixels;
    for (int64_t y = top - 1; y >= bottom; y--)
        for (int64_t x = left; x < right; x++)
            *next++ = cf_ink_at(image, x, y);
    return (gc_image){(int32_t)left, (int32_t)top, (uint32_t)(right - left),
                      (uint32_t)(top - bottom), pixels};
}

static const char *describe_pixels(gc_arena *arena, const cf_reference *reference,
                                   const gc_image *image, cf_tolerance tolerance)
{
    const cf_difference found = cf_compare_images(reference, image, tolerance);
    const char *extent =
        found.wrong_pixels == 0
            ? cf_format(arena, "the edge pixels are off by %" PRIu32 " on average, more than %d",
                        found.mean_error, CF_APPROXIMATE_MEAN_ERROR)
            : cf_format(arena, "%" PRIu64 " pixel%s wrong", found.wrong_pixels,
                        found.wrong_pixels == 1 ? " is" : "s are");

    return cf_format(arena, "%s; at x %" PRId32 ", y %" PRId32 " expected %d, got %d", extent,
                     found.worst_x, found.worst_y,
                     cf_ink_at(&reference->image, found.worst_x, found.worst_y),
                     cf_ink_at(image, found.worst_x, found.worst_y));
}

static cf_result judge_image(gc_arena *arena, const cf_reference *reference, gc_bytes output,
                             cf_tolerance tolerance)
{
    cf_result result = {.outcome = CF_PASS, .has_image = true, .met = CF_TOLERANCE_EXACT};
    gc_image image;

    const char *fault = cf_parse_pgm(output, &image);
    if (fault)
        return FAILURE(CF_BAD_OUTPUT, arena, "the output is not the protocol's PGM: %s", fault);
    while (result.met > CF_TOLERANCE_NONE &&
           !cf_compare_images(reference, &image, result.met).within)
        result.met--;
    if (result.met < tolerance) {
        result.outcome = CF_WRONG_IMAGE;
        result.message = describe_pixels(arena, reference, &image, tolerance);
    }
    result.image = keep_near(arena, &image, &reference->image);
    return result;
}

static cf_result judge_exit(gc_arena *arena, const cf_test *test, const cf_answer *answer,
                            cf_tolerance tolerance)
{
    const cf_skill skill = cf_skill_of(test->level);

    switch (answer->code) {
    case CF_STATUS_DONE:
        if (skill == CF_REJECT)
            return FAILURE(CF_ACCEPTED, arena, "accepted an invalid font (exit 0; expected 1)");
        return skill == CF_READ ? judge_model(arena, test, answer->output)
                                : judge_image(arena, &test->reference, answer->output, tolerance);
    case CF_STATUS_INVALID:
        if (skill == CF_REJECT)
            return (cf_result){.outcome = CF_PASS};
        return FAILURE(CF_REJECTED, arena, "rejected a valid font (exit 1; expected 0)");
    case CF_STATUS_UNSUPPORTED:
        return FAILURE(CF_UNSUPPORTED, arena, "not supported (exit 3)");
    default:
        return FAILURE(CF_CRASH, arena, "crashed: exit %" PRId32 " is none of 0, 1 and 3",
                       answer->code);
    }
}

static cf_result judge_ending(gc_arena *arena, const cf_answer *answer)
{
    const int32_t code = answer->code;

    switch (answer->ending) {
    case CF_SIGNALLED:
        return FAILURE(CF_CRASH, arena, "crashed: signal %" PRId32 " (%s)", code, strsignal(code));
    case CF_TIMED_OUT:
        if (code == 0)
            return FAILURE(CF_TIMEOUT, arena, "timed out");
        return FAILURE(CF_TIMEOUT, arena, "timed out after %g s (see --timeout)", code / 1000.0);
    case CF_FLOODED:
        return FAILURE(CF_FLOOD, arena, "printed more than %" PRId32 " MiB (see --max-output)",
                       code);
    case CF_BAD_RESULT:
        return FAILURE(CF_BAD_OUTPUT, arena,
                       "its .status file holds neither an exit status nor \"timeout\"");
    default:
        return FAILURE(CF_MISSING, arena, "no result was collected");
    }
}

static const char *copy_errors(gc_arena *arena, gc_bytes errors)
{
    char *text = gc_copy_text(arena, errors);

    for (size_t i = 0; i < errors.size; i++)
        if (text[i] == '\0')
            text[i] = ' ';
    return text;
}

cf_result cf_judge(gc_arena *arena, const cf_test *test, const cf_answer *answer,
                   cf_tolerance tolerance)
{
    cf_result result = answer->ending == CF_EXITED ? judge_exit(arena, test, answer, tolerance)
                                                   : judge_ending(arena, answer);

    if (cf_has_failed(&result) && !cf_is_blank(answer->errors))
        result.errors = copy_errors(arena, cf_trim(answer->errors));
    return result;
}

const char *cf_outcome_name(cf_outcome outcome)
{
    static const char *const names[] = {
        [CF_NOT_RUN] = "not-run",
        [CF_PASS] = "pass",
        [CF_WRONG_MODEL] = "wrong-model",
        [CF_WRONG_IMAGE] = "wrong-image",
        [CF_ACCEPTED] = "accepted",
        [CF_REJECTED] = "rejected",
        [CF_BAD_OUTPUT] = "bad-output",
        [CF_UNSUPPORTED] = "not-supported",
        [CF_CRASH] = "crash",
        [CF_TIMEOUT] = "timeout",
        [CF_FLOOD] = "flood",
        [CF_MISSING] = "no-result",
    };

    return names[outcome];
}
