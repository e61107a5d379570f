import { Cursor, Decoder, Encoder, Feed, Flow, HeadraceError, LineSplitter, MAX_LENGTH, Notifier, TextBuffer, check, chunkStage, copyItem, defineStage, describe, fetchStream, flowOf, ignore, is, isHighSurrogate, joinBytes, kindOf, machineStage, pieces, progress, rechunk, relay, sequence, signalOnly, stage, throttle, toFeed, toFeeds, transform, watched, weigh } from "./shared.js";
// src/flow/from.ts
function from(source, options = {}) {
	const signal = signalOnly("from", options);
	return flowOf(watched(toFeed(source), signal));
}
function concat(...parts) {
	return flowOf(sequence(toFeeds(parts, "Part").map((feed) => ({ feed }))));
}
// src/pace/broadcast.ts
function broadcast(source, options = {}) {
	const signal = signalOnly("broadcast", options);
	const keepOpen = check.boolean("keepOpen", options.keepOpen ?? false);
	const hub = new Hub(watched(toFeed(source), signal), keepOpen);
	const close = () => hub.close();
	return {
		subscribe: () => flowOf(hub.join()),
		close,
		[Symbol.asyncDispose]: close
	};
}
var Hub = class {
	#input;
	#keepOpen;
	#subscribers = /* @__PURE__ */ new Set();
	#behind = 0;
	#reading = false;
	#arrived;
	#ending;
	constructor(input, keepOpen) {
		this.#input = input;
		this.#keepOpen = keepOpen;
		input.onCutOff = (reason) => this.#cutOff(reason);
	}
	join() {
		const notifier = new Notifier();
		const feed = new Feed({
			owned: true,
			pull: (want, out) => this.#pull(subscriber, want, out),
			interrupt: notifier.notify,
			release: (reason) => this.#leave(subscriber, reason)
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
		if (!this.#ending) this.#cutOff(incomplete("The broadcast was closed before its end."));
		return this.#input.close();
	}
	#pull(subscriber, want, out) {
		const starting = subscriber.want === void 0;
		subscriber.want = want;
		if (starting) return Promise.resolve(out);
		if (this.#behind === 0 && !this.#ending) this.#advance();
		const { unread } = subscriber;
		if (unread) {
			subscriber.want = want - 1;
			this.#markRead(subscriber);
			return unread;
		}
		if (this.#ending?.failed) throw this.#ending.error;
		return this.#ending ? null : subscriber.notifier.wait(out);
	}
	#advance() {
		if (!this.#arrived && !this.#reading) this.#read();
		if (!this.#arrived) return;
		const item = this.#arrived[0];
		this.#arrived = void 0;
		for (const subscriber of this.#subscribers) {
			subscriber.unread = [this.#behind++ === 0 ? this.#input.keepItem(item) : copyItem(item)];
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
		if (--this.#behind === 0) this.#wakeAll();
	}
	#wakeAll() {
		for (const { notifier } of this.#subscribers) notifier.notify();
	}
	#leave(subscriber, reason) {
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
	#cutOff(reason) {
		this.#ending ??= {
			failed: true,
			error: reason
		};
		for (const { feed } of this.#subscribers) {
			feed.onCutOff?.(reason);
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
	const dry = inputs.map((input) => ({
		input,
		cursor: new Cursor(input)
	}));
	const ready = [];
	let reading = 0;
	let latest;
	let failure;
	function pull(want, out) {
		while (dry.length > 0 && !failure) read(dry.shift(), want);
		if (ready.length > 0) return takeTurns(want, out);
		if (failure) throw failure.error;
		return reading > 0 && !feed.stopped ? notifier.wait(out) : null;
	}
	function takeTurns(want, out) {
		let weight = 0;
		do {
			const lane = ready.shift();
			const item = lane.cursor.next();
			out.push(item);
			weight += weigh(item);
			latest = lane.input;
			(lane.cursor.ready ? ready : dry).push(lane);
		} while (reading === 0 && dry.length === 0 && out.length < want && weight < 262144);
		return out;
	}
	function read(lane, want) {
		const pulled = lane.cursor.advance(want, () => []);
		if (!is.promise(pulled)) return void ready.push(lane);
		reading++;
		const arrived = (more) => {
			reading--;
			if (more) ready.push(lane);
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
// src/records/errors/excerpt.ts
const LONGEST = 60;
function excerpt(text) {
	return JSON.stringify(text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);
}
// src/records/csv/dialect.ts
const DELIMITERS = [
	",",
	";",
	"	",
	"|"
];
const TYPE_LINE = /^#TYPE [\w:]+\.[\w.`+#/\\-]+(?:\[.*\])?$/;
const SAMPLE_LENGTH = 1048576;
function toDialect(options) {
	const { delimiter, quote = "\"", comment, lenientQuotes = false, skipRows = 0 } = options;
	const { maxLength = MAX_LENGTH, maxColumns = 1e6 } = options;
	if (quote !== false) checkCharacter("quote", quote);
	if (delimiter !== void 0 && checkCharacter("delimiter", delimiter) === quote) throw new RangeError(`delimiter must differ from the quote, ${describe(quote)}.`);
	if (comment !== void 0 && !/^[^\r\n]+$/.test(check.string("comment", comment))) throw new RangeError(`comment must be the text that starts a comment line, such as "#", not ${describe(comment)}.`);
	return {
		quote: quote || "",
		comment: comment ?? "",
		lenientQuotes: check.boolean("lenientQuotes", lenientQuotes),
		skipRows: check.integer("skipRows", skipRows),
		maxLength: check.limit("maxLength", maxLength),
		maxColumns: check.limit("maxColumns", maxColumns)
	};
}
function checkCharacter(name, value) {
	if (!/^[^\r\n]$/.test(check.string(name, value))) throw new RangeError(`${name} must be one character and no line break, not ${describe(value)}.`);
	return value;
}
function isPadding(code) {
	return code === 32 || code === 9;
}
function isBlank(text) {
	return text.trim() === "";
}
// src/records/csv/cell-writer.ts
const LF$2 = 10;
const CR$2 = 13;
const SPACE = 32;
const QUOTE = 34;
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
	writeUnmistakably(value) {
		const field = this.write(value);
		return field.charCodeAt(0) !== QUOTE && DELIMITERS.some((delimiter) => field.includes(delimiter)) ? quoted(field) : field;
	}
	#needsQuotes(text) {
		const delimiter = this.#delimiter;
		const first = text.charCodeAt(0);
		if (first <= SPACE || first === BOM || text.charCodeAt(text.length - 1) <= SPACE) return true;
		for (let index = 0; index < text.length; index++) {
			const code = text.charCodeAt(index);
			if (code === delimiter || code <= QUOTE && (code === QUOTE || code === LF$2 || code === CR$2)) return true;
		}
		return false;
	}
};
function disarmFirstLine(line, delimiter) {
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
// src/records/csv/converters.ts
var Unconvertible = class extends Error {};
function toConverter(type) {
	const kind = kindOf(type.prototype);
	if (kind === "String") return void 0;
	if (kind === "Number") return toNumber;
	if (kind === "Boolean") return toBoolean;
	if ("UTC" in type && "now" in type) return toDate;
	return (cell) => {
		const value = type(cell);
		if (Number.isNaN(value)) throw new Unconvertible("Its converter gave NaN: correct the cell");
		if (is.date(value) && Number.isNaN(value.getTime())) throw new Unconvertible("Its converter gave an invalid date: correct the cell");
		return value;
	};
}
function toNumber(cell) {
	const value = Number(cell);
	if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
	if (/^\s*[+-]?\d+(?:\.0*)?\s*$/.test(cell)) throw new Unconvertible("It has more digits than a Number holds: declare the column as BigInt or String");
	if (Math.abs(value) === 1e400 && /\d/.test(cell)) throw new Unconvertible("It is too large for a Number: declare the column as String");
	if (!Number.isNaN(value)) return value;
	throw new Unconvertible(/\d/.test(cell) ? "It is not a plain number: for decimal commas, grouped digits or units, give the column a converter of your own" : "It is not a number: give the column a converter of your own");
}
function toBoolean(cell) {
	const word = cell.trim();
	if (/^(true|t|yes|y|1)$/i.test(word)) return true;
	if (/^(false|f|no|n|0)$/i.test(word)) return false;
	throw new Unconvertible("It is not true, false, yes, no, 1 or 0: give the column a converter of your own");
}
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|UTC|([+-]\d\d)(?::?(\d\d))?)?)?$/i;
function toDate(cell) {
	const match = ISO_DATE.exec(cell.trim());
	if (match) {
		const [, day, time = "00:00", seconds = "00", fraction = "", hours = "+00", minutes = "00"] = match;
		const date = /* @__PURE__ */ new Date(`${day}T${time}:${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}${hours}:${minutes}`);
		if (!Number.isNaN(date.getTime()) && new Date(day).getUTCDate() === Number(day.slice(8))) return date;
	}
	throw new Unconvertible("It is not an ISO 8601 date such as 2031-04-09: for other forms, give the column a converter of your own");
}
// src/records/csv/columns.ts
function toColumns(columns) {
	if (typeof columns !== "object" || columns === null || Array.isArray(columns)) throw new TypeError(`columns must be an object such as { id: Number }, not ${describe(columns)}. The names for a file without a header go in header.`);
	const entries = Object.entries(columns);
	if (entries.length === 0) throw new RangeError("columns must name at least one column.");
	return entries.map(([name, column]) => {
		const { type, optional = false } = typeof column === "object" && column !== null ? column : { type: column };
		if (typeof type !== "function") throw new TypeError(`columns.${name} must be a function such as Number, or { type, optional }, not ${describe(type)}.`);
		return {
			name,
			convert: toConverter(type),
			optional: check.boolean(`columns.${name}.optional`, optional)
		};
	});
}
function locate(columns, names) {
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
// src/records/csv/record.ts
function copyRecord(record) {
	const { fields, flaw, isEmpty, delimiter, raw, line, lastLine, rowsAbove } = record;
	return {
		fields: fields.slice(),
		flaw,
		isEmpty,
		delimiter,
		raw,
		line,
		lastLine,
		rowsAbove
	};
}
function rowsThrough({ rowsAbove, line, lastLine }) {
	return rowsAbove + lastLine - line + 1;
}
// src/records/csv/problems.ts
const SKIP = "pass onError to skip such rows";
const NAME_COLUMNS = "Pick the columns that you want with columns, or name them all with header and skipRows.";
const MOST_NAMES = 20;
function problem(record, message, more = {}) {
	return new HeadraceError("ERR_PARSE", message, {
		line: record.line,
		raw: record.raw,
		...more
	});
}
function columnOf(names, index) {
	return names[index] || index + 1;
}
function label(column) {
	return `column ${typeof column === "string" ? excerpt(column) : column}`;
}
function count(fields) {
	return fields === 1 ? "1 field" : `${fields} fields`;
}
function misquoted(record, flaw, names) {
	const { line, lastLine } = record;
	const column = columnOf(names, flaw.field);
	const asText = "pass { quote: false } if quotes are ordinary text in this file";
	if (flaw.kind === "unclosedQuote") return problem(record, `Line ${line} opens a quote in ${label(column)} that is never closed. Close it, or ${asText}.`, { column });
	return problem(record, flaw.kind === "runawayQuote" ? `Line ${line} opens a quote in ${label(column)} that is not closed properly, which makes one record of lines ${line} to ${lastLine}. Close it, and double any quotes inside it, or ${asText}.` : `${lastLine > line ? `The record in lines ${line} to ${lastLine}` : `Line ${line}`} has a stray quote in ${label(column)}. Quote the whole field and double the quotes in it, or pass { lenientQuotes: true } to keep them as text.`, { column });
}
function tooWide(record, limit) {
	const { line } = record;
	const message = `Line ${line} has more than ${limit} fields. Raise maxColumns if the table is really that wide.`;
	return new HeadraceError("ERR_LIMIT", message, {
		line,
		limit
	});
}
function ragged(record, names, width, realHeader) {
	const found = record.fields.length;
	const repair = found > width ? `${quoteFields(record)}${width === 1 ? oneColumn(record) : ""}` : `Add the missing fields, ${SKIP}, or pass { header: false } to get rows of any length.`;
	const message = `Line ${record.line} has ${count(found)} but the header has ${width}.`;
	const column = columnOf(names, Math.min(found, width));
	return problem(record, `${message} ${orTitle(record, realHeader, repair)}`, { column });
}
function unevenEnd(record, names, usual, skipRows) {
	const found = record.fields.length;
	const others = usual === names.length ? "the header has" : "other rows have";
	const repair = found > usual ? quoteFields(record) : `Add the missing fields, or ${SKIP}.`;
	const given = names.length > MOST_NAMES ? ["...names"] : names.map((name) => JSON.stringify(name));
	const blanks = Array(Math.min(Math.max(found, usual) - names.length, MOST_NAMES)).fill("\"\"");
	const header = `header: [${[...given, ...blanks].join(", ")}]`;
	return problem(record, `Line ${record.line} has ${count(found)} but ${others} ${usual}. ${repair} If its values are in the right columns, and only some rows end in a delimiter, pass { ${header}${skipRows === void 0 ? "" : `, skipRows: ${skipRows}`} }.`, { column: columnOf(names, Math.min(found, usual)) });
}
function quoteFields({ delimiter }) {
	return `Quote fields that contain ${JSON.stringify(delimiter)}, or ${SKIP}.`;
}
function oneColumn({ raw }) {
	const unused = [
		"	",
		"|",
		";"
	].find((delimiter) => !raw.includes(delimiter));
	return unused ? ` For a file of one column, pass { delimiter: ${JSON.stringify(unused)} }.` : "";
}
function unnamed(record, index, realHeader) {
	return problem(record, `${`Line ${record.line} has ${excerpt(record.fields[index])} in column ${index + 1}, which has no name.`} ${orTitle(record, realHeader, NAME_COLUMNS)}`, { column: index + 1 });
}
function miscounted(record) {
	return problem(record, `Line ${record.line} has ${excerpt(record.fields[0])} in column 1, which has no name. That column was left out because it counted the rows, but here it does not. ${NAME_COLUMNS}`, { column: 1 });
}
function orTitle(record, realHeader, repair) {
	if (!realHeader) return repair;
	const { line, raw, rowsAbove } = realHeader;
	return `If ${line === record.line ? "this line" : `line ${line}, ${excerpt(raw)},`} is the header, under a title, pass { skipRows: ${rowsAbove} } or columns. If not: ${repair}`;
}
function repeated(record, name, positions) {
	const [first, second] = positions.map((index) => index + 1);
	return problem(record, `The header in line ${record.line} has ${excerpt(name)} twice, as columns ${first} and ${second}. Pass names of your own, as in { header: [...], skipRows: ${rowsThrough(record)} }, or { header: false } for arrays.`, { column: name });
}
function missing(record, wanted) {
	const found = record.fields.slice(0, MOST_NAMES).map((name) => excerpt(name.trim()));
	return problem(record, `The header has no ${wanted.length === 1 ? "column" : "columns"} ${wanted.map(excerpt).join(", ")}. The closest row is line ${record.line}, with ${found.join(", ")}. Correct the names in columns, or pass delimiter or skipRows if that row was misread or is not the header.`, { column: wanted[0] });
}
function blank(record, column) {
	return problem(record, `Line ${record.line} has no value in ${label(column)}. Declare the column as { type, optional: true }, or ${SKIP}.`, { column });
}
function unconverted(record, column, cell, cause) {
	const where = `Line ${record.line} has ${excerpt(cell)} in ${label(column)}.`;
	if (cause instanceof Unconvertible) return problem(record, `${where} ${cause.message}, or ${SKIP}.`, { column });
	return problem(record, `${where} Its converter failed${is.error(cause) ? ` (${cause.message})` : ""}: correct the cell, or ${SKIP}.`, {
		column,
		cause
	});
}
// src/records/csv/row-builder.ts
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
// src/records/csv/row-numbers.ts
const FIRST_ROW_NUMBER = /^\s*[01]\s*$/;
const ROW_NUMBER = /^\s*(?:0|[1-9]\d*)\s*$/;
function readFirstColumn(rows) {
	if (!rows[0] || !FIRST_ROW_NUMBER.test(rows[0].fields[0])) return {
		counts: false,
		isFinal: true
	};
	const numbered = rows.filter(({ fields }) => ROW_NUMBER.test(fields[0]));
	if (numberOf(rows[0]) === 1) {
		const count = new RowCount();
		const counts = numbered.every((row) => count.takes(row));
		return {
			counts,
			isFinal: !counts
		};
	}
	const numbers = numbered.map(numberOf);
	const steps = numbers.some((number, index) => numbers[index + 1] === number + 1);
	return {
		counts: steps || numbers.length < 3,
		isFinal: steps
	};
}
var RowCount = class {
	#number = 0;
	#line = 0;
	takes(row) {
		const number = numberOf(row);
		if (number <= this.#number || number - this.#number > row.line - this.#line) return false;
		this.#number = number;
		this.#line = row.lastLine;
		return true;
	}
};
function numberOf({ fields }) {
	return Number(fields[0]);
}
// src/records/csv/field-cutter.ts
var FieldCutter = class {
	delimiter;
	trim = "none";
	fields = [];
	hasQuotes = false;
	flaw;
	innerBreaks = 0;
	#dialect;
	#text = "";
	#isLast = false;
	#nextDelimiter = -1;
	#nextQuote = -1;
	#nextLf = -1;
	#nextCr = -1;
	constructor(dialect, delimiter) {
		this.#dialect = dialect;
		this.delimiter = delimiter;
	}
	load(text, isLast) {
		this.#text = text;
		this.#isLast = isLast;
		this.#nextDelimiter = this.#nextLf = this.#nextCr = -1;
		this.#nextQuote = this.#dialect.quote === "" ? text.length : -1;
	}
	lineEnd(from) {
		if (this.#nextLf < from) this.#nextLf = this.#find("\n", from);
		if (this.#nextCr < from) this.#nextCr = this.#find("\r", from);
		return Math.min(this.#nextLf, this.#nextCr);
	}
	cut(start) {
		const text = this.#text;
		const lineEnd = this.lineEnd(start);
		if (lineEnd === text.length && !this.#isLast) return -1;
		if (this.#nextQuote < start) this.#nextQuote = this.#find(this.#dialect.quote, start);
		this.hasQuotes = false;
		this.flaw = void 0;
		this.innerBreaks = 0;
		const { maxColumns } = this.#dialect;
		return this.#nextQuote >= lineEnd && this.trim === "none" && lineEnd - start < maxColumns ? this.#cutPlain(start, lineEnd) : this.#cutAny(start, lineEnd);
	}
	#cutPlain(start, end) {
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
	#cutAny(start, firstLineEnd) {
		const text = this.#text;
		const { fields } = this;
		const { maxColumns } = this.#dialect;
		let lineEnd = firstLineEnd;
		let count = 0;
		let end = start - 1;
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
				this.#strayQuote(end, count);
				value = this.#unquoted(from, end, count);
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
		return end;
	}
	#fieldEnd(from, lineEnd) {
		if (this.#nextDelimiter < from) this.#nextDelimiter = this.#find(this.delimiter, from);
		return Math.min(this.#nextDelimiter, lineEnd);
	}
	#unquoted(from, end, field) {
		const value = this.#text.slice(from, end);
		if (this.trim === "none") return value;
		if (this.trim === "both") return value.trim();
		return field === 0 ? value : value.trimStart();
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
		const value = inner.includes(quote) ? unescapeQuotes(inner, quote) : inner;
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
			this.#strayQuote(end, field);
			return quote + value + text.slice(close, end);
		}
		this.#nextQuote = this.#find(quote, end);
		return value;
	}
	#strayQuote(fieldEnd, field) {
		if (!this.#dialect.lenientQuotes) this.flaw ??= {
			kind: "strayQuote",
			field
		};
		this.#nextQuote = this.#find(this.#dialect.quote, fieldEnd);
	}
	#find(character, from) {
		const index = this.#text.indexOf(character, from);
		return index === -1 ? this.#text.length : index;
	}
};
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
// src/records/csv/table-shape.ts
const LONG_TABLE = 10;
const MOST_FOOTERS = 2;
function findTable(records, lineAbove) {
	const isSetApart = (record) => {
		const index = records.indexOf(record);
		const above = records[index - 1]?.lastLine ?? lineAbove;
		return record.line > above + 1 && records[index + 1]?.line === record.lastLine + 1;
	};
	const run = longestRun(records);
	const rows = run.slice(headerIndex(run, isSetApart));
	const [header] = rows;
	if (!header || rows.length < 2) return void 0;
	const endsRecords = records.length - 1 - records.indexOf(rows.at(-1)) <= Math.min(MOST_FOOTERS, rows.length - 2);
	const isLong = rows.length >= LONG_TABLE;
	const split = records.filter(({ fields }) => fields.length > 1).length;
	const signs = [
		isSetApart(header),
		namesNumbers(rows),
		header.fields.length > 2,
		rows.length >= .75 * split,
		isLong && endsRecords
	];
	const isEvident = (endsRecords || isLong) && signs.filter(Boolean).length >= 2;
	return {
		header,
		size: rows.length,
		isEvident
	};
}
function findAnyTable(records, lineAbove, dialect) {
	let best = findTable(records, lineAbove);
	for (const delimiter of DELIMITERS.filter((one) => one !== dialect.quote)) {
		const cutter = new FieldCutter(dialect, delimiter);
		const table = findTable(records.map((record) => {
			cutter.load(record.raw, true);
			cutter.cut(0);
			return {
				...record,
				fields: cutter.fields.slice(),
				flaw: cutter.flaw
			};
		}), lineAbove);
		if (table?.isEvident && table.size > (best?.size ?? 0)) best = table;
	}
	return best;
}
function isNumberLike(cell) {
	return /^\s*[-+(\p{Sc}]{0,2}\d/u.test(cell);
}
function longestRun(records) {
	let longest = [];
	let run = [];
	for (const record of records) {
		if (record.flaw || record.fields.length !== run[0]?.fields.length) run = [];
		if (record.flaw || record.fields.length === 1) continue;
		if (run.push(record) >= longest.length) longest = run;
	}
	return longest;
}
function headerIndex(run, isSetApart) {
	const aboveNumbers = run.findIndex((_, index) => namesNumbers(run.slice(index)));
	if (aboveNumbers !== -1) {
		if (isSetApart(run[aboveNumbers]) || run.findIndex(isNames) === aboveNumbers) return aboveNumbers;
	}
	const extents = run.map(({ fields }) => fields.findLastIndex((cell) => !isBlank(cell)));
	const median = extents.toSorted((a, b) => a - b)[extents.length >> 1] ?? 0;
	return extents.findIndex((extent) => extent >= median);
}
function isNames({ fields }) {
	return fields.every((cell) => !isBlank(cell) && !isNumberLike(cell));
}
function namesNumbers(records) {
	const [header, ...rows] = records.slice(0, 4);
	if (!header || rows.length === 0 || !isNames(header)) return false;
	return header.fields.some((_, index) => rows.every(({ fields }) => isNumberLike(fields[index])));
}
// src/records/csv/layout.ts
var Layout = class {
	names;
	width;
	mayBeTitle;
	realHeader;
	#declared;
	#headerRows;
	#isAssumed;
	#maxWidth;
	#plainWidth;
	#dropped = [];
	#kept = [];
	#isNumbered = false;
	#count;
	#builder;
	constructor(names, declared, headerRows) {
		this.names = names;
		const lastDeclared = declared?.reduce((last, { index }) => Math.max(last, index), 0) ?? 0;
		const lastNamed = names.findLastIndex((name) => name !== "");
		this.width = Math.max(lastNamed, lastDeclared) + 1;
		this.#plainWidth = this.width;
		this.#maxWidth = names.length;
		this.#declared = declared;
		this.#headerRows = headerRows;
		this.#isAssumed = headerRows !== void 0 && !declared;
		this.mayBeTitle = this.#isAssumed && (this.width <= 2 || names.some(isNumberLike));
	}
	get hasStarted() {
		return this.#builder !== void 0;
	}
	get mayNumberRows() {
		return this.names[0] === "" && !this.#declared;
	}
	holdsValuesOf(record) {
		const { fields } = record;
		if (record.flaw || record.isEmpty) return false;
		return fields.length >= this.width && this.#firstExtra(fields) === -1;
	}
	fitting(opening) {
		const rows = opening.filter((record) => this.holdsValuesOf(record));
		const most = Math.max(this.names.length, Math.min(...rows.map(({ fields }) => fields.length)));
		return rows.filter(({ fields }) => fields.length <= most);
	}
	learn(opening) {
		const rows = this.fitting(opening);
		const [first] = rows;
		if (!first) return;
		if (first.fields.length > this.names.length) {
			this.#maxWidth = first.fields.length;
			this.#plainWidth = -1;
		}
		this.#isNumbered = this.mayNumberRows && readFirstColumn(rows).counts;
		if (this.#isNumbered && Number(first.fields[0]) === 1) this.#count = new RowCount();
	}
	toRow(record) {
		const { fields } = record;
		if (fields.length !== this.#plainWidth) {
			if (record.isEmpty) return this.#build(record, this.names.map(() => ""));
			const misfit = this.#checkWidth(record);
			if (misfit) return misfit;
		}
		return this.#build(record, fields);
	}
	mayBeHeader({ fields, rowsAbove }) {
		if (!this.#isAssumed) return false;
		if (!this.#builder) return true;
		const filled = fields.filter((field) => !isBlank(field)).length;
		return rowsAbove <= 100 && filled >= 2 * this.width;
	}
	#checkWidth(record) {
		const { fields } = record;
		const { names, width } = this;
		const extra = this.#firstExtra(fields);
		if (extra !== -1 || fields.length < width) {
			const header = this.realHeader ?? (this.mayBeHeader(record) ? record : void 0);
			if (extra !== -1 && extra < names.length) return unnamed(record, extra, header);
			return ragged(record, names, fields.length > names.length ? names.length : width, header);
		}
		const usual = this.#maxWidth;
		const mayBeShort = usual > names.length && fields.length < usual && isBlank(fields[width - 1]);
		if (fields.length <= usual && !mayBeShort) return void 0;
		return unevenEnd(record, names, usual, this.#headerRows);
	}
	#firstExtra(fields) {
		for (let at = this.#declared ? this.names.length : this.width; at < fields.length; at++) if (!isBlank(fields[at])) return at;
		return -1;
	}
	#build(record, fields) {
		const builder = this.#builder ?? this.#start(fields);
		if (this.#declared) return convertRow(record, fields, this.#declared, builder);
		if (this.#dropped.length === 0) return builder.build(fields);
		const filled = this.#dropped.find((index) => !this.#isFiller(fields[index], index));
		if (filled !== void 0) return unnamed(record, filled);
		if (this.#count && !isBlank(fields[0]) && !this.#count.takes(record)) throw miscounted(record);
		return builder.build(this.#kept.map((index) => fields[index]));
	}
	#start(fields) {
		const names = this.names.slice(0, this.width);
		const labels = names.findIndex((name, index) => name === "" && !this.#isFiller(fields[index], index));
		for (const [index, name] of names.entries()) (name !== "" || index === labels ? this.#kept : this.#dropped).push(index);
		this.#builder = new RowBuilder(this.#declared?.map(({ name }) => name) ?? this.#kept.map((index) => names[index]));
		return this.#builder;
	}
	#isFiller(cell, index) {
		return index === 0 && this.#isNumbered && ROW_NUMBER.test(cell) || isBlank(cell);
	}
};
function convertRow(record, fields, columns, builder) {
	const values = new Array(columns.length);
	for (let position = 0; position < columns.length; position++) {
		const { name, index, convert, optional } = columns[position];
		const cell = fields[index];
		if ((optional || convert) && isBlank(cell)) {
			if (!optional) return blank(record, name);
			continue;
		}
		try {
			values[position] = convert ? convert(cell) : cell;
		} catch (cause) {
			return unconverted(record, name, cell, cause);
		}
	}
	return builder.build(values);
}
// src/records/csv/header.ts
var HeaderSearch = class {
	#columns;
	#rows = 0;
	#closest;
	constructor(columns) {
		this.#columns = columns;
	}
	offer(scanner) {
		const names = scanner.fields.map((name) => name.trim());
		const columns = this.#columns;
		const positions = locate(columns ?? names.map((name) => ({ name })), names);
		const lacking = columns?.filter((_, index) => positions[index].length === 0) ?? [];
		if (lacking.length > 0 && scanner.flaw?.kind !== "unclosedQuote") {
			if (!this.#closest || lacking.length < this.#closest.lacking) this.#closest = {
				lacking: lacking.length,
				error: missing(scanner, lacking.map(({ name }) => name))
			};
			if (++this.#rows > 100) this.giveUp();
			return;
		}
		if (scanner.flaw) throw misquoted(scanner, scanner.flaw, []);
		const twice = positions.find((found) => found.length > 1 && (columns || names[found[0]] !== ""));
		if (twice) throw repeated(scanner, names[twice[0]], twice);
		return new Layout(names, columns?.map((column, index) => ({
			...column,
			index: positions[index][0]
		})), rowsThrough(scanner));
	}
	giveUp() {
		if (this.#closest) throw this.#closest.error;
	}
};
function givenLayout(names, columns) {
	const positions = locate(columns ?? [], names);
	return new Layout(names, columns?.map((column, index) => {
		const found = positions[index];
		if (found.length !== 1) throw new RangeError(`columns.${column.name} must fit exactly one of the names in header.`);
		return {
			...column,
			index: found[0]
		};
	}), void 0);
}
function checkHeader(header) {
	if (typeof header === "boolean") return header;
	if (!Array.isArray(header) || header.length === 0 || !header.every((name) => typeof name === "string")) throw new TypeError(`header must be true, false or an array of one or more names, not ${describe(header)}.`);
	const seen = /* @__PURE__ */ new Set();
	for (const name of header) {
		if (seen.has(name) && name !== "") throw new RangeError(`header must not have ${describe(name)} twice.`);
		seen.add(name);
	}
	return [...header];
}
// src/records/csv/number-text.ts
const GROUP = 1e3;
const LARGEST = 1e9;
let digits;
function numberText(value) {
	const size = Math.abs(value);
	const thousandths = Math.round(size * GROUP);
	if (!(size < LARGEST) || thousandths / GROUP !== size) return String(value);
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
// src/records/csv/formatter.ts
var CsvFormatter = class {
	#delimiter;
	#eol;
	#bom;
	#writesHeader;
	#cells;
	#plainNumbers;
	#names;
	#known;
	#rows = 0;
	#started = false;
	constructor({ header = true, delimiter = ",", eol = "\n", bom = false, escapeFormulas = true }) {
		const names = checkHeader(header);
		if (checkCharacter("delimiter", delimiter) === "\"") throw new RangeError("delimiter must not be the quote.");
		check.choice("eol", eol, [
			"\n",
			"\r\n",
			"\r"
		]);
		this.#delimiter = delimiter;
		this.#eol = eol;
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
		this.#writeLine(this.#join(isArray ? this.#checkWidth(row) : this.#valuesOf(row)), out);
	}
	end(out) {
		if (this.#rows === 0) this.#writeHeader(out);
		if (!this.#started && this.#bom !== "") out.push(this.#bom);
	}
	#writeHeader(out) {
		if (!this.#names || !this.#writesHeader) return;
		const fields = this.#names.map((name) => name === "" ? "\"\"" : this.#cells.writeUnmistakably(name));
		this.#writeLine(fields.join(this.#delimiter), out);
	}
	#writeLine(line, out) {
		out.push((this.#started ? line : this.#bom + disarmFirstLine(line, this.#delimiter)) + this.#eol);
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
				field = values.length === 1 ? this.#cells.writeUnmistakably(text) : this.#cells.write(text);
			}
			isEmpty &&= isBlank(field);
			line = index === 0 ? field : line + delimiter + field;
		}
		return isEmpty && values.length > 0 ? `"${line.replaceAll(delimiter, `"${delimiter}"`)}"` : line;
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
	if (Array.isArray(value) || is.plainObject(value)) return JSON.stringify(value);
	if (printsItself(value)) return String(value);
	return isCollection(value) ? void 0 : JSON.stringify(value);
}
function printsItself(value) {
	let root = value;
	while (Object.getPrototypeOf(root)) root = Object.getPrototypeOf(root);
	return value.toString !== root.toString;
}
// src/records/csv/format-csv.ts
function formatCsv(options = {}) {
	checkWriterOptions("formatCsv", options);
	return machineStage(new CsvFormatter(options), options);
}
// src/text/text-stage.ts
function textStage(machine, options) {
	const decoder = new Decoder(options);
	const take = (text, out) => {
		if (text !== "") machine.push(text, out);
		if (!decoder.failed) return;
		machine.interrupt?.(out);
		decoder.check(machine.line);
	};
	const decoding = {
		push(item, out) {
			if (typeof item === "string" || !("error" in item)) return take(decoder.push(item), out);
			machine.flush?.(out);
			throw item.error;
		},
		end(out) {
			take(decoder.finish(), out);
			machine.end(out);
		},
		pending: () => machine.pending?.()
	};
	return defineStage((input) => {
		const chunks = pieces(input);
		return transform((machine.flush ? withFailure(chunks) : chunks).borrow(), decoding);
	}, options);
}
function withFailure(chunks) {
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
		const call = onError(error);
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
// src/records/csv/delimiter-evidence.ts
function byFirstRow(trials) {
	const splitting = trials.filter(({ rows: [row] }) => row && row.fields.length > 1 && !isMisquoted(row));
	return splitting.length === 1 ? splitting[0].delimiter : void 0;
}
function byShape(trials, opening) {
	return choose(trials, (trial) => score(trial, opening));
}
function byTable(trials, lineAbove) {
	return choose(trials, ({ rows }) => {
		const table = findTable(rows, lineAbove);
		return table?.isEvident ? table.size : 0;
	});
}
function choose(trials, scoreOf) {
	const scores = trials.map(scoreOf);
	const top = Math.max(...scores);
	const best = trials.filter((_, index) => scores[index] === top);
	if (top === 0) return void 0;
	if (best.some(({ delimiter }) => delimiter === "	")) return "	";
	const [likely, rival] = best.filter((trial) => !isPunctuation(trial));
	if (likely && rival) throw ambiguous(likely, rival);
	return (likely ?? best.at(-1)).delimiter;
}
function score({ rows }, opening) {
	const byWidth = /* @__PURE__ */ new Map();
	for (const row of rows) {
		const width = row.fields.length;
		if (width > 1) byWidth.set(width, (byWidth.get(width) ?? 0) + (isMisquoted(row) ? .5 : 1));
	}
	if (opening === "header") return byWidth.get(rows[0]?.fields.length ?? 0) ?? 0;
	const fitting = Math.max(0, ...byWidth.values());
	return opening === "plain" && fitting < Math.max(2, rows.length * .75) ? 0 : fitting;
}
function isMisquoted({ flaw }) {
	return flaw?.kind === "strayQuote" || flaw?.kind === "runawayQuote";
}
function isPunctuation({ delimiter, rows }) {
	return (rows.length > 1 ? rows.slice(1) : rows).every(({ raw }) => !raw.replace(/\d,(?=\d)|[,;|] /g, "").includes(delimiter));
}
function ambiguous(one, other) {
	const { line, raw } = one.rows[0];
	return new HeadraceError("ERR_PARSE", `The rows from line ${line} on make a table both with "${one.delimiter}" and with "${other.delimiter}" between fields. Pass the right one, as in { delimiter: "${other.delimiter}" }.`, {
		line,
		raw
	});
}
// src/records/csv/record-end.ts
const LF$1 = 10;
const CR$1 = 13;
var RecordEnd = class {
	#state;
	constructor(isSkipped) {
		this.#state = isSkipped ? "skippedLine" : "fieldStart";
	}
	find(text, delimiter, quote) {
		const delimiterCode = delimiter.charCodeAt(0);
		const quoteCode = quote === "" ? -1 : quote.charCodeAt(0);
		let state = this.#state;
		for (let index = 0; index < text.length; index++) {
			if (state === "quoted") {
				index = text.indexOf(quote, index);
				if (index === -1) break;
				state = "afterQuote";
				continue;
			}
			const code = text.charCodeAt(index);
			if (code === LF$1 || code === CR$1) return index;
			if (state === "skippedLine") continue;
			if (code === delimiterCode) state = "fieldStart";
			else if (code === quoteCode && state !== "unquoted") state = "quoted";
			else if (state !== "fieldStart" || !isPadding(code)) state = "unquoted";
		}
		this.#state = state;
		return -1;
	}
};
// src/records/csv/scanner.ts
const LF = 10;
const CR = 13;
var Scanner = class {
	declaredDelimiter;
	line = 0;
	#dialect;
	#cutter;
	#unfinished = new TextBuffer();
	#recordEnd;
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
		this.#cutter = new FieldCutter(dialect, delimiter);
	}
	get delimiter() {
		return this.#cutter.delimiter;
	}
	set delimiter(delimiter) {
		this.#cutter.delimiter = delimiter;
	}
	get fields() {
		return this.#cutter.fields;
	}
	get flaw() {
		return this.#cutter.flaw;
	}
	get raw() {
		return this.#text.slice(this.#start, this.#end);
	}
	get isEmpty() {
		const { fields, hasQuotes, delimiter } = this.#cutter;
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
		this.#cutter.trim = trim;
		if (this.line === 0) return;
		this.#cutter.load(this.#text, this.#isLast);
		this.#cutter.cut(this.#start);
	}
	feed(text) {
		if (!this.#recordEnd) {
			this.#load(this.isIdle ? text : this.#unfinished.take() + text, 0);
			return;
		}
		const end = this.#recordEnd.find(text, this.delimiter, this.#dialect.quote);
		if (end === -1) {
			this.#hold(text);
			return;
		}
		this.#unfinished.add(text.slice(0, end + 1));
		this.#recordEnd = void 0;
		this.#queued = {
			text,
			position: end + 1
		};
		this.#load(this.#unfinished.take(), 0);
	}
	finish() {
		this.#isLast = true;
		this.#recordEnd = void 0;
		this.#load(this.#unfinished.take(), 0);
	}
	next() {
		const { comment, skipRows, maxLength } = this.#dialect;
		while (this.#advance()) {
			const text = this.#text;
			const start = this.#position;
			const isSkipped = this.#nextLine - this.#firstRowLine < skipRows || comment !== "" && text.startsWith(comment, start);
			const end = isSkipped ? this.#cutter.lineEnd(start) : this.#cutter.cut(start);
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
			this.#nextLine += isSkipped ? 1 : 1 + this.#cutter.innerBreaks;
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
		this.#cutter.load(text, this.#isLast);
	}
	#suspend(beginning, isSkipped) {
		this.#position = this.#text.length;
		if (isSkipped || !this.#dialect.comment.startsWith(beginning)) {
			this.#recordEnd = new RecordEnd(isSkipped);
			this.#recordEnd.find(beginning, this.delimiter, this.#dialect.quote);
		}
		this.#hold(beginning);
	}
	#hold(text) {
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
// src/records/csv/delimiter-finder.ts
var DelimiterFinder = class {
	delimiter;
	#trials;
	#isHeader;
	#maxLength;
	#held = new TextBuffer();
	#plainRows = 0;
	#lastPlainLine = 0;
	#anySplit = false;
	#seeksTable = false;
	constructor(dialect, isHeader) {
		const unlimited = {
			...dialect,
			maxLength: 1e400,
			maxColumns: 1e400
		};
		this.#trials = DELIMITERS.filter((delimiter) => delimiter !== dialect.quote).map((delimiter) => ({
			delimiter,
			rows: [],
			scanner: new Scanner(unlimited, delimiter)
		}));
		this.#isHeader = isHeader;
		this.#maxLength = dialect.maxLength;
	}
	push(text, read) {
		const lineBreak = /[\r\n]/g;
		let start = 0;
		while (start < text.length && this.delimiter === void 0) {
			lineBreak.lastIndex = start;
			const lineEnd = lineBreak.test(text) ? lineBreak.lastIndex : text.length;
			const piece = text.slice(start, Math.min(lineEnd, start + this.#room));
			start += piece.length;
			this.#held.add(piece);
			for (const { scanner } of this.#trials) scanner.feed(piece);
			this.#readRows();
			if (this.delimiter !== void 0 || !this.#anySplit && this.#allIdle) read(this.#held.take());
			else if (this.#room <= 0) this.end(read);
		}
		if (start < text.length) read(text.slice(start));
	}
	end(read) {
		for (const { scanner } of this.#trials) scanner.finish();
		this.#readRows();
		this.delimiter ??= this.#byShape() ?? this.#byTable();
		read(this.#held.take());
	}
	get #room() {
		return (this.#anySplit ? SAMPLE_LENGTH : Math.min(SAMPLE_LENGTH, this.#maxLength + 1)) - this.#held.length;
	}
	get #allIdle() {
		return this.#trials.every(({ scanner }) => scanner.isIdle);
	}
	#readRows() {
		let header;
		for (const { delimiter, scanner, rows } of this.#trials) while (scanner.next()) {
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
		this.delimiter = this.#trials[0].scanner.declaredDelimiter ?? header?.delimiter;
		if (this.delimiter !== void 0) return;
		this.#dropNeutralRow();
		const sampled = this.#plainRows + Math.max(...this.#trials.map(({ rows }) => rows.length));
		if (sampled > (this.#isHeader ? 100 : 20)) {
			this.delimiter = this.#byShape();
			this.#seeksTable = true;
			if (sampled > 120) this.delimiter ??= this.#byTable();
		} else if (!this.#isHeader && this.#plainRows === 0) this.delimiter = byFirstRow(this.#trials);
	}
	#dropNeutralRow() {
		const trials = this.#trials;
		if (!this.#allIdle || trials.some(({ rows }) => rows.length > 1)) return;
		if (trials.every(({ rows }) => rows[0]?.fields.length === 1)) {
			this.#plainRows++;
			this.#lastPlainLine = trials[0].rows[0].lastLine;
		} else if (trials.every(({ rows }) => rows.length === 1)) return;
		for (const { rows } of trials) rows.length = 0;
	}
	#byTable() {
		return byTable(this.#trials, this.#lastPlainLine) ?? this.#trials[0].delimiter;
	}
	#byShape() {
		if (this.#seeksTable) return void 0;
		if (this.#plainRows > 0) return byShape(this.#trials, "plain");
		return byShape(this.#trials, this.#isHeader ? "anyRow" : "header");
	}
};
// src/records/csv/lookahead.ts
var Lookahead = class {
	#layout;
	#dialect;
	#held = [];
	#heldLength = 0;
	#seeksHeader = false;
	#lineAbove;
	constructor(layout, dialect, lineAbove) {
		this.#layout = layout;
		this.#dialect = dialect;
		this.#lineAbove = lineAbove;
	}
	get isOver() {
		const layout = this.#layout;
		if (this.#held.length > 0 || !layout.hasStarted) return false;
		return !layout.mayBeTitle || this.#lineAbove > this.#dialect.skipRows + 100;
	}
	offer(record, take) {
		if (this.#held.length === 0) {
			this.#seeksHeader = this.#mayBeUnderTitle(record);
			if (!this.#isInDoubt([record])) {
				this.#pass(record, take);
				return;
			}
		}
		this.#heldLength += record.raw.length;
		const most = this.#seeksHeader ? 100 : 20;
		if (this.#held.push(copyRecord(record)) >= most || this.#heldLength >= 1048576 || !this.#isInDoubt(this.#held)) this.flush(take);
	}
	flush(take) {
		const held = this.#held;
		if (held.length === 0) return;
		this.#held = [];
		this.#heldLength = 0;
		const layout = this.#layout;
		if (this.#seeksHeader) {
			const filled = held.filter(({ isEmpty }) => !isEmpty);
			layout.realHeader ??= findAnyTable(filled, this.#lineAbove, this.#dialect)?.header;
		}
		if (!layout.hasStarted) layout.learn(held);
		for (const record of held) this.#pass(record, take);
	}
	#pass(record, take) {
		if (!record.isEmpty) this.#lineAbove = record.lastLine;
		take(record);
	}
	#mayBeUnderTitle(record) {
		const layout = this.#layout;
		if (!layout.mayBeTitle || layout.realHeader || record.isEmpty) return false;
		if (layout.holdsValuesOf(record) || isNumberLike(record.fields[0])) return false;
		return layout.mayBeHeader(record) || record.line > this.#lineAbove + 1;
	}
	#isInDoubt(records) {
		const layout = this.#layout;
		const rows = records.filter((record) => layout.holdsValuesOf(record));
		if (this.#seeksHeader && (rows.length === 0 || layout.width === 1)) return true;
		if (layout.hasStarted || rows.length === 0) return false;
		if (rows.every(({ fields }) => fields.length > layout.names.length)) return true;
		return layout.mayNumberRows && !readFirstColumn(layout.fitting(records)).isFinal;
	}
};
// src/records/csv/parser.ts
var CsvParser = class {
	#dialect;
	#scanner;
	#bad;
	#skipEmpty;
	#finder;
	#search;
	#layout;
	#lookahead;
	#findsSpacing;
	#stoppedIn;
	constructor(options) {
		const { delimiter, trim, skipEmpty = true } = options;
		const header = checkHeader(options.header === void 0 ? true : options.header);
		const columns = options.columns === void 0 ? void 0 : toColumns(options.columns);
		if (columns && !header) throw new TypeError("columns needs names to go by. For a file without a header, pass them as header.");
		this.#dialect = toDialect(options);
		this.#scanner = new Scanner(this.#dialect, delimiter ?? ",");
		this.#bad = new BadRecords(options.onError);
		this.#skipEmpty = check.boolean("skipEmpty", skipEmpty);
		this.#findsSpacing = trim === void 0 && (header === true || delimiter === void 0);
		if (trim !== void 0 && check.boolean("trim", trim)) this.#scanner.setTrim("both");
		if (header === true) this.#search = new HeaderSearch(columns);
		else if (header) this.#adoptLayout(givenLayout(header, columns));
		if (delimiter !== void 0) return;
		const isHeader = (fields) => locate(columns ?? [], fields).every((found) => found.length > 0);
		this.#finder = new DelimiterFinder(this.#dialect, header === true && columns ? isHeader : void 0);
	}
	get line() {
		return this.#stoppedIn;
	}
	push(text, out) {
		if (this.#finder) this.#finder.push(text, (ready) => this.#read(ready, out));
		else this.#read(text, out);
	}
	end(out) {
		this.#finder?.end((held) => this.#read(held, out));
		try {
			this.#scanner.finish();
			this.#takeRecords(out);
		} finally {
			this.flush(out);
		}
		this.#search?.giveUp();
	}
	interrupt(out) {
		this.#finder?.end((held) => this.#read(held, out));
		this.flush(out);
		this.#stoppedIn = this.#scanner.abandon();
	}
	flush(out) {
		this.#lookahead?.flush((record) => this.#take(record, out));
	}
	pending() {
		return this.#bad.pending();
	}
	#read(text, out) {
		if (this.#finder?.delimiter !== void 0) {
			this.#scanner.delimiter = this.#finder.delimiter;
			this.#finder = void 0;
		}
		try {
			this.#scanner.feed(text);
			this.#takeRecords(out);
		} catch (error) {
			this.flush(out);
			throw error;
		}
	}
	#takeRecords(out) {
		const scanner = this.#scanner;
		while (scanner.next()) {
			const { flaw } = scanner;
			if (flaw?.kind === "tooWide") throw tooWide(scanner, this.#dialect.maxColumns);
			if ((this.#skipEmpty || this.#search) && scanner.isEmpty) continue;
			if (this.#search) {
				const layout = this.#search.offer(scanner);
				if (!layout) continue;
				this.#search = void 0;
				this.#adoptLayout(layout);
				if (this.#findsSpacing) this.#adoptSpacing();
			} else {
				if (this.#findsSpacing && !flaw) this.#adoptSpacing();
				if (this.#lookahead) this.#offer(this.#lookahead, out);
				else this.#take(scanner, out);
			}
		}
	}
	#offer(lookahead, out) {
		lookahead.offer(this.#scanner, (record) => this.#take(record, out));
		if (lookahead.isOver) this.#lookahead = void 0;
	}
	#take(record, out) {
		const { flaw } = record;
		if (flaw) {
			this.#bad.report(misquoted(record, flaw, this.#layout?.names ?? []));
			return;
		}
		const row = this.#layout ? this.#layout.toRow(record) : record.fields.slice();
		if (row instanceof HeadraceError) this.#bad.report(row);
		else out.push(row);
	}
	#adoptLayout(layout) {
		this.#layout = layout;
		this.#lookahead = new Lookahead(layout, this.#dialect, this.#scanner.lastLine);
	}
	#adoptSpacing() {
		this.#findsSpacing = false;
		this.#scanner.setTrim(spacingOf(this.#scanner.raw, this.#scanner.delimiter, this.#dialect.quote));
	}
};
function spacingOf(raw, delimiter, quote) {
	const fields = (quote === "" ? [raw] : raw.split(quote).filter((_, index) => index % 2 === 0)).join("x").split(delimiter);
	if (fields.at(-1) === "") fields.pop();
	if (fields.length < 2 || !fields.slice(1).every((field) => field.startsWith(" "))) return "none";
	return fields.slice(0, -1).every((field) => field.endsWith(" ")) ? "both" : "start";
}
// src/records/csv/parse-csv.ts
function parseCsv(options = {}) {
	checkReaderOptions("parseCsv", options, "maxLength", "onError");
	return textStage(new CsvParser(options), options);
}
// src/records/json/format-ndjson.ts
function formatNdjson(options) {
	checkWriterOptions("formatNdjson", Object(options));
	let line = 0;
	return machineStage({ push(item, out) {
		line++;
		const json = JSON.stringify(item);
		if (json === void 0) throw new TypeError(`The item for line ${line} is ${describe(item)}, which has no JSON. Filter it out, or use null.`);
		out.push(`${json}\n`);
	} }, Object(options));
}
// src/records/json/parse-ndjson.ts
function parseNdjson(options = {}) {
	checkReaderOptions("parseNdjson", options, "maxLength", "onError");
	return textStage(new NdjsonParser(options), options);
}
const OPEN_BRACE = 123;
var NdjsonParser = class {
	#splitter;
	#bad;
	#parsed = 0;
	constructor({ maxLength, onError }) {
		this.#splitter = new LineSplitter({ maxLength });
		this.#bad = new BadRecords(onError);
	}
	get line() {
		return this.#splitter.line;
	}
	push(text, out) {
		const lines = [];
		try {
			this.#splitter.push(text, lines);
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
			const line = ++this.#parsed;
			const json = raw.charCodeAt(0) === OPEN_BRACE ? raw : raw.trim();
			if (json === "") continue;
			try {
				out.push(JSON.parse(json));
			} catch (cause) {
				const message = `Line ${line} is not valid JSON (${cause.message}). ${advice(json, line)}`;
				this.#bad.report(new HeadraceError("ERR_PARSE", message, {
					line,
					raw,
					cause
				}));
			}
		}
	}
};
function advice(json, line) {
	return line === 1 && /^[[{]\s*\{?\s*$|^\[.*,\s*$/.test(json) ? "The input looks like one JSON document over many lines: read that with json()." : "Put one whole value on each line, or pass onError to skip such lines.";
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
	#line = 1;
	#lastCr = -2;
	get line() {
		return this.#line;
	}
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
			if (character === "\r" || character === "\n" && this.#lastCr !== offset - 1) this.#line++;
			if (character === "\r") this.#lastCr = offset;
			return bitCount;
		}
		throw this.#error(`has an unexpected ${JSON.stringify(character)}`, offset, "Pass the base64 alone, without a \"data:\" prefix or the BEGIN and END lines of a PEM file.");
	}
	#error(what, offset, advice) {
		const line = this.#line;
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
	return chunkStage({
		push(chunk, out) {
			const bytes = encoder.push(chunk);
			if (bytes.length > 0) out.push(bytes === chunk ? new Uint8Array(bytes) : bytes);
		},
		end(out) {
			const bytes = encoder.end();
			if (bytes.length > 0) out.push(bytes);
		}
	}, Object(options));
}
// src/text/encode-base64.ts
function encodeBase64(options = {}) {
	checkWriterOptions("encodeBase64", options);
	const { alphabet = "base64", omitPadding = false } = options;
	check.choice("alphabet", alphabet, ["base64", "base64url"]);
	return chunkStage(new Base64Encoder(ALPHABETS[alphabet], check.boolean("omitPadding", omitPadding)), options);
}
var Base64Encoder = class {
	#digits;
	#omitPadding;
	#utf8 = new Encoder();
	#ascii = new TextDecoder();
	#held = /* @__PURE__ */ new Uint8Array(0);
	constructor(alphabet, omitPadding) {
		this.#digits = new TextEncoder().encode(alphabet);
		this.#omitPadding = omitPadding;
	}
	push(chunk, out) {
		const fresh = this.#utf8.push(chunk);
		const bytes = this.#held.length === 0 ? fresh : joinBytes([this.#held, fresh]);
		const whole = bytes.length - bytes.length % 3;
		this.#held = new Uint8Array(bytes.subarray(whole));
		if (whole > 0) out.push(this.#encode(bytes, whole));
	}
	end(out) {
		this.push(this.#utf8.end(), out);
		const left = this.#held.length;
		if (left === 0) return;
		const text = this.#encode(joinBytes([this.#held, /* @__PURE__ */ new Uint8Array(2)]), 3).slice(0, left + 1);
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
	return machineStage({ push(line, out) {
		if (typeof line === "string") out.push(line + eol);
		else if (is.bytes(line)) out.push(decoder.push(line) + decoder.end() + eol);
		else throw new TypeError(`joinLines takes text, not ${describe(line)}. Use map(String) or formatNdjson().`);
	} }, options);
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
			const middle = this.#start + 2 * limit;
			const done = this.#replace(window, isHighSurrogate(window.charCodeAt(middle - 1)) ? middle - 1 : middle, out);
			const drop = Math.max(0, done - limit - 1);
			this.#text = this.#text.slice(drop);
			this.#start = done - drop;
			this.#dropped += drop;
		}
	}
	end(out) {
		this.#replace(this.#text, Number.POSITIVE_INFINITY, out);
	}
	#replace(window, end, out) {
		const pattern = this.#pattern;
		let result = "";
		let done = this.#start;
		pattern.lastIndex = done;
		try {
			for (let match = pattern.exec(window); match && match.index < end; match = pattern.exec(window)) {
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
	#held = "";
	constructor(search, substitute) {
		this.#search = search;
		this.#substitute = substitute;
	}
	push(piece, out) {
		const search = this.#search;
		const match = [search];
		const text = this.#held + piece;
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
			this.#held = text.slice(end);
		} finally {
			if (result !== "") out.push(result);
		}
	}
	end(out) {
		if (this.#held !== "") out.push(this.#held);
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
export { Flow, HeadraceError, broadcast, concat, decode, decodeBase64, encode, encodeBase64, fetchStream, formatCsv, formatNdjson, from, joinLines, lines, merge, parseCsv, parseNdjson, progress, rechunk, replace, stage, throttle };

//# sourceMappingURL=index.js.map