/* The C behind the page, which is asked about a font as the page would ask. */
#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

#include "conformance/suite/strings.h"
#include "fuzz/checks/capture.h"
#include "fuzz/checks/editors.h"
#include "fuzz/checks/scratch.h"
#include "fuzz/checks/subject.h"
#include "host/input.h"
#include "web/engine.h"

enum {
    /* Under an engine. Each check proves its fixes, and so may read the font a hundred times. */
    INPUT_MAX = 2048,
    PIXEL_SIZE = 4,
    INDICES = 4 /* of glyphs, faults and groups: few, so that most exist */
};

typedef struct visit {
    gc_arena arena;
    gc_bytes input;
    const char *folder, *bytes_path;
    const char *rule; /* the first that an answer listed, or NULL */
    uint32_t choice;
} visit;

typedef void bytes_check(const fuzz_capture *bytes, const json_t *answer);

static void check_picture(const fuzz_capture *bytes, const json_t *answer)
{
    const json_int_t pixels = json_integer_value(json_object_get(answer, "width")) *
                              json_integer_value(json_object_get(answer, "height"));
    FUZZ_REQUIRE(bytes->size == (size_t)pixels * PIXEL_SIZE, "a picture is not of its stated size",
                 "%zu bytes", bytes->size);
}

static void check_patch(const fuzz_capture *bytes, const json_t *answer)
{
    (void)answer;
    fuzz_require_terminal_text(bytes);
}

static void check_report(const fuzz_capture *bytes, const json_t *answer)
{
    (void)answer;
    fuzz_require_json(bytes);
}

/* The page takes these for HTML. */
static void check_markup(const fuzz_capture *bytes, const json_t *answer)
{
    fuzz_capture page;

    (void)answer;
    fuzz_start_capture(&page);
    fuzz_end_capture(&page, fprintf(page.stream, "<body>%s</body></html>", bytes->text) > 0);
    fuzz_require_page(&page);
    free(page.text);
}

/* Takes over the request. */
static void ask(visit *v, const char *name, json_t *request, bytes_check *check)
{
    gc_problem problem;
    gc_buffer bytes;

    json_object_set_new(request, "name", json_string(name));
    char *const text = json_dumps(request, 0);
    char *const said = gc_copy_text(&v->arena, gc_bytes_of(web_answer(text, v->bytes_path)));
    json_t *const answer = fuzz_parse_json(&(fuzz_capture){.text = said, .size = strlen(said)});
    const char *const failure = json_string_value(json_object_get(answer, "failure"));
    const char *const rule = json_string_value(
        json_object_get(json_array_get(json_object_get(answer, "rules"), 0), "id"));

    /* That is said whenever an answer cannot be put together, as of text that is not UTF-8. */
    FUZZ_REQUIRE(!failure || strcasecmp(failure, "out of memory") != 0, "the page gets no answer",
                 "%s", text);
    if (rule)
        v->rule = gc_copy_text(&v->arena, gc_bytes_of(rule));
    if (check && !failure) {
        FUZZ_REQUIRE(gc_read_file(&bytes, v->bytes_path, NULL, &problem),
                     "the harness cannot read its files", "%s", problem.text);
        check(&(fuzz_capture){.text = gc_copy_text(&v->arena, gc_buffer_bytes(&bytes)),
                              .size = bytes.size},
              answer);
        free(bytes.data);
    }
    free(text);
    json_decref(answer);
    json_decref(request);
}

/* Each request takes the members that it knows, so one object serves them all. */
static json_t *details(const visit *v)
{
    const int index = (int)(v->choice % INDICES);

    return json_pack("{si si si si si si s[i] si si si si ss sb sb}", "font", 0, "before", 1,
                     "first", 0, "count", INDICES, "glyph", index, "fault", index, "chosen", index,
                     "group", index, "member", 1 + index / 2, "size", 16, "width", 64, "text",
                     "AB a\xC3\xA9\nVA", "kerns", 1, "withLoss", index & 1);
}

static void show_findings(visit *v)
{
    ask(v, "check", details(v), NULL);
    ask(v, "totals", details(v), NULL);
    ask(v, "report", details(v), check_report);
    ask(v, "findings", details(v), NULL);
    ask(v, "faults", details(v), NULL);
    ask(v, "faults", json_pack("{si ss*}", "count", INDICES, "rule", v->rule), NULL);
    ask(v, "drawFault", details(v), check_picture);
}

static void show_glyphs(visit *v)
{
    ask(v, "describe", details(v), NULL);
    ask(v, "members", details(v), NULL);
    ask(v, "cells", details(v), NULL);
    ask(v, "cells",
        json_pack("{si ss si}", "count", INDICES, "search", v->choice & 1 ? "a" : "U+41", "around",
                  0),
        NULL);
    ask(v, "drawCell", details(v), check_picture);
    ask(v, "drawText", details(v), check_picture);
}

static void rewrite(visit *v)
{
    ask(v, "check", details(v), NULL);
    ask(v, "fixes", details(v), NULL);
    ask(v, "fix", details(v), check_patch);
    ask(v, "findings", json_pack("{sb}", "fixed", 1), NULL);
    ask(v, "format", details(v), check_patch);
}

static void compare(visit *v)
{
    ask(v, "compare", details(v), NULL);
    ask(v, "groups", details(v), NULL);
    ask(v, "changes", details(v), NULL);
    ask(v, "drawGroup", details(v), check_markup);
}

/* The limits of the other harnesses. */
static void put_configuration(visit *v)
{
    const gc_limits limits = fuzz_options().limits;
    const char *members = "";

    for (size_t i = 0; i < GC_LIMIT_COUNT; i++)
        members = cf_format(&v->arena, "%s%s\"%s\": %" PRIu64, members, i > 0 ? ", " : "",
                            gc_limit_table[i].name, limits.value[i]);
    (void)fuzz_put_file(
        &v->arena, v->folder, ".gtfcheck.json",
        gc_bytes_of(cf_format(&v->arena, "{\"version\": 1, \"limits\": {%s}}", members)));
}

/* The font, and for a comparison a variation of it. */
static void open_fonts(visit *v, bool wants_other)
{
    json_t *const paths = json_pack("[s]", fuzz_put_file(&v->arena, v->folder, "a.sfd", v->input));
    gc_job job = {0};

    if (wants_other && fuzz_load_font(&job, v->input)) {
        const cf_font font = fuzz_font_of(&v->arena, v->input, job.format);
        const cf_font other = fuzz_vary_font(&v->arena, &font, job.format, v->choice);
        json_array_append_new(paths, json_string(fuzz_put_file(&v->arena, v->folder, "b.sfd",
                                                               cf_file_bytes(&other, 0))));
    }
    gc_job_free(&job);
    put_configuration(v);
    ask(v, "open", json_pack("{so}", "paths", paths), NULL);
}

/*
 * The engine keeps the last font and comparison. libFuzzer would take that for a sign of a leak,
 * and make a slow search after each input, so they are replaced by those of a font that is gone.
 */
static void leave(visit *v)
{
    ask(v, "open", json_pack("{s[s+]}", "paths", v->folder, "/gone.sfd"), NULL);
    ask(v, "describe", json_object(), NULL);
    ask(v, "compare", json_object(), NULL);
    fuzz_remove_scratch(v->folder);
}

static void pay_visit(void *context)
{
    static void (*const parts[])(visit *) = {show_findings, show_glyphs, rewrite, compare};
    visit *const v = context;
    const uint32_t hash = fuzz_hash(v->input.data, v->input.size);

    v->choice = hash / GC_COUNT(parts);
    v->folder = fuzz_make_scratch(&v->arena);
    v->bytes_path = cf_format(&v->arena, "%s/bytes", v->folder);
    open_fonts(v, fuzz_thorough || parts[hash % GC_COUNT(parts)] == compare);
    for (size_t i = 0; i < GC_COUNT(parts); i++)
        if (fuzz_thorough || i == hash % GC_COUNT(parts))
            parts[i](v);
    leave(v);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    visit v = {.input = {data, size}};

    if (size <= INPUT_MAX || fuzz_thorough)
        fuzz_run_in_arena(&v.arena, pay_visit, &v);
    return 0;
}
