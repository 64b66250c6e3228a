/* One font, edited in one way at a time, and exactly what the differ then says. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "diff/diff.h"
#include "output/diff_report.h"
#include "tests/sfd_fonts.h"

static const char font[] =
    "SplineFontDB: 3.2\nFontName: Test\nVersion: 1.0\nItalicAngle: -12.5\nAscent: 800\n"
    "Descent: 200\nLayerCount: 2\nLayer: 0 0 \"Back\" 1\nLayer: 1 0 \"Fore\" 0\n"
    "ModificationTime: 100\nWinInfo: 0 16 4\n"
    "Lookup: 1 0 0 \"smcp\" { \"smcp-1\" } ['smcp' ('latn' <'dflt' 'TRK ' > ) ]\n"
    "Lookup: 3 0 0 \"salt\" { \"salt-1\" } ['salt' ('latn' <'dflt' > ) ]\n"
    "Lookup: 4 0 0 \"liga\" { \"liga-1\" } ['liga' ('latn' <'dflt' > ) ]\n"
    "Lookup: 6 0 0 \"calt\" { \"calt-1\" } ['calt' ('latn' <'dflt' > ) ]\n"
    "Lookup: 258 0 0 \"kern\" { \"pairs\" \"more\" \"classes\" } ['kern' ('latn' <'dflt' > ) ]\n"
    "Lookup: 260 0 0 \"mark\" { \"mark-1\" } ['mark' ('latn' <'dflt' > ) ]\n"
    "KernClass2: 3 3 \"classes\"\n 6 A A.sc\n 1 V\n 3 V W\n 1 A\n"
    " 0 {} 0 {} 0 {} 0 {} -40 {} 0 {} 0 {} 0 {} -30 {}\n"
    "ChainSub2: glyph \"calt-1\" 0 0 0 2\n"
    " String: 1 A\n BString: 1 V\n FString: 0\n 1\n  SeqLookup: 0 \"smcp\"\n"
    " String: 1 A\n BString: 1 W\n FString: 0\n 0\nEndFPST\n"
    "GaspTable: 1 65535 0\nGrid\n5 5 m 1\n 5 6 l 1\nEndSplineSet\n"
    "LangName: 1033 \"\" \"\" \"caf+AOkA\"\nEncoding: UnicodeBmp\n"
    "BeginPrivate: 2\nStdHW 4 [50]\nBlueValues 7 [-10 0]\nEndPrivate\n"
    "AnchorClass2: \"top\" \"mark-1\"\nBeginChars: 65538 5\n\n"
    "StartChar: A\nEncoding: 65 65 0\nAltUni2: 000391.ffffffff.0\nWidth: 600\nFlags: W\n"
    "HStem: 0 20\nAnchorPoint: \"top\" 300 700 basechar 0\nLayerCount: 2\nFore\nSplineSet\n"
    "0 0 m 1\n 300 700 l 1\n 600 0 l 1\n 0 0 l 1\nEndSplineSet\n"
    "Kerns2: 1 -80 \"pairs\" 2 -60 \"pairs\"\nSubstitution2: \"smcp-1\" A.sc\n"
    "AlternateSubs2: \"salt-1\" A.sc V\nEndChar\n\n"
    "StartChar: V\nEncoding: 86 86 1\nWidth: 610\nTtInstrs:\nPUSHB_1\n 7\nPOP\nEndTTInstrs\n"
    "Fore\nSplineSet\n0 700 m 1\n 600 700 l 1\n 300 0 l 1\n 0 700 l 1\nEndSplineSet\nEndChar\n\n"
    "StartChar: W\nEncoding: 87 87 2\nWidth: 900\nFore\nRefer: 1 86 N 1 0 0 1 0 0 2\n"
    "Refer: 0 65 N 1 0 0 1 300 0 2\nLigature2: \"liga-1\" V V\nEndChar\n\n"
    "StartChar: A.sc\nEncoding: 65536 -1 3\nWidth: 450\nFore\n"
    "Refer: 0 65 N 0.75 0 0 0.75 0 0 2\nEndChar\n\n"
    "StartChar: mark\nEncoding: 65537 -1 4\nWidth: 0\nAnchorPoint: \"top\" 0 650 mark 0\nEndChar\n"
    "EndChars\nBitmapFont: 8 5 6 2 1\nBDFChar: 1 86 4 0 2 0 1\nTKiJW\nEndBitmapFont\n"
    "EndSplineFont\n";

enum {
    EDITS_MAX = 6
};

typedef struct trial {
    const char *edits[2 * EDITS_MAX]; /* pairs of a text and what replaces it, wherever it stands */
    const char *changes;
} trial;

/* For an old font that is itself edited. The new one has both lists of edits. */
typedef struct double_trial {
    const char *before[2 * EDITS_MAX];
    const char *edits[2 * EDITS_MAX];
    const char *changes;
} double_trial;

static gc_buffer edited(gc_bytes start, const char *const *edits)
{
    gc_buffer text = {0};

    append_bytes(&text, start);
    for (size_t i = 0; i < 2 * EDITS_MAX && edits[i]; i += 2) {
        gc_buffer next = {0};
        append_bytes(&text, (gc_bytes){(const uint8_t *)"", 1});
        const char *rest = (const char *)text.data;
        cr_assert(strstr(rest, edits[i]), "the font has no \"%s\"", edits[i]);
        for (const char *at; (at = strstr(rest, edits[i])); rest = at + strlen(edits[i])) {
            append_bytes(&next, (gc_bytes){(const uint8_t *)rest, (size_t)(at - rest)});
            append_text(&next, edits[i + 1]);
        }
        append_text(&next, rest);
        free(text.data);
        text = next;
    }
    return text;
}

/* The report's lines between the names of the fonts and the totals. */
static void expect_report(const gc_changes *changes, const char *edit, const char *expected)
{
    const gc_diff_report report = {{{.path = "a"}, {.path = "b"}}, .changes = changes};
    char *text = NULL;
    size_t size = 0;
    FILE *const out = open_memstream(&text, &size);

    cr_assert(out && gc_write_diff_text(out, &report) && fclose(out) == 0);
    text[size - 1] = '\0';
    strrchr(text, '\n')[1] = '\0';
    cr_expect_str_eq(text + strlen("--- a\n+++ b\n"), expected, "for \"%s\" it says\n%s", edit,
                     text);
    free(text);
}

/* With the fast path, and without. */
static void try_one(gc_bytes old, const char *const *edits, const char *expected)
{
    for (size_t i = 0; i < 2; i++) {
        const gc_buffer text = edited(old, edits);
        const gtfcheck_file files[GC_SIDES] = {{NULL, old.data, old.size},
                                               {NULL, text.data, text.size}};
        gc_options options = gc_diff_options();
        gc_diff_input inputs[GC_SIDES];
        gc_job jobs[GC_SIDES];
        gc_diff diff;

        options.reads_in_full = i != 0;
        for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
            inputs[side] = (gc_diff_input){&jobs[side], {&files[side], 1, false}};
            cr_assert_eq(gc_check_files(&jobs[side], &options, inputs[side].font), GTFCHECK_OK);
        }
        cr_assert_eq(jobs[GC_OLD].diagnostics.totals[GTFCHECK_SEVERITY_ERROR], 0);
        cr_assert_eq(gc_diff_fonts(&diff, &options, inputs), GTFCHECK_OK);
        expect_report(&diff.changes, edits[0], expected);
        gc_diff_free(&diff);
        gc_job_free(&jobs[GC_OLD]);
        gc_job_free(&jobs[GC_NEW]);
        free(text.data);
    }
}

#define TRY(...)                                                                                   \
    static const trial trials[] = {__VA_ARGS__};                                                   \
    for (size_t i = 0; i < GC_COUNT(trials); i++)                                                  \
    try_one(gc_bytes_of(font), trials[i].edits, trials[i].changes)

static void try_both(const double_trial *trials, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const gc_buffer old = edited(gc_bytes_of(font), trials[i].before);
        try_one(gc_buffer_bytes(&old), trials[i].edits, trials[i].changes);
        free(old.data);
    }
}

#define TRY_BOTH(...)                                                                              \
    static const double_trial trials[] = {__VA_ARGS__};                                            \
    try_both(trials, GC_COUNT(trials))

/* clang-format off */
Test(diff_sfd, what_is_no_change)
{
    TRY({{"86 86 1", "86 86 9", "Kerns2: 1 ", "Kerns2: 9 ", "Refer: 1 ", "Refer: 9 ", "BDFChar: 1 ", "BDFChar: 9 "}, ""},
        {{"65536 -1 3", "65540 -1 3", "65538 5", "65541 0"}, ""},
        {{"Time: 100", "Time: 200", "WinInfo: 0 16 4", "DisplaySize: -48\nCompacted: 1"}, ""},
        {{"700 l 1", "700 l 5", "86 N", "86 S", "Flags: W", "Flags: HWO\nValidated: 1"}, ""},
        {{"Fore\nRefer: 1", "UndoRedoHistory\nLayer: 1\nUndoes\nEndUndoes\nEndUndoRedoHistory\nFore\nRefer: 1"}, ""},
        {{"\n", "\r\n"}, ""},
        {{"\n", "\r"}, ""},
        {{"SplineFontDB", "\xEF\xBB\xBFSplineFontDB"}, ""},
        {{"-12.5", "-1.250e1", "300 700 l", "300.0  +700 l", "0.75 0 0 0.75", ".75 -0 0 0,75"}, ""},
        {{"caf+AOkA\"", "caf+AOk-\" \"\"", "Width: 610", "width: 6\\\n10"}, ""},
        {{"1 -80 \"pairs\" 2 -60 \"pairs\"", "2 -60 \"pairs\" {} 1 -80 \"pairs\""}, ""},
        {{"Width: 610", "Width: 610\nVWidth: 1000\nLayerCount: 2\nBack"}, ""},
        {{" 6 A A.sc\n 1 V\n", " 1 V\n 6 A.sc A\n", "-40 {} 0 {} 0 {} 0 {} -30", "0 {} -30 {} 0 {} -40 {} 0"}, ""});
}

Test(diff_sfd, what_a_newer_fontforge_spells_anew)
{
    TRY({{"DB: 3.2", "DB: 3.0"}, ""},
        {{"Ascent", "InvalidEm: 0\nAscent"}, ""},
        {{"Ascent", "InvalidEm: 1\nAscent"}, "+ font: header InvalidEm added: 1\n"},
        {{"65535 0\n", "65535 0 0\n"}, ""},
        {{"65535 0\n", "65535 0 1\n"}, "~ font: header GaspTable changed: 1 65535 0 -> 1 65535 0 1\n"},
        {{" 600 0 l", " 300.0 700 600 -0 600 0 c"}, ""},
        {{" 600 0 l", " 300 700 600 1 600 0 c"}, "~ A: outline changed\n    -  3: 600 0 l\n    +  3: 300 700 600 1 600 0 c\n"},
        {{"5 5 m 1", "5 5 m 1025", "5 6 l 1", "5 6 l 1025"}, ""},
        {{" 0 0 l 1", " 0 0 l 1025"},
         "~ A: outline point flags changed\n    -  4: 1 at 0 0 l\n    +  4: 1025 at 0 0 l\n"});
}

Test(diff_sfd, glyphs_and_their_codes)
{
    TRY({{"StartChar: mark\nEncoding: 65537 -1 4\nWidth: 0", "StartChar: dot\nEncoding: 46 46 4\nWidth: 9"},
         "+ dot: glyph added: U+002E\n- mark: glyph removed [loss]\n"},
        {{"87 87 2", "88 88 2"}, "~ W: code changed: U+0057 -> U+0058 [loss]\n"},
        {{"87 87 2", "86 86 2", "86 86 1", "87 87 1"},
         "~ W: code changed: U+0057 -> U+0056\n~ V: code changed: U+0056 -> U+0057\n"},
        {{"AltUni2: 000391.ffffffff.0\n", ""}, "- A: code alternate removed: U+0391 [loss]\n"},
        {{"87 87 2", "90 87 2"}, "~ W: slot changed: 87 -> 90\n"},
        {{"UnicodeBmp", "Original", "87 87 2", "2 87 2"}, "~ font: header Encoding changed: UnicodeBmp -> Original\n"});
}

Test(diff_sfd, a_new_name_is_one_change_however_often_it_is_used)
{
    TRY({{"A.sc", "a.sc"}, "~ a.sc: glyph renamed: A.sc -> a.sc\n"},
        {{"r: W", "r: w.x", " 3 V W", " 5 V w.x", "1 W", "3 w.x"}, "~ w.x: glyph renamed: W -> w.x\n"},
        {{"\"pairs\"", "\"kern-1\""}, "~ font: lookup subtable renamed: pairs -> kern-1\n"},
        {{"\"smcp\"", "\"small\""}, "~ font: lookup renamed: smcp -> small\n"},
        {{"\"top\"", "\"above\""}, "~ font: anchor class renamed: top -> above\n"});
}

Test(diff_sfd, what_a_glyph_draws)
{
    TRY({{"Width: 610", "Width: 620\nVWidth: 0"},
         "~ V: advance changed: 610 -> 620\n+ V: advance vertical added: 0\n"},
        {{"300 700 l", "310 700 l"}, "~ A: outline changed\n    -  2: 300 700 l\n    +  2: 310 700 l\n"},
        {{" 600 0 l 1\n", " 600 0 l 1\n 9 9 l 1\n"}, "~ A: outline changed\n    +  4: 9 9 l\n"},
        {{"300 700 l 1", "300 700 l 2"},
         "~ A: outline point flags changed\n    -  2: 1 at 300 700 l\n    +  2: 2 at 300 700 l\n"},
        {{"0 0 m 1", "0 0 m 1x80", "HStem: 0 20", "HStem: 0 21"},
         "~ A: hint HStem changed: 0 20 -> 0 21\n+ A: hint masks added\n    +  1: 80 at 0 0 m\n    +  2: 80 at 0 0 l\n"},
        {{"1 300 0 2", "1 310 0 3"}, "~ W: reference A changed: 1 0 0 1 300 0 -> 1 0 0 1 310 0, flags 3\n"},
        {{"Refer: 1 86 N 1 0 0 1 0 0 2\n", "", "Ligature2", "Refer: 1 86 N 1 0 0 1 0 0 2\nLigature2"},
         "~ W: reference order changed\n    -  1: V: 1 0 0 1 0 0\n    -  2: A: 1 0 0 1 300 0\n"
         "    +  1: A: 1 0 0 1 300 0\n    +  2: V: 1 0 0 1 0 0\n"},
        {{"Fore\nRefer: 0", "Back\nRefer: 0"},
         "- A.sc: reference A removed: 0.75 0 0 0.75 0 0 [loss]\n+ A.sc: reference A (background) added: 0.75 0 0 0.75 0 0\n"},
        {{"\n 7\n", "\n 8\n"}, "~ V: instruction changed\n    -  2: 7\n    +  2: 8\n"},
        {{"TKiJW", "huE`W"}, "~ V: bitmap (8 px) changed\n    -  2: #.#\n    -  3: .#.\n    +  2: ###\n    +  3: ...\n"},
        {{"BitmapFont: 8 5 6 2 1\nBDFChar: 1 86 4 0 2 0 1\nTKiJW\nEndBitmapFont\n", ""},
         "- font: strike (8 px) removed: ascent 6, descent 2\n"});
}

Test(diff_sfd, kerns)
{
    TRY({{"-80", "-85"}, "~ A: kern V (pairs) changed: -80 -> -85\n"},
        {{"-80 \"pairs\"", "-80 \"pairs\" {9-9 1}"}, "~ A: kern V (pairs) changed: -80 -> -80 {9-9 1}\n"},
        {{"1 -80", "3 -80"}, "+ A: kern A.sc (pairs) added: -80\n- A: kern V (pairs) removed: -80 [loss]\n"},
        {{"-80 \"pairs\"", "-80 \"more\""}, "+ A: kern V (more) added: -80\n- A: kern V (pairs) removed: -80\n"},
        {{"-40", "-45"}, "~ font: kern @A @V (classes) changed: -40 -> -45\n"},
        {{"-40 {} 0", "0 {} 5"},
         "- font: kern @A @V (classes) removed: -40 [loss]\n+ font: kern @A @A (classes) added: 5\n"},
        {{"-40 {}", "-40 {9-9 1}"}, "~ font: kern @A @V (classes) changed: -40 -> -40 {9-9 1}\n"},
        {{" 3 V W", " 1 V"}, "- font: class W (classes) removed: @V, second [loss]\n"},
        {{" 1 V\n 3", " 3 V W\n 3"}, "+ font: class W (classes) added: @V, first\n"},
        {{" 6 A A.sc\n 1 V\n", " 1 A\n 6 V A.sc\n"},
         "~ font: class A.sc (classes) changed: @A, first -> @V, first\n"});
}

Test(diff_sfd, anchors_lookups_and_rules)
{
    TRY({{"300 700 basechar", "300 710 basechar"}, "~ A: anchor top (basechar) changed: 300 700 -> 300 710\n"},
        {{"AnchorPoint: \"top\" 0 650 mark 0\n", ""}, "- mark: anchor top (mark) removed: 0 650 [loss]\n"},
        {{"smcp-1\" A.sc", "smcp-1\" V"}, "~ A: substitution single (smcp-1) changed: A.sc -> V\n"},
        {{"A.sc V\nEnd", "V\nEnd"}, "~ A: substitution alternate (salt-1) changed: A.sc V -> V [loss]\n"},
        {{"V V", "V A"},
         "- W: substitution ligature (liga-1) removed: V V [loss]\n+ W: substitution ligature (liga-1) added: V A\n"},
        {{" 'TRK '", ""},
         "~ font: lookup smcp (GSUB) changed [loss]\n    -  3: features ['smcp' ('latn' <'dflt' 'TRK '>)]\n"
         "    +  3: features ['smcp' ('latn' <'dflt'>)]\n"},
        {{"\"pairs\" \"more\"", "\"more\" \"pairs\""},
         "~ font: lookup kern (GPOS) changed\n    -  2: subtables \"pairs\" \"more\" \"classes\"\n"
         "    +  2: subtables \"more\" \"pairs\" \"classes\"\n"},
        {{"3 0 0 \"salt\" { \"salt-1\" } ['salt'", "#", "4 0 0 \"liga\" { \"liga-1\" } ['liga'",
          "3 0 0 \"salt\" { \"salt-1\" } ['salt'", "#", "4 0 0 \"liga\" { \"liga-1\" } ['liga'"},
         "~ font: lookup order (GSUB) changed\n    -  2: salt: type 3, flags 0, afm 0\n"
         "    -  3: liga: type 4, flags 0, afm 0\n    +  2: liga: type 4, flags 0, afm 0\n"
         "    +  3: salt: type 3, flags 0, afm 0\n"},
        {{"0 0 0 2\n", "0 0 0 1\n", " String: 1 A\n BString: 1 W\n FString: 0\n 0\n", ""},
         "- font: rule (calt-1) removed: String: A; BString: W; FString:; 0 [loss]\n"});
}

Test(diff_sfd, the_header_and_what_has_no_model)
{
    TRY({{"Version: 1.0", "Version: 1.00"}, "~ font: header Version changed: 1.0 -> 1.00\n"},
        {{"caf+AOkA", "tea"}, "~ font: header LangName 1033, id 2 changed: café -> tea\n"},
        {{"4 [50]", "5 [500]"}, "~ font: header Private StdHW changed: [50] -> [500]\n"},
        {{"Ascent", "Wibble: 1\nAscent"}, "+ font: text added: Wibble: 1\n"},
        {{"Width: 900", "Width: 900\nComment: \"a+AAoA-b\""}, "+ W: Comment added\n    +  1: a\n    +  2: b\n"},
        {{"WinInfo: 0 16 4", "<<<<<<< a\nWinInfo: 0 16 4\n=======\nWeight: Thin\n>>>>>>> b"},
         "+ font: text added: <<<<<<< a\n+ font: text added: =======\n+ font: text added: Weight: Thin\n"
         "+ font: text added: >>>>>>> b\n"},
        {{"-80 \"pairs\"", "-80 \"none\""}, "+ A: kern V (none) added: -80\n- A: kern V (pairs) removed: -80 [loss]\n"},
        {{"Width: 900", "Width: wide"}, "~ W: advance changed: 900 -> 0\n+ W: text added: Width: wide\n"},
        {{"Refer: 1 86", "Refer: 17 86"},
         "- W: reference V removed: 1 0 0 1 0 0\n+ W: reference id 17 added: 1 0 0 1 0 0\n"},
        {{"2 -60 \"pairs\"", "2 x \"pairs\""},
         "- A: kern W (pairs) removed: -60 [loss]\n+ A: text added: Kerns2: 1 -80 \"pairs\" 2 x \"pairs\"\n"});
}

Test(diff_sfd, every_digit_counts)
{
    TRY({{"-80 \"pairs\"", "-080 \"pairs\"", "Width: 610", "Width: +0610", "300 700 base", "0300 700.0 base"}, ""},
        {{"300 700 l", "300.00000001 700 l"}, "~ A: outline changed\n    -  2: 300 700 l\n    +  2: 300.00000001 700 l\n"},
        {{"N 0.75", "N 0.75000001"}, "~ A.sc: reference A changed: 0.75 0 0 0.75 0 0 -> 0.75000001 0 0 0.75 0 0\n"},
        {{"V V", "V  V"},
         "- W: substitution ligature (liga-1) removed: V V [loss]\n+ W: substitution ligature (liga-1) added: V  V\n"});
}

Test(diff_sfd, a_comma_parts_whole_numbers)
{
    TRY_BOTH({{"-80 \"pairs\"", "-80 \"pairs\" {10-11 1,1}"}, {"1,1}", "1,10}"},
              "~ A: kern V (pairs) changed: -80 {10-11 1,1} -> -80 {10-11 1,10}\n"},
             {{"-40 {}", "-40 {10-11 1,1}"}, {"1,1}", "1,10}"},
              "~ font: kern @A @V (classes) changed: -40 {10-11 1,1} -> -40 {10-11 1,10}\n"},
             {{"basechar 0", "basechar 0 {10-11 1,1} {}"}, {"1,1}", "1,10}"},
              "~ A: anchor top (basechar) changed: 300 700 {10-11 1,1} {} -> 300 700 {10-11 1,10} {}\n"},
             {{"Ascent", "MATH:AxisHeight: 5 {10-11 1,1}\nAscent"}, {"1,1}", "1,10}"},
              "~ font: header MATH:AxisHeight changed: 5 {10-11 1,1} -> 5 {10-11 1,10}\n"},
             {{"'salt' (", "<23,16000> ("}, {"16000", "1600"},
              "~ font: lookup salt (GSUB) changed\n    -  3: features [<23,16000> ('latn' <'dflt'>)]\n"
              "    +  3: features [<23,1600> ('latn' <'dflt'>)]\n"},
             {{"-40 {} 0 {}", "-40 {9-9 1} 0 {}"}, {"-40 {9-9 1} 0 {}", "-40 {} 0 {9-9 1}"},
              "~ font: kern @A @V (classes) changed: -40 {9-9 1} -> -40\n+ font: kern @A @A (classes) added: 0 {9-9 1}\n"});
}

Test(diff_sfd, of_repeated_lines_only_the_winner_counts)
{
    TRY_BOTH({{"Width: 610", "Width: 1\nWidth: 2"}, {"Width: 1\nWidth: 2", "Width: 2\nWidth: 1"}, "~ V: advance changed: 2 -> 1\n"},
             {{"Version: 1.0", "Version: a\nVersion: b"}, {": a\nVersion: b", ": b\nVersion: a"},
              "~ font: header Version changed: b -> a\n"},
             {{"Width: 610", "Width: 1\nWidth: 610"}, {"Width: 1\n", "Width: 2\n"}, ""});
}

Test(diff_sfd, order_and_defaults_that_mean_nothing)
{
    TRY_BOTH({{"Gasp", "OtfFeatName: 'ss01' 1033 \"a\" 1054 \"b\"\nOtfFeatName: 'ss02' 1033 \"c\"\nGasp"},
              {"OtfFeatName: 'ss02' 1033 \"c\"\n", "", "OtfFeatName: 'ss01' 1033 \"a\" 1054 \"b\"",
               "OtfFeatName: 'ss02' 1033 \"c\"\nOtfFeatName: 'ss01' 1054 \"b\" 1033 \"a\""}, ""},
             {{"glyph \"calt-1\" 0 0 0 2\n", "class \"calt-1\" 2 0 0 1\n  Class: 1 A\n 1 0 0\n  ClsList: 1\n  BClsList:\n  FClsList:\n 0\n",
               " String: 1 A\n BString: 1 V\n FString: 0\n 1\n  SeqLookup: 0 \"smcp\"\n String: 1 A\n BString: 1 W\n FString: 0\n 0\n", ""},
              {"EndFPST", "  ClassNames: \"All_Others\" \"1\"\nEndFPST"}, ""},
             {{"Ascent", "Ascent"}, {"'dflt' 'TRK '", "'TRK ' 'dflt'", "Ascent", "OS2Version: 0\nUComments: \"\"\nAscent"}, ""},
             {{"Ascent", "Comments: a\nPfmWeight: 400\nAscent"}, {"Comments: a", "UComments: \"a\"", "PfmW", "TTFW"}, ""},
             {{"Ascent", "OS2Version: 0\nFSType: 0\nAscent"}, {"n: 0", "n: 4", "e: 0", "e: 8"},
              "~ font: header FSType changed: 0 -> 8\n~ font: header OS2Version changed: 0 -> 4\n"});
}

#define A_OUTLINE "SplineSet\n0 0 m 1\n 300 700 l 1\n 600 0 l 1\n 0 0 l 1\nEndSplineSet\n"
#define A_REMOVED "\n    -  1: 0 0 m\n    -  2: 300 700 l\n    -  3: 600 0 l\n    -  4: 0 0 l\n"

Test(diff_sfd, a_glyph_that_draws_no_more_is_a_loss)
{
    TRY({{"Fore\n" A_OUTLINE, ""}, "- A: outline removed [loss]" A_REMOVED},
        {{A_OUTLINE, "Refer: 1 86 N 1 0 0 1 0 0 2\n"}, "- A: outline removed" A_REMOVED "+ A: reference V added: 1 0 0 1 0 0\n"},
        {{"Fore\nRefer: 0 65 N 0.75 0 0 0.75 0 0 2\n", ""}, "- A.sc: reference A removed: 0.75 0 0 0.75 0 0 [loss]\n"},
        {{"Refer: 0 65 N 1 0 0 1 300 0 2\n", ""}, "- W: reference A removed: 1 0 0 1 300 0\n"},
        {{"Refer: 0 65 N 0.75 0 0 0.75 0 0 2\n", "SplineSet\n5 5 m 1\nEndSplineSet\n"},
         "+ A.sc: outline added: 5 5 m\n- A.sc: reference A removed: 0.75 0 0 0.75 0 0\n"},
        {{"A.sc", "a.sc", "Width: 450\n", "Width: 450\nBack\nRefer: 1 86 N 1 0 0 1 0 0 2\n"},
         "~ a.sc: glyph renamed: A.sc -> a.sc\n+ a.sc: reference V (background) added: 1 0 0 1 0 0\n"});
}

Test(diff_sfd, both_controls_of_a_quadratic_curve_count)
{
    TRY_BOTH({{"1 0 \"Fore", "1 1 \"Fore", " 600 0 l", " 9 9 9 9 600 0 c"}, {"9 9 9 9", "9 9 9 8"},
              "~ A: outline changed\n    -  3: 9 9 9 9 600 0 c\n    +  3: 9 9 9 8 600 0 c\n"});
}

Test(diff_sfd, slots_that_shift_are_one_change)
{
    TRY_BOTH({{"UnicodeBmp", "Custom"}, {"86 86", "88 86", "87 87", "89 87"},
              "~ font: slot shift changed: V at 86 to W at 87 -> V at 88 to W at 89\n"},
             {{"UnicodeBmp", "Custom"}, {"65 65", "99 65", "86 86", "88 86", "87 87", "90 87"},
              "~ font: slot shift changed\n    -  1: V at 86\n    -  2: W at 87\n    +  1: V at 88\n    +  2: W at 90\n"
              "~ A: slot changed: 65 -> 99\n"});
}
/* clang-format on */
