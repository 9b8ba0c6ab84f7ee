// Compares words, blind to accents, case and plurals. The search and the tree's filter share it.
(() => {
  "use strict";
  const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

  // Gives the singular and the plural of an English or Portuguese word the same stem.
  function stem(word) {
    if (word.length < 3) return word;
    return word
      .replace(/(?<=.)(oes|aes|aos)$/, "ao") // emissões, emissão
      .replace(/(?<=..)es?$/, "") // valores, valor; codes, code
      .replace(/(?<=.[^s])s$/, "")
      .replace(/(?<=..)(ei|el|il|y)$/, "i") // combustíveis, combustível; countries, country
      .replace(/(?<=.[aou])l$/, "i") // anuais, anual
      .replace(/(?<=..)n$/, "m"); // itens, item
  }

  const wordsOf = (text) => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];

  // `cac:PartyTaxScheme` has three words, and `vICMS60` has `v`, `icms` and `60`.
  function wordsOfName(name) {
    const boundary = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=\p{N})/gu;
    return wordsOf(withoutPrefix(name).replace(boundary, " "));
  }

  const withoutPrefix = (name) => name.replace(/^@?([^:\s]+:(?=\S))?/, "");

  // Whether one letter is added, missing or wrong, or two neighbours are swapped.
  function isOneTypoApart(one, other) {
    if (one === other || Math.abs(one.length - other.length) > 1) return false;
    let at = 0;
    while (one[at] === other[at]) at += 1;
    const restIsSame = (skipped, otherSkipped) => one.slice(at + skipped) === other.slice(at + otherSkipped);
    const isSwap = one[at] === other[at + 1] && one[at + 1] === other[at];
    return restIsSame(1, 1) || restIsSame(1, 0) || restIsSame(0, 1) || (isSwap && restIsSame(2, 2));
  }

  Object.assign((window.xsdpress ??= {}), { fold, stem, wordsOf, wordsOfName, withoutPrefix, isOneTypoApart });
})();
