import { Bitmap, type Glyph } from '@nematic/graphics';

/** The system's FreeType, drawing one bit a dot. */
export interface FreeType {
  readonly version: string;
  /** The glyphs of `characters` in a font file, at an em of `size` dots. */
  render(path: string, size: number, characters: readonly string[]): Glyph[];
}

const LIBRARY_NAMES = [
  'libfreetype.so.6',
  'libfreetype.6.dylib',
  '/opt/homebrew/lib/libfreetype.6.dylib',
  'freetype.dll',
];
const FT_LOAD_RENDER = 1 << 2;
const FT_LOAD_NO_BITMAP = 1 << 3;
const FT_LOAD_TARGET_MONO = 2 << 16;

/** Calls libfreetype through koffi, so that no compiler is needed. Throws if either is missing. */
export async function openFreeType(): Promise<FreeType> {
  const { default: koffi } = await import('koffi');
  const [library] = LIBRARY_NAMES.flatMap((name) => {
    try {
      return [koffi.load(name)];
    } catch {
      return [];
    }
  });
  if (!library) throw new Error('libfreetype is not installed (on Debian: apt install libfreetype6)');

  // The leading fields of FT_FaceRec and FT_GlyphSlotRec, as freetype.h declares them.
  const longs = (count: number) => koffi.array('long', count);
  const pointers = (count: number) => koffi.array('void *', count);
  const FaceRec = koffi.struct({
    counts: longs(5),
    names: pointers(2),
    num_fixed_sizes: 'int',
    available_sizes: 'void *',
    num_charmaps: 'int',
    charmaps: 'void *',
    generic: pointers(2),
    bbox: longs(4),
    metrics: koffi.array('short', 8),
    glyph: 'void *',
  });
  const GlyphSlotRec = koffi.struct({
    links: pointers(3),
    glyph_index: 'uint',
    generic: pointers(2),
    metrics: longs(8),
    linearAdvances: longs(2),
    advance: longs(2),
    format: 'int',
    bitmap: koffi.struct({
      rows: 'uint',
      width: 'uint',
      pitch: 'int',
      buffer: 'void *',
      modes: 'uint',
      palette: 'void *',
    }),
    bitmap_left: 'int',
    bitmap_top: 'int',
  });
  const checked = (signature: string) => {
    const call = library.func(signature);
    return (...args: unknown[]): void => {
      const error = call(...args);
      if (error) throw new Error(`FreeType error ${error} from ${signature}`);
    };
  };
  const newFace = checked('int FT_New_Face(void *, const char *, long, _Out_ void **)');
  const setPixelSizes = checked('int FT_Set_Pixel_Sizes(void *, uint, uint)');
  const loadChar = checked('int FT_Load_Char(void *, ulong, int32_t)');
  const doneFace = checked('int FT_Done_Face(void *)');

  const handle = [null];
  checked('int FT_Init_FreeType(_Out_ void **)')(handle);
  const version = [[0], [0], [0]];
  checked('void FT_Library_Version(void *, _Out_ int *, _Out_ int *, _Out_ int *)')(handle[0], ...version);

  const render: FreeType['render'] = (path, size, characters) => {
    const face = [null];
    newFace(handle[0], path, 0, face);
    setPixelSizes(face[0], 0, size);
    const glyphs = characters.map((character) => {
      loadChar(face[0], character.codePointAt(0), FT_LOAD_RENDER | FT_LOAD_NO_BITMAP | FT_LOAD_TARGET_MONO);
      const slot = koffi.decode(koffi.decode(face[0], FaceRec).glyph, GlyphSlotRec);
      const { rows, width, pitch, buffer } = slot.bitmap;
      const bitmap = new Bitmap(width, rows);
      for (let y = 0; y < rows && width > 0; y++) {
        bitmap.data.set(koffi.decode(buffer, y * pitch, 'uint8_t', bitmap.stride), y * bitmap.stride);
      }
      return { bitmap, left: slot.bitmap_left, top: slot.bitmap_top, advance: Number(slot.advance[0]) / 64 };
    });
    doneFace(face[0]);
    return glyphs;
  };
  return { version: version.join('.'), render };
}
