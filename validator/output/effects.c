#include "output/effects.h"

#include <inttypes.h>

#include "output/draft.h"
#include "output/json_stream.h"
#include "output/json_text.h"

static void write_value(FILE *out, gc_medium medium, const char *word, const char *value)
{
    fprintf(out, " %s ", word);
    const char *const quote = value[0] == '"' || value[0] == '\'' ? "" : "\"";
    gc_write_text(out, medium, quote);
    gc_write_text(out, medium, value);
    gc_write_text(out, medium, quote);
}

void gc_write_effects(FILE *out, gc_medium medium, gc_effects effects, gc_tense tense)
{
    static const char *const verbs[][2] = {
        [GC_DELETES] = {"deletes", "deleted"},
        [GC_CHANGES] = {"changes", "changed"},
        [GC_ADDS] = {"adds", "added"},
    };

    for (uint32_t i = 0; i < effects.count; i++) {
        const gc_effect *const effect = &effects.items[i];
        fprintf(out, "%s%s %" PRIu64 " ", i > 0 ? ", " : "", verbs[effect->action][tense],
                effect->count);
        gc_write_text(out, medium, effect->count == 1 ? effect->what.one : effect->what.many);
        if (effect->from) {
            write_value(out, medium, "from", effect->from);
            write_value(out, medium, "to", effect->to);
        }
    }
}

json_t *gc_effects_summary(gc_effects effects)
{
    gc_draft draft;

    if (!gc_start_draft(&draft))
        return NULL;
    gc_write_effects(draft.out, GC_FOR_TERMINAL, effects, GC_PRESENT);
    return gc_finish_draft(&draft);
}

json_t *gc_effects_json(gc_effects effects)
{
    json_t *list = json_array();

    for (uint32_t i = 0; i < effects.count; i++) {
        const gc_effect *const effect = &effects.items[i];
        json_t *item = json_pack("{ss ss sI}", "action", gc_action_name(effect->action), "what",
                                 effect->what.one, "count", (json_int_t)effect->count);
        if (effect->from)
            item = gc_json_with(gc_json_with(item, "from", gc_json_text(effect->from)), "to",
                                gc_json_text(effect->to));
        list = gc_json_plus(list, item);
    }
    return list;
}
