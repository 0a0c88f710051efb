using System.Runtime.InteropServices;

namespace Kuzure.Variants;

/// <summary>
/// Finds the predicate that governs each word, in linear time and with no parser. A phrase is a run of content words and the
/// function words after them. A phrase that modifies a noun shares the next phrase's predicate; a topic, or a phrase that a comma
/// sets off, belongs to the predicate that ends its clause; any other belongs to the nearest one.
/// </summary>
internal sealed class Phrases(Sentence sentence)
{
    public const int None = -1;

    private readonly List<Phrase> _phrases = [];
    private readonly List<int> _phraseOf = [];

    /// <summary>The token that names the predicate which governs a token (保存 for 保存する), or <see cref="None"/>.</summary>
    public int Governor(int token) => _phrases[_phraseOf[token]].Governor;

    /// <summary>The first predicate after a token's phrase: the simplest rule, as a baseline.</summary>
    public int Nearest(int token) => _phrases.Skip(_phraseOf[token] + 1).Select(phrase => phrase.Predicate).FirstOrDefault(head => head != None, None);

    /// <summary>The last particle of a token's phrase, or <see cref="None"/>.</summary>
    public int Particle(int token) => _phrases[_phraseOf[token]].Particle;

    /// <summary>Reads the line that the sentence now holds.</summary>
    public void Read()
    {
        _phrases.Clear();
        _phraseOf.Clear();
        for (int i = 0; i < sentence.Count; i++)
        {
            if (i == 0 || Starts(i))
            {
                _phrases.Add(new Phrase { Predicate = None, Particle = None });
            }

            Extend(ref CollectionsMarshal.AsSpan(_phrases)[^1], i);
            _phraseOf.Add(_phrases.Count - 1);
        }

        Attach(CollectionsMarshal.AsSpan(_phrases));
    }

    private bool Starts(int i)
    {
        var (before, word) = (sentence[i - 1], sentence[i]);
        bool afterNoun = before.IsNoun || before.Role == Role.NounSuffix;
        return before.Role == Role.Stop || (before.Role != Role.Prefix && word.Role switch
        {
            Role.Noun or Role.Name or Role.LightNoun or Role.Prefix or Role.NominalAdjective => !afterNoun,
            Role.Verb or Role.Continuative => before.Role != Role.Continuative && !(afterNoun && IsLightVerb(i)),
            Role.Adjective or Role.Modifier => true,
            _ => false,
        });
    }

    private bool IsLightVerb(int i) => sentence.Lemma(i) is "する" or "できる" or "出来る";

    private void Extend(ref Phrase phrase, int i)
    {
        var role = sentence[i].Role;
        bool verbalises = role is Role.Copula or Role.Verb or Role.Continuative or Role.Auxiliary && i > 0 && _phraseOf[i - 1] == _phrases.Count - 1;
        if (phrase.Predicate == None && (verbalises || role is Role.Verb or Role.Continuative or Role.Adjective or Role.NominalAdjective))
        {
            phrase.Predicate = verbalises ? i - 1 : i;
            phrase.IsAdjective = role is Role.Adjective or Role.NominalAdjective;
        }

        phrase.Particle = role == Role.Particle ? i : phrase.Particle;
        phrase.HasComma |= role == Role.Comma;
        phrase.HasStop |= role == Role.Stop;
    }

    private void Attach(Span<Phrase> phrases)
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

            var particle = phrase.Particle == None ? default : sentence.Surface(phrase.Particle);
            bool modifiesNoun = !isLast && phrase.Predicate == None && (particle is "の" or "や" or "など" or "" || (particle is "と" && phrases[p + 1].Predicate == None));
            phrase.Governor = modifiesNoun && phrases[p + 1].Predicate == None ? phrases[p + 1].Governor
                : particle is "は" || (phrase.HasComma && !modifiesNoun) ? clauseEnd
                : particle is "が" ? nearest : nearestVerb;
            if (phrase.Predicate != None)
            {
                // 新しい in 本を新しい棚に置く governs only its subject.
                bool endsClause = phrase.HasComma || clauseEnd == None;
                nearest = phrase.Predicate;
                nearestVerb = phrase.IsAdjective && !endsClause && phrase.Particle == None ? nearestVerb : nearest;
                clauseEnd = endsClause ? nearest : clauseEnd;
            }
        }
    }

    private record struct Phrase(int Predicate, int Particle, int Governor, bool IsAdjective, bool HasComma, bool HasStop);
}
