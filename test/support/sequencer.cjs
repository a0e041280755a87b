// Jest starts the largest files first, and takes a file that only imports its folder for a small one.
const { existsSync } = require('node:fs');
const { default: Sequencer } = require('@jest/test-sequencer');

const hasFolder = ({ path }) => Number(existsSync(path.replace(/\.test\.ts$/, '')));

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => hasFolder(b) - hasFolder(a));
  }
};
