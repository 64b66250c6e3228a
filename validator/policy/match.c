/*
 * Each subject of an entry is a credit, and each subject of a diagnostic a debt, of as many uses as
 * it has. A diagnostic is excused when all its debts are paid.
 */
#include "policy/match.h"

#include <stdio.h>

#include "policy/fingerprint.h"
#include "policy/ledger.h"
#include "policy/old_entry.h"

/* What a key says of its text. An entry of version 1 has one credit, under the last four kinds. */
typedef enum key_kind {
    SUBJECT,
    QUOTED,
    NUMBER,
    NOTHING_QUOTED,
    ANYTHING
} key_kind;

/* The closest way goes first, so that of several faults alike the new one is left over. */
typedef enum way {
    IN_ITS_GLYPH,
    IN_ITS_GLYPH_BY_RULE,
    IN_ANOTHER_GLYPH,
    WAY_COUNT
} way;

typedef struct debtor {
    const gc_rule *rule;
    gc_known_fault fault;
    uint32_t *debts; /* one for each subject, or one for the whole if it has none */
} debtor;

typedef struct matching {
    gc_excuses *excuses;
    const gc_baseline *baseline;
    const char *path;
    const gc_diagnostics *list;
    gc_ledger ledger;
} matching;

static const gc_bytes no_text = {(const uint8_t *)"", 0};

static uint32_t count_parts(const gc_known_fault *fault)
{
    return fault->subject_count > 0 ? fault->subject_count : 1;
}

static gc_bytes part_text(const gc_known_fault *fault, uint32_t part)
{
    return fault->subject_count > 0 ? gc_bytes_of(fault->subjects[part].text) : no_text;
}

static bool is_other_name(const gc_known_fault *fault, gc_subject subject)
{
    return subject.is_name && !(fault->glyph && strcmp(subject.text, fault->glyph) == 0);
}

static bool has_other_name(const gc_known_fault *fault)
{
    for (uint32_t i = 0; i < fault->subject_count; i++)
        if (is_other_name(fault, fault->subjects[i]))
            return true;
    return false;
}

/*
 * A context is a hash too. An entry has its own, unless it is too old: then it fits any, or, if its
 * message names a repeated keyword, any with that keyword or with none.
 */
static uint64_t exact_context(const gc_context *context)
{
    uint64_t hash = gc_hash_text("exact") ^ context->digest;

    hash = gc_hash_more(hash, context->keyword ? gc_bytes_of(context->keyword) : no_text);
    return gc_hash_more(hash, context->part ? gc_bytes_of(context->part) : no_text);
}

static uint64_t keyword_context(gc_baseline_version version, gc_bytes keyword)
{
    return gc_hash_more(gc_hash_text("keyword") + version, gc_slice(keyword, 0, GC_QUOTE_MAX));
}

static uint64_t any_context(gc_baseline_version version)
{
    return gc_hash_text("any") + version;
}

static uint64_t key_of(const char *rule, const gc_known_fault *fault, way how, key_kind kind,
                       gc_bytes text)
{
    const bool is_anywhere = how == IN_ANOTHER_GLYPH;
    char head[sizeof "4294967295 4 1"];

    (void)snprintf(head, sizeof head, "%lu %c %d", (unsigned long)fault->member, '0' + (char)kind,
                   is_anywhere);
    uint64_t key = gc_hash_more(gc_hash_text(rule), gc_bytes_of(head));
    if (!is_anywhere && fault->glyph)
        key = gc_hash_more(key, gc_bytes_of(fault->glyph));
    return gc_hash_more(key, text);
}

static void add_key_in_contexts(gc_ledger *ledger, const gc_known_fault *entry, uint64_t key)
{
    const gc_bytes keyword = gc_repeated_keyword_of(entry);

    if (entry->version >= GC_BASELINE_CONTEXTS) {
        gc_add_key(ledger, key ^ exact_context(&entry->context));
    } else if (keyword.size == 0) {
        gc_add_key(ledger, key ^ any_context(entry->version));
    } else {
        gc_add_key(ledger, key ^ keyword_context(entry->version, keyword));
        gc_add_key(ledger, key ^ keyword_context(entry->version, no_text));
    }
}

/* Faults of one cause are reported in the glyph of the first, which changes when that is fixed. */
static void add_keys(gc_ledger *ledger, const gc_known_fault *entry, bool can_move, key_kind kind,
                     gc_bytes text)
{
    add_key_in_contexts(ledger, entry, key_of(entry->rule, entry, IN_ITS_GLYPH, kind, text));
    if (can_move)
        add_key_in_contexts(ledger, entry,
                            key_of(entry->rule, entry, IN_ANOTHER_GLYPH, kind, text));
}

static void credit_entry(gc_ledger *ledger, const gc_known_fault *entry)
{
    const bool can_move = entry->uses > 1 || entry->subject_count > 1;
    for (uint32_t part = 0; part < count_parts(entry); part++) {
        gc_add_credit(ledger, entry->uses);
        add_keys(ledger, entry, can_move, SUBJECT, part_text(entry, part));
    }
}

static void credit_old_entry(gc_ledger *ledger, const gc_known_fault *stored)
{
    const gc_known_fault entry = gc_interpret_old_entry(ledger->arena, *stored);

    gc_add_credit(ledger, entry.uses);
    for (uint32_t i = 0; i < entry.subject_count; i++)
        add_keys(ledger, &entry, entry.uses > 1, entry.subjects[i].is_name ? QUOTED : NUMBER,
                 part_text(&entry, i));
    if (!has_other_name(&entry))
        add_keys(ledger, &entry, false, NOTHING_QUOTED, no_text);
    add_keys(ledger, &entry, false, ANYTHING, no_text);
}

static void spend_in_context(gc_ledger *ledger, const debtor *d, gc_baseline_version version,
                             uint64_t key, uint32_t *debt)
{
    const char *const keyword = d->fault.context.keyword;

    if (version >= GC_BASELINE_CONTEXTS) {
        gc_spend(ledger, key ^ exact_context(&d->fault.context), debt);
        return;
    }
    gc_spend(ledger, key ^ keyword_context(version, keyword ? gc_bytes_of(keyword) : no_text),
             debt);
    gc_spend(ledger, key ^ any_context(version), debt);
}

/* An entry pays for its own rule or group, and for the rules that were split off after it was
 * written. */
static void spend(gc_ledger *ledger, const debtor *d, way how, key_kind kind, gc_bytes text,
                  uint32_t *debt)
{
    const gc_baseline_version newest = kind == SUBJECT ? GC_BASELINE_VERSION : GC_BASELINE_MESSAGES;
    const gc_baseline_version oldest =
        kind == SUBJECT ? GC_BASELINE_SUBJECTS : GC_BASELINE_MESSAGES;
    const char *const group = gc_group_name(d->rule->group);

    for (gc_baseline_version version = newest; version >= oldest && *debt > 0; version--) {
        for (const gc_rule *rule = d->rule; rule && *debt > 0;
             rule = gc_predates_split(version, rule) ? gc_parent_rule(rule) : NULL)
            spend_in_context(ledger, d, version, key_of(rule->id, &d->fault, how, kind, text),
                             debt);
        if (*debt > 0)
            spend_in_context(ledger, d, version, key_of(group, &d->fault, how, kind, text), debt);
    }
}

/* Version 1 had an entry for each unknown name, where one diagnostic now lists several. */
static bool lists_names(const debtor *d)
{
    return d->rule == &gc_rules[RULE_SFD_GLYPH_UNKNOWN] && d->fault.subject_count > 1;
}

static void pay_listed_names(gc_ledger *ledger, const debtor *d, way how)
{
    for (uint32_t i = 0; how != IN_ITS_GLYPH_BY_RULE && i < d->fault.subject_count; i++) {
        uint32_t debt = d->debts[i] > 0;
        spend(ledger, d, how, QUOTED, gc_as_once_quoted(d->fault.subjects[i].text), &debt);
        d->debts[i] *= debt;
    }
}

/* An entry of version 1 stands for a whole diagnostic, found by any subject that it showed. */
static void pay_from_old_entries(gc_ledger *ledger, const debtor *d, way how)
{
    const gc_known_fault *const fault = &d->fault;
    const bool has_name = has_other_name(fault);
    uint32_t debt = 0;

    for (uint32_t part = 0; part < count_parts(fault); part++)
        debt = d->debts[part] > debt ? d->debts[part] : debt;
    if (how == IN_ITS_GLYPH_BY_RULE)
        spend(ledger, d, how, has_name ? NOTHING_QUOTED : ANYTHING, no_text, &debt);
    for (uint32_t i = 0; how != IN_ITS_GLYPH_BY_RULE && i < fault->subject_count; i++) {
        const gc_subject subject = fault->subjects[i];
        if (has_name ? is_other_name(fault, subject) : !subject.is_name)
            spend(ledger, d, how, has_name ? QUOTED : NUMBER, gc_as_once_quoted(subject.text),
                  &debt);
    }
    for (uint32_t part = 0; part < count_parts(fault); part++)
        d->debts[part] = d->debts[part] < debt ? d->debts[part] : debt;
}

static void pay(gc_ledger *ledger, const debtor *d, way how)
{
    for (uint32_t part = 0; how != IN_ITS_GLYPH_BY_RULE && part < count_parts(&d->fault); part++)
        spend(ledger, d, how, SUBJECT, part_text(&d->fault, part), &d->debts[part]);
    (lists_names(d) ? pay_listed_names : pay_from_old_entries)(ledger, d, how);
}

/* Adds the fault with only the parts that have an amount, and the least amount as its uses. */
static void add_remainder(gc_arena *arena, gc_known_faults *list, const gc_known_fault *whole,
                          const uint32_t *amounts)
{
    gc_known_fault rest = *whole;
    uint32_t parts = 0;

    rest.subjects = gc_allocate(arena, whole->subject_count, sizeof *rest.subjects);
    rest.subject_count = 0;
    for (uint32_t part = 0; part < count_parts(whole); part++) {
        if (amounts[part] == 0)
            continue;
        parts++;
        rest.uses = amounts[part] < rest.uses ? amounts[part] : rest.uses;
        if (whole->subject_count > 0)
            rest.subjects[rest.subject_count++] = whole->subjects[part];
    }
    if (parts > 0)
        *GC_APPEND(arena, *list) = rest;
}

static bool settle(const matching *m, const debtor *d)
{
    bool is_paid = true;
    for (uint32_t part = 0; part < count_parts(&d->fault); part++) {
        is_paid = is_paid && d->debts[part] == 0;
        d->debts[part] = d->fault.uses - d->debts[part];
    }
    add_remainder(m->list->arena, &m->excuses->standing, &d->fault, d->debts);
    return is_paid;
}

/* With its rule off, nothing shows whether a fault is still there. */
static bool was_looked_for(const gc_diagnostics *list, const char *name)
{
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (list->severity[rule] == GTFCHECK_SEVERITY_OFF &&
            gc_covers_rule(gc_bytes_of(name), (gc_rule_id)rule) != GC_COVER_NONE)
            return false;
    return true;
}

static void find_stale(const matching *m, gc_range entries)
{
    gc_arena *const arena = m->list->arena;
    const uint32_t *left = m->ledger.left.items;

    for (uint32_t i = 0; i < entries.count; i++) {
        const gc_known_fault *const entry = gc_baseline_fault(m->baseline, entries.first + i);
        gc_known_faults *const list =
            was_looked_for(m->list, entry->rule) ? &m->excuses->stale : &m->excuses->standing;
        /* Version 1 counted uses otherwise, so its entries are stale only as a whole. */
        if (entry->version != GC_BASELINE_MESSAGES ||
            *left == gc_interpret_old_entry(arena, *entry).uses)
            add_remainder(arena, list, entry, left);
        left += count_parts(entry);
    }
}

static void match_font(void *context)
{
    matching *const m = context;
    gc_arena *const arena = m->list->arena;
    const gc_range entries = gc_baseline_font(m->baseline, m->path);
    const uint32_t count = m->list->kept.count;
    debtor *const debtors = gc_allocate(arena, count, sizeof *debtors);

    for (uint32_t i = 0; i < entries.count; i++) {
        const gc_known_fault *const entry = gc_baseline_fault(m->baseline, entries.first + i);
        (entry->version == GC_BASELINE_MESSAGES ? credit_old_entry : credit_entry)(&m->ledger,
                                                                                   entry);
    }
    gc_sort_ledger(&m->ledger);
    for (uint32_t i = 0; i < count; i++) {
        debtor *const d = &debtors[i];
        d->rule = &gc_rules[m->list->kept.items[i].rule];
        d->fault = gc_know_fault(arena, m->path, &m->list->kept.items[i]);
        d->debts = gc_allocate(arena, count_parts(&d->fault), sizeof *d->debts);
        for (uint32_t part = 0; part < count_parts(&d->fault); part++)
            d->debts[part] = d->fault.uses;
    }
    for (way how = IN_ITS_GLYPH; how < WAY_COUNT; how++)
        for (uint32_t i = 0; i < count; i++)
            pay(&m->ledger, &debtors[i], how);
    m->excuses->known = gc_allocate(arena, count, sizeof(bool));
    for (uint32_t i = 0; i < count; i++)
        m->excuses->known[i] = settle(m, &debtors[i]);
    find_stale(m, entries);
}

bool gc_match_baseline(gc_excuses *excuses, const gc_baseline *baseline, const char *path,
                       const gc_diagnostics *list)
{
    matching m = {excuses, baseline, path, list, {.arena = list->arena}};

    *excuses = (gc_excuses){0};
    return gc_arena_run(list->arena, match_font, &m) == GTFCHECK_OK;
}
