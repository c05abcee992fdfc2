export * from './button';
export * from './content';
export { linkTo } from './define';
export * from './inputs';
export * from './interactions';
export * from './layout';
export * from './navigation';
export { NONE, sides } from './options';
export * from './table';
