// Until the first demo is live, the sections that are out of view are not laid out. That would
// misplace a link to a section, or a return to a place, so it is only for a page opened at its top.

const isNewVisit = performance
  .getEntriesByType("navigation")
  .some((visit) => visit instanceof PerformanceNavigationTiming && visit.type === "navigate");

if (isNewVisit && !location.hash) document.documentElement.classList.add("colbook-opening");
