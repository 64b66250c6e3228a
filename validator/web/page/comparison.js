// What changed between two versions of a font: the losses first, and each glyph in pictures.
import { button, byId, download, downloadButton, element, problemView } from "./dom.js";
import { fillInParts } from "./listing.js";

/** @typedef {import("./engine.js").Engine} Engine */
/** @typedef {import("./protocol").Checked} Checked */
/** @typedef {[before: Checked, after: Checked]} Pair */

const FIRST_GROUPS = 20;
const FIRST_CHANGES = 8;
const PICTURE_HELP = "Where overlaid, red is only before, blue only after, and purple both.";

/** @param {import("./protocol").Change} change */
function changeView({ text, before, after, isLoss }) {
    return element("tr", { class: isLoss ? "loss" : "", tabindex: "-1" },
        element("td", {}, isLoss ? element("b", {}, "Loss: ") : "", text),
        element("td", {}, before), element("td", {}, after));
}

/**
 * These are the only markup that comes from the C. They hold numbers, and no text from a font.
 * @param {Uint8Array} bytes
 */
function picturesOf(bytes) {
    const parsed = new DOMParser().parseFromString(new TextDecoder().decode(bytes), "text/html");
    return Array.from(parsed.body.children);
}

/**
 * @param {Engine} engine
 * @param {import("./protocol").Group} group
 */
function groupView(engine, { index, name, code }) {
    const hex = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    const pictures = element("div", { class: "drawings", "aria-busy": "true" });
    const rows = element("tbody", {});
    const more = fillInParts(rows, FIRST_CHANGES,
        part => engine.ask("changes", { group: index, ...part }), changeView);
    const head = element("tr", {},
        ...["Change", "Before", "After"].map(title => element("th", {}, title)));

    engine.ask("drawGroup", { group: index })
        .then(({ bytes }) => picturesOf(bytes), error => [problemView(error)])
        .then(parts => {
            pictures.append(...parts);
            pictures.removeAttribute("aria-busy");
        });
    return element("section", { class: "group card", tabindex: "-1" },
        element("h4", {}, name, " ",
            code < 0 || name.endsWith(hex) ? "" : element("span", { class: "aside" }, hex)),
        pictures,
        element("div", { class: "changes" },
            element("table", {}, element("thead", {}, head), rows), more));
}

/**
 * @param {Engine} engine
 * @param {boolean} withLoss
 * @param {string} title
 */
async function groupsView(engine, withLoss, title) {
    const fetch = (/** @type {import("./protocol").Window} */ part) =>
        engine.ask("groups", { withLoss, ...part });
    const list = element("div", { class: "stack" });

    if ((await fetch({ first: 0, count: 0 })).total === 0) return "";
    return element("section", { id: withLoss ? "losses" : "other-changes", class: "stack" },
        element("h3", {}, title), list,
        fillInParts(list, FIRST_GROUPS, fetch, group => groupView(engine, group)));
}

/**
 * @param {Engine} engine
 * @param {Pair} pair
 */
async function changeViews(engine, [before, after]) {
    const { totals, tallies, caveats, changes, losses } =
        await engine.ask("compare", { before: before.font, font: after.font });
    const remark = element("p", { class: "aside caveats" }, caveats, changes ? PICTURE_HELP : "");
    const report = downloadButton("Download as a web page", "comparison-report", remark, async () =>
        download("changes.html", (await engine.ask("comparisonReport", {})).bytes));

    return [
        element("section", { class: `verdict card stack ${losses > 0 ? "invalid" : "valid"}` },
            element("div", { class: "row" },
                element("p", { id: "verdict", class: "outcome", tabindex: "-1" }, totals), report),
            element("p", { class: "tallies" }, tallies), remark),
        await groupsView(engine, true, "With losses"),
        await groupsView(engine, false, losses > 0 ? "Other changes" : "Changes"),
    ];
}

/**
 * @param {Checked[]} fonts
 * @param {Pair} pair
 * @param {(pair: Pair) => void} choose
 */
function pairView(fonts, pair, choose) {
    const selects = pair.map((chosen, side) => element("select", { id: side ? "after" : "before" },
        ...fonts.map(font => new Option(font.name, "", false, font === chosen))));
    const swap = button("Swap", () => choose([pair[1], pair[0]]));

    swap.id = "swap";
    for (const select of selects)
        select.addEventListener("change",
            () => choose([fonts[selects[0].selectedIndex], fonts[selects[1].selectedIndex]]));
    return element("div", { class: "pair buttons" },
        element("label", {}, "Before ", selects[0]), element("label", {}, "After ", selects[1]),
        swap);
}

/** Versions often have one name and lie in two folders, so they come one at a time. */
function additionView() {
    const chooser = (/** @type {string} */ label, /** @type {string} */ id) =>
        Object.assign(button(label, () => byId(id).click()), { id: `choose-${id}` });

    return element("div", { id: "addition", class: "row" },
        element("p", {}, "Drop another version here"),
        element("div", { class: "buttons" },
            chooser("Choose a font", "more-files"), chooser("Choose an .sfdir", "more-folder")));
}

/**
 * @param {Engine} engine
 * @param {Checked[]} fonts
 * @param {Pair | undefined} pair
 * @param {(pair: Pair) => void} choose
 */
export function comparisonView(engine, fonts, pair, choose) {
    const node = element("div", { id: "comparison", class: "stack" }, additionView());
    if (!pair) return node;

    const changes = element("div", { class: "stack", "aria-busy": "true" }, "Comparing…");
    changeViews(engine, pair).catch(error => [problemView(error)]).then(views => {
        changes.replaceChildren(...views);
        changes.removeAttribute("aria-busy");
    });
    node.append(pairView(fonts, pair, choose), changes);
    return node;
}
