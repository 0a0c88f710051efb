namespace Kuzure.Training;

internal static class Knob
{
    public static float Get(string name, float otherwise) => float.TryParse(Environment.GetEnvironmentVariable("K_" + name), out float v) ? v : otherwise;
}
