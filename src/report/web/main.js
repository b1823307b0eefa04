// Starts a saved report. The browser page (src/browser) mounts its reports itself.
import { loadCatalogues } from "./catalogue.js";
import { MarkBook } from "./mark_book.js";
import { mountReport, reportDataIn } from "./mount.js";

loadCatalogues(document, "command");
const book = new MarkBook();
// Where the browser stores nothing, the marks would go with the page.
addEventListener(
  "beforeunload",
  (event) => !book.isStored && book.edits > 0 && event.preventDefault(),
);
mountReport(document.body.appendChild(document.createElement("div")), reportDataIn(document), {
  book,
  memory: { lists: new Map(), scrolls: new Map() },
});
