export const rewrites = {
  TimesStatement({ children: [count, body] }, { statement }) {
    return statement`for _ in 0..<(${count}) ${body}`;
  },
};

export const macros = {
  doubled: {
    expression({ arguments: [argument] }, { expression }) {
      return expression`${argument.value} * 2`;
    },
  },
};
