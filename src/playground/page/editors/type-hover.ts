import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { type EditorView, hoverTooltip, type Tooltip } from '@codemirror/view';
import type { TypedRange } from '../../protocol.js';
import { element } from '../dom.js';
import { innermostAt } from './ranges.js';

export const setTypes = StateEffect.define<readonly TypedRange[]>();

const types = StateField.define<readonly TypedRange[]>({
  create: () => [],
  update(known, { effects, docChanged }) {
    return effects.findLast((each) => each.is(setTypes))?.value ?? (docChanged ? [] : known);
  },
});

function tooltipAt({ state }: EditorView, position: number, side: -1 | 1): Tooltip | null {
  const known = state.field(types);
  const offset = side < 0 ? position - 1 : position;
  const typed: TypedRange | undefined = known[innermostAt(known, offset)];
  if (!typed) return null;
  const dom = element('div', 'type-tip', typed.name ? `${typed.name}: ` : '', element('b', '', typed.type));
  if (typed.declaration) dom.append(element('small', '', typed.declaration));
  const word = state.wordAt(offset);
  return { pos: word?.from ?? offset, end: word?.to ?? offset + 1, above: true, create: () => ({ dom }) };
}

/** Shows the inferred type of what the pointer rests on. */
export const typeHover: Extension = [types, hoverTooltip(tooltipAt, { hoverTime: 150, hideOnChange: true })];
