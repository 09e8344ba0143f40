import type { Instance, Term } from './terms.js';

/** How the matches of a rule can begin. It errs toward "can". */
export interface Beginning {
  canBeEmpty: boolean;
  /** One flag for each ASCII character, and a last one for all others. */
  readonly characters: Uint8Array;
  /** The rules that may be applied before anything is consumed, directly or not. */
  readonly calls: Set<Instance>;
}

const NON_ASCII = 128;

export function canBeginWith(beginning: Beginning, characterCode: number): boolean {
  return beginning.canBeEmpty || beginning.characters[Math.min(characterCode, NON_ASCII)] === 1;
}

export function findBeginnings(instances: readonly Instance[], spaces: Instance): Beginning[] {
  const beginnings = instances.map(
    (): Beginning => ({ canBeEmpty: false, characters: new Uint8Array(NON_ASCII + 1), calls: new Set() }),
  );
  let hasChanged = true;

  function allow(beginning: Beginning, isAllowed: (code: number) => boolean): void {
    for (let code = 0; code <= NON_ASCII; code++) {
      if (beginning.characters[code] === 1 || !isAllowed(code)) continue;
      beginning.characters[code] = 1;
      hasChanged = true;
    }
  }

  function addCall(beginning: Beginning, instance: Instance): boolean {
    const callee = beginnings[instance.index];
    const callsBefore = beginning.calls.size;
    beginning.calls.add(instance);
    for (const call of callee.calls) beginning.calls.add(call);
    hasChanged ||= beginning.calls.size > callsBefore;
    allow(beginning, (code) => callee.characters[code] === 1);
    return callee.canBeEmpty;
  }

  /** Adds how the term begins, and tells whether it can be empty. */
  function add(beginning: Beginning, term: Term): boolean {
    switch (term.kind) {
      case 'text':
        if (term.text !== '') allow(beginning, (code) => term.ignoresCase || code === firstCodeOf(term.text));
        return term.text === '';
      case 'range':
        allow(beginning, (code) => code >= Math.min(term.from, NON_ASCII) && code <= term.to);
        return false;
      case 'category':
        allow(beginning, (code) => code === NON_ASCII || String.fromCharCode(code).search(term.pattern) === 0);
        return false;
      case 'call':
        return addCall(beginning, term.instance);
      case 'spaced':
        addCall(beginning, spaces);
        return add(beginning, term.operand);
      case 'choice':
        return term.branches.map((branch) => add(beginning, branch.term)).includes(true);
      case 'sequence':
        return term.items.every((item) => add(beginning, item));
      case 'repeat':
        return add(beginning, term.operand) || term.least === 0;
      case 'end':
      case 'lookahead':
        return true;
    }
  }

  while (hasChanged) {
    hasChanged = false;
    // Grammars are written from the top down, so this order settles soonest.
    for (const { index, body } of instances.toReversed()) {
      const beginning = beginnings[index];
      if (!add(beginning, body) || beginning.canBeEmpty) continue;
      beginning.canBeEmpty = true;
      hasChanged = true;
    }
  }
  return beginnings;
}

function firstCodeOf(text: string): number {
  return Math.min(text.charCodeAt(0), NON_ASCII);
}
