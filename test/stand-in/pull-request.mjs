/**
 * Does what GitHub does on a push to a pull request: records its head, makes the test merge and gives the event.
 * `git` runs a command in the served repository. `baseSha` imitates a `base.sha` that lags the branch.
 */
export function pushPullRequest(
  hub,
  git,
  { number = 7, branch = 'change', source = hub.name, baseSha, locked = false } = {},
) {
  const [base, head] = git('rev-parse', 'refs/heads/main', `refs/heads/${branch}`).split('\n');
  const merge = git(
    'commit-tree',
    '-p',
    base,
    '-p',
    head,
    '-m',
    'Merge',
    git('merge-tree', '--write-tree', base, head),
  );
  git('update-ref', `refs/pull/${number}/head`, head);
  git('update-ref', `refs/pull/${number}/merge`, merge);
  const pull = {
    number,
    locked,
    head: { sha: head, ref: branch, label: `${source.split('/')[0]}:${branch}`, repo: { full_name: source } },
    base: { sha: baseSha ?? base, ref: 'main', repo: { full_name: hub.name } },
  };
  hub.pulls = [...hub.pulls.filter((other) => other.number !== number), pull];
  return { name: 'pull_request', sha: merge, ref: `refs/pull/${number}/merge`, payload: { pull_request: pull } };
}
