// Where storage is blocked, even naming localStorage throws, which would stop the theme's scripts.
// A stand-in then keeps things until the page is left.

try {
  localStorage.getItem("theme");
} catch {
  /** @type {Record<string, string>} */
  const items = Object.create({
    getItem: (/** @type {string} */ key) => items[key] ?? null,
    setItem: (/** @type {string} */ key, /** @type {string} */ value) => {
      items[key] = value;
    },
    removeItem: (/** @type {string} */ key) => delete items[key],
  });
  Object.defineProperty(window, "localStorage", { value: items });
}
