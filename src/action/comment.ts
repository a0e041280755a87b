import * as core from '@actions/core';
import { type Diagnostic, messageOf } from '../base/diagnostics/diagnostic.js';
import { escapeHtml } from '../base/escape.js';
import { shortHash } from '../base/hash.js';
import { orNothing } from '../base/or-nothing.js';
import { redactorFor } from '../base/secrets.js';
import { eventOf, type PullRequest } from '../base/workflow-event.js';
import { readBoolean } from '../settings/pandoc-values.js';
import type { Settings } from '../settings/settings.js';
import { summarizeDiagnostics } from './summary.js';
import { artifactNameOf, runAddress } from './upload.js';

/** GitHub takes 65,536 characters. */
export const LONGEST_COMMENT = 60_000;
const MOST_DIAGNOSTICS = 30;

export interface Comment {
  /** HTML. */
  sections: string[];
  /** Without news, an earlier comment is corrected, and no new one is posted. */
  isNews: boolean;
}

/** The inputs that tell the jobs of a matrix apart. They are known also where the settings cannot be read. */
const CHOOSING = 'command files to defaults args working-directory pandoc-version versions shard artifact-name';
const STAMP = /^<!-- panpress \w+ -->\n<!-- inputs (\w+), run (\d+) -->/;

/** What the step has to say, with its errors first. */
export function commentOn(own: Comment | undefined, diagnostics: readonly Diagnostic[]): Comment {
  const [errors = [], warnings = []] = ['error', 'warning'].map((wanted) =>
    diagnostics.filter(({ severity }) => severity === wanted).slice(0, MOST_DIAGNOSTICS),
  );
  const failure = errors.length > 0 ? ['<h3>❌ The step failed.</h3>', summarizeDiagnostics(errors)] : [];
  return {
    sections: [...failure, ...(own?.sections ?? []), summarizeDiagnostics(warnings)],
    isNews: errors.length > 0 || own?.isNews === true,
  };
}

/**
 * Writes this step's comment on the pull request, in the place of its last one. It never fails the step. Without
 * `settings` it is not known whether a `panpress:` block asks for comments, but an earlier one shows that it did.
 */
export async function keepComment({ sections, isNews }: Comment, settings?: Settings): Promise<Diagnostic[]> {
  const { env } = process;
  const isWanted = settings?.options.comment ?? readBoolean(core.getInput('comment')) === true;
  if (settings && !isWanted) return [];
  const mayPost = isWanted && isNews;
  const notice = (reason: string): Diagnostic[] =>
    mayPost ? [{ severity: 'notice', code: 'no-comment', message: `No comment was written: ${reason}` }] : [];
  const pullRequest = eventOf(env)?.pull_request;
  const token = settings?.options.token ?? core.getInput('token');
  if (!pullRequest) return notice('this run is not for a pull request.');
  if (!token) return notice('there is no "token".');

  const step = [env.GITHUB_WORKFLOW, env.GITHUB_JOB, env.GITHUB_ACTION];
  const name = orNothing(() => settings && artifactNameOf(settings.options));
  const mark = `<!-- panpress ${shortHash(JSON.stringify([...step, name ?? (core.getInput('artifact-name') || 'documents')]))} -->`;
  const inputs = shortHash(JSON.stringify([step, CHOOSING.split(' ').map((input) => core.getInput(input))]));
  const run = Number(env.GITHUB_RUN_ID) || 0;
  const shown = sections.filter(Boolean).map((section) => withoutMentions(redactorFor(env)(section).trimEnd()));
  const body = [mark, `<!-- inputs ${inputs}, run ${run} -->`, ...fitting(shown), footerOf(pullRequest)].join('\n');
  const [owner = '', repo = ''] = env.GITHUB_REPOSITORY?.split('/') ?? [];
  try {
    const client = (await import('@actions/github')).getOctokit(token);
    const { issues, users } = client.rest;
    const place = { owner, repo, issue_number: pullRequest.number };
    const marked = (await client.paginate(issues.listComments, { ...place, per_page: 100 }))
      .map((one) => {
        const [, itsInputs, itsRun] = STAMP.exec(one.body ?? '') ?? [];
        return { ...one, isSame: itsInputs === inputs, run: Number(itsRun ?? -1) };
      })
      // With other inputs in this run, it is another job's. In another run, the workflow may have been edited.
      .filter((one) => one.isSame || (one.body?.startsWith(mark) && one.run !== run));
    // Anybody can copy the mark. A workflow's own token has no user, and writes as a bot.
    const mayBeOwn = marked.some(({ user }) => user?.type !== 'Bot');
    const viewer = mayBeOwn ? await users.getAuthenticated().catch(() => undefined) : undefined;
    const self = viewer?.data.login;
    const ours = marked.filter(({ user }) => (self ? user?.login === self : user?.type === 'Bot'));
    const own = ours.find(({ isSame }) => isSame) ?? ours[0];
    if (own && own.run > run) return notice('a later run has written it.');
    if (own && own.body !== body) await issues.updateComment({ owner, repo, comment_id: own.id, body });
    else if (!own && mayPost) await issues.createComment({ ...place, body });
    return [];
  } catch (error) {
    if (![403, 404].includes((error as { status?: number }).status ?? 0)) return notice(messageOf(error));
    return notice(
      'the token may not write, as in a pull request from a fork. Elsewhere, give the job `permissions: pull-requests: write`. The job summary says the same.',
    );
  }
}

/** A run that is cancelled writes nothing, so a reader must see which push the comment tells of. */
function footerOf({ head }: PullRequest): string {
  const commit = head?.sha ? `For commit ${escapeHtml(head.sha.slice(0, 7))}. ` : '';
  return `<p><sub>${commit}<a href="${escapeHtml(runAddress())}">See the run</a>.</sub></p>`;
}

/** An invisible sign keeps `@name`, `#12` and `GH-12` from notifying anybody. Tags and entities stay. */
function withoutMentions(html: string): string {
  return html.replace(/<[^<>]*>|&#(?!0*(?:64|35);)\w+;|(@|#|&#0*(?:64|35);|\bGH-|:(?=\/\/))/gi, (whole, sign) =>
    sign ? `${sign}\u2060` : whole,
  );
}

function fitting(sections: readonly string[]): string[] {
  let left = LONGEST_COMMENT;
  return sections.filter(({ length }) => {
    if (length <= left) left -= length;
    else return false;
    return true;
  });
}
