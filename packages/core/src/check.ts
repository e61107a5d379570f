// Each check returns its value, or throws the TypeError or RangeError that names the argument.
import { kindOf } from "./kinds.ts";

export function checkInteger(name: string, value: unknown, min = 0): number {
  if (Number.isSafeInteger(value) && (value as number) >= min) return value as number;
  throw badNumber(name, `a whole number of ${min} or more`, value);
}

/** A whole number, or `Infinity` for no limit. */
export function checkLimit(name: string, value: unknown, min = 0): number {
  return value === Infinity ? value : checkInteger(name, value, min);
}

/** A rate or a size that need not be whole. */
export function checkPositive(name: string, value: unknown): number {
  if (typeof value === "number" && value > 0) return value;
  throw badNumber(name, "a number above 0", value);
}

// Timers fire at once when they are asked for more than this.
const LONGEST_TIMER = 2 ** 31 - 1;

/** Milliseconds that a timer can wait, or `Infinity` for never. */
export function checkDuration(name: string, value: unknown): number {
  if (value === Infinity) return value;
  if (typeof value === "number" && value >= 0 && value <= LONGEST_TIMER) return value;
  throw badNumber(name, `0 to ${LONGEST_TIMER} milliseconds, or Infinity`, value);
}

export function checkFunction<F>(name: string, value: F): F {
  if (typeof value === "function") return value;
  throw badType(name, "a function", value);
}

export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw badType(name, "true or false", value);
}

export function checkString(name: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw badType(name, "a string", value);
}

export function checkChoice<const C>(name: string, value: unknown, choices: readonly C[]): C {
  if (choices.includes(value as C)) return value as C;
  throw badType(name, `one of ${choices.map(describe).join(", ")}`, value);
}

/** Checks an options object and returns its signal. */
export function signalOf(options: { signal?: AbortSignal | undefined }): AbortSignal | undefined {
  const { signal } = checkOptions(options);
  if (signal === undefined || typeof signal?.throwIfAborted === "function") return signal;
  throw badType("signal", "an AbortSignal", signal);
}

/** Catches `map(fn, 8)` and `read(path, "utf8")`, which would otherwise run with the defaults. */
export function checkOptions<O>(value: O): O {
  if (typeof value === "object" && value !== null) return value;
  throw badType("options", "an object", value);
}

export function badType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, but it is ${describe(value)}.`);
}

function badNumber(name: string, expected: string, value: unknown): Error {
  const error = badType(name, expected, value);
  return typeof value === "number" ? new RangeError(error.message) : error;
}

/** Shows a value in a message: briefly, and without running its code. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  const kind = kindOf(value);
  return kind === "Object" ? "an object" : `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}
