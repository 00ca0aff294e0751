// Results cut down for a reader that pays by the word.
import { distinct } from '../collections';
import { idOf } from '../graph/symbol-id';
import { describeBump } from '../render/wording/bumps';
import { whatChanged } from '../render/wording/changes';
import { costliest, describeImprovements } from '../render/wording/couplings';
import { describeCallers } from '../render/wording/symbols';
import { nearestTests } from '../render/wording/tests';
import type { Health } from '../report/health';
import type { WhatIf } from '../report/impact';
import type { Report } from '../report/report';

/** Each list comes with what matters most first. Empty ones are left out, and `omitted` tells what the limit cut. */
function withLists(facts: object, lists: Record<string, unknown[]>, limit: number): object {
  const filled = Object.entries(lists).filter(([, { length }]) => length > 0);
  const cut = filled.flatMap(([name, { length }]) => (length > limit ? [[name, length - limit] as const] : []));
  return {
    ...facts,
    ...Object.fromEntries(filled.map(([name, list]) => [name, list.slice(0, limit)])),
    ...(cut.length > 0 && { omitted: Object.fromEntries(cut) }),
  };
}

function reachOf(result: Report | WhatIf) {
  const { changes, runAllTests, owners, blindSpots, warnings } = result;
  return {
    callers: describeCallers(changes).map(({ file, line, symbol, depth, use }) => ({ file, line, symbol, depth, use })),
    entryPoints: distinct(
      changes.flatMap(({ entryPoints, compatible }) => (compatible ? [] : entryPoints.map(({ name }) => name))),
    ),
    runAllTests,
    affectedTests: nearestTests(result).map(({ file }) => file),
    owners: owners.map(({ owner }) => owner),
    blindSpots,
    warnings,
  };
}

export function briefReview(report: Report, limit: number): object {
  const { verdict, risk, base, contracts, findings, accepted } = report;
  const changes = report.changes.map((change) => {
    const { file, line, symbol, risk, follows, testEvidence, unseenIn } = change;
    return {
      file,
      line,
      symbol,
      what: whatChanged(change),
      follows,
      risk: risk.level,
      reason: risk.reasons[0],
      testEvidence,
      unseenIn,
    };
  });
  return withLists(
    { verdict, risk, base },
    {
      contracts,
      findings,
      accepted,
      improvements: describeImprovements(report),
      changes,
      deletedTests: report.deletedTests,
      dependencies: report.dependencies.map(describeBump),
      ...reachOf(report),
    },
    limit,
  );
}

export function briefImpact(result: WhatIf, limit: number): object {
  const { risk, depth, effort, importers } = result;
  const symbols = result.changes.map((change) => ({
    symbol: idOf(change),
    line: change.line,
    risk: change.risk.level,
    testEvidence: change.testEvidence,
    unseenIn: change.unseenIn,
  }));
  return withLists({ risk, depth, effort }, { symbols, importers, ...reachOf(result) }, limit);
}

export function briefHealth(health: Health, limit: number): object {
  const { grade, score, priorities, blindSpots, warnings } = health;
  const ranked = distinct([...priorities.flatMap((index) => health.problems[index] ?? []), ...health.problems]);
  const problems = ranked.map(({ kind, file, line, message, fix }) => ({ kind, file, line, message, fix }));
  const deductions = health.deductions.flatMap(({ points, reason }) => (points > 0 ? { points, reason } : []));
  const couplings = costliest(health).map(({ from, to, cost, balance }) => ({ from, to, cost, balance }));
  const routes = health.routes.map(({ method, path, clients, ...id }) => ({
    route: `${method} ${path}`,
    handler: idOf(id),
    clients: clients.length,
  }));
  return withLists({ grade, score, deductions }, { problems, couplings, routes, blindSpots, warnings }, limit);
}
