// Decides which rows of a tree a filter keeps. It works on the schema's graph, so it covers every
// path, unfolded or not.
(() => {
  "use strict";
  const { fold, stem, wordsOf, findPaths } = xsdpress;
  const plainText = (html = "") => html.replace(/<abbr.*?<\/abbr>|<[^>]*>|&\w+;|&#\w+;/g, " ");

  function hasWord(field, word, wordStem) {
    field.words ??= wordsOf(`${field.label ?? ""} ${plainText(field.gist)}`);
    field.stems ??= field.words.map(stem);
    field.folded ??= fold(field.name);
    const isStart = word.length > 3 && field.words.some((one) => one.startsWith(word));
    return isStart || field.folded.includes(word) || field.stems.includes(wordStem);
  }

  // A row of the tree is a `field` with its `place`, `classification` and `content`.
  class TreeFilter {
    constructor(tree, { text = "", classification = "", isRequiredOnly = false }) {
      Object.assign(this, { tree, classification, isRequiredOnly });
      // What matches is a chain of fields: those of a typed path, or else a single one.
      const paths = findPaths(tree.outline, text);
      const best = paths.some((one) => one.isExact) ? paths.filter((one) => one.isExact) : paths;
      let chains = best.map(({ place, first }) => place.trail.slice(Math.max(first.depth, 1)).map((one) => one.field));
      if (!chains.length) {
        const words = wordsOf(text);
        const stems = words.map(stem);
        chains = tree.outline.fields.filter((field) => words.every((word, at) => hasWord(field, word, stems[at]))).map((field) => [field]);
      }
      this.chainsByStart = new Map();
      for (const chain of chains) {
        if (!this.chainsByStart.has(chain[0])) this.chainsByStart.set(chain[0], []);
        this.chainsByStart.get(chain[0]).push(chain);
      }
      this.longest = Math.max(0, ...new Set(chains.map((chain) => chain.length)));
      this.measure();
    }

    // For the rows below a match, which need not have the words again.
    get withoutText() {
      const { tree, classification, isRequiredOnly } = this;
      return (this.relaxed ??= new TreeFilter(tree, { classification, isRequiredOnly }));
    }

    isWantedClass(classification) {
      return !this.classification || classification === this.classification;
    }

    // For each content, how many levels down its nearest match is (Bellman-Ford). There are two
    // figures: for when it does not inherit the wanted classification, and for when it does.
    measure() {
      const contents = [...this.tree.contents].reverse();
      this.distances = new Map(contents.map(([content]) => [content, [Infinity, Infinity]]));
      for (let isChanged = true; isChanged; ) {
        isChanged = false;
        for (const [content, members] of contents) {
          const distances = this.distances.get(content);
          for (const inherits of [0, 1]) {
            for (const member of members) {
              const distance = this.distanceThrough(member, inherits);
              isChanged ||= distance < distances[inherits];
              distances[inherits] = Math.min(distance, distances[inherits]);
            }
          }
        }
      }
    }

    distanceThrough({ field, classification, isOptional }, inherits) {
      if (isOptional && this.isRequiredOnly) return Infinity;
      const isWanted = classification ? this.isWantedClass(classification) : inherits;
      const chain = isWanted && this.chainsByStart.get(field)?.[0];
      return chain ? chain.length : 1 + this.distances.get(field.content)[Number(isWanted)];
    }

    // For each chain that a row is on, how many of its fields are still to come.
    stepsLeft({ place }) {
      const tail = place.trail.slice(-this.longest).map((one) => one.field);
      return tail.flatMap((start, at) =>
        (this.chainsByStart.get(start) ?? [])
          .filter((chain) => tail.slice(at).every((field, index) => field.name === chain[index]?.name))
          .map((chain) => chain.length - (tail.length - at)),
      );
    }

    matches(row) {
      return this.isWantedClass(row.classification) && this.stepsLeft(row).includes(0);
    }

    // How many levels below a row the nearest match is.
    distance(row) {
      const inContent = this.distances.get(row.field.content)[Number(this.isWantedClass(row.classification))];
      return Math.min(inContent, ...this.stepsLeft(row).filter(Boolean));
    }
  }

  Object.assign(xsdpress, { TreeFilter });
})();
