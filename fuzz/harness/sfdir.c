/* An .sfdir in memory. The input is its files end to end, each after a line "-- PATH". */
#include "fuzz/checks/decode.h"
#include "fuzz/checks/folders.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const gc_font_files folder = fuzz_unpack_folder((gc_bytes){data, size});

    fuzz_check_subject(&(fuzz_subject){folder.files, folder.count, true, fuzz_hash(data, size)});
    return 0;
}
