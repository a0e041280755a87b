import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { folderWith, repository } from './folders.js';
import { dist, start } from './processes.js';

const action = parse(readFileSync(path.join(repository, 'action.yml'), 'utf8'));
const node = process.env.PANPRESS_TEST_NODE24 ?? process.execPath;

// As the runner has it: a copy with no node_modules, and a tool cache that lasts from step to step.
const checkout = folderWith();
cpSync(dist, path.join(checkout, 'dist'), { recursive: true });
const machine = folderWith();

/** Starts the bundle as the runner does, and reads what it leaves as the runner does. */
export async function runStep(workspace, inputs, variables = {}) {
  const temp = folderWith({ output: '', summary: '', path: '' });
  // npm's own settings stay, so that the large parts come from this machine's registry.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(GITHUB|ACTIONS|RUNNER|INPUT)_/.test(name));
  const given = Object.keys({ ...action.inputs, ...inputs }).map((name) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? ''),
  ]);
  const env = {
    ...Object.fromEntries([...inherited, ...given]),
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: workspace,
    GITHUB_REPOSITORY: 'owner/docs',
    GITHUB_RUN_ID: '42',
    GITHUB_JOB: 'docs',
    GITHUB_OUTPUT: path.join(temp, 'output'),
    GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
    GITHUB_PATH: path.join(temp, 'path'),
    RUNNER_TEMP: temp,
    RUNNER_TOOL_CACHE: path.join(machine, 'tools'),
    XDG_CACHE_HOME: path.join(temp, 'cache'),
    XDG_DATA_HOME: temp,
    XDG_STATE_HOME: path.join(machine, 'state'),
    ...variables,
  };
  const ended = await start(node, [path.join(checkout, action.runs.main)], { cwd: workspace, env }).ended;
  const read = (name) => readFileSync(path.join(temp, name), 'utf8').replaceAll('\r\n', '\n');
  const outputs = Object.fromEntries(
    [...read('output').matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm)].map(([, name, , value]) => [name, value]),
  );
  const commands = [ended.stdout, ended.stderr].flatMap(commandsObeyed);
  const annotations = commands.filter(({ name }) => ['error', 'warning', 'notice'].includes(name));
  return { ...ended, outputs, commands, annotations, summary: read('summary'), addedPath: read('path').trim() };
}

/** The runner obeys `::name` after leading spaces and `##[name]` anywhere, but nothing while commands are stopped. */
function commandsObeyed(log) {
  const commands = [];
  let resume: string | undefined;
  for (const line of log.split(/\r\n|\r|\n/)) {
    const [, name, properties = '', message] =
      /^\s*::([^: ]+) ?(.*?)::(.*)$/.exec(line) ?? /##\[([^\] ]+) ?(.*?)\](.*)$/.exec(line) ?? [];
    if (resume !== undefined) resume = name === resume ? undefined : resume;
    else if (name === 'stop-commands') resume = message;
    else if (name && name !== 'debug')
      commands.push({
        name,
        message,
        ...Object.fromEntries(
          properties
            .split(',')
            .filter(Boolean)
            .map((pair) => pair.split('=')),
        ),
      });
  }
  return commands;
}
