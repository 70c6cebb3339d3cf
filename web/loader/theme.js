/**
 * Sites switch to dark in many ways, but all of them then set light text. So the
 * theme follows the colour that a probe inherits, and the probe's transition says when it changes.
 * @param {HTMLElement} probe
 * @returns {boolean}
 */
export function inheritsLightText(probe) {
  const colour = getComputedStyle(probe).color;
  const [first = 0, second = 0, third = 0] = (colour.replace(/^color\(\S+/, "").match(/[\d.]+/g) ?? []).map(Number);
  if (/^ok/.test(colour)) return first > 0.6;
  if (/^l(ab|ch)/.test(colour)) return first > 55;
  return 0.3 * first + 0.59 * second + 0.11 * third > (colour.startsWith("rgb") ? 135 : 0.53);
}
