import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../../base/atomic-write.js';
import type { Diagnostic } from '../../base/diagnostics/diagnostic.js';
import { sha256 } from '../../base/hash.js';
import type { JsonObject } from '../../base/json.js';
import { filesBelow, isFile, statIfAny } from '../../base/paths.js';
import type { Dependency } from './dependencies.js';

export interface Entry {
  dependencies: Dependency[];
  diagnostics: Diagnostic[];
  facts: JsonObject;
  copies?: Record<string, string>;
  printed: string;
  /** Each file to write, with the hash that its content is stored under. */
  outputs: [file: string, hash: string][];
}

const FORMAT_VERSION = 1;
const MOST_CACHE_BYTES = 512 * 2 ** 20;
const TOUCH_AFTER_MS = 600 * 1000;

const LONGEST_UNUSED_MS = 30 * 24 * 3600 * 1000;

const PARTS = ['entries', 'contents'];

/** By a store's folder, since each run of a comparison opens the store anew. */
const usedNames = new Map<string, Set<string>>();

/**
 * Entries by key, and contents by hash. Every file is written whole and checked when read, so that runs can share the
 * folder without locks, and damage is only a miss.
 */
export class Store {
  /** Whether this run has added anything. */
  changed = false;

  constructor(
    readonly folder: string,
    private readonly mostBytes = MOST_CACHE_BYTES,
  ) {}

  has(key: string): boolean {
    return isFile(path.join(this.folder, 'entries', key));
  }

  entry(key: string): Entry | undefined {
    const text = this.read(`entries/${key}`)?.toString() ?? '';
    const body = text.slice(text.indexOf('\n') + 1);
    return text.startsWith(`${headerOf(key, body)}\n`) ? (JSON.parse(body) as Entry) : undefined;
  }

  content(hash: string): Buffer | undefined {
    const content = this.read(`contents/${hash}`);
    return content && sha256(content) === hash ? content : undefined;
  }

  put(key: string, entry: Omit<Entry, 'outputs'>, outputs: ReadonlyMap<string, Uint8Array>): void {
    const hashed = [...outputs].map(([file, content]) => ({ file, content, hash: sha256(content) }));
    const body = JSON.stringify({ ...entry, outputs: hashed.map(({ file, hash }) => [file, hash]) });
    writeAtomically([
      ...hashed.map(({ hash, content }) => [path.join(this.folder, 'contents', hash), content] as const),
      [path.join(this.folder, 'entries', key), `${headerOf(key, body)}\n${body}`],
    ]);
    this.changed = true;
    for (const name of [`entries/${key}`, ...hashed.map(({ hash }) => `contents/${hash}`)])
      usedNames.get(this.folder)?.add(name);
  }

  /** The names of the files that this process reads or writes here from now on. */
  trackUse(): ReadonlySet<string> {
    usedNames.set(this.folder, new Set());
    return usedNames.get(this.folder) as Set<string>;
  }

  copyTo(folder: string, names: Iterable<string>): void {
    for (const part of PARTS) mkdirSync(path.join(folder, part), { recursive: true });
    for (const name of names)
      if (isFile(path.join(this.folder, name))) copyFileSync(path.join(this.folder, name), path.join(folder, name));
  }

  /** Moves in what `copyTo` once put into a folder. */
  takeFrom(folder: string): void {
    for (const part of PARTS) {
      mkdirSync(path.join(this.folder, part), { recursive: true });
      for (const name of filesBelow(path.join(folder, part)))
        renameSync(path.join(folder, part, name), path.join(this.folder, part, name));
    }
  }

  /** Removes the files that were used longest ago, until the store fits its bound. */
  prune(): void {
    const files = PARTS.flatMap((part) =>
      filesBelow(path.join(this.folder, part)).map((name) => path.join(this.folder, part, name)),
    )
      .map((file) => ({ file, stats: statIfAny(file) }))
      .sort((a, b) => (b.stats?.mtimeMs ?? 0) - (a.stats?.mtimeMs ?? 0));
    let bytes = 0;
    for (const { file, stats } of files) {
      bytes += stats?.size ?? 0;
      if (bytes > this.mostBytes || Date.now() - (stats?.mtimeMs ?? 0) > LONGEST_UNUSED_MS)
        rmSync(file, { force: true });
    }
  }

  private read(name: string): Buffer | undefined {
    const file = path.join(this.folder, name);
    let content: Buffer | undefined;
    try {
      content = readFileSync(file);
      usedNames.get(this.folder)?.add(name);
      // Times decide only what is pruned first, never what is a hit.
      if (Date.now() - statSync(file).mtimeMs > TOUCH_AFTER_MS) utimesSync(file, new Date(), new Date());
    } catch {
      // A missing file is a miss, and a read-only store still serves.
    }
    return content;
  }
}

function headerOf(key: string, body: string): string {
  return `panpress-cache ${FORMAT_VERSION} ${sha256(key + body)}`;
}
