import { programs } from './bundle.js';
await programs.action();
