/* A font as a folder of files. Spec: "SplineFont Directories". */
#include "sfd/blocks.h"
#include "sfd/crossrefs.h"
#include "sfd/files.h"
#include "sfd/fonts.h"
#include "sfd/readers.h"
#include "sfd/sfd.h"
#include "sfd/symbols.h"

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

static gc_bytes path_of(const sfd_parser *p, uint32_t source)
{
    return gc_bytes_of(p->job->diagnostics.sources.items[source].path);
}

/* The file or subfolder that starts at a source. A subfolder's name ends in a slash. */
static folder entry_at(const sfd_parser *p, folder in, uint32_t source, gc_bytes *name)
{
    const gc_bytes path = path_of(p, source);
    folder entry = {source, source + 1, path.size};

    *name = gc_slice(path, in.prefix, SIZE_MAX);
    const uint8_t *const slash = memchr(name->data, '/', name->size);
    if (!slash)
        return entry;
    name->size = (size_t)(slash - name->data) + 1;
    entry.prefix = in.prefix + name->size;
    while (entry.end < in.end &&
           gc_equal(gc_slice(path_of(p, entry.end), in.prefix, name->size), *name))
        entry.end++;
    return entry;
}

static bool is_opened(const sfd_parser *p, uint32_t source)
{
    return p->job->diagnostics.sources.items[source].is_text;
}

/* Calls `read` for each entry whose name ends so, and which has not been read. */
static void for_each(sfd_parser *p, folder in, const char *suffix,
                     void (*read)(sfd_parser *p, folder entry))
{
    for (uint32_t source = in.first; source < in.end;) {
        gc_bytes name;
        const folder entry = entry_at(p, in, source, &name);
        if (gc_ends_with_folded(name, suffix) && !is_opened(p, source))
            read(p, entry);
        source = entry.end;
    }
}

/* Opens a folder's header. Without it, the folder's files are passed over after one error. */
static bool open_props(sfd_parser *p, folder in, const char *name)
{
    gc_diagnostics *const list = &p->job->diagnostics;

    for (uint32_t source = in.first; source < in.end; source++) {
        if (gc_equal_folded(gc_slice(path_of(p, source), in.prefix, SIZE_MAX), gc_bytes_of(name))) {
            sfd_open_file(p, source, SFD_PROPS_FILE);
            return true;
        }
    }
    char *const path = gc_allocate(p->arena, in.prefix + strlen(name) + 1, 1);
    if (in.prefix > 0)
        memcpy(path, path_of(p, in.first).data, in.prefix);
    memcpy(path + in.prefix, name, strlen(name) + 1);
    *GC_APPEND(p->arena, list->sources) =
        (gc_source){.path = path, .bytes = gc_bytes_of(""), .is_text = true};
    sfd_report(p, RULE_SFD_SFDIR_PROPS_MISSING, (gc_span){list->sources.count - 1, 0, 0},
               "the folder has no %s", name);
    for (uint32_t source = in.first; source < in.end; source++)
        list->sources.items[source].is_text = true;
    return false;
}

/* Reads up to the keyword that a file must start with, and takes it. */
static bool find_opening(sfd_parser *p, sfd_scope scope, const char *opening)
{
    sfd_block block = {.scope = scope};

    sfd_open_block(p, &block);
    while (sfd_next_line(p, SFD_STATEMENT)) {
        p->keyword = sfd_find_keyword(&p->keywords, sfd_leading_word(p), scope);
        if (p->keyword && strcmp(p->keyword->name, opening) == 0) {
            p->block = NULL;
            p->keyword_is_exact = false;
            return sfd_take_keyword(p);
        }
        if (!p->skipping)
            sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, sfd_line_span(p),
                       "expected %s at the start of the file, but found \"%.*s\"", opening,
                       GC_QUOTE(sfd_rest(p)));
        p->skipping = true;
        sfd_drop_line(p);
    }
    p->block = NULL;
    if (!p->skipping)
        sfd_report_cut(p, opening);
    return false;
}

static void read_glyph_file(sfd_parser *p, folder file)
{
    sfd_open_file(p, file.first, SFD_GLYPH_FILE);
    if (!find_opening(p, IN_CHARS, "StartChar:")) {
        p->face.lost_glyphs++;
        p->face.lost_names++;
        return;
    }
    sfd_read_glyph(p);
    sfd_close_file(p);
}

static void read_bitmap_file(sfd_parser *p, folder file)
{
    sfd_block block = {.scope = IN_STRIKE};

    sfd_open_file(p, file.first, SFD_BITMAP_FILE);
    if (!find_opening(p, IN_STRIKE, "BDFChar:")) {
        p->strikes.lost_bitmaps++;
        return;
    }
    sfd_open_block(p, &block);
    sfd_read_bitmap(p);
    while (sfd_block_line(p))
        sfd_read_line(p);
    sfd_close_file(p);
}

static void read_strike_folder(sfd_parser *p, folder in)
{
    const uint32_t before = p->strikes.count;

    if (!open_props(p, in, "strike.props"))
        return;
    if (find_opening(p, IN_TAIL, "BitmapFont:")) {
        sfd_read_strike(p);
        sfd_close_file(p);
    }
    if (p->strikes.count > before)
        for_each(p, in, ".bitmap", read_bitmap_file);
    else
        for (uint32_t source = in.first; source < in.end; source++)
            p->job->diagnostics.sources.items[source].is_text = true;
}

static void read_font_folder(sfd_parser *p, folder in, font_kind kind);

static void read_subfont_folder(sfd_parser *p, folder in)
{
    p->in_subfont = true;
    read_font_folder(p, in, SUBFONT);
    p->in_subfont = false;
}

static void read_master_folder(sfd_parser *p, folder in)
{
    sfd_begin_master(p);
    read_font_folder(p, in, MASTER);
    sfd_end_master(p);
}

/* FontForge numbers the blended font 0, and it must come last to be the one in the model. */
static void read_unblended_folder(sfd_parser *p, folder in)
{
    if (!gc_ends_with_folded(gc_slice(path_of(p, in.first), 0, in.prefix), "mm0.instance/"))
        read_master_folder(p, in);
}

static void read_font_folder(sfd_parser *p, folder in, font_kind kind)
{
    if (!open_props(p, in, "font.props")) {
        p->is_incomplete = true;
        return;
    }
    sfd_header header;
    sfd_header *const outer = sfd_begin_header(p, &header, kind != SUBFONT);

    p->keyword_span = (gc_span){0};
    if (kind != TOP_FONT || sfd_read_signature(p)) {
        sfd_read_block(p,
                       (sfd_block){.scope = IN_HEADER,
                                   .end = kind == SUBFONT ? "EndSubSplineFont" : "EndSplineFont"});
        sfd_close_file(p);
        p->face.damaged_count += p->file.is_cut ? SFD_DAMAGED_LINES_MAX + 1 : 0;
    } else {
        p->face.damaged_count += SFD_DAMAGED_LINES_MAX + 1;
    }
    sfd_end_header(p);

    if (kind == TOP_FONT && p->masters.has_counts) {
        for_each(p, in, ".instance/", read_unblended_folder);
        for_each(p, in, "mm0.instance/", read_master_folder);
        sfd_compare_masters(p);
    } else {
        for_each(p, in, ".glyph", read_glyph_file);
        if (kind == TOP_FONT)
            for_each(p, in, ".subfont/", read_subfont_folder);
        if (kind != SUBFONT)
            for_each(p, in, ".strike/", read_strike_folder);
    }
    p->header = outer;
}

static void check_file_name(sfd_parser *p, uint32_t source)
{
    const gc_bytes path = path_of(p, source);
    const gc_span span = {source, 0, 0};
    uint8_t *const folded = gc_allocate(p->arena, path.size, 1);

    for (size_t i = 0; i < path.size; i++)
        folded[i] = gc_lower(path.data[i]);
    const uint32_t symbol = sfd_symbol_for(p, SFD_FILE_NAME, (gc_bytes){folded, path.size});
    const bool is_font_file =
        gc_ends_with_folded(path, ".glyph") || gc_ends_with_folded(path, ".bitmap");

    if (!sfd_declare(p, symbol, span, source)) {
        gc_diagnostic *const diagnostic =
            sfd_report(p, RULE_SFD_SFDIR_NAME_COLLISION, span,
                       "\"%.*s\" and \"%.*s\" are one file on a disk that ignores letter case",
                       GC_QUOTE(path_of(p, p->symbols.items[symbol].value)), GC_QUOTE(path));
        gc_add_related(&p->job->diagnostics, diagnostic, p->symbols.items[symbol].declared,
                       "the other file");
    } else if (is_font_file && !is_opened(p, source)) {
        sfd_report(p, RULE_SFD_SFDIR_FILE_IGNORED, span,
                   "\"%.*s\" is in a folder where FontForge does not look for it", GC_QUOTE(path));
    }
    p->job->diagnostics.sources.items[source].is_text = true;
}

void sfd_decode_directory(gc_job *job)
{
    sfd_parser *const p = sfd_new_parser(job);
    const folder top = {0, job->diagnostics.sources.count, 0};

    p->is_directory = true;
    read_font_folder(p, top, TOP_FONT);
    if (p->masters.faces_read == 0)
        sfd_end_face(p);
    for (uint32_t source = 0; source < top.end; source++)
        check_file_name(p, source);
}
