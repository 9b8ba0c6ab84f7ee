// Makes the breadcrumb and the side menu follow a path. `navigation.py` does the same for a
// section that has just one.
(() => {
  "use strict";
  const { element, labelOf, Place } = xsdpress;
  const MOST = 40;

  function showCrumbs(place) {
    const crumbs = document.querySelector(".crumbs");
    const links = place.trail.slice(1).map(({ above, section }) => {
      const href = above.field && !above.above ? above.href : above.sectionHref(section);
      return element("a", { href }, above.field?.name ?? section.title);
    });
    if (crumbs && links.length) crumbs.replaceChildren(...links);
  }

  function menuItem(place, href, isCurrent) {
    const link = element("a", { href, className: "name", title: place.field.name }, place.field.name, ...labelOf(place.field));
    link.setAttribute("style", `--depth:${place.depth}`);
    if (isCurrent) link.setAttribute("aria-current", "page");
    return element("li", {}, link);
  }

  // The sections inside a place of the trail, with the next place unfolded. `last` is the
  // section of this page.
  function submenu(trail, depth, last) {
    const next = trail[depth + 1];
    const section = next?.section ?? last;
    const children = new Map();
    for (const field of section.members.filter((one) => one.sections[0]?.hasElements).slice(0, MOST)) {
      children.set(field.name, new Place(field, section, trail[depth]));
    }
    if (next) children.set(next.field.name, next);
    return [...children.values()].flatMap((child) => {
      if (child !== next) return menuItem(child, child.sectionHref());
      const after = trail[depth + 2];
      return [menuItem(child, child.sectionHref(after?.section ?? last), !after), ...submenu(trail, depth + 1, last)];
    });
  }

  function showMenu(outline, place, section) {
    const { trail } = place;
    const menu = document.querySelector(".menu");
    const isStart = (root) => root.field === trail[0].field;
    if (!menu || !outline.roots.some(isStart)) return;
    // The pages that a family has in common list no documents of their own.
    if (!menu.querySelector("a.name")) menu.append(element("p", {}, outline.data.title), element("ul", {}));
    const list = menu.querySelector("a.name")?.closest("ul") ?? menu.lastElementChild;
    const roots = outline.roots.filter((root, index) => index < MOST || isStart(root));
    list.replaceChildren(...roots.flatMap((root) => [menuItem(root, root.href), ...(isStart(root) ? submenu(trail, 0, section) : [])]));
  }

  Object.assign(xsdpress, { showCrumbs, showMenu });
})();
