#include "sfd/sections/directory.h"

#include "sfd/sections/files.h"
#include "sfd/sections/fonts.h"
#include "sfd/sections/masters.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/strikes.h"
#include "sfd/sections/walk.h"

/* The sources are sorted by path, so those below a folder are a range of them. */
typedef struct folder {
    uint32_t first, end;
    size_t prefix; /* the length of its path, with the slash */
} folder;

typedef enum font_kind {
    TOP_FONT,
    SUBFONT,
    MASTER
} font_kind;

static gc_bytes path_of(const sfd_reader *r, uint32_t source)
{
    return gc_bytes_of(r->list->sources.items[source].path);
}

/* The file or subfolder that starts at a source. A subfolder's name ends in a slash. */
static folder entry_at(const sfd_reader *r, folder in, uint32_t source, gc_bytes *name)
{
    const gc_bytes path = path_of(r, source);
    folder entry = {source, source + 1, path.size};

    *name = gc_slice(path, in.prefix, SIZE_MAX);
    const uint8_t *const slash = memchr(name->data, '/', name->size);
    if (!slash)
        return entry;
    name->size = (size_t)(slash - name->data) + 1;
    entry.prefix = in.prefix + name->size;
    while (entry.end < in.end &&
           gc_equal(gc_slice(path_of(r, entry.end), in.prefix, name->size), *name))
        entry.end++;
    return entry;
}

static bool is_opened(const sfd_reader *r, uint32_t source)
{
    return r->list->sources.items[source].is_text;
}

/* Moves `entry` on to the next whose name ends so, and which has not been read. */
static bool next_entry(const sfd_reader *r, folder in, const char *suffix, folder *entry)
{
    while (entry->end < in.end) {
        gc_bytes name;
        *entry = entry_at(r, in, entry->end, &name);
        if (gc_ends_with_folded(name, suffix) && !is_opened(r, entry->first))
            return true;
    }
    return false;
}

static void for_each(const sfd_reader *r, folder in, const char *suffix,
                     void (*read)(const sfd_reader *r, folder entry))
{
    for (folder entry = {.end = in.first}; next_entry(r, in, suffix, &entry);)
        read(r, entry);
}

static void pass_over(const sfd_reader *r, folder in)
{
    for (uint32_t source = in.first; source < in.end; source++)
        r->list->sources.items[source].is_text = true;
}

/* Opens a folder's header. Without it, the folder's files are passed over after one error. */
static bool open_props(const sfd_reader *r, folder in, const char *name)
{
    gc_diagnostics *const list = r->list;

    for (uint32_t source = in.first; source < in.end; source++) {
        if (gc_equal_folded(gc_slice(path_of(r, source), in.prefix, SIZE_MAX), gc_bytes_of(name))) {
            sfd_open_file(r, source, SFD_PROPS_FILE);
            return true;
        }
    }
    char *const path = gc_allocate(r->arena, in.prefix + strlen(name) + 1, 1);
    if (in.prefix > 0)
        memcpy(path, path_of(r, in.first).data, in.prefix);
    memcpy(path + in.prefix, name, strlen(name) + 1);
    *GC_APPEND(r->arena, list->sources) =
        (gc_source){.path = path, .bytes = gc_bytes_of(""), .is_text = true};
    sfd_report(r->log, RULE_SFD_SFDIR_PROPS_MISSING, (gc_span){list->sources.count - 1, 0, 0},
               "the folder has no %s", name);
    pass_over(r, in);
    return false;
}

/* Reads up to the keyword that a file must start with, and takes it. */
static bool find_opening(const sfd_reader *r, sfd_scope scope, const char *opening)
{
    sfd_block block = {.scope = scope};

    sfd_open_block(r->syntax, &block);
    while (sfd_next_statement(r->recovery)) {
        r->syntax->keyword =
            sfd_find_keyword(&r->syntax->keywords, sfd_leading_word(sfd_rest(r->in)), scope);
        if (r->syntax->keyword && strcmp(r->syntax->keyword->name, opening) == 0) {
            sfd_close_block(r->syntax);
            r->syntax->keyword_is_exact = false;
            r->in->field = r->syntax->keyword->name;
            sfd_resynchronize(r->recovery);
            sfd_begin_line_node(r->syntax);
            sfd_take_keyword(r->syntax);
            return true;
        }
        if (!r->recovery->is_in_panic_mode)
            gc_add_subject_name(
                r->list,
                sfd_report(r->log, RULE_SFD_KEYWORD_MISPLACED, sfd_line_span(r->in),
                           "expected %s at the start of the file, but found \"%.*s\"", opening,
                           GC_QUOTE(sfd_rest(r->in))),
                sfd_rest(r->in));
        sfd_enter_panic_mode(r->recovery);
        sfd_pass_over_line(r->recovery);
    }
    sfd_close_block(r->syntax);
    if (!r->recovery->is_in_panic_mode)
        sfd_report_cut(r->recovery, opening);
    return false;
}

static void read_glyph_file(const sfd_reader *r, folder file)
{
    sfd_open_file(r, file.first, SFD_GLYPH_FILE);
    if (!find_opening(r, IN_CHARS, "StartChar:")) {
        r->at->face->lost.glyphs += r->log->last_error_is_unsuppressed;
        r->at->face->lost.names += r->log->last_error_is_unsuppressed;
        return;
    }
    sfd_read_glyph(r);
    sfd_close_file(r);
}

static void read_bitmap_file(const sfd_reader *r, folder file, sfd_strike_state *state)
{
    sfd_block block = {.scope = IN_STRIKE, .state = state};

    sfd_open_file(r, file.first, SFD_BITMAP_FILE);
    if (!find_opening(r, IN_STRIKE, "BDFChar:")) {
        r->at->face->lost.bitmaps += r->log->last_error_is_unsuppressed;
        return;
    }
    sfd_open_block(r->syntax, &block);
    block.node = r->in->builder ? r->in->builder->open.items[0] : 0;
    sfd_read_bitmap(r);
    while (sfd_block_line(r))
        sfd_read_line(r);
    sfd_close_file(r);
}

static void read_strike_folder(const sfd_reader *r, folder in)
{
    sfd_strike_state state;

    if (!open_props(r, in, "strike.props"))
        return;
    if (!find_opening(r, IN_TAIL, "BitmapFont:")) {
        pass_over(r, in);
        return;
    }
    sfd_read_strike_into(r, &state);
    sfd_close_file(r);
    for (folder file = {.end = in.first}; next_entry(r, in, ".bitmap", &file);)
        read_bitmap_file(r, file, &state);
}

static void read_font_folder(const sfd_reader *r, folder in, font_kind kind);

static void read_subfont_folder(const sfd_reader *r, folder in)
{
    read_font_folder(r, in, SUBFONT);
}

static void read_master_folder(const sfd_reader *r, folder in)
{
    sfd_begin_master(r);
    read_font_folder(r, in, MASTER);
    sfd_end_master(r);
}

/* FontForge numbers the blended font 0, and it must come last to be the one in the model. */
static void read_unblended_folder(const sfd_reader *r, folder in)
{
    if (!gc_ends_with_folded(gc_slice(path_of(r, in.first), 0, in.prefix), "mm0.instance/"))
        read_master_folder(r, in);
}

static void read_font_folder(const sfd_reader *r, folder in, font_kind kind)
{
    sfd_header *const outer = sfd_begin_header(r);
    sfd_block block = {.scope = IN_HEADER,
                       .end = kind == SUBFONT ? "EndSubSplineFont" : "EndSplineFont"};
    sfd_losses *const lost = &r->at->face->lost;

    if (!open_props(r, in, "font.props")) {
        lost->rest |= r->log->last_error_is_unsuppressed;
        r->at->header = outer;
        return;
    }
    if (kind != TOP_FONT || sfd_read_signature(r)) {
        sfd_read_font_block(r, &block);
        sfd_close_file(r);
        lost->header |= sfd_is_cut(r) && gc_is_unsuppressed(r->list, sfd_rule_for_cut(r->recovery));
    } else {
        lost->header |= r->log->last_error_is_unsuppressed;
    }
    sfd_end_header(r);

    if (kind == TOP_FONT && r->font->masters.has_counts) {
        for_each(r, in, ".instance/", read_unblended_folder);
        for_each(r, in, "mm0.instance/", read_master_folder);
        sfd_count_masters(r);
    } else {
        for_each(r, in, ".glyph", read_glyph_file);
        if (kind == TOP_FONT)
            for_each(r, in, ".subfont/", read_subfont_folder);
        if (kind != SUBFONT)
            for_each(r, in, ".strike/", read_strike_folder);
    }
    r->at->header = outer;
}

static void check_file_name(const sfd_reader *r, sfd_symbols *names, uint32_t source)
{
    const gc_bytes path = path_of(r, source);
    const gc_span span = {source, 0, 0};
    uint8_t *const folded = gc_allocate(r->arena, path.size, 1);

    for (size_t i = 0; i < path.size; i++)
        folded[i] = gc_lower(path.data[i]);
    const uint32_t symbol = sfd_symbol_for(names, 0, (gc_bytes){folded, path.size});
    const bool is_font_file =
        gc_ends_with_folded(path, ".glyph") || gc_ends_with_folded(path, ".bitmap");

    if (!sfd_declare(names, symbol, span, source)) {
        gc_diagnostic *const diagnostic =
            sfd_report(r->log, RULE_SFD_SFDIR_NAME_COLLISION, span,
                       "\"%.*s\" and \"%.*s\" are one file on a disk that ignores letter case",
                       GC_QUOTE(path_of(r, names->list.items[symbol].value)), GC_QUOTE(path));
        gc_add_subject_name(r->list, diagnostic, path_of(r, names->list.items[symbol].value));
        gc_add_subject_name(r->list, diagnostic, path);
        gc_add_related(r->list, diagnostic, names->list.items[symbol].declared, "the other file");
    } else if (is_font_file && !is_opened(r, source)) {
        gc_diagnostic *const diagnostic = sfd_report(
            r->log, RULE_SFD_SFDIR_FILE_IGNORED, span,
            "\"%.*s\" is in a folder where FontForge does not look for it", GC_QUOTE(path));
        gc_add_subject_name(r->list, diagnostic, path);
    }
    r->list->sources.items[source].is_text = true;
}

void sfd_read_directory(const sfd_reader *r)
{
    const folder top = {0, r->list->sources.count, 0};
    sfd_symbols names;

    sfd_expect_glyphs(r, top.end);
    read_font_folder(r, top, TOP_FONT);
    sfd_init_symbols(&names, r->arena, top.end);
    for (uint32_t source = 0; source < top.end; source++)
        check_file_name(r, &names, source);
}
