/*
 * Slips: what an editor or a script does to a line by accident. This lists the ones that could lie
 * behind a fault, each with the edit that undoes it. Only a new reading can tell which one did.
 */
#ifndef GC_SFD_FIXES_SLIPS_H
#define GC_SFD_FIXES_SLIPS_H

#include "sfd/syntax/keywords.h"

typedef enum sfd_slip_kind {
    SFD_CONTINUED,   /* a backslash ends the line */
    SFD_ODD_SPACE,   /* such as a no-break space */
    SFD_JOINED,      /* a line break is lost */
    SFD_WRAPPED,     /* a space became a line break */
    SFD_BROKEN_WORD, /* a line break stands inside a word */
    SFD_SWAPPED,
    SFD_DOUBLED,
    SFD_LEFT_OVER /* the end marker of a block that is gone */
} sfd_slip_kind;

typedef struct sfd_slip {
    sfd_slip_kind kind;
    gc_edit repair;
    bool is_guess; /* a clean reading would not prove it */
    bool is_faint; /* its trace is often there without it */
    /* Unless its span is empty, a rival that is never offered, such as nonsense in place of the
     * text that is joined on. If that reads as well, the repair is a guess. */
    gc_edit control;
} sfd_slip;

/* Start with {.arena = ...}. */
typedef struct sfd_slip_finder {
    gc_arena *arena;
    sfd_keyword_index *keywords;
    GC_LIST(sfd_slip) found; /* no two alike */
    uint64_t bytes_scanned;  /* in all, for the caller to bound */
} sfd_slip_finder;

typedef enum sfd_slip_reach {
    SFD_EVIDENT_ON_LINE, /* the slips that leave a trace, on the line of the fault */
    SFD_EVIDENT_NEARBY,  /* also on the lines around it */
    SFD_POSSIBLE_NEARBY  /* also those that leave none */
} sfd_slip_reach;

/* Adds to those found. The place is in the text. */
void sfd_find_slips(sfd_slip_finder *finder, gc_bytes text, gc_span place, sfd_slip_reach reach);

/* From the line before the span to the line after it, not counting blank ones. */
gc_span sfd_lines_around(gc_bytes text, gc_span span);

/* False where undoing such a slip could only hide the fault. */
bool sfd_may_explain(sfd_slip_kind kind, gc_rule_id rule);

/* What to tell the user to do; static. */
const char *sfd_slip_remedy(sfd_slip_kind kind);

/* What the repair does, for one that is a guess. */
gc_effect sfd_slip_effect(sfd_slip_kind kind);

#endif
