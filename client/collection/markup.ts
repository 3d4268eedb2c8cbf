/** What the viewer's page has before the panel's markup. It holds nothing of the user's. */
export const TABLE_MARKUP = `
<section id="collection" aria-label="Graphs of the file" hidden>
  <div id="tableBar">
    <strong id="matching" role="status"></strong>
    <button id="clearFilters" hidden>Clear filters</button>
    <span id="tableActions">
      <button id="saveGraphs" title="Save the listed graphs as graph6, or as sparse6 if large">Save graphs…</button>
      <button id="saveCsv" title="Save the listed rows as CSV">Save CSV…</button>
    </span>
  </div>
  <div id="tableProgress">
    <span id="solvedSoFar"></span>
    <button id="showErrors" hidden></button>
    <button id="showWarnings" hidden></button>
    <progress id="solvedBar" aria-label="Graphs solved"></progress>
    <button id="stopRows" class="primary">Stop</button>
    <button id="resumeRows" hidden>Resume</button>
  </div>
  <div id="histogram" role="group" aria-label="Graphs by the excess of the tour over n">
    <span id="histogramKey">graphs<br>(log scale)<br>excess</span><div id="bars"></div>
  </div>
  <div id="grid" role="grid" tabindex="0" aria-label="Graphs">
    <div id="sheet"><div id="pinned">
      <div id="heads" role="rowgroup">
        <div id="titles" class="row" role="row"></div><div id="filters" class="row" role="row"></div>
      </div>
      <div id="rows" role="rowgroup"></div>
      <p id="noRows" hidden>No graph passes the filters.</p>
    </div></div>
  </div>
</section>
<aside id="remarks">
  <div id="remarkList" role="status"></div>
  <button id="readUndirected" class="primary" hidden>Read as undirected</button>
  <button id="editRow" title="Open a copy of this graph as .cubic text" hidden>Edit as .cubic</button>
</aside>`;
