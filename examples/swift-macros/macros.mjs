/** The name and type of a property that is declared alone. */
function propertyOf({ bindings: [{ pattern, type, value }] }) {
  return { name: pattern, type, value };
}

/** @type {import('martlet').Macros} */
export const macros = {
  stringify: {
    expression({ arguments: [{ value }] }, { expression, textOf }) {
      return expression`(${value}, ${textOf(value)})`;
    },
  },

  units: {
    declaration(_use, { declarations }) {
      return declarations`
        static let kilo = 1_000
        static let mega = 1_000_000`;
    },
  },

  Counted: {
    memberAttribute({ member }, { template }) {
      return member.kind === 'VariableDeclaration' && member.keyword === 'var' ? template('Attribute')`@Tracked` : [];
    },
    member(_use, { declaration }) {
      return declaration`private(set) var changes = 0`;
    },
    extension({ type }, { declaration }) {
      return declaration`
        extension ${type}: CustomStringConvertible {
            var description: String { "\(changes) changes" }
        }`;
    },
  },

  Tracked: {
    peer({ declaration: property }, { declaration, name: named }) {
      const { name, type, value } = propertyOf(property);
      if (!type || !value) throw new Error(`'${name.name}' needs a written type and a first value`);
      return declaration`private var ${named(`_${name.name}`)}: ${type} = ${value}`;
    },
    accessor({ declaration: property }, { name, template }) {
      const storage = name(`_${propertyOf(property).name.name}`);
      return template('AccessorBlock')`
        {
            get { ${storage} }
            set {
                ${storage} = newValue
                changes += 1
            }
        }`;
    },
  },
};
