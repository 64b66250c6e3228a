#include "conformance/fuzz/traits.h"

#include <stdlib.h>

#include "core/sort.h"
#include "fon/read.h"
#include "gtf/strict.h"
#include "policy/fingerprint.h"
#include "sfd/sections/facts.h"

static int compare_hashes(const void *left, const void *right)
{
    return GC_ORDER(*(const uint32_t *)left, *(const uint32_t *)right);
}

void cf_sort_hashes(cf_hashes *hashes)
{
    uint32_t kept = 0;

    if (hashes->count == 0)
        return;
    qsort(hashes->items, hashes->count, sizeof *hashes->items, compare_hashes);
    for (uint32_t i = 1; i < hashes->count; i++)
        if (hashes->items[i] != hashes->items[kept])
            hashes->items[++kept] = hashes->items[i];
    hashes->count = kept + 1;
}

bool cf_has_hash(const cf_hashes *sorted, uint32_t hash)
{
    return sorted->count > 0 &&
           bsearch(&hash, sorted->items, sorted->count, sizeof hash, compare_hashes);
}

enum {
    RECENT_SLOTS = 2048
};

typedef struct collector {
    cf_traits traits;
    uint64_t scope; /* so that no two formats, and no two statements, share a trait */
    uint32_t recent[RECENT_SLOTS]; /* most traits repeat, and are dropped here before any sorting */
} collector;

static void add(collector *self, cf_hashes *set, const char *name, uint64_t detail)
{
    const uint64_t wide =
        gc_hash_more(self->scope + detail * 0x9E3779B97F4A7C15U, gc_bytes_of(name));
    const uint32_t hash = (uint32_t)(wide ^ wide >> 32);

    if (self->recent[hash % RECENT_SLOTS] != hash)
        *GC_APPEND(self->traits.arena, *set) = self->recent[hash % RECENT_SLOTS] = hash;
}

static void note_feature(collector *self, bool is_there, const char *name)
{
    if (is_there)
        add(self, &self->traits.features, name, 0);
}

/* By its sign, and by the narrowest of the usual types that holds it. */
static void note_number(collector *self, const char *field, int64_t number)
{
    static const int64_t bounds[] = {0, 1, INT8_MAX, UINT8_MAX, INT16_MAX, UINT16_MAX};
    uint64_t size = 0;

    while (size < GC_COUNT(bounds) && (number > bounds[size] || number < -bounds[size]))
        size++;
    add(self, &self->traits.values, field, 1 + 2 * size + (number < 0));
}

static void note_fixed(collector *self, const char *field, gc_fixed number)
{
    note_number(self, field, number / GC_FIXED_ONE);
    if (number % GC_FIXED_ONE != 0)
        add(self, &self->traits.values, field, UINT8_MAX);
}

static void note_contour(collector *self, const gc_font *font, const gc_contour *contour)
{
    static const char *const kinds[] = {"on-curve point", "quadratic point", "cubic point"};

    note_feature(self, !contour->closed, "open contour");
    note_feature(self, contour->points.count < 3, "contour without area");
    note_number(self, "points", contour->points.count);
    for (uint32_t i = 0; i < contour->points.count; i++) {
        const gc_point *const point = &font->points.items[contour->points.first + i];
        note_feature(self, true, kinds[point->kind]);
        note_feature(self, i == 0 && point->kind != GC_POINT_ON, "control first");
        note_fixed(self, "x", point->x);
        note_fixed(self, "y", point->y);
    }
}

static void note_model(collector *self, const gc_font *font)
{
    note_feature(self, font->glyphs.count == 0, "no glyphs");
    note_number(self, "glyphs", font->glyphs.count);
    note_number(self, "em", font->em);
    note_number(self, "descent", font->descent);
    for (uint32_t i = 0; i < font->glyphs.count; i++) {
        const gc_glyph *const glyph = &font->glyphs.items[i];
        note_number(self, "code", glyph->code);
        note_number(self, "advance", glyph->advance);
        note_number(self, "contours", glyph->contours.count);
        note_feature(self, glyph->advance < 0, "negative advance");
        note_feature(self, glyph->origin_x != 0 || glyph->origin_y != 0, "origin");
    }
    for (uint32_t i = 0; i < font->contours.count; i++)
        note_contour(self, font, &font->contours.items[i]);
}

static void note_gtf_table(collector *self, const gtf_layout *layout, const gtf_table *table)
{
    const bool is_directory = table->page == GTF_DIRECTORY;

    note_feature(self, !table->compacted, is_directory ? "raw directory" : "raw page");
    if (!table->compacted)
        return;
    note_feature(self, true, is_directory ? "compacted directory" : "compacted page");
    note_feature(self, table->count == 1, "table of one entry");
    note_number(self, "entries", table->count);
    note_number(self, "first index", gtf_entry_index(gtf_at(layout, table->start)));
    note_number(self, "last index", gtf_entry_index(gtf_at(layout, gtf_entries_end(table) - 1)));
}

static void note_gtf_glyph(collector *self, const gtf_layout *layout, const gtf_run *run)
{
    const gtf_commands commands = gtf_glyph_commands(layout, run);
    const gtf_entry *const last =
        &layout->entries.items[run->entries.first + run->entries.count - 1];

    note_feature(self, run->entries.count > 1, "shared glyph");
    note_feature(self, last->start != run->start, "glyph inside another");
    note_feature(self, run->end == layout->globals.end, "glyph inside the globals");
    note_feature(self, commands.at[GTF_COMMAND_SIZE] == 0, "no size");
    note_feature(self, commands.at[GTF_COMMAND_MINS] != 0, "mins");
    note_feature(self, commands.at[GTF_COMMAND_MAXS] != 0, "maxs");
    note_number(self, "offset", run->start);
    for (uint32_t at = run->start; at < run->end; at++) {
        const uint32_t word = gtf_at(layout, at);
        const bool is_vertex = gtf_is_vertex(word);
        note_feature(self, is_vertex && word & GTF_OFFCURVE, "offcurve");
        note_feature(self, is_vertex && word & GTF_SMOOTH, "smooth");
        note_feature(self, !is_vertex && gtf_command_of(word) == GTF_COMMAND_NOP,
                     gtf_continues_contour(gtf_at(layout, at + 1)) ? "nop in a contour" : "nop");
    }
    note_feature(self, gtf_is_inverted(gtf_stated_box(layout, &commands)), "inverted bounds");
}

static void note_gtf(collector *self, gc_bytes input)
{
    gtf_layout layout = gtf_empty_layout(self->traits.arena, input);

    if (gtf_read_strictly(&layout, GTF_SURVEY_NONE).found)
        return;
    const uint32_t em = gtf_at(&layout, gtf_global_commands(&layout).at[GTF_COMMAND_EM]);
    note_feature(self, gtf_x(em) != gtf_y(em), "em not square");
    for (uint32_t i = 0; i < layout.tables.count; i++)
        note_gtf_table(self, &layout, &layout.tables.items[i]);
    for (uint32_t i = 0; i < layout.pages.count; i++)
        note_feature(self, layout.pages.items[i].owner != i, "shared page");
    for (uint32_t i = 0; i < layout.runs.count; i++)
        note_gtf_glyph(self, &layout, &layout.runs.items[i]);
}

static void note_fon(collector *self, gc_bytes input)
{
    fon_font font;

    if (!fon_read_font(input, &font))
        return;
    note_feature(self, true, font.fast ? "fast" : "normal");
    note_feature(self, font.end < input.size, "padding");
    note_feature(self, font.highest > FON_CODE_MAX, "wide codes");
    note_feature(self, !font.fast && fon_row_size(&font) != (fon_columns(&font) + 15) / 16 * 2,
                 "rows of another length");
    note_number(self, "flags", fon_word(&font, FON_FLAGS));
    for (uint32_t code = font.lowest; code <= font.highest; code++) {
        const fon_character character = fon_character_of(&font, code);
        const bool is_at_end = code == font.lowest || code == font.highest;
        note_feature(self, !character.exists, font.fast ? "fast gap" : "gap");
        note_feature(self, !character.exists && is_at_end, font.fast ? "fast end gap" : "end gap");
        note_feature(self, character.exists && character.column % 8 + character.width > 8,
                     "character across bytes");
    }
}

static void note_text(collector *self, const sfd_node *node)
{
    const gc_bytes text = sfd_node_text(node);
    uint64_t kind = text.size == 0 ? 0 : text.size < 64 ? 1 : 2, words = 1;

    for (size_t i = 0; i < text.size; i++) {
        kind |= text.data[i] > '~' ? 4U : text.data[i] < ' ' ? 8U : 0U;
        words += text.data[i] == ' ';
    }
    add(self, &self->traits.values, node->field, UINT8_MAX + 1 + kind);
    if (node->type == SFD_NODE_GLYPH_NAMES)
        add(self, &self->traits.values, node->field, UINT16_MAX + (words < 3 ? words : 3));
}

/* A value that picks one of a few kinds is a feature, and so is each bit of some flags. */
static void note_choice(collector *self, const sfd_node *node)
{
    if (sfd_is_field(node, "type") || sfd_is_field(node, "format") || sfd_is_field(node, "depth"))
        add(self, &self->traits.features, node->field,
            sfd_has_text(node) ? gc_hash_more(0, sfd_node_text(node))
                               : 1 + (uint64_t)node->integer);
    for (uint64_t bit = 0; sfd_is_field(node, "flags") && !sfd_has_text(node) && bit < 10; bit++)
        if ((uint64_t)node->integer >> bit & 1)
            add(self, &self->traits.features, node->field, 1 + bit);
}

/* Fields of one name differ by the statement that they stand in. */
static void note_sfd(collector *self, const sfd_tree *tree)
{
    const uint64_t format = self->scope;

    for (uint32_t i = 0; i < tree->nodes.count; i++) {
        const sfd_node *const node = &tree->nodes.items[i];
        uint32_t items = 0;
        if (!node->field)
            continue;
        if (node->type == SFD_NODE_STATEMENT) {
            self->scope =
                gc_hash_more(format, gc_bytes_of(node->keyword ? node->keyword->name : ""));
            note_feature(self, true, node->field);
        } else if (node->type == SFD_NODE_LIST) {
            SFD_EACH_CHILD (item, node)
                items++;
            add(self, &self->traits.values, node->field, UINT32_MAX - (items < 3 ? items : 3));
        } else if (sfd_has_text(node)) {
            note_text(self, node);
            note_choice(self, node);
        } else if (node->type == SFD_NODE_DECIMAL) {
            note_fixed(self, node->field,
                       gc_decimal_to_fixed((gc_decimal){node->integer, node->exponent}));
        } else if (node->type == SFD_NODE_INTEGER || node->type == SFD_NODE_FLAG) {
            note_number(self, node->field, node->integer);
            note_choice(self, node);
        }
    }
}

cf_traits cf_traits_of(gc_arena *arena, const gc_job *job)
{
    collector self = {.traits.arena = arena, .scope = (uint64_t)job->format << 32};

    for (uint32_t rule = 0; rule < GC_RULE_COUNT; rule++) {
        const bool is_found = job->diagnostics.found[rule] > 0;
        note_feature(&self, is_found, gc_rules[rule].id);
        if (is_found && gc_rules[rule].severity == GTFCHECK_SEVERITY_WARNING)
            *GC_APPEND(arena, self.traits.warnings) = rule;
    }
    note_feature(&self, job->member_count > 0, "collection");
    if (job->font && job->diagnostics.totals[GTFCHECK_SEVERITY_ERROR] == 0) {
        note_model(&self, job->font);
        if (job->format == GTFCHECK_FORMAT_GTF)
            note_gtf(&self, gc_job_input(job));
        else if (job->format == GTFCHECK_FORMAT_FON)
            note_fon(&self, gc_job_input(job));
        else if (job->sfd)
            note_sfd(&self, &job->sfd->tree);
    }
    cf_sort_hashes(&self.traits.features);
    cf_sort_hashes(&self.traits.values);
    return self.traits;
}
