// Loaded before panpress, this kills it at the nth time that it renames, removes or appends to a file.
const fs = require('node:fs');

let left = Number(process.env.KILL_AT);
for (const name of ['renameSync', 'rmSync', 'appendFileSync']) {
  const real = fs[name];
  fs[name] = (...args) => (left-- === 0 ? process.kill(process.pid, 'SIGKILL') : real(...args));
}
require('node:module').syncBuiltinESMExports();
