import { existsSync } from "node:fs";
import { onAbort, withinGrace } from "../core/internal/index.js";
import { cannotStart, threadFlags, threadStopped, unwrap, wrap } from "./shared.js";
// src/pool/threads/piscina-runner.ts
async function startPiscina(options) {
	const filename = workerFile();
	if (filename === void 0) return void 0;
	const { Piscina } = await import("piscina");
	return new PiscinaRunner(new Piscina({
		filename,
		minThreads: 0,
		maxThreads: options.threads,
		concurrentTasksPerWorker: options.tasksPerThread,
		idleTimeout: options.idleTimeout,
		stricterFIFO: true,
		atomics: "disabled",
		recordTiming: false,
		execArgv: threadFlags()
	}), options);
}
function workerFile() {
	const { Deno } = globalThis;
	if (Deno?.build.standalone) return void 0;
	try {
		const here = import.meta.url;
		const extension = /\/piscina-runner\.([jt]s)($|\?)/.exec(here)?.[1];
		if (!extension) return void 0;
		const file = new URL(extension === "ts" ? "../../worker/main.ts" : "./worker.js", here);
		return Deno || existsSync(file) ? file.href : void 0;
	} catch {
		return;
	}
}
var PiscinaRunner = class {
	#pool;
	#startError;
	constructor(pool, { onMessage, onBroken }) {
		this.#pool = pool;
		let lastError;
		pool.on("message", onMessage).on("error", (error) => {
			lastError = error;
		});
		const failQueuedTasks = () => {
			if (pool.threads.length > 0 || pool.queueSize === 0) return;
			this.#startError = cannotStart(lastError);
			onBroken();
			pool.destroy();
		};
		pool.on("workerDestroy", () => void Promise.resolve().then(failQueuedTasks));
	}
	async run(request, kill) {
		const pool = this.#pool;
		const controller = kill && new AbortController();
		let exited;
		const stopListening = onAbort(kill, () => {
			const before = pool.threads;
			controller?.abort();
			const ended = before.find((thread) => !pool.threads.includes(thread));
			if (ended) exited = withinGrace(new Promise((resolve) => ended.once("exit", resolve)));
		});
		try {
			return await this.#submit(request, controller?.signal).then(unwrap, async (error) => {
				await exited;
				throw this.#startError ?? threadStopped(error);
			});
		} finally {
			stopListening();
		}
	}
	destroy() {
		return this.#pool.destroy();
	}
	#submit(request, signal) {
		try {
			return this.#pool.run(wrap(request), { signal });
		} catch (error) {
			throw cannotStart(error);
		}
	}
};
export { startPiscina };

//# sourceMappingURL=piscina-runner.js.map