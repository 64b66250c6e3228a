/* The MATH table: its constants in the header, and its data in glyphs. */
#include "generate/sfd_plan.h"

/* In the order of the OpenType table. */
static const char *const constants[] = {
    "ScriptPercentScaleDown",
    "ScriptScriptPercentScaleDown",
    "DelimitedSubFormulaMinHeight",
    "DisplayOperatorMinHeight",
    "MathLeading",
    "AxisHeight",
    "AccentBaseHeight",
    "FlattenedAccentBaseHeight",
    "SubscriptShiftDown",
    "SubscriptTopMax",
    "SubscriptBaselineDropMin",
    "SuperscriptShiftUp",
    "SuperscriptShiftUpCramped",
    "SuperscriptBottomMin",
    "SuperscriptBaselineDropMax",
    "SubSuperscriptGapMin",
    "SuperscriptBottomMaxWithSubscript",
    "SpaceAfterScript",
    "UpperLimitGapMin",
    "UpperLimitBaselineRiseMin",
    "LowerLimitGapMin",
    "LowerLimitBaselineDropMin",
    "StackTopShiftUp",
    "StackTopDisplayStyleShiftUp",
    "StackBottomShiftDown",
    "StackBottomDisplayStyleShiftDown",
    "StackGapMin",
    "StackDisplayStyleGapMin",
    "StretchStackTopShiftUp",
    "StretchStackBottomShiftDown",
    "StretchStackGapAboveMin",
    "StretchStackGapBelowMin",
    "FractionNumeratorShiftUp",
    "FractionNumeratorDisplayStyleShiftUp",
    "FractionDenominatorShiftDown",
    "FractionDenominatorDisplayStyleShiftDown",
    "FractionNumeratorGapMin",
    "FractionNumeratorDisplayStyleGapMin",
    "FractionRuleThickness",
    "FractionDenominatorGapMin",
    "FractionDenominatorDisplayStyleGapMin",
    "SkewedFractionHorizontalGap",
    "SkewedFractionVerticalGap",
    "OverbarVerticalGap",
    "OverbarRuleThickness",
    "OverbarExtraAscender",
    "UnderbarVerticalGap",
    "UnderbarRuleThickness",
    "UnderbarExtraDescender",
    "RadicalVerticalGap",
    "RadicalDisplayStyleVerticalGap",
    "RadicalRuleThickness",
    "RadicalExtraAscender",
    "RadicalKernBeforeDegree",
    "RadicalKernAfterDegree",
    "RadicalDegreeBottomRaisePercent",
    "MinConnectorOverlap",
};

enum {
    FIRST_WITH_DEVICE = 4,
    PLAIN_AT_THE_END = 2
};

void sfd_say_math_constants(sfd_plan *plan)
{
    const uint32_t odds = gc_one_in(plan->choices, 4) ? 2 : 12;

    for (size_t i = 0; i < GC_COUNT(constants); i++) {
        const bool has_device =
            i >= FIRST_WITH_DEVICE && i + PLAIN_AT_THE_END < GC_COUNT(constants);
        if (gc_one_in(plan->choices, odds))
            sfd_say(plan, has_device ? "MATH:$S:^$k $d|" : "MATH:$S:^$n|", constants[i]);
    }
}

void sfd_say_glyph_math(sfd_plan *plan)
{
    static const char *const lines[] = {
        "ItalicCorrection:^$k $d|",
        "TopAccentHorizontal:^$p $d|",
        "IsExtendedShape:^1|",
        "GlyphVariantsVertical: $g $g $g\n",
        ("GlyphCompositionVerticalIC:^$p $d|GlyphCompositionVertical: 2  $g%$b,$n,$n,$p "
         "$g%1,$n,$n,$p|"),
        "GlyphVariantsHorizontal: $g $g\n",
        ("GlyphCompositionHorizontalIC:^$p $d|"
         "GlyphCompositionHorizontal: 3  $g%0,0,$n,$p $g%1,$n,$n,$p $g%$b,$n,0,$p|"),
    };

    static const char *const corners[] = {"TopRight", "TopLeft", "BottomRight", "BottomLeft"};

    sfd_say_some(plan, lines, GC_COUNT(lines), 6);
    for (size_t i = 0; i < GC_COUNT(corners); i++) {
        if (!gc_one_in(plan->choices, 6))
            continue;
        const int32_t steps = gc_choose_between(plan->choices, 1, 2);
        sfd_say(plan, "$SVertex: $D ", corners[i], steps + 1);
        for (int32_t step = steps; step > 0; step--)
            sfd_say(plan, " $D$d,$k$d", gc_choose_between(plan->choices, 0, 99) - 100 * step);
        /* The last kern holds all the way up, and FontForge gives the ascent as its height. */
        sfd_say(plan, " $D,$k$d|", plan->gen->font.ascent);
    }
}
