import type { FunctionComponent } from 'react';
import type { BoxProps, PictureProps, TextProps } from '../props.js';

// These are host elements, as `div` is on the web: React keeps one fiber for each, where a wrapper would need two.

/** A flexbox container. It stacks its children downwards unless told otherwise. */
export const Box = 'Box' as unknown as FunctionComponent<BoxProps>;

/** Text, which wraps at words unless told otherwise. Nest it to style a part. */
export const Text = 'Text' as unknown as FunctionComponent<TextProps>;

/** A `Bitmap`, dot for dot. */
export const Picture = 'Picture' as unknown as FunctionComponent<PictureProps>;
