import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

/** Highlights the range in one editor that corresponds to what the visitor points at in another. */
export const setSpotlight = StateEffect.define<DecorationSet>();

export const spotlight: StateField<DecorationSet> = StateField.define({
  create: () => Decoration.none,
  update(lit, { effects, docChanged }) {
    const effect = effects.findLast((each) => each.is(setSpotlight));
    return effect?.value ?? (docChanged ? Decoration.none : lit);
  },
  provide: (field) => EditorView.decorations.from(field),
});
