'use strict';

// The plots that grow with their data: a tree and a grid. report.js follows this file in one script.
const TREE_ROW = 32;
const GRID_ROW = 16;

function cut(name, length) {
  const characters = [...name.replace(/\s+/g, ' ')];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : characters.join('');
}

// A first child continues its parent's row, and every other starts a new one. A box is as wide as its name.
function treeLayout({ series: [{ labels, points }] }) {
  const nodes = labels.map(label => cut(label, 24)).map(name =>
    ({ name, width: 16 + echarts.format.getTextRect(name, 'bold 13px sans-serif').width, children: [] }));
  points.forEach(([parent, child, probability, support]) =>
    nodes[parent].children.push(Object.assign(nodes[child], { parent, probability, support })));
  const gap = points[0].length > 3 ? 100 : 60;
  let rows = 1;
  const place = (node, x) => {
    Object.assign(node, { x, y: TREE_ROW * (rows - 0.3) });
    node.children.forEach((child, index) => {
      rows += index > 0 ? 1 : 0;
      place(child, x + node.width + gap);
    });
  };
  place(nodes[0], 2);
  return { nodes, width: Math.ceil(4 + Math.max(...nodes.map(node => node.x + node.width))), height: TREE_ROW * (rows + 0.5) };
}

function treePlot(plot) {
  const { labels } = plot.series[0];
  const { nodes, height } = treeLayout(plot);
  const figures = ({ probability, support }) => probability.toFixed(2) + (support === undefined ? '' : ` (${Math.round(100 * support)}%)`);
  const text = (words, x, y, font) => ({ type: 'text', x, y, style: { text: words, align: 'center', verticalAlign: 'middle', fill: INK, font } });
  const edgeTo = node => {
    const [{ x, y }, parent] = [node, nodes[node.parent]];
    const fork = parent.x + parent.width + 10;
    const [colour, lineDash] = node.support < 0.5 ? [COLOURS[1], [4, 3]] : [INK, null];
    return [
      { type: 'polyline', shape: { points: [[fork - 10, parent.y], [fork, parent.y], [fork, y]] }, style: { stroke: INK, fill: 'none', lineWidth: 1 } },
      { type: 'line', shape: { x1: fork, y1: y, x2: x - 6, y2: y }, style: { stroke: colour, lineWidth: 1, lineDash } },
      { type: 'polygon', shape: { points: [[x, y], [x - 7, y - 4], [x - 7, y + 4]] }, style: { fill: colour } },
      text(figures(node), (fork + x - 4) / 2, y - 9, '12px sans-serif')];
  };
  const renderItem = ({ dataIndex }, api) => {
    const { name, x, y, width } = nodes[dataIndex];
    const style = dataIndex ? { fill: '#e3f0f8', stroke: COLOURS[0] } : { fill: '#fff', stroke: GREY };
    const children = [
      { type: 'rect', shape: { x, y: y - 11, width, height: 22, r: 6 }, style },
      text(name, x + width / 2, y, 'bold 13px sans-serif'),
      ...(dataIndex ? edgeTo(nodes[dataIndex]) : [])];
    // A saved image has its title in the room above.
    return { type: 'group', y: api.getHeight() - height, children };
  };
  return {
    tooltip: {
      formatter: ({ dataIndex: at }) => (at ? `${escaped(labels[nodes[at].parent])} → <b>${escaped(labels[at])}</b><br>${figures(nodes[at])}` : ''),
    },
    series: [{ type: 'custom', coordinateSystem: 'none', renderItem, data: nodes.map((node, index) => index), progressive: 0 }],
  };
}

// The cells of later series are shorter, so that colour is not the only difference.
function gridPlot(plot) {
  const { labels, columns } = plot.series[0];
  const renderItem = ({ seriesIndex }, api) => {
    const [[x, y], [step, row]] = [api.coord([api.value(0), api.value(1)]), api.size([1, 1])];
    const [width, height] = [step > 5 ? step - 1 : step + 0.5, (seriesIndex ? 0.5 : 0.85) * row];
    return { type: 'rect', shape: { x: x - step / 2, y: y - height / 2, width, height }, style: { fill: COLOURS[seriesIndex] } };
  };
  const side = names => ({ type: 'category', data: names.map((name, index) => String(index)), axisTick: { show: false }, axisLine: { show: false } });
  return {
    legend: { left: 0 },
    grid: { left: 4, right: 2, top: 32, bottom: 26, containLabel: true },
    xAxis: { ...side(columns), name: `${plot.x.name}s`, nameLocation: 'middle', nameGap: 8, axisLabel: { show: false } },
    yAxis: {
      ...side(labels), inverse: true, axisLabel: { interval: 0, color: INK, formatter: row => cut(labels[row], 32) },
      splitArea: { show: true, interval: 0, areaStyle: { color: ['#f4f6f8', '#eaeef2'] } },
    },
    tooltip: { formatter: ({ seriesName, value: [x, y] }) => `<b>${escaped(columns[x])}</b><br>${escaped(labels[y])}<br>${escaped(seriesName)}` },
    series: plot.series.map(({ name, points }) => ({ type: 'custom', name, data: points, renderItem, progressive: 0 })),
  };
}

// The least width and the height, in pixels. Other kinds of plot have none.
function ownSize(plot) {
  if (plot.kind === 'grid') {
    const rows = plot.series[0].labels.length;
    return { width: 0, height: 60 + Math.max(GRID_ROW * rows, Math.min(28 * rows, 300)) };
  }
  return plot.kind === 'tree' ? treeLayout(plot) : undefined;
}

// The rows of such a plot's CSV.
function sizedRows({ kind, x, y, series }) {
  return kind === 'tree'
    ? [[x.name, y.name, 'probability', 'support'],
      ...series.flatMap(({ labels, points }) => points.map(([parent, child, probability, support]) => [labels[parent], labels[child], probability, support ?? '']))]
    : [['series', x.name, y.name],
      ...series.flatMap(({ name, labels, columns, points }) => points.map(([column, row]) => [name, columns[column], labels[row]]))];
}

