import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { BuildReport } from '../../src/run/report.js';
import { type Measurement, measure } from './measure.js';
import { startServices } from './services.js';

/** Runs the Action as a hosted runner does: from a copy with no node_modules, on a machine that keeps nothing. */
export class HostedRunner {
  constructor(
    private readonly folder: string,
    private readonly dist: string,
  ) {}

  async afterEdit(cwd: string, edit: (cwd: string) => void): Promise<Measurement> {
    const services = await startServices();
    const machine = mkdtempSync(path.join(this.folder, 'machine-'));
    const run = (): Promise<Measurement> => {
      for (const folder of [machine, path.join(cwd, '_build')]) rmSync(folder, { recursive: true, force: true });
      cpSync(this.dist, path.join(machine, 'dist'), { recursive: true });
      const places = ['RUNNER_TEMP', 'RUNNER_TOOL_CACHE', 'XDG_CACHE_HOME', 'XDG_STATE_HOME', 'npm_config_cache'].map(
        (name) => [name, machine],
      );
      const inputs = {
        INPUT_FILES: 'docs/**/*.md',
        INPUT_TO: 'html, pdf',
        INPUT_UPLOAD: 'false',
        INPUT_REPORT: 'report.json',
      };
      const env = { ...process.env, ...services.env, ...Object.fromEntries(places), ...inputs, GITHUB_WORKSPACE: cwd };
      return measure({ program: process.execPath, args: [path.join(machine, 'dist/action.js')], cwd, env });
    };
    try {
      await run();
      edit(cwd);
      const measurement = await run();
      const { documents } = JSON.parse(readFileSync(path.join(cwd, 'report.json'), 'utf8')) as BuildReport;
      if (documents.filter(({ status }) => status === 'built').length !== 2) throw new Error('The cache was not used.');
      return { ...measurement, remark: `${Math.round(services.bytesServed() / 1e6)} MB from the Actions cache` };
    } finally {
      services.close();
    }
  }
}
