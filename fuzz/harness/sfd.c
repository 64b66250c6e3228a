/* The SFD decoder, and all that is done with what it gives. */
#include "fuzz/checks/decode.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_check_file("font.sfd", data, size);
    return 0;
}
