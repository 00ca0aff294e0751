import { resolve } from 'node:path';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { UserError } from '../report/user-error';
import { EXIT, type CliCommand } from './command';
import { COMMANDS } from './commands/table';
import { handDownOptions } from './early-options';
import { execute } from './execute';
import { reportFailure, tell } from './messages';
import { sharedOptions, textOption } from './options';

const EXIT_CODES = 'Exit code: 0 if the gate passed, 1 if it failed, 2 if the run could not finish.';

/** Runs the command that `args` name, and gives the exit code. */
export async function run(args: string[]): Promise<number> {
  let code: number = EXIT.couldNotRun;
  const define = (command: Command, definition: CliCommand) => {
    definition.addOptions(command);
    for (const option of sharedOptions(definition.formats)) command.addOption(option);
    command
      .description(definition.summary)
      .addHelpText('after', `\nExamples:\n${listExamples(command, definition)}\n\n${EXIT_CODES}`)
      .action(async () => {
        if (!command.parent) refuseOperand(command.args[0], command);
        code = await execute(definition, command.opts(), command.args);
      });
  };

  const [main, ...others] = COMMANDS;
  const program = createProgram(main.usage);
  define(program, main);
  for (const definition of others) define(program.command(definition.usage).allowExcessArguments(false), definition);
  program
    .command('mcp')
    .description('Serves review, impact, health and check_dependency to a coding agent, over MCP on stdio.')
    .allowExcessArguments(false)
    .addOption(textOption('--cwd <dir>', 'serve the repository that holds this folder'))
    .action(async ({ cwd = '.' }: { cwd?: string }) => {
      await (await import('../mcp/server')).serve({ cwd: resolve(cwd), version, onError: reportFailure });
      code = EXIT.passed;
    });
  // Commander's own `help` would end with the exit code that is kept ready for a crash.
  program
    .command('help [command]')
    .description('print the help of a command')
    .action((name?: string) => {
      const command = name === undefined ? program : program.commands.find((each) => each.name() === name);
      if (!command) refuseOperand(name, program);
      command?.outputHelp();
      code = EXIT.passed;
    });
  program.version(version, '-v, --version', 'print the version');

  try {
    await program.parseAsync(args, { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.couldNotRun;
    reportFailure(error);
    return EXIT.couldNotRun;
  }
}

function createProgram(name: string): Command {
  return new Command(name)
    .exitOverride()
    .enablePositionalOptions()
    .allowExcessArguments()
    .helpOption('-h, --help', 'print this help')
    .configureOutput({ outputError: (text) => tell(text.trim().replace(/(?<![.)])$/, '. See --help.')) })
    .hook('preSubcommand', handDownOptions);
}

function refuseOperand(operand: string | undefined, { commands }: Command): void {
  if (operand === undefined) return;
  const known = commands.length > 0 ? ` The commands are ${commands.map((each) => each.name()).join(', ')}.` : '';
  throw new UserError(`Unknown command \`${operand}\`.${known} To compare with a ref, use --base.`);
}

function listExamples(command: Command, { examples }: CliCommand): string {
  const name = command.parent ? `${command.parent.name()} ${command.name()}` : command.name();
  const width = Math.max(...examples.map(([args]) => args.length));
  return examples.map(([args, effect]) => `  ${name} ${args.padEnd(width)}  # ${effect}`).join('\n');
}
