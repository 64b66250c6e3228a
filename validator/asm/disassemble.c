#include "asm/listing.h"
#include "fon/fon.h"

typedef struct request {
    asm_listing out;
    gtfcheck_format format;
} request;

static void disassemble(void *context)
{
    request *const req = context;
    asm_listing *const out = &req->out;

    gc_require_within(out->arena, GTFCHECK_LIMIT_INPUT_BYTES, out->input.size);
    gc_require_addressable(out->arena, out->input.size);
    if (req->format == GTFCHECK_FORMAT_UNKNOWN ? fon_recognises(out->input)
                                               : req->format == GTFCHECK_FORMAT_FON)
        asm_list_fon_file(out);
    else
        asm_list_gtf(out);
}

gtfcheck_status gc_disassemble(gc_arena *arena, gc_bytes input, gtfcheck_format format,
                               gc_bytes *text)
{
    request req = {{.arena = arena, .input = input}, format};
    const gtfcheck_status status = gc_arena_run(arena, disassemble, &req);

    *text = (gc_bytes){0};
    if (status == GTFCHECK_OK)
        *text = (gc_bytes){(const uint8_t *)req.out.text.items, req.out.text.count};
    return status;
}
