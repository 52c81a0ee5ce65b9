// The table of a survey's page. Only one screenful of rows exists at a time, and users' text is only ever set as text.
// All that the reader has chosen is in the address, and the controls and the table are drawn from that alone.
(() => {
  const ROWS_SHOWN = 25;
  // Each diagram takes 75 kB of the browser's memory.
  const MOST_DIAGRAMS_PRINTED = 1000;
  const { headings, remarks, clusters } = JSON.parse(document.getElementById('data').textContent);
  const built = document.getElementById('built');

  function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  const button = (text, properties) => make('button', { type: 'button', ...properties }, text);
  const codes = (cluster) => [...new Set(cluster.warnings.map((number) => remarks[number][0]))];
  clusters.forEach((cluster, index) => Object.assign(cluster, spellings(cluster.name), { index, codes: codes(cluster) }));

  const filters = new Map([
    ['All', () => true],
    ['No warning', (cluster) => cluster.status === 'fitted' && !cluster.codes.length],
    ['Any warning', (cluster) => cluster.status === 'fitted' && cluster.codes.length > 0],
    ...[...new Set(clusters.flatMap((cluster) => cluster.codes))].sort()
      .map((code) => [code, (cluster) => cluster.codes.includes(code)])]);

  const sortValues = new Map([
    ['Cluster', (cluster) => cluster.index],
    ...headings.map((heading, column) => [heading, (cluster) => cluster.cells[column]?.[0] ?? null])]);

  const DEFAULTS = { search: '', filter: 'All', sort: 'Cluster', order: 'ascending', page: 1 };

  // What the address does not say, or says wrongly, is the default.
  function chosen() {
    const given = new URLSearchParams(location.hash.slice(1));
    const oneOf = (key, choices) => (choices.has(given.get(key)) ? given.get(key) : DEFAULTS[key]);
    return {
      search: given.get('search') ?? '',
      filter: oneOf('filter', filters),
      sort: oneOf('sort', sortValues),
      order: oneOf('order', new Set(['descending'])),
      page: Math.max(1, parseInt(given.get('page'), 10) || 1),
      open: given.getAll('open'),
    };
  }

  // Back undoes a step, which is any change but a further letter of a search or the opening of a row.
  function record(change, isStep) {
    const { open, ...view } = { ...chosen(), ...change };
    const address = `#${new URLSearchParams([
      ...Object.entries(view).filter(([key, value]) => value !== DEFAULTS[key]),
      ...open.map((name) => ['open', name])])}`;
    history[isStep ? 'pushState' : 'replaceState'](null, '', address);
  }

  function choose(change, isStep = true) {
    record({ page: 1, ...change }, isStep);
    show();
    if (built.getBoundingClientRect().top < 0) {
      built.scrollIntoView();
    }
  }

  // Clusters without a value come last either way.
  function selected(view) {
    const value = sortValues.get(view.sort);
    const sign = view.order === 'descending' ? -1 : 1;
    const sorted = [...clusters].sort((one, other) =>
      (value(one) === null) - (value(other) === null) || sign * (value(one) - value(other)));
    const found = matching(sorted, view.search);
    const passes = filters.get(view.filter);
    return { shown: found.filter(passes), hidden: found.filter((cluster) => !passes(cluster)) };
  }

  function details(cluster) {
    const inWords = (numbers, tag, className) => numbers.map((number) => remarks[number])
      .map(([code, message]) => make(tag, { className }, make('b', {}, code), tag === 'li' ? ': ' : '', message));
    const words = make('div', {}, ...inWords(cluster.warnings, 'p', 'notice'));
    const content = make('div', { className: 'details' }, words);
    if (cluster.sketch) {
      words.append(
        make('ul', {}, ...inWords(cluster.notes, 'li', 'note')),
        make('p', {}, `The table has ${cluster.rows.toLocaleString('en')} rows for it, and the diagram shows the stars that were fitted. `
          + 'Likely members are dark, and the field is blue. A triangle points to a star beyond the axes.'),
        make('p', {}, "For its own page, with its stars and samples, run this in the survey's folder:"),
        make('pre', {}, `coeval report . --case='${cluster.name.replaceAll("'", "'\\''")}'`));
      content.prepend(diagram(cluster, 280, 340, true));
    }
    return make('tr', {}, make('td', { colSpan: headings.length + 2 }, content));
  }

  function rows(cluster, isOpen, withDiagram) {
    const name = button(cluster.name, { ariaExpanded: String(isOpen) });
    const cells = headings.map((heading, column) => {
      const [, value = '\u2013', errors = ''] = cluster.cells[column] ?? [];
      return make('td', {}, value.replace(' ', '\u00a0'), make('small', {}, errors.replace('\u00a0', ' ')));
    });
    const line = make('tr', { className: cluster.sketch ? 'fitted' : 'unfitted' },
      make('th', { scope: 'row' }, name,
        make('small', { className: 'codes' }, cluster.status === 'waiting' ? cluster.status : cluster.codes.join(', '))),
      make('td', { className: 'sketch' }, cluster.sketch && withDiagram ? diagram(cluster, 64, 72, false) : ''),
      ...cells);
    name.onclick = () => {
      const opening = name.ariaExpanded === 'false';
      const others = chosen().open.filter((other) => other !== cluster.name);
      name.ariaExpanded = String(opening);
      record({ open: opening ? [...others, cluster.name] : others }, false);
      if (opening) {
        line.after(details(cluster));
      } else {
        line.nextSibling.remove();
      }
    };
    return isOpen ? [line, details(cluster)] : [line];
  }

  // Returns its element, and what sets it to a page, given the first cluster of each.
  function pager(idEnding) {
    const turn = (pages) => () => choose({ page: Number(list.value) + pages });
    const earlier = button('Previous', { id: `earlier${idEnding}`, onclick: turn(-1) });
    const later = button('Next', { id: `later${idEnding}`, onclick: turn(1) });
    const list = make('select', { id: `page${idEnding}`, ariaLabel: 'Page', autocomplete: 'off', onchange: turn(0) });
    const set = (page, firsts) => {
      list.replaceChildren(...firsts.map((first, index) =>
        make('option', { value: index + 1 }, `Page ${index + 1}: ${first.name}`)));
      list.value = page;
      list.disabled = firsts.length < 2;
      earlier.disabled = page === 1;
      later.disabled = page >= firsts.length;
    };
    return { element: make('div', { className: 'controls pager' }, earlier, list, later), set };
  }

  function sortBy(sort) {
    const view = chosen();
    const reverses = view.sort === sort && view.order === 'ascending';
    choose({ sort, order: reverses ? 'descending' : 'ascending' });
  }

  const search = make('input', {
    type: 'search', placeholder: 'Name', ariaLabel: 'Search by name', autocomplete: 'off',
    oninput: () => choose({ search: search.value }, !chosen().search),
  });
  const filter = make('select', {
    id: 'filter', ariaLabel: 'Filter by warning', autocomplete: 'off', onchange: () => choose({ filter: filter.value }),
  }, ...[...filters].map(([name, passes]) => make('option', { value: name }, `${name} (${clusters.filter(passes).length})`)));
  const pagers = [pager(''), pager('-below')];
  const count = make('output', {});
  const hint = make('p', { id: 'hint', role: 'status' });
  const selection = make('p', { id: 'selection' });
  const sortCells = new Map([...sortValues.keys()].map((sort) =>
    [sort, make('th', { scope: 'col' }, button(sort, { onclick: () => sortBy(sort) }))]));
  const body = make('tbody', {});

  function hintAt(hidden, view) {
    if (!view.search.trim() || !hidden.length) {
      return [];
    }
    const more = hidden.length > 1 ? ` and ${hidden.length - 1} more` : '';
    return [`The filter \u201c${view.filter}\u201d hides ${hidden[0].name}${more}. `,
      button('Show all', { onclick: () => choose({ filter: 'All' }) })];
  }

  function list(some, view) {
    body.replaceChildren();
    some.forEach((cluster) =>
      body.append(...rows(cluster, view.open.includes(cluster.name), some.length <= MOST_DIAGRAMS_PRINTED)));
  }

  function show() {
    const view = chosen();
    const { shown, hidden } = selected(view);
    const firsts = shown.filter((cluster, index) => index % ROWS_SHOWN === 0);
    const page = Math.max(1, Math.min(view.page, firsts.length));
    const first = (page - 1) * ROWS_SHOWN;
    const onPage = shown.slice(first, first + ROWS_SHOWN);
    if (search.value !== view.search) {
      search.value = view.search;
    }
    filter.value = view.filter;
    sortCells.forEach((cell, sort) => { cell.ariaSort = sort === view.sort ? view.order : null; });
    pagers.forEach((one) => one.set(page, firsts));
    count.textContent = onPage.length ? `${first + 1}\u2013${first + onPage.length} of ${shown.length}` : 'None';
    hint.replaceChildren(...hintAt(hidden, view));
    list(onPage, view);
  }

  // Paper has no controls, so it gets every page, and a line that says what was chosen.
  function showForPrint() {
    const view = chosen();
    const { shown } = selected(view);
    selection.textContent = `${shown.length} of ${clusters.length} clusters`
      + (view.search ? `; search: ${view.search}` : '') + (view.filter === 'All' ? '.' : `; filter: ${view.filter}.`);
    list(shown, view);
  }

  const [byName, ...byNumber] = sortCells.values();
  const head = make('tr', {}, byName, make('th', { scope: 'col', className: 'sketch' }, 'Diagram'), ...byNumber);
  pagers[0].element.append(count);
  built.append(
    make('p', { id: 'advice' }, "Choose a heading to sort by it, and a name for the cluster's diagram, warnings and notes."),
    make('div', { className: 'controls' }, search, filter), hint, pagers[0].element, selection,
    make('table', {}, make('thead', {}, head), body), pagers[1].element);
  ['popstate', 'afterprint'].forEach((event) => addEventListener(event, show));
  addEventListener('beforeprint', showForPrint);
  show();
})();
