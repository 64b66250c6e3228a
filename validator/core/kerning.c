#include "core/kerning.h"

#include <stdlib.h>

#include "core/sort.h"

static int compare_keys(const void *left, const void *right)
{
    const gc_kern_key *a = left;
    const gc_kern_key *b = right;
    int order = GC_ORDER(a->question, b->question);

    for (size_t i = 0; order == 0 && i < GC_COUNT(a->parts); i++)
        order = GC_ORDER(a->parts[i], b->parts[i]);
    return order;
}

static int compare_answers(const void *left, const void *right)
{
    const gc_kern_answer *a = left;
    const gc_kern_answer *b = right;
    const int order = compare_keys(&a->key, &b->key);
    return order != 0 ? order : GC_ORDER(b->value, a->value);
}

void gc_index_kerning(gc_kerning *kerning)
{
    gc_kern_answer *const answers = kerning->answers.items;
    uint32_t kept = 0;

    if (kerning->answers.count == 0)
        return;
    qsort(answers, kerning->answers.count, sizeof *answers, compare_answers);
    for (uint32_t i = 0; i < kerning->answers.count; i++)
        if (kept == 0 || compare_keys(&answers[kept - 1].key, &answers[i].key) != 0)
            answers[kept++] = answers[i];
    kerning->answers.count = kept;
}

uint32_t gc_ask_kerning(const gc_kerning *kerning, gc_kern_key key)
{
    if (kerning->answers.count == 0)
        return GC_KERN_NONE;
    const gc_kern_answer *const found =
        bsearch(&key, kerning->answers.items, kerning->answers.count, sizeof *found, compare_keys);
    return found ? found->value : GC_KERN_NONE;
}
