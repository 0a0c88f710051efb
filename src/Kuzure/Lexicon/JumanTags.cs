namespace Kuzure.Lexicon;

// The names of JUMAN's tag set that code needs. No other source file spells one out, and a rule that lists tags is a
// table under model/.

/// <summary>JUMAN's parts of speech.</summary>
internal static class JumanTag
{
    public const string Noun = "名詞";
    public const string Verb = "動詞";
    public const string Adjective = "形容詞";
    public const string Copula = "判定詞";
    public const string Auxiliary = "助動詞";
    public const string Adverb = "副詞";
    public const string Adnominal = "連体詞";
    public const string Conjunction = "接続詞";
    public const string Demonstrative = "指示詞";
    public const string Interjection = "感動詞";
    public const string Particle = "助詞";
    public const string Prefix = "接頭辞";
    public const string Suffix = "接尾辞";
    public const string Special = "特殊";
    public const string Undefined = "未定義語";
}

/// <summary>JUMAN's subdivisions of parts of speech.</summary>
internal static class JumanSubTag
{
    public const string CommonNoun = "普通名詞";
    public const string VerbalNoun = "サ変名詞";
    public const string ProperNoun = "固有名詞";
    public const string Person = "人名";
    public const string Place = "地名";
    public const string Organization = "組織名";
    public const string Numeral = "数詞";
    public const string TemporalNoun = "時相名詞";
    public const string FormalNoun = "形式名詞";
    public const string AdverbialNoun = "副詞的名詞";

    /// <summary>What the dictionary notes of 読める, in place of a sub-tag.</summary>
    public const string PotentialVerb = "可能動詞";

    public const string CaseParticle = "格助詞";
    public const string AdverbialParticle = "副助詞";
    public const string ConjunctiveParticle = "接続助詞";
    public const string FinalParticle = "終助詞";
    public const string NounPrefix = "名詞接頭辞";
    public const string NounSuffix = "名詞性名詞接尾辞";
    public const string Counter = "名詞性名詞助数辞";
    public const string SpecialNounSuffix = "名詞性特殊接尾辞";
    public const string PredicateNounSuffix = "名詞性述語接尾辞";
    public const string VerbSuffix = "動詞性接尾辞";
    public const string AdjectiveSuffix = "形容詞性述語接尾辞";
    public const string NounAdjectiveSuffix = "形容詞性名詞接尾辞";
    public const string FullStop = "句点";
    public const string Comma = "読点";
    public const string OpeningBracket = "括弧始";
    public const string ClosingBracket = "括弧終";
    public const string Symbol = "記号";
    public const string Space = "空白";
}

/// <summary>JUMAN's conjugation types.</summary>
internal static class JumanType
{
    public const string VowelVerb = "母音動詞";
    public const string KaVerb = "子音動詞カ行";
    public const string GaVerb = "子音動詞ガ行";
    public const string SaVerb = "子音動詞サ行";
    public const string TaVerb = "子音動詞タ行";
    public const string NaVerb = "子音動詞ナ行";
    public const string BaVerb = "子音動詞バ行";
    public const string MaVerb = "子音動詞マ行";
    public const string RaVerb = "子音動詞ラ行";
    public const string WaVerb = "子音動詞ワ行";
    public const string SuruVerb = "サ変動詞";
    public const string ZuruVerb = "ザ変動詞";
    public const string AuoAdjective = "イ形容詞アウオ段";
    public const string IAdjective = "イ形容詞イ段";
    public const string NaAdjective = "ナ形容詞";
    public const string NanoAdjective = "ナノ形容詞";
}

/// <summary>JUMAN's conjugation forms.</summary>
internal static class JumanForm
{
    public const string Basic = "基本形";
    public const string Stem = "語幹";
    public const string Irrealis = "未然形";
    public const string Continuative = "基本連用形";
    public const string Imperative = "命令形";
    public const string Volitional = "意志形";
    public const string Past = "タ形";
    public const string Te = "タ系連用テ形";

    /// <summary>How the name of every continuative ends: 止まり is 基本連用形, and 止まっ is タ接連用形.</summary>
    public const string AnyContinuative = "連用形";
}
