// The two dialogs: one gives a link, and one opens a pasted link.
import { byId, onSubmit } from './dom';
import { fragmentFor, fragmentOfPasted } from '../course/links';
import { routeOf } from '../course/routes';

const NO_FRAGMENT =
  'This is not a playground link, which has a # with a lesson or code after it. Copy all of the link.';

export function offerLinks(currentCode: () => string): void {
  const field = byId<HTMLInputElement>('link');
  const status = byId('copied');
  byId('share').onclick = () => {
    const link = new URL(location.href);
    link.hash = fragmentFor(currentCode());
    field.value = link.href;
    status.textContent = '';
    byId('on-disk').hidden = link.protocol !== 'file:';
    byId<HTMLDialogElement>('share-dialog').showModal();
    field.select();
  };
  byId('copy-link').onclick = async () => {
    try {
      await navigator.clipboard.writeText(field.value);
      status.textContent = 'Copied.';
    } catch {
      field.focus();
      field.select();
      status.textContent = 'The browser did not allow that. The link is selected, so copy it with Ctrl+C or ⌘C.';
    }
  };
}

/** Only the fragment of a pasted link is used: the page never goes to the address before it. */
export function acceptLinks(open: (fragment: string) => void): void {
  const dialog = byId<HTMLDialogElement>('open-dialog');
  const field = byId<HTMLInputElement>('pasted');
  const report = (problem: string): void => {
    byId('link-problem').textContent = problem;
    field.ariaInvalid = `${problem !== ''}`;
  };
  byId('open').onclick = () => {
    field.value = '';
    report('');
    dialog.showModal();
  };
  onSubmit(byId('open-form'), () => {
    const fragment = fragmentOfPasted(field.value);
    if (fragment === undefined) return report(NO_FRAGMENT);
    const route = routeOf(fragment);
    if (route.kind === 'broken') return report(route.problem);
    dialog.close();
    open(fragment);
  });
  byId('cancel-open').onclick = () => dialog.close();
}
