export const id=955,ids=[955],modules={955:((e,o,s)=>{s.r(o),s.d(o,{listCases:()=>d});var t=s(2842);const d=({cwd:l},n,a)=>(0,t.oh)(a,l,n.warn)})};
