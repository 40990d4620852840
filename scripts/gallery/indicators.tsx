import {
  BigDigits,
  Blink,
  Box,
  Canvas,
  Chart,
  Gauge,
  type Painter,
  ProgressBar,
  Slider,
  Sparkline,
  Spinner,
  Text,
  useDisplay,
} from 'nematic';
import { CELLS_AND_DOTS, type Section, type Specimen } from './specimen.js';

const WAVE = Array.from({ length: 60 }, (_, at) => 50 + 30 * Math.sin(at / 7) + 8 * Math.sin(at / 2));

function drawShapes(painter: Painter): void {
  const { width, height } = painter;
  const radius = (Math.min(width >> 1, height) >> 1) - 1;
  const [middle, right, bottom] = [height >> 1, width - 1, height - 1];
  painter.circle(radius, middle, radius);
  painter.arc(radius, middle, radius, 0, 120, { fill: true });
  painter.polygon([
    [width >> 1, bottom],
    [right, bottom],
    [right, 0],
  ]);
}

export const SLIDER: Specimen = {
  id: 'slider',
  names: ['Slider'],
  caption: 'With the focus, and without',
  Show: () => (
    <Box flex={1} justifyContent="space-evenly">
      <Text>Volume</Text>
      <Slider value={40} onChange={() => {}} />
      <Text>Contrast</Text>
      <Slider value={75} onChange={() => {}} />
    </Box>
  ),
};

export const INDICATORS: Section = {
  title: 'Indicators',
  page: 'indicators.md',
  modules: CELLS_AND_DOTS,
  specimens: [
    {
      id: 'progress-bar',
      names: ['ProgressBar'],
      caption: 'At 0, 33, 67 and 100',
      Show: () => (
        <Box flex={1} justifyContent="space-evenly">
          {[0, 33, 67, 100].map((value) => (
            <ProgressBar key={value} value={value} />
          ))}
        </Box>
      ),
    },
    SLIDER,
    {
      id: 'gauge',
      names: ['Gauge'],
      caption: 'With a set point',
      Show: () => <Gauge flex={1} label="Kiln" value={842} target={1220} max={1300} unit="°C" />,
    },
    {
      id: 'sparkline',
      names: ['Sparkline'],
      caption: 'As a line and as bars',
      Show: () => (
        <>
          <Sparkline flex={1} data={WAVE} />
          <Sparkline flex={1} data={WAVE.filter((_, at) => at % 3 === 0)} type="bars" />
        </>
      ),
    },
    {
      id: 'chart',
      names: ['Chart'],
      caption: 'With a target and labels',
      Show: () => <Chart flex={1} data={WAVE} target={70} labels={['-1h', '-30m', 'now']} />,
    },
    {
      id: 'big-digits',
      names: ['BigDigits'],
      caption: 'As large as fits',
      Show: () => <BigDigits flex={1} value="21.5°C" align="center" />,
    },
    {
      id: 'spinner',
      names: ['Spinner', 'Blink'],
      caption: 'The second line comes and goes',
      keys: ['wait:200'],
      Show: () => (
        <Box flex={1} justifyContent="center" alignItems="center">
          <Box flexDirection="row" columnGap="1ch">
            <Text>Heating</Text>
            <Spinner />
          </Box>
          <Blink>Do not open</Blink>
        </Box>
      ),
    },
    {
      id: 'canvas',
      names: ['Canvas'],
      caption: 'A circle, an arc and a polygon, on 4x2 cells or on all dots',
      Show: function Drawing() {
        const room = useDisplay().cells
          ? ({ width: '4ch', marginLeft: '8ch', marginTop: '1lh' } as const)
          : { flex: 1 };
        return <Canvas draw={drawShapes} {...room} />;
      },
    },
  ],
};
