/* Advances that disagree with the rest of the font: with its fixed pitch, or with its bitmaps. */
#include <inttypes.h>
#include <stdlib.h>

#include "sfd/lint/checks.h"
#include "sfd/lint/unicode.h"
#include "sfd/text/numbers.h"

static bool is_panose_monospaced(gc_bytes text)
{
    enum {
        LATIN_TEXT = 2,
        MONOSPACED = 9
    };
    gc_fixed digits[4];

    for (size_t i = 0; i < GC_COUNT(digits); i++)
        digits[i] = sfd_take_real(&text) / GC_FIXED_ONE;
    return digits[0] == LATIN_TEXT && digits[3] == MONOSPACED;
}

/* "Mono" or "Monospace" as a word of its own, as in "CodeMono-Bold" but not in "Monoton". */
static bool is_named_monospaced(gc_bytes name)
{
    for (size_t at = 0; at < name.size; at++) {
        const gc_bytes rest = gc_slice(name, at, SIZE_MAX);
        const uint8_t next = gc_u8(rest, sizeof "Mono" - 1);
        if (gc_starts_with(rest, "Monospace") ||
            (gc_starts_with(rest, "Mono") && (next < 'a' || next > 'z')))
            return true;
    }
    return false;
}

/* The line by which the font says that it is monospaced, or NULL. */
static const sfd_setting *claim_to_be_monospaced(const sfd_header *header)
{
    enum {
        FIXED_PITCH_MODERN = 0x30 /* what FontForge gives a font of one width */
    };
    const sfd_setting *const panose = sfd_sound_setting(header, "Panose:");
    const sfd_setting *const family = sfd_sound_setting(header, "PfmFamily:");
    const sfd_setting *const name = sfd_sound_setting(header, "FontName:");

    if (panose && is_panose_monospaced(panose->text))
        return panose;
    if (family && family->number == FIXED_PITCH_MODERN)
        return family;
    return name && is_named_monospaced(name->text) ? name : NULL;
}

/* Controls are never set, and the spaces from U+2000 on are defined by their widths. */
static bool takes_a_cell(const sfd_linter *b, uint32_t index)
{
    const sfd_glyph *const glyph = &b->face->glyphs.items[index];
    const bool is_sized_space = (glyph->code >= 0x2000 && glyph->code <= 0x200F) ||
                                glyph->code == 0x202F || glyph->code == 0x205F;

    return glyph->code >= ' ' && glyph->width > 0 && !is_sized_space && b->is_generated[index];
}

/* By Boyer and Moore's vote, which finds the width that most glyphs have, if there is one. */
static int32_t likeliest_pitch(const sfd_linter *b)
{
    int32_t pitch = 0;
    uint32_t lead = 0;

    for (uint32_t i = 0; i < b->face->glyphs.count; i++) {
        if (!takes_a_cell(b, i) || b->face->glyphs.items[i].is_damaged)
            continue;
        pitch = lead == 0 ? b->face->glyphs.items[i].width : pitch;
        lead = b->face->glyphs.items[i].width == pitch ? lead + 1 : lead - 1;
    }
    return pitch;
}

/* Where most characters are an em wide, as in East Asian fonts, the narrow ones take half. */
static bool is_off_grid(const sfd_linter *b, uint32_t index, int32_t pitch)
{
    const sfd_glyph *const glyph = &b->face->glyphs.items[index];
    const bool is_half =
        glyph->width * 2 == pitch && pitch >= (int64_t)b->header->ascent + b->header->descent;

    return takes_a_cell(b, index) && glyph->width % pitch != 0 && !is_half &&
           !sfd_is_combining(glyph->code);
}

static void check_pitch(const sfd_linter *b)
{
    const sfd_setting *const claim = claim_to_be_monospaced(b->header);
    const int32_t pitch = claim ? likeliest_pitch(b) : 0;
    uint32_t regular = 0, odd = 0;

    /* A damaged glyph can only count against a warning, so that its repair takes none away. */
    for (uint32_t i = 0; pitch > 0 && i < b->face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &b->face->glyphs.items[i];
        regular += takes_a_cell(b, i) && !glyph->is_damaged && glyph->width == pitch;
        odd += is_off_grid(b, i, pitch);
    }
    /* With more than a few, the font is proportional on purpose. */
    if (odd == 0 || odd >= regular || odd > 3 + regular / 10)
        return;
    for (uint32_t i = 0; i < b->face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &b->face->glyphs.items[i];
        if (!is_off_grid(b, i, pitch) || glyph->is_damaged)
            continue;
        gc_diagnostic *const diagnostic =
            sfd_warn(b, RULE_SFD_MONOSPACE_WIDTH, i, glyph->width_span,
                     "the advance is %" PRId32 " in a monospaced font of %" PRId32
                     ", so the text after it is out of line",
                     glyph->width, pitch);
        sfd_relate(b->list, diagnostic, claim->span, "this says that the font is monospaced");
    }
}

static bool has_only_bitmaps(const sfd_linter *b)
{
    for (uint32_t i = 0; i < b->face->glyphs.count; i++)
        if (b->face->glyphs.items[i].drawn.count > 0)
            return false;
    return b->face->strikes.count > 0;
}

/* Whether the advance, scaled to the strike, is less than a pixel from the bitmap's. */
static bool matches_bitmap(const sfd_linter *b, const sfd_strike *strike, const sfd_bitmap *bitmap)
{
    const int64_t em = (int64_t)b->header->ascent + b->header->descent;
    const int64_t width = b->face->glyphs.items[bitmap->of.glyph].width;

    return em <= 0 || llabs(width * strike->size - bitmap->image.advance * em) < em;
}

static void report_advance(const sfd_linter *b, const sfd_strike *strike, const sfd_bitmap *bitmap)
{
    const sfd_glyph *const glyph = &b->face->glyphs.items[bitmap->of.glyph];
    if (!b->is_generated[bitmap->of.glyph] || glyph->is_damaged || glyph->width_span.length == 0 ||
        strike->size <= 0)
        return;

    const int64_t em = (int64_t)b->header->ascent + b->header->descent;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_BITMAP_ADVANCE, bitmap->of.glyph, glyph->width_span,
                 "the advance is %" PRId32 ", but the bitmap's is %" PRId32 " of %" PRId32
                 " pixels, so the glyph is "
                 "spaced wrongly; expected %" PRId64,
                 glyph->width, bitmap->image.advance, strike->size,
                 (bitmap->image.advance * em + strike->size / 2) / strike->size);
    sfd_relate(b->list, diagnostic, bitmap->of.span, "the bitmap is here");
}

/* One advance cannot suit every strike, so it is enough that it suits one. */
static void check_bitmap_advances(const sfd_linter *b)
{
    const sfd_face *const face = b->face;
    struct {
        const sfd_strike *strike;
        const sfd_bitmap *bitmap; /* one that matches, or else the last */
    } *const best = gc_allocate(b->arena, face->glyphs.count, sizeof *best);

    for (uint32_t i = 0; i < face->strikes.count; i++) {
        const sfd_strike *const strike = &face->strikes.items[i];
        for (uint32_t j = strike->bitmaps.first; j < sfd_end_of(strike->bitmaps); j++) {
            const uint32_t glyph = face->bitmaps.items[j].of.glyph;
            if (glyph == SFD_NONE ||
                (best[glyph].bitmap && matches_bitmap(b, best[glyph].strike, best[glyph].bitmap)))
                continue;
            best[glyph].strike = strike;
            best[glyph].bitmap = &face->bitmaps.items[j];
        }
    }
    for (uint32_t i = 0; i < face->glyphs.count; i++)
        if (best[i].bitmap && !matches_bitmap(b, best[i].strike, best[i].bitmap))
            report_advance(b, best[i].strike, best[i].bitmap);
}

void sfd_lint_widths(const sfd_linter *b)
{
    check_pitch(b);
    if (b->is_whole && has_only_bitmaps(b))
        check_bitmap_advances(b);
}
