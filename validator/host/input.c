#include "host/input.h"

#include <errno.h>
#include <stdlib.h>

#include "host/identity.h"
#include "host/mapping.h"

enum {
    FIRST_CAPACITY = 16 * 1024,
    MAPPED_MIN = 64 * 1024, /* below this size, a copy costs less than a mapping */
    WRITER_WAIT_MS = 2000
};

typedef struct open_file {
    const char *path;
    const gc_limits *limits;
    int descriptor;
    bool is_stdin;
    gc_file_status status;
} open_file;

bool gc_buffer_reserve(gc_buffer *buffer, uint64_t more)
{
    if (more <= buffer->capacity - buffer->size)
        return true;
    const size_t needed = buffer->size + (size_t)more;
    const size_t capacity = needed > 2 * buffer->capacity ? needed : 2 * buffer->capacity;
    uint8_t *const data = needed >= more ? realloc(buffer->data, capacity) : NULL;
    if (!data) {
        errno = ENOMEM;
        return false;
    }
    buffer->data = data;
    buffer->capacity = capacity;
    return true;
}

bool gc_buffer_append(gc_buffer *buffer, gc_bytes bytes)
{
    if (bytes.size == 0)
        return true;
    if (!gc_buffer_reserve(buffer, bytes.size))
        return false;
    memcpy(buffer->data + buffer->size, bytes.data, bytes.size);
    buffer->size += bytes.size;
    return true;
}

bool gc_buffer_read(gc_buffer *buffer, int descriptor, uint64_t most)
{
    while (buffer->size <= most) {
        if (buffer->size == buffer->capacity && !gc_buffer_reserve(buffer, FIRST_CAPACITY))
            return false;
        size_t room = buffer->capacity - buffer->size;
        if (room > most - buffer->size)
            room = (size_t)(most - buffer->size) + 1;
        const ptrdiff_t got = gc_read_some(descriptor, buffer->data + buffer->size, room);
        if (got <= 0)
            return got == 0;
        buffer->size += (size_t)got;
    }
    return true;
}

static uint64_t size_limit(const open_file *file)
{
    return file->limits->value[GTFCHECK_LIMIT_INPUT_BYTES];
}

static bool is_regular(const open_file *file)
{
    return file->status.kind == GC_FILE_REGULAR;
}

static bool fail_size(const open_file *file, gc_problem *problem)
{
    return gc_fail_limit(problem, file->path, file->limits, GTFCHECK_LIMIT_INPUT_BYTES);
}

static bool fail_changed(const open_file *file, gc_problem *problem)
{
    return gc_fail(problem, "cannot read %s: the file changed while it was read", file->path);
}

static void close_file(const open_file *file)
{
    if (!file->is_stdin)
        gc_close_input(file->descriptor);
}

static bool inspect(open_file *file, gc_problem *problem)
{
    if (!gc_status_of(file->descriptor, &file->status) || !gc_note_input(&file->status))
        return gc_fail_system(problem, "read", file->path);
    if (is_regular(file) && file->status.size > size_limit(file))
        return fail_size(file, problem);
    if (is_regular(file) && file->status.size > GC_FILE_SIZE_MAX)
        return gc_fail_ceiling(problem, file->path, GTFCHECK_LIMIT_INPUT_BYTES, GC_FILE_CEILING);
    return true;
}

static bool open_path(open_file *file, const char *path, const gc_limits *limits,
                      gc_problem *problem)
{
    *file = (open_file){.path = path, .limits = limits, .is_stdin = strcmp(path, "-") == 0};
    if (file->is_stdin)
        file->path = "standard input";
    else
        file->descriptor = gc_open_input(path);
    if (file->descriptor < 0)
        return gc_fail_system(problem, "read", path);
    if (inspect(file, problem))
        return true;
    close_file(file);
    return false;
}

static bool has_changed(const open_file *file)
{
    gc_file_status now;
    return is_regular(file) &&
           (!gc_status_of(file->descriptor, &now) || now.size != file->status.size ||
            now.modified != file->status.modified);
}

static bool copy_contents(const open_file *file, gc_buffer *contents, gc_problem *problem)
{
    const bool is_silent = file->status.kind == GC_FILE_PIPE && !file->is_stdin &&
                           gc_lacks_writer(file->descriptor, WRITER_WAIT_MS);

    /* One spare byte lets the read that finds the end go ahead without growing the buffer. */
    if (!gc_buffer_reserve(contents, is_regular(file) ? (size_t)file->status.size + 1 : 1) ||
        !gc_buffer_read(contents, file->descriptor, size_limit(file)))
        return gc_fail_system(problem, "read", file->path);
    if (contents->size > size_limit(file))
        return fail_size(file, problem);
    if (is_silent && contents->size == 0)
        return gc_fail(problem, "cannot read %s: nothing writes to this FIFO", file->path);
    return !has_changed(file) || fail_changed(file, problem);
}

bool gc_read_file(gc_buffer *contents, const char *path, const gc_limits *limits,
                  gc_problem *problem)
{
    const gc_limits standard = gc_standard_limits();
    open_file file;

    *contents = (gc_buffer){0};
    if (!open_path(&file, path, limits ? limits : &standard, problem))
        return false;
    const bool done = copy_contents(&file, contents, problem);
    close_file(&file);
    if (!done) {
        free(contents->data);
        *contents = (gc_buffer){0};
    }
    return done;
}

static bool lend(const open_file *file, void (*use)(void *, gc_bytes), void *context,
                 gc_problem *problem)
{
    /* Standard input is never mapped, since it may stand at any offset of its file. */
    if (is_regular(file) && file->status.size >= MAPPED_MIN && !file->is_stdin) {
        const gc_mapping_end end =
            gc_use_mapping(file->descriptor, (size_t)file->status.size, use, context);
        if (end != GC_MAPPING_REFUSED)
            return (end == GC_MAPPING_USED && !has_changed(file)) || fail_changed(file, problem);
    }
    gc_buffer contents = {0};
    const bool done = copy_contents(file, &contents, problem);
    if (done)
        use(context, gc_buffer_bytes(&contents));
    free(contents.data);
    return done;
}

bool gc_borrow_file(const char *path, const gc_limits *limits,
                    void (*use)(void *context, gc_bytes contents), void *context,
                    gc_problem *problem)
{
    open_file file;
    if (!open_path(&file, path, limits, problem))
        return false;
    const bool done = lend(&file, use, context, problem);
    close_file(&file);
    return done;
}
