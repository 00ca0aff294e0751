export { analyze } from './engine/analyze';
export { type ReplayRequest, replay } from './engine/replay';
export type { AnalyzeRequest, Request } from './engine/request';
export type * from './report/replay';
export type * from './report/report';
export type { RuleName, Severity } from './report/rule-catalogue';
export { UserError } from './report/user-error';
