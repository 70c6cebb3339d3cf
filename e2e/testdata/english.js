// Finds the English on a page in another language: any word in plain letters that the test has not allowed.
// It looks after each click, and whenever a test asks.
window.english = (() => {
  const attributes = ["aria-label", "aria-valuetext", "aria-description", "aria-roledescription", "title", "alt", "placeholder", "label"];
  /** Holds code, a snippet, a field's value or the product's name. */
  const verbatim = "script, style, textarea, :is(code, pre, h3)[translate=no], [lang][translate=no], [data-shared], .brand, h1:has(.brand)";
  const address = /\b(?:https?|file):\/\/\S+|[\w-]+\.(?:csv|png|html|wasm)\b|arc-clique \{.*?\}/g;
  const symbols = [..."abuABLRQHnmpqw", "arcclique"];
  /** The title of the tests' own host pages. */
  const hostTitle = "Host";

  /** Where each piece of English was first seen. */
  const found = new Map();
  let marked = 0;

  /** A name may have been cut short. */
  function isEnglish(text, allowed) {
    return (text.replace(address, "").match(/[A-Za-z]+…?/g) ?? []).some((word) => {
      return word.endsWith("…") ? ![...allowed].some((name) => name.startsWith(word.slice(0, -1))) : !allowed.has(word);
    });
  }

  function* textsOf(element) {
    for (const name of attributes) yield [name, element.getAttribute(name)];
    for (const child of element.closest(verbatim) ? [] : element.childNodes) {
      if (child.nodeType === Node.TEXT_NODE && child.data !== hostTitle) yield ["text", child.data];
    }
    if (element.matches("meta[name=description]")) yield ["content", element.content];
    for (const side of element instanceof HTMLElement ? ["::before", "::after"] : []) {
      yield [side, getComputedStyle(element, side).content.match(/"[^"]*"/g)?.join(" ")];
    }
  }

  const wordsOf = (texts) => texts.flatMap((text) => text?.match(/[A-Za-z]+/g) ?? []);

  function search(root, allowed) {
    for (const element of root.querySelectorAll("*")) {
      if (element.matches("noscript")) {
        search(new DOMParser().parseFromString(element.textContent, "text/html"), allowed);
        continue;
      }
      if (element.matches("template")) search(element.content, allowed);
      if (element.shadowRoot) {
        const names = element.scene?.arcs?.slice(0, 100).map((arc) => arc.name) ?? [];
        search(element.shadowRoot, new Set([...allowed, ...wordsOf(names)]));
      }
      for (const [kind, text] of textsOf(element)) {
        if (/[⟦áéíóúñ\p{Script=Han}]/u.test(text)) marked++;
        const key = text?.trim().replace(/\d+/g, "0");
        if (key && !found.has(key) && isEnglish(text, allowed)) {
          found.set(key, `${kind} of ${[element.localName, ...element.classList].join(".")}`);
        }
      }
    }
    // A template's content may have text outside any element.
    for (const child of root.childNodes) {
      if (child.nodeType === Node.TEXT_NODE && isEnglish(child.data, allowed)) found.set(child.data, "text of a template");
    }
  }

  const english = {
    /** Arcs' names, and whatever else the test has put on the page. */
    allowed: [],
    look: () => search(document, new Set([...symbols, ...wordsOf(english.allowed)])),
    /** Looks through what a screen reader is given, other than code and the names of languages. */
    hear(tree) {
      const code = [...document.querySelectorAll(verbatim)].filter((node) => !node.matches("script, style")).map((node) => node.textContent);
      const names = [...document.querySelectorAll("arc-clique")].flatMap((element) => element.scene?.arcs.map((arc) => arc.name) ?? []);
      const allowed = new Set([...symbols, "arc", "clique", "Qu", ...wordsOf([...english.allowed, ...code, ...names])]);
      for (const line of tree) {
        if (isEnglish(line, allowed)) found.set(line, "the accessibility tree");
      }
    },
    /** Returns what has been found since the last time, and how many texts from the catalogue were seen. */
    take() {
      english.look();
      const taken = { found: Object.fromEntries(found), marked };
      found.clear();
      marked = 0;
      return taken;
    },
  };
  addEventListener("click", english.look);
  return english;
})();
