#include <inttypes.h>

#include "conformance/judge/collected.h"
#include "conformance/judge/frame.h"
#include "conformance/judge/judge.h"
#include "conformance/judge/patterns.h"
#include "conformance/levels/match.h"
#include "fuzz/checks/parsers.h"
#include "fuzz/checks/verdicts.h"
#include "fuzz/engine/harness.h"

static void judge(gc_arena *arena, const cf_test *sketch, cf_answer answer)
{
    cf_suite suite = {.version = GTFCHECK_VERSION, .digest = "sha256:0"};
    cf_test *const test = GC_APPEND(arena, suite.tests);

    *test = *sketch;
    test->name = "a/test";
    test->about = "A test.";
    test->font = cf_font_of(arena, "a/test.sfd", gc_bytes_of(""));
    fuzz_check_run(arena, &suite, &answer, fuzz_hash(answer.output.data, answer.output.size));
}

void fuzz_parse_image(gc_arena *arena, gc_bytes text)
{
    static const uint8_t pixels[] = {'A', 'B', 'C', 'D'};
    const gc_image image = {.top = 2, .width = 2, .height = 2, .pixels = pixels};
    const cf_test test = {.level = cf_level_of(GTFCHECK_FORMAT_GTF, CF_RENDER),
                          .reference = {.image = image, .summed = image}};

    judge(arena, &test, (cf_answer){.output = text});
}

void fuzz_parse_model(gc_arena *arena, gc_bytes text)
{
    static const char expected[] = "{\"name\": null, \"em\": 8.5, \"glyphs\": "
                                   "[{\"code\": 65, \"closed\": true, \"rows\": [\"#.\"]}]}";
    const cf_test test = {.level = cf_level_of(GTFCHECK_FORMAT_GTF, CF_READ),
                          .model = json_loads(expected, 0, NULL)};

    judge(arena, &test, (cf_answer){.output = text, .errors = gc_slice(text, 0, CF_ERRORS_KEPT)});
    judge(arena, &test, (cf_answer){.code = CF_STATUS_INVALID, .output = text});
    json_decref(test.model);
}

/* A line with what is expected of an SFD, as a manifest may give it, and then the answer. */
void fuzz_parse_document(gc_arena *arena, gc_bytes text)
{
    static const cf_skill skills[] = {CF_READ, CF_LAYOUT, CF_SOURCE};
    const uint32_t choice = fuzz_hash(text.data, text.size);
    const gc_bytes expected = fuzz_take_through(&text, '\n');
    cf_test test = {.model = json_loadb((const char *)expected.data, expected.size, 0, NULL),
                    .without = choice % 4 == 0 ? choice >> (32 - CF_FEATURE_COUNT) : 0};
    cf_mismatch mismatch;

    cf_remove_features(test.model, test.without);
    for (size_t i = 0; json_is_object(test.model) && i < GC_COUNT(skills); i++) {
        if (!fuzz_thorough && i != choice % GC_COUNT(skills))
            continue;
        test.level = cf_level_of(GTFCHECK_FORMAT_SFD, skills[i]);
        FUZZ_REQUIRE(cf_match_model(test.level, test.model, test.model, NULL, &mismatch),
                     "a model does not match itself", "%s", mismatch.path);
        judge(arena, &test, (cf_answer){.output = text});
    }
    json_decref(test.model);
}

/* The font that an adapter wrote. */
void fuzz_parse_written(gc_arena *arena, gc_bytes text)
{
    const gtfcheck_format format = gc_starts_with(text, "BGTF")  ? GTFCHECK_FORMAT_GTF
                                   : gc_starts_with(text, "FON") ? GTFCHECK_FORMAT_FON
                                                                 : GTFCHECK_FORMAT_SFD;
    const cf_test test = {.level = cf_level_of(format, CF_WRITE),
                          .model = json_pack("{s[{si}]}", "glyphs", "code", 'A')};

    judge(arena, &test, (cf_answer){.output = text});
    json_decref(test.model);
}

void fuzz_parse_status(gc_arena *arena, gc_bytes text)
{
    const cf_test test = {.level = cf_level_of(GTFCHECK_FORMAT_SFD, CF_REJECT)};
    judge(arena, &test, cf_parse_collected_status(text));
}

static bool is_bad(cf_frame frame)
{
    return frame.state == CF_FRAME_BAD_HEADER || frame.state == CF_FRAME_BAD_SIZE;
}

/* A pipe may deliver the text in any pieces, so each start of it must agree with the whole. */
void fuzz_parse_served(gc_arena *arena, gc_bytes text)
{
    const cf_test test = {.level = cf_level_of(GTFCHECK_FORMAT_SFD, CF_REJECT)};
    const cf_frame whole = cf_parse_frame(text);

    for (size_t size = 0; size < text.size; size++) {
        const cf_frame part = cf_parse_frame(gc_slice(text, 0, size));
        FUZZ_REQUIRE(!is_bad(part) || part.state == whole.state, "a bad frame turns good",
                     "after %zu bytes", size);
        FUZZ_REQUIRE(part.state != CF_FRAME_COMPLETE || whole.state == CF_FRAME_BAD_SIZE,
                     "text after a frame goes unseen", "after %zu bytes", size);
        FUZZ_REQUIRE(part.state != CF_FRAME_ANSWERED || is_bad(whole) ||
                         (part.status == whole.status && part.output.data == whole.output.data &&
                          part.output.size == whole.output.size),
                     "an answer changes as more arrives", "after %zu bytes", size);
    }
    FUZZ_REQUIRE(whole.state != CF_FRAME_COMPLETE || whole.output.size > 0 ||
                     cf_ends_with_ready(text),
                 "a frame is complete without its prompt", "%zu bytes", text.size);
    judge(arena, &test,
          (cf_answer){.ending = is_bad(whole) ? CF_BAD_FRAME : CF_EXITED,
                      .code = is_bad(whole) ? (int32_t)whole.state : whole.status,
                      .output = whole.output});
}

void fuzz_parse_expected_failures(gc_arena *arena, gc_bytes text)
{
    const cf_pattern_list list = cf_parse_patterns(arena, text);

    FUZZ_REQUIRE((list.bad_line != 0) == (list.fault != NULL), "a parser fails without saying why",
                 "line %" PRIu32, list.bad_line);
    for (uint32_t i = 0; i < list.patterns.count; i++)
        (void)cf_name_matches(list.patterns.items[i].text, "gtf/valid/empty-glyph");
}
