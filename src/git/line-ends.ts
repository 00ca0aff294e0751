const BARE_RETURN = /\r(?!\r?\n)/g;

/**
 * Lines are counted by their line feeds everywhere, as git counts them. A file whose lines mostly end in a bare carriage
 * return gets those that its editor shows. A stray one in any other file stays, so that line numbers agree with git's.
 */
export function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  const bare = text.match(BARE_RETURN)?.length ?? 0;
  return bare > 0 && bare >= text.split('\n').length - 1 ? text.replace(BARE_RETURN, '\n') : text;
}
