const { existsSync } = globalThis.process.getBuiltinModule("node:fs");
import { onAbort, withinGrace } from "../core/internal/index.js";
import { cannotStart, threadFlags, threadStopped, unwrap, wrap } from "./shared.js";
// src/pool/threads/piscina-runner.ts
async function startPiscina(e) {
	let t = workerFile();
	if (t === void 0) return;
	let { Piscina: n } = await import("piscina");
	return new PiscinaRunner(new n({
		filename: t,
		minThreads: 0,
		maxThreads: e.threads,
		concurrentTasksPerWorker: e.tasksPerThread,
		idleTimeout: e.idleTimeout,
		stricterFIFO: !0,
		atomics: "disabled",
		recordTiming: !1,
		execArgv: threadFlags()
	}), e);
}
function workerFile() {
	let { Deno: e } = globalThis;
	if (!e?.build.standalone) try {
		let t = import.meta.url, n = /\/piscina-runner\.([jt]s)($|\?)/.exec(t)?.[1];
		if (!n) return;
		let r = new URL(n === "ts" ? "../../worker/main.ts" : "./worker.js", t);
		return e || existsSync(r) ? r.href : void 0;
	} catch {}
}
var PiscinaRunner = class {
	#e;
	#t;
	constructor(e, { onMessage: t, onBroken: n }) {
		this.#e = e;
		let r;
		e.on("message", t).on("error", (e) => {
			r = e;
		});
		let i = () => {
			e.threads.length > 0 || e.queueSize === 0 || (this.#t = cannotStart(r), n(), e.destroy());
		};
		e.on("workerDestroy", () => void Promise.resolve().then(i));
	}
	async run(e, t) {
		let n = this.#e, r = t && new AbortController(), i, a = onAbort(t, () => {
			let e = n.threads;
			r?.abort();
			let t = e.find((e) => !n.threads.includes(e));
			t && (i = withinGrace(new Promise((e) => t.once("exit", e))));
		});
		try {
			return await this.#n(e, r?.signal).then(unwrap, async (e) => {
				throw await i, this.#t ?? threadStopped(e);
			});
		} finally {
			a();
		}
	}
	destroy() {
		return this.#e.destroy();
	}
	#n(e, t) {
		try {
			return this.#e.run(wrap(e), { signal: t });
		} catch (e) {
			throw cannotStart(e);
		}
	}
};
export { startPiscina };

//# sourceMappingURL=piscina-runner.js.map