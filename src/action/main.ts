import { delayOptimiser } from '../engine/runtime';
import { run } from './run';

delayOptimiser();
void run();
