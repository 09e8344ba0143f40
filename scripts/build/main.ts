// `npm run build`: generates the matchers and the library's index into the folders named generated/, then bundles dist/.
import { BuildError } from './step.js';
import { steps } from './steps/index.js';

for (const step of steps) {
  try {
    await step.run();
  } catch (error) {
    console.error(`The build failed while ${step.activity}:`);
    console.error(error instanceof BuildError ? error.message : error);
    process.exit(1);
  }
}
