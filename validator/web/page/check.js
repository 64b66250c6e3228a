// One font's check: its verdict, fixes and faults, beside what it looks like.
import { button, download, downloadButton, element, problemView } from "./dom.js";
import { shownPath } from "./entries.js";
import { glyphFaultsView, ruleViews } from "./findings.js";
import { fixesView } from "./fixes.js";
import { formattingView } from "./formatting.js";
import { specimenView } from "./specimen.js";

/** @typedef {import("./engine.js").Engine} Engine */
/** @typedef {import("./protocol").Checked} Checked */

/**
 * @param {Engine} engine
 * @param {Checked} checked
 */
function verdictView(engine, { font, name, verdict }) {
    const remark = element("div", { class: "stack" },
        verdict.reason && element("p", { class: "reason" }, shownPath(verdict.reason)),
        verdict.remedy && element("p", { class: "remedy" }, verdict.remedy));
    const report = downloadButton("Download the JSON report", "report", remark,
        async () => download("gtfcheck.json", (await engine.ask("report", {})).bytes));

    return element("section", { class: `verdict card stack ${verdict.status}` },
        element("div", { class: "row" },
            element("div", { id: "verdict", tabindex: "-1" },
                element("h2", {}, name), element("p", { class: "outcome" }, verdict.text)),
            report),
        remark, verdict.format === "sfd" ? formattingView(engine, font) : "");
}

/**
 * In one column, the text and the sheet come after all the faults.
 * @param {HTMLElement} columns
 */
function shortcutsView(columns) {
    const targets = { Faults: ".findings", Text: ".try-text", Glyphs: ".glyphs" };
    return element("nav", { class: "shortcuts", "aria-label": "On this page" },
        ...Object.entries(targets).map(([label, selector]) =>
            button(label, () => columns.querySelector(selector)?.scrollIntoView())));
}

/**
 * @param {Engine} engine
 * @param {number} font
 */
function detailViews(engine, font) {
    const ofGlyph = element("div", {});
    const findings = element("section",
        { class: "findings stack", "aria-label": "Faults", "aria-busy": "true" }, ofGlyph);
    const specimen = specimenView(engine, font, (member, cell, cellButton) => {
        const view = glyphFaultsView(source, member, cell, () => {
            view.remove();
            cellButton.focus();
        });
        ofGlyph.replaceChildren(view);
        view.focus({ preventScroll: true });
        view.scrollIntoView();
    });
    /** @type {import("./findings.js").Source} */
    const source = { engine, version: { font }, goToCell: specimen.goToCell };
    const columns = element("div", { class: "columns" }, findings, specimen.node);

    ruleViews(source)
        .then(async rules => {
            findings.append(...rules);
            ofGlyph.before(await fixesView(engine, font));
        })
        .catch(error => findings.append(problemView(error)))
        .finally(() => findings.removeAttribute("aria-busy"));
    return [shortcutsView(columns), columns];
}

/**
 * @param {Engine} engine
 * @param {Checked} checked
 */
export function checkViews(engine, checked) {
    const isChecked = checked.verdict.status !== "failed";
    return [verdictView(engine, checked), ...isChecked ? detailViews(engine, checked.font) : []];
}
