import { spawnSync } from 'node:child_process';
import { onPath } from './tools.js';

export const ooxmlValidator = onPath('ooxml-validator');

export const validated = (file) => JSON.parse(spawnSync(ooxmlValidator, [file], { encoding: 'utf8' }).stdout);
