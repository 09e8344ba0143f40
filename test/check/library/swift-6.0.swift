func total(_ values: Span<Int>) {} // expected-error {{[unknown-type]}}
let three: [3 of Int] = [1, 2, 3] // expected-error {{there is no type 'InlineArray' in scope}}
let view = [1].span // expected-error {{[unknown-member]}}
protocol Plugin: SendableMetatype {} // expected-error {{[unknown-type]}}
