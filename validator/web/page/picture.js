// Puts the C's pictures on canvases, a pixel of one to a pixel of the screen.
import { counted, element } from "./dom.js";

/** @param {number} size in CSS pixels */
export function onScreen(size) {
    return Math.round(size * devicePixelRatio);
}

/**
 * @param {import("./protocol").Picture & {bytes: Uint8Array}} picture
 * @param {string} label
 */
export function canvasOf({ width, height, bytes }, label) {
    const canvas = element("canvas", { role: "img", "aria-label": label });
    const pixels = new ImageData(new Uint8ClampedArray(bytes.buffer), width, height);

    canvas.width = width;
    canvas.height = height;
    /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")).putImageData(pixels, 0, 0);
    canvas.style.width = `${width / devicePixelRatio}px`;
    return canvas;
}

/**
 * A sentence for each thing that pictures could not show.
 * @param {import("./protocol").Unpainted[]} unpainted
 */
export function unpaintedText(unpainted) {
    return unpainted.map(({ count, how }) => `${counted(count, "glyph")} ${how}.`).join(" ");
}
