// Drives headless Chromium through its DevTools pipe, so that no port is opened.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Browser, PATIENCE_MS } from "./browser.mjs";

const KEY_CODES = { Tab: 9, Enter: 13, " ": 32, ArrowDown: 40 };
const FLAGS = [
    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
    "--disable-background-networking", "--disable-component-update", "--hide-scrollbars",
    "--remote-debugging-pipe", ...process.getuid() === 0 ? ["--no-sandbox"] : [],
];

export class Chromium extends Browser {
    /** Starts one with a blank tab. The folder takes its profile and downloads. */
    static async start(folder) {
        const browser = new Chromium(folder);
        await browser.send("Browser.setDownloadBehavior",
            { behavior: "allowAndName", downloadPath: browser.downloads, eventsEnabled: true });
        const { targetId } = await browser.send("Target.createTarget", { url: "about:blank" });
        browser.sessionId =
            (await browser.send("Target.attachToTarget", { targetId, flatten: true })).sessionId;
        for (const domain of ["Page", "Runtime", "Log", "Network"])
            await browser.send(`${domain}.enable`);
        await browser.send("Emulation.setFocusEmulationEnabled", { enabled: true });
        return browser;
    }

    constructor(folder) {
        super();
        this.downloads = join(folder, "downloads");
        this.lastId = 0;
        this.complaints = [];
        this.requests = [];
        mkdirSync(this.downloads);
        this.process = spawn(process.env.CHROMIUM || "chromium",
            [...FLAGS, `--user-data-dir=${join(folder, "profile")}`],
            { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });

        let rest = "";
        this.process.stdio[4].setEncoding("utf8").on("data", text => {
            const messages = (rest + text).split("\0");
            rest = messages.pop();
            for (const message of messages.map(JSON.parse))
                this.emit(message.method || `answer ${message.id}`, message.params || message);
        });
        this.on("Runtime.exceptionThrown", ({ exceptionDetails }) =>
            this.complaints.push(JSON.stringify(exceptionDetails)));
        this.on("Log.entryAdded", ({ entry }) => {
            if (entry.level === "error") this.complaints.push(entry.text);
        });
        this.on("Browser.downloadProgress", ({ state }) => this.emit(`download ${state}`));
        this.on("Network.requestWillBeSent", ({ request }) => this.requests.push(request.url));
    }

    async next(event) {
        return (await once(this, event, { signal: AbortSignal.timeout(PATIENCE_MS) }))[0];
    }

    async send(method, params = {}) {
        const id = ++this.lastId;
        this.process.stdio[3].write(
            `${JSON.stringify({ id, method, params, sessionId: this.sessionId })}\0`);
        const { result, error } = await this.next(`answer ${id}`);
        if (error) throw new Error(`${method}: ${error.message}`);
        return result;
    }

    async stop() {
        this.sessionId = undefined;
        await Promise.all([once(this.process, "exit"), this.send("Browser.close")]);
    }

    async open(url, { width = 1280, height = 900, scale = 1, scheme = "light" } = {}) {
        await this.send("Emulation.setDeviceMetricsOverride",
            { width, height, deviceScaleFactor: scale, mobile: false });
        await this.send("Emulation.setEmulatedMedia",
            { features: [{ name: "prefers-color-scheme", value: scheme }] });
        await Promise.all([this.next("Page.loadEventFired"),
            this.send("Page.navigate", { url })]);
    }

    /** Calls a function in the page. */
    async run(work, ...values) {
        const { result, exceptionDetails } = await this.send("Runtime.evaluate", {
            expression: `(${work})(...${JSON.stringify(values)})`,
            awaitPromise: true, returnByValue: true, userGesture: true,
        });
        if (exceptionDetails) throw new Error(result.description);
        return result.value;
    }

    async press(key) {
        const event = { key, windowsVirtualKeyCode: KEY_CODES[key] };
        const text = { Enter: "\r", " ": " " }[key];
        await this.send("Input.dispatchKeyEvent", { type: "keyDown", text, ...event });
        await this.send("Input.dispatchKeyEvent", { type: "keyUp", ...event });
    }

    /** Presses a button that opens a file dialog, and answers that. */
    async choose(selector, paths) {
        await this.send("Page.setInterceptFileChooserDialog", { enabled: true });
        const [{ backendNodeId }] =
            await Promise.all([this.next("Page.fileChooserOpened"), this.click(selector)]);
        await this.send("DOM.setFileInputFiles",
            { backendNodeId, files: paths.map(path => resolve(path)) });
    }

    async drop(paths) {
        const data = { items: [], files: paths.map(path => resolve(path)), dragOperationsMask: 1 };
        for (const type of ["dragEnter", "dragOver", "drop"])
            await this.send("Input.dispatchDragEvent", { type, x: 100, y: 100, data });
    }

    /** The name, path and bytes of the file that an action saves. */
    async download(act) {
        const [{ guid, suggestedFilename }] = await Promise.all(
            [this.next("Browser.downloadWillBegin"), this.next("download completed"), act()]);
        const path = join(this.downloads, guid);
        return { name: suggestedFilename, path, bytes: readFileSync(path) };
    }

    async screenshot() {
        return Buffer.from((await this.send("Page.captureScreenshot")).data, "base64");
    }
}
