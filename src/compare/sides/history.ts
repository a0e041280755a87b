import type { Git } from './git.js';

const DEPTHS = [50, 1000, 2 ** 31 - 1];

export const isHash = (text: string): boolean => /^[\da-f]{40}([\da-f]{24})?$/.test(text) && !/^0+$/.test(text);

const hashFrom = async (answer: Promise<string>): Promise<string | undefined> =>
  /^[\da-f]+$/.exec((await answer.catch(() => '')).trim())?.[0];

/** The commits of a checkout, which may be shallow. It fetches no more than an answer needs, and writes no ref. */
export class History {
  constructor(private readonly git: Git) {}

  async commitOf(ref: string): Promise<string | undefined> {
    if (ref.startsWith('-')) return undefined;
    return hashFrom(
      this.git(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`], { env: { GIT_NO_LAZY_FETCH: '1' } }),
    );
  }

  async isShallow(): Promise<boolean> {
    return (await this.git(['rev-parse', '--is-shallow-repository'])).trim() === 'true';
  }

  /** A shallow clone hides a commit's parents, which the commit itself still names. */
  async parentsOf(hash: string): Promise<string[]> {
    const [header = ''] = (await this.git(['cat-file', 'commit', hash])).split('\n\n');
    return header.match(/(?<=^parent )\w+/gm) ?? [];
  }

  mergeBase(one: string, other: string): Promise<string | undefined> {
    return hashFrom(this.git(['merge-base', one, other]));
  }

  /** The same commit, once it is here. */
  async fetched(hash: string): Promise<string> {
    if (!(await this.commitOf(hash))) await this.fetch(1, [hash]);
    return hash;
  }

  /** Fetches ever more of what lies before these commits, until there is an answer. */
  async deepenUntil<Answer>(tips: string[], ask: () => Promise<Answer | undefined>): Promise<Answer | undefined> {
    let answer = await ask();
    for (const depth of DEPTHS) {
      if (answer !== undefined) break;
      await this.fetch(depth, tips);
      answer = await ask();
      if (!(await this.isShallow())) break;
    }
    return answer;
  }

  /** The commits of the server's refs, by their whole names. */
  async refsOnServer(...patterns: string[]): Promise<Map<string, string>> {
    const lines = (await this.git(['ls-remote', '--', 'origin', ...patterns])).matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm);
    // An annotated tag is followed by its commit.
    return new Map([...lines].map(([, hash = '', name = '']) => [name, hash]));
  }

  /** Newest first. */
  async ancestorsOf(hash: string): Promise<string[]> {
    return (await this.git(['rev-list', '--topo-order', '--skip=1', hash])).split('\n');
  }

  /** What there was before the first commit. */
  async emptyTree(): Promise<string> {
    return (await this.git(['hash-object', '-t', 'tree', '--stdin'], { input: '' })).trim();
  }

  private async fetch(depth: number, hashes: readonly string[]): Promise<void> {
    const limit = (await this.isShallow()) ? [`--depth=${depth}`] : [];
    await this.git(['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...limit, 'origin', ...hashes]);
  }
}
