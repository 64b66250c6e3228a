// Some text to try, drawn in the font.
import { coalesced, element, reasonOf } from "./dom.js";
import { canvasOf, onScreen, unpaintedText } from "./picture.js";

/** @typedef {{text?: string, kerns: boolean}} Typed What the user set; it outlasts the view. */

const TEXT_SIZE = 52;
const TEXT_MAX = 400;

/**
 * @param {import("./engine.js").Engine} engine
 * @param {import("./protocol").Face} face
 * @param {import("./protocol").Description} description
 * @param {Typed} typed
 */
export function textView(engine, face, { text, hasKerning }, typed) {
    const input = element("input", {
        type: "text", id: "text", maxlength: `${TEXT_MAX}`, spellcheck: "false",
        value: typed.text ?? text,
    });
    const kerning = element("input", { type: "checkbox", id: "kerning" });
    const line = element("div", { class: "line", "aria-busy": "true" });
    const remark = element("p", { class: "aside", id: "text-remark", role: "status" });
    let width = 0;

    const draw = coalesced(async () => {
        const shown = input.value, kerns = hasKerning && typed.kerns;
        try {
            const picture = await engine.ask("drawText",
                { ...face, text: shown, size: onScreen(TEXT_SIZE), width: onScreen(width), kerns });
            line.replaceChildren(canvasOf(picture, shown));
            remark.textContent = [
                kerns ? "Kerned, but not shaped." : "Drawn without kerning or shaping.",
                unpaintedText(picture.unpainted),
                picture.missing && `Not in the font: ${picture.missing}`,
            ].filter(Boolean).join(" ");
        } catch (error) {
            line.replaceChildren();
            remark.textContent = reasonOf(error);
        }
        line.removeAttribute("aria-busy");
    });

    new ResizeObserver(() => {
        if (line.clientWidth === 0 || line.clientWidth === width) return;
        width = line.clientWidth;
        draw();
    }).observe(line);
    input.addEventListener("input", () => {
        typed.text = input.value;
        draw();
    });
    kerning.checked = typed.kerns;
    kerning.addEventListener("change", () => {
        typed.kerns = kerning.checked;
        draw();
    });
    return element("section", { class: "try-text card stack" },
        element("div", { class: "row" },
            element("h3", {}, element("label", { for: "text" }, "Try some text")),
            hasKerning ? element("label", {}, kerning, " Kerning") : ""),
        input, line, remark);
}
