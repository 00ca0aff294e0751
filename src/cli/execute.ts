import { resolve } from 'node:path';
import { prepareForLargeJob } from '../engine/runtime';
import { EXIT, type CliCommand } from './command';
import { tell } from './messages';
import { chooseFormat, type SharedFlags } from './options';
import { print, save } from './output';
import { showProgress } from './progress';
import { findRepositoryUrl } from './repository-url';
import { terminalStyle } from './terminal-style';
import { startTiming } from './timing';

/** Runs a command and delivers its result. Gives the exit code. */
export async function execute(command: CliCommand, flags: SharedFlags, operands: string[]): Promise<number> {
  const { depth, minBalance, scope, config: configFile } = flags;
  const cwd = resolve(flags.cwd ?? '.');
  const file = flags.output === undefined || flags.output === '-' ? undefined : resolve(cwd, flags.output);
  const format = chooseFormat(flags, command.formats);

  const timing = startTiming();
  const progress = showProgress(process.stderr);
  const onProgress = (stage: string) => {
    timing.enter(stage);
    progress.show(stage);
  };
  const produce = async () => {
    onProgress('load engine');
    const request = { cwd, depth, minBalance, scope, configFile, onProgress, onLargeJob: prepareForLargeJob };
    const outcome = await command.run(request, flags, operands);
    onProgress('render');
    const repositoryUrl = format === 'json' ? undefined : await findRepositoryUrl(cwd);
    const text = await outcome.render(format, { repositoryUrl, ...(file ? {} : terminalStyle(process.stdout)) });
    return { outcome, text: text.endsWith('\n') ? text : `${text}\n` };
  };
  const { outcome, text } = await produce().finally(progress.clear);
  const times = flags.timing ? timing.summarise() : undefined;

  for (const warning of outcome.warnings) tell(`warning: ${warning}`);
  if (file) {
    await save(text, file);
    tell(`${outcome.headline}. Wrote ${file}`);
  } else {
    await print(text);
  }
  if (times) process.stderr.write(times);
  return outcome.gateFailed ? EXIT.gateFailed : EXIT.passed;
}
