#include "conformance/judge/frame.h"

#include <stdio.h>

#include "conformance/suite/scan.h"

enum {
    HEADER_MAX = 32,
    STATUS_MAX = 255
};

static const char *const prompts[] = {"ready\n", "ready\r\n"};

gc_bytes cf_join_call(char line[CF_CALL_SIZE_MAX], char *const call[])
{
    size_t size = 0;

    for (; *call; call++) {
        if (strpbrk(*call, "\t\r\n") || size + strlen(*call) + 2 > CF_CALL_SIZE_MAX)
            return (gc_bytes){0};
        size += (size_t)snprintf(line + size, CF_CALL_SIZE_MAX - size, "%s%c", *call,
                                 call[1] ? '\t' : '\n');
    }
    return (gc_bytes){(const uint8_t *)line, size};
}

static cf_frame_state state_after_answer(gc_bytes rest)
{
    for (size_t i = 0; i < GC_COUNT(prompts); i++) {
        const gc_bytes prompt = gc_bytes_of(prompts[i]);
        if (gc_equal(rest, gc_slice(prompt, 0, rest.size)))
            return rest.size == prompt.size ? CF_FRAME_COMPLETE : CF_FRAME_ANSWERED;
    }
    return CF_FRAME_BAD_SIZE;
}

cf_frame cf_parse_frame(gc_bytes printed)
{
    const cf_frame bad_header = {.state = CF_FRAME_BAD_HEADER, .output = printed};
    size_t end = 0;
    int32_t status, size;

    while (end < printed.size && end < HEADER_MAX && printed.data[end] != '\n')
        end++;
    if (end == HEADER_MAX)
        return bad_header;
    if (end == printed.size)
        return (cf_frame){.state = CF_FRAME_PARTIAL};

    gc_bytes header = gc_slice(printed, 0, end);
    if (!cf_take_number(&header, STATUS_MAX, &status) ||
        !cf_take_number(&header, INT32_MAX, &size) || !cf_is_blank(header) || status < 0 ||
        size < 0)
        return bad_header;

    const gc_bytes body = gc_slice(printed, end + 1, SIZE_MAX);
    if (body.size < (size_t)size)
        return (cf_frame){.state = CF_FRAME_PARTIAL};
    const gc_bytes rest = gc_slice(body, (size_t)size, SIZE_MAX);
    const cf_frame_state state = state_after_answer(rest);
    return (cf_frame){state, status,
                      state == CF_FRAME_BAD_SIZE ? rest : gc_slice(body, 0, (size_t)size)};
}

bool cf_ends_with_ready(gc_bytes printed)
{
    for (size_t i = 0; i < GC_COUNT(prompts); i++) {
        const gc_bytes prompt = gc_bytes_of(prompts[i]);
        if (printed.size < prompt.size)
            continue;
        const size_t start = printed.size - prompt.size;
        if (gc_equal(gc_slice(printed, start, SIZE_MAX), prompt) &&
            (start == 0 || printed.data[start - 1] == '\n'))
            return true;
    }
    return false;
}
