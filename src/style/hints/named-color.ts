export function isNamedColor(name: string): boolean {
  return /^[a-z]+$/.test(name) && /[g-z]/.test(name);
}
