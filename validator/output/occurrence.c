#include "output/occurrence.h"

#include <inttypes.h>

#include "output/wording.h"
#include "policy/fingerprint.h"

static json_t *next_occurrence(json_t *seen, uint64_t value)
{
    char hash[2 * sizeof value + 1];
    (void)snprintf(hash, sizeof hash, "%016" PRIx64, value);
    const json_int_t number = json_integer_value(json_object_get(seen, hash)) + 1;
    if (json_object_set_new(seen, hash, json_integer(number)) != 0)
        return NULL;
    return json_sprintf("%s:%ld", hash, (long)number);
}

json_t *gc_fault_occurrence(json_t *seen, const char *font, const gc_diagnostic *diagnostic)
{
    return next_occurrence(seen, gc_fingerprint_of(gc_hash_text(gc_plain_path(font)), diagnostic));
}

json_t *gc_font_occurrence(json_t *seen, const char *font, const char *topic)
{
    return next_occurrence(seen, gc_hash_text(gc_plain_path(font)) ^ gc_hash_text(topic));
}
