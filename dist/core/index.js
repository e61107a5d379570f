import { Cursor, DELIMITERS, Decoder, Encoder, Feed, Flow, HeadraceError, LineSplitter, MAX_LENGTH, NO_ESCAPES, Notifier, SAMPLE_LENGTH, STRINGIFY_IS_FAST, Stringifier, TYPE_LINE, TextBuffer, after, backoffDelay, badType, boundedChunks, check, checkCharacter, checkHeader, checkLargeIntegers, checkNullValue, checkReaderOptions, checkWriterOptions, chunkStage, copyItem, cutPoint, defineStage, delay, describe, escapesOf, excerpt, fetchStream, flowOf, formatCsv, formatStage, ignore, is, isBlank, isDigit, isPadding, joinBytes, kindOf, onAbort, parseJson, prepend, progress, putNumber, putText, rechunk, relay, sequence, signalOnly, stage, syncStage, throttle, toBytes, toFeed, toFeeds, transform, weigh, withLengthOf, withSignal } from "./shared.js";
// src/async/retry.ts
function retry(e, t = {}) {
	check.function("fn", e), check.supported("retry", t, ["retries"]);
	let { retries: n = 3, retryDelay: r = 250, timeout: i = 1e400, retryIf: a, onRetry: o } = t;
	return check.limit("retries", n), check.duration("retryDelay", r), check.duration("timeout", check.positive("timeout", i)), a !== void 0 && check.function("retryIf", a), o !== void 0 && check.function("onRetry", o), withLengthOf({ length: Math.max(e.length, 3) }, async function(...t) {
		for (let c = 1;; c++) {
			let l = signalIn(t);
			l?.throwIfAborted();
			try {
				return i === 1e400 ? await e.apply(this, t) : await withTimeout(i, l, (n) => e.apply(this, s(t, n)));
			} catch (e) {
				if (l?.throwIfAborted(), c > n || a && !await a(e)) throw e;
				let t = backoffDelay(c, r);
				await o?.({
					error: e,
					attempt: c,
					delay: t
				}), await delay(t, l);
			}
		}
	});
	function s(t, n) {
		let r = [...t];
		return signalIn(t) ? r[t.length - 1] = n : e.length === 3 && t.length < 3 && (r[2] = n), r;
	}
}
function signalIn(e) {
	let t = e.at(-1);
	return kindOf(t) === "AbortSignal" ? t : void 0;
}
async function withTimeout(e, t, n) {
	let r = new AbortController(), i, a = setTimeout(() => {
		let t = `The call did not finish within ${e} ms. Raise timeout to give it longer.`;
		i = new HeadraceError("ERR_TIMEOUT", t, { limit: e }), r.abort(i);
	}, e), o = onAbort(t, (e) => r.abort(e));
	try {
		let e = await n(r.signal);
		return r.signal.throwIfAborted(), e;
	} catch (e) {
		throw i ?? e;
	} finally {
		clearTimeout(a), o();
	}
}
// src/bytes/peek.ts
async function peek(e, t, n = {}) {
	check.integer("count", t);
	let r = signalOnly("peek", n), i = withSignal(toBytes(toFeed(e, "data")), r), a = [], o = relay(i, {
		onlyBytes: !0,
		pull: (e) => a.length > 0 ? a.splice(0) : i.pull(e)
	});
	try {
		if (r?.throwIfAborted(), a = await readAtLeast(i, t), o.stopped) throw o.reason;
	} catch (e) {
		throw await o.abort(e), e;
	}
	return {
		head: joinBytes(a.map((e) => e.subarray(0, t))).slice(0, t),
		flow: flowOf(o)
	};
}
async function readAtLeast(e, t) {
	let n = [];
	for (let r = t; r > 0;) {
		let t = (await e.pull(r, 1))?.[0];
		if (!t) break;
		r -= t.length, n.push(r > 0 ? e.keep(t) : t);
	}
	return n;
}
// src/bytes/slice-bytes.ts
function sliceBytes(e, t = 1e400) {
	return check.integer("start", e), check.limit("end", t, e), defineStage((n) => slice(toBytes(n), e, t));
}
function slice(e, t, n) {
	let r = 0;
	function i(i, a) {
		if (i === null) return null;
		let o = i[0], s = o.subarray(Math.max(0, t - r), n - r);
		return (r += o.length) < n ? s.length > 0 ? [s] : [] : (a.push(e.keep(s)), e.close().then(() => null));
	}
	return new Feed({
		forwards: !0,
		onlyBytes: !0,
		get owned() {
			return e.owned;
		},
		get size() {
			return e.size === void 0 ? void 0 : Math.max(0, Math.min(e.size, n) - t);
		},
		pull(a, o) {
			return t === n ? null : after(e.pull(Math.min(a, n - r), 1), (e) => i(e, o));
		}
	}, [e]);
}
// src/flow/from.ts
function from(e, t = {}) {
	let n = signalOnly("from", t);
	return flowOf(withSignal(toFeed(e), n));
}
function concat(...e) {
	return flowOf(sequence(toFeeds(e, "Part").map((e) => ({ feed: e }))));
}
// src/pace/broadcast.ts
function broadcast(e, t = {}) {
	let n = signalOnly("broadcast", t), r = check.boolean("keepOpen", t.keepOpen ?? !1), i = new Broadcaster(withSignal(toFeed(e), n), r), a = () => i.close();
	return {
		subscribe: () => flowOf(i.subscribe()),
		close: a,
		[Symbol.asyncDispose]: a
	};
}
var Broadcaster = class {
	#e;
	#t;
	#n = /* @__PURE__ */ new Set();
	#r = 0;
	#i = !1;
	#a;
	#o;
	constructor(e, t) {
		this.#e = e, this.#t = t, e.onAborted = (e) => this.#p(e);
	}
	subscribe() {
		let e = new Notifier(), t = new Feed({
			owned: !0,
			pull: (e, t) => this.#s(n, e, t),
			interrupt: e.notify,
			release: (e) => this.#f(n, e)
		}), n = {
			feed: t,
			notifier: e,
			unread: void 0,
			want: void 0
		};
		return this.#n.add(n), t;
	}
	close() {
		return this.#o || this.#p(incomplete("The broadcast was closed before its end.")), this.#e.close();
	}
	#s(e, t, n) {
		let r = e.want === void 0;
		if (e.want = t, r) return Promise.resolve(n);
		this.#r === 0 && !this.#o && this.#c();
		let { unread: i } = e;
		if (i) return e.want = t - 1, this.#u(e), i;
		if (this.#o?.failed) throw this.#o.error;
		return this.#o ? null : e.notifier.wait(n);
	}
	#c() {
		if (!this.#a && !this.#i && this.#l(), !this.#a) return;
		let e = this.#a[0];
		this.#a = void 0;
		for (let t of this.#n) t.unread = [this.#r++ === 0 ? this.#e.keepItem(e) : copyItem(e)], t.notifier.notify();
	}
	#l() {
		let e = 1;
		for (let t of this.#n) e = Math.max(e, t.want ?? 1);
		let t = this.#e.pull(e, 1);
		is.promise(t) ? (this.#i = !0, t.then((e) => {
			this.#i = !1, e ? this.#a = e : this.#o ??= { failed: !1 }, this.#d();
		}, (e) => {
			this.#o ??= {
				failed: !0,
				error: e
			}, this.#d();
		})) : this.#a = t;
	}
	#u(e) {
		e.unread = void 0, --this.#r === 0 && this.#d();
	}
	#d() {
		for (let { notifier: e } of this.#n) e.notify();
	}
	#f(e, t) {
		if (this.#n.delete(e), e.unread && this.#u(e), this.#n.size === 0 && !this.#t && !this.#o) {
			let e = incomplete("The broadcast's source was cancelled when its last subscriber left. Pass keepOpen to let it wait for the next one.");
			this.#o = {
				failed: !0,
				error: e
			};
		}
		return this.#o && this.#e.close(t);
	}
	#p(e) {
		this.#o ??= {
			failed: !0,
			error: e
		};
		for (let { feed: t } of this.#n) t.onAborted?.(e), t.abort(e);
	}
};
function incomplete(e) {
	return new HeadraceError("ERR_INCOMPLETE", e);
}
// src/pace/merge.ts
function merge(...e) {
	return flowOf(mergeFeeds(toFeeds(e, "Source")));
}
function mergeFeeds(e) {
	let t = new Notifier(), n = e.map((e) => ({
		input: e,
		cursor: new Cursor(e)
	})), r = [], i = 0, a, o;
	function s(e, t) {
		let o = 0;
		do {
			let e = r.shift(), i = e.cursor.next();
			t.push(i), o += weigh(i), a = e.input, (e.cursor.ready ? r : n).push(e);
		} while (i === 0 && n.length === 0 && t.length < e && o < 262144);
		return t;
	}
	function c(e, n) {
		let a = e.cursor.advance(n, () => []);
		if (!is.promise(a)) return void r.push(e);
		i++;
		let s = (n) => {
			i--, n && r.push(e), t.notify();
		};
		a.then(s, (e) => {
			o ??= { error: e }, s(!1);
		});
	}
	let l = new Feed({
		forwards: !0,
		get owned() {
			return a?.owned;
		},
		pull: function(e, a) {
			for (; n.length > 0 && !o;) c(n.shift(), e);
			if (r.length > 0) return s(e, a);
			if (o) throw o.error;
			return i > 0 && !l.stopped ? t.wait(a) : null;
		},
		interrupt: t.notify
	}, e);
	return l;
}
// src/text/text-stage.ts
function textStage(e, t) {
	let n = new Decoder(t), r = (t, r) => {
		t !== "" && e.push(t, r), n.failed && (e.interrupt?.(r), n.check(e.line));
	}, i = {
		push(t, i) {
			if (typeof t == "string" || !("error" in t)) return r(n.push(t), i);
			throw e.flush?.(i), t.error;
		},
		end(t) {
			r(n.finish(), t), e.end(t);
		},
		pending: () => e.pending?.()
	};
	return defineStage((t) => {
		let n = boundedChunks(t);
		return transform((e.flush ? function(e) {
			return relay(e, { pull(t) {
				let n = e.pull(t);
				return is.promise(n) ? n.catch((e) => [{ error: e }]) : n;
			} });
		}(n) : n).borrow(), i);
	}, t);
}
// src/records/errors/bad-records.ts
var BadRecords = class {
	#e;
	#t;
	constructor(e) {
		e !== void 0 && check.function("onError", e), this.#e = e;
	}
	report(e) {
		let t = this.#e;
		if (!t) throw e;
		this.waitFor(t(e));
	}
	waitFor(e) {
		if (typeof e?.then != "function") return;
		let t = Promise.allSettled([this.#t, e]).then((e) => {
			for (let t of e) if (t.status === "rejected") throw t.reason;
			this.#t === t && (this.#t = void 0);
		});
		t.catch(ignore), this.#t = t;
	}
	pending() {
		return this.#t;
	}
}, ConversionError = class extends Error {}, NotANumberError = class extends Error {};
// src/records/csv/cells/date-format.ts
const MONTHS = "january february march april may june july august september october november december".split(" "), TOKENS = {
	YYYY: ["year", "\\d{4}"],
	YY: ["year", "\\d\\d"],
	MMMM: ["month", "[a-z]{3,9}"],
	MMM: ["month", "[a-z]{3,9}"],
	MM: ["month", "\\d\\d?"],
	M: ["month", "\\d\\d?"],
	DD: ["day", "\\d\\d?"],
	D: ["day", "\\d\\d?"],
	HH: ["hour", "\\d\\d?"],
	H: ["hour", "\\d\\d?"],
	hh: ["hour", "0?[1-9]|1[0-2]"],
	h: ["hour", "0?[1-9]|1[0-2]"],
	mm: ["minute", "[0-5]\\d"],
	ss: ["second", "[0-5]\\d"],
	SSS: ["fraction", "\\d{1,9}"],
	A: ["half", "[ap]m"],
	Z: ["offset", "Z|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?"]
};
function dateReader(e, t = "format") {
	let n = toPattern(e, (n) => /* @__PURE__ */ RangeError(`${t} must be a format such as "DD/MM/YYYY HH:mm", but ${JSON.stringify(e)} ${n}.`));
	return (e) => {
		let t = n.exec(e)?.groups;
		return t && toDate$1(t);
	};
}
function toPattern(e, t) {
	let n = e.match(/\[[^\]]*\]|([a-zA-Z])\1*|./gs) ?? [], r = (e = "") => /^(?:YY|YYYY|MM?|DD?|HH?|hh?|mm|ss|SSS)$/.test(e), i = /* @__PURE__ */ new Set(), a = n.map((e, a) => {
		if (e === "T" || !/^[a-z]/i.test(e)) return e.replace(/^\[(.*)\]$/s, "$1").replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
		if (!TOKENS[e]) throw t(`has ${e}, which is none of ${Object.keys(TOKENS).join(", ")}`);
		let [o, s] = TOKENS[e];
		if (i.has(o)) throw t(`has the ${o} twice`);
		i.add(o);
		let c = r(e) && (r(n[a - 1]) || r(n[a + 1]));
		if (c && e.length === 1) throw t(`needs ${e}${e} next to another number`);
		return `(?<${o}>${c ? s.replace("?", "") : s})`;
	});
	if (!i.has("year") || !i.has("month")) throw t("lacks the year or the month");
	if (n.some((e) => e.startsWith("h")) !== i.has("half")) throw t("must have h and A together, or H for 24 hours");
	return RegExp(`^${a.join("")}$`, "i");
}
function toDate$1(e) {
	let { year: t = "", month: n = "", day: r = "1", minute: i = "0", second: a = "0", fraction: o = "" } = e, s = t.length > 2 ? 0 : +t < 69 ? 2e3 : 1900, c = /\d/.test(n) ? n - 1 : MONTHS.findIndex((e) => e.startsWith(n.toLowerCase())), l = Number(e.hour ?? 0);
	e.half && (l = l % 12 + (/p/i.test(e.half) ? 12 : 0));
	let u = /* @__PURE__ */ new Date(0);
	if (u.setUTCFullYear(s + +t, c, +r), u.getUTCMonth() !== c || l > 23) return;
	let [, d, f = 0, p = 0] = /([+-])(\d\d):?(\d\d)?/.exec(e.offset ?? "") ?? [], m = (d === "-" ? -1 : 1) * (f * 60 + +p);
	return u.setUTCHours(l, +i - m, +a, +o.padEnd(3, "0").slice(0, 3)), u;
}
const USUAL_DAYS = [
	"DD/MM/YYYY",
	"MM/DD/YYYY",
	"YYYY/MM/DD",
	"DD/MM/YY",
	"MM/DD/YY",
	"YY/MM/DD",
	"DD/MMM/YYYY",
	"DD/MMM/YY"
], USUAL_TIMES = [
	"",
	" HH:mm",
	" HH:mm:ss",
	" HH:mm:ss.SSS",
	" h:mm A",
	" h:mm:ss A"
];
let usualReaders;
function formatsFor(e) {
	return (usualReaders ??= [..."/.- "].flatMap((e) => USUAL_DAYS.map((t) => t.replaceAll("/", e))).concat("MMM D, YYYY", "YYYYMMDD").flatMap((e) => USUAL_TIMES.map((t) => [e + t, dateReader(e + t)]))).filter(([, t]) => t(e)).map(([e]) => e);
}
// src/records/csv/cells/numbers.ts
const LOCAL_NUMBER = {
	",": /^[-+−]?(?:\d+|[1-9]\d{0,2}([. '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3})*|(?=,\d))(?:,\d*)?(?:e[-+]?\d+)?$/i,
	".": /^[-+−]?(?:\d+|[1-9]\d{0,2}([, '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3})*|(?=\.\d))(?:\.\d*)?(?:e[-+]?\d+)?$/i
};
function toNumber(e) {
	let t = Number(e);
	if (Math.abs(t) <= 2 ** 53 - 1) return t;
	if (/^\s*[+-]?\d+(?:\.0*)?\s*$/.test(e)) throw new ConversionError("It has more digits than a Number holds: declare the column as BigInt or String");
	if (Math.abs(t) === 1e400 && /\d/.test(e)) throw new ConversionError("It is too large for a Number: declare the column as String");
	if (!Number.isNaN(t)) return t;
	throw /\d/.test(e) ? new ConversionError(adviceFor$1(e)) : new NotANumberError();
}
function toLocalNumber(e, t) {
	let n = toPlain(e, t);
	if (n !== void 0) return toNumber(n);
	throw new ConversionError(`With decimal: "${t}", a number looks like ${t === "," ? "1.234,5" : "1,234.5"}: correct the cell, give the column a converter of your own`);
}
function toBigInt(e, t) {
	if (!t && /^\s*[-+]?[1-9]\d{0,2}\.000\s*$/.test(e)) throw new ConversionError(adviceFor$1(e));
	let n = t ? toPlain(e, t) : e;
	try {
		return BigInt(n?.replace(/(?<=\d)\.0*\s*$/, "") ?? e);
	} catch {
		let n = (t) => /^[-+]?\d+(?:\.0*)?$/.test(toPlain(e, t) ?? "");
		throw new ConversionError(!t && (n(",") || n(".")) ? adviceFor$1(e) : "It is not a whole number: correct the cell, give the column a converter of your own");
	}
}
function toPlain(e, t) {
	let n = LOCAL_NUMBER[t].exec(e.trim());
	if (!n) return;
	let [r, i] = n;
	return (i ? r.replaceAll(i, "") : r).replace(",", ".").replace("−", "-");
}
function adviceFor$1(e) {
	let [t, n] = [toPlain(e, ","), toPlain(e, ".")];
	return t !== void 0 && n !== void 0 ? `It is not a plain number: pass { decimal: "," } if the file has decimal commas and this is ${t}, or { decimal: "." } if it has decimal points and this is ${n}` : t === void 0 ? n === void 0 ? "It is not a plain number: for units or other forms, give the column a converter of your own" : "It is not a plain number: for grouped digits, pass { decimal: \".\" }" : "It is not a plain number: for decimal commas, pass { decimal: \",\" }";
}
// src/records/csv/cells/converters.ts
function toConverter(e, t) {
	let n = kindOf(e.prototype);
	if (n !== "String") return n === "Number" ? t ? (e) => toLocalNumber(e, t) : toNumber : n === "BigInt" ? (e) => toBigInt(e, t) : n === "Boolean" ? toBoolean : isDateType(e) ? toDate : (t) => {
		let n = e(t);
		if (Number.isNaN(n)) throw new ConversionError("Its converter gave NaN: correct the cell");
		if (is.date(n) && Number.isNaN(n.getTime())) throw new ConversionError("Its converter gave an invalid date: correct the cell");
		return n;
	};
}
function isDateType(e) {
	return "UTC" in e && "now" in e;
}
function toDateConverter(e, t) {
	let n = dateReader(e, t);
	return (t) => {
		let r = n(t.trim());
		if (r) return r;
		throw new ConversionError(`There is no such date in the format "${e}": correct the cell or the format`);
	};
}
function toBoolean(e) {
	let t = e.trim();
	if (/^(true|t|yes|y|1)$/i.test(t)) return !0;
	if (/^(false|f|no|n|0)$/i.test(t)) return !1;
	throw new ConversionError("It is not true, false, yes, no, 1 or 0: give the column a converter of your own");
}
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|UTC|([+-]\d\d)(?::?(\d\d))?)?)?$/i;
function toDate(e) {
	let t = ISO_DATE.exec(e.trim());
	if (t) {
		let [, e, n = "00:00", r = "00", i = "", a = "+00", o = "00"] = t, s = /* @__PURE__ */ new Date(`${e}T${n}:${r}.${i.padEnd(3, "0").slice(0, 3)}${a}:${o}`);
		if (!Number.isNaN(s.getTime()) && new Date(e).getUTCDate() === Number(e.slice(8))) return s;
	}
	let n = t ? [] : formatsFor(e.trim()).map((e) => `{ type: Date, format: "${e}" }`);
	throw new ConversionError(`It is not an ISO 8601 date such as 2031-04-09: ${n.length === 0 ? "for other forms, give the column a format or a converter of your own" : `declare the column as ${n.join(" or ")}${n.length > 1 ? ", whichever the file means" : ""}`}`);
}
// src/records/csv/columns.ts
function toColumns(e, t) {
	if (typeof e != "object" || !e || Array.isArray(e)) throw TypeError(`columns must be an object such as { id: Number }, not ${describe(e)}. The names for a file without a header go in header.`);
	let n = Object.entries(e);
	if (n.length === 0) throw RangeError("columns must name at least one column.");
	return n.map(([e, n]) => {
		let { type: r, optional: i = !1, format: a } = typeof n == "object" && n ? n : { type: n };
		if (typeof r != "function") throw TypeError(`columns.${e} must be a function such as Number, or { type, optional }, not ${describe(r)}.`);
		let o = n.decimal;
		if (o !== void 0 && o !== (t ?? ".")) throw TypeError(`columns.${e}.decimal is not an option. Pass it for the whole file, as in parseCsv({ decimal: ${o === "." ? "\".\"" : "\",\""}, columns }), or give the column a converter of your own.`);
		if (check.boolean(`columns.${e}.optional`, i), a === void 0) return {
			name: e,
			convert: toConverter(r, t),
			optional: i
		};
		let s = `columns.${e}.format`;
		if (!isDateType(r)) throw TypeError(`${s} is only for a column of type Date.`);
		return {
			name: e,
			convert: toDateConverter(check.string(s, a), s),
			optional: i
		};
	});
}
function unescapeQuotes(e, t) {
	let n = e.length > 4096 ? new TextBuffer() : void 0, r = "", i = 0;
	for (let a = e.indexOf(t); a !== -1; a = e.indexOf(t, i)) n ? n.add(e.slice(i, a + 1)) : r += e.slice(i, a + 1), i = a + 2;
	return (n?.take() ?? r) + e.slice(i);
}
function removeEscapes(e, t, n, r) {
	let { quote: i, escape: a } = t;
	if (!e.includes(a)) return r ? unescapeQuotes(e, i) : e;
	let o = new TextBuffer(), s = 0;
	for (let t = 0; t < e.length - 1; t++) {
		let c = e[t + 1];
		(e[t] === a && (c === i || c === n || c === a) || r && e[t] === i) && (o.add(e.slice(s, t)), s = ++t);
	}
	return o.take() + e.slice(s);
}
function isEscaped(e, t, n) {
	let r = t;
	for (; e[r - 1] === n;) r--;
	return (t - r) % 2 == 1;
}
function mayBeQuoting(e, t, n) {
	return n.escape === "" && t.includes(`\\${n.quote}`) ? !0 : e.slice(0, -1).some((e) => e.split("\"").length % 2 == 0 && /"[^"\s][^"]*$/.test(e));
}
// src/records/csv/scan/field-splitter.ts
var FieldSplitter = class {
	delimiter;
	trim = "none";
	fields = [];
	nulls = [];
	hasQuotes = !1;
	hasInnerQuote = !1;
	flaw;
	innerBreaks = 0;
	#e;
	#t;
	#n = [];
	#r = "";
	#i = !1;
	#a = -1;
	#o = -1;
	#s = -1;
	#c = -1;
	constructor(e, t) {
		this.#e = e, this.delimiter = t, this.#t = e.escape !== "" || e.nullValue !== void 0;
	}
	load(e, t) {
		this.#r = e, this.#i = t, this.#a = this.#s = this.#c = -1, this.#o = this.#e.quote === "" ? e.length : -1;
	}
	lineEnd(e) {
		return this.#s < e && (this.#s = this.#b("\n", e)), this.#c < e && (this.#c = this.#b("\r", e)), Math.min(this.#s, this.#c);
	}
	split(e) {
		let t = this.#r, n = this.lineEnd(e);
		if (n === t.length && !this.#i) return -1;
		this.#o < e && (this.#o = this.#y(this.#e.quote, e)), this.hasQuotes = this.hasInnerQuote = !1, this.flaw = void 0, this.innerBreaks = 0;
		let { maxColumns: r } = this.#e;
		return this.#o >= n && this.trim === "none" && n - e < r && !this.#t ? this.#l(e, n) : this.#u(e, n);
	}
	#l(e, t) {
		let n = this.#r, { delimiter: r, fields: i } = this, a = 0, o = e, s = this.#d(e, n.length);
		for (; s < t;) i[a++] = n.slice(o, s), o = s + 1, (s = n.indexOf(r, o)) === -1 && (s = n.length);
		return i[a++] = n.slice(o, t), a < i.length && (i.length = a), this.#a = s, t;
	}
	#u(e, t) {
		let n = this.#r, { fields: r } = this, { maxColumns: i } = this.#e, a = t, o = 0, s = e - 1;
		this.nulls.length > 0 && (this.nulls.length = 0);
		do {
			let e = s + 1, t;
			if (s = this.#d(e, a), this.#o >= s) t = this.#f(e, s, o);
			else if (this.#h(e)) {
				let e = this.#g();
				if ((a = this.#_(a, e)) === n.length && !this.#i) return -1;
				s = this.#d(e, a), t = this.#v(e, s, o);
			} else {
				let r = this.#p(e, a);
				r === -1 ? (this.hasInnerQuote || (this.#n.length = 0), this.#n.push(o), this.hasInnerQuote = !0, t = this.#f(e, s, o)) : (this.hasQuotes = !0, s = r + 1, t = n.slice(e + 2, r)), this.#o = this.#y(this.#e.quote, s);
			}
			r[o++] = t, o > i && (this.flaw = {
				kind: "tooWide",
				field: o
			}, s = a);
		} while (s < a);
		return o < r.length && (r.length = o), this.hasInnerQuote && this.#m(n.slice(e, s)), s;
	}
	#d(e, t) {
		return this.#a < e && (this.#a = this.#y(this.delimiter, e)), Math.min(this.#a, t);
	}
	#f(e, t, n) {
		let r = this.#r.slice(e, t);
		if (this.trim === "both" ? r = r.trim() : this.trim === "start" && n > 0 && (r = r.trimStart()), !this.#t) return r;
		let i = this.#e;
		return r === i.nullValue && this.nulls.push(n), i.escape === "" ? r : removeEscapes(r, i, this.delimiter, !1);
	}
	#p(e, t) {
		let n = this.#r;
		if (this.#e.quote !== "\"" || !n.startsWith("=\"", e)) return -1;
		let r = this.#y("\"", e + 2);
		if (r >= t || r + 1 < t && n[r + 1] !== this.delimiter) return -1;
		let i = r - 1;
		for (; n[i] !== this.delimiter && isPadding(n.charCodeAt(i));) i--;
		return n[i] === this.delimiter ? -1 : r;
	}
	#m(e) {
		this.flaw || this.#e.lenientQuotes || mayBeQuoting(this.#n.map((e) => this.fields[e]), e, this.#e) && (this.flaw = {
			kind: "strayQuote",
			field: this.#n[0]
		});
	}
	#h(e) {
		let t = e;
		for (; t < this.#o && isPadding(this.#r.charCodeAt(t));) t++;
		return t === this.#o;
	}
	#g() {
		let { quote: e } = this.#e, t = this.#r, n = this.#y(e, this.#o + 1);
		for (; n + 1 < t.length && t[n + 1] === e;) n = this.#y(e, n + 2);
		return n;
	}
	#_(e, t) {
		let n = e;
		for (; n < t;) (n !== this.#c || n + 1 !== this.#s) && this.innerBreaks++, n = this.lineEnd(n + 1);
		return n;
	}
	#v(e, t, n) {
		let { quote: r } = this.#e, i = this.#r, a = i.slice(this.#o + 1, e), o = a;
		return this.#e.escape === "" ? a.includes(r) && (o = unescapeQuotes(a, r)) : o = removeEscapes(a, this.#e, this.delimiter, !0), this.hasQuotes = !0, e === i.length && (this.flaw = {
			kind: "unclosedQuote",
			field: n
		}), t > e + 1 && !isBlank(i.slice(e + 1, t)) && (/[\r\n]/.test(a) && (this.flaw = {
			kind: "runawayQuote",
			field: n
		}), this.#e.lenientQuotes || (this.flaw ??= {
			kind: "strayQuote",
			field: n
		}), o = r + o + i.slice(e, t)), this.#o = this.#y(r, t), o;
	}
	#y(e, t) {
		let n = this.#e.escape, r = this.#b(e, t);
		for (; n !== "" && r < this.#r.length && isEscaped(this.#r, r, n);) r = this.#b(e, r + 1);
		return r;
	}
	#b(e, t) {
		let n = this.#r.indexOf(e, t);
		return n === -1 ? this.#r.length : n;
	}
};
// src/records/csv/scan/record.ts
function copyRecord(e) {
	let { isEmpty: t, raw: n, line: r, lastLine: i, rowsAbove: a } = e;
	return {
		...copyFields(e),
		isEmpty: t,
		raw: n,
		line: r,
		lastLine: i,
		rowsAbove: a
	};
}
function splitAgain(e, t, n, r = e.delimiter) {
	let i = new FieldSplitter(t, r);
	return i.trim = n, i.load(e.raw, !0), i.split(0), {
		...copyRecord(e),
		...copyFields(i)
	};
}
function copyFields({ fields: e, flaw: t, nulls: n, hasInnerQuote: r, delimiter: i }) {
	return {
		fields: e.slice(),
		flaw: t,
		nulls: n.slice(),
		hasInnerQuote: r,
		delimiter: i
	};
}
function valuesOf(e, t, n) {
	let r = e.fields.slice();
	for (let t of e.nulls) r[t] = null;
	for (; r.length < t;) r.push(n === "" ? null : "");
	return r;
}
function rowsThrough({ rowsAbove: e, line: t, lastLine: n }) {
	return e + n - t + 1;
}
var RecordEndFinder = class {
	#e;
	#t = !1;
	constructor(e) {
		this.#e = e ? "skippedLine" : "fieldStart";
	}
	find(e, t, { quote: n, escape: r }) {
		let i = t.charCodeAt(0), a = n === "" ? -1 : n.charCodeAt(0), o = r === "" ? -1 : r.charCodeAt(0), s = this.#e;
		for (let t = 0; t < e.length; t++) {
			if (s === "quoted" && o === -1) {
				if ((t = e.indexOf(n, t)) === -1) break;
				s = "afterQuote";
				continue;
			}
			let r = e.charCodeAt(t);
			if ((r === 10 || r === 13) && s !== "quoted") return t;
			s !== "skippedLine" && (this.#t || r === o ? (this.#t = !this.#t, s !== "quoted" && (s = "unquoted")) : s === "quoted" ? r === a && (s = "afterQuote") : r === i ? s = "fieldStart" : r === a && s !== "unquoted" ? s = "quoted" : s === "fieldStart" && isPadding(r) || (s = "unquoted"));
		}
		return this.#e = s, -1;
	}
}, Scanner = class {
	declaredDelimiter;
	line = 0;
	#e;
	#t;
	#n = new TextBuffer();
	#r;
	#i = "";
	#a = !1;
	#o;
	#s = 0;
	#c = !1;
	#l = 0;
	#u = 0;
	#d = 1;
	#f = 1;
	constructor(e, t) {
		this.#e = e, this.#t = new FieldSplitter(e, t);
	}
	get delimiter() {
		return this.#t.delimiter;
	}
	set delimiter(e) {
		this.#t.delimiter = e;
	}
	get fields() {
		return this.#t.fields;
	}
	get flaw() {
		return this.#t.flaw;
	}
	get nulls() {
		return this.#t.nulls;
	}
	get hasInnerQuote() {
		return this.#t.hasInnerQuote;
	}
	get raw() {
		return this.#i.slice(this.#l, this.#u);
	}
	get isEmpty() {
		let { fields: e, hasQuotes: t, delimiter: n } = this.#t, r = this.#i.charCodeAt(this.#l);
		return r > 32 && r < 127 && r !== n.charCodeAt(0) ? !1 : !t && e.every(isBlank);
	}
	get rowsAbove() {
		return this.line - this.#f;
	}
	get lastLine() {
		return this.#d - 1;
	}
	get isIdle() {
		return this.#n.length === 0;
	}
	abandon() {
		let e = /\r\n?|\n/g, t = this.#n.take();
		for (; e.test(t);) this.#d++;
		return this.#d;
	}
	setTrim(e) {
		this.#t.trim = e;
	}
	feed(e) {
		if (!this.#r) {
			this.#m(this.isIdle ? e : this.#n.take() + e, 0);
			return;
		}
		let t = this.#r.find(e, this.delimiter, this.#e);
		t === -1 ? this.#g(e) : (this.#n.add(e.slice(0, t + 1)), this.#r = void 0, this.#o = {
			text: e,
			position: t + 1
		}, this.#m(this.#n.take(), 0));
	}
	finish() {
		this.#a = !0, this.#r = void 0, this.#m(this.#n.take(), 0);
	}
	next() {
		let { comment: e, skipRows: t, maxLength: n } = this.#e;
		for (; this.#p();) {
			let r = this.#i, i = this.#s, a = this.#d - this.#f < t || e !== "" && r.startsWith(e, i), o = a ? this.#t.lineEnd(i) : this.#t.split(i);
			if (o === -1 || o === r.length && !this.#a) return this.#h(r.slice(i), a), !1;
			if (o - i > n) throw this.#v();
			if (this.#l = i, this.#u = o, this.#s = o + 1, this.#c = o < r.length && r.charCodeAt(o) === 13, this.line = this.#d, this.#d += a ? 1 : 1 + this.#t.innerBreaks, (this.line !== 1 || !this.#_() && !TYPE_LINE.test(this.raw)) && !a) return !0;
		}
		return !1;
	}
	#p() {
		for (;;) if (this.#s >= this.#i.length) {
			if (!this.#o) return !1;
			this.#m(this.#o.text, this.#o.position), this.#o = void 0;
		} else if (this.#c) this.#c = !1, this.#i.charCodeAt(this.#s) === 10 && this.#s++;
		else return !0;
	}
	#m(e, t) {
		this.#i = e, this.#s = t, this.#t.load(e, this.#a);
	}
	#h(e, t) {
		this.#s = this.#i.length, (t || !this.#e.comment.startsWith(e)) && (this.#r = new RecordEndFinder(t), this.#r.find(e, this.delimiter, this.#e)), this.#g(e);
	}
	#g(e) {
		if (this.#n.add(e), this.#n.length > this.#e.maxLength) throw this.#v();
	}
	#_() {
		return this.declaredDelimiter = /^sep=([^\w"])\1* *$/i.exec(this.raw)?.[1], this.declaredDelimiter !== void 0 && (this.#f = 2, !0);
	}
	#v() {
		let e = this.#d, t = this.#e.maxLength;
		return new HeadraceError("ERR_LIMIT", `The record at line ${e} is longer than ${t} characters. Look there for a quote that is never closed, or raise maxLength if records are really that long.`, {
			line: e,
			limit: t
		});
	}
};
// src/records/csv/detect/lines.ts
const NUMBER_OR_DATE = /^[-+(\p{Sc}\s]{0,3}\.?\d[-+\d\s.,:/'%)TZ\p{Sc}]*(?:e[-+]?\d+)?$/iu, MISSING_VALUE = /^(?:n\/?a|nan|null|none|unknown|true|false|[-.?]+)$/i, YEAR = /^(?:1[89]|20)\d\d(?:[-/]\d\d(?:\d\d)?)?$/;
function toLines(e, t) {
	let n = e.filter(({ isEmpty: e }) => !e);
	return n.map((e, r) => {
		let i = e.fields.map((e) => e.trim()), a = i.filter((e) => e !== ""), o = e.line > (n[r - 1]?.lastLine ?? t) + 1;
		return {
			record: e,
			cells: i,
			values: a,
			distinct: new Set(a).size,
			extent: i.findLastIndex((e) => e !== "") + 1,
			isNames: !e.flaw && areNames(a),
			isSetApart: o && n[r + 1]?.line === e.lastLine + 1
		};
	});
}
function areNames(e) {
	let t = e.filter((e) => isNumber(e) || MISSING_VALUE.test(e)), n = [...new Set(t)].map((e) => YEAR.test(e) ? +e.slice(0, 4) : NaN);
	return n.length !== 1 && n.every((e, t) => t === 0 || Math.abs(e - n[t - 1]) === 1);
}
function isNumber(e) {
	return NUMBER_OR_DATE.test(e);
}
function isNumberLike(e) {
	return /^\s*[-+(\p{Sc}]{0,2}\d/u.test(e);
}
function isProse(e) {
	return e.trim().split(/\s+/, 4).length === 4;
}
function isComment({ raw: e }) {
	return /^#(?! *[,;\t|] *[^,;\t|\s])/.test(e);
}
function isPunctuated({ fields: e }) {
	return e.length > 1 && e.slice(1).every((e) => e.startsWith(" "));
}
function isSentence(e, t) {
	return isPunctuated(e) && !isPunctuated(t) && (isComment(e) || isProse(e.raw));
}
function findTable(e, t) {
	let n = toLines(e, t), r = n.findIndex((e, t) => startsTable(n.slice(t)));
	if (r === -1) return;
	let i = headerIndex(n, r), a = n[i], o = rowsUnder(n.slice(i));
	if (o.length === 0) return;
	let s = [a, ...o.slice(0, 1)].map((e) => a.isNames ? findNumberColumns(n.slice(n.indexOf(e))) : []).reduce((e, t) => e.length > 0 ? e : t), c = n.length - 1 - n.indexOf(o.at(-1)), l = c <= Math.min(2, o.length - 1), u = o.length + 1 >= 10, d = ({ record: e }, t) => t < i && isSentence(e, a.record), f = n.filter((e, t) => e.values.length > 1 && !d(e, t)).length, p = o.filter((e) => fitScore(a, e) === 1).length, m = n.length - 1 - c - i, h = (e) => m - e < e && m - e <= Math.max(1, e / 10), g = h(p), _ = [
		a.isSetApart,
		s.length > 0,
		g && a.cells.length > 2,
		(g || s.length > 0 && h(o.length)) && o.length + 1 >= .75 * f,
		g && u && l
	], v = (l || u || s.length > 0 && o.length > 1) && _.filter(Boolean).length >= 2;
	return {
		header: a,
		above: n.slice(0, i),
		rows: o,
		numberColumns: s,
		isLikely: v
	};
}
function findAnyTable(e, t, n) {
	let r = findTable(e, t);
	for (let i of DELIMITERS.filter((e) => e !== n.quote)) {
		let a = findTable(e.map((e) => splitAgain(e, n, "none", i)), t);
		a?.isLikely && a.rows.length > (r?.rows.length ?? 0) && (r = a);
	}
	return r;
}
function findNumberColumns(e) {
	let [t, ...n] = e.slice(0, 6);
	if (!t?.isNames || !n[0] || fitScore(t, n[0]) === 0) return [];
	let r = n.filter((e) => fitScore(t, e) > 0);
	return t.cells.flatMap((e, t) => {
		let i = r.flatMap(({ cells: e }) => e[t] || []);
		return isNumber(n[0].cells[t] ?? "") && e !== "" && i.filter(isNumber).length > i.length / 2 ? t : [];
	});
}
function fitScore(e, { record: t, cells: n, extent: r }) {
	return t.flaw || n.length === 1 || r > e.cells.length ? 0 : n.length >= e.extent ? 1 : .5;
}
function rowsUnder([e, ...t]) {
	return t.filter((t) => fitScore(e, t) > 0);
}
function startsTable(e) {
	let [t, n] = e;
	if (!n || fitScore(t, t) === 0 || fitScore(t, n) === 0 || isRemark(e)) return !1;
	let r = rowsUnder(e), i = t.values.length + Number(t.cells[0] === "");
	if (i < 2 || i <= median(r.map(({ values: e }) => e.length)) / 2) return !1;
	let a = e.slice(1).filter(({ cells: e }) => e.length > 1);
	if (r.reduce((e, n) => e + fitScore(t, n), 0) <= a.length / 2) return t.isNames && !n.isNames && r.length === a.length;
	let o = e.findIndex(({ extent: e }) => e > t.cells.length), s = e.slice(o);
	return o === -1 || !s[0].isNames || s[1]?.cells.length !== s[0].cells.length || s.some((e) => fitScore(t, e) > 0);
}
function isRemark(e) {
	let [{ record: t }, { record: n }] = e, r = e.filter((e) => isComment(e.record));
	return r.length > 1 && r.at(-1) === e[r.length - 1] && n.raw.startsWith("# ") ? !0 : isSentence(t, n) && findNumberColumns(e.slice(1)).length > 0;
}
function headerIndex(e, t) {
	let n = e.findIndex((n, r) => r >= t && findNumberColumns(e.slice(r)).length > 0);
	if (n !== -1 && !isComment(e[t].record)) {
		let r = e.slice(t, n), i = e[n];
		if (i.isSetApart || r.every(({ distinct: e }) => e < i.distinct)) return n;
	}
	let r = e[t], i = median(rowsUnder(e.slice(t)).map(({ extent: e }) => e)), a = e.findIndex((e, n) => n >= t && e.extent >= i), o = !r.isNames || isNumberLike(r.cells[1]) || e[a]?.isSetApart;
	if (a > t && o && e[a].isNames) return a;
	let s = n > t && n - t < 4 ? e.slice(t, n) : [];
	if (s.length > 0 && s.every(({ values: t, isNames: r }) => r && t.length < e[n].values.length)) return n;
	let c = Math.max(...s.map(({ distinct: e }) => e)), l = s.findIndex(({ distinct: e, isNames: t }) => e === c && t);
	return l > 0 && r.distinct <= c / 2 ? t + l : t;
}
function median(e) {
	return e.toSorted((e, t) => e - t)[e.length >> 1] ?? 0;
}
// src/records/csv/detect/titles.ts
function looksLikeTitle(e, t) {
	let [n = "", r, i] = e.fields.filter((e) => e.trim() !== "");
	return isSentence(e, t) || isComment(e) && isComment(t) ? !0 : i === void 0 ? t.line > e.lastLine + 1 || n.endsWith(":") ? !0 : r === void 0 ? !/^\p{Ll}\S*$/u.test(n) && t.raw.trim().includes(" ") : e.fields.length > 3 || !isNumberLike(n) && isNumberLike(r) : !1;
}
function isUnderTitles(e) {
	let { header: t, above: n } = e;
	return !t.isNames || n.length === 0 || hasRivalHeader(e) || hasTable(n) ? !1 : n.every((e) => isNote(e, t)) && showsHeader(e);
}
function mayStartWithData({ header: e, rows: t }) {
	return e.cells.some((e, n) => {
		if (!(e === "" ? n > 0 : !isNumber(e) && /^[^\p{L}]*\d/u.test(e))) return !1;
		let r = t.flatMap(({ cells: e }) => e[n] || []);
		return r.filter(isNumberLike).length > r.length / 2;
	});
}
function showsHeader({ header: e, above: t, rows: n, numberColumns: r, isLikely: i }) {
	let { record: a, cells: o } = t.at(-1);
	return (o.length !== e.cells.length || isSentence(a, e.record)) && t.every((e) => isComment(e.record)) ? !0 : !i || t.length > 3 && n.length < 2 && !e.isSetApart ? !1 : r.length > 0 ? !0 : e.cells.length === 2 && isPunctuated(e.record) ? !1 : e.isSetApart ? !0 : e.cells.length > 2 && t.every(({ cells: e, values: t }) => t.length === 1 && (e.length > 2 || isProse(t[0])));
}
function isNote({ record: e, cells: t, values: n, distinct: r }, i) {
	return e.flaw ? e.flaw.kind === "strayQuote" && t.length < i.cells.length : n.length === 1 || isComment(e) || isSentence(e, i.record) || r < i.distinct || n.length <= i.values.length / 2 || i.isSetApart && t.length <= i.cells.length ? !0 : t.length !== i.cells.length && n.some(isProse);
}
function hasRivalHeader({ header: e, above: t, rows: n, numberColumns: r }) {
	let i = n[0];
	if (i.isNames && i.distinct >= e.distinct && findNumberColumns(n).length > 0 && !findNumberColumns([e, ...n]).length) return !0;
	let { record: a, cells: o, values: s, distinct: c, isNames: l } = t.at(-1);
	return e.isSetApart || !l || c < 2 || isComment(a) || o.length !== e.cells.length && s.some(isProse) || s.some(isNumberLike) || isSentence(a, e.record) ? !1 : c >= e.distinct - 1 && s.length >= e.values.length - 1 || r.every((e) => o[e] === "");
}
function hasTable(e) {
	let t = e.filter(({ record: e, distinct: t }) => t > 1 && !isComment(e));
	return t.some(({ values: e, isNames: t }) => !t && e.every(isNumber)) || t.filter(({ values: e, isNames: t }) => e.length > 2 && !t).length > 2 ? !0 : t.some((e, n) => n + 2 < t.length && findNumberColumns(t.slice(n)).length > 0);
}
// src/records/csv/detect/delimiter-scores.ts
function byFirstRow(e) {
	let t = e.filter(({ rows: [e] }) => e && e.fields.length > 1 && !isMisquoted(e));
	return t.length === 1 ? t[0] : void 0;
}
function byFieldCount(e, t) {
	return choose(e, (e) => score(e, t));
}
function byTable(e, t) {
	return choose(e, ({ rows: e }) => {
		let n = findTable(e, t);
		return n?.isLikely ? n.rows.length : 0;
	});
}
function byTitledTable(e, t) {
	if (t === 0 && e.some(startsWithHeader)) return;
	let n = e.flatMap(({ delimiter: e, rows: n }) => {
		let r = findTable(n, t);
		if (!r?.header.isNames) return [];
		let { header: i, above: a, numberColumns: o, isLikely: s } = r, c = a.length > 0 && a.every(({ record: e }) => isComment(e)), l = i.isSetApart && (t === 0 || s);
		return c || l || s && o.length > 0 ? {
			delimiter: e,
			isTitled: t > 0 || a.length > 0
		} : [];
	});
	return n.length === 1 && n[0].isTitled ? n[0].delimiter : void 0;
}
function startsWithHeader({ rows: [e, ...t] }) {
	return !e || !t[0] || e.fields.length < 2 || !isAsWide(e, t[0]) ? !1 : t.filter((t) => isAsWide(e, t)).length >= .75 * t.length;
}
function isAsWide({ fields: e }, { fields: t }) {
	let n = Math.min(e.length, t.length);
	return n > 1 && [...e.slice(n), ...t.slice(n)].every(isBlank);
}
function isConfirmed({ rows: [e, t] }) {
	return !e || !t || !isAsWide(e, t) || isComment(t) ? !1 : !(isPunctuated(e) && looksLikeTitle(e, t));
}
function choose(e, t) {
	let n = e.map(t), r = Math.max(...n), i = e.filter((e, t) => n[t] === r);
	if (r === 0) return;
	if (i.some(({ delimiter: e }) => e === "	")) return "	";
	let [a, o] = i.filter((e) => !isPunctuation(e));
	if (a && o) throw function(e, t) {
		let { line: n, raw: r } = e.rows[0];
		return new HeadraceError("ERR_PARSE", `The rows from line ${n} on make a table both with "${e.delimiter}" and with "${t.delimiter}" between fields. Pass the right one: { delimiter: "${e.delimiter}" } or { delimiter: "${t.delimiter}" }.`, {
			line: n,
			raw: r
		});
	}(a, o);
	return (a ?? i.at(-1)).delimiter;
}
function score({ rows: e }, t) {
	let n = /* @__PURE__ */ new Map();
	for (let t of e) {
		let e = t.fields.length;
		e > 1 && n.set(e, (n.get(e) ?? 0) + (isMisquoted(t) ? .5 : 1));
	}
	if (t === "header") {
		let t = e[0]?.fields.length ?? 0, r = e.filter((n) => n.fields.length !== t && isAsWide(e[0], n));
		return (n.get(t) ?? 0) + .9 * r.filter((e) => !isMisquoted(e)).length;
	}
	let r = Math.max(0, ...n.values());
	return t === "afterUnsplit" && r < Math.max(2, e.length * .75) ? 0 : r;
}
function isMisquoted({ flaw: e, hasInnerQuote: t }) {
	return t || e?.kind === "strayQuote" || e?.kind === "runawayQuote";
}
function isPunctuation({ delimiter: e, rows: t }) {
	return (t.length > 1 ? t.slice(1) : t).every(({ raw: t }) => !t.replace(/\d,(?=\d)|[,;|] /g, "").includes(e));
}
// src/records/csv/detect/delimiter-detector.ts
var DelimiterDetector = class {
	delimiter;
	#e;
	#t;
	#n;
	#r;
	#i = new TextBuffer();
	#a = 0;
	#o = 0;
	#s = !1;
	#c;
	#l = !1;
	#u;
	constructor(e, t) {
		let n = {
			...e,
			maxLength: 1e400,
			maxColumns: 1e400
		};
		this.#e = DELIMITERS.filter((t) => t !== e.quote && t !== e.escape).map((e) => ({
			delimiter: e,
			rows: [],
			scanner: new Scanner(n, e)
		})), this.#t = typeof t == "boolean" ? void 0 : t, this.#n = t === !0, this.#r = e.maxLength;
	}
	push(e, t) {
		let n = /[\r\n]/g, r = 0;
		for (; r < e.length && this.delimiter === void 0;) {
			n.lastIndex = r;
			let i = n.test(e) ? n.lastIndex : e.length, a = e.slice(r, Math.min(i, r + this.#d));
			r += a.length, this.#i.add(a);
			for (let { scanner: e } of this.#e) e.feed(a);
			this.#p(), this.delimiter !== void 0 || !this.#s && this.#f ? t(this.#i.take()) : this.#d <= 0 && this.end(t);
		}
		r < e.length && t(e.slice(r));
	}
	end(e) {
		for (let { scanner: e } of this.#e) e.finish();
		this.#p(), this.delimiter ??= this.#h() ?? this.#u?.delimiter ?? this.#v() ?? this.#_(), e(this.#i.take());
	}
	get #d() {
		return (this.#s ? SAMPLE_LENGTH : Math.min(SAMPLE_LENGTH, this.#r + 1)) - this.#i.length;
	}
	get #f() {
		return this.#e.every(({ scanner: e }) => e.isIdle);
	}
	#p() {
		let e;
		for (let { delimiter: t, scanner: n, rows: r } of this.#e) for (; n.next();) {
			let { fields: i } = n, a = i.length;
			this.#s ||= a > 1, n.isEmpty || (r.push(copyRecord(n)), a > (e?.width ?? 0) && this.#t?.(i) && (e = {
				width: a,
				delimiter: t
			}));
		}
		if (e?.width === 1 && (this.#c ??= e.delimiter), this.delimiter = this.#e[0].scanner.declaredDelimiter ?? (e?.width === 1 ? void 0 : e?.delimiter), this.delimiter !== void 0) return;
		this.#g();
		let t = this.#a + Math.max(...this.#e.map(({ rows: e }) => e.length)), n = t > 120;
		t > (this.#t && !this.#c ? 100 : 20) ? ((!this.#l || n) && (this.delimiter = this.#h() ?? this.#m(n)), this.#l = !0) : !this.#t && this.#a === 0 && (this.#u ??= byFirstRow(this.#e), this.#u && (!this.#n || isConfirmed(this.#u)) && (this.delimiter = this.#u.delimiter));
	}
	#m(e) {
		if (!this.#u) return this.#v() ?? (e ? this.#_() : void 0);
		let { rows: t, delimiter: n } = this.#u, r = t.filter((e) => e.fields.length > 1).length > .75 * t.length;
		return e || r ? n : void 0;
	}
	#h() {
		return this.#n ? byTitledTable(this.#e, this.#o) : void 0;
	}
	#g() {
		let e = this.#e;
		if (this.#f && !e.some(({ rows: e }) => e.length > 1)) {
			if (e.every(({ rows: e }) => e[0]?.fields.length === 1)) this.#a++, this.#o = e[0].rows[0].lastLine;
			else if (e.every(({ rows: e }) => e.length === 1)) return;
			for (let { rows: t } of e) t.length = 0;
		}
	}
	#_() {
		return byTable(this.#e, this.#o) ?? this.#e[0].delimiter;
	}
	#v() {
		if (this.#c) return this.#c;
		if (!this.#l) return this.#a > 0 ? byFieldCount(this.#e, "afterUnsplit") : byFieldCount(this.#e, this.#t ? "maybeTitle" : "header");
	}
};
// src/records/csv/detect/trim.ts
function detectTrim({ raw: e, delimiter: t }, n) {
	let r = (n === "" ? [e] : e.split(n).filter((e, t) => t % 2 == 0)).join("x").split(t);
	return r.at(-1) === "" && r.pop(), r.length < 2 || !r.slice(1).every((e) => e.startsWith(" ")) ? "none" : r.slice(0, -1).every((e) => e.endsWith(" ")) ? "both" : "start";
}
// src/records/csv/scan/names.ts
function numberRepeats(e) {
	let t = new Set(e), n = /* @__PURE__ */ new Map();
	return e.map((e) => {
		let r = n.get(e);
		if (r === void 0 || e === "") return n.set(e, 0), e;
		do
			r++;
		while (t.has(`${e}_${r}`));
		return n.set(e, r), t.add(`${e}_${r}`), `${e}_${r}`;
	});
}
function positionalName(e, t) {
	let n = `column_${e + 1}`, r = n;
	for (let e = 1; t.has(r); e++) r = `${n}_${e}`;
	return r;
}
function completeNames(e) {
	let t = numberRepeats(e.map((e) => e.trim())), n = new Set(t);
	return t.map((e, t) => e || positionalName(t, n));
}
// src/records/csv/errors/message.ts
const SKIP = "pass onError to skip such rows";
function parseError(e, t, n = {}) {
	return new HeadraceError("ERR_PARSE", t, {
		line: e.line,
		raw: e.raw,
		...n
	});
}
function label(e) {
	return `column ${typeof e == "string" ? excerpt(e) : e}`;
}
function headerOptions(e, t) {
	return `{ header: [${e.length > 20 ? "...names" : e.map((e) => JSON.stringify(e)).join(", ")}]${t === void 0 ? "" : `, skipRows: ${t}`} }`;
}
function skipAdvice(e, t) {
	let { line: n, raw: r, rowsAbove: i, fields: a } = t, o = n === e.line ? "this line" : `line ${n}, ${excerpt(r)},`;
	return areNames(a.flatMap((e) => e.trim() || [])) ? `If ${o} is the header, under a title, pass { skipRows: ${i} }.` : `If ${o} starts a table under a title, pass { skipRows: ${i}, header: false }, or leave out header if that line has the names.`;
}
// src/records/csv/errors/row-errors.ts
function quoteError(e, t, n, r) {
	let { line: i, lastLine: a, raw: o, fields: s, delimiter: c } = e, l = columnOf(r, t.field), u = label(l), d = {
		unclosedQuote: `Line ${i} opens a quote in ${u} that is never closed.`,
		runawayQuote: `Line ${i} opens a quote in ${u} that is not closed properly, which makes one record of lines ${i} to ${a}.`
	}[t.kind], f = a > i ? `The record in lines ${i} to ${a}` : `Line ${i}`, p = ({ length: e }) => !r || e >= r.width && e <= r.names.length + 1, m = d ? "Close it, and double any quotes inside it" : "Quote the whole field and double the quotes in it";
	return d && p(/^.*/.exec(o)[0].split(c)) ? m += ", or pass { quote: false } if quotes are ordinary text in this file" : !d && p(s) && !s[t.field].includes(c) ? m += ", or pass { lenientQuotes: true } to keep them as text" : r && (m += `, or ${SKIP}`), parseError(e, `${d ?? `${f} has a stray quote in ${u}.`} ${escapeAdvice(e, n, `${m}.`)}`, { column: l });
}
function tooManyFieldsError({ line: e }, t) {
	let n = `Line ${e} has more than ${t} fields. Raise maxColumns if the table is really that wide.`;
	return new HeadraceError("ERR_LIMIT", n, {
		line: e,
		limit: t
	});
}
function fieldCountError(e, t, n, r) {
	let i = e.fields.length, a = i > n.names.length ? n.names.length : n.width, o = i > a ? longRowAdvice(e, n) : `If only its last values are missing, pass { padRows: true }. If it is damaged or a footer, correct it, or ${SKIP}.`, s = /^(?:#|```|\/\/)/.exec(e.raw)?.[0];
	return s && n.headerRows !== void 0 && !n.names[0].startsWith(s) ? o = `If lines that start with ${s} are comments, pass { comment: "${s}" }. If not, correct the line, or ${SKIP}.` : r && (o = `${skipAdvice(e, r)} If not: ${o}`), parseError(e, `Line ${e.line} has ${count(i)} but the header has ${a}. ${escapeAdvice(e, t, o)}`, { column: columnOf(n, Math.min(i, a)) });
}
function trailingDelimiterError(e, t, n) {
	let { names: r, headerRows: i } = t, a = e.fields.length, o = n === r.length ? "the header has" : "other rows have", s = a > n ? quoteFields(e) : `Add the missing fields, or ${SKIP}.`, c = Array(Math.min(Math.max(a, n) - r.length, 20)).fill("");
	return parseError(e, `Line ${e.line} has ${count(a)} but ${o} ${n}. ${s} If its values are in the right columns, and only some rows end in a delimiter, pass ${headerOptions([...r, ...c], i)}.`, { column: columnOf(t, Math.min(a, n)) });
}
function unnamedColumnError(e, t, n) {
	let r = completeNames(t.names).slice(0, Math.max(t.width, n + 1)), i = headerOptions([...r, ...t.names.slice(r.length)], t.headerRows);
	return parseError(e, `Line ${e.line} has ${excerpt(e.fields[n])} in column ${n + 1}, which has no name. ` + (n < t.width ? `To keep that column, pass ${i}.` : `${quoteFields(e)} If that is a column which other rows lack, pass ${i.replace(/ }$/, ", padRows: true }")}.`), { column: n + 1 });
}
function blankCellError(e, t) {
	return parseError(e, `Line ${e.line} has no value in ${label(t)}. Declare the column as { type, optional: true }, or ${SKIP}.`, { column: t });
}
function cellError(e, t, n, r, i) {
	let a = e.fields[n], o = `Line ${e.line} has ${excerpt(a)} in ${label(t)}.`;
	return r instanceof NotANumberError ? parseError(e, `${o} It is not a number: ${missingValueAdvice(e, n, i)}, or ${SKIP}.`, { column: t }) : r instanceof ConversionError ? parseError(e, `${o} ${r.message}, or ${SKIP}.`, { column: t }) : parseError(e, `${o} Its converter failed${is.error(r) ? ` (${r.message})` : ""}: correct the cell, or ${SKIP}.`, {
		column: t,
		cause: r
	});
}
function missingValueAdvice(e, t, n) {
	let r = e.fields[t], i = "give the column a converter of your own";
	if (r.length > 40) return i;
	let a = JSON.stringify(r), o = r === r.trim() ? "both" : "none", { nulls: s } = splitAgain(e, {
		...n,
		nullValue: r
	}, o);
	return n.nullValue === void 0 && s.includes(t) ? `if it marks a missing value, pass { nullValue: ${a} }. If not, ${i}` : `if it marks a missing value, declare the column as (cell) => (cell === ${a} ? null : Number(cell)). If not, correct the cell`;
}
function columnOf(e, t) {
	return e?.names[t] || t + 1;
}
function count(e) {
	return e === 1 ? "1 field" : `${e} fields`;
}
function quoteFields({ delimiter: e }) {
	return `Quote fields that contain ${JSON.stringify(e)}, or ${SKIP}.`;
}
function longRowAdvice(e, { names: t, hasStarted: n, headerRows: r }) {
	let { fields: i, raw: a } = e, o = i.findIndex((e) => /^\s*'(?!.*'\s*$)/s.test(e));
	if (o !== -1 && i.slice(o + 1).some((e) => e.trimEnd().endsWith("'"))) return `If this file quotes its fields with ', pass { quote: "'" }. If not: ${quoteFields(e)}`;
	let s = [
		"	",
		"|",
		";"
	].find((e) => !a.includes(e));
	if (t.length === 1 && s) return `${quoteFields(e)} For a file of one column, pass { delimiter: ${JSON.stringify(s)} }.`;
	if (n || r === void 0 || i.length > t.length + 1) return quoteFields(e);
	let [c, l] = [["", ...t], [...t, ""]].map((e) => headerOptions(completeNames(e), r)), u = t.length < 20 ? `If the header lacks its first name, pass ${c}, and if its last, ${l}.` : `If the header lacks a name, as R leaves out the first, pass them all: ${c}.`;
	return `${quoteFields(e)} ${u}`;
}
function escapeAdvice({ raw: e, delimiter: t }, n, r) {
	if (n.escape !== "") return r;
	let i = "pass { escape: \"\\\\\" }.", a = `\\${n.quote || t}`, o = e.split(a).slice(1);
	return o.some((e) => e !== "" && !e.startsWith(t)) ? `It has ${a} inside a field. For a file that escapes with a backslash, ${i}` : o.length === 0 && !e.includes(`\\${t}`) ? r : `If this file escapes with a backslash, ${i} If not: ${r}`;
}
// src/records/csv/errors/header-errors.ts
function titleOrHeaderError(e, t) {
	return parseError(e, `Line ${e.line}, ${excerpt(e.raw)}, could be a title or a header. ${skipAdvice(e, t)} If line ${e.line} is the header, pass ${ownNames(e)}.`);
}
function dataOrHeaderError(e) {
	return parseError(e, `Line ${e.line}, ${excerpt(e.raw)}, could be a header or a row of data. If the file has no header, pass { header: false }, or names as header. If that line is the header, pass ${ownNames(e)}.`);
}
function secondTableError(e, t) {
	return parseError(e, `Line ${e.line} repeats the header of line ${t.line}, so this file holds more than one table. Split the file, or pass { header: false } to get every line as an array and tell the tables apart yourself.`);
}
function repeatedNameError(e, t) {
	let [n, r] = t, i = e.fields[n].trim(), a = completeNames(e.fields.map((e, n) => t.includes(n) ? i : e));
	return parseError(e, `The header in line ${e.line} has ${excerpt(i)} twice, as columns ${n + 1} and ${r + 1}. Pass names that tell them apart, as in ${headerOptions(a, rowsThrough(e))}.`, { column: i });
}
function missingColumnsError(e, t) {
	let n = e.fields.slice(0, 20).map((e) => excerpt(e.trim()));
	return parseError(e, `The header has no ${t.length === 1 ? "column" : "columns"} ${t.map(excerpt).join(", ")}. The closest row is line ${e.line}, with ${n.join(", ")}. Correct the names in columns, or pass delimiter or skipRows if that row was misread or is not the header.`, { column: t[0] });
}
function ownNames(e) {
	return headerOptions(completeNames(e.fields), rowsThrough(e));
}
// src/records/csv/rows/find-columns.ts
function hasColumns(e, t) {
	return findColumns(e, t).every((e) => e.length > 0);
}
function findColumns(e, t) {
	let n = positionsBy(t, (e) => e.trim()), r = positionsBy(t, looseName);
	return e.map(({ name: e }) => n.get(e) ?? r.get(looseName(e)) ?? []);
}
function positionsBy(e, t) {
	let n = /* @__PURE__ */ new Map();
	for (let [r, i] of e.entries()) {
		let e = t(i);
		n.get(e)?.push(r) || n.set(e, [r]);
	}
	return n;
}
function looseName(e) {
	return e.normalize("NFKC").toUpperCase().toLowerCase().replaceAll("̇", "").replace(/[\s_\u200b-]/g, "") || e.trim();
}
// src/records/csv/detect/row-numbers.ts
const ROW_NUMBER = /^\s*(?:0|[1-9]\d*)\s*$/;
function startsNumbering({ fields: e }) {
	return /^\s*[01]\s*$/.test(e[0]);
}
function hasRowNumbers(e) {
	if (!e[0] || !startsNumbering(e[0])) return !1;
	let t = e.flatMap(({ fields: e }) => ROW_NUMBER.test(e[0]) ? +e[0] : []);
	if (t[0] === 0) return !0;
	let n = t.sort((e, t) => e - t).map((e, n) => e - (t[n - 1] ?? 0)), r = n.filter((e) => e > 10);
	return !n.includes(0, 1) && r.length <= (n.length - 1) / 2;
}
// src/records/csv/detect/trailing-delimiter.ts
function paddedFieldCount(e, t, n) {
	return [...new Set(e.map(({ fields: e }) => e.length))].sort((e, t) => t - e).find((r) => r > n && isUsualCount(e, r, t - 1));
}
function isUsualCount(e, t, n) {
	let r = e.filter(({ fields: e }) => e.length === t), i = e.filter(({ fields: e }) => e.length < t);
	if (i[0] === e[0]) return r.length > 2 * i.length && !r.every(hasSplitValue);
	let a = ({ fields: e }) => !isBlank(e[n]) && +isNumberLike(e[n]), o = i.filter((e) => !r.some((t) => a(t) === a(e)));
	if (r.every(hasSplitValue)) return o.length === 0 && r.length > i.length;
	let s = r.every(({ fields: e }) => /^-?\d+,\d+$/.test(`${e[n - 1]},${e[n]}`)), c = o.filter(({ fields: e }) => s || isBlank(e[n]));
	return r.length >= i.length && r.length > 2 * c.length;
}
function hasSplitValue({ fields: e }) {
	return /(?:^|\n)\D?\d{1,3}\n\d{3}(?!\d)|\n \S/.test(e.join("\n"));
}
// src/records/csv/rows/convert-row.ts
function convertRow(e, t, n, r, i) {
	let a = Array(n.length);
	for (let r = 0; r < n.length; r++) {
		let { name: o, index: s, convert: c, optional: l } = n[r], u = t[s];
		if (u === null) a[r] = null;
		else if ((l || c) && isBlank(u)) {
			if (!l) return blankCellError(e, o);
		} else try {
			a[r] = c ? c(u) : u;
		} catch (t) {
			return cellError(e, o, s, t, i);
		}
	}
	return r.build(a);
}
var RowBuilder = class {
	#e;
	#t;
	constructor(e) {
		this.#e = e.map((e) => Object.keys({ [e]: 0 })[0]), e.length <= 8 && !e.some((e) => e in Object.prototype) || (this.#t = Object.fromEntries(e.map((e) => [e, void 0])));
	}
	build(e) {
		let t = this.#e, n = t.length, r = this.#t ? { ...this.#t } : {};
		n > 0 && (r[t[0]] = e[0]), n > 1 && (r[t[1]] = e[1]), n > 2 && (r[t[2]] = e[2]), n > 3 && (r[t[3]] = e[3]), n > 4 && (r[t[4]] = e[4]), n > 5 && (r[t[5]] = e[5]), n > 6 && (r[t[6]] = e[6]), n > 7 && (r[t[7]] = e[7]), n > 8 && (r[t[8]] = e[8]), n > 9 && (r[t[9]] = e[9]), n > 10 && (r[t[10]] = e[10]), n > 11 && (r[t[11]] = e[11]);
		for (let i = 12; i < n; i++) r[t[i]] = e[i];
		return r;
	}
}, RowMapper = class {
	names;
	width;
	headerRows;
	hasStarted = !1;
	mayBeTitle;
	likelyHeader;
	#e;
	#t;
	#n;
	#r;
	#i;
	#a = 0;
	#o = [];
	#s = [];
	#c = !1;
	#l = -1;
	#u = /* @__PURE__ */ new Set();
	#d;
	#f;
	constructor(e, t, n, r) {
		this.names = e;
		let i = n?.reduce((e, { index: t }) => Math.max(e, t), 0) ?? 0, a = e.findLastIndex((e) => e !== "");
		this.width = Math.max(a, i) + 1, this.#i = this.width, this.#r = e.length, this.#e = t, this.#t = n, this.headerRows = r, this.#n = r !== void 0 && !n, this.mayBeTitle = this.#n && (this.width <= 2 || e.some(isNumberLike));
	}
	get keptNames() {
		return this.names.filter((e, t) => e !== "" || t === this.#l);
	}
	needsSample(e) {
		let { fields: t } = e;
		return this.fits(e) ? t.length > this.names.length ? !0 : this.hasStarted || this.#t ? !1 : this.names[0] === "" && startsNumbering(e) ? !0 : this.#n && this.names.slice(0, t.length).some((e, n) => e === "" && (n > 0 || isBlank(t[0]))) : !1;
	}
	fits({ fields: e, flaw: t, isEmpty: n }) {
		return t || n || e.length < this.width && !this.#e.padRows ? !1 : firstValue(e, this.names.length) === -1;
	}
	learn(e) {
		let t = e.filter((e) => this.fits(e)), n = paddedFieldCount(t.filter(({ fields: e }) => e.length >= this.width), this.width, this.names.length);
		if (n !== void 0 && (this.#r = n, this.#i = -1), !this.hasStarted && (this.#c = this.names[0] === "" && hasRowNumbers(t), this.#n)) {
			this.#a = median(t.map(({ fields: e }) => e.length)), this.#h(t[0].fields);
			for (let { fields: e } of t) this.#g(e);
		}
	}
	toPlainRow(e) {
		return e.length === this.#i ? this.#f?.build(e) : void 0;
	}
	toRow(e) {
		let { fields: t } = e;
		if (t.length !== this.#i && !e.isEmpty) {
			let t = this.#p(e);
			if (t) return t;
		}
		if (this.hasStarted || this.#h(t), !this.#d || this.#o.length > 0) {
			let t = this.#m(e);
			if (t) return t;
		}
		let { nullValue: n } = this.#e, r = t.length >= this.width && n === void 0 ? t : valuesOf(e, this.width, n), i = this.#d;
		return this.#t ? convertRow(e, r, this.#t, i, this.#e) : i.build(this.#o.length === 0 ? r : this.#s.map((e) => r[e]));
	}
	noteEmpty({ line: e, rowsAbove: t }) {
		t < 100 && this.#u.add(e);
	}
	mayBeHeader({ fields: e, line: t, rowsAbove: n }) {
		if (this.#t && this.headerRows !== void 0) return hasColumns(this.#t, e);
		if (!this.#n || isNumberLike(e[0])) return !1;
		let r = e.flatMap((e) => e.trim() || []), i = this.hasStarted ? 2 * this.width : this.width + 1, a = this.#u.has(t - 1) ? 2 : i;
		return n <= 100 && r.length >= a && areNames(r);
	}
	#p(e) {
		let { fields: t } = e, { names: n, width: r } = this, { padRows: i } = this.#e;
		if (!this.fits(e)) {
			let t = this.likelyHeader ?? (this.mayBeHeader(e) ? e : void 0);
			return fieldCountError(e, this.#e, this, t);
		}
		let a = this.#r, o = !i && a > n.length && t.length < a && isBlank(t[r - 1]);
		if (t.length > a || o) return trailingDelimiterError(e, this, a);
		if (this.#t || firstValue(t, r) === -1) return;
		this.#g(t);
		let s = firstValue(t, this.width);
		return s === -1 ? void 0 : unnamedColumnError(e, this, s);
	}
	#m(e) {
		let { fields: t } = e, n = () => this.#o.find((e) => !this.#v(t[e] ?? "", e));
		if (this.#d || this.#_(), n() === void 0) return;
		this.#g(t), this.#d || this.#_();
		let r = n();
		return r === void 0 ? void 0 : unnamedColumnError(e, this, r);
	}
	#h(e) {
		let t = this.names.slice(0, this.#n ? 1 : this.width).findIndex((t, n) => !t && !this.#v(e[n] ?? "", n));
		this.#l === -1 && (this.#l = t);
	}
	#g(e) {
		if (!this.#n) return;
		let t, n = this.#e.padRows ? this.names.length : Math.max(this.width, this.#a);
		for (let [r, i] of this.names.slice(0, n).entries()) i !== "" || r === this.#l || this.#v(e[r] ?? "", r) || r === 0 && this.#c && this.hasStarted || (t ??= new Set(this.names), this.names[r] = positionalName(r, t), this.width = Math.max(this.width, r + 1), this.#i !== -1 && (this.#i = this.width), this.#d = this.#f = void 0);
	}
	#_() {
		let e = this.#t ? [] : [...Array(this.width).keys()], t = (e) => this.names[e] !== "" || e === this.#l;
		this.#s = e.filter(t), this.#o = e.filter((e) => !t(e)), this.#d = new RowBuilder(this.#t?.map(({ name: e }) => e) ?? this.keptNames);
		let n = !this.#t && this.#o.length === 0 && this.#e.nullValue === void 0;
		this.#f = n ? this.#d : void 0, this.hasStarted = !0;
	}
	#v(e, t) {
		return t === 0 && this.#c && ROW_NUMBER.test(e) || isBlank(e);
	}
};
function firstValue(e, t) {
	for (let n = t; n < e.length; n++) if (!isBlank(e[n])) return n;
	return -1;
}
// src/records/csv/header/by-columns.ts
var SearchByColumns = class {
	#e;
	#t;
	#n = 0;
	#r;
	#i;
	constructor(e, t) {
		this.#e = e, this.#t = t;
	}
	push(e) {
		let t = this.#i;
		if (t && !this.#o(e, t.mapper.names)) {
			let n = t.rows.push(copyRecord(e));
			return e.isEmpty && n < 20 ? void 0 : t;
		}
		e.isEmpty || (this.#i = this.#a(e));
	}
	flush(e) {
		if (e && !this.#i && this.#r) throw this.#r.error;
		return this.#i;
	}
	#a(e) {
		let t = e.fields.map((e) => e.trim()), n = this.#e, r = findColumns(n, t), i = n.filter((e, t) => !r[t].length).map(({ name: e }) => e);
		if (i.length > 0 && e.flaw?.kind !== "unclosedQuote") {
			if (i.length < (this.#r?.lacking ?? 1e400) && (this.#r = {
				lacking: i.length,
				error: missingColumnsError(e, i)
			}), ++this.#n > 100) throw this.#r.error;
			return;
		}
		if (e.flaw) throw quoteError(e, e.flaw, this.#t);
		let a = r.find((e) => e.length > 1);
		if (a) throw repeatedNameError(e, a);
		let o = n.map((e, t) => ({
			...e,
			index: r[t][0]
		}));
		return {
			mapper: new RowMapper(t, this.#t, o, rowsThrough(e)),
			record: copyRecord(e),
			rows: []
		};
	}
	#o({ fields: e }, t) {
		let n = (e) => e.filter((e) => !isBlank(e)).length;
		return n(e) > n(t) && hasColumns(this.#e, e);
	}
};
function mapperForNames(e, t, n) {
	let r = findColumns(n ?? [], e);
	return new RowMapper(e, t, n?.map((e, t) => {
		if (r[t].length === 1) return {
			...e,
			index: r[t][0]
		};
		throw RangeError(`columns.${e.name} must fit exactly one of the names in header.`);
	}));
}
// src/records/csv/detect/headerless.ts
function isData([e, ...t]) {
	let { cells: n, values: r, isNames: i } = e, a = t.filter((e) => e.cells.length === n.length).slice(0, 10), o = n.map((e, t) => a.flatMap((e) => e.cells[t] || []));
	if (a.length === 0 || !r.some(isNumberLike) || !n.every((e, t) => e === "" || o[t].length === 0 || o[t].some((t) => isNumberLike(t) === isNumberLike(e)))) return "no";
	let s = n.some((e, t) => !isNumberLike(e) && o[t].includes(e));
	if (i && !s && !isNumberLike(n[0])) return "no";
	let c = r.filter(isNumber).map(Number), l = c.every((e, t) => Number.isInteger(e) && e >= (c[t - 1] ?? 1));
	return s || isNumberLike(n[0]) && !(l && c.length > 0) ? "yes" : "maybe";
}
var SearchByRows = class {
	#e;
	#t = [];
	#n = 0;
	#r = 0;
	constructor(e) {
		this.#e = e;
	}
	push(e) {
		let t = this.#t;
		if (e.isEmpty && t.length === 0) return;
		if (t.push(copyRecord(e)), this.#n += e.raw.length + 1, this.#n >= 1048576 || t.length >= 1e3) return this.flush();
		if (e.isEmpty) return;
		let n = t[0];
		if (++this.#r === 2 && !this.#i([e]) && !looksLikeTitle(n, e)) return this.#o(n);
		if (!(this.#r % 21 > 0)) return !this.#i(t.slice(1)) || this.#a() || this.#r > 120 ? this.flush() : void 0;
	}
	flush() {
		let [e, ...t] = this.#t;
		if (!e) return;
		if (!(isComment(e) || t[0] && isSentence(e, t[0])) && !this.#i(t)) return this.#o(e);
		let n = findTable(this.#t, e.line - 1);
		if (n && isUnderTitles(n)) {
			let { record: t } = n.header, r = n.rows.find((e) => e.record.raw === t.raw);
			if (r) throw secondTableError(r.record, t);
			if (!mayStartWithData(n)) return this.#o(t);
			if (e.fields.length >= t.fields.length) throw titleOrHeaderError(e, t);
		}
		if (e.flaw) return this.#o(e);
		let r = toLines(this.#t, e.line - 1), i = t.some((t) => hasUnnamedValue(e, t));
		if (i && mayBePaddedTitle(r, n)) throw titleOrHeaderError(e, (n?.above.length ? n.header : r[1]).record);
		let a = i || hasRepeats(e) ? isData(r) : "no";
		if (a === "maybe") throw dataOrHeaderError(e);
		if (a === "yes") return {
			mapper: new RowMapper(positionalNames(r), this.#e),
			record: void 0,
			rows: this.#t
		};
		let o = this.#o(e);
		return n?.above.length && (n.header.isNames || r[0].values.length === 1) && (o.mapper.likelyHeader = n.header.record), o;
	}
	#i(e) {
		let t = this.#t[0];
		if (t.flaw || hasRepeats(t) && t.fields.some(isNumberLike)) return !0;
		let n = t.fields.findLastIndex((e) => !isBlank(e)) + 1;
		return e.some((e) => e.isEmpty ? !1 : e.fields.length < n ? !this.#e.padRows : !e.fields.slice(t.fields.length).every(isBlank) || hasUnnamedValue(t, e));
	}
	#a() {
		let e = findTable(this.#t, 0);
		return e?.header.values.length === 2 && e.numberColumns.length === 0 ? !1 : e !== void 0 && e.rows.length >= 10;
	}
	#o(e) {
		if (e.flaw) throw quoteError(e, e.flaw, this.#e);
		return {
			mapper: new RowMapper(numberRepeats(e.fields.map((e) => e.trim())), this.#e, void 0, rowsThrough(e)),
			record: e,
			rows: this.#t.slice(this.#t.indexOf(e) + 1)
		};
	}
};
function hasRepeats({ fields: e }) {
	let t = e.flatMap((e) => e.trim() || []);
	return new Set(t).size < t.length;
}
function hasUnnamedValue(e, { fields: t }) {
	return e.fields.some((e, n) => n > 0 && isBlank(e) && !isBlank(t[n] ?? ""));
}
function mayBePaddedTitle(e, t) {
	let [{ cells: n, values: r }, i] = e, a = r.length === 1 && n.at(-1) === "";
	return a && e.some((e) => e.values.length > 2) ? !0 : !t?.above.length || !t.header.isNames ? a && i.isNames && i.values.length > 1 : a || t.numberColumns.some((e) => n[e] !== "");
}
function positionalNames(e) {
	let { length: t } = e[0].cells, n = Math.min(t, Math.max(...e.map(({ extent: e }) => e)));
	return [...completeNames(Array(n).fill("")), ...Array(t - n).fill("")];
}
// src/records/csv/options.ts
function toDialect(e) {
	let { delimiter: t, quote: n = "\"", comment: r, lenientQuotes: i = !1, skipRows: a = 0 } = e, { maxLength: o = MAX_LENGTH, maxColumns: s = 1e6 } = e;
	if (n !== !1 && checkCharacter("quote", n), t !== void 0 && checkCharacter("delimiter", t) === n) throw RangeError(`delimiter must differ from the quote, ${describe(n)}.`);
	let { escape: c, padRows: l = !1 } = e;
	if (c !== void 0 && (checkCharacter("escape", c) === t || /\s/.test(c))) throw RangeError(`escape must not be the delimiter or white space, as ${describe(c)} is.`);
	if (r !== void 0 && !/^[^\r\n]+$/.test(check.string("comment", r))) throw RangeError(`comment must be the text that starts a comment line, such as "#", not ${describe(r)}.`);
	return {
		quote: n || "",
		escape: c === n ? "" : c ?? "",
		comment: r ?? "",
		nullValue: checkNullValue(e.nullValue, t, n || void 0),
		padRows: check.boolean("padRows", l),
		lenientQuotes: check.boolean("lenientQuotes", i),
		skipRows: check.integer("skipRows", a),
		maxLength: check.limit("maxLength", o),
		maxColumns: check.limit("maxColumns", s)
	};
}
// src/records/csv/rows/row-sampler.ts
var RowSampler = class {
	#e;
	#t;
	#n = [];
	#r = [];
	#i = 0;
	#a = !1;
	#o = !1;
	#s;
	constructor(e, t, n) {
		this.#e = e, this.#t = t, this.#s = n;
	}
	get isDone() {
		return this.#r.length > 0 || this.#c ? !1 : !this.#e.mayBeTitle || this.#s > this.#t.skipRows + 100;
	}
	push(e, t) {
		this.#r.length === 0 && (this.#a = this.#l(e)), this.#o ||= this.#c && this.#e.needsSample(e), this.#i += e.raw.length;
		let n = this.#a ? 100 : 20, r = this.#r.push(copyRecord(e)), i = this.#a && (this.#e.width === 1 || !this.#e.fits(e));
		(r >= n || this.#i >= 1048576 || !(this.#o || i)) && this.flush(t);
	}
	flush(e) {
		let t = this.#r.splice(0), n = this.#a ? findAnyTable(t, this.#s, this.#t) : void 0;
		n?.header.isNames && (this.#e.likelyHeader ??= n.header.record), this.#o && this.#e.learn([...this.#n, ...t]), this.#o = !1, this.#i = 0;
		for (let n of t) n.isEmpty || (this.#s = n.lastLine), this.#n.length < 20 && this.#n.push(n), e(n);
	}
	get #c() {
		return this.#n.length < 20 || !this.#e.hasStarted;
	}
	#l(e) {
		let t = this.#e;
		return !t.mayBeTitle || t.likelyHeader || e.isEmpty || t.fits(e) || isNumberLike(e.fields[0]) ? !1 : t.mayBeHeader(e) || e.line > this.#s + 1;
	}
}, CsvParser = class {
	line;
	#e;
	#t;
	#n;
	#r;
	#i;
	#a;
	#o;
	#s;
	#c;
	#l;
	#u;
	#d = 0;
	#f = !1;
	constructor(e) {
		let { delimiter: t, trim: n, skipEmpty: r, onHeader: i, decimal: a } = e, o = checkHeader(e.header === void 0 || e.header);
		a !== void 0 && check.choice("decimal", a, [".", ","]);
		let s = e.columns === void 0 ? void 0 : toColumns(e.columns, a);
		if (s && !o) throw TypeError("columns needs names to go by. For a file without a header, pass them as header.");
		let c = toDialect(e);
		if (this.#e = c, this.#t = new Scanner(c, t ?? ","), this.#n = new BadRecords(e.onError), i !== void 0 && check.function("onHeader", i), this.#l = i, r !== void 0 && check.boolean("skipEmpty", r), this.#r = r ?? (c.nullValue !== "" || "unlessNulls"), this.#c = n === void 0 && (o === !0 || t === void 0), n !== void 0 && check.boolean("trim", n) && this.#t.setTrim("both"), o === !0 ? this.#a = s ? new SearchByColumns(s, c) : new SearchByRows(c) : o && this.#C(mapperForNames(o, c, s), 0), t !== void 0) return;
		let l = s && hasColumns.bind(null, s);
		this.#i = new DelimiterDetector(c, o === !0 && (l ?? !0));
	}
	push(e, t) {
		let n = this.#f ? "" + e : e;
		this.#f = n.endsWith(""), this.#f && (n = n.slice(0, -1)), this.#i ? this.#i.push(n, (e) => this.#p(e, t)) : this.#p(n, t);
	}
	end(e) {
		this.#i?.end((t) => this.#p(t, e)), this.#t.finish(), this.#m(e), this.flush(e, !0), this.#o && this.#S();
	}
	interrupt(e) {
		this.#i?.end((t) => this.#p(t, e)), this.flush(e), this.line = this.#t.abandon();
	}
	flush(e, t = !1) {
		this.#_((e) => e.flush(t), e), this.#s?.flush((t) => this.#b(t, e));
	}
	pending() {
		return this.#n.pending();
	}
	#p(e, t) {
		this.#i?.delimiter !== void 0 && (this.#t.delimiter = this.#i.delimiter, this.#i = void 0), this.#m(t, e);
	}
	#m(e, t) {
		let n = this.#t;
		try {
			for (t !== void 0 && n.feed(t); n.next();) {
				let t = !this.#s && !this.#l && !n.flaw && !n.isEmpty && this.#o?.toPlainRow(n.fields);
				t ? e.push(t) : this.#h(e);
			}
		} catch (t) {
			throw this.flush(e), t;
		}
	}
	#h(e) {
		let t = this.#t;
		if (t.flaw?.kind === "tooWide") throw tooManyFieldsError(t, this.#e.maxColumns);
		this.#a ? this.#g(e) : this.#v(t, e);
	}
	#g(e) {
		this.#_((e) => e.push(this.#t), e);
	}
	#_(e, t) {
		let n = this.#a;
		this.#a = void 0;
		let r = n && e(n);
		if (!r) {
			this.#a = n;
			return;
		}
		let { mapper: i, record: a, rows: o } = r;
		this.#u = a?.line, this.#C(i, a?.lastLine ?? 0);
		let s = this.#c ? this.#w(a ?? o[0]) : "none";
		for (let e of o) this.#v(s === "none" ? e : splitAgain(e, this.#e, s), t);
	}
	#v(e, t) {
		if (e.isEmpty && this.#o?.noteEmpty(e), this.#r && e.isEmpty) {
			let t = this.#o?.width ?? this.#d;
			if (this.#r === !0 || e.fields.length < t) return;
		}
		this.#c && !e.flaw ? this.#v(splitAgain(e, this.#e, this.#w(e)), t) : this.#s ? this.#y(this.#s, e, t) : this.#b(e, t);
	}
	#y(e, t, n) {
		e.push(t, (e) => this.#b(e, n)), e.isDone && (this.#s = void 0);
	}
	#b(e, t) {
		let { flaw: n } = e, r = this.#o, i;
		(i = n ? quoteError(e, n, this.#e, r) : r ? r.toRow(e) : this.#x(e)) instanceof HeadraceError ? this.#n.report(i) : (this.#l && this.#S(), t.push(i));
	}
	#x(e) {
		let { padRows: t, nullValue: n } = this.#e;
		return this.#d ||= e.fields.length, !t && n === void 0 ? e.fields.slice() : valuesOf(e, t ? this.#d : 0, n);
	}
	#S() {
		let e = this.#l;
		if (!e) return;
		this.#l = void 0;
		let { delimiter: t } = this.#t, n = this.#o?.keptNames ?? [];
		this.#n.waitFor(e({
			names: n,
			line: this.#u,
			delimiter: t
		}));
	}
	#C(e, t) {
		this.#o = e, this.#s = new RowSampler(e, this.#e, t);
	}
	#w(e) {
		let t = detectTrim(e, this.#e.quote);
		return this.#c = !1, this.#t.setTrim(t), t;
	}
};
// src/records/csv/parse-csv.ts
function parseCsv(e = {}) {
	return checkReaderOptions("parseCsv", e, "maxLength", "onError"), textStage(new CsvParser(e), e);
}
const ESCAPES = /* @__PURE__ */ escapesOf((e) => JSON.stringify(e).slice(1, -1)), { hasOwnProperty: hasOwn } = Object.prototype;
var JsonWriter = class {
	#e;
	#t;
	#n = [];
	#r = 0;
	constructor(e) {
		this.#e = e, this.#t = new DataView(e.buffer, e.byteOffset, e.length);
	}
	put(e, t) {
		return this.#r = 0, this.#i(e, t, 0);
	}
	#i(e, t, n) {
		let r = this.#e;
		return t > r.length ? -1 : typeof e == "string" ? this.#a(e, t) : typeof e == "number" && Number.isFinite(e) ? putNumber(e, r, t) : typeof e == "boolean" ? putText(e ? "true" : "false", NO_ESCAPES, r, t) : e === null ? putText("null", NO_ESCAPES, r, t) : typeof e != "object" || n === 32 || e.toJSON !== void 0 ? -1 : Array.isArray(e) ? this.#o(e, t, n + 1) : Object.getPrototypeOf(e) === Object.prototype ? this.#s(e, t, n + 1) : -1;
	}
	#a(e, t) {
		let n = this.#e;
		n[t] = 34;
		let r = putText(e, ESCAPES, n, t + 1);
		return r === -1 ? -1 : (n[r] = 34, r + 1);
	}
	#o(e, t, n) {
		let r = this.#e;
		r[t++] = 91;
		for (let i = 0, a = e.length; i < a; i++) if (i > 0 && (r[t++] = 44), (t = this.#i(e[i], t, n)) === -1) return -1;
		return r[t] = 93, t + 1;
	}
	#s(e, t, n) {
		let r = this.#e;
		r[t++] = 123;
		let i = t;
		for (let a in e) {
			if (!hasOwn.call(e, a)) continue;
			let o = e[a];
			if (o !== void 0 && (t > i && (r[t++] = 44), (t = this.#c(a, t)) === -1 || (t = typeof o == "string" ? this.#a(o, t) : this.#i(o, t, n)) === -1)) return -1;
		}
		return r[t] = 125, t + 1;
	}
	#c(e, t) {
		let n = this.#n[this.#r++];
		if (n?.key !== e) return this.#l(e, t);
		let { length: r, words: i } = n;
		if (!this.#u(t + r)) return -1;
		for (let e = 0; e < i.length; e++) this.#t.setInt32(t + 4 * e, i[e], !0);
		return t + r;
	}
	#l(e, t) {
		let n = this.#a(e, t);
		if (n === -1 || !this.#u(n)) return -1;
		if (this.#e[n] = 58, this.#n.length < Math.min(this.#r, 256)) {
			let r = [];
			for (let e = t; e <= n; e += 4) r.push(this.#t.getInt32(e, !0));
			this.#n.push({
				key: e,
				length: n + 1 - t,
				words: r
			});
		}
		return n + 1;
	}
	#u(e) {
		return e + 4 <= this.#e.length;
	}
}, JsonFormatter = class {
	#e;
	#t;
	#n = 0;
	constructor(e) {
		this.#e = e, this.#t = new Stringifier(e.indent);
	}
	format(e, t) {
		let { indent: n, before: r, after: i, nameOf: a } = this.#e, o = this.#t.tryStringifyAll(e);
		for (let s = 0; s < e.length; s++) {
			let c = o ? o[s] : this.#t.stringify(e[s]);
			if (c === void 0) throw TypeError(`${a(this.#n)} is ${describe(e[s])}, which has no JSON. Filter it out, or use null.`);
			let l = n ? c.replaceAll("\n", `
${n}`) : c;
			t.push(r(this.#n++) + l + i);
		}
	}
	shortcut(e) {
		let { indent: t, before: n, after: r } = this.#e;
		if (t || STRINGIFY_IS_FAST) return;
		let i = new JsonWriter(e);
		return (t, a) => {
			let o = i.put(t, putText(n(this.#n), NO_ESCAPES, e, a));
			return o === -1 || o + r.length > e.length ? -1 : (this.#n++, putText(r, NO_ESCAPES, e, o));
		};
	}
	end(e) {
		this.#e.close && e.push(this.#e.close(this.#n));
	}
};
// src/records/json/format-json-array.ts
function formatJsonArray(e = {}) {
	checkWriterOptions("formatJsonArray", e);
	let t = indentOf(e.indent ?? 0), n = t && `
${t}`;
	return formatStage(new JsonFormatter({
		indent: t,
		before: (e) => (e === 0 ? "[" : ",") + n,
		after: "",
		close(e) {
			return e === 0 ? "[]" : t ? "\n]" : "]";
		},
		nameOf: (e) => `The item at index ${e}`
	}), e);
}
function indentOf(e) {
	if (typeof e == "string" && /^[ \t]*$/.test(e) && e.length <= 10) return e;
	let t = "a whole number from 0 to 10, or a string of so many spaces and tabs";
	if (typeof e != "number") throw badType("indent", t, e);
	if (Number.isInteger(e) && e >= 0 && e <= 10) return " ".repeat(e);
	throw RangeError(`indent must be ${t}, but it is ${e}.`);
}
// src/records/json/format-ndjson.ts
function formatNdjson(e) {
	return checkWriterOptions("formatNdjson", Object(e)), formatStage(new JsonFormatter({
		before: () => "",
		after: "\n",
		nameOf: (e) => `The item for line ${e + 1}`
	}), Object(e));
}
function findLastComma(e, t, n) {
	let r = Math.min(n, e.length), i = t;
	for (let n = t, a = 0; n < r && a >= 0; n++) {
		let t = e.charCodeAt(n);
		t === 34 ? n = closingQuote(e, n + 1, r) : t === 123 || t === 91 ? a++ : t === 125 || t === 93 ? a-- : t === 44 && a === 0 && (i = n);
	}
	return i;
}
function closingQuote(e, t, n) {
	for (let r = t; r < n; r++) {
		let t = e.charCodeAt(r);
		if (t === 34) return r;
		t === 92 && r++;
	}
	return n;
}
// src/records/json/syntax-errors.ts
const EXPECTED = {
	value: "a value",
	valueOrClose: "a value or \"]\"",
	key: "a key in double quotes",
	keyOrClose: "a key in double quotes or \"}\"",
	colon: "\":\"",
	commaOrClose: "\",\"",
	end: "the end of the document",
	string: "the rest of a string, in which that character must be escaped",
	escape: "one of \" \\ / b f n r t u after the backslash",
	hexDigit: "four hex digits after \\u",
	number: "the rest of a number",
	literal: "the rest of true, false or null"
};
function where({ line: e, offset: t }) {
	return `(at character ${t}, in line ${e})`;
}
function syntaxError(e, t, n, r) {
	let i = EXPECTED[t] + (t === "commaOrClose" ? ` or "${n}"` : ""), a = function(e, t, n) {
		return (t === "escape" || t === "hexDigit" ? void 0 : LOOKALIKES[e]) || (e === "" && t === "value" ? "It looks like gzip: put decompress() before this." : t === "end" ? "For several values, one after another, use parseNdjson({ multiline: true })." : t === (n === "]" ? "value" : "key") && e === n ? "Remove the comma before it." : "Repair it there, or export it again.");
	}(e, t, n), o = `The JSON has ${function(e) {
		let t = e.charCodeAt(0);
		return t < 127 ? JSON.stringify(e) : `U+${t.toString(16).toUpperCase().padStart(4, "0")}`;
	}(e)} ${where(r)} where it needs ${i}. ${a}`;
	return new HeadraceError("ERR_PARSE", o, r);
}
const LOOKALIKES = {
	N: "JSON has no NaN or None: have its writer put null there.",
	I: "JSON has no Infinity: have its writer put null there.",
	"/": "JSON has no comments: remove them.",
	"'": "Strings in JSON have double quotes.",
	"`": "It looks like Markdown: remove the fence around the JSON.",
	"<": "It looks like HTML or XML, such as an error page."
};
function cutShort(e, t) {
	let n = e ? "The input is empty, and so is no JSON document. An array without elements is written []." : `The JSON ends in the middle of a value ${where(t)}. It was cut short: fetch or export it again.`;
	return new HeadraceError("ERR_PARSE", n, t);
}
function tooDeep(e, t) {
	let n = `The JSON nests more than ${e} levels deep ${where(t)}. Check that its writer closes its brackets.`;
	return new HeadraceError("ERR_LIMIT", n, {
		...t,
		limit: e
	});
}
// src/records/json/path-finder.ts
const KINDS = {
	"[": "an array",
	"{": "an object",
	"\"": "a string",
	t: "true",
	f: "false",
	n: "null"
}, INDEX = /^(0|[1-9]\d*)$/;
var PathFinder = class {
	#e;
	#t;
	#n;
	#r = [];
	#i;
	#a;
	#o;
	constructor(e, t, n) {
		this.#e = e, this.#t = t, this.#n = n, this.#i = 1e3 + 6 * t.join("").length;
	}
	get depth() {
		return this.#r.length;
	}
	follow(e, t) {
		return e === "valueStart" ? this.#c() : (e === "keyStart" ? this.#e.startCapture(this.#i) : e === "keyEnd" ? this.#s() : t < this.#r.length && this.#u(), !1);
	}
	end() {
		if (this.#o) throw this.#o;
	}
	#s() {
		let e = this.#e.captureLength <= this.#i, t = this.#e.endCapture();
		this.#a = e ? JSON.parse(t) : void 0;
	}
	#c() {
		let { text: e, at: t } = this.#e, n = KINDS[e[t - 1]] ?? "a number", r = this.#r.at(-1);
		if (r && !this.#l(r, n)) return !1;
		let i = this.#t[this.depth];
		if (i === void 0 && n === this.#n) return !0;
		let a = n === "an array", o = this.#e.position(1);
		if (n === "an object" || a && INDEX.test(i ?? "")) this.#r.push({
			isArray: a,
			start: o,
			count: 0,
			keys: []
		});
		else if (r) r.isDeadEnd = !0;
		else if (this.#o = this.#f(`the document is ${n}`, this.#d(n), o), a) throw this.#o;
		return !1;
	}
	#l(e, t) {
		let n = e.isArray ? String(e.count) : this.#a;
		if (e.count++, n === void 0 || (e.keys.length < 20 && e.keys.push(n), t === this.#n && (e.suggestion ??= n), n !== this.#t[this.depth - 1])) return !1;
		if (e.found) throw this.#p(n);
		return e.found = t, !0;
	}
	#u() {
		let e = this.#r.pop();
		if (e.found && !e.isDeadEnd) return;
		let t = `${this.#m(this.depth)} is ${describeLevel(e)}`;
		e.found && (t = `${this.#m(this.depth + 1)} is ${e.found}, and ${t}`);
		let n = this.#d(e.found ?? "an object", e.suggestion);
		throw this.#f(t, n, e.start);
	}
	#d(e, t) {
		let n = ["Check the path option."];
		if (t !== void 0) {
			let e = formatPath([...this.#t.slice(0, this.depth), t]);
			n[0] = `For ${this.#n} that is there, pass { path: ${e} }.`;
		}
		return this.#n === "an object" ? e === "an array" && n.push("For the elements of an array, leave out entries.") : this.depth === this.#t.length && e === "an object" && (n.push("For the keys and values of an object, pass { entries: true }."), this.depth === 0 && n.push("For one value on each line, use parseNdjson().")), n.join(" ");
	}
	#f(e, t, n) {
		let r = this.#t.length > 0 ? ` at ${formatPath(this.#t)}` : "", i = `Expected ${this.#n}${r}, but ${e}. ${t}`;
		return new HeadraceError("ERR_PARSE", i, n);
	}
	#p(e) {
		let t = this.#e.position(1), n = `The key ${excerpt(e)} of the path is there twice ${where(t)}, so it is unclear which is meant. Remove one, or use json(), which takes the last.`;
		return new HeadraceError("ERR_PARSE", n, t);
	}
	#m(e) {
		return e === 0 ? "the document" : formatPath(this.#t.slice(0, e));
	}
};
function describeLevel({ isArray: e, count: t, keys: n }) {
	if (e) return `an array of length ${t}`;
	if (t === 0) return "an empty object";
	let r = t > n.length ? ` and ${t - n.length} more` : "";
	return `an object with the keys ${n.map((e) => excerpt(e)).join(", ")}${r}`;
}
function formatPath(e) {
	let t = e.some((e) => e === "" || e.includes("."));
	return JSON.stringify(t ? e : e.join("."));
}
function startNumber(e) {
	return e === 45 ? "minus" : continueNumber("minus", e);
}
function continueNumber(e, t) {
	if (isDigit(t)) return e === "integer" || e === "fraction" ? e : e === "minus" ? t === 48 ? "zero" : "integer" : e === "point" ? "fraction" : e === "zero" ? void 0 : "exponent";
	let n = e === "integer" || e === "zero";
	return t === 46 ? n ? "point" : void 0 : t === 101 || t === 69 ? n || e === "fraction" ? "e" : void 0 : e === "e" && (t === 43 || t === 45) ? "sign" : void 0;
}
function isCompleteNumber(e) {
	return e === "integer" || e === "fraction" || e === "zero" || e === "exponent";
}
// src/records/json/scanner.ts
const MAX_DEPTH = 1e5, LITERALS = [
	"true",
	"false",
	"null"
], SEQUENCE_SEPARATORS = [65279, 30], AFTER_NUMBER = [
	44,
	125,
	93,
	123,
	91,
	34,
	...SEQUENCE_SEPARATORS
];
var JsonScanner = class {
	depth = 0;
	#e;
	#t;
	#n = [];
	#r = "value";
	#i = !1;
	#a = "zero";
	#o = "";
	#s = 0;
	constructor(e, t) {
		this.#e = e, this.#t = t === "sequence";
	}
	next(e) {
		let t = this.#e;
		for (; t.at < t.text.length;) {
			let n = this.#c(t.text.charCodeAt(t.at));
			if (n !== void 0 && this.depth <= e) return n;
		}
	}
	end() {
		if (this.#n.length === 0) {
			if (this.#r === "number" && isCompleteNumber(this.#a)) return this.#h();
			if (this.#r === (this.#t ? "value" : "end")) return;
		}
		throw cutShort(this.#n.length === 0 && this.#r === "value", this.#e.position());
	}
	#c(e) {
		let t = this.#r, n;
		return t === "string" ? this.#g() : t === "number" ? this.#b() : (t === "literal" ? n = this.#y(e) : t === "escape" || t === "hexDigit" ? this.#v(e) : isWhiteSpace(e) || (n = this.#l(e)), this.#e.at++, n);
	}
	#l(e) {
		switch (this.#r) {
			case "value": return this.#d(e);
			case "key": return this.#u(e);
			case "colon":
				if (e !== 58) throw this.#x();
				this.#r = "value";
				return;
			case "commaOrClose": {
				let t = this.#n[this.#n.length - 1];
				if (e === t) return this.#m();
				if (e !== 44) throw this.#x();
				this.#r = t === 93 ? "value" : "key";
				return;
			}
			case "valueOrClose": return e === 93 ? this.#m() : this.#d(e);
			case "keyOrClose": return e === 125 ? this.#m() : this.#u(e);
			default: throw this.#x();
		}
	}
	#u(e) {
		if (e !== 34) throw this.#x();
		return this.depth = this.#n.length, this.#r = "string", this.#i = !0, "keyStart";
	}
	#d(e) {
		if (this.depth = this.#n.length, e === 34) this.#r = "string";
		else if (e === 123) this.#p(125, "keyOrClose");
		else if (e === 91) this.#p(93, "valueOrClose");
		else if (!this.#f(e)) {
			if (this.#t && this.depth === 0 && SEQUENCE_SEPARATORS.includes(e)) return;
			throw this.#x();
		}
		return "valueStart";
	}
	#f(e) {
		let t = startNumber(e);
		if (t) return this.#a = t, this.#r = "number", !0;
		let n = LITERALS.find((t) => t.charCodeAt(0) === e);
		return n ? (this.#o = n.slice(1), this.#r = "literal", !0) : !1;
	}
	#p(e, t) {
		if (this.#n.length === 1e5) throw tooDeep(MAX_DEPTH, this.#e.position());
		this.#n.push(e), this.#r = t;
	}
	#m() {
		return this.#n.pop(), this.#h();
	}
	#h() {
		return this.depth = this.#n.length, this.#r = this.depth > 0 ? "commaOrClose" : this.#t ? "value" : "end", "valueEnd";
	}
	#g() {
		let e = this.#e, { text: t } = e;
		for (let n = e.at; n < t.length; n++) {
			let r = t.charCodeAt(n);
			if (!(r !== 34 && r !== 92 && r >= 32)) {
				if (e.at = n, r < 32) throw this.#x();
				if (e.at++, r === 34) return this.#i ? this.#_() : this.#h();
				this.#r = "escape";
				return;
			}
		}
		e.at = t.length;
	}
	#_() {
		return this.#i = !1, this.#r = "colon", "keyEnd";
	}
	#v(e) {
		let t = String.fromCharCode(e), n = this.#r === "hexDigit";
		if (!(n ? "0123456789abcdefABCDEF" : "\"\\/bfnrtu").includes(t)) throw this.#x();
		n ? this.#s-- : t === "u" && (this.#s = 4), this.#r = this.#s > 0 ? "hexDigit" : "string";
	}
	#y(e) {
		if (e !== this.#o.charCodeAt(0)) throw this.#x();
		return this.#o = this.#o.slice(1), this.#o === "" ? this.#h() : void 0;
	}
	#b() {
		let e = this.#e;
		for (; e.at < e.text.length; e.at++) {
			let t = e.text.charCodeAt(e.at), n = continueNumber(this.#a, t);
			if (n) this.#a = n;
			else if (isCompleteNumber(this.#a) && mayFollowNumber(t)) return this.#h();
			else throw this.#x();
		}
	}
	#x() {
		let e = this.#e, t = this.#n.at(-1) === 93 ? "]" : "}";
		return syntaxError(e.text[e.at], this.#r, t, e.position());
	}
};
function isWhiteSpace(e) {
	return e <= 32 && (e === 32 || e === 10 || e === 13 || e === 9);
}
function mayFollowNumber(e) {
	return AFTER_NUMBER.includes(e) || isWhiteSpace(e);
}
// src/records/json/text-cursor.ts
var TextCursor = class {
	text = "";
	at = 0;
	#e = 0;
	#t = 1;
	#n = !1;
	#r = 0;
	#i = 0;
	#a = new TextBuffer();
	#o;
	#s = 0;
	load(e) {
		this.#l(), this.#o !== void 0 && this.#a.length <= this.#s && this.#a.add(this.#c()), this.#n = this.text.endsWith("\r"), this.#e += this.text.length, this.text = e, this.at = 0, this.#r = this.#u("\n", 0), this.#i = this.#u("\r", 0);
	}
	position(e = 0) {
		return this.#l(), {
			line: this.#t,
			offset: this.#e + this.at - e
		};
	}
	startCapture(e) {
		this.#o = this.#e + this.at - 1, this.#s = e;
	}
	get captureLength() {
		return this.#o === void 0 ? 0 : this.#e + this.at - this.#o;
	}
	endCapture() {
		let e = this.#c();
		return this.#o = void 0, this.#a.length === 0 ? e : this.#a.take() + e;
	}
	#c() {
		return this.text.slice(Math.max(0, this.#o - this.#e), this.at);
	}
	#l() {
		for (; this.#i < this.at; this.#i = this.#u("\r", this.#i + 1)) this.#t++;
		for (; this.#r < this.at; this.#r = this.#u("\n", this.#r + 1)) (this.#r === 0 ? this.#n : this.text[this.#r - 1] === "\r") || this.#t++;
	}
	#u(e, t) {
		let n = this.text.indexOf(e, t);
		return n === -1 ? this.text.length : n;
	}
}, ValueReader = class {
	maxLength;
	largeIntegers;
	#e;
	#t;
	constructor(e, t, n = MAX_LENGTH) {
		this.#e = e, this.largeIntegers = t, this.maxLength = check.limit("maxLength", n);
	}
	start() {
		this.#t = this.#e.position(1), this.#e.startCapture(this.maxLength);
	}
	end() {
		this.checkLength();
		let e = this.#t;
		this.#t = void 0;
		try {
			return parseJson(this.#e.endCapture(), this.largeIntegers);
		} catch (t) {
			throw t instanceof HeadraceError ? withPlace(t, `The value ${where(e)}`, e) : t;
		}
	}
	checkLength() {
		let e = this.maxLength;
		if (!(!this.#t || this.#e.captureLength <= e)) throw new HeadraceError("ERR_LIMIT", `The value ${where(this.#t)} is longer than ${e} characters. Raise maxLength, or read an array inside it with the path option of parseJsonArray().`, {
			...this.#t,
			limit: e
		});
	}
};
function withPlace(e, t, n) {
	let r = `${t} cannot be read. ${e.message}`;
	return new HeadraceError(e.code, r, {
		...e,
		...n
	});
}
// src/records/json/array-parser.ts
const SEPARATOR = /,\s{0,99}(?:\{\s{0,99}(?:"[^"]{0,99}")?|["[])?/y;
var ArrayParser = class {
	#e = new TextCursor();
	#t = new JsonScanner(this.#e, "document");
	#n;
	#r;
	#i;
	#a;
	#o = !1;
	#s;
	#c = !1;
	#l = 0;
	constructor({ path: e, entries: t, largeIntegers: n, maxLength: r }) {
		this.#n = new PathFinder(this.#e, e, t ? "an object" : "an array"), this.#r = new ValueReader(this.#e, n, r), this.#i = t, this.#a = e.length + 1;
	}
	get line() {
		return this.#e.position().line;
	}
	push(e, t) {
		let n = this.#t;
		this.#e.load(e), this.#c = !0;
		try {
			for (;;) {
				let e = n.next(this.#o ? this.#a : this.#n.depth);
				if (!e) return;
				this.#o && n.depth === this.#a ? this.#u(e, t) : this.#o = this.#n.follow(e, n.depth);
			}
		} finally {
			this.#r.checkLength();
		}
	}
	end() {
		this.#t.end(), this.#n.end();
	}
	#u(e, t) {
		e === "keyStart" || e === "valueStart" ? this.#r.start() : e === "keyEnd" ? this.#s = this.#r.end() : this.#i ? t.push([this.#s, this.#r.end()]) : (t.push(this.#r.end()), this.#c && this.#d(t));
	}
	#d(e) {
		let { text: t, at: n } = this.#e;
		this.#c = !1, SEPARATOR.lastIndex = n;
		let r = SEPARATOR.exec(t)?.[0];
		if (!r) return;
		let i = n + Math.min(this.#r.maxLength, 2 * (MAX_DEPTH - this.#a));
		if (this.#l > 0) this.#l--;
		else if (this.#f(t.lastIndexOf(r, i), e)) return;
		else this.#l = 64;
		this.#f(findLastComma(t, n, i), e);
	}
	#f(e, t) {
		let { text: n, at: r } = this.#e, i;
		if (e <= r) return !1;
		try {
			i = parseJson(`[${n.slice(r + 1, e)}]`, this.#r.largeIntegers);
		} catch {
			return !1;
		}
		for (let e of i) t.push(e);
		return i.length > 0 && (this.#e.at = e), !0;
	}
};
// src/records/json/parse-json-array.ts
function parseJsonArray(e = {}) {
	checkReaderOptions("parseJsonArray", e, "maxLength");
	let { path: t = [], entries: n = !1, largeIntegers: r = "bigint", maxLength: i } = e;
	return textStage(new ArrayParser({
		path: keysOf(t),
		entries: check.boolean("entries", n),
		largeIntegers: checkLargeIntegers(r),
		maxLength: i
	}), e);
}
function keysOf(e) {
	if (typeof e == "string") return e === "" ? [] : e.split(".");
	if (!Array.isArray(e)) throw badType("path", "a string or an array of keys and indexes", e);
	return Array.from(e, (e, t) => typeof e == "string" ? e : String(check.integer(`path[${t}]`, e)));
}
var LineParser = class {
	#e;
	#t;
	#n;
	#r = 0;
	constructor(e, t, n) {
		this.#n = e, this.#e = new LineSplitter({ maxLength: t }), this.#t = n;
	}
	get line() {
		return this.#e.line;
	}
	push(e, t) {
		let n = [];
		try {
			this.#e.push(e, n);
		} catch (e) {
			throw this.line === 1 ? withArrayAdvice(e) : e;
		} finally {
			this.#i(n, t);
		}
	}
	end(e) {
		let t = [];
		this.#e.end(t), this.#i(t, e);
	}
	pending() {
		return this.#t.pending();
	}
	#i(e, t) {
		for (let n of e) {
			let e = ++this.#r, r = n.charCodeAt(0) === 123 ? n : n.trim();
			if (r !== "") try {
				t.push(parseJson(r, this.#n));
			} catch (t) {
				let r = lineError(t, e, n);
				if (r.code === "ERR_LIMIT") throw r;
				this.#t.report(r);
			}
		}
	}
};
function lineError(e, t, n) {
	if (e instanceof HeadraceError) return withPlace(e, `Line ${t}`, {
		line: t,
		raw: n
	});
	let r = `Line ${t} is not valid JSON (${e.message}). ${function(e, t) {
		return t === 1 && /^\[\s*\{?$|^\[.*[,}]$/.test(e) ? "The input looks like one array over many lines: read that with parseJsonArray(), or with json()." : /^\{\s*\{?$/.test(e) ? "For values that span lines, pass { multiline: true }. Read one document with json() or parseJsonArray()." : "Put one whole value on each line, or pass onError to skip such lines.";
	}(n.trim(), t)}`;
	return new HeadraceError("ERR_PARSE", r, {
		line: t,
		raw: n,
		cause: e
	});
}
function withArrayAdvice(e) {
	let t = `${e.message} If it is one large JSON document, use parseJsonArray().`;
	return new HeadraceError(e.code, t, { ...e });
}
// src/records/json/sequence-parser.ts
var SequenceParser = class {
	#e = new TextCursor();
	#t = new JsonScanner(this.#e, "sequence");
	#n;
	constructor(e, t) {
		this.#n = new ValueReader(this.#e, e, t);
	}
	get line() {
		return this.#e.position().line;
	}
	push(e, t) {
		this.#e.load(e);
		try {
			for (let e = this.#t.next(0); e; e = this.#t.next(0)) e === "valueStart" ? this.#n.start() : t.push(this.#n.end());
		} finally {
			this.#n.checkLength();
		}
	}
	end(e) {
		this.#t.end() && e.push(this.#n.end());
	}
};
// src/records/json/parse-ndjson.ts
function parseNdjson(e = {}) {
	checkReaderOptions("parseNdjson", e, "maxLength", "onError");
	let { multiline: t = !1, largeIntegers: n = "round", maxLength: r, onError: i } = e;
	if (checkLargeIntegers(n), !check.boolean("multiline", t)) return textStage(new LineParser(n, r, new BadRecords(i)), e);
	if (i !== void 0) throw TypeError("onError cannot go with multiline: after a mistake, nothing shows where the next value starts.");
	return textStage(new SequenceParser(n, r), e);
}
// src/text/decode.ts
function decode(e = {}) {
	return checkReaderOptions("decode", e), textStage({
		push: (e, t) => t.push(e),
		end() {}
	}, e);
}
// src/text/base64-alphabets.ts
const ALPHABETS = {
	base64: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
	base64url: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
};
// src/text/decode-base64.ts
function decodeBase64(e) {
	return checkWriterOptions("decodeBase64", Object(e)), textStage(new Base64Decoder(), { signal: Object(e).signal });
}
var Base64Decoder = class {
	#e = digitValues();
	#t = 0;
	#n = 0;
	#r = 0;
	#i = 0;
	line = 1;
	#a = -2;
	push(e, t) {
		let n = this.#e, r = new Uint8Array(Math.ceil(e.length * 3 / 4)), i = 0, a = this.#t, o = this.#n;
		try {
			for (let t = 0; t < e.length; t++) {
				let s = n[e.charCodeAt(t)] ?? -1;
				s < 0 ? o = this.#o(e.charAt(t), this.#i + t, o) : (this.#r = 0, a = (a << 6 | s) & 4095, (o += 6) < 8 || (o -= 8, r[i++] = a >> o));
			}
		} finally {
			i > 0 && t.push(i === r.length ? r : r.slice(0, i));
		}
		this.#t = a, this.#n = o, this.#i += e.length;
	}
	end() {
		if (this.#n === 6) throw this.#s("ends in the middle of a byte", this.#i, "It was cut short.");
	}
	#o(e, t, n) {
		if (e === "=") {
			if ((n === 2 || n === 4) && (this.#r = n / 2), this.#r-- > 0) return 0;
		} else if (" 	\r\n".includes(e)) return (e === "\r" || e === "\n" && this.#a !== t - 1) && this.line++, e === "\r" && (this.#a = t), n;
		throw this.#s(`has an unexpected ${JSON.stringify(e)}`, t, "Pass the base64 alone, without a \"data:\" prefix or the BEGIN and END lines of a PEM file.");
	}
	#s(e, t, n) {
		let { line: r } = this, i = `The base64 text ${e} (at character ${t}, in line ${r}). ${n}`;
		return new HeadraceError("ERR_PARSE", i, {
			line: r,
			offset: t
		});
	}
};
function digitValues() {
	let e = (/* @__PURE__ */ new Int8Array(128)).fill(-1);
	for (let t of Object.values(ALPHABETS)) for (let n = 0; n < 64; n++) e[t.charCodeAt(n)] = n;
	return e;
}
// src/text/encode.ts
function encode(e) {
	checkWriterOptions("encode", Object(e));
	let t = new Encoder();
	function n(e, t, n) {
		e.length > 0 && t.push(e === n ? new Uint8Array(e) : e);
	}
	return chunkStage({
		push: (e, r) => n(t.push(e), r, e),
		end: (e) => n(t.end(), e)
	}, Object(e));
}
// src/text/encode-base64.ts
function encodeBase64(e = {}) {
	checkWriterOptions("encodeBase64", e);
	let { alphabet: t = "base64", omitPadding: n = !1 } = e;
	return check.choice("alphabet", t, ["base64", "base64url"]), check.boolean("omitPadding", n), chunkStage(new Base64Encoder(ALPHABETS[t], n), e);
}
var Base64Encoder = class {
	#e;
	#t;
	#n = new Encoder();
	#r = new TextDecoder();
	#i = /* @__PURE__ */ new Uint8Array();
	constructor(e, t) {
		this.#e = new TextEncoder().encode(e), this.#t = t;
	}
	push(e, t) {
		let n = prepend(this.#i, this.#n.push(e)), r = n.length - n.length % 3;
		this.#i = new Uint8Array(n.subarray(r)), r > 0 && t.push(this.#a(n, r));
	}
	end(e) {
		this.push(this.#n.end(), e);
		let t = this.#i.length;
		if (t === 0) return;
		let n = this.#a(joinBytes([this.#i, /* @__PURE__ */ new Uint8Array(2)]), 3).slice(0, t + 1);
		e.push(this.#t ? n : n.padEnd(4, "="));
	}
	#a(e, t) {
		let n = this.#e, r = new Uint8Array(t / 3 * 4);
		for (let i = 0, a = 0; i < t; i += 3, a += 4) {
			let t = e[i] << 16 | e[i + 1] << 8 | e[i + 2];
			r[a] = n[t >> 18], r[a + 1] = n[t >> 12 & 63], r[a + 2] = n[t >> 6 & 63], r[a + 3] = n[t & 63];
		}
		return this.#r.decode(r);
	}
};
// src/text/join-lines.ts
function joinLines(e = {}) {
	checkWriterOptions("joinLines", e);
	let { eol: t = "\n" } = e;
	check.string("eol", t);
	let n = new Decoder({ encoding: "utf-8" });
	function r(e) {
		if (typeof e == "string") return e;
		if (is.bytes(e)) return n.push(e) + n.end();
		throw TypeError(`joinLines takes text, not ${describe(e)}. Use map(String) or formatNdjson().`);
	}
	return syncStage({ push: (e, n) => n.push(r(e) + t) }, e);
}
// src/text/lines.ts
function lines(e = {}) {
	return checkReaderOptions("lines", e, "maxLength"), textStage(new LineSplitter(e), e);
}
// src/text/pattern-replacer.ts
var PatternReplacer = class {
	#e;
	#t;
	#n;
	#r;
	#i = "";
	#a = 0;
	#o = 0;
	constructor(e, t, n) {
		this.#e = new RegExp(e, e.global ? e.flags : `${e.flags}g`), this.#t = /[uv]/.test(e.flags), this.#n = t, this.#r = n;
	}
	push(e, t) {
		this.#i += e;
		let n = this.#r;
		for (; this.#i.length > this.#a + 4 * n;) {
			let e = this.#i.slice(0, this.#a + 4 * n + 1), r = this.#s(e, cutPoint(e, this.#a + 2 * n), t), i = Math.max(0, r - n - 1);
			this.#i = this.#i.slice(i), this.#a = r - i, this.#o += i;
		}
	}
	end(e) {
		this.#s(this.#i, 1e400, e);
	}
	#s(e, t, n) {
		let r = this.#e, i = "", a = this.#a;
		r.lastIndex = a;
		try {
			for (let n = r.exec(e); n && !(n.index >= t); n = r.exec(e)) i += e.slice(a, n.index), this.#c(n), i += this.#n(n), a = r.lastIndex, n[0] === "" && (r.lastIndex += this.#t && (e.codePointAt(a) ?? 0) > 65535 ? 2 : 1);
			return i += e.slice(a, t), Math.max(a, t);
		} finally {
			i !== "" && n.push(i);
		}
	}
	#c(e) {
		let t = this.#r;
		if (e[0].length <= t) return;
		let n = this.#o + e.index;
		throw new HeadraceError("ERR_LIMIT", `The match at character ${n} is longer than ${t} characters. Raise maxMatchLength, or narrow the pattern.`, {
			offset: n,
			limit: t
		});
	}
}, StringReplacer = class {
	#e;
	#t;
	#n = "";
	constructor(e, t) {
		this.#e = e, this.#t = t;
	}
	push(e, t) {
		let n = this.#e, r = [n], i = this.#n + e, a = "", o = 0;
		try {
			for (let e = i.indexOf(n); e !== -1; e = i.indexOf(n, o)) a += i.slice(o, e), a += this.#t(r), o = e + n.length;
			let e = this.#r(i, o);
			a += i.slice(o, e), this.#n = i.slice(e);
		} finally {
			a !== "" && t.push(a);
		}
	}
	end(e) {
		this.#n !== "" && e.push(this.#n);
	}
	#r(e, t) {
		let n = this.#e, r = n.charAt(0), i = e.indexOf(r, Math.max(t, e.length - n.length + 1));
		for (; i !== -1 && !n.startsWith(e.slice(i));) i = e.indexOf(r, i + 1);
		return i === -1 ? e.length : i;
	}
};
// src/text/replace.ts
function replace(e, t, n = {}) {
	checkReaderOptions("replace", n);
	let { maxMatchLength: r = 65536 } = n;
	check.limit("maxMatchLength", r, 1);
	let i = substitution(t);
	if (typeof e == "string") {
		if (e === "") throw RangeError("search must not be empty.");
		return textStage(new StringReplacer(e, i), n);
	}
	if (!is.regExp(e)) throw TypeError(`search must be a string or a RegExp, not ${describe(e)}.`);
	if (e.sticky) throw TypeError("search must not have the y flag, which stops at the first gap.");
	return textStage(new PatternReplacer(e, i, r), n);
}
function substitution(e) {
	if (typeof e == "string") return () => e;
	if (typeof e != "function") throw TypeError(`replacement must be a string or a function, not ${describe(e)}.`);
	return (t) => {
		let n = e(...t);
		if (typeof n == "string" || typeof n == "number") return String(n);
		throw TypeError(`replacement must return a string, not ${describe(n)}.`);
	};
}
export { Flow, HeadraceError, broadcast, concat, decode, decodeBase64, encode, encodeBase64, fetchStream, formatCsv, formatJsonArray, formatNdjson, from, joinLines, lines, merge, parseCsv, parseJsonArray, parseNdjson, peek, progress, rechunk, replace, retry, sliceBytes, stage, throttle };

//# sourceMappingURL=index.js.map