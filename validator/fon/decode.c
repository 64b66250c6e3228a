/* FON spec, header offsets 0 to 14; and the order in which the rest is read. */
#include "fon/decoder.h"
#include "fon/fon.h"

/* With this many bytes of a signature right, the rest is taken for damage. */
enum {
    MAGIC_LIKENESS = 4
};

static uint32_t likeness(gc_bytes input, const char *magic)
{
    uint32_t same = 0;
    for (size_t i = 0; i < FON_MAGIC_SIZE; i++)
        same += gc_u8(input, i) == (uint8_t)magic[i];
    return same;
}

bool fon_recognises(gc_bytes input)
{
    return likeness(input, FON_MAGIC_NORMAL) >= MAGIC_LIKENESS ||
           likeness(input, FON_MAGIC_FAST) >= MAGIC_LIKENESS;
}

/* Whether the rest is worth reading. */
static bool check_magic(fon_decoder *dec)
{
    const gc_bytes found = gc_slice(dec->input, 0, FON_MAGIC_SIZE);

    dec->fast = likeness(found, FON_MAGIC_FAST) > likeness(found, FON_MAGIC_NORMAL);
    if (likeness(found, dec->fast ? FON_MAGIC_FAST : FON_MAGIC_NORMAL) < found.size) {
        FON_REPORT(dec, RULE_FON_MAGIC, ((gc_span){0, 0, (uint32_t)found.size}),
                   "the file starts with the bytes %02X %02X %02X %02X %02X %02X, not 46 4F 4E E3 "
                   "30 30 (a normal font) or 46 4E 31 C5 10 10 (a fast font)",
                   gc_u8(found, 0), gc_u8(found, 1), gc_u8(found, 2), gc_u8(found, 3),
                   gc_u8(found, 4), gc_u8(found, 5));
        /* In a mixture of the two signatures, neither says how to read the rest. */
        const uint32_t other = likeness(found, dec->fast ? FON_MAGIC_NORMAL : FON_MAGIC_FAST);
        return fon_recognises(found) && other < 3 && dec->input.size >= FON_HEADER_SIZE;
    }
    if (dec->input.size < FON_HEADER_SIZE) {
        FON_REPORT(dec, RULE_FON_HEADER_SHORT, ((gc_span){0, 0, (uint32_t)dec->input.size}),
                   "the file has %zu bytes, but the header alone takes 62", dec->input.size);
        return false;
    }
    return true;
}

static void read_range(fon_decoder *dec)
{
    dec->lowest = fon_field_of(dec, FON_LOWEST);
    dec->highest = fon_field_of(dec, FON_HIGHEST);
    dec->range_known = dec->lowest <= dec->highest;

    if (!dec->range_known) {
        gc_diagnostic *const diagnostic =
            FON_REPORT(dec, RULE_FON_CODE_ORDER, fon_word_span(FON_LOWEST),
                       "the lowest code, %" PRIu32 ", is above the highest, %" PRIu32, dec->lowest,
                       dec->highest);
        fon_relate(dec, diagnostic, fon_word_span(FON_HIGHEST), "the highest code");
    } else if (dec->fast && dec->highest > FON_CODE_MAX) {
        FON_REPORT(dec, RULE_FON_FAST_CODE_HIGH, fon_word_span(FON_HIGHEST),
                   "the highest code is %" PRIu32 ", but a fast font ends at 255", dec->highest);
        dec->highest = FON_CODE_MAX;
        dec->range_known = dec->lowest <= dec->highest;
    }
}

static void read_height(fon_decoder *dec)
{
    dec->height = fon_field_of(dec, FON_HEIGHT);
    dec->height_known = dec->height > 0;
    if (!dec->height_known)
        FON_REPORT(dec, RULE_FON_HEIGHT_ZERO, fon_word_span(FON_HEIGHT),
                   "the height is 0; it must be at least 1");
}

void fon_decode(gc_job *job)
{
    fon_decoder dec = {.job = job, .input = gc_job_input(job)};

    if (check_magic(&dec)) {
        read_range(&dec);
        read_height(&dec);
        fon_read_layout(&dec);
        fon_check_widths(&dec);
        fon_check_bitmap(&dec);
        fon_check_metrics(&dec);
    }
    if (job->font)
        fon_build_model(&dec);
}
