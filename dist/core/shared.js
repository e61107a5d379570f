// src/checks/kinds.ts
function kindOf(value) {
	return Object.prototype.toString.call(value).slice(8, -1);
}
function isThenable(value) {
	return typeof value === "object" && typeof value?.then === "function";
}
const is = {
	thenable: isThenable,
	promise: isThenable,
	bytes: (value) => value instanceof Uint8Array || ArrayBuffer.isView(value) && kindOf(value) === "Uint8Array",
	arrayBuffer(value) {
		const tag = value?.[Symbol.toStringTag];
		return tag === "ArrayBuffer" || tag === "SharedArrayBuffer";
	},
	blob: (value) => value instanceof Blob || ["Blob", "File"].includes(kindOf(value)),
	date: (value) => value instanceof Date || kindOf(value) === "Date",
	error: (value) => value instanceof Error || ["Error", "DOMException"].includes(kindOf(value)),
	regExp: (value) => kindOf(value) === "RegExp",
	url: (value) => typeof value === "object" && (value instanceof URL || kindOf(value) === "URL"),
	plainObject(value) {
		const prototype = Object.getPrototypeOf(value);
		return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
	}
};
// src/checks/options.ts
const COMMON_OPTIONS = [
	"signal",
	"idleTimeout",
	"lockTimeout",
	"retries",
	"bytesPerSecond",
	"onProgress",
	"onError",
	"maxBytes",
	"maxLength",
	"hash",
	"integrity",
	"exists",
	"atomic",
	"durable",
	"mode",
	"start",
	"end",
	"glob",
	"ignore",
	"encoding",
	"fallbackEncoding",
	"method",
	"body"
];
// src/checks/check.ts
const MAX_TIMER_MS$1 = 2 ** 31 - 1;
const check = {
	integer(name, value, min = 0) {
		if (Number.isSafeInteger(value) && value >= min) return value;
		throw badNumber(name, `a whole number of ${min} or more`, value);
	},
	limit(name, value, min = 0) {
		return value === 1e400 ? value : check.integer(name, value, min);
	},
	positive(name, value) {
		if (typeof value === "number" && value > 0) return value;
		throw badNumber(name, "a number above 0", value);
	},
	duration(name, value) {
		if (value === 1e400) return value;
		if (typeof value === "number" && value >= 0 && value <= MAX_TIMER_MS$1) return value;
		throw badNumber(name, `0 to ${MAX_TIMER_MS$1} milliseconds, or Infinity`, value);
	},
	function(name, value) {
		if (typeof value === "function") return value;
		throw badType(name, "a function", value);
	},
	boolean(name, value) {
		if (typeof value === "boolean") return value;
		throw badType(name, "true or false", value);
	},
	string(name, value) {
		if (typeof value === "string") return value;
		throw badType(name, "a string", value);
	},
	choice(name, value, choices) {
		if (choices.includes(value)) return value;
		throw badType(name, `one of ${choices.map(describe).join(", ")}`, value);
	},
	options(value) {
		if (typeof value === "object" && value !== null) return value;
		throw badType("options", "an object", value);
	},
	signal(options) {
		const { signal } = check.options(options);
		if (signal === void 0 || typeof signal?.throwIfAborted === "function") return signal;
		throw badType("signal", "an AbortSignal", signal);
	},
	supported(call, options, supported) {
		const given = check.options(options);
		for (const name of COMMON_OPTIONS) if (!supported.includes(name) && given[name] !== void 0) throw notAnOption(name, call);
	},
	absent(call, options, names) {
		const given = check.options(options);
		for (const name of names) if (given[name] !== void 0) throw notAnOption(name, call);
	}
};
function notAnOption(name, call) {
	return /* @__PURE__ */ new TypeError(`${name} is not an option of ${call}.`);
}
function badType(name, expected, value) {
	return /* @__PURE__ */ new TypeError(`${name} must be ${expected}, but it is ${describe(value)}.`);
}
function badNumber(name, expected, value) {
	const error = badType(name, expected, value);
	return typeof value === "number" ? new RangeError(error.message) : error;
}
function describe(value) {
	if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
	if (typeof value === "function") return "a function";
	if (typeof value === "bigint") return `${value}n`;
	if (typeof value !== "object" || value === null) return String(value);
	if (Array.isArray(value)) return "an array";
	const kind = kindOf(value);
	return kind === "Object" ? "an object" : `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}
// src/encoding/surrogates.ts
function isHighSurrogate(code) {
	return code >= 55296 && code <= 56319;
}
// src/encoding/chunk.ts
function checkChunk(value) {
	if (typeof value === "string" || value instanceof Uint8Array) return value;
	const bytes = asBytes(value);
	if (bytes) return bytes;
	if (Array.isArray(value) && value.every(is.bytes)) return value.length === 1 ? value[0] : joinBytes(value);
	throw new TypeError(`A chunk must be a string or a Uint8Array, but this one is ${describe(value)}. Turn records into text first, with map(), formatNdjson() or formatCsv().`);
}
function asBytes(value) {
	if (value instanceof Uint8Array) return value;
	if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
	return is.arrayBuffer(value) ? new Uint8Array(value) : void 0;
}
function joinBytes(parts) {
	const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
	let at = 0;
	for (const part of parts) {
		whole.set(part, at);
		at += part.length;
	}
	return whole;
}
function prepend(leftover, chunk) {
	return leftover.length === 0 ? chunk : joinBytes([leftover, chunk]);
}
const NOT_ASCII = /[^\0-\x7f]/;
function byteLength(chunk) {
	let bytes = chunk.length;
	if (typeof chunk !== "string" || !NOT_ASCII.test(chunk)) return bytes;
	for (let i = 0; i < chunk.length; i++) {
		const unit = chunk.charCodeAt(i);
		if (unit > 127) bytes += unit < 2048 || (unit & 63488) === 55296 ? 1 : 2;
	}
	return bytes;
}
function cutPoint(chunk, end) {
	if (end >= chunk.length) return chunk.length;
	return typeof chunk === "string" && isHighSurrogate(chunk.charCodeAt(end - 1)) ? end - 1 : end;
}
// src/async/promises.ts
function after(value, next) {
	return is.promise(value) ? value.then(next) : next(value);
}
function settled(promise) {
	return promise.then(ignore, ignore);
}
function deferred() {
	const result = {};
	result.promise = new Promise((resolve, reject) => {
		result.resolve = resolve;
		result.reject = reject;
	});
	return result;
}
function ignore() {}
// src/async/timers.ts
const { setImmediate, clearImmediate } = globalThis;
const { setTimeout: setTimeout$1, clearTimeout: clearTimeout$1 } = globalThis;
let immediateIsReal;
function onNextTurn(callback) {
	if (hasRealImmediate()) {
		const handle = setImmediate(callback);
		return () => clearImmediate(handle);
	}
	const { port1, port2 } = new MessageChannel();
	port1.onmessage = () => {
		port1.close();
		callback();
	};
	port2.postMessage(null);
	return () => port1.close();
}
function hasRealImmediate() {
	if (immediateIsReal === void 0 && setImmediate && clearImmediate) {
		const handle = setImmediate(() => {});
		clearImmediate(handle);
		immediateIsReal = handle?.constructor?.name === "Immediate";
	}
	return immediateIsReal === true;
}
function afterRealTime(milliseconds, callback) {
	const fire = () => {
		cancel();
		callback();
	};
	const timer = setTimeout$1(fire, milliseconds);
	const cancelBackup = afterAtomicWait(milliseconds, fire);
	function cancel() {
		clearTimeout$1(timer);
		cancelBackup?.();
	}
	return cancel;
}
function afterAtomicWait(milliseconds, callback) {
	if (typeof SharedArrayBuffer !== "function" || !Atomics.waitAsync) return void 0;
	const cell = new Int32Array(new SharedArrayBuffer(4));
	let waiting = true;
	const { value } = Atomics.waitAsync(cell, 0, 0, milliseconds);
	Promise.resolve(value).then(() => waiting && callback());
	const port = hasRealImmediate() ? void 0 : new MessageChannel().port1;
	if (port) port.onmessage = callback;
	return () => {
		waiting = false;
		Atomics.notify(cell, 0);
		port?.close();
	};
}
// src/async/time-slice.ts
const SLICE_MS$1 = 4;
const MAX_STRIDE = 32;
const MAX_SAME_READINGS = 1024;
let deadline = 0;
let waitingLoops = 0;
var TimeSlice = class {
	#stride = 1;
	#callsLeft = 2;
	#lastReading = 0;
	#sameReadings = 0;
	due() {
		return --this.#callsLeft === 0 && this.#readTime();
	}
	#readTime() {
		const now = performance.now();
		const fast = now - this.#lastReading < SLICE_MS$1 / 16;
		this.#sameReadings = now === this.#lastReading ? (this.#sameReadings + 1) % MAX_SAME_READINGS : 1;
		const due = now > deadline || now + SLICE_MS$1 < deadline || this.#sameReadings === 0;
		this.#lastReading = now;
		this.#stride = fast ? Math.min(this.#stride * 2, MAX_STRIDE) : 1;
		this.#callsLeft = due ? 2 : this.#stride;
		return due;
	}
};
function nextTurn() {
	const before = waitingLoops++;
	return new Promise((resolve) => {
		onNextTurn(() => {
			deadline = performance.now() + SLICE_MS$1 / Math.max(before + 1, waitingLoops--);
			resolve();
		});
	});
}
// src/async/abort.ts
const handlersOf = /* @__PURE__ */ new WeakMap();
function onAbort(signal, handler) {
	if (signal === void 0) return ignore;
	if (signal.aborted) {
		handler(signal.reason);
		return ignore;
	}
	const handlers = handlersOf.get(signal) ?? /* @__PURE__ */ new Set();
	if (handlers.size === 0) {
		handlersOf.set(signal, handlers);
		signal.addEventListener("abort", dispatch);
	}
	handlers.add(handler);
	return () => {
		if (handlers.delete(handler) && handlers.size === 0) signal.removeEventListener("abort", dispatch);
	};
}
function dispatch() {
	for (const handler of handlersOf.get(this)) handler(this.reason);
}
function unlessAborted(promise, signal) {
	if (signal === void 0) return promise;
	let stopListening;
	return new Promise((resolve, reject) => {
		stopListening = onAbort(signal, reject);
		promise.then(resolve, reject);
	}).finally(() => stopListening());
}
// src/async/wait.ts
function delay(milliseconds, signal) {
	const { promise, resolve } = deferred();
	const timer = setTimeout(resolve, milliseconds);
	return unlessAborted(promise, signal).finally(() => clearTimeout(timer));
}
function sleep(milliseconds, signal) {
	const { promise, resolve } = deferred();
	const cancel = afterRealTime(milliseconds, resolve);
	return unlessAborted(promise, signal).finally(cancel);
}
const GRACE_MS = 100;
function settlesWithinGrace(promise) {
	return new Promise((resolve) => {
		const cancel = afterRealTime(GRACE_MS, () => resolve(false));
		settled(promise).then(() => {
			cancel();
			resolve(true);
		});
	});
}
function withinGrace(closing) {
	return settlesWithinGrace(closing).then(ignore);
}
// src/encoding/copy.ts
function copyBytes(item) {
	if (!isTypedArray(item)) return item;
	if (isOfSubclass(item)) return new Uint8Array(item.buffer, item.byteOffset, item.byteLength).slice();
	return Uint8Array.prototype.slice.call(item);
}
function copyItem(item) {
	if (!isTypedArray(item)) return item;
	if (isOfSubclass(item) || kindOf(item.buffer) === "SharedArrayBuffer") return item;
	const copy = copyBytes(item);
	return hasFields(item, copy) ? item : copy;
}
function isTypedArray(item) {
	return ArrayBuffer.isView(item) && "length" in item;
}
function isOfSubclass(item) {
	const prototype = Object.getPrototypeOf(item);
	return !Object.hasOwn(prototype, "BYTES_PER_ELEMENT") && !Object.hasOwn(prototype, "readUInt8");
}
const MAX_KEYS_TO_LIST = 64;
function hasFields(item, copy) {
	if (item.length <= MAX_KEYS_TO_LIST) return Object.keys(item).length > item.length;
	const { process } = globalThis;
	return process?.getBuiltinModule?.("node:util").isDeepStrictEqual(item, copy) === false;
}
// src/flow/engine/recursion.ts
const MAX_DEPTH = 200;
const recursion = { depth: 0 };
function isTooDeep() {
	return recursion.depth >= MAX_DEPTH;
}
function nested(call) {
	if (isTooDeep()) return Promise.resolve().then(call);
	recursion.depth++;
	try {
		return call();
	} finally {
		recursion.depth--;
	}
}
// src/flow/engine/chain-link.ts
var ChainLink = class {
	reason;
	borrowed = false;
	onAborted;
	onClosed;
	producer;
	closing;
	closeNewOwner;
	#inputs = /* @__PURE__ */ new Set();
	#listening = "not yet";
	#removeListener = ignore;
	#signalAppliesAfterEnd = false;
	#knowsOfFailure = false;
	constructor(producer, inputs = []) {
		this.producer = producer;
		for (const input of inputs) this.adopt(input).#signalAppliesAfterEnd = inputs.length === 1;
	}
	abort(reason) {
		return settled(this.close(reason));
	}
	get owned() {
		return this.producer.owned === true;
	}
	get size() {
		return this.producer.size;
	}
	get origins() {
		return this.#upstream((link) => link.producer.origin === void 0).flatMap((link) => link.producer.origin ?? []);
	}
	get signals() {
		return this.#upstream((_link, input) => input.#signalAppliesAfterEnd).flatMap((link) => link.producer.signal ?? []);
	}
	keep(chunk) {
		return this.owned ? chunk : copyBytes(chunk);
	}
	keepItem(item) {
		if (typeof item !== "object" || this.owned) return item;
		return this.borrowed || this.producer.onlyBytes ? copyBytes(item) : copyItem(item);
	}
	borrow() {
		if (this.borrowed) return this;
		this.borrowed = true;
		if (!this.producer.forwards) return this;
		for (const input of this.#inputs) nested(() => input.borrow());
		return this;
	}
	adopt(input) {
		if (this.closing) {
			input.abort(this.reason);
			return input;
		}
		this.#inputs.add(input);
		input.onAborted = (reason) => this.#signalAborted(reason);
		if (this.borrowed && this.producer.forwards) input.borrow();
		return input;
	}
	removeInput(input) {
		if (!input.#signalAppliesAfterEnd || input.signals.length === 0) this.#inputs.delete(input);
	}
	flatten(inner, hasEnded) {
		const inputs = [...inner.#inputs];
		this.#inputs.delete(inner);
		inner.#inputs.clear();
		inner.closeNewOwner = async (reason) => hasEnded() ? void 0 : this.close(reason);
		for (const input of inputs) this.adopt(input).#signalAppliesAfterEnd &&= inner.#signalAppliesAfterEnd;
		inner.onClosed?.();
		for (const input of inputs) input.listen();
	}
	subscribeToAbort(handler) {
		this.onAborted = handler;
		this.#signalAppliesAfterEnd = true;
		this.listen();
		return () => this.#stopListening();
	}
	listen() {
		if (this.#listening !== "not yet") return;
		this.#listening = "now";
		const signal = this.closing ? void 0 : this.producer.signal;
		this.#removeListener = onAbort(signal, (reason) => this.#signalAborted(reason));
		for (const input of this.#inputs) nested(() => input.listen());
	}
	markClosing(closing, reason) {
		this.closing = closing;
		this.#knowsOfFailure = reason !== void 0;
		if (!this.#signalAppliesAfterEnd) this.#stopListening();
	}
	closeInputs(reason) {
		return Promise.allSettled([...this.#inputs].map((input) => nested(() => input.close(reason))));
	}
	reportLateFailure() {
		if (this.#knowsOfFailure) return;
		this.#knowsOfFailure = true;
		this.producer.onLateFailure?.();
		for (const input of this.#inputs) nested(() => input.reportLateFailure());
	}
	#stopListening() {
		if (this.#listening === "no longer") return;
		this.#listening = "no longer";
		this.#removeListener();
		this.#removeListener = ignore;
		for (const input of this.#inputs) nested(() => input.#stopListening());
	}
	#signalAborted(reason) {
		nested(() => this.onAborted?.(reason));
		this.abort(reason);
	}
	#upstream(follows) {
		const chain = [this];
		for (const link of chain) for (const input of link.#inputs) if (follows(link, input)) chain.push(input);
		return chain;
	}
};
// src/flow/engine/feed.ts
var Feed = class extends ChainLink {
	#state = "open";
	#error;
	#buffer = [];
	#bufferStart = 0;
	#pending;
	#out = [];
	#answerConsumer;
	#want = 0;
	#timeSlice = new TimeSlice();
	get stopped() {
		return this.#state === "stopped" || this.#state === "failed";
	}
	get failed() {
		return this.#state === "failed";
	}
	get busy() {
		return this.#pending !== void 0;
	}
	get exhausted() {
		if (this.stopped || this.#state === "failing" || this.busy) return false;
		return this.#buffer.length === 0 && this.producer.exhausted === true;
	}
	pull(want = 1e400, max = want) {
		this.listen();
		if (this.#fill(want)) return this.#answer(max);
		this.#want = want;
		return new Promise((resolve) => {
			this.#answerConsumer = () => resolve(this.#answer(max));
		});
	}
	watch(onFailure) {
		this.producer.watch?.(onFailure);
	}
	close(reason) {
		if (this.closing && reason !== void 0) this.reportLateFailure();
		const state = this.#state === "failing" ? "failed" : "stopped";
		return this.closing ?? this.closeNewOwner?.(reason) ?? this.#closeAs(state, reason);
	}
	#needsItems() {
		return this.#buffer.length === 0 && this.#state === "open";
	}
	#fill(want) {
		do {
			if (!this.stopped && (this.#timeSlice.due() || isTooDeep())) {
				nextTurn().then(() => this.#resume());
				return false;
			}
			if (!this.#needsItems()) break;
			recursion.depth++;
			try {
				this.#out = [];
				const pulled = this.producer.pull(want, this.#out);
				if (is.promise(pulled)) {
					this.#pending = pulled;
					pulled.then(this.#onResolved, this.#onRejected);
					return this.stopped;
				}
				this.#store(pulled);
			} catch (error) {
				this.#storeError(error);
			} finally {
				recursion.depth--;
			}
		} while (this.#needsItems());
		return true;
	}
	#onResolved = (batch) => {
		this.#store(batch);
		this.#resume();
	};
	#onRejected = (error) => {
		this.#storeError(error);
		this.#resume();
	};
	#store(batch) {
		this.#pending = void 0;
		if (batch === null && this.#state === "open") this.#state = "ending";
		const items = batch ?? this.#out;
		if (items.length > 0 && !this.stopped) this.#buffer = items;
	}
	#storeError(error) {
		if (this.#state === "open") {
			this.#state = "failing";
			this.#error = error;
		}
		this.#store(null);
	}
	#resume() {
		if (this.#needsItems() && !this.#fill(this.#want)) return;
		const answerConsumer = this.#answerConsumer;
		this.#answerConsumer = void 0;
		answerConsumer?.();
	}
	#answer(max) {
		if (this.#buffer.length > 0) return this.#takeFromBuffer(max);
		if (this.#state === "ending" || this.#state === "finished") return (this.closing ?? this.#closeAs("finished", void 0)).then(() => null);
		return this.abort(this.#error).then(() => {
			throw this.#state === "stopped" ? this.reason : this.#error;
		});
	}
	#takeFromBuffer(max) {
		const buffer = this.#buffer;
		const start = this.#bufferStart;
		if (buffer.length - start > max) {
			this.#bufferStart += max;
			return max === 1 ? [buffer[start]] : buffer.slice(start, start + max);
		}
		this.#buffer = [];
		this.#bufferStart = 0;
		return start === 0 ? buffer : buffer.slice(start);
	}
	#closeAs(state, reason) {
		const { promise, resolve } = deferred();
		promise.catch(ignore);
		this.markClosing(promise, reason);
		const wasStalled = this.busy && this.producer.stalls?.() === true;
		this.#state = state;
		if (state !== "finished") {
			const isOwnError = state === "failed" && reason === this.#error;
			this.reason = isOwnError ? reason : reason ?? stoppedEarly();
			this.#buffer = [];
			this.producer.interrupt?.(this.reason, reason);
			this.#resume();
		}
		resolve(this.#release(reason, wasStalled));
		return promise;
	}
	async #release(reason, wasStalled) {
		const pendingAtClose = this.#pending;
		const inputs = await this.closeInputs(reason);
		try {
			const pending = pendingAtClose ?? this.#pending;
			const mayStall = wasStalled || !pendingAtClose && pending && this.producer.stalls?.();
			if (pending && !mayStall) await settled(pending);
			const released = Promise.resolve(this.producer.release?.(reason));
			if (!mayStall || await settlesWithinGrace(Promise.race([pending, released]))) await released;
			for (const input of inputs) if (input.status === "rejected") throw input.reason;
		} finally {
			this.onClosed?.();
		}
	}
};
function stoppedEarly() {
	return new DOMException("The flow was stopped early.", "AbortError");
}
// src/flow/engine/relay.ts
function relay(input, overrides = {}) {
	return new Feed({
		forwards: true,
		get owned() {
			return input.owned;
		},
		get size() {
			return input.size;
		},
		pull: (want) => input.pull(want),
		...overrides
	}, [input]);
}
function withSignal(feed, signal) {
	return signal ? relay(feed, { signal }) : feed;
}
// src/flow/engine/stream-adapter.ts
const adapters = /* @__PURE__ */ new WeakMap();
function claim(flow) {
	return adapters.get(flow).claim(flow);
}
var StreamAdapter = class {
	feed;
	consumed = false;
	#controller;
	#pulling = false;
	#claimed = false;
	#watched;
	constructor(feed) {
		this.feed = feed;
		feed.onAborted = (reason) => void feed.abort(reason).then(() => this.#controller.error(reason));
	}
	start(controller) {
		this.#controller = controller;
	}
	pull() {
		this.#pulling = true;
		return after(this.feed.pull(1e400, 1), (batch) => {
			this.#pulling = false;
			if (this.consumed) return;
			if (batch) {
				this.#controller.enqueue(this.feed.keepItem(batch[0]));
				return this.#reportFailure();
			}
			this.consumed = true;
			this.#controller.close();
		});
	}
	cancel(reason) {
		if (this.consumed) return;
		this.consumed = true;
		return this.feed.close(reason);
	}
	checkReadable(stream) {
		if (stream.locked) throw readOnceError("is locked to another consumer");
		if (this.consumed) throw readOnceError("has been consumed");
	}
	getReader(stream, options) {
		const reader = getNativeReader(stream, options);
		this.#watch(stream);
		if (!this.consumed || this.#errored) return reader;
		reader.releaseLock();
		return failingReader();
	}
	claim(stream) {
		this.checkReadable(stream);
		const reader = getNativeReader(stream);
		this.#claimed = true;
		const feed = this.#hasItemInTransit ? this.#drainingNativeQueue(reader) : this.feed;
		feed.onClosed = () => {
			this.consumed = true;
			if (feed.failed) this.#controller.error(feed.reason);
			reader.cancel().catch(ignore);
			reader.releaseLock();
		};
		return feed;
	}
	#watch(stream) {
		if (this.#watched) return void this.#reportFailure();
		this.#watched = { stream };
		this.feed.watch((error) => {
			this.#watched = {
				stream,
				failure: { error }
			};
			this.#reportFailure();
		});
	}
	#reportFailure() {
		const watched = this.#watched;
		if (!watched?.failure || !watched.stream.locked || this.#claimed || this.#hasItemInTransit) return;
		this.feed.onAborted?.(watched.failure.error);
	}
	get #hasItemInTransit() {
		return this.#pulling || this.#controller.desiredSize !== 0;
	}
	get #errored() {
		return this.#controller.desiredSize === null;
	}
	#drainingNativeQueue(reader) {
		return relay(this.feed, { pull: (want) => this.#hasItemInTransit ? reader.read().then((next) => next.done ? null : [next.value]) : this.feed.pull(want) });
	}
};
function readOnceError(state) {
	return /* @__PURE__ */ new TypeError(`This flow ${state}. A flow is read once: make a new one, or use broadcast(), pipeToAll() or spool().`);
}
function getNativeReader(stream, options) {
	return ReadableStream.prototype.getReader.call(stream, options);
}
function failingReader() {
	const error = readOnceError("has been consumed");
	const failed = new ReadableStream({ start: (controller) => controller.error(error) });
	const closed = Promise.resolve();
	return Object.defineProperties(failed.getReader(), {
		closed: { value: closed },
		cancel: { value: () => closed }
	});
}
// src/async/dispose.ts
const asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
// src/errors.ts
var HeadraceError = class extends Error {
	name = "HeadraceError";
	code;
	constructor(code, message, details = {}) {
		const { cause, ...fields } = details;
		super(message, cause === void 0 ? void 0 : { cause });
		this.code = code;
		for (const name of ["line", "column"]) Reflect.deleteProperty(this, name);
		Object.assign(this, fields);
		if ("body" in fields) Object.defineProperty(this, "body", { enumerable: false });
	}
};
function tooManyBytes(subject, limit) {
	return new HeadraceError("ERR_LIMIT", `${subject} is larger than the limit of ${limit} bytes. Raise maxBytes to allow it.`, { limit });
}
// src/encoding/platform-codec.ts
const STREAM = { stream: true };
const MAX_CHARACTER_BYTES = 4;
function platformCodec(encoding, lossy) {
	return lossy ? new LossyCodec(encoding) : new StrictCodec(encoding);
}
var StrictCodec = class {
	encoding;
	#leader;
	#follower;
	#offset = 0;
	#endOfText = 0;
	constructor(encoding) {
		this.encoding = encoding;
		this.#leader = new TextDecoder(encoding, {
			fatal: true,
			ignoreBOM: true
		});
		this.#follower = new TextDecoder(encoding, {
			fatal: true,
			ignoreBOM: true
		});
	}
	decode(bytes, last) {
		let text;
		try {
			text = this.#leader.decode(bytes, STREAM);
			if (last) text += this.#leader.decode();
		} catch {
			return {
				text: this.#step(bytes),
				invalidAt: this.#endOfText
			};
		}
		const bulk = Math.max(0, bytes.length - MAX_CHARACTER_BYTES);
		this.#follower.decode(bytes.subarray(0, bulk), STREAM);
		this.#offset += bulk;
		this.#step(bytes.subarray(bulk));
		return { text };
	}
	#step(bytes) {
		let text = "";
		for (let index = 0; index < bytes.length; index++) {
			let character;
			try {
				character = this.#follower.decode(bytes.subarray(index, index + 1), STREAM);
			} catch {
				break;
			}
			this.#offset++;
			if (character !== "") this.#endOfText = this.#offset;
			text += character;
		}
		return text;
	}
};
const NEED_THREE_BYTES = [
	"gb18030",
	"euc-jp",
	"iso-2022-jp"
];
const PADDING = Uint8Array.of(10, 10, 10);
var LossyCodec = class {
	encoding;
	#decoder;
	#minBytes;
	#leftover = /* @__PURE__ */ new Uint8Array(0);
	constructor(encoding) {
		this.encoding = encoding;
		this.#decoder = new TextDecoder(encoding, { ignoreBOM: true });
		this.#minBytes = NEED_THREE_BYTES.includes(encoding) ? PADDING.length : 0;
	}
	decode(chunk, last) {
		const bytes = prepend(this.#leftover, chunk);
		const isShort = bytes.length > 0 && bytes.length < this.#minBytes;
		this.#leftover = new Uint8Array(isShort && !last ? bytes : []);
		if (isShort && !last) return { text: "" };
		const text = this.#decoder.decode(isShort ? joinBytes([bytes, PADDING]) : bytes, STREAM);
		if (isShort) return { text: text.replace(/\n{1,3}$/, "") };
		return { text: last ? text + this.#decoder.decode() : text };
	}
};
const INVALID = -1;
var Utf8Codec = class {
	encoding = "utf-8";
	#oneOff;
	#streaming;
	#wasAscii = true;
	#leftover = /* @__PURE__ */ new Uint8Array(0);
	#offset = 0;
	constructor(lossy) {
		this.#oneOff = new TextDecoder("utf-8", {
			fatal: !lossy,
			ignoreBOM: true
		});
		this.#streaming = new TextDecoder("utf-8", {
			fatal: !lossy,
			ignoreBOM: true
		});
	}
	decode(chunk, last) {
		const bytes = prepend(this.#leftover, chunk);
		const whole = last ? bytes.length : wholeLength(bytes);
		const offset = this.#offset;
		this.#leftover = new Uint8Array(bytes.subarray(whole));
		this.#offset += whole;
		try {
			return { text: this.#text(bytes.subarray(0, whole), last) };
		} catch (error) {
			const valid = validLength(bytes);
			if (valid === bytes.length) throw error;
			return {
				text: new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, valid)),
				invalidAt: offset + valid
			};
		}
	}
	#text(bytes, last) {
		const stream = !this.#wasAscii && !last && wholeLength(bytes) === bytes.length;
		const text = stream ? this.#streaming.decode(bytes, { stream }) : this.#oneOff.decode(bytes);
		this.#wasAscii = text.length === bytes.length;
		return text;
	}
};
function sequenceLength(bytes, start) {
	const lead = bytes[start];
	if (lead < 128) return 1;
	if (lead < 194 || lead > 244) return INVALID;
	const length = lead < 224 ? 2 : lead < 240 ? 3 : 4;
	let min = lead === 224 ? 160 : lead === 240 ? 144 : 128;
	let max = lead === 237 ? 159 : lead === 244 ? 143 : 191;
	for (let index = start + 1; index < start + length; index++) {
		const byte = bytes[index];
		if (byte === void 0) return 0;
		if (byte < min || byte > max) return INVALID;
		min = 128;
		max = 191;
	}
	return length;
}
function wholeLength(bytes) {
	for (let start = bytes.length - 1; start >= 0 && start >= bytes.length - 3; start--) {
		const byte = bytes[start];
		if (byte < 128) break;
		if (byte >= 192) return bytes.length - start < (byte < 224 ? 2 : byte < 240 ? 3 : 4) ? start : bytes.length;
	}
	return bytes.length;
}
function validLength(bytes) {
	let valid = 0;
	while (valid < bytes.length) {
		const length = sequenceLength(bytes, valid);
		if (length === 0 || length === INVALID) break;
		valid += length;
	}
	return valid;
}
// src/encoding/fallback-codec.ts
var FallbackCodec = class {
	#fallback;
	#lossy;
	#ascii = new TextDecoder();
	#asciiBytes = 0;
	#leftover = /* @__PURE__ */ new Uint8Array(0);
	#chosen;
	constructor(fallback, lossy) {
		this.#fallback = fallback;
		this.#lossy = lossy;
	}
	get encoding() {
		return this.#chosen?.encoding ?? "utf-8";
	}
	decode(chunk, last) {
		if (this.#chosen) return this.#afterAscii("", this.#chosen.decode(chunk, last));
		const bytes = prepend(this.#leftover, chunk);
		let end = 0;
		while (end < bytes.length && bytes[end] < 128) end++;
		const ascii = this.#ascii.decode(bytes.subarray(0, end));
		const rest = bytes.subarray(end);
		this.#asciiBytes += end;
		if (rest.length === 0) return { text: ascii };
		const length = sequenceLength(rest, 0);
		if (length === 0 && !last) {
			this.#leftover = new Uint8Array(rest);
			return { text: ascii };
		}
		this.#chosen = length > 0 ? new Utf8Codec(this.#lossy) : platformCodec(this.#fallback, this.#lossy);
		return this.#afterAscii(ascii, this.#chosen.decode(rest, last));
	}
	#afterAscii(ascii, { text, invalidAt }) {
		if (invalidAt !== void 0) invalidAt += this.#asciiBytes;
		return {
			text: ascii + text,
			invalidAt
		};
	}
};
// src/encoding/sniff.ts
const MARKS = [
	["utf-8", [
		239,
		187,
		191
	]],
	["utf-32le", [
		255,
		254,
		0,
		0
	]],
	["utf-32be", [
		0,
		0,
		254,
		255
	]],
	["utf-16le", [255, 254]],
	["utf-16be", [254, 255]]
];
const FORMATS = [
	{
		signature: [31, 139],
		advice: "It is gzip data: pipe it through gunzip() first."
	},
	{
		signature: [
			80,
			75,
			3,
			4
		],
		advice: "It is a ZIP archive, as an .xlsx workbook is: unpack it, or save the sheet as CSV."
	},
	{
		signature: [
			40,
			181,
			47,
			253
		],
		advice: "It is zstd data: put decompress() before this stage."
	},
	{
		signature: [
			253,
			55,
			122,
			88,
			90,
			0
		],
		advice: "It is xz data: put command(\"xz\", [\"-d\"]) before this stage."
	},
	{
		signature: [
			208,
			207,
			17,
			224,
			161,
			177,
			26,
			225
		],
		advice: "It is an Office file, as an .xls workbook is: save the sheet as CSV."
	}
];
const MAX_SNIFFED_BYTES = 4096;
function findMark(bytes, last) {
	for (const [encoding, mark] of MARKS) {
		if (!mayStartWith(bytes, mark)) continue;
		if (bytes.length >= mark.length) return {
			encoding,
			length: mark.length
		};
		if (!last) return void 0;
	}
	return { length: 0 };
}
function findFormat(bytes, last) {
	const format = FORMATS.find(({ signature }) => mayStartWith(bytes, signature));
	if (format && bytes.length >= format.signature.length) return format;
	return format && !last ? void 0 : null;
}
function mayStartWith(bytes, start) {
	return start.every((byte, index) => index >= bytes.length || bytes[index] === byte);
}
var Sniffer = class {
	#first = 0;
	#latest = 0;
	#length = 0;
	#lineEnds = 0;
	get format() {
		const first = Uint8Array.from([
			24,
			16,
			8,
			0
		], (shift) => this.#first >>> shift);
		return FORMATS.find(({ signature }) => mayStartWith(first, signature));
	}
	findUtf16(bytes) {
		for (let index = 0; index < bytes.length && this.#length < MAX_SNIFFED_BYTES; index++) {
			const byte = bytes[index];
			const offset = this.#length++;
			this.#latest = this.#latest << 8 | byte;
			if (offset < 4) this.#first |= byte << 24 - 8 * offset;
			if (offset < 3 || offset % 2 === 0) continue;
			if (offset === 3 && this.format) {
				this.#length = MAX_SNIFFED_BYTES;
				break;
			}
			const big = this.#latest;
			const little = (big & 0xff00ff) << 8 | big >>> 8 & 0xff00ff;
			if (this.#isUtf16(little >>> 16, little & 65535)) return {
				encoding: "utf-16le",
				index,
				offset
			};
			if (this.#isUtf16(big >>> 16, big & 65535)) return {
				encoding: "utf-16be",
				index,
				offset
			};
		}
	}
	#isUtf16(previous, unit) {
		if (previous === 0 || unit === 0) return false;
		if (this.#length === 4 && previous <= 255 && unit <= 255) return true;
		if (unit !== 10 && unit !== 13) return false;
		return previous < 2304 || ++this.#lineEnds > 1;
	}
};
// src/encoding/decoder.ts
const UTF_32 = {
	offset: 0,
	what: "is UTF-32",
	advice: "That encoding is not supported: save the file as UTF-8."
};
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
var Decoder = class {
	#declared;
	#fallback;
	#lossy;
	#codec;
	#sniffer;
	#leftover = NO_BYTES;
	#markLength = 0;
	#bom = false;
	#started = false;
	#invalid;
	constructor({ encoding, fallbackEncoding, lossy = false } = {}) {
		this.#declared = canonicalName("encoding", encoding);
		this.#fallback = canonicalName("fallbackEncoding", fallbackEncoding);
		this.#lossy = check.boolean("lossy", lossy);
		if (this.#fallback === void 0) return;
		if (this.#fallback.startsWith("utf-") || this.#fallback === "iso-2022-jp") throw new RangeError(`fallbackEncoding must be a code page that extends ASCII, such as "windows-1252". Pass "${fallbackEncoding}" as encoding.`);
		if (this.#declared !== void 0 && this.#declared !== "utf-8") throw new TypeError(`fallbackEncoding is a fallback from UTF-8, so it cannot go with encoding "${encoding}".`);
	}
	get encoding() {
		return this.#codec?.encoding ?? this.#declared ?? "utf-8";
	}
	get bom() {
		return this.#bom;
	}
	get failed() {
		return this.#invalid !== void 0;
	}
	push(chunk) {
		this.check();
		if (chunk.length === 0) return "";
		if (typeof chunk !== "string") return this.#decode(chunk, false);
		const before = this.finish();
		if (this.#invalid) return before;
		const hasMark = !this.#started && chunk.charCodeAt(0) === 65279;
		this.#started = true;
		this.#bom ||= hasMark;
		return before + (hasMark ? chunk.slice(1) : chunk);
	}
	end() {
		this.check();
		const text = this.finish();
		this.check();
		return text;
	}
	finish() {
		return this.#codec || this.#leftover.length > 0 ? this.#decode(NO_BYTES, true) : "";
	}
	check(line) {
		if (!this.#invalid) return;
		const { offset, what, advice } = this.#invalid;
		const where = line === void 0 ? `byte ${offset}` : `byte ${offset}, in line ${line}`;
		const details = line === void 0 ? { offset } : {
			offset,
			line
		};
		throw new HeadraceError("ERR_ENCODING", `The input ${what} (at ${where}). ${advice}`, details);
	}
	get #refusesBinary() {
		if (this.#lossy) return this.#declared === void 0;
		return this.#fallback !== void 0 || (this.#declared ?? "utf-8") !== "utf-8";
	}
	#decode(chunk, last) {
		this.#started = true;
		if (this.#codec) return this.#decodeWith(this.#codec, chunk, last);
		const bytes = prepend(this.#leftover, chunk);
		const mark = findMark(bytes, last);
		const format = this.#refusesBinary ? findFormat(bytes, last) : null;
		const isKnown = mark !== void 0 && format !== void 0;
		this.#leftover = isKnown ? NO_BYTES : new Uint8Array(bytes);
		if (!isKnown) return "";
		if (format) this.#invalid = {
			offset: 0,
			what: "is not text",
			advice: format.advice
		};
		else if (mark.encoding?.startsWith("utf-32")) this.#invalid = UTF_32;
		if (this.#invalid) return "";
		this.#codec = this.#chooseCodec(mark);
		return this.#decodeWith(this.#codec, bytes.subarray(mark.length), last);
	}
	#chooseCodec(mark) {
		this.#markLength = mark.length;
		this.#bom ||= mark.length > 0;
		const known = mark.encoding ?? this.#declared;
		if (known === void 0) this.#sniffer = new Sniffer();
		if (this.#fallback && !mark.encoding) return new FallbackCodec(this.#fallback, this.#lossy);
		return known === void 0 || known === "utf-8" ? new Utf8Codec(this.#lossy) : platformCodec(known, this.#lossy);
	}
	#decodeWith(codec, bytes, last) {
		const utf16 = this.#sniffer?.findUtf16(bytes);
		const { text, invalidAt } = utf16 ? codec.decode(bytes.subarray(0, utf16.index), true) : codec.decode(bytes, last);
		if (invalidAt !== void 0) this.#invalid = {
			offset: this.#markLength + invalidAt,
			what: `is not valid ${codec.encoding.toUpperCase()}`,
			advice: this.#advice(last)
		};
		else if (utf16) this.#invalid = {
			offset: utf16.offset,
			what: "looks like UTF-16 without a byte-order mark",
			advice: `Pass { encoding: "${utf16.encoding}" }, or { encoding: "utf-8" } if its NUL bytes are meant.`
		};
		return text;
	}
	#advice(last) {
		const lossy = "{ lossy: true } to put U+FFFD in place of bad bytes";
		const format = this.#sniffer?.format;
		if (format) return format.advice;
		if (this.#bom) return `Its byte-order mark names that encoding, so it is damaged or cut short. Repair it, or pass ${lossy}.`;
		if (this.#fallback && this.encoding === "utf-8") return `It begins like UTF-8, so it may mix encodings. Pass { encoding: "${this.#fallback}" } if all of it is that, or ${lossy}.`;
		if (this.encoding !== "utf-8") return `Pass the encoding that it was saved in, or ${lossy}.`;
		return `It was probably ${last ? "cut short, or " : ""}saved in a code page by Excel or another Windows program. Name that, as in { encoding: "windows-1252" }, or pass it as fallbackEncoding for files that may be either, or pass ${lossy}.`;
	}
};
function canonicalName(name, label) {
	if (label === void 0) return void 0;
	check.string(name, label);
	try {
		return new TextDecoder(label === "utf16le" ? "utf-16le" : label).encoding;
	} catch (cause) {
		throw new RangeError(`${name} must be an encoding that TextDecoder knows, such as "windows-1252" or "utf-16le", not "${label}".`, { cause });
	}
}
// src/json/find-large-integers.ts
const MIN_DIGITS = 16;
const NOT_BESIDE_INTEGER = /[.eE+"]/;
function findLargeIntegers(json) {
	const spans = [];
	let string = {
		start: 0,
		end: 0
	};
	for (let probe = 15; probe < json.length; probe += MIN_DIGITS) {
		if (!isDigit(json.charCodeAt(probe))) continue;
		let start = probe;
		while (start > 0 && isDigit(json.charCodeAt(start - 1))) start--;
		while (probe < json.length && isDigit(json.charCodeAt(probe))) probe++;
		const end = probe;
		if (end - start < MIN_DIGITS) continue;
		if (json[start - 1] === "-") start--;
		if (NOT_BESIDE_INTEGER.test(json.charAt(start - 1) + json.charAt(end))) continue;
		if (Number.isSafeInteger(Number(json.slice(start, end)))) continue;
		while (string.end <= start) string = nextString(json, string.end);
		if (string.start > start) spans.push({
			start,
			end
		});
	}
	return spans;
}
function isDigit(code) {
	return code >= 48 && code <= 57;
}
function nextString(json, from) {
	const start = json.indexOf("\"", from);
	if (start === -1) return {
		start: json.length,
		end: json.length
	};
	let end = start + 1;
	while (json[end] !== "\"") end += json[end] === "\\" ? 2 : 1;
	return {
		start,
		end: end + 1
	};
}
// src/json/parse.ts
const MAX_BIGINT_DIGITS = 1e5;
function checkLargeIntegers(value) {
	return check.choice("largeIntegers", value, [
		"bigint",
		"string",
		"error",
		"round"
	]);
}
function parseJson(json, largeIntegers) {
	const rounded = JSON.parse(json);
	if (largeIntegers === "round") return rounded;
	const spans = findLargeIntegers(json);
	if (spans.length === 0) return rounded;
	if (largeIntegers === "error") throw notExact(json, spans[0]);
	const quoted = JSON.parse(putInQuotes(json, spans));
	return largeIntegers === "string" ? quoted : withBigints(rounded, quoted);
}
function putInQuotes(json, spans) {
	let quoted = "";
	let copied = 0;
	for (const { start, end } of spans) {
		quoted += `${json.slice(copied, start)}"${json.slice(start, end)}"`;
		copied = end;
	}
	return quoted + json.slice(copied);
}
function withBigints(rounded, quoted) {
	const root = { value: rounded };
	const pending = [[root, { value: quoted }]];
	for (let pair = pending.pop(); pair; pair = pending.pop()) {
		const [target, twin] = pair;
		const keys = Array.isArray(twin) ? twin.keys() : Object.keys(twin);
		for (const key of keys) {
			const value = target[key];
			const other = twin[key];
			if (typeof value === "number" && typeof other === "string") target[key] = toBigint(other);
			else if (typeof value === "object" && value !== null) pending.push([value, other]);
		}
	}
	return root.value;
}
function toBigint(digits) {
	const limit = MAX_BIGINT_DIGITS;
	if (digits.length - (digits.startsWith("-") ? 1 : 0) <= limit) return BigInt(digits);
	throw new HeadraceError("ERR_LIMIT", `A whole number has more than ${limit} digits. Pass { largeIntegers: "string" } to read it.`, { limit });
}
function notExact(json, { start, end }) {
	return new HeadraceError("ERR_PARSE", `The whole number ${end - start > 40 ? `${json.slice(start, start + 40)}…` : json.slice(start, end)} is too large for JavaScript to hold exactly. Pass { largeIntegers: "bigint" } or "string" to read it.`);
}
// src/async/call-signal.ts
var CallSignal = class {
	#controller = new AbortController();
	signal = this.#controller.signal;
	#isDeclared;
	constructor(callback, position = 2) {
		this.#isDeclared = callback.length > position;
	}
	renew() {
		if (!this.#isDeclared || this.signal.aborted) return;
		this.#controller = new AbortController();
		this.signal = this.#controller.signal;
	}
	abort(reason) {
		this.#controller.abort(reason);
	}
};
// src/async/notifier.ts
var Notifier = class {
	#wake;
	wait(value) {
		return new Promise((resolve) => {
			this.#wake = () => resolve(value);
		});
	}
	notify = () => {
		const wake = this.#wake;
		this.#wake = void 0;
		wake?.();
	};
};
// src/flow/engine/producer.ts
function clearBatch(batch) {
	if (batch.length > 32) batch.length = 0;
}
const MAX_BATCH_WEIGHT = 262144;
const MAX_BATCH_ITEMS = 1024;
const ITEM_WEIGHT = MAX_BATCH_WEIGHT / MAX_BATCH_ITEMS;
function weigh(item) {
	if (typeof item === "string") return Math.max(item.length, ITEM_WEIGHT);
	const first = Array.isArray(item) ? item[0] : item;
	return ArrayBuffer.isView(first) || is.arrayBuffer(item) ? MAX_BATCH_WEIGHT : ITEM_WEIGHT;
}
// src/flow/engine/cursor.ts
var Cursor = class {
	#input;
	#items = [];
	#at = 0;
	constructor(input) {
		this.#input = input;
	}
	get ready() {
		return this.#at < this.#items.length;
	}
	next() {
		return this.#items[this.#at++];
	}
	load(batch) {
		clearBatch(this.#items);
		this.#items = batch ?? [];
		this.#at = 0;
	}
	advance(want, work, atEnd) {
		if (this.ready) return work();
		return after(this.#input.pull(want), (batch) => {
			this.load(batch);
			return batch ? work() : atEnd?.() ?? null;
		});
	}
};
// src/flow/operators/concurrent-map.ts
function mapConcurrently(input, fn, settings) {
	return new Feed(new ConcurrentMap(input, fn, settings), [input]);
}
var ConcurrentMap = class {
	owned = true;
	#input;
	#fn;
	#filters;
	#concurrency;
	#ordered;
	#cursor;
	#timeSlice = new TimeSlice();
	#notifier = new Notifier();
	#slots = [];
	#freeSlots = [];
	#head;
	#tail;
	#index = 0;
	#running = 0;
	#undelivered = 0;
	#want = 0;
	#reading = false;
	#inputEnded = false;
	#halted = false;
	#failure;
	constructor(input, fn, { mode, concurrency, ordered }) {
		this.#input = input;
		this.#fn = fn;
		this.#filters = mode === "filter";
		this.#concurrency = concurrency;
		this.#ordered = ordered;
		this.#cursor = new Cursor(input);
	}
	pull(want, out) {
		this.#want = want;
		this.#startCalls();
		const canStartMore = this.#hasRoom() && !this.#reading && !this.#inputEnded;
		this.#want = 0;
		if (this.#collect(out)) return out;
		if (this.#inputEnded && this.#undelivered === 0) {
			if (this.#failure) throw this.#failure.error;
			return null;
		}
		if (canStartMore) return out;
		this.#want = want;
		return this.#notifier.wait(out);
	}
	interrupt(reason) {
		this.#halt(reason);
		this.#notifier.notify();
	}
	async release() {
		while (this.#running > 0) await this.#notifier.wait(void 0);
	}
	#hasRoom() {
		const window = Math.min(this.#want, 2 * this.#concurrency);
		return this.#running < this.#concurrency && this.#undelivered < window && !this.#halted;
	}
	#startCalls() {
		while (this.#hasRoom() && (this.#cursor.ready || this.#read())) {
			this.#start(this.#input.keepItem(this.#cursor.next()));
			if (this.#timeSlice.due()) break;
		}
	}
	#read() {
		if (this.#reading || this.#inputEnded) return false;
		const pulled = this.#input.pull(this.#want - this.#undelivered);
		if (is.promise(pulled)) {
			this.#reading = true;
			pulled.then(this.#arrived, this.#inputFailed);
		} else this.#cursor.load(pulled);
		return !this.#reading;
	}
	#arrived = (batch) => {
		this.#reading = false;
		this.#inputEnded = batch === null;
		this.#cursor.load(batch);
		this.#startCalls();
		if (!this.#reading) this.#notifier.notify();
	};
	#inputFailed = (error) => {
		this.#failure ??= { error };
		this.#arrived(null);
	};
	#start(item) {
		const slot = this.#freeSlots.pop() ?? this.#addSlot();
		const call = {
			state: "running",
			value: item,
			next: void 0
		};
		slot.call = call;
		this.#running++;
		this.#undelivered++;
		if (this.#ordered) this.#enqueue(call);
		try {
			const result = this.#fn(item, this.#index++, slot.callSignal.signal);
			if (is.thenable(result)) Promise.resolve(result).then(slot.resolved, slot.rejected);
			else this.#succeed(slot, result);
		} catch (error) {
			this.#fail(slot, error);
		}
	}
	#addSlot() {
		const slot = {
			callSignal: new CallSignal(this.#fn),
			call: void 0,
			resolved: (value) => {
				slot.callSignal.renew();
				this.#succeed(slot, value);
			},
			rejected: (error) => this.#fail(slot, error)
		};
		this.#slots.push(slot);
		return slot;
	}
	#succeed(slot, result) {
		const call = this.#finish(slot);
		call.state = this.#filters && !result ? "dropped" : "kept";
		if (!this.#filters && result !== call.value) call.value = copyItem(result);
	}
	#fail(slot, error) {
		this.#finish(slot).state = "failed";
		if (this.#halted) return;
		this.#failure = { error };
		this.#halt(error);
		this.#input.abort(error);
	}
	#finish(slot) {
		const call = slot.call;
		slot.call = void 0;
		this.#freeSlots.push(slot);
		this.#running--;
		if (!this.#ordered) this.#enqueue(call);
		this.#notifier.notify();
		return call;
	}
	#halt(reason) {
		this.#halted = true;
		for (const slot of this.#slots) if (slot.call) slot.callSignal.abort(reason);
	}
	#enqueue(call) {
		if (this.#head) this.#tail.next = call;
		else this.#head = call;
		this.#tail = call;
	}
	#collect(out) {
		const before = this.#undelivered;
		for (let call = this.#head; call && call.state !== "running"; call = this.#head) {
			if (call.state === "failed") throw this.#failure?.error;
			if (call.state === "kept") out.push(call.value);
			this.#head = call.next;
			this.#undelivered--;
		}
		return this.#undelivered < before;
	}
};
// src/flow/engine/transform.ts
function transform(input, machine) {
	const cursor = new Cursor(input);
	const timeSlice = new TimeSlice();
	let ended = false;
	function run(want, out) {
		const maxItems = Math.min(want, MAX_BATCH_ITEMS);
		let weight = 0;
		while (!feed.stopped) {
			const before = out.length;
			machine.push(cursor.next(), out);
			if (machine.pending?.()) break;
			if (out.length > before) weight += weigh(out[before]);
			if (!cursor.ready || out.length >= maxItems || weight >= 262144 || timeSlice.due()) break;
		}
		return out;
	}
	function end(out) {
		ended = true;
		if (!feed.stopped) machine.end?.(out);
		return out;
	}
	function pull(want, out) {
		const pending = machine.pending?.();
		if (pending) return pending.then(() => out);
		if (ended) return null;
		return cursor.advance(want, () => run(want, out), () => end(out));
	}
	const release = () => Promise.allSettled([machine.pending?.()]);
	const feed = new Feed({
		owned: true,
		pull,
		release
	}, [input]);
	return feed;
}
const MAX_PIECE_LENGTH = 65536;
function boundedChunks(input) {
	const cursor = new Cursor(input);
	let chunk = "";
	let at = 0;
	function gather(out) {
		while (cursor.ready) {
			const next = checkChunk(cursor.next());
			if (next.length > MAX_PIECE_LENGTH) {
				chunk = next;
				at = 0;
				break;
			}
			out.push(next);
		}
		return out;
	}
	function pull(want, out) {
		if (at === chunk.length) return cursor.advance(want, () => gather(out));
		const start = at;
		at = cutPoint(chunk, start + MAX_PIECE_LENGTH);
		return [typeof chunk === "string" ? chunk.slice(start, at) : chunk.subarray(start, at)];
	}
	return new Feed({
		forwards: true,
		pull
	}, [input]);
}
// src/encoding/encoder.ts
var Encoder = class {
	#utf8 = new TextEncoder();
	#highSurrogate = "";
	push(chunk) {
		if (typeof chunk !== "string") return this.#highSurrogate === "" || chunk.length === 0 ? chunk : joinBytes([this.end(), chunk]);
		const text = this.#highSurrogate + chunk;
		const whole = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.length - 1 : text.length;
		this.#highSurrogate = text.slice(whole);
		return this.#utf8.encode(text.slice(0, whole));
	}
	end() {
		const rest = this.#utf8.encode(this.#highSurrogate);
		this.#highSurrogate = "";
		return rest;
	}
};
// src/flow/operators/to-bytes.ts
function toBytes(input) {
	const encoder = new Encoder();
	function encode(batch, out) {
		const add = (bytes) => bytes.length > 0 && out.push(bytes);
		if (batch === null) {
			add(encoder.end());
			return null;
		}
		let text = "";
		for (const item of batch) {
			if (typeof item === "string") {
				text += item;
				continue;
			}
			if (text !== "") add(encoder.push(text));
			text = "";
			add(encoder.push(checkChunk(item)));
		}
		if (text !== "") add(encoder.push(text));
		return out;
	}
	return relay(input, {
		onlyBytes: true,
		pull: (want, out) => after(input.pull(want), (batch) => encode(batch, out))
	});
}
// src/flow/sinks/consume.ts
function signalOnly(call, options) {
	const signal = check.signal(options);
	check.supported(call, options, ["signal"]);
	return signal;
}
async function consume(feed, signal, work) {
	const controller = new AbortController();
	let stopped;
	const stop = (reason) => {
		stopped ??= { reason };
		controller.abort(reason);
		feed.abort(reason);
	};
	const stopListening = onAbort(signal, stop);
	const unsubscribe = feed.subscribeToAbort(stop);
	try {
		controller.signal.throwIfAborted();
		const result = await work(controller.signal);
		await feed.close();
		controller.signal.throwIfAborted();
		return result;
	} catch (error) {
		const cause = stopped ? stopped.reason : error;
		await feed.abort(cause);
		throw cause;
	} finally {
		stopListening();
		unsubscribe();
	}
}
function each(feed, signal, fn, callSignal) {
	return consume(feed, signal, async (stop) => {
		if (callSignal) onAbort(stop, (reason) => callSignal.abort(reason));
		const timeSlice = new TimeSlice();
		let index = 0;
		for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
			for (let i = 0; i < batch.length && !feed.stopped; i++) {
				const result = fn(batch[i], index++, callSignal ? callSignal.signal : stop);
				if (is.thenable(result)) {
					await result;
					callSignal?.renew();
				}
				if (timeSlice.due()) await nextTurn();
			}
			clearBatch(batch);
		}
	});
}
// src/flow/sinks/collect.ts
function forEach(feed, fn, signal) {
	const call = (item, index, stop) => fn(feed.keepItem(item), index, stop);
	return each(feed, signal, call, new CallSignal(fn));
}
async function reduce(feed, fn, initial, signal) {
	let total = initial;
	const store = (value) => {
		total = value;
	};
	const fold = (item, index, stop) => {
		const result = fn(total, feed.keepItem(item), index, stop);
		return is.thenable(result) ? result.then(store) : store(result);
	};
	await each(feed, signal, fold, new CallSignal(fn, 3));
	return total;
}
async function toArray(feed, signal) {
	const items = [];
	await each(feed, signal, (item) => items.push(feed.keepItem(item)));
	return items;
}
function first(feed, signal) {
	return consume(feed, signal, async () => {
		const batch = await feed.pull(1);
		return batch ? feed.keepItem(batch[0]) : void 0;
	});
}
async function bytes(input, maxBytes, signal) {
	const feed = toBytes(input);
	const parts = [];
	let size = 0;
	await each(feed, signal, (chunk) => {
		size += chunk.length;
		if (size > maxBytes) throw tooManyBytes("The data", maxBytes);
		parts.push(feed.keep(chunk));
	});
	return joinBytes(parts);
}
async function text(input, decoder, maxBytes, signal) {
	let whole = "";
	let size = 0;
	await each(boundedChunks(input).borrow(), signal, (chunk) => {
		if (maxBytes !== 1e400) size += byteLength(chunk);
		if (size > maxBytes) throw tooManyBytes("The text", maxBytes);
		whole = extend(whole, decoder.push(chunk));
		decoder.check();
	});
	return extend(whole, decoder.end());
}
function extend(whole, more) {
	try {
		return whole + more;
	} catch (cause) {
		throw new HeadraceError("ERR_LIMIT", "The text is too long for one string. Read it in parts, with lines() or parseJsonArray().", { cause });
	}
}
function json(whole, largeIntegers) {
	try {
		return parseJson(whole, largeIntegers);
	} catch (cause) {
		if (cause instanceof HeadraceError) throw cause;
		throw new HeadraceError("ERR_PARSE", `The text is not valid JSON (${cause.message}). For one value a line, use parseNdjson().`, { cause });
	}
}
// src/flow/sources/used.ts
const usedSources = /* @__PURE__ */ new WeakSet();
function useOnce(source, kind) {
	if (usedSources.has(source)) throw usedError(kind);
	usedSources.add(source);
}
function usedError(kind, more = "") {
	return /* @__PURE__ */ new TypeError(`This ${kind} has been consumed, or given to another call. It is read once: make a new one for each call, or keep its data with toArray() or spool().${more}`);
}
// src/flow/sinks/iterate.ts
function iterate(feed) {
	return new FeedIterator(feed);
}
var FeedIterator = class {
	#feed;
	#cursor;
	#timeSlice = new TimeSlice();
	#finished = false;
	#waiting;
	#queue;
	constructor(feed) {
		this.#feed = feed;
		this.#cursor = new Cursor(feed);
	}
	next() {
		const before = this.#queue ?? this.#waiting;
		if (before === void 0) return this.#read();
		return this.#enqueue(settled(before).then(() => this.#read()));
	}
	return(value) {
		const before = this.#queue ?? this.#waiting;
		const close = () => this.#close(value);
		const closing = before ? withinGrace(before).then(close) : close();
		return this.#enqueue(closing.then(() => ({
			done: true,
			value
		})));
	}
	[Symbol.asyncIterator]() {
		return this;
	}
	[asyncDispose]() {
		return this.#close();
	}
	#close(reason) {
		const closing = this.#finished ? this.#feed.abort(reason) : this.#feed.close(reason);
		this.#finished = true;
		usedSources.add(this);
		return closing;
	}
	#read() {
		if (this.#cursor.ready && !this.#feed.stopped) {
			if (this.#timeSlice.due()) return this.#wait(nextTurn().then(this.#resume));
			return Promise.resolve({
				done: false,
				value: this.#feed.keepItem(this.#cursor.next())
			});
		}
		const pulled = this.#finished ? null : this.#feed.pull();
		if (is.promise(pulled)) return this.#wait(pulled.then(this.#unpack, this.#fail));
		return Promise.resolve(this.#unpack(pulled));
	}
	#enqueue(result) {
		const leave = () => {
			if (this.#queue === result) this.#queue = void 0;
		};
		this.#queue = result;
		result.then(leave, leave);
		return result;
	}
	#wait(result) {
		this.#waiting = result;
		return result;
	}
	#resume = () => {
		this.#waiting = void 0;
		return this.#read();
	};
	#unpack = (batch) => {
		this.#waiting = void 0;
		this.#cursor.load(batch);
		if (batch) return {
			done: false,
			value: this.#feed.keepItem(this.#cursor.next())
		};
		usedSources.add(this);
		return {
			done: true,
			value: void 0
		};
	};
	#fail = (error) => {
		const done = this.#unpack(null);
		if (this.#finished) return done;
		this.#finished = true;
		throw error;
	};
};
// src/flow/sinks/sink-writer.ts
const sinks = /* @__PURE__ */ new WeakMap();
function registerSink(stream, sink) {
	sinks.set(stream, sink);
}
const MAX_QUEUED_BYTES = 4 * 2 ** 20;
const MIN_ITEM_BYTES = MAX_QUEUED_BYTES / MAX_BATCH_ITEMS;
var ClosedSinkError = class extends TypeError {};
var SinkWriter = class {
	#writer;
	#direct;
	#feed;
	#shared;
	#timeSlice = new TimeSlice();
	#notifier = new Notifier();
	#work;
	#queuedBytes = 0;
	#lastQueued;
	#closing = false;
	constructor(feed, stream, shared) {
		this.#feed = feed;
		this.#shared = shared;
		this.#writer = stream.getWriter();
		const idle = this.#writer.desiredSize === 1;
		this.#direct = idle ? sinks.get(stream) : void 0;
	}
	get isDirect() {
		return this.#direct !== void 0;
	}
	watch(fail) {
		const closed = () => {
			if (!this.#closing) fail(new ClosedSinkError("The sink is closed, so nothing can be written."));
		};
		this.#writer.closed.then(closed, fail);
	}
	write(batch) {
		return this.#track(this.#direct ? this.#direct.write(batch) : this.#writeEach(batch));
	}
	async drain() {
		await this.#lastQueued;
	}
	flush() {
		return this.#track(this.#direct ? this.#direct.flush?.() : this.#lastQueued);
	}
	close() {
		this.#closing = true;
		return this.#track(this.#writer.close());
	}
	async finishWrites() {
		if (this.#isBusy()) await withinGrace(Promise.allSettled([this.#work, this.#lastQueued]));
	}
	async abort(reason) {
		if (this.#queuedBytes > 0) await withinGrace(this.drain());
		const aborted = this.#writer.abort(reason);
		if (this.#direct || !this.#isBusy() || await settlesWithinGrace(aborted)) await aborted;
	}
	release() {
		this.#writer.releaseLock();
	}
	#isBusy() {
		return this.#work !== void 0 || this.#queuedBytes > 0;
	}
	#hasRoom() {
		return (this.#writer.desiredSize ?? 0) > 0 && this.#queuedBytes < MAX_QUEUED_BYTES;
	}
	#track(work) {
		if (!is.promise(work)) return;
		this.#work = work.finally(() => {
			this.#work = void 0;
		});
		return this.#work;
	}
	async #writeEach(batch) {
		const feed = this.#feed;
		for (const item of batch) {
			if (feed.stopped) break;
			const written = this.#writer.write(this.#shared ? copyItem(item) : feed.keepItem(item));
			if (this.#queuedBytes === 0 && !this.#hasRoom()) await written;
			else this.#enqueue(written, sizeOf(item));
			while (this.#queuedBytes > 0 && !feed.stopped && !this.#hasRoom()) await this.#notifier.wait(void 0);
			if (this.#timeSlice.due()) await nextTurn();
		}
	}
	#enqueue(written, size) {
		const dequeue = () => {
			this.#queuedBytes -= size;
			this.#notifier.notify();
		};
		this.#queuedBytes += size;
		this.#lastQueued = written;
		written.then(dequeue, dequeue);
	}
};
function sizeOf(item) {
	if (typeof item === "string") return Math.max(item.length, MIN_ITEM_BYTES);
	return Math.max(ArrayBuffer.isView(item) ? item.byteLength : 0, MIN_ITEM_BYTES);
}
// src/flow/sinks/pipe.ts
function pipeOptions(call, given) {
	const { preventAbort, preventCancel, preventClose, signal } = check.options(given ?? {});
	check.signal({ signal })?.aborted;
	check.supported(call, given ?? {}, ["signal"]);
	return {
		preventAbort,
		preventCancel,
		preventClose,
		signal
	};
}
function checkWritables(name, streams) {
	for (const [index, stream] of streams.entries()) {
		if (typeof stream?.getWriter !== "function") throw badType(name, "a WritableStream (wrap a Node stream in fromNodeWritable)", stream);
		if (stream.locked || streams.indexOf(stream) < index) throw new TypeError(`${name} is locked: something else is writing to it.`);
	}
}
async function pipe(feed, streams, { signal, preventClose, preventAbort }) {
	const sinks = streams.map((stream) => new SinkWriter(feed, stream, streams.length > 1));
	if (sinks.every((sink) => sink.isDirect)) feed.borrow();
	let sourceFailure;
	async function run(stop) {
		const all = (act) => unlessAborted(Promise.all(sinks.map(async (sink) => act(sink))), stop);
		for (const sink of sinks) sink.watch((error) => feed.onAborted?.(error));
		try {
			for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
				const items = batch;
				await all((sink) => sink.write(items));
			}
		} catch (error) {
			if (stop.aborted || !feed.failed) throw error;
			sourceFailure = { error };
			await all((sink) => settled(sink.drain()));
			throw error;
		}
		await all((sink) => sink.flush());
		if (!preventClose) await all((sink) => sink.close());
	}
	try {
		await consume(feed, signal, run);
	} catch (caught) {
		const error = sourceFailure ? sourceFailure.error : caught;
		const stops = sinks.map((sink) => preventAbort ? sink.finishWrites() : sink.abort(error));
		if (!feed.failed) stops.push(feed.close());
		const failed = (await Promise.allSettled(stops)).find((stop) => stop.status === "rejected");
		throw failed ? failed.reason : error;
	} finally {
		feed.onAborted = ignore;
		for (const sink of sinks) sink.release();
	}
}
// src/flow/flow-base.ts
const TEXT_OPTIONS = [
	"signal",
	"maxBytes",
	"encoding",
	"fallbackEncoding"
];
var FlowBase = class FlowBase extends ReadableStream {
	#adapter;
	static {
		function getReader(options) {
			return this.#adapter.getReader(this, options);
		}
		const method = {
			value: getReader,
			writable: true,
			configurable: true
		};
		Object.defineProperty(FlowBase.prototype, "getReader", method);
	}
	constructor(adapter) {
		super(adapter, { highWaterMark: 0 });
		this.#adapter = adapter;
		adapters.set(this, adapter);
	}
	async forEach(fn, options = {}) {
		const signal = signalOnly("forEach", options);
		const { concurrency = 1 } = options;
		check.function("fn", fn);
		check.limit("concurrency", concurrency, 1);
		if (concurrency === 1) return forEach(claim(this), fn, signal);
		return each(mapConcurrently(claim(this), fn, {
			mode: "filter",
			concurrency,
			ordered: false
		}), signal, ignore);
	}
	async reduce(fn, ...rest) {
		const [initial, options = {}] = rest;
		const signal = signalOnly("reduce", options);
		check.function("fn", fn);
		if (!(0 in rest)) throw new TypeError("initial is missing. Pass the value to start from.");
		return reduce(claim(this), fn, initial, signal);
	}
	async toArray(options = {}) {
		const signal = signalOnly("toArray", options);
		return toArray(claim(this), signal);
	}
	async first(options = {}) {
		const signal = signalOnly("first", options);
		return first(claim(this), signal);
	}
	async text(options = {}) {
		const signal = check.signal(options);
		check.supported("text", options, TEXT_OPTIONS);
		const maxBytes = check.limit("maxBytes", options.maxBytes ?? 1e400);
		const decoder = new Decoder(options);
		return text(claim(this), decoder, maxBytes, signal);
	}
	async bytes(options = {}) {
		const signal = check.signal(options);
		check.supported("bytes", options, ["signal", "maxBytes"]);
		const maxBytes = check.limit("maxBytes", options.maxBytes ?? 1e400);
		return bytes(claim(this), maxBytes, signal);
	}
	async json(options = {}) {
		check.supported("json", options, TEXT_OPTIONS);
		const largeIntegers = checkLargeIntegers(options.largeIntegers ?? "round");
		return json(await this.text(options), largeIntegers);
	}
	async pipeTo(sink, options) {
		const checked = pipeOptions("pipeTo", options);
		checkWritables("sink", [sink]);
		this.#adapter.checkReadable(this);
		await (checked.preventCancel ? super.pipeTo(sink, checked) : pipe(claim(this), [sink], checked));
	}
	async pipeToAll(sinks, options = {}) {
		const checked = pipeOptions("pipeToAll", options);
		if (checked.preventCancel) throw new TypeError("preventCancel is not an option of pipeToAll.");
		if (!Array.isArray(sinks)) throw badType("sinks", "an array", sinks);
		checkWritables("A sink", sinks);
		await pipe(claim(this), sinks, checked);
	}
	values(options) {
		if (options) check.supported("values", options, []);
		this.#adapter.checkReadable(this);
		if (options?.preventCancel) return super.values({ preventCancel: true });
		return iterate(claim(this));
	}
	[Symbol.asyncIterator](options) {
		return this.values(options);
	}
	tee() {
		this.#adapter.checkReadable(this);
		return super.tee();
	}
	async [asyncDispose]() {
		const { feed, consumed } = this.#adapter;
		await (this.locked || consumed || feed.stopped ? feed.abort(void 0) : this.cancel());
	}
};
// src/flow/operators/batch.ts
function batch(input, size, maxWait) {
	const cursor = new Cursor(input);
	const notifier = new Notifier();
	let group = [];
	let groupStartedAt = 0;
	let arrivedAt = 0;
	let timer;
	let overdue = false;
	let reading = false;
	let ending;
	function pull(want, out) {
		if (!cursor.ready && !reading && !ending && !overdue) read(want * size - group.length);
		while (cursor.ready && out.length < want) {
			if (group.length === 0) groupStartedAt = arrivedAt;
			group.push(input.keepItem(cursor.next()));
			if (group.length === size) out.push(takeGroup());
		}
		if (group.length > 0 && (overdue || ending)) out.push(takeGroup());
		if (ending?.failed) throw ending.error;
		if (ending) return null;
		if (out.length > 0) return out;
		if (group.length > 0 && maxWait !== 1e400) timer ??= startTimer();
		return reading ? notifier.wait(out) : out;
	}
	function read(want) {
		const pulled = cursor.advance(want, () => {
			if (maxWait !== 1e400) arrivedAt = performance.now();
			return [];
		});
		if (!is.promise(pulled)) return;
		reading = true;
		const arrived = (outcome) => {
			reading = false;
			ending = outcome;
			notifier.notify();
		};
		pulled.then((more) => arrived(more ? void 0 : { failed: false }), (error) => arrived({
			failed: true,
			error
		}));
	}
	function startTimer() {
		const expire = () => {
			overdue = true;
			notifier.notify();
		};
		return setTimeout(expire, Math.max(0, groupStartedAt + maxWait - performance.now()));
	}
	function takeGroup() {
		const taken = group;
		group = [];
		clearTimeout(timer);
		timer = void 0;
		overdue = false;
		return taken;
	}
	const release = () => clearTimeout(timer);
	return new Feed({
		pull,
		interrupt: notifier.notify,
		release
	}, [input]);
}
// src/flow/engine/sequence.ts
const flattenable = /* @__PURE__ */ new WeakMap();
function sequence(steps) {
	return new Sequence(steps).feed;
}
var Sequence = class {
	feed;
	#stack;
	#notifier = new Notifier();
	#entered;
	#controller;
	#started = false;
	constructor(steps) {
		const inputs = steps.map((step) => step.feed);
		this.feed = new Feed(this, inputs);
		this.#stack = steps.reverse();
		flattenable.set(this.feed, () => this.#started ? void 0 : this.#stack.splice(0));
	}
	get owned() {
		const step = this.#stack.at(-1);
		return step !== void 0 && !step.factory && !step.fromCallback && step.feed.owned;
	}
	get stopSignal() {
		this.#controller ??= new AbortController();
		return this.#controller.signal;
	}
	enter(source) {
		this.#entered = this.feed.adopt(source);
	}
	pull(want, out) {
		this.#started = true;
		if (this.#entered) this.#push(this.#entered);
		const step = this.#stack.at(-1);
		if (step === void 0) return null;
		if (step.factory) return this.#popAtEnd(step.factory.pull(want, out, this), out);
		const inner = step.feed.stopped ? void 0 : flattenable.get(step.feed)?.();
		if (inner === void 0) {
			if (this.feed.borrowed && !step.fromCallback) step.feed.borrow();
			return this.#popAtEnd(step.feed.pull(want), out);
		}
		if (Array.isArray(inner)) {
			this.#flatten(step, inner);
			return out;
		}
		inner.then(this.#notifier.notify);
		return this.#notifier.wait(out);
	}
	interrupt(reason) {
		this.#controller?.abort(reason);
		for (const step of this.#stack) step.factory?.interrupt(reason);
		this.#notifier.notify();
	}
	release(reason) {
		return this.#stack.at(-1)?.factory?.release(reason);
	}
	#popAtEnd(pulled, out) {
		return after(pulled, (batch) => {
			if (batch === null) this.#pop();
			return batch ?? out;
		});
	}
	#pop() {
		const step = this.#stack.pop();
		step.ended = true;
		this.feed.removeInput(step.feed);
	}
	#push(source) {
		this.#entered = void 0;
		const step = this.#stack.at(-1);
		const next = {
			feed: source,
			factory: void 0,
			fromCallback: true
		};
		if (!step.factory.done) {
			this.#stack.push(next);
			return;
		}
		this.feed.removeInput(step.feed);
		step.feed.abort(void 0);
		Object.assign(step, next);
	}
	#flatten(step, inner) {
		const { feed, fromCallback } = step;
		if (inner.length === 0) this.#pop();
		for (const [index, { feed, factory }] of inner.entries()) if (index === 0) Object.assign(step, {
			feed,
			factory
		});
		else this.#stack.push({
			feed,
			factory,
			fromCallback
		});
		this.feed.flatten(feed, () => step.ended === true);
	}
};
// src/flow/sources/duplicate-install.ts
const FLOW_MARK = Symbol.for("headrace.flow");
let hasWarned = false;
function warnOfDuplicateInstall(stream) {
	if (hasWarned || !(FLOW_MARK in stream)) return;
	hasWarned = true;
	console.warn("Headrace is loaded twice, and a flow has passed from one copy to the other as a foreign stream. Find the copies with `npm ls @headrace/core headrace`, and keep one.");
}
// src/flow/sources/iterator-reader.ts
const suspectIfEmpty = /* @__PURE__ */ new WeakSet();
var IteratorReader = class {
	finished = false;
	readsPortion = false;
	#open;
	#tracked;
	#iterator;
	#gaveItems = false;
	constructor(source, open) {
		this.#open = open;
		this.#tracked = !Array.isArray(source);
		if (this.#tracked && (isBuiltIn(source) || usedSources.has(source))) this.#take(source);
	}
	start(want) {
		this.readsPortion = want !== 1e400;
		return this.#iterator ?? this.#take(this.#open());
	}
	recordResult(next) {
		this.finished = Boolean(next.done);
		if (this.#gaveItems) return !this.finished;
		if (this.finished && suspectIfEmpty.has(this.#iterator)) throw usedError("iterator");
		suspectIfEmpty.delete(this.#iterator);
		this.#gaveItems = !this.finished;
		return this.#gaveItems;
	}
	itemsWereLost() {
		if (this.#gaveItems) suspectIfEmpty.add(this.#iterator);
	}
	close(mayHaveLostItems) {
		const iterator = this.#iterator ?? this.#open();
		if (!this.#iterator && usedSources.has(iterator)) return;
		if (this.#tracked) this.#record(iterator, mayHaveLostItems);
		return this.finished || iterator.return?.();
	}
	#take(iterator) {
		if (this.#tracked) useOnce(iterator, kindOf(iterator).endsWith("Generator") ? "generator" : "iterator");
		this.#iterator = iterator;
		return iterator;
	}
	#record(iterator, mayHaveLostItems) {
		const lost = mayHaveLostItems && this.#gaveItems;
		const intact = !lost && !iterator.return && (!this.#gaveItems || this.readsPortion);
		if (intact || !(lost || isBuiltIn(iterator))) usedSources.delete(iterator);
		else usedSources.add(iterator);
		if (!intact && (this.#gaveItems || !this.finished)) suspectIfEmpty.add(iterator);
	}
};
function isBuiltIn(source) {
	return "next" in source && /Generator$|.Iterator$|^Iterator Helper$/.test(kindOf(source));
}
// src/flow/sources/iterable.ts
function chunkFeed(chunk) {
	const producer = {
		owned: true,
		exhausted: false,
		size: typeof chunk === "string" ? void 0 : chunk.length,
		pull(_want, out) {
			out.push(chunk);
			producer.exhausted = true;
			return null;
		}
	};
	return new Feed(producer);
}
function iterableFeed(source) {
	const timeSlice = new TimeSlice();
	const reader = new IteratorReader(source, () => source[Symbol.iterator]());
	let count = 0;
	let promised;
	if (Array.isArray(source)) {
		for (const item of source) if (is.promise(item) && kindOf(item) === "Promise") item.catch(ignore);
	}
	function pull(want, out) {
		if (promised) {
			const item = promised;
			promised = void 0;
			return item;
		}
		const iterator = reader.start(want);
		let weight = 0;
		do {
			reader.finished = true;
			const next = iterator.next();
			if (!reader.recordResult(next)) return null;
			const item = next.value;
			count++;
			if (is.thenable(item)) {
				promised = Promise.resolve(item).then((value) => [value]);
				promised.catch(ignore);
				break;
			}
			out.push(item);
			weight += weigh(item);
		} while (out.length < want && weight < 262144 && !feed.stopped && !timeSlice.due());
		return out;
	}
	const feed = new Feed({
		owned: Array.isArray(source),
		get exhausted() {
			return !promised && (reader.finished || Array.isArray(source) && count >= source.length);
		},
		pull,
		stalls: () => true,
		release: (reason) => reader.close(reason !== void 0 || !(reader.finished || reader.readsPortion)),
		onLateFailure: () => reader.itemsWereLost()
	});
	return feed;
}
function asyncIterableFeed(source, stalls) {
	const reader = new IteratorReader(source, () => source[Symbol.asyncIterator]());
	const unpack = (next) => reader.recordResult(next) ? [next.value] : null;
	function fail(error) {
		reader.finished = true;
		throw error;
	}
	const feed = new Feed({
		pull: (want) => Promise.resolve(reader.start(want).next()).then(unpack, fail),
		stalls,
		release: (reason) => reader.close(reason !== void 0 || feed.busy),
		onLateFailure: () => reader.itemsWereLost()
	});
	return feed;
}
// src/flow/sources/node-readable.ts
function isNodeReadable(source) {
	const methods = source;
	return [
		"read",
		"pause",
		"destroy",
		"on"
	].every((name) => typeof methods[name] === "function");
}
function checkUnread(stream) {
	if (!stream.readableDidRead) return;
	if (stream.readableEnded) throw usedError("Node stream");
	if (Boolean(stream._readableState?.pipes?.length) || stream.readableFlowing && stream.listenerCount?.("data")) throw new TypeError("This Node stream has already given data to a \"data\" listener or a pipe, and is read once. Hand it over before any await, or to read only the rest, unpipe() and pause() it first.");
}
function nodeReadableFeed(stream) {
	checkUnread(stream);
	useOnce(stream, "Node stream");
	const notifier = new Notifier();
	const closing = deferred();
	const emitted = [];
	let started = false;
	let paused = true;
	let inRead = false;
	let ended = stream.readableEnded === true;
	let closed = stream.destroyed && stream.closed !== false;
	let failure = stream.errored ? { error: stream.errored } : void 0;
	const listeners = {
		data(chunk) {
			if (inRead) return;
			emitted.push(chunk);
			paused = true;
			stream.pause();
			notifier.notify();
		},
		end() {
			ended ||= !failure && !closed;
			notifier.notify();
		},
		error(error) {
			failure ??= { error };
			notifier.notify();
		},
		close() {
			closed = true;
			closing.resolve();
			notifier.notify();
		}
	};
	stream.pause();
	for (const [event, listener] of Object.entries(listeners)) stream.on(event, listener);
	function unpause() {
		if (stream.readableFlowing === void 0) stream.removeListener("data", listeners.data);
		if (!started) stream.on("readable", notifier.notify);
		started = true;
		paused = false;
		if (stream.readableFlowing === false) stream.resume();
	}
	function read() {
		inRead = true;
		try {
			return stream.read();
		} finally {
			inRead = false;
		}
	}
	function pull(want, out) {
		if (paused) {
			unpause();
			return emitted.splice(0);
		}
		for (let weight = 0; !ended && out.length < want && weight < 262144;) {
			const item = read();
			if (item === null) break;
			out.push(item);
			weight += weigh(item);
		}
		if (out.length > 0 || feed.stopped) return out;
		if (ended) return null;
		if (failure) throw failure.error;
		if (!closed) return notifier.wait(out);
		throw new HeadraceError("ERR_INCOMPLETE", "The stream was closed before its end.");
	}
	async function release() {
		stream.removeListener("readable", notifier.notify);
		stream.removeListener("data", listeners.data);
		if (!ended) abandon(stream);
		if (stream.destroyed && !closed) await withinGrace(closing.promise);
		stream.removeListener("end", listeners.end);
		stream.removeListener("close", listeners.close);
		if (!(!closed && (stream.destroyed || !ended))) stream.removeListener("error", listeners.error);
	}
	const feed = new Feed({
		owned: true,
		origin: "bytesRead" in stream && typeof stream.path === "string" ? stream.path : void 0,
		size: bodySize(stream),
		pull,
		interrupt: notifier.notify,
		release
	});
	return feed;
}
function bodySize(stream) {
	const { headers, req, statusCode } = stream;
	if (!headers) return;
	const bodiless = req?.method === "HEAD" || statusCode === 304;
	const changed = stream.readableDidRead || stream.readableEncoding || headers["content-encoding"];
	const size = Number(headers["content-length"]);
	return Number.isSafeInteger(size) && !bodiless && !changed ? size : void 0;
}
function abandon(stream) {
	if (stream.fd === 0) stream.emit("pause");
	if (!stream.method || stream.statusCode) return void stream.destroy();
	stream.on("data", ignore);
	stream.resume();
}
// src/flow/sources/error-text.ts
const MAX_BYTES = 16384;
const MAX_WAIT_MS = 1e3;
async function errorText(body, contentType) {
	const cancel = afterRealTime(MAX_WAIT_MS, () => void body.abort(void 0));
	const decoder = decoderFor(contentType);
	let text = "";
	try {
		for (let room = MAX_BYTES; room > 0;) {
			const batch = await body.pull();
			if (!batch) break;
			for (const chunk of batch) {
				const part = chunk.subarray(0, room);
				room -= part.length;
				text += decoder.decode(part, { stream: true });
			}
		}
	} catch {}
	cancel();
	await body.abort(void 0);
	return text;
}
function decoderFor(contentType) {
	try {
		return new TextDecoder(/;\s*charset="?([\w-]+)/i.exec(contentType ?? "")?.[1]);
	} catch {
		return new TextDecoder();
	}
}
// src/flow/sources/status-error.ts
function statusError(status, url, body) {
	const shown = url === "" ? void 0 : redactUrl(url);
	return new HeadraceError("ERR_HTTP_STATUS", `${shown ?? "The server"} answered with status ${status}, so there is no content to read.`, {
		status,
		url: shown,
		body
	});
}
function redactUrl(url) {
	const { protocol, host, pathname } = new URL(url);
	return host === "" ? protocol : `${protocol}//${host}${pathname}`;
}
// src/flow/sources/web-stream.ts
function streamFeed(stream, traits = {}, mayBeDrained = false) {
	if (stream.locked) throw new TypeError("This stream is locked: something else is reading it.");
	useOnce(stream, "stream");
	let reader = stream.getReader();
	let cancelled;
	let reading = false;
	let wasReading = false;
	let released = false;
	let drained = false;
	let checking = mayBeDrained ? void 0 : checkIfDrained();
	async function checkIfDrained() {
		const closed = await Promise.race([reader.closed, Promise.resolve("open")]).then((state) => state !== "open", () => false);
		checking = void 0;
		if (!closed || feed.stopped) return [];
		reader.releaseLock();
		drained = isDisturbed(stream);
		reader = stream.getReader();
		return [];
	}
	function pull() {
		if (drained) throw usedError("stream", " If its rest may be empty, pass concat(stream).");
		if (checking) return checking;
		reading = true;
		return reader.read().then(unpack);
	}
	function unpack(next) {
		reading = false;
		return next.done ? null : [next.value];
	}
	function watch(onFailure) {
		const watched = reader;
		watched.closed.catch((error) => watched === reader && !released && onFailure(error));
	}
	function interrupt(_reason, given) {
		wasReading = reading;
		cancelled = reader.cancel(given);
		cancelled.catch(ignore);
	}
	async function release() {
		const ended = reader.closed;
		released = true;
		reader.releaseLock();
		if (!cancelled || wasReading && !await settlesWithinGrace(cancelled)) return;
		try {
			await cancelled;
		} catch (error) {
			await ended.then(() => Promise.reject(error), ignore);
		}
	}
	const feed = new Feed({
		...traits,
		pull,
		watch,
		interrupt,
		release
	});
	return feed;
}
function isDisturbed(stream) {
	try {
		new Response(stream);
		return false;
	} catch {
		return true;
	}
}
function blobFeed(blob) {
	let inner;
	const feed = new Feed({
		owned: true,
		size: blob.size,
		pull(want) {
			inner ??= feed.adopt(streamFeed(blob.stream(), {}, true));
			return inner.pull(want);
		}
	});
	return feed;
}
function bodyFeed(message) {
	if (message.bodyUsed) throw usedError("body");
	const body = message.body ? streamFeed(message.body, {
		owned: true,
		size: declaredSize(message.headers)
	}, true) : new Feed({
		size: 0,
		pull: () => null
	});
	if (!("ok" in message) || message.ok) return body;
	return relay(body, { async pull() {
		const text = await errorText(body, message.headers.get("content-type"));
		throw statusError(message.status, message.url, text);
	} });
}
function declaredSize(headers) {
	const length = headers.has("content-encoding") ? null : headers.get("content-length");
	return length !== null && /^\d{1,15}$/.test(length) ? Number(length) : void 0;
}
// src/flow/sources/to-feed.ts
function toFeed(source, name = "source", hints) {
	const feed = recognise(source, name, hints);
	if (feed) return feed;
	throw badType(name, "text, bytes, an iterable, a stream, a Blob, a Request or a Response", source);
}
function toFeeds(sources, name) {
	const feeds = [];
	try {
		for (const source of sources) feeds.push(toFeed(source, `${name} ${feeds.length + 1}`, { isPart: true }));
		return feeds;
	} catch (error) {
		for (const feed of feeds) feed.abort(error);
		throw error;
	}
}
function recognise(source, name, hints) {
	if (typeof source === "string") return chunkFeed(source);
	if (typeof source !== "object" || source === null) return;
	const adapter = adapters.get(source);
	if (adapter) return adapter.claim(source);
	const bytes = asBytes(source);
	if (bytes) return chunkFeed(bytes);
	if ("getReader" in source) {
		warnOfDuplicateInstall(source);
		return streamFeed(source, {}, hints?.isPart);
	}
	if ("bodyUsed" in source) return bodyFeed(source);
	if ("stream" in source && "arrayBuffer" in source) return blobFeed(source);
	if (isNodeReadable(source)) return nodeReadableFeed(source);
	if (Symbol.asyncIterator in source) return asyncIterableFeed(source, hints?.stalls ?? (() => true));
	if (Symbol.iterator in source) return iterableFeed(source);
	if (is.thenable(source)) return promisedFeed(source, name, hints);
}
function promisedFeed(promise, name, hints) {
	let inner;
	let started = false;
	let waiting = true;
	const arrival = Promise.resolve(promise).then((source) => {
		inner = feed.adopt(toFeed(source, name, hints));
	});
	const waited = deferred();
	arrival.then(endWait, endWait);
	function endWait() {
		waiting = false;
		waited.resolve();
	}
	const feed = new Feed({
		forwards: true,
		get owned() {
			return inner?.owned;
		},
		get size() {
			return inner?.size;
		},
		get exhausted() {
			return inner?.exhausted;
		},
		pull(want, out) {
			started = true;
			return inner ? inner.pull(want) : after(arrival, () => out);
		},
		interrupt: endWait,
		stalls: () => inner === void 0 && (hints?.stalls?.() ?? true)
	});
	flattenable.set(feed, () => {
		if (started) return;
		return waiting ? waited.promise : inner && [{ feed: inner }];
	});
	return feed;
}
// src/flow/operators/flat-map.ts
function flatMap(input, fn) {
	return sequence([{
		feed: input,
		factory: new FlatMap(input, fn)
	}]);
}
var FlatMap = class {
	#input;
	#fn;
	#cursor;
	#timeSlice = new TimeSlice();
	#callSignal;
	#index = 0;
	#pendingCall;
	#hasEnteredSource = false;
	#closingLateSource;
	constructor(input, fn) {
		this.#input = input;
		this.#fn = fn;
		this.#cursor = new Cursor(input);
		this.#callSignal = fn.length > 2 ? new CallSignal(fn) : void 0;
	}
	get done() {
		const input = this.#input;
		return !this.#callSignal && !this.#cursor.ready && input.exhausted && input.signals.length === 0;
	}
	pull(want, out, sequence) {
		if (this.#hasEnteredSource) this.#callSignal?.renew();
		this.#hasEnteredSource = false;
		if (!this.#pendingCall) return this.#cursor.advance(want, () => this.#run(want, out, sequence));
		return this.#pendingCall;
	}
	interrupt(reason) {
		this.#callSignal?.abort(reason);
	}
	async release() {
		await Promise.allSettled([this.#pendingCall]);
		await this.#closingLateSource;
	}
	#run(want, out, sequence) {
		const cursor = this.#cursor;
		const fn = this.#fn;
		const signal = this.#callSignal?.signal ?? sequence.stopSignal;
		let weight = 0;
		while (!sequence.feed.stopped) {
			const result = fn(cursor.next(), this.#index++, signal);
			if (is.thenable(result)) {
				this.#pendingCall = Promise.resolve(result).then((source) => this.#enter(source, sequence));
				this.#pendingCall.catch(ignore);
				break;
			}
			if (!Array.isArray(result) || result.some(is.thenable)) {
				this.#enter(result, sequence);
				break;
			}
			for (const item of result) {
				out.push(item);
				weight += weigh(item);
			}
			if (!cursor.ready || out.length >= want || weight >= 262144 || this.#timeSlice.due()) break;
		}
		return out;
	}
	#enter(source, sequence) {
		const feed = toFeed(source, "The result of a flatMap callback");
		this.#pendingCall = void 0;
		this.#hasEnteredSource = true;
		if (!this.#cursor.ready) this.#cursor.load(null);
		sequence.enter(feed);
		if (sequence.feed.stopped) this.#closingLateSource = feed.abort(sequence.feed.reason);
		return [];
	}
};
// src/flow/operators/map.ts
function mapSequentially(input, fn, mode) {
	const cursor = new Cursor(input);
	const timeSlice = new TimeSlice();
	const callSignal = new CallSignal(fn);
	const filters = mode === "filter";
	let index = 0;
	let calling = false;
	let call;
	function run(want, out) {
		let weight = 0;
		while (!feed.stopped) {
			const item = cursor.next();
			let result;
			calling = true;
			try {
				result = fn(item, index++, callSignal.signal);
			} finally {
				calling = false;
			}
			if (is.thenable(result)) {
				call = finish(item, result);
				if (out.length === 0) return takeCall();
				call.catch(ignore);
				break;
			}
			if (!filters) {
				out.push(result);
				weight += weigh(result);
			} else if (result) out.push(item);
			if (!cursor.ready || out.length >= want || weight >= 262144 || timeSlice.due()) break;
		}
		return out;
	}
	async function finish(item, pending) {
		calling = true;
		try {
			const result = await pending;
			if (!filters) return [result];
			return result ? [item] : [];
		} finally {
			calling = false;
			callSignal.renew();
		}
	}
	function takeCall() {
		const taken = call;
		call = void 0;
		return taken;
	}
	const feed = new Feed({
		get owned() {
			return filters && input.owned;
		},
		get exhausted() {
			return !call && !cursor.ready && input.exhausted;
		},
		pull: (want, out) => call ? takeCall() : cursor.advance(want, () => run(want, out)),
		interrupt: (reason) => calling && callSignal.abort(reason),
		release: () => call && settled(call)
	}, [input]);
	return feed;
}
// src/flow/operators/slice.ts
function take(input, count) {
	let left = count;
	return relay(input, {
		size: void 0,
		pull(want, out) {
			if (left === 0) return null;
			return after(input.pull(Math.min(want, left)), (batch) => {
				left -= batch?.length ?? 0;
				if (batch === null || left > 0) return batch;
				for (const item of batch) out.push(input.keepItem(item));
				return input.close().then(() => null);
			});
		}
	});
}
function drop(input, count) {
	let left = count;
	return relay(input, {
		size: void 0,
		pull: (want) => after(input.pull(want + left), (batch) => {
			if (batch === null || left === 0) return batch;
			const rest = batch.slice(left);
			left -= batch.length - rest.length;
			return rest;
		})
	});
}
// src/flow/pipe-through.ts
const directConnectors = /* @__PURE__ */ new WeakMap();
function readPair(pair) {
	if (directConnectors.has(pair)) return pair;
	const readable = pair?.readable;
	if (typeof readable?.getReader !== "function") throw badType("The argument of pipeThrough", "a { writable, readable } pair such as lines(), or fromNodeDuplex(stream)", pair);
	readable.locked;
	return {
		readable,
		writable: pair.writable
	};
}
function connectorFor(pair) {
	const direct = directConnectors.get(pair)?.();
	if (direct) return direct;
	checkWritables("The pair's writable", [pair.writable]);
	const output = toFeed(pair.readable);
	return (input) => pipeThroughForeign(input, pair.writable, output);
}
function pipeThroughForeign(input, writable, output) {
	const controller = new AbortController();
	function finish(pipeError) {
		if (input.failed) throw input.reason;
		if (pipeError instanceof ClosedSinkError) throw usedError("pair");
		return null;
	}
	const feed = new Feed({
		get owned() {
			return output.owned;
		},
		pull: (want) => after(output.pull(want), (batch) => batch ?? piped.then(finish)),
		interrupt: (reason) => controller.abort(reason),
		release: () => piped
	}, [input]);
	feed.adopt(output);
	const piped = pipe(new Feed({
		get owned() {
			return input.owned;
		},
		pull: (want) => input.pull(want),
		interrupt: (reason) => feed.stopped || input.abort(reason)
	}), [writable], { signal: controller.signal }).catch((error) => error);
	return feed;
}
// src/flow/flow.ts
let flowOf;
var Flow = class Flow extends FlowBase {
	static {
		flowOf = (feed) => new Flow(new StreamAdapter(feed));
		Object.defineProperty(Flow.prototype, FLOW_MARK, { value: true });
	}
	constructor(adapter) {
		if (!(adapter instanceof StreamAdapter)) throw new TypeError("Make a Flow with from(source), not with new.");
		super(adapter);
	}
	map(fn, options = {}) {
		return flowOf(this.#mapOrFilter(fn, "map", options));
	}
	filter(fn, options = {}) {
		return flowOf(this.#mapOrFilter(fn, "filter", options));
	}
	flatMap(fn) {
		check.function("fn", fn);
		return flowOf(flatMap(claim(this), fn));
	}
	take(count) {
		check.limit("count", count);
		return flowOf(take(claim(this), count));
	}
	drop(count) {
		check.limit("count", count);
		return flowOf(drop(claim(this), count));
	}
	batch(size, options = {}) {
		const { maxWait = 1e400 } = check.options(options);
		const signal = check.signal(options);
		check.supported("batch", options, ["signal"]);
		check.limit("size", size, 1);
		check.duration("maxWait", maxWait);
		return flowOf(withSignal(batch(claim(this), size, maxWait), signal));
	}
	pipeThrough(given, givenOptions) {
		const pair = readPair(given);
		const options = pipeOptions("pipeThrough", givenOptions);
		adapters.get(this).checkReadable(this);
		if (options.preventAbort || options.preventCancel || options.preventClose) return flowOf(toFeed(super.pipeThrough(pair, options)));
		return flowOf(withSignal(connectorFor(pair)(claim(this)), options.signal));
	}
	toResponse(init) {
		const body = toBytes(claim(this));
		try {
			return new Response(flowOf(body), init);
		} catch (error) {
			body.abort(error);
			throw error;
		}
	}
	#mapOrFilter(fn, mode, options) {
		const signal = signalOnly(mode, options);
		const { concurrency = 1, ordered = true } = options;
		check.function("fn", fn);
		check.limit("concurrency", concurrency, 1);
		check.boolean("ordered", ordered);
		const input = claim(this);
		if (concurrency === 1) return withSignal(mapSequentially(input, fn, mode), signal);
		return withSignal(mapConcurrently(input, fn, {
			mode,
			concurrency,
			ordered
		}), signal);
	}
};
// src/flow/sources/writable-side.ts
function writableSide() {
	const notifier = new Notifier();
	let controller;
	let pendingWrite;
	let ending;
	let stopListening;
	function end(outcome) {
		ending ??= outcome;
		notifier.notify();
	}
	function abort(error) {
		pendingWrite?.taken.resolve();
		end({
			failed: true,
			error
		});
	}
	const writable = new WritableStream({
		start(given) {
			controller = given;
			stopListening = onAbort(given.signal, abort);
		},
		write(item) {
			pendingWrite = {
				item: feed.borrowed ? copyBytes(item) : copyItem(item),
				taken: deferred()
			};
			notifier.notify();
			return pendingWrite.taken.promise;
		},
		close: () => end({ failed: false }),
		abort
	});
	function pull(_want, out) {
		if (pendingWrite) {
			out.push(pendingWrite.item);
			pendingWrite.taken.resolve();
			pendingWrite = void 0;
			return out;
		}
		if (ending?.failed) throw ending.error;
		return ending ? null : notifier.wait(out);
	}
	function interrupt(reason) {
		controller.error(reason);
		pendingWrite?.taken.reject(reason);
		notifier.notify();
	}
	const feed = new Feed({
		owned: true,
		pull,
		interrupt,
		release: () => stopListening()
	});
	return {
		writable,
		feed
	};
}
// src/flow/stage.ts
function stage(fn) {
	check.function("fn", fn);
	return defineStage((input) => runStage(input, fn));
}
function defineStage(connect, options = {}) {
	const signal = check.signal(options);
	let pair;
	let used = false;
	function takeConnector() {
		if (used) throw new TypeError("This stage has been used. Make a new one for each flow.");
		used = true;
		return (input) => withSignal(connect(input), signal);
	}
	function nativePair() {
		if (pair) return pair;
		const { writable, feed } = writableSide();
		pair = {
			writable,
			readable: flowOf(takeConnector()(feed))
		};
		return pair;
	}
	const self = {
		get writable() {
			return nativePair().writable;
		},
		get readable() {
			return nativePair().readable;
		}
	};
	directConnectors.set(self, () => pair ? void 0 : takeConnector());
	return self;
}
function syncStage(machine, options) {
	return defineStage((input) => transform(input, machine), options);
}
function chunkStage(machine, options) {
	return defineStage((input) => transform(boundedChunks(input).borrow(), machine), options);
}
function runStage(input, fn) {
	const controller = new AbortController();
	let output;
	let call;
	let wanted = 1e400;
	let waitsOnInput = false;
	const view = new Feed({
		get owned() {
			return input.owned;
		},
		signal: controller.signal,
		pull: (want) => input.pull(Math.min(want, wanted)),
		interrupt: () => feed.stopped || input.abort(void 0)
	});
	function start() {
		const result = fn(flowOf(view), controller.signal);
		call = is.thenable(result) ? Promise.resolve(result) : void 0;
		const stalls = () => !waitsOnInput;
		return feed.adopt(toFeed(call ?? result, "The result of a stage function", { stalls }));
	}
	const feed = new Feed({
		get owned() {
			return output?.owned;
		},
		pull(want) {
			wanted = want;
			output ??= start();
			return output.pull(want);
		},
		interrupt(reason) {
			waitsOnInput = view.busy;
			if (output) output.onAborted = void 0;
			controller.abort(reason);
		},
		async release(reason) {
			await view.abort(reason);
			if (call) await withinGrace(call);
		}
	}, [input]);
	return feed;
}
// src/bytes/rechunk.ts
function rechunk(size) {
	check.integer("size", size, 1);
	return defineStage((input) => blocksOf(input, size));
}
function blocksOf(input, size) {
	return transform(boundedChunks(toBytes(input)).borrow(), new BlockCutter(size));
}
var BlockCutter = class {
	#size;
	#block = /* @__PURE__ */ new Uint8Array(0);
	#filled = 0;
	#capacity = 0;
	constructor(size) {
		this.#size = size;
	}
	push(bytes, out) {
		for (let at = 0; at < bytes.length;) {
			const count = Math.min(bytes.length - at, this.#size - this.#filled);
			this.#makeRoom(this.#filled + count);
			this.#block.set(bytes.subarray(at, at + count), this.#filled);
			this.#filled += count;
			at += count;
			if (this.#filled < this.#size) return;
			out.push(this.#block);
			this.#filled = 0;
		}
	}
	end(out) {
		if (this.#filled > 0) out.push(this.#block.slice(0, this.#filled));
	}
	#makeRoom(needed) {
		if (this.#filled > 0 && needed <= this.#capacity) return;
		if (needed > this.#capacity) this.#capacity = Math.min(4 * needed, this.#size);
		const block = new Uint8Array(this.#capacity);
		if (this.#filled > 0) block.set(this.#block);
		this.#block = block;
	}
};
// src/deflate/checksums.ts
let crcTable;
function crc32(bytes, before) {
	crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
		let crc = byte;
		for (let bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (crc & 1 ? 0xedb88320 : 0);
		return crc;
	});
	const table = crcTable;
	let crc = ~before;
	for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ crc >>> 8;
	return ~crc >>> 0;
}
const ADLER_MODULUS = 65521;
const ADLER_RUN = 2048;
function adler32(bytes, before) {
	let low = before & 65535;
	let high = before >>> 16;
	for (let at = 0; at < bytes.length;) {
		for (const end = Math.min(at + ADLER_RUN, bytes.length); at < end; at++) {
			low += bytes[at];
			high += low;
		}
		low %= ADLER_MODULUS;
		high %= ADLER_MODULUS;
	}
	return high * 65536 + low;
}
// src/deflate/bit-reader.ts
var BitReader = class {
	bytes = /* @__PURE__ */ new Uint8Array(0);
	position = 0;
	get overrun() {
		return this.position > this.bytes.length * 8;
	}
	read(count) {
		const value = this.#peek() & (1 << count) - 1;
		this.position += count;
		return value;
	}
	readSymbol(code) {
		const found = code.decode(this.#peek());
		this.position += found & 15;
		return found >>> 4;
	}
	skipToByte() {
		this.position = this.position + 7 & -8;
	}
	#peek() {
		const { bytes, position } = this;
		const at = position >>> 3;
		return (at + 2 < bytes.length ? bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 : (bytes[at] ?? 0) | (bytes[at + 1] ?? 0) << 8) >>> (position & 7);
	}
};
// src/deflate/huffman.ts
const MAX_CODE_BITS = 15;
const TABLE_BITS = 9;
const NO_SYMBOL = 8177;
var HuffmanCode = class {
	#table = /* @__PURE__ */ new Uint16Array(512);
	#counts = /* @__PURE__ */ new Uint16Array(16);
	#nextIndex = /* @__PURE__ */ new Uint16Array(16);
	#symbols = /* @__PURE__ */ new Uint16Array(288);
	assign(lengths, mayBeSparse) {
		const counts = this.#counts.fill(0);
		for (const length of lengths) counts[length]++;
		const used = lengths.length - counts[0];
		let unused = 1;
		for (let length = 1, index = 0; length <= MAX_CODE_BITS; length++) {
			unused = unused * 2 - counts[length];
			if (unused < 0) return false;
			this.#nextIndex[length] = index;
			index += counts[length];
		}
		if (unused > 0 && !(mayBeSparse && used === counts[1])) return false;
		lengths.forEach((length, symbol) => {
			if (length > 0) this.#symbols[this.#nextIndex[length]++] = symbol;
		});
		this.#table.fill(0);
		return true;
	}
	decode(bits) {
		const slot = bits & 511;
		const known = this.#table[slot];
		if (known !== 0) return known;
		const found = this.#search(bits);
		if ((found & 15) <= TABLE_BITS) this.#table[slot] = found;
		return found;
	}
	#search(bits) {
		for (let length = 1, rank = 0, index = 0; length <= MAX_CODE_BITS; length++) {
			const count = this.#counts[length];
			rank = rank * 2 + (bits >>> length - 1 & 1);
			if (rank < count) return this.#symbols[index + rank] << 4 | length;
			rank -= count;
			index += count;
		}
		return NO_SYMBOL;
	}
};
const HEADER_ORDER = [
	16,
	17,
	18,
	0,
	8,
	7,
	9,
	6,
	10,
	5,
	11,
	4,
	12,
	3,
	13,
	2,
	14,
	1,
	15
];
let fixed;
var BlockCodes = class BlockCodes {
	literals = new HuffmanCode();
	distances = new HuffmanCode();
	#header = new HuffmanCode();
	#headerLengths = new Uint8Array(HEADER_ORDER.length);
	#lengths = /* @__PURE__ */ new Uint8Array(316);
	static get fixed() {
		if (fixed) return fixed;
		fixed = new BlockCodes();
		fixed.literals.assign((/* @__PURE__ */ new Uint8Array(288)).fill(8).fill(9, 144, 256).fill(7, 256, 280), false);
		fixed.distances.assign((/* @__PURE__ */ new Uint8Array(32)).fill(5), false);
		return fixed;
	}
	read(bits) {
		const literalCount = bits.read(5) + 257;
		const distanceCount = bits.read(5) + 1;
		const headerCount = bits.read(4) + 4;
		if (literalCount > 286 || distanceCount > 30) return false;
		this.#headerLengths.fill(0);
		for (let i = 0; i < headerCount; i++) this.#headerLengths[HEADER_ORDER[i]] = bits.read(3);
		if (!this.#header.assign(this.#headerLengths, false)) return false;
		const lengths = this.#lengths.subarray(0, literalCount + distanceCount);
		return this.#readLengths(bits, lengths) && lengths[256] !== 0 && this.literals.assign(lengths.subarray(0, literalCount), true) && this.distances.assign(lengths.subarray(literalCount), true);
	}
	#readLengths(bits, lengths) {
		for (let at = 0; at < lengths.length;) {
			const symbol = bits.readSymbol(this.#header);
			if (symbol < 16) {
				lengths[at++] = symbol;
				continue;
			}
			const length = symbol === 16 ? lengths[at - 1] : 0;
			const end = at + (symbol === 18 ? 11 + bits.read(7) : 3 + bits.read(symbol - 14));
			if (length === void 0 || end > lengths.length) return false;
			lengths.fill(length, at, end);
			at = end;
		}
		return true;
	}
};
// src/deflate/inflater.ts
const WINDOW_SIZE = 32768;
const OUTPUT_LIMIT = 163840;
const MAX_MATCH = 258;
var Inflater = class {
	#bits = new BitReader();
	#dynamic = new BlockCodes();
	#output = /* @__PURE__ */ new Uint8Array(164098);
	#filled = 0;
	#taken = 0;
	#block;
	#isLastBlock = false;
	get position() {
		return this.#bits.position;
	}
	get unusedBytes() {
		return this.#bits.bytes.length - Math.ceil(this.position / 8);
	}
	write(bytes) {
		const bits = this.#bits;
		const rest = bits.bytes.subarray(bits.position >>> 3);
		bits.bytes = rest.length === 0 ? bytes : joinBytes([rest, bytes]);
		bits.position &= 7;
	}
	seek(bytes, position) {
		this.#bits.bytes = bytes;
		this.#bits.position = position;
		this.#block = void 0;
		this.#isLastBlock = false;
		this.#filled = WINDOW_SIZE;
		this.#taken = WINDOW_SIZE;
	}
	setWindow(bytes) {
		this.#output.set(bytes);
		this.#filled = bytes.length;
		this.#taken = bytes.length;
	}
	run() {
		if (this.#filled >= OUTPUT_LIMIT) this.setWindow(this.#output.subarray(this.#filled - WINDOW_SIZE, this.#filled));
		for (;;) {
			const block = this.#block;
			let status;
			if (typeof block === "number") status = this.#copyStored(block);
			else if (block) status = this.#decodeSymbols(block);
			else status = this.#isLastBlock ? "ended" : this.#readHeader();
			if (status) return status;
		}
	}
	take() {
		const start = this.#taken;
		this.#taken = this.#filled;
		return this.#output.subarray(start, this.#filled);
	}
	#readHeader() {
		const bits = this.#bits;
		const start = bits.position;
		const isLast = bits.read(1) === 1;
		const type = bits.read(2);
		let block;
		if (type === 0) {
			bits.skipToByte();
			const length = bits.read(16);
			if ((length ^ bits.read(16)) === 65535) block = length;
		} else if (type === 1) block = BlockCodes.fixed;
		else if (type === 2 && this.#dynamic.read(bits)) block = this.#dynamic;
		if (bits.overrun) return this.#needInputFrom(start);
		if (block === void 0) return "damaged";
		this.#block = block;
		this.#isLastBlock = isLast;
	}
	#copyStored(left) {
		const bits = this.#bits;
		const at = bits.position >>> 3;
		const part = bits.bytes.subarray(at, at + Math.min(left, OUTPUT_LIMIT - this.#filled));
		this.#output.set(part, this.#filled);
		this.#filled += part.length;
		bits.position += part.length * 8;
		this.#block = left - part.length || void 0;
		if (this.#filled === OUTPUT_LIMIT) return "has output";
		return part.length < left ? this.#needInputFrom(bits.position) : void 0;
	}
	#decodeSymbols({ literals, distances }) {
		const bits = this.#bits;
		while (this.#filled < OUTPUT_LIMIT) {
			const start = bits.position;
			const symbol = bits.readSymbol(literals);
			if (bits.overrun) return this.#needInputFrom(start);
			if (symbol < 256) {
				this.#output[this.#filled++] = symbol;
				continue;
			}
			if (symbol === 256) {
				this.#block = void 0;
				return;
			}
			if (symbol >= 286) return "damaged";
			const length = readLength(bits, symbol);
			const distance = readDistance(bits, bits.readSymbol(distances));
			if (bits.overrun) return this.#needInputFrom(start);
			if (distance > this.#filled) return "damaged";
			this.#copyMatch(length, distance);
		}
		return "has output";
	}
	#copyMatch(length, distance) {
		const output = this.#output;
		const start = this.#filled;
		const end = start + length;
		if (distance === 1 && length > 32) output.fill(output[start - 1], start, end);
		else for (let at = start; at < end; at++) output[at] = output[at - distance];
		this.#filled = end;
	}
	#needInputFrom(position) {
		const bits = this.#bits;
		bits.bytes = new Uint8Array(bits.bytes.subarray(position >>> 3));
		bits.position = position & 7;
		return "needs input";
	}
};
function readLength(bits, symbol) {
	const index = symbol - 257;
	if (index < 8) return index + 3;
	if (index === 28) return MAX_MATCH;
	const extra = (index >> 2) - 1;
	return (4 + (index & 3) << extra) + 3 + bits.read(extra);
}
function readDistance(bits, symbol) {
	if (symbol < 4) return symbol + 1;
	if (symbol >= 30) return 2 * OUTPUT_LIMIT;
	const extra = (symbol >> 1) - 1;
	return (2 + (symbol & 1) << extra) + 1 + bits.read(extra);
}
// src/deflate/engine.ts
const portableEngine = {
	crc32,
	inflate
};
const MAX_WRITE$1 = 65536;
async function* inflate(input) {
	const { offset } = input;
	const inflater = new Inflater();
	let status = "needs input";
	while (status !== "ended") {
		if (status === "damaged") throw input.errors.damaged(offset, /* @__PURE__ */ new Error("invalid deflate data"));
		await input.expectMore();
		const piece = input.rest.subarray(0, MAX_WRITE$1);
		inflater.write(piece);
		do {
			status = inflater.run();
			const output = inflater.take();
			yield output.length > 0 ? [output.slice()] : [];
		} while (status === "has output");
		input.skip(piece.length - (status === "ended" ? inflater.unusedBytes : 0));
	}
}
// src/http/runtime.ts
const isDeno = "Deno" in globalThis;
const isBun = "Bun" in globalThis;
function undiciVersion() {
	const version = isDeno || isBun ? void 0 : globalThis.process?.versions?.undici;
	if (version === void 0) return void 0;
	const [major = 0, minor = 0] = version.split(".").map(Number);
	return {
		major,
		minor
	};
}
function isBrowser() {
	return "location" in globalThis && !isDeno && !isBun && undiciVersion() === void 0;
}
const fetchAtImport = globalThis.fetch;
function isBuiltInFetch(candidate) {
	if (!isBun && undiciVersion() === void 0) return false;
	return looksBuiltIn(fetchAtImport) ? candidate === fetchAtImport : looksBuiltIn(candidate);
}
function looksBuiltIn(candidate) {
	if (typeof candidate !== "function" || kindOf(candidate) !== "Function") return false;
	const expected = [
		"length",
		"name",
		isBun ? "preconnect" : "prototype"
	];
	const keys = Reflect.ownKeys(candidate).map(String).sort();
	return candidate.name === "fetch" && candidate.length === 1 && keys.join() === expected.join();
}
// src/http/codings/web-brotli.ts
const MAX_WRITE = isDeno ? 256 : 65536;
let isSupported;
function webBrotli() {
	try {
		if (isSupported === void 0) newStream().readable.cancel().catch(ignore);
		isSupported ??= true;
	} catch {
		isSupported = false;
	}
	return isSupported ? decode$1 : void 0;
}
function newStream() {
	return new DecompressionStream("brotli");
}
async function* decode$1(input) {
	const { readable, writable } = newStream();
	const reader = readable.getReader();
	const writer = writable.getWriter();
	let inputFailure;
	let wroteAllInput = false;
	async function writeAll() {
		while (await input.hasMore().catch(recordInputFailure)) {
			const piece = input.rest.subarray(0, MAX_WRITE);
			input.skip(piece.length);
			await writer.write(new Uint8Array(piece));
		}
		wroteAllInput = true;
		await (inputFailure ? writer.abort(inputFailure.error) : writer.close());
	}
	function recordInputFailure(error) {
		inputFailure = { error };
		return false;
	}
	writeAll().catch(ignore);
	try {
		for (let next = await reader.read(); !next.done; next = await reader.read()) yield [next.value];
	} catch (cause) {
		if (inputFailure) throw inputFailure.error;
		throw wroteAllInput ? input.errors.cutOff(input.offset) : input.errors.damaged(0, cause);
	} finally {
		await reader.cancel().catch(ignore);
	}
}
// src/http/request/fetch-init.ts
const PASSED_ON = {
	cache: [
		"default",
		"no-store",
		"reload",
		"no-cache",
		"force-cache"
	],
	credentials: [
		"omit",
		"same-origin",
		"include"
	],
	keepalive: void 0,
	priority: [
		"high",
		"low",
		"auto"
	],
	referrer: void 0,
	referrerPolicy: void 0
};
const RUNTIME_SPECIFIC = [
	"dispatcher",
	"agent",
	"client",
	"proxy",
	"tls",
	"unix"
];
function checkFetchInit(options) {
	const given = options;
	if ((given.redirect ?? "follow") !== "follow") throw new TypeError("redirect must be \"follow\". To see a redirect, call fetch itself.");
	if (given.referrer && given.referrer !== "about:client" && !isBrowser()) throw new TypeError("referrer needs a browser. Set Referer in headers instead.");
	const refused = given.decompress === false ? "decompress" : RUNTIME_SPECIFIC.find((name) => given[name]);
	if (refused) throw new TypeError(`${refused} is an option of fetch. Pass it on with { fetch: (url, init) => fetch(url, { ...init, ${refused} }) }.`);
	const init = {};
	for (const [name, allowed] of Object.entries(PASSED_ON)) {
		const value = given[name];
		if (value === void 0 || value === null) continue;
		if (allowed?.includes(value) === false) throw badType(name, `one of ${allowed.join(", ")}`, value);
		init[name] = value;
	}
	return init;
}
function cacheHeader({ cache }) {
	if (isBrowser()) return {};
	if (cache === "no-store" || cache === "reload") return { "cache-control": "no-cache" };
	return cache === "no-cache" ? { "cache-control": "max-age=0" } : {};
}
function leftAtFetchDefault(options) {
	const defaults = {
		mode: "cors",
		integrity: ""
	};
	return ["mode", "integrity"].filter((name) => Object(options)[name] === defaults[name]);
}
// src/pace/meter.ts
const SMOOTHING_MS = 2e3;
var Meter = class {
	total;
	#bytes = 0;
	#transferred = 0;
	#onProgress;
	#interval;
	#startedAt;
	#reportedAt;
	#unreported = 0;
	#recentBytes = 0;
	#recentTime = 0;
	constructor(onProgress, { total, interval = 100 } = {}) {
		this.#onProgress = check.function("onProgress", onProgress);
		this.#interval = check.duration("interval", interval);
		this.total = total === void 0 ? void 0 : check.integer("total", total);
	}
	start() {
		this.#startedAt ??= performance.now();
		return this.#startedAt;
	}
	seek(bytes) {
		this.#bytes = bytes;
	}
	add(bytes) {
		const since = this.#reportedAt ?? this.start();
		const now = performance.now();
		this.#bytes += bytes;
		this.#transferred += bytes;
		this.#unreported += bytes;
		if (this.#reportedAt !== void 0 && now - since < this.#interval) return;
		const decay = Math.exp((since - now) / SMOOTHING_MS);
		this.#recentBytes = this.#recentBytes * decay + this.#unreported;
		this.#recentTime = this.#recentTime * decay + (now - since);
		this.#unreported = 0;
		this.#reportedAt = now;
		this.#report(this.#recentBytes, this.#recentTime, false);
	}
	finish() {
		const startedAt = this.start();
		this.#report(this.#transferred, performance.now() - startedAt, true);
	}
	#report(moved, milliseconds, done) {
		const bytes = this.#bytes;
		const bytesPerSecond = moved * 1e3 / Math.max(milliseconds, 1);
		const progress = {
			bytes,
			bytesPerSecond,
			done
		};
		if (this.total !== void 0) {
			const total = Math.max(this.total, bytes);
			progress.total = total;
			progress.fraction = total === 0 ? 1 : bytes / total;
			if (done) progress.etaSeconds = 0;
			else if (bytesPerSecond > 0) progress.etaSeconds = (total - bytes) / bytesPerSecond;
		}
		this.#onProgress(progress);
	}
};
// src/pace/token-bucket.ts
const SLICE_MS = 20;
const MAX_CATCH_UP_MS = 20;
var TokenBucket = class {
	slice;
	#msPerToken;
	#msToFill;
	#emptyAt = -1e400;
	#clock = String(Date.now).includes("[native code]") ? performance : Date;
	#latestTimer = -1e400;
	constructor(perSecond, burst) {
		const slice = Math.min(perSecond * SLICE_MS / 1e3, burst ?? Number.MAX_SAFE_INTEGER);
		this.slice = Math.max(1, Math.floor(slice));
		this.#msPerToken = 1e3 / perSecond;
		this.#msToFill = (burst ?? this.slice) * this.#msPerToken;
	}
	now() {
		return Math.max(this.#clock.now(), this.#latestTimer);
	}
	advanceTo(time) {
		this.#latestTimer = Math.max(this.#latestTimer, time);
	}
	reserve(count, now) {
		const emptyAtIfFull = now - this.#msToFill;
		if (this.#emptyAt < emptyAtIfFull - MAX_CATCH_UP_MS) this.#emptyAt = emptyAtIfFull;
		this.#emptyAt += count * this.#msPerToken;
		return this.#emptyAt;
	}
};
// src/http/request-body.ts
function isStreamed(body) {
	return body instanceof Feed;
}
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const FORBIDDEN = [
	"CONNECT",
	"TRACE",
	"TRACK"
];
function checkMethod(value) {
	const text = check.string("method", value);
	if (TOKEN.test(text) && !FORBIDDEN.includes(text.toUpperCase())) return text.toUpperCase();
	throw badType("method", "an HTTP method such as \"POST\"", value);
}
function checkBody(value, { method, headers, init, retries }) {
	const { "content-length": length, ...withoutLength } = headers;
	if (value === void 0 || value === null) return {
		body: void 0,
		headers: withoutLength
	};
	if (method === "GET" || method === "HEAD") throw new TypeError(`body cannot go with ${method}. Pass a method such as "POST".`);
	const replayable = replayableBody(value);
	if (replayable) {
		const type = replayable.type ? { "content-type": replayable.type } : {};
		return {
			body: replayable.body,
			headers: {
				...type,
				...withoutLength
			}
		};
	}
	if (length !== void 0 && !/^\d{1,15}$/.test(length)) throw new TypeError("headers must give Content-Length as a whole number.");
	if (init.keepalive) throw new TypeError("keepalive must be false if body is a stream.");
	if (retries > 0) throw new TypeError("retries must be 0 if body is a stream, which can be sent only once. Pass the body as bytes or a Blob to retry.");
	return {
		body: toBytes(toFeed(value, "body")),
		headers
	};
}
function replayableBody(value) {
	if (typeof value === "string") return {
		body: value,
		type: "text/plain;charset=UTF-8"
	};
	if (is.blob(value)) return {
		body: value,
		type: value.type
	};
	const bytes = typeof value === "object" && asBytes(value);
	if (bytes) return { body: new Uint8Array(bytes) };
	if (kindOf(value) === "URLSearchParams") return {
		body: String(value),
		type: "application/x-www-form-urlencoded;charset=UTF-8"
	};
	if (kindOf(value) !== "FormData") return void 0;
	const form = new FormData();
	value.forEach((field, name) => void form.append(name, field));
	return { body: form };
}
// src/http/headers.ts
const DEFAULT_HEADERS = {
	accept: "*/*",
	"user-agent": "node"
};
function listOf(value) {
	return (value ?? "").split(",").map((name) => name.trim().toLowerCase());
}
function contentLength(header) {
	const text = header("content-length") ?? "";
	return /^\d{1,15}$/.test(text) ? Number(text) : void 0;
}
function serverTime(header) {
	return Date.parse(header("date") ?? "") || Date.now();
}
// src/http/codings/content-encoding.ts
function codingsLeftByFetch(headers) {
	const listed = listOf(headers.get("content-encoding"));
	const codings = listed.filter(changesBytes);
	return isDecodedByFetch(listed, headers) ? [] : codings;
}
function isDecodedByFetch(listed, headers) {
	if (isDeno) return /^(gzip|br)$/.test(listed.join()) && headers.get("content-range") === null;
	if (isBun) return /^(gzip|x-gzip|deflate|br|zstd)$/.test(listed.filter(changesBytes).join());
	const undici = undiciVersion();
	const zstd = !undici || undici.major > 7 || undici.major === 7 && undici.minor >= 11;
	return listed.every((name) => /^(gzip|x-gzip|deflate|br)$/.test(name) || zstd && name === "zstd");
}
function changesBytes(name) {
	return name !== "" && name !== "identity";
}
const CODINGS = {
	gzip: "gzip",
	"x-gzip": "gzip",
	deflate: "deflate",
	br: "br",
	zstd: "zstd"
};
function contentCodings(header) {
	if (header("content-length") === "0") return [];
	return listOf(header("content-encoding")).filter((name) => Object.hasOwn(CODINGS, name)).map((name) => CODINGS[name]).reverse();
}
function isEncoded(header) {
	return contentCodings(header).length > 0;
}
function unusualTransferCoding(header) {
	return listOf(header("transfer-encoding")).find((name) => changesBytes(name) && name !== "chunked");
}
// src/http/message.ts
function isOk(status) {
	return status >= 200 && status <= 299;
}
function emptyBody() {
	return new Feed({ pull: () => null });
}
// src/http/transport/undici.ts
function globalDispatcher() {
	const version = (undiciVersion()?.major ?? 0) >= 8 ? 2 : 1;
	return Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`));
}
function hasGlobalDispatcher() {
	Response.prototype;
	return globalDispatcher() !== void 0;
}
function tapHandler(handler, listen) {
	const own = "onResponseStart" in handler ? tapV2(handler, listen) : tapV1(handler, listen);
	return Object.assign(Object.create(handler), own);
}
function tapV1(handler, listen) {
	let listener;
	return {
		onHeaders(status, raw, resume, text) {
			if (status === 101) throw new Error("the server switched protocols");
			if (status >= 200) listener = listen(lookUpInList(raw), resume);
			return handler.onHeaders.call(this, status, raw, listener ? () => {} : resume, text);
		},
		onData(chunk) {
			return listener ? listener.data(chunk) : handler.onData.call(this, chunk);
		},
		onComplete(trailers) {
			listener?.end();
			handler.onComplete.call(this, trailers);
		},
		onError(error) {
			listener?.fail(error);
			handler.onError.call(this, error);
		}
	};
}
function tapV2(handler, listen) {
	let listener;
	return {
		onResponseStart(controller, status, fields, text) {
			const header = (name) => fields[name]?.toString() ?? null;
			if (status >= 200) listener = listen(header, () => controller.resume());
			handler.onResponseStart.call(this, controller, status, fields, text);
		},
		onResponseData(controller, chunk) {
			if (!listener) handler.onResponseData.call(this, controller, chunk);
			else if (!listener.data(chunk)) controller.pause();
		},
		onResponseEnd(controller, trailers) {
			listener?.end();
			handler.onResponseEnd.call(this, controller, trailers);
		},
		onResponseError(controller, error) {
			listener?.fail(error);
			handler.onResponseError.call(this, controller, error);
		}
	};
}
function lookUpInList(raw) {
	return (name) => {
		const values = raw.filter((_, at) => at % 2 === 1 && String(raw[at - 1]).toLowerCase() === name);
		return values.length > 0 ? values.join(", ") : null;
	};
}
// src/http/transport/chunk-queue.ts
var ChunkQueue = class {
	#resume;
	#notifier = new Notifier();
	#chunks = [];
	#bytes = 0;
	#outcome;
	constructor(resume) {
		this.#resume = resume;
	}
	get bytes() {
		return this.#bytes;
	}
	get isClosed() {
		return this.#outcome !== void 0;
	}
	push(chunk) {
		if (this.#outcome || chunk.length === 0) return;
		this.#chunks.push(chunk);
		this.#bytes += chunk.length;
		this.#notifier.notify();
	}
	end = () => {
		this.#outcome ??= "ended";
		this.#notifier.notify();
	};
	fail = (error) => {
		this.#outcome ??= { error };
		this.#notifier.notify();
	};
	pull = () => {
		if (this.#chunks.length === 0) {
			if (typeof this.#outcome === "object") throw this.#outcome.error;
			return this.#outcome ? null : this.#notifier.wait([]);
		}
		const batch = this.#chunks;
		this.#chunks = [];
		this.#bytes = 0;
		if (!this.#outcome) this.#resume();
		return batch;
	};
};
// src/http/transport/undici-pause.ts
const READ_AHEAD = 524288;
const READ_AHEAD_BEFORE_CLOSE = 8388608;
function receive(queue, header) {
	const readAhead = /keep-alive/i.test(header("connection") ?? "") ? READ_AHEAD : READ_AHEAD_BEFORE_CLOSE;
	let left = contentLength(header) ?? 1e400;
	return {
		data(chunk) {
			queue.push(new Uint8Array(chunk));
			left -= chunk.length;
			return left === 0 || queue.bytes < readAhead;
		},
		end: queue.end,
		fail: queue.fail
	};
}
function readEagerly(body, header) {
	const drained = new Notifier();
	const queue = new ChunkQueue(drained.notify);
	const listener = receive(queue, header);
	async function readAll() {
		for (let batch = await body.pull(); batch; batch = await body.pull()) for (const chunk of batch) if (!listener.data(chunk)) await drained.wait(void 0);
	}
	readAll().then(listener.end, listener.fail);
	return new Feed({
		owned: true,
		pull: queue.pull,
		interrupt: queue.end
	}, [body]);
}
// src/http/transport/undici-tap.ts
var UndiciTap = class {
	#request;
	#decoders;
	#queue;
	#dispatched = false;
	constructor(request, decoders) {
		this.#request = request;
		this.#decoders = decoders;
	}
	get init() {
		const { method, headers, body } = this.#request;
		if (!isStreamed(body)) return {
			method,
			headers,
			body: body ?? null,
			dispatcher: this
		};
		return {
			method,
			dispatcher: this
		};
	}
	get isMockActive() {
		return globalDispatcher()?.isMockActive;
	}
	dispatch(options, handler) {
		const { headers, body } = this.#request;
		const streamed = isStreamed(body) && {
			headers: {
				...DEFAULT_HEADERS,
				...headers
			},
			body: chunksOf(body)
		};
		if (streamed && this.#dispatched) throw new Error("a stream cannot be sent twice");
		this.#dispatched = true;
		const tapped = tapHandler(handler, (header, resume) => this.#listen(header, resume));
		return globalDispatcher().dispatch({
			...options,
			...streamed
		}, tapped);
	}
	bodyOf(response) {
		const queue = this.#queue;
		if (!queue) return void 0;
		let cancelled;
		return new Feed({
			owned: true,
			pull: queue.pull,
			interrupt(reason) {
				if (!queue.isClosed) cancelled = response.body?.cancel(reason).catch(ignore);
				queue.end();
			},
			release: () => cancelled
		});
	}
	#listen(header, resume) {
		const isLeftToFetch = !this.#decoders.brotli && contentCodings(header).includes("br");
		this.#queue = isLeftToFetch ? void 0 : new ChunkQueue(resume);
		return this.#queue && receive(this.#queue, header);
	}
};
async function* chunksOf(feed) {
	try {
		for (let batch = await feed.pull(); batch; batch = await feed.pull()) yield* batch;
	} finally {
		await feed.abort(void 0);
	}
}
// src/http/transport/fetch-transport.ts
function fetchTransport(ownFetch, decoders, read) {
	return async (request, signal) => {
		const call = ownFetch ?? fetch;
		const isBuiltIn = isBuiltInFetch(call);
		const tap = isBuiltIn && !isBun && hasGlobalDispatcher() ? new UndiciTap(request, decoders) : void 0;
		const init = {
			...request.init,
			...tap?.init ?? initOf(request),
			signal
		};
		if (isBuiltIn && isBun) Object.assign(init, { decompress: false });
		async function send(redirect) {
			const sent = Promise.resolve(call(request.url.href, {
				...init,
				redirect
			}));
			try {
				return await unlessAborted(sent, signal);
			} catch (error) {
				sent.then((late) => late.body?.cancel()).catch(ignore);
				throw error;
			}
		}
		const isGet = request.method === "GET";
		let response = await send(isGet || !isBrowser() ? "manual" : "follow");
		if (isGet && response.type === "opaqueredirect") response = await send("follow");
		const tapped = tap?.bodyOf(response);
		const isRaw = tapped !== void 0 || isDeno || isBuiltIn && isBun;
		return {
			status: response.status,
			header: (name) => response.headers.get(name),
			body: tapped ?? bodyOf(response, read),
			decoded: !isRaw && codingsLeftByFetch(response.headers).length === 0,
			url: response.redirected ? response.url : void 0,
			filtered: response.type === "cors"
		};
	};
}
function bodyOf({ body, headers, type }, read) {
	if (!body) return emptyBody();
	const feed = read?.(body) ?? streamFeed(body);
	return type === "basic" && undiciVersion() !== void 0 ? readEagerly(feed, (name) => headers.get(name)) : feed;
}
function initOf({ method, headers, body }) {
	if (isStreamed(body)) return {
		method,
		headers,
		body: flowOf(body),
		duplex: "half"
	};
	return body === void 0 ? {
		method,
		headers
	} : {
		method,
		headers,
		body
	};
}
// src/http/transport/platform.ts
function chooseTransport(platform, ownFetch) {
	const { decoders, transport, readBody } = platform;
	if (ownFetch) return fetchTransport(ownFetch, decoders);
	if (!transport || isFetchCustomized()) return fetchTransport(void 0, decoders, readBody);
	return (request, ...rest) => transport({
		...request,
		headers: {
			...DEFAULT_HEADERS,
			...request.headers
		}
	}, ...rest);
}
function isFetchCustomized() {
	return (globalDispatcher()?.constructor.name ?? "Agent") !== "Agent" || !isBuiltInFetch(globalThis.fetch);
}
// src/http/request/fetch-options.ts
const SUPPORTED = [
	"method",
	"body",
	"retries",
	"idleTimeout",
	"maxBytes",
	"bytesPerSecond",
	"onProgress",
	"signal"
];
function checkFetchOptions(call, url, options) {
	check.supported(call.name, options, [...SUPPORTED, ...call.alsoSupports]);
	const signal = check.signal(options);
	const init = checkFetchInit(options);
	const method = checkMethod(options.method ?? "GET");
	const { retries = method === "GET" ? 5 : 0, retryDelay = 250, idleTimeout = 3e4 } = options;
	const { maxBytes = 1e400, headers, bytesPerSecond, onProgress, onRetry, fetch } = options;
	const settings = {
		url: checkUrl(url),
		method,
		headers: {
			...cacheHeader(init),
			...headers === void 0 ? {} : checkHeaders(headers)
		},
		init,
		retries: check.limit("retries", retries),
		retryDelay: check.duration("retryDelay", retryDelay),
		idleTimeout: check.duration("idleTimeout", check.positive("idleTimeout", idleTimeout)),
		maxBytes: check.limit("maxBytes", maxBytes),
		bucket: bytesPerSecond === void 0 ? void 0 : new TokenBucket(check.positive("bytesPerSecond", bytesPerSecond)),
		meter: onProgress === void 0 ? void 0 : new Meter(onProgress),
		onRetry: onRetry === void 0 ? void 0 : check.function("onRetry", onRetry),
		decoders: call.platform.decoders,
		transport: chooseTransport(call.platform, fetch === void 0 ? void 0 : check.function("fetch", fetch)),
		signal
	};
	return {
		...settings,
		...checkBody(options.body, settings)
	};
}
function checkUrl(value) {
	if (typeof value !== "string" && !is.url(value)) throw badType("url", "a string or a URL", value);
	const url = parseHttpUrl(value, globalThis.location?.href);
	if (url) return url;
	throw new TypeError("url must be a valid URL that starts with http:// or https://.");
}
function parseHttpUrl(value, base) {
	try {
		const url = new URL(value, base);
		url.hash = "";
		return url.protocol === "http:" || url.protocol === "https:" ? url : void 0;
	} catch {
		return;
	}
}
const RESERVED_HEADERS = [
	"range",
	"if-range",
	"accept-encoding"
];
function checkHeaders(value) {
	const entries = [];
	try {
		new Headers(value).forEach((text, name) => void entries.push([name, text]));
	} catch {
		throw new TypeError("headers must be valid HTTP header names and values, with no line breaks.");
	}
	for (const [name, text] of entries) if (RESERVED_HEADERS.includes(name) && `${name}: ${text}` !== "accept-encoding: identity") throw new TypeError(`headers must not set ${name}, which resuming depends on. Leave it out.`);
	return Object.fromEntries(entries);
}
// src/pace/throttle.ts
function throttle(options) {
	const { bytesPerSecond, itemsPerSecond, burst } = check.options(options);
	check.supported("throttle", options, ["signal", "bytesPerSecond"]);
	if (bytesPerSecond === void 0 === (itemsPerSecond === void 0)) throw new TypeError("Pass throttle either bytesPerSecond or itemsPerSecond.");
	if (burst !== void 0) check.integer("burst", burst, 1);
	if (itemsPerSecond === void 0) {
		const bucket = new TokenBucket(check.positive("bytesPerSecond", bytesPerSecond), burst);
		return defineStage((input) => throttleBytes(input, bucket), options);
	}
	const bucket = new TokenBucket(check.positive("itemsPerSecond", itemsPerSecond), burst ?? 1);
	return defineStage((input) => paced(input, bucket, () => 1), options);
}
function throttleBytes(input, bucket) {
	return paced(sliced(input, bucket.slice), bucket, byteLength);
}
const TOLERANCE_MS = .001;
const MAX_TIMER_MS = 2 ** 31 - 1;
function paced(input, bucket, costOf) {
	const notifier = new Notifier();
	let waiting;
	let due = 0;
	let timer;
	function schedule(batch) {
		if (batch === null || feed.stopped) return null;
		const now = bucket.now();
		waiting = batch;
		due = bucket.reserve(costOf(batch[0]), now);
		return deliver(now);
	}
	function deliver(now) {
		if (due - now > TOLERANCE_MS) {
			const delay = Math.min(Math.ceil(due - now), MAX_TIMER_MS);
			timer = setTimeout(() => {
				bucket.advanceTo(now + delay);
				notifier.notify();
			}, delay);
			return notifier.wait([]);
		}
		const batch = waiting;
		waiting = void 0;
		return batch;
	}
	const feed = relay(input, {
		pull: (want) => waiting ? deliver(bucket.now()) : after(input.pull(want, 1), schedule),
		interrupt() {
			clearTimeout(timer);
			notifier.notify();
		}
	});
	return feed;
}
function sliced(input, size) {
	const cursor = new Cursor(input);
	let chunk = "";
	let at = 0;
	function nextSlice() {
		const start = at;
		at = cutPoint(chunk, start + size);
		if (at === start) at = Math.min(start + 2, chunk.length);
		if (at - start === chunk.length) return [chunk];
		return [typeof chunk === "string" ? chunk.slice(start, at) : chunk.subarray(start, at)];
	}
	function nextChunk() {
		chunk = checkChunk(cursor.next());
		at = 0;
		return nextSlice();
	}
	return relay(input, { pull: (want) => at < chunk.length ? nextSlice() : cursor.advance(want, nextChunk) });
}
// src/http/request/errors.ts
function urlError(code, url, text, details = {}) {
	const shown = redactUrl(url);
	return new HeadraceError(code, `${shown} ${text}`, {
		url: shown,
		...details
	});
}
function networkError(url, failure) {
	const shown = redactUrl(url);
	const cause = redactCause(failure, url);
	const advice = isCertificateProblem(cause) ? "If you trust this server, add its certificate to those that the runtime trusts." : "Check the address and the network, or raise retries.";
	return new HeadraceError("ERR_NETWORK", `The request to ${shown} failed (${cause.message}). ${advice}`, {
		url: shown,
		cause
	});
}
function isCertificateProblem(cause) {
	const { code, message } = cause;
	return /CERT|^UNABLE_TO_VERIFY/.test(String(code)) || /invalid peer certificate/.test(message);
}
function redactCause(failure, url) {
	let inner = failure;
	for (let depth = 0; depth < 8 && is.error(inner) && inner.cause; depth++) inner = inner.cause;
	const { code, message = inner } = Object(inner);
	const words = String(message || code);
	const cause = new Error(url.search ? words.replaceAll(url.search, "") : words);
	return code === void 0 ? cause : Object.assign(cause, { code });
}
// src/deflate/compressed-input.ts
function formatErrors(format) {
	return {
		cutOff(offset) {
			return new HeadraceError("ERR_INCOMPLETE", `The ${format} data ${offset === 0 ? "is empty" : `is cut off after ${offset} bytes`}. Check that it was written or downloaded in full.`, { offset });
		},
		damaged(offset, cause) {
			return new HeadraceError("ERR_PARSE", `The ${format} data is damaged somewhere after byte ${offset} (${cause.message}). Get a fresh copy.`, {
				offset,
				cause
			});
		}
	};
}
var CompressedInput = class {
	rest = /* @__PURE__ */ new Uint8Array(0);
	offset = 0;
	errors;
	#cursor;
	constructor(feed, errors) {
		this.#cursor = new Cursor(feed);
		this.errors = typeof errors === "string" ? formatErrors(errors) : errors;
	}
	skip(count) {
		this.rest = this.rest.subarray(count);
		this.offset += count;
	}
	async hasMore() {
		while (this.rest.length === 0) {
			if (!await this.#cursor.advance(1e400, () => [])) return false;
			this.rest = this.#cursor.next();
		}
		return true;
	}
	async expectMore() {
		if (!await this.hasMore()) throw this.errors.cutOff(this.offset);
	}
	async expectEnd() {
		if (await this.hasMore()) throw this.errors.damaged(this.offset, /* @__PURE__ */ new Error("bytes after its end"));
	}
	async take(count) {
		const bytes = new Uint8Array(count);
		for (let filled = 0; filled < count;) {
			if (this.rest.length === 0) await this.expectMore();
			const part = this.rest.subarray(0, count - filled);
			bytes.set(part, filled);
			filled += part.length;
			this.skip(part.length);
		}
		return bytes;
	}
	unread(bytes) {
		this.rest = joinBytes([bytes, this.rest]);
		this.offset -= bytes.length;
	}
};
// src/deflate/gzip-header.ts
const MAGIC = [31, 139];
const DEFLATE = 8;
const HAS_CHECKSUM = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const RESERVED = 224;
async function readGzipHeader(input, engine) {
	const start = input.offset;
	let checksum = 0;
	async function field(length) {
		const bytes = await input.take(length);
		if (length > 0) checksum = engine.crc32(bytes, checksum);
		return bytes;
	}
	async function skipString() {
		for (let end = -1; end === -1;) {
			await input.expectMore();
			end = input.rest.indexOf(0);
			await field(end === -1 ? input.rest.length : end + 1);
		}
	}
	for (const byte of MAGIC) if ((await field(1))[0] !== byte) throw notGzip(start);
	const [method, flags = 0] = await field(8);
	if (method !== DEFLATE || flags & RESERVED) throw badHeader(start);
	if (flags & HAS_EXTRA) await field(uint16(await field(2)));
	if (flags & HAS_NAME) await skipString();
	if (flags & HAS_COMMENT) await skipString();
	if (flags & HAS_CHECKSUM && uint16(await input.take(2)) !== (checksum & 65535)) throw badHeader(start);
}
function uint16(bytes) {
	return bytes[0] | bytes[1] << 8;
}
function notGzip(offset) {
	return new HeadraceError("ERR_PARSE", offset === 0 ? "The data is not gzip. It may be in another format, or decompressed already, as fetch does to a body with a Content-Encoding." : `The gzip data is followed by other data, from byte ${offset}. Everything before that was intact: pass only those bytes to ignore the rest.`, { offset });
}
function badHeader(offset) {
	return new HeadraceError("ERR_PARSE", `The gzip header at byte ${offset} is damaged. Get a fresh copy.`, { offset });
}
// src/deflate/gzip.ts
async function* readGzip(input, engine) {
	let previousSize = 0;
	do {
		await readGzipHeader(input, engine);
		let checksum = 0;
		let size = 0;
		for await (const batch of engine.inflate(input, previousSize)) {
			for (const chunk of batch) {
				size += chunk.length;
				checksum = engine.crc32(chunk, checksum);
			}
			yield batch;
		}
		await checkTrailer(input, checksum, size);
		previousSize = size;
	} while (await skipPadding(input));
}
async function skipPadding(input) {
	while (await input.hasMore()) {
		const end = input.rest.findIndex((byte) => byte !== 0);
		input.skip(end === -1 ? input.rest.length : end);
		if (end !== -1) return true;
	}
	return false;
}
async function checkTrailer(input, checksum, size) {
	const { offset } = input;
	const trailer = new DataView((await input.take(8)).buffer);
	const damaged = (what, expected, actual) => new HeadraceError("ERR_INTEGRITY", `The gzip data is damaged: its ${what} is ${actual}, but the trailer at byte ${offset} says ${expected}. Get a fresh copy.`, {
		expected,
		actual,
		offset
	});
	const declared = {
		checksum: trailer.getUint32(0, true),
		size: trailer.getUint32(4, true)
	};
	if (declared.checksum !== checksum) throw damaged("CRC-32", hex(declared.checksum), hex(checksum));
	if (declared.size !== size % 2 ** 32) throw damaged("size", declared.size, size % 2 ** 32);
}
function hex(checksum) {
	return checksum.toString(16).padStart(8, "0");
}
// src/deflate/zlib-format.ts
async function* readZlib(input, engine) {
	const header = await input.take(2);
	const isBare = !isZlibHeader(header);
	if (isBare) input.unread(header);
	let checksum = 1;
	for await (const batch of engine.inflate(input, 0)) {
		if (!isBare) for (const chunk of batch) checksum = adler32(chunk, checksum);
		yield batch;
	}
	if (!isBare && new DataView((await input.take(4)).buffer).getUint32(0) !== checksum) throw input.errors.damaged(0, /* @__PURE__ */ new Error("wrong checksum"));
	await input.expectEnd();
}
function isZlibHeader([method = 0, flags = 0]) {
	return (method & 143) === 8 && (method * 256 + flags) % 31 === 0;
}
// src/flow/engine/generate.ts
function generate(run, traits = {}, inputs = []) {
	const controller = new AbortController();
	let batches;
	return new Feed(Object.defineProperties({
		async pull() {
			batches ??= run(controller.signal);
			const next = await batches.next();
			return next.done ? null : next.value;
		},
		interrupt: (reason) => controller.abort(reason),
		release: () => batches?.return()
	}, Object.getOwnPropertyDescriptors(traits)), inputs);
}
async function* batchesOf(feed) {
	for (let batch = await feed.pull(); batch; batch = await feed.pull()) yield batch;
}
// src/http/codings/decode-body.ts
const MAX_CODINGS = 5;
function codingProblem(response, decoders) {
	const codings = contentCodings(response.header);
	const transfer = unusualTransferCoding(response.header);
	const advice = "Pass a fetch that decodes it and drops the";
	if (transfer && !isBrowser()) return `a transfer coding other than chunked. ${advice} Transfer-Encoding header.`;
	if (codings.includes("zstd") && !(response.decoded && isBrowser())) return `the zstd coding, though none was asked for. ${advice} Content-Encoding and Content-Length headers.`;
	if (response.decoded) return void 0;
	if (codings.length > MAX_CODINGS) return `more than ${MAX_CODINGS} codings, one inside the other.`;
	if (codings.includes("br") && !decoders.brotli) return "the br coding, which this runtime's web APIs cannot decode. Use fetchStream from @headrace/node.";
}
function decodeBody(response, decoders) {
	return (response.decoded ? [] : contentCodings(response.header)).reduce((body, coding) => generate(() => decode(body, coding, decoders), { owned: true }, [body]), response.body);
}
async function* decode(body, coding, { deflate, brotli }) {
	const input = new CompressedInput(body, coding === "br" ? "Brotli" : coding);
	if (!await input.hasMore()) return;
	if (coding === "br") yield* brotli(input);
	else yield* (coding === "gzip" ? readGzip : readZlib)(input, deflate);
}
// src/http/request/idle-timer.ts
var IdleTimer = class {
	#limit;
	#expire;
	#timer;
	#waits = {
		server: 0,
		caller: 0
	};
	#restarts = 0;
	constructor(limit, expire) {
		this.#limit = limit;
		this.#expire = expire;
	}
	waitForServer(waiting) {
		return this.#limit === 1e400 ? waiting : this.#count("server", waiting);
	}
	waitForCaller(waiting) {
		return this.#count("caller", waiting);
	}
	#count(party, waiting) {
		this.#waits[party]++;
		this.restart();
		return waiting.finally(() => {
			this.#waits[party]--;
			this.restart();
		});
	}
	restart = () => {
		clearTimeout(this.#timer);
		const restarts = ++this.#restarts;
		if (this.#waits.server === 0 || this.#waits.caller > 0) return;
		const check = () => nextTurn().then(() => restarts === this.#restarts && this.#expire());
		this.#timer = setTimeout(check, this.#limit);
	};
};
// src/async/backoff.ts
const MAX_DELAY = 3e4;
function backoffDelay(attempt, firstDelay, maxDelay = MAX_DELAY) {
	const ceiling = Math.min(firstDelay * 2 ** Math.min(attempt - 1, 30), maxDelay);
	return Math.round(ceiling * (.5 + Math.random() / 2));
}
// src/http/request/retry.ts
var RetryableFailure = class {
	error;
	retryAfter;
	needsRestart;
	constructor(error, { retryAfter = 0, needsRestart = false } = {}) {
		this.error = error;
		this.retryAfter = retryAfter;
		this.needsRestart = needsRestart;
	}
};
const MAX_RETRY_AFTER = 6e4;
var RetryBudget = class {
	#settings;
	#attempt = 0;
	constructor(settings) {
		this.#settings = settings;
	}
	async backOff({ error, retryAfter }, { progressed, bytes }, signal) {
		const { retries, retryDelay, onRetry } = this.#settings;
		if (progressed) this.reset();
		const attempt = ++this.#attempt;
		if (attempt > retries) throw error;
		const backoff = progressed ? 0 : backoffDelay(attempt, retryDelay);
		const delay$1 = Math.max(backoff, Math.min(retryAfter, MAX_RETRY_AFTER));
		await onRetry?.({
			error,
			attempt,
			delay: delay$1,
			bytes
		});
		await delay(delay$1, signal);
	}
	reset() {
		this.#attempt = 0;
	}
};
const RETRYABLE_STATUSES = /* @__PURE__ */ new Set([
	408,
	425,
	429,
	500,
	502,
	503,
	504,
	521,
	522,
	523,
	524
]);
async function statusFailure({ status, url, header, body }, signal) {
	const error = statusError(status, url, await errorText(body, header("content-type")));
	signal.throwIfAborted();
	if (!RETRYABLE_STATUSES.has(status)) return error;
	return new RetryableFailure(error, { retryAfter: parseRetryAfter(header) });
}
function parseRetryAfter(header) {
	const value = header("retry-after") ?? "";
	if (/^\d+$/.test(value)) return Number(value) * 1e3;
	return Math.max(Date.parse(value) - serverTime(header), 0) || 0;
}
// src/http/request/upload.ts
var UploadFailure = class {
	error;
	constructor(error) {
		this.error = error;
	}
};
function watchUpload(source, { url, headers }, timer, stop) {
	const outcome = deferred();
	const expected = Number(headers["content-length"]);
	let actual = 0;
	async function take() {
		const chunks = (await source.pull())?.map((chunk) => source.keep(chunk)) ?? null;
		for (const chunk of chunks ?? []) actual += chunk.length;
		if (actual > expected || !chunks && actual < expected) throw wrongLength(expected, actual);
		if (!chunks) outcome.resolve(void 0);
		else if (actual === expected) await take();
		return chunks;
	}
	const feed = new Feed({
		owned: true,
		pull: () => timer.waitForCaller(take()).catch((error) => {
			if (!feed.stopped) stop(new UploadFailure(error));
			throw error;
		}),
		interrupt(reason) {
			outcome.resolve(reason instanceof UploadFailure ? reason : answeredEarly(url, actual));
			source.abort(void 0);
		}
	});
	return {
		feed,
		outcome: outcome.promise
	};
}
function wrongLength(expected, actual) {
	return new HeadraceError("ERR_INCOMPLETE", `The request's body is ${actual < expected ? "shorter" : "longer"} than its Content-Length of ${expected} bytes. Correct that header, or leave it out.`, {
		expected,
		actual
	});
}
function answeredEarly(url, actual) {
	return new UploadFailure(urlError("ERR_INCOMPLETE", url, "ended its answer before it had been sent the whole body. Check what the server has received.", { actual }));
}
// src/http/request/exchange.ts
async function exchange({ transport, idleTimeout }, request, signal) {
	signal.throwIfAborted();
	const { url } = request;
	const controller = new AbortController();
	const timer = new IdleTimer(idleTimeout, () => {
		const text = `sent nothing for ${idleTimeout} ms. Raise idleTimeout or retries to wait longer.`;
		stop(new RetryableFailure(urlError("ERR_TIMEOUT", url, text, { limit: idleTimeout })));
	});
	const upload = isStreamed(request.body) ? watchUpload(request.body, request, timer, stop) : void 0;
	let body;
	function stop(reason) {
		body?.abort(reason);
		controller.abort(reason);
		upload?.feed.abort(reason);
	}
	async function uploadEnded() {
		const failure = await timer.waitForServer(upload.outcome);
		controller.signal.throwIfAborted();
		if (failure) throw failure;
		return null;
	}
	const stopListening = onAbort(signal, stop);
	try {
		const outgoing = upload ? {
			...request,
			body: upload.feed
		} : request;
		const response = await timer.waitForServer(transport(outgoing, controller.signal, timer.restart));
		const input = response.body;
		body = input;
		if (controller.signal.aborted) input.abort(controller.signal.reason);
		if (response.status === 101) {
			await input.abort(void 0);
			throw new Error("the server switched protocols");
		}
		const awaitsUpload = upload && isOk(response.status);
		const watched = relay(input, {
			pull() {
				const pulled = input.pull();
				const timed = is.promise(pulled) ? timer.waitForServer(pulled) : pulled;
				return awaitsUpload ? after(timed, (batch) => batch ?? uploadEnded()) : timed;
			},
			signal,
			interrupt: stop,
			release() {
				stopListening();
				if (upload && !awaitsUpload) stop(void 0);
			}
		});
		return {
			...response,
			body: watched
		};
	} catch (failure) {
		stopListening();
		upload?.feed.abort(void 0);
		const { aborted, reason } = controller.signal;
		if (aborted) throw reason instanceof UploadFailure ? reason.error : reason;
		const error = networkError(url, failure);
		throw isCertificateProblem(error.cause) ? error : new RetryableFailure(error);
	}
}
// src/http/request/redirect.ts
const REDIRECT_STATUSES = /* @__PURE__ */ new Set([
	301,
	302,
	303,
	307,
	308
]);
const CROSS_ORIGIN_HEADERS = /* @__PURE__ */ new Set([
	"accept",
	"accept-language",
	"cache-control",
	"user-agent"
]);
const BODY_HEADER = /^content-(encoding|language|length|location|type)$/;
function redirectLocation({ status, header }) {
	return REDIRECT_STATUSES.has(status) ? header("location") : null;
}
function redirected(last, status, location) {
	const url = resolveLocation(location, last.url);
	if (status !== 303 && isStreamed(last.body)) {
		const text = `redirects to ${redactUrl(url)} with status ${status}, but a body that is a stream cannot be sent again. Send it to that address, or pass it as bytes or a Blob.`;
		throw urlError("ERR_UNSUPPORTED", last.url, text, { status });
	}
	const becomesGet = status === 303 ? !["GET", "HEAD"].includes(last.method) : status < 303 && last.method === "POST";
	const isKept = (name) => BODY_HEADER.test(name) && last.method !== "GET" ? !becomesGet : url.origin === last.url.origin || CROSS_ORIGIN_HEADERS.has(name);
	const headers = Object.fromEntries(Object.entries(last.headers).filter(([name]) => isKept(name)));
	return {
		...last,
		url,
		headers,
		...becomesGet && {
			method: "GET",
			body: void 0
		}
	};
}
function resolveLocation(location, from) {
	const url = parseHttpUrl(location.replace(/[\x80-\xff]/g, (byte) => {
		return `%${byte.charCodeAt(0).toString(16).toUpperCase()}`;
	}), from);
	if (url) return url;
	throw urlError("ERR_UNSUPPORTED", from, "redirects to something other than an http: or https: URL, which is not followed.");
}
// src/http/request/requester.ts
const MAX_REDIRECTS = 20;
var Requester = class {
	#settings;
	#first;
	constructor(settings) {
		this.#settings = settings;
		this.#first = settings;
	}
	get isGet() {
		return this.#first.method === "GET";
	}
	async send(rangeHeaders, signal) {
		const settings = this.#settings;
		const vary = [];
		for (let count = 0, next = this.#first; count <= MAX_REDIRECTS; count++) {
			const request = withBasicAuth(next);
			const headers = {
				...request.headers,
				...rangeHeaders,
				"accept-encoding": "identity"
			};
			const response = await exchange(settings, {
				...request,
				headers
			}, signal);
			vary.push(...listOf(response.header("vary")).filter(Boolean));
			const location = redirectLocation(response);
			if (location === null) {
				const url = response.url ?? request.url.href;
				return {
					...response,
					url,
					vary,
					body: await this.#contentOf(response, url)
				};
			}
			await response.body.abort(void 0);
			next = redirected(request, response.status, location);
			if (next.method !== request.method) this.#first = next;
		}
		const text = `redirects more than ${MAX_REDIRECTS} times. It may need a login or a cookie in headers.`;
		throw urlError("ERR_LIMIT", settings.url, text, { limit: MAX_REDIRECTS });
	}
	async #contentOf(response, url) {
		const { method, decoders } = this.#settings;
		if (method === "HEAD") return response.body;
		const problem = codingProblem(response, decoders);
		if (problem === void 0) return decodeBody(response, decoders);
		await response.body.abort(void 0);
		if (!isOk(response.status)) return emptyBody();
		throw urlError("ERR_UNSUPPORTED", url, `sent its content in ${problem}`);
	}
};
function withBasicAuth(request) {
	const { username, password } = request.url;
	if (username === "" && password === "") return request;
	const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
	const url = Object.assign(new URL(request.url), {
		username: "",
		password: ""
	});
	const headers = {
		authorization: `Basic ${btoa(bytes)}`,
		...request.headers
	};
	return {
		...request,
		url,
		headers
	};
}
// src/http/resume/content-range.ts
function contentRangeOf({ status, header, filtered }) {
	const encoded = isEncoded(header);
	const length = contentLength(header);
	if (status !== 206) {
		const size = encoded || filtered ? void 0 : length;
		return {
			start: 0,
			end: size ?? 1e400,
			size
		};
	}
	const match = /^bytes[ =](\d{1,15})-(\d{1,15})\/(\d{1,15}|\*)$/i.exec(header("content-range") ?? "");
	if (!match || encoded) return void 0;
	const start = Number(match[1]);
	const end = Number(match[2]) + 1;
	const size = match[3] === "*" ? void 0 : Number(match[3]);
	return start < end && end <= (size ?? end) && (length ?? end - start) === end - start ? {
		start,
		end,
		size
	} : void 0;
}
function unsatisfiedSize(header) {
	const match = /^bytes \*\/(\d{1,15})$/i.exec(header("content-range") ?? "");
	return match ? Number(match[1]) : void 0;
}
function rangeHeader(start, end) {
	return `bytes=${start}-${end === 1e400 ? "" : end - 1}`;
}
// src/http/resume/range-body.ts
function rangeBody(input, expected) {
	const { url, from, end, size, maxBytes } = expected;
	let at = expected.start;
	function take(batch, out) {
		if (batch === null) {
			if (at < (end === 1e400 ? from : end)) throw incomplete(void 0);
			return null;
		}
		for (const chunk of batch) {
			const start = at;
			at += chunk.length;
			if (at > end) throw expected.overrun();
			const wanted = start >= from && at <= maxBytes ? chunk : chunk.subarray(Math.max(from - start, 0), maxBytes - start);
			if (wanted.length > 0) out.push(wanted);
			if (at > maxBytes) throw tooManyBytes(redactUrl(url), maxBytes);
		}
		return out;
	}
	function fail(failure) {
		if (failure instanceof UploadFailure) throw failure.error;
		if (at === end) return null;
		throw failure instanceof RetryableFailure ? failure : incomplete(failure);
	}
	function incomplete(failure) {
		const shown = redactUrl(url);
		const message = `The response from ${shown} broke off after ${size === void 0 ? `${at} bytes` : `${at} of ${size} bytes`}. ${failure instanceof HeadraceError ? failure.message : "Try again."}`;
		const cause = failure === void 0 ? void 0 : redactCause(failure, new URL(url));
		return new RetryableFailure(new HeadraceError("ERR_INCOMPLETE", message, {
			url: shown,
			expected: size,
			actual: at,
			cause
		}));
	}
	return relay(input, { pull(_want, out) {
		const pulled = input.pull();
		if (!is.promise(pulled)) return take(pulled, out);
		return pulled.then((batch) => take(batch, out), fail);
	} });
}
// src/http/resume/validators.ts
function validatorsOf(header) {
	const modified = header("last-modified") ?? "";
	const strong = serverTime(header) - Date.parse(modified) >= 1e3;
	return {
		etag: header("etag") || void 0,
		lastModified: strong ? modified : void 0
	};
}
function isStrong({ etag, lastModified }) {
	return isStrongTag(etag) || lastModified !== void 0;
}
function ifRange({ etag, lastModified }) {
	if (etag === void 0) return lastModified;
	return isStrongTag(etag) ? etag : void 0;
}
function compare(known, header) {
	const etag = header("etag");
	if (known.etag !== void 0 && etag) {
		if (etag !== known.etag) return "different";
		if (isStrongTag(etag)) return "same";
	}
	const modified = header("last-modified");
	if (known.lastModified === void 0 || !modified) return "unknown";
	return modified === known.lastModified ? "same" : "different";
}
function isStrongTag(etag) {
	return etag !== void 0 && !/^W\//i.test(etag);
}
// src/http/resume/remote-resource.ts
const NO_CONTENT = {
	start: 0,
	end: 0,
	size: 0
};
var RemoteResource = class {
	url;
	validators;
	size;
	total;
	vary = [];
	settings;
	retries;
	#restarts;
	#reader;
	#requester;
	#rangesWork = true;
	#ifRangeWorks = true;
	#encoded = false;
	constructor(settings, reader = {}) {
		this.url = settings.url.href;
		this.settings = settings;
		this.retries = new RetryBudget(settings);
		this.#restarts = new RetryBudget(settings);
		this.#reader = reader;
		this.#requester = new Requester(settings);
	}
	get hasStrongValidator() {
		return isStrong(this.validators ?? {});
	}
	get resumable() {
		if (this.validators === void 0 || this.#encoded || !this.#requester.isGet) return false;
		if (this.#reader.canRestart && !this.#rangesWork) return false;
		return this.hasStrongValidator || this.#reader.checksDigest === true;
	}
	get servesRanges() {
		return this.#rangesWork && this.#requester.isGet;
	}
	expectVersion(validators, size) {
		this.validators = validators;
		this.size = size;
		this.total = size;
		this.#encoded = false;
	}
	backOffToRestart(failure, signal) {
		return (this.#requester.isGet ? this.#restarts : this.retries).backOff(failure, {
			progressed: false,
			bytes: 0
		}, signal);
	}
	async open(range, signal) {
		for (;;) {
			const headers = {};
			if (range && this.servesRanges) {
				headers.range = rangeHeader(...range);
				const condition = this.#ifRangeWorks && this.validators && ifRange(this.validators);
				if (condition) headers["if-range"] = condition;
			}
			const response = await this.#requester.send(headers, signal);
			this.url = response.url;
			this.vary = response.vary;
			const isPastEnd = response.status === 416 && headers.range !== void 0;
			if (!isPastEnd && !isOk(response.status)) throw await statusFailure(response, signal);
			const from = range?.[0] ?? 0;
			let accepted;
			try {
				accepted = isPastEnd ? this.#acceptPastEnd(response, from) : this.#accept(response, from, headers);
			} finally {
				if (!accepted || isPastEnd) await response.body.abort(void 0);
			}
			if (accepted) return accepted;
		}
	}
	#accept(response, from, sent) {
		const content = this.settings.method === "HEAD" ? NO_CONTENT : contentRangeOf(response);
		const ranged = response.status === 206;
		if (!content || ranged && (content.start > from || content.end <= from)) {
			if (sent.range) return this.#disableRanges();
			throw new RetryableFailure(this.wrongRangeError());
		}
		if (this.validators === void 0) {
			this.#recordVersion(response, content);
			if (ranged && sent.range && content.end !== content.size && !this.resumable) {
				this.expectVersion();
				return this.#disableRanges();
			}
		} else if (!this.#checkLaterResponse(response, content, sent)) return void 0;
		const { maxBytes, bucket } = this.settings;
		if ((this.size ?? 0) > maxBytes) throw tooManyBytes(redactUrl(this.url), maxBytes);
		const end = Math.min(content.end, this.size ?? 1e400);
		return {
			body: rangeBody(bucket ? throttleBytes(response.body, bucket) : response.body, {
				start: content.start,
				end,
				size: this.size,
				from,
				maxBytes,
				url: this.url,
				overrun: () => {
					this.#rangesWork = false;
					return new RetryableFailure(this.wrongRangeError(), { needsRestart: true });
				}
			}),
			end,
			ranged
		};
	}
	#recordVersion({ header }, { size }) {
		const encoded = isEncoded(header);
		this.expectVersion(encoded ? {} : validatorsOf(header), size);
		this.#encoded = encoded;
		if (!encoded && !header("content-range")) this.total ??= contentLength(header);
	}
	#checkLaterResponse({ status, header }, { size }, sent) {
		const known = this.validators;
		const verdict = compare(known, header);
		const resized = size !== void 0 && size !== (this.size ?? size);
		if (verdict === "different" || resized) throw this.changedFailure();
		if (status === 206) {
			const matchedDate = sent["if-range"] !== void 0 && known.etag === void 0;
			if (verdict !== "same" && !matchedDate && isStrong(known)) {
				if (!sent.range) throw this.changedFailure();
				this.#disableRanges();
				return false;
			}
		} else {
			if (verdict === "same" && sent["if-range"]) {
				this.#ifRangeWorks = false;
				return false;
			}
			if (verdict !== "same" && isStrong(known)) throw this.changedFailure();
			this.#disableRanges();
		}
		this.size ??= size;
		this.total = this.size ?? this.total;
		return true;
	}
	#acceptPastEnd({ header }, from) {
		if (this.validators === void 0) return this.#disableRanges();
		const size = unsatisfiedSize(header);
		if (size !== void 0 && (size < from || size !== (this.size ?? size)) || compare(this.validators, header) === "different") throw this.changedFailure();
		if (size !== from) return this.#disableRanges();
		this.size = size;
		return {
			body: emptyBody(),
			end: size,
			ranged: true
		};
	}
	#disableRanges() {
		this.#rangesWork = false;
		if (!this.#reader.canRestart || !this.validators) return void 0;
		throw new RetryableFailure(this.wrongRangeError(), { needsRestart: true });
	}
	wrongRangeError() {
		return urlError("ERR_INCOMPLETE", this.url, "did not send the bytes that were asked for. Try again from the start.");
	}
	changedFailure() {
		return new RetryableFailure(urlError("ERR_SOURCE_CHANGED", this.url, "changed while it was being read. Read it again from the start."), { needsRestart: true });
	}
};
// src/pace/progress.ts
function progress(onProgress, options = {}) {
	const meter = new Meter(onProgress, check.options(options));
	check.supported("progress", options, ["signal"]);
	return defineStage((input) => metered(input, meter), options);
}
function metered(input, meter) {
	function count(batch, out) {
		meter.total ??= input.size;
		if (batch === null) {
			meter.finish();
			return null;
		}
		let bytes = 0;
		for (const item of batch) {
			bytes += byteLength(checkChunk(item));
			out.push(item);
		}
		meter.add(bytes);
		return out;
	}
	return relay(input, { pull(want, out) {
		meter.start();
		return after(input.pull(want), (batch) => count(batch, out));
	} });
}
// src/http/resume/resource-feed.ts
function resourceFeed(resource, consumer = {}) {
	const { body, signal } = resource.settings;
	const feed = generate((stop) => readWithRetries(resource, consumer, stop), {
		owned: true,
		signal,
		get size() {
			return resource.total;
		}
	}, isStreamed(body) ? [body] : []);
	return consumer.meter ? metered(feed, consumer.meter) : feed;
}
async function* readWithRetries(resource, { meter, rewind }, signal) {
	for (let bytes = 0;;) {
		const before = bytes;
		let response;
		try {
			if (bytes === 0) resource.expectVersion();
			response = await resource.open(bytes === 0 ? void 0 : [bytes, 1e400], signal);
			for (let batch = await response.body.pull(); batch; batch = await response.body.pull()) {
				for (const chunk of batch) bytes += chunk.length;
				yield batch;
			}
			if (response.end === 1e400 || bytes === resource.size) return;
			if (!resource.resumable) throw resource.wrongRangeError();
			resource.retries.reset();
		} catch (failure) {
			signal.throwIfAborted();
			if (!(failure instanceof RetryableFailure)) throw failure;
			if (bytes === 0 || resource.resumable && !failure.needsRestart) {
				await resource.retries.backOff(failure, {
					progressed: bytes > before,
					bytes
				}, signal);
				continue;
			}
			if (!rewind?.()) throw failure.error;
			bytes = 0;
			meter?.seek(0);
			if (meter) meter.total = void 0;
			await resource.backOffToRestart(failure, signal);
		} finally {
			await response?.body.abort(void 0);
		}
	}
}
// src/http/stream/rewind-buffer.ts
const MAX_BUFFERED = 268435456;
var RewindBuffer = class {
	#chunks;
	#bytes = 0;
	#limit = 0;
	#started = false;
	rewind() {
		if (!this.#chunks) return false;
		this.#chunks = [];
		this.#bytes = 0;
		return true;
	}
	flowOf(input) {
		const pull = () => {
			if (!this.#started && this.#limit > 0) this.#chunks = [];
			this.#started = true;
			return this.#chunks ? after(input.pull(), (batch) => this.#add(batch, input)) : input.pull();
		};
		const flow = flowOf(relay(input, { pull }));
		for (const name of ["text", "bytes"]) {
			const collect = flow[name];
			const value = (options) => this.#collectBuffered(flow, collect, options);
			Object.defineProperty(flow, name, {
				value,
				writable: true,
				configurable: true
			});
		}
		return flow;
	}
	async #collectBuffered(flow, collect, options) {
		if (flow.locked) return collect.call(flow, options);
		this.#limit = Math.min(Number(options?.maxBytes ?? 1e400), MAX_BUFFERED);
		try {
			return await collect.call(flow, options);
		} finally {
			this.#limit = 0;
		}
	}
	#add(batch, input) {
		const chunks = this.#chunks;
		for (const chunk of batch ?? []) {
			chunks.push(input.keep(chunk));
			this.#bytes += chunk.length;
		}
		if (batch && this.#bytes <= this.#limit) return [];
		this.#chunks = void 0;
		return chunks;
	}
};
// src/http/stream/fetch-stream.ts
const webPlatform = { decoders: {
	deflate: portableEngine,
	get brotli() {
		return webBrotli();
	}
} };
function fetchStream(url, options = {}) {
	return fetchStreamOn(webPlatform, url, options);
}
function fetchStreamOn(platform, url, options) {
	const resource = new RemoteResource(checkFetchOptions({
		name: "fetchStream",
		alsoSupports: leftAtFetchDefault(options),
		platform
	}, url, options));
	const buffer = new RewindBuffer();
	const consumer = {
		meter: resource.settings.meter,
		rewind: () => buffer.rewind()
	};
	return buffer.flowOf(resourceFeed(resource, consumer));
}
// src/text/text-buffer.ts
const BLOCK_LENGTH = 4096;
var TextBuffer = class {
	#blocks = "";
	#pieces = [];
	#length = 0;
	get length() {
		return this.#length;
	}
	add(text) {
		this.#length += text.length;
		this.#pieces.push(text);
		if (this.#length - this.#blocks.length >= BLOCK_LENGTH) this.#joinPieces();
	}
	take() {
		this.#joinPieces();
		const text = this.#blocks;
		this.#blocks = "";
		this.#length = 0;
		return text;
	}
	#joinPieces() {
		this.#blocks += this.#pieces.join("");
		this.#pieces = [];
	}
};
// src/text/line-splitter.ts
const MAX_LENGTH = 67108864;
const LF = 10;
var LineSplitter = class {
	#keepEnds;
	#maxLength;
	#unfinished = new TextBuffer();
	#line = 1;
	#afterCr = false;
	constructor({ keepEnds = false, maxLength = MAX_LENGTH } = {}) {
		this.#keepEnds = check.boolean("keepEnds", keepEnds);
		this.#maxLength = check.limit("maxLength", maxLength);
	}
	get line() {
		return this.#line;
	}
	push(text, out) {
		if (text === "") return;
		let start = this.#afterCr ? this.#finishCr(text.charCodeAt(0) === LF, out) : 0;
		let lf = text.indexOf("\n", start);
		let cr = text.indexOf("\r", start);
		while (lf !== -1 || cr !== -1) {
			const atCr = cr !== -1 && (lf === -1 || cr < lf);
			const end = atCr ? cr : lf;
			const next = atCr && lf === cr + 1 ? end + 2 : end + 1;
			this.#checkLength(end - start);
			const piece = text.slice(start, this.#keepEnds ? next : end);
			this.#afterCr = atCr && end + 1 === text.length;
			if (this.#afterCr && this.#keepEnds) this.#unfinished.add(piece);
			else out.push(this.#unfinished.length === 0 ? piece : this.#unfinished.take() + piece);
			this.#line++;
			start = next;
			if (lf !== -1 && lf < next) lf = text.indexOf("\n", next);
			if (atCr) cr = text.indexOf("\r", next);
		}
		if (start === text.length) return;
		this.#checkLength(text.length - start);
		this.#unfinished.add(text.slice(start));
	}
	end(out) {
		if (this.#unfinished.length > 0) out.push(this.#unfinished.take());
	}
	interrupt(out) {
		if (this.#afterCr) this.#finishCr(false, out);
	}
	#finishCr(lfFollows, out) {
		this.#afterCr = false;
		if (this.#keepEnds) out.push(this.#unfinished.take() + (lfFollows ? "\n" : ""));
		return lfFollows ? 1 : 0;
	}
	#checkLength(more) {
		const limit = this.#maxLength;
		if (this.#unfinished.length + more <= limit) return;
		throw new HeadraceError("ERR_LIMIT", `Line ${this.#line} is longer than ${limit} characters. Raise maxLength if the input really has such lines.`, {
			line: this.#line,
			limit
		});
	}
};
export { ChunkQueue, CompressedInput, Cursor, Decoder, Encoder, Feed, Flow, HeadraceError, Inflater, LineSplitter, MAX_BATCH_WEIGHT, MAX_LENGTH, Meter, Notifier, RemoteResource, RetryableFailure, TextBuffer, TimeSlice, WINDOW_SIZE, after, asBytes, badType, batchesOf, blocksOf, boundedChunks, byteLength, check, checkChunk, checkFetchOptions, checkLargeIntegers, chunkStage, clearBatch, codingsLeftByFetch, consume, copyBytes, copyItem, cutPoint, deferred, defineStage, describe, each, fetchStream, fetchStreamOn, flowOf, generate, ignore, is, isDigit, joinBytes, kindOf, nextTurn, onAbort, onNextTurn, parseJson, prepend, progress, readGzip, rechunk, registerSink, relay, resourceFeed, sequence, settled, signalOnly, sleep, stage, syncStage, throttle, toBytes, toFeed, toFeeds, tooManyBytes, transform, unlessAborted, weigh, withSignal, withinGrace };

//# sourceMappingURL=shared.js.map