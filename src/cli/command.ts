import type { Command } from 'commander';
import type { Request } from '../engine/request';
import type { RenderOptions } from '../render/options';

export const EXIT = { passed: 0, gateFailed: 1, couldNotRun: 2 } as const;

/** One command of the CLI. The flags that all commands share, progress, output and exit codes are handled for it. */
export interface CliCommand<Flags = unknown, Format extends string = string> {
  /** The name with its arguments, such as `impact <target...>`. */
  usage: string;
  summary: string;
  /** What `--format` accepts. `text`, the default, must be among them. */
  formats: readonly Format[];
  /** Pairs of arguments and what they do, for `--help`. */
  examples: [string, string][];
  addOptions(command: Command): void;
  /** Imports the engine late, so that `--help` and a mistyped flag answer at once. */
  run(request: Request, flags: Flags, operands: string[]): Promise<Outcome<Format>>;
}

export interface Outcome<Format extends string = string> {
  gateFailed: boolean;
  /** A few words that stand in for the result where it goes to a file. */
  headline: string;
  warnings: readonly string[];
  render(format: Format, options: RenderOptions): Promise<string>;
}
