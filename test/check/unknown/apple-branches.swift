import Foundation

// The code is not meant for the target, so its end is not reached.
func folder() -> String {
  let home = NSHomeDirectory()
  print(home)
  #if os(macOS)
  return "Logs"
  #elseif os(iOS)
  return "Caches"
  #endif
}

func shell() -> String {
  print("looking")
  #if os(macOS)
  return "zsh"
  #elseif os(Linux)
  print("bash")
  #endif
} // expected-error {{[missing-return]}}
