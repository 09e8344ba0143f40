const PRECONDITION = /^(\/\/\/\s*- Precondition:\s*`)(.+)`/;

/** @type {import('martlet').Rewrites} */
export const rewrites = {
  // Each "- Precondition: `test`" in a function's doc comment becomes a check at the start of its body.
  FunctionDeclaration(node, { commentsBefore, parse, statement }) {
    const checks = commentsBefore(node).flatMap((comment) => {
      const [, before, code] = PRECONDITION.exec(comment.text) ?? [];
      if (!code) return [];
      // Given a range rather than a text, `parse` lets errors point into the comment.
      const start = comment.start + before.length;
      const test = parse({ start, end: start + code.length }, 'Expression');
      return statement`precondition(${test}, ${`${node.name.name} requires ${code}`})`;
    });
    if (checks.length === 0 || !node.body) return;

    // A lone expression is the function's result only as long as it is alone.
    const [first, ...rest] = node.body.statements;
    const isResult = node.result && first && rest.length === 0 && !/^(Return|Throw)Statement$/.test(first.kind);
    node.body.statements = [...checks, ...(isResult ? [statement`return ${first}`] : node.body.statements)];
  },
};
