import type { ProgramParsers } from './files.js';

export async function programParsers(): Promise<ProgramParsers> {
  const [script, python] = await Promise.all([import('./script-literals.js'), import('./python-literals.js')]);
  return { script: script.exportsOf, python: python.assignedInPython };
}
