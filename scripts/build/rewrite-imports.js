/**
 * Replaces the specifiers in compiled code or declarations. Lines of doc comments are passed over,
 * since their examples show what a user writes.
 * @param {string} text
 * @param {(specifier: string) => string} rewrite
 */
export function rewriteImports(text, rewrite) {
  return text.replace(/^\s*\*.*|(?<=\b(?:from |import |import\()")([^"]+)/gm, (match, specifier) =>
    specifier === undefined ? match : rewrite(specifier),
  );
}
