// What an element shows before its program runs: progress, a failure with a way to try again, and something to print.

export class Waiting {
  node = document.createElement("div");
  #loading = this.#add("p", "loading", "Loading the interactive figure… ");
  #bar = document.createElement("progress");
  #failure = this.#add("p", "failure", "");
  #retry = document.createElement("button");
  #paper = this.#add("p", "paper", "This figure is interactive. To print it, first scroll to it.");
  #picture = document.createElement("img");

  /** @param {() => void} retry */
  constructor(retry) {
    this.node.className = "waiting";
    this.#loading.setAttribute("role", "status");
    this.#loading.remove();
    this.#bar.setAttribute("aria-label", "Download");
    this.#loading.append(this.#bar);
    this.#failure.setAttribute("role", "alert");
    this.#retry.textContent = "Try again";
    this.#retry.addEventListener("click", retry);
    // Unseen on the screen, a lazy picture is fetched only to be printed.
    this.#picture.loading = "lazy";
    this.#picture.alt = "The scene, with its heaviest clique";
  }

  /**
   * @param {string} tag
   * @param {string} className
   * @param {string} text
   */
  #add(tag, className, text) {
    return this.node.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
  }

  /** @param {number} [share] of the download; none if that is not known yet */
  progress(share) {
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
    this.#loading.remove();
    this.#failure.textContent = "";
  }

  /** @param {string} url of a picture to print, or "" */
  printAs(url) {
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
