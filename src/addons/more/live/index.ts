export { fork } from './fork';
export { selectManyConcurrent } from './select-many-concurrent';
export { stopOn } from './stop-on';
export { tumbling, type TumblingAggregators, type TumblingOptions, type TumblingWindow } from './tumbling';
