import { groupBy, sumOf } from '../base/collections.js';
import type { Job } from '../plan/job.js';

interface Group {
  size: number;
  jobs: Job[];
}

/**
 * Hands jobs to the lanes that run them. The longest sources go first, since one that starts last would leave the
 * other cores idle, and those in the cache go last, while pandoc works. The targets of a source stay in one lane,
 * whose worker parses it once, until another has no work.
 */
export class JobQueue {
  private readonly unstarted: Group[];
  private readonly started: (Group | undefined)[] = [];

  /** A source of fewer than `leastToShare` bytes stays with one worker. */
  constructor(
    jobs: readonly Job[],
    sizeOf: (source: string) => number,
    isCached: (job: Job) => boolean,
    private readonly leastToShare = 0,
  ) {
    this.unstarted = [...groupBy(jobs, ({ sources }) => sources.join('\n')).values()]
      .map((group) => ({ size: sumOf(group[0]?.sources ?? [], sizeOf), isCached: group.every(isCached), jobs: group }))
      .sort((a, b) => Number(a.isCached) - Number(b.isCached) || b.size - a.size);
  }

  /** The next job for a lane, and the lane whose worker it is to use. */
  next(lane: number): { job: Job; lane: number } | undefined {
    if (!this.started[lane]?.jobs.length) this.started[lane] = this.unstarted.shift();
    const owner = this.started[lane] ? lane : this.started.findIndex((group) => group?.jobs.length);
    const { size = 0, jobs = [] } = this.started[owner] ?? {};
    const job = jobs.shift();
    return job && { job, lane: size < this.leastToShare ? owner : lane };
  }
}
