import { type CrossChange, HOME, type RepositoryFile } from '../../report/health';
import { count } from '../../report/phrases';

/** As seen from the root of the repository that is graded. */
export const pathAcross = ({ repository, file }: RepositoryFile): string =>
  repository === HOME ? file : `${repository}/${file}`;

/** "4 tickets and 2 days of one author". */
export function describeTogether({ together, tickets }: CrossChange): string {
  const days = together - tickets;
  return [tickets > 0 && count(tickets, 'ticket'), days > 0 && `${count(days, 'day')} of one author`]
    .filter(Boolean)
    .join(' and ');
}
