export type Severity = 'error' | 'warning' | 'note';
export type RuleName = 'balance-regression' | 'broken-reference' | 'boundary-violation' | 'stale-caller' | 'unhandled-member' | 'broken-request' | 'protected-reach' | 'new-cycle' | 'intrusive-access' | 'duplicated-logic' | 'stale-name' | 'partial-edit' | 'missing-co-change' | 'public-api-change' | 'balance-strain' | 'dead-export' | 'blast-radius';
export {};
