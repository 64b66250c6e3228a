#include "web/fixes.h"

#include <stdlib.h>

#include "app/repair.h"
#include "output/effects.h"
#include "output/json_stream.h"
#include "web/face.h"
#include "web/rewritten.h"
#include "web/words.h"

typedef struct survey {
    const gc_result *result;
    gc_arena arena;
    gc_effects effects[GC_RULE_COUNT];
} survey;

static void add_up_effects(void *context)
{
    survey *const s = context;

    for (uint32_t i = 0; i < s->result->diagnostics.count; i++) {
        const gc_diagnostic *const fault = &s->result->diagnostics.items[i];
        gc_add_effects(&s->arena, &s->effects[fault->rule], fault->effects);
    }
}

static json_t *rule_json(size_t rule, gc_effects effects)
{
    bool deletes = false;

    for (uint32_t i = 0; i < effects.count; i++)
        deletes |= effects.items[i].action == GC_DELETES;
    return json_pack("{ss ss so sb}", "id", gc_rules[rule].id, "summary", gc_rules[rule].summary,
                     "effects", gc_effects_summary(effects), "deletes", deletes);
}

static json_t *offers_json(const survey *s)
{
    json_t *faults[GC_RULE_COUNT] = {0};
    json_t *offers = json_array();

    for (uint32_t i = 0; i < s->result->diagnostics.count; i++) {
        const gc_diagnostic *const fault = &s->result->diagnostics.items[i];
        json_t **const list = &faults[fault->rule];
        if (fault->fix == GC_FIX_UNSAFE)
            *list = gc_json_plus(*list ? *list : json_array(), json_integer(i));
    }
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (faults[rule])
            offers = gc_json_plus(
                offers, gc_json_with(rule_json(rule, s->effects[rule]), "faults", faults[rule]));
    return offers;
}

static json_int_t count_unfixable(const gc_result *result)
{
    json_int_t count = 0;

    for (uint32_t i = 0; i < result->diagnostics.count; i++) {
        const gc_diagnostic *const fault = &result->diagnostics.items[i];
        count += fault->fix == GC_FIX_NONE && fault->withheld != GC_FIXED_ELSEWHERE &&
                 fault->severity > GTFCHECK_SEVERITY_NOTE;
    }
    return count;
}

json_t *web_fixes(web_request *request)
{
    const gc_limits limits = gc_standard_limits();
    survey s = {.result = web_result_for(request)};

    gc_arena_init(&s.arena, NULL, &limits);
    json_t *const offers =
        gc_arena_run(&s.arena, add_up_effects, &s) == GTFCHECK_OK ? offers_json(&s) : NULL;
    gc_arena_free(&s.arena);
    return json_pack("{sI sI so}", "safe", (json_int_t)s.result->mendable[GC_FIX_SAFE], "unfixable",
                     count_unfixable(s.result), "unsafe", offers);
}

/* The caller frees them. NULL when memory runs out. */
static gc_fix_choice *read_choices(web_request *request, size_t *count)
{
    const json_t *const chosen = json_object_get(request->details, "chosen");
    const gc_result *const result = web_result_for(request);
    gc_fix_choice *const choices = calloc(json_array_size(chosen) + 1, sizeof *choices);

    for (size_t i = 0; choices && i < json_array_size(chosen); i++) {
        const json_int_t index = json_integer_value(json_array_get(chosen, i));
        if (index >= 0 && index < result->diagnostics.count) {
            const gc_diagnostic *const fault = &result->diagnostics.items[index];
            choices[(*count)++] = (gc_fix_choice){fault->rule, fault->location.span};
        }
    }
    return choices;
}

static json_t *done_json(const gc_mending *mending)
{
    json_t *done = json_array();

    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (mending->fixed[rule] > 0)
            done = gc_json_plus(done, gc_json_with(rule_json(rule, mending->effects[rule]), "count",
                                                   json_integer((json_int_t)mending->fixed[rule])));
    return done;
}

/* The command's lines on what was not fixed, and why. */
static json_t *refusals_json(const gc_mending *mending)
{
    gc_mending refused = *mending;
    gc_draft draft;

    memset(refused.fixed, 0, sizeof refused.fixed);
    return WEB_DRAFTED(draft, app_write_fixes(draft.out, "", &refused, false));
}

static json_t *outcome_json(web_request *request, const gc_mending *mending)
{
    json_t *outcome =
        web_rewritten(request, &(gc_font_change){mending->before, mending->after}, "fixed");

    outcome = gc_json_with(outcome, "done", done_json(mending));
    outcome = gc_json_with(outcome, "refusals", refusals_json(mending));
    return gc_json_with(outcome, "verdict", web_verdict(&request->session->fixed));
}

json_t *web_fix(web_request *request)
{
    web_session *const session = request->session;
    app_settings settings = session->settings;
    size_t count = 0;
    gc_fix_choice *const choices = read_choices(request, &count);
    app_repair repair = {.choices = choices, .choice_count = count};

    settings.max_repeats = 0;
    gc_result_free(&session->fixed);
    const bool is_fixed =
        choices && app_repair_font(&repair, &settings, &session->targets.items[request->font],
                                   &session->fixed, &request->problem);
    json_t *const answer = is_fixed ? outcome_json(request, &repair.mending) : NULL;
    app_repair_free(&repair);
    free(choices);
    return answer;
}
