#include "conformance/fuzz/campaign.h"

#include <inttypes.h>
#include <poll.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "conformance/fuzz/folder.h"
#include "conformance/fuzz/job.h"
#include "conformance/fuzz/triage.h"
#include "conformance/suite/strings.h"
#include "host/escape.h"
#include "host/terminal.h"

enum {
    TICK_MILLISECONDS = 50,
    CHECKPOINT_MILLISECONDS = 30000,
    GRACE_MILLISECONDS = 5000 /* after the time is up, for what is being shrunk */
};

static const int interrupts[] = {SIGINT, SIGTERM, SIGHUP};
static volatile sig_atomic_t is_interrupted;

typedef struct crew {
    cf_campaign *campaign;
    cf_board *board;
    gc_problem *problem;
    cf_duty duty;
    struct pollfd sockets[CF_JOBS_MAX];
    pid_t jobs[CF_JOBS_MAX];
    uint32_t size, running, found;
    int64_t start, checkpoint;
    gc_progress progress;
    char status[80];
    bool has_failed;
} crew;

static void note_interrupt(int signal_number)
{
    (void)signal_number;
    is_interrupted = 1;
}

/* One that is ignored, as under nohup, stays so. */
static void catch_interrupts(void)
{
    const struct sigaction action = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    struct sigaction before;

    for (size_t i = 0; i < GC_COUNT(interrupts); i++)
        if (sigaction(interrupts[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(interrupts[i], &action, NULL);
}

static bool add_job(crew *self)
{
    int socket = -1;
    const pid_t pid = cf_fork_worker(self->sockets, self->size, &socket);

    if (pid == 0)
        cf_do_job(&self->campaign->plan, self->duty, self->size, socket);
    if (pid < 0)
        return gc_fail_system(self->problem, "start", "a job");
    self->jobs[self->size++] = pid;
    self->running++;
    return true;
}

/* Each job drops the call that it is waiting for, and saves what it has shrunk. */
static void end_all(crew *self)
{
    self->board->ends_search = self->board->ends_all = true;
    for (uint32_t i = 0; i < self->size; i++)
        if (self->sockets[i].fd >= 0)
            shutdown(self->sockets[i].fd, SHUT_WR);
}

static void fail(crew *self, const char *text)
{
    if (!self->has_failed && text)
        gc_fail(self->problem, "%s", text);
    self->has_failed = true;
    end_all(self);
}

static void hear(crew *self, uint32_t job)
{
    gc_arena *const arena = self->campaign->arena;
    cf_news news;
    int status = 0;

    if (!cf_receive(self->sockets[job].fd, &news, sizeof news)) {
        close(self->sockets[job].fd);
        self->sockets[job].fd = -1;
        self->running--;
        if (waitpid(self->jobs[job], &status, 0) > 0 && status != 0)
            fail(self, "a job of the campaign was killed, or ran out of memory");
    } else if (news.kind == CF_NEWS_TROUBLE) {
        fail(self, news.text);
    } else {
        self->found += news.kind == CF_NEWS_FOUND;
        if (news.kind == CF_NEWS_FIXED)
            *GC_APPEND(arena, self->campaign->fixed) = cf_format(arena, "%s", news.text);
        gc_progress_clear(&self->progress);
        (void)fprintf(stderr, "%s %s\n", news.kind == CF_NEWS_FOUND ? "found" : "fixed", news.text);
    }
}

/* A terminal has a bar, and a log gets a line at each checkpoint. */
static void show_progress(crew *self, int64_t elapsed)
{
    const uint32_t seconds = self->campaign->plan.seconds, passed = (uint32_t)(elapsed / 1000);

    (void)snprintf(self->status, sizeof self->status, "s, %" PRIu32 " fonts, %" PRIu32 " found",
                   (uint32_t)self->board->fonts, self->found);
    if (seconds > 0)
        gc_progress_show(&self->progress, passed < seconds ? passed : seconds);
    if (elapsed < self->checkpoint + CHECKPOINT_MILLISECONDS)
        return;
    self->checkpoint = elapsed;
    if (!self->progress.is_wanted)
        (void)fprintf(stderr, "%" PRIu32 "/%" PRIu32 " %s\n", passed, seconds, self->status);
    if (!self->has_failed &&
        !cf_save_progress(self->campaign->arena, &self->campaign->plan, self->problem))
        fail(self, NULL);
}

static bool run_jobs(crew *self, cf_duty duty, uint32_t count)
{
    const int64_t allowed = (int64_t)self->campaign->plan.seconds * 1000;

    self->duty = duty;
    for (self->size = 0; self->size < count && !self->has_failed;)
        if (!add_job(self))
            fail(self, NULL);
    while (self->running > 0) {
        const int64_t elapsed = cf_now_in_milliseconds() - self->start;
        if (elapsed >= allowed)
            self->board->ends_search = true;
        /* Trying the earlier findings is all that --time 0 does, so it is never cut short. */
        if (is_interrupted || (allowed > 0 && elapsed >= allowed + GRACE_MILLISECONDS))
            end_all(self);
        show_progress(self, elapsed);
        if (poll(self->sockets, self->size, TICK_MILLISECONDS) > 0)
            for (uint32_t i = 0; i < self->size; i++)
                if (self->sockets[i].fd >= 0 && self->sockets[i].revents != 0)
                    hear(self, i);
    }
    gc_progress_clear(&self->progress);
    return !self->has_failed;
}

/* Rejecting fonts means something only in a program that reads others. */
static bool has_a_level(cf_campaign *campaign, gc_problem *problem)
{
    const cf_plan *const plan = &campaign->plan;
    const char *declined = "";
    bool has_any = false;

    for (uint32_t level = 0; level < CF_LEVEL_COUNT; level++) {
        has_any |= cf_is_fuzzed(plan, level) && cf_skill_of(level) != CF_REJECT;
        if (plan->board->is_unsupported[level])
            declined = cf_format(campaign->arena, "%s%s%s", declined, *declined ? ", " : "",
                                 cf_levels[level].name);
    }
    if (*declined)
        *GC_APPEND(campaign->arena, campaign->notices) = cf_format(
            campaign->arena, "not fuzzed, as the adapter answers \"not supported\": %s", declined);
    return has_any ||
           gc_fail(problem, "nothing to fuzz: the adapter answers \"not supported\" for %s",
                   declined);
}

bool cf_run_campaign(cf_campaign *campaign, gc_problem *problem)
{
    cf_plan *const plan = &campaign->plan;
    crew self = {.campaign = campaign,
                 .board = plan->board,
                 .problem = problem,
                 .start = cf_now_in_milliseconds()};
    const uint32_t first = plan->board->next_font;

    self.progress = gc_progress_start(plan->seconds, self.status);
    campaign->first_font = first;
    plan->end_font = plan->most_fonts < CF_NO_FONT - first ? first + plan->most_fonts : CF_NO_FONT;
    catch_interrupts();
    (void)fflush(NULL);

    if (!run_jobs(&self, CF_PREPARE, 1) || !has_a_level(campaign, problem) ||
        (plan->seconds > 0 && !self.board->ends_search && !run_jobs(&self, CF_SEARCH, plan->jobs)))
        return false;
    campaign->milliseconds = cf_now_in_milliseconds() - self.start;
    campaign->was_interrupted = is_interrupted;
    return cf_save_progress(campaign->arena, plan, problem) &&
           cf_load_findings(campaign->arena, plan, &campaign->findings, problem);
}
