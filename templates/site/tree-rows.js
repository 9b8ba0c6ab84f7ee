// Builds the rows of a document's tree from the outline, each level when it is first unfolded.
(() => {
  "use strict";
  const { element, markup, labelOf, Place } = xsdpress;

  class Tree {
    constructor(outline, root) {
      Object.assign(this, { outline, root, messages: outline.data.messages });
      // Each distinct list of items, with the fields in it.
      this.contents = new Map();
      // The cells of the rows that have been built, since copying is quicker than building.
      this.patterns = new Map();
      const byTypes = new Map([["", []]]);
      for (const field of outline.fields) {
        const types = field.sections.map((section) => section.page).join(" ") + (field.isAnyType ? " any" : "");
        if (!byTypes.has(types)) byTypes.set(types, this.contentOf(field));
        field.content = byTypes.get(types);
        if (!this.contents.has(field.content)) this.contents.set(field.content, this.membersOf(field.content));
      }
    }

    // The items of its declared type, then a group for what each of its other types adds.
    contentOf({ sections, isAnyType }) {
      const [declared, ...others] = isAnyType ? [{ items: [], members: [] }, ...sections] : sections;
      const known = new Set(declared.members.map((field) => field.name));
      const isNew = (item) => (item.items ? item.items.some(isNew) : !item.any && !known.has(this.outline.fields[item].name));
      const groups = others
        .map((section) => ({
          group: this.messages.withType.replace("#", () => section.type),
          min: declared.items.length ? 0 : 1,
          items: section.items.filter(isNew),
          section,
        }))
        .filter((group) => group.items.length);
      return groups.length ? [...declared.items, ...groups] : declared.items;
    }

    // `head` is the field whose place the members of a substitution group take.
    membersOf(items, isOptional = false, head = null) {
      return items.flatMap((item) => {
        if (item.items) return this.membersOf(item.items, isOptional || !item.min, this.outline.fields[item.head]);
        if (item.any) return [];
        const field = this.outline.fields[item];
        const classification = field.classification ?? head?.classification;
        return { field, classification, isOptional: isOptional || (!head && field.presence === "optional") };
      });
    }

    // Builds the list of the top level. Returns it with its rows.
    top(filter) {
      const { field } = this.root;
      return this.level({ field, place: this.root, classification: field.classification, depth: 0 }, filter);
    }

    // Opens a row, and returns the rows that this added.
    unfold(row, filter = row.filter) {
      row.details.open = true;
      if (row.children) return [];
      const { list, rows } = this.level(row, filter);
      row.details.append(list);
      return (row.children = rows);
    }

    level(parent, filter) {
      const rows = [];
      const context = { parent, filter, rows, section: parent.field.sections[0], depth: parent.depth + 1 };
      return { list: this.list(parent.field.content, context), rows };
    }

    list(items, context) {
      return element("ul", {}, ...items.map((item) => this.item(item, context)));
    }

    item(item, context) {
      if (typeof item === "number") return this.field(this.outline.fields[item], context);
      if (!item.min && context.filter?.isRequiredOnly) return null;
      if (item.any) return context.filter ? null : this.wildcard(item);
      const inner = { ...context, depth: context.depth + 1, head: this.outline.fields[item.head], section: item.section ?? context.section };
      const list = this.list(item.items, inner);
      if (!list.children.length) return null;
      return element("li", { className: "branch" }, element("p", { className: "group-name" }, item.group), list);
    }

    wildcard({ any, gist, occurs }) {
      const cells = [element("em", {}, any), element("span", { className: "gist" }, markup(gist)), element("span", { className: "occurs" }, occurs)];
      return element("li", {}, element("div", { className: "row" }, ...cells));
    }

    field(field, { parent, filter, rows, section, depth, head }) {
      const classification = field.classification ?? head?.classification ?? parent.classification;
      const row = { field, parent, filter, classification, depth, place: new Place(field, section, parent.place) };
      if (filter) {
        if (filter.isRequiredOnly && !head && field.presence === "optional") return null;
        row.isMatch = filter.matches(row);
        row.distance = filter.distance(row);
        if (!row.isMatch && row.distance === Infinity) return null;
      }
      if (field.content.length) row.details = this.details(row);
      rows.push(row);
      return element("li", {}, this.cells(row, head), row.details);
    }

    cells({ field, place, classification }, head) {
      const key = `${field.number} ${classification} ${Boolean(head)}`;
      if (!this.patterns.has(key)) this.patterns.set(key, this.newCells(field, classification, head));
      const cells = this.patterns.get(key).cloneNode(true);
      cells.firstChild.href = place.href;
      return cells;
    }

    newCells(field, classification, head) {
      return element(
        "div",
        { className: "row" },
        element("a", {}, field.name),
        ...labelOf(field),
        element("span", { className: "gist" }, markup(field.gist)),
        element("span", { className: "facts", title: field.facts }, field.facts),
        element("span", { className: `occurs ${head ? "alternative" : field.presence}` }, head ? this.messages.chosen : field.occurs),
        markup(this.outline.data.badges[classification]),
      );
    }

    details(row) {
      const summary = element("summary");
      summary.setAttribute("aria-label", this.messages.fieldsOf.replace("#", () => row.field.name));
      const details = element("details", {}, summary);
      details.addEventListener("toggle", () => {
        if (details.open && !row.children) this.unfold(row, row.isMatch ? row.filter.withoutText : row.filter);
      });
      return details;
    }
  }

  Object.assign(xsdpress, { Tree });
})();
