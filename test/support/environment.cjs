// Jest would load the compiler anew for each test file, and run it cold. This shares one copy among a worker's files.
const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireOnce = (name) => require(name);
  }
};
