#include "shrink.h"

#include <stdlib.h>
#include <string.h>
#include <sys/times.h>
#include <unistd.h>

#include "symptom.h"

typedef struct shrinker {
    fuzz_mutation *best;
    uint8_t *trial;
    uint32_t symptom;
    double deadline;
} shrinker;

/* The length of so many units from an offset, or as much of that as there is. */
typedef size_t measure(const fuzz_mutation *input, size_t at, size_t units);

/* The CPU time of the tries so far, so that a busy machine shrinks as well as an idle one. */
static double now(void)
{
    struct tms spent = {0};
    (void)times(&spent);
    return (double)(spent.tms_cutime + spent.tms_cstime) / (double)sysconf(_SC_CLK_TCK);
}

static size_t measure_bytes(const fuzz_mutation *input, size_t at, size_t units)
{
    return units < input->size - at ? units : input->size - at;
}

static size_t measure_words(const fuzz_mutation *input, size_t at, size_t units)
{
    return measure_bytes(input, at, 4 * units);
}

static size_t measure_lines(const fuzz_mutation *input, size_t at, size_t units)
{
    size_t end = at;
    while (end < input->size && units > 0)
        units -= input->data[end++] == '\n';
    return end - at;
}

static bool try_without(shrinker *s, size_t at, size_t length)
{
    fuzz_mutation trial = {.data = s->trial, .size = s->best->size, .capacity = s->best->size};

    memcpy(trial.data, s->best->data, trial.size);
    fuzz_remove(&trial, at, length);
    if (trial.size == s->best->size ||
        fuzz_symptom((fuzz_view){trial.data, trial.size}) != s->symptom)
        return false;
    memcpy(s->best->data, trial.data, trial.size);
    s->best->size = trial.size;
    return true;
}

/* Tries to drop large pieces, then ever smaller ones. */
static void drop_pieces(shrinker *s, measure *length_of)
{
    size_t units = 1;
    while (length_of(s->best, 0, 2 * units) < s->best->size)
        units *= 2;
    for (; units > 0; units /= 2)
        for (size_t at = 0; at < s->best->size && now() < s->deadline;) {
            const size_t length = length_of(s->best, at, units);
            if (!try_without(s, at, length))
                at += length;
        }
}

bool fuzz_shrink(fuzz_mutation *input, double seconds)
{
    const uint32_t symptom = fuzz_symptom((fuzz_view){input->data, input->size});
    if (symptom == 0)
        return false;
    shrinker s = {input, malloc(input->size + 1), symptom, now() + seconds};

    for (size_t before = SIZE_MAX; s.trial && input->size < before;) {
        before = input->size;
        drop_pieces(&s, memchr(input->data, 0, input->size) ? measure_words : measure_lines);
        if (input->size == before)
            drop_pieces(&s, measure_bytes);
    }
    free(s.trial);
    return true;
}
