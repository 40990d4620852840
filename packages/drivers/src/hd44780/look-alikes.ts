/** Groups of characters that are the same at 5x8 dots. A ROM that has one of a group shows them all. */
export const LOOK_ALIKES = `
  AАΑ BВΒ CС EЕΕ HНΗ IІΙӀ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥ ZΖ ËЁ ÏЇΪ ÐĐ ГΓ ПΠ ФΦ
  aа bЬ cс eе iі jј oоο pр sѕ xх yу ëё ïї óό кκĸ µμ ßβ Ω\u2126 Σ∑ °ﾟ゜˚ ﾞ゛ ·･・∙⋅ -‐‑‒–− '‘’ʼ′ |∣ /∕ ~∼ ▶► ◀◄
`;

/** A plain character, then those for which it is a readable stand-in. Accents and letter case need no entry. */
export const STAND_INS = `
  AÆ aæα OØŒΘ oøœσ DÐĐ dðđ LŁĿ lłŀ HĦ hħ TŦ tŧτ iıι NŊ nŋηпπ PÞ pþρ BßЪ YУ yγ vν uµμυ wω xχ×✗✘✕ eε kκ EЄ€ L£ Y¥ c¢
  3Зз 6б rг WШЩ wшщ UЦ uци 4Чч RЯя NИ bьъ o°○◯ *•●★☆♥✱ .·… -—―─━ |│┃¦ +┌┐└┘├┤┬┴┼± "“”„″ ,‚ '\`´ /\\÷ -~ =≈≡ #█■▓▒ !¡ ?¿
  <←◀◄‹«≤ >→▶►›»≥ ^↑▲ v↓▼✓✔ ({ )} !|
`;

/** The characters that bars are written with. */
export const BLOCK_ELEMENTS = /^[\u2580-\u259f]$/;
