export { appBuildOptions, appComponent, checkSourceFile, importSource } from './app/bundle-app.js';
export { describeAppError, placeInApp } from './app/describe-app-error.js';
export { readAppSource, SOURCE_FILES } from './app/read-app-source.js';
export { type GlassFrame, glassGif } from './glass/glass-gif.js';
export { glassPng } from './glass/glass-png.js';
