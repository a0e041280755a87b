import { programs } from './bundle.js';
await programs.thread();
