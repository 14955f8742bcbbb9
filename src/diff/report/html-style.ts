export const HTML_STYLE = `
:root { color-scheme: light dark; --rule: #8885; --quiet: #888; }
body { font: 15px/1.5 system-ui, sans-serif; margin: 1.5rem auto; padding: 0 1rem; max-width: 90rem; }
h1 { font-size: 1.4rem; margin: 0; }
h2 { font-size: 1.1rem; border-bottom: 1px solid var(--rule); overflow-wrap: anywhere; }
h3 { font-size: 1rem; margin: 0 0 .4rem; }
ul { list-style: none; padding: 0; }
li { margin: .3rem 0; overflow-wrap: anywhere; }
b { display: inline-block; width: 5.5rem; border-radius: .3rem; color: #fff; font-size: .8rem; text-align: center; }
b.breaking, b.interface { background: #b3261e; }
b.code { background: #8a5a00; }
b.harmless { background: #00796b; }
b.metadata, b.waived { background: #5f6368; }
details { margin-left: 5.8rem; color: var(--quiet); }
summary { cursor: pointer; }
table { width: 100%; margin: .5rem 0; border-collapse: collapse; font: 12.5px/1.5 ui-monospace, monospace; }
td, th { padding: 0 .5rem; text-align: left; vertical-align: top; white-space: pre-wrap; overflow-wrap: anywhere; }
th { color: var(--quiet); font-weight: normal; white-space: nowrap; }
.old { background: #f8514930; }
.new { background: #2ea04330; }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(20rem, 1fr)); gap: 1.5rem; }
.budget { display: flex; height: 1.8rem; border: 1px solid var(--rule); background: linear-gradient(90deg, var(--rule) 1px, transparent 0) 0 0 / calc(100% / 64); }
.budget span { box-sizing: border-box; border-right: 1px solid Canvas; overflow: hidden; font-size: .7rem; line-height: 1.8rem; text-align: center; }
.constants, .descriptor, .table { color: #fff; }
.constants { background: #6b4fbb; }
.descriptor { background: #1769aa; }
.table { background: #00796b; }
.clauses td:not(:last-child) { width: 1%; text-align: right; white-space: nowrap; }
.lines { table-layout: fixed; border: 1px solid var(--rule); }
.lines col:nth-child(odd) { width: 3.5rem; }
.lines td:nth-child(odd) { color: var(--quiet); text-align: right; }
.lines th { background: #8882; }
`;
