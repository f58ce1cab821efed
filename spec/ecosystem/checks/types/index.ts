import './callbacks.js';
import './dates.js';
import './drop-in.js';
import './entries.js';
import './macros.js';
import './pieces.js';
