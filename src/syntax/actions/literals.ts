import type { ActionNode, Actions } from '../../engine/index.js';
import type * as Ast from '../ast/index.js';
import { endOf, optionalList, startOf } from './helpers.js';

function segmentOf(segment: ActionNode): Ast.StringText | Ast.Interpolation {
  if (segment.ctorName === 'interpolation') return segment.ast();
  return { kind: 'StringText', start: startOf(segment), end: endOf(segment), text: segment.sourceString };
}

function stringLiteral(whole: ActionNode, hashes: ActionNode, multiline: boolean, segments: ActionNode) {
  return {
    kind: 'StringLiteral',
    start: startOf(whole),
    end: endOf(whole),
    multiline,
    hashes: hashes.sourceString.length,
    segments: segments.children.map(segmentOf),
  } satisfies Ast.StringLiteral;
}

export const literalActions: Actions = {
  integerLiteral(_digits): Ast.IntegerLiteral {
    return { kind: 'IntegerLiteral', start: startOf(this), end: endOf(this), text: this.sourceString };
  },

  floatLiteral(_digits): Ast.FloatLiteral {
    return { kind: 'FloatLiteral', start: startOf(this), end: endOf(this), text: this.sourceString };
  },

  booleanLiteral(_word): Ast.BooleanLiteral {
    return { kind: 'BooleanLiteral', start: startOf(this), end: endOf(this), value: this.sourceString === 'true' };
  },

  nilLiteral(_nil): Ast.NilLiteral {
    return { kind: 'NilLiteral', start: startOf(this), end: endOf(this) };
  },

  singleLineString(hashes, _open, segments, _close, _closingHashes): Ast.StringLiteral {
    return stringLiteral(this, hashes, false, segments);
  },

  multilineString(hashes, _open, segments, _close, _closingHashes): Ast.StringLiteral {
    return stringLiteral(this, hashes, true, segments);
  },

  interpolation(_backslash, _hashes, _open, values, _close): Ast.Interpolation {
    return { kind: 'Interpolation', start: startOf(this), end: endOf(this), arguments: values.ast() };
  },

  InterpolatedArguments: (values): Ast.Argument[] => optionalList(values),

  regexLiteral(_regex): Ast.RegexLiteral {
    const text = this.sourceString;
    const hashes = text.indexOf('/');
    const pattern = text.slice(hashes + 1, -(hashes + 1));
    return { kind: 'RegexLiteral', start: startOf(this), end: endOf(this), hashes, pattern };
  },
};
