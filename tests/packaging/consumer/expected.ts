/** What `core.ts` must come to, wherever it runs. */
export const expected = {
  doubled: [2, 4],
  lines: ["a", "b"],
  body: "bytes",
  ndjson: '{"id":1,"name":"Zoë"}\n',
  foreign: "é",
};
