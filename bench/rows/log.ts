import { sha256 } from "../harness/inputs.ts";
import { defineRow } from "../harness/row.ts";

const record = (index: number) => `{"level":30,"id":${index},"msg":"request done"}\n`;

export default defineRow({
  work: "Log 1 M records, each written through",
  setup: ({ scale }) => ({ count: Math.round(1e6 * scale) }),
  outcome: ({ dir }) => sha256(`${dir}/out`),

  async headrace({ count }, dir) {
    const { openLog } = await import("@headrace/node");
    return () => {
      const log = openLog(`${dir}/out`);
      for (let index = 0; index < count; index++) log.write(record(index));
      log.close();
    };
  },

  peers: {
    "sonic-boom": {
      floor: 1,
      async prepare({ count }, dir) {
        const { SonicBoom } = (await import("sonic-boom")).default;
        // Closing it would sync the file, which Headrace does not do here.
        return () => {
          const stream = new SonicBoom({ dest: `${dir}/out`, sync: true });
          for (let index = 0; index < count; index++) stream.write(record(index));
        };
      },
    },
  },
});
