// The diagnostics of one font, by severity and rule.
import { button, counted, element, reasonOf } from "./dom.js";
import { canvasOf, onScreen } from "./picture.js";

/** @typedef {import("./protocol").Fault} Fault */
/** @typedef {import("./protocol").Rule} Rule */
/** @typedef {(fault: Fault) => Promise<import("./protocol").Answer<"drawFault">>} Draw */
/** @typedef {{node: HTMLDetailsElement, reveal: (position: number) => void}} RuleView */

const FIRST_FAULTS = 5;
const FEW_RULES = 6;
const GLYPH_SIZE = 112;
const FIX_LABELS = { safe: "can be mended", unsafe: "can be mended by a guess or a deletion" };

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
 * @param {Fault} fault
 * @param {Draw} draw
 */
function glyphView(fault, draw) {
    const caption = element("figcaption", { class: "aside" }, fault.glyph);
    const figure = element("figure", {}, caption);
    const remark = (/** @type {string} */ text) => caption.append(element("p", {}, `(${text})`));

    draw(fault).then(
        picture => picture.isBlank
            ? remark("blank") : figure.prepend(canvasOf(picture, `The glyph ${fault.glyph}`)),
        error => remark(reasonOf(error)));
    return figure;
}

/**
 * @param {Fault} fault
 * @param {Draw} draw
 */
function faultView(fault, draw) {
    const fix = fault.fix === "none" ? ""
        : element("span", { class: `badge ${fault.fix}` }, FIX_LABELS[fault.fix]);
    const related = fault.related.flatMap(({ place, label, excerpt }) => [
        element("p", {}, element("code", { class: "place" }, place), ` ${label}`),
        excerptView(excerpt),
    ]);
    const text = element("div", { class: "stack" },
        element("p", { class: "message" }, fault.message),
        element("p", { class: "row" }, element("code", { class: "place" }, fault.place), fix),
        excerptView(fault.excerpt),
        ...related,
        element("p", { class: "remedy" }, element("b", {}, "Remedy: "), fault.remedy));

    return element("li", { class: "fault", tabindex: "-1" },
        text, fault.glyph ? glyphView(fault, draw) : "");
}

/**
 * Faults are built, and their glyphs drawn, only when they come to be shown.
 * @param {Rule} rule
 * @param {Draw} draw
 * @returns {RuleView}
 */
function ruleView(rule, draw) {
    const list = element("ol", {});
    const rest = element("p", { hidden: "" },
        button(`Show ${rule.faults.length - FIRST_FAULTS} more`, () => reveal(FIRST_FAULTS)));
    const node = element("details", { class: `rule card ${rule.severity}` },
        element("summary", {},
            element("span", { class: "badge" }, counted(rule.count, rule.severity)),
            element("strong", {}, rule.summary), " ",
            element("code", {}, rule.id)),
        list, rest,
        rule.fold ? element("p", {}, rule.fold) : "",
        element("p", { class: "aside" }, rule.explanation));

    /** @param {number} count */
    function fill(count) {
        const added = rule.faults.slice(list.children.length, count);
        const items = added.map(fault => faultView(fault, draw));
        list.append(...items);
        items.forEach(scrollToMarks);
        rest.hidden = list.children.length === rule.faults.length;
    }

    /** @param {number} position */
    function reveal(position) {
        fill(position < FIRST_FAULTS ? FIRST_FAULTS : rule.faults.length);
        node.open = true;
        /** @type {HTMLElement} */ (list.children[position]).focus();
    }

    node.addEventListener("toggle", () => fill(FIRST_FAULTS));
    return { node, reveal };
}

/**
 * @param {import("./engine.js").Engine} engine
 * @param {number} font
 * @param {Rule[]} rules the worst first
 */
export function findingsView(engine, font, rules) {
    /** @type {Draw} */
    const draw = ({ member, index }) =>
        engine.ask("drawFault", { font, member, fault: index, size: onScreen(GLYPH_SIZE) });
    const views = rules.map(rule => ruleView(rule, draw));

    views.forEach(({ node }, i) => {
        node.open = rules.length <= FEW_RULES || rules[i].severity === "error";
    });

    /**
     * Gives what moves the focus to a glyph's worst fault, unless all of them were folded.
     * @param {number} member
     * @param {string} glyph
     */
    function wayTo(member, glyph) {
        for (const [i, { faults }] of rules.entries()) {
            const position = faults.findIndex(
                fault => fault.glyph === glyph && (fault.member || member) === member);
            if (position >= 0) return () => views[i].reveal(position);
        }
        return undefined;
    }

    const node = element("section", { class: "stack", "aria-label": "Diagnostics" },
        ...views.map(view => view.node));
    return { node, wayTo };
}
