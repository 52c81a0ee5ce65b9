// The table of a survey's page. Only one screenful of rows exists at a time, and users' text is only ever set as text.
'use strict';
(() => {
  const ROWS_SHOWN = 25;
  const { headings, clusters } = JSON.parse(document.getElementById('data').textContent);
  const view = { order: [...clusters], shown: [], first: 0, column: -1, falling: false };

  function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  const plain = (name) => name.toLowerCase().replace(/[\s_-]+/g, '');
  const codes = (cluster) => [...new Set(cluster.warnings.map(([code]) => code))];
  clusters.forEach((cluster, index) => Object.assign(cluster, { index, key: plain(cluster.name), codes: codes(cluster) }));

  // Four letters of Base64 are 12 bits across and 12 down, of which the frame takes the middle half.
  function points(letters) {
    const bytes = atob(letters);
    const found = [];
    for (let at = 0; at < bytes.length; at += 3) {
      const bits = (bytes.charCodeAt(at) << 16) | (bytes.charCodeAt(at + 1) << 8) | bytes.charCodeAt(at + 2);
      found.push([(bits >> 12) / 2048 - 0.5, (bits & 4095) / 2048 - 0.5]);
    }
    return found;
  }

  function ticks(low, high) {
    const step = [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5].find((one) => (high - low) / one < 7) ?? 10;
    const found = [];
    for (let count = Math.ceil(low / step); count * step <= high; count++) {
      found.push([(count * step - low) / (high - low), String(Number((count * step).toFixed(2))).replace('-', '\u2212')]);
    }
    return found;
  }

  function drawAxes(pen, cluster, width, height) {
    const [blue, red, bright, faint] = cluster.sketch.frame;
    const [magnitude, colour] = cluster.diagram.split(',');
    Object.assign(pen, { fillStyle: '#000', font: '12px sans-serif', textAlign: 'center', textBaseline: 'middle' });
    pen.strokeRect(0, 0, width, height);
    for (const [place, label] of ticks(blue, red)) {
      pen.fillRect(place * width, height - 4, 1, 4);
      pen.fillText(label, place * width, height + 10);
    }
    for (const [place, label] of ticks(bright, faint)) {
      pen.fillRect(0, place * height, 4, 1);
      pen.fillText(label, -14, place * height);
    }
    pen.fillText(colour.replace('-', '\u2212'), width / 2, height + 28);
    pen.save();
    pen.rotate(-Math.PI / 2);
    pen.fillText(magnitude, -height / 2, -34);
    pen.restore();
  }

  function diagram(cluster, width, height, large) {
    const [near, far] = large ? [44, 10] : [0, 0];
    const sharpness = Math.max(2, devicePixelRatio);
    const canvas = make('canvas', { width: (width + near + far) * sharpness, height: (height + near + far) * sharpness });
    canvas.style.width = `${width + near + far}px`;
    canvas.setAttribute('role', 'img');
    canvas.setAttribute('aria-label', `The diagram of ${cluster.name}`);
    const pen = canvas.getContext('2d');
    pen.scale(sharpness, sharpness);
    pen.translate(near, far);
    if (large) {
      drawAxes(pen, cluster, width, height);
    }
    pen.beginPath();
    pen.rect(0, 0, width, height);
    pen.clip();
    const size = large ? 3.4 : 1.5;
    for (const [letters, colour] of [[cluster.sketch.field, '#56b4e9'], [cluster.sketch.members, '#444']]) {
      pen.fillStyle = colour;
      points(letters).forEach(([x, y]) => pen.fillRect(x * width - size / 2, y * height - size / 2, size, size));
    }
    Object.assign(pen, { strokeStyle: '#d55e00', lineWidth: large ? 1.5 : 0.9, lineJoin: 'round' });
    for (const stretch of cluster.sketch.curve.split(' ')) {
      pen.beginPath();
      points(stretch).forEach(([x, y]) => pen.lineTo(x * width, y * height));
      pen.stroke();
    }
    return canvas;
  }

  function details(cluster) {
    const words = make('div', {}, ...cluster.warnings.map(([code, message]) =>
      make('p', { className: 'notice' }, make('b', {}, code), message)));
    if (!cluster.sketch) {
      return make('div', { className: 'details' }, words);
    }
    words.append(
      make('p', {}, 'Likely members are dark, and the field is blue. A rich cluster shows only some of its fainter stars.'),
      make('p', {}, `Notes: ${cluster.notes.join(', ') || 'none'}.`),
      make('p', {}, "For its own page, with its stars and samples, run this in the survey's folder:"),
      make('pre', {}, `coeval report . --case='${cluster.name.replaceAll("'", "'\\''")}'`));
    return make('div', { className: 'details' }, diagram(cluster, 280, 340, true), words);
  }

  function row(cluster) {
    const name = make('button', { type: 'button', ariaExpanded: 'false' }, cluster.name);
    const cells = headings.map((heading, column) => {
      const [, value = '\u2013', errors = ''] = cluster.cells[column] ?? [];
      return make('td', {}, value, make('small', {}, errors));
    });
    const line = make('tr', {},
      make('th', { scope: 'row' }, name,
        make('small', { className: 'codes' }, cluster.status === 'waiting' ? cluster.status : cluster.codes.join(', '))),
      make('td', {}, cluster.sketch ? diagram(cluster, 64, 72, false) : ''),
      ...cells);
    name.onclick = () => {
      const opening = name.ariaExpanded === 'false';
      name.ariaExpanded = String(opening);
      if (opening) {
        line.after(make('tr', {}, make('td', { colSpan: headings.length + 2 }, details(cluster))));
      } else {
        line.nextSibling.remove();
      }
    };
    return line;
  }

  const search = make('input', { type: 'search', placeholder: 'Name', ariaLabel: 'Search by name', oninput: select });
  const filter = make('select', { ariaLabel: 'Filter by warning', onchange: select });
  const earlier = make('button', { type: 'button', id: 'earlier', onclick: () => show(view.first - ROWS_SHOWN) }, 'Previous');
  const later = make('button', { type: 'button', id: 'later', onclick: () => show(view.first + ROWS_SHOWN) }, 'Next');
  const count = make('output', {});
  const body = make('tbody', {});

  const filters = [
    ['All', () => true],
    ['No warning', (cluster) => cluster.status === 'fitted' && !cluster.codes.length],
    ['Any warning', (cluster) => cluster.status === 'fitted' && cluster.codes.length],
    ...[...new Set(clusters.flatMap((cluster) => cluster.codes))].sort()
      .map((code) => [code, (cluster) => cluster.codes.includes(code)])];
  filter.append(...filters.map(([name, passes]) =>
    make('option', { value: name }, `${name} (${clusters.filter(passes).length})`)));

  function show(first) {
    const rows = view.shown.slice(first, first + ROWS_SHOWN);
    view.first = first;
    body.replaceChildren(...rows.map(row));
    count.textContent = rows.length ? `${first + 1}\u2013${first + rows.length} of ${view.shown.length}` : 'None';
    earlier.disabled = first === 0;
    later.disabled = first + ROWS_SHOWN >= view.shown.length;
  }

  function select() {
    const wanted = plain(search.value);
    view.shown = view.order.filter((cluster) => cluster.key.includes(wanted) && filters[filter.selectedIndex][1](cluster));
    show(0);
  }

  // Column -1 is the name. Clusters without a value come last either way.
  function sortBy(column, cell) {
    view.falling = view.column === column && !view.falling;
    view.column = column;
    const value = (cluster) => (column < 0 ? cluster.index : cluster.cells[column]?.[0] ?? null);
    view.order.sort((one, other) =>
      (value(one) === null) - (value(other) === null) || (view.falling ? -1 : 1) * (value(one) - value(other)));
    cell.parentNode.childNodes.forEach((other) => other.removeAttribute('aria-sort'));
    cell.setAttribute('aria-sort', view.falling ? 'descending' : 'ascending');
    select();
  }

  function heading(text, column) {
    const cell = make('th', { scope: 'col' });
    cell.append(make('button', { type: 'button', onclick: () => sortBy(column, cell) }, text));
    return cell;
  }

  const head = make('tr', {}, heading('Cluster', -1), make('th', { scope: 'col' }, 'Diagram'), ...headings.map(heading));
  document.getElementById('built').append(
    make('div', { className: 'controls' }, search, filter, earlier, later, count),
    make('div', { className: 'scroll', tabIndex: 0 }, make('table', {}, make('thead', {}, head), body)));
  select();
})();
