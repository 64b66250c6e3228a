/*
 * Curves become chords within 0.00005 pixel. Each row of pixels is cut into slices wherever an
 * edge ends, meets another or enters a new pixel. Inside a slice the inked width of every pixel
 * changes linearly, so the line through its middle gives the exact area.
 */
#include "tests/oracle.h"

#include <math.h>
#include <stdlib.h>

#define SAG 0.00005

typedef struct point {
    double x, y;
} point;

typedef struct transform {
    double a, b, c, d, e, f;
} transform;

typedef struct edge {
    point low, high;
    int direction;
} edge;

typedef struct hit {
    double x;
    int direction;
} hit;

#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        type *at;                                                                                  \
        size_t count;                                                                              \
    }
#define PUSH(array)                                                                                \
    ((array).at = with_room((array).at, (array).count, sizeof *(array).at),                        \
     &(array).at[(array).count++])

typedef ARRAY(edge) edges;
typedef ARRAY(double) numbers;

static void *with_room(void *items, size_t count, size_t size)
{
    if (count & (count - 1))
        return items;
    void *const grown = realloc(items, (2 * count + 1) * size);
    if (!grown)
        abort();
    return grown;
}

static double real(gc_fixed value)
{
    return ldexp((double)value, -32);
}

static point apply(transform t, double x, double y)
{
    return (point){t.a * x + t.c * y + t.e, t.b * x + t.d * y + t.f};
}

static point between(point p, point q, double t)
{
    return (point){p.x + (q.x - p.x) * t, p.y + (q.y - p.y) * t};
}

static void add_line(edges *all, point p, point q)
{
    if (p.y != q.y)
        *PUSH(*all) = p.y < q.y ? (edge){p, q, 1} : (edge){q, p, -1};
}

static double distance(point p, point q)
{
    return hypot(p.x - q.x, p.y - q.y);
}

static void add_cubic(edges *all, point p, point q, point r, point s)
{
    if (fmax(distance(q, between(p, s, 1 / 3.0)), distance(r, between(p, s, 2 / 3.0))) < SAG) {
        add_line(all, p, s);
        return;
    }
    const point pq = between(p, q, 0.5), qr = between(q, r, 0.5), rs = between(r, s, 0.5);
    const point pqr = between(pq, qr, 0.5), qrs = between(qr, rs, 0.5);
    const point middle = between(pqr, qrs, 0.5);
    add_cubic(all, p, pq, pqr, middle);
    add_cubic(all, middle, qrs, rs, s);
}

/* Each point answers for the piece that it controls, or for the line that it begins. */
static void add_contour(edges *all, const gc_point *points, uint32_t count, transform t)
{
    for (uint32_t i = 0; i < count; i++) {
        point p[4];
        gc_point_kind kind[4];
        for (uint32_t j = 0; j < 4; j++) {
            const gc_point *const source = &points[(i + count + j - 1) % count];
            p[j] = apply(t, real(source->x), real(source->y));
            kind[j] = source->kind;
        }
        if (kind[1] == GC_POINT_ON && kind[2] == GC_POINT_ON) {
            add_line(all, p[1], p[2]);
        } else if (kind[1] == GC_POINT_CUBIC && kind[0] == GC_POINT_ON) {
            add_cubic(all, p[0], p[1], p[2], p[3]);
        } else if (kind[1] == GC_POINT_QUADRATIC) {
            const point from = kind[0] == GC_POINT_ON ? p[0] : between(p[0], p[1], 0.5);
            const point to = kind[2] == GC_POINT_ON ? p[2] : between(p[1], p[2], 0.5);
            add_cubic(all, from, between(from, p[1], 2 / 3.0), between(to, p[1], 2 / 3.0), to);
        }
    }
}

static void add_glyph(edges *all, const gc_font *font, uint32_t index, transform t)
{
    const gc_glyph *const glyph = &font->glyphs.items[index];

    for (uint32_t i = 0; i < glyph->contours.count; i++) {
        const gc_contour *const contour = &font->contours.items[glyph->contours.first + i];
        if (contour->closed && contour->points.count > 0)
            add_contour(all, font->points.items + contour->points.first, contour->points.count, t);
    }
    for (uint32_t i = 0; i < glyph->references.count; i++) {
        const gc_reference *const to = &font->references.items[glyph->references.first + i];
        const transform linear = {t.a, t.b, t.c, t.d, 0, 0};
        const point x = apply(linear, real(to->matrix[0]), real(to->matrix[1]));
        const point y = apply(linear, real(to->matrix[2]), real(to->matrix[3]));
        const point shift = apply(t, real(to->matrix[4]), real(to->matrix[5]));
        add_glyph(all, font, to->glyph, (transform){x.x, x.y, y.x, y.y, shift.x, shift.y});
    }
}

static double x_at(const edge *e, double y)
{
    return e->low.x + (e->high.x - e->low.x) * (y - e->low.y) / (e->high.y - e->low.y);
}

/* Orders anything that begins with a double. */
static int compare_first(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static int compare_low_ends(const void *left, const void *right)
{
    return compare_first(&((const edge *)left)->low.y, &((const edge *)right)->low.y);
}

/* The parts of the edges that lie in a row, lowest first. */
static edges clip_to_row(const edges *all, double y)
{
    edges row = {0};
    for (size_t i = 0; i < all->count; i++) {
        const edge *const e = &all->at[i];
        const double low = e->low.y > y ? e->low.y : y;
        const double high = e->high.y < y + 1 ? e->high.y : y + 1;
        if (low < high)
            *PUSH(row) = (edge){{x_at(e, low), low}, {x_at(e, high), high}, e->direction};
    }
    if (row.count > 0)
        qsort(row.at, row.count, sizeof *row.at, compare_low_ends);
    return row;
}

static numbers find_cuts(const edges *row)
{
    numbers cuts = {0};
    for (size_t i = 0; i < row->count; i++) {
        const edge *const e = &row->at[i];
        *PUSH(cuts) = e->low.y;
        *PUSH(cuts) = e->high.y;
        for (int x = (int)floor(fmin(e->low.x, e->high.x)) + 1; x < fmax(e->low.x, e->high.x); x++)
            *PUSH(cuts) = between(e->low, e->high, (x - e->low.x) / (e->high.x - e->low.x)).y;
        for (const edge *f = e + 1; f < row->at + row->count && f->low.y < e->high.y; f++) {
            const double low = f->low.y, high = fmin(e->high.y, f->high.y);
            const double before = x_at(e, low) - x_at(f, low);
            const double after = x_at(e, high) - x_at(f, high);
            if (before * after < 0)
                *PUSH(cuts) = low + (high - low) * before / (before - after);
        }
    }
    if (cuts.count > 0)
        qsort(cuts.at, cuts.count, sizeof *cuts.at, compare_first);
    return cuts;
}

static void add_slice(double *areas, int left, const edges *row, double low, double high)
{
    const double y = (low + high) / 2;
    ARRAY(hit) hits = {0};

    for (size_t i = 0; i < row->count && row->at[i].low.y <= y; i++)
        if (y < row->at[i].high.y)
            *PUSH(hits) = (hit){x_at(&row->at[i], y) - left, row->at[i].direction};
    if (hits.count > 0)
        qsort(hits.at, hits.count, sizeof *hits.at, compare_first);
    int winding = 0;
    for (size_t i = 0; i + 1 < hits.count; i++) {
        const double from = hits.at[i].x, to = hits.at[i + 1].x;
        winding += hits.at[i].direction;
        for (int x = (int)from; winding != 0 && x < to; x++)
            areas[x] += ((to < x + 1 ? to : x + 1) - (from > x ? from : x)) * (high - low);
    }
    free(hits.at);
}

static int level_at(const gc_image *image, int x, int y)
{
    const int column = x - image->left, row = image->top - 1 - y;
    if (column < 0 || row < 0 || column >= (int)image->width || row >= (int)image->height)
        return 0;
    return image->pixels[(size_t)row * image->width + (size_t)column];
}

static double row_error(const edges *all, const gc_image *image, int y, int left, int right)
{
    const edges row = clip_to_row(all, y);
    const numbers cuts = find_cuts(&row);
    double *const areas = calloc((size_t)(right - left), sizeof *areas);
    double worst = 0;

    if (!areas)
        abort();
    for (size_t i = 0; i + 1 < cuts.count; i++)
        if (cuts.at[i] < cuts.at[i + 1])
            add_slice(areas, left, &row, cuts.at[i], cuts.at[i + 1]);
    for (int x = left; x < right; x++)
        worst = fmax(worst, fabs(255 * areas[x - left] - level_at(image, x, y)));
    free(areas);
    free(cuts.at);
    free(row.at);
    return worst;
}

double oracle_error(const gc_font *font, uint32_t glyph, uint32_t size, const gc_image *image)
{
    const double scale = (double)size / font->em;
    const gc_glyph *const root = &font->glyphs.items[glyph];
    edges all = {0};
    add_glyph(&all, font, glyph,
              (transform){scale, 0, 0, scale, -scale * root->origin_x, -scale * root->origin_y});

    point least = {image->left, image->top - (double)image->height};
    point most = {image->left + (double)image->width, image->top};
    for (size_t i = 0; i < all.count; i++) {
        const edge e = all.at[i];
        least = (point){fmin(least.x, fmin(e.low.x, e.high.x)), fmin(least.y, e.low.y)};
        most = (point){fmax(most.x, fmax(e.low.x, e.high.x)), fmax(most.y, e.high.y)};
    }
    double worst = 0;
    for (int y = (int)floor(least.y); y < most.y; y++)
        worst = fmax(worst, row_error(&all, image, y, (int)least.x - 2, (int)most.x + 2));
    free(all.at);
    return worst;
}
