import { is, is as is$1 } from "../core/internal/index.js";
import { HeadraceError } from "../core/index.js";
// \0process
var _process_default = globalThis.process;
// src/worker/tasks/nesting.ts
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
// src/worker/tasks/pack-error.ts
const ERROR_CLASSES = [
	TypeError,
	RangeError,
	SyntaxError,
	ReferenceError,
	URIError,
	EvalError
];
const DEEPEST_CAUSE = 8;
function packError(thrown, depth = 0) {
	if (!is$1.error(thrown)) return canSend(thrown) ? { value: thrown } : packError(uncloneable(thrown));
	const deeper = depth < DEEPEST_CAUSE;
	const packInner = (inner) => packError(inner, depth + 1);
	const fields = Object.entries(thrown).filter(([key, value]) => key !== "cause" && canSend(value));
	const { code } = thrown;
	if (typeof code === "string" || typeof code === "number") fields.push(["code", code]);
	return {
		kind: (ERROR_CLASSES.find((type) => thrown instanceof type) ?? Error).name,
		name: String(thrown.name),
		message: String(thrown.message),
		stack: thrown.stack,
		fields,
		cause: deeper && "cause" in thrown ? packInner(thrown.cause) : void 0,
		errors: deeper && thrown instanceof AggregateError ? thrown.errors.map(packInner) : void 0
	};
}
function canClone(value) {
	try {
		structuredClone(value);
		return true;
	} catch {
		return false;
	}
}
function canSend(value) {
	return canClone(value) && !isDeeplyNested(value);
}
function uncloneable(thrown) {
	return Object.assign(/* @__PURE__ */ new Error("A worker threw a value that is not an Error and cannot be cloned."), thrown);
}
// src/worker/tasks/size-of.ts
const MOST_MESSAGE_BYTES = 1048576;
const SMALL_FILE_BYTES = 4194304;
function sizeOf(value) {
	const size = ownSize(value);
	if (size !== void 0 || typeof value !== "object" || value === null) return size ?? 0;
	if (Array.isArray(value)) return value.length * (ownSize(value[0]) ?? FIELD);
	let sum = 0;
	for (const key in value) sum += ownSize(value[key]) ?? FIELD;
	return sum;
}
const FIELD = 16;
function ownSize(value) {
	if (typeof value === "string") return value.length;
	return ArrayBuffer.isView(value) || is$1.arrayBuffer(value) ? value.byteLength : void 0;
}
// src/pool/threads/errors.ts
function poolClosed() {
	return new HeadraceError("ERR_WORKER", "The pool has been closed. Await its work before close(), or make another with createPool().");
}
function cannotStart(cause) {
	return new HeadraceError("ERR_WORKER", `A worker thread could not start (${brief(cause)}). Check that the runtime lets this program start threads, and that Headrace is installed whole.`, { cause });
}
function threadStopped(cause) {
	return new HeadraceError("ERR_WORKER", `A worker thread stopped in the middle of a task (${brief(cause)}). Look for process.exit(), an uncaught error or a lack of memory in the code that it ran.`, { cause });
}
function brief(cause) {
	return is.error(cause) ? cause.message.split("\n")[0] : String(cause ?? "it exited");
}
// src/worker/tasks/envelope.ts
function wrap(content) {
	return /* @__PURE__ */ new Set([content]);
}
function unwrap([content]) {
	return content;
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
export { ERROR_CLASSES, MOST_MESSAGE_BYTES, SMALL_FILE_BYTES, _process_default, canClone, cannotStart, packError, poolClosed, sizeOf, threadFlags, threadStopped, unwrap, wrap };

//# sourceMappingURL=shared.js.map