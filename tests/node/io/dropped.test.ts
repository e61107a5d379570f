import { randomBytes } from "node:crypto";
import { write } from "@headrace/node";
import { createZip } from "@headrace/node/zip";
import { assert, runScript, test } from "../../support/index.ts";

const leaks = new URL("../../support/leaks.ts", import.meta.url);

// Each opens the file `in/big`, and leaves it open.
const drops = {
  "a read": "peek(read(big), 4)",
  "a followed file": 'peek(follow(big, { from: "start" }), 4)',
  "a served file": 'peek((await fileResponse(new Request("http://localhost"), big)).body, 4)',
  "an archive that is being packed": 'peek(createTar(walk("in")), 2000)',
  "an open ZIP archive": "openZip(big)",
};

for (const [what, drop] of Object.entries(drops)) {
  test(`${what} that is dropped has its file closed, and does not end the process`, async (t) => {
    await write(t.path("in/big"), createZip([{ name: "noise", data: randomBytes(3_000_000) }]));
    const { code, stdout, stderr } = await runScript(
      t,
      `import { peek } from "@headrace/core";
       import { fileResponse, follow, read, walk } from "@headrace/node";
       import { createTar } from "@headrace/node/tar";
       import { openZip } from "@headrace/node/zip";
       import { collectGarbage, openDescriptors } from ${JSON.stringify(leaks)};
       const big = ${JSON.stringify(t.path("in/big"))};
       let opened = 0;
       async function drop() {
         const held = await ${drop};
         if (openDescriptors(big) > 0 && held) opened++;
       }
       for (let count = 0; count < 20; count++) await drop();
       // A runtime may hold on to the latest flow or two.
       while (openDescriptors(big) > 2) await collectGarbage();
       console.log(opened);`,
    );
    assert.deepEqual([code, stdout, stderr], [0, "20\n", ""]);
  });
}

const writers = {
  "a partial file": "openPartial(path, { size: 1 })",
  "a writer": "openWriter(path)",
  "a writer in place": "openWriter(path, { atomic: false })",
};

for (const [what, drop] of Object.entries(writers)) {
  test(`${what} that is dropped does not end the process`, async (t) => {
    const { code, stdout, stderr } = await runScript(
      t,
      `import { openPartial, openWriter } from "@headrace/node";
       import { collectGarbage } from ${JSON.stringify(leaks)};
       async function drop(path) {
         await ${drop};
       }
       for (let count = 0; count < 5; count++) await drop(${JSON.stringify(t.path("out"))} + count);
       for (let count = 0; count < 5; count++) await collectGarbage();
       console.log("alive");`,
    );
    assert.deepEqual([code, stdout, stderr], [0, "alive\n", ""]);
  });
}
