"use strict";
(() => {
  var __getOwnPropNames = Object.getOwnPropertyNames;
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

  // src/render/terminal-text.ts
  function unicodeEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  }
  function printable(text) {
    return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character)).replace(/(?<!\S)::/g, "\\::").replaceAll("##[", "##\\[");
  }
  var UNPRINTABLE, SHORT_ESCAPES;
  var init_terminal_text = __esm({
    "src/render/terminal-text.ts"() {
      "use strict";
      UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
      SHORT_ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t" };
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
  function moduleLabel(module) {
    return module === "." ? "(root)" : module;
  }
  function shortModule(module) {
    return moduleLabel(module.replace(/^packages\//, "").replace(/\/src(?=\/)/, ""));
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

  // src/collections.ts
  function memoize(compute) {
    let results;
    return (key) => {
      results ??= /* @__PURE__ */ new Map();
      const known = results.get(key);
      if (known !== void 0) return known === NOTHING ? void 0 : known;
      const value = compute(key);
      results.set(key, value === void 0 ? NOTHING : value);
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
  function distinctBy(values, keyOf2) {
    const firsts = /* @__PURE__ */ new Map();
    for (const value of values) {
      const key = keyOf2(value);
      if (!firsts.has(key)) firsts.set(key, value);
    }
    return [...firsts.values()];
  }
  function sortBy(values, ...keys) {
    return [...values].sort((left, right) => {
      for (let at = 0; at < keys.length; at++) {
        const key = keys[at];
        const a = key(left);
        const b = key(right);
        if (a !== b) return a < b ? -1 : 1;
      }
      return 0;
    });
  }
  var NOTHING;
  var init_collections = __esm({
    "src/collections.ts"() {
      "use strict";
      NOTHING = /* @__PURE__ */ Symbol();
    }
  });

  // src/report/phrases.ts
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

  // src/report/exposure.ts
  var init_exposure = __esm({
    "src/report/exposure.ts"() {
      "use strict";
      init_collections();
      init_phrases();
    }
  });

  // src/render/wording/symbols.ts
  function symbolLabel({ file, symbol }) {
    if (symbol === "<module>") return shortPath(file);
    if (symbol === "_") return `unnamed in ${shortPath(file)}`;
    const stem = () => shortPath(file).replace(/\.\w+$/, "").replace(/(?<=.)\/index$/, "");
    return symbol.replace(/^default(?=$|\.)/, stem);
  }
  var init_symbols = __esm({
    "src/render/wording/symbols.ts"() {
      "use strict";
      init_collections();
      init_exposure();
      init_phrases();
      init_paths();
    }
  });

  // src/render/html/names.ts
  function labelOfSymbol(symbol) {
    return symbol.symbol === "_" ? `unnamed in ${shortPath(symbol.file)}` : symbolLabel(symbol);
  }
  var init_names = __esm({
    "src/render/html/names.ts"() {
      "use strict";
      init_paths();
      init_symbols();
    }
  });

  // src/render/html/page/tree.ts
  function lineage(node) {
    return node.parent ? [node, ...lineage(node.parent)] : [];
  }
  function descendants(node) {
    return node.children.flatMap((child) => [child, ...descendants(child)]);
  }
  function isWithin(node, holder) {
    return node !== void 0 && (node === holder || isWithin(node.parent, holder));
  }
  function keyOf(target) {
    if ("module" in target) return `module:${target.module}`;
    return target.symbol === void 0 ? `file:${target.file}` : `symbol:${target.file}#${target.symbol}`;
  }
  function makeNode(id, key, kind, label, name, marks) {
    const { risk, highlight, caption, measures = [], sections = [] } = marks;
    const texts = { label: printable(label), name: printable(name) };
    const level = risk ? RISK_LEVELS.indexOf(risk) : -1;
    const told = { highlight, caption, measures, sections };
    return {
      id,
      key,
      kind,
      ...texts,
      ...told,
      children: [],
      risk: level,
      inheritsRisk: !risk,
      lit: !!highlight,
      weight: 0
    };
  }
  function sumUp(node) {
    node.children.forEach(sumUp);
    node.children.sort((a, b) => Number(b.lit) - Number(a.lit) || b.risk - a.risk || b.weight - a.weight);
    node.lit ||= node.children.some(({ lit }) => lit);
    if (node.inheritsRisk) node.risk = node.children.reduce((highest, { risk }) => Math.max(highest, risk), -1);
  }
  var RISK_LEVELS, PROBLEM_WEIGHT, isTogether, Tree;
  var init_tree = __esm({
    "src/render/html/page/tree.ts"() {
      "use strict";
      init_terminal_text();
      init_paths();
      init_names();
      RISK_LEVELS = ["low", "medium", "high", "critical"];
      PROBLEM_WEIGHT = 1e3;
      isTogether = ({ mark }) => mark === "together";
      Tree = class {
        root = makeNode("root", "root", "root", "", "", {});
        nodes = [];
        edges = [];
        byKey = /* @__PURE__ */ new Map([[this.root.key, this.root]]);
        constructor({ modules, files, symbols, edges }) {
          const addModule = (path, marks = {}) => this.find({ module: path }) ?? this.add({ module: path }, this.root, moduleLabel(path), path, marks);
          for (const module of modules) addModule(module.path, module);
          for (const file of files) {
            const label = file.path.startsWith(`${file.module}/`) ? file.path.slice(file.module.length + 1) : file.path;
            const node = this.add({ file: file.path }, addModule(file.module), label, file.path, file);
            if (!file.elsewhere) node.place = { file: file.path, line: 0 };
          }
          for (const symbol of symbols) {
            const { file, name } = symbol;
            const parent = this.find({ file });
            if (parent && !this.find({ file, symbol: name }))
              this.add(
                { file, symbol: name },
                parent,
                labelOfSymbol({ file, symbol: name }),
                `${file}#${name}`,
                symbol
              ).place = symbol.place;
          }
          for (const edge of edges) {
            const whole = this.connect(edge);
            for (const use of edge.uses ?? []) {
              const evidence = [{ place: { file: edge.from.file, line: use.line }, seen: "The use" }];
              this.connect({ from: { ...edge.from, symbol: use.from }, to: { ...edge.to, symbol: use.to }, evidence }, whole);
            }
          }
          sumUp(this.root);
        }
        find(target) {
          return this.byKey.get(keyOf(target));
        }
        withKey(key) {
          return key === void 0 ? void 0 : this.byKey.get(key);
        }
        connect(edge, partOf) {
          const [from, to] = [this.find(edge.from), this.find(edge.to)];
          if (!from || !to) return void 0;
          const made = { ...edge, from, to, partOf };
          this.edges.push(made);
          for (const node of [...lineage(from), ...lineage(to)]) node.weight += edge.mark === "problem" ? PROBLEM_WEIGHT : 1;
          return made;
        }
        add(target, parent, label, name, marks) {
          const kind = "module" in target ? "module" : target.symbol === void 0 ? "file" : "symbol";
          const node = { ...makeNode(`n${this.nodes.length}`, keyOf(target), kind, label, name, marks), parent };
          parent.children.push(node);
          this.nodes.push(node);
          this.byKey.set(node.key, node);
          return node;
        }
      };
    }
  });

  // src/render/html/page/filters.ts
  function applyFilters(tree, filters) {
    const { cost, balance, strength, distance, volatility, risk } = filters;
    const byScore = countFilters({ ...filters, risk: 0 }) > 0;
    const isRisky = (node) => risk === 0 || node.risk >= risk;
    const scores = ({ score, cost: own = 0 }) => score !== void 0 && own >= cost && score.balance <= (balance || Infinity) && score.strength >= strength && score.distance >= distance && score.volatility >= volatility;
    const passes = (edge) => (!byScore || scores(edge)) && (isRisky(edge.from) || isRisky(edge.to));
    const edges = tree.edges.filter((edge) => passes(edge.partOf ?? edge));
    const nodes = [...edges.flatMap(({ from, to }) => [from, to]), ...byScore ? [] : tree.nodes.filter(isRisky)];
    return { nodes: new Set([...new Set(nodes)].flatMap(lineage)), edges };
  }
  var NO_FILTERS, FILTER_NAMES, countFilters, FILTER_CHOICES;
  var init_filters = __esm({
    "src/render/html/page/filters.ts"() {
      "use strict";
      init_tree();
      NO_FILTERS = { cost: 0, balance: 0, strength: 0, distance: 0, volatility: 0, risk: 0 };
      FILTER_NAMES = Object.keys(NO_FILTERS);
      countFilters = (filters) => FILTER_NAMES.filter((name) => filters[name] !== 0).length;
      FILTER_CHOICES = {
        cost: [
          [0.1, "0.1+ a year"],
          [0.5, "0.5+ a year"],
          [1, "1+ a year"],
          [5, "5+ a year"]
        ],
        balance: [
          [7, "7 or less"],
          [4, "4 or less"],
          [2, "2 or less"]
        ],
        strength: [
          [3, "3+ data or API"],
          [8, "8+ calls code"],
          [9, "9+ repeats logic"],
          [10, "10 internals"]
        ],
        distance: [
          [3, "3+ nearby"],
          [6, "6+ other module"],
          [8, "8+ other package"]
        ],
        volatility: [
          [6, "6+ at times"],
          [10, "10 often"]
        ],
        risk: [
          [1, "medium+"],
          [2, "high+"],
          [3, "critical"]
        ]
      };
    }
  });

  // src/render/html/page/view-state.ts
  function linkTo({ filters, at, arrow, via, open, shut, query, order }) {
    const lists = { at, via: via.join("\0") === at.join("\0") ? [] : via, open, shut };
    const pairs = [
      ...Object.entries(lists).flatMap(([name, keys]) => keys.map((key) => [name, key])),
      ...Object.entries({ arrow, search: query, couplings: order, ...filters }).flatMap(
        ([name, value]) => value ? [[name, String(value)]] : []
      )
    ];
    return new URLSearchParams(pairs).toString().replaceAll("%2F", "/").replaceAll("%3A", ":");
  }
  function stateOf(link) {
    const given = new URLSearchParams(link);
    const filters = { ...NO_FILTERS };
    for (const name of FILTER_NAMES)
      filters[name] = FILTER_CHOICES[name].find(([value]) => String(value) === given.get(name))?.[0] ?? 0;
    const at = given.getAll("at").slice(0, 2);
    return {
      filters,
      at,
      arrow: given.get("arrow") ?? void 0,
      via: given.has("via") ? given.getAll("via") : at,
      open: given.getAll("open"),
      shut: given.getAll("shut"),
      query: given.get("search") ?? "",
      order: ORDERS.find((order) => order === given.get("couplings"))
    };
  }
  var ORDERS, OPENING;
  var init_view_state = __esm({
    "src/render/html/page/view-state.ts"() {
      "use strict";
      init_filters();
      ORDERS = ["cost", "-cost", "balance", "-balance"];
      OPENING = { filters: NO_FILTERS, at: [], via: [], open: [], shut: [], query: "" };
    }
  });

  // src/render/html/page/address.ts
  function followAddress(explorer) {
    const follow = () => explorer.show(stateOf(location.hash.slice(1)), "return");
    addEventListener("popstate", follow);
    follow();
  }
  function recordView({ state }, move) {
    if (move === "return") return;
    const link = linkTo(state);
    const address = location.href.replace(/#.*|$/s, () => link && `#${link}`);
    try {
      if (move === "amend") history.replaceState(history.state, "", address);
      else history.pushState({ behind: viewsBehind() + 1 }, "", address);
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
    }
  }
  var viewsBehind;
  var init_address = __esm({
    "src/render/html/page/address.ts"() {
      "use strict";
      init_view_state();
      viewsBehind = () => history.state?.behind ?? 0;
    }
  });

  // src/render/wording/sentence.ts
  function phrases(sentence2) {
    return sentence2.split(/`([^`]+)`/).map((text, index) => ({ text, isName: index % 2 === 1 })).filter(({ text }) => text !== "");
  }
  function capitalise(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
  }
  function shorten(text, length) {
    if (text.length <= length) return text;
    const characters = [...text];
    if (characters.length <= length) return text;
    const start = Math.floor((length - 1) / 2);
    return `${characters.slice(0, start).join("")}\u2026${characters.slice(start + 1 - length).join("")}`;
  }
  var init_sentence = __esm({
    "src/render/wording/sentence.ts"() {
      "use strict";
    }
  });

  // src/render/html/page/dom.ts
  function element(tag, attributes = {}, ...children) {
    const made = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.append(...children.filter((child) => child !== false && child !== void 0));
    return made;
  }
  function button(attributes, onClick, ...children) {
    const made = element("button", { type: "button", ...attributes }, ...children);
    made.addEventListener("click", onClick);
    return made;
  }
  function pathText(text) {
    const [, start = text, end] = /^(.*?)([^/]{0,6}:\d+)$/su.exec(text) ?? [];
    const steps = start.split(/(?<=\/)/).flatMap((step) => step.endsWith("/") ? [step, element("wbr")] : step);
    return [...steps, end !== void 0 && element("span", { class: "whole" }, end)];
  }
  function sentence(text) {
    return phrases(text).map((phrase) => phrase.isName ? element("code", {}, ...pathText(phrase.text)) : phrase.text);
  }
  var init_dom = __esm({
    "src/render/html/page/dom.ts"() {
      "use strict";
      init_sentence();
    }
  });

  // src/render/html/page/counts.ts
  function wholeEdges(edges) {
    const present = new Set(edges);
    return edges.filter(({ partOf }) => !partOf || !present.has(partOf));
  }
  function countEdges(edges, all) {
    const [some, totals] = [edges, all ?? edges].map((each) => groupBy(wholeEdges(each), nounOf));
    const counts = NOUNS.flatMap((noun) => {
      const total = totals?.get(noun)?.length;
      return total ? `${all ? `${some?.get(noun)?.length ?? 0} of ` : ""}${count(total, noun)}` : [];
    });
    return listOf(counts, NOUNS.length);
  }
  var NOUNS, nounOf;
  var init_counts = __esm({
    "src/render/html/page/counts.ts"() {
      "use strict";
      init_collections();
      init_phrases();
      NOUNS = ["coupling", "use", "request", "pair"];
      nounOf = ({ score, mark }) => score ? "coupling" : mark === "request" ? "request" : mark === "together" ? "pair" : "use";
    }
  });

  // src/render/html/page/scene.ts
  function composeScene(root, subset, open, pinned, rooms) {
    const boxes = [];
    const boxOf = /* @__PURE__ */ new Map();
    const fill = (holder, parent) => {
      const children = childrenIn(subset, holder);
      const room = rooms[holder.kind];
      const rest = { id: `${holder.id}-rest`, node: holder, role: "rest", parent, hidden: 0 };
      for (const [index, node] of children.entries()) {
        if (index >= room && children.length > room + 1 && !pinned.has(node)) {
          rest.hidden++;
          boxOf.set(node, rest);
          continue;
        }
        const hidden = childrenIn(subset, node).length;
        const box = { id: node.id, node, role: hidden > 0 && open.has(node) ? "open" : "closed", parent, hidden };
        boxes.push(box);
        boxOf.set(node, box);
        if (box.role === "open") fill(node, box.id);
      }
      if (rest.hidden > 0) boxes.push(rest);
    };
    fill(root);
    const nearestBox = (node) => node && (boxOf.get(node) ?? nearestBox(node.parent));
    const arrows = bundle(subset.edges, nearestBox).map((arrow, rank) => ({ ...arrow, isSpare: rank >= rooms.arrows }));
    return { boxes, arrows };
  }
  function bundle(edges, boxOf) {
    const arrows = /* @__PURE__ */ new Map();
    const encloses = (outer, inner) => outer.role === "open" && isWithin(inner.node, outer.node);
    for (const edge of edges) {
      const [from, to] = [boxOf(edge.from), boxOf(edge.to)];
      if (!from || !to || from === to || encloses(from, to) || encloses(to, from)) continue;
      const id = `${from.id}_${to.id}`;
      const arrow = arrows.get(id) ?? { id, from, to, edges: [], problems: 0 };
      arrow.edges.push(edge);
      if (edge.mark === "problem") arrow.problems++;
      arrows.set(id, arrow);
    }
    for (const arrow of arrows.values()) {
      const marks = new Set(arrow.edges.map(({ mark }) => mark));
      arrow.mark = arrow.problems > 0 ? "problem" : marks.size === 1 ? [...marks][0] : void 0;
    }
    const size = memoize(({ edges: edges2 }) => wholeEdges(edges2).length);
    const isAcross = ({ edges: edges2, mark }) => Number(mark === "request" || edges2.some(isTogether));
    return [...arrows.values()].sort(
      (a, b) => b.problems - a.problems || isAcross(b) - isAcross(a) || size(b) - size(a) || b.edges.length - a.edges.length
    );
  }
  function outlineOf({ boxes, arrows }) {
    const parts = [
      ...boxes.map(({ id, role, hidden }) => [id, role, hidden]),
      ...arrows.map(({ id, edges, isSpare }) => [id, edges.length, isSpare])
    ];
    return parts.join(" ");
  }
  function childrenIn({ nodes }, holder) {
    return holder.children.filter((child) => nodes.has(child));
  }
  function openAtStart(root, subset, { atStart }) {
    const modules = childrenIn(subset, root);
    const files = modules.flatMap((module) => childrenIn(subset, module));
    const growth = (node) => Math.max(childrenIn(subset, node).length - 1, 0);
    if (files.reduce((sum, file) => sum + 1 + growth(file), 0) <= atStart) return /* @__PURE__ */ new Set([...modules, ...files]);
    const open = new Set(modules.length === 1 || files.length <= atStart / 2 ? modules : []);
    let boxes = open.size > 0 ? files.length : modules.length;
    for (const node of [...modules, ...files]) {
      const isShown = lineage(node).every((step) => step === node || open.has(step));
      if (open.has(node) || !node.lit || !isShown || boxes + growth(node) > atStart) continue;
      open.add(node);
      boxes += growth(node);
    }
    return open;
  }
  var WIDE_ROOM, NARROW_ROOM;
  var init_scene = __esm({
    "src/render/html/page/scene.ts"() {
      "use strict";
      init_collections();
      init_counts();
      init_tree();
      WIDE_ROOM = { root: 48, module: 24, file: 12, symbol: 0, atStart: 24, arrows: 45 };
      NARROW_ROOM = { root: 8, module: 5, file: 4, symbol: 0, atStart: 7, arrows: 12 };
    }
  });

  // src/render/html/page/selection.ts
  function crossing(edges, node) {
    return edges.filter(({ from, to }) => isWithin(from, node) !== isWithin(to, node));
  }
  function between(edges, from, to) {
    const leads = (start, end) => isWithin(start, from) && isWithin(end, to);
    return edges.filter((edge) => leads(edge.from, edge.to) || isTogether(edge) && leads(edge.to, edge.from));
  }
  function including(passing, [first, second], tree) {
    if (passing.edges.length === tree.edges.length && passing.nodes.size === tree.nodes.length) return passing;
    const isShown = second ? between(passing.edges, first, second).length > 0 : passing.nodes.has(first);
    if (isShown || !first.parent) return passing;
    const edges = second ? between(tree.edges, first, second) : crossing(tree.edges, first);
    const nodes = [first, ...second ? [second] : descendants(first), ...edges.flatMap(({ from, to }) => [from, to])];
    return { nodes: /* @__PURE__ */ new Set([...passing.nodes, ...nodes.flatMap(lineage)]), edges: [...passing.edges, ...edges] };
  }
  var init_selection = __esm({
    "src/render/html/page/selection.ts"() {
      "use strict";
      init_tree();
    }
  });

  // src/render/html/page/explorer.ts
  var Explorer;
  var init_explorer = __esm({
    "src/render/html/page/explorer.ts"() {
      "use strict";
      init_filters();
      init_scene();
      init_selection();
      init_tree();
      init_view_state();
      Explorer = class {
        constructor(tree, room) {
          this.tree = tree;
          this.room = room;
          this.passing = this.subset = applyFilters(tree, this.state.filters);
        }
        tree;
        room;
        state = OPENING;
        selection;
        /** What the filters pass. */
        passing;
        /** The same, with the selection if they would hide it. */
        subset;
        scene = { boxes: [], arrows: [] };
        onChange = () => void 0;
        open = /* @__PURE__ */ new Set();
        show(state, move) {
          const { tree } = this;
          if (state.filters !== this.state.filters) this.passing = applyFilters(tree, state.filters);
          this.state = state;
          const ends = this.endsOf(state.at);
          this.subset = ends ? including(this.passing, ends, tree) : this.passing;
          const pinned = this.nodesOf(state.via).map(lineage);
          const holders = pinned.flatMap((nodes) => nodes.slice(1));
          this.open = /* @__PURE__ */ new Set([
            ...openAtStart(tree.root, this.passing, this.room()),
            ...holders,
            ...this.nodesOf(state.open)
          ]);
          for (const node of this.nodesOf(state.shut)) this.open.delete(node);
          this.scene = composeScene(tree.root, this.subset, this.open, new Set(pinned.flat()), this.room());
          this.selection = this.selectionOf(ends);
          this.onChange(move);
        }
        /** The opening picture. Only the filters stay. */
        home() {
          this.go({ ...OPENING, filters: this.state.filters }, "home");
        }
        /** The selection stays if it passes. */
        filter(filters) {
          const [ends, passing] = [this.endsOf(this.state.at), applyFilters(this.tree, filters)];
          const stays = ends && including(passing, ends, this.tree) === passing;
          this.go({ ...stays ? this.state : OPENING, order: this.state.order, filters });
        }
        search(query) {
          this.go({ ...this.state, query }, query === "" ? "resume" : this.state.query === "" ? "step" : "amend");
        }
        listCouplings(order) {
          this.go({ ...OPENING, filters: this.state.filters, order }, this.state.order ? "amend" : "step");
        }
        collapse() {
          const { filters } = this.state;
          const shut = [...openAtStart(this.tree.root, this.passing, this.room())].map(({ key }) => key);
          this.go({ ...OPENING, filters, shut }, "resume");
        }
        isOpen(node) {
          return this.open.has(node);
        }
        toggle(node) {
          const others = (keys) => keys.filter((key) => key !== node.key);
          const [open, shut] = [others(this.state.open), others(this.state.shut)];
          (this.isOpen(node) ? shut : open).push(node.key);
          this.go({ ...this.selecting([node]), open, shut });
        }
        /** Selects what is already drawn. */
        pick(ends, move) {
          this.go(this.selecting(ends), move);
        }
        pickArrow({ id, from, to }) {
          if (from.role === "rest" || to.role === "rest") this.go({ ...this.selecting([]), arrow: id });
          else this.pick([from.node, to.node]);
        }
        /** Opens whatever hides the ends. What was opened before is shut again, or a few jumps would bury the graph. */
        reveal(ends) {
          if (ends.every((node) => this.scene.boxes.some(({ id }) => id === node.id))) return this.pick(ends);
          const state = this.selecting(ends);
          this.go({ ...state, via: state.at, open: [], shut: [] });
        }
        /** What an item points at, if the graph has it. */
        resolve(target) {
          const [first, second] = ("from" in target ? [target.from, target.to] : [target]).map((end) => this.tree.find(end));
          return first && ("from" in target ? second && [first, second] : [first]);
        }
        go(state, move = "step") {
          if (linkTo(state) !== linkTo(this.state)) this.show(state, move);
        }
        selecting(nodes) {
          return { ...this.state, at: nodes.map(({ key }) => key), arrow: void 0, query: "", order: void 0 };
        }
        nodesOf(keys) {
          return keys.flatMap((key) => this.tree.withKey(key) ?? []);
        }
        endsOf(keys) {
          const [first, second] = this.nodesOf(keys);
          return first && (second ? [first, second] : [first]);
        }
        selectionOf(ends) {
          const [from, to] = ends ?? [];
          if (from) return to ? { from, to, edges: between(this.subset.edges, from, to) } : { node: from };
          const arrow = this.scene.arrows.find(({ id }) => id === this.state.arrow);
          return arrow && { from: arrow.from.node, to: arrow.to.node, edges: arrow.edges };
        }
      };
    }
  });

  // src/render/html/page/filter-menus.ts
  function filterMenus(explorer) {
    const selects = FILTER_NAMES.map((name) => {
      const options = [[0, "any"], ...FILTER_CHOICES[name]].map(
        ([value, label]) => element("option", { value: String(value) }, label)
      );
      const select = element("select", { name }, ...options);
      select.addEventListener(
        "change",
        () => explorer.filter({ ...explorer.state.filters, [name]: Number(select.value) })
      );
      return { name, select };
    });
    const clear = button({ class: "clear" }, () => explorer.filter(NO_FILTERS), "Clear filters");
    const unfold = button(
      { class: "unfold", "aria-expanded": "false" },
      () => unfold.setAttribute("aria-expanded", String(unfold.getAttribute("aria-expanded") === "false"))
    );
    const menus = selects.map(({ name, select }) => element("label", {}, capitalise(name), select));
    return {
      parts: [unfold, element("div", { class: "filters" }, ...menus, clear)],
      sync() {
        const { filters } = explorer.state;
        for (const { name, select } of selects) {
          select.value = String(filters[name]);
          select.classList.toggle("active", filters[name] !== 0);
        }
        const amount = countFilters(filters);
        clear.toggleAttribute("disabled", amount === 0);
        unfold.textContent = amount > 0 ? `Filters (${amount})` : "Filters";
      }
    };
  }
  var init_filter_menus = __esm({
    "src/render/html/page/filter-menus.ts"() {
      "use strict";
      init_sentence();
      init_dom();
      init_filters();
    }
  });

  // src/render/html/page/footer.ts
  function legend(marks) {
    return LEGEND.filter(([mark]) => marks.has(mark)).map(
      ([mark, sign, meaning]) => element("span", { class: mark ?? "", "data-sign": sign }, meaning)
    );
  }
  function describeScene({ scene, passing, tree, selection, state }) {
    if (scene.boxes.length === 0) return [tree.nodes.length > 0 ? "Nothing passes these filters." : "Nothing to draw."];
    const isFiltered = countFilters(state.filters) > 0;
    const counts = countEdges(passing.edges, isFiltered ? tree.edges : void 0);
    const selected = selection && "node" in selection && selection.node.parent ? selection.node : void 0;
    const drawn = scene.arrows.filter(({ isSpare }) => !isSpare).length;
    const hint = selected ? selected.children.length > 0 && "Double-click the box to expand or collapse it." : drawn < scene.arrows.length && `${drawn} of ${count(scene.arrows.length, "arrow")} are drawn; select a box for its own.`;
    return [
      counts && `${counts}${isFiltered ? " pass" : ""}. `,
      selected && element("span", { class: "spoken" }, `Selected ${selected.label}. `),
      hint && element("span", { class: "hint" }, hint)
    ];
  }
  var LEGEND;
  var init_footer = __esm({
    "src/render/html/page/footer.ts"() {
      "use strict";
      init_phrases();
      init_counts();
      init_dom();
      init_filters();
      LEGEND = [
        [void 0, "\u2500\u2500\u25B6", "uses"],
        ["problem", "\u2500\u25C6\u25B6", "a problem"],
        ["interface", "\u254C\u254C\u25B7", "through an interface"],
        ["request", "\u25CF\u2500\u25B6", "over HTTP"],
        ["probable", "\u2508\u2508\u25B6", "matched by name"],
        ["gone", "\u254C\u254C\u25B6", "removed"],
        ["together", "\u254C\u254C\u254C", "change together"]
      ];
    }
  });

  // global:cytoscape
  var cytoscape_default;
  var init_cytoscape = __esm({
    "global:cytoscape"() {
      cytoscape_default = globalThis.graphPackages["cytoscape"];
    }
  });

  // global:cytoscape-dagre
  var cytoscape_dagre_default;
  var init_cytoscape_dagre = __esm({
    "global:cytoscape-dagre"() {
      cytoscape_dagre_default = globalThis.graphPackages["cytoscape-dagre"];
    }
  });

  // src/render/html/page/camera.ts
  function zoomToFit(graph, { w, h } = graph.nodes().boundingBox()) {
    return Math.min((graph.width() - 2 * MARGIN) / w, (graph.height() - 2 * MARGIN) / h);
  }
  function fit(graph, least = 0) {
    if (graph.nodes().empty()) return;
    graph.zoom(Math.max(Math.min(zoomToFit(graph), LARGEST_ZOOM), least));
    graph.center(graph.nodes());
    const { x1, y1 } = graph.nodes().renderedBoundingBox();
    graph.panBy({ x: Math.max(MARGIN - x1, 0), y: Math.max(MARGIN - y1, 0) });
  }
  function zoom(graph, direction, chosen) {
    const whole = { x1: 0, y1: 0, w: graph.width(), h: graph.height() };
    const { x1, y1, w, h } = chosen.empty() ? whole : chosen.renderedBoundingBox();
    graph.zoom({ level: graph.zoom() * ZOOM_STEP ** direction, renderedPosition: { x: x1 + w / 2, y: y1 + h / 2 } });
    keepInView(graph, chosen);
  }
  function isInView(graph, chosen) {
    const { x1, x2, y1, y2 } = chosen.renderedBoundingBox();
    return x2 > 0 && y2 > 0 && x1 < graph.width() && y1 < graph.height();
  }
  function keepInView(graph, chosen) {
    if (chosen.empty()) return;
    const shift = (start, end, length) => {
      const [toStart, toEnd] = [-start, length - end];
      return Math.min(Math.max(0, Math.min(toStart, toEnd)), Math.max(toStart, toEnd));
    };
    const { x1, x2, y1, y2 } = chosen.renderedBoundingBox();
    graph.panBy({ x: shift(x1 - 4, x2 + 4, graph.width()), y: shift(y1 - 4, y2 + 4, graph.height()) });
  }
  var MARGIN, LARGEST_ZOOM, ZOOM_STEP;
  var init_camera = __esm({
    "src/render/html/page/camera.ts"() {
      "use strict";
      MARGIN = 16;
      LARGEST_ZOOM = 1.2;
      ZOOM_STEP = 1.3;
    }
  });

  // src/render/html/page/emphasis.ts
  function emphasise(graph, chosen) {
    graph.elements().removeClass("chosen near faded");
    if (chosen.empty()) return;
    const inside = chosen.nodes().union(chosen.nodes().descendants());
    const touching = inside.connectedEdges();
    const arrows = chosen.edges().union(inside.length > 1 ? thinned(touching, inside) : touching).addClass("near");
    const boxes = inside.union(arrows.connectedNodes());
    graph.elements().not(boxes.union(boxes.nodes().ancestors()).union(arrows)).addClass("faded");
    chosen.addClass("chosen");
  }
  function thinned(touching, inside) {
    const farEnd = (arrow) => arrow.connectedNodes().not(inside).first().id();
    const firsts = new Set(distinctBy(touching.toArray(), farEnd));
    return touching.filter((arrow) => !arrow.data("spare") || firsts.has(arrow));
  }
  var init_emphasis = __esm({
    "src/render/html/page/emphasis.ts"() {
      "use strict";
      init_collections();
    }
  });

  // src/render/html/page/box-labels.ts
  function boxLabeller(boxes, subset) {
    const drawn = boxes.filter(({ role }) => role !== "rest").map(({ node }) => node);
    const names = new Map([...groupBy(drawn, ({ parent }) => parent).values()].flatMap(nameSiblings));
    return ({ node, role, hidden }) => {
      if (role === "rest") return [count(hidden, `more ${CHILD_NOUNS[node.kind]}`)];
      const caption = role === "closed" ? captionOf(node, subset) : "";
      return [...names.get(node) ?? [], ...caption ? [caption] : []];
    };
  }
  function nameSiblings(nodes) {
    const ends = distinctEnds(nodes.map(({ label }) => label));
    const endOf = ({ label }) => label.length > LONGEST_LINE ? ends.get(label) ?? label : label;
    const cut = (end) => end.length > LONGEST_LINE ? shorten(shortModule(end), LONGEST_LINE) : end;
    return [...groupBy(nodes, (node) => cut(endOf(node)))].flatMap(
      ([short, alike]) => alike.map((node) => [node, alike.length === 1 ? [short] : wrap(endOf(node))])
    );
  }
  function captionOf(node, subset) {
    const [shown, all] = [childrenIn(subset, node).length, node.children.length];
    const isCounted = shown > 0 && (node.kind === "module" || all > 1);
    const contents2 = `${shown < all ? `${shown} of ` : ""}${count(all, CHILD_NOUNS[node.kind])}`;
    return [isCounted && contents2, node.risk > 0 && describeRisk(node), node.caption].filter(Boolean).join(" \xB7 ");
  }
  function describeRisk(node, isNamed = false) {
    const risk = `${RISK_LEVELS[node.risk]} risk`;
    if (!node.inheritsRisk || node.children.length === 1) return risk;
    const amount = node.children.filter((child) => child.risk === node.risk).length;
    return `${isNamed ? count(amount, CHILD_NOUNS[node.kind]) : amount} at ${risk}`;
  }
  var CHILD_NOUNS, LONGEST_LINE, LINE, wrap;
  var init_box_labels = __esm({
    "src/render/html/page/box-labels.ts"() {
      "use strict";
      init_collections();
      init_phrases();
      init_paths();
      init_sentence();
      init_scene();
      init_tree();
      CHILD_NOUNS = { root: "module", module: "file", file: "symbol", symbol: "" };
      LONGEST_LINE = 32;
      LINE = new RegExp(`.{1,${LONGEST_LINE}}$|.{1,${LONGEST_LINE}}/|.{1,${LONGEST_LINE}}`, "gsu");
      wrap = (name) => name.match(LINE) ?? [name];
    }
  });

  // src/render/html/page/graph-style.ts
  function graphStyle() {
    const variables = getComputedStyle(document.documentElement);
    const colour = (name) => variables.getPropertyValue(`--${name}`).trim();
    const line = (name) => ({
      "line-color": colour(name),
      "source-arrow-color": colour(name),
      "target-arrow-color": colour(name)
    });
    return [
      {
        selector: "node",
        style: {
          label: "data(label)",
          width: "data(width)",
          height: "data(height)",
          shape: "round-rectangle",
          color: colour("text"),
          "font-size": FONT_SIZE,
          "font-family": FONT_FAMILY,
          "text-valign": "center",
          "text-wrap": "wrap",
          "text-max-width": "1000px",
          "line-height": 1.25,
          "background-color": colour("surface"),
          "border-width": 1,
          "border-color": colour("line")
        }
      },
      { selector: "node.module", style: { shape: "rectangle" } },
      { selector: "node.lit", style: { "font-weight": "bold", "border-width": 2.5, "border-color": colour("muted") } },
      {
        selector: "node.warning",
        style: { "background-color": colour("warning-fill"), "border-color": colour("warning") }
      },
      { selector: "node.bad", style: { "background-color": colour("bad-fill"), "border-color": colour("bad") } },
      { selector: "node.rest", style: { "border-style": "dashed", color: colour("muted") } },
      {
        selector: "node.open",
        style: {
          "text-valign": "top",
          "text-margin-y": -3,
          "background-opacity": 0.35,
          "min-width": "data(width)",
          "text-background-color": colour("page"),
          "text-background-opacity": 0.85,
          padding: "8px"
        }
      },
      { selector: "node.open.file", style: { color: colour("muted"), "font-size": FONT_SIZE - 1 } },
      {
        selector: "edge",
        style: {
          width: "data(width)",
          "curve-style": "straight",
          "target-arrow-shape": "triangle",
          ...line("line")
        }
      },
      { selector: "edge.long", style: { "curve-style": "bezier", "control-point-step-size": 24 } },
      { selector: "edge.near", style: line("accent") },
      { selector: "edge.probable", style: { "line-style": "dotted" } },
      {
        selector: "edge.interface",
        style: { "line-style": "dashed", "target-arrow-fill": "hollow", "arrow-scale": 1.3 }
      },
      { selector: "edge.request", style: { "source-arrow-shape": "circle", ...line("request") } },
      {
        selector: "edge.together",
        style: { "line-style": "dashed", "target-arrow-shape": "none", width: 2, ...line("accent") }
      },
      { selector: "edge.gone", style: { "line-style": "dashed", ...line("good") } },
      {
        selector: "edge.problem",
        style: { ...line("bad"), "mid-target-arrow-shape": "diamond", "mid-target-arrow-color": colour("bad") }
      },
      { selector: "edge[?spare]", style: { display: "none" } },
      { selector: "edge.faded", style: { opacity: 0.1 } },
      { selector: "node.faded", style: { "text-opacity": 0.5, "border-opacity": 0.3 } },
      { selector: "edge.near", style: { display: "element" } },
      { selector: "node.chosen", style: { "outline-width": 3, "outline-offset": 2, "outline-color": colour("accent") } },
      {
        selector: "edge.chosen",
        style: { "underlay-color": colour("accent"), "underlay-opacity": 0.3, "underlay-padding": 5 }
      }
    ];
  }
  var FONT_SIZE, FONT_FAMILY;
  var init_graph_style = __esm({
    "src/render/html/page/graph-style.ts"() {
      "use strict";
      FONT_SIZE = 13;
      FONT_FAMILY = "system-ui, sans-serif";
    }
  });

  // src/render/html/page/graph-elements.ts
  function graphElements({ boxes, arrows }, subset) {
    const labelOf = boxLabeller(boxes, subset);
    return [...boxes.map((box) => boxElement(box, labelOf(box))), ...arrows.map(arrowElement)];
  }
  function boxElement({ id, node, role, parent }, lines) {
    const isLit = role === "closed" && node.lit;
    if (ruler) ruler.font = `${isLit ? "bold " : ""}${FONT_SIZE}px ${FONT_FAMILY}`;
    const width = Math.max(...lines.map((line) => ruler?.measureText(line).width ?? line.length * 8));
    return {
      data: {
        id,
        parent,
        label: lines.join("\n"),
        width: width + (role === "open" ? 0 : 18),
        height: 10 + lines.length * 16
      },
      classes: role === "closed" ? [node.kind, isLit ? "lit" : "", RISK_CLASSES[node.risk] ?? ""].join(" ") : `${node.kind} ${role}`
    };
  }
  function arrowElement({ id, from, to, edges, problems, mark, isSpare }) {
    const width = problems > 0 ? 2 : Math.min(1 + Math.log10(edges.length) / 2, 2);
    return {
      data: { id, source: from.id, target: to.id, width, problems, mark, spare: isSpare },
      classes: mark ?? ""
    };
  }
  var RISK_CLASSES, ruler;
  var init_graph_elements = __esm({
    "src/render/html/page/graph-elements.ts"() {
      "use strict";
      init_box_labels();
      init_graph_style();
      RISK_CLASSES = ["", "warning", "bad", "bad"];
      ruler = document.createElement("canvas").getContext("2d");
    }
  });

  // src/render/html/page/packing.ts
  function pack(nodes, shape, gap) {
    const framesFirst = nodes.toArray().sort((a, b) => b.descendants().length - a.descendants().length);
    const blocks = new Map(framesFirst.map((node) => [node, blockOf(node, shape, gap)]));
    const sizes = [...blocks.values()];
    const area = sizes.reduce((sum, { w: w2, h: h2 }) => sum + (w2 + gap) * (h2 + gap), 0);
    const rowLength = Math.max(Math.sqrt(area * shape), ...sizes.map(({ w: w2 }) => w2));
    const { w, h } = shelve(sizes, rowLength, gap);
    return {
      w,
      h,
      place(left, top) {
        const corners = shortenLinks(sizes, linksAmong(blocks), (order) => shelve(order, w, gap));
        for (const [block, [x, y]] of corners) block.place(left + x, top + y);
      }
    };
  }
  function shelve(blocks, rowLength, gap) {
    const corners = /* @__PURE__ */ new Map();
    let [x, y, w, h] = [0, 0, 0, 0];
    for (const block of blocks) {
      if (x > 0 && x + block.w > rowLength) [x, y] = [0, h + gap];
      corners.set(block, [x, y]);
      [w, h] = [Math.max(w, x + block.w), Math.max(h, y + block.h)];
      x += block.w + gap;
    }
    return { w, h, corners };
  }
  function linksAmong(blocks) {
    const holders = /* @__PURE__ */ new Map();
    for (const [node, block] of blocks)
      for (const inner of node.union(node.descendants())) holders.set(inner.id(), block);
    const arrows = [...blocks.keys()][0]?.cy().edges("[!spare]").toArray() ?? [];
    return arrows.flatMap((arrow) => {
      const [from, to] = [holders.get(arrow.source().id()), holders.get(arrow.target().id())];
      return from && to && from !== to ? [[from, to]] : [];
    });
  }
  function shortenLinks(blocks, links, arrange2) {
    const judge = (order) => {
      const { h, corners } = arrange2(order);
      const length = links.reduce((sum, [a, b]) => {
        const [[ax, ay], [bx, by]] = [corners.get(a) ?? [0, 0], corners.get(b) ?? [0, 0]];
        return sum + Math.hypot(ax + a.w / 2 - bx - b.w / 2, ay + a.h / 2 - by - b.h / 2);
      }, 0);
      return { order, h, corners, length };
    };
    let best = judge(blocks);
    const room = best.h;
    for (let round = 0; round < SWAP_ROUNDS && links.length > 0; round++)
      for (const [index, a] of blocks.entries())
        for (const b of blocks.slice(index + 1)) {
          const swapped = judge(best.order.map((block) => block === a ? b : block === b ? a : block));
          if (swapped.h <= room && swapped.length < best.length) best = swapped;
        }
    return best.corners;
  }
  function blockOf(node, shape, gap) {
    const { width, height } = node.data();
    if (!node.isParent())
      return { w: width, h: height, place: (x, y) => void node.position({ x: x + width / 2, y: y + height / 2 }) };
    const inner = pack(node.children(), shape * 2, gap * 0.7);
    const w = Math.max(inner.w, width) + 2 * FRAME.side;
    const place = (x, y) => inner.place(x + (w - inner.w) / 2, y + FRAME.top);
    return { w, h: inner.h + FRAME.top + FRAME.side, place };
  }
  var FRAME, SWAP_ROUNDS;
  var init_packing = __esm({
    "src/render/html/page/packing.ts"() {
      "use strict";
      FRAME = { side: 10, top: 28 };
      SWAP_ROUNDS = 4;
    }
  });

  // src/render/html/page/layout.ts
  function arrange(graph) {
    if (graph.nodes().empty()) return;
    const isLayered = graph.nodes().length <= MAX_LAYERED_NODES && ["LR", "TB"].some((way) => layer(graph, way));
    if (!isLayered) packBest(graph);
    graph.edges().filter(isLong).addClass("long");
  }
  function isLong(arrow) {
    const [a, b] = [arrow.source().boundingBox(), arrow.target().boundingBox()];
    return Math.max(a.x1 - b.x2, b.x1 - a.x2, a.y1 - b.y2, b.y1 - a.y2) >= SHORTEST_BOW;
  }
  function layer(graph, rankDir) {
    const leaf = (node) => (node.isParent() ? node.descendants(":childless").first() : node).id();
    const guides = graph.add(
      graph.edges("[!spare]").map((edge) => ({ data: { source: leaf(edge.source()), target: leaf(edge.target()), width: 1 } }))
    );
    const options = { name: "dagre", rankDir, nodeSep: 14, edgeSep: 14, rankSep: 44, fit: false };
    graph.nodes().union(guides).layout(options).run();
    guides.remove();
    return zoomToFit(graph) >= LEGIBLE_ZOOM && !framesOverlap(graph);
  }
  function framesOverlap(graph) {
    return graph.nodes(":parent").some((frame) => {
      const a = frame.boundingBox();
      return frame.siblings().some((other) => {
        const b = other.boundingBox();
        return Math.min(a.x2, b.x2) - Math.max(a.x1, b.x1) > 6 && Math.min(a.y2, b.y2) - Math.max(a.y1, b.y1) > 6;
      });
    });
  }
  function packBest(graph) {
    const shape = graph.width() / graph.height();
    for (const gap of GAPS) {
      const packings = [0.7, 0.85, 1, 1.2, 1.5].map((factor) => pack(graph.nodes().orphans(), shape * factor, gap));
      const best = packings.reduce((a, b) => zoomToFit(graph, b) > zoomToFit(graph, a) ? b : a);
      if (zoomToFit(graph, best) >= 0.95 || gap === GAPS.at(-1)) return graph.batch(() => best.place(0, 0));
    }
  }
  var LEGIBLE_ZOOM, SHORTEST_BOW, MAX_LAYERED_NODES, GAPS;
  var init_layout = __esm({
    "src/render/html/page/layout.ts"() {
      "use strict";
      init_camera();
      init_packing();
      LEGIBLE_ZOOM = 0.75;
      SHORTEST_BOW = 70;
      MAX_LAYERED_NODES = 70;
      GAPS = [60, 44, 30, 18];
    }
  });

  // src/render/html/page/graph.ts
  var STEPS, LEAST_ZOOM, Graph;
  var init_graph = __esm({
    "src/render/html/page/graph.ts"() {
      "use strict";
      init_cytoscape();
      init_cytoscape_dagre();
      init_camera();
      init_emphasis();
      init_graph_elements();
      init_graph_style();
      init_layout();
      init_scene();
      init_view_state();
      STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
      LEAST_ZOOM = { wide: 0.65, narrow: 0.8 };
      cytoscape_default.use(cytoscape_dagre_default);
      Graph = class {
        constructor(container, explorer, narrow) {
          this.container = container;
          this.explorer = explorer;
          this.narrow = narrow;
          const limits = { minZoom: 0.1, maxZoom: 3, autounselectify: true, boxSelectionEnabled: false };
          this.canvas = cytoscape_default({ container, style: graphStyle(), ...limits });
          const nodeOf = ({ target }) => explorer.scene.boxes.find(({ id }) => id === target.id())?.node;
          this.canvas.on("tap", "node", (event) => {
            const node = nodeOf(event);
            if (node) explorer.pick([node]);
          });
          this.canvas.on("dbltap", "node", (event) => {
            const node = nodeOf(event);
            if (node?.parent && !event.target.hasClass("rest")) explorer.toggle(node);
          });
          this.canvas.on("tap", "edge", ({ target }) => {
            const arrow = explorer.scene.arrows.find(({ id }) => id === target.id());
            if (arrow) explorer.pickArrow(arrow);
          });
          this.canvas.on("tap", ({ target }) => target === this.canvas && explorer.home());
          this.canvas.on("dragfree", () => this.wasDragged = true);
          this.canvas.on("dragpan", () => this.follows = isInView(this.canvas, this.chosen()));
          this.canvas.on("scrollzoom pinchzoom", () => this.follows && keepInView(this.canvas, this.chosen()));
          container.addEventListener("keydown", (event) => this.onKey(event));
          matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.canvas.style(graphStyle()));
          new ResizeObserver(() => this.onResize()).observe(container);
        }
        container;
        explorer;
        narrow;
        canvas;
        drawn = { outline: "", link: "", size: "" };
        wasDragged = false;
        /** The user has not dragged the selection out of view. */
        follows = true;
        cameras = /* @__PURE__ */ new Map();
        update(move) {
          const { canvas, drawn } = this;
          const { scene, subset, state } = this.explorer;
          const [outline, link] = [outlineOf(scene), linkTo(state)];
          if (drawn.outline) this.cameras.set(drawn.link, { zoom: canvas.zoom(), pan: { ...canvas.pan() } });
          this.drawn = { outline, link, size: this.size() };
          const isNew = outline !== drawn.outline || move === "home" && this.wasDragged;
          if (isNew) {
            canvas.elements().remove();
            canvas.add(graphElements(scene, subset));
            if (this.narrow.matches) canvas.nodes().panify();
            arrange(canvas.resize());
            this.wasDragged = false;
          }
          canvas.batch(() => emphasise(canvas, this.chosen()));
          this.follows = true;
          const camera = move === "return" ? this.cameras.get(link) : void 0;
          if (camera) canvas.viewport(camera);
          else if (isNew || move === "home") this.frame();
          else keepInView(canvas, this.chosen());
        }
        /** The marks of the arrows that are drawn now. A plain arrow has none. */
        marks() {
          return new Set(this.canvas.edges("[!spare], .near").map((arrow) => arrow.data("mark")));
        }
        fit() {
          fit(this.canvas.resize());
        }
        zoom(direction) {
          zoom(this.canvas, direction, this.follows ? this.chosen() : this.canvas.collection());
        }
        frame() {
          fit(this.canvas.resize(), LEAST_ZOOM[this.narrow.matches ? "narrow" : "wide"]);
          keepInView(this.canvas, this.chosen());
        }
        size() {
          return `${this.container.clientWidth}\xD7${this.container.clientHeight}`;
        }
        onResize() {
          if (this.size() === this.drawn.size) return;
          this.drawn.size = this.size();
          this.cameras.clear();
          this.frame();
        }
        chosen() {
          const { selection, scene } = this.explorer;
          if (!selection) return this.canvas.collection();
          if ("node" in selection) return this.canvas.getElementById(selection.node.id);
          const chosen = new Set(selection.edges);
          const ids = new Set(scene.arrows.filter(({ edges }) => edges.some((edge) => chosen.has(edge))).map(({ id }) => id));
          return this.canvas.elements().filter((drawn) => ids.has(drawn.id()));
        }
        onKey(event) {
          if (event.ctrlKey || event.metaKey || event.altKey) return;
          const { scene, selection } = this.explorer;
          const selected = selection && "node" in selection ? selection.node : void 0;
          const step = STEPS[event.key];
          if (step) {
            const nodes = scene.boxes.filter(({ role }) => role !== "rest").map(({ node: node2 }) => node2);
            const node = nodes.at(selected ? (nodes.indexOf(selected) + step) % nodes.length : Math.min(step, 0));
            if (node) this.explorer.pick([node], selected ? "amend" : "step");
          } else if (event.key === "Enter" && selected?.parent) this.explorer.toggle(selected);
          else if (event.key === "+" || event.key === "=") this.zoom(1);
          else if (event.key === "-") this.zoom(-1);
          else if (event.key === "0") this.fit();
          else return;
          event.preventDefault();
        }
      };
    }
  });

  // src/render/links.ts
  function isCommit(revision) {
    return /^[\da-f]{7,64}$/.test(revision);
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
  function percentEncode(text) {
    return [...new TextEncoder().encode(text)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
  }
  var RENDERED_FILE;
  var init_links = __esm({
    "src/render/links.ts"() {
      "use strict";
      RENDERED_FILE = /\.(md|mdx|markdown|rst|adoc|csv|tsv|ipynb|svg)$/i;
    }
  });

  // src/render/html/page/lists.ts
  function placeLink(place, { links }) {
    const [href, label] = [urlOf(place, links), pathText(printable(placeLabel(place)))];
    if (!href) return element("span", { class: "place" }, ...label);
    return element("a", { class: "place", href, target: "_blank", rel: "noopener noreferrer" }, ...label);
  }
  function jump(ends, { explorer }, ...children) {
    return button({ class: "jump" }, () => explorer.reveal(ends), ...children);
  }
  function focusRow(row) {
    const target = row.matches("button") ? row : row.querySelector("button, a") ?? row;
    if (target.matches("li")) target.tabIndex = -1;
    target.focus();
  }
  function lazyRows(rows, write, first = FIRST_ROWS) {
    const items = element("ul");
    const extend = (by) => {
      const added = rows.slice(items.children.length, items.children.length + by).map(write);
      items.append(...added);
      const left = rows.length - items.children.length;
      more.textContent = left > FURTHER_ROWS ? `Show ${FURTHER_ROWS} more of ${left}` : `Show ${left} more`;
      if (left === 0) more.remove();
      return added;
    };
    const more = button({ class: "more" }, () => extend(FURTHER_ROWS).slice(0, 1).forEach(focusRow));
    extend(rows.length === first + 1 ? rows.length : first);
    return items.children.length < rows.length ? [items, more] : [items];
  }
  function heading(title, figure) {
    return element("h3", {}, ...sentence(title), figure && element("span", { class: "total" }, figure));
  }
  function list({ title, note, total = 0 }, rows, write) {
    if (rows.length === 0) return void 0;
    const figure = total > rows.length ? `first ${rows.length} of ${total}` : String(rows.length);
    return element(
      "section",
      {},
      heading(title, rows.length > FIRST_ROWS && figure),
      note && element("p", { class: "facts" }, ...sentence(note)),
      ...lazyRows(rows, write)
    );
  }
  function sectionList(section, context) {
    return list(section, section.items, (item) => itemRow(item, context));
  }
  function itemRow({ title, tone, sentences = [], place, target, items = [] }, context) {
    const { explorer } = context;
    const ends = target && explorer.resolve(target);
    const leadsOn = ends && (explorer.state.query !== "" || !isSelected(ends, explorer));
    return element(
      "li",
      { class: tone ?? "" },
      leadsOn ? jump(ends, context, ...sentence(title)) : element("div", {}, ...sentence(title)),
      place && placeLink(place, context),
      ...sentences.map((text) => element("p", {}, ...sentence(text))),
      ...items.length > 0 ? lazyRows(items, (item) => itemRow(item, context), FIRST_INNER_ROWS) : []
    );
  }
  function isSelected(ends, { state: { at } }) {
    return ends.length === at.length && ends.every(({ key }, index) => key === at[index]);
  }
  function mentions(concerns, context) {
    const isMention = ({ target }) => {
      const ends = target && context.explorer.resolve(target);
      return ends !== void 0 && concerns(ends);
    };
    return [...context.sections, ...context.appendix].map(
      ({ title, items }) => sectionList({ title, items: items.filter(isMention) }, context)
    );
  }
  var FIRST_ROWS, FIRST_INNER_ROWS, FURTHER_ROWS;
  var init_lists = __esm({
    "src/render/html/page/lists.ts"() {
      "use strict";
      init_links();
      init_terminal_text();
      init_dom();
      FIRST_ROWS = 6;
      FIRST_INNER_ROWS = 2;
      FURTHER_ROWS = 100;
    }
  });

  // src/render/html/page/list-keys.ts
  function connectKeys(query, panel) {
    const stops = () => [...panel.querySelectorAll("li, .more")];
    query.addEventListener("keydown", (event) => {
      const [first] = stops();
      if (!first || event.isComposing) return;
      if (event.key === "ArrowDown") focusRow(first);
      else if (event.key === "Enter" && query.value.trim() !== "") {
        const jump2 = first.querySelector(":scope > .jump");
        if (jump2) panel.focus();
        else focusRow(first);
        jump2?.click();
      } else return;
      event.preventDefault();
    });
    panel.addEventListener("keydown", (event) => {
      const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
      const row = event.target instanceof HTMLElement ? event.target.closest("li, .more") : null;
      if (step === 0 || !row || event.altKey || event.metaKey) return;
      event.preventDefault();
      const all = stops();
      const next = all[all.indexOf(row) + step];
      const isSearch = query.value.trim() !== "";
      if (next && isSearch && step > 0 && next.matches(".more")) next.click();
      else if (next) focusRow(next);
      else if (step < 0) query.focus();
    });
  }
  var init_list_keys = __esm({
    "src/render/html/page/list-keys.ts"() {
      "use strict";
      init_lists();
    }
  });

  // src/render/wording/couplings.ts
  function strengthWord(strength) {
    if (strength >= 10) return "reaches into internals";
    if (strength >= 9) return "repeats its logic";
    if (strength >= 8) return "calls its code";
    return strength >= 3 ? "uses its data or API" : "uses an interface";
  }
  function distanceWord(distance) {
    if (distance >= 8) return "another package";
    if (distance >= 6) return "another module";
    return distance >= 3 ? "nearby" : "same folder";
  }
  function volatilityWord(volatility) {
    if (volatility >= 10) return "changes often";
    return volatility >= 6 ? "changes at times" : "rarely changes";
  }
  function describeScore({ strength, distance, volatility }) {
    return [strengthWord(strength), distanceWord(distance), volatilityWord(volatility)].join(", ");
  }
  var BALANCE_EXPLAINED, COST_EXPLAINED;
  var init_couplings = __esm({
    "src/render/wording/couplings.ts"() {
      "use strict";
      init_collections();
      init_phrases();
      BALANCE_EXPLAINED = "Balance rates a dependency between two files from 1 (worst) to 10. It is low only when one file relies closely on another that is both far away and often changed.";
      COST_EXPLAINED = "Cost is how many commits a year are expected to edit both files.";
    }
  });

  // src/render/html/page/coupling-list.ts
  function sorted(couplings, order) {
    const sign = order.startsWith("-") ? -1 : 1;
    const byCost = ({ cost = 0 }) => -sign * cost;
    const byBalance = ({ score }) => sign * (score?.balance ?? 0);
    const keys = order.endsWith("cost") ? [byCost, byBalance] : [byBalance, byCost];
    return sortBy(couplings, ({ mark }) => Number(mark === "gone"), ...keys);
  }
  function couplingPreview(context) {
    const { explorer } = context;
    const couplings = sorted(couplingsOf(explorer.passing.edges), "cost");
    if (couplings.length === 0) return void 0;
    const columns = ["", "Cost", "Balance"].map((name) => element("span", { class: "facts" }, name));
    return element(
      "section",
      {},
      heading("Costliest couplings"),
      element("div", { class: "sorter" }, ...columns),
      element("ul", {}, ...couplings.slice(0, ROWS_IN_OVERVIEW).map(rowWriter(context))),
      button({ class: "more" }, () => explorer.listCouplings("cost"), `List and sort ${countEdges(couplings)}`)
    );
  }
  function couplingList(order, context) {
    const { explorer } = context;
    const [couplings, all] = [couplingsOf(explorer.passing.edges), couplingsOf(explorer.tree.edges)];
    const isFiltered = countFilters(explorer.state.filters) > 0;
    const sorter = (name, label) => {
      const isChosen = order.endsWith(name);
      const sign = order === "cost" || order === "-balance" ? " \u2193" : " \u2191";
      const attributes = { "data-keeps-focus": name, "aria-pressed": String(isChosen), title: `Sort by ${name}` };
      return button(
        attributes,
        () => explorer.listCouplings(order === name ? `-${name}` : name),
        label,
        isChosen && sign
      );
    };
    return [
      element("h2", {}, countEdges(couplings, isFiltered ? all : void 0) || "No couplings"),
      element("p", { class: "facts" }, `${COST_EXPLAINED} Balance runs from 1 (worst) to 10.`),
      element(
        "div",
        { class: "sorter" },
        element("span", { class: "facts" }, "Sort by"),
        sorter("cost", "Cost"),
        sorter("balance", "Balance")
      ),
      ...lazyRows(sorted(couplings, order), rowWriter(context), FIRST_ROWS2)
    ];
  }
  function rowWriter(context) {
    const files = () => context.explorer.tree.nodes.filter(({ kind }) => kind === "file");
    const ends = lazy(() => distinctEnds(files().map(({ name }) => name)));
    const nameOf = (path) => pathText(ends().get(path) ?? path);
    return ({ from, to, score, cost, mark, remark }) => element(
      "li",
      { class: `coupling ${mark === "problem" ? "bad" : mark === "gone" ? "good" : ""}` },
      jump([from, to], context, element("code", {}, ...nameOf(from.name), element("br"), "\u2192 ", ...nameOf(to.name))),
      element("p", {}, ...sentence([remark, score && describeScore(score)].filter(Boolean).join(" \xB7 "))),
      element("span", { title: "Cost" }, cost?.toFixed(2) ?? "\u2013"),
      element("span", { title: "Balance" }, String(score?.balance))
    );
  }
  var ROWS_IN_OVERVIEW, FIRST_ROWS2, couplingsOf;
  var init_coupling_list = __esm({
    "src/render/html/page/coupling-list.ts"() {
      "use strict";
      init_collections();
      init_couplings();
      init_paths();
      init_counts();
      init_dom();
      init_filters();
      init_lists();
      ROWS_IN_OVERVIEW = 3;
      FIRST_ROWS2 = 30;
      couplingsOf = (edges) => edges.filter(({ score }) => score);
    }
  });

  // src/render/html/page/edge-panel.ts
  function lowestBalance(edges) {
    return edges.reduce((lowest, { score }) => Math.min(lowest, score?.balance ?? 11), 11);
  }
  function edgeRow(all, name, where) {
    const edges = wholeEdges(all);
    const [balance, several] = [lowestBalance(edges), edges.length > 1];
    const remarks = new Set(edges.map(({ remark: remark2, mark }) => remark2 ?? (mark === "request" && "over HTTP")));
    const remark = remarks.size === 1 && [...remarks][0];
    const facts = [
      where,
      several && countEdges(edges),
      balance <= 10 && !String(remark).startsWith("balance") && `${several ? "lowest " : ""}balance ${balance}`
    ].filter(Boolean);
    const tone = edges.some(({ mark }) => mark === "problem") ? "bad" : "";
    const told = remark ? [facts.length > 0 && " \xB7 ", ...sentence(remark)] : [];
    return element("li", { class: tone }, name, element("p", {}, facts.join(" \xB7 "), ...told));
  }
  function edgePanel(selection, context) {
    const { edges } = selection;
    const whole = wholeEdges(edges);
    const { from, to } = whole.length === 1 && whole[0] || selection;
    const isOwn = (edge) => [edge.from, edge.to].every((end2) => end2 === from || end2 === to);
    const own = edges.filter(isOwn);
    const inner = (own.length > 0 ? edges : whole).filter((edge) => !isOwn(edge));
    const isPaired = edges.length > 0 && edges.every(isTogether);
    const sign = isPaired ? " \u2194 " : " \u2192 ";
    const nameOf = (node) => (from.label === to.label ? node.name : node.label) || "other modules";
    const end = (node) => jump([node], context, ...pathText(nameOf(node)));
    const row = (edge) => edgeRow([edge], jump([edge.from, edge.to], context, `${edge.from.label}${sign}${edge.to.label}`));
    const title = isPaired ? "Changed together" : own.length > 0 ? "Uses" : `${countEdges(inner)}, worst first`;
    return [
      element("h2", {}, end(from), sign, end(to)),
      edges.length === 0 && element("p", {}, "This report has no dependency from the one to the other."),
      ...own.flatMap((edge) => details(edge, context)),
      ...mentions(([first, second]) => first === from && second === to, context),
      list(
        { title },
        sortBy(inner, (edge) => lowestBalance([edge])),
        row
      )
    ];
  }
  function details({ score, cost, together, mark, remark, sentences = [], evidence }, context) {
    const row = (name, value, words) => element("tr", {}, element("th", {}, name), element("td", {}, String(value)), element("td", {}, words));
    const told = [sentences.length === 0 && remark && `${capitalise(remark)}.`, mark && MARKS[mark], ...sentences];
    return [
      ...told.map((text) => text && element("p", {}, ...sentence(text))),
      score && element(
        "table",
        {},
        row("Strength", score.strength, strengthWord(score.strength)),
        row("Distance", score.distance, distanceWord(score.distance)),
        row("Volatility", score.volatility, volatilityWord(score.volatility)),
        row("Balance", score.balance, "of 10"),
        cost !== void 0 && row("Cost", cost.toFixed(2), "commits a year"),
        together !== void 0 && row("History", together, "edited both in six months")
      ),
      score && element("p", { class: "facts" }, BALANCE_EXPLAINED, cost !== void 0 && ` ${COST_EXPLAINED}`),
      list(
        { title: "Evidence" },
        evidence,
        ({ place, seen }) => element("li", {}, element("div", {}, ...sentence(seen)), placeLink(place, context))
      )
    ];
  }
  var MARKS;
  var init_edge_panel = __esm({
    "src/render/html/page/edge-panel.ts"() {
      "use strict";
      init_collections();
      init_couplings();
      init_sentence();
      init_counts();
      init_dom();
      init_lists();
      init_tree();
      MARKS = {
        problem: "Too tight: its balance is under the minimum, or a boundary forbids it.",
        probable: "A type on the way was unknown, so this may be another symbol of the same name.",
        interface: "It comes to the change by a call to an interface, which may run any implementation.",
        request: "It calls the handler over HTTP, so no compiler checks that the two agree."
      };
    }
  });

  // src/render/html/page/node-panel.ts
  function nodePanel(node, context) {
    const { explorer } = context;
    if (!node.parent) return [contents(node, context)];
    const facts = [node.kind, node.highlight, node.risk >= 0 && describeRisk(node, true)].filter(Boolean);
    const holders = lineage(node).slice(1).flatMap((holder) => [" \xB7 in ", jump([holder], context, ...pathText(holder.label))]);
    const edges = crossing(explorer.subset.edges, node);
    const uses = edges.filter((edge) => !isTogether(edge));
    const toggle = button(
      { class: "toggle", "data-keeps-focus": "toggle" },
      () => explorer.toggle(node),
      explorer.isOpen(node) ? "Collapse" : "Expand"
    );
    return [
      element("h2", {}, ...pathText(node.label)),
      element("p", { class: "facts" }, facts.join(" \xB7 "), ...holders),
      node.place && placeLink(node.place, context),
      node.measures.length > 0 && element("p", {}, node.measures.join(" \xB7 ")),
      node.children.length > 0 && toggle,
      // A node with sections of its own has all that the overview says of it among them.
      ...node.sections.length > 0 ? [] : mentions(([first]) => first === node, context),
      ...node.sections.map((section) => sectionList(section, context)),
      contents(node, context),
      neighbours("Changes with", node, edges.filter(isTogether), context),
      neighbours(
        "Used by",
        node,
        uses.filter(({ to }) => isWithin(to, node)),
        context
      ),
      neighbours(
        "Depends on",
        node,
        uses.filter(({ from }) => isWithin(from, node)),
        context
      )
    ];
  }
  function contents(holder, context) {
    return list({ title: CONTENTS[holder.kind] }, childrenIn(context.explorer.subset, holder), (node) => {
      const facts = [node.highlight, node.risk > 0 && describeRisk(node, true), node.measures[0]].filter(Boolean);
      return element("li", {}, jump([node], context, ...pathText(node.label)), element("p", {}, facts.join(" \xB7 ")));
    });
  }
  function neighbours(title, node, edges, context) {
    const groups = groupBy(edges, (edge) => {
      const end = isWithin(edge.from, node) ? edge.to : edge.from;
      return lineage(end).find(({ kind }) => kind === node.kind) ?? end;
    });
    const rows = [...groups].sort(([, a], [, b]) => lowestBalance(a) - lowestBalance(b) || b.length - a.length);
    return list({ title }, rows, ([peer, shared]) => {
      const ends = isWithin(shared[0]?.from, node) ? [node, peer] : [peer, node];
      const name = jump(ends, context, ...pathText(peer.kind === "symbol" ? peer.label : peer.name));
      return edgeRow(shared, name, peer.kind === "symbol" && peer.parent?.name);
    });
  }
  var CONTENTS;
  var init_node_panel = __esm({
    "src/render/html/page/node-panel.ts"() {
      "use strict";
      init_collections();
      init_box_labels();
      init_dom();
      init_edge_panel();
      init_lists();
      init_scene();
      init_selection();
      init_tree();
      CONTENTS = { root: "Modules", module: "Files", file: "Symbols", symbol: "" };
    }
  });

  // src/render/html/page/search.ts
  function searchNodes(nodes, words) {
    const last = words.at(-1) ?? "";
    const rank = ({ label, name }) => {
      const own = label.toLowerCase();
      const stem = own.slice(own.lastIndexOf("/") + 1);
      return [own === last || name.toLowerCase() === last, stem.startsWith(last), own.includes(last), true].indexOf(true);
    };
    return nodes.filter(({ name, label }) => holdsAll(`${name} ${label}`, words)).sort((a, b) => rank(a) - rank(b) || b.weight - a.weight);
  }
  function holdsAll(text, words) {
    const lower = text.toLowerCase();
    return words.every((word) => lower.includes(word));
  }
  function searchResults(query, context) {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const row = (node) => element(
      "li",
      {},
      jump([node], context, ...pathText(node.label)),
      element("p", {}, node.kind, node.kind !== "module" && ` in ${node.parent?.name}`)
    );
    const seen = /* @__PURE__ */ new Set();
    const isMatch = ({ title, place }) => {
      const key = JSON.stringify([title, place]);
      return holdsAll(`${title} ${place?.file ?? ""}`, words) && !seen.has(key) && seen.add(key);
    };
    const results = [
      list({ title: "Matches" }, searchNodes(context.explorer.tree.nodes, words), row),
      ...[...context.sections, ...context.appendix].filter(({ isSearched }) => isSearched).map(({ title, items }) => sectionList({ title, items: items.filter(isMatch) }, context))
    ].filter(Boolean);
    return results.length > 0 ? results : [element("p", {}, "Nothing in this report matches.")];
  }
  var init_search = __esm({
    "src/render/html/page/search.ts"() {
      "use strict";
      init_dom();
      init_lists();
    }
  });

  // src/render/html/page/panel.ts
  var MOST_SHEETS, Panel;
  var init_panel = __esm({
    "src/render/html/page/panel.ts"() {
      "use strict";
      init_address();
      init_coupling_list();
      init_dom();
      init_edge_panel();
      init_filters();
      init_lists();
      init_node_panel();
      init_search();
      init_view_state();
      MOST_SHEETS = 50;
      Panel = class {
        constructor(context) {
          this.context = context;
          this.element.addEventListener("focusin", ({ target }) => {
            if (target instanceof HTMLElement && this.current?.content.contains(target)) this.current.focus = target;
          });
        }
        context;
        element = element("aside", { id: "panel", tabindex: "-1", "aria-label": "Details" });
        back = button({}, () => history.back(), "\u2190 Back");
        home = button({ class: "back" }, () => this.context.explorer.home(), "Overview");
        sheets = /* @__PURE__ */ new Map();
        current;
        update(move) {
          const { element: panel } = this;
          const { state, selection } = this.context.explorer;
          const hadFocus = panel.contains(document.activeElement);
          const kept = hadFocus ? document.activeElement?.getAttribute("data-keeps-focus") : void 0;
          if (this.current) this.current.scroll = panel.scrollTop;
          const key = linkTo(selection ? state : { ...state, via: [], open: [], shut: [] });
          const known = move === "step" || move === "amend" ? void 0 : this.sheets.get(key);
          const sheet = this.current = known ?? { content: element("div", {}, ...this.content()), scroll: 0 };
          this.remember(key, sheet);
          const isOverview = !selection && !state.order && state.query.trim() === "";
          this.back.hidden = viewsBehind() === 0;
          panel.replaceChildren(...isOverview ? [] : [element("nav", {}, this.back, this.home)], sheet.content);
          panel.scrollTop = sheet.scroll;
          const same = kept ? panel.querySelector(`[data-keeps-focus="${kept}"]`) : void 0;
          if (hadFocus) (sheet.focus ?? same ?? panel).focus({ preventScroll: true });
        }
        /** The sheets that have waited longest are dropped, but never that of the plain overview. */
        remember(key, sheet) {
          this.sheets.delete(key);
          this.sheets.set(key, sheet);
          for (const old of [...this.sheets.keys()].slice(0, -MOST_SHEETS)) if (old !== "") this.sheets.delete(old);
        }
        content() {
          const { context } = this;
          const { explorer, sections, appendix } = context;
          const { selection, state, subset, passing, tree } = explorer;
          if (state.query.trim() !== "") return searchResults(state.query, context);
          if (state.order) return couplingList(state.order, context);
          if (!selection)
            return [
              ...sections.map((section) => sectionList(section, context)),
              couplingPreview(context),
              ...appendix.map((section) => sectionList(section, context)),
              contents(tree.root, context)
            ];
          const clear = button({ class: "jump" }, () => explorer.filter(NO_FILTERS), "Clear filters");
          return [
            subset !== passing && element("p", { class: "notice" }, "This does not pass the filters, but is shown anyway. ", clear),
            ..."node" in selection ? nodePanel(selection.node, context) : edgePanel(selection, context)
          ];
        }
      };
    }
  });

  // src/render/html/page/main.ts
  var require_main = __commonJS({
    "src/render/html/page/main.ts"() {
      init_address();
      init_dom();
      init_explorer();
      init_filter_menus();
      init_footer();
      init_graph();
      init_list_keys();
      init_panel();
      init_scene();
      init_tree();
      var GRAPH_HELP = "Dependency graph. Arrow keys select, Enter expands or collapses, plus and minus zoom, zero fits.";
      var view = JSON.parse(document.getElementById("view")?.textContent ?? "");
      var narrow = matchMedia("(max-width: 760px)");
      var explorer = new Explorer(new Tree(view), () => narrow.matches ? NARROW_ROOM : WIDE_ROOM);
      var panel = new Panel({ explorer, links: view.links, sections: view.sections, appendix: view.appendix ?? [] });
      var filters = filterMenus(explorer);
      var query = element("input", { type: "search", placeholder: "Search  /", "aria-label": "Search by name" });
      var couplings = view.edges.some(({ score }) => score) && button({ id: "couplings" }, () => explorer.listCouplings(explorer.state.order ?? "cost"), "Couplings");
      var canvas = element("div", { id: "graph", tabindex: "0", role: "application", "aria-label": GRAPH_HELP });
      var status = element("p", { id: "status", role: "status" });
      var key = element("p", { id: "legend" });
      var controls = element(
        "div",
        { class: "controls" },
        button({ "aria-label": "Zoom out" }, () => graph.zoom(-1), "\u2212"),
        button({ "aria-label": "Zoom in" }, () => graph.zoom(1), "+"),
        button({}, () => graph.fit(), "Fit"),
        button({}, () => explorer.collapse(), "Collapse all")
      );
      var stage = element("div", { class: "stage" }, canvas, element("footer", {}, status, key, controls));
      var main = element("main", {}, stage, panel.element);
      document.title = view.title;
      document.body.append(
        element(
          "header",
          {},
          element("h1", {}, element("span", { class: `badge ${view.status.tone}` }, view.status.text), view.title),
          element("p", {}, ...sentence(view.summary.join(" \xB7 ")))
        ),
        element("div", { class: "toolbar", role: "search" }, query, couplings, ...filters.parts),
        main
      );
      var graph = new Graph(canvas, explorer, narrow);
      explorer.onChange = (move) => {
        const { state } = explorer;
        recordView(explorer, move);
        if (query.value !== state.query) query.value = state.query;
        filters.sync();
        main.classList.toggle("listing", state.query.trim() !== "" || state.order !== void 0);
        status.replaceChildren(...describeScene(explorer).filter((part) => part !== false && part !== void 0));
        panel.update(move);
        graph.update(move);
        key.replaceChildren(...legend(graph.marks()));
      };
      followAddress(explorer);
      query.addEventListener("input", () => explorer.search(query.value));
      connectKeys(query, panel.element);
      document.addEventListener("keydown", (event) => {
        if (event.key === "Escape") explorer.home();
        else if (event.key === "/" && event.target !== query) query.focus();
        else return;
        event.preventDefault();
      });
      narrow.addEventListener("change", () => explorer.show(explorer.state, "amend"));
    }
  });
  require_main();
})();
