// Uses the page in Chromium as a person would, and holds what it gives to what the command gives.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { Chromium } from "./chromium.mjs";
import {
    BUILD, CORPUS, DANGLING, DEMO, PAGE, SAMPLES, fontOf, glyph, gtfcheck, write, writeSfdir,
} from "./fonts.mjs";

const scratch = fs.mkdtempSync(join(tmpdir(), "gtfcheck-page-"));
const started = Chromium.start(scratch);
let browser;

/** Each scene has a fresh page and folder, and may neither fetch anything nor log an error. */
function scene(name, work, { skip, ...screen } = {}) {
    test(name, { skip }, async () => {
        browser = await started;
        browser.complaints = [];
        for (const file of fs.readdirSync(browser.downloads))
            fs.rmSync(join(browser.downloads, file));
        process.chdir(fs.mkdtempSync(join(scratch, "scene-")));
        await browser.open(pathToFileURL(PAGE).href, screen);
        await work();
        const own = url => url === pathToFileURL(PAGE).href || /^(blob|data):/.test(url);
        assert.deepEqual(browser.requests.splice(0).filter(url => !own(url)), []);
        assert.deepEqual(browser.complaints, []);
    });
}

async function drop(...paths) {
    await browser.drop(paths);
    await browser.settled();
}

async function trySample() {
    await browser.use("#try-sample");
}

async function reportIsTheCommands(...paths) {
    const { bytes } = await browser.download(() => browser.click("#report"));
    const ours = bytes.toString().split("\n"), theirs = gtfcheck("--json", ...paths).split("\n");
    theirs.forEach((line, i) => assert.equal(ours[i], line));
    assert.equal(ours.length, theirs.length);
    return JSON.parse(bytes);
}

async function tabTo(selector) {
    for (let i = 0; i < 30; i++) {
        await browser.press("Tab");
        if (await browser.run(s => document.activeElement.matches(s), selector)) return;
    }
    assert.fail(`Tab does not reach ${selector}`);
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
    await browser.settled();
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
    assert.ok((await browser.ink(".fault canvas")).every(count => count > 100));
    assert.deepEqual(await browser.texts(".cell.error"), ["Aacute"]);
    assert.deepEqual(await browser.texts(".cell.warning"), ["O", "V"]);
    assert.deepEqual((await browser.ink(".cell canvas")).map(Math.sign), [0, 1, 1, 1, 1, 1]);
});

scene("the keyboard alone opens the sample, tries text, and goes to a glyph's fault", async () => {
    await tabTo("#try-sample");
    await browser.press("Enter");
    await browser.settled();
    const [before] = await browser.ink(".line canvas");
    await tabTo("#text");
    await browser.send("Input.insertText", { text: "V?" });
    await browser.until(() => document.querySelector("#text-remark").textContent.endsWith(": ?"));
    const [after] = await browser.ink(".line canvas");
    assert.ok(after > 0 && after < before);

    await tabTo("#only-marked");
    await browser.press(" ");
    await browser.until(() => document.querySelectorAll(".cell").length === 3);
    await tabTo(".cell.error");
    await browser.press("Enter");
    await browser.settled();
    assert.match(await browser.text("#glyph-faults:focus .message"), /refers to glyph 412/);
});

scene("the fixed sample is valid, and a double click downloads it once", async () => {
    await trySample();
    await browser.use(".offer input");
    const { name, bytes } = await browser.download(() => browser.run(() => {
        for (const detail of [1, 2, 0])
            document.querySelector("#fix").dispatchEvent(new MouseEvent("click", { detail }));
    }));
    assert.equal(name, "Sample-fixed.sfd");
    assert.equal(gtfcheck(write(name, bytes)), `${name}: valid SFD, 6 glyphs\n`);
    await browser.until(
        () => /Saved as.*: valid SFD/.test(document.querySelector("#fixed").textContent));
    const next = await browser.download(() => browser.click("#report"));
    assert.equal(next.name, "gtfcheck.json");
    assert.equal(fs.readdirSync(browser.downloads).length, 2);
});

scene("a deletion is counted before the download, and made only if it is ticked", async () => {
    const font = DANGLING.replace(/^Lookup: 258.*\n/m, "");
    await drop(write("a.sfd", font));
    const pairs = font.match(/^Kerns2:.*/gm).join("").match(/"[^"]*"/g).length;
    const deletion = new RegExp(`deletes ${pairs} kerning pairs?`);
    assert.match(await browser.text(".offer > label .problem"), deletion);
    assert.equal((await browser.texts("#fix:disabled")).length, 1);

    await browser.use(".offer > label:not(:has(.problem)) input");
    assert.match(await browser.text(".done"),
        /^[^\n]*changes 1 reference target from "412" to "4"$/);
    assert.match(await browser.text("#fixed .outcome"), /^invalid/);
    const { bytes } = await browser.download(() => browser.click("#fix"));
    assert.equal(bytes.toString(), font.replace("Refer: 412", "Refer: 4"));
    await browser.waitFor(".remaining[open]");
    await browser.use(".remaining .rule summary");
    assert.match(await browser.text(".remaining .effects"), deletion);

    await browser.use(".offer > label:has(.problem) input");
    assert.match(await browser.text(".done"), deletion);
    await browser.use(".patch summary");
    assert.match(await browser.text(".patch .removed"), /^-Kerns2:/m);
});

scene("one unsafe fix of a rule can be chosen without the others", async () => {
    const refer = id => `Fore\nRefer: ${id} -1 N 1 0 0 1 0 0 2\n`;
    await drop(write("a.sfd", fontOf([glyph("a", 0, refer(70)), glyph("b", 1, refer(80))])));
    await browser.use(".offer summary");
    await browser.use(".offer details label:last-child input");
    assert.equal((await browser.texts(".offer > label :indeterminate")).length, 1);
    const { bytes } = await browser.download(() => browser.click("#fix"));
    assert.deepEqual(bytes.toString().match(/Refer: \d+/g), ["Refer: 70"]);
});

scene("a fault without a fix says so", async () => {
    await drop(write("a.sfd", DEMO.slice(0, DEMO.indexOf("EndChars"))));
    assert.match(await browser.text("#fixes"), /1 fault cannot be fixed here/);
    assert.deepEqual(await browser.texts(".fault .badge"), ["cannot be fixed here"]);
    assert.deepEqual(await browser.texts("#fix"), []);
});

scene("a font that was edited since its check is not fixed from the old copy", async () => {
    const font = DEMO.replace("Width: 740", "width: 740");
    for (const [path, edited] of [
        [write("a.sfd", font), "a.sfd"], [writeSfdir("b.sfdir", font), "b.sfdir/V.glyph"],
    ]) {
        await drop(path);
        write(edited, fs.readFileSync(edited, "utf8").replace(/^Width: \d+/m, "Width: 999"));
        fs.utimesSync(edited, new Date(), new Date(Date.now() + 5000));
        await browser.click("#fix");
        await browser.waitFor("#fixed .problem");
        assert.ok((await browser.text("#fixed")).startsWith(`${edited} has changed or moved`));
    }
    assert.deepEqual(fs.readdirSync(browser.downloads), []);
});

scene("files from an .sfdir are called that, alone or together", async () => {
    writeSfdir("a.sfdir", DEMO);
    for (const names of [["font.props"], ["A.glyph"], ["font.props", "A.glyph"]]) {
        await drop(...names.map(name => `a.sfdir/${name}`));
        assert.deepEqual(await browser.texts("#font-list .name"), names);
        assert.deepEqual(await browser.texts("#font-list .outcome"),
            names.map(() => "only a part of an .sfdir"));
        assert.match(await browser.text(".remedy"), /whole .sfdir folder/);
        assert.deepEqual(await browser.texts("#fix"), []);
    }
});

scene("a dropped .sfdir is checked, and comes back fixed in an archive", async () => {
    const font = writeSfdir("Sché.sfdir", DEMO.replace("Width: 740", "width: 740"));
    await drop(font);
    await reportIsTheCommands(font);
    assert.match((await browser.texts(".place"))[0], /^Sché.sfdir\/O.glyph:3:1/);

    const { name, path } = await browser.download(() => browser.click("#fix"));
    assert.equal(name, "Sché-fixed.zip");
    execFileSync("unzip", ["-q", path, "-d", "unpacked"],
        { env: { ...process.env, LC_ALL: "C.UTF-8" } });
    gtfcheck("fix", font);
    execFileSync("diff", ["-r", font, join("unpacked", font)]);
});

scene("a binary font shows hex, and is fixed as the command fixes it", async () => {
    gtfcheck("generate", "--as", "fon", "--seed", "1", "-o", "a.fon");
    write("a.fon", fs.readFileSync("a.fon").fill(0, 6, 8));
    await browser.choose("#choose-files", ["a.fon"]);
    await browser.settled();
    assert.match((await browser.texts(".fault pre"))[0], /^ 000000 \|( [0-9A-F]{2}){16}\n/);

    assert.equal((await browser.texts("#fix:disabled")).length, 1);
    await browser.use(".offer input");
    const { bytes } = await browser.download(() => browser.click("#fix"));
    await browser.waitFor(".again"); // only a right checksum lets the header be fixed
    await drop(write("b.fon", bytes));
    await browser.use(".offer input");
    const twice = await browser.download(() => browser.click("#fix"));
    gtfcheck("fix", "--unsafe", "a.fon");
    assert.deepEqual(twice.bytes, fs.readFileSync("a.fon"));
});

scene("each member of a collection has its name and size, and keeps the typed text", async () => {
    gtfcheck("asm", join(CORPUS, "fon/valid/collection-of-three.asm"), "-o", "three.fon");
    await drop("three.fon");
    assert.deepEqual(await browser.texts("#member option"), [1, 2, 3].map(member => {
        const { name, em } = JSON.parse(gtfcheck("dump", "three.fon", "--member", `${member}`));
        return `${member}: ${name}, ${em} px`;
    }));
    const first = await browser.ink(".cell canvas");
    await browser.fill("#text", "typed");
    await browser.run(() => document.querySelector("#member").focus());
    await browser.press("ArrowDown");
    await browser.settled();
    assert.notDeepEqual(await browser.ink(".cell canvas"), first);
    assert.equal(await browser.run(() => document.querySelector("#text").value), "typed");
});

scene("the text is kerned, and wraps", async () => {
    const drawn = async text => {
        await browser.fill("#text", text);
        await browser.until(t => document.querySelector(".line canvas").ariaLabel === t, text);
        return browser.run(() => {
            const { width, height, parentElement } = document.querySelector(".line canvas");
            return { width, height, room: parentElement.clientWidth };
        });
    };
    await trySample();
    const kerned = await drawn("AVAV");
    await browser.click("#kerning");
    await drawn("A");
    assert.ok((await drawn("AVAV")).width > kerned.width);
    for (const text of ["AVO ".repeat(20), "O".repeat(80)]) {
        const { width, height, room } = await drawn(text);
        assert.ok(width <= room + 2 && width > room / 2 && height > 4 * kerned.height);
    }
});

scene("what is not drawn is named", async () => {
    await drop(join(CORPUS, "sfd/valid/type3-linear-gradient.sfd"));
    assert.match(await browser.text(".unpainted"), /^1 glyph drawn with solid ink .* gradient/);
    assert.match(await browser.text("#text-remark"), /in place of a gradient/);
});

scene("the sheet finds a glyph by its name, its character or its code", async () => {
    await trySample();
    for (const [search, found] of Object.entries({
        "aac": ["Aacute"], "Á": ["Aacute"], "U+00c1": ["Aacute"], "0xC1": ["Aacute"],
        "193": ["Aacute"], " ": ["space"], "V": ["V"], "O": ["O", "acutecomb"], "nothing": [],
    })) {
        await browser.fill("#search", search);
        assert.deepEqual(await browser.texts(".cell"), found, search);
    }
});

scene("of two glyphs with one name, the faulty one is marked and drawn", async () => {
    const square = size => `Fore\nSplineSet\n0 0 m 1\n 0 ${size} l 1\n 500 ${size} l 1\n` +
        " 500 0 l 1\n 0 0 l 1\nEndSplineSet\n";
    write("fonts/.gtfcheck.json", JSON.stringify({ ignore: ["sfd-name-duplicate"] }));
    write("fonts/a.sfd", fontOf([glyph("a", 0), glyph("a", 1, `Wdith: 5\n${square(500)}`),
        glyph("a", 2)]));
    await drop("fonts");
    assert.deepEqual(await browser.run(() => Array.from(document.querySelectorAll(".cell"),
        cell => cell.matches(".marked"))), [false, true, false]);
    await browser.waitFor(".fault canvas");
});

scene("a stray point is in its fault's picture", async () => {
    const stray = "Fore\nSplineSet\n900 900 m 1\nEndSplineSet\n";
    await drop(write("a.sfd", fontOf([glyph("a", 0, stray)])));
    await browser.waitFor(".fault canvas");
    assert.ok((await browser.ink(".fault canvas"))[0] > 20);
});

scene("a release of FontForge can be chosen, as with the command", async () => {
    await drop(write("a.sfd", DEMO.replace("Ascent:", "UComments: \"+2D3eAA-\"\nAscent:")));
    assert.match(await browser.text("#verdict .outcome"), /^valid/);
    await browser.fill("#release", "20230101");
    assert.match(await browser.text("#verdict .outcome"), /^invalid/);
    await reportIsTheCommands("a.sfd", "--fontforge", "20230101");
});

scene("a font is formatted as the command formats it, unless it has errors", async () => {
    await drop(write("a.sfd", DEMO.replace("BeginChars:", "WinInfo: 0 16 4\nBeginChars:")));
    await browser.use("#formatting summary");
    assert.match(await browser.text("#formatting"), /removes \d+ pieces? of editor state/);
    const { name, bytes } = await browser.download(() => browser.click("#format"));
    assert.equal(name, "a-formatted.sfd");
    gtfcheck("format", "a.sfd");
    assert.deepEqual(bytes, fs.readFileSync("a.sfd"));

    write("b.sfd", DANGLING);
    for (const [path, words] of [["a.sfd", /formatted already/], ["b.sfd", /errors/]]) {
        await drop(path);
        await browser.use("#formatting summary");
        assert.match(await browser.text("#formatting"), words);
        assert.deepEqual(await browser.texts("#format"), []);
    }
});

scene("two versions show the command's changes, the losses first, with pictures", async () => {
    write("old.sfd", DEMO);
    write("new.sfd", DEMO.replace(" 330 110 l", " 330 210 l").replace(/^Kerns2: 1 .*\n/m, "")
        .replace("Width: 740", "Width: 790"));
    fs.utimesSync("old.sfd", 1e9, 1e9);
    await drop("new.sfd", "old.sfd");
    const totals = gtfcheck("diff", "old.sfd", "new.sfd").trim().split("\n").pop();
    assert.equal(await browser.text("#verdict"), totals);
    assert.equal((await browser.texts("tbody tr")).length, parseInt(totals));
    assert.match((await browser.texts("tbody tr"))[0], /^Loss: kern/);
    assert.deepEqual(await browser.texts("#other-changes .loss"), []);
    assert.deepEqual(await browser.texts("#other-changes .group:first-child figcaption"),
        ["before", "after", "overlaid"]);
    write(join(BUILD, "web/comparison.png"), await browser.screenshot());

    await browser.use("#swap");
    assert.deepEqual(await browser.texts("#losses"), []);
    const { bytes } = await browser.download(() => browser.click("#comparison-report"));
    assert.match(bytes.toString(), /^<!DOCTYPE html>.*no loss/s);
}, { width: 1200, height: 1200 });

scene("a version can be added later, even the same file after an edit", async () => {
    await drop(write("a.sfd", DEMO));
    await browser.use("#show-comparison");
    await drop(write("a.sfd", DEMO.replace("Width: 740", "Width: 1740")));
    assert.deepEqual(await browser.texts(".pair :checked"), ["a.sfd", "a.sfd (2)"]);
    assert.deepEqual((await browser.texts("tbody td")).slice(1), ["740", "1740"]);

    gtfcheck("generate", "--as", "fon", "--seed", "1", "-o", "b.fon");
    await browser.choose("#choose-more-files", ["b.fon"]);
    await browser.settled();
    assert.match(await browser.text("#comparison .problem"), /two fonts of one format/);
});

scene("markup in the names of files and glyphs stays text", async () => {
    const name = "<img/src=x><b>\u202E", shown = "<img/src=x><b>\\u202E";
    const files = ["<img src=x>&amp;.sfd", "-", "__proto__"];
    for (const file of files) write(file, DANGLING.replace("Aacute", name));
    await drop(...files);
    assert.deepEqual(await browser.texts("#font-list .name"), files);
    assert.deepEqual(await browser.texts("#verdict h2"), [files[0]]);
    assert.deepEqual(await browser.texts(".cell.error"), [shown]);
    assert.ok((await browser.texts(".message"))[0].includes(shown));
    assert.deepEqual(await browser.texts("img, .message *, .label *"), []);
    await reportIsTheCommands(files[0], "./-", files[2]);

    await drop(files[0], write("b.sfd", DANGLING));
    assert.ok((await browser.text("#comparison")).includes(shown));
    assert.deepEqual(await browser.texts("img, h4 b"), []);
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
    assert.match((await browser.texts("#problem"))[0], /^project\/\.gtfcheck\.json:1:/);

    write("project/.gtfcheck.json", JSON.stringify({ baseline: "lost.json" }));
    await drop("project");
    assert.match(await browser.text("#problem"), /^cannot read project\/lost.json: [\w ]*$/);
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

scene("past 100 faults of a rule, each still leads to its cell, and the cell back", async () => {
    const glyphs = Array.from({ length: 250 },
        (_, id) => glyph(`g${id}`, id, id === 249 ? "Wdith: 5\nFlgas: W\n" : "Wdith: 5\n"));
    await drop(write("many.sfd", fontOf(glyphs)));
    for (let i = 0; i < 3; i++) await browser.use(".rule .more button");
    assert.equal((await browser.texts(".fault")).length, 251);
    await browser.use(".fault:last-child .to-cell");
    assert.deepEqual(await browser.texts(".cell:focus"), ["g249"]);
    await browser.use(".cell:focus");
    assert.match(await browser.text("#glyph-faults .message"), /^.*Wdith.*\n.*Flgas.*$/);
});

scene("a fault that many glyphs share marks them all", async () => {
    for (const line of [
        "Kerns2: 0 -10 \"lost\"", "Kerns2: 99 -10 \"kern-1\"",
        "Fore\nRefer: 99 -1 N 1 0 0 1 0 0 2",
        "PairPos2: \"kern-1\" lost dx=0 dy=0 dh=5 dv=0 dx=0 dy=0 dh=0 dv=0",
    ]) {
        const glyphs =
            Array.from({ length: 30 }, (_, id) => glyph(`g${id}`, id, id % 2 ? `${line}\n` : ""));
        await drop(write("a.sfd", fontOf(glyphs)));
        assert.equal((await browser.texts(".fault")).length, 1, line);
        assert.equal((await browser.texts(".cell.marked")).length, 15, line);
        await browser.use(".to-cell");
        assert.equal((await browser.texts(".cell")).length, 15);
        await browser.use(".cell:last-child");
        assert.match(await browser.text("#glyph-faults"), /faults of g29.*used 15 times/s);
    }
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
    assert.ok((await browser.ink(".cell canvas"))[0] > 0);
});

scene("a passed limit is a message, and spares the other fonts and glyphs", async () => {
    fs.truncateSync(write("huge.sfd", DEMO), 300e6);
    write("far.sfd", DEMO.replace(" 330 110 l", " 330 900000000 l"));
    await drop("huge.sfd", "far.sfd");
    assert.match((await browser.texts(".reason"))[0], /huge.sfd: over the limit input-bytes/);
    await reportIsTheCommands("huge.sfd", "far.sfd");

    await browser.press("ArrowDown");
    await browser.waitFor(".sheet");
    await browser.settled();
    assert.equal((await browser.ink(".cell canvas")).length, 5);
    await browser.waitFor(".cell[title*='over the limit']");
});

scene("a font of another format is not called invalid", async () => {
    await drop(write("a.ttf", Buffer.from("\0\x01\0\0\0\x12 and so on")), write("b.sfd", DEMO));
    assert.match(await browser.text(".verdict"), /not a format that this page checks.*TrueType/s);
    assert.equal(await browser.text("#totals"), "2 fonts: 1 valid, 0 invalid, 1 not checked");
    assert.deepEqual(await browser.texts(".fault"), []);
});

scene("no advice needs a terminal", async () => {
    const TERMINAL = /(^| )--[a-z]|LC_[A-Z]|git lfs/;
    const advice = fs.readFileSync(join(CORPUS, "../validator/web/advice.c"), "utf8");
    for (const { id, remedy } of JSON.parse(gtfcheck("rules", "--json")).rules)
        if (TERMINAL.test(remedy))
            assert.ok(advice.includes(`RULE_${id.toUpperCase().replaceAll("-", "_")},`), id);

    fs.truncateSync(write("huge.sfd", DEMO), 300e6);
    for (const path of [
        "huge.sfd", write("comma.sfd", DEMO.replace(" 330 110 l", " 330,5 110 l")),
        write("notes.txt", "text"), write("lfs.sfd", "version https://git-lfs.example/spec/v1\n"),
    ]) {
        await drop(path);
        assert.match(await browser.text(".reason, .remedy"), /\w/);
        assert.doesNotMatch(await browser.text("#view"), TERMINAL);
    }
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
        await browser.settled();
        assert.ok((await browser.ink(".cell canvas")).some(Boolean));
    }
}, { skip: !fs.existsSync(SAMPLES) && "the sample fonts are not in ../shared" });

const SCREENS = {
    light: { width: 1200, height: 1100 },
    dark: { width: 1200, height: 920, scheme: "dark" },
    narrow: { width: 320, height: 700, scale: 2 },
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
        if (name !== "narrow") return;
        await browser.click(".shortcuts :last-child");
        assert.ok(await browser.run(() => {
            const [glyphs, shortcuts] = [".glyphs", ".shortcuts"].map(
                s => document.querySelector(s).getBoundingClientRect());
            return shortcuts.top === 0 && glyphs.top < innerHeight;
        }));
    }, screen);
}

test.after(async () => {
    await (await started).stop();
    fs.rmSync(scratch, { recursive: true, maxRetries: 5 });
});
