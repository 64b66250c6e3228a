#include "conformance/judge/collected.h"

#include "conformance/suite/scan.h"

static cf_answer parse_status(gc_bytes text)
{
    int32_t status;

    if (gc_equal_folded(cf_trim(text), gc_bytes_of("timeout")))
        return (cf_answer){.ending = CF_TIMED_OUT};
    if (cf_take_number(&text, INT32_MAX, &status) && cf_is_blank(text))
        return (cf_answer){.ending = CF_EXITED, .code = status};
    return (cf_answer){.ending = CF_BAD_RESULT};
}

cf_answer cf_parse_collected_status(gc_bytes file)
{
    gc_arena scratch;

    gc_arena_init(&scratch, NULL, NULL);
    const cf_answer answer = parse_status(cf_decode_text(&scratch, file));
    gc_arena_free(&scratch);
    return answer;
}
