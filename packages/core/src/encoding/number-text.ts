// A faster `String(number)` for formatters. V8 caches the text of each number that it converts,
// which moves that text to the old generation of its heap, where it is costly to collect. Joining
// ready-made groups of three digits is several times faster for numbers below a billion with up to
// three decimals.

const GROUP = 1000;
const MAX_FAST = 1e9;

/** The text of 0 to 999 in three forms. For 50: leading "50", inner "050" and decimals ".05". */
type Digits = { leading: string[]; inner: string[]; decimals: string[] };
let digits: Digits | undefined;

/** The same as `String(value)`. */
export function numberText(value: number): string {
  const size = Math.abs(value);
  const thousandths = toThousandths(size);
  if (thousandths === -1) return String(value);
  digits ??= makeDigits();
  const whole = size | 0;
  const text = wholeText(whole, digits) + digits.decimals[(thousandths - whole * GROUP) | 0]!;
  return value < 0 ? `-${text}` : text;
}

/** How many thousandths `size` is, or -1 unless it is below a billion with up to three decimals. */
export function toThousandths(size: number): number {
  const thousandths = Math.round(size * GROUP);
  // With 15 digits or fewer, a decimal that gives the number back is also its shortest form.
  return size < MAX_FAST && thousandths / GROUP === size ? thousandths : -1;
}

function wholeText(whole: number, { leading, inner }: Digits): string {
  if (whole < GROUP) return leading[whole]!;
  const thousands = (whole / GROUP) | 0;
  const last = inner[whole % GROUP]!;
  if (thousands < GROUP) return leading[thousands]! + last;
  return leading[(thousands / GROUP) | 0]! + inner[thousands % GROUP]! + last;
}

function makeDigits(): Digits {
  const leading = Array.from({ length: GROUP }, (_, number) => String(number));
  const inner = leading.map((text) => text.padStart(3, "0"));
  return { leading, inner, decimals: inner.map((text) => `.${text}`.replace(/\.?0*$/, "")) };
}
