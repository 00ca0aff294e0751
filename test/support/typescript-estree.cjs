module.exports = globalThis.requireOnce('@typescript-eslint/typescript-estree');
