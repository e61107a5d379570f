// The query parameters of a presigned URL for S3, Google Cloud, CloudFront or Azure. `token` is not
// among them, because on many servers it is what names the file.
const SIGNING_PARAMETER =
  /^(x-amz-.*|x-goog-.*|awsaccesskeyid|googleaccessid|expires|policy|key-pair-id|s[eptv]|sk[est])$/i;
// The parameters that hold the signature itself. A URL counts as presigned only if it has one.
const SIGNATURE = /^(x-amz-signature|x-goog-signature|signature|sig)$/i;

/**
 * The id under which a part file is kept, so that a later call resumes it only for the same URL.
 * The query is part of the id, since two URLs may have the same ETag for different files. The
 * signing parameters are left out, since a URL that is signed anew still leads to the same file.
 */
export function identityOf(url: URL): string {
  const query = [...url.searchParams];
  const signed = query.some(([name]) => SIGNATURE.test(name));
  const kept = query.filter(
    ([name]) => !(signed && (SIGNATURE.test(name) || SIGNING_PARAMETER.test(name))),
  );
  return `${url.origin}${url.pathname}?${new URLSearchParams(kept)}`;
}
