// How many `switch` statements could be `switch` expressions? `check --summary` counts the messages.

/** What a case does, if it does one thing: `return`, `assign TARGET` or `exit`. */
function roleOf({ statements }, { textOf, typeOf }) {
  if (statements.length !== 1) return 'other';
  const [only] = statements;
  if (only.kind === 'ReturnStatement' && only.value) return 'return';
  if (only.kind === 'AssignmentExpression') return `assign ${textOf(only.target)}`;
  // Only types can tell `fatalError()` from any other call.
  if (only.kind === 'ThrowStatement' || typeOf(only) === 'Never') return 'exit';
  return 'other';
}

/** @type {import('martlet').Rules} */
export const rules = {
  SwitchStatement(node, context) {
    if (context.parent.kind === 'StatementExpression') return;
    const cases = node.cases.filter(({ kind }) => kind === 'SwitchCase');
    const roles = new Set(cases.map((each) => roleOf(each, context)));
    roles.delete('exit');
    const [role] = roles.size === 1 ? roles : ['other'];
    const keyword = { start: node.start, end: node.start + 'switch'.length };
    if (role === 'return') context.warning(keyword, 'each case returns a value');
    else if (role.startsWith('assign')) context.warning(keyword, 'each case assigns to one variable');
    else context.warning(keyword, 'the cases do something else');
  },
};
