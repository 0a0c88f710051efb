namespace Kuzure.Native;
internal enum ReadingFormat { Kana, Furigana, Html }
internal static class Shim { public static ReadOnlySpan<char> Read(this Worker w, ReadingFormat f) => f == 0 ? w.Normalized : w.Normalized; }
