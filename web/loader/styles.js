// A constructed style sheet belongs to one document, so an element that moves to another needs its own copies there.

/** @type {WeakMap<Document, Map<string, CSSStyleSheet>>} */
const sheets = new WeakMap();

/**
 * Gives a shadow root these styles, and no others.
 * @param {ShadowRoot} root
 * @param {string[]} styles
 */
export function applyStyles(root, styles) {
  const { ownerDocument } = root;
  const view = ownerDocument.defaultView;
  if (!view) return;
  const known = sheets.get(ownerDocument) ?? new Map();
  sheets.set(ownerDocument, known);
  root.adoptedStyleSheets = styles.map((text) => {
    if (!known.has(text)) {
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync(text);
      known.set(text, sheet);
    }
    return known.get(text);
  });
}
