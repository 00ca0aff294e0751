import type { Report } from '../report/report';
import type { AnalyzeRequest } from './request';
/** Compares head with its merge base. Throws a `UserError` if the request or the config is at fault. */
export declare function analyze(request?: AnalyzeRequest): Promise<Report>;
export {};
