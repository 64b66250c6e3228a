#include "sfd/lint/unicode.h"

#include <stdlib.h>

/* clang-format off */
enum {
    LATIN, GREEK, CYRILLIC, ARMENIAN, HEBREW, ARABIC, SYRIAC, THAANA, NKO, DEVANAGARI, BENGALI,
    GURMUKHI, GUJARATI, ORIYA, TAMIL, TELUGU, KANNADA, MALAYALAM, SINHALA, THAI, LAO, TIBETAN,
    MYANMAR, GEORGIAN, HANGUL, ETHIOPIC, KHMER, KANA
};
/* clang-format on */

const sfd_script_tags sfd_scripts[SFD_SCRIPT_COUNT] = {
    [LATIN] = {{"latn"}},
    [GREEK] = {{"grek"}},
    [CYRILLIC] = {{"cyrl"}},
    [ARMENIAN] = {{"armn"}},
    [HEBREW] = {{"hebr"}},
    [ARABIC] = {{"arab"}},
    [SYRIAC] = {{"syrc"}},
    [THAANA] = {{"thaa"}},
    [NKO] = {{"nko "}},
    [DEVANAGARI] = {{"dev2", "deva"}},
    [BENGALI] = {{"bng2", "beng"}},
    [GURMUKHI] = {{"gur2", "guru"}},
    [GUJARATI] = {{"gjr2", "gujr"}},
    [ORIYA] = {{"ory2", "orya"}},
    [TAMIL] = {{"tml2", "taml"}},
    [TELUGU] = {{"tel2", "telu"}},
    [KANNADA] = {{"knd2", "knda"}},
    [MALAYALAM] = {{"mlm2", "mlym"}},
    [SINHALA] = {{"sinh"}},
    [THAI] = {{"thai"}},
    [LAO] = {{"lao "}},
    [TIBETAN] = {{"tibt"}},
    [MYANMAR] = {{"mym2", "mymr"}},
    [GEORGIAN] = {{"geor"}},
    [HANGUL] = {{"hang"}},
    [ETHIOPIC] = {{"ethi"}},
    [KHMER] = {{"khmr"}},
    [KANA] = {{"kana"}},
};

typedef struct code_range {
    int32_t first, last;
} code_range;

typedef struct script_range {
    code_range codes;
    uint8_t script;
} script_range;

/* The main letters of each script. */
static const script_range letters[] = {
    {{0x0041, 0x005A}, LATIN},     {{0x0061, 0x007A}, LATIN},      {{0x00C0, 0x00D6}, LATIN},
    {{0x00D8, 0x00F6}, LATIN},     {{0x00F8, 0x02AF}, LATIN},      {{0x0386, 0x0386}, GREEK},
    {{0x0388, 0x03E1}, GREEK},     {{0x03F0, 0x03FF}, GREEK},      {{0x0400, 0x0482}, CYRILLIC},
    {{0x048A, 0x052F}, CYRILLIC},  {{0x0531, 0x0587}, ARMENIAN},   {{0x05D0, 0x05F2}, HEBREW},
    {{0x0620, 0x063F}, ARABIC},    {{0x0641, 0x064A}, ARABIC},     {{0x0671, 0x06D3}, ARABIC},
    {{0x0710, 0x072F}, SYRIAC},    {{0x0750, 0x077F}, ARABIC},     {{0x0780, 0x07A5}, THAANA},
    {{0x07CA, 0x07EA}, NKO},       {{0x0904, 0x0939}, DEVANAGARI}, {{0x0985, 0x09B9}, BENGALI},
    {{0x0A05, 0x0A39}, GURMUKHI},  {{0x0A85, 0x0AB9}, GUJARATI},   {{0x0B05, 0x0B39}, ORIYA},
    {{0x0B85, 0x0BB9}, TAMIL},     {{0x0C05, 0x0C39}, TELUGU},     {{0x0C85, 0x0CB9}, KANNADA},
    {{0x0D05, 0x0D39}, MALAYALAM}, {{0x0D85, 0x0DC6}, SINHALA},    {{0x0E01, 0x0E30}, THAI},
    {{0x0E81, 0x0EB0}, LAO},       {{0x0F40, 0x0F6C}, TIBETAN},    {{0x1000, 0x102A}, MYANMAR},
    {{0x10A0, 0x10FA}, GEORGIAN},  {{0x1100, 0x11FF}, HANGUL},     {{0x1200, 0x135A}, ETHIOPIC},
    {{0x1780, 0x17B3}, KHMER},     {{0x1E00, 0x1EFF}, LATIN},      {{0x1F00, 0x1FFF}, GREEK},
    {{0x3041, 0x3096}, KANA},      {{0x30A1, 0x30FA}, KANA},       {{0xAC00, 0xD7A3}, HANGUL},
    {{0xFB00, 0xFB06}, LATIN},     {{0xFB1F, 0xFB4F}, HEBREW},     {{0xFB50, 0xFD3D}, ARABIC},
    {{0xFE76, 0xFEFC}, ARABIC},
};

static const code_range combining_marks[] = {
#include "sfd/lint/combining_marks.def"
};

static const code_range possible_marks[] = {
#include "sfd/lint/possible_marks.def"
};

static int compare_with_range(const void *key, const void *item)
{
    const int32_t code = *(const int32_t *)key;
    const code_range *const range = item;

    return code < range->first ? -1 : code > range->last;
}

/* Each item of the table starts with its range. */
#define FIND(code, table)                                                                          \
    bsearch(&(code), table, GC_COUNT(table), sizeof *(table), compare_with_range)

uint32_t sfd_script_of(int32_t code)
{
    const script_range *const found = FIND(code, letters);

    if (found)
        return found->script;
    return (code >= ' ' && code <= 0x036F) || (code >= 0x2000 && code <= 0x2BFF) ? SFD_SHARED_SCRIPT
                                                                                 : SFD_NONE;
}

bool sfd_is_combining(int32_t code)
{
    return FIND(code, combining_marks) != NULL;
}

bool sfd_may_be_mark(int32_t code)
{
    return FIND(code, possible_marks) != NULL;
}
