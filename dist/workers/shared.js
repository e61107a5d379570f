import { is, HeadraceError, is as is$1, kindOf } from "../core/internal/index.js";
// src/protocol/clone.ts
function copyValue(value) {
	if (isPrimitive(value)) return value;
	if (ArrayBuffer.isView(value)) return copyView(value);
	if (typeof value === "object" && is$1.plainObject(value)) {
		const copy = { ...value };
		if (Object.values(copy).every(isPrimitive)) return copy;
	}
	return structuredClone(value);
}
function copyView(view) {
	if (kindOf(view.buffer) === "SharedArrayBuffer") return view;
	const { buffer } = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
	return new (Reflect.get(globalThis, kindOf(view)))(buffer);
}
function canClone(value) {
	try {
		structuredClone(value);
		return true;
	} catch {
		return false;
	}
}
function isPrimitive(value) {
	const type = typeof value;
	return value === null || type !== "object" && type !== "function" && type !== "symbol";
}
// src/protocol/nesting.ts
const SAFE_DEPTH = 500;
function isDeeplyNested(value, depth = 0, seen) {
	if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return false;
	if (depth > SAFE_DEPTH) return true;
	if (seen?.has(value)) return false;
	for (const member of membersOf(value)) {
		if (typeof member !== "object" || member === null) continue;
		seen ??= /* @__PURE__ */ new Set();
		if (isDeeplyNested(member, depth + 1, seen.add(value))) return true;
	}
	return false;
}
function membersOf(value) {
	if (value instanceof Map) return [...value.keys(), ...value.values()];
	if (value instanceof Set) return value;
	return value instanceof Error ? [value.cause] : Object.values(value);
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
const MAX_CAUSE_DEPTH = 8;
function workerError(message, cause) {
	return new HeadraceError("ERR_WORKER", message, { cause });
}
function serializeError(thrown, depth = 0) {
	if (!is$1.error(thrown)) return canSend(thrown) ? { value: thrown } : serializeError(uncloneable(thrown), depth);
	const deeper = depth < MAX_CAUSE_DEPTH;
	const serializeInner = (inner) => serializeError(inner, depth + 1);
	const fields = Object.entries(thrown).filter(([key, value]) => key !== "cause" && canSend(value));
	const { code } = thrown;
	if (typeof code === "string" || typeof code === "number") fields.push(["code", code]);
	return {
		kind: (ERROR_CLASSES.find((type) => thrown instanceof type) ?? Error).name,
		name: String(thrown.name),
		message: String(thrown.message),
		stack: thrown.stack,
		fields,
		cause: deeper && "cause" in thrown ? serializeInner(thrown.cause) : void 0,
		errors: deeper && thrown instanceof AggregateError ? thrown.errors.map(serializeInner) : void 0
	};
}
function canSend(value) {
	return canClone(value) && !isDeeplyNested(value);
}
function uncloneable(thrown) {
	return Object.assign(/* @__PURE__ */ new Error("A worker threw a value that is not an Error and cannot be cloned."), thrown);
}
function deserializeError(serialized) {
	if ("value" in serialized) return serialized.value;
	const error = construct(serialized);
	for (const [key, value] of serialized.fields) define(error, key, value, true);
	if (error.name !== serialized.name) define(error, "name", serialized.name);
	if (serialized.stack !== void 0) define(error, "stack", serialized.stack);
	if (serialized.cause) define(error, "cause", deserializeError(serialized.cause));
	return error;
}
function construct(serialized) {
	const { kind, name, message, errors, fields } = serialized;
	if (errors) return new AggregateError(errors.map(deserializeError), message);
	if (name === "HeadraceError") return new HeadraceError(new Map(fields).get("code"), message);
	return new ((ERROR_CLASSES.find((type) => type.name === kind)) ?? Error)(message);
}
function define(error, key, value, enumerable = false) {
	Object.defineProperty(error, key, {
		value,
		enumerable,
		writable: true,
		configurable: true
	});
}
// src/protocol/size-of.ts
const MAX_MESSAGE_BYTES = 1048576;
const MAX_SMALL_FILE_BYTES = 4194304;
function sizeOf(value) {
	const size = ownSize(value);
	if (size !== void 0 || typeof value !== "object" || value === null) return size ?? 0;
	if (Array.isArray(value)) return value.length * (ownSize(value[0]) ?? OTHER_VALUE_BYTES);
	let sum = 0;
	for (const key in value) sum += ownSize(value[key]) ?? OTHER_VALUE_BYTES;
	return sum;
}
const OTHER_VALUE_BYTES = 16;
function ownSize(value) {
	if (typeof value === "string") return value.length;
	return ArrayBuffer.isView(value) || is$1.arrayBuffer(value) ? value.byteLength : void 0;
}
// \0process
var _process_default = globalThis.process;
// src/pool/threads/errors.ts
function poolClosed() {
	return workerError("The pool has been closed. Await its work before close(), or make another with createPool().");
}
function cannotStart(cause) {
	return workerError(`A worker thread could not start (${summarize(cause)}). Check that the runtime lets this program start threads, and that Headrace is installed whole.`, cause);
}
function threadStopped(cause) {
	return workerError(`A worker thread stopped in the middle of a task (${summarize(cause)}). Look for process.exit(), an uncaught error or a lack of memory in the code that it ran.`, cause);
}
function summarize(cause) {
	return is.error(cause) ? cause.message.split("\n")[0] : String(cause ?? "it exited");
}
// src/protocol/messages.ts
function wrap(message) {
	return /* @__PURE__ */ new Set([message]);
}
function unwrap([message]) {
	return message;
}
function tryUnwrap(message) {
	return kindOf(message) === "Set" ? unwrap(message) : void 0;
}
// src/pool/threads/thread-flags.ts
const LOADER_FLAG = /^(--import|--require|-r|--(experimental-)?loader|--conditions|-C)(=|$)/;
function threadFlags() {
	const flags = _process_default.execArgv;
	if (!flags.some((flag) => flag.startsWith("--input-type"))) return void 0;
	return flags.flatMap((flag, index) => {
		if (!LOADER_FLAG.test(flag)) return [];
		return flag.includes("=") ? [flag] : flags.slice(index, index + 2);
	});
}
export { MAX_MESSAGE_BYTES, MAX_SMALL_FILE_BYTES, _process_default, canClone, cannotStart, copyValue, copyView, deserializeError, poolClosed, serializeError, sizeOf, threadFlags, threadStopped, tryUnwrap, unwrap, workerError, wrap };

//# sourceMappingURL=shared.js.map