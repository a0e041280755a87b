// Rewrites the files that derive from the option table and the list of diagnostic codes.
import path from 'node:path';
import { codeFolder } from '../src/base/assets.js';
import { writeAtomically } from '../src/base/atomic-write.js';
import { generatedFiles } from './generate/files.js';

writeAtomically(Object.entries(generatedFiles()).map(([name, text]) => [path.join(codeFolder, '..', name), text]));
