#include "conformance/fuzz/triage.h"

#include <stdio.h>

#include "conformance/fuzz/shrink.h"
#include "conformance/suite/files.h"
#include "conformance/suite/strings.h"

enum {
    FINDINGS_MAX = 500,
    MORE_PATIENCE = 3, /* for each further try at shrinking a hang */
    PATIENCE_MAX = 6,
    CASES_TRIED = 3
};

/* One failure on its way to being a finding. */
typedef struct inquiry {
    cf_triage *triage;
    gc_arena *arena;
    cf_finding finding;
    cf_font original, shrunk;
    uint32_t patience;
} inquiry;

static const cf_plan *plan_of(const cf_triage *self)
{
    return self->examiner.plan;
}

/* Gives what it is given, which is false after a failure that has set the examiner's problem. */
static bool check(cf_triage *self, bool is_done)
{
    self->examiner.has_trouble |= !is_done;
    return is_done;
}

static void tell(const cf_triage *self, cf_news news, const char *text)
{
    (void)snprintf(news.text, sizeof news.text, "%s", text);
    (void)cf_send(self->socket, &news, sizeof news);
}

/* Takes the lock, and brings what is known up to date. */
static void lock(cf_triage *self, const gc_arena *arena)
{
    cf_lock_findings(plan_of(self));
    if (self->revision == plan_of(self)->board->revision)
        return;
    self->revision = plan_of(self)->board->revision;
    gc_arena_free(&self->memory);
    cf_open_scratch(&self->memory, arena);
    (void)check(self, cf_load_findings(&self->memory, plan_of(self), &self->known,
                                       &self->examiner.problem));
}

static bool is_known_as(const cf_finding *finding, const cf_signature *signature,
                        const cf_font *font)
{
    for (uint32_t i = 0; i < finding->aliases.count; i++)
        if (cf_is_same_failure(&finding->aliases.items[i], signature, font))
            return true;
    return cf_is_same_failure(&finding->symptom.signature, signature, font);
}

static bool is_known(const cf_triage *self, const cf_symptom *symptom, const cf_input *input)
{
    for (uint32_t i = 0; i < self->known.count; i++) {
        const cf_finding *const finding = &self->known.items[i];
        if ((finding->standing == CF_OPEN ||
             (finding->standing == CF_ADVISORY && input->is_from_vendor)) &&
            is_known_as(finding, &symptom->signature, &input->font))
            return true;
    }
    return self->known.count >= FINDINGS_MAX;
}

/*
 * The symptom that is the wanted one, or NULL. One mistake in a list shows as a wrong length, or in
 * any field of its items, so all the fields of a part count as one.
 */
static const cf_symptom *find_again(cf_symptoms symptoms, const cf_symptom *wanted,
                                    const cf_font *font)
{
    const char *const cause = wanted->signature.cause;

    for (uint32_t i = 0; i < symptoms.count; i++) {
        const cf_symptom *const seen = &symptoms.items[i];
        if (cf_is_same_failure(&wanted->signature, &seen->signature, font) ||
            (wanted->outcome == CF_WRONG_MODEL &&
             cf_part_length(cause) == cf_part_length(seen->signature.cause) &&
             strncmp(cause, seen->signature.cause, cf_part_length(cause)) == 0))
            /* cppcheck-suppress returnDanglingLifetime ; the items are not in the list's copy */
            return seen;
    }
    return NULL;
}

static cf_symptoms examine(cf_triage *self, gc_arena *arena, cf_examination task)
{
    cf_symptoms symptoms = {0};
    gc_job job;

    task.job = &job;
    if (cf_study_font(&job, task.font))
        symptoms = cf_examine(&self->examiner, arena, task);
    gc_job_free(&job);
    return symptoms;
}

static cf_symptoms examine_thoroughly(cf_triage *self, gc_arena *arena, const cf_font *font,
                                      uint32_t level)
{
    return examine(self, arena,
                   (cf_examination){.font = font, .level = level, .is_thorough = true});
}

static bool still_fails(void *context, const cf_font *font, gc_job *job)
{
    inquiry *const self = context;
    const cf_symptom *const wanted = &self->finding.symptom;
    const cf_examination task = {
        .font = font, .job = job, .level = wanted->level, .patience = self->patience};
    gc_arena scratch;

    cf_open_scratch(&scratch, self->arena);
    const bool fails =
        find_again(cf_examine(&self->triage->examiner, &scratch, task), wanted, font);
    gc_arena_free(&scratch);
    return fails;
}

static bool must_stop(void *context)
{
    return cf_must_stop(&((inquiry *)context)->triage->examiner);
}

/* Takes the symptom as the shrunk font shows it. False if it does not, in a fresh process. */
static bool confirm(inquiry *self, const cf_font *font)
{
    cf_finding *const finding = &self->finding;
    const cf_symptoms symptoms =
        examine_thoroughly(self->triage, self->arena, font, finding->symptom.level);
    const cf_symptom *const again = find_again(symptoms, &finding->symptom, font);

    if (!again)
        return false;
    const cf_signature before = finding->symptom.signature;
    finding->symptom = *again;
    if (!is_known_as(finding, &before, &self->original))
        *GC_APPEND(self->arena, finding->aliases) = before;
    finding->others.count = 0;
    for (uint32_t i = 0; i < symptoms.count; i++)
        if (&symptoms.items[i] != again)
            *GC_APPEND(self->arena, finding->others) = symptoms.items[i].signature.cause;
    return true;
}

/* Damage can hide a font's structure, so a corpus case of the same rule may be a better start. */
static void start_from_corpus(inquiry *self)
{
    const cf_suite *const suite = plan_of(self->triage)->suite;
    const uint32_t level = self->finding.symptom.level;
    uint32_t tried = 0;
    gc_job job;

    const gc_diagnostic *const error =
        cf_study_font(&job, &self->shrunk) ? cf_first_error(&job) : NULL;
    const char *const rule = error ? gc_rules[error->rule].id : NULL;
    gc_job_free(&job);
    for (uint32_t i = 0; rule && i < suite->tests.count && tried < CASES_TRIED; i++) {
        const cf_test *const test = &suite->tests.items[i];
        const cf_font font = {self->original.path, test->font.files, test->font.file_count};
        if (test->level != level || test->advisory || test->origin != CF_FROM_CORPUS ||
            strcmp(test->rule, rule) != 0 ||
            strcmp(strrchr(test->font.path, '.'), font.path) != 0 ||
            cf_font_size(&font) >= cf_font_size(&self->shrunk))
            continue;
        tried++;
        if (cf_study_font(&job, &font) && still_fails(self, &font, &job))
            self->shrunk = font;
        gc_job_free(&job);
    }
}

/* A busy machine can pass for a hang, so a hang that is lost is sought again with more patience. */
static void shrink(inquiry *self)
{
    const cf_shrinking task = {cf_editor_of(cf_format_of(self->finding.symptom.level)),
                               &plan_of(self->triage)->rulings, still_fails, must_stop, self};
    const bool is_hang = self->finding.symptom.outcome == CF_TIMEOUT;

    self->patience = is_hang ? 0 : MORE_PATIENCE;
    if (!is_hang)
        start_from_corpus(self);
    for (;; self->patience += MORE_PATIENCE) {
        cf_font font = self->shrunk;
        const bool is_finished = cf_shrink(self->arena, &task, &font);
        const bool is_confirmed = is_finished && confirm(self, &font);
        /* What was gained before time ran out is kept, and is confirmed by the next campaign. */
        if (is_confirmed || must_stop(self))
            self->shrunk = font;
        if (is_confirmed || must_stop(self) || self->patience >= PATIENCE_MAX) {
            self->finding.is_shrunk = is_confirmed || !must_stop(self);
            return;
        }
    }
}

static bool also_shows(const cf_finding *finding, const cf_finding *other)
{
    for (uint32_t i = 0; i < finding->others.count; i++)
        if (strcmp(finding->others.items[i], other->symptom.signature.cause) == 0)
            return true;
    return false;
}

/* Two causes are of one bug if neither can be shrunk free of the other, as when two fields swap. */
static cf_finding *find_twin(const inquiry *self)
{
    const cf_finding *const mine = &self->finding;

    for (uint32_t i = 0; i < self->triage->known.count; i++) {
        cf_finding *const other = &self->triage->known.items[i];
        if (other->standing == CF_OPEN && strcmp(other->name, mine->name) != 0 &&
            (is_known_as(other, &mine->symptom.signature, &self->shrunk) ||
             (also_shows(mine, other) && also_shows(other, mine))))
            return other;
    }
    return NULL;
}

static void add_aliases(gc_arena *arena, cf_finding *to, const cf_finding *from,
                        const cf_font *font)
{
    for (uint32_t i = 0; i <= from->aliases.count; i++) {
        const cf_signature *const alias =
            i < from->aliases.count ? &from->aliases.items[i] : &from->symptom.signature;
        if (!is_known_as(to, alias, font))
            *GC_APPEND(arena, to->aliases) = *alias;
    }
}

static bool rests_on_ruling(const inquiry *self)
{
    gc_job job;
    bool rests = false;

    if (cf_study_font(&job, &self->shrunk)) {
        const cf_traits traits = cf_traits_of(self->arena, &job);
        rests = cf_rests_on_ruling(&plan_of(self->triage)->rulings, &traits, NULL);
    }
    gc_job_free(&job);
    return rests;
}

/* With the lock held. */
static bool file_finding(inquiry *self)
{
    cf_triage *const triage = self->triage;
    const cf_plan *const plan = plan_of(triage);
    gc_problem *const problem = &triage->examiner.problem;
    cf_finding *const mine = &self->finding;

    /* Another job may have joined its finding to this one meanwhile. */
    for (uint32_t i = 0; i < triage->known.count; i++)
        if (triage->known.items[i].standing == CF_OPEN &&
            strcmp(triage->known.items[i].name, mine->name) == 0)
            add_aliases(self->arena, mine, &triage->known.items[i], &self->original);

    cf_finding *const twin = find_twin(self);
    if (twin) {
        add_aliases(&triage->memory, twin, mine, &self->original);
        cf_remove_finding(self->arena, plan, mine);
        return cf_update_finding(self->arena, plan, twin, problem);
    }
    if (!cf_save_finding(self->arena, plan, mine, &self->original, &self->shrunk, problem))
        return false;
    if (mine->is_from_vendor && mine->is_shrunk && rests_on_ruling(self))
        return cf_move_finding(self->arena, plan, mine, CF_ADVISORY, problem);
    tell(triage, (cf_news){.kind = CF_NEWS_FOUND}, mine->name);
    if (plan->stops_at_first)
        plan->board->ends_search = true;
    return true;
}

/* Of a finding that is on disk already, so that no other job takes up the same one. */
static void conclude(inquiry *self)
{
    shrink(self);
    lock(self->triage, self->arena);
    if (!self->triage->examiner.has_trouble)
        (void)check(self->triage, file_finding(self));
    cf_unlock_findings(plan_of(self->triage));
}

/* False if another job was first. */
static bool stake_claim(inquiry *self, const cf_input *input)
{
    cf_triage *const triage = self->triage;

    lock(triage, self->arena);
    const bool is_claimed =
        !is_known(triage, &self->finding.symptom, input) &&
        check(triage, cf_save_finding(self->arena, plan_of(triage), &self->finding, &self->original,
                                      &self->shrunk, &triage->examiner.problem));
    cf_unlock_findings(plan_of(triage));
    return is_claimed;
}

static bool has_news(cf_triage *self, gc_arena *arena, cf_symptoms symptoms, const cf_input *input)
{
    bool has_any = false;

    if (symptoms.count == 0)
        return false;
    lock(self, arena);
    for (uint32_t i = 0; i < symptoms.count; i++)
        has_any |= !is_known(self, &symptoms.items[i], input);
    cf_unlock_findings(plan_of(self));
    return has_any;
}

void cf_try_input(cf_triage *triage, gc_arena *arena, const cf_input *input)
{
    cf_board *const board = plan_of(triage)->board;
    const cf_symptoms suspected = examine(triage, arena,
                                          (cf_examination){.font = &input->font,
                                                           .level = CF_LEVEL_COUNT,
                                                           .skips_drawing = input->skips_drawing});

    if (!has_news(triage, arena, suspected, input))
        return;
    const cf_symptoms symptoms = examine_thoroughly(triage, arena, &input->font, CF_LEVEL_COUNT);
    board->unrepeated += symptoms.count == 0 && suspected.items[0].outcome != CF_TIMEOUT &&
                         !cf_must_stop(&triage->examiner);
    for (uint32_t i = 0; i < symptoms.count && (i == 0 || !board->ends_search); i++) {
        inquiry self = {triage,
                        arena,
                        {.symptom = symptoms.items[i],
                         .about = input->about,
                         .is_from_vendor = input->is_from_vendor},
                        input->font,
                        input->font,
                        0};
        if (stake_claim(&self, input))
            conclude(&self);
    }
}

/* The lines of a stack trace move when the code is edited, so here they do not count. */
static bool shows_again(inquiry *self, const cf_font *font)
{
    cf_symptom *const wanted = &self->finding.symptom;
    const cf_symptoms symptoms = examine_thoroughly(self->triage, self->arena, font, wanted->level);

    for (uint32_t i = 0; i < symptoms.count; i++) {
        cf_symptom moved = *wanted;
        moved.signature.place = symptoms.items[i].signature.place;
        if (find_again((cf_symptoms){&symptoms.items[i], 1, 1}, &moved, font)) {
            *wanted = symptoms.items[i];
            return true;
        }
    }
    return false;
}

static bool read_font(const inquiry *self, const char *stem, cf_font *font)
{
    font->path = self->finding.extension;
    return cf_read_font(self->arena, font,
                        cf_finding_font(self->arena, plan_of(self->triage), &self->finding, stem),
                        &self->triage->examiner.problem);
}

static bool recheck(inquiry *self)
{
    cf_triage *const triage = self->triage;
    const cf_plan *const plan = plan_of(triage);
    gc_problem *const problem = &triage->examiner.problem;
    cf_finding *const finding = &self->finding;

    if (!read_font(self, "original", &self->original) || !read_font(self, "shrunk", &self->shrunk))
        return false;
    bool fails = shows_again(self, &self->shrunk);
    /* The fix may have covered only the shrunk font's case. */
    if (!fails && shows_again(self, &self->original)) {
        self->shrunk = self->original;
        finding->is_shrunk = false;
        fails = true;
    }
    if (cf_must_stop(&triage->examiner))
        return true;
    if (fails != (finding->standing == CF_OPEN) &&
        !cf_move_finding(self->arena, plan, finding, fails ? CF_OPEN : CF_FIXED, problem))
        return false;
    if (fails && !finding->is_shrunk && plan->seconds > 0) {
        conclude(self);
        return true;
    }
    return cf_update_finding(self->arena, plan, finding, problem);
}

void cf_recheck_findings(cf_triage *triage, gc_arena *arena)
{
    const cf_plan *const plan = plan_of(triage);
    cf_findings earlier;

    if (!check(triage, cf_load_findings(arena, plan, &earlier, &triage->examiner.problem)))
        return;
    for (uint32_t i = 0; i < earlier.count && !cf_must_stop(&triage->examiner); i++) {
        inquiry self = {.triage = triage, .arena = arena, .finding = earlier.items[i]};
        const cf_standing before = self.finding.standing;
        if (before == CF_ADVISORY && plan->rulings.takes_all)
            cf_remove_finding(arena, plan, &self.finding);
        else if (before != CF_ADVISORY && cf_is_fuzzed(plan, self.finding.symptom.level) &&
                 check(triage, recheck(&self)) && before == CF_OPEN &&
                 self.finding.standing == CF_FIXED)
            tell(triage, (cf_news){.kind = CF_NEWS_FIXED}, self.finding.name);
    }
}
