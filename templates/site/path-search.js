// Finds the places that a typed path names: all of it or its tail, with slashes or with dots.
(() => {
  "use strict";
  const { fold, withoutPrefix, isOneTypoApart, Place, distinct } = xsdpress;
  const MOST = 400;
  // Without separators, so that Python's `unit_price` finds `UnitPrice`.
  const keyOf = (name) => fold(withoutPrefix(name)).replace(/[_-]/g, "");

  // The steps of a path, which may come inside a whole finding. Null unless the text is a path.
  function stepsOf(text) {
    const path = (text.match(/\(at (\/.*)\)\s*$/)?.[1] ?? text)
      .replace(/\[[^\]]*\]|\{[^}]*\}|[<>]/g, "")
      .replace(/\s*\/\s*/g, "/")
      .trim();
    if (/\s/.test(path) || !/[/.]/.test(path)) return null;
    return { keys: path.split(/[/.]/).map(keyOf).filter(Boolean), isFromRoot: path.startsWith("/") };
  }

  // How many of the keys a field's name takes up, from `at`: a name may have dots of its own.
  function keysTaken(field, keys, at) {
    field.keys ??= keyOf(field.name).split(".").filter(Boolean);
    return field.keys.every((key, index) => key === keys[at + index]) ? field.keys.length : 0;
  }

  function firstSteps(outline, keys) {
    const places = outline.roots.filter(({ field }) => keysTaken(field, keys, 0));
    for (const section of outline.sections) {
      for (const field of section.members) {
        if (keysTaken(field, keys, 0)) places.push(new Place(field, section, outline.nearestPlace(section)));
      }
    }
    return places;
  }

  // Each result has its `place`, its `first` step, and whether the last step `isExact`.
  function follow(outline, keys) {
    const found = [];
    const last = keys.at(-1);
    const isNearly = (key) => key.startsWith(last) || (last.length > 2 && isOneTypoApart(key, last));
    for (const first of distinct(firstSteps(outline, keys))) {
      const pending = [[first, first.field.keys.length]];
      for (const [place, at] of pending) {
        if (at === keys.length) found.push({ place, first, isExact: true });
        if (at === keys.length || pending.length > MOST) continue;
        const isLast = at === keys.length - 1;
        const fits = ({ field }) => keysTaken(field, keys, at) || (isLast && isNearly(field.keys.join(".")));
        for (const child of distinct(place.children.filter(fits))) {
          const taken = keysTaken(child.field, keys, at);
          if (taken) pending.push([child, at + taken]);
          else found.push({ place: child, first, isExact: false });
        }
      }
    }
    return found;
  }

  // A path may start outside the schema, in an envelope, or pass through a wildcard. So if
  // nothing has the whole path, its ever shorter tails are tried. `skipped` counts those steps.
  function findPaths(outline, text) {
    const steps = stepsOf(text);
    if (!steps?.keys.length) return [];
    const mostSkipped = steps.isFromRoot ? steps.keys.length - 1 : 0;
    for (let skipped = 0; skipped <= mostSkipped; skipped += 1) {
      const found = follow(outline, steps.keys.slice(skipped));
      if (found.length) return found.map((one) => ({ ...one, skipped }));
    }
    return [];
  }

  Object.assign(xsdpress, { findPaths });
})();
