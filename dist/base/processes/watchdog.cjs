// Outlives a panpress that was killed outright, just long enough to end its children and remove their folders.
// Each line of input is `+` or `-`, then `p` and a process group, or `f` and a folder.
const { rmSync } = require('node:fs');
const open = new Set();

function clearAway(entry) {
  try {
    if (entry[0] === 'p') process.kill(-Number(entry.slice(1)), 'SIGKILL');
    else rmSync(entry.slice(1), { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // It is gone already.
  }
}

require('node:readline')
  .createInterface({ input: process.stdin })
  .on('line', (line) => (line[0] === '+' ? open.add(line.slice(1)) : open.delete(line.slice(1))))
  .on('close', () => [...open].sort().reverse().forEach(clearAway));
