import { getInput, setOutput } from '@actions/core';
import { INPUTS, WORKFLOW_TOKEN, type Input } from './inputs';
import type { Outputs } from './outputs';

type Value<Name extends keyof typeof INPUTS> = ReturnType<(typeof INPUTS)[Name]['parse']>;

/** The runner applies a default only to an input that is absent, and not to one that is empty. */
export function readInput<Name extends keyof typeof INPUTS>(name: Name): Value<Name> {
  const input: Input<unknown> = INPUTS[name];
  const fallback = input.default === WORKFLOW_TOKEN ? undefined : input.default;
  return input.parse(getInput(name) || (fallback ?? ''), name) as Value<Name>;
}

export function checkInputs(): void {
  for (const name of Object.keys(INPUTS)) readInput(name as keyof typeof INPUTS);
}

export function readToken(): string {
  return readInput('github-token') || readInput('fallback-token');
}

export function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}
