// Apple's Foundation has more than Linux's, and brings Objective-C, Core Foundation and Darwin with it. Code that is
// written for it is often checked with the default target.

import type * as Ast from '../syntax/ast/index.js';
import { walk } from '../syntax/walk.js';
import { activeBranch, type Configuration } from './configuration.js';

const FRAMEWORK_PREFIX =
  /^(NS|CF|CG|CA|CI|CS|OS|UI|UT|LS|MD|FS|AE|AX|SSL|Sec|XC[A-Z]*|IO(?=Service|Object|Registry))[A-Z]/;
const CONSTANT_PREFIX = /^(k|err)[A-Z]/;
const C_STYLE = /^[A-Za-z]\w*_\w|^[A-Z][A-Z\d]{3,}$/;

const OBJECTIVE_C_ATTRIBUTES = new Set(['objc', 'objcMembers', 'nonobjc', 'NSManaged', 'IBAction', 'IBOutlet']);

/** `NSWorkspace`, `CFRunLoopRun`, `SecKey`. */
export function hasFrameworkPrefix(name: string): boolean {
  return FRAMEWORK_PREFIX.test(name);
}

/** `kCFNull`, `mach_task_self_`, `KERN_SUCCESS`. Darwin has thousands of these. */
export function isSpelledLikeC(name: string): boolean {
  return CONSTANT_PREFIX.test(name) || C_STYLE.test(name);
}

/** Whether the code that `#if` leaves in uses Objective-C, or a name for which `isAppleOnly` holds. */
export function usesApplePlatform(
  root: Ast.Node,
  configuration: Configuration,
  isAppleOnly: (name: string) => boolean,
): boolean {
  let isFound = false;
  walk(root, (node) => {
    if (isFound) return false;
    switch (node.kind) {
      case 'ConditionalCompilation':
        isFound = activeBranch<Ast.Node>(node, configuration).some((item) =>
          usesApplePlatform(item, configuration, isAppleOnly),
        );
        return false;
      case 'NamedType':
        isFound = OBJECTIVE_C_ATTRIBUTES.has(node.name) || isAppleOnly(node.name);
        return true;
      case 'NameExpression':
        isFound = isAppleOnly(node.name);
        return true;
      default:
        return true;
    }
  });
  return isFound;
}
