import { nextTurn } from "../core/internal/index.js";
import { constants, deflateRawSync } from "node:zlib";
import { createHash } from "node:crypto";
import { closeSync, constants as constants$1, fstatSync, openSync, read, readSync, readlinkSync } from "node:fs";
import { SMALL_FILE_BYTES, packError } from "./shared.js";
// src/worker/tasks/deflate.ts
function deflateBlock({ bytes, start, level, last }) {
	const deflated = deflateRawSync(bytes.subarray(start), {
		level,
		chunkSize: 131072,
		...start > 0 && { dictionary: bytes.subarray(0, start) },
		finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH
	});
	return deflated.length === deflated.buffer.byteLength ? deflated : new Uint8Array(deflated);
}
// src/worker/tasks/worker-error.ts
function workerError(message, cause) {
	const error = new Error(message, cause === void 0 ? void 0 : { cause });
	return Object.assign(error, {
		name: "HeadraceError",
		code: "ERR_WORKER"
	});
}
// src/worker/tasks/hash.ts
const streams = /* @__PURE__ */ new Map();
function hashBlock({ stream, bytes, algorithm, last }) {
	if (algorithm !== void 0) streams.set(stream, createHash(algorithm));
	const hash = streams.get(stream);
	if (!hash) throw lostHash();
	hash.update(bytes);
	if (!last) return void 0;
	streams.delete(stream);
	return hash.digest("hex");
}
function dropHash(stream) {
	streams.delete(stream);
}
function lostHash() {
	return workerError("The thread that held this hash has stopped. Hash the data again.");
}
const MOST_MILLISECONDS = 20;
let scratch;
function hashEntries({ algorithm, entries }) {
	const deadline = performance.now() + MOST_MILLISECONDS;
	const files = [];
	const large = [];
	let count = 0;
	for (const { path, relativePath, type } of entries) {
		const hashed = type === "symlink" ? hashLink(path, algorithm) : hashSmallFile({
			path,
			algorithm
		});
		if (hashed) files.push({
			path: relativePath,
			...hashed
		});
		else large.push(count);
		count++;
		if (performance.now() > deadline) break;
	}
	return {
		json: JSON.stringify(files),
		count,
		large
	};
}
function hashLink(path, algorithm) {
	const target = readlinkSync(path, "buffer");
	const hash = createHash(algorithm).update(target).digest("hex");
	return {
		bytes: target.length,
		hash,
		target: target.toString()
	};
}
function hashSmallFile({ path, algorithm }) {
	const descriptor = openSync(path, constants$1.O_RDONLY | constants$1.O_NONBLOCK);
	try {
		scratch ??= /* @__PURE__ */ new Uint8Array(262144);
		const hash = createHash(algorithm);
		for (let bytes = 0; bytes <= SMALL_FILE_BYTES;) {
			const count = readSync(descriptor, scratch, 0, scratch.length, null);
			if (count === 0) return {
				bytes,
				hash: hash.digest("hex")
			};
			if (bytes === 0 && count === scratch.length && fstatSync(descriptor).size > 4194304) break;
			hash.update(scratch.subarray(0, count));
			bytes += count;
		}
		return null;
	} catch (error) {
		throw Object.assign(error, { path });
	} finally {
		closeSync(descriptor);
	}
}
// src/worker/tasks/hash-slice.ts
const SLICE_MILLISECONDS = 25;
const BLOCK_SIZE = 1048576;
const files = /* @__PURE__ */ new Map();
function hashSlice({ file, open }) {
	if (open) files.set(file, new OpenFile(open.path, open.algorithm));
	const opened = files.get(file);
	if (!opened) throw lostHash();
	return opened.hashUntil(performance.now() + SLICE_MILLISECONDS);
}
async function dropFile(file) {
	await files.get(file)?.close();
	files.delete(file);
}
var OpenFile = class {
	#descriptor;
	#hash;
	#blocks = [new Uint8Array(BLOCK_SIZE), new Uint8Array(BLOCK_SIZE)];
	#ahead;
	constructor(path, algorithm) {
		this.#hash = createHash(algorithm);
		this.#descriptor = openSync(path, constants$1.O_RDONLY | constants$1.O_NONBLOCK);
		this.#ahead = this.#read();
	}
	async hashUntil(deadline) {
		let bytes = 0;
		do {
			const block = await this.#ahead;
			if (!ArrayBuffer.isView(block)) throw block;
			if (block.length === 0) return {
				bytes,
				hash: this.#hash.digest("hex")
			};
			this.#ahead = this.#read();
			this.#hash.update(block);
			bytes += block.length;
		} while (performance.now() < deadline);
		return { bytes };
	}
	async close() {
		await this.#ahead;
		closeSync(this.#descriptor);
	}
	#read() {
		const block = this.#blocks.reverse()[0];
		return new Promise((resolve) => {
			read(this.#descriptor, block, 0, block.length, null, (error, count) => resolve(error ?? block.subarray(0, count)));
		});
	}
};
// src/worker/tasks/own-tasks.ts
const ownTasks = {
	hashBlock,
	dropHash,
	hashSlice,
	dropFile,
	hashSmallFile,
	hashEntries,
	deflateBlock
};
// src/worker/tasks/perform.ts
async function perform(tasks, { name, input }) {
	try {
		return { output: await tasks[name](input) };
	} catch (error) {
		return { error: packError(error) };
	}
}
// src/pool/threads/local-runner.ts
function localRunner() {
	let previous = Promise.resolve();
	const files = /* @__PURE__ */ new Set();
	return {
		run(request) {
			if (request.name === "hashSlice") files.add(request.input.file);
			if (request.name === "dropFile") files.delete(request.input);
			const reply = previous.then(nextTurn).then(() => perform(ownTasks, request));
			previous = reply;
			return reply;
		},
		async destroy() {
			await previous;
			for (const file of files) await ownTasks.dropFile(file);
		}
	};
}
export { localRunner };

//# sourceMappingURL=local-runner.js.map