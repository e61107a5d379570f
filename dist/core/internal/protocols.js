import { ChunkQueue, CompressedInput, Inflater, RemoteResource, RetryableFailure, WINDOW_SIZE, checkFetchOptions, codingsLeftByFetch, fetchStreamOn, joinBytes, nextTurn, readGzip, resourceFeed } from "../shared.js";
// src/deflate/recovery/resync.ts
const WORK_PER_TURN = 131072;
const MAX_WORK = 1e8;
async function* resync(inflater, bytes, checkpoints, fromStart) {
	let work = 0;
	let nextPause = WORK_PER_TURN;
	function* fits(first) {
		for (let index = first; index < checkpoints.length; index++) {
			const { input, output } = checkpoints[index];
			const previous = index > first ? checkpoints[index - 1] : void 0;
			if (previous) inflater.write(bytes.subarray(previous.input, input));
			let size = 0;
			for (let status = "has output"; status === "has output";) {
				const before = inflater.position;
				status = inflater.run();
				const { length } = inflater.take();
				size += length;
				const read = status === "needs input" ? input - (previous?.input ?? 0) : 0;
				work += 1 + length + Math.max(inflater.position - before >> 3, read);
				if (work >= nextPause) yield;
				if (status === "damaged" || status === "ended") return false;
			}
			if (previous && size !== output - previous.output) return false;
		}
		return true;
	}
	let bit = 0;
	for (let first = 0; first < (fromStart ? 1 : checkpoints.length - 1); first++) {
		const head = bytes.subarray(0, checkpoints[first].input);
		for (const end = fromStart ? 1 : head.length * 8; bit < end && work < MAX_WORK; bit++) {
			inflater.seek(head, bit);
			const trial = fits(first);
			let step = trial.next();
			for (; !step.done; step = trial.next()) {
				nextPause = work + WORK_PER_TURN;
				await nextTurn();
				yield [];
			}
			if (step.value) return true;
		}
	}
	return false;
}
// src/deflate/recovery/ring-buffer.ts
var RingBuffer = class {
	total = 0;
	#capacity;
	#ring = /* @__PURE__ */ new Uint8Array(0);
	constructor(capacity) {
		this.#capacity = capacity;
	}
	get start() {
		return Math.max(this.total - this.#capacity, 0);
	}
	add(bytes) {
		const capacity = this.#capacity;
		const kept = bytes.length > capacity ? bytes.subarray(-capacity) : bytes;
		this.total += bytes.length;
		this.#grow(this.total);
		const at = (this.total - kept.length) % capacity;
		this.#ring.set(kept.subarray(0, capacity - at), at);
		if (at + kept.length > capacity) this.#ring.set(kept.subarray(capacity - at));
	}
	copyTo(other) {
		other.total = this.total;
		other.#grow(this.#ring.length);
		other.#ring.set(this.#ring);
	}
	bytes() {
		if (this.start === 0) return this.#ring.subarray(0, this.total);
		const at = this.total % this.#capacity;
		return joinBytes([this.#ring.subarray(at), this.#ring.subarray(0, at)]);
	}
	#grow(needed) {
		if (this.#ring.length >= Math.min(needed, this.#capacity)) return;
		const ring = new Uint8Array(Math.min(needed * 4, this.#capacity));
		ring.set(this.#ring);
		this.#ring = ring;
	}
};
// src/deflate/recovery/damage-recovery.ts
const MAX_BLOCK = 524288;
const CHECKPOINT_SPACING = 16384;
var DamageRecovery = class {
	#input;
	#output = new RingBuffer(WINDOW_SIZE);
	#windowAtCheckpoint = new RingBuffer(WINDOW_SIZE);
	#earlier = [];
	#latest = {
		input: 0,
		output: 0
	};
	constructor(maxWrite) {
		this.#input = new RingBuffer(MAX_BLOCK + 2 * (maxWrite + CHECKPOINT_SPACING));
	}
	addInput(bytes) {
		this.#input.add(bytes);
	}
	addOutput(bytes) {
		this.#output.add(bytes);
	}
	checkpoint() {
		const earlier = this.#earlier;
		const input = this.#input.total;
		if (this.#latest.input - (earlier.at(-1)?.input ?? 0) >= CHECKPOINT_SPACING) earlier.push(this.#latest);
		while (earlier[0] && earlier[0].input < this.#input.start) earlier.shift();
		this.#latest = {
			input,
			output: this.#output.total
		};
		this.#output.copyTo(this.#windowAtCheckpoint);
	}
	async *lostOutput() {
		const { start } = this.#input;
		const kept = this.#input.bytes();
		const latest = this.#latest;
		const checkpoints = [...this.#earlier.filter(({ input }) => input <= latest.input - CHECKPOINT_SPACING), latest].filter(({ input }) => input >= start).map(({ input, output }) => ({
			input: input - start,
			output
		}));
		const inflater = new Inflater();
		if (!(yield* resync(inflater, kept, checkpoints, start === 0))) return;
		inflater.setWindow(this.#windowAtCheckpoint.bytes());
		inflater.write(kept.subarray(latest.input - start));
		let bytesToSkip = this.#output.total - latest.output;
		for (let status = "has output"; status === "has output"; await nextTurn()) {
			status = inflater.run();
			const output = inflater.take();
			yield output.length > bytesToSkip ? [output.slice(bytesToSkip)] : [];
			bytesToSkip = Math.max(bytesToSkip - output.length, 0);
		}
	}
};
export { ChunkQueue, CompressedInput, DamageRecovery, RemoteResource, RetryableFailure, checkFetchOptions, codingsLeftByFetch, fetchStreamOn, readGzip, resourceFeed };

//# sourceMappingURL=protocols.js.map