enum Light { case red, green }
let stops = [Light.red].filter { $0 is case .amber } // expected-error {{'amber'}}
