export { ChunkQueue, CompressedInput, DamageRecovery, RemoteResource, RetryableFailure, checkFetchOptions, codingsLeftByFetch, fetchStreamOn, readGzip, resourceFeed } from "../shared.js";
