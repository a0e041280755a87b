// One test file, so that the suites share their engines and load the sources once.
import './documents/office.js';
import './documents/references.js';
import './documents/typeset.js';
import './documents/page.js';
