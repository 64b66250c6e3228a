// Uses the page in Chromium as a person would, and holds what it gives to what the command gives.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { Browser } from "./browser.mjs";

const BUILD = resolve(process.env.BUILD || "build");
const PAGE = join(BUILD, "gtfcheck.html");
const CORPUS = resolve("corpus");
const SAMPLES = resolve(process.env.SHARED || "../shared", "samples");
const DEMO = fs.readFileSync(join(CORPUS, "demo/demo.sfd"), "utf8");
const DANGLING = DEMO.replace("Refer: 4 ", "Refer: 412 ");

const scratch = fs.mkdtempSync(join(tmpdir(), "gtfcheck-page-"));
const started = Browser.start(scratch);
let browser;

/** Each scene has a fresh page and folder, and may neither fetch anything nor log an error. */
function scene(name, work, { skip, ...screen } = {}) {
    test(name, { skip }, async () => {
        browser = await started;
        browser.complaints = [];
        process.chdir(fs.mkdtempSync(join(scratch, "scene-")));
        await browser.open(pathToFileURL(PAGE).href, screen);
        await work();
        const own = url => url === pathToFileURL(PAGE).href || /^(blob|data):/.test(url);
        assert.deepEqual(browser.requests.splice(0).filter(url => !own(url)), []);
        assert.deepEqual(browser.complaints, []);
    });
}

function write(path, contents) {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, contents);
    return path;
}

function gtfcheck(...words) {
    return spawnSync(join(BUILD, "gtfcheck"), words, { encoding: "utf8", maxBuffer: 1e9 }).stdout;
}

async function settled() {
    await browser.waitFor("#font:not([hidden]), #problem:not([hidden])");
    await browser.until(() => !document.querySelector(".sheet:empty, .frame:empty") &&
        !document.querySelector("main").textContent.includes("Drawing…"));
}

async function drop(...paths) {
    await browser.drop(paths);
    await settled();
}

async function trySample() {
    await browser.click("#try-sample");
    await settled();
}

async function reportIsTheCommands(...paths) {
    const { bytes } = await browser.download(() => browser.click("#report"));
    const ours = bytes.toString().split("\n"), theirs = gtfcheck("--json", ...paths).split("\n");
    theirs.forEach((line, i) => assert.equal(ours[i], line));
    assert.equal(ours.length, theirs.length);
    return JSON.parse(bytes);
}

/** The number of dark pixels in each canvas. */
function ink(selector) {
    return browser.run(s => Array.from(document.querySelectorAll(s), canvas =>
        canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data
            .filter((level, i) => i % 4 === 1 && level < 200).length), selector);
}

async function tabTo(selector) {
    for (let i = 0; i < 30; i++) {
        await browser.press("Tab");
        if (await browser.run(s => document.activeElement.matches(s), selector)) return;
    }
    assert.fail(`Tab does not reach ${selector}`);
}

function glyph(name, id, lines = "") {
    return `StartChar: ${name}\nEncoding: ${id} -1 ${id}\nWidth: 500\nFlags: W\n` +
        `${lines}EndChar\n`;
}

function fontOf(glyphs) {
    const header = DEMO.slice(0, DEMO.indexOf("Encoding: UnicodeBmp"));
    return `${header}Encoding: Custom\nBeginChars: ${glyphs.length} ${glyphs.length}\n` +
        `${glyphs.join("")}EndChars\nEndSplineFont\n`;
}

scene("the page is under 1.5 MB, and its policy refuses every connection", async () => {
    assert.ok(fs.statSync(PAGE).size < 1.5e6);
    const directive = await browser.run(() => new Promise(done => {
        document.addEventListener("securitypolicyviolation", e => done(e.effectiveDirective));
        fetch("data:,text").then(() => done("fetched"), () => {});
    }));
    assert.equal(directive, "connect-src");
    browser.complaints.splice(0);
});

scene("the whole corpus gives the command's report, byte for byte", async () => {
    execFileSync(join(BUILD, "gtfconform"), ["export", "suite", "--corpus", CORPUS]);
    await browser.choose("#choose-folder", ["suite"]);
    await settled();
    const { files } = await reportIsTheCommands("suite");
    const { tests } = JSON.parse(fs.readFileSync("suite/manifest.json"));
    const checked = new Set(files.filter(file => !file.failure).map(file => file.path));
    assert.ok(tests.length > 1000);
    assert.deepEqual(tests.filter(({ font }) => !checked.has(`suite/${font}`)), []);
    assert.equal((await browser.texts("#font-list label")).length, files.length);
});

scene("the sample shows each fault's line, remedy and glyph, and marks it", async () => {
    await trySample();
    assert.match((await browser.texts("#verdict"))[0], /^Sample.sfdinvalid SFD, 6 glyphs, 1 error/);
    assert.match((await browser.texts(".fault pre"))[0], /\d+ \| Refer: 412 .*\n +\| +\^~~$/);
    assert.match((await browser.texts(".remedy"))[0], /Restore the glyph/);
    await browser.until(() => document.querySelectorAll(".fault canvas").length === 3);
    assert.ok((await ink(".fault canvas")).every(count => count > 100));
    assert.deepEqual(await browser.texts(".cell.error"), ["Aacute"]);
    assert.deepEqual(await browser.texts(".cell.warning"), ["O", "V"]);
    assert.deepEqual((await ink(".cell canvas")).map(Math.sign), [0, 1, 1, 1, 1, 1]);
});

scene("the keyboard alone opens the sample, tries text, and goes to a glyph's fault", async () => {
    await tabTo("#try-sample");
    await browser.press("Enter");
    await settled();
    const [before] = await ink(".line canvas");
    await tabTo("#text");
    await browser.send("Input.insertText", { text: "V?" });
    await browser.until(() => document.querySelector("#text-remark").textContent.endsWith(": ?"));
    const [after] = await ink(".line canvas");
    assert.ok(after > 0 && after < before);

    await tabTo("#only-marked");
    await browser.press(" ");
    await browser.until(() => document.querySelectorAll(".cell").length === 3);
    await tabTo(".cell.error");
    await browser.press("Enter");
    assert.match((await browser.texts(".fault:focus .message"))[0], /refers to glyph 412/);
});

scene("the mended sample is valid", async () => {
    await trySample();
    await browser.click("#unsafe");
    const { name, bytes } = await browser.download(() => browser.click("#mend"));
    assert.equal(name, "Sample-mended.sfd");
    assert.equal(gtfcheck(write(name, bytes)), `${name}: valid SFD, 6 glyphs\n`);
    assert.match((await browser.texts("#mended"))[0], /valid SFD.*fixed 1:/s);
});

scene("a dropped .sfdir is checked, and comes back mended in an archive", async () => {
    const font = "Sché.sfdir";
    write(`${font}/font.props`, DEMO.slice(0, DEMO.indexOf("BeginChars")));
    for (const text of DEMO.match(/^StartChar:[^]*?^EndChar\n/gm))
        write(`${font}/${text.match(/: (.*)/)[1]}.glyph`, text.replace("Width: 740", "width: 740"));
    await drop(font);
    await reportIsTheCommands(font);
    assert.match((await browser.texts(".place"))[0], /^Sché.sfdir\/O.glyph:3:1/);

    const { name, path } = await browser.download(() => browser.click("#mend"));
    assert.equal(name, "Sché-mended.zip");
    execFileSync("unzip", ["-q", path, "-d", "unpacked"],
        { env: { ...process.env, LC_ALL: "C.UTF-8" } });
    gtfcheck("fix", font);
    execFileSync("diff", ["-r", font, join("unpacked", font)]);
});

scene("a binary font shows hex, and is mended as the command mends it", async () => {
    gtfcheck("generate", "--as", "fon", "--seed", "1", "-o", "a.fon");
    write("a.fon", fs.readFileSync("a.fon").fill(0, 6, 8));
    await browser.choose("#choose-files", ["a.fon"]);
    await settled();
    assert.match((await browser.texts(".fault pre"))[0], /^ 000000 \|( [0-9A-F]{2}){16}\n/);

    assert.equal((await browser.texts("#mend:disabled")).length, 1);
    await browser.click("#unsafe");
    const { bytes } = await browser.download(() => browser.click("#mend"));
    gtfcheck("fix", "--unsafe", "a.fon");
    assert.deepEqual(bytes, fs.readFileSync("a.fon"));
});

scene("each member of a collection can be shown", async () => {
    gtfcheck("asm", join(CORPUS, "fon/valid/collection-of-three.asm"), "-o", "three.fon");
    await drop("three.fon");
    assert.deepEqual(await browser.texts("#member option"), ["1", "2", "3"]);
    const first = await ink(".cell canvas");
    await browser.run(() => document.querySelector(".sheet").classList.add("old"));
    await tabTo("#member");
    await browser.press("ArrowDown");
    await browser.waitFor(".sheet:not(.old)");
    await settled();
    assert.notDeepEqual(await ink(".cell canvas"), first);
});

scene("markup in the names of files and glyphs stays text", async () => {
    const name = "<img/src=x><b>\u202E", shown = "<img/src=x><b>\\u202E";
    const files = ["<img src=x>&amp;.sfd", "-", "__proto__"];
    for (const file of files) write(file, DANGLING.replace("Aacute", name));
    await drop(...files);
    assert.deepEqual(await browser.texts("#font-list .name"), [files[0], "./-", files[2]]);
    assert.deepEqual(await browser.texts("#verdict h2"), [files[0]]);
    assert.deepEqual(await browser.texts(".cell.error"), [shown]);
    assert.ok((await browser.texts(".message"))[0].includes(shown));
    assert.deepEqual(await browser.texts("img, .message *, .label *"), []);
    await reportIsTheCommands(files[0], "./-", files[2]);
});

scene("a folder's configuration holds, and a broken one is a message", async () => {
    write("project/fonts/a.sfd", DANGLING);
    write("project/.gtfcheck.json",
        JSON.stringify({ severity: { "sfd-refer-target": "note" } }));
    await drop("project");
    assert.ok((await reportIsTheCommands("project")).valid);

    write("project/.gtfcheck.json", "{");
    await browser.drop(["project"]);
    await browser.waitFor("#problem:not([hidden])");
    assert.match((await browser.texts("#problem"))[0], /\.gtfcheck\.json:1:/);
});

scene("from a server, as it is published, it lists a folder and asks for no more", async () => {
    const server = createServer((_, response) => response.end(fs.readFileSync(PAGE)));
    await once(server.listen(0, "127.0.0.1").unref(), "listening");
    const url = `http://127.0.0.1:${server.address().port}/`;
    await browser.open(url);
    for (let i = 0; i < 120; i++) write(`fonts/constructor/${i}.sfd`, DEMO);
    await drop("fonts");
    assert.equal((await reportIsTheCommands("fonts")).files.length, 120);
    assert.deepEqual(browser.requests.splice(0).filter(asked => asked.startsWith("http")), [url]);
});

scene("a folded fault is counted, and still marks its glyph", async () => {
    const glyphs = Array.from({ length: 250 }, (_, id) => glyph(`g${id}`, id, "Wdith: 5\n"));
    await drop(write("many.sfd", fontOf(glyphs)));
    assert.match((await browser.texts(".rule"))[0], /^250 .*150 more of this rule not shown/s);
    await browser.click(".rule button");
    assert.equal((await browser.texts(".fault")).length, 100);
    await browser.click(".pager button");
    await browser.until(() => document.querySelectorAll(".cell").length === 10);
    assert.equal((await browser.texts(".cell.marked")).pop(), "g249");
});

scene("the page goes on running while it checks 40 MB", async () => {
    const points = Array.from({ length: 200 }, (_, i) => ` ${i * 2} ${i % 2 * 300} l 1\n`).join("");
    const outline = `Fore\nSplineSet\n0 -99 m 1\n${points} 0 -99 l 1\nEndSplineSet\n`;
    const glyphs = Array.from({ length: 17000 }, (_, id) => glyph(`g${id}`, id, outline));
    assert.ok(fs.statSync(write("large.sfd", fontOf(glyphs))).size > 40e6);
    await browser.run(() => {
        window.ticks = 0;
        const status = document.querySelector("#status");
        setInterval(() => window.ticks += status.textContent.startsWith("Checking"), 1);
    });
    await drop("large.sfd");
    assert.ok(await browser.run(() => window.ticks) > 1);
    assert.match((await browser.texts("#verdict"))[0], /valid SFD, 17000 glyphs/);
    assert.ok((await ink(".cell canvas"))[0] > 0);
});

scene("a passed limit is a message, and spares the other fonts and glyphs", async () => {
    fs.truncateSync(write("huge.sfd", DEMO), 300e6);
    write("far.sfd", DEMO.replace(" 330 110 l", " 330 900000000 l"));
    await drop("huge.sfd", "far.sfd");
    assert.match((await browser.texts(".reason"))[0], /huge.sfd: over the limit input-bytes/);
    await reportIsTheCommands("huge.sfd", "far.sfd");

    await browser.press("ArrowDown");
    await browser.waitFor(".sheet");
    await settled();
    assert.equal((await ink(".cell canvas")).length, 5);
    await browser.waitFor(".cell[title*='over the limit']");
});

scene("what is no font, or has changed since it was chosen, is a message", async () => {
    const tooLargeToKeep = DEMO + "\n".repeat(300e3);
    await drop(write("a.sfd", tooLargeToKeep), write("b.ttf", Buffer.from("\0\x01\0\0 and so on")));
    assert.match((await browser.texts(".message"))[0], /does not start with/);
    write("a.sfd", "edited");
    await browser.click("#font-list input");
    await browser.waitFor(".card.problem");
    assert.match((await browser.texts(".card.problem"))[0], /Choose it again/);
});

scene("real fonts give the command's report, and pictures", async () => {
    const fonts = [
        "sfd/real/fontforge/Ambrosia.sfd", "sfd/real/dejavu/DejaVuSerif.sfd",
        "sfd/real/fantasque/FantasqueSans.sfdir", "sfd/real/cozette/Cozette.sfd",
        "gtf/converter-style.gtf", "fon/psion-style/collection.fon",
    ];
    for (const font of fonts)
        fs.cpSync(join(SAMPLES, font), join("real", font), { recursive: true });
    await drop("real");
    assert.equal((await reportIsTheCommands("real")).files.length, fonts.length);
    for (let i = 0; i < fonts.length; i++) {
        await browser.run(() => document.querySelector(".sheet").classList.add("old"));
        await browser.press("ArrowDown");
        await browser.waitFor(".sheet:not(.old)");
        await settled();
        assert.ok((await ink(".cell canvas")).some(Boolean));
    }
}, { skip: !fs.existsSync(SAMPLES) && "the sample fonts are not in ../shared" });

const SCREENS = {
    light: { width: 1200, height: 920 },
    dark: { width: 1200, height: 920, scheme: "dark" },
    narrow: { width: 320, height: 1400, scale: 2 },
};
for (const [name, screen] of Object.entries(SCREENS)) {
    scene(`the ${name} page has its colours, and fits its width`, async () => {
        await trySample();
        await browser.waitFor(".fault canvas");
        const [width, colour] = await browser.run(() => [
            document.documentElement.scrollWidth, getComputedStyle(document.body).backgroundColor,
        ]);
        assert.equal(width, screen.width);
        assert.equal(Number(colour.match(/\d+/)) < 128, name === "dark");
        write(join(BUILD, `web/${name}.png`), await browser.screenshot());
    }, screen);
}

test.after(async () => {
    await (await started).stop();
    fs.rmSync(scratch, { recursive: true, maxRetries: 5 });
});
