import { inEitherScheme as color, MONOSPACE } from '../style.js';

export const PAGE_STYLE: string = `
:root{color-scheme:light dark;scroll-padding-top:12px}
*{box-sizing:border-box}
[hidden]{display:none!important}
body{margin:0;background:${color('paper')};color:${color('ink')};font:16px/1.5 system-ui,"Segoe UI",Helvetica,sans-serif}
a{color:${color('rule')};text-decoration:none}
a:hover{text-decoration:underline}
code,samp,pre,h3,dd,nav li{font-family:${MONOSPACE};font-variant-ligatures:none}
code{display:inline-block;max-width:100%;line-height:1.3;font-size:.875em;background:${color('panel')};padding:.1em .3em;border-radius:4px}
summary{cursor:pointer}

nav{position:fixed;inset:0 auto 0 0;width:290px;display:flex;flex-direction:column;background:${color('panel')};
  border-right:1px solid ${color('edge')};font-size:14px;z-index:1}
.tools{display:flex;gap:6px;padding:14px 14px 6px}
.tools>*{font:inherit;color:inherit;background:${color('paper')};border:1px solid ${color('edge')};border-radius:6px;
  padding:6px 10px}
.tools input{flex:1;min-width:0}
.tools button{cursor:pointer}
#-contents{display:none}
#-tally{padding:0 16px;color:${color('faint')};font-size:13px}
.index{overflow-y:auto;padding:4px 14px 24px;overscroll-behavior:contain}
.index summary{padding:3px 0}
.index ul{list-style:none;margin:0 0 6px;padding:0 0 0 14px}
.index li{font-size:12.5px;line-height:22px;overflow:hidden;text-overflow:ellipsis}
.index .best,body:not(.searching) [aria-current]{font-weight:700}
.index .gaps a{color:${color('unreached')}}
.index .best::after{content:" ↵";color:${color('faint')}}

main{margin-left:290px;padding:24px 40px 70vh;max-width:calc(var(--width) + 80px);container-type:inline-size}
h1{font-size:32px;line-height:1.2;margin:12px 0;overflow-wrap:anywhere}
h2{font-size:24px;margin:56px 0 8px}
.searching header{display:none}
.searching h2{margin-top:12px}
header summary,.tally{color:${color('faint')}}
.legend{list-style:none;padding:0;margin:12px 0;display:grid;gap:12px 24px;font-size:14px;
  grid-template-columns:repeat(auto-fill,minmax(min(330px,100%),1fr))}
.legend li{display:grid;grid-template-columns:140px 1fr;align-items:center}

article{border-top:1px solid ${color('edge')};padding:18px 0 16px}
article:target{background:linear-gradient(${color('ruleFill')},transparent 52px);margin:0 -12px;padding-inline:12px}
h3{font-size:17px;margin:0;overflow-wrap:anywhere}
h3 a{color:inherit}
p{overflow-wrap:anywhere}
article p{margin:4px 0}
.badge{font:12px system-ui,sans-serif;color:${color('faint')};border:1px solid;border-radius:10px;padding:1px 7px;
  vertical-align:2px;white-space:nowrap}
.badge.added{color:${color('added')}}
.badge.removed{color:${color('removed')}}
.badge.changed{color:${color('rule')}}
.badge.unreached{color:${color('unreached')}}
figure{margin:14px 0 14px -3px}
figure svg{display:block;max-width:100%;height:auto}
.narrow{display:none}
dl{display:grid;grid-template-columns:68px minmax(0,1fr);gap:4px 8px;margin:0;align-items:baseline}
dt,.source summary{font-size:13px;color:${color('faint')}}
dd{margin:0;font-size:12.5px;display:flex;flex-wrap:wrap;gap:3px 12px;align-items:baseline;overflow-wrap:anywhere}
dd details[open]{display:contents}
dd summary,dd i{color:${color('faint')}}
samp{white-space:pre-wrap;background:${color('panel')};border-radius:4px;padding:2px 7px;font-size:13px;min-width:0}
.source{margin-top:4px}
pre{font-size:12.5px;background:${color('panel')};padding:10px 12px;margin:6px 0 0;border-radius:6px;overflow-x:auto}
pre.removed{border-left:3px solid ${color('removed')}}
pre.added,pre.changed{border-left:3px solid ${color('added')}}

@container (max-width:580px){.wide{display:none}.narrow{display:block}}
@media (max-width:1000px){
  :root{scroll-padding-top:64px}
  nav{position:sticky;top:0;width:auto;max-height:100vh;border-right:0;border-bottom:1px solid ${color('edge')}}
  .tools{padding:8px 12px;font-size:16px}
  #-contents{display:block}
  .index{display:none;position:absolute;inset:100% 0 auto;max-height:80vh;background:inherit;border-bottom:inherit}
  .browsing .index{display:block}
  main{margin-left:0;padding-inline:16px}
}
@media print{nav,.source{display:none}main{margin:0;padding:0}article{break-inside:avoid}h2{break-after:avoid}}`;
