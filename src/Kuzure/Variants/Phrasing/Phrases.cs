using System.Runtime.InteropServices;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Phrasing;

/// <summary>
/// Finds the predicate that governs each word, in linear time and with no parser. A phrase is a run of content words
/// and the function words after them. A phrase that modifies a noun shares the next phrase's predicate; a topic, or a
/// phrase that a comma sets off, belongs to the predicate that ends its clause; any other belongs to the nearest one.
/// </summary>
internal sealed class Phrases(AnalysedLine line)
{
    public const int None = -1;

    private readonly List<Bunsetsu> _phrases = [];
    private readonly List<int> _phraseOf = [];

    /// <summary>The token that names a token's governing predicate (保存 for 保存する), or <see cref="None"/>.</summary>
    public int Governor(int token) => _phrases[_phraseOf[token]].Governor;

    /// <summary>The first predicate after a token's phrase: the simplest rule, as a baseline.</summary>
    public int Nearest(int token) => _phrases
        .Skip(_phraseOf[token] + 1)
        .Select(phrase => phrase.Predicate)
        .FirstOrDefault(predicate => predicate != None, None);

    /// <summary>The last particle of a token's phrase, or <see cref="None"/>.</summary>
    public int Particle(int token) => _phrases[_phraseOf[token]].Particle;

    /// <summary>Reads the words that the line now holds.</summary>
    public void Read()
    {
        _phrases.Clear();
        _phraseOf.Clear();
        for (int i = 0; i < line.Count; i++)
        {
            bool starts = i == 0 || Starts(i);
            if (starts)
            {
                _phrases.Add(new Bunsetsu { Predicate = None, Particle = None });
            }

            Extend(ref CollectionsMarshal.AsSpan(_phrases)[^1], i, starts);
            _phraseOf.Add(_phrases.Count - 1);
        }

        Attach(CollectionsMarshal.AsSpan(_phrases));
    }

    private bool Starts(int i)
    {
        var before = line[i - 1];
        if (before.Role is Role.Stop or Role.Prefix)
        {
            return before.Role == Role.Stop;
        }

        bool afterNoun = before.IsNoun || before.Role == Role.NounSuffix;
        return line[i].Role switch
        {
            Role.Noun or Role.Name or Role.LightNoun or Role.Prefix or Role.NominalAdjective => !afterNoun,
            Role.Verb or Role.Continuative => before.Role != Role.Continuative && !(afterNoun && IsLightVerb(i)),
            Role.Adjective or Role.Modifier => true,
            _ => false,
        };
    }

    private bool IsLightVerb(int i) => line.Lemma(i) is "する" or "できる" or "出来る";

    private void Extend(ref Bunsetsu phrase, int i, bool starts)
    {
        var token = line[i];
        bool isAdjective = token.Role is Role.Adjective or Role.NominalAdjective;
        bool verbalises = !starts && (token.IsVerb || token.Role is Role.Copula or Role.Auxiliary);
        if (phrase.Predicate == None && (verbalises || token.IsVerb || isAdjective))
        {
            phrase.Predicate = verbalises ? i - 1 : i;
            phrase.IsAdjective = isAdjective;
        }

        phrase.Particle = token.Role == Role.Particle ? i : phrase.Particle;
        phrase.HasComma |= token.Role == Role.Comma;
        phrase.HasStop |= token.Role == Role.Stop;
    }

    private void Attach(Span<Bunsetsu> phrases)
    {
        int nearest = None, nearestVerb = None, clauseEnd = None;
        for (int p = phrases.Length - 1; p >= 0; p--)
        {
            ref var phrase = ref phrases[p];
            bool isLast = phrase.HasStop || p == phrases.Length - 1;
            if (isLast)
            {
                nearest = nearestVerb = clauseEnd = None;
            }

            var particle = line.Surface(phrase.Particle);
            bool isBeforeNoun = !isLast && phrases[p + 1].Predicate == None;
            bool joinsNouns = particle is "の" or "や" or "など" or "" || (particle is "と" && isBeforeNoun);
            bool modifiesNoun = !isLast && phrase.Predicate == None && joinsNouns;
            phrase.Governor = particle switch
            {
                _ when modifiesNoun && isBeforeNoun => phrases[p + 1].Governor,
                _ when phrase.HasComma && !modifiesNoun => clauseEnd,
                "は" => clauseEnd,
                "が" => nearest,
                _ => nearestVerb,
            };
            if (phrase.Predicate != None)
            {
                // 新しい in 本を新しい棚に置く governs only its subject.
                bool endsClause = phrase.HasComma || clauseEnd == None;
                bool isAttribute = phrase.IsAdjective && !endsClause && phrase.Particle == None;
                nearest = phrase.Predicate;
                nearestVerb = isAttribute ? nearestVerb : nearest;
                clauseEnd = endsClause ? nearest : clauseEnd;
            }
        }
    }

    private record struct Bunsetsu(
        int Predicate,
        int Particle,
        int Governor,
        bool IsAdjective,
        bool HasComma,
        bool HasStop);
}
