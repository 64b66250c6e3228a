#include "core/suggest.h"

enum {
    NAME_MAX_SIZE = 128,
    EDIT = 2, /* a change of letter case costs half as much */
    EDITS_MAX = 3
};

gc_suggestion gc_suggest_for(gc_bytes wanted)
{
    /* One edit for every three letters: any more, and unrelated short names would match. */
    const uint32_t edits = wanted.size / 3 < EDITS_MAX ? (uint32_t)(wanted.size / 3) : EDITS_MAX;
    gc_suggestion suggestion = {.wanted = wanted, .distance = edits * EDIT + 2};

    for (size_t i = 0; i < wanted.size && i < NAME_MAX_SIZE; i++) {
        const uint8_t lower = gc_lower(wanted.data[i]);
        suggestion.has_byte[lower] = true;
        if (lower >= 'a' && lower <= 'z')
            suggestion.has_byte[lower - 'a' + 'A'] = true;
    }
    return suggestion;
}

static uint32_t least(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static uint32_t change_cost(uint8_t a, uint8_t b)
{
    if (a == b)
        return 0;
    return gc_lower(a) == gc_lower(b) ? 1 : EDIT;
}

/* Edit distance with swapped neighbours as one edit. Gives up once it cannot beat the best. */
static uint32_t measure(gc_suggestion *suggestion, gc_bytes b)
{
    const gc_bytes a = suggestion->wanted;
    uint32_t rows[3][NAME_MAX_SIZE + 1];

    for (size_t j = 0; j <= b.size; j++)
        rows[0][j] = (uint32_t)j * EDIT;
    for (size_t i = 1; i <= a.size; i++) {
        uint32_t *const row = rows[i % 3];
        const uint32_t *const above = rows[(i + 2) % 3];
        uint32_t row_least = row[0] = (uint32_t)i * EDIT;
        for (size_t j = 1; j <= b.size; j++) {
            row[j] = least(least(above[j], row[j - 1]) + EDIT,
                           above[j - 1] + change_cost(a.data[i - 1], b.data[j - 1]));
            if (i > 1 && j > 1 && a.data[i - 1] == b.data[j - 2] && a.data[i - 2] == b.data[j - 1])
                row[j] = least(row[j], rows[(i + 1) % 3][j - 2] + EDIT);
            row_least = least(row_least, row[j]);
        }
        suggestion->work += b.size;
        if (row_least >= suggestion->distance)
            return row_least;
    }
    return rows[a.size % 3][b.size];
}

/* Only a byte that the wanted name has can be kept. This rules out most names at a glance. */
static size_t fewest_edits(gc_suggestion *suggestion, gc_bytes candidate)
{
    const size_t wanted = suggestion->wanted.size;
    size_t kept = 0;

    for (size_t i = 0; i < candidate.size; i++)
        kept += suggestion->has_byte[candidate.data[i]];
    suggestion->work += candidate.size / 4;
    return (wanted > candidate.size ? wanted : candidate.size) - kept;
}

void gc_consider(gc_suggestion *suggestion, gc_bytes candidate)
{
    const size_t a = suggestion->wanted.size;
    const size_t b = candidate.size;

    suggestion->work++;
    if (a > NAME_MAX_SIZE || b > NAME_MAX_SIZE || b == 0 ||
        (a > b ? a - b : b - a) * EDIT >= suggestion->distance ||
        fewest_edits(suggestion, candidate) * EDIT >= suggestion->distance)
        return;
    const uint32_t distance =
        gc_equal_folded(suggestion->wanted, candidate) ? 1 : measure(suggestion, candidate);
    if (distance < suggestion->distance) {
        suggestion->distance = distance;
        suggestion->best = candidate;
    }
}
