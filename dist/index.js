export { Failure, UsageError, bisect, build, compare, diff, plan, test } from './bundle.js';
