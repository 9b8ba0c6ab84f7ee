// Ranks the entries of the search index, which the generator's `search.py` writes.
(() => {
  "use strict";
  const { fold, stem, wordsOf, wordsOfName, withoutPrefix, isOneTypoApart, findPaths, Outline } = xsdpress;
  // For the whole query. Each tier outweighs all that its words can add.
  const PATH = 3000, NAME = 2000, LABEL = 1800, PART_OF_PATH = 1500, TYPO = 1000;
  // For a word of the query, by where the entry has it.
  const IN_TITLE = 200, IN_TEXT = 40, IN_PLACE = 10;
  const NEARBY = 30;
  const compact = (text) => wordsOf(text).join("");

  class SearchIndex {
    // `home` is the address of the language's folder. Entries in the `current` folder come first.
    constructor({ rows, strings, graphs }, home, current) {
      // Each word of the index, with its stem.
      this.vocabulary = new Map();
      const known = [];
      const stemsOfString = (number) => (known[number] ??= this.stems(wordsOf(strings[number])));
      this.entries = rows.map(([name, alias, anchor, page, kind, place, text, label]) => {
        const hash = anchor === 0 ? name : anchor;
        const href = home + strings[page] + (hash && `#${hash}`);
        return {
          name, label, href,
          kind: strings[kind], place: strings[place], text: strings[text],
          bonus: href.startsWith(current) ? NEARBY : 0,
          key: compact(withoutPrefix(name)),
          alias: compact(alias),
          nameStems: this.stems(wordsOfName(name)),
          labelStems: this.stems(wordsOf(label)),
          textStems: stemsOfString(text),
          placeStems: this.stems(wordsOfName(strings[place].replace(/[^/:]+:/g, ""))),
        };
      });
      this.allStems = new Set(this.vocabulary.values());
      this.schemas = graphs.map((graph) => ({ outline: new Outline(graph), folder: home + graph.folder, rows: graph.rows }));
    }

    stems(words) {
      return words.map((word) => {
        if (!this.vocabulary.has(word)) this.vocabulary.set(word, stem(word));
        return this.vocabulary.get(word);
      });
    }

    // A word that the index has stands for itself alone, so that "aço" does not find "acordo".
    // Any other is the start of a word, or else has a typo.
    term(word) {
      const own = stem(word);
      if (this.allStems.has(own)) return { word, stems: new Set([own]), isKnown: true, isWord: this.vocabulary.has(word) };
      const stemsWhere = (test) => [...this.vocabulary].filter(([one]) => test(one)).map(([, found]) => found);
      let stems = stemsWhere((one) => one.startsWith(word));
      if (!stems.length && word.length > 3) stems = stemsWhere((one) => isOneTypoApart(one, word));
      return { word, stems: new Set(stems), isKnown: false };
    }

    // Returns the matching entries, the best first, and the stems to mark in them.
    search(text) {
      const bare = withoutPrefix(text.replace(/[<>]|\[\d+\]/g, "").trim());
      const terms = wordsOf(bare).map((word) => this.term(word));
      if (!terms.length) return { entries: [], stems: new Set() };
      const query = { terms, written: text.trim(), key: compact(bare), phrase: terms.map(({ word }) => stem(word)).join(" ") };
      const found = this.byPath(text);
      const mistyped = new Set();
      for (const entry of this.entries) {
        const points = wholePoints(entry, query) + typoPoints(entry, query, mistyped) + wordPoints(entry, query);
        if (points) found.push({ entry, points: points + entry.bonus });
      }
      found.sort((one, other) => other.points - one.points);
      return { entries: found.map(({ entry }) => entry), stems: new Set(terms.flatMap(({ stems }) => [...stems])) };
    }

    byPath(text) {
      const found = [];
      for (const { outline, folder, rows } of this.schemas) {
        for (const { place, isExact, skipped } of findPaths(outline, text)) {
          const entry = { ...this.entries[rows[place.field.number]], href: folder + place.href, place: place.above?.path ?? "" };
          let points = (isExact && !skipped ? PATH : PART_OF_PATH) - skipped * 100 - place.depth + entry.bonus;
          if (!place.path.startsWith("/")) points -= 50; // No document leads to it.
          if (text.includes(place.field.name)) points += 20;
          found.push({ entry, points });
        }
      }
      return found;
    }
  }

  function wholePoints(entry, { written, key, phrase }) {
    if (entry.name === written) return NAME + 60;
    if (entry.key === key || entry.alias === key || fold(entry.label) === fold(written)) return NAME;
    if (entry.labelStems.join(" ") === phrase || entry.nameStems.join(" ") === phrase) return LABEL;
    return 0;
  }

  // A query of real words is less likely to be a mistyped name. Many fields can have one name, so
  // the first of each name that could be meant goes ahead of the others.
  function typoPoints(entry, { terms, key }, mistyped) {
    const isWords = terms.every((term) => term.isWord);
    if (key.length < (isWords ? 3 : 2) || !isOneTypoApart(entry.key, key)) return 0;
    const points = isWords ? IN_TITLE / 2 : TYPO;
    const isFirst = !mistyped.has(entry.key);
    mistyped.add(entry.key);
    return isFirst ? points * 1.5 : points;
  }

  // The mean over the words of the query, all of which the entry must have.
  function wordPoints(entry, { terms, key, phrase }) {
    let total = 0;
    for (const term of terms) {
      const points = termPoints(entry, term);
      if (!points) return terms.length > 1 && entry.key.startsWith(key) ? IN_TITLE : 0;
      total += points;
    }
    const hasPhrase = terms.length > 1 && entry.textStems.join(" ").includes(phrase);
    return total / terms.length + (hasPhrase ? IN_TEXT : 0);
  }

  function termPoints(entry, { word, stems, isKnown }) {
    const positionIn = (list) => list.findIndex((one) => stems.has(one));
    // The shorter a name or a label, the more of it the word is.
    const titles = [entry.nameStems, entry.labelStems].filter((list) => positionIn(list) >= 0);
    if (titles.length) return IN_TITLE + 60 / Math.min(...titles.map((list) => list.length));
    const mayBePart = !isKnown || word.length > 3;
    if (mayBePart && entry.key.startsWith(word)) return IN_TITLE - entry.key.length;
    if (!isKnown && word.length > 2 && entry.key.includes(word)) return IN_TITLE / 2;
    const position = positionIn(entry.textStems);
    if (position >= 0) return position < 10 ? IN_TEXT : IN_TEXT / 2;
    return positionIn(entry.placeStems) >= 0 ? IN_PLACE : 0;
  }

  Object.assign(xsdpress, { SearchIndex });
})();
