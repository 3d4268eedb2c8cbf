// The panel's markup. It holds nothing of the user's: the page's script adds that, as text.
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const ICONS = {
  zoomIn: 'M8 3v10M3 8h10',
  zoomOut: 'M3 8h10',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  again: 'M13 8a5 5 0 1 1-1.7-3.75M12 1.5v3.3H8.7',
  jump: 'M8 3.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M8 1v4.5M8 10.5V15M1 8h4.5M10.5 8H15',
  first: 'M4 3v10M12 3L7 8l5 5',
  previous: 'M10.5 3l-5 5 5 5',
  next: 'M5.5 3l5 5-5 5',
  last: 'M12 3v10M4 3l5 5-5 5',
};

const icon = (path: string, name = ''): string =>
  `<svg class="${name}" viewBox="0 0 16 16" aria-hidden="true"><path d="${path}"/></svg>`;

const iconButton = (id: keyof typeof ICONS, label: string, key: string): string =>
  `<button id="${id}" class="icon" aria-label="${label}" title="${label} (${key})">${icon(ICONS[id])}</button>`;

const options = (labels: Record<string, string>): string =>
  Object.entries(labels)
    .map(([value, label]) => `<option value="${value}">${label}</option>`)
    .join('');

const METHODS = options({
  best: 'Shortest',
  paper: 'Paper',
  barnette: 'Barnette',
  'momke-svensson': 'Mömke–Svensson',
  'wigal-yoo-yu': 'Wigal–Yoo–Yu',
});
const LAYOUTS = options({
  auto: 'Auto',
  planar: 'Planar',
  symmetric: 'Symmetric',
  stress: 'Stress',
  circle: 'Tour as circle',
});
const COLOURINGS = options({
  none: 'No colours',
  components: 'Components',
  contributions: 'Contributions',
  averages: 'Average z(v)',
});

const BODY = `
<header>
  <h1 id="title"></h1>
  <select id="graphs" aria-label="Graph" hidden></select>
  <span id="size"></span>
  <button id="reopen" class="primary" title="The text of this graph is closed" hidden>Reopen text</button>
  <span id="activity" hidden></span>
  <div id="modes" role="group" aria-label="View">
    <button id="tourMode" aria-pressed="true">Tour</button><button id="explainMode"
      aria-pressed="false">Explain</button><button id="whyMode" aria-pressed="false"
      title="Why no tour is shorter than the lower bound">Why?</button>
  </div>
</header>
<section id="summary" aria-label="Summary">
  <p id="headline" role="status"></p>
  <button id="stop" class="primary" hidden>Stop</button>
  <button id="resume" hidden>Resume</button>
  <label id="methodLabel">Method <select id="method">${METHODS}</select></label>
  <div id="results"><dl id="numbers"></dl><p id="alert" role="status"></p></div>
</section>
<div id="toolbar" role="group" aria-label="Picture">
  <select id="layout" aria-label="Layout" title="Layout">${LAYOUTS}</select>
  <select id="colouring" aria-label="Colour of vertices" title="Colour of vertices">${COLOURINGS}</select>
  <button id="bridges" aria-pressed="false">Bridges</button>
  <button id="chordedCycles" aria-pressed="false" title="Chorded 6-cycles">6-cycles</button>
  <button id="names" aria-pressed="true">Names</button>
  <input id="find" type="search" aria-label="Find a vertex" placeholder="Find vertex"
    spellcheck="false" autocomplete="off">
  <button id="export">Export…</button>
</div>
<div id="notices" role="status"></div>
<main id="stage">
  <div id="picture" tabindex="0" role="application" aria-label="The graph" aria-describedby="keys">
    <canvas id="canvas"></canvas>
    <svg id="marks" aria-hidden="true"></svg>
    <div id="tip" role="status" hidden></div>
  </div>
  <div id="placeholder">
    <p id="placeholderText"></p><button id="drawAnyway" class="primary" hidden>Draw it anyway</button>
  </div>
  <div id="zoom" role="group" aria-label="Zoom">
    <output id="rank"></output>${iconButton('jump', 'Next doubled edge or skipped vertex', 'J')}
    ${iconButton('zoomIn', 'Zoom in', '+')}${iconButton('zoomOut', 'Zoom out', '−')}
    ${iconButton('fit', 'Fit to view', '0')}${iconButton('again', 'Lay out again', 'L')}
  </div>
  <p id="keys">Arrows pan · + − 0 zoom · N P pick a vertex · I its edges · Enter reveals it ·
    Shift+arrows move it · J next doubled edge · / finds · Space plays · , . step</p>
</main>
<div id="card" role="status" hidden></div>
<ul id="legend" aria-label="Legend"></ul>
<footer id="player">
  <div id="explanation" hidden>
    <select id="chapters" aria-label="Part of the explanation"></select>
    <span id="lengthSoFar"></span>
    <p id="sentence" aria-live="polite"></p>
  </div>
  <div id="transport" role="group" aria-label="Steps">
    ${iconButton('first', 'First step', 'Home')}${iconButton('previous', 'Previous step', ',')}
    <button id="play" class="icon" aria-label="Play" title="Play or pause (Space)">
      ${icon('M5 3l8 5-8 5z', 'play')}${icon('M4.5 3h2v10h-2zM9.5 3h2v10h-2z', 'pause')}
    </button>
    ${iconButton('next', 'Next step', '.')}${iconButton('last', 'Last step', 'End')}
  </div>
  <input id="step" type="range" min="0" max="0" value="0" aria-label="Step">
  <output id="position" for="step"></output>
  <button id="copyWalk">Copy walk</button>
</footer>`;

/**
 * The page holds its script, its styles and its worker's code, so its policy can forbid loading anything at all.
 * The bundler escapes every closing script tag in them.
 */
export function pageHtml(bundleFolder: string, entry = 'webview', markupBefore = ''): string {
  const bundle = (name: string): string => readFileSync(join(bundleFolder, name), 'utf8');
  const nonce = randomBytes(16).toString('hex');
  const forbidden = "default-src 'none'; base-uri 'none'; form-action 'none'";
  const allowed = `script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; worker-src blob:`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${forbidden}; ${allowed}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tour</title>
<style nonce="${nonce}">${bundle(`${entry}.css`)}</style>
</head>
<body>${markupBefore}${BODY}
<script id="layoutWorker" type="text/plain">${bundle('layout-worker.js')}</script>
<script nonce="${nonce}">${bundle(`${entry}.js`)}</script>
</body>
</html>`;
}
