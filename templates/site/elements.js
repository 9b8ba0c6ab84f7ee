// Builds the small pieces of a page that several scripts share. A schema's text stays text.
(() => {
  "use strict";

  function element(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children.filter(Boolean));
    return node;
  }

  // For the HTML in an outline, which the generator has escaped.
  const markup = (html = "") => (/[<&]/.test(html) ? element("template", { innerHTML: html }).content : html);

  // What follows a field's XML name.
  const labelOf = (field) => (field.label ? [" ", element("span", { className: "label" }, field.label)] : []);

  // The name of this page. Its address will not do, since a server may rewrite that.
  const pageName = () => document.querySelector("script[data-page]").dataset.page;

  Object.assign(xsdpress, { element, markup, labelOf, pageName });
})();
