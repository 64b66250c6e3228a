#include "conformance/fuzz/shrink.h"

#include "conformance/suite/oracle.h"

enum {
    TRIED_SLOTS = 1 << 14
};

typedef struct shrinker {
    const cf_shrinking *task;
    gc_arena *arena;
    gc_arena kept[2]; /* one holds the text and the font, and the spare one is for the next */
    bool spare;
    cf_font text, font;
    gtfcheck_format format;
    gc_rule_id error; /* that the font must keep, or GC_RULE_COUNT if it is valid */
    cf_traits first_traits;
    uint64_t *tried; /* hashes, so that the adapter is seldom asked twice about one font */
    bool is_out_of_time;
} shrinker;

static bool is_new(shrinker *self, const cf_font *font)
{
    const uint64_t hash = cf_hash_font(font);
    uint64_t *const slot = &self->tried[(hash >> 32) % TRIED_SLOTS];
    const bool was_tried = *slot == hash;

    *slot = hash;
    return !was_tried;
}

static bool keeps_verdict(const shrinker *self, gc_arena *scratch, const gc_job *job)
{
    const gc_diagnostic *const error = cf_first_error(job);

    if (job->format != self->format || (error ? error->rule : GC_RULE_COUNT) != self->error ||
        (error && !cf_must_be_refused(self->task->rulings, job)))
        return false;
    const cf_traits traits = cf_traits_of(scratch, job);
    return !cf_rests_on_ruling(self->task->rulings, &traits, &self->first_traits);
}

static void adopt(shrinker *self, const cf_font *text, const cf_font *font)
{
    gc_arena *const fresh = &self->kept[self->spare];

    self->text = cf_copy_font(fresh, text);
    self->font = cf_copy_font(fresh, font);
    self->spare = !self->spare;
    gc_arena_free(&self->kept[self->spare]);
    cf_open_scratch(&self->kept[self->spare], self->arena);
}

static bool try_changes(shrinker *self, cf_changes changes, gc_range run)
{
    bool still_fails = false;
    gc_arena scratch;
    cf_font font;
    gc_job job;

    cf_open_scratch(&scratch, self->arena);
    changes.arena = &scratch;
    const cf_font text = cf_apply_changes(&changes, run, &self->text);
    if (self->task->editor->finish(&scratch, &text, &font) && is_new(self, &font)) {
        still_fails = cf_study_font(&job, &font) && keeps_verdict(self, &scratch, &job) &&
                      self->task->still_fails(self->task->context, &font, &job);
        gc_job_free(&job);
    }
    if (still_fails)
        adopt(self, &text, &font);
    gc_arena_free(&scratch);
    self->is_out_of_time = self->task->must_stop(self->task->context);
    return still_fails;
}

/* False if there is no such pass. */
static bool list_changes(shrinker *self, cf_changes *changes, uint32_t pass)
{
    gc_arena_free(changes->arena);
    cf_open_scratch(changes->arena, self->arena);
    *changes = (cf_changes){.arena = changes->arena};
    return self->task->editor->simplify(changes, &self->text, pass);
}

/*
 * Tries all the changes at once, then halves of them, and so on down to each alone. It goes from
 * the end, so that the changes yet to be tried keep their places when the list is made again.
 */
static bool simplify(shrinker *self, cf_changes *changes, uint32_t pass)
{
    bool is_simpler = false;

    for (uint32_t size = changes->starts.count; size > 0; size = size == 1 ? 0 : (size + 1) / 2)
        for (uint32_t end = changes->starts.count; end > 0 && !self->is_out_of_time;) {
            const uint32_t first = end > size ? end - size : 0;
            if (try_changes(self, *changes, (gc_range){first, end - first}))
                is_simpler = list_changes(self, changes, pass);
            end = first < changes->starts.count ? first : changes->starts.count;
        }
    return is_simpler;
}

/* False if none of the passes helped. */
static bool run_passes(shrinker *self)
{
    gc_arena scratch;
    cf_changes changes = {.arena = &scratch};
    bool is_simpler = false;

    cf_open_scratch(&scratch, self->arena);
    for (uint32_t pass = 0; !self->is_out_of_time && list_changes(self, &changes, pass); pass++)
        is_simpler |= simplify(self, &changes, pass);
    gc_arena_free(&scratch);
    return is_simpler;
}

static bool study_first(shrinker *self, const cf_font *font)
{
    gc_job job;
    const bool is_read = cf_study_font(&job, font);

    if (is_read) {
        const gc_diagnostic *const error = cf_first_error(&job);
        self->format = job.format;
        self->error = error ? error->rule : GC_RULE_COUNT;
        self->first_traits = cf_traits_of(self->arena, &job);
    }
    gc_job_free(&job);
    return is_read;
}

bool cf_shrink(gc_arena *arena, const cf_shrinking *shrinking, cf_font *font)
{
    shrinker self = {.task = shrinking, .arena = arena, .font = *font};

    if (!study_first(&self, font) || !shrinking->editor->open(arena, font, &self.text))
        return true;
    self.tried = gc_allocate(arena, TRIED_SLOTS, sizeof *self.tried);
    (void)is_new(&self, font);
    cf_open_scratch(&self.kept[0], arena);
    cf_open_scratch(&self.kept[1], arena);
    while (run_passes(&self))
        ;
    *font = cf_copy_font(arena, &self.font);
    gc_arena_free(&self.kept[0]);
    gc_arena_free(&self.kept[1]);
    return !self.is_out_of_time;
}
