import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { codeFolder } from '../../../base/assets.js';
import { isFile } from '../../../base/paths.js';
import { Children } from '../../../base/processes/children.js';
import { Pool } from '../../../base/threads/pool.js';
import type { ThreadResult } from '../../../base/threads/threads.js';
import type { Draft } from '../../../run/draft.js';
import { CompilerProcess } from './compiler-process.js';
import type { TypstRequest, TypstResponse } from './protocol.js';

export const MEMORY_LIMIT_GB = 4;

/** What is fixed when a compiler starts. */
export interface CompilerConfiguration {
  folder: string;
  fonts: readonly string[];
  env: Record<string, string>;
}

interface Slot {
  configuration?: string;
  compiler?: CompilerProcess;
}

/** Typst processes that stay warm. One that crashes, overruns or has other fonts than a job needs is replaced. */
export class Compilers {
  private readonly children = new Children();
  private readonly slots: Pool<Slot>;

  constructor(size: number) {
    this.slots = new Pool(size, () => ({}));
  }

  async compile(
    configuration: CompilerConfiguration,
    request: TypstRequest,
    clock: Pick<Draft, 'waitFor' | 'remainingMs'>,
  ): Promise<ThreadResult<TypstResponse>> {
    const slot = await clock.waitFor(this.slots.take());
    try {
      const outcome = await this.compilerIn(slot, configuration).ask(request, clock.remainingMs);
      if (!('response' in outcome)) this.stop(slot);
      return outcome;
    } finally {
      this.slots.giveBack(slot);
    }
  }

  close(): Promise<void> {
    return this.children.close();
  }

  private compilerIn(slot: Slot, configuration: CompilerConfiguration): CompilerProcess {
    const wanted = JSON.stringify(configuration);
    if (slot.configuration !== wanted || slot.compiler?.ended) this.stop(slot);
    slot.configuration = wanted;
    slot.compiler ??= this.start(configuration);
    return slot.compiler;
  }

  private stop(slot: Slot): void {
    if (slot.compiler && !slot.compiler.ended) this.children.kill(slot.compiler.child);
    slot.compiler = undefined;
  }

  private start({ folder, fonts, env }: CompilerConfiguration): CompilerProcess {
    const root = path.join(realpathSync.native(this.children.folder), 'root');
    mkdirSync(root, { recursive: true });
    // Typst is to find no fonts but those that we name, which the cache knows of.
    const fontconfig = path.join(this.children.folder, 'fonts.conf');
    if (!isFile(fontconfig)) writeFileSync(fontconfig, '<fontconfig><dir prefix="relative">root</dir></fontconfig>');
    const script = path.join(codeFolder, 'steps/embedded-typst/compiler/process.cjs');
    const launch = { cwd: this.children.folder, env: { ...env, FONTCONFIG_FILE: fontconfig }, hasChannel: true };
    const child = this.children.start(process.execPath, ['--expose-gc', script], launch);
    return new CompilerProcess(child, { folder, root, fonts, memoryLimit: MEMORY_LIMIT_GB * 2 ** 30 });
  }
}
