// A font's verdict, and the downloads: the report, and the mended font.
import { button, counted, download, element, reasonOf } from "./dom.js";

/** @typedef {import("./engine.js").Engine} Engine */
/** @typedef {import("./protocol").Findings} Findings */

/** @param {import("./protocol").Mending} mending */
function mendingOutcome({ fileName, changed, fixes, verdict }) {
    return [
        element("p", {},
            changed ? `Saved as ${fileName}: ${verdict.text}.` : "Nothing was mended."),
        element("p", { class: "fixes aside" }, fixes),
    ];
}

/**
 * @param {Engine} engine
 * @param {number} font
 * @param {Findings} findings
 */
function mendingView(engine, font, { rules, safeFixes, unsafeFixes }) {
    const atLeast = rules.some(rule => rule.fold && rule.faults.some(({ fix }) => fix !== "none"));
    const faults = (/** @type {number} */ count) =>
        `${counted(count, "fault")}${atLeast ? " or more" : ""}`;
    const unsafe = element("input", { type: "checkbox", id: "unsafe" });
    const outcome = element("div", { id: "mended", role: "status" });
    const mend = button("Download the mended font", async () => {
        outcome.replaceChildren("Mending…");
        try {
            const mending = await engine.ask("mend", { font, unsafe: unsafe.checked });
            if (mending.changed) download(mending.fileName, mending.bytes);
            outcome.replaceChildren(...mendingOutcome(mending));
        } catch (error) {
            outcome.replaceChildren(element("p", { class: "problem" }, reasonOf(error)));
        }
    });

    mend.id = "mend";
    mend.className = "primary";
    mend.disabled = safeFixes === 0;
    unsafe.addEventListener("change", () => mend.disabled = safeFixes === 0 && !unsafe.checked);
    return element("div", { class: "mending stack" },
        element("div", { class: "row" },
            element("div", {},
                element("p", {}, safeFixes > 0
                    ? `${faults(safeFixes)} can be mended with nothing lost.`
                    : "No fault can be mended without a guess or a deletion."),
                unsafeFixes > 0
                    ? element("label", {}, unsafe,
                        ` Mend ${faults(unsafeFixes)} by a guess or a deletion`) : ""),
            mend),
        outcome);
}

/**
 * @param {Engine} engine
 * @param {{font: number, name: string, verdict: import("./protocol").Verdict}} checked
 * @param {Findings} findings
 * @param {() => void} saveReport
 */
export function verdictView(engine, { font, name, verdict }, findings, saveReport) {
    const report = button("Download the JSON report", saveReport);
    const limitAdvice = "This page keeps its limits. The gtfcheck command takes that option.";

    report.id = "report";
    return element("section", { class: `verdict card stack ${verdict.status}` },
        element("div", { class: "row" },
            element("div", { id: "verdict", tabindex: "-1" },
                element("h2", {}, name), element("p", { class: "outcome" }, verdict.text)),
            report),
        verdict.reason ? element("p", { class: "reason" }, verdict.reason) : "",
        verdict.isOverLimit ? element("p", { class: "aside" }, limitAdvice) : "",
        findings.safeFixes + findings.unsafeFixes > 0 ? mendingView(engine, font, findings) : "");
}
