import { createHash } from 'node:crypto';
import type { Log, ReportingDescriptor, Result } from 'sarif';
import type { Finding, Report } from '../report/report';
import { RULE_CATALOGUE, type RuleName } from '../report/rule-catalogue';
import { renderJson } from './json';
import { encodePath, type Place } from './links';
import { printable } from './terminal-text';

const RULE_NAMES = Object.keys(RULE_CATALOGUE) as RuleName[];

/**
 * Accepted findings are left out: GitHub code scanning disregards `suppressions`, and would raise an alert for each.
 */
export function renderSarif({ findings, blindSpots, warnings }: Report): string {
  const repeats = new Map<string, number>();
  const results = findings.map((finding): Result => {
    const hash = fingerprint(finding);
    repeats.set(hash, (repeats.get(hash) ?? 0) + 1);
    return {
      ruleId: finding.rule,
      ruleIndex: RULE_NAMES.indexOf(finding.rule),
      level: finding.severity,
      message: messageOf(`${finding.message} Fix: ${finding.fix}`),
      locations: [locationOf(finding)],
      partialFingerprints: { primaryLocationLineHash: `${hash}:${repeats.get(hash)}` },
    };
  });
  const toolExecutionNotifications = [
    ...blindSpots.map(({ file, reason }) => ({
      level: 'warning' as const,
      message: messageOf(`Blind spot: ${reason}`),
      locations: file === '.' ? [] : [locationOf({ file, line: 0 })],
    })),
    ...warnings.map((warning) => ({ level: 'note' as const, message: messageOf(warning) })),
  ];
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Counterweight', rules: RULE_NAMES.map(describeRule) } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        results,
      },
    ],
  };
  return renderJson(log);
}

function describeRule(id: RuleName): ReportingDescriptor {
  const { title, description, severity } = RULE_CATALOGUE[id];
  const help = `${description} Each result names its fix. To keep the code as it is, write "// counterweight-accept: <reason>" on or above the line.`;
  return {
    id,
    shortDescription: { text: title },
    fullDescription: { text: description },
    help: { text: help },
    defaultConfiguration: severity === 'off' ? { enabled: false } : { level: severity },
    properties: { tags: ['maintainability'] },
  };
}

/** In SARIF's plain text, `[text](target)` is still a link. */
function messageOf(sentence: string): { text: string } {
  return { text: printable(sentence).replaceAll('](', ']\u200b(') };
}

function locationOf({ file, line }: Place) {
  const artifactLocation = { uri: encodePath(file), uriBaseId: '%SRCROOT%' };
  return { physicalLocation: { artifactLocation, region: { startLine: Math.max(line, 1) } } };
}

/** Lines and counts are left out, so that an alert stays the same one when code above it moves or history grows. */
function fingerprint({ rule, file, message }: Finding): string {
  const names = message.match(/`[^`]+`/g)?.map((name) => name.replace(/:\d+`$/, '`'));
  return createHash('sha256')
    .update(JSON.stringify([rule, file, names]))
    .digest('hex')
    .slice(0, 16);
}
