// The page's end of the worker. Each set of files gets a worker of its own, which holds its memory.
import { byId } from "./dom.js";

/** @typedef {import("./protocol").Requests} Requests */

const ENTRIES_AT_ONCE = 500;
const NO_WORKER = "This browser does not let the page start its worker.";

const workerAddress = URL.createObjectURL(
    new Blob([byId("worker").textContent || ""], { type: "text/javascript" }));

export class Engine {
    constructor() {
        /**
         * The worker answers in the order that it was asked.
         * @type {{resolve: (answer: any) => void, reject: (error: Error) => void}[]}
         */
        this.waiting = [];
        /** @type {Error | undefined} */
        this.breakdown = undefined;
        this.worker = new Worker(workerAddress);
        this.worker.onmessage = ({ data }) => this.receive(data);
        this.worker.onerror = event => this.receive({ breakdown: event.message || NO_WORKER });
    }

    /**
     * Hands over the files, a few at a time, since thousands at once would stall the page.
     * @param {import("./protocol").Entry[]} entries
     */
    async start(entries) {
        for (let first = 0; first < entries.length; first += ENTRIES_AT_ONCE) {
            this.worker.postMessage({ entries: entries.slice(first, first + ENTRIES_AT_ONCE) });
            await new Promise(resolve => setTimeout(resolve));
        }
        this.worker.postMessage({ wasm: byId("wasm").textContent });
    }

    /**
     * @template {keyof Requests} Name
     * @param {Name} name
     * @param {Requests[Name][0]} details
     * @returns {Promise<import("./protocol").Answer<Name>>}
     */
    ask(name, details) {
        if (this.breakdown) return Promise.reject(this.breakdown);
        this.worker.postMessage({ name, ...details });
        return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
    }

    /** Ends the work at once. What was asked is never answered. */
    stop() {
        this.worker.onmessage = null;
        this.worker.terminate();
        this.waiting = [];
    }

    /** @param {{failure?: string, breakdown?: string}} answer */
    receive(answer) {
        if (answer.breakdown) {
            this.breakdown = new Error(answer.breakdown);
            for (const asker of this.waiting) asker.reject(this.breakdown);
            this.stop();
            return;
        }
        const asker = this.waiting.shift();
        if (!asker) return;
        if (answer.failure) asker.reject(new Error(answer.failure));
        else asker.resolve(answer);
    }
}
