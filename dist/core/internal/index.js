import { Decoder, Encoder, Feed, HeadraceError, LineSplitter, MAX_LENGTH, Meter, Notifier, TimeSlice, after, asBytes, badType, batchesOf, blocksOf, boundedChunks, byteLength, check, checkChunk, clearBatch, consume, copyBytes, copyItem, deferred, defineStage, describe, each, flowOf, generate, ignore, is, joinBytes, kindOf, nextTurn, onAbort, onNextTurn, registerSink, relay, settled, sleep, toBytes, toFeed, tooManyBytes, transform, unlessAborted, withinGrace } from "../shared.js";
// src/async/semaphore.ts
var Semaphore = class {
	#permits;
	#newWaiters = [];
	#nextWaiters = [];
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
		this.#newWaiters.push(permit);
		return unlessAborted(permit.promise, signal).catch((reason) => {
			permit.promise.then(() => this.#release());
			throw reason;
		});
	}
	#release() {
		if (this.#nextWaiters.length === 0) [this.#nextWaiters, this.#newWaiters] = [this.#newWaiters.reverse(), this.#nextWaiters];
		const next = this.#permits < 0 ? void 0 : this.#nextWaiters.pop();
		if (next) next.resolve();
		else this.#permits++;
	}
};
// src/hasher.ts
const createHasher = Symbol.for("headrace.createHasher");
export { Decoder, Encoder, Feed, HeadraceError, LineSplitter, MAX_LENGTH, Meter, Notifier, Semaphore, TimeSlice, after, asBytes, badType, batchesOf, blocksOf, boundedChunks, byteLength, check, checkChunk, clearBatch, consume, copyBytes, copyItem, createHasher, deferred, defineStage, describe, each, flowOf, generate, ignore, is, joinBytes, kindOf, nextTurn, onAbort, onNextTurn, registerSink, relay, settled, sleep, toBytes, toFeed, tooManyBytes, transform, unlessAborted, withinGrace };

//# sourceMappingURL=index.js.map