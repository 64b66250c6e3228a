/* Reads a closed contour as lines and Bézier curves. */
#ifndef GC_RASTER_SEGMENTS_H
#define GC_RASTER_SEGMENTS_H

#include "core/font.h"

typedef struct gc_position {
    int64_t x, y;
} gc_position;

/* Of degree 1, 2 or 3, from at[0] to at[degree]. */
typedef struct gc_segment {
    gc_position at[4];
    uint32_t degree;
} gc_segment;

typedef struct gc_segment_reader {
    const gc_point *points;
    uint32_t count, next, remaining;
    gc_position pen;
} gc_segment_reader;

static inline gc_position gc_position_of(const gc_point *point)
{
    return (gc_position){point->x, point->y};
}

static inline gc_position gc_midway(gc_position a, gc_position b)
{
    return (gc_position){(a.x + b.x) >> 1, (a.y + b.y) >> 1};
}

static inline const gc_point *gc_take_point(gc_segment_reader *reader)
{
    const gc_point *const point = &reader->points[reader->next];
    reader->next = reader->next + 1 < reader->count ? reader->next + 1 : 0;
    reader->remaining--;
    return point;
}

/* Starts at the first on-curve point or, with none, between the last control and the first. */
static inline gc_segment_reader gc_read_segments(const gc_point *points, uint32_t count)
{
    gc_segment_reader reader = {.points = points, .count = count, .remaining = count};
    uint32_t start = 0;

    while (start < count && points[start].kind != GC_POINT_ON)
        start++;
    if (start == count) {
        reader.pen = gc_midway(gc_position_of(&points[count - 1]), gc_position_of(&points[0]));
    } else {
        reader.pen = gc_position_of(&points[start]);
        reader.next = start + 1 < count ? start + 1 : 0;
    }
    return reader;
}

/* The last segment ends where the first began. A cubic control without its pair is quadratic. */
static inline bool gc_next_segment(gc_segment_reader *reader, gc_segment *segment)
{
    if (reader->remaining == 0)
        return false;
    const gc_point *last = gc_take_point(reader);
    segment->at[0] = reader->pen;
    segment->at[1] = reader->pen = gc_position_of(last);
    segment->degree = 1;
    if (last->kind == GC_POINT_ON)
        return true;

    if (last->kind == GC_POINT_CUBIC && reader->remaining > 0 &&
        reader->points[reader->next].kind == GC_POINT_CUBIC) {
        last = gc_take_point(reader);
        segment->at[++segment->degree] = gc_position_of(last);
    }
    const gc_point *const following = &reader->points[reader->next];
    reader->pen = following->kind == GC_POINT_ON
                      ? gc_position_of(gc_take_point(reader))
                      : gc_midway(gc_position_of(last), gc_position_of(following));
    segment->at[++segment->degree] = reader->pen;
    return true;
}

#endif
