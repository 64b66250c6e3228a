/* Credits that can each be found under several keys, and spent once. Use inside a run of the arena.
 */
#ifndef GC_POLICY_LEDGER_H
#define GC_POLICY_LEDGER_H

#include "core/arena.h"

typedef struct gc_ledger_key {
    uint64_t key;
    uint32_t credit;
    uint32_t spent_keys; /* in the first of equal keys: how many of them have nothing left */
} gc_ledger_key;

/* Start with {.arena = ...}. */
typedef struct gc_ledger {
    gc_arena *arena;
    GC_LIST(uint32_t) left; /* of each credit */
    GC_LIST(gc_ledger_key) keys;
} gc_ledger;

/* Credits are numbered from 0. A key is for the newest. */
void gc_add_credit(gc_ledger *ledger, uint32_t amount);
void gc_add_key(gc_ledger *ledger, uint64_t key);

/* Call after the last key, and before spending. */
void gc_sort_ledger(gc_ledger *ledger);

/* Pays as much of a debt as the credits under the key can. */
void gc_spend(gc_ledger *ledger, uint64_t key, uint32_t *debt);

#endif
