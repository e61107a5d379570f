/** Checks that each `// => value` comment of `code` matches a line of `stdout`, in order. */
export function checkOutput(code: string, stdout: string): void {
  const printed = stdout.split("\n").map(normalise);
  let next = 0;
  for (const [, expected = ""] of code.matchAll(/\/\/ => (.*)/g)) {
    const parts = normalise(expected).split("…").map(escapeRegExp);
    const pattern = new RegExp(`^${parts.join(".*")}$`);
    next = printed.findIndex((line, index) => index >= next && pattern.test(line)) + 1;
    if (next === 0)
      throw new Error(`Expected the line\n${expected}\nbut the block printed\n${stdout}`);
  }
}

function normalise(line: string): string {
  return line.replace(/[\s'"`]/g, "");
}

function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}
