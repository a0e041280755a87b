import { availableParallelism } from 'node:os';

// Starting a program copies the page tables of a worker that holds the embedded pandoc. Large pages make that brief.
process.env.GLIBC_TUNABLES ??= 'glibc.malloc.hugetlb=1:glibc.malloc.top_pad=16777216:glibc.malloc.arena_max=1';

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': '<rootDir>/test/support/strip-types.cjs' },
  testSequencer: '<rootDir>/test/support/sequencer.cjs',
  testTimeout: 180_000,
  // A global is slow to look up in Jest's sandbox, and the PNG encoder calls Math for every pixel.
  sandboxInjectedGlobals: ['Math'],
  // Many tests wait for a server, a browser or a timeout, and one more worker uses the cores meanwhile.
  maxWorkers: availableParallelism() + 1,
  // A worker keeps what each test file has loaded, and collecting that takes longer than starting a new one.
  workerIdleMemoryLimit: '200MB',
};
