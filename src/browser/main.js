// Sets the page up.
import { languageMenu, loadCatalogues, say } from "../report/web/catalogue.js";
import { el } from "../report/web/dom.js";
import { chooseTheme } from "../report/web/shell.js";
import { compare, showAddress, showReport, startOver } from "./comparing.js";
import { ask } from "./dialogs.js";
import { engine } from "./engine.js";
import { setUpListing } from "./listing.js";
import { part, payload, refill, translateParts } from "./parts.js";
import { setUpPlaces } from "./places.js";
import { sampleWorkspace } from "./samples.js";
import { mayDropWork, setUpSaving } from "./saving.js";
import { setUpSettings } from "./settings.js";
import { startWith, state, watchState } from "./state.js";
import { itemsIn } from "./workspace.js";

loadCatalogues(document, "page");
chooseTheme();
setUpPlaces();
setUpSettings();
setUpListing();
setUpSaving();

for (const kind of /** @type {const} */ (["essays", "programs"])) {
  part(`#sample-${kind}`).addEventListener("click", async () => {
    if (!(await mayDropWork())) return;
    startWith(await sampleWorkspace(kind));
    compare(state.workspace);
  });
}
part("#compare").addEventListener("click", showReport);
part("#start-over").addEventListener("click", startOver);
part("#show-licences").addEventListener("click", async () => {
  const text = await payload("NOTICES.txt").text();
  ask(say("licences"), () => el("pre", { tabindex: 0, lang: "en" }, text));
});
watchState(() => {
  const { workspace, comparison } = state;
  translateParts();
  refill(part("#languages"), languageMenu("desk-language"));
  // A sample would take the place of what the grader has added.
  part("#samples").hidden = !workspace.isSample && itemsIn(workspace).length > 0;
  part("#compare").textContent = say(comparison ? "desk.back" : "desk.compare");
});
addEventListener("hashchange", showAddress);
showAddress();

part("#not-ready").hidden = true;
part("#workplace").hidden = false;
engine.catch((error) => {
  part("#workplace").hidden = true;
  part("#not-ready").hidden = false;
  part("#not-ready").textContent = say("engine.cannot-run", { detail: String(error) });
});
