// Keeps one whole release for use offline. www/app/src/bin/site/release.rs fills in RELEASE.
//
// A new release takes over once every file of it has arrived intact. Tabs that are open go on with the old one:
// its code has names of its own, and its cache stays until the last of them has closed.

/** @type {{ name: string, files: Record<string, string> }} Each file's address, with its integrity hash. */
const RELEASE = { name: "", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const HOME = worker.registration.scope;
// Other sites, and other copies of Casement, may share this origin and its caches.
const PREFIX = `casement ${HOME} `;
const CACHE = PREFIX + RELEASE.name;

/** @param {string} file */
async function download(file) {
  const response = await fetch(file, { integrity: RELEASE.files[file], cache: "no-cache" });
  // Some hosts redirect page.html to page, and a browser refuses to navigate to a stored redirect.
  return { file, response: response.redirected ? new Response(response.body, response) : response };
}

async function install() {
  const names = Object.keys(RELEASE.files);
  const canWait = (/** @type {string} */ file) => file.startsWith("manual/") || file === "fonts/stix-two-math.woff2";
  // The manual and the maths font come last, so that they never compete with what a first visit is waiting for.
  const first = await Promise.all(names.filter((file) => !canWait(file)).map(download));
  const last = await Promise.all(names.filter(canWait).map(download));
  const files = [...first, ...last];
  // After a rollback this cache exists already. Made anew, it counts as the newest.
  await caches.delete(CACHE);
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ file, response }) => cache.put(file, response)));
  await worker.skipWaiting();
}

/** @param {Request} request */
async function answer(request) {
  const { origin, pathname } = new URL(request.url);
  const address = origin + pathname.replace(/\/index\.html$/, "/");
  for (const cacheName of [CACHE, ...(address === HOME ? [] : await olderCaches())]) {
    const response = await caches.match(address, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return fetch(request);
}

/** Caches are listed in the order made. A later one than ours belongs to a release that is arriving. */
async function olderCaches() {
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  return names.slice(0, Math.max(names.indexOf(CACHE), 0));
}

/** Each open tab holds a lock with the name of its release's cache. */
async function dropUnusedReleases() {
  const { held = [] } = await navigator.locks.query();
  const unused = (await olderCaches()).filter((name) => !held.some((lock) => lock.name === name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && request.url.startsWith(HOME)) {
    event.respondWith(answer(request).catch(() => fetch(request)));
  }
});

// A page says which release it is.
worker.addEventListener("message", (event) => {
  if (event.data === RELEASE.name) event.waitUntil(dropUnusedReleases());
  else event.source?.postMessage("outdated");
});
