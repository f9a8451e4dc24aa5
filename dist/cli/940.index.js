export const id=940,ids=[940],modules={940:((j,c,i)=>{i.r(c),i.d(c,{renderDependencies:()=>$});var p=i(2489);const a=20,h=5;function $({dependencies:e,constraints:n,complete:t,cut:s}){const o=[m(`Dependencies between test results (${e.length})`,e.map(({if:r,thenAny:d})=>{const g=r.length===1?"passes":"pass";return`If ${l(r,"and")} ${g}, then ${l(d,"or")} passes.`}),t?"None: no test's result says anything about another's.":"None found."),m(`Ordering constraints (${n.length})`,n.map(({before:r,test:d})=>`${l(
r,"and")} before ${u(d)}`),t?"None under these results and expectations.":"None found.")];return n.length>0&&o.push("A test need not run if those before it come out as expected."),t||o.push(f(s)),`${o.join(`

`)}
`}function m(e,n,t){return`${e}
  ${n.length>0?n.join(`
  `):t}`}function f(e){const n=e.slice(0,a).map(s=>{const o=s.length>h?` and ${s.length-h} more`:"";return`The part with ${s.slice(0,h).map(u).join(", ")}${o}`});return e.length>a&&n.push(`Further parts: ${e.length-a}. --json lists them all.`),[`Incomplete: the work budget ran out. All that is listed holds, but in these parts of the spec
some statements may be missing, and long ones may name more tests than they need.`].concat(n).join(`
  `)}function u(e){return`"${(0,p.k)(e)}"`}function l(e,n){const t=e.map(u);return t.length>1?`${t.slice(0,-1).join(", ")} ${n} ${t.at(-1)}`:t.join()}})};
