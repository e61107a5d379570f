import { Bucket, Clock, Decoder, Encoder, Feed, LineSplitter, MAX_LENGTH, MOST_ITEMS, Meter, Notifier, after, afterRealTime, asBytes, badType, batchesOf, blocksOf, byteLength, check, checkChunk, consume, copyBytes, copyItem, deferred, defineStage, describe, discard, each, flowOf, generate, ignore, is, isHighSurrogate, joinBytes, kindOf, nextTurn, onAbort, onNextTurn, pieces, registerSink, relay, settled, sleep, throttleBytes, toBytes, toFeed, tooManyBytes, transform, unlessAborted, withinGrace } from "../shared.js";
// src/async/semaphore.ts
var Semaphore = class {
	#permits;
	#arriving = [];
	#leaving = [];
	constructor(permits) {
		this.#permits = permits;
	}
	async run(work, signal) {
		signal?.throwIfAborted();
		if (this.#permits > 0) this.#permits--;
		else await this.#wait(signal);
		try {
			return await work();
		} finally {
			this.#release();
		}
	}
	async withExtraPermit(work) {
		this.#release();
		try {
			return await work();
		} finally {
			this.#permits--;
		}
	}
	#wait(signal) {
		const permit = deferred();
		this.#arriving.push(permit);
		return unlessAborted(permit.promise, signal).catch((reason) => {
			permit.promise.then(() => this.#release());
			throw reason;
		});
	}
	#release() {
		if (this.#leaving.length === 0) [this.#leaving, this.#arriving] = [this.#arriving.reverse(), this.#leaving];
		const next = this.#permits < 0 ? void 0 : this.#leaving.pop();
		if (next) next.resolve();
		else this.#permits++;
	}
};
// src/hasher.ts
const createHasher = Symbol.for("headrace.createHasher");
export { Bucket, Clock, Decoder, Encoder, Feed, LineSplitter, MAX_LENGTH, MOST_ITEMS, Meter, Notifier, Semaphore, after, afterRealTime, asBytes, badType, batchesOf, blocksOf, byteLength, check, checkChunk, consume, copyBytes, copyItem, createHasher, deferred, defineStage, describe, discard, each, flowOf, generate, ignore, is, isHighSurrogate, joinBytes, kindOf, nextTurn, onAbort, onNextTurn, pieces, registerSink, relay, settled, sleep, throttleBytes, toBytes, toFeed, tooManyBytes, transform, unlessAborted, withinGrace };

//# sourceMappingURL=index.js.map