# yaml-language-server: $schema=dist/schema.json
rules:
  new-cycle: error

boundaries:
  # Imports run one way:
  # report < git < config < source < graph < languages < links < change < impact < coupling < rules < health < engine < render < github < action | mcp < cli
  - from: src/report
    deny: src/*/
    allow: src/report
    reason: &layers A stage uses only the stages before it
  - from: src/git
    deny: src/*/
    allow: src/{report,git}
    reason: *layers
  - from: src/config
    deny: src/*/
    allow: src/{report,git,config}
    reason: *layers
  - from: src/source
    deny: src/*/
    allow: src/{report,git,config,source}
    reason: *layers
  - from: src/graph
    deny: src/*/
    allow: src/{report,git,config,source,graph}
    reason: *layers
  - from: src/languages
    deny: src/*/
    allow: src/{report,git,config,source,graph,languages}
    reason: Languages give facts, and the core judges them
  - from: src/links
    deny: src/*/
    allow: src/{report,git,config,source,graph,links}
    reason: *layers
  - from: src/change
    deny: src/*/
    allow: src/{report,git,config,source,graph,links,change}
    reason: *layers
  - from: src/impact
    deny: src/*/
    allow: src/{report,git,config,source,graph,links,change,impact}
    reason: *layers
  - from: src/coupling
    deny: src/*/
    allow: src/{report,git,config,source,graph,links,change,impact,coupling}
    reason: *layers
  - from: src/rules
    deny: src/*/
    allow: src/{report,git,config,source,graph,links,change,impact,coupling,rules}
    reason: *layers
  - from: src/health
    deny: src/*/
    allow: src/{report,git,config,source,graph,links,change,impact,coupling,rules,health}
    reason: *layers
  - from: src/engine
    deny: src/*/
    allow: src/{report,git,config,source,graph,languages,links,change,impact,coupling,rules,health,engine}
    reason: *layers
  - from: src/render
    deny: src/*/
    allow: src/{report,git,config,source,graph,languages,links,change,impact,coupling,rules,health,engine,render}
    reason: *layers
  - from: src/github
    deny: src/*/
    allow: src/{report,git,config,source,graph,languages,links,change,impact,coupling,rules,health,engine,render,github}
    reason: *layers
  - from: src/mcp
    deny: src/{github,action,cli}
    reason: *layers
  - from: src/action
    deny: src/{mcp,cli}
    reason: &shells The Action and the CLI are two shells round one engine
  - from: src/cli
    deny: src/action
    reason: *shells

  - from: [src, '!src/languages']
    deny: [typescript, '@typescript-eslint/**']
    reason: &core The core knows no language
  - from: [src, '!src/languages']
    deny: src/languages/*/
    reason: *core
  - from: [src, '!src/github', '!src/action']
    deny: ['@actions/**', '@octokit/**']
    reason: The engine and the CLI work without GitHub
