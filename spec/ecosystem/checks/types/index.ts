import './dates.js';
import './entries.js';
import './macros.js';
