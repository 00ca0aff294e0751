// The browser tests and `--format svg` use the Chromium on PATH.
module.exports = { skipDownload: true };
