// A function passed as an argument must accept the parameter types the callee will supply.
func each(_ action: (Int) -> Void) { action(1) }
func showNumber(_ n: Int) {}
func showText(_ s: String) {}
func showBoth(_ a: Int, _ b: Int) {}
each(showNumber)
each(showText) // expected-error {{'(String) -> Void' does not convert to the parameter type '(Int) -> Void'}}
each(showBoth) // expected-error {{'(Int, Int) -> Void' does not convert to the parameter type '(Int) -> Void'}}
