import { readAsset } from '../../base/assets.js';
import type { System } from '../releases/asset-names.js';
import type { Pin } from './packages.js';

export const PART_NAMES = [
  'pandoc-wasm',
  '@myriaddreamin/typst-ts-node-compiler',
  'beautiful-mermaid',
  '@resvg/resvg-wasm',
  '@hyzyla/pdfium',
  '@hpcc-js/wasm-graphviz',
  'mermaid',
  '@mermaid-js/mermaid-zenuml',
  '@sparticuz/chromium',
  '@expo-google-fonts/noto-sans-sc',
  '@expo-google-fonts/noto-sans-tc',
  '@expo-google-fonts/noto-sans-jp',
  '@expo-google-fonts/noto-sans-kr',
  '@expo-google-fonts/noto-color-emoji',
  '@expo-google-fonts/noto-naskh-arabic',
  '@expo-google-fonts/noto-sans-devanagari',
  '@expo-google-fonts/noto-sans-bengali',
  '@expo-google-fonts/noto-sans-gurmukhi',
  '@expo-google-fonts/noto-sans-gujarati',
  '@expo-google-fonts/noto-sans-tamil',
  '@expo-google-fonts/noto-sans-telugu',
  '@expo-google-fonts/noto-sans-kannada',
  '@expo-google-fonts/noto-sans-malayalam',
  '@expo-google-fonts/noto-sans-thai',
] as const;

export type PartName = (typeof PART_NAMES)[number];

export interface PinnedPackage extends Pin {
  /** Its folder in a tree, such as `node_modules/elkjs`. */
  path: string;
  os?: string[];
  cpu?: string[];
  libc?: string[];
}

/** A package, then all that it needs. */
export type PinnedPart = [PinnedPackage, ...PinnedPackage[]];

/** Made from package-lock.json by scripts/pin-parts.ts. */
export function pinnedPart(name: PartName): PinnedPart {
  return (JSON.parse(readAsset('downloads/parts/part-pins.json')) as Record<PartName, PinnedPart>)[name];
}

export function runsOn(
  { os, cpu, libc }: Pick<PinnedPackage, 'os' | 'cpu' | 'libc'>,
  system: System,
  libcOf: () => string = ownLibc,
): boolean {
  const fits = (os?.includes(system.platform) ?? true) && (cpu?.includes(system.arch) ?? true);
  return fits && (libc?.includes(libcOf()) ?? true);
}

let knownLibc: string | undefined;

function ownLibc(): string {
  knownLibc ??= 'glibcVersionRuntime' in (process.report.getReport() as { header: object }).header ? 'glibc' : 'musl';
  return knownLibc;
}
