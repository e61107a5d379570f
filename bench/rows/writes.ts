import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { sha256 } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

const line = (index: number) => `${index},sensor-${index % 97},ok\n`;

// Nobody syncs: Headrace does so by default only when it replaces a file.
export default defineRow({
  work: "Write 3 M short lines, one call each",
  setup: ({ scale }) => ({ count: Math.round(3e6 * scale) }),
  outcome: ({ dir }) => sha256(`${dir}/out`),

  async headrace({ count }, dir) {
    const { openWriter } = await import("@headrace/node");
    return async () => {
      const writer = await openWriter(`${dir}/out`);
      for (let index = 0; index < count; index++) await writer.write(line(index));
      await writer.close();
    };
  },

  peers: {
    "fs.WriteStream": {
      runtimes: ["node"],
      prepare:
        async ({ count }, dir) =>
        async () => {
          const stream = createWriteStream(`${dir}/out`);
          for (let index = 0; index < count; index++) {
            if (!stream.write(line(index))) await once(stream, "drain");
          }
          await once(stream.end(), "close");
        },
    },
    "sonic-boom": {
      floor: 2,
      aim: 3,
      async prepare({ count }, dir) {
        const { SonicBoom } = (await import("sonic-boom")).default;
        return async () => {
          const stream = new SonicBoom({
            dest: `${dir}/out`,
            sync: true,
            minLength: 4096,
            contentMode: "buffer",
          });
          // Its types leave out the Buffer that this mode takes.
          for (let index = 0; index < count; index++)
            stream.write(Buffer.from(line(index)) as never);
          stream.end();
          await once(stream, "close");
        };
      },
    },
  },
});
