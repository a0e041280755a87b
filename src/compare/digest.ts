import { sha256 } from '../base/hash.js';

/** A short name for some content. */
export function digest(content: string | Uint8Array, length = 16): string {
  return sha256(content).slice(0, length);
}
