#include "host/members.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>

#include "host/identity.h"
#include "host/parallel.h"

enum {
    BATCH_FILES = 256,
    USUAL_FILE_SIZE = 1024,
    /* Some network disks give only a part of a larger request, though the file goes on. */
    WHOLE_READ_MAX = 4000
};

/* The files that one thread reads in a row. */
typedef struct batch {
    const char *path; /* of the first file; after a failure, of the file that failed */
    size_t first, count;
    gc_buffer store; /* each file's path, with its NUL, and then its bytes */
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

/* Asking for a byte more than the file has shows its end without a second read. */
static bool read_rest(reading *r, gc_buffer *store, int descriptor, uint64_t expected)
{
    const size_t start = store->size;

    if (!spend(r, expected))
        return false;
    for (uint64_t paid = expected, room = expected + 1;; room = USUAL_FILE_SIZE) {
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
static bool read_contents(reading *r, gc_buffer *store, int descriptor)
{
    if (!gc_buffer_reserve(store, WHOLE_READ_MAX))
        return false;
    const ptrdiff_t got = gc_read_some(descriptor, store->data + store->size, WHOLE_READ_MAX);
    if (got < 0 || !spend(r, (uint64_t)got))
        return false;
    store->size += (size_t)got;
    if (got < WHOLE_READ_MAX && !gc_may_save())
        return true;

    gc_file_status status;
    if (!gc_status_of(descriptor, &status) || !gc_note_input(&status))
        return false;
    return status.size == (uint64_t)got ||
           read_rest(r, store, descriptor,
                     status.size > (uint64_t)got ? status.size - (uint64_t)got : 0);
}

static bool read_member(reading *r, batch *b, size_t path_size, gtfcheck_file *file)
{
    if (!gc_buffer_append(&b->store, (gc_bytes){(const uint8_t *)b->path, path_size}))
        return false;
    const int descriptor = gc_open_input_in(r->list->folder, b->path + r->list->name_at);
    if (descriptor < 0)
        return false;
    const size_t start = b->store.size;
    const bool done = read_contents(r, &b->store, descriptor);
    const int reason = errno;
    gc_close_input(descriptor);
    errno = reason;
    file->size = b->store.size - start;
    return done;
}

static void read_batch(void *context, size_t index)
{
    reading *const r = context;
    batch *const b = &r->batches[index];
    gtfcheck_file *const files = r->files + b->first;

    for (size_t i = 0; i < b->count && b->error == 0; i++) {
        const size_t path_size = strlen(b->path) + 1;
        if (read_member(r, b, path_size, &files[i]))
            b->path += path_size;
        else
            b->error = errno;
    }
    /* The store moves as it grows, so pointers into it are made last. */
    const char *at = (const char *)b->store.data;
    for (size_t i = 0; i < b->count && b->error == 0; i++) {
        files[i].path = at;
        at += strlen(at) + 1;
        files[i].data = at;
        at += files[i].size;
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
    /* The stores start in this thread, as only its heap may have huge pages. */
    for (batch *b = batches; b < batches + (list->count + BATCH_FILES - 1) / BATCH_FILES; b++)
        b->error = gc_buffer_reserve(&b->store, b->count * USUAL_FILE_SIZE) ? 0 : errno;
}

/* Room is made first, so that nothing can fail once the batches hold memory. */
static bool make_room(gc_members *members, size_t files, size_t batches)
{
    gtfcheck_file *const grown = realloc(members->files, (members->count + files) * sizeof *grown);

    if (grown)
        members->files = grown;
    return grown && gc_buffer_reserve(&members->blocks, batches * sizeof(void *));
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
    if (!make_room(members, list->count, count) || !(r.batches = calloc(count, sizeof(batch)))) {
        errno = ENOMEM;
        return false;
    }
    r.files = members->files + members->count;
    divide(list, r.batches);
    gc_run_tasks(&(gc_tasks){.count = count, .work = read_batch, .context = &r}, 0);

    for (const batch *b = r.batches; b < r.batches + count; b++) {
        gc_buffer_append(&members->blocks,
                         (gc_bytes){(const uint8_t *)&b->store.data, sizeof(void *)});
        if (error == 0 && b->error != 0) {
            error = b->error;
            *failed = b->path;
        }
    }
    free(r.batches);
    members->count += error == 0 ? list->count : 0;
    *bytes_left = r.bytes_left;
    errno = error;
    return error == 0;
}

void gc_members_free(gc_members *members)
{
    for (size_t at = 0; at < members->blocks.size; at += sizeof(void *)) {
        void *block;
        memcpy(&block, members->blocks.data + at, sizeof block);
        free(block);
    }
    free(members->blocks.data);
    free(members->files);
    *members = (gc_members){0};
}
