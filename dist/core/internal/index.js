import { Decoder, Encoder, Feed, HeadraceError, LineSplitter, MAX_LENGTH, Meter, Notifier, TimeSlice, after, asBytes, badType, batchesOf, blocksOf, boundedChunks, byteLength, check, checkChunk, clearBatch, consume, copyBytes, copyItem, deferred, defineStage, describe, each, flowOf, generate, ignore, is, joinBytes, kindOf, nextTurn, onAbort, onNextTurn, registerSink, relay, settled, sleep, toBytes, toFeed, tooManyBytes, transform, unlessAborted, withinGrace } from "../shared.js";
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
// src/hasher.ts
const createHasher = Symbol.for("headrace.createHasher");
export { Decoder, Encoder, Feed, HeadraceError, LineSplitter, MAX_LENGTH, Meter, Notifier, Semaphore, TimeSlice, after, asBytes, badType, batchesOf, blocksOf, boundedChunks, byteLength, check, checkChunk, clearBatch, consume, copyBytes, copyItem, createHasher, deferred, defineStage, describe, each, flowOf, generate, ignore, is, joinBytes, kindOf, nextTurn, onAbort, onNextTurn, registerSink, relay, settled, sleep, toBytes, toFeed, tooManyBytes, transform, unlessAborted, withinGrace };

//# sourceMappingURL=index.js.map