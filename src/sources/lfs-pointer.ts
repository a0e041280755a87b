/** Git LFS never writes a longer pointer. */
export const POINTER_BYTES = 1024;

/** Ends a sentence that starts with a file's name and "is". */
export const POINTER =
  'a Git LFS pointer, not the file that it stands for. Set "lfs: true" on actions/checkout, or run "git lfs pull".';

export function isPointer(bytes: Buffer): boolean {
  return (
    bytes.length < POINTER_BYTES &&
    /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v1\r?\n.*^oid sha256:/ms.test(bytes.toString()) &&
    bytes.indexOf('version') === 0
  );
}
