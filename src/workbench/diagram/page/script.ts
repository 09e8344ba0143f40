/** Search and the choice of colours. The page can be read without it. */
export const PAGE_SCRIPT: string = String.raw`
const search = document.querySelector('#-search');
const tally = document.querySelector('#-tally');
const rules = [...document.querySelectorAll('article')].map((article) => ({
  article,
  link: document.querySelector('nav li a[href="#' + CSS.escape(article.id) + '"]'),
  name: article.id.toLowerCase(),
  tokens: article.dataset.tokens.toLowerCase().split(' '),
  prose: [...article.querySelectorAll('p')].map((p) => p.textContent.toLowerCase()).join(' '),
}));
let best;

function scoreOf(rule, word) {
  if (rule.name === word) return 8;
  if (rule.tokens.includes(word)) return 4;
  if (rule.name.includes(word)) return 2;
  return rule.prose.includes(word) || rule.tokens.some((token) => token.includes(word)) ? 1 : 0;
}

function filter() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  let count = 0;
  let bestScore = 0;
  best = undefined;
  for (const rule of rules) {
    const scores = words.map((word) => scoreOf(rule, word));
    rule.article.hidden = rule.link.parentElement.hidden = scores.includes(0);
    if (rule.article.hidden) continue;
    count++;
    const score = scores.reduce((sum, each) => sum + each, rule.article.id === search.value.trim() ? 1 : 0);
    if (score > bestScore) [best, bestScore] = [rule, score];
  }
  for (const section of document.querySelectorAll('section')) {
    section.hidden = !section.querySelector('article:not([hidden])');
  }
  for (const group of document.querySelectorAll('nav details')) {
    group.hidden = !group.querySelector('li:not([hidden])');
    group.open = words.length > 0 || group.hasAttribute('data-open');
  }
  for (const rule of rules) rule.link.classList.toggle('best', rule === best);
  document.body.classList.toggle('searching', words.length > 0);
  tally.textContent = words.length === 0 ? '' : count + ' of ' + rules.length + ' rules';
}

function clearSearch() {
  if (search.value === '') return;
  search.value = '';
  filter();
}

search.addEventListener('input', () => {
  filter();
  scrollTo(0, 0);
});
search.addEventListener('keydown', (event) => {
  if (event.key === 'Enter') best?.link.click();
  if (event.key === 'Escape') clearSearch();
});
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.select();
});
// The rule that a link or the history leads to may be one that the search hides.
addEventListener('click', (event) => {
  if (!event.target.closest('a')) return;
  clearSearch();
  document.body.classList.remove('browsing');
});
addEventListener('hashchange', () => {
  const target = document.querySelector(':target');
  if (!target?.closest('[hidden]')) return;
  clearSearch();
  target.scrollIntoView();
});
// The index highlights the rule that is in view.
let current;
const follower = new IntersectionObserver(
  (entries) => {
    const article = entries.findLast((entry) => entry.isIntersecting)?.target;
    if (!article || search.value !== '') return;
    const left = current?.closest('details');
    current?.removeAttribute('aria-current');
    if (left) left.open = left.hasAttribute('data-open');
    current = rules.find((rule) => rule.article === article).link;
    current.setAttribute('aria-current', 'true');
    current.closest('details').open = true;
    current.scrollIntoView({ block: 'nearest' });
  },
  { rootMargin: '-10% 0px -89% 0px' },
);
for (const { article } of rules) follower.observe(article);
document.querySelector('#-contents').addEventListener('click', () => document.body.classList.toggle('browsing'));
document.querySelector('#-scheme').addEventListener('click', () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme:dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
});
`;
