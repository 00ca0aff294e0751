module.exports = globalThis.requireOnce('@typescript-eslint/typescript-estree/use-at-your-own-risk');
