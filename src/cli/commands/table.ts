import type { CliCommand } from '../command';
import { check } from './check';
import { health } from './health';
import { impact } from './impact';
import { replay } from './replay';

/** The first is the main command, which is run without a name. */
export const COMMANDS: readonly [CliCommand, ...CliCommand[]] = [check, impact, health, replay];
