/* The SFD decoder's entry, which puts its layers together. docs/architecture.md lists them. */
#include "sfd/sfd.h"

#include "sfd/fixes/negative_slots.h"
#include "sfd/link/link.h"
#include "sfd/lint/lint.h"
#include "sfd/model.h"
#include "sfd/sections/directory.h"
#include "sfd/sections/files.h"
#include "sfd/sections/fonts.h"
#include "sfd/sections/readers.h"
#include "sfd/text/encoding.h"

bool sfd_recognises(gc_bytes input)
{
    uint8_t start[sizeof "SplineFontDB:" - 1];
    const gc_bytes text = {start, sizeof start};

    sfd_first_characters(input, start, sizeof start);
    return gc_equal_folded(text, gc_bytes_of("SplineFontDB:")) || gc_starts_with(text, "Base: ");
}

static uint64_t guess_glyph_count(const gc_diagnostics *list)
{
    enum {
        USUAL_GLYPH_BYTES = 512
    };
    uint64_t size = 0;

    for (uint32_t i = 0; i < list->sources.count; i++)
        size += list->sources.items[i].bytes.size;
    return size / USUAL_GLYPH_BYTES;
}

static void read_single_file(const sfd_reader *r)
{
    sfd_open_file(r, 0, SFD_WHOLE_FONT);
    if (!sfd_read_signature(r))
        return;
    sfd_read_font(r, "EndSplineFont");
    sfd_close_file(r);
}

/* A Type 3 font's model needs the tree, which is too dear to build for every model. */
static bool may_be_type3(const gc_diagnostics *list)
{
    const gc_bytes keyword = gc_bytes_of("MultiLayer:");

    for (uint32_t i = 0; i < list->sources.count; i++) {
        const gc_bytes text = list->sources.items[i].bytes;
        for (size_t at = 0; at < text.size; at++)
            if (gc_lower(text.data[at]) == 'm' && gc_lower(gc_u8(text, at + 1)) == 'u' &&
                gc_equal_folded(gc_slice(text, at, keyword.size), keyword))
                return true;
    }
    return false;
}

/* Only the facts outlast this. */
static void read_facts(gc_job *job, sfd_font *font)
{
    sfd_log log = {.list = &job->diagnostics};
    sfd_scanner in = {.log = &log,
                      .arena = &job->arena,
                      .reads_in_full = job->reads_in_full,
                      .portable_only = job->portable_only};
    sfd_builder builder = {.tree = &font->tree, .arena = &job->arena};
    sfd_syntax syntax = {0};
    sfd_recovery recovery = {.syntax = &syntax, .in = &in, .log = &log};
    sfd_place place = {.glyph = SFD_NONE};
    sfd_symbols given;
    struct sfd_known_lines *instructions = NULL;
    const sfd_reader reader = {
        .in = &in,
        .syntax = &syntax,
        .recovery = &recovery,
        .at = &place,
        .font = font,
        .log = &log,
        .list = &job->diagnostics,
        .arena = &job->arena,
        .handlers = sfd_handlers,
        .given = &given,
        .instructions = &instructions,
        .keeps_drawings = job->font != NULL,
    };

    if (job->keeps_tree || (job->font && may_be_type3(&job->diagnostics)))
        in.builder = &builder;
    sfd_init_syntax(&syntax, &in);
    sfd_init_symbols(&given, &job->arena, 0);
    sfd_begin_face(&reader, guess_glyph_count(&job->diagnostics));
    if (font->is_directory)
        sfd_read_directory(&reader);
    else
        read_single_file(&reader);
    sfd_end_face(&reader);
    sfd_end_tree_file(&builder);
}

static void decode(gc_job *job, bool is_directory)
{
    sfd_font *const font = gc_allocate(&job->arena, 1, sizeof *font);

    font->is_directory = is_directory;
    read_facts(job, font);
    job->text_faults = job->diagnostics.kept.count;
    sfd_link(font, &job->diagnostics);
    sfd_lint(font, &job->diagnostics);
    for (uint32_t i = 0; i < font->faces.count; i++)
        sfd_fix_negative_slots(font->faces.items[i], &job->diagnostics);
    job->glyph_count = sfd_main_face(font)->glyphs.count;
    if (job->font)
        sfd_make_model(job->font, font, &job->arena);
    if (job->keeps_tree)
        job->sfd = font;
}

void sfd_decode(gc_job *job)
{
    decode(job, false);
}

void sfd_decode_directory(gc_job *job)
{
    decode(job, true);
}
