// Shows a shared section as it is at the path in the page's address: `?path=/Order/Buyer`.
// With no path, or one that the schema does not have, the page stays that of the type.
// A page that a family has in common is also told the schema of the path: `&in=order`.
(async () => {
  "use strict";
  const { Outline, element, markup, labelOf, pageName, withoutPrefix, showCrumbs, showMenu } = xsdpress;
  const query = new URLSearchParams(location.search);
  const path = query.get("path");
  const schema = query.get("in")?.match(/^[a-z][a-z0-9_-]*$/)?.[0];
  if (!path || !window.xsdpressOutline) return;
  if (schema) {
    const own = document.querySelector("script[data-page]").src;
    const src = own.replace(/[^/]+(?=\/[^/]+$)/, schema);
    await new Promise((onload) => document.head.append(element("script", { src, onload })));
  }
  const outline = new Outline(window.xsdpressOutline, schema ? `../${schema}/` : "");
  const isThisPage = (one) => (schema ? one.schema && one.page.endsWith(`/${pageName()}`) : one.page === pageName());
  const section = outline.sections.find(isThisPage);
  const place = outline.resolve(path, section);
  if (!place) return;
  const { field } = place;
  const all = (selector) => [...document.querySelectorAll(selector)];

  // The page's own paths start with the section's title.
  const moved = (own) => place.path + own.slice(section.title.length);

  function breakable(text) {
    return text.split(/(?=\/)/).flatMap((step) => [element("wbr"), step]);
  }

  function showTitle() {
    const title = [field.name, field.label].filter(Boolean).join(" · ");
    document.title = `${title} · ${outline.data.title}`;
    document.querySelector("h1")?.replaceChildren(field.name, ...labelOf(field));
    for (const box of all(".diagram g.section")) {
      box.querySelector("text").textContent = field.name;
      const width = Math.round(field.name.length * 7.3) + 18;
      box.querySelector("rect").setAttribute("width", width);
      const svg = box.closest("svg");
      svg.viewBox.baseVal.width = Math.max(svg.viewBox.baseVal.width, width + 4);
      svg.setAttribute("aria-label", svg.getAttribute("aria-label").replace(section.title, () => field.name));
    }
  }

  // Each schema of a family has the class in its own module.
  function showPython() {
    if (section.python) document.querySelector(".intro .python dd")?.replaceChildren(element("code", {}, section.python));
  }

  function showDescription() {
    const description = document.querySelector(".description");
    if (!description) return;
    const block = (className, html) => element("div", { className }, markup(html));
    // A field with no description leaves its type's. So does one that has a derived type here.
    if (field.lead && field.sections[0] !== section) description.prepend(block("lead", field.lead));
    else if (field.lead) description.replaceChildren(block("lead", field.lead), block("about", field.about));
    if (field.gist) document.querySelector("meta[name=description]")?.setAttribute("content", element("p", {}, markup(field.gist)).firstChild.textContent);
  }

  function showPaths() {
    for (const one of all(".as-type")) one.hidden = true;
    for (const one of all(".at-path")) one.hidden = false;
    for (const one of all("code.path")) one.replaceChildren(...breakable(moved(one.textContent)));
    for (const one of all(".at-path .occurs")) one.textContent = field.occurs;
    for (const link of all(":is(.field, .diagram, .glance) a[href*='?path=']")) {
      const href = link.getAttribute("href").replace(/(?<=\?path=)([^#&]*)([^#]*)/, (_, own, rest) => {
        const encoded = encodeURIComponent(moved(decodeURIComponent(own))).replace(/%2F|%3A/g, decodeURIComponent);
        return encoded + (schema ? `&in=${schema}` : rest);
      });
      link.setAttribute("href", href);
    }
    for (const one of all(".used")) document.querySelector(".body").append(one);
  }

  // The field whose place a substitute takes among some items.
  function headOf(substitute, items = []) {
    const group = items.find((item) => item.head !== undefined && item.items.includes(substitute.number));
    return group ? outline.fields[group.head] : items.map((item) => item.items && headOf(substitute, item.items)).find(Boolean);
  }

  const classificationAt = (step) => step.field && (step.field.classification ?? headOf(step.field, step.section?.items)?.classification);

  // A field with no classification of its own has that of the nearest field above it.
  function showClassification() {
    const inherited = place.trail.map(classificationAt).findLast(Boolean);
    if (!inherited && !place.path.startsWith("/")) return;
    for (const one of all(".inherited")) one.replaceChildren(markup(outline.data.badges[inherited]));
  }

  // A rule names its fields by paths, or by their last steps.
  function showRules() {
    const here = place.path.split("/").map(withoutPrefix).join("/");
    const isHere = (own) => `/${here}`.endsWith(own.startsWith("/") ? own : `/${own}`);
    if (!place.path.startsWith("/")) return;
    for (const rule of all(".field [data-paths]")) rule.hidden = !rule.dataset.paths.split(" ").some(isHere);
    for (const rules of all(".field dd:has([data-paths])")) {
      rules.hidden = rules.previousElementSibling.hidden = !rules.querySelector("p:not([hidden])");
    }
  }

  // Gives the outermost element of an example the name that it has here.
  function rename(code) {
    const spans = [...code.querySelectorAll(".nt")];
    if (!spans.length) return;
    const startTagName = /(?<=^<)[^\s/>]+/, endTagName = /(?<=<\/)[^\s/>]+(?=>$)/;
    for (const [text, name] of [[spans[0].firstChild, startTagName], [spans.at(-1).lastChild, endTagName]]) {
      text.textContent = text.textContent.replace(name, () => field.name);
    }
  }

  function showExamples() {
    const own = outline.data.examples[place.path];
    for (const code of all(".example pre code")) {
      if (own?.type === section.type) code.replaceChildren(markup(own.section));
      else rename(code);
    }
    for (const article of all("article.field[id]")) {
      const code = article.querySelector("pre code");
      const example = own?.type === section.type && own.fields[article.id];
      const mark = article.querySelector(".placeholder");
      if (mark && example) mark.hidden = !own.placeholders.includes(article.id);
      if (code && example) code.replaceChildren(markup(example));
      else if (code && article.id.startsWith("@")) rename(code);
    }
  }

  showTitle();
  showPython();
  showDescription();
  showPaths();
  showClassification();
  showRules();
  showExamples();
  showCrumbs(place);
  showMenu(outline, place, section);
  document.querySelector(":target")?.scrollIntoView();
})();
