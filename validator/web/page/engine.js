// The page's end of the worker. Each set of files gets a worker of its own, which holds its memory.
import { byId } from "./dom.js";

/** @typedef {import("./protocol").Requests} Requests */

const workerAddress = URL.createObjectURL(
    new Blob([byId("worker").textContent || ""], { type: "text/javascript" }));

export class Engine {
    /** @param {import("./protocol").Entry[]} entries */
    constructor(entries) {
        /**
         * The worker answers in the order that it was asked.
         * @type {{resolve: (answer: any) => void, reject: (error: Error) => void}[]}
         */
        this.waiting = [];
        /** @type {Error | undefined} */
        this.breakdown = undefined;
        this.worker = new Worker(workerAddress);
        this.worker.onmessage = ({ data }) => this.receive(data);
        this.worker.onerror = event => this.receive({ breakdown: event.message || "no worker" });
        this.worker.postMessage({ wasm: byId("wasm").textContent, entries });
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
