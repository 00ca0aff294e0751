// Loaded into the Action's process, so that its waits between tries take no time. The log still tells their length.
require('node:timers/promises').setTimeout = () => Promise.resolve();
