import type { Mask } from './mask.js';

/** Hitachi's ROM A02, European. It has no full block. */
export const A02: Mask = {
  characters: {
    '10': '▶◀“”⏫⏬●↵↑↓→←≤≥▲▼',
    '5C': '\\',
    '60': '`',
    '7B': '{|}~⌂',
    '80': 'БДЖЗИЙЛПУЦЧШЩЪЫЭ',
    '90': 'α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩',
    A0: '⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘',
    B0: '°±²³₧µ¶·ω¹º»¼½¾¿',
    C0: 'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ',
    D0: 'ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß',
    E0: 'àáâãäåæçèéêëìíîï',
    F0: 'ðñòóôõö÷φùúûüýþÿ',
  },
  dots: `
10: 08cefec8 026eue62 09ir0000 0r9i0000 04ev04ev 0ve40ve4 00evvve0 01159v84
18: 04el4444 04444le4 0042v240 0048v840 0248420v 0842480v 0044eev0 00vee440
20: 00000000 04444004 0aaa0000 0aavavaa 04fke5u4 0op248j3 0cik8lid 0c480000
28: 02488842 08422248 004lel40 0044v440 00000c48 0000v000 000000cc 001248g0
30: 0ehjlphe 04c4444e 0eh1248v 0v2421he 026aiv22 0vgu11he 068guhhe 0vh12444
38: 0ehhehhe 0ehhf12c 00cc0cc0 00cc0c48 0248g842 000v0v00 08421248 0eh12404
40: 0eh1dlle 04ahhvhh 0uhhuhhu 0ehggghe 0sihhhis 0vgguggv 0vgguggg 0ehgnhhf
48: 0hhhvhhh 0e44444e 072222ic 0hikokih 0ggggggv 0hrllhhh 0hhpljhh 0ehhhhhe
50: 0uhhuggg 0ehhhlid 0uhhukih 0ehge1he 0v444444 0hhhhhhe 0hhhhha4 0hhhllla
58: 0hha4ahh 0hhha444 0v1248gv 0e88888e 00g84210 0e22222e 04ah0000 0000000v
60: 08420000 000e1fhf 0ggmphhu 000egghe 011djhhf 000ehvge 0698s888 000fhf1e
68: 0ggmphhh 0404c44e 020622ic 0ggikoki 0c44444e 000qllll 000mphhh 000ehhhe
70: 000uhugg 000djf11 000mpggg 000ege1u 088s8896 000hhhjd 000hhha4 000hhlla
78: 000ha4ah 000hhf1e 000v248v 02448442 04444444 08442448 0000di00 04ahhhv0
80: 0vhguhhu f559hvhh 0lllelll 0u11611u 0hhjlphh a4hhjlph 0f5555l9 0vhhhhhh
88: 0hhha48g 0hhhhhv1 0hhhf111 00lllllv 0lllllv1 0o88e99e 0hhhpllp 0eh5b1he
90: 0009liid 046554ss 0vhggggg 000vaaaj 0vg848gv 000fiiic 65755tr3 001ek442
98: 04eeev40 0ehhvhhe 00ehhhar 0694ahhe 000blq00 00avvve4 000egche 0ehhhhhh
A0: 0rrrrrrr 04004444 04ekkle4 0688s89m 00heaeh0 0hav4v44 04440444 0694a4ic
A8: 0254v4k8 0vhlnlhv 0e1fhf0v 005aka50 0illtlli 0fhhf59h 0vhlhjlv 048c0000
B0: ciiic000 044v440v ci48u000 s2c2s000 sisgini3 0hhhjtgg 0fjjf333 0000cc00
B8: 000ahlla 8o88s000 0ehhhe0v 00ka5ak0 hikamaf2 hikal127 o8o9r571 04048ghe
C0: 844ahvhh 244ahvhh 4a0ehvhh di0ehvhh a04ahvhh 4a4ehvhh 07cknskn ehgghe26
C8: 840vgugv 240vgugv 4a0vgugv 0a0vgugv 840e444e 240e444e 4a0e444e 0a0e444e
D0: 0e99t99e di0hpljh 84ehhhhe 24ehhhhe 4a0ehhhe di0ehhhe a0ehhhhe 00ha4ah0
D8: 0e4ele4e 84hhhhhe 24hhhhhe 4a0hhhhe a0hhhhhe 24ha4444 o8e99e8s 0699e99m
E0: 840e1fhf 240e1fhf 4a0e1fhf di0e1fhf 0a0e1fhf 4a4e1fhf 00q5fkla 00eghe4c
E8: 840ehvge 240ehvge 4a0ehvge 0a0ehvge 8404c44e 2404c44e 4a04c44e 0a04c44e
F0: 0k8k2fhe di0mphhh 840ehhhe 240ehhhe 04a0ehhe 0di0ehhe 0a0ehhhe 0040v040
F8: 024ele48 840hhhjd 240hhhjd 4a0hhhjd 0a0hhhjd 024hhf1e 0c46564e 0a0hhf1e
`,
};
