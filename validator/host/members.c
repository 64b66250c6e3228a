#include "host/members.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>

#include "host/identity.h"
#include "host/parallel.h"

enum {
    BATCH_FILES = 128,
    /* Some network disks give only a part of a larger request, though the file goes on. */
    WHOLE_READ_MAX = 4000
};

/* The files that one thread reads in a row. */
typedef struct batch {
    const char *path; /* of the first file; after a failure, of the file that failed */
    size_t first, count;
    int error;
} batch;

typedef struct reading {
    const gc_member_list *list;
    gtfcheck_file *files;
    batch *batches;
    pthread_mutex_t lock; /* of bytes_left */
    uint64_t bytes_left;
} reading;

static bool spend(reading *r, uint64_t bytes)
{
    pthread_mutex_lock(&r->lock);
    const bool has_enough = bytes <= r->bytes_left;
    r->bytes_left -= has_enough ? bytes : 0;
    pthread_mutex_unlock(&r->lock);
    if (!has_enough)
        errno = EFBIG;
    return has_enough;
}

/* What is expected has been spent. Asking for a byte more shows the end without another read. */
static bool read_rest(reading *r, gc_buffer *store, int descriptor, uint64_t expected)
{
    const size_t start = store->size;

    for (uint64_t paid = expected, room = expected + 1;; room = WHOLE_READ_MAX) {
        if (!gc_buffer_reserve(store, room))
            return false;
        const ptrdiff_t got = gc_read_some(descriptor, store->data + store->size, (size_t)room);
        if (got <= 0)
            return got == 0;
        store->size += (size_t)got;
        const size_t size = store->size - start;
        if (size == expected)
            return true;
        if (size > paid && !spend(r, size - paid))
            return false;
        paid = size > paid ? size : paid;
    }
}

/* Most files end within the first read, and their status is then needed only to spare them. */
static bool read_after_path(reading *r, gc_buffer *store, gc_bytes path, int descriptor)
{
    uint8_t start[WHOLE_READ_MAX];
    const ptrdiff_t got = gc_read_some(descriptor, start, sizeof start);
    gc_file_status status = {.size = (uint64_t)got};

    if (got < 0 || !spend(r, (uint64_t)got))
        return false;
    const bool is_whole = got < WHOLE_READ_MAX && !gc_may_save();
    if (!is_whole && !(gc_status_of(descriptor, &status) && gc_note_input(&status)))
        return false;
    const uint64_t rest = status.size > (uint64_t)got ? status.size - (uint64_t)got : 0;
    return spend(r, rest) && gc_buffer_reserve(store, path.size + (uint64_t)got + rest + 1) &&
           gc_buffer_append(store, path) &&
           gc_buffer_append(store, (gc_bytes){start, (size_t)got}) &&
           (status.size == (uint64_t)got || read_rest(r, store, descriptor, rest));
}

static bool read_member(reading *r, gc_bytes path, gtfcheck_file *file)
{
    const int descriptor =
        gc_open_input_in(r->list->folder, (const char *)path.data + r->list->name_at);
    gc_buffer store = {0};

    if (descriptor < 0)
        return false;
    const bool done = read_after_path(r, &store, path, descriptor);
    const int reason = errno;
    gc_close_input(descriptor);
    if (done)
        *file = (gtfcheck_file){(const char *)store.data, store.data + path.size,
                                store.size - path.size};
    else
        free(store.data);
    errno = reason;
    return done;
}

static void read_batch(void *context, size_t index)
{
    reading *const r = context;
    batch *const b = &r->batches[index];

    for (size_t i = 0; i < b->count && b->error == 0; i++) {
        const gc_bytes path = {(const uint8_t *)b->path, strlen(b->path) + 1};
        if (read_member(r, path, &r->files[b->first + i]))
            b->path += path.size;
        else
            b->error = errno;
    }
}

static void divide(const gc_member_list *list, batch *batches)
{
    const char *path = (const char *)list->paths.data;

    for (size_t i = 0; i < list->count; i++, path += strlen(path) + 1) {
        batch *const b = &batches[i / BATCH_FILES];
        if (b->count++ == 0) {
            b->path = path;
            b->first = i;
        }
    }
}

static bool make_room(gc_members *members, size_t count)
{
    gtfcheck_file *const grown = realloc(members->files, (members->count + count) * sizeof *grown);

    if (!grown)
        return false;
    members->files = grown;
    memset(grown + members->count, 0, count * sizeof *grown);
    return true;
}

bool gc_add_members(gc_members *members, const gc_member_list *list, uint64_t *bytes_left,
                    const char **failed)
{
    const size_t count = (list->count + BATCH_FILES - 1) / BATCH_FILES;
    reading r = {.list = list, .lock = PTHREAD_MUTEX_INITIALIZER, .bytes_left = *bytes_left};
    int error = 0;

    if (count == 0)
        return true;
    *failed = (const char *)list->paths.data;
    if (!make_room(members, list->count) || !(r.batches = calloc(count, sizeof(batch)))) {
        errno = ENOMEM;
        return false;
    }
    r.files = members->files + members->count;
    divide(list, r.batches);
    gc_run_tasks(&(gc_tasks){.count = count, .work = read_batch, .context = &r}, 0);

    for (const batch *b = r.batches; b < r.batches + count; b++) {
        if (error == 0 && b->error != 0) {
            error = b->error;
            *failed = b->path;
        }
    }
    free(r.batches);
    members->count += list->count;
    *bytes_left = r.bytes_left;
    errno = error;
    return error == 0;
}

void gc_members_free(gc_members *members)
{
    for (size_t i = 0; i < members->count; i++) {
        void *block;
        memcpy(&block, &members->files[i].path, sizeof block);
        free(block);
    }
    free(members->files);
    *members = (gc_members){0};
}
