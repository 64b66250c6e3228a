#include "conformance/fuzz/job.h"

#include <poll.h>
#include <unistd.h>

#include "conformance/fuzz/triage.h"

typedef struct job {
    cf_triage triage;
    gc_arena arena;
    cf_duty duty;
    uint32_t index;
    bool has_returned; /* else memory ran out */
} job;

/* Waits a moment, in which the campaign may turn out to be gone. */
static void rest(cf_examiner *examiner)
{
    struct pollfd lifeline = {.fd = examiner->caller.supervisor.lifeline, .events = POLLIN};

    examiner->caller.supervisor.is_abandoned |= poll(&lifeline, 1, 1) > 0;
}

static void await_steering(job *self, uint32_t number)
{
    cf_examiner *const examiner = &self->triage.examiner;
    const cf_plan *const plan = examiner->plan;

    for (uint32_t i = 0; i < plan->jobs && !cf_must_stop(examiner);)
        if ((uint64_t)plan->board->choosing[i] + CF_STEERING_LAG < number)
            rest(examiner);
        else
            i++;
}

/* The number is shown before it is taken, so that no later font can overlook it. */
static uint32_t take_number(const job *self)
{
    const cf_plan *const plan = self->triage.examiner.plan;
    cf_board *const board = plan->board;
    uint32_t number = board->next_font;

    do {
        if (number >= plan->end_font || board->ends_search)
            number = CF_NO_FONT;
        board->choosing[self->index] = board->trying[self->index] = number;
    } while (number != CF_NO_FONT &&
             !atomic_compare_exchange_weak(&board->next_font, &number, number + 1));
    return number;
}

static void search(job *self)
{
    cf_examiner *const examiner = &self->triage.examiner;
    cf_board *const board = examiner->plan->board;
    const cf_stock stock = cf_take_stock(&self->arena, examiner->plan);

    while (!cf_must_stop(examiner)) {
        const uint32_t number = take_number(self);
        gc_arena scratch;
        if (number == CF_NO_FONT)
            return;
        await_steering(self, number);
        if (cf_must_stop(examiner))
            return;
        cf_open_scratch(&scratch, &self->arena);
        const cf_input input = cf_make_input(&scratch, &stock, number);
        cf_note_tried(&board->steering, number, &input.traits);
        board->choosing[self->index] = CF_NO_FONT;
        if (input.font.file_count > 0) {
            cf_try_input(&self->triage, &scratch, &input);
            board->fonts++;
        }
        gc_arena_free(&scratch);
    }
}

static void work(void *context)
{
    job *const self = context;

    cf_open_scratch(&self->triage.memory, &self->arena);
    if (self->duty == CF_SEARCH) {
        search(self);
    } else {
        cf_try_levels(&self->triage.examiner, &self->arena);
        cf_recheck_findings(&self->triage, &self->arena);
    }
    self->has_returned = true;
}

_Noreturn void cf_do_job(const cf_plan *plan, cf_duty duty, uint32_t index, int socket)
{
    job self = {.triage = {.examiner.plan = plan, .socket = socket}, .duty = duty, .index = index};
    cf_examiner *const examiner = &self.triage.examiner;

    gc_arena_init(&self.arena, NULL, NULL);
    if (cf_open_caller(&examiner->caller, &plan->adapter, socket)) {
        (void)gc_arena_run(&self.arena, work, &self);
        cf_close_caller(&examiner->caller);
    }
    if (!self.has_returned)
        examiner->has_trouble = !gc_fail_memory(&examiner->problem);
    if (examiner->has_trouble) {
        cf_news news = {.kind = CF_NEWS_TROUBLE};
        memcpy(news.text, examiner->problem.text, sizeof news.text);
        (void)cf_send(socket, &news, sizeof news);
    }
    _exit(GC_EXIT_OK);
}
