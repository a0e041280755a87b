// One test file, so that the suites share their engines: the embedded one takes seconds to start.
import './inputs/encodings.js';
import './inputs/names.js';
import './inputs/lfs.js';
import './inputs/limits.js';
import './inputs/messages.js';
