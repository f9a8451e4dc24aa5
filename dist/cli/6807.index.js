export const id=6807,ids=[6807],modules={6807:((e,o,s)=>{s.r(o),s.d(o,{listCases:()=>d});var t=s(9726);const d=({cwd:l},n,a)=>(0,t.oh)(a,l,n.warn)})};
