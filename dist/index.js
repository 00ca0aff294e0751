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

// vendor:@actions/core
var require_core = __commonJS({
  "vendor:@actions/core"(exports2, module2) {
    module2.exports = require("./vendor/github.js")["@actions/core"];
  }
});

// vendor:@actions/github/lib/utils
var require_utils = __commonJS({
  "vendor:@actions/github/lib/utils"(exports2, module2) {
    module2.exports = require("./vendor/github.js")["@actions/github/lib/utils"];
  }
});

// vendor:@octokit/rest
var require_rest = __commonJS({
  "vendor:@octokit/rest"(exports2, module2) {
    module2.exports = require("./vendor/github.js")["@octokit/rest"];
  }
});

// vendor:@actions/github
var require_github = __commonJS({
  "vendor:@actions/github"(exports2, module2) {
    module2.exports = require("./vendor/github.js")["@actions/github"];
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

// src/render/links.ts
function linkTarget({ base, head }, repositoryUrl) {
  return { repositoryUrl, base, head };
}
function isCommit(revision) {
  return /^[\da-f]{7,64}$/.test(revision);
}
function placeOfChange({ change, file, line, movedFrom, edit }) {
  return change === "removed" ? { file: movedFrom ?? file, line, atBase: true } : { file, line: change === "body" ? edit.line ?? line : line };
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

// src/collections.ts
function memoize(compute) {
  const results = /* @__PURE__ */ new Map();
  return (key) => {
    const known3 = results.get(key);
    if (known3 !== void 0 || results.has(key)) return known3;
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
function groupBy(values, keyOf2) {
  const groups = /* @__PURE__ */ new Map();
  for (const value of values) append(groups, keyOf2(value), value);
  return groups;
}
function distinct(values) {
  return [...new Set(values)];
}
function distinctBy(values, keyOf2) {
  const firsts = /* @__PURE__ */ new Map();
  for (const value of values) if (!firsts.has(keyOf2(value))) firsts.set(keyOf2(value), value);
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

// src/report/exposure.ts
function describeExposure({ kind, exposed: { length } }, callers) {
  const direct = callers.filter(({ depth, inDiff }) => depth === 1 && !inDiff).length;
  const subject = direct > length ? `${length} of ${direct} callers` : length === 1 ? "1 caller" : `${length} callers`;
  return `${subject} ${HABITS[kind][length === 1 ? 0 : 1]}`;
}
function exposedCallers(changes) {
  return distinctBy(
    changes.flatMap(
      ({ effects }) => effects.flatMap(({ kind, exposed }) => exposed.map((each) => ({ ...each, kind })))
    ),
    ({ file, symbol }) => `${file}#${symbol}`
  );
}
var HABITS, habitOf;
var init_exposure = __esm({
  "src/report/exposure.ts"() {
    "use strict";
    init_collections();
    HABITS = {
      parameters: ["passes the old arguments", "pass the old arguments"],
      async: ["doesn\u2019t await it", "don\u2019t await it"],
      "empty-result": ["doesn\u2019t check", "don\u2019t check"],
      members: ["still reads it", "still read it"],
      throws: ["doesn\u2019t catch it", "don\u2019t catch it"],
      default: ["relies on it", "rely on it"],
      value: ["uses it", "use it"]
    };
    habitOf = (kind) => HABITS[kind][0];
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

// src/render/wording/paths.ts
function moduleLabel(module2) {
  return module2 === "." ? "(root)" : module2;
}
function shortModule(module2) {
  return moduleLabel(module2.replace(/^packages\//, "").replace(/\/src(?=\/)/, ""));
}
function shortPath(file) {
  return tail(file, STOCK_FILE.test(file) ? 2 : 1);
}
function distinctEnds(files) {
  const ends = /* @__PURE__ */ new Map();
  let open = [...new Set(files)];
  for (let steps = 2; open.length > 0; steps++) {
    const uses = new Map(tally(open.map((file) => tail(file, steps))));
    for (const file of open) {
      const end = tail(file, steps);
      if (end === file || uses.get(end) === 1 && !STOCK_FOLDER.test(end.split("/")[0] ?? "")) ends.set(file, end);
    }
    open = open.filter((file) => !ends.has(file));
  }
  return ends;
}
function distinctNames(files) {
  const [uses, ends] = [new Map(tally(files.map(shortPath))), distinctEnds(files)];
  return new Map(
    files.map((file) => [file, uses.get(shortPath(file)) === 1 ? shortPath(file) : ends.get(file) ?? file])
  );
}
function tail(file, steps) {
  return file.split("/").slice(-steps).join("/");
}
var STOCK_FOLDER, STOCK_FILE;
var init_paths = __esm({
  "src/render/wording/paths.ts"() {
    "use strict";
    init_tally();
    STOCK_FOLDER = /^(src|lib|packages|apps)$/;
    STOCK_FILE = /(^|\/)\+?(index|main|mod|page|route|server|layout|types|utils|test)(\.(test|spec|server|d))?\.\w+$/;
  }
});

// src/render/wording/symbols.ts
function symbolKey({ file, symbol }) {
  return `${file}#${symbol}`;
}
function symbolLabel({ file, symbol }) {
  if (symbol === "<module>") return shortPath(file);
  const stem = () => shortPath(file).replace(/\.\w+$/, "").replace(/(?<=.)\/index$/, "");
  return symbol.replace(/^default(?=$|\.)/, stem);
}
function isOutsideDiff({ inDiff }) {
  return !inDiff;
}
function outsideCallers(changes) {
  const best = /* @__PURE__ */ new Map();
  const bySureness = (a, b) => Number(a.probable) - Number(b.probable) || a.depth - b.depth;
  for (const caller of changes.flatMap(
    ({ callers, compatible }) => compatible ? [] : callers.filter(isOutsideDiff)
  )) {
    const known3 = best.get(symbolKey(caller));
    if (!known3 || bySureness(caller, known3) < 0) best.set(symbolKey(caller), caller);
  }
  const isAside = ({ file }) => Number(SIDE_FOLDER.test(file));
  return [...best.values()].sort((a, b) => isAside(a) - isAside(b) || bySureness(a, b));
}
function stepLabel(step2) {
  const [, file, symbol] = /^(.*?\.\w+)#(.+)$/s.exec(step2) ?? /^([^#]*)#(.+)$/s.exec(step2) ?? [];
  return file && symbol ? symbolLabel({ file, symbol }) : shortPath(file ?? step2);
}
function trail(path) {
  const steps = path.map((step2) => code(stepLabel(step2)));
  return (steps.length > 4 ? [...steps.slice(0, 2), "\u2026", ...steps.slice(-1)] : steps).join(" \u2192 ");
}
function describeCaller({ path, probable }) {
  return `uses ${trail(path)}${probable ? " (probable: matched by name only)" : ""}`;
}
function describeCallers(changes) {
  const exposed = changes.flatMap((change) => {
    const callers = new Map(change.callers.map((caller) => [symbolKey(caller), caller]));
    return exposedCallers([change]).flatMap(({ kind, ...place }) => {
      const caller = callers.get(symbolKey(place));
      return caller ? {
        ...caller,
        ...place,
        use: kind === "value" ? describeCaller(caller) : `${describeCaller(caller)}, and ${habitOf(kind)}`
      } : [];
    });
  });
  const others = outsideCallers(changes).map((caller) => ({ ...caller, use: describeCaller(caller) }));
  return distinctBy([...exposed, ...others], symbolKey);
}
function describeEntryPoints(changes, limit) {
  const entries = changes.flatMap(({ entryPoints, compatible }) => compatible ? [] : entryPoints);
  return Object.entries(ENTRY_KINDS).flatMap(([kind, noun]) => {
    const names2 = [...new Set(entries.filter((entry2) => entry2.kind === kind).map(({ name }) => code(name)))];
    if (names2.length === 0) return [];
    return `${names2.length === 1 ? noun : `${noun}s`} ${listOf(names2, limit)}`;
  }).join("; ");
}
function describeFiles(files, limit) {
  return `${count(files.length, "file")}: ${listOf(files.map(code), limit)}`;
}
var SIDE_FOLDER, isNameless, directCallers, ENTRY_KINDS;
var init_symbols = __esm({
  "src/render/wording/symbols.ts"() {
    "use strict";
    init_collections();
    init_exposure();
    init_phrases();
    init_paths();
    SIDE_FOLDER = /(^|\/)(examples?|benchmarks?|demos?|scripts|docs)\//;
    isNameless = ({ symbol }) => symbol === "<module>" || symbol === "default";
    directCallers = (changes) => outsideCallers(changes).filter(({ depth }) => depth === 1);
    ENTRY_KINDS = { route: "route", page: "page", bin: "command", export: "public import" };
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
        title: "Broken reference",
        description: "Removes or renames an export, file or member that is still used."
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

// vendor:which
var require_which = __commonJS({
  "vendor:which"(exports2, module2) {
    module2.exports = require("./vendor/which.js")["which"];
  }
});

// src/git/programs.ts
function searchFolders() {
  const entries = (process.env["PATH"] ?? PATH_IF_UNSET).split(import_node_path.delimiter);
  return entries.map((entry2) => entry2.replace(/^"(.*)"$/, "$1")).filter((entry2) => (0, import_node_path.isAbsolute)(entry2));
}
function findProgram(name, extensions = BINARIES) {
  for (const folder of searchFolders()) {
    const path = import_which.default.sync((0, import_node_path.join)(folder, name), { nothrow: true, pathExt: extensions });
    if (path) return path;
  }
  return void 0;
}
function programEnvironment() {
  return { ...process.env, PATH: searchFolders().join(import_node_path.delimiter) || PATH_IF_UNSET };
}
var import_node_path, import_which, PATH_IF_UNSET, BINARIES, gitByPath, findGit;
var init_programs = __esm({
  "src/git/programs.ts"() {
    "use strict";
    import_node_path = require("node:path");
    import_which = __toESM(require_which());
    init_collections();
    PATH_IF_UNSET = "/usr/bin:/bin";
    BINARIES = ".EXE;.COM";
    gitByPath = memoize(() => findProgram("git"));
    findGit = () => gitByPath(process.env["PATH"]);
  }
});

// src/git/run.ts
function program() {
  const path = findGit();
  if (!path) throw new UserError("git is not on PATH. Install it, in a folder that PATH names by its absolute path.");
  return path;
}
function environment() {
  return { ...programEnvironment(), LC_ALL: "C", GIT_OPTIONAL_LOCKS: "0", GIT_NO_LAZY_FETCH: "1", GIT_FLUSH: "0" };
}
function start(cwd, args, input, output) {
  return new Promise((resolve10, reject) => {
    const child = (0, import_node_child_process.spawn)(program(), [...SETTINGS, ...args], { cwd, env: environment(), stdio: [input, output, "pipe"] });
    const [results, errors] = [[], []];
    child.stdout?.on("data", (chunk) => results.push(chunk));
    child.stderr?.on("data", (chunk) => errors.push(chunk));
    child.on(
      "error",
      (error2) => reject(new UserError(`Could not run git (${error2.message}). Install git and put it on PATH.`))
    );
    child.on("close", (status) => {
      if (status === 0) resolve10(Buffer.concat(results));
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
  } catch (error2) {
    if (error2 instanceof GitError) return void 0;
    throw error2;
  }
}
function runGitSync(cwd, args, maxBuffer) {
  const run2 = (0, import_node_child_process.spawnSync)(program(), [...SETTINGS, ...args], { cwd, env: environment(), maxBuffer });
  return run2.status === 0 ? run2.stdout : void 0;
}
async function spoolGit(cwd, args, input, read) {
  const folder = (0, import_node_fs.mkdtempSync)((0, import_node_path2.join)((0, import_node_os.tmpdir)(), "counterweight-"));
  const descriptors = [];
  const open = (name, flags) => {
    const descriptor = (0, import_node_fs.openSync)((0, import_node_path2.join)(folder, name), flags);
    descriptors.push(descriptor);
    return descriptor;
  };
  try {
    (0, import_node_fs.writeFileSync)((0, import_node_path2.join)(folder, "in"), input);
    await start(cwd, args, open("in", "r"), open("out", "w"));
    return read(open("out", "r"));
  } finally {
    for (const descriptor of descriptors) (0, import_node_fs.closeSync)(descriptor);
    (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
  }
}
var import_node_child_process, import_node_fs, import_node_os, import_node_path2, GitError, SETTINGS;
var init_run = __esm({
  "src/git/run.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs = require("node:fs");
    import_node_os = require("node:os");
    import_node_path2 = require("node:path");
    init_user_error();
    init_programs();
    GitError = class extends Error {
    };
    SETTINGS = ["core.fsmonitor=false", "log.showSignature=false", "log.showRoot=true", "color.ui=never"].flatMap(
      (setting) => ["-c", setting]
    );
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
    (descriptor) => (0, import_node_fs2.readFileSync)(descriptor, "utf8")
  );
  const orElse = (fallback) => (error2) => {
    if (error2 instanceof GitError) return fallback();
    throw error2;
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
  const boundary2 = new Set((0, import_node_fs2.readFileSync)((0, import_node_path3.resolve)(root, path.trim()), "utf8").split("\n"));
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
var import_node_fs2, import_node_path3, HISTORY_DAYS;
var init_history = __esm({
  "src/git/history.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path3 = require("node:path");
    init_run();
    HISTORY_DAYS = 183;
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
  return withLineFeeds(toCharacters(bytes));
}
function withLineFeeds(text2) {
  if (!text2.includes("\r")) return text2;
  const bare = text2.match(BARE_RETURN)?.length ?? 0;
  return bare > 0 && bare >= text2.split("\n").length - 1 ? text2.replace(BARE_RETURN, "\n") : text2;
}
function toCharacters(bytes) {
  const [first, second] = bytes;
  if (first === 255 && second === 254) return bytes.toString("utf16le", 2);
  if (first === 254 && second === 255) return fromBigEndian(bytes.subarray(2));
  if (first === 239 && second === 187 && bytes[2] === 191) return bytes.toString("utf8", 3);
  if (first && second === 0 && bytes[2] && bytes[3] === 0) return bytes.toString("utf16le");
  if (first === 0 && second && bytes[2] === 0 && bytes[3]) return fromBigEndian(bytes);
  const text2 = bytes.toString("utf8");
  if ((0, import_node_buffer.isUtf8)(bytes)) return text2;
  const wide = text2.match(new RegExp("\\P{ASCII}", "gu")) ?? [];
  const broken = wide.filter((character) => character === "\uFFFD").length;
  return broken * 2 <= wide.length ? text2 : bytes.toString("latin1");
}
function fromBigEndian(bytes) {
  return Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16().toString("utf16le");
}
var import_node_buffer, BARE_RETURN;
var init_decode = __esm({
  "src/git/decode.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    BARE_RETURN = /\r(?!\r?\n)/g;
  }
});

// src/git/blobs.ts
function openWindow(descriptor) {
  const buffer = Buffer.allocUnsafe(Math.min(WINDOW, (0, import_node_fs3.fstatSync)(descriptor).size));
  let [start2, filled] = [0, 0];
  return (position, length) => {
    if (position + length > start2 + filled) {
      start2 = position;
      filled = (0, import_node_fs3.readSync)(descriptor, buffer, 0, buffer.length, position);
    }
    return buffer.subarray(position - start2, Math.min(position - start2 + length, filled));
  };
}
function toText(bytes) {
  const text2 = decodeText(bytes);
  if (text2.startsWith("version https://git-lfs.")) return { problem: "It is a Git LFS pointer, not the content." };
  return text2.slice(0, 4e3).includes("\0\0") ? { problem: "It holds binary data." } : text2;
}
var import_node_fs3, TOO_LARGE, ABSENT, WINDOW, LONGEST_HEADER, BlobStore;
var init_blobs = __esm({
  "src/git/blobs.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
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
        } catch (error2) {
          if (!(error2 instanceof GitError)) throw error2;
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
  if (!(0, import_node_fs4.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(`The folder ${cwd} does not exist. Name a folder of a git repository.`);
  try {
    const facts = await runGit(cwd, ["rev-parse", "--is-inside-work-tree", "--is-shallow-repository", "--show-cdup"]);
    const [inWorkTree, shallow, up = ""] = facts.split("\n");
    const root = (0, import_node_path7.resolve)(cwd, up);
    return { root, bare: inWorkTree !== "true", shallow: shallow === "true", blobs: new BlobStore(root) };
  } catch (error2) {
    if (!(error2 instanceof GitError)) throw error2;
    if (error2.message.includes("dubious ownership"))
      throw new UserError(`Git does not trust ${cwd}, which another user owns. Add it to git's safe.directory.`);
    if (error2.message.includes("not a git repository"))
      throw new UserError(`${(0, import_node_path7.resolve)(cwd)} is not in a git repository. Run from inside one, or pass --cwd.`);
    throw new UserError(`Git cannot open ${(0, import_node_path7.resolve)(cwd)}: ${error2.message.split("\n")[0]}`);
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
  const names2 = ["main", "master", "trunk", "develop"];
  const refs = [
    "refs/remotes/origin/HEAD",
    ...names2.flatMap((name) => [`refs/remotes/origin/${name}`, `refs/heads/${name}`])
  ];
  const listing = await runGit(repository.root, [
    "for-each-ref",
    "--format=%(refname) %(objectname)",
    "refs/heads",
    ...refs
  ]);
  const known3 = new Map(
    listing.split("\n").filter(Boolean).map((line) => line.split(" "))
  );
  const [only2] = known3.size === 1 ? known3.values() : [];
  const id = refs.map((ref) => known3.get(ref)).find(Boolean) ?? only2;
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
async function resolveRange({ root }, base, head) {
  if (!PLAIN_REF.test(base) || !PLAIN_REF.test(head)) return void 0;
  const output = await runGit(root, ["rev-parse", `${base}^{commit}...${head}^{commit}`, "--"]).catch(() => "");
  const [, tip, mergeBase] = /^(\w+)\n\w+\n\^(\w+)\n--\n$/.exec(output) ?? [];
  return tip && mergeBase ? { mergeBase, tip } : void 0;
}
async function commitTime({ root }, commit) {
  const header = await runGit(root, ["cat-file", "commit", commit]);
  return Number(/^committer .* (\d+) [+-]\d+$/m.exec(header)?.[1] ?? 0);
}
var import_node_fs4, import_node_path7, PLAIN_REF;
var init_repository = __esm({
  "src/git/repository.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path7 = require("node:path");
    init_user_error();
    init_blobs();
    init_run();
    PLAIN_REF = /^(?!.*\.\.)\w(?:[\w./~^-]*[\w~^])?$/;
  }
});

// src/git/paths.ts
function folderOf(path) {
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
function joinPath(folder, relative2) {
  const parts = folder === "" ? [] : folder.split("/");
  for (const part of relative2.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}
function foldersUpFrom(folder) {
  const folders = [folder];
  for (let current = folder; current !== ""; ) folders.push(current = folderOf(current));
  return folders;
}
var init_paths2 = __esm({
  "src/git/paths.ts"() {
    "use strict";
  }
});

// src/git/tree.ts
function entryOf(mode, id) {
  return { id, kind: mode === "120000" ? "symlink" : mode === "160000" ? "submodule" : "file", content: void 0 };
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
  const paths2 = [];
  for (const [path, entry2] of head.listing) {
    const old = base.listing.get(path);
    if (old?.id !== entry2.id || old.kind !== entry2.kind) paths2.push(path);
  }
  for (const path of base.listing.keys()) if (!head.listing.has(path)) paths2.push(path);
  return paths2.sort();
}
var MOST_LINK_HOPS, Tree;
var init_tree = __esm({
  "src/git/tree.ts"() {
    "use strict";
    init_paths2();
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
        const content = this.contentOf(path) ?? this.contentOf(this.realPath(path));
        return typeof content === "string" ? content : void 0;
      };
      /** Why a file that is there cannot be read. */
      problemWith(path) {
        const content = this.contentOf(path);
        return typeof content === "object" ? content.problem : void 0;
      }
      /** Follows symbolic links within the tree; never onto the disk. */
      realPath(path) {
        let current = path;
        for (let hop = 0; this.links.size > 0 && hop < MOST_LINK_HOPS && !this.has(current); hop++) {
          const link2 = foldersUpFrom(current).find((folder) => this.links.has(folder));
          const target = link2 === void 0 ? void 0 : this.blobs.get(this.links.get(link2) ?? "");
          if (link2 === void 0 || typeof target !== "string" || target.startsWith("/")) break;
          current = joinPath(folderOf(link2), `${target}/${pathBelow(link2, current)}`);
        }
        return current;
      }
      contentOf(path) {
        const entry2 = this.listing.get(path);
        return entry2?.kind === "file" ? entry2.content ??= this.blobs.get(entry2.id) : void 0;
      }
      get linkPaths() {
        return [...this.links.keys()];
      }
    };
  }
});

// src/languages/javascript/conventions/amd.ts
var LIST, amd;
var init_amd = __esm({
  "src/languages/javascript/conventions/amd.ts"() {
    "use strict";
    LIST = /\b(?:define|require(?:js)?)\s*\(\s*(?:['"][^'"\n]*['"]\s*,\s*)?\[([^\]]*)\]/g;
    amd = {
      scans: [
        {
          cue: /(?:define|require|requirejs) ?\(\s*(?:['"][^'"\n]*['"],\s*)?\[/,
          find: (text2) => [...text2.matchAll(LIST)].flatMap(
            ({ index: position, 1: list2 = "" }) => [...list2.matchAll(/['"](?:\w+!)?([^'"\n]+)['"]/g)].map(
              ([, id = ""]) => id.startsWith(".") ? { specifier: id, position, pattern: false, byPath: "beside" } : { specifier: `./${id}`, position, pattern: false, byPath: "anywhere" }
            )
          )
        }
      ]
    };
  }
});

// src/languages/javascript/conventions/angular.ts
var COMMENT, INTERPOLATION, BINDING, BLOCK, LET, PLURAL, EXPRESSION, LOCAL, angular;
var init_angular = __esm({
  "src/languages/javascript/conventions/angular.ts"() {
    "use strict";
    COMMENT = /<!--[^]*?-->/;
    INTERPOLATION = /\{\{([^]*?)\}\}/;
    BINDING = /(?<=\s)(?:[[(*]|bind-|bindon-|on-)[^\s="'<>]*\s*=\s*(?:"([^"]*)"|'([^']*)')/;
    BLOCK = /@(?:if|else\s+if|for|switch|case|defer)\s*\(([^]*?)\)\s*\{/;
    LET = /@let\s+[\w$]+\s*=([^;]*);/;
    PLURAL = /\{([^{},]+),\s*(?:plural|select)\s*,/;
    EXPRESSION = new RegExp(
      [COMMENT, INTERPOLATION, BINDING, BLOCK, LET, PLURAL].map(({ source }) => source).join("|"),
      "dg"
    );
    LOCAL = /(?:\s#|\s(?:let|ref)-|\b(?:let|as)\s+|@for\s*\(\s*)([\w$]+)|,\s*([\w$]+)\s*=\s*\$/g;
    angular = {
      templates: {
        package: "@angular/core",
        decorator: "Component",
        options: { inline: "template", path: "templateUrl" },
        usualPath: /\.component\.html$/,
        expressionsIn: (template) => [...template.matchAll(EXPRESSION)].flatMap(({ indices }) => {
          const [start2, end] = indices?.slice(1).find(Boolean) ?? [];
          return start2 === void 0 || end === void 0 ? [] : { start: start2, end };
        }),
        localsIn: (template) => [...template.matchAll(LOCAL)].map(([, name, further]) => name ?? further ?? "")
      },
      /** A component loads its template as it would a module. */
      scans: [
        {
          cue: /templateUrl/,
          find: (text2) => [...text2.matchAll(/\btemplateUrl\s*:\s*['"`]([^'"`\n]+)/g)].map(({ index, 1: path = "" }) => ({
            specifier: path.startsWith(".") ? path : `./${path}`,
            position: index,
            pattern: false
          }))
        }
      ]
    };
  }
});

// src/languages/javascript/conventions/asset-imports.ts
var RULE, assetImports;
var init_asset_imports = __esm({
  "src/languages/javascript/conventions/asset-imports.ts"() {
    "use strict";
    RULE = /[@#](?:import|use|forward|require)\b([^;\n]*)|\bfrom\s+(['"][^'"\n]+['"])|\burl\(([^()\n]+)\)/g;
    assetImports = {
      assets: {
        paths: /\.(?:p?css|s[ac]ss|less|styl|graphql|gql)$/,
        scan(path, text2) {
          const extensions = /* @__PURE__ */ new Set([path.slice(path.lastIndexOf(".")), ".css"]);
          return [...text2.matchAll(RULE)].flatMap(
            ([, list2, from, url]) => url ? [url] : (list2 ?? from)?.match(/['"][^'"]+['"]|(?<=url\()[^)]+/g) ?? [list2 ?? ""]
          ).map((written) => written.replaceAll(/['"\s]|[?#].*/g, "")).filter((written) => written !== "" && !written.includes(":")).flatMap((written) => written.startsWith(".") ? written : [`./${written}`, written.replace(/^~(?!\/)/, "")]).flatMap((name) => {
            const partial = name.replace(/[^/]+$/, "_$&");
            const stems = [name, partial, `${name}/index`, `${name}/_index`];
            return [name, partial, ...stems.flatMap((stem) => [...extensions].map((extension) => stem + extension))];
          });
        }
      }
    };
  }
});

// src/languages/javascript/conventions/astro.ts
function regionsOf(text2) {
  const [whole = "", fence = "", code2 = ""] = FRONT_MATTER.exec(text2) ?? [];
  return [
    { part: "script", start: fence.length, end: fence.length + code2.length },
    { part: "markup", start: whole.length, end: text2.length }
  ];
}
var FRONT_MATTER, astro;
var init_astro = __esm({
  "src/languages/javascript/conventions/astro.ts"() {
    "use strict";
    FRONT_MATTER = /^((?:\s|<!--(?:(?!-->)[^])*-->)*---)([^]*?\n)[ \t]*---/;
    astro = {
      format: {
        extension: "astro",
        language: "ts",
        regionsOf,
        implicitNames: ["Props", "getStaticPaths", "prerender", "partial"]
      }
    };
  }
});

// src/languages/javascript/conventions/aliasing/values.ts
var isTable, listOf2, textsIn, fieldsOf, fieldOf, CHECKOUT, isAbsolute2, absolute, inRepository;
var init_values = __esm({
  "src/languages/javascript/conventions/aliasing/values.ts"() {
    "use strict";
    init_paths2();
    isTable = (value) => typeof value === "object" && !Array.isArray(value) && value.kind === "table";
    listOf2 = (value) => Array.isArray(value) ? value : [value];
    textsIn = (value) => listOf2(value).filter((each) => typeof each === "string");
    fieldsOf = (value) => isTable(value) ? [...value.fields] : [];
    fieldOf = (value, key) => isTable(value) ? value.fields.get(key) : void 0;
    CHECKOUT = "<checkout>/";
    isAbsolute2 = (text2) => text2.startsWith(CHECKOUT);
    absolute = (folder, path = ".") => isAbsolute2(path) ? path : `${CHECKOUT}${folder}/${path}`;
    inRepository = (path) => joinPath("", path.slice(CHECKOUT.length));
  }
});

// src/languages/javascript/conventions/aliasing/aliases.ts
function prefixAlias(name, targets) {
  const start2 = name.replace(/\*$/, "");
  const isOpen2 = /[/*]$/.test(name);
  const stems = targets.map((target) => target.replace(/\*$/, "") + (start2.endsWith("/") ? "/" : ""));
  return {
    rewrite: (specifier) => specifier.startsWith(start2) && (isOpen2 || specifier === start2 || specifier[start2.length] === "/") ? stems.map((stem) => (stem + specifier.slice(start2.length)).replaceAll("//", "/")) : void 0
  };
}
function patternAlias(source, targets, replaces) {
  const pattern = compile(source);
  if (!pattern) return [];
  const rewrite = (specifier) => {
    const match = specifier.length > LONGEST_SPECIFIER ? null : pattern.exec(specifier);
    if (!match) return void 0;
    const rest = replaces === "match" ? specifier.slice(match.index + match[0].length) : "";
    return targets.map((target) => target.replaceAll(/\$(\d)/g, (_, group) => match[+group] ?? "") + rest);
  };
  const keepsPart = targets.some((target) => /\$\d/.test(target));
  return [{ rewrite, isBlanket: !keepsPart && /^\^?\(?(?:\\?\.|\[)/.test(source) }];
}
function compile(source) {
  const bare = source.replaceAll(/\\./g, "_");
  const count2 = (signs) => bare.match(signs)?.length ?? 0;
  const isCostly = count2(/[*+{]/g) > 3 || count2(/\(/g) > 4 || count2(/\?/g) > 8 || /\)[*+{]/.test(bare);
  try {
    return isCostly || source.length > LONGEST_PATTERN ? void 0 : new RegExp(source);
  } catch {
    return void 0;
  }
}
function aliasTable(table2, folder) {
  const entries = Array.isArray(table2) ? listOf2(table2).map((entry2) => [
    fieldOf(entry2, "find") ?? fieldOf(entry2, "name"),
    fieldOf(entry2, "replacement") ?? fieldOf(entry2, "alias")
  ]) : fieldsOf(table2);
  return entries.flatMap(([name, value]) => {
    const targets = targetsIn(value, folder);
    if (targets.length === 0 || !name) return [];
    if (typeof name !== "string") return "source" in name ? patternAlias(name.source, targets, "match") : [];
    return /.\$$/.test(name) ? exactAlias(name.slice(0, -1), targets) : prefixAlias(name, targets);
  });
}
var LONGEST_PATTERN, LONGEST_SPECIFIER, forTests, ownAlias, exactAlias, rootAlias, targetsIn;
var init_aliases = __esm({
  "src/languages/javascript/conventions/aliasing/aliases.ts"() {
    "use strict";
    init_values();
    LONGEST_PATTERN = 400;
    LONGEST_SPECIFIER = 200;
    forTests = (alias) => ({ ...alias, testsOnly: true });
    ownAlias = (name, targets) => ({ ...prefixAlias(name, targets), isOwn: true });
    exactAlias = (name, targets) => ({
      rewrite: (specifier) => specifier === name ? targets : void 0
    });
    rootAlias = (folder) => ({
      rewrite: (specifier) => specifier.startsWith(".") ? void 0 : [`${folder}/${specifier}`],
      isRoot: true
    });
    targetsIn = (value, folder) => textsIn(value).flatMap(
      (target) => /^[./<]/.test(target) ? absolute(folder, target) : [target, absolute(folder, target)]
    );
  }
});

// src/languages/javascript/conventions/babel.ts
function foldersAt(tree, root) {
  if (!root.endsWith("*")) return [root];
  const top = folderOf(root);
  return distinct(distinct(tree.paths.map(folderOf)).flatMap(foldersUpFrom)).filter((folder) => root.endsWith("**") ? isWithin(top, folder) : folder !== top && folderOf(folder) === top).sort((a, b) => a.length - b.length).slice(0, MOST_ROOTS);
}
var MOST_ROOTS, babel;
var init_babel = __esm({
  "src/languages/javascript/conventions/babel.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_aliases();
    init_values();
    MOST_ROOTS = 100;
    babel = {
      settings: /(?:^|\/)(?:\.babelrc(?:\.\w+)?|babel\.config\.\w+|package\.json)$/,
      aliases(config, { tree }) {
        if (!tree.read(config.path)?.match(/module-?resolver/i)) return [];
        const aliases = config.find("alias").flatMap(({ value }) => Array.isArray(value) ? value.flatMap(fieldsOf) : fieldsOf(value)).flatMap(([name, value]) => {
          const targets = targetsIn(value, config.home).map((target) => target.replaceAll(/\\(?=\d)/g, "$$"));
          return /^\^|.\$$/.test(name) ? patternAlias(name, targets, "whole") : prefixAlias(name, targets);
        });
        const roots = config.find("root").flatMap(({ value }) => textsIn(value)).flatMap((root) => foldersAt(tree, inRepository(absolute(config.home, root))));
        return [...aliases, ...roots.map((folder) => rootAlias(absolute(folder)))];
      }
    };
  }
});

// src/config/loose-json.ts
function plainJson(text2) {
  const blank2 = (found) => /^["']/.test(found) ? found : found.replace(/[^\n]/g, " ");
  return text2.replace(STRING_OR_COMMENT, blank2).replace(STRING_OR_LAST_COMMA, blank2);
}
function parseLooseJson(text2) {
  return parse(text2) ?? parse(plainJson(text2));
}
function parse(text2) {
  try {
    return JSON.parse(text2);
  } catch {
    return void 0;
  }
}
var STRING, STRING_OR_COMMENT, STRING_OR_LAST_COMMA;
var init_loose_json = __esm({
  "src/config/loose-json.ts"() {
    "use strict";
    STRING = /"(?:\\.|[^"\\\n])*"|'[^'\n]*'/.source;
    STRING_OR_COMMENT = new RegExp(`${STRING}|//[^\\n]*|/\\*[^]*?\\*/`, "g");
    STRING_OR_LAST_COMMA = new RegExp(`${STRING}|,(?=\\s*[\\]}])`, "g");
  }
});

// src/languages/javascript/conventions/default-setups.ts
function readBuilders(tree) {
  const served = /* @__PURE__ */ new Map();
  const fieldsOf2 = (value) => ({ ...value });
  for (const path of tree.paths.filter((each) => each.endsWith(".json") && WORKSPACE.test(each))) {
    const settings = fieldsOf2(parseLooseJson(tree.read(path) ?? ""));
    const folder = folderOf(path);
    for (const project of [settings, ...Object.values(fieldsOf2(settings.projects)).map(fieldsOf2)]) {
      const options = fieldsOf2(fieldsOf2(fieldsOf2(project.architect ?? project.targets).test).options);
      const root = project !== settings && typeof project.root === "string" ? joinPath(folder, project.root) : folder;
      const named = Object.entries(options).flatMap(([key, value]) => LOADED_FIRST.has(key) ? value : []);
      for (const file of named.filter((each) => typeof each === "string"))
        for (const start2 of /* @__PURE__ */ new Set([folder, ""]))
          append(served, joinPath(start2, file.replace("{projectRoot}", ".")), root);
    }
  }
  return served;
}
var CYPRESS, HELPER, WORKSPACE, LOADED_FIRST, defaultSetups;
var init_default_setups = __esm({
  "src/languages/javascript/conventions/default-setups.ts"() {
    "use strict";
    init_collections();
    init_loose_json();
    init_paths2();
    CYPRESS = /^((?:.*\/)?)(?:cypress\/support\/(?:e2e|component|index)|src\/support\/e2e)\.[cm]?[jt]sx?$/;
    HELPER = /^((?:.*\/)?spec)\/helpers\/.*\.m?js$|^((?:.*\/)?tests)\/test-helper\.[jt]s$/;
    WORKSPACE = /(?:^|\/)(?:angular|project)\.json$/;
    LOADED_FIRST = /* @__PURE__ */ new Set(["main", "polyfills", "setupFile", "setupFiles", "providersFile", "scripts"]);
    defaultSetups = {
      setups(tree) {
        const built = lazy(() => readBuilders(tree));
        return (file) => {
          const [, project] = CYPRESS.exec(file) ?? [];
          if (project !== void 0) return (test) => test.startsWith(project) && /(?:^|\/)cypress\/|\.cy\./.test(test);
          const folder = HELPER.exec(file)?.slice(1).find(Boolean);
          const folders = folder === void 0 ? built().get(file) : [folder];
          return folders && ((test) => folders.some((each) => isWithin(each, test)));
        };
      }
    };
  }
});

// src/languages/javascript/conventions/deno.ts
function readImportMap(tree, path) {
  return Object.entries(recordOf(readJson(tree, path).imports)).sort(([a], [b]) => b.length - a.length).flatMap(([name, target]) => {
    if (typeof target !== "string") return [];
    if (!/^\.{0,2}\//.test(target)) return prefixAlias(name, [target.replace(REGISTRY_NAME, "$1")]);
    return (name.endsWith("/") ? prefixAlias : exactAlias)(name, [absolute(folderOf(path), target)]);
  });
}
var CONFIG, REGISTRY_NAME, recordOf, readJson, deno;
var init_deno = __esm({
  "src/languages/javascript/conventions/deno.ts"() {
    "use strict";
    init_loose_json();
    init_paths2();
    init_aliases();
    init_values();
    CONFIG = /(?:^|\/)deno\.jsonc?$/;
    REGISTRY_NAME = /^jsr:\/?(@[^/]+\/[^/@]+)(?:@[^/]*)?/;
    recordOf = (value) => typeof value === "object" ? { ...value } : {};
    readJson = (tree, path) => recordOf(parseLooseJson(tree.read(path) ?? ""));
    deno = {
      settings: /(?:^|\/)(?:deno\.jsonc?|import[_-]?map\.json)$/,
      aliases({ path }, { tree }) {
        const { importMap } = readJson(tree, path);
        const maps = typeof importMap === "string" ? [path, joinPath(folderOf(path), importMap)] : [path];
        return [...maps.flatMap((map) => readImportMap(tree, map)), ...patternAlias(REGISTRY_NAME.source, ["$1"], "match")];
      },
      manifestIn(path, tree) {
        const { name, exports: exports2, workspace } = CONFIG.test(path) ? readJson(tree, path) : {};
        const workspaces = Array.isArray(workspace) ? workspace : recordOf(workspace).members;
        return name === void 0 && workspaces === void 0 ? void 0 : { name, exports: exports2, workspaces };
      }
    };
  }
});

// src/languages/javascript/conventions/file-routers.ts
function routeAt(packages, file) {
  const { folder } = packages.of(file);
  const path = pathBelow(folder, file);
  const [, route, fileType] = FOLDER_ROUTE.exec(path) ?? FILE_ROUTE.exec(path) ?? [];
  if (route === void 0 || fileType === void 0 && !routesByFile(packages, folder)) return void 0;
  return { route, fileType };
}
function routesByFile(packages, folder) {
  return foldersUpFrom(folder).flatMap((each) => packages.of(joinPath(each, "package.json")).dependencies).some((name) => ROUTES_BY_FILE.test(name));
}
var FOLDER_ROUTE, FILE_ROUTE, ROUTES_BY_FILE, fileRouters;
var init_file_routers = __esm({
  "src/languages/javascript/conventions/file-routers.ts"() {
    "use strict";
    init_paths2();
    FOLDER_ROUTE = /^(?:src\/)?(?:app|routes)\/((?:[^/]+\/)*)\+?(page|route|server|layout)(?:\.server)?\.\w+$/;
    FILE_ROUTE = /^(?:src\/|app\/)?(?:pages|server(?=\/api\/))\/(.*)\.\w+$/;
    ROUTES_BY_FILE = /^(?:next|nuxt|astro|gatsby|umi|vite-plugin-pages|unplugin-vue-router)$/;
    fileRouters = { routeAt };
  }
});

// src/languages/javascript/conventions/folder-loaders.ts
var FOLDER, folderLoaders;
var init_folder_loaders = __esm({
  "src/languages/javascript/conventions/folder-loaders.ts"() {
    "use strict";
    FOLDER = /\brequire\.context\(\s*['"]([^'"\n]+)|\bdir\s*:[^\n]{0,80}?\b_*dirname\b[^'"\n]{0,40}['"]([^'"\n]+)/g;
    folderLoaders = {
      scans: [
        {
          cue: /require\.context|autoload/,
          find: (text2) => [...text2.matchAll(FOLDER)].map(({ index, 1: context3, 2: folder }) => ({
            specifier: `./${context3 ?? folder}/*`,
            position: index,
            pattern: true
          }))
        }
      ]
    };
  }
});

// src/languages/javascript/conventions/generated-modules.ts
var SPECIFIERS, generatedModules;
var init_generated_modules = __esm({
  "src/languages/javascript/conventions/generated-modules.ts"() {
    "use strict";
    SPECIFIERS = [
      // The types of a route, in SvelteKit and React Router.
      /(?:^|\/)(?:\$types(?:\.d)?(?:\.[jt]s)?$|\+types(?:\/|$))/,
      /^\$(?:app\/|env\/|service-worker$)/,
      /^(?:virtual:|astro:|~icons\/|~(?:react-)?pages$)/,
      /(?:^|\/)\.(?:astro|contentlayer|next|nuxt|react-router|svelte-kit)\//
    ];
    generatedModules = {
      settings: /(?:^|\/)\.gitignore$/,
      generated: new RegExp(SPECIFIERS.map(({ source }) => source).join("|"))
    };
  }
});

// src/languages/javascript/conventions/glob-imports.ts
var CALL, globImports;
var init_glob_imports = __esm({
  "src/languages/javascript/conventions/glob-imports.ts"() {
    "use strict";
    CALL = /\bimport\.meta\.glob(?:Eager)?\s*(?:<[^(]{0,300}>)?\(\s*(\[[^]*?['"`][\s,]*\]|['"`][^'"`\n]*['"`])([^)]*)/g;
    globImports = {
      scans: [
        {
          cue: /meta\.glob/,
          find(text2) {
            return [...text2.matchAll(CALL)].flatMap(({ index: position, 1: globs2 = "", 2: options = "" }) => {
              const base = /\bbase\s*:\s*['"]([^'"]+)/.exec(options)?.[1];
              return [...globs2.matchAll(/['"`]([^'"`\n]+)['"`]/g)].flatMap(([, glob = ""]) => {
                if (glob.startsWith("!")) return [];
                const path = base !== void 0 && glob.startsWith(".") ? `${base}/${glob}` : glob.replace(/^\*\*/, "/**");
                return path.startsWith("/") ? { specifier: `.${path}`, position, pattern: true, byPath: "anywhere" } : { specifier: path, position, pattern: true };
              });
            });
          }
        }
      ]
    };
  }
});

// src/languages/javascript/conventions/jest.ts
var jest;
var init_jest = __esm({
  "src/languages/javascript/conventions/jest.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_aliases();
    init_values();
    jest = {
      settings: /(?:^|\/)(?:\.?jest(?:[.-][\w.-]*|config)\.(?:[cm]?[jt]s|json)|jest\/[\w.-]*config[\w.-]*|package\.json)$/,
      aliases(config) {
        const valuesOf3 = (key) => config.find(key).map(({ value }) => value);
        const mappings = valuesOf3("moduleNameMapper").flatMap(fieldsOf);
        const searched = ["modulePaths", "moduleDirectories"].flatMap(valuesOf3).flatMap(textsIn).filter((folder2) => !folder2.includes("node_modules"));
        if (mappings.length + searched.length === 0) return [];
        const folder = folderOf(config.path);
        const declared = valuesOf3("rootDir").flatMap(textsIn);
        const rootDirs = distinct([...declared, ".", absolute(config.home)].map((path) => absolute(folder, path)));
        const pathsOf = (path) => rootDirs.map((root) => isAbsolute2(path) ? path : `${root}/${path.replace("<rootDir>", "")}`);
        const targetsOf2 = (target) => /^[<.]/.test(target) ? pathsOf(target) : [target];
        return [
          ...mappings.flatMap(([source, value]) => patternAlias(source, textsIn(value).flatMap(targetsOf2), "whole")),
          ...searched.flatMap(pathsOf).map(rootAlias)
        ].map(forTests);
      }
    };
  }
});

// src/languages/javascript/conventions/mdx.ts
function regionsOf2(text2) {
  const regions = [];
  const search = new RegExp(TOKEN, "gm");
  let wrapper;
  for (let match; match = search.exec(text2); ) {
    const { unwrapped, fence, statement, markup } = match.groups ?? {};
    const start2 = match.index;
    if (unwrapped) wrapper = unwrapped;
    else if (fence && fence === wrapper && !/^\w/.test(text2.charAt(search.lastIndex))) wrapper = void 0;
    else if (fence) search.lastIndex = endOfFence(text2, search.lastIndex, fence);
    else if (markup ?? (statement && startsBlock(text2, start2))) {
      const end = markup ? endOfMarkup(text2, start2) : endOfStatements(text2, start2);
      if (end === void 0) continue;
      regions.push({ part: markup ? "markup" : "script", start: start2, end });
      search.lastIndex = end;
    }
  }
  return regions;
}
function startsBlock(text2, start2) {
  const above = text2.slice(text2.lastIndexOf("\n", start2 - 2) + 1, start2).trim();
  return /^(?:$|#|```|~~~|---)|[>}]$/.test(above);
}
function endOfFence(text2, from, fence) {
  const closing = new RegExp(`\\n[ \\t>]*${fence}+[ \\t]*$`, "gm");
  closing.lastIndex = from;
  return closing.test(text2) ? closing.lastIndex : text2.length;
}
function endOfStatements(text2, start2) {
  const fence = text2.indexOf("\n```", start2);
  const code2 = text2.slice(start2, fence < 0 ? void 0 : fence);
  let depth = 0;
  for (const { index, 0: token } of code2.matchAll(CODE_TOKEN)) {
    if ("{([".includes(token)) depth++;
    else if ("})]".includes(token)) depth--;
    else if (token === "\n" && depth <= 0) return start2 + index;
  }
  return start2 + code2.length;
}
function endOfMarkup(text2, start2) {
  const last = text2[start2] === "<" ? ">" : "}";
  let depth = 0;
  for (const { index, 0: token } of text2.slice(start2).matchAll(CODE_TOKEN)) {
    if (token === "{") depth++;
    else if (token === "}") depth--;
    if (depth === 0 && token === last) return start2 + index + 1;
    if (depth === 0 && token === "\n" || text2.startsWith("\n```", start2 + index - 1)) break;
  }
  return void 0;
}
var UNWRAPPED_FENCE, FENCE, PROSE, CODE_SPAN, STATEMENT, MARKUP, TOKEN, CODE_TOKEN, mdx;
var init_mdx = __esm({
  "src/languages/javascript/conventions/mdx.ts"() {
    "use strict";
    UNWRAPPED_FENCE = /^[ \t]*(?<unwrapped>`{3,})mdx-code-block/;
    FENCE = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(?<fence>`{3,}(?!.*`)|~{3,})/;
    PROSE = /(?<![^])\uFEFF?---[^]*?\n---|\\.|<!--[^]*?-->|\{\s*\/\*[^]*?\*\/\s*\}|\$\$[^$]+\$\$/;
    CODE_SPAN = /(?<ticks>`+)(?!`)(?:[^\n]|\n(?![ \t]*(?:\r?\n|```)))*?(?<!`)\k<ticks>(?!`)|`+/;
    STATEMENT = /^(?<statement>import\s*(?:['"{*]|[\w$]+\s*(?:,|from\s*['"]))|export\s*(?:[{*]|(?:const|let|var|function|async|class|default)\b))/;
    MARKUP = /(?<markup><[A-Z]|<[a-z]\w*\.[A-Z]|\{)/;
    TOKEN = [UNWRAPPED_FENCE, FENCE, PROSE, CODE_SPAN, STATEMENT, MARKUP].map(({ source }) => source).join("|");
    CODE_TOKEN = /(?<!\w)(["'])(?:\\.|(?!\1)[^\n\\])*\1|`(?:\\[^]|[^`\\])*`|\/\*[^]*?\*\/|[{}()[\]>]|\n(?=[ \t]*\r?\n)/g;
    mdx = { format: { extension: "mdx", language: "jsx", regionsOf: regionsOf2, isDocument: true } };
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

// src/source/word-index.ts
function findWord(text2, word, from = 0) {
  for (let index = text2.indexOf(word, from); index >= 0; index = text2.indexOf(word, index + 1))
    if (!isWordCharacter(text2.charCodeAt(index - 1)) && !isWordCharacter(text2.charCodeAt(index + word.length)))
      return index;
  return -1;
}
function filterWords(texts) {
  const starts = [0];
  for (const [at, text2] of texts.entries()) starts.push((starts[at] ?? 0) + wordsOfFilter(text2));
  const bits = new Int32Array(starts.at(-1) ?? 0);
  for (const [at, text2] of texts.entries()) addWords(text2, bits, starts[at] ?? 0);
  return { bits, starts };
}
function addWords(text2, bits, start2) {
  const size = wordsOfFilter(text2);
  let hash = SEED;
  for (let index = 0; index <= text2.length; index++) {
    const code2 = index < text2.length ? text2.charCodeAt(index) : 0;
    if (isWordCharacter(code2)) hash = mix(hash, code2);
    else if (hash !== SEED) {
      const at = start2 + (hash >>> 10) % size;
      bits[at] = (bits[at] ?? 0) | maskOf(hash);
      hash = SEED;
    }
  }
}
function wordSearch(files, textOf2) {
  const texts = files.map(textOf2);
  let searches = 0;
  let filters;
  return memoize((word) => {
    const holdsIt = (at) => mentions(texts[at] ?? "", word);
    const hash = [...word].reduce((sum, character) => mix(sum, character.charCodeAt(0)), SEED);
    if (++searches <= SEARCHES_BEFORE_FILTERING || !/^[\w$]+$/.test(word) || hash === SEED)
      return files.filter((_, at) => holdsIt(at));
    const { bits, starts } = filters ??= filterWords(texts);
    const mask = maskOf(hash);
    return files.filter((_, at) => {
      const start2 = starts[at] ?? 0;
      const found = bits[start2 + (hash >>> 10) % ((starts[at + 1] ?? 0) - start2)] ?? 0;
      return (found & mask) === mask && holdsIt(at);
    });
  });
}
var SEARCHES_BEFORE_FILTERING, IN_WORD, isWordCharacter, mentions, mix, SEED, wordsOfFilter, maskOf;
var init_word_index = __esm({
  "src/source/word-index.ts"() {
    "use strict";
    init_collections();
    SEARCHES_BEFORE_FILTERING = 4;
    IN_WORD = Uint8Array.from({ length: 128 }, (_, code2) => Number(/[\w$]/.test(String.fromCharCode(code2))));
    isWordCharacter = (code2) => code2 < 128 && IN_WORD[code2] === 1;
    mentions = (text2, word) => word !== "" && findWord(text2, word) >= 0;
    mix = (hash, code2) => Math.imul(hash ^ code2, 16777619);
    SEED = 2166136261 | 0;
    wordsOfFilter = (text2) => (text2.length >>> 5) + 1;
    maskOf = (hash) => 1 << hash | 1 << (hash >>> 5);
  }
});

// src/languages/javascript/conventions/aliasing/nuxt-layers.ts
function nuxtAliases(config, surroundings) {
  const app = readLayer(config, surroundings);
  const layers = /* @__PURE__ */ new Map([[app.root, app]]);
  for (const layer of layers.values())
    for (const path of extendedBy(layer, surroundings))
      if (!layers.has(folderOf(path))) layers.set(folderOf(path), readLayer(surroundings.open(path), surroundings));
  const all = [...layers.values()];
  const own = (name, ...folders) => ownAlias(
    name,
    folders.map((folder) => absolute(folder))
  );
  const declared = all.flatMap(
    (layer) => layer.config.find("alias").flatMap(({ value }) => aliasTable(value, layer.root)).map((alias) => ({ rewrite: (name) => alias.rewrite(name)?.map((target) => spellOut(layer, target)) }))
  );
  return [
    ...declared,
    ...["~", "@"].map((name) => own(name, app.source, app.root)),
    ...["~~", "@@"].map((name) => own(name, app.root)),
    ...["shared", "server"].map((name) => own(`#${name}`, joinPath(app.root, name))),
    ...all.map(({ root }) => own(`#layers/${nameOf(root)}`, root)),
    ...["assets", "public"].map((name) => prefixAlias(name, [absolute(app.source, name), absolute(app.root, name)])),
    prefixAlias(`${IMPORTS}/`, all.flatMap(importedFolders)),
    prefixAlias(`${COMPONENTS}/`, all.flatMap(componentFolders)),
    // Each of Nuxt's modules may add a name of this form.
    { rewrite: (specifier) => specifier.startsWith("#") ? [] : void 0 }
  ];
}
function readLayer(config, { tree }) {
  const root = folderOf(config.path);
  const [declared] = config.find("srcDir").flatMap(({ holder, value }) => holder ? [] : textsIn(value));
  const app = `${joinPath(root, "app")}/`;
  const hasApp = tree.paths.some((path) => path.startsWith(app) && !NO_SOURCE.test(path.slice(app.length)));
  const isFlat = !hasApp || tree.has(joinPath(root, "app.vue"));
  return { config, root, source: inRepository(absolute(root, declared ?? (isFlat ? "." : "app"))) };
}
function extendedBy(layer, { tree, packages }) {
  const named = layer.config.find("extends").flatMap(({ value }) => listOf2(value).flatMap((entry2) => textsIn(listOf2(entry2)[0]))).map((name) => packages.named(name)?.folder ?? inRepository(absolute(layer.root, spellOut(layer, name))));
  const local = joinPath(layer.root, "layers");
  return tree.paths.filter(
    (path) => NUXT_CONFIG.test(path) && (named.includes(folderOf(path)) || folderOf(folderOf(path)) === local)
  );
}
function spellOut({ root, source }, path) {
  const [, sign, rest] = /^(~~|@@|~|@)\/(.*)/.exec(path) ?? [];
  return sign === void 0 ? path : absolute(sign.length === 2 ? root : source, rest);
}
function importedFolders(layer) {
  const listed = layer.config.find("dirs").flatMap(({ holder, value }) => holder === "imports" ? textsIn(value) : []);
  return [
    ...listedFolders(layer, [...IMPORTED, ...listed]),
    ...IMPORTED_AT_ROOT.map((folder) => absolute(layer.root, folder))
  ];
}
function componentFolders(layer) {
  const listed = layer.config.find("components").flatMap(({ value }) => listOf2(fieldOf(value, "dirs") ?? value)).flatMap((entry2) => textsIn(fieldOf(entry2, "path") ?? entry2));
  return listedFolders(layer, ["components", ...listed]);
}
var NUXT_CONFIG, IMPORTS, COMPONENTS, NO_SOURCE, IMPORTED, IMPORTED_AT_ROOT, listedFolders;
var init_nuxt_layers = __esm({
  "src/languages/javascript/conventions/aliasing/nuxt-layers.ts"() {
    "use strict";
    init_paths2();
    init_aliases();
    init_values();
    NUXT_CONFIG = /(?:^|\/)nuxt\.config\.[cm]?[jt]s$/;
    [IMPORTS, COMPONENTS] = ["#imports", "#components"];
    NO_SOURCE = /^(?:router\.options\.|spa-loading-template\.)/;
    IMPORTED = ["composables", "utils", "stores"];
    IMPORTED_AT_ROOT = ["server/utils", "shared/utils", "shared/types"];
    listedFolders = (layer, paths2) => paths2.map((path) => absolute(layer.source, spellOut(layer, path).replace(/\/?[^/]*[*{].*/, "")));
  }
});

// src/languages/javascript/conventions/nuxt.ts
function audienceOf({ packages, project }, file) {
  if (!packages.all.some(({ dependencies }) => dependencies.some((name2) => IMPORTER.test(name2)))) return void 0;
  const gathers = (name2, from) => project.expand?.(from, `${name2}/`).some((start2) => file.startsWith(start2)) ?? false;
  const owner = packages.of(file);
  const [, folder] = FOLDER2.exec(pathBelow(owner.folder, file)) ?? [];
  const isByDefault = folder !== void 0 && owner.dependencies.some((name2) => IMPORTER.test(name2));
  const isComponent = folder === "components" || gathers(COMPONENTS, file);
  const name = isComponent ? COMPONENTS : IMPORTS;
  if (!isByDefault && !gathers(name, file)) return void 0;
  const isLayered = memoize((other) => gathers(name, `${other}/`));
  return { isComponent, holds: (other) => isByDefault && packages.of(other) === owner || isLayered(folderOf(other)) };
}
function findAutoImportUsers(graph, target) {
  const { codebase } = graph;
  const audience = audienceOf(codebase, target.file);
  if (!audience) return [];
  const exported = codebase.parse(target.file)?.outline.exports ?? [];
  const [name] = [...exported].find(([, { path }]) => path[0] === target.symbol) ?? [];
  if (name === void 0) return [];
  const find = name === "default" ? finderByFileName(target.file, audience.isComponent) : (text2) => findWord(text2, name);
  const importers = new Set(graph.imports.importersOf(target.file).map(({ from }) => from));
  return codebase.files.flatMap((file) => {
    if (file === target.file || importers.has(file) || !audience.holds(file)) return [];
    const text2 = codebase.textOf(file);
    const position = find(text2);
    const parsed = position >= 0 || audience.isComponent && text2.includes(COMPONENTS) ? codebase.parse(file) : void 0;
    if (!parsed) return [];
    const { declarations, bindings } = parsed.outline;
    const taken2 = bindings.find((each) => isGathered(each.import) && find(`<${each.path[0]}`) >= 0);
    if (taken2?.import)
      return parsed.referencesThrough(taken2.import.specifier, taken2.path[0]).filter(({ path }) => path[0] === taken2.path[0]).map((occurrence) => ({ file, occurrence, certainty: "probable" }));
    if (name !== "default" && (declarations.has(name) || bindings.some(({ path }) => path[0] === name))) return [];
    if (position < 0) return [];
    const symbols = [...declarations.values()].filter((each) => find(parsed.textOf(each.name)) >= 0);
    const inMarkup = { name: file.endsWith(".vue") ? "default" : MODULE, line: 0, runsOnLoad: false };
    const firstLine = text2.slice(0, position).split("\n").length;
    return (symbols.length > 0 ? symbols : [inMarkup]).map(({ name: symbol, line, runsOnLoad }) => ({
      file,
      occurrence: { owner: symbol, line: Math.max(line, firstLine), usage: "value", eager: runsOnLoad },
      certainty: "probable"
    }));
  });
}
function finderByFileName(file, isComponent) {
  const stem = stemOf(file.replace(/\/index\.\w+$/, ""));
  const words = stem.match(/[A-Z]+(?![a-z])|[A-Za-z][a-z]*|\d+/g) ?? [stem];
  const tag = new RegExp(`<[\\w-]*${words.map((word) => word.replaceAll(/\W/g, ".")).join("-?")}(?![\\w-])`, "i");
  const name = stem.replaceAll(/-(\w)/g, (_, letter) => letter.toUpperCase());
  return (text2) => isComponent ? text2.search(tag) : findWord(text2, name);
}
var FOLDER2, IMPORTER, nuxt, isGathered;
var init_nuxt = __esm({
  "src/languages/javascript/conventions/nuxt.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_parsed_file();
    init_word_index();
    init_nuxt_layers();
    FOLDER2 = /^(?:src\/|app\/|server\/|shared\/)?(components|composables|utils|stores)\//;
    IMPORTER = /^(?:nuxt|unplugin-auto-import|unplugin-vue-components)$/;
    nuxt = {
      settings: NUXT_CONFIG,
      aliases: nuxtAliases,
      generated: /^#(?:(?:app|components|imports)$|build\/)/,
      implicitUsers: findAutoImportUsers
    };
    isGathered = (from) => from?.specifier === IMPORTS || from?.specifier === COMPONENTS;
  }
});

// src/languages/javascript/conventions/paths-on-disk.ts
function joinedPaths(text2) {
  const folders = new Map([...text2.matchAll(FOLDER_CONSTANT)].map(([, name = "", rest = ""]) => [name, pathOf(rest)]));
  const listsFolders = text2.includes("readdir") || text2.includes("glob");
  return [...text2.matchAll(joinedTo([...folders.keys()].join("|")))].flatMap((match) => {
    const from = match[1] ?? match[3] ?? match[5] ?? "";
    const rest = match[2] === void 0 ? match[4] ?? pathOf(match[6] ?? "", "+") : pathOf(match[2]);
    return hintFor(
      `${folders.get(from) ?? ""}/${rest}`,
      match.index,
      from.includes("cwd(") ? "anywhere" : "beside",
      listsFolders
    );
  });
}
function pathOf(list2, separator = ",") {
  const parts = list2.split(separator).filter((part) => part.trim() !== "");
  return parts.map((part) => /^\s*(['"`])(.*)\1\s*$/.exec(part)?.[2] ?? "*").join(separator === "," ? "/" : "");
}
function hintFor(written, position, byPath, listsFolders) {
  const segments = written.replaceAll(/\$\{[^}]*\}/g, "*").split("/").filter((each) => each !== "" && each !== ".");
  if (/^(?:\*|$)/.test(segments.find((each) => each !== "..") ?? "")) return [];
  const specifier = `./${segments.join("/")}`;
  const hint = { specifier, position, pattern: specifier.includes("*"), byPath };
  const mayBeFolder = listsFolders && !hint.pattern && !/[^./]\.\w+$/.test(specifier);
  return mayBeFolder ? [hint, { ...hint, specifier: `${specifier}/*`, pattern: true }] : [hint];
}
var OWN_FOLDER, FOLDER_CONSTANT, CWD, OPENS, OWN_URL, joinedTo, pathsOnDisk;
var init_paths_on_disk = __esm({
  "src/languages/javascript/conventions/paths-on-disk.ts"() {
    "use strict";
    init_collections();
    OWN_FOLDER = String.raw`_*dirname\b(?!\()|import\.meta\.dir(?:name)?\b|(?:\w+\.)?dirname\((?:__filename|[\w.]+\(import\.meta\.url\))\)`;
    FOLDER_CONSTANT = new RegExp(
      String.raw`\b(?:const|let|var) (\w+) = (?:(?:\w+\.)?(?:join|resolve)\()?(?:${OWN_FOLDER})((?:, *['"][^'"\n]*['"])*)\)?[;\n]`,
      "g"
    );
    CWD = String.raw`process\.cwd\(\)`;
    OPENS = /\b(?:(?:Shared)?Worker|fork|readFile(?:Sync)?|createReadStream|readTextFile(?:Sync)?|Bun\.file|execaNode|(?:spawn|execFile|execa)(?:Sync)?\([^,()\n]+,\s*(?=\[))[([]\s*(?:(?:\w+\.)?(?:join|resolve)\()?(['"`][^()\]\n]*)/g;
    OWN_URL = /\bURL\(\s*['"`](\w[^'"`:\n]*)['"`],\s*import\.meta\.url/g;
    joinedTo = memoize((names2) => {
      const start2 = [OWN_FOLDER, CWD, ...names2 ? [String.raw`(?:${names2})\b`] : []].join("|");
      return new RegExp(
        String.raw`\b(?:join|resolve)\(\s*(${start2})\s*,([^()]*)|\$\{(${start2})\}([^\x60\n]*)|(?<![\w.])(${start2}) *\+ *([^,;()\n]*)`,
        "g"
      );
    });
    pathsOnDisk = {
      scans: [
        { cue: /dirname|meta\.dir|process\.cwd/, find: joinedPaths },
        {
          cue: /(?:Worker|fork|readFile(?:Sync)?|ReadStream|TextFile(?:Sync)?|Bun\.file|execaNode)\(\s*['"`jrp]|spawn|execFile|execa/,
          find: (text2) => [...text2.matchAll(OPENS)].flatMap(
            ({ index, 0: call, 1: rest = "" }) => hintFor(
              pathOf(/(?:join|resolve)\(/.test(call) ? rest : rest.split(",")[0] ?? ""),
              index,
              "anywhere",
              false
            )
          )
        },
        {
          cue: /meta\.url/,
          find: (text2) => [...text2.matchAll(OWN_URL)].flatMap(({ index, 1: path = "" }) => hintFor(path, index, "beside", false))
        }
      ]
    };
  }
});

// src/languages/javascript/conventions/react-native.ts
function variantFinder(tree, packages) {
  if (!usesPlatformFiles(packages)) return () => [];
  const variants = groupBy(
    tree.paths.filter((path) => VARIANT.test(path)),
    plainPath
  );
  return (path) => (variants.get(plainPath(path)) ?? []).filter((each) => each !== path);
}
var PLATFORMS, VARIANT, PLATFORM_SUFFIXES, plainPath, usesPlatformFiles, reactNative;
var init_react_native = __esm({
  "src/languages/javascript/conventions/react-native.ts"() {
    "use strict";
    init_collections();
    init_aliases();
    PLATFORMS = ["native", "ios", "android", "web"];
    VARIANT = new RegExp(`\\.(?:${PLATFORMS.join("|")})\\.[jt]sx?$`);
    PLATFORM_SUFFIXES = PLATFORMS.flatMap((platform) => [`.${platform}`, `/index.${platform}`]);
    plainPath = (path) => path.replace(VARIANT.test(path) ? VARIANT : /\.[jt]sx?$/, "");
    usesPlatformFiles = ({ all }) => all.some(({ dependencies }) => dependencies.some((name) => name === "react-native" || name === "expo"));
    reactNative = {
      settings: /(?:^|\/)metro\.config\.[cm]?[jt]s$/,
      aliases: (config) => config.find("extraNodeModules").flatMap(({ value }) => aliasTable(value, config.home)),
      suffixes: (packages) => usesPlatformFiles(packages) ? PLATFORM_SUFFIXES : [],
      variants: variantFinder
    };
  }
});

// src/languages/javascript/conventions/scripts.ts
function implicitUsers(graph, target) {
  const { codebase, imports } = graph;
  const { file, symbol } = target;
  const isBlock = symbol === "global";
  if (!isBlock && (!/^[\w$]+$/.test(symbol) || IS_MODULE.test(codebase.textOf(file)))) return [];
  const text2 = isBlock ? codebase.parse(file)?.textOf(symbol) ?? "" : "";
  const names2 = isBlock ? distinct([...text2.matchAll(DECLARED)].map(([, name = ""]) => name)) : [symbol];
  const isAmbient = isBlock || codebase.language.isStub(file);
  const referring = isAmbient ? void 0 : imports.dependentsOf([file]);
  const sees = (user) => user !== file && (referring?.has(user) ?? codebase.packages.of(user) === codebase.packages.of(file));
  return (referring?.size === 1 ? [] : names2).flatMap(
    (name) => [...codebase.mentioning(name), ...codebase.testsMentioning(name)].filter(sees).flatMap((user) => usesOfGlobal(graph, user, name))
  );
}
function usesOfGlobal({ codebase }, file, name) {
  const parsed = codebase.parse(file);
  const word = name.replaceAll("$", "\\$");
  const bound = new RegExp(
    String.raw`\b(?:import\s[^;'"]*|(?:const|let|var|function|class|interface|type|enum) )(?<![\w$])${word}(?![\w$])`
  );
  if (!parsed || bound.test(codebase.textOf(file))) return [];
  const used = new RegExp(String.raw`(?:(?<![\w$.'"])|(?<=\b(?:window|globalThis)\.))${word}(?![\w$'"]|\??:)`);
  return [...parsed.outline.declarations.values()].flatMap(({ name: owner, runsOnLoad }) => {
    const use = parsed.textOf(owner).includes(name) ? parsed.linesOf(owner).find(({ text: text2 }) => used.test(text2)) : void 0;
    return use ? { file, occurrence: { owner, line: use.line, usage: "value", eager: runsOnLoad }, certainty: "probable" } : [];
  });
}
var REFERENCE, IS_MODULE, DECLARED, scripts;
var init_scripts = __esm({
  "src/languages/javascript/conventions/scripts.ts"() {
    "use strict";
    init_collections();
    REFERENCE = /^\/\/\/\s*<reference\s+path\s*=\s*['"]([^'"\n]+)/gm;
    IS_MODULE = /^(?:import|export)\b|\bmodule\.exports\b|\bexports\.\w+ =|\brequire\(/m;
    DECLARED = /^[ \t]{0,4}(?:interface|type|var|let|const|function|class|enum|namespace) ([\w$]+)/gm;
    scripts = {
      scans: [
        {
          cue: /<reference/,
          find: (text2) => [...text2.matchAll(REFERENCE)].map(({ index, 1: path = "" }) => ({
            specifier: `./${path}`,
            position: index,
            pattern: false,
            byPath: "beside"
          }))
        }
      ],
      implicitUsers
    };
  }
});

// src/languages/javascript/conventions/svelte.ts
var svelte;
var init_svelte = __esm({
  "src/languages/javascript/conventions/svelte.ts"() {
    "use strict";
    svelte = { format: { extension: "svelte" } };
  }
});

// src/languages/javascript/conventions/vite.ts
var vite;
var init_vite = __esm({
  "src/languages/javascript/conventions/vite.ts"() {
    "use strict";
    init_paths2();
    init_aliases();
    init_values();
    vite = {
      settings: /(?:^|\/)(?:(?:electron\.)?vite(?:st)?(?:[.-][\w.-]*)|(?:astro|rolldown|rollup|svelte)\.config(?:\.\w+)?)\.[cm]?[jt]s$/,
      aliases(config) {
        const name = nameOf(config.path);
        const declared = [...config.find("alias"), ...name.startsWith("roll") ? config.find("entries") : []];
        const aliases = declared.flatMap(({ holder, value }) => {
          const table2 = aliasTable(value, config.home);
          return holder === "test" || name.startsWith("vitest") ? table2.map(forTests) : table2;
        });
        const libraries = (/^(?:svelte|vite)\./.test(name) ? config.find("lib") : []).flatMap(({ holder, value }) => holder === "files" ? textsIn(value) : []).map((folder) => ownAlias("$lib", [absolute(config.home, folder)]));
        const fromRoot3 = name.startsWith("vite") ? [prefixAlias("/", [absolute(config.home)])] : [];
        return [...aliases, ...libraries, ...fromRoot3];
      },
      /** SvelteKit's `$lib`, and what project templates set up in a plugin or in generated config. */
      defaultAliases(folder) {
        const roots = [absolute(folder, "src"), absolute(folder)];
        const libraries = roots.map((root) => `${root}/lib`);
        return [ownAlias("@/", roots), ownAlias("~/", roots), ownAlias("$lib", libraries)];
      }
    };
  }
});

// src/languages/javascript/conventions/vue.ts
var DIRECTIVE, EXTERNAL_BLOCK, vue;
var init_vue = __esm({
  "src/languages/javascript/conventions/vue.ts"() {
    "use strict";
    DIRECTIVE = /(?<=\s(?:v-|[:@#])[^\s="'<>]*=")[^"]*|(?<=\s(?:v-|[:@#])[^\s="'<>]*=')[^']*/g;
    EXTERNAL_BLOCK = /<(?:script|template|style|i18n)\s(?:[^<>]*?\s)?src=["']([.@~#$][^"'\n]+)["']/g;
    vue = {
      format: { extension: "vue", expressions: DIRECTIVE, externalExport: "default" },
      /** A block may live in another file. Astro and Svelte's preprocessor spell that the same way. */
      scans: [
        {
          cue: /src=/,
          find: (text2) => [...text2.matchAll(EXTERNAL_BLOCK)].map(({ index, 1: specifier = "" }) => ({
            specifier,
            position: index,
            pattern: false
          }))
        }
      ]
    };
  }
});

// src/languages/javascript/conventions/webpack.ts
var SCRIPTS, webpack;
var init_webpack = __esm({
  "src/languages/javascript/conventions/webpack.ts"() {
    "use strict";
    init_aliases();
    init_values();
    SCRIPTS = [
      String.raw`(?:[\w.-]*[.-])?(?:webpack|rspack)(?:[.-][\w.-]*|file)?`,
      String.raw`\.?webpack/[\w.-]+`,
      String.raw`(?:craco|next|rsbuild|vue)\.config`,
      String.raw`config-overrides|gatsby-node|\.storybook/main`
    ];
    webpack = {
      settings: new RegExp(String.raw`(?:^|/)(?:(?:${SCRIPTS.join("|")})\.[cm]?[jt]s|package\.json)$`),
      aliases(config) {
        const aliases = ["alias", "resolveAlias"].flatMap((key) => config.find(key)).filter(({ holder }) => holder !== "resolveLoader").flatMap(({ value }) => aliasTable(value, config.home));
        const roots = (config.path.endsWith(".json") ? [] : config.find("modules")).flatMap(({ holder, value }) => holder === "resolve" ? textsIn(value) : []).filter((folder) => !folder.includes("node_modules"));
        return [...aliases, ...roots.map((folder) => rootAlias(absolute(config.home, folder)))];
      }
    };
  }
});

// src/languages/javascript/conventions/index.ts
var CONVENTIONS;
var init_conventions = __esm({
  "src/languages/javascript/conventions/index.ts"() {
    "use strict";
    init_amd();
    init_angular();
    init_asset_imports();
    init_astro();
    init_babel();
    init_default_setups();
    init_deno();
    init_file_routers();
    init_folder_loaders();
    init_generated_modules();
    init_glob_imports();
    init_jest();
    init_mdx();
    init_nuxt();
    init_paths_on_disk();
    init_react_native();
    init_scripts();
    init_svelte();
    init_vite();
    init_vue();
    init_webpack();
    CONVENTIONS = [
      amd,
      angular,
      assetImports,
      astro,
      babel,
      defaultSetups,
      deno,
      fileRouters,
      folderLoaders,
      generatedModules,
      globImports,
      jest,
      mdx,
      nuxt,
      pathsOnDisk,
      reactNative,
      scripts,
      svelte,
      vite,
      vue,
      webpack
    ];
  }
});

// src/languages/javascript/files.ts
function withoutExtension(path) {
  return path.replace(isDeclarationPath(path) ? DECLARATION : SOURCE, "");
}
var FORMATS, TEMPLATES, READ_AHEAD, COMPONENTS2, SOURCE, DECLARATION, PROJECT, isSourcePath, isDeclarationPath, isUntypedPath, formatOf, isDocumentPath, isTemplatePath, isReadByConvention, isProjectPath, BUILT, TEST_FOLDER, isInTestFolder, isWorthReading;
var init_files = __esm({
  "src/languages/javascript/files.ts"() {
    "use strict";
    init_conventions();
    FORMATS = new Map(CONVENTIONS.flatMap(({ format }) => format ? [[format.extension, format]] : []));
    TEMPLATES = CONVENTIONS.flatMap(({ templates }) => templates?.usualPath ?? []);
    READ_AHEAD = CONVENTIONS.flatMap(({ settings, assets }) => [settings ?? [], assets?.paths ?? []].flat());
    COMPONENTS2 = [...FORMATS.keys()].join("|");
    SOURCE = new RegExp(`\\.(?:[cm]?[jt]s|[jt]sx|${COMPONENTS2})$`);
    DECLARATION = /\.d\.[cm]?ts$/;
    PROJECT = /[tj]sconfig[^/]*(?:\/[^/]+)?\.json$|(?:^|\/)(?:package\.json|lerna\.json|pnpm-workspace\.yaml)$/;
    isSourcePath = (path) => SOURCE.test(path);
    isDeclarationPath = (path) => DECLARATION.test(path);
    isUntypedPath = (path) => /\.[cm]?jsx?$/.test(path);
    formatOf = (path) => FORMATS.get(path.slice(path.lastIndexOf(".") + 1));
    isDocumentPath = (path) => formatOf(path)?.isDocument === true;
    isTemplatePath = (path) => TEMPLATES.some((pattern) => pattern.test(path));
    isReadByConvention = (path) => isDocumentPath(path) || isTemplatePath(path) || READ_AHEAD.some((pattern) => pattern.test(path));
    isProjectPath = (path) => PROJECT.test(path);
    BUILT = /(?:^|\/)(?:node_modules|bower_components|dist|\.yarn|\.next|\.nuxt)\/|[.-](?:min|bundle)\.[cm]?js$|(?:^|\/)\.pnp\./;
    TEST_FOLDER = /(?:^|\/)(?:tests?|e2e|cypress|[\w.]+-tests|test-d|__tests?__|__mocks__|__fixtures__|__snapshots__)\/|^(?:specs?|fixtures)\//;
    isInTestFolder = (path) => TEST_FOLDER.test(path);
    isWorthReading = (path) => isSourcePath(path) && !BUILT.test(path);
  }
});

// src/languages/javascript/known-packages.ts
function declaredIn(tree) {
  return tree.paths.filter((path) => nameOf(path) === "package.json" && !path.includes("node_modules/")).flatMap((path) => Object.entries({ ...parseLooseJson(tree.read(path) ?? "") })).flatMap(
    ([key, value]) => key === "name" ? String(value) : /dependencies$/i.test(key) ? Object.keys(value ?? {}) : []
  );
}
var import_node_module, knownPackages;
var init_known_packages = __esm({
  "src/languages/javascript/known-packages.ts"() {
    "use strict";
    import_node_module = require("node:module");
    init_loose_json();
    init_paths2();
    knownPackages = { standard: import_node_module.builtinModules, declaredIn };
  }
});

// src/languages/javascript/language.ts
var import_node_module2, MANIFEST, RUNNER_SETTINGS, OTHER_LANGUAGE, javascript;
var init_language = __esm({
  "src/languages/javascript/language.ts"() {
    "use strict";
    import_node_module2 = require("node:module");
    init_paths2();
    init_files();
    MANIFEST = /^(?:package(?:-lock)?\.json|lerna\.json|jsr\.json|pnpm-lock\.yaml|.*\.lockb?)$/;
    RUNNER_SETTINGS = /jest|vitest|mocha|bunfig/;
    OTHER_LANGUAGE = /\.(?:py|go|rs|java|kt|rb|php|cs|swift|c|cc|cpp|coffee)$/;
    javascript = {
      title: "TypeScript and JavaScript",
      isCode: isSourcePath,
      isForeign: (path) => OTHER_LANGUAGE.test(path),
      isWorthReading: (path) => isWorthReading(path) && !isDocumentPath(path),
      isSettings: (path) => isProjectPath(path) || RUNNER_SETTINGS.test(nameOf(path)),
      isManifest: (path) => MANIFEST.test(nameOf(path)),
      isStub: isDeclarationPath,
      isUntyped: isUntypedPath,
      isAmongTests: (path) => /\.(?:test|spec)\.|\.snap$/i.test(nameOf(path)) || isInTestFolder(path),
      isPage: (path) => path.endsWith(".html") || isDocumentPath(path),
      withoutExtension,
      spellingsOf(specifier) {
        const plain2 = specifier.replace(/^node:/, "");
        return (0, import_node_module2.isBuiltin)(specifier) ? [plain2, `node:${plain2}`] : [plain2];
      }
    };
  }
});

// src/source/file-store.ts
function isMinified(text2) {
  if (text2.length < 2e4) return false;
  const lines2 = text2.split("\n", text2.length / 1e3 + 2).length;
  return text2.length / lines2 > 1e3 && (text2.match(/[;}]/g)?.length ?? 0) > text2.length / 200;
}
function openFiles(tree, language, cache, mishaps) {
  const files = tree.paths.filter(language.isWorthReading);
  const textOf2 = (path) => tree.read(path) ?? "";
  const idOf2 = (path) => tree.listing.get(path)?.id ?? "";
  const parse3 = memoize((path) => {
    const text2 = language.isWorthReading(path) && tree.has(path) ? tree.read(path) : void 0;
    if (text2 === void 0 || isMinified(text2)) return void 0;
    const versions = cache.parsed.get(path) ?? [];
    const file = versions.find(({ id }) => id === idOf2(path))?.file ?? mishaps.attempt({ file: path }, "this file", () => language.parse(path, text2, versions[0]?.file));
    if (!file) return void 0;
    const version = { id: idOf2(path), file };
    cache.parsed.set(path, [version, ...versions.filter((each) => each.file !== file)].slice(0, VERSIONS_KEPT));
    return version.file;
  });
  const problemFinder = (ask) => (path) => {
    const file = parse3(path);
    return file ? ask(file) : tree.has(path) ? tree.problemWith(path) ?? (isMinified(textOf2(path)) ? MINIFIED : "It could not be parsed.") : void 0;
  };
  return {
    tree,
    mishaps,
    files,
    textOf: textOf2,
    parse: parse3,
    problemWith: problemFinder((file) => file.problem()),
    knownProblemWith: problemFinder((file) => file.knownProblem())
  };
}
function searchFiles({
  files,
  textOf: textOf2,
  roleOf
}) {
  const search = lazy(
    () => wordSearch(
      files.filter((path) => roleOf(path) !== "test"),
      textOf2
    )
  );
  const tests = lazy(() => files.filter((path) => roleOf(path) === "test").sort());
  const searchTests = lazy(() => wordSearch(tests(), textOf2));
  return { mentioning: (word) => search()(word), tests, testsMentioning: (word) => searchTests()(word) };
}
var FileCache, VERSIONS_KEPT, MINIFIED;
var init_file_store = __esm({
  "src/source/file-store.ts"() {
    "use strict";
    init_collections();
    init_word_index();
    FileCache = class {
      parsed = /* @__PURE__ */ new Map();
    };
    VERSIONS_KEPT = 2;
    MINIFIED = "It is minified. If it is generated, mark it linguist-generated or list it under `exclude`.";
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
  const wanted = globs2.filter((glob) => !isNegated(glob)).map(compile2);
  const unwanted = globs2.filter(isNegated).map((glob) => compile2(glob.slice(1)));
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
function compile2(written) {
  const glob = written.replace(/^(\.?\/)+/, "").replace(/\/+$/, "");
  if (glob === "" || glob === ".") return () => true;
  const folder = glob.replace(/\/\*\*$/, "");
  if (!GLOB_SYNTAX.test(folder)) return (path) => path === folder || path.startsWith(`${folder}/`);
  const standard2 = glob.replace(PLAIN_PARENTHESES, "\\($1\\)").replace(ROUTE_PARAMETER, escapeBrackets);
  const readings = [.../* @__PURE__ */ new Set([standard2, escapeBrackets(standard2)])];
  const below2 = readings.map((reading) => `${reading}/**/*`);
  if (written.endsWith("/")) return rawMatcher(below2);
  const mayBeFolder = !/\*[^/]*$/.test(glob);
  return rawMatcher(mayBeFolder ? [...readings, ...below2] : readings);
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
function readMarks(tree) {
  const files = tree.paths.filter((path) => path === FILE_NAME || path.endsWith(`/${FILE_NAME}`)).sort((a, b) => a.length - b.length).map((path) => ({ path, folder: path.slice(0, -FILE_NAME.length), marks: void 0 }));
  return (path) => {
    const values = /* @__PURE__ */ new Map();
    for (const file of files) {
      if (!path.startsWith(file.folder)) continue;
      file.marks ??= (tree.read(file.path) ?? "").split(/\r\n?|\n/).flatMap(parseLine);
      for (const mark of file.marks)
        if (mark.matches(path.slice(file.folder.length))) values.set(mark.attribute, mark.value);
    }
    if (values.get("linguist-generated")) return "generated";
    if (values.get("linguist-vendored")) return "vendored";
    return [...values.values()].includes(false) ? false : void 0;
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

// src/source/generator-marks.ts
function hasGeneratorMark(text2) {
  const start2 = text2.slice(0, LONGEST_HEADER2);
  if (!/generated/i.test(start2)) return false;
  const header = HEADER.exec(start2)?.[0] ?? "";
  const phrases2 = header.split(PHRASE_END).map((phrase2) => phrase2.replace(/^(?:.*\*\/\s*\/[/*])?[^\w@`'"]*/, ""));
  return phrases2.some((phrase2) => MARKS.test(phrase2) || CREDIT.test(phrase2) && WARNING.test(header));
}
var LONGEST_HEADER2, HEADER, PHRASE_END, AUTO, OUTPUT, MARKS, CREDIT, WARNING;
var init_generator_marks = __esm({
  "src/source/generator-marks.ts"() {
    "use strict";
    LONGEST_HEADER2 = 2500;
    HEADER = /^(?:\s+|#!.*|\/\/.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?-->|<script[^>]*>|['"]use \w+['"];?|import .*)*/;
    PHRASE_END = /[\r\n]|[.:;!,](?=\s)| -+ |[—(]/;
    AUTO = String.raw`(?:auto(?:matically)?|machine)[- ]?`;
    OUTPUT = String.raw`(?:(?:source )?(?:file|code)|module|class|client|types)(?: contents?)?`;
    MARKS = new RegExp(
      [
        String.raw`^@(?:auto-?)?generated\b`,
        String.raw`^(?:this |these |the following |(?=file ))${OUTPUT} (?:is|are|was|were|has been|have been) (?:${AUTO})?@?generated\b`,
        String.raw`^this is an? (?:${AUTO})?generated ${OUTPUT}\b`,
        String.raw`^(?:${OUTPUT} )?${AUTO}generated(?: (?:by|from|with|using|${OUTPUT})\b|\W*$)`,
        String.raw`^(?:code generated by\b|generated ${OUTPUT}\W*$)`
      ].join("|"),
      "i"
    );
    CREDIT = new RegExp(
      String.raw`^(?:${OUTPUT} )?(?:${AUTO})?generated(?: (?:automatically|by|from|with|using|via|during|at|on|${OUTPUT})\b|\W*$)`,
      "i"
    );
    WARNING = /\b(?:do not|don['’]t|never) (?:\w+ )?(?:edit|modify|change)|\bbe (?:overwritten|lost)\b/i;
  }
});

// src/source/roles.ts
function findRoles(tree, signs, config, origin) {
  const [isExcluded, isDeclaredTest, markOf] = [matcher(config.exclude), matcher(config.tests), readMarks(tree)];
  const ownExemption = memoize((path) => {
    if (signs.roleOf(path) === "built") return "build output";
    if (isExcluded(path)) return "excluded";
    const mark = markOf(path);
    if (mark !== void 0) return mark || void 0;
    return signs.exemptionOf(path) ?? (hasGeneratorMark(tree.read(path) ?? "") ? "generated" : void 0);
  });
  const apparentRoleOf = memoize((path) => {
    const role = signs.roleOf(path);
    if (role === "asset" || role === "built") return role;
    if (isDeclaredTest(path)) return "test";
    return isPlacedByMarks(role) && ownExemption(path) ? "generated" : role;
  });
  function inheritedRoleOf(path) {
    const role = apparentRoleOf(path);
    if (!origin || !isPlacedByMarks(role)) return role;
    const old = role === "generated" && !isExcluded(path) ? origin.pathOf(path) : origin.codebase.tree.has(path) ? path : void 0;
    const oldRole = old === void 0 ? role : origin.codebase.apparentRoleOf(old);
    return isPlacedByMarks(oldRole) ? oldRole : role;
  }
  const loaded = lazy(
    () => signs.findLoaded(
      (path) => inheritedRoleOf(path) === "source",
      (path) => !isDeclaredTest(path) && !isExcluded(path) && !(apparentRoleOf(path) === "test" && signs.declaresTests(path))
    )
  );
  const roleOf = memoize((path) => {
    const role = inheritedRoleOf(path);
    return (role === "test" || role === "support" || role === "peripheral") && loaded().has(path) ? "source" : role;
  });
  return {
    roleOf,
    apparentRoleOf,
    exemptionOf(path) {
      if (roleOf(path) !== "generated" && roleOf(path) !== "built") return void 0;
      return ownExemption(path) ?? origin?.codebase.exemptionOf(path);
    }
  };
}
var isPlacedByMarks;
var init_roles = __esm({
  "src/source/roles.ts"() {
    "use strict";
    init_collections();
    init_globs();
    init_attributes();
    init_generator_marks();
    isPlacedByMarks = (role) => role === "source" || role === "peripheral" || role === "generated";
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

// src/languages/javascript/blind-spots.ts
function findUnseen(diff, changed) {
  const ids = new Set(changed.map(idOf));
  const files = distinct(changed.map(({ file }) => file));
  return [
    ...files.flatMap((file) => unresolvedIn(diff, file, (symbol) => ids.has(idOf({ file, symbol })))),
    ...distinctBy(changed, ({ file }) => file).flatMap((target) => lostImporters(diff.head, target))
  ];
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
function lostImporters({ codebase, imports }, { file, symbol }) {
  const baseName = (path) => withoutExtension(nameOf(path));
  if (baseName(file) === "index") return [];
  const isLost = ({ from, hint: { specifier } }) => baseName(specifier) === baseName(file) && codebase.packages.of(from) === codebase.packages.of(file) && codebase.roleOf(from) === "source" && codebase.project.resolve(from, specifier).kind === "missing" && mentions(codebase.textOf(from), symbol.split(".")[0] ?? "") && (codebase.parse(from)?.outline.imports.some((each) => each.specifier === specifier) ?? false);
  return imports.mayName(stemOf(file)).filter(isLost).map(({ from, hint }) => ({
    file: from,
    reason: `Cannot resolve ${code(hint.specifier)}, which may mean ${code(file)}, so callers here may be missed.`
  }));
}
var ASSET;
var init_blind_spots = __esm({
  "src/languages/javascript/blind-spots.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_symbol_id();
    init_phrases();
    init_word_index();
    init_files();
    ASSET = /\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|wav|webm|wasm|node|html|mdx?|txt|ya?ml|json|graphql|gql|glsl)(?:\?.*)?$/;
  }
});

// node_modules/diff/libesm/diff/base.js
var Diff;
var init_base = __esm({
  "node_modules/diff/libesm/diff/base.js"() {
    Diff = class {
      diff(oldStr, newStr, options = {}) {
        let callback;
        if (typeof options === "function") {
          callback = options;
          options = {};
        } else if ("callback" in options) {
          callback = options.callback;
        }
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
      }
      diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
          value = this.postProcess(value, options);
          if (callback) {
            setTimeout(function() {
              callback(value);
            }, 0);
            return void 0;
          } else {
            return value;
          }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
          maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        const execEditLength = () => {
          for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
            let basePath;
            const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
            if (removePath) {
              bestPath[diagonalPath - 1] = void 0;
            }
            let canAdd = false;
            if (addPath) {
              const addPathNewPos = addPath.oldPos - diagonalPath;
              canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
            }
            const canRemove = removePath && removePath.oldPos + 1 < oldLen;
            if (!canAdd && !canRemove) {
              bestPath[diagonalPath] = void 0;
              continue;
            }
            if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
              basePath = this.addToPath(addPath, true, false, 0, options);
            } else {
              basePath = this.addToPath(removePath, false, true, 1, options);
            }
            newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
            if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
              return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
            } else {
              bestPath[diagonalPath] = basePath;
              if (basePath.oldPos + 1 >= oldLen) {
                maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
              }
              if (newPos + 1 >= newLen) {
                minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
              }
            }
          }
          editLength++;
        };
        if (callback) {
          (function exec() {
            setTimeout(function() {
              if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                return callback(void 0);
              }
              if (!execEditLength()) {
                exec();
              }
            }, 0);
          })();
        } else {
          while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
            const ret = execEditLength();
            if (ret) {
              return ret;
            }
          }
        }
      }
      addToPath(path, added2, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added2 && last.removed === removed) {
          return {
            oldPos: path.oldPos + oldPosInc,
            lastComponent: { count: last.count + 1, added: added2, removed, previousComponent: last.previousComponent }
          };
        } else {
          return {
            oldPos: path.oldPos + oldPosInc,
            lastComponent: { count: 1, added: added2, removed, previousComponent: last }
          };
        }
      }
      extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
          newPos++;
          oldPos++;
          commonCount++;
          if (options.oneChangePerToken) {
            basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
          }
        }
        if (commonCount && !options.oneChangePerToken) {
          basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
      }
      equals(left, right, options) {
        if (options.comparator) {
          return options.comparator(left, right);
        } else {
          return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
        }
      }
      removeEmpty(array2) {
        const ret = [];
        for (let i = 0; i < array2.length; i++) {
          if (array2[i]) {
            ret.push(array2[i]);
          }
        }
        return ret;
      }
      // eslint-disable-next-line @typescript-eslint/no-unused-vars
      castInput(value, options) {
        return value;
      }
      // eslint-disable-next-line @typescript-eslint/no-unused-vars
      tokenize(value, options) {
        return Array.from(value);
      }
      join(chars) {
        return chars.join("");
      }
      postProcess(changeObjects, options) {
        return changeObjects;
      }
      get useLongestToken() {
        return false;
      }
      buildValues(lastComponent, newTokens, oldTokens) {
        const components = [];
        let nextComponent;
        while (lastComponent) {
          components.push(lastComponent);
          nextComponent = lastComponent.previousComponent;
          delete lastComponent.previousComponent;
          lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
          const component = components[componentPos];
          if (!component.removed) {
            if (!component.added && this.useLongestToken) {
              let value = newTokens.slice(newPos, newPos + component.count);
              value = value.map(function(value2, i) {
                const oldValue = oldTokens[oldPos + i];
                return oldValue.length > value2.length ? oldValue : value2;
              });
              component.value = this.join(value);
            } else {
              component.value = this.join(newTokens.slice(newPos, newPos + component.count));
            }
            newPos += component.count;
            if (!component.added) {
              oldPos += component.count;
            }
          } else {
            component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
            oldPos += component.count;
          }
        }
        return components;
      }
    };
  }
});

// node_modules/diff/libesm/diff/array.js
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}
var ArrayDiff, arrayDiff;
var init_array = __esm({
  "node_modules/diff/libesm/diff/array.js"() {
    init_base();
    ArrayDiff = class extends Diff {
      tokenize(value) {
        return value.slice();
      }
      join(value) {
        return value;
      }
      removeEmpty(value) {
        return value;
      }
    };
    arrayDiff = new ArrayDiff();
  }
});

// node_modules/diff/libesm/index.js
var init_libesm = __esm({
  "node_modules/diff/libesm/index.js"() {
    init_array();
  }
});

// src/change/causes.ts
function editsTo(diff, file) {
  const known3 = editsByDiff.get(diff) ?? /* @__PURE__ */ new Map();
  const edits = known3.get(file) ?? findEdits(diff, file);
  editsByDiff.set(diff, known3.set(file, edits));
  return edits;
}
function findEdits(diff, file) {
  const linesOf4 = (text2) => text2 === "" ? [] : text2.replace(/[\r\n]+$/, "").split(/\r\n?|\n/);
  const old = linesOf4(diff.base.codebase.textOf(diff.fileAtBase(file) ?? ""));
  const current = linesOf4(diff.head.codebase.textOf(file));
  const parts = diffArrays(old, current, { maxEditLength: MOST_EDITS }) ?? [
    { value: old, removed: true, added: false },
    { value: current, removed: false, added: true }
  ];
  const edits = [];
  const next = { base: 1, head: 1 };
  for (const [index, { value, added: added2, removed }] of parts.entries()) {
    const following = parts[index + 1];
    const span = added2 ? value.length : following?.added ? following.value.length : 1;
    const side = added2 ? "head" : "base";
    for (const [offset, text2] of added2 || removed ? value.entries() : []) {
      const atHead = Math.min(next.head + Math.min(offset, span - 1), current.length);
      if (atHead > 0) edits.push({ side, line: next[side] + offset, atHead, text: text2 });
    }
    if (!added2) next.base += value.length;
    if (!removed) next.head += value.length;
  }
  return edits;
}
function causeIn(diff, file, side, word, line) {
  if (file === void 0) return void 0;
  const edits = editsTo(diff, file);
  const naming = edits.filter((each) => each.side === side && word !== "" && mentions(each.text, word));
  const isOnward = (each) => (each.side === side ? each.line : each.atHead) >= line;
  const edit = naming.find(isOnward) ?? naming[0] ?? edits.find(isOnward) ?? edits[0];
  return edit && { file, line: edit.atHead };
}
var MOST_EDITS, editsByDiff, isEdited, whereLost, whereGained;
var init_causes = __esm({
  "src/change/causes.ts"() {
    "use strict";
    init_libesm();
    init_word_index();
    MOST_EDITS = 2e3;
    editsByDiff = /* @__PURE__ */ new WeakMap();
    isEdited = (diff, file, line) => editsTo(diff, file).some((edit) => edit.side === "head" && edit.line === line);
    whereLost = (diff, file, word, line = 1) => causeIn(diff, diff.fileAtHead(file), "base", word, line);
    whereGained = (diff, file, word, line = 1) => causeIn(diff, file, "head", word, line);
  }
});

// vendor:typescript
var require_typescript = __commonJS({
  "vendor:typescript"(exports2, module2) {
    module2.exports = require("./vendor/typescript.js")["typescript"];
  }
});

// src/languages/javascript/syntax/compiler.ts
var import_typescript, compiler_default;
var init_compiler = __esm({
  "src/languages/javascript/syntax/compiler.ts"() {
    "use strict";
    import_typescript = __toESM(require_typescript());
    compiler_default = import_typescript.default;
  }
});

// src/languages/javascript/syntax/syntax.ts
function unwrap(expression) {
  let current = expression;
  while (isWrapper(current)) current = current.expression;
  return current;
}
function hasModifier(node, kind) {
  return node.modifiers?.some((modifier) => modifier.kind === kind) ?? false;
}
function namePath(expression) {
  const names2 = [];
  let current = expression;
  while (compiler_default.isPropertyAccessExpression(current) || compiler_default.isElementAccessExpression(current)) {
    const name = accessedName(current);
    if (name === void 0) return void 0;
    names2.unshift(name);
    current = current.expression;
  }
  return compiler_default.isIdentifier(current) ? [current.text, ...names2] : void 0;
}
function accessedName(access) {
  if (compiler_default.isPropertyAccessExpression(access)) return access.name.text;
  return compiler_default.isStringLiteralLike(access.argumentExpression) ? access.argumentExpression.text : void 0;
}
function propertyName(name) {
  if (!compiler_default.isComputedPropertyName(name)) return name.text;
  if (compiler_default.isStringLiteralLike(name.expression)) return name.expression.text;
  const path = namePath(name.expression);
  const call = name.expression;
  const [key] = compiler_default.isCallExpression(call) && namePath(call.expression)?.join(".") === "Symbol.for" ? call.arguments : [];
  if (key && compiler_default.isStringLiteralLike(key)) return `[Symbol.for('${key.text}')]`;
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
  const step2 = (current) => {
    if (visit2(current) !== false) compiler_default.forEachChild(current, step2);
  };
  step2(node);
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
function withinStack(step2) {
  try {
    return step2();
  } catch (error2) {
    if (error2.name === "RangeError") return void 0;
    throw error2;
  }
}
var Kind, WRAPPERS, isWrapper, isFunctionValue, isAssignment, isEmptyLiteral;
var init_syntax = __esm({
  "src/languages/javascript/syntax/syntax.ts"() {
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
    isEmptyLiteral = (node) => compiler_default.isArrayLiteralExpression(node) && node.elements.length === 0 || compiler_default.isObjectLiteralExpression(node) && node.properties.length === 0;
  }
});

// src/languages/javascript/syntax/accepts.ts
function readAccepts(source, lineAt) {
  const { text: text2 } = source;
  if (!text2.includes("counterweight-accept")) return [];
  return [...text2.matchAll(ACCEPT)].flatMap(({ index, 1: rest = "" }) => {
    const node = innermostAt(source, index);
    const start2 = node.getStart(source);
    const isText3 = index >= start2 && (compiler_default.isLiteralExpression(node) || compiler_default.isTemplateLiteralToken(node) || compiler_default.isJsxText(node));
    if (isText3) return [];
    const standsAlone = /^[\s{/*]*$/.test(text2.slice(text2.lastIndexOf("\n", index) + 1, index));
    const line = lineAt(index);
    const codeLine = standsAlone ? Math.max(lineAt(start2), line + 1) : line;
    const statement = plainStatementOn(source, codeLine, lineAt);
    return {
      from: statement ? Math.min(line, lineAt(statement.getStart(source))) : line,
      to: statement ? lineAt(statement.end) : codeLine,
      reason: rest.replace(/\*\/.*/, "").trim()
    };
  });
}
function plainStatementOn(source, line, lineAt) {
  let found;
  descend(source, (node) => {
    if (found || lineAt(node.end) < line || lineAt(node.getStart(source)) > line) return false;
    const isPlain = compiler_default.isVariableStatement(node) || compiler_default.isExpressionStatement(node) || compiler_default.isReturnStatement(node);
    const isList = compiler_default.isImportDeclaration(node) || compiler_default.isExportDeclaration(node);
    if (isList || isPlain && lineAt(node.getStart(source)) === line && !holdsBlock(node)) found = node;
    return true;
  });
  return found;
}
function innermostAt(source, position) {
  let node = source;
  for (let child; child = compiler_default.forEachChild(node, (each) => each.pos <= position && position < each.end ? each : void 0); )
    node = child;
  return node;
}
var ACCEPT, holdsBlock;
var init_accepts = __esm({
  "src/languages/javascript/syntax/accepts.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    ACCEPT = /(?:\/\/|\/\*+|^[ \t]*\*)[ \t]*counterweight-accept\b:?(.*)/gm;
    holdsBlock = (node) => compiler_default.isBlock(node) || (compiler_default.forEachChild(node, holdsBlock) ?? false);
  }
});

// src/languages/javascript/syntax/kinds.ts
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
function functionIn(node) {
  if (compiler_default.isFunctionDeclaration(node) || compiler_default.isMethodDeclaration(node) || compiler_default.isConstructorDeclaration(node) || compiler_default.isAccessor(node))
    return node;
  let value = node.initializer ?? node.expression;
  while (value && isAssignment(value)) value = value.right;
  let inner = value && unwrap(value);
  while (inner && compiler_default.isCallExpression(inner) && /^(?:memo|forwardRef)$/.test(namePath(inner.expression)?.at(-1) ?? ""))
    inner = inner.arguments[0];
  return inner && isFunctionValue(inner) ? inner : void 0;
}
var init_kinds = __esm({
  "src/languages/javascript/syntax/kinds.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
  }
});

// src/languages/javascript/syntax/aliases.ts
function aliasedBy(declared, rest, targetOf) {
  if (declared.traits === "mutable" || declared.member?.style === "instance") return [];
  const values = declared.container ? [declared.container] : declared.nodes;
  return values.flatMap((node) => pathsIn(node, declared.name, rest)).map(targetOf).filter((target) => target !== void 0);
}
function pathsIn(node, name, rest) {
  if (compiler_default.isShorthandPropertyAssignment(node)) return [[node.name.text, ...rest]];
  if (compiler_default.isVariableDeclaration(node) && !compiler_default.isIdentifier(node.name)) {
    const elements = compiler_default.isObjectBindingPattern(node.name) ? node.name.elements : [];
    const element = elements.find((each) => compiler_default.isIdentifier(each.name) && each.name.text === name);
    const picked = element && pickedName(element);
    return picked !== void 0 && node.initializer ? pathsIn(node.initializer, name, [picked, ...rest]) : [];
  }
  if (compiler_default.isVariableDeclaration(node) || compiler_default.isPropertyAssignment(node) || compiler_default.isPropertyDeclaration(node))
    return node.initializer ? pathsIn(node.initializer, name, rest) : [];
  if (compiler_default.isExportAssignment(node) || compiler_default.isExpressionStatement(node)) return pathsIn(node.expression, name, rest);
  if (isAssignment(node)) return pathsIn(node.right, name, rest);
  if (!compiler_default.isExpression(node)) return [];
  const value = withoutFreeze(node);
  if (!compiler_default.isObjectLiteralExpression(value)) {
    const path = namePath(value);
    return path ? [[...path, ...rest]] : [];
  }
  const [key, ...further] = rest;
  if (key === void 0) return [];
  const own = value.properties.findLast((property) => property.name && propertyName(property.name) === key);
  return own ? pathsIn(own, name, further) : value.properties.filter(compiler_default.isSpreadAssignment).flatMap(({ expression }) => pathsIn(expression, name, rest)).reverse();
}
var init_aliases2 = __esm({
  "src/languages/javascript/syntax/aliases.ts"() {
    "use strict";
    init_compiler();
    init_kinds();
    init_syntax();
  }
});

// src/languages/javascript/syntax/arity.ts
function aritiesOf(declared, source) {
  if (declared.derived || declared.implicit) return void 0;
  const functions = declared.nodes.map(
    (node) => compiler_default.isAccessor(node) || declared.kind === "computed" ? void 0 : functionIn(node)
  );
  if (functions.length === 0 || !functions.every((each) => each !== void 0)) return void 0;
  const overloads = functions.filter(({ body }) => !body);
  const isJavaScript = (source.flags & compiler_default.NodeFlags.JavaScriptFile) !== 0;
  return (overloads.length > 0 ? overloads : functions).map((each) => {
    const parameters = each.parameters.filter(({ name }) => name.getText(source) !== "this");
    const readsArguments = /\barguments\b/.test(each.getText(source));
    const isNeeded = (parameter) => {
      if (parameter.questionToken || parameter.initializer || parameter.dotDotDotToken) return false;
      return isJavaScript ? !readsArguments && isReliedOn(parameter, each) && !followsOptional(parameter, each) : !/\bvoid\s*(?:$|\|)/.test(outerType(parameter, source));
    };
    const takesAny = parameters.some(({ dotDotDotToken }) => dotDotDotToken) || readsArguments;
    return { min: parameters.findLastIndex(isNeeded) + 1, max: takesAny ? Infinity : parameters.length };
  });
}
function followsOptional(parameter, { parameters, body }) {
  const asked = [...(body?.getText() ?? "").matchAll(/\btypeof\s+([\w$]+)\s*[!=]==?\s*['"]function/g)].map(
    ([, name]) => name
  );
  return parameters.slice(0, parameters.indexOf(parameter)).some(({ name }) => asked.includes(name.getText()));
}
function outerType({ type }, source) {
  return !type || compiler_default.isFunctionTypeNode(type) ? "" : type.getText(source);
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
  "src/languages/javascript/syntax/arity.ts"() {
    "use strict";
    init_compiler();
    init_kinds();
    init_syntax();
    Kind2 = compiler_default.SyntaxKind;
    ARITHMETIC = /* @__PURE__ */ new Set([Kind2.AsteriskToken, Kind2.SlashToken, Kind2.MinusToken, Kind2.PlusToken, Kind2.PercentToken]);
  }
});

// src/languages/javascript/syntax/behaviour/keys.ts
function keyOf(nodes, skips) {
  let key = "";
  const visit2 = (node) => {
    if (skips?.(node)) return;
    if (compiler_default.isJsxText(node)) key += node.text.replaceAll(/\s+/g, "");
    else if (compiler_default.isStringLiteralLike(node)) key += JSON.stringify(node.text);
    else if (compiler_default.isMemberName(node) || compiler_default.isLiteralExpression(node) || compiler_default.isTemplateLiteralToken(node))
      key += `'${node.text}'`;
    else if (SILENT.has(node.kind) && !(compiler_default.isBlock(node) && node.statements.length !== 1)) compiler_default.forEachChild(node, visit2);
    else {
      const { operator, token } = node;
      key += `(${node.kind}:${operator ?? token ?? node.flags & compiler_default.NodeFlags.BlockScoped}`;
      compiler_default.forEachChild(node, visit2);
      key += ")";
    }
  };
  for (const node of nodes) if (node) visit2(node);
  return key;
}
var Kind3, SILENT, writtenOf;
var init_keys = __esm({
  "src/languages/javascript/syntax/behaviour/keys.ts"() {
    "use strict";
    init_compiler();
    Kind3 = compiler_default.SyntaxKind;
    SILENT = /* @__PURE__ */ new Set([Kind3.ParenthesizedExpression, Kind3.ParenthesizedType, Kind3.Block, Kind3.EmptyStatement]);
    writtenOf = (node) => node.getText().replaceAll(/\s+/g, " ");
  }
});

// src/languages/javascript/syntax/scopes.ts
function localDeclaration(node, name, isType) {
  for (let child = node, around = node.parent; around; child = around, around = around.parent) {
    if (!OPENS_SCOPE.has(around.kind) || compiler_default.isDecorator(child) || compiler_default.isComputedPropertyName(child)) continue;
    let scope = scopes.get(around);
    if (!scope) scopes.set(around, scope = readScope(around));
    const declaration = (isType ? scope.types : scope.values).get(name);
    if (declaration && !(compiler_default.isParameter(child) && compiler_default.isVariableDeclaration(declaration))) return declaration;
  }
  return void 0;
}
function readScope(node) {
  const scope = { values: /* @__PURE__ */ new Map(), types: /* @__PURE__ */ new Map() };
  const bind2 = (variable) => {
    for (const name of boundNames(variable.name)) scope.values.set(name.text, name.parent);
  };
  const bindType = (parameter) => scope.types.set(parameter.name.text, parameter);
  node.typeParameters?.forEach(bindType);
  if ((compiler_default.isFunctionExpression(node) || compiler_default.isClassExpression(node)) && node.name)
    scope.values.set(node.name.text, node);
  if (compiler_default.isFunctionLike(node) || compiler_default.isClassStaticBlockDeclaration(node)) hoistedVariables(node).forEach(bind2);
  if (compiler_default.isFunctionLike(node)) node.parameters.forEach(bind2);
  for (const member of compiler_default.isEnumDeclaration(node) ? node.members : [])
    if (compiler_default.isIdentifier(member.name)) scope.values.set(member.name.text, member);
  if (compiler_default.isCatchClause(node) && node.variableDeclaration) bind2(node.variableDeclaration);
  if (compiler_default.isMappedTypeNode(node)) bindType(node.typeParameter);
  if (compiler_default.isConditionalTypeNode(node))
    descend(node.extendsType, (inner) => !compiler_default.isInferTypeNode(inner) || bindType(inner.typeParameter));
  const { initializer } = compiler_default.isIterationStatement(node, false) ? node : {};
  if (initializer && compiler_default.isVariableDeclarationList(initializer)) initializer.declarations.forEach(bind2);
  for (const statement of localStatements(node)) {
    if (compiler_default.isVariableStatement(statement)) statement.declarationList.declarations.forEach(bind2);
    const { name } = statement;
    if (!name) continue;
    if (!compiler_default.isInterfaceDeclaration(statement) && !compiler_default.isTypeAliasDeclaration(statement))
      scope.values.set(name.text, statement);
    if (!compiler_default.isFunctionDeclaration(statement)) scope.types.set(name.text, statement);
  }
  return scope;
}
function localStatements(node) {
  if (compiler_default.isCaseBlock(node)) return node.clauses.flatMap((clause) => clause.statements);
  return compiler_default.isBlock(node) || compiler_default.isModuleBlock(node) && !compiler_default.isSourceFile(node.parent.parent) ? node.statements : [];
}
function hoistedVariables(node) {
  const { body } = node;
  const source = node.getSourceFile();
  if (!usesVar.has(source)) usesVar.set(source, /\bvar\s/.test(source.text));
  const variables = [];
  if (body && usesVar.get(source))
    descend(body, (inner) => {
      if (compiler_default.isVariableDeclarationList(inner) && !(inner.flags & compiler_default.NodeFlags.BlockScoped))
        variables.push(...inner.declarations);
      return !compiler_default.isExpression(inner) && !compiler_default.isFunctionLike(inner);
    });
  return variables;
}
var Kind4, OPENS_SCOPE, scopes, usesVar;
var init_scopes = __esm({
  "src/languages/javascript/syntax/scopes.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    Kind4 = compiler_default.SyntaxKind;
    OPENS_SCOPE = /* @__PURE__ */ new Set([
      ...[Kind4.Block, Kind4.CaseBlock, Kind4.CatchClause, Kind4.ForStatement, Kind4.ForInStatement, Kind4.ForOfStatement],
      ...[Kind4.FunctionDeclaration, Kind4.FunctionExpression, Kind4.ArrowFunction, Kind4.MethodDeclaration, Kind4.Constructor],
      ...[Kind4.GetAccessor, Kind4.SetAccessor, Kind4.ClassDeclaration, Kind4.ClassExpression, Kind4.InterfaceDeclaration],
      ...[Kind4.TypeAliasDeclaration, Kind4.FunctionType, Kind4.ConstructorType, Kind4.MethodSignature, Kind4.CallSignature],
      ...[Kind4.ConstructSignature, Kind4.MappedType, Kind4.ConditionalType, Kind4.ModuleBlock, Kind4.EnumDeclaration],
      Kind4.ClassStaticBlockDeclaration
    ]);
    scopes = /* @__PURE__ */ new WeakMap();
    usesVar = /* @__PURE__ */ new WeakMap();
  }
});

// src/languages/javascript/syntax/behaviour/literals.ts
function constantBehind(name, { declarations }) {
  const variable = localDeclaration(name, name.text, false) ?? declarations.byName.get(name.text)?.nodes[0];
  const isConstant = variable && compiler_default.isVariableDeclaration(variable) && variable.parent.flags & compiler_default.NodeFlags.Const;
  return isConstant && compiler_default.isIdentifier(variable.name) ? variable.initializer : void 0;
}
function literalOf(expression, file, hops = MOST_HOPS) {
  const node = withoutFreeze(expression);
  const inner = (each) => literalOf(each, file, hops);
  const literal = (key, items) => ({ key, written: writtenOf(node), items });
  const numberOf = (each) => Number(inner(each)?.key);
  const number = (value) => Number.isNaN(value) ? void 0 : literal(String(value));
  if (compiler_default.isNumericLiteral(node)) return number(Number(node.text));
  if (compiler_default.isStringLiteralLike(node)) return literal(JSON.stringify(node.text));
  if (compiler_default.isLiteralExpression(node) || WORDS.has(node.kind)) return literal(node.getText());
  if (compiler_default.isPrefixUnaryExpression(node))
    return node.operator === Kind5.MinusToken ? number(-numberOf(node.operand)) : void 0;
  if (compiler_default.isBinaryExpression(node))
    return number(OPERATIONS[node.operatorToken.kind]?.(numberOf(node.left), numberOf(node.right)) ?? NaN);
  if (compiler_default.isIdentifier(node)) {
    if (node.text === "Infinity") return number(Infinity);
    const value = hops > 0 ? constantBehind(node, file) : void 0;
    return value && literalOf(value, file, hops - 1);
  }
  const list2 = compiler_default.isNewExpression(node) && node.expression.getText() === "Set" ? node.arguments?.[0] : node;
  if (list2 && compiler_default.isArrayLiteralExpression(list2)) {
    const items = list2.elements.map(inner);
    if (!items.every((item) => item !== void 0)) return void 0;
    const keys = items.map(({ key }) => key);
    return literal(`[${(list2 === node ? keys : keys.sort()).join()}]`, items);
  }
  if (!compiler_default.isObjectLiteralExpression(node)) return void 0;
  const entries = node.properties.map((property) => {
    const value = compiler_default.isPropertyAssignment(property) ? inner(property.initializer) : void 0;
    const name = property.name && propertyName(property.name);
    return value && name !== void 0 ? { key: `${name}:${value.key}`, written: name } : void 0;
  });
  if (!entries.every((entry2) => entry2 !== void 0)) return void 0;
  return literal(
    `{${entries.map(({ key }) => key).sort().join()}}`,
    entries
  );
}
var Kind5, WORDS, OPERATIONS, MOST_HOPS;
var init_literals = __esm({
  "src/languages/javascript/syntax/behaviour/literals.ts"() {
    "use strict";
    init_compiler();
    init_kinds();
    init_scopes();
    init_syntax();
    init_keys();
    Kind5 = compiler_default.SyntaxKind;
    WORDS = /* @__PURE__ */ new Set([Kind5.TrueKeyword, Kind5.FalseKeyword, Kind5.NullKeyword]);
    OPERATIONS = {
      [Kind5.AsteriskToken]: (a, b) => a * b,
      [Kind5.AsteriskAsteriskToken]: (a, b) => a ** b,
      [Kind5.SlashToken]: (a, b) => a / b,
      [Kind5.PlusToken]: (a, b) => a + b,
      [Kind5.MinusToken]: (a, b) => a - b,
      [Kind5.LessThanLessThanToken]: (a, b) => a << b
    };
    MOST_HOPS = 4;
  }
});

// src/languages/javascript/syntax/behaviour/forms.ts
function alternativesIn(type) {
  if (compiler_default.isParenthesizedTypeNode(type)) return alternativesIn(type.type);
  return compiler_default.isUnionTypeNode(type) ? type.types.flatMap(alternativesIn) : [type];
}
function formOf(type, file) {
  const parts = alternativesIn(type);
  const alternatives = parts.map((part) => keyOf([part])).sort();
  const only2 = parts.length === 1 ? parts[0] : void 0;
  const hasMembers = only2 && (compiler_default.isTypeLiteralNode(only2) || compiler_default.isIntersectionTypeNode(only2) || isReadonly(only2));
  return {
    key: alternatives.join("|"),
    alternatives,
    isTop: parts.some(({ kind }) => kind === Kind6.AnyKeyword || kind === Kind6.UnknownKeyword),
    members: hasMembers ? membersOf([only2], file) : void 0,
    signature: only2 && compiler_default.isFunctionTypeNode(only2) ? signatureOf(only2, file) : void 0
  };
}
function formOfDeclaration(nodes, file) {
  const [first] = nodes;
  if (first && nodes.length === 1 && compiler_default.isTypeAliasDeclaration(first)) {
    const form = formOf(first.type, file);
    const generics = keyOf(first.typeParameters ?? []);
    for (const each of [form.members, form.signature]) if (each) each.frame += generics;
    return { ...form, key: form.key + generics };
  }
  const key = keyOf(nodes);
  return { key, alternatives: [key], isTop: false, members: membersOf(nodes, file) };
}
function membersOf(nodes, file) {
  const members = { own: [], bases: [], frame: "" };
  const add2 = (node) => {
    if (compiler_default.isParenthesizedTypeNode(node)) return add2(node.type);
    if (compiler_default.isIntersectionTypeNode(node)) return node.types.forEach(add2);
    if (isReadonly(node)) {
      members.frame += "readonly";
      return node.typeArguments?.forEach(add2);
    }
    if (compiler_default.isInterfaceDeclaration(node)) {
      members.frame += keyOf(node.typeParameters ?? []);
      for (const { types } of node.heritageClauses ?? []) types.forEach(add2);
    }
    if (compiler_default.isInterfaceDeclaration(node) || compiler_default.isTypeLiteralNode(node) || compiler_default.isEnumDeclaration(node))
      return node.members.forEach(add2);
    const name = (compiler_default.isTypeElement(node) || compiler_default.isEnumMember(node)) && node.name ? propertyName(node.name) : void 0;
    if (name !== void 0) return void members.own.push(memberOf(name, node, file));
    members.frame += keyOf([node]);
    if (compiler_default.isCallSignatureDeclaration(node) || compiler_default.isConstructSignatureDeclaration(node)) return;
    const base = compiler_default.isTypeReferenceNode(node) ? node.typeName : compiler_default.isExpressionWithTypeArguments(node) && node.expression;
    members.bases.push(base ? file.links.targetOf(base.getText().split(".")) : void 0);
  };
  nodes.forEach(add2);
  return members;
}
function memberOf(name, node, file) {
  const optional2 = node.questionToken !== void 0;
  if (compiler_default.isPropertySignature(node) && node.type) return { name, optional: optional2, type: formOf(node.type, file) };
  const key = keyOf([node], ({ kind }) => kind === Kind6.QuestionToken);
  const signature = compiler_default.isMethodSignature(node) ? signatureOf(node, file) : void 0;
  return { name, optional: optional2, type: { key, alternatives: [key], isTop: false, signature } };
}
function signatureOf(node, file) {
  const { modifiers = [], asteriskToken } = node;
  const isThis = ({ name }) => compiler_default.isIdentifier(name) && name.text === "this";
  const marks = [...modifiers].filter(({ kind }) => !QUIET.has(kind));
  return {
    parameters: node.parameters.filter((each) => !isThis(each)).map((each) => parameterOf(each, file)),
    frame: keyOf([...marks, asteriskToken, ...node.typeParameters ?? [], node.parameters.find(isThis), node.type])
  };
}
function parameterOf(node, file) {
  const { name, initializer, dotDotDotToken, questionToken } = node;
  const type = node.type && formOf(node.type, file);
  const defaultOf = (value) => value && { key: keyOf([value]), literal: literalOf(value, file) };
  const options = new Map(type?.members?.own.map((slot) => [slot.name, slot]));
  for (const element of compiler_default.isObjectBindingPattern(name) ? name.elements : []) {
    const option = pickedName(element);
    if (option !== void 0)
      options.set(option, {
        name: option,
        optional: true,
        ...options.get(option),
        default: defaultOf(element.initializer)
      });
  }
  return {
    name: compiler_default.isIdentifier(name) ? name.text : "",
    optional: (questionToken ?? initializer ?? dotDotDotToken) !== void 0,
    variadic: dotDotDotToken !== void 0,
    type,
    default: defaultOf(initializer),
    options: options.size > 0 || compiler_default.isObjectBindingPattern(name) ? [...options.values()] : void 0
  };
}
var Kind6, QUIET, isReadonly;
var init_forms = __esm({
  "src/languages/javascript/syntax/behaviour/forms.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    init_keys();
    init_literals();
    Kind6 = compiler_default.SyntaxKind;
    QUIET = /* @__PURE__ */ new Set([
      Kind6.ExportKeyword,
      Kind6.DefaultKeyword,
      Kind6.AsyncKeyword,
      Kind6.OverrideKeyword,
      Kind6.PublicKeyword
    ]);
    isReadonly = (node) => compiler_default.isTypeReferenceNode(node) && node.typeName.getText() === "Readonly";
  }
});

// src/languages/javascript/syntax/behaviour/results.ts
function resultOf(node, file) {
  if (node.asteriskToken || compiler_default.isConstructorDeclaration(node)) return void 0;
  const promised = node.type && promisedBy(node.type);
  const type = promised ?? node.type;
  const returned = returnsOf(node);
  const values = type ? alternativesIn(type).map(valueOfType) : valuesOf(node, file, MOST_HOPS2);
  const isPromise = promised !== void 0 || hasModifier(node, Kind7.AsyncKeyword) || values.every((each) => each === "promise");
  const empty = [...new Set(values.filter((each) => each === "null" || each === "undefined"))];
  const isSettled = !values.some((each) => each === "unknown" || each === "promise");
  const objects = returned.flatMap(branchesOf).filter((each) => !isNothing(each)).map(membersOfObject);
  return {
    isPromise: values.length === 0 ? void 0 : isPromise || (isSettled && !values.includes("present") ? false : void 0),
    type: type && formOf(type, file),
    // A component that renders nothing is read by no one.
    empty: values.includes("view") || values.length === 0 || empty.length === 0 && !isSettled ? void 0 : empty,
    objects: objects.length > 0 && objects.every((each) => each !== void 0) ? objects : void 0
  };
}
function valueOfType(type) {
  const text2 = type.getText();
  if (text2 === "null") return "null";
  if (text2 === "undefined" || text2 === "void") return "undefined";
  if (/^(?:React\.)?(?:JSX\.Element|React(?:Node|Element))\b/.test(text2)) return "view";
  return PLAIN_TYPES.has(type.kind) ? "plain" : "unknown";
}
function returnsOf({ body }) {
  if (!body || !compiler_default.isBlock(body)) return body ? [body] : [];
  const returned = runsOff(body) ? [void 0] : [];
  descend(body, (node) => {
    if (compiler_default.isReturnStatement(node)) returned.push(node.expression);
    return !compiler_default.isExpression(node) && !compiler_default.isFunctionLike(node) && !compiler_default.isClassLike(node);
  });
  return returned;
}
function valuesOf(node, file, hops) {
  const values = returnsOf(node).flatMap((each) => valuesOfExpression(each, file, hops));
  return node.body && compiler_default.isBlock(node.body) && runsOff(node.body) === void 0 ? [...values, "unknown"] : values;
}
function runsOff(statement) {
  const either = (...branches) => {
    const answers = branches.map(runsOff);
    return answers.includes(true) || (answers.includes(void 0) ? void 0 : false);
  };
  if (!statement) return true;
  if (compiler_default.isReturnStatement(statement) || compiler_default.isThrowStatement(statement)) return false;
  if (compiler_default.isBlock(statement)) return runsOff(statement.statements.findLast((each) => !compiler_default.isFunctionDeclaration(each)));
  if (compiler_default.isIfStatement(statement)) return either(statement.thenStatement, statement.elseStatement);
  if (compiler_default.isTryStatement(statement))
    return either(statement.tryBlock, statement.catchClause?.block ?? statement.tryBlock);
  const mayStop = /^(?:[\w.]*(?:never|unreachable|throw|fail|exit|error|redirect|abort)\w*\(|switch|while|do\b|for \(;)/i;
  return mayStop.test(statement.getText()) && !statement.getText().startsWith("console.") ? void 0 : true;
}
function branchesOf(expression) {
  const node = expression && unwrap(expression);
  return node && compiler_default.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(branchesOf) : [node];
}
function valuesOfExpression(expression, file, hops) {
  const further = (each, left = hops) => valuesOfExpression(each, file, left);
  return branchesOf(expression).flatMap((node) => {
    if (!node || isNothing(node)) return node?.kind === Kind7.NullKeyword ? "null" : "undefined";
    if (compiler_default.isLiteralExpression(node) || isFunctionValue(node) || PLAIN_SYNTAX.has(node.kind)) return "plain";
    if (compiler_default.isJsxElement(node) || compiler_default.isJsxSelfClosingElement(node) || compiler_default.isJsxFragment(node)) return "view";
    if (compiler_default.isNewExpression(node)) return node.expression.getText().endsWith("Promise") ? "promise" : "plain";
    if (compiler_default.isPropertyAccessExpression(node))
      return node.name.text === "length" && !compiler_default.isOptionalChain(node) ? "plain" : "unknown";
    if (compiler_default.isCallExpression(node)) return compiler_default.isOptionalChain(node) ? "unknown" : valuesOfCall(node, file, hops);
    if (compiler_default.isBinaryExpression(node)) {
      const { kind } = node.operatorToken;
      if (kind === Kind7.AmpersandAmpersandToken) return [...further(node.left), ...further(node.right)];
      if (kind !== Kind7.BarBarToken && kind !== Kind7.QuestionQuestionToken)
        return kind === Kind7.CommaToken || kind >= Kind7.FirstAssignment ? "unknown" : "plain";
      return [further(node.left).every((each) => each === "plain") ? "plain" : "present", ...further(node.right)];
    }
    if (!compiler_default.isIdentifier(node) || hops === 0) return "unknown";
    const { type } = localDeclaration(node, node.text, false) ?? {};
    const value = constantBehind(node, file);
    const values = type ? alternativesIn(type).map(valueOfType) : value ? further(value, hops - 1) : [];
    if (values.length > 0 && values.every((each) => each === "plain" || each === "promise") && !isOptional(node))
      return values;
    return isChecked(node) ? "present" : "unknown";
  });
}
function isChecked(name) {
  const { statements = [] } = compiler_default.findAncestor(name, compiler_default.isStatement)?.parent ?? {};
  const conditions = [`!${name.text}`, `${name.text} == null`];
  return [...statements].some(
    (each) => each.end <= name.pos && compiler_default.isIfStatement(each) && conditions.includes(each.expression.getText()) && runsOff(each.thenStatement) === false
  );
}
function valuesOfCall({ expression: callee }, file, hops) {
  const path = namePath(callee)?.join(".") ?? "";
  const method = compiler_default.isPropertyAccessExpression(callee) ? callee.name.text : "";
  if (path.startsWith("Promise.") || /^(?:then|catch|finally)$/.test(method)) return ["promise"];
  if (PLAIN_CALL.test(path) || PLAIN_METHOD.test(method)) return ["plain"];
  const [node, ...overloads] = localDeclaration(callee, path, false) ? [] : file.declarations.byName.get(path)?.nodes ?? [];
  const called = node && overloads.length === 0 && hops > 0 ? functionIn(node) : void 0;
  if (!called?.body || called.asteriskToken) return ["unknown"];
  if (hasModifier(called, Kind7.AsyncKeyword)) return ["promise"];
  return called.type ? alternativesIn(called.type).map(valueOfType) : valuesOf(called, file, hops - 1);
}
function membersOfObject(node) {
  if (!node || !compiler_default.isObjectLiteralExpression(node)) return void 0;
  const names2 = node.properties.map(({ name }) => name && propertyName(name));
  return names2.every((name) => name !== void 0 && !name.startsWith("[")) ? names2 : void 0;
}
var Kind7, PLAIN_SYNTAX, PLAIN_TYPES, PLAIN_CALL, PLAIN_METHOD, MOST_HOPS2, promisedBy, isUndefined, isNothing, isOptional;
var init_results = __esm({
  "src/languages/javascript/syntax/behaviour/results.ts"() {
    "use strict";
    init_compiler();
    init_kinds();
    init_scopes();
    init_syntax();
    init_forms();
    init_literals();
    Kind7 = compiler_default.SyntaxKind;
    PLAIN_SYNTAX = /* @__PURE__ */ new Set([
      ...[
        Kind7.TrueKeyword,
        Kind7.FalseKeyword,
        Kind7.TemplateExpression,
        Kind7.ObjectLiteralExpression,
        Kind7.TypeOfExpression
      ],
      ...[Kind7.ArrayLiteralExpression, Kind7.PrefixUnaryExpression, Kind7.PostfixUnaryExpression, Kind7.ClassExpression]
    ]);
    PLAIN_TYPES = /* @__PURE__ */ new Set([
      ...[
        Kind7.StringKeyword,
        Kind7.NumberKeyword,
        Kind7.BooleanKeyword,
        Kind7.BigIntKeyword,
        Kind7.LiteralType,
        Kind7.ArrayType
      ],
      ...[Kind7.TupleType, Kind7.TypeLiteral, Kind7.FunctionType, Kind7.TypePredicate, Kind7.TemplateLiteralType]
    ]);
    PLAIN_CALL = /^(?:Number|String|Boolean|parse(?:Int|Float)|Math\.\w+|Array\.(?:from|isArray)|Object\.(?:keys|values|entries|fromEntries)|Date\.now)$/;
    PLAIN_METHOD = /^(?:includes|some|every|startsWith|endsWith|indexOf|trim|to(?:Lower|Upper)Case|toString|toFixed|repeat|split|slice|join|pad(?:Start|End))$/;
    MOST_HOPS2 = 3;
    promisedBy = (type) => compiler_default.isTypeReferenceNode(type) && type.typeName.getText() === "Promise" ? type.typeArguments?.[0] : void 0;
    isUndefined = (node) => compiler_default.isVoidExpression(node) || compiler_default.isIdentifier(node) && node.text === "undefined";
    isNothing = (node) => !node || isUndefined(node) || node.kind === Kind7.NullKeyword;
    isOptional = (name) => localDeclaration(name, name.text, false)?.questionToken !== void 0;
  }
});

// src/languages/javascript/syntax/usage.ts
function outermostWrapper(node) {
  let current = node;
  while (isWrapper(current.parent) && current.parent.expression === current) current = current.parent;
  return current;
}
function isForced(access) {
  return compiler_default.isElementAccessExpression(access) || isCastAway(access.expression);
}
function isCastAway(value) {
  for (let node = value; isWrapper(node); node = node.expression) {
    const kind = node.type?.kind;
    if (kind === Kind8.AnyKeyword || kind === Kind8.UnknownKeyword) return true;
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
    if (parent.expression !== node) return { usage: isPatchedBy(parent, node) ? "write" : "value" };
    const argumentCount = parent.arguments?.some(compiler_default.isSpreadElement) ? void 0 : parent.arguments?.length ?? 0;
    return { usage: compiler_default.isCallExpression(parent) ? "call" : "construct", argumentCount };
  }
  if (compiler_default.isExpressionWithTypeArguments(parent)) {
    if (!compiler_default.isHeritageClause(parent.parent)) return { usage: "value" };
    const { token, parent: heir } = parent.parent;
    if (token !== Kind8.ExtendsKeyword || !compiler_default.isClassLike(heir)) return { usage: "type" };
    return { usage: "extend", argumentCount: passedToSuper(heir) };
  }
  if (compiler_default.isTypeNode(parent)) return { usage: "type" };
  if (compiler_default.isDecorator(parent) || compiler_default.isTaggedTemplateExpression(parent) && parent.tag === node)
    return { usage: "call" };
  if (compiler_default.isJsxOpeningLikeElement(parent) || compiler_default.isJsxClosingElement(parent)) return { usage: "render" };
  if (compiler_default.isElementAccessExpression(parent) && parent.expression === node) return { usage: "index" };
  if (compiler_default.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    if (parent.left === node && kind >= Kind8.FirstAssignment && kind <= Kind8.LastAssignment) return { usage: "write" };
    if (parent.right === node && kind === Kind8.InstanceOfKeyword) return { usage: "compare" };
  }
  const { operator } = parent;
  const writes = operator === Kind8.PlusPlusToken || operator === Kind8.MinusMinusToken || compiler_default.isDeleteExpression(parent);
  return { usage: writes ? "write" : "value" };
}
function passedToSuper({ members }) {
  const call = members.filter(compiler_default.isConstructorDeclaration).flatMap(({ body }) => body?.statements.filter(compiler_default.isExpressionStatement) ?? []).map(({ expression }) => expression).filter(compiler_default.isCallExpression).find(({ expression }) => expression.kind === Kind8.SuperKeyword);
  return call && usageOf(call.expression).argumentCount;
}
function isPatchedBy(call, target) {
  if (call.arguments?.[0] !== target || !compiler_default.isPropertyAccessExpression(target) || target.name.text !== "prototype")
    return false;
  return /^Object\.(?:assign|definePropert(?:y|ies))$/.test(namePath(call.expression)?.join(".") ?? "");
}
function isProbed(value) {
  const parent = value.parent;
  if (compiler_default.isBinaryExpression(parent)) return parent.left === value && FALLBACKS.has(parent.operatorToken.kind);
  const asks = compiler_default.isIfStatement(parent) || compiler_default.isTypeOfExpression(parent) || parent.questionDotToken !== void 0;
  return parent.condition === value || asks && parent.expression === value;
}
function isArgument(value) {
  const node = outermostWrapper(value);
  return compiler_default.isCallOrNewExpression(node.parent) && node.parent.expression !== node;
}
function isRunAtOnce(value) {
  const node = outermostWrapper(value);
  const call = node.parent;
  if (!compiler_default.isCallExpression(call)) return false;
  return call.expression === node || compiler_default.isPropertyAccessExpression(call.expression) && RUNS_CALLBACK.test(call.expression.name.text);
}
var Kind8, RUNS_CALLBACK, FALLBACKS;
var init_usage = __esm({
  "src/languages/javascript/syntax/usage.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    Kind8 = compiler_default.SyntaxKind;
    RUNS_CALLBACK = /^(?:map|flatMap|forEach|filter|reduce|reduceRight|find|some|every|sort|toSorted|from|replace|replaceAll)$/;
    FALLBACKS = /* @__PURE__ */ new Set([Kind8.AmpersandAmpersandToken, Kind8.BarBarToken, Kind8.QuestionQuestionToken]);
  }
});

// src/languages/javascript/syntax/behaviour/throws.ts
function isCaught(node) {
  for (let inner = node; inner.parent && !runsApart(inner); inner = inner.parent)
    if (compiler_default.isTryStatement(inner.parent) && inner.parent.tryBlock === inner && inner.parent.catchClause) return true;
  return false;
}
function throwsOf(owner) {
  const throws = [];
  descend(owner.body ?? owner, (node) => {
    const isRejection = compiler_default.isCallExpression(node) && namePath(node.expression)?.at(-1) === "reject";
    const thrown = compiler_default.isThrowStatement(node) ? node.expression : isRejection ? node.arguments[0] : void 0;
    if (!thrown) return;
    const error2 = errorBehind(unwrap(thrown));
    const leaves2 = !isRejection || compiler_default.isReturnStatement(node.parent) && node.getText().startsWith("Promise.");
    if (error2)
      throws.push({
        kind: kindOf(error2),
        written: writtenOf(error2),
        message: messageOf(error2),
        escapes: leaves2 && !isCaught(node) && compiler_default.findAncestor(node, runsApart) === owner
      });
  });
  return throws;
}
function errorBehind(thrown) {
  const variable = compiler_default.isIdentifier(thrown) ? localDeclaration(thrown, thrown.text, false) : void 0;
  if (!variable || !compiler_default.isVariableDeclaration(variable)) return thrown;
  return compiler_default.isCatchClause(variable.parent) ? void 0 : unwrap(variable.initializer ?? thrown);
}
function kindOf(error2) {
  const path = compiler_default.isCallOrNewExpression(error2) ? namePath(error2.expression) : void 0;
  return compiler_default.isNewExpression(error2) ? path?.at(-1) : path?.find((name) => /^[A-Z]\w*(?:Error|Exception)$|^Error$/.test(name));
}
function messageOf(error2) {
  const [first] = compiler_default.isCallOrNewExpression(error2) && error2.arguments || [];
  if (first && compiler_default.isTemplateExpression(first))
    return [first.head, ...first.templateSpans.map(({ literal }) => literal)].map(({ text: text2 }) => text2).join("\u2026");
  return first && compiler_default.isStringLiteralLike(first) ? first.text : void 0;
}
var runsApart;
var init_throws = __esm({
  "src/languages/javascript/syntax/behaviour/throws.ts"() {
    "use strict";
    init_compiler();
    init_scopes();
    init_syntax();
    init_usage();
    init_keys();
    runsApart = (node) => compiler_default.isFunctionLike(node) && !isRunAtOnce(node);
  }
});

// src/languages/javascript/syntax/behaviour/index.ts
function behaviourOf(declared, file) {
  const { kind, nodes } = declared;
  if (kind === "type" || kind === "enum") return { form: formOfDeclaration(nodes, file) };
  const functions = kind === "module" || kind === "namespace" ? [] : nodes.flatMap((node) => functionIn(node) ?? []);
  const implementation = functions.find(({ body }) => body) ?? functions[0];
  if (!implementation) {
    const value = constantIn(declared);
    return { value: value && literalOf(value, file) };
  }
  const isOverloaded = functions.length > 1;
  const signature = signatureOf(implementation, file);
  if (implementation !== nodes[0]) signature.frame += keyOf(nodes, (node) => node === implementation);
  return {
    signature: isOverloaded ? void 0 : signature,
    body: keyOf([implementation.body]),
    result: isOverloaded ? void 0 : resultOf(implementation, file),
    throws: implementation.body && throwsOf(implementation)
  };
}
function constantIn({ kind, nodes: [node, ...others] }) {
  if (!node || others.length > 0 || kind !== "data" && kind !== "computed") return void 0;
  if (compiler_default.isPropertyDeclaration(node) && !hasModifier(node, compiler_default.SyntaxKind.ReadonlyKeyword)) return void 0;
  if (compiler_default.isVariableDeclaration(node) && !compiler_default.isIdentifier(node.name)) return void 0;
  let value = node.initializer ?? node.expression;
  while (value && isAssignment(value)) value = value.right;
  return value;
}
var init_behaviour = __esm({
  "src/languages/javascript/syntax/behaviour/index.ts"() {
    "use strict";
    init_compiler();
    init_kinds();
    init_syntax();
    init_forms();
    init_keys();
    init_literals();
    init_results();
    init_throws();
  }
});

// src/languages/javascript/modules/scan-imports.ts
function requireNames(text2) {
  if (!text2.includes("createRequire")) return { makers: [], loaders: [] };
  const captured = (pattern) => [...text2.matchAll(pattern)].map(([, name = ""]) => name);
  const makers = ["createRequire", ...captured(/\bcreateRequire(?:\s+as\s+|\s*:\s*)([\w$]+)/g)];
  const made = String.raw`(?<![\w$])([\w$]+)\s*(?::[\w\s.]+)?=\s*(?:[\w$.()'":]+\.)?(?:${makers.map(literally).join("|")})\s*\(`;
  return { makers, loaders: captured(new RegExp(made + String.raw`(?![^()]*\)\s*[(.])`, "g")) };
}
function specifierPattern(text2) {
  const { makers, loaders } = requireNames(text2);
  if (makers.length === 0) return SPECIFIER;
  const madeOnTheSpot = makers.map((name) => String.raw`${literally(name)}\((?:[^()]|\([^()]*\))*\)`);
  return specifierAfter("(?<![\\w$])", [...KEYWORDS, ...loaders.map(literally), ...madeOnTheSpot]);
}
function scanImports(text2) {
  const hints = [];
  const search = specifierPattern(text2);
  search.lastIndex = 0;
  for (let match; match = search.exec(text2); ) {
    const written = match[2] ?? match[3] ?? match[4] ?? "";
    const pattern = match[5] !== void 0 || match[4]?.includes("${") === true;
    const specifier = pattern ? `${written.replaceAll(/\$\{[^}]*\}/g, "*")}${match[5] ? "*" : ""}` : written;
    const byPath = match[1] === "URL" || match[1] === "require.resolve" ? "beside" : void 0;
    if (match[1] !== "URL" || specifier.startsWith("."))
      hints.push({ specifier, position: match.index, pattern, byPath });
    search.lastIndex = match.index + (match[1]?.length ?? 1);
  }
  return ANY_CUE.test(text2) ? [...hints, ...SCANS.flatMap(({ cue, find }) => cue.test(text2) ? find(text2) : [])] : hints;
}
function readClause(text2, { position }) {
  if (!text2.startsWith("from", position)) return UNKNOWN;
  let start2 = position;
  do
    start2 = start2 < 2 ? 0 : text2.lastIndexOf("\n", start2 - 2) + 1;
  while (start2 > 0 && position - start2 < 2e4 && !text2.startsWith("import", start2) && !text2.startsWith("export", start2));
  const [, keyword, type, defaultName, list2] = CLAUSE.exec(text2.slice(start2, position)) ?? [];
  if (keyword === void 0) return UNKNOWN;
  const names2 = new Map(defaultName ? [["default", defaultName]] : []);
  const items = list2?.split(",").map((item) => item.trim().split(/\s+/)).filter(([word]) => word) ?? [];
  const isType = (words) => words[0] === "type" && words.length % 2 === 0;
  for (const words of items) names2.set(words[isType(words) ? 1 : 0] ?? "", words.at(-1) ?? "");
  return {
    typeOnly: type !== void 0 || defaultName === void 0 && items.length > 0 && items.every(isType),
    wholesale: false,
    names: keyword === "import" ? names2 : void 0
  };
}
function scanHandedOn(text2) {
  return text2.match(EXPORT_OF_NAMES)?.join("\n") ?? "";
}
var MOCK_CALLS, ACTUAL_CALLS, KEYWORDS, GAP, specifierAfter, SPECIFIER, SCANS, ANY_CUE, literally, CLAUSE, UNKNOWN, EXPORT_OF_NAMES;
var init_scan_imports = __esm({
  "src/languages/javascript/modules/scan-imports.ts"() {
    "use strict";
    init_conventions();
    MOCK_CALLS = ["mock", "doMock", "unstable_mockModule", "importMock", "requireMock"];
    ACTUAL_CALLS = ["importActual", "requireActual"];
    KEYWORDS = ["from", "import", "require", "require\\.resolve", "URL", ...MOCK_CALLS, ...ACTUAL_CALLS];
    GAP = String.raw`\s*(?:(?:\/\*[^]{0,200}?\*\/|\/\/[^\n]*\n)\s*){0,4}`;
    specifierAfter = (start2, keywords) => new RegExp(
      String.raw`${start2}(${keywords.join("|")})(?:<[^\n(]{0,200}>)?${GAP}(?:\(\[?${GAP})?(?:'([^'\n]+)'|"([^"\n]+)"|\x60([^\x60\n]+)\x60)( ?\+)?`,
      "g"
    );
    SPECIFIER = specifierAfter("\\b", KEYWORDS);
    SCANS = CONVENTIONS.flatMap(({ scans = [] }) => scans);
    ANY_CUE = new RegExp(SCANS.map(({ cue }) => cue.source).join("|"));
    literally = (name) => name.replaceAll("$", "\\$");
    CLAUSE = /^(import|export)\s+(type\s+)?(?:([\w$]+)\s*,?\s*)?(?:\{([\w$\s,]*)\}\s*)?$/;
    UNKNOWN = { typeOnly: false, wholesale: true };
    EXPORT_OF_NAMES = /\bexport\s*(?:type\s*)?\{[^}]*\}|\bexport\s*(?:default\b|=|import\b)[^;{]{0,200}|\bexports\b[^]*/g;
  }
});

// src/languages/javascript/syntax/module-links.ts
function isRequire(callee) {
  if (compiler_default.isIdentifier(callee) && callee.text === "require") return true;
  if (!compiler_default.isIdentifier(callee) && !compiler_default.isCallExpression(callee)) return false;
  const source = callee.getSourceFile();
  let names2 = requireNamesBySource.get(source);
  if (!names2) requireNamesBySource.set(source, names2 = requireNames(source.text));
  if (compiler_default.isIdentifier(callee)) return names2.loaders.includes(callee.text);
  return names2.makers.length > 0 && names2.makers.includes(namePath(callee.expression)?.at(-1) ?? "");
}
var ModuleLinks, requireNamesBySource;
var init_module_links = __esm({
  "src/languages/javascript/syntax/module-links.ts"() {
    "use strict";
    init_scan_imports();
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
        const loads2 = call === node ? isRequire(call.expression) : call.expression.kind === compiler_default.SyntaxKind.ImportKeyword;
        return loads2 ? { import: this.addImport(call.arguments[0], "static"), path } : void 0;
      }
      addImport(specifier, kind) {
        const statement = compiler_default.findAncestor(specifier, (node) => node.parent === this.source) ?? specifier;
        const start2 = statement.getStart(this.source);
        const added2 = {
          specifier: specifier.text ?? "",
          line: this.lineAt(compiler_default.isImportDeclaration(statement) || compiler_default.isExportDeclaration(statement) ? start2 : specifier.end),
          kind,
          guarded: /@ts-(?:ignore|expect-error)/.test(this.source.text.slice(statement.pos, statement.end))
        };
        this.imports.push(added2);
        return added2;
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
    requireNamesBySource = /* @__PURE__ */ new WeakMap();
  }
});

// src/languages/javascript/syntax/inline-imports.ts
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
function isGuarded(specifier) {
  const statement = compiler_default.findAncestor(specifier, compiler_default.isStatement);
  return compiler_default.findAncestor(specifier, compiler_default.isTryStatement) !== void 0 || /\.(?:catch|rejects|toThrow)|@ts-(?:ignore|expect-error)/.test(statement?.getFullText() ?? "");
}
function isOnlyForMain(node) {
  const isMainBranch = (each) => compiler_default.isIfStatement(each.parent) && each.parent.thenStatement === each && /^require\.main ===? module$/.test(each.parent.expression.getText());
  return compiler_default.findAncestor(node, (each) => !compiler_default.isSourceFile(each) && isMainBranch(each)) !== void 0;
}
function picksFromModule(call) {
  let node = outermostWrapper(call);
  if (isLazyComponent(node)) return [{ path: ["default"], node }];
  const binding = bindingAfterAll(node);
  if (binding) return picksFromBinding(binding, [], compiler_default.findAncestor(node, compiler_default.isBlock) ?? node.getSourceFile());
  if (compiler_default.isAwaitExpression(node.parent)) node = outermostWrapper(node.parent);
  if (compiler_default.isExpressionStatement(node.parent)) return [];
  const { names: names2, accesses, end } = followChain(node);
  const then = names2[0] === "then" ? accesses[0]?.parent : void 0;
  if (then && compiler_default.isCallExpression(then)) {
    const [callback] = then.arguments;
    if (!callback || !isFunctionValue(callback)) return [{ path: [], node }];
    return callback.parameters[0] ? picksFromBinding(callback.parameters[0].name, [], callback) : [];
  }
  if (names2[0] === "catch" || names2[0] === "finally") return [{ path: [], node }];
  const variable = outermostWrapper(end).parent;
  const scope = compiler_default.isVariableDeclaration(variable) ? compiler_default.findAncestor(variable, compiler_default.isBlock) : void 0;
  return scope ? picksFromBinding(variable.name, names2, scope) : picksAt(end, names2);
}
function isLazyComponent({ parent }) {
  const call = compiler_default.isArrowFunction(parent) ? parent.parent : parent;
  return call !== parent && compiler_default.isCallExpression(call) && /^(?:lazy|dynamic|loadable|defineAsyncComponent)$/.test(namePath(call.expression)?.at(-1) ?? "");
}
function bindingAfterAll(node) {
  const list2 = node.parent;
  if (!compiler_default.isArrayLiteralExpression(list2) || list2.elements.some(compiler_default.isSpreadElement)) return void 0;
  const call = list2.parent;
  if (!compiler_default.isCallExpression(call) || namePath(call.expression)?.join(".") !== "Promise.all") return void 0;
  const variable = call.parent.parent;
  if (!compiler_default.isVariableDeclaration(variable) || !compiler_default.isArrayBindingPattern(variable.name)) return void 0;
  if (!compiler_default.findAncestor(variable, compiler_default.isBlock)) return void 0;
  const element = variable.name.elements[list2.elements.indexOf(node)];
  return element && compiler_default.isBindingElement(element) && !element.dotDotDotToken ? element.name : void 0;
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
    if ((localDeclaration(node, name.text, false) ?? name.parent) !== name.parent) return;
    const { names: names2, end } = followChain(node);
    picks.push(...picksAt(end, [...path, ...names2]));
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
  "src/languages/javascript/syntax/inline-imports.ts"() {
    "use strict";
    init_scan_imports();
    init_compiler();
    init_module_links();
    init_scopes();
    init_syntax();
    init_usage();
  }
});

// src/languages/javascript/syntax/behaviour/call-sites.ts
function callSiteAt(source, position) {
  let callee = innermostAt(source, position - 1);
  if (callee.end !== position || compiler_default.isSourceFile(callee)) return void 0;
  const { parent } = callee;
  if (compiler_default.isPropertyAccessExpression(parent) && parent.name === callee) callee = parent;
  if (compiler_default.isElementAccessExpression(parent) && parent.argumentExpression === callee) callee = parent;
  callee = outermostWrapper(callee);
  const call = callee.parent;
  if (compiler_default.isJsxOpeningLikeElement(call))
    return { arguments: [propsOf(call)], catches: false, waits: true, readsUnchecked: false, reads: [] };
  const isGetter = compiler_default.isPropertyAccessExpression(callee) && !compiler_default.isCallOrNewExpression(call);
  if (!isGetter && (!compiler_default.isCallOrNewExpression(call) || call.expression !== callee)) return void 0;
  const passed = isGetter ? void 0 : call.arguments ?? [];
  const fates = fatesOf(isGetter ? callee : call, false);
  const waits = fates.some(({ kind }) => kind === "waits");
  const misuse = fates.find(({ kind, settled }) => !settled && (kind === "condition" || kind === "operand"));
  const first = fates.find(({ kind }) => kind === "read" || kind === "check" || kind === "condition");
  return {
    arguments: passed?.some(compiler_default.isSpreadElement) ? void 0 : passed?.map(argumentOf),
    catches: isCaught(callee) || fates.some(({ kind }) => kind === "catches"),
    waits,
    misuse: waits ? void 0 : misuse?.kind,
    readsUnchecked: first?.kind === "read",
    reads: fates.flatMap(({ member }) => member ?? [])
  };
}
function argumentOf(expression) {
  const value = unwrap(expression);
  const name = compiler_default.isPropertyAccessExpression(value) ? value.name.text : namePath(value)?.at(-1);
  return { name, isAbsent: isUndefined(value), options: membersOfObject(value) };
}
function propsOf({ attributes: { properties }, parent }) {
  const names2 = properties.flatMap(({ name }) => name?.getText() ?? []);
  const options = compiler_default.isJsxElement(parent) ? [...names2, "children"] : names2;
  return { isAbsent: false, options: names2.length === properties.length ? options : void 0 };
}
function fatesOf(value, settled, seen = /* @__PURE__ */ new Set()) {
  const node = outermostWrapper(value);
  const { parent } = node;
  const only2 = (kind2, member) => [{ kind: kind2, member, settled }];
  const onward = () => fatesOf(parent, settled, seen);
  if (compiler_default.isAwaitExpression(parent) || compiler_default.isYieldExpression(parent))
    return [...only2("waits"), ...fatesOf(parent, true, seen)];
  if (compiler_default.isPropertyAccessExpression(parent) || compiler_default.isElementAccessExpression(parent)) {
    if (parent.expression !== node) return only2("operand");
    const member = accessedName(parent);
    if (/^(?:then|catch|finally)$/.test(member ?? "") && compiler_default.isCallExpression(parent.parent)) {
      const catches = member === "catch" || parent.parent.arguments.length > 1;
      const later = fatesOf(parent.parent, true, seen).filter(({ kind: kind2 }) => kind2 === "catches");
      return [...only2("waits"), ...catches ? only2("catches") : later];
    }
    return only2(parent.questionDotToken ? "check" : "read", member);
  }
  if (compiler_default.isCallExpression(parent) && parent.expression === node)
    return only2(parent.questionDotToken ? "check" : "read");
  if (compiler_default.isCallExpression(parent)) {
    const callee = namePath(parent.expression)?.join(".") ?? "";
    if (callee.startsWith("Promise.")) return only2("waits");
    return /^(?:assert|invariant|is[A-Z]|Array\.isArray|Boolean)/.test(callee) ? only2("check") : [];
  }
  if (compiler_default.isArrayLiteralExpression(parent)) return onward().filter(({ kind: kind2 }) => kind2 === "waits");
  if (compiler_default.isReturnStatement(parent) || compiler_default.isArrowFunction(parent) && parent.body === node)
    return handsPromiseOn(compiler_default.findAncestor(parent, compiler_default.isFunctionLike), seen) ? only2("waits") : [];
  if (compiler_default.isConditionalExpression(parent)) return parent.condition === node ? only2("condition") : onward();
  if (compiler_default.isIfStatement(parent) || compiler_default.isWhileStatement(parent) || compiler_default.isDoStatement(parent)) return only2("condition");
  if (compiler_default.isPrefixUnaryExpression(parent))
    return only2(parent.operator === Kind9.ExclamationToken ? "condition" : "operand");
  if (compiler_default.isTypeOfExpression(parent)) return only2("check");
  if (compiler_default.isTemplateSpan(parent)) return compiler_default.isTaggedTemplateExpression(parent.parent.parent) ? [] : only2("operand");
  if (compiler_default.isSpreadElement(parent) || compiler_default.isForOfStatement(parent)) return only2("read");
  if (compiler_default.isVariableDeclaration(parent)) return fatesOfBinding(parent, settled, seen);
  if (!compiler_default.isBinaryExpression(parent)) return [];
  const { kind } = parent.operatorToken;
  if (FALLBACKS2.has(kind)) return parent.left === node ? [...only2("condition"), ...onward()] : onward();
  if (EQUALITY.has(kind)) {
    const other = parent.left === node ? parent.right : parent.left;
    const isLiteral = compiler_default.isLiteralExpression(other) || other.kind === Kind9.TrueKeyword || other.kind === Kind9.FalseKeyword;
    return only2(isLiteral ? "condition" : "check");
  }
  return kind === Kind9.CommaToken || kind === Kind9.EqualsToken || kind >= Kind9.BarBarEqualsToken && kind <= Kind9.QuestionQuestionEqualsToken ? [] : only2("operand");
}
function handsPromiseOn(owner, seen) {
  if (!owner) return false;
  if (hasModifier(owner, Kind9.AsyncKeyword) || /\bPromise</.test(owner.type?.getText() ?? "")) return true;
  const { parent } = owner;
  if (!compiler_default.isCallExpression(parent) || !compiler_default.isPropertyAccessExpression(parent.expression)) return false;
  const { text: text2 } = parent.expression.name;
  return text2 === "then" || text2 === "map" && fatesOf(parent, false, seen).some(({ kind }) => kind === "waits");
}
function fatesOfBinding(variable, settled, seen) {
  const { name } = variable;
  if (compiler_default.isArrayBindingPattern(name)) return [{ kind: "read", settled }];
  if (compiler_default.isObjectBindingPattern(name))
    return name.elements.map((element) => ({ kind: "read", member: pickedName(element), settled }));
  if (seen.has(variable)) return [];
  seen.add(variable);
  const fates = [];
  let isReplaced = false;
  descend(compiler_default.findAncestor(variable, compiler_default.isBlock) ?? variable.getSourceFile(), (node) => {
    if (isReplaced || node.end <= variable.end) return false;
    if (!compiler_default.isIdentifier(node) || node.text !== name.text || !isUse(node)) return true;
    if ((localDeclaration(node, name.text, false) ?? variable) !== variable) return true;
    const { parent } = node;
    isReplaced = compiler_default.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind >= Kind9.FirstAssignment;
    if (!isReplaced) fates.push(...fatesOf(node, settled, seen));
    return true;
  });
  return fates;
}
var Kind9, FALLBACKS2, EQUALITY;
var init_call_sites = __esm({
  "src/languages/javascript/syntax/behaviour/call-sites.ts"() {
    "use strict";
    init_accepts();
    init_compiler();
    init_inline_imports();
    init_scopes();
    init_syntax();
    init_usage();
    init_results();
    init_throws();
    Kind9 = compiler_default.SyntaxKind;
    FALLBACKS2 = /* @__PURE__ */ new Set([Kind9.AmpersandAmpersandToken, Kind9.BarBarToken, Kind9.QuestionQuestionToken]);
    EQUALITY = /* @__PURE__ */ new Set([
      ...[Kind9.EqualsEqualsToken, Kind9.EqualsEqualsEqualsToken, Kind9.ExclamationEqualsToken],
      ...[Kind9.ExclamationEqualsEqualsToken, Kind9.InstanceOfKeyword]
    ]);
  }
});

// src/languages/javascript/syntax/carry-over.ts
function carrier(other, to) {
  let comparison;
  return (declared) => {
    const from = other.deref();
    const old = from?.builder.declarations.byName.get(declared.name);
    const [uses, then, now] = [old && from?.known(old), old && soleNodeOf(old), soleNodeOf(declared)];
    if (!from || !uses || !then || !now || uses.imports.length > 0 || old?.member?.style !== declared.member?.style)
      return void 0;
    const text2 = to.source.text.slice(now.pos, now.end);
    if (text2 !== from.builder.source.text.slice(then.pos, then.end)) return void 0;
    comparison ??= { names: differingNames(from.builder, to), imports: pairImports(from.builder, to) };
    const { names: names2, imports } = comparison;
    const isTouchedBy = (name) => name === (declared.member?.holder ?? declared.name) || mentions(text2, name);
    if (names2.length > MOST_DIFFERING_NAMES || names2.some(isTouchedBy)) return void 0;
    return shifted(uses, now.pos - then.pos, to.lineAt(now.pos) - from.builder.lineAt(then.pos), imports);
  };
}
function meaningsIn({ declarations, links, names: names2 }) {
  const importKeys = new Map([...keyedImports(links.imports)].map(([key, each]) => [each, key]));
  const facts = [
    ...[...names2].map((name) => [name, "declared"]),
    ...[...declarations.byName.values()].map(({ name, kind, member }) => [member?.name ?? name, `${name} ${kind}`]),
    ...[...links.locals].map(([name, binding]) => [
      name,
      `${importKeys.get(binding.import)} ${binding.path.join(".")}`
    ]),
    ...[...links.exports].map(([name, { import: from, path }]) => [
      name,
      `export ${from && importKeys.get(from)} ${path.join(".")}`
    ])
  ];
  return new Map([...groupBy(facts, ([name = ""]) => name)].map(([name, group]) => [name, group.join("\n")]));
}
function differingNames(a, b) {
  const [then, now] = [meaningsIn(a), meaningsIn(b)];
  return [.../* @__PURE__ */ new Set([...then.keys(), ...now.keys()])].filter((name) => then.get(name) !== now.get(name));
}
function keyedImports(imports) {
  const groups = groupBy(imports, ({ specifier, kind }) => `${kind} ${specifier}`);
  return new Map([...groups].flatMap(([key, group]) => group.map((each, index) => [`${index} ${key}`, each])));
}
function pairImports(from, to) {
  const now = keyedImports(to.links.imports);
  return new Map([...keyedImports(from.links.imports)].map(([key, each]) => [each, now.get(key)]));
}
function shifted(uses, characters, lines2, imports) {
  const moved = (place) => ({ ...place, line: place.line + lines2 });
  const references = /* @__PURE__ */ new Map();
  for (const each of uses.references)
    references.set(each, {
      ...each,
      line: each.line + lines2,
      position: each.position && each.position + characters,
      import: each.import && imports.get(each.import)
    });
  const movedUse = (use) => ({
    ...use,
    line: use.line + lines2,
    position: use.position + characters,
    reference: references.get(use.reference)
  });
  return {
    ...uses,
    references: [...references.values()],
    members: new Map([...uses.members].map(([name, each]) => [name, each.map(movedUse)])),
    switches: uses.switches.map((each) => ({ ...moved(each), position: each.position + characters })),
    computedImports: uses.computedImports.map(moved),
    computedCalls: uses.computedCalls.map((each) => ({
      ...moved(each),
      position: each.position && each.position + characters
    })),
    environment: uses.environment.map(moved)
  };
}
var MOST_DIFFERING_NAMES, soleNodeOf;
var init_carry_over = __esm({
  "src/languages/javascript/syntax/carry-over.ts"() {
    "use strict";
    init_collections();
    init_word_index();
    MOST_DIFFERING_NAMES = 200;
    soleNodeOf = ({ kind, implicit, nodes }) => kind === "function" && !implicit && nodes.length === 1 ? nodes[0] : void 0;
  }
});

// src/languages/javascript/syntax/directives.ts
function uncheckedLines(text2) {
  const lines2 = text2.includes("@ts-") ? text2.split("\n") : [];
  return new Set(lines2.flatMap((line, index) => /@ts-(?:ignore|expect-error)/.test(line) ? index + 2 : []));
}
var init_directives = __esm({
  "src/languages/javascript/syntax/directives.ts"() {
    "use strict";
  }
});

// src/languages/javascript/syntax/embedded/comment-types.ts
function readCommentTypes(builder) {
  const { source, links, names: names2, lineAt } = builder;
  if (!(source.flags & compiler_default.NodeFlags.JavaScriptFile) || !source.text.includes("/**")) return void 0;
  const bindings = [];
  const imported = /* @__PURE__ */ new Map();
  const [definitions, byOwner] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const renamed = /* @__PURE__ */ new Set();
  const importAt = ({ text: text2, end }, comment) => {
    const above = source.text.slice(
      source.text.lastIndexOf("\n", source.text.lastIndexOf("\n", comment.pos) - 1) + 1,
      comment.end
    );
    return { specifier: text2, line: lineAt(end), kind: "type", guarded: /@ts-(?:ignore|expect-error)/.test(above) };
  };
  const bind2 = (from, path, { end }) => {
    const binding = { import: from, path, line: lineAt(end), typeOnly: true };
    bindings.push(binding);
    return binding;
  };
  function readImport({ importClause: clause, moduleSpecifier }, comment) {
    if (!clause || !compiler_default.isStringLiteral(moduleSpecifier)) return;
    const [from, named] = [importAt(moduleSpecifier, comment), clause.namedBindings];
    if (clause.name) imported.set(clause.name.text, bind2(from, ["default"], clause.name));
    if (named && compiler_default.isNamespaceImport(named)) imported.set(named.name.text, bind2(from, [], named));
    for (const { name, propertyName: propertyName2 = name } of named && compiler_default.isNamedImports(named) ? named.elements : [])
      imported.set(name.text, bind2(from, [propertyName2.text], name));
  }
  function namedIn(tag, comment) {
    const found = [];
    descend(tag, (node) => {
      if (compiler_default.isImportTypeNode(node) && compiler_default.isLiteralTypeNode(node.argument) && compiler_default.isStringLiteral(node.argument.literal))
        found.push(bind2(importAt(node.argument.literal, comment), pathOf2(node.qualifier), node.qualifier ?? node));
      const path = pathOf2(nameIn(node));
      if (path.length > 0) found.push({ path, line: lineAt(node.pos) });
    });
    return found;
  }
  forEachComment(builder, (comment, owner) => {
    for (const tag of comment.tags ?? [])
      if (compiler_default.isJSDocImportTag(tag)) readImport(tag, comment);
      else if ((compiler_default.isJSDocTypedefTag(tag) || compiler_default.isJSDocCallbackTag(tag)) && tag.name) {
        definitions.set(tag.name.text, namedIn(tag, comment));
        if (isRenaming(tag)) renamed.add(tag.name.text);
      } else for (const named of namedIn(tag, comment)) append(byOwner, owner, named);
  });
  function targetsOf2({ import: from, path }, seen) {
    const [first = "", ...rest] = path;
    if (from) return [{ import: from, path }];
    const [binding, parts] = [imported.get(first), definitions.get(first)];
    if (binding) return [{ import: binding.import, path: [...binding.path, ...rest] }];
    if (!parts || seen.has(first)) return names2.has(first) || links.locals.has(first) ? [links.targetOf(path)] : [];
    seen.add(first);
    return parts.flatMap((part) => targetsOf2(part, seen));
  }
  const references = [];
  const used = /* @__PURE__ */ new Set();
  function refer(owner, named) {
    const seen = /* @__PURE__ */ new Set();
    for (const target of targetsOf2(named, seen))
      references.push({
        ...target,
        owner,
        line: named.line,
        usage: "type",
        eager: false,
        viaThis: false,
        forced: false
      });
    for (const name of seen) used.add(name);
  }
  for (const [owner, all] of byOwner) for (const named of all) refer(owner, named);
  const aliases = /* @__PURE__ */ new Map();
  for (const [name, parts] of definitions) {
    const [target] = renamed.has(name) ? targetsOf2({ path: [name] }, /* @__PURE__ */ new Set()) : [];
    if (target?.import) aliases.set(name, target);
    for (const part of used.has(name) ? [] : parts.slice(target?.import ? 1 : 0)) refer(MODULE, part);
  }
  return { references, bindings, defined: new Set(definitions.keys()), aliases };
}
function isRenaming({ typeExpression }) {
  const type = typeExpression && compiler_default.isJSDocTypeExpression(typeExpression) ? typeExpression.type : void 0;
  return type !== void 0 && (compiler_default.isImportTypeNode(type) || compiler_default.isTypeReferenceNode(type) && !type.typeArguments);
}
function nameIn(node) {
  if (compiler_default.isTypeReferenceNode(node)) return node.typeName;
  if (compiler_default.isTypeQueryNode(node)) return node.exprName;
  return compiler_default.isExpressionWithTypeArguments(node) ? node.expression : void 0;
}
function pathOf2(name) {
  if (!name) return [];
  if (compiler_default.isQualifiedName(name)) return [...pathOf2(name.left), name.right.text];
  if (compiler_default.isPropertyAccessExpression(name)) return [...pathOf2(name.expression), name.name.text];
  return compiler_default.isIdentifier(name) ? [name.text] : [];
}
function forEachComment({ source, declarations }, visit2) {
  const owners = /* @__PURE__ */ new Map();
  for (const { name, nodes, container } of declarations.byName.values())
    for (const own of container ? [container, ...nodes] : nodes) {
      owners.set(own, name);
      for (let node = own.parent; node && !compiler_default.isSourceFile(node) && !owners.has(node); node = node.parent)
        owners.set(node, name);
    }
  const step2 = (node, around) => {
    const owner = owners.get(node) ?? around;
    for (const comment of node.jsDoc ?? []) visit2(comment, owner);
    compiler_default.forEachChild(node, (child) => step2(child, owner));
  };
  step2(source, MODULE);
}
var init_comment_types = __esm({
  "src/languages/javascript/syntax/embedded/comment-types.ts"() {
    "use strict";
    init_collections();
    init_parsed_file();
    init_compiler();
    init_syntax();
  }
});

// src/languages/javascript/syntax/embedded/components.ts
function declareComponent(builder, component) {
  const { declarations, links, names: names2, source, lineAt } = builder;
  const { markup, external, format, isOpaque: isOpaque2 } = component;
  const declared = declarations.add("default", "function", source.endOfFileToken, []);
  declared.markup = markup;
  if (declared.nodes.length === 0 && !declared.container) declared.line = 1;
  const parts = [];
  const handedOn = links.exports.get("default");
  if (handedOn && (handedOn.import ?? handedOn.path[0] !== "default"))
    parts.push({ ...handedOn, line: lineAt(Math.max(source.text.search(/\bexport\b[^;\n]*\bdefault\b/), 0)) });
  for (const { tag, specifier, position } of external) {
    const from = { specifier, line: lineAt(position), kind: "static", guarded: !specifier.startsWith(".") };
    links.imports.push(from);
    if (tag === "script")
      parts.push({ import: from, path: format.externalExport ? [format.externalExport] : [], line: from.line });
  }
  const all = [...names2, ...links.locals.keys()];
  for (const name of isOpaque2 ? all : all.filter((each) => format.implicitNames?.includes(each)))
    parts.push({ ...links.targetOf([name]), line: declared.line });
  links.exports.set("default", { path: ["default"] });
  links.openExports ||= format.isDocument === true;
  return (uses) => {
    for (const { import: from, path, line } of parts)
      uses.references.push({ ...occurrenceAt(line, "value"), import: from, path, viaThis: false });
    collectTemplateUses(builder, component, uses);
  };
}
function collectTemplateUses({ names: names2, links, lineAt }, { template, format }, uses) {
  const refer = (written, position, usage) => {
    const [first = "", ...rest] = written.split(/\??\./);
    const camel = first.replaceAll(/-(\w)/g, (_, letter) => letter.toUpperCase());
    const spellings = camel === first ? [first, first.replace(/^\$/, "")] : [camel, camel.charAt(0).toUpperCase() + camel.slice(1)];
    const name = spellings.find((each) => names2.has(each) || links.locals.has(each));
    const occurrence = occurrenceAt(lineAt(position), usage);
    if (name !== void 0) uses.references.push({ ...occurrence, ...links.targetOf([name, ...rest]), viaThis: false });
    for (const [index, member] of rest.entries())
      append(uses.members, member, { ...occurrence, position, receiver: rest[index - 1] ?? first });
  };
  const load = (specifier, line) => {
    const from = { specifier, line, kind: "lazy", guarded: /\{:catch\b|\.catch\(/.test(template) };
    uses.imports.push(from);
    uses.references.push({ ...occurrenceAt(line, "value"), import: from, path: [], viaThis: false });
  };
  for (const { index, 1: tag, 2: named, 3: directive } of template.matchAll(TAG)) {
    const action = named ?? directive;
    if (action !== void 0 || /^[A-Z]|[-.]/.test(tag ?? "")) refer(tag ?? action ?? "", index, "render");
  }
  const unbraced = format.expressions ? [...template.matchAll(format.expressions)] : [];
  const spans = unbraced.map(({ index, 0: code2 }) => ({ start: index, end: index + code2.length }));
  for (const { start: start2, end } of [...spans, ...bracedSpans(template)])
    for (const { index, groups: { specifier, path, called } = {} } of withoutExamples(
      template.slice(start2, end)
    ).matchAll(TOKEN2)) {
      if (specifier) load(specifier, lineAt(start2 + index));
      else if (path) refer(path, start2 + index, called ? "call" : "value");
    }
}
function bracedSpans(template) {
  const spans = [];
  let [depth, start2] = [0, 0];
  for (const { index, 0: brace } of template.matchAll(/\{\s*(["'`])[{}]+\1\s*\}|[{}]/g)) {
    if (brace === "{" && depth++ === 0) start2 = index;
    if (brace === "}" && depth > 0 && --depth === 0) spans.push({ start: start2, end: index });
  }
  return depth > 0 ? [...spans, { start: start2, end: template.length }] : spans;
}
var TAG, IMPORT, STRING2, PATH, TOKEN2, occurrenceAt, withoutExamples;
var init_components = __esm({
  "src/languages/javascript/syntax/embedded/components.ts"() {
    "use strict";
    init_collections();
    TAG = /<([A-Za-z][\w.-]*)|\b(?:use|transition|in|out|animate|bind|class|style):([\w$.]+)|(?<=\s)(v-[a-z][\w-]*)/g;
    IMPORT = /\bimport\(\s*(?:\/\*[^]*?\*\/\s*)?(?<quote>["'`])(?<specifier>[^"'`\n{]+)\k<quote>\s*[,)]/;
    STRING2 = /(?<!\w)(?:"[^"\n]*"|'[^'\n]*')/;
    PATH = /(?<![\w$])(?<![^.]\.)(?<path>[A-Za-z_$][\w$]*(?:\??\.[A-Za-z_$][\w$]*)*)(?<called>\()?/;
    TOKEN2 = new RegExp([IMPORT, STRING2, PATH].map(({ source }) => source).join("|"), "g");
    occurrenceAt = (line, usage) => ({ owner: "default", line, usage, eager: false, forced: false });
    withoutExamples = (code2) => code2.replaceAll(
      /(import\(\s*)?`[^`]*`/g,
      (literal, loaded) => loaded || literal.includes("${") ? literal : " ".repeat(literal.length)
    );
  }
});

// src/languages/javascript/syntax/embedded/split.ts
function only(text2, spans) {
  const parts = spans.map(
    ({ start: start2, end }, index) => blank(text2.slice(spans[index - 1]?.end ?? 0, start2)) + text2.slice(start2, end)
  );
  return parts.join("") + blank(text2.slice(spans.at(-1)?.end ?? 0));
}
function splitComponent(text2, format, isCode) {
  const [scripts2, templates] = [[], []];
  const found = { markup: "", language: format.language ?? "js", external: [], isOpaque: false };
  function readMarkup({ start: start2, end }) {
    const within = text2.slice(0, end);
    let [shown, kept] = [start2, start2];
    BLOCK2.lastIndex = start2;
    for (let match; match = BLOCK2.exec(within); ) {
      const { quoted, tag, attributes = "", closed } = match.groups ?? {};
      const [opened, specifier] = [BLOCK2.lastIndex, valueOf(attributes, "src")];
      const language = valueOf(attributes, "lang");
      if (tag && specifier && !/^\/|:/.test(specifier)) found.external.push({ tag, specifier, position: match.index });
      if (tag === "template") found.isOpaque ||= specifier !== void 0 || (language ?? "html") !== "html";
      const close = tag ? within.indexOf(`</${tag}`, opened) : opened;
      if (quoted || closed || tag === "template" || close < 0) continue;
      templates.push({ start: shown, end: tag ? opened : match.index });
      shown = BLOCK2.lastIndex = close;
      if (tag !== "script" || format.isDocument || !CODE_TYPE.test(valueOf(attributes, "type") ?? "module")) continue;
      if (language && /^(?:[jt]sx?|typescript)$/.test(language)) found.language = language.replace("typescript", "ts");
      scripts2.push({ start: opened, end: close });
      found.markup += text2.slice(kept, opened);
      kept = close;
    }
    templates.push({ start: shown, end });
    found.markup += text2.slice(kept, end);
  }
  for (const region of format.regionsOf?.(text2) ?? [{ part: "markup", start: 0, end: text2.length }])
    if (region.part === "markup") readMarkup(region);
    else if (!format.isDocument || isCode(text2.slice(region.start, region.end))) scripts2.push(region);
  return { ...found, format, script: only(text2, scripts2), template: only(text2, templates) };
}
var braced, ATTRIBUTES, INERT, BLOCK2, CODE_TYPE, blank, valueOf;
var init_split = __esm({
  "src/languages/javascript/syntax/embedded/split.ts"() {
    "use strict";
    braced = (depth) => String.raw`\{(?:[^{}]${depth > 1 ? `|${braced(depth - 1)}` : ""})*\}`;
    ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|${braced(5)}|[^'"{>])*?`;
    INERT = String.raw`<!--[^]*?-->|\{\s*\/\*[^]*?\*\/\s*\}|(?<quoted>\{(?:@html)?\s*(?:\x60[^\x60]*\x60|'[^'\n]*'|"[^"\n]*")|="[^"\n]*")`;
    BLOCK2 = new RegExp(
      String.raw`${INERT}|<(?<tag>script|style|template)(?=[\s>])(?<attributes>${ATTRIBUTES})(?<closed>\/)?>`,
      "g"
    );
    CODE_TYPE = /^(?:module|ts)$|(?:java|type|ecma)script|babel/;
    blank = (text2) => text2.replaceAll(/[^\n]+/g, ({ length }) => " ".repeat(length));
    valueOf = (attributes, name) => new RegExp(`\\s${name}=["']?([^\\s"'{][^\\s"']*)`).exec(attributes)?.[1];
  }
});

// src/languages/javascript/syntax/lazy-bodies.ts
function guessBodies(text2) {
  const bodies = [];
  HEADER2.lastIndex = 0;
  for (let header; header = HEADER2.exec(text2); ) {
    const indent = header[1] ?? "";
    const open = text2.lastIndexOf("{", HEADER2.lastIndex - 1);
    let outdent = lineEnds.get(indent);
    if (!outdent) lineEnds.set(indent, outdent = new RegExp(`\\n(?!${indent}[ \\t]|[ \\t\\r]*\\n)`, "g"));
    outdent.lastIndex = open;
    const close = (outdent.exec(text2)?.index ?? text2.length) + 1 + indent.length;
    if (text2[close] !== "}" || !text2.startsWith(indent, close - indent.length)) continue;
    const inside = text2.slice(open, close);
    if (inside.length >= SMALLEST_BODY && inside.split("`").length % 2 === 1) bodies.push([open, close]);
    HEADER2.lastIndex = close;
  }
  return bodies;
}
function blankOut(text2, bodies) {
  const parts = bodies.map(
    ([open, close], index) => text2.slice(bodies[index - 1]?.[1] ?? 0, open + 1) + " ".repeat(close - open - 1)
  );
  return parts.join("") + text2.slice(bodies.at(-1)?.[1] ?? 0);
}
function parseLazily(text2, parser, onError) {
  for (let bodies = text2.length < SMALLEST_FILE ? [] : guessBodies(text2), round = 0; bodies.length > 0 && round < 2; round++) {
    const source = adopt(parser(blankOut(text2, bodies)));
    if (syntaxErrorsOf(source).length > 0) break;
    const blocks = bodies.map(([open, close]) => blockAt(source, open, close));
    if (blocks.includes(void 0)) {
      bodies = bodies.filter((_, index) => blocks[index]);
      continue;
    }
    Object.assign(source, { text: text2, flags: source.flags | (/\bimport\s*[(.]/.test(text2) ? MAY_IMPORT_INLINE : 0) });
    for (const [index, [open, close]] of bodies.entries())
      defer(blocks[index], open, text2.slice(open, close + 1), parser, onError);
    return source;
  }
  return adopt(parser(text2));
}
function blockAt(source, open, close) {
  const node = innermostAt(source, open);
  return compiler_default.isBlock(node) && compiler_default.isFunctionLike(node.parent) && node.end === close + 1 && node.statements.pos === open + 1 ? node : void 0;
}
function defer(block, open, text2, parser, onError) {
  const owner = block.parent;
  const header = `${hasModifier(owner, compiler_default.SyntaxKind.AsyncKeyword) ? "async " : ""}function${owner.asteriskToken ? "*" : ""} _()`;
  let statements;
  const get = () => {
    if (statements) return statements;
    const part = parser(header + text2);
    if (syntaxErrorsOf(part).length > 0 || part.statements.length > 1) onError();
    statements = part.statements[0].body.statements;
    adopt(block, open - header.length);
    return statements;
  };
  Object.defineProperty(block, "statements", { get });
}
function adopt(root, shift2 = 0) {
  let parent = root;
  const visit2 = (node) => {
    const above = parent;
    const editable = node;
    editable.parent = above;
    editable.pos += shift2;
    editable.end += shift2;
    if (node.kind < FIRST_COMPOUND) return;
    parent = node;
    compiler_default.forEachChild(node, visit2, visitList);
    parent = above;
  };
  const visitList = (nodes) => {
    nodes.pos += shift2;
    nodes.end += shift2;
    for (const node of nodes) visit2(node);
  };
  compiler_default.forEachChild(root, visit2, visitList);
  return root;
}
var SMALLEST_FILE, SMALLEST_BODY, HEADER2, lineEnds, syntaxErrorsOf, MAY_IMPORT_INLINE, FIRST_COMPOUND;
var init_lazy_bodies = __esm({
  "src/languages/javascript/syntax/lazy-bodies.ts"() {
    "use strict";
    init_accepts();
    init_compiler();
    init_syntax();
    SMALLEST_FILE = 6e3;
    SMALLEST_BODY = 200;
    HEADER2 = /^( {0,4}|\t)(?![ \t/*]|(?:export |default |abstract )*class |switch|declare ).*\)(?:: [^\n]*[\w>\]}])? (?:=> )?\{\r?$/gm;
    lineEnds = /* @__PURE__ */ new Map();
    syntaxErrorsOf = (source) => source.parseDiagnostics;
    MAY_IMPORT_INLINE = compiler_default.NodeFlags.PermanentlySetIncrementalFlags ?? 0;
    FIRST_COMPOUND = compiler_default.SyntaxKind.FirstNode;
  }
});

// src/languages/javascript/syntax/lines.ts
function linesOf({ nodes, markup }, { source, lineAt }, lines2) {
  const numbers = /* @__PURE__ */ new Set();
  for (const node of nodes)
    for (let line = lineAt(node.getStart(source)), last = lineAt(node.end); line <= last; line++) numbers.add(line);
  if (markup !== void 0) {
    for (const [index, text2] of source.text.split("\n").entries()) if (text2.trim() === "") numbers.add(index + 1);
  }
  return [...numbers].sort((a, b) => a - b).map((line) => ({ line, text: lines2[line - 1]?.trim() ?? "" })).filter(({ text: text2 }) => !NO_CODE.test(text2));
}
var NO_CODE;
var init_lines = __esm({
  "src/languages/javascript/syntax/lines.ts"() {
    "use strict";
    NO_CODE = /^(?:$|\/\/|\/\*(?!.*\*\/.)|\*(?:$|[ /])|\{\/\*.*\*\/\}$|<!--.*-->$)/;
  }
});

// src/languages/javascript/syntax/logic.ts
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
      if (node === root || SILENT2.has(node.kind) || isWrapper(node)) return true;
      steps += Number(
        ARITHMETIC2.has(node.kind) || DECISIONS.has(node.kind) && node.kind !== Kind10.CaseClause && node.kind !== Kind10.QuestionQuestionToken
      );
      const isProperty = compiler_default.isIdentifier(node) && compiler_default.isPropertyAccessExpression(node.parent) && node.parent.name === node;
      if (!isProperty && !compiler_default.isLiteralExpression(node)) return tokens.push(String(node.kind));
      tokens.push(`'${node.text}`);
      if (/^[\w$]{3,}$/.test(node.text)) landmarks.add(node.text);
      return true;
    });
  return { tokens, landmarks: [...landmarks], steps };
}
var Kind10, DECISIONS, ARITHMETIC2, SILENT2;
var init_logic = __esm({
  "src/languages/javascript/syntax/logic.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    Kind10 = compiler_default.SyntaxKind;
    DECISIONS = /* @__PURE__ */ new Set([
      ...[Kind10.IfStatement, Kind10.ConditionalExpression, Kind10.CaseClause, Kind10.CatchClause, Kind10.ForStatement],
      ...[Kind10.ForInStatement, Kind10.ForOfStatement, Kind10.WhileStatement, Kind10.DoStatement],
      ...[Kind10.AmpersandAmpersandToken, Kind10.BarBarToken, Kind10.QuestionQuestionToken]
    ]);
    ARITHMETIC2 = /* @__PURE__ */ new Set([
      ...[Kind10.AsteriskToken, Kind10.SlashToken, Kind10.MinusToken, Kind10.PercentToken, Kind10.AsteriskAsteriskToken],
      ...[Kind10.PlusEqualsToken, Kind10.MinusEqualsToken, Kind10.AsteriskEqualsToken, Kind10.SlashEqualsToken]
    ]);
    SILENT2 = /* @__PURE__ */ new Set([
      ...[Kind10.Block, Kind10.VariableStatement, Kind10.VariableDeclarationList, Kind10.ExpressionStatement, Kind10.JsxText],
      ...[
        Kind10.EqualsGreaterThanToken,
        Kind10.ExportKeyword,
        Kind10.DefaultKeyword,
        Kind10.ArrowFunction,
        Kind10.FunctionExpression
      ]
    ]);
  }
});

// src/languages/javascript/syntax/assignments.ts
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
  if (targets.length === 1 && assignPrototype(builder, targets[0] ?? [], unwrap(value))) return true;
  const members = targets.map((path) => {
    const onPrototype = path?.length === 3 && path[1] === "prototype";
    const [holder = "", name = ""] = [path?.[0], path?.at(-1)];
    const declares2 = builder.declarations.byName.has(holder) && builder.names.has(holder) && (onPrototype || path?.length === 2);
    return declares2 ? { holder, name, style: onPrototype ? "instance" : "static" } : void 0;
  });
  if (!isFunctionValue(unwrap(value)) || members.includes(void 0)) return false;
  for (const member of members) builder.declarations.addValue(member?.name ?? "", statement, value, member);
  return true;
}
function assignPrototype({ declarations }, path, value) {
  const [holder = "", ...rest] = path;
  if (rest.join(".") !== "prototype" || !declarations.byName.has(holder) || !compiler_default.isObjectLiteralExpression(value))
    return false;
  for (const property of value.properties)
    if (!declarations.addProperty(property, holder, "instance")) declarations.addStatement(property);
  return true;
}
function exportsFromWithin({ source, declarations, names: names2 }) {
  if (source.statements.some(assignsUnread)) return true;
  if (!source.text.includes("exports") || names2.has("exports")) return false;
  const isModule = source.statements.some((node) => compiler_default.isImportDeclaration(node) || compiler_default.isExportDeclaration(node));
  const opens = (node, isRead) => {
    const path = exportedPath(namePath(node));
    if (!path) return compiler_default.forEachChild(node, (child) => opens(child, isRead && !compiler_default.isFunctionLike(node))) ?? false;
    const { parent } = node;
    if (isAssignment(parent) && parent.left === node) return !isRead;
    return path.length === 0 && parent.name !== node;
  };
  return [...declarations.byName.values()].some(
    ({ kind, nodes }) => (kind === "module" || !isModule) && nodes.some((node) => source.text.slice(node.pos, node.end).includes("exports") && opens(node, kind !== "module"))
  );
}
function assignsUnread(statement) {
  const expression = compiler_default.isExpressionStatement(statement) ? unwrap(statement.expression) : void 0;
  return expression !== void 0 && isAssignment(expression) && /^this\.|^[{[][^]*\bexports\b/.test(expression.left.getText());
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
    if (name === void 0 || name === "__proto__") builder.addOpenExport(property);
    else if (compiler_default.isShorthandPropertyAssignment(property)) builder.exportValue(name, property, property.name);
    else if (compiler_default.isPropertyAssignment(property)) builder.exportValue(name, property, property.initializer);
    else {
      declarations.addProperty(property);
      links.exports.set(name, { path: [name] });
    }
  }
}
var init_assignments = __esm({
  "src/languages/javascript/syntax/assignments.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
  }
});

// src/languages/javascript/syntax/declarations.ts
var Kind11, PROTOCOL, Declarations;
var init_declarations = __esm({
  "src/languages/javascript/syntax/declarations.ts"() {
    "use strict";
    init_parsed_file();
    init_compiler();
    init_kinds();
    init_syntax();
    Kind11 = compiler_default.SyntaxKind;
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
        const known3 = this.byName.get(name);
        if (known3) {
          known3.nodes.push(...nodes);
          if (known3.kind === "type" || known3.kind === "namespace") Object.assign(known3, { kind, contract: false });
          return known3;
        }
        const declared = {
          name,
          member,
          kind,
          line: this.lineAt((anchor.name ?? anchor).getStart(this.source)),
          contract: hasModifier(anchor, Kind11.AbstractKeyword),
          visibility: this.visibilityOf(anchor, ownName),
          implicit: hasModifier(anchor, Kind11.Decorator) || member !== void 0 && PROTOCOL.test(ownName),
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
      /** A function, class, type, enum or inner namespace statement. */
      addNamed(statement, name, member) {
        if (compiler_default.isFunctionDeclaration(statement)) return this.add(name, "function", statement, [statement], member);
        if (compiler_default.isModuleDeclaration(statement)) return this.add(name, "namespace", statement, [statement], member);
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
      addProperty(property, holder, style = "literal") {
        const name = property.name && propertyName(property.name);
        if (name === void 0) return void 0;
        const member = holder === void 0 ? void 0 : { holder, name, style };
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
        declared.contract = hasModifier(node, Kind11.AbstractKeyword);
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
          const style = hasModifier(element, Kind11.StaticKeyword) ? "static" : "instance";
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
        if (name.startsWith("#") || hasModifier(node, Kind11.PrivateKeyword)) return "private";
        if (hasModifier(node, Kind11.ProtectedKeyword)) return "protected";
        if (!this.marksInternals) return "public";
        const commented = compiler_default.isVariableDeclaration(node) ? node.parent.parent : node;
        const trivia = this.source.text.slice(commented.pos, commented.getStart(this.source));
        return /@internal\b/.test(trivia.slice(Math.max(trivia.lastIndexOf("/**"), 0))) ? "internal" : "public";
      }
    };
  }
});

// src/languages/javascript/syntax/outline.ts
var Kind12, OutlineBuilder;
var init_outline = __esm({
  "src/languages/javascript/syntax/outline.ts"() {
    "use strict";
    init_assignments();
    init_compiler();
    init_declarations();
    init_module_links();
    init_syntax();
    Kind12 = compiler_default.SyntaxKind;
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
        this.links.openExports ||= exportsFromWithin(this);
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
          const names2 = this.declare(statement);
          for (const name of names2 ?? []) this.publish(name, statement);
          return names2 !== void 0;
        }
        return true;
      }
      publish(name, statement) {
        if (name !== "default") this.names.add(name);
        if (hasModifier(statement, Kind12.ExportKeyword))
          this.links.exports.set(hasModifier(statement, Kind12.DefaultKeyword) ? "default" : name, { path: [name] });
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
          const names2 = boundNames(variable.name).map(({ text: text2 }) => text2);
          if (holder === void 0 && this.links.readRequire(variable)) return names2;
          const chain = variable.initializer && splitChain(variable.initializer);
          for (const name of names2) {
            const plain2 = compiler_default.isIdentifier(variable.name);
            const declared = plain2 ? this.declarations.addValue(name, variable, chain?.value, memberNamed(name)) : this.declarations.add(name, "computed", variable, [variable], memberNamed(name));
            const mutable = flags & compiler_default.NodeFlags.Let || !(flags & compiler_default.NodeFlags.Const) && !chain && !this.source.isDeclarationFile;
            if (mutable) declared.traits = "mutable";
            if (mutable && (declared.kind === "data" || declared.kind === "computed")) declared.kind = "variable";
            for (const path of chain?.targets.map(exportedPath) ?? []) {
              if (path) this.links.exports.set(path[0] ?? "default", { path: [name] });
              if (path && this.links.exportStyle !== "assigned") this.links.exportStyle = path[0] ? "object" : "assigned";
            }
          }
          return names2;
        });
      }
      readNamespace(node) {
        const isAugmentation = !compiler_default.isIdentifier(node.name) || node.flags & compiler_default.NodeFlags.GlobalAugmentation;
        if (isAugmentation) {
          this.declarations.add(compiler_default.isIdentifier(node.name) ? "global" : `module '${node.name.text}'`, "type", node, [node]);
          return;
        }
        const { name } = this.declarations.add(node.name.text, "namespace", node, []);
        const { body } = node;
        const statements = body && compiler_default.isModuleDeclaration(body) ? [body] : body && compiler_default.isModuleBlock(body) ? body.statements : [];
        const rest = statements.filter((each) => !this.declare(each, name));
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

// src/languages/javascript/syntax/routes.ts
function routeOfCall(call, owner, file) {
  const { expression: callee } = call;
  if (!compiler_default.isPropertyAccessExpression(callee)) return void 0;
  const { text: method } = callee.name;
  const verb = HTTP_VERB.test(method) ? method.toUpperCase() : void 0;
  const path = verb ? servedPath(call, callee) : mountedPath(call);
  return path === void 0 ? void 0 : { verb, ...placeOn(callee.expression, path, owner, file, MOST_LOCAL_MOUNTS) };
}
function servedPath({ arguments: [first, ...rest] }, callee) {
  const { root, calls } = chainOf(callee.expression);
  const chained = calls.find((call) => methodOf(call) === "route" && call.arguments.length === 1);
  if (chained) return pathIn(chained.arguments[0]);
  const path = rest.length > 0 ? pathIn(first) : void 0;
  if (path === void 0) return void 0;
  const made = compiler_default.isIdentifier(root) ? originOf(root) : void 0;
  const names2 = [namePath(callee.expression)?.at(-1), (made ?? root).getText().split("(")[0]];
  return rest.some(isFunctionValue) || names2.some((name) => ROUTER_NAME.test(name ?? "")) ? path : void 0;
}
function originOf(name) {
  const local = localDeclaration(name, name.text, false);
  if (local) return local.initializer;
  return name.getSourceFile().statements.flatMap((each) => compiler_default.isVariableStatement(each) ? each.declarationList.declarations : []).find((variable) => compiler_default.isIdentifier(variable.name) && variable.name.text === name.text)?.initializer;
}
function mountedPath(call) {
  const [first, second] = call.arguments;
  if (!first || !MOUNTS.test(methodOf(call))) return void 0;
  if (compiler_default.isStringLiteralLike(first)) return second && pathIn(first);
  return optionIn(second, "prefix") ?? "";
}
function placeOn(receiver, path, owner, file, hops) {
  const { root } = chainOf(receiver);
  const local = compiler_default.isIdentifier(root) ? localDeclaration(root, root.text, false) : void 0;
  const name = namePath(root);
  if (!local && name && (file.names.has(name[0] ?? "") || file.links.locals.has(name[0] ?? "")))
    return { path: prefixIn(receiver) + path, router: file.links.targetOf(name) };
  const made = local && compiler_default.isVariableDeclaration(local) ? local.initializer : void 0;
  const isOwnValue = !local && file.declarations.byName.get(owner)?.kind === "computed";
  const full = (isOwnValue ? "" : prefixIn(made) + prefixIn(receiver)) + path;
  const mount = local && hops > 0 ? localMountOf(local) : void 0;
  if (!mount) return { path: full, router: { path: [owner] } };
  const { expression: host } = mount.expression;
  return placeOn(host, (mountedPath(mount) ?? "") + full, owner, file, hops - 1);
}
function localMountOf(router) {
  const isMount = (node) => compiler_default.isCallExpression(node) && mountedPath(node) !== void 0;
  if (compiler_default.isParameter(router)) return isMount(router.parent.parent) ? router.parent.parent : void 0;
  const name = router.name?.getText();
  let mount;
  descend(compiler_default.findAncestor(router, compiler_default.isBlock) ?? router, (node) => {
    if (isMount(node) && node.arguments.some((each) => namePath(chainOf(each).root)?.join() === name)) mount ??= node;
  });
  return mount;
}
function routeOfMethod(method, owner) {
  const call = decoration(method, HTTP_VERB);
  const path = `/${textIn(call?.arguments[0]) ?? ""}`;
  return call && { verb: call.expression.getText().toUpperCase(), path, router: { path: [owner] } };
}
function ownPrefixOf({ container, nodes: [node], kind }) {
  const [first] = (container && decoration(container, /Controller$/)?.arguments) ?? [];
  if (first) return `/${textIn(first) ?? optionIn(first, "path") ?? ""}`;
  const { initializer, expression } = kind === "computed" && node;
  return prefixIn(initializer ?? expression);
}
function prefixIn(router) {
  if (!router) return "";
  const { root, calls } = chainOf(router);
  const made = compiler_default.isCallOrNewExpression(root) ? optionIn(root.arguments?.[0], "prefix") : void 0;
  const based = calls.filter((call) => /^(?:basePath|prefix)$/.test(methodOf(call)));
  return [made, ...based.map((call) => pathIn(call.arguments[0]))].join("");
}
function chainOf(expression) {
  const calls = [];
  let root = unwrap(expression);
  for (; compiler_default.isCallExpression(root) && compiler_default.isPropertyAccessExpression(root.expression); root = unwrap(root.expression.expression)) {
    if (root.expression.name.text === "Router") break;
    calls.unshift(root);
  }
  return { root, calls };
}
function optionIn(options, name) {
  const properties = options && compiler_default.isObjectLiteralExpression(options) ? [...options.properties] : [];
  const text2 = textIn(
    properties.filter(compiler_default.isPropertyAssignment).find((each) => propertyName(each.name) === name)?.initializer
  );
  return text2 === void 0 ? void 0 : `/${text2}`;
}
function decoration(node, name) {
  return (compiler_default.canHaveDecorators(node) && compiler_default.getDecorators(node) || []).map(({ expression }) => expression).filter(compiler_default.isCallExpression).find(({ expression }) => compiler_default.isIdentifier(expression) && name.test(expression.text));
}
var HTTP_VERB, MOUNTS, ROUTER_NAME, MOST_LOCAL_MOUNTS, methodOf, textIn, pathIn;
var init_routes = __esm({
  "src/languages/javascript/syntax/routes.ts"() {
    "use strict";
    init_compiler();
    init_scopes();
    init_syntax();
    HTTP_VERB = /^(?:get|post|put|patch|delete|head|options|all)$/i;
    MOUNTS = /^(?:use|route|mount|register)$/;
    ROUTER_NAME = /app|router?|routes|server|fastify|hono/i;
    MOST_LOCAL_MOUNTS = 4;
    methodOf = ({ expression }) => compiler_default.isPropertyAccessExpression(expression) ? expression.name.text : "";
    textIn = (node) => node && compiler_default.isStringLiteralLike(node) ? node.text : void 0;
    pathIn = (node) => textIn(node)?.startsWith("/") ? textIn(node) : void 0;
  }
});

// src/languages/javascript/syntax/parts.ts
function partsOf(declared, file) {
  const own = new Set(
    declared.kind === "module" ? [] : declared.nodes.flatMap((node) => [node, functionIn(node)])
  );
  const owner = declared.member?.holder ?? declared.name;
  const read = (nodes, parts2, root) => keyOf(nodes, (node) => {
    if (node === root || own.has(node) || root && compiler_default.isExpressionStatement(root) && node === root.expression)
      return false;
    const route = compiler_default.isCallExpression(node) ? routeOfCall(node, owner, file) : void 0;
    const name = route?.verb ? `${route.verb} ${route.path}` : route ? void 0 : nameOf2(node);
    if (name === void 0) return false;
    const link2 = compiler_default.isCallExpression(node) ? node : void 0;
    if (link2) read([link2.expression], parts2);
    const inner = [];
    const key = link2 ? read(link2.arguments, inner) : read([node], inner, node);
    const from = file.lineAt(link2 ? link2.arguments.pos : node.getStart());
    parts2.push({ name, route: route?.verb ? route : void 0, key, from, to: file.lineAt(node.end), parts: inner });
    return true;
  });
  const parts = [];
  read(declared.nodes, parts);
  return parts;
}
function nameOf2(node) {
  if (compiler_default.isCallExpression(node)) return registeredName(node);
  if (compiler_default.isFunctionDeclaration(node) || compiler_default.isMethodDeclaration(node) || compiler_default.isAccessor(node))
    return node.name && propertyName(node.name);
  if (compiler_default.isExpressionStatement(node) && isAssignment(node.expression) && isFunctionValue(unwrap(node.expression.right)))
    return namePath(node.expression.left)?.join(".") ?? node.expression.left.name?.text;
  const isProperty = compiler_default.isPropertyAssignment(node) || compiler_default.isPropertyDeclaration(node);
  if (!(isProperty || compiler_default.isVariableDeclaration(node)) || !node.initializer) return void 0;
  const value = unwrap(node.initializer);
  const wraps = compiler_default.isCallExpression(value) && value.arguments.some((each) => isFunctionValue(each) && !isRunAtOnce(each)) && (isProperty || WRAPS.test(namePath(value.expression)?.at(-1) ?? ""));
  if (!isFunctionValue(value) && !wraps) return void 0;
  return isProperty ? propertyName(node.name) : compiler_default.isIdentifier(node.name) ? node.name.text : void 0;
}
function registeredName(call) {
  const last = call.arguments.at(-1);
  if (!last || !isFunctionValue(last) || isRunAtOnce(last) || !compiler_default.isPropertyAccessExpression(call.expression))
    return void 0;
  let naming = call;
  if (call.expression.name.text === "action")
    while (compiler_default.isCallExpression(naming) && compiler_default.isPropertyAccessExpression(naming.expression) && naming.expression.name.text !== "command")
      naming = naming.expression.expression;
  const first = compiler_default.isCallExpression(naming) ? naming.arguments[0] : void 0;
  return first && compiler_default.isStringLiteralLike(first) && first.text !== "" ? first.text.replace(/ [<[].*/, "") : void 0;
}
var WRAPS;
var init_parts = __esm({
  "src/languages/javascript/syntax/parts.ts"() {
    "use strict";
    init_keys();
    init_compiler();
    init_kinds();
    init_routes();
    init_syntax();
    init_usage();
    WRAPS = /^(?:use\w*Callback|useMemo|useEvent|computed|debounce|throttle|memo\w*|forwardRef|once|with[A-Z]\w*)$/;
  }
});

// vendor:@typescript-eslint/typescript-estree/use-at-your-own-risk
var require_use_at_your_own_risk = __commonJS({
  "vendor:@typescript-eslint/typescript-estree/use-at-your-own-risk"(exports2, module2) {
    module2.exports = require("./vendor/estree.js")["@typescript-eslint/typescript-estree/use-at-your-own-risk"];
  }
});

// src/languages/javascript/syntax/spelling.ts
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
      const [only2, ...others] = value.body;
      return BRACED.has(key) && only2 && others.length === 0 ? normalise(key, only2, ownName) : value;
    }
    case "ArrowFunctionExpression":
      return {
        ...value,
        expression: void 0,
        body: value.expression ? { type: "ReturnStatement", argument: value.body } : value.body
      };
    case "TemplateLiteral": {
      const [only2, ...others] = value.quasis;
      return key !== "quasi" && others.length === 0 ? { type: "Literal", value: only2?.value.cooked } : value;
    }
    case "JSXExpressionContainer":
      return key === "value" ? normalise(key, value.expression, ownName) : value;
    case "TemplateElement": {
      const { cooked, raw } = value.value;
      return cooked ?? raw;
    }
    case "Literal": {
      const { regex: regex2 } = value;
      return regex2 ? { ...value, regex: [regex2.pattern, ...[...regex2.flags].sort()] } : value;
    }
    case "TSUnionType":
    case "TSIntersectionType": {
      const [only2, ...others] = value.types;
      return others.length === 0 ? normalise(key, only2, ownName) : value;
    }
    case "LogicalExpression":
      return { type: value.type, operator: value.operator, operands: operandsOf(value, value.operator) };
    default:
      return unquoted(value, value.type === "TSEnumMember" ? "id" : "key");
  }
}
function operandsOf(node, operator) {
  if (node.type !== "LogicalExpression" || node.operator !== operator) return [node];
  return [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)];
}
function unquoted(node, field) {
  const name = node[field];
  if (!isTree(name) || name.type !== "Literal" || node.computed) return node;
  return { ...node, [field]: { type: "Identifier", decorators: [], name: String(name.value) } };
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
var SPELLING, BRACED, isTree;
var init_spelling = __esm({
  "src/languages/javascript/syntax/spelling.ts"() {
    "use strict";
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
    isTree = (value) => typeof value === "object" && value !== null && "type" in value;
  }
});

// src/languages/javascript/syntax/shape.ts
function shapeOf(declared, source) {
  const part = Object.create(source, {
    statements: { value: declared.nodes },
    parseDiagnostics: { value: [] },
    getChildren: { value: () => source.getChildren() }
  });
  const nodes = (0, import_use_at_your_own_risk.astConverter)(part, SETTINGS2, false).estree.body.map(
    (node) => withoutExport(node, declared)
  );
  const ownName = declared.member?.name ?? declared.name;
  const write2 = (value) => JSON.stringify(value, (key, inner) => normalise(key, inner, ownName));
  const isBodyOnly = declared.kind === "module" || declared.kind === "namespace";
  return {
    signature: declared.traits + write2(isBodyOnly ? [] : nodes.map(signatureOf2).filter(Boolean)),
    whole: declared.traits + write2(nodes) + (declared.markup?.replaceAll(/<!--[^]*?-->|\s+/g, "").replaceAll("'", '"') ?? "")
  };
}
function withoutExport(node, { kind }) {
  if (node.type === "ExpressionStatement" && kind !== "module" && kind !== "namespace") {
    let value = node.expression;
    while (value.type === "AssignmentExpression") value = value.right;
    return { type: node.type, expression: value };
  }
  return node.type.startsWith("Export") && isTree(node.declaration) ? node.declaration : node;
}
function signatureOf2(node) {
  if (FUNCTION.test(node.type)) {
    const { typeParameters, returnType, async, generator } = node;
    return {
      parameters: node.params.map(parameterOf2),
      typeParameters,
      returnType,
      async: async && !returnType,
      generator
    };
  }
  const ofValue = (value) => isTree(value) && FUNCTION.test(value.type) ? signatureOf2(value) : void 0;
  switch (node.type) {
    case "VariableDeclarator":
      return node.id.typeAnnotation ?? ofValue(node.init);
    case "Property":
      return ofValue(node.value);
    case "ExpressionStatement":
      return signatureOf2(node.expression);
    case "TSExportAssignment":
      return ofValue(node.expression);
    default:
      if (/Definition$|AccessorProperty$/.test(node.type)) {
        const access = node.accessibility === "public" ? void 0 : node.accessibility;
        const accessor = node.kind === "get" || node.kind === "set" ? node.kind : void 0;
        const type = node.typeAnnotation ?? ofValue(node.value);
        return [node.static, node.readonly, access, accessor, node.optional, type];
      }
      return node.type.startsWith("TS") && !/(?:As|Satisfies|NonNull)Expression$/.test(node.type) ? node : void 0;
  }
}
function parameterOf2(node) {
  if (node.type === "TSParameterProperty") return parameterOf2(node.parameter);
  const target = node.type === "AssignmentPattern" ? node.left : node;
  return [node.type === "RestElement", target !== node || target.optional, target.typeAnnotation];
}
var import_use_at_your_own_risk, SETTINGS2, FUNCTION;
var init_shape = __esm({
  "src/languages/javascript/syntax/shape.ts"() {
    "use strict";
    import_use_at_your_own_risk = __toESM(require_use_at_your_own_risk());
    init_spelling();
    SETTINGS2 = {
      range: true,
      loc: true,
      allowInvalidAST: true,
      suppressDeprecatedPropertyWarnings: true
    };
    FUNCTION = /^(?:Arrow)?Function(?:Expression|Declaration)$|^TS(?:DeclareFunction|EmptyBodyFunctionExpression)$/;
  }
});

// src/languages/javascript/syntax/member-uses.ts
function takenByAccess(access) {
  const name = accessedName(access);
  const key = compiler_default.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
  return name === void 0 ? void 0 : taken(name, access, key, access.expression);
}
function takenByPattern({ elements, parent }) {
  return elements.flatMap((element) => {
    const name = pickedName(element);
    return name === void 0 ? [] : taken(name, element, element.propertyName ?? element.name, parent.initializer);
  });
}
function takenByType(type) {
  if (compiler_default.isIndexedAccessTypeNode(type)) {
    const key = compiler_default.isLiteralTypeNode(type.indexType) ? type.indexType.literal : void 0;
    return key && compiler_default.isStringLiteral(key) ? [key] : [];
  }
  const names2 = [];
  for (let name = type.exprName; compiler_default.isQualifiedName(name); name = name.left) names2.push(name.right);
  return names2;
}
function taken(name, node, key, from) {
  const receiver = from && lastName(from);
  const fromEnvironment = receiver === "env" && /^(?:process|import\.meta)\.env$/.test(from?.getText() ?? "");
  const forced = compiler_default.isElementAccessExpression(node) || from !== void 0 && isCastAway(from);
  return { name, node, position: key.end, receiver, fromEnvironment, forced };
}
function lastName(receiver) {
  const node = unwrap(receiver);
  if (compiler_default.isIdentifier(node)) return node.text;
  if (compiler_default.isPropertyAccessExpression(node)) return node.name.text;
  return node.kind === compiler_default.SyntaxKind.ThisKeyword ? "this" : node.kind === compiler_default.SyntaxKind.SuperKeyword ? "super" : void 0;
}
function annotatedName(node) {
  let holder = node.parent.parent;
  if (compiler_default.isUnionTypeNode(holder)) holder = holder.parent;
  const { name } = holder;
  return name && compiler_default.isMemberName(name) && !compiler_default.isFunctionLike(holder) ? name.text : void 0;
}
var init_member_uses = __esm({
  "src/languages/javascript/syntax/member-uses.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    init_usage();
  }
});

// src/languages/javascript/syntax/variants.ts
function variantsOf({ nodes }) {
  const variants = nodes.flatMap((node) => {
    if (compiler_default.isEnumDeclaration(node)) return node.members.flatMap(({ name }) => propertyName(name) ?? []);
    if (compiler_default.isTypeAliasDeclaration(node)) return literalsIn(node.type);
    const value = compiler_default.isVariableDeclaration(node) ? node.initializer : void 0;
    const list2 = value && isWrapper(value) ? unwrap(value) : void 0;
    return list2 && compiler_default.isArrayLiteralExpression(list2) ? list2.elements.flatMap(literalsIn) : [];
  });
  return variants.length > 0 ? variants : void 0;
}
function casesOf({ clauses }) {
  return clauses.filter(compiler_default.isCaseClause).map(({ expression }) => {
    const value = unwrap(expression);
    return literalsIn(value)[0] ?? namePath(value)?.at(-1) ?? value.getText();
  });
}
function literalsIn(node) {
  if (compiler_default.isUnionTypeNode(node)) return node.types.flatMap(literalsIn);
  if (compiler_default.isParenthesizedTypeNode(node)) return literalsIn(node.type);
  const value = compiler_default.isLiteralTypeNode(node) ? node.literal : node;
  return compiler_default.isLiteralExpression(value) ? [value.text] : compiler_default.isPrefixUnaryExpression(value) ? [value.getText()] : [];
}
var init_variants = __esm({
  "src/languages/javascript/syntax/variants.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
  }
});

// src/languages/javascript/syntax/uses.ts
function noUses() {
  const lists2 = {
    references: [],
    imports: [],
    switches: [],
    routes: [],
    computedImports: [],
    computedCalls: [],
    environment: []
  };
  return { ...lists2, members: /* @__PURE__ */ new Map(), strings: /* @__PURE__ */ new Map(), dispatchers: /* @__PURE__ */ new Set() };
}
var Kind13, Identifier, PropertyAccessExpression, ElementAccessExpression, CallExpression, NewExpression, ThisKeyword, StringLiteral, ObjectBindingPattern, ImportType, SwitchStatement, JsxClosingElement, IndexedAccessType, TypeQuery, FUNCTIONS, NAME_LIKE, UseCollector;
var init_uses = __esm({
  "src/languages/javascript/syntax/uses.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_assignments();
    init_compiler();
    init_inline_imports();
    init_member_uses();
    init_module_links();
    init_routes();
    init_scopes();
    init_syntax();
    init_usage();
    init_variants();
    Kind13 = compiler_default.SyntaxKind;
    ({ Identifier, PropertyAccessExpression, ElementAccessExpression, CallExpression, NewExpression } = Kind13);
    ({ ThisKeyword, StringLiteral, ObjectBindingPattern, ImportType, SwitchStatement, JsxClosingElement } = Kind13);
    ({ IndexedAccessType, TypeQuery } = Kind13);
    FUNCTIONS = /* @__PURE__ */ new Set([
      ...[Kind13.ArrowFunction, Kind13.FunctionExpression, Kind13.FunctionDeclaration, Kind13.MethodDeclaration],
      ...[Kind13.Constructor, Kind13.GetAccessor, Kind13.SetAccessor]
    ]);
    NAME_LIKE = /^[\w$]{2,60}$/;
    UseCollector = class {
      constructor(outline) {
        this.outline = outline;
      }
      outline;
      uses = noUses();
      /** For each access in a chain that starts at a top-level name or at `this`, the chain's reference. */
      chains = /* @__PURE__ */ new Map();
      owner;
      depth = 0;
      deferred = false;
      route;
      collect(declared) {
        this.uses = noUses();
        this.owner = declared;
        this.deferred = declared.member?.style === "instance";
        this.depth = 0;
        this.route = void 0;
        this.chains.clear();
        for (const node of declared.nodes) this.visitOwn(node);
        return this.uses;
      }
      /** Leaves out the left of `Cart.prototype.add = f`, which declares and does not use. */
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
          if (compiler_default.isMethodDeclaration(node) && node.modifiers) this.enter(routeOfMethod(node, this.topLevelName));
        } else if (kind === CallExpression || kind === NewExpression) this.readCall(node);
        else if (kind === ObjectBindingPattern)
          for (const taken2 of takenByPattern(node)) this.addMember(taken2);
        else if (kind === ImportType) this.readImportType(node);
        else if (kind === IndexedAccessType || kind === TypeQuery)
          for (const name of takenByType(node)) this.addMemberType(name);
        else if (kind === SwitchStatement) this.readSwitch(node);
        const served = kind === CallExpression ? routeOfCall(node, this.topLevelName, this.outline) : void 0;
        if (served) this.visitRoute(node, served);
        else compiler_default.forEachChild(node, this.visit);
        if (kind === PropertyAccessExpression || kind === ElementAccessExpression)
          this.readAccess(node);
        this.deferred = deferred;
        this.route = route;
        this.depth--;
      };
      get topLevelName() {
        return this.owner.member?.holder ?? this.owner.name;
      }
      /** The router, and the earlier links of a chain, stand outside the route. So does a `use` inside a handler. */
      visitRoute(call, route) {
        this.visit(call.expression);
        if (route.verb || !this.route?.verb) this.enter(route);
        for (const each of [...call.typeArguments ?? [], ...call.arguments]) this.visit(each);
      }
      enter(route) {
        if (route?.verb) this.uses.routes.push({ ...route, owner: this.owner.name });
        this.route = route ?? this.route;
      }
      occurrence(node, position = node.end) {
        const { usage, argumentCount } = usageOf(node);
        const runs = usage === "call" || usage === "construct" || usage === "value" && !this.deferred && isRunAtOnce(node);
        const line = this.outline.lineAt(position);
        return {
          owner: this.owner.name,
          line,
          usage,
          argumentCount,
          eager: runs && !this.deferred,
          route: this.route,
          position
        };
      }
      refer(target, node, viaThis = false, forced = false) {
        const reference = this.occurrence(node);
        reference.import = target.import;
        reference.path = target.path;
        reference.viaThis = viaThis;
        reference.forced = forced;
        reference.elementUsage = reference.usage === "index" ? usageOf(followChain(outermostWrapper(node).parent).end).usage : void 0;
        reference.probed = isProbed(node);
        reference.handedOn = reference.usage === "construct" && isArgument(node.parent);
        reference.annotates = reference.usage === "type" || reference.usage === "construct" ? annotatedName(node) : void 0;
        this.uses.references.push(reference);
        return reference;
      }
      referChain(start2, targetOf, viaThis = false) {
        const { names: names2, accesses, end, forced } = followChain(start2);
        for (const { path, node } of picksAt(end, names2)) {
          const target = targetOf(path);
          const reference = target && this.refer(target, node, viaThis, forced);
          if (reference) for (const access of accesses) this.chains.set(access, reference);
        }
      }
      readIdentifier(node) {
        const { links, names: names2, declarations } = this.outline;
        const name = node.escapedText.toString().startsWith("___") ? node.text : node.escapedText;
        const scope = this.topLevelName;
        const isSibling = declarations.byName.get(scope)?.kind === "namespace" && declarations.byName.has(`${scope}.${name}`);
        const isOwnExport = !names2.has(name) && (name === "exports" || name === "module");
        if (!(isSibling || isOwnExport || names2.has(name) || links.locals.has(name)) || !isUse(node)) return;
        const { parent } = node;
        const isType = compiler_default.isTypeReferenceNode(parent) || compiler_default.isQualifiedName(parent) && !compiler_default.isTypeQueryNode(followChain(node).end.parent);
        if (localDeclaration(node, name, isType)) return;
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
        const holder = this.topLevelName;
        if (usageOf(node).usage === "index") this.uses.dispatchers.add(holder);
        if (usageOf(node).usage === "construct") this.refer({ path: [holder] }, node, true);
        const isExportedMethod = !this.owner.member && !this.outline.names.has(holder);
        this.referChain(
          node,
          (names2) => {
            if (this.outline.declarations.byName.has(`${holder}.${names2[0]}`)) return { path: [holder, ...names2] };
            return isExportedMethod ? this.ownExport(names2) : void 0;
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
        const taken2 = takenByAccess(access);
        if (taken2) this.addMember(taken2);
        else if (usageOf(access).usage === "call") this.uses.computedCalls.push(this.occurrence(access));
      }
      addMember({ name, node, position, receiver, fromEnvironment, forced }) {
        const reference = this.chains.get(node);
        const use = Object.assign(this.occurrence(node, position), { position, receiver, reference, forced });
        append(this.uses.members, name, use);
        if (fromEnvironment && use.usage !== "write")
          this.uses.environment.push({ name, owner: use.owner, line: use.line });
      }
      addMemberType({ text: text2, end: position }) {
        const place = { owner: this.owner.name, line: this.outline.lineAt(position), position };
        append(this.uses.members, text2, { ...place, usage: "type", eager: false, forced: false });
      }
      readCall(call) {
        const [specifier] = call.arguments ?? [];
        if (!specifier) return;
        const kind = loadingKind(call);
        if (!kind) return;
        if (!compiler_default.isStringLiteralLike(specifier)) {
          if (kind === "lazy")
            this.uses.computedImports.push({ owner: this.owner.name, line: this.outline.lineAt(call.end) });
          return;
        }
        const loadsAtOnce = isRequire(call.expression) && !this.deferred && !isOnlyForMain(call);
        const from = this.addImport(specifier, loadsAtOnce ? "static" : kind);
        for (const { path, node } of kind === "lazy" ? picksFromModule(call) : []) this.refer({ import: from, path }, node);
      }
      readImportType(node) {
        if (!compiler_default.isLiteralTypeNode(node.argument) || !compiler_default.isStringLiteral(node.argument.literal)) return;
        const from = this.addImport(node.argument.literal, "type");
        this.refer({ import: from, path: node.qualifier?.getText().split(".") ?? [] }, node.qualifier ?? node.argument);
      }
      addImport(specifier, kind) {
        const added2 = {
          specifier: specifier.text,
          line: this.outline.lineAt(specifier.end),
          kind,
          guarded: isGuarded(specifier)
        };
        this.uses.imports.push(added2);
        return added2;
      }
      readSwitch({ expression, caseBlock }) {
        this.uses.switches.push({
          owner: this.owner.name,
          line: this.outline.lineAt(expression.end),
          position: expression.end,
          cases: casesOf(caseBlock)
        });
      }
    };
  }
});

// src/languages/javascript/syntax/use-index.ts
function indexUses(builder, textOf2, addMarkupUses, onTooDeep, carried) {
  const { declarations, links } = builder;
  const all = [...declarations.byName.values()];
  const collector = lazy(() => new UseCollector(builder));
  const collect = (declared) => {
    const uses2 = withinStack(() => collector().collect(declared));
    if (!uses2) onTooDeep();
    else if (declared.markup !== void 0) addMarkupUses?.(uses2);
    return uses2 ?? noUses();
  };
  const walked = /* @__PURE__ */ new Map();
  const walk = (declared) => {
    let uses2 = walked.get(declared);
    if (!uses2) walked.set(declared, uses2 = carried?.(declared) ?? collect(declared));
    return uses2;
  };
  const texts = lazy(() => all.map(({ name }) => textOf2(name)));
  const where = (holds) => all.filter((each, index) => each.markup !== void 0 || holds(texts()[index] ?? "")).map(walk);
  const uses = lazy(() => merge(all.map(walk)));
  const naming = memoize((word) => where((text2) => text2.includes(word)));
  const isSearched = links.exportStyle === "named" && all.length <= MOST_SEARCHED;
  const byFirstName = lazy(() => groupBy(uses().references, ({ path }) => path[0]));
  const startingWith = (name) => byFirstName().get(name) ?? [];
  return {
    walked,
    uses,
    usesIn(name) {
      const declared = declarations.byName.get(name);
      return declared ? walk(declared) : noUses();
    },
    usesNaming: memoize((word) => merge(naming(word))),
    referencesTo(name) {
      const declared = declarations.byName.get(name);
      const isAlwaysNamed = links.exportStyle === "named" && declared?.kind !== "object" && declared?.kind !== "namespace";
      const found = isAlwaysNamed && isSearched ? referencesIn(naming(name)) : startingWith(name);
      return found.filter((each) => !each.import && each.path[0] === name && !(each.viaThis && isAlwaysNamed));
    },
    referencesThrough(specifier, name) {
      const isMeant = (target) => isThrough(target, specifier, name);
      if (!isSearched)
        return (name === void 0 ? uses().references : [name, void 0].flatMap(startingWith)).filter(isMeant);
      const locals = [...links.locals].flatMap(([local, binding]) => isMeant(binding) ? local : []);
      return referencesIn([...new Set([specifier, ...locals].flatMap(naming))]).filter(isMeant);
    },
    dispatchers: lazy(() => merge(where((text2) => THIS_BY_COMPUTED_NAME.test(text2))).dispatchers),
    computedCalls: lazy(() => merge(where((text2) => CALL_BY_COMPUTED_NAME.test(text2))).computedCalls)
  };
}
function merge(parts) {
  const whole = noUses();
  const addAll = (from, to) => {
    for (const [name, values] of from) {
      const known3 = to.get(name);
      if (known3) for (const value of values) known3.push(value);
      else to.set(name, values.slice());
    }
  };
  for (const part of parts) {
    addAll(part.members, whole.members);
    addAll(part.strings, whole.strings);
    for (const name of part.dispatchers) whole.dispatchers.add(name);
  }
  const lists2 = [
    "references",
    "imports",
    "switches",
    "routes",
    "computedImports",
    "computedCalls",
    "environment"
  ];
  return Object.assign(
    whole,
    Object.fromEntries(lists2.map((list2) => [list2, parts.flatMap((part) => part[list2])]))
  );
}
var THIS_BY_COMPUTED_NAME, CALL_BY_COMPUTED_NAME, MOST_SEARCHED, isThrough, referencesIn;
var init_use_index = __esm({
  "src/languages/javascript/syntax/use-index.ts"() {
    "use strict";
    init_collections();
    init_syntax();
    init_uses();
    THIS_BY_COMPUTED_NAME = /\bthis(?:\??\.?\[| as |\)|!)/;
    CALL_BY_COMPUTED_NAME = /\](?:[!)]|\?\.| as |\(|\.(?:call|apply)\b)/;
    MOST_SEARCHED = 500;
    isThrough = ({ import: from, path }, specifier, name) => from?.specifier === specifier && (name === void 0 || path.length === 0 || path[0] === name);
    referencesIn = (parts) => parts.flatMap(({ references }) => references);
  }
});

// src/languages/javascript/syntax/parse.ts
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
  return compiler_default.createSourceFile(fileName, text2, options);
}
function parse2(path, text2, otherVersion) {
  const format = formatOf(path);
  const isCode = (code2) => withinStack(() => syntaxErrorsOf(createSource(`${path}.${format?.language ?? "js"}`, code2)).length) === 0;
  const component = format && splitComponent(text2, format, isCode);
  const fileName = `${ROOT}${path}${component ? `.${component.language}` : ""}`;
  const lineAt = lineFinder(text2);
  const parser = (code2) => createSource(fileName, code2);
  const script = component?.script ?? text2;
  let [hasBrokenBody, isTooDeep] = [false, false];
  const read = withinStack(
    () => new OutlineBuilder(
      /\.[cm]?tsx?$/.test(path) ? parseLazily(script, parser, () => hasBrokenBody = true) : adopt(parser(script)),
      lineAt
    )
  );
  const builder = read ?? new OutlineBuilder(parser(""), lineAt);
  const markupUses = component && declareComponent(builder, component);
  const { source, links, declarations, names: names2 } = builder;
  paths.set(source, path);
  const errorInBodies = lazy(() => withinStack(() => syntaxErrorsOf(parser(script))[0]));
  const knownProblem = () => {
    const error2 = syntaxErrorsOf(source)[0] ?? (hasBrokenBody ? errorInBodies() : void 0);
    if (!error2) return !read || isTooDeep ? TOO_DEEP : void 0;
    return `It has a syntax error on line ${lineAt(error2.start)}: ${compiler_default.flattenDiagnosticMessageText(error2.messageText, " ")}`;
  };
  const about = (describe3) => memoize((name) => {
    const declared = declarations.byName.get(name);
    if (!declared) throw new Error(`${path} declares no ${name}`);
    return describe3(declared);
  });
  const textOf2 = about(
    ({ nodes, traits, markup = "" }) => traits + nodes.map((node) => node.getText(source)).join("\n") + markup
  );
  const targetOf = ([first = "", ...rest]) => names2.has(first) || links.locals.has(first) ? links.targetOf([first, ...rest]) : void 0;
  const unchecked = lazy(() => uncheckedLines(text2));
  const lines2 = lazy(() => text2.split("\n"));
  const carried = otherVersion && !component ? carrier(new WeakRef(otherVersion), builder) : void 0;
  const { walked, ...queries } = indexUses(builder, textOf2, markupUses, () => isTooDeep = true, carried);
  const commentTypes = lazy(() => withinStack(() => readCommentTypes(builder)));
  const inComments = () => commentTypes()?.references ?? [];
  return {
    ...queries,
    // Types in comments stay out of `uses`, by which an edit to a comment would change a symbol or a coupling.
    referencesTo: (name) => [
      ...queries.referencesTo(name),
      ...inComments().filter((each) => !each.import && each.path[0] === name)
    ],
    referencesThrough: (specifier, name) => [
      ...queries.referencesThrough(specifier, name),
      ...inComments().filter((each) => isThrough(each, specifier, name))
    ],
    commentTypes,
    builder,
    known: (declared) => hasBrokenBody || isTooDeep ? void 0 : walked.get(declared),
    source,
    declared: declarations.byName,
    targetOf,
    aliasedBy(name, rest) {
      const declared = declarations.byName.get(name);
      return declared ? aliasedBy(declared, rest, targetOf) : [];
    },
    outline: {
      ...links,
      declarations: declarations.byName,
      keepsImports: isUntypedPath(path),
      openExports: links.openExports || !read || syntaxErrorsOf(source).length > 0
    },
    knownProblem,
    problem() {
      queries.uses();
      return knownProblem();
    },
    textOf: textOf2,
    shapeOf: about(
      (declared) => withinStack(() => shapeOf(declared, source)) ?? {
        signature: "",
        whole: textOf2(declared.name)
      }
    ),
    linesOf: about((declared) => linesOf(declared, builder, lines2())),
    behaviourOf: about((declared) => withinStack(() => behaviourOf(declared, builder)) ?? {}),
    partsOf: about((declared) => withinStack(() => partsOf(declared, builder)) ?? []),
    routePrefixOf: about(ownPrefixOf),
    callSiteOf: ({ position }) => position === void 0 ? void 0 : withinStack(() => callSiteAt(source, position)),
    aritiesOf: about((declared) => aritiesOf(declared, source)),
    complexityOf: about((declared) => withinStack(() => complexityOf(declared)) ?? 1),
    logicOf: about((declared) => withinStack(() => logicOf(declared)) ?? { tokens: [], landmarks: [], steps: 0 }),
    variantsOf: about(variantsOf),
    isUnchecked: (line) => unchecked().has(line) || /\bas any\b/.test(lines2()[line - 1] ?? ""),
    accepts: lazy(() => readAccepts(source, lineAt))
  };
}
var ROOT, TOO_DEEP, asTypeScript, paths, pathOf3;
var init_parse = __esm({
  "src/languages/javascript/syntax/parse.ts"() {
    "use strict";
    init_collections();
    init_limits();
    init_files();
    init_accepts();
    init_aliases2();
    init_arity();
    init_behaviour();
    init_call_sites();
    init_carry_over();
    init_compiler();
    init_directives();
    init_comment_types();
    init_components();
    init_split();
    init_lazy_bodies();
    init_lines();
    init_logic();
    init_outline();
    init_parts();
    init_routes();
    init_shape();
    init_syntax();
    init_use_index();
    init_variants();
    ROOT = "/repository/";
    TOO_DEEP = `Its code is nested deeper than the limit of ${LIMITS.nesting} levels.`;
    asTypeScript = (file) => file;
    paths = /* @__PURE__ */ new WeakMap();
    pathOf3 = (source) => paths.get(source) ?? "";
  }
});

// src/languages/javascript/breakage/comment-types.ts
function checkedCommentTypes({ codebase }, file) {
  const parsed = asTypeScript(codebase.parse(file));
  const bindings = parsed?.commentTypes()?.bindings ?? [];
  return bindings.length > 0 && isTypeChecked(codebase, file) ? bindings.filter(({ line }) => !parsed?.isUnchecked(line)) : [];
}
function isTypeChecked(codebase, file) {
  const directive = /\/\/\s*@ts-(no)?check\b/.exec(codebase.textOf(file));
  if (directive) return directive[1] === void 0;
  const config = foldersUpFrom(folderOf(file)).flatMap((folder) => ["tsconfig.json", "jsconfig.json"].map((name) => joinPath(folder, name))).find((path) => codebase.tree.has(path));
  return config !== void 0 && /^[^/\n]*"checkJs"\s*:\s*true/m.test(codebase.textOf(config));
}
function isDefinedInComment({ codebase, meanings }, file, binding) {
  const meaning = meanings.of(file, binding);
  if (meaning.kind !== "absent") return false;
  return codebase.mentioning(meaning.name).some((each) => {
    const mayDefine = /@(?:typedef|callback)\b/.test(codebase.textOf(each));
    return mayDefine && asTypeScript(codebase.parse(each))?.commentTypes()?.defined.has(meaning.name);
  });
}
var init_comment_types2 = __esm({
  "src/languages/javascript/breakage/comment-types.ts"() {
    "use strict";
    init_paths2();
    init_parse();
  }
});

// vendor:yaml
var require_yaml = __commonJS({
  "vendor:yaml"(exports2, module2) {
    module2.exports = require("./vendor/yaml.js")["yaml"];
  }
});

// src/languages/javascript/modules/packages.ts
function dependenciesOf(manifest) {
  return DEPENDENCY_FIELDS.flatMap((field) => isRecord(manifest[field]) ? Object.entries(manifest[field]) : []);
}
function readManifest(text2) {
  const value = text2 === void 0 ? void 0 : parseLooseJson(text2);
  return isRecord(value) ? value : void 0;
}
async function readPackages(tree) {
  const byFolder = /* @__PURE__ */ new Map([["", packageOf("", {})]]);
  for (const path of tree.paths) {
    if (!path.endsWith("package.json") || nameOf(path) !== "package.json" || path.includes("node_modules/")) continue;
    const manifest = readManifest(tree.read(path));
    const problem = manifest ? void 0 : "It is not valid JSON, so imports of this package are not followed.";
    byFolder.set(folderOf(path), { ...packageOf(folderOf(path), manifest ?? {}), problem });
  }
  const otherGlobs = /* @__PURE__ */ new Map();
  for (const [path, manifest] of otherManifests(tree)) {
    const folder = folderOf(path);
    otherGlobs.set(folder, manifest.workspaces);
    if (!tree.has(joinPath(folder, "package.json")))
      byFolder.set(folder, { ...packageOf(folder, manifest), manifestPath: path });
  }
  const all = sortBy(
    byFolder.values(),
    ({ folder }) => folder.length,
    ({ folder }) => folder
  );
  for (const root of all) {
    const globs2 = await workspaceGlobs(tree, root, otherGlobs.get(root.folder));
    const isMember = matcher(
      globs2.map((glob) => `${glob.replace(/\/+$/, "")}/package.json`.replace(/^(!?)\.\//, "$1"))
    );
    for (const member of globs2.length > 0 ? all : [])
      if (isWithin(root.folder, member.folder) && isMember(joinPath(pathBelow(root.folder, member.folder), "package.json")))
        member.workspace = true;
  }
  const byName = nameWorkspaces(byFolder, all);
  const isPackage = (each) => each !== void 0 && (each.folder === "" || each.workspace || Object.keys(each.manifest).some((key) => key !== "type"));
  const around = memoize(
    (folder) => foldersUpFrom(folder).map((each) => byFolder.get(each)).find(isPackage)
  );
  return {
    all,
    of: (path) => around(folderOf(path)),
    named: (name) => byName.get(name),
    sourceRootOf: (file) => /^(?:src|lib)(?=\/)/.exec(pathBelow(around(folderOf(file))?.folder ?? "", file))?.[0]
  };
}
function otherManifests(tree) {
  return CONVENTIONS.flatMap(
    (convention) => (convention.manifestIn ? tree.paths : []).flatMap((path) => {
      const manifest = convention.settings?.test(path) ? convention.manifestIn?.(path, tree) : void 0;
      return manifest ? [[path, manifest]] : [];
    })
  );
}
function packageOf(folder, manifest) {
  const name = typeof manifest.name === "string" ? manifest.name : void 0;
  const dependencies = dependenciesOf(manifest).map(([each]) => each);
  return { folder, name, manifestPath: joinPath(folder, "package.json"), dependencies, manifest, workspace: false };
}
function nameWorkspaces(byFolder, all) {
  const links = all.flatMap(
    ({ folder, manifest }) => dependenciesOf(manifest).flatMap(([name, version]) => {
      const [, path, alias] = /^(?:(?:file:|link:|portal:|workspace:(?=\.))(.+)|workspace:(@?[^@]+)@)/.exec(
        typeof version === "string" ? version : ""
      ) ?? [];
      const linked = path === void 0 ? alias && all.find((each) => each.name === alias) : byFolder.get(joinPath(folder, path));
      return linked ? [[name, linked]] : [];
    })
  );
  for (const [, linked] of links) linked.workspace = true;
  const members = all.toReversed().filter((each) => each.workspace);
  return new Map([...links, ...members.map((each) => [each.name, each])]);
}
async function workspaceGlobs(tree, { folder, manifest }, otherGlobs) {
  const lists2 = [
    otherGlobs,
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
var isRecord, DEPENDENCY_FIELDS, ELSEWHERE, takesFromElsewhere;
var init_packages = __esm({
  "src/languages/javascript/modules/packages.ts"() {
    "use strict";
    init_collections();
    init_globs();
    init_loose_json();
    init_paths2();
    init_conventions();
    isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
    DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
    ELSEWHERE = /^(?:(?:npm|jsr|git(?:\+\w+)?|github|gitlab|bitbucket|gist|https?):|git@|\w[\w-]*\/[\w.-]+(?:#|$))|\.(?:tgz|tar\.gz)$/;
    takesFromElsewhere = ({ manifest }, name) => dependenciesOf(manifest).some(([each, version]) => each === name && ELSEWHERE.test(String(version)));
  }
});

// src/languages/javascript/modules/subpaths.ts
function subpathFor({ name = "", manifest: { exports: exports2 } }, specifier) {
  const subpath = `.${specifier.slice(name.length)}`;
  if (exports2 === void 0 || exports2 === null) return subpath;
  const map = isRecord(exports2) && Object.keys(exports2).some((key2) => key2.startsWith(".")) ? exports2 : { ".": exports2 };
  const fits = (key2) => {
    const [start2 = "", end] = key2.endsWith("/") ? [key2, ""] : key2.split("*");
    return end !== void 0 && subpath.startsWith(start2) && subpath.slice(start2.length + 1).endsWith(end);
  };
  const [key] = subpath in map ? [subpath] : Object.keys(map).filter(fits).sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length);
  return key !== void 0 && leadsSomewhere(map[key]) ? key : void 0;
}
function isSpelledOut({ name, manifest }, specifier) {
  const [map, key] = specifier.startsWith(`${name}/`) ? [manifest.exports, `.${specifier.slice(name?.length)}`] : [manifest.imports, specifier];
  return isRecord(map) && Object.hasOwn(map, key);
}
var isManifestOf, leadsSomewhere;
var init_subpaths = __esm({
  "src/languages/javascript/modules/subpaths.ts"() {
    "use strict";
    init_paths2();
    init_packages();
    isManifestOf = ({ folder }, path) => path === joinPath(folder, "package.json");
    leadsSomewhere = (target) => typeof target === "object" && target !== null ? Object.values(target).some(leadsSomewhere) : Boolean(target);
  }
});

// src/change/rewiring.ts
function addressOf({ codebase }, file, { import: from, path }) {
  const resolution = from && codebase.project.resolve(file, from.specifier);
  if (resolution?.kind === "file") return `${resolution.path}\0${path.join(".")}`;
  const names2 = path[0] === "default" && resolution?.kind === "package" ? path.slice(1) : path;
  return `${from ? codebase.language.spellingsOf(from.specifier)[0] : ""}\0${names2.join(".")}`;
}
function nameOf3(meaning, atBase) {
  if (meaning.kind === "module") return atBase?.fileAtHead(meaning.file) ?? meaning.file;
  if (meaning.kind !== "symbol") return void 0;
  const symbol = { file: meaning.file, symbol: meaning.declaration.name };
  return idOf(atBase?.atHead(symbol) ?? symbol);
}
function findRewiredSymbols({ base, head }, identity, pairs, edited) {
  return keptPairs(pairs).flatMap(({ before, after }) => {
    const [old, current] = [base.codebase.parse(before), head.codebase.parse(after)];
    if (!old || !current) return [];
    const [then, now] = [old, current].map((file) => groupBy(file.uses().references, ({ owner }) => owner));
    const isRewired = (symbol) => {
      const [was = [], is = []] = [then?.get(symbol), now?.get(symbol)];
      const addresses = new Set(was.map((each) => addressOf(base, before, each)));
      const fresh = is.filter((each) => !addresses.has(addressOf(head, after, each)));
      if (fresh.length === 0)
        return was.length === is.length && was.some((each, index) => addressOf(base, before, each) !== addressOf(head, after, is[index] ?? each));
      const meant = new Set(was.map((each) => nameOf3(base.meanings.of(before, each), identity)));
      return fresh.some((each) => {
        const name = nameOf3(head.meanings.of(after, each), void 0);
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
    const names2 = /* @__PURE__ */ new Set([...keepsStars ? old.exports.keys() : base.meanings.exportedNames(before), ...shadowing]);
    return [...names2].flatMap((name) => {
      const [then, now] = [old.exports.get(name), current.exports.get(name)];
      if (then && now && addressOf(base, before, then) === addressOf(head, after, now)) return [];
      const [was, is] = [base.meanings.ofExport(before, [name]), head.meanings.ofExport(after, [name])];
      const isSame = nameOf3(was, identity) !== void 0 && nameOf3(was, identity) === nameOf3(is, void 0);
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

// src/languages/javascript/modules/ignored.ts
function ignoredFinder(tree, { butCompiled = false } = {}) {
  const rulesIn = memoize(
    (folder) => (tree.read(joinPath(folder, ".gitignore")) ?? "").split("\n").map((line) => line.trim()).filter((line) => !/^(?:#|!?\/?$)/.test(line) && !(butCompiled && COMPILED.test(line))).map((line) => {
      const pattern = line.replace(/^!/, "");
      const [word = ""] = /[\w.-]+/.exec(pattern.replace(/\[.*/, "")) ?? [];
      const matches = gitPattern(pattern, { matchesBelow: true });
      return {
        ignores: pattern === line,
        names: (path) => path.includes(word) && matches(pathBelow(folder, path))
      };
    })
  );
  const rulesAround = memoize((folder) => foldersUpFrom(folder).toReversed().flatMap(rulesIn));
  return (path) => rulesAround(folderOf(path)).findLast(({ names: names2 }) => names2(path))?.ignores ?? false;
}
var COMPILED;
var init_ignored = __esm({
  "src/languages/javascript/modules/ignored.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_git_pattern();
    COMPILED = /(?:^|\*\*\/)\*\.(?:[cm]?jsx?|d\.[cm]?ts)$/;
  }
});

// src/languages/javascript/breakage/lost-imports.ts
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
  for (const name of lostPackageNames(diff))
    for (const file of head.codebase.files)
      if (head.codebase.hintsOf(file).some(({ specifier }) => `${specifier}/`.startsWith(`${name}/`)))
        suspects.add(file);
  for (const { file, name, after } of [...diff.rewiredExports, ...rewiredInExempt(diff)]) {
    if (name === "default" && after.kind === "module")
      for (const { from } of head.imports.importersOf(file)) suspects.add(from);
    if (after.kind !== "absent") continue;
    const barrels = /* @__PURE__ */ new Set([file]);
    for (const barrel of barrels)
      for (const edge of head.imports.importersOf(barrel)) {
        const { names: names2, wholesale } = head.imports.clauseOf(edge);
        if (names2 && barrel === file ? names2.has(name) : mentions(head.codebase.textOf(edge.from), name) || name === "default")
          suspects.add(edge.from);
        if (wholesale && handsOnModules(head.codebase, edge.from)) barrels.add(edge.from);
      }
  }
  return [...suspects].filter((file) => isChecked2(head, file));
}
function rewiredInExempt(diff) {
  const { codebase, imports } = diff.head;
  const pairs = diff.paths.filter((path) => codebase.tree.has(path) && codebase.roleOf(path) === "generated").map((after) => ({ before: diff.fileAtBase(after), after })).filter(({ before, after }) => before !== void 0 && imports.importersOf(after).length > 0);
  return findRewiredExports(diff, diff, pairs);
}
function handsOnModules(codebase, file) {
  const outline = /\bexports\b|\*\s*(?:as|from)\b/.test(codebase.textOf(file)) ? codebase.parse(file)?.outline : void 0;
  if (!outline) return false;
  return outline.exportsAllOf.length > 0 || [...outline.exports.values()].some(({ path }) => path.length === 0);
}
function leadsNowhere(diff, file, specifier, oldPath) {
  const { project, packages, tree } = diff.head.codebase;
  const now = project.resolve(file, specifier);
  const isSupplied = now.kind === "package" && ((0, import_node_module3.isBuiltin)(specifier) || diff.fileAtHead(oldPath) === oldPath && !lostPackageNames(diff).includes(now.name) || packages.all.some(
    ({ manifest }) => dependenciesOf(manifest).some(
      ([name, version]) => name === now.name && !String(version).startsWith("workspace:")
    )
  ));
  const isBuilt = !tree.has(oldPath) && ignoredFinder(tree)(oldPath);
  return !isSupplied && !isBuilt && !mayBeRedirected(diff, specifier, oldPath);
}
function mayBeRedirected(diff, specifier, oldPath) {
  const newPath = diff.fileAtHead(oldPath);
  if (specifier.startsWith(".") || newPath === void 0) return false;
  const built = diff.head.codebase.packages.named(specifier);
  return diff.paths.some(
    (path) => TOOL_CONFIG.test(path) || built !== void 0 && path === joinPath(built.folder, "package.json")
  );
}
var import_node_module3, isChecked2, mustWork, lostPackageNames, TOOL_CONFIG;
var init_lost_imports = __esm({
  "src/languages/javascript/breakage/lost-imports.ts"() {
    "use strict";
    import_node_module3 = require("node:module");
    init_rewiring();
    init_paths2();
    init_word_index();
    init_ignored();
    init_packages();
    isChecked2 = ({ codebase }, file) => ["source", "peripheral", "test", "support"].includes(codebase.roleOf(file)) && !/fixtures?_*\//.test(file) && !(codebase.language.isStub(file) && /^\/\/\s*@ts-nocheck\b/m.test(codebase.textOf(file)));
    mustWork = ({ guarded, kind }) => !guarded && kind !== "mock";
    lostPackageNames = ({ base, head }) => base.codebase.packages.all.flatMap(
      ({ name, workspace }) => workspace && name !== void 0 && !head.codebase.packages.named(name) ? name : []
    );
    TOOL_CONFIG = /(?:^|\/)(?:[\w.-]+\.config|[\w.-]*alias\w*)\.[cm]?[jt]s$/i;
  }
});

// src/languages/javascript/breakage/closed-subpaths.ts
function closedSubpaths(diff) {
  const { base, head } = diff;
  return diff.paths.flatMap((manifest) => {
    const [old, current] = [base.codebase.packages.of(manifest), head.codebase.packages.of(manifest)];
    const { name } = current;
    if (name === void 0 || name !== old.name || !isManifestOf(current, manifest)) return [];
    const isClosed = (specifier) => `${specifier}/`.startsWith(`${name}/`) && subpathFor(old, specifier) !== void 0 && subpathFor(current, specifier) === void 0;
    const importers = head.codebase.files.filter(
      (file) => head.codebase.hintsOf(file).some(({ specifier }) => isClosed(specifier)) && isChecked2(head, file)
    );
    return importers.flatMap((file) => {
      const parsed = head.codebase.parse(file);
      const imports = parsed ? [...parsed.outline.imports, ...parsed.uses().imports] : [];
      return imports.filter(mustWork).flatMap(({ specifier, line }) => {
        const was = isClosed(specifier) && base.codebase.project.resolve(diff.fileAtBase(file) ?? file, specifier);
        if (!was || was.kind !== "file") return [];
        const subpath = subpathFor(old, specifier) ?? "";
        return {
          file,
          line,
          cause: was.path,
          // A bundler or an alias may let it in all the same.
          doubtful: true,
          causedBy: whereLost(diff, manifest, `"${subpath}"`),
          message: `${code(manifest)} no longer exports ${code(specifier)}, but this file still imports it.`,
          fix: `Export ${code(subpath)} from ${code(manifest)} again, or import from a path that it does export.`
        };
      });
    });
  });
}
var init_closed_subpaths = __esm({
  "src/languages/javascript/breakage/closed-subpaths.ts"() {
    "use strict";
    init_causes();
    init_phrases();
    init_subpaths();
    init_lost_imports();
  }
});

// src/languages/javascript/syntax/embedded/class-templates.ts
function classTemplatesIn(file, { options, ...tool }) {
  const isOfTool = ({ expression }) => {
    const target = file.targetOf(namePath(expression) ?? []);
    return target?.import?.specifier === tool.package && target.path.join(".") === tool.decorator;
  };
  return [...file.declared.values()].flatMap(({ name: symbol, container }) => {
    if (!container || !compiler_default.isClassLike(container)) return [];
    const calls = (compiler_default.getDecorators(container) ?? []).map(({ expression }) => expression).filter(compiler_default.isCallExpression);
    const settings = calls.find(isOfTool)?.arguments.find(compiler_default.isObjectLiteralExpression);
    return (settings?.properties.filter(compiler_default.isPropertyAssignment) ?? []).flatMap(({ name, initializer }) => {
      const option = propertyName(name);
      const value = option === options.inline || option === options.path ? literalOf2(file, initializer) : void 0;
      return value ? { symbol, container, value, isInline: option === options.inline } : [];
    });
  });
}
function literalOf2({ declared }, written) {
  const constant = compiler_default.isIdentifier(written) ? declared.get(written.text)?.nodes.find(compiler_default.isVariableDeclaration) : void 0;
  const value = unwrap(constant?.initializer ?? written);
  return compiler_default.isStringLiteralLike(value) || compiler_default.isTemplateExpression(value) ? value : void 0;
}
function accessesIn(template, tool) {
  const accesses = /* @__PURE__ */ new Map();
  const locals = new Set(tool.localsIn(template));
  for (const { start: start2, end } of tool.expressionsIn(template)) {
    const tokens = [...template.slice(start2, end).matchAll(TOKEN3)];
    let chain = { via: void 0 };
    const open = [];
    for (const [at, { index, 0: token }] of tokens.entries()) {
      const [before, after] = [tokens[at - 1]?.[0], tokens[at + 1]?.[0]];
      if (token === "." || token === "?." || token === "!" && after === ".") continue;
      if ("([{".includes(token)) open.push(token === "(" ? chain : { via: void 0 });
      if (!/^[A-Za-z_$]/.test(token)) {
        chain = (CLOSERS.has(token) ? open.pop() : void 0) ?? { via: void 0 };
        continue;
      }
      const isTaken = before === "." || before === "?.";
      const isLabel = before === "|" || after === ":" && (before === "{" || before === "," || before === ";");
      if (!isTaken && (isLabel || token === "this" || locals.has(token))) {
        chain = { via: token === "this" ? [] : void 0, receiver: token };
        continue;
      }
      const step2 = { name: token, called: after === "(" };
      const { via, receiver } = isTaken ? chain : { via: [], receiver: "this" };
      append(accesses, token, { ...step2, via, receiver, position: start2 + index });
      chain = { via: via && [...via, step2], receiver: token };
    }
  }
  return accesses;
}
var TOKEN3, CLOSERS;
var init_class_templates = __esm({
  "src/languages/javascript/syntax/embedded/class-templates.ts"() {
    "use strict";
    init_collections();
    init_compiler();
    init_syntax();
    TOKEN3 = /"[^"]*"|'[^']*'|[A-Za-z_$][\w$]*|\d[\w.]*|\?\.|\|\||\S/g;
    CLOSERS = /* @__PURE__ */ new Set([")", "]", "}"]);
  }
});

// src/languages/javascript/types/checker.ts
function checkerOracle(checker) {
  function inheritedBy(node, member, seen) {
    if (seen.has(node)) return [];
    seen.add(node);
    const bases = node.heritageClauses?.flatMap((clause) => clause.types) ?? [];
    return bases.flatMap(
      (base) => namesakes(checker.getTypeAtLocation(member.member?.style === "static" ? base.expression : base), member, seen)
    );
  }
  function namesakes(type, member, seen) {
    const own = checker.getPropertyOfType(type, member.member?.name ?? "")?.declarations ?? [];
    const ancestors = (type.getSymbol()?.declarations ?? []).flatMap(
      (node) => compiler_default.isClassLike(node) || compiler_default.isInterfaceDeclaration(node) ? inheritedBy(node, member, seen) : []
    );
    return [...own, ...ancestors].filter((node) => !node.getSourceFile().fileName.startsWith("/lib."));
  }
  return {
    classesAt({ receiver }) {
      const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(receiver)));
      const classes = (type.isUnion() ? type.types : [type]).map(
        (part) => part.getSymbol()?.declarations?.find(compiler_default.isClassLike)
      );
      return classes.every((node) => node !== void 0) ? classes : void 0;
    },
    lineageOf(container) {
      const lineage = /* @__PURE__ */ new Set([container]);
      for (const node of lineage)
        for (const base of node.heritageClauses?.flatMap(({ types }) => types) ?? []) {
          const type = checker.getTypeAtLocation(base);
          for (const part of type.isIntersection() ? type.types : [type])
            for (const declaration of part.getSymbol()?.declarations ?? []) lineage.add(declaration);
        }
      return [...lineage];
    },
    declarationsAt({ name, receiver }) {
      let type = checker.getTypeAtLocation(receiver);
      if (type.flags & UNKNOWN2 && isWrapper(receiver)) type = checker.getTypeAtLocation(unwrap(receiver));
      if (type.flags & UNKNOWN2) return "unknown";
      const apparent = checker.getApparentType(checker.getNonNullableType(type));
      const found = name.startsWith("#") ? checker.getSymbolAtLocation(receiver.parent.name)?.declarations ?? [] : (apparent.isUnion() ? apparent.types : [apparent]).flatMap(
        (part) => checker.getPropertyOfType(part, name)?.declarations ?? []
      );
      const isOpen2 = receiver.flags & compiler_default.NodeFlags.JavaScriptFile && apparent.flags & compiler_default.TypeFlags.Object;
      return found.length === 0 && isOpen2 ? "unknown" : found;
    },
    inherited(container, member) {
      if (compiler_default.isClassLike(container)) return inheritedBy(container, member, /* @__PURE__ */ new Set());
      const type = checker.getContextualType(container);
      return (type?.isUnion() ? type.types : type ? [type] : []).flatMap((part) => namesakes(part, member, /* @__PURE__ */ new Set()));
    }
  };
}
function variantsOfExpression(checker, node) {
  const type = checker.getTypeAtLocation(node);
  if (type.flags & UNKNOWN2) return void 0;
  return (type.isUnion() ? type.types : [type]).flatMap((each) => {
    if (each.flags & compiler_default.TypeFlags.EnumLiteral) return each.symbol.name;
    return each.isStringLiteral() || each.isNumberLiteral() ? String(each.value) : [];
  });
}
var UNKNOWN2;
var init_checker = __esm({
  "src/languages/javascript/types/checker.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    UNKNOWN2 = compiler_default.TypeFlags.Any | compiler_default.TypeFlags.Unknown;
  }
});

// src/languages/javascript/types/access.ts
function accessAt(name) {
  const { parent } = name;
  const { text: text2 } = name;
  if (compiler_default.isSourceFile(name)) return void 0;
  if (compiler_default.isBindingElement(parent)) return { name: text2, receiver: parent.parent };
  if (compiler_default.isQualifiedName(parent)) return { name: text2, receiver: parent.left };
  if (compiler_default.isIndexedAccessTypeNode(parent.parent)) return { name: text2, receiver: parent.parent.objectType };
  return compiler_default.isPropertyAccessExpression(parent) || compiler_default.isElementAccessExpression(parent) ? { name: text2, receiver: parent.expression } : void 0;
}
function borrowedBy(node) {
  const type = compiler_default.isPropertySignature(node) ? node.type : void 0;
  return type && compiler_default.isIndexedAccessTypeNode(type) && compiler_default.isLiteralTypeNode(type.indexType) ? type.indexType.literal : void 0;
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
var init_access = __esm({
  "src/languages/javascript/types/access.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
  }
});

// src/languages/javascript/types/match.ts
function remembering(oracle) {
  const byName = (ask, otherwise) => memoize((name) => {
    const access = accessAt(name);
    return access ? ask(access) : otherwise;
  });
  return {
    declarationsAt: byName((access) => oracle.declarationsAt(access), "unknown"),
    classesAt: byName((access) => oracle.classesAt(access), void 0),
    lineageOf: memoize((container) => oracle.lineageOf(container)),
    inherited: memoize(
      (member) => memoize((container) => oracle.inherited(container, member))
    )
  };
}
function matchMember(oracle, name, member, holder) {
  const found = oracle.declarationsAt(name);
  if (found === void 0 || found === "unknown") return found;
  const isMember = (node) => declares(member, holder, node);
  if (found.some(isMember)) return "exact";
  if (found.length === 0) return "other";
  const lent = found.flatMap((node) => borrowedBy(node) ?? []).map((key) => oracle.declarationsAt(key));
  if (lent.some((nodes) => Array.isArray(nodes) && nodes.some(isMember))) return "dispatch";
  const bases = holder.container && holder.derived ? oracle.inherited(member)(holder.container) : [];
  if (!bases) return void 0;
  if (found.some((node) => bases.includes(node))) return isOnSibling(oracle, name, holder) ? "other" : "dispatch";
  const implemented = found.flatMap(
    ({ parent }) => member.contract && compiler_default.isClassLike(parent) ? oracle.inherited(member)(parent) ?? [] : []
  );
  return implemented.some((node) => member.nodes.includes(node)) ? "dispatch" : "other";
}
function isOnSibling(oracle, name, { container }) {
  const lineage = container && compiler_default.isClassLike(container) ? oracle.lineageOf(container) : void 0;
  const classes = lineage && oracle.classesAt(name);
  return classes?.every((node) => !lineage?.includes(node)) ?? false;
}
var init_match = __esm({
  "src/languages/javascript/types/match.ts"() {
    "use strict";
    init_collections();
    init_compiler();
    init_access();
  }
});

// src/languages/javascript/types/program.ts
function createProgram(roots, parse3, resolve10) {
  const paths2 = /* @__PURE__ */ new Map();
  const nameOf6 = (path) => {
    const file = isSourcePath(path) ? parse3(path) : void 0;
    if (file) paths2.set(file.source.fileName, path);
    return file?.source.fileName;
  };
  const host = {
    getSourceFile: (name) => name.startsWith(ROOT) ? parse3(paths2.get(name) ?? name.slice(ROOT.length))?.source : library((0, import_node_path9.basename)(name)),
    resolveModuleNameLiterals: (literals, from) => literals.map(({ text: text2 }) => {
      const resolution = resolve10(paths2.get(from) ?? from.slice(ROOT.length), text2);
      const resolvedFileName = resolution.kind === "file" ? nameOf6(resolution.types ?? resolution.path) : void 0;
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
    fileExists: (name) => paths2.has(name),
    readFile: () => void 0,
    writeFile: () => void 0
  };
  return compiler_default.createProgram({ rootNames: roots.flatMap((path) => nameOf6(path) ?? []), options: OPTIONS, host });
}
var import_node_fs5, import_node_path9, OPTIONS, libraryText, library;
var init_program = __esm({
  "src/languages/javascript/types/program.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path9 = require("node:path");
    init_collections();
    init_files();
    init_compiler();
    init_parse();
    OPTIONS = {
      target: compiler_default.ScriptTarget.ESNext,
      module: compiler_default.ModuleKind.Preserve,
      moduleResolution: compiler_default.ModuleResolutionKind.Bundler,
      jsx: compiler_default.JsxEmit.Preserve,
      // The browser's types would double the cost of a small program, and never lead to a class of the repository.
      lib: ["lib.esnext.d.ts"],
      types: [],
      strict: true,
      allowJs: true,
      allowImportingTsExtensions: true,
      noEmit: true,
      libReplacement: false
    };
    libraryText = memoize((name) => {
      try {
        return (0, import_node_fs5.readFileSync)((0, import_node_path9.join)((0, import_node_path9.dirname)(compiler_default.getDefaultLibFilePath(OPTIONS)), name), "utf8");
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

// src/languages/javascript/types/written-type.ts
function combine(kind, types) {
  if (!types.every((type) => type !== void 0)) return void 0;
  const parts = types.flatMap((type) => type.kind === kind ? type.parts : type === NOTHING ? [] : type);
  if (parts.includes(ANY)) return ANY;
  return parts.length === 0 ? NOTHING : parts.length === 1 ? parts[0] : { kind, parts };
}
function overUnion(type, step2, applies = () => true) {
  if (!type || type === ANY) return type;
  const parts = (type.kind === "union" ? type.parts : [type]).filter(applies);
  return parts.length === 0 ? void 0 : combine("union", parts.map(step2));
}
function bind(outer, parameters, valueOf2) {
  return parameters ? new Map([...outer, ...parameters.map((parameter, index) => [parameter, valueOf2(parameter, index)])]) : outer;
}
var UNBOUND, ANY, standard, PLAIN, NOTHING;
var init_written_type = __esm({
  "src/languages/javascript/types/written-type.ts"() {
    "use strict";
    UNBOUND = /* @__PURE__ */ new Map();
    ANY = { kind: "any" };
    standard = (name, ...parameters) => ({ kind: "standard", name, parameters });
    PLAIN = standard("");
    NOTHING = { kind: "union", parts: [] };
  }
});

// src/languages/javascript/types/standard-types.ts
function itemOf(type, index) {
  const step2 = (part) => {
    if (part.kind !== "standard") return void 0;
    const [first = unknown2, second = unknown2] = part.parameters;
    if (part.name === "Tuple") return index === void 0 ? void 0 : part.parameters[index]?.();
    if (part.name === "Record") return second();
    return MAPS.test(part.name) ? pairOf(first, second) : LISTS.test(part.name) ? first() : void 0;
  };
  return type === PLAIN ? PLAIN : overUnion(type, step2, (part) => part !== PLAIN);
}
function resultOfMethod(type, name, callback) {
  const [first = unknown2, second = unknown2] = type.parameters;
  if (type.parameters.length === 0)
    return /^(?:Array|Promise|Map|Set|Object|Reflect|Function)$/.test(type.name) ? void 0 : PLAIN;
  if (GIVES_PLAIN.test(name)) return PLAIN;
  if (MAPS.test(type.name)) {
    if (name === "get") return second();
    return name === "values" ? listOf3(second) : name === "keys" ? listOf3(first) : name === "entries" ? listOf3(() => pairOf(first, second)) : void 0;
  }
  if (!LISTS.test(type.name)) return void 0;
  if (name === "map") return listOf3(callback);
  if (name === "entries") return listOf3(() => pairOf(() => PLAIN, first));
  return GIVES_ITEM.test(name) ? first() : GIVES_LIST.test(name) ? listOf3(first) : void 0;
}
function callbackParameter(type, method, index) {
  if (type.kind !== "standard") return void 0;
  if (type === PLAIN) return ANY;
  const [first = unknown2, second = unknown2] = type.parameters;
  if (MAPS.test(type.name)) return method === "forEach" ? [second, first][index]?.() : void 0;
  if (type.name === "Promise") return method === "then" && index === 0 ? first() : void 0;
  const isItem = /^(?:sort|toSorted)$/.test(method) || index === (method === "reduce" ? 1 : TAKES_ITEM.test(method) ? 0 : -1);
  return LISTS.test(type.name) && isItem ? first() : void 0;
}
function resultOfGlobal(name, argument) {
  const value = () => overUnion(argument(), (part) => isNamed(part, /^Record$/) ? itemOf(part) : void 0);
  if (name === "Object.values") return listOf3(value);
  if (name === "Object.entries") return listOf3(() => pairOf(() => PLAIN, value));
  if (name === "Array.from") return listOf3(() => itemOf(argument()));
  if (name === "Object.keys") return listOf3(() => PLAIN);
  if (name === "JSON.parse" || name === "Object.create") return ANY;
  return /^(?:Object|Array|Promise|Reflect|structuredClone|globalThis|window|require)\b/.test(name) ? void 0 : PLAIN;
}
var LISTS, MAPS, GIVES_ITEM, GIVES_LIST, GIVES_PLAIN, TAKES_ITEM, unknown2, listOf3, pairOf, isNamed, awaited;
var init_standard_types = __esm({
  "src/languages/javascript/types/standard-types.ts"() {
    "use strict";
    init_written_type();
    LISTS = /^(?:(?:Readonly)?(?:Array|Set)|Iterable|IterableIterator|Generator|AsyncIterable|AsyncGenerator)$/;
    MAPS = /^(?:Readonly|Weak)?Map$/;
    GIVES_ITEM = /^(?:find|findLast|at|pop|shift)$/;
    GIVES_LIST = /^(?:filter|slice|concat|sort|toSorted|reverse|toReversed|splice|values|add)$/;
    GIVES_PLAIN = /^(?:join|includes|has|some|every|indexOf|findIndex|push|forEach|delete|toString)$/;
    TAKES_ITEM = /^(?:map|flatMap|forEach|filter|find|findLast|findIndex|findLastIndex|some|every)$/;
    unknown2 = () => void 0;
    listOf3 = (item) => standard("Array", item);
    pairOf = (first, second) => standard("Tuple", first, second);
    isNamed = (type, names2) => type.kind === "standard" && names2.test(type.name);
    awaited = (type) => overUnion(type, (part) => isNamed(part, /^Promise(?:Like)?$/) ? awaited(part.parameters[0]?.()) : part);
  }
});

// src/languages/javascript/types/annotations.ts
function readAnnotation(reader, node, bindings) {
  const read = (inner) => inner && reader.annotation(inner, bindings);
  if (compiler_default.isTypeReferenceNode(node)) return readName(reader, node, node.typeName.getText().split("."), bindings);
  if (compiler_default.isExpressionWithTypeArguments(node)) return readName(reader, node, namePath(node.expression), bindings);
  if (compiler_default.isUnionTypeNode(node)) return combine("union", node.types.map(read));
  if (compiler_default.isIntersectionTypeNode(node)) return combine("intersection", node.types.map(read));
  if (compiler_default.isArrayTypeNode(node)) return listOf3(() => read(node.elementType));
  if (compiler_default.isTupleTypeNode(node)) return standard("Tuple", ...node.elements.map((element) => () => read(element)));
  if (compiler_default.isTypeLiteralNode(node)) return { kind: "object", nodes: [node], bindings };
  if (compiler_default.isMappedTypeNode(node) && !copiesMembers(node))
    return standard(
      "Record",
      () => PLAIN,
      () => read(node.type)
    );
  if (compiler_default.isConditionalTypeNode(node) && [node.trueType, node.falseType].every(compiler_default.isTypeLiteralNode))
    return combine("union", [read(node.trueType), read(node.falseType)]);
  if (compiler_default.isFunctionTypeNode(node)) return { kind: "function", signatures: [node], bindings };
  if (compiler_default.isParenthesizedTypeNode(node) || compiler_default.isNamedTupleMember(node)) return read(node.type);
  if (compiler_default.isTypeOperatorNode(node)) return node.operator === Kind14.ReadonlyKeyword ? read(node.type) : PLAIN;
  if (compiler_default.isThisTypeNode(node)) return reader.self(node, bindings);
  if (compiler_default.isTypeQueryNode(node))
    return compiler_default.isIdentifier(node.exprName) ? reader.expression(node.exprName, bindings) : void 0;
  if (compiler_default.isLiteralTypeNode(node)) return node.literal.kind === Kind14.NullKeyword ? NOTHING : PLAIN;
  if (compiler_default.isIndexedAccessTypeNode(node)) {
    const key = compiler_default.isLiteralTypeNode(node.indexType) ? node.indexType.literal : void 0;
    if (key && compiler_default.isStringLiteral(key)) return reader.property(read(node.objectType), key.text);
    return node.indexType.kind === Kind14.NumberKeyword ? itemOf(read(node.objectType)) : void 0;
  }
  return node.kind === Kind14.AnyKeyword ? ANY : EMPTY.has(node.kind) ? NOTHING : PRIMITIVE.has(node.kind) ? PLAIN : void 0;
}
function copiesMembers({ typeParameter: { constraint } }) {
  if (!constraint || constraint.getText().includes("keyof")) return true;
  return compiler_default.isTypeReferenceNode(constraint) && localDeclaration(constraint, constraint.typeName.getText(), true) !== void 0;
}
function readName(reader, node, path, bindings) {
  const [name] = path ?? [];
  if (!path || name === void 0) return void 0;
  const given = (node.typeArguments ?? []).map(
    (argument) => () => reader.annotation(argument, bindings)
  );
  const local = localDeclaration(node, name, true);
  if (local && compiler_default.isTypeParameterDeclaration(local)) {
    const bound = bindings.get(local);
    return bound ? bound() : local.constraint && reader.annotation(local.constraint, bindings);
  }
  if (local) return instantiate(reader, [local], given, bindings);
  const meaning = reader.meaning(node, path);
  if (meaning === "global") return readGlobal(reader, path.join("."), given);
  return meaning.kind === "package" ? ANY : instantiate(reader, nodesOf(meaning), given, UNBOUND);
}
function nodesOf(meaning) {
  if (meaning.kind !== "symbol" || meaning.rest.length > 0) return [];
  const { container, nodes, kind } = meaning.member ?? meaning.declaration;
  if (!container) return nodes;
  return kind === "object" ? [compiler_default.findAncestor(container, compiler_default.isVariableDeclaration) ?? container] : [container, ...nodes.filter(compiler_default.isInterfaceDeclaration)];
}
function instantiate(reader, nodes, given, outer) {
  const declarations = nodes.filter(
    (node) => compiler_default.isClassLike(node) || compiler_default.isInterfaceDeclaration(node) || compiler_default.isTypeAliasDeclaration(node)
  );
  const [first] = declarations;
  if (!first) return nodes.some(compiler_default.isEnumDeclaration) ? PLAIN : void 0;
  const bindings = declarations.reduce(
    (known3, { typeParameters }) => bind(
      known3,
      typeParameters,
      (parameter, index) => given[index] ?? (() => parameter.default && reader.annotation(parameter.default, bindings))
    ),
    outer
  );
  return compiler_default.isTypeAliasDeclaration(first) ? reader.annotation(first.type, bindings) : { kind: "object", nodes: declarations, bindings };
}
function readGlobal(reader, name, given) {
  const first = () => given[0]?.();
  if (KEEPS_MEMBERS.test(name)) return first();
  if (name === "Awaited") return awaited(first());
  if (name === "ReturnType") return reader.result(first());
  if (name === "InstanceType") {
    const type = first();
    return type?.kind === "object" ? { ...type, static: false } : void 0;
  }
  if (name.includes(".")) return ANY;
  return COMPUTES.test(name) || !reader.isStandardType(name) ? void 0 : standard(name, ...given);
}
var Kind14, EMPTY, PRIMITIVE, KEEPS_MEMBERS, COMPUTES;
var init_annotations = __esm({
  "src/languages/javascript/types/annotations.ts"() {
    "use strict";
    init_compiler();
    init_scopes();
    init_syntax();
    init_standard_types();
    init_written_type();
    Kind14 = compiler_default.SyntaxKind;
    EMPTY = /* @__PURE__ */ new Set([Kind14.UndefinedKeyword, Kind14.VoidKeyword, Kind14.NeverKeyword]);
    PRIMITIVE = /* @__PURE__ */ new Set([
      Kind14.StringKeyword,
      Kind14.NumberKeyword,
      Kind14.BooleanKeyword,
      Kind14.BigIntKeyword,
      Kind14.SymbolKeyword,
      Kind14.TemplateLiteralType,
      Kind14.TypePredicate
    ]);
    KEEPS_MEMBERS = /^(?:Partial|Required|Readonly|NonNullable|NoInfer|Pick|Omit)$/;
    COMPUTES = /^(?:Exclude|Extract|Parameters|ConstructorParameters|ThisType|Object)$/;
  }
});

// src/languages/javascript/types/callbacks.ts
function readCallbackParameter(reader, parameter, bindings) {
  const callback = parameter.parent;
  const place = placeOf(callback);
  const index = callback.parameters.indexOf(parameter);
  if ((compiler_default.isVariableDeclaration(place) || compiler_default.isPropertyDeclaration(place)) && !place.type)
    return parameter.initializer ? reader.expression(parameter.initializer, bindings) : ANY;
  if (!compiler_default.isCallExpression(place)) return reader.parameter(expectedOf(reader, callback, bindings), index);
  const callee = place.expression;
  const position = place.arguments.indexOf(callback);
  if (position < 0) return void 0;
  const givenBy = (type) => reader.parameter(reader.parameter(type, position), index);
  if (!compiler_default.isPropertyAccessExpression(callee)) return givenBy(reader.expression(callee, bindings));
  const { text: text2 } = callee.name;
  const receiver = reader.expression(callee.expression, bindings);
  if (index === 0 && isFold(text2, receiver)) return accumulatorOf(reader, place, bindings);
  return overUnion(
    receiver,
    (part) => part.kind === "standard" ? callbackParameter(part, text2, index) : givenBy(reader.property(part, text2))
  );
}
function expectedOf(reader, value, bindings) {
  const place = placeOf(value);
  if (compiler_default.isArrayLiteralExpression(place)) {
    const position = place.elements.some(compiler_default.isSpreadElement) ? -1 : place.elements.indexOf(value);
    return position < 0 ? void 0 : itemOf(expectedOf(reader, place, bindings), position);
  }
  const isAnnotated = compiler_default.isVariableDeclaration(place) || compiler_default.isPropertyDeclaration(place) || compiler_default.isAssertionExpression(place) || compiler_default.isSatisfiesExpression(place);
  return isAnnotated && place.type ? reader.annotation(place.type, bindings) : void 0;
}
function accumulatorOf(reader, call, bindings) {
  const [step2, start2] = call.arguments;
  const annotation = step2 && isFunctionValue(step2) ? step2.parameters[0]?.type ?? step2.type : void 0;
  const written = call.typeArguments?.[0] ?? annotation;
  if (written) return reader.annotation(written, bindings);
  return start2 && !isEmptyLiteral(start2) ? reader.expression(start2, bindings) : void 0;
}
var placeOf, isFold;
var init_callbacks = __esm({
  "src/languages/javascript/types/callbacks.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    init_standard_types();
    init_written_type();
    placeOf = (value) => compiler_default.findAncestor(value.parent, (node) => !compiler_default.isParenthesizedExpression(node)) ?? value.parent;
    isFold = (method, receiver) => method === "reduce" && receiver !== ANY && receiver?.kind !== "object";
  }
});

// src/languages/javascript/types/framework-types.ts
function resultOfFramework(name, given, argument) {
  const held = () => given?.() ?? ANY;
  switch (name) {
    case "createContext":
      return standard("Context", held);
    case "useContext": {
      const context3 = argument();
      return context3?.kind === "standard" && context3.name === "Context" && context3.parameters[0]?.() || ANY;
    }
    case "useState":
      return pairOf(held, () => ANY);
    // A ref has one property, `current` or `value`.
    case "useRef":
    case "createRef":
    case "shallowRef":
    case "ref":
      return given ? standard("Record", () => PLAIN, held) : ANY;
    // An injector is asked for a class, and gives an instance.
    case "inject":
    case "resolve":
    case "get": {
      const token = argument();
      return token?.kind === "object" && token.static ? { ...token, static: false } : ANY;
    }
    default:
      return ANY;
  }
}
var init_framework_types = __esm({
  "src/languages/javascript/types/framework-types.ts"() {
    "use strict";
    init_standard_types();
    init_written_type();
  }
});

// src/languages/javascript/types/expressions.ts
function readExpression(reader, node, bindings) {
  const read = (inner) => reader.expression(inner, bindings);
  if (compiler_default.isAssertionExpression(node) && !compiler_default.isConstTypeReference(node.type))
    return reader.annotation(node.type, bindings);
  if (isWrapper(node)) return read(node.expression);
  if (node.kind === Kind15.ThisKeyword) return reader.self(node, bindings);
  if (node.kind === Kind15.SuperKeyword) return reader.parentClass(reader.self(node, bindings));
  if (compiler_default.isIdentifier(node)) return readIdentifier(reader, node, bindings);
  if (compiler_default.isPropertyAccessExpression(node) || compiler_default.isElementAccessExpression(node)) {
    const name = accessedName(node);
    const key = compiler_default.isElementAccessExpression(node) && compiler_default.isNumericLiteral(node.argumentExpression) ? Number(node.argumentExpression.text) : void 0;
    return name === void 0 ? reader.indexed(read(node.expression), key) : reader.property(read(node.expression), name);
  }
  if (compiler_default.isCallExpression(node)) return readCall(reader, node, bindings);
  if (compiler_default.isNewExpression(node)) return readNew(reader, node, bindings);
  if (compiler_default.isAwaitExpression(node)) return awaited(read(node.expression));
  if (compiler_default.isConditionalExpression(node)) return combine("union", [read(node.whenTrue), read(node.whenFalse)]);
  if (compiler_default.isBinaryExpression(node)) {
    if (EITHER.has(node.operatorToken.kind))
      return combine("union", [read(node.left), isEmptyLiteral(node.right) ? NOTHING : read(node.right)]);
    return RIGHT.has(node.operatorToken.kind) ? read(node.right) : PLAIN;
  }
  if (compiler_default.isArrayLiteralExpression(node)) {
    const item = (each) => compiler_default.isSpreadElement(each) ? itemOf(read(each.expression)) : read(each);
    return listOf3(() => node.elements.length === 0 ? void 0 : combine("union", node.elements.map(item)));
  }
  if (compiler_default.isObjectLiteralExpression(node)) return { kind: "object", nodes: [node], bindings };
  if (compiler_default.isArrowFunction(node) || compiler_default.isFunctionExpression(node))
    return { kind: "function", signatures: [node], bindings };
  if (compiler_default.isClassExpression(node)) return reader.declared([node], bindings);
  if (node.kind === Kind15.NullKeyword) return NOTHING;
  const isPlain = compiler_default.isLiteralExpression(node) || compiler_default.isTemplateExpression(node) || compiler_default.isPrefixUnaryExpression(node) || node.kind === Kind15.TrueKeyword || node.kind === Kind15.FalseKeyword;
  return isPlain ? PLAIN : void 0;
}
function readIdentifier(reader, node, bindings) {
  const local = localDeclaration(node, node.text, false);
  if (local) return reader.declared([local], bindings);
  if (node.text === "undefined") return NOTHING;
  const meaning = reader.meaning(node, [node.text]);
  if (meaning === "global")
    return /^(?:window|globalThis|self|arguments|module|exports)$/.test(node.text) ? void 0 : standard(node.text);
  return meaning.kind === "package" ? ANY : reader.declared(nodesOf(meaning), UNBOUND);
}
function readCall(reader, call, bindings) {
  const {
    expression: callee,
    arguments: [first]
  } = call;
  const argument = () => first && reader.expression(first, bindings);
  const path = namePath(callee);
  if (path && !localDeclaration(callee, path[0] ?? "", false) && reader.meaning(callee, path.slice(0, 1)) === "global")
    return path[0] === "Array" && call.arguments.length > 1 ? void 0 : resultOfGlobal(path.join("."), argument);
  const given = (call.typeArguments ?? []).map(
    (each) => () => reader.annotation(each, bindings)
  );
  const resultOf3 = (type) => reader.result(type, given, (index) => call.arguments[index] && reader.expression(call.arguments[index], bindings));
  if (!compiler_default.isPropertyAccessExpression(callee)) {
    const type = reader.expression(callee, bindings);
    return type === ANY ? resultOfFramework(path?.[0] ?? "", given[0], argument) : resultOf3(type);
  }
  const { text: text2 } = callee.name;
  const receiver = reader.expression(callee.expression, bindings);
  if (receiver === ANY) return resultOfFramework(text2, given[0], argument);
  if (isFold(text2, receiver)) return accumulatorOf(reader, call, bindings);
  const step2 = (part) => part.kind === "standard" && part.name !== "Record" ? resultOfMethod(part, text2, () => reader.result(argument())) : resultOf3(reader.property(part, text2));
  return overUnion(receiver, step2);
}
function readNew(reader, node, bindings) {
  const type = reader.expression(node.expression, bindings);
  const given = (node.typeArguments ?? []).map(
    (each) => () => reader.annotation(each, bindings)
  );
  const inferred = Array.from({ length: 12 }, (_, index) => given[index] ?? (() => void 0));
  if (type?.kind === "object")
    return type.static ? instantiate(reader, type.nodes, given.length > 0 ? given : inferred, UNBOUND) : void 0;
  if (type?.kind !== "standard") return type === ANY ? ANY : void 0;
  if (type.name === "Proxy" || type === PLAIN) return void 0;
  return standard(
    type.name,
    .../Map$|Set$|^Array$|^Promise$|^WeakRef$/.test(type.name) ? inferred.slice(0, 2) : given
  );
}
function readDeclared(reader, nodes, bindings) {
  const node = nodes.find(compiler_default.isGetAccessor) ?? nodes.find((each) => !compiler_default.isInterfaceDeclaration(each) && !compiler_default.isTypeAliasDeclaration(each));
  if (!node) return void 0;
  if (compiler_default.isClassLike(node)) return { kind: "object", nodes: [node], bindings, static: true };
  if (compiler_default.isGetAccessor(node)) return reader.result({ kind: "function", signatures: [node], bindings });
  if (compiler_default.isFunctionLike(node)) return { kind: "function", signatures: nodes.filter(compiler_default.isFunctionLike), bindings };
  if (compiler_default.isShorthandPropertyAssignment(node)) return reader.expression(node.name, bindings);
  if (compiler_default.isBindingElement(node)) {
    const whole = reader.declared([node.parent.parent], bindings);
    const name = pickedName(node);
    if (node.dotDotDotToken) return void 0;
    return compiler_default.isArrayBindingPattern(node.parent) ? itemOf(whole, node.parent.elements.indexOf(node)) : name === void 0 ? void 0 : reader.property(whole, name);
  }
  if (compiler_default.isExpression(node) || compiler_default.isExportAssignment(node))
    return reader.expression(compiler_default.isExportAssignment(node) ? node.expression : node, bindings);
  if (compiler_default.isEnumDeclaration(node)) return PLAIN;
  if (compiler_default.isStatement(node)) return void 0;
  const { type, initializer } = node;
  if (type) return reader.annotation(type, bindings);
  if (compiler_default.isParameter(node) && (compiler_default.isArrowFunction(node.parent) || compiler_default.isFunctionExpression(node.parent) || compiler_default.isObjectLiteralExpression(node.parent.parent)))
    return readCallbackParameter(reader, node, bindings);
  if (initializer) {
    const value = reader.expression(initializer, bindings);
    return value === NOTHING ? void 0 : value;
  }
  const loop = node.parent.parent;
  if (compiler_default.isVariableDeclaration(node) && compiler_default.isForOfStatement(loop))
    return itemOf(reader.expression(loop.expression, bindings));
  return compiler_default.isParameter(node) || compiler_default.isCatchClause(node.parent) ? ANY : compiler_default.isForInStatement(loop) ? PLAIN : void 0;
}
var Kind15, EITHER, RIGHT;
var init_expressions = __esm({
  "src/languages/javascript/types/expressions.ts"() {
    "use strict";
    init_compiler();
    init_scopes();
    init_syntax();
    init_annotations();
    init_callbacks();
    init_framework_types();
    init_standard_types();
    init_written_type();
    Kind15 = compiler_default.SyntaxKind;
    EITHER = /* @__PURE__ */ new Set([
      Kind15.QuestionQuestionToken,
      Kind15.BarBarToken,
      Kind15.QuestionQuestionEqualsToken,
      Kind15.BarBarEqualsToken
    ]);
    RIGHT = /* @__PURE__ */ new Set([Kind15.AmpersandAmpersandToken, Kind15.CommaToken, Kind15.EqualsToken]);
  }
});

// src/languages/javascript/types/reader.ts
function ownElements({ nodes, static: isStatic = false }, name) {
  return nodes.flatMap((holder) => {
    let byName = elementsByHolder.get(holder);
    if (!byName) {
      const elements = elementsOf(holder).flatMap(
        (each) => compiler_default.isConstructorDeclaration(each) ? each.parameters.filter((parameter) => compiler_default.isParameterPropertyDeclaration(parameter, each)) : [each]
      );
      elementsByHolder.set(
        holder,
        byName = groupBy(
          elements,
          (each) => each.name && propertyName(each.name)
        )
      );
    }
    return (byName.get(name) ?? []).filter((each) => hasModifier(each, compiler_default.SyntaxKind.StaticKeyword) === isStatic);
  });
}
function callable(signatures) {
  return signatures.length > 1 ? signatures.filter((each) => !each.body) : signatures;
}
function takes({ typeParameters }, count2) {
  const required = typeParameters?.filter((each) => !each.default).length ?? 0;
  return count2 === 0 || count2 >= required && count2 <= (typeParameters?.length ?? 0);
}
function returnedBy(signature) {
  const { body } = signature;
  if (!body || !compiler_default.isBlock(body)) return [body ?? signature];
  const values = [];
  descend(body, (node) => {
    if (compiler_default.isReturnStatement(node) && node.expression) values.push(node.expression);
    return !compiler_default.isExpression(node) && !compiler_default.isFunctionLike(node) && !isFunctionValue(node);
  });
  return values;
}
function hasTypesInComments(node) {
  if (!(node.flags & compiler_default.NodeFlags.JavaScriptFile)) return false;
  const source = node.getSourceFile();
  if (!commentedFiles.has(source))
    commentedFiles.set(source, /@(?:type|param|returns?|template)\s*\{/.test(source.text));
  return commentedFiles.get(source) === true;
}
var MOST_STEPS, elementsByHolder, Reader, elementsOf, indexSignatureOf, commentedFiles;
var init_reader = __esm({
  "src/languages/javascript/types/reader.ts"() {
    "use strict";
    init_collections();
    init_compiler();
    init_syntax();
    init_annotations();
    init_expressions();
    init_standard_types();
    init_written_type();
    MOST_STEPS = 400;
    elementsByHolder = /* @__PURE__ */ new WeakMap();
    Reader = class {
      constructor(names2) {
        this.names = names2;
      }
      names;
      steps = 0;
      /** Starts a question afresh. */
      restart() {
        this.steps = 0;
        return this;
      }
      meaning(at, path) {
        return this.names.meaning(at, path);
      }
      isStandardType(name) {
        return this.names.isStandardType(name);
      }
      annotation(node, bindings) {
        return ++this.steps > MOST_STEPS ? void 0 : readAnnotation(this, node, bindings);
      }
      expression(node, bindings) {
        return ++this.steps > MOST_STEPS || hasTypesInComments(node) ? void 0 : readExpression(this, node, bindings);
      }
      declared(nodes, bindings) {
        return nodes.some(hasTypesInComments) ? void 0 : readDeclared(this, nodes, bindings);
      }
      /** `this` in a class or an interface. */
      self(node, bindings) {
        const member = compiler_default.findAncestor(
          node,
          (around) => compiler_default.isClassElement(around) || compiler_default.isTypeElement(around) || compiler_default.isFunctionLike(around) && !compiler_default.isArrowFunction(around) && !compiler_default.isTypeNode(around)
        );
        const [first] = member && compiler_default.isFunctionLike(member) ? member.parameters : [];
        if (first?.type && first.name.getText() === "this" && !compiler_default.isThisTypeNode(node))
          return this.annotation(first.type, bindings);
        if (!member || !(compiler_default.isClassLike(member.parent) || compiler_default.isInterfaceDeclaration(member.parent))) return void 0;
        const receiver = compiler_default.isThisTypeNode(node) ? bindings.get("this") : void 0;
        return receiver?.() ?? {
          kind: "object",
          nodes: [member.parent],
          bindings,
          static: hasModifier(member, compiler_default.SyntaxKind.StaticKeyword)
        };
      }
      parentClass(type) {
        return type?.kind === "object" ? this.basesOf(type)[0] : void 0;
      }
      /** What a class or interface extends, and with `implemented` also what it implements. */
      basesOf({ nodes, bindings, static: isStatic }, implemented = false) {
        const clauses = nodes.flatMap((node) => node.heritageClauses ?? []);
        return clauses.filter(({ token }) => implemented || token === compiler_default.SyntaxKind.ExtendsKeyword).flatMap(({ types }) => types.map((each) => this.annotation(each, bindings))).map((base) => isStatic && base?.kind === "object" ? { ...base, static: true } : base);
      }
      /** A type's declarations of a member: none if it has no such member, and `ANY` if it may have any. */
      find(type, name, receiver = type) {
        if (!type || type.kind === "any") return type;
        if (type.kind === "function" || type.kind === "standard") return [];
        const own = type.kind === "object" ? ownElements(type, name) : [];
        if (type.kind === "object" && own.length > 0)
          return [{ nodes: own, bindings: new Map([...type.bindings, ["this", () => receiver]]) }];
        const found = (type.kind === "object" ? [...this.basesOf(type), ...this.spreadsOf(type)] : type.parts).map(
          (part) => this.find(part, name, type.kind === "union" ? part : receiver)
        );
        const declared = found.filter((each) => Array.isArray(each)).flat();
        if (found.includes(void 0) && (type.kind === "union" || declared.length === 0)) return void 0;
        return declared.length === 0 && found.includes(ANY) ? ANY : declared;
      }
      property(type, name) {
        const found = this.find(type, name);
        if (!Array.isArray(found)) return found;
        if (found.length > 0)
          return combine(
            type?.kind === "intersection" ? "intersection" : "union",
            found.map(({ nodes, bindings }) => this.declared(nodes, bindings))
          );
        return type?.kind === "standard" && (type.parameters.length === 0 || name === "length") && type.name !== "Function" ? PLAIN : type?.kind === "standard" && type.name !== "Record" ? void 0 : this.indexed(type);
      }
      /** `type[key]` for a key that is not written out. */
      indexed(type, position) {
        return overUnion(type, (part) => {
          if (part.kind !== "object") return itemOf(part, position);
          const signature = indexSignatureOf(part);
          return signature && this.annotation(signature.type, part.bindings);
        });
      }
      /** What calling gives. A type parameter that is not given is known only if it is an argument's whole type. */
      result(type, given = [], argument) {
        return overUnion(type, (part) => {
          const signatures = part.kind === "function" ? callable(part.signatures).filter((each) => takes(each, given.length)) : [];
          const [signature] = signatures;
          if (part.kind !== "function" || !signature || signatures.some((each) => each.type?.getText() !== signature.type?.getText()))
            return void 0;
          const bindings = bind(
            part.bindings,
            signature.typeParameters,
            ({ name }, index) => given[index] ?? (() => argument?.(signature.parameters.findIndex((each) => each.type?.getText() === name.text)))
          );
          if (signature.type) return this.annotation(signature.type, bindings);
          const value = () => combine(
            "union",
            returnedBy(signature).map((each) => this.expression(each, bindings))
          );
          if (signature.asteriskToken) return void 0;
          return hasModifier(signature, compiler_default.SyntaxKind.AsyncKeyword) ? standard("Promise", value) : value();
        });
      }
      parameter(type, index) {
        return overUnion(type, (part) => {
          const [signature, ...others] = part.kind === "function" ? callable(part.signatures) : [];
          const annotation = others.length === 0 ? signature?.parameters[index]?.type : void 0;
          return part.kind === "function" && annotation ? this.annotation(
            annotation,
            bind(part.bindings, signature?.typeParameters, () => () => void 0)
          ) : void 0;
        });
      }
      spreadsOf({ nodes, bindings }) {
        return nodes.filter(compiler_default.isObjectLiteralExpression).flatMap(
          ({ properties }) => properties.filter(compiler_default.isSpreadAssignment).map(({ expression }) => this.expression(expression, bindings))
        );
      }
    };
    elementsOf = (holder) => [
      ...compiler_default.isObjectLiteralExpression(holder) ? holder.properties : holder.members
    ];
    indexSignatureOf = ({ nodes }) => nodes.flatMap(elementsOf).find(compiler_default.isIndexSignatureDeclaration);
    commentedFiles = /* @__PURE__ */ new WeakMap();
  }
});

// src/languages/javascript/types/written.ts
function writtenOracle(names2) {
  const reader = new Reader(names2);
  function namesakes(type, name, seen) {
    if (!type) return void 0;
    if (type.kind === "object" && seen.has(type.nodes[0])) return [];
    if (type.kind === "object") seen.add(type.nodes[0]);
    const parts = type.kind === "object" ? reader.basesOf(type, true) : type.kind === "union" || type.kind === "intersection" ? type.parts : [];
    const found = parts.map((part) => namesakes(part, name, seen));
    return found.includes(void 0) ? void 0 : [...type.kind === "object" ? ownElements(type, name) : [], ...found.flatMap((each) => each ?? [])];
  }
  function typeOf(receiver) {
    reader.restart();
    if (compiler_default.isObjectBindingPattern(receiver) || compiler_default.isArrayBindingPattern(receiver))
      return reader.declared([receiver.parent], UNBOUND);
    if (compiler_default.isIndexedAccessTypeNode(receiver.parent)) return reader.annotation(receiver, UNBOUND);
    const type = reader.expression(receiver, UNBOUND);
    return type === ANY && isWrapper(receiver) ? reader.restart().expression(unwrap(receiver), UNBOUND) : type;
  }
  return {
    classesAt({ receiver }) {
      const type = mayBeNarrowed(receiver, true) ? void 0 : typeOf(receiver);
      const parts = type?.kind === "union" ? type.parts : [type];
      const classes = parts.map((part) => part?.kind === "object" ? part.nodes.find(compiler_default.isClassLike) : void 0);
      return classes.every((node) => node !== void 0) ? classes : void 0;
    },
    lineageOf(container) {
      const lineage = /* @__PURE__ */ new Set();
      const types = [{ kind: "object", nodes: [container], bindings: UNBOUND }];
      for (const type of types) {
        if (type === ANY || type?.kind === "standard") continue;
        if (type?.kind !== "object") return void 0;
        if (type.nodes.some((node) => lineage.has(node))) continue;
        for (const node of type.nodes) lineage.add(node);
        types.push(...reader.restart().basesOf(type, true));
      }
      return [...lineage];
    },
    declarationsAt({ name, receiver }) {
      const type = typeOf(receiver);
      const found = reader.find(type, name);
      if (!found) return void 0;
      const isSingle = Array.isArray(found) && found.length === 1;
      if (mayBeNarrowed(receiver, !isSingle)) return void 0;
      if (!Array.isArray(found)) return "unknown";
      if (found.length === 0 && isWrapper(receiver) && reader.expression(receiver, UNBOUND) === ANY) return "unknown";
      const isEntry = type?.kind === "object" && indexSignatureOf(type) && usageOf(receiver.parent).usage !== "call";
      return found.length > 0 || isEntry || isStandard(type) ? found.flatMap(({ nodes }) => nodes) : void 0;
    },
    inherited(container, { member }) {
      const name = member?.name ?? "";
      reader.restart();
      if (compiler_default.isClassLike(container)) {
        const own = {
          kind: "object",
          nodes: [container],
          bindings: UNBOUND,
          static: member?.style === "static"
        };
        return namesakes(own, name, /* @__PURE__ */ new Set())?.filter((node) => !ownElements(own, name).includes(node));
      }
      const types = [];
      for (let node = container.parent; !compiler_default.isStatement(node); node = node.parent)
        types.push(...[node.type ?? []].flat());
      const found = types.filter((type) => !compiler_default.isConstTypeReference(type)).map((type) => namesakes(reader.annotation(type, UNBOUND), name, /* @__PURE__ */ new Set()));
      return found.includes(void 0) ? void 0 : found.flatMap((each) => each ?? []);
    }
  };
}
function isStandard(type) {
  if (type?.kind === "union") return type.parts.length > 0 && type.parts.every(isStandard);
  return type?.kind === "intersection" ? type.parts.some(isStandard) : type?.kind === "standard";
}
function mayBeNarrowed(node, byGuards) {
  const receiver = isWrapper(node) ? unwrap(node) : node;
  if (!compiler_default.isIdentifier(receiver) && !compiler_default.isPropertyAccessExpression(receiver)) return false;
  const owner = compiler_default.findAncestor(receiver, (node2) => compiler_default.isClassElement(node2) || compiler_default.isSourceFile(node2.parent)) ?? receiver;
  const before = receiver.getSourceFile().text.slice(owner.pos, receiver.pos);
  const text2 = receiver.getText();
  if (before.includes(`${(compiler_default.isIdentifier(receiver) ? receiver : receiver.name).text} instanceof `)) return true;
  const escaped = text2.replaceAll(/[^\w]/g, "\\$&");
  return byGuards && before.includes(`(${text2}`) && new RegExp(`\\b(?:is|assert)(?!Array\\b)[A-Z]\\w*(?:<[^()]*>)?\\(${escaped}[,)]`).test(before);
}
var init_written = __esm({
  "src/languages/javascript/types/written.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    init_usage();
    init_reader();
    init_written_type();
  }
});

// src/languages/javascript/types/index.ts
function unlessItFails(ask) {
  try {
    return withinStack(ask);
  } catch (error2) {
    if (error2.message.startsWith("Debug Failure")) return void 0;
    throw error2;
  }
}
function createTypes(parse3, resolve10, meanings) {
  const written = remembering(writtenOracle(namesIn(parse3, meanings)));
  const wanted = /* @__PURE__ */ new Set();
  let current;
  function load(...files) {
    const isLoaded2 = (file) => current?.program.getSourceFile(parse3(file)?.source.fileName ?? "") !== void 0;
    if (current && files.every(isLoaded2)) return current;
    for (const file of files) wanted.add(file);
    const program2 = createProgram([...wanted], parse3, resolve10);
    const checker = program2.getTypeChecker();
    return current = { program: program2, checker, oracle: remembering(checkerOracle(checker)) };
  }
  function match(oracle, use, member) {
    const [source, declared] = [parse3(use.file)?.source, parse3(member.file)?.declared.get(member.symbol)];
    const holder = parse3(member.file)?.declared.get(declared?.member?.holder ?? "");
    if (!source || !declared || !holder) return "unknown";
    const name = innermostAt(source, use.position - 1);
    if (name.end !== use.position || name.getStart(source) >= name.end) return "unknown";
    return matchMember(oracle(), name, declared, holder);
  }
  return {
    prepare(files) {
      for (const file of files) wanted.add(file);
    },
    read: (use, member) => withinStack(() => match(() => written, use, member)),
    infer: (use, member) => unlessItFails(() => match(() => load(use.file, member.file).oracle, use, member)) ?? "unknown",
    variantsAt(subject) {
      const source = parse3(subject.file)?.source;
      const node = source && compiler_default.findAncestor(innermostAt(source, subject.position - 1), compiler_default.isSwitchStatement)?.expression;
      return node && unlessItFails(() => variantsOfExpression(load(subject.file).checker, node));
    },
    isStandardMember
  };
}
var standardText, isStandardMember, isStandardType, namesIn;
var init_types = __esm({
  "src/languages/javascript/types/index.ts"() {
    "use strict";
    init_collections();
    init_accepts();
    init_compiler();
    init_parse();
    init_syntax();
    init_checker();
    init_match();
    init_program();
    init_written();
    standardText = lazy(
      () => [
        "es5",
        "es2015.core",
        "es2015.collection",
        "es2015.iterable",
        "es2015.generator",
        "es2016.array.include",
        "es2018.promise",
        "es2018.asynciterable",
        "es2018.asyncgenerator",
        "dom"
      ].map((name) => libraryText(`lib.${name}.d.ts`)).join("\n")
    );
    isStandardMember = memoize(
      (name) => /^\w+$/.test(name) && new RegExp(`\\n *(?:readonly )?${name}\\??[(<:]`).test(standardText())
    );
    isStandardType = memoize(
      (name) => ["interface", "type"].some(
        (keyword) => [" ", "<"].some((end) => standardText().includes(`
${keyword} ${name}${end}`))
      )
    );
    namesIn = (parse3, meanings) => ({
      isStandardType,
      meaning(at, path) {
        const file = pathOf3(at.getSourceFile());
        const target = parse3(file)?.targetOf(path);
        return target ? meanings().of(file, target) : "global";
      }
    });
  }
});

// src/languages/javascript/types/template-receivers.ts
function lookUp(names2, container, { via, name }) {
  if (!via) return void 0;
  return withinStack(() => {
    const reader = new Reader(names2);
    let type = { kind: "object", nodes: [container], bindings: UNBOUND };
    for (const step2 of via) {
      type = reader.restart().property(type, step2.name);
      if (step2.called) type = reader.result(type);
    }
    const found = reader.restart().find(type, name);
    if (!Array.isArray(found)) return void 0;
    return { receivers: type?.kind === "object" ? type.nodes : [], declarations: found.flatMap(({ nodes }) => nodes) };
  });
}
var init_template_receivers = __esm({
  "src/languages/javascript/types/template-receivers.ts"() {
    "use strict";
    init_syntax();
    init_reader();
    init_written_type();
  }
});

// src/languages/javascript/search/member-guesses.ts
function isNamedAfter(use, { file, symbol }) {
  const holder = (symbol === "default" || symbol === "proto" ? stemOf(file) : symbol).toLowerCase();
  return plainName(use).toLowerCase() === holder || lastWordOf(plainName(use)) === holder;
}
function isOnlyOfItsName(graph, target, { member }) {
  const { codebase } = graph;
  if (!member || !/^\w+$/.test(member.name) || codebase.project.types.isStandardMember(member.name)) return false;
  const declarationsIn2 = (file) => [...codebase.parse(file)?.outline.declarations.values() ?? []].filter(
    (each) => each.member?.name === member.name
  );
  if (declarationsIn2(target.file).length !== 1) return false;
  const ancestors = graph.ancestorsOf({ file: target.file, symbol: member.holder });
  const family = new Set([target, ...ancestors].map(({ file }) => file));
  const declaresIt = new RegExp(`(?:^|[{,;])[ \\t]*${MODIFIERS}\\*?${member.name}[?!]? *(?:[(<:]|= )`, "m");
  return codebase.mentioning(member.name).every((file) => family.has(file) || !graph.isReported(file) || !declaresIt.test(codebase.textOf(file)));
}
function isLikelyUse(graph, file, use, target) {
  const { member, kind } = graph.declarationOf(target) ?? {};
  if (!member || use.receiver === "super" || use.receiver === "this") return false;
  if (isFromPackage(graph, file, use, member.holder)) return false;
  if (isNamedAfter(use, { file: target.file, symbol: member.holder })) return true;
  if (member.style !== "instance" || kind !== "function" || use.usage === "write") return false;
  const mayHoldOne = file !== target.file && use.receiver !== void 0;
  const hints = [
    !graph.codebase.project.types.isStandardMember(member.name),
    mayHoldOne && mentions(graph.codebase.textOf(file), member.holder),
    plainName(use) === lastWordOf(member.holder)
  ];
  return hints.filter(Boolean).length >= 2;
}
function isFromPackage(graph, file, { receiver }, holder) {
  if (receiver === void 0) return false;
  const references = graph.codebase.parse(file)?.usesNaming(receiver).references ?? [];
  const sources = references.filter(({ annotates, owner }) => annotates === receiver || owner === receiver);
  return sources.some((each) => graph.meanings.of(file, each).kind === "package") && !sources.some(({ path }) => path.includes(holder));
}
var MODIFIERS, lastWordOf, plainName;
var init_member_guesses = __esm({
  "src/languages/javascript/search/member-guesses.ts"() {
    "use strict";
    init_paths2();
    init_word_index();
    MODIFIERS = "(?:(?:public|protected|private|static|readonly|abstract|override|declare|async|get|set) +)*";
    lastWordOf = (name) => name.replace(/^.*(?=[A-Z])/, "").toLowerCase();
    plainName = ({ receiver = "" }) => receiver.replace(/^[_#$]+|Ref$/g, "");
  }
});

// src/languages/javascript/search/template-users.ts
function indexOf(graph) {
  let index = indexes.get(graph);
  if (index) return index;
  const { codebase } = graph;
  const packages = new Set(TOOLS.map((tool) => tool.package));
  index = {
    files: codebase.files.filter(
      (file) => codebase.hintsOf(file).some(({ specifier }) => packages.has(specifier)) && codebase.roleOf(file) !== "test"
    ),
    sitesIn: memoize((file) => readTemplates(graph, file))
  };
  indexes.set(graph, index);
  return index;
}
function readTemplates({ codebase, meanings }, file) {
  const parse3 = (path) => asTypeScript(codebase.parse(path));
  const [parsed, names2] = [parse3(file), namesIn(parse3, () => meanings)];
  if (!parsed) return [];
  const { source, builder } = parsed;
  return TOOLS.flatMap(
    (tool) => classTemplatesIn(parsed, tool).map(({ symbol, container, value, isInline }) => {
      const [start2, written] = [value.getStart(source) + 1, value.getText(source).slice(1, -1)];
      const home = isInline ? file : joinPath(folderOf(file), written);
      const text2 = isInline ? written : codebase.textOf(home);
      const [accesses, lineInText] = [accessesIn(text2, tool), lineFinder(text2)];
      return (name) => (accesses.get(name) ?? []).map((access) => {
        const position = start2 + (isInline ? access.position : 0);
        const line = builder.lineAt(position);
        const usage = access.called ? "call" : "value";
        return {
          component: { file, symbol },
          use: { owner: symbol, line, position, usage, receiver: access.receiver, eager: false, forced: false },
          place: { file: home, line: isInline ? line : lineInText(access.position) },
          lookUp: () => lookUp(names2, container, access)
        };
      });
    })
  );
}
function findTemplateUsers(graph, target) {
  const declaredAt = ({ file, symbol }) => asTypeScript(graph.codebase.parse(file))?.declared.get(symbol);
  const declared = declaredAt(target);
  if (!declared?.member || declared.kind === "constructor") return [];
  const holder = { file: target.file, symbol: declared.member.holder };
  const declaredHolder = declaredAt(holder);
  const certaintyOf3 = (site) => {
    const found = site.lookUp()?.declarations;
    if (!found) {
      const isMeant2 = site.use.receiver !== "this" && isOnlyOfItsName(graph, target, declared);
      return isMeant2 || isLikelyUse(graph, site.component.file, site.use, target) ? "probable" : void 0;
    }
    const bases = graph.ancestorsOf(holder).map(declaredAt);
    const isMeant = found.some(
      (node) => declaredHolder !== void 0 && declares(declared, declaredHolder, node) || bases.some((base) => base?.container === node.parent || base?.nodes.includes(node.parent))
    );
    return isMeant ? "indirect" : void 0;
  };
  return findTemplateSites(graph, holder, declared.member.name).flatMap((site) => {
    const certainty = certaintyOf3(site);
    return certainty ? { file: site.component.file, occurrence: site.use, certainty } : [];
  });
}
var TOOLS, indexes, componentFilesSeeing, findTemplateSites;
var init_template_users = __esm({
  "src/languages/javascript/search/template-users.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_conventions();
    init_class_templates();
    init_parse();
    init_syntax();
    init_types();
    init_access();
    init_template_receivers();
    init_member_guesses();
    TOOLS = CONVENTIONS.flatMap(({ templates }) => templates ?? []);
    indexes = /* @__PURE__ */ new WeakMap();
    componentFilesSeeing = (graph, holder) => indexOf(graph).files.filter((file) => graph.filesSeeing(holder).has(file));
    findTemplateSites = (graph, holder, name) => componentFilesSeeing(graph, holder).flatMap(
      (file) => indexOf(graph).sitesIn(file).flatMap((sitesOf) => sitesOf(name))
    );
  }
});

// src/languages/javascript/breakage/lost-in-templates.ts
function lostInTemplates(diff) {
  const { base, head } = diff;
  return diff.changes.flatMap(({ before, after }) => {
    const old = before && !after ? base.declarationOf(before) : void 0;
    const holder = before && old?.member && diff.atHead({ file: before.file, symbol: old.member.holder });
    if (!holder || old.member?.style !== "instance" || old.kind === "constructor") return [];
    const { name } = old.member;
    const parsed = asTypeScript(head.codebase.parse(holder.file));
    const container = parsed?.declared.get(holder.symbol)?.container;
    if (!container || parsed.declared.get(holder.symbol)?.nodes.some(suppliesMembers)) return [];
    const inheritsFromHolder = ({ use, component }) => use.receiver === "this" && head.ancestorsOf(component).some((each) => idOf(each) === idOf(holder));
    const isLost = (site) => {
      const found = isChecked2(head, site.component.file) ? site.lookUp() : void 0;
      return found?.declarations.length === 0 && (found.receivers.includes(container) || inheritsFromHolder(site));
    };
    const places = findTemplateSites(head, holder, name).filter(isLost).map(({ place }) => place);
    return distinctBy(places, ({ file, line }) => `${file}:${line}`).map((place) => ({
      ...place,
      cause: `${holder.file}#${holder.symbol}.${name}`,
      message: `${code(holder.symbol)} no longer has ${code(name)}, but this template still uses it.`,
      fix: `Restore ${code(name)} in ${code(holder.file)}, or update the use.`,
      causedBy: whereLost(diff, before.file, name, old.line)
    }));
  });
}
var suppliesMembers;
var init_lost_in_templates = __esm({
  "src/languages/javascript/breakage/lost-in-templates.ts"() {
    "use strict";
    init_causes();
    init_collections();
    init_symbol_id();
    init_phrases();
    init_template_users();
    init_compiler();
    init_parse();
    init_lost_imports();
    suppliesMembers = (node) => compiler_default.isInterfaceDeclaration(node) || compiler_default.isIndexSignatureDeclaration(node);
  }
});

// src/graph/users.ts
var ownerOf;
var init_users = __esm({
  "src/graph/users.ts"() {
    "use strict";
    ownerOf = ({ file, occurrence }) => ({ file, symbol: occurrence.owner });
  }
});

// src/impact/leftover-users.ts
function findLeftoverUsers(diff, removed) {
  const { base, head } = diff;
  const declaration = base.declarationOf(removed);
  if (!declaration) return [];
  const name = declaration.member?.name ?? declaration.name;
  const keepsName = (path) => path.at(-1) === name;
  const isSpelledOut2 = declaration.member ? declaration.kind !== "constructor" : base.exposuresOf(removed).every(({ path }) => keepsName(path));
  if (isSpelledOut2 && head.codebase.mentioning(name).length === 0) return [];
  return base.usersOf(removed).flatMap((user) => {
    const owner = diff.atHead(ownerOf(user));
    const parsed = owner && head.codebase.parse(owner.file);
    if (!owner || !parsed) return [];
    if (parsed === base.codebase.parse(user.file)) return user;
    const { references, members } = parsed.uses();
    const own = references.filter((each) => each.owner === owner.symbol);
    const leftover = declaration.member ? members.get(name)?.find((use) => use.owner === owner.symbol && use.receiver === user.occurrence.receiver) : own.find(
      (each) => each.import && ["absent", "unknown"].includes(head.meanings.of(owner.file, each).kind) && (!isSpelledOut2 || each.path.includes(name))
    );
    if (leftover) return { ...user, file: owner.file, occurrence: leftover };
    const isUntouched = parsed.textOf(owner.symbol) === base.codebase.parse(user.file)?.textOf(user.occurrence.owner);
    const isDangling = !declaration.member && isUntouched && mentions(parsed.textOf(owner.symbol), name) && !parsed.outline.declarations.has(name) && !parsed.outline.bindings.some(({ path }) => path.includes(name)) && own.every(({ import: from }) => !from);
    const line = head.declarationOf(owner)?.line ?? 1;
    return isDangling ? { ...user, file: owner.file, occurrence: { ...user.occurrence, owner: owner.symbol, line } } : [];
  });
}
function findStrandedUsers({ base, head, rewiredExports }, symbol) {
  const lostAName = rewiredExports.some(
    ({ before, after }) => after.kind === "absent" && before.kind === "symbol" && before.file === symbol.file && before.declaration.name === symbol.symbol
  );
  return (lostAName ? base.mentionsOf(symbol) : []).filter(({ file }) => head.codebase.parse(file) === base.codebase.parse(file)).filter(({ file, reference }) => reference.import && head.meanings.of(file, reference).kind === "absent").map(({ file, reference }) => ({ file, occurrence: reference, certainty: "named" }));
}
var init_leftover_users = __esm({
  "src/impact/leftover-users.ts"() {
    "use strict";
    init_users();
    init_word_index();
  }
});

// src/languages/javascript/breakage/lost-members.ts
function lostMembers(diff) {
  const { codebase } = diff.head;
  const uncheckedIn = memoize((file) => uncheckedLines(codebase.textOf(file)));
  const isExcused = (file, line) => codebase.textOf(file).includes("@ts-nocheck") || uncheckedIn(file).has(line);
  return diff.changes.flatMap((change) => [...removedMember(diff, change), ...removedVariants(diff, change)]).filter(({ holder, name, uses }) => uses.length > 0 && !isUntypedPath(holder.file) && !mayBeElsewhere(diff, name)).flatMap(
    ({ old, holder, name, uses }) => uses.filter(
      ({ file, occurrence }) => !isUntypedPath(file) && !occurrence.forced && !isExcused(file, occurrence.line)
    ).map(({ file, occurrence: { line } }) => ({
      file,
      line,
      cause: `${holder.file}#${holder.symbol}.${name}`,
      message: `${code(holder.symbol)} no longer has ${code(name)}, but this file still uses it.`,
      fix: `Restore ${code(name)} in ${code(holder.file)}, or update the use.`,
      causedBy: whereLost(diff, old.file, name, diff.base.declarationOf(old)?.line)
    }))
  );
}
function removedMember(diff, { before, after }) {
  const member = before && !after ? diff.base.declarationOf(before)?.member : void 0;
  const holder = before && member && diff.atHead({ file: before.file, symbol: member.holder });
  if (!holder || member.name === "constructor") return [];
  const uses = findLeftoverUsers(diff, before).filter(({ certainty }) => certainty === "named");
  return uses.length > 0 && !mayStillHave(diff, holder, member.name) && !isUsedLess(diff, member.holder, holder.symbol) ? [{ old: before, holder, name: member.name, uses }] : [];
}
function mayStillHave({ head }, holder, name) {
  const { codebase } = head;
  const { kind, derived } = head.declarationOf(holder) ?? {};
  const own = codebase.parse(holder.file)?.textOf(holder.symbol) ?? "";
  if (kind !== "class" && kind !== "object" || derived || mentions(own, name)) return true;
  return /\.\.\.|\binterface\b|\]\s*[:(]/.test(own) || name in (kind === "class" ? Function.prototype : {});
}
function mayBeElsewhere({ head: { codebase }, pairs }, name) {
  const changed = new Set(pairs.map(({ after }) => after));
  return codebase.mentioning(name).some((file) => {
    const text2 = codebase.textOf(file);
    return /\bdeclare\s+module\b/.test(text2) || changed.has(file) && mentions(text2.replaceAll(`.${name}`, ""), name);
  });
}
function isUsedLess({ base, head, pairs }, was, is) {
  const times = (text2, word) => text2.split(/[^\w$]+/).filter((each) => each === word).length;
  return pairs.some(
    ({ before = "", after = "" }) => times(head.codebase.textOf(after), is) < times(base.codebase.textOf(before), was)
  );
}
function removedVariants({ base, head }, { before, after }) {
  if (!before || !after || !base.declarationOf(before) || head.declarationOf(after)?.kind !== "enum") return [];
  const text2 = head.codebase.parse(after.file)?.textOf(after.symbol) ?? "";
  const lost = (base.codebase.parse(before.file)?.variantsOf(before.symbol) ?? []).filter(
    (name) => !mentions(text2, name) && !head.declarationOf({ ...after, symbol: `${after.symbol}.${name}` })
  );
  return lost.map((name) => ({
    old: before,
    holder: after,
    name,
    uses: head.mentionsIn(after, () => true).filter(({ rest, enclosing }) => rest[0] === name && !enclosing).map(({ file, reference }) => ({ file, occurrence: reference }))
  }));
}
var init_lost_members = __esm({
  "src/languages/javascript/breakage/lost-members.ts"() {
    "use strict";
    init_causes();
    init_collections();
    init_leftover_users();
    init_phrases();
    init_word_index();
    init_files();
    init_directives();
  }
});

// src/languages/javascript/breakage/lost-names.ts
function findBreakages(diff) {
  return [
    ...suspectsOf(diff).flatMap((file) => breakagesIn(diff, file)),
    ...lostMembers(diff),
    ...lostInTemplates(diff),
    ...closedSubpaths(diff)
  ];
}
function breakagesIn(diff, file) {
  const parsed = diff.head.codebase.parse(file);
  if (!parsed || parsed.problem() !== void 0) return [];
  const oldFile = diff.fileAtBase(file) ?? file;
  return [lostFiles, lostNames, lostValues].flatMap((find) => find(diff, file, oldFile, parsed)).map((breakage) => ({
    ...breakage,
    // What was accepted while the import still worked was something else.
    standingAccepts: diff.base.codebase.parse(oldFile)?.accepts().map(({ reason }) => reason)
  }));
}
function lostFiles(diff, file, oldFile, parsed) {
  const inComments = distinct(checkedCommentTypes(diff.head, file).map((binding) => binding.import));
  return [...parsed.outline.imports, ...parsed.uses().imports, ...inComments].filter(mustWork).flatMap(({ specifier, line }) => {
    if (diff.head.codebase.project.resolve(file, specifier).kind === "file") return [];
    const was = diff.base.codebase.project.resolve(oldFile, specifier);
    if (was.kind !== "file" || !leadsNowhere(diff, file, specifier, was.path)) return [];
    const moved = diff.fileAtHead(was.path);
    const place = { file, line, cause: moved === was.path ? `${file} ${specifier}` : was.path };
    if (moved === void 0)
      return {
        ...place,
        message: `${code(was.path)} is removed, but this file still imports it.`,
        fix: `Restore ${code(was.path)}, or remove the import and its uses.`
      };
    const message = moved === was.path ? `${code(specifier)} no longer leads to ${code(moved)} from here, but this file still imports it.` : `${code(was.path)} is now ${code(moved)}, but this file still imports the old path.`;
    const causedBy = moved === was.path ? void 0 : { file: moved, line: 1 };
    return {
      ...place,
      causedBy,
      message,
      fix: `Point the import at ${code(entryFrom(diff, file, moved) ?? moved)}.`
    };
  });
}
function lostNames(diff, file, oldFile, parsed) {
  const { references } = parsed.uses();
  const optional2 = new Set(
    references.filter(({ usage, probed }) => (probed ?? false) || usage === "write").map(({ path }) => path.join("."))
  );
  const needed = references.filter(({ path }) => !isUntypedPath(file) || !optional2.has(path.join(".")));
  const inComments = checkedCommentTypes(diff.head, file).filter((each) => !isDefinedInComment(diff.head, file, each));
  return [...parsed.outline.bindings, ...needed, ...inComments].flatMap((target) => {
    const now = target.import && mustWork(target.import) ? diff.head.meanings.of(file, target) : void 0;
    if (now?.kind !== "absent") return [];
    const was = diff.base.meanings.of(oldFile, target);
    if (was.kind === "absent" || was.kind === "unknown") return [];
    const what = now.name === "default" ? "a default export" : code(now.name);
    return {
      file,
      line: target.line,
      cause: was.kind === "symbol" ? `${was.file}#${was.declaration.name}` : `${now.file}#${now.name}`,
      message: `${code(now.file)} no longer ${now.name === "default" ? "has" : "exports"} ${what}, but this file still imports it.`,
      fix: fixFor(diff, was, file, now.file, what),
      causedBy: whereUnexported(diff, was, now.file, now.name)
    };
  });
}
function whereUnexported(diff, was, exporter, name) {
  const home = was.kind === "symbol" ? was : void 0;
  const barrel = diff.rewiredExports.find(
    (each) => each.name === name && each.after.kind === "absent" && each.before.kind === "symbol" && each.before.file === home?.file && each.file !== diff.fileAtHead(home.file)
  );
  const lostIn = (file, line) => whereLost(diff, diff.fileAtBase(file) ?? file, name, line);
  return (barrel && lostIn(barrel.file)) ?? (home && lostIn(home.file, home.declaration.line)) ?? lostIn(exporter);
}
function lostValues(diff, file, oldFile, parsed) {
  const { base, head } = diff;
  return parsed.uses().references.flatMap((reference) => {
    const { import: from, path, usage, line } = reference;
    if (!from || !mustWork(from) || path.length > 0 || usage !== "call" && usage !== "construct") return [];
    const [was, now] = [base.meanings.of(oldFile, reference), head.meanings.of(file, reference)];
    const outline = now.kind === "module" ? head.codebase.parse(now.file)?.outline : void 0;
    if (was.kind !== "symbol" || now.kind !== "module" || outline?.exportStyle !== "object" || outline.openExports)
      return [];
    return {
      file,
      line,
      cause: `${was.file}#${was.declaration.name}`,
      message: `${code(now.file)} now exports an object of names, but this file still calls the module itself.`,
      fix: `Take the name that it needs from the module, or assign ${code("module.exports")} as before.`,
      causedBy: whereLost(diff, was.file, "exports")
    };
  });
}
function entryFrom({ head: { codebase } }, file, target) {
  const entries = codebase.packages.of(target) === codebase.packages.of(file) ? [] : codebase.project.entriesOf(target);
  return entries.find(({ kind }) => kind === "export")?.name;
}
function fixFor(diff, was, file, exporter, what) {
  const successor = was.kind === "symbol" ? diff.atHead({ file: was.file, symbol: was.declaration.name }) : void 0;
  const ways = (successor ? diff.head.exposuresOf(successor) : []).map(({ file: from, path }) => ({
    from,
    path,
    entry: entryFrom(diff, file, from)
  }));
  const exposure = ways.find(({ entry: entry2 }) => entry2) ?? ways[0];
  if (!successor || !exposure) return `Export ${what} from ${code(exporter)} again, or remove the import and its uses.`;
  return `Import ${exposure.path[0] === "default" ? "the default export" : code(exposure.path[0] ?? successor.symbol)} from ${code(exposure.entry ?? exposure.from)} instead.`;
}
var init_lost_names = __esm({
  "src/languages/javascript/breakage/lost-names.ts"() {
    "use strict";
    init_causes();
    init_collections();
    init_phrases();
    init_files();
    init_comment_types2();
    init_closed_subpaths();
    init_lost_imports();
    init_lost_in_templates();
    init_lost_members();
  }
});

// src/languages/javascript/modules/exposures.ts
function leadsTo(codebase, from, { specifier }, file) {
  const resolution = codebase.project.resolve(from, specifier);
  return resolution.kind === "file" && (resolution.path === file || resolution.types === file);
}
function findExposures(codebase, imports, { file, symbol }) {
  const exposures = /* @__PURE__ */ new Map();
  const add2 = (at, path, part) => {
    const key = JSON.stringify([at, path, part]);
    if (exposures.has(key) || path.length > LONGEST_PATH) return;
    const [name] = path;
    const importers = imports.importersOf(at).filter((edge) => {
      const { names: names2, wholesale } = imports.clauseOf(edge);
      const text2 = codebase.textOf(edge.from);
      if (name === void 0 || wholesale && (name === "default" || !isInJsDoc(text2, edge.hint.position)))
        return true;
      return names2 ? names2.has(name) : mentions(text2, name);
    });
    exposures.set(key, { file: at, path, part, importers });
  };
  const addExport = (at, path, part) => {
    const style = codebase.parse(at)?.outline.exportStyle;
    add2(at, path, part);
    if (style === "assigned" && path[0] === "default") add2(at, path.slice(1), part);
    else if (style !== "named") add2(at, ["default", ...path], part);
  };
  const mayHandOn = (edge, name) => {
    const local = name === void 0 ? void 0 : imports.clauseOf(edge).names?.get(name);
    return codebase.roleOf(edge.from) !== "test" && (local === void 0 || codebase.mayHandOn(edge.from, local));
  };
  for (const [name, target] of codebase.parse(file)?.outline.exports ?? [])
    if (!target.import && target.path[0] === symbol) addExport(file, [name], target.path.slice(1));
  for (const { file: at, path, part, importers } of exposures.values())
    for (const from of new Set(importers.filter((edge) => mayHandOn(edge, path[0])).map((edge) => edge.from))) {
      const outline = codebase.parse(from)?.outline;
      const aliases = asTypeScript(codebase.parse(from))?.commentTypes()?.aliases ?? [];
      for (const [name2, target] of [...outline?.exports ?? [], ...aliases]) {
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
var LONGEST_PATH, startsWith, isInJsDoc;
var init_exposures = __esm({
  "src/languages/javascript/modules/exposures.ts"() {
    "use strict";
    init_word_index();
    init_parse();
    LONGEST_PATH = 6;
    startsWith = (path, start2) => start2.every((name, index) => path[index] === name);
    isInJsDoc = (text2, position) => /(?:^\s*\*|\/\*\*)\s(?!.*\*\/).*[@{}]/.test(
      text2.slice(Math.max(text2.lastIndexOf("\n", position) + 1, position - 200), position)
    );
  }
});

// src/languages/javascript/modules/targets.ts
function targetFinder({ project, tree, packages }) {
  const variants = CONVENTIONS.flatMap((convention) => convention.variants?.(tree, packages) ?? []);
  function specifiersOf({ from, hint: { specifier, byPath } }) {
    if (byPath !== "anywhere") return [specifier];
    const starts = distinct([...foldersUpFrom(folderOf(from)), joinPath(packages.of(from).folder, "src")]);
    return starts.map((start2) => `./${import_node_path10.posix.relative(`/${folderOf(from)}`, import_node_path10.posix.join("/", start2, specifier))}`);
  }
  function matchingFiles(from, specifier) {
    const [written = "", ...parts] = specifier.split(/\*+\/?|\{[^}]*\}/);
    const end = withoutExtension(nameOf(parts.at(-1) ?? ""));
    const starts = specifier.startsWith(".") ? [joinPath(folderOf(from), `${written}*`).slice(0, -1)] : written.includes("/") ? project.expand(from, written) : [];
    return starts.flatMap(
      (start2) => tree.paths.filter((path) => path.startsWith(start2) && path.includes(end, start2.length))
    );
  }
  function resolved(from, specifier) {
    const resolution = project.resolve(from, specifier);
    const standIns = project.standInsFor(from, specifier);
    if (resolution.kind !== "file") return standIns;
    const { path, types } = resolution;
    return [path, ...variants.flatMap((find) => find(path)), ...types === void 0 ? [] : [types], ...standIns];
  }
  return (edge) => {
    const found = specifiersOf(edge).flatMap((each) => (edge.hint.pattern ? matchingFiles : resolved)(edge.from, each));
    return edge.hint.byPath ? distinct(found).filter((path) => path !== edge.from) : found;
  };
}
var import_node_path10;
var init_targets = __esm({
  "src/languages/javascript/modules/targets.ts"() {
    "use strict";
    import_node_path10 = require("node:path");
    init_collections();
    init_paths2();
    init_conventions();
    init_files();
  }
});

// src/languages/javascript/modules/imports.ts
function createImportGraph(codebase) {
  const { project, tree } = codebase;
  const targetsOf2 = targetFinder(codebase);
  const filed = lazy(() => {
    const edges = /* @__PURE__ */ new Map();
    const misleading = /* @__PURE__ */ new Set(["dist", "build", "lib", "out", ...tree.linkPaths.map(stemOf)]);
    for (const from of codebase.files)
      for (const hint of codebase.hintsOf(from)) {
        const { specifier } = hint;
        const path = specifier.startsWith(".") && /(?:^|\/)\.{0,2}$/.test(specifier) ? joinPath(folderOf(from), specifier) : specifier;
        const key = stemOf(path.replace(/\/?(?:\?.*)?$/, ""));
        const isAlias = hint.pattern || misleading.has(key) && !hint.byPath || project.isAlias(from, specifier);
        append(edges, isAlias ? ANYWHERE : key, { from, hint });
      }
    return edges;
  });
  const keysOf = (path) => [.../* @__PURE__ */ new Set([ANYWHERE, ...path.split("/").map(stemOf)])];
  const importers = /* @__PURE__ */ new Map();
  const resolveKey = memoize((key) => {
    for (const edge of filed().get(key) ?? []) for (const target of targetsOf2(edge)) append(importers, target, edge);
  });
  const readAssets = lazy(() => {
    for (const { paths: paths2, scan } of CONVENTIONS.flatMap(({ assets }) => assets ?? []))
      for (const from of tree.paths.filter((path) => paths2.test(path)))
        for (const specifier of scan(from, codebase.textOf(from))) {
          const beside = joinPath(folderOf(from), specifier);
          const isAliased = !specifier.startsWith(".") && /\.\w+$/.test(specifier);
          const edge = { from, hint: { specifier, position: 0, pattern: false, byPath: "beside" } };
          const targets = isAliased ? targetsOf2(edge) : specifier.startsWith(".") && tree.has(beside) ? [beside] : [];
          for (const target of targets.filter((each) => !isSourcePath(each))) append(importers, target, edge);
        }
  });
  const importersOf2 = memoize((file) => {
    if (!isSourcePath(file)) readAssets();
    for (const key of keysOf(file)) resolveKey(key);
    return (importers.get(file) ?? []).toSorted(
      (a, b) => a.from === b.from ? a.hint.position - b.hint.position : a.from < b.from ? -1 : 1
    );
  });
  const clauses = /* @__PURE__ */ new Map();
  return {
    importersOf: importersOf2,
    hintsOf: codebase.hintsOf,
    importsOf: memoize(
      (from) => codebase.hintsOf(from).flatMap((hint) => targetsOf2({ from, hint }).map((to) => ({ to, edge: { from, hint } })))
    ),
    mayName: (path) => keysOf(path).flatMap((key) => filed().get(key) ?? []),
    clauseOf({ from, hint }) {
      let clause = clauses.get(hint);
      if (!clause) clauses.set(hint, clause = readClause(codebase.textOf(from), hint));
      return clause;
    },
    dependentsOf(files, most = Infinity) {
      const reached = new Set(files);
      for (const file of reached)
        for (const { from } of importersOf2(file))
          if (reached.size < most && codebase.roleOf(from) !== "test") reached.add(from);
      return reached;
    }
  };
}
var ANYWHERE;
var init_imports = __esm({
  "src/languages/javascript/modules/imports.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_conventions();
    init_files();
    init_scan_imports();
    init_targets();
    ANYWHERE = "";
  }
});

// src/languages/javascript/modules/path-routes.ts
function pathRoutesOf(codebase, id) {
  const { route, fileType } = routeAt2(codebase.packages, id.file) ?? {};
  if (route === void 0) return [];
  const segments = route.split("/").filter((segment) => !SILENT_SEGMENT.test(segment));
  const url = `/${segments.join("/")}`;
  return [...codebase.parse(id.file)?.outline.exports ?? []].flatMap(([name, target]) => {
    if (target.path[0] !== id.symbol) return [];
    if (HTTP_VERB2.test(name)) return { kind: "route", name: `${name} ${url}`, ...id };
    if (fileType === void 0 && !PAGE_EXPORT.test(name)) return [];
    return { kind: segments[0] === "api" ? "route" : "page", name: url, ...id };
  });
}
function isRouteFile({ codebase }, file) {
  const exported = [...codebase.parse(file)?.outline.exports.values() ?? []];
  return exported.some(({ path: [symbol = ""] }) => pathRoutesOf(codebase, { file, symbol }).length > 0);
}
var HTTP_VERB2, PAGE_EXPORT, SILENT_SEGMENT, routeAt2;
var init_path_routes = __esm({
  "src/languages/javascript/modules/path-routes.ts"() {
    "use strict";
    init_conventions();
    HTTP_VERB2 = /^(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;
    PAGE_EXPORT = /^(?:default|get(?:ServerSideProps|StaticProps|StaticPaths))$/;
    SILENT_SEGMENT = /^(?:$|index$|[(@])/;
    routeAt2 = (packages, file) => CONVENTIONS.map((convention) => convention.routeAt?.(packages, file)).find(Boolean);
  }
});

// src/languages/javascript/modules/public-names.ts
function exportersOf(graph, id) {
  const declaration = graph.declarationOf(id);
  const topLevel = { file: id.file, symbol: declaration?.member?.holder ?? id.symbol };
  const isHidden = [declaration, graph.declarationOf(topLevel)].some(
    (each) => !each || each.visibility === "private" || each.visibility === "internal"
  );
  return isHidden ? [] : distinct(graph.exposuresOf(topLevel).map(({ file }) => file));
}
function isImportable(graph, id) {
  const { packages, project } = graph.codebase;
  return exportersOf(graph, id).some(
    (file) => packages.of(file).name && project.entriesOf(file).some(({ kind, typesOnly }) => kind === "export" && !typesOnly)
  );
}
function publicNamesOf(graph, id) {
  const exporters = exportersOf(graph, id);
  const ordered = (names2) => sortBy(names2, ({ length }) => length, String);
  return distinct([
    ...ordered(exporters.flatMap((file) => declaredNames(graph, file))),
    ...ordered(exporters.flatMap((file) => namesInUse(graph, file)))
  ]);
}
function declaredNames({ codebase: { packages, project } }, file) {
  const { name: ownName, folder, workspace, manifest } = packages.of(file);
  if (!ownName || manifest.private === true && !workspace) return [];
  return project.entriesOf(file).filter(({ kind, typesOnly }) => kind === "export" && !typesOnly).filter(({ wildcard }) => !wildcard || project.entryFiles(folder).length === 0).map(({ name, publishedName }) => publishedName ?? name);
}
function namesInUse({ codebase: { packages, project }, imports }, file) {
  const owner = packages.of(file);
  const entries = project.entriesOf(file).filter(({ typesOnly }) => !typesOnly);
  const isOpen2 = owner.manifest.exports === void 0;
  if (!owner.name || !isOpen2 && !entries.some(({ wildcard }) => wildcard)) return [];
  return imports.importersOf(file).filter(({ from, hint }) => hint.specifier.startsWith(`${owner.name}/`) && (!isOpen2 || packages.of(from) !== owner)).map(({ hint }) => hint.specifier);
}
function commandsOf({ codebase }, id) {
  const entries = codebase.packages.of(id.file).manifest.bin ? codebase.project.entriesOf(id.file) : [];
  return entries.flatMap(({ kind, name }) => kind === "bin" ? { kind, name, ...id } : []);
}
var init_public_names = __esm({
  "src/languages/javascript/modules/public-names.ts"() {
    "use strict";
    init_collections();
  }
});

// src/languages/javascript/search/ancestors.ts
function basesOf(graph, { file, symbol }) {
  const references = graph.codebase.parse(file)?.usesIn(symbol).references ?? [];
  return references.map((reference) => graph.meanings.of(file, reference)).map(
    (meaning) => meaning.kind === "symbol" ? { file: meaning.file, symbol: meaning.declaration.name } : void 0
  );
}
function findAncestors(graph, holder) {
  const ancestors = /* @__PURE__ */ new Map();
  let generation = graph.declarationOf(holder)?.derived ? [holder] : [];
  for (let step2 = 0; step2 < MOST_GENERATIONS && generation.length > 0; step2++) {
    const bases = generation.flatMap((each) => basesOf(graph, each)).filter((base) => base !== void 0);
    const fresh = distinctBy(bases, idOf).filter((base) => !ancestors.has(idOf(base)));
    for (const base of fresh) ancestors.set(idOf(base), base);
    generation = fresh.filter((base) => step2 === 0 || graph.declarationOf(base)?.kind !== "type");
  }
  return [...ancestors.values()];
}
var MOST_GENERATIONS;
var init_ancestors = __esm({
  "src/languages/javascript/search/ancestors.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    MOST_GENERATIONS = 6;
  }
});

// src/languages/javascript/search/member-sites.ts
function findAccessors(codebase, name) {
  const word = name.replaceAll(/[^\w]/g, "\\$&");
  const accessed = new RegExp(`[.'"\`]${word}(?![\\w$])|[{,]\\s*${word}\\s*[,}:=]`);
  const files = codebase.mentioning(name).filter((path) => accessed.test(codebase.textOf(path)));
  return { all: new Set(files), untyped: files.filter((file) => UNTYPED_FILE.test(file)) };
}
function findOpenSites(graph, target) {
  const { codebase } = graph;
  const declaration = graph.declarationOf(target);
  if (!declaration?.member) return [];
  const { name } = declaration.member;
  const holder = { file: target.file, symbol: declaration.member.holder };
  if (isOnlyUsedByName(graph, declaration, holder)) return [];
  const sitesIn = (file) => (codebase.parse(file)?.usesNaming(name).members.get(name) ?? []).map((use) => ({ file, use })).filter((site) => isOpen(graph, site, holder, name));
  if (name.startsWith("#")) return sitesIn(target.file);
  const { all, untyped } = graph.accessorsOf(name);
  const isOwnOnly = all.size === Number(all.has(target.file));
  const seeing = isOwnOnly ? /* @__PURE__ */ new Set([target.file]) : graph.filesSeeing(holder);
  const [few, many] = seeing.size < all.size ? [seeing, all] : [all, seeing];
  const handed = untyped.filter(
    (file) => !seeing.has(file) && codebase.packages.of(file) === codebase.packages.of(target.file)
  );
  const isHidden = declaration.visibility === "private" && !graph.declarationOf(holder)?.derived;
  return [...[...few].filter((file) => many.has(file)), ...handed].filter((file) => graph.isReported(file)).sort().flatMap((file) => {
    if (file === target.file) return sitesIn(file);
    if (!isHidden) return sitesIn(file).filter(({ use }) => seeing.has(file) || isNamedAfter(use, holder));
    const mayForce = MAY_FORCE_ACCESS.test(codebase.textOf(file));
    return mayForce ? sitesIn(file).filter(({ use }) => use.forced || use.usage === "type") : [];
  });
}
function isOnlyUsedByName(graph, { kind, member }, holder) {
  if (kind === "constructor" || graph.declarationOf(holder)?.kind === "namespace") return true;
  if (member?.style !== "literal") return false;
  return kind === "data" || graph.mentionsOf(holder).every(({ rest }) => rest.length > 0);
}
function isOpen(graph, { file, use }, holder, name) {
  const { reference, receiver = "" } = use;
  if (!reference) return !GLOBALS.test(receiver);
  const meaning = graph.meanings.of(file, reference);
  if (meaning.kind === "package") return false;
  if (meaning.kind !== "symbol" || meaning.rest.includes(name)) return true;
  if (meaning.member?.member?.name !== name) return false;
  const named = idOf({ file: meaning.file, symbol: meaning.declaration.name });
  if (named === idOf(holder)) return meaning.member.member.style === "instance" && !reference.viaThis;
  const isAbstract = graph.declarationOf({ file: holder.file, symbol: `${holder.symbol}.${name}` })?.contract === true;
  return isAbstract || graph.ancestorsOf(holder).some((ancestor) => idOf(ancestor) === named);
}
var GLOBALS, MAY_FORCE_ACCESS, UNTYPED_FILE;
var init_member_sites = __esm({
  "src/languages/javascript/search/member-sites.ts"() {
    "use strict";
    init_symbol_id();
    init_member_guesses();
    GLOBALS = /^(?:Object|Array|Math|JSON|Promise|Number|String|Date|Reflect|Symbol|globalThis|console|document|process|crypto)$/;
    MAY_FORCE_ACCESS = /\[['"]|as any/;
    UNTYPED_FILE = /\.[cm]?jsx?$/;
  }
});

// src/languages/javascript/search/member-users.ts
function findMemberUsers(graph, target, thorough) {
  const { types } = graph.codebase.project;
  const declaration = graph.declarationOf(target);
  if (!declaration) return [];
  const sites = findOpenSites(graph, target).map(({ file, use }) => ({
    file,
    use,
    match: types.read({ file, position: use.position }, target)
  }));
  const open = sites.filter(({ match }) => match === void 0);
  if (open.length > 0) {
    if (importsLittle(graph, [target.file, ...open.map(({ file }) => file)])) askChecker(graph, open, target);
    else if (isOnlyOfItsName(graph, target, declaration)) for (const site of open) site.match = "dispatch";
    else if (thorough) askChecker(graph, inUnprovenOwners(sites), target);
  }
  return sites.flatMap((site) => {
    const certainty = certaintyOf(graph, site, target, declaration);
    return certainty ? { file: site.file, occurrence: site.use, certainty } : [];
  });
}
function askChecker(graph, sites, target) {
  const { types } = graph.codebase.project;
  types.prepare(sites.map(({ file }) => file));
  for (const site of sites) site.match = types.infer({ file: site.file, position: site.use.position }, target);
}
function inUnprovenOwners(sites) {
  const ownerId = ({ file, use }) => `${file}#${use.owner}`;
  const proven = new Set(sites.filter(({ match }) => match === "exact" || match === "dispatch").map(ownerId));
  return sites.filter((site) => site.match === void 0 && !proven.has(ownerId(site)));
}
function certaintyOf(graph, { file, use, match }, target, { contract }) {
  if (match === "exact") return "named";
  if (match === "dispatch") return use.receiver === "super" && !contract ? void 0 : "indirect";
  return match !== "other" && isLikelyUse(graph, file, use, target) ? "probable" : void 0;
}
function importsLittle({ codebase, imports }, roots) {
  const files = new Set(roots);
  let size = 0;
  for (const file of files) {
    if (codebase.roleOf(file) === "asset") continue;
    if ((size += codebase.textOf(file).length) > SMALL_PROGRAM) return false;
    for (const { to } of imports.importsOf(file)) files.add(to);
  }
  return true;
}
var SMALL_PROGRAM;
var init_member_users = __esm({
  "src/languages/javascript/search/member-users.ts"() {
    "use strict";
    init_member_guesses();
    init_member_sites();
    SMALL_PROGRAM = 15e4;
  }
});

// src/languages/javascript/search/users.ts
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
  const known3 = new Set(mentions2.map(({ reference }) => reference));
  const viaThis = mentionsViaThis(graph, target, declaration).filter(({ reference }) => !known3.has(reference));
  return [...mentions2, ...viaThis].flatMap((mention) => {
    const certainty = mention.enclosing ? certaintyThroughModule(graph, mention, target, declaration) : certaintyOf2(mention, declaration);
    if (!certainty) return [];
    const { file, reference } = mention;
    const subclassConstructor = { file, symbol: `${reference.owner}.constructor` };
    const viaSuper = declaration.kind === "constructor" && reference.usage === "extend" && graph.declarationOf(subclassConstructor);
    if (viaSuper) return { file, occurrence: { ...reference, owner: viaSuper.name, line: viaSuper.line }, certainty };
    const isUsedItself = mention.rest.length <= (declaration.member ? 1 : 0);
    return { file, occurrence: isUsedItself ? reference : { ...reference, argumentCount: void 0 }, certainty };
  });
}
function mentionsViaThis({ codebase }, { file }, { member, kind }) {
  const word = kind === "constructor" ? "new this" : member?.name;
  const references = word === void 0 ? [] : codebase.parse(file)?.usesNaming(word).references ?? [];
  return references.filter(({ viaThis, path }) => viaThis && path[0] === member?.holder).map((reference) => ({ file, reference, rest: reference.path.slice(1), enclosing: false }));
}
function certaintyThroughModule({ codebase: { packages } }, { file, reference: { usage } }, target, { member, kind }) {
  if (member || kind === "type") return void 0;
  const isHandedOn = usage === "value" && packages.of(file) === packages.of(target.file);
  return usage === "index" || isHandedOn ? "probable" : void 0;
}
function certaintyOf2(mention, { name, member, kind }) {
  const { usage, viaThis } = mention.reference;
  if (!member) return isSelfMention(mention, name) ? void 0 : "named";
  if (kind === "constructor")
    return mention.rest.length === 0 && ["construct", "extend", "render"].includes(usage) ? "named" : void 0;
  if (memberNameIn(mention) === member.name)
    return member.style !== "instance" || viaThis || mention.rest[0] === "prototype" ? "named" : void 0;
  if (member.style !== "literal" || !handsOnWhole(mention)) return void 0;
  return usage === "index" || kind !== "function" ? "indirect" : void 0;
}
function findUsers(graph, target, thorough) {
  const unasked = findImplicitUsers(graph, target).filter(({ file }) => graph.codebase.roleOf(file) !== "test");
  return [
    ...findNamedUsers(graph, target),
    ...findMemberUsers(graph, target, thorough),
    ...findTemplateUsers(graph, target),
    ...unasked
  ];
}
var isSelfMention, findImplicitUsers;
var init_users2 = __esm({
  "src/languages/javascript/search/users.ts"() {
    "use strict";
    init_conventions();
    init_member_users();
    init_template_users();
    isSelfMention = ({ reference: { viaThis, owner } }, holder) => viaThis && (owner === holder || owner.startsWith(`${holder}.`));
    findImplicitUsers = (graph, target) => CONVENTIONS.flatMap((convention) => convention.implicitUsers?.(graph, target) ?? []);
  }
});

// src/languages/javascript/search/dead-exports.ts
function isDeadExport(graph, target) {
  const exposures = graph.exposuresOf(target);
  if (exposures.length === 0 || HOSTED.test(target.symbol) || isImportable(graph, target)) return false;
  if (findImplicitUsers(graph, target).length > 0) return false;
  const isOpaque2 = exposures.some(
    ({ importers }) => importers.some(({ from, hint }) => hint.pattern || graph.codebase.problemWith(from) !== void 0)
  );
  const isOwn = (file, owner) => file === target.file && (owner === target.symbol || owner.startsWith(`${target.symbol}.`));
  return !isOpaque2 && graph.mentionsIn(target, () => true).every(({ file, reference }) => isOwn(file, reference.owner));
}
var HOSTED;
var init_dead_exports = __esm({
  "src/languages/javascript/search/dead-exports.ts"() {
    "use strict";
    init_public_names();
    init_users2();
    HOSTED = /^(?:handler|middleware)$/;
  }
});

// src/languages/javascript/search/references.ts
function findReferences(codebase, target, exposures, includes) {
  const own = includes(target.file) ? codebase.parse(target.file)?.referencesTo(target.symbol) ?? [] : [];
  const found = own.map((reference) => ({
    file: target.file,
    reference,
    rest: reference.path.slice(1),
    enclosing: false
  }));
  for (const { file: at, path, part, importers } of exposures) {
    const siblings = path.length === 0 ? codebase.parse(at)?.outline.exports : void 0;
    for (const { from: file, hint } of distinctBy(importers, ({ from, hint: hint2 }) => `${from}\0${hint2.specifier}`))
      for (const reference of includes(file) ? codebase.parse(file)?.referencesThrough(hint.specifier, path[0]) ?? [] : []) {
        const reachesIt = startsWith(reference.path, path);
        if (!(reachesIt || startsWith(path, reference.path)) || siblings?.has(reference.path[0] ?? "")) continue;
        const isLazyDefault = reference.import?.kind === "lazy" && path.length === 1 && path[0] === "default";
        found.push({
          file,
          reference,
          rest: [...part, ...reference.path.slice(path.length)],
          enclosing: !reachesIt && !isLazyDefault
        });
      }
  }
  return found;
}
var init_references = __esm({
  "src/languages/javascript/search/references.ts"() {
    "use strict";
    init_collections();
    init_exposures();
  }
});

// src/languages/javascript/strength/injection.ts
function isWiring(graph, file, reference) {
  const owner = reference.usage === "value" ? graph.declarationOf({ file, symbol: reference.owner }) : void 0;
  if (!owner?.implicit || owner.kind === "function") return false;
  const meaning = graph.meanings.of(file, reference);
  return meaning.kind === "symbol" && meaning.rest.length === 0 && isDecoratedClass(meaning.member ?? meaning.declaration);
}
function isOfferedService(graph, service) {
  const ownText = ({ file, symbol }) => graph.codebase.parse(file)?.textOf(symbol) ?? "";
  if (!isDecoratedClass(graph.declarationOf(service)) || !mentions(ownText(service), "Injectable")) return false;
  if (/\bprovidedIn\s*:\s*['"](?:root|platform)/.test(ownText(service))) return true;
  return graph.mentionsOf(service).some(({ file, reference: { owner: symbol } }) => {
    const exported = /\bexports\s*:\s*\[[^\]]*/.exec(ownText({ file, symbol }))?.[0] ?? "";
    return isDecoratedClass(graph.declarationOf({ file, symbol })) && mentions(exported, service.symbol);
  });
}
var isDecoratedClass;
var init_injection = __esm({
  "src/languages/javascript/strength/injection.ts"() {
    "use strict";
    init_word_index();
    isDecoratedClass = (declaration) => declaration?.kind === "class" && declaration.implicit;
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
  const hasUnwritten = (graph, { file = "", holder }, name) => holder !== void 0 && graph.declarationOf({ file, symbol: `${holder}.${name}` }) !== void 0;
  const changes = [];
  for (const [name, after] of current) {
    const before = old.get(name);
    if (before) changes.push(...compareSymbol(sides, before, after));
    else if (!hasUnwritten(sides.base, then, name)) changes.push({ kind: "added", after });
  }
  for (const [name, before] of old)
    if (!current.has(name) && !hasUnwritten(sides.head, now, name)) changes.push({ kind: "removed", before });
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
  if (before.file === after.file && isExported(base, before) && !isExported(head, after)) return "signature";
  if (old.textOf(before.symbol) === current.textOf(after.symbol)) return void 0;
  const [then, now] = [old.shapeOf(before.symbol), current.shapeOf(after.symbol)];
  if (then.whole === now.whole) return void 0;
  if (then.signature !== now.signature) return "signature";
  const [was, is] = [old.behaviourOf(before.symbol).signature, current.behaviourOf(after.symbol).signature];
  return was && is && isReordered(was, is) ? "signature" : "body";
}
function isReordered(then, now) {
  return then.parameters.some(({ name }, index) => {
    const place = name === "" ? -1 : now.parameters.findIndex((each) => each.name === name);
    return place >= 0 && place !== index;
  });
}
function isExported({ codebase }, { file, symbol }) {
  const parsed = codebase.parse(file);
  return parsed !== void 0 && exportedNames(parsed).has(symbol);
}
function exportedNames(file) {
  let names2 = exportedByFile.get(file);
  if (!names2)
    exportedByFile.set(
      file,
      names2 = new Set([...file.outline.exports.values()].flatMap((target) => target.import ? [] : target.path[0]))
    );
  return names2;
}
var membersByHolder, exportedByFile;
var init_declarations2 = __esm({
  "src/change/declarations.ts"() {
    "use strict";
    init_collections();
    init_parsed_file();
    membersByHolder = /* @__PURE__ */ new WeakMap();
    exportedByFile = /* @__PURE__ */ new WeakMap();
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

// src/graph/aliases.ts
function seeThrough(graph, meaning) {
  let [current, definition] = [meaning, meaning];
  for (let hop = 0; hop < MOST_HOPS3; hop++) {
    const next = handedOnBy(graph, current);
    if (!next || (next.member ?? next.declaration).visibility !== "public") break;
    current = next;
    if (next.file !== meaning.file && graph.codebase.roleOf(next.file) === "source") definition = next;
  }
  return definition;
}
function handedOnBy({ codebase, meanings }, { file, declaration, member, rest }) {
  const named = member ?? declaration;
  const parsed = mayBeAlias(named) ? codebase.parse(file) : void 0;
  return (parsed?.aliasedBy(named.name, rest) ?? []).map((target) => meanings.of(file, target)).find((each) => each.kind === "symbol");
}
var MOST_HOPS3, mayBeAlias;
var init_aliases3 = __esm({
  "src/graph/aliases.ts"() {
    "use strict";
    MOST_HOPS3 = 8;
    mayBeAlias = ({ kind }) => kind === "computed" || kind === "object" || kind === "data";
  }
});

// src/source/layout.ts
function placeOf2(packages, file) {
  const owner = packages.of(file);
  const root = packages.sourceRootOf(file);
  const folders = folderOf(pathBelow(joinPath(owner.folder, root ?? ""), file)).split("/").filter(Boolean);
  return { package: owner, root, folders };
}
function moduleOf(packages, file) {
  const { package: owner, root = "", folders } = placeOf2(packages, file);
  return joinPath(owner.folder, `${root}/${folders[0] ?? ""}`) || ".";
}
var init_layout = __esm({
  "src/source/layout.ts"() {
    "use strict";
    init_paths2();
  }
});

// src/languages/javascript/strength/crossings.ts
function strengthAcross(graph, crossing, natural) {
  const { file, specifier, home, target } = crossing;
  const { packages, project } = graph.codebase;
  const resolution = project.resolve(file, specifier);
  const imported = resolution.kind === "file" ? resolution.path : home;
  const intrusive = (intrusion, how) => ({
    strength: STRENGTH.intrusive,
    seen: natural.seen + how,
    intrusion
  });
  const weak = { strength: Math.min(natural.strength, STRENGTH.model), strengthWithin: natural.strength };
  if (natural.intrusion) return natural;
  if (target.visibility === "internal" && isHiddenFrom(graph, file, home))
    return intrusive("hidden-member", `, which is marked ${code("@internal")}`);
  const [ours, theirs, defining] = [packages.of(file), packages.of(imported), packages.of(home)];
  if (theirs !== ours && theirs.workspace) {
    const name = code(theirs.name ?? theirs.folder);
    const entryFiles = project.entryFiles(theirs.folder);
    const isEntry = specifier === theirs.name || entryFiles.includes(imported) || !specifier.startsWith(".") && project.entriesOf(imported).length > 0;
    if (isEntry) return { ...weak, seen: `${natural.seen} through the entry point of ${name}` };
    if (entryFiles.length > 0)
      return { ...intrusive("entry-point", ` past the entry points of ${name}`), strengthWithin: natural.strength };
  }
  const internal = foldersUpFrom(folderOf(imported)).find(
    (folder) => /^_?internals?$/.test(nameOf(folder)) && !isWithin(folderOf(folder), file)
  );
  if (internal !== void 0 && !isSpelledOut(theirs, specifier))
    return intrusive("internal-folder", ` inside ${code(`${internal}/`)}`);
  return defining !== theirs && defining !== ours && defining.workspace ? { ...natural, ...weak } : natural;
}
function isHiddenFrom({ codebase }, file, home) {
  const { packages } = codebase;
  const owner = packages.of(home);
  const isApplication = codebase.project.entryFiles(owner.folder).length === 0;
  if (packages.of(file) === owner && !(isApplication && moduleOf(packages, file) !== moduleOf(packages, home)))
    return false;
  return codebase.mentioning("@internal").length < INTERNAL_BY_HABIT;
}
var INTERNAL_BY_HABIT;
var init_crossings = __esm({
  "src/languages/javascript/strength/crossings.ts"() {
    "use strict";
    init_balance();
    init_paths2();
    init_phrases();
    init_layout();
    init_subpaths();
    INTERNAL_BY_HABIT = 10;
  }
});

// src/languages/javascript/strength/hidden-access.ts
function findHiddenAccesses(graph, file, known3) {
  const { codebase } = graph;
  const links = [];
  const unchecked = uncheckedLines(codebase.textOf(file));
  for (const [name, uses] of codebase.parse(file)?.uses().members ?? []) {
    const forced = uses.filter(
      (use) => (use.forced || unchecked.has(use.line)) && !/^(?:this|super)$/.test(use.receiver ?? "")
    );
    if (forced.length === 0 || !/^[\w$]+$/.test(name)) continue;
    const declaresIt = new RegExp(
      `(?:\\b(?:private|protected)(?:\\s+\\w+){0,3}|@internal[^/]*/(?:\\s+\\w+){0,3})\\s+${name.replaceAll("$", "\\$")}\\b`
    );
    const homes = codebase.mentioning(name).filter((home) => home !== file && codebase.roleOf(home) === "source" && declaresIt.test(codebase.textOf(home)));
    for (const home of homes)
      for (const member of codebase.parse(home)?.outline.declarations.values() ?? []) {
        if (member.member?.name !== name || member.visibility === "public") continue;
        if (member.visibility === "internal" && !isHiddenFrom(graph, file, home)) continue;
        for (const use of forced.filter((each) => means(graph, file, each, home, member)))
          links.push({
            from: { file, symbol: use.owner },
            to: { file: home, symbol: member.name },
            line: use.line,
            importLine: known3.find(({ to }) => to.file === home)?.importLine,
            strength: STRENGTH.intrusive,
            seen: `reaches the ${member.visibility} member ${code(member.name)}`,
            intrusion: "hidden-member",
            typedMember: name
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
  const { types } = graph.codebase.project;
  const [site, target] = [
    { file, position: use.position },
    { file: home, symbol: member.name }
  ];
  return namesHolder || (types.read(site, target) ?? types.infer(site, target)) === "exact";
}
var init_hidden_access = __esm({
  "src/languages/javascript/strength/hidden-access.ts"() {
    "use strict";
    init_balance();
    init_phrases();
    init_directives();
    init_crossings();
  }
});

// src/languages/javascript/strength/strength.ts
function findLinks(graph, file) {
  const parsed = graph.codebase.roleOf(file) === "source" ? graph.codebase.parse(file) : void 0;
  if (!parsed) return [];
  const links = [];
  const { references, members } = parsed.uses();
  const callsOn = groupBy(
    [...members].flatMap(([name, uses]) => uses.flatMap((use) => use.usage === "call" ? { name, use } : [])),
    ({ use }) => use.receiver
  );
  for (const reference of references) {
    if (!reference.import) continue;
    const { specifier } = reference.import;
    for (const named of symbolsMeant(graph, file, reference)) {
      const meaning = reference.usage === "write" ? named : seeThrough(graph, named);
      if (meaning.file === file || graph.codebase.roleOf(meaning.file) !== "source") continue;
      const add2 = (owner, line, target, natural, typedMember) => {
        const crossing = { file, specifier, home: meaning.file, target };
        const strength = strengthAcross(graph, crossing, asWired(graph, file, reference, meaning, natural));
        links.push({
          from: { file, symbol: owner },
          to: { file: meaning.file, symbol: target.name },
          alias: meaning === named ? void 0 : { file: named.file, symbol: (named.member ?? named.declaration).name },
          reference: typedMember === void 0 ? reference : void 0,
          line,
          importLine: reference.import?.line,
          typedMember,
          ...strength
        });
      };
      add2(
        reference.owner,
        reference.line,
        meaning.member ?? meaning.declaration,
        strengthOfUse(graph, reference, meaning)
      );
      if (reference.annotates === void 0 || meaning.declaration.contract) continue;
      for (const { name, use } of callsOn.get(reference.annotates) ?? []) {
        const member = graph.declarationOf({ file: meaning.file, symbol: `${meaning.declaration.name}.${name}` });
        if (member?.member?.style !== "instance" || !isInScope(graph, file, reference, use)) continue;
        add2(use.owner, use.line, member, { strength: STRENGTH.functional, seen: `calls ${code(member.name)}` }, name);
      }
    }
  }
  return [...links, ...findHiddenAccesses(graph, file, links)];
}
function asWired(graph, file, reference, meaning, natural) {
  const { name } = meaning.declaration;
  if (natural.strength !== STRENGTH.functional) return natural;
  if (isWiring(graph, file, reference)) return { strength: STRENGTH.model, seen: `names ${code(name)} in a decorator` };
  const isInjected = reference.usage === "type" || reference.usage === "value";
  return isInjected && isOfferedService(graph, { file: meaning.file, symbol: name }) ? { strength: STRENGTH.model, seen: `${natural.seen}, which is offered for injection` } : natural;
}
function isInScope(graph, file, { owner, annotates }, use) {
  if (owner === use.owner || owner === annotates) return true;
  const holder = graph.declarationOf({ file, symbol: owner })?.member?.holder;
  const isField = owner === `${holder}.${annotates}` || owner === `${holder}.constructor`;
  return isField && graph.declarationOf({ file, symbol: use.owner })?.member?.holder === holder;
}
function symbolsMeant(graph, file, reference) {
  const meaning = graph.meanings.of(file, reference);
  if (meaning.kind !== "module") return meaning.kind === "symbol" ? [meaning] : [];
  const names2 = graph.meanings.exportedNames(meaning.file);
  const wanted = reference.import?.kind === "lazy" && names2.includes("default") ? ["default"] : names2;
  return wanted.map((name) => graph.meanings.ofExport(meaning.file, [name])).filter((each) => each.kind === "symbol");
}
function strengthOfUse(graph, { usage, elementUsage }, { file, declaration, member, rest }) {
  const target = member ?? declaration;
  const nameWith = (tail2) => target.name === "default" && tail2.length === 0 ? "the default export" : code([target.name, ...tail2].join("."));
  const name = nameWith([]);
  const isCode = target.kind === "function" || target.kind === "class";
  if (usage === "write" && isCode && (member || rest.length === 0 || rest[0] === "prototype"))
    return {
      strength: STRENGTH.intrusive,
      seen: `overwrites ${nameWith(rest)}`,
      intrusion: "patch"
    };
  if (target.contract) return { strength: STRENGTH.contract, seen: `uses the contract ${name}` };
  if (usage === "type" || usage === "compare" || target.kind === "type")
    return { strength: STRENGTH.model, seen: `uses the type ${name}` };
  const mutates = usage === "write" || elementUsage === "write" || usage === "call" && MUTATORS.test(rest.at(-1) ?? "") && !isCode;
  if (mutates || target.kind === "variable")
    return { strength: STRENGTH.functional, seen: `shares the mutable state ${name}` };
  if (elementUsage === "call" && target.kind === "object" && holdsFunctions(graph, file, target))
    return { strength: STRENGTH.functional, seen: `calls a function of ${name}` };
  const verb = VERBS[usage];
  if (isCode) return { strength: STRENGTH.functional, seen: `${verb ?? "passes on"} ${name}` };
  const isLookup = () => LOOKUPS.test(rest.at(-1) ?? "") && !isInstanceOfOurs(graph, file, target);
  if (verb && (rest.length === 0 || target.kind === "computed" && !isLookup()))
    return { strength: STRENGTH.functional, seen: `${verb} ${nameWith(rest)}` };
  return { strength: STRENGTH.model, seen: `uses the ${target.kind === "enum" ? "enum" : "constant"} ${name}` };
}
function isInstanceOfOurs(graph, file, { name }) {
  const parsed = graph.codebase.parse(file);
  if (!parsed || !/^[^=]*=\s*new\s+(?!(?:Weak)?(?:Map|Set)\b)/.test(parsed.textOf(name))) return false;
  return parsed.uses().references.some(
    (each) => each.owner === name && each.usage === "construct" && graph.meanings.of(file, each).kind === "symbol"
  );
}
function isWrite(graph, target, { reference, rest }) {
  if (reference.usage === "write") return true;
  if (reference.usage !== "call" || !MUTATORS.test(rest.at(-1) ?? "")) return false;
  const text2 = graph.codebase.parse(target.file)?.textOf(target.symbol) ?? "";
  return graph.declarationOf(target)?.kind === "data" || /=\s*(?:new (?:Weak)?(?:Map|Set)\b|\[)/.test(text2);
}
var VERBS, MUTATORS, LOOKUPS, holdsFunctions;
var init_strength = __esm({
  "src/languages/javascript/strength/strength.ts"() {
    "use strict";
    init_declarations2();
    init_collections();
    init_balance();
    init_aliases3();
    init_phrases();
    init_crossings();
    init_hidden_access();
    init_injection();
    VERBS = {
      call: "calls",
      construct: "constructs",
      render: "renders",
      extend: "extends"
    };
    MUTATORS = /^(?:push|pop|shift|unshift|splice|set|add|delete|clear)$/;
    LOOKUPS = /^(?:has|get|includes|test|keys|values|entries|forEach|map|filter|find|some|every|indexOf|join)$/;
    holdsFunctions = (graph, file, { name }) => declarationsIn(graph, file, name).some(({ kind }) => kind === "function");
  }
});

// src/languages/javascript/tests/subjects.ts
function subjectAt(graph, file, { owner, eager }) {
  return eager || owner === MODULE || isTest(graph, file) ? { file } : { file, symbol: owner };
}
var isTest, wholeFile;
var init_subjects = __esm({
  "src/languages/javascript/tests/subjects.ts"() {
    "use strict";
    init_parsed_file();
    isTest = ({ codebase }, file) => codebase.roleOf(file) === "test";
    wholeFile = (file) => ({ file });
  }
});

// src/languages/javascript/tests/budget.ts
function createBudget({ codebase }, free) {
  const admitted = new Set(free);
  let left = TEXT_BUDGET;
  return (file) => {
    if (admitted.has(file)) return true;
    const { length } = codebase.textOf(file);
    const cost = codebase.roleOf(file) === "test" ? length : Math.min(length, MOST_PER_FILE);
    if (cost > left || cost > MOST_PER_FILE && left < TEXT_BUDGET / 2) return false;
    left -= cost;
    admitted.add(file);
    return true;
  };
}
function mentionsWithin(graph, budget, target, types) {
  const edges = graph.exposuresOf(target).flatMap(({ importers }) => importers).filter((edge) => !isTest(graph, edge.from) && (types || !graph.imports.clauseOf(edge).typeOnly));
  const isBarrel = (file) => graph.exposuresOf(target).some((exposure) => exposure.file === file);
  const files = distinct(edges.map(({ from }) => from));
  const read = /* @__PURE__ */ new Set([
    target.file,
    ...files.filter((file) => isBarrel(file) || onlyHandsOn(graph, file) || budget(file))
  ]);
  return {
    mentions: graph.mentionsIn(target, (file) => read.has(file)),
    unread: files.filter((file) => !read.has(file))
  };
}
var TEXT_BUDGET, MOST_PER_FILE, onlyHandsOn;
var init_budget = __esm({
  "src/languages/javascript/tests/budget.ts"() {
    "use strict";
    init_collections();
    init_subjects();
    TEXT_BUDGET = 25e4;
    MOST_PER_FILE = 25e3;
    onlyHandsOn = ({ codebase }, file) => !/^import\b|\brequire\(|\bimport\(/m.test(codebase.textOf(file));
  }
});

// src/languages/javascript/tests/namers.ts
function namersOf(graph, file) {
  const byFile = known.get(graph) ?? /* @__PURE__ */ new Map();
  const namers = byFile.get(file) ?? (hasNoKnownUser(graph, file) ? findNamers(graph, file) : []);
  known.set(graph, byFile.set(file, namers));
  return namers;
}
function hasNoKnownUser(graph, file) {
  const { codebase, imports, runners } = graph;
  const role = codebase.roleOf(file);
  if (!codebase.tree.has(file) || role !== "source" && role !== "asset") return false;
  if (PROSE2.test(file) || codebase.language.isSettings(file) || codebase.language.isManifest(file)) return false;
  return !codebase.language.isAmongTests(file) && !codebase.language.isForeign(file) && !codebase.language.isStub(file) && imports.importersOf(file).length === 0 && codebase.project.entriesOf(file).length === 0 && runners.scopeOf(file) === void 0 && !graph.isRouteFile(file);
}
function findNamers({ codebase }, file) {
  const stem = stemOf(file);
  const literal = new RegExp(String.raw`['"\x60}]([\w@./-]*${stem.replaceAll(/\W/g, "\\$&")}[\w.]*)['"\x60]`, "g");
  const meansIt = (written) => {
    const tail2 = `/${written.replace(/^(?:\.*\/)+/, "")}`;
    if (!/[./]/.test(written)) return false;
    const fits = (path) => withoutExtension(`/${path}`).endsWith(withoutExtension(tail2));
    return fits(file) && codebase.tree.paths.filter((path) => nameOf(path).startsWith(stem) && fits(path)).length === 1;
  };
  return [...codebase.mentioning(stem), ...codebase.testsMentioning(stem)].filter((namer) => {
    const imported = new Set(codebase.hintsOf(namer).flatMap(({ specifier, byPath }) => byPath ? [] : specifier));
    const leadsElsewhere = (written) => {
      const target = written.startsWith(".") ? codebase.project.resolve(namer, written) : void 0;
      return target?.kind === "file" && target.path !== file;
    };
    return namer !== file && [...codebase.textOf(namer).replaceAll(COMMENT_LINE, "").matchAll(literal)].some(
      ([, written = ""]) => !imported.has(written) && meansIt(written) && !leadsElsewhere(written)
    );
  });
}
function findNamedOnly({ head, paths: paths2 }) {
  return paths2.flatMap((file) => {
    const namers = namersOf(head, file).map(code);
    const reason = `Nothing is seen to load it, but ${listOf(namers)} ${namers.length > 1 ? "name" : "names"} it. Tests that reach there are selected; callers may be missed.`;
    return namers.length > 0 ? { file, reason } : [];
  });
}
var PROSE2, COMMENT_LINE, known;
var init_namers = __esm({
  "src/languages/javascript/tests/namers.ts"() {
    "use strict";
    init_paths2();
    init_phrases();
    init_files();
    PROSE2 = /\.(?:mdx?|txt)$|(?:^|\/)[^./]*$|(?:^|\/)\.[^/]*$/;
    COMMENT_LINE = /^[ \t]*(?:\/\/|\/?\*).*/gm;
    known = /* @__PURE__ */ new WeakMap();
  }
});

// src/languages/javascript/tests/file-reach.ts
function reachersOfFile(graph, { file, types }) {
  const { imports } = graph;
  const edges = imports.importersOf(file).filter((edge) => types === true || !imports.clauseOf(edge).typeOnly);
  const loaders = [
    ...edges.map(({ from }) => from),
    ...edges.length === 0 ? namersOf(graph, file) : [],
    ...mockedBy(graph, file),
    ...startersOf(graph, file),
    ...compiledAgainst(graph, file)
  ];
  return { through: loaders.map(wholeFile) };
}
function mockedBy({ codebase }, file) {
  if (nameOf(folderOf(file)) !== "__mocks__") return [];
  const original = codebase.project.resolve(file, `../${stemOf(file)}`);
  return [original.kind === "file" ? original.path : joinPath(folderOf(file), `../${nameOf(file)}`)];
}
function startersOf({ codebase }, file) {
  const home = codebase.packages.of(file);
  const commands = home.manifest.bin ? codebase.project.entriesOf(file).filter(({ kind }) => kind === "bin") : [];
  if (commands.length === 0) return [];
  const names2 = [
    ...commands.map(({ name }) => name),
    home.name ?? file,
    `${nameOf(home.folder)}/`,
    pathBelow(home.folder, file)
  ];
  return codebase.files.filter((each) => {
    const text2 = codebase.textOf(each);
    if (!["test", "support"].includes(codebase.roleOf(each)) || !STARTS_PROCESSES.test(text2)) return false;
    return codebase.packages.of(each) === home || names2.some((name) => text2.includes(name));
  });
}
function compiledAgainst({ codebase }, file) {
  if (!JSX_RUNTIME.test(file)) return [];
  return codebase.files.filter((each) => each.endsWith("sx") && /<\/|\/>/.test(codebase.textOf(each)));
}
var STARTS_PROCESSES, JSX_RUNTIME;
var init_file_reach = __esm({
  "src/languages/javascript/tests/file-reach.ts"() {
    "use strict";
    init_paths2();
    init_namers();
    init_subjects();
    STARTS_PROCESSES = /child_process|\bexeca\b|\btinyexec\b|\bcross-spawn\b|['"]zx['"]|\bBun\.spawn|\bDeno\.Command/;
    JSX_RUNTIME = /(?:^|\/)jsx-(?:dev-)?runtime(?:\/index)?\.\w+$/;
  }
});

// src/languages/javascript/tests/registration.ts
function registersOnLoad(graph, target) {
  if (graph.declarationOf(target)?.kind !== "computed") return false;
  if (graph.exposuresOf(target).length === 0 && graph.mentionsOf(target).length === 0) return true;
  return referencesOf(graph, target).filter(({ eager }) => eager).some((call) => {
    if (KEEPS_ARGUMENT.test(call.path.at(-1) ?? "")) return true;
    const callee = graph.meanings.of(target.file, call);
    if (callee.kind !== "symbol") return false;
    const symbol = (callee.member ?? callee.declaration).name;
    return referencesOf(graph, { file: callee.file, symbol }).some(storesSomething);
  });
}
var KEEPS_ARGUMENT, referencesOf, storesSomething;
var init_registration = __esm({
  "src/languages/javascript/tests/registration.ts"() {
    "use strict";
    KEEPS_ARGUMENT = /^(?:push|unshift|add|set|on|once|use|subscribe|register\w*|add\w*Listener)$/;
    referencesOf = ({ codebase }, { file, symbol }) => codebase.parse(file)?.usesIn(symbol).references ?? [];
    storesSomething = ({ usage, path }) => usage === "write" || usage === "index" || usage === "call" && path.length > 1 && KEEPS_ARGUMENT.test(path.at(-1) ?? "");
  }
});

// src/languages/javascript/tests/symbol-reach.ts
function reachersOfSymbol(graph, budget, target, types) {
  const { mentions: mentions2, unread } = mentionsWithin(graph, budget, target, types);
  const isClass = graph.declarationOf(target)?.kind === "class";
  const runs = ({ file, reference: { usage, owner } }) => usage !== "type" || isClass && graph.declarationOf({ file, symbol: owner })?.implicit === true;
  const users = mentions2.filter((mention) => (types || runs(mention)) && !isSelfMention(mention, target.symbol)).map(({ file, reference }) => subjectAt(graph, file, reference)).filter(({ file, symbol }) => file !== target.file || symbol !== target.symbol);
  const loaded = registersOnLoad(graph, target) ? [target.file] : [];
  const files = [...testsNaming(graph, budget, target, types), ...loaded];
  return {
    through: [
      ...users,
      ...files.map(wholeFile),
      ...unread.map((file) => ({ file, types })),
      ...unseenUsersOf(graph, target, unread)
    ]
  };
}
function testsNaming(graph, budget, target, types) {
  const [sure, unsure] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (const { path, importers } of graph.exposuresOf(target))
    for (const edge of importers.filter(({ from }) => isTest(graph, from))) {
      const { names: names2, typeOnly } = graph.imports.clauseOf(edge);
      if (typeOnly && !types) continue;
      const local = path.length === 1 ? names2?.get(path[0] ?? "") : void 0;
      if (local === void 0) (budget(edge.from) ? unsure : sure).add(edge.from);
      else if (standsTwice(graph.codebase.textOf(edge.from), local)) sure.add(edge.from);
    }
  const parsed = graph.mentionsIn(target, (file) => unsure.has(file) && !sure.has(file));
  return [...sure, ...parsed.map(({ file }) => file)];
}
function unseenUsersOf(graph, target, known3) {
  const skipped = new Set(known3);
  const files = graph.exposuresOf(target).flatMap(({ file, importers }) => [
    ...importers.filter((edge) => !skipped.has(edge.from) && !graph.imports.clauseOf(edge).typeOnly && isOpaque(graph, edge)).map(({ from }) => from),
    ...compiledAgainst(graph, file)
  ]);
  return distinct([...files, ...findImplicitUsers(graph, target).map(({ file }) => file)]).map(wholeFile);
}
function isOpaque(graph, { from, hint }) {
  const { codebase } = graph;
  if (hint.pattern || hint.byPath) return true;
  if (isTest(graph, from)) return false;
  if (codebase.knownProblemWith(from) !== void 0) return true;
  if (codebase.textOf(from).startsWith("from", hint.position)) return hint.specifier.includes("?");
  const inline = codebase.parse(from)?.usesNaming(hint.specifier).imports ?? [];
  return inline.some(({ kind, specifier }) => kind === "mock" && specifier === hint.specifier);
}
var standsTwice;
var init_symbol_reach = __esm({
  "src/languages/javascript/tests/symbol-reach.ts"() {
    "use strict";
    init_collections();
    init_word_index();
    init_users2();
    init_budget();
    init_file_reach();
    init_registration();
    init_subjects();
    standsTwice = (text2, word) => findWord(text2, word, findWord(text2, word) + 1) >= 0;
  }
});

// src/languages/javascript/tests/member-reach.ts
function memberReachFinder(graph, budget) {
  const { codebase } = graph;
  const searched = /* @__PURE__ */ new Set();
  const testsMentioning = (word) => {
    searched.add(word);
    return codebase.testsMentioning(word);
  };
  const blindHandlers = /* @__PURE__ */ new Map();
  const handlingBlindly = (holder) => {
    if (!blindHandlers.has(idOf(holder))) blindHandlers.set(idOf(holder), findBlindHandlers(graph, budget, holder));
    return blindHandlers.get(idOf(holder)) ?? [];
  };
  return (target, declaration, types) => {
    const { holder: symbol = "", name = "", style } = declaration.member ?? {};
    const holder = { file: target.file, symbol };
    if (style === "literal") return { through: usersOfProperty(graph, budget, holder, name, types) };
    const inTemplates = findTemplateSites(graph, holder, name).map(({ component }) => component);
    const asHolder = () => ({
      through: [
        holder,
        ...inTemplates,
        ...injectingComponents(graph, holder).flatMap((file) => namingIn(graph, file, name, types))
      ]
    });
    if (searched.size >= MOST_MEMBER_SEARCHES || runsWithHolder(declaration)) return asHolder();
    const files = name.startsWith("#") ? /* @__PURE__ */ new Set([target.file]) : graph.accessorsOf(name).all;
    if (files.size > MOST_ACCESSING_FILES || mayRunUnnamed(graph, declaration, holder)) return asHolder();
    const isOpen2 = declaration.visibility !== "private";
    const through = [
      ...[...files].flatMap((file) => budget(file) ? namingIn(graph, file, name, types) : wholeFile(file)),
      ...name.startsWith("#") ? [] : testsMentioning(name).map(wholeFile),
      ...isOpen2 ? handlingBlindly(holder) : []
    ];
    return { through: inTemplates, provided: { holder, through } };
  };
}
function usersOfProperty(graph, budget, holder, name, types) {
  const { mentions: found, unread } = mentionsWithin(graph, budget, holder, types);
  const tests = graph.exposuresOf(holder).flatMap(({ importers }) => importers.map(({ from }) => from)).filter((file) => isTest(graph, file));
  const read = new Set(tests.filter(budget));
  const others = [...unread, ...tests.filter((file) => !read.has(file))].map((file) => ({ file, types }));
  const users = [...found, ...graph.mentionsIn(holder, (file) => read.has(file))].filter(({ reference }) => types || reference.usage !== "type").filter((mention) => memberNameIn(mention) === name || handsOnWhole(mention)).map(({ file, reference }) => subjectAt(graph, file, reference));
  return [
    ...users,
    ...others,
    ...unseenUsersOf(graph, holder, unread),
    ...dispatchesByName(graph, holder) ? [holder] : []
  ];
}
function namingIn(graph, file, name, types) {
  const uses = graph.codebase.parse(file)?.usesNaming(name);
  const accesses = (uses?.members.get(name) ?? []).filter(({ usage }) => types || usage !== "type");
  const strings = (uses?.strings.get(name) ?? []).map((owner) => ({ owner, eager: false }));
  return [...accesses, ...strings].map((use) => subjectAt(graph, file, use));
}
function findBlindHandlers(graph, budget, holder) {
  const { mentions: found, unread } = mentionsWithin(graph, budget, holder, true);
  const mentioned = found.filter(({ reference }) => !reference.viaThis);
  const givers = mentioned.filter(({ reference }) => reference.handedOn);
  const callers = distinct(mentioned.map(({ file }) => file)).flatMap(
    (file) => (graph.codebase.parse(file)?.computedCalls() ?? []).map((call) => subjectAt(graph, file, call))
  );
  return [
    ...givers.map(({ file, reference }) => subjectAt(graph, file, reference)),
    ...callers,
    ...unread.filter(
      (file) => MAY_HANDLE_BLINDLY.test(graph.codebase.textOf(file)) || graph.codebase.textOf(file).includes(`new ${holder.symbol}`)
    ).map(wholeFile)
  ];
}
function mayRunUnnamed(graph, { visibility }, holder) {
  if (dispatchesByName(graph, holder)) return true;
  return visibility !== "private" && (graph.declarationOf(holder)?.implicit === true || hasForeignBase(graph, holder));
}
function dispatchesByName(graph, holder) {
  return withAncestors(graph, holder).some(({ file, symbol }) => graph.codebase.parse(file)?.dispatchers().has(symbol));
}
function hasForeignBase(graph, holder) {
  return withAncestors(graph, holder).filter((each) => graph.declarationOf(each)?.derived).map((each) => basesOf(graph, each)).some((bases) => bases.length === 0 || bases.includes(void 0));
}
var MOST_ACCESSING_FILES, MOST_MEMBER_SEARCHES, MAY_HANDLE_BLINDLY, injectingComponents, runsWithHolder, withAncestors;
var init_member_reach = __esm({
  "src/languages/javascript/tests/member-reach.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    init_word_index();
    init_ancestors();
    init_template_users();
    init_users2();
    init_budget();
    init_subjects();
    init_symbol_reach();
    MOST_ACCESSING_FILES = 25;
    MOST_MEMBER_SEARCHES = 60;
    MAY_HANDLE_BLINDLY = /\](?:!|\?\.)?\(/;
    injectingComponents = (graph, holder) => componentFilesSeeing(graph, holder).filter(
      (file) => file !== holder.file && mentions(graph.codebase.textOf(file), holder.symbol)
    );
    runsWithHolder = ({ kind, implicit, member }) => implicit || kind === "constructor" || kind !== "function" && member?.style === "instance";
    withAncestors = (graph, holder) => [holder, ...graph.ancestorsOf(holder)];
  }
});

// src/languages/javascript/syntax/config-values.ts
function readConfig(path, text2) {
  return withinStack(() => {
    const source = parseConfig(path, text2);
    return valueReader(source)(exportOf(source));
  });
}
function parseConfig(path, text2) {
  const isData = /^\s*(?:\/\/.*\n\s*)*[[{]/.test(text2);
  const name = isData ? "config.ts" : path;
  return compiler_default.createSourceFile(name, isData ? `export default ${text2}` : text2, compiler_default.ScriptTarget.Latest, true);
}
function exportedBy(statement) {
  if (compiler_default.isExportAssignment(statement)) return statement.expression;
  const expression = compiler_default.isExpressionStatement(statement) ? statement.expression : statement;
  return isAssignment(expression) && namePath(expression.left)?.join(".") === "module.exports" ? expression.right : void 0;
}
function plainConstants(source) {
  const opened = new Set(source.text.match(/(?<![\w$./])[\w$]+(?=\.\w|\[)/g));
  const declarations = source.statements.filter(compiler_default.isVariableStatement).flatMap(({ declarationList }) => declarationList.flags & compiler_default.NodeFlags.Const ? declarationList.declarations : []);
  return new Map(
    declarations.flatMap(
      ({ name, initializer }) => compiler_default.isIdentifier(name) && !opened.has(name.text) ? [[name.text, initializer]] : []
    )
  );
}
function valueReader(source, guess) {
  const constants = plainConstants(source);
  const named = /* @__PURE__ */ new Map();
  function read(expression) {
    const node = expression && unwrap(expression);
    return node && (guess ? guess(node, readPlainly) : readPlainly(node));
  }
  function readPlainly(node) {
    if (compiler_default.isStringLiteralLike(node)) return node.text;
    if (node.kind === compiler_default.SyntaxKind.RegularExpressionLiteral) return patternOf(node.getText(source));
    if (compiler_default.isArrayLiteralExpression(node))
      return node.elements.flatMap((each) => compiler_default.isSpreadElement(each) ? listOf2(read(each.expression)) : [read(each)]);
    if (compiler_default.isObjectLiteralExpression(node)) return readTable(node);
    if (compiler_default.isCallExpression(node)) return readCall2(node);
    if (isFunctionValue(node)) return compiler_default.isBlock(node.body) ? void 0 : read(node.body);
    if (OWN_FOLDER2.has(node.getText(source))) return ".";
    return compiler_default.isIdentifier(node) ? readConstant(node.text) : void 0;
  }
  function readConstant(name) {
    if (!named.has(name)) {
      named.set(name, void 0);
      const value = read(constants.get(name));
      named.set(name, isTable(value) ? { kind: "table", fields: value.fields } : value);
    }
    return named.get(name);
  }
  function readTable(node) {
    const fields = /* @__PURE__ */ new Map();
    for (const property of node.properties) {
      if (compiler_default.isSpreadAssignment(property)) {
        const spread = read(property.expression);
        for (const key of isTable(spread) ? spread.fields.keys() : guess ? [] : fields.keys())
          fields.set(key, isTable(spread) ? spread.fields.get(key) : void 0);
      } else if (compiler_default.isShorthandPropertyAssignment(property)) fields.set(property.name.text, read(property.name));
      else if (compiler_default.isPropertyAssignment(property))
        fields.set(propertyName(property.name) ?? "", read(property.initializer));
    }
    return { kind: "table", fields, text: node.getText(source) };
  }
  function readCall2(call) {
    const callee = namePath(call.expression)?.at(-1) ?? "";
    const values = call.arguments.map(read);
    if (KEEPS_ARGUMENT2.test(callee)) return values.length === 1 ? values[0] : void 0;
    const isPath = (callee === "join" || callee === "resolve") && values.length > 0;
    return isPath && values.every((value) => typeof value === "string") ? values.join("/") : void 0;
  }
  return read;
}
var OWN_FOLDER2, KEEPS_ARGUMENT2, exportOf, patternOf;
var init_config_values = __esm({
  "src/languages/javascript/syntax/config-values.ts"() {
    "use strict";
    init_values();
    init_compiler();
    init_syntax();
    OWN_FOLDER2 = /* @__PURE__ */ new Set(["__dirname", "import.meta.dirname"]);
    KEEPS_ARGUMENT2 = /^define(?:Config|Project|Workspace)$/;
    exportOf = (source) => source.statements.map(exportedBy).findLast((value) => value !== void 0);
    patternOf = (literal) => literal.endsWith("/") ? { kind: "pattern", source: literal.slice(1, -1) } : void 0;
  }
});

// src/languages/javascript/tests/runners/patterns.ts
function readPattern(value, dialect, root) {
  if (typeof value === "object" && "source" in value) return readRegex(value.source, root);
  if (typeof value !== "string" || value.length > LONGEST_PATTERN2) return void 0;
  if (dialect === "regex") return readRegex(value, root);
  const glob = value.replace(/^(?:<rootDir>|\.)\//, "").replace(/\/$/, "");
  if (/^(?:$|[!/<]|\.\.)/.test(glob)) return void 0;
  const start2 = dialect === "tail" && !value.startsWith("<") ? "**/" : "";
  const matches = rawMatcher([start2 + glob, `${start2}${glob}/**/*`]);
  return (path) => matches(pathBelow(root, path)) || dialect === "tail" && start2 !== "" && matches(path);
}
function readRegex(source, root) {
  const repeats = source.match(/[*+]/g)?.length ?? 0;
  const choices = source.match(/[?|]/g)?.length ?? 0;
  if (source.length > LONGEST_PATTERN2 || repeats > MOST_REPEATS || choices > 10 || /\)[*+]|\{/.test(source))
    return void 0;
  const isRooted = source.startsWith("<rootDir>");
  try {
    const pattern = new RegExp(source.replace(/^<rootDir>/, "^"));
    return (path) => pattern.test(`/${isRooted ? pathBelow(root, path) : path}`);
  } catch {
    return void 0;
  }
}
var LONGEST_PATTERN2, MOST_REPEATS;
var init_patterns = __esm({
  "src/languages/javascript/tests/runners/patterns.ts"() {
    "use strict";
    init_globs();
    init_paths2();
    LONGEST_PATTERN2 = 200;
    MOST_REPEATS = 3;
  }
});

// src/languages/javascript/tests/runners/projects.ts
function settingsOf({ fields }) {
  const test = fields.get("test");
  return new Map([...fields, ...isTable(test) ? test.fields : []]);
}
function listedProjects(config) {
  if (!isTable(config)) return listOf2(config);
  const settings = settingsOf(config);
  const key = ["projects", "workspace"].find((each) => settings.has(each));
  return key === void 0 ? void 0 : listOf2(settings.get(key));
}
function readProjects(config, folders) {
  const outer = isTable(config) ? settingsOf(config) : /* @__PURE__ */ new Map();
  const outerRoots = rootsOf(outer, folders, folders);
  const listed = listedProjects(config);
  if (!listed) return [describe(outer, outerRoots)];
  return listed.map((project) => {
    if (!isTable(project)) return describe(/* @__PURE__ */ new Map(), void 0);
    const settings = settingsOf(project);
    if (typeof settings.get("extends") === "string" || settings.has("extends") && outer.has("include"))
      settings.delete("include");
    const roots = rootsOf(settings, [...folders, ...outerRoots ?? []], outerRoots);
    return { ...describe(settings, roots), text: project.text };
  });
}
function rootsOf(settings, folders, otherwise) {
  const paths2 = ROOT_KEYS.filter((key) => settings.has(key)).map((key) => settings.get(key));
  if (paths2.length === 0) return otherwise;
  return paths2.every(isText) ? distinct(below(folders, paths2.join("/"))) : void 0;
}
function describe(settings, roots) {
  const name = settings.get("name");
  const tests = roots?.map((root) => fileChooser(settings, root));
  return {
    name: isText(name) ? name : void 0,
    roots: roots ?? [],
    needs: ["dependencies", "teardown"].flatMap((key) => listOf2(settings.get(key))).filter(isText),
    runs: tests?.every((test) => test !== void 0) ? (path) => tests.some((test) => test(path)) : void 0
  };
}
function fileChooser(settings, root) {
  const patternsOf = (dialects) => Object.entries(dialects).filter(([key]) => settings.has(key)).flatMap(([key, dialect]) => listOf2(settings.get(key)).map((value) => readPattern(value, dialect, root)));
  const searched = settings.has("roots") ? listOf2(settings.get("roots")) : ["."];
  const [wanted, unwanted] = [patternsOf(INCLUDES), patternsOf(EXCLUDES)];
  if (!searched.every(isText) || settings.has("include") && wanted.includes(void 0)) return void 0;
  const folders = searched.flatMap((path) => below([root], path));
  return (path) => folders.some((folder) => isWithin(folder, path)) && (!isWithin(root, path) || (wanted.length === 0 || wanted.some((test) => test?.(path) ?? true)) && !unwanted.some((test) => test?.(path)));
}
var ROOT_KEYS, INCLUDES, EXCLUDES, below, isText;
var init_projects = __esm({
  "src/languages/javascript/tests/runners/projects.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_config_values();
    init_patterns();
    ROOT_KEYS = ["rootDir", "root", "testDir", "dir"];
    INCLUDES = { include: "glob", testMatch: "tail", testRegex: "regex" };
    EXCLUDES = { exclude: "glob", testIgnore: "tail", testPathIgnorePatterns: "regex" };
    below = (folders, path) => folders.map((folder) => joinPath(folder, path.replace("<rootDir>", ".")));
    isText = (value) => typeof value === "string";
  }
});

// src/languages/javascript/tests/runners/configs.ts
function settingsIn(manifest) {
  const { jest: jest2, mocha, ava } = manifest;
  const rest = { others: [mocha, ava, testScripts(manifest)] };
  const own = typeof jest2 === "object" && jest2 !== null ? jest2 : {};
  const projects = Array.isArray(own.projects) ? own.projects : [own];
  return JSON.stringify({ ...Array.isArray(own.projects) ? own : {}, projects: [...projects, rest] });
}
function findConfigs(codebase) {
  const { tree, packages, project } = codebase;
  const texts = new Map([
    ...tree.paths.filter(isRunnerConfig).map((path) => [path, tree.read(path) ?? ""]),
    ...packages.all.map(({ folder, manifest }) => [joinPath(folder, "package.json"), settingsIn(manifest)])
  ]);
  const valueOf2 = memoize((path) => readConfig(path, texts.get(path) ?? ""));
  const memberTests = lazy(
    () => [...texts].filter(([path, text2]) => isRunnerConfig(path) && /projects|workspace/.test(nameOf(path) + text2)).flatMap(
      ([path]) => (listedProjects(valueOf2(path)) ?? []).map((listed) => {
        const matches = readPattern(listed, "glob", folderOf(path));
        return (other) => other !== path && isWithin(folderOf(path), other) && matches?.(other) === true;
      })
    )
  );
  const foldersOf2 = (path) => /jest|playwright/.test(nameOf(path)) || memberTests().some((test) => test(path)) ? [folderOf(path)] : distinct([folderOf(path), packages.of(path).folder]);
  const borrows = (from, path) => {
    const { name, folder } = packages.of(path);
    const bases = Array.from((texts.get(from) ?? "").matchAll(BASE_SETTING), ([, base = ""]) => base);
    const imported = isSourcePath(from) ? codebase.hintsOf(from).map(({ specifier }) => specifier) : [];
    return bases.some(
      (base) => name !== void 0 && isWithin(name, base) || [path, folder].includes(joinPath(folderOf(from), base))
    ) || [...bases, ...imported].some((specifier) => {
      const resolution = project.resolve(from, specifier);
      return resolution.kind === "file" && resolution.path === path;
    });
  };
  const borrowersOf = (path) => {
    const found = /* @__PURE__ */ new Set([path]);
    for (const lender of found) for (const from of texts.keys()) if (borrows(from, lender)) found.add(from);
    return [...found].slice(1);
  };
  return [...texts].map(([path, text2]) => ({
    path,
    text: text2,
    projects: lazy(() => readProjects(valueOf2(path), foldersOf2(path))),
    borrowers: lazy(() => isRunnerConfig(path) ? borrowersOf(path) : [])
  }));
}
var RUNNER_CONFIG, BASE_SETTING, isRunnerConfig, testScripts;
var init_configs = __esm({
  "src/languages/javascript/tests/runners/configs.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_files();
    init_config_values();
    init_patterns();
    init_projects();
    RUNNER_CONFIG = /^(?:(?:jest|vitest|playwright|cypress|ava|karma|wdio)(?:[.-][\w-]+)*?[.-](?:config|conf|workspace|projects|preset)|\.?jestconfig|vite\.config|\.mocharc|mocha\.opts|\.taprc|bunfig)\b/;
    BASE_SETTING = /\b(?:preset|extends)["']?\s*:\s*["']([^"'\n]+)/g;
    isRunnerConfig = (path) => RUNNER_CONFIG.test(nameOf(path));
    testScripts = ({ scripts: scripts2 }) => Object.entries(scripts2 ?? {}).filter(([name]) => name.includes("test"));
  }
});

// src/languages/javascript/tests/runners/setups.ts
function setupsNamedIn(folders, settings) {
  return [...settings.matchAll(SETUP_SETTING)].flatMap(([, value, argument]) => (value ?? argument ?? "").replaceAll("<rootDir>", ".").match(/[\w@./-]+/g) ?? []).flatMap((path) => folders.map((folder) => withoutExtension(joinPath(folder, path))));
}
function foldersOf(codebase, config) {
  const roots = MOVES_ROOT.test(config.text) ? config.projects().flatMap((project) => project.roots) : [];
  return distinct([folderOf(config.path), codebase.packages.of(config.path).folder, ...roots]);
}
function namedSetupFinder(codebase) {
  const configs = lazy(() => findConfigs(codebase));
  const namers = lazy(() => {
    const named = /* @__PURE__ */ new Map();
    for (const config of configs())
      for (const setup of distinct(setupsNamedIn(foldersOf(codebase, config), config.text)))
        append(named, setup, config);
    return named;
  });
  const chained = lazy(() => configs().filter(({ text: text2 }) => /\b(?:dependencies|teardown)["']?\s*:/.test(text2)));
  const inPackageOf = (path) => codebase.tests().filter((test) => isWithin(codebase.packages.of(path).folder, test));
  const testsOf = (config, projects) => {
    const own = projects.flatMap(({ runs }) => runs ? codebase.tests().filter(runs) : inPackageOf(config.path));
    return [...own.length > 0 ? own : inPackageOf(config.path), ...config.borrowers().flatMap(inPackageOf)];
  };
  return (file) => {
    if (isRunnerConfig(file)) {
      const borrowers = configs().find(({ path }) => path === file)?.borrowers() ?? [];
      return distinct([file, ...borrowers].flatMap(inPackageOf)).sort();
    }
    if (!isSourcePath(file)) return void 0;
    const setup = withoutExtension(file);
    const served = [
      ...(namers().get(setup) ?? []).map((config) => ({ config, projects: projectsNaming(codebase, config, setup) })),
      ...(isTestCode(codebase.roleOf(file)) ? chained() : []).map((config) => ({ config, projects: projectsWaitingFor(config.projects(), file) })).filter(({ projects }) => projects.length > 0)
    ];
    if (served.length === 0) return void 0;
    return distinct(served.flatMap(({ config, projects }) => testsOf(config, projects))).sort();
  };
}
function projectsNaming(codebase, config, setup) {
  const projects = config.projects();
  const names2 = (text2 = "") => setupsNamedIn(foldersOf(codebase, config), text2).includes(setup);
  const shared = projects.reduce((rest, { text: text2 }) => text2 ? rest.replace(text2, "") : rest, config.text);
  const naming = projects.filter(({ text: text2 }) => names2(text2));
  return naming.length === 0 || names2(shared) ? projects : naming;
}
function projectsWaitingFor(projects, file) {
  const isNeeded = ({ name }) => projects.some(({ needs }) => needs.some((each) => each === name));
  const own = projects.filter((project) => isNeeded(project) && project.runs?.(file));
  const waiting = new Set(own);
  for (const { name } of waiting)
    for (const project of projects) if (project.needs.some((each) => each === name)) waiting.add(project);
  return [...waiting].filter((project) => !own.includes(project));
}
var SETUP_SETTING, MOVES_ROOT, isTestCode;
var init_setups = __esm({
  "src/languages/javascript/tests/runners/setups.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_files();
    init_configs();
    SETUP_SETTING = /\b(?:setup\w*|global\w+|require|preload|\w*Environment|environment|transform|snapshotSerializers|supportFile|file)["']?\s*[:=]\s*(\[[^\]]*\]|\{[^}]*\}|[^\n]+)|(?:--require|--import|--file| -r)[ =]([^\s"]+)/g;
    MOVES_ROOT = /\b(?:rootDir|root)["']?\s*:/;
    isTestCode = (role) => role === "test" || role === "support";
  }
});

// src/languages/javascript/tests/runner.ts
function runSettings(text2) {
  const manifest = readManifest(text2) ?? {};
  return [testScripts(manifest), ...RUN_FIELDS.map((field) => manifest[field])];
}
function buildsAnExample(codebase, file) {
  if (!isBuildFile(nameOf(file))) return false;
  return codebase.roleOf(joinPath(codebase.packages.of(file).folder, "index.js")) === "peripheral";
}
function setupFinder(codebase) {
  const { packages } = codebase;
  const servedBy = namedSetupFinder(codebase);
  const defaults2 = CONVENTIONS.flatMap((convention) => convention.setups?.(codebase.tree, packages) ?? []);
  const testsAround = (file) => {
    const { folder, name, workspace } = packages.of(file);
    const isShared = packages.all.flatMap(({ manifest }) => dependenciesOf(manifest)).some(([each, range]) => each === name && (workspace || /^(?:file:|link:|portal:|\.)/.test(String(range))));
    return codebase.tests().filter((test) => isShared || isWithin(folder, test));
  };
  return memoize((file) => {
    const isAtRoot = folderOf(file) === packages.of(file).folder;
    if (isAtRoot && SERVES_DEPENDENTS.test(nameOf(file)) || buildsAnExample(codebase, file)) return testsAround(file);
    const serves = defaults2.map((find) => find(file)).find(Boolean);
    if (serves) return codebase.tests().filter((test) => test !== file && serves(test));
    return servedBy(file) ?? (CONVENTIONAL_SETUP.test(file) ? testsAround(file) : void 0);
  });
}
function untraceableReason({ base, head }, path, scopeOf) {
  const name = nameOf(path);
  const trees = [base.codebase.tree, head.codebase.tree];
  if (trees.some((tree) => tree.listing.get(path)?.kind === "submodule")) return "a submodule changed";
  if (trees.some((tree) => tree.listing.get(path)?.kind === "symlink" && (isSourcePath(path) || !name.includes("."))))
    return "a symbolic link changed";
  const scope = scopeOf(path);
  if (scope !== void 0 && scope.length < head.codebase.tests().length) return void 0;
  if (isBuildFile(name) && !bearsOnTests(head.codebase, folderOf(path))) return void 0;
  if (LOCKFILE.test(name) || /^(?:\.yarn\/)?patches\//.test(path)) return "installed packages changed";
  if (BUILD_CONFIG.test(name)) return "compiler or run-time settings changed";
  if (isRunnerConfig(path)) return "the test runner\u2019s config changed";
  if (scope !== void 0 && name !== "package.json") return "a set-up file for tests changed";
  if (base === head && name === "package.json") return "dependencies or test settings may change";
  const [before, after] = name === "package.json" ? trees.map((tree) => runSettings(tree.read(path))) : [];
  return (0, import_node_util.isDeepStrictEqual)(before, after) ? void 0 : "dependencies or test settings changed";
}
function bearsOnTests(codebase, folder) {
  const owner = codebase.packages.of(joinPath(folder, "package.json"));
  return owner.folder === "" || owner.workspace || codebase.tests().some((test) => test.startsWith(`${owner.folder}/`));
}
var import_node_util, LOCKFILE, BUILD_CONFIG, CONVENTIONAL_SETUP, SERVES_DEPENDENTS, RUN_FIELDS, isBuildFile;
var init_runner = __esm({
  "src/languages/javascript/tests/runner.ts"() {
    "use strict";
    import_node_util = require("node:util");
    init_collections();
    init_paths2();
    init_conventions();
    init_files();
    init_packages();
    init_configs();
    init_setups();
    LOCKFILE = /^(?:package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|deno\.lock)$/;
    BUILD_CONFIG = /^(?:[tj]sconfig.*\.json|babel\.config\..*|\.babelrc.*|\.swcrc|pnpm-workspace\.yaml|\.nvmrc|\.node-version|\.env(?:\.test.*)?|deno\.jsonc?)$/;
    CONVENTIONAL_SETUP = /(?:^|\/)(?:setupTests?|(?:jest|vitest)[.-]setup)\.\w+$|^__mocks__\//;
    SERVES_DEPENDENTS = /^(?:vite\.config|jest[.-]preset)\b/;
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
    isBuildFile = (name) => LOCKFILE.test(name) || BUILD_CONFIG.test(name) || name === "package.json";
  }
});

// src/languages/javascript/tests/runners/loading.ts
function calledByRunner({ codebase, imports }, file) {
  const isHelper = (name) => !HOOKS.has(name) && imports.importersOf(file).some((edge) => imports.clauseOf(edge).names?.has(name));
  return [...codebase.parse(file)?.outline.exports ?? []].flatMap(
    ([name, target]) => target.import || isHelper(name) ? [] : target.path[0] ?? []
  );
}
function loads({ codebase, imports }, start2, edge, to) {
  if (imports.clauseOf(edge).typeOnly) return false;
  return !edge.hint.byPath || !isRunnerConfig(start2) || codebase.roleOf(to) === "support";
}
var HOOKS;
var init_loading = __esm({
  "src/languages/javascript/tests/runners/loading.ts"() {
    "use strict";
    init_configs();
    HOOKS = /* @__PURE__ */ new Set(["default", "setup", "teardown"]);
  }
});

// src/languages/javascript/tests/runners/titles.ts
var TITLE, titlesIn;
var init_titles = __esm({
  "src/languages/javascript/tests/runners/titles.ts"() {
    "use strict";
    TITLE = /\b(?:describe|it|test|suite)(?:\.\w+)*\(\s*(['"`])(.{0,200}?)\1/g;
    titlesIn = (text2) => Array.from(text2.matchAll(TITLE), ([, , title = ""]) => title);
  }
});

// src/languages/javascript/tests/setup-trace.ts
function traceSetup(graph, setup, near) {
  const { codebase, imports } = graph;
  const loaded = /* @__PURE__ */ new Set([setup]);
  const opaque = /* @__PURE__ */ new Set();
  for (const file of loaded)
    for (const { to, edge } of imports.importsOf(file)) {
      if (!loads(graph, setup, edge, to)) continue;
      loaded.add(to);
      if (near.has(to) && isOpaque(graph, edge)) opaque.add(to);
    }
  const files = [...loaded].filter((file) => near.has(file) && codebase.roleOf(file) !== "asset");
  if (files.reduce((sum, file) => sum + codebase.textOf(file).length, 0) > TEXT_BUDGET2)
    return { runs: ({ file }) => loaded.has(file), complete: false };
  const walk = createWalk(graph, new Set(files));
  for (const symbol of calledByRunner(graph, setup)) walk.enter({ file: setup, symbol });
  for (const file of opaque) walk.enterExports(file);
  for (const file of files) walk.load(file);
  const run2 = walk.finish();
  return {
    runs({ file, symbol, removed }) {
      const declaration = symbol === void 0 ? void 0 : graph.declarationOf({ file, symbol });
      if (removed || !declaration || declaration.kind === "module") return loaded.has(file);
      return run2.has(idOf({ file, symbol: declaration.name }));
    },
    complete: true
  };
}
function createWalk(graph, files) {
  const { codebase, meanings } = graph;
  const entered = /* @__PURE__ */ new Map();
  const holders = /* @__PURE__ */ new Set();
  const opened = /* @__PURE__ */ new Set();
  const declarationsIn2 = (file) => [
    ...codebase.parse(file)?.outline.declarations.values() ?? []
  ];
  const referencesIn2 = ({ file, symbol }) => codebase.parse(file)?.usesIn(symbol).references ?? [];
  const enter = (id) => {
    if (files.has(id.file) && !entered.has(idOf(id)) && graph.declarationOf(id)) entered.set(idOf(id), id);
  };
  const enterExports = (file) => {
    if (!files.has(file) || opened.has(file)) return;
    opened.add(file);
    for (const name of meanings.exportedNames(file)) enterMeaning(meanings.ofExport(file, [name]));
  };
  const enterMeaning = (meaning) => {
    if (meaning.kind === "module") enterExports(meaning.file);
    if (meaning.kind !== "symbol") return;
    const { file, declaration, member } = meaning;
    const standsAlone = member && member.member?.style !== "instance" && !declaration.derived && !codebase.parse(file)?.dispatchers().has(declaration.name);
    holders.add(idOf({ file, symbol: declaration.name }));
    enter({ file, symbol: (standsAlone ? member : declaration).name });
  };
  const follow = (file, references) => {
    for (const reference of references.filter(({ usage }) => usage !== "type")) {
      const meaning = meanings.of(file, reference);
      const resolution = meaning.kind === "unknown" && reference.import && codebase.project.resolve(file, reference.import.specifier);
      if (resolution && resolution.kind === "file") enterExports(resolution.path);
      else enterMeaning(meaning);
    }
  };
  return {
    enter,
    enterExports,
    load(file) {
      for (const { name: symbol, kind, implicit } of declarationsIn2(file)) {
        if (!implicit && (kind === "function" || kind === "constructor" || kind === "type")) continue;
        const references = referencesIn2({ file, symbol });
        const isWhole = kind === "module" || registersOnLoad(graph, { file, symbol });
        follow(file, isWhole ? references : references.filter(({ eager }) => eager));
      }
    },
    /** The ids of all that may run. */
    finish() {
      for (const { file, symbol } of entered.values()) {
        follow(file, referencesIn2({ file, symbol }));
        for (const { name, member } of declarationsIn2(file))
          if (member?.holder === symbol) enter({ file, symbol: name });
      }
      return /* @__PURE__ */ new Set([...entered.keys(), ...holders]);
    }
  };
}
var TEXT_BUDGET2;
var init_setup_trace = __esm({
  "src/languages/javascript/tests/setup-trace.ts"() {
    "use strict";
    init_symbol_id();
    init_registration();
    init_loading();
    init_symbol_reach();
    TEXT_BUDGET2 = 3e6;
  }
});

// src/languages/javascript/tests/index.ts
function openRunners(graph) {
  return {
    reachFinder: (changed) => reachFinder(graph, createBudget(graph, changed)),
    scopeOf: setupFinder(graph.codebase),
    calledByRunner: (file) => calledByRunner(graph, file),
    traceSetup: (setup, near) => traceSetup(graph, setup, near),
    titlesIn
  };
}
function reachFinder(graph, budget) {
  const reachersOfMember = memberReachFinder(graph, budget);
  return (subject) => {
    const { file, symbol } = subject;
    if (symbol === void 0) return reachersOfFile(graph, subject);
    const target = { file, symbol };
    const declaration = subject.removed ?? graph.declarationOf(target);
    if (!declaration || declaration.kind === "module") return { through: [{ file, types: subject.types }] };
    const types = subject.types === true || declaration.kind === "type";
    return declaration.member ? reachersOfMember(target, declaration, types) : reachersOfSymbol(graph, budget, target, types);
  };
}
var init_tests = __esm({
  "src/languages/javascript/tests/index.ts"() {
    "use strict";
    init_budget();
    init_file_reach();
    init_member_reach();
    init_runner();
    init_loading();
    init_titles();
    init_setup_trace();
    init_symbol_reach();
  }
});

// src/languages/javascript/tests/origins.ts
function subjectsOfChange({ base, head, ...identity }, { kind, before, after }, leftover) {
  const users = leftover.map((user) => ({ file: user.file, symbol: user.occurrence.owner }));
  if (after) {
    const isWhole = after.symbol === MODULE || namersOf(head, after.file).length > 0 || kind !== "moved" && head.declarationOf(after)?.runsOnLoad;
    return [{ ...after, types: kind === "signature" }, ...isWhole ? [{ file: after.file }] : [], ...users];
  }
  const removed = before && base.declarationOf(before);
  if (!before || !removed) return [];
  const file = identity.fileAtHead(before.file);
  if (removed.member) return file === void 0 ? [] : [{ file, symbol: before.symbol, removed }];
  const importers = base.exposuresOf(before).flatMap(({ path, importers: edges }) => edges.map(({ from }) => ({ from, name: path[0] })));
  const tests = importers.filter(
    ({ from, name }) => head.codebase.roleOf(from) === "test" && (name === void 0 || name === "default" || mentions(head.codebase.textOf(from), name))
  );
  return [...users, ...tests.map(({ from }) => ({ file: from }))];
}
function otherSubjects(diff) {
  const { base, head } = diff;
  const analysed = new Set(diff.pairs.map(({ after }) => after));
  const ofPaths = diff.paths.flatMap((path) => {
    if (analysed.has(path) && !isDocumentPath(path)) return [];
    const readers = readersOf(diff, path).map((file) => ({ file }));
    if (head.codebase.tree.has(path)) return [{ file: path, types: true }, ...readers];
    const importers = head.imports.mayName(path).filter(({ from, hint }) => {
      const resolution = base.codebase.project.resolve(from, hint.specifier);
      return hint.pattern || resolution.kind === "file" && resolution.path === path;
    });
    return [
      ...importers.filter(({ hint }) => !hint.pattern || hint.specifier.includes(nameOf(folderOf(path)))).map(({ from }) => ({ file: from })),
      ...readers
    ];
  });
  const ofExports = diff.rewiredExports.flatMap(({ file, name, before, after }) => {
    if (after.kind === "symbol") return [{ file: after.file, symbol: after.declaration.name }];
    if (before.kind === "symbol" && after.kind === "absent" && !diff.atHead({ file: before.file, symbol: before.declaration.name }))
      return [];
    const isNamed2 = name === "default" || head.codebase.mentioning(name).length > 0 || head.codebase.testsMentioning(name).length > 0;
    return isNamed2 ? [{ file }] : [];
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
  const folders = foldersUpFrom(folderOf(path)).filter(
    (folder) => isInTestFolder(`${folder}/`) && isInTestFolder(`${folderOf(folder)}/`) || /fixtures?_*$/.test(folder)
  );
  const words = [nameOf(path), ...stemOf(path) === "index" ? [] : [`/${stemOf(path)}`], ...folders.map(nameOf)];
  return readers.filter((file) => words.some((word) => codebase.textOf(file).includes(word)));
}
var init_origins = __esm({
  "src/languages/javascript/tests/origins.ts"() {
    "use strict";
    init_paths2();
    init_parsed_file();
    init_word_index();
    init_files();
    init_namers();
  }
});

// src/languages/javascript/graph.ts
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
  const graph = {
    codebase,
    imports,
    meanings: codebase.meanings,
    declarationOf: ({ file, symbol }) => codebase.parse(file)?.outline.declarations.get(symbol),
    isReported: (file) => codebase.roleOf(file) === "source" || codebase.roleOf(file) === "peripheral",
    exposuresOf: bySymbol((symbol) => findExposures(codebase, imports, symbol)),
    mentionsOf: bySymbol((symbol) => graph.mentionsIn(symbol, (file) => codebase.roleOf(file) !== "test")),
    mentionsIn: (symbol, includes) => findReferences(codebase, symbol, graph.exposuresOf(symbol), includes),
    ancestorsOf: bySymbol((holder) => findAncestors(graph, holder)),
    filesSeeing: bySymbol(
      (holder) => imports.dependentsOf([holder, ...graph.ancestorsOf(holder)].map(({ file }) => file))
    ),
    accessorsOf: memoize((name) => findAccessors(codebase, name)),
    usersOf: bySymbol((symbol) => findUsers(graph, symbol, true)),
    likelyUsersOf: bySymbol((symbol) => findUsers(graph, symbol, false)),
    namedUsersOf: (symbol) => findNamedUsers(graph, symbol),
    isDeadExport: (symbol) => isDeadExport(graph, symbol),
    publicNamesOf: (symbol) => publicNamesOf(graph, symbol),
    entryPointsAt: (symbol) => [...commandsOf(graph, symbol), ...pathRoutesOf(codebase, symbol)],
    isRouteFile: (file) => isRouteFile(graph, file),
    linksOf: (file) => findLinks(graph, file),
    isWiring: (file, reference) => isWiring(graph, file, reference),
    isWrite: (target, mention) => isWrite(graph, target, mention),
    get runners() {
      return runners();
    },
    ask: QUESTIONS
  };
  const runners = lazy(() => openRunners(graph));
  return graph;
}
var QUESTIONS;
var init_graph = __esm({
  "src/languages/javascript/graph.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    init_blind_spots();
    init_lost_names();
    init_exposures();
    init_imports();
    init_path_routes();
    init_public_names();
    init_ancestors();
    init_dead_exports();
    init_member_sites();
    init_references();
    init_users2();
    init_injection();
    init_strength();
    init_tests();
    init_namers();
    init_origins();
    init_runner();
    QUESTIONS = {
      breakagesIn: (diff) => findBreakages(diff),
      subjectsOf: (diff, change, users) => subjectsOfChange(diff, change, users),
      otherSubjectsIn: (diff) => otherSubjects(diff),
      untraceableReason: (diff, path) => untraceableReason(diff, path, diff.head.runners.scopeOf),
      blindSpotsIn: (diff, changed) => [...findUnseen(diff, changed), ...findNamedOnly(diff)]
    };
  }
});

// src/languages/javascript/modules/tsconfigs.ts
function throughLinks(path, packages) {
  const [, name = "", rest = ""] = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(path) ?? [];
  const target = packages.named(name);
  return target ? joinPath(target.folder, rest) : path;
}
function readTsconfigs(tree, packages) {
  const real = (path) => throughLinks(fromRoot(path), packages);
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
    const folder = folderOf(path);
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
    const globs2 = (list2 = []) => lazy(() => matcher(list2.map((glob) => (glob.startsWith("/") ? fromRoot(glob) : joinPath(folder, glob)) || "**")));
    const [included, excluded] = [globs2(include), globs2(exclude)];
    return {
      path,
      options: parsed.options,
      references: (parsed.projectReferences ?? []).map(
        (reference) => fromRoot(compiler_default.resolveProjectReferencePath(reference))
      ),
      includes: (file) => parsed.fileNames.includes(ROOT + file) || included()(file) && !excluded()(file),
      problem: json.error && `It is not valid JSON, so aliases may be missed: ${compiler_default.flattenDiagnosticMessageText(json.error.messageText, " ")}`
    };
  });
  const at = memoize((folder) => {
    const paths2 = new Set(
      ["tsconfig.json", "jsconfig.json", "tsconfig.build.json"].map((name) => joinPath(folder, name))
    );
    for (const path of paths2) for (const reference of read(path)?.references ?? []) paths2.add(reference);
    return [...paths2].flatMap((path) => read(path) ?? []);
  });
  const around = memoize((folder) => [...new Set(foldersUpFrom(folder).flatMap(at))]);
  const speaking = memoize(
    (folder) => around(folder).filter(
      ({ options }) => options.paths ?? options.baseUrl ?? options.customConditions ?? options.rootDirs ?? options.moduleSuffixes
    )
  );
  const governing = memoize((file) => {
    const configs = speaking(folderOf(file));
    const isAbove = ({ path }) => joinPath(folderOf(path), pathBelow(folderOf(path), file)) === file;
    if (configs.length === 1 && configs.every(isAbove)) return configs[0];
    return configs.find((config) => config.includes(file)) ?? configs.find(isAbove);
  });
  return { at, around, governing };
}
var fromRoot;
var init_tsconfigs = __esm({
  "src/languages/javascript/modules/tsconfigs.ts"() {
    "use strict";
    init_collections();
    init_globs();
    init_paths2();
    init_compiler();
    init_parse();
    fromRoot = (path) => `${path}/`.startsWith(ROOT) ? path.slice(ROOT.length) : `..${path}`;
  }
});

// src/languages/javascript/modules/unbuilt.ts
function findSource(tree, stem) {
  for (const base of [stem, joinPath(stem, "index")])
    for (const extension of EXTENSIONS) if (tree.has(base + extension)) return base + extension;
  return void 0;
}
function sourceTracer(tree, packages, tsconfigs) {
  const trackedFolders = lazy(() => new Set(tree.paths.map(folderOf)));
  const declaredOutputs = memoize(
    ({ folder }) => tsconfigs.at(folder).flatMap(
      ({ path, options }) => [options.outDir, options.declarationDir].flatMap((output) => {
        const sources = options.rootDir ? [fromRoot(options.rootDir)] : [joinPath(folderOf(path), "src"), folderOf(path)];
        return output && fromRoot(output) !== folder ? sources.map((source) => ({ output: fromRoot(output), source })) : [];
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
  "src/languages/javascript/modules/unbuilt.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_files();
    init_tsconfigs();
    EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".vue", ".svelte", ".d.ts"];
    OUTPUT_FOLDER = /^(?:dist(?:-\w+)?|build|out|output|esm?|cjs|umd|lib(?:-\w+)?|types|typings|\.tshy-build)$/;
    FORMAT_FOLDER = /^(?:esm?|es\d+|cjs|mjs|commonjs|umd|module|types|typings|dts|node|browser|modern|legacy|dev|prod|development|production|src|lib)$/;
    FORMAT_SUFFIX = /\.(?:esm?|cjs|umd|module|modern|min)$/;
  }
});

// src/languages/javascript/modules/entries.ts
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
function targetsOf(owner, subpath) {
  return declaredBy(owner).filter(({ kind, name }) => kind === "export" && name === `${owner.name}${subpath}`).map(({ target }) => joinPath(owner.folder, target));
}
function createEntries(tree, packages, traceSource) {
  const sourceOf = ({ folder }, target) => {
    const path = joinPath(folder, target);
    if (tree.has(path) && !/(?:^|\/)dist\//.test(path)) return isSourcePath(path) ? path : void 0;
    return traceSource(isSourcePath(path) ? path : `${path}.js`) ?? findSource(tree, withoutExtension(path));
  };
  const declared = memoize((owner) => {
    const all = declaredBy(owner);
    const fixed = all.filter(({ target }) => !target.includes("*")).map((entry2) => ({ ...entry2, file: sourceOf(owner, entry2.target) }));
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
      const entries = fixed.filter((entry2) => entry2.file === file);
      const segments = withoutExtension(pathBelow(owner.folder, file)).split("/");
      const tails = wildcards.length > 0 ? segments.map((_, index) => segments.slice(index).join("/")) : [];
      for (const { kind, name, target } of wildcards) {
        const star = tails.flatMap((tail2) => [tail2.replace(/\/index$/, ""), tail2]).find(
          (tail2) => sourceOf(
            owner,
            target.replaceAll("*", () => tail2)
          ) === file
        );
        if (star === void 0) continue;
        const typesOnly = wildcards.every((each) => each.name !== name || isDeclarationPath(each.target));
        entries.push({ kind, name: name.replace("*", () => star), wildcard: true, typesOnly });
      }
      const { publishConfig } = owner.manifest;
      const published = isRecord(publishConfig) && typeof publishConfig.name === "string" ? publishConfig.name : void 0;
      return distinctBy(entries, ({ kind, name }) => kind + name).map(({ kind, name, wildcard, typesOnly }) => ({
        kind,
        name,
        publishedName: published && published + name.slice(owner.name?.length),
        wildcard,
        typesOnly
      }));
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
  "src/languages/javascript/modules/entries.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_files();
    init_packages();
    init_unbuilt();
  }
});

// src/languages/javascript/modules/meanings.ts
function createMeanings(codebase) {
  const { project } = codebase;
  const handsOnAll = memoize(
    (file) => /\bexport\s+(?:type\s+)?\*\s*from|\bexports\b/.test(codebase.textOf(file))
  );
  function follow(file, target, seen) {
    if (!target.import) return local(file, target.path);
    const resolution = project.resolve(file, target.import.specifier);
    if (resolution.kind !== "file") return resolution.kind === "package" ? resolution : UNKNOWN3;
    const meaning = exported(resolution.path, target.path, seen);
    const isFound = meaning.kind !== "absent" && meaning.kind !== "unknown";
    const described2 = isFound || resolution.types === void 0 ? void 0 : exported(resolution.types, target.path, seen);
    return described2 && described2.kind !== "absent" ? described2 : meaning;
  }
  function local(file, [name = "", ...rest]) {
    const declarations = codebase.parse(file)?.outline.declarations;
    const declaration = declarations?.get(name);
    if (!declaration) return UNKNOWN3;
    const skipped = rest[0] === "prototype" ? 1 : 0;
    const member = declarations?.get(`${name}.${rest[skipped]}`);
    return { kind: "symbol", file, declaration, member, rest: member ? rest.slice(skipped + 1) : rest };
  }
  function exported(file, path, seen) {
    const outline = codebase.parse(file)?.outline;
    const [name, ...rest] = path;
    if (!outline) return codebase.roleOf(file) === "asset" ? { kind: "module", file } : UNKNOWN3;
    const key = `${file}\0${name}`;
    if (seen.has(key)) return { kind: "absent", file, name: name ?? "" };
    seen.add(key);
    const through = (target, tail2) => follow(file, { import: target.import, path: [...target.path, ...tail2] }, seen);
    const own = name === void 0 ? void 0 : outline.exports.get(name);
    const value = outline.exportStyle === "assigned" ? outline.exports.get("default") : void 0;
    if (own) return through(own, rest);
    if (value) return through(value, path);
    if (name === void 0) return { kind: "module", file };
    if (name === "default" && outline.exportStyle === "object") return exported(file, rest, seen);
    let otherwise = outline.openExports ? UNKNOWN3 : { kind: "absent", file, name };
    const likely = starExporters(file).get(name);
    const found = likely && through({ import: likely, path: [] }, path);
    if (found?.kind === "symbol") return found;
    for (const from of name === "default" ? [] : outline.exportsAllOf) {
      const meaning = from === likely ? found : cannotExport(file, from, name) ? void 0 : through({ import: from, path: [] }, path);
      if (meaning?.kind === "symbol" || meaning?.kind === "module") return meaning;
      if (meaning && meaning.kind !== "absent") otherwise = meaning;
    }
    return otherwise;
  }
  const starExporters = memoize((file) => {
    const exporters = /* @__PURE__ */ new Map();
    for (const from of codebase.parse(file)?.outline.exportsAllOf.toReversed() ?? []) {
      const resolution = project.resolve(file, from.specifier);
      const text2 = resolution.kind === "file" ? codebase.textOf(resolution.path) : "";
      for (const [, name = ""] of text2.matchAll(/\nexport (?!default)(?:[a-z]+ )+([\w$]+)/g)) exporters.set(name, from);
    }
    return exporters;
  });
  function cannotExport(file, { specifier }, name) {
    const resolution = project.resolve(file, specifier);
    if (resolution.kind !== "file" || resolution.types !== void 0 || codebase.tree.problemWith(resolution.path))
      return false;
    return !handsOnAll(resolution.path) && !mentions(codebase.textOf(resolution.path), name);
  }
  const known3 = /* @__PURE__ */ new Map();
  return {
    of(file, target) {
      if (!target.import) return local(file, target.path);
      const key = `${file}\0${target.import.specifier}\0${target.path.join("\0")}`;
      let meaning = known3.get(key);
      if (!meaning) known3.set(key, meaning = follow(file, target, /* @__PURE__ */ new Set()));
      return meaning;
    },
    ofExport: (file, path) => exported(file, path, /* @__PURE__ */ new Set()),
    exportedNames: memoize((start2) => {
      const names2 = /* @__PURE__ */ new Set();
      const files = /* @__PURE__ */ new Set([start2]);
      for (const file of files) {
        const outline = codebase.parse(file)?.outline;
        for (const name of outline?.exports.keys() ?? []) if (file === start2 || name !== "default") names2.add(name);
        for (const { specifier } of outline?.exportsAllOf ?? []) {
          const resolution = project.resolve(file, specifier);
          if (resolution.kind === "file") files.add(resolution.path);
        }
      }
      return [...names2];
    })
  };
}
var UNKNOWN3;
var init_meanings = __esm({
  "src/languages/javascript/modules/meanings.ts"() {
    "use strict";
    init_collections();
    init_word_index();
    UNKNOWN3 = { kind: "unknown" };
  }
});

// src/languages/javascript/syntax/config-guesses.ts
function guesser(source, place) {
  const [file, folder, home] = [absolute("", place.path), absolute("", `${place.path}/..`), absolute(place.home)];
  const known3 = { __dirname: folder, __filename: file };
  const meta = { dirname: folder, dir: folder, filename: file, url: file };
  const bindings = /* @__PURE__ */ new Map();
  descend(source, (node) => {
    if (isBinding(node) && node.name && compiler_default.isIdentifier(node.name) && !bindings.has(node.name.text))
      bindings.set(node.name.text, node);
  });
  let parameters = /* @__PURE__ */ new Map();
  const pending = /* @__PURE__ */ new Set();
  const guess = (node, readPlainly) => {
    if (!place.step()) return void 0;
    if (compiler_default.isIdentifier(node)) return readName2(node.text);
    if (compiler_default.isTemplateExpression(node))
      return concatenate([
        node.head.text,
        ...node.templateSpans.flatMap(({ expression, literal }) => [read(expression), literal.text])
      ]);
    if (compiler_default.isConditionalExpression(node)) return read(node.whenTrue) ?? read(node.whenFalse);
    if (compiler_default.isBinaryExpression(node))
      return node.operatorToken.kind === Kind16.PlusToken ? concatenate([read(node.left), read(node.right)]) : read(node.right) ?? read(node.left);
    if (compiler_default.isPropertyAccessExpression(node) || compiler_default.isElementAccessExpression(node))
      return readAccess(node.expression, accessedName(node) ?? "");
    return compiler_default.isCallExpression(node) || compiler_default.isNewExpression(node) ? readCall2(node) : readPlainly(node);
  };
  const read = valueReader(source, guess);
  function readName2(name) {
    if (parameters.has(name)) return parameters.get(name);
    if (Object.hasOwn(known3, name)) return known3[name];
    const binding = bindings.get(name);
    if (!binding || pending.has(name)) return void 0;
    pending.add(name);
    const value = readBinding(binding);
    pending.delete(name);
    return value;
  }
  function readBinding(binding) {
    if (compiler_default.isFunctionDeclaration(binding)) return void 0;
    if (compiler_default.isVariableDeclaration(binding)) return read(binding.initializer);
    if (compiler_default.isBindingElement(binding)) {
      const whole = binding.parent.parent;
      const from = compiler_default.isVariableDeclaration(whole) ? whole.initializer : void 0;
      return from && readAccess(from, pickedName(binding) ?? "");
    }
    const isDefault = compiler_default.isImportClause(binding);
    const { moduleSpecifier } = isDefault ? binding.parent : binding.parent.parent.parent;
    const specifier = read(moduleSpecifier);
    const name = isDefault ? "default" : (binding.propertyName ?? binding.name).text;
    return isText2(specifier) ? place.imported(specifier, name) : void 0;
  }
  function readAccess(holder, name) {
    if (holder.kind === Kind16.MetaProperty) return Object.hasOwn(meta, name) ? meta[name] : void 0;
    const value = read(holder);
    return isText2(value) && (name === "pathname" || name === "href") ? value : fieldOf(value, name);
  }
  function readCall2(call) {
    const path = namePath(call.expression) ?? [];
    const callee = path.at(-1) ?? "";
    const values = (call.arguments ?? []).flatMap(
      (each) => compiler_default.isSpreadElement(each) ? read(each.expression) : [read(each)]
    );
    const [first, second] = values;
    const local = path.length === 1 ? functionOf(bindings.get(callee)) : void 0;
    const result = local && apply(local, values);
    if (result !== void 0) return result;
    if (callee === "cwd") return home;
    if (callee === "assign") return { kind: "table", fields: new Map(values.flatMap(fieldsOf)) };
    if (KEEPS_ARGUMENT3.test(callee) || callee.startsWith("define")) return first;
    if (!isText2(first)) return values.length > 1 ? joinParts(values.slice(1)) : void 0;
    if (callee === "RegExp") return { kind: "pattern", source: first };
    if (callee === "require") return place.imported(first, "default");
    if (callee === "dirname") return isAbsolute2(first) ? `${first}/..` : folderOf(first);
    if (callee === "URL") return isText2(second) ? `${second}${second.endsWith("/") ? "" : "/../"}${first}` : void 0;
    if (path[0] === "require") return first.startsWith(".") ? `${folder}/${first}` : first;
    return joinParts(values);
  }
  function joinParts(parts) {
    if (!parts.every(isText2)) return void 0;
    return absolute(place.home, parts.slice(Math.max(parts.findLastIndex(isAbsolute2), 0)).join("/"));
  }
  function apply({ parameters: declared, body }, values) {
    const returned = body && compiler_default.isBlock(body) ? body.statements.find(compiler_default.isReturnStatement)?.expression : body;
    if (values.some((value2) => (isText2(value2) || Array.isArray(value2)) && value2.length > LONGEST_ARGUMENT))
      return void 0;
    const outer = parameters;
    parameters = new Map(
      declared.map(({ name, dotDotDotToken }, at) => [name.getText(), dotDotDotToken ? values.slice(at) : values[at]])
    );
    const value = read(returned);
    parameters = outer;
    return value;
  }
  function exported(name) {
    const whole = read(exportOf(source));
    if (name !== "default") return fieldOf(whole, name) ?? readName2(name);
    return whole ?? { kind: "table", fields: new Map([...bindings.keys()].map((each) => [each, readName2(each)])) };
  }
  return { read, exported };
}
function functionOf(binding) {
  if (!binding || compiler_default.isFunctionDeclaration(binding)) return binding;
  const value = compiler_default.isVariableDeclaration(binding) && binding.initializer ? unwrap(binding.initializer) : void 0;
  return value && isFunctionValue(value) ? value : void 0;
}
var Kind16, KEEPS_ARGUMENT3, LONGEST_ARGUMENT, isText2, concatenate, isBinding;
var init_config_guesses = __esm({
  "src/languages/javascript/syntax/config-guesses.ts"() {
    "use strict";
    init_paths2();
    init_values();
    init_compiler();
    init_config_values();
    init_syntax();
    Kind16 = compiler_default.SyntaxKind;
    KEEPS_ARGUMENT3 = /^(?:fileURLToPath|freeze|normalize|normalizePath|realpathSync|slash|toString)$/;
    LONGEST_ARGUMENT = 2e3;
    isText2 = (value) => typeof value === "string";
    concatenate = (parts) => parts.every(isText2) ? parts.join("") : void 0;
    isBinding = (node) => compiler_default.isVariableDeclaration(node) || compiler_default.isBindingElement(node) || compiler_default.isFunctionDeclaration(node) || compiler_default.isImportClause(node) || compiler_default.isImportSpecifier(node);
  }
});

// src/languages/javascript/syntax/config-settings.ts
function findSettings(source, key, read) {
  const settings = [];
  descend(source, (node) => {
    if (compiler_default.isPropertyAssignment(node) || compiler_default.isShorthandPropertyAssignment(node)) {
      const value = compiler_default.isPropertyAssignment(node) ? node.initializer : node.name;
      if (propertyName(node.name) === key) settings.push({ holder: holderOf(node.parent), value: read(value) });
    } else if (isAssignment(node)) settings.push(...assigned(node, key, read));
    else if (compiler_default.isCallExpression(node)) settings.push(...added(node, key, read));
  });
  return settings;
}
function holderOf({ parent }) {
  if (compiler_default.isPropertyAssignment(parent)) return propertyName(parent.name);
  if (compiler_default.isVariableDeclaration(parent)) return parent.name.getText();
  const name = isAssignment(parent) ? namePath(parent.left)?.at(-1) : void 0;
  return name === "exports" ? void 0 : name;
}
function assigned({ left, right }, key, read) {
  const path = namePath(left) ?? [];
  if (path.at(-1) === key) return [{ holder: path.at(-2), value: read(right) }];
  return path.at(-2) === key ? [{ holder: path.at(-3), value: entry(path.at(-1), read(right)) }] : [];
}
function added(call, key, read) {
  if (!compiler_default.isPropertyAccessExpression(call.expression)) return [];
  const method = call.expression.name.text;
  let subject = method === "assign" ? call.arguments[0] : call.expression.expression;
  while (subject && compiler_default.isCallExpression(subject) && compiler_default.isPropertyAccessExpression(subject.expression))
    subject = subject.expression.expression;
  const path = (subject && namePath(subject)) ?? [];
  if (path.at(-1) !== key) return [];
  const [holder, values] = [path.at(-2), call.arguments.map(read)];
  if (method === "set") return [{ holder, value: entry(values[0], values[1]) }];
  if (method === "assign" || method === "merge") return values.map((value) => ({ holder, value }));
  return /^(?:add|concat|prepend|push|unshift)$/.test(method) ? [{ holder, value: values.flat() }] : [];
}
var entry;
var init_config_settings = __esm({
  "src/languages/javascript/syntax/config-settings.ts"() {
    "use strict";
    init_compiler();
    init_syntax();
    entry = (name, value) => typeof name === "string" ? { kind: "table", fields: /* @__PURE__ */ new Map([[name, value]]) } : void 0;
  }
});

// src/languages/javascript/modules/tool-configs.ts
function homeOf(path, packages) {
  const top = packages.of(path).folder;
  let home = folderOf(path);
  while (home !== top && TOOL_FOLDER.test(nameOf(home))) home = folderOf(home);
  return home;
}
function configOpener(tree, packages) {
  const textOf2 = (path) => tree.read(path) ?? "";
  const parse3 = memoize((path) => parseConfig(path, textOf2(path)));
  const locate = (from, specifier) => {
    if (!specifier.startsWith(".")) return void 0;
    const path = joinPath(folderOf(from), specifier);
    return [path, `${path}.json`].find((each) => tree.has(each)) ?? findSource(tree, withoutExtension(path));
  };
  return memoize((path) => {
    const home = homeOf(path, packages);
    let steps = 0;
    const guesserOf = memoize(
      (script) => guesser(parse3(script), {
        path: script,
        home,
        step: () => ++steps <= MOST_STEPS2,
        imported(specifier, name) {
          const other = locate(script, specifier);
          return other === void 0 ? void 0 : guesserOf(other).exported(name);
        }
      })
    );
    const scripts2 = lazy(() => {
      const imports = isSourcePath(path) ? [...textOf2(path).matchAll(LOCAL_IMPORT)] : [];
      return distinct([path, ...imports.flatMap(([, name = ""]) => locate(path, name) ?? []).filter(isSourcePath)]);
    });
    const findIn = (script, key) => withinStack(() => findSettings(parse3(script), key, (expression) => guesserOf(script).read(expression))) ?? [];
    return {
      path,
      home,
      find: (key) => scripts2().flatMap((script) => mentions(textOf2(script), key) ? findIn(script, key) : [])
    };
  });
}
var TOOL_FOLDER, LOCAL_IMPORT, MOST_STEPS2;
var init_tool_configs = __esm({
  "src/languages/javascript/modules/tool-configs.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_word_index();
    init_files();
    init_config_guesses();
    init_config_settings();
    init_config_values();
    init_syntax();
    init_unbuilt();
    TOOL_FOLDER = /^\.?(?:build|conf|configs?|erb|internals|jest|scripts|storybook|tests?|tooling|tools|webpack)$/;
    LOCAL_IMPORT = /\b(?:from\s*|require\(\s*)['"](\.[^'"\n]*)/g;
    MOST_STEPS2 = 2e4;
  }
});

// src/languages/javascript/modules/alias-scopes.ts
function aliasScopes(tree, packages) {
  const surroundings = { tree, packages, open: configOpener(tree, packages) };
  const tools = CONVENTIONS.filter((convention) => "aliases" in convention);
  const configs = lazy(
    () => groupBy(
      tree.paths.filter((path) => tools.some(({ settings }) => settings?.test(path))),
      (path) => homeOf(path, packages)
    )
  );
  const aliasesAt = memoize(
    (home) => (configs().get(home) ?? []).flatMap(
      (path) => tools.flatMap(
        (tool) => tool.settings?.test(path) && tool.aliases?.(surroundings.open(path), surroundings) || []
      )
    )
  );
  const scopeAt = memoize((folder) => {
    const top = packages.of(`${folder}/`).folder;
    const aliases = lazy(() => [
      ...ranked(foldersUpFrom(folder).flatMap((home) => isWithin(top, home) ? aliasesAt(home) : [])),
      ...CONVENTIONS.flatMap(({ defaultAliases }) => defaultAliases?.(top) ?? []).map((alias) => ({
        ...alias,
        isDefault: true
      })),
      ...ranked(foldersUpFrom(top).slice(1).flatMap(aliasesAt))
    ]);
    return { key: folder, aliases };
  });
  const scopeIn = memoize((folder) => {
    const top = packages.of(`${folder}/`).folder;
    return scopeAt(foldersUpFrom(folder).find((each) => each === top || configs().has(each)) ?? "");
  });
  return (file) => scopeIn(folderOf(file));
}
var ranked;
var init_alias_scopes = __esm({
  "src/languages/javascript/modules/alias-scopes.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_conventions();
    init_tool_configs();
    ranked = (aliases) => sortBy(
      aliases,
      ({ testsOnly }) => testsOnly ? 1 : 0,
      ({ isRoot }) => isRoot ? 1 : 0
    );
  }
});

// src/languages/javascript/modules/specifiers.ts
function installedAt(path) {
  const [, rest] = /^(?:.*\/)?node_modules\/(.+)/.exec(path) ?? [];
  return rest && packageName(rest);
}
var isRelative, packageName, withoutQuery, plainSpecifier, inlineLoaders;
var init_specifiers = __esm({
  "src/languages/javascript/modules/specifiers.ts"() {
    "use strict";
    isRelative = (specifier) => /^\.\.?(?:\/|$)/.test(specifier);
    packageName = (specifier) => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
    withoutQuery = (request) => request.replace(/(?<=.)[?#].*$/, "");
    plainSpecifier = (written) => withoutQuery(written.slice(written.lastIndexOf("!") + 1));
    inlineLoaders = (written) => written.split("!").slice(0, -1).map(withoutQuery);
  }
});

// src/languages/javascript/modules/expansions.ts
function expandPrefix(packages, { owner, options, aliases }, prefix) {
  const specifier = prefix + REST;
  const { paths: paths2, baseUrl, pathsBasePath } = options;
  const base = baseUrl ?? (typeof pathsBasePath === "string" ? pathsBasePath : void 0);
  const inWorkspace = (name) => {
    const member = packages.named(packageName(name));
    if (!member) return [];
    const rest = `.${name.slice(packageName(name).length)}`;
    const exported = mapped(member.manifest.exports, rest);
    const targets = [...exported, ...exported.map((path) => path.replace(/^\.\/(?:dist|build|out)\//, "src/"))];
    return [...targets, rest, `src/${rest}`].map((path) => joinPath(member.folder, path));
  };
  const found = [
    ...(base === void 0 ? [] : mapped(paths2, specifier)).map(
      (path) => path.startsWith("/") ? fromRoot(path) : joinPath(fromRoot(base ?? ""), path)
    ),
    ...baseUrl === void 0 ? [] : [joinPath(fromRoot(baseUrl), specifier)],
    ...mapped(owner.manifest.imports, specifier).map((path) => joinPath(owner.folder, path)),
    ...inWorkspace(specifier),
    ...aliases.flatMap((alias) => alias.rewrite(specifier) ?? []).flatMap((target) => isAbsolute2(target) ? inRepository(target) : inWorkspace(target))
  ];
  return distinct(found.filter((path) => path.includes(REST)).map((path) => path.slice(0, path.indexOf(REST))));
}
function mapped(map, name) {
  return Object.entries(isRecord(map) ? map : {}).flatMap(([key, value]) => {
    const start2 = key.slice(0, key.indexOf("*"));
    return key.includes("*") && name.startsWith(start2) ? leaves(value).map((target) => target.replace("*", () => name.slice(start2.length))) : [];
  });
}
var REST;
var init_expansions = __esm({
  "src/languages/javascript/modules/expansions.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_values();
    init_entries();
    init_packages();
    init_specifiers();
    init_tsconfigs();
    REST = "\0";
  }
});

// src/languages/javascript/modules/resolver-host.ts
function viewAsBuilt(tree, packages, traceSource) {
  const locate = (name) => {
    const path = tree.realPath(
      name.includes("/node_modules/") ? throughLinks(fromRoot(name), packages) : fromRoot(name)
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
  return { locate, host };
}
function viewAsGenerated(tree, packages) {
  const isIgnored = ignoredFinder(tree, { butCompiled: true });
  const locate = (name) => {
    const path = throughLinks(fromRoot(name), packages);
    return !/^\.\.|node_modules\/|package\.json$/.test(path) && isIgnored(path) ? path : void 0;
  };
  const readFile2 = (name) => tree.read(throughLinks(fromRoot(name), packages));
  const host = {
    fileExists: (name) => (name.endsWith("/package.json") ? readFile2(name) : locate(name)) !== void 0,
    readFile: readFile2
  };
  return { locate, host };
}
function settingsFor2(config) {
  const { paths: paths2, pathsBasePath, baseUrl, rootDirs, moduleSuffixes, customConditions = [] } = config?.options ?? {};
  const options = {
    ...{ paths: paths2, pathsBasePath, baseUrl, rootDirs, moduleSuffixes },
    module: compiler_default.ModuleKind.Preserve,
    moduleResolution: compiler_default.ModuleResolutionKind.Bundler,
    customConditions: [...customConditions, "source", "node", "require"],
    allowJs: true,
    resolveJsonModule: true
  };
  const patterns = Object.keys(paths2 ?? {}).map((key) => key.split("*"));
  const matching = (specifier) => patterns.find(
    ([start2 = "", end]) => end === void 0 ? specifier === start2 : specifier.startsWith(start2) && specifier.endsWith(end)
  );
  const cache = compiler_default.createModuleResolutionCache(ROOT, (name) => name, options);
  return { options, cache, matching, results: /* @__PURE__ */ new Map() };
}
var OUTPUT_FOLDER2;
var init_resolver_host = __esm({
  "src/languages/javascript/modules/resolver-host.ts"() {
    "use strict";
    init_paths2();
    init_compiler();
    init_parse();
    init_ignored();
    init_tsconfigs();
    OUTPUT_FOLDER2 = /(?:^|\/)(?:dist|build|out)\//;
  }
});

// src/languages/javascript/modules/file-lookup.ts
function createFileLookup(tree, packages, traceSource) {
  const { locate, host } = viewAsBuilt(tree, packages, traceSource);
  const generated = viewAsGenerated(tree, packages);
  const suffixes = [...FURTHER_SUFFIXES, ...CONVENTIONS.flatMap((convention) => convention.suffixes?.(packages) ?? [])];
  function memberFor(from, specifier) {
    const [name, own] = [packageName(specifier), packages.of(from)];
    const member = packages.named(name) ?? (own.name === name ? own : void 0);
    return member && !takesFromElsewhere(own, name) ? member : void 0;
  }
  const isLocal = (from, specifier, { matching }) => specifier.startsWith("#") || Boolean(matching(specifier)?.[0]) || memberFor(from, specifier) !== void 0;
  function obviousTarget(exact, specifier, { moduleSuffixes }) {
    if (moduleSuffixes || /(?:^|\/)\.{0,2}$/.test(specifier) || OUTPUT_FOLDER2.test(exact)) return void 0;
    const stem = exact.endsWith(".js") ? exact.slice(0, -3) : exact;
    return nameOf(stem).includes(".") ? void 0 : [`${stem}.ts`, `${stem}.tsx`].find((path) => tree.has(path));
  }
  function find(from, specifier, settings) {
    const { options, cache, matching } = settings;
    const ask = (name2) => {
      const file = compiler_default.resolveModuleName(name2, ROOT + from, options, host, cache).resolvedModule?.resolvedFileName;
      return file === void 0 ? void 0 : locate(file);
    };
    const askAll = (name2) => ask(name2) ?? suffixes.reduce((path2, suffix) => path2 ?? ask(name2 + suffix), void 0);
    if (isRelative(specifier) || isAbsolute2(specifier)) {
      const exact = isAbsolute2(specifier) ? inRepository(specifier) : joinPath(folderOf(from), specifier);
      return obviousTarget(exact, specifier, options) ?? askAll(isAbsolute2(specifier) ? ROOT + exact : specifier) ?? (tree.has(exact) ? exact : void 0);
    }
    const name = packageName(specifier);
    const member = memberFor(from, specifier);
    if (!isLocal(from, specifier, settings))
      return (matching(specifier) ?? options.baseUrl) && !packages.named(name) ? ask(specifier) : void 0;
    const path = askAll(specifier);
    if (path !== void 0 || !member) return path;
    const rest = specifier.slice(name.length);
    return targetsOf(member, rest).map((target) => locate(ROOT + target)).find(Boolean) ?? ask(ROOT + joinPath(member.folder, rest)) ?? findSource(tree, joinPath(member.folder, `src${rest}`));
  }
  function isIgnored(from, specifier, { options }) {
    const plain2 = { ...options, rootDirs: void 0 };
    const ask = (name) => {
      const file = compiler_default.resolveModuleName(name, ROOT + from, plain2, generated.host).resolvedModule?.resolvedFileName;
      return file === void 0 ? void 0 : generated.locate(file);
    };
    if (isAbsolute2(specifier)) return ask(ROOT + inRepository(specifier)) !== void 0;
    const member = memberFor(from, specifier);
    if (!member) return ask(specifier) !== void 0;
    const path = ask(specifier) ?? ask(ROOT + joinPath(member.folder, `src${specifier.slice(packageName(specifier).length)}`));
    return path !== void 0 && !PACKAGE_OUTPUT.test(pathBelow(member.folder, path));
  }
  return { memberFor, isLocal, find, isIgnored };
}
var FURTHER_SUFFIXES, PACKAGE_OUTPUT;
var init_file_lookup = __esm({
  "src/languages/javascript/modules/file-lookup.ts"() {
    "use strict";
    init_paths2();
    init_conventions();
    init_values();
    init_compiler();
    init_parse();
    init_entries();
    init_packages();
    init_resolver_host();
    init_specifiers();
    init_unbuilt();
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
    PACKAGE_OUTPUT = /^(?:dist|build|out|lib|esm?|cjs)\//;
  }
});

// src/languages/javascript/modules/resolver.ts
function createResolver(tree, packages, tsconfigs, traceSource) {
  const lookup = createFileLookup(tree, packages, traceSource);
  const scopeOf = aliasScopes(tree, packages);
  const settingsBy = memoize(settingsFor2);
  const settingsOf2 = (from) => settingsBy(tsconfigs.governing(from));
  const filesBy = memoize(() => /* @__PURE__ */ new Map());
  const servesTests = memoize(isForTests);
  const dependencies = lazy(
    () => new Set(packages.all.flatMap(({ manifest }) => dependenciesOf(manifest).map(([name]) => name)))
  );
  const isInstalled = (from, specifier) => !lookup.memberFor(from, specifier)?.workspace && ((0, import_node_module4.isBuiltin)(specifier) || dependencies().has(packageName(specifier)));
  function found(path) {
    if (!isDeclarationPath(path)) return { kind: "file", path };
    const implementation = [".js", ".jsx", ".mjs", ".cjs"].map((end) => withoutExtension(path) + end).find((each) => tree.has(each));
    return implementation ? { kind: "file", path: implementation, types: path } : { kind: "file", path };
  }
  function firstFile(from, names2) {
    const settings = settingsOf2(from);
    const known3 = filesBy(settings);
    for (const name of names2) {
      const key = isAbsolute2(name) ? name : `${folderOf(from)}\0${name}`;
      if (!known3.has(key)) known3.set(key, lookup.find(from, name, settings));
      if (known3.get(key) !== void 0) return known3.get(key);
    }
    return void 0;
  }
  function rewritesOf(from, specifier) {
    const isMapped = lookup.isLocal(from, specifier, settingsOf2(from));
    return scopeOf(from).aliases().flatMap((alias) => {
      const targets = alias.isBlanket || alias.isDefault && isMapped ? void 0 : alias.rewrite(specifier);
      const isStub = alias.testsOnly && !servesTests(from) && targets?.some((target) => isStubFor(specifier, target));
      return targets && !isStub ? { alias, targets } : [];
    });
  }
  function resolveAnew(from, specifier, settings) {
    const direct = lookup.find(from, specifier, settings);
    if (direct !== void 0) return found(direct);
    const isBare = !isRelative(specifier);
    const installed = { kind: "package", name: packageName(specifier).replace(/^node:/, "") };
    if (isBare && isInstalled(from, specifier)) return installed;
    const isGenerated = GENERATED.some((pattern) => pattern.test(specifier));
    const rewrites = (isBare ? rewritesOf(from, specifier) : []).filter(
      ({ alias }) => !(isGenerated && alias.testsOnly)
    );
    const targets = rewrites.flatMap((rewrite) => rewrite.targets);
    const aliased = firstFile(from, targets);
    if (aliased !== void 0) return found(aliased);
    const isOurs = !isBare || lookup.isLocal(from, specifier, settings) || rewrites.some(({ alias }) => alias.isOwn);
    const nearest = rewrites.find(({ alias }) => !alias.isRoot)?.targets;
    if (!isOurs || nearest?.some(isAbsolute2) === false && !lookup.memberFor(from, specifier)) return installed;
    const mapped2 = settings.options.paths?.[settings.matching(specifier)?.join("*") ?? ""] ?? [];
    const name = [specifier, ...nearest ?? [], ...mapped2].map(installedAt).find(Boolean);
    if (name !== void 0) return { kind: "package", name };
    const isMade = isGenerated || [specifier, ...nearest ?? []].some((each) => lookup.isIgnored(from, each, settings));
    return isMade ? { kind: "package", name: specifier } : MISSING;
  }
  function resolve10(from, written) {
    const specifier = plainSpecifier(written);
    const settings = settingsOf2(from);
    const key = isRelative(specifier) ? `${folderOf(from)}\0${specifier}` : `${scopeOf(from).key}\0${servesTests(from)}\0${specifier}`;
    let resolution = settings.results.get(key);
    if (!resolution) settings.results.set(key, resolution = resolveAnew(from, specifier, settings));
    return resolution;
  }
  function detoursOf(from, specifier) {
    const isDetour = (target) => isAbsolute2(target) ? stemOf(target) !== stemOf(specifier) || isStubFor(specifier, target) || isInstalled(from, specifier) : stemOf(target) !== stemOf(specifier) && !isRelative(specifier);
    const detours = [];
    for (const alias of scopeOf(from).aliases()) {
      const targets = alias.isRoot ? void 0 : alias.rewrite(specifier);
      if (targets?.some(isDetour)) detours.push(targets);
    }
    return detours;
  }
  return {
    resolve: resolve10,
    isAlias(from, specifier) {
      if (specifier.includes("!") || detoursOf(from, plainSpecifier(specifier)).length > 0) return true;
      if (isRelative(specifier)) return false;
      const name = packageName(specifier);
      if (specifier.startsWith("#") || packages.named(name) || packages.of(from).name === name) return true;
      const settings = settingsOf2(from);
      const pattern = settings.matching(specifier);
      const targets = pattern && settings.options.paths?.[pattern.join("*")];
      return targets?.some((target) => !/(?:^|\/)\*$/.test(target) || isSourcePath(target)) ?? false;
    },
    standInsFor(from, written) {
      const loaders = inlineLoaders(written).filter(isRelative);
      const choices = [...loaders.map((loader) => [loader]), ...detoursOf(from, plainSpecifier(written))];
      const meant = choices.length > 0 ? resolve10(from, written) : MISSING;
      const files = distinct(choices.flatMap((names2) => firstFile(from, names2) ?? []));
      return files.filter((path) => meant.kind !== "file" || path !== meant.path);
    },
    expand: (from, prefix) => expandPrefix(
      packages,
      { owner: packages.of(from), options: settingsOf2(from).options, aliases: scopeOf(from).aliases() },
      prefix
    )
  };
}
var import_node_module4, MISSING, GENERATED, isForTests, isStubFor;
var init_resolver = __esm({
  "src/languages/javascript/modules/resolver.ts"() {
    "use strict";
    import_node_module4 = require("node:module");
    init_collections();
    init_paths2();
    init_conventions();
    init_values();
    init_files();
    init_alias_scopes();
    init_expansions();
    init_file_lookup();
    init_packages();
    init_resolver_host();
    init_specifiers();
    MISSING = { kind: "missing" };
    GENERATED = CONVENTIONS.flatMap(({ generated }) => generated ?? []);
    isForTests = (path) => isInTestFolder(path) || /\.(?:test|spec)\.|(?:\b|_)(?:mock|stub|fake)s?(?![a-z])|[a-z](?:Mock|Stub)/.test(path);
    isStubFor = (specifier, target) => isAbsolute2(target) && isForTests(inRepository(target)) && !isForTests(specifier);
  }
});

// src/languages/javascript/modules/loaded.ts
function findLoaded({ files, hintsOf, project, parse: parse3 }, { candidates, isProduct, mayJoin, isRouted }) {
  const outside = new Set(candidates);
  const stems = new Set(
    candidates.flatMap((path) => [withoutExtension(path), ...stemOf(path) === "index" ? [folderOf(path)] : []])
  );
  const names2 = new Set(
    [...stems].flatMap((stem) => nameOf(stem) === "index" ? stem.split("/").slice(0, -1) : nameOf(stem))
  );
  const mayLeadOut = (from, specifier) => specifier.startsWith(".") ? stems.has(withoutExtension(joinPath(folderOf(from), specifier))) : specifier.startsWith("#") || names2.has(withoutExtension(nameOf(specifier)));
  const loaded = new Set(candidates.filter((path) => isRouted(path) && mayJoin(path)));
  const follow = (from, specifier) => {
    const target = project.resolve(from, specifier);
    if (target.kind !== "file" || !outside.has(target.path) || loaded.has(target.path) || !mayJoin(target.path)) return;
    const parsed = parse3(from);
    const imports = parsed ? [...parsed.outline.imports, ...parsed.usesNaming(specifier).imports] : [];
    if (imports.some((each) => each.specifier === specifier && each.kind !== "type" && each.kind !== "mock"))
      loaded.add(target.path);
  };
  for (const from of files)
    for (const { specifier, byPath } of outside.has(from) ? [] : hintsOf(from))
      if (!byPath && mayLeadOut(from, specifier) && isProduct(from)) follow(from, specifier);
  for (const from of loaded) for (const { specifier } of hintsOf(from)) follow(from, specifier);
  return loaded;
}
var init_loaded = __esm({
  "src/languages/javascript/modules/loaded.ts"() {
    "use strict";
    init_paths2();
    init_files();
  }
});

// src/languages/javascript/roles.ts
function readRoleSigns(codebase) {
  const { packages, textOf: textOf2 } = codebase;
  const inPackage = (path) => pathBelow(packages.of(path).folder, path);
  const declaresTests = (path) => DECLARES_TESTS.test(textOf2(path));
  const isAmongTests = (path) => TEST_FOLDER.test(path) || TEST_FOLDER.test(inPackage(path)) || SUPPORT_NAME.test(path);
  const isPeripheral = (path) => PERIPHERAL.test(inPackage(path)) || PERIPHERAL.test(path);
  return {
    exemptionOf(path) {
      if (THIRD_PARTY.test(path) || VENDORED.test(inPackage(path))) return "vendored";
      if (OTHER_BUILD.test(inPackage(path))) return "build output";
      return GENERATED2.test(path) ? "generated" : void 0;
    },
    roleOf(path) {
      if (!isSourcePath(path)) return "asset";
      if (BUILT.test(path)) return "built";
      if (isDocumentPath(path)) {
        if (!HAS_STATEMENTS.test(textOf2(path))) return "asset";
        return isAmongTests(path) ? "support" : "peripheral";
      }
      const hasTestName = TEST_NAME.test(path) && (/\.(?:test|spec)\b/.test(path) || declaresTests(path));
      if (hasTestName || /(?:^|\/)test\.[cm]?[jt]sx?$/.test(path) && declaresTests(path)) return "test";
      if (isAmongTests(path)) {
        const text2 = textOf2(path);
        const isRun = !/^export\b|\bmodule\.exports\b|^exports\./m.test(text2) && !isDeclarationPath(path) && !/fixtures?_*\//.test(path);
        return isRun && (declaresTests(path) || /['"](?:node:)?assert(?:\/strict)?['"]/.test(text2)) ? "test" : "support";
      }
      return isPeripheral(path) ? "peripheral" : "source";
    },
    declaresTests,
    findLoaded: (isProduct, mayJoin) => findLoaded(codebase, {
      candidates: codebase.files.filter(
        (path) => !isDocumentPath(path) && (TEST_NAME.test(path) || isAmongTests(path) || isPeripheral(path))
      ),
      isProduct,
      mayJoin,
      isRouted(path) {
        const app = `${packages.of(path).folder}/`;
        if (routeAt2(packages, path) === void 0 || TEST_FOLDER.test(app) || isPeripheral(app)) return false;
        return !TEST_NAME.test(path) && !BESIDE_ROUTES.test(path);
      }
    })
  };
}
var GENERATED2, THIRD_PARTY, VENDORED, OTHER_BUILD, TEST_NAME, SUPPORT_NAME, BESIDE_ROUTES, DECLARES_TESTS, PERIPHERAL, HAS_STATEMENTS;
var init_roles2 = __esm({
  "src/languages/javascript/roles.ts"() {
    "use strict";
    init_paths2();
    init_files();
    init_loaded();
    init_path_routes();
    GENERATED2 = /(?:^|\/)__generated__\/|\.(?:gen|generated|pb)\.\w+$|_pb\.\w+$/;
    THIRD_PARTY = /(?:^|\/)third[_-]party\//;
    VENDORED = /^(?:(?:src|lib|public|static|assets)\/)?(?:vendor|vendored)\//;
    OTHER_BUILD = /^(?:\w+[_-]dist|dist[_-]\w+)\//;
    TEST_NAME = /[._-](?:test|spec)(?:-d)?\.[cm]?[jt]sx?$|\.(?:cy|e2e|tst)\.[cm]?[jt]sx?$/;
    SUPPORT_NAME = /(?:^|\/)(?:setupTests?|(?:jest|vitest|test)[.-]setup|setup-(?:jest|vitest|tests?)|test-?(?:utils?|helpers?))\.\w+$|[._-]test[._-]?(?:utils?|helpers?)\.\w+$|\.mocks?\.\w+$/i;
    BESIDE_ROUTES = /(?:^|\/)__\w+__\/|\.(?:stories|story|bench|mocks?)\.\w+$/;
    DECLARES_TESTS = /(?:^|[^\w$.])(?:describe|it|test|suite|Deno\.test)(?:\.\w+)*\s*[(`]/;
    PERIPHERAL = /^(?:examples?|samples?|bench(?:marks?)?|perf(?:-\w+)?|docs?|scripts|demos?|playground|sandbox|\.[\w-]+)\/|^[^/]*(?:\.config|rc)\.\w+$|\.(?:stories|story|bench)\.\w+$/;
    HAS_STATEMENTS = /^(?:import|export)\b/m;
  }
});

// src/languages/javascript/project.ts
var project_exports = {};
__export(project_exports, {
  openProject: () => openProject
});
async function openProject(tree, { config, cache, mishaps, origin }) {
  const store = openFiles(tree, { isWorthReading, parse: parse2 }, cache, mishaps);
  const packages = await readPackages(tree);
  const tsconfigs = readTsconfigs(tree, packages);
  const traceSource = sourceTracer(tree, packages, tsconfigs);
  const resolver = createResolver(tree, packages, tsconfigs, traceSource);
  const types = createTypes(
    store.parse,
    resolver.resolve,
    () => meanings
  );
  const project = {
    ...resolver,
    ...createEntries(tree, packages, traceSource),
    configProblems: (file) => tsconfigs.around(folderOf(file)).flatMap(({ path, problem }) => problem ? { file: path, reason: problem } : []),
    variantsAt: types.variantsAt,
    types
  };
  const known3 = hintsByCache.get(cache) ?? /* @__PURE__ */ new Map();
  hintsByCache.set(cache, known3);
  const hintsOf = (path) => {
    const id = tree.listing.get(path)?.id ?? "";
    let hints = known3.get(id);
    if (!hints) known3.set(id, hints = scanImports(store.textOf(path)));
    return hints;
  };
  const handedOn = memoize((path) => scanHandedOn(store.textOf(path)));
  const roles = findRoles(tree, readRoleSigns({ ...store, packages, project, hintsOf }), config, origin);
  const meanings = createMeanings({ ...store, ...roles, project });
  const codebase = {
    ...store,
    ...roles,
    ...searchFiles({ ...store, ...roles }),
    language: javascript,
    packages,
    project,
    meanings,
    hintsOf,
    mayHandOn: (path, localName) => handedOn(path).includes(localName)
  };
  return createGraph(codebase);
}
var hintsByCache;
var init_project = __esm({
  "src/languages/javascript/project.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_file_store();
    init_roles();
    init_files();
    init_graph();
    init_language();
    init_entries();
    init_meanings();
    init_packages();
    init_resolver();
    init_scan_imports();
    init_tsconfigs();
    init_unbuilt();
    init_roles2();
    init_parse();
    init_types();
    hintsByCache = /* @__PURE__ */ new WeakMap();
  }
});

// src/languages/index.ts
async function openProject2(tree, opening2) {
  return (await LANGUAGES[0].load()).openProject(tree, opening2);
}
var LANGUAGES, isWorthReading2, isSettings, KNOWN_PACKAGES;
var init_languages = __esm({
  "src/languages/index.ts"() {
    "use strict";
    init_files();
    init_known_packages();
    init_language();
    LANGUAGES = [
      {
        ...javascript,
        extension: ".ts",
        installFolders: ["node_modules"],
        alsoReads: isReadByConvention,
        knownPackages,
        load: () => Promise.resolve().then(() => (init_project(), project_exports))
      }
    ];
    isWorthReading2 = (path) => LANGUAGES.some((each) => each.isWorthReading(path));
    isSettings = (path) => LANGUAGES.some((each) => each.isSettings(path) || each.alsoReads(path));
    KNOWN_PACKAGES = {
      standard: LANGUAGES.flatMap(({ knownPackages: knownPackages2 }) => knownPackages2.standard),
      declaredIn: (tree) => LANGUAGES.flatMap(({ knownPackages: knownPackages2 }) => knownPackages2.declaredIn(tree))
    };
  }
});

// src/git/work-tree.ts
var work_tree_exports = {};
__export(work_tree_exports, {
  listIndex: () => listIndex,
  listWorkTree: () => listWorkTree
});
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
async function listWorkTree(repository, installFolders) {
  const [listing, edited] = await Promise.all([
    listIndex(repository),
    listFiles(repository, [
      "--modified",
      "--others",
      "--exclude-standard",
      ...installFolders.map((folder) => `--exclude=${folder}`)
    ])
  ]);
  const [sample] = listing.values();
  const algorithm = sample?.id.length === 64 ? "sha256" : "sha1";
  for (const path of edited) {
    if (listing.get(path)?.kind === "submodule") continue;
    const entry2 = readEntry(repository, path, algorithm);
    if (entry2) listing.set(path, entry2);
    else listing.delete(path);
  }
  return new Map(sortBy(listing, ([path]) => path));
}
function readEntry({ root, blobs }, path, algorithm) {
  const file = (0, import_node_path11.join)(root, path);
  try {
    const status = (0, import_node_fs6.lstatSync)(file);
    if (!status.isFile() && !status.isSymbolicLink()) return void 0;
    if (status.size > LIMITS.fileBytes) {
      blobs.put("too large", TOO_LARGE);
      return { id: "too large", kind: "file" };
    }
    const bytes = status.isFile() ? (0, import_node_fs6.readFileSync)(file) : (0, import_node_fs6.readlinkSync)(file, "buffer");
    const id = (0, import_node_crypto.createHash)(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
    blobs.put(id, bytes);
    return { id, kind: status.isFile() ? "file" : "symlink" };
  } catch (error2) {
    const { code: code2 = "unknown error" } = error2;
    if (code2 === "ENOENT" || code2 === "ENOTDIR") return void 0;
    blobs.put(code2, { problem: `It could not be read from disk (${code2}).` });
    return { id: code2, kind: "file" };
  }
}
var import_node_crypto, import_node_fs6, import_node_path11;
var init_work_tree = __esm({
  "src/git/work-tree.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_fs6 = require("node:fs");
    import_node_path11 = require("node:path");
    init_collections();
    init_limits();
    init_user_error();
    init_blobs();
    init_run();
    init_tree();
  }
});

// src/engine/session.ts
async function openSession(request) {
  request.onProgress?.("Reading git");
  return {
    repository: await openRepository((0, import_node_path12.resolve)(request.cwd ?? ".")),
    cache: new FileCache(),
    request,
    strict: process.env.COUNTERWEIGHT_STRICT === "1"
  };
}
async function list(repository, version) {
  if (version !== WORKING_TREE && version !== STAGED) return listCommit(repository, version);
  const { listIndex: listIndex2, listWorkTree: listWorkTree2 } = await Promise.resolve().then(() => (init_work_tree(), work_tree_exports));
  return version === STAGED ? listIndex2(repository) : listWorkTree2(
    repository,
    LANGUAGES.flatMap(({ installFolders }) => installFolders)
  );
}
async function readVersions({ repository }, versions, historyEnd, meanwhile) {
  const [time, listings] = await Promise.all([
    commitTime(repository, historyEnd),
    Promise.all(versions.map((version) => list(repository, version)))
  ]);
  const wanted = [];
  for (const [index, listing] of listings.entries())
    for (const [path, { id, kind }] of listing) {
      if (listings[index - 1]?.get(path)?.id === id || kind === "submodule") continue;
      if (kind === "symlink" || isWorthReading2(path) || isSettings(path) || SETTINGS3.test(path)) wanted.push(id);
    }
  const commits = versions.map((version) => version === WORKING_TREE || version === STAGED ? "HEAD" : version);
  const [, history, other] = await Promise.all([
    repository.blobs.load(wanted, commits),
    readHistory(repository, historyEnd, time),
    meanwhile(),
    ...LANGUAGES.map((language) => language.load())
  ]);
  return { trees: listings.map((listing) => new Tree(listing, repository.blobs)), history, other };
}
var import_node_path12, WORKING_TREE, STAGED, SETTINGS3;
var init_session = __esm({
  "src/engine/session.ts"() {
    "use strict";
    import_node_path12 = require("node:path");
    init_history();
    init_repository();
    init_tree();
    init_languages();
    init_file_store();
    WORKING_TREE = "working-tree";
    STAGED = "staged";
    SETTINGS3 = /(?:^|\/)(?:\.counterweight\.\w+|CODEOWNERS|\.gitattributes|\.git-blame-ignore-revs)$/;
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
function pairFiles({ base, head }, paths2) {
  const [old, current] = [base.codebase.tree, head.codebase.tree];
  const pairs = paths2.filter((path) => old.has(path) && current.has(path)).map((path) => ({ before: path, after: path }));
  const removed = new Set(paths2.filter((path) => old.has(path) && !current.has(path)));
  const added2 = new Set(paths2.filter((path) => !old.has(path) && current.has(path)));
  const pair = (before, after) => {
    if (!removed.has(before) || !added2.has(after)) return;
    pairs.push({ before, after });
    removed.delete(before);
    added2.delete(after);
  };
  const pairBy = (keyOf2) => {
    const candidates = groupBy(added2, (path) => keyOf2(path, head));
    for (const before of removed) {
      const after = candidates.get(keyOf2(before, base))?.shift();
      if (after !== void 0) pair(before, after);
    }
  };
  const contentOf = (path, { codebase }) => codebase.tree.listing.get(path)?.id ?? "";
  const { isStub, withoutExtension: withoutExtension2 } = head.codebase.language;
  pairBy((path) => `${withoutExtension2(path)} ${isStub(path)}`);
  pairBy(withoutExtension2);
  pairBy((path, graph) => `${contentOf(path, graph)} ${nameOf(path)}`);
  pairBy(contentOf);
  if (removed.size > 0 && added2.size > 0)
    for (const { before, after } of findAlike({ base, head }, removed, added2)) pair(before, after);
  return sortBy(
    [...pairs, ...[...removed].map((before) => ({ before })), ...[...added2].map((after) => ({ after }))],
    ({ before, after }) => after ?? before ?? ""
  );
}
function findAlike({ base, head }, removed, added2) {
  const namesIn2 = (graph, path) => {
    const outline = graph.codebase.apparentRoleOf(path) === "test" ? void 0 : graph.codebase.parse(path)?.outline;
    return outline ? [.../* @__PURE__ */ new Set([`/${stemOf(path)}`, ...outline.declarations.keys(), ...outline.exports.keys()])] : [];
  };
  const homes = groupBy(
    [...added2].flatMap((path) => namesIn2(head, path).map((name) => ({ path, name }))),
    ({ name }) => name
  );
  const wordsAtHead = memoize((path) => wordPairsOf(head.codebase.textOf(path)));
  const scored = [...removed].flatMap((before) => {
    const groups = namesIn2(base, before).map((name) => homes.get(name) ?? []).filter(({ length }) => length < TOO_COMMON);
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
var init_files2 = __esm({
  "src/change/files.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_resemblance();
    SAME_FILE = 0.5;
    TOO_COMMON = 20;
  }
});

// src/change/moves.ts
function matchMoves(sides, found) {
  const removed = new Set(found.flatMap(({ kind, before }) => kind === "removed" && before ? before : []));
  const added2 = new Set(found.flatMap(({ kind, after }) => kind === "added" && after ? after : []));
  const matches = [];
  const [then, now] = [describer(sides.base), describer(sides.head)];
  const matchBy = (keyOf2, least) => {
    if (removed.size === 0) return;
    const groups = groupBy(added2, (symbol) => keyOf2(symbol, now));
    for (const before of added2.size > 0 ? removed : []) {
      const group = groups.get(keyOf2(before, then)) ?? [];
      const candidates = group.slice(0, MOST_CANDIDATES);
      const scores = candidates.map((after2) => overlap(then.words(before), now.words(after2)));
      const best = Math.max(...scores);
      const after = best >= least ? candidates[scores.indexOf(best)] : void 0;
      if (!after) continue;
      matches.push([before, after]);
      removed.delete(before);
      added2.delete(after);
      group.splice(group.indexOf(after), 1);
    }
  };
  matchBy((symbol, side) => `${symbol.symbol} ${side.kind(symbol)}`, SAME_SYMBOL);
  matchBy((symbol, side) => side.shape(symbol), 0);
  matchBy((symbol, side) => `${symbol.file} ${side.kind(symbol)}`, SAME_SYMBOL);
  matchBy((symbol, side) => side.kind(symbol), SAME_ANYWHERE);
  const moves = matches.filter(([before, after]) => before.symbol === after.symbol);
  const moved = new Set(moves.flat());
  const changes = [
    ...found.filter(({ before, after }) => !moved.has(before) && !moved.has(after)),
    ...moves.flatMap(([before, after]) => compareSymbol(sides, before, after))
  ];
  const destinations = groupBy(moves, ([, after]) => after.symbol);
  const merges = [...removed].flatMap((before) => {
    const candidates = (destinations.get(before.symbol) ?? []).slice(0, MOST_CANDIDATES);
    const move = candidates.find(([, after]) => then.shape(before) === now.shape(after));
    return move ? [[before, move[1]]] : [];
  });
  return { changes, matches: [...merges, ...matches] };
}
function describer(graph) {
  const partsOf3 = ({ file, symbol }) => [
    symbol,
    ...declarationsIn(graph, file, symbol).map(({ name }) => name)
  ];
  const joined = (id, describe3) => partsOf3(id).map(describe3).join("\n");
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
var SAME_SYMBOL, SAME_ANYWHERE, MOST_CANDIDATES;
var init_moves = __esm({
  "src/change/moves.ts"() {
    "use strict";
    init_collections();
    init_parsed_file();
    init_declarations2();
    init_resemblance();
    SAME_SYMBOL = 0.6;
    SAME_ANYWHERE = 0.75;
    MOST_CANDIDATES = 50;
  }
});

// src/change/diff.ts
function findChanges(sides, paths2) {
  const all = pairFiles(sides, paths2);
  const unreadable = [];
  const { mishaps } = sides.head.codebase;
  const inFile = ({ before, after }, work) => mishaps.attempt({ file: after ?? before ?? "." }, "what changed in this file", work);
  const compared = all.flatMap((pair) => {
    const found = inFile(
      pair,
      () => isComparable(sides, pair, unreadable) ? compareDeclarations(sides, pair) : void 0
    );
    return found ? { pair, found } : [];
  });
  const pairs = compared.map(({ pair }) => pair);
  const byName = compared.flatMap(({ found }) => found);
  const { changes = byName, matches = [] } = mishaps.attempt({ file: "." }, "what was moved", () => matchMoves(sides, byName)) ?? {};
  const identity = createIdentity(sides, all, matches);
  const edited = new Set(changes.flatMap(({ after }) => after ? idOf(after) : []));
  return {
    ...sides,
    ...identity,
    paths: paths2,
    pairs,
    changes: [
      ...changes,
      ...pairs.flatMap((pair) => inFile(pair, () => findRewiredSymbols(sides, identity, [pair], edited)) ?? [])
    ],
    unreadable,
    mishaps,
    rewiredExports: pairs.flatMap((pair) => inFile(pair, () => findRewiredExports(sides, identity, [pair])) ?? [])
  };
}
function isComparable({ base, head }, { before, after }, unreadable) {
  const role = after === void 0 ? base.codebase.roleOf(before ?? "") : head.codebase.roleOf(after);
  if (role !== "source" && role !== "peripheral" && role !== "support") return false;
  const now = after === void 0 ? void 0 : head.codebase.problemWith(after);
  const then = before === void 0 ? void 0 : base.codebase.problemWith(before);
  const reason = now ?? (then && `Its old version cannot be compared. ${then}`);
  if (reason && role !== "support" && after !== void 0) unreadable.push({ file: after, reason });
  return reason === void 0;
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
var init_diff = __esm({
  "src/change/diff.ts"() {
    "use strict";
    init_symbol_id();
    init_declarations2();
    init_files2();
    init_moves();
    init_rewiring();
  }
});

// src/config/package-globs.ts
function meansPackage(glob, standard2, declared, nearlyMatches) {
  const [first = "", ...below2] = glob.split("/");
  if (SPECIFIER2.test(glob) || standard2.includes(glob)) return true;
  if (/^[./]|\\/.test(glob)) return false;
  const namesOne = matcher([first === "**" ? glob : first]);
  if (declared().some(namesOne)) return true;
  if (nearlyMatches()) return false;
  return standard2.some(namesOne) || !below2.some((part) => /^$|[*.]/.test(part));
}
var SPECIFIER2;
var init_package_globs = __esm({
  "src/config/package-globs.ts"() {
    "use strict";
    init_globs();
    SPECIFIER2 = /^(?:[@~#$]|\w+:)/;
  }
});

// src/config/anchor-globs.ts
function anchorGlobs(config, { file, folder, trees, packages }) {
  const warnings = [];
  const paths2 = trees.flatMap((tree) => tree.paths);
  const declared = lazy(() => trees.flatMap((tree) => packages.declaredIn(tree)));
  const inFolder = (glob) => folder === "" || glob.startsWith("/") ? glob : import_node_path13.posix.join(folder, glob);
  const matchesAny = (glob, among = paths2) => among.some(matcher([glob]));
  const lowerPaths = lazy(() => paths2.map((path) => path.toLowerCase()));
  const hintFor2 = (sign, glob) => {
    const slashed = glob.replaceAll("\\", "/");
    const meant = [slashed, `**/${slashed.replace(/^(\.?\/)+/, "")}`].find((each) => matchesAny(inFolder(each)));
    if (meant) return `Did you mean \`${sign}${meant}\`?`;
    return matchesAny(inFolder(slashed).toLowerCase(), lowerPaths()) ? "Check its letter case." : void 0;
  };
  const startsAtFolder = (glob) => {
    const [first = ""] = glob.split("/");
    if (first === glob || first.includes("*")) return false;
    return /^\.{0,2}$/.test(first) || matchesAny(inFolder(`${first}/`)) || matchesAny(`${first}/`);
  };
  const anchor = (key, globs2, packagesToo = false) => globs2.flatMap((written) => {
    const sign = isNegated(written) ? "!" : "";
    const glob = written.slice(sign.length);
    const anchored = inFolder(glob);
    const mayBePackage = packagesToo && !startsAtFolder(glob);
    const hint = lazy(() => hintFor2(sign, glob));
    if (!matchesAny(anchored) && !(mayBePackage && meansPackage(glob, packages.standard, declared, () => hint() !== void 0))) {
      const remedy = `Correct or remove it${mayBePackage ? "; a package that is not installed goes by its name alone" : ""}.`;
      warnings.push(`In \`${file}\`, \`${written}\` under \`${key}\` matches no file. ${hint() ?? remedy}`);
    }
    return mayBePackage && /^[@~#$\w{]/.test(glob) ? [.../* @__PURE__ */ new Set([written, sign + anchored])] : [sign + anchored];
  });
  const { core: core2, supporting, generic } = config.subdomains;
  return {
    config: {
      ...config,
      exclude: anchor("exclude", config.exclude),
      tests: anchor("tests", config.tests),
      subdomains: {
        core: anchor("subdomains.core", core2),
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
var import_node_path13;
var init_anchor_globs = __esm({
  "src/config/anchor-globs.ts"() {
    "use strict";
    import_node_path13 = require("node:path");
    init_collections();
    init_globs();
    init_package_globs();
  }
});

// src/config/config.ts
function defaultConfig() {
  return {
    minBalance: NUMBER_SETTINGS.minBalance.standard,
    depth: NUMBER_SETTINGS.depth.standard,
    maxAffected: NUMBER_SETTINGS.maxAffected.standard,
    precedent: true,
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
  if (configPath) return firstOf(tree, "", [fromRoot2(configPath)]);
  const folder = fromRoot2(scope ?? "");
  return (folder ? firstOf(tree, folder, NAMES) : void 0) ?? firstOf(tree, "", NAMES);
}
function readFromDisk(path, cwd = ".") {
  const absolute2 = (0, import_node_path14.resolve)(cwd, path);
  try {
    return { path, text: decodeText((0, import_node_fs7.readFileSync)(absolute2)), folder: "", shadows: [] };
  } catch (error2) {
    const { code: code2, message } = error2;
    const cause = code2 === "ENOENT" ? "there is no such file" : code2 === "EISDIR" ? "it is a folder" : message;
    throw new UserError(`Cannot read the config \`${absolute2}\`: ${cause}. Give the path of a YAML or JSON file.`);
  }
}
function firstOf(tree, folder, names2) {
  const [first, ...others] = names2.flatMap((name) => {
    const path = import_node_path14.posix.join(folder, name);
    const text2 = tree.read(path);
    return text2 === void 0 ? [] : [{ path, text: text2 }];
  });
  return first && { ...first, folder, shadows: others.map(({ path }) => path) };
}
function fromRoot2(path) {
  return import_node_path14.posix.join("/", path.replaceAll("\\", "/")).replace(/^\/|\/$/g, "");
}
var import_node_fs7, import_node_path14, NAMES;
var init_locate = __esm({
  "src/config/locate.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path14 = require("node:path");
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

// src/config/near-miss.ts
async function warnOfNearMiss(tree, scope = "") {
  const home = fromRoot2(scope);
  const folders = new Set(["", home].flatMap((top) => SETTINGS_FOLDERS.map((folder) => joinPath(top, folder))));
  for (const path of tree.paths) {
    const isInOwnFolder = /^\.counterweight\/(?:config|\.?counterweight)\.\w+$/.test(path);
    if (!isInOwnFolder && !(folders.has(folderOf(path)) && await isNearName(nameOf(path)))) continue;
    if (tree.read(path)?.includes('"schemaVersion"')) continue;
    const name = /\.json[c5]?$/i.test(path) ? ".counterweight.json" : ".counterweight.yml";
    const target = joinPath(home !== "" && path.startsWith(`${home}/`) ? home : "", name);
    return [`\`${path}\` is not read, so the defaults apply. If it is the config, move it to \`${target}\`.`];
  }
  const isBelow = (path) => NAMES.includes(nameOf(path)) && path.split("/").length <= MOST_FOLDERS + 1;
  const below2 = home === "" ? tree.paths.find(isBelow) : void 0;
  if (below2 === void 0) return [];
  const remedy = `Move it to the root, or set \`--scope\` or \`working-directory\` to \`${folderOf(below2)}\`.`;
  return [`\`${below2}\` is not read, so the defaults apply. ${remedy}`];
}
async function isNearName(name) {
  const [, stem = ""] = SETTINGS_NAME.exec(name.trim().toLowerCase()) ?? [];
  if (Math.abs(stem.length - TOOL.length) > MOST_TYPOS) return /^\.counterweight$/i.test(name);
  return (await Promise.resolve().then(() => __toESM(require_fastest_levenshtein()))).distance(stem, TOOL) <= MOST_TYPOS;
}
var TOOL, SETTINGS_FOLDERS, SETTINGS_NAME, MOST_TYPOS, MOST_FOLDERS;
var init_near_miss = __esm({
  "src/config/near-miss.ts"() {
    "use strict";
    init_paths2();
    init_locate();
    TOOL = "counterweight";
    SETTINGS_FOLDERS = ["", ".github", ".config", "config"];
    SETTINGS_NAME = /^[._]?(c[a-z_-]+?)(?:(?:rc|[._-]config)(?:\.\w+)?|\.(?:ya?ml|json[c5]?|toml)(?:\.\w+)?)$/;
    MOST_TYPOS = 2;
    MOST_FOLDERS = 2;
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
function wholeNumber2(name, description) {
  const { min, max, standard: standard2 } = NUMBER_SETTINGS[name];
  const error2 = describeRange(name);
  return described(
    description,
    z._default(z.int({ error: error2 }).check(z.gte(min, { error: error2 }), z.lte(max, { error: error2 })), standard2)
  );
}
function mapping(shape) {
  return z.strictObject(shape, {
    error: (issue) => issue.code === "unrecognized_keys" ? Object.keys(shape).join(" ") : "a set of keys and values"
  });
}
function globList(least) {
  const error2 = "a glob or a list of globs";
  const glob = z.string({ error: error2 }).check(z.regex(/[^\s!]/, { error: error2 }));
  const written = z.union([glob, z.array(glob).check(z.minLength(least, { error: error2 }))], { error: error2 });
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
      minBalance: wholeNumber2("minBalance", "A new or worsened coupling that scores under this is a regression."),
      depth: wholeNumber2("depth", "How many steps of callers to follow."),
      maxAffected: wholeNumber2("maxAffected", "How many affected symbols the blast-radius rule tolerates."),
      precedent: described(
        "Whether a new call that follows an established layering is a note rather than a regression.",
        z._default(z.boolean({ error: "true or false" }), true)
      ),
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
  parseConfig: () => parseConfig2
});
function parseConfig2(file, written) {
  const text2 = asYaml(file, written);
  const lineCounter = new import_yaml.LineCounter();
  const document = (0, import_yaml.parseDocument)(text2, { lineCounter, prettyErrors: false, merge: true, logLevel: "error" });
  const at = (offset) => `\`${file}:${lineCounter.linePos(offset).line}\``;
  const fault = syntaxFault(document, text2);
  if (fault) throw new UserError(`Invalid config at ${at(fault.offset)}: ${fault.message}`);
  const result = configSchema.safeParse(valuesOf2(document, file), { reportInput: true });
  if (result.success) {
    delete result.data.$schema;
    return result.data;
  }
  const problems = result.error.issues.flatMap(explain).map(({ path, message }) => ({ offset: offsetOf(document, path), message })).sort((a, b) => a.offset - b.offset).map(({ offset, message }) => `${at(offset)}: ${message}`);
  const rest = problems.length > MAX_PROBLEMS ? ` And ${problems.length - MAX_PROBLEMS} more.` : "";
  throw new UserError(`Invalid config at ${problems.slice(0, MAX_PROBLEMS).join(" At ")}${rest}`);
}
function asYaml(file, written) {
  const text2 = written.replace(/\r{0,2}\n|\r/g, "\n").replaceAll("\xA0", " ");
  return /\.json[c5]?$/i.test(file) && /^\s*[{/]/.test(text2) ? plainJson(text2) : text2;
}
function syntaxFault(document, text2) {
  const error2 = document.errors[0] ?? document.warnings.find(({ code: code2 }) => code2 === "TAG_RESOLVE_FAILED");
  if (error2) {
    const [offset2] = error2.pos;
    const cause = error2.code === "MULTIPLE_DOCS" ? "The file holds more than one YAML document" : error2.message;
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
function valuesOf2(document, file) {
  try {
    return document.toJS({ reviver: (key, value) => asMeant(String(key), value) }) ?? {};
  } catch (error2) {
    throw new UserError(`Invalid config in \`${file}\`: ${error2.message}. Write the values out in full.`);
  }
}
function asMeant(key, value) {
  if (typeof value === "string" && Object.hasOwn(RULE_CATALOGUE, key)) return value.trim().toLowerCase();
  return value === null && MAY_BE_EMPTY.test(key) ? void 0 : value;
}
function explain(issue) {
  const { path, input } = issue;
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: `unknown key ${nameOf4([...path, key])}. ${suggest(key, issue.message.split(" "))}`
    }));
  }
  if (issue.code === "invalid_value") {
    const advice = suggest(typeof input === "string" ? input : "", issue.values.map(String));
    return [{ path, message: `${nameOf4(path)} cannot be ${show(input)}. ${advice}` }];
  }
  if (input === void 0) return [{ path, message: `${nameOf4(path)} is missing. Give ${issue.message}.` }];
  return [{ path, message: `${nameOf4(path)} must be ${issue.message}, not ${show(input)}.` }];
}
function suggest(written, valid) {
  const sameLetters = valid.find((name) => name.toLowerCase() === written.toLowerCase());
  if (sameLetters) return `Did you mean \`${sameLetters}\`?`;
  const nearest = valid.find((name) => written.length > 2 && name.startsWith(written)) ?? (0, import_fastest_levenshtein.closest)(written, valid);
  if ((0, import_fastest_levenshtein.distance)(written, nearest) <= nearest.length / 2) return `Did you mean \`${nearest}\`?`;
  return `Use one of ${valid.map((name) => `\`${name}\``).join(", ")}.`;
}
function nameOf4(path) {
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
  for (const step2 of path) {
    const pair = (0, import_yaml.isMap)(node) ? node.items.find(({ key }) => (0, import_yaml.isScalar)(key) && String(key.value) === step2) : void 0;
    node = (0, import_yaml.isSeq)(node) ? node.items[Number(step2)] : pair?.value;
    const written = pair ? pair.key : node;
    if ((0, import_yaml.isNode)(written)) offset = written.range?.[0] ?? offset;
  }
  return offset;
}
var import_fastest_levenshtein, import_yaml, MAX_PROBLEMS, MAY_BE_EMPTY, QUOTE_HINT;
var init_parse2 = __esm({
  "src/config/parse.ts"() {
    "use strict";
    import_fastest_levenshtein = __toESM(require_fastest_levenshtein());
    import_yaml = __toESM(require_yaml());
    init_rule_catalogue();
    init_user_error();
    init_loose_json();
    init_schema();
    MAX_PROBLEMS = 3;
    MAY_BE_EMPTY = /^(exclude|tests|subdomains|core|supporting|generic|boundaries|allow|reason|rules)$/;
    QUOTE_HINT = "Put quotes round a glob or name that starts with `*`, `!` or `@`.";
  }
});

// src/config/load.ts
async function loadConfig(sources) {
  const { base, head, request } = sources;
  const overrides = checkedOverrides(request);
  const warnings = [];
  const file = request.configFile ? await validate(readFromDisk(request.configFile, request.cwd)) : await chooseSide(sources, warnings);
  if (!file) warnings.push(...await warnOfNearMiss(head, request.scope));
  if (!file) return { config: { ...defaultConfig(), ...overrides }, warnings };
  for (const path of file.shadows) warnings.push(`\`${path}\` is ignored, as \`${file.path}\` comes first. Keep one.`);
  const trees = base === head ? [head] : [head, base];
  const anchored = anchorGlobs(file.config, {
    file: file.path,
    folder: file.folder,
    trees,
    packages: sources.packages
  });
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
    if (!(0, import_node_util2.isDeepStrictEqual)([atBase.folder, atBase.config], [atHead?.folder, atHead?.config])) {
      const edit = atHead ? `The new settings in \`${atHead.path}\` apply` : `Removing \`${atBase.path}\` applies`;
      warnings.push(`${edit} only after merging: a change is judged by the config of its base.`);
    }
    return { ...atBase, shadows: atHead?.shadows ?? [] };
  } catch (error2) {
    if (!(error2 instanceof UserError)) throw error2;
    const standIn = atHead ? "this change's own settings" : "the defaults";
    warnings.push(`\`${baseFile.path}\` is invalid at base, so ${standIn} are used.`);
    return atHead;
  }
}
async function validate(file) {
  const { parseConfig: parseConfig3 } = await Promise.resolve().then(() => (init_parse2(), parse_exports));
  return { ...file, config: parseConfig3(file.path, file.text) };
}
var import_node_util2;
var init_load = __esm({
  "src/config/load.ts"() {
    "use strict";
    import_node_util2 = require("node:util");
    init_user_error();
    init_anchor_globs();
    init_config();
    init_locate();
    init_near_miss();
    init_numbers();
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
  const copyAt = (symbol) => {
    const [before, after] = [oldLogic(symbol), logicAt(head, symbol)];
    const line = head.declarationOf(symbol)?.line ?? 1;
    if (before && likenessOf(before, after) === 1) return [];
    const left = before && findTwins(before, symbol.file).find((twin2) => twin2.likeness === 1 && !editedIds.has(idOf(twin2)));
    if (left) return delegates(head, symbol, left) ? [] : { symbol, line, twin: left, kind: "diverged" };
    const twins = after ? findTwins(after, symbol.file) : [];
    if (twins.some((twin2) => likenessOf(before, oldLogic(twin2)) >= NEAR_COPY - 0.2)) return [];
    const twin = sortBy(twins, (each) => Number(editedIds.has(idOf(each)))).find(
      (each) => !editedIds.has(idOf(each)) || oldLogic(each) !== void 0 || idOf(each) < idOf(symbol)
    );
    return twin ? { symbol, line, twin, kind: "copied" } : [];
  };
  return edited.flatMap((symbol) => diff.mishaps.attempt(symbol, "the copies", () => copyAt(symbol)) ?? []);
}
function delegates(graph, copy, twin) {
  return graph.usersOf(twin).some(({ file, occurrence }) => file === copy.file && occurrence.owner === copy.symbol);
}
var init_copies = __esm({
  "src/coupling/copies.ts"() {
    "use strict";
    init_declarations2();
    init_collections();
    init_symbol_id();
    init_twins();
  }
});

// src/coupling/distance.ts
function pathDistance(packages, from, to) {
  const [a, b] = [placeOf2(packages, from), placeOf2(packages, to)];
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
function evidenceOf({ from: file, links: [{ from, to, line, seen }] }) {
  return { file, line, seen, user: from.symbol, used: to.symbol };
}
var pairKey;
var init_couplings = __esm({
  "src/coupling/couplings.ts"() {
    "use strict";
    init_collections();
    init_balance();
    init_distance();
    pairKey = (from, to) => `${from}\0${to}`;
  }
});

// src/change/revealed.ts
function wasUnjudged(diff, file, use) {
  const { base, head } = diff;
  const owner = diff.atBase({ file, symbol: use.owner });
  const oldFile = owner?.file ?? diff.fileAtBase(file);
  const now = head.meanings.of(file, use);
  if (oldFile === void 0 || !use.import || now.kind !== "symbol" && now.kind !== "module") return false;
  const imported = head.codebase.project.resolve(file, use.import.specifier);
  const references = base.codebase.parse(oldFile)?.usesIn(owner?.symbol ?? use.owner).references ?? [];
  return references.some((old) => {
    if (!old.import || !use.import || old.usage !== use.usage) return false;
    const was = base.meanings.of(oldFile, old);
    const isNamesake = old.path.join(".") === use.path.join(".");
    if (was.kind === "absent")
      return isNamesake || imported.kind === "file" && diff.fileAtHead(was.file) === imported.path;
    if (!isNamesake) return false;
    if (was.kind === "unknown") return true;
    if (was.kind === "package") return isMistaken(base, was.name, old.import, use.import);
    const wasJudged = [oldFile, was.file].every((each) => base.codebase.roleOf(each) === "source");
    return !wasJudged && diff.fileAtHead(was.file) === now.file;
  });
}
function isOnlyMended(diff, file, from) {
  const uses = (diff.head.codebase.parse(file)?.uses().references ?? []).filter((each) => each.import === from);
  return uses.length > 0 && uses.every((use) => wasUnjudged(diff, file, use));
}
function isMistaken({ codebase }, name, old, current) {
  return (old.specifier === current.specifier || old.specifier.includes("/") && stemOf(old.specifier) === stemOf(current.specifier)) && !codebase.packages.all.some(({ dependencies }) => dependencies.includes(name));
}
var init_revealed = __esm({
  "src/change/revealed.ts"() {
    "use strict";
    init_paths2();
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
  const linked = /* @__PURE__ */ new Set([...standing, ...byPair.keys()]);
  const mayHandOver = (old, { from: taker }) => {
    const giver = diff.fileAtHead(old.from);
    if (giver === void 0 || moduleAt(giver) === moduleAt(taker)) return true;
    if (linked.has(pairKey(giver, taker)) || linked.has(pairKey(taker, giver))) return true;
    return old.links.some(({ from }) => diff.atHead(from) === void 0);
  };
  return new Map(
    after.map((coupling) => {
      const direct = byPair.get(pairKey(coupling.from, coupling.to)) ?? [];
      if (direct.some(({ score }) => score.strength >= coupling.score.strength)) return [coupling, direct];
      const strongest = coupling.links.filter(({ strength }) => strength === coupling.score.strength);
      const sources = distinct(strongest.map(({ to }) => idOf(to))).map(
        (target) => (givenUp.get(target) ?? []).filter((old) => mayHandOver(old, coupling))
      );
      const extracted = sources.every(({ length }) => length > 0) ? sources.flat() : [];
      const replaced = diff.fileAtBase(coupling.to) === void 0 ? (ended.get(coupling.from) ?? []).filter(({ to }) => moduleAt(to) === moduleAt(coupling.to)) : [];
      return [coupling, [.../* @__PURE__ */ new Set([...direct, ...extracted, ...replaced])]];
    })
  );
}
function covers(before, { score: { strength, distance: distance2 } }) {
  const isMerged = before.score.distance >= DISTANCE.otherPackage && distance2 < DISTANCE.otherPackage;
  const wasAsStrong = (link2) => (isMerged && link2.strengthWithin || link2.strength) >= strength;
  return before.score.distance >= distance2 && before.links.some(wasAsStrong);
}
function isOnlyRevealed(diff, { links, score }) {
  return links.every(({ strength, from, typedMember, reference }) => {
    if (strength < score.strength || reference && wasUnjudged(diff, from.file, reference)) return true;
    const oldFile = typedMember === void 0 ? void 0 : diff.atBase(from)?.file ?? diff.fileAtBase(from.file);
    if (oldFile === void 0 || !diff.head.codebase.language.isUntyped(oldFile) || diff.head.codebase.language.isUntyped(from.file))
      return false;
    return diff.base.codebase.parse(oldFile)?.uses().members.has(typedMember ?? "");
  });
}
function isOnlyHandedOn({ head, paths: paths2 }, { to, links, score }) {
  return links.every(({ strength, from }) => {
    if (strength < score.strength) return true;
    const declaration = head.declarationOf(from);
    const holder = declaration?.member?.holder ?? from.symbol;
    if (!declaration || !mayBeAlias(declaration)) return false;
    const mentions2 = head.mentionsOf({ file: from.file, symbol: holder }).filter(({ rest: [name] }) => !declaration.member || name === void 0 || name === declaration.member.name);
    return mentions2.length > 0 && mentions2.every(({ file, reference }) => {
      const meaning = head.meanings.of(file, reference);
      const isJudged = file !== from.file && paths2.includes(file) && head.codebase.roleOf(file) === "source";
      return isJudged && meaning.kind === "symbol" && seeThrough(head, meaning).file === to;
    });
  });
}
var init_lineage = __esm({
  "src/coupling/lineage.ts"() {
    "use strict";
    init_revealed();
    init_collections();
    init_aliases3();
    init_symbol_id();
    init_layout();
    init_couplings();
    init_distance();
  }
});

// src/coupling/precedent.ts
function precedentFinder(diff) {
  const { base, head } = diff;
  const linksOf = memoize((file) => base.linksOf(file));
  const couplings = (file, { holds }, counts = isCall) => distinct(linksOf(file).flatMap((link2) => counts(link2) && holds(link2.to.file) ? link2.to.file : [])).length;
  const against = byLayers(
    (upper, lower) => importersOf(base, upper, lower.holds).reduce((sum, file) => sum + couplings(file, upper), 0)
  );
  function gather(upper, lower, fewest, counts) {
    const candidates = importersOf(base, lower, upper.holds);
    const files = [];
    let along = 0;
    for (const file of candidates.length < fewest ? [] : candidates) {
      const found = couplings(file, lower, counts);
      if (found > 0) files.push(file);
      along += found;
      if (files.length >= fewest && along > ONE_WAY * against(upper, lower))
        return `${files.length} or more files of ${code(upper.folder)}, such as ${code(files[0] ?? file)}, already use ${code(lower.folder)}`;
    }
    return void 0;
  }
  const layering = byLayers((upper, lower) => gather(upper, lower, FEWEST_FILES, isCall));
  const habit = byLayers(
    (upper, lower) => gather(upper, lower, DEEP_BY_HABIT, ({ intrusion }) => intrusion === "entry-point")
  );
  function ownLayering(file, upper, lower) {
    const called = couplings(file, lower);
    return called >= FEWEST_OWN && gather(upper, lower, 1, isCall) !== void 0 ? `this file already calls ${called} files of ${code(lower.folder)}` : void 0;
  }
  function inheritance({ from, to, links }) {
    const parent = linksOf(diff.fileAtBase(from) ?? from).find(
      (link2) => link2.to.file === diff.fileAtBase(to) && link2.reference?.usage === "extend" && base.declarationOf(link2.to)?.kind === "class"
    );
    const callsHelpers = links.filter(isCall).every((link2) => head.declarationOf(link2.to)?.kind === "function");
    return parent && callsHelpers ? `this file already extends ${code(parent.to.symbol)}` : void 0;
  }
  const amongRoutes = memoize((folder) => {
    const { files, packages } = base.codebase;
    const page = files.filter((file) => folderOf(file) === folder).flatMap(
      (file) => base.imports.importersOf(file).filter(({ from }) => moduleOf(packages, from) !== moduleOf(packages, file))
    ).find((edge) => !base.imports.clauseOf(edge).typeOnly && base.isRouteFile(edge.from));
    return page && `a router also loads ${code(page.from)}, which already uses ${code(folder)}`;
  });
  const placeAtBase = (file) => {
    const { files, packages } = base.codebase;
    const [old = file, module2] = [diff.fileAtBase(file), moduleOf(packages, file)];
    return old === file || files.some((each) => moduleOf(packages, each) === module2) ? file : old;
  };
  return (coupling) => {
    const { from, to, links, score } = coupling;
    if (takesOnlyDataPastEntries(links)) return habit(packageAround(base, from), packageAround(base, to));
    if (score.strength !== STRENGTH.functional) return void 0;
    const layers = layersOf(base, placeAtBase(from), placeAtBase(to));
    return (layers && (layering(...layers) ?? ownLayering(placeAtBase(from), ...layers))) ?? inheritance(coupling) ?? (head.isRouteFile(from) ? amongRoutes(folderOf(to)) : void 0);
  };
}
function byLayers(find) {
  const known3 = /* @__PURE__ */ new Map();
  return (upper, lower) => {
    const key = `${upper.isPackage} ${pairKey(upper.folder, lower.folder)}`;
    if (!known3.has(key)) known3.set(key, find(upper, lower));
    return known3.get(key);
  };
}
function packageAround({ codebase: { packages } }, file) {
  return {
    folder: packages.of(file).folder || ".",
    isPackage: true,
    holds: (each) => packages.of(each) === packages.of(file)
  };
}
function layersOf(graph, from, to) {
  const { packages } = graph.codebase;
  if (packages.of(from) !== packages.of(to)) return [packageAround(graph, from), packageAround(graph, to)];
  const module2 = (folder) => ({ folder, holds: (file) => moduleOf(packages, file) === folder });
  const [ours, theirs] = [moduleOf(packages, from), moduleOf(packages, to)];
  if (ours !== theirs) return [module2(ours), module2(theirs)];
  const branch = (own, other) => {
    const folder = foldersUpFrom(folderOf(own)).findLast((each) => !isWithin(each, other));
    return folder === void 0 ? void 0 : { folder, holds: (file) => isWithin(folder, file) };
  };
  const [upper, lower] = [branch(from, to), branch(to, from)];
  return upper && lower && [upper, lower];
}
function importersOf({ codebase, imports }, { holds }, includes) {
  const handsOn = memoize(
    (file) => imports.importsOf(file).some(({ to, edge }) => holds(to) && imports.clauseOf(edge).names === void 0)
  );
  return codebase.files.filter(
    (file) => includes(file) && codebase.roleOf(file) === "source" && imports.importsOf(file).some(({ to, edge }) => (holds(to) || handsOn(to)) && !imports.clauseOf(edge).typeOnly)
  );
}
var FEWEST_FILES, ONE_WAY, FEWEST_OWN, DEEP_BY_HABIT, isCall, takesOnlyDataPastEntries;
var init_precedent = __esm({
  "src/coupling/precedent.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_phrases();
    init_layout();
    init_balance();
    init_couplings();
    FEWEST_FILES = 5;
    ONE_WAY = 1.5;
    FEWEST_OWN = 3;
    DEEP_BY_HABIT = 10;
    isCall = ({ strength }) => strength === STRENGTH.functional;
    takesOnlyDataPastEntries = (links) => links[0]?.intrusion === "entry-point" && links.every(({ strength, strengthWithin = strength }) => strengthWithin <= STRENGTH.model);
  }
});

// src/coupling/volatility.ts
function indexCommits(history, ignoredRevisions = "") {
  const ignored = ignoredRevisions.toLowerCase().match(/(?<=^[ \t]*)[0-9a-f]{7,}/gm) ?? [];
  const commits = history.commits.filter(
    ({ id, size }) => size <= BULK_COMMIT && !ignored.some((start2) => id.startsWith(start2))
  );
  const byFile = /* @__PURE__ */ new Map();
  for (const commit of commits) for (const file of commit.files) append(byFile, file, commit);
  return { commits, commitsTo: (file) => byFile.get(file) ?? [] };
}
function measureChurn(history, codebase, { subdomains: subdomains2 }) {
  const { commits, commitsTo } = indexCommits(history, codebase.tree.read(".git-blame-ignore-revs"));
  const sources = lazy(() => codebase.files.filter((file) => codebase.roleOf(file) === "source"));
  const isAmongBusiest = memoize(
    (times) => sources().filter((file) => commitsTo(file).length >= times).length <= sources().length / 10
  );
  const fromCount = (file) => {
    const times = commitsTo(file).length;
    if (times >= 11 || times >= 5 && isAmongBusiest(times)) return VOLATILITY.volatile;
    return times >= 3 ? VOLATILITY.active : VOLATILITY.stable;
  };
  const byFolder = lazy(() => groupBy(sources(), folderOf));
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
    observed: (file) => codebase.tree.has(file) ? fromCount(file) : folderMedian(folderOf(file)) ?? VOLATILITY.stable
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
    init_paths2();
    BULK_COMMIT = 50;
    VOLATILITY = { stable: 1, supporting: 3, active: 6, volatile: 10 };
  }
});

// src/coupling/shifts.ts
function weighCouplings(diff, settings) {
  const { minBalance, churn, ownersOf } = settings;
  const { base, head } = diff;
  const { mishaps } = diff;
  const bystanders = mishaps.attempt({ file: "." }, "couplings through barrels", () => findBystanders(diff)) ?? /* @__PURE__ */ new Set();
  const links = { before: [], after: [] };
  for (const pair of [...diff.pairs, ...[...bystanders].map((file) => ({ before: file, after: file }))]) {
    const linksOf = (graph, file) => file === void 0 ? [] : graph.linksOf(file);
    mishaps.attempt({ file: pair.after ?? pair.before ?? "." }, "the couplings of this file", () => {
      const [then, now] = [linksOf(base, pair.before), linksOf(head, pair.after)];
      links.before.push(then);
      links.after.push(now);
    });
  }
  const copies = findCopies(diff);
  const before = scoreCouplings(base, links.before.flat(), {
    ownersOf,
    volatilityOf: (file) => volatilityOf(churn, file)
  });
  const after = scoreCouplings(head, [...links.after.flat(), ...copies.flatMap((copy) => symmetricLink(head, copy))], {
    ownersOf,
    volatilityOf: (file) => volatilityOf(churn, file, diff.fileAtBase(file))
  });
  const lineage = traceLineage(diff, before, after);
  const precedentFor = precedentFinder(diff);
  const isCore = (file) => (churn.subdomainOf(file) ?? churn.subdomainOf(diff.fileAtBase(file) ?? file)) === "core";
  const shifts = [];
  for (const [coupling, forebears] of lineage) {
    const { strength, distance: distance2, volatility, balance } = coupling.score;
    const covering = forebears.filter((forebear) => covers(forebear, coupling));
    const worsened = covering.length === 0 && !isOnlyRevealed(diff, coupling) && !isOnlyHandedOn(diff, coupling);
    const isUnbalanced = worsened && balance < minBalance;
    const precedent = isUnbalanced && settings.precedent && !isCore(coupling.to) ? precedentFor(coupling) : void 0;
    const [old] = sortBy(
      covering.length === 0 ? forebears : covering,
      ({ from, to }) => Number(from !== coupling.from) + Number(to !== coupling.to),
      ({ score }) => score.balance
    );
    if (old?.score.strength !== strength || old.score.distance !== distance2 || old.score.volatility !== volatility)
      shifts.push({ before: old, after: coupling, worsened, regression: isUnbalanced && !precedent, precedent });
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
function findBystanders({ head, changes, rewiredExports, paths: paths2 }) {
  const displaced = [
    ...changes.flatMap(({ before, after }) => before && after && before.file !== after.file ? after : []),
    ...rewiredExports.flatMap(
      ({ after }) => after.kind === "symbol" ? { file: after.file, symbol: after.declaration.name } : []
    )
  ];
  const touched = new Set(paths2);
  return new Set(
    distinct(displaced.flatMap((symbol) => head.namedUsersOf(symbol).map(({ file }) => file))).filter(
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
var NO_BALANCE;
var init_shifts = __esm({
  "src/coupling/shifts.ts"() {
    "use strict";
    init_collections();
    init_phrases();
    init_layout();
    init_balance();
    init_copies();
    init_couplings();
    init_lineage();
    init_precedent();
    init_volatility();
    NO_BALANCE = {
      headline: { before: null, after: null, delta: null },
      before: [],
      after: [],
      shifts: [],
      copies: []
    };
  }
});

// src/change/model.ts
var subjectOf;
var init_model = __esm({
  "src/change/model.ts"() {
    "use strict";
    subjectOf = ({ before, after }) => after ?? before;
  }
});

// src/impact/blind-spots.ts
function findBlindSpots(diff) {
  const spots = diff.mishaps.attempt({ file: "." }, "other blind spots", () => findUnseen2(diff)) ?? [];
  return sortBy(
    distinctBy([...spots, ...diff.mishaps.blindSpots], ({ file, reason }) => file + reason),
    ({ file }) => file
  );
}
function findUnseen2(diff) {
  const { head } = diff;
  const { codebase } = head;
  const files = diff.pairs.flatMap(({ after }) => after !== void 0 && head.isReported(after) ? after : []);
  const changed = diff.changes.filter(({ after }) => after && head.isReported(after.file)).map(subjectOf);
  const spots = [
    ...diff.unreadable,
    ...files.flatMap((file) => codebase.project.configProblems(file)),
    // A workspace whose manifest is broken has no name, so nothing shows which imports meant it.
    ...(files.length > 0 ? codebase.packages.all : []).flatMap(
      (owner) => owner.problem !== void 0 && (owner.workspace || owner.folder === "" || files.some((file) => codebase.packages.of(file) === owner)) ? { file: owner.manifestPath, reason: owner.problem } : []
    ),
    ...hiddenUsers(diff, changed),
    ...head.ask.blindSpotsIn(diff, changed),
    ...diff.paths.flatMap(
      (file) => codebase.tree.listing.get(file)?.kind === "submodule" ? { file, reason: "It is a submodule, whose content is not analysed." } : []
    )
  ];
  const foreign = diff.paths.filter((path) => codebase.language.isForeign(path));
  if (foreign[0] !== void 0)
    spots.push({
      file: foreign[0],
      reason: `Only ${codebase.language.title} are analysed${foreign.length > 1 ? `; ${foreign.length - 1} more changed files are in other languages too` : ""}.`
    });
  return spots;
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
      const reason = head.isReported(from) ? codebase.knownProblemWith(from) : void 0;
      if (reason !== void 0) spots.push({ file: from, reason });
    }
  }
  return spots;
}
var init_blind_spots2 = __esm({
  "src/impact/blind-spots.ts"() {
    "use strict";
    init_model();
    init_collections();
  }
});

// src/impact/coverage.ts
function readCoverage({ name, path, text: text2 }, files) {
  const problem = (cause, remedy) => ({
    problem: `Coverage is left out: ${code(name)} ${cause}. ${remedy}.`
  });
  if (text2 === void 0)
    return problem("is missing or cannot be read", "Run the tests with coverage first, and check the path");
  const records = parseLcov(text2);
  if (typeof records === "number" || records.length === 0)
    return problem(
      typeof records === "number" ? `is malformed on line ${records}` : "is not an LCOV file, or measures no file",
      `Have the test runner write the format ${code("lcov")}`
    );
  const byName = groupBy(files, nameOf);
  const hits = /* @__PURE__ */ new Map();
  for (const { source, lines: lines2 } of records) {
    const file = fileMeant(source, byName.get(nameOf(source)) ?? [], path);
    if (file === void 0) continue;
    const known3 = hits.get(file) ?? /* @__PURE__ */ new Map();
    for (const [line, times] of lines2) known3.set(line, (known3.get(line) ?? 0) + times);
    hits.set(file, known3);
  }
  if (hits.size === 0)
    return problem(
      `is for other paths, such as ${code(records[0]?.source ?? "")}, and names no source file of this repository`,
      "Measure the sources, not their build output"
    );
  return {
    unrunIn: (file, lines2) => hits.has(file) ? lines2.filter((line) => hits.get(file)?.get(line) === 0) : void 0
  };
}
function parseLcov(text2) {
  const records = [];
  for (const [index, line] of text2.split(/\r\n?|\n/).entries()) {
    const [, field, value = ""] = /^\s*(SF|DA):(.*)/.exec(line) ?? [];
    if (field === "SF")
      records.push({
        source: value.trim().replaceAll("\\", "/").replace(/^(?:\.\.?\/)+/, ""),
        lines: []
      });
    if (field !== "DA") continue;
    const [, number, times] = /^(\d+),(-?[\d.e+]+)/.exec(value) ?? [];
    const record = records.at(-1);
    if (!record || number === void 0) return index + 1;
    record.lines.push([Number(number), Math.abs(Number(times))]);
  }
  return records;
}
function fileMeant(source, namesakes, coveragePath) {
  const longest = (paths2) => paths2.toSorted((a, b) => b.length - a.length)[0];
  const below2 = namesakes.filter((file) => `/${file}`.endsWith(`/${source}`));
  return longest(below2.filter((file) => coveragePath.includes(`/${file.slice(0, -source.length)}`))) ?? (below2.length === 1 ? below2[0] : void 0) ?? (/^(?:\/|\w+:\/)/.test(source) ? longest(namesakes.filter((file) => source.endsWith(`/${file}`))) : void 0);
}
var init_coverage = __esm({
  "src/impact/coverage.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_phrases();
  }
});

// src/impact/callers.ts
function traceCallers(graph, origin, depth) {
  const seen = /* @__PURE__ */ new Set([idOf(origin)]);
  const steps = [];
  let frontier = [{ symbol: origin, probable: false, path: [idOf(origin)] }];
  for (let level = 1; level <= depth && frontier.length > 0; level++) {
    const found = frontier.flatMap(
      ({ symbol, probable, path }) => (symbol.users ?? (level === 1 ? graph.usersOf(symbol) : graph.likelyUsersOf(symbol))).filter((user) => graph.isReported(user.file) && !seen.has(idOf(ownerOf(user)))).map((user) => ({ user, depth: level, probable: probable || user.certainty === "probable", path }))
    );
    const ordered = sortBy(
      found,
      ({ probable }) => Number(probable),
      ({ user }) => user.file,
      ({ user }) => user.occurrence.line
    );
    frontier = distinctBy(ordered, ({ user }) => idOf(ownerOf(user))).map((step2) => {
      const symbol = ownerOf(step2.user);
      seen.add(idOf(symbol));
      steps.push(step2);
      return { symbol, probable: step2.probable, path: [idOf(symbol), ...step2.path] };
    });
  }
  return steps;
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
var init_callers = __esm({
  "src/impact/callers.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    init_users();
    init_layout();
  }
});

// src/change/compatibility.ts
function isCompatible(versions) {
  const { then, now } = versions;
  const defaults2 = ({ signature }) => (signature?.parameters ?? []).flatMap((each) => [each, ...each.options ?? []].map((slot) => slot.default?.key));
  const [was, is] = [defaults2(then), defaults2(now)];
  const keepsNames = then.signature?.parameters.every(
    ({ name }, index) => name === now.signature?.parameters[index]?.name
  );
  return keepsInterface(versions) && then.body === now.body && keepsNames !== false && then.result?.isPromise === now.result?.isPromise && was.every((key, index) => key === void 0 || key === is[index]) && takenApart(then.signature) === takenApart(now.signature, then.signature?.parameters.length);
}
function keepsInterface(versions) {
  const { then, now } = versions;
  const [was, is] = [then.graph.declarationOf(then), now.graph.declarationOf(now)];
  if (was?.kind !== is?.kind || was?.visibility !== is?.visibility || is?.kind === "enum" || losesExport(versions))
    return false;
  if (then.form && now.form) return grows(then.form, now.form);
  if (!then.signature || !now.signature || isReordered(then.signature, now.signature)) return false;
  const turnsAsync = !then.result?.type && then.result?.isPromise !== now.result?.isPromise;
  return !turnsAsync && takesMore(then.signature, now.signature, admits);
}
function grows(then, now) {
  if (then?.key === now?.key) return true;
  if (then?.signature && now?.signature) return takesMore(then.signature, now.signature, keepsSlot);
  return hasMore(then, now, keepsSlot);
}
function hasMore(then, now, fits) {
  const [was, is] = [then?.members, now?.members];
  if (!was || !is || was.frame !== is.frame) return false;
  const known3 = new Set(was.own.map(({ name }) => name));
  return was.own.every((slot) => is.own.some((each) => each.name === slot.name && fits(slot, each))) && is.own.every(({ name, optional: optional2 }) => optional2 || known3.has(name));
}
function takesMore(then, now, fits) {
  return then.frame === now.frame && then.parameters.length <= now.parameters.length && now.parameters.every((slot, index) => {
    const old = then.parameters[index];
    return old ? old.variadic === slot.variadic && fits(old, slot) : slot.optional;
  });
}
var takenApart, losesExport, keepsSlot, admits;
var init_compatibility = __esm({
  "src/change/compatibility.ts"() {
    "use strict";
    init_declarations2();
    takenApart = (signature, count2) => JSON.stringify(
      signature?.parameters.slice(0, count2).map(({ options = [] }) => options.filter((each) => each.default).map(({ name }) => name))
    );
    losesExport = ({ then, now }) => then.file === now.file && isExported(then.graph, then) && !isExported(now.graph, now);
    keepsSlot = (then, now) => then.optional === now.optional && grows(then.type, now.type);
    admits = (then, now) => {
      if (then.optional && !now.optional) return false;
      if (!now.type || now.type.isTop || grows(then.type, now.type) || hasMore(then.type, now.type, admits)) return true;
      return then.type?.alternatives.every((each) => now.type?.alternatives.includes(each)) ?? false;
    };
  }
});

// src/change/edits.ts
function findEdits2({ base, head, changes, mishaps }) {
  const edited = changes.map((change) => {
    const { before, after } = change;
    const compare2 = () => hunksBetween(linesOf2(base, before, !after), linesOf2(head, after, !before));
    const hunks = mishaps.attempt(subjectOf(change), "the edit", compare2) ?? [];
    const brought = hunks.map(({ added: added2, removed }) => {
      const known3 = wordsIn(removed);
      return [...wordsIn(added2)].filter((word) => !known3.has(word));
    });
    return { change, hunks, brought };
  });
  const removedLines = new Set(edited.flatMap(({ hunks }) => hunks.flatMap(({ removed }) => removed.map(squeeze))));
  const spread = /* @__PURE__ */ new Map();
  for (const { hunks, brought } of edited)
    for (const word of new Set(brought.filter((_, index) => hunks[index]?.removed.length).flat()))
      spread.set(word, (spread.get(word) ?? 0) + 1);
  return new Map(
    edited.map(({ change, hunks, brought }) => {
      const isSwept = ({ added: added2, removed }, index) => added2.length <= 2 * removed.length && (brought[index] ?? []).every((word) => (spread.get(word) ?? 0) >= SWEEP);
      const fresh = hunks.filter((hunk, index) => !isSwept(hunk, index)).flatMap(({ added: added2 }) => added2).filter((line) => /\w/.test(line.text) && !removedLines.has(squeeze(line)));
      return [change, { hunks, isMechanical: fresh.length < MOSTLY_OLD * sizeOf(hunks) }];
    })
  );
}
function linesOf2(graph, id, withMembers) {
  const parsed = id && graph.declarationOf(id) && graph.codebase.parse(id.file);
  if (!parsed) return [];
  const members = withMembers ? declarationsIn(graph, id.file, id.symbol).map(({ name }) => name) : [];
  const lines2 = new Map(
    [id.symbol, ...members].flatMap((name) => parsed.linesOf(name)).map((each) => [each.line, each])
  );
  return [...lines2.values()].sort((a, b) => a.line - b.line);
}
function hunksBetween(old, current) {
  const [then, now] = [old.map(squeeze), current.map(squeeze)];
  let [start2, end] = [0, 0];
  const shorter = Math.min(then.length, now.length);
  while (start2 < shorter && then[start2] === now[start2]) start2++;
  while (start2 + end < shorter && then.at(-1 - end) === now.at(-1 - end)) end++;
  const [gone, come] = [then.slice(start2, then.length - end), now.slice(start2, now.length - end)];
  const runs = gone.length > 0 && come.length > 0 && diffArrays(gone, come, { maxEditLength: MOST_DIFFERENCES }) || [
    { removed: true, added: false, count: gone.length },
    { removed: false, added: true, count: come.length }
  ];
  const hunks = [];
  let [from, to] = [start2, start2];
  let open;
  for (const { added: added2, removed, count: count2 } of runs.filter((run2) => run2.count > 0)) {
    if (!added2 && !removed) open = void 0;
    else if (!open) hunks.push(open = { added: [], removed: [], line: (current[to] ?? current.at(-1))?.line ?? 0 });
    if (open && added2) open.added = open.added.concat(current.slice(to, to + count2));
    if (open && removed) open.removed = open.removed.concat(old.slice(from, from + count2));
    if (!added2) from += count2;
    if (!removed) to += count2;
  }
  return hunks;
}
var MOST_DIFFERENCES, SWEEP, MOSTLY_OLD, squeeze, wordsIn, sizeOf;
var init_edits = __esm({
  "src/change/edits.ts"() {
    "use strict";
    init_libesm();
    init_declarations2();
    init_model();
    MOST_DIFFERENCES = 1e3;
    SWEEP = 5;
    MOSTLY_OLD = 0.25;
    squeeze = ({ text: text2 }) => text2.replaceAll(/[\s;,]/g, "").replaceAll('"', "'");
    wordsIn = (lines2) => new Set(lines2.flatMap(({ text: text2 }) => text2.match(/[\p{L}\p{N}_$]+|[-+*/%<>=!&|?]+/gu) ?? []));
    sizeOf = (hunks) => hunks.reduce((sum, { added: added2, removed }) => sum + Math.max(added2.length, removed.length), 0);
  }
});

// src/change/versions.ts
function versionOf(graph, id) {
  const behaviour = id && graph.declarationOf(id) && graph.codebase.parse(id.file)?.behaviourOf(id.symbol);
  return behaviour && { ...behaviour, file: id.file, symbol: id.symbol, graph };
}
function versionsOf(diff, { kind, before, after }) {
  if (kind !== "body" && kind !== "signature") return void 0;
  const [then, now] = [versionOf(diff.base, before), versionOf(diff.head, after)];
  return then && now && { diff, then, now };
}
var init_versions = __esm({
  "src/change/versions.ts"() {
    "use strict";
  }
});

// src/change/effects/members.ts
function mayHave(type, name, generations) {
  const members = type?.form?.members;
  if (!members || generations === 0 || members.own.some((each) => each.name === name)) return true;
  return members.bases.some((base) => {
    const meaning = base && type.graph.meanings.of(type.file, base);
    const id = meaning?.kind === "symbol" ? { file: meaning.file, symbol: (meaning.member ?? meaning.declaration).name } : void 0;
    return mayHave(versionOf(type.graph, id), name, generations - 1);
  });
}
var MOST_GENERATIONS2, membersEffect;
var init_members = __esm({
  "src/change/effects/members.ts"() {
    "use strict";
    init_phrases();
    init_versions();
    MOST_GENERATIONS2 = 5;
    membersEffect = ({ then, now }) => {
      const had = then.form?.members?.own.map(({ name }) => name) ?? [];
      const lost = [...new Set(had)].filter((name) => !mayHave(now, name, MOST_GENERATIONS2));
      if (lost.length > 0)
        return {
          kind: "members",
          detail: `no longer has ${listOf(lost.map(code))}`,
          exposes: (use) => lost.some((name) => use.reads(name))
        };
      const [was, is] = [then.result?.objects ?? [], now.result?.objects];
      const dropped = [...new Set(was.flat())].filter((name) => is?.every((members) => !members.includes(name)));
      if (dropped.length === 0) return void 0;
      return {
        kind: "members",
        detail: `no longer returns ${listOf(dropped.map(code))}`,
        exposes: ({ call }) => dropped.some((name) => call?.reads.includes(name))
      };
    };
  }
});

// src/change/effects/parameters.ts
function aritiesOf2({ graph, file, symbol }) {
  const member = graph.declarationOf({ file, symbol })?.member;
  const isTypedElsewhere = member?.style === "literal" && graph.declarationOf({ file, symbol: member.holder })?.derived;
  return isTypedElsewhere ? void 0 : graph.codebase.parse(file)?.aritiesOf(symbol);
}
function compareParameters(lists2, target) {
  const { was, is, old, current } = lists2;
  const placeOf3 = ({ name }) => name ? current.findIndex((each) => plain(each.name) === plain(name)) : -1;
  const displaced = old.flatMap((slot, from) => placeOf3(slot) < 0 || placeOf3(slot) === from ? [] : { slot, from });
  const demanded = demandedOptions(old, current);
  const keepsArity = was.every(({ min, max }) => admits2(is, min) && admits2(is, max));
  const wasOpen = was.some(({ max }) => max === Infinity) && !old.some(({ variadic }) => variadic) && old.length > 0;
  if ((keepsArity || wasOpen) && displaced.length === 0 && demanded.length === 0) return void 0;
  const misfit = ({ argumentCount: passed }) => passed !== void 0 && admits2(was, passed) && !admits2(is, passed) ? {
    problem: `now ${demandOf(is, passed)}, but this call still passes ${passed}`,
    fix: is.every(({ min }) => passed < min) ? `Pass the new argument, or give it a default in ${code(target.file)}.` : `Update the call to match ${code(target.symbol)} in ${code(target.file)}.`
  } : void 0;
  const swap = ({ call }) => {
    const stale = displaced.filter(({ slot, from }) => plain(call?.arguments?.[from]?.name) === plain(slot.name));
    const slots = stale.map(({ slot }) => slot);
    return stale.length < 2 ? void 0 : {
      problem: `now takes ${names(slots.toSorted((a, b) => placeOf3(a) - placeOf3(b)))} in that order, but this call still passes ${names(slots)}`,
      fix: `Pass them in the new order: ${code(`(${current.map(labelOf).join(", ")})`)}.`
    };
  };
  const passesDisplaced = ({ call }) => displaced.some(({ from }) => {
    const passed = call?.arguments?.[from];
    return passed !== void 0 && !passed.isAbsent && plain(passed.name ?? " ") !== plain(current[from]?.name);
  });
  const lacksOption = ({ call }) => demanded.some(({ index, slot }) => call?.arguments?.[index]?.options?.includes(slot.name) === false);
  return {
    kind: "parameters",
    detail: keepsArity && displaced.length === 0 ? `now needs ${names(demanded.map(({ slot }) => slot))}` : describeLists(lists2, placeOf3, displaced.length > 0),
    exposes: (use) => misfit(use) !== void 0 || passesDisplaced(use) || lacksOption(use),
    faultIn: (use) => misfit(use) ?? swap(use)
  };
}
function demandedOptions(old, current) {
  return current.flatMap(({ type }, index) => {
    const known3 = old[index]?.type?.members;
    const isNew = (slot) => !slot.optional && (known3?.own.find(({ name }) => name === slot.name)?.optional ?? true);
    return known3?.bases.length === 0 ? (type?.members?.own ?? []).filter(isNew).map((slot) => ({ index, slot })) : [];
  });
}
function describeLists({ was, is, old, current }, placeOf3, isDisplaced) {
  if (old.length + current.length === 0) return "takes another number of arguments";
  const isKept = (slot, index) => placeOf3(slot) >= 0 || !slot.name && current[index]?.name === "";
  const lost = old.filter((slot, index) => !isKept(slot, index));
  const kept = new Set(
    old.flatMap((slot, index) => isKept(slot, index) ? current[slot.name ? placeOf3(slot) : index] : [])
  );
  const gained = current.filter((slot) => !kept.has(slot));
  const list2 = (slots) => code(`(${slots.map(labelOf).join(", ")})`);
  if (lost.length > 0 && gained.length === 0) return `no longer takes ${names(lost)}`;
  const needed = current.slice(was[0]?.min, is[0]?.min);
  if (lost.length === 0 && !isDisplaced && needed.length > 0) return `now needs ${names(needed)}`;
  if (list2(current).length + list2(old).length <= LONGEST_LISTS) return `takes ${list2(current)}, not ${list2(old)}`;
  if (gained.length === 0) return "takes its parameters in another order";
  if (lost.length > 0) return `takes ${names(gained)}, and no longer ${names(lost)}`;
  const next = current.slice(current.indexOf(gained[0])).find((slot) => kept.has(slot));
  return `takes ${names(gained)}${next ? ` before ${names([next])}` : ", and the others in another order"}`;
}
function demandOf(arities, passed) {
  const [least, most] = [Math.min(...arities.map(({ min }) => min)), Math.max(...arities.map(({ max }) => max))];
  if (passed < least) return `needs ${count(least, "argument")}`;
  if (passed <= most) return `has no form with ${count(passed, "argument")}`;
  return most === 0 ? "takes no arguments" : `takes at most ${count(most, "argument")}`;
}
var LONGEST_LISTS, admits2, labelOf, names, plain, parametersEffect;
var init_parameters = __esm({
  "src/change/effects/parameters.ts"() {
    "use strict";
    init_phrases();
    LONGEST_LISTS = 50;
    admits2 = (arities, passed) => arities.some(({ min, max }) => min <= passed && passed <= max);
    labelOf = ({ name, options = [] }) => name || `{ ${[...options.slice(0, 2).map((each) => each.name), ...options.length > 2 || options.length === 0 ? ["\u2026"] : []].join(", ")} }`;
    names = (slots) => listOf(slots.map((slot) => code(labelOf(slot))));
    plain = (name = "") => name.replace(/^[_#$]+/, "");
    parametersEffect = ({ then, now }) => {
      const [was, is] = [aritiesOf2(then), aritiesOf2(now)];
      const [old = [], current = []] = then.signature && now.signature ? [then.signature.parameters, now.signature.parameters] : [];
      return was && is ? compareParameters({ was, is, old, current }, now) : void 0;
    };
  }
});

// src/change/effects/results.ts
var asyncEffect, emptyResultEffect;
var init_results2 = __esm({
  "src/change/effects/results.ts"() {
    "use strict";
    init_phrases();
    asyncEffect = ({ then: { result: was }, now: { result: is, file } }) => {
      const wasPlain = was?.isPromise === false || was?.isPromise === void 0 && was?.type && was.type.key === is?.type?.key;
      if (!wasPlain || is?.isPromise !== true) return void 0;
      return {
        kind: "async",
        detail: "now returns a promise",
        exposes: ({ call }) => call?.waits === false,
        faultIn: ({ call }) => call?.misuse && {
          problem: call.misuse === "condition" ? "now returns a promise, so this test of its result always comes out the same" : "now returns a promise, but this code still computes with it as a plain value",
          fix: `Await the call, or keep it synchronous in ${code(file)}.`
        }
      };
    };
    emptyResultEffect = ({ then: { result: was }, now: { result: is } }) => {
      if (!was || !is?.empty?.length) return void 0;
      const isWidened = was.empty === void 0 && was.type?.isTop === false && was.type.key !== is.type?.key && was.type.alternatives.every((each) => is.type?.alternatives.includes(each));
      if (was.empty?.length !== 0 && !isWidened) return void 0;
      return {
        kind: "empty-result",
        detail: `may now return ${is.empty.map(code).join(" or ")}`,
        exposes: ({ call }) => call?.readsUnchecked === true
      };
    };
  }
});

// src/change/effects/throws.ts
function cameFromCallee({ then: { graph, file, symbol } }, { written }) {
  const references = graph.codebase.parse(file)?.usesIn(symbol).references ?? [];
  return references.some((reference) => {
    const meaning = reference.usage === "call" ? graph.meanings.of(file, reference) : void 0;
    const callee = meaning?.kind === "symbol" && {
      file: meaning.file,
      symbol: (meaning.member ?? meaning.declaration).name
    };
    return callee && versionOf(graph, callee)?.throws?.some((each) => each.written === written);
  });
}
function withMessage({ kind = "", message }) {
  if (!message) return kind;
  return `${kind}: ${message.length <= LONGEST_SHOWN ? message : `${message.slice(0, LONGEST_SHOWN - 1).trimEnd()}\u2026`}`;
}
var LONGEST_SHOWN, throwsEffect, isStillCaught;
var init_throws2 = __esm({
  "src/change/effects/throws.ts"() {
    "use strict";
    init_collections();
    init_phrases();
    init_versions();
    LONGEST_SHOWN = 40;
    throwsEffect = (versions) => {
      const { then, now } = versions;
      const candidates = (now.throws ?? []).filter(({ kind, escapes }) => escapes && kind !== void 0);
      if (!then.throws || candidates.length === 0 || then.throws.some(({ kind, escapes }) => escapes && !kind))
        return void 0;
      const known3 = new Set(then.throws.filter(({ escapes }) => escapes || !isStillCaught(now)).map(({ kind }) => kind));
      const fresh = candidates.filter((each) => !known3.has(each.kind) && !cameFromCallee(versions, each));
      const [first, ...others] = fresh;
      if (!first) return void 0;
      const shown = others.length === 0 ? [withMessage(first)] : distinct(fresh.map(({ kind = "" }) => kind));
      return {
        kind: "throws",
        detail: `may now throw ${listOf(shown.map(code))}`,
        exposes: ({ call }) => call?.catches === false
      };
    };
    isStillCaught = (now) => now.throws?.some(({ escapes }) => !escapes) ?? false;
  }
});

// src/change/effects/values.ts
function describeDefault({ name }, from, to) {
  const [subject, how] = [name ? code(name) : "its options", shift(from, to) ?? changedItems(from, to)];
  return how ? `default of ${subject}: ${how}` : `has another default for ${subject}`;
}
function shift(from, to) {
  return isShort(from) && isShort(to) ? `${code(from.written)} \u2192 ${code(to.written)}` : void 0;
}
function changedItems({ items: from }, { items: to }) {
  if (!from || !to || from.length + to.length > MOST_ITEMS) return void 0;
  const only2 = (these, those) => {
    const keys = new Set(those.map(({ key }) => key));
    return these.filter(({ key }) => !keys.has(key));
  };
  const [gained, lost] = [only2(to, from), only2(from, to)];
  const isIn = (items, { written }) => items.some((each) => each.written === written);
  const parts = Object.entries({
    gains: gained.filter((each) => !isIn(lost, each)),
    loses: lost.filter((each) => !isIn(gained, each)),
    changes: gained.filter((each) => isIn(lost, each))
  }).filter(([, items]) => items.length > 0);
  if (!parts.every(([, items]) => items.every(isShort))) return void 0;
  return parts.map(([verb, items]) => `${verb} ${listOf(items.map(({ written }) => code(written)))}`).join(", ") || void 0;
}
var LONGEST_SHOWN2, MOST_ITEMS, valueEffect, defaultEffect, isShort;
var init_values2 = __esm({
  "src/change/effects/values.ts"() {
    "use strict";
    init_phrases();
    LONGEST_SHOWN2 = 32;
    MOST_ITEMS = 2e3;
    valueEffect = ({ then, now }) => {
      if (!then.value || !now.value || then.value.key === now.value.key) return void 0;
      const detail = shift(then.value, now.value) ?? changedItems(then.value, now.value);
      return { kind: "value", detail: detail ? `value: ${detail}` : "has another value", exposes: () => true };
    };
    defaultEffect = ({ then, now }) => {
      const altered = (now.signature?.parameters ?? []).flatMap((slot, index) => {
        const old = then.signature?.parameters[index];
        const omits = (passed) => !passed || passed.isAbsent;
        const pairs = [
          { was: old?.name === slot.name ? old : void 0, is: slot, index, omits },
          ...(slot.options ?? []).map((is) => ({
            was: old?.options?.find(({ name }) => name === is.name),
            is,
            index,
            omits: (passed) => omits(passed) || passed?.options?.includes(is.name) === false
          }))
        ];
        return pairs.flatMap(({ was, is, ...rest }) => {
          const [from, to] = [was?.default?.literal, is.default?.literal];
          return from && to && from.key !== to.key ? { ...rest, detail: describeDefault(is, from, to) } : [];
        });
      });
      if (altered.length === 0) return void 0;
      return {
        kind: "default",
        detail: listOf(
          altered.map(({ detail }) => detail),
          2
        ),
        exposes: ({ call }) => altered.some(({ index, omits }) => call?.arguments && omits(call.arguments[index]))
      };
    };
    isShort = ({ written }) => written.length <= LONGEST_SHOWN2;
  }
});

// src/change/effects/effects.ts
function effectsOf(diff, change) {
  let effects = known2.get(change);
  if (!effects) {
    const versions = versionsOf(diff, change);
    const found = versions ? FINDERS.map((find) => find(versions)) : [ofFirstConstructor(diff, change)];
    known2.set(change, effects = found.filter((effect) => effect !== void 0));
  }
  return effects;
}
function ofFirstConstructor(diff, { kind, after }) {
  const declaration = kind === "added" && after ? diff.head.declarationOf(after) : void 0;
  if (!after || declaration?.kind !== "constructor" || !declaration.member) return void 0;
  const holder = diff.atBase({ file: after.file, symbol: declaration.member.holder });
  const old = holder && diff.base.declarationOf(holder);
  const now = versionOf(diff.head, after);
  const is = now && aritiesOf2(now);
  if (old?.kind !== "class" || old.derived || !is) return void 0;
  return compareParameters({ was: [{ min: 0, max: 0 }], is, old: [], current: now.signature?.parameters ?? [] }, now);
}
var FINDERS, known2;
var init_effects = __esm({
  "src/change/effects/effects.ts"() {
    "use strict";
    init_versions();
    init_members();
    init_parameters();
    init_results2();
    init_throws2();
    init_values2();
    FINDERS = [
      parametersEffect,
      asyncEffect,
      emptyResultEffect,
      membersEffect,
      throwsEffect,
      defaultEffect,
      valueEffect
    ];
    known2 = /* @__PURE__ */ new WeakMap();
  }
});

// src/change/summary.ts
function summarise(diff, change, { hunks }) {
  const { kind, after } = change;
  const size = count(sizeOf(hunks), "line");
  if (kind === "added") return `new, ${size}`;
  if (kind === "removed") return "removed";
  if (kind === "moved") return "moved here";
  const versions = versionsOf(diff, change);
  if (versions && losesExport(versions)) return "no longer exported";
  if (hunks.length === 0) return "its imports changed";
  const said = versions && kind === "signature" ? describeDeclaration(versions) : [];
  const { kind: declared, markup } = (after && diff.head.declarationOf(after)) ?? {};
  const isData = declared === "data" || declared === "object" || declared === "enum";
  const rest = `${declared === "type" ? "type" : isData ? "data" : markup === void 0 ? "logic" : "markup"}, ${size}`;
  if (said.length === 0) return kind === "signature" && declared !== "type" && !isData ? `signature, ${size}` : rest;
  return [...said.slice(0, 2), ...said.length > 2 || versions?.then.body !== versions?.now.body ? [rest] : []].join(
    "; "
  );
}
function describeDeclaration({ then, now }) {
  const [was, is] = [then, now].map(({ graph, file, symbol }) => graph.codebase.parse(file)?.variantsOf(symbol));
  if (was && is)
    return [
      ...phrase(
        "",
        is.filter((name) => !was.includes(name)),
        " added"
      ),
      ...phrase(
        "",
        was.filter((name) => !is.includes(name)),
        " removed"
      )
    ];
  if (then.form?.members && now.form?.members) return describeSlots(then.form.members.own, now.form.members.own);
  const [old, current] = [then.signature ?? then.form?.signature, now.signature ?? now.form?.signature];
  if (!old || !current) return [];
  const slotsOf = ({ parameters }) => parameters.flatMap((each) => each.name ? each : each.type?.members?.own ?? []);
  const hasOtherResult = then.result?.type && now.result?.type && then.result.type.key !== now.result.type.key;
  return [...describeSlots(slotsOf(old), slotsOf(current)), ...hasOtherResult ? ["return type changed"] : []];
}
function describeSlots(old, current) {
  const before = new Map(old.map((slot) => [slot.name, slot]));
  const named = (keep) => current.filter((slot) => keep(slot, before.get(slot.name))).map(({ name }) => name);
  const isWider = (slot, was) => was.type?.alternatives.every((each) => slot.type?.alternatives.includes(each));
  const isRetyped = (slot, was) => was?.type !== void 0 && slot.type !== void 0 && old.every((each) => each.name !== slot.name || each.type?.key !== slot.type?.key);
  return [
    ...phrase(
      "required ",
      named((slot, was) => !was && !slot.optional),
      " added"
    ),
    ...phrase(
      "",
      named((slot, was) => was?.optional && !slot.optional),
      " now required"
    ),
    ...phrase(
      "",
      named((slot, was) => isRetyped(slot, was) && !isWider(slot, was) && !grows(was.type, slot.type)),
      " retyped"
    ),
    ...phrase(
      "optional ",
      named((slot, was) => !was && slot.optional),
      " added"
    ),
    ...phrase(
      "",
      named((slot, was) => was && !was.optional && slot.optional),
      " now optional"
    ),
    ...phrase(
      "",
      named((slot, was) => isRetyped(slot, was) && isWider(slot, was)),
      " widened"
    ),
    ...phrase(
      "",
      named((slot, was) => isRetyped(slot, was) && grows(was.type, slot.type)),
      " extended"
    )
  ];
}
var phrase;
var init_summary = __esm({
  "src/change/summary.ts"() {
    "use strict";
    init_phrases();
    init_compatibility();
    init_edits();
    init_versions();
    phrase = (start2, names2, end) => names2.length > 0 ? [start2 + listOf([...new Set(names2)].map(code)) + end] : [];
  }
});

// src/impact/routes.ts
function namesOfRoute(graph, file, { verb, path, router }) {
  const paths2 = prefixesOf(graph, symbolOf(graph, file, router), []).map((prefix) => `${prefix}/${path}`);
  return distinct(paths2.map((each) => `${verb} /${each.split("/").filter(Boolean).join("/")}`));
}
function symbolOf(graph, file, target) {
  const meaning = graph.meanings.of(file, target);
  return meaning.kind === "symbol" ? { file: meaning.file, symbol: meaning.declaration.name } : void 0;
}
function prefixesOf(graph, router, below2) {
  if (!router || below2.includes(idOf(router))) return [""];
  const own = graph.codebase.parse(router.file)?.routePrefixOf(router.symbol) ?? "";
  const outer = graph.mentionsOf(router).flatMap(({ file, reference: { route }, enclosing }) => {
    const host = route && !route.verb && !enclosing && graph.isReported(file) ? route : void 0;
    if (!host) return [];
    const above = symbolOf(graph, file, host.router);
    const isItself = above && idOf(above) === idOf(router);
    return isItself ? [] : prefixesOf(graph, above, [...below2, idOf(router)]).map((prefix) => `${prefix}/${host.path}`);
  });
  return (outer.length > 0 ? distinct(outer).slice(0, MOST_PREFIXES) : [""]).map((prefix) => `${prefix}/${own}`);
}
function findRenamedRoutes(diff, { before, after }) {
  const now = routesUnder(diff.head, after);
  const known3 = new Set(now.length > 0 ? routesUnder(diff.base, before).map(({ name }) => name) : []);
  return now.filter(({ name }) => !known3.has(name));
}
function routesUnder(graph, start2) {
  const routers = new Map(start2 && graph.declarationOf(start2) ? [[idOf(start2), start2]] : []);
  const found = [];
  for (const router of routers.values()) {
    const { file, symbol } = router;
    const parsed = graph.codebase.parse(file);
    if (!parsed) continue;
    const isOn = (route) => !route.router.import && route.router.path[0] === symbol;
    const members = parsed.routePrefixOf(symbol) ? declarationsIn(graph, file, symbol) : [];
    const own = [symbol, ...members.map(({ name }) => name)].map((name) => parsed.usesIn(name));
    const around = graph.declarationOf(router)?.kind === "computed" ? [parsed.usesNaming(symbol)] : [];
    const served = [...own.flatMap(({ routes }) => routes), ...around.flatMap(({ routes }) => routes.filter(isOn))];
    for (const route of served)
      for (const name of namesOfRoute(graph, file, route))
        found.push({ kind: "route", name, file, symbol: route.owner });
    for (const uses of [...own, ...around])
      for (const reference of uses.references) {
        const { route } = reference;
        const mounted = route && !route.verb && (own.includes(uses) || isOn(route)) && symbolOf(graph, file, reference);
        if (mounted) routers.set(idOf(mounted), routers.get(idOf(mounted)) ?? mounted);
      }
  }
  return found;
}
var MOST_PREFIXES;
var init_routes2 = __esm({
  "src/impact/routes.ts"() {
    "use strict";
    init_declarations2();
    init_collections();
    init_symbol_id();
    MOST_PREFIXES = 4;
  }
});

// src/impact/entry-points.ts
function findEntryPoints(graph, origin, steps, depth) {
  const { codebase } = graph;
  const inner = [origin, ...steps.filter((step2) => step2.depth < depth).map(({ user }) => ownerOf(user))];
  const outermost = steps.filter((step2) => step2.depth === depth).map(({ user }) => ownerOf(user));
  const beyond = usersBeyond(graph, inner, outermost);
  const isProduct = ({ file }) => codebase.roleOf(file) === "source";
  const users = [...inner.flatMap((symbol) => graph.likelyUsersOf(symbol)), ...beyond].filter(isProduct);
  const symbols = distinctBy([...inner, ...outermost, ...beyond.map(ownerOf)], idOf).filter(isProduct);
  const found = [
    ...users.flatMap((user) => routesAround(graph, user)),
    ...symbols.flatMap((symbol) => graph.entryPointsAt(symbol)),
    ...inner.flatMap((symbol) => exportOf2(graph, symbol))
  ];
  return distinctBy(found, ({ kind, name }) => `${kind} ${name}`);
}
function usersBeyond(graph, inner, outermost) {
  const seen = new Set([...inner, ...outermost].map(idOf));
  const queue = [...outermost];
  const users = [];
  for (const [index, symbol] of queue.entries()) {
    if (index >= FURTHER_SYMBOLS) break;
    for (const user of graph.namedUsersOf(symbol).filter(({ file }) => graph.isReported(file))) {
      users.push(user);
      if (!seen.has(idOf(ownerOf(user)))) queue.push(ownerOf(user));
      seen.add(idOf(ownerOf(user)));
    }
  }
  return users;
}
function routesAround(graph, user) {
  const { route } = user.occurrence;
  const names2 = route?.verb ? namesOfRoute(graph, user.file, route) : [];
  return names2.map((name) => ({ kind: "route", name, ...ownerOf(user) }));
}
function exportOf2(graph, id) {
  const [name] = graph.publicNamesOf(id);
  return name === void 0 ? [] : [{ kind: "export", name, ...id }];
}
var FURTHER_SYMBOLS;
var init_entry_points = __esm({
  "src/impact/entry-points.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    init_users();
    init_routes2();
    FURTHER_SYMBOLS = 40;
  }
});

// src/impact/exposed.ts
function withExposed(graph, effects, target, isChanged) {
  const users = (effects.length > 0 ? graph.usersOf(target) : []).filter((user) => user.certainty !== "probable" && graph.isReported(user.file) && !isChanged(ownerOf(user))).map((user) => ({ ...ownerOf(user), line: user.occurrence.line, use: useOf(graph, user) }));
  const ordered = sortBy(
    users,
    ({ file }) => Number(graph.codebase.roleOf(file) !== "source"),
    ({ file }) => file,
    ({ line }) => line
  );
  return effects.map((effect) => ({
    kind: effect.kind,
    detail: effect.detail,
    exposed: distinctBy(
      ordered.filter(({ use }) => effect.exposes(use)),
      idOf
    ).map(({ file, symbol, line }) => ({ file, symbol, line }))
  }));
}
function useOf({ codebase }, { file, occurrence }) {
  const parsed = codebase.parse(file);
  const { path, annotates } = occurrence;
  return {
    call: parsed?.callSiteOf(occurrence),
    argumentCount: occurrence.argumentCount,
    reads(member) {
      if (path && path.length > 1 && path.at(-1) === member) return true;
      if (!parsed || occurrence.usage !== "type") return false;
      const { members, references } = parsed.usesIn(occurrence.owner);
      const typedOtherwise = new Set(references.map((each) => each.annotates).filter((name) => name !== annotates));
      return (members.get(member) ?? []).some(
        ({ receiver, reference }) => receiver === void 0 || receiver === annotates ? true : !annotates && !reference && !typedOtherwise.has(receiver)
      );
    }
  };
}
var init_exposed = __esm({
  "src/impact/exposed.ts"() {
    "use strict";
    init_collections();
    init_symbol_id();
    init_users();
  }
});

// src/impact/risk/likelihood.ts
function likelihoodOf(signals) {
  const weights = Object.values(WEIGHTS);
  const odds = termsOf(signals).reduce((sum, term, index) => sum + term * (weights[index] ?? 0), INTERCEPT);
  return Math.min(100 / (1 + Math.exp(-odds)), signals.isMechanical ? MOST_FOR_A_SWEEP : 100);
}
var WEIGHTS, INTERCEPT, LINE, MOST_FOR_A_SWEEP, termsOf;
var init_likelihood = __esm({
  "src/impact/risk/likelihood.ts"() {
    "use strict";
    WEIGHTS = { written: 0.76, neighbours: -0.3, isNew: -0.5, isType: -0.37 };
    INTERCEPT = -2.5;
    LINE = 30;
    MOST_FOR_A_SWEEP = 45;
    termsOf = ({ characters, neighbours, isNew, isType }) => [
      Math.log2(1 + characters / LINE),
      Math.log2(2 + neighbours),
      Number(isNew),
      Number(isType)
    ];
  }
});

// src/impact/risk/reach.ts
function reachOf(facts) {
  const { change, effects, callers, entryPoints, publicName } = facts;
  const outside = callers.filter(({ inDiff }) => !inDiff);
  const direct = outside.filter(({ depth }) => depth === 1).length;
  const modules = new Set(outside.map(({ module: module2 }) => module2)).size;
  const noticed = effects.find(({ exposed }) => exposed.length > 0);
  const breaks = change === "removed" || change === "signature" || effects.length > 0;
  const entry2 = entryPoints.find(({ kind }) => kind !== "export");
  const parts = [
    [
      Math.min(30, 12 * Math.log2(1 + exposedCallers([facts]).length)),
      noticed ? describeExposure(noticed, callers) : ""
    ],
    [
      Math.min(25, 5 * Math.log2(1 + direct + (outside.length - direct) / 4)),
      direct > 0 ? count(direct, "direct caller") : count(outside.length, "indirect caller")
    ],
    [Math.min(10, 2 * (modules - 1)), `reaches ${modules} modules`],
    [publicName === void 0 ? 0 : breaks ? 20 : 10, `public API of ${code(publicName ?? "")}`],
    [entry2 ? 10 : 0, `reaches ${entry2?.kind === "bin" ? "command" : entry2?.kind} ${code(entry2?.name ?? "")}`]
  ];
  const counted = sortBy(
    parts.filter(([points]) => points > 0),
    ([points]) => -points
  );
  const sum = counted.reduce((total, [points]) => total + points, LEAST);
  return {
    reach: Math.min(100, sum) * (facts.typeOnly || facts.isPeripheral ? SHELTERED : 1),
    reasons: counted.map(([, reason]) => reason)
  };
}
var LEAST, SHELTERED;
var init_reach = __esm({
  "src/impact/risk/reach.ts"() {
    "use strict";
    init_collections();
    init_exposure();
    init_phrases();
    LEAST = 45;
    SHELTERED = 0.5;
  }
});

// src/impact/risk/risk.ts
function assessRisk(facts) {
  const { signals, breakage, effects, callers } = facts;
  const planned = facts.change === "signature" ? WHEN_EXPOSED.parameters : UNKNOWN_EDIT;
  const fitted = facts.isPlanned ? planned : likelihoodOf(signals);
  const noticed = effects.find(({ exposed }) => exposed.length > 0);
  const floor = breakage ? 100 : noticed ? WHEN_EXPOSED[noticed.kind] : 0;
  const cost = facts.compatible ? { reach: 0, reasons: ["breaks nothing"] } : reachOf(facts);
  const likelihood = Math.round(Math.max(fitted, floor));
  const reach = Math.round(breakage ? Math.max(cost.reach, LEAST_REACH_OF_A_BREAK) : cost.reach);
  const score = Math.round(likelihood * reach / 100);
  const [gap] = describeTestGap(facts);
  const size = facts.edit.size >= SIZEABLE && `${count(facts.edit.size, "line")}${signals.isNew ? " added" : ""}`;
  const reasons = [
    noticed && describeExposure(noticed, callers),
    breakage,
    // Neither factor explains a level alone.
    [size, cost.reasons[0], gap].filter(Boolean).join(", "),
    ...cost.reasons.slice(1)
  ].filter((reason) => Boolean(reason));
  const [first = "no callers outside the diff", ...others] = reasons;
  return {
    score,
    level: LEVELS.find(([least]) => score >= least)?.[1] ?? "low",
    likelihood,
    reach,
    signals,
    reasons: [first, ...others]
  };
}
function describeTestGap({ uncoveredLines, untested, compatible }) {
  if (uncoveredLines)
    return uncoveredLines.length > 0 ? [`no test ran ${count(uncoveredLines.length, "changed line")}`] : [];
  return untested && !compatible ? ["no test reaches it"] : [];
}
var LEVELS, WHEN_EXPOSED, UNKNOWN_EDIT, SIZEABLE, LEAST_REACH_OF_A_BREAK;
var init_risk = __esm({
  "src/impact/risk/risk.ts"() {
    "use strict";
    init_exposure();
    init_phrases();
    init_likelihood();
    init_reach();
    LEVELS = [
      [75, "critical"],
      [50, "high"],
      [25, "medium"]
    ];
    WHEN_EXPOSED = {
      parameters: 85,
      async: 85,
      "empty-result": 85,
      members: 85,
      throws: 45,
      default: 45,
      value: 35
    };
    UNKNOWN_EDIT = 60;
    SIZEABLE = 5;
    LEAST_REACH_OF_A_BREAK = 60;
  }
});

// src/impact/within.ts
function findEditedParts(diff, { kind, before, after }, { hunks }) {
  if (!after || kind === "moved" || kind === "added" && after.symbol !== MODULE) return [];
  const partsOf3 = (graph, id) => id && graph.declarationOf(id) && graph.codebase.parse(id.file)?.partsOf(id.symbol) || [];
  const [then, now] = [partsOf3(diff.base, before), partsOf3(diff.head, after)];
  const sizeIn = ({ from, to }) => sizeOf(
    hunks.flatMap((hunk) => {
      const added2 = hunk.added.filter(({ line }) => from <= line && line <= to);
      return added2.length > 0 ? { ...hunk, added: added2, removed: [] } : from <= hunk.line && hunk.line <= to ? hunk : [];
    })
  );
  const describe3 = (graph, { file }, { name, route }, size) => ({
    name: (route && namesOfRoute(graph, file, route)[0]) ?? name,
    isRoute: route !== void 0,
    size
  });
  const known3 = groupBy(flatten(then), ({ name }) => name);
  const edited = (parts) => parts.flatMap((part) => {
    const namesakes = known3.get(part.name);
    const inner = namesakes ? edited(part.parts) : [];
    const isEdited2 = !namesakes?.some(({ key }) => key === part.key);
    if (part.route && inner.length > 0) return describe3(diff.head, after, part, sizeIn(part));
    const own = sizeIn(part) - inner.reduce((sum, { size }) => sum + size, 0);
    return isEdited2 ? [describe3(diff.head, after, part, own), ...inner] : inner;
  });
  const kept = new Set(flatten(now).map(({ name }) => name));
  const lostRoutes = flatten(then).filter(({ name, route }) => route && !kept.has(name));
  const all = [...edited(now), ...before ? lostRoutes.map((part) => describe3(diff.base, before, part, 0)) : []];
  return distinctBy(
    sortBy(all, ({ size }) => -size),
    ({ name }) => name
  );
}
var flatten;
var init_within = __esm({
  "src/impact/within.ts"() {
    "use strict";
    init_edits();
    init_collections();
    init_parsed_file();
    init_routes2();
    flatten = (parts) => parts.flatMap((part) => [part, ...flatten(part.parts)]);
  }
});

// src/impact/describe.ts
function changeDescriber(diff, { depth, coverage }, isChanged) {
  const { base, head } = diff;
  const edits = findEdits2(diff);
  const byFile = groupBy(diff.changes, (change) => subjectOf(change).file);
  const isPlanned = base === head;
  return ({ change, origin, home, steps }, { tests, closestTests }) => {
    const { kind, before, after } = change;
    const { file, symbol } = origin;
    const declaration = home.declarationOf(origin);
    const edit = edits.get(change);
    const versions = isPlanned ? void 0 : versionsOf(diff, change);
    const symbolEffects = effectsOf(diff, change);
    const effects = withExposed(head, symbolEffects, origin, isChanged);
    const compatible = kind === "signature" && effects.length === 0 && versions !== void 0 && isCompatible(versions);
    const parts = findEditedParts(diff, change, edit);
    const callers = steps.map((step2) => toCaller(head, step2, isChanged));
    const entryPoints = distinctBy(
      [
        ...parts.flatMap(
          ({ name, isRoute }) => isRoute ? { kind: "route", name, file, symbol } : []
        ),
        ...findRenamedRoutes(diff, change),
        ...findEntryPoints(head, { file, symbol }, steps, depth)
      ],
      (entry2) => `${entry2.kind} ${entry2.name}`
    );
    const typeOnly = declaration?.kind === "type" || declaration?.contract === true && declaration.kind !== "class";
    const added2 = edit.hunks.flatMap((hunk) => hunk.added);
    const changedLines = added2.map(({ line }) => line);
    const uncoveredLines = typeOnly || !after ? void 0 : coverage?.unrunIn(file, changedLines);
    const isProduct = (each) => home.codebase.roleOf(each.file) === "source";
    const described2 = {
      file,
      line: declaration?.line ?? home.codebase.parse(file)?.outline.imports.find((each) => each.kind === "effect")?.line ?? 1,
      symbol,
      change: kind,
      ...before && after && before.file !== after.file ? { movedFrom: before.file } : {},
      module: moduleOf(home.codebase.packages, file),
      summary: isPlanned ? "" : summarise(diff, change, edit),
      effects,
      compatible,
      within: parts.map(({ name }) => name),
      edit: {
        size: sizeOf(edit.hunks),
        sizeWithin: parts.reduce((sum, { size }) => sum + size, 0),
        line: edit.hunks[0]?.line || void 0,
        added: rangesOf(changedLines),
        removed: edit.hunks.reduce((sum, { removed }) => sum + removed.length, 0)
      },
      ...uncoveredLines && { uncoveredLines }
    };
    const risk = assessRisk({
      ...described2,
      isPlanned,
      typeOnly,
      callers: callers.filter((caller) => head.codebase.roleOf(caller.file) === "source"),
      // That a command's own file reaches the command says nothing.
      entryPoints: entryPoints.filter((entry2) => entry2.kind !== "bin" || entry2.file !== file),
      publicName: home.publicNamesOf(origin)[0],
      isPeripheral: !isProduct(origin),
      breakage: breakageOf(head, change, origin, symbolEffects),
      untested: !typeOnly && after !== void 0 && isProduct(origin) && tests.length === 0 && head.codebase.tests().length > 0,
      signals: {
        characters: added2.reduce((sum, { text: text2 }) => sum + text2.length + 1, 0),
        neighbours: (byFile.get(file)?.length ?? 1) - 1,
        isNew: kind === "added",
        isType: typeOnly,
        isMechanical: edit.isMechanical
      }
    });
    return { ...described2, risk, callers, tests, closestTests, typeOnly, entryPoints };
  };
}
function breakageOf(head, { after }, origin, effects) {
  const isSure = ({ certainty }) => certainty === "named";
  if (!after) return origin.users?.some(isSure) ? "removed but still used" : void 0;
  if (origin.users) return "an import no longer leads to it";
  const users = effects.some(({ faultIn }) => faultIn) ? head.usersOf(after).filter(isSure) : [];
  return users.some((user) => effects.some(({ faultIn }) => faultIn?.(useOf(head, user)))) ? "a call no longer fits" : void 0;
}
function rangesOf(lines2) {
  const ranges = [];
  for (const line of lines2) {
    const last = ranges.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else ranges.push([line, line]);
  }
  return ranges;
}
var init_describe = __esm({
  "src/impact/describe.ts"() {
    "use strict";
    init_compatibility();
    init_edits();
    init_effects();
    init_model();
    init_summary();
    init_versions();
    init_collections();
    init_layout();
    init_callers();
    init_entry_points();
    init_exposed();
    init_risk();
    init_routes2();
    init_within();
  }
});

// src/impact/tests/closest/words.ts
function add(tally2, key, value) {
  tally2.set(key, (tally2.get(key) ?? 0) + value);
}
function readEdit(before, after, name = "") {
  const [then, now] = [linesOf3(before), linesOf3(after)];
  const [wasThere, isThere] = [new Set(then), new Set(now)];
  const [removed, added2] = [then.filter((line) => !isThere.has(line)), now.filter((line) => !wasThere.has(line))];
  const around = now.flatMap(
    (line, at) => wasThere.has(line) ? [] : now.slice(Math.max(at - LINES_AROUND, 0), at + LINES_AROUND + 1)
  );
  const words = /* @__PURE__ */ new Map();
  const [gone, come] = [wordsOf(removed), wordsOf(added2)];
  for (const word of [...gone, ...come])
    words.set(word, gone.has(word) && come.has(word) ? STRESS.bothSides : STRESS.oneSide);
  for (const word of wordsOf(distinct(around))) if (!words.has(word)) words.set(word, STRESS.around);
  for (const word of wordsOf([name])) add(words, word, STRESS.name);
  return { lines: removed.length + added2.length, words };
}
function wordsWorthSearching(words) {
  return sortBy(words, ([word, stress]) => -weightOfStress(stress) * word.length).map(([word]) => word).slice(0, MOST_SEARCHED2);
}
function finderOf(words) {
  if (words.length === 0) return () => [];
  const pattern = new RegExp(`\\b(?:${words.join("|")})\\b`, "g");
  return (text2) => text2.match(pattern) ?? [];
}
function termSplitter() {
  const split = memoize((word) => termsOf2(word).filter(({ length }) => length > 2));
  return (words) => {
    const terms = /* @__PURE__ */ new Map();
    for (const [word, stress] of words) for (const term of split(word)) add(terms, term, stress);
    return terms;
  };
}
var WORD, TERM, LINES_AROUND, MOST_SEARCHED2, STRESS, partsOf2, termOf, termsOf2, termsOfPath, weightOfStress, linesOf3, wordsOf;
var init_words = __esm({
  "src/impact/tests/closest/words.ts"() {
    "use strict";
    init_collections();
    WORD = /[A-Za-z_]\w{2,}/g;
    TERM = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
    LINES_AROUND = 3;
    MOST_SEARCHED2 = 48;
    STRESS = { name: 2, oneSide: 2, bothSides: 1, around: 0.5 };
    partsOf2 = (text2) => text2.match(TERM) ?? [];
    termOf = (part) => (part.length > 2 && part.endsWith("s") ? part.slice(0, -1) : part).toLowerCase();
    termsOf2 = (text2) => distinct(partsOf2(text2).map(termOf));
    termsOfPath = (path) => termsOf2(path.replace(/\.\w+$/, ""));
    weightOfStress = (stress) => 2 * stress / (stress + 2);
    linesOf3 = (text2) => text2.split("\n").map((line) => line.trim());
    wordsOf = (lines2) => new Set(lines2.join("\n").match(WORD));
  }
});

// src/impact/tests/closest/evidence.ts
function evidenceFinder({
  graph,
  suite,
  commitsTo,
  edited
}) {
  const allTests = new Set(graph.codebase.tests());
  const isTest3 = (file) => allTests.has(file);
  const testsIn = memoize(({ files }) => files.filter(isTest3));
  const subjectOf2 = memoize(({ subject }) => termsOf2(subject));
  const termsIn = termSplitter();
  const pathLikeness = memoize((file) => suite.pathLikeness(file));
  const importersOf2 = memoize((file) => {
    const importers = distinct(graph.imports.importersOf(file).map(({ from }) => from)).filter(isTest3);
    return new Map(importers.map((test) => [test, suite.rarity(importers.length)]));
  });
  const titledAs = memoize((name) => {
    const [first, ...rest] = termsOf2(name).map(suite.inTitles);
    return [...first?.keys() ?? []].filter((test) => rest.every((tests) => tests.has(test)));
  });
  const busyOf = memoize(
    (test) => Math.log1p(commitsTo(test).reduce((sum, each) => sum + 1 / (testsIn(each).length || 1), 0)) / 2
  );
  const changedWith = (file, terms) => {
    const shares = /* @__PURE__ */ new Map();
    let total = 1;
    for (const [later, commit] of commitsTo(file).filter((each) => testsIn(each).length > 0).entries()) {
      const tests = testsIn(commit);
      const likeness = subjectOf2(commit).filter((term) => terms.has(term)).reduce(
        (sum, term) => sum + weightOfStress(terms.get(term) ?? 0) * suite.rarity(suite.inTitles(term).size) ** 2,
        0
      );
      const weight = 6 * (0.3 + likeness) ** 2 / (1 + later / 3) / Math.max(commit.size - tests.length, 1);
      total += weight;
      for (const test of tests) add(shares, test, weight / tests.length);
    }
    return new Map([...shares].map(([test, share]) => [test, Math.sqrt(share / total)]));
  };
  return ({ files, names: names2, words, steps }) => {
    const terms = termsIn(words);
    const history = bestOver(files, (file) => changedWith(file, terms));
    const path = bestOver(files, pathLikeness);
    const imports = bestOver(files, importersOf2);
    const inText = overlap2(words, suite.inText);
    const [inTitles, inPath] = [overlap2(terms, suite.inTitles), overlap2(terms, suite.inPath)];
    const titled = new Set(names2.flatMap(titledAs));
    return (test) => {
      const count2 = steps.get(test);
      return {
        history: history.get(test) ?? 0,
        words: inText(test),
        reach: count2 === void 0 ? 0 : 0.5 + 0.5 / count2,
        path: path.get(test) ?? 0,
        titles: inTitles(test),
        termsInPath: inPath(test),
        symbolInTitle: Number(titled.has(test)),
        imports: imports.get(test) ?? 0,
        busy: busyOf(test),
        edited: Number(edited.has(test))
      };
    };
  };
}
function bestOver(files, measure) {
  const most = largestOf(files, 0);
  const best = /* @__PURE__ */ new Map();
  for (const [file, lines2] of files) {
    const share = ((1 + lines2) / (1 + most)) ** 0.25;
    for (const [test, value] of measure(file)) best.set(test, Math.max(share * value, best.get(test) ?? 0));
  }
  return best;
}
function overlap2(words, lookup) {
  const sums = /* @__PURE__ */ new Map();
  for (const [word, stress] of words)
    for (const [test, match] of lookup(word)) add(sums, test, weightOfStress(stress) * match);
  const most = largestOf(sums, 0.5);
  return (test) => (sums.get(test) ?? 0) / most;
}
var largestOf;
var init_evidence = __esm({
  "src/impact/tests/closest/evidence.ts"() {
    "use strict";
    init_collections();
    init_words();
    largestOf = (tally2, least) => [...tally2.values()].reduce((a, b) => Math.max(a, b), least);
  }
});

// src/impact/tests/closest/model.ts
function bearsOn(evidence) {
  const { reach, history, path, words, titles, symbolInTitle, termsInPath, imports, edited } = evidence;
  if (reach === 0)
    return history >= 0.6 || path >= 0.7 || symbolInTitle > 0 && Math.max(history, path, edited) >= 0.4;
  const isTied = Math.max(history, path, edited) >= 0.3 || termsInPath >= 0.6 || imports > 0;
  return reach >= WITHIN_TWO_USES || isTied || words + titles + symbolInTitle >= 1.2;
}
function isLikelyHome(evidence, runsOtherCode) {
  const { reach, history, path, words, titles, imports, edited } = evidence;
  if (reach > 0 && (bearsOn(evidence) || history + words + titles >= 0.7)) return true;
  if (imports > 0 || Math.max(history, path, edited) >= 0.3) return true;
  return words + titles >= 1.2 && !runsOtherCode();
}
function rank(candidates) {
  const scored = sortBy(
    candidates.map(({ test, evidence }) => ({
      test,
      score: scoreOf2(evidence),
      isOwn: evidence.edited > 0 && evidence.reach > 0
    })),
    ({ isOwn }) => -Number(isOwn),
    ({ score }) => -score,
    ({ test }) => test
  ).slice(0, MOST_NAMED);
  const least = LEAST_SHARE * Math.max(...scored.map(({ score }) => score));
  return scored.filter(({ isOwn, score }) => isOwn || score >= least).map(({ test }) => test);
}
var WEIGHTS2, KINDS, MOST_NAMED, LEAST_SHARE, WITHIN_TWO_USES, scoreOf2;
var init_model2 = __esm({
  "src/impact/tests/closest/model.ts"() {
    "use strict";
    init_collections();
    WEIGHTS2 = {
      edited: 3,
      words: 2.9,
      reach: 2.7,
      history: 2.5,
      titles: 2.5,
      path: 1.4,
      termsInPath: 1.2,
      busy: 0.9,
      symbolInTitle: 0.5,
      imports: 0.4
    };
    KINDS = Object.keys(WEIGHTS2);
    MOST_NAMED = 5;
    LEAST_SHARE = 0.5;
    WITHIN_TWO_USES = 0.75;
    scoreOf2 = (evidence) => KINDS.reduce((sum, kind) => sum + WEIGHTS2[kind] * evidence[kind], 0);
  }
});

// src/impact/tests/closest/suite.ts
function indexSuite(codebase, titlesIn2, searched) {
  const tests = codebase.tests();
  const rarity = (count2) => 1 - Math.log(Math.max(count2, 1)) / Math.log(tests.length + 1);
  const lookupIn = (holdings, sizeOf2) => {
    const mean = tests.reduce((sum, test) => sum + sizeOf2(test), 0) / tests.length;
    return memoize((word) => {
      const matches = /* @__PURE__ */ new Map();
      const counts = holdings.get(word);
      const weight = rarity(counts?.size ?? 0) ** 2;
      counts?.forEach((count2, test) => matches.set(test, weight * frequency(count2, sizeOf2(test) / mean)));
      return matches;
    });
  };
  const pathTerms = memoize(termsOfPath);
  const byPath = /* @__PURE__ */ new Map();
  for (const test of tests) for (const term of pathTerms(test)) append(byPath, term, test);
  const rarityInPaths = memoize((term) => rarity(byPath.get(term)?.length ?? 0));
  const lengthOf = (terms) => Math.hypot(...terms.map(rarityInPaths));
  const lengthOfTest = memoize((test) => lengthOf(pathTerms(test)));
  const inPath = memoize(
    (term) => new Map(byPath.get(term)?.map((test) => [test, rarityInPaths(term) / lengthOfTest(test)]))
  );
  const titlesOf = memoize((test) => titlesIn2(codebase.textOf(test)));
  const inTitles = countWords(tests, (test) => partsOf2(titlesOf(test).join("\n")), termOf);
  const find = finderOf(searched);
  const inText = countWords(tests, (test) => find(codebase.textOf(test)), String);
  return {
    inPath,
    inTitles: lookupIn(inTitles, (test) => titlesOf(test).length + 1),
    inText: lookupIn(inText, (test) => codebase.textOf(test).length),
    rarity,
    pathLikeness(file) {
      const likeness = /* @__PURE__ */ new Map();
      const own = termsOfPath(nameOf(file));
      const terms = pathTerms(file).filter((term) => own.includes(term) || byPath.has(term));
      const length = lengthOf(terms);
      for (const term of terms)
        for (const [test, match] of inPath(term)) add(likeness, test, match * rarityInPaths(term) / length);
      return likeness;
    }
  };
}
function countWords(tests, wordsOf2, keyOf2) {
  const holdings = /* @__PURE__ */ new Map();
  const bySpelling = /* @__PURE__ */ new Map();
  for (const test of tests)
    wordsOf2(test).forEach((word) => {
      let counts = bySpelling.get(word);
      if (!counts) {
        const key = keyOf2(word);
        counts = holdings.get(key) ?? /* @__PURE__ */ new Map();
        holdings.set(key, counts);
        bySpelling.set(word, counts);
      }
      counts.set(test, (counts.get(test) ?? 0) + 1);
    });
  return holdings;
}
var frequency;
var init_suite = __esm({
  "src/impact/tests/closest/suite.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_words();
    frequency = (count2, relativeLength) => 1.25 * count2 / (count2 + 0.75 * (1 + relativeLength));
  }
});

// src/impact/tests/closest/closest.ts
function findClosestTests(diff, changes, { stepsFrom, commitsTo, titlesIn: titlesIn2 }) {
  const { base, head } = diff;
  const reported = [...changes.entries()].filter(
    ([, change]) => (change.after ? head : base).isReported(subjectOf(change).file)
  );
  const otherFiles = reported.length > 0 ? [] : diff.paths.filter((path) => isLoaded(head, path));
  const tests = reported.length + otherFiles.length > 0 ? head.codebase.tests() : [];
  if (tests.length === 0) return { ofChanges: [], overall: [] };
  const topics = new Map(reported.map(([index, change]) => [index, topicOf(diff, change, stepsFrom(index))]));
  const whole = {
    files: new Map(otherFiles.map((file) => [file, 0])),
    names: [],
    words: /* @__PURE__ */ new Map(),
    steps: reported.length > 0 ? /* @__PURE__ */ new Map() : stepsFrom(changes.length)
  };
  for (const topic of topics.values()) widen(whole, topic);
  const evidenceOn = evidenceFinder({
    graph: head,
    suite: indexSuite(head.codebase, titlesIn2, wordsWorthSearching(whole.words)),
    commitsTo,
    edited: new Set(diff.paths)
  });
  const candidatesFor = (topic) => {
    const evidenceOf2 = evidenceOn(topic);
    return tests.map((test) => ({ test, evidence: evidenceOf2(test) }));
  };
  const isSeenInto = memoize((test) => importsSource(head, test));
  const ofChanges = [];
  for (const [index, topic] of topics)
    ofChanges[index] = rank(
      candidatesFor(topic).filter(
        ({ test, evidence }) => bearsOn(evidence) && (evidence.reach > 0 || !isSeenInto(test))
      )
    );
  const homes = candidatesFor(whole).filter(
    ({ test, evidence }) => isLikelyHome(evidence, () => whole.steps.size > 0 && isSeenInto(test))
  );
  return { ofChanges, overall: rank(homes) };
}
function topicOf({ base, head }, change, steps) {
  const { file, symbol } = subjectOf(change);
  const names2 = symbol === MODULE ? [] : [symbol.slice(symbol.lastIndexOf(".") + 1)];
  const { lines: lines2, words } = readEdit(textOf(base, change.before), textOf(head, change.after), names2[0]);
  return { files: /* @__PURE__ */ new Map([[file, lines2]]), names: names2, words, steps };
}
function widen(whole, { files, names: names2, words, steps }) {
  for (const [file, lines2] of files) add(whole.files, file, lines2);
  whole.names.push(...names2);
  for (const [word, stress] of words) add(whole.words, word, stress);
  for (const [test, count2] of steps) whole.steps.set(test, Math.min(count2, whole.steps.get(test) ?? count2));
}
var textOf, isLoaded, importsSource;
var init_closest = __esm({
  "src/impact/tests/closest/closest.ts"() {
    "use strict";
    init_model();
    init_collections();
    init_parsed_file();
    init_evidence();
    init_model2();
    init_suite();
    init_words();
    textOf = (graph, id) => id && graph.declarationOf(id) ? graph.codebase.parse(id.file)?.textOf(id.symbol) ?? "" : "";
    isLoaded = (graph, path) => graph.codebase.tree.has(path) && (graph.isReported(path) || graph.codebase.roleOf(path) !== "test" && graph.imports.importersOf(path).length > 0);
    importsSource = ({ codebase, imports }, test) => imports.importsOf(test).some(({ to, edge }) => codebase.roleOf(to) === "source" && !imports.clauseOf(edge).typeOnly);
  }
});

// src/impact/tests/select.ts
function selectTests(graph, origins) {
  const { scopeOf } = graph.runners;
  const tests = origins.length > 0 ? graph.codebase.tests() : [];
  if (tests.length === 0) return { byOrigin: origins.map(() => []), stepsFrom: () => /* @__PURE__ */ new Map(), pathTo: () => [] };
  const { starts, nodes, firstReach } = explore(graph, origins);
  propagate(nodes);
  const ends = [...firstReach.keys()];
  const setups = /* @__PURE__ */ new Set();
  const reachedBy = starts.map((group) => {
    const digits = union2(0n, group).toString(2);
    return ends.filter((_, index) => digits[digits.length - 1 - index] === "1");
  });
  const selected = new Set(reachedBy.flat());
  const untraced = /* @__PURE__ */ new Set();
  const near = new Set(nodes.map(({ subject }) => subject.file));
  const traceOf = memoize((setup) => graph.runners.traceSetup(setup, near));
  const byOrigin = origins.map(({ subjects, runs }, origin) => {
    const reached = reachedBy[origin] ?? [];
    const own = reached.filter((file2) => isTest2(graph, file2));
    const loaded = reached.filter((file2) => {
      const scope = runs ? scopeOf(file2) : void 0;
      if (scope === void 0) return false;
      const isSpared = scope.length >= WORTH_SPARING && scope.filter((test) => selected.has(test)).length >= NEARLY_ALL * scope.length;
      const isRun = !isSpared && subjects.some(traceOf(file2).runs);
      if (isRun) setups.add(file2);
      if (isSpared) untraced.add(file2);
      return isRun || isSpared;
    });
    return distinct([...own, ...loaded.flatMap((file2) => scopeOf(file2) ?? [])]).sort();
  });
  const pathTo = (test) => {
    const end = firstReach.has(test) ? test : [...setups, ...untraced].find((file2) => scopeOf(file2)?.includes(test));
    const path = [];
    for (let node = firstReach.get(end ?? test); node; node = node.parent) {
      const { file: file2, symbol } = node.subject;
      if (file2 !== test) path.push(symbol === void 0 ? file2 : `${file2}#${symbol}`);
    }
    return path;
  };
  const stepsFrom = (origin) => {
    const steps = countSteps(starts[origin] ?? []);
    const own = (reachedBy[origin] ?? []).filter((file2) => isTest2(graph, file2));
    return new Map(own.map((test) => [test, Math.max(steps.get(test) ?? Infinity, 1)]));
  };
  const file = [...setups].find((each) => scopeOf(each)?.length === tests.length);
  return {
    byOrigin,
    stepsFrom,
    pathTo,
    setup: file === void 0 ? void 0 : { file, traced: traceOf(file).complete }
  };
}
function explore(graph, origins) {
  const { scopeOf } = graph.runners;
  const nodes = /* @__PURE__ */ new Map();
  const nodeOf = (subject, parent) => {
    const key = `${subject.file}\0${subject.symbol ?? ""}\0${subject.types ?? false}`;
    let node = nodes.get(key);
    if (!node) nodes.set(key, node = { subject, parent, tests: 0n, through: [] });
    return node;
  };
  const firstReach = /* @__PURE__ */ new Map();
  const bits = /* @__PURE__ */ new Map();
  const starts = origins.map(({ subjects }) => subjects.map((subject) => nodeOf(subject)));
  const reachersOf = graph.runners.reachFinder(starts.flat().map(({ subject }) => subject.file));
  for (const node of nodes.values()) {
    const { file, symbol } = node.subject;
    const { through, provided } = reachersOf(node.subject);
    const link2 = (subject) => nodeOf(subject, node);
    if (symbol === void 0 && (isTest2(graph, file) || scopeOf(file) !== void 0)) {
      node.tests = bits.get(file) ?? 1n << BigInt(bits.size);
      bits.set(file, node.tests);
      if (!firstReach.has(file)) firstReach.set(file, node);
    }
    const isCalled = symbol !== void 0 && scopeOf(file) !== void 0 && graph.runners.calledByRunner(file).some((name) => symbol === name || symbol.startsWith(`${name}.`));
    node.through = [...through, ...isCalled ? [{ file }] : []].map(link2);
    node.provided = provided && {
      through: provided.through.map(link2),
      holder: link2(provided.holder)
    };
  }
  return { starts, nodes: [...nodes.values()], firstReach };
}
function propagate(nodes) {
  const dependents = /* @__PURE__ */ new Map();
  for (const node of nodes)
    for (const source of [...node.through, ...node.provided ? [node.provided.holder, ...node.provided.through] : []])
      append(dependents, source, node);
  const pending = new Set(nodes.toReversed());
  for (const node of pending) {
    pending.delete(node);
    const { provided } = node;
    const viaName = provided ? provided.holder.tests & union2(0n, provided.through) : 0n;
    const tests = union2(node.tests, node.through) | viaName;
    if (tests === node.tests) continue;
    node.tests = tests;
    for (const dependent of dependents.get(node) ?? []) pending.add(dependent);
  }
}
function countSteps(starts) {
  const steps = new Map(starts.map((node) => [node, 0]));
  const files = /* @__PURE__ */ new Map();
  for (const [{ subject, through, provided }, count2] of steps) {
    if (subject.symbol === void 0 && !files.has(subject.file)) files.set(subject.file, count2);
    if (steps.size > MOST_NODES_COUNTED) continue;
    for (const next of provided?.through ?? through) if (!steps.has(next)) steps.set(next, count2 + 1);
  }
  return files;
}
var NEARLY_ALL, WORTH_SPARING, isTest2, union2, MOST_NODES_COUNTED;
var init_select = __esm({
  "src/impact/tests/select.ts"() {
    "use strict";
    init_collections();
    NEARLY_ALL = 0.9;
    WORTH_SPARING = 100;
    isTest2 = ({ codebase }, file) => codebase.roleOf(file) === "test";
    union2 = (start2, sources) => sources.reduce((set, { tests }) => set | tests, start2);
    MOST_NODES_COUNTED = 2e3;
  }
});

// src/impact/tests/tests.ts
function findTests(diff, traced, commitsTo) {
  const { codebase } = diff.head;
  const { ask, runners } = diff.head;
  const { scopeOf, titlesIn: titlesIn2 } = runners;
  const origins = traced.map(({ change, origin, home }) => ({
    subjects: ask.subjectsOf(diff, change, origin.users ?? []),
    runs: home.declarationOf(origin)?.kind !== "type"
  }));
  const setups = diff.paths.filter((file) => scopeOf(file) !== void 0).map((file) => ({ file }));
  if (diff.paths.length > 0) origins.push({ subjects: [...ask.otherSubjectsIn(diff), ...setups], runs: true });
  const selection = selectTests(diff.head, origins);
  const allTests = codebase.tests();
  const runAllTests = allTests.length === 0 ? [] : diff.paths.flatMap((file) => {
    const reason = ask.untraceableReason(diff, file);
    return reason === void 0 ? [] : { file, reason };
  });
  const { setup } = selection;
  if (setup && runAllTests.length === 0)
    runAllTests.push({
      file: setup.file,
      reason: `a set-up file for tests ${setup.traced ? "runs" : "loads"} the changed code`
    });
  const reached = distinct(selection.byOrigin.flat()).sort();
  const changes = traced.map(({ change }) => change);
  const closest2 = findClosestTests(diff, changes, { stepsFrom: selection.stepsFrom, commitsTo, titlesIn: titlesIn2 });
  return {
    ofChanges: traced.map((_, index) => ({
      tests: selection.byOrigin[index] ?? [],
      closestTests: closest2.ofChanges[index] ?? []
    })),
    overall: {
      affectedTests: runAllTests.length > 0 ? allTests : reached,
      closestTests: closest2.overall,
      editedTests: diff.paths.filter((path) => codebase.tree.has(path) && codebase.roleOf(path) === "test"),
      testPaths: reached.map((file) => ({ file, path: selection.pathTo(file) })),
      runAllTests,
      testCount: allTests.length
    }
  };
}
var init_tests2 = __esm({
  "src/impact/tests/tests.ts"() {
    "use strict";
    init_collections();
    init_closest();
    init_select();
  }
});

// src/impact/impact.ts
function findImpact(diff, settings) {
  const { base, head, mishaps } = diff;
  const traced = diff.changes.flatMap((change) => {
    const trace = () => {
      const [origin, home] = [originOf2(diff, change), change.after ? head : base];
      const steps = home.isReported(origin.file) ? traceCallers(head, origin, settings.depth) : [];
      return { change, origin, home, steps };
    };
    return mishaps.attempt(subjectOf(change), "the callers", trace) ?? [];
  });
  const { ofChanges = [], overall = NO_IMPACT } = mishaps.attempt({ file: "." }, "which tests are affected", () => findTests(diff, traced, settings.commitsTo)) ?? {};
  const describe3 = changeDescriber(diff, settings, changedFinder(diff));
  const changes = traced.flatMap((each, index) => {
    const tests = ofChanges[index] ?? { tests: head.codebase.tests(), closestTests: [] };
    return each.home.isReported(each.origin.file) && mishaps.attempt(each.origin, "the effects", () => describe3(each, tests)) || [];
  });
  return {
    ...overall,
    changes: sortBy(
      changes,
      ({ risk }) => -risk.score,
      ({ risk }) => -risk.likelihood,
      ({ file }) => file,
      ({ line }) => line,
      ({ symbol }) => symbol
    )
  };
}
function withMishaps({ head, mishaps }, impact) {
  const tests = head.codebase.tests();
  const files = distinct(mishaps.blindSpots.map(({ file }) => file));
  if (files.length === 0 || tests.length === 0) return impact;
  const reasons = files.map((file) => ({ file, reason: "an internal error hid part of the change" }));
  return { ...impact, affectedTests: tests, testCount: tests.length, runAllTests: [...impact.runAllTests, ...reasons] };
}
function changedFinder({ head, changes }) {
  const changed = new Set(changes.flatMap(({ after }) => after ? idOf(after) : []));
  const whole = new Set(
    changes.flatMap(({ kind, after }) => after && (kind === "added" || kind === "moved") ? idOf(after) : [])
  );
  return (id) => changed.has(idOf(id)) || whole.has(idOf({ file: id.file, symbol: head.declarationOf(id)?.member?.holder ?? "" }));
}
function originOf2(diff, change) {
  const { before, after } = change;
  if (!after) return { ...subjectOf(change), users: findLeftoverUsers(diff, subjectOf(change)) };
  const stranded = before ? findStrandedUsers(diff, before) : [];
  return stranded.length > 0 ? { ...after, users: [...diff.head.usersOf(after), ...stranded] } : after;
}
var NO_IMPACT;
var init_impact = __esm({
  "src/impact/impact.ts"() {
    "use strict";
    init_model();
    init_collections();
    init_symbol_id();
    init_callers();
    init_describe();
    init_leftover_users();
    init_tests2();
    NO_IMPACT = {
      changes: [],
      affectedTests: [],
      closestTests: [],
      editedTests: [],
      testPaths: [],
      runAllTests: [],
      testCount: 0
    };
  }
});

// src/rules/accepts.ts
function acceptsAt({ codebase }, file, lines2, ignore = []) {
  const accepts = codebase.parse(file)?.accepts() ?? [];
  return accepts.filter(({ from, to, reason }) => !ignore.includes(reason) && lines2.some((line) => from <= line && line <= to)).map(({ reason }) => reason);
}
var acceptedReason;
var init_accepts2 = __esm({
  "src/rules/accepts.ts"() {
    "use strict";
    acceptedReason = (graph, file, lines2, ignore) => acceptsAt(graph, file, lines2, ignore).find(Boolean);
  }
});

// src/coupling/remedy-boundaries.ts
function remedyForIntrusion({ graph, from, to, links: [link2], targets, names: names2, it }) {
  const owner = graph.codebase.packages.of(to);
  switch (link2.intrusion) {
    case "patch":
      return `Give ${names2} an option or a hook for this in ${code(to)}, instead of changing it from outside.`;
    case "hidden-member":
      return graph.declarationOf(link2.to)?.member ? `Use a public member of ${names2}, or add one in ${code(to)} that does what ${code(link2.to.symbol)} is needed for.` : `Use something public from ${code(to)}, or make ${names2} public there by dropping the mark.`;
    case "entry-point": {
      const [specifier] = targets.map(
        (target) => graph.exposuresOf(target).flatMap(({ file }) => graph.codebase.project.entriesOf(file)).filter(({ kind }) => kind === "export").map(({ name }) => name).toSorted((a, b) => a.length - b.length)
      ).reduce((shared, each) => shared.filter((name) => each.includes(name)));
      const [entry2 = ""] = graph.codebase.project.entryFiles(owner.folder);
      if (specifier !== void 0) return `${code(specifier)} already exports ${names2}: import ${it} from there.`;
      return `Export ${names2} from ${code(entry2)} and import ${it} from ${code(owner.name ?? owner.folder)}.`;
    }
    default: {
      const module2 = to.replace(INTERNAL_FOLDER, "");
      const front = targets.flatMap((target) => graph.exposuresOf(target)).find(({ file }) => file !== from && isWithin(module2, file) && !INTERNAL_FOLDER.test(file));
      if (front) return `${code(front.file)} already exports ${names2}: import ${it} from there.`;
      return `Export ${names2} from a file directly in ${code(`${module2}/`)}, and import ${it} from there.`;
    }
  }
}
function remedyForCopy(graph, copy, original) {
  const [ours, theirs] = [copy, original].map(({ file }) => graph.codebase.packages.of(file));
  const name = code(original.symbol);
  if (ours && theirs && ours !== theirs) {
    const [specifier] = graph.declarationOf(original)?.member ? [] : graph.publicNamesOf(original);
    if (specifier !== void 0 && ours.dependencies.includes(theirs.name ?? ""))
      return `${code(specifier)} already exports ${name}: use it and drop the copy.`;
    return `Move the logic into a package that ${code(ours.name ?? ours.folder)} and ${code(theirs.name ?? theirs.folder)} both depend on, and call it from both.`;
  }
  if (graph.declarationOf(original)?.member)
    return `Move the logic of ${name} into a function beside it in ${code(original.file)}, and call that from both.`;
  if (graph.exposuresOf(original).length > 0)
    return `${code(original.file)} already exports ${name}: use it and drop the copy.`;
  return `Export ${name} from ${code(original.file)}, or from a file that both can import, and drop the copy.`;
}
var INTERNAL_FOLDER;
var init_remedy_boundaries = __esm({
  "src/coupling/remedy-boundaries.ts"() {
    "use strict";
    init_paths2();
    init_phrases();
    INTERNAL_FOLDER = /\/_?internals?\/.*/;
  }
});

// src/coupling/remedy.ts
function remedyFor(graph, churn, coupling, before) {
  const { from, to, links, score } = coupling;
  const topLevel = (id) => ({
    file: id.file,
    symbol: graph.declarationOf(id)?.member?.holder ?? id.symbol
  });
  const targets = distinctBy(
    links.filter(({ strength }) => strength === score.strength).map((link2) => topLevel(link2.to)),
    idOf
  );
  const user = topLevel(links[0].from);
  const problem = {
    ...coupling,
    graph,
    targets,
    names: listOf(
      targets.map(({ file, symbol }) => symbol === "default" ? `the default export of ${code(file)}` : code(symbol))
    ),
    it: targets.length > 1 ? "them" : "it",
    user,
    userName: code(/^<|^default$/.test(user.symbol) ? from : user.symbol)
  };
  if (links[0].intrusion) return remedyForIntrusion(problem);
  if (score.strength === STRENGTH.symmetric) return remedyForCopy(graph, links[0].from, links[0].to);
  const moduleAt = (file) => moduleOf(graph.codebase.packages, file);
  const users = targets.flatMap((target) => graph.namedUsersOf(target)).filter(({ file }) => graph.codebase.roleOf(file) === "source");
  const situation = {
    ...problem,
    churn,
    before,
    moduleAt,
    userModules: distinct(users.map(({ file }) => moduleAt(file)))
  };
  const fix = FIXES.reduce((found, attempt) => found ?? attempt(situation), void 0);
  return fix ?? `Bring them closer: move the part of ${problem.userName} that needs ${problem.names} into ${code(`${folderOf(to)}/`)}, behind an interface.`;
}
function moveToOnlyUser({ graph, from, to, targets, names: names2, it, userModules, moduleAt }) {
  const isOnlyUser = userModules.every((module2) => module2 === moduleAt(from)) && moduleAt(from) !== moduleAt(to);
  const isHeldInPlace = graph.isRouteFile(from) || targets.some((target) => graph.declarationOf(target)?.implicit);
  if (!isOnlyUser || isHeldInPlace || targets.some((target) => graph.publicNamesOf(target).length > 0))
    return void 0;
  return `Only ${code(`${moduleAt(from)}/`)} uses ${names2}: move ${it} there.`;
}
function stayClose({ before, from, score, names: names2, userName }) {
  if (!before || before.score.distance >= score.distance || before.from === from) return void 0;
  return `Keep ${userName} in ${code(`${folderOf(before.from)}/`)}, close to ${names2}, or move ${names2} along with it.`;
}
function takeContract({ graph, to, targets, names: names2, userName, links }) {
  if (isInheritance(links)) return void 0;
  const parsed = graph.codebase.parse(to);
  const isContract2 = (id) => graph.declarationOf(id)?.contract === true;
  const beside = [...parsed?.outline.declarations.keys() ?? []].map((symbol) => ({ file: to, symbol }));
  const contract = targets.flatMap((target) => graph.ancestorsOf(target)).find(isContract2) ?? beside.find(
    (each) => isContract2(each) && targets.every(({ symbol }) => mentions(parsed?.textOf(each.symbol) ?? "", symbol))
  );
  return contract && `${code(contract.file)} declares the interface ${code(contract.symbol)}: have ${userName} take one of those instead of importing ${names2}.`;
}
function declareShared({ graph, churn, to, links, names: names2, userModules, moduleAt }) {
  const others = userModules.filter((module2) => module2 !== moduleAt(to)).length;
  if (others < WIDELY_USED || churn.subdomainOf(to) === "core") return void 0;
  const used = distinct(links.filter(({ strength }) => strength >= STRENGTH.functional).map((link2) => link2.to.symbol));
  const isSmallPart = shareOf(graph, to, used) < 0.5 && used.length <= MOST_TO_PASS_IN && !isInheritance(links);
  const split = isSmallPart ? `move ${listOf(used.map(code))} out of the busy ${code(to)} into a quiet file, or ` : "";
  return `${others} modules use ${names2}. If they can rely on what it offers, ${split}list ${split ? "the file" : code(to)} under ${code("subdomains.generic")} in the config.`;
}
function passFromCaller(situation) {
  const { graph, from, to, user, names: names2, userName } = situation;
  const callers = canPassIn(situation) ? distinct(graph.namedUsersOf(user).map(({ file }) => file)) : [];
  const [caller] = sortBy(
    callers.filter((file) => file !== from && graph.imports.importsOf(file).some((each) => each.to === to)),
    String
  );
  return caller && `${code(caller)} calls ${userName} and already depends on ${code(to)}: let it pass ${names2}, or the result, in.`;
}
function splitOff({ graph, churn, to, targets, links, names: names2, it }) {
  const isDeclared = churn.subdomainOf(to) !== void 0;
  if (isDeclared || isInheritance(links) || targets.some(({ symbol }) => declarationsIn(graph, to, symbol).length > 0))
    return void 0;
  const share = shareOf(
    graph,
    to,
    targets.map(({ symbol }) => symbol)
  );
  return share < SMALL_SHARE ? `Move ${names2}, a small part of the busy ${code(to)}, into a quiet file, and import ${it} from there.` : void 0;
}
function shareOf({ codebase }, file, symbols) {
  const size = symbols.reduce((sum, symbol) => sum + (codebase.parse(file)?.textOf(symbol).length ?? 0), 0);
  return size / codebase.textOf(file).length;
}
function takeParameter(situation) {
  const { from, to, names: names2, userName } = situation;
  return canPassIn(situation) ? `Give ${userName} a parameter for ${names2}, or for the result, so that ${code(from)} need not import ${code(to)}.` : void 0;
}
function suitFramework({ graph, from, to, targets, links, user, userName, names: names2 }) {
  if (graph.isRouteFile(from))
    return `A router calls ${userName}, so nothing can be passed in. If pages can rely on what ${code(to)} offers, list it under ${code("subdomains.generic")} in the config.`;
  const isInjected = [user, ...targets].every((symbol) => graph.declarationOf(symbol)?.implicit);
  return isInjected && !isInheritance(links) ? `Have ${userName} depend on an interface that ${names2} provides under a token, or offer ${names2} to other modules, as under ${code("exports")}.` : void 0;
}
function canPassIn({ graph, links, targets, user }) {
  const { kind, implicit } = graph.declarationOf(user) ?? {};
  if (implicit || graph.isRouteFile(user.file)) return false;
  if (kind !== "function" && kind !== "class" || targets.some(({ symbol }) => /^use[A-Z]/.test(symbol))) return false;
  return !isInheritance(links) && targets.length <= MOST_TO_PASS_IN && graph.publicNamesOf(user).length === 0;
}
var WIDELY_USED, MOST_TO_PASS_IN, SMALL_SHARE, FIXES, isInheritance;
var init_remedy = __esm({
  "src/coupling/remedy.ts"() {
    "use strict";
    init_declarations2();
    init_collections();
    init_paths2();
    init_symbol_id();
    init_phrases();
    init_layout();
    init_word_index();
    init_balance();
    init_remedy_boundaries();
    WIDELY_USED = 3;
    MOST_TO_PASS_IN = 3;
    SMALL_SHARE = 0.1;
    FIXES = [
      moveToOnlyUser,
      stayClose,
      takeContract,
      declareShared,
      passFromCaller,
      splitOff,
      takeParameter,
      suitFramework
    ];
    isInheritance = (links) => links.some(({ seen }) => seen.startsWith("extends "));
  }
});

// src/rules/balance-rules.ts
function observe({ diff, balance, churn }, applies, explain2) {
  return balance.shifts.filter(applies).flatMap((shift2) => {
    const { before, after } = shift2;
    if (!after) return [];
    return {
      file: after.from,
      line: after.links[0].line,
      message: explain2(after, shift2),
      fix: remedyFor(diff.head, churn, after, before),
      acceptLines: after.links.flatMap(({ line, importLine }) => [line, importLine ?? line]),
      cause: pairKey(after.from, after.to),
      causedBy: causeOf(diff, after)
    };
  });
}
function causeOf(diff, { from, to, links: [link2] }) {
  if (link2.importLine !== void 0 && isEdited(diff, from, link2.importLine))
    return { file: from, line: link2.importLine };
  return whereGained(diff, to, link2.to.symbol, diff.head.declarationOf(link2.to)?.line);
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
  else if (!diff.base.codebase.tree.has(oldPath ?? to)) pace = "is new in a folder that changes often";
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
    init_causes();
    init_balance();
    init_couplings();
    init_distance();
    init_remedy();
    init_phrases();
    balanceRegression = (evidence) => observe(
      evidence,
      ({ regression }) => regression,
      (coupling, { before }) => {
        const { balance } = coupling.score;
        const score = before ? `Balance falls from ${before.score.balance} to ${balance}` : `Balance is ${balance}`;
        const change = before && before.score.balance <= balance ? `Balance stays at ${balance}` : score;
        return `${whyItMatters(evidence, coupling)} ${change} of 10; the minimum is ${evidence.config.minBalance}.`;
      }
    );
    intrusiveAccess = (evidence) => observe(
      evidence,
      ({ worsened, before, after }) => worsened && after?.score.strength === STRENGTH.intrusive && before?.score.strength !== STRENGTH.intrusive,
      (coupling) => `${whatItDoes(coupling)}. That is no part of what ${code(coupling.to)} promises, so it can change without notice.`
    );
    balanceStrain = (evidence) => observe(
      evidence,
      ({ worsened, precedent, before, after }) => precedent !== void 0 || worsened && after?.score.balance === evidence.config.minBalance && before?.score.balance !== after.score.balance,
      (coupling, { precedent }) => `${whyItMatters(evidence, coupling)} Balance is ${coupling.score.balance} of 10, ${precedent ? `but it follows a precedent: ${precedent}` : "the least that passes"}.`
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
function oldDebt(diff, old) {
  const targets = new Set(old.map(({ target }) => diff.fileAtHead(target) ?? target));
  const taken2 = new Set(old.flatMap(({ symbols }) => symbols.map((symbol) => idOf(diff.atHead(symbol) ?? symbol))));
  return ({ target, symbols }) => targets.has(target) || symbols.length > 0 && symbols.every((each) => taken2.has(idOf(each)));
}
function formerHomes(diff, file) {
  const symbols = [...diff.head.codebase.parse(file)?.outline.declarations.keys() ?? []];
  const homes = [diff.fileAtBase(file), ...symbols.map((symbol) => diff.atBase({ file, symbol })?.file)];
  return distinct(homes.filter((home) => home !== void 0));
}
function dependenciesOf2(graph, file, isAllowed) {
  const { codebase, meanings } = graph;
  const parsed = codebase.parse(file);
  if (!parsed) return [];
  const namesTaken = groupBy([...parsed.outline.bindings, ...parsed.uses().references], (name) => name.import);
  return [...parsed.outline.imports, ...parsed.uses().imports].flatMap((each) => {
    const { specifier, line } = each;
    const resolution = codebase.project.resolve(file, specifier);
    if (resolution.kind === "missing") return [];
    const names2 = namesTaken.get(each) ?? [];
    const place = { import: each, line, uses: names2.map((name) => name.line) };
    const aliases = specifier.startsWith(".") ? [] : codebase.language.spellingsOf(specifier);
    if (resolution.kind === "package") return [{ target: resolution.name, aliases, symbols: [], ...place }];
    const symbols = names2.map((name) => meanings.of(file, name)).filter((meaning) => meaning.kind === "symbol").flatMap((meaning) => isAllowed(meaning.file) ? meaning : distinct([meaning, seeThrough(graph, meaning)])).map((meaning) => ({ file: meaning.file, symbol: meaning.declaration.name }));
    const definers = isAllowed(resolution.path) ? [] : [...groupBy(symbols, (symbol) => symbol.file)];
    return [[resolution.path, symbols], ...definers].map(([target, taken2]) => ({
      target,
      aliases,
      symbols: taken2,
      ...place
    }));
  });
}
function usersOf({ codebase, imports }, target) {
  return codebase.tree.has(target) ? imports.importersOf(target).map(({ from }) => from) : codebase.files.filter((file) => imports.hintsOf(file).some(({ specifier }) => specifier === target));
}
function fixFor2({ codebase }, target, symbols, candidates) {
  const between = candidates.find(
    (file) => codebase.roleOf(file) === "source" && symbols.every(({ symbol }) => symbol === "default" || mentions(codebase.textOf(file), symbol)) && (codebase.parse(file)?.outline.declarations.size ?? 0) > 0
  );
  if (between) return `Go through ${code(between)}, which may use ${code(target)} and already does.`;
  return `Move the code that needs ${code(target)} to a module that may use it, and call that from here.`;
}
var boundaryViolation;
var init_boundary_violation = __esm({
  "src/rules/boundary-violation.ts"() {
    "use strict";
    init_revealed();
    init_collections();
    init_globs();
    init_couplings();
    init_aliases3();
    init_symbol_id();
    init_phrases();
    init_word_index();
    boundaryViolation = ({ diff, config }) => config.boundaries.flatMap(({ from, deny, allow, reason }) => {
      const [applies, denies, allows] = [matcher(from), matcher(deny), matcher(allow)];
      const violations = (graph, file) => {
        if (file === void 0 || !applies(file) || !graph.isReported(file)) return [];
        return dependenciesOf2(graph, file, allows).filter(
          ({ target, aliases }) => [target, ...aliases].some(denies) && ![target, ...aliases].some(allows)
        );
      };
      const violationsAtBase = memoize((file) => violations(diff.base, file));
      const betweenOf = memoize(
        (target) => usersOf(diff.head, target).filter((path) => !applies(path) && !denies(path))
      );
      return diff.pairs.flatMap(({ after: file }) => {
        const found = violations(diff.head, file);
        if (file === void 0 || found.length === 0) return [];
        const isOld = oldDebt(diff, formerHomes(diff, file).flatMap(violationsAtBase));
        const isMended = (each) => applies(diff.fileAtBase(file) ?? "") && isOnlyMended(diff, file, each.import);
        return distinctBy(
          found.filter((each) => !isOld(each) && !isMended(each)),
          ({ line }) => line
        ).map(({ target, line, uses, symbols }) => ({
          file,
          line,
          message: `This file imports ${code(target)}, which a boundary in the config denies it.${reason ? ` The reason given: ${code(reason)}.` : ""}`,
          fix: fixFor2(diff.head, target, symbols, betweenOf(target)),
          acceptLines: uses,
          cause: pairKey(file, target)
        }));
      });
    });
  }
});

// src/rules/broken-reference.ts
var brokenReference;
var init_broken_reference = __esm({
  "src/rules/broken-reference.ts"() {
    "use strict";
    init_collections();
    init_phrases();
    init_accepts2();
    brokenReference = ({ diff }) => {
      const { head } = diff;
      const broken = sortBy(
        head.ask.breakagesIn(diff),
        // An accept in one file must not stand for the others.
        ({ file, line, standingAccepts }) => Number(acceptedReason(head, file, [line], standingAccepts) !== void 0),
        ({ doubtful }) => Number(doubtful ?? false),
        ({ file }) => Number(!head.isReported(file)),
        ({ file }) => file,
        ({ line }) => line
      );
      return [...groupBy(broken, ({ cause }) => cause).values()].map((group) => {
        const first = group[0];
        const others = distinct(group.map(({ file }) => file)).length - 1;
        const more = others > 0 ? ` So ${others > 1 ? "do" : "does"} ${count(others, "more file")}.` : "";
        return { ...first, message: first.message + more };
      });
    };
  }
});

// src/rules/dead-export.ts
function stillImports(diff, user, name) {
  const file = diff.fileAtHead(user) ?? "";
  const bindings = diff.head.codebase.parse(file)?.outline.bindings ?? [];
  return bindings.some((binding) => binding.path[0] === name && diff.head.meanings.of(file, binding).kind !== "symbol");
}
var deadExport, nameOf5;
var init_dead_export = __esm({
  "src/rules/dead-export.ts"() {
    "use strict";
    init_causes();
    init_collections();
    init_symbol_id();
    init_phrases();
    deadExport = ({ diff, balance }) => {
      const stillUsed = new Set(balance.after.flatMap(({ links }) => links.map(({ to, alias = to }) => idOf(alias))));
      const dropped = balance.before.flatMap(({ links }) => links).flatMap(({ from, line, ...link2 }) => {
        const to = link2.alias ?? link2.to;
        const target = diff.atHead({ file: to.file, symbol: diff.base.declarationOf(to)?.member?.holder ?? to.symbol });
        return target && !stillUsed.has(idOf(diff.atHead(to) ?? to)) ? { target, user: from.file, line } : [];
      });
      return distinctBy(dropped, ({ target }) => idOf(target)).filter(({ target }) => diff.head.isDeadExport(target)).filter(({ target, user }) => !stillImports(diff, user, target.symbol)).map(({ target, user, line }) => ({
        file: target.file,
        line: diff.head.declarationOf(target)?.line ?? 1,
        message: `The last use of ${nameOf5(target)}, in ${code(user)}, is gone.`,
        fix: `Delete ${nameOf5(target)}.`,
        causedBy: whereLost(diff, user, target.symbol, line)
      }));
    };
    nameOf5 = ({ file, symbol }) => symbol === "default" ? `the default export of ${code(file)}` : code(symbol);
  }
});

// src/rules/duplicated-logic.ts
var duplicatedLogic;
var init_duplicated_logic = __esm({
  "src/rules/duplicated-logic.ts"() {
    "use strict";
    init_causes();
    init_collections();
    init_couplings();
    init_remedy_boundaries();
    init_phrases();
    init_layout();
    duplicatedLogic = ({ diff, balance }) => {
      const { head } = diff;
      const moduleAt = (file) => moduleOf(head.codebase.packages, file);
      const copies = balance.copies.filter(
        ({ kind, symbol, twin }) => kind === "diverged" || moduleAt(symbol.file) !== moduleAt(twin.file)
      );
      return [...groupBy(copies, ({ symbol, twin }) => pairKey(symbol.file, twin.file))].flatMap(
        ([cause, group]) => group.slice(0, 1).map(({ kind, symbol, line, twin }) => {
          const other = `${code(twin.symbol)} in ${code(twin.file)}`;
          const more = group.length > 1 ? ` The same goes for ${count(group.length - 1, "more function")} of the two files.` : "";
          const causedBy = whereGained(diff, symbol.file, "", line);
          const place = { file: symbol.file, line, cause, causedBy, acceptLines: group.map((copy) => copy.line) };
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
function companionsOf(index, file, language) {
  if (language.isManifest(file) || FOLLOWER.test(nameOf(file)) || language.isAmongTests(file)) return [];
  const recent = index.commitsTo(file).slice(0, RECENT);
  const inSmall = countCompanions(recent.filter(({ size }) => size <= SMALL_COMMIT));
  return [...countCompanions(recent)].filter(([other]) => other !== file && !language.isManifest(other) && (inSmall.get(other) ?? 0) >= LEAST_SMALL).filter(([, together]) => together >= LEAST_TOGETHER && together / recent.length >= LEAST_SHARE2).map(([other, together]) => ({ file: other, together, of: recent.length }));
}
var RECENT, LEAST_TOGETHER, LEAST_SHARE2, SMALL_COMMIT, LEAST_SMALL, FOLLOWER;
var init_co_change = __esm({
  "src/coupling/co-change.ts"() {
    "use strict";
    init_paths2();
    RECENT = 10;
    LEAST_TOGETHER = 5;
    LEAST_SHARE2 = 0.85;
    SMALL_COMMIT = 10;
    LEAST_SMALL = 3;
    FOLLOWER = /^(?:changelog|changes|history|readme)\b/i;
  }
});

// src/rules/missing-co-change.ts
var missingCoChange;
var init_missing_co_change = __esm({
  "src/rules/missing-co-change.ts"() {
    "use strict";
    init_causes();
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
      const expected = causes.flatMap(
        (cause) => companionsOf(churn, cause, head.codebase.language).map((companion) => ({ cause, ...companion }))
      );
      const missing = expected.filter(({ file }) => !touched.has(file) && head.codebase.tree.has(file));
      const surest = distinctBy(
        sortBy(
          missing,
          ({ together, of }) => -together / of,
          ({ together }) => -together
        ),
        ({ file }) => file
      );
      return [...groupBy(surest, ({ cause }) => cause)].map(([cause, companions]) => {
        const names2 = listOf(companions.map(({ file }) => code(file)));
        const counts = companions.map(({ together }) => together);
        const times = `${Math.min(...counts) < Math.max(...counts) ? "at least " : ""}${Math.min(...counts)}`;
        const edit = diff.changes.find(({ after }) => after?.file === cause)?.after;
        const line = (edit && head.declarationOf(edit)?.line) ?? 1;
        return {
          file: cause,
          line,
          causedBy: whereGained(diff, cause, "", line),
          message: `${names2} changed in ${times} of the last ${companions[0]?.of} commits to this file, but not here.`,
          fix: `Check whether ${names2} ${companions.length > 1 ? "need" : "needs"} to follow.`
        };
      });
    };
  }
});

// src/graph/cycles.ts
function loadEdgeFinder(graph) {
  const { codebase } = graph;
  return memoize((file) => {
    const parsed = codebase.language.isStub(file) ? void 0 : codebase.parse(file);
    if (!parsed) return [];
    const { imports, exports: exports2, exportsAllOf, bindings, keepsImports } = parsed.outline;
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
    return [...imports, ...parsed.uses().imports].flatMap((each) => {
      const loads2 = each.kind === "effect" || each.kind === "static" && (keepsImports || needed.has(each));
      const resolution = loads2 ? codebase.project.resolve(file, each.specifier) : void 0;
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
      for (let step2 = node; step2 !== from; step2 = previous.get(step2)) path.push(step2);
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
var usesOf;
var init_cycles = __esm({
  "src/graph/cycles.ts"() {
    "use strict";
    init_collections();
    usesOf = ({ codebase }, file, edge) => (codebase.parse(file)?.uses().references ?? []).filter((reference) => reference.import === edge.import);
  }
});

// src/coupling/cuts.ts
function describeLoop(loop) {
  const shared = foldersUpFrom(folderOf(loop[0] ?? "")).find((folder) => loop.every((file) => isWithin(folder, file)));
  const names2 = loop.map((file) => code(pathBelow(shared ?? "", file)));
  const shown = loop.length > LONGEST_LOOP_SHOWN ? [...names2.slice(0, 3), `${loop.length - 5} more`, ...names2.slice(-2)] : names2;
  return shown.join(" \u2192 ");
}
function usedThrough(graph, from, edge) {
  return usesOf(graph, from, edge).filter(({ usage }) => usage !== "type").map((reference) => graph.meanings.of(from, reference)).filter((meaning) => meaning.kind === "symbol");
}
function easiestCut(graph, loop, edgesOf) {
  const steps = loop.slice(0, -1).flatMap(
    (from, index) => edgesOf(from).filter(({ to }) => to === loop[index + 1]).slice(0, 1).map((edge) => ({ from, edge }))
  );
  return steps.find(({ from, edge }, index) => {
    const next = steps[(index + 1) % steps.length];
    const references = graph.codebase.parse(edge.to)?.uses().references ?? [];
    const used = usedThrough(graph, from, edge);
    const needed = new Set(used.filter(({ file }) => file === edge.to).map(({ declaration }) => declaration.name));
    for (const symbol of needed)
      for (const { import: each, path, usage } of references.filter(
        ({ owner }) => owner === symbol || owner.startsWith(`${symbol}.`)
      )) {
        if (each === next?.edge.import && usage !== "type") return false;
        if (!each) needed.add(path[0] ?? "");
      }
    return used.length > 0;
  });
}
function cutFor(graph, from, edge, leadsBack) {
  const used = usedThrough(graph, from, edge);
  if (used.length === 0) return `Cut the import of ${code(edge.to)} from ${code(from)}.`;
  const symbols = distinct(used.map(({ declaration }) => code(declaration.name)));
  const homes = distinct(used.map(({ file }) => file));
  if (!homes.includes(edge.to) && !homes.some(leadsBack))
    return `In ${code(from)}, import ${listOf(symbols)} straight from ${listOf(homes.map(code))}, not through ${code(edge.to)}.`;
  const it = symbols.length > 1 ? "them" : "it";
  return `Cut the import of ${listOf(symbols)} in ${code(from)}: move ${it} out of ${listOf(homes.map(code))} into a file outside the loop, or pass ${it} in.`;
}
var LONGEST_LOOP_SHOWN;
var init_cuts = __esm({
  "src/coupling/cuts.ts"() {
    "use strict";
    init_collections();
    init_paths2();
    init_cycles();
    init_phrases();
    LONGEST_LOOP_SHOWN = 6;
  }
});

// src/rules/new-cycle.ts
function isRelation(graph, file, edge) {
  const uses = usesOf(graph, file, edge).filter(({ usage }) => usage !== "type");
  const isOnField = ({ owner }) => graph.declarationOf({ file, symbol: owner })?.member !== void 0;
  return uses.length > 0 && uses.every((use) => !use.eager && isOnField(use) && graph.isWiring(file, use));
}
var newCycle;
var init_new_cycle = __esm({
  "src/rules/new-cycle.ts"() {
    "use strict";
    init_revealed();
    init_collections();
    init_cuts();
    init_cycles();
    newCycle = ({ diff }) => {
      const { base, head } = diff;
      const [edgesThen, edgesNow] = [loadEdgeFinder(base), loadEdgeFinder(head)];
      const added2 = diff.pairs.flatMap(({ before, after }) => {
        if (after === void 0 || head.codebase.roleOf(after) !== "source") return [];
        const known3 = new Set(before === void 0 ? [] : edgesThen(before).map(({ to }) => diff.fileAtHead(to)));
        return edgesNow(after).filter(({ to }) => !known3.has(to) && head.codebase.roleOf(to) === "source").map((edge) => ({ from: after, edge }));
      });
      const [then, now] = [loadPathFinder(base, edgesThen), loadPathFinder(head, edgesNow)];
      const components = findComponents(
        added2.map(({ from }) => from),
        now.next
      );
      const loops = added2.filter(({ from, edge }) => components.get(from) === components.get(edge.to) && !isRelation(head, from, edge)).filter(({ from, edge }) => !isOnlyMended(diff, from, edge.import)).map((each) => ({ ...each, isOfNewFile: diff.fileAtBase(each.edge.to) === void 0 }));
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
        const cut = easiestCut(head, loop, edgesNow) ?? { from, edge };
        return {
          file: from,
          line: edge.import.line,
          message: `This import closes a loop, so one of these files runs before what it imports is ready: ${describeLoop(loop)}.`,
          fix: cutFor(head, cut.from, cut.edge, (file) => now.pathBetween(file, cut.from) !== void 0),
          acceptLines: usesOf(head, from, edge).map(({ line }) => line)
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
function ofSymbol(diff, change) {
  const { base, head } = diff;
  const { kind, before } = change;
  if (!before || kind !== "removed" && kind !== "signature" || base.codebase.roleOf(before.file) !== "source")
    return void 0;
  const [specifier] = base.publicNamesOf(before);
  if (specifier === void 0) return void 0;
  const member = base.declarationOf(before)?.member;
  const heir = member || change.after ? void 0 : heirOf(diff, before);
  const after = heir?.kind === "symbol" ? { file: heir.file, symbol: heir.declaration.name } : change.after;
  if (heir && (!after || signatureOf3(base, before) === signatureOf3(head, after))) return void 0;
  const holder = member && diff.atHead({ file: before.file, symbol: member.holder });
  const isInherited = !after && holder && head.ancestorsOf(holder).some(({ file: file2, symbol }) => head.declarationOf({ file: file2, symbol: `${symbol}.${member.name}` }));
  const isStillPublic = after ? head.publicNamesOf(after).length > 0 : member?.name === "constructor";
  const versions = versionsOf(diff, change);
  if (isInherited || isStillPublic && versions && keepsInterface(versions)) return void 0;
  const place = after ?? holder;
  const file = place?.file ?? diff.fileAtHead(before.file) ?? base.codebase.packages.of(before.file).manifestPath;
  return {
    specifier,
    name: before.symbol,
    removed: !isStillPublic,
    file,
    line: (place && head.declarationOf(place)?.line) ?? 1
  };
}
function heirOf(diff, removed) {
  const heirs = diff.base.exposuresOf(removed).filter(({ file, path }) => path.length === 1 && diff.base.codebase.project.entriesOf(file).length > 0).map(({ file, path }) => {
    const entry2 = diff.fileAtHead(file);
    return entry2 === void 0 ? void 0 : diff.head.meanings.ofExport(entry2, path);
  });
  return heirs.every((heir) => heir && heir.kind !== "absent") ? heirs[0] : void 0;
}
function ofExport({ base, head }, { file, name, after }) {
  const { packages, project } = head.codebase;
  const owner = packages.of(file);
  if (after.kind !== "absent" || head.codebase.roleOf(file) !== "source" || owner.name === void 0) return void 0;
  const entry2 = project.entryFiles(owner.folder).find(
    (each) => base.meanings.ofExport(each, [name]).kind === "symbol" && head.meanings.ofExport(each, [name]).kind === "absent"
  );
  const specifier = entry2 === void 0 ? void 0 : project.entriesOf(entry2).find(({ kind }) => kind === "export")?.name;
  return specifier === void 0 ? void 0 : { specifier, name, removed: true, file, line: 1 };
}
var publicApiChange, signatureOf3;
var init_public_api_change = __esm({
  "src/rules/public-api-change.ts"() {
    "use strict";
    init_compatibility();
    init_versions();
    init_collections();
    init_phrases();
    publicApiChange = ({ diff }) => {
      const packageOf2 = (file) => (diff.head.codebase.tree.has(file) ? diff.head : diff.base).codebase.packages.of(file);
      const changes = [
        ...diff.changes.flatMap((each) => ofSymbol(diff, each) ?? []),
        ...diff.rewiredExports.flatMap((each) => ofExport(diff, each) ?? [])
      ];
      return [...groupBy(changes, ({ file }) => packageOf2(file))].flatMap(([owner, group]) => {
        const [removed, resigned] = [group.filter((each) => each.removed), group.filter((each) => !each.removed)];
        const names2 = (list2) => listOf(distinct(list2.map(({ name }) => code(name))));
        const what = [
          ...removed.length > 0 ? [`no longer offers ${names2(removed)}`] : [],
          ...resigned.length > 0 ? [`changes the signature of ${names2(resigned)}`] : []
        ];
        return [...removed, ...resigned].slice(0, 1).map(({ file, line, specifier }) => ({
          file,
          line,
          message: `${code(group.every((each) => each.specifier === specifier) ? specifier : owner.name ?? specifier)} ${what.join(", and ")}.`,
          fix: removed.length > 0 ? `Keep ${names2(removed)} as deprecated, or release this as a breaking change.` : `Check that existing uses of ${names2(resigned)} still compile, and note it in the release.`
        }));
      });
    };
    signatureOf3 = ({ codebase }, { file, symbol }) => codebase.parse(file)?.shapeOf(symbol).signature;
  }
});

// src/rules/stale-caller.ts
function callsOf(graph, target) {
  const { member, kind } = graph.declarationOf(target) ?? {};
  const path = member && kind !== "constructor" ? member.name : "";
  const inTests = graph.mentionsIn(
    { file: target.file, symbol: member?.holder ?? target.symbol },
    (file) => graph.codebase.roleOf(file) === "test"
  ).filter(({ rest, enclosing }) => rest.join(".") === path && !enclosing).map(({ file, reference }) => ({ file, occurrence: reference, certainty: "named" }));
  return [...graph.usersOf(target).filter(({ certainty }) => certainty === "named"), ...inTests];
}
function untouchedFinder(diff) {
  const linesOf4 = memoize((file) => diff.head.codebase.textOf(file).split("\n"));
  return (user) => {
    const { line } = user.occurrence;
    const text2 = linesOf4(user.file)[line - 1] ?? "";
    const oldFile = diff.atBase(ownerOf(user))?.file ?? diff.fileAtBase(user.file);
    return oldFile !== void 0 && !diff.head.codebase.parse(user.file)?.isUnchecked(line) && diff.base.codebase.textOf(oldFile).includes(text2.trim());
  };
}
var staleCaller;
var init_stale_caller = __esm({
  "src/rules/stale-caller.ts"() {
    "use strict";
    init_effects();
    init_collections();
    init_users();
    init_exposed();
    init_phrases();
    init_accepts2();
    staleCaller = ({ diff }) => {
      const { head } = diff;
      const isUntouched = untouchedFinder(diff);
      return diff.changes.flatMap((change) => {
        const { after: target } = change;
        const effects = target && head.isReported(target.file) ? effectsOf(diff, change).filter(({ faultIn }) => faultIn) : [];
        if (!target || effects.length === 0) return [];
        const [first, ...others] = sortBy(
          callsOf(head, target).flatMap((user) => {
            const use = useOf(head, user);
            const fault = effects.map(({ faultIn }) => faultIn?.(use)).find(Boolean);
            return fault && isUntouched(user) ? { file: user.file, line: user.occurrence.line, ...fault } : [];
          }),
          // An accept at one call must not stand for the others.
          ({ file, line }) => Number(acceptedReason(head, file, [line]) !== void 0),
          ({ file }) => Number(!head.isReported(file)),
          ({ file }) => file,
          ({ line }) => line
        );
        if (!first) return [];
        const name = target.symbol === "default" ? `The default export of ${code(target.file)}` : code(target.symbol);
        const files = count(distinct(others.map(({ file }) => file)).length, "file");
        const more = ` ${count(others.length, "more call")} in ${files} ${others.length > 1 ? "are" : "is"} out of date too.`;
        return {
          file: first.file,
          line: first.line,
          message: `${name} ${first.problem}.${others.length > 0 ? more : ""}`,
          fix: first.fix,
          causedBy: { file: target.file, line: head.declarationOf(target)?.line ?? 1 }
        };
      });
    };
  }
});

// src/rules/unhandled-member.ts
var unhandledMember;
var init_unhandled_member = __esm({
  "src/rules/unhandled-member.ts"() {
    "use strict";
    init_causes();
    init_phrases();
    init_word_index();
    unhandledMember = ({ diff }) => diff.changes.flatMap(({ before, after }) => {
      const { base, head } = diff;
      if (!before || !after || !head.isReported(after.file) || !base.declarationOf(before) || !head.declarationOf(after))
        return [];
      const { codebase } = head;
      const [old, current = []] = [
        base.codebase.parse(before.file)?.variantsOf(before.symbol),
        codebase.parse(after.file)?.variantsOf(after.symbol)
      ];
      const kept = old?.filter((name) => current.includes(name)) ?? [];
      const added2 = current.filter((name) => !old?.includes(name));
      if (kept.length === 0 || added2.length === 0) return [];
      const lost = base.declarationOf(before)?.kind === "enum" ? (old ?? []).filter((name) => !kept.includes(name)) : [];
      const known3 = /* @__PURE__ */ new Set([...current, ...old ?? [], "undefined", "null"]);
      const files = codebase.mentioning("switch").filter((file) => head.isReported(file) && kept.every((name) => codebase.textOf(file).includes(name)));
      return files.flatMap(
        (file) => (codebase.parse(file)?.uses().switches ?? []).flatMap(({ owner, line, position, cases }) => {
          const missing = added2.filter((name) => !cases.includes(name));
          if (missing.length === 0 || !kept.every((name) => cases.includes(name))) return [];
          if (lost.some((name) => cases.includes(name))) return [];
          const possible = codebase.project.variantsAt({ file, position });
          if (cases.some((name) => !known3.has(name) && !possible?.includes(name))) return [];
          if (possible?.some((name) => !cases.includes(name) && !added2.includes(name))) return [];
          const usesType = () => mentions(codebase.parse(file)?.textOf(owner) ?? "", after.symbol);
          const unhandled = possible ? missing.filter((name) => possible.includes(name)) : usesType() ? missing : [];
          if (unhandled.length === 0) return [];
          const names2 = listOf(unhandled.map(code));
          return {
            file,
            line,
            message: `${code(after.symbol)} gains ${names2}. This ${code("switch")} names every other member, but not ${unhandled.length > 1 ? "those" : "that one"}.`,
            fix: `Add a case for ${names2}${owner.startsWith("<") ? "" : ` in ${code(owner)}`}.`,
            causedBy: whereGained(diff, after.file, unhandled[0] ?? "", head.declarationOf(after)?.line)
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
      evidence.diff.mishaps.attempt({ file: "." }, `the findings of ${code(rule)}`, () => RULES[rule](evidence)) ?? [],
      ({ file }) => file,
      ({ line }) => line
    ).map((observation) => ({
      ...observation,
      rule,
      severity: observation.doubtful && severity2 === "error" ? "warning" : severity2
    }));
  });
  const ranked2 = sortBy(
    observed,
    ({ severity: severity2 }) => GRAVITY[severity2],
    ({ rule }) => Number(rule !== "boundary-violation")
  );
  const kept = new Set(distinctBy(ranked2, (each) => each.cause ?? each));
  const [findings, accepted] = [[], []];
  for (const { rule, severity: severity2, file, line, message, fix, causedBy, acceptLines = [], standingAccepts } of sortBy(
    observed.filter((each) => kept.has(each)),
    (each) => GRAVITY[each.severity]
  )) {
    const accepts = acceptsAt(evidence.diff.head, file, [line, ...acceptLines], standingAccepts);
    const reason = accepts.find(Boolean);
    const hint = accepts.length > 0 ? ` To accept it, the comment needs a reason: ${code("// counterweight-accept: <why>")}.` : "";
    const isUntouched = causedBy && !isEdited(evidence.diff, file, line);
    if (reason === void 0)
      findings.push({ rule, severity: severity2, file, line, message, fix: fix + hint, ...isUntouched && { causedBy } });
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
    init_causes();
    init_collections();
    init_phrases();
    init_rule_catalogue();
    init_accepts2();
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
  const known3 = /* @__PURE__ */ new Map();
  return (path) => {
    rules2 ??= readRules(read);
    const owners = known3.get(path) ?? rules2.findLast((rule) => rule.matches(path))?.owners ?? [];
    known3.set(path, owners);
    return owners;
  };
}
function readRules(read) {
  for (const location of LOCATIONS) {
    const text2 = read(location);
    if (text2 !== void 0) return withOneSpelling(text2.split(/\r\n?|\n/).flatMap(parseLine2));
  }
  return [];
}
function withOneSpelling(rules2) {
  const written = rules2.flatMap(({ owners }) => owners).toReversed();
  const spellings = new Map(written.map((owner) => [owner.toLowerCase(), owner]));
  return rules2.map(({ matches, owners }) => ({
    matches,
    owners: [...new Set(owners.map((owner) => spellings.get(owner.toLowerCase()) ?? owner))]
  }));
}
function parseLine2(line) {
  const [pattern, ...owners] = line.replace(/(^|\s)#.*/, "").match(/(?:\\.|\S)+/g) ?? [];
  if (!pattern || /^!|(?<!\\)[[\]]/.test(pattern) || !owners.every((owner) => OWNER.test(owner))) return [];
  return [{ matches: gitPattern(pattern, { matchesBelow: !pattern.endsWith("/*") }), owners }];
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

// src/source/mishaps.ts
var Mishaps;
var init_mishaps = __esm({
  "src/source/mishaps.ts"() {
    "use strict";
    init_phrases();
    init_user_error();
    Mishaps = class {
      /** In `strict` mode an error is fatal, so that tests and benchmarks see every bug. */
      constructor(strict) {
        this.strict = strict;
      }
      strict;
      blindSpots = [];
      /** The result of `work`, or `undefined` if it fails. `what` completes "An internal error hid …". */
      attempt({ file, symbol }, what, work) {
        try {
          return work();
        } catch (error2) {
          if (this.strict || error2 instanceof UserError) throw error2;
          const subject = symbol === void 0 ? what : `${what} of ${code(symbol)}`;
          this.blindSpots.push({
            file,
            reason: `An internal error hid ${subject}: ${code(String(error2).slice(0, 200))}. Please report it.`
          });
          return void 0;
        }
      }
    };
  }
});

// src/engine/coverage-file.ts
function readCoverageFile({ cwd = ".", coverage }) {
  if (!coverage) return void 0;
  const path = (0, import_node_path15.resolve)(cwd, coverage);
  const file = { name: (0, import_node_path15.isAbsolute)(coverage) ? (0, import_node_path15.basename)(coverage) : coverage, path: path.replaceAll("\\", "/") };
  try {
    return { ...file, text: decodeText((0, import_node_fs8.readFileSync)(path)) };
  } catch {
    return file;
  }
}
var import_node_fs8, import_node_path15;
var init_coverage_file = __esm({
  "src/engine/coverage-file.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path15 = require("node:path");
    init_decode();
  }
});

// src/engine/compare.ts
var compare_exports = {};
__export(compare_exports, {
  compare: () => compare,
  historyBlindSpots: () => historyBlindSpots,
  openGraph: () => openGraph,
  ownersAffected: () => ownersAffected,
  scopeFolder: () => scopeFolder
});
async function compare(session, { versions, base, head, history, failOn }) {
  const { request } = session;
  const { config, warnings } = session.config ? { config: session.config, warnings: [] } : await loadConfig({ base, head, request, packages: KNOWN_PACKAGES });
  const paths2 = changedPaths(base, head, request.scope);
  request.onProgress?.("Finding changed symbols");
  const diff = findChanges(await openSides(session, { base, head }, paths2, config), paths2);
  const churn = measureChurn(history, diff.base.codebase, config);
  const ownersOf = readOwners(base.read);
  request.onProgress?.("Following callers and tests");
  const coverageFile = readCoverageFile(request);
  const coverage = coverageFile && readCoverage(coverageFile, diff.head.codebase.files);
  if (coverage && "problem" in coverage) warnings.push(coverage.problem);
  const needsImpact = !session.findingsOnly || (config.rules["blast-radius"] ?? RULE_CATALOGUE["blast-radius"].severity) !== "off";
  const impact = !needsImpact ? NO_IMPACT : findImpact(diff, {
    depth: config.depth,
    coverage: coverage && "unrunIn" in coverage ? coverage : void 0,
    commitsTo: (file) => churn.commitsTo(diff.fileAtBase(file) ?? file)
  });
  request.onProgress?.("Weighing couplings");
  const balance = diff.mishaps.attempt({ file: "." }, "the couplings", () => weighCouplings(diff, { ...config, churn, ownersOf })) ?? NO_BALANCE;
  request.onProgress?.("Applying rules");
  const { findings, accepted } = applyRules({ diff, changes: impact.changes, balance, churn, config });
  const blindSpots = findBlindSpots(diff);
  const source = paths2.filter(
    (path) => isWorthReading2(path) && (head.has(path) ? diff.head : diff.base).codebase.roleOf(path) !== "generated"
  ).length;
  return {
    schemaVersion: 1,
    ...versions,
    verdict: verdictOf(findings, failOn),
    balance: balance.headline,
    minBalance: config.minBalance,
    risk: impact.changes[0]?.risk.level ?? "low",
    files: { changed: paths2.length, source },
    ...withMishaps(diff, impact),
    couplings: describeShifts(diff, balance.shifts, config.minBalance),
    findings,
    accepted,
    owners: ownersAffected(
      impact.changes.flatMap(({ callers }) => callers),
      ownersOf
    ),
    blindSpots: [...source > 0 ? historyBlindSpots(history) : [], ...blindSpots],
    leftOut: paths2.flatMap((file) => {
      const reason = (head.has(file) ? diff.head : diff.base).codebase.exemptionOf(file);
      return reason === void 0 ? [] : { file, reason };
    }),
    warnings
  };
}
async function openGraph({ cache, strict }, tree, config, origin) {
  const mishaps = origin?.codebase.mishaps ?? new Mishaps(strict);
  return openProject2(tree, { config, cache, mishaps, origin });
}
async function openSides(session, trees, paths2, config) {
  const base = await openGraph(session, trees.base, config);
  const formerPaths = lazy(() => new Map(pairFiles({ base, head }, paths2).map(({ before, after }) => [after, before])));
  const head = await openGraph(session, trees.head, config, {
    codebase: base.codebase,
    pathOf: (path) => trees.base.has(path) ? path : formerPaths().get(path)
  });
  return { base, head };
}
function scopeFolder(trees, scope = "") {
  const folder = joinPath("", scope);
  if (folder !== "" && !trees.some((tree) => tree.paths.some((path) => isWithin(folder, path))))
    throw new UserError(
      `The repository has no folder ${JSON.stringify(scope)}. Give its path from the repository's root.`
    );
  return folder;
}
function changedPaths(base, head, scope) {
  const folder = scopeFolder([base, head], scope);
  const paths2 = differingPaths(base, head).filter((path) => isWithin(folder, path));
  const sources = paths2.filter(isWorthReading2).length;
  if (sources > LIMITS.changedSourceFiles)
    throw new UserError(
      `${sources} source files changed, which is over the limit of ${LIMITS.changedSourceFiles}. Check the base, or split the change.`
    );
  return paths2;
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
    init_files2();
    init_collections();
    init_load();
    init_shifts();
    init_volatility();
    init_paths2();
    init_tree();
    init_blind_spots2();
    init_coverage();
    init_impact();
    init_languages();
    init_limits();
    init_rule_catalogue();
    init_user_error();
    init_judge();
    init_codeowners();
    init_mishaps();
    init_coverage_file();
  }
});

// src/engine/analyze.ts
var analyze_exports = {};
__export(analyze_exports, {
  analyze: () => analyze,
  analyzeVersions: () => analyzeVersions,
  checkFailOn: () => checkFailOn
});
async function analyze(request = {}) {
  const session = await openSession(request);
  const { tip, ...versions } = await chooseVersions(session.repository, request);
  const report = await analyzeVersions(session, versions, request.failOn);
  if (tip !== versions.base || report.files.changed > 0) return report;
  return { ...report, warnings: [...report.warnings, comparedWithItself(request)] };
}
function comparedWithItself({ base, head, staged, scope }) {
  const target = base === void 0 ? "the default branch" : code(base);
  const edits = head === void 0 ? ` and nothing is ${staged ? "staged" : "edited"}${scope ? ` in ${code(scope)}` : ""}` : "";
  const example = code(`--base ${head ?? "HEAD"}~1`);
  return `${code(head ?? "HEAD")} was compared with itself: it has no commit that ${target} lacks${edits}. Name an earlier base, as in ${example}.`;
}
async function analyzeVersions(session, versions, failOn = "error") {
  checkFailOn(failOn);
  const {
    trees: [base, head],
    history,
    other: { compare: compare2 }
  } = await readVersions(session, [versions.base, versions.head], versions.base, () => Promise.resolve().then(() => (init_compare(), compare_exports)));
  if (!base || !head) throw new Error("Two versions give two trees");
  return compare2(session, { versions, base, head, history, failOn });
}
function checkFailOn(failOn) {
  if (!["error", "warning", "never"].includes(failOn))
    throw new UserError(`failOn must be error, warning or never, not ${JSON.stringify(failOn)}.`);
}
async function chooseVersions(repository, { base, head, staged }) {
  if (staged && head !== void 0)
    throw new UserError("The index and a ref cannot both be head. Drop --staged or --head.");
  const { mergeBase, tip } = (base === void 0 ? void 0 : await resolveRange(repository, base, head ?? "HEAD")) ?? await resolveInSteps(repository, base, head ?? "HEAD");
  return { base: mergeBase, head: head !== void 0 ? tip : staged ? STAGED : WORKING_TREE, tip };
}
async function resolveInSteps(repository, base, head) {
  const [tip, target] = await Promise.allSettled([
    resolveCommit(repository, head),
    base === void 0 ? resolveDefaultBranch(repository) : resolveCommit(repository, base)
  ]);
  if (tip.status === "rejected") throw tip.reason;
  if (target.status === "rejected") throw target.reason;
  return { mergeBase: await findMergeBase(repository, target.value, tip.value), tip: tip.value };
}
var init_analyze = __esm({
  "src/engine/analyze.ts"() {
    "use strict";
    init_repository();
    init_phrases();
    init_user_error();
    init_session();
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

// src/render/wording/changes.ts
function splitName(symbol) {
  const label = symbolLabel(symbol);
  const [, holder, name] = label.length > LONGEST_WHOLE_NAME && !isNameless(symbol) ? /^([^.]+)\.(.+)$/s.exec(label) ?? [] : [];
  return name === void 0 || name === "constructor" ? { name: label } : { name, around: `in ${holder}` };
}
function nameOfChange(change) {
  const { within, edit } = change;
  const [first, ...others] = within;
  if (first === void 0 || change.effects.length > 0 || 2 * edit.sizeWithin < edit.size) return splitName(change);
  const more = others.length > 0 ? `and ${others.length} more` : "";
  const around = isNameless(change) ? "" : `in ${change.symbol}`;
  return { name: first, around: [more, around].filter(Boolean).join(" ") || void 0 };
}
function whatChanged({ effects, summary: summary2, compatible, movedFrom, change }) {
  if (effects.length > 0) return effects.map(({ detail }) => detail).join("; ");
  if (movedFrom !== void 0)
    return `moved from ${code(shortPath(movedFrom))}${change === "moved" ? "" : `; ${summary2}`}`;
  return compatible ? `${summary2}; breaks nothing` : summary2;
}
function callersToRead(change) {
  const exposed = exposedCallers([change]);
  if (exposed.length > 0) return exposed;
  const callers = directCallers([change]).flatMap((caller) => {
    const wraps = caller.file === change.file && caller.symbol === "default";
    const users = wraps ? outsideCallers([change]).filter(({ path }) => path[0] === symbolKey(caller)) : [];
    return users.length > 0 ? users : caller;
  });
  return sortBy(
    callers,
    ({ probable }) => Number(probable),
    ({ file }) => Number(file === change.file)
  );
}
function isRoutine(each) {
  const { change, compatible, risk } = each;
  if (change === "added") return risk.level === "low";
  return compatible || change === "moved" || change === "removed" && each.callers.length === 0;
}
function splitChanges(changes) {
  const routine = changes.filter(isRoutine);
  const surplus = new Set(routine.filter(({ risk }, index) => index >= ROUTINE_ROWS || risk.level === "low"));
  const isNoticed = (change) => exposedCallers([change]).length > 0;
  const queue = [
    .../* @__PURE__ */ new Set([
      ...changes.filter(isNoticed).slice(0, FEWEST_ROWS),
      ...changes.filter((change) => !surplus.has(change)),
      ...surplus
    ])
  ];
  const earnsRow = (change, index) => index < FEWEST_ROWS || changes.length === FEWEST_ROWS + 1 || change.risk.level !== "low" && !surplus.has(change);
  const chosen = new Set(queue.slice(0, MOST_ROWS).filter(earnsRow));
  return {
    leading: changes.filter((change) => chosen.has(change)),
    others: changes.filter((change) => !chosen.has(change))
  };
}
function describeOthers(others) {
  const kinds = tally(others.map(({ change }) => change === "body" || change === "signature" ? "edited" : change));
  const kindWords = kinds.map(([kind, total]) => kinds.length > 1 ? `${total} ${kind}` : kind).join(", ");
  const risk = others.every(({ risk: risk2 }) => risk2.level === "low") ? "; low risk" : "";
  return `${count(others.length, "more change")} (${kindWords}${risk})`;
}
function isSmallAndSafe({ changes, findings, accepted }) {
  return changes.length > 0 && changes.length <= MOST_IN_A_SMALL_CHANGE && changes.every(({ risk }) => risk.level === "low") && exposedCallers(changes).length === 0 && accepted.length === 0 && findings.every(({ severity: severity2 }) => severity2 === "note");
}
function isUntested({ tests, typeOnly, change, uncoveredLines }, testCount) {
  return testCount > 0 && tests.length === 0 && !typeOnly && change !== "removed" && uncoveredLines === void 0;
}
function describeUncovered({ uncoveredLines = [] }) {
  const starts = uncoveredLines.flatMap((line, index) => uncoveredLines[index - 1] === line - 1 ? [] : index);
  const runs = starts.map((start2, index) => {
    const [first, last] = [uncoveredLines[start2], uncoveredLines[(starts[index + 1] ?? uncoveredLines.length) - 1]];
    return first === last ? `${first}` : `${first}\u2013${last}`;
  });
  return runs.length === 0 ? "" : `${uncoveredLines.length > 1 ? "lines" : "line"} ${listOf(runs)} never ran`;
}
var FEWEST_ROWS, MOST_ROWS, ROUTINE_ROWS, MOST_IN_A_SMALL_CHANGE, CHANGE_WORDS, LONGEST_WHOLE_NAME;
var init_changes = __esm({
  "src/render/wording/changes.ts"() {
    "use strict";
    init_collections();
    init_exposure();
    init_phrases();
    init_paths();
    init_symbols();
    init_tally();
    FEWEST_ROWS = 5;
    MOST_ROWS = 8;
    ROUTINE_ROWS = 2;
    MOST_IN_A_SMALL_CHANGE = 5;
    CHANGE_WORDS = {
      added: "added",
      removed: "removed",
      moved: "moved",
      signature: "signature changed",
      body: "body changed"
    };
    LONGEST_WHOLE_NAME = 24;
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
function notableCouplings({ couplings, minBalance }) {
  return couplings.filter(
    ({ after, improvement }) => improvement || after && after.balance < Math.max(SOUND_BALANCE, minBalance)
  );
}
var BALANCE_EXPLAINED, SOUND_BALANCE;
var init_couplings2 = __esm({
  "src/render/wording/couplings.ts"() {
    "use strict";
    init_phrases();
    BALANCE_EXPLAINED = "Balance rates a dependency between two files from 1 (worst) to 10. It is low only when one file relies closely on another that is both far away and often changed.";
    SOUND_BALANCE = 8;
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
  const { changes, blindSpots, leftOut } = report;
  return [
    describeBalance(report),
    changes.length > 0 ? `${count(changes.length, "symbol")} changed` : describeNoChange(report),
    describeCallers2(report),
    describeTests(report),
    blindSpots.length > 0 ? count(blindSpots.length, "blind spot") : "",
    leftOut.length > 0 ? `${count(leftOut.length, "file")} left out (${tally(leftOut.map(({ reason }) => reason)).map(([reason]) => reason).join(", ")})` : ""
  ].filter(Boolean);
}
function describeCallers2({ changes }) {
  if (changes.length === 0) return "";
  if (changes.every(({ compatible }) => compatible)) return "no caller can notice";
  const [direct, exposed] = [directCallers(changes).length, exposedCallers(changes).length];
  if (exposed === 0) return `${direct > 0 ? count(direct, "direct caller") : "no direct callers"} outside the diff`;
  return `${direct > exposed ? `${exposed} of ${direct} callers` : count(exposed, "caller")} outside the diff will notice`;
}
function describeNoChange({ files, blindSpots }) {
  if (blindSpots.length > 0) return "no changed symbol seen";
  return files.source === 0 ? "no source file changed" : "no symbol changed";
}
function describeBalance({ balance: { before, after, delta }, couplings }) {
  const matters = Math.abs(delta ?? 0) >= NOTABLE_SHIFT || couplings.some(({ regression, improvement }) => regression || improvement);
  if (after === null || delta === 0 || !matters) return "";
  return `coupling balance ${before === null ? "" : `${before.toFixed(1)} \u2192 `}${after.toFixed(1)} of 10`;
}
function describeTests({ affectedTests: { length }, testCount, runAllTests, changes }) {
  if (testCount === 0) return "";
  if (runAllTests.length > 0) return "run all tests";
  if (length === 0) return changes.some((change) => isUntested(change, testCount)) ? "no test is affected" : "";
  return length > FEW_TESTS && 2 * length > testCount ? "" : `${length} of ${count(testCount, "test file")} affected`;
}
function revisionLabel(revision) {
  if (isCommit(revision)) return revision.slice(0, 7);
  return revision === "staged" ? "the staged files" : "the working tree";
}
var NOTABLE_SHIFT, FEW_TESTS;
var init_headline = __esm({
  "src/render/wording/headline.ts"() {
    "use strict";
    init_exposure();
    init_phrases();
    init_links();
    init_changes();
    init_symbols();
    init_tally();
    NOTABLE_SHIFT = 1;
    FEW_TESTS = 10;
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

// src/render/wording/tests.ts
function nearestTests({
  affectedTests,
  closestTests,
  testPaths
}) {
  const paths2 = new Map(testPaths.map(({ file, path }) => [file, path.filter((step2) => step2 !== file)]));
  return sortBy(
    affectedTests,
    (file) => closestTests.indexOf(file) + 1 || Infinity,
    (file) => paths2.get(file)?.length ?? Infinity
  ).map((file) => {
    const path = paths2.get(file) ?? [];
    return { file, way: path.length > 0 ? `reaches ${trail(path)}` : "" };
  });
}
function testsToRead({ closestTests, editedTests, changes }) {
  const bearing = new Set(changes.flatMap((change) => change.compatible ? [] : change.closestTests));
  const files = closestTests.filter((file) => bearing.has(file) || editedTests.includes(file));
  return bearing.size > 0 ? files.slice(0, MOST_TO_READ) : [];
}
function describeTestEdits(report, names2) {
  const { editedTests } = report;
  const files = testsToRead(report);
  const edited = files.filter((file) => editedTests.includes(file));
  if (editedTests.length === 0) return "No test was edited.";
  if (edited.length === files.length) return files.length > 1 ? "All were edited." : "It was edited.";
  if (edited.length > 0) return `Edited: ${listOf(edited.map((file) => code(names2?.get(file) ?? file)))}.`;
  return `Not edited; ${count(editedTests.length, "other test file was", "other test files were")}.`;
}
var MOST_TO_READ;
var init_tests3 = __esm({
  "src/render/wording/tests.ts"() {
    "use strict";
    init_collections();
    init_phrases();
    init_symbols();
    MOST_TO_READ = 3;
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
var import_picocolors, import_string_width, import_wrap_ansi, DEFAULT_WIDTH, LONGEST_TEXT, NARROWEST, GAP2, Screen;
var init_screen = __esm({
  "src/render/text/screen.ts"() {
    "use strict";
    import_picocolors = __toESM(require_picocolors());
    import_string_width = __toESM(require_string_width());
    import_wrap_ansi = __toESM(require_wrap_ansi());
    init_terminal_text();
    init_sentence();
    DEFAULT_WIDTH = 100;
    LONGEST_TEXT = 4e3;
    NARROWEST = 20;
    GAP2 = "  ";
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
        const wrapped = (0, import_wrap_ansi.default)(printable(shorten(text2, LONGEST_TEXT)), this.width - indent - hang - 1, {
          hard: true
        }).split("\n");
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
          if ((0, import_string_width.default)(GAP2 + padded.join(GAP2)) <= this.width)
            this.lines.push(GAP2 + padded.map((text2, column) => this.paint({ ...cells[column], text: text2 })).join(GAP2));
          else this.write(cells.map(({ text: text2 }) => text2).join(GAP2), { indent: 2, hang: 2, tone: cells[0]?.tone });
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
        { text: shorten(nameOfChange(change).name, 60), tone: "bold" },
        { text: placeLabel(placeOfChange(change)), tone: "cyan" }
      ],
      details: describeChange(change, testCount)
    }))
  );
  if (others.length > 0) screen.write(describeOthers(others), { indent: 2, tone: "dim" });
}
function describeChange(change, testCount) {
  const { risk, closestTests, compatible } = change;
  const [first, ...others] = callersToRead(change);
  const test = closestTests[0] ?? (isUntested(change, testCount) && "none");
  return [
    [nameOfChange(change).around, whatChanged(change), risk.level !== "low" && risk.reasons[0]],
    [
      first && `look at ${symbolLabel(first)}, ${placeLabel(first)}${others.length > 0 ? ` and ${others.length} more` : ""}`,
      !compatible && test && `closest test: ${test}`,
      describeUncovered(change)
    ]
  ].flatMap((facts) => facts.filter(Boolean).join(" \xB7 ") || []);
}
function lists(report) {
  const { accepted, couplings, changes, runAllTests, affectedTests, owners, blindSpots, testCount } = report;
  const withReason = ({ file, reason }) => file === "." ? reason : `${file}: ${reason}`;
  return [
    [`Tests to read. ${describeTestEdits(report)}`, testsToRead(report)],
    ["Entry points reached", [describeEntryPoints(changes, 4)].filter(Boolean)],
    [
      "Callers outside the diff",
      describeCallers(changes).map((caller) => `${placeLabel(caller)} ${symbolLabel(caller)} ${caller.use}`)
    ],
    ["Accepted in the code", accepted.map((item) => `${placeLabel(item)} (${item.rule}): ${item.reason}`)],
    ["Improves the design", couplings.filter(({ improvement }) => improvement).map(describeImprovement)],
    [
      "New or changed dependencies to watch (balance: 1 is worst, 10 best)",
      notableCouplings(report).flatMap(
        ({ from, to, before, after, improvement }) => after && !improvement ? `${from} \u2192 ${to}: ${balanceShift({ before, after })} (${describeScore(after)})` : []
      )
    ],
    runAllTests.length > 0 && testCount > 0 ? ["Run all tests, because of", runAllTests.map(withReason)] : [count(affectedTests.length, "affected test file"), nearestTests(report).map(({ file }) => file)],
    ["Owners to ask", owners.map(({ owner, files }) => `${owner} owns ${describeFiles(files, 3)}`)],
    ["Left out", report.leftOut.map(withReason)],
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
    init_couplings2();
    init_headline();
    init_sentence();
    init_symbols();
    init_tests3();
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
    LONGEST_TITLE = 28;
    LONGEST_CAPTION = 30;
  }
});

// src/render/mermaid/geometry.ts
function columnsOf({ nodes, edges }) {
  const columns = new Map(nodes.map(({ id }) => [id, 0]));
  const at = (id) => columns.get(id) ?? 0;
  const settle = () => {
    for (let round = 0; round <= nodes.length; round++) {
      const tight = edges.filter(({ from, to }) => at(from) <= at(to));
      if (tight.length === 0) return true;
      for (const { from, to } of tight) columns.set(from, Math.max(at(from), at(to) + 1));
    }
    return false;
  };
  if (!settle()) return void 0;
  const users = (id) => {
    const found = /* @__PURE__ */ new Set([id]);
    for (const target of found) for (const { from, to } of edges) if (to === target) found.add(from);
    return found;
  };
  const frames = framesOf(nodes);
  for (const { members } of frames.flatMap(() => frames)) {
    const outermost = members.filter(({ id }) => members.every((other) => other.id === id || !users(id).has(other.id)));
    const column = Math.max(...members.map(({ id }) => at(id)));
    for (const { id } of outermost) columns.set(id, column);
    settle();
  }
  return columns;
}
function estimateWidth(diagram) {
  const columns = columnsOf(diagram);
  if (!columns) return Infinity;
  const groups = [...groupBy(diagram.nodes, ({ id }) => columns.get(id)).values()];
  return groups.reduce((sum, column) => sum + Math.max(...column.map(nodeWidth)) + COLUMN_PADDING, 0);
}
function nodeWidth({ title, captions, group = "" }) {
  return Math.max(
    Math.min(Math.max(title.length, group.length), LONGEST_TITLE) * TITLE_CHARACTER,
    ...captions.map(({ length }) => Math.min(length, LONGEST_CAPTION) * CAPTION_CHARACTER)
  );
}
function framesOf(nodes) {
  return [...groupBy(nodes, ({ group }) => group)].flatMap(
    ([group, members]) => group === void 0 ? [] : { group, members }
  );
}
var TITLE_CHARACTER, CAPTION_CHARACTER, COLUMN_PADDING;
var init_geometry = __esm({
  "src/render/mermaid/geometry.ts"() {
    "use strict";
    init_collections();
    init_diagram();
    TITLE_CHARACTER = 8.4;
    CAPTION_CHARACTER = 6.4;
    COLUMN_PADDING = 88;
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
    ACTIVE2 = /[^\p{L}\p{N} ./,\u2026\xb7-]|^[ -]|(?<=^\d+|www)\.|(?<=direction) |\ufb02/giu;
  }
});

// src/render/mermaid/flowchart.ts
var flowchart_exports = {};
__export(flowchart_exports, {
  writeFlowchart: () => writeFlowchart
});
function writeFlowchart({ nodes, edges }) {
  const ids = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const declare = (node) => `${ids.get(node.id)}${SHAPES[node.kind].join(`"${labelOf2(node)}"`)}`;
  const regressions = edges.flatMap(({ kind }, index) => kind === "regression" ? index : []);
  const lines2 = [
    `%%{init: ${JSON.stringify(SETTINGS4)}}%%`,
    ...framesOf(nodes).flatMap(({ group, members }, index) => [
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
${lines2.map((line) => `  ${line}
`).join("")}`;
}
function labelOf2({ kind, title, captions }) {
  const name = mermaidText(shorten(title, LONGEST_TITLE));
  return [
    kind === "changed" ? `<b>${name}</b>` : name,
    ...captions.map((caption) => `${SMALLER}${mermaidText(shorten(caption, LONGEST_CAPTION))}</span>`)
  ].join("<br>");
}
var SETTINGS4, RED, GREY, NODE_STYLES, GROUP_STYLE, SHAPES, SMALLER, ARROWS;
var init_flowchart = __esm({
  "src/render/mermaid/flowchart.ts"() {
    "use strict";
    init_sentence();
    init_diagram();
    init_geometry();
    init_label();
    SETTINGS4 = {
      layout: "dagre",
      look: "classic",
      flowchart: { nodeSpacing: 30, rankSpacing: 36, curve: "monotoneX", padding: 6, wrappingWidth: 300, minNodeWidth: 0 }
    };
    RED = "#e5484d";
    GREY = "#8b949e";
    NODE_STYLES = {
      changed: "fill:#fff1c2,color:#1f2328,stroke:#b58407,stroke-width:3px",
      exposed: "fill:#ffe7d1,color:#1f2328,stroke:#d1600f,stroke-width:2px",
      regression: `fill:#ffe0dd,color:#1f2328,stroke:${RED},stroke-width:3px`,
      remainder: `fill-opacity:0,stroke:${GREY},stroke-dasharray:4 3`
    };
    GROUP_STYLE = `fill-opacity:0,stroke:${GREY}`;
    SHAPES = {
      changed: ["[", "]"],
      exposed: [">", "]"],
      plain: ["(", ")"],
      regression: ["{{", "}}"],
      remainder: ["(", ")"]
    };
    SMALLER = "<span style='font-size:smaller' >";
    ARROWS = { plain: "-->", probable: "-.->", regression: "==>" };
  }
});

// src/render/mermaid/impact-pieces.ts
function arrow(from, to, kind) {
  return { nodes: [from, to], edges: [{ from: from.id, to: to.id, kind }] };
}
function couplingOf({ line, message, causedBy }, couplings) {
  const named = causedBy ? [] : couplings.filter(({ to }) => message.includes(code(to)));
  const here = causedBy ? [] : couplings.filter(({ evidence }) => evidence.line === line);
  return here.find((each) => named.includes(each)) ?? here[0] ?? named[0];
}
function useOf2({ line, message }, uses) {
  const named = uses.filter(({ change }) => [change.symbol, change.file].some((name) => message.includes(code(name))));
  return named.find(({ caller }) => caller.line === line) ?? named[0] ?? uses.find(({ caller }) => caller.line === line);
}
var TRIES, Pieces;
var init_impact_pieces = __esm({
  "src/render/mermaid/impact-pieces.ts"() {
    "use strict";
    init_collections();
    init_exposure();
    init_phrases();
    init_changes();
    init_paths();
    init_symbols();
    TRIES = { direct: 10, all: 40 };
    Pieces = class {
      constructor(report) {
        this.report = report;
        this.changed = new Map(report.changes.map((change) => [symbolKey(change), change]));
        this.exposed = new Map(exposedCallers(report.changes).map((caller) => [symbolKey(caller), caller.kind]));
      }
      report;
      changed;
      exposed;
      nodeOf(symbol) {
        const id = symbolKey(symbol);
        const [change, effect] = [this.changed.get(id), this.exposed.get(id)];
        const [title, file] = [change ? nameOfChange(change).name : symbolLabel(symbol), shortPath(symbol.file)];
        return {
          id,
          kind: change ? "changed" : effect ? "exposed" : "plain",
          title,
          captions: [...title === file ? [] : [file], ...effect ? [habitOf(effect)] : []],
          group: shortModule(symbol.module)
        };
      }
      /** The use or the coupling that each error and warning is about. */
      ofFindings() {
        const { findings, changes, couplings } = this.report;
        const grave = findings.filter(({ severity: severity2 }) => severity2 !== "note");
        const direct = (grave.length > 0 ? changes : []).flatMap(
          (change) => change.callers.filter(({ depth }) => depth === 1).map((caller) => ({ caller, change }))
        );
        const uses = groupBy(direct, ({ caller }) => caller.file);
        const leaving = groupBy(
          couplings.filter(({ after }) => after),
          ({ from }) => from
        );
        const pieces = grave.flatMap((finding) => {
          const coupling = couplingOf(finding, leaving.get(finding.file) ?? []);
          if (coupling) return this.ofCoupling(coupling);
          const use = useOf2(finding, uses.get(finding.file) ?? []);
          return use ? arrow(this.nodeOf(use.caller), this.nodeOf(use.change), "regression") : [];
        });
        return distinctBy(pieces, ({ nodes }) => nodes.map(({ id }) => id).join("\0"));
      }
      ofExposed(change) {
        const own = new Set(exposedCallers([change]).map(symbolKey));
        const callers = change.callers.filter((caller) => own.has(symbolKey(caller))).slice(0, TRIES.direct);
        return callers.map((caller) => arrow(this.nodeOf(caller), this.nodeOf(change), "plain"));
      }
      /** For each caller outside the diff, its whole way to the change. */
      ofCallers(change) {
        const callers = new Map(change.callers.map((caller) => [symbolKey(caller), caller]));
        const candidates = outsideCallers([change]).filter(({ depth }, index) => depth > 1 || index < TRIES.direct);
        return candidates.slice(0, TRIES.all).map((caller) => {
          const chain = [symbolKey(caller), ...caller.path].filter((id) => callers.has(id) || this.changed.has(id));
          return {
            nodes: chain.map((id) => this.nodeOf(callers.get(id) ?? this.changed.get(id) ?? change)),
            edges: chain.slice(1).map((to, index) => {
              const from = chain[index] ?? to;
              return { from, to, kind: callers.get(from)?.probable ? "probable" : "plain" };
            })
          };
        });
      }
      withinDiff(change) {
        return change.callers.filter(({ depth, inDiff }) => depth === 1 && inDiff).slice(0, TRIES.direct).map((caller) => arrow(this.nodeOf(caller), this.nodeOf(change), caller.probable ? "probable" : "plain"));
      }
      ofCoupling({ from, to, fromModule, toModule, after, evidence, regression }) {
        const source = this.nodeOf({ file: from, symbol: evidence.user, module: fromModule });
        const target = this.nodeOf({ file: to, symbol: evidence.used, module: toModule });
        if (regression) target.captions.push(`too tight, ${after?.balance} of 10`);
        return arrow(source, target.kind === "plain" ? { ...target, kind: "regression" } : target, "regression");
      }
    };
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
      draws(edge) {
        return this.edges.some(({ from, to }) => from === edge.from && to === edge.to);
      }
      /** Adds all of the piece or none of it. */
      offer(piece, maxNodes = Infinity) {
        const nodes = [...this.nodes, ...piece.nodes.filter(({ id }) => !this.has(id))];
        const edges = [...this.edges, ...piece.edges.filter((edge) => !this.draws(edge))];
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
  const pieces = new Pieces(report);
  const ofFindings = pieces.ofFindings();
  const drawn = ofFindings.slice(0, MAX_FINDINGS2).filter((piece) => sketch.offer(piece));
  const maxNodes = sketch.nodes.length + NODES_FOR_CALLERS;
  const { leading, others } = splitChanges(report.changes);
  const ranked2 = [...leading, ...others].filter(({ compatible }) => !compatible);
  const draw = (piecesOf) => {
    const subjects = [];
    for (const change of ranked2) {
      const own = subjects.length < MAX_CHANGES ? piecesOf(change) : [];
      if (own.length > 0) subjects.push([symbolKey(change), own]);
    }
    drawInTurns(sketch, subjects, maxNodes);
  };
  draw((change) => pieces.ofExposed(change));
  draw((change) => pieces.ofCallers(change));
  if (sketch.edges.length === 0) draw((change) => pieces.withinDiff(change));
  else
    for (const piece of ranked2.filter((it) => sketch.has(symbolKey(it))).flatMap((it) => pieces.withinDiff(it)))
      if (piece.nodes.every(({ id }) => sketch.has(id))) sketch.offer(piece);
  if (sketch.nodes.length === 0) sketch.offer({ nodes: leading.map((change) => pieces.nodeOf(change)), edges: [] });
  const candidates = sketch.edges.length > 0 ? ranked2.filter((it) => directCallers([it]).length > 0) : report.changes;
  const undrawn = candidates.filter((it) => !sketch.has(symbolKey(it)));
  const [title, ...captions] = [
    report.changes.length + drawn.length === 0 ? "No symbol changed" : "",
    undrawn.length > 0 ? count(undrawn.length, "more change") : "",
    ofFindings.length > drawn.length ? count(ofFindings.length - drawn.length, "more finding") : ""
  ].filter(Boolean);
  const remainder = title ? [{ id: "rest", kind: "remainder", title, captions }] : [];
  const nodes = sketch.nodes.map((node) => withCallerCount(node, sketch, ranked2));
  return { nodes: [...nodes, ...remainder], edges: sketch.edges };
}
function legendOf({ nodes, edges }) {
  const has = (kind) => edges.some((edge) => edge.kind === kind);
  return [
    "Arrows point at what is used. Bold boxes changed.",
    nodes.some(({ kind }) => kind === "exposed") ? " A flag is a caller that will notice." : "",
    has("regression") ? " A thick arrow is a finding." : "",
    has("probable") ? " A dotted arrow is a probable use, matched by name only." : ""
  ].join("");
}
function drawInTurns(sketch, subjects, maxNodes) {
  const turns = subjects.flatMap(([subject, pieces]) => pieces.map((piece, turn) => ({ subject, piece, turn })));
  for (const { subject, piece } of turns.sort((a, b) => a.turn - b.turn)) {
    const addsNews = sketch.arrowsInto(subject) === 0 || piece.edges.every((edge) => sketch.draws(edge) || !sketch.has(edge.from));
    const hasRoom = piece.edges.every((edge) => sketch.draws(edge) || sketch.arrowsInto(edge.to) < MAX_ARROWS_IN);
    if (addsNews && hasRoom) sketch.offer(piece, maxNodes);
  }
}
function withCallerCount(node, sketch, changes) {
  const callers = directCallers(changes.filter((change) => symbolKey(change) === node.id));
  const rest = callers.filter((caller) => !sketch.draws({ from: symbolKey(caller), to: node.id })).length;
  return rest > 0 ? { ...node, captions: [...node.captions, `${count(rest, "caller")} not drawn`] } : node;
}
var MAX_FINDINGS2, MAX_CHANGES, NODES_FOR_CALLERS, MAX_ARROWS_IN;
var init_impact_diagram = __esm({
  "src/render/mermaid/impact-diagram.ts"() {
    "use strict";
    init_phrases();
    init_changes();
    init_symbols();
    init_impact_pieces();
    init_sketch();
    MAX_FINDINGS2 = 4;
    MAX_CHANGES = 4;
    NODES_FOR_CALLERS = 11;
    MAX_ARROWS_IN = 4;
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
  const content = printable(shorten(text2, LONGEST_CODE)).replace(ACTIVE_IN_CODE, `$&${ZERO_WIDTH_SPACE}`) || " ";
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
var ACTIVE_WORD, WORD_IN_PUNCTUATION, ACTIVE_IN_CODE, ZERO_WIDTH_SPACE, LONGEST_CODE, ENTITIES;
var init_escape = __esm({
  "src/render/markdown/escape.ts"() {
    "use strict";
    init_terminal_text();
    init_sentence();
    ACTIVE_WORD = /[@$]|#\d|\bgh-\d|:[\w+-]+:|:\/\/|www\.|\b(?=\d*[a-f])[\da-f]{7,40}\b/i;
    WORD_IN_PUNCTUATION = /^(\(?)(.+?)([).,;]{0,2})$/;
    ACTIVE_IN_CODE = /<(?=!--)|--(?=>)|\\(?=\|)|\](?=:)/g;
    ZERO_WIDTH_SPACE = "\u200B";
    LONGEST_CODE = 500;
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
function fold(summary2, body, open = false) {
  return body && `<details${open ? " open" : ""}>
<summary>${summary2}</summary>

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
    BYTES_PER_ROW = 3e3;
  }
});

// src/render/markdown/details.ts
function callersFold(changes, page) {
  const callers = describeCallers(changes);
  const files = new Set(callers.map(({ file }) => file));
  return fold(
    `${count(callers.length, "caller")} outside the diff${callers.some(({ depth }) => depth > 1) ? ", direct or not" : ""}, in ${count(files.size, "file")}`,
    limitedBullets(
      callers,
      page,
      (caller) => `${codeSpan(symbolLabel(caller))} in ${placeLink(caller, page)} ${prose(caller.use)}`
    )
  );
}
function couplingsFold(report, page) {
  const [couplings, { minBalance }] = [notableCouplings(report), report];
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
function testsFold(report, page) {
  const { affectedTests, runAllTests, testCount } = report;
  if (testCount === 0) return "";
  if (runAllTests.length > 0)
    return fold(
      `Run all tests, because of ${count(runAllTests.length, "file")}`,
      limitedBullets(runAllTests, page, (spot) => fileWithReason(spot, page))
    );
  const line = ({ file, way }) => placeLink({ file, line: 0 }, page) + (way && ` ${prose(way)}`);
  return fold(count(affectedTests.length, "affected test file"), limitedBullets(nearestTests(report), page, line));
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
function leftOutFold(leftOut, page) {
  return fold(
    `${count(leftOut.length, "changed file")} left out of the analysis`,
    limitedBullets(leftOut, page, (file) => fileWithReason(file, page))
  );
}
function warningsFold(warnings, page) {
  const summary2 = warnings.length === 1 ? "A remark on this run" : `${warnings.length} remarks on this run`;
  return fold(
    summary2,
    limitedBullets(warnings, page, (warning2) => prose(shorten(warning2, 600)))
  );
}
function fileWithReason({ file, reason }, page) {
  const sentence = shorten(reason, 600);
  return file === "." ? prose(capitalise(sentence)) : `${placeLink({ file, line: 0 }, page)}: ${prose(sentence)}`;
}
var init_details = __esm({
  "src/render/markdown/details.ts"() {
    "use strict";
    init_phrases();
    init_links();
    init_couplings2();
    init_sentence();
    init_symbols();
    init_tests3();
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
  return findingLines(finding, page).join("<br>");
}
function findingsFold(others, hasLeading, page) {
  const onlyNotes = others.every(({ severity: severity2 }) => severity2 === "note");
  const noun = onlyNotes ? "note" : hasLeading ? "more finding" : "finding";
  const titles = tally(others.map(({ rule }) => RULE_CATALOGUE[rule].title)).map(
    ([title, total]) => title.charAt(0).toLowerCase() + title.slice(1) + (total > 1 && total < others.length ? ` (${total})` : "")
  );
  return fold(
    `${count(others.length, noun)}: ${titles.slice(0, 3).join("; ")}${titles.length > 3 ? "; \u2026" : ""}`,
    limitedBullets(others, page, (finding) => findingBlock(finding, page))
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
    init_sentence();
    init_tally();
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
  const ends = distinctEnds(changes.map(({ file }) => file));
  const columns = Object.entries({
    Symbol: changes.map((change) => symbolCell(change, ends.get(change.file) ?? change.file, page)),
    "What changed": changes.map((change) => prose(shorten(whatChanged(change), LONGEST.sentence))),
    Risk: changes.map(riskCell),
    "Look at": changes.map((change) => callersCell(change, page)),
    "Closest test": changes.map((change) => testCell(change, testCount, page))
  }).filter(([, cells]) => cells.some(Boolean));
  return table(
    columns.map(([heading]) => heading),
    changes.map((_, row) => columns.map(([, cells]) => cells[row] ?? ""))
  );
}
function captioned(main, ...captions) {
  const parts = captions.filter(Boolean).map((caption) => escapeText(shorten(caption, LONGEST.caption)));
  return `${main}<br><sub>${parts.join(" \xB7 ")}</sub>`;
}
function changeLink(change, page, longest = LONGEST.symbol) {
  return placeLink(placeOfChange(change), page, shorten(nameOfChange(change).name, longest));
}
function symbolCell(change, where, page) {
  return captioned(changeLink(change, page), nameOfChange(change).around ?? "", where);
}
function riskCell({ risk: { level, reasons } }) {
  return RISK_WORDS[level] + (level !== "low" && reasons[0] ? ` \xB7 ${prose(shorten(reasons[0], LONGEST.sentence))}` : "");
}
function callersCell(change, page) {
  const [first, ...others] = callersToRead(change);
  if (!first) return "";
  const caption = [
    `${isNameless(first) ? "line " : `${shortPath(first.file)}:`}${first.line}${first.probable ? " (probable)" : ""}`,
    ...others.length > 0 ? [`+${others.length} more`] : []
  ];
  return captioned(placeLink(first, page, shorten(splitName(first).name, LONGEST.caller)), caption.join(" "));
}
function testCell(change, testCount, page) {
  const [file] = change.compatible ? [] : change.closestTests;
  const closest2 = file === void 0 ? "" : placeLink({ file, line: 0 }, page, shorten(shortPath(file), LONGEST.test));
  const uncovered = describeUncovered(change);
  if (uncovered) return [closest2, `**${uncovered}**`].filter(Boolean).join("<br>");
  return closest2 || (isUntested(change, testCount) && !change.compatible ? "**none**" : "");
}
var RISK_WORDS, LONGEST;
var init_risk_table = __esm({
  "src/render/markdown/risk-table.ts"() {
    "use strict";
    init_links();
    init_changes();
    init_paths();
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
    LONGEST = { symbol: 32, caller: 24, test: 26, caption: 44, sentence: 240 };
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
  const entryPoints = describeEntryPoints(report.changes.map(withOwnExports), 3);
  const graph = graphBlock(report);
  const write2 = (rows) => {
    const page = { links: linkTarget(report, repositoryUrl), rows, detailsUrl };
    const findings = splitFindings(report.findings, page);
    const others = [...changes.leading.slice(rows), ...changes.others];
    const table2 = riskTable(changes.leading.slice(0, rows), report.testCount, page);
    const tests = rows > 0 && testsLine(report, page);
    const reached = rows > 0 && entryPoints !== "" && `**Reaches** ${prose(entryPoints)}.`;
    const drawn = rows >= ROWS_BESIDE_GRAPH && graph;
    const notes = findingsFold(findings.others, findings.leading.length > 0, page);
    const evidence = [
      fold(
        describeOthers(others),
        limited(others, page, (shown) => riskTable(shown, report.testCount, page))
      ),
      callersFold(report.changes, page),
      couplingsFold(report, page),
      testsFold(report, page),
      ownersFold(report.owners, page),
      leftOutFold(report.leftOut, page)
    ];
    const doubts = [
      blindSpotsFold(report.blindSpots, report.changes.length === 0, page),
      warningsFold(report.warnings, page)
    ];
    const closing = footer(report, page);
    if (isSmallAndSafe(report) && rows > 0) {
      const details = paragraphs([table2, reached, credit(report.couplings), drawn, ...evidence, closing]);
      const gist = [gistOf(report, changes.leading, page), tests].filter(Boolean).join("<br>");
      return paragraphs([
        headline,
        gist,
        notes,
        ...doubts,
        fold(drawn ? "Risk table and graph" : "Risk table", details)
      ]);
    }
    return paragraphs([
      headline,
      ...findings.leading.map((finding) => findingBlock(finding, page)),
      acceptedBlock(report.accepted, page),
      table2,
      [tests, reached, rows > 0 && credit(report.couplings)].filter(Boolean).join("<br>"),
      drawn,
      notes,
      ...evidence,
      ...doubts,
      closing
    ]);
  };
  return withinBytes(write2, [`${headline}

The rest is left out for length.`, verdict], maxBytes);
}
function withOwnExports(change) {
  const entryPoints = change.entryPoints.filter(
    (entry2) => entry2.kind !== "export" || symbolKey(entry2) === symbolKey(change)
  );
  return { ...change, entryPoints };
}
function gistOf({ testCount }, changes, page) {
  const items = changes.map((change) => {
    const gap = describeUncovered(change) || (isUntested(change, testCount) && !change.compatible ? "no test reaches it" : "");
    return `${changeLink(change, page, LONGEST_IN_A_LINE)} (${prose(shorten([whatChanged(change), gap].filter(Boolean).join("; "), 240))})`;
  });
  const callers = distinctBy(changes.flatMap(callersToRead), symbolKey);
  const links = callers.slice(0, 2).map((caller) => placeLink(caller, page, shorten(symbolLabel(caller), LONGEST_IN_A_LINE)));
  const more = callers.length > links.length ? [`${callers.length - links.length} more`] : [];
  return `Low risk: ${listOf(items)}${callers.length > 0 ? `, used by ${listOf([...links, ...more])}` : ""}.`;
}
function testsLine(report, page) {
  const files = testsToRead(report);
  const names2 = distinctNames(files);
  const links = files.map((file) => placeLink({ file, line: 0 }, page, names2.get(file)));
  return files.length > 0 ? `**Tests to read:** ${links.join(", ")}. ${prose(describeTestEdits(report, names2))}` : "";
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
var ICONS2, ROWS_BESIDE_GRAPH, LONGEST_IN_A_LINE;
var init_comment = __esm({
  "src/render/markdown/comment.ts"() {
    "use strict";
    init_collections();
    init_phrases();
    init_links();
    init_flowchart();
    init_impact_diagram();
    init_changes();
    init_couplings2();
    init_headline();
    init_paths();
    init_sentence();
    init_symbols();
    init_tests3();
    init_blocks();
    init_details();
    init_escape();
    init_findings();
    init_risk_table();
    ICONS2 = { pass: "\u2705", warn: "\u26A0\uFE0F", fail: "\u274C" };
    ROWS_BESIDE_GRAPH = 3;
    LONGEST_IN_A_LINE = 60;
  }
});

// src/render/mermaid/svg.ts
var svg_exports = {};
__export(svg_exports, {
  browserSettings: () => browserSettings,
  renderSvg: () => renderSvg
});
function browserSettings() {
  const chosen = process.env.PUPPETEER_EXECUTABLE_PATH;
  const onPath = BROWSERS.map((name) => findProgram(name)).find(Boolean);
  return {
    executablePath: chosen ? (0, import_node_path17.resolve)(chosen) : onPath,
    args: process.getuid?.() === 0 ? ["--no-sandbox"] : []
  };
}
function renderSvg(diagram) {
  const [command, ...prefix] = findMermaidCli();
  const cwd = (0, import_node_fs9.mkdtempSync)((0, import_node_path17.join)((0, import_node_os3.tmpdir)(), "counterweight-svg-"));
  try {
    const browser = browserSettings();
    (0, import_node_fs9.writeFileSync)((0, import_node_path17.join)(cwd, "graph.mmd"), diagram);
    (0, import_node_fs9.writeFileSync)((0, import_node_path17.join)(cwd, "browser.json"), JSON.stringify({ ...browser, headless: true }));
    const args = [...prefix, "--quiet", "-i", "graph.mmd", "-o", "graph.svg", "-p", "browser.json"];
    const { status, stderr, error: error2 } = (0, import_node_child_process3.spawnSync)(command, args, {
      cwd,
      env: programEnvironment(),
      encoding: "utf8",
      timeout: TIMEOUT_MS2
    });
    if (status === 0 && (0, import_node_fs9.existsSync)((0, import_node_path17.join)(cwd, "graph.svg"))) return `${(0, import_node_fs9.readFileSync)((0, import_node_path17.join)(cwd, "graph.svg"), "utf8")}
`;
    const cause = error2?.message ?? (stderr.trim().split("\n")[0] || `exit code ${status}`);
    const remedy = browser.executablePath ? `Check that \`${browser.executablePath}\` starts` : "Put Chromium on PATH";
    throw new UserError(`The Mermaid CLI could not draw the graph (${cause}). ${remedy}, or use --format mermaid.`);
  } finally {
    (0, import_node_fs9.rmSync)(cwd, { recursive: true, force: true });
  }
}
function findMermaidCli() {
  const onPath = findProgram("mmdc", ".EXE;.CMD;.BAT");
  if (onPath && !/\.(cmd|bat)$/i.test(onPath)) return [onPath];
  const folders = [
    ...onPath ? [(0, import_node_path17.join)((0, import_node_path17.dirname)(onPath), "node_modules"), (0, import_node_path17.join)((0, import_node_path17.dirname)(onPath), "..")] : [],
    ...(0, import_node_module5.createRequire)(__filename).resolve.paths(PACKAGE) ?? []
  ];
  const home = folders.map((folder) => (0, import_node_path17.join)(folder, PACKAGE)).find((path) => (0, import_node_fs9.existsSync)((0, import_node_path17.join)(path, "package.json")));
  if (!home)
    throw new UserError(
      `--format svg needs the Mermaid CLI, which is not installed. Run \`npm install --global ${PACKAGE}@11\`, or use --format mermaid.`
    );
  const { bin } = JSON.parse((0, import_node_fs9.readFileSync)((0, import_node_path17.join)(home, "package.json"), "utf8"));
  return [process.execPath, (0, import_node_path17.join)(home, bin.mmdc)];
}
var import_node_child_process3, import_node_fs9, import_node_module5, import_node_os3, import_node_path17, PACKAGE, BROWSERS, TIMEOUT_MS2;
var init_svg = __esm({
  "src/render/mermaid/svg.ts"() {
    "use strict";
    import_node_child_process3 = require("node:child_process");
    import_node_fs9 = require("node:fs");
    import_node_module5 = require("node:module");
    import_node_os3 = require("node:os");
    import_node_path17 = require("node:path");
    init_programs();
    init_user_error();
    PACKAGE = "@mermaid-js/mermaid-cli";
    BROWSERS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "msedge"];
    TIMEOUT_MS2 = 12e4;
  }
});

// src/render/sarif.ts
var sarif_exports = {};
__export(sarif_exports, {
  renderSarif: () => renderSarif
});
function renderSarif({ findings, blindSpots, warnings }) {
  const toolExecutionNotifications = [
    ...blindSpots.map(({ file, reason }) => ({
      level: "warning",
      message: messageOf2(`Blind spot: ${reason}`),
      locations: file === "." ? [] : [locationOf({ file, line: 0 })]
    })),
    ...warnings.map((warning2) => ({ level: "note", message: messageOf2(warning2) }))
  ];
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "Counterweight", rules: RULE_NAMES.map(describeRule) } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
        results: findings.map(resultOf2)
      }
    ]
  };
  return renderJson(log);
}
function resultOf2(finding) {
  const { rule, severity: severity2, file, line, message, fix, causedBy } = finding;
  const { text: text2 } = messageOf2(`${causedBy ? `At ${code(`${file}:${line}`)}: ` : ""}${message} Fix: ${fix}`);
  return {
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: severity2,
    // Code scanning shows a related location only where the message links to it.
    message: { text: causedBy ? `${text2} [See the use](1).` : text2 },
    locations: [locationOf(causedBy ?? finding)],
    ...causedBy && { relatedLocations: [{ id: 1, ...locationOf(finding), message: { text: "The use" } }] }
  };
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
function messageOf2(sentence) {
  return { text: printable(sentence).replaceAll("](", "]\u200B(") };
}
function locationOf({ file, line }) {
  const artifactLocation = { uri: encodePath(file), uriBaseId: "%SRCROOT%" };
  return { physicalLocation: { artifactLocation, region: { startLine: Math.max(line, 1) } } };
}
var RULE_NAMES;
var init_sarif = __esm({
  "src/render/sarif.ts"() {
    "use strict";
    init_phrases();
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
  for (const caller of report.changes.flatMap(({ callers, compatible }) => compatible ? [] : callers)) {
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
  return {
    modules: [],
    files: filesOf(report),
    symbols: [...symbols.values()],
    edges: [...report.couplings.map(couplingEdge), ...uses.values()]
  };
}
function filesOf({ changes, couplings, findings, accepted }) {
  const modules = /* @__PURE__ */ new Map();
  for (const change of changes) for (const { file, module: module2 } of [change, ...change.callers]) modules.set(file, module2);
  for (const { from, to, fromModule, toModule } of couplings) modules.set(from, fromModule).set(to, toModule);
  for (const { file } of [...findings, ...accepted]) if (!modules.has(file)) modules.set(file, import_node_path18.posix.dirname(file));
  return [...modules].map(([path, module2]) => ({ path, module: module2 }));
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
var import_node_path18;
var init_report_graph = __esm({
  "src/render/html/report-graph.ts"() {
    "use strict";
    import_node_path18 = require("node:path");
    init_links();
    init_changes();
    init_couplings2();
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
  const tests = nearestTests(report).map(({ file, way }) => ({ ...fileItem(file), sentences: way ? [way] : [] }));
  const owners = report.owners.map(({ owner, files }) => ({
    title: code(owner),
    sentences: [describeFiles(files, 10)]
  }));
  return [
    { title: "Findings", items: findings },
    { title: "Accepted in the code", items: accepted },
    { title: "Changes, riskiest first", items: report.changes.map(changeItem) },
    { title: `Tests to read. ${describeTestEdits(report)}`, items: report.closestTests.map(fileItem) },
    { title: "Blind spots", items: report.blindSpots.map(reasonItem) },
    { title: "Left out", items: report.leftOut.map(reasonItem) },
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
    title: `${code(nameOfChange(change).name)}: ${whatChanged(change)}`,
    tone: RISK_TONES2[risk.level],
    sentences: [[`${capitalise(risk.level)} risk`, ...risk.reasons.slice(0, 1)].join(" \xB7 ")],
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
  return [
    { title: "What changed", items: sentences(whatChanged(change), describeUncovered(change)) },
    { title: "Edited inside it", items: sentences(...change.within.map(code)) },
    ...change.effects.map((effect) => ({
      title: capitalise(describeExposure(effect, change.callers)),
      items: effect.exposed.map(({ line, ...end }) => ({
        title: code(symbolLabel(end)),
        place: { file: end.file, line },
        target: end
      }))
    })),
    {
      title: `Risk ${risk.score} of 100: likelihood ${risk.likelihood}, reach ${risk.reach}`,
      items: sentences(...risk.reasons)
    },
    { title: "Closest tests", items: change.closestTests.map(fileItem) },
    { title: "Moved from", items: sentences(movedFrom && code(movedFrom)) },
    { title: "Entry points reached", items: sentences(describeEntryPoints([change], 10)) },
    {
      title: "Tests that reach it",
      total: tests.length,
      items: [
        ...tests.slice(0, MAX_TESTS_PER_CHANGE).map(fileItem),
        ...sentences(isUntested(change, testCount) && "None")
      ]
    }
  ];
}
var VERDICT_TONES, SEVERITY_TONES2, RISK_TONES2, MAX_TESTS_PER_CHANGE;
var init_report_view = __esm({
  "src/render/html/report-view.ts"() {
    "use strict";
    init_exposure();
    init_phrases();
    init_rule_catalogue();
    init_links();
    init_changes();
    init_couplings2();
    init_headline();
    init_paths();
    init_sentence();
    init_symbols();
    init_tests3();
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
  const read = (file) => (0, import_node_fs10.readFileSync)((0, import_node_path19.join)(assets, file), "utf8").replaceAll("\r\n", "\n");
  const scripts2 = [read("vendor/graph.js"), read("explorer.js")];
  const hashes = scripts2.map((script) => `'sha256-${(0, import_node_crypto2.createHash)("sha256").update(script).digest("base64")}'`);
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
${scripts2.map((script) => `<script>${script}</script>`).join("\n")}
</body>
</html>
`;
}
var import_node_crypto2, import_node_fs10, import_node_path19;
var init_document = __esm({
  "src/render/html/document.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs10 = require("node:fs");
    import_node_path19 = require("node:path");
    init_json();
  }
});

// src/action/run.ts
var import_core6 = __toESM(require_core());

// src/github/client.ts
var import_utils = __toESM(require_utils());
var import_rest = __toESM(require_rest());
var TIMEOUT_MS = 3e4;
function createClient(token) {
  const proxyFetch = import_utils.defaults.request?.fetch;
  const silent = () => void 0;
  const options = {
    baseUrl: import_utils.defaults.baseUrl,
    userAgent: "counterweight",
    request: {
      fetch: (url, init) => proxyFetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) })
    },
    // Octokit logs every refused request, and the caller explains the one that matters.
    log: { debug: silent, info: silent, warn: silent, error: silent }
  };
  return new import_rest.Octokit(token ? (0, import_utils.getOctokitOptions)(token, options) : options);
}

// src/github/event.ts
var import_github = __toESM(require_github());
init_user_error();

// src/github/pull-request.ts
function isFromFork({ head, base }) {
  return head.repo?.full_name !== base.repo?.full_name;
}
async function findPullRequest(client, repository, run2) {
  const source = run2.head_repository?.full_name;
  const head = source && run2.head_branch ? `${source.split("/")[0]}:${run2.head_branch}` : void 0;
  const open = await client.paginate(client.pulls.list, { ...repository, state: "open", head, per_page: 100 });
  return open.find((pull) => pull.head.sha === run2.head_sha && pull.head.repo?.full_name === source);
}

// src/github/event.ts
var payload = import_github.context.payload;
var defaultBranch = `refs/heads/${payload.repository?.default_branch ?? "main"}`;
async function readSubject(findPull) {
  const { pull_request: pull, merge_group: group, workflow_run: run2 } = payload;
  if (pull) return pullSubject(pull, import_github.context.eventName === "pull_request_target" ? void 0 : import_github.context.sha);
  if (group) return { head: group.head_sha, bases: [{ revision: group.base_sha }] };
  if (import_github.context.eventName === "push") return pushSubject();
  if (import_github.context.eventName !== "workflow_run" || !run2)
    return { head: import_github.context.sha, bases: import_github.context.ref === defaultBranch ? [] : [{ revision: defaultBranch }] };
  if (!run2.event.startsWith("pull_request")) return { skipped: "The workflow run was not for a pull request." };
  const found = await findPull(run2);
  return found ? pullSubject(found) : { skipped: `No open pull request has ${run2.head_sha} as its head any more.` };
}
function noBaseError() {
  return new UserError(`A \`${import_github.context.eventName}\` event gives nothing to compare with. Set the \`base\` input.`);
}
function readCircumstances(token) {
  const pull = payload.pull_request;
  const circumstances = { hasToken: token !== "", locked: pull?.locked ?? false };
  if (!pull || import_github.context.eventName === "pull_request_target") return circumstances;
  if (isFromFork(pull)) return { ...circumstances, readOnlyFor: "fork" };
  return import_github.context.actor === "dependabot[bot]" ? { ...circumstances, readOnlyFor: "dependabot" } : circumstances;
}
function pullSubject(pull, testMerge) {
  const { head, base } = pull;
  const bases = [{ revision: `refs/heads/${base.ref}` }, { revision: base.sha }];
  return { pull, head: head.sha, bases: testMerge ? [{ revision: testMerge, mergeOf: head.sha }, ...bases] : bases };
}
function pushSubject() {
  if (payload.deleted) return { skipped: "The push deleted a ref." };
  const { before = "", forced, commits = [] } = payload;
  const previous = /[^0]/.test(before) ? [before] : [];
  const revisions = import_github.context.ref === defaultBranch ? [...previous, `${commits[0]?.id ?? import_github.context.sha}^`] : [...forced ? [] : previous, defaultBranch];
  return { head: import_github.context.sha, bases: revisions.map((revision) => ({ revision })), mayLackBase: true };
}

// src/github/refusal.ts
function isRefusal(error2, ...statuses) {
  if (!(error2 instanceof Error) || !("status" in error2) || typeof error2.status !== "number") return false;
  return statuses.length === 0 || statuses.includes(error2.status);
}
function isRateLimit({ status, message, response }) {
  if (status !== 403) return status === 429;
  const headers = response?.headers ?? {};
  return "retry-after" in headers || headers["x-ratelimit-remaining"] === "0" || /rate limit/i.test(message);
}
function isTransient(error2) {
  return isRefusal(error2) && (error2.status >= 500 || isRateLimit(error2));
}
function fromGraphql(error2) {
  const { errors, headers = {} } = error2;
  if (!errors?.some(({ type }) => type?.startsWith("RATE_LIMIT"))) return error2;
  return Object.assign(new Error("GraphQL rate limit exceeded"), { status: 429, response: { headers } });
}

// src/github/retry.ts
var import_promises = require("node:timers/promises");
var RETRIES = 3;
var PATIENCE_SECONDS = 150;
async function withRetries(attempt, log) {
  let waited = 0;
  for (let retry = 0; ; retry++) {
    try {
      return await attempt();
    } catch (error2) {
      if (!isTransient(error2) || retry === RETRIES) throw error2;
      const seconds = secondsToWait(error2, retry);
      waited += seconds;
      if (waited > PATIENCE_SECONDS) throw error2;
      log(`GitHub ${isRateLimit(error2) ? "is limiting requests" : "is unavailable"}. Trying again in ${seconds} s.`);
      await (0, import_promises.setTimeout)(seconds * 1e3);
    }
  }
}
function secondsToWait(refusal, retry) {
  const headers = refusal.response?.headers ?? {};
  const asked = Number(headers["retry-after"]);
  if (asked >= 0) return asked;
  if (!isRateLimit(refusal)) return 2 ** retry;
  const reset = headers["x-ratelimit-remaining"] === "0" ? Number(headers["x-ratelimit-reset"]) : NaN;
  return Number.isNaN(reset) ? 60 : Math.max(Math.ceil(reset - Date.now() / 1e3), 1);
}

// src/action/run.ts
init_terminal_text();
init_user_error();

// src/action/analyze-subject.ts
var import_promises4 = require("node:fs/promises");
var import_node_path16 = require("node:path");
var import_core3 = __toESM(require_core());

// src/action/annotations.ts
var core = __toESM(require_core());
init_links();
init_terminal_text();
init_symbols();
init_exposure();
init_phrases();
init_rule_catalogue();
var MAX_CHARACTERS = 4096;
var COMMANDS = { error: core.error, warning: core.warning, note: core.notice };
var room = { error: 9, warning: 10, note: 10 };
function remark(severity2, text2) {
  annotate(severity2, [text2], { title: "Counterweight" });
}
function annotateFindings(findings) {
  for (const { severity: severity2, rule, file, line, message, fix } of findings) {
    const title = `${RULE_CATALOGUE[rule].title} (${rule})`;
    annotate(severity2, [message, `Fix: ${fix}`], { title, file: printable(file), startLine: Math.max(line, 1) });
  }
}
function annotateEffects({ changes, findings }) {
  const reported = new Set(findings.map(({ causedBy }) => causedBy && placeLabel(causedBy)));
  for (const change of changes.filter((each) => !reported.has(placeLabel(each))))
    for (const effect of change.effects.filter(({ exposed }) => exposed.length > 0)) {
      const callers = effect.exposed.map((caller) => `${symbolLabel(caller)} (${placeLabel(caller)})`);
      annotate(
        "note",
        [
          `${symbolLabel(change)}: ${effect.detail}.`,
          `${describeExposure(effect, change.callers)}: ${listOf(callers, 5)}.`
        ],
        {
          title: "Callers will notice",
          file: printable(change.file),
          startLine: change.line
        }
      );
    }
}
function failStep(reason) {
  core.setFailed(fit([reason]));
}
function annotate(severity2, lines2, properties) {
  if (room[severity2]-- > 0) COMMANDS[severity2](fit(lines2), properties);
}
function fit(lines2) {
  const text2 = lines2.map(printable).join("\n");
  return text2.length <= MAX_CHARACTERS ? text2 : `${text2.slice(0, MAX_CHARACTERS - 1)}\u2026`;
}

// src/action/repository/prepare.ts
var import_node_path5 = require("node:path");
init_run();
init_phrases();
init_user_error();

// src/action/repository/comparison.ts
init_phrases();
init_user_error();

// src/action/repository/git.ts
var import_node_child_process2 = require("node:child_process");
init_programs();
init_run();
init_user_error();
var INSTALL = "Install git 2.31 or later in the runner or its container.";
var QUIET_ENVIRONMENT = { GIT_TERMINAL_PROMPT: "0", GIT_ASKPASS: "", GIT_TRACE_REDACT: "1", LC_ALL: "C" };
function gitAt(gitDirectory, objectDirectory) {
  return (args, { input = [], settings = [] } = {}) => new Promise((resolve10, reject) => {
    const program2 = findGit();
    if (!program2) throw new UserError(`git is not on PATH. ${INSTALL}`);
    const place = { GIT_DIR: gitDirectory, GIT_OBJECT_DIRECTORY: objectDirectory };
    const env = { ...programEnvironment(), ...QUIET_ENVIRONMENT, ...asEnvironment(settings), ...place };
    const child = (0, import_node_child_process2.execFile)(program2, args, { env, maxBuffer: Infinity }, (error2, stdout, stderr) => {
      if (!error2) resolve10(stdout.trimEnd());
      else if (typeof error2.code === "string")
        reject(new UserError(`git could not start (${error2.code}). ${INSTALL}`));
      else reject(new GitError(complaint(stderr) ?? `git ${args[0]} failed`));
    });
    child.stdin?.on("error", () => void 0).end([...input].map((line) => `${line}
`).join(""));
  });
}
async function checkVersion(git) {
  const [major = 0, minor = 0] = (await git(["version"])).match(/\d+/g)?.map(Number) ?? [];
  if (major * 1e3 + minor < 2031) throw new UserError(`git ${major}.${minor} is too old. ${INSTALL}`);
}
function orNothing(answer) {
  return answer.catch((error2) => {
    if (error2 instanceof GitError) return void 0;
    throw error2;
  });
}
function lines(output) {
  return output === "" ? [] : output.split("\n");
}
function asEnvironment(settings) {
  const inherited = Number(process.env["GIT_CONFIG_COUNT"]) || 0;
  const env = { GIT_CONFIG_COUNT: String(inherited + settings.length) };
  for (const [index, [key, value]] of settings.entries()) {
    env[`GIT_CONFIG_KEY_${inherited + index}`] = key;
    env[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
  }
  return env;
}
function complaint(stderr) {
  const said = (prefix) => {
    const found = lines(stderr).flatMap((line) => prefix.test(line) ? line.replace(prefix, "").trim() : []);
    return [...new Set(found)].filter(Boolean).slice(0, 3);
  };
  const [own, server] = [
    said(/^(?:fatal|error): /).join("; "),
    said(/^remote: /).join(" ").slice(0, 500)
  ];
  return [own.replace(/\.$/, ""), server && `(the server said: ${server})`].filter(Boolean).join(" ") || void 0;
}

// src/action/repository/revision.ts
async function locateRevision(revision, { remote, lender, sha }) {
  const [, name, steps = ""] = /^([^\s~^:?*[\\-][^\s~^:?*[\\]*)((?:[~^]\d*)*)$/.exec(revision) ?? [];
  if (!name) return void 0;
  if (name.length === sha.length && /^[\da-f]+$/i.test(name)) return { id: name.toLowerCase(), steps };
  const branch = name.replace(/^(refs\/heads\/|(refs\/remotes\/)?origin\/)/, "");
  const refs = branch.startsWith("refs/") ? [branch] : [`refs/heads/${branch}`];
  if (!name.startsWith("refs/")) refs.unshift(`refs/tags/${name}`);
  const served = name === "HEAD" ? void 0 : await remote?.listRefs(refs);
  let id = refs.map((ref) => served?.get(ref)).find(Boolean);
  for (const local of [name, `refs/remotes/origin/${branch}`])
    id ??= lender && await orNothing(lender.git(["rev-parse", "--verify", "--quiet", local]));
  if (name === "HEAD") id ??= sha;
  return id ? { id, steps } : void 0;
}

// src/action/repository/comparison.ts
async function chooseComparison(subject, history, names2) {
  const start2 = await locateRevision(subject.head, names2);
  if (!start2) throw unknown(subject.head);
  const commitOf = async ({ revision, mergeOf }) => {
    const located = await locateRevision(revision, names2);
    await history.obtain(located ? [start2.id, located.id] : [start2.id]);
    if (!located || !mergeOf) return located && history.resolve(located);
    const merged = await history.resolve({ id: located.id, steps: "^2" });
    return merged === mergeOf ? history.resolve({ id: located.id, steps: "^1" }) : void 0;
  };
  let contained;
  let unrelated;
  for (const candidate of subject.bases) {
    const tip = await commitOf(candidate);
    const head = await history.resolve(start2);
    if (!head) throw unknown(subject.head);
    const base = tip && await history.mergeBase(tip, head);
    if (base === head) contained = { base, head };
    else if (base) return { base, head };
    else if (tip) unrelated = candidate.revision;
  }
  if (contained || subject.mayLackBase) return contained;
  if (!unrelated) throw unknown(subject.bases.at(-1)?.revision ?? subject.head);
  throw new UserError(
    `${code(subject.head)} shares no history with ${code(unrelated)}. Set \`base\` to a ref that it does.`
  );
}
function unknown(revision) {
  return new UserError(
    `The repository has no commit ${code(revision)}. \`base\` and \`head\` take a branch, a tag or a full commit id.`
  );
}

// src/action/repository/history.ts
init_history();
var NO_LIMIT = 2147483647;
var DEPTHS = [1e3, 16e3, NO_LIMIT];
function openHistory(scratch, remote) {
  const { git } = scratch;
  const asked = /* @__PURE__ */ new Set();
  let step2 = 0;
  const deepen = async (ids) => {
    if (!remote || step2 === DEPTHS.length - 1 || (await scratch.boundary()).length === 0) return false;
    await remote.fetchCommits(ids, DEPTHS[++step2] ?? NO_LIMIT);
    return true;
  };
  const isCutShort = async (base, head, found) => {
    const boundary2 = new Set(await scratch.boundary());
    if (boundary2.size === 0) return false;
    const sides = await git(["rev-list", base, head, `^${found}`]);
    const window = await git(["rev-list", await sinceWindowStart(scratch, found), found]);
    return [...lines(sides), ...lines(window)].some((id) => boundary2.has(id));
  };
  return {
    async obtain(ids) {
      const fresh = ids.filter((id) => !asked.has(id));
      for (const id of fresh) asked.add(id);
      if (fresh.length > 0) await remote?.fetchCommits(await scratch.missing(fresh), DEPTHS[step2] ?? NO_LIMIT);
    },
    async resolve({ id, steps }) {
      for (; ; ) {
        const commit = await orNothing(git(["rev-parse", "--verify", "--quiet", `${id}${steps}^{commit}`]));
        if (commit || !steps.includes("~") || !await deepen([id])) return commit;
      }
    },
    async mergeBase(base, head) {
      for (; ; ) {
        const found = await orNothing(git(["merge-base", base, head]));
        if (found && !await isCutShort(base, head, found) || !await deepen([base, head])) return found;
      }
    }
  };
}
async function sinceWindowStart({ git }, mergeBase) {
  const committed = parseInt(await git(["rev-list", "--no-walk", "--timestamp", mergeBase]), 10);
  return `--max-age=${Math.max(committed - HISTORY_DAYS * 86400, 0)}`;
}

// src/action/repository/contents.ts
var DIFF = ["diff-tree", "-r", "--no-renames"];
var MEDIA = /^.*\.(png|jpe?g|gif|webp|avif|psd|mp[34]|mov|webm|wav|pdf|woff2?|[ot]tf|zip|t?gz|jar|wasm)$/gim;
async function neededTrees(scratch, base, head) {
  const window = await scratch.git(["rev-list", "--parents", await sinceWindowStart(scratch, base), base]);
  const input = /* @__PURE__ */ new Set([base, head, ...window.split(/\s/).filter(Boolean)]);
  const listed = await scratch.git(["rev-list", "--no-walk", "--stdin", "--format=%T"], { input });
  return lines(listed).filter((line) => !line.startsWith("commit "));
}
async function neededBlobs(scratch, base, head) {
  const [files, changed, renamed] = await Promise.all([
    scratch.git(["ls-tree", "-r", "--full-tree", base]),
    changedBlobs(scratch, base, head),
    renameCandidates(scratch, base)
  ]);
  return [...idsIn(files.replace(MEDIA, ""), /^\d+ blob (\w+)/gm), ...changed, ...renamed];
}
async function changedBlobs({ git }, base, head) {
  return Object.values(blobsIn(await git([...DIFF, base, head]))).flat();
}
async function renameCandidates(scratch, base) {
  const window = await scratch.git(["rev-list", "--no-merges", await sinceWindowStart(scratch, base), base]);
  const diffs = await scratch.git([...DIFF, "--diff-filter=AD", "--stdin"], { input: lines(window) });
  const commits = diffs.split(/^\w+$/m).map(blobsIn);
  return commits.flatMap(({ before, after }) => before.length > 0 && after.length > 0 ? [...before, ...after] : []);
}
function blobsIn(diff) {
  return { before: idsIn(diff, /^:1[02]\d+ \d+ (\w+)/gm), after: idsIn(diff, /^:\d+ 1[02]\d+ \w+ (\w+)/gm) };
}
function idsIn(output, pattern) {
  return [...output.matchAll(pattern)].map(([, id = ""]) => id);
}

// src/action/repository/origin.ts
var import_promises2 = require("node:timers/promises");
var import_core = __toESM(require_core());
init_run();
init_terminal_text();
var FetchError = class extends Error {
  /** The server turned the token away, which the workflow must mend. Anything else may pass by itself. */
  isRefusal;
  constructor(complaint2) {
    const isRefusal2 = REFUSED.test(complaint2) && !/rate limit/i.test(complaint2);
    const remedy = isRefusal2 ? "Check that the token may read the repository: the job needs `contents: read` in its `permissions`." : "Run the job again, or check the runner's network and proxy.";
    super(`${complaint2}. ${remedy}`);
    this.isRefusal = isRefusal2;
  }
};
var FETCH = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head", "--stdin"];
var WAITS_SECONDS = [10, 20];
var MOST_GONE = 10;
var GONE = /(?:not our ref|unadvertised object) (\w+)/;
var REFUSED = /could not read Username|Authentication failed|repository '.*' not found|(?:error:|HTTP) 40[134]/i;
function connect(git, origin, head) {
  const call = async (args, input = [], extra = []) => {
    for (let retry = 0; ; retry++) {
      try {
        return await git(args, { input, settings: [...settingsFor(origin), ...extra] });
      } catch (error2) {
        if (!(error2 instanceof GitError)) throw error2;
        const seconds = WAITS_SECONDS[retry];
        const gone = GONE.exec(error2.message)?.[1];
        if (seconds === void 0 || gone && gone !== head) throw new FetchError(error2.message);
        (0, import_core.info)(`A fetch failed: ${printable(error2.message)}. Trying again in ${seconds} s.`);
        await (0, import_promises2.setTimeout)(seconds * 1e3);
      }
    }
  };
  return {
    fetchCommits(ids, depth) {
      const args = [...FETCH, "--filter=tree:0", `--depth=${depth}`, "origin"];
      return skippingGone(ids, (wanted) => call(args, wanted.map(keptAsRef)));
    },
    async listRefs(refs) {
      const kinds = refs.every((ref) => /^refs\/(heads|tags)\//.test(ref)) ? ["--heads", "--tags"] : [];
      const listed = await call(["ls-remote", ...kinds, "origin", ...refs.flatMap((ref) => [ref, `${ref}^{}`])]);
      return new Map(
        lines(listed).map(
          (line) => line.replace(/\^\{\}$/, "").split("	").reverse()
        )
      );
    },
    fetchObjects(ids) {
      const offerNothing = ["fetch.negotiationAlgorithm", "noop"];
      return skippingGone(ids, (wanted) => call([...FETCH, "--filter=blob:none", "origin"], wanted, [offerNothing]));
    }
  };
}
async function skippingGone(ids, fetch, skipped = 0) {
  try {
    if (ids.length > 0) await fetch(ids);
  } catch (error2) {
    const gone = error2 instanceof FetchError ? GONE.exec(error2.message)?.[1] : void 0;
    if (!gone || skipped === MOST_GONE) throw error2;
    const rest = ids.filter((id) => id !== gone);
    await skippingGone(rest, fetch, skipped + 1);
  }
}
function keptAsRef(id) {
  return `+${id}:refs/fetched/${id}`;
}
function settingsFor({ url, token }) {
  const header = `http.${url}.extraheader`;
  const credentials = Buffer.from(`x-access-token:${token}`).toString("base64");
  const authorization = [
    [header, ""],
    [header, `Authorization: Basic ${credentials}`]
  ];
  return [
    ["remote.origin.url", url],
    ["remote.origin.promisor", "true"],
    ["remote.origin.partialclonefilter", "blob:none"],
    ["protocol.version", "2"],
    ["credential.helper", ""],
    ["core.askPass", ""],
    ["maintenance.auto", "false"],
    ["gc.auto", "0"],
    ["fetch.writeCommitGraph", "false"],
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", "120"],
    ...token ? authorization : []
  ];
}

// src/action/repository/scratch.ts
var import_promises3 = require("node:fs/promises");
var import_node_path4 = require("node:path");
async function openLender(root, objectFormat) {
  const git = gitAt((0, import_node_path4.join)(root, ".git"));
  const facts = await orNothing(
    git(["rev-parse", "--show-object-format", "--is-shallow-repository", "--git-common-dir"])
  );
  const [format, shallow, store] = lines(facts ?? "");
  return store && format === objectFormat ? { git, store: (0, import_node_path4.resolve)(store), isShallow: shallow === "true" } : void 0;
}
async function createScratch(folder, objectFormat) {
  const store = (0, import_node_path4.join)(folder, ".git");
  const git = gitAt(store);
  await checkVersion(git);
  const [received, alternates] = [(0, import_node_path4.join)(store, "received"), (0, import_node_path4.join)(store, "objects", "info", "alternates")];
  for (const path of [(0, import_node_path4.join)(received, "pack"), (0, import_node_path4.dirname)(alternates)]) await (0, import_promises3.mkdir)(path, { recursive: true });
  await (0, import_promises3.writeFile)(alternates, `${received}
`);
  await git(["init", "--quiet", "--template=", `--object-format=${objectFormat}`]);
  return {
    folder,
    git,
    receiver: gitAt(store, received),
    borrowObjects: (lender) => (0, import_promises3.appendFile)(alternates, `${(0, import_node_path4.join)(lender.store, "objects")}
`),
    borrowBoundary: (lender) => (0, import_promises3.copyFile)((0, import_node_path4.join)(lender.store, "shallow"), (0, import_node_path4.join)(store, "shallow")),
    boundary: async () => lines((await (0, import_promises3.readFile)((0, import_node_path4.join)(store, "shallow"), "utf8").catch(() => "")).trim()),
    async missing(ids) {
      const answers = await git(["cat-file", "--batch-check=%(objectname)", "--buffer"], { input: new Set(ids) });
      return lines(answers).flatMap((line) => line.endsWith(" missing") ? [line.slice(0, -" missing".length)] : []);
    }
  };
}

// src/action/repository/prepare.ts
var Outage = class extends UserError {
};
async function prepareRepository(folder, { root, scope }, origin, subject) {
  const format = origin.sha.length === 64 ? "sha256" : "sha1";
  const lender = root ? await openLender(root, format) : void 0;
  let scratch = await createScratch((0, import_node_path5.join)(folder, "fetched"), format);
  let comparison;
  let warning2;
  try {
    comparison = await fetchInto(scratch, lender, origin, subject);
  } catch (error2) {
    if (!(error2 instanceof FetchError)) throw error2;
    scratch = await createScratch((0, import_node_path5.join)(folder, "borrowed"), format);
    comparison = lender && await borrowInto(scratch, lender, origin, subject);
    if (!comparison)
      throw new (error2.isRefusal ? UserError : Outage)(`The commits to compare could not be fetched: ${error2.message}`);
    if (lender?.isShallow || await lacksContents(scratch, comparison))
      warning2 = `Only the checkout's history was used, because a fetch failed: ${error2.message}`;
  }
  if (!comparison) return void 0;
  if (scope) await checkScope(scratch, comparison, scope);
  return { ...comparison, cwd: scratch.folder, warning: warning2 };
}
async function fetchInto(scratch, lender, origin, subject) {
  const remote = connect(scratch.receiver, origin, subject.head);
  if (lender?.isShallow === false) await scratch.borrowObjects(lender);
  const history = openHistory(scratch, remote);
  const comparison = await chooseComparison(subject, history, { remote, lender, sha: origin.sha });
  if (!comparison) return void 0;
  const { base, head } = comparison;
  if (lender?.isShallow) await scratch.borrowObjects(lender);
  await remote.fetchObjects(await scratch.missing(await neededTrees(scratch, base, head)));
  await remote.fetchObjects(await scratch.missing(await neededBlobs(scratch, base, head)));
  return comparison;
}
async function borrowInto(scratch, lender, { sha }, subject) {
  await scratch.borrowObjects(lender);
  if (lender.isShallow) await scratch.borrowBoundary(lender);
  try {
    const comparison = await chooseComparison(subject, openHistory(scratch, void 0), { lender, sha });
    const lacking = comparison && await scratch.missing(await changedBlobs(scratch, comparison.base, comparison.head));
    return lacking?.length === 0 ? comparison : void 0;
  } catch (error2) {
    if (error2 instanceof UserError || error2 instanceof GitError) return void 0;
    throw error2;
  }
}
async function lacksContents(scratch, { base, head }) {
  for (const needed of [neededTrees, neededBlobs])
    if ((await scratch.missing(await needed(scratch, base, head))).length > 0) return true;
  return false;
}
async function checkScope({ git }, { base, head }, scope) {
  for (const commit of [head, base])
    if (await orNothing(git(["cat-file", "-t", `${commit}:${scope}`])) === "tree") return;
  throw new UserError(
    `\`working-directory\` names ${code(scope)}, which is no checkout and no folder of the repository.`
  );
}

// src/action/step-values.ts
var import_core2 = __toESM(require_core());

// src/action/inputs.ts
var import_node_path6 = require("node:path");
init_numbers();
init_phrases();
init_user_error();
var WORKFLOW_TOKEN = "${{ github.token }}";
var INPUTS = {
  "github-token": {
    description: "The token that fetches commits and writes the comment.",
    default: WORKFLOW_TOKEN,
    parse: String
  },
  "fail-on": {
    description: "The lowest severity that fails the step: `error`, `warning` or `never`.",
    default: "error",
    parse: oneOf("error", "warning", "never")
  },
  "min-balance": {
    description: "A new or worsened coupling that scores under this, from 1 to 10, is a regression. Default: the config's, else 5.",
    parse: wholeNumber("minBalance")
  },
  depth: {
    description: "How many steps of callers to follow. Default: the config's, else 3.",
    parse: wholeNumber("depth")
  },
  comment: {
    description: "When to add a comment: `always`, `on-findings` or `never`.",
    default: "always",
    parse: oneOf("always", "on-findings", "never")
  },
  "comment-key": {
    description: "Names the comment, so that several can stand side by side. Default: the folder analysed.",
    parse: (text2, name) => text2.length <= 100 ? text2 : refuse(name, text2, "at most 100 characters long")
  },
  config: {
    description: "The config file's path from the repository root, read from the base commit. Default: `.counterweight.yml`, `.yaml` or `.json`.",
    parse: repositoryPath
  },
  "working-directory": {
    description: "Where the checkout is, from the workspace. A folder inside the repository confines the report to that folder.",
    default: ".",
    parse: String
  },
  base: {
    description: "A branch, tag or commit. Head is compared with its merge base with this. Default: the event's.",
    parse: String
  },
  head: {
    description: "The branch, tag or commit to analyse. Default: the event's.",
    parse: String
  },
  coverage: {
    description: "An LCOV file from a test run of head, relative to `working-directory`. It shows which changed lines no test ran.",
    parse: (text2) => text2.replaceAll("\\", "/") || void 0
  },
  "fallback-token": {
    description: "Leave unset. It stands in for a `github-token` that is empty, as a secret is in a run from a fork.",
    default: WORKFLOW_TOKEN,
    parse: String
  }
};
function oneOf(...choices) {
  return (text2, name) => choices.find((choice) => choice === text2) ?? refuse(name, text2, `one of ${choices.join(", ")}`);
}
function wholeNumber(setting) {
  return (text2, name) => {
    if (text2 === "") return void 0;
    return /^\d+$/.test(text2) && isInRange(setting, Number(text2)) ? Number(text2) : refuse(name, text2, describeRange(setting));
  };
}
function repositoryPath(text2, name) {
  if (text2 === "") return void 0;
  const path = import_node_path6.posix.normalize(text2.replaceAll("\\", "/"));
  return /^(\/|\.\.\/|\w:\/)/.test(path) ? refuse(name, text2, "a path from the repository root") : path;
}
function refuse(name, text2, wanted) {
  throw new UserError(`The \`${name}\` input must be ${wanted}, not ${code(text2.slice(0, 100))}.`);
}

// src/action/step-values.ts
function readInput(name) {
  const input = INPUTS[name];
  const fallback = input.default === WORKFLOW_TOKEN ? void 0 : input.default;
  return input.parse((0, import_core2.getInput)(name) || (fallback ?? ""), name);
}
function checkInputs() {
  for (const name of Object.keys(INPUTS)) readInput(name);
}
function readToken() {
  return readInput("github-token") || readInput("fallback-token");
}
function setOutputs(outputs) {
  for (const [name, value] of Object.entries(outputs)) (0, import_core2.setOutput)(name, value);
}

// src/action/workflow.ts
var import_node_os2 = require("node:os");
var import_github2 = __toESM(require_github());
function readWorkflow() {
  const { owner, repo } = import_github2.context.repo;
  const repositoryUrl = `${import_github2.context.serverUrl.replace(/\/+$/, "")}/${owner}/${repo}`;
  return {
    repository: { owner, repo },
    repositoryUrl,
    runId: import_github2.context.runId || 0,
    runUrl: import_github2.context.runId ? `${repositoryUrl}/actions/runs/${import_github2.context.runId}` : void 0,
    isRerun: import_github2.context.runAttempt > 1,
    sha: import_github2.context.sha,
    workspace: process.env["GITHUB_WORKSPACE"] || process.cwd(),
    /** The runner empties it after each job. */
    temp: process.env["RUNNER_TEMP"] || (0, import_node_os2.tmpdir)()
  };
}

// src/action/analyze-subject.ts
var REPOSITORY_VARIABLES = ["GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY"];
async function analyzeSubject(subject, checkout) {
  const { repositoryUrl, sha, temp, workspace } = readWorkflow();
  const coverage = readInput("coverage");
  const settings = {
    failOn: readInput("fail-on"),
    minBalance: readInput("min-balance"),
    depth: readInput("depth"),
    configPath: readInput("config"),
    scope: checkout.scope,
    // The engine runs in the scratch repository.
    coverage: coverage && (0, import_node_path16.resolve)(workspace, readInput("working-directory"), coverage)
  };
  const wanted = withInputs(subject);
  for (const name of REPOSITORY_VARIABLES) Reflect.deleteProperty(process.env, name);
  const folder = await (0, import_promises4.mkdtemp)((0, import_node_path16.join)(temp, "counterweight-git-"));
  try {
    const origin = { url: `${repositoryUrl}.git`, token: readToken(), sha };
    const prepared = await prepareRepository(folder, checkout, origin, wanted);
    if (!prepared) return { skipped: "No earlier commit shares history with this one." };
    const { cwd, base, head, warning: warning2 } = prepared;
    if (warning2) remark("warning", warning2);
    (0, import_core3.info)(`Comparing ${head} with ${base}.`);
    const { analyze: analyze2 } = await Promise.resolve().then(() => (init_analyze(), analyze_exports));
    const report = await analyze2({ ...settings, cwd, base, head });
    return warning2 ? { ...report, warnings: [...report.warnings, warning2] } : report;
  } finally {
    await (0, import_promises4.rm)(folder, { recursive: true, force: true }).catch(() => void 0);
  }
}
function withInputs(subject) {
  const base = readInput("base");
  const head = readInput("head") || subject.head;
  if (base) return { head, bases: [{ revision: base }] };
  if (subject.bases.length === 0) throw noBaseError();
  return { ...subject, head };
}

// src/action/comment.ts
var import_core4 = __toESM(require_core());

// src/github/comment-trouble.ts
var GRANT = "Add `pull-requests: write` to the `permissions` of the job.";
var LOCKED = "the conversation is locked. Unlock it and run the job again.";
function explainTrouble(error2, { hasToken, locked, readOnlyFor }) {
  const message = error2 instanceof Error ? error2.message.slice(0, 200) : String(error2);
  if (!hasToken) return "there is no token. Set `github-token`.";
  if (!isRefusal(error2)) return message;
  if (isRateLimit(error2)) return "the token has reached GitHub's rate limit. Run the job again later.";
  if (!error2.response) return `GitHub could not be reached (${message}). Check the runner's network and proxy.`;
  if (error2.status >= 500) return `GitHub answered ${error2.status} on every try. Run the job again later.`;
  if (error2.status === 401) return "GitHub rejected the token as wrong or expired. Check `github-token`.";
  if (error2.status === 404) return `the token cannot see this pull request. ${GRANT}`;
  if (error2.status !== 403) return `GitHub answered ${error2.status}: ${message}`;
  if (/\blocked\b/i.test(message)) return LOCKED;
  if (!/not accessible by/i.test(message)) return `GitHub answered 403: ${message}`;
  if (readOnlyFor === "fork")
    return "pull requests from forks get a read-only token. Comment from a `workflow_run` workflow (examples/workflows/forks.yml).";
  if (readOnlyFor === "dependabot") return `runs that Dependabot starts get a read-only token by default. ${GRANT}`;
  if (locked) return LOCKED;
  if (/personal access token/i.test(message))
    return "the `github-token` lacks write access to pull requests. Grant it.";
  return `the token may not write to pull requests. ${GRANT}`;
}

// src/github/comment-author.ts
var WORKFLOW_BOT = "github-actions[bot]";
async function findViewer(client, isWorkflowToken) {
  try {
    const { viewer } = await client.graphql("query { viewer { login } }");
    return viewer.login;
  } catch (thrown) {
    const error2 = fromGraphql(thrown);
    if (isTransient(error2) && !isWorkflowToken) throw error2;
    return WORKFLOW_BOT;
  }
}
function isWrittenBy(viewer, author) {
  return author === viewer || author === `${viewer}[bot]`;
}

// src/github/comment-marker.ts
function writeMarker(key, { head, runId }) {
  return `${opening(key)}head=${head} run=${runId} -->`;
}
function readMarker(key, body) {
  const start2 = opening(key);
  const [, head, runId] = body.startsWith(start2) && /^head=(\w+) run=(\d+) -->/.exec(body.slice(start2.length)) || [];
  return head ? { head, runId: Number(runId) } : void 0;
}
function opening(key) {
  return `<!-- counterweight key=${encodeURIComponent(key).replaceAll("--", "-%2D")} `;
}

// src/github/sticky-comment.ts
async function settleComment(client, sticky) {
  const first = await settleOnce(client, sticky);
  if (first.state !== "absent" || !sticky.create) return first;
  const { data: created } = await client.issues.createComment({
    ...sticky.repository,
    issue_number: sticky.pullNumber,
    body: bodyOf(sticky)
  });
  const second = await settleOnce(client, sticky, created.user?.login);
  return second.state === "absent" ? { state: "current", url: created.html_url } : second;
}
async function settleOnce(client, sticky, viewer) {
  const posted = await listOurs(client, sticky, viewer);
  if (posted.length === 0 && !sticky.create) return { state: "absent" };
  const body = bodyOf(sticky);
  if (await isSuperseded(client, sticky, posted)) {
    const ownDuplicates = posted.slice(1).filter((comment) => comment.body === body);
    await remove(client, sticky, ownDuplicates);
    return { state: "superseded" };
  }
  for (const [index, comment] of posted.entries()) {
    const edit = () => client.issues.updateComment({ ...sticky.repository, comment_id: comment.id, body });
    if (comment.body !== body && !await unlessGone(edit)) continue;
    await remove(client, sticky, posted.slice(index + 1));
    return { state: "current", url: comment.url };
  }
  return { state: "absent" };
}
async function listOurs(client, sticky, knownViewer) {
  const comments = await client.paginate(client.issues.listComments, {
    ...sticky.repository,
    issue_number: sticky.pullNumber,
    per_page: 100
  });
  const marked = comments.flatMap(({ id, html_url: url, body = "", user }) => {
    const stamp = readMarker(sticky.key, body);
    return stamp ? [{ id, url, body, stamp, author: user?.login }] : [];
  });
  if (marked.length === 0) return [];
  const viewer = knownViewer ?? await findViewer(client, sticky.isWorkflowToken);
  return marked.filter(({ author }) => isWrittenBy(viewer, author)).sort((a, b) => a.id - b.id);
}
async function isSuperseded(client, sticky, posted) {
  const { head, runId } = sticky.stamp;
  if (!sticky.isRerun && posted.some(({ stamp }) => stamp.head === head && stamp.runId > runId)) return true;
  const { data: live } = await client.pulls.get({ ...sticky.repository, pull_number: sticky.pullNumber });
  return live.head.sha !== head;
}
async function remove(client, { repository }, comments) {
  for (const { id } of comments) await unlessGone(() => client.issues.deleteComment({ ...repository, comment_id: id }));
}
async function unlessGone(write2) {
  try {
    await write2();
    return true;
  } catch (error2) {
    if (isRefusal(error2, 404)) return false;
    throw error2;
  }
}
function bodyOf({ key, stamp, markdown }) {
  return `${writeMarker(key, stamp)}

${markdown.trim()}`;
}

// src/action/comment.ts
function placeComment(pull, scope) {
  if (!pull || (0, import_core4.getInput)("comment") === "never") return void 0;
  return { pullNumber: pull.number, head: pull.head.sha, key: readInput("comment-key") || (scope ?? ".") };
}
async function writeComment(place, markdown, create) {
  const { repository, runId, isRerun } = readWorkflow();
  const { pullNumber, head, key } = place;
  const token = readToken();
  const isWorkflowToken = token === readInput("fallback-token");
  const sticky = { repository, pullNumber, key, stamp: { head, runId }, isRerun, isWorkflowToken, markdown, create };
  try {
    const client = createClient(token);
    const outcome = await withRetries(() => settleComment(client, sticky), import_core4.info);
    if (outcome.state === "current") setOutputs({ "comment-url": outcome.url });
    if (outcome.state === "superseded") (0, import_core4.info)("The comment is left to a newer run.");
  } catch (error2) {
    const cause = explainTrouble(error2, readCircumstances(token));
    remark("warning", `The comment was not written, so see the job summary: ${cause}`);
  }
}

// src/action/publish.ts
var import_promises5 = require("node:fs/promises");
var import_node_path20 = require("node:path");
var import_core5 = __toESM(require_core());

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

// src/action/publish.ts
init_escape();
init_phrases();

// src/action/outputs.ts
var MAX_LIST_BYTES = 12e4;
var NO_REPORT = { "affected-tests": "[]", "closest-tests": "[]", "run-all-tests": true };
function reportOutputs({ verdict, risk, balance, affectedTests, closestTests, runAllTests }) {
  const tests = JSON.stringify(affectedTests);
  const fits = Buffer.byteLength(tests) <= MAX_LIST_BYTES;
  return {
    verdict,
    risk,
    "balance-before": balance.before,
    "balance-after": balance.after,
    "balance-delta": balance.delta,
    ...fits ? { "affected-tests": tests, "run-all-tests": runAllTests.length > 0 } : NO_REPORT,
    "closest-tests": JSON.stringify(closestTests)
  };
}

// src/action/reason.ts
function reasonOf(error2) {
  return error2 instanceof Error ? error2.message : String(error2);
}

// src/action/publish.ts
var MAX_SUMMARY_BYTES = 1e6;
var FILES = [
  { output: "report-path", format: "json" },
  { output: "sarif-path", format: "sarif" },
  { output: "html-path", format: "html" }
];
async function publishReport(report, place) {
  const { repositoryUrl, runUrl, temp } = readWorkflow();
  setOutputs(reportOutputs(report));
  (0, import_core5.info)(await renderReport(report, "text", { colour: false, width: 120 }));
  await writeSummary(await renderReport(report, "markdown", { repositoryUrl, maxBytes: MAX_SUMMARY_BYTES }));
  const folder = await (0, import_promises5.mkdtemp)((0, import_node_path20.join)(temp, "counterweight-report-"));
  for (const { output, format } of FILES) {
    await bestEffort(`The ${format} report`, async () => {
      const path = (0, import_node_path20.join)(folder, `counterweight.${format}`);
      await (0, import_promises5.writeFile)(path, await renderReport(report, format, { repositoryUrl }));
      setOutputs({ [output]: path });
    });
  }
  if (place) {
    const markdown = await renderReport(report, "markdown", { repositoryUrl, detailsUrl: runUrl });
    const isWorthSaying = report.findings.length > 0 || readInput("comment") === "always" && report.files.source > 0;
    await writeComment(place, markdown, isWorthSaying);
  }
  annotateFindings(report.findings);
  annotateEffects(report);
  if (report.verdict === "fail") failStep(gateReason(report));
}
async function publishFailure(reason, place) {
  const { runUrl } = readWorkflow();
  const markdown = [
    `### \u26A0\uFE0F Counterweight could not analyse ${place ? `commit ${place.head.slice(0, 7)}` : "this change"}`,
    prose(reason.slice(0, 2e3)),
    `There is no verdict.${runUrl ? ` [See the run](${runUrl}).` : ""}`
  ].join("\n\n");
  setOutputs({ verdict: "fail", ...NO_REPORT });
  await writeSummary(markdown);
  if (place) await writeComment(place, markdown, false);
}
function publishSkip(reason) {
  setOutputs({ verdict: "skipped", ...NO_REPORT });
  remark("note", `Nothing was analysed. ${reason}`);
}
function gateReason({ findings }) {
  const failOn = readInput("fail-on");
  const failing = findings.filter(({ severity: severity2 }) => severity2 === "error" || severity2 === failOn);
  const rules2 = [...new Set(failing.map(({ rule }) => rule))].join(", ");
  return `${count(failing.length, "finding fails", "findings fail")} the check (fail-on: ${failOn}): ${rules2}.`;
}
function writeSummary(markdown) {
  return bestEffort("The job summary", () => import_core5.summary.emptyBuffer().addRaw(markdown, true).write());
}
async function bestEffort(what, write2) {
  try {
    await write2();
  } catch (error2) {
    remark("warning", `${what} could not be written: ${reasonOf(error2)}`);
  }
}

// src/action/repository/checkout.ts
var import_node_fs11 = require("node:fs");
var import_node_path21 = require("node:path");
init_phrases();
init_user_error();
function locateCheckout(workspace, workingDirectory) {
  const folder = (0, import_node_path21.resolve)(workspace, workingDirectory);
  const isInside = !leadsOut((0, import_node_path21.relative)(workspace, folder));
  const top = isInside ? (0, import_node_path21.resolve)(workspace) : void 0;
  let root = folder;
  while (!hasRepository(root) && root !== top && root !== (0, import_node_path21.dirname)(root)) root = (0, import_node_path21.dirname)(root);
  if (!isInside && !hasRepository(root))
    throw new UserError(
      `\`working-directory\` is outside the workspace and in no checkout: ${code(workingDirectory)}.`
    );
  return {
    root: hasRepository(root) ? root : void 0,
    scope: (0, import_node_path21.relative)(root, folder).replaceAll(import_node_path21.sep, "/") || void 0
  };
}
function hasRepository(folder) {
  return (0, import_node_fs11.existsSync)((0, import_node_path21.join)(folder, ".git"));
}
function leadsOut(path) {
  return path.split(import_node_path21.sep)[0] === ".." || (0, import_node_path21.isAbsolute)(path);
}

// src/action/run.ts
async function run() {
  try {
    await ((0, import_core6.getState)("started") ? afterJob() : step());
  } catch (error2) {
    failStep(reasonOf(error2));
  }
}
async function step() {
  (0, import_core6.saveState)("started", true);
  let place;
  try {
    const subject = await findSubject();
    if ("skipped" in subject) return publishSkip(subject.skipped);
    const checkout = locateCheckout(readWorkflow().workspace, readInput("working-directory"));
    place = placeComment(subject.pull, checkout.scope);
    (0, import_core6.saveState)("unsettled", place);
    checkInputs();
    const result = await analyzeSubject(subject, checkout);
    if ("skipped" in result) publishSkip(result.skipped);
    else await publishReport(result, place);
  } catch (error2) {
    const isExpected = error2 instanceof UserError;
    if (!isExpected && error2 instanceof Error) for (const line of error2.stack?.split("\n") ?? []) (0, import_core6.info)(printable(line));
    const reason = isExpected ? error2.message : `Counterweight failed unexpectedly: ${reasonOf(error2)}`;
    if (error2 instanceof Outage && readInput("fail-on") === "never") remark("warning", reason);
    else failStep(reason);
    await publishFailure(reason, place);
  } finally {
    (0, import_core6.saveState)("unsettled", "");
  }
}
async function afterJob() {
  const unsettled = (0, import_core6.getState)("unsettled");
  const reason = "The run was cancelled, timed out or ran out of memory.";
  if (unsettled) await publishFailure(reason, JSON.parse(unsettled));
}
async function findSubject() {
  const findPull = (run2) => withRetries(() => findPullRequest(createClient(readToken()), readWorkflow().repository, run2), import_core6.info);
  try {
    return await readSubject(findPull);
  } catch (error2) {
    if (!isRefusal(error2)) throw error2;
    const remedy = isRefusal(error2, 403, 404) ? "Give the job `pull-requests: write`." : "Run the job again.";
    throw new UserError(`The pull request of this workflow run could not be looked up (${error2.message}). ${remedy}`);
  }
}

// src/action/main.ts
void run();
