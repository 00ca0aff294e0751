// Alembic loads its environment and every revision from their folder, for whoever gives it a command.
import { lazy, memoize } from '../../../collections';
import { nameOf } from '../../../git/paths';
import { type Convention, wholeFiles } from './convention';

const REVISION = /^down_revision\b/m;
const ENVIRONMENT = /^from alembic import .*\bcontext\b/m;
const COMMANDS =
  /\balembic[\s"',]+(?:\S+\s+)*?(?:up|down)grade|\balembic(?:\.| import .*)(?:command|config|script)|alembic_runner|pytest_alembic|flask_migrate/;

export const alembic: Convention = ({ codebase }) => {
  const isLoaded = memoize(
    (file: string) =>
      nameOf(file) === 'alembic.ini' ||
      (file.endsWith('.py') && (nameOf(file) === 'env.py' ? ENVIRONMENT : REVISION).test(codebase.textOf(file))),
  );
  const commanders = lazy(() =>
    wholeFiles(codebase.files.filter((file) => !isLoaded(file) && COMMANDS.test(codebase.textOf(file)))),
  );
  return ({ file }) => (isLoaded(file) ? commanders() : []);
};
