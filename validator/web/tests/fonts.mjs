// The fonts that the tests of the page use, and the command that they hold it to.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { dirname, join, resolve } from "node:path";

export const BUILD = resolve(process.env.BUILD || "build");
export const PAGE = join(BUILD, "gtfcheck.html");
export const CORPUS = resolve("corpus");
export const SAMPLES = resolve(process.env.SHARED || "../shared", "samples");
export const DEMO = fs.readFileSync(join(CORPUS, "demo/demo.sfd"), "utf8");
export const DANGLING = DEMO.replace("Refer: 4 ", "Refer: 412 ");

export function write(path, contents) {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, contents);
    return path;
}

export function gtfcheck(...words) {
    return spawnSync(join(BUILD, "gtfcheck"), words, { encoding: "utf8", maxBuffer: 1e9 }).stdout;
}

export function glyph(name, id, lines = "") {
    return `StartChar: ${name}\nEncoding: ${id} -1 ${id}\nWidth: 500\nFlags: W\n` +
        `${lines}EndChar\n`;
}

export function fontOf(glyphs) {
    const header = DEMO.slice(0, DEMO.indexOf("Encoding: UnicodeBmp"));
    return `${header}Encoding: Custom\nBeginChars: ${glyphs.length} ${glyphs.length}\n` +
        `${glyphs.join("")}EndChars\nEndSplineFont\n`;
}

export function writeSfdir(folder, font) {
    write(`${folder}/font.props`, font.slice(0, font.indexOf("BeginChars")));
    for (const text of font.match(/^StartChar:[^]*?^EndChar\n/gm))
        write(`${folder}/${text.match(/: (.*)/)[1]}.glyph`, text);
    return folder;
}
