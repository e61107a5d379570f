import { Cursor, Decoder, Encoder, Feed, Flow, HeadraceError, LineSplitter, MAX_LENGTH as MAX_LENGTH$1, Notifier, TextBuffer, after, badType, boundedChunks, check, checkLargeIntegers, chunkStage, copyItem, cutPoint, defineStage, describe, fetchStream, flowOf, ignore, is, isDigit, joinBytes, kindOf, parseJson, prepend, progress, rechunk, relay, sequence, signalOnly, stage, syncStage, throttle, toBytes, toFeed, toFeeds, transform, weigh, withSignal } from "./shared.js";
// src/bytes/peek.ts
async function peek(data, count, options = {}) {
	check.integer("count", count);
	const signal = signalOnly("peek", options);
	const input = withSignal(toBytes(toFeed(data, "data")), signal);
	let peeked = [];
	const whole = relay(input, {
		onlyBytes: true,
		pull: (want) => peeked.length > 0 ? peeked.splice(0) : input.pull(want)
	});
	try {
		signal?.throwIfAborted();
		peeked = await readAtLeast(input, count);
		if (whole.stopped) throw whole.reason;
	} catch (error) {
		await whole.abort(error);
		throw error;
	}
	return {
		head: joinBytes(peeked.map((chunk) => chunk.subarray(0, count))).slice(0, count),
		flow: flowOf(whole)
	};
}
async function readAtLeast(input, count) {
	const chunks = [];
	for (let missing = count; missing > 0;) {
		const chunk = (await input.pull(missing, 1))?.[0];
		if (!chunk) break;
		missing -= chunk.length;
		chunks.push(missing > 0 ? input.keep(chunk) : chunk);
	}
	return chunks;
}
// src/bytes/slice-bytes.ts
function sliceBytes(start, end = 1e400) {
	check.integer("start", start);
	check.limit("end", end, start);
	return defineStage((input) => slice(toBytes(input), start, end));
}
function slice(input, start, end) {
	let position = 0;
	function cut(batch, out) {
		if (batch === null) return null;
		const chunk = batch[0];
		const part = chunk.subarray(Math.max(0, start - position), end - position);
		position += chunk.length;
		if (position < end) return part.length > 0 ? [part] : [];
		out.push(input.keep(part));
		return input.close().then(() => null);
	}
	return new Feed({
		forwards: true,
		onlyBytes: true,
		get owned() {
			return input.owned;
		},
		get size() {
			return input.size === void 0 ? void 0 : Math.max(0, Math.min(input.size, end) - start);
		},
		pull(want, out) {
			if (start === end) return null;
			return after(input.pull(Math.min(want, end - position), 1), (batch) => cut(batch, out));
		}
	}, [input]);
}
// src/flow/from.ts
function from(source, options = {}) {
	const signal = signalOnly("from", options);
	return flowOf(withSignal(toFeed(source), signal));
}
function concat(...parts) {
	return flowOf(sequence(toFeeds(parts, "Part").map((feed) => ({ feed }))));
}
// src/pace/broadcast.ts
function broadcast(source, options = {}) {
	const signal = signalOnly("broadcast", options);
	const keepOpen = check.boolean("keepOpen", options.keepOpen ?? false);
	const broadcaster = new Broadcaster(withSignal(toFeed(source), signal), keepOpen);
	const close = () => broadcaster.close();
	return {
		subscribe: () => flowOf(broadcaster.subscribe()),
		close,
		[Symbol.asyncDispose]: close
	};
}
var Broadcaster = class {
	#input;
	#keepOpen;
	#subscribers = /* @__PURE__ */ new Set();
	#unreadCount = 0;
	#reading = false;
	#arrived;
	#ending;
	constructor(input, keepOpen) {
		this.#input = input;
		this.#keepOpen = keepOpen;
		input.onAborted = (reason) => this.#abortAll(reason);
	}
	subscribe() {
		const notifier = new Notifier();
		const feed = new Feed({
			owned: true,
			pull: (want, out) => this.#pull(subscriber, want, out),
			interrupt: notifier.notify,
			release: (reason) => this.#unsubscribe(subscriber, reason)
		});
		const subscriber = {
			feed,
			notifier,
			unread: void 0,
			want: void 0
		};
		this.#subscribers.add(subscriber);
		return feed;
	}
	close() {
		if (!this.#ending) this.#abortAll(incomplete("The broadcast was closed before its end."));
		return this.#input.close();
	}
	#pull(subscriber, want, out) {
		const starting = subscriber.want === void 0;
		subscriber.want = want;
		if (starting) return Promise.resolve(out);
		if (this.#unreadCount === 0 && !this.#ending) this.#sendNext();
		const { unread } = subscriber;
		if (unread) {
			subscriber.want = want - 1;
			this.#markRead(subscriber);
			return unread;
		}
		if (this.#ending?.failed) throw this.#ending.error;
		return this.#ending ? null : subscriber.notifier.wait(out);
	}
	#sendNext() {
		if (!this.#arrived && !this.#reading) this.#read();
		if (!this.#arrived) return;
		const item = this.#arrived[0];
		this.#arrived = void 0;
		for (const subscriber of this.#subscribers) {
			subscriber.unread = [this.#unreadCount++ === 0 ? this.#input.keepItem(item) : copyItem(item)];
			subscriber.notifier.notify();
		}
	}
	#read() {
		let want = 1;
		for (const subscriber of this.#subscribers) want = Math.max(want, subscriber.want ?? 1);
		const pulled = this.#input.pull(want, 1);
		if (!is.promise(pulled)) {
			this.#arrived = pulled;
			return;
		}
		this.#reading = true;
		pulled.then((batch) => {
			this.#reading = false;
			if (batch) this.#arrived = batch;
			else this.#ending ??= { failed: false };
			this.#wakeAll();
		}, (error) => {
			this.#ending ??= {
				failed: true,
				error
			};
			this.#wakeAll();
		});
	}
	#markRead(subscriber) {
		subscriber.unread = void 0;
		if (--this.#unreadCount === 0) this.#wakeAll();
	}
	#wakeAll() {
		for (const { notifier } of this.#subscribers) notifier.notify();
	}
	#unsubscribe(subscriber, reason) {
		this.#subscribers.delete(subscriber);
		if (subscriber.unread) this.#markRead(subscriber);
		if (this.#subscribers.size === 0 && !this.#keepOpen && !this.#ending) {
			const error = incomplete("The broadcast's source was cancelled when its last subscriber left. Pass keepOpen to let it wait for the next one.");
			this.#ending = {
				failed: true,
				error
			};
		}
		return this.#ending && this.#input.close(reason);
	}
	#abortAll(reason) {
		this.#ending ??= {
			failed: true,
			error: reason
		};
		for (const { feed } of this.#subscribers) {
			feed.onAborted?.(reason);
			feed.abort(reason);
		}
	}
};
function incomplete(message) {
	return new HeadraceError("ERR_INCOMPLETE", message);
}
// src/pace/merge.ts
function merge(...sources) {
	return flowOf(mergeFeeds(toFeeds(sources, "Source")));
}
function mergeFeeds(inputs) {
	const notifier = new Notifier();
	const drained = inputs.map((input) => ({
		input,
		cursor: new Cursor(input)
	}));
	const ready = [];
	let pendingReads = 0;
	let latest;
	let failure;
	function pull(want, out) {
		while (drained.length > 0 && !failure) read(drained.shift(), want);
		if (ready.length > 0) return takeTurns(want, out);
		if (failure) throw failure.error;
		return pendingReads > 0 && !feed.stopped ? notifier.wait(out) : null;
	}
	function takeTurns(want, out) {
		let weight = 0;
		do {
			const source = ready.shift();
			const item = source.cursor.next();
			out.push(item);
			weight += weigh(item);
			latest = source.input;
			(source.cursor.ready ? ready : drained).push(source);
		} while (pendingReads === 0 && drained.length === 0 && out.length < want && weight < 262144);
		return out;
	}
	function read(source, want) {
		const pulled = source.cursor.advance(want, () => []);
		if (!is.promise(pulled)) return void ready.push(source);
		pendingReads++;
		const arrived = (more) => {
			pendingReads--;
			if (more) ready.push(source);
			notifier.notify();
		};
		pulled.then(arrived, (error) => {
			failure ??= { error };
			arrived(false);
		});
	}
	const feed = new Feed({
		forwards: true,
		get owned() {
			return latest?.owned;
		},
		pull,
		interrupt: notifier.notify
	}, inputs);
	return feed;
}
// src/text/stage-options.ts
function checkReaderOptions(call, options, ...own) {
	check.supported(call, options, [
		"signal",
		"encoding",
		"fallbackEncoding",
		...own
	]);
}
function checkWriterOptions(call, options) {
	const { encoding } = check.options(options);
	const isUtf8 = /^utf-?8$/i.test(String(encoding));
	check.supported(call, options, isUtf8 ? ["signal", "encoding"] : ["signal"]);
}
// src/json/stringifier.ts
const SEPARATOR$1 = -0x3e60bc75;
const CALLS_ARE_CHEAP = "Bun" in globalThis;
var Stringifier = class {
	#indent;
	#bigints;
	constructor(indent) {
		this.#indent = indent;
	}
	stringify(value) {
		if (!this.#bigints) try {
			return JSON.stringify(value, void 0, this.#indent);
		} catch (error) {
			if (!/BigInt/i.test(String(error?.message))) throw error;
			this.#bigints = new BigintMarker();
		}
		const json = JSON.stringify(value, this.#bigints.mark, this.#indent);
		return json && this.#bigints.unquote(json);
	}
	tryStringifyAll(values) {
		if (CALLS_ARE_CHEAP || values.length < 2 || this.#indent) return void 0;
		try {
			const separated = [];
			for (const value of values) {
				if (typeof value !== "object" || value === null || "toJSON" in value) return void 0;
				separated.push(value, SEPARATOR$1);
			}
			separated.pop();
			const texts = this.stringify(separated).slice(1, -1).split(`,${SEPARATOR$1},`);
			return texts.length === values.length ? texts : void 0;
		} catch {
			return;
		}
	}
};
var BigintMarker = class {
	#prefix = crypto.getRandomValues(/* @__PURE__ */ new Uint32Array(4)).join("_");
	#marked = new RegExp(`"${this.#prefix}:(-?\\d+)"`, "g");
	mark = (_key, value) => typeof value === "bigint" ? `${this.#prefix}:${value}` : value;
	unquote(json) {
		return json.replace(this.#marked, "$1");
	}
};
// src/records/errors/excerpt.ts
const MAX_LENGTH = 60;
function excerpt(text) {
	return JSON.stringify(text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);
}
// src/records/csv/scan/dialect.ts
const DELIMITERS = [
	",",
	";",
	"	",
	"|"
];
const TYPE_LINE = /^#TYPE [\w:]+\.[\w.`+#/\\-]+(?:\[.*\])?$/;
const SAMPLE_LENGTH = 1048576;
function checkHeader(header) {
	if (typeof header === "boolean") return header;
	if (!Array.isArray(header) || !header.length || header.some((name) => typeof name !== "string")) throw new TypeError(`header must be true, false or an array of one or more names, not ${describe(header)}.`);
	const seen = /* @__PURE__ */ new Set();
	for (const name of header) {
		if (seen.has(name)) throw new RangeError(`header must not have ${describe(name)} twice.`);
		if (name !== "") seen.add(name);
	}
	return [...header];
}
function checkCharacter(name, value) {
	if (!/^[^\r\n]$/.test(check.string(name, value))) throw new RangeError(`${name} must be one character and no line break, not ${describe(value)}.`);
	return value;
}
function checkNullValue(value, ...reserved) {
	if (value === void 0) return void 0;
	check.string("nullValue", value);
	if ([
		...reserved,
		"\r",
		"\n"
	].some((character) => character && value.includes(character))) throw new RangeError(`nullValue must not hold the delimiter, the quote or a line break, as ${describe(value)} does.`);
	return value;
}
function isPadding(code) {
	return code === 32 || code === 9;
}
function isBlank(text) {
	return text.trim() === "";
}
// src/records/csv/format/cell-writer.ts
const LF$2 = 10;
const CR$2 = 13;
const SPACE$1 = 32;
const QUOTE$1 = 34;
const BOM = 65279;
const FORMULA = /^(?:[\t\r]|\s*(?:[=@＝＠]|[+\-＋－].))/s;
const SIGNED_NUMBER = /^ *[+-][.,]?\d[\d.,]*(?:e[+-]?\d+)?%? *$/i;
const DIRECTIVE = /^(?:sep=|#TYPE )/i;
var CellWriter = class {
	#delimiter;
	#escapeFormulas;
	constructor(delimiter, escapeFormulas) {
		this.#delimiter = delimiter.charCodeAt(0);
		this.#escapeFormulas = escapeFormulas;
	}
	write(value) {
		if (value === "") return value;
		const text = this.#escapeFormulas && isFormula(value) ? `'${value}` : value;
		return this.#needsQuotes(text) ? quoted(text) : text;
	}
	writeQuotingDelimiters(value) {
		const field = this.write(value);
		return field.charCodeAt(0) !== QUOTE$1 && DELIMITERS.some((delimiter) => field.includes(delimiter)) ? quoted(field) : field;
	}
	#needsQuotes(text) {
		const delimiter = this.#delimiter;
		const first = text.charCodeAt(0);
		if (first <= SPACE$1 || first === BOM || text.charCodeAt(text.length - 1) <= SPACE$1) return true;
		for (let index = 0; index < text.length; index++) {
			const code = text.charCodeAt(index);
			if (code === delimiter || code <= QUOTE$1 && (code === QUOTE$1 || code === LF$2 || code === CR$2)) return true;
		}
		return false;
	}
};
function quoteDirective(line, delimiter) {
	if (!DIRECTIVE.test(line)) return line;
	const end = line.includes(delimiter) ? line.indexOf(delimiter) : line.length;
	return quoted(line.slice(0, end)) + line.slice(end);
}
function isFormula(text) {
	const first = text.charCodeAt(0);
	return !(first > 64 && first < 127 || first >= 48 && first <= 57) && FORMULA.test(text) && !SIGNED_NUMBER.test(text);
}
function quoted(text) {
	return `"${text.includes("\"") ? text.replaceAll("\"", "\"\"") : text}"`;
}
// src/records/csv/format/number-text.ts
const GROUP = 1e3;
const MAX_FAST = 1e9;
let digits;
function numberText(value) {
	const size = Math.abs(value);
	const thousandths = Math.round(size * GROUP);
	if (!(size < MAX_FAST) || thousandths / GROUP !== size) return String(value);
	digits ??= makeDigits();
	const whole = size | 0;
	const text = wholeText(whole, digits) + digits.decimals[thousandths - whole * GROUP | 0];
	return value < 0 ? `-${text}` : text;
}
function wholeText(whole, { leading, inner }) {
	if (whole < GROUP) return leading[whole];
	const thousands = whole / GROUP | 0;
	const last = inner[whole % GROUP];
	if (thousands < GROUP) return leading[thousands] + last;
	return leading[thousands / GROUP | 0] + inner[thousands % GROUP] + last;
}
function makeDigits() {
	const leading = Array.from({ length: GROUP }, (_, number) => String(number));
	const inner = leading.map((text) => text.padStart(3, "0"));
	return {
		leading,
		inner,
		decimals: inner.map((text) => `.${text}`.replace(/\.?0*$/, ""))
	};
}
// src/records/csv/format/formatter.ts
var CsvFormatter = class {
	#delimiter;
	#eol;
	#bom;
	#nullValue;
	#writesHeader;
	#cells;
	#plainNumbers;
	#names;
	#known;
	#rows = 0;
	#started = false;
	constructor({ header = true, delimiter = ",", eol = "\n", bom = false, escapeFormulas = true, nullValue }) {
		const names = checkHeader(header);
		if (checkCharacter("delimiter", delimiter) === "\"") throw new RangeError("delimiter must not be the quote.");
		check.choice("eol", eol, [
			"\n",
			"\r\n",
			"\r"
		]);
		this.#delimiter = delimiter;
		this.#eol = eol;
		this.#nullValue = checkNullValue(nullValue, delimiter, "\"");
		this.#bom = check.boolean("bom", bom) ? "﻿" : "";
		this.#writesHeader = names !== false;
		this.#names = typeof names === "boolean" ? void 0 : names;
		this.#cells = new CellWriter(delimiter, check.boolean("escapeFormulas", escapeFormulas));
		this.#plainNumbers = !/[\w.+-]/.test(delimiter);
	}
	push(row, out) {
		this.#rows++;
		if (typeof row !== "object" || row === null) throw this.#notARow(row);
		const isArray = Array.isArray(row);
		if (!isArray && !this.#names) this.#names = this.#keysOf(row);
		if (this.#rows === 1) this.#writeHeader(out);
		const values = isArray ? this.#checkWidth(row) : this.#valuesOf(row);
		const nullValue = this.#nullValue;
		this.#writeLine(nullValue === void 0 ? this.#join(values) : this.#joinWithNulls(values, nullValue), out);
	}
	end(out) {
		if (this.#rows === 0) this.#writeHeader(out);
		if (!this.#started && this.#bom !== "") out.push(this.#bom);
	}
	#writeHeader(out) {
		if (!this.#names || !this.#writesHeader) return;
		const fields = this.#names.map((name) => name === "" ? "\"\"" : this.#cells.writeQuotingDelimiters(name));
		this.#writeLine(fields.join(this.#delimiter), out);
	}
	#writeLine(line, out) {
		out.push((this.#started ? line : this.#bom + quoteDirective(line, this.#delimiter)) + this.#eol);
		this.#started = true;
	}
	#join(values) {
		const delimiter = this.#delimiter;
		let line = "";
		let isEmpty = true;
		for (let index = 0; index < values.length; index++) {
			const value = values[index];
			let field;
			if (typeof value === "number" && this.#plainNumbers) field = numberText(value);
			else {
				const text = typeof value === "string" ? value : this.#toText(value, index);
				field = values.length === 1 ? this.#cells.writeQuotingDelimiters(text) : this.#cells.write(text);
			}
			isEmpty &&= isBlank(field);
			line = index === 0 ? field : line + delimiter + field;
		}
		return isEmpty && values.length > 0 ? `"${line.replaceAll(delimiter, `"${delimiter}"`)}"` : line;
	}
	#joinWithNulls(values, nullValue) {
		const isAlone = values.length === 1;
		const fields = Array.from(values, (value, index) => {
			if (value === null || value === void 0) return nullValue;
			const text = typeof value === "string" ? value : this.#toText(value, index);
			const field = isAlone ? this.#cells.writeQuotingDelimiters(text) : this.#cells.write(text);
			return field === nullValue || isAlone && field === "\\." ? quoted(field) : field;
		});
		const isEmpty = nullValue !== "" && fields.every(isBlank);
		const quoteText = (field) => field === nullValue ? field : quoted(field);
		return (isEmpty ? fields.map(quoteText) : fields).join(this.#delimiter);
	}
	#toText(value, index) {
		if (value === null || value === void 0) return "";
		if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint") return String(value);
		const text = typeof value === "object" ? objectText(value) : void 0;
		if (text !== void 0) return text;
		const name = this.#names?.[index];
		throw new TypeError(`Row ${this.#rows} has ${is.date(value) ? "an invalid date" : describe(value)} in column ${name === void 0 ? index + 1 : excerpt(name)}, which has no form as text. Convert it with map first.`);
	}
	#checkWidth(row) {
		if (!this.#names || row.length === this.#names.length) return row;
		throw new TypeError(`Row ${this.#rows} has ${row.length} values but the header has ${this.#names.length} names.`);
	}
	#valuesOf(row) {
		const names = this.#names;
		const record = row;
		const values = new Array(names.length);
		let count = 0;
		for (const key in record) {
			if (key !== names[count]) return this.#valuesByName(record, names);
			values[count++] = record[key];
		}
		return count === names.length ? values : this.#valuesByName(record, names);
	}
	#valuesByName(row, names) {
		if (isCollection(row)) throw this.#notARow(row);
		this.#known ??= new Set(names);
		for (const key of Object.keys(row)) {
			if (this.#known.has(key) || row[key] === void 0) continue;
			throw new TypeError(`Row ${this.#rows} has the key ${excerpt(key)}, which the header lacks. Pass every column in header, or leave the key out with map.`);
		}
		return names.map((name) => name in Object.prototype && !Object.hasOwn(row, name) ? void 0 : row[name]);
	}
	#keysOf(row) {
		if (isCollection(row)) throw this.#notARow(row);
		const keys = Object.keys(row);
		if (keys.length > 0) return keys;
		throw new TypeError(`Row ${this.#rows} has no keys to make a header of. Pass the names as header.`);
	}
	#notARow(row) {
		return /* @__PURE__ */ new TypeError(`Row ${this.#rows} must be a plain object or an array, not ${describe(row)}.`);
	}
};
function isCollection(row) {
	return Symbol.iterator in row || kindOf(row) === "Promise" || is.date(row);
}
function objectText(value) {
	if (is.date(value)) return Number.isNaN(value.getTime()) ? void 0 : value.toISOString();
	if (ArrayBuffer.isView(value)) return void 0;
	if (Array.isArray(value) || is.plainObject(value)) return new Stringifier().stringify(value);
	if (printsItself(value)) return String(value);
	return isCollection(value) ? void 0 : new Stringifier().stringify(value);
}
function printsItself(value) {
	let root = value;
	while (Object.getPrototypeOf(root)) root = Object.getPrototypeOf(root);
	return value.toString !== root.toString;
}
// src/records/csv/format-csv.ts
function formatCsv(options = {}) {
	checkWriterOptions("formatCsv", options);
	return syncStage(new CsvFormatter(options), options);
}
// src/text/text-stage.ts
function textStage(machine, options) {
	const decoder = new Decoder(options);
	const pushText = (text, out) => {
		if (text !== "") machine.push(text, out);
		if (!decoder.failed) return;
		machine.interrupt?.(out);
		decoder.check(machine.line);
	};
	const decoding = {
		push(item, out) {
			if (typeof item === "string" || !("error" in item)) return pushText(decoder.push(item), out);
			machine.flush?.(out);
			throw item.error;
		},
		end(out) {
			pushText(decoder.finish(), out);
			machine.end(out);
		},
		pending: () => machine.pending?.()
	};
	return defineStage((input) => {
		const chunks = boundedChunks(input);
		return transform((machine.flush ? withErrorAsItem(chunks) : chunks).borrow(), decoding);
	}, options);
}
function withErrorAsItem(chunks) {
	return relay(chunks, { pull(want) {
		const batch = chunks.pull(want);
		return is.promise(batch) ? batch.catch((error) => [{ error }]) : batch;
	} });
}
// src/records/errors/bad-records.ts
var BadRecords = class {
	#onError;
	#pending;
	constructor(onError) {
		if (onError !== void 0) check.function("onError", onError);
		this.#onError = onError;
	}
	report(error) {
		const onError = this.#onError;
		if (!onError) throw error;
		this.waitFor(onError(error));
	}
	waitFor(call) {
		if (typeof call?.then !== "function") return;
		const all = Promise.allSettled([this.#pending, call]).then((results) => {
			for (const result of results) if (result.status === "rejected") throw result.reason;
			if (this.#pending === all) this.#pending = void 0;
		});
		all.catch(ignore);
		this.#pending = all;
	}
	pending() {
		return this.#pending;
	}
};
// src/records/csv/cells/conversion-error.ts
var ConversionError = class extends Error {};
// src/records/csv/cells/date-format.ts
const MONTHS = "january february march april may june july august september october november december".split(" ");
const FIRST_SHORT_YEAR = 69;
const TOKENS = {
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
function dateReader(format, option = "format") {
	const pattern = toPattern(format, (reason) => {
		return /* @__PURE__ */ new RangeError(`${option} must be a format such as "DD/MM/YYYY HH:mm", but ${JSON.stringify(format)} ${reason}.`);
	});
	return (text) => {
		const parts = pattern.exec(text)?.groups;
		return parts && toDate$1(parts);
	};
}
function toPattern(format, fail) {
	const pieces = format.match(/\[[^\]]*\]|([a-zA-Z])\1*|./gs) ?? [];
	const isDigits = (piece = "") => /^(?:YY|YYYY|MM?|DD?|HH?|hh?|mm|ss|SSS)$/.test(piece);
	const seen = /* @__PURE__ */ new Set();
	const sources = pieces.map((piece, index) => {
		if (piece === "T" || !/^[a-z]/i.test(piece)) return piece.replace(/^\[(.*)\]$/s, "$1").replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
		if (!TOKENS[piece]) throw fail(`has ${piece}, which is none of ${Object.keys(TOKENS).join(", ")}`);
		const [part, source] = TOKENS[piece];
		if (seen.has(part)) throw fail(`has the ${part} twice`);
		seen.add(part);
		const isPacked = isDigits(piece) && (isDigits(pieces[index - 1]) || isDigits(pieces[index + 1]));
		if (isPacked && piece.length === 1) throw fail(`needs ${piece}${piece} next to another number`);
		return `(?<${part}>${isPacked ? source.replace("?", "") : source})`;
	});
	if (!seen.has("year") || !seen.has("month")) throw fail("lacks the year or the month");
	if (pieces.some((piece) => piece.startsWith("h")) !== seen.has("half")) throw fail("must have h and A together, or H for 24 hours");
	return new RegExp(`^${sources.join("")}$`, "i");
}
function toDate$1(parts) {
	const { year = "", month = "", day = "1", minute = "0", second = "0", fraction = "" } = parts;
	const century = year.length > 2 ? 0 : +year < FIRST_SHORT_YEAR ? 2e3 : 1900;
	const monthIndex = /\d/.test(month) ? +month - 1 : MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
	let hour = Number(parts.hour ?? 0);
	if (parts.half) hour = hour % 12 + (/p/i.test(parts.half) ? 12 : 0);
	const date = /* @__PURE__ */ new Date(0);
	date.setUTCFullYear(century + +year, monthIndex, +day);
	if (date.getUTCMonth() !== monthIndex || hour > 23) return void 0;
	const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(parts.offset ?? "") ?? [];
	const offset = (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes);
	date.setUTCHours(hour, +minute - offset, +second, +fraction.padEnd(3, "0").slice(0, 3));
	return date;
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
];
const USUAL_TIMES = [
	"",
	" HH:mm",
	" HH:mm:ss",
	" HH:mm:ss.SSS",
	" h:mm A",
	" h:mm:ss A"
];
let usualReaders;
function formatsFor(text) {
	usualReaders ??= [..."/.- "].flatMap((separator) => USUAL_DAYS.map((day) => day.replaceAll("/", separator))).concat("MMM D, YYYY", "YYYYMMDD").flatMap((day) => USUAL_TIMES.map((time) => [day + time, dateReader(day + time)]));
	return usualReaders.filter(([, read]) => read(text)).map(([format]) => format);
}
// src/records/csv/cells/numbers.ts
const LOCAL_NUMBER = {
	",": /^[-+−]?(?:\d+|[1-9]\d{0,2}([. '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3})*|(?=,\d))(?:,\d*)?(?:e[-+]?\d+)?$/i,
	".": /^[-+−]?(?:\d+|[1-9]\d{0,2}([, '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3})*|(?=\.\d))(?:\.\d*)?(?:e[-+]?\d+)?$/i
};
function toNumber(cell) {
	const value = Number(cell);
	if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
	if (/^\s*[+-]?\d+(?:\.0*)?\s*$/.test(cell)) throw new ConversionError("It has more digits than a Number holds: declare the column as BigInt or String");
	if (Math.abs(value) === 1e400 && /\d/.test(cell)) throw new ConversionError("It is too large for a Number: declare the column as String");
	if (!Number.isNaN(value)) return value;
	throw new ConversionError(adviceFor$1(cell));
}
function toLocalNumber(cell, decimal) {
	const plain = toPlain(cell, decimal);
	if (plain !== void 0) return toNumber(plain);
	throw new ConversionError(`With decimal: "${decimal}", a number looks like ${decimal === "," ? "1.234,5" : "1,234.5"}: correct the cell, give the column a converter of your own`);
}
function toPlain(cell, decimal) {
	const match = LOCAL_NUMBER[decimal].exec(cell.trim());
	if (!match) return void 0;
	const [text, group] = match;
	return (group ? text.replaceAll(group, "") : text).replace(",", ".").replace("−", "-");
}
function adviceFor$1(cell) {
	const [comma, point] = [toPlain(cell, ","), toPlain(cell, ".")];
	if (comma !== void 0 && point !== void 0) return `It is not a plain number: pass { decimal: "," } if the file has decimal commas and this is ${comma}, or { decimal: "." } if it has decimal points and this is ${point}`;
	if (comma !== void 0) return "It is not a plain number: for decimal commas, pass { decimal: \",\" }";
	if (point !== void 0) return "It is not a plain number: for grouped digits, pass { decimal: \".\" }";
	return /\d/.test(cell) ? "It is not a plain number: for units or other forms, give the column a converter of your own" : `It is not a number: if it marks a missing value, pass { nullValue: ${JSON.stringify(cell.slice(0, 20))} }. If not, give the column a converter of your own`;
}
// src/records/csv/cells/converters.ts
function toConverter(type, decimal) {
	const kind = kindOf(type.prototype);
	if (kind === "String") return void 0;
	if (kind === "Number") return decimal ? (cell) => toLocalNumber(cell, decimal) : toNumber;
	if (kind === "Boolean") return toBoolean;
	if (isDateType(type)) return toDate;
	return (cell) => {
		const value = type(cell);
		if (Number.isNaN(value)) throw new ConversionError("Its converter gave NaN: correct the cell");
		if (is.date(value) && Number.isNaN(value.getTime())) throw new ConversionError("Its converter gave an invalid date: correct the cell");
		return value;
	};
}
function isDateType(type) {
	return "UTC" in type && "now" in type;
}
function toDateConverter(format, option) {
	const read = dateReader(format, option);
	return (cell) => {
		const date = read(cell.trim());
		if (date) return date;
		throw new ConversionError(`There is no such date in the format "${format}": correct the cell or the format`);
	};
}
function toBoolean(cell) {
	const word = cell.trim();
	if (/^(true|t|yes|y|1)$/i.test(word)) return true;
	if (/^(false|f|no|n|0)$/i.test(word)) return false;
	throw new ConversionError("It is not true, false, yes, no, 1 or 0: give the column a converter of your own");
}
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|UTC|([+-]\d\d)(?::?(\d\d))?)?)?$/i;
function toDate(cell) {
	const match = ISO_DATE.exec(cell.trim());
	if (match) {
		const [, day, time = "00:00", seconds = "00", fraction = "", hours = "+00", minutes = "00"] = match;
		const date = /* @__PURE__ */ new Date(`${day}T${time}:${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}${hours}:${minutes}`);
		if (!Number.isNaN(date.getTime()) && new Date(day).getUTCDate() === Number(day.slice(8))) return date;
	}
	const formats = match ? [] : formatsFor(cell.trim()).map((format) => `{ type: Date, format: "${format}" }`);
	throw new ConversionError(`It is not an ISO 8601 date such as 2031-04-09: ${formats.length === 0 ? "for other forms, give the column a format or a converter of your own" : `declare the column as ${formats.join(" or ")}${formats.length > 1 ? ", whichever the file means" : ""}`}`);
}
// src/records/csv/columns.ts
function toColumns(columns, decimal) {
	if (typeof columns !== "object" || columns === null || Array.isArray(columns)) throw new TypeError(`columns must be an object such as { id: Number }, not ${describe(columns)}. The names for a file without a header go in header.`);
	const entries = Object.entries(columns);
	if (entries.length === 0) throw new RangeError("columns must name at least one column.");
	return entries.map(([name, column]) => {
		const { type, optional = false, format } = typeof column === "object" && column !== null ? column : { type: column };
		if (typeof type !== "function") throw new TypeError(`columns.${name} must be a function such as Number, or { type, optional }, not ${describe(type)}.`);
		check.boolean(`columns.${name}.optional`, optional);
		if (format === void 0) return {
			name,
			convert: toConverter(type, decimal),
			optional
		};
		const option = `columns.${name}.format`;
		if (!isDateType(type)) throw new TypeError(`${option} is only for a column of type Date.`);
		return {
			name,
			convert: toDateConverter(check.string(option, format), option),
			optional
		};
	});
}
// src/records/csv/scan/quotes.ts
const SHORT_TEXT = 4096;
function unescapeQuotes(text, quote) {
	const long = text.length > SHORT_TEXT ? new TextBuffer() : void 0;
	let short = "";
	let from = 0;
	for (let at = text.indexOf(quote); at !== -1; at = text.indexOf(quote, from)) {
		if (long) long.add(text.slice(from, at + 1));
		else short += text.slice(from, at + 1);
		from = at + 2;
	}
	return (long?.take() ?? short) + text.slice(from);
}
function removeEscapes(text, dialect, delimiter, isQuoted) {
	const { quote, escape: mark } = dialect;
	if (!text.includes(mark)) return isQuoted ? unescapeQuotes(text, quote) : text;
	const result = new TextBuffer();
	let from = 0;
	for (let at = 0; at < text.length - 1; at++) {
		const next = text[at + 1];
		if (!(text[at] === mark && (next === quote || next === delimiter || next === mark)) && !(isQuoted && text[at] === quote)) continue;
		result.add(text.slice(from, at));
		from = ++at;
	}
	return result.take() + text.slice(from);
}
function isEscaped(text, index, mark) {
	let start = index;
	while (text[start - 1] === mark) start--;
	return (index - start) % 2 === 1;
}
function mayBeQuoting(values, raw, dialect) {
	if (dialect.escape === "" && raw.includes(`\\${dialect.quote}`)) return true;
	const isLeftOpen = (value) => value.split("\"").length % 2 === 0 && /"[^"\s][^"]*$/.test(value);
	return values.slice(0, -1).some(isLeftOpen);
}
// src/records/csv/scan/field-splitter.ts
var FieldSplitter = class {
	delimiter;
	trim = "none";
	fields = [];
	nulls = [];
	hasQuotes = false;
	hasInnerQuote = false;
	flaw;
	innerBreaks = 0;
	#dialect;
	#inspectsFields;
	#withQuote = [];
	#text = "";
	#isLast = false;
	#nextDelimiter = -1;
	#nextQuote = -1;
	#nextLf = -1;
	#nextCr = -1;
	constructor(dialect, delimiter) {
		this.#dialect = dialect;
		this.delimiter = delimiter;
		this.#inspectsFields = dialect.escape !== "" || dialect.nullValue !== void 0;
	}
	load(text, isLast) {
		this.#text = text;
		this.#isLast = isLast;
		this.#nextDelimiter = this.#nextLf = this.#nextCr = -1;
		this.#nextQuote = this.#dialect.quote === "" ? text.length : -1;
	}
	lineEnd(from) {
		if (this.#nextLf < from) this.#nextLf = this.#indexOf("\n", from);
		if (this.#nextCr < from) this.#nextCr = this.#indexOf("\r", from);
		return Math.min(this.#nextLf, this.#nextCr);
	}
	split(start) {
		const text = this.#text;
		const lineEnd = this.lineEnd(start);
		if (lineEnd === text.length && !this.#isLast) return -1;
		if (this.#nextQuote < start) this.#nextQuote = this.#find(this.#dialect.quote, start);
		this.hasQuotes = this.hasInnerQuote = false;
		this.flaw = void 0;
		this.innerBreaks = 0;
		const { maxColumns } = this.#dialect;
		return this.#nextQuote >= lineEnd && this.trim === "none" && lineEnd - start < maxColumns && !this.#inspectsFields ? this.#splitPlain(start, lineEnd) : this.#splitGeneral(start, lineEnd);
	}
	#splitPlain(start, end) {
		const text = this.#text;
		const { delimiter, fields } = this;
		let count = 0;
		let from = start;
		let next = this.#fieldEnd(start, text.length);
		while (next < end) {
			fields[count++] = text.slice(from, next);
			from = next + 1;
			next = text.indexOf(delimiter, from);
			if (next === -1) next = text.length;
		}
		fields[count++] = text.slice(from, end);
		if (count < fields.length) fields.length = count;
		this.#nextDelimiter = next;
		return end;
	}
	#splitGeneral(start, firstLineEnd) {
		const text = this.#text;
		const { fields } = this;
		const { maxColumns } = this.#dialect;
		let lineEnd = firstLineEnd;
		let count = 0;
		let end = start - 1;
		if (this.nulls.length > 0) this.nulls.length = 0;
		do {
			const from = end + 1;
			end = this.#fieldEnd(from, lineEnd);
			let value;
			if (this.#nextQuote >= end) value = this.#unquoted(from, end, count);
			else if (this.#opensField(from)) {
				const close = this.#closingQuote();
				lineEnd = this.#lineEndAfterQuotes(lineEnd, close);
				if (lineEnd === text.length && !this.#isLast) return -1;
				end = this.#fieldEnd(close, lineEnd);
				value = this.#quoted(close, end, count);
			} else {
				const close = this.#excelTextEnd(from, lineEnd);
				if (close === -1) {
					if (!this.hasInnerQuote) this.#withQuote.length = 0;
					this.#withQuote.push(count);
					this.hasInnerQuote = true;
					value = this.#unquoted(from, end, count);
				} else {
					this.hasQuotes = true;
					end = close + 1;
					value = text.slice(from + 2, close);
				}
				this.#nextQuote = this.#find(this.#dialect.quote, end);
			}
			fields[count++] = value;
			if (count > maxColumns) {
				this.flaw = {
					kind: "tooWide",
					field: count
				};
				end = lineEnd;
			}
		} while (end < lineEnd);
		if (count < fields.length) fields.length = count;
		if (this.hasInnerQuote) this.#checkInnerQuotes(text.slice(start, end));
		return end;
	}
	#fieldEnd(from, lineEnd) {
		if (this.#nextDelimiter < from) this.#nextDelimiter = this.#find(this.delimiter, from);
		return Math.min(this.#nextDelimiter, lineEnd);
	}
	#unquoted(from, end, field) {
		let value = this.#text.slice(from, end);
		if (this.trim === "both") value = value.trim();
		else if (this.trim === "start" && field > 0) value = value.trimStart();
		if (!this.#inspectsFields) return value;
		const dialect = this.#dialect;
		if (value === dialect.nullValue) this.nulls.push(field);
		return dialect.escape === "" ? value : removeEscapes(value, dialect, this.delimiter, false);
	}
	#excelTextEnd(from, lineEnd) {
		const text = this.#text;
		if (this.#dialect.quote !== "\"" || !text.startsWith("=\"", from)) return -1;
		const close = this.#find("\"", from + 2);
		if (close >= lineEnd || close + 1 < lineEnd && text[close + 1] !== this.delimiter) return -1;
		let before = close - 1;
		while (text[before] !== this.delimiter && isPadding(text.charCodeAt(before))) before--;
		return text[before] === this.delimiter ? -1 : close;
	}
	#checkInnerQuotes(raw) {
		if (this.flaw || this.#dialect.lenientQuotes) return;
		if (mayBeQuoting(this.#withQuote.map((field) => this.fields[field]), raw, this.#dialect)) this.flaw = {
			kind: "strayQuote",
			field: this.#withQuote[0]
		};
	}
	#opensField(from) {
		let index = from;
		while (index < this.#nextQuote && isPadding(this.#text.charCodeAt(index))) index++;
		return index === this.#nextQuote;
	}
	#closingQuote() {
		const { quote } = this.#dialect;
		const text = this.#text;
		let close = this.#find(quote, this.#nextQuote + 1);
		while (close + 1 < text.length && text[close + 1] === quote) close = this.#find(quote, close + 2);
		return close;
	}
	#lineEndAfterQuotes(firstBreak, close) {
		let lineEnd = firstBreak;
		while (lineEnd < close) {
			if (!(lineEnd === this.#nextCr && lineEnd + 1 === this.#nextLf)) this.innerBreaks++;
			lineEnd = this.lineEnd(lineEnd + 1);
		}
		return lineEnd;
	}
	#quoted(close, end, field) {
		const { quote } = this.#dialect;
		const text = this.#text;
		const inner = text.slice(this.#nextQuote + 1, close);
		let value = inner;
		if (this.#dialect.escape !== "") value = removeEscapes(inner, this.#dialect, this.delimiter, true);
		else if (inner.includes(quote)) value = unescapeQuotes(inner, quote);
		this.hasQuotes = true;
		if (close === text.length) this.flaw = {
			kind: "unclosedQuote",
			field
		};
		if (end > close + 1 && !isBlank(text.slice(close + 1, end))) {
			if (/[\r\n]/.test(inner)) this.flaw = {
				kind: "runawayQuote",
				field
			};
			if (!this.#dialect.lenientQuotes) this.flaw ??= {
				kind: "strayQuote",
				field
			};
			value = quote + value + text.slice(close, end);
		}
		this.#nextQuote = this.#find(quote, end);
		return value;
	}
	#find(character, from) {
		const mark = this.#dialect.escape;
		let index = this.#indexOf(character, from);
		while (mark !== "" && index < this.#text.length && isEscaped(this.#text, index, mark)) index = this.#indexOf(character, index + 1);
		return index;
	}
	#indexOf(character, from) {
		const index = this.#text.indexOf(character, from);
		return index === -1 ? this.#text.length : index;
	}
};
// src/records/csv/scan/record.ts
function copyRecord(record) {
	const { isEmpty, raw, line, lastLine, rowsAbove } = record;
	return {
		...copyFields(record),
		isEmpty,
		raw,
		line,
		lastLine,
		rowsAbove
	};
}
function splitAgain(record, dialect, trim, delimiter = record.delimiter) {
	const splitter = new FieldSplitter(dialect, delimiter);
	splitter.trim = trim;
	splitter.load(record.raw, true);
	splitter.split(0);
	return {
		...copyRecord(record),
		...copyFields(splitter)
	};
}
function copyFields({ fields, flaw, nulls, hasInnerQuote, delimiter }) {
	return {
		fields: fields.slice(),
		flaw,
		nulls: nulls.slice(),
		hasInnerQuote,
		delimiter
	};
}
function valuesOf(record, width, nullValue) {
	const values = record.fields.slice();
	for (const index of record.nulls) values[index] = null;
	while (values.length < width) values.push(nullValue === "" ? null : "");
	return values;
}
function rowsThrough({ rowsAbove, line, lastLine }) {
	return rowsAbove + lastLine - line + 1;
}
// src/records/csv/scan/record-end-finder.ts
const LF$1 = 10;
const CR$1 = 13;
var RecordEndFinder = class {
	#state;
	#isEscaped = false;
	constructor(isSkipped) {
		this.#state = isSkipped ? "skippedLine" : "fieldStart";
	}
	find(text, delimiter, { quote, escape: escapeCharacter }) {
		const delimiterCode = delimiter.charCodeAt(0);
		const quoteCode = quote === "" ? -1 : quote.charCodeAt(0);
		const escapeCode = escapeCharacter === "" ? -1 : escapeCharacter.charCodeAt(0);
		let state = this.#state;
		for (let index = 0; index < text.length; index++) {
			if (state === "quoted" && escapeCode === -1) {
				index = text.indexOf(quote, index);
				if (index === -1) break;
				state = "afterQuote";
				continue;
			}
			const code = text.charCodeAt(index);
			if ((code === LF$1 || code === CR$1) && state !== "quoted") return index;
			if (state === "skippedLine") continue;
			if (this.#isEscaped || code === escapeCode) {
				this.#isEscaped = !this.#isEscaped;
				if (state !== "quoted") state = "unquoted";
			} else if (state === "quoted") {
				if (code === quoteCode) state = "afterQuote";
			} else if (code === delimiterCode) state = "fieldStart";
			else if (code === quoteCode && state !== "unquoted") state = "quoted";
			else if (state !== "fieldStart" || !isPadding(code)) state = "unquoted";
		}
		this.#state = state;
		return -1;
	}
};
// src/records/csv/scan/scanner.ts
const LF = 10;
const CR = 13;
var Scanner = class {
	declaredDelimiter;
	line = 0;
	#dialect;
	#splitter;
	#unfinished = new TextBuffer();
	#endFinder;
	#text = "";
	#isLast = false;
	#queued;
	#position = 0;
	#afterCr = false;
	#start = 0;
	#end = 0;
	#nextLine = 1;
	#firstRowLine = 1;
	constructor(dialect, delimiter) {
		this.#dialect = dialect;
		this.#splitter = new FieldSplitter(dialect, delimiter);
	}
	get delimiter() {
		return this.#splitter.delimiter;
	}
	set delimiter(delimiter) {
		this.#splitter.delimiter = delimiter;
	}
	get fields() {
		return this.#splitter.fields;
	}
	get flaw() {
		return this.#splitter.flaw;
	}
	get nulls() {
		return this.#splitter.nulls;
	}
	get hasInnerQuote() {
		return this.#splitter.hasInnerQuote;
	}
	get raw() {
		return this.#text.slice(this.#start, this.#end);
	}
	get isEmpty() {
		const { fields, hasQuotes, delimiter } = this.#splitter;
		const code = this.#text.charCodeAt(this.#start);
		if (code > 32 && code < 127 && code !== delimiter.charCodeAt(0)) return false;
		return !hasQuotes && fields.every(isBlank);
	}
	get rowsAbove() {
		return this.line - this.#firstRowLine;
	}
	get lastLine() {
		return this.#nextLine - 1;
	}
	get isIdle() {
		return this.#unfinished.length === 0;
	}
	abandon() {
		const breaks = /\r\n?|\n/g;
		const text = this.#unfinished.take();
		while (breaks.test(text)) this.#nextLine++;
		return this.#nextLine;
	}
	setTrim(trim) {
		this.#splitter.trim = trim;
	}
	feed(text) {
		if (!this.#endFinder) {
			this.#load(this.isIdle ? text : this.#unfinished.take() + text, 0);
			return;
		}
		const end = this.#endFinder.find(text, this.delimiter, this.#dialect);
		if (end === -1) {
			this.#keep(text);
			return;
		}
		this.#unfinished.add(text.slice(0, end + 1));
		this.#endFinder = void 0;
		this.#queued = {
			text,
			position: end + 1
		};
		this.#load(this.#unfinished.take(), 0);
	}
	finish() {
		this.#isLast = true;
		this.#endFinder = void 0;
		this.#load(this.#unfinished.take(), 0);
	}
	next() {
		const { comment, skipRows, maxLength } = this.#dialect;
		while (this.#advance()) {
			const text = this.#text;
			const start = this.#position;
			const isSkipped = this.#nextLine - this.#firstRowLine < skipRows || comment !== "" && text.startsWith(comment, start);
			const end = isSkipped ? this.#splitter.lineEnd(start) : this.#splitter.split(start);
			if (end === -1 || end === text.length && !this.#isLast) {
				this.#suspend(text.slice(start), isSkipped);
				return false;
			}
			if (end - start > maxLength) throw this.#tooLong();
			this.#start = start;
			this.#end = end;
			this.#position = end + 1;
			this.#afterCr = end < text.length && text.charCodeAt(end) === CR;
			this.line = this.#nextLine;
			this.#nextLine += isSkipped ? 1 : 1 + this.#splitter.innerBreaks;
			if (this.line === 1 && (this.#readSepLine() || TYPE_LINE.test(this.raw))) continue;
			if (!isSkipped) return true;
		}
		return false;
	}
	#advance() {
		for (;;) if (this.#position >= this.#text.length) {
			if (!this.#queued) return false;
			this.#load(this.#queued.text, this.#queued.position);
			this.#queued = void 0;
		} else if (this.#afterCr) {
			this.#afterCr = false;
			if (this.#text.charCodeAt(this.#position) === LF) this.#position++;
		} else return true;
	}
	#load(text, position) {
		this.#text = text;
		this.#position = position;
		this.#splitter.load(text, this.#isLast);
	}
	#suspend(beginning, isSkipped) {
		this.#position = this.#text.length;
		if (isSkipped || !this.#dialect.comment.startsWith(beginning)) {
			this.#endFinder = new RecordEndFinder(isSkipped);
			this.#endFinder.find(beginning, this.delimiter, this.#dialect);
		}
		this.#keep(beginning);
	}
	#keep(text) {
		this.#unfinished.add(text);
		if (this.#unfinished.length > this.#dialect.maxLength) throw this.#tooLong();
	}
	#readSepLine() {
		this.declaredDelimiter = /^sep=([^\w"])\1* *$/i.exec(this.raw)?.[1];
		if (this.declaredDelimiter === void 0) return false;
		this.#firstRowLine = 2;
		return true;
	}
	#tooLong() {
		const line = this.#nextLine;
		const limit = this.#dialect.maxLength;
		return new HeadraceError("ERR_LIMIT", `The record at line ${line} is longer than ${limit} characters. Look there for a quote that is never closed, or raise maxLength if records are really that long.`, {
			line,
			limit
		});
	}
};
// src/records/csv/detect/lines.ts
const NUMBER_OR_DATE = /^[-+(\p{Sc}\s]{0,3}\.?\d[-+\d\s.,:/'%)TZ\p{Sc}]*(?:e[-+]?\d+)?$/iu;
const MISSING_VALUE = /^(?:n\/?a|nan|null|none|unknown|true|false|[-.?]+)$/i;
const YEAR = /^(?:1[89]|20)\d\d(?:[-/]\d\d(?:\d\d)?)?$/;
function toLines(records, lineAbove) {
	const filled = records.filter(({ isEmpty }) => !isEmpty);
	return filled.map((record, index) => {
		const cells = record.fields.map((field) => field.trim());
		const values = cells.filter((cell) => cell !== "");
		const hasGapAbove = record.line > (filled[index - 1]?.lastLine ?? lineAbove) + 1;
		return {
			record,
			cells,
			values,
			distinct: new Set(values).size,
			extent: cells.findLastIndex((cell) => cell !== "") + 1,
			isNames: !record.flaw && areNames(values),
			isSetApart: hasGapAbove && filled[index + 1]?.line === record.lastLine + 1
		};
	});
}
function areNames(values) {
	const others = values.filter((cell) => isNumber(cell) || MISSING_VALUE.test(cell));
	const years = [...new Set(others)].map((cell) => YEAR.test(cell) ? +cell.slice(0, 4) : NaN);
	if (years.length === 1) return false;
	return years.every((year, index) => index === 0 || Math.abs(year - years[index - 1]) === 1);
}
function isNumber(cell) {
	return NUMBER_OR_DATE.test(cell);
}
function isNumberLike(cell) {
	return /^\s*[-+(\p{Sc}]{0,2}\d/u.test(cell);
}
function isProse(cell) {
	return cell.trim().split(/\s+/, 4).length === 4;
}
function isComment({ raw }) {
	return /^#(?! *[,;\t|] *[^,;\t|\s])/.test(raw);
}
function isPunctuated({ fields }) {
	return fields.length > 1 && fields.slice(1).every((field) => field.startsWith(" "));
}
function isSentence(record, next) {
	return isPunctuated(record) && !isPunctuated(next) && (isComment(record) || isProse(record.raw));
}
// src/records/csv/detect/find-table.ts
const LONG_TABLE = 10;
const MAX_FOOTERS = 2;
const MAX_HEADER_LINES = 4;
function findTable(records, lineAbove) {
	const lines = toLines(records, lineAbove);
	const start = lines.findIndex((_, index) => startsTable(lines.slice(index)));
	if (start === -1) return void 0;
	const index = headerIndex(lines, start);
	const header = lines[index];
	const rows = rowsUnder(lines.slice(index));
	if (rows.length === 0) return void 0;
	const numberColumns = [header, ...rows.slice(0, 1)].map((line) => header.isNames ? findNumberColumns(lines.slice(lines.indexOf(line))) : []).reduce((direct, further) => direct.length > 0 ? direct : further);
	const footers = lines.length - 1 - lines.indexOf(rows.at(-1));
	const endsLines = footers <= Math.min(MAX_FOOTERS, rows.length - 1);
	const isLong = rows.length + 1 >= LONG_TABLE;
	const isTitle = ({ record }, at) => at < index && isSentence(record, header.record);
	const split = lines.filter((line, at) => line.values.length > 1 && !isTitle(line, at)).length;
	const even = rows.filter((row) => fitScore(header, row) === 1).length;
	const span = lines.length - 1 - footers - index;
	const isMost = (count) => span - count < count && span - count <= Math.max(1, count / 10);
	const isRegular = isMost(even);
	const signs = [
		header.isSetApart,
		numberColumns.length > 0,
		isRegular && header.cells.length > 2,
		(isRegular || numberColumns.length > 0 && isMost(rows.length)) && rows.length + 1 >= .75 * split,
		isRegular && isLong && endsLines
	];
	const isLikely = (endsLines || isLong || numberColumns.length > 0 && rows.length > 1) && signs.filter(Boolean).length >= 2;
	return {
		header,
		above: lines.slice(0, index),
		rows,
		numberColumns,
		isLikely
	};
}
function findAnyTable(records, lineAbove, dialect) {
	let best = findTable(records, lineAbove);
	for (const delimiter of DELIMITERS.filter((one) => one !== dialect.quote)) {
		const table = findTable(records.map((record) => splitAgain(record, dialect, "none", delimiter)), lineAbove);
		if (table?.isLikely && table.rows.length > (best?.rows.length ?? 0)) best = table;
	}
	return best;
}
function findNumberColumns(lines) {
	const [header, ...rows] = lines.slice(0, 6);
	if (!header?.isNames || !rows[0] || fitScore(header, rows[0]) === 0) return [];
	const fitting = rows.filter((row) => fitScore(header, row) > 0);
	return header.cells.flatMap((name, index) => {
		const below = fitting.flatMap(({ cells }) => cells[index] || []);
		return isNumber(rows[0].cells[index] ?? "") && name !== "" && below.filter(isNumber).length > below.length / 2 ? index : [];
	});
}
function fitScore(header, { record, cells, extent }) {
	if (record.flaw || cells.length === 1 || extent > header.cells.length) return 0;
	return cells.length >= header.extent ? 1 : .5;
}
function rowsUnder([header, ...below]) {
	return below.filter((line) => fitScore(header, line) > 0);
}
function startsTable(lines) {
	const [first, next] = lines;
	if (!next || fitScore(first, first) === 0 || fitScore(first, next) === 0) return false;
	if (isRemark(lines)) return false;
	const rows = rowsUnder(lines);
	const filled = first.values.length + Number(first.cells[0] === "");
	if (filled < 2 || filled <= median(rows.map(({ values }) => values.length)) / 2) return false;
	const split = lines.slice(1).filter(({ cells }) => cells.length > 1);
	if (rows.reduce((sum, row) => sum + fitScore(first, row), 0) <= split.length / 2) return first.isNames && !next.isNames && rows.length === split.length;
	const wider = lines.findIndex(({ extent }) => extent > first.cells.length);
	const rest = lines.slice(wider);
	if (wider === -1 || !rest[0].isNames || rest[1]?.cells.length !== rest[0].cells.length) return true;
	return rest.some((line) => fitScore(first, line) > 0);
}
function isRemark(lines) {
	const [{ record }, { record: next }] = lines;
	const comments = lines.filter((line) => isComment(line.record));
	if (comments.length > 1 && comments.at(-1) === lines[comments.length - 1] && next.raw.startsWith("# ")) return true;
	return isSentence(record, next) && findNumberColumns(lines.slice(1)).length > 0;
}
function headerIndex(lines, start) {
	const last = lines.findIndex((_, at) => at >= start && findNumberColumns(lines.slice(at)).length > 0);
	if (last !== -1 && !isComment(lines[start].record)) {
		const before = lines.slice(start, last);
		const names = lines[last];
		if (names.isSetApart || before.every(({ distinct }) => distinct < names.distinct)) return last;
	}
	const first = lines[start];
	const usual = median(rowsUnder(lines.slice(start)).map(({ extent }) => extent));
	const full = lines.findIndex((line, at) => at >= start && line.extent >= usual);
	const isNote = !first.isNames || isNumberLike(first.cells[1]) || lines[full]?.isSetApart;
	if (full > start && isNote && lines[full].isNames) return full;
	const stacked = last > start && last - start < MAX_HEADER_LINES ? lines.slice(start, last) : [];
	if (stacked.length > 0 && stacked.every(({ values, isNames }) => isNames && values.length < lines[last].values.length)) return last;
	const most = Math.max(...stacked.map(({ distinct }) => distinct));
	const best = stacked.findIndex(({ distinct, isNames }) => distinct === most && isNames);
	return best > 0 && first.distinct <= most / 2 ? start + best : start;
}
function median(numbers) {
	return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
}
// src/records/csv/detect/titles.ts
function looksLikeTitle(first, next) {
	const [label = "", value, third] = first.fields.filter((field) => field.trim() !== "");
	if (isSentence(first, next) || isComment(first) && isComment(next)) return true;
	if (third !== void 0) return false;
	if (next.line > first.lastLine + 1 || label.endsWith(":")) return true;
	if (value === void 0) return !/^\p{Ll}\S*$/u.test(label) && next.raw.trim().includes(" ");
	return first.fields.length > 3 || !isNumberLike(label) && isNumberLike(value);
}
function isUnderTitles(table) {
	const { header, above } = table;
	if (!header.isNames || above.length === 0 || hasRivalHeader(table) || hasTable(above)) return false;
	return above.every((line) => isNote(line, header)) && showsHeader(table);
}
function showsHeader({ header, above, rows, numberColumns, isLikely }) {
	const { record, cells } = above.at(-1);
	if (!(cells.length === header.cells.length && !isSentence(record, header.record)) && above.every((line) => isComment(line.record))) return true;
	if (!isLikely || above.length > 3 && rows.length < 2 && !header.isSetApart) return false;
	if (numberColumns.length > 0) return true;
	if (header.cells.length === 2 && isPunctuated(header.record)) return false;
	if (header.isSetApart) return true;
	const isTitle = ({ cells, values }) => values.length === 1 && (cells.length > 2 || isProse(values[0]));
	return header.cells.length > 2 && above.every(isTitle);
}
function isNote({ record, cells, values, distinct }, header) {
	if (record.flaw) return record.flaw.kind === "strayQuote" && cells.length < header.cells.length;
	if (values.length === 1 || isComment(record) || isSentence(record, header.record)) return true;
	if (distinct < header.distinct || values.length <= header.values.length / 2) return true;
	if (header.isSetApart && cells.length <= header.cells.length) return true;
	return cells.length !== header.cells.length && values.some(isProse);
}
function hasRivalHeader({ header, above, rows, numberColumns }) {
	const next = rows[0];
	if (next.isNames && next.distinct >= header.distinct && findNumberColumns(rows).length > 0 && !findNumberColumns([header, ...rows]).length) return true;
	const { record, cells, values, distinct, isNames } = above.at(-1);
	if (header.isSetApart || !isNames || distinct < 2 || isComment(record)) return false;
	if (cells.length !== header.cells.length && values.some(isProse)) return false;
	if (values.some(isNumberLike) || isSentence(record, header.record)) return false;
	return distinct >= header.distinct - 1 && values.length >= header.values.length - 1 || numberColumns.every((index) => cells[index] === "");
}
function hasTable(above) {
	const lines = above.filter(({ record, distinct }) => distinct > 1 && !isComment(record));
	const isNumbers = ({ values, isNames }) => !isNames && values.every(isNumber);
	if (lines.some(isNumbers)) return true;
	if (lines.filter(({ values, isNames }) => values.length > 2 && !isNames).length > 2) return true;
	return lines.some((_, at) => at + 2 < lines.length && findNumberColumns(lines.slice(at)).length > 0);
}
// src/records/csv/detect/delimiter-scores.ts
function byFirstRow(candidates) {
	const splitting = candidates.filter(({ rows: [row] }) => row && row.fields.length > 1 && !isMisquoted(row));
	return splitting.length === 1 ? splitting[0] : void 0;
}
function byFieldCount(candidates, firstRow) {
	return choose(candidates, (candidate) => score(candidate, firstRow));
}
function byTable(candidates, lineAbove) {
	return choose(candidates, ({ rows }) => {
		const table = findTable(rows, lineAbove);
		return table?.isLikely ? table.rows.length : 0;
	});
}
function byTitledTable(candidates, lineAbove) {
	if (lineAbove === 0 && candidates.some(startsWithHeader)) return void 0;
	const clear = candidates.flatMap(({ delimiter, rows }) => {
		const table = findTable(rows, lineAbove);
		if (!table?.header.isNames) return [];
		const { header, above, numberColumns, isLikely } = table;
		const isUnderComments = above.length > 0 && above.every(({ record }) => isComment(record));
		const isMarked = header.isSetApart && (lineAbove === 0 || isLikely);
		return isUnderComments || isMarked || isLikely && numberColumns.length > 0 ? {
			delimiter,
			isTitled: lineAbove > 0 || above.length > 0
		} : [];
	});
	return clear.length === 1 && clear[0].isTitled ? clear[0].delimiter : void 0;
}
function startsWithHeader({ rows: [first, ...rows] }) {
	if (!first || !rows[0] || first.fields.length < 2 || !isAsWide(first, rows[0])) return false;
	return rows.filter((row) => isAsWide(first, row)).length >= .75 * rows.length;
}
function isAsWide({ fields: one }, { fields: other }) {
	const shared = Math.min(one.length, other.length);
	return shared > 1 && [...one.slice(shared), ...other.slice(shared)].every(isBlank);
}
function isConfirmed({ rows: [first, second] }) {
	if (!first || !second || !isAsWide(first, second) || isComment(second)) return false;
	return !(isPunctuated(first) && looksLikeTitle(first, second));
}
function choose(candidates, scoreOf) {
	const scores = candidates.map(scoreOf);
	const top = Math.max(...scores);
	const best = candidates.filter((_, index) => scores[index] === top);
	if (top === 0) return void 0;
	if (best.some(({ delimiter }) => delimiter === "	")) return "	";
	const [likely, rival] = best.filter((candidate) => !isPunctuation(candidate));
	if (likely && rival) throw ambiguousError(likely, rival);
	return (likely ?? best.at(-1)).delimiter;
}
function score({ rows }, firstRow) {
	const byWidth = /* @__PURE__ */ new Map();
	for (const row of rows) {
		const width = row.fields.length;
		if (width > 1) byWidth.set(width, (byWidth.get(width) ?? 0) + (isMisquoted(row) ? .5 : 1));
	}
	if (firstRow === "header") {
		const width = rows[0]?.fields.length ?? 0;
		const near = rows.filter((row) => row.fields.length !== width && isAsWide(rows[0], row));
		return (byWidth.get(width) ?? 0) + .9 * near.filter((row) => !isMisquoted(row)).length;
	}
	const fitting = Math.max(0, ...byWidth.values());
	return firstRow === "afterUnsplit" && fitting < Math.max(2, rows.length * .75) ? 0 : fitting;
}
function isMisquoted({ flaw, hasInnerQuote }) {
	return hasInnerQuote || flaw?.kind === "strayQuote" || flaw?.kind === "runawayQuote";
}
function isPunctuation({ delimiter, rows }) {
	return (rows.length > 1 ? rows.slice(1) : rows).every(({ raw }) => !raw.replace(/\d,(?=\d)|[,;|] /g, "").includes(delimiter));
}
function ambiguousError(one, other) {
	const { line, raw } = one.rows[0];
	return new HeadraceError("ERR_PARSE", `The rows from line ${line} on make a table both with "${one.delimiter}" and with "${other.delimiter}" between fields. Pass the right one: { delimiter: "${one.delimiter}" } or { delimiter: "${other.delimiter}" }.`, {
		line,
		raw
	});
}
// src/records/csv/detect/delimiter-detector.ts
var DelimiterDetector = class {
	delimiter;
	#candidates;
	#isHeader;
	#seeksTitles;
	#maxLength;
	#buffer = new TextBuffer();
	#unsplitRows = 0;
	#lastUnsplitLine = 0;
	#anySplit = false;
	#oneColumn;
	#seeksTable = false;
	#suggested;
	constructor(dialect, header) {
		const unlimited = {
			...dialect,
			maxLength: 1e400,
			maxColumns: 1e400
		};
		this.#candidates = DELIMITERS.filter((delimiter) => delimiter !== dialect.quote && delimiter !== dialect.escape).map((delimiter) => ({
			delimiter,
			rows: [],
			scanner: new Scanner(unlimited, delimiter)
		}));
		this.#isHeader = typeof header === "boolean" ? void 0 : header;
		this.#seeksTitles = header === true;
		this.#maxLength = dialect.maxLength;
	}
	push(text, read) {
		const lineBreak = /[\r\n]/g;
		let start = 0;
		while (start < text.length && this.delimiter === void 0) {
			lineBreak.lastIndex = start;
			const lineEnd = lineBreak.test(text) ? lineBreak.lastIndex : text.length;
			const piece = text.slice(start, Math.min(lineEnd, start + this.#bufferSpace));
			start += piece.length;
			this.#buffer.add(piece);
			for (const { scanner } of this.#candidates) scanner.feed(piece);
			this.#readRows();
			if (this.delimiter !== void 0 || !this.#anySplit && this.#allIdle) read(this.#buffer.take());
			else if (this.#bufferSpace <= 0) this.end(read);
		}
		if (start < text.length) read(text.slice(start));
	}
	end(read) {
		for (const { scanner } of this.#candidates) scanner.finish();
		this.#readRows();
		this.delimiter ??= this.#byTitledTable() ?? this.#suggested?.delimiter ?? this.#byFieldCount() ?? this.#byTable();
		read(this.#buffer.take());
	}
	get #bufferSpace() {
		return (this.#anySplit ? SAMPLE_LENGTH : Math.min(SAMPLE_LENGTH, this.#maxLength + 1)) - this.#buffer.length;
	}
	get #allIdle() {
		return this.#candidates.every(({ scanner }) => scanner.isIdle);
	}
	#readRows() {
		let header;
		for (const { delimiter, scanner, rows } of this.#candidates) while (scanner.next()) {
			const { fields } = scanner;
			const width = fields.length;
			this.#anySplit ||= width > 1;
			if (scanner.isEmpty) continue;
			rows.push(copyRecord(scanner));
			if (width > (header?.width ?? 0) && this.#isHeader?.(fields)) header = {
				width,
				delimiter
			};
		}
		if (header?.width === 1) this.#oneColumn ??= header.delimiter;
		this.delimiter = this.#candidates[0].scanner.declaredDelimiter ?? (header?.width === 1 ? void 0 : header?.delimiter);
		if (this.delimiter !== void 0) return;
		this.#dropNeutralRow();
		const sampled = this.#unsplitRows + Math.max(...this.#candidates.map(({ rows }) => rows.length));
		const isLast = sampled > 120;
		if (sampled > (this.#isHeader && !this.#oneColumn ? 100 : 20)) {
			if (!this.#seeksTable || isLast) this.delimiter = this.#byTitledTable() ?? this.#byMostRows(isLast);
			this.#seeksTable = true;
		} else if (!this.#isHeader && this.#unsplitRows === 0) {
			this.#suggested ??= byFirstRow(this.#candidates);
			if (this.#suggested && (!this.#seeksTitles || isConfirmed(this.#suggested))) this.delimiter = this.#suggested.delimiter;
		}
	}
	#byMostRows(isLast) {
		if (!this.#suggested) return this.#byFieldCount() ?? (isLast ? this.#byTable() : void 0);
		const { rows, delimiter } = this.#suggested;
		const isTable = rows.filter((row) => row.fields.length > 1).length > .75 * rows.length;
		return isLast || isTable ? delimiter : void 0;
	}
	#byTitledTable() {
		return this.#seeksTitles ? byTitledTable(this.#candidates, this.#lastUnsplitLine) : void 0;
	}
	#dropNeutralRow() {
		const candidates = this.#candidates;
		if (!this.#allIdle || candidates.some(({ rows }) => rows.length > 1)) return;
		if (candidates.every(({ rows }) => rows[0]?.fields.length === 1)) {
			this.#unsplitRows++;
			this.#lastUnsplitLine = candidates[0].rows[0].lastLine;
		} else if (candidates.every(({ rows }) => rows.length === 1)) return;
		for (const { rows } of candidates) rows.length = 0;
	}
	#byTable() {
		return byTable(this.#candidates, this.#lastUnsplitLine) ?? this.#candidates[0].delimiter;
	}
	#byFieldCount() {
		if (this.#oneColumn) return this.#oneColumn;
		if (this.#seeksTable) return void 0;
		if (this.#unsplitRows > 0) return byFieldCount(this.#candidates, "afterUnsplit");
		return byFieldCount(this.#candidates, this.#isHeader ? "maybeTitle" : "header");
	}
};
// src/records/csv/detect/trim.ts
function detectTrim({ raw, delimiter }, quote) {
	const fields = (quote === "" ? [raw] : raw.split(quote).filter((_, index) => index % 2 === 0)).join("x").split(delimiter);
	if (fields.at(-1) === "") fields.pop();
	if (fields.length < 2 || !fields.slice(1).every((field) => field.startsWith(" "))) return "none";
	return fields.slice(0, -1).every((field) => field.endsWith(" ")) ? "both" : "start";
}
// src/records/csv/scan/names.ts
function numberRepeats(names) {
	const taken = new Set(names);
	const counts = /* @__PURE__ */ new Map();
	return names.map((name) => {
		let count = counts.get(name);
		if (count === void 0 || name === "") {
			counts.set(name, 0);
			return name;
		}
		do
			count++;
		while (taken.has(`${name}_${count}`));
		counts.set(name, count);
		taken.add(`${name}_${count}`);
		return `${name}_${count}`;
	});
}
function positionalName(index, taken) {
	const name = `column_${index + 1}`;
	let key = name;
	for (let count = 1; taken.has(key); count++) key = `${name}_${count}`;
	return key;
}
function completeNames(fields) {
	const names = numberRepeats(fields.map((name) => name.trim()));
	const taken = new Set(names);
	return names.map((name, index) => name || positionalName(index, taken));
}
// src/records/csv/errors/message.ts
const SKIP = "pass onError to skip such rows";
function parseError(record, message, more = {}) {
	return new HeadraceError("ERR_PARSE", message, {
		line: record.line,
		raw: record.raw,
		...more
	});
}
function label(column) {
	return `column ${typeof column === "string" ? excerpt(column) : column}`;
}
function headerOptions(names, skipRows) {
	return `{ header: [${names.length > 20 ? "...names" : names.map((name) => JSON.stringify(name)).join(", ")}]${skipRows === void 0 ? "" : `, skipRows: ${skipRows}`} }`;
}
function skipAdvice(record, start) {
	const { line, raw, rowsAbove, fields } = start;
	const which = line === record.line ? "this line" : `line ${line}, ${excerpt(raw)},`;
	return areNames(fields.flatMap((field) => field.trim() || [])) ? `If ${which} is the header, under a title, pass { skipRows: ${rowsAbove} }.` : `If ${which} starts a table under a title, pass { skipRows: ${rowsAbove}, header: false }, or leave out header if that line has the names.`;
}
// src/records/csv/errors/row-errors.ts
function quoteError(record, flaw, dialect, header) {
	const { line, lastLine, raw, fields, delimiter } = record;
	const column = columnOf(header, flaw.field);
	const where = label(column);
	const problem = {
		unclosedQuote: `Line ${line} opens a quote in ${where} that is never closed.`,
		runawayQuote: `Line ${line} opens a quote in ${where} that is not closed properly, which makes one record of lines ${line} to ${lastLine}.`
	}[flaw.kind];
	const lines = lastLine > line ? `The record in lines ${line} to ${lastLine}` : `Line ${line}`;
	const fits = ({ length }) => !header || length >= header.width && length <= header.names.length + 1;
	let advice = problem ? "Close it, and double any quotes inside it" : "Quote the whole field and double the quotes in it";
	if (problem && fits(/^.*/.exec(raw)[0].split(delimiter))) advice += ", or pass { quote: false } if quotes are ordinary text in this file";
	else if (!problem && fits(fields) && !fields[flaw.field].includes(delimiter)) advice += ", or pass { lenientQuotes: true } to keep them as text";
	else if (header) advice += `, or ${SKIP}`;
	return parseError(record, `${problem ?? `${lines} has a stray quote in ${where}.`} ${escapeAdvice(record, dialect, `${advice}.`)}`, { column });
}
function tooManyFieldsError({ line }, limit) {
	const message = `Line ${line} has more than ${limit} fields. Raise maxColumns if the table is really that wide.`;
	return new HeadraceError("ERR_LIMIT", message, {
		line,
		limit
	});
}
function fieldCountError(record, dialect, header, likelyHeader) {
	const found = record.fields.length;
	const width = found > header.names.length ? header.names.length : header.width;
	let advice = found > width ? longRowAdvice(record, header) : `If only its last values are missing, pass { padRows: true }. If it is damaged or a footer, correct it, or ${SKIP}.`;
	const mark = /^(?:#|```|\/\/)/.exec(record.raw)?.[0];
	if (mark && header.headerRows !== void 0 && !header.names[0].startsWith(mark)) advice = `If lines that start with ${mark} are comments, pass { comment: "${mark}" }. If not, correct the line, or ${SKIP}.`;
	else if (likelyHeader) advice = `${skipAdvice(record, likelyHeader)} If not: ${advice}`;
	return parseError(record, `Line ${record.line} has ${count(found)} but the header has ${width}. ${escapeAdvice(record, dialect, advice)}`, { column: columnOf(header, Math.min(found, width)) });
}
function trailingDelimiterError(record, header, usual) {
	const { names, headerRows } = header;
	const found = record.fields.length;
	const others = usual === names.length ? "the header has" : "other rows have";
	const advice = found > usual ? quoteFields(record) : `Add the missing fields, or ${SKIP}.`;
	const blanks = Array(Math.min(Math.max(found, usual) - names.length, 20)).fill("");
	return parseError(record, `Line ${record.line} has ${count(found)} but ${others} ${usual}. ${advice} If its values are in the right columns, and only some rows end in a delimiter, pass ${headerOptions([...names, ...blanks], headerRows)}.`, { column: columnOf(header, Math.min(found, usual)) });
}
function unnamedColumnError(record, header, index) {
	const names = completeNames(header.names).slice(0, Math.max(header.width, index + 1));
	const options = headerOptions([...names, ...header.names.slice(names.length)], header.headerRows);
	return parseError(record, `Line ${record.line} has ${excerpt(record.fields[index])} in column ${index + 1}, which has no name. ` + (index < header.width ? `To keep that column, pass ${options}.` : `${quoteFields(record)} If that is a column which other rows lack, pass ${options.replace(/ }$/, ", padRows: true }")}.`), { column: index + 1 });
}
function blankCellError(record, column) {
	return parseError(record, `Line ${record.line} has no value in ${label(column)}. Declare the column as { type, optional: true }, or ${SKIP}.`, { column });
}
function cellError(record, column, cell, cause) {
	const where = `Line ${record.line} has ${excerpt(cell)} in ${label(column)}.`;
	if (cause instanceof ConversionError) return parseError(record, `${where} ${cause.message}, or ${SKIP}.`, { column });
	return parseError(record, `${where} Its converter failed${is.error(cause) ? ` (${cause.message})` : ""}: correct the cell, or ${SKIP}.`, {
		column,
		cause
	});
}
function columnOf(header, index) {
	return header?.names[index] || index + 1;
}
function count(fields) {
	return fields === 1 ? "1 field" : `${fields} fields`;
}
function quoteFields({ delimiter }) {
	return `Quote fields that contain ${JSON.stringify(delimiter)}, or ${SKIP}.`;
}
function longRowAdvice(record, { names, hasStarted, headerRows }) {
	const { fields, raw } = record;
	const opens = fields.findIndex((field) => /^\s*'(?!.*'\s*$)/s.test(field));
	if (opens !== -1 && fields.slice(opens + 1).some((field) => field.trimEnd().endsWith("'"))) return `If this file quotes its fields with ', pass { quote: "'" }. If not: ${quoteFields(record)}`;
	const unused = [
		"	",
		"|",
		";"
	].find((delimiter) => !raw.includes(delimiter));
	if (names.length === 1 && unused) return `${quoteFields(record)} For a file of one column, pass { delimiter: ${JSON.stringify(unused)} }.`;
	if (hasStarted || headerRows === void 0 || fields.length > names.length + 1) return quoteFields(record);
	const [first, last] = [["", ...names], [...names, ""]].map((all) => headerOptions(completeNames(all), headerRows));
	const advice = names.length < 20 ? `If the header lacks its first name, pass ${first}, and if its last, ${last}.` : `If the header lacks a name, as R leaves out the first, pass them all: ${first}.`;
	return `${quoteFields(record)} ${advice}`;
}
function escapeAdvice({ raw, delimiter }, dialect, other) {
	if (dialect.escape !== "") return other;
	const advice = "pass { escape: \"\\\\\" }.";
	const escaped = `\\${dialect.quote || delimiter}`;
	const after = raw.split(escaped).slice(1);
	if (after.some((text) => text !== "" && !text.startsWith(delimiter))) return `It has ${escaped} inside a field. For a file that escapes with a backslash, ${advice}`;
	if (after.length === 0 && !raw.includes(`\\${delimiter}`)) return other;
	return `If this file escapes with a backslash, ${advice} If not: ${other}`;
}
// src/records/csv/errors/header-errors.ts
function titleOrHeaderError(record, start) {
	return parseError(record, `Line ${record.line}, ${excerpt(record.raw)}, could be a title or a header with unnamed columns. ${skipAdvice(record, start)} If line ${record.line} is the header, pass ${ownNames(record)}.`);
}
function dataOrHeaderError(record) {
	return parseError(record, `Line ${record.line}, ${excerpt(record.raw)}, could be a header or a row of data. If the file has no header, pass { header: false }, or names as header. If that line is the header, pass ${ownNames(record)}.`);
}
function secondTableError(record, header) {
	return parseError(record, `Line ${record.line} repeats the header of line ${header.line}, so this file holds more than one table. Split the file, or pass { header: false } to get every line as an array and tell the tables apart yourself.`);
}
function repeatedNameError(record, positions) {
	const [first, second] = positions;
	const column = record.fields[first].trim();
	const names = completeNames(record.fields.map((name, at) => positions.includes(at) ? column : name));
	return parseError(record, `The header in line ${record.line} has ${excerpt(column)} twice, as columns ${first + 1} and ${second + 1}. Pass names that tell them apart, as in ${headerOptions(names, rowsThrough(record))}.`, { column });
}
function missingColumnsError(record, wanted) {
	const found = record.fields.slice(0, 20).map((name) => excerpt(name.trim()));
	return parseError(record, `The header has no ${wanted.length === 1 ? "column" : "columns"} ${wanted.map(excerpt).join(", ")}. The closest row is line ${record.line}, with ${found.join(", ")}. Correct the names in columns, or pass delimiter or skipRows if that row was misread or is not the header.`, { column: wanted[0] });
}
function ownNames(record) {
	return headerOptions(completeNames(record.fields), rowsThrough(record));
}
// src/records/csv/rows/find-columns.ts
function hasColumns(columns, names) {
	return findColumns(columns, names).every((found) => found.length > 0);
}
function findColumns(columns, names) {
	const exact = positionsBy(names, (name) => name.trim());
	const loose = positionsBy(names, looseName);
	return columns.map(({ name }) => exact.get(name) ?? loose.get(looseName(name)) ?? []);
}
function positionsBy(names, toKey) {
	const positions = /* @__PURE__ */ new Map();
	for (const [index, name] of names.entries()) {
		const key = toKey(name);
		if (!positions.get(key)?.push(index)) positions.set(key, [index]);
	}
	return positions;
}
function looseName(name) {
	return name.normalize("NFKC").toUpperCase().toLowerCase().replaceAll("̇", "").replace(/[\s_\u200b-]/g, "") || name.trim();
}
// src/records/csv/detect/row-numbers.ts
const ROW_NUMBER = /^\s*(?:0|[1-9]\d*)\s*$/;
const MAX_USUAL_STEP = 10;
function startsNumbering({ fields }) {
	return /^\s*[01]\s*$/.test(fields[0]);
}
function hasRowNumbers(rows) {
	if (!rows[0] || !startsNumbering(rows[0])) return false;
	const numbers = rows.flatMap(({ fields }) => ROW_NUMBER.test(fields[0]) ? +fields[0] : []);
	if (numbers[0] === 0) return true;
	const steps = numbers.sort((a, b) => a - b).map((number, at) => number - (numbers[at - 1] ?? 0));
	const jumps = steps.filter((step) => step > MAX_USUAL_STEP);
	return !steps.includes(0, 1) && jumps.length <= (steps.length - 1) / 2;
}
// src/records/csv/detect/trailing-delimiter.ts
function paddedFieldCount(rows, width, headerCount) {
	return [...new Set(rows.map(({ fields }) => fields.length))].sort((a, b) => b - a).find((count) => count > headerCount && isUsualCount(rows, count, width - 1));
}
function isUsualCount(rows, count, last) {
	const long = rows.filter(({ fields }) => fields.length === count);
	const short = rows.filter(({ fields }) => fields.length < count);
	if (short[0] === rows[0]) return long.length > 2 * short.length && !long.every(hasSplitValue);
	const kindOf = ({ fields }) => !isBlank(fields[last]) && +isNumberLike(fields[last]);
	const unlike = short.filter((row) => !long.some((other) => kindOf(other) === kindOf(row)));
	if (long.every(hasSplitValue)) return unlike.length === 0 && long.length > short.length;
	const mayBeDecimal = long.every(({ fields }) => /^-?\d+,\d+$/.test(`${fields[last - 1]},${fields[last]}`));
	const contrary = unlike.filter(({ fields }) => mayBeDecimal || isBlank(fields[last]));
	return long.length >= short.length && long.length > 2 * contrary.length;
}
function hasSplitValue({ fields }) {
	return /(?:^|\n)\D?\d{1,3}\n\d{3}(?!\d)|\n \S/.test(fields.join("\n"));
}
// src/records/csv/rows/row-builder.ts
const NARROW = 8;
var RowBuilder = class {
	#keys;
	#template;
	constructor(keys) {
		this.#keys = keys.map((key) => Object.keys({ [key]: 0 })[0]);
		if (keys.length <= NARROW && !keys.some((key) => key in Object.prototype)) return;
		this.#template = Object.fromEntries(keys.map((key) => [key, void 0]));
	}
	build(values) {
		const keys = this.#keys;
		const count = keys.length;
		const row = this.#template ? { ...this.#template } : {};
		if (count > 0) row[keys[0]] = values[0];
		if (count > 1) row[keys[1]] = values[1];
		if (count > 2) row[keys[2]] = values[2];
		if (count > 3) row[keys[3]] = values[3];
		if (count > 4) row[keys[4]] = values[4];
		if (count > 5) row[keys[5]] = values[5];
		if (count > 6) row[keys[6]] = values[6];
		if (count > 7) row[keys[7]] = values[7];
		if (count > 8) row[keys[8]] = values[8];
		if (count > 9) row[keys[9]] = values[9];
		if (count > 10) row[keys[10]] = values[10];
		if (count > 11) row[keys[11]] = values[11];
		for (let index = 12; index < count; index++) row[keys[index]] = values[index];
		return row;
	}
};
// src/records/csv/rows/row-mapper.ts
var RowMapper = class {
	names;
	width;
	headerRows;
	hasStarted = false;
	mayBeTitle;
	likelyHeader;
	#dialect;
	#declared;
	#usesFileNames;
	#maxWidth;
	#plainWidth;
	#usualWidth = 0;
	#dropped = [];
	#kept = [];
	#isNumbered = false;
	#labels = -1;
	#builder;
	#plainBuilder;
	constructor(names, dialect, declared, headerRows) {
		this.names = names;
		const lastDeclared = declared?.reduce((last, { index }) => Math.max(last, index), 0) ?? 0;
		const lastNamed = names.findLastIndex((name) => name !== "");
		this.width = Math.max(lastNamed, lastDeclared) + 1;
		this.#plainWidth = this.width;
		this.#maxWidth = names.length;
		this.#dialect = dialect;
		this.#declared = declared;
		this.headerRows = headerRows;
		this.#usesFileNames = headerRows !== void 0 && !declared;
		this.mayBeTitle = this.#usesFileNames && (this.width <= 2 || names.some(isNumberLike));
	}
	get keptNames() {
		return this.names.filter((name, index) => name !== "" || index === this.#labels);
	}
	needsSample(record) {
		const { fields } = record;
		if (!this.fits(record)) return false;
		if (fields.length > this.names.length) return true;
		if (this.hasStarted || this.#declared) return false;
		if (this.names[0] === "" && startsNumbering(record)) return true;
		const isUnnamed = (name, at) => name === "" && (at > 0 || isBlank(fields[0]));
		return this.#usesFileNames && this.names.slice(0, fields.length).some(isUnnamed);
	}
	fits({ fields, flaw, isEmpty }) {
		if (flaw || isEmpty || fields.length < this.width && !this.#dialect.padRows) return false;
		return firstValue(fields, this.names.length) === -1;
	}
	learn(sample) {
		const rows = sample.filter((record) => this.fits(record));
		const count = paddedFieldCount(rows.filter(({ fields }) => fields.length >= this.width), this.width, this.names.length);
		if (count !== void 0) {
			this.#maxWidth = count;
			this.#plainWidth = -1;
		}
		if (this.hasStarted) return;
		this.#isNumbered = this.names[0] === "" && hasRowNumbers(rows);
		if (!this.#usesFileNames) return;
		this.#usualWidth = median(rows.map(({ fields }) => fields.length));
		this.#findLabels(rows[0].fields);
		for (const { fields } of rows) this.#nameColumns(fields);
	}
	toPlainRow(fields) {
		return fields.length === this.#plainWidth ? this.#plainBuilder?.build(fields) : void 0;
	}
	toRow(record) {
		const { fields } = record;
		if (fields.length !== this.#plainWidth && !record.isEmpty) {
			const misfit = this.#checkWidth(record);
			if (misfit) return misfit;
		}
		if (!this.hasStarted) this.#findLabels(fields);
		if (!this.#builder || this.#dropped.length > 0) {
			const error = this.#checkUnnamed(record);
			if (error) return error;
		}
		const { nullValue } = this.#dialect;
		const values = fields.length >= this.width && nullValue === void 0 ? fields : valuesOf(record, this.width, nullValue);
		const builder = this.#builder;
		if (this.#declared) return convertRow(record, values, this.#declared, builder);
		return builder.build(this.#dropped.length === 0 ? values : this.#kept.map((at) => values[at]));
	}
	mayBeHeader({ fields, rowsAbove }) {
		if (this.#declared && this.headerRows !== void 0) return hasColumns(this.#declared, fields);
		if (!this.#usesFileNames || isNumberLike(fields[0])) return false;
		const values = fields.flatMap((field) => field.trim() || []);
		const enough = this.hasStarted ? 2 * this.width : this.width + 1;
		return rowsAbove <= 100 && values.length >= enough && areNames(values);
	}
	#checkWidth(record) {
		const { fields } = record;
		const { names, width } = this;
		const { padRows } = this.#dialect;
		if (!this.fits(record)) {
			const header = this.likelyHeader ?? (this.mayBeHeader(record) ? record : void 0);
			return fieldCountError(record, this.#dialect, this, header);
		}
		const usual = this.#maxWidth;
		const mayBeShort = !padRows && usual > names.length && fields.length < usual && isBlank(fields[width - 1]);
		if (fields.length > usual || mayBeShort) return trailingDelimiterError(record, this, usual);
		if (this.#declared || firstValue(fields, width) === -1) return void 0;
		this.#nameColumns(fields);
		const extra = firstValue(fields, this.width);
		return extra === -1 ? void 0 : unnamedColumnError(record, this, extra);
	}
	#checkUnnamed(record) {
		const { fields } = record;
		const findValue = () => this.#dropped.find((at) => !this.#isDroppable(fields[at] ?? "", at));
		if (!this.#builder) this.#makeBuilder();
		if (findValue() === void 0) return void 0;
		this.#nameColumns(fields);
		if (!this.#builder) this.#makeBuilder();
		const index = findValue();
		return index === void 0 ? void 0 : unnamedColumnError(record, this, index);
	}
	#findLabels(fields) {
		const index = this.names.slice(0, this.#usesFileNames ? 1 : this.width).findIndex((name, at) => !name && !this.#isDroppable(fields[at] ?? "", at));
		if (this.#labels === -1) this.#labels = index;
	}
	#nameColumns(fields) {
		if (!this.#usesFileNames) return;
		let taken;
		const limit = this.#dialect.padRows ? this.names.length : Math.max(this.width, this.#usualWidth);
		for (const [index, name] of this.names.slice(0, limit).entries()) {
			if (name !== "" || index === this.#labels || this.#isDroppable(fields[index] ?? "", index)) continue;
			if (index === 0 && this.#isNumbered && this.hasStarted) continue;
			taken ??= new Set(this.names);
			this.names[index] = positionalName(index, taken);
			this.width = Math.max(this.width, index + 1);
			if (this.#plainWidth !== -1) this.#plainWidth = this.width;
			this.#builder = this.#plainBuilder = void 0;
		}
	}
	#makeBuilder() {
		const positions = this.#declared ? [] : [...Array(this.width).keys()];
		const isKept = (index) => this.names[index] !== "" || index === this.#labels;
		this.#kept = positions.filter(isKept);
		this.#dropped = positions.filter((index) => !isKept(index));
		this.#builder = new RowBuilder(this.#declared?.map(({ name }) => name) ?? this.keptNames);
		const isPlain = !this.#declared && this.#dropped.length === 0 && this.#dialect.nullValue === void 0;
		this.#plainBuilder = isPlain ? this.#builder : void 0;
		this.hasStarted = true;
	}
	#isDroppable(cell, index) {
		return index === 0 && this.#isNumbered && ROW_NUMBER.test(cell) || isBlank(cell);
	}
};
function firstValue(fields, start) {
	for (let at = start; at < fields.length; at++) if (!isBlank(fields[at])) return at;
	return -1;
}
function convertRow(record, cells, columns, builder) {
	const values = new Array(columns.length);
	for (let position = 0; position < columns.length; position++) {
		const { name, index, convert, optional } = columns[position];
		const cell = cells[index];
		if (cell === null) values[position] = null;
		else if ((optional || convert) && isBlank(cell)) {
			if (!optional) return blankCellError(record, name);
		} else try {
			values[position] = convert ? convert(cell) : cell;
		} catch (cause) {
			return cellError(record, name, cell, cause);
		}
	}
	return builder.build(values);
}
// src/records/csv/header/by-columns.ts
var SearchByColumns = class {
	#columns;
	#dialect;
	#titleRows = 0;
	#closest;
	#found;
	constructor(columns, dialect) {
		this.#columns = columns;
		this.#dialect = dialect;
	}
	push(record) {
		const found = this.#found;
		if (found && !this.#isBetterHeader(record, found.mapper.names)) {
			const count = found.rows.push(copyRecord(record));
			return record.isEmpty && count < 20 ? void 0 : found;
		}
		if (!record.isEmpty) this.#found = this.#asHeader(record);
	}
	flush(isEnd) {
		if (isEnd && !this.#found && this.#closest) throw this.#closest.error;
		return this.#found;
	}
	#asHeader(record) {
		const names = record.fields.map((name) => name.trim());
		const columns = this.#columns;
		const positions = findColumns(columns, names);
		const lacking = columns.filter((_, at) => !positions[at].length).map(({ name }) => name);
		if (lacking.length > 0 && record.flaw?.kind !== "unclosedQuote") {
			if (lacking.length < (this.#closest?.lacking ?? 1e400)) this.#closest = {
				lacking: lacking.length,
				error: missingColumnsError(record, lacking)
			};
			if (++this.#titleRows > 100) throw this.#closest.error;
			return;
		}
		if (record.flaw) throw quoteError(record, record.flaw, this.#dialect);
		const twice = positions.find((found) => found.length > 1);
		if (twice) throw repeatedNameError(record, twice);
		const located = columns.map((column, at) => ({
			...column,
			index: positions[at][0]
		}));
		return {
			mapper: new RowMapper(names, this.#dialect, located, rowsThrough(record)),
			record: copyRecord(record),
			rows: []
		};
	}
	#isBetterHeader({ fields }, supposed) {
		const count = (names) => names.filter((name) => !isBlank(name)).length;
		return count(fields) > count(supposed) && hasColumns(this.#columns, fields);
	}
};
function mapperForNames(names, dialect, columns) {
	const positions = findColumns(columns ?? [], names);
	return new RowMapper(names, dialect, columns?.map((column, at) => {
		if (positions[at].length === 1) return {
			...column,
			index: positions[at][0]
		};
		throw new RangeError(`columns.${column.name} must fit exactly one of the names in header.`);
	}));
}
// src/records/csv/detect/headerless.ts
function isData([first, ...below]) {
	const { cells, values, isNames } = first;
	const rows = below.filter((row) => row.cells.length === cells.length).slice(0, 10);
	const columns = cells.map((_, index) => rows.flatMap((row) => row.cells[index] || []));
	const isLikeColumn = (cell, index) => cell === "" || columns[index].length === 0 || columns[index].some((other) => isNumberLike(other) === isNumberLike(cell));
	if (rows.length === 0 || !values.some(isNumberLike) || !cells.every(isLikeColumn)) return "no";
	const recurs = cells.some((cell, at) => !isNumberLike(cell) && columns[at].includes(cell));
	if (isNames && !recurs && !isNumberLike(cells[0])) return "no";
	const counts = values.filter(isNumber).map(Number);
	const isSeries = counts.every((n, at) => Number.isInteger(n) && n >= (counts[at - 1] ?? 1));
	return recurs || isNumberLike(cells[0]) && !(isSeries && counts.length > 0) ? "yes" : "maybe";
}
// src/records/csv/header/by-rows.ts
const MAX_RECORDS = 1e3;
var SearchByRows = class {
	#dialect;
	#records = [];
	#length = 0;
	#filled = 0;
	constructor(dialect) {
		this.#dialect = dialect;
	}
	push(record) {
		const records = this.#records;
		if (record.isEmpty && records.length === 0) return void 0;
		records.push(copyRecord(record));
		this.#length += record.raw.length + 1;
		if (this.#length >= 1048576 || records.length >= MAX_RECORDS) return this.flush();
		if (record.isEmpty) return void 0;
		const first = records[0];
		if (++this.#filled === 2 && !this.#isInDoubt([record]) && !looksLikeTitle(first, record)) return this.#found(first);
		if (this.#filled % 21 > 0) return void 0;
		return !this.#isInDoubt(records.slice(1)) || this.#hasLongTable() || this.#filled > 120 ? this.flush() : void 0;
	}
	flush() {
		const [first, ...rows] = this.#records;
		if (!first) return void 0;
		if (!(isComment(first) || rows[0] && isSentence(first, rows[0])) && !this.#isInDoubt(rows)) return this.#found(first);
		const table = findTable(this.#records, first.line - 1);
		if (table && isUnderTitles(table)) {
			const { record } = table.header;
			const again = table.rows.find((row) => row.record.raw === record.raw);
			if (again) throw secondTableError(again.record, record);
			return this.#found(record);
		}
		if (first.flaw) return this.#found(first);
		const lines = toLines(this.#records, first.line - 1);
		const hasUnnamed = rows.some((row) => hasUnnamedValue(first, row));
		if (hasUnnamed && mayBePaddedTitle(lines, table)) throw titleOrHeaderError(first, (table?.above.length ? table.header : lines[1]).record);
		const verdict = hasUnnamed || hasRepeats(first) ? isData(lines) : "no";
		if (verdict === "maybe") throw dataOrHeaderError(first);
		if (verdict === "yes") return {
			mapper: new RowMapper(positionalNames(lines), this.#dialect),
			record: void 0,
			rows: this.#records
		};
		const found = this.#found(first);
		if (table?.above.length && (table.header.isNames || lines[0].values.length === 1)) found.mapper.likelyHeader = table.header.record;
		return found;
	}
	#isInDoubt(rows) {
		const first = this.#records[0];
		if (first.flaw || hasRepeats(first) && first.fields.some(isNumberLike)) return true;
		const width = first.fields.findLastIndex((name) => !isBlank(name)) + 1;
		return rows.some((row) => {
			if (row.isEmpty) return false;
			if (row.fields.length < width) return !this.#dialect.padRows;
			return !row.fields.slice(first.fields.length).every(isBlank) || hasUnnamedValue(first, row);
		});
	}
	#hasLongTable() {
		const table = findTable(this.#records, 0);
		if (table?.header.values.length === 2 && table.numberColumns.length === 0) return false;
		return table !== void 0 && table.rows.length >= 10;
	}
	#found(record) {
		if (record.flaw) throw quoteError(record, record.flaw, this.#dialect);
		return {
			mapper: new RowMapper(numberRepeats(record.fields.map((name) => name.trim())), this.#dialect, void 0, rowsThrough(record)),
			record,
			rows: this.#records.slice(this.#records.indexOf(record) + 1)
		};
	}
};
function hasRepeats({ fields }) {
	const names = fields.flatMap((name) => name.trim() || []);
	return new Set(names).size < names.length;
}
function hasUnnamedValue(header, { fields }) {
	return header.fields.some((name, at) => at > 0 && isBlank(name) && !isBlank(fields[at] ?? ""));
}
function mayBePaddedTitle(lines, table) {
	const [{ cells, values }, second] = lines;
	const isLone = values.length === 1 && cells.at(-1) === "";
	if (isLone && lines.some((line) => line.values.length > 2)) return true;
	if (!table?.above.length || !table.header.isNames) return isLone && second.isNames && second.values.length > 1;
	return isLone || table.numberColumns.some((index) => cells[index] !== "");
}
function positionalNames(lines) {
	const { length } = lines[0].cells;
	const used = Math.min(length, Math.max(...lines.map(({ extent }) => extent)));
	return [...completeNames(Array(used).fill("")), ...Array(length - used).fill("")];
}
// src/records/csv/options.ts
function toDialect(options) {
	const { delimiter, quote = "\"", comment, lenientQuotes = false, skipRows = 0 } = options;
	const { maxLength = MAX_LENGTH$1, maxColumns = 1e6 } = options;
	if (quote !== false) checkCharacter("quote", quote);
	if (delimiter !== void 0 && checkCharacter("delimiter", delimiter) === quote) throw new RangeError(`delimiter must differ from the quote, ${describe(quote)}.`);
	const { escape: mark, padRows = false } = options;
	if (mark !== void 0 && (checkCharacter("escape", mark) === delimiter || /\s/.test(mark))) throw new RangeError(`escape must not be the delimiter or white space, as ${describe(mark)} is.`);
	if (comment !== void 0 && !/^[^\r\n]+$/.test(check.string("comment", comment))) throw new RangeError(`comment must be the text that starts a comment line, such as "#", not ${describe(comment)}.`);
	return {
		quote: quote || "",
		escape: mark === quote ? "" : mark ?? "",
		comment: comment ?? "",
		nullValue: checkNullValue(options.nullValue, delimiter, quote || void 0),
		padRows: check.boolean("padRows", padRows),
		lenientQuotes: check.boolean("lenientQuotes", lenientQuotes),
		skipRows: check.integer("skipRows", skipRows),
		maxLength: check.limit("maxLength", maxLength),
		maxColumns: check.limit("maxColumns", maxColumns)
	};
}
// src/records/csv/rows/row-sampler.ts
var RowSampler = class {
	#mapper;
	#dialect;
	#emitted = [];
	#buffer = [];
	#bufferLength = 0;
	#seeksHeader = false;
	#needsSample = false;
	#lineAbove;
	constructor(mapper, dialect, lineAbove) {
		this.#mapper = mapper;
		this.#dialect = dialect;
		this.#lineAbove = lineAbove;
	}
	get isDone() {
		if (this.#buffer.length > 0 || this.#isSampling) return false;
		return !this.#mapper.mayBeTitle || this.#lineAbove > this.#dialect.skipRows + 100;
	}
	push(record, emit) {
		if (this.#buffer.length === 0) this.#seeksHeader = this.#mayBeUnderTitle(record);
		this.#needsSample ||= this.#isSampling && this.#mapper.needsSample(record);
		this.#bufferLength += record.raw.length;
		const limit = this.#seeksHeader ? 100 : 20;
		const count = this.#buffer.push(copyRecord(record));
		const isSeeking = this.#seeksHeader && (this.#mapper.width === 1 || !this.#mapper.fits(record));
		if (count >= limit || this.#bufferLength >= 1048576 || !(this.#needsSample || isSeeking)) this.flush(emit);
	}
	flush(emit) {
		const records = this.#buffer.splice(0);
		const table = this.#seeksHeader ? findAnyTable(records, this.#lineAbove, this.#dialect) : void 0;
		if (table?.header.isNames) this.#mapper.likelyHeader ??= table.header.record;
		if (this.#needsSample) this.#mapper.learn([...this.#emitted, ...records]);
		this.#needsSample = false;
		this.#bufferLength = 0;
		for (const record of records) {
			if (!record.isEmpty) this.#lineAbove = record.lastLine;
			if (this.#emitted.length < 20) this.#emitted.push(record);
			emit(record);
		}
	}
	get #isSampling() {
		return this.#emitted.length < 20 || !this.#mapper.hasStarted;
	}
	#mayBeUnderTitle(record) {
		const mapper = this.#mapper;
		if (!mapper.mayBeTitle || mapper.likelyHeader || record.isEmpty) return false;
		if (mapper.fits(record) || isNumberLike(record.fields[0])) return false;
		return mapper.mayBeHeader(record) || record.line > this.#lineAbove + 1;
	}
};
// src/records/csv/parser.ts
const CTRL_Z = "";
var CsvParser = class {
	line;
	#dialect;
	#scanner;
	#badRecords;
	#skipEmpty;
	#detector;
	#search;
	#mapper;
	#sampler;
	#detectsTrim;
	#onHeader;
	#headerLine;
	#arrayWidth = 0;
	#endsInCtrlZ = false;
	constructor(options) {
		const { delimiter, trim, skipEmpty, onHeader, decimal } = options;
		const header = checkHeader(options.header === void 0 ? true : options.header);
		if (decimal !== void 0) check.choice("decimal", decimal, [".", ","]);
		const columns = options.columns === void 0 ? void 0 : toColumns(options.columns, decimal);
		if (columns && !header) throw new TypeError("columns needs names to go by. For a file without a header, pass them as header.");
		const dialect = toDialect(options);
		this.#dialect = dialect;
		this.#scanner = new Scanner(dialect, delimiter ?? ",");
		this.#badRecords = new BadRecords(options.onError);
		if (onHeader !== void 0) check.function("onHeader", onHeader);
		this.#onHeader = onHeader;
		if (skipEmpty !== void 0) check.boolean("skipEmpty", skipEmpty);
		this.#skipEmpty = skipEmpty ?? (dialect.nullValue === "" ? "unlessNulls" : true);
		this.#detectsTrim = trim === void 0 && (header === true || delimiter === void 0);
		if (trim !== void 0 && check.boolean("trim", trim)) this.#scanner.setTrim("both");
		if (header === true) this.#search = columns ? new SearchByColumns(columns, dialect) : new SearchByRows(dialect);
		else if (header) this.#useMapper(mapperForNames(header, dialect, columns), 0);
		if (delimiter !== void 0) return;
		const isHeader = columns && hasColumns.bind(null, columns);
		this.#detector = new DelimiterDetector(dialect, header === true && (isHeader ?? true));
	}
	push(piece, out) {
		let text = this.#endsInCtrlZ ? CTRL_Z + piece : piece;
		this.#endsInCtrlZ = text.endsWith(CTRL_Z);
		if (this.#endsInCtrlZ) text = text.slice(0, -1);
		if (this.#detector) this.#detector.push(text, (ready) => this.#read(ready, out));
		else this.#read(text, out);
	}
	end(out) {
		this.#detector?.end((text) => this.#read(text, out));
		this.#scanner.finish();
		this.#readRecords(out);
		this.flush(out, true);
		if (this.#mapper) this.#announceHeader();
	}
	interrupt(out) {
		this.#detector?.end((text) => this.#read(text, out));
		this.flush(out);
		this.line = this.#scanner.abandon();
	}
	flush(out, isEnd = false) {
		this.#searchHeader((search) => search.flush(isEnd), out);
		this.#sampler?.flush((record) => this.#emit(record, out));
	}
	pending() {
		return this.#badRecords.pending();
	}
	#read(text, out) {
		if (this.#detector?.delimiter !== void 0) {
			this.#scanner.delimiter = this.#detector.delimiter;
			this.#detector = void 0;
		}
		this.#readRecords(out, text);
	}
	#readRecords(out, text) {
		const scanner = this.#scanner;
		try {
			if (text !== void 0) scanner.feed(text);
			while (scanner.next()) {
				const row = !this.#sampler && !this.#onHeader && !scanner.flaw && !scanner.isEmpty && this.#mapper?.toPlainRow(scanner.fields);
				if (row) out.push(row);
				else this.#readRecord(out);
			}
		} catch (error) {
			this.flush(out);
			throw error;
		}
	}
	#readRecord(out) {
		const scanner = this.#scanner;
		if (scanner.flaw?.kind === "tooWide") throw tooManyFieldsError(scanner, this.#dialect.maxColumns);
		if (this.#search) this.#offerAsHeader(out);
		else this.#readRow(scanner, out);
	}
	#offerAsHeader(out) {
		this.#searchHeader((search) => search.push(this.#scanner), out);
	}
	#searchHeader(step, out) {
		const search = this.#search;
		this.#search = void 0;
		const found = search && step(search);
		if (!found) {
			this.#search = search;
			return;
		}
		const { mapper, record, rows } = found;
		this.#headerLine = record?.line;
		this.#useMapper(mapper, record?.lastLine ?? 0);
		const trim = this.#detectsTrim ? this.#detectTrim(record ?? rows[0]) : "none";
		for (const row of rows) this.#readRow(trim === "none" ? row : splitAgain(row, this.#dialect, trim), out);
	}
	#readRow(record, out) {
		if (this.#skipEmpty && record.isEmpty) {
			const width = this.#mapper?.width ?? this.#arrayWidth;
			if (this.#skipEmpty === true || record.fields.length < width) return;
		}
		if (this.#detectsTrim && !record.flaw) this.#readRow(splitAgain(record, this.#dialect, this.#detectTrim(record)), out);
		else if (this.#sampler) this.#sample(this.#sampler, record, out);
		else this.#emit(record, out);
	}
	#sample(sampler, record, out) {
		sampler.push(record, (ready) => this.#emit(ready, out));
		if (sampler.isDone) this.#sampler = void 0;
	}
	#emit(record, out) {
		const { flaw } = record;
		const mapper = this.#mapper;
		let row;
		if (flaw) row = quoteError(record, flaw, this.#dialect, mapper);
		else row = mapper ? mapper.toRow(record) : this.#toArray(record);
		if (row instanceof HeadraceError) {
			this.#badRecords.report(row);
			return;
		}
		if (this.#onHeader) this.#announceHeader();
		out.push(row);
	}
	#toArray(record) {
		const { padRows, nullValue } = this.#dialect;
		this.#arrayWidth ||= record.fields.length;
		if (!padRows && nullValue === void 0) return record.fields.slice();
		return valuesOf(record, padRows ? this.#arrayWidth : 0, nullValue);
	}
	#announceHeader() {
		const onHeader = this.#onHeader;
		if (!onHeader) return;
		this.#onHeader = void 0;
		const { delimiter } = this.#scanner;
		const names = this.#mapper?.keptNames ?? [];
		this.#badRecords.waitFor(onHeader({
			names,
			line: this.#headerLine,
			delimiter
		}));
	}
	#useMapper(mapper, lineAbove) {
		this.#mapper = mapper;
		this.#sampler = new RowSampler(mapper, this.#dialect, lineAbove);
	}
	#detectTrim(record) {
		const trim = detectTrim(record, this.#dialect.quote);
		this.#detectsTrim = false;
		this.#scanner.setTrim(trim);
		return trim;
	}
};
// src/records/csv/parse-csv.ts
function parseCsv(options = {}) {
	checkReaderOptions("parseCsv", options, "maxLength", "onError");
	return textStage(new CsvParser(options), options);
}
// src/records/json/stringify-stage.ts
const GROUP_LENGTH = 65536;
const MAX_GROUP_SIZE = 512;
function stringifyStage(layout, options) {
	const stringifier = new Stringifier(layout.indent);
	let count = 0;
	let groupSize = 1;
	function push(group, out) {
		const texts = stringifier.tryStringifyAll(group);
		let length = 0;
		for (let index = 0; index < group.length; index++) {
			const json = texts ? texts[index] : stringifier.stringify(group[index]);
			if (json === void 0) throw new TypeError(`${layout.nameOf(count)} is ${describe(group[index])}, which has no JSON. Filter it out, or use null.`);
			length += json.length;
			out.push(layout.wrap(json, count++));
		}
		const fitting = Math.ceil(GROUP_LENGTH * group.length / length);
		groupSize = Math.min(fitting, 2 * groupSize, MAX_GROUP_SIZE);
	}
	function end(out) {
		if (layout.close) out.push(layout.close(count));
	}
	return defineStage((input) => {
		const pull = (want) => after(input.pull(want, Math.min(want, groupSize)), (group) => group && [group]);
		return transform(new Feed({ pull }, [input]), {
			push,
			end
		});
	}, options);
}
// src/records/json/format-json-array.ts
function formatJsonArray(options = {}) {
	checkWriterOptions("formatJsonArray", options);
	const indent = indentOf(options.indent ?? 0);
	const newline = `\n${indent}`;
	return stringifyStage({
		indent,
		wrap(json, index) {
			return (index === 0 ? "[" : ",") + (indent ? newline + json.replaceAll("\n", newline) : json);
		},
		close(count) {
			if (count === 0) return "[]";
			return indent ? "\n]" : "]";
		},
		nameOf: (index) => `The item at index ${index}`
	}, options);
}
const MAX_INDENT = 10;
function indentOf(indent) {
	if (typeof indent === "string" && /^[ \t]*$/.test(indent) && indent.length <= MAX_INDENT) return indent;
	const expected = `a whole number from 0 to ${MAX_INDENT}, or a string of so many spaces and tabs`;
	if (typeof indent !== "number") throw badType("indent", expected, indent);
	if (Number.isInteger(indent) && indent >= 0 && indent <= MAX_INDENT) return " ".repeat(indent);
	throw new RangeError(`indent must be ${expected}, but it is ${indent}.`);
}
// src/records/json/format-ndjson.ts
function formatNdjson(options) {
	checkWriterOptions("formatNdjson", Object(options));
	return stringifyStage({
		wrap: (json) => `${json}\n`,
		nameOf: (index) => `The item for line ${index + 1}`
	}, Object(options));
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
function where({ line, offset }) {
	return `(at character ${offset}, in line ${line})`;
}
function syntaxError(character, expected, closer, position) {
	const wanted = EXPECTED[expected] + (expected === "commaOrClose" ? ` or "${closer}"` : "");
	const advice = adviceFor(character, expected, closer);
	const message = `The JSON has ${show(character)} ${where(position)} where it needs ${wanted}. ${advice}`;
	return new HeadraceError("ERR_PARSE", message, position);
}
const LOOKALIKES = {
	N: "JSON has no NaN or None: have its writer put null there.",
	I: "JSON has no Infinity: have its writer put null there.",
	"/": "JSON has no comments: remove them.",
	"'": "Strings in JSON have double quotes.",
	"`": "It looks like Markdown: remove the fence around the JSON.",
	"<": "It looks like HTML or XML, such as an error page."
};
function adviceFor(character, expected, closer) {
	const lookalike = expected === "escape" || expected === "hexDigit" ? void 0 : LOOKALIKES[character];
	if (lookalike) return lookalike;
	if (expected === "end") return "For several values, one after another, use parseNdjson({ multiline: true }).";
	if (expected === (closer === "]" ? "value" : "key") && character === closer) return "Remove the comma before it.";
	return "Repair it there, or export it again.";
}
function cutShort(isEmpty, position) {
	const message = isEmpty ? "The input is empty, and so is no JSON document. An array without elements is written []." : `The JSON ends in the middle of a value ${where(position)}. It was cut short: fetch or export it again.`;
	return new HeadraceError("ERR_PARSE", message, position);
}
function tooDeep(limit, position) {
	const message = `The JSON nests more than ${limit} levels deep ${where(position)}. Check that its writer closes its brackets.`;
	return new HeadraceError("ERR_LIMIT", message, {
		...position,
		limit
	});
}
function show(character) {
	const code = character.charCodeAt(0);
	if (code < 127) return JSON.stringify(character);
	return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
// src/records/json/path-finder.ts
const KINDS = {
	"[": "an array",
	"{": "an object",
	"\"": "a string",
	t: "true",
	f: "false",
	n: "null"
};
const MAX_LISTED_KEYS = 20;
const INDEX = /^(0|[1-9]\d*)$/;
var PathFinder = class {
	#cursor;
	#path;
	#wanted;
	#levels = [];
	#maxKeyLength;
	#key;
	#errorAtEnd;
	constructor(cursor, path, wanted) {
		this.#cursor = cursor;
		this.#path = path;
		this.#wanted = wanted;
		this.#maxKeyLength = 1e3 + 6 * path.join("").length;
	}
	get depth() {
		return this.#levels.length;
	}
	follow(event, depth) {
		if (event === "valueStart") return this.#startValue();
		if (event === "keyStart") this.#cursor.startCapture(this.#maxKeyLength);
		else if (event === "keyEnd") this.#endKey();
		else if (depth < this.#levels.length) this.#endLevel();
		return false;
	}
	end() {
		if (this.#errorAtEnd) throw this.#errorAtEnd;
	}
	#endKey() {
		const isKept = this.#cursor.captureLength <= this.#maxKeyLength;
		const json = this.#cursor.endCapture();
		this.#key = isKept ? JSON.parse(json) : void 0;
	}
	#startValue() {
		const { text, at } = this.#cursor;
		const kind = KINDS[text[at - 1]] ?? "a number";
		const parent = this.#levels.at(-1);
		if (parent && !this.#addMember(parent, kind)) return false;
		const next = this.#path[this.depth];
		if (next === void 0 && kind === this.#wanted) return true;
		const isArray = kind === "an array";
		const start = this.#cursor.position(1);
		if (kind === "an object" || isArray && INDEX.test(next ?? "")) this.#levels.push({
			isArray,
			start,
			count: 0,
			keys: []
		});
		else if (parent) parent.isDeadEnd = true;
		else {
			this.#errorAtEnd = this.#notFound(`the document is ${kind}`, this.#adviceFor(kind), start);
			if (isArray) throw this.#errorAtEnd;
		}
		return false;
	}
	#addMember(level, kind) {
		const key = level.isArray ? String(level.count) : this.#key;
		level.count++;
		if (key === void 0) return false;
		if (level.keys.length < MAX_LISTED_KEYS) level.keys.push(key);
		if (kind === this.#wanted) level.suggestion ??= key;
		if (key !== this.#path[this.depth - 1]) return false;
		if (level.found) throw this.#repeated(key);
		level.found = kind;
		return true;
	}
	#endLevel() {
		const level = this.#levels.pop();
		if (level.found && !level.isDeadEnd) return;
		let problem = `${this.#nameAt(this.depth)} is ${describeLevel(level)}`;
		if (level.found) problem = `${this.#nameAt(this.depth + 1)} is ${level.found}, and ${problem}`;
		const advice = this.#adviceFor(level.found ?? "an object", level.suggestion);
		throw this.#notFound(problem, advice, level.start);
	}
	#adviceFor(kind, suggestion) {
		const ways = ["Check the path option."];
		if (suggestion !== void 0) {
			const path = formatPath([...this.#path.slice(0, this.depth), suggestion]);
			ways[0] = `For ${this.#wanted} that is there, pass { path: ${path} }.`;
		}
		if (this.#wanted === "an object") {
			if (kind === "an array") ways.push("For the elements of an array, leave out entries.");
		} else if (this.depth === this.#path.length && kind === "an object") {
			ways.push("For the keys and values of an object, pass { entries: true }.");
			if (this.depth === 0) ways.push("For one value on each line, use parseNdjson().");
		}
		return ways.join(" ");
	}
	#notFound(problem, advice, position) {
		const place = this.#path.length > 0 ? ` at ${formatPath(this.#path)}` : "";
		const message = `Expected ${this.#wanted}${place}, but ${problem}. ${advice}`;
		return new HeadraceError("ERR_PARSE", message, position);
	}
	#repeated(key) {
		const position = this.#cursor.position(1);
		const message = `The key ${excerpt(key)} of the path is there twice ${where(position)}, so it is unclear which is meant. Remove one, or use json(), which takes the last.`;
		return new HeadraceError("ERR_PARSE", message, position);
	}
	#nameAt(depth) {
		return depth === 0 ? "the document" : formatPath(this.#path.slice(0, depth));
	}
};
function describeLevel({ isArray, count, keys }) {
	if (isArray) return `an array of length ${count}`;
	if (count === 0) return "an empty object";
	const more = count > keys.length ? ` and ${count - keys.length} more` : "";
	return `an object with the keys ${keys.map((key) => excerpt(key)).join(", ")}${more}`;
}
function formatPath(path) {
	const needsArray = path.some((key) => key === "" || key.includes("."));
	return JSON.stringify(needsArray ? path : path.join("."));
}
// src/records/json/number-syntax.ts
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const UPPER_E = 69;
const LOWER_E = 101;
function startNumber(code) {
	return code === MINUS ? "minus" : continueNumber("minus", code);
}
function continueNumber(state, code) {
	if (isDigit(code)) {
		if (state === "integer" || state === "fraction") return state;
		if (state === "minus") return code === ZERO ? "zero" : "integer";
		if (state === "point") return "fraction";
		return state === "zero" ? void 0 : "exponent";
	}
	const isWhole = state === "integer" || state === "zero";
	if (code === POINT) return isWhole ? "point" : void 0;
	if (code === LOWER_E || code === UPPER_E) return isWhole || state === "fraction" ? "e" : void 0;
	return state === "e" && (code === PLUS || code === MINUS) ? "sign" : void 0;
}
function isCompleteNumber(state) {
	return state === "integer" || state === "fraction" || state === "zero" || state === "exponent";
}
// src/records/json/scanner.ts
const MAX_DEPTH = 1e5;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const BACKSLASH = 92;
const OPEN_ARRAY = 91;
const CLOSE_ARRAY = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const LITERALS = [
	"true",
	"false",
	"null"
];
const SEQUENCE_SEPARATORS = [65279, 30];
const AFTER_NUMBER = [
	COMMA,
	CLOSE_OBJECT,
	CLOSE_ARRAY,
	OPEN_OBJECT,
	OPEN_ARRAY,
	QUOTE,
	...SEQUENCE_SEPARATORS
];
var JsonScanner = class {
	depth = 0;
	#cursor;
	#isSequence;
	#closers = [];
	#expected = "value";
	#inKey = false;
	#number = "zero";
	#restOfLiteral = "";
	#hexDigitsLeft = 0;
	constructor(cursor, input) {
		this.#cursor = cursor;
		this.#isSequence = input === "sequence";
	}
	next(maxDepth) {
		const cursor = this.#cursor;
		while (cursor.at < cursor.text.length) {
			const event = this.#step(cursor.text.charCodeAt(cursor.at));
			if (event !== void 0 && this.depth <= maxDepth) return event;
		}
	}
	end() {
		if (this.#closers.length === 0) {
			if (this.#expected === "number" && isCompleteNumber(this.#number)) return this.#endValue();
			if (this.#expected === (this.#isSequence ? "value" : "end")) return void 0;
		}
		throw cutShort(this.#closers.length === 0 && this.#expected === "value", this.#cursor.position());
	}
	#step(code) {
		const expected = this.#expected;
		if (expected === "string") return this.#readString();
		if (expected === "number") return this.#readNumber();
		let event;
		if (expected === "literal") event = this.#readLiteral(code);
		else if (expected === "escape" || expected === "hexDigit") this.#readEscape(code);
		else if (!isWhiteSpace(code)) event = this.#readStructure(code);
		this.#cursor.at++;
		return event;
	}
	#readStructure(code) {
		switch (this.#expected) {
			case "value": return this.#startValue(code);
			case "key": return this.#startKey(code);
			case "colon":
				if (code !== COLON) throw this.#unexpected();
				this.#expected = "value";
				return;
			case "commaOrClose": {
				const closer = this.#closers[this.#closers.length - 1];
				if (code === closer) return this.#close();
				if (code !== COMMA) throw this.#unexpected();
				this.#expected = closer === CLOSE_ARRAY ? "value" : "key";
				return;
			}
			case "valueOrClose": return code === CLOSE_ARRAY ? this.#close() : this.#startValue(code);
			case "keyOrClose": return code === CLOSE_OBJECT ? this.#close() : this.#startKey(code);
			default: throw this.#unexpected();
		}
	}
	#startKey(code) {
		if (code !== QUOTE) throw this.#unexpected();
		this.depth = this.#closers.length;
		this.#expected = "string";
		this.#inKey = true;
		return "keyStart";
	}
	#startValue(code) {
		this.depth = this.#closers.length;
		if (code === QUOTE) this.#expected = "string";
		else if (code === OPEN_OBJECT) this.#open(CLOSE_OBJECT, "keyOrClose");
		else if (code === OPEN_ARRAY) this.#open(CLOSE_ARRAY, "valueOrClose");
		else if (!this.#startNumberOrLiteral(code)) {
			if (this.#isSequence && this.depth === 0 && SEQUENCE_SEPARATORS.includes(code)) return;
			throw this.#unexpected();
		}
		return "valueStart";
	}
	#startNumberOrLiteral(code) {
		const number = startNumber(code);
		if (number) {
			this.#number = number;
			this.#expected = "number";
			return true;
		}
		const literal = LITERALS.find((word) => word.charCodeAt(0) === code);
		if (!literal) return false;
		this.#restOfLiteral = literal.slice(1);
		this.#expected = "literal";
		return true;
	}
	#open(closer, expected) {
		if (this.#closers.length === 1e5) throw tooDeep(MAX_DEPTH, this.#cursor.position());
		this.#closers.push(closer);
		this.#expected = expected;
	}
	#close() {
		this.#closers.pop();
		return this.#endValue();
	}
	#endValue() {
		this.depth = this.#closers.length;
		if (this.depth > 0) this.#expected = "commaOrClose";
		else this.#expected = this.#isSequence ? "value" : "end";
		return "valueEnd";
	}
	#readString() {
		const cursor = this.#cursor;
		const { text } = cursor;
		for (let at = cursor.at; at < text.length; at++) {
			const code = text.charCodeAt(at);
			if (code !== QUOTE && code !== BACKSLASH && code >= SPACE) continue;
			cursor.at = at;
			if (code < SPACE) throw this.#unexpected();
			cursor.at++;
			if (code === QUOTE) return this.#inKey ? this.#endKey() : this.#endValue();
			this.#expected = "escape";
			return;
		}
		cursor.at = text.length;
	}
	#endKey() {
		this.#inKey = false;
		this.#expected = "colon";
		return "keyEnd";
	}
	#readEscape(code) {
		const character = String.fromCharCode(code);
		const isHex = this.#expected === "hexDigit";
		if (!(isHex ? "0123456789abcdefABCDEF" : "\"\\/bfnrtu").includes(character)) throw this.#unexpected();
		if (isHex) this.#hexDigitsLeft--;
		else if (character === "u") this.#hexDigitsLeft = 4;
		this.#expected = this.#hexDigitsLeft > 0 ? "hexDigit" : "string";
	}
	#readLiteral(code) {
		if (code !== this.#restOfLiteral.charCodeAt(0)) throw this.#unexpected();
		this.#restOfLiteral = this.#restOfLiteral.slice(1);
		return this.#restOfLiteral === "" ? this.#endValue() : void 0;
	}
	#readNumber() {
		const cursor = this.#cursor;
		for (; cursor.at < cursor.text.length; cursor.at++) {
			const code = cursor.text.charCodeAt(cursor.at);
			const state = continueNumber(this.#number, code);
			if (state) this.#number = state;
			else if (isCompleteNumber(this.#number) && mayFollowNumber(code)) return this.#endValue();
			else throw this.#unexpected();
		}
	}
	#unexpected() {
		const cursor = this.#cursor;
		const closer = this.#closers.at(-1) === CLOSE_ARRAY ? "]" : "}";
		return syntaxError(cursor.text[cursor.at], this.#expected, closer, cursor.position());
	}
};
function isWhiteSpace(code) {
	return code <= SPACE && (code === SPACE || code === 10 || code === 13 || code === 9);
}
function mayFollowNumber(code) {
	return AFTER_NUMBER.includes(code) || isWhiteSpace(code);
}
// src/records/json/text-cursor.ts
var TextCursor = class {
	text = "";
	at = 0;
	#textOffset = 0;
	#line = 1;
	#afterCr = false;
	#nextLf = 0;
	#nextCr = 0;
	#captured = new TextBuffer();
	#captureOffset;
	#maxCaptured = 0;
	load(text) {
		this.#countLines();
		if (this.#captureOffset !== void 0 && this.#captured.length <= this.#maxCaptured) this.#captured.add(this.#capturedOfPiece());
		this.#afterCr = this.text.endsWith("\r");
		this.#textOffset += this.text.length;
		this.text = text;
		this.at = 0;
		this.#nextLf = this.#find("\n", 0);
		this.#nextCr = this.#find("\r", 0);
	}
	position(back = 0) {
		this.#countLines();
		return {
			line: this.#line,
			offset: this.#textOffset + this.at - back
		};
	}
	startCapture(maxLength) {
		this.#captureOffset = this.#textOffset + this.at - 1;
		this.#maxCaptured = maxLength;
	}
	get captureLength() {
		return this.#captureOffset === void 0 ? 0 : this.#textOffset + this.at - this.#captureOffset;
	}
	endCapture() {
		const last = this.#capturedOfPiece();
		this.#captureOffset = void 0;
		return this.#captured.length === 0 ? last : this.#captured.take() + last;
	}
	#capturedOfPiece() {
		return this.text.slice(Math.max(0, this.#captureOffset - this.#textOffset), this.at);
	}
	#countLines() {
		for (; this.#nextCr < this.at; this.#nextCr = this.#find("\r", this.#nextCr + 1)) this.#line++;
		for (; this.#nextLf < this.at; this.#nextLf = this.#find("\n", this.#nextLf + 1)) if (!(this.#nextLf === 0 ? this.#afterCr : this.text[this.#nextLf - 1] === "\r")) this.#line++;
	}
	#find(character, from) {
		const index = this.text.indexOf(character, from);
		return index === -1 ? this.text.length : index;
	}
};
// src/records/json/value-reader.ts
var ValueReader = class {
	maxLength;
	largeIntegers;
	#cursor;
	#start;
	constructor(cursor, largeIntegers, maxLength = MAX_LENGTH$1) {
		this.#cursor = cursor;
		this.largeIntegers = largeIntegers;
		this.maxLength = check.limit("maxLength", maxLength);
	}
	start() {
		this.#start = this.#cursor.position(1);
		this.#cursor.startCapture(this.maxLength);
	}
	end() {
		this.checkLength();
		const start = this.#start;
		this.#start = void 0;
		try {
			return parseJson(this.#cursor.endCapture(), this.largeIntegers);
		} catch (error) {
			if (!(error instanceof HeadraceError)) throw error;
			throw withPlace(error, `The value ${where(start)}`, start);
		}
	}
	checkLength() {
		const limit = this.maxLength;
		if (!this.#start || this.#cursor.captureLength <= limit) return;
		throw new HeadraceError("ERR_LIMIT", `The value ${where(this.#start)} is longer than ${limit} characters. Raise maxLength, or read an array inside it with the path option of parseJsonArray().`, {
			...this.#start,
			limit
		});
	}
};
function withPlace(error, record, place) {
	const message = `${record} cannot be read. ${error.message}`;
	return new HeadraceError(error.code, message, {
		...error,
		...place
	});
}
// src/records/json/array-parser.ts
const SEPARATOR = /,\s{0,99}(?:\{\s{0,99}(?:"[^"]{0,99}")?|["[])?/y;
const PIECES_TO_SKIP_AFTER_MISS = 8;
var ArrayParser = class {
	#cursor = new TextCursor();
	#scanner = new JsonScanner(this.#cursor, "document");
	#finder;
	#values;
	#entries;
	#memberDepth;
	#isInside = false;
	#key;
	#piecesUntilBulk = 0;
	constructor({ path, entries, largeIntegers, maxLength }) {
		this.#finder = new PathFinder(this.#cursor, path, entries ? "an object" : "an array");
		this.#values = new ValueReader(this.#cursor, largeIntegers, maxLength);
		this.#entries = entries;
		this.#memberDepth = path.length + 1;
	}
	get line() {
		return this.#cursor.position().line;
	}
	push(text, out) {
		const scanner = this.#scanner;
		this.#cursor.load(text);
		this.#piecesUntilBulk--;
		try {
			for (;;) {
				const event = scanner.next(this.#isInside ? this.#memberDepth : this.#finder.depth);
				if (!event) return;
				if (this.#isInside && scanner.depth === this.#memberDepth) this.#readMember(event, out);
				else this.#isInside = this.#finder.follow(event, scanner.depth);
			}
		} finally {
			this.#values.checkLength();
		}
	}
	end() {
		this.#scanner.end();
		this.#finder.end();
	}
	#readMember(event, out) {
		if (event === "keyStart" || event === "valueStart") this.#values.start();
		else if (event === "keyEnd") this.#key = this.#values.end();
		else if (this.#entries) out.push([this.#key, this.#values.end()]);
		else {
			out.push(this.#values.end());
			if (this.#piecesUntilBulk <= 0) this.#readInBulk(out);
		}
	}
	#readInBulk(out) {
		const { text, at } = this.#cursor;
		this.#piecesUntilBulk = 1;
		SEPARATOR.lastIndex = at;
		const separator = SEPARATOR.exec(text)?.[0];
		const maxLength = Math.min(this.#values.maxLength, 2 * (MAX_DEPTH - this.#memberDepth));
		const end = separator ? text.lastIndexOf(separator, at + maxLength) : at;
		if (end <= at) return;
		let elements;
		try {
			elements = parseJson(`[${text.slice(at + 1, end)}]`, this.#values.largeIntegers);
		} catch {
			this.#piecesUntilBulk += PIECES_TO_SKIP_AFTER_MISS;
			return;
		}
		for (const element of elements) out.push(element);
		if (elements.length > 0) this.#cursor.at = end;
	}
};
// src/records/json/parse-json-array.ts
function parseJsonArray(options = {}) {
	checkReaderOptions("parseJsonArray", options, "maxLength");
	const { path = [], entries = false, largeIntegers = "bigint", maxLength } = options;
	return textStage(new ArrayParser({
		path: keysOf(path),
		entries: check.boolean("entries", entries),
		largeIntegers: checkLargeIntegers(largeIntegers),
		maxLength
	}), options);
}
function keysOf(path) {
	if (typeof path === "string") return path === "" ? [] : path.split(".");
	if (!Array.isArray(path)) throw badType("path", "a string or an array of keys and indexes", path);
	return Array.from(path, (key, index) => typeof key === "string" ? key : String(check.integer(`path[${index}]`, key)));
}
// src/records/json/line-parser.ts
const OPEN_BRACE = 123;
var LineParser = class {
	#splitter;
	#bad;
	#largeIntegers;
	#linesParsed = 0;
	constructor(largeIntegers, maxLength, bad) {
		this.#largeIntegers = largeIntegers;
		this.#splitter = new LineSplitter({ maxLength });
		this.#bad = bad;
	}
	get line() {
		return this.#splitter.line;
	}
	push(text, out) {
		const lines = [];
		try {
			this.#splitter.push(text, lines);
		} catch (error) {
			throw this.line === 1 ? withArrayAdvice(error) : error;
		} finally {
			this.#parse(lines, out);
		}
	}
	end(out) {
		const lines = [];
		this.#splitter.end(lines);
		this.#parse(lines, out);
	}
	pending() {
		return this.#bad.pending();
	}
	#parse(lines, out) {
		for (const raw of lines) {
			const line = ++this.#linesParsed;
			const json = raw.charCodeAt(0) === OPEN_BRACE ? raw : raw.trim();
			if (json === "") continue;
			try {
				out.push(parseJson(json, this.#largeIntegers));
			} catch (cause) {
				const error = lineError(cause, line, raw);
				if (error.code === "ERR_LIMIT") throw error;
				this.#bad.report(error);
			}
		}
	}
};
function lineError(cause, line, raw) {
	if (cause instanceof HeadraceError) return withPlace(cause, `Line ${line}`, {
		line,
		raw
	});
	const message = `Line ${line} is not valid JSON (${cause.message}). ${advice(raw.trim(), line)}`;
	return new HeadraceError("ERR_PARSE", message, {
		line,
		raw,
		cause
	});
}
function advice(json, line) {
	if (line === 1 && /^\[\s*\{?$|^\[.*[,}]$/.test(json)) return "The input looks like one array over many lines: read that with parseJsonArray(), or with json().";
	if (/^\{\s*\{?$/.test(json)) return "For values that span lines, pass { multiline: true }. Read one document with json() or parseJsonArray().";
	return "Put one whole value on each line, or pass onError to skip such lines.";
}
function withArrayAdvice(error) {
	const message = `${error.message} If it is one large JSON document, use parseJsonArray().`;
	return new HeadraceError(error.code, message, { ...error });
}
// src/records/json/sequence-parser.ts
var SequenceParser = class {
	#cursor = new TextCursor();
	#scanner = new JsonScanner(this.#cursor, "sequence");
	#values;
	constructor(largeIntegers, maxLength) {
		this.#values = new ValueReader(this.#cursor, largeIntegers, maxLength);
	}
	get line() {
		return this.#cursor.position().line;
	}
	push(text, out) {
		this.#cursor.load(text);
		try {
			for (let event = this.#scanner.next(0); event; event = this.#scanner.next(0)) if (event === "valueStart") this.#values.start();
			else out.push(this.#values.end());
		} finally {
			this.#values.checkLength();
		}
	}
	end(out) {
		if (this.#scanner.end()) out.push(this.#values.end());
	}
};
// src/records/json/parse-ndjson.ts
function parseNdjson(options = {}) {
	checkReaderOptions("parseNdjson", options, "maxLength", "onError");
	const { multiline = false, largeIntegers = "round", maxLength, onError } = options;
	checkLargeIntegers(largeIntegers);
	if (!check.boolean("multiline", multiline)) return textStage(new LineParser(largeIntegers, maxLength, new BadRecords(onError)), options);
	if (onError !== void 0) throw new TypeError("onError cannot go with multiline: after a mistake, nothing shows where the next value starts.");
	return textStage(new SequenceParser(largeIntegers, maxLength), options);
}
// src/text/decode.ts
function decode(options = {}) {
	checkReaderOptions("decode", options);
	return textStage({
		push: (text, out) => out.push(text),
		end() {}
	}, options);
}
// src/text/base64-alphabets.ts
const ALPHABETS = {
	base64: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
	base64url: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
};
// src/text/decode-base64.ts
function decodeBase64(options) {
	checkWriterOptions("decodeBase64", Object(options));
	return textStage(new Base64Decoder(), { signal: Object(options).signal });
}
var Base64Decoder = class {
	#values = digitValues();
	#bits = 0;
	#bitCount = 0;
	#padsAllowed = 0;
	#offset = 0;
	line = 1;
	#lastCr = -2;
	push(text, out) {
		const values = this.#values;
		const bytes = new Uint8Array(Math.ceil(text.length * 3 / 4));
		let length = 0;
		let bits = this.#bits;
		let bitCount = this.#bitCount;
		try {
			for (let index = 0; index < text.length; index++) {
				const value = values[text.charCodeAt(index)] ?? -1;
				if (value < 0) {
					bitCount = this.#skip(text.charAt(index), this.#offset + index, bitCount);
					continue;
				}
				this.#padsAllowed = 0;
				bits = (bits << 6 | value) & 4095;
				bitCount += 6;
				if (bitCount < 8) continue;
				bitCount -= 8;
				bytes[length++] = bits >> bitCount;
			}
		} finally {
			if (length > 0) out.push(length === bytes.length ? bytes : bytes.slice(0, length));
		}
		this.#bits = bits;
		this.#bitCount = bitCount;
		this.#offset += text.length;
	}
	end() {
		if (this.#bitCount === 6) throw this.#error("ends in the middle of a byte", this.#offset, "It was cut short.");
	}
	#skip(character, offset, bitCount) {
		if (character === "=") {
			if (bitCount === 2 || bitCount === 4) this.#padsAllowed = bitCount / 2;
			if (this.#padsAllowed-- > 0) return 0;
		} else if (" 	\r\n".includes(character)) {
			if (character === "\r" || character === "\n" && this.#lastCr !== offset - 1) this.line++;
			if (character === "\r") this.#lastCr = offset;
			return bitCount;
		}
		throw this.#error(`has an unexpected ${JSON.stringify(character)}`, offset, "Pass the base64 alone, without a \"data:\" prefix or the BEGIN and END lines of a PEM file.");
	}
	#error(what, offset, advice) {
		const { line } = this;
		const message = `The base64 text ${what} (at character ${offset}, in line ${line}). ${advice}`;
		return new HeadraceError("ERR_PARSE", message, {
			line,
			offset
		});
	}
};
function digitValues() {
	const values = (/* @__PURE__ */ new Int8Array(128)).fill(-1);
	for (const alphabet of Object.values(ALPHABETS)) for (let value = 0; value < 64; value++) values[alphabet.charCodeAt(value)] = value;
	return values;
}
// src/text/encode.ts
function encode(options) {
	checkWriterOptions("encode", Object(options));
	const encoder = new Encoder();
	function emit(bytes, out, input) {
		if (bytes.length > 0) out.push(bytes === input ? new Uint8Array(bytes) : bytes);
	}
	return chunkStage({
		push: (chunk, out) => emit(encoder.push(chunk), out, chunk),
		end: (out) => emit(encoder.end(), out)
	}, Object(options));
}
// src/text/encode-base64.ts
function encodeBase64(options = {}) {
	checkWriterOptions("encodeBase64", options);
	const { alphabet = "base64", omitPadding = false } = options;
	check.choice("alphabet", alphabet, ["base64", "base64url"]);
	check.boolean("omitPadding", omitPadding);
	return chunkStage(new Base64Encoder(ALPHABETS[alphabet], omitPadding), options);
}
var Base64Encoder = class {
	#digits;
	#omitPadding;
	#utf8 = new Encoder();
	#ascii = new TextDecoder();
	#leftover = /* @__PURE__ */ new Uint8Array(0);
	constructor(alphabet, omitPadding) {
		this.#digits = new TextEncoder().encode(alphabet);
		this.#omitPadding = omitPadding;
	}
	push(chunk, out) {
		const bytes = prepend(this.#leftover, this.#utf8.push(chunk));
		const whole = bytes.length - bytes.length % 3;
		this.#leftover = new Uint8Array(bytes.subarray(whole));
		if (whole > 0) out.push(this.#encode(bytes, whole));
	}
	end(out) {
		this.push(this.#utf8.end(), out);
		const left = this.#leftover.length;
		if (left === 0) return;
		const text = this.#encode(joinBytes([this.#leftover, /* @__PURE__ */ new Uint8Array(2)]), 3).slice(0, left + 1);
		out.push(this.#omitPadding ? text : text.padEnd(4, "="));
	}
	#encode(bytes, length) {
		const digits = this.#digits;
		const text = new Uint8Array(length / 3 * 4);
		for (let from = 0, to = 0; from < length; from += 3, to += 4) {
			const group = bytes[from] << 16 | bytes[from + 1] << 8 | bytes[from + 2];
			text[to] = digits[group >> 18];
			text[to + 1] = digits[group >> 12 & 63];
			text[to + 2] = digits[group >> 6 & 63];
			text[to + 3] = digits[group & 63];
		}
		return this.#ascii.decode(text);
	}
};
// src/text/join-lines.ts
function joinLines(options = {}) {
	checkWriterOptions("joinLines", options);
	const { eol = "\n" } = options;
	check.string("eol", eol);
	const decoder = new Decoder({ encoding: "utf-8" });
	function textOf(line) {
		if (typeof line === "string") return line;
		if (is.bytes(line)) return decoder.push(line) + decoder.end();
		throw new TypeError(`joinLines takes text, not ${describe(line)}. Use map(String) or formatNdjson().`);
	}
	return syncStage({ push: (line, out) => out.push(textOf(line) + eol) }, options);
}
// src/text/lines.ts
function lines(options = {}) {
	checkReaderOptions("lines", options, "maxLength");
	return textStage(new LineSplitter(options), options);
}
// src/text/pattern-replacer.ts
var PatternReplacer = class {
	#pattern;
	#byCodePoint;
	#substitute;
	#limit;
	#text = "";
	#start = 0;
	#dropped = 0;
	constructor(pattern, substitute, limit) {
		this.#pattern = new RegExp(pattern, pattern.global ? pattern.flags : `${pattern.flags}g`);
		this.#byCodePoint = /[uv]/.test(pattern.flags);
		this.#substitute = substitute;
		this.#limit = limit;
	}
	push(piece, out) {
		this.#text += piece;
		const limit = this.#limit;
		while (this.#text.length > this.#start + 4 * limit) {
			const window = this.#text.slice(0, this.#start + 4 * limit + 1);
			const done = this.#replace(window, cutPoint(window, this.#start + 2 * limit), out);
			const drop = Math.max(0, done - limit - 1);
			this.#text = this.#text.slice(drop);
			this.#start = done - drop;
			this.#dropped += drop;
		}
	}
	end(out) {
		this.#replace(this.#text, 1e400, out);
	}
	#replace(window, end, out) {
		const pattern = this.#pattern;
		let result = "";
		let done = this.#start;
		pattern.lastIndex = done;
		try {
			for (let match = pattern.exec(window); match; match = pattern.exec(window)) {
				if (match.index >= end) break;
				result += window.slice(done, match.index);
				this.#checkLength(match);
				result += this.#substitute(match);
				done = pattern.lastIndex;
				if (match[0] !== "") continue;
				pattern.lastIndex += this.#byCodePoint && (window.codePointAt(done) ?? 0) > 65535 ? 2 : 1;
			}
			result += window.slice(done, end);
			return Math.max(done, end);
		} finally {
			if (result !== "") out.push(result);
		}
	}
	#checkLength(match) {
		const limit = this.#limit;
		if (match[0].length <= limit) return;
		const offset = this.#dropped + match.index;
		throw new HeadraceError("ERR_LIMIT", `The match at character ${offset} is longer than ${limit} characters. Raise maxMatchLength, or narrow the pattern.`, {
			offset,
			limit
		});
	}
};
// src/text/string-replacer.ts
var StringReplacer = class {
	#search;
	#substitute;
	#partialMatch = "";
	constructor(search, substitute) {
		this.#search = search;
		this.#substitute = substitute;
	}
	push(piece, out) {
		const search = this.#search;
		const match = [search];
		const text = this.#partialMatch + piece;
		let result = "";
		let start = 0;
		try {
			for (let at = text.indexOf(search); at !== -1; at = text.indexOf(search, start)) {
				result += text.slice(start, at);
				result += this.#substitute(match);
				start = at + search.length;
			}
			const end = this.#startOfPartialMatch(text, start);
			result += text.slice(start, end);
			this.#partialMatch = text.slice(end);
		} finally {
			if (result !== "") out.push(result);
		}
	}
	end(out) {
		if (this.#partialMatch !== "") out.push(this.#partialMatch);
	}
	#startOfPartialMatch(text, from) {
		const search = this.#search;
		const first = search.charAt(0);
		let at = text.indexOf(first, Math.max(from, text.length - search.length + 1));
		while (at !== -1 && !search.startsWith(text.slice(at))) at = text.indexOf(first, at + 1);
		return at === -1 ? text.length : at;
	}
};
// src/text/replace.ts
function replace(search, replacement, options = {}) {
	checkReaderOptions("replace", options);
	const { maxMatchLength = 65536 } = options;
	check.limit("maxMatchLength", maxMatchLength, 1);
	const substitute = substitution(replacement);
	if (typeof search === "string") {
		if (search === "") throw new RangeError("search must not be empty.");
		return textStage(new StringReplacer(search, substitute), options);
	}
	if (!is.regExp(search)) throw new TypeError(`search must be a string or a RegExp, not ${describe(search)}.`);
	if (search.sticky) throw new TypeError("search must not have the y flag, which stops at the first gap.");
	return textStage(new PatternReplacer(search, substitute, maxMatchLength), options);
}
function substitution(replacement) {
	if (typeof replacement === "string") return () => replacement;
	if (typeof replacement !== "function") throw new TypeError(`replacement must be a string or a function, not ${describe(replacement)}.`);
	return (match) => {
		const text = replacement(...match);
		if (typeof text === "string" || typeof text === "number") return String(text);
		throw new TypeError(`replacement must return a string, not ${describe(text)}.`);
	};
}
export { Flow, HeadraceError, broadcast, concat, decode, decodeBase64, encode, encodeBase64, fetchStream, formatCsv, formatJsonArray, formatNdjson, from, joinLines, lines, merge, parseCsv, parseJsonArray, parseNdjson, peek, progress, rechunk, replace, sliceBytes, stage, throttle };

//# sourceMappingURL=index.js.map