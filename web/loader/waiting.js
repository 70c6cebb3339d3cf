// What an element shows before its program runs: a button that starts it, progress, a failure with a way to try again, and something to print.
import { reasonOf, sentenceOf } from "../words/failure.js";
import { inContext, join, say } from "../words/words.js";

/** @param {unknown} cause */
export function whyNotLoaded(cause) {
  const sentence = sentenceOf(cause);
  if (sentence) return join(say("The interactive figure could not load."), sentence);
  // Translators: {reason} is in the browser's own words.
  const why = say("The interactive figure could not load: {reason}.", { reason: reasonOf(cause) });
  return cause instanceof TypeError ? join(why, say("Check your connection.")) : why; // as a failed fetch or import is
}

export class Waiting {
  node = document.createElement("div");
  #loading = this.#add("p", "loading");
  #loadingWords = new Text();
  #bar = document.createElement("progress");
  #failure = this.#add("p", "failure");
  #retry = document.createElement("button");
  #paper = this.#add("p", "paper");
  #paperWords = new Text();
  #picture = document.createElement("img");
  #start = document.createElement("button");

  /** @param {{retry: () => void, start: () => void}} actions */
  constructor({ retry, start }) {
    this.node.className = "waiting";
    this.#loading.remove();
    this.#loading.append(this.#loadingWords, " ", this.#bar);
    this.#paper.append(this.#paperWords);
    this.#failure.setAttribute("role", "alert");
    this.#retry.addEventListener("click", retry);
    this.#start.className = "start";
    this.#start.addEventListener("click", start);
    // A lazy picture is fetched only once it is shown: in print, or behind that button.
    this.#picture.loading = "lazy";
  }

  /**
   * Gives everything its words. Until then, the style sheet hides it.
   * @param {import("../words/words.js").Language} language
   */
  translate(language) {
    this.#loadingWords.data = language.show(say("Loading the interactive figure…"));
    this.#paperWords.data = language.show(say("This figure is interactive. To print it, first scroll to it."));
    this.#bar.setAttribute("aria-label", language.show(inContext("progress bar", "Download")));
    this.#retry.textContent = language.show(say("Try again"));
    this.#start.textContent = language.show(say("Start the interactive figure"));
    this.#picture.alt = language.show(say("A still picture of the interactive figure"));
  }

  /**
   * @param {string} tag
   * @param {string} className
   */
  #add(tag, className) {
    return this.node.appendChild(Object.assign(document.createElement(tag), { className }));
  }

  /** @param {boolean} offered */
  offerStart(offered) {
    this.node.classList.toggle("offering", offered);
    if (offered) this.node.append(this.#start);
    else this.#start.remove();
  }

  /** Reports whether the focus has been left nowhere, as it is when the button that had it is removed. */
  isFocusLost() {
    const page = this.node.ownerDocument;
    return page.activeElement === page.body;
  }

  /** @param {number} [share] of the download; none if that is not known yet */
  progress(share) {
    // Figures load as the reader nears them, and must not speak over the one that is being read.
    if (this.#start.isConnected) this.#loading.setAttribute("role", "status");
    this.#start.remove();
    this.#failure.textContent = "";
    if (!this.#loading.parentNode) this.node.prepend(this.#loading);
    if (share === undefined) this.#bar.removeAttribute("value");
    else this.#bar.value = share;
  }

  /** @param {string} message */
  fail(message) {
    this.end();
    this.#failure.append(`${message} `, this.#retry);
  }

  end() {
    this.offerStart(false);
    this.#loading.remove();
    this.#failure.textContent = "";
  }

  /** @param {string} url of a picture that stands in for a still figure, or "" */
  picture(url) {
    if (url === (this.#picture.getAttribute("src") ?? "")) return;
    if (url) {
      this.#paper.prepend(this.#picture);
      this.#picture.src = url;
    } else {
      this.#picture.removeAttribute("src");
      this.#picture.remove();
    }
  }
}
