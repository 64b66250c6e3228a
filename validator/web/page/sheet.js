// A font's glyphs, a page at a time, with the faulty ones marked.
import { button, coalesced, counted, element, problemView, reasonOf } from "./dom.js";
import { canvasOf, onScreen, unpaintedText } from "./picture.js";

/** @typedef {import("./engine.js").Engine} Engine */
/** @typedef {import("./protocol").Face} Face */
/** @typedef {import("./protocol").Cell} Cell */
/** @typedef {(member: number, cell: Cell, cellButton: HTMLElement) => void} ShowFaults */

const CELL_SIZE = 36;
const PAGE_CELLS = 120;

/**
 * @param {Engine} engine
 * @param {Face} face
 * @param {Cell} cell
 * @param {ShowFaults} showFaults
 * @param {(how: string) => void} noteUnpainted
 */
function cellView(engine, face, cell, showFaults, noteUnpainted) {
    const { glyph, name, code, severity } = cell, isMarked = severity !== "off";
    const title = [...new Set([name, code, isMarked ? severity : ""])].filter(Boolean).join(", ");
    const frame = element("span", { class: "frame" });
    const node = element(isMarked ? "button" : "div",
        { class: isMarked ? `cell marked ${severity}` : "cell", title },
        frame, element("span", { class: "label", "aria-hidden": "true" }, name));

    if (isMarked) node.addEventListener("click", () => showFaults(face.member, cell, node));
    engine.ask("drawCell", { ...face, glyph, size: onScreen(CELL_SIZE) }).then(
        picture => {
            frame.append(canvasOf(picture, title));
            for (const { how } of picture.unpainted) {
                node.title += `; ${how}`;
                noteUnpainted(how);
            }
        },
        error => {
            frame.append("?");
            node.title = `${title}: ${reasonOf(error)}`;
        });
    return node;
}

/** A warning that counts the glyphs which were not drawn as they are. */
function unpaintedView() {
    const node = element("p", { class: "unpainted aside warning" });
    /** @type {Map<string, number>} */
    const counts = new Map();

    /** @param {string} kind */
    function note(kind) {
        counts.set(kind, (counts.get(kind) || 0) + 1);
        node.textContent = unpaintedText(Array.from(counts, ([how, count]) => ({ how, count })));
    }

    return { node, note };
}

/** @param {(first: number) => void} turnTo */
function pagerView(turnTo) {
    const pages = element("select", { "aria-label": "Glyphs shown" });
    const turn = (/** @type {number} */ step) =>
        turnTo((pages.selectedIndex + step + pages.length) % pages.length * PAGE_CELLS);
    const node = element("div", { class: "row pager", hidden: "" },
        button("Previous", () => turn(-1)), pages, button("Next", () => turn(1)));

    /** @param {{first: number, total: number}} listing */
    function show({ first, total }) {
        pages.replaceChildren();
        for (let start = 0; start < total; start += PAGE_CELLS)
            pages.add(new Option(`${start + 1}–${Math.min(start + PAGE_CELLS, total)}`));
        pages.selectedIndex = first / PAGE_CELLS;
        node.hidden = pages.length <= 1;
    }

    pages.addEventListener("change", () => turn(0));
    return { node, show };
}

/**
 * @param {Engine} engine
 * @param {Face} face
 * @param {import("./protocol").Description} description
 * @param {ShowFaults} showFaults
 */
export function sheetView(engine, face, { glyphs, marked }, showFaults) {
    const onlyMarked = element("input", { type: "checkbox", id: "only-marked" });
    const search = element("input", {
        type: "search", id: "search", spellcheck: "false", autocapitalize: "off",
        placeholder: "Find by name, character or code", "aria-label": "Find a glyph",
    });
    const ofFault = element("p", { class: "row of-fault", hidden: "" },
        "The glyphs of one fault", button("Show all", filter));
    const shown = element("div", { class: "stack", "aria-busy": "true" });
    /** @type {import("./protocol").CellFilter & {first: number}} */
    let wanted = { first: 0 };

    const refresh = coalesced(async () => {
        try {
            const listing = await engine.ask("cells", { ...face, ...wanted, count: PAGE_CELLS });
            const unpainted = unpaintedView();
            const cells = listing.items.map(
                cell => cellView(engine, face, cell, showFaults, unpainted.note));
            shown.replaceChildren(unpainted.node, cells.length > 0
                ? element("div", { class: "sheet" }, ...cells)
                : element("p", { class: "aside" }, "No glyph matches."));
            pager.show(listing);
            cells[listing.position]?.classList.add("sought");
            cells[listing.position]?.focus();
        } catch (error) {
            shown.replaceChildren(problemView(error));
        }
        shown.removeAttribute("aria-busy");
    });
    const pager = pagerView(first => list({ ...wanted, around: undefined, first }));

    /** @param {typeof wanted} cells */
    function list(cells) {
        wanted = cells;
        ofFault.hidden = cells.fault === undefined;
        shown.setAttribute("aria-busy", "true");
        refresh();
    }

    function filter() {
        const text = search.value.trim() || search.value; // a space is a character to find too
        list({ first: 0, search: text, onlyMarked: onlyMarked.checked });
    }

    /** @param {import("./protocol").Fault} fault */
    function goToCell({ index, glyphCount }) {
        search.value = "";
        list({
            first: 0, around: index, onlyMarked: onlyMarked.checked,
            fault: glyphCount > 1 ? index : undefined,
        });
    }

    onlyMarked.addEventListener("change", filter);
    search.addEventListener("input", filter);
    filter();
    const node = element("section", { class: "glyphs card stack" },
        element("div", { class: "row" },
            element("h3", {}, counted(glyphs, "glyph")),
            marked > 0 ? element("label", {}, onlyMarked, ` Only the ${marked} marked`) : ""),
        search, ofFault, pager.node, shown);
    return { node, goToCell };
}
