/*
 * The reference adapter, gtfcheck-adapter. To make your own, keep main, answer and serve.c, and
 * put your decoder and renderer in place of the calls whose names begin with gc_.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "conformance/adapters/encode.h"
#include "conformance/adapters/serve.h"
#include "format/format.h"
#include "host/input.h"
#include "host/load.h"
#include "output/document_json.h"
#include "output/model_json.h"
#include "output/pgm.h"
#include "sfd/sections/facts.h"

enum {
    DONE = 0,
    INVALID = 1, /* only for a faulty font, never for trouble of our own */
    TROUBLE = 2,
    NOT_SUPPORTED = 3
};

static int fail(int status, const char *reason)
{
    gc_complain("%s", reason);
    return status;
}

/* Said on standard output, so that no crash can pass for a rejection. */
static int reject(FILE *out, const gc_diagnostics *faults)
{
    const gc_diagnostic *first = faults->kept.items;

    while (first->severity != GTFCHECK_SEVERITY_ERROR)
        first++;
    (void)fprintf(out, "{\"rejected\": \"%s\"}\n", gc_rules[first->rule].id);
    return INVALID;
}

/* The document of an SFD is its model with more fields, which sfd/layout and sfd/source compare. */
static int decode(FILE *out, gc_job *job, char **arguments)
{
    const bool is_written = job->sfd ? gc_write_document(out, job) : gc_write_model(out, job->font);

    (void)arguments;
    return is_written ? DONE : fail(TROUBLE, "out of memory");
}

/* As "gtfcheck format" writes it. */
static int rewrite(FILE *out, gc_job *job, char **arguments)
{
    const gc_options options = gc_formatting_options(gc_standard_options());
    const gtfcheck_file file = {arguments[0], gc_job_input(job).data, gc_job_input(job).size};
    gc_formatting formatting;

    if (!job->sfd || job->sfd->is_directory)
        return fail(NOT_SUPPORTED, "only an SFD of one file is rewritten");
    const bool done = gc_format_font(&formatting, job, &options, (gc_font_files){&file, 1, false},
                                     0) == GTFCHECK_OK;
    if (done)
        (void)fwrite(formatting.change.after.files->data, 1, formatting.change.after.files->size,
                     out);
    gc_formatting_free(&formatting);
    return done ? DONE : fail(TROUBLE, "out of memory");
}

static bool parse_number(const char *text, uint32_t *number)
{
    char *end = NULL;
    const long long value = strtoll(text, &end, 10);

    *number = (uint32_t)value;
    return end != text && *end == '\0' && value >= 0 && value <= INT32_MAX;
}

static int render(FILE *out, gc_job *job, char **arguments)
{
    const gc_font *font = job->font;
    uint32_t code, size;
    gc_renderer renderer;
    gc_image image;

    if (!parse_number(arguments[1], &code) || !parse_number(arguments[2], &size) || size == 0)
        return fail(TROUBLE, "CODE and SIZE must be decimal numbers, and SIZE at least 1");
    const gc_glyph *glyph = gc_find_glyph(font, code);
    if (!glyph)
        return fail(TROUBLE, "the font has no glyph for that code");

    gc_renderer_init(&renderer, NULL, NULL);
    const uint32_t index = (uint32_t)(glyph - font->glyphs.items);
    const bool is_drawn = gc_render_glyph(&renderer, font, index, size, &image) == GTFCHECK_OK;
    if (is_drawn)
        (void)gc_write_pgm(out, &image);
    gc_renderer_free(&renderer);
    return is_drawn ? DONE : fail(TROUBLE, "the glyph is too large to draw");
}

typedef int font_call(FILE *out, gc_job *job, char **arguments);

/* The first argument is the font's path. */
static int read_font(FILE *out, char **arguments, font_call *call)
{
    gc_options options =
        call == rewrite ? gc_formatting_options(gc_standard_options()) : gc_standard_options();
    gc_problem problem;
    gc_job job;
    int status;

    options.keeps_tree = options.copies_input = call != render;
    const gc_exit loaded = gc_load_font(&job, &options, arguments[0], &problem);
    if (loaded == GC_EXIT_INVALID)
        status = reject(out, &job.diagnostics);
    else if (loaded != GC_EXIT_OK)
        status = fail(TROUBLE, problem.text);
    else
        status = call(out, &job, arguments);
    gc_job_free(&job);
    return status;
}

static int encode(FILE *out, const char *path)
{
    gc_problem problem;
    gc_buffer model;

    if (!gc_read_file(&model, path, NULL, &problem))
        return fail(TROUBLE, problem.text);
    const bool is_encoded = encode_model(out, path, gc_buffer_bytes(&model), &problem);
    free(model.data);
    return is_encoded ? DONE : fail(TROUBLE, problem.text);
}

static int answer(FILE *out, int count, char **words)
{
    static const struct {
        const char *name;
        int word_count;
        font_call *call; /* NULL for the one that is given no font */
    } calls[] = {
        {"decode", 2, decode}, {"render", 4, render}, {"rewrite", 2, rewrite}, {"encode", 2, NULL}};
    static const char usage[] =
        "give \"decode FILE\", \"render FILE CODE SIZE\", \"rewrite FILE\", "
        "\"encode MODEL\" or \"serve\"";

    for (size_t i = 0; count > 0 && i < GC_COUNT(calls); i++) {
        if (strcmp(words[0], calls[i].name) != 0)
            continue;
        if (count != calls[i].word_count)
            return fail(TROUBLE, usage);
        if (calls[i].call)
            return read_font(out, words + 1, calls[i].call);
        return encode(out, words[1]);
    }
    /* A later suite may ask for more. */
    return fail(count < 2 ? TROUBLE : NOT_SUPPORTED, usage);
}

int main(int argc, char **argv)
{
    gc_set_program_name("gtfcheck-adapter");
    const bool serves = argc == 2 && strcmp(argv[1], "serve") == 0;
    if (serves && !serve(stdin, stdout, answer))
        return fail(TROUBLE, "out of memory");
    const int status = serves ? DONE : answer(stdout, argc - 1, argv + 1);

    return fflush(stdout) == 0 && !ferror(stdout) ? status : fail(TROUBLE, "cannot write output");
}
