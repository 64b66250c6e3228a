/* The header of an SFD, of a subfont or of a master. */
#include "generate/sfd_plan.h"

static const char *const settings[] = {
    "FullName: $l\n",
    "FamilyName: $l\n",
    "Weight: Bold\n",
    "Copyright: $l\\n$l\\\\\n",
    "UComments: $u|",
    "FontLog: $u|",
    "Version: $p.$p\n",
    "ItalicAngle:^-12.5|",
    "UnderlinePosition:^$r|UnderlineWidth:^$p|",
    "InvalidEm:^0|",
    "sfntRevision: 0x00$x|",
    "woffMajor:^$p|woffMinor:^$p|woffMetadata: $u|",
    "HasVMetrics:^1|",
    "XUID: [1021 $p $p]\n",
    "StyleMap: 0x0040|",
    "FSType:^8|",
    "OS2Version:^4|OS2_WeightWidthSlopeOnly:^0|OS2_UseTypoMetrics:^$b|",
    "CreationTime:^$p|ModificationTime:^4102444800|",
    "PfmFamily:^17|TTFWeight:^400|TTFWidth:^5|LineGap:^$p|VLineGap:^$p|",
    "Panose:^2^0^5^3^0^$b^0^0^0^0|",
    "OS2TypoAscent:^$p|OS2TypoAOffset:^$b|OS2TypoDescent:^$k|OS2TypoDOffset:^$b|",
    "OS2WinAscent:^$p|OS2WinAOffset:^0|OS2WinDescent:^$p|OS2WinDOffset:^0|",
    "HheadAscent:^$p|HheadAOffset:^$b|HheadDescent:^$k|HheadDOffset:^$b|",
    "OS2SubXSize:^$p|OS2SubYSize:^$p|OS2SubXOff:^$h|OS2SubYOff:^$h|",
    "OS2Vendor: 'a' b'|",
    "OS2CodePages: 00$x.00$x|OS2UnicodeRanges: 00$x.00$x.00$x.00000000|",
    "DEI:^91125|",
    "LangName:^1033 $u \"\" $u|",
    "LangName:^1031 \"\" \"\" $u|",
    "GaspTable:^2^8^2^65535^3^$b|",
    "DesignSize:^100 80-120^1 1033 $u|",
    "UnicodeInterp: none\n",
    "NameList: AGL For New Fonts\n",
    "DisplaySize:^-48|AntiAlias:^$b|FitToEm:^$b|WinInfo:^$p^$p^$p|",
    "TeXData: 1 0 0 $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p $p|",
    "ShortTable: cvt  3\n  $h\n  $p $u\n  $k\nEndShort|",
    "BaseHoriz: 2 'ideo' 'romn'|BaseScript: 'latn' 1  $k 0 { 'dflt' $k $p { 'sups' $k $p}}|",
    ("MacFeat: 1 0 0\nMacName: 0 0 4 \"Ties\"\nMacSetting: 2\nMacName: 0 0 2 \"On\"\n"
     "EndMacFeatures|"),
    "MATH:AxisHeight:^$k $d|MATH:ScriptPercentScaleDown:^80|",
};

static const char *const later_settings[] = {
    "OtfFeatName: 'ss01' 1033 $u 1036 $u|",
    "PickledData: \"Vone \\\"EndChar\\\"\np0\n.\"\n",
};

static void say_private(sfd_plan *plan)
{
    static const char *const entries[][2] = {
        {"BlueValues", "[-10 0 700 710]"},
        {"StdHW", "[50]"},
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
    for (int32_t layer = 2; layer < plan->layers; layer++)
        sfd_say(plan, "Layer:^$D^$D \"Draft $D\" $b|", layer, order, layer);
    if (plan->kind == SFD_PLAN_TYPE3)
        sfd_say(plan, "MultiLayer:^1|");
}

void sfd_say_header(sfd_plan *plan, bool is_top)
{
    static const char *const subfont_names[] = {"Made-Kana", "Made-Latin"};
    const gc_font *const font = &plan->gen->font;

    sfd_say(plan, "FontName: $S\n", is_top ? font->name : SFD_PICK(plan, subfont_names));
    sfd_say(plan, "Ascent:^$D|Descent:^$D|", font->ascent, font->descent);
    say_layers(plan);
    sfd_say_some(plan, settings, GC_COUNT(settings), 6);
    if (plan->version >= 3)
        sfd_say_some(plan, later_settings, GC_COUNT(later_settings) - !sfd_plan_has_lf(plan), 8);
    if (is_top)
        sfd_say_lookups(plan);
    if (gc_one_in(plan->choices, 4))
        say_private(plan);
    if (gc_one_in(plan->choices, 5))
        sfd_say_binary_table(plan);
    if (plan->is_quadratic && gc_one_in(plan->choices, 2)) {
        sfd_say(plan, "TtTable: prep\n");
        sfd_say_instructions(plan);
    }
    if (!plan->is_quadratic && gc_one_in(plan->choices, 8)) {
        sfd_say(plan, "Grid|");
        sfd_say_contours(plan, false, NULL);
    }
}
