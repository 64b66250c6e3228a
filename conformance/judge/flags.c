#include "conformance/judge/flags.h"

#include "gtf/format.h"

/* Bits 24 to 26 of a vertex, moved down. */
enum {
    CURVE = 1,
    OFFCURVE = GTF_OFFCURVE / GTF_CURVE,
    ALL_FLAGS = (GTF_CURVE | GTF_SMOOTH | GTF_OFFCURVE) / GTF_CURVE
};

/* The index wraps round the contour's ends. */
static json_int_t flags_at(const json_t *points, size_t index)
{
    const json_t *point = json_array_get(points, index % json_array_size(points));
    const json_t *flags = json_object_get(point, "flags");

    return json_is_integer(flags) ? json_integer_value(flags) : -1;
}

/* Whether exactly two Offcurve vertices follow the one at this index. */
static bool precedes_pair(const json_t *points, size_t index)
{
    return !(flags_at(points, index) & OFFCURVE) && (flags_at(points, index + 1) & OFFCURVE) &&
           (flags_at(points, index + 2) & OFFCURVE) && !(flags_at(points, index + 3) & OFFCURVE);
}

/* By the table of controls in docs/rendering.md. */
static const char *type_at(const json_t *points, size_t index, json_int_t control)
{
    const size_t again = index + 2 * json_array_size(points);

    if (!(flags_at(points, index) & control))
        return "on";
    if (control == OFFCURVE &&
        (precedes_pair(points, again - 1) || precedes_pair(points, again - 2)))
        return "cubic";
    return "quadratic";
}

static const char *type_contour(json_t *points)
{
    const json_t *first = json_array_get(points, 0);
    json_int_t control = CURVE;

    /* Beside a type, "flags" is just one more field, and may mean anything. */
    if (json_object_get(first, "type") || !json_object_get(first, "flags"))
        return NULL;
    for (size_t i = 0; i < json_array_size(points); i++) {
        const json_int_t flags = flags_at(points, i);
        if (flags < 0 || flags > ALL_FLAGS)
            return "each point of a contour without types needs \"flags\" from 0 to 7, which are "
                   "bits 24 to 26 of its vertex";
        if ((flags & (OFFCURVE | CURVE)) == OFFCURVE)
            control = OFFCURVE;
    }
    for (size_t i = 0; i < json_array_size(points); i++)
        if (json_object_set_new(json_array_get(points, i), "type",
                                json_string(type_at(points, i, control))) != 0)
            return "the model is too large for the memory that is left";
    return NULL;
}

const char *cf_type_points(json_t *model)
{
    const json_t *glyphs = json_object_get(model, "glyphs");
    const char *fault = NULL;

    for (size_t i = 0; !fault && i < json_array_size(glyphs); i++) {
        const json_t *contours = json_object_get(json_array_get(glyphs, i), "contours");
        for (size_t j = 0; !fault && j < json_array_size(contours); j++)
            fault = type_contour(json_object_get(json_array_get(contours, j), "points"));
    }
    return fault;
}
