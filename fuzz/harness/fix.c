/* The fixer, on a font of any format. */
#include "fuzz/checks/diagnostics.h"
#include "fuzz/checks/fixes.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const gtfcheck_file file = {NULL, data, size};
    const fuzz_subject subject = {.files = &file, .count = 1, .hash = fuzz_hash(data, size)};
    const gc_options options = fuzz_options();
    gc_job job;

    if (fuzz_decode(&job, &options, &subject) == GTFCHECK_OK) {
        fuzz_check_diagnostics(&job, &subject);
        fuzz_check_fixes(&job, &subject, subject.hash);
    }
    gc_job_free(&job);
    return 0;
}
