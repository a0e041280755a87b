import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { parse } from 'yaml';
import { documentsWorkflow, testsWorkflow } from '../../src/commands/init/workflows.js';
import { COMMANDS, commandsOf, OPTION_TABLE } from '../../src/settings/option-table.js';
import { filesIn, folderWith, repository } from '../support/folders.js';
import { commit } from '../support/git.js';
import { blocksOf, hasReleases, MANUAL, SAMPLE_REPOSITORY, startMirror } from '../support/manual.js';
import { onPath, testWith } from '../support/tools.js';
import { runWorkflow } from '../support/workflow.js';

const read = (file) => readFileSync(path.join(repository, file), 'utf8');
const action = parse(read('action.yml'));

// GitHub's parser imports JSON in a way that Node takes only once it is bundled.
const outfile = path.join(folderWith(), 'parser.cjs');
const contents =
  "export * from '@actions/workflow-parser'; export { parseAction } from '@actions/workflow-parser/actions/action-parser';";
buildSync({ stdin: { contents, resolveDir: repository }, bundle: true, platform: 'node', outfile, logLevel: 'error' });
const { parseWorkflow, parseAction, NoOperationTraceWriter } = createRequire(import.meta.url)(outfile);
const errorsOf = (parser, content) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

const indented = (text) => text.replace(/^/gm, '      ');
const examples = MANUAL.flatMap((page) =>
  blocksOf(page, 'yaml')
    .filter((yaml) => /uses:/.test(yaml))
    .map((yaml, index) => [
      `${page} ${index + 1}`,
      /^jobs:/m.test(yaml)
        ? yaml
        : `on: push\njobs:\n  docs:\n    runs-on: ubuntu-latest\n    steps:\n${indented(yaml)}`,
    ]),
);
const checkout = { folder: 'a b', hasSubmodules: true, hasLfs: true };
const ofInit = [documentsWorkflow, testsWorkflow].map((workflow) => [workflow.name, workflow(checkout)]);
const workflows = filesIn(path.join(repository, '.github/workflows')).map((name) => [
  name,
  read(`.github/workflows/${name}`),
]);

function faultsOf(content) {
  const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps ?? []);
  const ours = steps.filter(({ uses }) => uses === './' || /\/panpress@/.test(uses));
  const inputs = ours.flatMap(({ with: { command = 'build', ...given } = {} }) => [
    ...(command in COMMANDS ? [] : [`command ${command}`]),
    ...Object.keys(given).filter(
      (name) => !(name in action.inputs && commandsOf(OPTION_TABLE[name]).includes(command)),
    ),
  ]);
  const outputs = [...content.matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)].filter(
    ([, id, name]) => ours.some((step) => step.id === id) && !(name in action.outputs),
  );
  return [...errorsOf(parseWorkflow, content), ...inputs, ...outputs.map(([text]) => text)];
}

test('action.yml is valid, and has no default that would beat the panpress block', () => {
  expect(errorsOf(parseAction, read('action.yml'))).toEqual([]);
  expect(Object.keys(action.inputs).filter((name) => 'default' in action.inputs[name])).toEqual(['token']);
});

describe('is valid and fits action.yml:', () => {
  test.each([...workflows, ...examples, ...ofInit])('%s', (_, content) => expect(faultsOf(content)).toEqual([]));
});

describe('passes actionlint:', () => {
  const lint = (input) => spawnSync('actionlint', ['-oneline', '-'], { input, cwd: repository, encoding: 'utf8' });
  testWith(onPath('actionlint')).each([...workflows, ...examples, ...ofInit])('%s', (_, content) =>
    expect(lint(content)).toMatchObject({ status: 0, stdout: '' }),
  );
  testWith(onPath('actionlint'))('but for a wrong one', () => expect(lint('on: pusj').status).toBe(1));
});

describe('runs step by step:', () => {
  testWith(onPath('git'), onPath('make'), onPath('xelatex'), hasReleases).each(examples)('%s', async (_, content) => {
    const origin = commit(folderWith(), SAMPLE_REPOSITORY);
    const run = await runWorkflow(content, origin, parse(content).on, { mirror: (await startMirror()).url });
    expect([run.steps.length > 0, run.failures]).toEqual([true, []]);
  });
});

test('the check finds each kind of fault', () => {
  const step = '{ id: a, uses: ./, with: { file: x, base: "${{ steps.a.outputs.nope }}" } }';
  expect(faultsOf(`on: push\njobs: { docs: { steps: [${step}] } }`)).toEqual([
    expect.stringContaining('runs-on'),
    'file',
    'base',
    'steps.a.outputs.nope',
  ]);
});
