import path from 'node:path';
import { File, WASIProcExit } from '@bjorn3/browser_wasi_shim';
import type { Exchange } from '../../base/threads/serve.js';
import { Bridge } from '../bridge.js';
import { asDefaultsFile, DOLLAR_VARIABLE } from '../defaults-json.js';
import { type LineResult, lineStopped, notForLoop, SCRATCH, type TypedLine } from '../engine.js';
import { toGuest } from './guest-paths.js';
import { Instance } from './instance.js';
import { JobFiles } from './job-files.js';
import { runLoop, taskForLoop } from './loop.js';
import { compileUntouched } from './module.js';
import { MEMORY_LIMIT, memoryOf } from './own-memory.js';
import { answerByQuery } from './queries.js';
import { type Ending, LOG, type PandocRequest, type PandocResponse, Task } from './task.js';

const DEFAULTS = `${SCRATCH}/defaults.json`;
/** In the words of Lua and of Haskell's runtime. */
const OUT_OF_MEMORY = /not enough memory|out of memory|heap exhausted|osGetMBlocks/i;
/** A JSON filter or a PDF engine, for which WASI has neither a PATH nor a process. */
const PROGRAM_NOT_STARTED = /^(?:\.\/)*(\S+): runInteractiveProcess: unsupported|^Could not find executable (.+)/m;

export function servePandoc(
  { file, version }: { file: string; version: string },
  exchange: Exchange<PandocRequest, PandocResponse>,
): (request: PandocRequest) => PandocResponse | undefined {
  let kept: { instance: Instance; start: string } | undefined;
  let module: WebAssembly.Module;
  let readyMemory = memoryOf(file);
  let importsMemory = false;

  function receive(compiled: WebAssembly.Module): void {
    const isRewritten = WebAssembly.Module.imports(compiled).some(({ kind }) => kind === 'memory');
    importsMemory = isRewritten && readyMemory !== undefined;
    // Only this thread has looked at the module's data, and may have found that it cannot fill a memory from them.
    module = isRewritten && !importsMemory ? compileUntouched(file) : compiled;
  }

  function parts(): { module: WebAssembly.Module; memory?: WebAssembly.Memory } {
    const memory = importsMemory ? (readyMemory ?? memoryOf(file)) : undefined;
    readyMemory = undefined;
    return { module, memory };
  }

  function instanceFor({ start, conversion, files }: Task): Instance {
    if (kept?.start !== start || !kept.instance.isSound || kept.instance.isSwollen) {
      kept = undefined;
      kept = {
        start,
        instance: new Instance(parts(), toGuest(conversion.cwd), conversion.env, files, conversion.epoch),
      };
    }
    return kept.instance;
  }

  function convertByCall(task: Task): Ending {
    const instance = instanceFor(task);
    return guarded(instance, () => {
      instance.convert(task.options, task.files, task.conversion.epoch);
      return { printed: instance.takePrinted(), failure: task.complaint };
    });
  }

  function convertByCommandLine({ conversion: { cwd, env, epoch }, options, files }: Task): Ending {
    const { json, flags } = asDefaultsFile({ ...options, verbosity: 'ERROR' }, version);
    files.write(DEFAULTS, new File(Buffer.from(json)));
    const instance = new Instance(parts(), toGuest(cwd), { ...env, ...DOLLAR_VARIABLE }, files, epoch);
    return guarded(instance, () => {
      const status = instance.runCommandLine([`--defaults=${DEFAULTS}`, ...flags]);
      const printed = instance.takePrinted();
      return status === 0 ? { printed, hasExited: !files.written.has(LOG) } : { printed: '', failure: printed };
    });
  }

  function runLine({ args, input, env, ...setup }: TypedLine): LineResult {
    if (!WebAssembly.Module.exports(module).some(({ name }) => name === '_start'))
      return lineStopped('needs-native', `The command line of pandoc ${version}`);
    const files = new JobFiles({ ...setup, scratch: {}, replacements: {} });
    const instance = new Instance(parts(), toGuest(setup.cwd), env, files, Math.floor(Date.now() / 1000));
    const result = instance.runPiped(args, input);
    const program = files.programCall ?? PROGRAM_NOT_STARTED.exec(result.stderr)?.slice(1).join('');
    return program ? lineStopped('needs-native', program) : result;
  }

  function ask(args: readonly string[]): PandocResponse {
    const nowhere = path.resolve(SCRATCH);
    const readPolicy = { workspace: nowhere, allowed: [] };
    const files = new JobFiles({ cwd: nowhere, scratch: {}, replacements: {}, readPolicy });
    const fresh = (): Instance => new Instance(parts(), SCRATCH, {}, files, 0);
    const answer = answerByQuery(args, (query) =>
      (kept?.instance.isSound ? kept.instance : fresh()).query(query, files),
    );
    if (answer) return answer;
    const instance = fresh();
    return { status: instance.runCommandLine(args), printed: instance.takePrinted() };
  }

  return (first) => {
    let request = first;
    for (let task = taskForLoop(request, version); task; task = taskForLoop(request, version)) {
      request = runLoop(instanceFor(task), task, version, exchange);
    }
    if ('args' in request) return ask(request.args);
    if ('line' in request) return runLine(request.line);
    if ('module' in request) {
      receive(request.module);
      return undefined;
    }
    if (request.conversion.loopOnly) return notForLoop();
    const bridge = new Bridge(request.conversion, version, false);
    const task = new Task(bridge.conversion);
    const ending = task.options['command-line'] ? convertByCommandLine(task) : convertByCall(task);
    return bridge.result(task.result(ending), (name) => task.parcel(name));
  };
}

/** Turns an exit into a failure. Memory that ran out is a crash, which ends the thread and so frees it. */
function guarded(instance: Instance, convert: () => Ending): Ending {
  const refuseIfFull = (failure = ''): void => {
    if (instance.isSwollen && OUT_OF_MEMORY.test(failure))
      throw new Error(`it needed more than ${MEMORY_LIMIT / 2 ** 30} GB`);
  };
  let ending: Ending;
  try {
    ending = convert();
  } catch (error) {
    const printed = instance.takePrinted();
    refuseIfFull(printed);
    if (!(error instanceof WASIProcExit)) throw error;
    if (error.code === 0) return { printed, hasExited: true };
    return { printed: '', failure: `${printed}pandoc ended early with status ${error.code}.` };
  }
  refuseIfFull(ending.failure);
  return ending;
}
