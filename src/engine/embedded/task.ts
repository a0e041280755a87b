import { relativeTo } from '../../base/paths.js';
import type { PandocOptions } from '../../formats/pandoc-options.js';
import { mapPaths } from '../../formats/path-keys.js';
import {
  type Conversion,
  type Converted,
  isScratch,
  type LineResult,
  type LogEntry,
  parseLog,
  SCRATCH,
  type TypedLine,
} from '../engine.js';
import { PARCELS } from '../parcels.js';
import { toGuest, toHost } from './guest-paths.js';
import { JobFiles } from './job-files.js';

export const LOG = `${SCRATCH}/log.json`;
/** Where `convert` reports a failure. */
const ERRORS = '/stderr';

export interface Ending {
  printed: string;
  failure?: string;
  /** A filter ended pandoc with status 0. */
  hasExited?: boolean;
  log?: LogEntry[];
}

/** One attempt at a conversion, as the module sees it. */
export class Task {
  readonly files: JobFiles;
  readonly options: PandocOptions;

  constructor(readonly conversion: Conversion) {
    this.files = new JobFiles({ ...conversion, dataDir: conversion.options['data-dir'] });
    this.options = { ...mapPaths(conversion.options, (file) => toGuest(file)), 'log-file': LOG };
  }

  /** The module reads its folder and environment once, when it starts. */
  get start(): string {
    return JSON.stringify([this.conversion.cwd, this.conversion.env]);
  }

  get complaint(): string | undefined {
    const file = this.files.written.get(ERRORS);
    const text = file && Buffer.from(file.data).toString();
    return text?.replace(/^ERROR: /, '');
  }

  parcel(name: string): Buffer | undefined {
    const data = this.files.written.get(`${SCRATCH}/${PARCELS}${name}`)?.data;
    return data && Buffer.from(data.buffer, data.byteOffset, data.length);
  }

  result({ printed, failure, hasExited, log }: Ending): Converted {
    const { files } = this;
    const written: Converted['written'] = {};
    for (const [guest, file] of files.written) {
      if (guest === ERRORS || isScratch(guest)) continue;
      written[relativeTo(this.conversion.cwd, toHost(guest))] = file.data.slice();
    }
    const converted: Converted = {
      written,
      printed,
      log: log ?? parseLog(files.written.get(LOG)?.data),
      refused: [...files.disk.refused],
      observations: files.observations,
    };
    if (files.programCall) converted.error = { cause: 'needs-native', text: files.programCall };
    else if (hasExited) converted.error = { cause: 'exit', text: '' };
    else if (failure !== undefined) converted.error = { cause: 'pandoc', text: failure };
    return converted;
  }
}

export type PandocRequest =
  { conversion: Conversion } | { line: TypedLine } | { args: readonly string[] } | { module: WebAssembly.Module };

/** To a flag that only informs. */
export type Answer = { status: number; printed: string };

export type PandocResponse = Converted | LineResult | Answer;
