/*
 * Entries that earlier versions of the baseline's format stored. What they lack is taken out of the
 * stored message, whose wording is fixed for good; today's messages play no part.
 */
#ifndef GC_POLICY_OLD_ENTRY_H
#define GC_POLICY_OLD_ENTRY_H

#include "policy/known_fault.h"

/* Of version 1: the entry with its uses, and as subjects the names that it quotes and all its
 * numbers. */
gc_known_fault gc_interpret_old_entry(gc_arena *arena, gc_known_fault entry);

/* As much of a name as such a message showed between two quotes. */
gc_bytes gc_as_once_quoted(const char *name);

/* Of versions 1 and 2: the keyword that the entry says is given twice. Else the text is empty. */
gc_bytes gc_repeated_keyword_of(const gc_known_fault *entry);

/* Whether an entry of that version would have named this rule's faults by the rule's parent. */
bool gc_predates_split(gc_baseline_version version, const gc_rule *rule);

#endif
