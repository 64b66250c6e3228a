#include "conformance/adapters/encode.h"

#include <jansson.h>

#include "fon/encode.h"
#include "gtf/encode.h"

enum {
    CODE_MAX = 0xFFFF,
    GTF_NUMBER_MAX = 2047
};

typedef struct encoding {
    gc_arena arena;
    const json_t *model;
    gc_font font;
    const char *misfit; /* a field that the format cannot hold, or NULL */
    gc_bytes bytes;
} encoding;

static int32_t number_in(encoding *self, const json_t *value, const char *field, int32_t least,
                         int32_t most)
{
    const json_int_t number = json_integer_value(value);

    if (json_is_integer(value) && number >= least && number <= most)
        return (int32_t)number;
    self->misfit = field;
    return least;
}

static int32_t gtf_number(encoding *self, const json_t *value, const char *field)
{
    return number_in(self, value, field, -GTF_NUMBER_MAX - 1, GTF_NUMBER_MAX);
}

static int32_t word_field(encoding *self, const json_t *object, const char *field)
{
    return number_in(self, json_object_get(object, field), field, 0, CODE_MAX);
}

static bool has_text(const json_t *object, const char *field, const char *text)
{
    const char *found = json_string_value(json_object_get(object, field));

    return found && strcmp(found, text) == 0;
}

static void add_contour(encoding *self, const json_t *points)
{
    const gc_range range = {self->font.points.count, (uint32_t)json_array_size(points)};

    if (range.count < 2)
        self->misfit = "points";
    *GC_APPEND(&self->arena, self->font.contours) = (gc_contour){range, true};
    for (uint32_t i = 0; i < range.count; i++) {
        const json_t *point = json_array_get(points, i);
        gc_add_point(&self->arena, &self->font,
                     (gc_point){gtf_number(self, json_object_get(point, "x"), "x") * GC_FIXED_ONE,
                                gtf_number(self, json_object_get(point, "y"), "y") * GC_FIXED_ONE,
                                has_text(point, "type", "on")      ? GC_POINT_ON
                                : has_text(point, "type", "cubic") ? GC_POINT_CUBIC
                                                                   : GC_POINT_QUADRATIC});
    }
}

static void add_outline(encoding *self, gc_glyph *glyph, const json_t *given)
{
    const json_t *contours = json_object_get(given, "contours");
    const json_t *origin = json_object_get(given, "origin");

    glyph->advance = gtf_number(self, json_object_get(given, "advance"), "advance");
    glyph->origin_x = gtf_number(self, json_array_get(origin, 0), "origin");
    glyph->origin_y = gtf_number(self, json_array_get(origin, 1), "origin");
    glyph->contours = (gc_range){self->font.contours.count, (uint32_t)json_array_size(contours)};
    for (size_t i = 0; i < json_array_size(contours); i++)
        add_contour(self, json_object_get(json_array_get(contours, i), "points"));
}

static void add_bitmap(encoding *self, gc_glyph *glyph, const json_t *given)
{
    const json_t *rows = json_object_get(given, "rows");
    gc_font *font = &self->font;

    glyph->advance = word_field(self, given, "advance");
    const gc_bitmap bitmap = {.glyph = font->bitmaps.count,
                              .advance = glyph->advance,
                              .top = font->ascent,
                              .width = (uint32_t)glyph->advance,
                              .height = (uint32_t)(font->ascent + font->descent),
                              .first_pixel = font->pixels.count};
    *GC_APPEND(&self->arena, font->bitmaps) = bitmap;
    for (uint32_t y = 0; y < bitmap.height && !self->misfit; y++) {
        const json_t *row = json_array_get(rows, y);
        if (!json_is_string(row) || json_string_length(row) != bitmap.width)
            self->misfit = "rows";
        for (uint32_t x = 0; x < bitmap.width && !self->misfit; x++)
            *GC_APPEND(&self->arena, font->pixels) = json_string_value(row)[x] == '#' ? 255 : 0;
    }
}

static void encode(void *context)
{
    encoding *self = context;
    const json_t *glyphs = json_object_get(self->model, "glyphs");
    const bool is_fon = has_text(self->model, "format", "fon");
    gc_font *font = &self->font;

    if (!is_fon && !has_text(self->model, "format", "gtf"))
        self->misfit = "format";
    else if (is_fon && json_array_size(glyphs) == 0)
        self->misfit = "glyphs";
    if (self->misfit)
        return;
    font->format = is_fon ? GTFCHECK_FORMAT_FON : GTFCHECK_FORMAT_GTF;
    font->name = json_string_value(json_object_get(self->model, "name"));
    font->ascent = is_fon ? word_field(self, self->model, "ascent") : 0;
    font->descent = is_fon ? word_field(self, self->model, "descent") : 0;
    font->em = is_fon ? font->ascent + font->descent
                      : gtf_number(self, json_object_get(self->model, "em"), "em");
    if (is_fon && font->em == 0)
        self->misfit = "ascent";
    for (size_t i = 0; i < json_array_size(glyphs); i++) {
        gc_glyph glyph = {.code = word_field(self, json_array_get(glyphs, i), "code")};
        if (i > 0 && glyph.code <= font->glyphs.items[i - 1].code)
            self->misfit = "code";
        (is_fon ? add_bitmap : add_outline)(self, &glyph, json_array_get(glyphs, i));
        *GC_APPEND(&self->arena, font->glyphs) = glyph;
    }
    if (self->misfit)
        return;
    gc_index_font(&self->arena, font);
    self->bytes =
        is_fon ? fon_encode(&self->arena, font, false) : gtf_encode(&self->arena, font, true);
}

bool encode_model(FILE *out, const char *path, gc_bytes text, gc_problem *problem)
{
    json_error_t error;
    json_t *model = json_loadb(text.size > 0 ? (const char *)text.data : "", text.size, 0, &error);
    encoding self = {.model = model};
    bool done = false;

    if (!model)
        return gc_fail(problem, "%s is no model: %s", path, error.text);
    gc_arena_init(&self.arena, NULL, NULL);
    if (gc_arena_run(&self.arena, encode, &self) != GTFCHECK_OK)
        (void)gc_fail_arena(problem, path, &self.arena);
    else if (self.misfit)
        (void)gc_fail(problem, "%s: \"%s\" is missing, or fits no GTF or FON", path, self.misfit);
    else if (self.bytes.size == 0)
        (void)gc_fail(problem, "%s: the font is too large for its format", path);
    else
        done = fwrite(self.bytes.data, self.bytes.size, 1, out) == 1 ||
               gc_fail(problem, "cannot write output");
    gc_arena_free(&self.arena);
    json_decref(model);
    return done;
}
