namespace Kuzure.Variants.Markup;

/// <summary>The formats in which prose can be told from the rest.</summary>
internal enum Syntax
{
    Text,
    Markdown,
    Html,
    Rst,
    Asciidoc,
    Review,
    Json,
}
