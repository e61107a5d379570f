import { ChunkQueue, CompressedInput, Inflater, RemoteResource, RetryableFailure, WINDOW_SIZE, checkFetchOptions, codingsLeftByFetch, fetchStreamOn, joinBytes, nextTurn, readGzip, resourceFeed } from "../shared.js";
// src/deflate/recovery/resync.ts
const WORK_PER_TURN = 131072;
async function* resync(e, t, n, r) {
	let i = 0, a = WORK_PER_TURN;
	function* o(r) {
		for (let o = r; o < n.length; o++) {
			let { input: s, output: c } = n[o], l = o > r ? n[o - 1] : void 0;
			l && e.write(t.subarray(l.input, s));
			let u = 0;
			for (let t = "has output"; t === "has output";) {
				let n = e.position;
				t = e.run();
				let { length: r } = e.take();
				u += r;
				let o = t === "needs input" ? s - (l?.input ?? 0) : 0;
				if ((i += 1 + r + Math.max(e.position - n >> 3, o)) >= a && (yield), t === "damaged" || t === "ended") return !1;
			}
			if (l && u !== c - l.output) return !1;
		}
		return !0;
	}
	let s = 0;
	for (let c = 0; c < (r ? 1 : n.length - 1); c++) {
		let l = t.subarray(0, n[c].input);
		for (let t = r ? 1 : l.length * 8; s < t && i < 1e8; s++) {
			e.seek(l, s);
			let t = o(c), n = t.next();
			for (; !n.done; n = t.next()) a = i + WORK_PER_TURN, await nextTurn(), yield [];
			if (n.value) return !0;
		}
	}
	return !1;
}
// src/deflate/recovery/ring-buffer.ts
var RingBuffer = class {
	total = 0;
	#e;
	#t = /* @__PURE__ */ new Uint8Array();
	constructor(e) {
		this.#e = e;
	}
	get start() {
		return Math.max(this.total - this.#e, 0);
	}
	add(e) {
		let t = this.#e, n = e.length > t ? e.subarray(-t) : e;
		this.total += e.length, this.#n(this.total);
		let r = (this.total - n.length) % t;
		this.#t.set(n.subarray(0, t - r), r), r + n.length > t && this.#t.set(n.subarray(t - r));
	}
	copyTo(e) {
		e.total = this.total, e.#n(this.#t.length), e.#t.set(this.#t);
	}
	bytes() {
		if (this.start === 0) return this.#t.subarray(0, this.total);
		let e = this.total % this.#e;
		return joinBytes([this.#t.subarray(e), this.#t.subarray(0, e)]);
	}
	#n(e) {
		if (this.#t.length >= Math.min(e, this.#e)) return;
		let t = new Uint8Array(Math.min(e * 4, this.#e));
		t.set(this.#t), this.#t = t;
	}
};
const CHECKPOINT_SPACING = 16384;
var DamageRecovery = class {
	maxWrite;
	#e;
	#t = new RingBuffer(WINDOW_SIZE);
	#n = new RingBuffer(WINDOW_SIZE);
	#r = [];
	#i = {
		input: 0,
		output: 0
	};
	constructor(e) {
		this.maxWrite = e, this.#e = new RingBuffer(524288 + 2 * (e + CHECKPOINT_SPACING));
	}
	addInput(e) {
		this.#e.add(e);
	}
	addOutput(e) {
		this.#t.add(e);
	}
	checkpoint() {
		let e = this.#r, t = this.#e.total;
		for (this.#i.input - (e.at(-1)?.input ?? 0) >= CHECKPOINT_SPACING && e.push(this.#i); e[0] && e[0].input < this.#e.start;) e.shift();
		this.#i = {
			input: t,
			output: this.#t.total
		}, this.#t.copyTo(this.#n);
	}
	async *lostOutput() {
		let { start: e } = this.#e, t = this.#e.bytes(), n = this.#i, r = [...this.#r.filter(({ input: e }) => e <= n.input - CHECKPOINT_SPACING), n].filter(({ input: t }) => t >= e).map(({ input: t, output: n }) => ({
			input: t - e,
			output: n
		})), i = new Inflater();
		if (!(yield* resync(i, t, r, e === 0))) return;
		i.setWindow(this.#n.bytes()), i.write(t.subarray(n.input - e));
		let a = this.#t.total - n.output;
		for (let e = "has output"; e === "has output"; await nextTurn()) {
			e = i.run();
			let t = i.take();
			yield t.length > a ? [t.slice(a)] : [], a = Math.max(a - t.length, 0);
		}
	}
};
export { ChunkQueue, CompressedInput, DamageRecovery, RemoteResource, RetryableFailure, checkFetchOptions, codingsLeftByFetch, fetchStreamOn, readGzip, resourceFeed };

//# sourceMappingURL=protocols.js.map