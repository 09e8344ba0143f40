/** @type {import('martlet').Rewrites<'GuardCatchStatement'>} */
export const rewrites = {
  GuardCatchStatement({ children: [name, value, ...catches] }, { statements, typeSyntaxOf }) {
    return statements`
      let ${name}: ${typeSyntaxOf(value)}
      do { ${name} = ${value} } ${catches}`;
  },
};
