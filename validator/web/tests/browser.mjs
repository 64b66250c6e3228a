// What tests do in any browser. Each driver adds `run`, which calls a function in the page.
import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

export const PATIENCE_MS = Number(process.env.PATIENCE_MS || 120000);

export class Browser extends EventEmitter {
    async until(test, ...values) {
        const end = Date.now() + PATIENCE_MS;
        while (!await this.run(test, ...values)) {
            if (Date.now() > end) throw new Error(`never true: ${test} ${values}`);
            await sleep(20);
        }
    }

    waitFor(selector) {
        return this.until(s => document.querySelector(s) !== null, selector);
    }

    texts(selector) {
        return this.run(
            s => Array.from(document.querySelectorAll(s), e => e.textContent), selector);
    }

    click(selector) {
        return this.run(s => document.querySelector(s).click(), selector);
    }

    async text(selector) {
        return (await this.texts(selector)).join("\n");
    }

    /** Waits until the page has no more work in hand. */
    settled() {
        return this.until(() => document.querySelector("#problem:not([hidden])") ||
            document.querySelector("#view:not([hidden])") &&
            !document.querySelector("[aria-busy], .frame:empty"));
    }

    /** Clicks, and waits for what comes of it. Details tell of their opening a moment later. */
    async use(selector) {
        await this.click(selector);
        await this.run(() => new Promise(done => setTimeout(done, 20)));
        await this.settled();
    }

    /** Types into a field, or chooses in a list. */
    async fill(selector, value) {
        await this.run((s, text) => {
            const field = document.querySelector(s);
            field.value = text;
            field.dispatchEvent(new Event(field.matches("select") ? "change" : "input"));
        }, selector, value);
        await this.settled();
    }

    /** The number of dark pixels in each canvas. */
    ink(selector) {
        return this.run(s => Array.from(document.querySelectorAll(s), canvas =>
            canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data
                .filter((level, i) => i % 4 === 1 && level < 200).length), selector);
    }
}
