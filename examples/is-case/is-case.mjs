/** @type {import('martlet').Rewrites<'IsCaseTest'>} */
export const rewrites = {
  // Folding gives each test its left operand, by the precedences in scope.
  SequenceExpression(node, { fold }) {
    if (node.rest.some(({ kind }) => kind === 'IsCaseTest')) return fold(node);
  },

  IsCaseTest({ children: [subject, pattern] }, { expression, freshName }) {
    const value = freshName('value');
    return expression`{ ${value} in if case ${pattern} = ${value} { true } else { false } }(${subject})`;
  },
};
