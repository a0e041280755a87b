// Runs a workflow step by step, as a runner would. Other people's actions have stand-ins.
import { execFile } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { parse } from 'yaml';
import { filesIn, folderWith } from './folders.js';
import { git } from './git.js';
import { checkOut, TOKEN } from './hosting.js';
import { serve } from './loopback.js';
import { runStep } from './runner.js';
import { startServices } from './services.js';

const REFS = { push: 'refs/heads/main', pull_request: 'refs/pull/7/merge', release: 'refs/tags/v1' };
/** It notes what it would upload, and fails for a file that is not there. */
const GH =
  '#!/bin/sh\nshift 3\nfor file; do case $file in -*) ;; *) test -f "$file" && basename "$file" || exit 1;; esac; done >>"$RELEASED"\n';

function evaluate(expression, context) {
  const parsed = new Parser(new Lexer(expression).lex().tokens, Object.keys(context), []).parse();
  const value = new Evaluator(parsed, JSON.parse(JSON.stringify(context), data.reviver)).evaluate();
  return JSON.parse(JSON.stringify(value, data.replacer));
}

function filledIn(value, context) {
  if (typeof value === 'object')
    return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, filledIn(one, context)]));
  const [, whole] = /^\$\{\{((?:(?!\}\}).)*)\}\}$/.exec(value) ?? [];
  return whole
    ? evaluate(whole, context)
    : String(value).replace(/\$\{\{(.*?)\}\}/g, (_, one) => evaluate(one, context));
}

/** A pull request is the branch `edit`. `inputs` go to each of our steps. */
export async function runWorkflow(text, origin, event, inputs = {}) {
  const pullRequest = event === 'pull_request' && pullRequestIn(origin);
  if (event === 'release') git(origin, 'tag', 'v1');
  const run = { steps: [], failures: [], comments: [], site: [], isDeployed: false, released: [] };
  const payload = {
    repository: { default_branch: 'main' },
    ...(pullRequest && { pull_request: pullRequest }),
  };
  const temp = folderWith({ 'event.json': JSON.stringify(payload), gh: GH, released: '' });
  chmodSync(path.join(temp, 'gh'), 0o755);
  const answer = (response, body) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  const api = await serve({
    '/repos/owner/docs/issues/7/comments?per_page=100': (response) => answer(response, []),
    '/repos/owner/docs/issues/7/comments': async (response, request) =>
      answer(response, run.comments.push(((await json(request)) as { body: string }).body)),
  });
  const github = { event_name: event, ref_name: REFS[event].replace(/^refs\/\w+\//, ''), event: payload, token: TOKEN };
  const shared = {
    ...(await startServices()).env,
    ...{
      GITHUB_API_URL: api.url,
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: path.join(temp, 'event.json'),
      GITHUB_REF_NAME: github.ref_name,
    },
    ...{ PATH: temp + path.delimiter + process.env.PATH, RELEASED: path.join(temp, 'released') },
  };
  const needs = {};
  for (const [name, job] of Object.entries<{ [key: string]: never }>(parse(text).jobs)) {
    if ((job.needs && !needs[job.needs]) || (job.if && !evaluate(job.if, { github }))) continue;
    const [[key, values]] = Object.entries<string[]>(
      filledIn((job.strategy as { matrix: string })?.matrix ?? '', { needs }) || { once: [''] },
    );
    for (const value of values) {
      const context = { github, needs, matrix: { [key]: value }, steps: {} };
      const machine = { cwd: folderWith(), env: { ...shared, GITHUB_JOB: name } };
      for (const step of job.steps as [])
        await runOne(step, context, machine, { origin, ref: REFS[event], inputs, run });
      needs[name] = { outputs: filledIn(job.outputs ?? {}, context) };
    }
  }
  return { ...run, released: readFileSync(shared.RELEASED, 'utf8').match(/.+/g) ?? [] };
}

async function runOne(step, context, machine, { origin, ref, inputs, run }) {
  if (step.if && !evaluate(step.if, context)) return;
  const [action, given] = [step.uses?.replace(/@.*/, ''), filledIn(step.with ?? {}, context)];
  if (action === 'actions/checkout') {
    const { cwd, env } = await checkOut(origin, ref, { lfs: given.lfs === 'true' });
    if (given.path) cpSync(cwd, path.join(machine.cwd, given.path), { recursive: true });
    // The clients of the services would take another server for Enterprise Server.
    else
      Object.assign(machine, {
        cwd,
        env: { ...machine.env, GITHUB_SHA: env.GITHUB_SHA, GITHUB_REF: ref, NO_PROXY: env.NO_PROXY },
      });
  } else if (action === 'OWNER/panpress') {
    const result = await runStep(machine.cwd, { token: TOKEN, ...given, ...inputs }, machine.env);
    run.steps.push({ ...result, workspace: machine.cwd });
    context.steps[step.id] = { outputs: result.outputs };
    if (result.addedPath) machine.env.PATH = result.addedPath + path.delimiter + machine.env.PATH;
    if (result.status !== 0) run.failures.push(result.stdout.slice(-2000));
  } else if (action === 'actions/upload-pages-artifact')
    run.site = existsSync(path.join(machine.cwd, given.path)) ? filesIn(path.join(machine.cwd, given.path)) : [];
  else if (action === 'actions/deploy-pages') run.isDeployed = run.site.includes('index.html');
  else if (action) run.failures.push(`${action} has no stand-in`);
  else {
    const env = { ...machine.env, ...filledIn(step.env ?? {}, context) };
    await promisify(execFile)('bash', ['-ec', step.run], { cwd: machine.cwd, env }).catch(({ message }) =>
      run.failures.push(message),
    );
  }
}

/** Merges as GitHub does. Without a branch `edit`, it changes nothing. */
function pullRequestIn(origin) {
  git(origin, 'checkout', '--detach', 'main');
  if (!git(origin, 'branch', '--list', 'edit')) git(origin, 'commit', '--allow-empty', '-m', 'Nothing');
  const head = git(origin, 'rev-parse', git(origin, 'branch', '--list', 'edit') ? 'edit' : 'HEAD');
  git(origin, 'checkout', '--detach', 'main');
  git(origin, 'merge', '--no-ff', '-m', 'Merge', head);
  git(origin, 'update-ref', REFS.pull_request, 'HEAD');
  git(origin, 'checkout', 'main');
  return { number: 7, base: { ref: 'main', sha: git(origin, 'rev-parse', 'main') }, head: { sha: head } };
}
