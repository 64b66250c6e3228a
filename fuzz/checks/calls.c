#include <stdlib.h>

#include "conformance/adapters/encode.h"
#include "conformance/adapters/serve.h"
#include "conformance/judge/frame.h"
#include "fuzz/checks/capture.h"
#include "fuzz/checks/parsers.h"
#include "fuzz/checks/subject.h"

enum {
    CALL_WORDS_MAX = 4 /* render FILE CODE SIZE */
};

/* The status is the count of the words, and the output is the line that gtfconform makes of them.
 */
static int echo(FILE *out, int count, char **words)
{
    char line[CF_CALL_SIZE_MAX], *call[CALL_WORDS_MAX + 1] = {0};

    if (count > 0 && count <= CALL_WORDS_MAX) {
        memcpy(call, words, (size_t)count * sizeof *words);
        const gc_bytes joined = cf_join_call(line, call);
        if (joined.size > 0)
            (void)fwrite(joined.data, 1, joined.size, out);
    }
    return count;
}

/* Whether gtfconform could have sent it. It has its line feed. */
static bool is_call(gc_bytes line)
{
    size_t words = 1;

    for (size_t i = 0; i < line.size; i++) {
        if (line.data[i] == '\0' || line.data[i] == '\r')
            return false;
        words += line.data[i] == '\t';
    }
    return line.size > 1 && line.size < CF_CALL_SIZE_MAX && line.data[line.size - 1] == '\n' &&
           words <= CALL_WORDS_MAX;
}

/* The runner would stop reading at the prompt, which follows the one line of an echo, if any. */
static cf_frame take_frame(gc_bytes *printed)
{
    const gc_bytes start = *printed;
    cf_frame frame = {.state = CF_FRAME_PARTIAL};

    while (printed->size > 0 &&
           (frame.state == CF_FRAME_PARTIAL || frame.state == CF_FRAME_ANSWERED)) {
        (void)fuzz_take_through(printed, '\n');
        frame = cf_parse_frame(gc_slice(start, 0, start.size - printed->size));
    }
    return frame;
}

/* Both sides of --serve: each line gets one whole answer, and a call arrives as it was sent. */
void fuzz_parse_calls(gc_arena *arena, gc_bytes text)
{
    FILE *const in = text.size > 0 ? fmemopen(gc_copy_text(arena, text), text.size, "rb") : NULL;
    fuzz_capture out;

    if (!in)
        return;
    fuzz_start_capture(&out);
    fuzz_end_capture(&out, serve(in, out.stream, echo));
    (void)fclose(in);

    gc_bytes printed = fuzz_captured(&out);
    FUZZ_REQUIRE(cf_ends_with_ready(fuzz_take_through(&printed, '\n')), "an adapter is never ready",
                 "%s", out.text);
    while (text.size > 0) {
        const gc_bytes line = fuzz_take_through(&text, '\n');
        const cf_frame frame = take_frame(&printed);
        FUZZ_REQUIRE(frame.state == CF_FRAME_COMPLETE, "a line gets no answer", "%s", out.text);
        FUZZ_REQUIRE(!is_call(line) || gc_equal(frame.output, line), "a call changes on its way",
                     "%.*s", (int)line.size, line.data);
    }
    FUZZ_REQUIRE(printed.size == 0, "a line gets two answers", "%s", out.text);
    free(out.text);
}

/* The font must be valid, and have a glyph for each code of the model. */
static void check_encoded(gc_bytes font, gc_bytes text)
{
    json_t *const model = json_loadb((const char *)text.data, text.size, 0, NULL);
    const json_t *const glyphs = json_object_get(model, "glyphs");
    gc_job job;

    if (fuzz_load_font(&job, font)) {
        FUZZ_REQUIRE(fuzz_is_valid(&job), "the adapter encodes an invalid font", "%s",
                     job.diagnostics.kept.items->message);
        for (size_t i = 0; i < json_array_size(glyphs); i++) {
            const json_t *const code = json_object_get(json_array_get(glyphs, i), "code");
            FUZZ_REQUIRE(gc_find_glyph(job.font, (uint32_t)json_integer_value(code)),
                         "the adapter loses a glyph", "glyph %zu", i);
        }
    }
    gc_job_free(&job);
    json_decref(model);
}

void fuzz_parse_model_to_encode(gc_arena *arena, gc_bytes text)
{
    gc_problem problem = {0};
    fuzz_capture out;

    (void)arena;
    fuzz_start_capture(&out);
    const bool is_encoded = encode_model(out.stream, "model.json", text, &problem);
    fuzz_end_capture(&out, is_encoded || problem.text[0] != '\0');
    if (is_encoded)
        check_encoded(fuzz_captured(&out), text);
    free(out.text);
}
