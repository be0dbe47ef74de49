'use strict';
// Names come from class files and may hold anything, so they reach the page only as text nodes.
const data = JSON.parse(document.getElementById('data').textContent);
const search = document.getElementById('search');
const FIRST_ROWS = 25;
const FIRST_SITES = 5;
const MORE = 500;
// A long report starts folded, as an overview.
const isLong = data.aspects.flatMap(aspect => aspect.rules).reduce((sum, rule) => sum + rule.rows.length, 0) > 100;
let words = [];

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function count(number, one, many) {
  return number.toLocaleString('en') + ' ' + (number === 1 ? one : many);
}

// A search ignores case, and finds Cart$Line as Cart.Line.
function plain(text) {
  return text.toLowerCase().replaceAll('$', '.');
}

// The text, with each searched word marked.
function marked(text) {
  if (words.length === 0) return [text];
  const any = words.map(word => word.replace(/[\\^*+?()[\]{}|]/g, '\\$&').replaceAll('.', '[.$]')).join('|');
  return text.split(new RegExp('(' + any + ')', 'i')).map((part, i) => i % 2 ? element('mark', '', part) : part);
}

// A list that holds its first items, and makes the others on request.
function list(className, items, first, show) {
  const made = element('ul', className);
  const add = (from, to) => {
    made.append(...items.slice(from, to).map(show));
    const rest = items.length - to;
    if (rest > 0) {
      const label = rest > MORE ? `Show ${MORE} more of ${rest.toLocaleString('en')}` : `Show ${rest} more`;
      const more = element('li', '', element('button', '', label));
      more.firstChild.onclick = () => { more.remove(); add(to, to + MORE); };
      made.append(more);
    }
  };
  add(0, first);
  return made;
}

// Those of the words that the text does not hold.
function lacking(wanted, text) {
  const lower = wanted.length ? plain(text) : '';
  return wanted.filter(word => !lower.includes(word));
}

// The rows that hold the words. A row that holds them only with some of its sites keeps just those.
function filtered(rows, wanted) {
  const kept = [];
  for (const row of rows) {
    const rest = lacking(wanted, row[0] + ' ' + row[1]);
    const sites = rest.length ? row[2].filter(site => lacking(rest, site).length === 0) : row[2];
    if (rest.length === 0 || sites.length) kept.push([row[0], row[1], sites, row[3]]);
  }
  return kept;
}

function showRow([name, remarks, sites]) {
  const row = element('li', '', ...marked(name));
  if (remarks) row.append(' ', element('span', 'remark', ...marked(remarks)));
  if (sites.length) row.append(list('sites', sites, FIRST_SITES, site => element('li', '', 'at ', ...marked(site))));
  return row;
}

function showFailure([part, reason]) {
  return element('li', '', element('span', 'part', part + ': '), ...marked(reason));
}

function tally(rows) {
  const sites = rows.reduce((sum, row) => sum + row[2].length, 0);
  const skipped = rows.filter(row => row[3]).length;
  return count(rows.length - skipped, 'match', 'matches') + (sites ? ' at ' + count(sites, 'site', 'sites') : '')
      + (skipped ? ', ' + skipped.toLocaleString('en') + ' skipped' : '');
}

function showRule(rule, rows) {
  const failed = rule.failed || [];
  const state = failed.length ? 'does not match' : rows.length ? tally(rows) : rule.none;
  const card = element('details', '', element('summary', '',
      element('span', 'position', ...marked(rule.position)),
      element('span', rows.length ? 'count' : 'count none', state),
      element('code', 'pattern', ...marked(rule.pattern)),
      element('code', 'header', ...marked(rule.header))));
  card.open = !isLong || words.length > 0 || 'failed' in rule;
  if (failed.length) card.append(list('rows', failed, FIRST_ROWS, showFailure));
  if (rows.length) card.append(list('rows', rows, FIRST_ROWS, showRow));
  return card;
}

// An aspect or an answer. Its heading and each declaration's count for all the rows below them.
function showSection(section, title, found) {
  const cards = [];
  for (const rule of section.rules) {
    const own = [section.name, rule.position, rule.header, rule.rows.length ? '' : rule.none];
    const wanted = lacking(words, own.join(' '));
    const rows = filtered(rule.rows, wanted);
    if (rows.length || wanted.length === 0) {
      cards.push(showRule(rule, rows));
      found.push(rows);
    }
  }
  if (words.length && cards.length === 0) return [];
  const heading = element('h2', '', title, ...marked(section.name), ' ', element('span', 'remark', section.traits));
  return [element('section', '', heading, ...cards)];
}

function showDiagnostic([severity, text]) {
  return element('li', severity, ...marked(text));
}

function show() {
  words = plain(search.value).split(/\s+/).filter(Boolean);
  const found = [];
  const diagnostics = data.diagnostics.filter(([, text]) => lacking(words, text).length === 0);
  document.getElementById('report').replaceChildren(
      list('', diagnostics, FIRST_SITES, showDiagnostic),
      ...data.answers.flatMap(answer => showSection(answer, 'Why: ', [])),
      ...data.aspects.flatMap(aspect => showSection(aspect, 'aspect ', found)));
  document.getElementById('status').textContent =
      words.length === 0 ? data.summary + '. Outermost advice first.'
      : found.length === 0 ? 'Nothing found.'
      : tally(found.flat()) + ' in ' + count(found.length, 'declaration', 'declarations') + '.';
}

// The address holds the search, so that a link can lead to one class.
function readAddress() {
  search.value = new URLSearchParams(location.hash.slice(1)).get('q') || '';
  show();
}

let typing;
search.addEventListener('input', () => {
  clearTimeout(typing);
  typing = setTimeout(() => {
    show();
    scrollTo(0, 0);
    history.replaceState(null, '', '#' + new URLSearchParams({q: search.value}));
  }, 100);
});
addEventListener('keydown', event => {
  if (event.key === '/' && document.activeElement !== search) {
    event.preventDefault();
    search.focus();
  }
});
addEventListener('hashchange', readAddress);
readAddress();
