/* The header of an SFD, of a subfont or of a master. */
#include "generate/sfd_plan.h"

/* FontForge writes these into every font. */
static const char *const usual_settings[] = {
    "FullName: $l\n",        "FamilyName: $l\n",       "Weight: Bold\n",      "Version: $p.$p\n",
    "ItalicAngle:^-$b$b.5|", "UnderlinePosition:^$r|", "UnderlineWidth:^$p|",
};

static const char *const settings[] = {
    "Copyright: $l\\n$l\\\\\n",
    "UComments: $u|",
    "FontLog: $u|",
    "FONDName: $l\n",
    "DefaultBaseFilename: made-$p\n",
    "InvalidEm:^$b|",
    "sfntRevision: 0x00$x|",
    "woffMajor:^$p|woffMinor:^$p|woffMetadata: $u|",
    "XUID: [1021 $p $p]\nUseXUID:^$b|",
    "UniqueID:^4000$p|UseUniqueID:^$b|",
    "OS2Version:^4|OS2_WeightWidthSlopeOnly:^$b|OS2_UseTypoMetrics:^$b|",
    "CreationTime:^$p|ModificationTime:^4102444800|",
    "DEI:^91125|",
    "LangName:^1033 $u $u $u $u $u $u \"\" $u $u $u $u $u $u $u $u $u $u $u $u $u|",
    "LangName:^1031 \"\" \"\" $u|",
    ("LangName:^1049 \"\" $u \"\" \"\" \"\" \"\" \"Made$p\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" "
     "\"\" "
     "\"\" \"\" \"\" \"\" \"\" \"Made-H\" $u $u|"),
    "GaspTable:^2^8^2^65535^3^$b|",
    "UnicodeInterp: none\n",
    "NameList: AGL For New Fonts\n",
    ("DisplaySize:^-48|AntiAlias:^$b|FitToEm:^$b|WinInfo:^$p^$p^$p|ExtremaBound:^$n|"
     "WidthSeparation:"
     "^$p|"),
    "ShortTable: cvt  3\n  $h\n  $p $u\n  $k\nEndShort|",
    ("BaseHoriz: 2 'ideo' 'romn'|BaseScript: 'latn' 1  $k 0 { 'dflt' $k $p { 'sups' $k $p}}|"
     "BaseScript: 'deva' 0  $k $k|"),
    ("BaseVert: 3 'icfb' 'icft' 'ideo'|"
     "BaseScript: 'hani' 2  $k $p $k { 'JAN ' $k $p { 'ruby' $k $p} { 'vert' $k $p}} { 'KOR ' $k "
     "$p}|"),
    ("MacFeat: 1 $b 2\nMacName: 0 0 4 \"Ties\"\nMacName: 0 1 5 \"Liens\"\nMacSetting: 2\n"
     "MacName: 0 0 2 \"On\"\nMacSetting: 4\nMacName: 29 2 3 \"Aus\"\nEndMacFeatures|"),
};

/* FontForge's scripts see these only beside PfmFamily. */
static const char *const os2_settings[] = {
    "StyleMap: 0x00$b$b|",
    "FSType:^8|",
    "MacStyle:^$n|",
    "Panose:^2^$b$b^5^3^0^$b^0^7^0^4|",
    ("OS2TypoAscent:^$p|OS2TypoAOffset:^$b|OS2TypoDescent:^$k|OS2TypoDOffset:^$b|OS2TypoLinegap:^$"
     "p|"),
    "OS2WinAscent:^$p|OS2WinAOffset:^$b|OS2WinDescent:^$p|OS2WinDOffset:^$b|",
    "HheadAscent:^$p|HheadAOffset:^$b|HheadDescent:^$k|HheadDOffset:^$b|",
    ("OS2SubXSize:^$p|OS2SubYSize:^$p|OS2SubXOff:^$h|OS2SubYOff:^$h|OS2SupXSize:^$p|OS2SupYSize:^$"
     "p|"
     "OS2SupXOff:^$k|OS2SupYOff:^$p|OS2StrikeYSize:^$n|OS2StrikeYPos:^$p|"),
    "OS2CapHeight:^$p|OS2XHeight:^$p|OS2FamilyClass:^20$b$b|",
    "OS2Vendor: 'a' b'|",
    "OS2CodePages: 00$x.00$x|OS2UnicodeRanges: 00$x.00$x.00$x.00000000|",
};

/* What a font keeps of a UFO, and other lines of version 3. */
static const char *const later_settings[] = {
    "OtfFeatName: 'ss01' 1033 $u 1036 $u|",
    "OtfFeatName: 'ss02' 1031 $u|",
    "UFOAscent:^$r|UFODescent:^$r|",
    "PreferredKerning:^4|",
    ("Group: \"round\" \"$g\"\nGroup: \"flat\" \"$g\"\nGroupKern: \"round\" \"flat\" $k\n"
     "GroupVKern: \"flat\" \"round\" $k\n"),
};

/* FontForge keeps only one. */
static const char *const pickles[] = {
    "PickledData: \"Vone \\\"EndChar\\\"\np0\n.\"\n",
    "PickledDataWithLists: \"I$p\n.\"\n",
};

/* FontForge reads these, and saves them otherwise or not at all. */
static const char *const not_saved[] = {
    "VerticalOrigin:^$p|", "OS2FamilyName: $u|OS2StyleName: $u|", "StyleMapFamilyName: $u|"};

/* FontForge loses the further texts of these. */
static const char *const partly_lost[] = {
    "OtfFeatName: 'cv01' 1033 $u $u $u 2 $u $u|",
    ("LangName:^1036 \"\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" "
     "\"\" \"\" \"\" \"\" \"\" \"\" \"\" \"\" $u|"),
};

static void say_private(sfd_plan *plan)
{
    static const char *const entries[][2] = {
        {"BlueValues", "[-10 0 700 710]"},
        {"StdHW", "[50]"},
        {"BlueScale", "0.0375"},
        {"ForceBold", "false"},
        {"OtherSubrs", "[ {}\n=======\nEndPrivate\n{} ]"},
    };
    /* The last value spans lines. */
    const uint32_t count = gc_choose(plan->choices, GC_COUNT(entries) + sfd_plan_has_lf(plan));

    sfd_say(plan, "BeginPrivate:^$D|", (int32_t)count);
    for (uint32_t i = 0; i < count; i++)
        sfd_say(plan, "$S $C\n", entries[i][0], entries[i][1]);
    sfd_say(plan, "EndPrivate|");
}

/* TeX's data repeats the size, in 2^20ths of a point. */
static void say_design_size(sfd_plan *plan)
{
    const int32_t points =
        gc_one_in(plan->choices, 6) ? gc_choose_between(plan->choices, 9, 11) : 0;

    if (points > 0)
        sfd_say(plan, "DesignSize:^$D 80-120^$n 1033 $u 1031 $u|", 10 * points);
    if (gc_one_in(plan->choices, points > 0 ? 3 : 12))
        sfd_say(plan,
                "TeXData: 1 $D $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p|",
                points << 20);
}

static void say_layers(sfd_plan *plan)
{
    const int32_t order = plan->is_quadratic;

    if (plan->version < 3) {
        if (plan->is_quadratic)
            sfd_say(plan, "Order2:^1|");
        return;
    }
    sfd_say(plan, "LayerCount:^$D|Layer:^0^$D \"Back\" 1|Layer:^1^$D \"Fore\" 0|", plan->layers,
            order, order);
    for (int32_t layer = 2; layer < plan->layers; layer++) {
        sfd_say(plan, "Layer:^$D^$D \"Draft $D\" $D", layer, order, layer,
                (int32_t)(plan->background_layers >> layer & 1));
        sfd_say(plan, gc_one_in(plan->choices, 4) ? " \"glyphs.draft$D\"|" : "|", layer);
    }
    if (plan->is_stroked)
        sfd_say(plan, "StrokedFont:^1|StrokeWidth:^$n.5|");
    if (plan->kind == SFD_PLAN_TYPE3)
        sfd_say(plan, "MultiLayer:^1|");
}

void sfd_say_header(sfd_plan *plan, bool is_top)
{
    static const char *const subfont_names[] = {"Made-Kana", "Made-Latin"};
    const gc_font *const font = &plan->gen->font;

    sfd_say(plan, "FontName: $S\n", is_top ? font->name : SFD_PICK(plan, subfont_names));
    const bool omits_usual = gc_dares(plan->gen, GC_LATITUDE_CLEAN, 3);
    for (size_t i = 0; i < GC_COUNT(usual_settings); i++)
        if (!omits_usual || gc_one_in(plan->choices, 2))
            sfd_say(plan, usual_settings[i]);
    sfd_say(plan, "Ascent:^$D|Descent:^$D|", font->ascent, font->descent);
    say_layers(plan);
    sfd_say_some(plan, settings, GC_COUNT(settings), gc_one_in(plan->choices, 4) ? 3 : 12);
    if (gc_one_in(plan->choices, 3)) {
        if (!gc_dares(plan->gen, GC_LATITUDE_CLEAN, 2))
            sfd_say(plan, "PfmFamily:^17|TTFWeight:^$p|TTFWidth:^5|LineGap:^$p|VLineGap:^$p|");
        sfd_say_some(plan, os2_settings, GC_COUNT(os2_settings), 3);
    }
    if (plan->has_vertical_metrics)
        sfd_say(plan, "HasVMetrics:^1|");
    say_design_size(plan);
    if (plan->has_math && is_top)
        sfd_say_math_constants(plan);
    if (plan->version >= 3)
        sfd_say_some(plan, later_settings, GC_COUNT(later_settings), 8);
    if (plan->version >= 3 && sfd_plan_has_lf(plan) && gc_one_in(plan->choices, 6))
        sfd_say(plan, SFD_PICK(plan, pickles));
    if (plan->version >= 3 && gc_dares(plan->gen, GC_LATITUDE_CLEAN, 4))
        sfd_say(plan, SFD_PICK(plan, not_saved));
    if (plan->version >= 3 && gc_dares(plan->gen, GC_LATITUDE_ANY, 8))
        sfd_say(plan, SFD_PICK(plan, partly_lost));
    if (plan->version < 3 && sfd_plan_has_lf(plan) && gc_one_in(plan->choices, 6)) {
        sfd_say(plan, "BeginSubrs: 2\n 3 5\n");
        sfd_say_noise(plan, 8);
        sfd_say(plan, "EndSubrs|");
    }
    if (is_top)
        sfd_say_lookups(plan);
    if (gc_one_in(plan->choices, 4))
        say_private(plan);
    if (gc_one_in(plan->choices, 5))
        sfd_say_binary_table(plan);
    if (plan->is_quadratic && gc_one_in(plan->choices, 2)) {
        sfd_say(plan,
                gc_one_in(plan->choices, 2)
                    ? "TtTable: prep\n"
                    : "TtTable: fpgm\nPUSHB_1\n 0\nFDEF\nRTG\nENDF\nEndTTInstrs|TtTable: prep\n");
        sfd_say_instructions(plan);
    }
    if (!plan->is_bitmap_font && gc_one_in(plan->choices, 8)) {
        plan->stem_count = 0;
        sfd_say(plan, plan->is_quadratic && plan->version >= 3 ? "GridOrder2:^1|Grid|" : "Grid|");
        plan->is_in_guides = true;
        sfd_say_contours(plan, plan->is_quadratic, NULL);
        plan->is_in_guides = false;
    }
}
