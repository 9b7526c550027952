/** Runs before each test file. Files share a process, so none may inherit the configuration of another. */
import { configure } from '../api/configure.js';

configure({ textRenderer: 'system', systemFonts: false });
