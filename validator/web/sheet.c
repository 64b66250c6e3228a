#include "web/sheet.h"

#include <stdlib.h>

#include "draw/text.h"
#include "output/json_stream.h"
#include "web/face.h"
#include "web/words.h"

/* How well a glyph suits what was asked for. The best are listed first. */
typedef enum match {
    MATCH_NONE,
    MATCH_PARTLY,
    MATCH_WHOLLY
} match;

typedef struct selection {
    const web_request *request;
    const web_face *face;
    gc_arena arena;
    uint8_t *matches; /* for each glyph */
    GC_LIST(uint32_t) cells;
} selection;

static bool contains_folded(gc_bytes text, gc_bytes part)
{
    for (size_t at = 0; at + part.size <= text.size; at++)
        if (gc_equal_folded(gc_slice(text, at, part.size), part))
            return true;
    return false;
}

static void match_names(const selection *s, gc_bytes wanted)
{
    const gc_font *const font = s->face->job.font;

    for (uint32_t i = 0; i < font->glyphs.count; i++) {
        const char *const name = font->glyphs.items[i].name;
        if (name && contains_folded(gc_bytes_of(name), wanted))
            s->matches[i] = gc_is(wanted, name) ? MATCH_WHOLLY : MATCH_PARTLY;
    }
}

/* Several letters of ASCII are more likely a name than characters to look up. */
static void match_characters(selection *s, gc_bytes wanted)
{
    int32_t *const glyphs = gc_allocate(&s->arena, wanted.size, sizeof *glyphs);
    bool is_ascii = true;
    size_t count = 0;

    for (size_t i = 0; i < wanted.size; i++)
        is_ascii &= wanted.data[i] < 0x80;
    if (wanted.size == 1 || !is_ascii)
        gc_glyphs_of_text(s->face->job.font, wanted, glyphs, &count);
    for (size_t i = 0; i < count; i++)
        if (glyphs[i] >= 0)
            s->matches[glyphs[i]] = MATCH_WHOLLY;
}

static void match_code_in_base(const selection *s, const char *digits, int base)
{
    const gc_font *const font = s->face->job.font;
    char *end;
    const unsigned long code = strtoul(digits, &end, base);
    const gc_glyph *const glyph =
        end != digits && *end == '\0' ? gc_find_glyph(font, (uint32_t)code) : NULL;

    if (glyph)
        s->matches[glyph - font->glyphs.items] = MATCH_WHOLLY;
}

/* "U+00E9", "0xE9" or "E9", and in decimal "233". */
static void match_code(const selection *s, const char *wanted)
{
    const bool has_prefix = gc_lower((uint8_t)wanted[0]) == 'u' && wanted[1] == '+';

    if (wanted[1] == '\0')
        return;
    match_code_in_base(s, has_prefix ? wanted + 2 : wanted, 16);
    if (wanted[0] != '0')
        match_code_in_base(s, wanted, 10);
}

static void find_matches(selection *s)
{
    const char *const search = web_string(s->request, "search");
    const web_glyphs of_fault =
        web_glyphs_of_fault(&s->face->marks, web_number(s->request, "fault"));

    if (web_has(s->request, "fault")) {
        for (uint32_t i = 0; i < of_fault.count; i++)
            s->matches[of_fault.items[i]] = MATCH_WHOLLY;
    } else if (search[0] != '\0') {
        match_names(s, gc_bytes_of(search));
        match_characters(s, gc_bytes_of(search));
        match_code(s, search);
    } else {
        memset(s->matches, MATCH_WHOLLY, s->face->job.font->glyphs.count);
    }
}

static void take_cell(selection *s, uint32_t glyph, match wanted)
{
    if (s->matches[glyph] != wanted)
        return;
    s->matches[glyph] = MATCH_NONE;
    *GC_APPEND(&s->arena, s->cells) = glyph;
}

/* Each glyph once: by code, and then those without one. */
static void select_cells(void *context)
{
    selection *const s = context;
    const gc_font *const font = s->face->job.font;
    const bool only_marked = web_flag(s->request, "onlyMarked");

    s->matches = gc_allocate(&s->arena, font->glyphs.count + 1, sizeof *s->matches);
    find_matches(s);
    for (uint32_t i = 0; only_marked && i < font->glyphs.count; i++)
        if (s->face->marks.worst[i] == GTFCHECK_SEVERITY_OFF)
            s->matches[i] = MATCH_NONE;
    for (match wanted = MATCH_WHOLLY; wanted > MATCH_NONE; wanted--) {
        for (uint32_t i = 0; i < font->mappings.count; i++)
            take_cell(s, font->mappings.items[i].glyph, wanted);
        for (uint32_t i = 0; i < font->glyphs.count; i++)
            take_cell(s, i, wanted);
    }
}

static json_t *cell_json(const web_face *face, uint32_t index)
{
    const gc_glyph *const glyph = &face->job.font->glyphs.items[index];
    char code[WEB_CODE_SIZE] = "";

    if (glyph->code != GC_NO_CODE)
        web_write_code(code, (uint32_t)glyph->code);
    return json_pack("{sI so ss ss}", "glyph", (json_int_t)index, "name",
                     web_text(glyph->name ? glyph->name : code), "code", code, "severity",
                     gc_severity_name((gtfcheck_severity)face->marks.worst[index]));
}

static json_t *cells_json(const selection *s)
{
    const web_glyphs sought =
        web_has(s->request, "around")
            ? web_glyphs_of_fault(&s->face->marks, web_number(s->request, "around"))
            : (web_glyphs){0};
    web_window window = web_window_of(s->request);
    json_t *cells = json_array();
    json_int_t position = -1;

    for (uint32_t i = 0; sought.count > 0 && window.count > 0 && i < s->cells.count; i++)
        if (s->cells.items[i] == sought.items[0]) {
            position = i % window.count;
            window.first = i - i % window.count;
        }
    for (uint32_t i = 0; i < s->cells.count; i++)
        if (web_takes_next(&window))
            cells = gc_json_plus(cells, cell_json(s->face, s->cells.items[i]));
    return gc_json_with(
        gc_json_with(web_listing(&window, cells), "first", json_integer(window.first)), "position",
        json_integer(position));
}

json_t *web_cells(web_request *request)
{
    selection s = {.request = request, .face = web_face_for(request)};

    if (!s.face)
        return NULL;
    gc_arena_init(&s.arena, NULL, &s.face->job.arena.limits);
    json_t *const answer =
        gc_arena_run(&s.arena, select_cells, &s) == GTFCHECK_OK ? cells_json(&s) : NULL;
    gc_arena_free(&s.arena);
    return answer;
}
