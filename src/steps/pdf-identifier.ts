import { shortHash } from '../base/hash.js';
import { usesOtherEngine } from '../plan/job-traits.js';
import type { Step } from '../run/step.js';

const IDENTIFIER = /\/ID ?\[ ?<([0-9a-f]{32})> ?<\1> ?\]/gi;

/** TeX derives a PDF's id from the name of pandoc's temporary folder. Ours comes from the content. */
export const pdfIdentifier: Step = {
  name: 'pdf-identifier',
  applies: usesOtherEngine,
  finish({ job, outputs }) {
    const pdf = Buffer.from(outputs.get(job.output) ?? []).toString('latin1');
    const old = [...pdf.matchAll(IDENTIFIER)].at(-1)?.[1];
    // The key of an encrypted PDF depends on its id.
    if (old === undefined || pdf.includes('/Encrypt')) return;
    const steady = shortHash(pdf.replaceAll(old, ''), old.length);
    outputs.set(job.output, Buffer.from(pdf.replaceAll(old, steady), 'latin1'));
  },
};
