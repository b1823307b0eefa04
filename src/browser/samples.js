// The sample classes of corpus/, which the bundler packs into the page.
import { say } from "../report/web/catalogue.js";
import { itemOfTexts } from "./items.js";
import { payload } from "./parts.js";
import { emptyWorkspace } from "./workspace.js";

/** @type {(kind: "programs" | "essays") => Promise<Workspace>} */
export async function sampleWorkspace(kind) {
  /** @type {Record<string, string>} Texts by their paths. */
  const corpus = await payload("corpus.json").json();
  /** @type {(name: string) => Item[]} */
  const folder = (name) => {
    const inside = Object.entries(corpus).filter(([path]) => path.startsWith(`${name}/`));
    return [
      itemOfTexts(
        name,
        inside.map(([path, text]) => [path.slice(name.length + 1), text]),
      ),
    ];
  };
  return {
    ...emptyWorkspace(),
    isSample: true,
    reportTitle: say("sample.title", { kind }),
    students: folder(kind),
    base: folder("starter"),
    against: kind === "essays" ? folder("sources") : [],
  };
}
