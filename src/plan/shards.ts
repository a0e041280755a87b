import { sha256 } from '../base/hash.js';
import type { Shard } from '../settings/check-options.js';
import type { Job } from './job.js';

/**
 * Deals the documents to shards by the hash of their names, none taking more than its even share. So shards differ by
 * one document at most, an edit moves nothing, and a new document moves few others: each shard's cache stays warm.
 * All targets of a document stay together, so that it is parsed once.
 */
export function shardOf(jobs: readonly Job[], { index, count }: Shard): Job[] {
  const keyOf = (job: Job): string => (job.sources.length === 1 ? (job.sources[0] ?? '') : job.output);
  const loads: number[] = Array(count).fill(0);
  const shards = new Map<string, number>();
  // Optional documents are dealt last, and so move no other.
  for (const some of [jobs.filter(({ isOptional }) => !isOptional), jobs]) {
    const keys = [...new Set(some.map(keyOf))]
      .map((key) => ({ key, hash: sha256(key) }))
      .sort((a, b) => (a.hash < b.hash ? -1 : 1));
    const share = Math.floor(keys.length / count);
    let spare = (keys.length % count) - loads.filter((load) => load > share).length;
    for (const { key, hash } of keys.filter((one) => !shards.has(one.key))) {
      let shard = Number.parseInt(hash.slice(-8), 16) % count;
      while ((loads[shard] ?? 0) >= share + (spare > 0 ? 1 : 0)) shard = (shard + 1) % count;
      if (loads[shard] === share) spare--;
      loads[shard] = (loads[shard] ?? 0) + 1;
      shards.set(key, shard);
    }
  }
  return jobs.filter((job) => shards.get(keyOf(job)) === index - 1);
}
