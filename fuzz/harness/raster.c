/*
 * The rasterizer, on a font of any format, valid or not. Other input is read as a sketch, which
 * gives outlines that no GTF can hold without the cost of parsing an SFD.
 *
 * A sketch is a list of five-byte steps: a code, then X and Y. The code's low bits choose the step,
 * and its high bits the scale of X and Y.
 */
#include "fuzz/checks/rendering.h"

enum {
    STEP_SIZE = 5,
    MOST_STEPS = 256,
    SKETCH_EM = 1024
};

typedef enum step_kind {
    STEP_LINE,
    STEP_QUADRATIC,
    STEP_CUBIC, /* takes the next three steps as its points too */
    STEP_CLOSE,
    STEP_NEXT_GLYPH,
    STEP_REFER, /* takes the next three steps as its matrix */
    STEP_LAYER, /* paints what came since the last; takes the next three steps as its pen */
    STEP_KINDS
} step_kind;

/* The switches of a layer, in place of its step's X. */
enum {
    FILLS = 1 << 0,
    HAS_NO_STROKE = 1 << 1,
    FILLS_FIRST = 1 << 2,
    FILLS_WHITE = 1 << 3,
    STROKES_WHITE = 1 << 4,
    ENDS_OPEN = 1 << 5,
    HAS_DASHES = 1 << 6,
    HAS_MATRIX = 1 << 7,
    IGNORES_REFERENCES = 1 << 8
};

typedef struct sketch {
    gc_arena arena;
    gc_bytes steps;
    gc_font font;
    uint32_t contour_start;
} sketch;

static gc_point take_point(sketch *s, gc_point_kind kind)
{
    /* From a coarse grid, where edges coincide, by way of fractions to far outside any image. */
    static const struct {
        uint16_t mask;
        uint8_t shift;
    } scales[] = {{0xF000, 27}, {0xF000, 27}, {0xFF00, 27}, {0xFFFF, 27},
                  {0xFFFF, 24}, {0xFFFF, 16}, {0xFFFF, 31}, {0xFFFF, 46}};
    const size_t scale = gc_u8(s->steps, 0) >> 5;
    const gc_fixed unit = (gc_fixed)1 << scales[scale].shift;
    const gc_point point = {(int16_t)(gc_u16le(s->steps, 1) & scales[scale].mask) * unit,
                            (int16_t)(gc_u16le(s->steps, 3) & scales[scale].mask) * unit, kind};

    s->steps = gc_slice(s->steps, STEP_SIZE, s->steps.size);
    return point;
}

static void add_point(sketch *s, gc_point_kind kind)
{
    gc_add_point(&s->arena, &s->font, take_point(s, kind));
}

static gc_glyph *last_glyph(const sketch *s)
{
    return &s->font.glyphs.items[s->font.glyphs.count - 1];
}

static void close_contour(sketch *s)
{
    const gc_range points = {s->contour_start, s->font.points.count - s->contour_start};
    if (points.count == 0)
        return;
    *GC_APPEND(&s->arena, s->font.contours) = (gc_contour){points, true};
    last_glyph(s)->contours.count++;
    s->contour_start = s->font.points.count;
}

static void start_glyph(sketch *s)
{
    close_contour(s);
    *GC_APPEND(&s->arena, s->font.glyphs) = (gc_glyph){
        .contours.first = s->font.contours.count, .references.first = s->font.references.count};
}

static void add_reference(sketch *s)
{
    gc_reference reference = {.glyph = gc_u8(s->steps, 1) % s->font.glyphs.count};

    take_point(s, GC_POINT_ON);
    for (size_t i = 0; i < GC_COUNT(reference.matrix); i += 2) {
        const gc_point pair = take_point(s, GC_POINT_ON);
        const gc_fixed divisor = i < 4 ? SKETCH_EM / 2 : 1;
        reference.matrix[i] = pair.x / divisor;
        reference.matrix[i + 1] = pair.y / divisor;
    }
    *GC_APPEND(&s->arena, s->font.references) = reference;
    last_glyph(s)->references.count++;
}

static gc_pen take_pen(sketch *s, uint32_t switches)
{
    gc_pen pen = {.matrix = {GC_FIXED_ONE, 0, 0, GC_FIXED_ONE},
                  .join = (gc_join)(gc_u8(s->steps, 3) % 3),
                  .cap = (gc_cap)(gc_u8(s->steps, 4) % 3),
                  .ignores_references = switches & IGNORES_REFERENCES};

    pen.width = take_point(s, GC_POINT_ON).x;
    while (switches & HAS_DASHES && pen.dash_count < GC_DASHES_MAX &&
           gc_u8(s->steps, pen.dash_count)) {
        pen.dashes[pen.dash_count] = gc_u8(s->steps, pen.dash_count);
        pen.dash_count++;
    }
    for (size_t i = 0; i < GC_COUNT(pen.matrix); i += 2) {
        const gc_point pair = take_point(s, GC_POINT_ON);
        if (switches & HAS_MATRIX && !pen.ignores_references) {
            pen.matrix[i] = pair.x / (SKETCH_EM / 2);
            pen.matrix[i + 1] = pair.y / (SKETCH_EM / 2);
        }
    }
    return pen;
}

/* As in an SFD, an open contour has on-curve points at its ends. */
static void open_last_contour(const sketch *s)
{
    gc_contour *const contour = &s->font.contours.items[s->font.contours.count - 1];
    const gc_point *const points = s->font.points.items + contour->points.first;

    contour->closed =
        points[0].kind != GC_POINT_ON || points[contour->points.count - 1].kind != GC_POINT_ON;
}

static void add_layer(sketch *s)
{
    const uint32_t switches = gc_u16le(s->steps, 1);
    gc_glyph *const glyph = last_glyph(s);

    close_contour(s);
    if (switches & ENDS_OPEN && glyph->contours.count > 0)
        open_last_contour(s);
    take_point(s, GC_POINT_ON);
    if (glyph->layers.count++ == 0)
        glyph->layers.first = s->font.layers.count;
    *GC_APPEND(&s->arena, s->font.layers) = (gc_layer){
        .contours = glyph->contours,
        .references = glyph->references,
        .fills = switches & FILLS,
        .strokes = !(switches & HAS_NO_STROKE),
        .fills_first = switches & FILLS_FIRST,
        .fill.tone = switches & FILLS_WHITE ? GC_TONE_WHITE : GC_TONE_INHERITED,
        .stroke.tone = switches & STROKES_WHITE ? GC_TONE_WHITE : GC_TONE_INK,
        .pen = take_pen(s, switches),
    };
    glyph->contours = (gc_range){s->font.contours.count, 0};
    glyph->references = (gc_range){s->font.references.count, 0};
}

static void take_step(sketch *s)
{
    switch ((gc_u8(s->steps, 0) & 0x1F) % STEP_KINDS) {
    case STEP_QUADRATIC:
        add_point(s, GC_POINT_QUADRATIC);
        break;
    case STEP_CUBIC:
        for (int i = 0; i < 4; i++)
            add_point(s, i % 3 == 0 ? GC_POINT_ON : GC_POINT_CUBIC);
        break;
    case STEP_CLOSE:
        close_contour(s);
        add_point(s, GC_POINT_ON);
        break;
    case STEP_NEXT_GLYPH:
        start_glyph(s);
        add_point(s, GC_POINT_ON);
        break;
    case STEP_REFER:
        add_reference(s);
        break;
    case STEP_LAYER:
        add_layer(s);
        break;
    default:
        add_point(s, GC_POINT_ON);
    }
}

static void read_sketch(void *context)
{
    sketch *const s = context;
    start_glyph(s);
    while (s->steps.size > 0)
        take_step(s);
    close_contour(s);
}

static void draw_sketch(gc_bytes input, uint32_t choice)
{
    sketch s = {.steps = gc_slice(input, 0, MOST_STEPS * STEP_SIZE),
                .font = {.format = GTFCHECK_FORMAT_SFD, .em = SKETCH_EM}};

    gc_arena_init(&s.arena, NULL, NULL);
    if (gc_arena_run(&s.arena, read_sketch, &s) == GTFCHECK_OK)
        fuzz_check_rendering(&s.font, choice);
    gc_arena_free(&s.arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const gc_bytes input = {data, size};
    gc_job job;

    const gc_font *const font = fuzz_load_font(&job, input);
    if (font)
        fuzz_check_rendering(font, fuzz_hash(data, size));
    else
        draw_sketch(input, fuzz_hash(data, size));
    gc_job_free(&job);
    return 0;
}
