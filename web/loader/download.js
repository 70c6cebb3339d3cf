// Fetches and compiles a wasm.

/**
 * @param {string | URL} url
 * @param {(share: number) => void} [report] hears how much has arrived, from 0 to 1
 * @returns {Promise<WebAssembly.Module>}
 */
export async function fetchWasm(url, report) {
  if (typeof WebAssembly !== "object") throw new Error("this browser has WebAssembly turned off");
  const response = await request(url);
  if (response.status === 404) throw new Error(`${response.url} is missing; if the site was just updated, reload the page`);
  if (!response.ok) throw new Error(`${response.url} answered with status ${response.status}`);
  // The browser caches compiled code only for the response itself, so a copy is counted.
  if (report) count(response.clone(), report).catch(() => {}); // compiling fails too, and says why
  // Streaming compiles sooner, but insists on the right type, which many hosts do not send.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * Takes over the page's preload, if it has one. WebKit does that only for a request in just this mode.
 * @param {string | URL} url
 */
async function request(url) {
  const links = /** @type {NodeListOf<HTMLLinkElement>} */ (document.querySelectorAll("link[rel=preload]:not([crossorigin])"));
  const preloaded = [...links].some((link) => link.href === url) ? await fetch(url, { mode: "no-cors", credentials: "include" }) : undefined;
  // From another origin, as after a redirect, that mode gives nothing that can be read.
  return preloaded && preloaded.type !== "opaque" ? preloaded : fetch(url);
}

/**
 * @param {Response} response
 * @param {(share: number) => void} report
 */
async function count(response, report) {
  const reader = response.body?.getReader();
  let bytes = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    bytes += part.value.length;
    report(Math.min(bytes / WASM_SIZE, 1));
  }
}
