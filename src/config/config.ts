import type { RuleName, Severity } from '../report/rule-catalogue';

export interface Boundary {
  from: string[];
  deny: string[];
  allow: string[];
  reason?: string;
}

export interface Config {
  minBalance: number;
  depth: number;
  maxAffected: number;
  exclude: string[];
  tests: string[];
  subdomains: { core: string[]; supporting: string[]; generic: string[] };
  boundaries: Boundary[];
  rules: Partial<Record<RuleName, Severity | 'off'>>;
}
