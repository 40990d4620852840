import type { Mask } from './mask.js';

/**
 * The English-Cyrillic mask of Winstar and others. It lists only what differs from the shared codes, and leaves out
 * signs that have no character of their own. Its dots vary a little between makers.
 */
export const CYRILLIC: Mask = {
  characters: {
    '5C': '¢',
    '7E': '↵',
    A0: 'БГЁЖЗИЙЛПУФЧШЪЫЭ',
    B0: 'ЮЯбвгёжзийклмнпт',
    C0: 'чшъыьэюя«»„”№¿ƒ£',
    D9: '↑↓',
    E0: 'ДЦЩдфцщ',
    FD: '§¶█',
  },
  dots: `
5C: 4ekkle40
7E: 159v8400
A0: vhguhhu0 vhggggg0 a0vgugv0 lllelll0 u11e11u0 hhjlphh0 a4hjlph0 f5555l90
A8: vhhhhhh0 hhha48g0 4ellle40 hhhf1110 llllllv0 o88e99e0 hhhpllp0 eh171he0
B0: illtlli0 fhhf59h0 3cguhhe0 00sisis0 00vhggg0 a0ehvge0 00llell0 00u161u0
B8: 00hjlph0 a4hjlph0 00ikoki0 00v55l90 00hrlhh0 00hhvhh0 00vhhhh0 00v44440
C0: 00hhf110 00llllv0 00o8e9e0 00hhplp0 00ggsis0 00eh7he0 00iltli0 00fhf590
C8: 049i9400 04i9i400 00009ir0 r9i00000 iqmi7570 4048ghe0 344e44o0 4a8u88f0
D9: 4el44440 4444le40
E0: f5559hvh hhhhhhv1 llllllv1 00f59hvh 044elle4 00hhhhv1 00llllv1
FD: 694aa4ic fllf5550 vvvvvvvv
`,
};
