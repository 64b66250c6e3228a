#include "policy/ledger.h"

#include <stdlib.h>

#include "core/sort.h"

void gc_add_credit(gc_ledger *ledger, uint32_t amount)
{
    *GC_APPEND(ledger->arena, ledger->left) = amount;
}

void gc_add_key(gc_ledger *ledger, uint64_t key)
{
    *GC_APPEND(ledger->arena, ledger->keys) = (gc_ledger_key){key, ledger->left.count - 1, 0};
}

static int compare_keys(const void *left, const void *right)
{
    const gc_ledger_key *a = left;
    const gc_ledger_key *b = right;
    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return GC_ORDER(a->credit, b->credit);
}

void gc_sort_ledger(gc_ledger *ledger)
{
    if (ledger->keys.count > 0)
        qsort(ledger->keys.items, ledger->keys.count, sizeof(gc_ledger_key), compare_keys);
}

void gc_spend(gc_ledger *ledger, uint64_t key, uint32_t *debt)
{
    gc_ledger_key *const keys = ledger->keys.items;
    const uint32_t count = ledger->keys.count;
    uint32_t first = 0;

    for (uint32_t end = count; first < end;) {
        const uint32_t middle = first + (end - first) / 2;
        if (keys[middle].key < key)
            first = middle + 1;
        else
            end = middle;
    }
    while (*debt > 0 && first < count && keys[first].key == key) {
        const uint32_t next = first + keys[first].spent_keys;
        if (next == count || keys[next].key != key)
            return;
        uint32_t *const left = &ledger->left.items[keys[next].credit];
        const uint32_t paid = *left < *debt ? *left : *debt;
        *left -= paid;
        *debt -= paid;
        keys[first].spent_keys += *left == 0;
    }
}
