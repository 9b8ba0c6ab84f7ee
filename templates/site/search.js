// The search dialog. `ranking.js` finds the results. The index is loaded on first use.
(() => {
  "use strict";
  const dialog = document.querySelector("dialog.search");
  if (!dialog) return;
  const input = dialog.querySelector("input");
  const list = dialog.querySelector("[role=listbox]");
  const status = dialog.querySelector("[role=status]");
  const MOST = 40;
  let index = null;
  let isLoading = false;
  let chosen = 0;

  function load() {
    if (isLoading) return;
    isLoading = true;
    const script = document.createElement("script");
    script.src = dialog.dataset.index;
    script.onerror = () => {
      isLoading = false;
      status.textContent = dialog.dataset.failed;
    };
    script.onload = () => {
      const home = new URL(dialog.dataset.home, location.href).href;
      index = new xsdpress.SearchIndex(window.xsdpressIndex, home, new URL(".", location.href).href);
      search();
    };
    document.head.append(script);
  }

  // Marks the first word that was looked for. Builds nodes, so that a schema's text stays text.
  function marked(tag, text, stems, fromMatch) {
    const node = document.createElement(tag);
    const isWanted = ([word]) => stems.has(xsdpress.stem(xsdpress.fold(word)));
    const match = [...text.matchAll(/\p{Lu}+(?!\p{Ll})|\p{L}\p{Ll}*|\p{N}+/gu)].find(isWanted);
    if (!match) {
      node.append(text.slice(0, 200));
      return node;
    }
    const start = fromMatch && match.index > 50 ? text.lastIndexOf(" ", match.index - 25) + 1 : 0;
    const mark = document.createElement("mark");
    mark.textContent = match[0];
    const after = text.slice(match.index + match[0].length, match.index + 200);
    node.append((start ? "… " : "") + text.slice(start, match.index), mark, after);
    return node;
  }

  const plain = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

  // Breaks, when it must, between steps.
  function pathOf({ place }) {
    const node = plain("small", "");
    node.append(...place.split(/(?=\/)/).flatMap((step) => [plain("wbr", ""), step]));
    return node;
  }

  function option(entry, position, stems) {
    const link = document.createElement("a");
    Object.assign(link, { href: entry.href, id: `-result-${position}`, tabIndex: -1 });
    link.setAttribute("role", "option");
    const title = marked("b", entry.name, stems);
    if (entry.label && entry.label !== entry.name) {
      title.append(" ", Object.assign(marked("span", entry.label, stems), { className: "label" }));
    }
    link.append(title, plain("i", entry.kind));
    if (entry.text) link.append(marked("span", entry.text, stems, true));
    if (entry.place) link.append(pathOf(entry));
    return link;
  }

  function search() {
    if (!index) return;
    const { entries: found, stems } = index.search(input.value);
    list.replaceChildren(...found.slice(0, MOST).map((entry, position) => option(entry, position, stems)));
    list.hidden = !found.length;
    input.setAttribute("aria-expanded", found.length > 0);
    const count = found.length ? dialog.dataset.count.replace("#", found.length) : dialog.dataset.none;
    status.textContent = input.value.trim() ? count : "";
    choose(0);
  }

  function choose(position) {
    const options = [...list.children];
    input.removeAttribute("aria-activedescendant");
    if (!options.length) return;
    chosen = (position + options.length) % options.length;
    options.forEach((one, at) => one.setAttribute("aria-selected", at === chosen));
    input.setAttribute("aria-activedescendant", options[chosen].id);
    options[chosen].scrollIntoView({ block: "nearest" });
  }

  function open() {
    load();
    if (!dialog.open) dialog.showModal();
    input.select();
  }

  input.addEventListener("input", search);
  dialog.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isEnter = event.key === "Enter" && !event.isComposing && !event.target.matches("button");
    if (step) choose(chosen + step);
    if (isEnter) list.children[chosen]?.click();
    if (step || isEnter) event.preventDefault();
  });
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target.closest("a")) dialog.close();
  });
  addEventListener("keydown", (event) => {
    // The dialog's own input keeps the focus for a moment after it closes.
    const isTyping = event.target === input ? dialog.open : event.target.matches?.("input, select, textarea");
    if ((event.key === "/" && !isTyping) || (event.key === "k" && (event.ctrlKey || event.metaKey))) {
      event.preventDefault();
      open();
    }
  });
  for (const button of document.querySelectorAll("[data-search]")) {
    button.hidden = false;
    button.addEventListener("click", open);
    button.addEventListener("pointerenter", load);
  }
})();
