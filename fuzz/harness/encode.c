/* The converter and both encoders, on a font of any format. */
#include "fuzz/checks/encoders.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    gc_job job;
    if (fuzz_load_font(&job, (gc_bytes){data, size}))
        fuzz_check_encoders(&job, fuzz_hash(data, size));
    gc_job_free(&job);
    return 0;
}
