// src/checks/kinds.ts
function kindOf(e) {
	return Object.prototype.toString.call(e).slice(8, -1);
}
function isThenable(e) {
	return typeof e == "object" && typeof e?.then == "function";
}
const is = {
	thenable: isThenable,
	promise: isThenable,
	bytes: (e) => e instanceof Uint8Array || ArrayBuffer.isView(e) && kindOf(e) === "Uint8Array",
	arrayBuffer(e) {
		let t = e?.[Symbol.toStringTag];
		return t === "ArrayBuffer" || t === "SharedArrayBuffer";
	},
	blob: (e) => e instanceof Blob || ["Blob", "File"].includes(kindOf(e)),
	date: (e) => e instanceof Date || kindOf(e) === "Date",
	error: (e) => e instanceof Error || ["Error", "DOMException"].includes(kindOf(e)),
	regExp: (e) => kindOf(e) === "RegExp",
	url: (e) => typeof e == "object" && (e instanceof URL || kindOf(e) === "URL"),
	plainObject(e) {
		let t = Object.getPrototypeOf(e);
		return t === Object.prototype || !t || !Object.getPrototypeOf(t);
	}
}, COMMON_OPTIONS = [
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
], MAX_TIMER_MS$1 = 2 ** 31 - 1, check = {
	integer(e, t, n = 0) {
		if (Number.isSafeInteger(t) && t >= n) return t;
		throw badNumber(e, `a whole number of ${n} or more`, t);
	},
	limit(e, t, n = 0) {
		return t === 1e400 ? t : check.integer(e, t, n);
	},
	positive(e, t) {
		if (typeof t == "number" && t > 0) return t;
		throw badNumber(e, "a number above 0", t);
	},
	duration(e, t) {
		if (t === 1e400 || typeof t == "number" && t >= 0 && t <= MAX_TIMER_MS$1) return t;
		throw badNumber(e, `0 to ${MAX_TIMER_MS$1} milliseconds, or Infinity`, t);
	},
	function(e, t) {
		if (typeof t == "function") return t;
		throw badType(e, "a function", t);
	},
	boolean(e, t) {
		if (typeof t == "boolean") return t;
		throw badType(e, "true or false", t);
	},
	string(e, t) {
		if (typeof t == "string") return t;
		throw badType(e, "a string", t);
	},
	choice(e, t, n) {
		if (n.includes(t)) return t;
		throw badType(e, `one of ${n.map(describe).join(", ")}`, t);
	},
	options(e) {
		if (typeof e == "object" && e) return e;
		throw badType("options", "an object", e);
	},
	signal(e) {
		let { signal: t } = check.options(e);
		if (t === void 0 || typeof t?.throwIfAborted == "function") return t;
		throw badType("signal", "an AbortSignal", t);
	},
	supported(e, t, n) {
		let r = check.options(t);
		for (let t of COMMON_OPTIONS) if (!n.includes(t) && r[t] !== void 0) throw notAnOption(t, e);
	},
	absent(e, t, n) {
		let r = check.options(t);
		for (let t of n) if (r[t] !== void 0) throw notAnOption(t, e);
	}
};
function notAnOption(e, t) {
	return /* @__PURE__ */ TypeError(`${e} is not an option of ${t}.`);
}
function badType(e, t, n) {
	return /* @__PURE__ */ TypeError(`${e} must be ${t}, but it is ${describe(n)}.`);
}
function badNumber(e, t, n) {
	let r = badType(e, t, n);
	return typeof n == "number" ? RangeError(r.message) : r;
}
function describe(e) {
	if (typeof e == "string") return JSON.stringify(e.length > 60 ? `${e.slice(0, 60)}…` : e);
	if (typeof e == "function") return "a function";
	if (typeof e == "bigint") return `${e}n`;
	if (typeof e != "object" || !e) return String(e);
	if (Array.isArray(e)) return "an array";
	let t = kindOf(e);
	return t === "Object" ? "an object" : `${/^[AEIO]/.test(t) ? "an" : "a"} ${t}`;
}
// src/errors.ts
var HeadraceError = class extends Error {
	name = "HeadraceError";
	code;
	constructor(e, t, n = {}) {
		let { cause: r, ...i } = n;
		super(t, r === void 0 ? void 0 : { cause: r }), this.code = e;
		for (let e of ["line", "column"]) Reflect.deleteProperty(this, e);
		Object.assign(this, i), "body" in i && Object.defineProperty(this, "body", { enumerable: !1 });
	}
};
function tooManyBytes(e, t) {
	return new HeadraceError("ERR_LIMIT", `${e} is larger than the limit of ${t} bytes. Raise maxBytes to allow it.`, { limit: t });
}
// src/async/promises.ts
function after(e, t) {
	return is.promise(e) ? e.then(t) : t(e);
}
function settled(e) {
	return e.then(ignore, ignore);
}
function deferred() {
	let e = {};
	return e.promise = new Promise((t, n) => {
		e.resolve = t, e.reject = n;
	}), e;
}
function ignore() {}
// src/async/abort.ts
const handlersOf = /* @__PURE__ */ new WeakMap();
function onAbort(e, t) {
	if (e === void 0) return ignore;
	if (e.aborted) return t(e.reason), ignore;
	let n = handlersOf.get(e) ?? /* @__PURE__ */ new Set();
	return n.size === 0 && (handlersOf.set(e, n), e.addEventListener("abort", dispatch)), n.add(t), () => {
		n.delete(t) && n.size === 0 && e.removeEventListener("abort", dispatch);
	};
}
function dispatch() {
	for (let e of handlersOf.get(this)) e(this.reason);
}
function unlessAborted(e, t) {
	if (t === void 0) return e;
	let n;
	return new Promise((r, i) => {
		n = onAbort(t, i), e.then(r, i);
	}).finally(() => n());
}
function backoffDelay(e, t, n = 3e4) {
	let r = Math.min(t * 2 ** Math.min(e - 1, 30), n);
	return Math.round(r * (.5 + Math.random() / 2));
}
// src/async/call-signal.ts
var CallSignal = class {
	#e = new AbortController();
	signal = this.#e.signal;
	#t;
	constructor(e, t = 2) {
		this.#t = e.length > t;
	}
	renew() {
		this.#t && !this.signal.aborted && (this.#e = new AbortController(), this.signal = this.#e.signal);
	}
	abort(e) {
		this.#e.abort(e);
	}
};
function withLengthOf(e, t) {
	return Object.defineProperty(t, "length", { value: e.length });
}
// src/async/timers.ts
const { setImmediate, clearImmediate } = globalThis, { setTimeout: setTimeout$1, clearTimeout: clearTimeout$1 } = globalThis;
let immediateIsReal;
function onNextTurn(e) {
	if (hasRealImmediate()) {
		let t = setImmediate(e);
		return () => clearImmediate(t);
	}
	let { port1: t, port2: n } = new MessageChannel();
	return t.onmessage = () => {
		t.close(), e();
	}, n.postMessage(null), () => t.close();
}
function hasRealImmediate() {
	if (immediateIsReal === void 0 && setImmediate && clearImmediate) {
		let e = setImmediate(() => {});
		clearImmediate(e), immediateIsReal = e?.constructor?.name === "Immediate";
	}
	return immediateIsReal === !0;
}
function afterRealTime(e, t) {
	let n = () => {
		a(), t();
	}, r = setTimeout$1(n, e), i = afterAtomicWait(e, n);
	function a() {
		clearTimeout$1(r), i?.();
	}
	return a;
}
function afterAtomicWait(e, t) {
	if (typeof SharedArrayBuffer != "function" || !Atomics.waitAsync) return;
	let n = new Int32Array(new SharedArrayBuffer(4)), r = !0, { value: i } = Atomics.waitAsync(n, 0, 0, e);
	Promise.resolve(i).then(() => r && t());
	let a = hasRealImmediate() ? void 0 : new MessageChannel().port1;
	return a && (a.onmessage = t), () => {
		r = !1, Atomics.notify(n, 0), a?.close();
	};
}
// src/async/wait.ts
function delay(e, t) {
	let { promise: n, resolve: r } = deferred(), i = setTimeout(r, e);
	return unlessAborted(n, t).finally(() => clearTimeout(i));
}
function sleep(e, t) {
	let { promise: n, resolve: r } = deferred(), i = afterRealTime(e, r);
	return unlessAborted(n, t).finally(i);
}
function settlesWithinGrace(e) {
	return new Promise((t) => {
		let n = afterRealTime(100, () => t(!1));
		settled(e).then(() => {
			n(), t(!0);
		});
	});
}
function withinGrace(e) {
	return settlesWithinGrace(e).then(ignore);
}
// src/encoding/surrogates.ts
function isHighSurrogate(e) {
	return e >= 55296 && e <= 56319;
}
// src/encoding/chunk.ts
function checkChunk(e) {
	if (typeof e == "string" || e instanceof Uint8Array) return e;
	let t = asBytes(e);
	if (t) return t;
	if (Array.isArray(e) && e.every(is.bytes)) return e.length === 1 ? e[0] : joinBytes(e);
	throw TypeError(`A chunk must be a string or a Uint8Array, but this one is ${describe(e)}. Turn records into text first, with map(), formatNdjson() or formatCsv().`);
}
function asBytes(e) {
	return e instanceof Uint8Array ? e : ArrayBuffer.isView(e) ? new Uint8Array(e.buffer, e.byteOffset, e.byteLength) : is.arrayBuffer(e) ? new Uint8Array(e) : void 0;
}
function joinBytes(e) {
	let t = new Uint8Array(e.reduce((e, t) => e + t.length, 0)), n = 0;
	for (let r of e) t.set(r, n), n += r.length;
	return t;
}
function prepend(e, t) {
	return e.length === 0 ? t : joinBytes([e, t]);
}
const NOT_ASCII = /[^\0-\x7f]/;
function byteLength(e) {
	let t = e.length;
	if (typeof e != "string" || !NOT_ASCII.test(e)) return t;
	for (let n = 0; n < e.length; n++) {
		let r = e.charCodeAt(n);
		r > 127 && (t += r < 2048 || (r & 63488) == 55296 ? 1 : 2);
	}
	return t;
}
function cutPoint(e, t) {
	return t >= e.length ? e.length : typeof e == "string" && isHighSurrogate(e.charCodeAt(t - 1)) ? t - 1 : t;
}
let deadline = 0, waitingLoops = 0;
var TimeSlice = class {
	#e = 1;
	#t = 2;
	#n = 0;
	#r = 0;
	due() {
		return --this.#t === 0 && this.#i();
	}
	#i() {
		let e = performance.now(), t = e - this.#n < .25;
		this.#r = e === this.#n ? (this.#r + 1) % 1024 : 1;
		let n = e > deadline || e + 4 < deadline || this.#r === 0;
		return this.#n = e, this.#e = t ? Math.min(this.#e * 2, 32) : 1, this.#t = n ? 2 : this.#e, n;
	}
};
function nextTurn() {
	let e = waitingLoops++;
	return new Promise((t) => {
		onNextTurn(() => {
			deadline = performance.now() + 4 / Math.max(e + 1, waitingLoops--), t();
		});
	});
}
// src/encoding/copy.ts
function copyBytes(e) {
	return isTypedArray(e) ? isOfSubclass(e) ? new Uint8Array(e.buffer, e.byteOffset, e.byteLength).slice() : Uint8Array.prototype.slice.call(e) : e;
}
function copyItem(e) {
	if (!isTypedArray(e) || isOfSubclass(e) || kindOf(e.buffer) === "SharedArrayBuffer") return e;
	let t = copyBytes(e);
	return hasFields(e, t) ? e : t;
}
function isTypedArray(e) {
	return ArrayBuffer.isView(e) && "length" in e;
}
function isOfSubclass(e) {
	let t = Object.getPrototypeOf(e);
	return !Object.hasOwn(t, "BYTES_PER_ELEMENT") && !Object.hasOwn(t, "readUInt8");
}
function hasFields(e, t) {
	if (e.length <= 64) return Object.keys(e).length > e.length;
	let { process: n } = globalThis;
	return n?.getBuiltinModule?.("node:util").isDeepStrictEqual(e, t) === !1;
}
const recursion = { depth: 0 };
function isTooDeep() {
	return recursion.depth >= 200;
}
function stackSafe(e) {
	if (isTooDeep()) return Promise.resolve().then(e);
	recursion.depth++;
	try {
		return e();
	} finally {
		recursion.depth--;
	}
}
// src/flow/engine/chain-link.ts
var ChainLink = class {
	reason;
	borrowed = !1;
	isPortion = !1;
	onAborted;
	onClosed;
	producer;
	closing;
	closeNewOwner;
	#e = /* @__PURE__ */ new Set();
	#t = "not yet";
	#n = ignore;
	#r = !1;
	#i = !1;
	constructor(e, t = []) {
		this.producer = e;
		for (let e of t) this.adopt(e).#r = t.length === 1;
	}
	abort(e) {
		return settled(this.close(e));
	}
	get owned() {
		return this.producer.owned === !0;
	}
	get size() {
		return this.producer.size;
	}
	get origins() {
		return this.#s((e) => e.producer.origin === void 0).flatMap((e) => e.producer.origin ?? []);
	}
	get signals() {
		return this.#s((e, t) => t.#r).flatMap((e) => e.producer.signal ?? []);
	}
	keep(e) {
		return this.owned ? e : copyBytes(e);
	}
	keepItem(e) {
		return typeof e != "object" || this.owned ? e : this.borrowed || this.producer.onlyBytes ? copyBytes(e) : copyItem(e);
	}
	borrow() {
		if (this.borrowed || (this.borrowed = !0, !this.producer.forwards)) return this;
		for (let e of this.#e) stackSafe(() => e.borrow());
		return this;
	}
	asPortion() {
		if (this.isPortion) return this;
		this.isPortion = !0;
		for (let e of this.#e) stackSafe(() => e.asPortion());
		return this;
	}
	adopt(e) {
		return this.closing ? (e.abort(this.reason), e) : (this.#e.add(e), e.onAborted = (e) => this.#o(e), this.borrowed && this.producer.forwards && e.borrow(), this.isPortion && e.asPortion(), e);
	}
	removeInput(e) {
		e.#r && e.signals.length !== 0 || this.#e.delete(e);
	}
	flatten(e, t) {
		let n = [...e.#e];
		this.#e.delete(e), e.#e.clear(), e.closeNewOwner = async (e) => t() ? void 0 : this.close(e);
		for (let t of n) this.adopt(t).#r &&= e.#r;
		e.onClosed?.();
		for (let e of n) e.listen();
	}
	subscribeToAbort(e) {
		return this.onAborted = e, this.#r = !0, this.listen(), () => this.#a();
	}
	listen() {
		if (this.#t !== "not yet") return;
		this.#t = "now";
		let e = this.closing ? void 0 : this.producer.signal;
		this.#n = onAbort(e, (e) => this.#o(e));
		for (let e of this.#e) stackSafe(() => e.listen());
	}
	markClosing(e, t) {
		this.closing = e, this.#i = t !== void 0, this.#r || this.#a();
	}
	closeInputs(e) {
		return Promise.allSettled([...this.#e].map((t) => stackSafe(() => t.close(e))));
	}
	reportLateFailure() {
		if (!this.#i) {
			this.#i = !0, this.producer.onLateFailure?.();
			for (let e of this.#e) stackSafe(() => e.reportLateFailure());
		}
	}
	#a() {
		if (this.#t !== "no longer") {
			this.#t = "no longer", this.#n(), this.#n = ignore;
			for (let e of this.#e) stackSafe(() => e.#a());
		}
	}
	#o(e) {
		stackSafe(() => this.onAborted?.(e)), this.abort(e);
	}
	#s(e) {
		let t = [this];
		for (let n of t) for (let r of n.#e) e(n, r) && t.push(r);
		return t;
	}
}, Feed = class extends ChainLink {
	#e = "open";
	#t;
	#n = [];
	#r = 0;
	#i;
	#a = [];
	#o;
	#s = 0;
	#c = new TimeSlice();
	get stopped() {
		return this.#e === "stopped" || this.#e === "failed";
	}
	get failed() {
		return this.#e === "failed";
	}
	get busy() {
		return this.#i !== void 0;
	}
	get exhausted() {
		return this.stopped || this.#e === "failing" || this.busy ? !1 : this.#n.length === 0 && this.producer.exhausted === !0;
	}
	pull(e = 1e400, t = e) {
		return this.listen(), this.#u(e) ? this.#g(t) : (this.#s = e, new Promise((e) => {
			this.#o = () => e(this.#g(t));
		}));
	}
	watch(e) {
		this.producer.watch?.(e);
	}
	close(e) {
		this.closing && e !== void 0 && this.reportLateFailure();
		let t = this.#e === "failing" ? "failed" : "stopped";
		return this.closing ?? this.closeNewOwner?.(e) ?? this.#v(t, e);
	}
	#l() {
		return this.#n.length === 0 && this.#e === "open";
	}
	#u(e) {
		do {
			if (!this.stopped && (this.#c.due() || isTooDeep())) return nextTurn().then(() => this.#h()), !1;
			if (!this.#l()) break;
			recursion.depth++;
			try {
				this.#a = [];
				let t = this.producer.pull(e, this.#a);
				if (is.promise(t)) return this.#i = t, t.then(this.#d, this.#f), this.stopped;
				this.#p(t);
			} catch (e) {
				this.#m(e);
			} finally {
				recursion.depth--;
			}
		} while (this.#l());
		return !0;
	}
	#d = (e) => {
		this.#p(e), this.#h();
	};
	#f = (e) => {
		this.#m(e), this.#h();
	};
	#p(e) {
		this.#i = void 0, e === null && this.#e === "open" && (this.#e = "ending");
		let t = e ?? this.#a;
		t.length > 0 && !this.stopped && (this.#n = t);
	}
	#m(e) {
		this.#e === "open" && (this.#e = "failing", this.#t = e), this.#p(null);
	}
	#h() {
		if (this.#l() && !this.#u(this.#s)) return;
		let e = this.#o;
		this.#o = void 0, e?.();
	}
	#g(e) {
		return this.#n.length > 0 ? this.#_(e) : this.#e === "ending" || this.#e === "finished" ? (this.closing ?? this.#v("finished", void 0)).then(() => null) : this.abort(this.#t).then(() => {
			throw this.#e === "stopped" ? this.reason : this.#t;
		});
	}
	#_(e) {
		let t = this.#n, n = this.#r;
		return t.length - n > e ? (this.#r += e, e === 1 ? [t[n]] : t.slice(n, n + e)) : (this.#n = [], this.#r = 0, n === 0 ? t : t.slice(n));
	}
	#v(e, t) {
		let { promise: n, resolve: r } = deferred();
		n.catch(ignore), this.markClosing(n, t);
		let i = this.busy && this.producer.stalls?.() === !0;
		if (this.#e = e, e !== "finished") {
			let n = e === "failed" && t === this.#t;
			this.reason = n ? t : t ?? stoppedEarly(), this.#n = [], this.producer.interrupt?.(this.reason, t), this.#h();
		}
		return r(this.#y(t, i)), n;
	}
	async #y(e, t) {
		let n = this.#i, r = await this.closeInputs(e);
		try {
			let i = n ?? this.#i, a = t || !n && i && this.producer.stalls?.();
			i && !a && await settled(i);
			let o = Promise.resolve(this.producer.release?.(e));
			(!a || await settlesWithinGrace(Promise.race([i, o]))) && await o;
			for (let e of r) if (e.status === "rejected") throw e.reason;
		} finally {
			this.onClosed?.();
		}
	}
};
function stoppedEarly() {
	return new DOMException("The flow was stopped early.", "AbortError");
}
// src/flow/engine/relay.ts
function relay(e, t = {}) {
	return new Feed({
		forwards: !0,
		get owned() {
			return e.owned;
		},
		get size() {
			return e.size;
		},
		pull: (t) => e.pull(t),
		...t
	}, [e]);
}
function withSignal(e, t) {
	return t ? relay(e, { signal: t }) : e;
}
// src/flow/engine/stream-adapter.ts
const adapters = /* @__PURE__ */ new WeakMap();
function claim(e) {
	return adapters.get(e).claim(e);
}
var StreamAdapter = class {
	feed;
	consumed = !1;
	#e;
	#t = !1;
	#n = !1;
	#r;
	constructor(e) {
		this.feed = e, e.onAborted = (t) => void e.abort(t).then(() => this.#e.error(t));
	}
	start(e) {
		this.#e = e;
	}
	pull() {
		return this.#t = !0, after(this.feed.pull(1e400, 1), (e) => {
			if (this.#t = !1, !this.consumed) {
				if (e) return this.#e.enqueue(this.feed.keepItem(e[0])), this.#a();
				this.consumed = !0, this.#e.close();
			}
		});
	}
	cancel(e) {
		if (!this.consumed) return this.consumed = !0, this.feed.close(e);
	}
	checkReadable(e) {
		if (e.locked) throw readOnceError("is locked to another consumer");
		if (this.consumed) throw readOnceError("has been consumed");
	}
	getReader(e, t) {
		let n = getNativeReader(e, t);
		return this.#i(e), !this.consumed || this.#s ? n : (n.releaseLock(), failingReader());
	}
	claim(e) {
		this.checkReadable(e);
		let t = getNativeReader(e);
		this.#n = !0;
		let n = this.#o ? this.#c(t) : this.feed;
		return n.onClosed = () => {
			this.consumed = !0, n.failed && this.#e.error(n.reason), t.cancel().catch(ignore), t.releaseLock();
		}, n;
	}
	#i(e) {
		if (this.#r) return void this.#a();
		this.#r = { stream: e }, this.feed.watch((t) => {
			this.#r = {
				stream: e,
				failure: { error: t }
			}, this.#a();
		});
	}
	#a() {
		let e = this.#r;
		!e?.failure || !e.stream.locked || this.#n || this.#o || this.feed.onAborted?.(e.failure.error);
	}
	get #o() {
		return this.#t || this.#e.desiredSize !== 0;
	}
	get #s() {
		return this.#e.desiredSize === null;
	}
	#c(e) {
		return relay(this.feed, { pull: (t) => this.#o ? e.read().then((e) => e.done ? null : [e.value]) : this.feed.pull(t) });
	}
};
function readOnceError(e) {
	return /* @__PURE__ */ TypeError(`This flow ${e}. A flow is read once: make a new one, or use broadcast(), pipeToAll() or spool().`);
}
function getNativeReader(e, t) {
	return ReadableStream.prototype.getReader.call(e, t);
}
function failingReader() {
	let e = readOnceError("has been consumed"), t = new ReadableStream({ start: (t) => t.error(e) }), n = Promise.resolve();
	return Object.defineProperties(t.getReader(), {
		closed: { value: n },
		cancel: { value: () => n }
	});
}
// src/async/dispose.ts
const asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose"), STREAM = { stream: !0 };
function platformCodec(e, t) {
	return t ? new LossyCodec(e) : new StrictCodec(e);
}
var StrictCodec = class {
	encoding;
	#e;
	#t;
	#n = 0;
	#r = 0;
	constructor(e) {
		this.encoding = e, this.#e = new TextDecoder(e, {
			fatal: !0,
			ignoreBOM: !0
		}), this.#t = new TextDecoder(e, {
			fatal: !0,
			ignoreBOM: !0
		});
	}
	decode(e, t) {
		let n;
		try {
			n = this.#e.decode(e, STREAM), t && (n += this.#e.decode());
		} catch {
			return {
				text: this.#i(e),
				invalidAt: this.#r
			};
		}
		let r = Math.max(0, e.length - 4);
		return this.#t.decode(e.subarray(0, r), STREAM), this.#n += r, this.#i(e.subarray(r)), { text: n };
	}
	#i(e) {
		let t = "";
		for (let n = 0; n < e.length; n++) {
			let r;
			try {
				r = this.#t.decode(e.subarray(n, n + 1), STREAM);
			} catch {
				break;
			}
			this.#n++, r !== "" && (this.#r = this.#n), t += r;
		}
		return t;
	}
};
const NEED_THREE_BYTES = [
	"gb18030",
	"euc-jp",
	"iso-2022-jp"
], PADDING = Uint8Array.of(10, 10, 10);
var LossyCodec = class {
	encoding;
	#e;
	#t;
	#n = /* @__PURE__ */ new Uint8Array();
	constructor(e) {
		this.encoding = e, this.#e = new TextDecoder(e, { ignoreBOM: !0 }), this.#t = NEED_THREE_BYTES.includes(e) ? PADDING.length : 0;
	}
	decode(e, t) {
		let n = prepend(this.#n, e), r = n.length > 0 && n.length < this.#t;
		if (this.#n = new Uint8Array(r && !t ? n : []), r && !t) return { text: "" };
		let i = this.#e.decode(r ? joinBytes([n, PADDING]) : n, STREAM);
		return r ? { text: i.replace(/\n{1,3}$/, "") } : { text: t ? i + this.#e.decode() : i };
	}
};
const STREAMING_IS_FASTER = /^Node\.js\/2[0-3]\b/.test(globalThis.navigator?.userAgent ?? "Node.js/20");
var Utf8Codec = class {
	encoding = "utf-8";
	#e = new TextDecoder("utf-8", { ignoreBOM: !0 });
	#t = new TextDecoder("utf-8", { ignoreBOM: !0 });
	#n;
	#r = !0;
	#i = /* @__PURE__ */ new Uint8Array();
	#a = 0;
	constructor(e) {
		this.#n = e ? void 0 : new TextDecoder("utf-8", { fatal: !0 });
	}
	decode(e, t) {
		let n = prepend(this.#i, e), r = t ? n.length : wholeLength(n), i = this.#a;
		this.#i = new Uint8Array(n.subarray(r)), this.#a += r;
		try {
			return { text: this.#o(n.subarray(0, r), t) };
		} catch (e) {
			let t = validLength(n);
			if (t === n.length) throw e;
			return {
				text: this.#e.decode(n.subarray(0, t)),
				invalidAt: i + t
			};
		}
	}
	#o(e, t) {
		let n = STREAMING_IS_FASTER && !this.#r && !t && wholeLength(e) === e.length, r = n ? this.#t.decode(e, { stream: n }) : this.#e.decode(e);
		return this.#n && r.includes("�") && this.#n.decode(e), this.#r = r.length === e.length, r;
	}
};
function sequenceLength(e, t) {
	let n = e[t];
	if (n < 128) return 1;
	if (n < 194 || n > 244) return -1;
	let r = n < 224 ? 2 : n < 240 ? 3 : 4, i = n === 224 ? 160 : n === 240 ? 144 : 128, a = n === 237 ? 159 : n === 244 ? 143 : 191;
	for (let n = t + 1; n < t + r; n++) {
		let t = e[n];
		if (t === void 0) return 0;
		if (t < i || t > a) return -1;
		i = 128, a = 191;
	}
	return r;
}
function wholeLength(e) {
	for (let t = e.length - 1; t >= 0 && t >= e.length - 3; t--) {
		let n = e[t];
		if (n < 128) break;
		if (n >= 192) return e.length - t < (n < 224 ? 2 : n < 240 ? 3 : 4) ? t : e.length;
	}
	return e.length;
}
function validLength(e) {
	let t = 0;
	for (; t < e.length;) {
		let n = sequenceLength(e, t);
		if (n === 0 || n === -1) break;
		t += n;
	}
	return t;
}
// src/encoding/fallback-codec.ts
var FallbackCodec = class {
	#e;
	#t;
	#n = new TextDecoder();
	#r = 0;
	#i = /* @__PURE__ */ new Uint8Array();
	#a;
	constructor(e, t) {
		this.#e = e, this.#t = t;
	}
	get encoding() {
		return this.#a?.encoding ?? "utf-8";
	}
	decode(e, t) {
		if (this.#a) return this.#o("", this.#a.decode(e, t));
		let n = prepend(this.#i, e), r = 0;
		for (; r < n.length && n[r] < 128;) r++;
		let i = this.#n.decode(n.subarray(0, r)), a = n.subarray(r);
		if (this.#r += r, a.length === 0) return { text: i };
		let o = sequenceLength(a, 0);
		return o === 0 && !t ? (this.#i = new Uint8Array(a), { text: i }) : (this.#a = o > 0 ? new Utf8Codec(this.#t) : platformCodec(this.#e, this.#t), this.#o(i, this.#a.decode(a, t)));
	}
	#o(e, { text: t, invalidAt: n }) {
		return n !== void 0 && (n += this.#r), {
			text: e + t,
			invalidAt: n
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
], FORMATS = [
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
], MAX_SNIFFED_BYTES = 4096;
function findMark(e, t) {
	for (let [n, r] of MARKS) if (mayStartWith(e, r)) {
		if (e.length >= r.length) return {
			encoding: n,
			length: r.length
		};
		if (!t) return;
	}
	return { length: 0 };
}
function findFormat(e, t) {
	let n = FORMATS.find(({ signature: t }) => mayStartWith(e, t));
	return n && e.length >= n.signature.length ? n : n && !t ? void 0 : null;
}
function mayStartWith(e, t) {
	return t.every((t, n) => n >= e.length || e[n] === t);
}
var Sniffer = class {
	#e = 0;
	#t = 0;
	#n = 0;
	#r = 0;
	get format() {
		let e = Uint8Array.from([
			24,
			16,
			8,
			0
		], (e) => this.#e >>> e);
		return FORMATS.find(({ signature: t }) => mayStartWith(e, t));
	}
	findUtf16(e) {
		for (let t = 0; t < e.length && this.#n < MAX_SNIFFED_BYTES; t++) {
			let n = e[t], r = this.#n++;
			if (this.#t = this.#t << 8 | n, r < 4 && (this.#e |= n << 24 - 8 * r), r < 3 || r % 2 == 0) continue;
			if (r === 3 && this.format) {
				this.#n = MAX_SNIFFED_BYTES;
				break;
			}
			let i = this.#t, a = (i & 0xff00ff) << 8 | i >>> 8 & 0xff00ff;
			if (this.#i(a >>> 16, a & 65535)) return {
				encoding: "utf-16le",
				index: t,
				offset: r
			};
			if (this.#i(i >>> 16, i & 65535)) return {
				encoding: "utf-16be",
				index: t,
				offset: r
			};
		}
	}
	#i(e, t) {
		return e === 0 || t === 0 ? !1 : this.#n === 4 && e <= 255 && t <= 255 ? !0 : t !== 10 && t !== 13 ? !1 : e < 2304 || ++this.#r > 1;
	}
};
// src/encoding/decoder.ts
const UTF_32 = {
	offset: 0,
	what: "is UTF-32",
	advice: "That encoding is not supported: save the file as UTF-8."
}, NO_BYTES = /* @__PURE__ */ new Uint8Array();
var Decoder = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	#a = NO_BYTES;
	#o = 0;
	#s = !1;
	#c = !1;
	#l;
	constructor({ encoding: e, fallbackEncoding: t, lossy: n = !1 } = {}) {
		if (this.#e = canonicalName("encoding", e), this.#t = canonicalName("fallbackEncoding", t), this.#n = check.boolean("lossy", n), this.#t !== void 0) {
			if (this.#t.startsWith("utf-") || this.#t === "iso-2022-jp") throw RangeError(`fallbackEncoding must be a code page that extends ASCII, such as "windows-1252". Pass "${t}" as encoding.`);
			if (this.#e !== void 0 && this.#e !== "utf-8") throw TypeError(`fallbackEncoding is a fallback from UTF-8, so it cannot go with encoding "${e}".`);
		}
	}
	get encoding() {
		return this.#r?.encoding ?? this.#e ?? "utf-8";
	}
	get bom() {
		return this.#s;
	}
	get failed() {
		return this.#l !== void 0;
	}
	push(e) {
		if (this.check(), e.length === 0) return "";
		if (typeof e != "string") return this.#d(e, !1);
		let t = this.finish();
		if (this.#l) return t;
		let n = !this.#c && e.charCodeAt(0) === 65279;
		return this.#c = !0, this.#s ||= n, t + (n ? e.slice(1) : e);
	}
	end() {
		this.check();
		let e = this.finish();
		return this.check(), e;
	}
	finish() {
		return this.#r || this.#a.length > 0 ? this.#d(NO_BYTES, !0) : "";
	}
	check(e) {
		if (!this.#l) return;
		let { offset: t, what: n, advice: r } = this.#l, i = e === void 0 ? `byte ${t}` : `byte ${t}, in line ${e}`, a = e === void 0 ? { offset: t } : {
			offset: t,
			line: e
		};
		throw new HeadraceError("ERR_ENCODING", `The input ${n} (at ${i}). ${r}`, a);
	}
	get #u() {
		return this.#n ? this.#e === void 0 : this.#t !== void 0 || (this.#e ?? "utf-8") !== "utf-8";
	}
	#d(e, t) {
		if (this.#c = !0, this.#r) return this.#p(this.#r, e, t);
		let n = prepend(this.#a, e), r = findMark(n, t), i = this.#u ? findFormat(n, t) : null, a = r !== void 0 && i !== void 0;
		return this.#a = a ? NO_BYTES : new Uint8Array(n), !a || (i ? this.#l = {
			offset: 0,
			what: "is not text",
			advice: i.advice
		} : r.encoding?.startsWith("utf-32") && (this.#l = UTF_32), this.#l) ? "" : (this.#r = this.#f(r), this.#p(this.#r, n.subarray(r.length), t));
	}
	#f(e) {
		this.#o = e.length, this.#s ||= e.length > 0;
		let t = e.encoding ?? this.#e;
		return t === void 0 && (this.#i = new Sniffer()), this.#t && !e.encoding ? new FallbackCodec(this.#t, this.#n) : t === void 0 || t === "utf-8" ? new Utf8Codec(this.#n) : platformCodec(t, this.#n);
	}
	#p(e, t, n) {
		let r = this.#i?.findUtf16(t), { text: i, invalidAt: a } = r ? e.decode(t.subarray(0, r.index), !0) : e.decode(t, n);
		return a === void 0 ? r && (this.#l = {
			offset: r.offset,
			what: "looks like UTF-16 without a byte-order mark",
			advice: `Pass { encoding: "${r.encoding}" }, or { encoding: "utf-8" } if its NUL bytes are meant.`
		}) : this.#l = {
			offset: this.#o + a,
			what: `is not valid ${e.encoding.toUpperCase()}`,
			advice: this.#m(n)
		}, i;
	}
	#m(e) {
		let t = "{ lossy: true } to put U+FFFD in place of bad bytes", n = this.#i?.format;
		return n ? n.advice : this.#s ? `Its byte-order mark names that encoding, so it is damaged or cut short. Repair it, or pass ${t}.` : this.#t && this.encoding === "utf-8" ? `It begins like UTF-8, so it may mix encodings. Pass { encoding: "${this.#t}" } if all of it is that, or ${t}.` : this.encoding === "utf-8" ? `It was probably ${e ? "cut short, or " : ""}saved in a code page by Excel or another Windows program. Name that, as in { encoding: "windows-1252" }, or pass it as fallbackEncoding for files that may be either, or pass ${t}.` : `Pass the encoding that it was saved in, or ${t}.`;
	}
};
function canonicalName(e, t) {
	if (t !== void 0) {
		check.string(e, t);
		try {
			return new TextDecoder(t === "utf16le" ? "utf-16le" : t).encoding;
		} catch (n) {
			throw RangeError(`${e} must be an encoding that TextDecoder knows, such as "windows-1252" or "utf-16le", not "${t}".`, { cause: n });
		}
	}
}
const NOT_BESIDE_INTEGER = /[.eE+"]/;
function findLargeIntegers(e) {
	let t = [], n = {
		start: 0,
		end: 0
	};
	for (let r = 15; r < e.length; r += 16) {
		if (!isDigit(e.charCodeAt(r))) continue;
		let i = r;
		for (; i > 0 && isDigit(e.charCodeAt(i - 1));) i--;
		for (; r < e.length && isDigit(e.charCodeAt(r));) r++;
		let a = r;
		if (!(a - i < 16) && (e[i - 1] === "-" && i--, !NOT_BESIDE_INTEGER.test(e.charAt(i - 1) + e.charAt(a)) && !Number.isSafeInteger(Number(e.slice(i, a))))) {
			for (; n.end <= i;) n = nextString(e, n.end);
			n.start > i && t.push({
				start: i,
				end: a
			});
		}
	}
	return t;
}
function isDigit(e) {
	return e >= 48 && e <= 57;
}
function nextString(e, t) {
	let n = e.indexOf("\"", t);
	if (n === -1) return {
		start: e.length,
		end: e.length
	};
	let r = n + 1;
	for (; e[r] !== "\"";) r += e[r] === "\\" ? 2 : 1;
	return {
		start: n,
		end: r + 1
	};
}
function checkLargeIntegers(e) {
	return check.choice("largeIntegers", e, [
		"bigint",
		"string",
		"error",
		"round"
	]);
}
function parseJson(e, t) {
	let n = JSON.parse(e);
	if (t === "round") return n;
	let r = findLargeIntegers(e);
	if (r.length === 0) return n;
	if (t === "error") throw notExact(e, r[0]);
	let i = JSON.parse(putInQuotes(e, r));
	return t === "string" ? i : withBigints(n, i);
}
function putInQuotes(e, t) {
	let n = "", r = 0;
	for (let { start: i, end: a } of t) n += `${e.slice(r, i)}"${e.slice(i, a)}"`, r = a;
	return n + e.slice(r);
}
function withBigints(e, t) {
	let n = { value: e }, r = [[n, { value: t }]];
	for (let e = r.pop(); e; e = r.pop()) {
		let [t, n] = e, i = Array.isArray(n) ? n.keys() : Object.keys(n);
		for (let e of i) {
			let i = t[e], a = n[e];
			typeof i == "number" && typeof a == "string" ? t[e] = toBigint(a) : typeof i == "object" && i && r.push([i, a]);
		}
	}
	return n.value;
}
function toBigint(e) {
	let t = 1e5;
	if (e.length - +!!e.startsWith("-") <= t) return BigInt(e);
	throw new HeadraceError("ERR_LIMIT", `A whole number has more than ${t} digits. Pass { largeIntegers: "string" } to read it.`, { limit: t });
}
function notExact(e, { start: t, end: n }) {
	return new HeadraceError("ERR_PARSE", `The whole number ${n - t > 40 ? `${e.slice(t, t + 40)}…` : e.slice(t, n)} is too large for JavaScript to hold exactly. Pass { largeIntegers: "bigint" } or "string" to read it.`);
}
// src/async/notifier.ts
var Notifier = class {
	#e;
	wait(e) {
		return new Promise((t) => {
			this.#e = () => t(e);
		});
	}
	notify = () => {
		let e = this.#e;
		this.#e = void 0, e?.();
	};
};
// src/flow/engine/producer.ts
function clearBatch(e) {
	(e.length > 32 || ArrayBuffer.isView(e[0])) && (e.length = 0);
}
const MAX_BATCH_WEIGHT = 262144, MAX_BATCH_ITEMS = 1024;
function weigh(e) {
	if (typeof e == "string") return Math.max(e.length, 256);
	if (typeof e != "object") return 256;
	let t = Array.isArray(e) ? e[0] : e;
	return ArrayBuffer.isView(t) || is.arrayBuffer(e) ? MAX_BATCH_WEIGHT : 256;
}
// src/flow/engine/cursor.ts
var Cursor = class {
	#e;
	#t = [];
	#n = 0;
	constructor(e) {
		this.#e = e;
	}
	get ready() {
		return this.#n < this.#t.length;
	}
	next() {
		return this.#t[this.#n++];
	}
	load(e) {
		clearBatch(this.#t), this.#t = e ?? [], this.#n = 0;
	}
	advance(e, t, n) {
		return this.ready ? t() : after(this.#e.pull(e), (e) => (this.load(e), e ? t() : n?.() ?? null));
	}
};
// src/flow/operators/concurrent-map.ts
function mapConcurrently(e, t, n) {
	return new Feed(new ConcurrentMap(e, t, n), [e]);
}
var ConcurrentMap = class {
	owned = !0;
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o = new TimeSlice();
	#s = new Notifier();
	#c = [];
	#l = [];
	#u;
	#d;
	#f = 0;
	#p = 0;
	#m = 0;
	#h = 0;
	#g = !1;
	#_ = !1;
	#v = !1;
	#y;
	constructor(e, t, { mode: n, concurrency: r, ordered: i }) {
		this.#e = e, this.#t = t, this.#n = n === "filter", this.#r = r, this.#i = i, this.#a = new Cursor(e);
	}
	pull(e, t) {
		this.#h = e, this.#x();
		let n = this.#b() && !this.#g && !this.#_;
		if (this.#h = 0, this.#M(t)) return t;
		if (this.#_ && this.#m === 0) {
			if (this.#y) throw this.#y.error;
			return null;
		}
		return n ? t : (this.#h = e, this.#s.wait(t));
	}
	interrupt(e) {
		this.#A(e), this.#s.notify();
	}
	async release() {
		for (; this.#p > 0;) await this.#s.wait(void 0);
	}
	#b() {
		let e = Math.min(this.#h, 2 * this.#r);
		return this.#p < this.#r && this.#m < e && !this.#v;
	}
	#x() {
		for (; this.#b() && (this.#a.ready || this.#S()) && (this.#T(this.#e.keepItem(this.#a.next())), !this.#o.due()););
	}
	#S() {
		if (this.#g || this.#_) return !1;
		let e = this.#e.pull(this.#h - this.#m);
		return is.promise(e) ? (this.#g = !0, e.then(this.#C, this.#w)) : this.#a.load(e), !this.#g;
	}
	#C = (e) => {
		this.#g = !1, this.#_ = e === null, this.#a.load(e), this.#x(), this.#g || this.#s.notify();
	};
	#w = (e) => {
		this.#y ??= { error: e }, this.#C(null);
	};
	#T(e) {
		let t = this.#l.pop() ?? this.#E(), n = {
			state: "running",
			value: e,
			next: void 0
		};
		t.call = n, this.#p++, this.#m++, this.#i && this.#j(n);
		try {
			let n = this.#t(e, this.#f++, t.callSignal.signal);
			is.thenable(n) ? Promise.resolve(n).then(t.resolved, t.rejected) : this.#D(t, n);
		} catch (e) {
			this.#O(t, e);
		}
	}
	#E() {
		let e = {
			callSignal: new CallSignal(this.#t),
			call: void 0,
			resolved: (t) => {
				e.callSignal.renew(), this.#D(e, t);
			},
			rejected: (t) => this.#O(e, t)
		};
		return this.#c.push(e), e;
	}
	#D(e, t) {
		let n = this.#k(e);
		n.state = this.#n && !t ? "dropped" : "kept", this.#n || t === n.value || (n.value = typeof t == "object" ? copyItem(t) : t);
	}
	#O(e, t) {
		this.#k(e).state = "failed", this.#v || (this.#y = { error: t }, this.#A(t), this.#e.abort(t));
	}
	#k(e) {
		let t = e.call;
		return e.call = void 0, this.#l.push(e), this.#p--, this.#i || this.#j(t), this.#s.notify(), t;
	}
	#A(e) {
		this.#v = !0;
		for (let t of this.#c) t.call && t.callSignal.abort(e);
	}
	#j(e) {
		this.#u ? this.#d.next = e : this.#u = e, this.#d = e;
	}
	#M(e) {
		let t = this.#m;
		for (let t = this.#u; t && t.state !== "running"; t = this.#u) {
			if (t.state === "failed") throw this.#y?.error;
			t.state === "kept" && e.push(t.value), this.#u = t.next, this.#m--;
		}
		return this.#m < t;
	}
};
// src/flow/operators/on-error.ts
function withErrorHandler(e, t, n) {
	if (t === void 0) return e;
	check.function("onError", t);
	function r(e, r, i, a) {
		if (a.aborted) throw e;
		let o = t(e, r, i);
		return is.thenable(o) ? Promise.resolve(o).then(() => n) : n;
	}
	return withLengthOf(e, (t, n, i) => {
		let a;
		try {
			a = e(t, n, i);
		} catch (e) {
			return r(e, t, n, i);
		}
		return is.thenable(a) ? Promise.resolve(a).catch((e) => r(e, t, n, i)) : a;
	});
}
// src/flow/engine/transform.ts
function transform(e, t) {
	let n = new Cursor(e), r = new TimeSlice(), i = !1;
	function a(e, i) {
		let a = Math.min(e, MAX_BATCH_ITEMS), s = 0;
		for (; !o.stopped;) {
			let e = i.length;
			if (t.push(n.next(), i), t.pending?.() || (i.length > e && (s += weigh(i[e])), !n.ready || i.length >= a || s >= 262144 || r.due())) break;
		}
		return i;
	}
	let o = new Feed({
		owned: !0,
		pull: function(e, r) {
			let s = t.pending?.();
			return s ? s.then(() => r) : i ? null : n.advance(e, () => a(e, r), () => {
				var e = r;
				return i = !0, o.stopped || t.end?.(e), e;
			});
		},
		release: () => Promise.allSettled([t.pending?.()])
	}, [e]);
	return o;
}
const MAX_PIECE_LENGTH = 65536;
function boundedChunks(e) {
	let t = new Cursor(e), n = "", r = 0;
	function i(e) {
		for (; t.ready;) {
			let i = checkChunk(t.next());
			if (i.length > MAX_PIECE_LENGTH) {
				n = i, r = 0;
				break;
			}
			e.push(i);
		}
		return e;
	}
	return new Feed({
		forwards: !0,
		pull: function(e, a) {
			if (r === n.length) return t.advance(e, () => i(a));
			let o = r;
			return r = cutPoint(n, o + MAX_PIECE_LENGTH), [typeof n == "string" ? n.slice(o, r) : n.subarray(o, r)];
		}
	}, [e]);
}
// src/encoding/encoder.ts
var Encoder = class {
	#e = new TextEncoder();
	#t = "";
	push(e) {
		if (typeof e != "string") return this.#t === "" || e.length === 0 ? e : joinBytes([this.end(), e]);
		let t = this.#t + e, n = isHighSurrogate(t.charCodeAt(t.length - 1)) ? t.length - 1 : t.length;
		return this.#t = t.slice(n), this.#e.encode(t.slice(0, n));
	}
	end() {
		let e = this.#e.encode(this.#t);
		return this.#t = "", e;
	}
};
// src/encoding/prefer-bytes.ts
const offers = /* @__PURE__ */ new WeakMap();
function preferBytes(e) {
	offers.get(e)?.();
}
// src/flow/operators/to-bytes.ts
function toBytes(e) {
	preferBytes(e);
	let t = new Encoder();
	function n(e, n) {
		let r = (e) => e.length > 0 && n.push(e);
		if (e === null) return r(t.end()), null;
		let i = "";
		for (let n of e) typeof n == "string" ? i += n : (i !== "" && r(t.push(i)), i = "", r(t.push(checkChunk(n))));
		return i !== "" && r(t.push(i)), clearBatch(e), n;
	}
	return relay(e, {
		onlyBytes: !0,
		pull: (t, r) => after(e.pull(t), (e) => n(e, r))
	});
}
// src/flow/sinks/consume.ts
function signalOnly(e, t) {
	let n = check.signal(t);
	return check.supported(e, t, ["signal"]), n;
}
async function consume(e, t, n) {
	let r = new AbortController(), i, a = (t) => {
		i ??= { reason: t }, r.abort(t), e.abort(t);
	}, o = onAbort(t, a), s = e.subscribeToAbort(a);
	try {
		r.signal.throwIfAborted();
		let t = await n(r.signal);
		return await e.close(), r.signal.throwIfAborted(), t;
	} catch (t) {
		let n = i ? i.reason : t;
		throw await e.abort(n), n;
	} finally {
		o(), s();
	}
}
function each(e, t, n, r, i) {
	return consume(e, t, async (t) => {
		r && onAbort(t, (e) => r.abort(e));
		let a = new TimeSlice(), o = 0;
		for (let s = await e.pull(); s; s = await e.pull()) {
			for (let c = 0; c < s.length && !e.stopped; c++) {
				let l = n(s[c], o++, r ? r.signal : t);
				if (is.thenable(l) && (l = await l, r?.renew()), i && !e.stopped) {
					let e = i(l);
					e && await e;
				}
				a.due() && await nextTurn();
			}
			clearBatch(s);
		}
	});
}
// src/flow/sinks/collect.ts
function forEach(e, t, n) {
	return each(e, n, (n, r, i) => t(e.keepItem(n), r, i), new CallSignal(t));
}
async function reduce(e, t, n, r) {
	let i = n, a = (e) => {
		i = e;
	};
	return await each(e, r, (n, r, o) => {
		let s = t(i, e.keepItem(n), r, o);
		return is.thenable(s) ? s.then(a) : a(s);
	}, new CallSignal(t, 3)), i;
}
async function toArray(e, t) {
	let n = [];
	return await each(e, t, (t) => n.push(e.keepItem(t))), n;
}
function first(e, t) {
	return consume(e, t, async () => {
		let t = await e.asPortion().pull(1);
		return t ? e.keepItem(t[0]) : void 0;
	});
}
async function bytes(e, t, n) {
	let r = toBytes(e), i = [], a = 0;
	return await each(r, n, (e) => {
		if ((a += e.length) > t) throw tooManyBytes("The data", t);
		i.push(r.keep(e));
	}), joinBytes(i);
}
async function text(e, t, n, r) {
	let i = "", a = 0;
	return await each(boundedChunks(e).borrow(), r, (e) => {
		if (n !== 1e400 && (a += byteLength(e)), a > n) throw tooManyBytes("The text", n);
		i = extend(i, t.push(e)), t.check();
	}), extend(i, t.end());
}
function extend(e, t) {
	try {
		return e + t;
	} catch (e) {
		throw new HeadraceError("ERR_LIMIT", "The text is too long for one string. Read it in parts, with lines() or parseJsonArray().", { cause: e });
	}
}
function json(e, t) {
	try {
		return parseJson(e, t);
	} catch (e) {
		throw e instanceof HeadraceError ? e : new HeadraceError("ERR_PARSE", `The text is not valid JSON (${e.message}). For one value a line, use parseNdjson().`, { cause: e });
	}
}
// src/flow/sources/used.ts
const usedSources = /* @__PURE__ */ new WeakSet();
function useOnce(e, t) {
	if (usedSources.has(e)) throw usedError(t);
	usedSources.add(e);
}
function usedError(e, t = "") {
	return /* @__PURE__ */ TypeError(`This ${e} has been consumed, or given to another call. It is read once: make a new one for each call, or keep its data with toArray() or spool().${t}`);
}
// src/flow/sinks/iterate.ts
function iterate(e) {
	return new FeedIterator(e);
}
var FeedIterator = class {
	#e;
	#t;
	#n = new TimeSlice();
	#r = !1;
	#i;
	#a;
	constructor(e) {
		this.#e = e, this.#t = new Cursor(e);
	}
	next() {
		let e = this.#a ?? this.#i;
		return e === void 0 ? this.#s() : this.#l(settled(e).then(() => this.#s()));
	}
	return(e) {
		let t = this.#a ?? this.#i, n = () => this.#o(e), r = t ? withinGrace(t).then(n) : n();
		return this.#l(r.then(() => ({
			done: !0,
			value: e
		})));
	}
	[Symbol.asyncIterator]() {
		return this;
	}
	[asyncDispose]() {
		return this.#o();
	}
	#o(e) {
		let t = this.#r ? this.#e.abort(e) : this.#e.close(e);
		return this.#r = !0, usedSources.add(this), t;
	}
	#s() {
		if (this.#t.ready && !this.#e.stopped) return this.#n.due() ? this.#u(nextTurn().then(this.#d)) : Promise.resolve(this.#c());
		let e = this.#r ? null : this.#e.pull();
		return is.promise(e) ? this.#u(e.then(this.#f, this.#p)) : Promise.resolve(this.#f(e));
	}
	#c() {
		return {
			value: this.#e.keepItem(this.#t.next()),
			done: !1
		};
	}
	#l(e) {
		let t = () => {
			this.#a === e && (this.#a = void 0);
		};
		return this.#a = e, e.then(t, t), e;
	}
	#u(e) {
		return this.#i = e, e;
	}
	#d = () => (this.#i = void 0, this.#s());
	#f = (e) => (this.#i = void 0, this.#t.load(e), e ? this.#c() : (usedSources.add(this), {
		done: !0,
		value: void 0
	}));
	#p = (e) => {
		let t = this.#f(null);
		if (this.#r) return t;
		throw this.#r = !0, e;
	};
};
// src/flow/sinks/sink-writer.ts
const sinks = /* @__PURE__ */ new WeakMap();
function registerSink(e, t) {
	sinks.set(e, t);
}
const MAX_QUEUED_BYTES = 4 * 2 ** 20, MIN_ITEM_BYTES = MAX_QUEUED_BYTES / MAX_BATCH_ITEMS;
var ClosedSinkError = class extends TypeError {}, SinkWriter = class {
	#e;
	#t;
	#n;
	#r;
	#i = new TimeSlice();
	#a = new Notifier();
	#o;
	#s = 0;
	#c;
	#l = !1;
	constructor(e, t, n) {
		this.#n = e, this.#r = n, this.#e = t.getWriter();
		let r = this.#e.desiredSize === 1;
		this.#t = r ? sinks.get(t) : void 0;
	}
	get isDirect() {
		return this.#t !== void 0;
	}
	watch(e) {
		this.#e.closed.then(() => {
			this.#l || e(new ClosedSinkError("The sink is closed, so nothing can be written."));
		}, e);
	}
	write(e) {
		return this.#f(this.#t ? this.#t.write(e) : this.#p(e));
	}
	async drain() {
		await this.#c;
	}
	flush() {
		return this.#f(this.#t ? this.#t.flush?.() : this.#c);
	}
	close() {
		return this.#l = !0, this.#f(this.#e.close());
	}
	async finishWrites() {
		this.#u() && await withinGrace(Promise.allSettled([this.#o, this.#c]));
	}
	async abort(e) {
		this.#s > 0 && await withinGrace(this.drain());
		let t = this.#e.abort(e);
		(this.#t || !this.#u() || await settlesWithinGrace(t)) && await t;
	}
	release() {
		this.#e.releaseLock();
	}
	#u() {
		return this.#o !== void 0 || this.#s > 0;
	}
	#d() {
		return (this.#e.desiredSize ?? 0) > 0 && this.#s < MAX_QUEUED_BYTES;
	}
	#f(e) {
		if (is.promise(e)) return this.#o = e.finally(() => {
			this.#o = void 0;
		}), this.#o;
	}
	async #p(e) {
		let t = this.#n;
		for (let n of e) {
			if (t.stopped) break;
			let e = this.#e.write(this.#r ? copyItem(n) : t.keepItem(n));
			for (this.#s === 0 && !this.#d() ? await e : this.#m(e, sizeOf(n)); this.#s > 0 && !t.stopped && !this.#d();) await this.#a.wait(void 0);
			this.#i.due() && await nextTurn();
		}
	}
	#m(e, t) {
		let n = () => {
			this.#s -= t, this.#a.notify();
		};
		this.#s += t, this.#c = e, e.then(n, n);
	}
};
function sizeOf(e) {
	return Math.max(typeof e == "string" ? e.length : ArrayBuffer.isView(e) ? e.byteLength : 0, MIN_ITEM_BYTES);
}
// src/flow/sinks/pipe.ts
function pipeOptions(e, t) {
	let { preventAbort: n, preventCancel: r, preventClose: i, signal: a } = check.options(t ?? {});
	return check.signal({ signal: a })?.aborted, check.supported(e, t ?? {}, ["signal"]), {
		preventAbort: n,
		preventCancel: r,
		preventClose: i,
		signal: a
	};
}
function checkWritables(e, t) {
	for (let [n, r] of t.entries()) {
		if (typeof r?.getWriter != "function") throw badType(e, "a WritableStream (wrap a Node stream in fromNodeWritable)", r);
		if (r.locked || t.indexOf(r) < n) throw TypeError(`${e} is locked: something else is writing to it.`);
	}
}
async function pipe(e, t, { signal: n, preventClose: r, preventAbort: i }) {
	let a = t.map((n) => new SinkWriter(e, n, t.length > 1));
	a.every((e) => e.isDirect) && e.borrow();
	let o;
	async function s(t) {
		let n = (e) => unlessAborted(Promise.all(a.map(async (t) => e(t))), t);
		for (let t of a) t.watch((t) => e.onAborted?.(t));
		try {
			for (let t = await e.pull(); t; t = await e.pull()) {
				let e = t;
				await n((t) => t.write(e));
			}
		} catch (r) {
			throw t.aborted || !e.failed || (o = { error: r }, await n((e) => settled(e.drain()))), r;
		}
		await n((e) => e.flush()), r || await n((e) => e.close());
	}
	try {
		await consume(e, n, s);
	} catch (t) {
		let n = o ? o.error : t, r = a.map((e) => i ? e.finishWrites() : e.abort(n));
		e.failed || r.push(e.close());
		let s = (await Promise.allSettled(r)).find((e) => e.status === "rejected");
		throw s ? s.reason : n;
	} finally {
		e.onAborted = ignore;
		for (let e of a) e.release();
	}
}
// src/flow/flow-base.ts
const TEXT_OPTIONS = [
	"signal",
	"maxBytes",
	"encoding",
	"fallbackEncoding"
];
var FlowBase = class e extends ReadableStream {
	#e;
	static {
		Object.defineProperty(e.prototype, "getReader", {
			value: function(e) {
				return this.#e.getReader(this, e);
			},
			writable: !0,
			configurable: !0
		});
	}
	constructor(e) {
		super(e, { highWaterMark: 0 }), this.#e = e, adapters.set(this, e);
	}
	async forEach(e, t = {}) {
		let n = check.signal(t);
		check.supported("forEach", t, ["signal", "onError"]);
		let { concurrency: r = 1, onError: i } = t, a = withErrorHandler(check.function("fn", e), i);
		return check.limit("concurrency", r, 1), r === 1 ? forEach(claim(this), a, n) : each(mapConcurrently(claim(this), a, {
			mode: "filter",
			concurrency: r,
			ordered: !1
		}), n, ignore);
	}
	async reduce(e, ...t) {
		let [n, r = {}] = t, i = signalOnly("reduce", r);
		if (check.function("fn", e), !(0 in t)) throw TypeError("initial is missing. Pass the value to start from.");
		return reduce(claim(this), e, n, i);
	}
	async toArray(e = {}) {
		let t = signalOnly("toArray", e);
		return toArray(claim(this), t);
	}
	async first(e = {}) {
		let t = signalOnly("first", e);
		return first(claim(this), t);
	}
	async text(e = {}) {
		let t = check.signal(e);
		check.supported("text", e, TEXT_OPTIONS);
		let n = check.limit("maxBytes", e.maxBytes ?? 1e400), r = new Decoder(e);
		return text(claim(this), r, n, t);
	}
	async bytes(e = {}) {
		let t = check.signal(e);
		check.supported("bytes", e, ["signal", "maxBytes"]);
		let n = check.limit("maxBytes", e.maxBytes ?? 1e400);
		return bytes(claim(this), n, t);
	}
	async json(e = {}) {
		check.supported("json", e, TEXT_OPTIONS);
		let t = checkLargeIntegers(e.largeIntegers ?? "round");
		return json(await this.text(e), t);
	}
	async pipeTo(e, t) {
		let n = pipeOptions("pipeTo", t);
		checkWritables("sink", [e]), this.#e.checkReadable(this), await (n.preventCancel ? super.pipeTo(e, n) : pipe(claim(this), [e], n));
	}
	async pipeToAll(e, t = {}) {
		let n = pipeOptions("pipeToAll", t);
		if (n.preventCancel) throw TypeError("preventCancel is not an option of pipeToAll.");
		if (!Array.isArray(e)) throw badType("sinks", "an array", e);
		checkWritables("A sink", e), await pipe(claim(this), e, n);
	}
	values(e) {
		return e && check.supported("values", e, []), this.#e.checkReadable(this), e?.preventCancel ? super.values({ preventCancel: !0 }) : iterate(claim(this));
	}
	[Symbol.asyncIterator](e) {
		return this.values(e);
	}
	tee() {
		return this.#e.checkReadable(this), super.tee();
	}
	async [asyncDispose]() {
		let { feed: e, consumed: t } = this.#e;
		await (this.locked || t || e.stopped ? e.abort(void 0) : this.cancel());
	}
};
// src/flow/operators/batch.ts
function batch(e, t, n) {
	let r = new Cursor(e), i = new Notifier(), a = [], o = 0, s = 0, c, l = !1, u = !1, d;
	function f(e) {
		let t = r.advance(e, () => (n !== 1e400 && (s = performance.now()), []));
		if (!is.promise(t)) return;
		u = !0;
		let a = (e) => {
			u = !1, d = e, i.notify();
		};
		t.then((e) => a(e ? void 0 : { failed: !1 }), (e) => a({
			failed: !0,
			error: e
		}));
	}
	function p() {
		let e = a;
		return a = [], clearTimeout(c), c = void 0, l = !1, e;
	}
	return new Feed({
		pull: function(m, h) {
			for (r.ready || u || d || l || f(m * t - a.length); r.ready && h.length < m;) a.length === 0 && (o = s), a.push(e.keepItem(r.next())), a.length === t && h.push(p());
			if (a.length > 0 && (l || d) && h.push(p()), d?.failed) throw d.error;
			return d ? null : h.length > 0 ? h : (a.length > 0 && n !== 1e400 && (c ??= setTimeout(() => {
				l = !0, i.notify();
			}, Math.max(0, o + n - performance.now()))), u ? i.wait(h) : h);
		},
		interrupt: i.notify,
		release: () => clearTimeout(c)
	}, [e]);
}
// src/flow/engine/sequence.ts
const flattenable = /* @__PURE__ */ new WeakMap();
function sequence(e) {
	return new Sequence(e).feed;
}
var Sequence = class {
	feed;
	#e;
	#t = new Notifier();
	#n;
	#r;
	#i = !1;
	constructor(e) {
		let t = e.map((e) => e.feed);
		this.feed = new Feed(this, t), this.#e = e.reverse(), flattenable.set(this.feed, () => this.#i ? void 0 : this.#e.splice(0));
	}
	get owned() {
		let e = this.#e.at(-1);
		return e !== void 0 && !e.factory && !e.fromCallback && e.feed.owned;
	}
	get stopSignal() {
		return this.#r ??= new AbortController(), this.#r.signal;
	}
	enter(e) {
		this.#n = this.feed.adopt(e);
	}
	pull(e, t) {
		this.#i = !0, this.#n && this.#s(this.#n);
		let n = this.#e.at(-1);
		if (n === void 0) return null;
		if (n.factory) return this.#a(n.factory.pull(e, t, this), t);
		let r = n.feed.stopped ? void 0 : flattenable.get(n.feed)?.();
		return r === void 0 ? (this.feed.borrowed && !n.fromCallback && n.feed.borrow(), this.#a(n.feed.pull(e), t)) : Array.isArray(r) ? (this.#c(n, r), t) : (r.then(this.#t.notify), this.#t.wait(t));
	}
	interrupt(e) {
		this.#r?.abort(e);
		for (let t of this.#e) t.factory?.interrupt(e);
		this.#t.notify();
	}
	release(e) {
		return this.#e.at(-1)?.factory?.release(e);
	}
	#a(e, t) {
		return after(e, (e) => (e === null && this.#o(), e ?? t));
	}
	#o() {
		let e = this.#e.pop();
		e.ended = !0, this.feed.removeInput(e.feed);
	}
	#s(e) {
		this.#n = void 0;
		let t = this.#e.at(-1), n = {
			feed: e,
			factory: void 0,
			fromCallback: !0
		};
		t.factory.done ? (this.feed.removeInput(t.feed), t.feed.abort(void 0), Object.assign(t, n)) : this.#e.push(n);
	}
	#c(e, t) {
		let { feed: n, fromCallback: r } = e;
		t.length === 0 && this.#o();
		for (let [n, { feed: i, factory: a }] of t.entries()) n === 0 ? Object.assign(e, {
			feed: i,
			factory: a
		}) : this.#e.push({
			feed: i,
			factory: a,
			fromCallback: r
		});
		this.feed.flatten(n, () => e.ended === !0);
	}
};
// src/flow/sources/duplicate-install.ts
const FLOW_MARK = Symbol.for("headrace.flow");
let hasWarned = !1;
// src/flow/sources/iterator-reader.ts
const suspectIfEmpty = /* @__PURE__ */ new WeakSet();
var IteratorReader = class {
	finished = !1;
	readsPortion = !1;
	#e;
	#t;
	#n;
	#r = !1;
	constructor(e, t) {
		this.#e = t, this.#t = !Array.isArray(e), this.#t && (isBuiltIn(e) || usedSources.has(e)) && this.#i(e);
	}
	start(e) {
		return this.readsPortion = e, this.#n ?? this.#i(this.#e());
	}
	recordResult(e) {
		if (this.finished = !!e.done, this.#r) return !this.finished;
		if (this.finished && suspectIfEmpty.has(this.#n)) throw usedError("iterator");
		return suspectIfEmpty.delete(this.#n), this.#r = !this.finished, this.#r;
	}
	itemsWereLost() {
		this.#r && suspectIfEmpty.add(this.#n);
	}
	close(e) {
		let t = this.#n ?? this.#e();
		if (this.#n || !usedSources.has(t)) return this.#t && this.#a(t, e), this.finished || t.return?.();
	}
	#i(e) {
		return this.#t && useOnce(e, kindOf(e).endsWith("Generator") ? "generator" : "iterator"), this.#n = e, e;
	}
	#a(e, t) {
		let n = t && this.#r, r = !n && !e.return && (!this.#r || this.readsPortion);
		r || !(n || isBuiltIn(e)) ? usedSources.delete(e) : usedSources.add(e), !r && (this.#r || !this.finished) && suspectIfEmpty.add(e);
	}
};
function isBuiltIn(e) {
	return "next" in e && /Generator$|.Iterator$|^Iterator Helper$/.test(kindOf(e));
}
// src/flow/sources/iterable.ts
function chunkFeed(e) {
	let t = {
		owned: !0,
		exhausted: !1,
		size: typeof e == "string" ? void 0 : e.length,
		pull(n, r) {
			return r.push(e), t.exhausted = !0, null;
		}
	};
	return new Feed(t);
}
function iterableFeed(e) {
	let t = new TimeSlice(), n = new IteratorReader(e, () => e[Symbol.iterator]()), r = 0, i;
	if (Array.isArray(e)) for (let t of e) is.promise(t) && kindOf(t) === "Promise" && t.catch(ignore);
	let a = new Feed({
		owned: Array.isArray(e),
		get exhausted() {
			return !i && (n.finished || Array.isArray(e) && r >= e.length);
		},
		pull: function(o, s) {
			if (i) {
				let e = i;
				return i = void 0, e;
			}
			let c = n.start(isPortion(a, o)), l = a.isPortion && o <= 1024 && !c.return && !Array.isArray(e), u = 0;
			do {
				n.finished = !0;
				let e = c.next();
				if (!n.recordResult(e)) return null;
				let t = e.value;
				if (r++, is.thenable(t)) {
					i = Promise.resolve(t).then((e) => [e]), i.catch(ignore);
					break;
				}
				s.push(t), u += weigh(t);
			} while (s.length < o && u < 262144 && !a.stopped && (l || !t.due()));
			return s;
		},
		stalls: () => !0,
		release: (e) => n.close(e !== void 0 || !(n.finished || n.readsPortion)),
		onLateFailure: () => n.itemsWereLost()
	});
	return a;
}
function isPortion(e, t) {
	return e.isPortion && t !== 1e400;
}
function asyncIterableFeed(e, t) {
	let n = new IteratorReader(e, () => e[Symbol.asyncIterator]()), r = (e) => n.recordResult(e) ? [e.value] : null;
	function i(e) {
		throw n.finished = !0, e;
	}
	let a = new Feed({
		pull: (e) => Promise.resolve(n.start(isPortion(a, e)).next()).then(r, i),
		stalls: t,
		release: (e) => n.close(e !== void 0 || a.busy),
		onLateFailure: () => n.itemsWereLost()
	});
	return a;
}
function isServerRequest({ method: e, statusCode: t }) {
	return !!e && !t;
}
function checkUnread(e) {
	if (e.readableDidRead) {
		if (e.readableEnded) throw usedError("Node stream");
		if (e._readableState?.pipes?.length || e.readableFlowing && e.listenerCount?.("data")) throw TypeError("This Node stream has already given data to a \"data\" listener or a pipe, and is read once. Hand it over before any await, or to read only the rest, unpipe() and pause() it first.");
	}
}
function nodeReadableFeed(e) {
	checkUnread(e), useOnce(e, "Node stream");
	let t = new Notifier(), n = deferred(), r = [], i = 0, a = 0, o = !1, s = !0, c = !1, l = e.readableEnded === !0, u = e.destroyed && e.closed !== !1, d = e.errored ? { error: e.errored } : void 0, f = {
		data(n) {
			c || (r.push(n), (i += n?.length ?? 1) >= a && (s = !0, e.pause()), t.notify());
		},
		end() {
			l ||= !d && !u, t.notify();
		},
		error(e) {
			d ??= { error: e }, t.notify();
		},
		close() {
			u = !0, n.resolve(), t.notify();
		}
	};
	e.pause();
	for (let [t, n] of Object.entries(f)) e.on(t, n);
	function p() {
		c = !0;
		try {
			return e.read();
		} finally {
			c = !1;
		}
	}
	let m = new Feed({
		owned: !0,
		origin: "bytesRead" in e && typeof e.path == "string" ? e.path : void 0,
		size: bodySize(e),
		pull: function(n, c) {
			if (s || r.length > 0) return s && (e.readableFlowing === void 0 && e.removeListener("data", f.data), o || (o = !0, isServerRequest(e) && e.listenerCount?.("readable") === 0 ? a = 524288 : e.on("readable", t.notify)), s = !1, e.readableFlowing === !1 && e.resume()), i = 0, r.splice(0);
			for (let e = 0; !l && c.length < n && e < 262144;) {
				let t = p();
				if (t === null) break;
				c.push(t), e += weigh(t);
			}
			if (c.length > 0 || m.stopped) return c;
			if (l) return null;
			if (d) throw d.error;
			if (!u) return t.wait(c);
			throw new HeadraceError("ERR_INCOMPLETE", "The stream was closed before its end.");
		},
		interrupt: t.notify,
		release: async function() {
			e.removeListener("readable", t.notify), e.removeListener("data", f.data), l || function(e) {
				if (e.fd === 0 && e.emit("pause"), !isServerRequest(e)) return void e.destroy();
				e.on("data", ignore), e.resume();
			}(e), e.destroyed && !u && await withinGrace(n.promise), e.removeListener("end", f.end), e.removeListener("close", f.close), (u || !e.destroyed && l) && e.removeListener("error", f.error);
		}
	});
	return m;
}
function bodySize(e) {
	let { headers: t, req: n, statusCode: r } = e;
	if (!t) return;
	let i = n?.method === "HEAD" || r === 304, a = e.readableDidRead || e.readableEncoding || t["content-encoding"], o = Number(t["content-length"]);
	return Number.isSafeInteger(o) && !i && !a ? o : void 0;
}
async function errorText(e, t) {
	let n = afterRealTime(1e3, () => void e.abort(void 0)), r = function(e) {
		try {
			return new TextDecoder(/;\s*charset="?([\w-]+)/i.exec(e ?? "")?.[1]);
		} catch {
			return new TextDecoder();
		}
	}(t), i = "";
	try {
		for (let t = 16384; t > 0;) {
			let n = await e.pull();
			if (!n) break;
			for (let e of n) {
				let n = e.subarray(0, t);
				t -= n.length, i += r.decode(n, { stream: !0 });
			}
		}
	} catch {}
	return n(), await e.abort(void 0), i;
}
// src/flow/sources/status-error.ts
function statusError(e, t, n) {
	let r = t === "" ? void 0 : redactUrl(t);
	return new HeadraceError("ERR_HTTP_STATUS", `${r ?? "The server"} answered with status ${e}, so there is no content to read.`, {
		status: e,
		url: r,
		body: n
	});
}
function redactUrl(e) {
	let { protocol: t, host: n, pathname: r } = new URL(e);
	return n === "" ? t : `${t}//${n}${r}`;
}
// src/flow/sources/web-stream.ts
function streamFeed(e, t = {}, n = !1) {
	if (e.locked) throw TypeError("This stream is locked: something else is reading it.");
	useOnce(e, "stream");
	let r = e.getReader(), i, a = !1, o = !1, s = !1, c = !1, l = n ? void 0 : async function() {
		let t = await Promise.race([r.closed, Promise.resolve("open")]).then((e) => e !== "open", () => !1);
		return l = void 0, !t || d.stopped || (r.releaseLock(), c = function(e) {
			try {
				return new Response(e), !1;
			} catch {
				return !0;
			}
		}(e), r = e.getReader()), [];
	}();
	function u(e) {
		return a = !1, e.done ? null : [e.value];
	}
	let d = new Feed({
		...t,
		pull: function() {
			if (c) throw usedError("stream", " If its rest may be empty, pass concat(stream).");
			return l || (a = !0, r.read().then(u));
		},
		watch: function(e) {
			let t = r;
			t.closed.catch((n) => t === r && !s && e(n));
		},
		interrupt: function(e, t) {
			o = a, i = r.cancel(t), i.catch(ignore);
		},
		release: async function() {
			let e = r.closed;
			if (s = !0, r.releaseLock(), !(!i || o && !await settlesWithinGrace(i))) try {
				await i;
			} catch (t) {
				await e.then(() => Promise.reject(t), ignore);
			}
		}
	});
	return d;
}
function bodyFeed(e) {
	if (e.bodyUsed) throw usedError("body");
	let t = e.body ? streamFeed(e.body, {
		owned: !0,
		size: function(e) {
			let t = e.has("content-encoding") ? null : e.get("content-length");
			return t !== null && /^\d{1,15}$/.test(t) ? Number(t) : void 0;
		}(e.headers)
	}, !0) : new Feed({
		size: 0,
		pull: () => null
	});
	return !("ok" in e) || e.ok ? t : relay(t, { async pull() {
		let n = await errorText(t, e.headers.get("content-type"));
		throw statusError(e.status, e.url, n);
	} });
}
// src/flow/sources/to-feed.ts
function toFeed(e, t = "source", n) {
	let r = recognise(e, t, n);
	if (r) return r;
	throw badType(t, "text, bytes, an iterable, a stream, a Blob, a Request or a Response", e);
}
function toFeeds(e, t) {
	let n = [];
	try {
		for (let r of e) n.push(toFeed(r, `${t} ${n.length + 1}`, { isPart: !0 }));
		return n;
	} catch (e) {
		for (let t of n) t.abort(e);
		throw e;
	}
}
function recognise(e, t, n) {
	if (typeof e == "string") return chunkFeed(e);
	if (typeof e != "object" || !e) return;
	let r = adapters.get(e);
	if (r) return r.claim(e);
	let i = asBytes(e);
	if (i) return chunkFeed(i);
	if ("getReader" in e) return function(e) {
		!hasWarned && FLOW_MARK in e && (hasWarned = !0, console.warn("Headrace is loaded twice, and a flow has passed from one copy to the other as a foreign stream. Find the copies with `npm ls @headrace/core headrace`, and keep one."));
	}(e), streamFeed(e, {}, n?.isPart);
	if ("bodyUsed" in e) return bodyFeed(e);
	if ("stream" in e && "arrayBuffer" in e) return function(e) {
		let t, n = new Feed({
			owned: !0,
			size: e.size,
			pull(r) {
				return (t ??= n.adopt(streamFeed(e.stream(), {}, !0))).pull(r);
			}
		});
		return n;
	}(e);
	if (function(e) {
		let t = e;
		return [
			"read",
			"pause",
			"destroy",
			"on"
		].every((e) => typeof t[e] == "function");
	}(e)) return nodeReadableFeed(e);
	if (Symbol.asyncIterator in e) return asyncIterableFeed(e, n?.stalls ?? (() => !0));
	if (Symbol.iterator in e) return iterableFeed(e);
	if (is.thenable(e)) return promisedFeed(e, t, n);
}
function promisedFeed(e, t, n) {
	let r, i = !1, a = !0, o = Promise.resolve(e).then((e) => {
		r = l.adopt(toFeed(e, t, n));
	}), s = deferred();
	o.then(c, c);
	function c() {
		a = !1, s.resolve();
	}
	let l = new Feed({
		forwards: !0,
		get owned() {
			return r?.owned;
		},
		get size() {
			return r?.size;
		},
		get exhausted() {
			return r?.exhausted;
		},
		pull(e, t) {
			return i = !0, r ? r.pull(e) : after(o, () => t);
		},
		interrupt: c,
		stalls: () => r === void 0 && (n?.stalls?.() ?? !0)
	});
	return flattenable.set(l, () => {
		if (!i) return a ? s.promise : r && [{ feed: r }];
	}), l;
}
// src/flow/operators/flat-map.ts
function flatMap(e, t) {
	return sequence([{
		feed: e,
		factory: new FlatMap(e, t)
	}]);
}
var FlatMap = class {
	#e;
	#t;
	#n;
	#r = new TimeSlice();
	#i;
	#a = 0;
	#o;
	#s = !1;
	#c;
	constructor(e, t) {
		this.#e = e, this.#t = t, this.#n = new Cursor(e), this.#i = t.length > 2 ? new CallSignal(t) : void 0;
	}
	get done() {
		let e = this.#e;
		return !this.#i && !this.#n.ready && e.exhausted && e.signals.length === 0;
	}
	pull(e, t, n) {
		return this.#s && this.#i?.renew(), this.#s = !1, this.#o ? this.#o : this.#n.advance(e, () => this.#l(e, t, n));
	}
	interrupt(e) {
		this.#i?.abort(e);
	}
	async release() {
		await Promise.allSettled([this.#o]), await this.#c;
	}
	#l(e, t, n) {
		let r = this.#n, i = this.#t, a = this.#i?.signal ?? n.stopSignal, o = 0;
		for (; !n.feed.stopped;) {
			let s = i(r.next(), this.#a++, a);
			if (is.thenable(s)) {
				this.#o = Promise.resolve(s).then((e) => this.#u(e, n)), this.#o.catch(ignore);
				break;
			}
			if (!Array.isArray(s) || s.some(is.thenable)) {
				this.#u(s, n);
				break;
			}
			for (let e of s) t.push(e), o += weigh(e);
			if (!r.ready || t.length >= e || o >= 262144 || this.#r.due()) break;
		}
		return t;
	}
	#u(e, t) {
		let n = toFeed(e, "The result of a flatMap callback");
		return this.#o = void 0, this.#s = !0, this.#n.ready || this.#n.load(null), t.enter(n), t.feed.stopped && (this.#c = n.abort(t.feed.reason)), [];
	}
};
// src/flow/operators/map.ts
function mapSequentially(e, t, n) {
	let r = new Cursor(e), i = new TimeSlice(), a = new CallSignal(t), o = n === "filter", s = 0, c = !1, l;
	function u(e, n) {
		let u = 0;
		for (; !p.stopped;) {
			let p = r.next(), m;
			c = !0;
			try {
				m = t(p, s++, a.signal);
			} finally {
				c = !1;
			}
			if (is.thenable(m)) {
				if (l = d(p, m), n.length === 0) return f();
				l.catch(ignore);
				break;
			}
			if (o ? m && n.push(p) : (n.push(m), u += weigh(m)), !r.ready || n.length >= e || u >= 262144 || i.due()) break;
		}
		return n;
	}
	async function d(e, t) {
		c = !0;
		try {
			let n = await t;
			return o ? n ? [e] : [] : [n];
		} finally {
			c = !1, a.renew();
		}
	}
	function f() {
		let e = l;
		return l = void 0, e;
	}
	let p = new Feed({
		get owned() {
			return o && e.owned;
		},
		get exhausted() {
			return !l && !r.ready && e.exhausted;
		},
		pull: (e, t) => l ? f() : r.advance(e, () => u(e, t)),
		interrupt: (e) => c && a.abort(e),
		release: () => l && settled(l)
	}, [e]);
	return p;
}
// src/flow/operators/slice.ts
function take(e, t) {
	let n = t;
	return relay(e.asPortion(), {
		size: void 0,
		pull(t, r) {
			return n === 0 ? null : after(e.pull(Math.min(t, n)), (t) => {
				if (n -= t?.length ?? 0, t === null || n > 0) return t;
				for (let n of t) r.push(e.keepItem(n));
				return e.close().then(() => null);
			});
		}
	});
}
function drop(e, t) {
	let n = t;
	return relay(e, {
		size: void 0,
		pull: (t) => after(e.pull(t + n), (e) => {
			if (e === null || n === 0) return e;
			let t = e.slice(n);
			return n -= e.length - t.length, t;
		})
	});
}
// src/flow/pipe-through.ts
const directConnectors = /* @__PURE__ */ new WeakMap();
function readPair(e) {
	if (directConnectors.has(e)) return e;
	let t = e?.readable;
	if (typeof t?.getReader != "function") throw badType("The argument of pipeThrough", "a { writable, readable } pair such as lines(), or fromNodeDuplex(stream)", e);
	return t.locked, {
		readable: t,
		writable: e.writable
	};
}
function connectorFor(e) {
	let t = directConnectors.get(e)?.();
	if (t) return t;
	checkWritables("The pair's writable", [e.writable]);
	let n = toFeed(e.readable);
	return (t) => pipeThroughForeign(t, e.writable, n);
}
function pipeThroughForeign(e, t, n) {
	let r = new AbortController();
	function i(t) {
		if (e.failed) throw e.reason;
		if (t instanceof ClosedSinkError) throw usedError("pair");
		return null;
	}
	let a = new Feed({
		get owned() {
			return n.owned;
		},
		pull: (e) => after(n.pull(e), (e) => e ?? o.then(i)),
		interrupt: (e) => r.abort(e),
		release: () => o
	}, [e]);
	a.adopt(n);
	let o = pipe(new Feed({
		get owned() {
			return e.owned;
		},
		pull: (t) => e.pull(t),
		interrupt: (t) => a.stopped || e.abort(t)
	}), [t], { signal: r.signal }).catch((e) => e);
	return a;
}
// src/flow/flow.ts
let flowOf;
var Flow = class e extends FlowBase {
	static {
		flowOf = (t) => new e(new StreamAdapter(t)), Object.defineProperty(e.prototype, FLOW_MARK, { value: !0 });
	}
	constructor(e) {
		if (!(e instanceof StreamAdapter)) throw TypeError("Make a Flow with from(source), not with new.");
		super(e);
	}
	map(e, t = {}) {
		return flowOf(this.#e(e, "map", t));
	}
	filter(e, t = {}) {
		return flowOf(this.#e(e, "filter", t));
	}
	flatMap(e) {
		return check.function("fn", e), flowOf(flatMap(claim(this), e));
	}
	take(e) {
		return check.limit("count", e), flowOf(take(claim(this), e));
	}
	drop(e) {
		return check.limit("count", e), flowOf(drop(claim(this), e));
	}
	batch(e, t = {}) {
		let { maxWait: n = 1e400 } = check.options(t), r = check.signal(t);
		return check.supported("batch", t, ["signal"]), check.limit("size", e, 1), check.duration("maxWait", n), flowOf(withSignal(batch(claim(this), e, n), r));
	}
	pipeThrough(e, t) {
		let n = readPair(e), r = pipeOptions("pipeThrough", t);
		return adapters.get(this).checkReadable(this), r.preventAbort || r.preventCancel || r.preventClose ? flowOf(toFeed(super.pipeThrough(n, r))) : flowOf(withSignal(connectorFor(n)(claim(this)), r.signal));
	}
	toResponse(e) {
		let t = toBytes(claim(this));
		try {
			return new Response(flowOf(t), e);
		} catch (e) {
			throw t.abort(e), e;
		}
	}
	#e(e, t, n) {
		let r = check.signal(n);
		check.supported(t, n, ["signal", "onError"]);
		let { concurrency: i = 1, ordered: a = !0, onError: o } = n, s = o !== void 0 && t === "map", c = withErrorHandler(check.function("fn", e), o, s ? SKIPPED : !1);
		check.limit("concurrency", i, 1), check.boolean("ordered", a);
		let l = claim(this), u = i === 1 ? mapSequentially(l, c, t) : mapConcurrently(l, c, {
			mode: t,
			concurrency: i,
			ordered: a
		});
		return withSignal(s ? mapSequentially(u, (e) => e !== SKIPPED, "filter") : u, r);
	}
};
const SKIPPED = Symbol("skipped");
// src/flow/sources/writable-side.ts
function writableSide() {
	let e = new Notifier(), t, n, r, i;
	function a(t) {
		r ??= t, e.notify();
	}
	function o(e) {
		n?.taken.resolve(), a({
			failed: !0,
			error: e
		});
	}
	let s = new WritableStream({
		start(e) {
			t = e, i = onAbort(e.signal, o);
		},
		write(t) {
			return n = {
				item: c.borrowed ? copyBytes(t) : copyItem(t),
				taken: deferred()
			}, e.notify(), n.taken.promise;
		},
		close: () => a({ failed: !1 }),
		abort: o
	}), c = new Feed({
		owned: !0,
		pull: function(t, i) {
			if (n) return i.push(n.item), n.taken.resolve(), n = void 0, i;
			if (r?.failed) throw r.error;
			return r ? null : e.wait(i);
		},
		interrupt: function(r) {
			t.error(r), n?.taken.reject(r), e.notify();
		},
		release: () => i()
	});
	return {
		writable: s,
		feed: c
	};
}
// src/flow/stage.ts
function stage(e) {
	return check.function("fn", e), defineStage((t) => runStage(t, e));
}
function defineStage(e, t = {}) {
	let n = check.signal(t), r, i = !1;
	function a() {
		if (i) throw TypeError("This stage has been used. Make a new one for each flow.");
		return i = !0, (t) => withSignal(e(t), n);
	}
	function o() {
		if (r) return r;
		let { writable: e, feed: t } = writableSide();
		return r = {
			writable: e,
			readable: flowOf(a()(t))
		};
	}
	let s = {
		get writable() {
			return o().writable;
		},
		get readable() {
			return o().readable;
		}
	};
	return directConnectors.set(s, () => r ? void 0 : a()), s;
}
function syncStage(e, t) {
	return defineStage((t) => transform(t, e), t);
}
function chunkStage(e, t) {
	return defineStage((t) => transform(boundedChunks(t).borrow(), e), t);
}
function runStage(e, t) {
	let n = new AbortController(), r, i, a = 1e400, o = !1, s = new Feed({
		get owned() {
			return e.owned;
		},
		signal: n.signal,
		pull: (t) => e.pull(Math.min(t, a)),
		interrupt: () => c.stopped || e.abort(void 0)
	}), c = new Feed({
		get owned() {
			return r?.owned;
		},
		pull(e) {
			return a = e, (r ??= function() {
				let e = t(flowOf(s), n.signal);
				return i = is.thenable(e) ? Promise.resolve(e) : void 0, c.adopt(toFeed(i ?? e, "The result of a stage function", { stalls: () => !o }));
			}()).pull(e);
		},
		interrupt(e) {
			o = s.busy, r && (r.onAborted = void 0), n.abort(e);
		},
		async release(e) {
			await s.abort(e), i && await withinGrace(i);
		}
	}, [e]);
	return c;
}
// src/bytes/rechunk.ts
function rechunk(e) {
	return check.integer("size", e, 1), defineStage((t) => blocksOf(t, e));
}
function blocksOf(e, t) {
	return transform(boundedChunks(toBytes(e)).borrow(), new BlockCutter(t));
}
var BlockCutter = class {
	#e;
	#t = /* @__PURE__ */ new Uint8Array();
	#n = 0;
	#r = 0;
	constructor(e) {
		this.#e = e;
	}
	push(e, t) {
		for (let n = 0; n < e.length;) {
			let r = Math.min(e.length - n, this.#e - this.#n);
			if (this.#i(this.#n + r), this.#t.set(e.subarray(n, n + r), this.#n), this.#n += r, n += r, this.#n < this.#e) return;
			t.push(this.#t), this.#n = 0;
		}
	}
	end(e) {
		this.#n > 0 && e.push(this.#t.slice(0, this.#n));
	}
	#i(e) {
		if (this.#n > 0 && e <= this.#r) return;
		e > this.#r && (this.#r = Math.min(4 * e, this.#e));
		let t = new Uint8Array(this.#r);
		this.#n > 0 && t.set(this.#t), this.#t = t;
	}
};
// src/deflate/checksums.ts
let crcTable;
const ADLER_MODULUS = 65521;
function adler32(e, t) {
	let n = t & 65535, r = t >>> 16;
	for (let t = 0; t < e.length;) {
		for (let i = Math.min(t + 2048, e.length); t < i; t++) n += e[t], r += n;
		n %= ADLER_MODULUS, r %= ADLER_MODULUS;
	}
	return r * 65536 + n;
}
// src/deflate/bit-reader.ts
var BitReader = class {
	bytes = /* @__PURE__ */ new Uint8Array();
	position = 0;
	get overrun() {
		return this.position > this.bytes.length * 8;
	}
	read(e) {
		let t = this.#e() & (1 << e) - 1;
		return this.position += e, t;
	}
	readSymbol(e) {
		let t = e.decode(this.#e());
		return this.position += t & 15, t >>> 4;
	}
	skipToByte() {
		this.position = this.position + 7 & -8;
	}
	#e() {
		let { bytes: e, position: t } = this, n = t >>> 3;
		return (n + 2 < e.length ? e[n] | e[n + 1] << 8 | e[n + 2] << 16 : (e[n] ?? 0) | (e[n + 1] ?? 0) << 8) >>> (t & 7);
	}
}, HuffmanCode = class {
	#e = /* @__PURE__ */ new Uint16Array(512);
	#t = /* @__PURE__ */ new Uint16Array(16);
	#n = /* @__PURE__ */ new Uint16Array(16);
	#r = /* @__PURE__ */ new Uint16Array(288);
	assign(e, t) {
		let n = this.#t.fill(0);
		for (let t of e) n[t]++;
		let r = e.length - n[0], i = 1;
		for (let e = 1, t = 0; e <= 15; e++) {
			if ((i = i * 2 - n[e]) < 0) return !1;
			this.#n[e] = t, t += n[e];
		}
		return i > 0 && !(t && r === n[1]) ? !1 : (e.forEach((e, t) => {
			e > 0 && (this.#r[this.#n[e]++] = t);
		}), this.#e.fill(0), !0);
	}
	decode(e) {
		let t = e & 511, n = this.#e[t];
		if (n !== 0) return n;
		let r = this.#i(e);
		return (r & 15) <= 9 && (this.#e[t] = r), r;
	}
	#i(e) {
		for (let t = 1, n = 0, r = 0; t <= 15; t++) {
			let i = this.#t[t];
			if ((n = n * 2 + (e >>> t - 1 & 1)) < i) return this.#r[r + n] << 4 | t;
			n -= i, r += i;
		}
		return 8177;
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
var BlockCodes = class e {
	literals = new HuffmanCode();
	distances = new HuffmanCode();
	#e = new HuffmanCode();
	#t = new Uint8Array(HEADER_ORDER.length);
	#n = /* @__PURE__ */ new Uint8Array(316);
	static get fixed() {
		return fixed || (fixed = new e(), fixed.literals.assign((/* @__PURE__ */ new Uint8Array(288)).fill(8).fill(9, 144, 256).fill(7, 256, 280), !1), fixed.distances.assign((/* @__PURE__ */ new Uint8Array(32)).fill(5), !1), fixed);
	}
	read(e) {
		let t = e.read(5) + 257, n = e.read(5) + 1, r = e.read(4) + 4;
		if (t > 286 || n > 30) return !1;
		this.#t.fill(0);
		for (let t = 0; t < r; t++) this.#t[HEADER_ORDER[t]] = e.read(3);
		if (!this.#e.assign(this.#t, !1)) return !1;
		let i = this.#n.subarray(0, t + n);
		return this.#r(e, i) && i[256] !== 0 && this.literals.assign(i.subarray(0, t), !0) && this.distances.assign(i.subarray(t), !0);
	}
	#r(e, t) {
		for (let n = 0; n < t.length;) {
			let r = e.readSymbol(this.#e);
			if (r < 16) {
				t[n++] = r;
				continue;
			}
			let i = r === 16 ? t[n - 1] : 0, a = n + (r === 18 ? 11 + e.read(7) : 3 + e.read(r - 14));
			if (i === void 0 || a > t.length) return !1;
			t.fill(i, n, a), n = a;
		}
		return !0;
	}
};
// src/deflate/inflater.ts
const WINDOW_SIZE = 32768, OUTPUT_LIMIT = 163840;
var Inflater = class {
	#e = new BitReader();
	#t = new BlockCodes();
	#n = /* @__PURE__ */ new Uint8Array(164098);
	#r = 0;
	#i = 0;
	#a;
	#o = !1;
	get position() {
		return this.#e.position;
	}
	get unusedBytes() {
		return this.#e.bytes.length - Math.ceil(this.position / 8);
	}
	write(e) {
		let t = this.#e, n = t.bytes.subarray(t.position >>> 3);
		t.bytes = n.length === 0 ? e : joinBytes([n, e]), t.position &= 7;
	}
	seek(e, t) {
		this.#e.bytes = e, this.#e.position = t, this.#a = void 0, this.#o = !1, this.#r = WINDOW_SIZE, this.#i = WINDOW_SIZE;
	}
	setWindow(e) {
		this.#n.set(e), this.#r = e.length, this.#i = e.length;
	}
	run() {
		for (this.#r >= OUTPUT_LIMIT && this.setWindow(this.#n.subarray(this.#r - WINDOW_SIZE, this.#r));;) {
			let e = this.#a, t;
			if (t = typeof e == "number" ? this.#c(e) : e ? this.#l(e) : this.#o ? "ended" : this.#s()) return t;
		}
	}
	take() {
		let e = this.#i;
		return this.#i = this.#r, this.#n.subarray(e, this.#r);
	}
	#s() {
		let e = this.#e, t = e.position, n = e.read(1) === 1, r = e.read(2), i;
		if (r === 0) {
			e.skipToByte();
			let t = e.read(16);
			(t ^ e.read(16)) === 65535 && (i = t);
		} else r === 1 ? i = BlockCodes.fixed : r === 2 && this.#t.read(e) && (i = this.#t);
		if (e.overrun) return this.#d(t);
		if (i === void 0) return "damaged";
		this.#a = i, this.#o = n;
	}
	#c(e) {
		let t = this.#e, n = t.position >>> 3, r = t.bytes.subarray(n, n + Math.min(e, OUTPUT_LIMIT - this.#r));
		return this.#n.set(r, this.#r), this.#r += r.length, t.position += r.length * 8, this.#a = e - r.length || void 0, this.#r === OUTPUT_LIMIT ? "has output" : r.length < e ? this.#d(t.position) : void 0;
	}
	#l({ literals: e, distances: t }) {
		let n = this.#e;
		for (; this.#r < OUTPUT_LIMIT;) {
			let r = n.position, i = n.readSymbol(e);
			if (n.overrun) return this.#d(r);
			if (i < 256) {
				this.#n[this.#r++] = i;
				continue;
			}
			if (i === 256) {
				this.#a = void 0;
				return;
			}
			if (i >= 286) return "damaged";
			let a = readLength(n, i), o = readDistance(n, n.readSymbol(t));
			if (n.overrun) return this.#d(r);
			if (o > this.#r) return "damaged";
			this.#u(a, o);
		}
		return "has output";
	}
	#u(e, t) {
		let n = this.#n, r = this.#r, i = r + e;
		if (t === 1 && e > 32) n.fill(n[r - 1], r, i);
		else for (let e = r; e < i; e++) n[e] = n[e - t];
		this.#r = i;
	}
	#d(e) {
		let t = this.#e;
		return t.bytes = new Uint8Array(t.bytes.subarray(e >>> 3)), t.position = e & 7, "needs input";
	}
};
function readLength(e, t) {
	let n = t - 257;
	if (n < 8) return n + 3;
	if (n === 28) return 258;
	let r = (n >> 2) - 1;
	return (4 + (n & 3) << r) + 3 + e.read(r);
}
function readDistance(e, t) {
	if (t < 4) return t + 1;
	if (t >= 30) return 2 * OUTPUT_LIMIT;
	let n = (t >> 1) - 1;
	return (2 + (t & 1) << n) + 1 + e.read(n);
}
// src/deflate/engine.ts
const portableEngine = {
	crc32: function(e, t) {
		crcTable ??= Int32Array.from({ length: 256 }, (e, t) => {
			let n = t;
			for (let e = 0; e < 8; e++) n = n >>> 1 ^ (n & 1 ? 0xedb88320 : 0);
			return n;
		});
		let n = crcTable, r = ~t;
		for (let t = 0; t < e.length; t++) r = n[(r ^ e[t]) & 255] ^ r >>> 8;
		return ~r >>> 0;
	},
	inflate: async function* (e) {
		let { offset: t } = e, n = new Inflater(), r = "needs input";
		for (; r !== "ended";) {
			if (r === "damaged") throw e.errors.damaged(t, /* @__PURE__ */ Error("invalid deflate data"));
			await e.expectMore();
			let i = e.rest.subarray(0, 65536);
			n.write(i);
			do {
				r = n.run();
				let e = n.take();
				yield e.length > 0 ? [e.slice()] : [];
			} while (r === "has output");
			e.skip(i.length - (r === "ended" ? n.unusedBytes : 0));
		}
	}
}, isDeno = "Deno" in globalThis, isBun = "Bun" in globalThis;
function undiciVersion() {
	let e = isDeno || isBun ? void 0 : globalThis.process?.versions?.undici;
	if (e === void 0) return;
	let [t = 0, n = 0] = e.split(".").map(Number);
	return {
		major: t,
		minor: n
	};
}
function isBrowser() {
	return "location" in globalThis && !isDeno && !isBun && undiciVersion() === void 0;
}
const fetchAtImport = globalThis.fetch;
function isBuiltInFetch(e) {
	return !isBun && undiciVersion() === void 0 ? !1 : looksBuiltIn(fetchAtImport) ? e === fetchAtImport : looksBuiltIn(e);
}
function looksBuiltIn(e) {
	if (typeof e != "function" || kindOf(e) !== "Function") return !1;
	let t = [
		"length",
		"name",
		isBun ? "preconnect" : "prototype"
	], n = Reflect.ownKeys(e).map(String).sort();
	return e.name === "fetch" && e.length === 1 && n.join() === t.join();
}
// src/http/codings/web-brotli.ts
const MAX_WRITE = isDeno ? 256 : 65536;
let isSupported;
function webBrotli() {
	try {
		isSupported === void 0 && newStream().readable.cancel().catch(ignore), isSupported ??= !0;
	} catch {
		isSupported = !1;
	}
	return isSupported ? decode$1 : void 0;
}
function newStream() {
	return new DecompressionStream("brotli");
}
async function* decode$1(e) {
	let { readable: t, writable: n } = newStream(), r = t.getReader(), i = n.getWriter(), a, o = !1;
	function s(e) {
		return a = { error: e }, !1;
	}
	(async function() {
		for (; await e.hasMore().catch(s);) {
			let t = e.rest.subarray(0, MAX_WRITE);
			e.skip(t.length), await i.write(new Uint8Array(t));
		}
		o = !0, await (a ? i.abort(a.error) : i.close());
	})().catch(ignore);
	try {
		for (let e = await r.read(); !e.done; e = await r.read()) yield [e.value];
	} catch (t) {
		throw a ? a.error : o ? e.errors.cutOff(e.offset) : e.errors.damaged(0, t);
	} finally {
		await r.cancel().catch(ignore);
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
}, RUNTIME_SPECIFIC = [
	"dispatcher",
	"agent",
	"client",
	"proxy",
	"tls",
	"unix"
];
function checkFetchInit(e) {
	let t = e;
	if ((t.redirect ?? "follow") !== "follow") throw TypeError("redirect must be \"follow\". To see a redirect, call fetch itself.");
	if (t.referrer && t.referrer !== "about:client" && !isBrowser()) throw TypeError("referrer needs a browser. Set Referer in headers instead.");
	let n = t.decompress === !1 ? "decompress" : RUNTIME_SPECIFIC.find((e) => t[e]);
	if (n) throw TypeError(`${n} is an option of fetch. Pass it on with { fetch: (url, init) => fetch(url, { ...init, ${n} }) }.`);
	let r = {};
	for (let [e, n] of Object.entries(PASSED_ON)) {
		let i = t[e];
		if (i != null) {
			if (n?.includes(i) === !1) throw badType(e, `one of ${n.join(", ")}`, i);
			r[e] = i;
		}
	}
	return r;
}
function cacheHeader({ cache: e }) {
	return isBrowser() ? {} : e === "no-store" || e === "reload" ? { "cache-control": "no-cache" } : e === "no-cache" ? { "cache-control": "max-age=0" } : {};
}
var Meter = class {
	total;
	#e = 0;
	#t = 0;
	#n;
	#r;
	#i;
	#a;
	#o = 0;
	#s = 0;
	#c = 0;
	constructor(e, { total: t, interval: n = 100 } = {}) {
		this.#n = check.function("onProgress", e), this.#r = check.duration("interval", n), this.total = t === void 0 ? void 0 : check.integer("total", t);
	}
	start() {
		return this.#i ??= performance.now(), this.#i;
	}
	seek(e) {
		this.#e = e;
	}
	add(e) {
		let t = this.#a ?? this.start(), n = performance.now();
		if (this.#e += e, this.#t += e, this.#o += e, this.#a !== void 0 && n - t < this.#r) return;
		let r = Math.exp((t - n) / 2e3);
		this.#s = this.#s * r + this.#o, this.#c = this.#c * r + (n - t), this.#o = 0, this.#a = n, this.#l(this.#s, this.#c, !1);
	}
	finish() {
		let e = this.start();
		this.#l(this.#t, performance.now() - e, !0);
	}
	#l(e, t, n) {
		let r = this.#e, i = e * 1e3 / Math.max(t, 1), a = {
			bytes: r,
			bytesPerSecond: i,
			done: n
		};
		if (this.total !== void 0) {
			let e = Math.max(this.total, r);
			a.total = e, a.fraction = e === 0 ? 1 : r / e, n ? a.etaSeconds = 0 : i > 0 && (a.etaSeconds = (e - r) / i);
		}
		this.#n(a);
	}
}, TokenBucket = class {
	slice;
	#e;
	#t;
	#n = -1e400;
	#r = String(Date.now).includes("[native code]") ? performance : Date;
	#i = -1e400;
	constructor(e, t) {
		let n = Math.min(e * 20 / 1e3, t ?? 2 ** 53 - 1);
		this.slice = Math.max(1, Math.floor(n)), this.#e = 1e3 / e, this.#t = (t ?? this.slice) * this.#e;
	}
	now() {
		return Math.max(this.#r.now(), this.#i);
	}
	advanceTo(e) {
		this.#i = Math.max(this.#i, e);
	}
	reserve(e, t) {
		let n = t - this.#t;
		return this.#n < n - 20 && (this.#n = n), this.#n += e * this.#e, this.#n;
	}
};
// src/http/request-body.ts
function isStreamed(e) {
	return e instanceof Feed;
}
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/, FORBIDDEN = [
	"CONNECT",
	"TRACE",
	"TRACK"
];
function checkMethod(e) {
	let t = check.string("method", e);
	if (TOKEN.test(t) && !FORBIDDEN.includes(t.toUpperCase())) return t.toUpperCase();
	throw badType("method", "an HTTP method such as \"POST\"", e);
}
function checkBody(e, { method: t, headers: n, init: r, retries: i }) {
	let { "content-length": a, ...o } = n;
	if (e == null) return {
		body: void 0,
		headers: o
	};
	if (t === "GET" || t === "HEAD") throw TypeError(`body cannot go with ${t}. Pass a method such as "POST".`);
	let s = replayableBody(e);
	if (s) {
		let e = s.type ? { "content-type": s.type } : {};
		return {
			body: s.body,
			headers: {
				...e,
				...o
			}
		};
	}
	if (a !== void 0 && !/^\d{1,15}$/.test(a)) throw TypeError("headers must give Content-Length as a whole number.");
	if (r.keepalive) throw TypeError("keepalive must be false if body is a stream.");
	if (i > 0) throw TypeError("retries must be 0 if body is a stream, which can be sent only once. Pass the body as bytes or a Blob to retry.");
	return {
		body: toBytes(toFeed(e, "body")),
		headers: n
	};
}
function replayableBody(e) {
	if (typeof e == "string") return {
		body: e,
		type: "text/plain;charset=UTF-8"
	};
	if (is.blob(e)) return {
		body: e,
		type: e.type
	};
	let t = typeof e == "object" && asBytes(e);
	if (t) return { body: new Uint8Array(t) };
	if (kindOf(e) === "URLSearchParams") return {
		body: String(e),
		type: "application/x-www-form-urlencoded;charset=UTF-8"
	};
	if (kindOf(e) !== "FormData") return;
	let n = new FormData();
	return e.forEach((e, t) => void n.append(t, e)), { body: n };
}
// src/http/headers.ts
const DEFAULT_HEADERS = {
	accept: "*/*",
	"user-agent": "node"
};
function listOf(e) {
	return (e ?? "").split(",").map((e) => e.trim().toLowerCase());
}
function contentLength(e) {
	let t = e("content-length") ?? "";
	return /^\d{1,15}$/.test(t) ? Number(t) : void 0;
}
function serverTime(e) {
	return Date.parse(e("date") ?? "") || Date.now();
}
// src/http/codings/content-encoding.ts
function codingsLeftByFetch(e) {
	let t = listOf(e.get("content-encoding")), n = t.filter(changesBytes);
	return isDecodedByFetch(t, e) ? [] : n;
}
function isDecodedByFetch(e, t) {
	if (isDeno) return /^(gzip|br)$/.test(e.join()) && t.get("content-range") === null;
	if (isBun) return /^(gzip|x-gzip|deflate|br|zstd)$/.test(e.filter(changesBytes).join());
	let n = undiciVersion(), r = !n || n.major > 7 || n.major === 7 && n.minor >= 11;
	return e.every((e) => /^(gzip|x-gzip|deflate|br)$/.test(e) || r && e === "zstd");
}
function changesBytes(e) {
	return e !== "" && e !== "identity";
}
const CODINGS = {
	gzip: "gzip",
	"x-gzip": "gzip",
	deflate: "deflate",
	br: "br",
	zstd: "zstd"
};
function contentCodings(e) {
	return e("content-length") === "0" ? [] : listOf(e("content-encoding")).filter((e) => Object.hasOwn(CODINGS, e)).map((e) => CODINGS[e]).reverse();
}
function isEncoded(e) {
	return contentCodings(e).length > 0;
}
// src/http/message.ts
function isOk(e) {
	return e >= 200 && e <= 299;
}
function emptyBody() {
	return new Feed({ pull: () => null });
}
// src/http/transport/undici.ts
function globalDispatcher() {
	let e = (undiciVersion()?.major ?? 0) >= 8 ? 2 : 1;
	return Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${e}`));
}
function tapHandler(e, t) {
	let n = "onResponseStart" in e ? tapV2(e, t) : tapV1(e, t);
	return Object.assign(Object.create(e), n);
}
function tapV1(e, t) {
	let n;
	return {
		onHeaders(r, i, a, o) {
			if (r === 101) throw Error("the server switched protocols");
			return r >= 200 && (n = t(function(e) {
				return (t) => {
					let n = e.filter((n, r) => r % 2 == 1 && String(e[r - 1]).toLowerCase() === t);
					return n.length > 0 ? n.join(", ") : null;
				};
			}(i), a)), e.onHeaders.call(this, r, i, n ? () => {} : a, o);
		},
		onData(t) {
			return n ? n.data(t) : e.onData.call(this, t);
		},
		onComplete(t) {
			n?.end(), e.onComplete.call(this, t);
		},
		onError(t) {
			n?.fail(t), e.onError.call(this, t);
		}
	};
}
function tapV2(e, t) {
	let n;
	return {
		onResponseStart(r, i, a, o) {
			i >= 200 && (n = t((e) => a[e]?.toString() ?? null, () => r.resume())), e.onResponseStart.call(this, r, i, a, o);
		},
		onResponseData(t, r) {
			n ? n.data(r) || t.pause() : e.onResponseData.call(this, t, r);
		},
		onResponseEnd(t, r) {
			n?.end(), e.onResponseEnd.call(this, t, r);
		},
		onResponseError(t, r) {
			n?.fail(r), e.onResponseError.call(this, t, r);
		}
	};
}
// src/http/transport/chunk-queue.ts
var ChunkQueue = class {
	#e;
	#t = new Notifier();
	#n = [];
	#r = 0;
	#i;
	constructor(e) {
		this.#e = e;
	}
	get bytes() {
		return this.#r;
	}
	get isClosed() {
		return this.#i !== void 0;
	}
	push(e) {
		this.#i || e.length === 0 || (this.#n.push(e), this.#r += e.length, this.#t.notify());
	}
	end = () => {
		this.#i ??= "ended", this.#t.notify();
	};
	fail = (e) => {
		this.#i ??= { error: e }, this.#t.notify();
	};
	pull = () => {
		if (this.#n.length === 0) {
			if (typeof this.#i == "object") throw this.#i.error;
			return this.#i ? null : this.#t.wait([]);
		}
		let e = this.#n;
		return this.#n = [], this.#r = 0, this.#i || this.#e(), e;
	};
};
function receive(e, t) {
	let n = /keep-alive/i.test(t("connection") ?? "") ? 524288 : 8388608, r = contentLength(t) ?? 1e400;
	return {
		data(t) {
			return e.push(new Uint8Array(t)), (r -= t.length) === 0 || e.bytes < n;
		},
		end: e.end,
		fail: e.fail
	};
}
function readEagerly(e, t) {
	let n = new Notifier(), r = new ChunkQueue(n.notify), i = receive(r, t);
	return async function() {
		for (let t = await e.pull(); t; t = await e.pull()) for (let e of t) i.data(e) || await n.wait(void 0);
	}().then(i.end, i.fail), new Feed({
		owned: !0,
		pull: r.pull,
		interrupt: r.end
	}, [e]);
}
// src/http/transport/undici-tap.ts
var UndiciTap = class {
	#e;
	#t;
	#n;
	#r = !1;
	constructor(e, t) {
		this.#e = e, this.#t = t;
	}
	get init() {
		let { method: e, headers: t, body: n } = this.#e;
		return isStreamed(n) ? {
			method: e,
			dispatcher: this
		} : {
			method: e,
			headers: t,
			body: n ?? null,
			dispatcher: this
		};
	}
	get isMockActive() {
		return globalDispatcher()?.isMockActive;
	}
	dispatch(e, t) {
		let { headers: n, body: r } = this.#e, i = isStreamed(r) && {
			headers: {
				...DEFAULT_HEADERS,
				...n
			},
			body: chunksOf(r)
		};
		if (i && this.#r) throw Error("a stream cannot be sent twice");
		this.#r = !0;
		let a = tapHandler(t, (e, t) => this.#i(e, t));
		return globalDispatcher().dispatch({
			...e,
			...i
		}, a);
	}
	bodyOf(e) {
		let t = this.#n;
		if (!t) return;
		let n;
		return new Feed({
			owned: !0,
			pull: t.pull,
			interrupt(r) {
				t.isClosed || (n = e.body?.cancel(r).catch(ignore)), t.end();
			},
			release: () => n
		});
	}
	#i(e, t) {
		let n = !this.#t.brotli && contentCodings(e).includes("br");
		return this.#n = n ? void 0 : new ChunkQueue(t), this.#n && receive(this.#n, e);
	}
};
async function* chunksOf(e) {
	try {
		for (let t = await e.pull(); t; t = await e.pull()) yield* t;
	} finally {
		await e.abort(void 0);
	}
}
// src/http/transport/fetch-transport.ts
function fetchTransport(e, t, n) {
	return async (r, i) => {
		let a = e ?? fetch, o = isBuiltInFetch(a), s = o && !isBun && (Response.prototype, globalDispatcher() !== void 0) ? new UndiciTap(r, t) : void 0, c = {
			...r.init,
			...s?.init ?? initOf(r),
			signal: i
		};
		o && isBun && Object.assign(c, { decompress: !1 });
		async function l(e) {
			let t = Promise.resolve(a(r.url.href, {
				...c,
				redirect: e
			}));
			try {
				return await unlessAborted(t, i);
			} catch (e) {
				throw t.then((e) => e.body?.cancel()).catch(ignore), e;
			}
		}
		let u = r.method === "GET", d = await l(u || !isBrowser() ? "manual" : "follow");
		u && d.type === "opaqueredirect" && (d = await l("follow"));
		let f = s?.bodyOf(d), p = f !== void 0 || isDeno || o && isBun;
		return {
			status: d.status,
			header: (e) => d.headers.get(e),
			body: f ?? bodyOf(d, n),
			decoded: !p && codingsLeftByFetch(d.headers).length === 0,
			url: d.redirected ? d.url : void 0,
			filtered: d.type === "cors"
		};
	};
}
function bodyOf({ body: e, headers: t, type: n }, r) {
	if (!e) return emptyBody();
	let i = r?.(e) ?? streamFeed(e);
	return n === "basic" && undiciVersion() !== void 0 ? readEagerly(i, (e) => t.get(e)) : i;
}
function initOf({ method: e, headers: t, body: n }) {
	return isStreamed(n) ? {
		method: e,
		headers: t,
		body: flowOf(n),
		duplex: "half"
	} : n === void 0 ? {
		method: e,
		headers: t
	} : {
		method: e,
		headers: t,
		body: n
	};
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
function checkFetchOptions(e, t, n) {
	check.supported(e.name, n, [...SUPPORTED, ...e.alsoSupports]);
	let r = check.signal(n), i = checkFetchInit(n), a = checkMethod(n.method ?? "GET");
	a !== "GET" && n.body === void 0 && refuseOtherBodies(n);
	let { retries: o = a === "GET" ? 5 : 0, retryDelay: s = 250, idleTimeout: c = 3e4 } = n, { maxBytes: l = 1e400, headers: u, bytesPerSecond: d, onProgress: f, onRetry: p, fetch: m } = n, h = {
		url: checkUrl(t),
		method: a,
		headers: {
			...cacheHeader(i),
			...u === void 0 ? {} : checkHeaders(u)
		},
		init: i,
		retries: check.limit("retries", o),
		retryDelay: check.duration("retryDelay", s),
		idleTimeout: check.duration("idleTimeout", check.positive("idleTimeout", c)),
		maxBytes: check.limit("maxBytes", l),
		bucket: d === void 0 ? void 0 : new TokenBucket(check.positive("bytesPerSecond", d)),
		meter: f === void 0 ? void 0 : new Meter(f),
		onRetry: p === void 0 ? void 0 : check.function("onRetry", p),
		decoders: e.platform.decoders,
		transport: function(e, t) {
			let { decoders: n, transport: r, readBody: i } = e;
			return t ? fetchTransport(t, n) : !r || (globalDispatcher()?.constructor.name ?? "Agent") !== "Agent" || !isBuiltInFetch(globalThis.fetch) ? fetchTransport(void 0, n, i) : (e, ...t) => r({
				...e,
				headers: {
					...DEFAULT_HEADERS,
					...e.headers
				}
			}, ...t);
		}(e.platform, m === void 0 ? void 0 : check.function("fetch", m)),
		signal: r
	};
	return {
		...h,
		...checkBody(n.body, h)
	};
}
function checkUrl(e) {
	if (typeof e != "string" && !is.url(e)) throw badType("url", "a string or a URL", e);
	let t = parseHttpUrl(e, globalThis.location?.href);
	if (t) return t;
	throw TypeError("url must be a valid URL that starts with http:// or https://.");
}
function parseHttpUrl(e, t) {
	try {
		let n = new URL(e, t);
		return n.hash = "", n.protocol === "http:" || n.protocol === "https:" ? n : void 0;
	} catch {}
}
const RESERVED_HEADERS = [
	"range",
	"if-range",
	"accept-encoding"
];
function checkHeaders(e) {
	let t = [];
	try {
		new Headers(e).forEach((e, n) => void t.push([n, e]));
	} catch {
		throw TypeError("headers must be valid HTTP header names and values, with no line breaks.");
	}
	for (let [e, n] of t) if (RESERVED_HEADERS.includes(e) && `${e}: ${n}` != "accept-encoding: identity") throw TypeError(`headers must not set ${e}, which resuming depends on. Leave it out.`);
	return Object.fromEntries(t);
}
function refuseOtherBodies(e) {
	let { json: t, form: n } = e;
	if (t && typeof t == "object") throw TypeError("json is not an option. Pass body: JSON.stringify(value), and a content-type header.");
	if (n && typeof n == "object") throw TypeError("form is not an option. Pass body: new URLSearchParams(fields).");
}
// src/pace/throttle.ts
function throttle(e) {
	let { bytesPerSecond: t, itemsPerSecond: n, burst: r } = check.options(e);
	if (check.supported("throttle", e, ["signal", "bytesPerSecond"]), t === void 0 == (n === void 0)) throw TypeError("Pass throttle either bytesPerSecond or itemsPerSecond.");
	if (r !== void 0 && check.integer("burst", r, 1), n === void 0) {
		let n = new TokenBucket(check.positive("bytesPerSecond", t), r);
		return defineStage((e) => throttleBytes(e, n), e);
	}
	let i = new TokenBucket(check.positive("itemsPerSecond", n), r ?? 1);
	return defineStage((e) => paced(e, i, () => 1), e);
}
function throttleBytes(e, t) {
	return paced(sliced(e, t.slice), t, byteLength);
}
const MAX_TIMER_MS = 2 ** 31 - 1;
function paced(e, t, n) {
	let r = new Notifier(), i, a = 0, o;
	function s(e) {
		if (e === null || l.stopped) return null;
		let r = t.now();
		return i = e, a = t.reserve(n(e[0]), r), c(r);
	}
	function c(e) {
		if (a - e > .001) {
			let n = Math.min(Math.ceil(a - e), MAX_TIMER_MS);
			return o = setTimeout(() => {
				t.advanceTo(e + n), r.notify();
			}, n), r.wait([]);
		}
		let n = i;
		return i = void 0, n;
	}
	let l = relay(e, {
		pull: (n) => i ? c(t.now()) : after(e.pull(n, 1), s),
		interrupt() {
			clearTimeout(o), r.notify();
		}
	});
	return l;
}
function sliced(e, t) {
	let n = new Cursor(e), r = "", i = 0;
	function a() {
		let e = i;
		return (i = cutPoint(r, e + t)) === e && (i = Math.min(e + 2, r.length)), i - e === r.length ? [r] : [typeof r == "string" ? r.slice(e, i) : r.subarray(e, i)];
	}
	function o() {
		return r = checkChunk(n.next()), i = 0, a();
	}
	return relay(e, { pull: (e) => i < r.length ? a() : n.advance(e, o) });
}
// src/http/request/errors.ts
function urlError(e, t, n, r = {}) {
	let i = redactUrl(t);
	return new HeadraceError(e, `${i} ${n}`, {
		url: i,
		...r
	});
}
function networkError(e, t) {
	let n = redactUrl(e), r = redactCause(t, e), i = isCertificateProblem(r) ? "If you trust this server, add its certificate to those that the runtime trusts." : "Check the address and the network, or raise retries.";
	return new HeadraceError("ERR_NETWORK", `The request to ${n} failed (${r.message}). ${i}`, {
		url: n,
		cause: r
	});
}
function isCertificateProblem(e) {
	let { code: t, message: n } = e;
	return /CERT|^UNABLE_TO_VERIFY/.test(String(t)) || /invalid peer certificate/.test(n);
}
function redactCause(e, t) {
	let n = e;
	for (let e = 0; e < 8 && is.error(n) && n.cause; e++) n = n.cause;
	let { code: r, message: i = n } = Object(n), a = String(i || r), o = Error(t.search ? a.replaceAll(t.search, "") : a);
	return r === void 0 ? o : Object.assign(o, { code: r });
}
// src/deflate/compressed-input.ts
function formatErrors(e) {
	return {
		cutOff(t) {
			return new HeadraceError("ERR_INCOMPLETE", `The ${e} data ${t === 0 ? "is empty" : `is cut off after ${t} bytes`}. Check that it was written or downloaded in full.`, { offset: t });
		},
		damaged(t, n) {
			return new HeadraceError("ERR_PARSE", `The ${e} data is damaged somewhere after byte ${t} (${n.message}). Get a fresh copy.`, {
				offset: t,
				cause: n
			});
		}
	};
}
var CompressedInput = class {
	rest = /* @__PURE__ */ new Uint8Array();
	offset = 0;
	errors;
	#e;
	constructor(e, t) {
		this.#e = new Cursor(e), this.errors = typeof t == "string" ? formatErrors(t) : t;
	}
	skip(e) {
		this.rest = this.rest.subarray(e), this.offset += e;
	}
	async hasMore() {
		for (; this.rest.length === 0;) {
			if (!await this.#e.advance(1e400, () => [])) return !1;
			this.rest = this.#e.next();
		}
		return !0;
	}
	async expectMore() {
		if (!await this.hasMore()) throw this.errors.cutOff(this.offset);
	}
	async expectEnd() {
		if (await this.hasMore()) throw this.errors.damaged(this.offset, /* @__PURE__ */ Error("bytes after its end"));
	}
	async take(e) {
		let t = new Uint8Array(e);
		for (let n = 0; n < e;) {
			this.rest.length === 0 && await this.expectMore();
			let r = this.rest.subarray(0, e - n);
			t.set(r, n), n += r.length, this.skip(r.length);
		}
		return t;
	}
	unread(e) {
		this.rest = joinBytes([e, this.rest]), this.offset -= e.length;
	}
};
// src/deflate/gzip-header.ts
const MAGIC = [31, 139];
async function readGzipHeader(e, t) {
	let n = e.offset, r = 0;
	async function i(n) {
		let i = await e.take(n);
		return n > 0 && (r = t.crc32(i, r)), i;
	}
	async function a() {
		for (let t = -1; t === -1;) await e.expectMore(), t = e.rest.indexOf(0), await i(t === -1 ? e.rest.length : t + 1);
	}
	for (let e of MAGIC) if ((await i(1))[0] !== e) throw notGzip(n);
	let [o, s = 0] = await i(8);
	if (o !== 8 || s & 224 || (s & 4 && await i(uint16(await i(2))), s & 8 && await a(), s & 16 && await a(), s & 2 && uint16(await e.take(2)) !== (r & 65535))) throw new HeadraceError("ERR_PARSE", `The gzip header at byte ${n} is damaged. Get a fresh copy.`, { offset: n });
}
function uint16(e) {
	return e[0] | e[1] << 8;
}
function notGzip(e) {
	return new HeadraceError("ERR_PARSE", e === 0 ? "The data is not gzip. It may be in another format, or decompressed already, as fetch does to a body with a Content-Encoding." : `The gzip data is followed by other data, from byte ${e}. Everything before that was intact: pass only those bytes to ignore the rest.`, { offset: e });
}
// src/deflate/gzip.ts
async function* readGzip(e, t) {
	let n = 0;
	do {
		await readGzipHeader(e, t);
		let r = 0, i = 0;
		for await (let a of t.inflate(e, n)) {
			for (let e of a) i += e.length, r = t.crc32(e, r);
			yield a;
		}
		await checkTrailer(e, r, i), n = i;
	} while (await skipPadding(e));
}
async function skipPadding(e) {
	for (; await e.hasMore();) {
		let t = e.rest.findIndex((e) => e !== 0);
		if (e.skip(t === -1 ? e.rest.length : t), t !== -1) return !0;
	}
	return !1;
}
async function checkTrailer(e, t, n) {
	let { offset: r } = e, i = new DataView((await e.take(8)).buffer), a = (e, t, n) => new HeadraceError("ERR_INTEGRITY", `The gzip data is damaged: its ${e} is ${n}, but the trailer at byte ${r} says ${t}. Get a fresh copy.`, {
		expected: t,
		actual: n,
		offset: r
	}), o = {
		checksum: i.getUint32(0, !0),
		size: i.getUint32(4, !0)
	};
	if (o.checksum !== t) throw a("CRC-32", hex(o.checksum), hex(t));
	if (o.size !== n % 2 ** 32) throw a("size", o.size, n % 2 ** 32);
}
function hex(e) {
	return e.toString(16).padStart(8, "0");
}
// src/deflate/zlib-format.ts
async function* readZlib(e, t) {
	let n = await e.take(2), r = !isZlibHeader(n);
	r && e.unread(n);
	let i = 1;
	for await (let n of t.inflate(e, 0)) {
		if (!r) for (let e of n) i = adler32(e, i);
		yield n;
	}
	if (!r && new DataView((await e.take(4)).buffer).getUint32(0) !== i) throw e.errors.damaged(0, /* @__PURE__ */ Error("wrong checksum"));
	await e.expectEnd();
}
function isZlibHeader([e = 0, t = 0]) {
	return (e & 143) == 8 && (e * 256 + t) % 31 == 0;
}
// src/flow/engine/generate.ts
function generate(e, t = {}, n = []) {
	let r = new AbortController(), i;
	return new Feed(Object.defineProperties({
		async pull() {
			i ??= e(r.signal);
			let t = await i.next();
			return t.done ? null : t.value;
		},
		interrupt: (e) => r.abort(e),
		release: () => i?.return()
	}, Object.getOwnPropertyDescriptors(t)), n);
}
async function* batchesOf(e) {
	for (let t = await e.pull(); t; t = await e.pull()) yield t;
}
function codingProblem(e, t) {
	let n = contentCodings(e.header), r = function(e) {
		return listOf(e("transfer-encoding")).find((e) => changesBytes(e) && e !== "chunked");
	}(e.header), i = "Pass a fetch that decodes it and drops the";
	if (r && !isBrowser()) return `a transfer coding other than chunked. ${i} Transfer-Encoding header.`;
	if (n.includes("zstd") && !(e.decoded && isBrowser())) return `the zstd coding, though none was asked for. ${i} Content-Encoding and Content-Length headers.`;
	if (!e.decoded) {
		if (n.length > 5) return "more than 5 codings, one inside the other.";
		if (n.includes("br") && !t.brotli) return "the br coding, which this runtime's web APIs cannot decode. Use fetchStream from @headrace/node.";
	}
}
function decodeBody(e, t) {
	return (e.decoded ? [] : contentCodings(e.header)).reduce((e, n) => generate(() => decode(e, n, t), { owned: !0 }, [e]), e.body);
}
async function* decode(e, t, { deflate: n, brotli: r }) {
	let i = new CompressedInput(e, t === "br" ? "Brotli" : t);
	await i.hasMore() && (t === "br" ? yield* r(i) : yield* (t === "gzip" ? readGzip : readZlib)(i, n));
}
// src/http/request/idle-timer.ts
var IdleTimer = class {
	#e;
	#t;
	#n;
	#r = {
		server: 0,
		caller: 0
	};
	#i = 0;
	constructor(e, t) {
		this.#e = e, this.#t = t;
	}
	waitForServer(e) {
		return this.#e === 1e400 ? e : this.#a("server", e);
	}
	waitForCaller(e) {
		return this.#a("caller", e);
	}
	#a(e, t) {
		return this.#r[e]++, this.restart(), t.finally(() => {
			this.#r[e]--, this.restart();
		});
	}
	restart = () => {
		clearTimeout(this.#n);
		let e = ++this.#i;
		if (this.#r.server === 0 || this.#r.caller > 0) return;
		let t = () => nextTurn().then(() => e === this.#i && this.#t());
		this.#n = setTimeout(t, this.#e);
	};
}, RetryableFailure = class {
	error;
	retryAfter;
	needsRestart;
	constructor(e, { retryAfter: t = 0, needsRestart: n = !1 } = {}) {
		this.error = e, this.retryAfter = t, this.needsRestart = n;
	}
}, RetryBudget = class {
	#e;
	#t = 0;
	constructor(e) {
		this.#e = e;
	}
	async backOff({ error: e, retryAfter: t }, { progressed: n, bytes: r }, i) {
		let { retries: a, retryDelay: o, onRetry: s } = this.#e;
		n && this.reset();
		let c = ++this.#t;
		if (c > a) throw e;
		let l = n ? 0 : backoffDelay(c, o), u = Math.max(l, Math.min(t, 6e4));
		await s?.({
			error: e,
			attempt: c,
			delay: u,
			bytes: r
		}), await delay(u, i);
	}
	reset() {
		this.#t = 0;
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
async function statusFailure({ status: e, url: t, header: n, body: r }, i) {
	let a = statusError(e, t, await errorText(r, n("content-type")));
	return i.throwIfAborted(), RETRYABLE_STATUSES.has(e) ? new RetryableFailure(a, { retryAfter: function(e) {
		let t = e("retry-after") ?? "";
		return /^\d+$/.test(t) ? Number(t) * 1e3 : Math.max(Date.parse(t) - serverTime(e), 0) || 0;
	}(n) }) : a;
}
// src/http/request/upload.ts
var UploadFailure = class {
	error;
	constructor(e) {
		this.error = e;
	}
};
function watchUpload(e, { url: t, headers: n }, r, i) {
	let a = deferred(), o = Number(n["content-length"]), s = 0;
	async function c() {
		let t = (await e.pull())?.map((t) => e.keep(t)) ?? null;
		for (let e of t ?? []) s += e.length;
		if (s > o || !t && s < o) throw function(e, t) {
			return new HeadraceError("ERR_INCOMPLETE", `The request's body is ${t < e ? "shorter" : "longer"} than its Content-Length of ${e} bytes. Correct that header, or leave it out.`, {
				expected: e,
				actual: t
			});
		}(o, s);
		return t ? s === o && await c() : a.resolve(void 0), t;
	}
	let l = new Feed({
		owned: !0,
		pull: () => r.waitForCaller(c()).catch((e) => {
			throw l.stopped || i(new UploadFailure(e)), e;
		}),
		interrupt(n) {
			a.resolve(n instanceof UploadFailure ? n : function(e, t) {
				return new UploadFailure(urlError("ERR_INCOMPLETE", e, "ended its answer before it had been sent the whole body. Check what the server has received.", { actual: t }));
			}(t, s)), e.abort(void 0);
		}
	});
	return {
		feed: l,
		outcome: a.promise
	};
}
// src/http/request/exchange.ts
async function exchange({ transport: e, idleTimeout: t }, n, r) {
	r.throwIfAborted();
	let { url: i } = n, a = new AbortController(), o = new IdleTimer(t, () => {
		let e = `sent nothing for ${t} ms. Raise idleTimeout or retries to wait longer.`;
		l(new RetryableFailure(urlError("ERR_TIMEOUT", i, e, { limit: t })));
	}), s = isStreamed(n.body) ? watchUpload(n.body, n, o, l) : void 0, c;
	function l(e) {
		c?.abort(e), a.abort(e), s?.feed.abort(e);
	}
	async function u() {
		let e = await o.waitForServer(s.outcome);
		if (a.signal.throwIfAborted(), e) throw e;
		return null;
	}
	let d = onAbort(r, l);
	try {
		let t = s ? {
			...n,
			body: s.feed
		} : n, i = await o.waitForServer(e(t, a.signal, o.restart)), f = i.body;
		if (c = f, a.signal.aborted && f.abort(a.signal.reason), i.status === 101) throw await f.abort(void 0), Error("the server switched protocols");
		let p = s && isOk(i.status), m = relay(f, {
			pull() {
				let e = f.pull(), t = is.promise(e) ? o.waitForServer(e) : e;
				return p ? after(t, (e) => e ?? u()) : t;
			},
			signal: r,
			interrupt: l,
			release() {
				d(), s && !p && l(void 0);
			}
		});
		return {
			...i,
			body: m
		};
	} catch (e) {
		d(), s?.feed.abort(void 0);
		let { aborted: t, reason: n } = a.signal;
		if (t) throw n instanceof UploadFailure ? n.error : n;
		let r = networkError(i, e);
		throw isCertificateProblem(r.cause) ? r : new RetryableFailure(r);
	}
}
// src/http/request/redirect.ts
const REDIRECT_STATUSES = /* @__PURE__ */ new Set([
	301,
	302,
	303,
	307,
	308
]), CROSS_ORIGIN_HEADERS = /* @__PURE__ */ new Set([
	"accept",
	"accept-language",
	"cache-control",
	"user-agent"
]), BODY_HEADER = /^content-(encoding|language|length|location|type)$/;
function redirectLocation({ status: e, header: t }) {
	return REDIRECT_STATUSES.has(e) ? t("location") : null;
}
function redirected(e, t, n) {
	let r = resolveLocation(n, e.url);
	if (t !== 303 && isStreamed(e.body)) {
		let n = `redirects to ${redactUrl(r)} with status ${t}, but a body that is a stream cannot be sent again. Send it to that address, or pass it as bytes or a Blob.`;
		throw urlError("ERR_UNSUPPORTED", e.url, n, { status: t });
	}
	let i = t === 303 ? !["GET", "HEAD"].includes(e.method) : t < 303 && e.method === "POST", a = (t) => BODY_HEADER.test(t) && e.method !== "GET" ? !i : r.origin === e.url.origin || CROSS_ORIGIN_HEADERS.has(t), o = Object.fromEntries(Object.entries(e.headers).filter(([e]) => a(e)));
	return {
		...e,
		url: r,
		headers: o,
		...i && {
			method: "GET",
			body: void 0
		}
	};
}
function resolveLocation(e, t) {
	let n = parseHttpUrl(e.replace(/[\x80-\xff]/g, (e) => `%${e.charCodeAt(0).toString(16).toUpperCase()}`), t);
	if (n) return n;
	throw urlError("ERR_UNSUPPORTED", t, "redirects to something other than an http: or https: URL, which is not followed.");
}
var Requester = class {
	#e;
	#t;
	constructor(e) {
		this.#e = e, this.#t = e;
	}
	get isGet() {
		return this.#t.method === "GET";
	}
	async send(e, t) {
		let n = this.#e, r = [];
		for (let i = 0, a = this.#t; i <= 20; i++) {
			let i = withBasicAuth(a), o = {
				...i.headers,
				...e,
				"accept-encoding": "identity"
			}, s = await exchange(n, {
				...i,
				headers: o
			}, t);
			r.push(...listOf(s.header("vary")).filter(Boolean));
			let c = redirectLocation(s);
			if (c === null) {
				let e = s.url ?? i.url.href;
				return {
					...s,
					url: e,
					vary: r,
					body: await this.#n(s, e)
				};
			}
			await s.body.abort(void 0), a = redirected(i, s.status, c), a.method !== i.method && (this.#t = a);
		}
		throw urlError("ERR_LIMIT", n.url, "redirects more than 20 times. It may need a login or a cookie in headers.", { limit: 20 });
	}
	async #n(e, t) {
		let { method: n, decoders: r } = this.#e;
		if (n === "HEAD") return e.body;
		let i = codingProblem(e, r);
		if (i === void 0) return decodeBody(e, r);
		if (await e.body.abort(void 0), !isOk(e.status)) return emptyBody();
		throw urlError("ERR_UNSUPPORTED", t, `sent its content in ${i}`);
	}
};
function withBasicAuth(e) {
	let { username: t, password: n } = e.url;
	if (t === "" && n === "") return e;
	let r = `${t}:${n}`.replace(/%([\da-f]{2})/gi, (e, t) => String.fromCharCode(Number.parseInt(t, 16))), i = Object.assign(new URL(e.url), {
		username: "",
		password: ""
	}), a = {
		authorization: `Basic ${btoa(r)}`,
		...e.headers
	};
	return {
		...e,
		url: i,
		headers: a
	};
}
// src/http/resume/content-range.ts
function contentRangeOf({ status: e, header: t, filtered: n }) {
	let r = isEncoded(t), i = contentLength(t);
	if (e !== 206) {
		let e = r || n ? void 0 : i;
		return {
			start: 0,
			end: e ?? 1e400,
			size: e
		};
	}
	let a = /^bytes[ =](\d{1,15})-(\d{1,15})\/(\d{1,15}|\*)$/i.exec(t("content-range") ?? "");
	if (!a || r) return;
	let o = Number(a[1]), s = Number(a[2]) + 1, c = a[3] === "*" ? void 0 : Number(a[3]);
	return o < s && s <= (c ?? s) && (i ?? s - o) === s - o ? {
		start: o,
		end: s,
		size: c
	} : void 0;
}
function unsatisfiedSize(e) {
	let t = /^bytes \*\/(\d{1,15})$/i.exec(e("content-range") ?? "");
	return t ? Number(t[1]) : void 0;
}
function rangeHeader(e, t) {
	return `bytes=${e}-${t === 1e400 ? "" : t - 1}`;
}
// src/http/resume/range-body.ts
function rangeBody(e, t) {
	let { url: n, from: r, end: i, size: a, maxBytes: o } = t, s = t.start;
	function c(e, a) {
		if (e === null) {
			if (s < (i === 1e400 ? r : i)) throw u(void 0);
			return null;
		}
		for (let c of e) {
			let e = s;
			if ((s += c.length) > i) throw t.overrun();
			let l = e >= r && s <= o ? c : c.subarray(Math.max(r - e, 0), o - e);
			if (l.length > 0 && a.push(l), s > o) throw tooManyBytes(redactUrl(n), o);
		}
		return a;
	}
	function l(e) {
		if (e instanceof UploadFailure) throw e.error;
		if (s === i) return null;
		throw e instanceof RetryableFailure ? e : u(e);
	}
	function u(e) {
		let t = redactUrl(n), r = `The response from ${t} broke off after ${a === void 0 ? `${s} bytes` : `${s} of ${a} bytes`}. ${e instanceof HeadraceError ? e.message : "Try again."}`, i = e === void 0 ? void 0 : redactCause(e, new URL(n));
		return new RetryableFailure(new HeadraceError("ERR_INCOMPLETE", r, {
			url: t,
			expected: a,
			actual: s,
			cause: i
		}));
	}
	return relay(e, { pull(t, n) {
		let r = e.pull();
		return is.promise(r) ? r.then((e) => c(e, n), l) : c(r, n);
	} });
}
// src/http/resume/validators.ts
function validatorsOf(e) {
	let t = e("last-modified") ?? "", n = serverTime(e) - Date.parse(t) >= 1e3;
	return {
		etag: e("etag") || void 0,
		lastModified: n ? t : void 0
	};
}
function isStrong({ etag: e, lastModified: t }) {
	return isStrongTag(e) || t !== void 0;
}
function ifRange({ etag: e, lastModified: t }) {
	return e === void 0 ? t : isStrongTag(e) ? e : void 0;
}
function compare(e, t) {
	let n = t("etag");
	if (e.etag !== void 0 && n) {
		if (n !== e.etag) return "different";
		if (isStrongTag(n)) return "same";
	}
	let r = t("last-modified");
	return e.lastModified === void 0 || !r ? "unknown" : r === e.lastModified ? "same" : "different";
}
function isStrongTag(e) {
	return e !== void 0 && !/^W\//i.test(e);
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
	#e;
	#t;
	#n;
	#r = !0;
	#i = !0;
	#a = !1;
	constructor(e, t = {}) {
		this.url = e.url.href, this.settings = e, this.retries = new RetryBudget(e), this.#e = new RetryBudget(e), this.#t = t, this.#n = new Requester(e);
	}
	get hasStrongValidator() {
		return isStrong(this.validators ?? {});
	}
	get resumable() {
		return this.validators === void 0 || this.#a || !this.#n.isGet || this.#t.canRestart && !this.#r ? !1 : this.hasStrongValidator || this.#t.checksDigest === !0;
	}
	get servesRanges() {
		return this.#r && this.#n.isGet;
	}
	expectVersion(e, t) {
		this.validators = e, this.size = t, this.total = t, this.#a = !1;
	}
	backOffToRestart(e, t) {
		return (this.#n.isGet ? this.#e : this.retries).backOff(e, {
			progressed: !1,
			bytes: 0
		}, t);
	}
	async open(e, t) {
		for (;;) {
			let n = {};
			if (e && this.servesRanges) {
				n.range = rangeHeader(...e);
				let t = this.#i && this.validators && ifRange(this.validators);
				t && (n["if-range"] = t);
			}
			let r = await this.#n.send(n, t);
			this.url = r.url, this.vary = r.vary;
			let i = r.status === 416 && n.range !== void 0;
			if (!i && !isOk(r.status)) throw await statusFailure(r, t);
			let a = e?.[0] ?? 0, o;
			try {
				o = i ? this.#l(r, a) : this.#o(r, a, n);
			} finally {
				(!o || i) && await r.body.abort(void 0);
			}
			if (o) return o;
		}
	}
	#o(e, t, n) {
		let r = this.settings.method === "HEAD" ? NO_CONTENT : contentRangeOf(e), i = e.status === 206;
		if (!r || i && (r.start > t || r.end <= t)) {
			if (n.range) return this.#u();
			throw new RetryableFailure(this.wrongRangeError());
		}
		if (this.validators === void 0) {
			if (this.#s(e, r), i && n.range && r.end !== r.size && !this.resumable) return this.expectVersion(), this.#u();
		} else if (!this.#c(e, r, n)) return;
		let { maxBytes: a, bucket: o } = this.settings;
		if ((this.size ?? 0) > a) throw tooManyBytes(redactUrl(this.url), a);
		let s = Math.min(r.end, this.size ?? 1e400);
		return {
			body: rangeBody(o ? throttleBytes(e.body, o) : e.body, {
				start: r.start,
				end: s,
				size: this.size,
				from: t,
				maxBytes: a,
				url: this.url,
				overrun: () => (this.#r = !1, new RetryableFailure(this.wrongRangeError(), { needsRestart: !0 }))
			}),
			end: s,
			ranged: i
		};
	}
	#s({ header: e }, { size: t }) {
		let n = isEncoded(e);
		this.expectVersion(n ? {} : validatorsOf(e), t), this.#a = n, !n && !e("content-range") && (this.total ??= contentLength(e));
	}
	#c({ status: e, header: t }, { size: n }, r) {
		let i = this.validators, a = compare(i, t), o = n !== void 0 && n !== (this.size ?? n);
		if (a === "different" || o) throw this.changedFailure();
		if (e === 206) {
			let e = r["if-range"] !== void 0 && i.etag === void 0;
			if (a !== "same" && !e && isStrong(i)) {
				if (!r.range) throw this.changedFailure();
				return this.#u(), !1;
			}
		} else {
			if (a === "same" && r["if-range"]) return this.#i = !1, !1;
			if (a !== "same" && isStrong(i)) throw this.changedFailure();
			this.#u();
		}
		return this.size ??= n, this.total = this.size ?? this.total, !0;
	}
	#l({ header: e }, t) {
		if (this.validators === void 0) return this.#u();
		let n = unsatisfiedSize(e);
		if (n !== void 0 && (n < t || n !== (this.size ?? n)) || compare(this.validators, e) === "different") throw this.changedFailure();
		return n === t ? (this.size = n, {
			body: emptyBody(),
			end: n,
			ranged: !0
		}) : this.#u();
	}
	#u() {
		if (this.#r = !1, this.#t.canRestart && this.validators) throw new RetryableFailure(this.wrongRangeError(), { needsRestart: !0 });
	}
	wrongRangeError() {
		return urlError("ERR_INCOMPLETE", this.url, "did not send the bytes that were asked for. Try again from the start.");
	}
	changedFailure() {
		return new RetryableFailure(urlError("ERR_SOURCE_CHANGED", this.url, "changed while it was being read. Read it again from the start."), { needsRestart: !0 });
	}
};
// src/pace/progress.ts
function progress(e, t = {}) {
	let n = new Meter(e, check.options(t));
	return check.supported("progress", t, ["signal"]), defineStage((e) => metered(e, n), t);
}
function metered(e, t) {
	function n(n, r) {
		if (t.total ??= e.size, n === null) return t.finish(), null;
		let i = 0;
		for (let e of n) i += byteLength(checkChunk(e)), r.push(e);
		return t.add(i), r;
	}
	return relay(e, { pull(r, i) {
		return t.start(), after(e.pull(r), (e) => n(e, i));
	} });
}
// src/http/resume/resource-feed.ts
function resourceFeed(e, t = {}) {
	let { body: n, signal: r } = e.settings, i = generate((n) => readWithRetries(e, t, n), {
		owned: !0,
		signal: r,
		get size() {
			return e.total;
		}
	}, isStreamed(n) ? [n] : []);
	return t.meter ? metered(i, t.meter) : i;
}
async function* readWithRetries(e, { meter: t, rewind: n }, r) {
	for (let i = 0;;) {
		let a = i, o;
		try {
			i === 0 && e.expectVersion(), o = await e.open(i === 0 ? void 0 : [i, 1e400], r);
			for (let e = await o.body.pull(); e; e = await o.body.pull()) {
				for (let t of e) i += t.length;
				yield e;
			}
			if (o.end === 1e400 || i === e.size) return;
			if (!e.resumable) throw e.wrongRangeError();
			e.retries.reset();
		} catch (o) {
			if (r.throwIfAborted(), !(o instanceof RetryableFailure)) throw o;
			if (i === 0 || e.resumable && !o.needsRestart) {
				await e.retries.backOff(o, {
					progressed: i > a,
					bytes: i
				}, r);
				continue;
			}
			if (!n?.()) throw o.error;
			i = 0, t?.seek(0), t && (t.total = void 0), await e.backOffToRestart(o, r);
		} finally {
			await o?.body.abort(void 0);
		}
	}
}
var RewindBuffer = class {
	#e;
	#t = 0;
	#n = 0;
	#r = !1;
	rewind() {
		return this.#e ? (this.#e = [], this.#t = 0, !0) : !1;
	}
	flowOf(e) {
		let t = flowOf(relay(e, { pull: () => (!this.#r && this.#n > 0 && (this.#e = []), this.#r = !0, this.#e ? after(e.pull(), (t) => this.#a(t, e)) : e.pull()) }));
		for (let e of ["text", "bytes"]) {
			let n = t[e];
			Object.defineProperty(t, e, {
				value: (e) => this.#i(t, n, e),
				writable: !0,
				configurable: !0
			});
		}
		return t;
	}
	async #i(e, t, n) {
		if (e.locked) return t.call(e, n);
		this.#n = Math.min(Number(n?.maxBytes ?? 1e400), 268435456);
		try {
			return await t.call(e, n);
		} finally {
			this.#n = 0;
		}
	}
	#a(e, t) {
		let n = this.#e;
		for (let r of e ?? []) n.push(t.keep(r)), this.#t += r.length;
		return e && this.#t <= this.#n ? [] : (this.#e = void 0, n);
	}
};
// src/http/stream/fetch-stream.ts
const webPlatform = { decoders: {
	deflate: portableEngine,
	get brotli() {
		return webBrotli();
	}
} };
function fetchStream(e, t = {}) {
	return fetchStreamOn(webPlatform, e, t);
}
function fetchStreamOn(e, t, n) {
	let r = new RemoteResource(checkFetchOptions({
		name: "fetchStream",
		alsoSupports: function(e) {
			let t = {
				mode: "cors",
				integrity: ""
			};
			return ["mode", "integrity"].filter((n) => Object(e)[n] === t[n]);
		}(n),
		platform: e
	}, t, n)), i = new RewindBuffer(), a = {
		meter: r.settings.meter,
		rewind: () => i.rewind()
	};
	return i.flowOf(resourceFeed(r, a));
}
// src/text/stage-options.ts
function checkReaderOptions(e, t, ...n) {
	check.supported(e, t, [
		"signal",
		"encoding",
		"fallbackEncoding",
		...n
	]);
}
function checkWriterOptions(e, t) {
	let { encoding: n } = check.options(t), r = /^utf-?8$/i.test(String(n));
	check.supported(e, t, r ? ["signal", "encoding"] : ["signal"]);
}
// src/encoding/number-text.ts
const GROUP = 1e3;
let digits;
function numberText(e) {
	let t = Math.abs(e), n = toThousandths(t);
	if (n === -1) return String(e);
	digits ??= function() {
		let e = Array.from({ length: GROUP }, (e, t) => String(t)), t = e.map((e) => e.padStart(3, "0"));
		return {
			leading: e,
			inner: t,
			decimals: t.map((e) => `.${e}`.replace(/\.?0*$/, ""))
		};
	}();
	let r = t | 0, i = wholeText(r, digits) + digits.decimals[n - r * GROUP | 0];
	return e < 0 ? `-${i}` : i;
}
function toThousandths(e) {
	let t = Math.round(e * GROUP);
	return e < 1e9 && t / GROUP === e ? t : -1;
}
function wholeText(e, { leading: t, inner: n }) {
	if (e < GROUP) return t[e];
	let r = e / GROUP | 0, i = n[e % GROUP];
	return r < GROUP ? t[r] + i : t[r / GROUP | 0] + n[r % GROUP] + i;
}
function escapesOf(e) {
	return Int16Array.from({ length: 128 }, (t, n) => {
		let r = e(String.fromCharCode(n));
		return r.length === 1 ? 0 : r.length === 2 ? r.charCodeAt(0) << 8 | r.charCodeAt(1) : -1;
	});
}
const NO_ESCAPES = /* @__PURE__ */ new Int16Array(128);
function putText(e, t, n, r) {
	let i = e.length;
	if (i > 128) return -1;
	for (let a = 0; a < i; a++) {
		let i = e.charCodeAt(a);
		if (i >= 128 || t[i] !== 0) return putRest(e, a, t, n, r + a);
		n[r + a] = i;
	}
	return r + i;
}
function putRest(e, t, n, r, i) {
	for (let a = t; a < e.length; a++) {
		let t = e.codePointAt(a);
		if (t >= 128) {
			if (t >= 55296 && t <= 57343) return -1;
			t > 65535 && a++, i = putCodePoint(t, r, i);
			continue;
		}
		let o = n[t];
		if (o === -1) return -1;
		o !== 0 && (r[i++] = o >> 8), r[i++] = o === 0 ? t : o & 255;
	}
	return i;
}
function putCodePoint(e, t, n) {
	let r = e < 2048 ? 1 : e < 65536 ? 2 : 3;
	t[n++] = 65408 >> r & 255 | e >> 6 * r;
	for (let i = 6 * (r - 1); i >= 0; i -= 6) t[n++] = 128 | e >> i & 63;
	return n;
}
function putNumber(e, t, n) {
	let r = Math.abs(e), i = toThousandths(r);
	if (i === -1) return putText(String(e), NO_ESCAPES, t, n);
	e < 0 && (t[n++] = 45);
	let a = r | 0;
	n = putWhole(a, t, n);
	let o = i - a * 1e3 | 0;
	for (o > 0 && (t[n++] = 46); o > 0; o = o % 100 * 10) t[n++] = 48 + (o / 100 | 0);
	return n;
}
function putWhole(e, t, n) {
	let r = n + 1;
	for (let t = 10; t <= e; t *= 10) r++;
	for (let i = r - 1, a = e; i >= n; i--, a = a / 10 | 0) t[i] = 48 + a % 10;
	return r;
}
// src/records/format/format-stage.ts
const GROUP_LENGTH = 65536;
function formatStage(e, t) {
	let n = 1, r = !1, i;
	function a(t, a) {
		let o = 0;
		r && t.length >= 4 && (i ??= encoderOf(e), o = i(t, a)), o < t.length && e.format(t.slice(o), a);
		let s = 0;
		for (let e of a) s += e.length;
		let c = Math.ceil(GROUP_LENGTH * t.length / s);
		n = Math.min(c, 2 * n, 512);
	}
	return defineStage((t) => {
		let i = relay(transform(new Feed({ pull: (e) => after(t.pull(e, Math.min(e, n)), (e) => e && [e]) }, [t]), {
			push: a,
			end: (t) => e.end(t)
		}), { owned: !1 });
		return function(e, t) {
			offers.set(e, t);
		}(i, () => {
			r = !0;
		}), i;
	}, t);
}
function encoderOf(e) {
	let t = new Uint8Array(2 * GROUP_LENGTH), n = e.shortcut(t);
	return n ? (e, r) => {
		let i = 0, a = 0;
		try {
			for (; i < e.length; i++) {
				let t = n(e[i], a);
				if (t === -1) break;
				a = t;
			}
		} finally {
			a > 0 && r.push(t.subarray(0, a));
		}
		return i;
	} : () => 0;
}
// src/json/stringifier.ts
const SEPARATOR = -0x3e60bc75, STRINGIFY_IS_FAST = "Bun" in globalThis;
var Stringifier = class {
	#e;
	#t;
	constructor(e) {
		this.#e = e;
	}
	stringify(e) {
		if (!this.#t) try {
			return JSON.stringify(e, void 0, this.#e);
		} catch (e) {
			if (!/BigInt/i.test(String(e?.message))) throw e;
			this.#t = new BigintMarker();
		}
		let t = JSON.stringify(e, this.#t.mark, this.#e);
		return t && this.#t.unquote(t);
	}
	tryStringifyAll(e) {
		if (!(STRINGIFY_IS_FAST || e.length < 2 || this.#e)) try {
			let t = [];
			for (let n of e) {
				if (typeof n != "object" || !n || "toJSON" in n) return;
				t.push(n, SEPARATOR);
			}
			t.pop();
			let n = this.stringify(t).slice(1, -1).split(`,${SEPARATOR},`);
			return n.length === e.length ? n : void 0;
		} catch {}
	}
}, BigintMarker = class {
	#e = crypto.getRandomValues(/* @__PURE__ */ new Uint32Array(4)).join("_");
	#t = RegExp(`"${this.#e}:(-?\\d+)"`, "g");
	mark = (e, t) => typeof t == "bigint" ? `${this.#e}:${t}` : t;
	unquote(e) {
		return e.replace(this.#t, "$1");
	}
};
function excerpt(e) {
	return JSON.stringify(e.length > 60 ? `${e.slice(0, 60)}…` : e);
}
// src/records/csv/scan/dialect.ts
const DELIMITERS = [
	",",
	";",
	"	",
	"|"
], TYPE_LINE = /^#TYPE [\w:]+\.[\w.`+#/\\-]+(?:\[.*\])?$/, SAMPLE_LENGTH = 1048576;
function checkHeader(e) {
	if (typeof e == "boolean") return e;
	if (!Array.isArray(e) || !e.length || e.some((e) => typeof e != "string")) throw TypeError(`header must be true, false or an array of one or more names, not ${describe(e)}.`);
	let t = /* @__PURE__ */ new Set();
	for (let n of e) {
		if (t.has(n)) throw RangeError(`header must not have ${describe(n)} twice.`);
		n !== "" && t.add(n);
	}
	return [...e];
}
function checkCharacter(e, t) {
	if (!/^[^\r\n]$/.test(check.string(e, t))) throw RangeError(`${e} must be one character and no line break, not ${describe(t)}.`);
	return t;
}
function checkNullValue(e, ...t) {
	if (e !== void 0) {
		if (check.string("nullValue", e), [
			...t,
			"\r",
			"\n"
		].some((t) => t && e.includes(t))) throw RangeError(`nullValue must not hold the delimiter, the quote or a line break, as ${describe(e)} does.`);
		return e;
	}
}
function isPadding(e) {
	return e === 32 || e === 9;
}
function isBlank(e) {
	return e.trim() === "";
}
const FORMULA = /^(?:[\t\r]|\s*(?:[=@＝＠]|[+\-＋－].))/s, SIGNED_NUMBER = /^ *[+-][.,]?\d[\d.,]*(?:e[+-]?\d+)?%? *$/i, DIRECTIVE = /^(?:sep=|#TYPE )/i;
var CellWriter = class {
	#e;
	#t;
	#n;
	constructor(e, t) {
		this.#e = e.charCodeAt(0), this.#t = t;
	}
	write(e) {
		if (e === "") return e;
		let t = this.#t && isFormula(e) ? `'${e}` : e;
		return this.#r(t) ? quoted(t) : t;
	}
	put(e, t, n) {
		if (e === "") return n;
		this.#n ??= escapesOf((e) => this.#r(`a${e}a`) ? quoted(e) : e);
		let r = isLetterOrDigit(e.charCodeAt(0)) && e.charCodeAt(e.length - 1) > 32 ? putText(e, this.#n, t, n) : -1;
		return r === -1 ? putText(this.write(e), NO_ESCAPES, t, n) : r;
	}
	writeQuotingDelimiters(e) {
		let t = this.write(e);
		return t.charCodeAt(0) !== 34 && DELIMITERS.some((e) => t.includes(e)) ? quoted(t) : t;
	}
	#r(e) {
		let t = this.#e, n = e.charCodeAt(0);
		if (n <= 32 || n === 65279 || e.charCodeAt(e.length - 1) <= 32) return !0;
		for (let n = 0; n < e.length; n++) {
			let r = e.charCodeAt(n);
			if (r === t || r <= 34 && (r === 34 || r === 10 || r === 13)) return !0;
		}
		return !1;
	}
};
function quoteDirective(e, t) {
	if (!DIRECTIVE.test(e)) return e;
	let n = e.includes(t) ? e.indexOf(t) : e.length;
	return quoted(e.slice(0, n)) + e.slice(n);
}
function isFormula(e) {
	return !isLetterOrDigit(e.charCodeAt(0)) && FORMULA.test(e) && !SIGNED_NUMBER.test(e);
}
function isLetterOrDigit(e) {
	return e > 64 && e < 127 || e >= 48 && e <= 57;
}
function quoted(e) {
	return `"${e.includes("\"") ? e.replaceAll("\"", "\"\"") : e}"`;
}
// src/records/csv/format/formatter.ts
var CsvFormatter = class {
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o;
	#s = new Stringifier();
	#c;
	#l;
	#u = 0;
	#d;
	#f;
	constructor({ header: e = !0, delimiter: t = ",", eol: n = "\n", bom: r = !1, escapeFormulas: i = !0, nullValue: a }, { columns: o, hasRows: s = !1 } = {}) {
		let c = checkHeader(e);
		if (checkCharacter("delimiter", t) === "\"") throw RangeError("delimiter must not be the quote.");
		check.choice("eol", n, [
			"\n",
			"\r\n",
			"\r"
		]), this.#e = t, this.#t = n, this.#r = checkNullValue(a, t, "\""), this.#n = check.boolean("bom", r) ? "﻿" : "", this.#i = c !== !1, this.#c = typeof c == "boolean" ? o : c, this.#f = this.#d = s, this.#a = new CellWriter(t, check.boolean("escapeFormulas", i)), this.#o = !/[\w.+-]/.test(t);
	}
	get columns() {
		return this.#c;
	}
	format(e, t) {
		for (let n of e) this.push(n, t);
	}
	push(e, t, n = this.#u + 1) {
		if (this.#u = n, typeof e != "object" || !e) throw this.#C(e);
		let r = Array.isArray(e);
		!r && !this.#c && (this.#c = this.#S(e)), this.#d || this.#p(t), this.#d = !0;
		let i = r ? this.#y(e) : this.#b(e), a = this.#r;
		this.#m(a === void 0 ? this.#h(i) : this.#_(i, a), t);
	}
	shortcut(e) {
		if (!(!this.#o || this.#e > "" || this.#r !== void 0)) return (t, n) => {
			if (!this.#d || typeof t != "object" || !t) return -1;
			this.#u++;
			let r = Array.isArray(t) ? this.#y(t) : this.#c && this.#b(t), i = r ? this.#g(r, e, n) : -1;
			return i === -1 && this.#u--, i;
		};
	}
	end(e) {
		this.#d || this.#p(e), !this.#f && this.#n !== "" && e.push(this.#n);
	}
	#p(e) {
		if (!this.#c || !this.#i) return;
		let t = this.#c.map((e) => e === "" ? "\"\"" : this.#a.writeQuotingDelimiters(e));
		this.#m(t.join(this.#e), e);
	}
	#m(e, t) {
		t.push((this.#f ? e : this.#n + quoteDirective(e, this.#e)) + this.#t), this.#f = !0;
	}
	#h(e) {
		let t = this.#e, n = "", r = !0;
		for (let i = 0; i < e.length; i++) {
			let a = e[i], o;
			if (typeof a == "number" && this.#o) o = numberText(a);
			else {
				let t = typeof a == "string" ? a : this.#v(a, i);
				o = e.length === 1 ? this.#a.writeQuotingDelimiters(t) : this.#a.write(t);
			}
			r &&= isBlank(o), n = i === 0 ? o : n + t + o;
		}
		return r && e.length > 0 ? `"${n.replaceAll(t, `"${t}"`)}"` : n;
	}
	#g(e, t, n) {
		let r = this.#e.charCodeAt(0), i = !0;
		for (let a = 0; a < e.length; a++) {
			let o = e[a];
			if (a > 0 && (t[n++] = r), typeof o == "number") n = putNumber(o, t, n), i = !1;
			else {
				let e = typeof o == "string" ? o : this.#v(o, a);
				if ((n = this.#a.put(e, t, n)) === -1) return -1;
				i &&= isBlank(e);
			}
		}
		return n = putText(this.#t, NO_ESCAPES, t, n), i || e.length < 2 || n > t.length ? -1 : n;
	}
	#_(e, t) {
		let n = e.length === 1, r = Array.from(e, (e, r) => {
			if (e == null) return t;
			let i = typeof e == "string" ? e : this.#v(e, r), a = n ? this.#a.writeQuotingDelimiters(i) : this.#a.write(i);
			return a === t || n && a === "\\." ? quoted(a) : a;
		});
		return (t !== "" && r.every(isBlank) ? r.map((e) => e === t ? e : quoted(e)) : r).join(this.#e);
	}
	#v(e, t) {
		if (e == null) return "";
		if (typeof e == "number" || typeof e == "boolean" || typeof e == "bigint") return String(e);
		let n = typeof e == "object" ? objectText(e, this.#s) : void 0;
		if (n !== void 0) return n;
		let r = this.#c?.[t];
		throw TypeError(`Row ${this.#u} has ${is.date(e) ? "an invalid date" : describe(e)} in column ${r === void 0 ? t + 1 : excerpt(r)}, which has no form as text. Convert it with map first.`);
	}
	#y(e) {
		if (!this.#c || e.length === this.#c.length) return e;
		throw TypeError(`Row ${this.#u} has ${e.length} values but the header has ${this.#c.length} names.`);
	}
	#b(e) {
		let t = this.#c, n = e, r = Array(t.length), i = 0;
		for (let e in n) {
			if (e !== t[i]) return this.#x(n, t);
			r[i++] = n[e];
		}
		return i === t.length ? r : this.#x(n, t);
	}
	#x(e, t) {
		if (isCollection(e)) throw this.#C(e);
		this.#l ??= new Set(t);
		for (let t of Object.keys(e)) if (!(this.#l.has(t) || e[t] === void 0)) throw TypeError(`Row ${this.#u} has the key ${excerpt(t)}, which the header lacks. Pass every column in header, or leave the key out with map.`);
		return t.map((t) => t in Object.prototype && !Object.hasOwn(e, t) ? void 0 : e[t]);
	}
	#S(e) {
		if (isCollection(e)) throw this.#C(e);
		let t = Object.keys(e);
		if (t.length > 0) return t;
		throw TypeError(`Row ${this.#u} has no keys to make a header of. Pass the names as header.`);
	}
	#C(e) {
		return /* @__PURE__ */ TypeError(`Row ${this.#u} must be a plain object or an array, not ${describe(e)}.`);
	}
};
function isCollection(e) {
	return Symbol.iterator in e || kindOf(e) === "Promise" || is.date(e);
}
function objectText(e, t) {
	if (is.date(e)) return Number.isNaN(e.getTime()) ? void 0 : e.toISOString();
	if (!ArrayBuffer.isView(e)) return Array.isArray(e) || is.plainObject(e) ? t.stringify(e) : printsItself(e) ? String(e) : isCollection(e) ? void 0 : t.stringify(e);
}
function printsItself(e) {
	let t = e;
	for (; Object.getPrototypeOf(t);) t = Object.getPrototypeOf(t);
	return e.toString !== t.toString;
}
// src/records/csv/format-csv.ts
function formatCsv(e = {}) {
	return checkFormatCsvOptions(e), formatStage(new CsvFormatter(e), e);
}
function checkFormatCsvOptions(e) {
	if (checkWriterOptions("formatCsv", e), (e.decimal ?? ".") !== ".") throw TypeError("formatCsv has no decimal option. For decimal commas, turn the numbers into text first, as in String(price).replace(\".\", \",\").");
}
var TextBuffer = class {
	#e = "";
	#t = [];
	#n = 0;
	get length() {
		return this.#n;
	}
	add(e) {
		this.#n += e.length, this.#t.push(e), this.#n - this.#e.length >= 4096 && this.#r();
	}
	take() {
		this.#r();
		let e = this.#e;
		return this.#e = "", this.#n = 0, e;
	}
	#r() {
		this.#e += this.#t.join(""), this.#t = [];
	}
};
// src/text/line-splitter.ts
const MAX_LENGTH = 67108864;
var LineSplitter = class {
	#e;
	#t;
	#n = new TextBuffer();
	#r = 1;
	#i = !1;
	constructor({ keepEnds: e = !1, maxLength: t = MAX_LENGTH } = {}) {
		this.#e = check.boolean("keepEnds", e), this.#t = check.limit("maxLength", t);
	}
	get line() {
		return this.#r;
	}
	push(e, t) {
		if (e === "") return;
		let n = this.#i ? this.#a(e.charCodeAt(0) === 10, t) : 0, r = e.indexOf("\n", n), i = e.indexOf("\r", n);
		for (; r !== -1 || i !== -1;) {
			let a = i !== -1 && (r === -1 || i < r), o = a ? i : r, s = a && r === i + 1 ? o + 2 : o + 1;
			this.#o(o - n);
			let c = e.slice(n, this.#e ? s : o);
			this.#i = a && o + 1 === e.length, this.#i && this.#e ? this.#n.add(c) : t.push(this.#n.length === 0 ? c : this.#n.take() + c), this.#r++, n = s, r !== -1 && r < s && (r = e.indexOf("\n", s)), a && (i = e.indexOf("\r", s));
		}
		n !== e.length && (this.#o(e.length - n), this.#n.add(e.slice(n)));
	}
	end(e) {
		this.#n.length > 0 && e.push(this.#n.take());
	}
	interrupt(e) {
		this.#i && this.#a(!1, e);
	}
	#a(e, t) {
		return this.#i = !1, this.#e && t.push(this.#n.take() + (e ? "\n" : "")), +!!e;
	}
	#o(e) {
		let t = this.#t;
		if (!(this.#n.length + e <= t)) throw new HeadraceError("ERR_LIMIT", `Line ${this.#r} is longer than ${t} characters. Raise maxLength if the input really has such lines.`, {
			line: this.#r,
			limit: t
		});
	}
};
export { CallSignal, ChunkQueue, CompressedInput, CsvFormatter, Cursor, DELIMITERS, Decoder, Encoder, Feed, Flow, HeadraceError, Inflater, LineSplitter, MAX_BATCH_WEIGHT, MAX_LENGTH, Meter, NO_ESCAPES, Notifier, RemoteResource, RetryableFailure, SAMPLE_LENGTH, STRINGIFY_IS_FAST, Stringifier, TYPE_LINE, TextBuffer, TimeSlice, WINDOW_SIZE, after, asBytes, backoffDelay, badType, batchesOf, blocksOf, boundedChunks, byteLength, check, checkCharacter, checkChunk, checkFetchOptions, checkFormatCsvOptions, checkHeader, checkLargeIntegers, checkNullValue, checkReaderOptions, checkWriterOptions, chunkStage, clearBatch, codingsLeftByFetch, consume, copyBytes, copyItem, cutPoint, deferred, defineStage, delay, describe, each, escapesOf, excerpt, fetchStream, fetchStreamOn, flowOf, formatCsv, formatStage, generate, ignore, is, isBlank, isDigit, isHighSurrogate, isPadding, joinBytes, kindOf, mapConcurrently, nextTurn, onAbort, onNextTurn, parseJson, preferBytes, prepend, progress, putNumber, putText, readGzip, rechunk, registerSink, relay, resourceFeed, sequence, settled, signalOnly, sleep, stage, syncStage, throttle, toBytes, toFeed, toFeeds, tooManyBytes, transform, unlessAborted, weigh, withErrorHandler, withLengthOf, withSignal, withinGrace };

//# sourceMappingURL=shared.js.map