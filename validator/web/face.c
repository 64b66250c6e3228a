#include "web/face.h"

#include "convert/circles.h"
#include "core/text.h"
#include "fon/characters.h"
#include "output/json_stream.h"
#include "web/words.h"

enum {
    SAMPLE_LENGTH = 12,
    NAMED_MEMBERS_MAX = 256 /* the name of each costs a reading of the whole file */
};

static void prepare(void *context)
{
    web_face *const face = context;

    gc_cut_circles(&face->job.arena, face->job.font);
    web_find_marks(&face->marks, &face->job, &face->result);
}

static bool decode(web_face *face, web_request *request)
{
    const app_target *const target = &request->session->targets.items[face->font];
    app_settings settings = request->session->settings;

    settings.builds_model = settings.keeps_tree = true;
    settings.member = face->member;
    settings.max_repeats = 0;
    app_judge_font(&settings, target, &face->job, &face->result);
    if (face->result.failed) {
        gc_fail(&request->problem, "%s", gc_result_failure(&face->result));
        request->problem.limit = face->result.limit;
        return false;
    }
    return gc_arena_run(&face->job.arena, prepare, face) == GTFCHECK_OK ||
           gc_fail_arena(&request->problem, target->path, &face->job.arena);
}

/* A passed limit is kept too, or every picture of a large font would decode it in vain. */
const web_face *web_face_for(web_request *request)
{
    static web_face face;
    static gc_problem failure;
    static bool is_decoded;
    const uint32_t opening = request->session->opening;
    const bool is_same_font = face.opening == opening && face.font == request->font;
    const uint32_t asked = web_number(request, "member");
    const uint32_t member = asked > 0 ? asked : is_same_font ? face.member : 1;

    if (!is_same_font || face.member != member || (!is_decoded && !failure.limit)) {
        gc_job_free(&face.job);
        gc_result_free(&face.result);
        face = (web_face){.opening = opening, .font = request->font, .member = member};
        is_decoded = decode(&face, request);
        failure = request->problem;
    }
    if (is_decoded)
        return &face;
    request->problem = failure;
    return NULL;
}

const gc_result *web_result_for(web_request *request)
{
    const gc_result *const checked = &request->session->results[request->font];

    if (web_flag(request, "fixed"))
        return &request->session->fixed;
    const web_face *const face = checked->diagnostics.count > 0 ? web_face_for(request) : NULL;
    return face ? &face->result : checked;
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
    const gc_font *const font = face->job.font;
    for (uint32_t i = 0; i < font->glyphs.count; i++)
        marked += face->marks.worst[i] != GTFCHECK_SEVERITY_OFF;
    return json_pack("{so sI sI sI sb so}", "name", web_text(font->name), "members",
                     (json_int_t)face->job.member_count, "glyphs", (json_int_t)font->glyphs.count,
                     "marked", marked, "hasKerning", font->kerning != NULL, "text",
                     text_to_try(font));
}

static json_t *member_json(const web_request *request, uint32_t member)
{
    app_settings settings = request->session->settings;
    gc_result result = {0};
    gc_job job = {0};

    settings.builds_model = true;
    settings.member = member;
    if (member <= NAMED_MEMBERS_MAX)
        app_judge_font(&settings, &request->session->targets.items[request->font], &job, &result);
    json_t *const described = json_pack("{so si}", "name", web_text(job.font ? job.font->name : ""),
                                        "height", job.font ? job.font->em : 0);
    gc_result_free(&result);
    gc_job_free(&job);
    return described;
}

json_t *web_members(web_request *request)
{
    const web_face *const face = web_face_for(request);

    if (!face)
        return NULL;
    json_t *members = json_array();
    for (uint32_t member = 1; member <= face->job.member_count; member++)
        members = gc_json_plus(members, member_json(request, member));
    return json_pack("{so}", "members", members);
}
