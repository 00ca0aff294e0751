export interface RenderOptions {
  /** Text: whether to use ANSI colours. */
  colour?: boolean;
  /** Text: the columns to fit. */
  width?: number;
  /** `https://server/owner/repo`. Without it, nothing is linked. */
  repositoryUrl?: string;
  /** Markdown: the most UTF-8 bytes to write. */
  maxBytes?: number;
  /** Markdown: where a reader finds the rows that were left out. */
  detailsUrl?: string;
}

export const HEALTH_TABLES = ['problems', 'modules', 'files', 'couplings', 'co-changes'] as const;
export type HealthTable = (typeof HEALTH_TABLES)[number];
