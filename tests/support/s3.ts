import { join } from "node:path";
import S3rver from "s3rver";
import type { TestContext } from "./test.ts";

/** The one account that the server knows. */
export const credentials = { accessKeyId: "S3RVER", secretAccessKey: "S3RVER" };

/** An S3-compatible request handler with one empty bucket, which keeps its objects in `t.dir`. */
export async function s3Handler(t: TestContext, bucket: string) {
  const storage = new S3rver({
    directory: join(t.dir, "s3"),
    configureBuckets: [{ name: bucket }],
    vhostBuckets: false,
    silent: true,
  });
  await storage.configureBuckets();
  return storage.callback();
}
