import { readFileSync } from 'node:fs';
import type { Environment } from './host.js';
import { isFile } from './paths.js';

export interface PullRequest {
  number: number;
  base: { ref: string; sha: string };
  head: { sha: string };
  merged?: boolean;
}

/** What started a run of a workflow: the fields of GitHub's payload that we read. */
export interface WorkflowEvent {
  pull_request?: PullRequest;
  merge_group?: { base_ref: string; base_sha: string };
  /** Of a push: the branch or tag, and where that was. */
  ref?: string;
  before?: string;
  repository?: { default_branch?: string };
}

/** Outside a workflow there is none. */
export function eventOf({ GITHUB_EVENT_PATH: file }: Environment): WorkflowEvent | undefined {
  return file && isFile(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}
