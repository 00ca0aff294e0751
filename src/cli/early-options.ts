import type { Command } from 'commander';
import { UserError } from '../report/user-error';

/**
 * The main command has read the options that stand before the name of another. This gives them to that one, which
 * checks them as its own. It reads those after its name later, so they win.
 */
export function handDownOptions(program: Command, command: Command): void {
  if (command.name() === 'help') return;
  for (const option of program.options) {
    const key = option.attributeName();
    if (program.getOptionValueSource(key) !== 'cli') continue;
    const flag = `--${option.name()}`;
    if (!command.options.some(({ long }) => long === flag))
      throw new UserError(
        `\`${command.name()}\` takes no \`${flag}\`. See \`${program.name()} help ${command.name()}\`.`,
      );
    command.parseOptions([option.isBoolean() ? flag : `${flag}=${String(program.getOptionValue(key))}`]);
  }
}
