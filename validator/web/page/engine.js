// The page's end of the worker. Each set of files gets a worker of its own, which holds its memory.
import { byId } from "./dom.js";
import { readFiles, shownPath } from "./entries.js";

/** @typedef {import("./protocol").Requests} Requests */

const NO_WORKER = "This browser does not let the page start its worker.";
const CHANGED = "has changed or moved since it was chosen. Choose it again, to go on from " +
    "what is on the disk now.";

const workerAddress = URL.createObjectURL(
    new Blob([byId("worker").textContent || ""], { type: "text/javascript" }));

export class Engine {
    constructor() {
        /** @type {Map<string, Blob>} */
        this.files = new Map();
        /**
         * The worker answers in the order that it was asked. Null stands for an abandoned request.
         * @type {({resolve: (answer: any) => void, reject: (error: Error) => void} | null)[]}
         */
        this.waiting = [];
        /** @type {Error | undefined} */
        this.breakdown = undefined;
        this.worker = new Worker(workerAddress);
        this.worker.onmessage = ({ data }) => this.receive(data);
        this.worker.onerror = event => this.receive({ breakdown: event.message || NO_WORKER });
        this.worker.postMessage({ wasm: byId("wasm").textContent });
    }

    /** @param {import("./protocol").Entry[]} entries under names that are not taken */
    add(entries) {
        for (const { name, data } of entries) this.files.set(name, data);
        this.worker.postMessage(
            { files: entries.map(({ name, data }) => ({ name, size: data.size })) });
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

    /** What was asked is never answered, so that a view which is gone asks for nothing more. */
    abandon() {
        this.waiting.fill(null);
    }

    /** Ends the work at once. What was asked is never answered. */
    stop() {
        this.worker.onmessage = null;
        this.worker.terminate();
        this.waiting = [];
    }

    /** @param {string[]} names */
    async sendFiles(names) {
        const contents =
            await readFiles(names.map(name => /** @type {Blob} */ (this.files.get(name))));
        const buffers = new Set(contents.flatMap(bytes => bytes ? [bytes.buffer] : []));
        this.worker.postMessage({ contents }, Array.from(buffers));
    }

    /** @param {import("./protocol").Message} answer */
    receive(answer) {
        if (answer.wanted) {
            this.sendFiles(answer.wanted);
        } else if (answer.breakdown) {
            this.breakdown = new Error(answer.breakdown);
            for (const asker of this.waiting) asker?.reject(this.breakdown);
            this.stop();
        } else {
            const asker = this.waiting.shift();
            const failure = answer.editedFile
                ? `${answer.editedFile} ${CHANGED}` : answer.failure;
            if (failure) asker?.reject(new Error(shownPath(failure)));
            else asker?.resolve(answer);
        }
    }
}
