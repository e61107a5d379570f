import { Buffer } from "node:buffer";
import {
  CreateBucketCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  ListObjectsV2Command,
  PutObjectCommand,
  S3Client,
  type S3ClientConfig,
} from "@aws-sdk/client-s3";
import { credentials, startSeaweedFs } from "./seaweedfs.ts";
import type { TestContext } from "./test.ts";

export const Bucket = "shop";

/** What the client in docs/object-storage.md needs, so that it looks nothing up elsewhere. */
export const s3Environment = {
  S3_KEY: credentials.accessKeyId,
  S3_SECRET: credentials.secretAccessKey,
  AWS_DEFAULTS_MODE: "standard",
  AWS_EC2_METADATA_DISABLED: "true",
};

let started: Promise<string> | undefined;

/**
 * A real S3 server whose one bucket is empty, and a client for it. A start takes seconds, so the
 * tests of one process share the server. Without SeaweedFS, the test is skipped.
 */
export async function startS3(t: TestContext): Promise<{ url: string; s3: S3Client }> {
  const isFirst = !started;
  started ??= startSeaweedFs(t.needs("weed"));
  const url = await started;
  const s3 = s3Client(url);
  t.defer(() => s3.destroy());
  if (isFirst) await s3.send(new CreateBucketCommand({ Bucket }));
  const { Contents = [] } = await s3.send(new ListObjectsV2Command({ Bucket }));
  for (const { Key } of Contents) await s3.send(new DeleteObjectCommand({ Bucket, Key }));
  return { url, s3 };
}

/** With all of these settings given, the SDK has nothing to look up elsewhere. */
export function s3Client(endpoint: string, config: S3ClientConfig = {}): S3Client {
  return new S3Client({
    endpoint,
    region: "us-east-1",
    credentials: { ...credentials },
    defaultsMode: "standard",
    forcePathStyle: true,
    ...config,
  });
}

export async function putObject(url: string, Key: string, Body: string | Uint8Array) {
  const s3 = s3Client(url);
  await s3.send(new PutObjectCommand({ Bucket, Key, Body })).finally(() => s3.destroy());
}

export async function getObject(url: string, Key: string): Promise<Buffer> {
  const s3 = s3Client(url);
  try {
    const { Body } = await s3.send(new GetObjectCommand({ Bucket, Key }));
    return Buffer.from(await Body!.transformToByteArray());
  } finally {
    s3.destroy();
  }
}
