import { isAtLeast } from '../../../src/formats/version-order.js';
import { nativePandocs } from '../../support/tools.js';

const embedded = { version: '3.10', name: 'embedded', pandocVersion: 'embedded' };
const native = (version) => ({
  version,
  name: version,
  pandocVersion: nativePandocs.find((release) => release.version === version)?.binary,
});

/** `pandocVersion` is unset for a release that is not installed, whose tests are then skipped. */
export const ENGINES = [embedded, native('2.9.2.1'), native('2.17.1.1'), native('3.1.11.1')];
export const ONE_OF_EACH_KIND = [embedded, native('2.17.1.1')];

export const holdsFor = ({ since = '2.8', before = '99', only = undefined }, { version, name }) =>
  isAtLeast(version, since) &&
  !isAtLeast(version, before) &&
  (only === undefined || (only === 'embedded') === (name === 'embedded'));

export const placesOf = (diagnostics) =>
  diagnostics.map(({ severity, code, file, line }) => `${severity} ${code} ${file}${line ? `:${line}` : ''}`).sort();
