import { nextTurn } from "../core/internal/index.js";
const { constants, deflateRawSync } = globalThis.process.getBuiltinModule("node:zlib"), { createHash } = globalThis.process.getBuiltinModule("node:crypto"), { closeSync, constants: constants$1, fstatSync, openSync, read, readSync, readlinkSync } = globalThis.process.getBuiltinModule("node:fs");
import { MAX_SMALL_FILE_BYTES, serializeError, workerError } from "./shared.js";
// src/worker/builtin/hash-stream.ts
const streams = /* @__PURE__ */ new Map();
function lostHash() {
	return workerError("The thread that held this hash has stopped. Hash the data again.");
}
const BLOCK_SIZE = 1048576, files = /* @__PURE__ */ new Map();
var OpenFile = class {
	#e;
	#t;
	#n = [new Uint8Array(BLOCK_SIZE), new Uint8Array(BLOCK_SIZE)];
	#r;
	constructor(e, t) {
		this.#t = createHash(t), this.#e = openSync(e, constants$1.O_RDONLY | constants$1.O_NONBLOCK), this.#r = this.#i();
	}
	async hashUntil(e) {
		let t = 0;
		do {
			let e = await this.#r;
			if (!ArrayBuffer.isView(e)) throw e;
			if (e.length === 0) return {
				bytes: t,
				hash: this.#t.digest("hex")
			};
			this.#r = this.#i(), this.#t.update(e), t += e.length;
		} while (performance.now() < e);
		return { bytes: t };
	}
	async close() {
		await this.#r, closeSync(this.#e);
	}
	#i() {
		let e = this.#n.reverse()[0];
		return new Promise((t) => {
			read(this.#e, e, 0, e.length, null, (n, r) => t(n ?? e.subarray(0, r)));
		});
	}
};
let scratch;
function hashLink(e, t) {
	let n = readlinkSync(e, "buffer"), r = createHash(t).update(n).digest("hex");
	return {
		bytes: n.length,
		hash: r,
		target: n.toString()
	};
}
function hashSmallFile({ path: e, algorithm: t }) {
	let n = openSync(e, constants$1.O_RDONLY | constants$1.O_NONBLOCK);
	try {
		scratch ??= /* @__PURE__ */ new Uint8Array(262144);
		let e = createHash(t);
		for (let t = 0; t <= MAX_SMALL_FILE_BYTES;) {
			let r = readSync(n, scratch, 0, scratch.length, null);
			if (r === 0) return {
				bytes: t,
				hash: e.digest("hex")
			};
			if (t === 0 && r === scratch.length && fstatSync(n).size > 4194304) break;
			e.update(scratch.subarray(0, r)), t += r;
		}
		return null;
	} catch (t) {
		throw Object.assign(t, { path: e });
	} finally {
		closeSync(n);
	}
}
// src/worker/builtin/tasks.ts
const builtinTasks = {
	hashBlock: function({ stream: e, bytes: t, algorithm: n, last: r }) {
		n !== void 0 && streams.set(e, createHash(n));
		let i = streams.get(e);
		if (!i) throw lostHash();
		if (i.update(t), r) return streams.delete(e), i.digest("hex");
	},
	dropHash: function(e) {
		streams.delete(e);
	},
	hashSlice: function({ file: e, open: t }) {
		t && files.set(e, new OpenFile(t.path, t.algorithm));
		let n = files.get(e);
		if (!n) throw lostHash();
		return n.hashUntil(performance.now() + 25);
	},
	closeFile: async function(e) {
		await files.get(e)?.close(), files.delete(e);
	},
	hashSmallFile,
	hashEntries: function({ algorithm: e, entries: t }) {
		let n = performance.now() + 20, r = [], i = [], a = 0;
		for (let { path: o, relativePath: s, type: c } of t) {
			let t = c === "symlink" ? hashLink(o, e) : hashSmallFile({
				path: o,
				algorithm: e
			});
			if (t ? r.push({
				path: s,
				...t
			}) : i.push(a), a++, performance.now() > n) break;
		}
		return {
			json: JSON.stringify(r),
			count: a,
			large: i
		};
	},
	deflateBlock: 
	// src/worker/builtin/deflate.ts
	function({ bytes: e, start: t, level: n, last: r }) {
		let i = deflateRawSync(e.subarray(t), {
			level: n,
			chunkSize: e.length + 1024,
			...t > 0 && { dictionary: e.subarray(0, t) },
			finishFlush: r ? constants.Z_FINISH : constants.Z_SYNC_FLUSH
		});
		return i.length > e.length ? new Uint8Array(i) : (e.set(i), e.subarray(0, i.length));
	}
};
// src/worker/run-task.ts
async function runTask(e, { name: t, input: n }) {
	try {
		return { output: await e[t](n) };
	} catch (e) {
		return { error: serializeError(e) };
	}
}
// src/pool/threads/local-runner.ts
function localRunner() {
	let e = Promise.resolve(), t = /* @__PURE__ */ new Set();
	return {
		run(n) {
			n.name === "hashSlice" && t.add(n.input.file), n.name === "closeFile" && t.delete(n.input);
			let r = e.then(nextTurn).then(() => runTask(builtinTasks, n));
			return e = r, r;
		},
		async destroy() {
			await e;
			for (let e of t) await builtinTasks.closeFile(e);
		}
	};
}
export { localRunner };

//# sourceMappingURL=local-runner.js.map