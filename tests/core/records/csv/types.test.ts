import { findTypeErrors } from "../../../docs/check-types.ts";
import { assert, runtime, test } from "../../../support/index.ts";

const program = `
import { type CsvRow, formatCsv, from, type ParseCsvOptions, parseCsv, type Stage } from "@headrace/core";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function yields<Row>(): <O>(stage: Stage<string, O>) => Same<O, Row>;
declare function holds(claim: true): void;

holds(yields<Record<string, string>>()(parseCsv()));
holds(yields<Record<string, string>>()(parseCsv({ delimiter: ";", onError: (error) => error.line })));
holds(yields<string[]>()(parseCsv({ header: false })));
holds(yields<Record<"a" | "b", string>>()(parseCsv({ header: ["a", "b"] })));
holds(yields<{ a: number; b: string; c: boolean; d: Date; e: bigint }>()(
  parseCsv({ columns: { a: Number, b: String, c: Boolean, d: Date, e: BigInt } }),
));
holds(yields<{ a: number | undefined; b: Date; c: string; d: string[] }>()(
  parseCsv({ header: ["a", "b", "c", "d"], columns: {
    a: { type: Number, optional: true },
    b: { type: Date },
    c: { type: String, optional: false },
    d: (cell) => cell.split(" "),
  } }),
));

holds(yields<Record<string, string | null>>()(parseCsv({ nullValue: "" })));
holds(yields<(string | null)[]>()(parseCsv({ header: false, nullValue: "NA" })));
holds(yields<Record<"a", string | null>>()(parseCsv({ header: ["a"], nullValue: "" })));
holds(yields<{ a: number | null; b: Date | null | undefined }>()(
  parseCsv({ nullValue: "", columns: { a: Number, b: { type: Date, format: "D.M.YY", optional: true } } }),
));
holds(yields<{ a: number; b: Date }>()(
  parseCsv({ decimal: ",", columns: { a: Number, b: { type: Date, format: "D.M.YY" } } }),
));
holds(yields<Record<string, string>>()(parseCsv({ onHeader: ({ names }) => names[0]?.length })));

declare const nullValue: string | undefined;
holds(yields<Record<string, string | null>>()(parseCsv({ nullValue })));
holds(yields<{ a: number | null }>()(parseCsv({ nullValue, columns: { a: Number } })));

const columns = { a: { type: Number, optional: true } };
holds(true as Same<CsvRow<typeof columns>, { a: number | undefined }>);

declare const options: ParseCsvOptions;
from("").pipeThrough(parseCsv(options)).pipeThrough(formatCsv());

holds(yields<{ a: string }>()(parseCsv({ columns: { a: Number } })));
`;

test(
  "rows are typed from header and columns",
  (t) => {
    if (runtime !== "node") return t.skip("Types are the same on every runtime");
    const block = { document: "csv", line: 0, setting: { program } };
    const errors = findTypeErrors([block], t.dir).get(block);
    // Only the last claim is false. It shows that the others can fail.
    assert.deepEqual(
      errors.map((error) => error.split(":")[1]),
      [`${program.split("\n").length - 1}`],
      errors.join("\n"),
    );
  },
  { timeout: 60_000 },
);
