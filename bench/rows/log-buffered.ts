import { sha256 } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

const record = (index: number) => `{"level":30,"id":${index},"msg":"request done"}\n`;

function sonicBoom(contentMode: "utf8" | "buffer", minLength: number) {
  // Its types leave out the Buffer that one mode takes.
  const wrap = (text: string) => (contentMode === "buffer" ? (Buffer.from(text) as never) : text);
  return {
    floor: 2,
    aim: 3,
    async prepare({ count }: { count: number }, dir: string) {
      const { SonicBoom } = (await import("sonic-boom")).default;
      return () => {
        const stream = new SonicBoom({ dest: `${dir}/out`, sync: true, minLength, contentMode });
        for (let index = 0; index < count - 1; index++) stream.write(wrap(record(index)));
        // Its flush and close would sync the file, which Headrace does not do here.
        Object.assign(stream, { minLength: 0 }).write(wrap(record(count - 1)));
      };
    },
  };
}

export default defineRow({
  work: "Log 1 M records through a buffer",
  setup: ({ scale }) => ({ count: Math.round(1e6 * scale) }),
  outcome: ({ dir }) => sha256(`${dir}/out`),

  async headrace({ count }, dir) {
    const { openLog } = await import("@headrace/node");
    return () => {
      const log = openLog(`${dir}/out`, { buffer: 64 * 1024 });
      for (let index = 0; index < count; index++) log.write(record(index));
      log.close();
    };
  },

  // Text mode measures all that it holds at each write, so it is faster with a small buffer.
  peers: {
    "sonic-boom (text)": { ...sonicBoom("utf8", 4096), runtimes: ["node"] },
    "sonic-boom (buffer)": sonicBoom("buffer", 16_000),
  },
});
