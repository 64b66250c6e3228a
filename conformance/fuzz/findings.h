/*
 * The findings of a campaign, which live on disk: each is a folder with a finding.json. The jobs of
 * a campaign learn of each other's there, and so does the campaign that resumes it.
 */
#ifndef CF_FUZZ_FINDINGS_H
#define CF_FUZZ_FINDINGS_H

#include "conformance/fuzz/examine.h"

typedef enum cf_standing {
    CF_OPEN,
    CF_FIXED,
    CF_ADVISORY, /* met only in the vendor's fonts, and even when shrunk it rests on a ruling */
    CF_STANDING_COUNT
} cf_standing;

/* In the campaign's folder, the one that holds the findings of each standing. */
extern const char *const cf_standing_folders[CF_STANDING_COUNT];

typedef struct cf_finding {
    const char *name; /* of its folder; NULL until it is first saved */
    cf_standing standing;
    cf_symptom symptom;            /* of the shrunk font; without its outputs once loaded */
    GC_LIST(cf_signature) aliases; /* other ways in which the same bug shows */
    GC_LIST(const char *) others;  /* the other causes that the shrunk font shows */
    const char *extension, *about; /* of the original */
    bool is_from_vendor;
    bool is_shrunk;       /* as far as it goes */
    uint32_t size, lines; /* of the shrunk font; a binary one has no lines */
} cf_finding;

typedef GC_LIST(cf_finding) cf_findings;

/* All of these run inside gc_arena_run. Hold the lock while the jobs of a campaign are running. */
void cf_lock_findings(const cf_plan *plan);
void cf_unlock_findings(const cf_plan *plan);

/* By standing, then by name. */
bool cf_load_findings(gc_arena *arena, const cf_plan *plan, cf_findings *findings,
                      gc_problem *problem);

/* Writes a new folder whole, in place of the finding's old one, and names it after its cause. */
bool cf_save_finding(gc_arena *arena, const cf_plan *plan, cf_finding *finding,
                     const cf_font *original, const cf_font *shrunk, gc_problem *problem);

/* Writes only its finding.json again. */
bool cf_update_finding(gc_arena *arena, const cf_plan *plan, const cf_finding *finding,
                       gc_problem *problem);

/* Moves it to the folder of that standing. */
bool cf_move_finding(gc_arena *arena, const cf_plan *plan, cf_finding *finding,
                     cf_standing standing, gc_problem *problem);

void cf_remove_finding(gc_arena *arena, const cf_plan *plan, const cf_finding *finding);

/* The stem is "shrunk" or "original". */
const char *cf_finding_font(gc_arena *arena, const cf_plan *plan, const cf_finding *finding,
                            const char *stem);
const char *cf_repeat_command(gc_arena *arena, const cf_plan *plan, const cf_finding *finding);

/* What finding.json holds; see reports/fuzz.schema.json. A new reference, or NULL. */
json_t *cf_finding_json(gc_arena *arena, const cf_plan *plan, const cf_finding *finding);

/* Fills all but the name and the standing from such a record. False if it is damaged. */
bool cf_read_finding(gc_arena *arena, json_t *record, cf_finding *finding);

#endif
