// Filters the tree of a document. A match keeps its ancestors in view.
(() => {
  "use strict";
  const form = document.querySelector(".filter");
  if (!form) return;
  const tree = document.querySelector(".tree");
  const folds = [...tree.querySelectorAll("details")];
  const status = form.querySelector("[role=status]");
  const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const { words, classification, required, expand, collapse } = form.elements;
  // How the reader had the tree before filtering it.
  let before = null;

  const read = (list) =>
    [...(list?.children ?? [])].map((item) => {
      const row = item.querySelector(":scope > .row");
      const gist = row?.querySelector(".gist").textContent;
      return {
        item,
        text: row && fold(`${row.firstElementChild.textContent} ${gist}`),
        details: item.querySelector(":scope > details"),
        children: read(item.querySelector(":scope > ul, :scope > details > ul")),
      };
    });
  const top = read(tree.firstElementChild);

  function sift(nodes, terms) {
    let total = 0;
    for (const { item, text, details, children } of nodes) {
      let count = 0;
      if (!(required.checked && "optional" in item.dataset)) {
        count = sift(children, terms);
        if (details) details.open = count > 0;
        const isOfClass = !classification?.value || item.dataset.class === classification.value;
        if (text && isOfClass && terms.every((term) => text.includes(term))) count += 1;
      }
      item.hidden = count === 0;
      total += count;
    }
    return total;
  }

  function update() {
    const terms = fold(words.value).split(/\s+/).filter(Boolean);
    const isOn = terms.length || classification?.value || required.checked;
    before ??= folds.map((details) => details.open);
    const count = sift(top, terms);
    status.textContent = isOn ? form.dataset.count.replace("#", count) : "";
    if (!isOn) {
      folds.forEach((details, index) => (details.open = before[index]));
      before = null;
    }
  }

  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  expand.addEventListener("click", () => folds.forEach((details) => (details.open = true)));
  collapse.addEventListener("click", () => folds.forEach((details) => (details.open = false)));
  // Going back restores the form, and the tree has to follow.
  addEventListener("pageshow", update);
  form.hidden = false;
})();
