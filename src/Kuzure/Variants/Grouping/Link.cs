using Kuzure.Variants.Latin;
using Kuzure.Variants.Spotting;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Grouping;

/// <summary>The judgement that two spellings are one word.</summary>
/// <param name="Kind">How they differ.</param>
/// <param name="IsSure">Whether they can be nothing else.</param>
internal readonly record struct Link(VariantKind Kind, bool IsSure)
{
    // Fewer hiragana are too often the analyser's slip: the はいり of 心配はいりません.
    private const int ShortestKana = 4;

    /// <summary>How safe it is to rewrite one of the two as the other, at a place with some cautions.</summary>
    public EditSafety SafetyOf(WrittenWord from, Spelling to, Caution caution)
    {
        if ((caution & (Caution.Fixed | Caution.Broken)) != 0)
        {
            return EditSafety.Manual;
        }

        // To prefer サーバー is not to say that every server is to be translated.
        bool isAsked = to.IsNamed && Kind != VariantKind.Loanword;
        bool isTerm = caution.HasFlag(Caution.InCompound) && ChangesEdge(from.Text, to.Word.Text);
        bool isSafe = IsSure && IsSafeDirection(from, to.Word) && !isTerm && !caution.HasFlag(Caution.Quoted);
        return (isAsked || isSafe) && !caution.HasFlag(Caution.Doubtful) ? EditSafety.Certain : EditSafety.Doubtful;
    }

    private static bool ChangesEdge(string from, string to) => from[0] != to[0] || from[^1] != to[^1];

    // Kana for kanji seldom changes a meaning, and kanji for kana can.
    private bool IsSafeDirection(WrittenWord from, WrittenWord to) => Kind switch
    {
        _ when ListedUse.Of(from.Use) is { } row => row.IsSafeTarget(to.Text),
        _ when from.Use == Uses.Auxiliary => Kind == VariantKind.Okurigana || Script.IsHiragana(to.Text),
        VariantKind.Width => to.Text == Script.Narrow(to.Text),
        VariantKind.Latin => LatinWords.IsMiscased(Script.Narrow(from.Text), to.Text),
        _ when !Script.IsHiragana(from.Text) => true,
        _ when from.Conjugates && KanaWord.Of(from.Text) is { } listed => listed.IsSafeAsKanji,

        // Words of kanji alone have the most homophones.
        _ when Script.Skeleton(to.Text) == to.Text && !to.Text.EndsWith('々') => false,
        _ => from.Text.Length >= ShortestKana,
    };
}
