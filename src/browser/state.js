// The open workspace, its marks and its comparison. The desk is the screen where files are added.
import { watchLanguage } from "../report/web/catalogue.js";
import { MarkBook } from "../report/web/mark_book.js";
import { emptyWorkspace, itemsIn } from "./workspace.js";

/** @type {(workspace: Workspace, marks: Mark[]) => Host & {workspace: Workspace, comparison?: Comparison, isChanged: boolean, savedEdits: number}} */
const stateOf = (workspace, marks) => ({
  workspace,
  comparison: undefined,
  book: new MarkBook(marks),
  memory: { lists: new Map(), scrolls: new Map() },
  isChanged: false,
  savedEdits: 0,
});

export const state = stateOf(emptyWorkspace(), []);

/** @type {(() => void)[]} */
const watchers = [];

const tellWatchers = () => watchers.forEach((watcher) => watcher());
watchLanguage(tellWatchers);

/** @type {(watcher: () => void) => void} It is called now, and after every change, also of the language. */
export const watchState = (watcher) => {
  watchers.push(watcher);
  watcher();
};

/** @type {(workspace: Workspace, marks?: Mark[]) => void} Drops all that was there. */
export const startWith = (workspace, marks = []) => {
  Object.assign(state, stateOf(workspace, marks));
  tellWatchers();
};

/** @type {(workspace: Workspace, comparison?: Comparison) => void} For a change that the grader has made. */
export const setWorkspace = (workspace, comparison) => {
  Object.assign(state, { workspace, comparison, isChanged: true });
  tellWatchers();
};

/** @type {(changes: Partial<Workspace>) => void} */
export const changeWorkspace = (changes) => setWorkspace({ ...state.workspace, ...changes });

/** @type {(workspace: Workspace, comparison?: Comparison) => void} For what Kindred has worked out, and could again. */
export const settleWorkspace = (workspace, comparison) => {
  Object.assign(state, { workspace, comparison });
  tellWatchers();
};

/** @type {(changes: Partial<Division>) => void} The students are then found anew. */
export const changeDivision = (changes) => changeWorkspace({ ...changes, owners: {} });

export function isUnsaved() {
  const { workspace, book, isChanged, savedEdits } = state;
  const hasWork =
    itemsIn(workspace).length + workspace.edits.length + workspace.key.length + book.own().length >
    0;
  return !workspace.isSample && hasWork && (isChanged || book.edits !== savedEdits);
}
