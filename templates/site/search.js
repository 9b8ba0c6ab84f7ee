// Search as you type, blind to accents and case. The index is loaded on first use.
(() => {
  "use strict";
  const dialog = document.querySelector("dialog.search");
  if (!dialog) return;
  const input = dialog.querySelector("input");
  const list = dialog.querySelector("[role=listbox]");
  const status = dialog.querySelector("[role=status]");
  const MOST = 40;
  const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const folder = new URL(".", location.href).href;
  let hits = null;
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
      const { rows, strings } = window.xsdpressIndex;
      const folded = strings.map(fold);
      const home = new URL(dialog.dataset.home, location.href).href;
      hits = rows.map(([name, alias, anchor, page, kind, place, text]) => {
        const hash = anchor === 0 ? name : anchor;
        const href = home + strings[page] + (hash && `#${hash}`);
        const key = fold(name);
        return {
          name, key, href,
          bare: key.replace(/^@|^[^:\s]+:/, ""),
          alias: fold(alias),
          path: `${folded[place]}/${key}`,
          words: folded[text],
          kind: strings[kind], place: strings[place], text: strings[text],
          isNear: href.startsWith(folder),
        };
      });
      search();
    };
    document.head.append(script);
  }

  function score(hit, terms) {
    const whole = terms.join("");
    let total = hit.bare === whole || hit.key === terms.join(" ") || hit.alias === whole ? 100 : 0;
    for (const term of terms) {
      if (hit.bare.startsWith(term)) total += 30;
      else if (hit.key.includes(term) || hit.alias.includes(term)) total += 20;
      else if (term.includes("/") && hit.path.endsWith(term)) total += 50;
      else if (hit.words.includes(term)) total += hit.words.indexOf(term) < 60 ? 10 : 6;
      else if (hit.path.includes(term)) total += 3;
      else return 0;
    }
    return total + (terms[1] && hit.words.includes(terms.join(" ")) ? 15 : 0) + (hit.isNear ? 12 : 0);
  }

  // Builds nodes rather than HTML, so that a schema's text stays text.
  function marked(tag, text, terms, fromMatch) {
    const node = document.createElement(tag);
    const folded = fold(text);
    const term = folded.length === text.length && terms.find((one) => folded.includes(one));
    if (!term) return node.append(text.slice(0, 200)), node;
    const at = folded.indexOf(term);
    const start = fromMatch && at > 50 ? text.lastIndexOf(" ", at - 25) + 1 : 0;
    const mark = document.createElement("mark");
    mark.textContent = text.slice(at, at + term.length);
    node.append((start ? "… " : "") + text.slice(start, at), mark, text.slice(at + term.length, at + 200));
    return node;
  }

  function option(hit, index, terms) {
    const link = document.createElement("a");
    Object.assign(link, { href: hit.href, id: `-result-${index}`, tabIndex: -1 });
    link.setAttribute("role", "option");
    link.append(marked("b", hit.name, terms), marked("i", hit.kind, []));
    if (hit.text) link.append(marked("span", hit.text, terms, true));
    const steps = hit.place.split("/");
    if (hit.place) link.append(marked("small", steps[5] ? `/${steps[1]}/…/${steps.slice(-3).join("/")}` : hit.place, []));
    return link;
  }

  function search() {
    if (!hits) return;
    const terms = fold(input.value).replace(/[<>]|\[\d+\]/g, "").split(/\s+/).filter(Boolean);
    const found = (terms.length ? hits : [])
      .map((hit) => [score(hit, terms), hit])
      .filter(([points]) => points)
      .sort((one, other) => other[0] - one[0]);
    list.replaceChildren(...found.slice(0, MOST).map(([, hit], index) => option(hit, index, terms)));
    list.hidden = !found.length;
    input.setAttribute("aria-expanded", found.length > 0);
    const count = found.length ? dialog.dataset.count.replace("#", found.length) : dialog.dataset.none;
    status.textContent = terms.length ? count : "";
    choose(0);
  }

  function choose(index) {
    const options = [...list.children];
    input.removeAttribute("aria-activedescendant");
    if (!options.length) return;
    chosen = (index + options.length) % options.length;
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
    const isTyping = event.target.matches?.("input, select, textarea");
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
