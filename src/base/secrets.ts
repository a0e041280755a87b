import type { Environment } from './host.js';

const SECRET_NAME = /TOKEN|SECRET|PASSW|CREDENTIAL|(^|_)(KEY|PAT|AUTH)(_|$)/i;
/** Shorter values, such as `true`, would blot out ordinary words. */
const SHORTEST_SECRET = 8;

/** A function that blots out the values of variables whose names mark them as secret. */
export function redactorFor(env: Environment): (text: string) => string {
  const secrets = Object.entries(env).flatMap(([name, value = '']) =>
    SECRET_NAME.test(name) && value.length >= SHORTEST_SECRET && !/^[/~]/.test(value)
      ? [value, encodeURIComponent(value)]
      : [],
  );
  return (text) => secrets.reduce((safe, secret) => safe.replaceAll(secret, '***'), text);
}
