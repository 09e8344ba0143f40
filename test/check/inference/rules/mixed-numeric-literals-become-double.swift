// Integer and floating literals used together settle on Double, but typed values never convert.
let blend = 1 + 2.5 // type: blend is Double
let series = [1, 2.5, 3] // type: series is [Double]
let choice = Bool.random() ? 1 : 0.5 // type: choice is Double
let steps = 4 // type: steps is Int
let scaled = steps * blend // expected-error {{no operator '*' takes 'Int' and 'Double'}}
let converted = Double(steps) * blend // type: converted is Double
