// One test file, so that the suites share pandoc and Typst, which take seconds to start.
import './pdf/look.js';
import './pdf/faults.js';
import './pdf/habits.js';
import './pdf/papers.js';
import './pdf/reports.js';
import './pdf/limits.js';
import './pdf/fonts.js';
import './pdf/engines.js';
