// A mixed literal nested inside an annotated literal falls back to Any elements.
let recipe: [String: Any] = [
    "dough": ["flour": 500, "kind": "rye"],
    "steps": ["mix", 30, true],
]
let dough = recipe["dough"] // type: dough is Any?
let names = Array(recipe.keys) // type: names is [String]
