import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { PART_NAMES, type PinnedPackage } from '../src/downloads/parts/pins.js';

interface Locked extends Omit<PinnedPackage, 'name' | 'path'> {
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

type Packages = Record<string, Locked>;

const script = fileURLToPath(import.meta.url);
const repository = path.dirname(path.dirname(script));

/** Of these we take files that need no other package: a module, a script for the browser, a program. */
const USED_ALONE = ['pandoc-wasm', 'mermaid', '@mermaid-js/mermaid-zenuml', '@sparticuz/chromium'];

export const PINS_FILE: string = path.join(repository, 'src/downloads/parts/part-pins.json');

/** The large parts and all that they need, as package-lock.json has them. */
export function partPins(): Record<string, PinnedPackage[]> {
  const { packages } = JSON.parse(readFileSync(path.join(repository, 'package-lock.json'), 'utf8'));
  return Object.fromEntries(PART_NAMES.map((name) => [name, pinsOf(name, packages)]));
}

function pinsOf(part: string, packages: Packages): PinnedPackage[] {
  const names = new Map([[`node_modules/${part}`, part]]);
  const pins: PinnedPackage[] = [];
  for (const [folder, name] of names) {
    const { version, integrity, os, cpu, libc, dependencies, optionalDependencies } = packages[folder] as Locked;
    pins.push({ name, version, integrity, path: folder, os, cpu, libc });
    if (USED_ALONE.includes(name)) continue;
    for (const needed of Object.keys({ ...dependencies, ...optionalDependencies })) {
      names.set(resolve(needed, folder, packages), needed);
    }
  }
  return pins;
}

/** The folder in which Node finds a package when the one in `from` asks for it. */
function resolve(name: string, from: string, packages: Packages): string {
  const folder = path.posix.join(from, 'node_modules', name);
  if (folder in packages) return folder;
  if (from === '.') throw new Error(`package-lock.json lacks ${name}.`);
  return resolve(name, path.posix.dirname(from), packages);
}

/** One package a line, so that an upgrade shows as one changed line for each. */
function pinsFile(): string {
  const lines = (pins: PinnedPackage[]): string => pins.map((pin) => `    ${JSON.stringify(pin)}`).join(',\n');
  const parts = Object.entries(partPins()).map(([name, pins]) => `  "${name}": [\n${lines(pins)}\n  ]`);
  return `{\n${parts.join(',\n')}\n}\n`;
}

if (process.argv[1] === script) writeFileSync(PINS_FILE, pinsFile());
