export const id=9100,ids=[9100],modules={9100:((g,u,r)=>{r.r(u),r.d(u,{renderCases:()=>O});var E=r(8528),f=r(9495),a=r(2489),_=r(2179);const c=["outcome","time","suite","classname","name"],M=48,p={pass:"passed",fail:"failed",skipped:"skipped",flaky:"flaky"};function O(i){return i.length===0?`No reports.
`:`${i.map(h).join(`

`)}
`}function h({path:i,cases:e,suiteErrors:d}){const m=Object.entries(p).flatMap(([o,s])=>{const l=e.filter(D=>D.outcome===o).length;return l>0?`${(0,_.Dx)(l)} ${s}`:[]}),t=(0,a.k)(`${i}: ${[(0,_.U9)(e.length,"case"),...m].join(", ")}`),n=d.map(({suite:o,message:s})=>(0,a.k)(`  error in suite ${o}: ${s}`));return[t].concat(e.length>0?x(e):[],n).join(`
`)}function x(i){const e=i.map(({outcome:t,seconds:n,suite:o,classname:s,name:l})=>[t,n===void 0?"-":(0,f.a)(n),(0,a.k)(o),(0,a.k)(s),(0,a.k)(l)]),d=c.map((t,n)=>({at:n,width:e.reduce((o,s)=>Math.max(o,Math.min(M,(0,E.qz)(s[n]))),t.length)})).filter(({at:t})=>e.some(n=>n[t]!=="")),m=t=>d.map(({at:n,width:o})=>`  ${n===c.length-1?t[n]:(0,E.eV)(t[n],o,n===1)}`).join("");return[c].concat(e).map(m)}})};
