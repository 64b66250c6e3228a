// Takes the user's files, has each font checked, and shows one at a time.
import { byId, download, element, reasonOf } from "./dom.js";
import { Engine } from "./engine.js";
import { chosenEntries, droppedEntries, topPaths } from "./entries.js";
import { findingsView } from "./findings.js";
import { specimenView } from "./specimen.js";
import { verdictView } from "./verdict.js";

/** @typedef {import("./protocol").Entry} Entry */
/** @typedef {{font: number, name: string, verdict: import("./protocol").Verdict}} Checked */

/** @type {Engine | undefined} */
let running;

/** @param {unknown} error */
function complain(error) {
    byId("status").textContent = "";
    byId("problem").textContent = reasonOf(error);
    byId("problem").hidden = false;
}

/**
 * @param {Engine} engine
 * @param {Checked} checked
 */
async function showFont(engine, checked) {
    const findings = await engine.ask("findings", { font: checked.font });
    const saveReport = () =>
        engine.ask("report", {}).then(({ bytes }) => download("gtfcheck.json", bytes), complain);
    const view = byId("font");

    view.replaceChildren(verdictView(engine, checked, findings, saveReport));
    if (checked.verdict.status !== "failed") {
        const { node, wayTo } = findingsView(engine, checked.font, findings.rules);
        view.append(element("div", { class: "columns" },
            node, specimenView(engine, checked.font, wayTo)));
    }
    view.hidden = false;
}

/**
 * @param {Engine} engine
 * @param {Checked[]} fonts
 * @param {Checked} shown
 */
async function listFonts(engine, fonts, shown) {
    byId("totals").textContent = (await engine.ask("totals", {})).text;
    byId("font-list").replaceChildren();
    for (const checked of fonts) {
        const radio = element("input", { type: "radio", name: "font" });
        radio.checked = checked === shown;
        radio.addEventListener("change", () => showFont(engine, checked).catch(complain));
        byId("font-list").append(element("label", { class: checked.verdict.status }, radio,
            element("span", { class: "name" }, checked.name),
            element("span", { class: "outcome" }, checked.verdict.text)));
    }
    byId("fonts").hidden = fonts.length === 1;
}

/**
 * @param {Engine} engine
 * @param {string[]} paths
 */
async function checkAll(engine, paths) {
    const names = (await engine.ask("open", { paths })).fonts;
    if (names.length === 0) throw new Error("The folder’s configuration excludes every font.");

    /** @param {number} font */
    function announce(font) {
        const progress = names.length > 1 ? ` (${font + 1} of ${names.length})` : "";
        if (font < names.length) byId("status").textContent = `Checking ${names[font]}${progress}…`;
    }

    announce(0);
    const fonts = await Promise.all(names.map(async (name, font) => {
        const verdict = await engine.ask("check", { font });
        announce(font + 1);
        return { font, name, verdict };
    }));
    const shown = fonts.find(({ verdict }) => verdict.status !== "valid") || fonts[0];
    await listFonts(engine, fonts, shown);
    await showFont(engine, shown);
    byId("status").textContent = "";
    const start = fonts.length > 1 ? document.querySelector("#fonts :checked") : byId("verdict");
    /** @type {HTMLElement} */ (start).focus();
}

/** @param {Entry[] | Promise<Entry[]>} listing */
async function take(listing) {
    const engine = new Engine();

    if (running) running.stop();
    running = engine;
    for (const id of ["problem", "fonts", "font"]) byId(id).hidden = true;
    document.body.classList.add("started");
    byId("status").textContent = "Reading…";
    try {
        const entries = await listing;
        if (entries.length === 0) throw new Error("There is no file in that.");
        await engine.start(entries);
        await checkAll(engine, topPaths(entries));
    } catch (error) {
        if (engine === running) complain(error);
    }
}

for (const id of ["files", "folder"]) {
    const input = /** @type {HTMLInputElement} */ (byId(id));
    byId(`choose-${id}`).addEventListener("click", () => input.click());
    input.addEventListener("change", () => {
        take(chosenEntries(input));
        input.value = ""; // or choosing the same font again, after an edit, would be no change
    });
}

byId("try-sample").addEventListener("click", () =>
    take([{ name: "Sample.sfd", data: new Blob([atob(byId("sample").textContent || "")]) }]));

for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(type, event => {
        if (!event.dataTransfer || !event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        document.body.classList.toggle("dragging", type === "dragover");
        if (type === "drop") take(droppedEntries(event.dataTransfer));
    });
}
