import { expect } from '@jest/globals';
import { Children } from '../../src/base/processes/children.js';
import { onPath, testWith } from '../support/tools.js';

testWith(onPath('setsid'))(
  "a process that has left the child's group, and holds its output open, is not waited for",
  async () => {
    const children = new Children();
    const script = "setsid sh -c 'echo $$; exec sleep 600' & sleep 0.5";
    const { status, timedOut, stdout } = await children.run(
      'sh',
      ['-c', script],
      { env: { PATH: process.env.PATH } },
      170_000,
    );
    await children.close();
    // It would throw if the process had ended by itself.
    process.kill(Number(stdout), 'SIGKILL');
    expect([status, timedOut]).toEqual([0, false]);
  },
);
