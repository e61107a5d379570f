import { availableParallelism } from "node:os";
import { Decoder, Feed, MAX_LENGTH, Meter, Notifier, Semaphore, after, badType, boundedChunks, check, consume, createHasher, defineStage, each, flowOf, ignore, is, nextTurn, onAbort, relay, sleep, toBytes, toFeed, transform, HeadraceError } from "../core/internal/index.js";
import { checkAlgorithm, checkPath, fileFeed, walkFeed, withPath, zlib } from "../node/internal.js";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { _process_default, canClone, cannotStart, copyValue, copyView, deserializeError, poolClosed, sizeOf, tryUnwrap, workerError } from "./shared.js";
import { lines } from "../core/index.js";
import "node:fs";
import { stat } from "node:fs/promises";
import { Buffer } from "node:buffer";
import { clearTimeout, setTimeout } from "node:timers";
// src/pool/calls/call-options.ts
function checkCall(module, options) {
	const url = moduleUrl(module);
	const signal = check.signal(options);
	const { export: name = "default", context, ordered = true } = options;
	return {
		url,
		name: check.string("export", name),
		context: copyForThread("context", context),
		ordered: check.boolean("ordered", ordered),
		signal
	};
}
function copyForThread(name, value) {
	try {
		return copyValue(value);
	} catch (cause) {
		throw workerError(`${name} cannot be cloned, so it cannot go to another thread. Pass plain data, without functions or symbols.`, cause);
	}
}
function moduleUrl(module) {
	if (is.url(module)) return module.href;
	if (typeof module === "string") {
		if (isAbsolute(module)) return pathToFileURL(module).href;
		if (URL.canParse(module)) return module;
	}
	throw badType("module", "a URL or an absolute path, such as new URL(\"./task.js\", import.meta.url)", module);
}
// src/pool/threads/run-jobs.ts
function runJobs(jobs, options) {
	const slots = [];
	const running = /* @__PURE__ */ new Set();
	const notifier = new Notifier();
	let wanted = 0;
	let reading = false;
	let ended = false;
	function pull(want, out) {
		const result = takeResult();
		if (result?.failure) {
			for (const item of result.results) out.push(item);
			throw result.failure.error;
		}
		wanted = want - (result?.results.length ?? 0);
		advance();
		if (result) return result.results;
		return ended && slots.length === 0 ? null : notifier.wait(out);
	}
	function takeResult() {
		const index = slots.findIndex(({ result }, at) => result && (at === 0 || !options.ordered && !result.failure));
		return index === -1 ? void 0 : slots.splice(index, 1)[0].result;
	}
	function advance() {
		if (feed.stopped) return;
		for (let at = 0; at < Math.min(slots.length, options.window); at++) {
			const slot = slots[at];
			if (running.size >= options.concurrency) break;
			if (!isQueued(slot)) continue;
			const maxResults = unmetDemand(at);
			if (maxResults <= 0) break;
			const [job, left] = options.split?.(slot.job) ?? [slot.job];
			if (left !== void 0) slots.splice(at + 1, 0, { job: left });
			start(slot, job, maxResults);
		}
		if (reading || ended || !hasRoom()) return;
		const more = unmetDemand(slots.length);
		if (more > 0) read(more);
	}
	function hasRoom() {
		const last = slots.at(-1);
		if (last && isQueued(last)) return options.merge?.isFull(last.job) === false;
		return slots.length < options.window;
	}
	function unmetDemand(end) {
		const { maxResultsOf } = options;
		if (!maxResultsOf) return 1e400;
		const supply = ({ job, result }) => result?.results.length ?? maxResultsOf(job);
		return slots.slice(0, end).reduce((left, slot) => left - supply(slot), wanted);
	}
	async function read(want) {
		reading = true;
		try {
			const batch = await jobs.pull(want, 1);
			if (batch === null) ended = true;
			else if (!ended) enqueue(batch[0]);
		} catch (error) {
			if (!ended) slots.push({ result: failed(error) });
			ended = true;
		}
		reading = false;
		advance();
		if (ended) notifier.notify();
	}
	function enqueue(job) {
		const last = slots.at(-1);
		if (options.merge && last && isQueued(last)) last.job = options.merge.join(last.job, job);
		else slots.push({ job });
	}
	function start(slot, job, maxResults) {
		slot.job = job;
		slot.controller = new AbortController();
		const done = options.run(job, slot.controller.signal, maxResults).catch(failed).then((result) => {
			running.delete(done);
			finish(slot, result);
		});
		running.add(done);
	}
	function finish(slot, result) {
		const at = slots.indexOf(slot);
		if (at === -1) return void advance();
		slot.result = result;
		slot.job = void 0;
		if (result.failure || result.last) stopFrom(at + 1, result.failure?.error);
		if (result.remaining) slots.splice(at + 1, 0, ...result.remaining.map((job) => ({ job })));
		advance();
		notifier.notify();
	}
	function stopFrom(at, reason) {
		ended = true;
		for (const { controller } of slots.splice(at)) controller?.abort(reason);
	}
	const feed = new Feed({
		owned: true,
		signal: options.signal,
		pull,
		interrupt(reason) {
			stopFrom(0, reason);
			notifier.notify();
		},
		release: () => Promise.all(running)
	}, [jobs]);
	return feed;
}
function isQueued({ controller, result }) {
	return !controller && !result;
}
function failed(error) {
	return {
		results: [],
		failure: { error }
	};
}
// src/pool/calls/batch-sizer.ts
const MIN_MILLISECONDS = 15;
const MAX_MILLISECONDS = 50;
const SHARE_OF_WORK_DONE = .1;
const MAX_GROWTH = 4;
var BatchSizer = class {
	size;
	#totalMilliseconds = 0;
	#min;
	#max;
	constructor(min, max) {
		this.size = min;
		this.#min = min;
		this.#max = max;
	}
	get milliseconds() {
		const share = this.#totalMilliseconds * SHARE_OF_WORK_DONE;
		return Math.min(Math.max(share, MIN_MILLISECONDS), MAX_MILLISECONDS);
	}
	record(amount, milliseconds, cap = 1e400) {
		this.#totalMilliseconds += milliseconds;
		const amountThatFits = milliseconds > 0 ? amount * this.milliseconds / milliseconds : 1e400;
		const size = Math.min(amountThatFits, this.size * MAX_GROWTH, this.#max, cap);
		this.size = Math.max(Math.floor(size), this.#min);
	}
};
// src/pool/calls/batcher.ts
const MAX_BATCH_ITEMS = 1024;
function batchOf(items) {
	let bytes = 0;
	for (const item of items) bytes += sizeOf(item);
	return {
		items,
		bytes
	};
}
var Batcher = class {
	#fn;
	#sizer = new BatchSizer(1, MAX_BATCH_ITEMS);
	constructor(fn) {
		this.#fn = fn;
	}
	isFull({ items, bytes }) {
		return items.length >= this.#sizer.size || bytes >= 1048576;
	}
	join(batch, next) {
		for (const item of next.items) batch.items.push(item);
		batch.bytes += next.bytes;
		return batch;
	}
	split({ items, bytes }) {
		const head = {
			items: [],
			bytes: 0
		};
		for (const item of items) {
			head.items.push(item);
			head.bytes += sizeOf(item);
			if (this.isFull(head)) break;
		}
		const tail = {
			items: items.slice(head.items.length),
			bytes: bytes - head.bytes
		};
		return tail.items.length === 0 ? [head] : [head, tail];
	}
	async run({ items }, stop, maxResults) {
		let result;
		try {
			const { milliseconds } = this.#sizer;
			result = await this.#fn.callBatch({
				work: items,
				maxResults,
				milliseconds
			}, stop);
		} catch (error) {
			stop.throwIfAborted();
			const bad = items.findIndex((item) => !canClone(item));
			if (bad > 0) return {
				results: [],
				remaining: [items.slice(0, bad), items.slice(bad)].map(batchOf)
			};
			if (bad === 0) copyForThread("An item", items[0]);
			throw error;
		}
		return this.toJobResult(result, items.slice(result.count));
	}
	toJobResult({ results, count, elapsed, error }, remaining) {
		if (error) return {
			results,
			failure: { error: deserializeError(error) }
		};
		if (count > 0) this.#sizer.record(count, elapsed);
		return {
			results,
			remaining: remaining.length > 0 ? [batchOf(remaining)] : []
		};
	}
};
// src/pool/calls/map.ts
function mapFeed(input, fn) {
	const batcher = new Batcher(fn);
	const keep = (item) => ArrayBuffer.isView(item) ? copyView(item) : item;
	return runJobs(new Feed({ pull: (want) => after(input.pull(want, Math.min(want, MAX_BATCH_ITEMS)), (items) => items ? [batchOf(items.map(keep))] : null) }, [input]), {
		...jobOptions(fn),
		run: (batch, stop, maxResults) => batcher.run(batch, stop, maxResults),
		split: (batch) => batcher.split(batch),
		merge: batcher,
		maxResultsOf: ({ items }) => items.length
	});
}
function jobOptions({ resources, settings }) {
	const { ordered, signal } = settings;
	return {
		concurrency: resources.size,
		window: 3 * resources.size,
		ordered,
		signal
	};
}
// src/worker/user/read-lines.ts
function fileChanged(path) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `"${path}" was changed or replaced while its lines were being read. Read it again, or read a copy.`, { path });
}
// src/pool/calls/text-file.ts
const SNIFF_BYTES = 4096;
async function splittableFile(path, options) {
	const stats = await stat(path).catch((error) => Promise.reject(withPath(error, path)));
	if (!stats.isFile() || stats.size <= SNIFF_BYTES) return void 0;
	const decoder = new Decoder(options);
	await each(fileFeed(path, { end: SNIFF_BYTES }), void 0, (bytes) => {
		if (!decoder.failed) decoder.push(bytes);
	});
	const { encoding, bom, failed } = decoder;
	const { lossy, keepEnds, fallbackEncoding, maxLength = MAX_LENGTH } = options;
	if (failed || fallbackEncoding !== void 0 && !bom && encoding === "utf-8" || encoding === "iso-2022-jp" || lossy && encoding !== "utf-8") return void 0;
	return {
		path,
		size: stats.size,
		inode: stats.ino,
		encoding,
		lossy,
		keepEnds,
		maxLength
	};
}
// src/pool/calls/map-lines.ts
const UNREADABLE = "unreadable";
const MIN_RANGE_BYTES = 512;
const MAX_RANGE_BYTES = 262144;
const MAX_RANGE_LINES = 4096;
function mapLinesFeed(path, fn, options) {
	lines(options);
	const allLines = () => toFeed(flowOf(fileFeed(path)).pipeThrough(lines(options)));
	let results;
	async function open() {
		const file = await splittableFile(path, options);
		results = feed.adopt(file ? mapRanges(file, fn, allLines) : mapFeed(allLines(), fn));
		return [];
	}
	const { signal } = fn.settings;
	const feed = new Feed({
		owned: true,
		origin: path,
		signal,
		pull: (want) => results ? results.pull(want) : open()
	});
	return feed;
}
function mapRanges(file, fn, allLines) {
	const batcher = new Batcher(fn);
	const sizer = new BatchSizer(MIN_RANGE_BYTES, MAX_RANGE_BYTES);
	function splitRange(range) {
		const end = range.start + sizer.size - sizer.size % 2;
		if (end >= range.end) return [range];
		return [{
			...range,
			end
		}, {
			...range,
			start: end
		}];
	}
	async function runRange(range, stop, maxResults) {
		const { milliseconds } = sizer;
		const result = await fn.callBatch({
			work: range,
			maxResults,
			milliseconds
		}, stop);
		const { count, remaining, elapsed, unreadable } = result;
		const share = count === 0 ? 1 : count / (count + remaining.length);
		const bytes = (range.end - range.start) * share;
		sizer.record(bytes, elapsed, bytes / count * MAX_RANGE_LINES);
		const jobResult = batcher.toJobResult(result, remaining);
		if (unreadable && jobResult.remaining) return {
			...jobResult,
			remaining: [...jobResult.remaining, UNREADABLE],
			last: true
		};
		return jobResult;
	}
	async function throwReadError(stop) {
		await each(allLines(), stop, ignore);
		throw fileChanged(file.path);
	}
	return runJobs(toFeed([{
		file,
		start: 0,
		end: file.size
	}]), {
		...jobOptions(fn),
		split(job) {
			if (job === UNREADABLE) return [job];
			return "items" in job ? batcher.split(job) : splitRange(job);
		},
		maxResultsOf(job) {
			if (job === UNREADABLE) return 0;
			return "items" in job ? job.items.length : job.end - job.start;
		},
		run(job, stop, maxResults) {
			if (job === UNREADABLE) return throwReadError(stop);
			return "items" in job ? batcher.run(job, stop, maxResults) : runRange(job, stop, maxResults);
		}
	});
}
// src/pool/calls/remote-function.ts
const GRACE_PERIOD = 50;
let nextFlowId = 0;
let nextCallId = 0;
var RemoteFunction = class {
	resources;
	settings;
	#flowId;
	#ended;
	#callCount = 0;
	constructor(resources, settings, { isFlow }) {
		this.resources = resources;
		this.settings = settings;
		this.#flowId = isFlow && settings.context !== void 0 ? nextFlowId++ : void 0;
		this.#ended = this.#flowId === void 0 ? void 0 : sharedFlag();
	}
	releaseAfter(results) {
		const ended = this.#ended;
		return ended ? relay(results, { release: () => Atomics.store(ended, 0, 1) }) : results;
	}
	async callOnce(input) {
		const request = {
			work: [copyForThread("input", input)],
			maxResults: 1,
			milliseconds: 0
		};
		const { results, error } = await this.callBatch(request, this.settings.signal);
		if (error) throw deserializeError(error);
		return results[0];
	}
	callBatch(request, stop) {
		return this.resources.userCallLimit.run(async () => {
			const cancelled = sharedFlag();
			const kill = stop && new AbortController();
			const stopListening = onAbort(stop, (reason) => {
				Atomics.store(cancelled, 0, 1);
				sleep(GRACE_PERIOD, kill?.signal).then(() => kill?.abort(reason), ignore);
			});
			try {
				return await this.#send(request, cancelled, kill?.signal);
			} finally {
				stopListening();
				if (stop?.aborted) kill?.abort(stop.reason);
				stop?.throwIfAborted();
			}
		}, stop);
	}
	async #send(request, cancelled, kill) {
		const { url, name, dropsUndefined, context } = this.settings;
		const { userThreads, size } = this.resources;
		const id = nextCallId++;
		const flowId = this.#flowId;
		const call = {
			url,
			name,
			dropsUndefined,
			...request,
			cancelled,
			flowId,
			id
		};
		const mayBeCached = flowId !== void 0 && this.#callCount++ >= size;
		userThreads.partialResults.set(id, []);
		try {
			let result = mayBeCached ? await userThreads.run("callExport", call, kill) : null;
			call.context = {
				value: context,
				ended: this.#ended
			};
			result ??= await userThreads.run("callExport", call, kill);
			return addDeepResult(result, name);
		} catch (error) {
			const results = userThreads.partialResults.get(id);
			if (results.length === 0) throw error;
			return {
				results,
				count: results.length,
				elapsed: 0,
				remaining: [],
				error: { value: error }
			};
		} finally {
			userThreads.partialResults.delete(id);
		}
	}
};
function sharedFlag() {
	return new Int32Array(new SharedArrayBuffer(4));
}
function addDeepResult(result, exportName) {
	if (!result.deepResult) return result;
	try {
		result.results.push(_process_default.getBuiltinModule("node:v8").deserialize(result.deepResult));
	} catch (cause) {
		const message = `A result of the export "${exportName}" is nested too deeply to leave its thread. Return flatter data.`;
		result.error = { value: workerError(message, cause) };
	}
	return result;
}
// src/pool/gzip.ts
const HEADER = [
	31,
	139,
	8,
	0,
	0,
	0,
	0,
	0,
	0,
	255
];
const WINDOW = 32768;
function checkLevel(options) {
	const { level = 6 } = check.options(options);
	if (check.integer("level", level) <= 9) return level;
	throw new RangeError(`level must be from 0 to 9, but it is ${level}.`);
}
function gzipFeed(input, resources, level) {
	const bytes = boundedChunks(toBytes(input)).borrow();
	return runJobs(transform(bytes, new BlockFiller(resources.blocks, level)), {
		concurrency: 2 * resources.size,
		window: 3 * resources.size,
		ordered: true,
		async run({ trailer, ...block }) {
			const results = [await resources.builtinThreads.run("deflateBlock", block)];
			resources.blocks.release(block.bytes);
			if (block.start === 0) results.unshift(Uint8Array.from(HEADER));
			if (trailer) results.push(trailer);
			return { results };
		}
	});
}
var BlockFiller = class {
	#blocks;
	#level;
	#block;
	#start = 0;
	#filled = 0;
	#crc = 0;
	#size = 0;
	constructor(blocks, level) {
		this.#blocks = blocks;
		this.#level = level;
	}
	push(bytes, out) {
		for (let at = 0; at < bytes.length;) {
			this.#block ??= this.#blocks.acquire();
			const count = Math.min(bytes.length - at, this.#block.length - this.#filled);
			this.#block.set(bytes.subarray(at, at + count), this.#filled);
			this.#filled += count;
			at += count;
			if (this.#filled < this.#block.length) return;
			const full = this.#block;
			out.push(this.#toJob(full, false));
			this.#block = this.#blocks.acquire();
			this.#block.set(full.subarray(-32768));
			this.#start = this.#filled = WINDOW;
		}
	}
	end(out) {
		const job = this.#toJob(this.#block?.subarray(0, this.#filled) ?? /* @__PURE__ */ new Uint8Array(0), true);
		const trailer = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
		trailer.setUint32(0, this.#crc, true);
		trailer.setUint32(4, this.#size % 2 ** 32, true);
		out.push({
			...job,
			trailer: new Uint8Array(trailer.buffer)
		});
	}
	#toJob(bytes, last) {
		const start = this.#start;
		if (bytes.length > start) this.#crc = zlib().crc32(bytes.subarray(start), this.#crc);
		this.#size += bytes.length - start;
		return {
			bytes,
			start,
			level: this.#level,
			last
		};
	}
};
// src/pool/hash/stream-hasher.ts
const FIRST_BLOCK_BYTES = 16384;
const MAX_IN_FLIGHT = 4;
let nextStreamId = 0;
var StreamHasher = class {
	#resources;
	#algorithm;
	#streamId = nextStreamId++;
	#inFlight = [];
	#thread;
	#block;
	#filled = 0;
	#finished = false;
	#disposal;
	constructor(resources, algorithm) {
		this.#resources = resources;
		this.#algorithm = algorithm;
	}
	update(bytes) {
		for (let at = 0; at < bytes.length && !this.#disposal;) {
			if (this.#isFull) return this.#inFlight.shift().then(() => this.update(bytes.subarray(at)));
			this.#block ??= this.#thread ? this.#resources.blocks.acquire() : new Uint8Array(FIRST_BLOCK_BYTES);
			const count = Math.min(bytes.length - at, this.#block.length - this.#filled);
			const part = count === bytes.length ? bytes : bytes.subarray(at, at + count);
			this.#block.set(part, this.#filled);
			this.#filled += count;
			at += count;
			if (this.#filled === this.#block.length) this.#send(false);
		}
	}
	async digest() {
		try {
			if (this.#disposal) throw new DOMException("The hash was abandoned.", "AbortError");
			this.#send(true);
			const digests = await Promise.all(this.#inFlight);
			this.#finished = true;
			return digests.at(-1);
		} finally {
			await this.dispose();
		}
	}
	dispose() {
		this.#disposal ??= this.#release();
		return this.#disposal;
	}
	get #isFull() {
		return this.#inFlight.length >= MAX_IN_FLIGHT;
	}
	#send(last) {
		const bytes = this.#block?.subarray(0, this.#filled) ?? /* @__PURE__ */ new Uint8Array(0);
		this.#block = void 0;
		this.#filled = 0;
		const sent = this.#hash(bytes, last);
		this.#inFlight.push(sent);
		return sent.then(ignore, ignore);
	}
	async #hash(bytes, last) {
		const algorithm = this.#thread ? void 0 : this.#algorithm;
		this.#thread ??= this.#resources.builtinThreads.pin();
		const block = {
			stream: this.#streamId,
			bytes,
			algorithm,
			last
		};
		const digest = await this.#thread.run("hashBlock", block);
		this.#resources.blocks.release(bytes);
		return digest;
	}
	async #release() {
		if (this.#block) this.#resources.blocks.release(this.#block);
		this.#block = void 0;
		if (!this.#finished) await this.#thread?.run("dropHash", this.#streamId).catch(ignore);
		this.#thread?.unpin();
	}
};
// src/pool/hash/hash-data.ts
function hashFeed(input, settings) {
	const { resources, algorithm, signal, meter } = settings;
	const hasher = new StreamHasher(resources, algorithm);
	const feed = toBytes(input).borrow();
	return consume(feed, signal, async () => {
		try {
			for (let batch = await feed.pull(); batch; batch = await feed.pull()) for (const bytes of batch) {
				for (let at = 0; at < bytes.length && !feed.stopped; at += ABORT_CHECK_BYTES) {
					const backpressure = hasher.update(bytes.subarray(at, at + ABORT_CHECK_BYTES));
					if (backpressure) await backpressure;
				}
				meter?.add(bytes.length);
			}
			return await hasher.digest();
		} finally {
			await hasher.dispose();
		}
	});
}
const ABORT_CHECK_BYTES = 4194304;
// src/pool/hash/hash-file.ts
async function hashFile(path, settings) {
	const { signal, meter } = settings;
	signal?.throwIfAborted();
	meter?.start();
	const stats = await stat(path).catch(rethrowWithPath(path));
	if (meter && stats.size > 0) meter.total = stats.size;
	const hash = stats.isFile() ? await hashRegularFile(path, stats.size, settings) : await hashFeed(fileFeed(path), settings);
	signal?.throwIfAborted();
	meter?.finish();
	return hash;
}
async function hashRegularFile(path, size, settings) {
	const { resources, algorithm, signal, meter } = settings;
	if (size <= 4194304) {
		const task = () => resources.builtinThreads.run("hashSmallFile", {
			path,
			algorithm
		});
		const small = await resources.smallFileLimit.run(task, signal);
		if (small) {
			meter?.add(small.bytes);
			return small.hash;
		}
	}
	return (await hashLargeFile(path, settings)).hash;
}
let nextFileId = 0;
function hashLargeFile(path, settings) {
	const { resources, algorithm, signal, meter } = settings;
	return resources.largeFileLimit.run(async () => {
		const fileId = nextFileId++;
		const thread = resources.builtinThreads.pin();
		try {
			let bytes = 0;
			for (let open = {
				path,
				algorithm
			};; open = void 0) {
				const slice = await thread.run("hashSlice", {
					file: fileId,
					open
				}).catch(rethrowWithPath(path));
				signal?.throwIfAborted();
				bytes += slice.bytes;
				meter?.add(slice.bytes);
				if (slice.hash !== void 0) return {
					bytes,
					hash: slice.hash
				};
			}
		} finally {
			await thread.run("closeFile", fileId).catch(ignore);
			thread.unpin();
		}
	}, signal);
}
function rethrowWithPath(path) {
	return (error) => {
		throw withPath(error, path);
	};
}
// src/pool/hash/hash-tree.ts
const MAX_ENTRIES = 256;
async function hashTree(dir, { glob, ignore }, settings) {
	const { resources, signal } = settings;
	const hashed = runJobs(entriesOf(walkFeed(dir, {
		glob,
		ignore
	})), {
		concurrency: Math.min(resources.size, Math.max(availableParallelism() - 1, 1)),
		window: 4 * resources.size,
		ordered: false,
		merge: {
			isFull: ({ length }) => length >= MAX_ENTRIES,
			join: (a, b) => a.concat(b)
		},
		split,
		run: (entries, stop) => hashEntries(entries, {
			...settings,
			signal: stop
		})
	});
	const parts = [];
	await each(hashed, signal, (part) => void parts.push(part));
	const files = [];
	await each(toFeed(parts), signal, (part) => void files.push(...JSON.parse(part)));
	files.sort(byPathBytes);
	return {
		hash: await hashFeed(toFeed(listing(files)), settings),
		files
	};
}
function* listing(files) {
	for (const { hash, target, path } of files) yield `${hash} ${target === void 0 ? " " : "@"}${path}\0`;
}
const SURROGATE = /[\ud800-\udfff]/;
function byPathBytes({ path: a }, { path: b }) {
	if (SURROGATE.test(a) || SURROGATE.test(b)) return Buffer.compare(Buffer.from(a), Buffer.from(b));
	return a < b ? -1 : 1;
}
function entriesOf(walk) {
	const pull = () => after(walk.pull(), (batch) => {
		const entries = batch?.filter(({ type }) => type === "file" || type === "symlink");
		return entries ? entries.length > 0 ? [entries] : [] : null;
	});
	return new Feed({ pull }, [walk]);
}
function split(entries) {
	const count = entries[0].large ? 1 : MAX_ENTRIES;
	return count < entries.length ? [entries.slice(0, count), entries.slice(count)] : [entries];
}
async function hashEntries(entries, settings) {
	const first = entries[0];
	if (first.large) {
		const hashed = await hashLargeFile(first.path, settings);
		return { results: [JSON.stringify([{
			path: first.relativePath,
			...hashed
		}])] };
	}
	const { resources, algorithm } = settings;
	const done = await resources.builtinThreads.run("hashEntries", {
		algorithm,
		entries
	});
	const remaining = [...done.large.map((at) => ({
		...entries[at],
		large: true
	})), ...entries.slice(done.count)];
	return {
		results: [done.json],
		remaining: remaining.length > 0 ? [remaining] : []
	};
}
// src/pool/threads/block-pool.ts
const BLOCK_SIZE = 1048576;
const MAX_FREE = 32;
var BlockPool = class {
	#free = [];
	acquire() {
		return this.#free.pop() ?? new Uint8Array(new SharedArrayBuffer(BLOCK_SIZE));
	}
	release({ buffer }) {
		if (buffer.byteLength === BLOCK_SIZE && this.#free.length < MAX_FREE) this.#free.push(new Uint8Array(buffer));
	}
};
// src/pool/threads/start-runner.ts
async function startRunner(options) {
	const { permission } = _process_default;
	if (options.mayUseMainThread && permission?.has("worker") === false) return startLocal();
	const piscina = await (await import("./piscina-runner.js")).startPiscina(options);
	if (piscina) return piscina;
	const embedded = new (await (import("./embedded-runner.js"))).EmbeddedRunner(options);
	if (!options.mayUseMainThread) return embedded;
	return embedded.run({
		name: "dropHash",
		input: -1
	}).then(() => embedded, startLocal);
}
async function startLocal() {
	return (await import("./local-runner.js")).localRunner();
}
// src/pool/threads/thread-group.ts
var ThreadGroup = class {
	partialResults = /* @__PURE__ */ new Map();
	#options;
	#starting;
	#closed = false;
	constructor(options) {
		this.#options = options;
	}
	async run(name, input, kill) {
		if (this.#closed) throw poolClosed();
		const runner = await this.#start();
		if (this.#closed) throw poolClosed();
		kill?.throwIfAborted();
		let response;
		try {
			response = await runner.run({
				name,
				input
			}, kill);
		} catch (error) {
			const failure = this.#closed ? poolClosed() : error;
			await nextTurn().then(nextTurn);
			kill?.throwIfAborted();
			throw failure;
		}
		if ("error" in response) throw deserializeError(response.error);
		return response.output;
	}
	async close() {
		this.#closed = true;
		await (await this.#starting?.catch(ignore))?.destroy();
	}
	#start() {
		if (this.#starting) return this.#starting;
		const onBroken = () => {
			this.#starting = void 0;
		};
		const onMessage = (message) => {
			const partial = tryUnwrap(message);
			if (!partial || !this.partialResults.has(partial.callId)) return;
			this.partialResults.set(partial.callId, partial.results);
		};
		this.#starting = startRunner({
			...this.#options,
			onMessage,
			onBroken
		}).catch((error) => {
			onBroken();
			throw cannotStart(error);
		});
		return this.#starting;
	}
};
// src/pool/threads/builtin-threads.ts
var BuiltinThreads = class {
	#maxThreads;
	#idleTimeout;
	#threads = /* @__PURE__ */ new Set();
	#closed = false;
	constructor(maxThreads, idleTimeout) {
		this.#maxThreads = maxThreads;
		this.#idleTimeout = idleTimeout;
	}
	async run(name, input) {
		return this.#leastLoaded((thread) => thread.tasks).run(name, input);
	}
	pin() {
		const thread = this.#leastLoaded(({ tasks, pins }) => tasks + pins);
		thread.pins++;
		return thread;
	}
	async close() {
		this.#closed = true;
		await Promise.all([...this.#threads].map((thread) => thread.close()));
	}
	#leastLoaded(load) {
		if (this.#closed) throw poolClosed();
		let best;
		for (const thread of this.#threads) if (!best || load(thread) < load(best)) best = thread;
		if (best && (load(best) === 0 || this.#threads.size === this.#maxThreads)) return best;
		const thread = new BuiltinThread(this.#idleTimeout, (idle) => this.#threads.delete(idle));
		this.#threads.add(thread);
		return thread;
	}
};
var BuiltinThread = class {
	pins = 0;
	#running = /* @__PURE__ */ new Set();
	#group = new ThreadGroup({
		threads: 1,
		tasksPerThread: 2 ** 30,
		idleTimeout: 1e400,
		mayUseMainThread: true
	});
	#idleTimer;
	#closing;
	constructor(idleTimeout, onIdleTimeout) {
		this.#idleTimer = setTimeout(() => {
			if (this.tasks + this.pins > 0) return;
			onIdleTimeout(this);
			this.close();
		}, idleTimeout).unref();
	}
	get tasks() {
		return this.#running.size;
	}
	async run(name, input) {
		if (this.#closing) throw poolClosed();
		const task = this.#group.run(name, input);
		this.#running.add(task);
		try {
			return await task;
		} finally {
			this.#running.delete(task);
			this.#restartIdleTimer();
		}
	}
	unpin() {
		this.pins--;
		this.#restartIdleTimer();
	}
	close() {
		this.#closing ??= this.#shutDown();
		return this.#closing;
	}
	async #shutDown() {
		const mayHoldFiles = this.pins > 0;
		clearTimeout(this.#idleTimer);
		await Promise.allSettled(this.#running);
		if (mayHoldFiles) await this.#group.run("closeFiles", void 0).catch(ignore);
		await this.#group.close();
	}
	#restartIdleTimer() {
		if (this.tasks + this.pins === 0 && !this.#closing) this.#idleTimer.refresh();
	}
};
// src/pool/threads/resources.ts
const IDLE_TIMEOUT = 3e4;
var PoolResources = class {
	size;
	builtinThreads;
	userThreads;
	userCallLimit;
	largeFileLimit;
	smallFileLimit;
	blocks = new BlockPool();
	constructor(size) {
		this.size = size;
		this.builtinThreads = new BuiltinThreads(size, IDLE_TIMEOUT);
		this.userThreads = new ThreadGroup({
			threads: size,
			tasksPerThread: 1,
			idleTimeout: IDLE_TIMEOUT
		});
		this.userCallLimit = new Semaphore(size);
		this.largeFileLimit = new Semaphore(size);
		this.smallFileLimit = new Semaphore(4 * size);
	}
	async close() {
		await Promise.all([this.builtinThreads.close(), this.userThreads.close()]);
	}
};
// src/pool/pool.ts
var Pool = class {
	#threads;
	#reopens;
	#current;
	#closing;
	constructor(threads, reopens) {
		this.#threads = threads;
		this.#reopens = reopens;
	}
	async hash(data, options = {}) {
		if (typeof data === "string") throw new TypeError("data must not be a bare string, which could be a path. Use hashFile(path) for a file, or hash([text]) for text.");
		const settings = this.#hashSettings(options);
		check.supported("pool.hash", options, ["signal"]);
		return hashFeed(toFeed(data, "data"), settings);
	}
	async hashFile(path, options = {}) {
		const settings = this.#hashSettings(options);
		check.supported("pool.hashFile", options, ["signal", "onProgress"]);
		if (options.onProgress !== void 0) settings.meter = new Meter(options.onProgress);
		return hashFile(checkPath("path", path), settings);
	}
	async hashTree(dir, options = {}) {
		const settings = this.#hashSettings(options);
		check.supported("pool.hashTree", options, [
			"signal",
			"glob",
			"ignore"
		]);
		return hashTree(checkPath("dir", dir), options, settings);
	}
	async run(module, input, options = {}) {
		const settings = checkCall(module, options);
		check.supported("pool.run", options, ["signal"]);
		return await new RemoteFunction(this.#resources, settings, { isFlow: false }).callOnce(input);
	}
	map(module, options = {}) {
		const fn = new RemoteFunction(this.#resources, checkCall(module, options), { isFlow: true });
		check.supported("pool.map", options, ["signal"]);
		return defineStage((input) => fn.releaseAfter(mapFeed(input, fn)));
	}
	mapLines(path, module, options = {}) {
		const settings = {
			...checkCall(module, options),
			dropsUndefined: true
		};
		check.supported("pool.mapLines", options, [
			"signal",
			"maxLength",
			"encoding",
			"fallbackEncoding"
		]);
		const fn = new RemoteFunction(this.#resources, settings, { isFlow: true });
		const results = mapLinesFeed(checkPath("path", path), fn, { ...options });
		return flowOf(fn.releaseAfter(results));
	}
	gzip(options = {}) {
		const level = checkLevel(options);
		check.supported("pool.gzip", options, ["signal"]);
		const resources = this.#resources;
		return defineStage((input) => gzipFeed(input, resources, level), options);
	}
	async close() {
		this.#closing = Promise.all([this.#closing, this.#resources.close()]).then(() => {});
		if (this.#reopens) this.#current = void 0;
		await this.#closing;
	}
	[Symbol.asyncDispose]() {
		return this.close();
	}
	[createHasher](algorithm) {
		return new StreamHasher(this.#resources, algorithm);
	}
	get #resources() {
		this.#current ??= new PoolResources(this.#threads ?? availableParallelism());
		return this.#current;
	}
	#hashSettings(options) {
		const signal = check.signal(options);
		const { algorithm = "sha256" } = options;
		return {
			resources: this.#resources,
			algorithm: checkAlgorithm("algorithm", algorithm),
			signal
		};
	}
};
const pool = /* @__PURE__ */ new Pool(void 0, true);
function createPool(options = {}) {
	const { threads } = check.options(options);
	return new Pool(threads === void 0 ? void 0 : check.integer("threads", threads, 1), false);
}
export { createPool, pool };

//# sourceMappingURL=index.js.map