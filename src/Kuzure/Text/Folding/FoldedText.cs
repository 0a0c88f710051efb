using System.Runtime.InteropServices;
using Kuzure.Text.Spans;

namespace Kuzure.Text.Folding;

/// <summary>
/// A line as the look-up sees it, with the map back to the input. Outside protected spans, kana are full-width and
/// composed, characters that only look right are mended, and repeats are cut to two. One instance serves line after
/// line, and allocates only to grow.
/// </summary>
internal sealed class FoldedText : MappedText
{
    private readonly List<int> _joins = [];
    private readonly List<Repeat> _uncutRepeats = [], _cutChants = [];
    private readonly List<TextEdit> _plainForms = [];
    private PlainForms? _plainFormFinder;

    // By offset in the input; meaningful only while _hasLongGraphemes.
    private bool[] _insideGrapheme = [];
    private bool _hasLongGraphemes;

    /// <summary>
    /// Whether repeats of short words are cut like the rest, as models of format 1 expect. If not, they stay in
    /// the text and are listed in <see cref="UncutRepeats"/>.
    /// </summary>
    public bool CutsKanaRepeats { get; set; } = true;

    /// <summary>False to leave the <see cref="KanaMarks"/>, which a user's word has on purpose.</summary>
    public bool MendsMarks { get; init; } = true;

    /// <summary>The dictionaries to consult. Without them no character is given its plain form.</summary>
    public IKnownWords? Words { get; set; }

    /// <summary>How many ゛ of the line may either voice a kana (ありか゛とう) or stress it (疲れた゛).</summary>
    public int TwoWayMarks { get; private set; }

    /// <summary>How well those that were dropped are placed for stress, as a score to add to the best path's.</summary>
    public int StressScore { get; private set; }

    /// <summary>
    /// The sorted stretches of the input that are looked up in a plain form, and written as typed.
    /// </summary>
    public ReadOnlySpan<TextEdit> MadePlain => CollectionsMarshal.AsSpan(_plainForms);

    /// <summary>The repeats of long units that were cut, in order, by their places in the input.</summary>
    public ReadOnlySpan<Repeat> CutChants => CollectionsMarshal.AsSpan(_cutChants);

    public MendedWords MendedWords { get; } = new();

    /// <summary>The sorted positions at which a token would split a grapheme of the input.</summary>
    public ReadOnlySpan<int> Joins => CollectionsMarshal.AsSpan(_joins);

    /// <summary>The repeats that are left to the lattice: sorted, disjoint and clear of protected spans.</summary>
    public ReadOnlySpan<Repeat> UncutRepeats => CollectionsMarshal.AsSpan(_uncutRepeats);

    /// <summary>Takes a line with no line break in it; it need not be valid UTF-16.</summary>
    /// <param name="line">The line.</param>
    /// <param name="asItIs">True to fold and protect nothing, and to keep only surrogate pairs together.</param>
    /// <param name="dropped">
    /// A bit for each of the <see cref="TwoWayMarks"/> that is dropped; the last bit serves all beyond it.
    /// </param>
    public void Load(ReadOnlySpan<char> line, bool asItIs = false, ulong dropped = 0)
    {
        Reset(line);
        ClearFindings();
        if (asItIs)
        {
            JoinSurrogates();
            return;
        }

        var traits = LineScan.Of(Padded);
        if ((traits & LineTraits.Symbols) != 0)
        {
            Reserve(ref _insideGrapheme, line.Length + 1);
            var inside = _insideGrapheme.AsSpan(0, line.Length + 1);
            _hasLongGraphemes = Graphemes.MarkInsides(line, inside);
            ProtectedSpans.Find(line, inside, Spans);
        }

        if ((traits & LineTraits.Strays) != 0)
        {
            MendStrays();
        }

        if ((traits & LineTraits.LooseKana) != 0)
        {
            FoldKana();
        }

        if ((traits & LineTraits.Marks) != 0 && MendsMarks)
        {
            MendMarks(dropped);
        }

        bool mayRepeat = (traits & LineTraits.Repeats) != 0 || !IsUnchanged;
        if (mayRepeat)
        {
            CutRepeats();
        }

        if (Words is not null && PlainForms.MayBeIn(Chars))
        {
            MakePlain(Words);
        }

        if (mayRepeat)
        {
            ListUncutRepeats();
        }

        FindJoins();
    }

    /// <summary>Takes the line that another holds, as far as it has been folded and edited.</summary>
    public void CopyFrom(FoldedText other)
    {
        CopyMap(other);
        ClearFindings();
        _joins.AddRange(other._joins);
        _cutChants.AddRange(other._cutChants);
        _plainForms.AddRange(other._plainForms);
        _hasLongGraphemes = other._hasLongGraphemes;
        if (_hasLongGraphemes)
        {
            Reserve(ref _insideGrapheme, SourceLength + 1);
            other._insideGrapheme.AsSpan(0, SourceLength + 1).CopyTo(_insideGrapheme);
        }
    }

    /// <summary>
    /// Makes sorted, disjoint edits, given in positions of the folded text. An edit is skipped if it reaches into a
    /// protected span or would leave the line empty.
    /// </summary>
    public void Apply(ReadOnlySpan<TextEdit> edits)
    {
        int span = 0, length = Length;
        bool changed = false;
        foreach (var (start, end, replacement) in edits)
        {
            int after = length + replacement.Length - (end - start);
            bool isFree = IsFree(start, end, ref span);
            if (after > 0 && Length > 0 && isFree && !Chars[start..end].SequenceEqual(replacement))
            {
                Replace(start, end, replacement);
                length = after;
                changed = true;
            }
        }

        if (changed)
        {
            Commit();
            FindJoins();
            ListUncutRepeats();
        }
    }

    // A voicing mark that follows no half-width kana is decoration, and stays.
    private static bool IsDecoration(ReadOnlySpan<char> chars, int at) =>
        CharacterWidth.IsVoicingMark(chars[at]) && !(at > 0 && chars[at - 1] is >= 'ｦ' and <= 'ﾝ');

    private void ClearFindings()
    {
        _hasLongGraphemes = false;
        _joins.Clear();
        _uncutRepeats.Clear();
        _cutChants.Clear();
        _plainForms.Clear();
        MendedWords.Clear();
        TwoWayMarks = StressScore = 0;
    }

    private void JoinSurrogates()
    {
        var chars = Chars;
        for (int i = 1; i < chars.Length; i++)
        {
            if (char.IsLowSurrogate(chars[i]) && char.IsHighSurrogate(chars[i - 1]))
            {
                _joins.Add(i);
            }
        }
    }

    private void MendStrays()
    {
        var chars = Chars;
        for (int span = 0, i = 0; span <= Spans.Count; span++)
        {
            var (end, resume) = FreeTextBefore(span);
            for (int start = i, next; i < end; i = next)
            {
                int invisibleEnd = StrayCharacters.InvisibleEnd(chars[..end], i);
                next = Math.Max(invisibleEnd, i + 1);
                if (invisibleEnd > i && StrayCharacters.IsBetweenLetters(chars[start..end], i - start, next - start))
                {
                    Replace(i, next, []);
                }
                else if (StrayCharacters.KanjiFor(chars[i]) is var kanji && kanji != chars[i])
                {
                    Replace(i, next, [kanji]);
                }
            }

            i = resume;
        }

        CommitIfEdited();
    }

    private void MendMarks(ulong dropped)
    {
        var chars = Chars;
        bool isQuoted = KanaMarks.HasQuotation(chars);
        bool isStressed = KanaMarks.HasStress(chars);
        bool isDecomposed = KanaMarks.IsDecomposed(chars);
        for (int span = 0, i = 0; span <= Spans.Count; span++)
        {
            var (end, resume) = FreeTextBefore(span);
            for (char before = '\0'; i < end; i++)
            {
                char c = chars[i];
                bool isMark = KanaMarks.Is(c) || CharacterWidth.IsVoicingMark(c);
                if (!isMark || before == '\0' || (c == '゛' && isQuoted) || Words?.IsInUserWord(chars, i) == true)
                {
                    before = c;
                }
                else if (KanaMarks.IsStress(chars, i))
                {
                    Replace(i, i + 1, []);
                }
                else if (c is '゛' or '゜' && Consumed < i
                    && KanaMarks.Voiced(chars[i - 1], c) is not '\0' and var voiced)
                {
                    bool isDropped = c == '゛' && (isStressed || (!isDecomposed && IsDropped(dropped, i)));
                    before = isDropped ? before : voiced;
                    Replace(i - 1, i + 1, [before]);
                }
                else if (KanaMarks.Iterated(chars, i, before) is not '\0' and var iterated)
                {
                    before = iterated;
                    Replace(i, i + 1, [iterated]);
                }
                else
                {
                    before = c;
                }
            }

            i = resume;
        }

        CommitIfEdited();
    }

    // Counts the next two-way mark.
    private bool IsDropped(ulong dropped, int at)
    {
        const int LastBit = 63;
        bool isDropped = ((dropped >> Math.Min(TwoWayMarks++, LastBit)) & 1) != 0;
        StressScore += isDropped ? KanaMarks.StressScore(Chars, at) : 0;
        return isDropped;
    }

    private void MakePlain(IKnownWords words)
    {
        int span = 0;
        foreach (var (start, end, plain) in (_plainFormFinder ??= new PlainForms()).Find(Chars, words))
        {
            if (IsFree(start, end, ref span))
            {
                int source = SourceOffset(start);
                _plainForms.Add(new TextEdit(source, source + end - start, plain));
                ReplaceWhole(start, end, plain);
            }
        }

        CommitIfEdited();
    }

    private void FoldKana()
    {
        var chars = Chars;
        for (int span = 0, i = 0; span <= Spans.Count; span++)
        {
            var (end, resume) = FreeTextBefore(span);
            for (; i < end; i++)
            {
                char wide = CharacterWidth.WidenKana(chars[i]);
                char composed = i + 1 < end ? CharacterWidth.Compose(wide, chars[i + 1]) : '\0';
                if (composed != '\0')
                {
                    Replace(i, i + 2, [composed]);
                    i++;
                }
                else if (wide != chars[i] && !IsDecoration(chars, i))
                {
                    Replace(i, i + 1, [wide]);
                }
            }

            i = resume;
        }

        CommitIfEdited();
    }

    private void CutRepeats()
    {
        int span = 0;
        for (int from = 0; NextRepeat(from, ref span) is { } repeat; from = repeat.End)
        {
            int start = SourceOffset(repeat.Start), unit = SourceOffset(repeat.Start + repeat.UnitLength) - start;
            if (repeat.UnitLength > Repeat.LongestShortUnit && SourceOffset(repeat.End) - start == unit * repeat.Count)
            {
                _cutChants.Add(new Repeat(start, unit, repeat.Count));
            }

            if (CutsKanaRepeats || !repeat.MayBeChance)
            {
                Replace(repeat.SurplusStart, repeat.End, []);
            }
        }

        CommitIfEdited();
    }

    private void ListUncutRepeats()
    {
        _uncutRepeats.Clear();
        int span = 0;
        for (int from = 0; !CutsKanaRepeats && NextRepeat(from, ref span) is { } repeat; from = repeat.End)
        {
            if (repeat.MayBeChance)
            {
                _uncutRepeats.Add(repeat);
            }
        }
    }

    // The search starts in the free text before a span, and moves on to later ones.
    private Repeat? NextRepeat(int from, ref int span)
    {
        for (; span <= Spans.Count; span++)
        {
            var (end, resume) = FreeTextBefore(span);
            if (Repeats.Find(Chars[..end], from) is { } repeat)
            {
                return repeat;
            }

            from = resume;
        }

        return null;
    }

    private void FindJoins()
    {
        _joins.Clear();
        var forms = MadePlain;
        for (int i = 1; (_hasLongGraphemes || !forms.IsEmpty) && i < Length; i++)
        {
            int source = SourceOffset(i);
            while (!forms.IsEmpty && forms[0].Start < source)
            {
                forms = forms[1..];
            }

            bool isInPlainForm = forms is [{ Replacement.Length: > 1 } form, ..]
                && form.Start == source
                && source == SourceOffset(i - 1);
            if (isInPlainForm || (_hasLongGraphemes && _insideGrapheme[source]))
            {
                _joins.Add(i);
            }
        }
    }
}
