import { CallSignal, ChunkQueue, CompressedInput, CsvFormatter, DamageRecovery, Decoder, Encoder, Feed, Flow, HeadraceError, LineSplitter, MAX_LENGTH, Meter, Notifier, REFUSED, RemoteResource, RetryableFailure, Stringifier, TimeSlice, after, asBytes, badType, batchesOf, blocksOf, boundedChunks, broadcast, byteLength, check, checkChunk, checkFetchOptions, checkFormatCsvOptions, clearBatch, codingsLeftByFetch, concat, consume, copyBytes, copyItem, decode, decodeBase64, deferred, defineStage, describe, each, encode, encodeBase64, fetchStream, fetchStreamOn, flowOf, formatCsv, formatJsonArray, formatNdjson, from, generate, ignore, is, isHighSurrogate, joinBytes, joinLines, kindOf, lines, mapConcurrently, merge, nextTurn, onAbort, onNextTurn, parseCsv, parseJsonArray, parseNdjson, peek, preferBytes, progress, readGzip, rechunk, registerSink, relay, replace, resourceFeed, retry, settled, sleep, sliceBytes, stage, throttle, toBytes, toFeed, tooManyBytes, transform, unlessAborted, withErrorHandler, withLengthOf, withinGrace } from "../shared.js";
// src/async/semaphore.ts
var Semaphore = class {
	#e;
	#t = [];
	#n = [];
	constructor(e) {
		this.#e = e;
	}
	async run(e, t) {
		t?.throwIfAborted(), this.#e > 0 ? this.#e-- : await this.#r(t);
		try {
			return await e();
		} finally {
			this.#i();
		}
	}
	async withExtraPermit(e) {
		this.#i();
		try {
			return await e();
		} finally {
			this.#e--;
		}
	}
	#r(e) {
		let t = deferred();
		return this.#t.push(t), unlessAborted(t.promise, e).catch((e) => {
			throw t.promise.then(() => this.#i()), e;
		});
	}
	#i() {
		this.#n.length === 0 && ([this.#n, this.#t] = [this.#t.reverse(), this.#n]);
		let e = this.#e < 0 ? void 0 : this.#n.pop();
		e ? e.resolve() : this.#e++;
	}
};
// src/flow/sinks/each-result.ts
function eachResult(e, t, { concurrency: n, firstIndex: r, onError: i, signal: a }, o) {
	let s = withErrorHandler(t, i);
	if (n === 1) {
		let t = (t, n, i) => s(e.keepItem(t), r + n, i), n = [void 0];
		return each(e, a, t, new CallSignal(s), (e) => (n[0] = e, o(n)));
	}
	let c = s.length < 3 ? (e, t) => s(e, r + t, a) : (e, t, n) => function(e, t) {
		return is.thenable(e) ? Promise.resolve(e).then((e) => (t.throwIfAborted(), e)) : e;
	}(s(e, r + t, n), n), l = {
		mode: "map",
		concurrency: n,
		ordered: !0
	}, u = mapConcurrently(e, withLengthOf(s, c), l);
	return consume(u, a, async () => {
		for (let e = await u.pull(); e; e = await u.pull()) {
			let t = o(e);
			t && await t;
		}
	});
}
// src/hasher.ts
const createHasher = Symbol.for("headrace.createHasher");
// src/records/record-format.ts
function checkRecordFormat(e) {
	let { format: t } = e;
	if (t === void 0) return () => ({
		format: asItIs,
		end: () => ""
	});
	if (t === "ndjson") return ndjsonFormatter;
	let n = t === "csv" ? {} : is.plainObject(t) ? t.csv : void 0;
	if (typeof n != "object" || !n) throw badType("format", "\"csv\", \"ndjson\" or { csv: options }", t);
	checkFormatCsvOptions(n), refuseMisplaced(e, n);
	let { header: r } = n, i = {
		...n,
		header: Array.isArray(r) ? [...r] : r
	};
	return csvFormatter(i), (e) => csvFormatter(i, e);
}
function refuseMisplaced(e, t) {
	for (let n of [
		"header",
		"delimiter",
		"eol",
		"bom",
		"nullValue",
		"escapeFormulas"
	]) {
		let r = e[n];
		if (r !== void 0 && r !== t[n]) throw TypeError(`${n} belongs inside format, as in format: { csv: { ${n} } }.`);
	}
}
function asItIs(e, t) {
	try {
		return checkChunk(e);
	} catch {
		throw TypeError(`Item ${t + 1} is ${describe(e)}, and not text or bytes. To write records, pass format: "csv" or "ndjson".`);
	}
}
function csvFormatter(e, t) {
	let n = new CsvFormatter(e, t);
	return {
		get columns() {
			return n.columns;
		},
		format(e, t) {
			if (isBatch(e)) throw TypeError(`Item ${t + 1} is an array of objects, which would become one row with JSON in each cell. Give one row for each item. If this is one row, call JSON.stringify on its cells.`);
			let r = [];
			return n.push(e, r, t + 1), r.length === 1 ? r[0] : r.join("");
		},
		put: (e, t, r, i) => isBatch(e) ? -1 : n.put(e, r, i, t + 1),
		end() {
			let e = [];
			return n.end(e), e.join("");
		}
	};
}
function isBatch(e) {
	return Array.isArray(e) && e.length > 0 && e.every(isRow);
}
function isRow(e) {
	return typeof e == "object" && !!e && is.plainObject(e);
}
function ndjsonFormatter() {
	let e = new Stringifier();
	return {
		format(t, n) {
			let r = e.stringify(t);
			if (r !== void 0) return `${r}
`;
			throw TypeError(`Item ${n + 1} is ${describe(t)}, which has no JSON.`);
		},
		end: () => ""
	};
}
export { ChunkQueue, CompressedInput, DamageRecovery, Decoder, Encoder, Feed, Flow, HeadraceError, LineSplitter, MAX_LENGTH, Meter, Notifier, REFUSED, RemoteResource, RetryableFailure, Semaphore, TimeSlice, after, asBytes, badType, batchesOf, blocksOf, boundedChunks, broadcast, byteLength, check, checkChunk, checkFetchOptions, checkRecordFormat, clearBatch, codingsLeftByFetch, concat, consume, copyBytes, copyItem, createHasher, decode, decodeBase64, deferred, defineStage, describe, each, eachResult, encode, encodeBase64, fetchStream, fetchStreamOn, flowOf, formatCsv, formatJsonArray, formatNdjson, from, generate, ignore, is, isHighSurrogate, joinBytes, joinLines, kindOf, lines, merge, nextTurn, onAbort, onNextTurn, parseCsv, parseJsonArray, parseNdjson, peek, preferBytes, progress, readGzip, rechunk, registerSink, relay, replace, resourceFeed, retry, settled, sleep, sliceBytes, stage, throttle, toBytes, toFeed, tooManyBytes, transform, unlessAborted, withinGrace };

//# sourceMappingURL=index.js.map