module.exports = globalThis.requireOnce('@typescript-eslint/scope-manager');
