#include "conformance/judge/patterns.h"

#include <fnmatch.h>

#include "conformance/suite/scan.h"
#include "core/text.h"

enum {
    PATTERN_MAX = 255
};

bool cf_name_matches(const char *pattern, const char *name)
{
    char start[PATTERN_MAX + 1] = "";

    for (size_t i = 0; i < PATTERN_MAX && name[i]; i++) {
        const bool ends_folder = name[i] == '/' || (i > 0 && name[i - 1] == '/');
        if (ends_folder && fnmatch(pattern, start, 0) == 0)
            return true;
        start[i] = name[i];
    }
    return fnmatch(pattern, name, 0) == 0;
}

static gc_bytes without_comment(gc_bytes line)
{
    size_t end = 0;

    while (end < line.size && line.data[end] != '#')
        end++;
    return cf_trim(gc_slice(line, 0, end));
}

static const char *fault_of(gc_bytes pattern)
{
    for (size_t i = 0; i < pattern.size; i++) {
        if (cf_is_space(pattern.data[i]))
            return "a line holds one name or pattern; put # before a comment";
        if (pattern.data[i] < ' ' || pattern.data[i] > '~')
            return "the names of tests have only printable ASCII characters";
    }
    return pattern.size > PATTERN_MAX ? "a pattern has at most 255 characters" : NULL;
}

cf_pattern_list cf_parse_patterns(gc_arena *arena, gc_bytes file)
{
    cf_pattern_list list = {0};
    gc_bytes text = gc_decode_text(arena, file), line;

    for (uint32_t number = 1; gc_next_line(&text, &line); number++) {
        const gc_bytes pattern = without_comment(line);
        list.fault = fault_of(pattern);
        if (list.fault) {
            list.bad_line = number;
            break;
        }
        if (pattern.size > 0)
            *GC_APPEND(arena, list.patterns) = (cf_pattern){gc_copy_text(arena, pattern), number};
    }
    return list;
}
