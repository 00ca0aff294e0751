export type Severity = 'error' | 'warning' | 'note';

export type RuleName =
  | 'balance-regression'
  | 'broken-reference'
  | 'boundary-violation'
  | 'stale-caller'
  | 'unhandled-member'
  | 'broken-request'
  | 'protected-reach'
  | 'new-cycle'
  | 'intrusive-access'
  | 'duplicated-logic'
  | 'stale-name'
  | 'partial-edit'
  | 'missing-co-change'
  | 'public-api-change'
  | 'balance-strain'
  | 'dead-export'
  | 'blast-radius';

export interface RuleDescription {
  severity: Severity | 'off';
  /** A heading that needs no knowledge of the model. */
  title: string;
  description: string;
}

/** Every rule with its default severity. Findings of one severity are listed in this order. */
export const RULE_CATALOGUE: Record<RuleName, RuleDescription> = {
  'balance-regression': {
    severity: 'error',
    title: 'Tight coupling to distant, changing code',
    description: 'Adds or worsens a coupling whose balance is under minBalance.',
  },
  'broken-reference': {
    severity: 'error',
    title: 'Broken reference',
    description: 'Removes or renames an export, file or member that is still used.',
  },
  'boundary-violation': {
    severity: 'error',
    title: 'Forbidden import',
    description: 'Adds an import, of a file or a package, that a configured boundary denies.',
  },
  'stale-caller': {
    severity: 'warning',
    title: 'Call not updated',
    description: 'Changes a signature so that a call it did not touch has too few or too many arguments.',
  },
  'unhandled-member': {
    severity: 'warning',
    title: 'New case not handled',
    description: 'Adds a member to an enum or literal union, while a switch that named every old member lacks it.',
  },
  'broken-request': {
    severity: 'warning',
    title: 'Request to no route',
    description: 'Removes a route that is still requested, or adds a request that matches no route.',
  },
  'protected-reach': {
    severity: 'warning',
    title: 'Reaches protected code',
    description: 'Changes something elsewhere that protected code uses, directly or not.',
  },
  'new-cycle': {
    severity: 'warning',
    title: 'New import cycle',
    description: 'Closes a run-time import cycle between files that shared none.',
  },
  'intrusive-access': {
    severity: 'warning',
    title: 'Reaches into internals',
    description: 'Adds intrusive coupling that is no regression.',
  },
  'duplicated-logic': {
    severity: 'warning',
    title: 'Duplicated logic',
    description: 'Copies non-trivial logic to another module, or edits one copy and not its twin.',
  },
  'stale-name': {
    severity: 'note',
    title: 'Old name left behind',
    description: 'Removes a field, key, variable, column or URL name that a few files still spell.',
  },
  'partial-edit': {
    severity: 'note',
    title: 'Done in some places only',
    description:
      'Edits a line and not its copies, adds a name and not to its list, or passes a new argument in most calls.',
  },
  'missing-co-change': {
    severity: 'note',
    title: 'Usual companion not changed',
    description: 'Leaves out a file that nearly always changes with one it touches.',
  },
  'public-api-change': {
    severity: 'note',
    title: 'Public API changed',
    description: "Removes or re-signs something that a package's entry point exports.",
  },
  'balance-strain': {
    severity: 'note',
    title: 'Coupling at the limit',
    description: 'Adds a coupling at exactly minBalance.',
  },
  'dead-export': {
    severity: 'note',
    title: 'Export no longer used',
    description: 'Removes the last use of an export.',
  },
  'blast-radius': {
    severity: 'off',
    title: 'Wide reach',
    description: 'Affects more symbols than maxAffected.',
  },
};

/** Their findings stand where a change left something behind, which its diff cannot show. So even their notes are unfolded. */
const LEFT_BEHIND: RuleName[] = ['broken-request', 'stale-name', 'partial-edit'];

export const asksForALook = ({ rule, severity }: { rule: RuleName; severity: Severity }): boolean =>
  severity !== 'note' || LEFT_BEHIND.includes(rule);
