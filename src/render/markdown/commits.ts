import type { CitedCommit } from '../../report/report';
import { revisionLabel } from '../wording/headline';
import { type Page, link } from './blocks';
import { codeSpan } from './escape';

/** The commits behind a finding, to follow its message. */
export function citedCommits(commits: CitedCommit[] = [], { links: { repositoryUrl } }: Page): string {
  const links = commits.map(({ id }) =>
    link(codeSpan(revisionLabel(id)), repositoryUrl && `${repositoryUrl}/commit/${id}`),
  );
  return links.length > 0 ? ` See ${links.join(', ')}.` : '';
}
