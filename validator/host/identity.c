#include "host/identity.h"

#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    FIRST_CAPACITY = 16
};

typedef struct input {
    uint64_t volume, number, size, modified;
    bool is_taken, is_gone;
} input;

/* A hash table, at most half full, whose capacity is a power of two. */
static struct {
    pthread_mutex_t lock;
    input *slots;
    size_t count, capacity;
} inputs = {.lock = PTHREAD_MUTEX_INITIALIZER};

static bool forgoes_saving;

void gc_forgo_saving(void)
{
    gc_file_status output;

    forgoes_saving = gc_status_of(fileno(stdout), &output) && output.kind != GC_FILE_REGULAR;
}

bool gc_may_save(void)
{
    return !forgoes_saving;
}

/* The file's slot, or the free one where it belongs. */
static input *slot_for(uint64_t volume, uint64_t number)
{
    size_t at = (size_t)((number * UINT64_C(0x9E3779B97F4A7C15)) >> 32);
    for (;; at++) {
        input *const slot = &inputs.slots[at & (inputs.capacity - 1)];
        if (!slot->is_taken || (slot->number == number && slot->volume == volume))
            return slot;
    }
}

static input *find(const gc_file_status *status)
{
    input *const slot = inputs.slots ? slot_for(status->volume, status->number) : NULL;
    return slot && slot->is_taken && !slot->is_gone ? slot : NULL;
}

static bool make_room(void)
{
    if (inputs.count < inputs.capacity / 2)
        return true;
    input *const old = inputs.slots;
    const size_t old_capacity = inputs.capacity;
    const size_t capacity = old ? 2 * old_capacity : FIRST_CAPACITY;
    input *const slots = calloc(capacity, sizeof *slots);
    if (!slots)
        return false;

    inputs.slots = slots;
    inputs.capacity = capacity;
    for (size_t i = 0; old && i < old_capacity; i++)
        if (old[i].is_taken)
            *slot_for(old[i].volume, old[i].number) = old[i];
    free(old);
    return true;
}

static bool add(const gc_file_status *status)
{
    if (!make_room())
        return false;
    input *const slot = slot_for(status->volume, status->number);
    inputs.count += !slot->is_taken;
    *slot = (input){status->volume, status->number, status->size, status->modified, true, false};
    return true;
}

bool gc_note_input(const gc_file_status *status)
{
    if (status->kind != GC_FILE_REGULAR || forgoes_saving)
        return true;
    pthread_mutex_lock(&inputs.lock);
    const bool done = find(status) || add(status);
    pthread_mutex_unlock(&inputs.lock);
    if (!done)
        errno = ENOMEM;
    return done;
}

bool gc_note_input_at(const char *path)
{
    gc_file_status status;
    return !gc_status_at(path, &status) || gc_note_input(&status);
}

void gc_forget_input(const gc_file_status *status)
{
    pthread_mutex_lock(&inputs.lock);
    input *const known = find(status);
    if (known)
        known->is_gone = true;
    pthread_mutex_unlock(&inputs.lock);
}

static bool is_unchanged(const input *then, const gc_file_status *now)
{
    return then->size == now->size && then->modified == now->modified;
}

gc_input_state gc_input_state_of(const gc_file_status *status)
{
    gc_input_state state = GC_NOT_AN_INPUT;

    if (forgoes_saving && status->kind == GC_FILE_REGULAR)
        return GC_INPUT_CHANGED;
    pthread_mutex_lock(&inputs.lock);
    const input *const known = find(status);
    if (known)
        state = is_unchanged(known, status) ? GC_INPUT_UNCHANGED : GC_INPUT_CHANGED;
    pthread_mutex_unlock(&inputs.lock);
    return state;
}
