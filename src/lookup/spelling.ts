/** Short names are one letter apart by chance too often. */
const SHORTEST = 4;

/** Whether one letter more, less or other, or two neighbours swapped, turns the one name into the other. */
export function isOneTypoAway(written: string, meant: string): boolean {
  if (written === meant || meant.length < SHORTEST) return false;
  let position = 0;
  while (written[position] === meant[position]) position++;
  const [rest, meantRest] = [written.slice(position), meant.slice(position)];
  return (
    rest.slice(1) === meantRest ||
    rest === meantRest.slice(1) ||
    rest.slice(1) === meantRest.slice(1) ||
    rest === `${meantRest[1]}${meantRest[0]}${meantRest.slice(2)}`
  );
}
