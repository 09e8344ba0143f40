/** @type {import('martlet').Rewrites<'UnlessStatement'>} */
export const rewrites = {
  UnlessStatement({ children: [condition, body] }, { statement }) {
    return statement`if !(${condition}) ${body}`;
  },
};
