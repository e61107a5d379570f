import { nextTurn } from "../core/internal/index.js";
import { constants, deflateRawSync } from "node:zlib";
import { createHash } from "node:crypto";
import { closeSync, constants as constants$1, fstatSync, openSync, read, readSync, readlinkSync } from "node:fs";
import { MAX_SMALL_FILE_BYTES, serializeError, workerError } from "./shared.js";
// src/worker/builtin/deflate.ts
function deflateBlock({ bytes, start, level, last }) {
	const deflated = deflateRawSync(bytes.subarray(start), {
		level,
		chunkSize: 131072,
		...start > 0 && { dictionary: bytes.subarray(0, start) },
		finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH
	});
	return deflated.length === deflated.buffer.byteLength ? deflated : new Uint8Array(deflated);
}
// src/worker/builtin/hash-stream.ts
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
// src/worker/builtin/hash-large-file.ts
const SLICE_MILLISECONDS = 25;
const BLOCK_SIZE = 1048576;
const files = /* @__PURE__ */ new Map();
function hashSlice({ file, open }) {
	if (open) files.set(file, new OpenFile(open.path, open.algorithm));
	const opened = files.get(file);
	if (!opened) throw lostHash();
	return opened.hashUntil(performance.now() + SLICE_MILLISECONDS);
}
async function closeFile(file) {
	await files.get(file)?.close();
	files.delete(file);
}
var OpenFile = class {
	#descriptor;
	#hash;
	#blocks = [new Uint8Array(BLOCK_SIZE), new Uint8Array(BLOCK_SIZE)];
	#nextBlock;
	constructor(path, algorithm) {
		this.#hash = createHash(algorithm);
		this.#descriptor = openSync(path, constants$1.O_RDONLY | constants$1.O_NONBLOCK);
		this.#nextBlock = this.#read();
	}
	async hashUntil(deadline) {
		let bytes = 0;
		do {
			const block = await this.#nextBlock;
			if (!ArrayBuffer.isView(block)) throw block;
			if (block.length === 0) return {
				bytes,
				hash: this.#hash.digest("hex")
			};
			this.#nextBlock = this.#read();
			this.#hash.update(block);
			bytes += block.length;
		} while (performance.now() < deadline);
		return { bytes };
	}
	async close() {
		await this.#nextBlock;
		closeSync(this.#descriptor);
	}
	#read() {
		const block = this.#blocks.reverse()[0];
		return new Promise((resolve) => {
			read(this.#descriptor, block, 0, block.length, null, (error, count) => resolve(error ?? block.subarray(0, count)));
		});
	}
};
// src/worker/builtin/hash-small-files.ts
const MAX_MILLISECONDS = 20;
let scratch;
function hashEntries({ algorithm, entries }) {
	const deadline = performance.now() + MAX_MILLISECONDS;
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
		for (let bytes = 0; bytes <= MAX_SMALL_FILE_BYTES;) {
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
// src/worker/builtin/tasks.ts
const builtinTasks = {
	hashBlock,
	dropHash,
	hashSlice,
	closeFile,
	hashSmallFile,
	hashEntries,
	deflateBlock
};
// src/worker/run-task.ts
async function runTask(tasks, { name, input }) {
	try {
		return { output: await tasks[name](input) };
	} catch (error) {
		return { error: serializeError(error) };
	}
}
// src/pool/threads/local-runner.ts
function localRunner() {
	let previous = Promise.resolve();
	const files = /* @__PURE__ */ new Set();
	return {
		run(request) {
			if (request.name === "hashSlice") files.add(request.input.file);
			if (request.name === "closeFile") files.delete(request.input);
			const response = previous.then(nextTurn).then(() => runTask(builtinTasks, request));
			previous = response;
			return response;
		},
		async destroy() {
			await previous;
			for (const file of files) await builtinTasks.closeFile(file);
		}
	};
}
export { localRunner };

//# sourceMappingURL=local-runner.js.map