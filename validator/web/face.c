#include "web/face.h"

#include <inttypes.h>
#include <stdlib.h>

#include "convert/circles.h"
#include "core/text.h"
#include "fon/characters.h"
#include "output/json_stream.h"
#include "web/words.h"

enum {
    MARKED_REPEATS = 65536, /* so that a fault which the report folds still marks its glyph */
    SAMPLE_LENGTH = 12,
    CODE_SIZE = sizeof "U+FFFFFFFF"
};

typedef struct preparation {
    web_face *face;
    const gc_result *result;
} preparation;

static void write_code(char text[CODE_SIZE], uint32_t code)
{
    (void)snprintf(text, CODE_SIZE, "U+%04" PRIX32, code);
}

static int compare_texts(const void *left, const void *right)
{
    return strcmp(((const web_name *)left)->text, ((const web_name *)right)->text);
}

const web_name *web_find_name(const web_face *face, const char *text)
{
    return text && face->names.count > 0
               ? bsearch(&(web_name){text, 0}, face->names.items, face->names.count,
                         sizeof(web_name), compare_texts)
               : NULL;
}

static void list_glyphs(web_face *face)
{
    gc_arena *const arena = &face->job.arena;
    const gc_font *const font = face->job.font;
    bool *const has_cell = gc_allocate(arena, font->glyphs.count, sizeof *has_cell);

    for (uint32_t i = 0; i < font->mappings.count; i++) {
        const gc_mapping mapping = font->mappings.items[i];
        web_name name = {font->glyphs.items[mapping.glyph].name, mapping.glyph};
        if (!name.text) {
            char *const code = gc_allocate(arena, CODE_SIZE, 1);
            write_code(code, mapping.code);
            name.text = code;
        }
        *GC_APPEND(arena, face->names) = name;
        if (!has_cell[name.glyph])
            *GC_APPEND(arena, face->cells) = name;
        has_cell[name.glyph] = true;
    }
    for (uint32_t i = 0; i < font->glyphs.count; i++) {
        const web_name name = {font->glyphs.items[i].name, i};
        if (!has_cell[i] && name.text)
            *GC_APPEND(arena, face->names) = name;
        if (!has_cell[i])
            *GC_APPEND(arena, face->cells) = name;
    }
    if (face->names.count > 1)
        qsort(face->names.items, face->names.count, sizeof(web_name), compare_texts);
}

static void prepare(void *context)
{
    const preparation *const work = context;
    web_face *const face = work->face;

    gc_cut_circles(&face->job.arena, face->job.font);
    list_glyphs(face);
    face->worst = gc_allocate(&face->job.arena, face->job.font->glyphs.count, 1);
    for (uint32_t i = 0; i < work->result->diagnostics.count; i++) {
        const gc_diagnostic *const fault = &work->result->diagnostics.items[i];
        if (fault->member != 0 && fault->member != face->member)
            continue;
        for (uint32_t j = 0; j < fault->glyph_count; j++) {
            const web_name *const name = web_find_name(face, fault->glyphs[j]);
            if (name && fault->severity > face->worst[name->glyph])
                face->worst[name->glyph] = (uint8_t)fault->severity;
        }
    }
}

static bool decode(web_face *face, web_request *request)
{
    const app_target *const target = &request->session->targets.items[face->font];
    app_settings settings = request->session->settings;
    gc_result result = {0};

    settings.builds_model = true;
    settings.member = face->member;
    settings.max_repeats = MARKED_REPEATS;
    app_judge_font(&settings, target, &face->job, &result);
    const bool done =
        (!result.failed || gc_fail(&request->problem, "%s", gc_result_failure(&result))) &&
        (gc_arena_run(&face->job.arena, prepare, &(preparation){face, &result}) == GTFCHECK_OK ||
         gc_fail_arena(&request->problem, target->path, &face->job.arena));
    gc_result_free(&result);
    return done;
}

/* A failure is kept too, or every picture of a large font would decode it in vain. */
const web_face *web_face_for(web_request *request)
{
    static web_face face; /* member 0 until the first */
    static gc_problem failure;
    static bool is_decoded;
    const uint32_t member = web_number(request, "member") > 1 ? web_number(request, "member") : 1;

    if (face.font != request->font || face.member != member) {
        gc_job_free(&face.job);
        face = (web_face){.font = request->font, .member = member};
        is_decoded = decode(&face, request);
        failure = request->problem;
    }
    if (is_decoded)
        return &face;
    request->problem = failure;
    return NULL;
}

static bool has_all(const gc_font *font, const char *ascii)
{
    while (*ascii && gc_glyph_of_character(font, (uint8_t)*ascii))
        ascii++;
    return !*ascii;
}

static bool is_worth_trying(const gc_font *font, uint32_t character)
{
    const bool is_control = character >= 0x7F && character <= 0xA0;
    const bool is_surrogate = character >= 0xD800 && character <= 0xDFFF;
    const gc_glyph *const glyph = gc_glyph_of_character(font, character);
    return character > ' ' && character <= 0x10FFFF && !is_control && !is_surrogate && glyph &&
           glyph->advance > 0;
}

/* A type designer's usual word or, in a font without it, the first characters that it has. */
static json_t *text_to_try(const gc_font *font)
{
    static const char usual[] = "Hamburgefonts";
    uint8_t text[SAMPLE_LENGTH * sizeof(uint32_t)];
    size_t size = 0, length = 0;

    if (has_all(font, usual))
        return json_string(usual);
    for (uint32_t i = 0; i < font->mappings.count && length < SAMPLE_LENGTH; i++) {
        if (is_worth_trying(font, font->mappings.items[i].code)) {
            size += gc_put_utf8(text + size, font->mappings.items[i].code);
            length++;
        }
    }
    return json_stringn((const char *)text, size);
}

json_t *web_describe(web_request *request)
{
    const web_face *const face = web_face_for(request);
    json_int_t marked = 0;

    if (!face)
        return NULL;
    for (uint32_t i = 0; i < face->cells.count; i++)
        marked += face->worst[i] != GTFCHECK_SEVERITY_OFF;
    return json_pack("{sI sI sI so}", "members", (json_int_t)face->job.member_count, "glyphs",
                     (json_int_t)face->cells.count, "marked", marked, "text",
                     text_to_try(face->job.font));
}

static json_t *cell_json(const web_face *face, web_name cell)
{
    const int32_t code = face->job.font->glyphs.items[cell.glyph].code;
    char code_text[CODE_SIZE] = "";

    if (code != GC_NO_CODE)
        write_code(code_text, (uint32_t)code);
    return json_pack("{sI so ss ss}", "glyph", (json_int_t)cell.glyph, "name", web_text(cell.text),
                     "code", code_text, "severity",
                     gc_severity_name((gtfcheck_severity)face->worst[cell.glyph]));
}

json_t *web_cells(web_request *request)
{
    const web_face *const face = web_face_for(request);
    const bool only_marked = web_flag(request, "onlyMarked");
    const uint32_t first = web_number(request, "first"), count = web_number(request, "count");

    if (!face)
        return NULL;
    json_t *cells = json_array();
    for (uint32_t i = 0, seen = 0; i < face->cells.count && json_array_size(cells) < count; i++) {
        const web_name cell = face->cells.items[i];
        if ((!only_marked || face->worst[cell.glyph] != GTFCHECK_SEVERITY_OFF) && seen++ >= first)
            cells = gc_json_plus(cells, cell_json(face, cell));
    }
    return json_pack("{so}", "cells", cells);
}
