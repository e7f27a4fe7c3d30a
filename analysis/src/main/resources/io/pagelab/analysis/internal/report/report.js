"use strict";

const collator = new Intl.Collator("en", { numeric: true });

/** A cell's number, which has more digits than its text; NaN if it has none. */
function numberOf(cell) {
  return parseFloat(cell.dataset.value ?? cell.textContent);
}

function sortBy(heading) {
  const table = heading.closest("table");
  const descending = heading.getAttribute("aria-sort") === "ascending";
  table.querySelectorAll("th").forEach((other) => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", descending ? "descending" : "ascending");

  const numeric = heading.classList.contains("n");
  const entries = Array.from(table.tBodies[0].rows, (row) => {
    const cell = row.cells[heading.cellIndex];
    const key = numeric ? numberOf(cell) : cell.textContent;
    return { row, key, blank: key === "" || Number.isNaN(key) };
  });
  const compare = numeric ? (a, b) => (a > b) - (a < b) : collator.compare;
  // Cells without a value go last in both directions.
  entries.sort((a, b) => a.blank - b.blank || (descending ? -1 : 1) * compare(a.key, b.key));
  const sorted = document.createDocumentFragment();
  entries.forEach((entry) => sorted.append(entry.row));
  table.tBodies[0].append(sorted);
}

/** Shows the rows or figures of a part of the page that hold every word typed. */
function connectFilter(part) {
  const input = part.querySelector("input");
  if (!input) {
    return;
  }
  const items = Array.from(part.querySelectorAll(part.dataset.filter), (element) => ({
    element,
    text: Array.from(element.children, (child) => child.textContent).join(" ").toLowerCase(),
  }));
  const filter = () => {
    const words = input.value.toLowerCase().split(/\s+/);
    let shown = 0;
    for (const { element, text } of items) {
      element.hidden = !words.every((word) => text.includes(word));
      shown += element.hidden ? 0 : 1;
    }
    part.querySelector("output").textContent = `${shown} of ${items.length}`;
  };
  input.addEventListener("input", filter);
  filter();
}

for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => sortBy(heading));
}
document.querySelectorAll("[data-filter]").forEach(connectFilter);
