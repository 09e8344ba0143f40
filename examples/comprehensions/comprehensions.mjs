/** @type {import('martlet').Rewrites<'Comprehension'>} */
export const rewrites = {
  // The last loop becomes a `map`, and each loop before it a `flatMap` around that.
  Comprehension({ children: [element, ...generators] }, context) {
    const { expression } = context;
    return generators.reduceRight((inner, { children: [pattern, sequence, test] }) => {
      const names = parametersFor(pattern, context);
      const items = test ? expression`${sequence}.filter { ${names} in ${test} }` : sequence;
      const method = context.name(inner === element ? 'map' : 'flatMap');
      return expression`${items}.${method} { ${names} in ${inner} }`;
    }, element);
  },
};

/** A closure takes a tuple apart by having one parameter for each element. */
function parametersFor(pattern, { error, name }) {
  const parts = pattern.kind === 'TuplePattern' ? pattern.elements.map((element) => element.pattern) : [pattern];
  return parts.map((part) => {
    if (part.kind === 'NamePattern') return part;
    if (part.kind !== 'WildcardPattern') error(part, 'a comprehension binds a name, or a flat tuple of names');
    return name('_');
  });
}
