#include "host/overwrite.h"

#include <errno.h>

#include "host/files.h"

enum {
    CHUNK = 16 * 1024
};

/* By writing, since a size that is only set need not reserve any room. */
static bool append_zeros(FILE *out, uint64_t count)
{
    static const char zeros[CHUNK];
    bool done = fseek(out, 0, SEEK_END) == 0;

    for (size_t size = 0; done && count > 0; count -= size) {
        size = count < CHUNK ? (size_t)count : CHUNK;
        done = fwrite(zeros, 1, size, out) == size;
    }
    return done;
}

static bool copy_from_start(FILE *out, int in)
{
    char chunk[CHUNK];
    ptrdiff_t size = fseek(out, 0, SEEK_SET) == 0 ? 1 : -1;

    while (size > 0) {
        size = gc_read_some(in, chunk, sizeof chunk);
        if (size > 0 && fwrite(chunk, 1, (size_t)size, out) != (size_t)size)
            return false;
    }
    return size == 0;
}

static gc_overwriting write_over(FILE *out, int in)
{
    gc_file_status old, new;

    if (setvbuf(out, NULL, _IONBF, 0) != 0 || !gc_status_of(fileno(out), &old) ||
        !gc_status_of(in, &new))
        return GC_LEFT_AS_IT_WAS;
    if (new.size > old.size && !append_zeros(out, new.size - old.size)) {
        const int reason = errno;
        const bool is_restored = gc_set_size(out, old.size);
        errno = reason;
        return is_restored ? GC_LEFT_AS_IT_WAS : GC_HALF_WRITTEN;
    }
    if (!copy_from_start(out, in) || !gc_set_size(out, new.size))
        return GC_HALF_WRITTEN;
    gc_write_to_disk(out);
    return GC_OVERWRITTEN;
}

gc_overwriting gc_overwrite(const char *target, const char *source)
{
    const int in = gc_open_input(source);
    FILE *const out = in >= 0 ? gc_open_in_place(target) : NULL;
    const gc_overwriting outcome = out ? write_over(out, in) : GC_LEFT_AS_IT_WAS;
    const int reason = errno;

    if (in >= 0)
        gc_close_input(in);
    if (out && fclose(out) != 0 && outcome == GC_OVERWRITTEN)
        return GC_HALF_WRITTEN;
    errno = reason;
    return outcome;
}
