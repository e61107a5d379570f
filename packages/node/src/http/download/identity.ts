// What signs an address for S3, Google Cloud, CloudFront and Azure. A parameter such as `token` is
// not among them, because on many servers it is what names the file.
const SIGNATURE =
  /^(x-amz-.*|x-goog-.*|awsaccesskeyid|googleaccessid|expires|policy|key-pair-id|s[eptv]|sk[est])$/i;
const PROOF = /^(x-amz-signature|x-goog-signature|signature|sig)$/i;

/**
 * Tells whether a part file is of the same download. A validator only counts for its own URL, query
 * included, but an address that is signed anew still leads to the same file.
 */
export function identityOf(url: URL): string {
  const query = [...url.searchParams];
  const signed = query.some(([name]) => PROOF.test(name));
  const kept = query.filter(([name]) => !(signed && (PROOF.test(name) || SIGNATURE.test(name))));
  return `${url.origin}${url.pathname}?${new URLSearchParams(kept)}`;
}
