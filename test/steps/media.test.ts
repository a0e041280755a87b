// One test file, so that the engines and the drawing threads start only once.
import './media/remote-builds.js';
import './media/picture-builds.js';
import './media/browser-builds.js';
