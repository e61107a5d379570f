import { createHash } from "node:crypto";
import { closeSync, constants, fstatSync, openSync, read, readSync, readlinkSync } from "node:fs";
import { constants as constants$1, deflateRawSync } from "node:zlib";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { parentPort } from "node:worker_threads";
// ../core/src/checks/kinds.ts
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
// ../core/src/checks/options.ts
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
// ../core/src/checks/check.ts
const MAX_TIMER_MS = 2 ** 31 - 1;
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
		if (typeof value === "number" && value >= 0 && value <= MAX_TIMER_MS) return value;
		throw badNumber(name, `0 to ${MAX_TIMER_MS} milliseconds, or Infinity`, value);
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
// ../core/src/errors.ts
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
// ../core/src/encoding/chunk.ts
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
// ../core/src/encoding/platform-codec.ts
const STREAM = { stream: true };
const MAX_CHARACTER_BYTES$1 = 4;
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
		const bulk = Math.max(0, bytes.length - MAX_CHARACTER_BYTES$1);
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
// ../core/src/encoding/fallback-codec.ts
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
// ../core/src/encoding/sniff.ts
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
// ../core/src/encoding/decoder.ts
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
// ../core/src/text/text-buffer.ts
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
// ../core/src/text/line-splitter.ts
const MAX_LENGTH = 67108864;
const LF$1 = 10;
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
		let start = this.#afterCr ? this.#finishCr(text.charCodeAt(0) === LF$1, out) : 0;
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
// src/protocol/messages.ts
function wrap(message) {
	return /* @__PURE__ */ new Set([message]);
}
function unwrap([message]) {
	return message;
}
// src/protocol/clone.ts
function copyValue(value) {
	if (isPrimitive(value)) return value;
	if (ArrayBuffer.isView(value)) return copyView(value);
	if (typeof value === "object" && is.plainObject(value)) {
		const copy = { ...value };
		if (Object.values(copy).every(isPrimitive)) return copy;
	}
	return structuredClone(value);
}
function copyView(view) {
	if (kindOf(view.buffer) === "SharedArrayBuffer") return view;
	const { buffer } = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
	return new (Reflect.get(globalThis, kindOf(view)))(buffer);
}
function canClone(value) {
	try {
		structuredClone(value);
		return true;
	} catch {
		return false;
	}
}
function isPrimitive(value) {
	const type = typeof value;
	return value === null || type !== "object" && type !== "function" && type !== "symbol";
}
// src/protocol/nesting.ts
const SAFE_DEPTH = 500;
function isDeeplyNested(value, depth = 0, seen) {
	if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return false;
	if (depth > SAFE_DEPTH) return true;
	if (seen?.has(value)) return false;
	for (const member of membersOf(value)) {
		if (typeof member !== "object" || member === null) continue;
		seen ??= /* @__PURE__ */ new Set();
		if (isDeeplyNested(member, depth + 1, seen.add(value))) return true;
	}
	return false;
}
function membersOf(value) {
	if (value instanceof Map) return [...value.keys(), ...value.values()];
	if (value instanceof Set) return value;
	return value instanceof Error ? [value.cause] : Object.values(value);
}
// src/protocol/errors.ts
const ERROR_CLASSES = [
	TypeError,
	RangeError,
	SyntaxError,
	ReferenceError,
	URIError,
	EvalError
];
const MAX_CAUSE_DEPTH = 8;
function workerError(message, cause) {
	return new HeadraceError("ERR_WORKER", message, { cause });
}
function serializeError(thrown, depth = 0) {
	if (!is.error(thrown)) return canSend(thrown) ? { value: thrown } : serializeError(uncloneable(thrown), depth);
	const deeper = depth < MAX_CAUSE_DEPTH;
	const serializeInner = (inner) => serializeError(inner, depth + 1);
	const fields = Object.entries(thrown).filter(([key, value]) => key !== "cause" && canSend(value));
	const { code } = thrown;
	if (typeof code === "string" || typeof code === "number") fields.push(["code", code]);
	return {
		kind: (ERROR_CLASSES.find((type) => thrown instanceof type) ?? Error).name,
		name: String(thrown.name),
		message: String(thrown.message),
		stack: thrown.stack,
		fields,
		cause: deeper && "cause" in thrown ? serializeInner(thrown.cause) : void 0,
		errors: deeper && thrown instanceof AggregateError ? thrown.errors.map(serializeInner) : void 0
	};
}
function canSend(value) {
	return canClone(value) && !isDeeplyNested(value);
}
function uncloneable(thrown) {
	return Object.assign(/* @__PURE__ */ new Error("A worker threw a value that is not an Error and cannot be cloned."), thrown);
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
async function closeFiles() {
	for (const file of files.keys()) await closeFile(file);
}
var OpenFile = class {
	#descriptor;
	#hash;
	#blocks = [new Uint8Array(BLOCK_SIZE), new Uint8Array(BLOCK_SIZE)];
	#nextBlock;
	constructor(path, algorithm) {
		this.#hash = createHash(algorithm);
		this.#descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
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
// src/worker/builtin/deflate.ts
function deflateBlock({ bytes, start, level, last }) {
	const deflated = deflateRawSync(bytes.subarray(start), {
		level,
		chunkSize: 131072,
		...start > 0 && { dictionary: bytes.subarray(0, start) },
		finishFlush: last ? constants$1.Z_FINISH : constants$1.Z_SYNC_FLUSH
	});
	return deflated.length === deflated.buffer.byteLength ? deflated : new Uint8Array(deflated);
}
const MAX_SMALL_FILE_BYTES = 4194304;
function sizeOf(value) {
	const size = ownSize(value);
	if (size !== void 0 || typeof value !== "object" || value === null) return size ?? 0;
	if (Array.isArray(value)) return value.length * (ownSize(value[0]) ?? OTHER_VALUE_BYTES);
	let sum = 0;
	for (const key in value) sum += ownSize(value[key]) ?? OTHER_VALUE_BYTES;
	return sum;
}
const OTHER_VALUE_BYTES = 16;
function ownSize(value) {
	if (typeof value === "string") return value.length;
	return ArrayBuffer.isView(value) || is.arrayBuffer(value) ? value.byteLength : void 0;
}
// src/worker/builtin/hash-small-files.ts
const MAX_MILLISECONDS = 20;
let scratch$1;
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
	const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
	try {
		scratch$1 ??= /* @__PURE__ */ new Uint8Array(262144);
		const hash = createHash(algorithm);
		for (let bytes = 0; bytes <= MAX_SMALL_FILE_BYTES;) {
			const count = readSync(descriptor, scratch$1, 0, scratch$1.length, null);
			if (count === 0) return {
				bytes,
				hash: hash.digest("hex")
			};
			if (bytes === 0 && count === scratch$1.length && fstatSync(descriptor).size > 4194304) break;
			hash.update(scratch$1.subarray(0, count));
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
// \0process
var _process_default = globalThis.process;
// src/worker/user/contexts.ts
const contexts = /* @__PURE__ */ new Map();
function contextOf(flowId, sent) {
	for (const [other, { ended }] of contexts) if (Atomics.load(ended, 0)) contexts.delete(other);
	if (flowId === void 0) return sent;
	if (sent && !contexts.has(flowId)) contexts.set(flowId, sent);
	return contexts.get(flowId);
}
// src/worker/user/load-export.ts
const modules = /* @__PURE__ */ new Map();
async function loadExport(target) {
	const { url, name } = target;
	const namespace = modules.get(url) ?? await load(url);
	const fn = [namespace[name], ownMember(namespace.default, name)].find((candidate) => typeof candidate === "function");
	if (fn) return fn;
	const names = Object.keys(namespace).filter((key) => typeof namespace[key] === "function");
	const advice = names.length > 0 ? `Set export to one of: ${names.join(", ")}.` : "Export one.";
	throw workerError(`There is no function at ${nameOf(target)}. ${advice}`);
}
function nameOf({ url, name }) {
	return `the export "${name}" of ${displayUrl(url)}`;
}
function displayUrl(url) {
	return url.startsWith("data:") ? "a data: URL" : url;
}
function ownMember(holder, name) {
	return Object.hasOwn(Object(holder), name) ? holder[name] : void 0;
}
async function load(url) {
	try {
		if (/\.[cm]?tsx?($|[?#])/.test(url)) await registerTsx(url);
		const namespace = await import(url);
		modules.set(url, namespace);
		return namespace;
	} catch (cause) {
		const why = String(cause?.message ?? cause).split("\n")[0];
		throw workerError(`A worker could not load ${displayUrl(url)}: ${why}. It must be a file of its own that this runtime can import, also after bundling.`, cause);
	}
}
let tsxRegistered = false;
async function registerTsx(url) {
	if (tsxRegistered) return;
	const loader = [..._process_default.execArgv, ..._process_default.env.NODE_OPTIONS?.split(" ") ?? []].map((flag) => flag.replace(/^--import=/, "")).find((flag) => /^tsx(\/esm)?$|^file:.*\/tsx\/dist\/.*\.mjs$/.test(flag));
	if (loader === void 0) return;
	const api = createRequire(loader.startsWith("file:") ? loader : url).resolve("tsx/package.json");
	const { register } = await import(new URL("dist/esm/api/index.mjs", pathToFileURL(api)).href);
	register();
	tsxRegistered = true;
}
// src/worker/user/partial-results.ts
let unsent;
let listening = false;
function sendOnExit(partial) {
	unsent = partial;
	if (listening) return;
	listening = true;
	_process_default.on("exit", send).on("uncaughtExceptionMonitor", send);
}
function send() {
	if (unsent) parentPort?.postMessage(wrap(unsent));
}
// src/worker/user/read-lines.ts
const LF = 10;
const CR = 13;
const MAX_CHARACTER_BYTES = 4;
const SEARCH_BYTES = 4096;
const scratch = /* @__PURE__ */ new Uint8Array(65536);
function readLines({ file, start, end }) {
	const descriptor = openSync(file.path, "r");
	try {
		if (fstatSync(descriptor).ino !== file.inode) throw fileChanged(file.path);
		const reader = new LineReader(descriptor, file);
		const first = reader.lineStart(start, end);
		if (first === end) return { items: [] };
		const farthest = Math.min(file.size, end + (file.maxLength + 4) * MAX_CHARACTER_BYTES);
		return reader.lines(first, reader.lineStart(end, farthest));
	} finally {
		closeSync(descriptor);
	}
}
function fileChanged(path) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `"${path}" was changed or replaced while its lines were being read. Read it again, or read a copy.`, { path });
}
var LineReader = class {
	#descriptor;
	#file;
	#unit;
	constructor(descriptor, file) {
		this.#descriptor = descriptor;
		this.#file = file;
		this.#unit = file.encoding.startsWith("utf-16") ? 2 : 1;
	}
	lineStart(from, limit) {
		if (from === 0) return 0;
		const unit = this.#unit;
		for (let at = from; at < limit; at += SEARCH_BYTES) {
			const bytes = this.#read(at - unit, Math.min(at + SEARCH_BYTES, limit + unit));
			for (let i = 0; i + unit < bytes.length && at + i < limit; i += unit) {
				const before = this.#unitAt(bytes, i);
				if (before === LF || before === CR && this.#unitAt(bytes, i + unit) !== LF) return at + i;
			}
		}
		return limit;
	}
	lines(start, end) {
		const { encoding, lossy, keepEnds, maxLength } = this.#file;
		const decoder = new Decoder({
			encoding,
			lossy
		});
		const splitter = new LineSplitter({
			keepEnds,
			maxLength
		});
		const items = [];
		let tooLong = false;
		const lead = start === 0 ? 0 : this.#unit;
		try {
			for (let at = start - lead; at < end && !decoder.failed; at += scratch.length) splitter.push(decoder.push(this.#read(at, Math.min(at + scratch.length, end))), items);
			if (!decoder.failed) splitter.push(decoder.finish(), items);
			if (decoder.failed) splitter.interrupt(items);
			else splitter.end(items);
		} catch (error) {
			if (error.code !== "ERR_LIMIT") throw error;
			tooLong = true;
		}
		if (lead > 0) items.shift();
		return {
			items,
			unreadable: tooLong || decoder.failed
		};
	}
	#unitAt(bytes, index) {
		if (this.#unit === 1) return bytes[index];
		const first = bytes[index];
		const second = bytes[index + 1] ?? 255;
		return this.#file.encoding === "utf-16le" ? first | second << 8 : first << 8 | second;
	}
	#read(start, end) {
		const length = Math.min(end, this.#file.size) - start;
		for (let filled = 0; filled < length;) {
			const count = readSync(this.#descriptor, scratch, filled, length - filled, start + filled);
			if (count === 0) throw fileChanged(this.#file.path);
			filled += count;
		}
		return scratch.subarray(0, length);
	}
};
// src/worker/user/call-export.ts
const OVERTIME_MILLISECONDS = 25;
async function callExport(call) {
	const context = contextOf(call.flowId, call.context);
	if (!context) return null;
	const fn = await loadExport(call);
	const { work } = call;
	const { items, unreadable } = Array.isArray(work) ? { items: work } : readLines(work);
	const outcome = {
		results: [],
		count: 0,
		elapsed: 0,
		remaining: [],
		unreadable
	};
	const run = new BatchRun(call, outcome);
	sendOnExit({
		callId: call.id,
		results: outcome.results
	});
	try {
		for (;;) {
			const pending = run.callEach(fn, items, context.value);
			if (!pending) break;
			run.record(await pending);
		}
		if (!Array.isArray(work)) outcome.remaining = items.slice(outcome.count);
	} catch (error) {
		outcome.error = serializeError(error);
	}
	await flushOutput();
	sendOnExit(void 0);
	return outcome;
}
var BatchRun = class {
	#call;
	#outcome;
	#startedAt = performance.now();
	#bytes = 0;
	constructor(call, outcome) {
		this.#call = call;
		this.#outcome = outcome;
	}
	callEach(fn, items, context) {
		while (this.#outcome.count < items.length && !this.#mustStop) {
			const result = fn(items[this.#outcome.count], context);
			if (typeof result?.then === "function") return result;
			this.record(result);
		}
	}
	record(result) {
		const call = this.#call;
		const outcome = this.#outcome;
		if (result !== void 0 || !call.dropsUndefined) this.#addCopy(result);
		outcome.count++;
		outcome.elapsed = performance.now() - this.#startedAt;
		this.#bytes += sizeOf(result);
	}
	#addCopy(result) {
		try {
			const copy = copyValue(result);
			if (!isDeeplyNested(copy)) this.#outcome.results.push(copy);
			else this.#outcome.deepResult = _process_default.getBuiltinModule("node:v8").serialize(copy);
		} catch (cause) {
			throw workerError(`The result of ${nameOf(this.#call)} cannot be cloned, so it cannot leave its thread. Return plain data, without functions, symbols or thousands of levels.`, cause);
		}
	}
	get #mustStop() {
		const { results, elapsed, deepResult } = this.#outcome;
		const full = results.length >= this.#call.maxResults || this.#bytes > 1048576;
		const late = elapsed > this.#call.milliseconds + OVERTIME_MILLISECONDS;
		return full || late || deepResult !== void 0 || Atomics.load(this.#call.cancelled, 0) === 1;
	}
};
async function flushOutput() {
	for (const stream of [_process_default.stdout, _process_default.stderr]) if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
}
// src/worker/main.ts
const tasks = {
	...builtinTasks,
	closeFiles,
	callExport
};
async function main_default(request) {
	return wrap(await runTask(tasks, unwrap(request)));
}
export { main_default as default, tasks };

//# sourceMappingURL=worker.js.map