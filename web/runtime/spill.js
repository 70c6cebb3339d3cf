// Lets the element scroll when its content is taller than the author allows, and only then:
// a box that can scroll takes every swipe for itself, which would keep a deck from turning.

export class Spill {
  #screen;
  /** @type {Element | null} */
  #body = null;
  #observer = new ResizeObserver(() => {
    const root = this.#screen.firstElementChild;
    // In the next frame, since a scroll bar changes the sizes that are being observed.
    requestAnimationFrame(() => {
      const spilling = root !== null && root.scrollHeight > root.clientHeight + 2;
      if (spilling) this.#screen.style.setProperty("--shown-height", `${root.clientHeight}px`);
      this.#screen.classList.toggle("spilling", spilling);
    });
  });

  /** @param {HTMLElement} screen */
  constructor(screen) {
    this.#screen = screen;
  }

  /** Watches the content, which a render may have replaced. */
  follow() {
    const body = this.#screen.querySelector(".root:not(.app) > .body");
    if (body === this.#body) return;
    this.close();
    this.#body = body;
    if (body?.parentElement) {
      this.#observer.observe(body);
      this.#observer.observe(body.parentElement);
    }
  }

  close() {
    this.#observer.disconnect();
  }
}
