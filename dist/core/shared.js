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
const LONGEST_TIMER = 2 ** 31 - 1;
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
		if (typeof value === "number" && value >= 0 && value <= LONGEST_TIMER) return value;
		throw badNumber(name, `0 to ${LONGEST_TIMER} milliseconds, or Infinity`, value);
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
		for (const name of COMMON_OPTIONS) if (given[name] !== void 0 && !supported.includes(name)) throw notAnOption(name, call);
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
// src/async/dispose.ts
const asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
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
	return typeof chunk === "string" && (chunk.charCodeAt(end - 1) & 64512) === 55296 ? end - 1 : end;
}
// src/encoding/platform-codec.ts
const STREAM = { stream: true };
const LONGEST_CHARACTER = 4;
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
				bad: this.#endOfText
			};
		}
		const bulk = Math.max(0, bytes.length - LONGEST_CHARACTER);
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
const HOLDS_THREE = [
	"gb18030",
	"euc-jp",
	"iso-2022-jp"
];
const PADDING = Uint8Array.of(10, 10, 10);
var LossyCodec = class {
	encoding;
	#decoder;
	#fewest;
	#held = /* @__PURE__ */ new Uint8Array(0);
	constructor(encoding) {
		this.encoding = encoding;
		this.#decoder = new TextDecoder(encoding, { ignoreBOM: true });
		this.#fewest = HOLDS_THREE.includes(encoding) ? PADDING.length : 0;
	}
	decode(chunk, last) {
		const bytes = this.#held.length === 0 ? chunk : joinBytes([this.#held, chunk]);
		const isShort = bytes.length > 0 && bytes.length < this.#fewest;
		this.#held = new Uint8Array(isShort && !last ? bytes : []);
		if (isShort && !last) return { text: "" };
		const text = this.#decoder.decode(isShort ? joinBytes([bytes, PADDING]) : bytes, STREAM);
		if (isShort) return { text: text.replace(/\n{1,3}$/, "") };
		return { text: last ? text + this.#decoder.decode() : text };
	}
};
// src/encoding/utf8.ts
const CUT_SHORT = 0;
const INVALID = -1;
var Utf8Codec = class {
	encoding = "utf-8";
	#forAscii;
	#forOther;
	#wasAscii = true;
	#held = /* @__PURE__ */ new Uint8Array(0);
	#offset = 0;
	constructor(lossy) {
		this.#forAscii = new TextDecoder("utf-8", {
			fatal: !lossy,
			ignoreBOM: true
		});
		this.#forOther = new TextDecoder("utf-8", {
			fatal: !lossy,
			ignoreBOM: true
		});
	}
	decode(chunk, last) {
		const bytes = this.#held.length === 0 ? chunk : joinBytes([this.#held, chunk]);
		const whole = last ? bytes.length : wholeLength(bytes);
		const offset = this.#offset;
		this.#held = new Uint8Array(bytes.subarray(whole));
		this.#offset += whole;
		try {
			return { text: this.#text(bytes.subarray(0, whole), last) };
		} catch (error) {
			const valid = validLength(bytes);
			if (valid === bytes.length) throw error;
			return {
				text: new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, valid)),
				bad: offset + valid
			};
		}
	}
	#text(bytes, last) {
		const text = this.#wasAscii || last || wholeLength(bytes) < bytes.length ? this.#forAscii.decode(bytes) : this.#forOther.decode(bytes, { stream: true });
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
		if (byte === void 0) return CUT_SHORT;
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
		if (length === CUT_SHORT || length === INVALID) break;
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
	#held = /* @__PURE__ */ new Uint8Array(0);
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
		const bytes = this.#held.length === 0 ? chunk : joinBytes([this.#held, chunk]);
		let end = 0;
		while (end < bytes.length && bytes[end] < 128) end++;
		const ascii = this.#ascii.decode(bytes.subarray(0, end));
		const rest = bytes.subarray(end);
		this.#asciiBytes += end;
		if (rest.length === 0) return { text: ascii };
		const length = sequenceLength(rest, 0);
		if (length === 0 && !last) {
			this.#held = new Uint8Array(rest);
			return { text: ascii };
		}
		this.#chosen = length > 0 ? new Utf8Codec(this.#lossy) : platformCodec(this.#fallback, this.#lossy);
		return this.#afterAscii(ascii, this.#chosen.decode(rest, last));
	}
	#afterAscii(ascii, { text, bad }) {
		return {
			text: ascii + text,
			bad: bad === void 0 ? void 0 : this.#asciiBytes + bad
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
const GZIP = {
	signature: [31, 139],
	advice: "It is gzip data: pipe it through gunzip() first."
};
const ZIP = {
	signature: [
		80,
		75,
		3,
		4
	],
	advice: "It is a ZIP archive, as an .xlsx workbook is: unpack it, or save the sheet as CSV."
};
const FORMATS = [
	GZIP,
	ZIP,
	{
		signature: [
			40,
			181,
			47,
			253
		],
		advice: "It is zstd data: decompress it first."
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
		advice: "It is xz data: decompress it first."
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
const OPENING_BYTES = 4096;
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
var Opening = class {
	#first = 0;
	#latest = 0;
	#length = 0;
	#wideLineEnds = 0;
	get format() {
		if (this.#first >>> 16 === 8075) return GZIP;
		return this.#first === 0x504b0304 ? ZIP : void 0;
	}
	findUtf16(bytes) {
		for (let index = 0; index < bytes.length && this.#length < OPENING_BYTES; index++) {
			const byte = bytes[index];
			const offset = this.#length++;
			this.#latest = this.#latest << 8 | byte;
			if (offset < 4) this.#first |= byte << 24 - 8 * offset;
			if (offset < 3 || offset % 2 === 0 || this.format) continue;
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
		return previous < 2304 || ++this.#wideLineEnds > 1;
	}
};
// src/encoding/decoder.ts
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
var Decoder = class {
	#declared;
	#fallback;
	#lossy;
	#codec;
	#opening;
	#held = NO_BYTES;
	#markLength = 0;
	#bom = false;
	#started = false;
	#fault;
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
		return this.#fault !== void 0;
	}
	push(chunk) {
		this.check();
		if (chunk.length === 0) return "";
		if (typeof chunk !== "string") return this.#decode(chunk, false);
		const before = this.finish();
		if (this.#fault) return before;
		const marked = !this.#started && chunk.charCodeAt(0) === 65279;
		this.#started = true;
		this.#bom ||= marked;
		return before + (marked ? chunk.slice(1) : chunk);
	}
	end() {
		this.check();
		const text = this.finish();
		this.check();
		return text;
	}
	finish() {
		return this.#codec || this.#held.length > 0 ? this.#decode(NO_BYTES, true) : "";
	}
	check(line) {
		if (!this.#fault) return;
		const { offset, what, advice } = this.#fault;
		throw new HeadraceError("ERR_ENCODING", `The input ${what} (at ${line === void 0 ? `byte ${offset}` : `byte ${offset}, in line ${line}`}). ${advice}`, {
			offset,
			...line === void 0 ? {} : { line }
		});
	}
	get #seeksFormat() {
		if (this.#lossy) return this.#declared === void 0;
		return this.#fallback !== void 0 || (this.#declared ?? "utf-8") !== "utf-8";
	}
	#decode(chunk, last) {
		this.#started = true;
		if (this.#codec) return this.#decodeWith(this.#codec, chunk, last);
		const bytes = this.#held.length === 0 ? chunk : joinBytes([this.#held, chunk]);
		const mark = findMark(bytes, last);
		const format = this.#seeksFormat ? findFormat(bytes, last) : null;
		const isKnown = mark !== void 0 && format !== void 0;
		this.#held = isKnown ? NO_BYTES : new Uint8Array(bytes);
		if (!isKnown) return "";
		if (format) {
			this.#fault = {
				offset: 0,
				what: "is not text",
				advice: format.advice
			};
			return "";
		}
		if (mark.encoding?.startsWith("utf-32")) {
			this.#fault = {
				offset: 0,
				what: "is UTF-32",
				advice: "That encoding is not supported: save the file as UTF-8."
			};
			return "";
		}
		this.#codec = this.#start(mark);
		return this.#decodeWith(this.#codec, bytes.subarray(mark.length), last);
	}
	#start(mark) {
		this.#markLength = mark.length;
		this.#bom ||= mark.length > 0;
		const known = mark.encoding ?? this.#declared;
		if (known === void 0) this.#opening = new Opening();
		if (this.#fallback && !mark.encoding) return new FallbackCodec(this.#fallback, this.#lossy);
		return known === void 0 || known === "utf-8" ? new Utf8Codec(this.#lossy) : platformCodec(known, this.#lossy);
	}
	#decodeWith(codec, bytes, last) {
		const utf16 = this.#opening?.findUtf16(bytes);
		const { text, bad } = utf16 ? codec.decode(bytes.subarray(0, utf16.index), true) : codec.decode(bytes, last);
		if (bad !== void 0) this.#fault = {
			offset: this.#markLength + bad,
			what: `is not valid ${codec.encoding.toUpperCase()}`,
			advice: this.#advice(last)
		};
		else if (utf16) this.#fault = {
			offset: utf16.offset,
			what: "looks like UTF-16 without a byte-order mark",
			advice: `Pass { encoding: "${utf16.encoding}" }, or { encoding: "utf-8" } if its NUL bytes are meant.`
		};
		return text;
	}
	#advice(last) {
		const lossy = "{ lossy: true } to put U+FFFD in place of bad bytes";
		const format = this.#opening?.format;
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
// src/async/clock.ts
const SLICE$1 = 4;
const LONGEST_STRIDE = 32;
const MOST_LOOKS = 1024;
let deadline = 0;
let waiting = 0;
var Clock = class {
	#stride = 1;
	#left = 2;
	#last = 0;
	#looksAtSameTime = 0;
	due() {
		return --this.#left === 0 && this.#look();
	}
	#look() {
		const now = performance.now();
		const fast = now - this.#last < SLICE$1 / 16;
		this.#looksAtSameTime = now === this.#last ? (this.#looksAtSameTime + 1) % MOST_LOOKS : 1;
		const due = now > deadline || now + SLICE$1 < deadline || this.#looksAtSameTime === 0;
		this.#last = now;
		this.#stride = fast ? Math.min(this.#stride * 2, LONGEST_STRIDE) : 1;
		this.#left = due ? 2 : this.#stride;
		return due;
	}
};
function nextTurn() {
	const before = waiting++;
	return new Promise((resolve) => {
		onNextTurn(() => {
			deadline = performance.now() + SLICE$1 / Math.max(before + 1, waiting--);
			resolve();
		});
	});
}
// src/async/nesting.ts
const MOST_LEVELS = 200;
const nesting = { depth: 0 };
function isTooDeep() {
	return nesting.depth >= MOST_LEVELS;
}
function nested(call) {
	if (isTooDeep()) return Promise.resolve().then(call);
	nesting.depth++;
	try {
		return call();
	} finally {
		nesting.depth--;
	}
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
const GRACE = 100;
function settlesWithinGrace(promise) {
	return new Promise((resolve) => {
		const cancel = afterRealTime(GRACE, () => resolve(false));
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
const MOST_KEYS = 64;
function hasFields(item, copy) {
	if (item.length <= MOST_KEYS) return Object.keys(item).length > item.length;
	const { process } = globalThis;
	return process?.getBuiltinModule?.("node:util").isDeepStrictEqual(item, copy) === false;
}
// src/flow/engine/feed.ts
var Feed = class {
	stopped = false;
	reason;
	lent = false;
	onCutOff;
	onClosed;
	#producer;
	#inputs = /* @__PURE__ */ new Set();
	#clock = new Clock();
	#held = [];
	#heldAt = 0;
	#out = [];
	#ended = false;
	#failure;
	#pending;
	#reply;
	#want = 0;
	#stopListening;
	#outlasted = false;
	#closing;
	#closeAbsorber;
	constructor(producer, inputs = []) {
		this.#producer = producer;
		for (const input of inputs) this.adopt(input).#outlasted = inputs.length === 1;
	}
	get owned() {
		return this.#producer.owned === true;
	}
	get size() {
		return this.#producer.size;
	}
	get exhausted() {
		return this.#held.length === 0 && !this.busy && !this.stopped && !this.#failure && this.#producer.exhausted === true;
	}
	get origins() {
		return this.#chain((feed) => feed.#producer.origin === void 0).flatMap((feed) => feed.#producer.origin ?? []);
	}
	get signals() {
		return this.#chain((_feed, input) => input.#outlasted).flatMap((feed) => feed.#producer.signal ?? []);
	}
	get busy() {
		return this.#pending !== void 0;
	}
	get failed() {
		return this.stopped && this.#failure !== void 0;
	}
	pull(want = 1e400, max = want) {
		if (this.#stopListening === void 0) this.#listen();
		if (this.#fill(want)) return this.#answer(max);
		this.#want = want;
		return new Promise((resolve) => {
			this.#reply = () => resolve(this.#answer(max));
		});
	}
	keep(chunk) {
		return this.owned ? chunk : copyBytes(chunk);
	}
	keepItem(item) {
		if (typeof item !== "object" || this.owned) return item;
		return this.lent || this.#producer.onlyBytes ? copyBytes(item) : copyItem(item);
	}
	borrow() {
		if (this.lent) return this;
		this.lent = true;
		if (!this.#producer.forwards) return this;
		for (const input of this.#inputs) nested(() => input.borrow());
		return this;
	}
	watch(onFailure) {
		this.#producer.watch?.(onFailure);
	}
	adopt(input) {
		if (this.#closing) {
			input.abort(this.reason);
			return input;
		}
		this.#inputs.add(input);
		input.onCutOff = (reason) => this.#cutOff(reason);
		if (this.lent && this.#producer.forwards) input.borrow();
		return input;
	}
	attend(onCutOff) {
		this.onCutOff = onCutOff;
		this.#outlasted = true;
		this.#listen();
		return () => this.#unlisten();
	}
	disown(input) {
		if (!input.#outlasted || input.signals.length === 0) this.#inputs.delete(input);
	}
	absorb(part, hasEnded) {
		const inputs = [...part.#inputs];
		this.#inputs.delete(part);
		part.#inputs.clear();
		part.#closeAbsorber = async (reason) => hasEnded() ? void 0 : this.close(reason);
		for (const input of inputs) this.adopt(input).#outlasted &&= part.#outlasted;
		part.onClosed?.();
		for (const input of inputs) input.#listen();
	}
	close(reason) {
		return this.#closing ?? this.#closeAbsorber?.(reason) ?? this.#shut(true, reason);
	}
	abort(reason) {
		return settled(this.close(reason));
	}
	#chain(follows) {
		const chain = [this];
		for (const feed of chain) for (const input of feed.#inputs) if (follows(feed, input)) chain.push(input);
		return chain;
	}
	#isEmpty() {
		return this.#held.length === 0 && !this.#ended && !this.stopped;
	}
	#listen() {
		if (this.#stopListening) return;
		const signal = this.#closing ? void 0 : this.#producer.signal;
		this.#stopListening = onAbort(signal, (reason) => this.#cutOff(reason));
		for (const input of this.#inputs) nested(() => input.#listen());
	}
	#unlisten() {
		if (this.#stopListening === hasStoppedListening) return;
		this.#stopListening?.();
		this.#stopListening = hasStoppedListening;
		for (const input of this.#inputs) nested(() => input.#unlisten());
	}
	#cutOff(reason) {
		nested(() => this.onCutOff?.(reason));
		this.abort(reason);
	}
	#fill(want) {
		do {
			if (!this.stopped && (this.#clock.due() || isTooDeep())) {
				nextTurn().then(() => this.#resume());
				return false;
			}
			if (!this.#isEmpty()) break;
			nesting.depth++;
			try {
				this.#out = [];
				const pulled = this.#producer.pull(want, this.#out);
				if (is.promise(pulled)) {
					this.#pending = pulled;
					pulled.then(this.#resolved, this.#rejected);
					return this.stopped;
				}
				this.#accept(pulled);
			} catch (error) {
				this.#fail(error);
			} finally {
				nesting.depth--;
			}
		} while (this.#isEmpty());
		return true;
	}
	#resolved = (batch) => {
		this.#accept(batch);
		this.#resume();
	};
	#rejected = (error) => {
		this.#fail(error);
		this.#resume();
	};
	#resume() {
		if (this.#isEmpty() && !this.#fill(this.#want)) return;
		const reply = this.#reply;
		this.#reply = void 0;
		reply?.();
	}
	#accept(batch) {
		this.#pending = void 0;
		if (batch === null) this.#ended = true;
		const items = batch ?? this.#out;
		if (items.length > 0 && !this.stopped) this.#held = items;
	}
	#fail(error) {
		if (!this.stopped) this.#failure = { error };
		this.#accept(null);
	}
	#answer(max) {
		if (this.#held.length > 0) return this.#handOver(max);
		if (!this.stopped && !this.#failure) return (this.#closing ?? this.#shut(false, void 0)).then(() => null);
		return this.abort(this.#failure?.error).then(() => {
			throw this.#failure ? this.#failure.error : this.reason;
		});
	}
	#handOver(max) {
		const held = this.#held;
		const start = this.#heldAt;
		if (held.length - start > max) {
			this.#heldAt += max;
			return max === 1 ? [held[start]] : held.slice(start, start + max);
		}
		this.#held = [];
		this.#heldAt = 0;
		return start === 0 ? held : held.slice(start);
	}
	#shut(early, reason) {
		const { promise, resolve } = deferred();
		this.#closing = promise;
		promise.catch(ignore);
		if (!this.#outlasted) this.#unlisten();
		const stalled = this.busy && this.#producer.stalls?.() === true;
		if (early) {
			this.stopped = true;
			const isOwnError = this.#failure !== void 0 && reason === this.#failure.error;
			this.reason = isOwnError ? reason : reason ?? stoppedEarly();
			this.#held = [];
			this.#producer.interrupt?.(this.reason, reason);
			this.#resume();
		}
		resolve(this.#release(reason, stalled));
		return promise;
	}
	async #release(reason, stalled) {
		const pending = this.#pending;
		const closing = [...this.#inputs].map((input) => nested(() => input.close(reason)));
		const inputs = await Promise.allSettled(closing);
		try {
			const working = pending ?? this.#pending;
			const mayStall = stalled || !pending && working && this.#producer.stalls?.();
			if (working && !mayStall) await settled(working);
			const released = Promise.resolve(this.#producer.release?.(reason));
			if (!mayStall || await settlesWithinGrace(Promise.race([working, released]))) await released;
			for (const input of inputs) if (input.status === "rejected") throw input.reason;
		} finally {
			this.onClosed?.();
		}
	}
};
function stoppedEarly() {
	return new DOMException("The flow was stopped early.", "AbortError");
}
function hasStoppedListening() {}
// src/flow/engine/relay.ts
function relay(input, own = {}) {
	return new Feed({
		forwards: true,
		get owned() {
			return input.owned;
		},
		get size() {
			return input.size;
		},
		pull: (want) => input.pull(want),
		...own
	}, [input]);
}
function watched(feed, signal) {
	return signal ? relay(feed, { signal }) : feed;
}
// src/flow/engine/port.ts
const ports = /* @__PURE__ */ new WeakMap();
function claim(flow) {
	return ports.get(flow).claim(flow);
}
var Port = class {
	feed;
	#controller;
	#pulling = false;
	#spent = false;
	#claimed = false;
	#watched;
	constructor(feed) {
		this.feed = feed;
		feed.onCutOff = (reason) => void feed.abort(reason).then(() => this.#controller.error(reason));
	}
	start(controller) {
		this.#controller = controller;
	}
	pull() {
		this.#pulling = true;
		return after(this.feed.pull(1e400, 1), (batch) => {
			this.#pulling = false;
			if (this.#spent) return;
			if (batch) {
				this.#controller.enqueue(this.feed.keepItem(batch[0]));
				return this.#reportFailure();
			}
			this.#spent = true;
			this.#controller.close();
		});
	}
	get spent() {
		return this.#spent;
	}
	cancel(reason) {
		if (this.#spent) return;
		this.#spent = true;
		return this.feed.close(reason);
	}
	checkFree(stream) {
		if (stream.locked) throw readOnce("is locked to another consumer");
		if (this.#spent) throw readOnce("has been consumed");
	}
	getReader(stream, options) {
		const reader = getNativeReader(stream, options);
		this.#watch(stream);
		if (!this.#spent || this.#errored) return reader;
		reader.releaseLock();
		return refusingReader();
	}
	claim(stream) {
		this.checkFree(stream);
		const reader = getNativeReader(stream);
		this.#claimed = true;
		const feed = this.#inTransit ? this.#behindNativeQueue(reader) : this.feed;
		feed.onClosed = () => {
			this.#spent = true;
			if (feed.failed) this.#controller.error(feed.reason);
			reader.cancel().catch(ignore);
			reader.releaseLock();
		};
		return feed;
	}
	#watch(stream) {
		if (this.#watched) {
			this.#reportFailure();
			return;
		}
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
		if (!watched?.failure || !watched.stream.locked || this.#claimed || this.#inTransit) return;
		this.feed.onCutOff?.(watched.failure.error);
	}
	get #inTransit() {
		return this.#pulling || this.#controller.desiredSize !== 0;
	}
	get #errored() {
		return this.#controller.desiredSize === null;
	}
	#behindNativeQueue(reader) {
		return relay(this.feed, { pull: (want) => this.#inTransit ? reader.read().then((next) => next.done ? null : [next.value]) : this.feed.pull(want) });
	}
};
function readOnce(state) {
	return /* @__PURE__ */ new TypeError(`This flow ${state}. A flow is read once: make a new one, or use broadcast(), pipeToAll() or spool().`);
}
function getNativeReader(stream, options) {
	return ReadableStream.prototype.getReader.call(stream, options);
}
function refusingReader() {
	const error = readOnce("has been consumed");
	const failed = new ReadableStream({ start: (controller) => controller.error(error) });
	const closed = Promise.resolve();
	return Object.defineProperties(failed.getReader(), {
		closed: { value: closed },
		cancel: { value: () => closed }
	});
}
// src/async/call-signal.ts
var CallSignal = class {
	#controller = new AbortController();
	signal = this.#controller.signal;
	#named;
	constructor(callback, position = 2) {
		this.#named = callback.length > position;
	}
	renew() {
		if (!this.#named || this.signal.aborted) return;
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
function discard(batch) {
	if (batch.length > 32) batch.length = 0;
}
const FULL$1 = 262144;
const MOST_ITEMS = 1024;
const ITEM_WEIGHT = FULL$1 / MOST_ITEMS;
function weigh(item) {
	if (typeof item === "string") return Math.max(item.length, ITEM_WEIGHT);
	const first = Array.isArray(item) ? item[0] : item;
	return ArrayBuffer.isView(first) || is.arrayBuffer(item) ? FULL$1 : ITEM_WEIGHT;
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
		discard(this.#items);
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
function mapConcurrently(input, fn, mode, concurrency, ordered) {
	return new Feed(new ConcurrentMap(input, fn, mode, concurrency, ordered), [input]);
}
var ConcurrentMap = class {
	owned = true;
	#input;
	#fn;
	#filters;
	#concurrency;
	#ordered;
	#cursor;
	#clock = new Clock();
	#notifier = new Notifier();
	#lanes = [];
	#freeLanes = [];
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
	constructor(input, fn, mode, concurrency, ordered) {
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
			if (this.#clock.due()) break;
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
		const lane = this.#freeLanes.pop() ?? this.#addLane();
		const call = {
			state: "running",
			value: item,
			next: void 0
		};
		lane.call = call;
		this.#running++;
		this.#undelivered++;
		if (this.#ordered) this.#enqueue(call);
		try {
			const result = this.#fn(item, this.#index++, lane.calls.signal);
			if (is.thenable(result)) Promise.resolve(result).then(lane.resolved, lane.rejected);
			else this.#succeed(lane, result);
		} catch (error) {
			this.#fail(lane, error);
		}
	}
	#addLane() {
		const lane = {
			calls: new CallSignal(this.#fn),
			call: void 0,
			resolved: (value) => {
				lane.calls.renew();
				this.#succeed(lane, value);
			},
			rejected: (error) => this.#fail(lane, error)
		};
		this.#lanes.push(lane);
		return lane;
	}
	#succeed(lane, result) {
		const call = this.#finish(lane);
		call.state = this.#filters && !result ? "dropped" : "kept";
		if (!this.#filters && result !== call.value) call.value = copyItem(result);
	}
	#fail(lane, error) {
		this.#finish(lane).state = "failed";
		if (this.#halted) return;
		this.#failure = { error };
		this.#halt(error);
		this.#input.abort(error);
	}
	#finish(lane) {
		const call = lane.call;
		lane.call = void 0;
		this.#freeLanes.push(lane);
		this.#running--;
		if (!this.#ordered) this.#enqueue(call);
		this.#notifier.notify();
		return call;
	}
	#halt(reason) {
		this.#halted = true;
		for (const lane of this.#lanes) if (lane.call) lane.calls.abort(reason);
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
	const clock = new Clock();
	let ended = false;
	function run(want, out) {
		const most = Math.min(want, MOST_ITEMS);
		let weight = 0;
		while (!feed.stopped) {
			const before = out.length;
			machine.push(cursor.next(), out);
			if (machine.pending?.()) break;
			if (out.length > before) weight += weigh(out[before]);
			if (!cursor.ready || out.length >= most || weight >= 262144 || clock.due()) break;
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
const PIECE$2 = 65536;
function pieces(input) {
	const cursor = new Cursor(input);
	let chunk = "";
	let at = 0;
	function gather(out) {
		while (cursor.ready) {
			const next = checkChunk(cursor.next());
			if (next.length > PIECE$2) {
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
		at = cutPoint(chunk, start + PIECE$2);
		return [typeof chunk === "string" ? chunk.slice(start, at) : chunk.subarray(start, at)];
	}
	return new Feed({
		forwards: true,
		pull
	}, [input]);
}
// src/encoding/surrogates.ts
function isHighSurrogate(code) {
	return code >= 55296 && code <= 56319;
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
	return new Feed({
		forwards: true,
		onlyBytes: true,
		get owned() {
			return input.owned;
		},
		get size() {
			return input.size;
		},
		pull: (want, out) => after(input.pull(want), (batch) => encode(batch, out))
	}, [input]);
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
	const stopAttending = feed.attend(stop);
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
		stopAttending();
	}
}
function each(feed, signal, fn, calls) {
	return consume(feed, signal, async (stop) => {
		if (calls) onAbort(stop, (reason) => calls.abort(reason));
		const clock = new Clock();
		let index = 0;
		for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
			for (let i = 0; i < batch.length && !feed.stopped; i++) {
				const result = fn(batch[i], index++, calls ? calls.signal : stop);
				if (is.thenable(result)) {
					await result;
					calls?.renew();
				}
				if (clock.due()) await nextTurn();
			}
			discard(batch);
		}
	});
}
function drain(feed, signal) {
	return consume(feed, signal, async () => {
		while (await feed.pull());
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
	await each(pieces(input).borrow(), signal, (chunk) => {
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
		throw new HeadraceError("ERR_LIMIT", "The text is too long for one string. Read it in parts, with lines().", { cause });
	}
}
function parseJson(json) {
	try {
		return JSON.parse(json);
	} catch (cause) {
		throw new HeadraceError("ERR_PARSE", `The text is not valid JSON (${cause.message}). For one value a line, use parseNdjson().`, { cause });
	}
}
// src/flow/sources/used.ts
const used = /* @__PURE__ */ new WeakSet();
function isUsed(source) {
	return used.has(source);
}
function setUsed(source, value) {
	if (value) used.add(source);
	else used.delete(source);
}
function useOnce(source, kind) {
	if (used.has(source)) throw usedError(kind);
	used.add(source);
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
	#clock = new Clock();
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
		setUsed(this, true);
		return closing;
	}
	#read() {
		if (this.#cursor.ready && !this.#feed.stopped) {
			if (this.#clock.due()) return this.#wait(nextTurn().then(this.#resume));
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
		setUsed(this, true);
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
const MOST_QUEUED = 4 * 2 ** 20;
const LEAST_SIZE = MOST_QUEUED / MOST_ITEMS;
var ClosedSinkError = class extends TypeError {};
var SinkWriter = class {
	#writer;
	#direct;
	#feed;
	#shared;
	#clock = new Clock();
	#notifier = new Notifier();
	#work;
	#queued = 0;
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
	async leave() {
		if (this.#isBusy()) await withinGrace(Promise.allSettled([this.#work, this.#lastQueued]));
	}
	async abort(reason) {
		if (this.#queued > 0) await withinGrace(this.drain());
		const aborted = this.#writer.abort(reason);
		if (this.#direct || !this.#isBusy() || await settlesWithinGrace(aborted)) await aborted;
	}
	release() {
		this.#writer.releaseLock();
	}
	#isBusy() {
		return this.#work !== void 0 || this.#queued > 0;
	}
	#hasRoom() {
		return (this.#writer.desiredSize ?? 0) > 0 && this.#queued < MOST_QUEUED;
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
			if (this.#queued === 0 && !this.#hasRoom()) await written;
			else this.#enqueue(written, sizeOf(item));
			while (this.#queued > 0 && !feed.stopped && !this.#hasRoom()) await this.#notifier.wait(void 0);
			if (this.#clock.due()) await nextTurn();
		}
	}
	#enqueue(written, size) {
		const dequeue = () => {
			this.#queued -= size;
			this.#notifier.notify();
		};
		this.#queued += size;
		this.#lastQueued = written;
		written.then(dequeue, dequeue);
	}
};
function sizeOf(item) {
	if (typeof item === "string") return Math.max(item.length, LEAST_SIZE);
	return Math.max(ArrayBuffer.isView(item) ? item.byteLength : 0, LEAST_SIZE);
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
		for (const sink of sinks) sink.watch((error) => feed.onCutOff?.(error));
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
		const stops = sinks.map((sink) => preventAbort ? sink.leave() : sink.abort(error));
		if (!feed.failed) stops.push(feed.close());
		const failed = (await Promise.allSettled(stops)).find((stop) => stop.status === "rejected");
		throw failed ? failed.reason : error;
	} finally {
		feed.onCutOff = ignore;
		for (const sink of sinks) sink.release();
	}
}
// src/flow/consumable.ts
const TEXT_OPTIONS = [
	"signal",
	"maxBytes",
	"encoding",
	"fallbackEncoding"
];
var Consumable = class Consumable extends ReadableStream {
	#port;
	static {
		function getReader(options) {
			return this.#port.getReader(this, options);
		}
		const method = {
			value: getReader,
			writable: true,
			configurable: true
		};
		Object.defineProperty(Consumable.prototype, "getReader", method);
	}
	constructor(port) {
		super(port, { highWaterMark: 0 });
		this.#port = port;
		ports.set(this, port);
	}
	async forEach(fn, options = {}) {
		const signal = signalOnly("forEach", options);
		const { concurrency = 1 } = options;
		check.function("fn", fn);
		check.limit("concurrency", concurrency, 1);
		if (concurrency === 1) return forEach(claim(this), fn, signal);
		return drain(mapConcurrently(claim(this), fn, "filter", concurrency, false), signal);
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
		return parseJson(await this.text(options));
	}
	async pipeTo(sink, options) {
		const checked = pipeOptions("pipeTo", options);
		checkWritables("sink", [sink]);
		this.#port.checkFree(this);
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
		this.#port.checkFree(this);
		if (options?.preventCancel) return super.values({ preventCancel: true });
		return iterate(claim(this));
	}
	[Symbol.asyncIterator](options) {
		return this.values(options);
	}
	tee() {
		this.#port.checkFree(this);
		return super.tee();
	}
	async [asyncDispose]() {
		const { feed, spent } = this.#port;
		await (this.locked || spent || feed.stopped ? feed.abort(void 0) : this.cancel());
	}
};
// src/flow/operators/batch.ts
function batch(input, size, maxWait) {
	const cursor = new Cursor(input);
	const notifier = new Notifier();
	let group = [];
	let since = 0;
	let arrivedAt = 0;
	let timer;
	let overdue = false;
	let reading = false;
	let ending;
	function pull(want, out) {
		if (!cursor.ready && !reading && !ending && !overdue) read(want * size - group.length);
		while (cursor.ready && out.length < want) {
			if (group.length === 0) since = arrivedAt;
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
		const ring = () => {
			overdue = true;
			notifier.notify();
		};
		return setTimeout(ring, Math.max(0, since + maxWait - performance.now()));
	}
	function takeGroup() {
		const taken = group;
		group = [];
		clearTimeout(timer);
		timer = void 0;
		overdue = false;
		return taken;
	}
	return new Feed({
		pull,
		interrupt: notifier.notify,
		release: () => clearTimeout(timer)
	}, [input]);
}
// src/flow/engine/sequence.ts
const stepsOf = /* @__PURE__ */ new WeakMap();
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
		this.feed = new Feed(this, steps.map((step) => step.feed));
		this.#stack = steps.reverse();
		stepsOf.set(this.feed, () => this.#started ? void 0 : this.#stack.splice(0));
	}
	get owned() {
		const step = this.#stack.at(-1);
		return step !== void 0 && !step.opener && !step.fromCallback && step.feed.owned;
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
		if (step.opener) return this.#follow(step.opener.pull(want, out, this), out);
		const inner = step.feed.stopped ? void 0 : stepsOf.get(step.feed)?.();
		if (inner === void 0) {
			if (this.feed.lent && !step.fromCallback) step.feed.borrow();
			return this.#follow(step.feed.pull(want), out);
		}
		if (Array.isArray(inner)) {
			this.#takeOver(step, inner);
			return out;
		}
		inner.then(this.#notifier.notify);
		return this.#notifier.wait(out);
	}
	interrupt(reason) {
		this.#controller?.abort(reason);
		for (const step of this.#stack) step.opener?.interrupt(reason);
		this.#notifier.notify();
	}
	release(reason) {
		return this.#stack.at(-1)?.opener?.release(reason);
	}
	#follow(pulled, out) {
		return after(pulled, (batch) => {
			if (batch === null) this.#pop();
			return batch ?? out;
		});
	}
	#pop() {
		const step = this.#stack.pop();
		step.ended = true;
		this.feed.disown(step.feed);
	}
	#push(source) {
		this.#entered = void 0;
		const step = this.#stack.at(-1);
		const next = {
			feed: source,
			opener: void 0,
			fromCallback: true
		};
		if (!step.opener.done) {
			this.#stack.push(next);
			return;
		}
		this.feed.disown(step.feed);
		step.feed.abort(void 0);
		Object.assign(step, next);
	}
	#takeOver(step, inner) {
		const { feed, fromCallback } = step;
		if (inner.length === 0) this.#pop();
		for (const [index, { feed, opener }] of inner.entries()) if (index === 0) Object.assign(step, {
			feed,
			opener
		});
		else this.#stack.push({
			feed,
			opener,
			fromCallback
		});
		this.feed.absorb(feed, () => step.ended === true);
	}
};
// src/flow/sources/iterator-use.ts
const mustRewind = /* @__PURE__ */ new WeakSet();
var IteratorUse = class {
	finished = false;
	counts = false;
	#open;
	#tracked;
	#iterator;
	#gaveItems = false;
	constructor(source, open) {
		this.#open = open;
		this.#tracked = !Array.isArray(source);
		if (this.#tracked && (isBuiltIn(source) || isUsed(source))) this.#take(source);
	}
	start(want) {
		this.counts = want !== 1e400;
		return this.#iterator ?? this.#take(this.#open());
	}
	note(next) {
		this.finished = Boolean(next.done);
		if (!this.finished) this.#gaveItems = true;
		else if (!this.#gaveItems && mustRewind.has(this.#iterator)) throw usedError("iterator");
		return !this.finished;
	}
	close(broken) {
		const iterator = this.#iterator ?? this.#open();
		if (!this.#iterator && isUsed(iterator)) return;
		if (this.#tracked) this.#record(iterator, broken);
		return this.finished || iterator.return?.();
	}
	#take(iterator) {
		if (this.#tracked) useOnce(iterator, kindOf(iterator).endsWith("Generator") ? "generator" : "iterator");
		this.#iterator = iterator;
		return iterator;
	}
	#record(iterator, broken) {
		const lost = broken && this.#gaveItems;
		const intact = !lost && !iterator.return && (!this.#gaveItems || this.counts);
		setUsed(iterator, !intact && (lost || isBuiltIn(iterator)));
		if (!intact && (this.#gaveItems || !this.finished)) mustRewind.add(iterator);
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
	const clock = new Clock();
	const use = new IteratorUse(source, () => source[Symbol.iterator]());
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
		const iterator = use.start(want);
		let weight = 0;
		do {
			use.finished = true;
			const next = iterator.next();
			if (!use.note(next)) return null;
			const item = next.value;
			count++;
			if (is.thenable(item)) {
				promised = Promise.resolve(item).then((value) => [value]);
				promised.catch(ignore);
				break;
			}
			out.push(item);
			weight += weigh(item);
		} while (out.length < want && weight < 262144 && !feed.stopped && !clock.due());
		return out;
	}
	const feed = new Feed({
		owned: Array.isArray(source),
		get exhausted() {
			return !promised && (use.finished || Array.isArray(source) && count >= source.length);
		},
		pull,
		stalls: () => true,
		release: (reason) => use.close(reason !== void 0 || !(use.finished || use.counts))
	});
	return feed;
}
function asyncIterableFeed(source, stalls) {
	const use = new IteratorUse(source, () => source[Symbol.asyncIterator]());
	const unpack = (next) => use.note(next) ? [next.value] : null;
	function fail(error) {
		use.finished = true;
		throw error;
	}
	const feed = new Feed({
		pull: (want) => Promise.resolve(use.start(want).next()).then(unpack, fail),
		stalls,
		release: (reason) => use.close(reason !== void 0 || feed.busy)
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
	const early = [];
	let started = false;
	let ended = stream.readableEnded === true;
	let closed = stream.destroyed && stream.closed !== false;
	let failure = stream.errored ? { error: stream.errored } : void 0;
	const listeners = {
		data(chunk) {
			early.push(chunk);
			stream.pause();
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
	function pull(want, out) {
		if (!started) {
			started = true;
			stream.removeListener("data", listeners.data);
			stream.on("readable", notifier.notify);
			if (stream.readableFlowing === false) stream.resume();
			return early.splice(0);
		}
		for (let weight = 0; !ended && out.length < want && weight < 262144;) {
			const item = stream.read();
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
// src/flow/sources/other-copy.ts
const FLOW_MARK = Symbol.for("headrace.flow");
let hasWarned = false;
function warnIfOfOtherCopy(stream) {
	if (hasWarned || !(FLOW_MARK in stream)) return;
	hasWarned = true;
	console.warn("Headrace is loaded twice, and a flow has passed from one copy to the other as a foreign stream. Find the copies with `npm ls @headrace/core headrace`, and keep one.");
}
// src/flow/sources/error-text.ts
const MOST_BYTES = 16384;
const LONGEST_WAIT$1 = 1e3;
async function errorText(body, contentType) {
	const cancel = afterRealTime(LONGEST_WAIT$1, () => void body.abort(void 0));
	const decoder = decoderFor(contentType);
	let text = "";
	try {
		for (let room = MOST_BYTES; room > 0;) {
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
	let checking = mayBeDrained ? void 0 : check();
	async function check() {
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
function toFeed(source, name = "source", context) {
	const feed = recognise(source, name, context);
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
function recognise(source, name, context) {
	if (typeof source === "string") return chunkFeed(source);
	if (typeof source !== "object" || source === null) return;
	const port = ports.get(source);
	if (port) return port.claim(source);
	const bytes = asBytes(source);
	if (bytes) return chunkFeed(bytes);
	if ("getReader" in source) {
		warnIfOfOtherCopy(source);
		return streamFeed(source, {}, context?.isPart);
	}
	if ("bodyUsed" in source) return bodyFeed(source);
	if ("stream" in source && "arrayBuffer" in source) return blobFeed(source);
	if (isNodeReadable(source)) return nodeReadableFeed(source);
	if (Symbol.asyncIterator in source) return asyncIterableFeed(source, context?.stalls ?? (() => true));
	if (Symbol.iterator in source) return iterableFeed(source);
	if (is.thenable(source)) return promisedFeed(source, name, context);
}
function promisedFeed(promise, name, context) {
	let inner;
	let started = false;
	let waiting = true;
	const arrival = Promise.resolve(promise).then((source) => {
		inner = feed.adopt(toFeed(source, name, context));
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
		stalls: () => inner === void 0 && (context?.stalls?.() ?? true)
	});
	stepsOf.set(feed, () => {
		if (started) return;
		return waiting ? waited.promise : inner && [{ feed: inner }];
	});
	return feed;
}
// src/flow/operators/flat-map.ts
function flatMap(input, fn) {
	return sequence([{
		feed: input,
		opener: new FlatMap(input, fn)
	}]);
}
var FlatMap = class {
	#input;
	#fn;
	#cursor;
	#clock = new Clock();
	#calls;
	#index = 0;
	#call;
	#inSource = false;
	#unwanted;
	constructor(input, fn) {
		this.#input = input;
		this.#fn = fn;
		this.#cursor = new Cursor(input);
		this.#calls = fn.length > 2 ? new CallSignal(fn) : void 0;
	}
	get done() {
		const input = this.#input;
		return !this.#calls && !this.#cursor.ready && input.exhausted && input.signals.length === 0;
	}
	pull(want, out, sequence) {
		if (this.#inSource) this.#calls?.renew();
		this.#inSource = false;
		if (!this.#call) return this.#cursor.advance(want, () => this.#run(want, out, sequence));
		return this.#call;
	}
	interrupt(reason) {
		this.#calls?.abort(reason);
	}
	async release() {
		await Promise.allSettled([this.#call]);
		await this.#unwanted;
	}
	#run(want, out, sequence) {
		const cursor = this.#cursor;
		const fn = this.#fn;
		const signal = this.#calls?.signal ?? sequence.stopSignal;
		let weight = 0;
		while (!sequence.feed.stopped) {
			const result = fn(cursor.next(), this.#index++, signal);
			if (is.thenable(result)) {
				this.#call = Promise.resolve(result).then((source) => this.#enter(source, sequence));
				this.#call.catch(ignore);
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
			if (!cursor.ready || out.length >= want || weight >= 262144 || this.#clock.due()) break;
		}
		return out;
	}
	#enter(source, sequence) {
		const feed = toFeed(source, "The result of a flatMap callback");
		this.#call = void 0;
		this.#inSource = true;
		if (!this.#cursor.ready) this.#cursor.load(null);
		sequence.enter(feed);
		if (sequence.feed.stopped) this.#unwanted = feed.abort(sequence.feed.reason);
		return [];
	}
};
// src/flow/operators/map.ts
function mapInTurn(input, fn, mode) {
	const cursor = new Cursor(input);
	const clock = new Clock();
	const calls = new CallSignal(fn);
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
				result = fn(item, index++, calls.signal);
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
			if (!cursor.ready || out.length >= want || weight >= 262144 || clock.due()) break;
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
			calls.renew();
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
		interrupt: (reason) => calling && calls.abort(reason),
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
// src/flow/through.ts
const joints = /* @__PURE__ */ new WeakMap();
function readPair(pair) {
	if (joints.has(pair)) return pair;
	const readable = pair?.readable;
	if (typeof readable?.getReader !== "function") throw badType("The argument of pipeThrough", "a { writable, readable } pair such as lines(), or fromNodeDuplex(stream)", pair);
	readable.locked;
	return {
		readable,
		writable: pair.writable
	};
}
function jointOf(pair) {
	const direct = joints.get(pair)?.();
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
var Flow = class Flow extends Consumable {
	static {
		flowOf = (feed) => new Flow(new Port(feed));
		Object.defineProperty(Flow.prototype, FLOW_MARK, { value: true });
	}
	constructor(port) {
		if (!(port instanceof Port)) throw new TypeError("Make a Flow with from(source), not with new.");
		super(port);
	}
	map(fn, options = {}) {
		return flowOf(this.#apply(fn, "map", options));
	}
	filter(fn, options = {}) {
		return flowOf(this.#apply(fn, "filter", options));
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
		return flowOf(watched(batch(claim(this), size, maxWait), signal));
	}
	pipeThrough(given, givenOptions) {
		const pair = readPair(given);
		const options = pipeOptions("pipeThrough", givenOptions);
		ports.get(this).checkFree(this);
		if (options.preventAbort || options.preventCancel || options.preventClose) return flowOf(toFeed(super.pipeThrough(pair, options)));
		return flowOf(watched(jointOf(pair)(claim(this)), options.signal));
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
	#apply(fn, mode, options) {
		const signal = signalOnly(mode, options);
		const { concurrency = 1, ordered = true } = options;
		check.function("fn", fn);
		check.limit("concurrency", concurrency, 1);
		check.boolean("ordered", ordered);
		const input = claim(this);
		if (concurrency === 1) return watched(mapInTurn(input, fn, mode), signal);
		return watched(mapConcurrently(input, fn, mode, concurrency, ordered), signal);
	}
};
// src/flow/sources/written.ts
function inlet() {
	const notifier = new Notifier();
	let controller;
	let offer;
	let ending;
	let stopListening;
	function end(outcome) {
		ending ??= outcome;
		notifier.notify();
	}
	function abort(error) {
		offer?.taken.resolve();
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
			offer = {
				item: feed.lent ? copyBytes(item) : copyItem(item),
				taken: deferred()
			};
			notifier.notify();
			return offer.taken.promise;
		},
		close: () => end({ failed: false }),
		abort
	});
	function pull(_want, out) {
		if (offer) {
			out.push(offer.item);
			offer.taken.resolve();
			offer = void 0;
			return out;
		}
		if (ending?.failed) throw ending.error;
		return ending ? null : notifier.wait(out);
	}
	function interrupt(reason) {
		controller.error(reason);
		offer?.taken.reject(reason);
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
	function use() {
		if (used) throw new TypeError("This stage has been used. Make a new one for each flow.");
		used = true;
		return (input) => watched(connect(input), signal);
	}
	function open() {
		if (pair) return pair;
		const { writable, feed } = inlet();
		pair = {
			writable,
			readable: flowOf(use()(feed))
		};
		return pair;
	}
	const self = {
		get writable() {
			return open().writable;
		},
		get readable() {
			return open().readable;
		}
	};
	joints.set(self, () => pair ? void 0 : use());
	return self;
}
function machineStage(machine, options) {
	return defineStage((input) => transform(input, machine), options);
}
function chunkStage(machine, options) {
	return defineStage((input) => transform(pieces(input).borrow(), machine), options);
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
			if (output) output.onCutOff = void 0;
			controller.abort(reason);
		},
		async release(reason) {
			await view.abort(reason);
			if (call) await withinGrace(call);
		}
	}, [input]);
	return feed;
}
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
const LONGEST = 15;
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
		for (let length = 1, index = 0; length <= LONGEST; length++) {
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
		for (let length = 1, rank = 0, index = 0; length <= LONGEST; length++) {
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
const WINDOW = 32768;
const FULL = 163840;
const LONGEST_MATCH = 258;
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
		this.#filled = WINDOW;
		this.#taken = WINDOW;
	}
	setWindow(bytes) {
		this.#output.set(bytes);
		this.#filled = bytes.length;
		this.#taken = bytes.length;
	}
	run() {
		if (this.#filled >= FULL) this.setWindow(this.#output.subarray(this.#filled - WINDOW, this.#filled));
		for (;;) {
			const block = this.#block;
			let pause;
			if (typeof block === "number") pause = this.#copyStored(block);
			else if (block) pause = this.#decodeSymbols(block);
			else pause = this.#isLastBlock ? "ended" : this.#readHeader();
			if (pause) return pause;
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
		if (bits.overrun) return this.#waitAt(start);
		if (block === void 0) return "damaged";
		this.#block = block;
		this.#isLastBlock = isLast;
	}
	#copyStored(left) {
		const bits = this.#bits;
		const at = bits.position >>> 3;
		const part = bits.bytes.subarray(at, at + Math.min(left, FULL - this.#filled));
		this.#output.set(part, this.#filled);
		this.#filled += part.length;
		bits.position += part.length * 8;
		this.#block = left - part.length || void 0;
		if (this.#filled === FULL) return "has output";
		return part.length < left ? this.#waitAt(bits.position) : void 0;
	}
	#decodeSymbols({ literals, distances }) {
		const bits = this.#bits;
		while (this.#filled < FULL) {
			const start = bits.position;
			const symbol = bits.readSymbol(literals);
			if (bits.overrun) return this.#waitAt(start);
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
			if (bits.overrun) return this.#waitAt(start);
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
	#waitAt(position) {
		const bits = this.#bits;
		bits.bytes = new Uint8Array(bits.bytes.subarray(position >>> 3));
		bits.position = position & 7;
		return "needs input";
	}
};
function readLength(bits, symbol) {
	const index = symbol - 257;
	if (index < 8) return index + 3;
	if (index === 28) return LONGEST_MATCH;
	const extra = (index >> 2) - 1;
	return (4 + (index & 3) << extra) + 3 + bits.read(extra);
}
function readDistance(bits, symbol) {
	if (symbol < 4) return symbol + 1;
	if (symbol >= 30) return 2 * FULL;
	const extra = (symbol >> 1) - 1;
	return (2 + (symbol & 1) << extra) + 1 + bits.read(extra);
}
// src/deflate/engine.ts
const portableEngine = {
	crc32,
	inflate
};
const PIECE$1 = 65536;
async function* inflate(input) {
	const { offset } = input;
	const inflater = new Inflater();
	let pause = "needs input";
	while (pause !== "ended") {
		if (pause === "damaged") throw input.errors.damaged(offset, /* @__PURE__ */ new Error("invalid deflate data"));
		await input.need();
		const piece = input.rest.subarray(0, PIECE$1);
		inflater.write(piece);
		do {
			pause = inflater.run();
			const output = inflater.take();
			yield output.length > 0 ? [output.slice()] : [];
		} while (pause === "has output");
		input.skip(piece.length - (pause === "ended" ? inflater.unusedBytes : 0));
	}
}
// src/pace/bucket.ts
const SLICE = 20;
const SLACK = 20;
var Bucket = class {
	slice;
	#period;
	#depth;
	#emptyAt = -1e400;
	constructor(perSecond, burst) {
		const slice = Math.min(perSecond * SLICE / 1e3, burst ?? 1e400, Number.MAX_SAFE_INTEGER);
		this.slice = Math.max(1, Math.floor(slice));
		this.#period = 1e3 / perSecond;
		this.#depth = (burst ?? this.slice) * this.#period;
	}
	reserve(count, now) {
		const fullSince = now - this.#depth;
		if (this.#emptyAt < fullSince - SLACK) this.#emptyAt = fullSince;
		this.#emptyAt += count * this.#period;
		return this.#emptyAt;
	}
};
// src/pace/meter.ts
const MEMORY = 2e3;
var Meter = class {
	total;
	#bytes = 0;
	#moved = 0;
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
		this.#moved += bytes;
		this.#unreported += bytes;
		if (this.#reportedAt !== void 0 && now - since < this.#interval) return;
		const fading = Math.exp((since - now) / MEMORY);
		this.#recentBytes = this.#recentBytes * fading + this.#unreported;
		this.#recentTime = this.#recentTime * fading + (now - since);
		this.#unreported = 0;
		this.#reportedAt = now;
		this.#report(this.#recentBytes, this.#recentTime, false);
	}
	finish() {
		const startedAt = this.start();
		this.#report(this.#moved, performance.now() - startedAt, true);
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
function checkBody(value, { method, headers, retries }) {
	const { "content-length": length, ...others } = headers;
	if (value === void 0 || value === null) return {
		body: void 0,
		headers: others
	};
	if (method === "GET" || method === "HEAD") throw new TypeError(`body cannot go with ${method}. Pass a method such as "POST".`);
	const whole = wholeBody(value);
	if (whole) {
		const type = whole.type ? { "content-type": whole.type } : {};
		return {
			body: whole.body,
			headers: {
				...type,
				...others
			}
		};
	}
	if (length !== void 0 && !/^\d{1,15}$/.test(length)) throw new TypeError("headers must give Content-Length as a whole number.");
	if (retries > 0) throw new TypeError("retries must be 0 if body is a stream, which can be sent only once. Pass the body as bytes or a Blob to retry.");
	return {
		body: toBytes(toFeed(value, "body")),
		headers
	};
}
function wholeBody(value) {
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
// src/http/fetch-options.ts
const FETCH_OPTIONS = [
	"method",
	"body",
	"retries",
	"idleTimeout",
	"maxBytes",
	"bytesPerSecond",
	"onProgress",
	"signal"
];
function checkFetchOptions(url, options, clientFor) {
	const signal = check.signal(options);
	refuseRequestInit(options);
	const method = checkMethod(options.method ?? "GET");
	const { retries = method === "GET" ? 5 : 0, retryDelay = 250, idleTimeout = 3e4 } = options;
	const { maxBytes = 1e400, headers, bytesPerSecond, onProgress, onRetry, fetch } = options;
	const settings = {
		url: checkUrl(url),
		method,
		headers: headers === void 0 ? {} : checkHeaders(headers),
		retries: check.limit("retries", retries),
		retryDelay: check.duration("retryDelay", retryDelay),
		idleTimeout: check.duration("idleTimeout", check.positive("idleTimeout", idleTimeout)),
		maxBytes: check.limit("maxBytes", maxBytes),
		bucket: bytesPerSecond === void 0 ? void 0 : new Bucket(check.positive("bytesPerSecond", bytesPerSecond)),
		meter: onProgress === void 0 ? void 0 : new Meter(onProgress),
		onRetry: onRetry === void 0 ? void 0 : check.function("onRetry", onRetry),
		client: clientFor(fetch === void 0 ? void 0 : check.function("fetch", fetch)),
		signal
	};
	return {
		...settings,
		...checkBody(options.body, settings)
	};
}
const ONLY_FOR_FETCH = [[
	"cache",
	"credentials",
	"keepalive",
	"priority",
	"referrer",
	"referrerPolicy"
], [
	"dispatcher",
	"agent",
	"client",
	"proxy",
	"tls",
	"unix",
	"decompress"
]].flat();
function refuseRequestInit(options) {
	const given = options;
	if ((given.redirect ?? "follow") !== "follow") throw new TypeError("redirect must be \"follow\". To see a redirect, call fetch itself.");
	const name = ONLY_FOR_FETCH.find((name) => given[name] !== void 0);
	if (name === void 0) return;
	throw new TypeError(`${name} is an option of fetch. Pass it on with { fetch: (url, init) => fetch(url, { ...init, ${name} }) }.`);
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
const OUR_HEADERS = [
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
	for (const [name, text] of entries) if (OUR_HEADERS.includes(name) && text !== "identity") throw new TypeError(`headers must not set ${name}, which resuming depends on. Leave it out.`);
	return Object.fromEntries(entries);
}
// src/http/headers.ts
const USUAL_HEADERS = {
	accept: "*/*",
	"user-agent": "node"
};
function listOf(value) {
	return (value ?? "").split(",").map((name) => name.trim().toLowerCase());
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
// src/http/codings.ts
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
// src/http/chunk-queue.ts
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
// src/http/extent.ts
function extentOf({ status, header, filtered }) {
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
function contentLength(header) {
	return wholeNumber(/^(\d{1,15})$/, header("content-length"));
}
function unsatisfiedSize(header) {
	return wholeNumber(/^bytes \*\/(\d{1,15})$/i, header("content-range"));
}
function rangeHeader(start, end) {
	return `bytes=${start}-${end === 1e400 ? "" : end - 1}`;
}
function wholeNumber(pattern, text) {
	const digits = pattern.exec(text ?? "")?.[1];
	return digits === void 0 ? void 0 : Number(digits);
}
// src/http/undici-pause.ts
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
	const emptied = new Notifier();
	const queue = new ChunkQueue(emptied.notify);
	const listener = receive(queue, header);
	async function readAll() {
		for (let batch = await body.pull(); batch; batch = await body.pull()) for (const chunk of batch) if (!listener.data(chunk)) await emptied.wait(void 0);
	}
	readAll().then(listener.end, listener.fail);
	return new Feed({
		owned: true,
		pull: queue.pull,
		interrupt: queue.end
	}, [body]);
}
// src/http/undici.ts
function globalDispatcher() {
	const version = (undiciVersion()?.major ?? 0) >= 8 ? 2 : 1;
	return Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`));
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
// src/http/undici-tap.ts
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
				...USUAL_HEADERS,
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
// src/http/fetch-transport.ts
function fetchTransport(ownFetch, decoders, read) {
	return async (request, signal) => {
		const call = ownFetch ?? fetch;
		const isBuiltIn = isBuiltInFetch(call);
		const tap = isBuiltIn && !isBun ? new UndiciTap(request, decoders) : void 0;
		const init = {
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
	if (!body) return new Feed({ pull: () => null });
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
// src/http/gathering.ts
const MOST_HELD = 268435456;
var Gathering = class {
	#held;
	#bytes = 0;
	#limit = 0;
	#started = false;
	rewind() {
		if (!this.#held) return false;
		this.#held = [];
		this.#bytes = 0;
		return true;
	}
	flowOf(input) {
		const pull = () => {
			if (!this.#started && this.#limit > 0) this.#held = [];
			this.#started = true;
			return this.#held ? after(input.pull(), (batch) => this.#hold(batch, input)) : input.pull();
		};
		const flow = flowOf(relay(input, { pull }));
		for (const name of ["text", "bytes"]) {
			const gather = flow[name];
			const value = (options) => this.#during(flow, gather, options);
			Object.defineProperty(flow, name, {
				value,
				writable: true,
				configurable: true
			});
		}
		return flow;
	}
	async #during(flow, gather, options) {
		if (flow.locked) return gather.call(flow, options);
		this.#limit = Math.min(Number(options?.maxBytes ?? 1e400), MOST_HELD);
		try {
			return await gather.call(flow, options);
		} finally {
			this.#limit = 0;
		}
	}
	#hold(batch, input) {
		const held = this.#held;
		for (const chunk of batch ?? []) {
			held.push(input.keep(chunk));
			this.#bytes += chunk.length;
		}
		if (batch && this.#bytes <= this.#limit) return [];
		this.#held = void 0;
		return held;
	}
};
// src/pace/throttle.ts
function throttle(options) {
	const { bytesPerSecond, itemsPerSecond, burst } = check.options(options);
	check.supported("throttle", options, ["signal", "bytesPerSecond"]);
	if (bytesPerSecond === void 0 === (itemsPerSecond === void 0)) throw new TypeError("Pass throttle either bytesPerSecond or itemsPerSecond.");
	if (burst !== void 0) check.integer("burst", burst, 1);
	if (itemsPerSecond === void 0) {
		const bucket = new Bucket(check.positive("bytesPerSecond", bytesPerSecond), burst);
		return defineStage((input) => throttleBytes(input, bucket), options);
	}
	const bucket = new Bucket(check.positive("itemsPerSecond", itemsPerSecond), burst ?? 1);
	return defineStage((input) => paced(input, bucket, () => 1), options);
}
function throttleBytes(input, bucket) {
	return paced(sliced(input, bucket.slice), bucket, byteLength);
}
const EARLY = .001;
const LONGEST_WAIT = 2 ** 31 - 1;
function paced(input, bucket, costOf) {
	const notifier = new Notifier();
	let waiting;
	let due = 0;
	let timer;
	function admit(batch) {
		if (batch === null || feed.stopped) return null;
		const now = performance.now();
		waiting = batch;
		due = bucket.reserve(costOf(batch[0]), now);
		return deliver(now);
	}
	function deliver(now) {
		if (due - now > EARLY) {
			timer = setTimeout(notifier.notify, Math.min(Math.ceil(due - now), LONGEST_WAIT));
			return notifier.wait([]);
		}
		const batch = waiting;
		waiting = void 0;
		return batch;
	}
	const feed = relay(input, {
		pull: (want) => waiting ? deliver(performance.now()) : after(input.pull(want, 1), admit),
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
	function cut() {
		const start = at;
		at = cutPoint(chunk, start + size);
		if (at === start) at = Math.min(start + 2, chunk.length);
		if (at - start === chunk.length) return [chunk];
		return [typeof chunk === "string" ? chunk.slice(start, at) : chunk.subarray(start, at)];
	}
	function begin() {
		chunk = checkChunk(cursor.next());
		at = 0;
		return cut();
	}
	return relay(input, { pull: (want) => at < chunk.length ? cut() : cursor.advance(want, begin) });
}
// src/http/network-error.ts
function networkError(url, failure) {
	const shown = redactUrl(url);
	const cause = redactCause(failure, url);
	const advice = isCertificateProblem(cause) ? "If you trust this server, add its certificate to those that the runtime trusts." : "Check the address and the network, or raise retries.";
	return new HeadraceError("ERR_NETWORK", `The request to ${shown} failed (${cause.message}). ${advice}`, {
		url: shown,
		cause
	});
}
function timeoutError(url, limit) {
	const shown = redactUrl(url);
	return new HeadraceError("ERR_TIMEOUT", `${shown} sent nothing for ${limit} ms. Raise idleTimeout or retries to wait longer.`, {
		url: shown,
		limit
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
// src/http/retry.ts
var RetryableFailure = class {
	error;
	wait;
	constructor(error, wait = 0) {
		this.error = error;
		this.wait = wait;
	}
};
const LONGEST_BACKOFF = 3e4;
const LONGEST_RETRY_AFTER = 6e4;
var Retry = class {
	#settings;
	#attempt = 0;
	constructor(settings) {
		this.#settings = settings;
	}
	async after({ error, wait }, { progressed, bytes }, signal) {
		const { retries, retryDelay, onRetry } = this.#settings;
		if (progressed) this.renew();
		const attempt = ++this.#attempt;
		if (attempt > retries) throw error;
		const doubled = retryDelay * 2 ** Math.min(attempt - 1, 30);
		const backoff = Math.round((progressed ? 0 : Math.min(doubled, LONGEST_BACKOFF)) * (.5 + Math.random() / 2));
		const delay$1 = Math.max(backoff, Math.min(wait, LONGEST_RETRY_AFTER));
		await onRetry?.({
			error,
			attempt,
			delay: delay$1,
			bytes
		});
		await delay(delay$1, signal);
	}
	renew() {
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
function isRetryableStatus(status) {
	return RETRYABLE_STATUSES.has(status);
}
function retryAfter(header) {
	const value = header("retry-after") ?? "";
	if (/^\d+$/.test(value)) return Number(value) * 1e3;
	const now = Date.parse(header("date") ?? "") || Date.now();
	return Math.max(Date.parse(value) - now, 0) || 0;
}
// src/http/upload.ts
var UploadFailure = class {
	error;
	constructor(error) {
		this.error = error;
	}
};
function upload(source, { url, headers }, timer, stop) {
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
		pull: () => timer.onCaller(take()).catch((error) => {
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
	const shown = redactUrl(url);
	return new UploadFailure(new HeadraceError("ERR_INCOMPLETE", `${shown} ended its answer before it had been sent the whole body. Check what the server has received.`, {
		url: shown,
		actual
	}));
}
// src/http/part-body.ts
function partBody(input, expected) {
	const { url, from, end, size, maxBytes } = expected;
	let at = expected.start;
	function take(batch, out) {
		if (batch === null) {
			if (at < (end === 1e400 ? from : end)) throw cutShort(void 0);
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
		throw failure instanceof RetryableFailure ? failure : cutShort(failure);
	}
	function cutShort(failure) {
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
// src/http/refusal.ts
async function refusal({ status, url, header, body }, signal) {
	const error = statusError(status, url, await errorText(body, header("content-type")));
	signal.throwIfAborted();
	return isRetryableStatus(status) ? new RetryableFailure(error, retryAfter(header)) : error;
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
		this.errors = errors;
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
	async need() {
		if (!await this.hasMore()) throw this.errors.cutOff(this.offset);
	}
	async expectEnd() {
		if (await this.hasMore()) throw this.errors.damaged(this.offset, /* @__PURE__ */ new Error("bytes after its end"));
	}
	async take(count) {
		const bytes = new Uint8Array(count);
		for (let filled = 0; filled < count;) {
			if (this.rest.length === 0) await this.need();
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
			await input.need();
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
async function* readGzip(input, engine, maxBytes = 1e400) {
	let room = maxBytes;
	let lastSize = 0;
	do {
		await readGzipHeader(input, engine);
		let checksum = 0;
		let size = 0;
		for await (const batch of engine.inflate(input, lastSize)) {
			for (const [index, chunk] of batch.entries()) {
				if (chunk.length > room) {
					yield room > 0 ? [...batch.slice(0, index), chunk.subarray(0, room)] : batch.slice(0, index);
					throw tooManyBytes("The decompressed data", maxBytes);
				}
				room -= chunk.length;
				size += chunk.length;
				checksum = engine.crc32(chunk, checksum);
			}
			yield batch;
		}
		await checkTrailer(input, checksum, size);
		lastSize = size;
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
	const promised = {
		checksum: trailer.getUint32(0, true),
		size: trailer.getUint32(4, true)
	};
	if (promised.checksum !== checksum) throw damaged("CRC-32", hex(promised.checksum), hex(checksum));
	if (promised.size !== size % 2 ** 32) throw damaged("size", promised.size, size % 2 ** 32);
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
// src/http/decoded-body.ts
const MOST_CODINGS = 5;
function codingProblem(reply, decoders) {
	const codings = contentCodings(reply.header);
	const transfer = unusualTransferCoding(reply.header);
	const advice = "Pass a fetch that decodes it and drops the";
	if (transfer && !isBrowser()) return `a transfer coding other than chunked. ${advice} Transfer-Encoding header.`;
	if (codings.includes("zstd") && !(reply.decoded && isBrowser())) return `the zstd coding, though none was asked for. ${advice} Content-Encoding and Content-Length headers.`;
	if (reply.decoded) return void 0;
	if (codings.length > MOST_CODINGS) return `more than ${MOST_CODINGS} codings, one inside the other.`;
	if (codings.includes("br") && !decoders.brotli) return "the br coding, which this runtime's web APIs cannot decode. Use fetchStream from @headrace/node.";
}
function decodedBody(reply, decoders) {
	return (reply.decoded ? [] : contentCodings(reply.header)).reduce((body, coding) => generate(() => decode$1(body, coding, decoders), { owned: true }, [body]), reply.body);
}
async function* decode$1(body, coding, { deflate, brotli }) {
	const input = new CompressedInput(body, formatErrors(coding === "br" ? "Brotli" : coding));
	if (!await input.hasMore()) return;
	if (coding === "br") yield* brotli(input);
	else yield* (coding === "gzip" ? readGzip : readZlib)(input, deflate);
}
// src/http/idle-timer.ts
var IdleTimer = class {
	#limit;
	#expire;
	#timer;
	#waitsOnServer = 0;
	#waitsOnCaller = 0;
	#restarts = 0;
	constructor(limit, expire) {
		this.#limit = limit;
		this.#expire = expire;
	}
	onServer(waiting) {
		if (this.#limit === 1e400) return waiting;
		this.#waitsOnServer++;
		this.restart();
		return waiting.finally(() => {
			this.#waitsOnServer--;
			this.restart();
		});
	}
	onCaller(waiting) {
		this.#waitsOnCaller++;
		this.restart();
		return waiting.finally(() => {
			this.#waitsOnCaller--;
			this.restart();
		});
	}
	restart = () => {
		clearTimeout(this.#timer);
		const restarts = ++this.#restarts;
		if (this.#waitsOnServer === 0 || this.#waitsOnCaller > 0) return;
		const check = () => nextTurn().then(() => restarts === this.#restarts && this.#expire());
		this.#timer = setTimeout(check, this.#limit);
	};
};
// src/http/transport.ts
function isOk(status) {
	return status >= 200 && status <= 299;
}
// src/http/exchange.ts
async function exchange({ client, idleTimeout }, request, signal) {
	signal.throwIfAborted();
	const { url } = request;
	const controller = new AbortController();
	const timer = new IdleTimer(idleTimeout, () => stop(new RetryableFailure(timeoutError(url, idleTimeout))));
	const sending = isStreamed(request.body) ? upload(request.body, request, timer, stop) : void 0;
	let body;
	function stop(reason) {
		body?.abort(reason);
		controller.abort(reason);
		sending?.feed.abort(reason);
	}
	async function sent() {
		const failure = await timer.onServer(sending.outcome);
		controller.signal.throwIfAborted();
		if (failure) throw failure;
		return null;
	}
	const stopListening = onAbort(signal, stop);
	try {
		const outgoing = sending ? {
			...request,
			body: sending.feed
		} : request;
		const reply = await timer.onServer(client.transport(outgoing, controller.signal, timer.restart));
		const input = reply.body;
		body = input;
		if (controller.signal.aborted) input.abort(controller.signal.reason);
		if (reply.status === 101) {
			await input.abort(void 0);
			throw new Error("the server switched protocols");
		}
		const awaitsUpload = sending && isOk(reply.status);
		const watched = relay(input, {
			pull() {
				const pulled = input.pull();
				const timed = is.promise(pulled) ? timer.onServer(pulled) : pulled;
				return awaitsUpload ? after(timed, (batch) => batch ?? sent()) : timed;
			},
			signal,
			interrupt: stop,
			release() {
				stopListening();
				if (sending && !awaitsUpload) stop(void 0);
			}
		});
		return {
			...reply,
			body: watched
		};
	} catch (failure) {
		stopListening();
		sending?.feed.abort(void 0);
		const { aborted, reason } = controller.signal;
		if (aborted) throw reason instanceof UploadFailure ? reason.error : reason;
		const error = networkError(url, failure);
		throw isCertificateProblem(error.cause) ? error : new RetryableFailure(error);
	}
}
// src/http/request.ts
const REDIRECTS = /* @__PURE__ */ new Set([
	301,
	302,
	303,
	307,
	308
]);
const MOST_REDIRECTS = 20;
const HARMLESS = /* @__PURE__ */ new Set([
	"accept",
	"accept-language",
	"cache-control",
	"user-agent"
]);
const ABOUT_BODY = /^content-(encoding|language|length|location|type)$/;
async function request(settings, own, signal) {
	const { method, headers, body } = settings;
	let next = {
		url: new URL(settings.url),
		method,
		headers,
		body
	};
	const vary = [];
	for (let count = 0; count <= MOST_REDIRECTS; count++) {
		next.headers = {
			...takeUserInfo(next.url),
			...next.headers
		};
		const all = {
			...next.headers,
			...own,
			"accept-encoding": "identity"
		};
		const reply = await exchange(settings, {
			...next,
			headers: all
		}, signal);
		vary.push(...listOf(reply.header("vary")).filter(Boolean));
		const location = REDIRECTS.has(reply.status) ? reply.header("location") : null;
		if (location === null) {
			const url = reply.url ?? next.url.href;
			return {
				...reply,
				url,
				vary,
				body: await contentOf(reply, url, settings)
			};
		}
		await reply.body.abort(void 0);
		next = redirected(next, reply.status, redirectTarget(location, next.url));
	}
	const shown = redactUrl(settings.url);
	throw new HeadraceError("ERR_LIMIT", `${shown} redirects more than ${MOST_REDIRECTS} times. It may need a login or a cookie in headers.`, {
		url: shown,
		limit: MOST_REDIRECTS
	});
}
async function contentOf(reply, url, { method, client }) {
	if (method === "HEAD") return reply.body;
	const problem = codingProblem(reply, client.decoders);
	if (problem === void 0) return decodedBody(reply, client.decoders);
	await reply.body.abort(void 0);
	if (!isOk(reply.status)) return new Feed({ pull: () => null });
	const shown = redactUrl(url);
	throw new HeadraceError("ERR_UNSUPPORTED", `${shown} sent its content in ${problem}`, { url: shown });
}
function redirected(last, status, url) {
	if (status !== 303 && isStreamed(last.body)) {
		const shown = redactUrl(last.url);
		throw new HeadraceError("ERR_UNSUPPORTED", `${shown} redirects to ${redactUrl(url)} with status ${status}, but a body that is a stream cannot be sent again. Send it to that address, or pass it as bytes or a Blob.`, {
			url: shown,
			status
		});
	}
	const becomesGet = status === 303 ? !["GET", "HEAD"].includes(last.method) : status < 303 && last.method === "POST";
	const body = becomesGet ? void 0 : last.body;
	const isKept = (name) => ABOUT_BODY.test(name) && last.method !== "GET" ? !becomesGet : url.origin === last.url.origin || HARMLESS.has(name);
	const headers = Object.fromEntries(Object.entries(last.headers).filter(([name]) => isKept(name)));
	return {
		url,
		method: becomesGet ? "GET" : last.method,
		headers,
		body
	};
}
function takeUserInfo(url) {
	if (url.username === "" && url.password === "") return {};
	const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
	url.username = "";
	url.password = "";
	return { authorization: `Basic ${btoa(bytes)}` };
}
function redirectTarget(location, from) {
	const url = parseHttpUrl(location.replace(/[\x80-\xff]/g, (byte) => {
		return `%${byte.charCodeAt(0).toString(16).toUpperCase()}`;
	}), from);
	if (url) return url;
	const shown = redactUrl(from);
	throw new HeadraceError("ERR_UNSUPPORTED", `${shown} redirects to something other than an http: or https: URL, which is not followed.`, { url: shown });
}
// src/http/version.ts
function validatorsOf(header) {
	const modified = header("last-modified") ?? "";
	const strong = (Date.parse(header("date") ?? "") || Date.now()) - Date.parse(modified) >= 1e3;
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
// src/http/remote.ts
var CannotResume = class extends RetryableFailure {};
const NOTHING = {
	start: 0,
	end: 0,
	size: 0
};
var Remote = class {
	url;
	validators;
	size;
	total;
	vary = [];
	#settings;
	#reader;
	#ranges;
	#conditional = true;
	#encoded = false;
	constructor(settings, reader) {
		this.#settings = settings;
		this.#reader = reader;
		this.#ranges = settings.method === "GET";
		this.url = settings.url.href;
	}
	get resumable() {
		const { validators } = this;
		if (validators === void 0 || this.#encoded || this.#settings.method !== "GET") return false;
		if (this.#reader.rewinds && !this.#ranges) return false;
		return isStrong(validators) || this.#reader.verifies;
	}
	get servesRanges() {
		return this.#ranges;
	}
	expect(validators, size) {
		this.validators = validators;
		this.size = size;
		this.total = size;
		this.#encoded = false;
	}
	async open(range, signal) {
		for (;;) {
			const headers = {};
			if (range && this.#ranges) {
				headers.range = rangeHeader(...range);
				const condition = this.#conditional && this.validators && ifRange(this.validators);
				if (condition) headers["if-range"] = condition;
			}
			const reply = await request(this.#settings, headers, signal);
			this.url = reply.url;
			this.vary = reply.vary;
			const isPastEnd = reply.status === 416 && headers.range !== void 0;
			if (!isPastEnd && !isOk(reply.status)) throw await refusal(reply, signal);
			const from = range?.[0] ?? 0;
			let part;
			try {
				part = isPastEnd ? this.#acceptEnd(reply, from) : this.#accept(reply, from, headers);
			} finally {
				if (!part || isPastEnd) await reply.body.abort(void 0);
			}
			if (part) return part;
		}
	}
	#accept(reply, from, sent) {
		const extent = this.#settings.method === "HEAD" ? NOTHING : extentOf(reply);
		const ranged = reply.status === 206;
		if (!extent || ranged && (extent.start > from || extent.end <= from)) {
			if (sent.range) return this.#giveUpRanges();
			throw new RetryableFailure(this.wrongRange());
		}
		if (this.validators === void 0) {
			this.#learn(reply, extent);
			if (ranged && sent.range && extent.end !== extent.size && !this.resumable) {
				this.expect();
				return this.#giveUpRanges();
			}
		} else if (!this.#continues(reply, extent, sent)) return void 0;
		const { maxBytes, bucket } = this.#settings;
		if ((this.size ?? 0) > maxBytes) throw tooManyBytes(redactUrl(this.url), maxBytes);
		const end = Math.min(extent.end, this.size ?? 1e400);
		return {
			body: partBody(bucket ? throttleBytes(reply.body, bucket) : reply.body, {
				start: extent.start,
				end,
				size: this.size,
				from,
				maxBytes,
				url: this.url,
				overrun: () => {
					this.#ranges = false;
					return new CannotResume(this.wrongRange());
				}
			}),
			end,
			ranged
		};
	}
	#learn({ header }, { size }) {
		const encoded = isEncoded(header);
		this.expect(encoded ? {} : validatorsOf(header), size);
		this.#encoded = encoded;
		if (!encoded && !header("content-range")) this.total ??= contentLength(header);
	}
	#continues({ status, header }, { size }, sent) {
		const known = this.validators;
		const verdict = compare(known, header);
		const resized = size !== void 0 && size !== (this.size ?? size);
		if (verdict === "different" || resized) throw this.changed();
		if (status === 206) {
			const vouched = sent["if-range"] !== void 0 && known.etag === void 0;
			if (verdict !== "same" && !vouched && isStrong(known)) {
				if (!sent.range) throw this.changed();
				this.#giveUpRanges();
				return false;
			}
		} else {
			if (verdict === "same" && sent["if-range"]) {
				this.#conditional = false;
				return false;
			}
			if (verdict !== "same" && isStrong(known)) throw this.changed();
			this.#giveUpRanges();
		}
		this.size ??= size;
		this.total = this.size ?? this.total;
		return true;
	}
	#acceptEnd({ header }, from) {
		if (this.validators === void 0) return this.#giveUpRanges();
		const size = unsatisfiedSize(header);
		if (size !== void 0 && (size < from || size !== (this.size ?? size)) || compare(this.validators, header) === "different") throw this.changed();
		if (size !== from) return this.#giveUpRanges();
		this.size = size;
		return {
			body: new Feed({ pull: () => null }),
			end: size,
			ranged: true
		};
	}
	#giveUpRanges() {
		this.#ranges = false;
		if (this.#reader.rewinds && this.validators) throw new CannotResume(this.wrongRange());
	}
	wrongRange() {
		const url = redactUrl(this.url);
		return new HeadraceError("ERR_INCOMPLETE", `${url} did not send the bytes that were asked for. Try again from the start.`, { url });
	}
	changed() {
		const url = redactUrl(this.url);
		return new CannotResume(new HeadraceError("ERR_SOURCE_CHANGED", `${url} changed while it was being read. Read it again from the start.`, { url }));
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
// src/http/remote-feed.ts
function remoteFeed(remote, settings, rewind = () => false) {
	const { body, meter, signal } = settings;
	const traits = {
		owned: true,
		signal,
		get size() {
			return remote.total;
		}
	};
	const read = (stop) => readThrough(remote, settings, rewind, stop);
	const feed = generate(read, traits, isStreamed(body) ? [body] : []);
	return meter ? metered(feed, meter) : feed;
}
async function* readThrough(remote, settings, rewind, signal) {
	const { meter } = settings;
	const retry = new Retry(settings);
	const restarts = settings.method === "GET" ? new Retry(settings) : retry;
	let bytes = 0;
	for (;;) {
		const before = bytes;
		let part;
		try {
			if (bytes === 0) remote.expect();
			part = await remote.open(bytes === 0 ? void 0 : [bytes, 1e400], signal);
			for (let batch = await part.body.pull(); batch; batch = await part.body.pull()) {
				for (const chunk of batch) bytes += chunk.length;
				yield batch;
			}
			if (part.end === 1e400 || bytes === remote.size) return;
			if (!remote.resumable) throw remote.wrongRange();
			retry.renew();
		} catch (failure) {
			signal.throwIfAborted();
			if (!(failure instanceof RetryableFailure)) throw failure;
			if (bytes === 0 || remote.resumable && !(failure instanceof CannotResume)) {
				await retry.after(failure, {
					progressed: bytes > before,
					bytes
				}, signal);
				continue;
			}
			if (!rewind()) throw failure.error;
			bytes = 0;
			meter?.seek(0);
			if (meter) meter.total = void 0;
			await restarts.after(failure, {
				progressed: false,
				bytes
			}, signal);
		} finally {
			await part?.body.abort(void 0);
		}
	}
}
// src/http/web-brotli.ts
const PIECE = isDeno ? 256 : 65536;
let isSupported;
function webBrotli() {
	try {
		if (isSupported === void 0) newStream().readable.cancel().catch(ignore);
		isSupported ??= true;
	} catch {
		isSupported = false;
	}
	return isSupported ? decode : void 0;
}
function newStream() {
	return new DecompressionStream("brotli");
}
async function* decode(input) {
	const { readable, writable } = newStream();
	const reader = readable.getReader();
	const writer = writable.getWriter();
	let failure;
	let hasEnded = false;
	async function writeAll() {
		while (await input.hasMore().catch(fail)) {
			const piece = input.rest.subarray(0, PIECE);
			input.skip(piece.length);
			await writer.write(new Uint8Array(piece));
		}
		hasEnded = true;
		await (failure ? writer.abort(failure.error) : writer.close());
	}
	function fail(error) {
		failure = { error };
		return false;
	}
	writeAll().catch(ignore);
	try {
		for (let next = await reader.read(); !next.done; next = await reader.read()) yield [next.value];
	} catch (cause) {
		if (failure) throw failure.error;
		throw hasEnded ? input.errors.cutOff(input.offset) : input.errors.damaged(0, cause);
	} finally {
		await reader.cancel().catch(ignore);
	}
}
// src/http/fetch-stream.ts
function fetchStream(url, options = {}) {
	return fetchStreamWith(webClient, url, options);
}
function fetchStreamWith(clientFor, url, options) {
	check.supported("fetchStream", options, FETCH_OPTIONS);
	const settings = checkFetchOptions(url, options, clientFor);
	const remote = new Remote(settings, {
		rewinds: false,
		verifies: false
	});
	const gathering = new Gathering();
	return gathering.flowOf(remoteFeed(remote, settings, () => gathering.rewind()));
}
function webClient(ownFetch) {
	const decoders = {
		deflate: portableEngine,
		get brotli() {
			return webBrotli();
		}
	};
	return {
		transport: fetchTransport(ownFetch, decoders),
		decoders
	};
}
// src/pace/rechunk.ts
function rechunk(size) {
	check.integer("size", size, 1);
	return defineStage((input) => blocksOf(input, size));
}
function blocksOf(input, size) {
	return transform(pieces(toBytes(input)).borrow(), new BlockCutter(size));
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
		if (this.#length - this.#blocks.length >= BLOCK_LENGTH) this.#closeBlock();
	}
	take() {
		this.#closeBlock();
		const text = this.#blocks;
		this.#blocks = "";
		this.#length = 0;
		return text;
	}
	#closeBlock() {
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
export { Bucket, CannotResume, ChunkQueue, Clock, CompressedInput, Cursor, Decoder, Encoder, FETCH_OPTIONS, FULL$1 as FULL, Feed, Flow, HeadraceError, Inflater, LineSplitter, MAX_LENGTH, MOST_ITEMS, Meter, Notifier, Remote, Retry, RetryableFailure, TextBuffer, USUAL_HEADERS, WINDOW, after, afterRealTime, asBytes, badType, batchesOf, blocksOf, byteLength, check, checkChunk, checkFetchOptions, chunkStage, codingsLeftByFetch, consume, copyBytes, copyItem, deferred, defineStage, describe, discard, each, fetchStream, fetchStreamWith, fetchTransport, flowOf, formatErrors, generate, globalDispatcher, ignore, is, isBuiltInFetch, isHighSurrogate, isOk, isStreamed, isStrong, joinBytes, kindOf, machineStage, nextTurn, onAbort, onNextTurn, pieces, progress, readGzip, rechunk, registerSink, relay, remoteFeed, sequence, settled, signalOnly, sleep, stage, throttle, throttleBytes, toBytes, toFeed, toFeeds, tooManyBytes, transform, unlessAborted, watched, weigh, withinGrace };

//# sourceMappingURL=shared.js.map