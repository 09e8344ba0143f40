import type { Project } from '../../src/ide/analysis.js';
import { SourceText } from '../../src/source/source-text.js';

export const CURSOR = '‸';

export const DECLARATIONS = `enum Side: Equatable { case left, turn(by: Int); static var home: Side { .left }; static let count = 2 }
enum Failure: Error { case refused(code: Int) }
/// A place.
///
/// It has a side.
struct Spot {
  /** How far,
   * in steps. */
  var steps = 0
  var side = Side.left
  static let origin = Spot()
  private var secret: Int { 1 }
  func walk(to goal: Int, fast: Bool = false, done: (_ steps: Int, String) -> Void) {}
}
func face(_ side: Side, speed: Int = 1, from start: Spot) {}
let spot = Spot(), spots = [Spot()]
`;

/** A project of one file, in which `code` follows the declarations, and the offset of the cursor in it. */
export function projectAt(code: string): [Project, number] {
  const text = DECLARATIONS + code;
  const file = new SourceText('main.swift', text.replace(CURSOR, ''));
  return [{ file, modules: [{ name: null, files: [file] }], options: {} }, text.indexOf(CURSOR)];
}
