/** @type {import('martlet').Rewrites<'ForElseStatement'>} */
export const rewrites = {
  ForElseStatement({ children: [loop, otherwise] }, { block, freshName, labeled, statements }) {
    const hasRun = freshName('hasRun');
    const body = block`
      {
          ${hasRun} = true
          ${loop.body.statements}
      }`;
    return statements`
      var ${hasRun} = false
      ${labeled({ ...loop, body })}
      if !${hasRun} ${otherwise}`;
  },
};
