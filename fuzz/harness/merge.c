/* The merge, on copies of an SFD, and the formatter. */
#include "fuzz/checks/merges.h"
#include "fuzz/engine/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_check_merges((gc_bytes){data, size}, fuzz_hash(data, size));
    return 0;
}
