'use strict';

// Okabe and Ito's palette, which colour-blind readers can tell apart. Series differ in shape and dash too.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const SHAPES = ['circle', 'triangle', 'rect', 'diamond'];
const DASHES = ['solid', 'dashed', 'dotted'];
const STRIPED = { decal: { symbol: 'rect', dashArrayX: [1, 0], dashArrayY: [2, 4], rotation: 0.8, color: '#fff8' } };
const VIRIDIS = ['#fde725', '#5ec962', '#21918c', '#3b528b', '#440154'];
const [INK, GREY] = ['#1b1f24', '#8c959f'];
// A plot with more series than this is drawn taller, with larger symbols.
const MANY_SERIES = 4;

const escaped = text => echarts.format.encodeHTML(String(text));
const full = value => value.toLocaleString('en', { maximumSignificantDigits: Number.isInteger(value) ? 21 : 4 });
const vertices = count => `${full(count)} ${count === 1 ? 'vertex' : 'vertices'}`;
const day = seconds => new Date(1000 * seconds).toISOString().slice(0, 10);

function short(value) {
  return value !== 0 && Math.abs(value) < 1e-3
    ? value.toExponential(0)
    : value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 3 });
}

function axis({ name, scale }, gap) {
  const common = {
    name, nameLocation: 'middle', nameGap: gap, axisLine: { onZero: false },
    splitLine: { lineStyle: { color: '#eaeef2' } }, axisLabel: { formatter: short, hideOverlap: true },
  };
  switch (scale) {
    case 'log': {
      // The axis spans whole powers of ten, and at least one, even for a single point.
      const min = range => 10 ** Math.floor(Math.log10(range.min));
      return { ...common, type: 'log', min, max: range => Math.max(10 * min(range), 10 ** Math.ceil(Math.log10(range.max))) };
    }
    case 'log2': return { ...common, type: 'log', logBase: 2 };
    case 'time': return { ...common, min: 'dataMin', max: 'dataMax', axisLabel: { formatter: day, hideOverlap: true } };
    default: return { ...common, minInterval: scale === 'whole' ? 1 : 0 };
  }
}

// Estimates the legend's height in pixels, since ECharts does not make room for it.
function legendHeight(plot, width) {
  const length = plot.series.reduce((sum, series) => sum + 50 + 6.5 * series.name.length, 0);
  return plot.series.length > 1 ? 24 * Math.ceil(length / (0.85 * width)) : 4;
}

// A scatter, line or bar plot.
function xyPlot(plot, width) {
  const crowded = plot.series.length > MANY_SERIES;
  const xLabel = value => (plot.x.scale === 'time' ? day(value) : full(value));
  const option = {
    grid: { left: 60, right: plot.x.scale === 'time' ? 40 : 24, bottom: 44, top: 20 + legendHeight(plot, width) },
    legend: { show: plot.series.length > 1, left: 0 },
    xAxis: axis(plot.x, 28),
    yAxis: axis(plot.y, 46),
    tooltip: {
      formatter: ({ seriesName, seriesIndex, dataIndex, value }) =>
        `<b>${escaped(plot.series[seriesIndex]?.names?.[dataIndex] ?? seriesName)}</b><br>${escaped(plot.x.name)}: ${xLabel(Number(value[0]))}<br>${escaped(plot.y.name)}: ${full(value[1])}`,
    },
    series: plot.series.map((series, index) => ({
      type: series.line ? 'line' : plot.kind, name: series.name, data: series.points,
      symbol: series.line ? 'none' : SHAPES[index % SHAPES.length],
      symbolSize: crowded || series.points.length < 20 ? 9 : 5,
      lineStyle: { type: DASHES[index % DASHES.length] },
      label: { show: series.showNames, position: 'top', color: INK, formatter: item => series.names[item.dataIndex] },
      markLine: series.mark === undefined ? undefined : {
        silent: true, symbol: 'none', precision: 4, label: { formatter: full(series.mark) }, data: [{ xAxis: series.mark }],
      },
    })),
  };
  if (plot.kind === 'bar') {
    const places = plot.series.flatMap(series => series.points.map(point => point[0]));
    const data = [...new Set(places)].sort((a, b) => a - b).map(String);
    option.xAxis = { ...option.xAxis, type: 'category', data, axisLabel: {}, splitLine: { show: false } };
    option.series.forEach((series, index) => {
      series.data = series.data.map(([x, y]) => [String(x), y]);
      series.itemStyle = index % 2 ? STRIPED : {};
    });
  }
  return option;
}

// Bars over names, side by side or stacked. Once the colours run out, they come again with stripes.
function namedBars(plot, width) {
  const { names } = plot.series[0];
  const stacked = plot.kind === 'shares';
  const legible = 11 * names.length < width - 72;
  const room = legible ? Math.min(80, 6.5 * Math.max(...names.map(name => name.length))) : 0;
  const line = ({ marker, seriesName, value }) => `<br>${marker}${escaped(seriesName)}: ${full(value)}`;
  return {
    grid: { left: 60, right: 12, bottom: 36 + room, top: 20 + legendHeight(plot, width) },
    legend: { left: 0 },
    xAxis: {
      type: 'category', data: names, name: plot.x.name, nameLocation: 'middle', nameGap: 16 + room, axisTick: { show: false },
      axisLabel: { show: legible, interval: 0, rotate: 90, fontSize: 10, width: 80, overflow: 'truncate' },
    },
    yAxis: { ...axis(plot.y, 46), max: stacked ? 1 : undefined },
    tooltip: { trigger: 'axis', formatter: bars => `<b>${escaped(names[bars[0].dataIndex])}</b>${bars.map(line).join('')}` },
    series: plot.series.map(({ name, points }, index) => ({
      type: 'bar', name, data: points.map(point => point[1]), stack: stacked ? 'all' : undefined, barGap: 0,
      barCategoryGap: legible ? '20%' : 0, itemStyle: index < COLOURS.length ? {} : STRIPED,
    })),
  };
}

function heatmap(plot) {
  const cells = plot.series[0].points.map(([x, y, edges]) => [x, y, Math.log10(1 + edges), edges]);
  const side = ({ name }) => ({
    type: 'category', name, nameLocation: 'middle', nameGap: 28, data: [...Array(Math.sqrt(cells.length)).keys()],
  });
  const logs = cells.map(cell => cell[2]);
  const [min, max] = [Math.min(...logs), Math.max(...logs)];
  const edges = log => short(Math.round(10 ** log - 1));
  return {
    grid: { left: 50, right: 70, top: 10, bottom: 44 },
    xAxis: side(plot.x),
    yAxis: { ...side(plot.y), inverse: true },
    visualMap: {
      dimension: 2, min, max: max + 1e-9, right: 0, top: 'middle', text: [edges(max), edges(min)], formatter: edges,
      inRange: { color: VIRIDIS },
    },
    tooltip: { formatter: ({ value }) => `${value[0]} and ${value[1]}: ${full(value[3])} edges` },
    series: [{ type: 'heatmap', data: cells, progressive: 0 }],
  };
}

function graph(plot) {
  const { labels, points: edges } = plot.series[0];
  return {
    tooltip: { formatter: item => (item.dataType === 'node' ? escaped(labels[item.dataIndex]) : '') },
    series: [{
      type: 'graph', layout: 'circular', circular: { rotateLabel: true }, top: 80, bottom: 80, left: 60, right: 60, symbolSize: 8,
      label: { show: true, position: 'right', fontSize: 10, width: 64, overflow: 'truncate', formatter: item => labels[item.dataIndex] },
      lineStyle: { color: COLOURS[0], opacity: edges.length > 200 ? 0.2 : 0.5 },
      emphasis: { focus: 'adjacency' },
      data: labels.map((label, index) => ({ name: String(index) })),
      links: edges.map(([source, target]) => ({ source, target })),
    }],
  };
}

// The circles go down both sides of a ring in turn, in rows of one height, so that no two names overlap.
function communities(plot, width) {
  const { labels, sizes, points: lines } = plot.series[0];
  const rows = Math.ceil(sizes.length / 2);
  const diameter = Math.min(90, 440 / rows, width / 9);
  const radius = sizes.length === 1 ? 0 : Math.min(190, 0.17 * width);
  const place = index => {
    const side = index % 2 ? 1 : -1;
    const y = 1 - (2 * Math.floor(index / 2) + 1) / rows;
    return { side, x: side * radius * Math.sqrt(1 - y * y), y };
  };
  const [largest, mostEdges] = [Math.max(...sizes), Math.max(...lines.map(line => line[2]))];
  const circle = (size, index) => {
    const { side, x, y } = place(index);
    const symbolSize = Math.max(5, diameter * Math.sqrt(size / largest));
    const room = width / 2 - Math.abs(x) - symbolSize / 2 - 8;
    // About two lines of names fit a row.
    const characters = [...labels[index].replace(/\s+/g, ' ')];
    const fitting = Math.floor(room / 4);
    const names = characters.slice(0, fitting).join('') + (characters.length > fitting ? '…' : '');
    return {
      text: `${names}\n${vertices(size)}`,
      name: String(index), value: [x, y], symbolSize, itemStyle: { color: COLOURS[0], borderColor: '#fff', borderWidth: 1 },
      label: { position: side > 0 ? 'right' : 'left', width: room },
    };
  };
  // A line along one side bends towards the centre, clear of the circles between its ends.
  const line = ([source, target, edges]) => {
    const [from, to] = [place(source), place(target)];
    const curveness = from.side === to.side ? 0.2 * from.side * Math.sign(to.y - from.y) : 0;
    const share = edges / mostEdges;
    return { source, target, edges, lineStyle: { width: 0.7 + 9 * share, opacity: 0.35 + 0.35 * share, curveness } };
  };
  return {
    grid: { left: 0, right: 0, top: 10, bottom: 10 },
    xAxis: { show: false, min: -width / 2, max: width / 2 },
    yAxis: { show: false, min: -1, max: 1 },
    tooltip: {
      formatter: ({ dataType, dataIndex, data }) => (dataType === 'edge'
        ? `${escaped(labels[data.source])}<br>${escaped(labels[data.target])}<br>edges between them: ${full(data.edges)}`
        : `${escaped(labels[dataIndex])}<br>${vertices(sizes[dataIndex])}`),
    },
    series: [{
      type: 'graph', coordinateSystem: 'cartesian2d', emphasis: { focus: 'adjacency' }, lineStyle: { color: GREY },
      label: { show: true, fontSize: 11, lineHeight: 14, color: INK, overflow: 'break', formatter: item => item.data.text },
      data: sizes.map(circle), links: lines.map(line),
    }],
  };
}

// IN and OUT are triangles that point at a circle. The other vertices are a square apart from them.
function bowTie(plot) {
  const { labels, sizes } = plot.series[0];
  const total = sizes.reduce((sum, size) => sum + size);
  const renderItem = ({ dataIndex: part }, api) => {
    const [width, height] = [api.getWidth(), api.getHeight()];
    // Each shape has the area of a square with this side.
    const sides = sizes.map(size => (size === 0 ? 0 : Math.max(4, Math.min(0.34 * height, 0.19 * width) * Math.sqrt(size / Math.max(...sizes)))));
    const [side, x, y] = [sides[part], width * [0.13, 0.38, 0.63, 0.88][part], 0.4 * height];
    const triangle = sign => ({
      type: 'polygon', shape: { points: [[x + sign * side / 2, y], [x - sign * side / 2, y - side], [x - sign * side / 2, y + side]] },
    });
    const shape = [
      triangle(1), { type: 'circle', shape: { cx: x, cy: y, r: side / Math.sqrt(Math.PI) } }, triangle(-1),
      { type: 'rect', shape: { x: x - side / 2, y: y - side / 2, width: side, height: side } },
    ][part];
    const text = (words, top, style) => ({ type: 'text', x, y: top, style: { text: words, align: 'center', fill: INK, ...style } });
    const below = y + Math.max(sides[0], 0.6 * sides[1], sides[2], 0.5 * sides[3]) + 8;
    const children = [
      { ...shape, style: { fill: [COLOURS[2], COLOURS[0], COLOURS[1], GREY][part] } },
      text(`${full(sizes[part])}\n${(100 * sizes[part] / total).toFixed(1)}%`, below, { font: '13px sans-serif', lineHeight: 16 }),
      text(labels[part], below + 36, { font: 'bold 12px sans-serif', lineHeight: 15, width: 0.24 * width, overflow: 'break' }),
    ];
    if (part % 2 === 0 && side > 0) {
      const [from, to] = part === 0 ? [x + side / 2, 0.38 * width - 0.565 * sides[1]] : [0.38 * width + 0.565 * sides[1], x - side / 2];
      children.push(
        { type: 'line', shape: { x1: from + 2, y1: y, x2: to - 8, y2: y }, style: { stroke: INK, lineWidth: 1.5 } },
        { type: 'polygon', shape: { points: [[to - 2, y], [to - 10, y - 4], [to - 10, y + 4]] }, style: { fill: INK } });
    }
    return { type: 'group', children };
  };
  return {
    tooltip: { formatter: ({ dataIndex }) => `${escaped(labels[dataIndex])}: ${vertices(sizes[dataIndex])}` },
    series: [{ type: 'custom', coordinateSystem: 'none', renderItem, data: sizes }],
  };
}

// The y axis holds, above its floor, every level and bar and nearly all dots, so that a few far dots do not flatten the rest.
function trackLimits({ series, styles, floor = -Infinity }) {
  const values = series.flatMap(({ points }, index) => {
    const sorted = points.map(point => point[3]).sort((a, b) => a - b);
    const skipped = styles[index].mark === 'dot' ? Math.floor(0.005 * sorted.length) : 0;
    return [sorted[skipped], sorted[sorted.length - 1 - skipped]];
  });
  const bars = styles[0].mark === 'bar';
  const [low, high] = [Math.max(floor, Math.min(bars ? 0 : -0.9, ...values)), Math.max(bars ? 0 : 0.9, ...values)];
  const rough = (high - low) / 6 || 1;
  const interval = [1, 2, 5, 10].map(step => step * 10 ** Math.floor(Math.log10(rough))).find(step => step >= rough);
  return { min: interval * Math.floor(low / interval), max: interval * Math.max(1, Math.ceil(high / interval)), interval };
}

// Named ranges side by side. A point is the index of a range, a start and an end in it, and a value.
function track(plot, width) {
  const { ranges, styles } = plot;
  const limits = trackLimits(plot);
  const margin = ranges.reduce((sum, [, start, end]) => sum + end - start, 0) / Math.max(600, 20 * ranges.length) || 1;
  const edges = [0];
  ranges.forEach(([, start, end], index) => edges.push(edges[index] + end - start + 2 * margin));
  const x = (range, place) => edges[range] + margin + place - ranges[range][1];
  const [left, right, total] = [60, 12, edges[ranges.length]];
  // A name that would touch the one before goes on a second row, or else is left out.
  const rowEnds = [-Infinity, -Infinity];
  const rows = ranges.map(([name], index) => {
    const [middle, half] = [(width - left - right) * (edges[index] + edges[index + 1]) / 2 / total, 3.3 * name.length + 2];
    const row = rowEnds.findIndex(end => end <= middle - half);
    if (row >= 0) rowEnds[row] = middle + half;
    return row;
  });
  const background = {
    type: 'custom', silent: true, z: 1, data: ranges.map((range, index) => [edges[index], 0]),
    renderItem: ({ dataIndex: index, coordSys: { y, height } }, api) => {
      const [from, to] = [edges[index], edges[index + 1]].map(edge => api.coord([edge, 0])[0]);
      const name = { text: rows[index] < 0 ? '' : ranges[index][0], align: 'center', fill: INK, font: '11px sans-serif' };
      return { type: 'group', children: [
        { type: 'rect', shape: { x: from, y, width: to - from, height }, style: { fill: index % 2 ? '#8c959f22' : 'none' } },
        { type: 'text', x: (from + to) / 2, y: y + height + 5 + 12 * rows[index], style: name }] };
    },
  };
  const drawn = ({ name, points }, index) => {
    const { mark, colour } = styles[index];
    const color = { grey: GREY, black: INK, red: COLOURS[1], blue: COLOURS[0] }[colour];
    const common = { name, progressive: 0, itemStyle: { color }, data: points.map(([range, start, , value]) => [x(range, start), mark === 'dot' ? value : 0]) };
    if (mark === 'dot') return { ...common, type: 'scatter', large: true, largeThreshold: 1, symbolSize: 2.5, silent: true, z: 2 };
    const renderItem = ({ dataIndex }, api) => {
      const [range, start, end, value] = points[dataIndex];
      const [[from, y], [to, zero]] = [[x(range, start), Math.max(value, limits.min)], [x(range, end), 0]]
        .map(point => api.coord(point).map(Math.round));
      const length = Math.max(mark === 'bar' ? 1 : 4, to - from);
      const upright = mark === 'bar' ? { y: Math.min(y, zero), height: Math.abs(y - zero) } : { y: y - 2, height: 4 };
      return { type: 'rect', shape: { x: Math.floor((from + to - length) / 2), width: length, ...upright }, style: { fill: color } };
    };
    return { ...common, type: 'custom', renderItem, z: 3 };
  };
  const whole = place => full(Math.round(place));
  // The sign of a bar is only its direction.
  const unsigned = value => (styles[0].mark === 'bar' ? Math.abs(value) : value);
  return {
    grid: { left, right, top: 30, bottom: 46 },
    legend: { right, itemWidth: 14, itemHeight: 8, data: plot.series.map(series => series.name) },
    xAxis: { name: plot.x.name, nameLocation: 'middle', nameGap: 30, min: 0, max: total, axisLabel: { show: false }, axisTick: { show: false }, splitLine: { show: false } },
    yAxis: { ...axis(plot.y, 40), ...limits, axisLabel: { formatter: value => full(unsigned(value)) } },
    tooltip: {
      formatter: ({ seriesIndex, dataIndex }) => {
        const { name, points } = plot.series[seriesIndex];
        const [range, start, end, value] = points[dataIndex];
        return `<b>${escaped(name)}</b><br>${escaped(plot.x.name)} ${escaped(ranges[range][0])}: ${whole(start)} to ${whole(end)}<br>${escaped(plot.y.name)}: ${full(unsigned(value))}`;
      },
    },
    series: [...plot.series.map(drawn), background],
  };
}

function trackRows({ x, y, ranges, series }) {
  return [['series', x.name, 'start', 'end', y.name],
    ...series.flatMap(({ name, points }) => points.map(([range, ...rest]) => [name, ranges[range][0], ...rest]))];
}

function optionOf(plot, width) {
  const kinds = { track, heatmap, graph, tree: treePlot, grid: gridPlot, communities, named_bar: namedBars, shares: namedBars, bow_tie: bowTie };
  const option = (kinds[plot.kind] ?? xyPlot)(plot, width);
  return { ...option, animation: false, color: COLOURS, tooltip: { ...option.tooltip, confine: true } };
}

// A leading apostrophe keeps a spreadsheet from running text as a formula.
function csvCell(value) {
  return typeof value === 'number' ? value : `"${value.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`;
}

// A row for each labelled part with its vertices, and then one for each line between two.
function partRows({ x, y, kind, series: [{ labels, sizes, points }] }) {
  return kind === 'bow_tie'
    ? [[x.name, y.name], ...sizes.map((size, index) => [labels[index], size])]
    : [[x.name, 'vertices', y.name, 'edges'], ...sizes.map((size, index) => [labels[index], size, '', '']),
      ...points.map(([first, second, edges]) => [labels[first], '', labels[second], edges])];
}

function pointRows(plot) {
  if (plot.series.some(series => series.names)) return namedRows(plot);
  const header = ['series', plot.x.name, plot.y.name, ...(plot.kind === 'heatmap' ? ['edges'] : [])];
  const rows = plot.series.flatMap(series =>
    series.points.map(point => [series.name, ...(series.labels ? point.map(index => series.labels[index]) : point)]));
  return [header, ...rows];
}

function namedRows({ x, y, series }) {
  return [['series', 'name', x.name, y.name],
    ...series.flatMap(({ name, names, points }) => points.map((point, index) => [name, names?.[index] ?? '', ...point]))];
}

function csv(plot) {
  const rows = ownSize(plot) ? sizedRows(plot) : plot.ranges ? trackRows(plot) : plot.series[0].sizes ? partRows(plot) : pointRows(plot);
  return '\ufeff' + rows.map(row => row.map(csvCell).join(',') + '\r\n').join('');
}

// A second chart, off the page, gives the image a fixed size and a title.
function image(plot, renderer) {
  const option = optionOf(plot, 900);
  const size = ownSize(plot) ?? { width: 0, height: 564 };
  const chart = echarts.init(document.createElement('div'), null, { renderer, width: Math.max(900, size.width), height: size.height + 36 });
  const below = top => (top ?? 0) + 36;
  chart.setOption({
    ...option, backgroundColor: '#fff', title: { text: plot.title },
    legend: option.legend && { ...option.legend, top: below(0) },
    grid: option.grid && { ...option.grid, top: below(option.grid.top) },
  });
  const url = chart.getDataURL({ pixelRatio: 2 });
  chart.dispose();
  return url;
}

function save(plot, format) {
  const link = document.createElement('a');
  link.download = `${plot.title.toLowerCase().replace(/[^a-z0-9]+/g, '-')}.${format}`;
  link.href = format === 'csv'
    ? 'data:text/csv;charset=utf-8,' + encodeURIComponent(csv(plot))
    : image(plot, format === 'svg' ? 'svg' : 'canvas');
  link.click();
}

function addFigure(plot) {
  const figure = document.getElementById('plot').content.firstElementChild.cloneNode(true);
  figure.querySelector('h3').textContent = plot.title;
  figure.querySelector('.quiet').textContent = plot.note;
  const canvas = figure.querySelector('.canvas');
  canvas.setAttribute('aria-label', plot.title);
  canvas.classList.toggle('tall', ['graph', 'communities'].includes(plot.kind) || plot.series.length > MANY_SERIES);
  figure.classList.toggle('track', plot.kind === 'track');
  const size = ownSize(plot);
  if (size) {
    figure.classList.add('sized');
    Object.assign(canvas.style, { height: `${size.height}px`, minWidth: `${size.width}px` });
  }
  return document.getElementById('plots').appendChild(figure);
}

// Puts a menu of the plots in place of the figure's title.
function addMenu(choices, figure, show) {
  const menu = document.createElement('select');
  menu.setAttribute('aria-label', choices[0].menu);
  choices.forEach(choice => menu.add(new Option(choice.title)));
  menu.addEventListener('change', () => show(choices[menu.selectedIndex]));
  figure.querySelector('h3').replaceChildren(`${choices[0].menu} `, menu);
}

function draw(plot, figure) {
  const canvas = figure.querySelector('.canvas');
  const chart = echarts.init(canvas, null, { renderer: 'svg' });
  const fit = () => {
    chart.resize();
    chart.setOption(optionOf(plot, canvas.clientWidth));
  };
  fit();
  if (plot.menu) {
    addMenu(plots.filter(other => other.menu === plot.menu), figure, chosen => {
      plot = chosen;
      figure.querySelector('.quiet').textContent = plot.note;
      canvas.setAttribute('aria-label', plot.title);
      chart.clear();
      fit();
    });
  }
  new ResizeObserver(fit).observe(canvas);
  matchMedia('print').addEventListener('change', fit);
  figure.querySelectorAll('.save button').forEach(button => button.addEventListener('click', () => save(plot, button.name)));
}

function sortBy(heading) {
  const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  [...heading.parentElement.children].forEach(other => other.removeAttribute('aria-sort'));
  heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  const cell = row => row.cells[heading.cellIndex];
  const compare = heading.classList.contains('number')
    ? (a, b) => cell(a).title - cell(b).title
    : (a, b) => cell(a).textContent.localeCompare(cell(b).textContent, 'en', { numeric: true });
  const body = heading.closest('table').tBodies[0];
  body.append(...[...body.rows].sort((a, b) => sign * compare(a, b)));
}

// All figures are laid out before any is drawn, so that each knows its width.
const { plots } = JSON.parse(document.getElementById('data').textContent);
const shown = plots.filter(plot => !plot.menu || plot === plots.find(other => other.menu === plot.menu));
shown.map(addFigure).forEach((figure, index) => draw(shown[index], figure));
document.querySelectorAll('th').forEach(heading => heading.addEventListener('click', () => sortBy(heading)));
