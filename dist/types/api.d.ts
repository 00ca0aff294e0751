export { analyze } from './engine/analyze';
export type { AnalyzeRequest } from './engine/request';
export type { Request } from './engine/request';
export type * from './report/report';
export type { RuleName } from './report/rule-catalogue';
export type { Severity } from './report/rule-catalogue';
export { UserError } from './report/user-error';
export {};
