// Replaces a document's printed tree with one that unfolds to any depth, and works its controls.
addEventListener("DOMContentLoaded", () => {
  "use strict";
  const form = document.querySelector(".filter");
  if (!form || !window.xsdpressOutline) return;
  const { Outline, Tree, TreeFilter, pageName } = xsdpress;
  const { words, classification, required, expand, collapse } = form.elements;
  const container = document.querySelector(".tree");
  const status = form.querySelector("[role=status]");
  const outline = new Outline(window.xsdpressOutline);
  const tree = new Tree(outline, outline.roots.find(({ field }) => field.page === pageName()));
  // Paths can be endless, so each action adds about this many rows at most.
  const MOST_WHILE_TYPING = 120, MOST_FILTERED = 480, MOST_EXPANDED = 1500;

  const whole = tree.top();
  const PAUSE = 250;
  let shown = whole;
  let timer;

  function isInsideItself(row) {
    for (let above = row.parent; above; above = above.parent) {
      if (above.field.content === row.field.content) return true;
    }
    return false;
  }

  const builtRows = (rows) => rows.flatMap((row) => [row, ...builtRows(row.children ?? [])]);

  // Unfolds the rows of least cost first, and none whose cost is infinite. Among equals the latest
  // goes first, so that a deep match is reached. Says whether it stopped at `mostRows`.
  function unfoldRows(costOf, mostRows) {
    const isWanted = (row) => row.details && costOf(row) < Infinity && !isInsideItself(row);
    // The rows that wait, in a stack for each cost.
    const stacks = [];
    const wait = (rows) => rows.filter(isWanted).reverse().forEach((row) => (stacks[costOf(row)] ??= []).push(row));
    const next = () => stacks.find((stack) => stack?.length)?.pop();
    wait(builtRows(shown.rows));
    for (let added = 0, row = next(); row; row = next()) {
      if (added >= mostRows) return true;
      const rows = tree.unfold(row);
      added += rows.length;
      wait(rows);
    }
    return false;
  }

  function showMatches(mostRows) {
    const isCutShort = unfoldRows((row) => row.place.depth + row.distance, mostRows);
    const rows = builtRows(shown.rows);
    const hasMore = rows.some((row) => row.distance < Infinity && !row.children);
    const message = hasMore ? tree.messages.more : form.dataset.count;
    status.textContent = message.replace("#", rows.filter((row) => row.isMatch).length);
    return isCutShort;
  }

  function update() {
    clearTimeout(timer);
    const settings = { text: words.value.trim(), classification: classification?.value, isRequiredOnly: required.checked };
    if (Object.values(settings).some(Boolean)) {
      shown = tree.top(new TreeFilter(tree, settings));
      shown.list.className = "filtered";
      // The nearest matches come at once. If that was not all, more follow when the typing pauses.
      if (showMatches(MOST_WHILE_TYPING)) timer = setTimeout(showMatches, PAUSE, MOST_FILTERED);
    } else {
      shown = whole; // As the reader had it before filtering.
      status.textContent = "";
    }
    if (shown.list.parentNode !== container) container.replaceChildren(shown.list);
  }

  const openDepth = Number(container.dataset.openDepth ?? 1);
  unfoldRows((row) => (row.depth <= openDepth && !row.field.hasValue ? row.depth : Infinity), MOST_EXPANDED);
  update();
  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  expand.addEventListener("click", () => unfoldRows((row) => (row.distance === Infinity ? Infinity : row.depth), MOST_EXPANDED));
  collapse.addEventListener("click", () => {
    clearTimeout(timer);
    for (const details of container.querySelectorAll("details")) details.open = false;
  });
  // Going back restores the form, and the tree has to follow.
  addEventListener("pageshow", update);
  form.hidden = false;
});
