// Parses the parameters of Content-Type and Content-Disposition headers. Strings here hold one
// character for each byte; form-text.ts decodes them afterwards.

/** A header such as `form-data; name="a"`, with its first word and its keys in lower case. */
export interface Parameterized {
  value: string;
  parameters: Map<string, string>;
}

// Clients quote names in two ways. curl, Go and others escape a quote or a backslash with a
// backslash. Browsers never do, so from them `name="a\"; filename="b"` has a name that ends in a
// backslash. A header is parsed as ESCAPED first, and as LITERAL if that fails.
const ESCAPED = parameterWith(/(?:[^"\\]|\\.)*/);
// A literal value may hold bare quotes, but not the `="` that opens another value.
const LITERAL = parameterWith(/(?:(?!="[^;]).)*?/);

/**
 * Builds a pattern for `; key`, `; key="quoted"` or `; key=bare`, which captures the key, the
 * quoted value and the bare value. The argument matches what may stand between the quotes.
 */
function parameterWith({ source: quoted }: RegExp): RegExp {
  const value = `[ \t]*(?![ \t])(?:"(${quoted})"[ \t]*|([^;"]*))`;
  return new RegExp(`;([^;="]*)(?:=${value})?(?=;|$)`, "sy");
}

/** Parses a header. Returns `undefined` if it is malformed, or gives one parameter two values. */
export function parseParameters(header: string): Parameterized | undefined {
  const [value = ""] = header.split(";", 1);
  const rest = header.slice(value.length);
  const parameters =
    scan(rest, ESCAPED, (quoted) => quoted.replace(/\\(["\\])/g, "$1")) ??
    scan(rest, LITERAL, (quoted) => quoted);
  return parameters && { value: value.trim().toLowerCase(), parameters };
}

function scan(
  text: string,
  pattern: RegExp,
  unquote: (quoted: string) => string,
): Map<string, string> | undefined {
  const parameters = new Map<string, string>();
  for (let at = 0; at < text.length; at = pattern.lastIndex) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return undefined;
    const [, name = "", quoted, bare] = match;
    const key = name.trim().toLowerCase();
    const value = quoted === undefined ? bare && trimEnd(bare) : unquote(quoted);
    if (value === undefined) continue;
    if ((parameters.get(key) ?? value) !== value) return undefined;
    parameters.set(key, value);
  }
  return parameters;
}

/**
 * Drops spaces and tabs from the end. The built-in `trimEnd()` would also drop the byte A0, which
 * is a no-break space in Latin-1 but may be the last byte of a UTF-8 character here.
 */
export function trimEnd(bytes: string): string {
  let end = bytes.length;
  while (bytes[end - 1] === " " || bytes[end - 1] === "\t") end--;
  return bytes.slice(0, end);
}

/** The bytes of a value in the form of RFC 2231, one character each, and their charset. */
export interface Extended {
  bytes: string;
  charset: string | undefined;
}

/** The value of `key*=UTF-8''a%20b`, or of its sections `key*0*=…; key*1=…`. */
export function extendedValue(parameters: Map<string, string>, key: string): Extended | undefined {
  const whole = parameters.get(`${key}*`);
  if (whole !== undefined) return withCharset(whole);
  const sections: Extended[] = [];
  for (let index = 0; ; index++) {
    const encoded = parameters.get(`${key}*${index}*`);
    const plain = parameters.get(`${key}*${index}`);
    // Only the first section has a `charset'language'` prefix, so the others get an empty one.
    if (encoded !== undefined) sections.push(withCharset(index === 0 ? encoded : `''${encoded}`));
    else if (plain !== undefined) sections.push({ bytes: plain, charset: undefined });
    else break;
  }
  return sections[0] && { ...sections[0], bytes: sections.map(({ bytes }) => bytes).join("") };
}

/** Splits the `charset'language'` prefix off a value, and undoes the value's percent-encoding. */
function withCharset(value: string): Extended {
  const [prefix = "", charset] = /^([^']*)'[^']*'/.exec(value) ?? [];
  const bytes = value
    .slice(prefix.length)
    .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return { bytes, charset: charset || undefined };
}
