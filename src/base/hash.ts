import { createHash } from 'node:crypto';

export function sha256(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

/** A short name for some content. */
export function shortHash(content: Uint8Array | string, length = 16): string {
  return sha256(content).slice(0, length);
}
