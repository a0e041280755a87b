import { expect, test } from '@jest/globals';
import { casesNamed } from '../../scripts/bench/cases.js';
import { tableOf } from '../../scripts/bench/table.js';
import { Pool } from '../../src/base/threads/pool.js';
import { JobQueue } from '../../src/run/queue.js';

test('the longest source starts first, keeps its lane, and is shared only with a lane that has nothing left', () => {
  const jobs = ['html', 'docx', 'epub'].flatMap((to) =>
    ['s', 'long'].map((name) => ({ sources: [name], output: `${name}.${to}` })),
  );
  const sizeOf = (source) => source.length;
  const queue = new JobQueue(jobs, sizeOf, () => false);
  const taken = [0, 1, 1, 1, 1, 0, 0].map((lane) => queue.next(lane)?.job.output);
  expect(taken).toEqual(['long.html', 's.html', 's.docx', 's.epub', 'long.docx', 'long.epub', undefined]);
  const unshared = new JobQueue(jobs, sizeOf, () => false, 5);
  expect([0, 1, 1, 1, 1].map((lane) => unshared.next(lane)?.lane)).toEqual([0, 1, 1, 1, 0]);
  const edited = new JobQueue(jobs, sizeOf, ({ output }) => output !== 's.epub');
  expect(edited.next(0).job.output).toBe('s.html');
});

test('a lane waits for its busy member, where another would get a new one', async () => {
  let made = 0;
  const pool = new Pool(3, () => ({ number: ++made }));
  const first = await pool.take(0);
  const [again, other] = [pool.take(0), await pool.take()];
  pool.giveBack(first);
  expect([await again, other]).toEqual([{ number: 1 }, { number: 2 }]);
});

test('a lane gets its own member back, and any idle one before a new one is made', async () => {
  let made = 0;
  const pool = new Pool(3, () => ({ number: ++made }));
  const [first, second] = [await pool.take(0), await pool.take(1)];
  pool.giveBack(first);
  pool.giveBack(second);
  expect([await pool.take(0), await pool.take(2)]).toEqual([{ number: 1 }, { number: 2 }]);
});

test("the benchmark's table takes medians, and compares each case with its yardstick", () => {
  const seconds = { peer: [30, 10, 9], native: [4, 5, 9], embedded: [10, 20], 'tenfold-native': [50] };
  const runsOf = (times) => times.map((value) => ({ seconds: value, cpuSeconds: 0, peakBytes: 2e9 }));
  const results = casesNamed(['native', 'embedded', 'tenfold-native'], {}).map((one) => [
    one,
    { own: runsOf(seconds[one.name]), released: runsOf(one.name === 'native' ? [15] : []) },
  ]);
  const [, , , native, embedded, tenfold] = tableOf(new Map(results)).split('\n');
  expect(native).toContain('| 5.00 s |  | 2000 MB | 2.00 × as fast as `peer` | 3.00 × as fast (15.0 s, 2000 MB) |');
  expect(embedded).toContain('| 0.667 × as fast as `peer` |');
  expect(tenfold).toContain('| 10.0 × as long as `native` |');
  expect(() => casesNamed(['nope'], {})).toThrow('manual, book');
  expect(() => casesNamed(['word'], {})).toThrow('needs --book');
});
