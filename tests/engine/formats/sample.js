// eslint-disable-next-line keybiard
import { keybiard } from 'keybiard';
/**
 * A wnidow. See {@link keybiard}.
 * @param {Keybiard} keybiard A wnidow.
 * @example
 * keybiard
 */
function openWnidow(wnidow, [aWnidow]) {
  const theWnidow = require('keybiard'), b = /keybiard/g;
  // keybiard(1);
  keybiard.keybiard(`a wnidow ${keybiard('a wnidow')}`, 'it isn\'t a wnidow', { wnidow: keybiard });
  return <a className="keybiard" title="A wnidow">A wnidow</a>;
}
