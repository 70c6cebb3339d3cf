// Moves things from one step to the next. The markup is always that of the new
// step, so nothing waits for an animation, and without one nothing is lost.

const glide = 380;
const fade = 200;
const beat = 260;
const flight = 620;
const coinInterval = 70;

/** @param {string} place two coordinates, with whatever stands round them */
function translation(place) {
  const [x = 0, y = 0] = place.match(/-?[\d.]+/g) ?? [];
  return `translate(${x}px, ${y}px)`;
}

export class Motion {
  #screen;
  /** Where each thing was, by its picture and key. @type {Map<string, string>} */
  #places = new Map();
  /** @type {string | undefined} */
  #moment;
  /** @type {Animation[]} */
  #running = [];

  /** @param {HTMLElement} screen */
  constructor(screen) {
    this.#screen = screen;
  }

  /** Notes where everything is after a render. If the step has changed, it shows how things got there. */
  follow() {
    const body = /** @type {HTMLElement | null} */ (this.#screen.firstElementChild?.querySelector(":scope > [data-moment]") ?? null);
    const stepped = this.#moment !== undefined && body?.dataset.moment !== this.#moment;
    const before = this.#places;
    this.#moment = body?.dataset.moment;
    this.#places = new Map();
    if (stepped) this.#running.splice(0).forEach((animation) => animation.cancel());
    const moving = stepped && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    for (const node of /** @type {NodeListOf<SVGElement>} */ (body?.querySelectorAll("[data-move]") ?? [])) {
      const id = `${node.dataset.move} ${node.dataset.key}`;
      const place = node.getAttribute("transform") ?? "";
      this.#places.set(id, place);
      if (moving && before.get(id) !== place) this.#running.push(animate(node, before.get(id), place));
    }
  }
}

/**
 * @param {SVGElement} node
 * @param {string | undefined} from where it was, unless it is new
 * @param {string} to
 */
function animate(node, from, to) {
  const count = Number(node.dataset.beat ?? 0);
  if (node.dataset.from) {
    const frames = [node.dataset.from, to].map((place) => ({ transform: translation(place), visibility: "visible" }));
    return node.animate(frames, { duration: flight, delay: count * coinInterval, easing: "ease-in-out", fill: "backwards" });
  }
  if (from === undefined) return node.animate({ opacity: [0, 1] }, { duration: fade, delay: count * beat, fill: "backwards" });
  return node.animate({ transform: [translation(from), translation(to)] }, { duration: glide, easing: "ease-in-out" });
}
