import { askGit } from '../git/run';

/** Their pages for a file have other addresses than GitHub's, so a link would lead nowhere. */
const OTHER_LAYOUTS = /(^|\.)(bitbucket\.org|dev\.azure\.com|visualstudio\.com|amazonaws\.com|googlesource\.com)$/;

/** Where `origin` can be browsed, if it is on a web host. */
export async function findRepositoryUrl(cwd: string): Promise<string | undefined> {
  const remote = await askGit(cwd, ['remote', 'get-url', 'origin']);
  return remote === undefined ? undefined : toWebUrl(remote.trim());
}

/** Built from the host and path alone, since a remote may hold credentials. */
export function toWebUrl(remote: string): string | undefined {
  const address = remote.includes('://') ? remote : remote.replace(/^([^/]+):\/?/, 'ssh://$1/');
  if (!URL.canParse(address)) return undefined;
  const { protocol, origin, hostname, pathname } = new URL(address);
  const path = pathname.replace(/(\.git)?\/*$/, '');
  if (!/^(\/[\w.-]+){2,}$/.test(path) || OTHER_LAYOUTS.test(hostname)) return undefined;
  if (protocol === 'https:' || protocol === 'http:') return origin + path;
  // An alias from ~/.ssh/config, such as `work` or `github.com-work`, is no name that a browser knows.
  const isWebHost = /^(ssh|git|git\+ssh):$/.test(protocol) && /\.[a-z]+$/i.test(hostname);
  return isWebHost ? `https://${hostname.replace(/^ssh\./, '')}${path}` : undefined;
}
