import { readdirSync, readFileSync } from 'node:fs';
import { sha256 } from './hash.js';
import { statIfAny } from './paths.js';
import { leadsToReadable, mayRead, type ReadPolicy } from './read-policy.js';

export type Presence = 'file' | 'folder' | 'missing';

/** A question to the disk, and its answer or the hash of that. */
export interface FileObservation {
  kind: 'content' | 'presence' | 'listing';
  path: string;
  state: string;
}

/** The real disk as one job may see it: read-only, within a policy, and with a record of every answer given. */
export class Disk {
  readonly refused = new Set<string>();
  private readonly seen = new Map<string, FileObservation>();

  constructor(private readonly policy: ReadPolicy) {}

  get observations(): FileObservation[] {
    return [...this.seen.values()];
  }

  presence(file: string): Presence {
    const presence = this.visible(file);
    this.record('presence', file, presence);
    return presence;
  }

  read(file: string): Buffer | undefined {
    const content = this.visible(file) === 'file' ? readFileSync(file) : undefined;
    this.record('content', file, content === undefined ? 'missing' : sha256(content));
    return content;
  }

  list(folder: string): string[] | undefined {
    const names = this.visible(folder) === 'folder' && this.admits(folder) ? readdirSync(folder).sort() : undefined;
    this.record('listing', folder, names === undefined ? 'missing' : sha256(names.join('/')));
    return names;
  }

  /** What the same question would be answered today. */
  stateOf(kind: FileObservation['kind'], file: string): string | undefined {
    if (!this.seen.has(`${kind} ${file}`)) {
      if (kind === 'content') this.read(file);
      else if (kind === 'listing') this.list(file);
      else this.presence(file);
    }
    return this.seen.get(`${kind} ${file}`)?.state;
  }

  private visible(file: string): Presence {
    const stats = statIfAny(file);
    if (stats?.isDirectory()) return leadsToReadable(this.policy, file) || this.admits(file) ? 'folder' : 'missing';
    // Devices and pipes count as missing: reading one may never end.
    return stats?.isFile() && this.admits(file) ? 'file' : 'missing';
  }

  private admits(file: string): boolean {
    if (mayRead(this.policy, file)) return true;
    this.refused.add(file);
    return false;
  }

  private record(kind: FileObservation['kind'], file: string, state: string): void {
    this.seen.set(`${kind} ${file}`, { kind, path: file, state: this.refused.has(file) ? 'refused' : state });
  }
}
