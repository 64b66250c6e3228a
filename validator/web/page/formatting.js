// Offers an SFD without the editor's state, after saying what that changes.
import { counted, download, downloadButton, element, lazyDetails, problemView } from "./dom.js";
import { patchView } from "./patch.js";

const PURPOSE = "Selections, window positions and the like change whenever a font is saved. " +
    "Without them, and with lists in one order, versions compare and merge cleanly.";

/**
 * @param {import("./engine.js").Engine} engine
 * @param {number} font
 */
async function offerParts(engine, font) {
    const { changed, editorState, sorted, dropped, bytes } =
        await engine.ask("format", { font, save: false });
    const outcome = element("div", { role: "status" });
    const save = downloadButton("Download the formatted font", "format", outcome, async () => {
        const formatted = await engine.ask("format", { font, save: true });
        download(formatted.fileName, formatted.bytes);
        outcome.replaceChildren(`Saved as ${formatted.fileName}.`);
    });
    const losses = dropped.map(({ what, count }) => `${what} (${count})`).join(", ");

    if (!changed) return [element("p", {}, "This font is formatted already.")];
    return [
        element("p", {}, `Formatting removes ${counted(editorState, "piece")} of editor state, ` +
            `and puts ${counted(sorted, "line")} in order. `,
        losses ? element("strong", { class: "problem" },
            `As the folder’s configuration asks, it also deletes: ${losses}.`)
            : "Nothing of the font is lost."),
        patchView(bytes), element("p", {}, save), outcome,
    ];
}

/**
 * @param {import("./engine.js").Engine} engine
 * @param {number} font
 */
export function formattingView(engine, font) {
    return lazyDetails({ id: "formatting" }, ["Format for version control"], () => {
        const offer = element("div", { class: "stack", "aria-busy": "true" },
            element("p", { class: "aside" }, PURPOSE));

        offerParts(engine, font).catch(error => [problemView(error)]).then(parts => {
            offer.append(...parts);
            offer.removeAttribute("aria-busy");
        });
        return [offer];
    });
}
