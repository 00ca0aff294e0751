import { toWebUrl } from '../../src/cli/repository-url';

test.each([
  ['https://github.com/acme/shop.git', 'https://github.com/acme/shop'],
  ['https://user:p%40ss@git.example.com:8443/acme/shop/?token=1', 'https://git.example.com:8443/acme/shop'],
  ['git@github.com:acme/shop.js.git', 'https://github.com/acme/shop.js'],
  ['git@git.example.com:group/team/shop', 'https://git.example.com/group/team/shop'],
  ['ssh://git@ssh.github.com:443/acme/shop.git', 'https://github.com/acme/shop'],
  ['git@github.com-work:acme/shop.git', undefined],
  ['work:acme/shop.git', undefined],
  ['git@bitbucket.org:acme/shop.git', undefined],
  ['/srv/git/acme/shop.git', undefined],
  ['C:/code/acme/shop', undefined],
  ['file:///srv/git/shop.git', undefined],
  ['https://example.com/a)(b/shop', undefined],
  ['', undefined],
])('%s is browsed at %s', (remote, url) => {
  expect(toWebUrl(remote)).toBe(url);
});
