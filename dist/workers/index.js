import { availableParallelism } from "node:os";
import { Decoder, Feed, MAX_LENGTH, MOST_ITEMS, Meter, Notifier, Semaphore, after, afterRealTime, badType, check, consume, createHasher, defineStage, each, flowOf, ignore, is, kindOf, nextTurn, onAbort, pieces, relay, toBytes, toFeed, transform, HeadraceError as HeadraceError$1, is as is$1, kindOf as kindOf$1 } from "../core/internal/index.js";
import { checkAlgorithm, checkPath, fileFeed, naming, walkFeed, zlib } from "../node/internal.js";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { HeadraceError, lines } from "../core/index.js";
import { ERROR_CLASSES, _process_default, canClone, cannotStart, poolClosed, sizeOf, unwrap } from "./shared.js";
import "node:fs";
import { stat } from "node:fs/promises";
import { Buffer } from "node:buffer";
import { clearTimeout, setTimeout } from "node:timers";
// src/worker/tasks/copy-value.ts
function copyValue(value) {
	if (isPrimitive(value)) return value;
	if (ArrayBuffer.isView(value)) return copyView(value);
	if (typeof value === "object" && is$1.plainObject(value)) {
		const copy = { ...value };
		if (Object.values(copy).every(isPrimitive)) return copy;
	}
	return structuredClone(value);
}
function copyView(view) {
	if (kindOf$1(view.buffer) === "SharedArrayBuffer") return view;
	const { buffer } = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
	return new (Reflect.get(globalThis, kindOf$1(view)))(buffer);
}
function isPrimitive(value) {
	const type = typeof value;
	return value === null || type !== "object" && type !== "function" && type !== "symbol";
}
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
		throw new HeadraceError("ERR_WORKER", `${name} cannot be cloned, so it cannot go to another thread. Pass plain data, without functions or symbols.`, { cause });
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
// src/pool/calls/caller.ts
const GRACE = 50;
let flows = 0;
let calls = 0;
var Caller = class {
	crew;
	settings;
	#flow;
	#ended;
	#calls = 0;
	constructor(crew, settings, { repeats }) {
		this.crew = crew;
		this.settings = settings;
		this.#flow = repeats && settings.context !== void 0 ? flows++ : void 0;
		this.#ended = this.#flow === void 0 ? void 0 : sharedFlag();
	}
	untilEndOf(results) {
		const ended = this.#ended;
		return ended ? relay(results, { release: () => Atomics.store(ended, 0, 1) }) : results;
	}
	call(order, stop) {
		return this.crew.hostLimit.run(async () => {
			const halt = sharedFlag();
			const killer = stop && new AbortController();
			let cancelKill;
			const stopListening = onAbort(stop, (reason) => {
				Atomics.store(halt, 0, 1);
				cancelKill = afterRealTime(GRACE, () => killer?.abort(reason));
			});
			try {
				return await this.#send(order, halt, killer?.signal);
			} finally {
				stopListening();
				cancelKill?.();
				stop?.throwIfAborted();
			}
		}, stop);
	}
	async #send(order, halt, kill) {
		const { url, name, dropsUndefined, context } = this.settings;
		const call = {
			url,
			name,
			dropsUndefined,
			...order,
			halt,
			flow: this.#flow,
			id: calls++
		};
		const { hosts, size } = this.crew;
		const mayBeKnown = this.#flow !== void 0 && this.#calls++ >= size;
		hosts.lastWords.set(call.id, []);
		try {
			const called = mayBeKnown ? await hosts.run("callExport", call, kill) : null;
			const withContext = {
				...call,
				context: {
					value: context,
					ended: this.#ended
				}
			};
			return unpackLast(called ?? await hosts.run("callExport", withContext, kill), call);
		} catch (error) {
			const results = hosts.lastWords.get(call.id);
			if (results.length === 0) throw error;
			return {
				results,
				count: results.length,
				elapsed: 0,
				rest: [],
				error: { value: error }
			};
		} finally {
			hosts.lastWords.delete(call.id);
		}
	}
};
function sharedFlag() {
	return new Int32Array(new SharedArrayBuffer(4));
}
function unpackLast(called, { name }) {
	if (!called.serialized) return called;
	try {
		called.results.push(_process_default.getBuiltinModule("node:v8").deserialize(called.serialized));
	} catch (cause) {
		const message = `A result of the export "${name}" is nested too deeply to leave its thread. Return flatter data.`;
		called.error = { value: new HeadraceError("ERR_WORKER", message, { cause }) };
	}
	return called;
}
// src/pool/threads/spread.ts
function spread(jobs, plan) {
	const slots = [];
	const running = /* @__PURE__ */ new Set();
	const notifier = new Notifier();
	let wanted = 0;
	let reading = false;
	let ended = false;
	function pull(want, out) {
		const outcome = takeOutcome();
		if (outcome?.failure) {
			for (const result of outcome.results) out.push(result);
			throw outcome.failure.error;
		}
		wanted = want - (outcome?.results.length ?? 0);
		advance();
		if (outcome) return outcome.results;
		return ended && slots.length === 0 ? null : notifier.wait(out);
	}
	function takeOutcome() {
		const index = slots.findIndex(({ outcome }, at) => outcome && (at === 0 || !plan.ordered && !outcome.failure));
		return index === -1 ? void 0 : slots.splice(index, 1)[0].outcome;
	}
	function advance() {
		if (feed.stopped) return;
		for (let at = 0; at < Math.min(slots.length, plan.width); at++) {
			const slot = slots[at];
			if (running.size >= plan.parallel) break;
			if (!waits(slot)) continue;
			const limit = unclaimed(at);
			if (limit <= 0) break;
			const [job, left] = plan.cut?.(slot.job) ?? [slot.job];
			if (left !== void 0) slots.splice(at + 1, 0, { job: left });
			start(slot, job, limit);
		}
		if (reading || ended || !hasRoom()) return;
		const more = unclaimed(slots.length);
		if (more > 0) read(more);
	}
	function hasRoom() {
		const last = slots.at(-1);
		if (last && waits(last)) return plan.gather?.isFull(last.job) === false;
		return slots.length < plan.width;
	}
	function unclaimed(end) {
		const { count } = plan;
		if (!count) return 1e400;
		return slots.slice(0, end).reduce((left, { job, outcome }) => left - (outcome?.results.length ?? count(job)), wanted);
	}
	async function read(want) {
		reading = true;
		try {
			const batch = await jobs.pull(want, 1);
			if (batch === null) ended = true;
			else if (!ended) enqueue(batch[0]);
		} catch (error) {
			if (!ended) slots.push({ outcome: failed(error) });
			ended = true;
		}
		reading = false;
		advance();
		if (ended) notifier.notify();
	}
	function enqueue(job) {
		const last = slots.at(-1);
		if (plan.gather && last && waits(last)) last.job = plan.gather.join(last.job, job);
		else slots.push({ job });
	}
	function start(slot, job, limit) {
		slot.job = job;
		slot.stopper = new AbortController();
		const done = plan.run(job, slot.stopper.signal, limit).catch(failed).then((outcome) => {
			running.delete(done);
			finish(slot, outcome);
		});
		running.add(done);
	}
	function finish(slot, outcome) {
		const at = slots.indexOf(slot);
		if (at === -1) return void advance();
		slot.outcome = outcome;
		slot.job = void 0;
		if (outcome.failure || outcome.last) stopFrom(at + 1, outcome.failure?.error);
		if (outcome.rest) slots.splice(at + 1, 0, ...outcome.rest.map((job) => ({ job })));
		advance();
		notifier.notify();
	}
	function stopFrom(at, reason) {
		ended = true;
		for (const { stopper } of slots.splice(at)) stopper?.abort(reason);
	}
	const feed = new Feed({
		owned: true,
		signal: plan.signal,
		pull,
		interrupt(reason) {
			stopFrom(0, reason);
			notifier.notify();
		},
		release: () => Promise.all(running)
	}, [jobs]);
	return feed;
}
function waits({ stopper, outcome }) {
	return !stopper && !outcome;
}
function failed(error) {
	return {
		results: [],
		failure: { error }
	};
}
// src/pool/threads/unpack-error.ts
function unpackError(packed) {
	if ("value" in packed) return packed.value;
	const error = construct(packed);
	for (const [key, value] of packed.fields) define(error, key, value, true);
	if (error.name !== packed.name) define(error, "name", packed.name);
	if (packed.stack !== void 0) define(error, "stack", packed.stack);
	if (packed.cause) define(error, "cause", unpackError(packed.cause));
	return error;
}
function construct(packed) {
	const { kind, name, message, errors, fields } = packed;
	if (errors) return new AggregateError(errors.map(unpackError), message);
	if (name === "HeadraceError") return new HeadraceError(new Map(fields).get("code"), message);
	return new ((ERROR_CLASSES.find((type) => type.name === kind)) ?? Error)(message);
}
function define(error, key, value, enumerable = false) {
	Object.defineProperty(error, key, {
		value,
		enumerable,
		writable: true,
		configurable: true
	});
}
// src/pool/calls/pace.ts
const SHORTEST_MILLISECONDS = 15;
const LONGEST_MILLISECONDS = 50;
const SHARE_OF_WORK_DONE = .1;
const MOST_GROWTH = 4;
var Pace = class {
	size;
	#spent = 0;
	#least;
	#most;
	constructor(least, most) {
		this.size = least;
		this.#least = least;
		this.#most = most;
	}
	get milliseconds() {
		const share = this.#spent * SHARE_OF_WORK_DONE;
		return Math.min(Math.max(share, SHORTEST_MILLISECONDS), LONGEST_MILLISECONDS);
	}
	note(amount, milliseconds, cap = 1e400) {
		this.#spent += milliseconds;
		const fits = milliseconds > 0 ? amount * this.milliseconds / milliseconds : 1e400;
		const size = Math.min(fits, this.size * MOST_GROWTH, this.#most, cap);
		this.size = Math.max(Math.floor(size), this.#least);
	}
};
// src/pool/calls/batcher.ts
function batchOf(items) {
	let bytes = 0;
	for (const item of items) bytes += sizeOf(item);
	return {
		items,
		bytes
	};
}
var Batcher = class {
	#caller;
	#pace = new Pace(1, MOST_ITEMS);
	constructor(caller) {
		this.#caller = caller;
	}
	isFull({ items, bytes }) {
		return items.length >= this.#pace.size || bytes >= 1048576;
	}
	join(batch, next) {
		for (const item of next.items) batch.items.push(item);
		batch.bytes += next.bytes;
		return batch;
	}
	cut({ items, bytes }) {
		const head = {
			items: [],
			bytes: 0
		};
		for (const item of items) {
			head.items.push(item);
			head.bytes += sizeOf(item);
			if (this.isFull(head)) break;
		}
		const left = items.slice(head.items.length);
		return left.length === 0 ? [head] : [head, {
			items: left,
			bytes: bytes - head.bytes
		}];
	}
	async run({ items }, stop, limit) {
		let called;
		try {
			const { milliseconds } = this.#pace;
			called = await this.#caller.call({
				work: items,
				limit,
				milliseconds
			}, stop);
		} catch (error) {
			stop.throwIfAborted();
			const bad = items.findIndex((item) => !canClone(item));
			if (bad > 0) return {
				results: [],
				rest: [items.slice(0, bad), items.slice(bad)].map(batchOf)
			};
			if (bad === 0) copyForThread("An item", items[0]);
			throw error;
		}
		return this.outcomeOf(called, items.slice(called.count));
	}
	outcomeOf({ results, count, elapsed, error }, left) {
		if (error) return {
			results,
			failure: { error: unpackError(error) }
		};
		if (count > 0) this.#pace.note(count, elapsed);
		return {
			results,
			rest: left.length > 0 ? [batchOf(left)] : []
		};
	}
};
// src/pool/calls/map.ts
function mapFeed(input, caller) {
	const batcher = new Batcher(caller);
	const keep = (item) => ArrayBuffer.isView(item) ? copyView(item) : item;
	return spread(new Feed({ pull: (want) => after(input.pull(want, Math.min(want, MOST_ITEMS)), (items) => items ? [batchOf(items.map(keep))] : null) }, [input]), {
		...sharing(caller),
		run: (batch, stop, limit) => batcher.run(batch, stop, limit),
		cut: (batch) => batcher.cut(batch),
		gather: batcher,
		count: ({ items }) => items.length
	});
}
function sharing({ crew, settings }) {
	const { ordered, signal } = settings;
	return {
		parallel: crew.size,
		width: 3 * crew.size,
		ordered,
		signal
	};
}
// src/worker/tasks/read-lines.ts
function fileChanged(path) {
	return new HeadraceError$1("ERR_SOURCE_CHANGED", `"${path}" was changed or replaced while its lines were being read. Read it again, or read a copy.`, { path });
}
// src/pool/calls/text-file.ts
const OPENING_BYTES = 4096;
async function divisibleFile(path, options) {
	const stats = await stat(path).catch((error) => Promise.reject(naming(error, path)));
	if (!stats.isFile() || stats.size <= OPENING_BYTES) return void 0;
	const decoder = new Decoder(options);
	await each(fileFeed(path, { end: OPENING_BYTES }), void 0, (bytes) => {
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
const LEAST_RANGE = 512;
const MOST_RANGE = 262144;
const MOST_LINES = 4096;
function mapLinesFeed(path, caller, options) {
	lines(options);
	const allLines = () => toFeed(flowOf(fileFeed(path)).pipeThrough(lines(options)));
	let results;
	async function open() {
		const file = await divisibleFile(path, options);
		results = feed.adopt(file ? mapRanges(file, caller, allLines) : mapFeed(allLines(), caller));
		return [];
	}
	const { signal } = caller.settings;
	const feed = new Feed({
		owned: true,
		origin: path,
		signal,
		pull: (want) => results ? results.pull(want) : open()
	});
	return feed;
}
function mapRanges(file, caller, allLines) {
	const batcher = new Batcher(caller);
	const pace = new Pace(LEAST_RANGE, MOST_RANGE);
	function cutRange({ start, end }) {
		const cut = start + pace.size - pace.size % 2;
		if (cut >= end) return [{
			file,
			start,
			end
		}];
		return [{
			file,
			start,
			end: cut
		}, {
			file,
			start: cut,
			end
		}];
	}
	async function runRange(range, stop, limit) {
		const called = await caller.call({
			work: range,
			limit,
			milliseconds: pace.milliseconds
		}, stop);
		const { count, rest, elapsed, unreadable } = called;
		const share = count === 0 ? 1 : count / (count + rest.length);
		const bytes = (range.end - range.start) * share;
		pace.note(bytes, elapsed, bytes / count * MOST_LINES);
		const outcome = batcher.outcomeOf(called, rest);
		if (unreadable && outcome.rest) return {
			...outcome,
			rest: [...outcome.rest, UNREADABLE],
			last: true
		};
		return outcome;
	}
	async function explain(stop) {
		await each(allLines(), stop, ignore);
		throw fileChanged(file.path);
	}
	return spread(toFeed([{
		file,
		start: 0,
		end: file.size
	}]), {
		...sharing(caller),
		cut(job) {
			if (job === UNREADABLE) return [job];
			return "items" in job ? batcher.cut(job) : cutRange(job);
		},
		count(job) {
			if (job === UNREADABLE) return 0;
			return "items" in job ? job.items.length : job.end - job.start;
		},
		run(job, stop, limit) {
			if (job === UNREADABLE) return explain(stop);
			return "items" in job ? batcher.run(job, stop, limit) : runRange(job, stop, limit);
		}
	});
}
// src/pool/calls/run.ts
async function runOnce(crew, settings, input) {
	const caller = new Caller(crew, settings, { repeats: false });
	const work = [copyForThread("input", input)];
	const { results, error } = await caller.call({
		work,
		limit: 1,
		milliseconds: 0
	}, settings.signal);
	if (error) throw unpackError(error);
	return results[0];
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
function gzipFeed(input, crew, level) {
	const bytes = pieces(toBytes(input)).borrow();
	return spread(transform(bytes, new BlockFiller(crew.blocks, level)), {
		parallel: 2 * crew.size,
		width: 3 * crew.size,
		ordered: true,
		async run({ trailer, ...block }) {
			const results = [await crew.lanes.run("deflateBlock", block)];
			crew.blocks.give(block.bytes);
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
			this.#block ??= this.#blocks.take();
			const count = Math.min(bytes.length - at, this.#block.length - this.#filled);
			this.#block.set(bytes.subarray(at, at + count), this.#filled);
			this.#filled += count;
			at += count;
			if (this.#filled < this.#block.length) return;
			const full = this.#block;
			out.push(this.#seal(full, false));
			this.#block = this.#blocks.take();
			this.#block.set(full.subarray(-32768));
			this.#start = this.#filled = WINDOW;
		}
	}
	end(out) {
		const job = this.#seal(this.#block?.subarray(0, this.#filled) ?? /* @__PURE__ */ new Uint8Array(0), true);
		const trailer = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
		trailer.setUint32(0, this.#crc, true);
		trailer.setUint32(4, this.#size % 2 ** 32, true);
		out.push({
			...job,
			trailer: new Uint8Array(trailer.buffer)
		});
	}
	#seal(bytes, last) {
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
// src/pool/hash/hash-data.ts
function hashFeed(input, hasher, signal, onBytes) {
	const feed = toBytes(input).borrow();
	return consume(feed, signal, async () => {
		try {
			for (let batch = await feed.pull(); batch; batch = await feed.pull()) for (const bytes of batch) {
				for (let at = 0; at < bytes.length && !feed.stopped; at += STRIDE) {
					const behind = hasher.update(bytes.subarray(at, at + STRIDE));
					if (behind) await behind;
				}
				onBytes?.(bytes.length);
			}
			return await hasher.digest();
		} finally {
			await hasher.dispose();
		}
	});
}
const STRIDE = 4194304;
// src/pool/hash/stream-hasher.ts
const FIRST_BLOCK = 16384;
const MOST_IN_FLIGHT = 4;
let streams = 0;
var StreamHasher = class {
	#crew;
	#algorithm;
	#stream = streams++;
	#inFlight = [];
	#lane;
	#block;
	#filled = 0;
	#finished = false;
	#disposal;
	constructor(crew, algorithm) {
		this.#crew = crew;
		this.#algorithm = algorithm;
	}
	update(bytes) {
		for (let at = 0; at < bytes.length && !this.#disposal;) {
			if (this.#behind) return this.#inFlight.shift().then(() => this.update(bytes.subarray(at)));
			this.#block ??= this.#lane ? this.#crew.blocks.take() : new Uint8Array(FIRST_BLOCK);
			const count = Math.min(bytes.length - at, this.#block.length - this.#filled);
			this.#block.set(count === bytes.length ? bytes : bytes.subarray(at, at + count), this.#filled);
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
	get #behind() {
		return this.#inFlight.length >= MOST_IN_FLIGHT;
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
		const algorithm = this.#lane ? void 0 : this.#algorithm;
		this.#lane ??= this.#crew.lanes.join();
		const digest = await this.#lane.run("hashBlock", {
			stream: this.#stream,
			bytes,
			algorithm,
			last
		});
		this.#crew.blocks.give(bytes);
		return digest;
	}
	async #release() {
		if (this.#block) this.#crew.blocks.give(this.#block);
		this.#block = void 0;
		if (!this.#finished) await this.#lane?.run("dropHash", this.#stream).catch(ignore);
		this.#lane?.leave();
	}
};
// src/pool/hash/hash-file.ts
async function hashFile(crew, path, settings) {
	const { algorithm, signal, meter } = settings;
	signal?.throwIfAborted();
	meter?.start();
	const stats = await stat(path).catch(named(path));
	if (meter && stats.size > 0) meter.total = stats.size;
	const hash = stats.isFile() ? await hashRegularFile(crew, path, stats.size, settings) : await hashFeed(fileFeed(path), new StreamHasher(crew, algorithm), signal, (count) => meter?.add(count));
	signal?.throwIfAborted();
	meter?.finish();
	return hash;
}
async function hashRegularFile(crew, path, size, settings) {
	const { algorithm, signal, meter } = settings;
	if (size <= 4194304) {
		const small = await crew.smallFileLimit.run(() => crew.lanes.run("hashSmallFile", {
			path,
			algorithm
		}), signal);
		if (small) {
			meter?.add(small.bytes);
			return small.hash;
		}
	}
	return (await hashLargeFile(crew, path, settings)).hash;
}
let files = 0;
function hashLargeFile(crew, path, settings) {
	const { algorithm, signal, meter } = settings;
	return crew.largeFileLimit.run(async () => {
		const file = files++;
		const lane = crew.lanes.join();
		try {
			let bytes = 0;
			for (let open = {
				path,
				algorithm
			};; open = void 0) {
				const slice = await lane.run("hashSlice", {
					file,
					open
				}).catch(named(path));
				signal?.throwIfAborted();
				bytes += slice.bytes;
				meter?.add(slice.bytes);
				if (slice.hash !== void 0) return {
					bytes,
					hash: slice.hash
				};
			}
		} finally {
			await lane.run("dropFile", file).catch(ignore);
			lane.leave();
		}
	}, signal);
}
function named(path) {
	return (error) => {
		throw naming(error, path);
	};
}
// src/pool/hash/hash-tree.ts
const MOST_ENTRIES = 256;
async function hashTree(crew, dir, { glob, ignore }, { algorithm, signal }) {
	const hashed = spread(entriesOf(walkFeed(dir, {
		glob,
		ignore
	})), {
		parallel: Math.min(crew.size, Math.max(availableParallelism() - 1, 1)),
		width: 4 * crew.size,
		ordered: false,
		gather: {
			isFull: ({ length }) => length >= MOST_ENTRIES,
			join: (a, b) => a.concat(b)
		},
		cut,
		run: (entries, stop) => hashEntries(crew, entries, {
			algorithm,
			signal: stop
		})
	});
	const parts = [];
	await each(hashed, signal, (part) => void parts.push(part));
	const files = [];
	await each(toFeed(parts), signal, (part) => void files.push(...JSON.parse(part)));
	files.sort(byPathBytes);
	return {
		hash: await hashFeed(toFeed(listing(files)), new StreamHasher(crew, algorithm), signal),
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
function cut(entries) {
	const count = entries[0].large ? 1 : MOST_ENTRIES;
	return count < entries.length ? [entries.slice(0, count), entries.slice(count)] : [entries];
}
async function hashEntries(crew, entries, settings) {
	const first = entries[0];
	if (first.large) {
		const hashed = await hashLargeFile(crew, first.path, settings);
		return { results: [JSON.stringify([{
			path: first.relativePath,
			...hashed
		}])] };
	}
	const { algorithm } = settings;
	const { json, count, large } = await crew.lanes.run("hashEntries", {
		algorithm,
		entries
	});
	const left = [...large.map((at) => ({
		...entries[at],
		large: true
	})), ...entries.slice(count)];
	return {
		results: [json],
		rest: left.length > 0 ? [left] : []
	};
}
// src/pool/threads/blocks.ts
const BLOCK_SIZE = 1048576;
const MOST_SPARE = 32;
var Blocks = class {
	#spare = [];
	take() {
		return this.#spare.pop() ?? new Uint8Array(new SharedArrayBuffer(BLOCK_SIZE));
	}
	give({ buffer }) {
		if (buffer.byteLength === BLOCK_SIZE && this.#spare.length < MOST_SPARE) this.#spare.push(new Uint8Array(buffer));
	}
};
// src/pool/threads/start-runner.ts
async function startRunner(options) {
	const { permission } = _process_default;
	if (options.mayRunHere && permission?.has("worker") === false) return startLocal();
	const piscina = await (await import("./piscina-runner.js")).startPiscina(options);
	if (piscina) return piscina;
	const embedded = new (await (import("./embedded-runner.js"))).EmbeddedRunner(options);
	if (!options.mayRunHere) return embedded;
	return embedded.run({
		name: "dropHash",
		input: -1
	}).then(() => embedded, startLocal);
}
async function startLocal() {
	return (await import("./local-runner.js")).localRunner();
}
// src/pool/threads/threads.ts
var Threads = class {
	lastWords = /* @__PURE__ */ new Map();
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
		let reply;
		try {
			reply = await runner.run({
				name,
				input
			}, kill);
		} catch (error) {
			const failure = this.#closed ? poolClosed() : error;
			await nextTurn().then(nextTurn);
			kill?.throwIfAborted();
			throw failure;
		}
		if ("error" in reply) throw unpackError(reply.error);
		return reply.output;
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
		const onMessage = (message) => this.#keepLastWords(message);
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
	#keepLastWords(message) {
		const words = kindOf(message) === "Set" && unwrap(message);
		if (words && this.lastWords.has(words.call)) this.lastWords.set(words.call, words.results);
	}
};
// src/pool/threads/lanes.ts
var Lanes = class {
	#most;
	#idleTimeout;
	#lanes = /* @__PURE__ */ new Set();
	#closed = false;
	constructor(most, idleTimeout) {
		this.#most = most;
		this.#idleTimeout = idleTimeout;
	}
	async run(name, input) {
		return this.#lightest((lane) => lane.tasks).run(name, input);
	}
	join() {
		const lane = this.#lightest(({ tasks, streams }) => tasks + streams);
		lane.streams++;
		return lane;
	}
	async close() {
		this.#closed = true;
		await Promise.all([...this.#lanes].map((lane) => lane.close()));
	}
	#lightest(load) {
		if (this.#closed) throw poolClosed();
		let best;
		for (const lane of this.#lanes) if (!best || load(lane) < load(best)) best = lane;
		if (best && (load(best) === 0 || this.#lanes.size === this.#most)) return best;
		const lane = new Lane(this.#idleTimeout, () => this.#lanes.delete(lane));
		this.#lanes.add(lane);
		return lane;
	}
};
var Lane = class {
	streams = 0;
	#running = /* @__PURE__ */ new Set();
	#thread = new Threads({
		threads: 1,
		tasksEach: 2 ** 30,
		idleTimeout: 1e400,
		mayRunHere: true
	});
	#timer;
	#closing;
	constructor(idleTimeout, onRetired) {
		this.#timer = setTimeout(() => {
			if (this.tasks + this.streams > 0) return;
			onRetired();
			this.close();
		}, idleTimeout).unref();
	}
	get tasks() {
		return this.#running.size;
	}
	async run(name, input) {
		if (this.#closing) throw poolClosed();
		const task = this.#thread.run(name, input);
		this.#running.add(task);
		try {
			return await task;
		} finally {
			this.#running.delete(task);
			this.#noteIdle();
		}
	}
	leave() {
		this.streams--;
		this.#noteIdle();
	}
	close() {
		this.#closing ??= this.#shut();
		return this.#closing;
	}
	async #shut() {
		const mayHoldFiles = this.streams > 0;
		clearTimeout(this.#timer);
		await Promise.allSettled(this.#running);
		if (mayHoldFiles) await this.#thread.run("dropFiles", void 0).catch(ignore);
		await this.#thread.close();
	}
	#noteIdle() {
		if (this.tasks + this.streams === 0 && !this.#closing) this.#timer.refresh();
	}
};
// src/pool/threads/crew.ts
const IDLE_TIMEOUT = 3e4;
var Crew = class {
	size;
	lanes;
	hosts;
	hostLimit;
	largeFileLimit;
	smallFileLimit;
	blocks = new Blocks();
	constructor(size) {
		this.size = size;
		this.lanes = new Lanes(size, IDLE_TIMEOUT);
		this.hosts = new Threads({
			threads: size,
			tasksEach: 1,
			idleTimeout: IDLE_TIMEOUT
		});
		this.hostLimit = new Semaphore(size);
		this.largeFileLimit = new Semaphore(size);
		this.smallFileLimit = new Semaphore(4 * size);
	}
	async close() {
		await Promise.all([this.lanes.close(), this.hosts.close()]);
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
		const { algorithm, signal } = hashSettings(options);
		check.supported("pool.hash", options, ["signal"]);
		return hashFeed(toFeed(data, "data"), this[createHasher](algorithm), signal);
	}
	async hashFile(path, options = {}) {
		const settings = hashSettings(options);
		check.supported("pool.hashFile", options, ["signal", "onProgress"]);
		if (options.onProgress !== void 0) settings.meter = new Meter(options.onProgress);
		return hashFile(this.#crew, checkPath("path", path), settings);
	}
	async hashTree(dir, options = {}) {
		const settings = hashSettings(options);
		check.supported("pool.hashTree", options, [
			"signal",
			"glob",
			"ignore"
		]);
		return hashTree(this.#crew, checkPath("dir", dir), options, settings);
	}
	async run(module, input, options = {}) {
		const settings = checkCall(module, options);
		check.supported("pool.run", options, ["signal"]);
		return await runOnce(this.#crew, settings, input);
	}
	map(module, options = {}) {
		const caller = new Caller(this.#crew, checkCall(module, options), { repeats: true });
		check.supported("pool.map", options, ["signal"]);
		return defineStage((input) => caller.untilEndOf(mapFeed(input, caller)));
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
		const caller = new Caller(this.#crew, settings, { repeats: true });
		const results = mapLinesFeed(checkPath("path", path), caller, { ...options });
		return flowOf(caller.untilEndOf(results));
	}
	gzip(options = {}) {
		const level = checkLevel(options);
		check.supported("pool.gzip", options, ["signal"]);
		const crew = this.#crew;
		return defineStage((input) => gzipFeed(input, crew, level), options);
	}
	async close() {
		this.#closing = Promise.all([this.#closing, this.#crew.close()]).then(() => {});
		if (this.#reopens) this.#current = void 0;
		await this.#closing;
	}
	[Symbol.asyncDispose]() {
		return this.close();
	}
	[createHasher](algorithm) {
		return new StreamHasher(this.#crew, algorithm);
	}
	get #crew() {
		this.#current ??= new Crew(this.#threads ?? availableParallelism());
		return this.#current;
	}
};
function hashSettings(options) {
	const signal = check.signal(options);
	const { algorithm = "sha256" } = options;
	return {
		algorithm: checkAlgorithm("algorithm", algorithm),
		signal
	};
}
const pool = /* @__PURE__ */ new Pool(void 0, true);
function createPool(options = {}) {
	const { threads } = check.options(options);
	return new Pool(threads === void 0 ? void 0 : check.integer("threads", threads, 1), false);
}
export { createPool, pool };

//# sourceMappingURL=index.js.map