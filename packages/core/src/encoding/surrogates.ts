/** Whether a UTF-16 code unit is the first half of a pair, after which text must not be cut. */
export function isHighSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdbff;
}
