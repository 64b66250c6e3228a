/*
 * Version 1 of the baseline stored a message and no subjects. This takes the subjects out of such a
 * stored message, whose wording is fixed for good; today's messages play no part.
 */
#ifndef GC_POLICY_OLD_ENTRY_H
#define GC_POLICY_OLD_ENTRY_H

#include "policy/known_fault.h"

/* The entry with its uses, and as subjects the names that it quotes and all its numbers. */
gc_known_fault gc_interpret_old_entry(gc_arena *arena, gc_known_fault entry);

/* As much of a name as such a message showed between two quotes. */
gc_bytes gc_as_once_quoted(const char *name);

#endif
