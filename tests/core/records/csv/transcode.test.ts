// CSV that goes straight into a JSON formatter must come out just as it does by way of row objects.
import { formatJsonArray, formatNdjson, from, parseCsv } from "@headrace/core";
import { each, preferBytes, toFeed } from "@headrace/core/internal";
import { utf8 } from "../../../support/cuts.ts";
import { assert, fc, property, test } from "../../../support/index.ts";

/** A `map` between the two stages is what makes the parser give objects. */
async function convert(chunks, options, makeFormatter, viaObjects) {
  const result = { text: "", reported: [], error: undefined };
  const onError = options.onError && ((error) => void result.reported.push(error.message));
  const rows = from(chunks).pipeThrough(parseCsv({ ...options, onError }));
  const feed = toFeed((viaObjects ? rows.map((row) => row) : rows).pipeThrough(makeFormatter()));
  preferBytes(feed);
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let largest = 0;
  await each(feed, undefined, (chunk) => {
    result.text += typeof chunk === "string" ? chunk : decoder.decode(chunk);
    largest = Math.max(largest, chunk.length);
  }).catch((error) => {
    result.error = error.message;
  });
  return { result, largest };
}

async function assertSameAsObjects(chunks, options = {}, makeFormatter = formatNdjson) {
  const direct = await convert(chunks, options, makeFormatter, false);
  assert.deepEqual(direct.result, (await convert(chunks, options, makeFormatter, true)).result);
  return direct;
}

const cut = (data, size) =>
  Array.from({ length: Math.ceil(data.length / size) }, (_, n) =>
    data.slice(n * size, (n + 1) * size),
  );

const odd = [...",;\t\"\\\n\r\0\x1a\x1f\x7f=#'", "\u00a0", "\u3000", "\ufeff", "\ud83d", "\ude00"];
const unit = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(..."abZ019 !+-é€😀") },
  { weight: 1, arbitrary: fc.constantFrom(...odd) },
);
const value = fc.string({ unit, maxLength: 9 });
const field = fc.oneof(
  { weight: 8, arbitrary: value },
  { weight: 4, arbitrary: value.map((text) => `"${text.replaceAll('"', '""')}"`) },
  { weight: 1, arbitrary: fc.constantFrom("", " ", "\u00a0", '""', '="007"', ' "a"', '"a" ') },
);
const file = fc
  .record({
    names: fc.constantFrom(
      ["id"],
      ["id", "name"],
      ["id", 'a "é"', "toJSON"],
      ["id", "2024", "x"],
      ["id", "id", "__proto__"],
      ["", "b", "c"],
      ["a", "", "c"],
    ),
    delimiter: fc.constantFrom(",", ",", ";", "\t", "|", " ", "\\", "§"),
    rows: fc.array(
      fc.record({
        fields: fc.array(field, { minLength: 4, maxLength: 4 }),
        extra: fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 0, 1, -1),
        ending: fc.constantFrom("\n", "\n", "\n", "\r\n", "\r\n", "\r", "\n\n"),
      }),
      { maxLength: 30, size: "max" },
    ),
    endsInBreak: fc.boolean(),
  })
  .map(({ names, delimiter, rows, endsInBreak }) => {
    // The first rows only show the file's form, and always become objects.
    const usual = `${names.map((_, index) => `v${index}`).join(delimiter)}\n`;
    const header = names.map((name) => (name.includes('"') ? '"a ""é"""' : name)).join(delimiter);
    const lines = rows.map(
      ({ fields, extra, ending }) => fields.slice(0, names.length + extra).join(delimiter) + ending,
    );
    const text = `${header}\n${usual.repeat(110)}${lines.join("")}`;
    return { delimiter, text: endsInBreak ? text : text.slice(0, -1) };
  });
const options = fc.oneof(
  fc.constant({}),
  fc.constantFrom(
    { skipEmpty: false },
    { padRows: true },
    { lenientQuotes: true },
    { trim: true },
    { comment: "#" },
    { quote: "'" },
    { nullValue: "" },
    { maxLength: 24 },
    { header: ["x", "y", "z"] },
    { header: false },
  ),
);
const formatters = [formatNdjson, formatJsonArray, () => formatJsonArray({ indent: 2 })];

test("any CSV gives the same JSON and the same errors as its row objects do", () =>
  property(
    [
      file,
      options,
      fc.constantFrom(true, true, true, undefined),
      fc.constantFrom(...formatters, formatNdjson),
      fc.constantFrom(31, 200, 10_000),
      fc.boolean(),
    ],
    async ({ text, delimiter }, more, onError, makeFormatter, size, asBytes) => {
      const chunks = cut(asBytes ? utf8(text) : text, size);
      await assertSameAsObjects(chunks, { ...more, delimiter, onError }, makeFormatter);
    },
    { numRuns: 4 * fc.readConfigureGlobal().numRuns },
  ));

const rowsOf = (count, row) => Array.from({ length: count }, (_, index) => row(index)).join("");

test("usual rows are formatted by the parser, a whole piece at a time", async () => {
  const text = `id,name\r\n${rowsOf(20_000, (id) => `${id},"Zoë, ""${id}"" \\ 😀"\r\n`)}`;
  for (const makeFormatter of [formatNdjson, formatJsonArray]) {
    const { result, largest } = await assertSameAsObjects([utf8(text)], {}, makeFormatter);
    assert.ok(result.text.includes(JSON.stringify({ id: "19999", name: 'Zoë, "19999" \\ 😀' })));
    // A group of row objects makes no more than 512 records.
    assert.ok(largest > 64 * 1024);
  }
});

test("an error names its line after any number of usual rows, which are delivered first", async () => {
  const text = `a,b\n${rowsOf(50_000, (id) => `${id},é\n`)}1,2,3\n`;
  const { result } = await assertSameAsObjects([utf8(text)]);
  assert.match(result.error, /line 50002\b/i);
  assert.equal(result.text.split("\n").length, 50_001);
});

test("long keys make no chunk of over 1 MiB", async () => {
  const text = `${"k".repeat(300)},b\n${rowsOf(30_000, (id) => `${id % 10},\n`)}`;
  const { largest } = await assertSameAsObjects([text], { delimiter: "," });
  assert.ok(largest <= 2 ** 20);
});

test("rows that are wider in bytes than a piece of input come out whole", async () => {
  const text = `a,b\n${rowsOf(60, (id) => `${id},${"€".repeat(id % 7 ? 3 : 90_000)}\n`)}`;
  await assertSameAsObjects([text]);
});

test("an operator between the two stages still counts single rows", async () => {
  const rows = from([`a,b\n${rowsOf(20_000, (id) => `${id},x\n`)}`]).pipeThrough(parseCsv());
  const text = await rows.drop(15_000).take(2).pipeThrough(formatNdjson()).text();
  assert.equal(text, '{"a":"15000","b":"x"}\n{"a":"15001","b":"x"}\n');
});

test("a signal on either stage does not cost the shortcut", async () => {
  const { signal } = new AbortController();
  const feed = toFeed(
    from([`a,b\n${rowsOf(20_000, (id) => `${id},x\n`)}`])
      .pipeThrough(parseCsv({ signal }), { signal })
      .pipeThrough(formatNdjson({ signal }), { signal }),
  );
  preferBytes(feed);
  const sizes = [];
  await each(feed, undefined, (chunk) => void sizes.push(chunk.length));
  assert.ok(Math.max(...sizes) > 64 * 1024);
});

test("rows that a formatter leaves behind with preventCancel are still objects", async () => {
  const rows = from([`a,b\n${rowsOf(20_000, (id) => `${id},x\n`)}`]).pipeThrough(parseCsv());
  const feed = toFeed(rows.pipeThrough(formatNdjson(), { preventCancel: true }));
  preferBytes(feed);
  await feed.pull();
  await feed.close();
  assert.deepEqual((await rows.toArray()).at(-1), { a: "19999", b: "x" });
});
