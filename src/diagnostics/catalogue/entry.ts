export interface Entry<Values extends readonly unknown[]> {
  readonly severity: 'error' | 'warning';
  readonly message: (...values: Values) => string;
}

export function error<Values extends readonly unknown[]>(message: (...values: Values) => string): Entry<Values> {
  return { severity: 'error', message };
}

export function warning<Values extends readonly unknown[]>(message: (...values: Values) => string): Entry<Values> {
  return { severity: 'warning', message };
}
