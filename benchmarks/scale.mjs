// Times a small change and a hub change in generated repositories of two sizes, and inputs of extreme size.
import { resolve } from 'node:path';
import { runBenchmark } from './command-line.mjs';
import { BUILT_CLI, outputOf } from './counterweight.mjs';
import { TIMED_OUT, checkTarget, describeCost, describeMachine, measure, typicalCost } from './measure.mjs';
import { HUB, application, applicationFile, countHubUsers, createRepository, hubFile } from './scale/generate.mjs';
import { LIMIT_CASES } from './scale/limit-cases.mjs';
import { TENFOLD_CASES } from './scale/tenfold.mjs';

const TARGETS = {
  smallGrowth: 4,
  smallMegabytes: 1536,
  hubSeconds: 7,
  hubMegabytes: 700,
  limitSeconds: 60,
  limitMegabytes: 2048,
  tenfoldGrowth: 12,
};
const MAX_SECONDS = 120;
/** A part in the middle of the second module's tree, which two other parts and its own class call. */
const SMALL_CHANGE = 60;

const usage =
  'node benchmarks/scale.mjs [growth|limits|tenfold] [--small 3000] [--large 30000] [--runs 3] [--cli dist/cli.js]';
const defaults = { small: 3000, large: 30_000, runs: 3, cli: BUILT_CLI };

await runBenchmark({ usage, operands: [0, 1], flags: defaults }, ([only], flags) => {
  const parts = Object.entries({ growth, limits, tenfold }).filter(([name]) => !only || name === only);
  if (parts.length === 0) throw new Error(`Usage: ${usage}`);
  console.log(`${describeMachine()}, Node ${process.version}`);
  return parts.flatMap(([, part]) => part(flags)).every(Boolean);
});

function growth({ small, large, runs, cli }) {
  const [few, many] = [small, large].map((count) => {
    const dir = createRepository(application(count), {
      small: Object.fromEntries([applicationFile(SMALL_CHANGE, 3)]),
      hub: { [HUB]: hubFile(3) },
    });
    const time = (branch, callers) => {
      const label = `${branch} change, ${count} files`.padEnd(28);
      const results = [judge(cli, dir, branch)];
      if (results[0].status === TIMED_OUT) {
        console.log(`${label} stopped after ${MAX_SECONDS} s`);
        return { seconds: NaN, megabytes: NaN };
      }
      while (results.length < runs) results.push(judge(cli, dir, branch));
      const found = JSON.parse(outputOf(results[0])).changes[0]?.callers.filter(({ depth }) => depth === 1).length;
      if (found !== callers)
        throw new Error(`The ${branch} change has ${callers} direct callers; the report has ${found}.`);
      const cost = typicalCost(results);
      console.log(`${label} ${describeCost(cost)}`);
      return cost;
    };
    return { small: time('small', 3), hub: time('hub', countHubUsers(count)) };
  });
  return [
    checkTarget('Growth of the small change', many.small.seconds / few.small.seconds, TARGETS.smallGrowth),
    checkTarget('Its peak memory in MB', many.small.megabytes, TARGETS.smallMegabytes),
    checkTarget('Growth of the hub change', many.hub.seconds / few.hub.seconds, large / small),
    checkTarget('Its time in seconds', many.hub.seconds, TARGETS.hubSeconds),
    checkTarget('Its peak memory in MB', many.hub.megabytes, TARGETS.hubMegabytes),
  ];
}

function limits({ runs, cli }) {
  return Object.entries(LIMIT_CASES).map(([name, build]) => {
    const { base, head = {}, command, isRight } = build();
    const dir = createRepository(base, { change: head });
    const results = Array.from({ length: runs }, () => judge(cli, dir, 'change', command));
    const run = { ...results[0], ...typicalCost(results) };
    const { met, ending } = endingOf(run, isRight);
    const inBudget = run.seconds <= TARGETS.limitSeconds && run.megabytes <= TARGETS.limitMegabytes;
    console.log(`${name.padEnd(28)} ${describeCost(run)}  ${met && inBudget ? 'met' : 'MISSED'}: ${ending}`);
    return met && inBudget;
  });
}

function tenfold({ runs, cli }) {
  return Object.entries(TENFOLD_CASES).map(([name, { size, seconds = TARGETS.limitSeconds, build }]) => {
    const [usual, large] = [size, 10 * size].map((count) => {
      const { base, head = {}, command, isRight } = build(count);
      const dir = createRepository(base, { change: head });
      const results = Array.from({ length: runs }, () => judge(cli, dir, 'change', command));
      const { met, ending } = endingOf(results[0], isRight);
      console.log(`${`${count} ${name}`.padEnd(40)} ${describeCost(typicalCost(results))}  ${ending}`);
      return met ? typicalCost(results).seconds : NaN;
    });
    return checkTarget('  Growth', large / usual, TARGETS.tenfoldGrowth) && checkTarget('  Seconds', large, seconds);
  });
}

/** A limit counts as named if the refusal or blind spot gives its number. */
function endingOf({ status, stdout, stderr }, isRight) {
  if (status === TIMED_OUT) return { met: false, ending: 'stopped' };
  const namesLimit = (text) => /limit|more than|over|larger|deeper/.test(text) && /\d/.test(text);
  if (status > 1 || !stdout) {
    return {
      met: stderr.startsWith('counterweight: error:') && namesLimit(stderr),
      ending: stderr.trim().slice(0, 200),
    };
  }
  const report = JSON.parse(stdout);
  if (isRight(report)) return { met: true, ending: 'right report' };
  const spot = report.blindSpots.find(({ reason }) => namesLimit(reason));
  return {
    met: Boolean(spot) && report.findings.length === 0,
    ending: spot ? `blind spot: ${spot.reason}` : 'wrong report',
  };
}

function judge(cli, dir, branch, command = ['--base', 'main']) {
  return measure([process.execPath, resolve(cli), ...command, '--head', branch, '--format', 'json'], {
    cwd: dir,
    maxSeconds: MAX_SECONDS,
  });
}
