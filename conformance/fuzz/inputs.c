#include "conformance/fuzz/inputs.h"

#include <inttypes.h>

#include "conformance/fuzz/listing.h"
#include "conformance/fuzz/sfd_editor.h"
#include "conformance/suite/oracle.h"
#include "conformance/suite/strings.h"
#include "generate/generate.h"
#include "mutate/mutate.h"
#include "output/model_json.h"

enum {
    CANDIDATES = 3, /* for one font, of which the most novel is taken */
    ATTEMPTS = 60,  /* to make those; most fail if many features are left out */
    MUTATIONS = 24, /* of one font, in search of a single error */
    MUTATION_ROOM = 4096,
    /* A GTF can share a few glyphs among all its codes, which makes a model that is slow to print.
     */
    USUAL_POINTS_MAX = 2000,
    USUAL_GLYPHS_MAX = 600,
    ODDS_OF_LARGE = 64,
    ODDS_OF_DRAWING = 5 /* which takes far longer than reading */
};

typedef struct maker {
    gc_arena *arena;
    const cf_stock *stock;
    gtfcheck_format format;
    gc_choices choices;
    bool may_be_large;
} maker;

/* False if the attempt failed. */
typedef bool recipe(maker *self, cf_input *input);

const cf_editor *cf_editor_of(gtfcheck_format format)
{
    return format == GTFCHECK_FORMAT_SFD ? &cf_sfd_editor : &cf_listing_editor;
}

/* Whether a level of the format is fuzzed that takes invalid fonts, or one that takes valid ones.
 */
static bool takes_fonts(const cf_plan *plan, gtfcheck_format format, bool invalid)
{
    for (uint32_t level = 0; level < CF_LEVEL_COUNT; level++)
        if (cf_is_fuzzed(plan, level) && cf_format_of(level) == format &&
            (cf_skill_of(level) == CF_REJECT) == invalid)
            return true;
    return false;
}

cf_stock cf_take_stock(gc_arena *arena, const cf_plan *plan)
{
    cf_stock stock = {.plan = plan};

    for (gtfcheck_format format = GTFCHECK_FORMAT_GTF; format <= GTFCHECK_FORMAT_SFD; format++)
        if (takes_fonts(plan, format, false))
            *GC_APPEND(arena, stock.formats) = format;
    for (uint32_t i = 0; i < plan->suite->tests.count; i++) {
        const cf_test *const test = &plan->suite->tests.items[i];
        const gtfcheck_format format = cf_format_of(test->level);
        const bool is_valid = cf_skill_of(test->level) == CF_READ;
        if ((!is_valid && cf_skill_of(test->level) != CF_REJECT) ||
            !takes_fonts(plan, format, !is_valid) || (test->advisory && !plan->rulings.takes_all))
            continue;
        if (test->origin == CF_FROM_VENDOR)
            *GC_APPEND(arena, stock.own) = test;
        if (is_valid)
            *GC_APPEND(arena, (test->origin == CF_FROM_VENDOR ? stock.valid_own
                                                              : stock.corpus)[format]) = test;
    }
    return stock;
}

static uint64_t choose_seed(maker *self)
{
    const uint64_t high = gc_choose(&self->choices, UINT32_MAX);

    return high << 16 | gc_choose(&self->choices, 1 << 16);
}

typedef enum wanted {
    VALID,
    INVALID,
    EITHER
} wanted;

/* Fills the input's traits. False unless the font has the verdict that is wanted, beyond doubt. */
static bool study(const maker *self, cf_input *input, wanted verdict)
{
    const cf_plan *const plan = self->stock->plan;
    /* In the vendor's fonts, the judge passes over the parts that are not claimed. */
    const cf_features barred =
        plan->suite->without & (input->is_from_vendor ? CF_KINDS_OF_FONT : UINT32_MAX);
    gc_job job;
    bool suits = cf_study_font(&job, &input->font) && job.format == self->format &&
                 !(cf_features_of(&job) & barred);

    if (suits && cf_first_error(&job))
        suits = verdict != VALID && !(cf_features_of(&job) & plan->suite->without) &&
                cf_must_be_refused(&plan->rulings, &job);
    else if (suits)
        suits = verdict != INVALID &&
                (self->may_be_large || input->is_from_vendor ||
                 (job.font->glyphs.count <= USUAL_GLYPHS_MAX &&
                  gc_model_point_count(job.font, USUAL_POINTS_MAX) <= USUAL_POINTS_MAX));
    if (suits)
        input->traits = cf_traits_of(self->arena, &job);
    gc_job_free(&job);
    return suits;
}

static bool generate(maker *self, cf_input *input)
{
    static const char *const latitudes[] = {"required", "clean", "any"};
    const gc_latitude latitude = self->stock->plan->rulings.takes_all
                                     ? (gc_latitude)gc_choose(&self->choices, GC_LATITUDE_COUNT)
                                     : GC_LATITUDE_REQUIRED;
    const uint64_t seed = choose_seed(self);
    const char *const format = gc_format_name(self->format);
    gc_generated made;

    if (gc_generate(self->arena, self->format, latitude, gc_choices_from_seed(seed), &made) !=
        GTFCHECK_OK)
        return false;
    *input = (cf_input){
        .font = cf_font_of(self->arena, cf_format(self->arena, ".%s", format), made.bytes),
        .about = cf_format(self->arena, "gtfcheck generate --as %s --latitude %s --seed %" PRIu64,
                           format, latitudes[latitude], seed)};
    return study(self, input, VALID);
}

static cf_input input_of(const cf_test *test)
{
    cf_input input = {
        .font = test->font, .about = test->name, .is_from_vendor = test->origin == CF_FROM_VENDOR};

    input.font.path = strrchr(test->font.path, '.');
    return input;
}

/* A valid font to start from: one of the vendor's, one of the corpus, or a fresh one. */
static bool choose_base(maker *self, cf_input *base)
{
    const cf_test_list *const own = &self->stock->valid_own[self->format];
    const cf_test_list *const list =
        own->count > 0 && gc_one_in(&self->choices, 3) ? own : &self->stock->corpus[self->format];

    if (list->count == 0 || (list != own && gc_one_in(&self->choices, 3)))
        return generate(self, base);
    *base = input_of(list->items[gc_choose(&self->choices, list->count)]);
    return study(self, base, VALID);
}

/* One round of changes. The input stays as it is unless the result is valid and settled. */
static bool vary_once(maker *self, cf_input *input, cf_font *text, const cf_font *donor)
{
    const cf_editor *const editor = cf_editor_of(self->format);
    cf_changes changes = {.arena = self->arena};
    cf_input varied = *input;

    editor->vary(&changes, text, donor, &self->choices);
    if (changes.starts.count == 0)
        return false;
    cf_font edited = cf_apply_changes(&changes, (gc_range){0, changes.starts.count}, text);
    if (!editor->finish(self->arena, &edited, &varied.font) || !study(self, &varied, VALID) ||
        cf_rests_on_ruling(&self->stock->plan->rulings, &varied.traits, &input->traits))
        return false;
    *input = varied;
    *text = edited;
    return true;
}

static bool vary(maker *self, cf_input *input)
{
    const cf_editor *const editor = cf_editor_of(self->format);
    cf_input other;
    cf_font text, donor;
    bool is_varied = false;

    if (!choose_base(self, input) || !editor->open(self->arena, &input->font, &text))
        return false;
    if (!choose_base(self, &other) || other.is_from_vendor ||
        !editor->open(self->arena, &other.font, &donor))
        donor = text;
    for (uint32_t rounds = 1 + gc_choose(&self->choices, 4); rounds > 0; rounds--)
        is_varied |= vary_once(self, input, &text, &donor);
    input->about = cf_format(self->arena, "a variation of %s", input->about);
    return is_varied;
}

static bool damage(maker *self, cf_input *input)
{
    cf_input base;

    if (!choose_base(self, &base) || cf_is_folder(&base.font))
        return false;
    const gc_bytes sound = cf_file_bytes(&base.font, 0);
    uint8_t *const data = gc_allocate(self->arena, sound.size + MUTATION_ROOM, 1);

    *input = base;
    input->about = cf_format(self->arena, "a damaged copy of %s", base.about);
    for (int i = 0; i < MUTATIONS; i++) {
        fuzz_mutation mutation = {.data = memcpy(data, sound.data, sound.size),
                                  .size = sound.size,
                                  .capacity = sound.size + MUTATION_ROOM,
                                  .random = choose_seed(self)};
        fuzz_mutate(&mutation);
        input->font = cf_font_of(self->arena, base.font.path, (gc_bytes){data, mutation.size});
        if (study(self, input, INVALID))
            return true;
    }
    return false;
}

static recipe *choose_recipe(maker *self)
{
    if (takes_fonts(self->stock->plan, self->format, true) && gc_one_in(&self->choices, 4))
        return damage;
    return gc_one_in(&self->choices, 3) ? vary : generate;
}

cf_input cf_make_input(gc_arena *arena, const cf_stock *stock, uint32_t number)
{
    maker self = {arena, stock, stock->formats.items[number % stock->formats.count],
                  gc_choices_from_seed((uint64_t)stock->plan->seed << 32 | number), false};
    cf_input best = {0}, candidate;
    cf_novelty most = {0};

    if (number < stock->own.count) {
        self.format = cf_format_of(stock->own.items[number]->level);
        candidate = input_of(stock->own.items[number]);
        return study(&self, &candidate, EITHER) ? candidate : best;
    }
    recipe *const make = choose_recipe(&self);
    self.may_be_large = gc_one_in(&self.choices, ODDS_OF_LARGE);
    for (uint32_t i = 0, made = 0; i < ATTEMPTS && made < CANDIDATES && most.traits == 0; i++) {
        if (!make(&self, &candidate))
            continue;
        const cf_novelty novelty =
            cf_measure_novelty(&stock->plan->board->steering, number, &candidate.traits);
        if (made++ == 0 || novelty.traits > 0 || novelty.pairs > most.pairs) {
            best = candidate;
            most = novelty;
        }
    }
    best.skips_drawing = cf_is_fuzzed(stock->plan, cf_level_of(self.format, CF_READ)) &&
                         !gc_one_in(&self.choices, ODDS_OF_DRAWING);
    return best;
}
