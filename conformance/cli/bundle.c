#include "conformance/cli/bundle.h"

#include "conformance/suite/strings.h"

/* One flat folder, since a small device may have no way to make others. */
const char *cf_result_stem(gc_arena *arena, const cf_test *test)
{
    char *stem = cf_format(arena, CF_RESULTS "/%s", test->name);

    for (char *at = stem + sizeof CF_RESULTS; *at; at++)
        if (*at == '/')
            *at = '-';
    return stem;
}
