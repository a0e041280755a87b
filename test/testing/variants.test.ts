import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fewestVariants, rangesIn, variantFor } from '../../src/testing/variants.js';

const RELEASES = ['2.9.2.1', '2.14', '2.19.2', '3.1', '3.1.11', '3.9', '3.10'];
const equal = async (a, b) => Buffer.compare(a, b) === 0;
const expectedOn = (variants, release) => variantFor(variants, release)?.content.toString();
const samplesOf = (outputs) =>
  RELEASES.flatMap((release, at) =>
    outputs[at] === 'skipped'
      ? []
      : { release, output: outputs[at] === 'fails' ? undefined : Buffer.from(outputs[at]) },
  );
const forEachRelease = (...values) =>
  fc.array(fc.constantFrom(...values), { minLength: RELEASES.length, maxLength: RELEASES.length });

test('where ranges overlap, the one that starts last counts', () => {
  const variants = [[], ['..3.1'], ['2.14..2.19.2']].map((ranges) => ({
    ranges: rangesIn(ranges, {}),
    content: Buffer.from(String(ranges)),
  }));
  expect(['2.9', '2.17', '3.0', '3.10'].map((release) => expectedOn(variants, release))).toEqual([
    '..3.1',
    '2.14..2.19.2',
    '..3.1',
    '',
  ]);
});

test('there is one variant for each output, every release passes, and a second update changes nothing', async () => {
  const property = fc.asyncProperty(
    forEachRelease('a', 'b', 'c'),
    forEachRelease('a', 'b', 'd'),
    async (first, second) => {
      const old = await fewestVariants([], samplesOf(first), equal);
      const now = (await fewestVariants(old, samplesOf(second), equal)) ?? old;
      expect(RELEASES.map((release) => expectedOn(now, release))).toEqual(second);
      expect(now).toHaveLength(new Set(second).size);
      expect(await fewestVariants(now, samplesOf(second), equal)).toBeUndefined();
    },
  );
  await fc.assert(property, { seed: 310, numRuns: 500 });
});

test('a release on which the test fails to run keeps what it expected', async () => {
  const property = fc.asyncProperty(
    forEachRelease('a', 'b', 'c'),
    forEachRelease('a', 'd', 'fails'),
    async (first, second) => {
      const old = await fewestVariants([], samplesOf(first), equal);
      const now = (await fewestVariants(old, samplesOf(second), equal)) ?? old;
      expect(RELEASES.map((release) => expectedOn(now, release))).toEqual(
        second.map((output, at) => (output === 'fails' ? first[at] : output)),
      );
    },
  );
  await fc.assert(property, { seed: 310, numRuns: 500 });
});

test('no output is lost that only skipped releases expect', async () => {
  const property = fc.asyncProperty(
    forEachRelease('a', 'b', 'c'),
    forEachRelease('a', 'd', 'skipped'),
    async (first, second) => {
      const old = await fewestVariants([], samplesOf(first), equal);
      const now = (await fewestVariants(old, samplesOf(second), equal)) ?? old;
      const onlySkipped = first.filter((output) =>
        first.every((other, at) => other !== output || second[at] === 'skipped'),
      );
      expect(now.map(({ content }) => content.toString())).toEqual(expect.arrayContaining(onlySkipped));
    },
  );
  await fc.assert(property, { seed: 310, numRuns: 500 });
});
