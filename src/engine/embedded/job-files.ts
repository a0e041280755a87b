import path from 'node:path';
import { Directory, File, type Inode } from '@bjorn3/browser_wasi_shim';
import { readAsset } from '../../base/assets.js';
import { Disk } from '../../base/disk.js';
import { type Conversion, isScratch, type Observation, SCRATCH } from '../engine.js';
import { toGuest, toHost } from './guest-paths.js';

export const GUEST_TEMP = `${SCRATCH}/tmp`;
const SIGNAL = `${SCRATCH}/signal/`;

export type FileSetup = Pick<Conversion, 'cwd' | 'scratch' | 'replacements' | 'readPolicy'> & { dataDir?: string };

/** What one conversion sees, by absolute guest path: the real tree, read on demand, below files held in memory. */
export class JobFiles {
  readonly disk: Disk;
  readonly written = new Map<string, File>();
  /** Where a filter tried to start a program. */
  programCall: string | undefined;
  private readonly signalled: Observation[] = [];
  /** `null` hides a path that the job has removed. */
  private readonly memory = new Map<string, Inode | null>();

  constructor({ cwd, scratch, replacements, readPolicy, dataDir }: FileSetup) {
    this.disk = new Disk(readPolicy);
    for (const folder of ['/', SCRATCH, GUEST_TEMP]) this.makeFolder(folder);
    for (const [name, content] of Object.entries(scratch)) this.hold(`${SCRATCH}/${name}`, content);
    for (const [file, content] of Object.entries(replacements)) this.hold(toGuest(path.resolve(cwd, file)), content);
    if (dataDir === undefined) return;
    const init = path.resolve(cwd, dataDir, 'init.lua');
    const usersInit = this.disk.read(init);
    if (usersInit) this.hold(`${SCRATCH}/init.lua`, usersInit);
    this.hold(toGuest(init), readAsset('engine/embedded/prelude.lua'));
  }

  get observations(): Observation[] {
    return [...this.disk.observations, ...this.signalled];
  }

  find(guest: string): Inode | undefined {
    if (this.memory.has(guest)) return this.memory.get(guest) ?? undefined;
    if (guest.startsWith(SIGNAL)) return this.receive(guest.slice(SIGNAL.length));
    if (isScratch(guest)) return undefined;
    const presence = this.disk.presence(toHost(guest));
    if (presence === 'folder') return new Directory(new Map());
    if (presence === 'missing') return undefined;
    return fileOf(this.disk.read(toHost(guest)) ?? '');
  }

  list(folder: string): string[] {
    const names = new Set(folder.startsWith(SCRATCH) ? [] : this.disk.list(toHost(folder)));
    for (const [guest, inode] of this.memory) {
      if (guest === folder || guest === SCRATCH || path.posix.dirname(guest) !== folder) continue;
      if (inode) names.add(path.posix.basename(guest));
      else names.delete(path.posix.basename(guest));
    }
    return [...names];
  }

  write(guest: string, file: File): void {
    this.memory.set(guest, file);
    this.written.set(guest, file);
  }

  makeFolder(guest: string): void {
    this.memory.set(guest, new Directory(new Map()));
  }

  remove(guest: string): void {
    this.memory.set(guest, null);
    this.written.delete(guest);
  }

  private hold(guest: string, content: Uint8Array | string): void {
    this.memory.set(guest, fileOf(content));
    const parent = path.posix.dirname(guest);
    for (let folder = parent; isScratch(folder); folder = path.posix.dirname(folder)) this.makeFolder(folder);
  }

  /** Takes a message from prelude.lua. */
  private receive(signal: string): File | undefined {
    const [kind, encoded = ''] = signal.split('/');
    const text = Buffer.from(encoded, 'hex').toString();
    if (kind === 'env') this.signalled.push({ kind, name: text });
    if (kind === 'program') this.programCall ??= text;
    if (kind !== 'clock') return undefined;
    this.signalled.push({ kind });
    return fileOf(String(Math.floor(Date.now() / 1000)));
  }
}

function fileOf(content: Uint8Array | string): File {
  return new File(typeof content === 'string' ? Buffer.from(content) : content);
}
