#include "conformance/fuzz/examine.h"

#include <stdlib.h>

#include "conformance/fuzz/fonts.h"
#include "conformance/judge/last_words.h"
#include "conformance/suite/oracle.h"
#include "conformance/suite/strings.h"
#include "host/text_stream.h"
#include "output/pgm.h"

enum {
    /* A call is suspected of hanging after this long, and so many times the mean of the answers. */
    SUSPECT_MILLISECONDS = 150,
    SUSPECT_FACTOR = 8,
    ANSWERS_FOR_A_MEAN = 3,
    PARTS_MAX = 12, /* of one font that are reported as misread */
    TESTS_TRIED = 3 /* of a level, before it counts as unsupported */
};

typedef struct session {
    cf_examiner *examiner;
    gc_arena *arena;
    cf_examination task;
    cf_symptoms found;
    /* Parts that are passed over from here on: what is misread is also written back wrongly. */
    const char *misread[PARTS_MAX + 1];
    uint32_t misread_count;
} session;

static int32_t time_allowed(const cf_examiner *self, const cf_examination *task)
{
    const int32_t most = self->plan->adapter.limits.milliseconds;

    if (task->is_thorough || self->answer_count < ANSWERS_FOR_A_MEAN)
        return most;
    const int64_t usual =
        (SUSPECT_MILLISECONDS + SUSPECT_FACTOR * self->answer_milliseconds / self->answer_count)
        << task->patience;
    return usual < most ? (int32_t)usual : most;
}

static cf_answer call(cf_examiner *self, const cf_test *test, const cf_examination *task)
{
    if (task->is_thorough)
        cf_dismiss_child(&self->caller.supervisor);
    /* The time to start a server says nothing of the time that it takes to answer. */
    const bool is_typical = !self->plan->adapter.serves || self->caller.supervisor.child != 0;
    const int64_t start = cf_now_in_milliseconds();

    self->caller.supervisor.limits.milliseconds = time_allowed(self, task);
    const cf_answer answer = cf_call(&self->caller, test);
    if (!cf_must_stop(self))
        self->has_trouble = !cf_was_called(&self->plan->adapter, &answer, &self->problem);
    if (answer.ending == CF_EXITED && is_typical && !answer.needed_restart) {
        self->answer_milliseconds += cf_now_in_milliseconds() - start;
        self->answer_count++;
    }
    self->plan->board->calls++;
    /* Under a short limit, a busy machine is a likelier cause than the adapter. */
    self->plan->board->restarts +=
        answer.needed_restart && cf_now_in_milliseconds() - start < time_allowed(self, task);
    return answer;
}

static gc_bytes copy_bytes(gc_arena *arena, gc_bytes bytes)
{
    return (gc_bytes){(const uint8_t *)gc_copy_text(arena, bytes), bytes.size};
}

static gc_bytes expected_output(gc_arena *arena, const cf_test *test)
{
    gc_text_stream stream;

    if (!gc_open_text_stream(&stream))
        return (gc_bytes){0};
    if (cf_skill_of(test->level) == CF_RENDER)
        (void)gc_write_pgm(stream.out, &test->reference.image);
    else if (test->model && json_dumpf(test->model, stream.out, JSON_INDENT(1)) == 0)
        (void)fputc('\n', stream.out);
    char *const text = gc_close_text_stream(&stream);
    const gc_bytes kept = copy_bytes(arena, (gc_bytes){(uint8_t *)text, text ? stream.size : 0});
    free(text);
    return kept;
}

/* NULL if the answer is right. */
static const cf_symptom *judge(session *self, const cf_test *test, const cf_answer *answer)
{
    const cf_plan *const plan = self->examiner->plan;
    cf_result result = cf_judge(self->arena, test, answer, plan->tolerance);

    if (plan->board->states_rejections)
        cf_require_statement(&result);
    if (!cf_has_failed(&result) || cf_is_excused(test, &result))
        return NULL;
    cf_symptom symptom = {.signature = cf_sign_failure(self->arena, test, answer, &result),
                          .level = test->level,
                          .outcome = result.outcome,
                          .test = test->name,
                          .message = result.message,
                          .errors = result.errors,
                          .needs_statement = result.is_unstated && result.outcome == CF_CRASH};
    if (self->task.is_thorough) {
        symptom.expected = expected_output(self->arena, test);
        symptom.got = copy_bytes(self->arena, answer->output);
    }
    *GC_APPEND(self->arena, self->found) = symptom;
    return &self->found.items[self->found.count - 1];
}

/* As cf_test.ignored names it. Once glyphs are mistaken for each other, all their fields differ. */
static const char *part_of(gc_arena *arena, const char *cause)
{
    const char *const field = strchr(strchr(cause, ' ') + 1, ' ') + 1;
    const int length = (int)(cf_part_length(cause) - (size_t)(field - cause));

    if (strcmp(field, "glyphs[].name") == 0 || strcmp(field, "glyphs[].code") == 0)
        return "$.glyphs";
    return *field == '$' ? "$" : cf_format(arena, "$.%.*s", length, field);
}

/* A part that is always misread would hide all that come after it, so each is judged in turn. */
static void judge_parts(session *self, cf_test test, const cf_answer *answer)
{
    test.ignored = self->misread;
    while (self->misread_count < PARTS_MAX) {
        const cf_symptom *const symptom = judge(self, &test, answer);
        if (!symptom || symptom->outcome != CF_WRONG_MODEL)
            return;
        self->misread[self->misread_count++] = part_of(self->arena, symptom->signature.cause);
    }
}

/* What an adapter makes of a font that it has not read rightly would only show that bug again. */
static bool is_worth_trying(const session *self, const cf_test *test)
{
    const bool is_drawn = cf_skill_of(test->level) == CF_RENDER;

    if (test->advisory && !self->examiner->plan->rulings.takes_all)
        return false;
    for (uint32_t i = 0; i < self->found.count && !cf_is_encoding(test->level); i++) {
        const cf_symptom *const earlier = &self->found.items[i];
        if (earlier->outcome == CF_WRONG_IMAGE
                ? is_drawn
                : earlier->outcome != CF_WRONG_MODEL ||
                      (is_drawn && cf_skill_of(earlier->level) == CF_READ &&
                       !strstr(earlier->signature.cause, "name")))
            return false;
    }
    return true;
}

/* The levels that compare parts of one model are given one answer. */
static void run_tests(session *self, const cf_suite *suite)
{
    cf_answer decoded = {.ending = CF_NO_RESULT};

    for (uint32_t i = 0; i < suite->tests.count; i++) {
        const cf_test *const test = &suite->tests.items[i];
        const bool decodes = strcmp(cf_levels[test->level].command, "decode") == 0;
        if (!cf_is_wanted(suite, test->level) || !is_worth_trying(self, test))
            continue;
        const cf_answer answer = decodes && decoded.ending != CF_NO_RESULT
                                     ? decoded
                                     : call(self->examiner, test, &self->task);
        if (cf_must_stop(self->examiner)) {
            self->found.count = 0;
            return;
        }
        if (decodes && decoded.ending == CF_NO_RESULT) {
            decoded = answer;
            decoded.output = copy_bytes(self->arena, answer.output);
            decoded.errors = copy_bytes(self->arena, answer.errors);
        }
        /* An encoder is given the right model, whatever the decoder makes of the font. */
        while (cf_is_encoding(test->level) && self->misread_count > 0)
            self->misread[--self->misread_count] = NULL;
        judge_parts(self, *test, &answer);
    }
}

static uint32_t unwanted_levels(const cf_plan *plan, const cf_examination *task)
{
    uint32_t unwanted = 0;

    for (uint32_t level = 0; level < CF_LEVEL_COUNT; level++)
        if ((task->level == CF_LEVEL_COUNT ? !cf_is_fuzzed(plan, level) : level != task->level) ||
            (task->skips_drawing && cf_skill_of(level) == CF_RENDER))
            unwanted |= 1U << level;
    return unwanted;
}

cf_symptoms cf_examine(cf_examiner *examiner, gc_arena *arena, cf_examination examination)
{
    const cf_test sketch = {
        .name = "shrunk", .origin = CF_FROM_VENDOR, .about = "", .font = *examination.font};
    session self = {.examiner = examiner, .arena = arena, .task = examination};
    cf_suite suite = {.unwanted_levels = unwanted_levels(examiner->plan, &examination),
                      .without = examiner->plan->suite->without};

    if (cf_must_stop(examiner))
        return self.found;
    if (cf_add_decoded_font(arena, &suite, sketch, examination.job, &examiner->problem) &&
        cf_sort_tests(&suite, "a font", &examiner->problem)) {
        cf_narrow_suite(&suite);
        run_tests(&self, &suite);
    } else {
        examiner->has_trouble = true;
    }
    cf_suite_free(&suite);
    return self.found;
}

/* A level is unsupported if the adapter declines each of its first few tests. */
static void try_level(cf_examiner *self, gc_arena *arena, uint32_t level)
{
    const cf_suite *const suite = self->plan->suite;
    const cf_examination task = {.patience = CF_FULL_PATIENCE};
    uint32_t declined = 0;

    for (uint32_t i = 0; i < suite->tests.count && declined < TESTS_TRIED && !cf_must_stop(self);
         i++) {
        const cf_test *const test = &suite->tests.items[i];
        if (test->level != level || test->advisory || test->origin != CF_FROM_CORPUS)
            continue;
        const cf_answer answer = call(self, test, &task);
        if (cf_must_stop(self))
            return;
        if (cf_failed_to_start(&answer)) {
            const gc_bytes said = cf_last_line(answer.errors);
            self->has_trouble = !gc_fail(&self->problem, "cannot start the adapter: %.*s",
                                         (int)said.size, said.data);
            return;
        }
        const cf_result result = cf_judge(arena, test, &answer, self->plan->tolerance);
        if (result.is_stated)
            self->plan->board->states_rejections = true;
        if (result.outcome != CF_UNSUPPORTED)
            return;
        declined++;
    }
    self->plan->board->is_unsupported[level] = declined > 0;
}

void cf_try_levels(cf_examiner *examiner, gc_arena *arena)
{
    for (uint32_t level = 0; level < CF_LEVEL_COUNT; level++)
        if (examiner->plan->is_claimed[level])
            try_level(examiner, arena, level);
}
