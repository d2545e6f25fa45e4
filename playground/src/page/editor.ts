import { acceptCompletion, autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { libraryCompletions } from './completion';
import { byId } from './dom';

const markLine = StateEffect.define<number | undefined>();

/** The line of the latest error. The mark goes at the next edit. */
const faultyLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const effect = effects.find((candidate) => candidate.is(markLine));
    if (!effect) return docChanged ? Decoration.none : marks;
    if (effect.value === undefined || effect.value > newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: 'faulty' }).range(newDoc.line(effect.value).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

interface Actions {
  run(): void;
  edited(): void;
}

/** The code, with the Run button. It is locked while a lesson waits for its guess. */
export class Editor {
  private readonly view = new EditorView({ parent: byId('editor') });

  constructor(private readonly actions: Actions) {
    byId('run').onclick = () => actions.run();
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  /** Undo does not reach back past this. */
  show(code: string, state: 'locked' | 'open'): void {
    const extensions = [
      lineNumbers(),
      typescriptLanguage,
      syntaxHighlighting(classHighlighter),
      // None of a link's code is out of sight when Run is pressed.
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ id: 'code', 'aria-label': 'Code, in TypeScript' }),
      state === 'open' ? this.editing() : [EditorState.readOnly.of(true), EditorView.editable.of(false)],
    ];
    this.view.setState(EditorState.create({ doc: code, extensions }));
    byId('actions').hidden = state === 'locked';
  }

  markError(line: number | undefined): void {
    this.view.dispatch({ effects: markLine.of(line) });
  }

  private editing(): Extension {
    const run = (): boolean => (this.actions.run(), true);
    return [
      history(),
      indentOnInput(),
      bracketMatching(),
      faultyLine,
      // Nothing is chosen until an arrow key is pressed, so that Enter after a name of the learner's starts a line.
      autocompletion({ override: [libraryCompletions], icons: false, selectOnOpen: false }),
      keymap.of([
        { key: 'Mod-Enter', run },
        { key: 'Ctrl-Enter', run },
        { key: 'Tab', run: acceptCompletion },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.actions.edited()),
    ];
  }
}
