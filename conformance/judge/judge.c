#include "conformance/judge/judge.h"

#include <inttypes.h>
#include <stdio.h>

#include "conformance/judge/flags.h"
#include "conformance/judge/frame.h"
#include "conformance/judge/last_words.h"
#include "conformance/levels/match.h"
#include "conformance/suite/pgm.h"
#include "conformance/suite/scan.h"
#include "conformance/suite/strings.h"
#include "raster/geometry.h"

enum {
    REASON_MAX = 240,
    FRAME_SHOWN = 40,
    KEPT_MARGIN = 16 /* pixels round the reference, besides its own size again */
};

#define FAILURE(kind, ...) ((cf_result){.outcome = (kind), .message = cf_format(__VA_ARGS__)})

/* Takes over the model. */
static cf_result compare_model(gc_arena *arena, const cf_test *test, json_t *model)
{
    cf_result result = {.outcome = CF_PASS};
    cf_mismatch mismatch;

    cf_remove_features(model, test->without);
    const bool same = cf_match_model(test->level, test->model, model, test->ignored, &mismatch);
    json_decref(model);
    if (same)
        return result;
    result = FAILURE(CF_WRONG_MODEL, arena, "%s: expected %s, got %s%s", mismatch.path,
                     mismatch.expected, mismatch.actual, mismatch.owner);
    result.field = cf_format(arena, "%s", mismatch.field);
    return result;
}

static cf_result judge_model(gc_arena *arena, const cf_test *test, gc_bytes output)
{
    json_error_t error;

    if (cf_is_blank(output))
        return FAILURE(CF_BAD_OUTPUT, arena, "exited with 0, but printed no model");
    json_t *model = cf_parse_json(output, &error);
    if (!model)
        return FAILURE(CF_BAD_OUTPUT, arena, "the output is not JSON: line %d, column %d: %s",
                       error.line, error.column, error.text);
    const char *fault =
        cf_format_of(test->level) == GTFCHECK_FORMAT_GTF ? cf_type_points(model) : NULL;
    if (!fault)
        return compare_model(arena, test, model);
    json_decref(model);
    return FAILURE(CF_BAD_OUTPUT, arena, "%s", fault);
}

static cf_result judge_decoded(gc_arena *arena, const cf_test *test, gc_job *job)
{
    const gc_diagnostic *error = cf_first_error(job);
    cf_reading reading;

    if (!error) {
        json_t *model =
            cf_begin_reading(&reading, job) ? cf_expected_model(&reading, CF_WRITE) : NULL;
        cf_end_reading(&reading);
        return model ? compare_model(arena, test, model)
                     : FAILURE(CF_BAD_OUTPUT, arena, "wrote a font that is too large to compare");
    }
    const bool is_text = job->format == GTFCHECK_FORMAT_SFD;
    cf_result result =
        FAILURE(CF_INVALID_FONT, arena, "wrote an invalid font: %s %" PRIu64 ": %s [%s]",
                is_text ? "line" : "byte",
                (uint64_t)(is_text ? error->location.line : error->location.span.offset),
                error->message, gc_rules[error->rule].id);
    result.reason = gc_rules[error->rule].id;
    return result;
}

static cf_result judge_written(gc_arena *arena, const cf_test *test, gc_bytes output)
{
    gc_options options = cf_decoding_options();
    gc_job job;

    if (output.size == 0)
        return FAILURE(CF_BAD_OUTPUT, arena, "exited with 0, but printed no font");
    options.format = cf_format_of(test->level);
    const cf_result result =
        gc_check(&job, &options, output, NULL) == GTFCHECK_OK
            ? judge_decoded(arena, test, &job)
            : FAILURE(CF_BAD_OUTPUT, arena, "wrote a font that passes one of gtfcheck's limits");
    gc_job_free(&job);
    return result;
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
            *next++ = gc_ink_at(image, x, y);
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
                        found.mean_error, cf_mean_error_allowed(tolerance))
            : cf_format(arena, "%" PRIu64 " pixel%s wrong", found.wrong_pixels,
                        found.wrong_pixels == 1 ? " is" : "s are");

    return cf_format(arena, "%s; at x %" PRId32 ", y %" PRId32 " expected %d, got %d", extent,
                     found.worst_x, found.worst_y,
                     gc_ink_at(&reference->image, found.worst_x, found.worst_y),
                     gc_ink_at(image, found.worst_x, found.worst_y));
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

static const char *copy_words(gc_arena *arena, gc_bytes words)
{
    char *text = gc_copy_text(arena, words);

    for (size_t i = 0; i < words.size; i++)
        if (text[i] == '\0')
            text[i] = ' ';
    return text;
}

static gc_bytes end_of(gc_bytes text, size_t size)
{
    return gc_slice(text, text.size > size ? text.size - size : 0, size);
}

/* Whether the output is {"rejected": REASON}, where the reason is a string or true. */
static bool read_statement(gc_bytes output, char reason[REASON_MAX])
{
    json_t *statement = cf_parse_json(output, NULL);
    const json_t *value = json_object_get(statement, "rejected");
    const bool is_stated = json_is_string(value) || json_is_true(value);

    (void)snprintf(reason, REASON_MAX, "%s", json_is_string(value) ? json_string_value(value) : "");
    json_decref(statement);
    return is_stated;
}

/* A wrapper may have sent standard error to standard output. */
static cf_last_words last_words_of(const cf_answer *answer)
{
    const cf_last_words words = cf_find_last_words(answer->errors);

    return words.runtime ? words : cf_find_last_words(end_of(answer->output, CF_ERRORS_KEPT));
}

static cf_result crash_with(gc_arena *arena, const char *ending, cf_last_words words)
{
    cf_result result = {.outcome = CF_CRASH};

    if (!words.runtime)
        return FAILURE(CF_CRASH, arena, "crashed: %s", ending);
    result.reason = copy_words(arena, gc_slice(words.line, 0, REASON_MAX));
    result.message =
        cf_format(arena, "crashed: %s, and %s says: %s", ending, words.runtime, result.reason);
    return result;
}

static cf_result judge_rejection(gc_arena *arena, const cf_test *test, const cf_answer *answer)
{
    char reason[REASON_MAX];
    const bool is_stated = read_statement(answer->output, reason);
    const cf_last_words words = last_words_of(answer);
    cf_result result = {.outcome = CF_PASS};

    if (words.runtime && (words.is_certain || !is_stated))
        return crash_with(arena, "exit 1", words);
    if (cf_skill_of(test->level) != CF_REJECT) {
        result = FAILURE(CF_REJECTED, arena, "rejected a valid font (exit 1; expected 0)%s%s",
                         *reason ? ": " : "", reason);
        result.reason = *reason ? cf_format(arena, "%s", reason) : NULL;
    }
    result.is_stated = is_stated;
    result.is_unstated = !is_stated;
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
        if (skill == CF_RENDER)
            return judge_image(arena, &test->reference, answer->output, tolerance);
        return (skill == CF_WRITE ? judge_written : judge_model)(arena, test, answer->output);
    case CF_STATUS_INVALID:
        return judge_rejection(arena, test, answer);
    case CF_STATUS_UNSUPPORTED:
        return FAILURE(CF_UNSUPPORTED, arena, "not supported (exit 3)");
    default:
        return crash_with(arena,
                          cf_format(arena, "exit %" PRId32 " is none of 0, 1 and 3", answer->code),
                          last_words_of(answer));
    }
}

static cf_result judge_ending(gc_arena *arena, const cf_answer *answer)
{
    const int32_t code = answer->code;

    switch (answer->ending) {
    case CF_SIGNALLED:
        return crash_with(arena, cf_format(arena, "signal %" PRId32 " (%s)", code, strsignal(code)),
                          last_words_of(answer));
    case CF_TIMED_OUT:
        if (code == 0)
            return FAILURE(CF_TIMEOUT, arena, "timed out");
        return FAILURE(CF_TIMEOUT, arena, "timed out after %g s (see --timeout)", code / 1000.0);
    case CF_FLOODED:
        return FAILURE(CF_FLOOD, arena, "printed more than %" PRId32 " MiB (see --max-output)",
                       code);
    case CF_BAD_FRAME:
        return FAILURE(CF_BAD_OUTPUT, arena, "under --serve, expected %s, got \"%s\"",
                       code == CF_FRAME_BAD_HEADER ? "the line \"STATUS SIZE\""
                                                   : "\"ready\" after SIZE bytes",
                       copy_words(arena, cf_trim(gc_slice(answer->output, 0, FRAME_SHOWN))));
    case CF_BAD_RESULT:
        return FAILURE(CF_BAD_OUTPUT, arena,
                       "its .status file holds neither an exit status nor \"timeout\"");
    default:
        return FAILURE(CF_MISSING, arena, "no result was collected");
    }
}

cf_result cf_judge(gc_arena *arena, const cf_test *test, const cf_answer *answer,
                   cf_tolerance tolerance)
{
    cf_result result = answer->ending == CF_EXITED ? judge_exit(arena, test, answer, tolerance)
                                                   : judge_ending(arena, answer);

    if ((cf_has_failed(&result) || result.is_unstated) && !cf_is_blank(answer->errors))
        result.errors = copy_words(arena, cf_trim(end_of(answer->errors, CF_ERRORS_SHOWN)));
    return result;
}

void cf_require_statement(cf_result *result)
{
    if (!result->is_unstated)
        return;
    result->outcome = CF_CRASH;
    result->message = "crashed: exit 1 without {\"rejected\": ...} on standard output, from an "
                      "adapter that states its rejections";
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
        [CF_INVALID_FONT] = "invalid-font",
        [CF_UNPROVEN] = "unproven",
    };

    return names[outcome];
}
