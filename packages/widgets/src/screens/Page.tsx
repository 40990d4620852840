import { Box, type BoxHandle, FocusScope } from '@nematic/renderer';
import { type Context, createContext, type ReactNode, type Ref, useContext } from 'react';

const ShownContext: Context<boolean> = createContext(true);

/** False inside a covered screen or a tab that is not chosen. */
export function useShown(): boolean {
  return useContext(ShownContext);
}

interface PageProps {
  ref: Ref<BoxHandle>;
  shown: boolean;
  children: ReactNode;
}

/** One of several that take turns in the same place. Hidden, it keeps its state and its focus, and gets no input. */
export function Page({ ref, shown, children }: PageProps): ReactNode {
  const parentShown = useShown();
  return (
    <Box ref={ref} display={shown ? 'flex' : 'none'} flex={1} overflow="hidden">
      <ShownContext value={parentShown && shown}>
        <FocusScope active={shown}>{children}</FocusScope>
      </ShownContext>
    </Box>
  );
}
