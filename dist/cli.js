#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/render/terminal-text.ts
function unicodeEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function printable(text2) {
  return text2.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character)).replace(/(?<!\S)::/g, "\\::").replaceAll("##[", "##\\[");
}
var UNPRINTABLE, SHORT_ESCAPES;
var init_terminal_text = __esm({
  "src/render/terminal-text.ts"() {
    "use strict";
    UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
    SHORT_ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t" };
  }
});

// src/report/user-error.ts
var UserError;
var init_user_error = __esm({
  "src/report/user-error.ts"() {
    "use strict";
    UserError = class extends Error {
      name = "UserError";
    };
  }
});

// vendor:commander
var require_commander = __commonJS({
  "vendor:commander"(exports2, module2) {
    module2.exports = require("./vendor/terminal.js")["commander"];
  }
});

// src/render/json.ts
function renderJson(value, indent = 2) {
  return `${JSON.stringify(value, null, indent).replace(ACTIVE, unicodeEscape)}
`;
}
var ACTIVE;
var init_json = __esm({
  "src/render/json.ts"() {
    "use strict";
    init_terminal_text();
    ACTIVE = /[\x7f-\x9f\p{Zl}\p{Zp}\p{Bidi_Control}]|#(?=#\[)/gu;
  }
});

// src/report/phrases.ts
function code(name) {
  return `\`${name.replaceAll("`", "\u02CB")}\``;
}
function count(amount, singular, plural = `${singular}s`) {
  return `${amount} ${amount === 1 ? singular : plural}`;
}
function listOf(items, most = 3) {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
var init_phrases = __esm({
  "src/report/phrases.ts"() {
    "use strict";
  }
});

// src/report/rule-catalogue.ts
var RULE_CATALOGUE;
var init_rule_catalogue = __esm({
  "src/report/rule-catalogue.ts"() {
    "use strict";
    RULE_CATALOGUE = {
      "balance-regression": {
        severity: "error",
        title: "Tight coupling to distant, changing code",
        description: "Adds or worsens a coupling whose balance is under minBalance."
      },
      "broken-reference": {
        severity: "error",
        title: "Broken import",
        description: "Removes or renames an export or file that is still imported."
      },
      "boundary-violation": {
        severity: "error",
        title: "Forbidden import",
        description: "Adds an import, of a file or a package, that a configured boundary denies."
      },
      "stale-caller": {
        severity: "warning",
        title: "Call not updated",
        description: "Changes a signature so that a call it did not touch has too few or too many arguments."
      },
      "unhandled-member": {
        severity: "warning",
        title: "New case not handled",
        description: "Adds a member to an enum or literal union, while a switch that named every old member lacks it."
      },
      "new-cycle": {
        severity: "warning",
        title: "New import cycle",
        description: "Closes a run-time import cycle between files that shared none."
      },
      "intrusive-access": {
        severity: "warning",
        title: "Reaches into internals",
        description: "Adds intrusive coupling that is no regression."
      },
      "duplicated-logic": {
        severity: "warning",
        title: "Duplicated logic",
        description: "Copies non-trivial logic to another module, or edits one copy and not its twin."
      },
      "missing-co-change": {
        severity: "note",
        title: "Usual companion not changed",
        description: "Leaves out a file that nearly always changes with one it touches."
      },
      "public-api-change": {
        severity: "note",
        title: "Public API changed",
        description: "Removes or re-signs something that a package's entry point exports."
      },
      "balance-strain": {
        severity: "note",
        title: "Coupling at the limit",
        description: "Adds a coupling at exactly minBalance."
      },
      "dead-export": {
        severity: "note",
        title: "Export no longer used",
        description: "Removes the last use of an export."
      },
      "blast-radius": {
        severity: "off",
        title: "Wide reach",
        description: "Affects more symbols than maxAffected."
      }
    };
  }
});

// src/render/links.ts
function linkTarget({ base, head }, repositoryUrl) {
  return { repositoryUrl, base, head };
}
function isCommit(revision) {
  return /^[\da-f]{7,64}$/.test(revision);
}
function placeOfChange({ change, file, line, movedFrom }) {
  return change === "removed" ? { file: movedFrom ?? file, line, atBase: true } : { file, line };
}
function placeOfCoupling({ evidence: { file, line }, after }) {
  return after ? { file, line } : { file, line, atBase: true };
}
function placeLabel({ file, line }) {
  return line > 0 ? `${file}:${line}` : file;
}
function urlOf({ file, line, atBase }, { repositoryUrl, base, head }) {
  const commit = atBase ? base : head;
  if (!isWebUrl(repositoryUrl) || !commit || !isCommit(commit) || file === ".") return void 0;
  const anchor = line > 0 ? `${RENDERED_FILE.test(file) ? "?plain=1" : ""}#L${line}` : "";
  return `${repositoryUrl}/blob/${commit}/${encodePath(file)}${anchor}`;
}
function isWebUrl(url) {
  return url !== void 0 && /^https?:\/\//.test(url);
}
function encodePath(path) {
  return path.replace(/[^\w./-]/gu, percentEncode);
}
function percentEncode(text2) {
  return [...new TextEncoder().encode(text2)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
}
var RENDERED_FILE;
var init_links = __esm({
  "src/render/links.ts"() {
    "use strict";
    RENDERED_FILE = /\.(md|mdx|markdown|rst|adoc|csv|tsv|ipynb|svg)$/i;
  }
});

// src/render/wording/tally.ts
function tally(values) {
  const totals = /* @__PURE__ */ new Map();
  for (const value of values) totals.set(value, (totals.get(value) ?? 0) + 1);
  return [...totals];
}
var init_tally = __esm({
  "src/render/wording/tally.ts"() {
    "use strict";
  }
});

// src/render/wording/symbols.ts
function symbolKey({ file, symbol }) {
  return `${file}#${symbol}`;
}
function symbolLabel(symbol) {
  return symbol === "<module>" ? "(top level)" : symbol;
}
function shortPath(file) {
  const isGeneric = /(^|\/)(index|main|mod|page|route|layout|types|utils)\.\w+$/.test(file);
  return file.split("/").slice(isGeneric ? -2 : -1).join("/");
}
function isOutsideDiff({ inDiff }) {
  return !inDiff;
}
function outsideCallers(reaches) {
  const best = /* @__PURE__ */ new Map();
  const bySureness = (a, b) => Number(a.probable) - Number(b.probable) || a.depth - b.depth;
  for (const caller of reaches.flatMap(({ callers }) => callers.filter(isOutsideDiff))) {
    const known = best.get(symbolKey(caller));
    if (!known || bySureness(caller, known) < 0) best.set(symbolKey(caller), caller);
  }
  return [...best.values()].sort(bySureness);
}
function callerCount({ callers }) {
  const outside = callers.filter(isOutsideDiff);
  const probable = outside.filter((caller) => caller.probable).length;
  return String(outside.length) + (probable > 0 ? ` (${probable} probable)` : "");
}
function stepLabel(step) {
  const [, file, symbol] = /^(.*?\.[cm]?[jt]sx?)#(.+)$/s.exec(step) ?? /^([^#]*)#(.+)$/s.exec(step) ?? [];
  return file && symbol && symbol !== "<module>" && symbol !== "default" ? symbol : shortPath(file ?? step);
}
function trail(path) {
  const steps = path.map((step) => code(stepLabel(step)));
  return (steps.length > 4 ? [...steps.slice(0, 2), "\u2026", ...steps.slice(-1)] : steps).join(" \u2192 ");
}
function describeCaller({ path, probable }) {
  return `uses ${trail(path)}${probable ? " (probable: matched by name only)" : ""}`;
}
function describeEntryPoints(reaches, limit) {
  const entries = reaches.flatMap(({ entryPoints }) => entryPoints);
  return Object.entries(ENTRY_KINDS).flatMap(([kind, noun]) => {
    const names = [...new Set(entries.filter((entry) => entry.kind === kind).map(({ name }) => code(name)))];
    if (names.length === 0) return [];
    return `${names.length === 1 ? noun : `${noun}s`} ${listOf(names, limit)}`;
  }).join("; ");
}
function describeFiles(files, limit) {
  return `${count(files.length, "file")}: ${listOf(files.map(code), limit)}`;
}
var ENTRY_KINDS;
var init_symbols = __esm({
  "src/render/wording/symbols.ts"() {
    "use strict";
    init_phrases();
    ENTRY_KINDS = { route: "route", page: "page", bin: "command", export: "public import" };
  }
});

// src/render/wording/changes.ts
function isRoutine({ change, callers }) {
  return change === "moved" || (change === "added" || change === "removed") && !callers.some(isOutsideDiff);
}
function splitChanges(changes) {
  const routine = changes.filter(isRoutine);
  const surplus = new Set(routine.filter(({ risk }, index) => index >= ROUTINE_ROWS || risk.level === "low"));
  const queue = [...changes.filter((change) => !surplus.has(change)), ...surplus].slice(0, MOST_ROWS);
  const earnsRow = (change, index) => index < FEWEST_ROWS || changes.length === FEWEST_ROWS + 1 || change.risk.level !== "low" && !surplus.has(change);
  const chosen = new Set(queue.filter(earnsRow));
  return {
    leading: changes.filter((change) => chosen.has(change)),
    others: changes.filter((change) => !chosen.has(change))
  };
}
function describeOthers(others) {
  const kinds = tally(others.map(({ change }) => change === "body" || change === "signature" ? "edited" : change));
  const kindWords = listOf(
    kinds.map(([kind, total]) => `${total} ${kind}`),
    4
  );
  const risk = others.every(({ risk: risk2 }) => risk2.level === "low") ? "; low risk" : "";
  return `${count(others.length, "more change")}: ${kindWords}${risk}`;
}
function isUntested(reach, testCount) {
  return testCount > 0 && reach.tests.length === 0 && !reach.typeOnly && reach.change !== "removed";
}
var FEWEST_ROWS, MOST_ROWS, ROUTINE_ROWS, CHANGE_WORDS;
var init_changes = __esm({
  "src/render/wording/changes.ts"() {
    "use strict";
    init_phrases();
    init_tally();
    init_symbols();
    FEWEST_ROWS = 5;
    MOST_ROWS = 10;
    ROUTINE_ROWS = 2;
    CHANGE_WORDS = {
      added: "added",
      removed: "removed",
      moved: "moved",
      signature: "signature changed",
      body: "body changed"
    };
  }
});

// src/render/wording/couplings.ts
function strengthWord(strength) {
  if (strength >= 10) return "reaches into internals";
  if (strength >= 9) return "repeats its logic";
  if (strength >= 8) return "calls its code";
  return strength >= 3 ? "uses its data or API" : "uses an interface";
}
function distanceWord(distance2) {
  if (distance2 >= 8) return "another package";
  if (distance2 >= 6) return "another module";
  return distance2 >= 3 ? "nearby" : "same folder";
}
function volatilityWord(volatility) {
  if (volatility >= 10) return "changes often";
  return volatility >= 6 ? "changes at times" : "rarely changes";
}
function describeScore({ strength, distance: distance2, volatility }) {
  return [strengthWord(strength), distanceWord(distance2), volatilityWord(volatility)].join(", ");
}
function balanceShift({ before, after }) {
  return `${before?.balance ?? "new"} \u2192 ${after?.balance ?? "gone"}`;
}
function describeImprovement({ from, to, before, after }) {
  if (!after) return `${code(from)} no longer depends on ${code(to)}`;
  const how = before && after.strength < before.strength ? "depends more loosely on" : "is now closer to";
  return `${code(from)} ${how} ${code(to)} (balance ${balanceShift({ before, after })})`;
}
function openRegressions({ couplings, findings }) {
  const reported = findings.filter(({ rule }) => rule === "balance-regression");
  const places = new Set(reported.map(({ file, line }) => `${file}:${line}`));
  return new Set(
    couplings.filter(({ regression, evidence }) => regression && places.has(`${evidence.file}:${evidence.line}`))
  );
}
var BALANCE_EXPLAINED;
var init_couplings = __esm({
  "src/render/wording/couplings.ts"() {
    "use strict";
    init_phrases();
    BALANCE_EXPLAINED = "Balance rates a dependency between two files from 1 (worst) to 10. It is low only when one file relies closely on another that is both far away and often changed.";
  }
});

// src/render/wording/headline.ts
function describeVerdict({ verdict, findings }) {
  const totals = ["error", "warning"].flatMap((severity2) => {
    const total = findings.filter((finding) => finding.severity === severity2).length;
    return total > 0 ? count(total, severity2) : [];
  });
  return (verdict === "fail" ? "failed" : "passed") + (totals.length > 0 ? ` with ${listOf(totals)}` : "");
}
function headlineFacts(report) {
  const { changes, blindSpots } = report;
  return [
    describeBalance(report),
    changes.length > 0 ? `${count(changes.length, "symbol")} changed` : describeNoChange(report),
    changes.length > 0 ? `${count(outsideCallers(changes).length, "caller")} outside the diff` : "",
    describeTests(report),
    blindSpots.length > 0 ? count(blindSpots.length, "blind spot") : ""
  ].filter(Boolean);
}
function describeNoChange({ files, blindSpots }) {
  if (blindSpots.length > 0) return "no changed symbol seen";
  return files.source === 0 ? "no source file changed" : "no symbol changed";
}
function describeBalance({ balance, changes }) {
  const [before, after] = [balance.before?.toFixed(1), balance.after?.toFixed(1)];
  if (after === void 0 || changes.length === 0 && before === after) return "";
  const figures = before === void 0 || before === after ? after : `${before} \u2192 ${after}`;
  return `coupling balance ${figures} of 10${before === after ? ", unchanged" : ""}`;
}
function describeTests({ affectedTests, testCount, runAllTests, changes }) {
  if (testCount === 0) return changes.length > 0 ? "no tests found" : "";
  if (runAllTests.length > 0) return "run all tests";
  if (changes.length === 0 && affectedTests.length === 0) return "";
  return `${affectedTests.length} of ${count(testCount, "test file")} affected`;
}
function revisionLabel(revision) {
  if (isCommit(revision)) return revision.slice(0, 7);
  return revision === "staged" ? "the staged files" : "the working tree";
}
var init_headline = __esm({
  "src/render/wording/headline.ts"() {
    "use strict";
    init_phrases();
    init_links();
    init_symbols();
  }
});

// src/render/wording/sentence.ts
function phrases(sentence) {
  return sentence.split(/`([^`]+)`/).map((text2, index) => ({ text: text2, isName: index % 2 === 1 })).filter(({ text: text2 }) => text2 !== "");
}
function capitalise(text2) {
  return text2.charAt(0).toUpperCase() + text2.slice(1);
}
function shorten(text2, length) {
  if (text2.length <= length) return text2;
  const characters = [...text2];
  if (characters.length <= length) return text2;
  const start2 = Math.floor((length - 1) / 2);
  return `${characters.slice(0, start2).join("")}\u2026${characters.slice(start2 + 1 - length).join("")}`;
}
var init_sentence = __esm({
  "src/render/wording/sentence.ts"() {
    "use strict";
  }
});

// vendor:picocolors
var require_picocolors = __commonJS({
  "vendor:picocolors"(exports2, module2) {
    module2.exports = require("./vendor/terminal.js")["picocolors"];
  }
});

// vendor:string-width
var require_string_width = __commonJS({
  "vendor:string-width"(exports2, module2) {
    module2.exports = require("./vendor/wrap.js")["string-width"];
  }
});

// vendor:wrap-ansi
var require_wrap_ansi = __commonJS({
  "vendor:wrap-ansi"(exports2, module2) {
    module2.exports = require("./vendor/wrap.js")["wrap-ansi"];
  }
});

// src/render/text/screen.ts
var import_picocolors, import_string_width, import_wrap_ansi, DEFAULT_WIDTH, NARROWEST, GAP, Screen;
var init_screen = __esm({
  "src/render/text/screen.ts"() {
    "use strict";
    import_picocolors = __toESM(require_picocolors());
    import_string_width = __toESM(require_string_width());
    import_wrap_ansi = __toESM(require_wrap_ansi());
    init_terminal_text();
    DEFAULT_WIDTH = 100;
    NARROWEST = 20;
    GAP = "  ";
    Screen = class {
      lines = [];
      colours;
      width;
      constructor({ colour = false, width = DEFAULT_WIDTH }) {
        this.colours = import_picocolors.default.createColors(colour);
        this.width = Math.max(width, NARROWEST);
      }
      blank() {
        if (this.lines.at(-1)) this.lines.push("");
      }
      heading(text2) {
        this.blank();
        this.write(text2, { tone: "bold" });
      }
      /** Wraps the text. Lines after the first are indented by `hang` more. */
      write(text2, { tone, indent = 0, hang = 0 } = {}) {
        const wrapped = (0, import_wrap_ansi.default)(printable(text2), this.width - indent - hang - 1, { hard: true }).split("\n");
        for (const [index, line] of wrapped.entries())
          this.lines.push(" ".repeat(indent + (index > 0 ? hang : 0)) + this.paint({ text: printable(line), tone }));
      }
      /** A titled list, or nothing if it is empty. */
      list(title, items, limit) {
        if (items.length === 0) return;
        this.heading(title);
        for (const item of items.slice(0, limit)) this.write(item, { indent: 2, hang: 2 });
        this.more(items.length - limit);
      }
      more(omitted) {
        if (omitted > 0) this.write(`\u2026 and ${omitted} more; --format json has all`, { indent: 2, tone: "dim" });
      }
      /** Aligned rows, each with lines of detail under it. A row too wide for its columns is wrapped as a sentence. */
      table(rows) {
        const texts = rows.map(({ cells }) => cells.map(({ text: text2 }) => printable(text2)));
        const widths = (texts[0] ?? []).map(
          (_, column) => texts.reduce((widest, row) => Math.max(widest, (0, import_string_width.default)(row[column] ?? "")), 0)
        );
        for (const [index, { cells, details = [] }] of rows.entries()) {
          const padded = (texts[index] ?? []).map(
            (text2, column, row) => column === row.length - 1 ? text2 : text2 + " ".repeat((widths[column] ?? 0) - (0, import_string_width.default)(text2))
          );
          if ((0, import_string_width.default)(GAP + padded.join(GAP)) <= this.width)
            this.lines.push(GAP + padded.map((text2, column) => this.paint({ ...cells[column], text: text2 })).join(GAP));
          else this.write(cells.map(({ text: text2 }) => text2).join(GAP), { indent: 2, hang: 2, tone: cells[0]?.tone });
          for (const detail of details) this.write(detail, { indent: 4, tone: "dim" });
        }
      }
      toString() {
        return `${this.lines.join("\n")}
`;
      }
      paint({ text: text2, tone = "plain" }) {
        return tone === "plain" ? text2 : this.colours[tone](text2);
      }
    };
  }
});

// src/render/text/report.ts
var report_exports = {};
__export(report_exports, {
  renderText: () => renderText
});
function renderText(report, options) {
  const screen = new Screen(options);
  const [mark, tone] = VERDICTS[report.verdict];
  screen.write(`${mark} Counterweight ${describeVerdict(report)}`, { tone });
  screen.write(headlineFacts(report).join(" \xB7 "), { indent: 2 });
  writeFindings(screen, report.findings);
  writeChanges(screen, report);
  for (const [title, items] of lists(report)) screen.list(title, items, MAX_ITEMS);
  screen.blank();
  screen.write(`Analysed ${revisionLabel(report.head)} against ${revisionLabel(report.base)}.`, { tone: "dim" });
  return screen.toString();
}
function writeFindings(screen, findings) {
  for (const finding of findings.slice(0, MAX_FINDINGS)) {
    const { severity: severity2, rule, message, fix } = finding;
    screen.blank();
    screen.write(`${severity2}: ${RULE_CATALOGUE[rule].title} (${rule})`, { tone: SEVERITY_TONES[severity2], hang: 2 });
    screen.write(placeLabel(finding), { indent: 2, tone: "cyan" });
    for (const text2 of [message, `Fix: ${fix}`])
      screen.write(text2, { indent: 2, tone: severity2 === "note" ? "dim" : "plain" });
  }
  screen.more(findings.length - MAX_FINDINGS);
}
function writeChanges(screen, { changes, testCount }) {
  if (changes.length === 0) return;
  const { leading, others } = splitChanges(changes);
  screen.heading("Changes, riskiest first");
  screen.table(
    leading.map((change) => ({
      cells: [
        { text: change.risk.level, tone: RISK_TONES[change.risk.level] },
        { text: change.change },
        { text: shorten(symbolLabel(change.symbol), 60), tone: "bold" },
        { text: placeLabel(placeOfChange(change)), tone: "cyan" }
      ],
      details: [describeReach(change, testCount)]
    }))
  );
  if (others.length > 0) screen.write(describeOthers(others), { indent: 2, tone: "dim" });
}
function describeReach(change, testCount) {
  const tests = isUntested(change, testCount) ? "none" : change.tests.length;
  const facts = [change.risk.reasons[0], `outside callers: ${callerCount(change)}`, tests ? `tests: ${tests}` : ""];
  return facts.filter(Boolean).join(" \xB7 ");
}
function lists(report) {
  const { accepted, couplings, changes, runAllTests, affectedTests, owners, blindSpots, testCount } = report;
  const withReason = ({ file, reason }) => file === "." ? reason : `${file}: ${reason}`;
  return [
    ["Entry points reached", [describeEntryPoints(changes, MAX_ITEMS)].filter(Boolean)],
    [
      "Callers outside the diff",
      outsideCallers(changes).map(
        (caller) => `${placeLabel(caller)} ${symbolLabel(caller.symbol)} ${describeCaller(caller)}`
      )
    ],
    ["Accepted in the code", accepted.map((item) => `${placeLabel(item)} (${item.rule}): ${item.reason}`)],
    ["Improves the design", couplings.filter(({ improvement }) => improvement).map(describeImprovement)],
    [
      "New or changed dependencies (balance: 1 is worst, 10 best)",
      couplings.flatMap(
        ({ from, to, before, after, improvement }) => after && !improvement ? `${from} \u2192 ${to}: ${balanceShift({ before, after })} (${describeScore(after)})` : []
      )
    ],
    runAllTests.length > 0 && testCount > 0 ? ["Run all tests: these changes cannot be traced", runAllTests.map(withReason)] : [count(affectedTests.length, "affected test file"), affectedTests],
    ["Owners to ask", owners.map(({ owner, files }) => `${owner} owns ${describeFiles(files, 3)}`)],
    ["Blind spots", blindSpots.map(withReason)]
  ];
}
var MAX_FINDINGS, MAX_ITEMS, VERDICTS, SEVERITY_TONES, RISK_TONES;
var init_report = __esm({
  "src/render/text/report.ts"() {
    "use strict";
    init_phrases();
    init_rule_catalogue();
    init_links();
    init_changes();
    init_couplings();
    init_headline();
    init_sentence();
    init_symbols();
    init_symbols();
    init_screen();
    MAX_FINDINGS = 50;
    MAX_ITEMS = 10;
    VERDICTS = { pass: ["\u2713", "green"], warn: ["!", "yellow"], fail: ["\u2717", "red"] };
    SEVERITY_TONES = { error: "red", warning: "yellow", note: "plain" };
    RISK_TONES = { critical: "red", high: "red", medium: "yellow", low: "plain" };
  }
});

// src/render/mermaid/diagram.ts
var LONGEST_TITLE, LONGEST_CAPTION;
var init_diagram = __esm({
  "src/render/mermaid/diagram.ts"() {
    "use strict";
    LONGEST_TITLE = 26;
    LONGEST_CAPTION = 30;
  }
});

// src/render/mermaid/geometry.ts
function columnsOf({ nodes, edges }) {
  const ids = new Set(nodes.map(({ id }) => id));
  const column = nodes.filter(({ id }) => !edges.some(({ from, to }) => from === id && ids.has(to)));
  return column.length === 0 ? [] : [column, ...columnsOf({ nodes: nodes.filter((node) => !column.includes(node)), edges })];
}
function estimateWidth(diagram) {
  const columns = columnsOf(diagram);
  if (columns.flat().length < diagram.nodes.length) return Infinity;
  return columns.reduce((sum, column) => sum + Math.max(...column.map(nodeWidth)) + COLUMN_PADDING, 0);
}
function nodeWidth({ title, captions, group = "" }) {
  return Math.max(
    Math.min(Math.max(title.length, group.length), LONGEST_TITLE) * TITLE_CHARACTER,
    ...captions.map(({ length }) => Math.min(length, LONGEST_CAPTION) * CAPTION_CHARACTER)
  );
}
function framesOf(diagram) {
  const columns = columnsOf(diagram);
  const columnOf = (node) => columns.findIndex((column) => column.includes(node));
  const uses = (a, b) => diagram.edges.some(({ from, to }) => from === a.id && to === b.id);
  const belong = (a, b) => a.group === b.group && (columnOf(a) === columnOf(b) || uses(a, b) || uses(b, a));
  const frames = [];
  for (const node of diagram.nodes) {
    if (node.group === void 0 || frames.some(({ members: members2 }) => members2.includes(node))) continue;
    const members = /* @__PURE__ */ new Set([node]);
    for (const member of members) for (const other of diagram.nodes) if (belong(member, other)) members.add(other);
    frames.push({ group: node.group, members: [...members] });
  }
  return frames;
}
var TITLE_CHARACTER, CAPTION_CHARACTER, COLUMN_PADDING;
var init_geometry = __esm({
  "src/render/mermaid/geometry.ts"() {
    "use strict";
    init_diagram();
    TITLE_CHARACTER = 8.4;
    CAPTION_CHARACTER = 6.4;
    COLUMN_PADDING = 70;
  }
});

// src/render/mermaid/label.ts
function mermaidText(text2) {
  return printable(text2).replace(ACTIVE2, (character) => `#${character.codePointAt(0)};`) || "#160;";
}
var ACTIVE2;
var init_label = __esm({
  "src/render/mermaid/label.ts"() {
    "use strict";
    init_terminal_text();
    ACTIVE2 = /[^\p{L}\p{N} ./,…·-]|^[ -]|(?<=^\d+|www)\.|(?<=direction) |\ufb02/giu;
  }
});

// src/render/mermaid/flowchart.ts
var flowchart_exports = {};
__export(flowchart_exports, {
  writeFlowchart: () => writeFlowchart
});
function writeFlowchart({ nodes, edges }) {
  const ids = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const declare = (node) => `${ids.get(node.id)}${SHAPES[node.kind].join(`"${labelOf(node)}"`)}`;
  const regressions = edges.flatMap(({ kind }, index) => kind === "regression" ? index : []);
  const lines = [
    `%%{init: ${JSON.stringify(SETTINGS)}}%%`,
    ...framesOf({ nodes, edges }).flatMap(({ group, members }, index) => [
      `subgraph g${index}["${mermaidText(shorten(group, LONGEST_TITLE))}"]`,
      // A frame that no arrow leaves would otherwise be laid out downwards.
      "  direction LR",
      ...members.map((node) => `  ${declare(node)}`),
      "end",
      `style g${index} ${GROUP_STYLE}`
    ]),
    ...nodes.filter(({ group }) => group === void 0).map(declare),
    ...edges.map(({ from, to, kind }) => `${ids.get(from)} ${ARROWS[kind]} ${ids.get(to)}`),
    ...Object.entries(NODE_STYLES).flatMap(([kind, style]) => {
      const members = nodes.filter((node) => node.kind === kind).map(({ id }) => ids.get(id));
      return members.length > 0 ? [`classDef ${kind} ${style}`, `class ${members.join(",")} ${kind}`] : [];
    }),
    ...regressions.length > 0 ? [`linkStyle ${regressions.join(",")} stroke:${RED},stroke-width:4px`] : []
  ];
  return `flowchart LR
${lines.map((line) => `  ${line}
`).join("")}`;
}
function labelOf({ kind, title, captions }) {
  const name = mermaidText(shorten(title, LONGEST_TITLE));
  return [
    kind === "changed" ? `<b>${name}</b>` : name,
    ...captions.map((caption) => `<small>${mermaidText(shorten(caption, LONGEST_CAPTION))}</small>`)
  ].join("<br>");
}
var SETTINGS, RED, GREY, NODE_STYLES, GROUP_STYLE, SHAPES, ARROWS;
var init_flowchart = __esm({
  "src/render/mermaid/flowchart.ts"() {
    "use strict";
    init_sentence();
    init_diagram();
    init_geometry();
    init_label();
    SETTINGS = {
      layout: "dagre",
      look: "classic",
      flowchart: { nodeSpacing: 30, rankSpacing: 20, padding: 6, wrappingWidth: 300, minNodeWidth: 0 }
    };
    RED = "#e5484d";
    GREY = "#8b949e";
    NODE_STYLES = {
      changed: "fill:#fff1c2,color:#1f2328,stroke:#b58407,stroke-width:3px",
      regression: `fill:#ffe0dd,color:#1f2328,stroke:${RED},stroke-width:3px`,
      remainder: `fill-opacity:0,stroke:${GREY},stroke-dasharray:4 3`
    };
    GROUP_STYLE = `fill-opacity:0,stroke:${GREY}`;
    SHAPES = { changed: ["[", "]"], plain: ["(", ")"], regression: ["{{", "}}"], remainder: ["(", ")"] };
    ARROWS = { plain: "-->", probable: "-.->", regression: "==>" };
  }
});

// src/render/wording/modules.ts
function moduleLabel(module2) {
  return module2 === "." ? "(root)" : module2;
}
function folderOf(path) {
  return path.includes("/") ? path.slice(0, path.lastIndexOf("/")) : ".";
}
function moduleFinder(reaches) {
  const known = /* @__PURE__ */ new Map();
  for (const reach of reaches) for (const { file, module: module2 } of [reach, ...reach.callers]) known.set(file, module2);
  const modules = new Set(known.values());
  const parents = new Set([...modules].map(folderOf));
  return (file) => {
    for (let folder = folderOf(file); !known.has(file) && folder !== "."; folder = folderOf(folder))
      if (modules.has(folder) || parents.has(folderOf(folder)) && folderOf(folder) !== ".") return folder;
    return known.get(file) ?? folderOf(file);
  };
}
var init_modules = __esm({
  "src/render/wording/modules.ts"() {
    "use strict";
  }
});

// src/render/mermaid/sketch.ts
var WIDEST, Sketch;
var init_sketch = __esm({
  "src/render/mermaid/sketch.ts"() {
    "use strict";
    init_geometry();
    WIDEST = 1e3;
    Sketch = class {
      nodes = [];
      edges = [];
      has(id) {
        return this.nodes.some((node) => node.id === id);
      }
      arrowsInto(id) {
        return this.edges.filter(({ to }) => to === id).length;
      }
      /** Adds all of the piece or none of it. */
      offer(piece, maxNodes) {
        const isDrawn = (edge) => this.edges.some(({ from, to }) => from === edge.from && to === edge.to);
        const nodes = [...this.nodes, ...piece.nodes.filter(({ id }) => !this.has(id))];
        const edges = [...this.edges, ...piece.edges.filter((edge) => !isDrawn(edge))];
        if (nodes.length > maxNodes || estimateWidth({ nodes, edges }) > WIDEST) return false;
        Object.assign(this, { nodes, edges });
        return true;
      }
    };
  }
});

// src/render/mermaid/impact-diagram.ts
var impact_diagram_exports = {};
__export(impact_diagram_exports, {
  drawImpact: () => drawImpact,
  legendOf: () => legendOf
});
function drawImpact(report) {
  const sketch = new Sketch();
  const changed = new Map(report.changes.map((change) => [symbolKey(change), changeNode(change)]));
  const regressions = [...openRegressions(report)];
  const drawnRegressions = regressions.slice(0, MAX_REGRESSIONS).filter((coupling) => sketch.offer(regressionPiece(coupling, report), MAX_NAMED_NODES));
  const { leading, others } = splitChanges(report.changes);
  const reaching = [...leading, ...others].filter(({ callers }) => callers.some(isOutsideDiff));
  const subjects = reaching.slice(0, MAX_CHANGES);
  const queues = subjects.map((change) => callerPieces(change, changed));
  for (let turn = 0; turn < MAX_TRIES; turn++)
    for (const piece of queues.flatMap((queue) => queue[turn] ?? []))
      if (piece.edges.every(({ from, to }) => sketch.has(from) || sketch.arrowsInto(to) < MAX_ARROWS_IN))
        sketch.offer(piece, MAX_NAMED_NODES);
  for (const change of subjects) countUndrawnCallers(sketch, change);
  if (sketch.nodes.length === 0) sketch.offer({ nodes: leading.map(changeNode), edges: [] }, MAX_NODES);
  const undrawn = (sketch.edges.length > 0 ? reaching : report.changes).filter(
    (change) => !sketch.has(symbolKey(change))
  ).length;
  const lines = [
    undrawn > 0 ? count(undrawn, "more change") : "",
    regressions.length > drawnRegressions.length ? count(regressions.length - drawnRegressions.length, "more tight coupling") : ""
  ].filter(Boolean);
  const [title = sketch.nodes.length === 0 ? "No symbol changed" : "", ...captions] = lines;
  const remainder = title ? [{ id: "rest", kind: "remainder", title, captions }] : [];
  return { nodes: [...sketch.nodes, ...remainder], edges: sketch.edges };
}
function legendOf({ edges }) {
  const has = (kind) => edges.some((edge) => edge.kind === kind);
  return [
    "Arrows point at what is used. Bold boxes changed.",
    has("regression") ? " A thick arrow to a hexagon is too tight a coupling." : "",
    has("probable") ? " A dotted arrow is a probable use, matched by name only." : ""
  ].join("");
}
function symbolNode({ file, symbol, module: module2 }) {
  const id = symbolKey({ file, symbol });
  return { id, kind: "plain", title: symbolLabel(symbol), captions: [shortPath(file)], group: moduleLabel(module2) };
}
function changeNode(change) {
  return { ...symbolNode(change), kind: "changed" };
}
function callerPieces(change, changed) {
  const callers = new Map(change.callers.map((caller) => [symbolKey(caller), caller]));
  const isHome = ({ module: module2 }) => Number(module2 === change.module);
  const outside = change.callers.filter(isOutsideDiff).sort((a, b) => Number(a.probable) - Number(b.probable) || a.depth - b.depth || isHome(a) - isHome(b));
  const candidates = outside.filter(({ depth }, index) => depth > 1 || index < MAX_ARROWS_IN * 2);
  return candidates.slice(0, MAX_TRIES).map((caller) => {
    const chain = [symbolKey(caller), ...caller.path].filter((id) => callers.has(id) || changed.has(id));
    return {
      nodes: chain.map((id) => changed.get(id) ?? symbolNode(callers.get(id) ?? change)),
      edges: chain.slice(1).map((to, index) => {
        const from = chain[index] ?? to;
        return { from, to, kind: callers.get(from)?.probable ? "probable" : "plain" };
      })
    };
  });
}
function countUndrawnCallers(sketch, change) {
  const rest = change.callers.filter((caller) => isOutsideDiff(caller) && !sketch.has(symbolKey(caller)));
  if (rest.length === 0) return;
  const to = symbolKey(change);
  const from = `rest of ${to}`;
  const title = count(rest.length, sketch.arrowsInto(to) > 0 ? "more caller" : "caller");
  const captions = [`in ${count(new Set(rest.map(({ file }) => file)).size, "file")}`];
  const nodes = [changeNode(change), { id: from, kind: "remainder", title, captions }];
  const kind = rest.every(({ probable }) => probable) ? "probable" : "plain";
  sketch.offer({ nodes, edges: [{ from, to, kind }] }, MAX_NODES - 1);
}
function regressionPiece({ from, to, after, evidence }, { changes }) {
  const inFile = changes.filter(({ file, change }) => file === from && change !== "removed");
  const above = inFile.filter(({ file, line }) => file === evidence.file && line <= evidence.line);
  const holder = inFile.length === 1 ? inFile[0] : above.sort((a, b) => b.line - a.line)[0];
  const group = inFile[0] && moduleLabel(inFile[0].module);
  const source = holder ? changeNode(holder) : { id: from, kind: "changed", title: shortPath(from), captions: [], group };
  const target = {
    id: `${to} at ${after?.balance}`,
    kind: "regression",
    title: shortPath(to),
    captions: [`too tight, ${after?.balance} of 10`],
    group: moduleLabel(moduleFinder(changes)(to))
  };
  return { nodes: [source, target], edges: [{ from: source.id, to: target.id, kind: "regression" }] };
}
var MAX_NODES, MAX_NAMED_NODES, MAX_REGRESSIONS, MAX_CHANGES, MAX_ARROWS_IN, MAX_TRIES;
var init_impact_diagram = __esm({
  "src/render/mermaid/impact-diagram.ts"() {
    "use strict";
    init_phrases();
    init_changes();
    init_couplings();
    init_modules();
    init_symbols();
    init_sketch();
    MAX_NODES = 25;
    MAX_NAMED_NODES = 16;
    MAX_REGRESSIONS = 4;
    MAX_CHANGES = 4;
    MAX_ARROWS_IN = 4;
    MAX_TRIES = 40;
  }
});

// src/render/markdown/escape.ts
function escapeText(text2) {
  return write([{ text: text2, isName: false }]);
}
function prose(sentence) {
  return write(phrases(sentence));
}
function codeSpan(text2) {
  const content = printable(text2).replace(ACTIVE_IN_CODE, `$&${ZERO_WIDTH_SPACE}`) || " ";
  const longestRun = (content.match(/`+/g) ?? []).reduce((longest, run2) => Math.max(longest, run2.length), 0);
  const fence = "`".repeat(longestRun + 1);
  const padding = /^[` ]|[` ]$/.test(content) && /[^ ]/.test(content) ? " " : "";
  return fence + padding + content + padding + fence;
}
function write(parts) {
  const runs = [];
  for (const part of parts.flatMap(isolateActiveWords)) {
    const last = runs.at(-1);
    if (last?.isName === part.isName) last.text += part.text;
    else if (part.text) runs.push({ ...part });
  }
  const markdown = runs.map(({ text: text2, isName }) => isName ? codeSpan(text2) : escapeMarks(text2)).join("");
  return markdown.trim().replace(/^[-+=:]/, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
function isolateActiveWords(part) {
  if (part.isName) return [part];
  return printable(part.text).split(/(\s+)/).flatMap((word) => {
    if (!ACTIVE_WORD.test(word)) return [{ text: word, isName: false }];
    const [, ...pieces] = WORD_IN_PUNCTUATION.exec(word) ?? [];
    return pieces.map((text2, index) => ({ text: text2, isName: index === 1 }));
  });
}
function escapeMarks(text2) {
  return text2.replace(/[\\`*_~[\]#!<>&|]/g, (mark) => ENTITIES[mark] ?? `\\${mark}`);
}
var ACTIVE_WORD, WORD_IN_PUNCTUATION, ACTIVE_IN_CODE, ZERO_WIDTH_SPACE, ENTITIES;
var init_escape = __esm({
  "src/render/markdown/escape.ts"() {
    "use strict";
    init_terminal_text();
    init_sentence();
    ACTIVE_WORD = /[@$]|#\d|\bgh-\d|:[\w+-]+:|:\/\/|www\.|\b(?=\d*[a-f])[\da-f]{7,40}\b/i;
    WORD_IN_PUNCTUATION = /^(\(?)(.+?)([).,;]{0,2})$/;
    ACTIVE_IN_CODE = /<(?=!--)|--(?=>)|\\(?=\|)|\](?=:)/g;
    ZERO_WIDTH_SPACE = "\u200B";
    ENTITIES = { "<": "&lt;", ">": "&gt;", "&": "&amp;", "|": "&#124;" };
  }
});

// src/render/markdown/blocks.ts
function paragraphs(blocks) {
  return blocks.filter(Boolean).join("\n\n");
}
function link(markdown, url) {
  return isWebUrl(url) ? `[${markdown}](${url.replace(/[\s()<>|\\`]/g, percentEncode)})` : markdown;
}
function placeLink(place, { links }, label = placeLabel(place)) {
  return link(codeSpan(shorten(label, LONGEST_NAME)), urlOf(place, links));
}
function table(headings, rows) {
  if (rows.length === 0) return "";
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [
    line(headings.map((heading) => heading.replace(/:$/, ""))),
    line(headings.map((heading) => heading.endsWith(":") ? "--:" : ":--")),
    ...rows.map(line)
  ].join("\n");
}
function bullets(items) {
  return items.map((item) => `- ${item}`).join("\n");
}
function limited(items, page, write2) {
  const omitted = items.length - page.rows;
  return paragraphs([
    write2(items.slice(0, page.rows)),
    omitted > 0 && `\u2026 and ${link(`${omitted} more`, page.detailsUrl)}, left out for length.`
  ]);
}
function limitedBullets(items, page, write2) {
  return limited(items, page, (shown) => bullets(shown.map(write2)));
}
function fold(summary, body, open = false) {
  return body && `<details${open ? " open" : ""}>
<summary>${summary}</summary>

${body}

</details>`;
}
function withinBytes(write2, fallbacks, maxBytes = DEFAULT_MAX_BYTES) {
  const fits = (text2) => Buffer.byteLength(text2) < maxBytes;
  for (let rows = Math.min(Math.max(Math.ceil(maxBytes / BYTES_PER_ROW), 10), 1e6); ; rows = Math.floor(rows * 0.7)) {
    const text2 = write2(rows);
    if (fits(text2)) return `${text2}
`;
    if (rows === 0) return `${fallbacks.find(fits) ?? ""}
`;
  }
}
var LONGEST_NAME, DEFAULT_MAX_BYTES, BYTES_PER_ROW;
var init_blocks = __esm({
  "src/render/markdown/blocks.ts"() {
    "use strict";
    init_links();
    init_sentence();
    init_escape();
    LONGEST_NAME = 120;
    DEFAULT_MAX_BYTES = 59e3;
    BYTES_PER_ROW = 2e3;
  }
});

// src/render/markdown/details.ts
function callersFold(callers, page) {
  const files = new Set(callers.map(({ file }) => file));
  return fold(
    `${count(callers.length, "caller")} outside the diff, in ${count(files.size, "file")}`,
    limitedBullets(
      callers,
      page,
      (caller) => `${codeSpan(symbolLabel(caller.symbol))} in ${placeLink(caller, page)} ${prose(describeCaller(caller))}`
    )
  );
}
function couplingsFold({ couplings, minBalance }, page) {
  if (couplings.length === 0) return "";
  const row = (coupling) => {
    const score = coupling.after ?? coupling.before;
    const mark = coupling.regression ? "<br>**too&nbsp;low**" : coupling.improvement ? "<br>better" : "";
    return [
      `${placeLink(placeOfCoupling(coupling), page, coupling.from)}<br>\u2192 ${codeSpan(coupling.to)}`,
      balanceShift(coupling).replaceAll(" ", "&nbsp;") + mark,
      score ? describeScore(score) : ""
    ];
  };
  return fold(
    `Balance of ${count(couplings.length, "changed dependency", "changed dependencies")}`,
    paragraphs([
      `${BALANCE_EXPLAINED} A new or tighter one should score ${minBalance} or more.`,
      limited(couplings, page, (shown) => table(["Dependency", "Balance", "Why"], shown.map(row)))
    ])
  );
}
function testsFold({ affectedTests, testPaths, runAllTests, testCount }, page) {
  if (testCount === 0) return "";
  if (runAllTests.length > 0)
    return fold(
      `Run all tests: the effect of ${count(runAllTests.length, "changed file")} cannot be traced`,
      limitedBullets(runAllTests, page, (spot) => fileWithReason(spot, page))
    );
  const paths = new Map(testPaths.map(({ file, path }) => [file, path.filter((step) => step !== file)]));
  const nearestFirst = affectedTests.toSorted((a, b) => (paths.get(a)?.length ?? 0) - (paths.get(b)?.length ?? 0));
  const line = (file) => {
    const path = paths.get(file) ?? [];
    return placeLink({ file, line: 0 }, page) + (path.length > 0 ? ` reaches ${prose(trail(path))}` : "");
  };
  return fold(count(affectedTests.length, "affected test file"), limitedBullets(nearestFirst, page, line));
}
function ownersFold(owners, page) {
  const line = ({ owner, files }) => `${codeSpan(owner)} owns ${prose(describeFiles(files, 3))}`;
  return fold(`${count(owners.length, "owner")} of affected code to ask`, limitedBullets(owners, page, line));
}
function blindSpotsFold(blindSpots, open, page) {
  return fold(
    `\u{1F50D} ${count(blindSpots.length, "blind spot")}: what the analysis could not see`,
    limitedBullets(blindSpots, page, (spot) => fileWithReason(spot, page)),
    open
  );
}
function warningsFold(warnings, page) {
  const summary = warnings.length === 1 ? "A remark on this run" : `${warnings.length} remarks on this run`;
  return fold(
    summary,
    limitedBullets(warnings, page, (warning) => prose(shorten(warning, 600)))
  );
}
function fileWithReason({ file, reason }, page) {
  const sentence = prose(shorten(reason, 600));
  return file === "." ? sentence : `${placeLink({ file, line: 0 }, page)}: ${sentence}`;
}
var init_details = __esm({
  "src/render/markdown/details.ts"() {
    "use strict";
    init_phrases();
    init_links();
    init_couplings();
    init_sentence();
    init_symbols();
    init_blocks();
    init_escape();
  }
});

// src/render/markdown/findings.ts
function splitFindings(findings, { rows }) {
  const leading = findings.filter(({ severity: severity2 }) => severity2 !== "note").slice(0, Math.min(SHOWN, rows));
  return { leading, others: findings.filter((finding) => !leading.includes(finding)) };
}
function findingBlock(finding, page) {
  return findingLines(finding, page).join("<br>\n");
}
function findingsFold(others, hasLeading, page) {
  const onlyNotes = others.every(({ severity: severity2 }) => severity2 === "note");
  const noun = onlyNotes ? "note" : hasLeading ? "more finding" : "finding";
  const titles = tally(others.map(({ rule }) => RULE_CATALOGUE[rule].title)).map(
    ([title, total]) => title.charAt(0).toLowerCase() + title.slice(1) + (total > 1 ? ` (${total})` : "")
  );
  return fold(
    `${count(others.length, noun)}: ${titles.slice(0, 3).join("; ")}${titles.length > 3 ? "; \u2026" : ""}`,
    limitedBullets(others, page, (finding) => findingLines(finding, page).join("<br>"))
  );
}
function findingLines(finding, page) {
  const { severity: severity2, rule, message, fix } = finding;
  const { title } = RULE_CATALOGUE[rule];
  const stress = severity2 === "note" ? "" : "**";
  return [
    `${ICONS[severity2]} ${stress}${title}${stress} \xB7 ${placeLink(finding, page)} <sub>${rule}</sub>`,
    prose(shorten(message, LONGEST_SENTENCE)),
    `${stress}Fix:${stress} ${prose(shorten(fix, LONGEST_SENTENCE))}`
  ];
}
function acceptedBlock(accepted, page) {
  if (accepted.length === 0) return "";
  const line = (finding) => {
    const reason = escapeText(shorten(finding.reason, LONGEST_REASON));
    return `${RULE_CATALOGUE[finding.rule].title} \xB7 ${placeLink(finding, page)} \xB7 Reason: ${reason}`;
  };
  if (accepted.length <= Math.min(SHOWN, page.rows))
    return paragraphs(["\u2611\uFE0F **Accepted in the code**", bullets(accepted.map(line))]);
  const rules2 = listOf([...new Set(accepted.map(({ rule }) => rule))], 3);
  return fold(
    `\u2611\uFE0F ${count(accepted.length, "finding")} accepted in the code: ${rules2}`,
    limitedBullets(accepted, page, line)
  );
}
var SHOWN, LONGEST_SENTENCE, LONGEST_REASON, ICONS;
var init_findings = __esm({
  "src/render/markdown/findings.ts"() {
    "use strict";
    init_phrases();
    init_rule_catalogue();
    init_tally();
    init_sentence();
    init_blocks();
    init_escape();
    SHOWN = 3;
    LONGEST_SENTENCE = 1500;
    LONGEST_REASON = 400;
    ICONS = { error: "\u274C", warning: "\u26A0\uFE0F", note: "\u2139\uFE0F" };
  }
});

// src/render/markdown/risk-table.ts
function riskTable(changes, testCount, page) {
  const hasTests = testCount > 0;
  return table(
    ["Symbol", "Change", "Risk", "Outside callers:", ...hasTests ? ["Tests:"] : []],
    changes.map((change) => [
      symbolCell(change, page),
      change.change,
      riskCell(change),
      callerCount(change),
      ...hasTests ? [testsCell(change, testCount)] : []
    ])
  );
}
function symbolCell(change, page) {
  const symbol = placeLink(placeOfChange(change), page, shorten(symbolLabel(change.symbol), 40));
  return `${symbol}<br><sub>${escapeText(shorten(shortPath(change.file), 40))}</sub>`;
}
function riskCell({ risk: { level, reasons } }) {
  return RISK_WORDS[level] + (reasons[0] ? ` \xB7 ${prose(shorten(reasons[0], 200))}` : "");
}
function testsCell(change, testCount) {
  if (isUntested(change, testCount)) return "**none**";
  return change.tests.length > 0 ? String(change.tests.length) : "\u2013";
}
var RISK_WORDS;
var init_risk_table = __esm({
  "src/render/markdown/risk-table.ts"() {
    "use strict";
    init_links();
    init_changes();
    init_sentence();
    init_symbols();
    init_blocks();
    init_escape();
    RISK_WORDS = {
      critical: "\u{1F534}&nbsp;**critical**",
      high: "\u{1F7E0}&nbsp;**high**",
      medium: "\u{1F7E1}&nbsp;medium",
      low: "low"
    };
  }
});

// src/render/markdown/comment.ts
var comment_exports = {};
__export(comment_exports, {
  renderComment: () => renderComment
});
function renderComment(report, { repositoryUrl, detailsUrl, maxBytes }) {
  const verdict = `${ICONS2[report.verdict]} **Counterweight ${describeVerdict(report)}**`;
  const headline = [verdict, ...headlineFacts(report)].join(" \xB7 ");
  const changes = splitChanges(report.changes);
  const callers = outsideCallers(report.changes);
  const entryPoints = describeEntryPoints(report.changes, 3);
  const graph = graphBlock(report);
  const write2 = (rows) => {
    const page = { links: linkTarget(report, repositoryUrl), rows, detailsUrl };
    const findings = splitFindings(report.findings, page);
    const others = [...changes.leading.slice(rows), ...changes.others];
    return paragraphs([
      headline,
      ...findings.leading.map((finding) => findingBlock(finding, page)),
      acceptedBlock(report.accepted, page),
      rows > 0 && credit(report.couplings),
      riskTable(changes.leading.slice(0, rows), report.testCount, page),
      rows > 0 && entryPoints !== "" && `**Reaches** ${prose(entryPoints)}.`,
      rows >= ROWS_BESIDE_GRAPH && graph,
      findingsFold(findings.others, findings.leading.length > 0, page),
      fold(
        describeOthers(others),
        limited(others, page, (shown) => riskTable(shown, report.testCount, page))
      ),
      callersFold(callers, page),
      couplingsFold(report, page),
      testsFold(report, page),
      ownersFold(report.owners, page),
      // Where nothing else was seen, the blind spots are all there is to know about the pass.
      blindSpotsFold(report.blindSpots, report.changes.length === 0, page),
      warningsFold(report.warnings, page),
      footer(report, page)
    ]);
  };
  return withinBytes(write2, [`${headline}

The rest is left out for length.`, verdict], maxBytes);
}
function credit(couplings) {
  const improvements = couplings.filter(({ improvement }) => improvement).map(describeImprovement);
  return improvements.length > 0 ? `\u{1F331} **Improves the design:** ${prose(listOf(improvements, 2))}.` : "";
}
function graphBlock(report) {
  const diagram = drawImpact(report);
  if (diagram.edges.length === 0) return "";
  return `\`\`\`mermaid
${writeFlowchart(diagram)}\`\`\`

<sub>${legendOf(diagram)}</sub>`;
}
function footer({ base, head }, { links: { repositoryUrl }, detailsUrl }) {
  const revision = (id) => isCommit(id) ? link(`\`${revisionLabel(id)}\``, repositoryUrl && `${repositoryUrl}/commit/${id}`) : revisionLabel(id);
  const more = detailsUrl ? ` \xB7 ${link("Full report", detailsUrl)}` : "";
  return `<sub>Analysed ${revision(head)} against ${revision(base)}${more}</sub>`;
}
var ICONS2, ROWS_BESIDE_GRAPH;
var init_comment = __esm({
  "src/render/markdown/comment.ts"() {
    "use strict";
    init_phrases();
    init_links();
    init_flowchart();
    init_impact_diagram();
    init_changes();
    init_couplings();
    init_headline();
    init_symbols();
    init_blocks();
    init_details();
    init_escape();
    init_findings();
    init_risk_table();
    ICONS2 = { pass: "\u2705", warn: "\u26A0\uFE0F", fail: "\u274C" };
    ROWS_BESIDE_GRAPH = 3;
  }
});

// vendor:which
var require_which = __commonJS({
  "vendor:which"(exports2, module2) {
    module2.exports = require("./vendor/which.js")["which"];
  }
});

// src/render/mermaid/svg.ts
var svg_exports = {};
__export(svg_exports, {
  browserSettings: () => browserSettings,
  renderSvg: () => renderSvg
});
function browserSettings() {
  const onPath = BROWSERS.map((name) => import_which.default.sync(name, { nothrow: true })).find((path) => path !== null);
  return {
    executablePath: process.env.PUPPETEER_EXECUTABLE_PATH || onPath,
    args: process.getuid?.() === 0 ? ["--no-sandbox"] : []
  };
}
function renderSvg(diagram) {
  const [command, ...prefix] = findMermaidCli();
  const cwd = (0, import_node_fs.mkdtempSync)((0, import_node_path.join)((0, import_node_os.tmpdir)(), "counterweight-svg-"));
  try {
    const browser = browserSettings();
    (0, import_node_fs.writeFileSync)((0, import_node_path.join)(cwd, "graph.mmd"), diagram);
    (0, import_node_fs.writeFileSync)((0, import_node_path.join)(cwd, "browser.json"), JSON.stringify({ ...browser, headless: true }));
    const args = [...prefix, "--quiet", "-i", "graph.mmd", "-o", "graph.svg", "-p", "browser.json"];
    const { status, stderr, error } = (0, import_node_child_process.spawnSync)(command, args, { cwd, encoding: "utf8", timeout: TIMEOUT_MS });
    if (status === 0 && (0, import_node_fs.existsSync)((0, import_node_path.join)(cwd, "graph.svg"))) return `${(0, import_node_fs.readFileSync)((0, import_node_path.join)(cwd, "graph.svg"), "utf8")}
`;
    const cause = error?.message ?? (stderr.trim().split("\n")[0] || `exit code ${status}`);
    const remedy = browser.executablePath ? `Check that \`${browser.executablePath}\` starts` : "Put Chromium on PATH";
    throw new UserError(`The Mermaid CLI could not draw the graph (${cause}). ${remedy}, or use --format mermaid.`);
  } finally {
    (0, import_node_fs.rmSync)(cwd, { recursive: true, force: true });
  }
}
function findMermaidCli() {
  const onPath = import_which.default.sync("mmdc", { nothrow: true });
  if (onPath && !/\.(cmd|bat|ps1)$/i.test(onPath)) return [onPath];
  const folders = [
    ...onPath ? [(0, import_node_path.join)((0, import_node_path.dirname)(onPath), "node_modules"), (0, import_node_path.join)((0, import_node_path.dirname)(onPath), "..")] : [],
    ...(0, import_node_module.createRequire)(__filename).resolve.paths(PACKAGE) ?? []
  ];
  const home = folders.map((folder) => (0, import_node_path.join)(folder, PACKAGE)).find((path) => (0, import_node_fs.existsSync)((0, import_node_path.join)(path, "package.json")));
  if (!home)
    throw new UserError(
      `--format svg needs the Mermaid CLI, which is not installed. Run \`npm install --global ${PACKAGE}\`, or use --format mermaid.`
    );
  const { bin } = JSON.parse((0, import_node_fs.readFileSync)((0, import_node_path.join)(home, "package.json"), "utf8"));
  return [process.execPath, (0, import_node_path.join)(home, bin.mmdc)];
}
var import_node_child_process, import_node_fs, import_node_module, import_node_os, import_node_path, import_which, PACKAGE, BROWSERS, TIMEOUT_MS;
var init_svg = __esm({
  "src/render/mermaid/svg.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs = require("node:fs");
    import_node_module = require("node:module");
    import_node_os = require("node:os");
    import_node_path = require("node:path");
    import_which = __toESM(require_which());
    init_user_error();
    PACKAGE = "@mermaid-js/mermaid-cli";
    BROWSERS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "msedge"];
    TIMEOUT_MS = 12e4;
  }
});

// src/render/sarif.ts
var sarif_exports = {};
__export(sarif_exports, {
  renderSarif: () => renderSarif
});
function renderSarif({ findings, blindSpots, warnings }) {
  const repeats = /* @__PURE__ */ new Map();
  const results = findings.map((finding) => {
    const hash = fingerprint(finding);
    repeats.set(hash, (repeats.get(hash) ?? 0) + 1);
    return {
      ruleId: finding.rule,
      ruleIndex: RULE_NAMES.indexOf(finding.rule),
      level: finding.severity,
      message: messageOf(`${finding.message} Fix: ${finding.fix}`),
      locations: [locationOf(finding)],
      partialFingerprints: { primaryLocationLineHash: `${hash}:${repeats.get(hash)}` }
    };
  });
  const toolExecutionNotifications = [
    ...blindSpots.map(({ file, reason }) => ({
      level: "warning",
      message: messageOf(`Blind spot: ${reason}`),
      locations: file === "." ? [] : [locationOf({ file, line: 0 })]
    })),
    ...warnings.map((warning) => ({ level: "note", message: messageOf(warning) }))
  ];
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "Counterweight", rules: RULE_NAMES.map(describeRule) } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        results
      }
    ]
  };
  return renderJson(log);
}
function describeRule(id) {
  const { title, description, severity: severity2 } = RULE_CATALOGUE[id];
  const help = `${description} Each result names its fix. To keep the code as it is, write "// counterweight-accept: <reason>" on or above the line.`;
  return {
    id,
    shortDescription: { text: title },
    fullDescription: { text: description },
    help: { text: help },
    defaultConfiguration: severity2 === "off" ? { enabled: false } : { level: severity2 },
    properties: { tags: ["maintainability"] }
  };
}
function messageOf(sentence) {
  return { text: printable(sentence).replaceAll("](", "]\u200B(") };
}
function locationOf({ file, line }) {
  const artifactLocation = { uri: encodePath(file), uriBaseId: "%SRCROOT%" };
  return { physicalLocation: { artifactLocation, region: { startLine: Math.max(line, 1) } } };
}
function fingerprint({ rule, file, message }) {
  const names = message.match(/`[^`]+`/g)?.map((name) => name.replace(/:\d+`$/, "`"));
  return (0, import_node_crypto.createHash)("sha256").update(JSON.stringify([rule, file, names])).digest("hex").slice(0, 16);
}
var import_node_crypto, RULE_NAMES;
var init_sarif = __esm({
  "src/render/sarif.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    init_rule_catalogue();
    init_json();
    init_links();
    init_terminal_text();
    RULE_NAMES = Object.keys(RULE_CATALOGUE);
  }
});

// src/render/html/report-graph.ts
function reportGraph(report, explain2) {
  const symbols = /* @__PURE__ */ new Map();
  const uses = /* @__PURE__ */ new Map();
  for (const change of report.changes) {
    const { file, symbol: name, risk } = change;
    const marks = { risk: risk.level, highlight: CHANGE_WORDS[change.change], sections: explain2(change) };
    symbols.set(symbolKey(change), { file, name, place: placeOfChange(change), ...marks });
  }
  for (const caller of report.changes.flatMap(({ callers }) => callers)) {
    const { file, symbol, line, probable, path } = caller;
    const place = { file, line };
    if (!symbols.has(symbolKey(caller))) symbols.set(symbolKey(caller), { file, name: symbol, place });
    const used = symbols.get(path[0] ?? "");
    const key = `${symbolKey(caller)}\0${path[0]}`;
    if (used && !(probable && uses.has(key)))
      uses.set(key, {
        from: { file, symbol },
        to: { file: used.file, symbol: used.name },
        mark: probable ? "probable" : void 0,
        evidence: [{ place, seen: "The use" }]
      });
  }
  const moduleOf2 = moduleFinder(report.changes);
  const paths = /* @__PURE__ */ new Set([
    ...[...symbols.values(), ...report.findings, ...report.accepted].map(({ file }) => file),
    ...report.couplings.flatMap(({ from, to }) => [from, to])
  ]);
  return {
    modules: [],
    files: [...paths].map((path) => ({ path, module: moduleOf2(path) })),
    symbols: [...symbols.values()],
    edges: [...report.couplings.map(couplingEdge), ...uses.values()]
  };
}
function couplingEdge(coupling) {
  const { from, to, before, after, regression, evidence } = coupling;
  const past = before && after ? `Before this change: balance ${before.balance} (${describeScore(before)}).` : void 0;
  return {
    from: { file: from },
    to: { file: to },
    score: after ?? before ?? void 0,
    mark: regression ? "problem" : after ? void 0 : "gone",
    sentences: [past ?? (after ? "This change adds it." : "This change removes it.")],
    evidence: [{ place: placeOfCoupling(coupling), seen: evidence.seen }]
  };
}
var init_report_graph = __esm({
  "src/render/html/report-graph.ts"() {
    "use strict";
    init_links();
    init_changes();
    init_couplings();
    init_modules();
    init_symbols();
  }
});

// src/render/html/report-view.ts
var report_view_exports = {};
__export(report_view_exports, {
  reportView: () => reportView
});
function reportView(report, repositoryUrl) {
  return {
    title: `Counterweight: ${revisionLabel(report.head)} against ${revisionLabel(report.base)}`,
    status: { text: capitalise(describeVerdict(report)), tone: VERDICT_TONES[report.verdict] },
    summary: headlineFacts(report),
    sections: overview(report),
    ...reportGraph(report, (change) => changeSections(change, report.testCount)),
    links: linkTarget(report, repositoryUrl)
  };
}
function overview(report) {
  const byEvidence = new Map(report.couplings.map((it) => [`${it.evidence.file}:${it.evidence.line}`, it]));
  const paths = new Map(report.testPaths.map(({ file, path }) => [file, path]));
  const findings = report.findings.map(({ rule, severity: severity2, file, line, message, fix }) => {
    const coupling = byEvidence.get(`${file}:${line}`);
    return {
      title: `${capitalise(severity2)}: ${RULE_CATALOGUE[rule].title}`,
      tone: SEVERITY_TONES2[severity2],
      sentences: [message, `Fix: ${fix}`],
      place: { file, line },
      target: coupling ? endsOf(coupling) : { file }
    };
  });
  const accepted = report.accepted.map(({ rule, file, line, reason }) => ({
    title: RULE_CATALOGUE[rule].title,
    sentences: [`Reason: ${reason}`],
    place: { file, line },
    target: { file }
  }));
  const tests = report.affectedTests.map((file) => {
    const path = paths.get(file) ?? [];
    return { ...fileItem(file), sentences: path.length > 0 ? [`Reaches ${trail(path)}`] : [] };
  });
  const owners = report.owners.map(({ owner, files }) => ({
    title: code(owner),
    sentences: [describeFiles(files, 10)]
  }));
  return [
    { title: "Findings", items: findings },
    { title: "Accepted in the code", items: accepted },
    { title: "Changes, riskiest first", items: report.changes.map(changeItem) },
    { title: "Blind spots", items: report.blindSpots.map(reasonItem) },
    { title: "Changed dependencies", items: report.couplings.map(couplingItem) },
    { title: "Changes that call for all tests", items: report.runAllTests.map(reasonItem) },
    { title: "Affected tests", items: tests },
    { title: "Owners to ask", items: owners },
    { title: "Remarks on this run", items: report.warnings.map((title) => ({ title })) }
  ];
}
function fileItem(file) {
  return { title: "", place: { file, line: 0 } };
}
function reasonItem({ file, reason }) {
  return file === "." ? { title: reason } : { ...fileItem(file), sentences: [reason] };
}
function changeItem(change) {
  const { file, symbol, risk } = change;
  return {
    title: `${code(symbolLabel(symbol))} ${CHANGE_WORDS[change.change]}`,
    tone: RISK_TONES2[risk.level],
    sentences: [`${capitalise(risk.level)} risk \xB7 outside callers: ${callerCount(change)}`],
    place: placeOfChange(change),
    target: { file, symbol }
  };
}
function endsOf({ from, to }) {
  return { from: { file: from }, to: { file: to } };
}
function couplingItem(coupling) {
  const { from, to, regression, improvement } = coupling;
  return {
    title: `${code(shortPath(from))} \u2192 ${code(shortPath(to))}`,
    tone: regression ? "bad" : improvement ? "good" : "neutral",
    sentences: [improvement ? describeImprovement(coupling) : `Balance ${balanceShift(coupling)}`],
    place: placeOfCoupling(coupling),
    target: endsOf(coupling)
  };
}
function changeSections(change, testCount) {
  const { risk, tests, movedFrom } = change;
  const sentences = (...titles) => titles.flatMap((title) => title ? { title } : []);
  const moreTests = tests.length - MAX_TESTS_PER_CHANGE;
  return [
    { title: `Why the risk is ${risk.score} of 100`, items: sentences(...risk.reasons) },
    { title: "Moved from", items: sentences(movedFrom && code(movedFrom)) },
    { title: "Entry points reached", items: sentences(describeEntryPoints([change], 10)) },
    {
      title: "Tests that reach it",
      items: [
        ...tests.slice(0, MAX_TESTS_PER_CHANGE).map(fileItem),
        ...sentences(moreTests > 0 && `and ${moreTests} more`, isUntested(change, testCount) && "None")
      ]
    }
  ];
}
var VERDICT_TONES, SEVERITY_TONES2, RISK_TONES2, MAX_TESTS_PER_CHANGE;
var init_report_view = __esm({
  "src/render/html/report-view.ts"() {
    "use strict";
    init_phrases();
    init_rule_catalogue();
    init_links();
    init_changes();
    init_couplings();
    init_headline();
    init_sentence();
    init_symbols();
    init_report_graph();
    VERDICT_TONES = { pass: "good", warn: "warning", fail: "bad" };
    SEVERITY_TONES2 = { error: "bad", warning: "warning", note: "neutral" };
    RISK_TONES2 = { critical: "bad", high: "bad", medium: "warning", low: "neutral" };
    MAX_TESTS_PER_CHANGE = 20;
  }
});

// src/render/html/document.ts
var document_exports = {};
__export(document_exports, {
  renderExplorer: () => renderExplorer
});
function renderExplorer(view, assets = __dirname) {
  const read = (file) => (0, import_node_fs2.readFileSync)((0, import_node_path2.join)(assets, file), "utf8").replaceAll("\r\n", "\n");
  const scripts = [read("vendor/graph.js"), read("explorer.js")];
  const hashes = scripts.map((script) => `'sha256-${(0, import_node_crypto2.createHash)("sha256").update(script).digest("base64")}'`);
  const policy = `default-src 'none'; script-src ${hashes.join(" ")}; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>Counterweight</title>
<link rel="icon" href="data:,">
<style>${read("explorer.css")}</style>
</head>
<body>
<noscript>This report needs JavaScript. Download the file and open it in a browser.</noscript>
<script type="application/json" id="view">${renderJson(view, 0).replaceAll("<", "\\u003c")}</script>
${scripts.map((script) => `<script>${script}</script>`).join("\n")}
</body>
</html>
`;
}
var import_node_crypto2, import_node_fs2, import_node_path2;
var init_document = __esm({
  "src/render/html/document.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs2 = require("node:fs");
    import_node_path2 = require("node:path");
    init_json();
  }
});

// src/config/numbers.ts
function describeRange(name) {
  const { min, max } = NUMBER_SETTINGS[name];
  return max === Number.MAX_SAFE_INTEGER ? `a whole number, ${min} or more` : `a whole number from ${min} to ${max}`;
}
function isInRange(name, value) {
  const { min, max } = NUMBER_SETTINGS[name];
  return Number.isInteger(value) && value >= min && value <= max;
}
function checkedOverrides(request) {
  const overrides = {};
  for (const name of ["depth", "minBalance"]) {
    const value = request[name];
    if (value === void 0) continue;
    const shown = typeof value === "string" ? JSON.stringify(value) : String(value);
    if (!isInRange(name, value)) throw new UserError(`\`${name}\` must be ${describeRange(name)}, not ${shown}.`);
    overrides[name] = value;
  }
  return overrides;
}
var NUMBER_SETTINGS;
var init_numbers = __esm({
  "src/config/numbers.ts"() {
    "use strict";
    init_user_error();
    NUMBER_SETTINGS = {
      minBalance: { min: 1, max: 10, standard: 5 },
      depth: { min: 1, max: Number.MAX_SAFE_INTEGER, standard: 3 },
      maxAffected: { min: 0, max: Number.MAX_SAFE_INTEGER, standard: 100 }
    };
  }
});

// src/report/limits.ts
var LIMITS;
var init_limits = __esm({
  "src/report/limits.ts"() {
    "use strict";
    LIMITS = {
      fileBytes: 5 * 2 ** 20,
      nesting: 800,
      changedSourceFiles: 1e4
    };
  }
});

// src/git/decode.ts
function decodeText(bytes) {
  const [first, second] = bytes;
  if (first === 255 && second === 254) return bytes.toString("utf16le", 2);
  if (first === 254 && second === 255) return fromBigEndian(bytes.subarray(2));
  if (first === 239 && second === 187 && bytes[2] === 191) return bytes.toString("utf8", 3);
  if (first && second === 0 && bytes[2] && bytes[3] === 0) return bytes.toString("utf16le");
  if (first === 0 && second && bytes[2] === 0 && bytes[3]) return fromBigEndian(bytes);
  return bytes.toString((0, import_node_buffer.isUtf8)(bytes) ? "utf8" : "latin1");
}
function fromBigEndian(bytes) {
  return Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le");
}
var import_node_buffer;
var init_decode = __esm({
  "src/git/decode.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
  }
});

// src/git/run.ts
function environment() {
  return { ...process.env, LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_NO_LAZY_FETCH: "1", GIT_FLUSH: "0" };
}
function start(cwd, args, input, output) {
  return new Promise((resolve6, reject) => {
    const child = (0, import_node_child_process2.spawn)("git", [...SETTINGS2, ...args], { cwd, env: environment(), stdio: [input, output, "pipe"] });
    const [results, errors] = [[], []];
    child.stdout?.on("data", (chunk) => results.push(chunk));
    child.stderr?.on("data", (chunk) => errors.push(chunk));
    child.on(
      "error",
      (error) => reject(new UserError(`Could not run git (${error.message}). Install git and put it on PATH.`))
    );
    child.on("close", (status) => {
      if (status === 0) resolve6(Buffer.concat(results));
      else reject(new GitError(Buffer.concat(errors).toString().trim() || `git ${args[0]} ended with ${status}`));
    });
  });
}
async function runGit(cwd, args) {
  return (await start(cwd, args, "ignore", "pipe")).toString();
}
async function askGit(cwd, args) {
  try {
    return (await runGit(cwd, args)).split("\n")[0];
  } catch (error) {
    if (error instanceof GitError) return void 0;
    throw error;
  }
}
function runGitSync(cwd, args, maxBuffer) {
  const run2 = (0, import_node_child_process2.spawnSync)("git", [...SETTINGS2, ...args], { cwd, env: environment(), maxBuffer });
  return run2.status === 0 ? run2.stdout : void 0;
}
async function spoolGit(cwd, args, input, read) {
  const folder = (0, import_node_fs3.mkdtempSync)((0, import_node_path4.join)((0, import_node_os2.tmpdir)(), "counterweight-"));
  const descriptors = [];
  const open = (name, flags) => {
    const descriptor = (0, import_node_fs3.openSync)((0, import_node_path4.join)(folder, name), flags);
    descriptors.push(descriptor);
    return descriptor;
  };
  try {
    (0, import_node_fs3.writeFileSync)((0, import_node_path4.join)(folder, "in"), input);
    await start(cwd, args, open("in", "r"), open("out", "w"));
    return read(open("out", "r"));
  } finally {
    for (const descriptor of descriptors) (0, import_node_fs3.closeSync)(descriptor);
    (0, import_node_fs3.rmSync)(folder, { recursive: true, force: true });
  }
}
var import_node_child_process2, import_node_fs3, import_node_os2, import_node_path4, GitError, SETTINGS2;
var init_run = __esm({
  "src/git/run.ts"() {
    "use strict";
    import_node_child_process2 = require("node:child_process");
    import_node_fs3 = require("node:fs");
    import_node_os2 = require("node:os");
    import_node_path4 = require("node:path");
    init_user_error();
    GitError = class extends Error {
    };
    SETTINGS2 = ["core.fsmonitor=false", "log.showSignature=false", "log.showRoot=true", "color.ui=never"].flatMap(
      (setting) => ["-c", setting]
    );
  }
});

// src/git/blobs.ts
function openWindow(descriptor) {
  const buffer = Buffer.allocUnsafe(Math.min(WINDOW, (0, import_node_fs4.fstatSync)(descriptor).size));
  let [start2, filled] = [0, 0];
  return (position, length) => {
    if (position + length > start2 + filled) {
      start2 = position;
      filled = (0, import_node_fs4.readSync)(descriptor, buffer, 0, buffer.length, position);
    }
    return buffer.subarray(position - start2, Math.min(position - start2 + length, filled));
  };
}
function toText(bytes) {
  const text2 = decodeText(bytes);
  if (text2.startsWith("version https://git-lfs.")) return { problem: "It is a Git LFS pointer, not the content." };
  return text2.slice(0, 4e3).includes("\0\0") ? { problem: "It holds binary data." } : text2;
}
var import_node_fs4, TOO_LARGE, ABSENT, WINDOW, LONGEST_HEADER, BlobStore;
var init_blobs = __esm({
  "src/git/blobs.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    init_limits();
    init_decode();
    init_run();
    TOO_LARGE = {
      problem: `It is over the file size limit of ${LIMITS.fileBytes / 2 ** 20} MiB.`
    };
    ABSENT = { problem: "Its content is not in this clone. Fetch it: git fetch --refetch --no-filter." };
    WINDOW = 4 * LIMITS.fileBytes;
    LONGEST_HEADER = 100;
    BlobStore = class {
      constructor(root) {
        this.root = root;
      }
      root;
      contents = /* @__PURE__ */ new Map();
      /** Reads many blobs through one git process. `commits` hold them all. */
      async load(ids, commits) {
        const wanted = [...new Set(ids)].filter((id) => !this.contents.has(id));
        try {
          await this.loadBatch(wanted);
        } catch (error) {
          if (!(error instanceof GitError)) throw error;
          const objects = await runGit(this.root, ["rev-list", "--objects", "--no-walk", "--missing=print", ...commits]);
          for (const [id] of objects.matchAll(/(?<=^\?)\w+/gm)) this.contents.set(id, ABSENT);
          await this.loadBatch(wanted.filter((id) => !this.contents.has(id)));
        }
      }
      put(id, content) {
        this.contents.set(id, "problem" in content ? content : toText(content));
      }
      get(id) {
        if (!this.contents.has(id))
          this.put(id, runGitSync(this.root, ["cat-file", "blob", id], LIMITS.fileBytes) ?? ABSENT);
        return this.contents.get(id) ?? ABSENT;
      }
      async loadBatch(ids) {
        if (ids.length === 0) return;
        await spoolGit(this.root, ["cat-file", "--batch", "--buffer"], `${ids.join("\n")}
`, (descriptor) => {
          const bytesAt = openWindow(descriptor);
          let position = 0;
          for (const id of ids) {
            const start2 = bytesAt(position, LONGEST_HEADER);
            const header = start2.toString("latin1", 0, start2.indexOf(10));
            const size = Number(header.slice(header.lastIndexOf(" ") + 1));
            position += header.length + 1;
            if (Number.isNaN(size)) {
              this.put(id, ABSENT);
              continue;
            }
            this.put(id, size > LIMITS.fileBytes ? TOO_LARGE : bytesAt(position, size));
            position += size + 1;
          }
        });
      }
    };
  }
});

// src/git/repository.ts
async function openRepository(cwd) {
  if (!(0, import_node_fs5.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`The folder ${cwd} does not exist. Name a folder of a git repository.`);
  try {
    const facts = await runGit(cwd, ["rev-parse", "--is-inside-work-tree", "--is-shallow-repository", "--show-cdup"]);
    const [inWorkTree, shallow, up = ""] = facts.split("\n");
    const root = (0, import_node_path5.resolve)(cwd, up);
    return { root, bare: inWorkTree !== "true", shallow: shallow === "true", blobs: new BlobStore(root) };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    if (error.message.includes("dubious ownership"))
      throw new UserError(`Git does not trust ${cwd}, which another user owns. Add it to git's safe.directory.`);
    if (error.message.includes("not a git repository"))
      throw new UserError(`${(0, import_node_path5.resolve)(cwd)} is not in a git repository. Run from inside one, or pass --cwd.`);
    throw new UserError(`Git cannot open ${(0, import_node_path5.resolve)(cwd)}: ${error.message.split("\n")[0]}`);
  }
}
async function findCommit({ root }, ref) {
  if (ref.startsWith("-") || ref.includes("\0")) return void 0;
  const id = await askGit(root, ["rev-parse", "--verify", "--quiet", `${ref}^{commit}`]);
  return id?.startsWith("^") ? void 0 : id;
}
async function resolveCommit(repository, ref) {
  const id = await findCommit(repository, ref);
  if (id) return id;
  if (ref === "HEAD") throw new UserError("The repository has no commits yet. Make a first commit to compare with.");
  const remedy = repository.shallow ? "the clone is shallow, so run git fetch --unshallow" : "check it, or fetch it";
  throw new UserError(`Unknown ref ${JSON.stringify(ref)}: ${remedy}.`);
}
async function resolveDefaultBranch(repository) {
  const names = ["main", "master", "trunk", "develop"];
  const refs = [
    "refs/remotes/origin/HEAD",
    ...names.flatMap((name) => [`refs/remotes/origin/${name}`, `refs/heads/${name}`])
  ];
  const listing = await runGit(repository.root, [
    "for-each-ref",
    "--format=%(refname) %(objectname)",
    "refs/heads",
    ...refs
  ]);
  const known = new Map(
    listing.split("\n").filter(Boolean).map((line) => line.split(" "))
  );
  const [only] = known.size === 1 ? known.values() : [];
  const id = refs.map((ref) => known.get(ref)).find(Boolean) ?? only;
  if (id) return id;
  await resolveCommit(repository, "HEAD");
  throw new UserError("Cannot tell which branch is the default. Name the one to compare with, using --base.");
}
async function findMergeBase(repository, base, head) {
  const id = await askGit(repository.root, ["merge-base", base, head]);
  if (id) return id;
  const remedy = repository.shallow ? "The clone is shallow: run git fetch --unshallow." : "Choose a base that head was branched from.";
  throw new UserError(`${base.slice(0, 7)} and ${head.slice(0, 7)} have no common ancestor. ${remedy}`);
}
async function commitTime({ root }, commit) {
  const header = await runGit(root, ["cat-file", "commit", commit]);
  return Number(/^committer .* (\d+) [+-]\d+$/m.exec(header)?.[1] ?? 0);
}
var import_node_fs5, import_node_path5;
var init_repository = __esm({
  "src/git/repository.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path5 = require("node:path");
    init_user_error();
    init_blobs();
    init_run();
  }
});

// src/git/history.ts
async function readHistory(repository, commit, until) {
  const since = `--since=@${Math.max(until - HISTORY_DAYS * 86400, 0)} +0000`;
  const log = (renames) => spoolGit(
    repository.root,
    [
      "log",
      since,
      "--no-merges",
      "--date-order",
      "--name-status",
      renames,
      "-l1000",
      "-z",
      "--no-relative",
      "--encoding=UTF-8",
      "--format=%x01%H %s",
      commit,
      "--"
    ],
    "",
    (descriptor) => (0, import_node_fs6.readFileSync)(descriptor, "utf8")
  );
  const orElse = (fallback) => (error) => {
    if (error instanceof GitError) return fallback();
    throw error;
  };
  const output = await log("-M").catch(orElse(() => log("-M100%").catch(orElse(() => Promise.resolve(void 0)))));
  const cut = repository.shallow ? await findCutCommits(repository, commit, since) : /* @__PURE__ */ new Set();
  return {
    commits: parseLog(output ?? "").filter(({ id }) => !cut.has(id)),
    complete: output !== void 0 && cut.size === 0
  };
}
async function findCutCommits({ root }, commit, since) {
  const [path, roots] = await Promise.all([
    runGit(root, ["rev-parse", "--git-path", "shallow"]),
    runGit(root, ["rev-list", "--max-parents=0", since, commit, "--"])
  ]);
  const boundary2 = new Set((0, import_node_fs6.readFileSync)((0, import_node_path6.resolve)(root, path.trim()), "utf8").split("\n"));
  const cut = /* @__PURE__ */ new Set();
  for (const id of roots.split("\n").filter((line) => line !== "" && boundary2.has(line)))
    if (/^tree \w+\nparent /.test(await runGit(root, ["cat-file", "commit", id]))) cut.add(id);
  return cut;
}
function parseLog(output) {
  const commits = [];
  const latestNames = /* @__PURE__ */ new Map();
  const latest = (path) => latestNames.has(path) ? latestNames.get(path) ?? null : path;
  let renamed = [];
  const fields = output.split("\0");
  for (let index = 0; index < fields.length; index++) {
    const field = (fields[index] ?? "").trimStart();
    const commit = commits.at(-1);
    if (field.startsWith("")) {
      for (const [path, name] of renamed) latestNames.set(path, name);
      renamed = [];
      const space = field.indexOf(" ");
      commits.push({ id: field.slice(1, space), subject: field.slice(space + 1), size: 0, files: [] });
    } else if (field !== "" && commit) {
      const before = fields[++index] ?? "";
      const name = latest(field.startsWith("R") ? fields[++index] ?? "" : before);
      if (field.startsWith("R")) renamed.push([before, name]);
      if (field === "D") renamed.push([before, null]);
      commit.size++;
      if (name !== null && field !== "D" && field !== "R100") commit.files.push(name);
    }
  }
  return commits;
}
var import_node_fs6, import_node_path6, HISTORY_DAYS;
var init_history = __esm({
  "src/git/history.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path6 = require("node:path");
    init_run();
    HISTORY_DAYS = 183;
  }
});

// src/git/paths.ts
function folderOf2(path) {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
function nameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function stemOf(path) {
  const name = nameOf(path);
  const dot = name.indexOf(".", 1);
  return dot < 0 ? name : name.slice(0, dot);
}
function isWithin(folder, path) {
  return folder === "" || path === folder || path[folder.length] === "/" && path.startsWith(folder);
}
function pathBelow(folder, path) {
  return folder === "" ? path : path.slice(folder.length + 1);
}
function joinPath(folder, relative) {
  const parts = folder === "" ? [] : folder.split("/");
  for (const part of relative.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}
function foldersUpFrom(folder) {
  const folders = [folder];
  for (let current = folder; current !== ""; ) folders.push(current = folderOf2(current));
  return folders;
}
var init_paths = __esm({
  "src/git/paths.ts"() {
    "use strict";
  }
});

// src/git/tree.ts
function entryOf(mode, id) {
  return { id, kind: mode === "120000" ? "symlink" : mode === "160000" ? "submodule" : "file" };
}
async function listCommit({ root }, commit) {
  const listing = /* @__PURE__ */ new Map();
  for (const record of (await runGit(root, ["ls-tree", "-r", "-z", "--full-tree", commit])).split("\0")) {
    const tab = record.indexOf("	");
    if (tab > 0)
      listing.set(record.slice(tab + 1), entryOf(record.slice(0, 6), record.slice(record.indexOf(" ", 7) + 1, tab)));
  }
  return listing;
}
function differingPaths(base, head) {
  const paths = [];
  for (const [path, entry] of head.listing) {
    const old = base.listing.get(path);
    if (old?.id !== entry.id || old.kind !== entry.kind) paths.push(path);
  }
  for (const path of base.listing.keys()) if (!head.listing.has(path)) paths.push(path);
  return paths.sort();
}
var MOST_LINK_HOPS, Tree;
var init_tree = __esm({
  "src/git/tree.ts"() {
    "use strict";
    init_paths();
    init_run();
    MOST_LINK_HOPS = 8;
    Tree = class {
      constructor(listing, blobs) {
        this.listing = listing;
        this.blobs = blobs;
        for (const [path, { id, kind }] of listing) {
          if (kind === "file") this.paths.push(path);
          else if (kind === "symlink") this.links.set(path, id);
        }
      }
      listing;
      blobs;
      /** Regular files, in git's order. */
      paths = [];
      links = /* @__PURE__ */ new Map();
      has(path) {
        return this.listing.get(path)?.kind === "file";
      }
      /** `undefined` if the file is absent or unreadable. */
      read = (path) => {
        const entry = this.listing.get(this.realPath(path));
        const content = entry?.kind === "file" ? this.blobs.get(entry.id) : void 0;
        return typeof content === "string" ? content : void 0;
      };
      /** Why a file that is there cannot be read. */
      problemWith(path) {
        const entry = this.listing.get(path);
        const content = entry?.kind === "file" ? this.blobs.get(entry.id) : void 0;
        return typeof content === "object" ? content.problem : void 0;
      }
      /** Follows symbolic links within the tree; never onto the disk. */
      realPath(path) {
        let current = path;
        for (let hop = 0; this.links.size > 0 && hop < MOST_LINK_HOPS && !this.has(current); hop++) {
          const link2 = foldersUpFrom(current).find((folder) => this.links.has(folder));
          const target = link2 === void 0 ? void 0 : this.blobs.get(this.links.get(link2) ?? "");
          if (link2 === void 0 || typeof target !== "string" || target.startsWith("/")) break;
          current = joinPath(folderOf2(link2), `${target}/${pathBelow(link2, current)}`);
        }
        return current;
      }
      get linkPaths() {
        return [...this.links.keys()];
      }
    };
  }
});

// src/collections.ts
function memoize(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    const known = results.get(key);
    if (known !== void 0 || results.has(key)) return known;
    const value = compute(key);
    results.set(key, value);
    return value;
  };
}
function lazy(compute) {
  let result;
  return () => (result ??= { value: compute() }).value;
}
function append(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
function groupBy(values, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}
function distinct(values) {
  return [...new Set(values)];
}
function distinctBy(values, keyOf) {
  const firsts = /* @__PURE__ */ new Map();
  for (const value of values) if (!firsts.has(keyOf(value))) firsts.set(keyOf(value), value);
  return [...firsts.values()];
}
function sortBy(values, ...keys) {
  return [...values].sort((left, right) => {
    for (const key of keys) {
      const [a, b] = [key(left), key(right)];
      if (a !== b) return a < b ? -1 : 1;
    }
    return 0;
  });
}
var init_collections = __esm({
  "src/collections.ts"() {
    "use strict";
  }
});

// src/git/work-tree.ts
async function listFiles(repository, options) {
  if (repository.bare) throw new UserError("This repository has no working tree. Name a commit with --head.");
  return (await runGit(repository.root, ["ls-files", "-z", ...options])).split("\0").filter(Boolean);
}
async function listIndex(repository) {
  const listing = /* @__PURE__ */ new Map();
  for (const record of await listFiles(repository, ["--stage"])) {
    const tab = record.indexOf("	");
    const [mode = "", id = "", stage] = record.slice(0, tab).split(" ");
    if (stage === "0" || stage === "2") listing.set(record.slice(tab + 1), entryOf(mode, id));
  }
  return listing;
}
async function listWorkTree(repository) {
  const [listing, edited] = await Promise.all([
    listIndex(repository),
    listFiles(repository, ["--modified", "--others", "--exclude-standard", "--exclude=node_modules"])
  ]);
  const [sample] = listing.values();
  const algorithm = sample?.id.length === 64 ? "sha256" : "sha1";
  for (const path of edited) {
    if (listing.get(path)?.kind === "submodule") continue;
    const entry = readEntry(repository, path, algorithm);
    if (entry) listing.set(path, entry);
    else listing.delete(path);
  }
  return new Map(sortBy(listing, ([path]) => path));
}
function readEntry({ root, blobs }, path, algorithm) {
  const file = (0, import_node_path7.join)(root, path);
  try {
    const status = (0, import_node_fs7.lstatSync)(file);
    if (!status.isFile() && !status.isSymbolicLink()) return void 0;
    if (status.size > LIMITS.fileBytes) {
      blobs.put("too large", TOO_LARGE);
      return { id: "too large", kind: "file" };
    }
    const bytes = status.isFile() ? (0, import_node_fs7.readFileSync)(file) : (0, import_node_fs7.readlinkSync)(file, "buffer");
    const id = (0, import_node_crypto3.createHash)(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
    blobs.put(id, bytes);
    return { id, kind: status.isFile() ? "file" : "symlink" };
  } catch (error) {
    const { code: code2 = "unknown error" } = error;
    if (code2 === "ENOENT" || code2 === "ENOTDIR") return void 0;
    blobs.put(code2, { problem: `It could not be read from disk (${code2}).` });
    return { id: code2, kind: "file" };
  }
}
var import_node_crypto3, import_node_fs7, import_node_path7;
var init_work_tree = __esm({
  "src/git/work-tree.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    import_node_fs7 = require("node:fs");
    import_node_path7 = require("node:path");
    init_collections();
    init_limits();
    init_user_error();
    init_blobs();
    init_run();
    init_tree();
  }
});

// vendor:picomatch
var require_picomatch = __commonJS({
  "vendor:picomatch"(exports2, module2) {
    module2.exports = require("./vendor/glob.js")["picomatch"];
  }
});

// src/config/globs.ts
function matcher(globs2) {
  if (globs2.length === 0) return () => false;
  const wanted = globs2.filter((glob) => !isNegated(glob)).map(compile);
  const unwanted = globs2.filter(isNegated).map((glob) => compile(glob.slice(1)));
  return (path) => (wanted.length === 0 || wanted.some((test) => test(path))) && !unwanted.some((test) => test(path));
}
function isNegated(glob) {
  return glob.startsWith("!") && !glob.startsWith("!(");
}
function rawMatcher(patterns, options = {}) {
  const build = require_picomatch();
  const test = build(patterns, { dot: true, nonegate: true, windows: false, ...options });
  return (path) => test(path);
}
function compile(written) {
  const glob = written.replace(/^(\.?\/)+/, "").replace(/\/+$/, "");
  if (glob === "" || glob === ".") return () => true;
  const folder = glob.replace(/\/\*\*$/, "");
  if (!GLOB_SYNTAX.test(folder)) return (path) => path === folder || path.startsWith(`${folder}/`);
  const standard = glob.replace(PLAIN_PARENTHESES, "\\($1\\)").replace(ROUTE_PARAMETER, escapeBrackets);
  const readings = [.../* @__PURE__ */ new Set([standard, escapeBrackets(standard)])];
  const mayBeFolder = written.endsWith("/") || !/\*[^/]*$/.test(glob);
  return rawMatcher(mayBeFolder ? readings.flatMap((reading) => [reading, `${reading}/**/*`]) : readings);
}
function escapeBrackets(text2) {
  return text2.replace(/(?<!\\)[[\]]/g, "\\$&");
}
var GLOB_SYNTAX, PLAIN_PARENTHESES, ROUTE_PARAMETER;
var init_globs = __esm({
  "src/config/globs.ts"() {
    "use strict";
    GLOB_SYNTAX = /[*?{}[\]|\\]|[!@+]\(/;
    PLAIN_PARENTHESES = /(?<![!@+*?\\])\(([^()|]*)\)/g;
    ROUTE_PARAMETER = /(?<=^|\/)\[[^/*]*\](?=\/|$)/g;
  }
});

// vendor:yaml
var require_yaml = __commonJS({
  "vendor:yaml"(exports2, module2) {
    module2.exports = require("./vendor/yaml.js")["yaml"];
  }
});

// src/source/packages.ts
function dependenciesOf(manifest) {
  return DEPENDENCY_FIELDS.flatMap((field) => isRecord(manifest[field]) ? Object.entries(manifest[field]) : []);
}
function readManifest(text2) {
  try {
    const value = JSON.parse(text2 ?? "");
    return isRecord(value) ? value : void 0;
  } catch {
    return void 0;
  }
}
async function readPackages(tree) {
  const byFolder = /* @__PURE__ */ new Map([["", { folder: "", manifest: {}, workspace: false }]]);
  for (const path of tree.paths) {
    if (!path.endsWith("package.json") || nameOf(path) !== "package.json" || path.includes("node_modules/")) continue;
    const manifest = readManifest(tree.read(path));
    const name = typeof manifest?.name === "string" ? manifest.name : void 0;
    const problem = manifest ? void 0 : "It is not valid JSON, so imports of this package are not followed.";
    byFolder.set(folderOf2(path), { folder: folderOf2(path), name, manifest: manifest ?? {}, workspace: false, problem });
  }
  const all = sortBy(
    byFolder.values(),
    ({ folder }) => folder.length,
    ({ folder }) => folder
  );
  for (const root of all) {
    const globs2 = await workspaceGlobs(tree, root);
    const isMember = matcher(
      globs2.map((glob) => `${glob.replace(/\/+$/, "")}/package.json`.replace(/^(!?)\.\//, "$1"))
    );
    for (const member of globs2.length > 0 ? all : [])
      if (isWithin(root.folder, member.folder) && isMember(joinPath(pathBelow(root.folder, member.folder), "package.json")))
        member.workspace = true;
    for (const [, version2] of dependenciesOf(root.manifest)) {
      const [, path] = /^(?:file|link|portal):(.+)/.exec(typeof version2 === "string" ? version2 : "") ?? [];
      const linked = path === void 0 ? void 0 : byFolder.get(joinPath(root.folder, path));
      if (linked) linked.workspace = true;
    }
  }
  const byName = new Map(
    all.toReversed().filter((each) => each.workspace).map((each) => [each.name, each])
  );
  const isPackage = (each) => each !== void 0 && (each.folder === "" || each.workspace || Object.keys(each.manifest).some((key) => key !== "type"));
  const around = memoize(
    (folder) => foldersUpFrom(folder).map((each) => byFolder.get(each)).find(isPackage)
  );
  return { all, of: (path) => around(folderOf2(path)), named: (name) => byName.get(name) };
}
async function workspaceGlobs(tree, { folder, manifest }) {
  const lists2 = [
    isRecord(manifest.workspaces) ? manifest.workspaces.packages : manifest.workspaces,
    readManifest(tree.read(joinPath(folder, "lerna.json")))?.packages
  ];
  const pnpm = tree.read(joinPath(folder, "pnpm-workspace.yaml"));
  if (pnpm !== void 0) {
    const { parseDocument: parseDocument2 } = await Promise.resolve().then(() => __toESM(require_yaml()));
    const document = parseDocument2(pnpm);
    const value = document.errors.length === 0 ? document.toJS() : void 0;
    if (isRecord(value)) lists2.push(value.packages);
  }
  return lists2.flat().filter((glob) => typeof glob === "string" && glob !== "");
}
var isRecord, DEPENDENCY_FIELDS;
var init_packages = __esm({
  "src/source/packages.ts"() {
    "use strict";
    init_collections();
    init_globs();
    init_paths();
    isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
    DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
  }
});

// src/source/git-pattern.ts
function gitPattern(pattern, { matchesBelow }) {
  const name = pattern.replace(/\/$/, "");
  const glob = (name.includes("/") ? name.replace(/^\//, "") : `**/${name}`).replace(
    /\\.|\[!|[(){}|!@+"]/g,
    (text2) => text2.length === 1 ? `\\${text2}` : text2
  );
  const globs2 = [...pattern.endsWith("/") ? [] : [glob], ...matchesBelow ? [import_node_path8.posix.join(glob, "**/*")] : []];
  const prefix = /^[^*?[\\]*(?=\/)/.exec(glob)?.[0] ?? "";
  let test;
  return (path) => path.startsWith(prefix) && (test ??= rawMatcher(globs2, { posix: true, literalBrackets: false }))(path);
}
var import_node_path8;
var init_git_pattern = __esm({
  "src/source/git-pattern.ts"() {
    "use strict";
    import_node_path8 = require("node:path");
    init_globs();
  }
});

// src/source/attributes.ts
function readGeneratedMarks(tree) {
  const files = tree.paths.filter((path) => path === FILE_NAME || path.endsWith(`/${FILE_NAME}`)).sort((a, b) => a.length - b.length).map((path) => ({ path, folder: path.slice(0, -FILE_NAME.length), marks: void 0 }));
  return (path) => {
    const values = /* @__PURE__ */ new Map();
    for (const file of files) {
      if (!path.startsWith(file.folder)) continue;
      file.marks ??= (tree.read(file.path) ?? "").split(/\r?\n/).flatMap(parseLine);
      for (const mark of file.marks)
        if (mark.matches(path.slice(file.folder.length))) values.set(mark.attribute, mark.value);
    }
    const stated = [...values.values()].filter((value) => value !== void 0);
    return stated.length === 0 ? void 0 : stated.includes(true);
  };
}
function parseLine(line) {
  const [, quoted, bare, attributes = ""] = /^\s*(?:"((?:\\.|[^"\\])*)"|([^\s#!]\S*))\s+(.*)/.exec(line) ?? [];
  const pattern = quoted?.replace(/\\(["\\])/g, "$1") ?? bare;
  if (!pattern || pattern.endsWith("/") || pattern.startsWith("[attr]")) return [];
  return attributes.split(/\s+/).flatMap((word) => {
    const [, sign, attribute, text2] = MARK.exec(word) ?? [];
    if (!attribute) return [];
    const value = sign === "!" ? void 0 : sign !== "-" && text2 !== "false";
    return [{ matches: gitPattern(pattern, { matchesBelow: false }), attribute, value }];
  });
}
var FILE_NAME, MARK;
var init_attributes = __esm({
  "src/source/attributes.ts"() {
    "use strict";
    init_git_pattern();
    FILE_NAME = ".gitattributes";
    MARK = /^([-!]?)(linguist-(?:generated|vendored))(?:=(.*))?$/;
  }
});

// src/source/typescript/file-types.ts
function withoutExtension(path) {
  return path.replace(isDeclarationPath(path) ? DECLARATION : SOURCE, "");
}
var SOURCE, DECLARATION, PROJECT, isSourcePath, isDeclarationPath, isComponentPath, isProjectPath;
var init_file_types = __esm({
  "src/source/typescript/file-types.ts"() {
    "use strict";
    SOURCE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/;
    DECLARATION = /\.d\.[cm]?ts$/;
    PROJECT = /(?:^|\/)(?:[tj]sconfig[^/]*\.json|package\.json|lerna\.json|pnpm-workspace\.yaml)$/;
    isSourcePath = (path) => SOURCE.test(path);
    isDeclarationPath = (path) => DECLARATION.test(path);
    isComponentPath = (path) => path.endsWith(".vue") || path.endsWith(".svelte");
    isProjectPath = (path) => PROJECT.test(path);
  }
});

// src/source/roles.ts
function roleFinder(tree, packages, config) {
  const [isExcluded, isDeclaredTest, markOf] = [
    matcher(config.exclude),
    matcher(config.tests),
    readGeneratedMarks(tree)
  ];
  return memoize((path) => {
    if (!isSourcePath(path)) return "asset";
    if (BUILT.test(path)) return "built";
    const inPackage = pathBelow(packages.of(path).folder, path);
    const text2 = tree.read(path) ?? "";
    const declaresTests = () => DECLARES_TESTS.test(text2);
    const hasTestName = TEST_NAME.test(path) && (/\.(?:test|spec)\b/.test(path) || declaresTests());
    if (hasTestName || isDeclaredTest(path) || /(?:^|\/)test\.[cm]?[jt]sx?$/.test(path) && declaresTests())
      return "test";
    if (TEST_FOLDER.test(path) || TEST_FOLDER.test(inPackage) || SUPPORT_NAME.test(path)) {
      const isRun = !/^export\b|\bmodule\.exports\b|^exports\./m.test(text2) && !isDeclarationPath(path) && !/fixtures?_*\//.test(path);
      return isRun && (declaresTests() || /['"](?:node:)?assert(?:\/strict)?['"]/.test(text2)) ? "test" : "support";
    }
    const isGenerated = markOf(path) ?? (GENERATED.test(path) || VENDORED.test(inPackage) || GENERATED_HEADER.test(text2.slice(0, 600)));
    if (isGenerated || isExcluded(path)) return "generated";
    return PERIPHERAL.test(inPackage) || PERIPHERAL.test(path) ? "peripheral" : "source";
  });
}
var BUILT, GENERATED, VENDORED, GENERATED_HEADER, TEST_NAME, TEST_FOLDER, SUPPORT_NAME, DECLARES_TESTS, PERIPHERAL, isInTestFolder, isWorthReading;
var init_roles = __esm({
  "src/source/roles.ts"() {
    "use strict";
    init_collections();
    init_globs();
    init_paths();
    init_attributes();
    init_file_types();
    BUILT = /(?:^|\/)(?:node_modules|bower_components|dist|\.yarn|\.next|\.nuxt)\/|[.-](?:min|bundle)\.[cm]?js$|(?:^|\/)\.pnp\./;
    GENERATED = /(?:^|\/)(?:__generated__|third[_-]party)\/|\.(?:gen|generated|pb)\.\w+$|_pb\.\w+$/;
    VENDORED = /^(?:(?:src|lib|public|static|assets)\/)?(?:vendor|vendored)\//;
    GENERATED_HEADER = /^\s*(?:\/\/|\/?\*).*(?:@generated\b|\bDO NOT (?:EDIT|MODIFY)\b|\b(?:file|code) (?:is|was|has been) (?:auto-?|automatically )generated\b)/im;
    TEST_NAME = /[._-](?:test|spec)(?:-d)?\.[cm]?[jt]sx?$|\.(?:cy|e2e|tst)\.[cm]?[jt]sx?$/;
    TEST_FOLDER = /(?:^|\/)(?:tests?|e2e|cypress|[\w.]+-tests|test-d|__tests?__|__mocks__|__fixtures__|__snapshots__)\/|^(?:specs?|fixtures)\//;
    SUPPORT_NAME = /(?:^|\/)(?:setupTests?|(?:jest|vitest|test)[.-]setup|setup-(?:jest|vitest|tests?)|test-?(?:utils?|helpers?))\.\w+$/i;
    DECLARES_TESTS = /(?:^|[^\w$.])(?:describe|it|test|suite|Deno\.test)(?:\.\w+)*\s*[(`]/;
    PERIPHERAL = /^(?:examples?|samples?|bench(?:marks?)?|perf(?:-\w+)?|docs?|scripts|demos?|playground|sandbox|\.[\w-]+)\/|^[^/]*(?:\.config|rc)\.\w+$|\.(?:stories|story|bench)\.\w+$/;
    isInTestFolder = (path) => TEST_FOLDER.test(path);
    isWorthReading = (path) => isSourcePath(path) && !BUILT.test(path);
  }
});

// src/source/word-index.ts
function findWord(text2, word, from = 0) {
  for (let index = text2.indexOf(word, from); index >= 0; index = text2.indexOf(word, index + 1))
    if (!isWordCharacter(text2.charCodeAt(index - 1)) && !isWordCharacter(text2.charCodeAt(index + word.length)))
      return index;
  return -1;
}
function wordSearch(files, textOf) {
  const texts = files.map(textOf);
  let searches = 0;
  let index;
  return memoize((word) => {
    if (++searches <= SEARCHES_BEFORE_INDEXING || !/^[\w$]+$/.test(word))
      return files.filter((_, at) => mentions(texts[at] ?? "", word));
    if (!index) {
      index = /* @__PURE__ */ new Map();
      for (const [at, file] of files.entries())
        for (const each of new Set(texts[at]?.match(WORD))) append(index, each, file);
    }
    return index.get(word) ?? [];
  });
}
var SEARCHES_BEFORE_INDEXING, WORD, isWordCharacter, mentions;
var init_word_index = __esm({
  "src/source/word-index.ts"() {
    "use strict";
    init_collections();
    SEARCHES_BEFORE_INDEXING = 150;
    WORD = /[\w$]+/g;
    isWordCharacter = (code2) => code2 >= 97 && code2 <= 122 || code2 >= 65 && code2 <= 90 || code2 >= 48 && code2 <= 57 || code2 === 95 || code2 === 36;
    mentions = (text2, word) => word !== "" && findWord(text2, word) >= 0;
  }
});

// src/source/codebase.ts
function isMinified(text2) {
  if (text2.length < 2e4) return false;
  const lines = text2.split("\n", text2.length / 1e3 + 2).length;
  return text2.length / lines > 1e3 && (text2.match(/[;}]/g)?.length ?? 0) > text2.length / 200;
}
async function openCodebase(tree, config, language, cache) {
  const packages = await readPackages(tree);
  const roleOf = roleFinder(tree, packages, config);
  const files = tree.paths.filter(isWorthReading);
  const textOf = (path) => tree.read(path) ?? "";
  const idOf2 = (path) => tree.listing.get(path)?.id ?? "";
  const parse2 = memoize((path) => {
    const text2 = isWorthReading(path) && tree.has(path) ? tree.read(path) : void 0;
    if (text2 === void 0 || isMinified(text2)) return void 0;
    const versions = cache.parsed.get(path) ?? [];
    const version2 = versions.find(({ id }) => id === idOf2(path)) ?? {
      id: idOf2(path),
      file: language.parse(path, text2)
    };
    cache.parsed.set(path, [version2, ...versions.filter((each) => each !== version2)].slice(0, VERSIONS_KEPT));
    return version2.file;
  });
  const search = lazy(
    () => wordSearch(
      files.filter((path) => roleOf(path) !== "test"),
      textOf
    )
  );
  return {
    tree,
    packages,
    language,
    files,
    roleOf,
    textOf,
    parse: parse2,
    project: language.openProject(tree, packages, parse2),
    hintsOf(path) {
      let hints = cache.hints.get(idOf2(path));
      if (!hints) cache.hints.set(idOf2(path), hints = language.scanImports(textOf(path)));
      return hints;
    },
    problemWith: (path) => tree.has(path) ? tree.problemWith(path) ?? (parse2(path) ? parse2(path)?.problem() : MINIFIED) : void 0,
    mentioning: (word) => search()(word),
    tests: lazy(() => files.filter((path) => roleOf(path) === "test").sort())
  };
}
var FileCache, VERSIONS_KEPT, MINIFIED;
var init_codebase = __esm({
  "src/source/codebase.ts"() {
    "use strict";
    init_collections();
    init_packages();
    init_roles();
    init_word_index();
    FileCache = class {
      hints = /* @__PURE__ */ new Map();
      parsed = /* @__PURE__ */ new Map();
    };
    VERSIONS_KEPT = 2;
    MINIFIED = "It is minified. If it is generated, mark it linguist-generated or list it under `exclude`.";
  }
});

// src/engine/session.ts
async function openSession(request) {
  request.onProgress?.("Reading git");
  return { repository: await openRepository((0, import_node_path9.resolve)(request.cwd ?? ".")), cache: new FileCache(), request };
}
function list(repository, version2) {
  if (version2 === WORKING_TREE) return listWorkTree(repository);
  return version2 === STAGED ? listIndex(repository) : listCommit(repository, version2);
}
async function readVersions({ repository }, versions, historyEnd, meanwhile) {
  const [time, listings] = await Promise.all([
    commitTime(repository, historyEnd),
    Promise.all(versions.map((version2) => list(repository, version2)))
  ]);
  const wanted = [];
  for (const [index, listing] of listings.entries())
    for (const [path, { id, kind }] of listing) {
      if (listings[index - 1]?.get(path)?.id === id || kind === "submodule") continue;
      if (kind === "symlink" || isWorthReading(path) || isProjectPath(path) || SETTINGS3.test(path)) wanted.push(id);
    }
  const commits = versions.map((version2) => version2 === WORKING_TREE || version2 === STAGED ? "HEAD" : version2);
  const [, history, other] = await Promise.all([
    repository.blobs.load(wanted, commits),
    readHistory(repository, historyEnd, time),
    meanwhile()
  ]);
  return { trees: listings.map((listing) => new Tree(listing, repository.blobs)), history, other };
}
var import_node_path9, WORKING_TREE, STAGED, SETTINGS3;
var init_session = __esm({
  "src/engine/session.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
    init_history();
    init_repository();
    init_tree();
    init_work_tree();
    init_codebase();
    init_roles();
    init_file_types();
    WORKING_TREE = "working-tree";
    STAGED = "staged";
    SETTINGS3 = /(?:^|\/)(?:\.counterweight\.\w+|CODEOWNERS|\.gitattributes|\.git-blame-ignore-revs|[^/]*(?:jest|vitest|mocha)[^/]*)$/;
  }
});

// src/graph/symbol-id.ts
var idOf;
var init_symbol_id = __esm({
  "src/graph/symbol-id.ts"() {
    "use strict";
    idOf = ({ file, symbol }) => `${file}#${symbol}`;
  }
});

// src/source/parsed-file.ts
var MODULE;
var init_parsed_file = __esm({
  "src/source/parsed-file.ts"() {
    "use strict";
    MODULE = "<module>";
  }
});

// src/change/declarations.ts
function declarationsIn({ codebase }, file, holder) {
  const parsed = file === void 0 ? void 0 : codebase.parse(file);
  if (!parsed) return [];
  let groups = membersByHolder.get(parsed);
  if (!groups) {
    const written = [...parsed.outline.declarations.values()].filter(
      ({ name, member }) => !member || parsed.textOf(name) !== ""
    );
    membersByHolder.set(parsed, groups = groupBy(written, ({ member }) => member?.holder));
  }
  return groups.get(holder) ?? [];
}
function compareDeclarations(sides, { before, after }) {
  const changes = compareByName(sides, { file: before }, { file: after });
  return changes.map((change) => {
    const isModule = (change.before ?? change.after)?.symbol === MODULE;
    if (!isModule || before === void 0 || after === void 0 || change.kind === "moved") return change;
    return { kind: "body", before: { file: before, symbol: MODULE }, after: { file: after, symbol: MODULE } };
  });
}
function compareByName(sides, then, now) {
  const index = (graph, { file = "", holder }) => new Map(
    declarationsIn(graph, file, holder).map(({ name, member }) => [member?.name ?? name, { file, symbol: name }])
  );
  const [old, current] = [index(sides.base, then), index(sides.head, now)];
  const changes = [];
  for (const [name, after] of current) {
    const before = old.get(name);
    changes.push(...before ? compareSymbol(sides, before, after) : [{ kind: "added", after }]);
  }
  for (const [name, before] of old) if (!current.has(name)) changes.push({ kind: "removed", before });
  return changes;
}
function compareSymbol(sides, before, after) {
  const isMember = sides.head.declarationOf(after)?.member !== void 0;
  const kind = editOf(sides, before, after) ?? (before.file !== after.file && !isMember ? "moved" : void 0);
  const members = isMember ? [] : compareByName(sides, { file: before.file, holder: before.symbol }, { file: after.file, holder: after.symbol });
  return kind ? [{ kind, before, after }, ...members] : members;
}
function editOf({ base, head }, before, after) {
  const [old, current] = [base.codebase.parse(before.file), head.codebase.parse(after.file)];
  if (!old || !current) return void 0;
  if (before.file === after.file && exportedNames(old).has(before.symbol) && !exportedNames(current).has(after.symbol))
    return "signature";
  if (old.textOf(before.symbol) === current.textOf(after.symbol)) return void 0;
  const [then, now] = [old.shapeOf(before.symbol), current.shapeOf(after.symbol)];
  if (then.whole === now.whole) return void 0;
  return then.signature === now.signature ? "body" : "signature";
}
function exportedNames(file) {
  let names = exportedByFile.get(file);
  if (!names)
    exportedByFile.set(
      file,
      names = new Set([...file.outline.exports.values()].flatMap((target) => target.import ? [] : target.path[0]))
    );
  return names;
}
var membersByHolder, exportedByFile;
var init_declarations = __esm({
  "src/change/declarations.ts"() {
    "use strict";
    init_collections();
    init_parsed_file();
    membersByHolder = /* @__PURE__ */ new WeakMap();
    exportedByFile = /* @__PURE__ */ new WeakMap();
  }
});

// src/change/resemblance.ts
function runsOf(items, length) {
  const runs = /* @__PURE__ */ new Set();
  for (let start2 = 0; start2 === 0 || start2 + length <= items.length; start2++)
    runs.add(items.slice(start2, start2 + length).join(" "));
  return runs;
}
function overlap(a, b) {
  let shared = 0;
  for (const run2 of a) if (b.has(run2)) shared++;
  return 2 * shared / (a.size + b.size);
}
var wordPairsOf;
var init_resemblance = __esm({
  "src/change/resemblance.ts"() {
    "use strict";
    wordPairsOf = (text2) => runsOf(text2.match(/[\w$]+/g) ?? [], 2);
  }
});

// src/change/files.ts
function pairFiles({ base, head }, paths) {
  const [old, current] = [base.codebase.tree, head.codebase.tree];
  const pairs = paths.filter((path) => old.has(path) && current.has(path)).map((path) => ({ before: path, after: path }));
  const removed = new Set(paths.filter((path) => old.has(path) && !current.has(path)));
  const added = new Set(paths.filter((path) => !old.has(path) && current.has(path)));
  const pair = (before, after) => {
    if (!removed.has(before) || !added.has(after)) return;
    pairs.push({ before, after });
    removed.delete(before);
    added.delete(after);
  };
  const pairBy = (keyOf) => {
    const candidates = groupBy(added, (path) => keyOf(path, head));
    for (const before of removed) {
      const after = candidates.get(keyOf(before, base))?.shift();
      if (after !== void 0) pair(before, after);
    }
  };
  const contentOf = (path, { codebase }) => codebase.tree.listing.get(path)?.id ?? "";
  pairBy(withoutExtension);
  pairBy((path, graph) => `${contentOf(path, graph)} ${nameOf(path)}`);
  pairBy(contentOf);
  if (removed.size > 0 && added.size > 0)
    for (const { before, after } of findAlike({ base, head }, removed, added)) pair(before, after);
  return sortBy(
    [...pairs, ...[...removed].map((before) => ({ before })), ...[...added].map((after) => ({ after }))],
    ({ before, after }) => after ?? before ?? ""
  );
}
function findAlike({ base, head }, removed, added) {
  const namesIn = (graph, path) => {
    const outline = graph.codebase.roleOf(path) === "test" ? void 0 : graph.codebase.parse(path)?.outline;
    return outline ? [.../* @__PURE__ */ new Set([`/${stemOf(path)}`, ...outline.declarations.keys(), ...outline.exports.keys()])] : [];
  };
  const homes = groupBy(
    [...added].flatMap((path) => namesIn(head, path).map((name) => ({ path, name }))),
    ({ name }) => name
  );
  const wordsAtHead = memoize((path) => wordPairsOf(head.codebase.textOf(path)));
  const scored = [...removed].flatMap((before) => {
    const groups = namesIn(base, before).map((name) => homes.get(name) ?? []).filter(({ length }) => length < TOO_COMMON);
    const words = wordPairsOf(groups.length > 0 ? base.codebase.textOf(before) : "");
    return [...new Set(groups.flat().map(({ path }) => path))].map((after) => ({
      before,
      after,
      score: overlap(words, wordsAtHead(after))
    }));
  });
  return sortBy(
    scored.filter(({ score }) => score >= SAME_FILE),
    ({ score }) => -score
  );
}
var SAME_FILE, TOO_COMMON;
var init_files = __esm({
  "src/change/files.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_file_types();
    init_resemblance();
    SAME_FILE = 0.5;
    TOO_COMMON = 20;
  }
});

// src/change/moves.ts
function matchMoves(sides, found) {
  const removed = new Set(found.flatMap(({ kind, before }) => kind === "removed" && before ? before : []));
  const added = new Set(found.flatMap(({ kind, after }) => kind === "added" && after ? after : []));
  const matches = [];
  const [then, now] = [describer(sides.base), describer(sides.head)];
  const matchBy = (keyOf, least) => {
    if (removed.size === 0) return;
    const groups = groupBy(added, (symbol) => keyOf(symbol, now));
    for (const before of added.size > 0 ? removed : []) {
      const candidates = (groups.get(keyOf(before, then)) ?? []).filter((each) => added.has(each)).slice(0, MOST_CANDIDATES);
      const scores = candidates.map((after2) => overlap(then.words(before), now.words(after2)));
      const best = Math.max(...scores);
      const after = best >= least ? candidates[scores.indexOf(best)] : void 0;
      if (!after) continue;
      matches.push([before, after]);
      removed.delete(before);
      added.delete(after);
    }
  };
  matchBy((symbol, side) => `${symbol.symbol} ${side.kind(symbol)}`, SAME_SYMBOL);
  matchBy((symbol, side) => side.shape(symbol), 0);
  matchBy((symbol, side) => `${symbol.file} ${side.kind(symbol)}`, SAME_SYMBOL);
  const moves = matches.filter(([before, after]) => before.symbol === after.symbol);
  const moved = new Set(moves.flat());
  const changes = [
    ...found.filter(({ before, after }) => !moved.has(before) && !moved.has(after)),
    ...moves.flatMap(([before, after]) => compareSymbol(sides, before, after))
  ];
  return { changes, matches };
}
function describer(graph) {
  const partsOf = ({ file, symbol }) => [
    symbol,
    ...declarationsIn(graph, file, symbol).map(({ name }) => name)
  ];
  const joined = (id, describe2) => partsOf(id).map(describe2).join("\n");
  return {
    kind: (id) => id.symbol === MODULE ? MODULE : graph.declarationOf(id)?.kind === "type" ? "type" : "value",
    words: memoize(
      (id) => wordPairsOf(
        joined(
          id,
          (name) => graph.codebase.parse(id.file)?.textOf(name).replace(/^\s*export\s+/, "")
        )
      )
    ),
    shape: (id) => joined(id, (name) => graph.codebase.parse(id.file)?.shapeOf(name).whole)
  };
}
var SAME_SYMBOL, MOST_CANDIDATES;
var init_moves = __esm({
  "src/change/moves.ts"() {
    "use strict";
    init_collections();
    init_parsed_file();
    init_declarations();
    init_resemblance();
    SAME_SYMBOL = 0.6;
    MOST_CANDIDATES = 50;
  }
});

// src/change/rewiring.ts
function addressOf({ codebase }, file, { import: from, path }) {
  const resolution = from && codebase.project.resolve(file, from.specifier);
  return `${resolution?.kind === "file" ? resolution.path : from?.specifier ?? ""}\0${path.join(".")}`;
}
function nameOf2(meaning, atBase) {
  if (meaning.kind === "module") return atBase?.fileAtHead(meaning.file) ?? meaning.file;
  if (meaning.kind !== "symbol") return void 0;
  const symbol = { file: meaning.file, symbol: meaning.declaration.name };
  return idOf(atBase?.atHead(symbol) ?? symbol);
}
function findRewiredSymbols({ base, head }, identity, pairs, known) {
  const edited = new Set(known.flatMap(({ after }) => after ? idOf(after) : []));
  return keptPairs(pairs).flatMap(({ before, after }) => {
    const [old, current] = [base.codebase.parse(before), head.codebase.parse(after)];
    if (!old || !current) return [];
    const [then, now] = [old, current].map((file) => groupBy(file.uses().references, ({ owner }) => owner));
    const isRewired = (symbol) => {
      const [was = [], is = []] = [then?.get(symbol), now?.get(symbol)];
      const addresses = new Set(was.map((each) => addressOf(base, before, each)));
      const fresh = is.filter((each) => !addresses.has(addressOf(head, after, each)));
      if (fresh.length === 0)
        return was.length === is.length && was.some((each, index) => each.path.at(-1) !== is[index]?.path.at(-1));
      const meant = new Set(was.map((each) => nameOf2(base.meanings.of(before, each), identity)));
      return fresh.some((each) => {
        const name = nameOf2(head.meanings.of(after, each), void 0);
        return name === void 0 || !meant.has(name);
      });
    };
    const symbols = [...now?.keys() ?? []].filter(
      (symbol) => !edited.has(idOf({ file: after, symbol })) && old.outline.declarations.has(symbol) && isRewired(symbol)
    );
    const effects = (graph, file, rename) => (graph.codebase.parse(file)?.outline.imports ?? []).filter(({ kind }) => kind === "effect").map((each) => addressOf(graph, file, { import: each, path: [] }).slice(0, -1)).map((path) => rename(path) ?? path).join("\0");
    const loadsOtherwise = effects(base, before, (path) => identity.fileAtHead(path)) !== effects(head, after, (path) => path);
    if (loadsOtherwise && !edited.has(idOf({ file: after, symbol: MODULE })) && !symbols.includes(MODULE))
      symbols.push(MODULE);
    return symbols.map((symbol) => ({
      kind: "body",
      before: { file: before, symbol },
      after: { file: after, symbol }
    }));
  });
}
function findRewiredExports({ base, head }, identity, pairs) {
  return keptPairs(pairs).flatMap(({ before, after }) => {
    const [old, current] = [base.codebase.parse(before)?.outline, head.codebase.parse(after)?.outline];
    if (!old || !current) return [];
    const stars = new Set(current.exportsAllOf.map((each) => addressOf(head, after, { import: each, path: [] })));
    const keepsStars = old.exportsAllOf.every((each) => stars.has(addressOf(base, before, { import: each, path: [] })));
    const shadowing = old.exportsAllOf.length > 0 ? current.exports.keys() : [];
    const names = /* @__PURE__ */ new Set([...keepsStars ? old.exports.keys() : base.meanings.exportedNames(before), ...shadowing]);
    return [...names].flatMap((name) => {
      const [then, now] = [old.exports.get(name), current.exports.get(name)];
      if (then && now && addressOf(base, before, then) === addressOf(head, after, now)) return [];
      const [was, is] = [base.meanings.ofExport(before, [name]), head.meanings.ofExport(after, [name])];
      const isSame = nameOf2(was, identity) !== void 0 && nameOf2(was, identity) === nameOf2(is, void 0);
      return was.kind === "absent" || isSame ? [] : { file: after, name, before: was, after: is };
    });
  });
}
var keptPairs;
var init_rewiring = __esm({
  "src/change/rewiring.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    init_parsed_file();
    keptPairs = (pairs) => pairs.filter((pair) => pair.before !== void 0 && pair.after !== void 0);
  }
});

// src/change/diff.ts
function findChanges(sides, paths) {
  const all = pairFiles(sides, paths);
  const unreadable = [];
  const pairs = all.filter(({ before, after }) => {
    const role = after === void 0 ? sides.base.codebase.roleOf(before ?? "") : sides.head.codebase.roleOf(after);
    if (role !== "source" && role !== "peripheral" && role !== "support") return false;
    const now = after === void 0 ? void 0 : sides.head.codebase.problemWith(after);
    const then = before === void 0 ? void 0 : sides.base.codebase.problemWith(before);
    const reason = now ?? (then && `Its old version cannot be compared. ${then}`);
    if (reason && role !== "support" && (now !== void 0 || after !== void 0))
      unreadable.push({ file: after ?? "", reason });
    return reason === void 0;
  });
  const { changes, matches } = matchMoves(
    sides,
    pairs.flatMap((pair) => compareDeclarations(sides, pair))
  );
  const identity = createIdentity(sides, all, matches);
  changes.push(...findRewiredSymbols(sides, identity, pairs, changes));
  return {
    ...sides,
    ...identity,
    paths,
    pairs,
    changes,
    unreadable,
    rewiredExports: findRewiredExports(sides, identity, pairs)
  };
}
function createIdentity({ base, head }, pairs, matches) {
  const follow = (from, to, files, symbols) => {
    const file = (path) => files.has(path) ? files.get(path) : to.codebase.tree.has(path) ? path : void 0;
    const symbol = (id) => {
      if (!files.has(id.file)) return id;
      const member = from.declarationOf(id)?.member;
      const holder = member && symbols.get(idOf({ file: id.file, symbol: member.holder }));
      const found = symbols.get(idOf(id)) ?? (holder ? { file: holder.file, symbol: `${holder.symbol}.${member.name}` } : { file: file(id.file) ?? "", symbol: id.symbol });
      return to.declarationOf(found) && found;
    };
    return [file, symbol];
  };
  const [fileAtHead, atHead] = follow(
    base,
    head,
    new Map(pairs.map(({ before, after }) => [before, after])),
    new Map(matches.map(([a, b]) => [idOf(a), b]))
  );
  const [fileAtBase, atBase] = follow(
    head,
    base,
    new Map(pairs.map(({ before, after }) => [after, before])),
    new Map(matches.map(([a, b]) => [idOf(b), a]))
  );
  return { fileAtBase, fileAtHead, atBase, atHead };
}
var subjectOf;
var init_diff = __esm({
  "src/change/diff.ts"() {
    "use strict";
    init_symbol_id();
    init_declarations();
    init_files();
    init_moves();
    init_rewiring();
    subjectOf = ({ before, after }) => after ?? before;
  }
});

// src/config/anchor-globs.ts
function anchorGlobs(config, { file, folder, paths }) {
  const warnings = [];
  const inFolder = (glob) => folder === "" || glob.startsWith("/") ? glob : import_node_path10.posix.join(folder, glob);
  const matchesAny = (glob) => paths.some(matcher([glob]));
  const mayBePackage = (glob) => {
    const [first = ""] = glob.split("/");
    if (!/^[@\w]/.test(first)) return false;
    return first === glob || !(matchesAny(inFolder(`${first}/`)) || matchesAny(`${first}/`));
  };
  const anchor = (key, globs2, packagesToo = false) => globs2.flatMap((written) => {
    const sign = isNegated(written) ? "!" : "";
    const glob = written.slice(sign.length);
    const anchored = inFolder(glob);
    if (packagesToo && mayBePackage(glob)) return [.../* @__PURE__ */ new Set([written, sign + anchored])];
    if (!matchesAny(anchored)) {
      const deeper = `**/${glob.replace(/^(\.?\/)+/, "")}`;
      const hint = matchesAny(inFolder(deeper)) ? `Did you mean \`${sign}${deeper}\`?` : "Correct or remove it.";
      warnings.push(`In \`${file}\`, \`${written}\` under \`${key}\` matches no file. ${hint}`);
    }
    return [sign + anchored];
  });
  const { core, supporting, generic } = config.subdomains;
  return {
    config: {
      ...config,
      exclude: anchor("exclude", config.exclude),
      tests: anchor("tests", config.tests),
      subdomains: {
        core: anchor("subdomains.core", core),
        supporting: anchor("subdomains.supporting", supporting),
        generic: anchor("subdomains.generic", generic)
      },
      boundaries: config.boundaries.map((boundary2, index) => ({
        ...boundary2,
        from: anchor(`boundaries[${index}].from`, boundary2.from),
        deny: anchor(`boundaries[${index}].deny`, boundary2.deny, true),
        allow: anchor(`boundaries[${index}].allow`, boundary2.allow, true)
      }))
    },
    warnings
  };
}
var import_node_path10;
var init_anchor_globs = __esm({
  "src/config/anchor-globs.ts"() {
    "use strict";
    import_node_path10 = require("node:path");
    init_globs();
  }
});

// src/config/config.ts
function defaultConfig() {
  return {
    minBalance: NUMBER_SETTINGS.minBalance.standard,
    depth: NUMBER_SETTINGS.depth.standard,
    maxAffected: NUMBER_SETTINGS.maxAffected.standard,
    exclude: [],
    tests: [],
    subdomains: { core: [], supporting: [], generic: [] },
    boundaries: [],
    rules: {}
  };
}
var init_config = __esm({
  "src/config/config.ts"() {
    "use strict";
    init_numbers();
  }
});

// src/config/locate.ts
function findInTree(tree, where) {
  const { configPath, scope } = where;
  if (configPath) return firstOf(tree, "", [fromRoot(configPath)]);
  const folder = fromRoot(scope ?? "");
  return (folder ? firstOf(tree, folder, NAMES) : void 0) ?? firstOf(tree, "", NAMES);
}
function readFromDisk(path, cwd = ".") {
  const absolute = (0, import_node_path11.resolve)(cwd, path);
  try {
    return { path, text: decodeText((0, import_node_fs8.readFileSync)(absolute)), folder: "", shadows: [] };
  } catch (error) {
    const { code: code2, message } = error;
    const cause = code2 === "ENOENT" ? "there is no such file" : code2 === "EISDIR" ? "it is a folder" : message;
    throw new UserError(`Cannot read the config \`${absolute}\`: ${cause}. Give the path of a YAML or JSON file.`);
  }
}
function firstOf(tree, folder, names) {
  const [first, ...others] = names.flatMap((name) => {
    const path = import_node_path11.posix.join(folder, name);
    const text2 = tree.read(path);
    return text2 === void 0 ? [] : [{ path, text: text2 }];
  });
  return first && { ...first, folder, shadows: others.map(({ path }) => path) };
}
function fromRoot(path) {
  return import_node_path11.posix.join("/", path.replaceAll("\\", "/")).replace(/^\/|\/$/g, "");
}
var import_node_fs8, import_node_path11, NAMES;
var init_locate = __esm({
  "src/config/locate.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path11 = require("node:path");
    init_decode();
    init_user_error();
    NAMES = [".counterweight.yml", ".counterweight.yaml", ".counterweight.json"];
  }
});

// vendor:fastest-levenshtein
var require_fastest_levenshtein = __commonJS({
  "vendor:fastest-levenshtein"(exports2, module2) {
    module2.exports = require("./vendor/config.js")["fastest-levenshtein"];
  }
});

// vendor:zod/mini
var require_mini = __commonJS({
  "vendor:zod/mini"(exports2, module2) {
    module2.exports = require("./vendor/config.js")["zod/mini"];
  }
});

// src/config/schema.ts
function described(description, schema) {
  return schema.check(z.describe(description));
}
function wholeNumber(name, description) {
  const { min, max, standard } = NUMBER_SETTINGS[name];
  const error = describeRange(name);
  return described(
    description,
    z._default(z.int({ error }).check(z.gte(min, { error }), z.lte(max, { error })), standard)
  );
}
function mapping(shape) {
  return z.strictObject(shape, {
    error: (issue) => issue.code === "unrecognized_keys" ? Object.keys(shape).join(" ") : "a set of keys and values"
  });
}
function globList(least) {
  const error = "a glob or a list of globs";
  const glob = z.string({ error }).check(z.regex(/[^\s!]/, { error }));
  const written = z.union([glob, z.array(glob).check(z.minLength(least, { error }))], { error });
  return z.pipe(
    written,
    z.transform((value) => typeof value === "string" ? [value] : value)
  );
}
var z, globs, text, severity, rules, subdomains, boundary, configSchema;
var init_schema = __esm({
  "src/config/schema.ts"() {
    "use strict";
    z = __toESM(require_mini());
    init_rule_catalogue();
    init_numbers();
    globs = (description) => described(description, z.prefault(globList(0), []));
    text = (description) => described(description, z.optional(z.string({ error: "text" })));
    severity = z.optional(z.enum(["off", "note", "warning", "error"]));
    rules = Object.fromEntries(
      Object.entries(RULE_CATALOGUE).map(([name, rule]) => [
        name,
        described(`${rule.description} Default: ${rule.severity}.`, severity)
      ])
    );
    subdomains = mapping({
      core: globs("Code that is expected to keep changing: volatility 10."),
      supporting: globs("Code that seldom needs to change: volatility 3."),
      generic: globs("Solved problems, such as logging: volatility 3.")
    });
    boundary = mapping({
      from: described("The files that this boundary applies to.", globList(1)),
      deny: described("Files or packages that they may not import.", globList(1)),
      allow: globs("Exceptions to deny."),
      reason: text("Shown with each violation.")
    });
    configSchema = mapping({
      $schema: text("Where editors find this schema."),
      minBalance: wholeNumber("minBalance", "A new or worsened coupling that scores under this is a regression."),
      depth: wholeNumber("depth", "How many steps of callers to follow."),
      maxAffected: wholeNumber("maxAffected", "How many affected symbols the blast-radius rule tolerates."),
      exclude: globs("Files to leave out of the analysis."),
      tests: globs("Test files, beyond those that are recognised by name."),
      subdomains: described("Declares volatility, in place of what the history shows.", z.prefault(subdomains, {})),
      boundaries: described("Imports that are forbidden.", z.prefault(z.array(boundary, { error: "a list" }), [])),
      rules: described("The severity of each rule.", z.prefault(mapping(rules), {}))
    });
  }
});

// src/config/parse.ts
var parse_exports = {};
__export(parse_exports, {
  parseConfig: () => parseConfig
});
function parseConfig(file, text2) {
  const lineCounter = new import_yaml.LineCounter();
  const document = (0, import_yaml.parseDocument)(text2, { lineCounter, prettyErrors: false, merge: true, logLevel: "error" });
  const at = (offset) => `\`${file}:${lineCounter.linePos(offset).line}\``;
  const fault = syntaxFault(document, text2);
  if (fault) throw new UserError(`Invalid config at ${at(fault.offset)}: ${fault.message}`);
  const result = configSchema.safeParse(valuesOf(document, file), { reportInput: true });
  if (result.success) {
    delete result.data.$schema;
    return result.data;
  }
  const problems = result.error.issues.flatMap(explain).map(({ path, message }) => ({ offset: offsetOf(document, path), message })).sort((a, b) => a.offset - b.offset).map(({ offset, message }) => `${at(offset)}: ${message}`);
  const rest = problems.length > MAX_PROBLEMS ? ` And ${problems.length - MAX_PROBLEMS} more.` : "";
  throw new UserError(`Invalid config at ${problems.slice(0, MAX_PROBLEMS).join(" At ")}${rest}`);
}
function syntaxFault(document, text2) {
  const error = document.errors[0] ?? document.warnings.find(({ code: code2 }) => code2 === "TAG_RESOLVE_FAILED");
  if (error) {
    const [offset2] = error.pos;
    const cause = error.code === "MULTIPLE_DOCS" ? "The file holds more than one YAML document" : error.message;
    const hint = /[*!@]/.test(text2.charAt(offset2)) ? ` ${QUOTE_HINT}` : "";
    return { offset: offset2, message: `${cause.replace(/\.$/, "")}.${hint}` };
  }
  let offset;
  (0, import_yaml.visit)(document, {
    Alias(_key, alias) {
      if (!alias.resolve(document)) offset ??= alias.range?.[0];
    }
  });
  return offset === void 0 ? void 0 : { offset, message: `YAML takes this for an alias. ${QUOTE_HINT}` };
}
function valuesOf(document, file) {
  try {
    return document.toJS({ reviver: (key, value) => value === null && isSection(key) ? void 0 : value }) ?? {};
  } catch (error) {
    throw new UserError(`Invalid config in \`${file}\`: ${error.message}. Write the values out in full.`);
  }
}
function isSection(key) {
  return /^(exclude|tests|subdomains|core|supporting|generic|boundaries|allow|rules)$/.test(String(key));
}
function explain(issue) {
  const { path, input } = issue;
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: `unknown key ${nameOf3([...path, key])}. ${suggest(key, issue.message.split(" "))}`
    }));
  }
  if (issue.code === "invalid_value") {
    const advice = suggest(typeof input === "string" ? input : "", issue.values.map(String));
    return [{ path, message: `${nameOf3(path)} cannot be ${show(input)}. ${advice}` }];
  }
  if (input === void 0) return [{ path, message: `${nameOf3(path)} is missing. Give ${issue.message}.` }];
  return [{ path, message: `${nameOf3(path)} must be ${issue.message}, not ${show(input)}.` }];
}
function suggest(written, valid) {
  const nearest = valid.find((name) => written.length > 2 && name.startsWith(written)) ?? (0, import_fastest_levenshtein.closest)(written, valid);
  if ((0, import_fastest_levenshtein.distance)(written, nearest) <= nearest.length / 2) return `Did you mean \`${nearest}\`?`;
  return `Use one of ${valid.map((name) => `\`${name}\``).join(", ")}.`;
}
function nameOf3(path) {
  if (path.length === 0) return "the config";
  const steps = path.map((key) => typeof key === "number" ? `[${key}]` : `.${String(key)}`);
  return `\`${steps.join("").slice(1)}\``;
}
function show(value) {
  if (value === null || value === "") return "empty";
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : "this list";
  if (typeof value === "object") return "a set of keys and values";
  return `\`${(typeof value === "number" ? String(value) : JSON.stringify(value)).slice(0, 60)}\``;
}
function offsetOf(document, path) {
  let node = document.contents;
  let offset = 0;
  for (const step of path) {
    const pair = (0, import_yaml.isMap)(node) ? node.items.find(({ key }) => (0, import_yaml.isScalar)(key) && String(key.value) === step) : void 0;
    node = (0, import_yaml.isSeq)(node) ? node.items[Number(step)] : pair?.value;
    const written = pair ? pair.key : node;
    if ((0, import_yaml.isNode)(written)) offset = written.range?.[0] ?? offset;
  }
  return offset;
}
var import_fastest_levenshtein, import_yaml, MAX_PROBLEMS, QUOTE_HINT;
var init_parse = __esm({
  "src/config/parse.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_fastest_levenshtein());
    import_yaml = __toESM(require_yaml());
    init_user_error();
    init_schema();
    MAX_PROBLEMS = 3;
    QUOTE_HINT = "Put quotes round a glob or name that starts with `*`, `!` or `@`.";
  }
});

// src/config/load.ts
async function loadConfig(sources) {
  const { base, head, request } = sources;
  const overrides = checkedOverrides(request);
  const warnings = [];
  const file = request.configFile ? await validate(readFromDisk(request.configFile, request.cwd)) : await chooseSide(sources, warnings);
  if (!file) return { config: { ...defaultConfig(), ...overrides }, warnings };
  for (const path of file.shadows) warnings.push(`\`${path}\` is ignored, as \`${file.path}\` comes first. Keep one.`);
  const paths = base === head ? head.paths : [...head.paths, ...base.paths];
  const anchored = anchorGlobs(file.config, { file: file.path, folder: file.folder, paths });
  return { config: { ...anchored.config, ...overrides }, warnings: [...warnings, ...anchored.warnings] };
}
async function chooseSide({ base, head, request }, warnings) {
  const headFile = findInTree(head, request);
  const baseFile = base === head ? headFile : findInTree(base, request);
  if (request.configPath && !baseFile && !headFile) {
    const remedy = "Give its path from the repository root, and commit it.";
    throw new UserError(`The config \`${request.configPath}\` is in neither base nor head. ${remedy}`);
  }
  const atHead = headFile && await validate(headFile);
  if (!baseFile) {
    if (atHead) warnings.push(`\`${atHead.path}\` is new, so this change is judged by its own settings.`);
    return atHead;
  }
  if (baseFile.path === headFile?.path && baseFile.text === headFile.text) return atHead;
  try {
    const atBase = await validate(baseFile);
    if (!(0, import_node_util.isDeepStrictEqual)([atBase.folder, atBase.config], [atHead?.folder, atHead?.config])) {
      const edit = atHead ? `The new settings in \`${atHead.path}\` apply` : `Removing \`${atBase.path}\` applies`;
      warnings.push(`${edit} only after merging: a change is judged by the config of its base.`);
    }
    return { ...atBase, shadows: atHead?.shadows ?? [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const standIn = atHead ? "this change's own settings" : "the defaults";
    warnings.push(`\`${baseFile.path}\` is invalid at base, so ${standIn} are used.`);
    return atHead;
  }
}
async function validate(file) {
  const { parseConfig: parseConfig2 } = await Promise.resolve().then(() => (init_parse(), parse_exports));
  return { ...file, config: parseConfig2(file.path, file.text) };
}
var import_node_util;
var init_load = __esm({
  "src/config/load.ts"() {
    "use strict";
    import_node_util = require("node:util");
    init_user_error();
    init_anchor_globs();
    init_config();
    init_locate();
    init_numbers();
  }
});

// src/graph/member-users.ts
function filesAccessing({ codebase }, { file }, name) {
  if (name.startsWith("#")) return [file];
  const word = name.replaceAll(/[^\w]/g, "\\$&");
  const accessed = new RegExp(`[.'"\`]${word}(?![\\w$])|[{,]\\s*${word}\\s*[,}:=]`);
  return codebase.mentioning(name).filter((path) => accessed.test(codebase.textOf(path)));
}
function findOpenSites(graph, target) {
  const { codebase } = graph;
  const declaration = graph.declarationOf(target);
  const member = declaration?.member;
  const holder = member && graph.declarationOf({ file: target.file, symbol: member.holder });
  if (!declaration || !member || !holder || declaration.kind === "constructor" || holder.kind === "namespace")
    return [];
  const holderId = { file: target.file, symbol: holder.name };
  if (member.style === "literal" && (declaration.kind === "data" || graph.mentionsOf(holderId).every(({ rest }) => rest.length > 0)))
    return [];
  const sites = (file) => (codebase.parse(file)?.uses().members.get(member.name) ?? []).filter((use) => isOpen(graph, file, use, holderId, member.name)).map((use) => ({ file, use }));
  return filesAccessing(graph, target, member.name).filter((file) => graph.isReported(file)).flatMap((file) => {
    if (file === target.file) return sites(file);
    if (declaration.visibility === "private" && !holder.derived)
      return /\[['"]|as any/.test(codebase.textOf(file)) ? sites(file).filter(({ use }) => use.forced) : [];
    if (graph.filesSeeing(holderId).has(file)) return sites(file);
    return /\.[cm]?jsx?$/.test(file) ? sites(file).filter(({ use }) => isNamedAfter(use, holderId) && sharesPackage(graph, file, target.file)) : [];
  });
}
function isOpen(graph, file, { reference, receiver }, holder, name) {
  if (!reference) return !GLOBALS.test(receiver ?? "");
  const meaning = graph.meanings.of(file, reference);
  if (meaning.kind === "package") return false;
  if (meaning.kind !== "symbol" || meaning.rest.includes(name)) return true;
  if (meaning.member?.member?.name !== name) return false;
  const isOwn = meaning.file === holder.file && meaning.declaration.name === holder.symbol;
  if (isOwn) return meaning.member.member.style === "instance" && !reference.viaThis;
  return graph.ancestorsOf(holder).some((ancestor) => idOf(ancestor) === idOf({ file: meaning.file, symbol: meaning.declaration.name })) || graph.declarationOf({ file: holder.file, symbol: `${holder.symbol}.${name}` })?.contract === true;
}
function findMemberUsers(graph, target) {
  const declaration = graph.declarationOf(target);
  return graph.openSitesOf(target).flatMap(({ file, use }) => {
    const match = graph.codebase.project.types.match({ file, position: use.position }, target);
    if (match === "other" || match === "dispatch" && use.receiver === "super" && !declaration?.contract) return [];
    if (match !== "unknown") return { file, occurrence: use, certainty: match === "exact" ? "named" : "indirect" };
    return declaration && isLikely(graph, { file, use }, target.file, declaration) ? { file, occurrence: use, certainty: "probable" } : [];
  });
}
function isNamedAfter({ receiver = "" }, holder) {
  const own = (holder.symbol === "default" || holder.symbol === "proto" ? stemOf(holder.file) : holder.symbol).toLowerCase();
  const name = receiver.replace(/^[_#$]+|Ref$/g, "");
  return name.toLowerCase() === own || name.replace(/^.*(?=[A-Z])/, "").toLowerCase() === own;
}
function isLikely(graph, { file, use }, holderFile, { member }) {
  if (!member || use.receiver === "super" || use.receiver === "this" || isFromPackage(graph, file, use, member.holder))
    return false;
  if (isNamedAfter(use, { file: holderFile, symbol: member.holder })) return true;
  const { codebase } = graph;
  if (member.style !== "instance" || codebase.project.types.isStandardMember(member.name)) return false;
  return graph.declarationOf({ file: holderFile, symbol: `${member.holder}.${member.name}` })?.kind === "function" && mentions(codebase.textOf(file), member.holder);
}
function isFromPackage(graph, file, { receiver }, holder) {
  const sources = (graph.codebase.parse(file)?.uses().references ?? []).filter(
    ({ annotates, owner }) => annotates === receiver || owner === receiver
  );
  return receiver !== void 0 && sources.some((each) => graph.meanings.of(file, each).kind === "package") && !sources.some(({ path }) => path.includes(holder));
}
var GLOBALS, sharesPackage;
var init_member_users = __esm({
  "src/graph/member-users.ts"() {
    "use strict";
    init_paths();
    init_word_index();
    init_symbol_id();
    GLOBALS = /^(?:Object|Array|Math|JSON|Promise|Number|String|Date|Reflect|Symbol|console|document|process|crypto)$/;
    sharesPackage = ({ codebase: { packages } }, a, b) => packages.of(a) === packages.of(b);
  }
});

// src/graph/users.ts
function memberNameIn({ rest }) {
  return rest[0] === "prototype" ? rest[1] : rest[0];
}
function handsOnWhole(mention) {
  return mention.enclosing || mention.rest.length === 0 && mention.reference.usage !== "type";
}
function findNamedUsers(graph, target) {
  const declaration = graph.declarationOf(target);
  if (!declaration) return [];
  const mentions2 = graph.mentionsOf({ file: target.file, symbol: declaration.member?.holder ?? target.symbol });
  return mentions2.flatMap((mention) => {
    const certainty = certaintyOf(mention, declaration);
    if (!certainty) return [];
    const { file, reference } = mention;
    const subclassConstructor = { file, symbol: `${reference.owner}.constructor` };
    const viaSuper = declaration.kind === "constructor" && reference.usage === "extend" && graph.declarationOf(subclassConstructor);
    if (viaSuper) return { file, occurrence: { ...reference, owner: viaSuper.name, line: viaSuper.line }, certainty };
    const isUsedItself = mention.rest.length <= (declaration.member ? 1 : 0);
    return { file, occurrence: isUsedItself ? reference : { ...reference, argumentCount: void 0 }, certainty };
  });
}
function certaintyOf(mention, { member, kind }) {
  const { usage, viaThis } = mention.reference;
  if (mention.enclosing) return member || usage === "type" || kind === "type" ? void 0 : "probable";
  if (!member) return viaThis ? void 0 : "named";
  if (kind === "constructor")
    return mention.rest.length === 0 && ["construct", "extend", "render"].includes(usage) ? "named" : void 0;
  if (memberNameIn(mention) === member.name)
    return member.style !== "instance" || viaThis || mention.rest[0] === "prototype" ? "named" : void 0;
  if (member.style !== "literal" || !handsOnWhole(mention)) return void 0;
  return usage === "index" || kind !== "function" ? "indirect" : void 0;
}
function findUsers(graph, target) {
  return [...findNamedUsers(graph, target), ...findMemberUsers(graph, target)];
}
var ownerOf;
var init_users = __esm({
  "src/graph/users.ts"() {
    "use strict";
    init_member_users();
    ownerOf = ({ file, occurrence }) => ({ file, symbol: occurrence.owner });
  }
});

// src/source/layout.ts
function placeOf(packages, file) {
  const owner = packages.of(file);
  const [first, ...rest] = folderOf2(pathBelow(owner.folder, file)).split("/").filter(Boolean);
  if (first === "src" || first === "lib") return { package: owner, root: first, folders: rest };
  return { package: owner, folders: first === void 0 ? [] : [first, ...rest] };
}
function moduleOf(packages, file) {
  const { package: owner, root = "", folders } = placeOf(packages, file);
  return joinPath(owner.folder, `${root}/${folders[0] ?? ""}`) || ".";
}
var init_layout = __esm({
  "src/source/layout.ts"() {
    "use strict";
    init_paths();
  }
});

// src/coupling/balance.ts
function balanceOf(strength, distance2, volatility) {
  const modularity = strength <= STRENGTH.model ? 10 - strength : Math.max(STRENGTH.functional - distance2, 0);
  return Math.max(modularity, 10 - volatility) + 1;
}
function scoreOf(strength, distance2, volatility) {
  return { strength, distance: distance2, volatility, balance: balanceOf(strength, distance2, volatility) };
}
function meanBalance(scores) {
  return scores.length === 0 ? null : Math.round(10 * scores.reduce((sum, { balance }) => sum + balance, 0) / scores.length) / 10;
}
var STRENGTH;
var init_balance = __esm({
  "src/coupling/balance.ts"() {
    "use strict";
    STRENGTH = { contract: 1, model: 3, functional: 8, symmetric: 9, intrusive: 10 };
  }
});

// src/coupling/twins.ts
function logicAt(graph, id) {
  const kind = graph.codebase.roleOf(id.file) === "source" ? graph.declarationOf(id)?.kind : void 0;
  const logic = kind === "function" || kind === "constructor" ? graph.codebase.parse(id.file)?.logicOf(id.symbol) : void 0;
  return logic && logic.tokens.length >= LEAST_TOKENS && logic.steps >= LEAST_STEPS ? logic : void 0;
}
function likenessOf(a, b) {
  if (!a || !b || Math.min(a.tokens.length, b.tokens.length) < 0.7 * Math.max(a.tokens.length, b.tokens.length))
    return 0;
  const [left, right] = [a, b].map((logic) => {
    if (!runsByLogic.has(logic)) runsByLogic.set(logic, runsOf(logic.tokens, RUN_LENGTH));
    return runsByLogic.get(logic);
  });
  return left && right ? overlap(left, right) : 0;
}
function twinFinder(graph) {
  const { codebase } = graph;
  const holding = memoize(
    (word) => new Set(codebase.mentioning(word).filter((file) => codebase.roleOf(file) === "source"))
  );
  return (logic, ownFile) => {
    const landmarks = sortBy(logic.landmarks, ({ length }) => -length).slice(0, MOST_LANDMARKS);
    const needed = Math.ceil(landmarks.length * 0.75);
    const holders = sortBy(landmarks.map(holding), ({ size }) => size);
    const pool = landmarks.length > 0 ? holders.slice(0, landmarks.length - needed + 1).flatMap((files2) => [...files2]) : [...holding("return")];
    const shareIn = memoize(
      (file) => logic.landmarks.filter((word) => mentions(codebase.textOf(file), word)).length
    );
    const files = [...new Set(pool)].filter(
      (file) => file !== ownFile && holders.filter((each) => each.has(file)).length >= needed && shareIn(file) >= logic.landmarks.length * 0.75
    );
    const twins = sortBy(
      files,
      (file) => -shareIn(file),
      (file) => codebase.textOf(file).length,
      String
    ).slice(0, MOST_CANDIDATE_FILES).flatMap(
      (file) => [...codebase.parse(file)?.outline.declarations.values() ?? []].flatMap(({ name: symbol, line }) => {
        const text2 = codebase.parse(file)?.textOf(symbol) ?? "";
        if (landmarks.filter((word) => text2.includes(word)).length < needed) return [];
        const likeness = likenessOf(logic, logicAt(graph, { file, symbol }));
        return likeness >= NEAR_COPY ? { file, symbol, line, likeness } : [];
      })
    );
    return sortBy(twins, ({ likeness }) => -likeness);
  };
}
var LEAST_TOKENS, LEAST_STEPS, RUN_LENGTH, NEAR_COPY, MOST_LANDMARKS, MOST_CANDIDATE_FILES, runsByLogic;
var init_twins = __esm({
  "src/coupling/twins.ts"() {
    "use strict";
    init_resemblance();
    init_collections();
    init_word_index();
    LEAST_TOKENS = 70;
    LEAST_STEPS = 4;
    RUN_LENGTH = 5;
    NEAR_COPY = 0.8;
    MOST_LANDMARKS = 8;
    MOST_CANDIDATE_FILES = 8;
    runsByLogic = /* @__PURE__ */ new WeakMap();
  }
});

// src/coupling/copies.ts
function findCopies(diff) {
  const { base, head } = diff;
  const findTwins = twinFinder(head);
  const edited = diff.changes.flatMap(({ kind, after }) => {
    if (!after || kind === "moved") return [];
    const members = kind === "added" ? declarationsIn(head, after.file, after.symbol) : [];
    return [after, ...members.map(({ name }) => ({ file: after.file, symbol: name }))];
  });
  const editedIds = new Set(edited.map(idOf));
  const oldLogic = (symbol) => {
    const old = diff.atBase(symbol);
    return old && logicAt(base, old);
  };
  return edited.flatMap((symbol) => {
    const [before, after] = [oldLogic(symbol), logicAt(head, symbol)];
    const line = head.declarationOf(symbol)?.line ?? 1;
    if (before && likenessOf(before, after) === 1) return [];
    const left = before && findTwins(before, symbol.file).find((twin2) => twin2.likeness === 1 && !editedIds.has(idOf(twin2)));
    if (left) return { symbol, line, twin: left, kind: "diverged" };
    const twins = after ? findTwins(after, symbol.file) : [];
    if (twins.some((twin2) => likenessOf(before, oldLogic(twin2)) >= NEAR_COPY - 0.2)) return [];
    const twin = twins.find(
      (each) => !editedIds.has(idOf(each)) || oldLogic(each) !== void 0 || idOf(each) < idOf(symbol)
    );
    return twin ? { symbol, line, twin, kind: "copied" } : [];
  });
}
var init_copies = __esm({
  "src/coupling/copies.ts"() {
    "use strict";
    init_declarations();
    init_symbol_id();
    init_twins();
  }
});

// src/coupling/distance.ts
function pathDistance(packages, from, to) {
  const [a, b] = [placeOf(packages, from), placeOf(packages, to)];
  if (a.package !== b.package)
    return a.package.workspace || b.package.workspace ? DISTANCE.otherPackage : DISTANCE.otherModule;
  const [left = [], right = []] = [a, b].map(
    ({ root, folders }) => a.root === b.root || root === void 0 ? folders : [root, ...folders]
  );
  const parting = left.findIndex((folder, index) => folder !== right[index]);
  if (parting < 0 || parting === right.length)
    return left.length === right.length ? DISTANCE.sameFolder : DISTANCE.nested;
  return parting === 0 ? DISTANCE.otherModule : DISTANCE.sameModule;
}
function areTeamsApart(ownersOf, from, to) {
  const [ours = [], theirs = []] = [from, to].map((path) => ownersOf(path).map((owner) => owner.toLowerCase()));
  return ours.length > 0 && theirs.length > 0 && !ours.some((owner) => theirs.includes(owner));
}
var DISTANCE;
var init_distance = __esm({
  "src/coupling/distance.ts"() {
    "use strict";
    init_layout();
    DISTANCE = { sameFolder: 2, nested: 3, sameModule: 4, otherModule: 6, otherPackage: 8 };
  }
});

// src/coupling/couplings.ts
function scoreCouplings(graph, links, { ownersOf, volatilityOf: volatilityOf2 }) {
  return [...groupBy(links, ({ from, to }) => pairKey(from.file, to.file)).values()].map((group) => {
    const sorted = sortBy(
      group,
      ({ strength }) => -strength,
      ({ line }) => line
    );
    const [from, to] = [sorted[0].from.file, sorted[0].to.file];
    const distance2 = pathDistance(graph.codebase.packages, from, to) + Number(areTeamsApart(ownersOf, from, to));
    return { from, to, links: sorted, score: scoreOf(sorted[0].strength, distance2, volatilityOf2(to)) };
  });
}
var pairKey, evidenceOf;
var init_couplings2 = __esm({
  "src/coupling/couplings.ts"() {
    "use strict";
    init_collections();
    init_balance();
    init_distance();
    pairKey = (from, to) => `${from}\0${to}`;
    evidenceOf = ({ from, links: [{ line, seen }] }) => ({ file: from, line, seen });
  }
});

// src/coupling/lineage.ts
function traceLineage(diff, before, after) {
  const byPair = /* @__PURE__ */ new Map();
  for (const coupling of before) {
    const pairs = /* @__PURE__ */ new Set();
    for (const { from, to } of coupling.links)
      for (const dependent of [diff.fileAtHead(from.file), diff.atHead(from)?.file])
        for (const dependency of [diff.fileAtHead(to.file), diff.atHead(to)?.file])
          if (dependent !== void 0 && dependency !== void 0) pairs.add(pairKey(dependent, dependency));
    for (const pair of pairs) append(byPair, pair, coupling);
  }
  const useKey = (file, target) => `${file}\0${target}`;
  const usesNow = groupBy(
    after.flatMap(({ links }) => links),
    ({ from, to }) => useKey(from.file, idOf(to))
  );
  const targetOf = ({ to }) => idOf(diff.atHead(to) ?? to);
  const givenUp = /* @__PURE__ */ new Map();
  for (const coupling of before)
    for (const [target, links] of groupBy(coupling.links, targetOf))
      if ((usesNow.get(useKey(diff.fileAtHead(coupling.from), target))?.length ?? 0) < links.length)
        append(givenUp, target, coupling);
  const standing = new Set(after.map(({ from, to }) => pairKey(from, to)));
  const ended = groupBy(
    before.filter(({ from, to }) => !standing.has(pairKey(diff.fileAtHead(from) ?? "", diff.fileAtHead(to) ?? ""))),
    ({ from }) => diff.fileAtHead(from)
  );
  const moduleAt = (file) => moduleOf(diff.head.codebase.packages, file);
  return new Map(
    after.map((coupling) => {
      const direct = byPair.get(pairKey(coupling.from, coupling.to)) ?? [];
      if (direct.some(({ score }) => score.strength >= coupling.score.strength)) return [coupling, direct];
      const strongest = coupling.links.filter(({ strength }) => strength === coupling.score.strength);
      const extracted = strongest.every(({ to }) => givenUp.has(idOf(to))) ? strongest.flatMap(({ to }) => givenUp.get(idOf(to)) ?? []) : [];
      const replaced = diff.fileAtBase(coupling.to) === void 0 ? (ended.get(coupling.from) ?? []).filter(({ to }) => moduleAt(to) === moduleAt(coupling.to)) : [];
      return [coupling, [.../* @__PURE__ */ new Set([...direct, ...extracted, ...replaced])]];
    })
  );
}
var init_lineage = __esm({
  "src/coupling/lineage.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    init_layout();
    init_couplings2();
  }
});

// src/coupling/hidden-access.ts
function findHiddenAccesses(graph, file, known) {
  const { codebase } = graph;
  const links = [];
  for (const [name, uses] of codebase.parse(file)?.uses().members ?? []) {
    const forced = uses.filter((use) => use.forced && use.receiver !== "this");
    if (forced.length === 0 || !/^[\w$]+$/.test(name)) continue;
    const declaresIt = new RegExp(
      `(?:\\b(?:private|protected)(?:\\s+\\w+){0,3}|@internal[^/]*/(?:\\s+\\w+){0,3})\\s+${name.replaceAll("$", "\\$")}\\b`
    );
    const homes = codebase.mentioning(name).filter((home) => home !== file && codebase.roleOf(home) === "source" && declaresIt.test(codebase.textOf(home)));
    for (const home of homes)
      for (const member of codebase.parse(home)?.outline.declarations.values() ?? []) {
        if (member.member?.name !== name || member.visibility === "public") continue;
        for (const use of forced.filter((each) => means(graph, file, each, home, member)))
          links.push({
            from: { file, symbol: use.owner },
            to: { file: home, symbol: member.name },
            line: use.line,
            importLine: known.find(({ to }) => to.file === home)?.importLine,
            strength: STRENGTH.intrusive,
            seen: `reaches the ${member.visibility} member ${code(member.name)}`,
            intrusion: "hidden-member"
          });
      }
  }
  return links;
}
function means(graph, file, use, home, member) {
  const references = graph.codebase.parse(file)?.uses().references ?? [];
  const namesHolder = references.some((reference) => {
    if (reference !== use.reference && (use.receiver === void 0 || reference.annotates !== use.receiver))
      return false;
    const meaning = graph.meanings.of(file, reference);
    return meaning.kind === "symbol" && meaning.file === home && meaning.declaration.name === member.member?.holder;
  });
  return namesHolder || graph.codebase.project.types.match({ file, position: use.position }, { file: home, symbol: member.name }) === "exact";
}
var init_hidden_access = __esm({
  "src/coupling/hidden-access.ts"() {
    "use strict";
    init_phrases();
    init_balance();
  }
});

// src/coupling/strength.ts
function findLinks(graph, file) {
  const parsed = graph.codebase.roleOf(file) === "source" ? graph.codebase.parse(file) : void 0;
  if (!parsed) return [];
  const links = [];
  const { references, members } = parsed.uses();
  const accesses = groupBy(
    [...members].flatMap(([name, uses]) => uses.map((use) => ({ name, use }))),
    ({ use }) => use.receiver
  );
  for (const reference of references) {
    if (!reference.import) continue;
    for (const meaning of symbolsMeant(graph, file, reference)) {
      if (meaning.file === file || graph.codebase.roleOf(meaning.file) !== "source") continue;
      const add = (owner, line, target, natural) => {
        const strength = acrossBoundaries(graph, file, reference, meaning, target, natural);
        links.push({
          from: { file, symbol: owner },
          to: { file: meaning.file, symbol: target.name },
          line,
          importLine: reference.import?.line,
          ...strength
        });
      };
      add(reference.owner, reference.line, meaning.member ?? meaning.declaration, strengthOfUse(reference, meaning));
      for (const { name, use } of reference.annotates === void 0 ? [] : accesses.get(reference.annotates) ?? []) {
        const member = graph.declarationOf({ file: meaning.file, symbol: `${meaning.declaration.name}.${name}` });
        if (member?.member?.style !== "instance" || meaning.declaration.contract) continue;
        if (use.usage === "call")
          add(use.owner, use.line, member, { strength: STRENGTH.functional, seen: `calls ${code(member.name)}` });
      }
    }
  }
  return [...links, ...findHiddenAccesses(graph, file, links)];
}
function symbolsMeant(graph, file, reference) {
  const meaning = graph.meanings.of(file, reference);
  if (meaning.kind !== "module") return meaning.kind === "symbol" ? [meaning] : [];
  const names = graph.meanings.exportedNames(meaning.file);
  const wanted = reference.import?.kind === "lazy" && names.includes("default") ? ["default"] : names;
  return wanted.map((name) => graph.meanings.ofExport(meaning.file, [name])).filter((each) => each.kind === "symbol");
}
function strengthOfUse({ usage }, { declaration, member, rest }) {
  const target = member ?? declaration;
  const name = code(target.name);
  const isCode = target.kind === "function" || target.kind === "class";
  if (usage === "write" && (isCode && member || declaration.kind === "class" && rest[0] === "prototype"))
    return {
      strength: STRENGTH.intrusive,
      seen: `overwrites ${code([target.name, ...rest].join("."))}`,
      intrusion: "patch"
    };
  if (target.contract) return { strength: STRENGTH.contract, seen: `uses the contract ${name}` };
  if (usage === "type" || usage === "compare" || target.kind === "type")
    return { strength: STRENGTH.model, seen: `uses the type ${name}` };
  const mutates = usage === "write" || usage === "call" && MUTATORS.test(rest.at(-1) ?? "") && !isCode;
  if (mutates || target.kind === "variable")
    return { strength: STRENGTH.functional, seen: `shares the mutable state ${name}` };
  const verb = VERBS[usage];
  if (isCode) return { strength: STRENGTH.functional, seen: `${verb ?? "passes on"} ${name}` };
  const readsData = rest.length > 0 && (target.kind !== "computed" || LOOKUPS.test(rest.at(-1) ?? ""));
  if (verb && !readsData)
    return { strength: STRENGTH.functional, seen: `${verb} ${code([target.name, ...rest].join("."))}` };
  return { strength: STRENGTH.model, seen: `uses the ${target.kind === "enum" ? "enum" : "constant"} ${name}` };
}
function acrossBoundaries(graph, file, reference, meaning, target, natural) {
  const { packages, project } = graph.codebase;
  const resolution = project.resolve(file, reference.import?.specifier ?? "");
  const imported = resolution.kind === "file" ? resolution.path : meaning.file;
  if (natural.intrusion) return natural;
  const theirs = packages.of(imported);
  if (theirs !== packages.of(file) && theirs.workspace) {
    const name = code(theirs.name ?? theirs.folder);
    const isEntry = reference.import?.specifier === theirs.name || project.entriesOf(imported).length > 0;
    if (isEntry && target.visibility === "internal" && !target.member && natural.strength > STRENGTH.model)
      return {
        strength: STRENGTH.intrusive,
        seen: `${natural.seen}, which ${name} marks as internal`,
        intrusion: "hidden-member"
      };
    if (isEntry)
      return {
        strength: Math.min(natural.strength, STRENGTH.model),
        seen: `${natural.seen} through the entry point of ${name}`
      };
    if (project.entryFiles(theirs.folder).length > 0)
      return {
        strength: STRENGTH.intrusive,
        seen: `${natural.seen} past the entry points of ${name}`,
        intrusion: "entry-point"
      };
  }
  const internal = foldersUpFrom(folderOf2(imported)).find(
    (folder) => /^_?internals?$/.test(nameOf(folder)) && !isWithin(folderOf2(folder), file)
  );
  if (internal !== void 0)
    return {
      strength: STRENGTH.intrusive,
      seen: `${natural.seen} inside ${code(`${internal}/`)}`,
      intrusion: "internal-folder"
    };
  const home = packages.of(meaning.file);
  return home !== theirs && home !== packages.of(file) && home.workspace ? { ...natural, strength: Math.min(natural.strength, STRENGTH.model) } : natural;
}
var VERBS, MUTATORS, LOOKUPS;
var init_strength = __esm({
  "src/coupling/strength.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_phrases();
    init_balance();
    init_hidden_access();
    VERBS = {
      call: "calls",
      construct: "constructs",
      render: "renders",
      extend: "extends"
    };
    MUTATORS = /^(?:push|pop|shift|unshift|splice|set|add|delete|clear)$/;
    LOOKUPS = /^(?:has|get|includes|test|keys|values|entries|forEach|map|filter|find|some|every|indexOf|join)$/;
  }
});

// src/coupling/volatility.ts
function measureChurn(history, codebase, { subdomains: subdomains2 }) {
  const ignored = (codebase.tree.read(".git-blame-ignore-revs") ?? "").match(/^[ \t]*[0-9a-f]{7,}/gim)?.map((id) => id.trim().toLowerCase()) ?? [];
  const commits = history.commits.filter(
    ({ id, size }) => size <= BULK_COMMIT && !ignored.some((start2) => id.startsWith(start2))
  );
  const byFile = /* @__PURE__ */ new Map();
  for (const commit of commits) for (const file of commit.files) append(byFile, file, commit);
  const commitsTo = (file) => byFile.get(file) ?? [];
  const sources = lazy(() => codebase.files.filter((file) => codebase.roleOf(file) === "source"));
  const isAmongBusiest = memoize(
    (times) => sources().filter((file) => commitsTo(file).length >= times).length <= sources().length / 10
  );
  const fromCount = (file) => {
    const times = commitsTo(file).length;
    if (times >= 11 || times >= 5 && isAmongBusiest(times)) return VOLATILITY.volatile;
    return times >= 3 ? VOLATILITY.active : VOLATILITY.stable;
  };
  const byFolder = lazy(() => groupBy(sources(), folderOf2));
  const folderMedian = memoize((folder) => {
    const levels = (byFolder().get(folder) ?? []).map(fromCount).sort((a, b) => a - b);
    return levels[levels.length - 1 >> 1];
  });
  const declared = ["core", "supporting", "generic"].map((name) => ({
    name,
    includes: matcher(subdomains2[name])
  }));
  return {
    commits,
    commitsTo,
    subdomainOf: (file) => declared.find(({ includes }) => includes(file))?.name,
    observed: (file) => codebase.tree.has(file) ? fromCount(file) : folderMedian(folderOf2(file)) ?? VOLATILITY.stable
  };
}
function volatilityOf(churn, file, oldPath = file) {
  const subdomain = churn.subdomainOf(file) ?? churn.subdomainOf(oldPath);
  if (subdomain) return subdomain === "core" ? VOLATILITY.volatile : VOLATILITY.supporting;
  return churn.observed(oldPath);
}
var BULK_COMMIT, VOLATILITY;
var init_volatility = __esm({
  "src/coupling/volatility.ts"() {
    "use strict";
    init_collections();
    init_globs();
    init_paths();
    BULK_COMMIT = 50;
    VOLATILITY = { stable: 1, supporting: 3, active: 6, volatile: 10 };
  }
});

// src/coupling/shifts.ts
function weighCouplings(diff, { minBalance, churn, ownersOf }) {
  const { base, head } = diff;
  const touched = {
    before: diff.pairs.flatMap(({ before: before2 }) => before2 ?? []),
    after: diff.pairs.flatMap(({ after: after2 }) => after2 ?? [])
  };
  const bystanders = findBystanders(diff);
  const linksOf = (graph, files) => [...files, ...bystanders].flatMap((file) => findLinks(graph, file));
  const copies = findCopies(diff);
  const before = scoreCouplings(base, linksOf(base, touched.before), {
    ownersOf,
    volatilityOf: (file) => volatilityOf(churn, file)
  });
  const after = scoreCouplings(
    head,
    [...linksOf(head, touched.after), ...copies.flatMap((copy) => symmetricLink(head, copy))],
    {
      ownersOf,
      volatilityOf: (file) => volatilityOf(churn, file, diff.fileAtBase(file))
    }
  );
  const lineage = traceLineage(diff, before, after);
  const shifts = [];
  for (const [coupling, forebears] of lineage) {
    const { strength, distance: distance2, volatility, balance } = coupling.score;
    const covering = forebears.filter(({ score }) => score.strength >= strength && score.distance >= distance2);
    const worsened = covering.length === 0;
    const [old] = sortBy(
      worsened ? forebears : covering,
      ({ from, to }) => Number(from !== coupling.from) + Number(to !== coupling.to),
      ({ score }) => score.balance
    );
    if (old?.score.strength !== strength || old.score.distance !== distance2 || old.score.volatility !== volatility)
      shifts.push({ before: old, after: coupling, worsened, regression: worsened && balance < minBalance });
  }
  const carriedOn = new Set([...lineage.values()].flat());
  for (const coupling of before)
    if (!carriedOn.has(coupling)) shifts.push({ before: coupling, worsened: false, regression: false });
  const [was = null, is = null] = [before, after].map(
    (couplings) => meanBalance(couplings.filter(({ from }) => !bystanders.has(from)).map(({ score }) => score))
  );
  return {
    headline: { before: was, after: is, delta: was === null || is === null ? null : Math.round((is - was) * 10) / 10 },
    before,
    after,
    shifts,
    copies
  };
}
function findBystanders({ head, changes, rewiredExports, paths }) {
  const displaced = [
    ...changes.flatMap(({ before, after }) => before && after && before.file !== after.file ? after : []),
    ...rewiredExports.flatMap(
      ({ after }) => after.kind === "symbol" ? { file: after.file, symbol: after.declaration.name } : []
    )
  ];
  const touched = new Set(paths);
  return new Set(
    distinct(displaced.flatMap((symbol) => findNamedUsers(head, symbol).map(({ file }) => file))).filter(
      (file) => !touched.has(file)
    )
  );
}
function symmetricLink({ codebase: { packages } }, { kind, symbol, line, twin }) {
  if (kind !== "copied" || twin.likeness < 1 || moduleOf(packages, symbol.file) === moduleOf(packages, twin.file))
    return [];
  return [
    {
      from: symbol,
      to: { file: twin.file, symbol: twin.symbol },
      line,
      strength: STRENGTH.symmetric,
      seen: `repeats the logic of ${code(twin.symbol)}`
    }
  ];
}
function describeShifts(diff, shifts, minBalance) {
  const deltas = shifts.map(({ before, after, regression }) => {
    const latest = after ?? before;
    const atHead = (file) => after ? file : diff.fileAtHead(file) ?? file;
    const [was, is] = [before?.score, after?.score];
    const eased = was !== void 0 && is !== void 0 && is.balance > was.balance && (is.strength < was.strength || is.distance < was.distance);
    const improvement = eased || was !== void 0 && !is && was.balance < minBalance;
    const [from, to] = [atHead(latest.from), atHead(latest.to)];
    const { packages } = diff.head.codebase;
    return {
      from,
      to,
      fromModule: moduleOf(packages, from),
      toModule: moduleOf(packages, to),
      before: was ?? null,
      after: is ?? null,
      regression,
      improvement,
      evidence: evidenceOf(latest)
    };
  });
  return sortBy(
    deltas,
    ({ regression }) => Number(!regression),
    ({ after }) => after?.balance ?? 11,
    ({ from }) => from,
    ({ to }) => to
  );
}
var init_shifts = __esm({
  "src/coupling/shifts.ts"() {
    "use strict";
    init_collections();
    init_users();
    init_phrases();
    init_layout();
    init_balance();
    init_copies();
    init_couplings2();
    init_lineage();
    init_strength();
    init_volatility();
  }
});

// src/graph/exposures.ts
function leadsTo(codebase, from, { specifier }, file) {
  const resolution = codebase.project.resolve(from, specifier);
  return resolution.kind === "file" && (resolution.path === file || resolution.types === file);
}
function findExposures(codebase, imports, { file, symbol }) {
  const exposures = /* @__PURE__ */ new Map();
  const add = (at, path, part) => {
    const key = JSON.stringify([at, path, part]);
    if (exposures.has(key) || path.length > LONGEST_PATH) return;
    const [name] = path;
    const importers = imports.importersOf(at).filter((edge) => {
      const { names, wholesale } = imports.clauseOf(edge);
      return name === void 0 || wholesale || (names ? names.has(name) : mentions(codebase.textOf(edge.from), name));
    });
    exposures.set(key, { file: at, path, part, importers });
  };
  const addExport = (at, path, part) => {
    const style = codebase.parse(at)?.outline.exportStyle;
    add(at, path, part);
    if (style === "assigned" && path[0] === "default") add(at, path.slice(1), part);
    else if (style !== "named") add(at, ["default", ...path], part);
  };
  for (const [name, target] of codebase.parse(file)?.outline.exports ?? [])
    if (!target.import && target.path[0] === symbol) addExport(file, [name], target.path.slice(1));
  for (const { file: at, path, part, importers } of exposures.values())
    for (const from of new Set(importers.map((edge) => edge.from))) {
      const outline = codebase.roleOf(from) === "test" ? void 0 : codebase.parse(from)?.outline;
      for (const [name2, target] of outline?.exports ?? []) {
        if (!target.import) continue;
        const [holdsIt, isPartOfIt] = [startsWith(path, target.path), startsWith(target.path, path)];
        if (!(holdsIt || isPartOfIt) || !leadsTo(codebase, from, target.import, at)) continue;
        addExport(from, [name2, ...path.slice(target.path.length)], [...part, ...target.path.slice(path.length)]);
      }
      const [name = "default"] = path;
      if (name !== "default" && !outline?.exports.has(name) && outline?.exportsAllOf.some((each) => leadsTo(codebase, from, each, at)))
        addExport(from, path, part);
    }
  return [...exposures.values()];
}
var LONGEST_PATH, startsWith;
var init_exposures = __esm({
  "src/graph/exposures.ts"() {
    "use strict";
    init_word_index();
    LONGEST_PATH = 6;
    startsWith = (path, start2) => start2.every((name, index) => path[index] === name);
  }
});

// src/graph/imports.ts
function createImportGraph(codebase) {
  const { project, tree } = codebase;
  const filed = lazy(() => {
    const edges = /* @__PURE__ */ new Map();
    const misleading = /* @__PURE__ */ new Set(["dist", "build", "lib", "out", ...tree.linkPaths.map(stemOf)]);
    for (const from of codebase.files)
      for (const hint of codebase.hintsOf(from)) {
        const { specifier } = hint;
        const path = specifier.startsWith(".") && /(?:^|\/)\.{0,2}$/.test(specifier) ? joinPath(folderOf2(from), specifier) : specifier;
        const key = stemOf(path.replace(/\/?(?:\?.*)?$/, ""));
        const isAlias = hint.pattern || misleading.has(key) || !specifier.startsWith(".") && project.isAlias(from, specifier);
        append(edges, isAlias ? ANYWHERE : key, { from, hint });
      }
    return edges;
  });
  const keysOf = (path) => [.../* @__PURE__ */ new Set([ANYWHERE, ...path.split("/").map(stemOf)])];
  function targetsOf({ from, hint }) {
    if (hint.pattern) return matchingFiles(from, hint.specifier);
    const resolution = project.resolve(from, hint.specifier);
    if (resolution.kind !== "file") return [];
    return resolution.types === void 0 ? [resolution.path] : [resolution.path, resolution.types];
  }
  function matchingFiles(from, specifier) {
    const [start2 = "", ...parts] = joinPath(folderOf2(from), specifier).split(/\*+\/?|\{[^}]*\}/);
    const end = nameOf(parts.at(-1) ?? "").replace(/\.[cm]?[jt]sx?$/, "");
    return specifier.startsWith(".") ? tree.paths.filter((path) => path.startsWith(start2) && path.includes(end, start2.length)) : [];
  }
  const importers = /* @__PURE__ */ new Map();
  const resolveKey = memoize((key) => {
    for (const edge of filed().get(key) ?? []) for (const target of targetsOf(edge)) append(importers, target, edge);
  });
  const importersOf = memoize((file) => {
    for (const key of keysOf(file)) resolveKey(key);
    return (importers.get(file) ?? []).toSorted(
      (a, b) => a.from === b.from ? a.hint.position - b.hint.position : a.from < b.from ? -1 : 1
    );
  });
  const clauses = /* @__PURE__ */ new Map();
  return {
    importersOf,
    importsOf: memoize(
      (from) => codebase.hintsOf(from).flatMap((hint) => targetsOf({ from, hint }).map((to) => ({ to, edge: { from, hint } })))
    ),
    mayName: (path) => keysOf(path).flatMap((key) => filed().get(key) ?? []),
    clauseOf({ from, hint }) {
      let clause = clauses.get(hint);
      if (!clause) clauses.set(hint, clause = codebase.language.readClause(codebase.textOf(from), hint));
      return clause;
    },
    dependentsOf(files, most = Infinity) {
      const reached = new Set(files);
      for (const file of reached)
        for (const { from } of importersOf(file))
          if (reached.size < most && codebase.roleOf(from) !== "test") reached.add(from);
      return reached;
    }
  };
}
var ANYWHERE;
var init_imports = __esm({
  "src/graph/imports.ts"() {
    "use strict";
    init_collections();
    init_paths();
    ANYWHERE = "";
  }
});

// src/graph/meanings.ts
function createMeanings(codebase) {
  const { project } = codebase;
  const handsOnAll = memoize(
    (file) => /\bexport\s+(?:type\s+)?\*\s*from|\bexports\b/.test(codebase.textOf(file))
  );
  function follow(file, target, seen) {
    if (!target.import) return local(file, target.path);
    const resolution = project.resolve(file, target.import.specifier);
    if (resolution.kind !== "file") return resolution.kind === "package" ? resolution : UNKNOWN;
    const meaning = exported(resolution.path, target.path, seen);
    const isFound = meaning.kind !== "absent" && meaning.kind !== "unknown";
    const described2 = isFound || resolution.types === void 0 ? void 0 : exported(resolution.types, target.path, seen);
    return described2 && described2.kind !== "absent" ? described2 : meaning;
  }
  function local(file, [name = "", ...rest]) {
    const declarations = codebase.parse(file)?.outline.declarations;
    const declaration = declarations?.get(name);
    if (!declaration) return UNKNOWN;
    const skipped = rest[0] === "prototype" ? 1 : 0;
    const member = declarations?.get(`${name}.${rest[skipped]}`);
    return { kind: "symbol", file, declaration, member, rest: member ? rest.slice(skipped + 1) : rest };
  }
  function exported(file, path, seen) {
    const outline = codebase.parse(file)?.outline;
    const [name, ...rest] = path;
    if (!outline) return codebase.roleOf(file) === "asset" ? { kind: "module", file } : UNKNOWN;
    const key = `${file}\0${name}`;
    if (seen.has(key)) return { kind: "absent", file, name: name ?? "" };
    seen.add(key);
    const through = (target, tail) => follow(file, { import: target.import, path: [...target.path, ...tail] }, seen);
    const own = name === void 0 ? void 0 : outline.exports.get(name);
    const value = outline.exportStyle === "assigned" ? outline.exports.get("default") : void 0;
    if (own) return through(own, rest);
    if (value) return through(value, path);
    if (name === void 0) return { kind: "module", file };
    if (name === "default" && outline.exportStyle === "object") return exported(file, rest, seen);
    let otherwise = outline.openExports ? UNKNOWN : { kind: "absent", file, name };
    for (const from of name === "default" ? [] : outline.exportsAllOf) {
      const meaning = cannotExport(file, from, name) ? void 0 : through({ import: from, path: [] }, path);
      if (meaning?.kind === "symbol" || meaning?.kind === "module") return meaning;
      if (meaning && meaning.kind !== "absent") otherwise = meaning;
    }
    return otherwise;
  }
  function cannotExport(file, { specifier }, name) {
    const resolution = project.resolve(file, specifier);
    if (resolution.kind !== "file" || resolution.types !== void 0 || codebase.tree.problemWith(resolution.path))
      return false;
    return !handsOnAll(resolution.path) && !mentions(codebase.textOf(resolution.path), name);
  }
  const known = /* @__PURE__ */ new Map();
  return {
    of(file, target) {
      if (!target.import) return local(file, target.path);
      const key = `${file}\0${target.import.specifier}\0${target.path.join("\0")}`;
      let meaning = known.get(key);
      if (!meaning) known.set(key, meaning = follow(file, target, /* @__PURE__ */ new Set()));
      return meaning;
    },
    ofExport: (file, path) => exported(file, path, /* @__PURE__ */ new Set()),
    exportedNames: memoize((start2) => {
      const names = /* @__PURE__ */ new Set();
      const files = /* @__PURE__ */ new Set([start2]);
      for (const file of files) {
        const outline = codebase.parse(file)?.outline;
        for (const name of outline?.exports.keys() ?? []) if (file === start2 || name !== "default") names.add(name);
        for (const { specifier } of outline?.exportsAllOf ?? []) {
          const resolution = project.resolve(file, specifier);
          if (resolution.kind === "file") files.add(resolution.path);
        }
      }
      return [...names];
    })
  };
}
var UNKNOWN;
var init_meanings = __esm({
  "src/graph/meanings.ts"() {
    "use strict";
    init_collections();
    init_word_index();
    UNKNOWN = { kind: "unknown" };
  }
});

// src/graph/references.ts
function referenceFinder(codebase) {
  const byFirstName = memoize(
    (file) => groupBy(codebase.parse(file)?.uses().references ?? [], ({ path }) => path[0])
  );
  return (target, exposures, includes) => {
    const found = [];
    for (const reference of includes(target.file) ? byFirstName(target.file).get(target.symbol) ?? [] : [])
      if (!reference.import)
        found.push({ file: target.file, reference, rest: reference.path.slice(1), enclosing: false });
    for (const { file: at, path, part, importers } of exposures) {
      const siblings = path.length === 0 ? codebase.parse(at)?.outline.exports : void 0;
      for (const file of new Set(importers.map(({ from }) => from).filter(includes))) {
        const groups = byFirstName(file);
        const candidates = path.length === 0 ? [...groups.values()].flat() : [path[0], void 0].flatMap((name) => groups.get(name) ?? []);
        for (const reference of candidates) {
          const reachesIt = startsWith(reference.path, path);
          if (!reference.import || !(reachesIt || startsWith(path, reference.path))) continue;
          if (siblings?.has(reference.path[0] ?? "") || !leadsTo(codebase, file, reference.import, at)) continue;
          const isLazyDefault = reference.import.kind === "lazy" && path.length === 1 && path[0] === "default";
          found.push({
            file,
            reference,
            rest: [...part, ...reference.path.slice(path.length)],
            enclosing: !reachesIt && !isLazyDefault
          });
        }
      }
    }
    return found;
  };
}
var init_references = __esm({
  "src/graph/references.ts"() {
    "use strict";
    init_collections();
    init_exposures();
  }
});

// src/graph/graph.ts
function bySymbol(compute) {
  const results = /* @__PURE__ */ new Map();
  return (symbol) => {
    const id = idOf(symbol);
    if (!results.has(id)) results.set(id, compute(symbol));
    return results.get(id);
  };
}
function createGraph(codebase) {
  const imports = createImportGraph(codebase);
  const findReferences = referenceFinder(codebase);
  const graph = {
    codebase,
    imports,
    meanings: createMeanings(codebase),
    declarationOf: ({ file, symbol }) => codebase.parse(file)?.outline.declarations.get(symbol),
    isReported: (file) => codebase.roleOf(file) === "source" || codebase.roleOf(file) === "peripheral",
    exposuresOf: bySymbol((symbol) => findExposures(codebase, imports, symbol)),
    mentionsOf: bySymbol((symbol) => graph.mentionsIn(symbol, (file) => codebase.roleOf(file) !== "test")),
    mentionsIn: (symbol, includes) => findReferences(symbol, graph.exposuresOf(symbol), includes),
    ancestorsOf: bySymbol((holder) => findAncestors(graph, holder)),
    filesSeeing: bySymbol(
      (holder) => imports.dependentsOf([holder, ...graph.ancestorsOf(holder)].map(({ file }) => file))
    ),
    openSitesOf: bySymbol((member) => findOpenSites(graph, member)),
    usersOf: bySymbol((symbol) => findUsers(graph, symbol))
  };
  return graph;
}
function basesOf(graph, { file, symbol }) {
  const references = graph.codebase.parse(file)?.uses().references ?? [];
  return references.filter(({ owner }) => owner === symbol).map((reference) => graph.meanings.of(file, reference)).map(
    (meaning) => meaning.kind === "symbol" ? { file: meaning.file, symbol: meaning.declaration.name } : void 0
  );
}
function findAncestors(graph, holder) {
  const ancestors = /* @__PURE__ */ new Map();
  let generation = graph.declarationOf(holder)?.derived ? [holder] : [];
  for (let step = 0; step < MOST_GENERATIONS && generation.length > 0; step++) {
    const bases = generation.flatMap((each) => basesOf(graph, each)).filter((base) => base !== void 0);
    const fresh = distinctBy(bases, idOf).filter((base) => !ancestors.has(idOf(base)));
    for (const base of fresh) ancestors.set(idOf(base), base);
    generation = fresh.filter((base) => step === 0 || graph.declarationOf(base)?.kind !== "type");
  }
  return [...ancestors.values()];
}
var MOST_GENERATIONS;
var init_graph = __esm({
  "src/graph/graph.ts"() {
    "use strict";
    init_collections();
    init_exposures();
    init_imports();
    init_meanings();
    init_member_users();
    init_references();
    init_symbol_id();
    init_users();
    MOST_GENERATIONS = 6;
  }
});

// src/impact/blind-spots.ts
function findBlindSpots(diff) {
  const { head } = diff;
  const { codebase } = head;
  const files = diff.pairs.flatMap(({ after }) => after !== void 0 && head.isReported(after) ? after : []);
  const changed = diff.changes.filter(({ after }) => after && head.isReported(after.file)).map(subjectOf);
  const ids = new Set(changed.map(idOf));
  const spots = [
    ...diff.unreadable,
    ...files.flatMap((file) => unresolvedIn(diff, file, (symbol) => ids.has(idOf({ file, symbol })))),
    ...files.flatMap((file) => codebase.project.configProblems(file)),
    ...files.flatMap((file) => {
      const { folder, problem } = codebase.packages.of(file);
      return problem === void 0 ? [] : { file: joinPath(folder, "package.json"), reason: problem };
    }),
    ...hiddenUsers(diff, changed),
    ...diff.paths.flatMap(
      (file) => codebase.tree.listing.get(file)?.kind === "submodule" ? { file, reason: "It is a submodule, whose content is not analysed." } : []
    )
  ];
  const foreign = diff.paths.filter((path) => OTHER_LANGUAGE.test(path));
  if (foreign[0] !== void 0)
    spots.push({
      file: foreign[0],
      reason: `Only TypeScript and JavaScript are analysed${foreign.length > 1 ? `; ${foreign.length - 1} more changed files are in other languages too` : ""}.`
    });
  return sortBy(
    distinctBy(spots, ({ file, reason }) => file + reason),
    ({ file }) => file
  );
}
function unresolvedIn({ head: { codebase } }, file, isChanged) {
  const uses = codebase.parse(file)?.uses();
  const used = new Set(
    uses?.references.filter(({ owner }) => isChanged(owner)).map((reference) => reference.import)
  );
  const specifiers = [...used].flatMap((each) => each && !ASSET.test(each.specifier) ? each.specifier : []);
  const missing = [...new Set(specifiers)].filter(
    (specifier) => codebase.project.resolve(file, specifier).kind === "missing"
  );
  const reason = `Cannot resolve ${listOf(missing.map(code))}, so couplings to ${missing.length > 1 ? "them" : "it"} are not scored.`;
  return missing.length > 0 ? [{ file, reason }] : [];
}
function hiddenUsers({ head }, changed) {
  const { codebase } = head;
  const spots = [];
  const oversized = codebase.files.filter(
    (file) => codebase.tree.problemWith(file) !== void 0 && head.isReported(file)
  );
  for (const file of changed.length > 0 ? oversized : [])
    spots.push({ file, reason: codebase.tree.problemWith(file) ?? "" });
  for (const target of changed) {
    const name = head.declarationOf(target)?.member?.holder ?? target.symbol;
    for (const { from } of head.exposuresOf({ file: target.file, symbol: name }).flatMap(({ importers }) => importers)) {
      const reason = head.isReported(from) ? codebase.problemWith(from) : void 0;
      if (reason !== void 0) spots.push({ file: from, reason });
    }
  }
  for (const { file, symbol } of distinctBy(changed, (each) => each.file))
    for (const { from, hint } of stemOf(file) === "index" ? [] : head.imports.mayName(stemOf(file))) {
      if (stemOf(hint.specifier) !== stemOf(file) || ASSET.test(hint.specifier) || !head.isReported(from)) continue;
      if (codebase.project.resolve(from, hint.specifier).kind !== "missing" || !mentions(codebase.textOf(from), symbol.split(".")[0] ?? ""))
        continue;
      if (codebase.parse(from)?.outline.imports.some(({ specifier }) => specifier === hint.specifier))
        spots.push({
          file: from,
          reason: `Cannot resolve ${code(hint.specifier)}, which may mean ${code(file)}, so callers here may be missed.`
        });
    }
  return spots;
}
var ASSET, OTHER_LANGUAGE;
var init_blind_spots = __esm({
  "src/impact/blind-spots.ts"() {
    "use strict";
    init_diff();
    init_collections();
    init_paths();
    init_symbol_id();
    init_phrases();
    init_word_index();
    ASSET = /\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|wav|webm|wasm|node|html|mdx?|txt|ya?ml|json|graphql|gql|glsl)(?:\?.*)?$/;
    OTHER_LANGUAGE = /\.(?:py|go|rs|java|kt|rb|php|cs|swift|c|cc|cpp|astro|coffee)$/;
  }
});

// src/impact/callers.ts
function traceCallers(graph, origins, depth) {
  const walks = origins.map((origin) => ({
    seen: /* @__PURE__ */ new Set([idOf(origin)]),
    steps: [],
    frontier: [{ symbol: origin, probable: false, path: [idOf(origin)] }]
  }));
  const usersOf = (symbol) => symbol.users ?? graph.usersOf(symbol);
  for (let level = 1; level <= depth && walks.some(({ frontier }) => frontier.length > 0); level++) {
    for (const symbol of distinctBy(
      walks.flatMap(({ frontier }) => frontier.map((each) => each.symbol)),
      idOf
    )) {
      const sites = graph.openSitesOf(symbol);
      if (sites.length > 0) graph.codebase.project.types.prepare([symbol.file, ...sites.map(({ file }) => file)]);
    }
    for (const walk of walks) {
      const found = walk.frontier.flatMap(
        ({ symbol, probable, path }) => usersOf(symbol).filter((user) => holdsCallers(graph, user.file) && !walk.seen.has(idOf(ownerOf(user)))).map((user) => ({ user, depth: level, probable: probable || user.certainty === "probable", path }))
      );
      const ordered = sortBy(
        found,
        ({ probable }) => Number(probable),
        ({ user }) => user.file,
        ({ user }) => user.occurrence.line
      );
      walk.frontier = distinctBy(ordered, ({ user }) => idOf(ownerOf(user))).map((step) => {
        const symbol = ownerOf(step.user);
        walk.seen.add(idOf(symbol));
        walk.steps.push(step);
        return { symbol, probable: step.probable, path: [idOf(symbol), ...step.path] };
      });
    }
  }
  return walks.map(({ steps }) => steps);
}
function toCaller(graph, { user, depth, probable, path }, isChanged) {
  const { file, symbol } = ownerOf(user);
  const module2 = moduleOf(graph.codebase.packages, file);
  return {
    file,
    symbol,
    line: user.occurrence.line,
    module: module2,
    depth,
    inDiff: isChanged({ file, symbol }),
    probable,
    path
  };
}
var holdsCallers;
var init_callers = __esm({
  "src/impact/callers.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    init_users();
    init_layout();
    holdsCallers = (graph, file) => graph.isReported(file);
  }
});

// src/impact/leftover-users.ts
function findLeftoverUsers(diff, removed) {
  const { base, head } = diff;
  const declaration = base.declarationOf(removed);
  if (!declaration) return [];
  const name = declaration.member?.name ?? declaration.name;
  const keepsName = (path) => path.at(-1) === name;
  const isSpelledOut = declaration.member ? declaration.kind !== "constructor" : base.exposuresOf(removed).every(({ path }) => keepsName(path));
  if (isSpelledOut && head.codebase.mentioning(name).length === 0) return [];
  return base.usersOf(removed).flatMap((user) => {
    const owner = diff.atHead(ownerOf(user));
    const parsed = owner && head.codebase.parse(owner.file);
    if (!owner || !parsed) return [];
    if (parsed === base.codebase.parse(user.file)) return user;
    const { references, members } = parsed.uses();
    const own = references.filter((each) => each.owner === owner.symbol);
    const leftover = declaration.member ? members.get(name)?.find((use) => use.owner === owner.symbol && use.receiver === user.occurrence.receiver) : own.find(
      (each) => each.import && ["absent", "unknown"].includes(head.meanings.of(owner.file, each).kind) && (!isSpelledOut || each.path.includes(name))
    );
    if (leftover) return { ...user, file: owner.file, occurrence: leftover };
    const isUntouched2 = parsed.textOf(owner.symbol) === base.codebase.parse(user.file)?.textOf(user.occurrence.owner);
    const isDangling = !declaration.member && isUntouched2 && mentions(parsed.textOf(owner.symbol), name) && !parsed.outline.declarations.has(name) && !parsed.outline.bindings.some(({ path }) => path.includes(name)) && own.every(({ import: from }) => !from);
    const line = head.declarationOf(owner)?.line ?? 1;
    return isDangling ? { ...user, file: owner.file, occurrence: { ...user.occurrence, owner: owner.symbol, line } } : [];
  });
}
var init_leftover_users = __esm({
  "src/impact/leftover-users.ts"() {
    "use strict";
    init_users();
    init_word_index();
  }
});

// src/impact/entry-points.ts
function publicNamesOf(graph, symbol) {
  const declaration = graph.declarationOf(symbol);
  if (!declaration || declaration.visibility === "private" || declaration.visibility === "internal") return [];
  const exposures = graph.exposuresOf({ file: symbol.file, symbol: declaration.member?.holder ?? symbol.symbol });
  const entries = exposures.flatMap(
    ({ file }) => graph.codebase.packages.of(file).name ? graph.codebase.project.entriesOf(file) : []
  );
  return sortBy(
    new Set(entries.filter(({ kind }) => kind === "export").map(({ name }) => name)),
    ({ length }) => length,
    String
  );
}
function entryPointsAt(graph, id) {
  const { file, symbol } = id;
  const { codebase } = graph;
  const found = codebase.project.entriesOf(file).filter(({ kind }) => kind === "bin").map((entry) => ({ ...entry, file, symbol }));
  const path = pathBelow(codebase.packages.of(file).folder, file);
  const [, route, type] = FOLDER_ROUTE.exec(path) ?? FILE_ROUTE.exec(path) ?? [];
  if (route === void 0 || symbol === MODULE) return found;
  const names = [...codebase.parse(file)?.outline.exports ?? []].filter(([, target]) => target.path[0] === symbol).map(([name]) => name);
  const url = `/${route.split("/").filter((part) => part !== "" && !/^[(@]/.test(part)).join("/")}`;
  for (const name of names) {
    if (HTTP_VERB.test(name)) found.push({ kind: "route", name: `${name} ${url}`, file, symbol });
    else if (name === "default" || type !== void 0)
      found.push({ kind: url.startsWith("/api/") ? "route" : "page", name: url, file, symbol });
  }
  return found;
}
function findEntryPoints(graph, origin, steps, depth) {
  const near = [origin, ...steps.map(({ user }) => ownerOf(user))];
  const seen = new Set(near.map(idOf));
  const further = steps.filter((step) => step.depth === depth).map(({ user }) => ownerOf(user));
  const outermost = further.length;
  const users = [
    origin,
    ...steps.filter((step) => step.depth < depth).map(({ user }) => ownerOf(user))
  ].flatMap((each) => graph.usersOf(each));
  for (const [index, symbol] of further.entries()) {
    if (index >= FURTHER_SYMBOLS) break;
    for (const user of findNamedUsers(graph, symbol).filter(({ file }) => graph.isReported(file))) {
      users.push(user);
      if (!seen.has(idOf(ownerOf(user)))) further.push(ownerOf(user));
      seen.add(idOf(ownerOf(user)));
    }
  }
  const isProduct = ({ file }) => graph.codebase.roleOf(file) === "source";
  const exported = [origin, ...steps.filter((step) => step.depth < depth).map(({ user }) => ownerOf(user))];
  const found = [
    ...users.filter(isProduct).flatMap(
      (user) => user.occurrence.route ? { kind: "route", name: user.occurrence.route, ...ownerOf(user) } : []
    ),
    ...[...near, ...further.slice(outermost)].filter(isProduct).flatMap((symbol) => entryPointsAt(graph, symbol)),
    ...exported.flatMap(
      ({ file, symbol }) => publicNamesOf(graph, { file, symbol }).slice(0, 1).map((name) => ({ kind: "export", name, file, symbol }))
    )
  ];
  return distinctBy(found, ({ kind, name }) => `${kind} ${name}`);
}
var HTTP_VERB, FOLDER_ROUTE, FILE_ROUTE, FURTHER_SYMBOLS;
var init_entry_points = __esm({
  "src/impact/entry-points.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_symbol_id();
    init_users();
    init_parsed_file();
    HTTP_VERB = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;
    FOLDER_ROUTE = /^(?:src\/)?(?:app|routes)\/(.*?)\/?\+?(page|route|server|layout)(?:\.server)?\.\w+$/;
    FILE_ROUTE = /^(?:src\/)?(?:pages|server(?=\/api\/))\/(.*?)(?:\/?index)?\.\w+$/;
    FURTHER_SYMBOLS = 40;
  }
});

// src/impact/risk.ts
function assessRisk(facts) {
  const { change, entryPoints, publicName, dependents, complexity, commits } = facts;
  const outside = facts.callers.filter(({ inDiff }) => !inDiff);
  const direct = outside.filter(({ depth }) => depth === 1).length;
  const modules = new Set(outside.map(({ module: module2 }) => module2)).size;
  const breaks = change === "removed" || change === "signature";
  const entry = entryPoints.find(({ kind }) => kind !== "export");
  const further = outside.length > direct ? `, ${outside.length - direct} more through them` : "";
  const reach = direct > 0 ? `${count(direct, "caller")} outside the diff${further}` : `reaches ${count(outside.length, "symbol")} outside the diff`;
  const parts = [
    [change === "removed" && facts.callers.length > 0 ? 50 : 0, "removed but still used"],
    [Math.min(26, 6 * Math.log2(1 + direct + (outside.length - direct) / 4)), reach],
    [Math.min(12, 3 * (modules - 1)), `reaches ${modules} modules`],
    [publicName === void 0 || change === "added" ? 0 : breaks ? 16 : 5, `public API of ${code(publicName ?? "")}`],
    [entry ? 6 : 0, `reaches ${entry?.kind === "bin" ? "command" : entry?.kind} ${code(entry?.name ?? "")}`],
    [facts.untested ? 15 : 0, "no test reaches it"],
    [Math.min(10, (complexity - 8) / 2), `complex: ${complexity} paths`],
    [
      dependents >= 20 && outside.length > 0 ? 8 * Math.min(dependents, CENTRAL) / CENTRAL : 0,
      `central: ${dependents >= CENTRAL ? `${CENTRAL} or more` : dependents} files depend on its file`
    ],
    [commits >= 5 ? Math.min(7, commits / 3) : 0, `its file changed ${commits} times in six months`]
  ];
  const counted = sortBy(
    parts.filter(([points]) => points > 0),
    ([points]) => -points
  );
  const score = Math.min(
    100,
    Math.round(KIND_POINTS[change] + KIND_FACTOR[change] * counted.reduce((sum, [points]) => sum + points, 0))
  );
  const reasons = counted.map(([, reason]) => reason);
  return { score, level: levelOf(score), reasons: reasons.length > 0 ? reasons : ["no callers outside the diff"] };
}
var CENTRAL, LEVELS, KIND_POINTS, KIND_FACTOR, levelOf;
var init_risk = __esm({
  "src/impact/risk.ts"() {
    "use strict";
    init_collections();
    init_phrases();
    CENTRAL = 200;
    LEVELS = [
      [75, "critical"],
      [50, "high"],
      [25, "medium"]
    ];
    KIND_POINTS = { removed: 8, signature: 18, body: 10, moved: 2, added: 2 };
    KIND_FACTOR = { removed: 1, signature: 1, body: 1, moved: 0.3, added: 0.6 };
    levelOf = (score) => LEVELS.find(([least]) => score >= least)?.[1] ?? "low";
  }
});

// src/impact/reach.ts
function reachDescriber(graph, { depth, commitsTo, isChanged }) {
  const dependentsOf = memoize((file) => graph.imports.dependentsOf([file], CENTRAL + 1).size - 1);
  return ({ origin, home, change, steps, tests }) => {
    const { file, symbol } = origin;
    const declaration = home.declarationOf(origin);
    const parsed = home.codebase.parse(file);
    const callers = steps.map((step) => toCaller(graph, step, isChanged));
    const entryPoints = findEntryPoints(graph, { file, symbol }, steps, depth);
    const typeOnly = declaration?.kind === "type" || declaration?.contract === true && declaration.kind !== "class";
    const isTestable = !typeOnly && change !== "removed" && graph.codebase.roleOf(file) === "source";
    const risk = assessRisk({
      change,
      callers,
      entryPoints,
      publicName: publicNamesOf(home, origin)[0],
      dependents: callers.length > 0 ? dependentsOf(file) : 0,
      complexity: declaration && change !== "removed" && !typeOnly ? parsed?.complexityOf(symbol) ?? 1 : 1,
      commits: commitsTo(file),
      untested: isTestable && tests.length === 0 && graph.codebase.tests().length > 0
    });
    const line = declaration?.line ?? parsed?.outline.imports.find(({ kind }) => kind === "effect")?.line ?? 1;
    return {
      file,
      line,
      symbol,
      module: moduleOf(home.codebase.packages, file),
      risk,
      callers,
      tests,
      typeOnly,
      entryPoints
    };
  };
}
var init_reach = __esm({
  "src/impact/reach.ts"() {
    "use strict";
    init_collections();
    init_layout();
    init_callers();
    init_entry_points();
    init_risk();
  }
});

// src/impact/test-origins.ts
function subjectsOfChange({ base, head, ...identity }, { kind, before, after }, origin) {
  if (after) {
    const runsOnLoad = after.symbol === MODULE || kind !== "moved" && head.declarationOf(after)?.runsOnLoad;
    return [{ ...after, types: kind === "signature" }, ...runsOnLoad ? [{ file: after.file }] : []];
  }
  const removed = before && base.declarationOf(before);
  if (!before || !removed) return [];
  const file = identity.fileAtHead(before.file);
  if (removed.member) return file === void 0 ? [] : [{ file, symbol: before.symbol, removed }];
  const importers = base.exposuresOf(before).flatMap(({ path, importers: edges }) => edges.map(({ from }) => ({ from, name: path[0] })));
  const tests = importers.filter(
    ({ from, name }) => head.codebase.roleOf(from) === "test" && (name === void 0 || name === "default" || mentions(head.codebase.textOf(from), name))
  );
  return [
    ...(origin.users ?? []).map((user) => ({ file: user.file, symbol: user.occurrence.owner })),
    ...tests.map(({ from }) => ({ file: from }))
  ];
}
function otherSubjects(diff) {
  const { base, head } = diff;
  const analysed = new Set(diff.pairs.map(({ after }) => after));
  const ofPaths = diff.paths.flatMap((path) => {
    if (analysed.has(path)) return [];
    const readers = readersOf(diff, path).map((file) => ({ file }));
    if (head.codebase.tree.has(path)) return [{ file: path, types: true }, ...readers];
    const importers = head.imports.mayName(path).filter(({ from, hint }) => {
      const resolution = base.codebase.project.resolve(from, hint.specifier);
      return hint.pattern || resolution.kind === "file" && resolution.path === path;
    });
    return [
      ...importers.filter(({ hint }) => !hint.pattern || hint.specifier.includes(nameOf(folderOf2(path)))).map(({ from }) => ({ file: from })),
      ...readers
    ];
  });
  const ofExports = diff.rewiredExports.flatMap(({ file, name, before, after }) => {
    if (after.kind === "symbol") return [{ file: after.file, symbol: after.declaration.name }];
    if (before.kind === "symbol" && after.kind === "absent" && !diff.atHead({ file: before.file, symbol: before.declaration.name }))
      return [];
    const isNamed = name === "default" || head.codebase.mentioning(name).length > 0 || head.codebase.tests().some((test) => mentions(head.codebase.textOf(test), name));
    return isNamed ? [{ file }] : [];
  });
  const fixtures = diff.pairs.flatMap(
    ({ after }) => after !== void 0 && head.imports.importersOf(after).length === 0 ? readersOf(diff, after) : []
  );
  return [...ofPaths, ...ofExports, ...fixtures.map((file) => ({ file }))];
}
function readersOf({ head: { codebase } }, path) {
  if (codebase.roleOf(path) === "test" || !(isInTestFolder(path) || /fixtures?\/|\.snap$/.test(path))) return [];
  const owner = path.replace("__snapshots__/", "").replace(/\.snap$/, "");
  if (owner !== path && codebase.tree.has(owner)) return [owner];
  const readers = codebase.files.filter(
    (file) => file !== path && (codebase.roleOf(file) === "test" || codebase.roleOf(file) === "support")
  );
  const folders = foldersUpFrom(folderOf2(path)).filter(
    (folder) => isInTestFolder(`${folder}/`) && isInTestFolder(`${folderOf2(folder)}/`) || /fixtures?_*$/.test(folder)
  );
  const words = [nameOf(path), ...stemOf(path) === "index" ? [] : [`/${stemOf(path)}`], ...folders.map(nameOf)];
  return readers.filter((file) => words.some((word) => codebase.textOf(file).includes(word)));
}
var init_test_origins = __esm({
  "src/impact/test-origins.ts"() {
    "use strict";
    init_paths();
    init_roles();
    init_parsed_file();
    init_word_index();
  }
});

// src/impact/test-runner.ts
function runSettings(text2) {
  const manifest = readManifest(text2) ?? {};
  const scripts = Object.entries(manifest.scripts ?? {}).filter(([name]) => name.includes("test"));
  return [scripts, ...RUN_FIELDS.map((field) => manifest[field])];
}
function setupFinder(codebase) {
  const { tree, packages } = codebase;
  const named = lazy(() => {
    const configs = tree.paths.filter((path) => RUNNER_CONFIG.test(nameOf(path))).map((path) => [folderOf2(path), tree.read(path) ?? ""]);
    const manifests = packages.all.map(({ folder, manifest: { jest, mocha, ava, scripts } }) => [
      folder,
      JSON.stringify([jest, mocha, ava, Object.entries(scripts ?? {}).filter(([name]) => name.includes("test"))])
    ]);
    const setting = /(?:\b(?:setup\w*|global\w+|require|preload|\w*Environment|environment|transform|snapshotSerializers|supportFile|file)["']?\s*[:=]\s*(\[[^\]]*\]|\{[^}]*\}|[^\n]+))|(?:--require|--import|--file| -r)[ =]([^\s"]+)/g;
    return new Set(
      [...configs, ...manifests].flatMap(
        ([folder = "", text2 = ""]) => [...text2.matchAll(setting)].flatMap(
          (match) => (match[1] ?? match[2] ?? "").replaceAll("<rootDir>", ".").match(/[\w@./-]+/g)?.map((path) => withoutExtension(joinPath(folder, path))) ?? []
        )
      )
    );
  });
  return (file) => RUNNER_CONFIG.test(nameOf(file)) || CONVENTIONAL_SETUP.test(file) || isSourcePath(file) && named().has(withoutExtension(file));
}
function untraceableReason({ base, head }, path, isSetup) {
  const name = nameOf(path);
  const trees = [base.codebase.tree, head.codebase.tree];
  if (trees.some((tree) => tree.listing.get(path)?.kind === "submodule")) return "a submodule changed";
  if (trees.some((tree) => tree.listing.get(path)?.kind === "symlink" && (isSourcePath(path) || !name.includes("."))))
    return "a symbolic link changed";
  const isBuildFile = LOCKFILE.test(name) || BUILD_CONFIG.test(name) || name === "package.json";
  if (isBuildFile && !bearsOnTests(head.codebase, folderOf2(path))) return void 0;
  if (LOCKFILE.test(name) || /^(?:\.yarn\/)?patches\//.test(path)) return "installed packages changed";
  if (BUILD_CONFIG.test(name)) return "compiler or run-time settings changed";
  if (RUNNER_CONFIG.test(name)) return "the test runner\u2019s config changed";
  if (isSetup(path)) return "a set-up file for tests changed";
  const [before, after] = name === "package.json" ? trees.map((tree) => runSettings(tree.read(path))) : [];
  return (0, import_node_util2.isDeepStrictEqual)(before, after) ? void 0 : "dependencies or test settings changed";
}
function bearsOnTests(codebase, folder) {
  const owner = codebase.packages.of(joinPath(folder, "package.json"));
  return owner.folder === "" || owner.workspace || codebase.tests().some((test) => test.startsWith(`${owner.folder}/`));
}
var import_node_util2, LOCKFILE, RUNNER_CONFIG, BUILD_CONFIG, CONVENTIONAL_SETUP, RUN_FIELDS;
var init_test_runner = __esm({
  "src/impact/test-runner.ts"() {
    "use strict";
    import_node_util2 = require("node:util");
    init_collections();
    init_paths();
    init_packages();
    init_file_types();
    LOCKFILE = /^(?:package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|deno\.lock)$/;
    RUNNER_CONFIG = /^(?:(?:jest|vitest|playwright|cypress|ava|karma|wdio)(?:[.-][\w-]+)*?[.-](?:config|conf|workspace|projects|preset)|vite\.config|\.mocharc|mocha\.opts|\.taprc|bunfig)\b/;
    BUILD_CONFIG = /^(?:[tj]sconfig.*\.json|babel\.config\..*|\.babelrc.*|\.swcrc|pnpm-workspace\.yaml|\.nvmrc|\.node-version|\.env(?:\.test.*)?|deno\.jsonc?)$/;
    CONVENTIONAL_SETUP = /(?:^|\/)(?:setupTests?|(?:jest|vitest)[.-]setup)\.\w+$|^__mocks__\//;
    RUN_FIELDS = [
      ...DEPENDENCY_FIELDS,
      "overrides",
      "resolutions",
      "pnpm",
      "workspaces",
      "type",
      "main",
      "exports",
      "imports",
      "jest",
      "mocha",
      "ava",
      "babel"
    ];
  }
});

// src/impact/test-reach.ts
function reachFinder(graph) {
  const { codebase, imports } = graph;
  const isTest = (file) => codebase.roleOf(file) === "test";
  let memberSearches = 0;
  const testsMentioning = memoize((word) => {
    memberSearches++;
    return codebase.tests().filter((test) => mentions(codebase.textOf(test), word));
  });
  const subjectAt = (file, { owner, eager }) => isTest(file) || eager || owner === MODULE ? { file } : { file, symbol: owner };
  function ofFile({ file, types }) {
    const edges = imports.importersOf(file).filter((edge) => types === true || !imports.clauseOf(edge).typeOnly);
    const through = edges.map(({ from }) => ({ file: from }));
    if (nameOf(folderOf2(file)) === "__mocks__") {
      const original = codebase.project.resolve(file, `../${stemOf(file)}`);
      through.push({ file: original.kind === "file" ? original.path : joinPath(folderOf2(file), `../${nameOf(file)}`) });
    }
    const commands = codebase.project.entriesOf(file).filter(({ kind }) => kind === "bin");
    const starters = commands.length > 0 ? codebase.tests().filter((test) => /child_process|execa|\bspawn|\bexec/.test(codebase.textOf(test))) : [];
    return { tests: isTest(file) ? [file] : starters, through };
  }
  function inTests(target, types) {
    const [sure, unsure] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
    for (const { path, importers } of graph.exposuresOf(target))
      for (const edge of importers.filter(({ from }) => isTest(from))) {
        const { names, typeOnly } = imports.clauseOf(edge);
        const local = path.length === 1 ? names?.get(path[0] ?? "") : void 0;
        const text2 = codebase.textOf(edge.from);
        if (typeOnly && !types) continue;
        if (local === void 0) unsure.add(edge.from);
        else if (findWord(text2, local, findWord(text2, local) + 1) >= 0) sure.add(edge.from);
      }
    const parsed = graph.mentionsIn(target, (file) => unsure.has(file) && !sure.has(file));
    return [...sure, ...parsed.map(({ file }) => file)].map((file) => ({ file }));
  }
  function opaqueImporters(target) {
    const edges = graph.exposuresOf(target).flatMap(({ importers }) => importers);
    const isOpaque = (file) => !isTest(file) && codebase.problemWith(file) !== void 0;
    return edges.filter(
      ({ from, hint }) => hint.pattern || isOpaque(from) || !codebase.textOf(from).startsWith("from", hint.position) && isLoadedByPath(from, hint.specifier)
    ).map(({ from }) => ({ file: from }));
  }
  const isLoadedByPath = (file, specifier) => !isTest(file) && (codebase.parse(file)?.uses().imports.some((each) => each.kind === "mock" && each.specifier === specifier) ?? false);
  function ofMember(subject, declaration, counts) {
    const { file } = subject;
    const { holder: holderName = "", name = "", style } = declaration.member ?? {};
    const holder = { file, symbol: holderName };
    if (style === "literal") {
      const all = [...graph.mentionsOf(holder), ...graph.mentionsIn(holder, isTest)].filter(counts);
      const uses = all.filter((mention) => memberNameIn(mention) === name || handsOnWhole(mention));
      return {
        tests: [],
        through: [
          ...uses.map((each) => subjectAt(each.file, each.reference)),
          ...opaqueImporters(holder),
          ...isDispatched(holder) ? [holder] : []
        ]
      };
    }
    const files = filesAccessing(graph, subject, name);
    const runsUnnamed = declaration.kind === "constructor" || declaration.implicit || declaration.kind !== "function" && style === "instance";
    const isVague = files.length > MOST_ACCESSING_FILES || memberSearches >= MOST_MEMBER_SEARCHES;
    if (runsUnnamed || isVague || isDispatched(holder) || declaration.visibility !== "private" && hasForeignBase(holder))
      return { tests: [], through: [holder] };
    const through = files.flatMap((each) => {
      const uses = codebase.parse(each)?.uses();
      const named = (uses?.members.get(name) ?? []).map((use) => subjectAt(each, use));
      return [...named, ...(uses?.strings.get(name) ?? []).map((owner) => subjectAt(each, { owner, eager: false }))];
    });
    return {
      tests: [],
      through: [],
      provided: { holder, tests: name.startsWith("#") ? [] : testsMentioning(name), through }
    };
  }
  const isDispatched = (holder) => [holder, ...graph.ancestorsOf(holder)].some(
    ({ file, symbol }) => codebase.parse(file)?.uses().dispatchers.has(symbol)
  );
  const hasForeignBase = (holder) => [holder, ...graph.ancestorsOf(holder)].some(
    (each) => graph.declarationOf(each)?.derived && (basesOf(graph, each).length === 0 || basesOf(graph, each).includes(void 0))
  );
  return (subject) => {
    const { file, symbol } = subject;
    const declaration = symbol === void 0 ? void 0 : subject.removed ?? graph.declarationOf({ file, symbol });
    if (symbol === void 0 || !declaration || declaration.kind === "module") return ofFile(subject);
    const target = { file, symbol };
    const types = subject.types === true || declaration.kind === "type";
    const counts = ({ reference }) => types || reference.usage !== "type";
    if (declaration.member) return ofMember(target, declaration, counts);
    const users = graph.mentionsOf(target).filter((mention) => counts(mention) && !mention.reference.viaThis || isExportedSibling(mention, symbol));
    const through = [
      ...users.map((each) => subjectAt(each.file, each.reference)),
      ...inTests(target, types),
      ...opaqueImporters(target)
    ];
    return {
      tests: [],
      through: through.filter((each) => each.symbol === void 0 || idOf(each) !== idOf(target))
    };
  };
}
var MOST_ACCESSING_FILES, MOST_MEMBER_SEARCHES, isExportedSibling;
var init_test_reach = __esm({
  "src/impact/test-reach.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_graph();
    init_member_users();
    init_symbol_id();
    init_users();
    init_parsed_file();
    init_word_index();
    MOST_ACCESSING_FILES = 25;
    MOST_MEMBER_SEARCHES = 60;
    isExportedSibling = ({ reference }, symbol) => reference.viaThis && !reference.owner.startsWith(`${symbol}.`);
  }
});

// src/impact/tests.ts
function selectTests(graph, origins, isSetup) {
  const tests = origins.length > 0 ? graph.codebase.tests() : [];
  if (tests.length === 0) return { byOrigin: origins.map(() => []), pathTo: () => [] };
  const bits = new Map(tests.map((test, index) => [test, 1n << BigInt(index)]));
  const everyTest = (1n << BigInt(tests.length)) - 1n;
  const toSet = (files) => files.reduce((set, file) => set | (bits.get(file) ?? 0n), 0n);
  const nodes = /* @__PURE__ */ new Map();
  const firstReach = /* @__PURE__ */ new Map();
  const nodeOf = (subject, parent) => {
    const key = `${subject.file}\0${subject.symbol ?? ""}\0${subject.types ?? false}`;
    let node = nodes.get(key);
    if (!node) nodes.set(key, node = { subject, parent, tests: 0n, through: [] });
    return node;
  };
  const starts = origins.map((subjects) => subjects.map((subject) => nodeOf(subject)));
  const reachersOf = reachFinder(graph);
  const counted = /* @__PURE__ */ new Set();
  let [spent, setup] = [0, void 0];
  for (const node of nodes.values()) {
    const { file, symbol, types } = node.subject;
    const isAffordable = symbol === void 0 || !node.parent || spent < SYMBOL_BUDGET;
    const found = isAffordable ? reachersOf(node.subject) : { tests: [], through: [{ file, types: types ?? graph.declarationOf({ file, symbol })?.kind === "type" }] };
    const link2 = (subjects) => subjects.map((each) => nodeOf(each, node));
    node.tests = toSet(found.tests);
    node.through = link2(found.through);
    if (found.provided)
      node.provided = {
        through: link2(found.provided.through),
        holder: nodeOf(found.provided.holder, node),
        tests: toSet(found.provided.tests)
      };
    for (const test of [...found.tests, ...found.provided?.tests ?? []])
      if (!firstReach.has(test)) firstReach.set(test, node);
    if (symbol === void 0 && isSetup(file)) [node.tests, setup] = [everyTest, setup ?? node];
    for (const each of [...found.through, ...found.provided?.through ?? []]) {
      if (each.symbol !== void 0 && !counted.has(each.file)) spent += graph.codebase.textOf(each.file).length;
      if (each.symbol !== void 0) counted.add(each.file);
    }
  }
  propagate([...nodes.values()]);
  const byOrigin = starts.map((group) => {
    const digits = group.reduce((set, node) => set | node.tests, 0n).toString(2);
    return tests.filter((_, index) => digits[digits.length - 1 - index] === "1");
  });
  const pathTo = (test) => {
    const path = [];
    for (let node = firstReach.get(test) ?? setup; node; node = node.parent) {
      const { file, symbol } = node.subject;
      if (file !== test) path.push(symbol === void 0 ? file : `${file}#${symbol}`);
    }
    return path;
  };
  return {
    byOrigin,
    pathTo,
    setupFile: setup && origins.length > 0 && byOrigin.some(({ length }) => length === tests.length) ? setup.subject.file : void 0
  };
}
function propagate(nodes) {
  const dependents = /* @__PURE__ */ new Map();
  for (const node of nodes)
    for (const source of [...node.through, ...node.provided ? [node.provided.holder, ...node.provided.through] : []])
      append(dependents, source, node);
  const union2 = (start2, sources) => sources.reduce((set, source) => set | source.tests, start2);
  const pending = new Set(nodes.toReversed());
  for (const node of pending) {
    pending.delete(node);
    const { provided } = node;
    const tests = union2(node.tests, node.through) | (provided ? provided.holder.tests & union2(provided.tests, provided.through) : 0n);
    if (tests === node.tests && node.through.length + Number(provided !== void 0) > 0) continue;
    node.tests = tests;
    for (const dependent of dependents.get(node) ?? []) pending.add(dependent);
  }
}
var SYMBOL_BUDGET;
var init_tests = __esm({
  "src/impact/tests.ts"() {
    "use strict";
    init_collections();
    init_test_reach();
    SYMBOL_BUDGET = 6e5;
  }
});

// src/impact/impact.ts
function findImpact(diff, settings) {
  const { base, head } = diff;
  const changedIds = new Set(diff.changes.flatMap(({ after }) => after ? idOf(after) : []));
  const wholeIds = new Set(
    diff.changes.flatMap(({ kind, after }) => after && (kind === "added" || kind === "moved") ? idOf(after) : [])
  );
  const isChanged = (id) => changedIds.has(idOf(id)) || wholeIds.has(idOf({ file: id.file, symbol: head.declarationOf(id)?.member?.holder ?? "" }));
  const traced = diff.changes.map((change) => {
    const origin = change.after ?? { ...subjectOf(change), users: findLeftoverUsers(diff, subjectOf(change)) };
    return { change, origin, home: change.after ? head : base };
  });
  const isSetup = setupFinder(head.codebase);
  const selection = selectTests(
    head,
    diff.paths.length > 0 ? [...traced.map(({ change, origin }) => subjectsOfChange(diff, change, origin)), otherSubjects(diff)] : [],
    isSetup
  );
  const reported = traced.map((each, index) => ({ ...each, tests: selection.byOrigin[index] ?? [] })).filter(({ home, origin }) => home.isReported(origin.file));
  const steps = traceCallers(
    head,
    reported.map(({ origin }) => origin),
    settings.depth
  );
  const describe2 = reachDescriber(head, { ...settings, isChanged });
  const changes = reported.map(({ change: { kind, before, after }, ...rest }, index) => {
    const { file, line, symbol, ...reach } = describe2({ ...rest, change: kind, steps: steps[index] ?? [] });
    return {
      file,
      line,
      symbol,
      change: kind,
      ...before && after && before.file !== after.file ? { movedFrom: before.file } : {},
      ...reach
    };
  });
  const allTests = head.codebase.tests();
  const runAllTests = allTests.length === 0 ? [] : diff.paths.flatMap((file) => {
    const reason = untraceableReason(diff, file, isSetup);
    return reason === void 0 ? [] : { file, reason };
  });
  if (selection.setupFile !== void 0 && runAllTests.length === 0)
    runAllTests.push({ file: selection.setupFile, reason: "a set-up file for tests runs the changed code" });
  const reached = distinct(selection.byOrigin.flat()).sort();
  return {
    changes: sortBy(
      changes,
      ({ risk }) => -risk.score,
      ({ file }) => file,
      ({ line }) => line,
      ({ symbol }) => symbol
    ),
    affectedTests: runAllTests.length > 0 ? allTests : reached,
    testPaths: reached.map((file) => ({ file, path: selection.pathTo(file) })),
    runAllTests,
    testCount: allTests.length
  };
}
var init_impact = __esm({
  "src/impact/impact.ts"() {
    "use strict";
    init_diff();
    init_collections();
    init_symbol_id();
    init_callers();
    init_leftover_users();
    init_reach();
    init_test_origins();
    init_test_runner();
    init_tests();
  }
});

// src/coupling/remedy.ts
function remedyFor(graph, churn, coupling, before) {
  const { from, to, links, score } = coupling;
  const strongest = links.filter(({ strength }) => strength === score.strength);
  const topLevel = (id) => ({
    file: id.file,
    symbol: graph.declarationOf(id)?.member?.holder ?? id.symbol
  });
  const targets = distinctBy(
    strongest.map((link2) => topLevel(link2.to)),
    idOf
  );
  const names = listOf(targets.map(({ symbol }) => code(symbol)));
  const it = targets.length > 1 ? "them" : "it";
  const user = code(links[0].from.symbol.startsWith("<") ? from : topLevel(links[0].from).symbol);
  if (links[0].intrusion) return remedyForIntrusion(graph, coupling, targets, names, it);
  if (score.strength === STRENGTH.symmetric) return remedyForCopy(graph, links[0].from, links[0].to);
  const moduleAt = (file) => moduleOf(graph.codebase.packages, file);
  const users = distinct(targets.flatMap((target) => findNamedUsers(graph, target).map(({ file }) => file))).filter(
    (file) => graph.codebase.roleOf(file) === "source"
  );
  if (users.every((file) => moduleAt(file) === moduleAt(from)) && moduleAt(from) !== moduleAt(to) && targets.every((target) => publicNamesOf(graph, target).length === 0))
    return `Only ${code(`${folderOf2(from)}/`)} uses ${names}: move ${it} there.`;
  if (before && before.score.distance < score.distance && before.from !== from)
    return `Keep ${user} in ${code(`${folderOf2(before.from)}/`)}, close to ${names}, or move ${names} along with it.`;
  const contract = findContract(
    graph,
    to,
    strongest.map((link2) => link2.to)
  );
  if (contract)
    return `${code(contract.file)} declares the interface ${code(contract.symbol)}: have ${user} take one of those instead of importing ${names}.`;
  const modules = distinct(users.map(moduleAt)).filter((module2) => module2 !== moduleAt(to));
  if (modules.length >= WIDELY_USED && churn.subdomainOf(to) !== "core")
    return `${modules.length} modules use ${names}. If ${targets.length > 1 ? "they are" : "it is"} settled, move ${it} out of the busy ${code(to)} into a file of ${targets.length > 1 ? "their" : "its"} own, or list that file under ${code("subdomains.generic")}.`;
  const [middleman] = sortBy(
    findNamedUsers(graph, topLevel(links[0].from)).filter(
      ({ file }) => file !== from && graph.imports.importsOf(file).some((each) => each.to === to)
    ),
    ({ file }) => file
  );
  if (middleman)
    return `${code(middleman.file)} calls ${user} and already depends on ${code(to)}: let it pass ${names}, or the result, in.`;
  return `Give ${user} a parameter for ${names}, or for the result, typed by an interface of its own, so that ${code(from)} need not import ${code(to)}.`;
}
function remedyForIntrusion(graph, { from, to, links: [link2] }, targets, names, it) {
  const { packages, project } = graph.codebase;
  const owner = packages.of(to);
  if (link2.intrusion === "patch")
    return `Give ${names} an option or a hook for this in ${code(to)}, instead of changing it from outside.`;
  if (link2.intrusion === "hidden-member")
    return `Use a public member of ${names}, or add one in ${code(to)} that does what ${code(link2.to.symbol)} is needed for.`;
  if (link2.intrusion === "entry-point") {
    const [specifier] = targets.map((target) => publicNamesOf(graph, target)).reduce((shared, each) => shared.filter((name) => each.includes(name)));
    if (specifier !== void 0) return `${code(specifier)} already exports ${names}: import ${it} from there.`;
    return `Export ${names} from ${code(project.entryFiles(owner.folder)[0] ?? "")} and import ${it} from ${code(owner.name ?? owner.folder)}.`;
  }
  const module2 = to.replace(/\/_?internals?\/.*/, "");
  const front = targets.flatMap((target) => graph.exposuresOf(target)).find(({ file }) => file !== from && isWithin(module2, file) && !/\/_?internals?\//.test(file));
  return front ? `${code(front.file)} already exports ${names}: import ${it} from there.` : `Export ${names} from a file directly in ${code(`${module2}/`)}, and import ${it} from there.`;
}
function remedyForCopy(graph, copy, original) {
  const [specifier] = graph.codebase.packages.of(copy.file) === graph.codebase.packages.of(original.file) ? [] : publicNamesOf(graph, original);
  if (graph.declarationOf(original)?.member)
    return `Move the logic that ${code(copy.symbol)} and ${code(original.symbol)} share into one function, and call it from both.`;
  if (specifier === void 0 && graph.exposuresOf(original).length === 0)
    return `Export ${code(original.symbol)} from ${code(original.file)}, or from a file that both can import, and drop the copy.`;
  return `${code(specifier ?? original.file)} already exports ${code(original.symbol)}: use it and drop the copy.`;
}
function findContract(graph, file, used) {
  const parsed = graph.codebase.parse(file);
  const isContract2 = (id) => graph.declarationOf(id)?.contract === true;
  const implemented = used.flatMap((id) => graph.ancestorsOf({ file, symbol: graph.declarationOf(id)?.member?.holder ?? id.symbol })).find(isContract2);
  const beside = [...parsed?.outline.declarations.values() ?? []].find(
    ({ name, kind, contract }) => contract && kind === "type" && used.every(({ symbol }) => mentions(parsed?.textOf(name) ?? "", symbol))
  );
  return implemented ?? (beside && { file, symbol: beside.name });
}
var WIDELY_USED;
var init_remedy = __esm({
  "src/coupling/remedy.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_symbol_id();
    init_users();
    init_entry_points();
    init_phrases();
    init_layout();
    init_word_index();
    init_balance();
    WIDELY_USED = 3;
  }
});

// src/rules/balance-rules.ts
function observe({ diff, balance, churn }, applies, explain2) {
  return balance.shifts.filter(applies).flatMap(({ before, after }) => {
    if (!after) return [];
    return {
      file: after.from,
      line: after.links[0].line,
      message: explain2(after, before),
      fix: remedyFor(diff.head, churn, after, before),
      acceptLines: after.links.flatMap(({ line, importLine }) => [line, importLine ?? line]),
      cause: pairKey(after.from, after.to)
    };
  });
}
function whatItDoes({ links: [{ from, seen }] }) {
  return `${from.symbol.startsWith("<") || from.symbol === "default" ? "This file" : code(from.symbol)} ${seen}`;
}
function whyItMatters({ diff, churn }, coupling) {
  const { to, score } = coupling;
  const oldPath = diff.fileAtBase(to);
  const subdomain = churn.subdomainOf(to) ?? churn.subdomainOf(oldPath ?? to);
  let pace = `changed ${count(churn.commitsTo(oldPath ?? to).length, "time")} in the last six months`;
  if (subdomain) pace = `is declared ${subdomain}${subdomain === "core" ? ", so it is expected to keep changing" : ""}`;
  else if (oldPath === void 0) pace = "is new in a folder that changes often";
  const place = score.distance >= DISTANCE.otherPackage ? "package" : score.distance >= DISTANCE.otherModule ? "module" : "folder";
  const isOtherTeams = score.distance > DISTANCE.sameModule && score.distance % 2 === 1;
  const where = score.distance > DISTANCE.nested ? `is in ${isOtherTeams ? "another team\u2019s" : "another"} ${place} and ` : "";
  const cost = score.strength === STRENGTH.symmetric ? "each such change must be made twice" : "each such change can break this code";
  return `${whatItDoes(coupling)}. ${code(to)} ${where}${pace}: ${cost}.`;
}
var balanceRegression, intrusiveAccess, balanceStrain;
var init_balance_rules = __esm({
  "src/rules/balance-rules.ts"() {
    "use strict";
    init_balance();
    init_couplings2();
    init_distance();
    init_remedy();
    init_phrases();
    balanceRegression = (evidence) => observe(
      evidence,
      ({ regression }) => regression,
      (coupling, before) => {
        const { balance } = coupling.score;
        const score = before ? `Balance falls from ${before.score.balance} to ${balance}` : `Balance is ${balance}`;
        const change = before && before.score.balance <= balance ? `Balance stays at ${balance}` : score;
        return `${whyItMatters(evidence, coupling)} ${change} of 10; the minimum is ${evidence.config.minBalance}.`;
      }
    );
    intrusiveAccess = (evidence) => observe(
      evidence,
      ({ before, after }) => after?.score.strength === STRENGTH.intrusive && before?.score.strength !== STRENGTH.intrusive,
      (coupling) => `${whatItDoes(coupling)}. That is no part of what ${code(coupling.to)} promises, so it can change without notice.`
    );
    balanceStrain = (evidence) => observe(
      evidence,
      ({ worsened, before, after }) => worsened && after?.score.balance === evidence.config.minBalance && before?.score.balance !== after.score.balance,
      (coupling) => `${whyItMatters(evidence, coupling)} Balance is ${coupling.score.balance} of 10, the least that passes.`
    );
  }
});

// src/rules/blast-radius.ts
var blastRadius;
var init_blast_radius = __esm({
  "src/rules/blast-radius.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    init_phrases();
    blastRadius = ({ changes, config: { maxAffected } }) => {
      const affected = new Set(changes.flatMap(({ callers }) => callers.filter(({ inDiff }) => !inDiff).map(idOf))).size;
      const [widest] = sortBy(changes, ({ callers }) => -callers.length);
      if (!widest || affected <= maxAffected) return [];
      return [
        {
          file: widest.file,
          line: widest.line,
          message: `The change affects ${affected} symbols outside the diff; the limit is ${maxAffected}.`,
          fix: `${code(widest.symbol)} alone reaches ${widest.callers.length}: change it in a pull request of its own.`
        }
      ];
    };
  }
});

// src/rules/boundary-violation.ts
function formerHomes(diff, file) {
  const symbols = [...diff.head.codebase.parse(file)?.outline.declarations.keys() ?? []];
  return [diff.fileAtBase(file), ...symbols.map((symbol) => diff.atBase({ file, symbol })?.file)].filter(
    (home) => home !== void 0
  );
}
function dependenciesOf2({ codebase, meanings }, file, isAllowed) {
  const parsed = codebase.parse(file);
  return [...parsed?.outline.imports ?? [], ...parsed?.uses().imports ?? []].flatMap((each) => {
    const resolution = codebase.project.resolve(file, each.specifier);
    const references = parsed?.uses().references.filter((reference) => reference.import === each) ?? [];
    const place = { line: each.line, uses: references.map(({ line }) => line) };
    if (resolution.kind === "missing") return [];
    const aliases = each.specifier.startsWith(".") ? [] : [each.specifier];
    if (resolution.kind === "package") return [{ target: resolution.name, aliases, ...place }];
    const definers = isAllowed(resolution.path) ? [] : references.map((reference) => meanings.of(file, reference)).flatMap((meaning) => meaning.kind === "symbol" ? meaning.file : []);
    return [resolution.path, ...definers].map((target) => ({ target, aliases, ...place }));
  });
}
function fixFor(graph, target, isBetween) {
  const { codebase } = graph;
  const importers = codebase.tree.has(target) ? graph.imports.importersOf(target).map(({ from }) => from) : codebase.files.filter((file) => codebase.hintsOf(file).some(({ specifier }) => specifier === target));
  const between = importers.find(
    (file) => codebase.roleOf(file) === "source" && isBetween(file) && (codebase.parse(file)?.outline.declarations.size ?? 0) > 0
  );
  if (between) return `Go through ${code(between)}, which may use ${code(target)} and already does.`;
  return `Move the code that needs ${code(target)} to a module that may use it, and call that from here.`;
}
var boundaryViolation;
var init_boundary_violation = __esm({
  "src/rules/boundary-violation.ts"() {
    "use strict";
    init_collections();
    init_globs();
    init_couplings2();
    init_phrases();
    boundaryViolation = ({ diff, config }) => config.boundaries.flatMap(({ from, deny, allow, reason }) => {
      const [applies, denies, allows] = [matcher(from), matcher(deny), matcher(allow)];
      const violations = (graph, file) => {
        if (file === void 0 || !applies(file) || !graph.isReported(file)) return [];
        return dependenciesOf2(graph, file, allows).filter(
          ({ target, aliases }) => [target, ...aliases].some(denies) && ![target, ...aliases].some(allows)
        );
      };
      const old = diff.pairs.flatMap(
        ({ before }) => violations(diff.base, before).map(({ target }) => ({
          file: before ?? "",
          target: diff.fileAtHead(target) ?? target
        }))
      );
      const oldTargets = groupBy(old, ({ file }) => file);
      return diff.pairs.flatMap(({ after: file = "" }) => {
        const known = new Set(
          formerHomes(diff, file).flatMap((home) => oldTargets.get(home) ?? []).map(({ target }) => target)
        );
        return distinctBy(violations(diff.head, file || void 0), ({ line }) => line).filter(({ target }) => !known.has(target)).map(({ target, line, uses }) => ({
          file,
          line,
          message: `This file imports ${code(target)}, which ${code(from.join(", "))} may not depend on.${reason ? ` The reason given: ${code(reason)}.` : ""}`,
          fix: fixFor(diff.head, target, (path) => !applies(path) && !denies(path)),
          acceptLines: uses,
          cause: pairKey(file, target)
        }));
      });
    });
  }
});

// src/rules/broken-reference.ts
function suspectsOf(diff) {
  const { base, head } = diff;
  const suspects = new Set(
    diff.pairs.flatMap(({ before, after }) => after !== void 0 && before !== after ? after : [])
  );
  for (const path of diff.paths) {
    if (head.codebase.tree.has(path)) {
      if (diff.fileAtBase(path) !== void 0 && diff.fileAtBase(path) !== path) suspects.add(path);
      continue;
    }
    for (const { from, hint } of head.imports.mayName(path)) {
      const was = base.codebase.project.resolve(from, hint.specifier);
      if (was.kind === "file" && was.path === path) suspects.add(from);
    }
  }
  for (const { file, name } of diff.rewiredExports.filter(({ after }) => after.kind === "absent")) {
    const barrels = /* @__PURE__ */ new Set([file]);
    for (const barrel of barrels)
      for (const edge of head.imports.importersOf(barrel)) {
        const { names, wholesale } = head.imports.clauseOf(edge);
        if (names ? names.has(name) : mentions(head.codebase.textOf(edge.from), name) || name === "default")
          suspects.add(edge.from);
        if (wholesale && /\bexport\s+(?:type\s+)?\*/.test(head.codebase.textOf(edge.from))) barrels.add(edge.from);
      }
  }
  return [...suspects].filter(
    (file) => ["source", "peripheral", "test", "support"].includes(head.codebase.roleOf(file)) && !/fixtures?_*\//.test(file)
  );
}
function breakagesIn(diff, file) {
  const { base, head } = diff;
  const parsed = head.codebase.parse(file);
  if (!parsed || parsed.problem() !== void 0) return [];
  const oldFile = diff.fileAtBase(file) ?? file;
  const isBinding = (each) => !each.guarded && each.kind !== "mock";
  const files = [...parsed.outline.imports, ...parsed.uses().imports].filter(isBinding).flatMap(({ specifier, line }) => {
    const was = head.codebase.project.resolve(file, specifier).kind === "missing" ? base.codebase.project.resolve(oldFile, specifier) : void 0;
    if (was?.kind !== "file" || isNowBuilt(diff, was.path)) return [];
    const moved = diff.fileAtHead(was.path);
    if (moved === void 0)
      return {
        file,
        line,
        cause: was.path,
        message: `${code(was.path)} is removed, but this file still imports it.`,
        fix: `Restore ${code(was.path)}, or remove the import and its uses.`
      };
    const message = moved === was.path ? `${code(specifier)} no longer leads to ${code(moved)} from here, but this file still imports it.` : `${code(was.path)} is now ${code(moved)}, but this file still imports the old path.`;
    return {
      file,
      line,
      cause: moved === was.path ? `${file} ${specifier}` : was.path,
      message,
      fix: `Point the import at ${code(moved)}.`
    };
  });
  const wanted = [...parsed.outline.bindings, ...parsed.uses().references];
  const names = wanted.flatMap((target) => {
    if (!target.import || !isBinding(target.import)) return [];
    const now = head.meanings.of(file, target);
    const was = now.kind === "absent" ? base.meanings.of(oldFile, target) : void 0;
    if (now.kind !== "absent" || was?.kind !== "symbol" && was?.kind !== "module" && was?.kind !== "package")
      return [];
    const what = now.name === "default" ? "a default export" : code(now.name);
    const message = `${code(now.file)} no longer ${now.name === "default" ? "has" : "exports"} ${what}, but this file still imports it.`;
    return {
      file,
      line: target.line,
      cause: was.kind === "symbol" ? `${was.file}#${was.declaration.name}` : `${now.file}#${now.name}`,
      message,
      fix: fixFor2(diff, was, now.file, what)
    };
  });
  return [...files, ...names];
}
function isNowBuilt({ head, paths }, path) {
  const names = [stemOf(path), ...path.split("/").slice(0, -1)];
  return paths.some(
    (each) => each.endsWith(".gitignore") && names.some((name) => mentions(head.codebase.tree.read(each) ?? "", name))
  );
}
function fixFor2(diff, was, exporter, what) {
  const successor = was.kind === "symbol" ? diff.atHead({ file: was.file, symbol: was.declaration.name }) : void 0;
  const exposure = successor && diff.head.exposuresOf(successor)[0];
  if (!exposure) return `Export ${what} from ${code(exporter)} again, or remove the import and its uses.`;
  return `Import ${exposure.path[0] === "default" ? "the default export" : code(exposure.path[0] ?? successor.symbol)} from ${code(exposure.file)} instead.`;
}
var brokenReference;
var init_broken_reference = __esm({
  "src/rules/broken-reference.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_phrases();
    init_word_index();
    brokenReference = ({ diff }) => {
      const broken = suspectsOf(diff).flatMap((file) => breakagesIn(diff, file));
      const isTest = ({ file }) => Number(!diff.head.isReported(file));
      return [
        ...groupBy(
          sortBy(
            broken,
            isTest,
            ({ file }) => file,
            ({ line }) => line
          ),
          ({ cause }) => cause
        ).values()
      ].flatMap((group) => {
        const others = distinct(group.map(({ file }) => file)).length - 1;
        return group.slice(0, 1).map((first) => ({
          ...first,
          message: others > 0 ? `${first.message} So ${others > 1 ? "do" : "does"} ${count(others, "more file")}.` : first.message
        }));
      });
    };
  }
});

// src/impact/dead-exports.ts
function isDeadExport(graph, target) {
  const exposures = graph.exposuresOf(target);
  if (exposures.length === 0 || publicNamesOf(graph, target).length > 0) return false;
  const isOpaque = exposures.some(
    ({ importers }) => importers.some(({ from, hint }) => hint.pattern || graph.codebase.problemWith(from) !== void 0)
  );
  const isOwn = (file, owner) => file === target.file && (owner === target.symbol || owner.startsWith(`${target.symbol}.`));
  return !isOpaque && graph.mentionsIn(target, () => true).every(({ file, reference }) => isOwn(file, reference.owner));
}
var init_dead_exports = __esm({
  "src/impact/dead-exports.ts"() {
    "use strict";
    init_entry_points();
  }
});

// src/rules/dead-export.ts
var deadExport;
var init_dead_export = __esm({
  "src/rules/dead-export.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    init_dead_exports();
    init_phrases();
    deadExport = ({ diff, balance }) => {
      const stillUsed = new Set(balance.after.flatMap(({ links }) => links.map(({ to }) => idOf(to))));
      const dropped = balance.before.flatMap(({ links }) => links).flatMap(({ from, to }) => {
        const target = diff.atHead({ file: to.file, symbol: diff.base.declarationOf(to)?.member?.holder ?? to.symbol });
        return target && !stillUsed.has(idOf(diff.atHead(to) ?? to)) ? { target, user: from.file } : [];
      });
      return distinctBy(dropped, ({ target }) => idOf(target)).filter(({ target }) => isDeadExport(diff.head, target)).map(({ target, user }) => ({
        file: target.file,
        line: diff.head.declarationOf(target)?.line ?? 1,
        message: `The last use of ${code(target.symbol)}, in ${code(user)}, is gone.`,
        fix: `Delete ${code(target.symbol)}.`
      }));
    };
  }
});

// src/rules/duplicated-logic.ts
var duplicatedLogic;
var init_duplicated_logic = __esm({
  "src/rules/duplicated-logic.ts"() {
    "use strict";
    init_collections();
    init_couplings2();
    init_remedy();
    init_phrases();
    init_layout();
    duplicatedLogic = ({ diff: { head }, balance }) => {
      const moduleAt = (file) => moduleOf(head.codebase.packages, file);
      const copies = balance.copies.filter(
        ({ kind, symbol, twin }) => kind === "diverged" || moduleAt(symbol.file) !== moduleAt(twin.file)
      );
      return [...groupBy(copies, ({ symbol, twin }) => pairKey(symbol.file, twin.file))].flatMap(
        ([cause, group]) => group.slice(0, 1).map(({ kind, symbol, line, twin }) => {
          const other = `${code(twin.symbol)} in ${code(twin.file)}`;
          const more = group.length > 1 ? ` The same goes for ${count(group.length - 1, "more function")} of the two files.` : "";
          const place = { file: symbol.file, line, cause, acceptLines: group.map((copy) => copy.line) };
          if (kind === "diverged")
            return {
              ...place,
              message: `${code(symbol.symbol)} had the same logic as ${other}, and only this copy is edited.${more}`,
              fix: `Make the same edit to ${code(twin.symbol)} at ${code(`${twin.file}:${twin.line}`)} if it applies there, or have one call the other.`
            };
          const likeness = twin.likeness === 1 ? "repeats the logic of" : `is ${Math.floor(twin.likeness * 100)}% the same as`;
          return {
            ...place,
            message: `${code(symbol.symbol)} ${likeness} ${other}, so a fix to one will miss the other.${more}`,
            fix: remedyForCopy(head, symbol, twin)
          };
        })
      );
    };
  }
});

// src/coupling/co-change.ts
function countCompanions(commits) {
  const counts = /* @__PURE__ */ new Map();
  for (const { files } of commits) for (const file of files) counts.set(file, (counts.get(file) ?? 0) + 1);
  return counts;
}
function companionsOf(churn, file) {
  const recent = churn.commitsTo(file).slice(0, RECENT);
  return [...countCompanions(recent)].filter(
    ([other, together]) => other !== file && together >= LEAST_TOGETHER && together / recent.length >= LEAST_SHARE
  ).map(([other, together]) => ({ file: other, together, of: recent.length }));
}
var RECENT, LEAST_TOGETHER, LEAST_SHARE;
var init_co_change = __esm({
  "src/coupling/co-change.ts"() {
    "use strict";
    RECENT = 10;
    LEAST_TOGETHER = 5;
    LEAST_SHARE = 0.85;
  }
});

// src/rules/missing-co-change.ts
var missingCoChange;
var init_missing_co_change = __esm({
  "src/rules/missing-co-change.ts"() {
    "use strict";
    init_collections();
    init_co_change();
    init_phrases();
    missingCoChange = ({ diff, churn }) => {
      const { base, head } = diff;
      const touched = new Set(diff.paths);
      const edited = new Set(
        diff.changes.flatMap(({ kind, before, after }) => kind === "moved" ? [] : [before?.file, after?.file])
      );
      const causes = diff.paths.filter(
        (path) => base.codebase.tree.has(path) && head.codebase.tree.has(path) && (!head.isReported(path) || edited.has(path))
      );
      const expected = causes.flatMap((cause) => companionsOf(churn, cause).map((companion) => ({ cause, ...companion })));
      const missing = expected.filter(({ file }) => !touched.has(file) && head.codebase.tree.has(file));
      return distinctBy(
        sortBy(
          missing,
          ({ together, of }) => -together / of,
          ({ together }) => -together
        ),
        ({ file }) => file
      ).map(({ cause, file, together, of }) => ({
        file: cause,
        line: diff.changes.flatMap(({ after }) => after?.file === cause ? head.declarationOf(after)?.line ?? [] : [])[0] ?? 1,
        message: `${code(file)} changed in ${together} of the last ${of} commits to this file, but not here.`,
        fix: `Check whether ${code(file)} needs to follow.`
      }));
    };
  }
});

// src/graph/cycles.ts
function loadEdgeFinder(graph) {
  const { codebase } = graph;
  return memoize((file) => {
    const parsed = file.includes(".d.") && /\.d\.[cm]?ts$/.test(file) ? void 0 : codebase.parse(file);
    if (!parsed) return [];
    const { imports, exports: exports2, exportsAllOf, bindings } = parsed.outline;
    const needed = new Set(exportsAllOf);
    for (const reference of parsed.uses().references)
      if (reference.import && reference.usage !== "type") needed.add(reference.import);
    for (const target of exports2.values()) {
      if (!target.import || needed.has(target.import) || target.import.kind === "type") continue;
      if (bindings.some(
        (binding) => binding.import === target.import && binding.typeOnly && binding.path[0] === target.path[0]
      ))
        continue;
      const meaning = graph.meanings.of(file, target);
      if (meaning.kind !== "symbol" || meaning.declaration.kind !== "type") needed.add(target.import);
    }
    return imports.flatMap((each) => {
      const loads = each.kind === "effect" || each.kind === "static" && needed.has(each);
      const resolution = loads ? codebase.project.resolve(file, each.specifier) : void 0;
      return resolution?.kind === "file" && resolution.path !== file ? { to: resolution.path, import: each } : [];
    });
  });
}
function shortestPath(from, to, next) {
  const previous = /* @__PURE__ */ new Map();
  const queue = [from];
  for (const node of queue)
    for (const each of next(node)) {
      if (previous.has(each)) continue;
      previous.set(each, node);
      queue.push(each);
      if (each !== to) continue;
      const path = [to];
      for (let step = node; step !== from; step = previous.get(step)) path.push(step);
      return path.reverse();
    }
  return void 0;
}
function findComponents(starts, next) {
  const components = /* @__PURE__ */ new Map();
  const order = /* @__PURE__ */ new Map();
  const open = [];
  const enter = (node) => {
    const index = order.size;
    order.set(node, index);
    open.push(node);
    return { node, index, low: index, pending: next(node).values() };
  };
  for (const start2 of starts) {
    const frames = order.has(start2) ? [] : [enter(start2)];
    for (let frame; frame = frames.at(-1); ) {
      const { value: target } = frame.pending.next();
      if (target !== void 0) {
        if (!order.has(target)) frames.push(enter(target));
        else if (!components.has(target)) frame.low = Math.min(frame.low, order.get(target) ?? 0);
        continue;
      }
      frames.pop();
      const parent = frames.at(-1);
      if (parent) parent.low = Math.min(parent.low, frame.low);
      if (frame.low === frame.index)
        for (const member of open.splice(open.lastIndexOf(frame.node))) components.set(member, frame.index);
    }
  }
  return components;
}
function loadPathFinder(graph, loadEdges) {
  const checked = /* @__PURE__ */ new Set();
  const next = (file) => checked.has(file) ? loadEdges(file).map(({ to }) => to) : graph.imports.importsOf(file).flatMap(
    ({ to, edge }) => graph.codebase.roleOf(to) === "asset" || graph.imports.clauseOf(edge).typeOnly ? [] : to
  );
  const pathBetween = (from, to) => {
    for (; ; ) {
      const path = shortestPath(from, to, next);
      const unchecked = path ? [from, ...path.slice(0, -1)].filter((file) => !checked.has(file)) : [];
      if (unchecked.length === 0) return path;
      for (const file of unchecked) checked.add(file);
    }
  };
  return { next, pathBetween };
}
var init_cycles = __esm({
  "src/graph/cycles.ts"() {
    "use strict";
    init_collections();
  }
});

// src/rules/new-cycle.ts
function cutFor(graph, from, edge, leadsBack) {
  const references = graph.codebase.parse(from)?.uses().references.filter(({ import: each, usage }) => each === edge.import && usage !== "type") ?? [];
  const meanings = references.map((reference) => graph.meanings.of(from, reference)).filter((meaning) => meaning.kind === "symbol");
  if (meanings.length === 0) return `Cut the import of ${code(edge.to)} from ${code(from)}.`;
  const names = listOf(distinct(meanings.map(({ declaration }) => code(declaration.name))));
  const homes = distinct(meanings.map(({ file }) => file));
  if (!homes.includes(edge.to) && !homes.some(leadsBack))
    return `Import ${names} straight from ${listOf(homes.map(code))}, not through ${code(edge.to)}.`;
  return `Cut this import: move ${names} out of ${listOf(homes.map(code))} into a file that both can import, or pass ${meanings.length > 1 && names.includes(" and ") ? "them" : "it"} in.`;
}
var LONGEST_LOOP_SHOWN, newCycle;
var init_new_cycle = __esm({
  "src/rules/new-cycle.ts"() {
    "use strict";
    init_collections();
    init_cycles();
    init_phrases();
    LONGEST_LOOP_SHOWN = 6;
    newCycle = ({ diff }) => {
      const { base, head } = diff;
      const [edgesThen, edgesNow] = [loadEdgeFinder(base), loadEdgeFinder(head)];
      const added = diff.pairs.flatMap(({ before, after }) => {
        if (after === void 0 || head.codebase.roleOf(after) !== "source") return [];
        const known = new Set(before === void 0 ? [] : edgesThen(before).map(({ to }) => diff.fileAtHead(to)));
        return edgesNow(after).filter(({ to }) => !known.has(to) && head.codebase.roleOf(to) === "source").map((edge) => ({ from: after, edge }));
      });
      const [then, now] = [loadPathFinder(base, edgesThen), loadPathFinder(head, edgesNow)];
      const components = findComponents(
        added.map(({ from }) => from),
        now.next
      );
      const loops = added.filter(({ from, edge }) => components.get(from) === components.get(edge.to)).map((each) => ({ ...each, isOfNewFile: diff.fileAtBase(each.edge.to) === void 0 }));
      const reported = /* @__PURE__ */ new Set();
      const settled = /* @__PURE__ */ new Set();
      return sortBy(loops, ({ isOfNewFile }) => Number(isOfNewFile)).flatMap(({ from, edge }) => {
        if (reported.has(from) || settled.has(`${from}\0${edge.to}`)) return [];
        const loop = [from, edge.to, ...now.pathBetween(edge.to, from) ?? []];
        if (loop.length === 2) return [];
        for (const [index, file] of loop.entries()) settled.add(`${file}\0${loop[index + 1]}`);
        const [first, ...others] = distinct(loop.flatMap((file) => formerHome(file) ?? []));
        const isOld = first !== void 0 && others.length > 0 && [...others, first].every((file, index) => then.pathBetween(others[index - 1] ?? first, file));
        if (isOld) return [];
        for (const file of loop) reported.add(file);
        const shown = loop.length > LONGEST_LOOP_SHOWN ? [...loop.slice(0, 3).map(code), `${loop.length - 5} more`, ...loop.slice(-2).map(code)] : loop.map(code);
        const uses = head.codebase.parse(from)?.uses().references.filter((reference) => reference.import === edge.import) ?? [];
        return {
          file: from,
          line: edge.import.line,
          message: `This import closes a loop, so one of these files runs before what it imports is ready: ${shown.join(" \u2192 ")}.`,
          fix: cutFor(head, from, edge, (file) => now.pathBetween(file, from) !== void 0),
          acceptLines: uses.map(({ line }) => line)
        };
      });
      function formerHome(file) {
        const symbols = diff.fileAtBase(file) === void 0 ? [...head.codebase.parse(file)?.outline.declarations.keys() ?? []] : [];
        return diff.fileAtBase(file) ?? symbols.map((symbol) => diff.atBase({ file, symbol })?.file).find(Boolean);
      }
    };
  }
});

// src/rules/public-api-change.ts
var publicApiChange;
var init_public_api_change = __esm({
  "src/rules/public-api-change.ts"() {
    "use strict";
    init_collections();
    init_entry_points();
    init_phrases();
    publicApiChange = ({ diff }) => {
      const { base, head } = diff;
      const ofSymbols = diff.changes.flatMap(({ kind, before, after }) => {
        if (!before || kind !== "removed" && kind !== "signature" || base.codebase.roleOf(before.file) !== "source")
          return [];
        const [specifier] = publicNamesOf(base, before);
        if (specifier === void 0) return [];
        const isStillPublic = after !== void 0 && publicNamesOf(head, after).length > 0;
        const file = after?.file ?? diff.fileAtHead(before.file) ?? before.file;
        return {
          specifier,
          name: before.symbol,
          removed: !isStillPublic,
          file,
          line: (after && head.declarationOf(after)?.line) ?? 1
        };
      });
      const ofExports = diff.rewiredExports.flatMap(({ file, name, after }) => {
        if (after.kind !== "absent" || head.codebase.roleOf(file) !== "source") return [];
        const { folder, name: packageName2 } = head.codebase.packages.of(file);
        const entry = [file, ...head.codebase.project.entryFiles(folder)].find(
          (each) => head.codebase.project.entriesOf(each).length > 0 && base.meanings.ofExport(each, [name]).kind === "symbol" && head.meanings.ofExport(each, [name]).kind === "absent"
        );
        const specifier = entry === void 0 || packageName2 === void 0 ? void 0 : head.codebase.project.entriesOf(entry).find(({ kind }) => kind === "export")?.name;
        return specifier === void 0 ? [] : { specifier, name, removed: true, file, line: 1 };
      });
      const changes = distinctBy([...ofSymbols, ...ofExports], ({ specifier, name }) => `${specifier} ${name}`);
      return [...groupBy(changes, ({ file }) => head.codebase.packages.of(file)).values()].flatMap(
        (group) => {
          const [removed = [], resigned = []] = [true, false].map(
            (wanted) => group.filter((each) => each.removed === wanted)
          );
          const names = (list2) => listOf(list2.map(({ name }) => code(name)));
          const what = [
            ...removed.length > 0 ? [`no longer offers ${names(removed)}`] : [],
            ...resigned.length > 0 ? [`changes the signature of ${names(resigned)}`] : []
          ];
          return [...removed, ...resigned].slice(0, 1).map(({ file, line, specifier }) => ({
            file,
            line,
            message: `${code(group.every((each) => each.specifier === specifier) ? specifier : head.codebase.packages.of(file).name ?? specifier)} ${what.join(", and ")}.`,
            fix: removed.length > 0 ? `Keep ${names(removed)} as deprecated, or release this as a breaking change.` : `Check that existing uses of ${names(resigned)} still compile, and note it in the release.`
          }));
        }
      );
    };
  }
});

// src/rules/stale-caller.ts
function callsInTests({ head }, target) {
  const declaration = head.declarationOf(target);
  if (declaration?.member && declaration.kind !== "constructor") return [];
  return head.mentionsIn(
    { file: target.file, symbol: declaration?.member?.holder ?? target.symbol },
    (file) => head.codebase.roleOf(file) === "test"
  ).filter(({ rest, enclosing }) => rest.length === 0 && !enclosing).map(({ file, reference }) => ({ file, occurrence: reference, certainty: "named" }));
}
function isUntouched(diff, user) {
  const lines = diff.head.codebase.textOf(user.file).split("\n");
  const [above = "", text2 = ""] = [lines[user.occurrence.line - 2], lines[user.occurrence.line - 1]];
  const oldFile = diff.atBase(ownerOf(user))?.file ?? diff.fileAtBase(user.file);
  return oldFile !== void 0 && !/@ts-(?:expect-error|ignore)/.test(above) && !/\bas any\b/.test(text2) && diff.base.codebase.textOf(oldFile).includes(text2.trim());
}
var admits, staleCaller;
var init_stale_caller = __esm({
  "src/rules/stale-caller.ts"() {
    "use strict";
    init_collections();
    init_users();
    init_phrases();
    admits = (arities, passed) => arities.some(({ min, max }) => min <= passed && passed <= max);
    staleCaller = ({ diff }) => diff.changes.flatMap(({ kind, before, after }) => {
      if (kind !== "signature" || !before || !after || !diff.head.isReported(after.file)) return [];
      const [was, is] = [
        diff.base.codebase.parse(before.file)?.aritiesOf(before.symbol),
        diff.head.codebase.parse(after.file)?.aritiesOf(after.symbol)
      ];
      if (!was || !is || was.every(({ min, max }) => admits(is, min) && admits(is, max))) return [];
      const stale = [...diff.head.usersOf(after), ...callsInTests(diff, after)].filter((user) => {
        const passed2 = user.occurrence.argumentCount;
        return user.certainty === "named" && passed2 !== void 0 && admits(was, passed2) && !admits(is, passed2) && isUntouched(diff, user);
      });
      const [first] = sortBy(
        stale,
        ({ file }) => Number(!diff.head.isReported(file)),
        ({ file }) => file,
        ({ occurrence }) => occurrence.line
      );
      if (!first) return [];
      const passed = first.occurrence.argumentCount ?? 0;
      const [least, most] = [Math.min(...is.map(({ min }) => min)), Math.max(...is.map(({ max }) => max))];
      const takes = passed < least ? `needs ${count(least, "argument")}` : passed > most ? `takes ${most === 0 ? "no arguments" : `at most ${count(most, "argument")}`}` : `has no form with ${count(passed, "argument")}`;
      const others = stale.length > 1 ? ` ${count(stale.length - 1, "more call")} in ${count(distinct(stale.filter((user) => user !== first).map(({ file }) => file)).length, "file")} ${stale.length > 2 ? "are" : "is"} out of date too.` : "";
      return {
        file: first.file,
        line: first.occurrence.line,
        message: `${code(after.symbol)} now ${takes}, but this call still passes ${passed}.${others}`,
        fix: passed < least ? `Pass the new argument, or give it a default in ${code(after.file)}.` : `Update the call to match ${code(after.symbol)} in ${code(after.file)}.`
      };
    });
  }
});

// src/rules/unhandled-member.ts
var unhandledMember;
var init_unhandled_member = __esm({
  "src/rules/unhandled-member.ts"() {
    "use strict";
    init_phrases();
    init_word_index();
    unhandledMember = ({ diff: { base, head, changes } }) => changes.flatMap(({ before, after }) => {
      if (!before || !after || !head.isReported(after.file) || !base.declarationOf(before) || !head.declarationOf(after))
        return [];
      const { codebase } = head;
      const [old, current = []] = [
        base.codebase.parse(before.file)?.variantsOf(before.symbol),
        codebase.parse(after.file)?.variantsOf(after.symbol)
      ];
      const kept = old?.filter((name) => current.includes(name)) ?? [];
      const added = current.filter((name) => !old?.includes(name));
      if (kept.length === 0 || added.length === 0) return [];
      const files = codebase.mentioning("switch").filter((file) => head.isReported(file) && kept.every((name) => codebase.textOf(file).includes(name)));
      return files.flatMap(
        (file) => (codebase.parse(file)?.uses().switches ?? []).flatMap(({ owner, line, position, cases }) => {
          const missing = added.filter((name) => !cases.includes(name));
          if (missing.length === 0 || !kept.every((name) => cases.includes(name))) return [];
          const possible = codebase.project.types.variantsAt({ file, position });
          const usesType = () => mentions(codebase.parse(file)?.textOf(owner) ?? "", after.symbol);
          const unhandled = possible ? missing.filter((name) => possible.includes(name)) : usesType() ? missing : [];
          if (unhandled.length === 0) return [];
          const names = listOf(unhandled.map(code));
          return {
            file,
            line,
            message: `${code(after.symbol)} gains ${names}. This ${code("switch")} names every other member, but not ${unhandled.length > 1 ? "those" : "that one"}.`,
            fix: `Add a case for ${names}${owner.startsWith("<") ? "" : ` in ${code(owner)}`}.`
          };
        })
      );
    });
  }
});

// src/rules/judge.ts
function applyRules(evidence) {
  const observed = Object.keys(RULE_CATALOGUE).flatMap((rule) => {
    const severity2 = evidence.config.rules[rule] ?? RULE_CATALOGUE[rule].severity;
    if (severity2 === "off") return [];
    return sortBy(
      RULES[rule](evidence),
      ({ file }) => file,
      ({ line }) => line
    ).map((observation) => ({ ...observation, rule, severity: severity2 }));
  });
  const ranked = sortBy(
    observed,
    ({ severity: severity2 }) => GRAVITY[severity2],
    ({ rule }) => Number(rule !== "boundary-violation")
  );
  const kept = new Set(distinctBy(ranked, (each) => each.cause ?? each));
  const [findings, accepted] = [[], []];
  for (const { rule, severity: severity2, file, line, message, fix, acceptLines = [] } of sortBy(
    observed.filter((each) => kept.has(each)),
    (each) => GRAVITY[each.severity]
  )) {
    const accepts = (evidence.diff.head.codebase.parse(file)?.accepts() ?? []).filter(
      ({ from, to }) => [line, ...acceptLines].some((each) => from <= each && each <= to)
    );
    const reason = accepts.find((accept) => accept.reason !== "")?.reason;
    const hint = accepts.length > 0 ? ` To accept it, the comment needs a reason: ${code("// counterweight-accept: <why>")}.` : "";
    if (reason === void 0) findings.push({ rule, severity: severity2, file, line, message, fix: fix + hint });
    else accepted.push({ rule, file, line, reason });
  }
  return { findings, accepted };
}
function verdictOf(findings, failOn) {
  const reaches = (severity2) => findings.some((finding) => GRAVITY[finding.severity] <= GRAVITY[severity2]);
  if (failOn !== "never" && reaches(failOn)) return "fail";
  return reaches("warning") ? "warn" : "pass";
}
var RULES, GRAVITY;
var init_judge = __esm({
  "src/rules/judge.ts"() {
    "use strict";
    init_collections();
    init_phrases();
    init_rule_catalogue();
    init_balance_rules();
    init_blast_radius();
    init_boundary_violation();
    init_broken_reference();
    init_dead_export();
    init_duplicated_logic();
    init_missing_co_change();
    init_new_cycle();
    init_public_api_change();
    init_stale_caller();
    init_unhandled_member();
    RULES = {
      "balance-regression": balanceRegression,
      "broken-reference": brokenReference,
      "boundary-violation": boundaryViolation,
      "stale-caller": staleCaller,
      "unhandled-member": unhandledMember,
      "new-cycle": newCycle,
      "intrusive-access": intrusiveAccess,
      "duplicated-logic": duplicatedLogic,
      "missing-co-change": missingCoChange,
      "public-api-change": publicApiChange,
      "balance-strain": balanceStrain,
      "dead-export": deadExport,
      "blast-radius": blastRadius
    };
    GRAVITY = { error: 0, warning: 1, note: 2 };
  }
});

// src/source/codeowners.ts
function readOwners(read) {
  let rules2;
  const known = /* @__PURE__ */ new Map();
  return (path) => {
    rules2 ??= readRules(read);
    const owners = known.get(path) ?? rules2.findLast((rule) => rule.matches(path))?.owners ?? [];
    known.set(path, owners);
    return owners;
  };
}
function readRules(read) {
  for (const location of LOCATIONS) {
    const text2 = read(location);
    if (text2 !== void 0) return text2.split(/\r\n?|\n/).flatMap(parseLine2);
  }
  return [];
}
function parseLine2(line) {
  const [pattern, ...owners] = line.replace(/(^|\s)#.*/, "").match(/(?:\\.|\S)+/g) ?? [];
  if (!pattern || /^!|(?<!\\)[[\]]/.test(pattern) || !owners.every((owner) => OWNER.test(owner))) return [];
  return [{ matches: gitPattern(pattern, { matchesBelow: !pattern.endsWith("/*") }), owners: [...new Set(owners)] }];
}
var LOCATIONS, OWNER;
var init_codeowners = __esm({
  "src/source/codeowners.ts"() {
    "use strict";
    init_git_pattern();
    LOCATIONS = [".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS"];
    OWNER = /^(@[\w.-]+(\/[\w.-]+)?|[^@\s]+@[^@\s]+\.[^@\s]+)$/;
  }
});

// vendor:typescript
var require_typescript = __commonJS({
  "vendor:typescript"(exports2, module2) {
    module2.exports = require("./vendor/typescript.js")["typescript"];
  }
});

// src/source/typescript/compiler.ts
var import_typescript, compiler_default;
var init_compiler = __esm({
  "src/source/typescript/compiler.ts"() {
    "use strict";
    import_typescript = __toESM(require_typescript());
    compiler_default = import_typescript.default;
  }
});

// src/source/typescript/accepts.ts
function readAccepts(source, lineAt) {
  const { text: text2 } = source;
  if (!text2.includes("counterweight-accept")) return [];
  return [...text2.matchAll(ACCEPT)].flatMap(({ index, 1: rest = "" }) => {
    const node = innermostAt(source, index);
    const start2 = node.getStart(source);
    const isText = index >= start2 && (compiler_default.isLiteralExpression(node) || compiler_default.isTemplateLiteralToken(node) || compiler_default.isJsxText(node));
    if (isText) return [];
    const standsAlone = /^[\s{/*]*$/.test(text2.slice(text2.lastIndexOf("\n", index) + 1, index));
    const line = lineAt(index);
    const codeLine = standsAlone ? Math.max(lineAt(start2), line + 1) : line;
    const statement = source.statements.find(
      (each) => (compiler_default.isImportDeclaration(each) || compiler_default.isExportDeclaration(each)) && lineAt(each.getStart(source)) <= codeLine && codeLine <= lineAt(each.end)
    );
    return {
      from: statement ? Math.min(line, lineAt(statement.getStart(source))) : line,
      to: statement ? lineAt(statement.end) : codeLine,
      reason: rest.replace(/\*\/.*/, "").trim()
    };
  });
}
function innermostAt(source, position) {
  let node = source;
  for (let child; child = compiler_default.forEachChild(node, (each) => each.pos <= position && position < each.end ? each : void 0); )
    node = child;
  return node;
}
var ACCEPT;
var init_accepts = __esm({
  "src/source/typescript/accepts.ts"() {
    "use strict";
    init_compiler();
    ACCEPT = /(?:\/\/|\/\*+|^[ \t]*\*)[ \t]*counterweight-accept\b:?([^\n]*)/gm;
  }
});

// src/source/typescript/syntax.ts
function unwrap(expression) {
  let current = expression;
  while (isWrapper(current)) current = current.expression;
  return current;
}
function hasModifier(node, kind) {
  return node.modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}
function namePath(expression) {
  const names = [];
  let current = expression;
  while (compiler_default.isPropertyAccessExpression(current) || compiler_default.isElementAccessExpression(current)) {
    const name = accessedName(current);
    if (name === void 0) return void 0;
    names.unshift(name);
    current = current.expression;
  }
  return compiler_default.isIdentifier(current) ? [current.text, ...names] : void 0;
}
function accessedName(access) {
  if (compiler_default.isPropertyAccessExpression(access)) return access.name.text;
  return compiler_default.isStringLiteralLike(access.argumentExpression) ? access.argumentExpression.text : void 0;
}
function propertyName(name) {
  if (!compiler_default.isComputedPropertyName(name)) return name.text;
  if (compiler_default.isStringLiteralLike(name.expression)) return name.expression.text;
  const path = namePath(name.expression);
  return path && `[${path.join(".")}]`;
}
function pickedName(element) {
  const name = element.propertyName ?? element.name;
  if (element.dotDotDotToken) return void 0;
  return compiler_default.isIdentifier(name) || compiler_default.isStringLiteral(name) ? name.text : void 0;
}
function boundNames(name) {
  if (compiler_default.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) => compiler_default.isOmittedExpression(element) ? [] : boundNames(element.name));
}
function descend(node, visit2) {
  const step = (current) => {
    if (visit2(current) !== false) compiler_default.forEachChild(current, step);
  };
  step(node);
}
function lineFinder(text2) {
  const ends = [];
  for (let index = text2.indexOf("\n"); index >= 0; index = text2.indexOf("\n", index + 1)) ends.push(index);
  return (position) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = low + high >> 1;
      if ((ends[middle] ?? 0) < position) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}
var Kind, WRAPPERS, isWrapper, isFunctionValue, isAssignment;
var init_syntax = __esm({
  "src/source/typescript/syntax.ts"() {
    "use strict";
    init_compiler();
    Kind = compiler_default.SyntaxKind;
    WRAPPERS = /* @__PURE__ */ new Set([
      Kind.ParenthesizedExpression,
      Kind.AsExpression,
      Kind.SatisfiesExpression,
      Kind.NonNullExpression,
      Kind.TypeAssertionExpression
    ]);
    isWrapper = (node) => WRAPPERS.has(node.kind);
    isFunctionValue = (node) => compiler_default.isArrowFunction(node) || compiler_default.isFunctionExpression(node);
    isAssignment = (node) => compiler_default.isBinaryExpression(node) && node.operatorToken.kind === Kind.EqualsToken;
  }
});

// src/source/typescript/arity.ts
function aritiesOf(declared, source) {
  if (declared.derived || declared.implicit) return void 0;
  const functions = declared.nodes.map(functionIn);
  if (functions.length === 0 || !functions.every((each) => each !== void 0)) return void 0;
  const overloads = functions.filter(({ body }) => !body);
  const isJavaScript = (source.flags & compiler_default.NodeFlags.JavaScriptFile) !== 0;
  return (overloads.length > 0 ? overloads : functions).map((each) => {
    const parameters = each.parameters.filter(({ name }) => name.getText(source) !== "this");
    const isNeeded = (parameter) => {
      if (parameter.questionToken || parameter.initializer || parameter.dotDotDotToken) return false;
      return isJavaScript ? isReliedOn(parameter, each) : !/\bvoid\s*(?:$|\|)/.test(outerType(parameter, source));
    };
    const takesAny = parameters.some(({ dotDotDotToken }) => dotDotDotToken) || /\barguments\b/.test(each.getText(source));
    return { min: parameters.findLastIndex(isNeeded) + 1, max: takesAny ? Infinity : parameters.length };
  });
}
function outerType({ type }, source) {
  return !type || compiler_default.isFunctionTypeNode(type) ? "" : type.getText(source);
}
function functionIn(node) {
  if (compiler_default.isFunctionDeclaration(node) || compiler_default.isMethodDeclaration(node) || compiler_default.isConstructorDeclaration(node)) return node;
  let value = node.initializer ?? node.expression;
  while (value && isAssignment(value)) value = value.right;
  const inner = value && unwrap(value);
  return inner && isFunctionValue(inner) ? inner : void 0;
}
function isReliedOn({ name }, { body }) {
  if (!compiler_default.isIdentifier(name)) return true;
  let [relied, tested] = [false, false];
  descend(body ?? name, (node) => {
    if (!compiler_default.isIdentifier(node) || node.text !== name.text) return;
    const { parent } = node;
    const isAccess = compiler_default.isPropertyAccessExpression(parent) || compiler_default.isElementAccessExpression(parent) || compiler_default.isCallExpression(parent);
    if (isAccess && parent.expression === node && !parent.questionDotToken) relied = true;
    else if (compiler_default.isBinaryExpression(parent) && ARITHMETIC.has(parent.operatorToken.kind)) relied = true;
    else if (compiler_default.isTemplateSpan(parent) || compiler_default.isElementAccessExpression(parent)) relied = true;
    else if (!compiler_default.isPropertyAccessExpression(parent) || parent.name !== node) tested ||= !compiler_default.isReturnStatement(parent);
  });
  return relied && !tested;
}
var Kind2, ARITHMETIC;
var init_arity = __esm({
  "src/source/typescript/arity.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    Kind2 = compiler_default.SyntaxKind;
    ARITHMETIC = /* @__PURE__ */ new Set([Kind2.AsteriskToken, Kind2.SlashToken, Kind2.MinusToken, Kind2.PlusToken, Kind2.PercentToken]);
  }
});

// src/source/typescript/components.ts
function splitComponent(text2) {
  const component = { script: "", template: "", markup: "", language: "js" };
  let position = 0;
  const take = (end, part) => {
    const piece = text2.slice(position, end);
    component.script += part === "script" ? piece : blank(piece);
    component.template += part === "template" ? piece : blank(piece);
    if (part !== "script") component.markup += piece;
    position = end;
  };
  for (const { index, 0: whole, 1: tag, 2: attributes = "", 3: content = "" } of text2.matchAll(BLOCK)) {
    take(index, "template");
    if (tag === "script" && !/\btype=["'][^"']*json/.test(attributes)) {
      component.language = /\blang=["']?([jt]sx?)/.exec(attributes)?.[1] ?? component.language;
      take(index + "<script>".length + attributes.length, "neither");
      take(position + content.length, "script");
    }
    take(index + whole.length, "neither");
  }
  take(text2.length, "template");
  return component;
}
function declareComponent({ declarations, links, source }, { markup }) {
  const declared = declarations.add("default", "function", source.endOfFileToken, []);
  declared.markup = markup;
  if (declared.nodes.length === 0 && !declared.container) declared.line = 1;
  links.exports.set("default", { path: ["default"] });
}
function collectTemplateUses({ names, links, lineAt }, { template }, uses) {
  const refer = (written, position, usage) => {
    const [first = "", ...rest] = written.split(/\??\./);
    const camel = first.replaceAll(/-(\w)/g, (_, letter) => letter.toUpperCase());
    const spellings = camel === first ? [first, first.replace(/^\$/, "")] : [camel, camel.charAt(0).toUpperCase() + camel.slice(1)];
    const name = spellings.find((each) => names.has(each) || links.locals.has(each));
    const occurrence = { owner: "default", line: lineAt(position), usage, eager: false, forced: false };
    if (name !== void 0) uses.references.push({ ...occurrence, ...links.targetOf([name, ...rest]), viaThis: false });
    for (const [index, member] of rest.entries())
      append(uses.members, member, { ...occurrence, position, receiver: rest[index - 1] ?? first });
  };
  for (const { index, 1: tag, 2: action } of template.matchAll(TAG))
    if (action !== void 0 || /^[A-Z]|[-.]/.test(tag ?? "")) refer(tag ?? action ?? "", index, "render");
  const directives = [...template.matchAll(DIRECTIVE)].map(({ index, 0: quoted }) => [
    index + 1,
    index + quoted.length - 1
  ]);
  for (const [start2 = 0, end] of [...directives, ...bracedRanges(template)])
    for (const { index, 2: written, 3: called } of template.slice(start2, end).matchAll(NAME))
      if (written) refer(written, start2 + index, called ? "call" : "value");
}
function bracedRanges(template) {
  const ranges = [];
  let [depth, start2] = [0, 0];
  for (const { index, 0: brace } of template.matchAll(/[{}]/g)) {
    if (brace === "{" && depth++ === 0) start2 = index;
    if (brace === "}" && depth > 0 && --depth === 0) ranges.push([start2, index]);
  }
  return ranges;
}
var BLOCK, blank, TAG, DIRECTIVE, NAME;
var init_components = __esm({
  "src/source/typescript/components.ts"() {
    "use strict";
    init_collections();
    BLOCK = /<!--[^]*?-->|<(script|style)\b((?:"[^"]*"|'[^']*'|[^'">])*)(?<!\/)>([^]*?)<\/\1\s*>/g;
    blank = (text2) => text2.replaceAll(/[^\n]/g, " ");
    TAG = /<([A-Za-z][\w.-]*)|\b(?:use|transition|in|out|animate|bind):([\w$]+)/g;
    DIRECTIVE = /(?<=\s(?:v-|[:@#])[^\s="'<>]*=)(?:"[^"]*"|'[^']*')/g;
    NAME = /(["'])(?:(?!\1)[^\n])*\1|(?<![\w$])(?<![^.]\.)([A-Za-z_$][\w$]*(?:\??\.[A-Za-z_$][\w$]*)*)(\()?/g;
  }
});

// src/source/typescript/logic.ts
function complexityOf({ nodes }) {
  let decisions = 0;
  for (const node of nodes) descend(node, ({ kind }) => decisions += Number(DECISIONS.has(kind)));
  return decisions + 1;
}
function logicOf({ nodes }) {
  const tokens = [];
  const landmarks = /* @__PURE__ */ new Set();
  let steps = 0;
  for (const root of nodes)
    descend(root, (node) => {
      if (compiler_default.isTypeNode(node) || compiler_default.isTypeParameterDeclaration(node) || compiler_default.isDecorator(node)) return false;
      if (node === root || SILENT.has(node.kind) || isWrapper(node)) return true;
      steps += Number(
        ARITHMETIC2.has(node.kind) || DECISIONS.has(node.kind) && node.kind !== Kind3.CaseClause && node.kind !== Kind3.QuestionQuestionToken
      );
      const isProperty = compiler_default.isIdentifier(node) && compiler_default.isPropertyAccessExpression(node.parent) && node.parent.name === node;
      if (!isProperty && !compiler_default.isLiteralExpression(node)) return tokens.push(String(node.kind));
      tokens.push(`'${node.text}`);
      if (/^[\w$]{3,}$/.test(node.text)) landmarks.add(node.text);
      return true;
    });
  return { tokens, landmarks: [...landmarks], steps };
}
function variantsOf({ nodes }) {
  const enumeration = nodes.find(compiler_default.isEnumDeclaration);
  if (enumeration) return enumeration.members.map(({ name }) => name.text);
  const union2 = nodes.find(compiler_default.isTypeAliasDeclaration)?.type;
  const literals = (union2 && compiler_default.isUnionTypeNode(union2) ? union2.types : [union2]).map(
    (type) => type && compiler_default.isLiteralTypeNode(type) && compiler_default.isLiteralExpression(type.literal) ? type.literal.text : void 0
  );
  return literals.every((literal) => literal !== void 0) ? literals : void 0;
}
var Kind3, DECISIONS, ARITHMETIC2, SILENT;
var init_logic = __esm({
  "src/source/typescript/logic.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    Kind3 = compiler_default.SyntaxKind;
    DECISIONS = /* @__PURE__ */ new Set([
      ...[Kind3.IfStatement, Kind3.ConditionalExpression, Kind3.CaseClause, Kind3.CatchClause, Kind3.ForStatement],
      ...[Kind3.ForInStatement, Kind3.ForOfStatement, Kind3.WhileStatement, Kind3.DoStatement],
      ...[Kind3.AmpersandAmpersandToken, Kind3.BarBarToken, Kind3.QuestionQuestionToken]
    ]);
    ARITHMETIC2 = /* @__PURE__ */ new Set([
      ...[Kind3.AsteriskToken, Kind3.SlashToken, Kind3.MinusToken, Kind3.PercentToken, Kind3.AsteriskAsteriskToken],
      ...[Kind3.PlusEqualsToken, Kind3.MinusEqualsToken, Kind3.AsteriskEqualsToken, Kind3.SlashEqualsToken]
    ]);
    SILENT = /* @__PURE__ */ new Set([
      ...[Kind3.Block, Kind3.VariableStatement, Kind3.VariableDeclarationList, Kind3.ExpressionStatement, Kind3.JsxText],
      ...[
        Kind3.EqualsGreaterThanToken,
        Kind3.ExportKeyword,
        Kind3.DefaultKeyword,
        Kind3.ArrowFunction,
        Kind3.FunctionExpression
      ]
    ]);
  }
});

// src/source/typescript/assignments.ts
function splitChain(expression) {
  const targets = [];
  let value = expression;
  for (; isAssignment(value); value = value.right) targets.push(namePath(value.left));
  return { targets, value };
}
function exportedPath(path) {
  if (path?.[0] === "exports") return path.slice(1);
  return path?.[0] === "module" && path[1] === "exports" ? path.slice(2) : void 0;
}
function readAssignment(builder, statement) {
  const { targets, value } = splitChain(statement.expression);
  const exported = targets.map(exportedPath);
  if (targets.length === 0) return false;
  if (exported.every((path) => path?.length === 0)) {
    assignModule(builder, statement, value);
    return true;
  }
  if (exported.every((path) => path?.length === 1)) {
    if (builder.links.exportStyle === "named") builder.links.exportStyle = "object";
    for (const path of exported) builder.exportValue(path?.[0] ?? "", statement, value);
    return true;
  }
  const members = targets.map((path) => {
    const onPrototype = path?.length === 3 && path[1] === "prototype";
    const [holder = "", name = ""] = [path?.[0], path?.at(-1)];
    const declares2 = builder.names.has(holder) && (onPrototype || path?.length === 2);
    return declares2 ? { holder, name, style: onPrototype ? "instance" : "static" } : void 0;
  });
  if (!isFunctionValue(unwrap(value)) || members.includes(void 0)) return false;
  for (const member of members) builder.declarations.addValue(member?.name ?? "", statement, value, member);
  return true;
}
function assignModule(builder, statement, value) {
  const { links, declarations } = builder;
  const object = unwrap(value);
  if (!compiler_default.isObjectLiteralExpression(object)) {
    links.exportStyle = "assigned";
    builder.exportValue("default", statement, value);
    return;
  }
  links.exportStyle = "object";
  for (const property of object.properties) {
    if (compiler_default.isSpreadAssignment(property)) {
      const path = namePath(property.expression);
      const spread = path ? links.targetOf(path) : links.required(property.expression);
      if (spread?.import && spread.path.length === 0) links.exportsAllOf.push(spread.import);
      else builder.addOpenExport(property);
      continue;
    }
    const name = propertyName(property.name);
    if (name === void 0) builder.addOpenExport(property);
    else if (compiler_default.isShorthandPropertyAssignment(property)) builder.exportValue(name, property, property.name);
    else if (compiler_default.isPropertyAssignment(property)) builder.exportValue(name, property, property.initializer);
    else {
      declarations.addProperty(property);
      links.exports.set(name, { path: [name] });
    }
  }
}
var init_assignments = __esm({
  "src/source/typescript/assignments.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
  }
});

// src/source/typescript/declarations.ts
function withoutFreeze(value) {
  const inner = unwrap(value);
  const frozen = compiler_default.isCallExpression(inner) && namePath(inner.expression)?.join(".") === "Object.freeze";
  return frozen && inner.arguments[0] ? unwrap(inner.arguments[0]) : inner;
}
function typesAround(whole, value) {
  const types = [whole.type];
  for (let node = value; node && isWrapper(node); node = node.expression) types.push(node.type);
  return types.filter((type) => type !== void 0);
}
function kindOfValue(value) {
  if (!value) return "data";
  if (isFunctionValue(value)) return "function";
  if (compiler_default.isClassExpression(value)) return "class";
  const fromCall = compiler_default.isCallLikeExpression(value) && !compiler_default.isBinaryExpression(value);
  return fromCall || compiler_default.isAwaitExpression(value) || compiler_default.isConditionalExpression(value) || namePath(value) ? "computed" : "data";
}
function runsCode(value) {
  let [calls, defines] = [false, false];
  descend(value, (node) => {
    defines ||= compiler_default.isFunctionLike(node) && !compiler_default.isTypeNode(node);
    calls ||= compiler_default.isCallOrNewExpression(node) && !/^(?:Set|Map|WeakMap|WeakSet|Symbol|Object)$/.test(namePath(node.expression)?.[0] ?? "");
    return !defines;
  });
  return calls && !defines;
}
function isContract(node) {
  const isCallable = (type) => type !== void 0 && compiler_default.isFunctionOrConstructorTypeNode(type);
  if (compiler_default.isTypeAliasDeclaration(node) && !compiler_default.isTypeLiteralNode(node.type)) return isCallable(node.type);
  const { members } = compiler_default.isInterfaceDeclaration(node) ? node : node.type;
  const isMethod = (member) => compiler_default.isPropertySignature(member) ? isCallable(member.type) : !compiler_default.isIndexSignatureDeclaration(member) && !compiler_default.isAccessor(member);
  return members.length > 0 && members.every(isMethod);
}
var Kind4, PROTOCOL, Declarations;
var init_declarations2 = __esm({
  "src/source/typescript/declarations.ts"() {
    "use strict";
    init_parsed_file();
    init_compiler();
    init_syntax();
    Kind4 = compiler_default.SyntaxKind;
    PROTOCOL = /^(?:\[.*|toString|toJSON|valueOf|then|next|return|throw|handleEvent)$/;
    Declarations = class {
      constructor(source, lineAt) {
        this.source = source;
        this.lineAt = lineAt;
        this.marksInternals = source.text.includes("@internal");
      }
      source;
      lineAt;
      byName = /* @__PURE__ */ new Map();
      marksInternals;
      add(ownName, kind, anchor, nodes, member) {
        const name = member ? `${member.holder}.${ownName}` : ownName;
        const known = this.byName.get(name);
        if (known) {
          known.nodes.push(...nodes);
          if (known.kind === "type" || known.kind === "namespace") Object.assign(known, { kind, contract: false });
          return known;
        }
        const declared = {
          name,
          member,
          kind,
          line: this.lineAt((anchor.name ?? anchor).getStart(this.source)),
          contract: hasModifier(anchor, Kind4.AbstractKeyword),
          visibility: this.visibilityOf(anchor, ownName),
          implicit: hasModifier(anchor, Kind4.Decorator) || member !== void 0 && PROTOCOL.test(ownName),
          runsOnLoad: kind === "module",
          derived: false,
          nodes,
          traits: ""
        };
        this.byName.set(name, declared);
        return declared;
      }
      addStatement(statement) {
        this.add(MODULE, "module", statement, [statement]);
      }
      /** A function, class, type or enum statement. */
      addNamed(statement, name, member) {
        if (compiler_default.isFunctionDeclaration(statement)) return this.add(name, "function", statement, [statement], member);
        if (compiler_default.isEnumDeclaration(statement)) return this.add(name, "enum", statement, [statement], member);
        if (compiler_default.isClassDeclaration(statement))
          return member ? this.add(name, "class", statement, [statement], member) : this.addClass(name, statement, statement);
        if (!compiler_default.isInterfaceDeclaration(statement) && !compiler_default.isTypeAliasDeclaration(statement)) return void 0;
        const declared = this.add(name, "type", statement, [statement], member);
        if (declared.kind === "type") declared.contract = isContract(statement);
        return declared;
      }
      /** A name given a value by a variable, a default export or an assignment. `whole` is the syntax that does so. */
      addValue(name, whole, value, member) {
        const inner = value && withoutFreeze(value);
        const types = typesAround(whole, value);
        let declared;
        if (inner && !member && compiler_default.isClassExpression(inner)) declared = this.addClass(name, inner, whole);
        else if (inner && !member && compiler_default.isObjectLiteralExpression(inner))
          declared = this.addObject(name, inner, whole, types);
        else {
          declared = this.add(name, kindOfValue(inner), whole, [whole], member);
          declared.runsOnLoad ||= inner !== void 0 && member?.style !== "instance" && runsCode(inner);
        }
        declared.derived ||= types.some((type) => !compiler_default.isConstTypeReference(type));
        return declared;
      }
      /** A property of an object literal; `undefined` for a spread or a computed name. */
      addProperty(property, holder) {
        const name = property.name && propertyName(property.name);
        if (name === void 0) return void 0;
        const member = holder === void 0 ? void 0 : { holder, name, style: "literal" };
        if (compiler_default.isPropertyAssignment(property)) return this.addValue(name, property, property.initializer, member);
        return this.add(
          name,
          compiler_default.isShorthandPropertyAssignment(property) ? "computed" : "function",
          property,
          [property],
          member
        );
      }
      addObject(name, object, anchor, types) {
        const declared = this.add(name, "object", anchor, [...types]);
        declared.container = object;
        for (const property of object.properties) if (!this.addProperty(property, name)) declared.nodes.push(property);
        return declared;
      }
      addClass(name, node, anchor) {
        const heritage = node.heritageClauses?.flatMap((clause) => clause.types) ?? [];
        const own = [...compiler_default.getDecorators(node) ?? [], ...node.typeParameters ?? [], ...heritage];
        const declared = this.add(name, "class", anchor, own);
        declared.container = node;
        declared.contract = hasModifier(node, Kind4.AbstractKeyword);
        declared.derived = heritage.length > 0;
        declared.traits += `${declared.contract ? "abstract" : ""} ${node.heritageClauses?.map(({ token }) => token).join() ?? ""}`;
        for (const element of node.members) {
          if (compiler_default.isSemicolonClassElement(element)) continue;
          const isConstructor = compiler_default.isConstructorDeclaration(element);
          const ownName = isConstructor ? "constructor" : element.name && propertyName(element.name);
          if (ownName === void 0) {
            declared.nodes.push(element);
            declared.runsOnLoad ||= compiler_default.isClassStaticBlockDeclaration(element);
            continue;
          }
          const style = hasModifier(element, Kind4.StaticKeyword) ? "static" : "instance";
          const member = { holder: name, name: ownName, style };
          if (compiler_default.isPropertyDeclaration(element)) this.addValue(ownName, element, element.initializer, member);
          else this.add(ownName, isConstructor ? "constructor" : "function", element, [element], member);
          for (const parameter of isConstructor ? element.parameters : [])
            if (compiler_default.isParameterPropertyDeclaration(parameter, element))
              this.add(parameter.name.text, "data", parameter, [], { ...member, name: parameter.name.text });
        }
        return declared;
      }
      visibilityOf(node, name) {
        if (name.startsWith("#") || hasModifier(node, Kind4.PrivateKeyword)) return "private";
        if (hasModifier(node, Kind4.ProtectedKeyword)) return "protected";
        if (!this.marksInternals) return "public";
        const commented = compiler_default.isVariableDeclaration(node) ? node.parent.parent : node;
        const trivia = this.source.text.slice(commented.pos, commented.getStart(this.source));
        return /@internal\b/.test(trivia.slice(Math.max(trivia.lastIndexOf("/**"), 0))) ? "internal" : "public";
      }
    };
  }
});

// src/source/typescript/module-links.ts
var ModuleLinks, isRequire;
var init_module_links = __esm({
  "src/source/typescript/module-links.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    ModuleLinks = class {
      constructor(source, lineAt) {
        this.source = source;
        this.lineAt = lineAt;
      }
      source;
      lineAt;
      imports = [];
      bindings = [];
      exports = /* @__PURE__ */ new Map();
      exportsAllOf = [];
      /** Imported names, by their local names. */
      locals = /* @__PURE__ */ new Map();
      exportStyle = "named";
      openExports = false;
      readImport({ importClause: clause, moduleSpecifier }) {
        const named = clause?.namedBindings;
        const bindsNothing = !clause || !clause.name && named && compiler_default.isNamedImports(named) && named.elements.length === 0;
        const typeOnly = clause?.phaseModifier === compiler_default.SyntaxKind.TypeKeyword;
        const from = this.addImport(moduleSpecifier, typeOnly ? "type" : bindsNothing ? "effect" : "static");
        if (clause?.name) this.locals.set(clause.name.text, this.bind(from, ["default"], clause.name));
        if (named && compiler_default.isNamespaceImport(named)) this.locals.set(named.name.text, this.bind(from, [], named));
        for (const element of named && compiler_default.isNamedImports(named) ? named.elements : [])
          this.locals.set(
            element.name.text,
            this.bind(from, [(element.propertyName ?? element.name).text], element, element.isTypeOnly)
          );
      }
      readExport({ exportClause: clause, moduleSpecifier, isTypeOnly }) {
        const from = moduleSpecifier && this.addImport(moduleSpecifier, isTypeOnly ? "type" : "static");
        if (!clause || compiler_default.isNamespaceExport(clause)) {
          if (from && clause) this.exports.set(clause.name.text, this.bind(from, [], clause));
          else if (from) this.exportsAllOf.push(from);
          return;
        }
        for (const element of clause.elements) {
          const path = [(element.propertyName ?? element.name).text];
          this.exports.set(element.name.text, from ? this.bind(from, path, element, element.isTypeOnly) : { path });
        }
      }
      /** Takes `const x = require('y').z`, `const { x } = await import('y')` and the like as imports, if it is one. */
      readRequire({ name, initializer }) {
        const simple = (element) => compiler_default.isIdentifier(element.name) && pickedName(element) !== void 0;
        if (compiler_default.isArrayBindingPattern(name) || compiler_default.isObjectBindingPattern(name) && !name.elements.every(simple))
          return false;
        const target = initializer && this.required(initializer);
        if (!target) return false;
        if (compiler_default.isIdentifier(name)) this.locals.set(name.text, this.bind(target.import, target.path, name));
        for (const element of compiler_default.isIdentifier(name) ? [] : name.elements) {
          const path = [...target.path, pickedName(element) ?? ""];
          this.locals.set(element.name.text, this.bind(target.import, path, element));
        }
        return true;
      }
      /** Records the import in `require('x').a.b`. */
      required(expression) {
        const path = [];
        let node = unwrap(expression);
        while (compiler_default.isPropertyAccessExpression(node) || compiler_default.isElementAccessExpression(node)) {
          const name = accessedName(node);
          if (name === void 0) return void 0;
          path.unshift(name);
          node = unwrap(node.expression);
        }
        const call = compiler_default.isAwaitExpression(node) ? unwrap(node.expression) : node;
        if (!compiler_default.isCallExpression(call) || !call.arguments[0] || !compiler_default.isStringLiteralLike(call.arguments[0]))
          return void 0;
        const loads = call === node ? isRequire(call.expression) : call.expression.kind === compiler_default.SyntaxKind.ImportKeyword;
        return loads ? { import: this.addImport(call.arguments[0], "static"), path } : void 0;
      }
      addImport(specifier, kind) {
        const statement = compiler_default.findAncestor(specifier, (node) => node.parent === this.source) ?? specifier;
        const start2 = statement.getStart(this.source);
        const added = {
          specifier: specifier.text ?? "",
          line: this.lineAt(compiler_default.isImportDeclaration(statement) || compiler_default.isExportDeclaration(statement) ? start2 : specifier.end),
          kind,
          guarded: /@ts-(?:ignore|expect-error)/.test(this.source.text.slice(statement.pos, statement.end))
        };
        this.imports.push(added);
        return added;
      }
      bind(from, path, node, typeOnly = false) {
        const binding = { import: from, path, line: this.lineAt(node.end), typeOnly: typeOnly || from.kind === "type" };
        this.bindings.push(binding);
        return binding;
      }
      /** What a path that starts at a top-level name stands for. */
      targetOf(path) {
        const binding = this.locals.get(path[0] ?? "");
        return binding ? { import: binding.import, path: [...binding.path, ...path.slice(1)] } : { path };
      }
    };
    isRequire = (callee) => compiler_default.isIdentifier(callee) && callee.text === "require";
  }
});

// src/source/typescript/outline.ts
var Kind5, OutlineBuilder;
var init_outline = __esm({
  "src/source/typescript/outline.ts"() {
    "use strict";
    init_assignments();
    init_compiler();
    init_declarations2();
    init_module_links();
    init_syntax();
    Kind5 = compiler_default.SyntaxKind;
    OutlineBuilder = class {
      constructor(source, lineAt) {
        this.source = source;
        this.lineAt = lineAt;
        this.declarations = new Declarations(source, lineAt);
        this.links = new ModuleLinks(source, lineAt);
        const rest = source.statements.filter((statement) => !this.readDeclaration(statement));
        for (const statement of rest) this.readStatement(statement);
        for (const [name, target] of this.links.exports)
          if (!target.import) this.links.exports.set(name, this.links.targetOf(target.path));
        if (source.isDeclarationFile && !source.statements.some((node) => compiler_default.isExportDeclaration(node) || compiler_default.isExportAssignment(node)))
          for (const name of this.names) this.links.exports.set(name, { path: [name] });
      }
      source;
      lineAt;
      declarations;
      links;
      /** The declared names that code in the file can write as identifiers. */
      names = /* @__PURE__ */ new Set();
      /** Exports a value: another name as it is, and anything else as a new declaration. */
      exportValue(name, whole, value) {
        const inner = unwrap(value);
        const path = namePath(inner);
        const isAlias = path && (this.links.locals.has(path[0] ?? "") || path.length === 1 && this.names.has(path[0] ?? ""));
        const target = isAlias ? { path } : this.links.required(inner);
        const ownName = name === "default" && (compiler_default.isFunctionExpression(inner) || compiler_default.isClassExpression(inner)) ? inner.name?.text : void 0;
        this.links.exports.set(name, target ?? { path: [this.declarations.addValue(ownName ?? name, whole, value).name] });
      }
      addOpenExport(node) {
        this.links.openExports = true;
        this.declarations.addStatement(node);
      }
      readDeclaration(statement) {
        if (compiler_default.isImportDeclaration(statement)) this.links.readImport(statement);
        else if (compiler_default.isImportEqualsDeclaration(statement)) this.readImportEquals(statement);
        else if (compiler_default.isModuleDeclaration(statement)) this.readNamespace(statement);
        else {
          const names = this.declare(statement);
          for (const name of names ?? []) this.publish(name, statement);
          return names !== void 0;
        }
        return true;
      }
      publish(name, statement) {
        if (name !== "default") this.names.add(name);
        if (hasModifier(statement, Kind5.ExportKeyword))
          this.links.exports.set(hasModifier(statement, Kind5.DefaultKeyword) ? "default" : name, { path: [name] });
      }
      /** Returns the names that a statement declares, if it is a declaration. */
      declare(statement, holder) {
        const memberNamed = (name) => holder === void 0 ? void 0 : { holder, name, style: "literal" };
        if (!compiler_default.isVariableStatement(statement)) {
          const name = statement.name?.text ?? "default";
          return this.declarations.addNamed(statement, name, memberNamed(name)) && [name];
        }
        const { declarations, flags } = statement.declarationList;
        return declarations.flatMap((variable) => {
          const names = boundNames(variable.name).map(({ text: text2 }) => text2);
          if (holder === void 0 && this.links.readRequire(variable)) return names;
          const chain = variable.initializer && splitChain(variable.initializer);
          for (const name of names) {
            const plain = compiler_default.isIdentifier(variable.name);
            const declared = plain ? this.declarations.addValue(name, variable, chain?.value, memberNamed(name)) : this.declarations.add(name, "computed", variable, [variable], memberNamed(name));
            const mutable = flags & compiler_default.NodeFlags.Let || !(flags & compiler_default.NodeFlags.Const) && !chain && !this.source.isDeclarationFile;
            if (mutable && (declared.kind === "data" || declared.kind === "computed")) declared.kind = "variable";
            for (const path of chain?.targets.map(exportedPath) ?? []) {
              if (path) this.links.exports.set(path[0] ?? "default", { path: [name] });
              if (path && this.links.exportStyle !== "assigned") this.links.exportStyle = path[0] ? "object" : "assigned";
            }
          }
          return names;
        });
      }
      readNamespace(node) {
        const isAugmentation = !compiler_default.isIdentifier(node.name) || node.flags & compiler_default.NodeFlags.GlobalAugmentation;
        if (isAugmentation) {
          this.declarations.add(compiler_default.isIdentifier(node.name) ? "global" : `module '${node.name.text}'`, "type", node, [node]);
          return;
        }
        const { name } = this.declarations.add(node.name.text, "namespace", node, []);
        const statements = node.body && compiler_default.isModuleBlock(node.body) ? node.body.statements : [];
        const rest = node.body && compiler_default.isModuleDeclaration(node.body) ? [node.body] : statements.filter((each) => !this.declare(each, name));
        this.declarations.byName.get(name)?.nodes.push(...rest);
        this.publish(name, node);
      }
      readImportEquals(node) {
        if (compiler_default.isExternalModuleReference(node.moduleReference)) {
          const from = this.links.addImport(node.moduleReference.expression, node.isTypeOnly ? "type" : "static");
          this.links.locals.set(node.name.text, this.links.bind(from, [], node));
        } else this.declarations.add(node.name.text, "computed", node, [node]);
        this.publish(node.name.text, node);
      }
      readStatement(statement) {
        if (compiler_default.isExportDeclaration(statement)) this.links.readExport(statement);
        else if (compiler_default.isExportAssignment(statement) && statement.isExportEquals)
          assignModule(this, statement, statement.expression);
        else if (compiler_default.isExportAssignment(statement)) this.exportValue("default", statement, statement.expression);
        else if (compiler_default.isExpressionStatement(statement) && readAssignment(this, statement)) return;
        else if (compiler_default.isExpressionStatement(statement) && this.readBareRequire(statement.expression)) return;
        else if (!compiler_default.isEmptyStatement(statement) && !/^['"]use strict['"];?$/.test(statement.getText(this.source))) {
          if (/\bexports\b/.test(statement.getText(this.source))) this.links.openExports = true;
          this.declarations.addStatement(statement);
        }
      }
      readBareRequire(expression) {
        const [specifier] = compiler_default.isCallExpression(expression) && isRequire(expression.expression) ? expression.arguments : [];
        if (!specifier || !compiler_default.isStringLiteralLike(specifier)) return false;
        this.links.addImport(specifier, "effect");
        return true;
      }
    };
  }
});

// vendor:@typescript-eslint/typescript-estree/use-at-your-own-risk
var require_use_at_your_own_risk = __commonJS({
  "vendor:@typescript-eslint/typescript-estree/use-at-your-own-risk"(exports2, module2) {
    module2.exports = require("./vendor/estree.js")["@typescript-eslint/typescript-estree/use-at-your-own-risk"];
  }
});

// src/source/typescript/shape.ts
function shapeOf(declared, source) {
  const part = Object.create(source, {
    statements: { value: declared.nodes },
    parseDiagnostics: { value: [] },
    getChildren: { value: () => source.getChildren() }
  });
  const nodes = (0, import_use_at_your_own_risk.astConverter)(part, SETTINGS4, false).estree.body.map(
    (node) => withoutExport(node)
  );
  const ownName = declared.member?.name ?? declared.name;
  const write2 = (value) => JSON.stringify(value, (key, inner) => normalise(key, inner, ownName));
  const isBodyOnly = declared.kind === "module" || declared.kind === "namespace";
  return {
    signature: declared.traits + write2(isBodyOnly ? [] : nodes.map(signatureOf).filter(Boolean)),
    whole: declared.traits + write2(nodes) + (declared.markup?.replaceAll(/<!--[^]*?-->|\s+/g, "").replaceAll("'", '"') ?? "")
  };
}
function withoutExport(node) {
  return node.type.startsWith("Export") && isTree(node.declaration) ? node.declaration : node;
}
function normalise(key, value, ownName) {
  if (SPELLING.has(key) || value === false) return void 0;
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value))
    return key === "children" ? jsxChildren(value) : value.filter((item) => !isTree(item) || item.type !== "EmptyStatement");
  if (!isTree(value)) return value;
  switch (value.type) {
    case "Identifier":
      return value.name === ownName ? { ...value, name: "" } : value;
    case "BlockStatement": {
      const [only, ...others] = value.body;
      return BRACED.has(key) && only && others.length === 0 ? normalise(key, only, ownName) : value;
    }
    case "ArrowFunctionExpression":
      return {
        ...value,
        expression: void 0,
        body: value.expression ? { type: "ReturnStatement", argument: value.body } : value.body
      };
    case "TemplateLiteral": {
      const [only, ...others] = value.quasis;
      return key !== "quasi" && others.length === 0 ? { type: "Literal", value: only?.value.cooked } : value;
    }
    case "JSXExpressionContainer":
      return key === "value" ? normalise(key, value.expression, ownName) : value;
    default:
      if (!isTree(value.key) || value.key.type !== "Literal" || value.computed) return value;
      return { ...value, key: { type: "Identifier", decorators: [], name: String(value.key.value) } };
  }
}
function jsxChildren(children) {
  const result = [];
  for (const child of children) {
    const inner = child.type === "JSXExpressionContainer" ? child.expression : child;
    if (inner.type === "JSXEmptyExpression") continue;
    let text2 = inner.type === "Literal" && typeof inner.value === "string" ? inner.value : void 0;
    if (inner.type === "JSXText")
      text2 = inner.value.replace(/^\s*\n\s*|\s*\n\s*$/g, "").replaceAll(/\s+/g, " ");
    if (text2 === void 0) result.push(child);
    else if (typeof result.at(-1) === "string") result.push(`${result.pop()}${text2}`);
    else if (text2 !== "") result.push(text2);
  }
  return result;
}
function signatureOf(node) {
  if (FUNCTION.test(node.type)) {
    const { typeParameters, returnType, async, generator } = node;
    return { parameters: node.params.map(parameterOf), typeParameters, returnType, async, generator };
  }
  const ofValue = (value) => isTree(value) && FUNCTION.test(value.type) ? signatureOf(value) : void 0;
  switch (node.type) {
    case "VariableDeclarator":
      return node.id.typeAnnotation ?? ofValue(node.init);
    case "Property":
      return ofValue(node.value);
    case "ExpressionStatement":
      return signatureOf(node.expression);
    case "AssignmentExpression":
      return signatureOf(node.right);
    case "TSExportAssignment":
      return ofValue(node.expression);
    default:
      if (/Definition$|AccessorProperty$/.test(node.type)) {
        const access = node.accessibility === "public" ? void 0 : node.accessibility;
        const accessor = node.kind === "get" || node.kind === "set" ? node.kind : void 0;
        return [node.static, access, accessor, node.optional, node.typeAnnotation ?? ofValue(node.value)];
      }
      return node.type.startsWith("TS") && !/(?:As|Satisfies|NonNull)Expression$/.test(node.type) ? node : void 0;
  }
}
function parameterOf(node) {
  if (node.type === "TSParameterProperty") return parameterOf(node.parameter);
  const target = node.type === "AssignmentPattern" ? node.left : node;
  const keys = target.type === "ObjectPattern" ? target.properties.map(({ key }) => key) : void 0;
  return [node.type === "RestElement", target !== node || target.optional, target.typeAnnotation ?? keys];
}
var import_use_at_your_own_risk, SETTINGS4, SPELLING, BRACED, FUNCTION, isTree;
var init_shape = __esm({
  "src/source/typescript/shape.ts"() {
    "use strict";
    import_use_at_your_own_risk = __toESM(require_use_at_your_own_risk());
    SETTINGS4 = {
      range: true,
      loc: true,
      allowInvalidAST: true,
      suppressDeprecatedPropertyWarnings: true
    };
    SPELLING = /* @__PURE__ */ new Set([
      "range",
      "loc",
      "raw",
      "directive",
      "shorthand",
      "method",
      "selfClosing",
      "closingElement",
      "parent"
    ]);
    BRACED = /* @__PURE__ */ new Set(["consequent", "alternate", "body"]);
    FUNCTION = /^(?:Arrow)?Function(?:Expression|Declaration)$|^TS(?:DeclareFunction|EmptyBodyFunctionExpression)$/;
    isTree = (value) => typeof value === "object" && value !== null && "type" in value;
  }
});

// src/source/typescript/scan-imports.ts
function scanImports(text2) {
  const hints = [];
  SPECIFIER.lastIndex = 0;
  for (let match; match = SPECIFIER.exec(text2); ) {
    const written = match[2] ?? match[3] ?? match[4] ?? "";
    const pattern = match[1] === "meta.glob" || match[5] !== void 0 || match[4]?.includes("${") === true;
    const specifier = pattern ? `${written.replaceAll(/\$\{[^}]*\}/g, "*")}${match[5] ? "*" : ""}` : written;
    if (match[1] !== "URL" || specifier.startsWith(".")) hints.push({ specifier, position: match.index, pattern });
    SPECIFIER.lastIndex = match.index + (match[1]?.length ?? 1);
  }
  return hints;
}
function readClause(text2, { position }) {
  if (!text2.startsWith("from", position)) return UNKNOWN2;
  let start2 = position;
  do
    start2 = start2 < 2 ? 0 : text2.lastIndexOf("\n", start2 - 2) + 1;
  while (start2 > 0 && position - start2 < 2e4 && !text2.startsWith("import", start2) && !text2.startsWith("export", start2));
  const [, keyword, type, defaultName, list2] = CLAUSE.exec(text2.slice(start2, position)) ?? [];
  if (keyword === void 0) return UNKNOWN2;
  const names = new Map(defaultName ? [["default", defaultName]] : []);
  const items = list2?.split(",").map((item) => item.trim().split(/\s+/)).filter(([word]) => word) ?? [];
  const isType = (words) => words[0] === "type" && words.length % 2 === 0;
  for (const words of items) names.set(words[isType(words) ? 1 : 0] ?? "", words.at(-1) ?? "");
  return {
    typeOnly: type !== void 0 || defaultName === void 0 && items.length > 0 && items.every(isType),
    wholesale: false,
    names: keyword === "import" ? names : void 0
  };
}
var MOCK_CALLS, ACTUAL_CALLS, KEYWORDS, GAP2, SPECIFIER, CLAUSE, UNKNOWN2;
var init_scan_imports = __esm({
  "src/source/typescript/scan-imports.ts"() {
    "use strict";
    MOCK_CALLS = ["mock", "doMock", "unstable_mockModule", "importMock", "requireMock"];
    ACTUAL_CALLS = ["importActual", "requireActual"];
    KEYWORDS = [
      "from",
      "import",
      "require",
      "require\\.resolve",
      "URL",
      "meta\\.glob",
      ...MOCK_CALLS,
      ...ACTUAL_CALLS
    ];
    GAP2 = String.raw`\s*(?:(?:\/\*[^]{0,200}?\*\/|\/\/[^\n]*\n)\s*){0,4}`;
    SPECIFIER = new RegExp(
      String.raw`\b(${KEYWORDS.join("|")})(?:<[^\n(]{0,200}>)?${GAP2}(?:\(\[?${GAP2})?(?:'([^'\n]+)'|"([^"\n]+)"|\x60([^\x60\n]+)\x60)( ?\+)?`,
      "g"
    );
    CLAUSE = /^(import|export)\s+(type\s+)?(?:([\w$]+)\s*,?\s*)?(?:\{([\w$\s,]*)\}\s*)?$/;
    UNKNOWN2 = { typeOnly: false, wholesale: true };
  }
});

// src/source/typescript/usage.ts
function outermostWrapper(node) {
  let current = node;
  while (isWrapper(current.parent) && current.parent.expression === current) current = current.parent;
  return current;
}
function isForced(access) {
  if (compiler_default.isElementAccessExpression(access)) return true;
  for (let node = access.expression; isWrapper(node); node = node.expression) {
    const kind = node.type?.kind;
    if (kind === Kind6.AnyKeyword || kind === Kind6.UnknownKeyword) return true;
  }
  return false;
}
function followChain(start2) {
  const chain = { names: [], accesses: [], end: start2, forced: false };
  for (; ; ) {
    const node = outermostWrapper(chain.end);
    const { parent } = node;
    let name;
    if (compiler_default.isQualifiedName(parent) && parent.left === node) name = parent.right.text;
    else if ((compiler_default.isPropertyAccessExpression(parent) || compiler_default.isElementAccessExpression(parent)) && parent.expression === node) {
      name = accessedName(parent);
      chain.forced ||= name !== void 0 && isForced(parent);
    }
    if (name === void 0) return chain;
    chain.names.push(name);
    chain.accesses.push(parent);
    chain.end = parent;
  }
}
function usageOf(expression) {
  const node = outermostWrapper(expression);
  const { parent } = node;
  if (compiler_default.isCallOrNewExpression(parent)) {
    if (parent.expression !== node) return { usage: "value" };
    const argumentCount = parent.arguments?.some(compiler_default.isSpreadElement) ? void 0 : parent.arguments?.length ?? 0;
    return { usage: compiler_default.isCallExpression(parent) ? "call" : "construct", argumentCount };
  }
  if (compiler_default.isExpressionWithTypeArguments(parent)) {
    if (!compiler_default.isHeritageClause(parent.parent)) return { usage: "value" };
    return {
      usage: parent.parent.token === Kind6.ExtendsKeyword && compiler_default.isClassLike(parent.parent.parent) ? "extend" : "type"
    };
  }
  if (compiler_default.isTypeNode(parent)) return { usage: "type" };
  if (compiler_default.isDecorator(parent) || compiler_default.isTaggedTemplateExpression(parent) && parent.tag === node)
    return { usage: "call" };
  if (compiler_default.isJsxOpeningLikeElement(parent) || compiler_default.isJsxClosingElement(parent)) return { usage: "render" };
  if (compiler_default.isElementAccessExpression(parent) && parent.expression === node) return { usage: "index" };
  if (compiler_default.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    if (parent.left === node && kind >= Kind6.FirstAssignment && kind <= Kind6.LastAssignment) return { usage: "write" };
    if (parent.right === node && kind === Kind6.InstanceOfKeyword) return { usage: "compare" };
  }
  const { operator } = parent;
  const writes = operator === Kind6.PlusPlusToken || operator === Kind6.MinusMinusToken || compiler_default.isDeleteExpression(parent);
  return { usage: writes ? "write" : "value" };
}
function isRunAtOnce(value) {
  const node = outermostWrapper(value);
  const call = node.parent;
  if (!compiler_default.isCallExpression(call)) return false;
  return call.expression === node || compiler_default.isPropertyAccessExpression(call.expression) && RUNS_CALLBACK.test(call.expression.name.text);
}
function routeOfCall({
  expression: callee,
  arguments: [path, ...handlers]
}) {
  if (!path || handlers.length === 0 || !compiler_default.isStringLiteralLike(path) || !path.text.startsWith("/")) return void 0;
  if (!compiler_default.isPropertyAccessExpression(callee) || !HTTP_VERB2.test(callee.name.text)) return void 0;
  const serves = /app|router?|routes|server|fastify/i.test(namePath(callee.expression)?.at(-1) ?? "") || handlers.some(isFunctionValue);
  return serves ? `${callee.name.text.toUpperCase()} ${path.text}` : void 0;
}
function routeOfMethod(method) {
  const decoration = (node, pattern) => {
    for (const { expression: call } of compiler_default.canHaveDecorators(node) && compiler_default.getDecorators(node) || []) {
      if (!compiler_default.isCallExpression(call) || !compiler_default.isIdentifier(call.expression) || !pattern.test(call.expression.text))
        continue;
      const [path2] = call.arguments;
      return [call.expression.text, path2 && compiler_default.isStringLiteralLike(path2) ? path2.text : ""];
    }
    return void 0;
  };
  const [verb, path] = decoration(method, HTTP_VERB2) ?? [];
  const segments = `${decoration(method.parent, /Controller$/)?.[1] ?? ""}/${path}`.split("/").filter(Boolean);
  return verb && `${verb.toUpperCase()} /${segments.join("/")}`;
}
var Kind6, RUNS_CALLBACK, HTTP_VERB2;
var init_usage = __esm({
  "src/source/typescript/usage.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    Kind6 = compiler_default.SyntaxKind;
    RUNS_CALLBACK = /^(?:map|flatMap|forEach|filter|reduce|reduceRight|find|some|every|sort|toSorted|from|replace|replaceAll)$/;
    HTTP_VERB2 = /^(?:get|post|put|patch|delete|head|options|all)$/i;
  }
});

// src/source/typescript/inline-imports.ts
function loadingKind(call) {
  const callee = call.expression;
  if (callee.kind === compiler_default.SyntaxKind.ImportKeyword || isRequire(callee)) return "lazy";
  if (compiler_default.isNewExpression(call)) {
    const isOwnUrl = namePath(callee)?.[0] === "URL" && call.arguments?.[1]?.getText() === "import.meta.url";
    return isOwnUrl ? "mock" : void 0;
  }
  if (!compiler_default.isPropertyAccessExpression(callee) || !compiler_default.isIdentifier(callee.expression)) return void 0;
  if (callee.expression.text !== "vi" && callee.expression.text !== "jest") return void 0;
  return ACTUAL_CALLS.includes(callee.name.text) ? "lazy" : MOCK_CALLS.includes(callee.name.text) ? "mock" : void 0;
}
function picksFromModule(call) {
  let node = outermostWrapper(call);
  if (compiler_default.isAwaitExpression(node.parent)) node = outermostWrapper(node.parent);
  if (compiler_default.isExpressionStatement(node.parent)) return [];
  const { names, accesses, end } = followChain(node);
  const then = names[0] === "then" ? accesses[0]?.parent : void 0;
  if (then && compiler_default.isCallExpression(then)) {
    const [callback] = then.arguments;
    if (!callback || !isFunctionValue(callback)) return [{ path: [], node }];
    return callback.parameters[0] ? picksFromBinding(callback.parameters[0].name, [], callback) : [];
  }
  if (names[0] === "catch" || names[0] === "finally") return [{ path: [], node }];
  const variable = outermostWrapper(end).parent;
  const scope = compiler_default.isVariableDeclaration(variable) ? compiler_default.findAncestor(variable, compiler_default.isBlock) : void 0;
  return scope ? picksFromBinding(variable.name, names, scope) : picksAt(end, names);
}
function picksAt(node, path) {
  const variable = outermostWrapper(node).parent;
  const isTakenApart = compiler_default.isVariableDeclaration(variable) && compiler_default.isObjectBindingPattern(variable.name);
  return isTakenApart ? picksFromPattern(variable.name, path) : [{ path, node }];
}
function picksFromPattern(pattern, path) {
  return pattern.elements.flatMap((element) => {
    const name = pickedName(element);
    if (name === void 0) return [{ path, node: element }];
    const inner = element.name;
    return compiler_default.isObjectBindingPattern(inner) ? picksFromPattern(inner, [...path, name]) : [{ path: [...path, name], node: element }];
  });
}
function picksFromBinding(name, path, scope) {
  if (compiler_default.isObjectBindingPattern(name)) return picksFromPattern(name, path);
  if (!compiler_default.isIdentifier(name)) return [{ path, node: name }];
  const picks = [];
  descend(scope, (node) => {
    if (node === name || !compiler_default.isIdentifier(node) || node.text !== name.text || !isUse(node)) return;
    const { names, end } = followChain(node);
    picks.push(...picksAt(end, [...path, ...names]));
  });
  return picks;
}
function isUse(node) {
  const parent = node.parent;
  if (parent.name === node) return compiler_default.isShorthandPropertyAssignment(parent);
  if (parent.propertyName === node || parent.label === node || parent.qualifier === node) return false;
  if (parent.tagName === node) return !compiler_default.isJsxClosingElement(parent) && !/^[a-z]/.test(node.text);
  if (compiler_default.isQualifiedName(parent)) return parent.left === node && !compiler_default.isImportTypeNode(followChain(node).end.parent);
  return !compiler_default.isTypePredicateNode(parent) && !compiler_default.isJsxNamespacedName(parent);
}
var init_inline_imports = __esm({
  "src/source/typescript/inline-imports.ts"() {
    "use strict";
    init_compiler();
    init_module_links();
    init_scan_imports();
    init_syntax();
    init_usage();
  }
});

// src/source/typescript/scopes.ts
function shadowFinder(source) {
  const scopes = /* @__PURE__ */ new Map();
  const hasVar = /\bvar\s/.test(source.text);
  return (node, name, isType) => {
    for (let [child, around] = [node, node.parent]; around !== source; [child, around] = [around, around.parent]) {
      if (!OPENS_SCOPE.has(around.kind) || compiler_default.isDecorator(child) || compiler_default.isComputedPropertyName(child)) continue;
      let scope = scopes.get(around);
      if (!scope) scopes.set(around, scope = readScope(around, hasVar));
      if ((isType ? scope.types : scope.values).has(name)) return true;
    }
    return false;
  };
}
function readScope(node, hasVar) {
  const scope = { values: /* @__PURE__ */ new Set(), types: /* @__PURE__ */ new Set() };
  const bind = (variable) => {
    for (const { text: text2 } of boundNames(variable.name)) scope.values.add(text2);
  };
  for (const { name } of node.typeParameters ?? []) scope.types.add(name.text);
  if (compiler_default.isFunctionLike(node)) {
    node.parameters.forEach(bind);
    const { body } = node;
    if (hasVar && body)
      descend(body, (inner) => {
        if (compiler_default.isVariableDeclarationList(inner) && !(inner.flags & compiler_default.NodeFlags.BlockScoped))
          inner.declarations.forEach(bind);
        return !compiler_default.isExpression(inner) && !compiler_default.isFunctionLike(inner);
      });
  }
  if ((compiler_default.isFunctionExpression(node) || compiler_default.isClassExpression(node)) && node.name) scope.values.add(node.name.text);
  if (compiler_default.isCatchClause(node) && node.variableDeclaration) bind(node.variableDeclaration);
  if (compiler_default.isMappedTypeNode(node)) scope.types.add(node.typeParameter.name.text);
  if (compiler_default.isConditionalTypeNode(node))
    descend(
      node.extendsType,
      (inner) => compiler_default.isInferTypeNode(inner) ? scope.types.add(inner.typeParameter.name.text) : true
    );
  const { initializer } = compiler_default.isIterationStatement(node, false) ? node : {};
  if (initializer && compiler_default.isVariableDeclarationList(initializer)) initializer.declarations.forEach(bind);
  const statements = compiler_default.isCaseBlock(node) ? node.clauses.flatMap((clause) => clause.statements) : compiler_default.isBlock(node) ? node.statements : [];
  for (const statement of statements) {
    if (compiler_default.isVariableStatement(statement)) statement.declarationList.declarations.forEach(bind);
    const { name } = statement;
    if (!name) continue;
    if (!compiler_default.isInterfaceDeclaration(statement) && !compiler_default.isTypeAliasDeclaration(statement)) scope.values.add(name.text);
    if (!compiler_default.isFunctionDeclaration(statement)) scope.types.add(name.text);
  }
  return scope;
}
var Kind7, OPENS_SCOPE;
var init_scopes = __esm({
  "src/source/typescript/scopes.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    Kind7 = compiler_default.SyntaxKind;
    OPENS_SCOPE = /* @__PURE__ */ new Set([
      ...[Kind7.Block, Kind7.CaseBlock, Kind7.CatchClause, Kind7.ForStatement, Kind7.ForInStatement, Kind7.ForOfStatement],
      ...[Kind7.FunctionDeclaration, Kind7.FunctionExpression, Kind7.ArrowFunction, Kind7.MethodDeclaration, Kind7.Constructor],
      ...[Kind7.GetAccessor, Kind7.SetAccessor, Kind7.ClassDeclaration, Kind7.ClassExpression, Kind7.InterfaceDeclaration],
      ...[Kind7.TypeAliasDeclaration, Kind7.FunctionType, Kind7.ConstructorType, Kind7.MethodSignature, Kind7.CallSignature],
      ...[Kind7.ConstructSignature, Kind7.MappedType, Kind7.ConditionalType]
    ]);
  }
});

// src/source/typescript/uses.ts
function noUses() {
  const lists2 = { references: [], imports: [], switches: [], computedImports: [], environment: [] };
  return { ...lists2, members: /* @__PURE__ */ new Map(), strings: /* @__PURE__ */ new Map(), dispatchers: /* @__PURE__ */ new Set() };
}
function lastName(receiver) {
  const node = unwrap(receiver);
  if (compiler_default.isIdentifier(node)) return node.text;
  if (compiler_default.isPropertyAccessExpression(node)) return node.name.text;
  return node.kind === ThisKeyword ? "this" : node.kind === Kind8.SuperKeyword ? "super" : void 0;
}
function annotatedName(node) {
  let holder = node.parent.parent;
  if (compiler_default.isUnionTypeNode(holder)) holder = holder.parent;
  const { name } = holder;
  return name && compiler_default.isMemberName(name) && !compiler_default.isFunctionLike(holder) ? name.text : void 0;
}
var Kind8, Identifier, PropertyAccessExpression, ElementAccessExpression, CallExpression, NewExpression, ThisKeyword, StringLiteral, ObjectBindingPattern, ImportType, SwitchStatement, JsxClosingElement, FUNCTIONS, NAME_LIKE, UseCollector;
var init_uses = __esm({
  "src/source/typescript/uses.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_assignments();
    init_compiler();
    init_inline_imports();
    init_scopes();
    init_syntax();
    init_usage();
    Kind8 = compiler_default.SyntaxKind;
    ({ Identifier, PropertyAccessExpression, ElementAccessExpression, CallExpression, NewExpression } = Kind8);
    ({ ThisKeyword, StringLiteral, ObjectBindingPattern, ImportType, SwitchStatement, JsxClosingElement } = Kind8);
    FUNCTIONS = /* @__PURE__ */ new Set([
      ...[Kind8.ArrowFunction, Kind8.FunctionExpression, Kind8.FunctionDeclaration, Kind8.MethodDeclaration],
      ...[Kind8.Constructor, Kind8.GetAccessor, Kind8.SetAccessor]
    ]);
    NAME_LIKE = /^[\w$]{2,60}$/;
    UseCollector = class {
      constructor(outline) {
        this.outline = outline;
        this.isShadowed = shadowFinder(outline.source);
        for (const declared of outline.declarations.byName.values()) {
          this.owner = declared;
          this.deferred = declared.member?.style === "instance";
          for (const node of declared.nodes) this.visitOwn(node);
        }
      }
      outline;
      uses = noUses();
      isShadowed;
      /** For each access in a chain that starts at a top-level name or at `this`, the chain's reference. */
      chains = /* @__PURE__ */ new Map();
      owner;
      depth = 0;
      deferred = false;
      route;
      /** Leaves out the left of `Cart.prototype.add = …`, which declares and does not use. */
      visitOwn(node) {
        let value = compiler_default.isExpressionStatement(node) && this.owner.kind !== "module" ? node.expression : node;
        while (value !== node && isAssignment(value)) value = value.right;
        this.visit(value);
      }
      visit = (node) => {
        const { kind } = node;
        if (kind === Identifier) return this.readIdentifier(node);
        if (kind === StringLiteral) {
          const { text: text2 } = node;
          if (NAME_LIKE.test(text2)) append(this.uses.strings, text2, this.owner.name);
          return;
        }
        if (kind === ThisKeyword) return this.readThis(node);
        if (kind === JsxClosingElement) return;
        if (++this.depth > LIMITS.nesting) throw new RangeError("Nested too deeply");
        const { deferred, route } = this;
        if (FUNCTIONS.has(kind)) {
          this.deferred ||= !isRunAtOnce(node);
          if (compiler_default.isMethodDeclaration(node) && node.modifiers) this.route = routeOfMethod(node) ?? route;
        } else if (kind === CallExpression || kind === NewExpression) this.readCall(node);
        else if (kind === ObjectBindingPattern) this.readPattern(node);
        else if (kind === ImportType) this.readImportType(node);
        else if (kind === SwitchStatement) this.readSwitch(node);
        compiler_default.forEachChild(node, this.visit);
        if (kind === PropertyAccessExpression || kind === ElementAccessExpression)
          this.readAccess(node);
        this.deferred = deferred;
        this.route = route;
        this.depth--;
      };
      occurrence(node, position = node.end) {
        const { usage, argumentCount } = usageOf(node);
        const runs = usage === "call" || usage === "construct" || usage === "value" && !this.deferred && isRunAtOnce(node);
        const line = this.outline.lineAt(position);
        return { owner: this.owner.name, line, usage, argumentCount, eager: runs && !this.deferred, route: this.route };
      }
      refer(target, node, viaThis = false, forced = false) {
        const reference = this.occurrence(node);
        reference.import = target.import;
        reference.path = target.path;
        reference.viaThis = viaThis;
        reference.forced = forced;
        reference.annotates = reference.usage === "type" || reference.usage === "construct" ? annotatedName(node) : void 0;
        this.uses.references.push(reference);
        return reference;
      }
      referChain(start2, targetOf, viaThis = false) {
        const { names, accesses, end, forced } = followChain(start2);
        for (const { path, node } of picksAt(end, names)) {
          const target = targetOf(path);
          const reference = target && this.refer(target, node, viaThis, forced);
          if (reference) for (const access of accesses) this.chains.set(access, reference);
        }
      }
      readIdentifier(node) {
        const { links, names, declarations } = this.outline;
        const name = node.escapedText.toString().startsWith("___") ? node.text : node.escapedText;
        const scope = this.owner.member?.holder ?? this.owner.name;
        const isSibling = declarations.byName.get(scope)?.kind === "namespace" && declarations.byName.has(`${scope}.${name}`);
        const isOwnExport = !names.has(name) && (name === "exports" || name === "module");
        if (!(isSibling || isOwnExport || names.has(name) || links.locals.has(name)) || !isUse(node)) return;
        const { parent } = node;
        const isType = compiler_default.isTypeReferenceNode(parent) || compiler_default.isQualifiedName(parent) && !compiler_default.isTypeQueryNode(followChain(node).end.parent);
        if (this.isShadowed(node, name, isType)) return;
        this.referChain(node, (rest) => {
          if (isOwnExport) return this.ownExport(exportedPath([name, ...rest]));
          return isSibling ? { path: [scope, name, ...rest] } : links.targetOf([name, ...rest]);
        });
      }
      ownExport(path) {
        const target = path?.[0] === void 0 ? void 0 : this.outline.links.exports.get(path[0]);
        return target && { import: target.import, path: [...target.path, ...path?.slice(1) ?? []] };
      }
      readThis(node) {
        const binder = compiler_default.findAncestor(
          node,
          (around) => FUNCTIONS.has(around.kind) && !compiler_default.isArrowFunction(around) || compiler_default.isClassElement(around)
        );
        if (!binder || !this.isOwnerItself(binder)) return;
        const holder = this.owner.member?.holder ?? this.owner.name;
        if (usageOf(node).usage === "index") this.uses.dispatchers.add(holder);
        const isExportedMethod = !this.owner.member && !this.outline.names.has(holder);
        this.referChain(
          node,
          (names) => {
            if (this.outline.declarations.byName.has(`${holder}.${names[0]}`)) return { path: [holder, ...names] };
            return isExportedMethod ? this.ownExport(names) : void 0;
          },
          true
        );
      }
      /** Whether a function or class element is the current declaration, not something nested in it. */
      isOwnerItself(binder) {
        let node = binder;
        if (compiler_default.isFunctionExpression(node))
          do
            node = node.parent;
          while (isWrapper(node) || isAssignment(node));
        return this.owner.nodes.includes(node);
      }
      readAccess(access) {
        const name = accessedName(access);
        if (name === void 0) return;
        const receiver = lastName(access.expression);
        const position = (compiler_default.isPropertyAccessExpression(access) ? access.name : access.argumentExpression).end;
        const use = Object.assign(this.occurrence(access, position), {
          position,
          receiver,
          reference: this.chains.get(access),
          forced: isForced(access)
        });
        append(this.uses.members, name, use);
        if (receiver === "env" && /^(?:process|import\.meta)\.env$/.test(access.expression.getText()) && use.usage !== "write")
          this.uses.environment.push({ name, owner: use.owner, line: use.line });
      }
      readPattern(pattern) {
        const { initializer } = pattern.parent;
        const receiver = initializer && lastName(initializer);
        for (const element of pattern.elements) {
          const name = pickedName(element);
          const position = (element.propertyName ?? element.name).end;
          if (name === void 0) continue;
          const use = Object.assign(this.occurrence(element, position), {
            position,
            receiver,
            reference: void 0,
            forced: false
          });
          append(this.uses.members, name, use);
          if (initializer && receiver === "env" && initializer.getText() === "process.env")
            this.uses.environment.push({ name, owner: use.owner, line: use.line });
        }
      }
      readCall(call) {
        const [specifier] = call.arguments ?? [];
        if (!specifier) return;
        if (compiler_default.isCallExpression(call)) this.route = routeOfCall(call) ?? this.route;
        const kind = loadingKind(call);
        if (!kind) return;
        if (!compiler_default.isStringLiteralLike(specifier)) {
          if (kind === "lazy")
            this.uses.computedImports.push({ owner: this.owner.name, line: this.outline.lineAt(call.end) });
          return;
        }
        const from = this.addImport(specifier, kind);
        for (const { path, node } of kind === "lazy" ? picksFromModule(call) : []) this.refer({ import: from, path }, node);
      }
      readImportType(node) {
        if (!compiler_default.isLiteralTypeNode(node.argument) || !compiler_default.isStringLiteral(node.argument.literal)) return;
        const from = this.addImport(node.argument.literal, "type");
        this.refer({ import: from, path: node.qualifier?.getText().split(".") ?? [] }, node.qualifier ?? node.argument);
      }
      addImport(specifier, kind) {
        const guarded = compiler_default.findAncestor(specifier, compiler_default.isTryStatement) !== void 0 || /\.(?:catch|rejects|toThrow)/.test(compiler_default.findAncestor(specifier, compiler_default.isStatement)?.getText() ?? "");
        const added = { specifier: specifier.text, line: this.outline.lineAt(specifier.end), kind, guarded };
        this.uses.imports.push(added);
        return added;
      }
      readSwitch({ expression, caseBlock }) {
        const cases = caseBlock.clauses.filter(compiler_default.isCaseClause).map(
          ({ expression: value }) => compiler_default.isLiteralExpression(value) ? value.text : namePath(value)?.at(-1) ?? value.getText()
        );
        this.uses.switches.push({
          owner: this.owner.name,
          line: this.outline.lineAt(expression.end),
          position: expression.end,
          cases
        });
      }
    };
  }
});

// src/source/typescript/parse.ts
function withinStack(step) {
  try {
    return step();
  } catch (error) {
    if (error.name === "RangeError") return void 0;
    throw error;
  }
}
function createSource(fileName, text2) {
  const options = {
    languageVersion: compiler_default.ScriptTarget.Latest,
    jsDocParsingMode: compiler_default.JSDocParsingMode.ParseForTypeInfo,
    // Without this, the top-level names of scripts would be merged across the whole repository.
    setExternalModuleIndicator: (file) => {
      const isModule = file.statements.some((node) => /^(?:import|export)\b/.test(text2.substr(node.getStart(file), 7)));
      const isScript = file.isDeclarationFile || file.flags & compiler_default.NodeFlags.JavaScriptFile && /\bexports\b|\brequire\(/.test(text2);
      Object.assign(file, { externalModuleIndicator: isModule || !isScript || void 0 });
    }
  };
  return compiler_default.createSourceFile(fileName, text2, options, !fileName.startsWith("/lib."));
}
function parse(path, text2) {
  const component = isComponentPath(path) ? splitComponent(text2) : void 0;
  const fileName = `${ROOT}${path}${component ? `.${component.language}` : ""}`;
  const lineAt = lineFinder(text2);
  const read = withinStack(() => new OutlineBuilder(createSource(fileName, component?.script ?? text2), lineAt));
  const builder = read ?? new OutlineBuilder(createSource(fileName, ""), lineAt);
  if (component) declareComponent(builder, component);
  const { source, links, declarations } = builder;
  const syntaxError = source.parseDiagnostics[0];
  const walked = lazy(() => withinStack(() => new UseCollector(builder).uses));
  const uses = lazy(() => {
    const found = walked() ?? noUses();
    if (component) collectTemplateUses(builder, component, found);
    return found;
  });
  const about = (describe2) => memoize((name) => {
    const declared = declarations.byName.get(name);
    if (!declared) throw new Error(`${path} declares no ${name}`);
    return describe2(declared);
  });
  const textOf = about(
    ({ nodes, traits, markup = "" }) => traits + nodes.map((node) => node.getText(source)).join("\n") + markup
  );
  return {
    source,
    declared: declarations.byName,
    outline: {
      ...links,
      declarations: declarations.byName,
      openExports: links.openExports || !read || syntaxError !== void 0
    },
    problem: () => {
      if (!syntaxError) return read && walked() ? void 0 : TOO_DEEP;
      return `It has a syntax error on line ${lineAt(syntaxError.start)}: ${compiler_default.flattenDiagnosticMessageText(syntaxError.messageText, " ")}`;
    },
    uses,
    textOf,
    shapeOf: about(
      (declared) => withinStack(() => shapeOf(declared, source)) ?? { signature: "", whole: textOf(declared.name) }
    ),
    aritiesOf: about((declared) => aritiesOf(declared, source)),
    complexityOf: about((declared) => withinStack(() => complexityOf(declared)) ?? 1),
    logicOf: about((declared) => withinStack(() => logicOf(declared)) ?? { tokens: [], landmarks: [], steps: 0 }),
    variantsOf: about(variantsOf),
    accepts: lazy(() => readAccepts(source, lineAt))
  };
}
var ROOT, TOO_DEEP;
var init_parse2 = __esm({
  "src/source/typescript/parse.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_accepts();
    init_arity();
    init_compiler();
    init_components();
    init_file_types();
    init_logic();
    init_outline();
    init_shape();
    init_syntax();
    init_uses();
    ROOT = "/repository/";
    TOO_DEEP = `Its code is nested deeper than the limit of ${LIMITS.nesting} levels.`;
  }
});

// src/source/typescript/tsconfigs.ts
function throughLinks(path, packages) {
  const [, name = "", rest = ""] = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(path) ?? [];
  const target = packages.named(name);
  return target ? joinPath(target.folder, rest) : path;
}
function readTsconfigs(tree, packages) {
  const real = (path) => throughLinks(fromRoot2(path), packages);
  const extended = /* @__PURE__ */ new Map();
  const read = memoize((path) => {
    const text2 = tree.read(path);
    if (text2 === void 0) return void 0;
    let [include, exclude] = [[], []];
    const host = {
      useCaseSensitiveFileNames: true,
      fileExists: (name) => tree.has(tree.realPath(real(name))),
      readFile: (name) => tree.read(real(name)),
      realpath: (name) => ROOT + real(name),
      // Only the globs are wanted, not a listing of every file that they match.
      readDirectory: (_folder, _extensions, excludes, includes) => {
        [include, exclude] = [includes, excludes ?? []];
        return [];
      }
    };
    const json = compiler_default.parseConfigFileTextToJson(ROOT + path, text2);
    const folder = folderOf2(path);
    const parsed = compiler_default.parseJsonConfigFileContent(
      json.config ?? {},
      host,
      ROOT + folder,
      void 0,
      ROOT + path,
      void 0,
      void 0,
      extended
    );
    const globs2 = (list2 = []) => lazy(() => matcher(list2.map((glob) => (glob.startsWith("/") ? fromRoot2(glob) : joinPath(folder, glob)) || "**")));
    const [included, excluded] = [globs2(include), globs2(exclude)];
    return {
      path,
      options: parsed.options,
      references: (parsed.projectReferences ?? []).map(
        (reference) => fromRoot2(compiler_default.resolveProjectReferencePath(reference))
      ),
      includes: (file) => parsed.fileNames.includes(ROOT + file) || included()(file) && !excluded()(file),
      problem: json.error && `It is not valid JSON, so aliases may be missed: ${compiler_default.flattenDiagnosticMessageText(json.error.messageText, " ")}`
    };
  });
  const at = memoize((folder) => {
    const paths = new Set(
      ["tsconfig.json", "jsconfig.json", "tsconfig.build.json"].map((name) => joinPath(folder, name))
    );
    for (const path of paths) for (const reference of read(path)?.references ?? []) paths.add(reference);
    return [...paths].flatMap((path) => read(path) ?? []);
  });
  const around = memoize((folder) => [...new Set(foldersUpFrom(folder).flatMap(at))]);
  const speaking = memoize(
    (folder) => around(folder).filter(
      ({ options }) => options.paths ?? options.baseUrl ?? options.customConditions ?? options.rootDirs ?? options.moduleSuffixes
    )
  );
  const governing = memoize((file) => {
    const configs = speaking(folderOf2(file));
    const isAbove = ({ path }) => joinPath(folderOf2(path), pathBelow(folderOf2(path), file)) === file;
    if (configs.length === 1 && configs.every(isAbove)) return configs[0];
    return configs.find((config) => config.includes(file)) ?? configs.find(isAbove);
  });
  return { at, around, governing };
}
var fromRoot2;
var init_tsconfigs = __esm({
  "src/source/typescript/tsconfigs.ts"() {
    "use strict";
    init_collections();
    init_globs();
    init_paths();
    init_compiler();
    init_parse2();
    fromRoot2 = (path) => `${path}/`.startsWith(ROOT) ? path.slice(ROOT.length) : `..${path}`;
  }
});

// src/source/typescript/unbuilt.ts
function findSource(tree, stem) {
  for (const base of [stem, joinPath(stem, "index")])
    for (const extension of EXTENSIONS) if (tree.has(base + extension)) return base + extension;
  return void 0;
}
function sourceTracer(tree, packages, tsconfigs) {
  const trackedFolders = lazy(() => new Set(tree.paths.map(folderOf2)));
  const declaredOutputs = memoize(
    ({ folder }) => tsconfigs.at(folder).flatMap(
      ({ path, options }) => [options.outDir, options.declarationDir].flatMap((output) => {
        const sources = options.rootDir ? [fromRoot2(options.rootDir)] : [joinPath(folderOf2(path), "src"), folderOf2(path)];
        return output && fromRoot2(output) !== folder ? sources.map((source) => ({ output: fromRoot2(output), source })) : [];
      })
    )
  );
  const traceStem = memoize((stem) => {
    const owner = packages.of(stem);
    for (const { output, source } of declaredOutputs(owner)) {
      const found = isWithin(output, stem) && findSource(tree, joinPath(source, pathBelow(output, stem)));
      if (found) return found;
    }
    const [top = "", ...rest] = pathBelow(owner.folder, stem).replace(FORMAT_SUFFIX, "").split("/");
    const isOutput = OUTPUT_FOLDER.test(top) && !(/^(?:lib|types|typings|build)$/.test(top) && trackedFolders().has(joinPath(owner.folder, top)));
    for (; isOutput && rest.length > 0; rest.shift()) {
      for (const root of ["src", "source", "lib", ""]) {
        const found = root !== top && findSource(tree, joinPath(owner.folder, `${root}/${rest.join("/")}`));
        if (found) return found;
      }
      if (!FORMAT_FOLDER.test(rest[0] ?? "") && rest[0] !== owner.name?.split("/").at(-1)) break;
    }
    return void 0;
  });
  return (path) => isSourcePath(path) && !path.startsWith("..") ? traceStem(withoutExtension(path)) : void 0;
}
var EXTENSIONS, OUTPUT_FOLDER, FORMAT_FOLDER, FORMAT_SUFFIX;
var init_unbuilt = __esm({
  "src/source/typescript/unbuilt.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_file_types();
    init_tsconfigs();
    EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".vue", ".svelte", ".d.ts"];
    OUTPUT_FOLDER = /^(?:dist(?:-\w+)?|build|out|output|esm?|cjs|umd|lib(?:-\w+)?|types|typings|\.tshy-build)$/;
    FORMAT_FOLDER = /^(?:esm?|es\d+|cjs|mjs|commonjs|umd|module|types|typings|dts|node|browser|modern|legacy|dev|prod|development|production|src|lib)$/;
    FORMAT_SUFFIX = /\.(?:esm?|cjs|umd|module|modern|min)$/;
  }
});

// src/source/typescript/entries.ts
function leaves(value) {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(leaves) : [];
}
function declaredBy({ manifest, name = "." }) {
  const { exports: exports2, bin } = manifest;
  const hasSubpaths = isRecord(exports2) && Object.keys(exports2).some((key) => key.startsWith("."));
  const legacy = [manifest.source, manifest.main, manifest.module, manifest.types, manifest.typings];
  const subpaths = hasSubpaths ? exports2 : { ".": exports2 ?? legacy };
  const commands = isRecord(bin) ? bin : { [name.split("/").at(-1) ?? name]: bin };
  return [
    ...Object.entries(subpaths).flatMap(
      ([subpath, value]) => leaves(value).map((target) => ({ kind: "export", name: name + subpath.slice(1), target }))
    ),
    ...Object.entries(commands).flatMap(
      ([command, value]) => leaves(value).map((target) => ({ kind: "bin", name: command, target }))
    )
  ];
}
function createEntries(tree, packages, traceSource) {
  const sourceOf = ({ folder }, target) => {
    const path = joinPath(folder, target);
    if (tree.has(path) && !/(?:^|\/)dist\//.test(path)) return isSourcePath(path) ? path : void 0;
    return traceSource(isSourcePath(path) ? path : `${path}.js`) ?? findSource(tree, withoutExtension(path));
  };
  const declared = memoize((owner) => {
    const all = declaredBy(owner);
    const fixed = all.filter(({ target }) => !target.includes("*")).map((entry) => ({ ...entry, file: sourceOf(owner, entry.target) }));
    const main = fixed.filter(({ kind, name }) => kind === "export" && name === owner.name);
    const fallback = main.length > 0 ? "src" : owner.manifest.exports === void 0 && owner.name !== void 0 ? "" : void 0;
    if (fallback !== void 0 && main.every(({ file }) => file === void 0))
      fixed.push({
        kind: "export",
        name: owner.name ?? ".",
        target: "",
        file: findSource(tree, joinPath(owner.folder, fallback))
      });
    return { fixed, wildcards: all.filter(({ target }) => target.includes("*")) };
  });
  return {
    entriesOf: memoize((file) => {
      const owner = packages.of(file);
      const { fixed, wildcards } = declared(owner);
      const entries = fixed.filter((entry) => entry.file === file);
      const segments = withoutExtension(pathBelow(owner.folder, file)).split("/");
      const tails = wildcards.length > 0 ? segments.map((_, index) => segments.slice(index).join("/")) : [];
      for (const { kind, name, target } of wildcards) {
        const star = tails.flatMap((tail) => [tail.replace(/\/index$/, ""), tail]).find(
          (tail) => sourceOf(
            owner,
            target.replaceAll("*", () => tail)
          ) === file
        );
        if (star !== void 0) entries.push({ kind, name: name.replace("*", () => star) });
      }
      return distinctBy(entries, ({ kind, name }) => kind + name).map(({ kind, name }) => ({ kind, name }));
    }),
    entryFiles: (folder) => [
      ...new Set(
        declared(packages.of(joinPath(folder, "package.json"))).fixed.flatMap(
          ({ kind, file }) => kind === "export" && file || []
        )
      )
    ]
  };
}
var init_entries = __esm({
  "src/source/typescript/entries.ts"() {
    "use strict";
    init_collections();
    init_paths();
    init_packages();
    init_file_types();
    init_unbuilt();
  }
});

// src/source/typescript/resolver.ts
function createResolver(tree, packages, tsconfigs, traceSource) {
  const locate = (name) => {
    const path = tree.realPath(
      name.includes("/node_modules/") ? throughLinks(fromRoot2(name), packages) : fromRoot2(name)
    );
    if (tree.has(path)) return (OUTPUT_FOLDER2.test(path) ? traceSource(path) : void 0) ?? path;
    const asset = path.endsWith(".ts") ? path.slice(0, -3) : "";
    if (tree.has(asset) && nameOf(asset).includes(".") && !/\.[cm]?[jt]sx?$/.test(asset)) return asset;
    return traceSource(path);
  };
  const host = {
    fileExists: (name) => locate(name) !== void 0,
    readFile: (name) => tree.read(locate(name) ?? "")
  };
  const settingsOf = memoize((config) => {
    const { paths, pathsBasePath, baseUrl, rootDirs, moduleSuffixes, customConditions = [] } = config?.options ?? {};
    const options = {
      ...{ paths, pathsBasePath, baseUrl, rootDirs, moduleSuffixes },
      module: compiler_default.ModuleKind.Preserve,
      moduleResolution: compiler_default.ModuleResolutionKind.Bundler,
      customConditions: [...customConditions, "source", "node", "require"],
      allowJs: true,
      resolveJsonModule: true
    };
    const patterns = Object.keys(paths ?? {}).map((key) => key.split("*"));
    const matching = (specifier) => patterns.find(
      ([start2 = "", end]) => end === void 0 ? specifier === start2 : specifier.startsWith(start2) && specifier.endsWith(end)
    );
    const cache = compiler_default.createModuleResolutionCache(ROOT, (name) => name, options);
    return { options, cache, matching, results: /* @__PURE__ */ new Map() };
  });
  const dependencies = lazy(
    () => new Set(packages.all.flatMap(({ manifest }) => dependenciesOf(manifest).map(([name]) => name)))
  );
  function found(path) {
    if (!isDeclarationPath(path)) return { kind: "file", path };
    const implementation = [".js", ".jsx", ".mjs", ".cjs"].map((end) => withoutExtension(path) + end).find((each) => tree.has(each));
    return implementation ? { kind: "file", path: implementation, types: path } : { kind: "file", path };
  }
  function resolveAnew(from, specifier, { options, cache, matching }) {
    const ask = (name2) => {
      const file = compiler_default.resolveModuleName(name2, ROOT + from, options, host, cache).resolvedModule?.resolvedFileName;
      return file === void 0 ? void 0 : locate(file);
    };
    const askAll = (name2) => ask(name2) ?? FURTHER_SUFFIXES.reduce((path2, suffix) => path2 ?? ask(name2 + suffix), void 0);
    if (isRelative(specifier)) {
      const exact = joinPath(folderOf2(from), specifier);
      const path2 = askAll(specifier) ?? (tree.has(exact) ? exact : void 0);
      return path2 === void 0 ? MISSING : found(path2);
    }
    const [name, own] = [packageName(specifier), packages.of(from)];
    const member = packages.named(name) ?? (own.name === name ? own : void 0);
    const pattern = matching(specifier);
    const isLocal = member !== void 0 || specifier.startsWith("#") || FRAMEWORK_ALIAS.test(specifier) || pattern !== void 0 && pattern[0] !== "";
    let path = isLocal ? askAll(specifier) : pattern || options.baseUrl ? ask(specifier) : void 0;
    if (path === void 0 && member) {
      const rest = specifier.slice(name.length);
      path = ask(ROOT + joinPath(member.folder, rest)) ?? findSource(tree, joinPath(member.folder, `src${rest}`));
    }
    if (path === void 0 && FRAMEWORK_ALIAS.test(specifier) && !pattern) {
      const rest = specifier.replace(/^[@~]\/|^\$/, "");
      path = askAll(ROOT + joinPath(own.folder, `src/${rest}`)) ?? askAll(ROOT + joinPath(own.folder, rest));
    }
    if (path !== void 0) return found(path);
    const isInstalled = !member?.workspace && ((0, import_node_module2.isBuiltin)(specifier) || dependencies().has(name));
    return isLocal && !isInstalled ? MISSING : { kind: "package", name: name.replace(/^node:/, "") };
  }
  return {
    resolve(from, written) {
      const specifier = written.replace(/(?<=.)[?#].*$/, "").replace(/^.*!/, "");
      const settings = settingsOf(tsconfigs.governing(from));
      const key = isRelative(specifier) ? `${folderOf2(from)}\0${specifier}` : `${packages.of(from).folder}\0\0${specifier}`;
      let resolution = settings.results.get(key);
      if (!resolution) settings.results.set(key, resolution = resolveAnew(from, specifier, settings));
      return resolution;
    },
    isAlias(from, specifier) {
      const name = packageName(specifier);
      if (specifier.startsWith("#") || packages.named(name) || packages.of(from).name === name) return true;
      const settings = settingsOf(tsconfigs.governing(from));
      const pattern = settings.matching(specifier);
      const targets = pattern && settings.options.paths?.[pattern.join("*")];
      return targets?.some((target) => !/(?:^|\/)\*$/.test(target) || isSourcePath(target)) ?? false;
    }
  };
}
var import_node_module2, MISSING, FURTHER_SUFFIXES, FRAMEWORK_ALIAS, OUTPUT_FOLDER2, isRelative, packageName;
var init_resolver = __esm({
  "src/source/typescript/resolver.ts"() {
    "use strict";
    import_node_module2 = require("node:module");
    init_collections();
    init_paths();
    init_packages();
    init_compiler();
    init_file_types();
    init_parse2();
    init_tsconfigs();
    init_unbuilt();
    MISSING = { kind: "missing" };
    FURTHER_SUFFIXES = [
      ".mts",
      ".mjs",
      ".cts",
      ".cjs",
      ".json",
      ".vue",
      ".svelte",
      "/index.mjs",
      "/index.vue",
      "/index.json"
    ];
    FRAMEWORK_ALIAS = /^(?:[@~]\/|\$lib(?:\/|$))/;
    OUTPUT_FOLDER2 = /(?:^|\/)(?:dist|build|out)\//;
    isRelative = (specifier) => /^\.\.?(?:\/|$)/.test(specifier);
    packageName = (specifier) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  }
});

// src/source/typescript/program.ts
function createProgram(roots, parse2, resolve6) {
  const paths = /* @__PURE__ */ new Map();
  const nameOf4 = (path) => {
    const file = isSourcePath(path) ? parse2(path) : void 0;
    if (file) paths.set(file.source.fileName, path);
    return file?.source.fileName;
  };
  const host = {
    getSourceFile: (name) => name.startsWith(ROOT) ? parse2(paths.get(name) ?? name.slice(ROOT.length))?.source : library((0, import_node_path12.basename)(name)),
    resolveModuleNameLiterals: (literals, from) => literals.map(({ text: text2 }) => {
      const resolution = resolve6(paths.get(from) ?? from.slice(ROOT.length), text2);
      const resolvedFileName = resolution.kind === "file" ? nameOf4(resolution.types ?? resolution.path) : void 0;
      const extension = /(?:\.d)?\.\w+$/.exec(resolvedFileName ?? "")?.[0] ?? "";
      return { resolvedModule: resolvedFileName === void 0 ? void 0 : { resolvedFileName, extension } };
    }),
    resolveTypeReferenceDirectiveReferences: (references) => references.map(() => ({ resolvedTypeReferenceDirective: void 0 })),
    getDefaultLibFileName: () => "/lib.d.ts",
    getDefaultLibLocation: () => "/",
    getCurrentDirectory: () => ROOT,
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    fileExists: (name) => paths.has(name),
    readFile: () => void 0,
    writeFile: () => void 0
  };
  return compiler_default.createProgram({ rootNames: roots.flatMap((path) => nameOf4(path) ?? []), options: OPTIONS, host });
}
var import_node_fs9, import_node_path12, OPTIONS, libraryText, library;
var init_program = __esm({
  "src/source/typescript/program.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path12 = require("node:path");
    init_collections();
    init_compiler();
    init_file_types();
    init_parse2();
    OPTIONS = {
      target: compiler_default.ScriptTarget.ESNext,
      module: compiler_default.ModuleKind.Preserve,
      moduleResolution: compiler_default.ModuleResolutionKind.Bundler,
      jsx: compiler_default.JsxEmit.Preserve,
      lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
      types: [],
      strict: true,
      allowJs: true,
      allowImportingTsExtensions: true,
      noEmit: true,
      libReplacement: false
    };
    libraryText = memoize((name) => {
      try {
        return (0, import_node_fs9.readFileSync)((0, import_node_path12.join)((0, import_node_path12.dirname)(compiler_default.getDefaultLibFilePath(OPTIONS)), name), "utf8");
      } catch {
        return void 0;
      }
    });
    library = memoize((name) => {
      const text2 = libraryText(name);
      return text2 === void 0 ? void 0 : createSource(`/${name}`, text2);
    });
  }
});

// src/source/typescript/types.ts
function createTypes(parse2, resolve6) {
  const wanted = /* @__PURE__ */ new Set();
  let current;
  function load(...files) {
    const isLoaded = (file) => current?.program.getSourceFile(parse2(file)?.source.fileName ?? "") !== void 0;
    if (current && files.every(isLoaded)) return current;
    for (const file of files) wanted.add(file);
    const program = createProgram([...wanted], parse2, resolve6);
    return current = { program, checker: program.getTypeChecker(), families: /* @__PURE__ */ new Map() };
  }
  const declarationsAt = memoize(
    (node) => withinStack(() => accessedDeclarations(node, current?.checker))
  );
  return {
    prepare(files) {
      for (const file of files) wanted.add(file);
    },
    match(use, member) {
      const [source, declared] = [parse2(use.file)?.source, parse2(member.file)?.declared.get(member.symbol)];
      const holder = parse2(member.file)?.declared.get(declared?.member?.holder ?? "");
      const loaded = withinStack(() => load(use.file, member.file));
      if (!source || !declared || !holder || !loaded) return "unknown";
      const found = declarationsAt(innermostAt(source, use.position - 1));
      if (!found) return "unknown";
      if (found.some((node) => declares(declared, holder, node))) return "exact";
      let family = loaded.families.get(declared);
      if (!family) loaded.families.set(declared, family = familyOf(declared, holder, loaded.checker));
      if (found.some((node) => family.bases.has(node))) return "dispatch";
      const implementsIt = (node) => compiler_default.isClassLike(node.parent) && inheritedDeclarations(node.parent, declared, loaded.checker).some((base) => declared.nodes.includes(base));
      return declared.contract && found.some(implementsIt) ? "dispatch" : "other";
    },
    variantsAt(subject) {
      const source = parse2(subject.file)?.source;
      const node = source && compiler_default.findAncestor(innermostAt(source, subject.position - 1), compiler_default.isSwitchStatement)?.expression;
      const type = node && withinStack(() => load(subject.file).checker.getTypeAtLocation(node));
      if (!type || type.flags & UNKNOWN3) return void 0;
      return (type.isUnion() ? type.types : [type]).flatMap(
        (each) => each.flags & compiler_default.TypeFlags.EnumLiteral ? each.symbol.name : each.isStringLiteral() || each.isNumberLiteral() ? String(each.value) : []
      );
    },
    isStandardMember: (name) => standardMembers().has(name)
  };
}
function accessedDeclarations(name, checker) {
  const { parent } = name;
  const { text: text2 } = name;
  const isAccess = compiler_default.isPropertyAccessExpression(parent ?? name) || compiler_default.isElementAccessExpression(parent ?? name);
  if (!isAccess && !compiler_default.isBindingElement(parent ?? name)) return void 0;
  const written = isAccess ? parent.expression : parent.parent;
  let type = checker.getTypeAtLocation(written);
  if (type.flags & UNKNOWN3 && isWrapper(written)) type = checker.getTypeAtLocation(unwrap(written));
  const apparent = checker.getApparentType(checker.getNonNullableType(type));
  const parts = apparent.isUnion() ? apparent.types : [apparent];
  const found = parts.flatMap((part) => checker.getPropertyOfType(part, text2)?.declarations ?? []);
  if (found.length > 0) return found;
  if (type.flags & UNKNOWN3) return void 0;
  const isOpen2 = name.flags & compiler_default.NodeFlags.JavaScriptFile && apparent.flags & compiler_default.TypeFlags.Object;
  return isOpen2 ? void 0 : [];
}
function declares(member, holder, node) {
  if (compiler_default.isParameter(node)) return node.parent.parent === holder.container;
  let whole = compiler_default.isPropertyAccessExpression(node) ? node.parent : node;
  while (isAssignment(whole)) whole = whole.parent;
  return member.nodes.includes(whole) || isDescribedBy(member, holder, node);
}
function isDescribedBy(member, holder, node) {
  const file = node.getSourceFile();
  if (!file.isDeclarationFile || node.parent.name?.getText(file) !== holder.name) return false;
  return member.nodes[0]?.getSourceFile().fileName.replace(/\.[cm]?jsx?$/, "") === file.fileName.replace(/\.d\.[cm]?ts$/, "");
}
function familyOf(member, { container }, checker) {
  if (!container) return { bases: /* @__PURE__ */ new Set() };
  if (compiler_default.isClassLike(container)) return { bases: new Set(inheritedDeclarations(container, member, checker)) };
  const type = checker.getContextualType(container);
  const parts = type?.isUnion() ? type.types : type ? [type] : [];
  return { bases: new Set(parts.flatMap((part) => declarationsIn2(part, member, checker, /* @__PURE__ */ new Set()))) };
}
function inheritedDeclarations(node, member, checker, seen = /* @__PURE__ */ new Set()) {
  if (seen.has(node)) return [];
  seen.add(node);
  const bases = node.heritageClauses?.flatMap((clause) => clause.types) ?? [];
  return bases.flatMap(
    (base) => declarationsIn2(
      checker.getTypeAtLocation(member.member?.style === "static" ? base.expression : base),
      member,
      checker,
      seen
    )
  );
}
function declarationsIn2(type, member, checker, seen) {
  const own = checker.getPropertyOfType(type, member.member?.name ?? "")?.declarations ?? [];
  const ancestors = (type.getSymbol()?.declarations ?? []).flatMap(
    (node) => compiler_default.isClassLike(node) || compiler_default.isInterfaceDeclaration(node) ? inheritedDeclarations(node, member, checker, seen) : []
  );
  return [...own, ...ancestors].filter((node) => !node.getSourceFile().fileName.startsWith("/lib."));
}
var UNKNOWN3, standardMembers;
var init_types = __esm({
  "src/source/typescript/types.ts"() {
    "use strict";
    init_collections();
    init_accepts();
    init_compiler();
    init_parse2();
    init_program();
    init_syntax();
    UNKNOWN3 = compiler_default.TypeFlags.Any | compiler_default.TypeFlags.Unknown;
    standardMembers = lazy(() => {
      const files = [
        "es5",
        "es2015.core",
        "es2015.collection",
        "es2015.iterable",
        "es2016.array.include",
        "es2018.promise",
        "dom"
      ];
      return new Set(
        files.flatMap((name) => libraryText(`lib.${name}.d.ts`)?.match(/(?<=^\s*(?:readonly )?)\w+(?=\??[(<:])/gm) ?? [])
      );
    });
  }
});

// src/source/typescript/index.ts
var typescript;
var init_typescript = __esm({
  "src/source/typescript/index.ts"() {
    "use strict";
    init_paths();
    init_entries();
    init_parse2();
    init_resolver();
    init_scan_imports();
    init_tsconfigs();
    init_types();
    init_unbuilt();
    typescript = {
      scanImports,
      readClause,
      parse,
      openProject(tree, packages, parsed) {
        const tsconfigs = readTsconfigs(tree, packages);
        const traceSource = sourceTracer(tree, packages, tsconfigs);
        const resolver = createResolver(tree, packages, tsconfigs, traceSource);
        return {
          ...resolver,
          ...createEntries(tree, packages, traceSource),
          configProblems: (file) => tsconfigs.around(folderOf2(file)).flatMap(({ path, problem }) => problem ? { file: path, reason: problem } : []),
          types: createTypes(parsed, resolver.resolve)
        };
      }
    };
  }
});

// src/engine/compare.ts
var compare_exports = {};
__export(compare_exports, {
  compare: () => compare,
  historyBlindSpots: () => historyBlindSpots,
  openGraph: () => openGraph,
  ownersAffected: () => ownersAffected
});
async function compare(session, { versions, base, head, history, failOn }) {
  const { request } = session;
  const { config, warnings } = await loadConfig({ base, head, request });
  const paths = changedPaths(base, head, request.scope);
  request.onProgress?.("Finding changed symbols");
  const diff = findChanges(
    { base: await openGraph(session, base, config), head: await openGraph(session, head, config) },
    paths
  );
  const churn = measureChurn(history, diff.base.codebase, config);
  const ownersOf = readOwners(base.read);
  request.onProgress?.("Following callers and tests");
  const impact = findImpact(diff, {
    depth: config.depth,
    commitsTo: (file) => churn.commitsTo(diff.fileAtBase(file) ?? file).length
  });
  request.onProgress?.("Weighing couplings");
  const balance = weighCouplings(diff, { minBalance: config.minBalance, churn, ownersOf });
  request.onProgress?.("Applying rules");
  const { findings, accepted } = applyRules({ diff, changes: impact.changes, balance, churn, config });
  const source = paths.filter(
    (path) => isWorthReading(path) && (head.has(path) ? diff.head : diff.base).codebase.roleOf(path) !== "generated"
  ).length;
  return {
    schemaVersion: 1,
    ...versions,
    verdict: verdictOf(findings, failOn),
    balance: balance.headline,
    minBalance: config.minBalance,
    risk: impact.changes[0]?.risk.level ?? "low",
    files: { changed: paths.length, source },
    ...impact,
    couplings: describeShifts(diff, balance.shifts, config.minBalance),
    findings,
    accepted,
    owners: ownersAffected(
      impact.changes.flatMap(({ callers }) => callers),
      ownersOf
    ),
    blindSpots: [...source > 0 ? historyBlindSpots(history) : [], ...findBlindSpots(diff)],
    warnings
  };
}
async function openGraph({ cache }, tree, config) {
  return createGraph(await openCodebase(tree, config, typescript, cache));
}
function changedPaths(base, head, scope = "") {
  const folder = joinPath("", scope);
  if (folder !== "" && ![base, head].some((tree) => tree.paths.some((path) => isWithin(folder, path))))
    throw new UserError(
      `The repository has no folder ${JSON.stringify(scope)}. Give its path from the repository's root.`
    );
  const paths = differingPaths(base, head).filter((path) => isWithin(folder, path));
  const sources = paths.filter(isWorthReading).length;
  if (sources > LIMITS.changedSourceFiles)
    throw new UserError(
      `${sources} source files changed, which is over the limit of ${LIMITS.changedSourceFiles}. Check the base, or split the change.`
    );
  return paths;
}
function historyBlindSpots({ complete }) {
  const reason = "This clone lacks part of the last six months of history, so files may seem more stable than they are and a regression may pass. Fetch it: git fetch --unshallow.";
  return complete ? [] : [{ file: ".", reason }];
}
function ownersAffected(callers, ownersOf) {
  const filesByOwner = /* @__PURE__ */ new Map();
  for (const file of [...new Set(callers.filter(({ inDiff }) => !inDiff).map((caller) => caller.file))].sort())
    for (const owner of ownersOf(file)) append(filesByOwner, owner, file);
  return sortBy(
    [...filesByOwner].map(([owner, files]) => ({ owner, files })),
    ({ files }) => -files.length,
    ({ owner }) => owner
  );
}
var init_compare = __esm({
  "src/engine/compare.ts"() {
    "use strict";
    init_diff();
    init_collections();
    init_load();
    init_shifts();
    init_volatility();
    init_paths();
    init_tree();
    init_graph();
    init_blind_spots();
    init_impact();
    init_limits();
    init_user_error();
    init_judge();
    init_codebase();
    init_codeowners();
    init_roles();
    init_typescript();
  }
});

// src/engine/analyze.ts
var analyze_exports = {};
__export(analyze_exports, {
  analyze: () => analyze,
  analyzeVersions: () => analyzeVersions
});
async function analyze(request = {}) {
  const session = await openSession(request);
  return analyzeVersions(session, await chooseVersions(session.repository, request), request.failOn);
}
async function analyzeVersions(session, versions, failOn = "error") {
  if (!["error", "warning", "never"].includes(failOn))
    throw new UserError(`failOn must be error, warning or never, not ${JSON.stringify(failOn)}.`);
  const {
    trees: [base, head],
    history,
    other: { compare: compare2 }
  } = await readVersions(session, [versions.base, versions.head], versions.base, () => Promise.resolve().then(() => (init_compare(), compare_exports)));
  if (!base || !head) throw new Error("Two versions give two trees");
  return compare2(session, { versions, base, head, history, failOn });
}
async function chooseVersions(repository, { base, head, staged }) {
  if (staged && head !== void 0)
    throw new UserError("The index and a ref cannot both be head. Drop --staged or --head.");
  const [tip, target] = await Promise.allSettled([
    resolveCommit(repository, head ?? "HEAD"),
    base === void 0 ? resolveDefaultBranch(repository) : resolveCommit(repository, base)
  ]);
  if (tip.status === "rejected") throw tip.reason;
  if (target.status === "rejected") throw target.reason;
  return {
    base: await findMergeBase(repository, target.value, tip.value),
    head: head !== void 0 ? tip.value : staged ? STAGED : WORKING_TREE
  };
}
var init_analyze = __esm({
  "src/engine/analyze.ts"() {
    "use strict";
    init_repository();
    init_user_error();
    init_session();
  }
});

// src/cli/command.ts
var EXIT = { passed: 0, gateFailed: 1, couldNotRun: 2 };

// src/cli/messages.ts
init_terminal_text();
init_user_error();
function tell(text2) {
  process.stderr.write(`counterweight: ${printable(text2.trim().replace(/\s*\n\s*/g, " "))}
`);
}
function reportFailure(error) {
  if (error instanceof UserError) return tell(`error: ${error.message}`);
  tell(`internal error: ${String(error)}. Please report it, with the stack that COUNTERWEIGHT_DEBUG=1 prints.`);
  if (process.env.COUNTERWEIGHT_DEBUG && error instanceof Error)
    for (const line of error.stack?.split("\n") ?? []) tell(line);
}

// src/cli/run.ts
var import_commander3 = __toESM(require_commander());

// package.json
var version = "0.1.0";

// src/cli/run.ts
init_user_error();

// src/cli/commands/check.ts
var import_commander2 = __toESM(require_commander());

// src/render/formats.ts
init_json();
var RENDERERS = {
  text: async (report, options) => (await Promise.resolve().then(() => (init_report(), report_exports))).renderText(report, options),
  markdown: async (report, options) => (await Promise.resolve().then(() => (init_comment(), comment_exports))).renderComment(report, options),
  json: (report) => renderJson(report),
  mermaid: renderMermaid,
  svg: async (report) => (await Promise.resolve().then(() => (init_svg(), svg_exports))).renderSvg(await renderMermaid(report)),
  sarif: async (report) => (await Promise.resolve().then(() => (init_sarif(), sarif_exports))).renderSarif(report),
  html: async (report, { repositoryUrl }) => {
    const { reportView: reportView2 } = await Promise.resolve().then(() => (init_report_view(), report_view_exports));
    return (await Promise.resolve().then(() => (init_document(), document_exports))).renderExplorer(reportView2(report, repositoryUrl));
  }
};
var REPORT_FORMATS = Object.keys(RENDERERS);
async function renderReport(report, format, options = {}) {
  const render = RENDERERS[format];
  return render(report, options);
}
async function renderMermaid(report) {
  const { drawImpact: drawImpact2 } = await Promise.resolve().then(() => (init_impact_diagram(), impact_diagram_exports));
  return (await Promise.resolve().then(() => (init_flowchart(), flowchart_exports))).writeFlowchart(drawImpact2(report));
}

// src/cli/options.ts
var import_node_path3 = require("node:path");
var import_commander = __toESM(require_commander());
init_numbers();
var FORMAT_BY_EXTENSION = /* @__PURE__ */ new Map([
  [".md", "markdown"],
  [".mmd", "mermaid"],
  [".htm", "html"]
]);
function sharedOptions(formats) {
  return [
    settingOption("depth", "--depth <n>", "steps of callers to follow"),
    settingOption("minBalance", "--min-balance <n>", "lowest balance that passes, 1 to 10"),
    new import_commander.Option("-f, --format <format>", "how to print the result").choices(formats),
    textOption("-o, --output <file>", "write the result to a file, whose extension sets the default format"),
    textOption("--config <file>", "use this file in place of the repository's config"),
    textOption("--scope <dir>", "report only on this folder, given from the repository root"),
    textOption("--cwd <dir>", "run as if started in this folder"),
    new import_commander.Option("--timing", "print the time of each stage and the peak memory to stderr")
  ];
}
function failOnOption() {
  return new import_commander.Option("--fail-on <level>", "the lowest severity that fails the gate").choices(["error", "warning", "never"]).default("error");
}
function textOption(flags, description) {
  return new import_commander.Option(flags, description).argParser((value) => {
    if (value === "" || value.startsWith("--")) throw new import_commander.InvalidArgumentError("Give it a value, or leave it out.");
    return value;
  });
}
function chooseFormat({ format, output = "" }, formats) {
  const extension = (0, import_node_path3.extname)(output).toLowerCase();
  const implied = FORMAT_BY_EXTENSION.get(extension) ?? extension.slice(1);
  return format ?? (formats.includes(implied) ? implied : "text");
}
function settingOption(name, flags, description) {
  const standard = `(default: the config's, else ${NUMBER_SETTINGS[name].standard})`;
  return new import_commander.Option(flags, `${description} ${standard}`).argParser((value) => {
    if (/^\d+$/.test(value) && isInRange(name, Number(value))) return Number(value);
    throw new import_commander.InvalidArgumentError(`Give ${describeRange(name)}.`);
  });
}

// src/cli/commands/check.ts
var check = {
  usage: "counterweight",
  summary: "Tells what a change can break, and whether it made the design worse.",
  formats: REPORT_FORMATS,
  examples: [
    ["", "your branch and uncommitted work"],
    ["--staged --base HEAD", "only what you are about to commit"],
    ["--base main --head feature", "another branch, with no checkout"],
    ["--base HEAD~1 --head HEAD", "the last commit"],
    ["--output report.html", "a report to explore in a browser"]
  ],
  addOptions(command) {
    command.addOption(textOption("--base <ref>", "compare with where head left this ref (default: the default branch)")).addOption(textOption("--head <ref>", "the commit to judge (default: the working tree)")).addOption(new import_commander2.Option("--staged", "judge the staged files").conflicts("head")).addOption(failOnOption());
  },
  async run(request, { base, head, staged, failOn }) {
    const { analyze: analyze2 } = await Promise.resolve().then(() => (init_analyze(), analyze_exports));
    const report = await analyze2({ ...request, base, head, staged, failOn });
    return {
      gateFailed: report.verdict === "fail",
      headline: `Verdict: ${report.verdict}`,
      warnings: report.warnings,
      render: (format, options) => renderReport(report, format, options)
    };
  }
};

// src/cli/commands/table.ts
var COMMANDS = [check];

// src/cli/execute.ts
var import_node_path14 = require("node:path");

// src/cli/output.ts
var import_node_fs10 = require("node:fs");
var import_node_path13 = require("node:path");
init_user_error();
function print(text2) {
  return new Promise((resolve6, reject) => {
    process.stdout.write(text2, (error) => {
      if (!error || error.code === "EPIPE" || error.code === "EOF") resolve6();
      else reject(new UserError(`Cannot write to stdout (${error.message}). Use --output to write elsewhere.`));
    });
  });
}
async function save(text2, file) {
  try {
    (0, import_node_fs10.mkdirSync)((0, import_node_path13.dirname)(file), { recursive: true });
    (0, import_node_fs10.writeFileSync)(file, text2);
  } catch (error) {
    await print(text2);
    const cause = error.message.replace(/,.*/s, "");
    throw new UserError(`Cannot write \`${file}\` (${cause}), so the result went to stdout. Choose another --output.`);
  }
}

// src/cli/progress.ts
init_terminal_text();

// src/cli/terminal-style.ts
function isTerminal(stream) {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}
function terminalStyle(stream) {
  const { FORCE_COLOR: forced, NO_COLOR: refused } = process.env;
  return {
    colour: forced ? !["0", "false"].includes(forced) : !refused && isTerminal(stream),
    width: stream.columns || void 0
  };
}

// src/cli/progress.ts
var CLEAR_LINE = "\r\x1B[K";
function showProgress(stream) {
  const draw = (text2) => {
    if (isTerminal(stream)) stream.write(CLEAR_LINE + text2.slice(0, (stream.columns || 80) - 1));
  };
  return { show: (stage) => draw(`${printable(stage)}...`), clear: () => draw("") };
}

// src/cli/repository-url.ts
var import_node_child_process3 = require("node:child_process");
var OTHER_LAYOUTS = /(^|\.)(bitbucket\.org|dev\.azure\.com|visualstudio\.com|amazonaws\.com|googlesource\.com)$/;
function findRepositoryUrl(cwd) {
  return new Promise((resolve6) => {
    (0, import_node_child_process3.execFile)("git", ["remote", "get-url", "origin"], { cwd, windowsHide: true }, (error, remote) => {
      resolve6(error ? void 0 : toWebUrl(remote.trim()));
    });
  });
}
function toWebUrl(remote) {
  const address = remote.includes("://") ? remote : remote.replace(/^([^/]+):\/?/, "ssh://$1/");
  if (!URL.canParse(address)) return void 0;
  const { protocol, origin, hostname, pathname } = new URL(address);
  const path = pathname.replace(/(\.git)?\/*$/, "");
  if (!/^(\/[\w.-]+){2,}$/.test(path) || OTHER_LAYOUTS.test(hostname)) return void 0;
  if (protocol === "https:" || protocol === "http:") return origin + path;
  const isWebHost = /^(ssh|git|git\+ssh):$/.test(protocol) && /\.[a-z]+$/i.test(hostname);
  return isWebHost ? `https://${hostname.replace(/^ssh\./, "")}${path}` : void 0;
}

// src/cli/timing.ts
function startTiming() {
  const times = /* @__PURE__ */ new Map();
  let current = "start-up";
  let since = 0;
  const enter = (stage) => {
    const now = process.uptime() * 1e3;
    times.set(current, (times.get(current) ?? 0) + now - since);
    [current, since] = [stage, now];
  };
  const summarise = () => {
    enter(current);
    const rows = [...times].map(([stage, time]) => [stage, time, "ms"]);
    rows.push(["total", since, "ms"], ["peak memory", process.resourceUsage().maxRSS / 1024, "MB"]);
    const width = Math.max(...rows.map(([name]) => name.length));
    return rows.map(([name, value, unit]) => `${name.padEnd(width)} ${value.toFixed(0).padStart(6)} ${unit}
`).join("");
  };
  return { enter, summarise };
}

// src/cli/execute.ts
async function execute(command, flags, operands) {
  const { depth, minBalance, scope, config: configFile } = flags;
  const cwd = (0, import_node_path14.resolve)(flags.cwd ?? ".");
  const file = flags.output === void 0 || flags.output === "-" ? void 0 : (0, import_node_path14.resolve)(cwd, flags.output);
  const format = chooseFormat(flags, command.formats);
  const timing = startTiming();
  const progress = showProgress(process.stderr);
  const onProgress = (stage) => {
    timing.enter(stage);
    progress.show(stage);
  };
  const produce = async () => {
    onProgress("load engine");
    const outcome2 = await command.run({ cwd, depth, minBalance, scope, configFile, onProgress }, flags, operands);
    onProgress("render");
    const repositoryUrl = format === "json" ? void 0 : await findRepositoryUrl(cwd);
    const text3 = await outcome2.render(format, { repositoryUrl, ...file ? {} : terminalStyle(process.stdout) });
    return { outcome: outcome2, text: text3.endsWith("\n") ? text3 : `${text3}
` };
  };
  const { outcome, text: text2 } = await produce().finally(progress.clear);
  const times = flags.timing ? timing.summarise() : void 0;
  for (const warning of outcome.warnings) tell(`warning: ${warning}`);
  if (file) {
    await save(text2, file);
    tell(`${outcome.headline}. Wrote ${file}`);
  } else {
    await print(text2);
  }
  if (times) process.stderr.write(times);
  return outcome.gateFailed ? EXIT.gateFailed : EXIT.passed;
}

// src/cli/run.ts
var EXIT_CODES = "Exit code: 0 if the gate passed, 1 if it failed, 2 if the run could not finish.";
async function run(args) {
  let code2 = EXIT.couldNotRun;
  const define = (command, definition) => {
    definition.addOptions(command);
    for (const option of sharedOptions(definition.formats)) command.addOption(option);
    command.description(definition.summary).addHelpText("after", `
Examples:
${listExamples(command, definition)}

${EXIT_CODES}`).action(async () => {
      if (!command.parent) refuseOperands(command);
      code2 = await execute(definition, command.opts(), command.args);
    });
  };
  const [main, ...others] = COMMANDS;
  const program = createProgram2(main.usage);
  define(program, main);
  for (const definition of others) define(program.command(definition.usage).allowExcessArguments(false), definition);
  program.version(version, "-v, --version", "print the version");
  try {
    await program.parseAsync(args, { from: "user" });
    return code2;
  } catch (error) {
    if (error instanceof import_commander3.CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.couldNotRun;
    reportFailure(error);
    return EXIT.couldNotRun;
  }
}
function createProgram2(name) {
  return new import_commander3.Command(name).exitOverride().enablePositionalOptions().allowExcessArguments().helpOption("-h, --help", "print this help").configureOutput({ outputError: (text2) => tell(text2.trim().replace(/(?<![.)])$/, ". See --help.")) }).hook("preSubcommand", (program, command) => {
    const early = program.options.find((option) => program.getOptionValueSource(option.attributeName()) === "cli");
    if (early) throw new UserError(`Put \`${early.long}\` after \`${command.name()}\`.`);
  });
}
function refuseOperands({ args: [operand], commands }) {
  if (operand === void 0) return;
  const known = commands.length > 0 ? ` The commands are ${commands.map((each) => each.name()).join(", ")}.` : "";
  throw new UserError(`Unknown command \`${operand}\`.${known} To compare with a ref, use --base.`);
}
function listExamples(command, { examples }) {
  const name = command.parent ? `${command.parent.name()} ${command.name()}` : command.name();
  const width = Math.max(...examples.map(([args]) => args.length));
  return examples.map(([args, effect]) => `  ${name} ${args.padEnd(width)}  # ${effect}`).join("\n");
}

// src/cli/main.ts
process.exitCode = EXIT.couldNotRun;
process.on("uncaughtException", (error) => {
  reportFailure(error);
  process.exit(EXIT.couldNotRun);
});
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => void 0);
void run(process.argv.slice(2)).then((code2) => {
  process.stdout.write("", () => process.stderr.write("", () => process.exit(code2)));
});
