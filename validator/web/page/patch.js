// The lines that fixing or formatting changes.
import { element, lazyDetails } from "./dom.js";

const SHOWN_LINES = 400;
const SHOWN_COLUMNS = 200;
/** @type {Record<string, string>} */
const LINE_CLASSES = { "-": "removed", "+": "added" };

/** @param {Uint8Array} patch a unified diff; empty for a binary font */
export function patchView(patch) {
    return patch.length === 0 ? "" : lazyDetails({ class: "patch" }, ["The changed lines"], () => {
        const lines = new TextDecoder().decode(patch).trimEnd().split("\n", SHOWN_LINES + 1);
        const shown = lines.slice(0, SHOWN_LINES).map(line =>
            element("span", { class: LINE_CLASSES[line[0]] || "" },
                `${line.slice(0, SHOWN_COLUMNS)}${line.length > SHOWN_COLUMNS ? "…" : ""}\n`));
        return [element("pre", {}, ...shown, lines.length > SHOWN_LINES ? "… and more" : "")];
    });
}
