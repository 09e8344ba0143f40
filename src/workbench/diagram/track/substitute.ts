import { canSeparate, simplifyChoice, simplifySequence } from './simplify.js';
import { loop, optional, repeated, type Track } from './track.js';

/** The track of a rule with parameters, as it is for these arguments. */
export function substitute(track: Track, values: readonly Track[]): Track {
  const fill = (inner: Track): Track => substitute(inner, values);
  switch (track.kind) {
    case 'parameter':
      return values[track.index];
    case 'rule':
      return { ...track, arguments: track.arguments.map(fill) };
    case 'note':
      return { ...track, subject: fill(track.subject) };
    case 'sequence':
      return simplifySequence(track.items.map(fill));
    case 'choice':
      return simplifyChoice(track.alternatives.map(fill));
    case 'optional':
      return optional(fill(track.body));
    case 'loop': {
      const [body, separator] = [fill(track.body), fill(track.separator)];
      if (canSeparate(separator)) return loop(body, separator);
      return simplifySequence([body, repeated(simplifySequence([separator, body]), '*')]);
    }
    case 'frame':
    case 'marked':
      return { ...track, body: fill(track.body) };
    default:
      return track;
  }
}
