import { is, HeadraceError, is as is$1, kindOf } from "../core/internal/index.js";
// src/protocol/clone.ts
function copyValue(e) {
	if (isPrimitive(e)) return e;
	if (ArrayBuffer.isView(e)) return copyView(e);
	if (typeof e == "object" && is$1.plainObject(e)) {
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
function canClone(e) {
	try {
		return structuredClone(e), !0;
	} catch {
		return !1;
	}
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
	if (!is$1.error(e)) return canSend(e) ? { value: e } : serializeError(function(e) {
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
	return canClone(e) && !isDeeplyNested(e);
}
function deserializeError(e) {
	if ("value" in e) return e.value;
	let t = construct(e);
	for (let [n, r] of e.fields) define(t, n, r, !0);
	return t.name !== e.name && define(t, "name", e.name), e.stack !== void 0 && define(t, "stack", e.stack), e.cause && define(t, "cause", deserializeError(e.cause)), t;
}
function construct(e) {
	let { kind: t, name: n, message: r, errors: i, fields: a } = e;
	return i ? AggregateError(i.map(deserializeError), r) : n === "HeadraceError" ? new HeadraceError(new Map(a).get("code"), r) : new ((ERROR_CLASSES.find((e) => e.name === t)) ?? Error)(r);
}
function define(e, t, n, r = !1) {
	Object.defineProperty(e, t, {
		value: n,
		enumerable: r,
		writable: !0,
		configurable: !0
	});
}
// src/protocol/size-of.ts
const MAX_MESSAGE_BYTES = 1048576, MAX_SMALL_FILE_BYTES = 4194304;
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
	return typeof e == "string" ? e.length : ArrayBuffer.isView(e) || is$1.arrayBuffer(e) ? e.byteLength : void 0;
}
// \0node:process
var _node_process_default = globalThis.process;
// src/pool/threads/errors.ts
function poolClosed() {
	return workerError("The pool has been closed. Await its work before close(), or make another with createPool().");
}
function cannotStart(e) {
	return workerError(`A worker thread could not start (${summarize(e)}). Check that the runtime lets this program start threads, and that Headrace is installed whole.`, e);
}
function threadStopped(e) {
	return workerError(`A worker thread stopped in the middle of a task (${summarize(e)}). Look for process.exit(), an uncaught error or a lack of memory in the code that it ran.`, e);
}
function summarize(e) {
	return is.error(e) ? e.message.split("\n")[0] : String(e ?? "it exited");
}
// src/protocol/messages.ts
function wrap(e) {
	return /* @__PURE__ */ new Set([e]);
}
function unwrap([e]) {
	return e;
}
function tryUnwrap(e) {
	return kindOf(e) === "Set" ? unwrap(e) : void 0;
}
// src/pool/threads/thread-flags.ts
const LOADER_FLAG = /^(--import|--require|-r|--(experimental-)?loader|--conditions|-C)(=|$)/;
function threadFlags() {
	let e = _node_process_default.execArgv;
	if (e.some((e) => e.startsWith("--input-type"))) return e.flatMap((t, n) => LOADER_FLAG.test(t) ? t.includes("=") ? [t] : e.slice(n, n + 2) : []);
}
export { MAX_MESSAGE_BYTES, MAX_SMALL_FILE_BYTES, _node_process_default, canClone, cannotStart, copyValue, copyView, deserializeError, poolClosed, serializeError, sizeOf, threadFlags, threadStopped, tryUnwrap, unwrap, workerError, wrap };

//# sourceMappingURL=shared.js.map