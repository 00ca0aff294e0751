import { extname } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { describeRange, isInRange, NUMBER_SETTINGS, type NumberSetting } from '../config/numbers';
import { UserError } from '../report/user-error';

export interface SharedFlags {
  depth?: number;
  minBalance?: number;
  format?: string;
  output?: string;
  config?: string;
  scope?: string;
  cwd?: string;
  timing?: boolean;
}

const FORMAT_BY_EXTENSION = new Map<string, string>([
  ...['', '.txt', '.log', '.out'].map((extension) => [extension, 'text'] as const),
  ['.md', 'markdown'],
  ['.mmd', 'mermaid'],
  ['.htm', 'html'],
]);

export function sharedOptions(formats: readonly string[]): Option[] {
  return [
    settingOption('depth', '--depth <n>', 'steps of callers to follow'),
    settingOption('minBalance', '--min-balance <n>', 'lowest balance that passes, 1 to 10'),
    new Option('-f, --format <format>', 'how to print the result').choices(formats),
    textOption('-o, --output <file>', 'write the result to a file, whose extension sets the default format'),
    textOption('--config <file>', "use this file in place of the repository's config"),
    textOption('--scope <dir>', 'report only on this folder, given from the repository root'),
    textOption('--cwd <dir>', 'run as if started in this folder'),
    new Option('--timing', 'print the time of each stage and the peak memory to stderr'),
  ];
}

export function failOnOption(): Option {
  return new Option('--fail-on <level>', 'the lowest severity that fails the gate')
    .choices(['error', 'warning', 'never'])
    .default('error');
}

/** An unset shell variable leaves a flag empty or makes it swallow the next one, and neither may pass for a value. */
function checkedText(value: string): string {
  if (value === '' || value.startsWith('--')) throw new InvalidArgumentError('Give it a value, or leave it out.');
  return value;
}

export function textOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser(checkedText);
}

/** One that may be given several times. */
export function listOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, earlier: string[] = []) => [...earlier, checkedText(value)]);
}

export function chooseFormat({ format, output = '' }: SharedFlags, formats: readonly string[]): string {
  if (format !== undefined) return format;
  const extension = extname(output).toLowerCase();
  const implied = FORMAT_BY_EXTENSION.get(extension) ?? extension.slice(1);
  if (formats.includes(implied)) return implied;
  throw new UserError(
    `This command cannot write ${implied}, as ${extension} asks. Change the extension, or give --format: ${formats.join(', ')}.`,
  );
}

function settingOption(name: NumberSetting, flags: string, description: string): Option {
  const standard = `(default: the config's, else ${NUMBER_SETTINGS[name].standard})`;
  return new Option(flags, `${description} ${standard}`).argParser((value) => {
    if (/^\d+$/.test(value) && isInRange(name, Number(value))) return Number(value);
    throw new InvalidArgumentError(`Give ${describeRange(name)}.`);
  });
}
