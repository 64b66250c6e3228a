// The faults of one font: by severity and rule, or all those of one glyph.
import { button, counted, element, lazyDetails, reasonOf } from "./dom.js";
import { fillInParts } from "./listing.js";
import { canvasOf, onScreen } from "./picture.js";

/** @typedef {import("./protocol").Fault} Fault */
/**
 * Without `goToCell` the faults have no pictures, as those of a fixed font have no sheet.
 * @typedef {object} Source
 * @property {import("./engine.js").Engine} engine
 * @property {import("./protocol").Version} version
 * @property {(fault: Fault) => void} [goToCell]
 */

const FIRST_FAULTS = 5;
const FIRST_FAULTS_OF_GLYPH = 20;
const FEW_RULES = 6;
const GLYPH_SIZE = 112;
const FIX_LABELS = {
    none: "cannot be fixed here",
    safe: "can be fixed with nothing lost",
    unsafe: "can be fixed by a guess or a deletion",
    follows: "goes when another fault is fixed",
};

/** @param {string} excerpt */
function excerptView(excerpt) {
    const parts = excerpt.trimEnd().split("\x1F");
    const marked = parts.map((part, i) => i % 2 ? element("mark", {}, part) : part);
    return excerpt ? element("pre", {}, ...marked) : "";
}

/**
 * In a long line, the fault may be out of sight.
 * @param {HTMLElement} item
 */
function scrollToMarks(item) {
    for (const mark of Array.from(item.querySelectorAll("mark"))) {
        const excerpt = /** @type {HTMLElement} */ (mark.parentElement);
        const left = mark.offsetLeft - excerpt.offsetLeft, half = excerpt.clientWidth / 2;
        if (left + mark.offsetWidth > excerpt.clientWidth) excerpt.scrollLeft = left - half;
    }
}

/**
 * @param {Source} source
 * @param {Fault} fault
 */
function glyphView({ engine, version, goToCell }, fault) {
    if (!goToCell || fault.glyphCount === 0) return "";
    const link = button(fault.glyphCount > 1 ? "All its glyphs" : fault.glyph,
        () => goToCell(fault));
    const figure = element("figure", {}, element("figcaption", { class: "aside" }, link));
    const remark = (/** @type {string} */ text) =>
        figure.append(element("p", { class: "aside" }, `(${text})`));
    const size = onScreen(GLYPH_SIZE);

    link.className = "link to-cell";
    link.title = "Show in the sheet";
    engine.ask("drawFault", { ...version, member: fault.member, fault: fault.index, size }).then(
        picture => {
            if ("isUnread" in picture) {
                link.replaceWith(fault.glyph);
                remark("not read");
                return;
            }
            if (picture.isBlank) remark("blank");
            else figure.prepend(canvasOf(picture, `The glyph ${fault.glyph}`));
            for (const { how } of picture.unpainted) remark(how);
        },
        error => remark(reasonOf(error)));
    return figure;
}

/** @param {import("./protocol").Fix} fix */
function fixView({ effects, withheld }) {
    const text = effects ? `The fix ${effects}.` : withheld && `No fix is offered: ${withheld}.`;
    return text ? element("p", { class: "effects" }, text) : "";
}

/**
 * @param {Source} source
 * @param {Fault} fault
 */
function faultView(source, fault) {
    const { kind } = fault.fix, unshown = fault.relatedCount - fault.related.length;
    const related = fault.related.flatMap(({ place, label, excerpt }) => [
        element("p", {}, element("code", { class: "place" }, place), ` ${label}`),
        excerptView(excerpt),
    ]);
    const text = element("div", { class: "stack" },
        element("p", { class: "message" }, fault.message),
        element("p", { class: "row" }, element("code", { class: "place" }, fault.place),
            element("span", { class: `badge ${kind}` }, FIX_LABELS[kind])),
        excerptView(fault.excerpt),
        ...related,
        unshown > 0
            ? element("p", { class: "aside" }, `And ${counted(unshown, "more place")}.`) : "",
        element("p", { class: "remedy" }, element("b", {}, "Remedy: "), fault.remedy),
        fixView(fault.fix));
    const item = element("li", { class: `fault ${fault.severity}`, tabindex: "-1" },
        text, glyphView(source, fault));

    requestAnimationFrame(() => scrollToMarks(item));
    return item;
}

/**
 * @param {Source} source
 * @param {{rule: string} | {member: number, glyph: number}} which
 * @param {number} firstCount
 */
function faultList(source, which, firstCount) {
    const list = element("ol", {});
    return [list, fillInParts(list, firstCount,
        part => source.engine.ask("faults", { ...source.version, ...which, ...part }),
        fault => faultView(source, fault))];
}

/**
 * @param {Source} source
 * @param {import("./protocol").Rule} rule
 * @param {boolean} isOpen
 */
function ruleView(source, rule, isOpen) {
    const summary = [
        element("span", { class: "badge" }, counted(rule.count, rule.severity)),
        element("strong", {}, rule.summary), " ", element("code", {}, rule.id),
    ];
    return lazyDetails({ class: `rule card ${rule.severity}`, ...isOpen && { open: "" } }, summary,
        () => [
            ...faultList(source, { rule: rule.id }, FIRST_FAULTS),
            rule.fold ? element("p", {}, rule.fold) : "",
            element("p", { class: "aside" }, rule.explanation),
        ]);
}

/**
 * A card for each rule, the worst first.
 * @param {Source} source
 */
export async function ruleViews(source) {
    const { rules } = await source.engine.ask("findings", source.version);
    return rules.map(rule => ruleView(source, rule,
        !source.version.fixed && (rules.length <= FEW_RULES || rule.severity === "error")));
}

/**
 * @param {Source} source
 * @param {number} member
 * @param {import("./protocol").Cell} cell
 * @param {() => void} close
 */
export function glyphFaultsView(source, member, { glyph, name, severity }, close) {
    return element("section",
        { id: "glyph-faults", class: `rule card ${severity}`, tabindex: "-1" },
        element("div", { class: "row" },
            element("h3", {}, `The faults of ${name}`), button("Back to the sheet", close)),
        ...faultList(source, { member, glyph }, FIRST_FAULTS_OF_GLYPH));
}
