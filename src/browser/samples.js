// The sample classes of corpus/, which the bundler packs into the page.
import { emptyJob } from "./job.js";
import { payload } from "./parts.js";
import { folderItem } from "./picking.js";

/** @type {(kind: "programs" | "essays") => Promise<Job>} */
export async function sampleJob(kind) {
  /** @type {Record<string, string>} Texts by their paths. */
  const corpus = await payload("corpus.json").json();
  /** @type {(name: string) => Item[]} */
  const folder = (name) => {
    const entries = Object.entries(corpus)
      .filter(([path]) => path.startsWith(`${name}/`))
      .map(([path, text]) => ({ path: path.slice(name.length + 1), content: new Blob([text]) }));
    return [folderItem(name, entries)];
  };
  return {
    ...emptyJob(),
    isSample: true,
    reportTitle: `A made-up class of ${kind}`,
    students: folder(kind),
    base: folder("starter"),
    against: kind === "essays" ? folder("sources") : [],
  };
}
