export { checkModule } from '../check.ts';
