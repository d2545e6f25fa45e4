import { byId } from './dom';

/** The code, with the Run button. It is locked while a lesson waits for its guess. */
export class Editor {
  private readonly field = byId<HTMLTextAreaElement>('code');

  constructor(actions: { run(code: string): void; edited(code: string): void }) {
    byId('run').onclick = () => actions.run(this.code);
    this.field.onkeydown = (event) => {
      const isShortcut = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
      if (isShortcut && !this.field.readOnly) actions.run(this.code);
    };
    this.field.oninput = () => {
      this.fit();
      actions.edited(this.code);
    };
  }

  get code(): string {
    return this.field.value;
  }

  show(code: string, state: 'locked' | 'open'): void {
    this.field.value = code;
    this.field.readOnly = state === 'locked';
    byId('actions').hidden = state === 'locked';
    this.fit();
  }

  /** Every line shows, so that none of a link's code is out of sight when Run is pressed. */
  private fit(): void {
    this.field.rows = this.code.split('\n').length;
  }
}
