// Drives WebKitGTK and Firefox. Both take WebDriver's commands, each over its own kind of
// connection to a port of this computer.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Browser, PATIENCE_MS } from "./browser.mjs";

const HOST = "127.0.0.1";

async function freePort() {
    const server = createServer().listen(0, HOST);
    await once(server, "listening");
    const { port } = server.address();
    await once(server.close(), "close");
    return port;
}

async function whenListening(port) {
    for (const end = Date.now() + PATIENCE_MS; ; await sleep(200)) {
        const socket = connect(port, HOST);
        try {
            await once(socket, "connect");
            return socket;
        } catch (error) {
            if (Date.now() > end) throw error;
        }
    }
}

/** A subclass has `send`, which takes a command's name, its parameters and its element. */
class Remote extends Browser {
    /** The browser keeps all that it writes in the folder. */
    launch(folder, command, ...words) {
        mkdirSync(folder);
        this.process = spawn(command, words,
            { stdio: "ignore", detached: true, env: { ...process.env, HOME: folder } });
    }

    async stop() {
        process.kill(-this.process.pid);
        await once(this.process, "exit");
    }

    async open(url) {
        await this.send("Navigate", { url });
    }

    run(work, ...values) {
        return this.send("ExecuteScript",
            { script: `return (${work})(...arguments);`, args: values });
    }

    /** Gives a file to an input, as its dialog would. */
    async choose(selector, path) {
        await this.run(s => document.querySelector(s).hidden = false, selector);
        const found = await this.send("FindElement", { using: "css selector", value: selector });
        await this.send("ElementSendKeys", { text: resolve(path) }, Object.values(found)[0]);
        await this.until(() => document.body.matches(".started"));
        await this.run(s => document.querySelector(s).hidden = true, selector);
        await this.settled();
    }

    /** The name and text of what a button would save. Neither driver can take a real download. */
    async download(selector) {
        await this.run(s => {
            const addressOf = URL.createObjectURL, saved = {};
            URL.createObjectURL = blob => addressOf(saved.blob = blob);
            HTMLAnchorElement.prototype.click = async function () {
                window.saved = { name: this.download, text: await saved.blob.text() };
            };
            window.saved = null;
            document.querySelector(s).click();
        }, selector);
        await this.until(() => window.saved || document.querySelector("#view .problem[role]"));
        return this.run(() => window.saved);
    }

    async screenshot() {
        return Buffer.from(await this.send("TakeScreenshot", { full: false }), "base64");
    }
}

export class WebKit extends Remote {
    static async start(folder) {
        const browser = new WebKit(), port = await freePort();

        browser.launch(folder, "xvfb-run", "--auto-servernum", "WebKitWebDriver", `--port=${port}`);
        (await whenListening(port)).destroy();
        browser.address = `http://${HOST}:${port}/session`;
        const { sessionId } = await browser.send("NewSession", { capabilities: {} });
        browser.address += `/${sessionId}`;
        return browser;
    }

    async send(command, parameters, element) {
        const path = {
            NewSession: "", Navigate: "/url", ExecuteScript: "/execute/sync",
            FindElement: "/element", ElementSendKeys: `/element/${element}/value`,
            TakeScreenshot: "/screenshot",
        }[command];
        const response = await fetch(this.address + path, {
            signal: AbortSignal.timeout(PATIENCE_MS),
            ...command !== "TakeScreenshot" && { method: "POST", body: JSON.stringify(parameters) },
        });
        const { value } = await response.json();
        if (!response.ok) throw new Error(`${command}: ${value.error}: ${value.message}`);
        return value;
    }
}

/** Debian has no geckodriver, so this speaks Marionette, as that would. */
export class Firefox extends Remote {
    static async start(folder) {
        const browser = new Firefox(), port = await freePort(), profile = `${folder}-profile`;
        const preferences = { "marionette.port": port, "network.dns.disabled": true };

        mkdirSync(profile);
        writeFileSync(join(profile, "user.js"), Object.entries(preferences)
            .map(([name, value]) => `user_pref("${name}", ${value});\n`).join(""));
        browser.launch(folder, process.env.FIREFOX || "firefox-esr",
            "--headless", "--marionette", "--no-remote", "--profile", profile);
        browser.listen(await whenListening(port));
        await browser.send("NewSession", {});
        return browser;
    }

    /** Each message is its length in bytes, a colon, and JSON. */
    listen(socket) {
        let rest = Buffer.alloc(0);

        this.socket = socket.on("error", () => {});
        this.lastId = 0;
        socket.on("data", bytes => {
            rest = Buffer.concat([rest, bytes]);
            for (let start; (start = rest.indexOf(":") + 1) > 0;) {
                const end = start + parseInt(rest.subarray(0, start));
                if (end > rest.length) break;
                const message = JSON.parse(rest.subarray(start, end));
                this.emit(`answer ${message[1]}`, message);
                rest = rest.subarray(end);
            }
        });
    }

    async send(command, parameters, element) {
        const id = ++this.lastId;
        const text = JSON.stringify([0, id, `WebDriver:${command}`, {
            ...parameters, id: element, ...command === "ExecuteScript" && { sandbox: null },
        }]);

        this.socket.write(`${Buffer.byteLength(text)}:${text}`);
        const [[, , error, result]] =
            await once(this, `answer ${id}`, { signal: AbortSignal.timeout(PATIENCE_MS) });
        if (error) throw new Error(`${command}: ${error.message}`);
        return result?.value;
    }
}
