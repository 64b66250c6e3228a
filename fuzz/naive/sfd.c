/* Reads the glyphs of a plain SFD, and calls any line that it does not know unsupported. */
#include <stdlib.h>
#include <string.h>

#include "naive.h"

enum {
    NAME_SIZE = 64,
    MOST_POINTS = 200,
    MOST_GLYPHS = 512,
    MOST_REFERENCES = 4,
    MOST_DEPTH = 8,
    MOST_NUMBERS = 8
};

typedef struct glyph {
    double gid;
    double targets[MOST_REFERENCES];
    size_t target_count;
} glyph;

typedef struct point {
    double x, y;
    gtfcheck_point_type type;
} point;

typedef struct reader {
    gtfcheck_fuzz_font *font;
    glyph *glyphs;
    size_t glyph_count, glyph_room;
    char *name;
    point *points;
    size_t point_count;
    double code;
    bool in_glyph, has_width, in_fore, in_outline, ended;
} reader;

/* Gives false if the line is unsupported. */
typedef bool line_reader(reader *r, const char *text);

static size_t read_numbers(const char **text, double numbers[MOST_NUMBERS], bool drop_exponents)
{
    size_t count = 0;
    for (char *end; count < MOST_NUMBERS; count++, *text = end) {
        numbers[count] = strtod(*text, &end);
        const size_t length = (size_t)(end - *text), mantissa = strspn(*text, " 0123456789.+-");
        if (length == 0 || !(numbers[count] > -2e6 && numbers[count] < 2e6))
            break;
        if (drop_exponents && mantissa < length && mantissa < NAME_SIZE) {
            char digits[NAME_SIZE] = "";
            numbers[count] = strtod(memcpy(digits, *text, mantissa), NULL);
        }
    }
    return count;
}

static bool read_begin_chars(reader *r, const char *text)
{
    double numbers[MOST_NUMBERS];
    if (read_numbers(&text, numbers, false) != 2 || numbers[1] < 0 ||
        numbers[1] > (double)MOST_GLYPHS || r->in_glyph || (r->glyphs && !planted(BUG_SFD_LEAK)))
        return false;
    r->glyph_count = 0;
    r->glyph_room =
        numbers[1] >= 1 && planted(BUG_SFD_GLYPH_COUNT) ? (size_t)numbers[1] : MOST_GLYPHS;
    r->glyphs = calloc(r->glyph_room, sizeof *r->glyphs);
    return r->glyphs != NULL;
}

static bool read_start_char(reader *r, const char *text)
{
    if (!r->glyphs || r->in_glyph || r->glyph_count == MOST_GLYPHS ||
        (strlen(text) >= NAME_SIZE && !planted(BUG_SFD_NAME)))
        return false;
    memcpy(r->name, text, strlen(text) + 1);
    r->glyphs[r->glyph_count++] = (glyph){.gid = -1};
    r->in_glyph = true;
    r->has_width = r->in_fore = false;
    return true;
}

static bool read_encoding(reader *r, const char *text)
{
    double numbers[MOST_NUMBERS];
    if (!r->in_glyph)
        return true;
    if (r->has_width || read_numbers(&text, numbers, false) != 3 || numbers[2] >= 65535 ||
        numbers[2] < 0)
        return false;
    r->code = numbers[1];
    r->glyphs[r->glyph_count - 1].gid = numbers[2];
    return true;
}

static bool read_width(reader *r, const char *text)
{
    double numbers[MOST_NUMBERS];
    if (!r->in_glyph || r->has_width || read_numbers(&text, numbers, false) != 1)
        return false;
    gtfcheck_fuzz_add_glyph(r->font, (int32_t)r->code, (int32_t)numbers[0]);
    r->has_width = true;
    return true;
}

static bool read_refer(reader *r, const char *text)
{
    double numbers[MOST_NUMBERS];
    glyph *const user = r->in_glyph ? &r->glyphs[r->glyph_count - 1] : NULL;
    if (!user || user->target_count == MOST_REFERENCES || read_numbers(&text, numbers, false) == 0)
        return false;
    user->targets[user->target_count++] = numbers[0];
    return true;
}

static bool read_fore(reader *r, const char *text)
{
    r->in_fore = r->in_glyph && r->has_width && *text == '\0';
    return r->in_fore;
}

static bool read_spline_set(reader *r, const char *text)
{
    r->in_outline = r->in_glyph && r->in_fore && *text == '\0';
    return r->in_outline;
}

static bool read_end_char(reader *r, const char *text)
{
    r->in_glyph = false;
    return *text == 's' || r->has_width;
}

static bool read_end_font(reader *r, const char *text)
{
    r->ended = *text == '\0';
    return r->ended;
}

static bool read_layer(reader *r, const char *text)
{
    return !r->in_glyph && (strncmp(text, " 0 0 ", 5) == 0 || strncmp(text, " 1 0 ", 5) == 0);
}

static bool skip(reader *r, const char *text)
{
    (void)r, (void)text;
    return true;
}

/* Only contours that end where they began are supported. */
static bool end_contour(reader *r)
{
    const size_t count = r->point_count;
    if (count == 0)
        return true;
    if (count < 3 || r->points[0].x != r->points[count - 1].x ||
        r->points[0].y != r->points[count - 1].y)
        return false;
    gtfcheck_fuzz_add_contour(r->font);
    for (size_t i = 0; i + 1 < count; i++)
        gtfcheck_fuzz_add_point(r->font, r->points[i].x, r->points[i].y, r->points[i].type);
    r->point_count = 0;
    return true;
}

static bool read_segment(reader *r, const char *text)
{
    double numbers[MOST_NUMBERS];

    if (strcmp(text, "EndSplineSet") == 0) {
        r->in_outline = false;
        return end_contour(r);
    }
    const size_t count = read_numbers(&text, numbers, planted(BUG_SFD_EXPONENT));
    const bool moves = strncmp(text, " m ", 3) == 0;
    if (strlen(text) != 4 || (count != 2 && count != 6) ||
        (moves ? !end_contour(r) : r->point_count == 0))
        return false;
    for (size_t i = 0; i < count; i += 2) {
        if (r->point_count == MOST_POINTS && !planted(BUG_SFD_POINTS))
            return false;
        r->points[r->point_count++] = (point){
            numbers[i], numbers[i + 1], i + 2 < count ? GTFCHECK_POINT_CUBIC : GTFCHECK_POINT_ON};
    }
    return true;
}

static bool read_line(reader *r, const char *line)
{
    static const struct {
        const char *keyword;
        line_reader *read;
    } keywords[] = {
        {"BeginChars:", read_begin_chars},
        {"StartChar:", read_start_char},
        {"Encoding:", read_encoding},
        {"Width:", read_width},
        {"Refer:", read_refer},
        {"Fore", read_fore},
        {"SplineSet", read_spline_set},
        {"EndChar", read_end_char},
        {"EndSplineFont", read_end_font},
        {"Layer:", read_layer},
        {"SplineFontDB: 3", skip},
        {"FontName:", skip},
        {"FullName:", skip},
        {"FamilyName:", skip},
        {"Weight:", skip},
        {"Version:", skip},
        {"Ascent:", skip},
        {"Descent:", skip},
        {"LayerCount:", skip},
        {"Flags:", skip},
    };
    if (*line == '\0' || r->in_outline)
        return *line == '\0' || read_segment(r, line);
    for (size_t i = 0; !r->ended && i < sizeof keywords / sizeof keywords[0]; i++)
        if (strncmp(line, keywords[i].keyword, strlen(keywords[i].keyword)) == 0)
            return keywords[i].read(r, line + strlen(keywords[i].keyword));
    return false;
}

static bool follow_references(const reader *r, const glyph *user, size_t depth)
{
    if (depth == MOST_DEPTH && !planted(BUG_SFD_CYCLE))
        return false;
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): planted */
    for (size_t i = 0; i < user->target_count; i++) {
        const glyph *target = NULL;
        for (size_t j = 0; j < r->glyph_count; j++)
            if (r->glyphs[j].gid == user->targets[i])
                target = &r->glyphs[j];
        if ((!target && !planted(BUG_SFD_TARGET)) || !follow_references(r, target, depth + 1))
            return false;
    }
    return true;
}

static bool read_text(reader *r, char *text)
{
    for (char *line = text, *end; line; line = end ? end + 1 : NULL) {
        end = strchr(line, '\n');
        if (end)
            *end = '\0';
        if (!read_line(r, line))
            return false;
    }
    for (size_t i = 0; i < r->glyph_count; i++)
        if (!follow_references(r, &r->glyphs[i], 0))
            return false;
    return r->ended;
}

gtfcheck_fuzz_verdict naive_read_sfd(const uint8_t *data, size_t size, gtfcheck_fuzz_font *font)
{
    char name[NAME_SIZE];
    point points[MOST_POINTS];
    reader r = {.font = font, .name = name, .points = points};
    char *const text = calloc(size + 1, 1);

    gtfcheck_fuzz_compare(font, GTFCHECK_FUZZ_OUTLINES);
    const bool supported =
        text && !strpbrk(memcpy(text, data, size), "\\\r") && read_text(&r, text);
    free(r.glyphs);
    free(text);
    return supported ? GTFCHECK_FUZZ_ACCEPTED : GTFCHECK_FUZZ_UNSUPPORTED;
}
