/* The differ, on a font of any format and on copies of it. */
#include "fuzz/checks/diffs.h"
#include "fuzz/engine/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_check_diffs((gc_bytes){data, size}, fuzz_hash(data, size));
    return 0;
}
