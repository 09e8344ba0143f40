import type { grammar as entries } from '../catalogue/grammar.js';
import { explainArea } from './explanation.js';

export const grammar = explainArea<keyof typeof entries>('Grammars', {
  'grammar-syntax': "A grammar file must be written in Ohm's notation.",
  'invalid-grammar':
    'A grammar must be well-formed: for example, every rule that it applies is declared once, and gets the right number of arguments.',
  'grammars-clash':
    'Grammars that are given together must share a parent, and a later one must not undo what an earlier one does to a rule.',
});
