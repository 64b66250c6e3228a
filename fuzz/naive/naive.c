#include "naive.h"

#include <stdlib.h>
#include <string.h>

static bool lists(const char *list, const char *name)
{
    while (*list != '\0') {
        const size_t length = strcspn(list, ",");
        if (length == strlen(name) && memcmp(list, name, length) == 0)
            return true;
        list += length + (list[length] == ',');
    }
    return false;
}

bool planted(naive_bug bug)
{
    static const char *const names[] = {
#define BUG(constant, name, fault) name,
#include "bugs.def"
#undef BUG
    };
    static bool present[BUG_COUNT], known;

    if (!known) {
        const char *const list = getenv("NAIVE_BUGS");
        for (size_t i = 0; i < BUG_COUNT; i++)
            present[i] = !list || lists(list, names[i]);
        known = true;
    }
    return present[bug];
}

gtfcheck_fuzz_verdict gtfcheck_fuzz_decode(gtfcheck_format format, const uint8_t *data, size_t size,
                                           gtfcheck_fuzz_font *font)
{
    static naive_reader *const readers[] = {
        [GTFCHECK_FORMAT_GTF] = naive_read_gtf,
        [GTFCHECK_FORMAT_FON] = naive_read_fon,
        [GTFCHECK_FORMAT_SFD] = naive_read_sfd,
    };
    return readers[format](data, size, font);
}
