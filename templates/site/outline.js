// Walks a schema's graph of fields and sections, which the generator's `outline.py` writes.
(() => {
  "use strict";
  const { withoutPrefix } = xsdpress;

  function address({ page, schema }, path, anchor) {
    const query = path ? `?path=${encodeURIComponent(path).replace(/%2F|%3A/g, decodeURIComponent)}` : "";
    return `${page}.html${query}${query && schema ? `&in=${schema}` : ""}${anchor ? `#${anchor}` : ""}`;
  }

  // A field at one path. A path that starts at a section, not at a root, starts with no field.
  class Place {
    constructor(field, section, above) {
      Object.assign(this, { field, section, above });
      this.path = field ? `${above?.path ?? ""}/${field.name}` : section.title;
      this.depth = above ? above.depth + 1 : 0;
      // The sections whose fields it can have.
      this.sections = field ? field.sections : [section];
    }

    get children() {
      return this.sections.flatMap((section) => section.members.map((field) => new Place(field, section, this)));
    }

    // The places from the start of the path down to this one.
    get trail() {
      const trail = [];
      for (let place = this; place; place = place.above) trail.push(place);
      return trail.reverse();
    }

    // The page that describes its fields.
    sectionHref(section = this.sections[0]) {
      return address(section, section.isShared && this.field && this.path);
    }

    // Where it is described itself.
    get href() {
      const { field, section, above } = this;
      if (!field.page) return address(section, section.isShared && above.field && above.path, field.anchor);
      const isSubstitute = above && field.sections[0]?.members.length;
      return isSubstitute ? this.sectionHref() : address(field, "", field.anchor);
    }
  }

  // A number stands for one of the outline's strings.
  function detailsOf({ details, strings }, number) {
    const pairs = Object.entries(details?.[number] ?? {});
    return Object.fromEntries(pairs.map(([name, value]) => [name, value === true || strings[value]]));
  }

  class Outline {
    // The search index has the graph alone. A page's outline also has `details` and `contents`.
    // `folder` leads to the schema's own pages, from a page that its family has in common.
    constructor(data, folder = "") {
      const located = (page) => (page?.startsWith("../") ? { page, schema: data.schema } : { page: page && folder + page });
      this.data = data;
      this.sections = data.sections.map(([title, page, isShared], number) => ({
        title, ...located(page), isShared, ...data.contents?.[number],
      }));
      this.fields = data.fields.map(([name, sections, anchor = name, page], number) => ({
        name, anchor, ...located(page), number, sections: sections.map((one) => this.sections[one]), ...detailsOf(data, number),
      }));
      data.sections.forEach(([, , , members], number) => {
        this.sections[number].members = members.map((one) => this.fields[one]);
      });
      this.roots = data.roots.map((number) => new Place(this.fields[number]));
    }

    // The shortest way to a section, found breadth first.
    nearestPlace(section) {
      if (!this.nearest) {
        this.nearest = new Map();
        const pending = [...this.roots];
        for (const place of pending) {
          for (const inner of place.sections.filter((one) => !this.nearest.has(one))) {
            this.nearest.set(inner, place);
            pending.push(...inner.members.map((field) => new Place(field, inner, place)));
          }
        }
      }
      return this.nearest.get(section) ?? new Place(null, section);
    }

    // The place at a link's path that has `section`. Prefixes may be left out.
    resolve(path, section) {
      const [first, ...steps] = path.replace(/^\//, "").split("/");
      const isNamed = (name, step) => name === step || (name[0] !== "@" && withoutPrefix(name) === step);
      let places = this.fields.filter((field) => field.page && isNamed(field.name, first)).map((field) => new Place(field));
      if (!path.startsWith("/")) {
        const starts = this.sections.filter((one) => isNamed(one.title, first));
        if (starts.length) places = starts.map((one) => (one.isShared ? new Place(null, one) : this.nearestPlace(one)));
      }
      for (const step of steps) {
        places = distinct(places.flatMap((place) => place.children).filter(({ field }) => isNamed(field.name, step)));
      }
      return places.find((place) => place.field && place.sections.includes(section));
    }
  }

  // Derived types and the branches of a choice can lead to the same thing by the same path.
  function distinct(places) {
    const found = new Map();
    for (const place of places) {
      const key = `${place.path} ${place.sections[0]?.page}`;
      if (!found.has(key)) found.set(key, place);
    }
    return [...found.values()];
  }

  Object.assign(xsdpress, { Outline, Place, distinct });
})();
