/** @type {import('martlet').Rules} */
export const rules = {
  BinaryExpression(node, { conformsTo, replace, textOf, typeOf, warning }) {
    const { left, operator, right } = node;
    if (operator.name !== '==' && operator.name !== '!=') return;
    if (!conformsTo(left, 'FloatingPoint')) return;
    // Zero is exact, and mostly guards a division.
    if ([left, right].some((side) => /^0(\.0)?$/.test(textOf(side)))) return;

    const subtrahend = right.kind === 'BinaryExpression' ? `(${textOf(right)})` : textOf(right);
    const comparison = `abs(${textOf(left)} - ${subtrahend}) ${operator.name === '==' ? '<' : '>='} <#tolerance#>`;
    const fixIt = replace(node, comparison, { message: 'compare within a tolerance' });
    warning(operator, `'${operator.name}' on '${typeOf(left)}' is exact, and rounding may defeat it`, fixIt);
  },
};
