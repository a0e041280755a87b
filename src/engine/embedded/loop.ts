import path from 'node:path';
import { readAsset } from '../../base/assets.js';
import type { Exchange } from '../../base/threads/serve.js';
import { EMBEDDED_VERSION } from '../../downloads/releases/spec.js';
import { SCRATCH } from '../engine.js';
import { FailingFilters, ISOLATION, isProven, LOOP, orderOf } from '../resident/order.js';
import { readReply } from '../resident/reply.js';
import { toGuest } from './guest-paths.js';
import type { Instance } from './instance.js';
import { JobFiles } from './job-files.js';
import { type PandocRequest, type PandocResponse, Task } from './task.js';

const failing = new FailingFilters();

/** The request as a task for the resident loop, if it suits that. */
export function taskForLoop(request: PandocRequest, version: string): Task | undefined {
  // The tests prove the loop for the one module that comes with us.
  if (!('conversion' in request) || version !== EMBEDDED_VERSION || failing.includes(request.conversion))
    return undefined;
  const task = new Task(request.conversion);
  return isProven(task.conversion, (name) => hasDataDir(task) && hasDataDir(task, name)) ? task : undefined;
}

/** The loop keeps the default templates, so a job must depend on there being no others. */
function hasDataDir({ conversion: { cwd, options }, files }: Task, name = ''): boolean {
  return files.disk.presence(path.resolve(cwd, options['data-dir'] ?? '', name)) !== 'missing';
}

/**
 * Runs loop.lua for as long as the requests suit it, answering each from within the module's read of standard input.
 * Returns the request that is still to be answered.
 */
export function runLoop(
  instance: Instance,
  first: Task,
  version: string,
  exchange: Exchange<PandocRequest, PandocResponse>,
): PandocRequest {
  const { cwd, options, epoch, readPolicy } = first.conversion;
  const dataDir = options['data-dir'];
  const scratch = { 'loop.lua': readAsset(LOOP), 'isolation.lua': readAsset(ISOLATION), 'empty.md': '' };
  const loopFiles = new JobFiles({ cwd, scratch, replacements: {}, readPolicy, dataDir });
  let task = first;
  let isOrdered = false;
  let unanswered: PandocRequest | undefined;

  function advance(): boolean {
    const reply = readReply(instance.takePrinted(), task.options, version);
    failing.note(task.conversion, reply !== undefined);
    if (!reply) return false;
    unanswered = exchange({ ...task.result(reply), resident: true });
    const next = instance.isSwollen ? undefined : taskForLoop(unanswered, version);
    if (next?.start !== first.start || next.conversion.options['data-dir'] !== dataDir) return false;
    [task, unanswered] = [next, undefined];
    return true;
  }

  function nextOrder(): string | undefined {
    if (isOrdered && !advance()) {
      instance.turnTo(loopFiles, epoch);
      return undefined;
    }
    isOrdered = true;
    instance.turnTo(task.files, task.conversion.epoch);
    return orderOf(task.options, { version, folder: toGuest(cwd), hasDataDir: hasDataDir(task) });
  }

  const start = {
    from: 'markdown',
    to: 'html',
    'input-files': [`${SCRATCH}/empty.md`],
    'data-dir': first.options['data-dir'],
    filters: [{ type: 'lua', path: `${SCRATCH}/loop.lua` }],
  };
  try {
    instance.convert(start, loopFiles, epoch, nextOrder);
    instance.takePrinted();
  } catch {
    // The job fails again on its own, and is reported from there.
  }
  return unanswered ?? { conversion: { ...task.conversion, alone: true } };
}
