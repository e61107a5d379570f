import { kindOf } from "./kinds.ts";
import { COMMON_OPTIONS, type CommonOption } from "./options.ts";

// Timers fire at once when they are asked to wait longer than this.
const MAX_TIMER_MS = 2 ** 31 - 1;

/**
 * Checks of what a caller passed. Each returns the value, or throws a `TypeError` or `RangeError`
 * that names the argument: `check.integer("level", 1.5)` says what `level` must be, and what it is.
 */
export const check = {
  integer(name: string, value: unknown, min = 0): number {
    if (Number.isSafeInteger(value) && (value as number) >= min) return value as number;
    throw badNumber(name, `a whole number of ${min} or more`, value);
  },

  /** A whole number, or `Infinity` for no limit. */
  limit(name: string, value: unknown, min = 0): number {
    return value === Infinity ? value : check.integer(name, value, min);
  },

  /** A rate or a size that need not be whole. */
  positive(name: string, value: unknown): number {
    if (typeof value === "number" && value > 0) return value;
    throw badNumber(name, "a number above 0", value);
  },

  /** Milliseconds that a timer can wait, or `Infinity` for never. */
  duration(name: string, value: unknown): number {
    if (value === Infinity) return value;
    if (typeof value === "number" && value >= 0 && value <= MAX_TIMER_MS) return value;
    throw badNumber(name, `0 to ${MAX_TIMER_MS} milliseconds, or Infinity`, value);
  },

  function<F>(name: string, value: F): F {
    if (typeof value === "function") return value;
    throw badType(name, "a function", value);
  },

  boolean(name: string, value: unknown): boolean {
    if (typeof value === "boolean") return value;
    throw badType(name, "true or false", value);
  },

  string(name: string, value: unknown): string {
    if (typeof value === "string") return value;
    throw badType(name, "a string", value);
  },

  choice<const C>(name: string, value: unknown, choices: readonly C[]): C {
    if (choices.includes(value as C)) return value as C;
    throw badType(name, `one of ${choices.map(describe).join(", ")}`, value);
  },

  /** Catches `map(fn, 8)` and `read(path, "utf8")`, which would otherwise run with the defaults. */
  options<O>(value: O): O {
    if (typeof value === "object" && value !== null) return value;
    throw badType("options", "an object", value);
  },

  /** Checks an options object and returns its signal. */
  signal(options: { signal?: AbortSignal | undefined }): AbortSignal | undefined {
    const { signal } = check.options(options);
    if (signal === undefined || typeof signal?.throwIfAborted === "function") return signal;
    throw badType("signal", "an AbortSignal", signal);
  },

  /**
   * Throws if `options` sets one of the {@link COMMON_OPTIONS} that is not in `supported`, so that
   * `walk(dir, { maxBytes })` is an error and not a limit that never applies. Any other key is left
   * alone, since users pass objects that also hold settings of their own. `call` is the function's
   * name for the message.
   */
  supported(call: string, options: object, supported: readonly CommonOption[]): void {
    const given = check.options(options) as Record<string, unknown>;
    for (const name of COMMON_OPTIONS) {
      if (!supported.includes(name) && given[name] !== undefined) throw notAnOption(name, call);
    }
  },

  /** Refuses options by name, such as those of `node:fs` that a caller may expect to work. */
  absent(call: string, options: object, names: readonly string[]): void {
    const given = check.options(options) as Record<string, unknown>;
    for (const name of names) if (given[name] !== undefined) throw notAnOption(name, call);
  },
};

function notAnOption(name: string, call: string): TypeError {
  return new TypeError(`${name} is not an option of ${call}.`);
}

/** The error "`name` must be `expected`, but it is `value`". */
export function badType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, but it is ${describe(value)}.`);
}

/** A `RangeError` for a number that is out of range, and a `TypeError` for any other value. */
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
  // U is left out of the vowels because of "a URL" and "a Uint8Array".
  return kind === "Object" ? "an object" : `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}
