// What a font looks like: a line of text to try, and a sheet with the faulty glyphs marked.
import { button, counted, element, reasonOf } from "./dom.js";
import { canvasOf, onScreen } from "./picture.js";

/** @typedef {import("./engine.js").Engine} Engine */
/** @typedef {import("./protocol").Face} Face */
/** @typedef {(member: number, glyph: string) => (() => void) | undefined} WayTo */

const TEXT_SIZE = 52;
const TEXT_MAX = 200;
const CELL_SIZE = 36;
const PAGE_CELLS = 120;

/**
 * @param {Engine} engine
 * @param {Face} face
 * @param {string} text
 */
function textView(engine, face, text) {
    const input = element("input",
        { type: "text", id: "text", maxlength: `${TEXT_MAX}`, spellcheck: "false", value: text });
    const line = element("div", { class: "line" });
    const remark = element("p", { class: "aside", id: "text-remark", role: "status" });

    async function draw() {
        const typed = input.value;
        try {
            const picture =
                await engine.ask("drawText", { ...face, text: typed, size: onScreen(TEXT_SIZE) });
            line.replaceChildren(canvasOf(picture, typed));
            remark.textContent = picture.missing
                ? `Not in the font: ${picture.missing}` : "Drawn without kerning or shaping.";
        } catch (error) {
            line.replaceChildren();
            remark.textContent = reasonOf(error);
        }
    }

    input.addEventListener("input", draw);
    draw();
    return element("section", { class: "card stack" },
        element("h3", {}, element("label", { for: "text" }, "Try some text")), input, line, remark);
}

/**
 * @param {Engine} engine
 * @param {Face} face
 * @param {import("./protocol").Cell} cell
 * @param {WayTo} wayTo
 */
function cellView(engine, face, { glyph, name, code, severity }, wayTo) {
    const isMarked = severity !== "off";
    const goToFault = isMarked && wayTo(face.member, name);
    const title = [...new Set([name, code, isMarked ? severity : ""])].filter(Boolean).join(", ");
    const frame = element("span", { class: "frame" });
    const node = element(goToFault ? "button" : "div",
        { class: isMarked ? `cell marked ${severity}` : "cell", title },
        frame, element("span", { class: "label", "aria-hidden": "true" }, name));

    if (goToFault) node.addEventListener("click", goToFault);
    engine.ask("drawCell", { ...face, glyph, size: onScreen(CELL_SIZE) }).then(
        picture => frame.append(canvasOf(picture, title)),
        error => {
            frame.append("?");
            node.title = `${title}: ${reasonOf(error)}`;
        });
    return node;
}

/**
 * @param {Engine} engine
 * @param {Face} face
 * @param {{glyphs: number, marked: number}} counts
 * @param {WayTo} wayTo
 */
function sheetView(engine, face, { glyphs, marked }, wayTo) {
    const filter = element("input", { type: "checkbox", id: "only-marked" });
    const sheet = element("div", { class: "sheet" });
    const pages = element("select", { "aria-label": "Glyphs shown" });
    const pager = element("div", { class: "row pager" },
        button("Previous", () => turn(-1)), pages, button("Next", () => turn(1)));

    /** @param {number} step wraps around at either end */
    async function turn(step) {
        pages.selectedIndex = (pages.selectedIndex + step + pages.length) % pages.length;
        const first = pages.selectedIndex * PAGE_CELLS, onlyMarked = filter.checked;
        try {
            const { cells } =
                await engine.ask("cells", { ...face, first, count: PAGE_CELLS, onlyMarked });
            sheet.replaceChildren(...cells.map(cell => cellView(engine, face, cell, wayTo)));
        } catch (error) {
            sheet.replaceChildren(reasonOf(error));
        }
    }

    function listPages() {
        const total = filter.checked ? marked : glyphs;
        pages.replaceChildren();
        for (let first = 0; first < total; first += PAGE_CELLS)
            pages.add(new Option(`${first + 1}–${Math.min(first + PAGE_CELLS, total)}`));
        pager.hidden = pages.length === 1;
        turn(0);
    }

    filter.addEventListener("change", listPages);
    pages.addEventListener("change", () => turn(0));
    listPages();
    return element("section", { class: "card stack" },
        element("div", { class: "row" },
            element("h3", {}, counted(glyphs, "glyph")),
            marked > 0 ? element("label", {}, filter, ` Only the ${marked} marked`) : ""),
        pager, sheet);
}

/**
 * @param {number} members
 * @param {(member: number) => void} choose
 */
function memberChooser(members, choose) {
    const select = element("select", { id: "member" },
        ...Array.from({ length: members }, (_, i) => element("option", {}, `${i + 1}`)));

    select.addEventListener("change", () => choose(select.selectedIndex + 1));
    return element("label", { class: "card" },
        `A collection of ${members} fonts. Show member `, select);
}

/**
 * @param {Engine} engine
 * @param {number} font
 * @param {WayTo} wayTo
 */
export function specimenView(engine, font, wayTo) {
    const shown = element("div", { class: "stack" }, element("p", { class: "aside" }, "Drawing…"));
    const node = element("div", { class: "stack specimen" }, shown);

    /** @param {number} member */
    async function show(member) {
        const face = { font, member };
        try {
            const model = await engine.ask("describe", face);
            if (model.members > 1 && node.children.length === 1)
                node.prepend(memberChooser(model.members, show));
            shown.replaceChildren(...model.glyphs > 0
                ? [textView(engine, face, model.text), sheetView(engine, face, model, wayTo)]
                : [element("p", { class: "card aside" }, "There is no glyph to draw.")]);
        } catch (error) {
            shown.replaceChildren(element("p", { class: "card problem" }, reasonOf(error)));
        }
    }

    show(1);
    return node;
}
