// Sets the page up.
import { button, el } from "../report/web/dom.js";
import { compare, goTo, showAddress, startOver } from "./comparing.js";
import { setUpKinds } from "./course.js";
import { ask } from "./dialogs.js";
import { engine } from "./engine.js";
import { PLACES } from "./job.js";
import { setUpListing } from "./listing.js";
import { part, payload } from "./parts.js";
import { setUpPlaces } from "./places.js";
import { messageOf } from "./plain_words.js";
import { sampleJob } from "./samples.js";
import { setUpSaving } from "./saving.js";
import { setUpSettings } from "./settings.js";
import { state, watchState } from "./state.js";

const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
document.documentElement.dataset.theme = isDark ? "dark" : "light";

setUpPlaces();
setUpKinds();
setUpSettings();
setUpListing();
setUpSaving();

part("#samples").append(
  .../** @type {const} */ (["essays", "programs"]).map((kind) =>
    button(`Sample ${kind}`, async () => compare(await sampleJob(kind))),
  ),
);
part("#compare").addEventListener("click", () =>
  state.comparison ? goTo("#/") : compare(state.job),
);
part("#start-over").addEventListener("click", startOver);
part("#show-licences").addEventListener("click", async () =>
  ask("Licences", [el("pre", { tabindex: 0 }, await payload("NOTICES.txt").text())]),
);
watchState(() => {
  const { job, comparison } = state;
  // A sample would take the place of what the grader has added.
  part("#samples").hidden = !job.isSample && PLACES.some((place) => job[place].length > 0);
  part("#compare").textContent = comparison ? "Back to the report" : "Compare";
});
addEventListener("hashchange", showAddress);
showAddress();

part("#not-ready").hidden = true;
part("#workplace").hidden = false;
engine.catch((error) => {
  part("#workplace").hidden = true;
  part("#not-ready").hidden = false;
  part("#not-ready").textContent =
    `Kindred cannot run in this browser, or the file is damaged. Try a recent Chrome, Edge or Firefox. (${messageOf(error)})`;
});
