/** A page for tests of screenshot testing. Its button is 96×32 at 410,12. */
export function navigationPage(buttonColor: string): string {
  return `<!doctype html><body style="margin: 0"><nav style="display: flex; padding: 12px 410px; background: #eee">
    <button class="primary" style="flex: none; width: 96px; height: 32px; border: 0; background: ${buttonColor}">Sign up</button>
  </nav><p>Welcome</p>`;
}
