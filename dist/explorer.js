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

  // src/report/phrases.ts
  function count(amount, singular, plural = `${singular}s`) {
    return `${amount} ${amount === 1 ? singular : plural}`;
  }
  var init_phrases = __esm({
    "src/report/phrases.ts"() {
      "use strict";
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
  function sentence(text) {
    return phrases(text).map((phrase) => phrase.isName ? element("code", {}, phrase.text) : phrase.text);
  }
  var init_dom = __esm({
    "src/render/html/page/dom.ts"() {
      "use strict";
      init_sentence();
    }
  });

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
  var init_tally = __esm({
    "src/render/wording/tally.ts"() {
      "use strict";
    }
  });

  // src/render/wording/paths.ts
  function moduleLabel(module) {
    return module === "." ? "(root)" : module;
  }
  function shortPath(file) {
    return tail(file, STOCK_FILE.test(file) ? 2 : 1);
  }
  function tail(file, steps) {
    return file.split("/").slice(-steps).join("/");
  }
  var STOCK_FILE;
  var init_paths = __esm({
    "src/render/wording/paths.ts"() {
      "use strict";
      init_tally();
      STOCK_FILE = /(^|\/)\+?(index|main|mod|page|route|server|layout|types|utils|test)(\.(test|spec|server|d))?\.\w+$/;
    }
  });

  // src/collections.ts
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
  var init_collections = __esm({
    "src/collections.ts"() {
      "use strict";
    }
  });

  // src/report/exposure.ts
  var init_exposure = __esm({
    "src/report/exposure.ts"() {
      "use strict";
      init_collections();
    }
  });

  // src/render/wording/symbols.ts
  function symbolLabel({ file, symbol }) {
    if (symbol === "<module>") return shortPath(file);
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

  // src/render/html/page/tree.ts
  function lineage(node) {
    return node.parent ? [node, ...lineage(node.parent)] : [];
  }
  function isWithin(node, holder) {
    return node !== void 0 && (node === holder || isWithin(node.parent, holder));
  }
  function keyOf(target) {
    return "module" in target ? target.module : `${target.file}\0${target.symbol ?? ""}`;
  }
  function makeNode(id, kind, label, name, marks) {
    const { risk, highlight, sections = [] } = marks;
    const texts = { label: printable(label), name: printable(name) };
    const level = risk ? RISK_LEVELS.indexOf(risk) : -1;
    return { id, kind, ...texts, children: [], risk: level, highlight, lit: !!highlight, weight: 0, sections };
  }
  function sumUp(node) {
    node.children.forEach(sumUp);
    node.children.sort((a, b) => Number(b.lit) - Number(a.lit) || b.risk - a.risk || b.weight - a.weight);
    node.lit ||= node.children.some(({ lit }) => lit);
    if (node.risk < 0) node.risk = node.children.reduce((highest, { risk }) => Math.max(highest, risk), -1);
  }
  var RISK_LEVELS, PROBLEM_WEIGHT, isTogether, Tree;
  var init_tree = __esm({
    "src/render/html/page/tree.ts"() {
      "use strict";
      init_terminal_text();
      init_paths();
      init_symbols();
      RISK_LEVELS = ["low", "medium", "high", "critical"];
      PROBLEM_WEIGHT = 1e3;
      isTogether = ({ mark }) => mark === "together";
      Tree = class {
        root = makeNode("root", "root", "", "", {});
        nodes = [];
        edges = [];
        byKey = /* @__PURE__ */ new Map();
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
            if (parent)
              this.add({ file, symbol: name }, parent, symbolLabel({ file, symbol: name }), `${file}#${name}`, symbol).place = symbol.place;
          }
          for (const edge of edges) {
            const [from, to] = [this.find(edge.from), this.find(edge.to)];
            if (!from || !to) continue;
            this.edges.push({ ...edge, from, to });
            for (const node of [...lineage(from), ...lineage(to)])
              node.weight += edge.mark === "problem" ? PROBLEM_WEIGHT : 1;
          }
          sumUp(this.root);
        }
        find(target) {
          return this.byKey.get(keyOf(target));
        }
        add(target, parent, label, name, marks) {
          const kind = "module" in target ? "module" : target.symbol === void 0 ? "file" : "symbol";
          const node = { ...makeNode(`n${this.nodes.length}`, kind, label, name, marks), parent };
          parent.children.push(node);
          this.nodes.push(node);
          this.byKey.set(keyOf(target), node);
          return node;
        }
      };
    }
  });

  // src/render/html/page/filters.ts
  function applyFilters(tree, { strength, distance, volatility, risk }) {
    const byScore = strength + distance + volatility > 0;
    const isRisky = (node) => risk === 0 || node.risk >= risk;
    const scores = ({ score }) => !byScore || score && score.strength >= strength && score.distance >= distance && score.volatility >= volatility;
    const edges = tree.edges.filter((edge) => scores(edge) && (isRisky(edge.from) || isRisky(edge.to)));
    const nodes = [...edges.flatMap(({ from, to }) => [from, to]), ...byScore ? [] : tree.nodes.filter(isRisky)];
    return { nodes: new Set([...new Set(nodes)].flatMap(lineage)), edges };
  }
  var NO_FILTERS, FILTER_CHOICES;
  var init_filters = __esm({
    "src/render/html/page/filters.ts"() {
      "use strict";
      init_tree();
      NO_FILTERS = { strength: 0, distance: 0, volatility: 0, risk: 0 };
      FILTER_CHOICES = {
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

  // src/render/html/page/scene.ts
  function composeScene(root, subset, open, pinned) {
    const boxes = [];
    const boxOf = /* @__PURE__ */ new Map();
    const fill = (holder, parent) => {
      const children = childrenIn(subset, holder);
      const room = MAX_CHILDREN[holder.kind];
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
    return { boxes, arrows: bundle(subset.edges, nearestBox) };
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
    const isAcross = ({ edges: edges2 }) => Number(edges2.some(isTogether));
    return [...arrows.values()].sort(
      (a, b) => b.problems - a.problems || isAcross(b) - isAcross(a) || b.edges.length - a.edges.length
    );
  }
  function childrenIn({ nodes }, holder) {
    return holder.children.filter((child) => nodes.has(child));
  }
  function openAtStart(root, subset) {
    const modules = childrenIn(subset, root);
    const files = modules.flatMap((module) => childrenIn(subset, module));
    const growth = (node) => Math.max(childrenIn(subset, node).length - 1, 0);
    if (files.reduce((sum, file) => sum + 1 + growth(file), 0) <= BOXES_AT_START) return /* @__PURE__ */ new Set([...modules, ...files]);
    const open = new Set(modules.length === 1 || files.length <= BOXES_AT_START / 2 ? modules : []);
    let boxes = open.size > 0 ? files.length : modules.length;
    for (const node of [...modules, ...files]) {
      const isShown = lineage(node).every((step) => step === node || open.has(step));
      if (open.has(node) || !node.lit || !isShown || boxes + growth(node) > BOXES_AT_START) continue;
      open.add(node);
      boxes += growth(node);
    }
    return open;
  }
  var MAX_CHILDREN, BOXES_AT_START;
  var init_scene = __esm({
    "src/render/html/page/scene.ts"() {
      "use strict";
      init_tree();
      MAX_CHILDREN = { root: 48, module: 24, file: 12, symbol: 0 };
      BOXES_AT_START = 24;
    }
  });

  // src/render/html/page/explorer.ts
  var Explorer;
  var init_explorer = __esm({
    "src/render/html/page/explorer.ts"() {
      "use strict";
      init_filters();
      init_scene();
      init_tree();
      Explorer = class {
        constructor(tree) {
          this.tree = tree;
          this.filter(NO_FILTERS);
        }
        tree;
        filters = NO_FILTERS;
        selection;
        subset;
        scene;
        onChange = () => void 0;
        open = /* @__PURE__ */ new Set();
        pinned = /* @__PURE__ */ new Set();
        filter(filters) {
          this.filters = filters;
          this.subset = applyFilters(this.tree, filters);
          this.restart(openAtStart(this.tree.root, this.subset));
        }
        collapse() {
          this.restart(/* @__PURE__ */ new Set());
        }
        isOpen(node) {
          return this.open.has(node);
        }
        toggle(node) {
          if (!this.open.delete(node)) this.open.add(node);
          this.selection = { node };
          this.compose();
        }
        /** Selects what is already drawn, or nothing. */
        pick(selection) {
          this.selection = selection;
          this.onChange();
        }
        /** What an item points at, if the graph has it. */
        resolve(target) {
          if (!("from" in target)) {
            const node = this.tree.find(target);
            return node && { node };
          }
          const [from, to] = [this.tree.find(target.from), this.tree.find(target.to)];
          return from && to && { from, to, edges: this.tree.edges.filter((edge) => edge.from === from && edge.to === to) };
        }
        /** The edges that cross the node's border. */
        crossing(node) {
          return this.subset.edges.filter(({ from, to }) => isWithin(from, node) !== isWithin(to, node));
        }
        /** Opens whatever hides the selection, and drops the filters if they do. */
        reveal(selection) {
          const nodes = "node" in selection ? [selection.node] : [selection.from, selection.to];
          if (nodes.every((node) => this.scene.boxes.some(({ id }) => id === node.id))) return this.pick(selection);
          if (nodes.some((node) => !this.subset.nodes.has(node))) {
            this.filters = NO_FILTERS;
            this.subset = applyFilters(this.tree, NO_FILTERS);
          }
          this.selection = selection;
          this.open = openAtStart(this.tree.root, this.subset);
          this.pinned = new Set(nodes.flatMap(lineage));
          for (const holder of nodes.flatMap((node) => lineage(node).slice(1))) this.open.add(holder);
          this.compose();
        }
        restart(open) {
          this.open = open;
          this.pinned = /* @__PURE__ */ new Set();
          this.selection = void 0;
          this.compose();
        }
        compose() {
          this.scene = composeScene(this.tree.root, this.subset, this.open, this.pinned);
          this.onChange();
        }
      };
    }
  });

  // src/render/html/page/filter-menus.ts
  function filterMenus(explorer) {
    const selects = Object.keys(FILTER_CHOICES).map((name) => {
      const options = [[0, "any"], ...FILTER_CHOICES[name]].map(
        ([value, label]) => element("option", { value: String(value) }, label)
      );
      const select = element("select", { name }, ...options);
      select.addEventListener("change", () => explorer.filter({ ...explorer.filters, [name]: Number(select.value) }));
      return { name, select };
    });
    return {
      menus: selects.map(({ name, select }) => element("label", {}, capitalise(name), select)),
      sync() {
        for (const { name, select } of selects) select.value = String(explorer.filters[name]);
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

  // src/render/html/page/graph-style.ts
  function graphStyle() {
    const variables = getComputedStyle(document.documentElement);
    const colour = (name) => variables.getPropertyValue(`--${name}`).trim();
    const line = (name) => ({ "line-color": colour(name), "target-arrow-color": colour(name) });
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
        style: { width: "data(width)", "curve-style": "bezier", "target-arrow-shape": "triangle", ...line("line") }
      },
      { selector: "edge.probable", style: { "line-style": "dotted" } },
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
      { selector: "edge.near[!problems]", style: line("accent") },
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
  function graphElements({ boxes, arrows }) {
    return [...boxes.map(boxElement), ...arrows.map(arrowElement)];
  }
  function boxElement(box) {
    const { id, node, role, parent } = box;
    const lines = labelOf(box);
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
  function labelOf({ node, role, hidden }) {
    if (role === "rest") return [count(hidden, `more ${CHILD_NOUNS[node.kind]}`)];
    const name = shorten(node.label, LONGEST_LABEL);
    if (role === "open") return [name];
    const contents2 = hidden > 0 && (node.kind === "module" || hidden > 1) && count(hidden, CHILD_NOUNS[node.kind]);
    const caption = [contents2, node.risk > 0 && `${RISK_LEVELS[node.risk]} risk`].filter(Boolean).join(" \xB7 ");
    return caption ? [name, caption] : [name];
  }
  function arrowElement({ id, from, to, edges, problems }, rank) {
    const mark = problems > 0 ? "problem" : edges.every((edge) => edge.mark === edges[0]?.mark) && edges[0]?.mark;
    const width = problems > 0 ? 2 : Math.min(1 + Math.log10(edges.length) / 2, 2);
    return {
      data: { id, source: from.id, target: to.id, width, problems, spare: rank >= MAX_ARROWS },
      classes: mark || ""
    };
  }
  var CHILD_NOUNS, RISK_CLASSES, LONGEST_LABEL, MAX_ARROWS, ruler;
  var init_graph_elements = __esm({
    "src/render/html/page/graph-elements.ts"() {
      "use strict";
      init_phrases();
      init_sentence();
      init_graph_style();
      init_tree();
      CHILD_NOUNS = { root: "module", module: "file", file: "symbol", symbol: "" };
      RISK_CLASSES = ["", "warning", "bad", "bad"];
      LONGEST_LABEL = 30;
      MAX_ARROWS = 45;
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
    const holders2 = /* @__PURE__ */ new Map();
    for (const [node, block] of blocks)
      for (const inner of node.union(node.descendants())) holders2.set(inner.id(), block);
    const arrows = [...blocks.keys()][0]?.cy().edges("[!spare]").toArray() ?? [];
    return arrows.flatMap((arrow) => {
      const [from, to] = [holders2.get(arrow.source().id()), holders2.get(arrow.target().id())];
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
    fit(graph);
  }
  function fit(graph) {
    graph.zoom(Math.min(zoomToFit(graph), LARGEST_ZOOM));
    graph.center(graph.nodes());
  }
  function zoomToFit(graph, { w, h } = graph.nodes().boundingBox()) {
    return Math.min((graph.width() - 2 * MARGIN) / w, (graph.height() - 2 * MARGIN) / h);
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
  var MARGIN, LARGEST_ZOOM, LEGIBLE_ZOOM, MAX_LAYERED_NODES, GAPS;
  var init_layout = __esm({
    "src/render/html/page/layout.ts"() {
      "use strict";
      init_packing();
      MARGIN = 16;
      LARGEST_ZOOM = 1.2;
      LEGIBLE_ZOOM = 0.75;
      MAX_LAYERED_NODES = 70;
      GAPS = [60, 44, 30, 18];
    }
  });

  // src/render/html/page/graph.ts
  var ZOOM_STEP, STEPS, Graph;
  var init_graph = __esm({
    "src/render/html/page/graph.ts"() {
      "use strict";
      init_cytoscape();
      init_cytoscape_dagre();
      init_graph_elements();
      init_graph_style();
      init_layout();
      ZOOM_STEP = 1.3;
      STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
      cytoscape_default.use(cytoscape_dagre_default);
      Graph = class {
        constructor(container, explorer) {
          this.explorer = explorer;
          const limits = { minZoom: 0.1, maxZoom: 3, autounselectify: true, boxSelectionEnabled: false };
          this.canvas = cytoscape_default({ container, style: graphStyle(), ...limits });
          const nodeOf = ({ target }) => explorer.scene.boxes.find(({ id }) => id === target.id())?.node;
          this.canvas.on("tap", "node", (event) => {
            const node = nodeOf(event);
            explorer.pick(node && { node });
          });
          this.canvas.on("dbltap", "node", (event) => {
            const node = nodeOf(event);
            if (node?.parent && !event.target.hasClass("rest")) explorer.toggle(node);
          });
          this.canvas.on("tap", "edge", ({ target }) => {
            const arrow = explorer.scene.arrows.find(({ id }) => id === target.id());
            explorer.pick(arrow && { from: arrow.from.node, to: arrow.to.node, edges: arrow.edges });
          });
          this.canvas.on("tap", ({ target }) => target === this.canvas && explorer.pick(void 0));
          container.addEventListener("keydown", (event) => this.onKey(event));
          matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.canvas.style(graphStyle()));
        }
        explorer;
        canvas;
        drawn;
        update() {
          const { scene, selection } = this.explorer;
          if (this.drawn !== scene) {
            this.drawn = scene;
            this.canvas.elements().remove();
            this.canvas.add(graphElements(scene));
            arrange(this.canvas.resize());
          }
          this.canvas.batch(() => this.emphasise(this.elementsOf(selection)));
        }
        fit() {
          fit(this.canvas.resize());
        }
        zoom(direction) {
          const renderedPosition = { x: this.canvas.width() / 2, y: this.canvas.height() / 2 };
          this.canvas.zoom({ level: this.canvas.zoom() * ZOOM_STEP ** direction, renderedPosition });
        }
        elementsOf(selection) {
          if (!selection) return this.canvas.collection();
          if ("node" in selection) return this.canvas.getElementById(selection.node.id);
          const chosen = new Set(selection.edges);
          const arrows = this.explorer.scene.arrows.filter(({ edges }) => edges.some((edge) => chosen.has(edge)));
          const ids = new Set(arrows.map(({ id }) => id));
          return this.canvas.elements().filter((drawn) => ids.has(drawn.id()));
        }
        emphasise(chosen) {
          this.canvas.elements().removeClass("chosen near faded");
          if (chosen.empty()) return;
          const inside = chosen.nodes().union(chosen.nodes().descendants());
          const touching = inside.length > 1 ? inside.connectedEdges("[!spare]") : inside.connectedEdges();
          const arrows = chosen.edges().union(touching).addClass("near");
          const boxes = inside.union(arrows.connectedNodes());
          this.canvas.elements().not(boxes.union(boxes.nodes().ancestors()).union(arrows)).addClass("faded");
          chosen.addClass("chosen");
          const [view, box] = [this.canvas.extent(), chosen.boundingBox()];
          if (box.x2 < view.x1 || box.x1 > view.x2 || box.y2 < view.y1 || box.y1 > view.y2) this.canvas.center(chosen);
        }
        onKey(event) {
          if (event.ctrlKey || event.metaKey || event.altKey) return;
          const { scene, selection } = this.explorer;
          const selected = selection && "node" in selection ? selection.node : void 0;
          const step = STEPS[event.key];
          if (step) {
            const nodes = scene.boxes.filter(({ role }) => role !== "rest").map(({ node: node2 }) => node2);
            const node = nodes.at(selected ? (nodes.indexOf(selected) + step) % nodes.length : Math.min(step, 0));
            this.explorer.pick(node && { node });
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
  var BALANCE_EXPLAINED;
  var init_couplings = __esm({
    "src/render/wording/couplings.ts"() {
      "use strict";
      init_phrases();
      BALANCE_EXPLAINED = "Balance rates a dependency between two files from 1 (worst) to 10. It is low only when one file relies closely on another that is both far away and often changed.";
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
    const [href, label] = [urlOf(place, links), printable(placeLabel(place))];
    if (!href) return element("span", { class: "place" }, label);
    return element("a", { class: "place", href, target: "_blank", rel: "noopener noreferrer" }, label);
  }
  function jump(selection, { explorer }, ...children) {
    return button({ class: "jump" }, () => explorer.reveal(selection), ...children);
  }
  function list(title, rows, write, total = 0) {
    if (rows.length === 0) return void 0;
    const items = element("ul");
    const extend = (by) => {
      const added = rows.slice(items.children.length, items.children.length + by).map(write);
      items.append(...added);
      const left = rows.length - items.children.length;
      more.textContent = left > FURTHER_ROWS ? `Show ${FURTHER_ROWS} more of ${left}` : `Show ${left} more`;
      more.hidden = left === 0;
      return added;
    };
    const more = button(
      { class: "more" },
      () => extend(FURTHER_ROWS)[0]?.querySelector("button, a")?.focus()
    );
    extend(rows.length === FIRST_ROWS + 1 ? rows.length : FIRST_ROWS);
    const figure = total > rows.length ? `first ${rows.length} of ${total}` : String(rows.length);
    const heading = element("h3", {}, title, rows.length > FIRST_ROWS && element("span", { class: "total" }, figure));
    return element("section", {}, heading, items, more);
  }
  function sectionList({ title, items, total }, context) {
    return list(title, items, (item) => itemRow(item, context), total);
  }
  function itemRow({ title, tone, sentences = [], place, target }, context) {
    const selection = target && context.explorer.resolve(target);
    return element(
      "li",
      { class: tone ?? "" },
      selection ? jump(selection, context, ...sentence(title)) : element("div", {}, ...sentence(title)),
      place && placeLink(place, context),
      ...sentences.map((text) => element("p", {}, ...sentence(text)))
    );
  }
  var FIRST_ROWS, FURTHER_ROWS;
  var init_lists = __esm({
    "src/render/html/page/lists.ts"() {
      "use strict";
      init_links();
      init_terminal_text();
      init_dom();
      FIRST_ROWS = 6;
      FURTHER_ROWS = 100;
    }
  });

  // src/render/html/page/panel.ts
  function panelContent(context) {
    const { explorer, overview } = context;
    const { selection } = explorer;
    if (!selection)
      return [
        ...overview.map((section) => sectionList(section, context)),
        contents("Modules", explorer.tree.root, context)
      ];
    return [
      button({ class: "back" }, () => explorer.pick(void 0), "\u2190 Overview"),
      ..."node" in selection ? nodePanel(selection.node, context) : edgesPanel(selection, context)
    ];
  }
  function nodePanel(node, context) {
    const { explorer, overview } = context;
    if (!node.parent) return [contents("Modules", node, context)];
    const facts = [node.kind, node.highlight, node.risk >= 0 && `${RISK_LEVELS[node.risk]} risk`].filter(Boolean);
    const concerns = (target) => target && explorer.tree.find("from" in target ? target.from : target) === node;
    const mentions = overview.map(({ title, items }) => ({
      title,
      items: items.filter(({ target }) => concerns(target))
    }));
    const crossing = explorer.crossing(node);
    const uses = crossing.filter((edge) => !isTogether(edge));
    const toggle = () => explorer.toggle(node);
    return [
      element("h2", {}, node.label),
      element("p", { class: "facts" }, facts.join(" \xB7 "), ...holders(node, context)),
      node.place && placeLink(node.place, context),
      node.children.length > 0 && button({ class: "toggle" }, toggle, explorer.isOpen(node) ? "Collapse" : "Expand"),
      ...(node.sections.length > 0 && node.kind === "symbol" ? [] : mentions).map((it) => sectionList(it, context)),
      ...node.sections.map((section) => sectionList(section, context)),
      contents(node.kind === "module" ? "Files" : "Symbols", node, context),
      neighbours("Changes with", node, crossing.filter(isTogether), context),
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
  function holders(node, context) {
    return lineage(node).slice(1).flatMap((holder) => [" \xB7 in ", jump({ node: holder }, context, holder.label)]);
  }
  function contents(title, { children }, context) {
    const shown = children.filter((child) => context.explorer.subset.nodes.has(child));
    return list(
      title,
      shown,
      (node) => element("li", {}, jump({ node }, context, node.label), node.risk > 0 && ` ${RISK_LEVELS[node.risk]} risk`)
    );
  }
  function neighbours(title, node, crossing, context) {
    const groups = groupBy(crossing, (edge) => {
      const end = isWithin(edge.from, node) ? edge.to : edge.from;
      return lineage(end).find(({ kind }) => kind === node.kind) ?? end;
    });
    const rows = [...groups].sort(([, a], [, b]) => lowestBalance(a) - lowestBalance(b) || b.length - a.length);
    return list(title, rows, ([peer, edges]) => {
      const ends = isWithin(edges[0]?.from, node) ? { from: node, to: peer } : { from: peer, to: node };
      const name = jump({ ...ends, edges }, context, peer.kind === "symbol" ? peer.label : peer.name);
      return edgeRow(edges, name, peer.kind === "symbol" && peer.parent?.name);
    });
  }
  function lowestBalance(edges) {
    return edges.reduce((lowest, { score }) => Math.min(lowest, score?.balance ?? 11), 11);
  }
  function edgeRow(edges, name, remark) {
    const [balance, several] = [lowestBalance(edges), edges.length > 1];
    const facts = [
      remark,
      several && (edges.every(isTogether) ? count(edges.length, "pair") : count(edges.length, "dependency", "dependencies")),
      balance <= 10 && `${several ? "lowest " : ""}balance ${balance}`,
      edges.every(({ mark }) => mark === "probable") && "probable"
    ];
    const tone = edges.some(({ mark }) => mark === "problem") ? "bad" : "";
    return element("li", { class: tone }, name, element("p", {}, facts.filter(Boolean).join(" \xB7 ")));
  }
  function edgesPanel({ from, to, edges }, context) {
    const [only] = edges.length === 1 ? edges : [];
    const end = (node) => jump({ node }, context, node.label || "other modules");
    const [sign, title] = edges.every(isTogether) ? [" \u2194 ", "Changed together"] : [" \u2192 ", "Dependencies, worst first"];
    const heading = element("h2", {}, end(only?.from ?? from), sign, end(only?.to ?? to));
    if (only) return [heading, ...edgeDetails(only, context)];
    const worstFirst = edges.toSorted((a, b) => lowestBalance([a]) - lowestBalance([b]));
    const row = (edge) => edgeRow([edge], jump({ ...edge, edges: [edge] }, context, `${edge.from.label}${sign}${edge.to.label}`));
    return [heading, list(title, worstFirst, row)];
  }
  function edgeDetails({ from, to, score, mark, sentences = [], evidence }, context) {
    const row = (name, value, words) => element("tr", {}, element("th", {}, name), element("td", {}, String(value)), element("td", {}, words));
    const isThisEdge = (target) => target && "from" in target && [target.from, target.to].every((it, at) => context.explorer.tree.find(it) === [from, to][at]);
    const mentions = context.overview.map(({ title, items }) => ({
      title,
      items: items.filter((it) => isThisEdge(it.target))
    }));
    return [
      ...[mark ? MARKS[mark] : "", ...sentences].map((text) => text !== "" && element("p", {}, ...sentence(text))),
      score && element(
        "table",
        {},
        row("Strength", score.strength, strengthWord(score.strength)),
        row("Distance", score.distance, distanceWord(score.distance)),
        row("Volatility", score.volatility, volatilityWord(score.volatility)),
        row("Balance", score.balance, "of 10")
      ),
      score && element("p", { class: "facts" }, BALANCE_EXPLAINED),
      list(
        "Evidence",
        evidence,
        ({ place, seen }) => element("li", {}, element("div", {}, ...sentence(seen)), placeLink(place, context))
      ),
      ...mentions.map((section) => sectionList(section, context))
    ];
  }
  var MARKS;
  var init_panel = __esm({
    "src/render/html/page/panel.ts"() {
      "use strict";
      init_collections();
      init_phrases();
      init_couplings();
      init_dom();
      init_lists();
      init_tree();
      MARKS = {
        problem: "Too tight: its balance is under the minimum.",
        probable: "Possible: it was matched by name only, or goes through an interface with several implementations.",
        gone: "",
        together: ""
      };
    }
  });

  // src/render/html/page/search.ts
  function search(nodes, query) {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const last = words.at(-1) ?? "";
    const rank = ({ label, name }) => {
      const own = label.toLowerCase();
      const stem = own.slice(own.lastIndexOf("/") + 1);
      return [own === last || name.toLowerCase() === last, stem.startsWith(last), own.includes(last), true].indexOf(true);
    };
    return nodes.filter(({ name }) => words.every((word) => name.toLowerCase().includes(word))).sort((a, b) => rank(a) - rank(b) || b.weight - a.weight);
  }
  function searchResults(matches, context) {
    const row = (node) => element(
      "li",
      {},
      jump({ node }, context, node.label),
      element("p", {}, node.kind, node.kind !== "module" && ` in ${node.parent?.name}`)
    );
    return list("Matches", matches, row) ?? element("p", {}, "No module, file or symbol matches.");
  }
  var init_search = __esm({
    "src/render/html/page/search.ts"() {
      "use strict";
      init_dom();
      init_lists();
    }
  });

  // src/render/html/page/main.ts
  var require_main = __commonJS({
    "src/render/html/page/main.ts"() {
      init_phrases();
      init_dom();
      init_explorer();
      init_filter_menus();
      init_graph();
      init_graph_elements();
      init_panel();
      init_search();
      init_tree();
      var GRAPH_HELP = "Dependency graph. Arrow keys select, Enter expands or collapses, plus and minus zoom, zero fits.";
      var view = JSON.parse(document.getElementById("view")?.textContent ?? "");
      var explorer = new Explorer(new Tree(view));
      var context = { explorer, links: view.links, overview: view.sections };
      var filters = filterMenus(explorer);
      var query = element("input", { type: "search", placeholder: "Search  /", "aria-label": "Search by name" });
      var canvas = element("div", { id: "graph", tabindex: "0", role: "application", "aria-label": GRAPH_HELP });
      var status = element("p", { id: "status", role: "status" });
      var panel = element("aside", { id: "panel", tabindex: "-1", "aria-label": "Details" });
      var controls = element(
        "div",
        { class: "controls" },
        button({ "aria-label": "Zoom out" }, () => graph.zoom(-1), "\u2212"),
        button({ "aria-label": "Zoom in" }, () => graph.zoom(1), "+"),
        button({}, () => graph.fit(), "Fit"),
        button({}, () => explorer.collapse(), "Collapse all")
      );
      document.title = view.title;
      document.body.append(
        element(
          "header",
          {},
          element("h1", {}, element("span", { class: `badge ${view.status.tone}` }, view.status.text), view.title),
          element("p", {}, view.summary.join(" \xB7 "))
        ),
        element("div", { class: "toolbar", role: "search" }, query, ...filters.menus),
        element("main", {}, element("div", { class: "stage" }, canvas, element("footer", {}, status, controls)), panel)
      );
      var graph = new Graph(canvas, explorer);
      function fillPanel(content) {
        const hadFocus = panel.contains(document.activeElement);
        panel.replaceChildren(element("div", {}, ...content));
        panel.scrollTop = 0;
        if (hadFocus) panel.focus({ preventScroll: true });
      }
      function describeScene() {
        const { scene, subset, tree, selection } = explorer;
        if (scene.boxes.length === 0) return tree.nodes.length > 0 ? "Nothing passes these filters." : "Nothing to draw.";
        const isAcross = tree.edges.some(isTogether);
        const total = isAcross ? count(tree.edges.length, "link") : count(tree.edges.length, "dependency", "dependencies");
        return [
          selection && "node" in selection && selection.node.parent && `Selected ${selection.node.label}.`,
          subset.edges.length < tree.edges.length ? `${subset.edges.length} of ${total} pass.` : `${total}.`,
          scene.arrows.length > MAX_ARROWS && `The top ${MAX_ARROWS} arrows are drawn; select a box for all of its own.`,
          isAcross && "Dashes join files that change together.",
          "Arrows point at what is used; \u25C6 marks a problem. Double-click to expand."
        ].filter(Boolean).join(" ");
      }
      explorer.onChange = () => {
        query.value = "";
        filters.sync();
        status.textContent = describeScene();
        fillPanel(panelContent(context));
        graph.update();
      };
      explorer.onChange();
      var matches = () => query.value.trim() ? search(explorer.tree.nodes, query.value) : void 0;
      query.addEventListener("input", () => {
        const found = matches();
        fillPanel(found ? [searchResults(found, context)] : panelContent(context));
      });
      query.addEventListener("keydown", (event) => {
        const node = event.key === "Enter" ? matches()?.[0] : void 0;
        if (node) explorer.reveal({ node });
        if (event.key !== "ArrowDown") return;
        event.preventDefault();
        panel.querySelector("button")?.focus();
      });
      document.addEventListener("keydown", (event) => {
        if (event.key === "Escape") explorer.pick(void 0);
        if (event.key !== "/" || event.target === query) return;
        event.preventDefault();
        query.focus();
      });
      addEventListener("resize", () => graph.fit());
    }
  });
  require_main();
})();
