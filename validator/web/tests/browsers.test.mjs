// Opens the page from file:// in WebKitGTK and Firefox, and tries what differs between browsers:
// reading files, the worker, drawing and layout.
import assert from "node:assert/strict";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { BUILD, DANGLING, DEMO, PAGE, gtfcheck, write } from "./fonts.mjs";
import { Firefox, WebKit } from "./remote.mjs";

const scenes = {
    async "the sample is checked and drawn"(browser, name) {
        await browser.use("#try-sample");
        assert.match(await browser.text("#verdict"), /invalid SFD, 6 glyphs, 1 error/);
        assert.deepEqual((await browser.ink(".cell canvas")).map(Math.sign), [0, 1, 1, 1, 1, 1]);
        assert.ok((await browser.ink(".line canvas"))[0] > 100);
        assert.ok(await browser.run(() => document.documentElement.scrollWidth <= innerWidth));
        write(join(BUILD, `web/${name}.png`), await browser.screenshot());
    },

    async "a chosen file gives the command's report and fix"(browser) {
        await browser.choose("#files", write("a.sfd", DANGLING + "\n".repeat(5e6)));
        assert.equal((await browser.download("#report")).text, gtfcheck("--json", "a.sfd"));
        await browser.use(".offer input");
        const { name, text } = await browser.download("#fix");
        assert.equal(name, "a-fixed.sfd");
        assert.ok(text === DEMO + "\n".repeat(5e6));
    },

    async "an edit since the check stops the fix"(browser) {
        for (const edited of [DANGLING.replace("740", "741"), `${DANGLING}\n`, "shorter"]) {
            await browser.open(pathToFileURL(PAGE).href);
            write("a.sfd", DANGLING);
            fs.utimesSync("a.sfd", 1e9, 1e9);
            await browser.choose("#files", "a.sfd");
            await browser.use(".offer input");
            write("a.sfd", edited);
            assert.equal(await browser.download("#fix"), null);
            assert.match(await browser.text("#fixed"), /^a.sfd has changed/);
        }
    },

    async "two versions are compared"(browser, name) {
        await browser.choose("#files", write("a.sfd", DEMO));
        await browser.use("#show-comparison");
        await browser.choose("#more-files", write("b.sfd", DEMO.replace(" 330 110", " 330 310")));
        await browser.waitFor(".pictures");
        assert.match(await browser.text("#verdict"), /^1 change, 1 glyph touched/);
        assert.ok(await browser.run(() => document.querySelector(".new use").getBBox().width) > 0);
        write(join(BUILD, `web/${name}-comparison.png`), await browser.screenshot());
    },
};

const scratch = fs.mkdtempSync(join(tmpdir(), "gtfcheck-page-"));

for (const [name, kind] of Object.entries({ webkit: WebKit, firefox: Firefox })) {
    test(name, async context => {
        const browser = await kind.start(join(scratch, name));

        context.after(() => browser.stop());
        for (const [title, work] of Object.entries(scenes)) {
            await context.test(title, async () => {
                process.chdir(fs.mkdtempSync(join(scratch, "scene-")));
                await browser.open(pathToFileURL(PAGE).href);
                await work(browser, name);
            });
        }
    });
}

test.after(() => fs.rmSync(scratch, { recursive: true, maxRetries: 5 }));
