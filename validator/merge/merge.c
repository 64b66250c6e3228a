#include "merge/merge.h"

#include "merge/checksum.h"
#include "merge/entities.h"
#include "merge/markers.h"
#include "merge/numbering.h"
#include "merge/proof.h"
#include "merge/report.h"
#include "merge/walk.h"

enum {
    RESTARTS_MAX = 16 /* a glyph that comes back can bring back others, but seldom many in a row */
};

static const char *const side_names[GC_MERGE_SIDES] = {"the base", "our side", "their side"};

typedef GC_LIST(gtfcheck_file) file_list;

typedef struct task {
    gc_merging *merging;
    const gc_merge_request *request;
    gc_options options;
    gc_font_files fonts[GC_MERGE_SIDES]; /* by path */
    gc_job jobs[GC_MERGE_SIDES], result;
    merger m;
    merge_marking marking;
} task;

static bool are_same_files(gc_font_files one, gc_font_files other)
{
    for (size_t i = 0; one.count == other.count && i < one.count; i++)
        if (!gc_equal(gc_file_bytes(&one.files[i]), gc_file_bytes(&other.files[i])) ||
            (one.is_sfdir && strcmp(one.files[i].path, other.files[i].path) != 0))
            return false;
    return one.count == other.count;
}

static void check(task *t, gc_job *job, gc_font_files font)
{
    gc_job_free(job);
    if (gc_check_files(job, &t->options, font) != GTFCHECK_OK)
        gc_pass_on(t->m.arena, &job->arena);
}

/* Gives why that version cannot be merged by meaning, or NULL. */
static const char *read_version(task *t, gc_merge_side side)
{
    const gc_font_files font = t->fonts[side];
    gc_job *const job = &t->jobs[side];

    if (side == GC_BASE && (font.count == 0 || (!font.is_sfdir && font.files->size == 0)))
        return NULL;
    check(t, job, font);
    if (!job->sfd || job->sfd->faces.items[0]->headers.count == 0 ||
        job->sfd->faces.items[0]->headers.items[0]->node == SFD_NONE)
        return merge_print(&t->m, "%s is not an SFD", side_names[side]);
    for (uint32_t i = 0; i < job->diagnostics.sources.count; i++)
        if (job->diagnostics.sources.items[i].from_utf16)
            return merge_print(&t->m, "%s is in UTF-16", side_names[side]);
    /* What is missing from a truncated file would look deleted. */
    if (side != GC_BASE && job->diagnostics.found[RULE_SFD_TRUNCATED] >
                               t->jobs[GC_BASE].diagnostics.found[RULE_SFD_TRUNCATED])
        return merge_print(&t->m, "%s is truncated", side_names[side]);
    t->m.versions[side] = (merge_version){job, sfd_open_document(t->m.arena, job),
                                          merge_line_end_of(gc_file_bytes(font.files))};
    return NULL;
}

/* Unless a side has kept those markers, which are then its own fault. */
static void settle_base(task *t)
{
    gc_font_files *const base = &t->fonts[GC_BASE];
    merge_spans in_side = {0};

    if (base->is_sfdir)
        return;
    const gc_bytes text =
        merge_remove_markers(t->m.arena, gc_file_bytes(base->files), &t->m.unsettled);
    for (gc_merge_side side = GC_OURS; side < GC_MERGE_SIDES && t->m.unsettled.count > 0; side++)
        merge_remove_markers(t->m.arena, gc_file_bytes(t->fonts[side].files), &in_side);
    if (in_side.count > 0) {
        t->m.unsettled.count = 0;
        return;
    }
    gtfcheck_file *const file = gc_files_by_path(t->m.arena, *base);
    file->data = text.data;
    file->size = text.size;
    base->files = file;
}

/* Version 1 refers to these lists by their numbers, which are not followed. */
static uint64_t digest_of_script_lists(const task *t, gc_merge_side side)
{
    const sfd_font *const font = t->jobs[side].sfd;
    const sfd_node *const line = sfd_child(
        &font->tree.nodes.items[font->faces.items[0]->headers.items[0]->node], "script_lists");

    return line ? sfd_digest(
                      &(sfd_digester){&t->jobs[side].diagnostics, font->faces.items[0], NULL}, line)
                : 0;
}

/* Files of an .sfdir that FontForge does not read have no nodes. Those of our side are kept. */
static uint32_t add_unread_files(task *t, gc_merge_side side, file_list *files)
{
    const sfd_tree *const tree =
        t->jobs[side].sfd ? &t->jobs[side].sfd->tree : &(const sfd_tree){0};
    bool *const is_read = gc_allocate(t->m.arena, t->fonts[side].count + 1, sizeof *is_read);
    const uint32_t before = files->count;

    for (uint32_t i = 0; i < tree->nodes.count; i += tree->nodes.items[i].size)
        is_read[tree->nodes.items[i].span.source] = true;
    for (size_t i = 0; t->fonts[side].is_sfdir && i < t->fonts[side].count; i++)
        if (!is_read[i])
            *GC_APPEND(t->m.arena, *files) = t->fonts[side].files[i];
    return files->count - before;
}

static const char *compare_structures(task *t)
{
    const sfd_font *const ours = t->jobs[GC_OURS].sfd, *const theirs = t->jobs[GC_THEIRS].sfd,
                          *const base = t->jobs[GC_BASE].sfd;
    file_list unread = {0};
    const uint32_t in_base = add_unread_files(t, GC_BASE, &unread),
                   in_theirs = add_unread_files(t, GC_THEIRS, &unread);

    if (ours->has_old_gids != theirs->has_old_gids ||
        (base && base->has_old_gids && !ours->has_old_gids))
        return "only some of the versions are in version 1 of the format";
    if (ours->faces.count != theirs->faces.count ||
        (base && base->faces.count != ours->faces.count))
        return "the versions have different numbers of masters";
    if (digest_of_script_lists(t, GC_OURS) != digest_of_script_lists(t, GC_THEIRS))
        return "the sides have different lists of scripts";
    if (in_theirs + in_base > 0 &&
        !are_same_files((gc_font_files){unread.items, in_base, true},
                        (gc_font_files){unread.items + in_base, in_theirs, true}))
        return "their side changed files that are no part of the font";
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        for (uint32_t i = 0; t->jobs[side].sfd && i < ours->faces.count; i++)
            if (t->jobs[side].sfd->faces.items[i]->headers.count == 0)
                return merge_print(&t->m, "%s has a master without a header", side_names[side]);
    return NULL;
}

static void find_entities(task *t)
{
    merger *const m = &t->m;

    m->face_count = t->jobs[GC_OURS].sfd->faces.count;
    m->faces = gc_allocate(m->arena, m->face_count, sizeof *m->faces);
    for (uint32_t i = 0; i < m->face_count; i++) {
        m->face = &m->faces[i];
        m->face->index = i;
        for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
            const gc_job *const job = m->versions[side].job;
            m->face->views[side].face = m->face;
            m->face->views[side].digester = (sfd_digester){
                job ? &job->diagnostics : NULL, job ? job->sfd->faces.items[i] : NULL, NULL};
        }
        merge_find_entities(m);
    }
}

static void make_pass(merger *m, merge_pass *pass, gc_merge_side winner)
{
    for (uint32_t i = 0; i < pass->files.count; i++) {
        gc_release(m->arena, pass->files.items[i].text.items);
        gc_release(m->arena, pass->files.items[i].boundaries.items);
    }
    *pass = (merge_pass){.winner = winner};
    m->pass = pass;
    m->glyph = NULL;
    for (uint32_t i = 0; i < m->face_count; i++) {
        m->face = &m->faces[i];
        merge_number_entities(m);
        merge_add_glyphs_to_checksum(m);
    }
    merge_walk(m);
}

/* Two files may not share a name, even on a disk that ignores letter case. */
static const char *unique_path(gc_arena *arena, gc_map *taken, const char *path)
{
    for (uint32_t tries = 0;; tries++) {
        const char *const dot = strrchr(path, '.');
        const size_t stem = dot ? (size_t)(dot - path) : strlen(path);
        const size_t size = strlen(path) + tries;
        char *const made = memset(gc_allocate(arena, 2 * size + 2, 1), '_', size);
        char *const folded = made + size + 1;
        for (size_t i = 0; path[i] != '\0'; i++)
            made[i < stem ? i : i + tries] = path[i];
        for (size_t i = 0; i < size; i++)
            folded[i] = (char)gc_lower((uint8_t)made[i]);
        const uint32_t count = taken->entries.count;
        if (gc_map_insert(arena, taken, (gc_key){.text = gc_bytes_of(folded)}, count) == count)
            return made;
    }
}

static gc_font_files name_files(task *t, file_list files)
{
    gc_map taken = {0}, ours = {0};
    const gc_font_files own = t->fonts[GC_OURS];

    if (!own.is_sfdir && files.count > 0) {
        files.items[0].path = own.files->path;
        return (gc_font_files){files.items, 1, false};
    }
    add_unread_files(t, GC_OURS, &files);
    for (size_t i = 0; i < own.count; i++)
        gc_map_insert(t->m.arena, &ours, (gc_key){.text = gc_bytes_of(own.files[i].path)}, 0);
    /* Our files go first and keep their names, even if those clash with each other. */
    gc_map kept = {0};
    bool *const is_named = gc_allocate(t->m.arena, files.count, sizeof *is_named);
    for (uint32_t i = 0; i < files.count; i++) {
        const gc_key path = {.text = gc_bytes_of(files.items[i].path)};
        is_named[i] =
            gc_map_find(&ours, path) != GC_ABSENT && gc_map_insert(t->m.arena, &kept, path, i) == i;
        if (is_named[i])
            unique_path(t->m.arena, &taken, files.items[i].path);
    }
    for (uint32_t i = 0; i < files.count; i++)
        if (!is_named[i])
            files.items[i].path = unique_path(t->m.arena, &taken, files.items[i].path);
    return (gc_font_files){files.items, files.count, true};
}

static void add_file(gc_arena *arena, file_list *files, const char *path, gc_bytes text)
{
    *GC_APPEND(arena, *files) = (gtfcheck_file){path, text.data, text.size};
}

static gc_font_files files_of_pass(task *t, const merge_pass *pass)
{
    file_list files = {0};

    for (uint32_t i = 0; i < pass->files.count; i++)
        add_file(t->m.arena, &files, pass->files.items[i].path,
                 (gc_bytes){pass->files.items[i].text.items, pass->files.items[i].text.count});
    if (files.count == 0)
        add_file(t->m.arena, &files, "font.props", gc_bytes_of(""));
    return name_files(t, files);
}

static gc_font_files files_with_markers(task *t, const merge_pass passes[2])
{
    gc_arena *const arena = t->m.arena;
    const merge_file none = {0};
    bool *const is_paired =
        gc_allocate(arena, (uint64_t)passes[1].files.count + 1, sizeof *is_paired);
    file_list files = {0};
    gc_map theirs = {0};

    for (uint32_t i = 0; i < passes[1].files.count; i++)
        gc_map_insert(arena, &theirs, (gc_key){.number = passes[1].files.items[i].key}, i);
    for (uint32_t i = 0; i < passes[0].files.count; i++) {
        const merge_file *const own = &passes[0].files.items[i];
        const uint32_t other = gc_map_find(&theirs, (gc_key){.number = own->key});
        if (other != GC_ABSENT)
            is_paired[other] = true;
        add_file(arena, &files, own->path,
                 merge_mark_passes(&t->marking, own,
                                   other != GC_ABSENT ? &passes[1].files.items[other] : &none));
    }
    for (uint32_t i = 0; i < passes[1].files.count; i++)
        if (!is_paired[i])
            add_file(arena, &files, passes[1].files.items[i].path,
                     merge_mark_passes(&t->marking, &none, &passes[1].files.items[i]));
    return name_files(t, files);
}

/* Gives why it could not, or NULL. */
static const char *merge_by_meaning(task *t)
{
    merger *const m = &t->m;
    merge_pass passes[2] = {{0}};
    const char *obstacle = NULL;
    int restarts = 0;

    settle_base(t);
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES && !obstacle; side++)
        obstacle = read_version(t, side);
    if (obstacle || (obstacle = compare_structures(t)))
        return obstacle;
    find_entities(t);
    do {
        if (restarts++ == RESTARTS_MAX)
            return "too much of what one side deleted is used by the other";
        m->is_outdated = false;
        make_pass(m, &passes[0], GC_OURS);
        if (!m->is_outdated && passes[0].conflicts.count > 0)
            make_pass(m, &passes[1], GC_THEIRS);
    } while (m->is_outdated);

    const size_t count = passes[0].conflicts.count > 0 ? 2 : 1;
    const gc_merge_choice choice = t->request->choice;
    for (size_t i = 0; i < count; i++) {
        const bool is_chosen = count == 1 || choice == (i == 0 ? GC_KEEP_OURS : GC_KEEP_THEIRS);
        if (!is_chosen && choice != GC_MARK_CONFLICTS)
            continue;
        t->merging->result = files_of_pass(t, &passes[i]);
        check(t, &t->result, t->merging->result);
        if ((obstacle = merge_find_fault(m, &passes[i], &t->result)))
            return obstacle;
    }
    if (count > 1 && choice == GC_MARK_CONFLICTS)
        t->merging->result = files_with_markers(t, passes);
    t->merging->conflicts = passes[0].conflicts;
    return NULL;
}

static void mark_all_differences(task *t)
{
    const gc_font_files ours = t->fonts[GC_OURS], theirs = t->fonts[GC_THEIRS];
    file_list files = {0};

    for (size_t i = 0, j = 0; i < ours.count || j < theirs.count;) {
        const int order = i == ours.count     ? 1
                          : j == theirs.count ? -1
                          : ours.is_sfdir     ? strcmp(ours.files[i].path, theirs.files[j].path)
                                              : 0;
        add_file(t->m.arena, &files, order <= 0 ? ours.files[i].path : theirs.files[j].path,
                 merge_mark_lines(&t->marking,
                                  order <= 0 ? gc_file_bytes(&ours.files[i]) : gc_bytes_of(""),
                                  order >= 0 ? gc_file_bytes(&theirs.files[j]) : gc_bytes_of("")));
        i += order <= 0;
        j += order >= 0;
    }
    t->merging->result = (gc_font_files){files.items, files.count, ours.is_sfdir};
}

static void prepare(task *t)
{
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        t->fonts[side] = t->request->versions[side];
        t->fonts[side].files = gc_files_by_path(t->m.arena, t->fonts[side]);
    }
    const gc_font_files ours = t->fonts[GC_OURS];
    t->marking = (merge_marking){
        t->m.arena, t->request->marker_size,
        merge_line_end_of(ours.count > 0 ? gc_file_bytes(ours.files) : gc_bytes_of(""))};
}

static void merge(void *context)
{
    task *const t = context;

    prepare(t);
    if (are_same_files(t->fonts[GC_THEIRS], t->fonts[GC_BASE]) ||
        are_same_files(t->fonts[GC_THEIRS], t->fonts[GC_OURS]))
        t->merging->result = t->fonts[GC_OURS];
    else if (are_same_files(t->fonts[GC_OURS], t->fonts[GC_BASE]))
        t->merging->result = t->fonts[GC_THEIRS];
    else if ((t->merging->obstacle = merge_by_meaning(t)))
        mark_all_differences(t);
}

static void give_up(void *context)
{
    task *const t = context;

    prepare(t);
    mark_all_differences(t);
}

gtfcheck_status gc_merge_fonts(gc_merging *merging, const gc_options *options,
                               const gc_merge_request *request)
{
    task t = {.merging = merging,
              .request = request,
              .options = gc_standard_options(),
              .m.arena = &merging->arena};

    /* No setting may change what counts as an error here. */
    t.options.allocator = options->allocator;
    t.options.limits = options->limits;
    t.options.format = GTFCHECK_FORMAT_SFD;
    t.options.keeps_tree = true;
    t.options.max_repeats = 0;
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (gc_rules[rule].severity != GTFCHECK_SEVERITY_ERROR)
            t.options.severity[rule] = GTFCHECK_SEVERITY_OFF;
    *merging = (gc_merging){0};
    gc_arena_init(&merging->arena, options->allocator, &options->limits);
    gtfcheck_status status = gc_arena_run(&merging->arena, merge, &t);

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        gc_job_free(&t.jobs[side]);
    gc_job_free(&t.result);
    if (status != GTFCHECK_OVER_LIMIT)
        return status;
    /* Markers need little memory, and our side must not be left as if it were merged. */
    const char *const limit = gtfcheck_limit_name(merging->arena.passed_limit);
    gc_arena_free(&merging->arena);
    *merging = (gc_merging){.obstacle = "a limit was passed", .limit = limit};
    gc_arena_init(&merging->arena, options->allocator, NULL);
    return gc_arena_run(&merging->arena, give_up, &t);
}

void gc_merging_free(gc_merging *merging)
{
    gc_arena_free(&merging->arena);
}
