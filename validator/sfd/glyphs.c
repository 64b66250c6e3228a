/* A glyph and what identifies it. Spec: "Outline Character Data". */
#include <inttypes.h>

#include "sfd/blocks.h"
#include "sfd/fonts.h"
#include "sfd/readers.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

enum {
    NEXT_GID = 65535, /* FontForge's "no id of its own" */
    GLYPH_CLASS_MAX = 7
};

static sfd_glyph *current(const sfd_parser *p)
{
    return &p->face.glyphs.items[p->drawing.glyph];
}

static void add_glyph(sfd_parser *p)
{
    const gc_bytes name = sfd_peek(p) == '"' ? sfd_name(p) : sfd_word(p);
    const uint32_t index = p->face.glyphs.count;
    const sfd_glyph glyph = {
        .name = sfd_symbol_for(p, SFD_GLYPH_NAME, name),
        .named = name.size > 0 ? p->token : p->keyword_span,
        .slot = -1,
        .code = GC_NO_CODE,
        .gid = -1,
        .clash = SFD_NONE,
    };

    gc_require_within(p->arena, GTFCHECK_LIMIT_GLYPHS, (uint64_t)index + 1);
    *GC_APPEND(p->arena, p->face.glyphs) = glyph;
    p->drawing = (sfd_drawing){.glyph = index, .layer = SFD_FORE};
    if (name.size == 0) {
        sfd_fail(p, RULE_SFD_GLYPH_NAME_EMPTY, glyph.named,
                 "expected the glyph's name after StartChar");
        p->face.lost_names++;
    } else if (memchr(name.data, '\0', name.size)) {
        sfd_fail(p, RULE_SFD_NUL_BYTES, glyph.named, "the name holds a NUL byte");
    } else {
        sfd_declare(p, glyph.name, glyph.named, index);
    }
    if (p->model)
        *GC_APPEND(p->arena, p->model->glyphs) = (gc_glyph){
            .name = gc_copy_text(p->arena, name),
            .references.first = p->model->references.count,
        };
}

static void end_glyph(sfd_parser *p)
{
    const sfd_glyph *const glyph = current(p);
    const bool is_explained = glyph->is_damaged || p->file.is_cut;

    if (!p->drawing.has_encoding) {
        p->face.lost_glyphs++;
        if (!is_explained)
            sfd_report(p, RULE_SFD_GLYPH_ENCODING_MISSING, glyph->named,
                       "the glyph has no Encoding line");
    } else if (!p->drawing.has_width && !is_explained && !p->drawing.has_unknown) {
        sfd_report(p, RULE_SFD_GLYPH_WIDTH_MISSING, glyph->named, "the glyph has no Width line");
    }
    if (p->model) {
        p->model->glyphs.items[p->drawing.glyph].code = glyph->code;
        p->model->glyphs.items[p->drawing.glyph].advance = glyph->width;
    }
    p->drawing.glyph = SFD_NONE;
}

void sfd_read_glyph(sfd_parser *p)
{
    add_glyph(p);
    sfd_read_block(
        p, (sfd_block){.scope = IN_GLYPH, .end = "EndChar", .read_data = sfd_read_bare_outline});
    end_glyph(p);
}

/* One number out of range leaves the others good. */
static int32_t read_identity(sfd_parser *p, int32_t most, const char *what)
{
    const int64_t value = sfd_integer(p, -INT64_MAX, INT64_MAX);

    if (p->failed)
        return -1;
    if (value >= -1 && value <= most)
        return (int32_t)value;
    sfd_report(p, RULE_SFD_VALUE_RANGE, p->token,
               "the %s %" PRId64 " is out of range; expected -1 (none) to %" PRId32, what, value,
               most);
    return -1;
}

static void check_slot(sfd_parser *p, int32_t slot)
{
    sfd_header *const header = p->header;

    if (header->slots.span.length == 0 || slot < header->slots.value || header->slots_passed)
        return;
    header->slots_passed = true;
    gc_diagnostic *const diagnostic =
        sfd_report(p, RULE_SFD_SLOT_BEYOND_COUNT, p->token,
                   "the glyph is in slot %" PRId32 ", but BeginChars declares only %" PRId64
                   " slots, numbered from 0",
                   slot, header->slots.value);
    sfd_relate(p, diagnostic, header->slots.span, "the number of slots is given here");
}

void sfd_read_glyph_encoding(sfd_parser *p)
{
    sfd_glyph *const glyph = current(p);
    const bool was_damaged = glyph->is_damaged;

    sfd_peek(p);
    glyph->encoded = sfd_span(p, p->cursor.at, p->cursor.end);
    glyph->slot = read_identity(p, INT32_MAX, "slot");
    if (!p->in_subfont)
        check_slot(p, glyph->slot);
    glyph->code = read_identity(p, SFD_CODE_MAX, "code point");
    if (sfd_more(p) || p->failed)
        glyph->gid = read_identity(p, INT32_MAX, "glyph id");
    else
        glyph->gid = NEXT_GID;

    /* In a font that has really got that far, 65535 is the next anyway. */
    if (glyph->gid == NEXT_GID)
        glyph->gid = p->face.next_gid <= INT32_MAX ? (int32_t)p->face.next_gid : -1;
    if (glyph->gid >= p->face.next_gid)
        p->face.next_gid = (int64_t)glyph->gid + 1;
    /* In a CID font the id is the slot, and FontForge leaves stale numbers where the slot would be.
     */
    if (p->in_subfont)
        glyph->slot = glyph->gid;
    p->face.lost_glyphs += glyph->is_damaged && !was_damaged && (glyph->gid < 0 || p->has_old_gids);
    p->drawing.has_encoding = true;
}

static uint32_t read_hex_code(sfd_parser *p)
{
    const uint32_t code = sfd_hex(p);
    if (code > SFD_CODE_MAX && code != UINT32_MAX)
        sfd_fail(p, RULE_SFD_VALUE_RANGE, p->token,
                 "%" PRIx32 " is no code point; expected at most 10ffff, or ffffffff for none",
                 code);
    return code;
}

/* The newer form is a code, a variation selector or ffffffff, and a reserved number. */
void sfd_read_further_codes(sfd_parser *p)
{
    const bool has_selectors = p->keyword->argument;

    while (sfd_more(p)) {
        const uint32_t code =
            has_selectors ? read_hex_code(p) : (uint32_t)sfd_integer(p, -1, SFD_CODE_MAX);
        const sfd_further_code further = {p->token, p->drawing.glyph, code};
        uint32_t selector = UINT32_MAX;
        if (has_selectors) {
            sfd_expect(p, '.');
            selector = read_hex_code(p);
            sfd_read_form(p, ".x");
        }
        if (p->failed || code == UINT32_MAX || selector != UINT32_MAX)
            continue;
        *GC_APPEND(p->arena, p->face.further_codes) = further;
        if (p->model)
            *GC_APPEND(p->arena, p->model->mappings) = (gc_mapping){code, further.glyph};
    }
}

void sfd_read_width(sfd_parser *p)
{
    current(p)->width = sfd_short(p);
    p->drawing.has_width = true;
}

void sfd_read_glyph_flags(sfd_parser *p)
{
    for (int letter; (letter = sfd_peek(p)) != SFD_END_OF_LINE;) {
        if (letter != '\0' && strchr("HMWOI", letter))
            p->cursor.at++;
        else
            sfd_expected(p, "only the letters H, M, W, O and I");
    }
}

void sfd_read_glyph_class(sfd_parser *p)
{
    sfd_integer(p, 0, GLYPH_CLASS_MAX);
}

void sfd_read_glyph_script(sfd_parser *p)
{
    if (sfd_peek(p) == '\'')
        sfd_tag(p);
    else if (sfd_more(p))
        sfd_bare_tag(p);
}

/* Old states of the glyph: their form is checked, but not what they refer to. */
void sfd_read_history(sfd_parser *p)
{
    static const sfd_block parts[] = {
        [SFD_HISTORY] = {.scope = IN_HISTORY, .end = "EndUndoRedoHistory"},
        [SFD_UNDOES] = {.scope = IN_UNDO_LIST, .end = "EndUndoes"},
        [SFD_REDOES] = {.scope = IN_UNDO_LIST, .end = "EndRedoes"},
        [SFD_UNDO_OPERATION] = {.scope = IN_UNDO, .end = "EndUndoOperation"},
        [SFD_REDO_OPERATION] = {.scope = IN_UNDO, .end = "EndRedoOperation"},
    };
    const bool was_in_history = p->drawing.in_history;

    p->drawing.in_history = true;
    sfd_read_block(p, parts[p->keyword->argument]);
    p->drawing.in_history = was_in_history;
}
