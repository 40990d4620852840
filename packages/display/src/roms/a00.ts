import type { Mask } from './mask.js';

/** Hitachi's ROM A00, Japanese. Its letters with descenders are cut after the eighth row. */
export const A00: Mask = {
  characters: {
    '5C': '¥',
    '60': '`',
    '7B': '{|}→←',
    A1: '｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ',
    B0: 'ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ',
    C0: 'ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ',
    D0: 'ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°',
    E0: 'αäβεµσρg√⁻jˣ¢£ñö',
    F0: 'pqθ∞ΩüΣπx̄y千万円÷',
    FF: '█',
  },
  dots: `
20: 00000000 44440040 aaa00000 aavavaa0 4fke5u40 op248j30 cik8lid0 c4800000
28: 24888420 84222480 04lel400 044v4400 0000c480 000v0000 00000cc0 01248g00
30: ehjlphe0 4c4444e0 eh1248v0 v2421he0 26aiv220 vgu11he0 68guhhe0 vh124440
38: ehhehhe0 ehhf12c0 0cc0cc00 0cc0c480 248g8420 00v0v000 84212480 eh124040
40: eh1dlle0 ehhhvhh0 uhhuhhu0 ehggghe0 sihhhis0 vgguggv0 vgguggg0 ehgnhhf0
48: hhhvhhh0 e44444e0 72222ic0 hikokih0 ggggggv0 hrllhhh0 hhpljhh0 ehhhhhe0
50: uhhuggg0 ehhhlid0 uhhukih0 fgge11u0 v4444440 hhhhhhe0 hhhhha40 hhhllla0
58: hha4ahh0 hhha4440 v1248gv0 sgggggs0 hav4v440 e22222e0 4ah00000 000000v0
60: 84200000 00e1fhf0 ggmphhu0 00egghe0 11djhhf0 00ehvge0 698s8880 0fhhf1e0
68: ggmphhh0 40c444e0 20622ic0 ggikoki0 c44444e0 00qllhh0 00mphhh0 00ehhhe0
70: 00uhugg0 00djf110 00mpggg0 00ege1u0 88s88960 00hhhjd0 00hhha40 00hllla0
78: 00ha4ah0 00hhf1e0 00v248v0 24484420 44444440 84424480 042v2400 048v8400
A0: 00000000 0000sks0 74440000 000444s0 0000g840 000cc000 0v1v1240 00v16480
A8: 0024ck40 004vh160 00v444v0 002v6ai0 008v9a80 000e22v0 00u2u2u0 000ll160
B0: 000v0000 v1564480 124ck440 4vhh1240 0v4444v0 2v26ai20 8v9999i0 4v4v4440
B8: 0f9h12c0 8fi22240 0v1111v0 avaa2480 0o1p12s0 0v124ah0 8v9a8870 0hh912c0
C0: 0f9l32c0 2s4v4480 0lll1240 e0v44480 888ca880 44v448g0 0e0000v0 0v1a4ag0
C8: 4v24el40 22222480 042hhhh0 ggvgggf0 0v1112c0 08k21100 4v44ll40 0v11a420
D0: 0e0e0e10 048ghv10 011a4ag0 0v8v8870 88v9a880 0e2222v0 0v1v11v0 e0v11240
D8: iiii2480 04kkllm0 0gghiko0 0vhhhhv0 0vhh1240 0o0112s0 4i800000 sks00000
E0: 009liid0 a0e1fhf0 00ehuhug 00egche0 00hhhjtg 00fkihe0 0069hhug 00fhhhf1
E8: 00744k80 02q20000 20622222 0k8k0000 04ekle40 88s8s8f0 e0mphhh0 a0ehhhe0
F0: 00mphhug 00djhhf1 0ehvhhe0 000blq00 00ehhar0 a0hhhhjd vg848gv0 00vaaaj0
F8: v0ha4ah0 00hhhhf1 01u4v440 00v8f9h0 00vlvhh0 040v0400 00000000 vvvvvvvv
`,
};
