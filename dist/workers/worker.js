import { createHash } from "node:crypto";
import { closeSync, constants, fstatSync, openSync, read, readSync, readlinkSync } from "node:fs";
import { constants as constants$1, deflateRawSync } from "node:zlib";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { parentPort } from "node:worker_threads";
// ../core/src/checks/kinds.ts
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
], MAX_TIMER_MS = 2 ** 31 - 1, check = {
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
		if (t === 1e400 || typeof t == "number" && t >= 0 && t <= MAX_TIMER_MS) return t;
		throw badNumber(e, `0 to ${MAX_TIMER_MS} milliseconds, or Infinity`, t);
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
	if (typeof e == "string") return JSON.stringify(e.length > 60 ? `${e.slice(0, 60)}\u2026` : e);
	if (typeof e == "function") return "a function";
	if (typeof e == "bigint") return `${e}n`;
	if (typeof e != "object" || !e) return String(e);
	if (Array.isArray(e)) return "an array";
	let t = kindOf(e);
	return t === "Object" ? "an object" : `${/^[AEIO]/.test(t) ? "an" : "a"} ${t}`;
}
// ../core/src/errors.ts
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
// ../core/src/encoding/chunk.ts
function joinBytes(e) {
	let t = new Uint8Array(e.reduce((e, t) => e + t.length, 0)), n = 0;
	for (let r of e) t.set(r, n), n += r.length;
	return t;
}
function prepend(e, t) {
	return e.length === 0 ? t : joinBytes([e, t]);
}
// ../core/src/encoding/platform-codec.ts
const STREAM = { stream: !0 };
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
		return this.#n && r.includes("\uFFFD") && this.#n.decode(e), this.#r = r.length === e.length, r;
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
// ../core/src/encoding/fallback-codec.ts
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
// ../core/src/encoding/decoder.ts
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
}, LineSplitter = class {
	#e;
	#t;
	#n = new TextBuffer();
	#r = 1;
	#i = !1;
	constructor({ keepEnds: e = !1, maxLength: t = 67108864 } = {}) {
		this.#e = check.boolean("keepEnds", e), this.#t = check.limit("maxLength", t);
	}
	get line() {
		return this.#r;
	}
	push(e, t) {
		if (e === "") return;
		let n = this.#i ? this.#o(e.charCodeAt(0) === 10, t) : 0, r = e.indexOf("\r", n), i = this.#n.length + e.length <= this.#t;
		r === -1 && i && (n = this.#a(e, n, t));
		let a = e.indexOf("\n", n);
		for (; a !== -1 || r !== -1;) {
			let i = r !== -1 && (a === -1 || r < a), o = i ? r : a, s = i && a === r + 1 ? o + 2 : o + 1;
			this.#s(o - n);
			let c = e.slice(n, this.#e ? s : o);
			this.#i = i && o + 1 === e.length, this.#i && this.#e ? this.#n.add(c) : t.push(this.#n.length === 0 ? c : this.#n.take() + c), this.#r++, n = s, a !== -1 && a < s && (a = e.indexOf("\n", s)), i && (r = e.indexOf("\r", s));
		}
		n !== e.length && (this.#s(e.length - n), this.#n.add(e.slice(n)));
	}
	end(e) {
		this.#n.length > 0 && e.push(this.#n.take());
	}
	interrupt(e) {
		this.#i && this.#o(!1, e);
	}
	#a(e, t, n) {
		let r = +!!this.#e, i = n.length, a = i, o = t;
		for (let t = e.indexOf("\n", o); t !== -1; t = e.indexOf("\n", o)) n[a++] = e.slice(o, t + r), o = t + 1;
		return a > i && this.#n.length > 0 && (n[i] = this.#n.take() + n[i]), this.#r += a - i, o;
	}
	#o(e, t) {
		return this.#i = !1, this.#e && t.push(this.#n.take() + (e ? "\n" : "")), +!!e;
	}
	#s(e) {
		let t = this.#t;
		if (!(this.#n.length + e <= t)) throw new HeadraceError("ERR_LIMIT", `Line ${this.#r} is longer than ${t} characters. Raise maxLength if the input really has such lines.`, {
			line: this.#r,
			limit: t
		});
	}
};
// src/protocol/messages.ts
function wrap(e) {
	return /* @__PURE__ */ new Set([e]);
}
function unwrap([e]) {
	return e;
}
// src/protocol/clone.ts
function copyValue(e) {
	if (isPrimitive(e)) return e;
	if (ArrayBuffer.isView(e)) return copyView(e);
	if (typeof e == "object" && is.plainObject(e)) {
		let t = { ...e };
		if (Object.values(t).every(isPrimitive)) return t;
	}
	return structuredClone(e);
}
function copyView(e) {
	if (kindOf(e.buffer) === "SharedArrayBuffer") return e;
	let { buffer: t } = new Uint8Array(e.buffer, e.byteOffset, e.byteLength).slice();
	return new (Reflect.get(globalThis, kindOf(e)))(t);
}
function isPrimitive(e) {
	let t = typeof e;
	return e === null || t !== "object" && t !== "function" && t !== "symbol";
}
function isDeeplyNested(e, t = 0, n) {
	if (typeof e != "object" || !e || ArrayBuffer.isView(e)) return !1;
	if (t > 500) return !0;
	if (n?.has(e)) return !1;
	for (let r of membersOf(e)) if (typeof r == "object" && r && (n ??= /* @__PURE__ */ new Set(), isDeeplyNested(r, t + 1, n.add(e)))) return !0;
	return !1;
}
function membersOf(e) {
	return e instanceof Map ? [...e.keys(), ...e.values()] : e instanceof Set ? e : e instanceof Error ? [e.cause] : Object.values(e);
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
function workerError(e, t) {
	return new HeadraceError("ERR_WORKER", e, { cause: t });
}
function serializeError(e, t = 0) {
	if (!is.error(e)) return canSend(e) ? { value: e } : serializeError(function(e) {
		return Object.assign(/* @__PURE__ */ Error("A worker threw a value that is not an Error and cannot be cloned."), e);
	}(e), t);
	let n = t < 8, r = (e) => serializeError(e, t + 1), i = Object.entries(e).filter(([e, t]) => e !== "cause" && canSend(t)), { code: a } = e;
	return (typeof a == "string" || typeof a == "number") && i.push(["code", a]), {
		kind: (ERROR_CLASSES.find((t) => e instanceof t) ?? Error).name,
		name: String(e.name),
		message: String(e.message),
		stack: e.stack,
		fields: i,
		cause: n && "cause" in e ? r(e.cause) : void 0,
		errors: n && e instanceof AggregateError ? e.errors.map(r) : void 0
	};
}
function canSend(e) {
	return function(e) {
		try {
			return structuredClone(e), !0;
		} catch {
			return !1;
		}
	}(e) && !isDeeplyNested(e);
}
// src/worker/builtin/hash-stream.ts
const streams = /* @__PURE__ */ new Map();
function lostHash() {
	return workerError("The thread that held this hash has stopped. Hash the data again.");
}
const BLOCK_SIZE = 1048576, files = /* @__PURE__ */ new Map();
async function closeFile(e) {
	await files.get(e)?.close(), files.delete(e);
}
var OpenFile = class {
	#e;
	#t;
	#n = [new Uint8Array(BLOCK_SIZE), new Uint8Array(BLOCK_SIZE)];
	#r;
	constructor(e, t) {
		this.#t = createHash(t), this.#e = openSync(e, constants.O_RDONLY | constants.O_NONBLOCK), this.#r = this.#i();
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
function sizeOf(e) {
	let t = ownSize(e);
	if (t !== void 0 || typeof e != "object" || !e) return t ?? 0;
	if (Array.isArray(e)) return e.length * (ownSize(e[0]) ?? OTHER_VALUE_BYTES);
	let n = 0;
	for (let t in e) n += ownSize(e[t]) ?? OTHER_VALUE_BYTES;
	return n;
}
const OTHER_VALUE_BYTES = 16;
function ownSize(e) {
	return typeof e == "string" ? e.length : ArrayBuffer.isView(e) || is.arrayBuffer(e) ? e.byteLength : void 0;
}
let scratch$1;
function hashLink(e, t) {
	let n = readlinkSync(e, "buffer"), r = createHash(t).update(n).digest("hex");
	return {
		bytes: n.length,
		hash: r,
		target: n.toString()
	};
}
function hashSmallFile({ path: e, algorithm: t }) {
	let n = openSync(e, constants.O_RDONLY | constants.O_NONBLOCK);
	try {
		scratch$1 ??= /* @__PURE__ */ new Uint8Array(262144);
		let e = createHash(t);
		for (let t = 0; t <= 4194304;) {
			let r = readSync(n, scratch$1, 0, scratch$1.length, null);
			if (r === 0) return {
				bytes: t,
				hash: e.digest("hex")
			};
			if (t === 0 && r === scratch$1.length && fstatSync(n).size > 4194304) break;
			e.update(scratch$1.subarray(0, r)), t += r;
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
	closeFile,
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
			finishFlush: r ? constants$1.Z_FINISH : constants$1.Z_SYNC_FLUSH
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
// \0node:process
var _node_process_default = globalThis.process;
// src/worker/user/contexts.ts
const contexts = /* @__PURE__ */ new Map(), modules = /* @__PURE__ */ new Map();
async function loadExport(e) {
	let { url: t, name: n } = e, r = modules.get(t) ?? await load(t), i = [r[n], function(e, t) {
		return Object.hasOwn(Object(e), t) ? e[t] : void 0;
	}(r.default, n)].find((e) => typeof e == "function");
	if (i) return i;
	let a = Object.keys(r).filter((e) => typeof r[e] == "function"), o = a.length > 0 ? `Set export to one of: ${a.join(", ")}.` : "Export one.";
	throw workerError(`There is no function at ${nameOf(e)}. ${o}`);
}
function nameOf({ url: e, name: t }) {
	return `the export "${t}" of ${displayUrl(e)}`;
}
function displayUrl(e) {
	return e.startsWith("data:") ? "a data: URL" : e;
}
async function load(e) {
	try {
		/\.[cm]?tsx?($|[?#])/.test(e) && await registerTsx(e);
		let t = await import(e);
		return modules.set(e, t), t;
	} catch (t) {
		let n = String(t?.message ?? t).split("\n")[0];
		throw workerError(`A worker could not load ${displayUrl(e)}: ${n}. It must be a file of its own that this runtime can import, also after bundling.`, t);
	}
}
let tsxRegistered = !1;
async function registerTsx(e) {
	if (tsxRegistered) return;
	let t = [..._node_process_default.execArgv, ..._node_process_default.env.NODE_OPTIONS?.split(" ") ?? []].map((e) => e.replace(/^--import=/, "")).find((e) => /^tsx(\/esm)?$|^file:.*\/tsx\/dist\/.*\.mjs$/.test(e));
	if (t === void 0) return;
	let n = createRequire(t.startsWith("file:") ? t : e).resolve("tsx/package.json"), { register: r } = await import(new URL("dist/esm/api/index.mjs", pathToFileURL(n)).href);
	r(), tsxRegistered = !0;
}
// src/worker/user/partial-results.ts
let unsent, listening = !1;
function sendOnExit(e) {
	unsent = e, listening || (listening = !0, _node_process_default.on("exit", send).on("uncaughtExceptionMonitor", send));
}
function send() {
	unsent && parentPort?.postMessage(wrap(unsent));
}
const SEARCH_BYTES = 4096, scratch = /* @__PURE__ */ new Uint8Array(65536);
function readLines({ file: e, start: t, end: n }) {
	let r = openSync(e.path, "r");
	try {
		if (fstatSync(r).ino !== e.inode) throw fileChanged(e.path);
		let i = new LineReader(r, e), a = i.lineStart(t, n);
		if (a === n) return { items: [] };
		let o = Math.min(e.size, n + (e.maxLength + 4) * 4);
		return i.lines(a, i.lineStart(n, o));
	} finally {
		closeSync(r);
	}
}
function fileChanged(e) {
	return new HeadraceError("ERR_SOURCE_CHANGED", `"${e}" was changed or replaced while its lines were being read. Read it again, or read a copy.`, { path: e });
}
var LineReader = class {
	#e;
	#t;
	#n;
	constructor(e, t) {
		this.#e = e, this.#t = t, this.#n = t.encoding.startsWith("utf-16") ? 2 : 1;
	}
	lineStart(e, t) {
		if (e === 0) return 0;
		let n = this.#n;
		for (let r = e; r < t; r += SEARCH_BYTES) {
			let e = this.#i(r - n, Math.min(r + SEARCH_BYTES, t + n));
			for (let i = 0; i + n < e.length && r + i < t; i += n) {
				let t = this.#r(e, i);
				if (t === 10 || t === 13 && this.#r(e, i + n) !== 10) return r + i;
			}
		}
		return t;
	}
	lines(e, t) {
		let { encoding: n, lossy: r, keepEnds: i, maxLength: a } = this.#t, o = new Decoder({
			encoding: n,
			lossy: r
		}), s = new LineSplitter({
			keepEnds: i,
			maxLength: a
		}), c = [], l = !1, u = e === 0 ? 0 : this.#n;
		try {
			for (let n = e - u; n < t && !o.failed; n += scratch.length) s.push(o.push(this.#i(n, Math.min(n + scratch.length, t))), c);
			o.failed || s.push(o.finish(), c), o.failed ? s.interrupt(c) : s.end(c);
		} catch (e) {
			if (e.code !== "ERR_LIMIT") throw e;
			l = !0;
		}
		return u > 0 && c.shift(), {
			items: c,
			unreadable: l || o.failed
		};
	}
	#r(e, t) {
		if (this.#n === 1) return e[t];
		let n = e[t], r = e[t + 1] ?? 255;
		return this.#t.encoding === "utf-16le" ? n | r << 8 : n << 8 | r;
	}
	#i(e, t) {
		let n = Math.min(t, this.#t.size) - e;
		for (let t = 0; t < n;) {
			let r = readSync(this.#e, scratch, t, n - t, e + t);
			if (r === 0) throw fileChanged(this.#t.path);
			t += r;
		}
		return scratch.subarray(0, n);
	}
}, BatchRun = class {
	#e;
	#t;
	#n = performance.now();
	#r = 0;
	constructor(e, t) {
		this.#e = e, this.#t = t;
	}
	callEach(e, t, n) {
		for (; this.#t.count < t.length && !this.#a;) {
			let r = e(t[this.#t.count], n);
			if (typeof r?.then == "function") return r;
			this.record(r);
		}
	}
	record(e) {
		let t = this.#e, n = this.#t;
		e === void 0 && t.dropsUndefined || this.#i(e), n.count++, n.elapsed = performance.now() - this.#n, this.#r += sizeOf(e);
	}
	#i(e) {
		try {
			let t = copyValue(e);
			isDeeplyNested(t) ? this.#t.deepResult = _node_process_default.getBuiltinModule("node:v8").serialize(t) : this.#t.results.push(t);
		} catch (e) {
			throw workerError(`The result of ${nameOf(this.#e)} cannot be cloned, so it cannot leave its thread. Return plain data, without functions, symbols or thousands of levels.`, e);
		}
	}
	get #a() {
		let { results: e, elapsed: t, deepResult: n } = this.#t, r = e.length >= this.#e.maxResults || this.#r > 1048576, i = t > this.#e.milliseconds + 25;
		return r || i || n !== void 0 || Atomics.load(this.#e.cancelled, 0) === 1;
	}
};
async function flushOutput() {
	for (let e of [_node_process_default.stdout, _node_process_default.stderr]) e.writableLength > 0 && await new Promise((t) => e.write("", t));
}
// src/worker/main.ts
const tasks = {
	...builtinTasks,
	closeFiles: async function() {
		for (let e of files.keys()) await closeFile(e);
	},
	callExport: async function(e) {
		let t = function(e, t) {
			for (let [e, { ended: t }] of contexts) Atomics.load(t, 0) && contexts.delete(e);
			return e === void 0 ? t : (t && !contexts.has(e) && contexts.set(e, t), contexts.get(e));
		}(e.flowId, e.context);
		if (!t) return null;
		let n = await loadExport(e), { work: r } = e, { items: i, unreadable: a } = Array.isArray(r) ? { items: r } : readLines(r), o = {
			results: [],
			count: 0,
			elapsed: 0,
			remaining: [],
			unreadable: a
		}, s = new BatchRun(e, o);
		sendOnExit({
			callId: e.id,
			results: o.results
		});
		try {
			for (;;) {
				let e = s.callEach(n, i, t.value);
				if (!e) break;
				s.record(await e);
			}
			Array.isArray(r) || (o.remaining = i.slice(o.count));
		} catch (e) {
			o.error = serializeError(e);
		}
		return await flushOutput(), sendOnExit(void 0), o;
	}
};
async function main_default(e) {
	return wrap(await runTask(tasks, unwrap(e)));
}
export { main_default as default, tasks };

//# sourceMappingURL=worker.js.map