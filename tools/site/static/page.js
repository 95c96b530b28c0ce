// Starts everything on a page.

const FORMULAS_AT_ONCE = 8;

/** A few at a time, from the first in view, so that the demos answer meanwhile. */
async function setFormulas() {
  const waitingScript = document.querySelector("script[type='colbook/later']");
  if (!waitingScript) return;
  await runScript(waitingScript.getAttribute("src") ?? "");
  const { MathJax } = /** @type {{MathJax: Typesetter} & typeof window} */ (window);
  await MathJax.startup.promise;
  const all = parts(document, ".math");
  const inView = all.findIndex((formula) => formula.getBoundingClientRect().bottom > 0);
  all.forEach(keepPunctuation);
  const waiting = [...all.slice(inView), ...all.slice(0, inView)];
  while (waiting.length) {
    await MathJax.typesetPromise(waiting.splice(0, FORMULAS_AT_ONCE));
    await wait(0);
  }
}

/**
 * Take a following comma or full stop into the formula's box, so that it never starts a line.
 * @param {HTMLElement} formula
 */
function keepPunctuation(formula) {
  const next = formula.nextSibling;
  if (!(next instanceof Text) || !/^[.,;:?)]/.test(next.data)) return;
  next.splitText(1);
  formula.append(next);
}

/**
 * @typedef {object} Typesetter
 * @property {{promise: Promise<void>}} startup
 * @property {(elements: Element[]) => Promise<void>} typesetPromise
 */

/**
 * Mark each table or formula that is too wide and scrolls sideways, and let the keyboard reach it.
 * @param {ParentNode} parent
 */
function offerScrolling(parent) {
  const kinds = "div.math, .table-wrapper, .text_html, pre, [style*='overflow-x']";
  const wide = parts(parent, kinds).filter((each) => each.scrollWidth > each.clientWidth);
  for (const each of parts(parent, ".colbook-scrolls")) each.classList.remove("colbook-scrolls");
  for (const each of wide) {
    each.tabIndex = 0;
    each.classList.add("colbook-scrolls");
  }
}

async function startPage() {
  const [first, ...later] = parts(document, ".colbook-demo");
  const firstIsLive = first && startDemo(first);
  for (const demo of later) whenNear(demo, () => startDemo(demo));
  for (const each of parts(document, ".colbook-exercise")) {
    whenNear(each, () => startExercise(each));
  }

  showProgress();
  addEventListener("storage", showProgress);
  addEventListener("pageshow", showProgress);
  document.querySelector(".colbook-total button")?.addEventListener("click", forgetProgress);

  for (const button of parts(document, ".colbook-print")) {
    button.hidden = false;
    button.addEventListener("click", () => print());
  }
  addEventListener("beforeprint", () => {
    for (const image of document.images) image.loading = "eager";
  });
  addEventListener("resize", () => offerScrolling(document));
  for (const fold of parts(document, "details")) {
    fold.addEventListener("toggle", () => offerScrolling(fold));
  }

  // On a slow line, the formulas do not wait long for the demo.
  await Promise.race([firstIsLive, wait(1000)]);
  await setFormulas();
  offerScrolling(document);
  document.documentElement.classList.add("colbook-set");
}

startPage();
