// The page's entry point. It follows the address.
import { routeOf } from '../course/routes';
import { Contents } from './contents';
import { Desk } from './desk';
import { byId } from './dom';
import { Notebook } from './notebook';
import { acceptLinks, offerLinks } from './sharing';

const notebook = new Notebook(() => (byId('unsaved').hidden = false));
const contents = new Contents(notebook);
const desk = new Desk(notebook, () => contents.countDone());

function openAddress(): void {
  const route = routeOf(location.hash.slice(1));
  contents.show(route);
  desk.open(route);
}

/** The focus goes to the heading, where a screen reader should start, and where no stray key presses Run. */
function navigate(): void {
  openAddress();
  byId('title').focus();
}

byId('clear').onclick = () => {
  if (!confirm('Clear all your guesses, drafts and done marks in this browser? This cannot be undone.')) return;
  notebook.clear();
  navigate();
};
offerLinks(() => desk.codeToShare);
acceptLinks((fragment) => {
  if (location.hash === `#${fragment}`) navigate();
  else location.hash = fragment;
});
onhashchange = navigate;
openAddress();
